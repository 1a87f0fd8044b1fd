# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: orthohydrogen
aliases: [Orthohydrogen, ORTHOHYD]
formula: H2
cas: 1333-74-0o
coolprop_name: OrthoHydrogen
formulation: leachman-2009
default: true
source: >-
  J. W. Leachman, R. T. Jacobsen, S. G. Penoncello and E. W. Lemmon, J. Phys. Chem. Ref. Data 38 (2009) 721-748,
  doi:10.1063/1.3160306
facts:
  source: CoolProp 8.1.0
  refprop_name: ORTHOHYD

molar_mass: 2.01588 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 33.22 K, rho: 15.445 mol/dm3}
range: {T_min: 14.008 K, T_max: 1000 K, p_max: 2000 MPa, T_triple: 14.008 K}

ideal:
  - type: lead
    a1: -1.4675442336
    a2: 1.8845068862
    a3: 1.5
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.54151, 856 K]
      - [-2.3661, 1444 K]
      - [1.00365, 2194 K]
      - [1.22447, 6968 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-4.13406360693886, 0]
      - [3.24732485893506, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [-6.83148, 1, 0.7333]
      - [0.01, 4, 1]
      - [2.11505, 1, 1.1372]
      - [4.38353, 1, 0.5136]
      - [0.211292, 2, 0.5638]
      - [-1.00939, 2, 1.6248]
      - [0.142086, 3, 1.829]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.87696, 1, 2.404, 1]
      - [0.804927, 3, 2.105, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.710775, 2, 4.1, 1.169, 0.4555, 0.6366, 1.5444]
      - [0.0639688, 1, 7.658, 0.894, 0.4046, 0.3876, 0.6627]
      - [0.0710858, 3, 1.259, 0.04, 0.0869, 0.9437, 0.763]
      - [-0.087654, 1, 7.589, 2.072, 0.4415, 0.3976, 0.6587]
      - [0.647088, 1, 3.946, 1.306, 0.5743, 0.9626, 1.4327]

melting:
  # CoolProp's line starts at 23.8 MPa.
  - model: excess-series
    stand_in: true
    source: normal hydrogen's line of 2007, moved to this triple point; no published line was found
    T_max: 200 K
    T0: 14.008 K
    p0: 7560 Pa
    columns: [a, t]
    rows:
      - [5475.8, 1]
      - [2644.5, 1.83]

reference_fluid: hydrogen:leachman-2009
viscosity:
  unit: Pa s
  estimate: true
  # The published row does not rise as the liquid cools.
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451; the residual part is hydrogen's
  range: {p_max: 100 MPa}
  # Hydrogen's viscosity runs away at a higher density.
  physical: {T_min: 14.008 K, T_max: 1000 K, p_max: 100 MPa}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [4.667537e-07, 0]
        - [3.999143e-08, 1]
        - [-5.283435e-11, 2]
        - [5.439372e-14, 3]
        - [-2.138886e-17, 4]
    - model: ecs-viscosity
      columns: [c, d]
      rows:
        - [1, 0]

conductivity:
  unit: W/(m K)
  estimate: true
  # The published row turns over in the compressed gas.
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is hydrogen's
  range: {p_max: 100 MPa}
  # As far as its viscosity.
  physical: {T_min: 14.008 K, T_max: 1000 K, p_max: 100 MPa}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.002724009, 0]
        - [0.0008042707, 1]
        - [-7.362058e-07, 2]
        - [5.038431e-10, 3]
        - [-1.078782e-13, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 1.3098 MPa}

checks:
  - given: {T: 21.7 K, p: 0.65 MPa}
    expect: {rho: 70.05173 kg/m3, h: 463.1359 kJ/kg, s: 17.54597 kJ/(kg K), cp: 10.24106 kJ/(kg K), w: 1116.311 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 29.4 K, p: 0.36 MPa}
    expect: {rho: 3.440423 kg/m3, h: 963.5804 kJ/kg, s: 37.30470 kJ/(kg K), cp: 12.85307 kJ/(kg K), w: 425.8745 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 39 K, p: 2.6 MPa}
    expect: {rho: 34.68937 kg/m3, h: 802.7146 kJ/kg, s: 27.25624 kJ/(kg K), cp: 38.89335 kJ/(kg K), w: 540.0419 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 21.7 K, q: 0}
    expect: {p: 146.6382 kPa, rho: 69.29815 kg/m3}
    source: computed with CoolProp 8.1.0

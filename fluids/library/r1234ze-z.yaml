# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R1234ze(Z)
aliases: [R1234ZEZ]
formula: C3H2F4
cas: 29118-25-0
coolprop_name: R1234ze(Z)
inchikey: CDOOAUSHHFGWSA-UPHRSURJSA-N
formulation: akasaka-lemmon-2019
default: true
source: R. Akasaka and E. W. Lemmon, J. Chem. Eng. Data 64 (2019) 4679-4691, doi:10.1021/acs.jced.9b00007
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H2F4/c4-2-1-3(5,6)7/h1-2H/b2-1-
  smiles: C(=C\F)\C(F)(F)F
  refprop_name: R1234ZEZ

molar_mass: 114.0416 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 423.27 K, rho: 4 mol/dm3}
range: {T_min: 273 K, T_max: 440 K, p_max: 34 MPa}

ideal:
  - type: lead
    a1: -2.422442259
    a2: 8.190539844
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [4.2365, 20 K]
      - [13.063, 1335 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.03194509, 4, 1]
      - [1.394592, 1, 0.333]
      - [-2.300799, 1, 1]
      - [-0.2556693, 2, 1]
      - [0.1282934, 3, 0.38]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.335381, 1, 2.85, 2]
      - [-1.366494, 3, 3.16, 2]
      - [0.2004912, 2, 0.607, 1]
      - [-0.6489709, 2, 2.2, 2]
      - [-0.02220033, 7, 1, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.66538, 1, 1.83, 1.108, 0.563, 0.933, 1.246]
      - [0.3427048, 1, 3.3, 1.579, 1.724, 0.786, 1.05]
      - [-0.6510217, 3, 1.9, 1.098, 0.806, 0.496, 1]
      - [-0.5067066, 2, 2.6, 0.672, 0.505, 0.327, 0.677]
      - [-0.1231787, 3, 2.9, 3.38, 26.4, 0.523, 1.302]
      - [0.08828106, 2, 3, 1.6, 8.82, 0.308, 1.274]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 238 K, T_max: 440 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [9.810939e-07, 0]
        - [1.789431e-08, 1]
        - [6.31732e-11, 2]
        - [-1.101446e-13, 3]
        - [6.19488e-17, 4]
    - model: entropy-viscosity
      xi: 1.1051
      columns: [n, k]
      rows:
        - [0.392983, 1.8]
        - [-0.167528, 2.4]
        - [0.037984, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 238 K, T_max: 440 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.009743027, 0]
        - [-9.569927e-05, 1]
        - [5.131946e-07, 2]
        - [-6.199043e-10, 3]
        - [2.595524e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [3.629822, 1]
        - [-5.329442, 1.5]
        - [4.534105, 2]
        - [-0.643282, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 3.5306 MPa}

surface_tension:
  unit: N/m
  source: >-
    C. Kondou, R. Nagata, N. Nii, S. Koyama and Y. Higashi, Int. J. Refrig. 53 (2015) 80-89,
    doi:10.1016/j.ijrefrig.2015.01.005
  parts:
    - model: critical-powers
      Tc: 423.27 K
      columns: [sigma, n]
      rows:
        - [0.05657, 1.22]

uncertainty:
  - method: region
    property: rho
    value: 0.1 %
    phase: liquid
    T_min: 238 K
    T_max: 440 K
    p_max: 34 MPa
    excluding: critical-region
    coverage: unstated
    source: Akasaka and Lemmon (2019), abstract
  - method: region
    property: rho
    value: 0.3 %
    phase: vapor
    T_min: 238 K
    T_max: 440 K
    p_max: 34 MPa
    excluding: critical-region
    coverage: unstated
    source: Akasaka and Lemmon (2019), abstract
  - method: region
    property: w
    value: 0.05 %
    phase: liquid
    T_min: 238 K
    T_max: 440 K
    p_max: 34 MPa
    excluding: critical-region
    coverage: unstated
    source: Akasaka and Lemmon (2019), abstract
  - method: region
    property: w
    value: 0.02 %
    phase: vapor
    T_min: 238 K
    T_max: 440 K
    p_max: 34 MPa
    excluding: critical-region
    coverage: unstated
    source: Akasaka and Lemmon (2019), abstract
  - method: region
    property: p
    value: 0.1 %
    T_min: 300 K
    excluding: critical-region
    coverage: unstated
    source: Akasaka and Lemmon (2019), abstract
  - method: region
    property: p
    value: 0.3 %
    T_min: 238 K
    T_max: 300 K
    coverage: unstated
    source: Akasaka and Lemmon (2019), abstract

checks:
  - given: {T: 333 K, p: 1.8 MPa}
    expect: {rho: 1131.920 kg/m3, h: 277.5195 kJ/kg, s: 1.251363 kJ/(kg K), cp: 1.377785 kJ/(kg K), w: 511.1374 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 393 K, p: 1 MPa}
    expect: {rho: 41.28595 kg/m3, h: 513.4751 kJ/kg, s: 1.909042 kJ/(kg K), cp: 1.132994 kJ/(kg K), w: 152.9533 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 440 K, p: 7.1 MPa}
    expect: {rho: 739.4466 kg/m3, h: 445.5987 kJ/kg, s: 1.671824 kJ/(kg K), cp: 1.970814 kJ/(kg K), w: 208.1368 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 333 K, q: 0}
    expect: {p: 514.8386 kPa, rho: 1124.455 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 333 K, q: 0}
    expect: {surface_tension: 8.58768 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: ethylbenzene
aliases: [EBENZENE]
formula: C8H10
cas: 100-41-4
coolprop_name: EthylBenzene
inchikey: YNQLUTRBYVCPMQ-UHFFFAOYSA-N
formulation: zhou-2012
default: true
source: Y. Zhou, J. Wu and E. W. Lemmon, J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C8H10/c1-2-8-6-4-3-5-7-8/h3-7H,2H2,1H3
  smiles: CCc1ccccc1
  refprop_name: EBENZENE

molar_mass: 106.165 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 617.12 K, rho: 2.741016 mol/dm3}
range: {T_min: 178.2 K, T_max: 700 K, p_max: 60 MPa}

ideal:
  - type: lead
    a1: 5.70409
    a2: -0.52414353
    a3: 4.2557889
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [9.7329909, 585 K]
      - [11.201832, 4420 K]
      - [25.440749, 1673 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.0018109418, 5, 1]
      - [-0.076824284, 1, 1]
      - [0.041823789, 4, 0.92]
      - [1.5059649, 1, 0.27]
      - [-2.4122441, 1, 0.962]
      - [-0.47788846, 2, 1.033]
      - [0.18814732, 3, 0.513]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.0657412, 1, 2.31, 2]
      - [-0.20797007, 3, 3.21, 2]
      - [1.1222031, 2, 1.26, 1]
      - [-0.99300799, 2, 2.29, 2]
      - [-0.027300984, 7, 1, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.3757894, 1, 0.6, 1.178, 2.437, 0.5494, 1.2667]
      - [-0.44477155, 1, 3.6, 1.07, 1.488, 0.7235, 0.4237]
      - [-0.07769742, 3, 2.1, 1.775, 4, 0.493, 0.8573]
      - [-2.16719, 3, 0.5, 15.45, 418.6, 0.8566, 1.15]

viscosity:
  unit: uPa s
  source: >-
    X. Y. Meng, F. L. Cao, J. T. Wu and V. Vesovic, J. Phys. Chem. Ref. Data 46 (2017) 013101, doi:10.1063/1.4973501
  range: {T_max: 673 K, p_max: 110 MPa}
  # Denser, the last part runs away in the cold liquid.
  physical: {rho_max: 970 kg/m3}
  parts:
    # The paper divides by the exponential, so its coefficients have the other sign.
    - model: exponential-series
      T_reducing: 1 K
      factor: 0.22115
      Tr_power: 0.5
      columns: [c, k]
      rows:
        - [1.4933, 0]
        - [-473.2, -1]
        - [57033, -2]
    - model: power-series
      T_reducing: 1 K
      rho_reducing: 1 mol/dm3
      columns: [c, d, k]
      rows:
        - [13.2814, 1, 0]
        - [-10862.4, 1, -1]
        - [1664060, 1, -2]
    - model: hard-sphere-series
      T_reducing: 617.12 K
      rho_reducing: 2741.016 mol/m3
      columns: [c, d, k]
      rows:
        - [-0.0376893, 6.3, 0]
        - [0.168877, 6.3, -1.1]
        - [17.9684, 0.3, 0]
        - [3.57702e-11, 23.7, -3.4]
        - [29.996, 1.3, 0]
        - [-8.00082, 0.3, 1]
        - [-25.7468, 0.85, 0]
    - model: expression
      parameters: {Tc: 617.12, rho_c: 2741.016}
      formula: exp((rho_molar/rho_c)^2) * E * (rho_molar/rho_c)^n / (T/Tc)^k
      columns: [E, n, k]
      rows:
        - [-3.29316e-13, 4.6, 20.8]
        - [-2.92665e-13, 11.1, 10.6]
        - [2.97768e-13, 5.6, 19.7]
        - [1.76186e-18, 12.4, 21.9]

conductivity:
  unit: mW/(m K)
  source: >-
    S. K. Mylona, K. D. Antoniadis, M. J. Assael, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 43 (2014)
    043104, doi:10.1063/1.4901166
  range: {T_max: 700 K}
  parts:
    - model: rational
      T_reducing: 617.12 K
      numerator:
        columns: [c, k]
        rows:
          - [-1.10708, 0]
          - [10.8026, 1]
          - [-28.9015, 2]
          - [41.9227, 3]
          - [20.9133, 4]
          - [-4.01492, 5]
      denominator:
        columns: [c, k]
        rows:
          - [0.259475, 0]
          - [-0.343879, 1]
          - [1, 2]
    - model: density-series
      T_reducing: 617.12 K
      rho_reducing: 291 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -49.7837, 66.3073]
        - [2, 106.739, -146.279]
        - [3, -68.5137, 121.439]
        - [4, 22.6133, -46.2245]
        - [5, -2.79455, 6.58554]
  crossover:
    model: olchowy-sengers
    xi0: 0.235 nm
    Gamma: 0.056
    qD: 0.706 nm
    T_ref: 925.68 K
    pc: 3.6224 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 617.12 K
      columns: [sigma, n]
      rows:
        - [0.0638, 1.22]

checks:
  - given: {T: 354 K, p: 1.8 MPa}
    expect: {rho: 814.6532 kg/m3, h: -111.4520 kJ/kg, s: -0.2978176 kJ/(kg K), cp: 1.933448 kJ/(kg K), w: 1101.350 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 529 K, p: 0.56 MPa}
    expect: {rho: 15.04080 kg/m3, h: 546.4641 kJ/kg, s: 1.145150 kJ/(kg K), cp: 2.127530 kJ/(kg K), w: 187.8378 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 700 K, p: 7.2 MPa}
    expect: {rho: 271.4802 kg/m3, h: 814.3276 kJ/kg, s: 1.445072 kJ/(kg K), cp: 3.557023 kJ/(kg K), w: 155.7768 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 354 K, q: 0}
    expect: {p: 17.32774 kPa, rho: 812.7624 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 354 K, p: 1.8 MPa}
    expect: {viscosity: 366.338 uPa s, conductivity: 114.660 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 529 K, p: 0.56 MPa}
    expect: {viscosity: 11.5665 uPa s, conductivity: 32.9379 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 700 K, p: 7.2 MPa}
    expect: {conductivity: 69.3615 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 354 K, q: 0}
    expect: {surface_tension: 22.5506 mN/m}
    source: computed with CoolProp 8.1.0

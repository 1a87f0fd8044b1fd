# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: MD3M
aliases: [Dodecamethylpentasiloxane]
formula: C12H36O4Si5
cas: 141-63-9
coolprop_name: MD3M
inchikey: FBZANXDWQAVSTQ-UHFFFAOYSA-N
formulation: thol-2019
default: true
source: >-
  M. Thol, M. A. Javed, E. Baumhögger, R. Span and J. Vrabec, Ind. Eng. Chem. Res. 58 (2019) 9617-9635,
  doi:10.1021/acs.iecr.9b00608
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C12H36O4Si5/c1-17(2,3)13-19(7,8)15-21(11,12)16-20(9,10)14-18(4,5)6/h1-12H3
  smiles: C[Si](C)(C)O[Si](C)(C)O[Si](C)(C)O[Si](C)(C)O[Si](C)(C)C
  refprop_name: MD3M

molar_mass: 384.839 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 628 K, rho: 0.7 mol/dm3}
range: {T_min: 192 K, T_max: 673 K, p_max: 125 MPa}

ideal:
  - type: lead
    a1: 68.1167204166172
    a2: -29.8091965425551
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [81.2386, 610 K]
      - [61.191, 2500 K]
      - [51.1798, 7500 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.040674325, 4, 1]
      - [4.4936509, 1, 0.37]
      - [-6.0327468, 1, 0.718]
      - [-1.0842396, 2, 0.79]
      - [0.65985153, 3, 0.59]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-2.3011802, 1, 2.38, 2]
      - [-1.5022099, 3, 3.14, 2]
      - [0.5051725, 2, 0.62, 1]
      - [-2.2363839, 2, 2.08, 2]
      - [-0.071582853, 7, 1.042, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [4.7053488, 1, 0.9, 1.043, 0.86, 0.725, 1.357]
      - [-0.774783117, 1, 0.86, 20, 1099, 0.94, 1.097]
      - [-0.68302991, 3, 2.06, 1.08, 0.95, 0.546, 1.03]
      - [0.41657104, 2, 0.55, 0.47, 0.1, 0.68, 1.02]
      - [-1.1441135, 2, 0.69, 1.085, 1.85, 0.495, 0.8]

reference_fluid: n-dodecane:lemmon-huber-2004
viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 192 K, T_max: 630 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [7.186099e-07, 0]
        - [1.077883e-08, 1]
        - [2.064158e-11, 2]
        - [-2.327126e-14, 3]
        - [8.062772e-18, 4]
    - model: entropy-viscosity
      xi: 1.0947
      columns: [n, k]
      rows:
        - [0.220249, 1.8]
        - [-0.070232, 2.4]
        - [0.011963, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  # Probably as poor as D5.
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is n-dodecane's
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 192 K, T_max: 630 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.00547804, 0]
        - [5.538927e-05, 1]
        - [-6.053663e-08, 2]
        - [1.756977e-10, 3]
        - [-1.142598e-13, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 0.95395 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 628.36 K
      columns: [sigma, n]
      rows:
        - [0.03972, 1.254]

checks:
  - given: {T: 366 K, p: 0.48 MPa}
    expect: {rho: 804.8889 kg/m3, h: -275.0050 kJ/kg, s: -0.6369464 kJ/(kg K), cp: 1.862409 kJ/(kg K), w: 743.6614 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 541 K, p: 0.11 MPa}
    expect: {rho: 10.27536 kg/m3, h: 183.8112 kJ/kg, s: 0.3585307 kJ/(kg K), cp: 1.978022 kJ/(kg K), w: 99.59555 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 673 K, p: 1.9 MPa}
    expect: {rho: 339.8700 kg/m3, h: 403.2140 kJ/kg, s: 0.6813302 kJ/(kg K), cp: 2.739942 kJ/(kg K), w: 83.77894 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 366 K, q: 0}
    expect: {p: 0.8014251 kPa, rho: 803.8755 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 366 K, q: 0}
    expect: {surface_tension: 13.2847 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R1234ze(E)
aliases: [R1234zeE, R1234ZE]
formula: C3H2F4
cas: 29118-24-9
coolprop_name: R1234ze(E)
inchikey: CDOOAUSHHFGWSA-OWOJBTEDSA-N
formulation: thol-lemmon-2016
default: true
source: M. Thol and E. W. Lemmon, Int. J. Thermophys. 37 (2016) 1-16, doi:10.1007/s10765-016-2040-6
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H2F4/c4-2-1-3(5,6)7/h1-2H/b2-1+
  smiles: C(=C/F)\C(F)(F)F
  refprop_name: R1234ZEE
  gwp100: 6

molar_mass: 114.0415928 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 382.513 K, rho: 4.29 mol/dm3}
range: {T_min: 168.62 K, T_max: 420 K, p_max: 15 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [9.3575, 513 K]
      - [10.717, 1972 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-12.5586602313194, 0]
      - [8.7913262574123, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.03982797, 4, 1]
      - [1.812227, 1, 0.223]
      - [-2.537512, 1, 0.755]
      - [-0.5333254, 2, 1.24]
      - [0.1677031, 3, 0.44]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.323801, 1, 2, 2]
      - [-0.6694654, 3, 2.2, 2]
      - [0.8072718, 2, 1.2, 1]
      - [-0.7740229, 2, 1.5, 2]
      - [-0.01843846, 7, 0.9, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.407916, 1, 1.33, 1, 1.21, 0.728, 0.943]
      - [-0.4237082, 1, 1.75, 1.61, 1.37, 0.87, 0.642]
      - [-0.2270068, 3, 2.11, 1.24, 0.98, 0.855, 0.59]
      - [-0.805213, 3, 1, 9.34, 171, 0.79, 1.2]
      - [0.00994318, 2, 1.5, 5.78, 47.4, 1.3, 1.33]
      - [-0.008798793, 1, 1, 3.08, 15.4, 0.71, 0.64]

viscosity:
  unit: uPa s
  source: M. L. Huber and M. J. Assael, Int. J. Refrigeration 71 (2016) 39-45, doi:10.1016/j.ijrefrig.2016.08.007
  range: {T_min: 169 K, T_max: 420 K, p_max: 100 MPa}
  physical: {T_max: 420 K, p_max: 15 MPa}
  parts:
    - model: rational
      T_reducing: 1 K
      numerator:
        columns: [c, k]
        rows:
          - [-963382, 0]
          - [9614.09, 1]
          - [-13.233, 2]
          - [0.0360562, 3]
      denominator:
        columns: [c, k]
        rows:
          - [122059, 0]
          - [-224.741, 1]
          - [1, 2]
    - model: rainwater-friend
      epsilon: 340 K
      volume: 0.075276713 dm3/mol
      columns: [k, b]
      rows:
        - [0, -19.572881]
        - [-0.25, 219.73999]
        - [-0.5, -1015.3226]
        - [-0.75, 2471.01251]
        - [-1, -3375.1717]
        - [-1.25, 2491.6597]
        - [-1.5, -787.26086]
        - [-2.5, 14.085455]
        - [-5.5, -0.34664158]
    - model: hard-sphere-series
      T_reducing: 382.513 K
      rho_reducing: 4290 mol/m3
      columns: [c, d, k]
      rows:
        - [8.61691913, 0, 0]
        - [20.83024738, 2, 0]
        - [0.5424369, 6, -1]
        - [-10.49684841, 1, 1]
        - [-1.38137689, 5, 0]

conductivity:
  unit: mW/(m K)
  source: R. A. Perkins and M. L. Huber, J. Chem. Eng. Data 56 (2011) 4868-4874, doi:10.1021/je200811n
  parts:
    - model: power-series
      T_reducing: 382.52 K
      columns: [c, k]
      rows:
        - [-10.3589, 0]
        - [30.8929, 1]
        - [0.230348, 2]
    - model: density-series
      T_reducing: 382.52 K
      rho_reducing: 489.24 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -42.8296, 43.4288]
        - [2, 92.7099, -60.5844]
        - [3, -70.2107, 44.0187]
        - [4, 24.9708, -15.5082]
        - [5, -3.01838, 2.1019]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5835 nm
    T_ref: 573.7695 K
    pc: 3.63487033 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 382.51 K
      columns: [sigma, n]
      rows:
        - [0.06158, 1.281]
        - [0.8247, 6.505]

uncertainty:
  - method: region
    property: viscosity
    value: 2 %
    phase: liquid
    T_min: 243 K
    T_max: 363 K
    p_max: 30 MPa
    source: Huber and Assael (2016), abstract
  - method: region
    property: viscosity
    value: 3 %
    phase: vapor
    p_max: 0.101325 MPa
    source: Huber and Assael (2016), abstract

checks:
  - given: {T: 254 K, p: 1.8 MPa}
    expect: {rho: 1298.700 kg/m3, h: 175.6976 kJ/kg, s: 0.9030585 kJ/(kg K), cp: 1.276757 kJ/(kg K), w: 740.1426 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 340 K, p: 0.75 MPa}
    expect: {rho: 34.39480 kg/m3, h: 437.9538 kJ/kg, s: 1.768104 kJ/(kg K), cp: 1.030539 kJ/(kg K), w: 147.3896 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 420 K, p: 7.3 MPa}
    expect: {rho: 586.8967 kg/m3, h: 434.1377 kJ/kg, s: 1.653936 kJ/(kg K), cp: 2.278835 kJ/(kg K), w: 149.6493 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 254 K, q: 0}
    expect: {p: 100.5445 kPa, rho: 1294.070 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 254 K, p: 1.8 MPa}
    expect: {viscosity: 345.154 uPa s, conductivity: 91.1168 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 340 K, p: 0.75 MPa}
    expect: {viscosity: 14.5308 uPa s, conductivity: 17.2482 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 420 K, p: 7.3 MPa}
    expect: {viscosity: 43.5123 uPa s, conductivity: 48.3466 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 254 K, q: 0}
    expect: {surface_tension: 15.9109 mN/m}
    source: computed with CoolProp 8.1.0

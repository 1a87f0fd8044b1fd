# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: argon
aliases: [Ar, R740]
formula: Ar
cas: 7440-37-1
coolprop_name: Argon
inchikey: XKRFYHLGVUSROY-UHFFFAOYSA-N
formulation: tegeler-1999
default: true
source: Ch. Tegeler, R. Span and W. Wagner, J. Phys. Chem. Ref. Data 28 (1999) 779-850, doi:10.1063/1.556037
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/Ar
  smiles: '[Ar]'
  refprop_name: ARGON
  safety_class: A1
  gwp20: 0
  gwp100: 0
  gwp500: 0

molar_mass: 39.948 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 150.687 K, rho: 535.6 kg/m3}
range: {T_min: 83.806 K, T_max: 2000 K, p_max: 1000 MPa, T_triple: 83.806 K}

ideal:
  - type: lead
    a1: 8.31666243
    a2: -4.94651164
    a3: 1.5
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-18.6104772308484, 0]
      - [4.94617011642842, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.088722304990011, 1, 0]
      - [0.70514805167298, 1, 0.25]
      - [-1.682011565409, 1, 1]
      - [-0.14909014431486, 1, 2.75]
      - [-0.1202480460094, 1, 4]
      - [-0.12164978798599, 2, 0]
      - [0.40035933626752, 2, 0.25]
      - [-0.27136062699129, 2, 0.75]
      - [0.24211924579645, 2, 2.75]
      - [0.005788958318557, 3, 0]
      - [-0.041097335615341, 3, 2]
      - [0.024710761541614, 4, 0.75]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.32181391750702, 1, 3, 1]
      - [0.33230017695794, 1, 3.5, 1]
      - [0.031019986287345, 3, 1, 1]
      - [-0.030777086002437, 4, 2, 1]
      - [0.093891137419581, 4, 4, 1]
      - [-0.090643210682031, 5, 3, 1]
      - [-0.00045778349276654, 7, 0, 1]
      - [-8.2659729025197e-5, 10, 0.5, 1]
      - [0.00013013415603147, 10, 1, 1]
      - [-0.011397840001996, 2, 1, 2]
      - [-0.024455169960535, 2, 7, 2]
      - [-0.064324067175955, 4, 5, 2]
      - [0.058889471093674, 4, 6, 2]
      - [-0.00064933552112965, 8, 6, 2]
      - [-0.013889862158435, 3, 10, 3]
      - [0.4048983929691, 5, 13, 3]
      - [-0.38612519594749, 5, 14, 3]
      - [-0.18817142332233, 6, 11, 3]
      - [0.15977647596482, 6, 14, 3]
      - [0.053985518513856, 7, 8, 3]
      - [-0.028953417958014, 7, 14, 3]
      - [-0.013025413381384, 8, 6, 3]
      - [0.0028948696775778, 9, 7, 3]
      - [-0.0022647134304796, 5, 24, 4]
      - [0.0017616456196368, 6, 22, 4]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.0058552454482774, 2, 3, 20, 250, 1, 1.11]
      - [-0.69251908270028, 1, 1, 20, 375, 1, 1.14]
      - [1.5315490030516, 2, 0, 20, 300, 1, 1.17]
      - [-0.0027380447449783, 3, 0, 20, 225, 1, 1.11]

melting:
  - model: simon-series
    source: Ch. Tegeler, R. Span and W. Wagner, J. Phys. Chem. Ref. Data 28 (1999) 779-850, doi:10.1063/1.556037
    T_max: 260 K
    T0: 83.8058 K
    p0: 0.068891 MPa
    columns: [a, t]
    rows:
      - [-7476.2665, 1.05]
      - [9959.0613, 1.275]

viscosity:
  unit: uPa s
  source: E. W. Lemmon and R. T. Jacobsen, Int. J. Thermophys. 25 (2004) 21-69, doi:10.1023/B:IJOT.0000022327.04529.f3
  parts:
    - model: chapman-enskog
      C: 0.0266958
      epsilon: 143.2 K
      sigma: 0.335 nm
      molar_mass: 39.948 g/mol
      columns: [a, i]
      rows:
        - [0.431, 0]
        - [-0.4623, 1]
        - [0.08406, 2]
        - [0.005341, 3]
        - [-0.00331, 4]
    - model: power-series
      T_reducing: 150.687 K
      rho_reducing: 13407.43 mol/m3
      columns: [c, d, t, l]
      rows:
        - [12.19, 1, 0.42, 0]
        - [13.99, 2, 0, 0]
        - [0.005027, 10, 0.95, 0]
        - [-18.93, 5, 0.5, 2]
        - [-6.698, 1, 0.9, 4]
        - [-3.827, 2, 0.8, 4]

conductivity:
  unit: mW/(m K)
  source: E. W. Lemmon and R. T. Jacobsen, Int. J. Thermophys. 25 (2004) 21-69, doi:10.1023/B:IJOT.0000022327.04529.f3
  parts:
    - model: viscosity-multiple
      factor: 0.8158
    - model: power-series
      columns: [c, t]
      rows:
        - [-0.432, -0.77]
    - model: power-series
      columns: [c, d, t, l]
      rows:
        - [13.73, 1, 0, 0]
        - [10.07, 2, 0, 0]
        - [0.7375, 4, 0, 0]
        - [-33.96, 5, 0.8, 2]
        - [20.47, 6, 1.2, 2]
        - [-2.274, 9, 0.8, 2]
        - [-3.973, 1, 0.5, 4]
  crossover:
    model: olchowy-sengers
    xi0: 0.13 nm
    Gamma: 0.055
    qD: 0.32 nm
    T_ref: 301.374 K
    pc: 4.863 MPa
    R0: 1.01
    gamma: 1.2415
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 150.687 K
      columns: [sigma, n]
      rows:
        - [0.037, 1.25]

uncertainty:
  - method: region
    property: rho
    value: 0.02 %
    T_max: 340 K
    p_max: 12 MPa
    excluding: critical-region
    coverage: unstated
    source: Tegeler et al. (1999), as the NIST WebBook quotes it
  - method: region
    property: rho
    value: 0.03 %
    T_min: 235 K
    T_max: 520 K
    p_max: 30 MPa
    coverage: unstated
    source: Tegeler et al. (1999), as the NIST WebBook quotes it
  - method: region
    property: rho
    value: 0.2 %
    coverage: unstated
    source: Tegeler et al. (1999), as the NIST WebBook quotes it
  - method: region
    property: w
    value: 0.02 %
    phase: vapor
    T_min: 90 K
    T_max: 450 K
    rho_max: 267.8 kg/m3
    excluding: critical-region
    coverage: unstated
    source: Tegeler et al. (1999), as the NIST WebBook quotes it
  - method: region
    property: w
    value: 1 %
    phase: liquid
    coverage: unstated
    source: Tegeler et al. (1999), as the NIST WebBook quotes it
  - method: region
    property: w
    value: 1 %
    T_min: 150.69 K
    coverage: unstated
    source: Tegeler et al. (1999), as the NIST WebBook quotes it
  - method: region
    property: cp
    value: 0.3 %
    phase: vapor
    coverage: unstated
    source: Tegeler et al. (1999), as the NIST WebBook quotes it
  - method: region
    property: cp
    value: 2 %
    phase: liquid
    coverage: unstated
    source: Tegeler et al. (1999), as the NIST WebBook quotes it
  - method: region
    property: cv
    value: 0.3 %
    phase: vapor
    coverage: unstated
    source: Tegeler et al. (1999), as the NIST WebBook quotes it
  - method: region
    property: cv
    value: 2 %
    phase: liquid
    coverage: unstated
    source: Tegeler et al. (1999), as the NIST WebBook quotes it
  - method: region
    property: viscosity conductivity
    value: 2 %
    excluding: critical-region
    coverage: unstated
    source: Lemmon and Jacobsen (2004), abstract

checks:
  - given: {T: 83.8058 K, q: 0}
    expect: {p: 0.068891 MPa, rho: 1416.77 kg/m3, cv: 0.54960 kJ/(kg K), cp: 1.1157 kJ/(kg K)}
    source: Tegeler et al. (1999), Table 33, as the library pychemqt quotes it
  - given: {T: 111 K, p: 2.4 MPa}
    expect: {rho: 1244.924 kg/m3, h: -89.46782 kJ/kg, s: 1.641370 kJ/(kg K), cp: 1.200822 kJ/(kg K), w: 676.7178 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 137 K, p: 1.4 MPa}
    expect: {rho: 57.21226 kg/m3, h: 59.42378 kJ/kg, s: 2.863511 kJ/(kg K), cp: 0.7248487 kJ/(kg K), w: 204.8459 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 180 K, p: 9.7 MPa}
    expect: {rho: 469.6586 kg/m3, h: 28.45057 kJ/kg, s: 2.388926 kJ/(kg K), cp: 2.061064 kJ/(kg K), w: 254.8230 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 111 K, q: 0}
    expect: {p: 709.8224 kPa, rho: 1235.246 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 111 K, p: 2.4 MPa}
    expect: {viscosity: 141.094 uPa s, conductivity: 96.9503 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 137 K, p: 1.4 MPa}
    expect: {viscosity: 11.8908 uPa s, conductivity: 10.0259 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 180 K, p: 9.7 MPa}
    expect: {viscosity: 26.8381 uPa s, conductivity: 29.3429 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 111 K, q: 0}
    expect: {surface_tension: 6.98100 mN/m}
    source: computed with CoolProp 8.1.0

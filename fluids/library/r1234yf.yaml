# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R1234yf
formula: C3H2F4
cas: 754-12-1
coolprop_name: R1234yf
inchikey: FXRLMCRCYDHQFW-UHFFFAOYSA-N
formulation: lemmon-akasaka-2022
default: true
source: E. W. Lemmon and R. Akasaka, Int. J. Thermophys. 43 (2022) 119, doi:10.1007/s10765-022-03015-y
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H2F4/c1-2(4)3(5,6)7/h1H2
  smiles: C=C(C(F)(F)F)F
  refprop_name: R1234YF
  safety_class: A2L
  gwp100: 4

molar_mass: 114.0416 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 367.85 K, rho: 4.18 mol/dm3}
range: {T_min: 121.6 K, T_max: 410 K, p_max: 100 MPa}

ideal:
  - type: lead
    a1: -12.081525543189
    a2: 8.52896238365
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [8.65, 512 K]
      - [9.75, 1570 K]
      - [2.11, 4500 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.0340387, 4, 1]
      - [1.912859, 1, 0.222]
      - [-2.1984719881617, 1, 0.61]
      - [-0.8147645305033, 2, 1.122]
      - [0.2288282, 3, 0.5]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.65436, 1, 2.14, 2]
      - [-1.446628, 3, 2.284, 2]
      - [0.5961722, 2, 1.05, 1]
      - [-0.6148209, 2, 2.33, 2]
      - [-0.0180069, 7, 0.778, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.2845275, 1, 1, 28.1, 1016, 0.96, 1.061]
      - [-0.3050809, 1, 2, 28, 1000, 0.96, 1.062]
      - [2.198935, 1, 1.236, 1.307, 1.16, 0.853, 1.3]
      - [-0.4270329, 1, 1.6, 1.96, 1.2, 1.15, 1.04]
      - [-0.4015581, 1, 1.85, 1.25, 1.26, 1.3, 1]
      - [0.1179587, 1, 0.7, 1, 1.6, 1.5, 1.14]
      - [-0.3141002, 1, 1.75, 2.2, 0.87, 0.762, 1.1]

viscosity:
  unit: uPa s
  source: M. L. Huber and M. J. Assael, Int. J. Refrigeration 71 (2016) 39-45, doi:10.1016/j.ijrefrig.2016.08.007
  range: {T_min: 220 K, T_max: 410 K, p_max: 30 MPa}
  # Colder, the vapour's viscosity falls to zero.
  physical: {T_min: 130 K, T_min_liquid: 121.6 K}
  parts:
    - model: rational
      T_reducing: 1 K
      numerator:
        columns: [c, k]
        rows:
          - [-836950, 0]
          - [6336.28, 1]
          - [-2.3547, 2]
          - [0.0395563, 3]
      denominator:
        columns: [c, k]
        rows:
          - [39509.1, 0]
          - [121.018, 1]
          - [1, 2]
    - model: rainwater-friend
      epsilon: 275 K
      volume: 0.090164213 dm3/mol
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
      T_reducing: 367.85 K
      rho_reducing: 4170 mol/m3
      numerator:
        columns: [c, d, k]
        rows:
          - [0.68706100665, 0, 1]
          - [7.1608477411, 1, 1]
          - [-2.079577245, 2, 1]
          - [-43.47027288, 1, 0]
      denominator:
        columns: [c, d, k]
        rows:
          - [-3.53682791, 0, 1]
          - [1, 1, 1]

conductivity:
  unit: mW/(m K)
  source: R. A. Perkins and M. L. Huber, J. Chem. Eng. Data 56 (2011) 4868-4874, doi:10.1021/je200811n
  # Colder, the vapour would conduct less than its molecules' translation alone allows.
  physical: {T_min: 130 K, T_min_liquid: 121.6 K}
  parts:
    - model: power-series
      T_reducing: 367.85 K
      columns: [c, k]
      rows:
        - [-10.2778, 0]
        - [29.1098, 1]
        - [0.860643, 2]
    - model: density-series
      T_reducing: 367.85 K
      rho_reducing: 475.55 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -36.8219, 39.7166]
        - [2, 88.3226, -77.239]
        - [3, -70.5909, 66.4707]
        - [4, 25.9026, -24.9071]
        - [5, -3.2295, 3.36228]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5835 nm
    T_ref: 551.775 K
    pc: 3.3844 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 367.85 K
      columns: [sigma, n]
      rows:
        - [0.06274, 1.394]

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
  - given: {T: 220 K, p: 1.7 MPa}
    expect: {rho: 1331.004 kg/m3, h: 135.3145 kJ/kg, s: 0.7326977 kJ/(kg K), cp: 1.165155 kJ/(kg K), w: 805.3550 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 319 K, p: 0.59 MPa}
    expect: {rho: 28.49178 kg/m3, h: 402.2977 kJ/kg, s: 1.688940 kJ/(kg K), cp: 1.011860 kJ/(kg K), w: 144.2018 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 410 K, p: 6.8 MPa}
    expect: {rho: 529.6470 kg/m3, h: 418.5023 kJ/kg, s: 1.617570 kJ/(kg K), cp: 2.202021 kJ/(kg K), w: 136.2006 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 220 K, q: 0}
    expect: {p: 31.31509 kPa, rho: 1327.188 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 220 K, p: 1.7 MPa}
    expect: {viscosity: 392.103 uPa s, conductivity: 90.9289 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 319 K, p: 0.59 MPa}
    expect: {viscosity: 12.3883 uPa s, conductivity: 15.6131 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 410 K, p: 6.8 MPa}
    expect: {viscosity: 36.4467 uPa s, conductivity: 41.4996 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 220 K, q: 0}
    expect: {surface_tension: 17.6088 mN/m}
    source: computed with CoolProp 8.1.0

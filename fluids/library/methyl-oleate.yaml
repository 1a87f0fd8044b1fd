# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: methyl-oleate
aliases: [MOLEATE]
formula: C19H36O2
cas: 112-62-9
coolprop_name: MethylOleate
inchikey: QYDYPVFESGNLHU-KHPPLWFESA-N
formulation: huber-2009
default: true
source: >-
  M. L. Huber, E. W. Lemmon, A. Kazakov, L. S. Ott and T. J. Bruno, Energy & Fuels 23 (2009) 3790-3797,
  doi:10.1021/ef900159g
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C19H36O2/c1-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19(20)21-2/h10-11H,3-9,12-18H2,1-2H3/b11-10-
  smiles: CCCCCCCC/C=C\CCCCCCCC(=O)OC
  refprop_name: MOLEATE

molar_mass: 296.48794 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 782 K, rho: 0.81285 mol/dm3}
range: {T_min: 253.47 K, T_max: 1000 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: -1
    a2: 0
    a3: -1
  - type: cp-powers
    unit: 1 J/(mol K)
    T0: 298 K
    columns: [c, k]
    rows:
      - [90.2385, 0.146118]
  - type: planck-einstein
    unit: 1 J/(mol K)
    columns: [n, theta]
    rows:
      - [234.797, 613.529 K]
      - [335.768, 1405.31 K]
      - [431.66, 2867.76 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [60.420801550913, 0]
      - [-25.9023485195146, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.04596121, 4, 1]
      - [2.2954, 1, 0.34]
      - [-3.554366, 1, 1.14]
      - [-0.2291674, 2, 1.4]
      - [0.06854534, 3, 0.6]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.535778, 1, 3.3, 2]
      - [-0.7334697, 3, 4.1, 2]
      - [1.7127, 2, 1.9, 1]
      - [-1.471394, 2, 3.8, 2]
      - [-0.01724678, 7, 1.3, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [2.11547, 1, 3.4, 1.1, 0.9, 0.79, 1.14]
      - [-0.7555374, 1, 3.8, 1.6, 0.65, 0.9, 0.65]
      - [-0.4134269, 3, 4, 1.1, 0.75, 0.76, 0.77]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 253.47 K, T_max: 1000 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [8.003866e-07, 0]
        - [9.16402e-09, 1]
        - [1.510337e-11, 2]
        - [-1.400104e-14, 3]
        - [4.096822e-18, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.183461, 1.8]
        - [-0.055158, 2.4]
        - [0.008903, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 253.47 K, T_max: 1000 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.00027125, 0]
        - [3.316688e-06, 1]
        - [5.727347e-08, 2]
        - [-1.886765e-11, 3]
        - [1.418925e-28, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [7.48117, 1.5]
        - [0.592821, 2]
        - [-0.199701, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 1.246 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 782 K
      columns: [sigma, n]
      rows:
        - [0.0565, 1.31]

checks:
  - given: {T: 465 K, p: 0.62 MPa}
    expect: {rho: 753.5313 kg/m3, h: -445.1634 kJ/kg, s: -0.8195574 kJ/(kg K), cp: 2.545096 kJ/(kg K), w: 863.7029 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 676 K, p: 0.12 MPa}
    expect: {rho: 6.865811 kg/m3, h: 326.9221 kJ/kg, s: 0.5091881 kJ/(kg K), cp: 2.739096 kJ/(kg K), w: 127.6436 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 938 K, p: 2.5 MPa}
    expect: {rho: 136.7363 kg/m3, h: 1065.104 kJ/kg, s: 1.361899 kJ/(kg K), cp: 3.451844 kJ/(kg K), w: 129.3823 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 465 K, q: 0}
    expect: {p: 0.8484702 kPa, rho: 752.5932 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 465 K, q: 0}
    expect: {surface_tension: 17.3115 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: ethylene-oxide
aliases: [oxirane]
formula: C2H4O
cas: 75-21-8
coolprop_name: EthyleneOxide
inchikey: IAYPIBMASNFSPL-UHFFFAOYSA-N
formulation: thol-2015
default: true
source: >-
  M. Thol, G. Rutkai, A. Köster, M. Kortmann, R. Span and J. Vrabec, Chem. Eng. Sci. 121 (2015) 87-99,
  doi:10.1016/j.ces.2014.07.051; M. Thol, G. Rutkai, A. Köster, M. Kortmann, R. Span and J. Vrabec, Chem. Eng. Sci. 134
  (2015) 887-890, doi:10.1016/j.ces.2015.06.020; M. Thol, Empirical Multiparameter Equations of State Based on Molecular
  Simulation and Hybrid Data Sets (2015)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H4O/c1-2-3-1/h1-2H2
  smiles: C1CO1
  refprop_name: ETHYLENEOXIDE

molar_mass: 44.05256 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 468.92 K, rho: 7.17 mol/dm3}
range: {T_min: 160.65 K, T_max: 1000 K, p_max: 1000 MPa}

ideal:
  - type: lead
    a1: -3.90644775
    a2: 4.0000956
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [6.79, 1330 K]
      - [4.53, 2170 K]
      - [3.68, 4470 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.0300676, 4, 1]
      - [2.1629, 1, 0.41]
      - [-2.72041, 1, 0.79]
      - [-0.53931, 2, 1.06]
      - [0.181051, 3, 0.58]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-2.61292, 1, 2, 2]
      - [-2.08004, 3, 2.2, 2]
      - [0.3169968, 2, 0.73, 1]
      - [-1.6532, 2, 2.4, 2]
      - [-0.01981719, 7, 0.97, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [3.34387, 1, 1.87, 1.02, 0.62, 0.705, 0.847]
      - [-0.950671, 1, 2.08, 1.55, 1.11, 0.821, 0.34]
      - [-0.445528, 3, 2.8, 1.44, 0.62, 0.791, 0.265]
      - [-0.005409938, 3, 0.97, 14, 368, 1.08, 1.13]
      - [-0.0638824, 2, 3.15, 1.63, 0.66, 1.64, 0.36]
      - [-0.093912, 1, 0.7, 1.9, 1.87, 1.51, 1.05]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit. Denser, the estimate runs away.
  physical: {T_min: 160.654 K, T_max: 500 K, rho_max: 1171 kg/m3, rho_max_hot: 2206 kg/m3}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.031162e-06, 0]
        - [1.926921e-08, 1]
        - [5.406353e-11, 2]
        - [-8.369083e-14, 3]
        - [4.096235e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.599879, 1.8]
        - [-0.367331, 2.4]
        - [0.099849, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 160.654 K, T_max: 500 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.000706649, 0]
        - [3.025611e-05, 1]
        - [-1.288406e-07, 2]
        - [6.641448e-10, 3]
        - [-4.615713e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [0.098128, 1.5]
        - [1.778352, 2]
        - [-0.332378, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 7.3047 MPa}

checks:
  - given: {T: 284 K, p: 3.7 MPa}
    expect: {rho: 886.1931 kg/m3, h: 2.941385 kJ/kg, s: -0.003966901 kJ/(kg K), cp: 1.969588 kJ/(kg K), w: 1334.474 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 407 K, p: 1.3 MPa}
    expect: {rho: 19.13743 kg/m3, h: 706.1589 kJ/kg, s: 1.960605 kJ/(kg K), cp: 1.708516 kJ/(kg K), w: 272.3189 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 562 K, p: 15 MPa}
    expect: {rho: 239.8966 kg/m3, h: 804.6748 kJ/kg, s: 1.826498 kJ/(kg K), cp: 3.590218 kJ/(kg K), w: 262.4519 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 284 K, q: 0}
    expect: {p: 102.6924 kPa, rho: 882.8782 kg/m3}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R1132(E)
aliases: [R1132E, R-1132E, R-1132(E), "trans-1,2-difluoroethene"]
formula: C2H2F2
cas: 1630-78-0
coolprop_name: R1132(E)
inchikey: WFLOTYSKFUPZQB-OWOJBTEDSA-N
formulation: akasaka-lemmon-2024
default: true
source: R. Akasaka and E. W. Lemmon, Int. J. Thermophys. 45 (2024), doi:10.1007/s10765-024-03447-8
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H2F2/c3-1-2-4/h1-2H/b2-1+
  smiles: F/C=C/F

molar_mass: 64.035 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 348.82 K, rho: 6.793 mol/dm3}
range: {T_min: 240 K, T_max: 400 K, p_max: 6.5 MPa}

ideal:
  - type: lead
    a1: -8.596223247566
    a2: 6.4405339552518
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [4.896, 730 K]
      - [7.111, 2259 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.033144696, 4, 1]
      - [1.8996205, 1, 0.32]
      - [-2.19051728813, 1, 0.71]
      - [-0.8165909562367, 2, 1.2]
      - [0.22857476, 3, 0.7]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.650708, 1, 2.09, 2]
      - [-1.4409077, 3, 2.24, 2]
      - [0.60536471, 2, 1.17, 1]
      - [-0.66134087, 2, 2.2, 2]
      - [-0.016787895, 7, 0.823, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.31476822, 1, 3.14, 34.4, 1017, 0.9637, 1.0617]
      - [-0.31991607, 1, 4, 34.28, 1009, 0.9636, 1.062]
      - [2.2172762, 1, 1.25, 1.303, 1.011, 0.8535, 1.327]
      - [-0.42786753, 1, 1.476, 1.855, 1.05, 1.15, 1.05]
      - [-0.41335541, 1, 1.5, 1.29, 1.33, 1.302, 1.157]
      - [0.13023087, 1, 0.73, 1.17, 1.61, 1.54, 1.183]
      - [-0.30592804, 1, 1.535, 2.165, 0.8, 0.786, 1.2]

checks:
  - given: {T: 284 K, p: 2.6 MPa}
    expect: {rho: 974.5922 kg/m3, h: 219.2521 kJ/kg, s: 1.062638 kJ/(kg K), cp: 1.777548 kJ/(kg K), w: 591.7849 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 327 K, p: 1.6 MPa}
    expect: {rho: 44.36168 kg/m3, h: 497.3074 kJ/kg, s: 1.998940 kJ/(kg K), cp: 1.191183 kJ/(kg K), w: 196.9712 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 400 K, p: 5.8 MPa}
    expect: {rho: 154.3949 kg/m3, h: 540.0685 kJ/kg, s: 1.985613 kJ/(kg K), cp: 1.618112 kJ/(kg K), w: 198.5322 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 284 K, q: 0}
    expect: {p: 1128.025 kPa, rho: 967.3294 kg/m3}
    source: computed with CoolProp 8.1.0

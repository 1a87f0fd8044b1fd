# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: ethylene
aliases: [R1150, ethene, C2H4]
formula: C2H4
cas: 74-85-1
coolprop_name: Ethylene
inchikey: VGGSQFUCUMXWEO-UHFFFAOYSA-N
formulation: smukala-2000
default: true
source: J. Smukala, R. Span and W. Wagner, J. Phys. Chem. Ref. Data 29 (2000) 1053-1121, doi:10.1063/1.1329318
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H4/c1-2/h1-2H2
  smiles: C=C
  refprop_name: ETHYLENE
  safety_class: A3
  gwp100: 6.8

molar_mass: 28.05316 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 282.35 K, rho: 214.24 kg/m3}
range: {T_min: 103.989 K, T_max: 450 K, p_max: 300 MPa, T_triple: 103.989 K}

ideal:
  - type: lead
    a1: 8.68815523
    a2: -4.47960564
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.49395851, 4.43266896]
      - [3.0027152, 5.74840149]
      - [2.5126584, 7.8027825]
      - [3.99064217, 15.5851154]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-12.2225787966305, 0]
      - [7.89924916929716, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.861742910067, 1, 0.5]
      - [-3.0913708460844, 1, 1]
      - [-0.17384817095516, 1, 2.5]
      - [0.08037098569284, 2, 0]
      - [0.23682707317354, 2, 2]
      - [0.021922786610247, 4, 0.5]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.11827885813193, 1, 1, 1]
      - [-0.021736384396776, 1, 4, 1]
      - [0.044007990661139, 3, 1.25, 1]
      - [0.12554058863881, 4, 2.75, 1]
      - [-0.13167945577241, 5, 2.25, 1]
      - [-0.0052116984575897, 7, 1, 1]
      - [0.00015236081265419, 10, 0.75, 1]
      - [-2.4505335342756e-5, 11, 0.5, 1]
      - [0.28970524924022, 1, 2.5, 2]
      - [-0.18075836674288, 1, 3.5, 2]
      - [0.15057272878461, 2, 4, 2]
      - [-0.14093151754458, 2, 6, 2]
      - [0.022755109070253, 4, 1.5, 2]
      - [0.014026070529061, 4, 5, 2]
      - [0.0061697454296214, 6, 4.5, 2]
      - [-0.00041286083451333, 7, 15, 3]
      - [0.012885388714785, 4, 20, 4]
      - [-0.069128692157093, 5, 23, 4]
      - [0.10936225568483, 6, 22, 4]
      - [-0.0081818875271794, 6, 29, 4]
      - [-0.05641847211717, 7, 19, 4]
      - [0.0016517867750633, 8, 15, 4]
      - [0.0095904006517001, 9, 13, 4]
      - [-0.0026236572984886, 10, 10, 4]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-50.242414011355, 2, 1, 25, 325, 1, 1.16]
      - [7484.6420119299, 2, 0, 25, 300, 1, 1.19]
      - [-6873.4299232625, 2, 1, 25, 300, 1, 1.19]
      - [-935.77982814338, 3, 2, 25, 300, 1, 1.19]
      - [941.33024786113, 3, 3, 25, 300, 1, 1.19]

melting:
  - model: simon-series
    source: J. Smukala, R. Span and W. Wagner, J. Phys. Chem. Ref. Data 29 (2000) 1053-1121, doi:10.1063/1.1329318
    T_max: 110.369 K
    T0: 103.989 K
    p0: 122.65 Pa
    columns: [a, t]
    rows:
      - [2947001.84, 2.045]
  - model: simon-series
    source: J. Smukala, R. Span and W. Wagner, J. Phys. Chem. Ref. Data 29 (2000) 1053-1121, doi:10.1063/1.1329318
    T_max: 190 K
    T0: 110.369 K
    p0: 46.8 MPa
    columns: [a, t]
    rows:
      - [6.82693421, 1.089]

viscosity:
  unit: uPa s
  source: >-
    S. G. Sotiriadou, E. Ntonti, M. J. Assael, R. A. Perkins and M. L. Huber, Int. J. Thermophys. 45 (2024) 87,
    doi:10.1007/s10765-024-03378-4
  range: {T_max: 450 K, p_max: 195 MPa}
  physical: {T_max: 450 K, p_max: 300 MPa}
  parts:
    - model: rational
      T_reducing: 282.35 K
      numerator:
        columns: [c, k]
        rows:
          - [0.785697, 0]
          - [22.0478, 1]
          - [-12.8383, 2]
          - [48.5252, 3]
          - [3.04377, 4]
      denominator:
        columns: [c, k]
        rows:
          - [2.48645, 0]
          - [-0.890015, 1]
          - [3.73, 2]
          - [1, 3]
    - model: rainwater-friend
      epsilon: 247 K
      sigma: 0.405 nm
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
      T_reducing: 282.35 K
      rho_reducing: 214.24 kg/m3
      columns: [c, d, k]
      rows:
        - [0.472702, 0, 0]
        - [4.53829, 1, 0]
        - [0.286355, 5, 0]
        - [1.02697, 1, -5]
        - [4.95728, 1, -1]
        - [3.99433, 2, -1]
        - [-3.3044, 2, 0]

conductivity:
  unit: mW/(m K)
  source: >-
    M. J. Assael, A. Koutian, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 45 (2016) 033104,
    doi:10.1063/1.4958984
  range: {T_min: 110 K, T_max: 680 K, p_max: 200 MPa}
  physical: {T_max: 450 K, p_max: 300 MPa}
  parts:
    - model: rational
      T_reducing: 282.35 K
      numerator:
        columns: [c, k]
        rows:
          - [-54.1761, 0]
          - [541.904, 1]
          - [-656.108, 2]
          - [667.048, 3]
          - [-109.992, 4]
          - [60.6511, 5]
          - [-1.01377, 6]
      denominator:
        columns: [c, k]
        rows:
          - [26.5363, 0]
          - [-20.1401, 1]
          - [19.4152, 2]
          - [-2.92695, 3]
          - [1, 4]
    - model: density-series
      T_reducing: 282.35 K
      rho_reducing: 214.24 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 26.1453, -11.3225]
        - [2, -21.8619, 26.9282]
        - [3, 36.2068, -22.3164]
        - [4, -13.6642, 3.90241]
        - [5, 1.84752, 0.668286]
  crossover:
    model: olchowy-sengers
    xi0: 0.181 nm
    Gamma: 0.058
    qD: 0.49 nm
    T_ref: 423.525 K
    pc: 5.0418 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 282.35 K
      columns: [sigma, n]
      rows:
        - [0.0477, 1.17]

uncertainty:
  - method: region
    property: conductivity
    value: 4 %
    phase: vapor
    T_min: 270 K
    T_max: 680 K
    p_max: 0.1 MPa
    source: Assael et al. (2016), abstract
  - method: region
    property: conductivity
    value: 5 %
    phase: liquid
    T_min: 110 K
    T_max: 520 K
    p_max: 200 MPa
    excluding: critical-region
    source: Assael et al. (2016), abstract
  - method: region
    property: conductivity
    value: 5 %
    T_min: 282.35 K
    T_max: 520 K
    p_max: 200 MPa
    excluding: critical-region
    source: Assael et al. (2016), abstract

checks:
  - given: {T: 175 K, p: 2.5 MPa}
    expect: {rho: 562.1316 kg/m3, h: 15.96631 kJ/kg, s: 0.06807226 kJ/(kg K), cp: 2.411733 kJ/(kg K), w: 1286.109 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 247 K, p: 1.1 MPa}
    expect: {rho: 17.12646 kg/m3, h: 559.5551 kJ/kg, s: 2.567031 kJ/(kg K), cp: 1.650991 kJ/(kg K), w: 282.2579 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 338 K, p: 10 MPa}
    expect: {rho: 173.7053 kg/m3, h: 551.9814 kJ/kg, s: 2.073242 kJ/(kg K), cp: 3.867907 kJ/(kg K), w: 303.3881 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 175 K, q: 0}
    expect: {p: 139.4425 kPa, rho: 559.5458 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 175 K, p: 2.5 MPa}
    expect: {viscosity: 156.079 uPa s, conductivity: 175.558 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 247 K, p: 1.1 MPa}
    expect: {viscosity: 8.51711 uPa s, conductivity: 16.1747 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 338 K, p: 10 MPa}
    expect: {viscosity: 19.9754 uPa s, conductivity: 49.0140 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 175 K, q: 0}
    expect: {surface_tension: 15.3863 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: methane
aliases: [n-C1H4, CH4, R50]
formula: CH4
cas: 74-82-8
coolprop_name: Methane
inchikey: VNWKTOKETHGBQD-UHFFFAOYSA-N
formulation: setzmann-wagner-1991
source: U. Setzmann and W. Wagner, J. Phys. Chem. Ref. Data 20 (1991) 1061-1151, doi:10.1063/1.555898
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CH4/h1H4
  smiles: C
  refprop_name: METHANE
  safety_class: A3
  gwp20: 72
  gwp100: 25
  gwp500: 7.6

molar_mass: 16.0428 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 190.564 K, rho: 10.139128 mol/dm3}
range: {T_min: 90.6941 K, T_max: 625 K, p_max: 1000 MPa, T_triple: 90.6941 K}

ideal:
  - type: lead
    a1: 9.91243972
    a2: -6.33270087
    a3: 3.0016
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [0.008449, 648 K]
      - [4.6942, 1957 K]
      - [3.4865, 3895 K]
      - [1.6572, 5705 K]
      - [1.4115, 15080 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-12.8829893867948, 0]
      - [9.22344625310864, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.04367901028, 1, -0.5]
      - [0.6709236199, 1, 0.5]
      - [-1.765577859, 1, 1]
      - [0.8582330241, 2, 0.5]
      - [-1.206513052, 2, 1]
      - [0.512046722, 2, 1.5]
      - [-0.0004000010791, 2, 4.5]
      - [-0.01247842423, 3, 0]
      - [0.03100269701, 4, 1]
      - [0.001754748522, 4, 3]
      - [-3.171921605e-6, 8, 1]
      - [-2.24034684e-6, 9, 3]
      - [2.947056156e-7, 10, 3]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.1830487909, 1, 0, 1]
      - [0.1511883679, 1, 1, 1]
      - [-0.4289363877, 1, 2, 1]
      - [0.06894002446, 2, 0, 1]
      - [-0.01408313996, 4, 0, 1]
      - [-0.0306305483, 5, 2, 1]
      - [-0.02969906708, 6, 2, 1]
      - [-0.01932040831, 1, 5, 2]
      - [-0.1105739959, 2, 5, 2]
      - [0.09952548995, 3, 5, 2]
      - [0.008548437825, 4, 2, 2]
      - [-0.06150555662, 4, 4, 2]
      - [-0.04291792423, 3, 12, 3]
      - [-0.0181320729, 5, 8, 3]
      - [0.0344590476, 5, 10, 3]
      - [-0.00238591945, 8, 10, 3]
      - [-0.01159094939, 2, 10, 4]
      - [0.06641693602, 3, 14, 4]
      - [-0.0237154959, 4, 12, 4]
      - [-0.03961624905, 4, 18, 4]
      - [-0.01387292044, 4, 22, 4]
      - [0.03389489599, 5, 18, 4]
      - [-0.002927378753, 6, 14, 4]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [9.324799946e-5, 2, 2, 20, 200, 1, 1.07]
      - [-6.287171518, 0, 0, 40, 250, 1, 1.11]
      - [12.71069467, 0, 1, 40, 250, 1, 1.11]
      - [-6.423953466, 0, 2, 40, 250, 1, 1.11]

melting:
  - model: simon
    source: E. H. Abramson, High Pressure Research 31 (2011) 549-554, doi:10.1080/08957959.2011.629617
    T_max: 600 K
    T0: 90.6941 K
    p0: 0.0117 MPa
    a: 208 MPa
    c: 1.698

viscosity:
  unit: uPa s
  source: >-
    S. G. Sotiriadou, K. D. Antoniadis, M. J. Assael, V. Martinek and M. L. Huber, Int. J. Thermophys. 47 (2025) 18,
    doi:10.1007/s10765-025-03690-7
  range: {T_max: 625 K, p_max: 1000 MPa}
  parts:
    - model: logarithmic-series
      value: 11.0631
      T0: 298.15 K
      columns: [a, i]
      rows:
        - [0.873963, 1]
        - [-0.117213, 2]
        - [0.000329256, 3]
        - [0.0265091, 4]
        - [-0.00911659, 5]
        - [-0.0016505, 6]
        - [0.00178886, 7]
        - [-0.00033886, 8]
    - model: rainwater-friend
      epsilon: 112.2 K
      volume: 0.041962409829714 dm3/mol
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
      T_reducing: 190.56 K
      rho_reducing: 10139.128 mol/m3
      numerator:
        columns: [c, d]
        rows:
          - [0.923, 3]
          - [0.293514, 2]
      denominator:
        columns: [c, d, k]
        rows:
          - [1, 0, 1]
          - [-1, 1, 0]
          - [2.57, 0, 0]
    - model: expression
      parameters: {Tc: 190.56, rho_c: 10139.128}
      formula: |
        t = T/Tc
        x = rho_molar/rho_c
        sqrt(t) * x^(2/3) * (0.513 + t^(-1.48)) * b * x^d
      columns: [b, d]
      rows:
        - [1.653650300856, 1]
        - [4.2185350152, 2]
        - [-2.84630784, 3]
        - [0.77532, 4]

conductivity:
  unit: mW/(m K)
  source: D. G. Friend, J. F. Ely and H. Ingham, J. Phys. Chem. Ref. Data 18 (1989), doi:10.1063/1.555828
  parts:
    - model: friend-ely-ingham
      Tc: 190.55 K
      rho_c: 10.139 mol/dm3
      epsilon: 174 K
      eta_dilute: 10.5
      eta_excess: 12.149
      dilute: 0.51828
      f1: 1.45885
      f2: -0.4377162
      excess: 6.29638
      j_vapor: 1.5554612
      critical: 91.855
      collision:
        columns: [i, C]
        rows:
          - [1, -3.0328138281]
          - [2, 16.918880086]
          - [3, -37.189364917]
          - [4, 41.288861858]
          - [5, -24.61592114]
          - [6, 8.9488430959]
          - [7, -1.8739245042]
          - [8, 0.2096610139]
          - [9, -0.0096570437074]
      numerator:
        columns: [g, r, s]
        rows:
          - [0.41250137, 1, 0]
          - [-0.14390912, 1, 1]
          - [0.10366993, 2, 0]
          - [0.40287464, 2, 1]
          - [-0.24903524, 2, 1.5]
          - [-0.12953131, 3, 0]
          - [0.06575776, 3, 2]
          - [0.02566628, 4, 0]
          - [-0.03716526, 4, 1]
      denominator:
        columns: [g, r, s]
        rows:
          - [-0.38798341, 1, 0]
          - [0.03533815, 1, 1]
      # CoolProp's fit to the saturated vapour of this equation of state.
      vapor:
        columns: [n, t]
        rows:
          - [-3.2580910045, 0.392]
          - [24.278993698, 0.606]
          - [-25.256402429, 0.631]
          - [-0.17494067188, 1.024]
          - [0.33752097232, 2.03]
          - [-2.3099699792, 4.077]
      columns: [j, r, s]
      rows:
        - [2.4149207, 1, 0]
        - [0.55166331, 3, 0]
        - [-0.52837734, 4, 0]
        - [0.073809553, 4, 1]
        - [0.24465507, 5, 0]
        - [-0.047613626, 5, 1]

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 190.564 K
      columns: [sigma, n]
      rows:
        - [0.03825, 1.191]
        - [-0.006024, 5.422]
        - [-0.0007065, 0.6161]

uncertainty:
  - method: region
    property: rho
    value: 0.03 %
    T_max: 350 K
    p_max: 12 MPa
    coverage: unstated
    source: Setzmann and Wagner (1991), abstract
  - method: region
    property: rho
    value: 0.15 %
    T_max: 625 K
    p_max: 1000 MPa
    coverage: unstated
    figure: worst
    source: Setzmann and Wagner (1991), abstract; the upper end of its span
  - method: region
    property: w
    value: 0.3 %
    T_max: 625 K
    p_max: 1000 MPa
    coverage: unstated
    figure: worst
    source: Setzmann and Wagner (1991), abstract; the upper end of its span

checks:
  - given: {T: 131 K, p: 2.3 MPa}
    expect: {rho: 395.0469 kg/m3, h: 71.49262 kJ/kg, s: 0.5458519 kJ/(kg K), cp: 3.624136 kJ/(kg K), w: 1163.000 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 171 K, p: 1.2 MPa}
    expect: {rho: 15.63164 kg/m3, h: 605.2800 kJ/kg, s: 4.076627 kJ/(kg K), cp: 2.564820 kJ/(kg K), w: 316.6014 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 228 K, p: 9.2 MPa}
    expect: {rho: 140.0914 kg/m3, h: 553.8979 kJ/kg, s: 3.081798 kJ/(kg K), cp: 5.942887 kJ/(kg K), w: 366.0548 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 131 K, q: 0}
    expect: {p: 389.8635 kPa, rho: 392.3853 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 100 K, rho: 0}
    expect: {conductivity: 9.83 mW/(m K)}
    source: Friend et al., J. Phys. Chem. Ref. Data 18 (1989) 583, table of properties
  - given: {T: 400 K, rho: 0}
    expect: {conductivity: 49.96 mW/(m K)}
    source: Friend et al., J. Phys. Chem. Ref. Data 18 (1989) 583, table of properties
  - given: {T: 131 K, p: 2.3 MPa}
    expect: {viscosity: 81.7298 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 171 K, p: 1.2 MPa}
    expect: {viscosity: 6.78117 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 228 K, p: 9.2 MPa}
    expect: {viscosity: 15.2236 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 131 K, q: 0}
    expect: {surface_tension: 9.21823 mN/m}
    source: computed with CoolProp 8.1.0

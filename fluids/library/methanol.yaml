# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: methanol
aliases: [CH3OH, methyl alcohol]
formula: CH4O
cas: 67-56-1
coolprop_name: Methanol
inchikey: OKKJLVBELUTLKV-UHFFFAOYSA-N
formulation: de-reuck-craven-1993
default: true
source: >-
  K. M. de Reuck and R. J. B. Craven, Methanol: International Thermodynamic Tables of the Fluid State - 12 (1993)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CH4O/c1-2/h2H,1H3
  smiles: CO
  refprop_name: METHANOL
  gwp100: 2.8

molar_mass: 32.04216 g/mol
gas_constant: 8.31448 J/(mol K)
reducing: {T: 513.38 K, rho: 8.78517 mol/dm3}
range: {T_min: 175.61 K, T_max: 620 K, p_max: 800 MPa, T_triple: 175.61 K}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: -1
  - type: cp-powers
    T0: 298.15 K
    columns: [c, k]
    rows:
      - [3.9007912, 0]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [10.992677, 2115.01542 K]
      - [18.33683, 1676.18569 K]
      - [-16.366004, 1935.16717 K]
      - [-6.2332348, 1504.97016 K]
      - [2.8035363, 4222.83691 K]
      - [1.0778099, 5296.17127 K]
      - [0.96965697, 273.36934 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-6.20416675374767, 0]
      - [7.7469734643116, 1]

residual:
  - type: generalized-exponential
    columns: [n, d, t, g, l]
    rows:
      - [-2.80062505988, 1, 0, 0, 0]
      - [12.5636372418, 1, 1, 0, 0]
      - [-13.0310563173, 1, 2, 0, 0]
      - [3.2659313406, 1, 3, 0, 0]
      - [-4.11425343805, 2, 1, 0, 0]
      - [3.46397741254, 2, 2, 0, 0]
      - [-0.083644396759, 2, 3, 0, 0]
      - [-0.369240098923, 2, 4, 0, 0]
      - [0.00313180842152, 2, 6, 0, 0]
      - [0.603201474111, 3, 0, 0, 0]
      - [-0.231158593638, 3, 3, 0, 0]
      - [0.106114844945, 3, 4, 0, 0]
      - [-0.0792228164995, 4, 0, 0, 0]
      - [-4.22419150975e-5, 4, 7, 0, 0]
      - [0.00758196739214, 5, 1, 0, 0]
      - [-2.44617434701e-5, 6, 6, 0, 0]
      - [1.15080328802e-6, 7, 7, 0, 0]
      - [-12.5099747447, 1, 1, 1.01733510223052, 2]
      - [27.0392835391, 1, 2, 1.01733510223052, 2]
      - [-21.2070717086, 1, 3, 1.01733510223052, 2]
      - [6.3279947227, 1, 4, 1.01733510223052, 2]
      - [14.3687921636, 2, 1, 1.01733510223052, 2]
      - [-28.7450766617, 2, 2, 1.01733510223052, 2]
      - [18.5397216068, 2, 3, 1.01733510223052, 2]
      - [-3.88720372879, 2, 5, 1.01733510223052, 2]
      - [-4.16602487963, 3, 1, 1.01733510223052, 2]
      - [5.29665875982, 4, 2, 1.01733510223052, 2]
      - [0.509360272812, 5, 1, 1.01733510223052, 2]
      - [-3.30257604839, 5, 2, 1.01733510223052, 2]
      - [-0.311045210826, 5, 4, 1.01733510223052, 2]
      - [0.273460830583, 5, 5, 1.01733510223052, 2]
      - [0.518916583979, 6, 2, 1.01733510223052, 2]
      - [-0.00227570803104, 9, 5, 1.01733510223052, 2]
      - [0.0211658196182, 6, 9, 1.03497071023039, 4]
      - [-0.0114335123221, 6, 14, 1.03497071023039, 4]
      - [0.00249860798459, 4, 19, 1.05291203329783, 6]
  - type: double-exponential
    columns: [n, d, t, gd, ld, gt, lt]
    rows:
      - [-0.0203082179967588, 1, 0, 4.06934040892209, 2, -3.8940745646517, 1]
      - [0.00118633328180035, 1, 0, 8.20892015621185, 3, -3.8940745646517, 1]
      - [-0.00110096601940483, 1, 0, 9.1560159200747, 2, -3.8940745646517, 1]
      - [0.00044523795353053, 1, 0, 83.8326275286616, 4, -3.8940745646517, 1]
      - [-0.00170439564391521, 1, 0, 16.2773616356884, 2, -3.8940745646517, 1]
      - [3.33949287489832e-11, 3, 0, 27.705105527215, 3, -23.0649031906293, 1]
      - [-9.56134921097595e-11, 3, 0, 16.2773616356884, 2, -23.0649031906293, 1]
      - [1.58312814197352e-11, 3, 0, 264.95250181898, 4, -23.0649031906293, 1]

melting:
  - model: excess-series
    source: >-
      K. M. de Reuck and R. J. B. Craven, Methanol: International Thermodynamic Tables of the Fluid State - 12 (1993)
    T_max: 247 K
    T0: 175.61 K
    p0: 0.187 Pa
    columns: [a, t]
    rows:
      - [5330770000, 1]
      - [4524780000, 1.5]
      - [38888610000, 4]

viscosity:
  unit: uPa s
  source: H. W. Xiang, A. Laesecke and M. L. Huber, J. Phys. Chem. Ref. Data 35 (2006) 1597-1:24, doi:10.1063/1.2360605
  parts:
    - model: xiang-laesecke-huber
      T_reducing: 512.6 K
      rho_reducing: 273 kg/m3
      epsilon: 577.87 K
      sigma: 0.3408 nm
      molar_mass: 32.04216 g/mol
      polarity: 0.4575
      sigma_c: 0.7193422 nm
      avogadro: 6.02214129e23
      second_virial:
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
      diameter:
        columns: [c, d, t]
        rows:
          - [-1.181909, 0, 0]
          - [0.503103, 0, 1]
          - [-0.6268461, 0, 2]
          - [0.5169312, 0, 3]
          - [-0.2351349, 0, 4]
          - [0.053980235, 0, 5]
          - [-0.0049069617, 0, 6]
          - [4.018368, 1, 0]
          - [-4.23918, 2, 0]
          - [2.24511, 3, 0]
          - [-0.5750698, 4, 0]
          - [0.023021026, 5, 0]
          - [0.025696775, 6, 0]
          - [-0.0068372749, 7, 0]
          - [0.00072707189, 8, 0]
          - [-2.9255711e-5, 9, 0]

conductivity:
  unit: mW/(m K)
  source: >-
    E. A. Sykioti, M. J. Assael, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 42 (2013) 043101,
    doi:10.1063/1.4829449
  range: {T_max: 660 K, p_max: 245 MPa}
  physical: {T_max: 620 K, p_max: 800 MPa}
  parts:
    - model: rational
      T_reducing: 512.6 K
      numerator:
        columns: [c, k]
        rows:
          - [-3.57796, 0]
          - [62.9638, 1]
          - [-37.3047, 2]
          - [-52.1182, 3]
          - [231.607, 4]
          - [44.1575, 5]
      denominator:
        columns: [c, k]
        rows:
          - [3.33313, 0]
          - [-6.08398, 1]
          - [8.18739, 2]
          - [-0.261074, 3]
          - [1, 4]
    - model: density-series
      T_reducing: 512.6 K
      rho_reducing: 275.563 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 55.6918, 10.4771]
        - [2, 112.174, -74.5272]
        - [3, -84.3893, 63.7569]
        - [4, 19.7525, -24.6826]
        - [5, -1.5253, 4.34656]
  crossover:
    model: olchowy-sengers
    xi0: 0.1487 nm
    Gamma: 0.05283
    qD: 0.7 nm
    T_ref: 770.07 K
    pc: 8.21592554 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 513.38 K
      columns: [sigma, n]
      rows:
        - [0.22421, 1.3355]
        - [-0.21408, 1.677]
        - [0.083233, 4.4402]

checks:
  - given: {T: 311 K, p: 4.1 MPa}
    expect: {rho: 778.3776 kg/m3, h: -69.18857 kJ/kg, s: -0.2294828 kJ/(kg K), cp: 2.611986 kJ/(kg K), w: 1086.329 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 446 K, p: 1.2 MPa}
    expect: {rho: 11.57870 kg/m3, h: 1251.599 kJ/kg, s: 3.053957 kJ/(kg K), cp: 2.652481 kJ/(kg K), w: 344.5091 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 616 K, p: 16 MPa}
    expect: {rho: 151.6213 kg/m3, h: 1420.840 kJ/kg, s: 2.846238 kJ/(kg K), cp: 4.943855 kJ/(kg K), w: 334.8838 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 311 K, q: 0}
    expect: {p: 32.10932 kPa, rho: 774.1371 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 300 K, rho: 0.12955 kg/m3}
    expect: {viscosity: 9.696 uPa s}
    source: Xiang et al., J. Phys. Chem. Ref. Data 35 (2006) 1597, table of properties
  - given: {T: 300 K, rho: 788.41 kg/m3}
    expect: {viscosity: 542.2 uPa s}
    source: Xiang et al., J. Phys. Chem. Ref. Data 35 (2006) 1597, table of properties
  - given: {T: 630 K, rho: 0.061183 kg/m3}
    expect: {viscosity: 20.81 uPa s}
    source: Xiang et al., J. Phys. Chem. Ref. Data 35 (2006) 1597, table of properties
  - given: {T: 300 K, rho: 850 kg/m3}
    expect: {conductivity: 241.48 mW/(m K)}
    source: Sykioti et al., J. Phys. Chem. Ref. Data 42 (2013) 043101
  - given: {T: 400 K, rho: 2 kg/m3}
    expect: {conductivity: 25.803 mW/(m K)}
    source: Sykioti et al., J. Phys. Chem. Ref. Data 42 (2013) 043101
  - given: {T: 400 K, rho: 690 kg/m3}
    expect: {conductivity: 183.59 mW/(m K)}
    source: Sykioti et al., J. Phys. Chem. Ref. Data 42 (2013) 043101
  - given: {T: 500 K, rho: 10 kg/m3}
    expect: {conductivity: 40.495 mW/(m K)}
    source: Sykioti et al., J. Phys. Chem. Ref. Data 42 (2013) 043101
  - given: {T: 311 K, q: 0}
    expect: {surface_tension: 21.0735 mN/m}
    source: computed with CoolProp 8.1.0

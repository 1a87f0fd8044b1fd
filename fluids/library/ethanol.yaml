# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: ethanol
aliases: [C2H6O]
formula: C2H6O
cas: 64-17-5
coolprop_name: Ethanol
inchikey: LFQSCWFLJHTTHZ-UHFFFAOYSA-N
formulation: schroeder-2014
source: >-
  J. A. Schroeder, S. G. Penoncello and J. S. Schroeder, J. Phys. Chem. Ref. Data 43 (2014) 043102,
  doi:10.1063/1.4895394
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3
  smiles: CCO
  refprop_name: ETHANOL

molar_mass: 46.06844 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 514.71 K, rho: 5.93 mol/dm3}
range: {T_min: 159.1 K, T_max: 650 K, p_max: 280 MPa, T_triple: 159.1 K}

ideal:
  - type: lead
    a1: -12.7531
    a2: 9.39094
    a3: 3.43069
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.14326, 0.816771]
      - [5.09206, 2.59175]
      - [6.60138, 3.80408]
      - [5.70777, 8.58736]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [9.10869959576363, 0]
      - [-4.32013218872146, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.058200796, 4, 1]
      - [0.94391227, 1, 1.04]
      - [-0.80941908, 1, 2.72]
      - [0.55359038, 2, 1.174]
      - [-1.4269032, 2, 1.329]
      - [0.13448717, 3, 0.195]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.42671978, 1, 2.43, 1]
      - [-1.1700261, 1, 1.274, 1]
      - [-0.92405872, 1, 4.16, 2]
      - [0.34891808, 3, 3.3, 1]
      - [-0.9132772, 3, 4.177, 2]
      - [0.022629481, 2, 2.5, 1]
      - [-0.15513423, 2, 0.81, 2]
      - [0.21055146, 6, 2.02, 1]
      - [-0.2199769, 6, 1.606, 1]
      - [-0.0065857238, 8, 0.86, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.75564749, 1, 2.5, 1.075, 1.207, 0.779, 1.194]
      - [0.1069411, 1, 3.72, 0.463, 0.0895, 0.805, 1.986]
      - [-0.069533844, 2, 1.19, 0.876, 0.581, 1.869, 1.583]
      - [-0.24947395, 3, 3.25, 1.108, 0.947, 0.694, 0.756]
      - [0.027177891, 3, 3, 0.741, 2.356, 1.312, 0.495]
      - [-0.0009053953, 2, 2, 4.032, 27.01, 2.054, 1.002]
      - [-0.12310953, 2, 2, 2.453, 4.542, 0.441, 1.077]
      - [-0.08977971, 2, 1, 2.3, 1.287, 0.793, 1.493]
      - [-0.39512601, 1, 1, 3.143, 3.09, 0.313, 1.542]

melting:
  - model: simon
    stand_in: true
    source: >-
      T. F. Sun, J. A. Schouten, N. J. Trappeniers and S. N. Biswas, Ber. Bunsenges. Phys. Chem. 92 (1988) 652-655,
      doi:10.1002/bbpc.198800153, moved to the triple point
    T_max: 10000 K
    # The paper's line, which CoolProp has, starts at 158.37 K.
    T0: 159.1 K
    p0: 0.000735047077472249 Pa
    a: 436.9 MPa
    c: 2.6432

viscosity:
  unit: uPa s
  source: >-
    S. B. Kiselev, J. F. Ely, I. M. Abdulagatov and M. L. Huber, Ind. Eng. Chem. Res. 44 (2005) 6916-6927,
    doi:10.1021/ie050010e
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-1.03116, 0]
        - [0.0348379, 1]
        - [-6.50264e-6, 2]
    - model: rainwater-friend
      epsilon: 362.6 K
      sigma: 0.453 nm
      avogadro: 6.02214129e23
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
    - model: power-series
      T_reducing: 513.9 K
      rho_reducing: 5991 mol/m3
      columns: [c, d, t]
      rows:
        - [131.194057, 2, 0]
        - [-382.240694, 2, 1]
        - [-80.5700894, 3, 0]
        - [153.811778, 3, 1]
        - [-110.578307, 3, 2]
    - model: batschinski-hildebrand
      T_reducing: 513.9 K
      rho_reducing: 5991 mol/m3
      f: 23722.2995
      columns: [g, k]
      rows:
        - [-3.38264465, 0]
        - [12.7568864, 0.5]

conductivity:
  unit: mW/(m K)
  source: >-
    M. J. Assael, E. A. Sykioti, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 42 (2013) 023102-1:10,
    doi:10.1063/1.4797368
  range: {T_max: 600 K, p_max: 245 MPa}
  physical: {T_max: 650 K, p_max: 280 MPa}
  parts:
    - model: rational
      T_reducing: 514.71 K
      numerator:
        columns: [c, k]
        rows:
          - [-2.09575, 0]
          - [19.9045, 1]
          - [-53.964, 2]
          - [82.1223, 3]
          - [-1.98864, 4]
          - [-0.495513, 5]
      denominator:
        columns: [c, k]
        rows:
          - [0.17223, 0]
          - [-0.078273, 1]
          - [1, 2]
    - model: density-series
      T_reducing: 514.71 K
      rho_reducing: 273.186 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 26.7222, 17.7166]
        - [2, 148.279, -89.3088]
        - [3, -130.429, 68.4664]
        - [4, 34.6232, -14.5702]
        - [5, -2.44293, 0.809189]
  crossover:
    model: olchowy-sengers
    xi0: 0.164296 nm
    Gamma: 0.05885
    # The inverse of 1.88 per nm.
    qD: 0.531914894 nm
    T_ref: 772.065 K
    pc: 6.268 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 513.9 K
      columns: [sigma, n]
      rows:
        - [0.05, 0.952]

checks:
  - given: {T: 301 K, p: 3.1 MPa}
    expect: {rho: 785.4135 kg/m3, h: -133.1271 kJ/kg, s: -0.4199365 kJ/(kg K), cp: 2.452758 kJ/(kg K), w: 1152.444 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 444 K, p: 0.81 MPa}
    expect: {rho: 11.06107 kg/m3, h: 987.8985 kJ/kg, s: 2.410956 kJ/(kg K), cp: 2.255613 kJ/(kg K), w: 279.7098 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 617 K, p: 13 MPa}
    expect: {rho: 174.0932 kg/m3, h: 1208.481 kJ/kg, s: 2.427117 kJ/(kg K), cp: 4.309996 kJ/(kg K), w: 268.6490 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 301 K, q: 0}
    expect: {p: 9.279390 kPa, rho: 782.5922 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 301 K, p: 3.1 MPa}
    expect: {viscosity: 1044.56 uPa s, conductivity: 164.491 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 444 K, p: 0.81 MPa}
    expect: {viscosity: 13.1739 uPa s, conductivity: 32.8386 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 617 K, p: 13 MPa}
    expect: {viscosity: 27.9719 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 301 K, q: 0}
    expect: {surface_tension: 21.6091 mN/m}
    source: computed with CoolProp 8.1.0

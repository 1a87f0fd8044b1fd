# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: n-butane
aliases: [nButane, Butane, n-C4H10, R600, NC4H10]
formula: C4H10
cas: 106-97-8
coolprop_name: n-Butane
inchikey: IJDNQMDRQITEOD-UHFFFAOYSA-N
formulation: buecker-wagner-2006
default: true
source: D. Bücker and W. Wagner, J. Phys. Chem. Ref. Data 35 (2006) 929-1019, doi:10.1063/1.1901687
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C4H10/c1-3-4-2/h3-4H2,1-2H3
  smiles: CCCC
  refprop_name: BUTANE
  safety_class: A3
  gwp100: 3

molar_mass: 58.1222 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 425.125 K, rho: 228 kg/m3}
range: {T_min: 134.895 K, T_max: 575 K, p_max: 12 MPa, T_triple: 134.895 K}

ideal:
  - type: lead
    a1: 12.54882924
    a2: -5.46976878
    a3: 3.24680487
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [5.54913289, 0.774840445]
      - [11.4648996, 3.340602552]
      - [7.59987584, 4.970513096]
      - [9.66033239, 9.975553778]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-17.9737888338978, 0]
      - [10.3892639083242, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [2.5536998241635, 1, 0.5]
      - [-4.4585951806696, 1, 1]
      - [0.82425886369063, 1, 1.5]
      - [0.11215007011442, 2, 0]
      - [-0.035910933680333, 3, 0.5]
      - [0.016790508518103, 4, 0.5]
      - [0.032734072508724, 4, 0.75]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.95571232982005, 1, 2, 1]
      - [-1.0003385753419, 1, 2.5, 1]
      - [0.085581548803855, 2, 2.5, 1]
      - [-0.025147918369616, 7, 1.5, 1]
      - [-0.0015202958578918, 8, 1, 1]
      - [0.004706068232642, 8, 1.5, 1]
      - [-0.097845414174006, 1, 4, 2]
      - [-0.04831790415876, 2, 7, 2]
      - [0.17841271865468, 3, 3, 2]
      - [0.018173836739334, 3, 7, 2]
      - [-0.11399068074953, 4, 3, 2]
      - [0.019329896666669, 5, 1, 2]
      - [0.001157587740101, 5, 6, 2]
      - [0.00015253808698116, 10, 0, 2]
      - [-0.043688558458471, 2, 6, 3]
      - [-0.0082403190629989, 6, 13, 3]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.028390056949441, 1, 2, 10, 150, 0.85, 1.16]
      - [0.0014904666224681, 2, 0, 10, 200, 1, 1.13]

melting:
  - model: simon-series
    source: D. Bücker and W. Wagner, J. Phys. Chem. Ref. Data 35 (2006) 929-1019, doi:10.1063/1.1901687
    T_max: 163.9 K
    T0: 134.895 K
    p0: 0.653 Pa
    columns: [a, t]
    rows:
      - [558558236.4, 2.206]

viscosity:
  unit: uPa s
  source: E. Vogel, C. Kuechenmeister and E. Bich, High Temp. - High Pressures 31 (1999) 173-186
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 280.51 K
      sigma: 0.57335 nm
      molar_mass: 58.1222 g/mol
      columns: [a, i]
      rows:
        - [0.17067154, 0]
        - [-0.48879666, 1]
        - [0.039038856, 2]
    - model: rainwater-friend
      epsilon: 280.51 K
      sigma: 0.57335 nm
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
      T_reducing: 425.125 K
      rho_reducing: 3920 mol/m3
      columns: [c, d, t]
      rows:
        - [-54.7737770846, 2, 0]
        - [58.0898623034, 2, 1]
        - [35.2658446259, 3, 0]
        - [-39.6682203832, 3, 1]
        - [-1.83729542151, 4, 0]
        - [-0.833262985358, 5, 0]
        - [1.93837020663, 5, 1]
    - model: batschinski-hildebrand
      T_reducing: 425.125 K
      rho_reducing: 3920 mol/m3
      f: 188.075903903
      columns: [g, k]
      rows:
        - [2.30873963359, 0]
        - [2.0340403725424, 0.5]

conductivity:
  unit: mW/(m K)
  source: >-
    R. A. Perkins, M. L. V. Ramires, C. A. N. de Castro and L. Cusco, J. Chem. Eng. Data 47 (2002.) 1263-1271,
    doi:10.1021/je0101202
  range: {T_min: 135 K, T_max: 600 K, p_max: 70 MPa}
  physical: {T_max: 575 K, p_max: 12 MPa}
  parts:
    - model: power-series
      T_reducing: 425.16 K
      columns: [c, k]
      rows:
        - [1.62676, 0]
        - [0.975703, 1]
        - [28.9887, 2]
    - model: density-series
      T_reducing: 425.16 K
      rho_reducing: 227.8 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -30.4337, 41.8357]
        - [2, 165.82, -147.163]
        - [3, -148.144, 133.542]
        - [4, 52.55, -48.5489]
        - [5, -6.29367, 6.44307]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.87535 nm
    T_ref: 637.6875 K
    pc: 3.796 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 425.125 K
      columns: [sigma, n]
      rows:
        - [0.05138, 1.209]

uncertainty:
  - method: region
    property: rho
    value: 0.02 %
    T_max: 340 K
    p_max: 12 MPa
    source: Buecker and Wagner (2006), abstract

checks:
  - given: {T: 251 K, p: 1.9 MPa}
    expect: {rho: 625.8629 kg/m3, h: 151.5788 kJ/kg, s: 0.8040138 kJ/(kg K), cp: 2.210835 kJ/(kg K), w: 1170.222 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 367 K, p: 0.68 MPa}
    expect: {rho: 14.53022 kg/m3, h: 739.8711 kJ/kg, s: 2.644130 kJ/(kg K), cp: 2.145209 kJ/(kg K), w: 215.3505 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 510 K, p: 7.6 MPa}
    expect: {rho: 173.4019 kg/m3, h: 959.5444 kJ/kg, s: 2.892126 kJ/(kg K), cp: 3.685556 kJ/(kg K), w: 205.9992 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 251 K, q: 0}
    expect: {p: 41.00164 kPa, rho: 623.9321 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 251 K, p: 1.9 MPa}
    expect: {viscosity: 261.265 uPa s, conductivity: 126.470 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 367 K, p: 0.68 MPa}
    expect: {viscosity: 9.23066 uPa s, conductivity: 24.6169 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 510 K, p: 7.6 MPa}
    expect: {viscosity: 18.5266 uPa s, conductivity: 59.2157 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 251 K, q: 0}
    expect: {surface_tension: 17.4630 mN/m}
    source: computed with CoolProp 8.1.0

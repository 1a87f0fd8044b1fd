# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: ethane
aliases: [n-C2H6, R170, C2H6]
formula: C2H6
cas: 74-84-0
coolprop_name: Ethane
inchikey: OTMSDBZUPAUEDD-UHFFFAOYSA-N
formulation: buecker-wagner-2006
source: D. Bücker and W. Wagner, J. Phys. Chem. Ref. Data 35 (2006) 205-266, doi:10.1063/1.1859286
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H6/c1-2/h1-2H3
  smiles: CC
  refprop_name: ETHANE
  safety_class: A3
  gwp100: 2.9

molar_mass: 30.06904 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 305.322 K, rho: 6.856886685 mol/dm3}
range: {T_min: 90.368 K, T_max: 675 K, p_max: 900 MPa, T_triple: 90.368 K}

ideal:
  - type: lead
    a1: 9.212802589
    a2: -4.68224855
    a3: 3.003039265
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.117433359, 1.409105233]
      - [3.467773215, 4.009917071]
      - [6.94194464, 6.596709834]
      - [5.970850948, 13.97981027]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-12.3066235581354, 0]
      - [7.93255065878148, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.83440745735241, 1, 0.25]
      - [-1.4287360607171, 1, 1]
      - [0.34430242210927, 2, 0.25]
      - [-0.42096677920265, 2, 0.75]
      - [0.012094500886549, 4, 0.75]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.57976201597341, 1, 2, 1]
      - [-0.033127037870838, 1, 4.25, 1]
      - [-0.1175165489413, 2, 0.75, 1]
      - [-0.11160957833067, 2, 2.25, 1]
      - [0.062181592654406, 3, 3, 1]
      - [0.098481795434443, 6, 1, 1]
      - [-0.098268582682358, 6, 1.25, 1]
      - [-0.00023977831007049, 7, 2.75, 1]
      - [0.00069885663328821, 9, 1, 1]
      - [1.9665987803305e-5, 10, 2, 1]
      - [-0.014586152207928, 2, 2.5, 2]
      - [0.046354100536781, 4, 5.5, 2]
      - [0.0060764622180645, 4, 7, 2]
      - [-0.0026447330147828, 5, 0.5, 2]
      - [-0.042931872689904, 5, 5.5, 2]
      - [0.0029987786517263, 6, 2.5, 2]
      - [0.005291933517501, 8, 4, 2]
      - [-0.0010383897798198, 9, 2, 2]
      - [-0.054260348214694, 2, 10, 3]
      - [-0.21959362918493, 3, 16, 3]
      - [0.35362456650354, 3, 18, 3]
      - [-0.12477390173714, 3, 20, 3]
      - [0.18425693591517, 4, 14, 3]
      - [-0.16192256436754, 4, 18, 3]
      - [-0.082770876149064, 5, 12, 3]
      - [0.050160758096437, 5, 19, 3]
      - [0.0093614326336655, 6, 7, 3]
      - [-0.00027839186242864, 11, 15, 3]
      - [2.3560274071481e-5, 14, 9, 3]
      - [0.0039238329738527, 3, 26, 4]
      - [-0.00076488325813618, 3, 28, 4]
      - [-0.004994430444073, 4, 28, 4]
      - [0.0018593386407186, 8, 22, 4]
      - [-0.00061404353331199, 10, 13, 4]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.0023312179367924, 1, 0, 15, 150, 1, 1.05]
      - [0.002930104790876, 1, 3, 15, 150, 1, 1.05]
      - [-0.00026912472842883, 3, 3, 15, 150, 1, 1.05]
      - [184.13834111814, 3, 0, 20, 275, 1, 1.22]
      - [-10.397127984854, 2, 3, 20, 400, 1, 1.16]

melting:
  - model: simon-series
    source: D. Bücker and W. Wagner, J. Phys. Chem. Ref. Data 35 (2006) 205-266, doi:10.1063/1.1859286
    T_max: 190 K
    T0: 90.368 K
    p0: 1.14 Pa
    columns: [a, t]
    rows:
      - [223626315, 1]
      - [105262374, 2.55]

viscosity:
  unit: uPa s
  source: D. G. Friend, H. Ingham and J. F. Ely, J. Phys. Chem. Ref. Data 20 (1991) 275-347, doi:10.1063/1.555881
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 673 kg/m3}
  parts:
    - model: expression
      formula: 12.0085 * sqrt(T/245) * C * (T/245)^((i - 4)/3)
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
    - model: rational
      T_reducing: 305.33 K
      rho_reducing: 6.87 mol/dm3
      factor: 15.977
      numerator:
        columns: [c, d, k]
        rows:
          - [0.47177003, 1, 0]
          - [-0.23950311, 1, -1]
          - [0.39808301, 2, 0]
          - [-0.27343335, 2, -1]
          - [0.3519226, 2, -1.5]
          - [-0.21101308, 3, 0]
          - [-0.00478579, 3, -2]
          - [0.07378129, 4, 0]
          - [-0.030435255, 4, -1]
      denominator:
        columns: [c, d, k]
        rows:
          - [1, 0, 0]
          - [-0.30435286, 1, 0]
          - [0.001215675, 1, -1]

conductivity:
  unit: mW/(m K)
  source: D. G. Friend, H. Ingham and J. F. Ely, J. Phys. Chem. Ref. Data 20 (1991) 275-347, doi:10.1063/1.555881
  parts:
    - model: eucken
      C: 0.276505
      epsilon: 245 K
      f1: 1.7104147
      f2: -0.6936482
      # (305.33/305.322)^2, the paper's critical temperature over the equation's, as in CoolProp; the theory has 1.
      m: 1.0000524044
    - model: power-series
      T_reducing: 305.33 K
      rho_reducing: 206.5809 kg/m3
      columns: [c, d, t]
      rows:
        - [4.2448708279092, 1, 0]
        - [12.14921881971, 2, 0]
        - [-0.11755611350154, 3, 0]
        - [-0.34524130817994, 4, 0]
        - [0.9666869231454, 5, 0]
        - [10.536403039518, 1, 1.5]
        - [-3.3184300792206, 3, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.19 nm
    Gamma: 0.0563
    qD: 0.545 nm
    T_ref: 457.983 K
    pc: 4.8722 MPa
    R0: 1.03
    gamma: 1.242
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 305.322 K
      columns: [sigma, n]
      rows:
        - [0.07602, 1.32]
        - [-0.02912, 1.676]

checks:
  - given: {T: 176 K, p: 2.4 MPa}
    expect: {rho: 556.4441 kg/m3, h: -18.20843 kJ/kg, s: -0.1241831 kJ/(kg K), cp: 2.395265 kJ/(kg K), w: 1398.763 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 262 K, p: 0.9 MPa}
    expect: {rho: 13.95287 kg/m3, h: 584.7802 kJ/kg, s: 2.518471 kJ/(kg K), cp: 1.837297 kJ/(kg K), w: 273.3761 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 366 K, p: 9.7 MPa}
    expect: {rho: 165.0333 kg/m3, h: 623.2746 kJ/kg, s: 2.163980 kJ/(kg K), cp: 4.074736 kJ/(kg K), w: 284.3080 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 176 K, q: 0}
    expect: {p: 62.23545 kPa, rho: 554.4189 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 500 K, rho: 11.21 mol/dm3}
    expect: {viscosity: 48.34 uPa s}
    source: Friend et al., J. Phys. Chem. Ref. Data 20 (1991) 275, table of properties
  - given: {T: 100 K, rho: 0}
    expect: {conductivity: 3.46 mW/(m K)}
    source: Friend et al., J. Phys. Chem. Ref. Data 20 (1991) 275, table of properties
  - given: {T: 230 K, rho: 16.02 mol/dm3}
    expect: {conductivity: 126.2 mW/(m K)}
    source: Friend et al., J. Phys. Chem. Ref. Data 20 (1991) 275, table of properties
  - given: {T: 176 K, q: 0}
    expect: {surface_tension: 17.5591 mN/m}
    source: computed with CoolProp 8.1.0

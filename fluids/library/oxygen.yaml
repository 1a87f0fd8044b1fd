# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: oxygen
aliases: [O2, R732]
formula: O2
cas: 7782-44-7
coolprop_name: Oxygen
inchikey: MYMOFIZGZYHOMD-UHFFFAOYSA-N
formulation: schmidt-wagner-1985
default: true
source: >-
  R. Schmidt and W. Wagner, Fluid Phase Equilib. 19 (1985) 175-200, doi:10.1016/0378-3812(85)87016-3; R. B. Stewart, R.
  T. Jacobsen and W. Wagner, J. Phys. Chem. Ref. Data 20 (1991) 917-1021, doi:10.1063/1.555897
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/O2/c1-2
  smiles: O=O
  refprop_name: OXYGEN

molar_mass: 31.9988 g/mol
gas_constant: 8.31434 J/(mol K)
reducing: {T: 154.581 K, rho: 13.63 mol/dm3}
range: {T_min: 54.361 K, T_max: 2000 K, p_max: 80 MPa, T_triple: 54.361 K}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: 2.51808732
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.02323928, 2246.3244 K]
      - [0.784357918, 11259.9763 K]
      - [0.00337183363, 1201.26209 K]
      - [-0.0170864084, 69.0089445 K]
      - [0.0463751562, 5328.05445 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-14.7168366664615, 0]
      - [-0.0110839854292371, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.3983768749, 1, 0]
      - [-1.846157454, 1, 1.5]
      - [0.4183473197, 1, 2.5]
      - [0.02370620711, 2, -0.5]
      - [0.09771730573, 2, 1.5]
      - [0.03017891294, 2, 2]
      - [0.02273353212, 3, 0]
      - [0.01357254086, 3, 1]
      - [-0.04052698943, 3, 2.5]
      - [0.0005454628515, 6, 0]
      - [0.0005113182277, 7, 2]
      - [2.953466883e-7, 7, 5]
      - [-8.687645072e-5, 8, 2]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.2127082589, 1, 5, 2]
      - [0.08735941958, 1, 6, 2]
      - [0.127550919, 2, 3.5, 2]
      - [-0.09067701064, 2, 5.5, 2]
      - [-0.03540084206, 3, 3, 2]
      - [-0.03623278059, 3, 7, 2]
      - [0.0132769929, 5, 6, 2]
      - [-0.0003254111865, 6, 8.5, 2]
      - [-0.008313582932, 7, 4, 2]
      - [0.002124570559, 8, 6.5, 2]
      - [-0.0008325206232, 10, 5.5, 2]
      - [-2.626173276e-5, 2, 22, 4]
      - [0.002599581482, 3, 11, 4]
      - [0.009984649663, 3, 18, 4]
      - [0.002199923153, 4, 11, 4]
      - [-0.02591350486, 4, 23, 4]
      - [-0.1259630848, 5, 17, 4]
      - [0.1478355637, 5, 18, 4]
      - [-0.01011251078, 5, 23, 4]

melting:
  - model: simon
    source: >-
      B. A. Younglove, Thermophysical properties of fluids. I. Argon, ethylene, parahydrogen, nitrogen, nitrogen
      trifluoride, and oxygen (1982)
    T_max: 63.1 K
    T0: 1 K
    p0: -266.999247652 MPa
    a: 0.227606348 MPa
    c: 1.769

viscosity:
  unit: uPa s
  source: E. W. Lemmon and R. T. Jacobsen, Int. J. Thermophys. 25 (2004) 21-69, doi:10.1023/B:IJOT.0000022327.04529.f3
  parts:
    - model: chapman-enskog
      C: 0.0266958
      epsilon: 118.5 K
      sigma: 0.3428 nm
      molar_mass: 31.9988 g/mol
      columns: [a, i]
      rows:
        - [0.431, 0]
        - [-0.4623, 1]
        - [0.08406, 2]
        - [0.005341, 3]
        - [-0.00331, 4]
    - model: power-series
      T_reducing: 154.581 K
      rho_reducing: 13630 mol/m3
      columns: [c, d, t, l]
      rows:
        - [17.67, 1, 0.05, 0]
        - [0.4042, 5, 0, 0]
        - [0.0001077, 12, 2.1, 0]
        - [0.351, 8, 0, 1]
        - [-13.67, 1, 0.5, 2]

conductivity:
  unit: mW/(m K)
  source: E. W. Lemmon and R. T. Jacobsen, Int. J. Thermophys. 25 (2004) 21-69, doi:10.1023/B:IJOT.0000022327.04529.f3
  parts:
    - model: viscosity-multiple
      factor: 1.036
    - model: power-series
      columns: [c, t]
      rows:
        - [6.283, -0.9]
        - [-4.262, -0.6]
    - model: power-series
      columns: [c, d, t, l]
      rows:
        - [15.31, 1, 0, 0]
        - [8.898, 3, 0, 0]
        - [-0.7336, 4, 0.3, 0]
        - [6.728, 5, 4.3, 2]
        - [-4.374, 7, 0.5, 2]
        - [-0.4747, 10, 1.8, 2]
  crossover:
    model: olchowy-sengers
    xi0: 0.24 nm
    Gamma: 0.055
    qD: 0.51 nm
    T_ref: 309.162 K
    pc: 5.043 MPa
    R0: 1.01
    gamma: 1.2415
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 154.581 K
      columns: [sigma, n]
      rows:
        - [0.03843, 1.225]

uncertainty:
  - method: region
    property: rho
    value: 0.1 %
    T_max: 300 K
    p_max: 80 MPa
    excluding: critical-region
    coverage: unstated
    source: Stewart et al. (1991), abstract
  - method: region
    property: w
    value: 1 %
    T_max: 300 K
    p_max: 80 MPa
    excluding: critical-region
    coverage: unstated
    source: Stewart et al. (1991), abstract
  - method: region
    property: cp cv
    value: 2 %
    T_max: 300 K
    p_max: 80 MPa
    excluding: critical-region
    coverage: unstated
    source: Stewart et al. (1991), abstract
  - method: region
    property: viscosity conductivity
    value: 5 %
    excluding: critical-region
    coverage: unstated
    source: Lemmon and Jacobsen (2004), abstract

checks:
  - given: {T: 94.5 K, p: 2.5 MPa}
    expect: {rho: 1125.188 kg/m3, h: -124.7852 kJ/kg, s: 3.011891 kJ/(kg K), cp: 1.698920 kJ/(kg K), w: 881.0294 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 135 K, p: 1.1 MPa}
    expect: {rho: 35.61856 kg/m3, h: 110.1761 kJ/kg, s: 5.004240 kJ/(kg K), cp: 1.116053 kJ/(kg K), w: 207.3782 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 185 K, p: 10 MPa}
    expect: {rho: 369.1132 kg/m3, h: 85.62034 kJ/kg, s: 4.443400 kJ/(kg K), cp: 2.801657 kJ/(kg K), w: 248.4674 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 94.5 K, q: 0}
    expect: {p: 155.5883 kPa, rho: 1119.481 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 94.5 K, p: 2.5 MPa}
    expect: {viscosity: 178.649 uPa s, conductivity: 146.411 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 135 K, p: 1.1 MPa}
    expect: {viscosity: 10.5573 uPa s, conductivity: 13.6676 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 185 K, p: 10 MPa}
    expect: {viscosity: 23.5895 uPa s, conductivity: 37.9828 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 94.5 K, q: 0}
    expect: {surface_tension: 12.0756 mN/m}
    source: computed with CoolProp 8.1.0

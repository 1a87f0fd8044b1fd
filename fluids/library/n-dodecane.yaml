# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: n-dodecane
aliases: [nDodecane, Dodecane, n-C12H26, C12, NC12H26]
formula: C12H26
cas: 112-40-3
coolprop_name: n-Dodecane
inchikey: SNRUBQQJIBEYMU-UHFFFAOYSA-N
formulation: lemmon-huber-2004
default: true
source: E. W. Lemmon and M. L. Huber, Energy & Fuels 18 (2004) 960-967, doi:10.1021/ef0341062
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C12H26/c1-3-5-7-9-11-12-10-8-6-4-2/h3-12H2,1-2H3
  smiles: CCCCCCCCCCCC
  refprop_name: C12

molar_mass: 170.33484 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 658.1 K, rho: 1.33 mol/dm3}
range: {T_min: 263.6 K, T_max: 700 K, p_max: 200 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: 22.085
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [37.776, 1280 K]
      - [29.369, 2399 K]
      - [12.461, 5700 K]
      - [7.7733, 13869 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [20.5642482037682, 0]
      - [-15.5930644722635, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.38031, 1, 0.32]
      - [-2.85352, 1, 1.23]
      - [0.288897, 1, 1.5]
      - [-0.165993, 2, 1.4]
      - [0.0923993, 3, 0.07]
      - [0.000282772, 7, 0.8]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.956627, 2, 2.16, 1]
      - [0.0353076, 5, 1.1, 1]
      - [-0.445008, 1, 4.1, 2]
      - [-0.118911, 4, 5.6, 2]
      - [-0.0366475, 3, 14.5, 3]
      - [0.0184223, 4, 12, 3]

viscosity:
  unit: uPa s
  source: M. L. Huber, A. Laesecke and R. Perkins, Energy & Fuels 18 (2004) 968-975, doi:10.1021/ef034109e
  range: {T_max: 800 K, p_max: 200 MPa}
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 838 kg/m3}
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 522.592 K
      sigma: 0.735639 nm
      molar_mass: 170.33 g/mol
      columns: [a, i]
      rows:
        - [0.382987, 0]
        - [-0.56105, 1]
        - [0.0313962, 2]
    - model: rainwater-friend
      epsilon: 522.592 K
      sigma: 0.735639 nm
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
      T_reducing: 658.1 K
      rho_reducing: 1330 mol/m3
      columns: [c, d, t]
      rows:
        - [-47.1703, 2, 1]
        - [29.8429, 2, 2]
        - [8.27816, 3, 1]
        - [-13.4156, 3, 2]
    - model: batschinski-hildebrand
      T_reducing: 658.1 K
      rho_reducing: 1330 mol/m3
      f: 503.109
      columns: [g, k]
      rows:
        - [2.32661, 0]
        - [2.23089, 0.5]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber, A. Laesecke and R. Perkins, Energy & Fuels 18 (2004) 968-975, doi:10.1021/ef034109e
  range: {T_max: 800 K, p_max: 200 MPa}
  parts:
    - model: power-series
      T_reducing: 658.1 K
      columns: [c, k]
      rows:
        - [4.36343, 0]
        - [-26.4054, 1]
        - [92.2394, 2]
        - [-29.1756, 3]
    - model: density-series
      T_reducing: 658.1 K
      rho_reducing: 226.545337 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 69.3347, -28.0792]
        - [2, -33.1695, 1.73922]
        - [3, 6.76165, 3.09558]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 1.52 nm
    T_ref: 987.15 K
    pc: 1.817 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 658.1 K
      columns: [sigma, n]
      rows:
        - [0.0154, 4.18]
        - [0.048, 1.17]

uncertainty:
  - method: region
    property: viscosity
    value: 3 %
    phase: liquid
    T_min: 263.59 K
    T_max: 800 K
    p_max: 200 MPa
    source: Huber et al. (2004), abstract
  - method: region
    property: viscosity
    value: 3 %
    phase: vapor
    T_min: 263.59 K
    T_max: 800 K
    p_max: 200 MPa
    source: Huber et al. (2004), abstract
  - method: region
    property: conductivity
    value: 4 %
    phase: liquid
    T_min: 263.59 K
    T_max: 800 K
    p_max: 200 MPa
    coverage: unstated
    source: Huber et al. (2004), abstract
  - method: region
    property: conductivity
    value: 5 %
    phase: vapor
    T_min: 263.59 K
    T_max: 800 K
    p_max: 200 MPa
    coverage: unstated
    source: Huber et al. (2004), abstract

checks:
  - given: {T: 421 K, p: 0.91 MPa}
    expect: {rho: 654.1589 kg/m3, h: -192.4427 kJ/kg, s: -0.4258411 kJ/(kg K), cp: 2.676662 kJ/(kg K), w: 857.1069 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 579 K, p: 0.29 MPa}
    expect: {rho: 11.55896 kg/m3, h: 485.8127 kJ/kg, s: 0.9069191 kJ/(kg K), cp: 2.845697 kJ/(kg K), w: 150.8971 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 700 K, p: 3.6 MPa}
    expect: {rho: 311.1049 kg/m3, h: 718.3725 kJ/kg, s: 1.198412 kJ/(kg K), cp: 4.105212 kJ/(kg K), w: 139.1278 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 421 K, q: 0}
    expect: {p: 14.15106 kPa, rho: 652.7165 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 421 K, p: 0.91 MPa}
    expect: {viscosity: 334.772 uPa s, conductivity: 109.122 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 579 K, p: 0.29 MPa}
    expect: {viscosity: 8.90001 uPa s, conductivity: 34.8713 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 700 K, p: 3.6 MPa}
    expect: {viscosity: 30.5635 uPa s, conductivity: 68.4651 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 421 K, q: 0}
    expect: {surface_tension: 14.7541 mN/m}
    source: computed with CoolProp 8.1.0

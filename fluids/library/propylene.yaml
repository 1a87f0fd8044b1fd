# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: propylene
aliases: [R1270, PROPYLEN, propene]
formula: C3H6
cas: 115-07-1
coolprop_name: Propylene
inchikey: QQONPFPTGQHPMA-UHFFFAOYSA-N
formulation: lemmon-2010
default: true
source: E. W. Lemmon, U. Overhoff, M. O. McLinden and W. Wagner, Equation of state for propylene (2010)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H6/c1-3-2/h3H,1H2,2H3
  smiles: CC=C
  refprop_name: PROPYLEN
  safety_class: A3
  gwp100: 3.1

molar_mass: 42.07974 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 364.211 K, rho: 5.457 mol/dm3}
range: {T_min: 87.953 K, T_max: 575 K, p_max: 1000 MPa, T_triple: 87.953 K}

ideal:
  - type: lead
    a1: 4.9916462
    a2: -0.1709449
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.544, 324 K]
      - [4.013, 973 K]
      - [8.923, 1932 K]
      - [6.02, 4317 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-10.1739741651451, 0]
      - [4.53493517654279, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.04341002, 4, 1]
      - [1.136592, 1, 0.205]
      - [-0.8528611, 1, 0.56]
      - [0.5216669, 2, 0.676]
      - [-1.382953, 2, 1]
      - [0.1214347, 3, 0.5]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.5984662, 1, 1, 1]
      - [-1.391883, 1, 1.94, 2]
      - [-1.008434, 3, 2, 2]
      - [0.1961249, 2, 1, 1]
      - [-0.360693, 2, 2.66, 2]
      - [-0.002407175, 8, 0.83, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.7432121, 1, 1.6, 1.07, 0.77, 0.78, 1.21]
      - [0.1475162, 1, 2.5, 0.66, 0.83, 0.82, 1.08]
      - [-0.02503391, 2, 3, 1.2, 0.607, 1.94, 0.83]
      - [-0.2734409, 3, 2.5, 1.12, 0.4, 0.69, 0.56]
      - [0.006378889, 3, 2.72, 1.47, 0.66, 1.96, 1.22]
      - [0.0150294, 2, 4, 1.93, 0.07, 1.3, 1.81]
      - [-0.03162971, 1, 4, 3.3, 3.1, 0.38, 1.54]
      - [-0.04107194, 2, 1, 15.4, 387, 0.91, 1.12]
      - [-1.190241, 3, 4, 6, 41, 0.7, 1.4]

melting:
  - model: simon
    source: L. E. Reeves, G. J. Scott and S. E. Babb, J. Chem. Phys. 40 (1964) 3662-3666, doi:10.1063/1.1725068
    T_max: 129 K
    T0: 87.953 K
    p0: 0.00074717286869741 Pa
    a: 319.6 MPa
    c: 2.821
  # The two published segments do not meet: the line jumps from 622 to 714 MPa at 129 K.
  - model: simon
    source: L. E. Reeves, G. J. Scott and S. E. Babb, J. Chem. Phys. 40 (1964) 3662-3666, doi:10.1063/1.1725068
    T_max: 145.3 K
    T0: 109.6 K
    p0: 445 MPa
    a: 306.4 MPa
    c: 3.871

reference_fluid: propane:lemmon-2009

viscosity:
  unit: uPa s
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 809 kg/m3, rho_max_hot: 1175 kg/m3}
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 298.9 K
      sigma: 0.4678 nm
    - model: ecs-viscosity
      rho_reducing: 5309 mol/m3
      columns: [c, d]
      rows:
        - [1.33962, 0]
        - [-0.256307, 1]
        - [0.0468211, 2]

conductivity:
  unit: mW/(m K)
  source: >-
    M. J. Assael, A. Koutian, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 45 (2016) 033104,
    doi:10.1063/1.4958984
  range: {T_min: 180 K, T_max: 625 K, p_max: 50 MPa}
  physical: {T_max: 575 K, p_max: 1000 MPa}
  parts:
    - model: rational
      T_reducing: 364.211 K
      numerator:
        columns: [c, k]
        rows:
          - [-1.37218, 0]
          - [17.3386, 1]
          - [-3.27682, 2]
          - [9.34452, 3]
          - [12.88, 4]
          - [-1.5705, 5]
      denominator:
        columns: [c, k]
        rows:
          - [1.39367, 0]
          - [-1.04648, 1]
          - [1, 2]
    - model: density-series
      T_reducing: 364.211 K
      rho_reducing: 229.63 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 2.71511, 9.94697]
        - [2, -36.3839, 24.2705]
        - [3, 106.159, -65.9429]
        - [4, -61.6755, 37.9916]
        - [5, 10.5424, -5.6912]
  crossover:
    model: olchowy-sengers
    xi0: 0.198 nm
    Gamma: 0.057
    qD: 0.43 nm
    T_ref: 546.3165 K
    pc: 4.555 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 364.211 K
      columns: [sigma, n]
      rows:
        - [0.05268, 1.186]

uncertainty:
  - method: region
    property: conductivity
    value: 5 %
    T_min: 180 K
    T_max: 625 K
    p_max: 50 MPa
    excluding: critical-region
    coverage: unstated
    source: Assael et al. (2016), abstract

checks:
  - given: {T: 198 K, p: 2.3 MPa}
    expect: {rho: 645.0096 kg/m3, h: 33.23144 kJ/kg, s: 0.2766355 kJ/(kg K), cp: 2.102472 kJ/(kg K), w: 1379.249 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 309 K, p: 0.75 MPa}
    expect: {rho: 13.69583 kg/m3, h: 632.8534 kJ/kg, s: 2.528456 kJ/(kg K), cp: 1.744821 kJ/(kg K), w: 243.2611 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 437 K, p: 9.1 MPa}
    expect: {rho: 179.1281 kg/m3, h: 735.5721 kJ/kg, s: 2.442585 kJ/(kg K), cp: 3.513190 kJ/(kg K), w: 243.0015 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 198 K, q: 0}
    expect: {p: 23.70426 kPa, rho: 643.1063 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 198 K, p: 2.3 MPa}
    expect: {viscosity: 278.371 uPa s, conductivity: 155.431 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 437 K, p: 9.1 MPa}
    expect: {viscosity: 23.9524 uPa s, conductivity: 54.1928 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 198 K, q: 0}
    expect: {surface_tension: 20.7770 mN/m}
    source: computed with CoolProp 8.1.0

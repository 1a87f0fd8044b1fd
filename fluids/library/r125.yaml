# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R125
aliases: [pentafluoroethane]
formula: C2HF5
cas: 354-33-6
coolprop_name: R125
inchikey: GTLACDSXYULKMZ-UHFFFAOYSA-N
formulation: lemmon-jacobsen-2005
default: true
source: E. W. Lemmon and R. T. Jacobsen, J. Phys. Chem. Ref. Data 34 (2005) 69-108, doi:10.1063/1.1797813
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2HF5/c3-1(4)2(5,6)7/h1H
  smiles: C(C(F)(F)F)(F)F
  refprop_name: R125
  gwp20: 6350
  gwp100: 3500
  gwp500: 1100

molar_mass: 120.0214 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 339.173 K, rho: 4.779 mol/dm3}
range: {T_min: 172.52 K, T_max: 500 K, p_max: 60 MPa}

ideal:
  - type: lead
    a1: 37.2674
    a2: 8.88404
    a3: -1
  - type: power
    columns: [n, t]
    rows:
      - [-49.8651, -0.1]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.303, 0.92578]
      - [5.086, 2.22895]
      - [7.3, 5.03283]

residual:
  - type: lemmon-jacobsen
    columns: [n, d, t, l, m]
    rows:
      - [5.28076, 1, 0.669, 0, 0]
      - [-8.67658, 1, 1.05, 0, 0]
      - [0.7501127, 1, 2.75, 0, 0]
      - [0.7590023, 2, 0.956, 0, 0]
      - [0.01451899, 4, 1, 0, 0]
      - [4.777189, 1, 2, 1, 0]
      - [-3.330988, 1, 2.75, 1, 0]
      - [3.775673, 2, 2.38, 1, 0]
      - [-2.290919, 2, 3.37, 1, 0]
      - [0.8888268, 3, 3.47, 1, 0]
      - [-0.6234864, 4, 2.63, 1, 0]
      - [-0.04127263, 5, 3.45, 1, 0]
      - [-0.08455389, 1, 0.72, 2, 0]
      - [-0.1308752, 5, 4.23, 2, 0]
      - [0.008344962, 1, 0.2, 3, 0]
      - [-1.532005, 2, 4.5, 2, 1.7]
      - [-0.05883649, 3, 29, 3, 7]
      - [0.02296658, 5, 24, 3, 6]

viscosity:
  unit: uPa s
  source: M. L. Huber and A. Laesecke, Ind. Eng. Chem. Res. 45 (2006) 4447-4453, doi:10.1021/ie051367l
  range: {T_max: 500 K, p_max: 60 MPa}
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 237.077 K
      sigma: 0.5235 nm
    - model: rainwater-friend
      epsilon: 237.077 K
      sigma: 0.5235 nm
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
      T_reducing: 339.173 K
      rho_reducing: 4779 mol/m3
      columns: [c, d, t]
      rows:
        - [5.677448, 2, 2]
        - [-5.096662, 3, 1]
    - model: batschinski-hildebrand
      T_reducing: 339.173 K
      rho_reducing: 4779 mol/m3
      f: 141.2564
      columns: [g, k]
      rows:
        - [3.033797, 0]
        - [0.2992464, 0.5]

conductivity:
  unit: mW/(m K)
  source: R. A. Perkins and M. L. Huber, J. Chem. Eng. Data 51 (2006) 898-904, doi:10.1021/je050372t
  range: {T_min: 190 K, T_max: 512 K, p_max: 70 MPa}
  physical: {T_max: 500 K, p_max: 60 MPa}
  parts:
    - model: power-series
      T_reducing: 339.173 K
      columns: [c, k]
      rows:
        - [-4.6082, 0]
        - [16.8688, 1]
        - [4.88345, 2]
    - model: density-series
      T_reducing: 339.173 K
      rho_reducing: 573.5822706 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -7.2941, 11.05]
        - [2, 41.634, -28.924]
        - [3, -31.149, 27.8399]
        - [4, 11.2682, -12.11]
        - [5, -1.38322, 2.11196]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    # The inverse of 1.7139 per nm.
    qD: 0.583464613 nm
    T_ref: 508.7595 K
    pc: 3.6177 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 339.173 K
      columns: [sigma, n]
      rows:
        - [0.05252, 1.237]

checks:
  - given: {T: 200 K, rho: 14 mol/dm3}
    expect: {p: 42.302520 MPa, cv: 85.8163 J/(mol K), cp: 123.5364 J/(mol K), w: 968.6719 m/s}
    source: >-
      Lemmon and Jacobsen (2005), Table 12, as the library pychemqt quotes it; rounded, since the last digits differ
  - given: {T: 239 K, p: 1.8 MPa}
    expect: {rho: 1468.551 kg/m3, h: 159.5354 kJ/kg, s: 0.8387696 kJ/(kg K), cp: 1.139507 kJ/(kg K), w: 621.6326 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 306 K, p: 0.84 MPa}
    expect: {rho: 45.39764 kg/m3, h: 359.6298 kJ/kg, s: 1.565566 kJ/(kg K), cp: 0.8982787 kJ/(kg K), w: 136.5070 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 407 K, p: 7.2 MPa}
    expect: {rho: 408.2250 kg/m3, h: 408.6747 kJ/kg, s: 1.594063 kJ/(kg K), cp: 1.480381 kJ/(kg K), w: 137.6422 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 239 K, q: 0}
    expect: {p: 191.7239 kPa, rho: 1462.058 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 239 K, p: 1.8 MPa}
    expect: {viscosity: 340.658 uPa s, conductivity: 85.8808 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 306 K, p: 0.84 MPa}
    expect: {viscosity: 13.4635 uPa s, conductivity: 14.9880 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 407 K, p: 7.2 MPa}
    expect: {viscosity: 29.0239 uPa s, conductivity: 32.7428 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 239 K, q: 0}
    expect: {surface_tension: 11.6178 mN/m}
    source: computed with CoolProp 8.1.0

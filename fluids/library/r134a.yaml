# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R134a
aliases: ["1,1,1,2-tetrafluoroethane"]
formula: C2H2F4
cas: 811-97-2
coolprop_name: R134a
inchikey: LVGUZGTVOIAKKC-UHFFFAOYSA-N
formulation: tillner-roth-baehr-1994
default: true
source: R. Tillner-Roth and H. D. Baehr, J. Phys. Chem. Ref. Data 23 (1994) 657-729, doi:10.1063/1.555958
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H2F4/c3-1-2(4,5)6/h1H2
  smiles: C(C(F)(F)F)F
  refprop_name: R134A
  safety_class: A1
  gwp20: 3830
  gwp100: 1430
  gwp500: 435

molar_mass: 102.032 g/mol
gas_constant: 8.314471 J/(mol K)
reducing: {T: 374.18 K, rho: 4.978830171 mol/dm3}
range: {T_min: 169.85 K, T_max: 455 K, p_max: 70 MPa}

ideal:
  - type: lead
    a1: -1.019535
    a2: 9.047135
    a3: -1.629789
  - type: power
    columns: [n, t]
    rows:
      - [-9.723916, -0.5]
      - [-3.92717, -0.75]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.05586817, 2, -0.5]
      - [0.498223, 1, 0]
      - [0.02458698, 3, 0]
      - [0.0008570145, 6, 0]
      - [0.0004788584, 6, 1.5]
      - [-1.800808, 1, 1.5]
      - [0.2671641, 1, 2]
      - [-0.04781652, 2, 2]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.01423987, 5, 1, 1]
      - [0.3324062, 2, 3, 1]
      - [-0.007485907, 2, 5, 1]
      - [0.0001017263, 4, 1, 2]
      - [-0.5184567, 1, 5, 2]
      - [-0.08692288, 4, 5, 2]
      - [0.2057144, 1, 6, 2]
      - [-0.005000457, 2, 10, 2]
      - [0.0004603262, 4, 10, 2]
      - [-0.003497836, 1, 10, 3]
      - [0.006995038, 5, 18, 3]
      - [-0.01452184, 3, 22, 3]
      - [-0.0001285458, 10, 50, 4]

viscosity:
  unit: uPa s
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 1636 kg/m3}
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 299.363 K
      sigma: 0.468932 nm
      molar_mass: 102.031 g/mol
      columns: [a, i]
      rows:
        - [0.355404, 0]
        - [-0.464337, 1]
        - [0.0257353, 2]
    - model: rainwater-friend
      epsilon: 299.363 K
      sigma: 0.468932 nm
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
      T_reducing: 374.21 K
      rho_reducing: 5017.053 mol/m3
      columns: [c, d, t]
      rows:
        - [-20.6900719, 1, 0]
        - [0.356029549, 2, 6]
        - [2.11101816, 2, 2]
        - [13.9601415, 2, 0.5]
        - [-4.5643502, 2, -2]
        - [-3.51593275, 3, 0]
    - model: batschinski-hildebrand
      T_reducing: 374.21 K
      rho_reducing: 5017.053 mol/m3
      f: 214.76332
      d: 0
      columns: [g, k]
      rows:
        - [3.163695636, 0]
      denominator:
        columns: [g, k]
        rows:
          - [1, 0]
          - [-0.0890173375, 1]
          - [0.100035295, 2]

conductivity:
  unit: mW/(m K)
  source: >-
    M. O. McLinden, S. A. Klein and R. A. Perkins, Int. J. Refrig. 23 (2000) 43-63, doi:10.1016/S0140-7007(99)00024-9
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-10.5248, 0]
        - [0.0800982, 1]
    - model: power-series
      rho_reducing: 515.249968352 kg/m3
      columns: [c, d]
      rows:
        - [3.77406093, 1]
        - [10.534223865, 2]
        - [-2.952794565, 3]
        - [1.28672592, 4]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    # The inverse of 1.89202 per nm.
    qD: 0.528535639 nm
    T_ref: 561.27 K
    pc: 4.05928 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 374.21 K
      columns: [sigma, n]
      rows:
        - [0.05801, 1.241]

uncertainty:
  - method: region
    property: rho
    value: 0.05 %
    T_min: 170 K
    T_max: 455 K
    p_max: 70 MPa
    coverage: unstated
    source: Tillner-Roth and Baehr (1994), abstract; typical, not a bound
  - method: region
    property: cp cv
    value: 1 %
    T_min: 170 K
    T_max: 455 K
    p_max: 70 MPa
    excluding: critical-region
    coverage: unstated
    figure: worst
    source: Tillner-Roth and Baehr (1994), abstract; typical, not a bound; the upper end of its span
  - method: region
    property: p
    value: 0.02 %
    T_min: 170 K
    coverage: unstated
    source: Tillner-Roth and Baehr (1994), abstract; typical, not a bound

checks:
  - given: {T: 169.85 K, q: 0}
    expect: {rho: 1591.1 kg/m3, h: 71.455 kJ/kg, cv: 0.7922 kJ/(kg K), cp: 1.1838 kJ/(kg K)}
    source: Tillner-Roth and Baehr (1994), Table 8, as the library pychemqt quotes it
  - given: {T: 252 K, p: 2 MPa}
    expect: {rho: 1367.147 kg/m3, h: 172.7528 kJ/kg, s: 0.8913253 kJ/(kg K), cp: 1.284650 kJ/(kg K), w: 731.8407 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 333 K, p: 0.84 MPa}
    expect: {rho: 35.31686 kg/m3, h: 444.1381 kJ/kg, s: 1.800708 kJ/(kg K), cp: 1.016606 kJ/(kg K), w: 155.7906 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 449 K, p: 8.1 MPa}
    expect: {rho: 357.3274 kg/m3, h: 506.2662 kJ/kg, s: 1.824095 kJ/(kg K), cp: 1.731285 kJ/(kg K), w: 155.4378 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 252 K, q: 0}
    expect: {p: 126.2674 kPa, rho: 1361.779 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 252 K, p: 2 MPa}
    expect: {viscosity: 360.989 uPa s, conductivity: 102.567 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 333 K, p: 0.84 MPa}
    expect: {viscosity: 13.1939 uPa s, conductivity: 16.5783 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 449 K, p: 8.1 MPa}
    expect: {viscosity: 28.3354 uPa s, conductivity: 35.4514 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 252 K, q: 0}
    expect: {surface_tension: 14.4666 mN/m}
    source: computed with CoolProp 8.1.0

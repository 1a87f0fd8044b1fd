# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R227ea
formula: C3HF7
cas: 431-89-0
coolprop_name: R227EA
inchikey: YFMFNYKEUDLDTL-UHFFFAOYSA-N
formulation: lemmon-span-2015
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 60 (2015) 3745-3758, doi:10.1021/acs.jced.5b00684
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3HF7/c4-1(2(5,6)7)3(8,9)10/h1H
  smiles: C(C(F)(F)F)(C(F)(F)F)F
  refprop_name: R227EA
  safety_class: A1
  gwp20: 5310
  gwp100: 3220
  gwp500: 1040

molar_mass: 170.02886 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 374.9 K, rho: 3.495 mol/dm3}
range: {T_min: 146.35 K, T_max: 475 K, p_max: 60 MPa}

ideal:
  - type: lead
    a1: -15.8291124137
    a2: 11.0879509962
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [11.43, 403 K]
      - [12.83, 1428 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [2.024341, 1, 0.34]
      - [-2.60593, 1, 0.77]
      - [0.4957216, 2, 0.36]
      - [-0.824082, 2, 0.9]
      - [0.06543703, 4, 1]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.02461, 1, 2.82, 1]
      - [0.6247065, 3, 2.1, 1]
      - [0.2997521, 6, 0.9, 1]
      - [-0.353917, 6, 1.13, 1]
      - [-1.232043, 2, 3.8, 2]
      - [-0.8824483, 3, 2.75, 2]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.1349661, 1, 1.5, 0.83, 1.72, 1.13, 0.414]
      - [-0.2662928, 2, 2.5, 2.19, 5.2, 0.71, 1.051]
      - [0.1764733, 1, 2.5, 2.44, 2.31, 1.2, 1.226]
      - [0.01536163, 1, 5.4, 3.65, 1.02, 1.7, 1.7]
      - [-0.004667185, 4, 4, 8.88, 5.63, 0.546, 0.904]
      - [-11.70854, 2, 1, 8.23, 50.9, 0.896, 1.42]
      - [0.9114512, 1, 3.5, 2.01, 1.56, 0.747, 0.926]

reference_fluid: propane:lemmon-2009

viscosity:
  unit: uPa s
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 289.34 K
      sigma: 0.5746 nm
    - model: ecs-viscosity
      rho_reducing: 3370 mol/m3
      columns: [c, d]
      rows:
        - [0.76758, 0]
        - [0.254482, 1]
        - [-0.0533748, 2]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: modified-eucken
      epsilon: 289.34 K
      sigma: 0.5746 nm
      columns: [f, k]
      rows:
        - [0.00142313, 0]
        - [8.31496e-9, 1]
    - model: ecs-conductivity
      rho_reducing: 3370 mol/m3
      columns: [c, d]
      rows:
        - [1.3122, 0]
        - [-0.0874448, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 562.35 K
    pc: 2.92524223 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 374.9 K
      columns: [sigma, n]
      rows:
        - [0.06127, 1.192]
        - [-0.009516, 0.9795]
        - [-0.00192, 1.421]

uncertainty:
  - method: region
    property: rho
    value: 0.2 %
    coverage: unstated
    source: Lemmon and Span (2015), abstract; typical, not a bound
  - method: region
    property: w
    value: 2 %
    phase: liquid
    coverage: unstated
    figure: worst
    source: Lemmon and Span (2015), abstract; typical, not a bound; the upper end of its span
  - method: region
    property: cp cv
    value: 2 %
    coverage: unstated
    figure: worst
    source: Lemmon and Span (2015), abstract; typical, not a bound; the upper end of its span
  - method: region
    property: p
    value: 0.2 %
    coverage: unstated
    source: Lemmon and Span (2015), abstract; typical, not a bound

checks:
  - given: {T: 238 K, p: 1.5 MPa}
    expect: {rho: 1612.010 kg/m3, h: 162.5497 kJ/kg, s: 0.8500590 kJ/(kg K), cp: 1.041985 kJ/(kg K), w: 674.7976 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 329 K, p: 0.53 MPa}
    expect: {rho: 36.94345 kg/m3, h: 366.8781 kJ/kg, s: 1.552398 kJ/(kg K), cp: 0.9108645 kJ/(kg K), w: 118.1532 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 449 K, p: 5.9 MPa}
    expect: {rho: 425.9504 kg/m3, h: 446.1987 kJ/kg, s: 1.668971 kJ/(kg K), cp: 1.395060 kJ/(kg K), w: 115.9660 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 238 K, q: 0}
    expect: {p: 41.59450 kPa, rho: 1607.418 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 238 K, p: 1.5 MPa}
    expect: {viscosity: 551.877 uPa s, conductivity: 75.4091 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 449 K, p: 5.9 MPa}
    expect: {viscosity: 27.6888 uPa s, conductivity: 35.0477 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 238 K, q: 0}
    expect: {surface_tension: 14.4327 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: RC318
aliases: [octafluorocyclobutane]
formula: C4F8
cas: 115-25-3
coolprop_name: RC318
inchikey: BCCOBQSFUDVTJQ-UHFFFAOYSA-N
formulation: platzer-1990
default: true
source: B. Platzer, A. Polt and G. Maurer, Thermophysical Properties of Refrigerants (1990)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C4F8/c5-1(6)2(7,8)4(11,12)3(1,9)10
  smiles: C1(C(C(C1(F)F)(F)F)(F)F)(F)F
  refprop_name: RC318
  safety_class: A1
  gwp20: 7310
  gwp100: 10300
  gwp500: 14700

molar_mass: 200.0312 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 388.38 K, rho: 3.09938 mol/dm3}
range: {T_min: 233.35 K, T_max: 623 K, p_max: 60 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: -1
  - type: cp-powers
    unit: 1 kJ/(kg K)
    T0: 298.15 K
    columns: [c, k]
    rows:
      - [0.121, 0]
      - [0.002903, 1]
      - [-2.5327e-6, 2]
      - [7.7191e-10, 3]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-32.5172232538152, 0]
      - [20.7826742209953, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.09415573664603, 1, 0]
      - [-2.68265247887176, 1, 1]
      - [1.73403070801418, 1, 2]
      - [-1.63611253452478, 1, 3]
      - [0.304834511239559, 1, 4]
      - [0.102771559991302, 2, 0]
      - [-0.023236791408773, 2, 1]
      - [0.166151971110653, 2, 2]
      - [-0.0250103944487447, 3, 0]
      - [0.0935681090149423, 3, 1]
      - [0.043192919662493, 4, 0]
      - [-0.133439867188959, 4, 1]
      - [0.025541668325497, 5, 1]
      - [-1.04729119771286, 0, 3]
      - [1.38034128674154, 0, 4]
      - [-0.333625770182218, 0, 5]
  - type: generalized-exponential
    columns: [n, d, t, g, l]
    rows:
      - [-0.510485822124397, 2, 3, 0.99944, 2]
      - [1.81840742529488, 2, 4, 0.99944, 2]
      - [-1.38530904967474, 2, 5, 0.99944, 2]
      - [1.04729119771286, 0, 3, 0.99944, 2]
      - [-1.38034128674154, 0, 4, 0.99944, 2]
      - [0.333625770182218, 0, 5, 0.99944, 2]

reference_fluid: propane:lemmon-2009

viscosity:
  unit: uPa s
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 299.76 K
      sigma: 0.5947 nm
    - model: ecs-viscosity
      rho_reducing: 3099 mol/m3
      columns: [c, d]
      rows:
        - [1.21141, 0]
        - [-0.0337573, 1]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: modified-eucken
      epsilon: 299.76 K
      sigma: 0.5947 nm
      columns: [f, k]
      rows:
        - [0.00135697, 0]
        - [-1.11635e-7, 1]
    - model: ecs-conductivity
      rho_reducing: 3099 mol/m3
      columns: [c, d]
      rows:
        - [1.5249, 0]
        - [-0.147564, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 582.57 K
    pc: 2.7775 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 388.38 K
      columns: [sigma, n]
      rows:
        - [0.0507, 1.25]

checks:
  - given: {T: 295 K, p: 1.4 MPa}
    expect: {rho: 1518.369 kg/m3, h: 223.7837 kJ/kg, s: 1.080868 kJ/(kg K), cp: 1.099613 kJ/(kg K), w: 459.8835 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 357 K, p: 0.73 MPa}
    expect: {rho: 56.54866 kg/m3, h: 377.4952 kJ/kg, s: 1.553974 kJ/(kg K), cp: 0.9245873 kJ/(kg K), w: 109.8238 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 466 K, p: 5.6 MPa}
    expect: {rho: 450.4224 kg/m3, h: 452.9252 kJ/kg, s: 1.675293 kJ/(kg K), cp: 1.323169 kJ/(kg K), w: 108.4180 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 295 K, q: 0}
    expect: {p: 282.2235 kPa, rho: 1510.895 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 295 K, p: 1.4 MPa}
    expect: {viscosity: 390.748 uPa s, conductivity: 66.7524 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 466 K, p: 5.6 MPa}
    expect: {viscosity: 33.3656 uPa s, conductivity: 33.3626 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 295 K, q: 0}
    expect: {surface_tension: 8.53600 mN/m}
    source: computed with CoolProp 8.1.0

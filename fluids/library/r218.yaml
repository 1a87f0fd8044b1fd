# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R218
aliases: [C3F8, octafluoropropane]
formula: C3F8
cas: 76-19-7
coolprop_name: R218
inchikey: QYSGYZVSCZSLHT-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3F8/c4-1(5,2(6,7)8)3(9,10)11
  smiles: C(C(F)(F)F)(C(F)(F)F)(F)F
  refprop_name: R218
  safety_class: A1
  gwp20: 6310
  gwp100: 8830
  gwp500: 12500

molar_mass: 188.01933 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 345.02 K, rho: 3.34 mol/dm3}
range: {T_min: 125.45 K, T_max: 440 K, p_max: 20 MPa}

ideal:
  - type: lead
    a1: -15.6587335175
    a2: 11.4531412796
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [7.2198, 326 K]
      - [7.2692, 595 K]
      - [11.599, 1489 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.327, 1, 0.25]
      - [-3.8433, 1, 1.25]
      - [0.922, 1, 1.5]
      - [0.1136, 3, 0.25]
      - [0.00036195, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [1.1001, 1, 2.375, 1]
      - [1.1896, 2, 2, 1]
      - [-0.025147, 5, 2.125, 1]
      - [-0.65923, 1, 3.5, 2]
      - [-0.027969, 1, 6.5, 2]
      - [-0.1833, 4, 4.75, 2]
      - [-0.02163, 2, 12.5, 3]

reference_fluid: propane:lemmon-2009

viscosity:
  unit: uPa s
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 266.35 K
      sigma: 0.58 nm
    - model: ecs-viscosity
      rho_reducing: 3340 mol/m3
      columns: [c, d]
      rows:
        - [1.10225, 0]
        - [-0.00550442, 1]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: modified-eucken
      epsilon: 266.35 K
      sigma: 0.58 nm
      columns: [f, k]
      rows:
        - [0.000892659, 0]
        - [1.14912e-6, 1]
    - model: ecs-conductivity
      rho_reducing: 3340 mol/m3
      columns: [c, d]
      rows:
        - [1.2877, 0]
        - [-0.0758811, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 517.53 K
    pc: 2.64 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 345.02 K
      columns: [sigma, n]
      rows:
        - [0.04322, 1.224]

checks:
  - given: {T: 347 K, rho: 3 mol/dm3}
    expect: {p: 2742.100 kPa, cv: 181.131 J/(mol K), cp: 2375.958 J/(mol K), w: 57.554 m/s}
    source: Lemmon and Span (2006), Table 10, as the library pychemqt quotes it
  - given: {T: 213 K, p: 1.3 MPa}
    expect: {rho: 1704.050 kg/m3, h: 140.5855 kJ/kg, s: 0.7527728 kJ/(kg K), cp: 0.9238036 kJ/(kg K), w: 648.6330 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 301 K, p: 0.47 MPa}
    expect: {rho: 39.44100 kg/m3, h: 312.4755 kJ/kg, s: 1.402907 kJ/(kg K), cp: 0.8486240 kJ/(kg K), w: 107.5770 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 414 K, p: 5.3 MPa}
    expect: {rho: 457.7450 kg/m3, h: 383.9952 kJ/kg, s: 1.523619 kJ/(kg K), cp: 1.281947 kJ/(kg K), w: 106.1909 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 213 K, q: 0}
    expect: {p: 30.64446 kPa, rho: 1699.664 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 213 K, p: 1.3 MPa}
    expect: {viscosity: 674.089 uPa s, conductivity: 68.7218 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 414 K, p: 5.3 MPa}
    expect: {viscosity: 30.3342 uPa s, conductivity: 31.0683 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 213 K, q: 0}
    expect: {surface_tension: 13.3360 mN/m}
    source: computed with CoolProp 8.1.0

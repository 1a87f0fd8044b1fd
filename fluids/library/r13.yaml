# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R13
formula: CClF3
cas: 75-72-9
coolprop_name: R13
inchikey: AFYPFACVUDMOHA-UHFFFAOYSA-N
formulation: platzer-1990
default: true
source: B. Platzer, A. Polt and G. Maurer, Thermophysical Properties of Refrigerants (1990)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CClF3/c2-1(3,4)5
  smiles: C(F)(F)(F)Cl
  refprop_name: R13
  safety_class: A1
  gwp20: 10800
  gwp100: 14400
  gwp500: 16400

molar_mass: 104.459 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 301.88 K, rho: 5.57098 mol/dm3}
range: {T_min: 98.15 K, T_max: 450 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: -1
  - type: cp-powers
    T0: 298.15 K
    columns: [c, k]
    rows:
      - [2.4766458, 0]
      - [0.018074269, 1]
      - [2.1945535e-5, 2]
      - [-8.5810657e-8, 3]
      - [6.3199171e-11, 4]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-17.2649115260318, 0]
      - [13.7187307950669, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.761143010172, 1, 0]
      - [-1.94465098795, 1, 1]
      - [0.940938700406, 1, 2]
      - [-1.08107050239, 1, 3]
      - [0.117501564976, 1, 4]
      - [0.228305167217, 2, 0]
      - [-0.403338888789, 2, 1]
      - [0.37558571342, 2, 2]
      - [-0.0617543677315, 3, 0]
      - [0.170326226881, 3, 1]
      - [0.0536612457231, 4, 0]
      - [-0.151603010301, 4, 1]
      - [0.0252033265074, 5, 1]
      - [-0.62834655992, 0, 3]
      - [0.792797111341, 0, 4]
      - [-0.134038992692, 0, 5]
  - type: generalized-exponential
    columns: [n, d, t, g, l]
    rows:
      - [-0.0399863840975, 2, 3, 0.98230055, 2]
      - [0.436410910529, 2, 4, 0.98230055, 2]
      - [-0.448724904991, 2, 5, 0.98230055, 2]
      - [0.62834655992, 0, 3, 0.98230055, 2]
      - [-0.792797111341, 0, 4, 0.98230055, 2]
      - [0.134038992692, 0, 5, 0.98230055, 2]

reference_fluid: propane:lemmon-2009

viscosity:
  unit: uPa s
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 204 K
      sigma: 0.4971 nm
    - model: ecs-viscosity
      rho_reducing: 5580 mol/m3
      columns: [c, d]
      rows:
        - [0.97618, 0]
        - [0.0148047, 1]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: modified-eucken
      epsilon: 204 K
      sigma: 0.4971 nm
      columns: [f, k]
      rows:
        - [0.00107447, 0]
        - [6.42373e-7, 1]
    - model: ecs-conductivity
      rho_reducing: 5580 mol/m3
      columns: [c, d]
      rows:
        - [1.1394, 0]
        - [-0.0365562, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 452.82 K
    pc: 3.879 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 302 K
      columns: [sigma, n]
      rows:
        - [0.05045, 1.269]

unusual:
  critical-point: The equation's own critical temperature lies 0.39 % above the reducing one, in CoolProp too.

checks:
  - given: {T: 180 K, p: 2 MPa}
    expect: {rho: 1569.666 kg/m3, h: 108.0168 kJ/kg, s: 0.5931119 kJ/(kg K), cp: 0.8546275 kJ/(kg K), w: 783.4414 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 262 K, p: 0.73 MPa}
    expect: {rho: 39.39221 kg/m3, h: 299.5332 kJ/kg, s: 1.428594 kJ/(kg K), cp: 0.6776741 kJ/(kg K), w: 142.4515 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 363 K, p: 7.9 MPa}
    expect: {rho: 456.7394 kg/m3, h: 322.5419 kJ/kg, s: 1.364056 kJ/(kg K), cp: 1.317303 kJ/(kg K), w: 149.5192 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 180 K, q: 0}
    expect: {p: 51.63869 kPa, rho: 1564.210 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 180 K, p: 2 MPa}
    expect: {viscosity: 381.920 uPa s, conductivity: 97.3194 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 363 K, p: 7.9 MPa}
    expect: {viscosity: 29.4204 uPa s, conductivity: 29.3303 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 180 K, q: 0}
    expect: {surface_tension: 15.9707 mN/m}
    source: computed with CoolProp 8.1.0

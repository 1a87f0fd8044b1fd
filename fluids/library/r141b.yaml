# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R141b
formula: C2H3Cl2F
cas: 1717-00-6
coolprop_name: R141b
inchikey: FRCHKSNAZZFGCA-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H3Cl2F/c1-2(3,4)5/h1H3
  smiles: CC(F)(Cl)Cl
  refprop_name: R141B
  gwp20: 2250
  gwp100: 725
  gwp500: 220
  odp: 0.12

molar_mass: 116.94962 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 477.5 K, rho: 3.921 mol/dm3}
range: {T_min: 169.68 K, T_max: 500 K, p_max: 400 MPa}

ideal:
  - type: lead
    a1: -15.5074814985
    a2: 9.1871858933
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [6.8978, 502 K]
      - [7.8157, 1571 K]
      - [3.2039, 4603 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.1469, 1, 0.25]
      - [-3.6799, 1, 1.25]
      - [1.3469, 1, 1.5]
      - [0.083329, 3, 0.25]
      - [0.00025137, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.3272, 1, 2.375, 1]
      - [0.46946, 2, 2, 1]
      - [-0.029829, 5, 2.125, 1]
      - [-0.31621, 1, 3.5, 2]
      - [-0.026219, 1, 6.5, 2]
      - [-0.078043, 4, 4.75, 2]
      - [-0.020498, 2, 12.5, 3]

reference_fluid: propane:lemmon-2009

viscosity:
  unit: uPa s
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 1605 kg/m3, rho_max_hot: 1995 kg/m3}
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 370.44 K
      sigma: 0.5493 nm
    - model: ecs-viscosity
      rho_reducing: 3933 mol/m3
      columns: [c, d]
      rows:
        - [0.92135, 0]
        - [0.041091, 1]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: modified-eucken
      epsilon: 370.44 K
      sigma: 0.5493 nm
      columns: [f, k]
      rows:
        - [0.000521722, 0]
        - [2.92456e-6, 1]
    - model: ecs-conductivity
      rho_reducing: 3933 mol/m3
      columns: [c, d]
      rows:
        - [1.0867, 0]
        - [-0.0216469, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 716.25 K
    pc: 4.212 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 477.5 K
      columns: [sigma, n]
      rows:
        - [7.3958e-5, 0.066331]
        - [0.059941, 1.2214]

checks:
  - given: {T: 293 K, p: 2.1 MPa}
    expect: {rho: 1247.772 kg/m3, h: 223.4599 kJ/kg, s: 1.077112 kJ/(kg K), cp: 1.143592 kJ/(kg K), w: 851.8074 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 416 K, p: 0.79 MPa}
    expect: {rho: 29.91414 kg/m3, h: 545.0757 kJ/kg, s: 1.959085 kJ/(kg K), cp: 0.9897538 kJ/(kg K), w: 162.7072 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 500 K, p: 8.4 MPa}
    expect: {rho: 711.2075 kg/m3, h: 503.9180 kJ/kg, s: 1.773667 kJ/(kg K), cp: 1.801982 kJ/(kg K), w: 224.3410 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 293 K, q: 0}
    expect: {p: 64.64700 kPa, rho: 1243.710 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 293 K, p: 2.1 MPa}
    expect: {viscosity: 442.276 uPa s, conductivity: 93.1510 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 500 K, p: 8.4 MPa}
    expect: {viscosity: 64.3944 uPa s, conductivity: 56.4389 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 293 K, q: 0}
    expect: {surface_tension: 18.8329 mN/m}
    source: computed with CoolProp 8.1.0

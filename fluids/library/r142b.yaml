# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R142b
formula: C2H3ClF2
cas: 75-68-3
coolprop_name: R142b
inchikey: BHNZEZWIUMJCGF-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H3ClF2/c1-2(3,4)5/h1H3
  smiles: CC(F)(F)Cl
  refprop_name: R142B
  safety_class: A2
  gwp20: 5490
  gwp100: 2310
  gwp500: 705
  odp: 0.07

molar_mass: 100.49503 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 410.26 K, rho: 4.438 mol/dm3}
range: {T_min: 142.72 K, T_max: 470 K, p_max: 60 MPa}

ideal:
  - type: lead
    a1: -12.6016527149
    a2: 8.3160183265
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [5.0385, 473 K]
      - [6.8356, 1256 K]
      - [4.0591, 2497 K]
      - [2.8136, 6840 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.0038, 1, 0.25]
      - [-2.7662, 1, 1.25]
      - [0.42921, 1, 1.5]
      - [0.081363, 3, 0.25]
      - [0.00024174, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.48246, 1, 2.375, 1]
      - [0.75542, 2, 2, 1]
      - [-0.00743, 5, 2.125, 1]
      - [-0.4146, 1, 3.5, 2]
      - [-0.016558, 1, 6.5, 2]
      - [-0.10644, 4, 4.75, 2]
      - [-0.021704, 2, 12.5, 3]

reference_fluid: propane:lemmon-2009

viscosity:
  unit: uPa s
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 278.2 K
      sigma: 0.5362 nm
    - model: ecs-viscosity
      rho_reducing: 4438 mol/m3
      columns: [c, d]
      rows:
        - [0.9716, 0]
        - [0.019181, 1]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: modified-eucken
      epsilon: 278.2 K
      sigma: 0.5362 nm
      columns: [f, k]
      rows:
        - [0.000940725, 0]
        - [9.88196e-7, 1]
    - model: ecs-conductivity
      rho_reducing: 4438 mol/m3
      columns: [c, d]
      rows:
        - [1.0749, 0]
        - [-0.0177916, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 615.39 K
    pc: 4.055 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 410.26 K
      columns: [sigma, n]
      rows:
        - [0.05685, 1.237]

checks:
  - given: {T: 250 K, p: 2 MPa}
    expect: {rho: 1227.855 kg/m3, h: 172.4180 kJ/kg, s: 0.8886089 kJ/(kg K), cp: 1.201166 kJ/(kg K), w: 866.2377 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 357 K, p: 0.75 MPa}
    expect: {rho: 28.57774 kg/m3, h: 483.1157 kJ/kg, s: 1.879936 kJ/(kg K), cp: 1.025080 kJ/(kg K), w: 163.4903 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 470 K, p: 8.1 MPa}
    expect: {rho: 421.2915 kg/m3, h: 519.2145 kJ/kg, s: 1.832915 kJ/(kg K), cp: 2.095443 kJ/(kg K), w: 152.6433 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 250 K, q: 0}
    expect: {p: 55.27925 kPa, rho: 1223.944 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 250 K, p: 2 MPa}
    expect: {viscosity: 410.118 uPa s, conductivity: 100.511 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 470 K, p: 8.1 MPa}
    expect: {viscosity: 33.6771 uPa s, conductivity: 43.0369 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 250 K, q: 0}
    expect: {surface_tension: 17.7724 mN/m}
    source: computed with CoolProp 8.1.0

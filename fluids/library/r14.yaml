# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R14
aliases: [CF4, tetrafluoromethane]
formula: CF4
cas: 75-73-0
coolprop_name: R14
inchikey: TXEYQDLBPFQVAA-UHFFFAOYSA-N
formulation: platzer-1990
default: true
source: B. Platzer, A. Polt and G. Maurer, Thermophysical Properties of Refrigerants (1990)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CF4/c2-1(3,4)5
  smiles: C(F)(F)(F)F
  refprop_name: R14
  gwp20: 5210
  gwp100: 7390
  gwp500: 11200

molar_mass: 88.0046 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 227.51 K, rho: 7.1094194 mol/dm3}
range: {T_min: 120 K, T_max: 623 K, p_max: 51 MPa}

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
      - [0.3728374, 0]
      - [-0.0008368995, 1]
      - [1.316909e-5, 2]
      - [-2.83948e-8, 3]
      - [1.937061e-11, 4]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-14.8563435687485, 0]
      - [20.1558709204447, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.03999039734947, 1, 0]
      - [-2.4579202542559, 1, 1]
      - [0.799614558381524, 1, 2]
      - [-0.749498955282594, 1, 3]
      - [0.152177772596398, 1, 4]
      - [-0.293408332036298, 2, 0]
      - [0.717794503774445, 2, 1]
      - [-0.0426467444751902, 2, 2]
      - [0.226562749725952, 3, 0]
      - [-0.39109169477402, 3, 1]
      - [-0.0257394805543082, 4, 0]
      - [0.055484488610666, 4, 1]
      - [0.00610988262947185, 5, 1]
      - [-0.33469874882651, 0, 3]
      - [0.586690904512625, 0, 4]
      - [-0.147068929694523, 0, 5]
  - type: generalized-exponential
    columns: [n, d, t, g, l]
    rows:
      - [-0.190315426348019, 2, 3, 0.99832625, 2]
      - [0.71615713474581, 2, 4, 0.99832625, 2]
      - [-0.703161905301754, 2, 5, 0.99832625, 2]
      - [0.33469874882651, 0, 3, 0.99832625, 2]
      - [-0.586690904512625, 0, 4, 0.99832625, 2]
      - [0.147068929694523, 0, 5, 0.99832625, 2]

reference_fluid: nitrogen:span-2000

viscosity:
  unit: uPa s
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 164.44 K
      sigma: 0.4543 nm
    - model: ecs-viscosity
      rho_reducing: 7109 mol/m3
      columns: [c, d]
      rows:
        - [1.10941, 0]
        - [-0.0630268, 1]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: modified-eucken
      epsilon: 164.44 K
      sigma: 0.4543 nm
      columns: [f, k]
      rows:
        - [0.00119864, 0]
        - [1.90048e-7, 1]
    - model: ecs-conductivity
      rho_reducing: 7109 mol/m3
      columns: [c, d]
      rows:
        - [1.0442, 0]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 341.265 K
    pc: 3.75 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 227.51 K
      columns: [sigma, n]
      rows:
        - [0.0423, 1.24]

checks:
  - given: {T: 163 K, p: 1.9 MPa}
    expect: {rho: 1511.931 kg/m3, h: 227.1631 kJ/kg, s: 0.5416123 kJ/(kg K), cp: 0.9618059 kJ/(kg K), w: 599.0170 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 206 K, p: 0.96 MPa}
    expect: {rho: 56.70418 kg/m3, h: 368.2440 kJ/kg, s: 1.304515 kJ/(kg K), cp: 0.6362715 kJ/(kg K), w: 139.9339 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 272 K, p: 7.5 MPa}
    expect: {rho: 485.8024 kg/m3, h: 371.1234 kJ/kg, s: 1.176645 kJ/(kg K), cp: 1.361274 kJ/(kg K), w: 150.5238 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 163 K, q: 0}
    expect: {p: 306.2708 kPa, rho: 1503.318 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 163 K, p: 1.9 MPa}
    expect: {viscosity: 177.044 uPa s, conductivity: 82.7763 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 272 K, p: 7.5 MPa}
    expect: {viscosity: 29.0704 uPa s, conductivity: 24.7896 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 163 K, q: 0}
    expect: {surface_tension: 8.86334 mN/m}
    source: computed with CoolProp 8.1.0

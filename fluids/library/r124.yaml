# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R124
formula: C2HClF4
cas: 2837-89-0
coolprop_name: R124
inchikey: BOUGCJDAQLKBQH-UHFFFAOYSA-N
formulation: de-vries-1995
default: true
source: B. de Vries, R. Tillner-Roth and H. D. Baehr, Thermodynamic Properties of HCFC 124 (1995) 582-589
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2HClF4/c3-1(4)2(5,6)7/h1H
  smiles: C(C(F)(F)F)(F)Cl
  refprop_name: R124
  safety_class: A1
  gwp20: 2070
  gwp100: 609
  gwp500: 185
  odp: 0.022

molar_mass: 136.4762 g/mol
gas_constant: 8.314471 J/(mol K)
reducing: {T: 395.425 K, rho: 560 kg/m3}
range: {T_min: 120 K, T_max: 470 K, p_max: 40 MPa}

ideal:
  - type: lead
    a1: -11.669406
    a2: 9.8760443
    a3: 2.175638
  - type: power
    columns: [n, t]
    rows:
      - [-7.389735, -1]
      - [0.8736831, -2]
      - [-0.1115133, -3]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-0.000144036507408073, 0]
      - [7.30088431548676e-5, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [-0.01262962, 1, 2]
      - [2.168373, 1, 0.5]
      - [-3.330033, 1, 1]
      - [0.1610361, 2, 0.5]
      - [-9.666145e-5, 2, 2.5]
      - [0.0119131, 3, -1]
      - [-0.002880217, 5, 1]
      - [0.001681346, 6, 0]
      - [1.594968e-5, 8, -0.5]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.1289674, 2, 1.5, 1]
      - [1.182213e-5, 12, 1, 1]
      - [-0.4713997, 1, 2.5, 2]
      - [-0.2412873, 1, -0.25, 2]
      - [0.6868066, 1, 1, 2]
      - [-0.08621095, 1, 5, 2]
      - [4.728645e-6, 15, 2, 2]
      - [0.01487933, 3, 15, 3]
      - [-0.03001338, 3, 20, 3]
      - [0.001849606, 4, 15, 4]
      - [0.0004126073, 9, 45, 4]

reference_fluid: propane:lemmon-2009

viscosity:
  unit: uPa s
  source: >-
    I. H. Bell and A. Laesecke, Viscosity of refrigerants and other working fluids from residual entropy scaling, 16th
    Int. Refrigeration and Air Conditioning Conference, Purdue (2016)
  parts:
    - model: chapman-enskog
      C: 0.026692
      # Estimated from the reducing point, as is sigma, by the rule of Chung et al. (1988).
      epsilon: 314.003812 K
      sigma: 0.505325817 nm
    - model: bell-laesecke
      C: 0.99792
      rho_s_critical: -53640.368769346 J/(m3 K)
      columns: [i, liquid, vapor]
      rows:
        - [0, 0.6100913843, 0]
        - [1, 0.4508958312, 1.2]
        - [2, -0.017063, -0.308598]
        - [3, 0.000564, 0.035317]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: modified-eucken
      # Estimated from the reducing point, as is sigma, by the rule of Chung et al. (1988).
      epsilon: 314.003812 K
      sigma: 0.505325817 nm
      columns: [f, k]
      rows:
        - [0.0011769, 0]
        - [6.78397e-7, 1]
    - model: ecs-conductivity
      rho_reducing: 4103 mol/m3
      columns: [c, d]
      rows:
        - [1.0898, 0]
        - [-0.0154229, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 593.1375 K
    pc: 3.624295 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 395.425 K
      columns: [sigma, n]
      rows:
        - [0.05175, 1.197]

checks:
  - given: {T: 230 K, p: 1.8 MPa}
    expect: {rho: 1567.070 kg/m3, h: 155.4190 kJ/kg, s: 0.8181989 kJ/(kg K), cp: 1.013624 kJ/(kg K), w: 812.5363 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 340 K, p: 0.59 MPa}
    expect: {rho: 31.76498 kg/m3, h: 405.4991 kJ/kg, s: 1.662416 kJ/(kg K), cp: 0.8509063 kJ/(kg K), w: 136.8307 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 470 K, p: 7.2 MPa}
    expect: {rho: 417.8101 kg/m3, h: 473.7258 kJ/kg, s: 1.718877 kJ/(kg K), cp: 1.472411 kJ/(kg K), w: 133.0054 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 230 K, q: 0}
    expect: {p: 22.16754 kPa, rho: 1563.096 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 230 K, p: 1.8 MPa}
    expect: {viscosity: 636.254 uPa s, conductivity: 94.0188 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 470 K, p: 7.2 MPa}
    expect: {viscosity: 32.0158 uPa s, conductivity: 39.7227 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 230 K, q: 0}
    expect: {surface_tension: 18.2343 mN/m}
    source: computed with CoolProp 8.1.0

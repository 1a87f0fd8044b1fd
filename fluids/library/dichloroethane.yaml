# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: dichloroethane
aliases: ["1,2-DICHLOROETHANE"]
formula: C2H4Cl2
cas: 107-06-2
coolprop_name: Dichloroethane
inchikey: WSLDOOZREJYCGB-UHFFFAOYSA-N
formulation: thol-2017
default: true
source: >-
  M. Thol, G. Rutkai, A. Köster, S. Miroshnichenko, W. Wagner, J. Vrabec and R. Span, Mol. Phys. 115 (2017) 1166-1185,
  doi:10.1080/00268976.2016.1262557
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H4Cl2/c3-1-2-4/h1-2H2
  smiles: C(CCl)Cl

molar_mass: 98.959 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 561.6 K, rho: 4.33 mol/dm3}
range: {T_min: 237.52 K, T_max: 1000 K, p_max: 1000 MPa}

ideal:
  - type: lead
    a1: 25.029988
    a2: -4.8999527
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [5.35, 22.5 K]
      - [10.05, 2015 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.051, 4, 1]
      - [1.99, 1, 0.352]
      - [-2.595, 1, 0.89]
      - [-0.6653, 2, 0.824]
      - [0.23595, 3, 0.498]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.7, 1, 1.63, 2]
      - [-0.4453, 3, 4.07, 2]
      - [0.672474, 2, 0.679, 1]
      - [-0.21918, 2, 2.85, 2]
      - [-0.03554, 7, 1.07, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.9765, 1, 1.7, 0.66, 0.574, 0.571, 0.995]
      - [-0.495179, 1, 2.09, 1.36, 1.8, 0.862, 0.329]
      - [-0.23291174, 3, 1.93, 0.711, 0.462, 0.597, 0.525]
      - [-0.01090245, 3, 3.72, 1.7, 3.22, 1.16, 0.85]
      - [0.39209, 1, 1.58, 1.11, 2.22, 0.208, 0.585]

reference_fluid: propane:lemmon-2009
viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit. Denser, the estimate runs away.
  physical: {T_min: 237.52 K, T_max: 600 K, rho_max: 1553 kg/m3, rho_max_hot: 2159 kg/m3}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.224022e-06, 0]
        - [1.751905e-08, 1]
        - [4.482226e-11, 2]
        - [-5.8651e-14, 3]
        - [2.462412e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.535701, 1.8]
        - [-0.305261, 2.4]
        - [0.080679, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is propane's
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 237.52 K, T_max: 600 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.00233033, 0]
        - [1.001321e-05, 1]
        - [9.403677e-09, 2]
        - [1.514638e-10, 3]
        - [-1.206252e-13, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 5.2261 MPa}

checks:
  - given: {T: 367 K, p: 2.6 MPa}
    expect: {rho: 1144.211 kg/m3, h: -261.8682 kJ/kg, s: -0.7256087 kJ/(kg K), cp: 1.373092 kJ/(kg K), w: 943.2612 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 497 K, p: 1.1 MPa}
    expect: {rho: 29.94746 kg/m3, h: 167.7304 kJ/kg, s: 0.2449527 kJ/(kg K), cp: 1.122751 kJ/(kg K), w: 191.3927 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 673 K, p: 10 MPa}
    expect: {rho: 281.7587 kg/m3, h: 288.1279 kJ/kg, s: 0.3144866 kJ/(kg K), cp: 1.816931 kJ/(kg K), w: 189.7661 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 367 K, q: 0}
    expect: {p: 138.7079 kPa, rho: 1140.061 kg/m3}
    source: computed with CoolProp 8.1.0

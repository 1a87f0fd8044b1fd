# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: carbon-monoxide
aliases: [CO]
formula: CO
cas: 630-08-0
coolprop_name: CarbonMonoxide
inchikey: UGFAIRIUMAVXCW-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CO/c1-2
  smiles: '[C-]#[O+]'
  refprop_name: CO

molar_mass: 28.0101 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 132.86 K, rho: 10.85 mol/dm3}
range: {T_min: 68.16 K, T_max: 500 K, p_max: 100 MPa, T_triple: 68.16 K}

ideal:
  - type: lead
    a1: -3.3728318564
    a2: 3.3683460039
    a3: 2.5
  - type: power
    columns: [n, t]
    rows:
      - [-9.11127470123516e-5, -1.5]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.0128, 3089 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.90554, 1, 0.25]
      - [-2.4515, 1, 1.125]
      - [0.53149, 1, 1.5]
      - [0.024173, 2, 1.375]
      - [0.072156, 3, 0.25]
      - [0.00018818, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.19405, 2, 0.625, 1]
      - [-0.043268, 5, 1.75, 1]
      - [-0.12778, 1, 3.625, 2]
      - [-0.027896, 4, 3.625, 2]
      - [-0.034154, 3, 14.5, 3]
      - [0.016329, 4, 12, 3]

melting:
  - model: simon
    source: >-
      S. F. Barreiros, J. C. G. Calado and M. N. da Ponte, J. Chem. Thermodyn. 14 (1982) 1197-1198,
      doi:10.1016/0021-9614(82)90044-1
    T_max: 90 K
    T0: 1 K
    p0: -142.9214392 MPa
    a: 0.0195608 MPa
    c: 2.10747

reference_fluid: nitrogen:span-2000
viscosity:
  unit: Pa s
  estimate: true
  # The published row is a group's, unscaled.
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451; the residual part is nitrogen's
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 68.16 K, T_max: 500 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-9.905934e-07, 0]
        - [8.611658e-08, 1]
        - [-1.021519e-10, 2]
        - [9.023819e-14, 3]
        - [-2.970204e-17, 4]
    - model: ecs-viscosity
      columns: [c, d]
      rows:
        - [1, 0]

conductivity:
  unit: W/(m K)
  estimate: true
  # The published row is a group's, unscaled.
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is nitrogen's
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 68.16 K, T_max: 500 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.001304719, 0]
        - [0.0001057469, 1]
        - [-6.24122e-08, 2]
        - [-4.140323e-12, 3]
        - [3.894816e-14, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 3.4982 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 132.86 K
      columns: [sigma, n]
      rows:
        - [0.02843, 1.148]

checks:
  - given: {T: 94 K, p: 1.7 MPa}
    expect: {rho: 741.1000 kg/m3, h: 27.73732 kJ/kg, s: 0.2925779 kJ/(kg K), cp: 2.193453 kJ/(kg K), w: 758.7492 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 120 K, p: 0.94 MPa}
    expect: {rho: 30.49254 kg/m3, h: 243.4299 kJ/kg, s: 2.313445 kJ/(kg K), cp: 1.319096 kJ/(kg K), w: 207.0707 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 159 K, p: 7 MPa}
    expect: {rho: 259.1530 kg/m3, h: 217.2587 kJ/kg, s: 1.706344 kJ/(kg K), cp: 3.190794 kJ/(kg K), w: 252.4735 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 94 K, q: 0}
    expect: {p: 339.1856 kPa, rho: 736.0994 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 94 K, q: 0}
    expect: {surface_tension: 6.93217 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: MDM
aliases: [Octamethyltrisiloxane]
formula: C8H24O2Si3
cas: 107-51-7
coolprop_name: MDM
inchikey: CXQXSVUQTKDNFP-UHFFFAOYSA-N
formulation: thol-2017
default: true
source: >-
  M. Thol, F. H. Dubberke, E. Baumhögger, J. Vrabec and R. Span, J. Chem. Eng. Data 62 (2017) 2633-2648,
  doi:10.1021/acs.jced.7b00092
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C8H24O2Si3/c1-11(2,3)9-13(7,8)10-12(4,5)6/h1-8H3
  smiles: C[Si](C)(C)O[Si](C)(C)O[Si](C)(C)C
  refprop_name: MDM

molar_mass: 236.53146 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 565.3609 K, rho: 1.134 mol/dm3}
range: {T_min: 187.2 K, T_max: 575 K, p_max: 130 MPa}

ideal:
  - type: lead
    a1: 117.9946064218
    a2: -19.6600754238
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [28.817, 0.0353756335]
      - [46.951, 2.7769872306]
      - [31.054, 8.3132738751]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.05039724, 4, 1]
      - [1.189992, 1, 0.188]
      - [-2.468723, 1, 1.03]
      - [-0.743856, 2, 0.7]
      - [0.4434056, 3, 0.464]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.371359, 1, 2.105, 2]
      - [-1.529621, 3, 1.376, 2]
      - [0.4445898, 2, 0.8, 1]
      - [-1.009921, 2, 1.8, 2]
      - [-0.05903694, 7, 1.005, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [3.515188, 1, 0.7, 0.986, 0.966, 0.928, 1.25]
      - [0.08367608, 1, 0.66, 1.715, 0.237, 2.081, 1.438]
      - [1.646856, 3, 1.138, 0.837, 0.954, 0.282, 0.894]
      - [-0.2851917, 2, 1.56, 1.312, 0.861, 1.496, 0.9]
      - [-2.457571, 2, 1.31, 1.191, 0.909, 0.805, 0.899]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 187.2 K, T_max: 570 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [7.51635e-07, 0]
        - [1.210899e-08, 1]
        - [2.689911e-11, 2]
        - [-3.410763e-14, 3]
        - [1.3472e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.272782, 1.8]
        - [-0.094278, 2.4]
        - [0.01691, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 187.2 K, T_max: 570 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.006283575, 0]
        - [-4.032621e-05, 1]
        - [2.340248e-07, 2]
        - [-1.544373e-10, 3]
        - [9.78367e-15, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [8.916267, 1]
        - [2.640074, 1.5]
        - [-2.421293, 2]
        - [0.851311, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 1.4375 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 564.09 K
      columns: [sigma, n]
      rows:
        - [0.04992, 1.465]

checks:
  - given: {T: 338 K, p: 0.72 MPa}
    expect: {rho: 775.8816 kg/m3, h: -174.2532 kJ/kg, s: -0.4595896 kJ/(kg K), cp: 1.877621 kJ/(kg K), w: 789.0000 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 490 K, p: 0.21 MPa}
    expect: {rho: 13.42471 kg/m3, h: 268.4494 kJ/kg, s: 0.5882374 kJ/(kg K), cp: 1.946618 kJ/(kg K), w: 120.4511 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 575 K, p: 2.9 MPa}
    expect: {rho: 452.5458 kg/m3, h: 345.6194 kJ/kg, s: 0.6831398 kJ/(kg K), cp: 2.598322 kJ/(kg K), w: 173.8673 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 338 K, q: 0}
    expect: {p: 4.609606 kPa, rho: 774.4901 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 338 K, q: 0}
    expect: {surface_tension: 13.0789 mN/m}
    source: computed with CoolProp 8.1.0

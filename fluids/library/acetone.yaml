# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: acetone
aliases: [propanone]
formula: C3H6O
cas: 67-64-1
coolprop_name: Acetone
inchikey: CSCPPACGZOOCGX-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H6O/c1-3(2)4/h1-2H3
  smiles: CC(=O)C
  refprop_name: ACETONE
  gwp100: 0.5

molar_mass: 58.07914 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 508.1 K, rho: 4.7 mol/dm3}
range: {T_min: 178.5 K, T_max: 550 K, p_max: 700 MPa}

ideal:
  - type: lead
    a1: -9.4883659997
    a2: 7.1422719708
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [3.7072, 310 K]
      - [7.0675, 3480 K]
      - [11.012, 1576 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [9.7898709978717, 0]
      - [-4.41053410795899, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.90041, 1, 0.25]
      - [-2.1267, 1, 1.25]
      - [-0.083409, 1, 1.5]
      - [0.065683, 3, 0.25]
      - [0.00016527, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.039663, 1, 2.375, 1]
      - [0.72085, 2, 2, 1]
      - [0.0092318, 5, 2.125, 1]
      - [-0.17217, 1, 3.5, 2]
      - [-0.14961, 1, 6.5, 2]
      - [-0.076124, 4, 4.75, 2]
      - [-0.018166, 2, 12.5, 3]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 178.5 K, T_max: 1000 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.081105e-06, 0]
        - [1.558861e-08, 1]
        - [2.926342e-11, 2]
        - [-3.232202e-14, 3]
        - [1.120063e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.442736, 1.8]
        - [-0.224432, 2.4]
        - [0.054166, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 178.5 K, T_max: 1000 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.005233615, 0]
        - [-3.073848e-05, 1]
        - [2.008444e-07, 2]
        - [-8.068206e-11, 3]
        - [6.888268e-15, 4]
    - model: entropy-conductivity
      xi: 1.059
      columns: [n, k]
      rows:
        - [10.620843, 1]
        - [-16.068689, 1.5]
        - [9.495404, 2]
        - [-1.355733, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 4.6924 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 508.1 K
      columns: [sigma, n]
      rows:
        - [0.0633, 1.16]

checks:
  - given: {T: 510 K, rho: 4 mol/dm3}
    expect: {p: 4807.955 kPa, cv: 138.449 J/(mol K), cp: 3766.619 J/(mol K), w: 125.351 m/s}
    source: Lemmon and Span (2006), Table 10, as the library pychemqt quotes it
  - given: {T: 310 K, p: 2.3 MPa}
    expect: {rho: 773.7519 kg/m3, h: -40.75458 kJ/kg, s: -0.1365655 kJ/(kg K), cp: 2.167412 kJ/(kg K), w: 1125.923 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 442 K, p: 0.81 MPa}
    expect: {rho: 14.60969 kg/m3, h: 657.2542 kJ/kg, s: 1.655347 kJ/(kg K), cp: 1.981171 kJ/(kg K), w: 236.4910 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 550 K, p: 9.4 MPa}
    expect: {rho: 368.2902 kg/m3, h: 608.9237 kJ/kg, s: 1.351357 kJ/(kg K), cp: 4.099792 kJ/(kg K), w: 233.0213 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 310 K, q: 0}
    expect: {p: 50.05929 kPa, rho: 771.2618 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 310 K, q: 0}
    expect: {surface_tension: 21.2270 mN/m}
    source: computed with CoolProp 8.1.0

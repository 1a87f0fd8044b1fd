# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: neon
aliases: [R720, Ne]
formula: Ne
cas: 7440-01-9
coolprop_name: Neon
inchikey: GKAOGPIIYCISHV-UHFFFAOYSA-N
formulation: thol-2019
default: true
source: >-
  M. Thol, R. Beckmüller, R. Weiss, A. H. Harvey, E. W. Lemmon, R. T. Jacobsen and R. Span, Thermodynamic Properties for
  Neon for Temperatures from the Triple Point to 700 K at Pressures to 700 MPa, submitted to J. Phys. Chem. Ref. Data
  (2019)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/Ne
  smiles: '[Ne]'
  refprop_name: NEON
  safety_class: A1

molar_mass: 20.179 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 44.4 K, rho: 24.1 mol/dm3}
range: {T_min: 24.56 K, T_max: 725 K, p_max: 1000 MPa, T_triple: 24.56 K}

ideal:
  - type: lead
    a1: -3.03847191511473
    a2: 3.2536904798554
    a3: 1.5

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.031522418, 4, 1]
      - [3.7716418, 1, 0.431]
      - [-4.27399448, 1, 0.592]
      - [-0.756466758, 2, 1.105]
      - [0.066679921, 3, 0.49]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.356928434, 1, 2.3, 2]
      - [-0.053124761, 3, 3.18, 2]
      - [0.9407234, 2, 1.36, 1]
      - [-0.969302374, 2, 2, 2]
      - [0.461243234, 4, 0.5, 1]
      - [0.008184422, 7, 1.12, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [7.84771604, 1, 0.41, 0.76, 0.537, 0.5775, 1.997]
      - [6.39604094, 1, 0.64, 2.126, 0.765, 0.9137, 1.782]
      - [-1.27480579, 3, 0.579, 2.168, 0.883, 0.7895, 1.663]
      - [-5.51887999, 2, 0.6, 2.033, 0.751, 0.6229, 1.837]
      - [-8.76652276, 1, 0.52, 0.743, 0.531, 0.4992, 1.953]
      - [-0.351732709, 2, 0.655, 4.38, 11.4, 0.869, 1.658]

melting:
  - model: excess-series
    source: I. H. Bell, Melting line correlation for neon (2026)
    T_max: 330 K
    T0: 24.556 K
    p0: 0.0434172324580658 MPa
    columns: [a, t]
    rows:
      - [3552.0834, 1]
      - [1447.21543, 1.60834]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 24.556 K, T_max: 725 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-1.073809e-07, 0]
        - [1.683298e-07, 1]
        - [-3.053021e-10, 2]
        - [3.922908e-13, 3]
        - [-1.971639e-16, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.375722, 1.8]
        - [-0.010707, 2.4]
        - [-0.018149, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 24.556 K, T_max: 725 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.0001659178, 0]
        - [0.0002600919, 1]
        - [-4.717322e-07, 2]
        - [6.061412e-10, 3]
        - [-3.046444e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [2.173335, 1]
        - [-4.876696, 1.5]
        - [5.754321, 2]
        - [-1.181931, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 2.6616 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 44.4918 K
      columns: [sigma, n]
      rows:
        - [0.012254, 1.4136]
        - [0.02728, 1.4517]
        - [-0.025715, 1.6567]

checks:
  - given: {T: 32.5 K, p: 1.3 MPa}
    expect: {rho: 1110.702 kg/m3, h: 11.18585 kJ/kg, s: 0.3412022 kJ/(kg K), cp: 2.083776 kJ/(kg K), w: 509.8889 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 40.4 K, p: 0.78 MPa}
    expect: {rho: 54.72990 kg/m3, h: 94.24818 kJ/kg, s: 2.660597 kJ/(kg K), cp: 1.417837 kJ/(kg K), w: 156.6582 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 53 K, p: 5.3 MPa}
    expect: {rho: 439.9076 kg/m3, h: 76.10093 kJ/kg, s: 1.727352 kJ/(kg K), cp: 4.065459 kJ/(kg K), w: 198.3645 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 32.5 K, q: 0}
    expect: {p: 394.9623 kPa, rho: 1101.820 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 32.5 K, q: 0}
    expect: {surface_tension: 3.05714 mN/m}
    source: computed with CoolProp 8.1.0

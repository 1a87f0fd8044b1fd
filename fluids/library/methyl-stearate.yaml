# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: methyl-stearate
aliases: [MSTEARAT]
formula: C19H38O2
cas: 112-61-8
coolprop_name: MethylStearate
inchikey: HPEUJPJOZXNMSJ-UHFFFAOYSA-N
formulation: huber-2009
default: true
source: >-
  M. L. Huber, E. W. Lemmon, A. Kazakov, L. S. Ott and T. J. Bruno, Energy & Fuels 23 (2009) 3790-3797,
  doi:10.1021/ef900159g
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C19H38O2/c1-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19(20)21-2/h3-18H2,1-2H3
  smiles: CCCCCCCCCCCCCCCCCC(=O)OC
  refprop_name: MSTEARAT

molar_mass: 298.50382 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 775 K, rho: 0.7943 mol/dm3}
range: {T_min: 311.84 K, T_max: 1000 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: -1
    a2: 0
    a3: -1
  - type: cp-powers
    unit: 1 J/(mol K)
    T0: 298 K
    columns: [c, k]
    rows:
      - [247.115, -0.0916606]
  - type: planck-einstein
    unit: 1 J/(mol K)
    columns: [n, theta]
    rows:
      - [276.94, 556.17 K]
      - [408.997, 1311.85 K]
      - [472.702, 2825.71 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [67.9678895651248, 0]
      - [-28.5988132374956, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.03959635, 4, 1]
      - [2.466654, 1, 0.3]
      - [-3.89595, 1, 1.25]
      - [-0.1167375, 2, 1.65]
      - [0.04127229, 3, 0.8]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.403734, 1, 3.1, 2]
      - [-0.6465264, 3, 3.4, 2]
      - [1.934675, 2, 2.3, 1]
      - [-1.608124, 2, 3.8, 2]
      - [-0.01113813, 7, 1.2, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [2.125325, 1, 3.2, 1.1, 0.9, 0.79, 1.14]
      - [-0.7772671, 1, 3.8, 1.6, 0.65, 0.9, 0.65]
      - [-0.4183684, 3, 3.8, 1.1, 0.75, 0.76, 0.77]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 311.84 K, T_max: 1000 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [7.95628e-07, 0]
        - [9.040872e-09, 1]
        - [1.525198e-11, 2]
        - [-1.427199e-14, 3]
        - [4.220736e-18, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.078226, 1.8]
        - [-0.007601, 2.4]
        - [-8.2e-05, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 311.84 K, T_max: 1000 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.00027125, 0]
        - [3.346645e-06, 1]
        - [5.831276e-08, 2]
        - [-1.938353e-11, 3]
        - [1.92614e-27, 4]
    - model: entropy-conductivity
      xi: 0.7428
      columns: [n, k]
      rows:
        - [0.895835, 1.5]
        - [2.305079, 2]
        - [-0.322008, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 1.239 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 775 K
      columns: [sigma, n]
      rows:
        - [0.02313, 3.242]
        - [0.04567, 1.163]

checks:
  - given: {T: 497 K, p: 0.62 MPa}
    expect: {rho: 719.1210 kg/m3, h: -374.8758 kJ/kg, s: -0.6682352 kJ/(kg K), cp: 2.643048 kJ/(kg K), w: 775.9544 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 682 K, p: 0.14 MPa}
    expect: {rho: 8.108811 kg/m3, h: 346.0633 kJ/kg, s: 0.5325003 kJ/(kg K), cp: 2.820285 kJ/(kg K), w: 125.9247 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 929 K, p: 2.5 MPa}
    expect: {rho: 131.5888 kg/m3, h: 1053.316 kJ/kg, s: 1.351872 kJ/(kg K), cp: 3.497468 kJ/(kg K), w: 135.6261 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 497 K, q: 0}
    expect: {p: 2.602753 kPa, rho: 717.9643 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 497 K, q: 0}
    expect: {surface_tension: 14.6941 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: MD2M
aliases: [Decamethyltetrasiloxane]
formula: C10H30O3Si4
cas: 141-62-8
coolprop_name: MD2M
inchikey: YFCGDEUVHLPRCZ-UHFFFAOYSA-N
formulation: thol-2017
default: true
source: >-
  M. Thol, F. H. Dubberke, E. Baumhögger, J. Vrabec and R. Span, J. Chem. Eng. Data 62 (2017) 2633-2648,
  doi:10.1021/acs.jced.7b00092
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C10H30O3Si4/c1-14(2,3)11-16(7,8)13-17(9,10)12-15(4,5)6/h1-10H3
  smiles: C[Si](C)(C)O[Si](C)(C)O[Si](C)(C)O[Si](C)(C)C
  refprop_name: MD2M

molar_mass: 310.6854 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 599.4 K, rho: 0.864 mol/dm3}
range: {T_min: 205.2 K, T_max: 600 K, p_max: 130 MPa}

ideal:
  - type: lead
    a1: 131.089725
    a2: -26.3839138
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [28.59, 20 K]
      - [56.42, 1180 K]
      - [50.12, 4240 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.01458333, 4, 1]
      - [3.227554, 1, 0.319]
      - [-3.503565, 1, 0.829]
      - [-2.017391, 2, 0.78]
      - [0.8606129, 3, 0.687]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-2.196015, 1, 1.29, 2]
      - [-0.9289014, 3, 3.91, 2]
      - [2.02774, 2, 0.77, 1]
      - [-0.9168439, 2, 3.055, 2]
      - [-0.06383507, 7, 1.013, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [2.674255, 1, 1.07, 0.982, 0.7323, 0.874, 1.042]
      - [0.04662529, 1, 1.89, 2.7, 0.543, 1.43, 1.1]
      - [-0.3835361, 3, 1.133, 1.347, 1.26, 0.855, 1.146]
      - [-0.4273462, 2, 0.826, 0.864, 0.878, 0.815, 1.085]
      - [-1.148009, 2, 0.83, 1.149, 2.22, 0.491, 0.6844]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 205.2 K, T_max: 600 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [7.4754e-07, 0]
        - [1.11941e-08, 1]
        - [2.38225e-11, 2]
        - [-2.857078e-14, 3]
        - [1.071243e-17, 4]
    - model: entropy-viscosity
      xi: 1.0013
      columns: [n, k]
      rows:
        - [0.220249, 1.8]
        - [-0.070232, 2.4]
        - [0.011963, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 205.2 K, T_max: 600 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.005647597, 0]
        - [-5.928731e-05, 1]
        - [3.667881e-07, 2]
        - [-4.754767e-10, 3]
        - [2.388411e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [0.895835, 1.5]
        - [2.305079, 2]
        - [-0.322008, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 1.144 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 599.4 K
      columns: [sigma, n]
      rows:
        - [0.0456, 1.41]

checks:
  - given: {T: 363 K, p: 0.57 MPa}
    expect: {rho: 784.8423 kg/m3, h: -208.6776 kJ/kg, s: -0.5054639 kJ/(kg K), cp: 1.879910 kJ/(kg K), w: 732.1933 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 521 K, p: 0.16 MPa}
    expect: {rho: 12.47204 kg/m3, h: 227.7502 kJ/kg, s: 0.4645603 kJ/(kg K), cp: 1.919249 kJ/(kg K), w: 109.4272 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 600 K, p: 2.3 MPa}
    expect: {rho: 481.8946 kg/m3, h: 296.8812 kJ/kg, s: 0.5505963 kJ/(kg K), cp: 2.432864 kJ/(kg K), w: 179.5944 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 363 K, q: 0}
    expect: {p: 2.891308 kPa, rho: 783.5917 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 363 K, q: 0}
    expect: {surface_tension: 12.2808 mN/m}
    source: computed with CoolProp 8.1.0

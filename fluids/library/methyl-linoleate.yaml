# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: methyl-linoleate
aliases: [MLINOLEA]
formula: C19H34O2
cas: 112-63-0
coolprop_name: MethylLinoleate
inchikey: WTTJVINHCBCLGX-NQLNTKRDSA-N
formulation: huber-2009
default: true
source: >-
  M. L. Huber, E. W. Lemmon, A. Kazakov, L. S. Ott and T. J. Bruno, Energy & Fuels 23 (2009) 3790-3797,
  doi:10.1021/ef900159g
facts:
  source: CoolProp 8.1.0
  inchi: "InChI=1S/C19H34O2/c1-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19(20)21-2\
    /h7-8,10-11H,3-6,9,12-18H2,1-2H3/b8-7-,11-10-"
  smiles: CCCCC/C=C\C/C=C\CCCCCCCC(=O)OC
  refprop_name: MLINOLEA

molar_mass: 294.47206 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 799 K, rho: 0.8084 mol/dm3}
range: {T_min: 260 K, T_max: 1000 K, p_max: 50 MPa}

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
      - [190.986, 0.020213]
  - type: planck-einstein
    unit: 1 J/(mol K)
    columns: [n, theta]
    rows:
      - [437.371, 3052.11 K]
      - [287.222, 746.631 K]
      - [321.956, 1624.33 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [56.253114067955, 0]
      - [-23.9733038177064, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.03183187, 4, 1]
      - [1.927286, 1, 0.2]
      - [-3.685053, 1, 1.2]
      - [0.08449312, 3, 1]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.9766643, 1, 2.2, 2]
      - [-0.4323178, 3, 2.5, 2]
      - [2.00047, 2, 1.8, 1]
      - [-1.75203, 2, 1.92, 2]
      - [-0.01726895, 7, 1.47, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [2.116515, 1, 1.7, 1.1, 0.9, 0.79, 1.14]
      - [-0.7884271, 1, 2.3, 1.6, 0.65, 0.9, 0.65]
      - [-0.3811699, 3, 2.1, 1.1, 0.75, 0.76, 0.77]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 238.1 K, T_max: 1000 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [7.937025e-07, 0]
        - [9.06536e-09, 1]
        - [1.437282e-11, 2]
        - [-1.302983e-14, 3]
        - [3.722342e-18, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.151958, 1.8]
        - [-0.041349, 2.4]
        - [0.006241, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 238.1 K, T_max: 1000 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.000109042, 0]
        - [3.010551e-06, 1]
        - [6.381005e-08, 2]
        - [-2.076684e-11, 3]
        - [8.125098e-28, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [5.038723, 1.5]
        - [1.660785, 2]
        - [-0.324476, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 1.3408 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 799 K
      columns: [sigma, n]
      rows:
        - [0.072487, 1.9014]

checks:
  - given: {T: 476 K, p: 0.67 MPa}
    expect: {rho: 760.2101 kg/m3, h: -411.9022 kJ/kg, s: -0.7493983 kJ/(kg K), cp: 2.512266 kJ/(kg K), w: 884.7135 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 691 K, p: 0.15 MPa}
    expect: {rho: 8.439164 kg/m3, h: 358.8339 kJ/kg, s: 0.5484880 kJ/(kg K), cp: 2.708440 kJ/(kg K), w: 127.9784 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 958 K, p: 2.7 MPa}
    expect: {rho: 151.7592 kg/m3, h: 1104.136 kJ/kg, s: 1.394639 kJ/(kg K), cp: 3.417853 kJ/(kg K), w: 125.2085 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 476 K, q: 0}
    expect: {p: 1.353413 kPa, rho: 759.2491 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 476 K, q: 0}
    expect: {surface_tension: 12.9526 mN/m}
    source: computed with CoolProp 8.1.0

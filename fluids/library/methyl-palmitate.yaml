# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: methyl-palmitate
aliases: [MPALMITA]
formula: C17H34O2
cas: 112-39-0
coolprop_name: MethylPalmitate
inchikey: FLIACVVOZYBSBS-UHFFFAOYSA-N
formulation: huber-2009
default: true
source: >-
  M. L. Huber, E. W. Lemmon, A. Kazakov, L. S. Ott and T. J. Bruno, Energy & Fuels 23 (2009) 3790-3797,
  doi:10.1021/ef900159g
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C17H34O2/c1-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17(18)19-2/h3-16H2,1-2H3
  smiles: CCCCCCCCCCCCCCCC(=O)OC
  refprop_name: MPALMITA

molar_mass: 270.45066 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 755 K, rho: 0.897 mol/dm3}
range: {T_min: 302.71 K, T_max: 1000 K, p_max: 50 MPa}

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
      - [120.529, 0.0801627]
  - type: planck-einstein
    unit: 1 J/(mol K)
    columns: [n, theta]
    rows:
      - [345.62, 2952.37 K]
      - [289.038, 734.653 K]
      - [301.639, 1593.55 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [50.761153183478, 0]
      - [-21.442651306684, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.04282821, 4, 1]
      - [2.443162, 1, 0.36]
      - [-3.75754, 1, 1.22]
      - [-0.1588526, 2, 1.45]
      - [0.0405599, 3, 0.7]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.52409, 1, 3, 2]
      - [-0.7686167, 3, 3.9, 2]
      - [1.79995, 2, 2.2, 1]
      - [-1.590967, 2, 2.9, 2]
      - [-0.01267681, 7, 1.25, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [2.198347, 1, 2.6, 1.1, 0.9, 0.79, 1.14]
      - [-0.7737211, 1, 3, 1.6, 0.65, 0.9, 0.65]
      - [-0.431452, 3, 3.2, 1.1, 0.75, 0.76, 0.77]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 302.71 K, T_max: 1000 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [7.981074e-07, 0]
        - [9.549344e-09, 1]
        - [1.611903e-11, 2]
        - [-1.543569e-14, 3]
        - [4.654074e-18, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.254341, 1.8]
        - [-0.090117, 2.4]
        - [0.016221, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 302.71 K, T_max: 1000 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.00027125, 0]
        - [3.435298e-06, 1]
        - [6.144309e-08, 2]
        - [-2.096511e-11, 3]
        - [7.196024e-29, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [0.895835, 1.5]
        - [2.305079, 2]
        - [-0.322008, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 1.35 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 755 K
      columns: [sigma, n]
      rows:
        - [0.025025, 3.039]
        - [0.044435, 1.1653]

checks:
  - given: {T: 484 K, p: 0.67 MPa}
    expect: {rho: 731.5969 kg/m3, h: -327.1301 kJ/kg, s: -0.6048581 kJ/(kg K), cp: 2.599405 kJ/(kg K), w: 800.1693 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 665 K, p: 0.16 MPa}
    expect: {rho: 8.647615 kg/m3, h: 374.7554 kJ/kg, s: 0.5960185 kJ/(kg K), cp: 2.761694 kJ/(kg K), w: 130.2427 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 906 K, p: 2.7 MPa}
    expect: {rho: 136.1384 kg/m3, h: 1046.017 kJ/kg, s: 1.386876 kJ/(kg K), cp: 3.454793 kJ/(kg K), w: 135.4937 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 484 K, q: 0}
    expect: {p: 3.908744 kPa, rho: 730.4193 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 484 K, q: 0}
    expect: {surface_tension: 14.5765 mN/m}
    source: computed with CoolProp 8.1.0

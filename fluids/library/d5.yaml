# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: D5
aliases: [Decamethylcyclopentasiloxane]
formula: C10H30O5Si5
cas: 541-02-6
coolprop_name: D5
inchikey: XMSXQFUHVRWGNA-UHFFFAOYSA-N
formulation: thol-2019
default: true
source: >-
  M. Thol, M. A. Javed, E. Baumhögger, R. Span and J. Vrabec, Ind. Eng. Chem. Res. 58 (2019) 9617-9635,
  doi:10.1021/acs.iecr.9b00608
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C10H30O5Si5/c1-16(2)11-17(3,4)13-19(7,8)15-20(9,10)14-18(5,6)12-16/h1-10H3
  smiles: C[Si]1(O[Si](O[Si](O[Si](O[Si](O1)(C)C)(C)C)(C)C)(C)C)C
  refprop_name: D5

molar_mass: 370.7697 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 618.3 K, rho: 0.81 mol/dm3}
range: {T_min: 226 K, T_max: 630 K, p_max: 120 MPa}

ideal:
  - type: lead
    a1: 94.3892428630956
    a2: -31.1102222402323
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [51, 221 K]
      - [57.9, 1733 K]
      - [35, 4544 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.0177345, 4, 1]
      - [4.3133088, 1, 0.43]
      - [-6.1586863, 1, 0.754]
      - [-1.4503945, 2, 0.84]
      - [0.9519342, 3, 0.72]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-2.3848036, 1, 2.35, 2]
      - [-1.4114529, 3, 2.58, 2]
      - [0.7255071, 2, 0.66, 1]
      - [-2.9966803, 2, 1.71, 2]
      - [-0.0902228, 7, 1.0163, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [6.3033323, 1, 1.114, 1.046, 0.37, 0.787, 1.626]
      - [-1.0592923, 3, 1.85, 0.993, 0.11, 0.567, 1.05]
      - [0.79365281, 2, 0.9, 0.545, 0.1, 0.685, 1.11]
      - [-1.8982515, 2, 1.05, 1.128, 0.37, 0.577, 1.22]
      - [-0.01351964, 1, 1.09, 13.9, 519, 0.936, 1.083]

reference_fluid: n-dodecane:lemmon-huber-2004
viscosity:
  unit: Pa s
  estimate: true
  # 23 % high at the paper's sample point; fitted with another equation of state.
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit. Denser, the estimate runs away.
  physical: {T_min: 226 K, T_max: 630 K, rho_max: 1045 kg/m3, rho_max_hot: 1350 kg/m3}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [8.204178e-07, 0]
        - [1.142921e-08, 1]
        - [2.470554e-11, 2]
        - [-2.902464e-14, 3]
        - [1.079311e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.33123, 1.8]
        - [-0.124703, 2.4]
        - [0.023571, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  # Poor: 40 % low at the paper's sample point.
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is n-dodecane's
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 226 K, T_max: 630 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.004085299, 0]
        - [1.453923e-07, 1]
        - [5.450005e-08, 2]
        - [8.576987e-11, 3]
        - [-9.692191e-14, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 1.0777 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 619.15 K
      columns: [sigma, n]
      rows:
        - [0.04408, 1.357]

checks:
  - given: {T: 383 K, p: 0.54 MPa}
    expect: {rho: 864.0189 kg/m3, h: -192.5262 kJ/kg, s: -0.4465372 kJ/(kg K), cp: 1.820356 kJ/(kg K), w: 679.7130 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 540 K, p: 0.16 MPa}
    expect: {rho: 14.61259 kg/m3, h: 207.9759 kJ/kg, s: 0.4093667 kJ/(kg K), cp: 1.842256 kJ/(kg K), w: 100.0953 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 630 K, p: 2.2 MPa}
    expect: {rho: 504.6697 kg/m3, h: 312.1052 kJ/kg, s: 0.5559073 kJ/(kg K), cp: 2.344533 kJ/(kg K), w: 137.5205 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 383 K, q: 0}
    expect: {p: 3.926191 kPa, rho: 862.6698 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 383 K, q: 0}
    expect: {surface_tension: 11.9177 mN/m}
    source: computed with CoolProp 8.1.0

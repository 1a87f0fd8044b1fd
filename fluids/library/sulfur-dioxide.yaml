# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: sulfur-dioxide
aliases: [SO2, sulphur dioxide, R764]
formula: SO2
cas: 7446-09-5
coolprop_name: SulfurDioxide
inchikey: RAHZWNYVWXNFOC-UHFFFAOYSA-N
formulation: gao-2016
default: true
source: K. Gao, J. Wu, P. Zhang and E. W. Lemmon, J. Chem. Eng. Data 61 (2016) 2859-2872, doi:10.1021/acs.jced.6b00195
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/O2S/c1-3-2
  smiles: O=S=O
  refprop_name: SO2
  safety_class: B1

molar_mass: 64.0638 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 430.64 K, rho: 8.078 mol/dm3}
range: {T_min: 197.7 K, T_max: 525 K, p_max: 35 MPa}

ideal:
  - type: lead
    a1: -4.5414235721
    a2: 4.4732289572
    a3: 3
  - type: power
    columns: [n, t]
    rows:
      - [-0.0159272204, -1]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.0875, 783 K]
      - [1.916, 1864 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.01744413, 4, 1]
      - [1.814878, 1, 0.45]
      - [-2.246338, 1, 0.9994]
      - [-0.4602906, 2, 1]
      - [0.1097049, 3, 0.45]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.9485769, 1, 2.907, 2]
      - [-0.8751541, 3, 2.992, 2]
      - [0.4228777, 2, 0.87, 1]
      - [-0.4174962, 2, 3.302, 2]
      - [-0.002903451, 7, 1.002, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.64041, 1, 1.15, 1.061, 0.967, 0.832, 1.276]
      - [-0.4103535, 1, 0.997, 0.945, 2.538, 0.69, 0.738]
      - [-0.08316597, 3, 1.36, 1.741, 2.758, 0.35, 0.71]
      - [-0.2728126, 2, 2.086, 1.139, 1.062, 0.961, 0.997]
      - [-0.1075782, 2, 0.855, 1.644, 1.039, 0.981, 1.35]
      - [-0.4348434, 1, 0.785, 0.647, 0.41, 0.333, 0.919]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 197.7 K, T_max: 525 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.397158e-06, 0]
        - [2.485827e-08, 1]
        - [7.71171e-11, 2]
        - [-1.236666e-13, 3]
        - [6.346576e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.000376, 1.8]
        - [0.167659, 2.4]
        - [-0.062185, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 197.7 K, T_max: 525 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.0009674486, 0]
        - [1.359594e-05, 1]
        - [5.740966e-08, 2]
        - [-1.1909e-11, 3]
        - [-1.791568e-14, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [1.707698, 1.5]
        - [1.647666, 2]
        - [-0.360041, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 7.8866 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 430.64 K
      columns: [sigma, n]
      rows:
        - [0.0803, 0.928]
        - [0.0139, 1.57]
        - [-0.0114, 0.364]

checks:
  - given: {T: 291 K, p: 3.9 MPa}
    expect: {rho: 1394.071 kg/m3, h: 39.34266 kJ/kg, s: 0.1325043 kJ/(kg K), cp: 1.372988 kJ/(kg K), w: 928.1004 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 384 K, p: 1.7 MPa}
    expect: {rho: 38.93261 kg/m3, h: 448.2752 kJ/kg, s: 1.322921 kJ/(kg K), cp: 0.8580010 kJ/(kg K), w: 229.4428 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 516 K, p: 16 MPa}
    expect: {rho: 396.6490 kg/m3, h: 441.3293 kJ/kg, s: 1.096346 kJ/(kg K), cp: 1.791635 kJ/(kg K), w: 253.6420 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 291 K, q: 0}
    expect: {p: 306.6631 kPa, rho: 1386.832 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 291 K, q: 0}
    expect: {surface_tension: 23.0435 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: MD4M
aliases: [Tetradecamethylhexasiloxane]
formula: C14H42O5Si6
cas: 107-52-8
coolprop_name: MD4M
inchikey: ADANNTOYRVPQLJ-UHFFFAOYSA-N
formulation: thol-2019
default: true
source: >-
  M. Thol, M. A. Javed, E. Baumhögger, R. Span and J. Vrabec, Ind. Eng. Chem. Res. 58 (2019) 9617-9635,
  doi:10.1021/acs.iecr.9b00608
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C14H42O5Si6/c1-20(2,3)15-22(7,8)17-24(11,12)19-25(13,14)18-23(9,10)16-21(4,5)6/h1-14H3
  smiles: C[Si](C)(C)O[Si](C)(C)O[Si](C)(C)O[Si](C)(C)O[Si](C)(C)O[Si](C)(C)C
  refprop_name: MD4M

molar_mass: 458.99328 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 653.2 K, rho: 0.57 mol/dm3}
range: {T_min: 214.15 K, T_max: 655 K, p_max: 125 MPa}

ideal:
  - type: lead
    a1: 88.1018724544935
    a2: -39.5537611891887
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [97.16, 610 K]
      - [69.73, 2480 K]
      - [38.43, 6400 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.053362183, 4, 1]
      - [2.8527871, 1, 0.3]
      - [-3.8108356, 1, 0.68]
      - [-0.95254215, 2, 0.913]
      - [0.44739021, 3, 0.434]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-2.5194015, 1, 2.33, 2]
      - [-1.2945338, 3, 2.7, 2]
      - [0.43538523, 2, 0.61, 1]
      - [-0.92015738, 2, 2.12, 2]
      - [-0.054299195, 7, 1.121, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [4.6112643, 1, 1.13, 0.81, 0.526, 0.977, 1.34]
      - [-0.7391977, 3, 2.55, 0.892, 0.72, 0.65, 1.19]
      - [-0.14001997, 2, 2.59, 0.82, 0.056, 1.06, 1.68]
      - [-1.8085327, 2, 1.07, 0.847, 1.3, 0.659, 0.86]
      - [-0.58630821, 1, 0.7, 17.3, 700, 0.92, 1.108]

reference_fluid: n-dodecane:lemmon-huber-2004
viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 214.15 K, T_max: 655 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [7.081478e-07, 0]
        - [9.953434e-09, 1]
        - [1.894918e-11, 2]
        - [-2.073743e-14, 3]
        - [7.045575e-18, 4]
    - model: entropy-viscosity
      xi: 1.1733
      columns: [n, k]
      rows:
        - [0.220249, 1.8]
        - [-0.070232, 2.4]
        - [0.011963, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  # Probably as poor as D5.
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is n-dodecane's
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 214.15 K, T_max: 655 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.004974525, 0]
        - [4.975794e-05, 1]
        - [-4.860153e-08, 2]
        - [1.480493e-10, 3]
        - [-9.586053e-14, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 0.82856 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 653.2 K
      columns: [sigma, n]
      rows:
        - [0.040798, 1.3323]

checks:
  - given: {T: 390 K, p: 0.41 MPa}
    expect: {rho: 797.9554 kg/m3, h: -293.8492 kJ/kg, s: -0.6406303 kJ/(kg K), cp: 1.915937 kJ/(kg K), w: 692.9630 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 565 K, p: 0.098 MPa}
    expect: {rho: 10.52416 kg/m3, h: 160.9811 kJ/kg, s: 0.2991737 kJ/(kg K), cp: 2.003356 kJ/(kg K), w: 92.42841 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 655 K, p: 1.7 MPa}
    expect: {rho: 462.3009 kg/m3, h: 281.8835 kJ/kg, s: 0.4706416 kJ/(kg K), cp: 2.476746 kJ/(kg K), w: 142.4475 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 390 K, q: 0}
    expect: {p: 0.7839770 kPa, rho: 796.9681 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 390 K, q: 0}
    expect: {surface_tension: 12.1535 mN/m}
    source: computed with CoolProp 8.1.0

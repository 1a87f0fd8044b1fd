# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: tetrahydrofuran
aliases: [THF]
formula: C4H8O
cas: 109-99-9
coolprop_name: Tetrahydrofuran
inchikey: WYURNTSHIVDZCO-UHFFFAOYSA-N
formulation: fiedler-2023
default: true
source: >-
  F. Fiedler, J. Karog, E. W. Lemmon and M. Thol, Int. J. Thermophys. 44 (2023) 153, doi:10.1007/s10765-023-03258-3
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C4H8O/c1-2-4-5-3-1/h1-4H2
  smiles: C1CCOC1

molar_mass: 72.10572 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 540.2 K, rho: 4.4 mol/dm3}
range: {T_min: 164.76 K, T_max: 600 K, p_max: 600 MPa}

ideal:
  - type: lead
    a1: -1.38409803793207
    a2: 2.91973647056971
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [18.2, 1460 K]
      - [11.394, 3461 K]
      - [1.05, 11000 K]
      - [2.37, 517 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.04386, 4, 1]
      - [0.766, 1, 0.12]
      - [-1.2355036286776, 1, 0.94]
      - [-0.6899995453364, 2, 1.111]
      - [0.201742, 3, 0.41]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.7603, 1, 2.25, 2]
      - [-0.3754, 3, 2.77, 2]
      - [0.5317, 2, 0.88, 1]
      - [-0.0354, 2, 2.71, 2]
      - [-0.02196, 7, 0.85, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.0399, 1, 0.87, 1.88, 2.5, 1, 0.85]
      - [-0.0112, 2, 1, 25, 900, 0.93, 1.08]
      - [-0.4165, 3, 1.035, 0.85, 0.8, 0.59, 1.34]
      - [0.6293, 2, 0.95, 0.81, 0.79, 0.73, 1.33]
      - [-0.03702, 1, 2.26, 0.86, 1.3, 0.56, 1.38]

viscosity:
  unit: uPa s
  source: >-
    S. G. Sotiriadou, E. Ntonti, M. J. Assael, K. D. Antoniadis and M. L. Huber, Int. J. Thermophys. 45 (2024) 123,
    doi:10.1007/s10765-024-03415-2
  # Denser, the cold liquid's viscosity would fall as it is compressed.
  physical: {rho_max: 1060 kg/m3}
  parts:
    - model: rational
      T_reducing: 540.2 K
      numerator:
        columns: [c, k]
        rows:
          - [0.686304, 0]
          - [11.1787, 1]
          - [-0.638708, 2]
          - [13.5305, 3]
          - [-0.739109, 4]
      denominator:
        columns: [c, k]
        rows:
          - [0.983801, 0]
          - [-0.402682, 1]
          - [1, 2]
    - model: rainwater-friend
      epsilon: 428.92 K
      sigma: 0.494 nm
      columns: [k, b]
      rows:
        - [0, -19.572881]
        - [-0.25, 219.73999]
        - [-0.5, -1015.3226]
        - [-0.75, 2471.01251]
        - [-1, -3375.1717]
        - [-1.25, 2491.6597]
        - [-1.5, -787.26086]
        - [-2.5, 14.085455]
        - [-5.5, -0.34664158]
    - model: hard-sphere-series
      T_reducing: 540.2 K
      rho_reducing: 317.265168 kg/m3
      columns: [c, d, k]
      rows:
        - [-7.84462985, 0, 0]
        - [11.030973567, 0, 1]
        - [-1.5885914893, 1, 0]
      numerator:
        columns: [c, k]
        rows:
          - [96.193104071, 0]
          - [33.039653165, 1]
      denominator:
        columns: [c, d]
        rows:
          - [11.207063543, 0]
          - [-6.693194542, 1]
          - [1, 2]

conductivity:
  unit: mW/(m K)
  source: >-
    S. G. Sotiriadou, E. Ntonti, M. J. Assael, K. D. Antoniadis and M. L. Huber, Int. J. Thermophys. 45 (2024) 123,
    doi:10.1007/s10765-024-03415-2
  parts:
    - model: rational
      T_reducing: 540.2 K
      numerator:
        columns: [c, k]
        rows:
          - [-1.94973, 0]
          - [19.5154, 1]
          - [-63.3241, 2]
          - [87.1979, 3]
          - [12.5447, 4]
          - [-7.42725, 5]
          - [0.933011, 6]
      denominator:
        columns: [c, k]
        rows:
          - [0.0360636, 0]
          - [0.13434, 1]
          - [1, 2]
    - model: density-series
      T_reducing: 540.2 K
      rho_reducing: 317.265168 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 13.7024, 7.67387]
        - [2, 41.7645, -49.1144]
        - [3, -44.2346, 57.9725]
        - [4, 19.8436, -28.4934]
        - [5, -2.78328, 4.95863]
  crossover:
    model: olchowy-sengers
    xi0: 0.207 nm
    Gamma: 0.057
    qD: 0.599 nm
    T_ref: 810.3 K
    pc: 5.3045 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

checks:
  - given: {T: 315 K, p: 2.7 MPa}
    expect: {rho: 865.8278 kg/m3, h: -42.39358 kJ/kg, s: -0.1389777 kJ/(kg K), cp: 1.782365 kJ/(kg K), w: 1211.765 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 465 K, p: 0.89 MPa}
    expect: {rho: 18.45743 kg/m3, h: 589.8450 kJ/kg, s: 1.423731 kJ/(kg K), cp: 1.814729 kJ/(kg K), w: 218.1889 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 600 K, p: 11 MPa}
    expect: {rho: 377.2263 kg/m3, h: 672.0370 kJ/kg, s: 1.391910 kJ/(kg K), cp: 3.745069 kJ/(kg K), w: 206.2480 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 315 K, q: 0}
    expect: {p: 43.26347 kPa, rho: 863.2170 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 315 K, p: 2.7 MPa}
    expect: {viscosity: 402.041 uPa s, conductivity: 144.458 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 465 K, p: 0.89 MPa}
    expect: {viscosity: 14.7708 uPa s, conductivity: 31.8433 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 600 K, p: 11 MPa}
    expect: {viscosity: 55.6078 uPa s, conductivity: 78.7077 mW/(m K)}
    source: computed with CoolProp 8.1.0

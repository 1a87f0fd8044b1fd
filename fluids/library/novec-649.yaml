# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: novec-649
aliases: [Novec1230]
formula: C6F12O
cas: 756-13-8
coolprop_name: Novec649
inchikey: RMLFHPWPTXWZNJ-UHFFFAOYSA-N
formulation: mclinden-2015
default: true
source: >-
  M. O. McLinden, R. A. Perkins, E. W. Lemmon and T. J. Fortin, J. Chem. Eng. Data 60 (2015) 3646-3659,
  doi:10.1021/acs.jced.5b00623
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C6F12O/c7-2(4(10,11)12,5(13,14)15)1(19)3(8,9)6(16,17)18
  smiles: C(=O)(C(C(F)(F)F)(C(F)(F)F)F)C(C(F)(F)F)(F)F
  refprop_name: NOVEC649

molar_mass: 316.0438 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 441.81 K, rho: 1.92 mol/dm3}
range: {T_min: 165 K, T_max: 500 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: -30.6610503233
    a2: 6.8305296372
    a3: 29.8
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [29.8, 1940 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.05623648, 4, 1]
      - [2.973616, 1, 0.25]
      - [-6.12697, 1, 0.793]
      - [3.44024, 1, 1.16]
      - [1.451737, 2, 0.75]
      - [-2.837857, 2, 1.09]
      - [0.2077767, 3, 0.75]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [2.168307, 2, 1.3, 1]
      - [-2.124648, 1, 2.25, 2]
      - [-1.296704, 2, 1.9, 2]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-1.010569, 1, 0.88, 0.32, 0.12, 1.16, 1.1]
      - [2.701505, 1, 1.63, 1.32, 0.83, 0.793, 1.04]
      - [0.8167202, 2, 1.3, 1.35, 0.19, 1.13, 1.15]
      - [-1.814579, 2, 2, 1.48, 0.95, 0.527, 0.9]
      - [0.2075389, 3, 1.15, 0.51, 0.1, 1.19, 0.8]
      - [-1.009347, 3, 1.66, 1.3, 0.11, 0.83, 1.2]
      - [-0.04848043, 1, 1.5, 5.15, 65, 0.82, 1.19]

viscosity:
  unit: uPa s
  source: C. Wen, X. Meng, M. L. Huber and J. Wu, J. Chem. Eng. Data 62 (2017) 3603-3609, doi:10.1021/acs.jced.7b00572
  parts:
    - model: chapman-enskog
      C: 0.412899
      # C already holds the root of the molar mass.
      molar_mass: 1 g/mol
      epsilon: 350.84 K
      sigma: 0.6509 nm
      integral: full
    - model: rainwater-friend
      epsilon: 350.84 K
      volume: 0.166071 dm3/mol
      columns: [k, b]
      rows:
        - [0, -19.572881]
        - [-0.25, 219.73999]
        - [-0.5, -1015.3226]
        - [-0.75, 2471.0125]
        - [-1, -3375.1717]
        - [-1.25, 2491.6597]
        - [-1.5, -787.26086]
        - [-2.5, 14.085455]
        - [-5.5, -0.34664158]
    - model: hard-sphere-series
      T_reducing: 441.81 K
      rho_reducing: 1920 mol/m3
      columns: [c]
      rows:
        - [22.0057]
      numerator:
        columns: [c]
        rows:
          - [231.063]
      denominator:
        columns: [c, d, k]
        rows:
          - [0.423359, 0, 0]
          - [-0.122057, 1, 0]
          - [18.461, 0, 1]
          - [-11.1393, 1, 1]
          - [1.67777, 2, 1]

conductivity:
  unit: mW/(m K)
  source: >-
    R. A. Perkins, M. L. Huber and M. J. Assael, J. Chem. Eng. Data 63 (2018) 2783-2789, doi:10.1021/acs.jced.8b00132
  parts:
    - model: rational
      T_reducing: 441.81 K
      numerator:
        columns: [c, k]
        rows:
          - [1.54022, 0]
          - [-15.0745, 1]
          - [49.0451, 2]
          - [-60.7192, 3]
          - [46.2647, 4]
          - [-3.16935, 5]
      denominator:
        columns: [c, k]
        rows:
          - [-0.211741, 0]
          - [1.16696, 1]
          - [-1.15574, 2]
          - [1, 3]
    - model: density-series
      T_reducing: 441.81 K
      rho_reducing: 606.81 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -23.4542, 15.8544]
        - [2, 41.8017, -33.4181]
        - [3, -27.4745, 28.2766]
        - [4, 9.32188, -10.3009]
        - [5, -1.11766, 1.47852]
  crossover:
    model: olchowy-sengers
    xi0: 0.251 nm
    Gamma: 0.061
    qD: 0.334 nm
    T_ref: 662.715 K
    pc: 1.86902658 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

uncertainty:
  - method: region
    property: viscosity
    value: 2 %
    phase: liquid
    T_min: 240 K
    T_max: 400 K
    p_max: 40 MPa
    source: Wen et al. (2017), abstract

checks:
  - given: {T: 276 K, p: 0.93 MPa}
    expect: {rho: 1670.577 kg/m3, h: 203.4029 kJ/kg, s: 1.010397 kJ/(kg K), cp: 1.090635 kJ/(kg K), w: 580.5698 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 386 K, p: 0.3 MPa}
    expect: {rho: 32.81955 kg/m3, h: 398.4315 kJ/kg, s: 1.588169 kJ/(kg K), cp: 0.9736335 kJ/(kg K), w: 92.43221 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 500 K, p: 3.7 MPa}
    expect: {rho: 540.3153 kg/m3, h: 483.8253 kJ/kg, s: 1.735148 kJ/(kg K), cp: 1.460920 kJ/(kg K), w: 77.49183 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 276 K, q: 0}
    expect: {p: 14.44850 kPa, rho: 1667.160 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 276 K, p: 0.93 MPa}
    expect: {viscosity: 895.069 uPa s, conductivity: 62.1710 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 386 K, p: 0.3 MPa}
    expect: {viscosity: 17.3693 uPa s, conductivity: 17.9154 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 500 K, p: 3.7 MPa}
    expect: {viscosity: 59.4164 uPa s, conductivity: 34.1407 mW/(m K)}
    source: computed with CoolProp 8.1.0

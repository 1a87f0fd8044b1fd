# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: benzene
aliases: [C6H6]
formula: C6H6
cas: 71-43-2
coolprop_name: Benzene
inchikey: UHOVQNZJYSORNB-UHFFFAOYSA-N
formulation: thol-2012
default: true
source: M. Thol, E. W. Lemmon and R. Span, High Temperatures-High Pressures 41 (2012) 81-97
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C6H6/c1-2-4-6-5-3-1/h1-6H
  smiles: c1ccccc1
  refprop_name: BENZENE

molar_mass: 78.1118 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 562.02 K, rho: 3.902 mol/dm3}
range: {T_min: 278.674 K, T_max: 725 K, p_max: 500 MPa}

ideal:
  - type: lead
    a1: -0.6740687105
    a2: 2.5560188958
    a3: 2.94645
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [7.36374, 4116 K]
      - [18.649, 1511 K]
      - [4.01834, 630 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-2.8421709430404e-12, 0]
      - [4.99600884354027e-11, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.03513062, 4, 1]
      - [2.229707, 1, 0.3]
      - [-3.100459, 1, 0.744]
      - [-0.5763224, 2, 1.174]
      - [0.2504179, 3, 0.68]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.7049091, 1, 2.5, 2]
      - [-0.1393433, 3, 3.67, 2]
      - [0.8319673, 2, 1.26, 1]
      - [-0.3310741, 2, 2.6, 2]
      - [-0.02793578, 7, 0.95, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.7087408, 1, 1, 1.032, 1.867, 0.7289, 1.118]
      - [-0.3723906, 1, 2.47, 1.423, 1.766, 0.9074, 0.6392]
      - [-0.06267414, 3, 3.35, 1.071, 1.824, 0.7655, 0.6536]
      - [-0.86295, 3, 0.75, 14.35, 297.5, 0.8711, 1.164]

viscosity:
  unit: uPa s
  source: >-
    S. Avgeri, M. J. Assael, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 43 (2014) 033103,
    doi:10.1063/1.4892935
  range: {T_max: 675 K, p_max: 300 MPa}
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 995 kg/m3, rho_max_hot: 1270 kg/m3}
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 412 K
      sigma: 0.54 nm
      molar_mass: 78.11184 g/mol
      columns: [a, i]
      rows:
        - [0.234018, 0]
        - [-0.476136, 1]
        - [-0.015269, 3]
    - model: rainwater-friend
      epsilon: 412 K
      sigma: 0.54 nm
      avogadro: 6.02214129e23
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
      T_reducing: 562.02 K
      rho_reducing: 304.792 kg/m3
      columns: [c, d]
      rows:
        - [-9.98945, 2]
      numerator:
        columns: [c, d]
        rows:
          - [86.0626, 1]
      denominator:
        columns: [c, d, k]
        rows:
          - [2.74872, 0, 0]
          - [1.1113, 0, 1]
          - [-1, 1, 0]
    - model: hard-sphere-series
      T_reducing: 562.02 K
      rho_reducing: 304.792 kg/m3
      numerator:
        columns: [c, d]
        rows:
          - [-134.133, 1]
          - [-352.473, 2]
      denominator:
        columns: [c, d]
        rows:
          - [6.60989, 0]
          - [88.4174, 2]

conductivity:
  unit: mW/(m K)
  source: >-
    M. J. Assael, E. Mihailidou, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 41 (2012) 043102-1:9,
    doi:10.1063/1.4755781
  range: {T_max: 725 K, p_max: 500 MPa}
  parts:
    - model: rational
      T_reducing: 562.02 K
      numerator:
        columns: [c, k]
        rows:
          - [101.404, 0]
          - [-521.44, 1]
          - [868.266, 2]
      denominator:
        columns: [c, k]
        rows:
          - [1, 0]
          - [9.714, 1]
          - [1.467, 2]
    - model: density-series
      T_reducing: 562.02 K
      rho_reducing: 304.7922436 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 28.2489, -11.9268]
        - [2, -77.3415, 83.3389]
        - [3, 71.4001, -89.8176]
        - [4, -23.6798, 36.3025]
        - [5, 3.00875, -4.90052]
  crossover:
    model: olchowy-sengers
    xi0: 0.216 nm
    Gamma: 0.0569
    qD: 0.62 nm
    T_ref: 843.03 K
    pc: 4.894 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 562.02 K
      columns: [sigma, n]
      rows:
        - [0.07298, 1.232]
        - [-0.0007802, 0.8635]
        - [-0.0001756, 0.3065]

checks:
  - given: {T: 392 K, p: 2.5 MPa}
    expect: {rho: 772.1663 kg/m3, h: 77.75559 kJ/kg, s: 0.2006323 kJ/(kg K), cp: 2.034530 kJ/(kg K), w: 903.9032 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 505 K, p: 1.2 MPa}
    expect: {rho: 25.75018 kg/m3, h: 609.0038 kJ/kg, s: 1.373732 kJ/(kg K), cp: 1.939632 kJ/(kg K), w: 210.3554 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 674 K, p: 9.8 MPa}
    expect: {rho: 225.7867 kg/m3, h: 847.1527 kJ/kg, s: 1.617169 kJ/(kg K), cp: 3.062828 kJ/(kg K), w: 198.7810 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 392 K, q: 0}
    expect: {p: 291.8310 kPa, rho: 768.3755 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 300 K, rho: 0}
    expect: {viscosity: 7.625 uPa s}
    source: Avgeri et al., J. Phys. Chem. Ref. Data 43 (2014) 033103
  - given: {T: 400 K, rho: 0}
    expect: {viscosity: 10.102 uPa s}
    source: Avgeri et al., J. Phys. Chem. Ref. Data 43 (2014) 033103
  - given: {T: 550 K, rho: 0}
    expect: {viscosity: 13.790 uPa s}
    source: Avgeri et al., J. Phys. Chem. Ref. Data 43 (2014) 033103
  - given: {T: 400 K, rho: 760 kg/m3}
    expect: {viscosity: 211.74 uPa s}
    source: Avgeri et al., J. Phys. Chem. Ref. Data 43 (2014) 033103
  - given: {T: 550 K, rho: 500 kg/m3}
    expect: {viscosity: 60.511 uPa s}
    source: Avgeri et al., J. Phys. Chem. Ref. Data 43 (2014) 033103
  - given: {T: 500 K, rho: 2 kg/m3}
    expect: {conductivity: 30.174 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 41 (2012) 043102
  - given: {T: 392 K, q: 0}
    expect: {surface_tension: 16.3300 mN/m}
    source: computed with CoolProp 8.1.0

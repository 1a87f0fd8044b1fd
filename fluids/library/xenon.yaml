# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: xenon
aliases: [Xe]
formula: Xe
cas: 7440-63-3
coolprop_name: Xenon
inchikey: FHNFHKCVQCLJFQ-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/Xe
  smiles: '[Xe]'
  refprop_name: XENON

molar_mass: 131.293 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 289.733 K, rho: 8.4 mol/dm3}
range: {T_min: 161.4 K, T_max: 750 K, p_max: 700 MPa}

ideal:
  - type: lead
    a1: -3.8227178129
    a2: 3.8416395351
    a3: 1.5

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.83115, 1, 0.25]
      - [-2.3553, 1, 1.125]
      - [0.53904, 1, 1.5]
      - [0.014382, 2, 1.375]
      - [0.066309, 3, 0.25]
      - [0.00019649, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.14996, 2, 0.625, 1]
      - [-0.035319, 5, 1.75, 1]
      - [-0.15929, 1, 3.625, 2]
      - [-0.027521, 4, 3.625, 2]
      - [-0.023305, 3, 14.5, 3]
      - [0.0086941, 4, 12, 3]

viscosity:
  unit: uPa s
  source: >-
    D. Velliadou, K. A. Tasidou, K. D. Antoniadis, M. J. Assael, R. A. Perkins and M. L. Huber, Int. J. Thermophys. 42
    (2021) 74, doi:10.1007/s10765-021-02818-9; D. Velliadou, K. A. Tasidou, K. D. Antoniadis, M. J. Assael, R. A.
    Perkins and M. L. Huber, Int. J. Thermophys. 44 (2023), doi:10.1007/s10765-023-03175-5
  range: {T_max: 750 K, p_max: 86 MPa}
  physical: {T_max: 750 K, p_max: 700 MPa}
  parts:
    - model: logarithmic-series
      value: 23.0183
      T0: 298.15 K
      columns: [a, i]
      rows:
        - [0.9652514, 1]
        - [-0.05237199, 2]
        - [-0.06758414, 3]
        - [0.02855787, 4]
        - [0.01002789, 5]
        - [-0.009639621, 6]
        - [0.00132977, 7]
        - [0.001114305, 8]
        - [-0.0005992234, 9]
        - [0.0001224218, 10]
        - [-9.584978e-6, 11]
    - model: rainwater-friend
      epsilon: 250 K
      sigma: 0.396 nm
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
      T_reducing: 289.733 K
      rho_reducing: 8400 mol/m3
      columns: [c, d, k]
      rows:
        - [1, 0, 1]
        - [1.396328251, 4, 1]
        - [0.0005418871011, 12, -1]
        - [4.478809952, 0, -2]
        - [24.91698858, 1, -2]

conductivity:
  unit: mW/(m K)
  source: >-
    D. Velliadou, M. J. Assael, K. D. Antoniadis and M. L. Huber, Int. J. Thermophys. 42 (2021) 51,
    doi:10.1007/s10765-021-02803-2
  range: {T_max: 606 K, p_max: 400 MPa}
  physical: {T_max: 750 K, p_max: 700 MPa}
  parts:
    - model: logarithmic-series
      value: 5.4666
      T0: 298.15 K
      columns: [a, i]
      rows:
        - [0.96552, 1]
        - [-0.0512353, 2]
        - [-0.0670913, 3]
        - [0.0288938, 4]
        - [0.00925546, 5]
        - [-0.00972175, 6]
        - [0.00169364, 7]
        - [0.000996803, 8]
        - [-0.000610466, 9]
        - [0.000133327, 10]
        - [-1.09858e-5, 11]
    - model: density-series
      T_reducing: 289.733 K
      rho_reducing: 8400 mol/m3
      columns: [i, b1, b2]
      rows:
        - [1, 6.94552, -0.0732747]
        - [2, 8.76111, -2.68366]
        - [3, -11.99, 5.63598]
        - [4, 6.84476, -3.14076]
        - [5, -1.02229, 0.605394]
  crossover:
    model: olchowy-sengers
    xi0: 0.182 nm
    Gamma: 0.058
    qD: 0.479 nm
    T_ref: 434.6 K
    pc: 5.842 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 289.733 K
      columns: [sigma, n]
      rows:
        - [-0.11538, 1.0512]
        - [0.16598, 1.098]

checks:
  - given: {T: 291 K, rho: 8 mol/dm3}
    expect: {p: 5986.014 kPa, cv: 28.692 J/(mol K), cp: 3063.309 J/(mol K), w: 125.648 m/s}
    source: Lemmon and Span (2006), Table 10, as the library pychemqt quotes it
  - given: {T: 213 K, p: 2.9 MPa}
    expect: {rho: 2610.623 kg/m3, h: 17.27092 kJ/kg, s: 0.08639638 kJ/(kg K), cp: 0.3671478 kJ/(kg K), w: 512.7319 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 264 K, p: 1.7 MPa}
    expect: {rho: 118.6371 kg/m3, h: 105.2144 kJ/kg, s: 0.4608951 kJ/(kg K), cp: 0.2250033 kJ/(kg K), w: 155.9930 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 347 K, p: 12 MPa}
    expect: {rho: 1004.148 kg/m3, h: 86.27509 kJ/kg, s: 0.3138867 kJ/(kg K), cp: 0.6265301 kJ/(kg K), w: 195.4870 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 213 K, q: 0}
    expect: {p: 831.4110 kPa, rho: 2590.340 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 213 K, p: 2.9 MPa}
    expect: {viscosity: 245.788 uPa s, conductivity: 53.8191 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 264 K, p: 1.7 MPa}
    expect: {viscosity: 21.9628 uPa s, conductivity: 5.71064 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 347 K, p: 12 MPa}
    expect: {viscosity: 50.8908 uPa s, conductivity: 16.4159 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 213 K, q: 0}
    expect: {surface_tension: 10.0438 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R161
aliases: [Fluoroethane]
formula: C2H5F
cas: 353-36-6
coolprop_name: R161
inchikey: UHCBBWUQDAVSMS-UHFFFAOYSA-N
formulation: wu-zhou-2012
default: true
source: J. Wu and Y. Zhou, Int. J. Thermophys. 33 (2012) 220-234, doi:10.1007/s10765-011-1151-3
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H5F/c1-2-3/h2H2,1H3
  smiles: CCF
  refprop_name: R161
  gwp100: 10

molar_mass: 48.0595 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 375.25 K, rho: 6.28 mol/dm3}
range:
  T_min: 130 K
  T_max: 450 K
  # The source's 5 MPa lies just under the critical pressure, which the saturation line has to reach.
  p_max: 5.02 MPa

ideal:
  - type: lead
    a1: -6.9187
    a2: 5.4788
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.059, 420 K]
      - [9.253, 1548 K]
      - [6.088, 3882 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [4.21805657510139e-5, 0]
      - [-4.5424171382829e-6, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.511, 1, 0.37]
      - [-2.3, 1, 0.97]
      - [-0.457, 2, 1.14]
      - [0.1683, 3, 0.744]
      - [0.04133, 4, 1]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.62187, 2, 1.26, 1]
      - [-0.0265, 7, 1, 1]
      - [-1.03, 1, 1.8, 2]
      - [-0.285, 2, 3, 2]
      - [-0.476, 3, 2.25, 2]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.82, 1, 1, 0.96, 2.7, 0.683, 0.9]
      - [-0.3532, 1, 1.2, 1.35, 5.2, 0.892, 0.69]
      - [-0.116, 3, 5.3, 1.26, 3.9, 0.785, 0.67]
      - [-0.0220583, 3, 1, 1.23, 4.7, 1.33, 0.67]
      - [-1.63148, 3, 4, 16.8, 413, 0.86, 1.15]

viscosity:
  unit: uPa s
  source: >-
    Ch. M. Tsolakidou, M. J. Assael, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 46 (2017) 023103,
    doi:10.1063/1.4983027
  parts:
    - model: chapman-enskog
      C: 0.14805732
      # C already holds the root of the molar mass.
      molar_mass: 1 g/mol
      epsilon: 320.39 K
      sigma: 0.4457 nm
      columns: [a, i]
      rows:
        - [0.2413, 0]
        - [-0.45, 1]
    - model: rainwater-friend
      epsilon: 320.39 K
      volume: 0.0533186 dm3/mol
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
      T_reducing: 375.25 K
      rho_reducing: 6283.9 mol/m3
      columns: [c, d, k]
      rows:
        - [-10.28373, 0, 0]
        - [7.65563, 1, 0]
        - [4.842, 0, 2]
        - [0.42223, 4, 0]
      numerator:
        columns: [c, d, k]
        rows:
          - [64.34983, 1, 0]
          - [64.34983, 0, 1]
      denominator:
        columns: [c, d, k]
        rows:
          - [10.99213, 0, 2]
          - [-1, 2, 2]

conductivity:
  unit: mW/(m K)
  source: >-
    Ch. M. Tsolakidou, M. J. Assael, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 46 (2017) 023103,
    doi:10.1063/1.4983027
  # Colder, the vapour would conduct less than its molecules' translation alone allows.
  physical: {T_min: 188 K, T_min_liquid: 130 K}
  parts:
    - model: rational
      T_reducing: 375.25 K
      numerator:
        columns: [c, k]
        rows:
          - [7.96804, 0]
          - [-12.5874, 1]
          - [-26.3743, 2]
          - [16.9894, 3]
          - [127.545, 4]
          - [-32.548, 5]
      denominator:
        columns: [c, k]
        rows:
          - [5.406, 0]
          - [-18.8331, 1]
          - [24.868, 2]
          - [-9.14139, 3]
          - [1, 4]
    - model: density-series
      T_reducing: 375.25 K
      rho_reducing: 302.001 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -8.41553, 7.41456]
        - [2, -39.7744, 44.0586]
        - [3, 106.179, -81.9833]
        - [4, -53.2351, 37.6052]
        - [5, 8.23094, -4.90293]
  crossover:
    model: olchowy-sengers
    xi0: 0.183 nm
    Gamma: 0.055
    qD: 0.3104 nm
    T_ref: 562.875 K
    pc: 5.01 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 375.3 K
      columns: [sigma, n]
      rows:
        - [0.05385, 1.111]

checks:
  - given: {T: 228 K, p: 2.5 MPa}
    expect: {rho: 831.0457 kg/m3, h: 110.2868 kJ/kg, s: 0.6311919 kJ/(kg K), cp: 1.935747 kJ/(kg K), w: 1158.671 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 326 K, p: 0.92 MPa}
    expect: {rho: 18.41384 kg/m3, h: 638.0412 kJ/kg, s: 2.469448 kJ/(kg K), cp: 1.523514 kJ/(kg K), w: 233.3648 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 450 K, p: 4.5 MPa}
    expect: {rho: 70.78640 kg/m3, h: 795.8181 kJ/kg, s: 2.643565 kJ/(kg K), cp: 2.014293 kJ/(kg K), w: 254.8074 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 228 K, q: 0}
    expect: {p: 70.52576 kPa, rho: 828.4225 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 228 K, p: 2.5 MPa}
    expect: {viscosity: 283.350 uPa s, conductivity: 159.017 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 326 K, p: 0.92 MPa}
    expect: {viscosity: 10.5786 uPa s, conductivity: 19.0355 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 450 K, p: 4.5 MPa}
    expect: {viscosity: 16.6679 uPa s, conductivity: 36.5267 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 228 K, q: 0}
    expect: {surface_tension: 19.0513 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: water
aliases: [H2O, R718]
formula: H2O
cas: 7732-18-5
coolprop_name: Water
inchikey: XLYOFNOQVPJJNP-UHFFFAOYSA-N
formulation: iapws-95
default: true
source: IAPWS R6-95; W. Wagner and A. Pruß, J. Phys. Chem. Ref. Data 31 (2002) 387-535, doi:10.1063/1.1461829
notes: >-
  The liquid is computed down to its melting line, and also at 273.15 K, though that is 0.01 K under the triple point.
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/H2O/h1H2
  smiles: O
  refprop_name: WATER
  safety_class: A1

molar_mass: 18.015268 g/mol
gas_constant: 0.46151805 kJ/(kg K)
reducing: {T: 647.096 K, rho: 322 kg/m3}
range: {T_min: 273.16 K, T_max: 2000 K, p_max: 1000 MPa, T_triple: 273.16 K, T_allowance: 0.01 K}

ideal:
  - type: lead
    a1: -8.3204464837497
    a2: 6.6832105275932
    a3: 3.00632
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [0.012436, 1.28728967]
      - [0.97315, 3.53734222]
      - [1.2795, 7.74073708]
      - [0.96956, 9.24437796]
      - [0.24873, 27.5075105]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.012533547935523, 1, -0.5]
      - [7.8957634722828, 1, 0.875]
      - [-8.7803203303561, 1, 1]
      - [0.31802509345418, 2, 0.5]
      - [-0.26145533859358, 2, 0.75]
      - [-0.0078199751687981, 3, 0.375]
      - [0.0088089493102134, 4, 1]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.66856572307965, 1, 4, 1]
      - [0.20433810950965, 1, 6, 1]
      - [-6.6212605039687e-5, 1, 12, 1]
      - [-0.19232721156002, 2, 1, 1]
      - [-0.25709043003438, 2, 5, 1]
      - [0.16074868486251, 3, 4, 1]
      - [-0.040092828925807, 4, 2, 1]
      - [3.9343422603254e-7, 4, 13, 1]
      - [-7.5941377088144e-6, 5, 9, 1]
      - [0.00056250979351888, 7, 3, 1]
      - [-1.5608652257135e-5, 9, 4, 1]
      - [1.1537996422951e-9, 10, 11, 1]
      - [3.6582165144204e-7, 11, 4, 1]
      - [-1.3251180074668e-12, 13, 13, 1]
      - [-6.2639586912454e-10, 15, 1, 1]
      - [-0.10793600908932, 1, 7, 2]
      - [0.017611491008752, 2, 1, 2]
      - [0.22132295167546, 2, 9, 2]
      - [-0.40247669763528, 2, 10, 2]
      - [0.58083399985759, 3, 10, 2]
      - [0.0049969146990806, 4, 3, 2]
      - [-0.031358700712549, 4, 7, 2]
      - [-0.74315929710341, 4, 10, 2]
      - [0.4780732991548, 5, 10, 2]
      - [0.020527940895948, 6, 6, 2]
      - [-0.13636435110343, 6, 10, 2]
      - [0.014180634400617, 7, 10, 2]
      - [0.0083326504880713, 9, 1, 2]
      - [-0.029052336009585, 9, 2, 2]
      - [0.038615085574206, 9, 3, 2]
      - [-0.020393486513704, 9, 4, 2]
      - [-0.0016554050063734, 9, 8, 2]
      - [0.0019955571979541, 10, 6, 2]
      - [0.00015870308324157, 10, 9, 2]
      - [-1.638856834253e-5, 12, 8, 2]
      - [0.043613615723811, 3, 16, 3]
      - [0.034994005463765, 4, 22, 3]
      - [-0.076788197844621, 4, 23, 3]
      - [0.022446277332006, 5, 23, 3]
      - [-6.2689710414685e-5, 14, 10, 4]
      - [-5.5711118565645e-10, 3, 50, 6]
      - [-0.19905718354408, 6, 44, 6]
      - [0.31777497330738, 6, 46, 6]
      - [-0.11841182425981, 6, 50, 6]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-31.306260323435, 3, 0, 20, 150, 1, 1.21]
      - [31.546140237781, 3, 1, 20, 150, 1, 1.21]
      - [-2521.3154341695, 3, 4, 20, 250, 1, 1.25]
  - type: non-analytic
    columns: [n, a, b, beta, A, B, C, D]
    rows:
      - [-0.14874640856724, 3.5, 0.85, 0.3, 0.32, 0.2, 28, 700]
      - [0.31806110878444, 3.5, 0.95, 0.3, 0.32, 0.2, 32, 800]

melting:
  # Ice Ih
  - model: simon-series
    source: IAPWS R14-08(2011)
    solid: below
    T_min: 251.165 K
    T_max: 273.16 K
    T0: 273.16 K
    p0: 611.657 Pa
    columns: [a, t]
    rows:
      - [-1195393.37, 3]
      - [-80818.3159, 25.75]
      - [-3338.2686, 103.75]
  # Ice III
  - model: simon-series
    source: IAPWS R14-08(2011)
    T_max: 256.164 K
    T0: 251.165 K
    p0: 208.566 MPa
    columns: [a, t]
    rows:
      - [0.299948, 60]
  # Ice V
  - model: simon-series
    source: IAPWS R14-08(2011)
    T_max: 273.31 K
    T0: 256.164 K
    p0: 350.1 MPa
    columns: [a, t]
    rows:
      - [1.18721, 8]
  # Ice VI
  - model: simon-series
    source: IAPWS R14-08(2011)
    T_max: 355 K
    T0: 273.31 K
    # CoolProp has 623.4, with two digits swapped.
    p0: 632.4 MPa
    columns: [a, t]
    rows:
      - [1.07476, 4.6]

immiscible: true

sublimation:  # of ice Ih
  model: ratio-series
  source: IAPWS R14-08(2011)
  T_min: 50 K
  T_max: 273.16 K
  volume: 19.65 cm3/mol
  T0: 273.16 K
  p0: 611.657 Pa
  columns: [a, t]
  rows:
    - [-21.2144006, 0.00333333333]
    - [27.3203819, 1.20666667]
    - [-6.1059813, 1.70333333]

viscosity:
  unit: uPa s
  source: >-
    IAPWS R12-08; M. L. Huber, R. A. Perkins, A. Laesecke, D. G. Friend, J. V. Sengers, M. J. Assael, I. M. Metaxa, E.
    Vogel, R. Mareš and K. Miyagawa, J. Phys. Chem. Ref. Data 38 (2009) 101-125, doi:10.1063/1.3088050
  # The outer limits of the source's range, which do not all hold together.
  range: {T_max: 1173.15 K, p_max: 1000 MPa}
  physical: {T_max: 2000 K, p_max: 1000 MPa}
  parts:
    - model: rational
      T_reducing: 647.096 K
      numerator:
        columns: [c, k]
        rows:
          - [100, 0.5]
      denominator:
        columns: [c, k]
        rows:
          - [1.67752, 0]
          - [2.20462, -1]
          - [0.6366564, -2]
          - [-0.241605, -3]
    - model: iapws-density-factor
      T_reducing: 647.096 K
      rho_reducing: 322 kg/m3
      columns: [i, j, c]
      rows:
        - [0, 0, 0.520094]
        - [0, 1, 0.222531]
        - [0, 2, -0.281378]
        - [0, 3, 0.161913]
        - [0, 4, -0.0325372]
        - [1, 0, 0.0850895]
        - [1, 1, 0.999115]
        - [1, 2, -0.906851]
        - [1, 3, 0.257399]
        - [2, 0, -1.08374]
        - [2, 1, 1.88797]
        - [2, 2, -0.772479]
        - [3, 0, -0.289555]
        - [3, 1, 1.26613]
        - [3, 2, -0.489837]
        - [3, 4, 0.0698452]
        - [3, 6, -0.00435673]
        - [4, 2, -0.25704]
        - [4, 5, 0.00872102]
        - [5, 1, 0.120573]
        - [5, 6, -0.000593264]
    - model: iapws-critical-factor
      rho_reducing: 322 kg/m3
      qC: 1.9 nm
      qD: 1.1 nm
      xi_series: 0.3817016416 nm
      T_ref: 970.644 K
      pc: 22.064 MPa

conductivity:
  unit: mW/(m K)
  source: >-
    IAPWS R15-11; M. L. Huber, R. A. Perkins, D. G. Friend, J. V. Sengers, M. J. Assael, I. N. Metaxa, K. Miyagawa, R.
    Hellmann and E. Vogel, J. Phys. Chem. Ref. Data 41 (2012) 033102-1:23, doi:10.1063/1.4738955
  # The outer limits of the source's range, which do not all hold together.
  range: {T_max: 1173.15 K, p_max: 1000 MPa}
  physical: {T_max: 2000 K, p_max: 1000 MPa}
  parts:
    - model: rational
      T_reducing: 647.096 K
      numerator:
        columns: [c, k]
        rows:
          - [1, 0.5]
      denominator:
        columns: [c, k]
        rows:
          - [0.002443221, 0]
          - [0.01323095, -1]
          - [0.006770357, -2]
          - [-0.003454586, -3]
          - [0.0004096266, -4]
    - model: iapws-density-factor
      T_reducing: 647.096 K
      rho_reducing: 322 kg/m3
      columns: [i, j, c]
      rows:
        - [0, 0, 1.60397357]
        - [0, 1, -0.646013523]
        - [0, 2, 0.111443906]
        - [0, 3, 0.102997357]
        - [0, 4, -0.0504123634]
        - [0, 5, 0.00609859258]
        - [1, 0, 2.33771842]
        - [1, 1, -2.78843778]
        - [1, 2, 1.53616167]
        - [1, 3, -0.463045512]
        - [1, 4, 0.0832827019]
        - [1, 5, -0.00719201245]
        - [2, 0, 2.19650529]
        - [2, 1, -4.54580785]
        - [2, 2, 3.55777244]
        - [2, 3, -1.40944978]
        - [2, 4, 0.275418278]
        - [2, 5, -0.0205938816]
        - [3, 0, -1.21051378]
        - [3, 1, 1.60812989]
        - [3, 2, -0.621178141]
        - [3, 3, 0.0716373224]
        - [4, 0, -2.720337]
        - [4, 1, 4.57586331]
        - [4, 2, -3.18369245]
        - [4, 3, 1.1168348]
        - [4, 4, -0.19268305]
        - [4, 5, 0.012913842]
  crossover:
    model: iapws
    T_reducing: 647.096 K
    rho_reducing: 322 kg/m3
    Lambda: 177.8514
    qD: 0.4 nm
    R: 0.46151805 kJ/(kg K)
    T_ref: 970.644 K
    pc: 22.064 MPa

surface_tension:
  unit: N/m
  source: IAPWS R1-76(2014), Revised Release on Surface Tension of Ordinary Water Substance
  parts:
    # 0.2358 x^1.256 (1 - 0.625 x), multiplied out.
    - model: critical-powers
      Tc: 647.096 K
      columns: [sigma, n]
      rows:
        - [0.2358, 1.256]
        - [-0.147375, 2.256]

uncertainty:
  - method: region
    property: rho
    value: 0.001 %
    phase: liquid
    T_max: 423 K
    p_max: 10 MPa
    excluding: critical-region
    coverage: unstated
    source: Wagner and Pruß (2002), as the NIST WebBook quotes it
  # The next four are said to grow at high T or p, without limits; they are kept to those of the first.
  - method: region
    property: w cp
    value: 0.1 %
    phase: liquid
    T_max: 423 K
    p_max: 10 MPa
    coverage: unstated
    source: Wagner and Pruß (2002), as the NIST WebBook quotes it
  - method: region
    property: rho
    value: 0.05 %
    phase: vapor
    T_max: 423 K
    p_max: 10 MPa
    coverage: unstated
    source: Wagner and Pruß (2002), as the NIST WebBook quotes it
  - method: region
    property: w
    value: 0.15 %
    phase: vapor
    T_max: 423 K
    p_max: 10 MPa
    coverage: unstated
    source: Wagner and Pruß (2002), as the NIST WebBook quotes it
  - method: region
    property: cp
    value: 0.2 %
    phase: vapor
    T_max: 423 K
    p_max: 10 MPa
    coverage: unstated
    source: Wagner and Pruß (2002), as the NIST WebBook quotes it
  - method: region
    property: p
    value: 0.025 %
    coverage: unstated
    source: Wagner and Pruß (2002), as the NIST WebBook quotes it
  - method: region
    property: viscosity
    value: 7 %
    T_max: 1173 K
    p_max: 1000 MPa
    coverage: unstated
    figure: worst
    source: Huber et al. (2009), abstract; the upper end of its span
  - method: region
    property: conductivity
    value: 6 %
    T_max: 1173 K
    p_max: 1000 MPa
    coverage: unstated
    figure: worst
    source: Huber et al. (2012), abstract; the upper end of its span

checks:
  - given: {T: 300 K, rho: 996.5560 kg/m3}
    expect: {p: 0.099241835 MPa, cv: 4.13018112 kJ/(kg K), w: 1501.51914 m/s, s: 0.393062643 kJ/(kg K)}
    source: IAPWS R6-95, Table 7; p without its last digit, which rounding decides
  - given: {T: 300 K, rho: 1005.308 kg/m3}
    expect: {p: 20.0022515 MPa, cv: 4.06798347 kJ/(kg K), w: 1534.92501 m/s, s: 0.387405401 kJ/(kg K)}
    source: IAPWS R6-95, Table 7
  - given: {T: 300 K, rho: 1188.202 kg/m3}
    expect: {p: 700.004704 MPa, cv: 3.46135580 kJ/(kg K), w: 2443.57992 m/s, s: 0.132609616 kJ/(kg K)}
    source: IAPWS R6-95, Table 7
  - given: {T: 500 K, rho: 0.435 kg/m3}
    expect: {p: 0.0999679423 MPa, cv: 1.50817541 kJ/(kg K), w: 548.314253 m/s, s: 7.94488271 kJ/(kg K)}
    source: IAPWS R6-95, Table 7
  - given: {T: 500 K, rho: 4.532 kg/m3}
    expect: {p: 0.999938125 MPa, cv: 1.66991025 kJ/(kg K), w: 535.739001 m/s, s: 6.82502725 kJ/(kg K)}
    source: IAPWS R6-95, Table 7
  - given: {T: 500 K, rho: 838.025 kg/m3}
    expect: {p: 10.0003858 MPa, cv: 3.22106219 kJ/(kg K), w: 1271.28441 m/s, s: 2.56690919 kJ/(kg K)}
    source: IAPWS R6-95, Table 7
  - given: {T: 500 K, rho: 1084.564 kg/m3}
    expect: {p: 700.000405 MPa, cv: 3.07437693 kJ/(kg K), w: 2412.00877 m/s, s: 2.03237509 kJ/(kg K)}
    source: IAPWS R6-95, Table 7
  - given: {T: 647 K, rho: 358 kg/m3}
    expect: {p: 22.0384756 MPa, cv: 6.18315728 kJ/(kg K), w: 252.145078 m/s, s: 4.32092307 kJ/(kg K)}
    source: IAPWS R6-95, Table 7
  - given: {T: 900 K, rho: 0.241 kg/m3}
    expect: {p: 0.100062559 MPa, cv: 1.75890657 kJ/(kg K), w: 724.027147 m/s, s: 9.16653194 kJ/(kg K)}
    source: IAPWS R6-95, Table 7
  - given: {T: 900 K, rho: 52.615 kg/m3}
    expect: {p: 20.0000690 MPa, cv: 1.93510526 kJ/(kg K), w: 698.445674 m/s, s: 6.59070225 kJ/(kg K)}
    source: IAPWS R6-95, Table 7
  - given: {T: 900 K, rho: 870.769 kg/m3}
    expect: {p: 700.000006 MPa, cv: 2.66422350 kJ/(kg K), w: 2019.33608 m/s, s: 4.17223802 kJ/(kg K)}
    source: IAPWS R6-95, Table 7
  - given: {T: 260 K}
    expect: {melting_pressure_below: 138.268 MPa}
    source: IAPWS R14-08(2011), Table 3
  - given: {T: 254 K}
    expect: {melting_pressure: 268.685 MPa}
    source: IAPWS R14-08(2011), Table 3
  - given: {T: 265 K}
    expect: {melting_pressure: 479.640 MPa}
    source: IAPWS R14-08(2011), Table 3
  - given: {T: 320 K}
    expect: {melting_pressure: 1356.76 MPa}
    source: IAPWS R14-08(2011), Table 3
  - given: {T: 423 K, p: 11 MPa}
    expect: {rho: 923.0048 kg/m3, h: 638.0982 kJ/kg, s: 1.828755 kJ/(kg K), cp: 4.273984 kJ/(kg K), w: 1494.144 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 572 K, p: 4.2 MPa}
    expect: {rho: 18.02390 kg/m3, h: 2951.461 kJ/kg, s: 6.326076 kJ/(kg K), cp: 2.895475 kJ/(kg K), w: 547.0456 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 776 K, p: 44 MPa}
    expect: {rho: 204.2817 kg/m3, h: 2850.115 kJ/kg, s: 5.374563 kJ/(kg K), cp: 6.352902 kJ/(kg K), w: 569.2135 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 423 K, q: 0}
    expect: {p: 474.2531 kPa, rho: 917.1478 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 298.15 K, rho: 998 kg/m3}
    expect: {viscosity: 889.735100 uPa s}
    source: IAPWS R12-08, Table 4
  - given: {T: 298.15 K, rho: 1200 kg/m3}
    expect: {viscosity: 1437.649467 uPa s}
    source: IAPWS R12-08, Table 4
  - given: {T: 373.15 K, rho: 1000 kg/m3}
    expect: {viscosity: 307.883622 uPa s}
    source: IAPWS R12-08, Table 4
  - given: {T: 433.15 K, rho: 1 kg/m3}
    expect: {viscosity: 14.538324 uPa s}
    source: IAPWS R12-08, Table 4
  - given: {T: 433.15 K, rho: 1000 kg/m3}
    expect: {viscosity: 217.685358 uPa s}
    source: IAPWS R12-08, Table 4
  - given: {T: 873.15 K, rho: 1 kg/m3}
    expect: {viscosity: 32.619287 uPa s}
    source: IAPWS R12-08, Table 4
  - given: {T: 873.15 K, rho: 100 kg/m3}
    expect: {viscosity: 35.802262 uPa s}
    source: IAPWS R12-08, Table 4
  - given: {T: 873.15 K, rho: 600 kg/m3}
    expect: {viscosity: 77.430195 uPa s}
    source: IAPWS R12-08, Table 4
  - given: {T: 1173.15 K, rho: 1 kg/m3}
    expect: {viscosity: 44.217245 uPa s}
    source: IAPWS R12-08, Table 4
  - given: {T: 1173.15 K, rho: 100 kg/m3}
    expect: {viscosity: 47.640433 uPa s}
    source: IAPWS R12-08, Table 4
  - given: {T: 1173.15 K, rho: 400 kg/m3}
    expect: {viscosity: 64.154608 uPa s}
    source: IAPWS R12-08, Table 4
  - given: {T: 647.35 K, rho: 122 kg/m3}
    expect: {viscosity: 25.520677 uPa s}
    source: IAPWS R12-08, Table 5
  - given: {T: 647.35 K, rho: 222 kg/m3}
    expect: {viscosity: 31.337589 uPa s}
    source: IAPWS R12-08, Table 5
  - given: {T: 647.35 K, rho: 272 kg/m3}
    expect: {viscosity: 36.228143 uPa s}
    source: IAPWS R12-08, Table 5
  - given: {T: 647.35 K, rho: 322 kg/m3}
    expect: {viscosity: 42.961579 uPa s}
    source: IAPWS R12-08, Table 5
  - given: {T: 647.35 K, rho: 372 kg/m3}
    expect: {viscosity: 45.688204 uPa s}
    source: IAPWS R12-08, Table 5
  - given: {T: 647.35 K, rho: 422 kg/m3}
    expect: {viscosity: 49.436256 uPa s}
    source: IAPWS R12-08, Table 5
  - given: {T: 298.15 K, rho: 0}
    expect: {conductivity: 18.4341883 mW/(m K)}
    source: IAPWS R15-11, Table 4
  - given: {T: 298.15 K, rho: 998 kg/m3}
    expect: {conductivity: 607.712868 mW/(m K)}
    source: IAPWS R15-11, Table 4
  - given: {T: 298.15 K, rho: 1200 kg/m3}
    expect: {conductivity: 799.038144 mW/(m K)}
    source: IAPWS R15-11, Table 4
  - given: {T: 873.15 K, rho: 0}
    expect: {conductivity: 79.1034659 mW/(m K)}
    source: IAPWS R15-11, Table 4
  - given: {T: 647.35 K, rho: 1 kg/m3}
    expect: {conductivity: 51.9298924 mW/(m K)}
    source: IAPWS R15-11, Table 5
  - given: {T: 647.35 K, rho: 122 kg/m3}
    expect: {conductivity: 130.922885 mW/(m K)}
    source: IAPWS R15-11, Table 5
  - given: {T: 647.35 K, rho: 222 kg/m3}
    expect: {conductivity: 367.787459 mW/(m K)}
    source: IAPWS R15-11, Table 5
  - given: {T: 647.35 K, rho: 272 kg/m3}
    expect: {conductivity: 757.959776 mW/(m K)}
    source: IAPWS R15-11, Table 5
  - given: {T: 647.35 K, rho: 322 kg/m3}
    expect: {conductivity: 1443.75556 mW/(m K)}
    source: IAPWS R15-11, Table 5
  - given: {T: 647.35 K, rho: 372 kg/m3}
    expect: {conductivity: 650.319402 mW/(m K)}
    source: IAPWS R15-11, Table 5
  - given: {T: 647.35 K, rho: 422 kg/m3}
    expect: {conductivity: 448.883487 mW/(m K)}
    source: IAPWS R15-11, Table 5
  - given: {T: 647.35 K, rho: 750 kg/m3}
    expect: {conductivity: 600.961346 mW/(m K)}
    source: IAPWS R15-11, Table 5
  - given: {T: 273.16 K, q: 0}
    expect: {surface_tension: 75.65 mN/m}
    source: IAPWS R1-76(2014), Table 1
  - given: {T: 293.15 K, q: 0}
    expect: {surface_tension: 72.74 mN/m}
    source: IAPWS R1-76(2014), Table 1
  - given: {T: 323.15 K, q: 0}
    expect: {surface_tension: 67.94 mN/m}
    source: IAPWS R1-76(2014), Table 1
  - given: {T: 373.15 K, q: 0}
    expect: {surface_tension: 58.91 mN/m}
    source: IAPWS R1-76(2014), Table 1
  - given: {T: 473.15 K, q: 0}
    expect: {surface_tension: 37.67 mN/m}
    source: IAPWS R1-76(2014), Table 1
  - given: {T: 573.15 K, q: 0}
    expect: {surface_tension: 14.36 mN/m}
    source: IAPWS R1-76(2014), Table 1
  - given: {T: 623.15 K, q: 0}
    expect: {surface_tension: 3.67 mN/m}
    source: IAPWS R1-76(2014), Table 1
  - given: {T: 643.15 K, q: 0}
    expect: {surface_tension: 0.39 mN/m}
    source: IAPWS R1-76(2014), Table 1

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: nitrogen
aliases: [N2, R728]
formula: N2
cas: 7727-37-9
coolprop_name: Nitrogen
inchikey: IJGRMHOSHXDMSA-UHFFFAOYSA-N
formulation: span-2000
default: true
source: >-
  R. Span, E. W. Lemmon, R. T. Jacobsen, W. Wagner and A. Yokozeki, J. Phys. Chem. Ref. Data 29 (2000) 1361-1433,
  doi:10.1063/1.1349047
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/N2/c1-2
  smiles: N#N
  refprop_name: NITROGEN
  safety_class: A1

molar_mass: 28.01348 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 126.192 K, rho: 11.1839 mol/dm3}
range: {T_min: 63.151 K, T_max: 2000 K, p_max: 2200 MPa, T_triple: 63.151 K}

ideal:
  - type: lead
    a1: -12.76952708
    a2: -0.00784163
    a3: 2.5
  - type: power
    columns: [n, t]
    rows:
      - [-0.0001934819, -1]
      - [-1.247742e-5, -2]
      - [6.678326e-8, -3]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.012941, 3364.011 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.924803575275, 1, 0.25]
      - [-0.492448489428, 1, 0.875]
      - [0.661883336938, 2, 0.5]
      - [-1.92902649201, 2, 0.875]
      - [-0.0622469309629, 3, 0.375]
      - [0.349943957581, 3, 0.75]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.564857472498, 1, 0.5, 1]
      - [-1.61720005987, 1, 0.75, 1]
      - [-0.481395031883, 1, 2, 1]
      - [0.421150636384, 3, 1.25, 1]
      - [-0.0161962230825, 3, 3.5, 1]
      - [0.172100994165, 4, 1, 1]
      - [0.00735448924933, 6, 0.5, 1]
      - [0.0168077305479, 6, 3, 1]
      - [-0.00107626664179, 7, 0, 1]
      - [-0.0137318088513, 7, 2.75, 1]
      - [0.000635466899859, 8, 0.75, 1]
      - [0.00304432279419, 8, 2.5, 1]
      - [-0.0435762336045, 1, 4, 2]
      - [-0.0723174889316, 2, 6, 2]
      - [0.0389644315272, 3, 6, 2]
      - [-0.021220136391, 4, 3, 2]
      - [0.00408822981509, 5, 3, 2]
      - [-5.51990017984e-5, 8, 6, 2]
      - [-0.0462016716479, 4, 16, 3]
      - [-0.00300311716011, 5, 11, 3]
      - [0.0368825891208, 5, 15, 3]
      - [-0.0025585684622, 8, 12, 3]
      - [0.00896915264558, 3, 12, 4]
      - [-0.0044151337035, 5, 7, 4]
      - [0.00133722924858, 6, 4, 4]
      - [0.000264832491957, 9, 16, 4]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [19.6688194015, 1, 0, 20, 325, 1, 1.16]
      - [-20.911560073, 1, 1, 20, 325, 1, 1.16]
      - [0.0167788306989, 3, 2, 15, 300, 1, 1.13]
      - [2627.67566274, 2, 3, 25, 275, 1, 1.25]

melting:
  - model: simon-series
    source: >-
      R. Span, E. W. Lemmon, R. T. Jacobsen, W. Wagner and A. Yokozeki, J. Phys. Chem. Ref. Data 29 (2000) 1361-1433,
      doi:10.1063/1.1349047
    T_max: 287 K
    T0: 63.151 K
    p0: 0.012523 MPa
    columns: [a, t]
    rows:
      - [12798.61, 1.78963]

viscosity:
  unit: uPa s
  source: M. L. Huber, R. A. Perkins and E. W. Lemmon, Int. J. Thermophys. 45 (2024) 146, doi:10.1007/s10765-024-03440-1
  range: {T_max: 1000 K, p_max: 2200 MPa}
  physical: {T_max: 2000 K, p_max: 2200 MPa}
  parts:
    - model: logarithmic-series
      value: 17.7494
      T0: 298.15 K
      columns: [a, i]
      rows:
        - [0.7734578, 1]
        - [-0.09310761, 2]
        - [0.02716958, 3]
        - [0.006175553, 4]
        - [-0.007201594, 5]
        - [0.002094372, 6]
        - [0.0001922676, 7]
        - [-0.0003454323, 8]
        - [0.0001051771, 9]
        - [-1.126739e-5, 10]
    - model: power-series
      T_reducing: 126.192 K
      rho_reducing: 11.1839 mol/dm3
      columns: [c, d, k]
      rows:
        - [9.955235691668, 1, -0.77512218631]
        - [-6.165266404871, 1, -2.00109608805]
        - [0.213120936996, 2, -5.814455]
        - [-8.473713006806, 2, -0.67602596996]
        - [10.013103356639, 2, 0]
        - [0.638966874603, 6.96423363249, -0.71613185456]
        - [0.311620258213, 8.38651257501, -1.14069399597]
        - [9.241856768911, 2.99224857471, -2.3652583598]
        - [-5.252828814854, 3.42744617975, -2.5463699255]
        - [-0.667072279228, 7.97371767411, -1.00794034515]

conductivity:
  unit: mW/(m K)
  source: >-
    S. G. Sotiriadou, M. J. Assael and M. L. Huber, Int. J. Thermophys. 46 (2025) 42, doi:10.1007/s10765-025-03516-6
  range: {T_max: 1000 K, p_max: 2200 MPa}
  physical: {T_max: 2000 K, p_max: 2200 MPa}
  parts:
    - model: rational
      T_reducing: 126.192 K
      numerator:
        columns: [c, k]
        rows:
          - [-50.4059, 0]
          - [1457.09, 1]
          - [-2580.5, 2]
          - [3616.59, 3]
          - [-695.367, 4]
          - [129.796, 5]
          - [4.03114, 6]
      denominator:
        columns: [c, k]
        rows:
          - [99.3852, 0]
          - [-151.972, 1]
          - [229.102, 2]
          - [-22.9451, 3]
          - [6.0789, 4]
          - [1, 5]
    - model: density-series
      T_reducing: 126.192 K
      rho_reducing: 11.1839 mol/dm3
      columns: [i, b1, b2]
      rows:
        - [1, 11.1638, 0.0888313]
        - [2, 17.6473, -1.9614]
        - [3, -16.5839, 2.80261]
        - [4, 9.32251, -1.16666]
        - [5, -1.21718, 0.1682]
  crossover:
    model: olchowy-sengers
    xi0: 0.163 nm
    Gamma: 0.058
    qD: 0.433 nm
    T_ref: 189.29 K
    pc: 3.3958 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 126.192 K
      columns: [sigma, n]
      rows:
        - [0.02898, 1.246]

uncertainty:
  - method: region
    property: rho
    value: 0.01 %
    T_min: 270 K
    T_max: 350 K
    p_max: 12 MPa
    coverage: unstated
    source: Span et al. (2000), as the NIST WebBook quotes it
  - method: region
    property: rho
    value: 0.02 %
    T_max: 523 K
    p_max: 12 MPa
    excluding: critical-region
    coverage: unstated
    source: Span et al. (2000), as the NIST WebBook quotes it
  - method: region
    property: rho
    value: 0.02 %
    T_min: 240 K
    T_max: 523 K
    p_max: 30 MPa
    coverage: unstated
    source: Span et al. (2000), as the NIST WebBook quotes it
  - method: region
    property: rho
    value: 0.6 %
    p_min: 1000 MPa
    excluding: critical-region
    coverage: unstated
    source: Span et al. (2000), as the NIST WebBook quotes it
  - method: region
    property: w
    value: 0.1 %
    phase: vapor
    coverage: unstated
    figure: worst
    source: Span et al. (2000), as the NIST WebBook quotes it; the upper end of its span
  - method: region
    property: w
    value: 1.5 %
    coverage: unstated
    figure: worst
    source: Span et al. (2000), as the NIST WebBook quotes it; the upper end of its span
  - method: region
    property: cp
    value: 0.8 %
    p_max: 30 MPa
    coverage: unstated
    figure: worst
    source: Span et al. (2000), as the NIST WebBook quotes it; the upper end of its span
  - method: region
    property: cp
    value: 2 %
    p_max: 200 MPa
    coverage: unstated
    source: Span et al. (2000), as the NIST WebBook quotes it
  - method: region
    property: cv
    value: 0.8 %
    p_max: 30 MPa
    coverage: unstated
    figure: worst
    source: Span et al. (2000), as the NIST WebBook quotes it; the upper end of its span
  - method: region
    property: cv
    value: 2 %
    p_max: 200 MPa
    coverage: unstated
    source: Span et al. (2000), as the NIST WebBook quotes it
  - method: region
    property: conductivity
    value: 1 %
    phase: vapor
    T_min: 102 K
    T_max: 700 K
    p_max: 1 MPa
    source: Sotiriadou et al. (2025), abstract
  - method: region
    property: conductivity
    value: 3 %
    phase: liquid
    T_min: 81 K
    T_max: 122 K
    p_max: 70 MPa
    source: Sotiriadou et al. (2025), abstract
  - method: region
    property: conductivity
    value: 2.2 %
    phase: vapor
    T_min: 112 K
    T_max: 475 K
    p_min: 1 MPa
    p_max: 1000 MPa
    source: Sotiriadou et al. (2025), abstract
  - method: region
    property: conductivity
    value: 2.2 %
    T_min: 126.19 K
    T_max: 475 K
    p_min: 1 MPa
    p_max: 1000 MPa
    source: Sotiriadou et al. (2025), abstract
  - method: region
    property: conductivity
    value: 4 %
    T_min: 500 K
    T_max: 744 K
    p_min: 1 MPa
    p_max: 40 MPa
    source: Sotiriadou et al. (2025), abstract

checks:
  - given: {T: 63.151 K, q: 0}
    expect: {p: 0.01252 MPa, rho: 30.957 mol/dm3, cv: 32.95 J/(mol K), cp: 56.03 J/(mol K)}
    source: Span et al. (2000), p. 1403, as the library pychemqt quotes it
  - given: {T: 88.4 K, p: 1.7 MPa}
    expect: {rho: 758.3469 kg/m3, h: -98.20641 kJ/kg, s: 3.097191 kJ/(kg K), cp: 2.093184 kJ/(kg K), w: 752.5431 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 114 K, p: 0.92 MPa}
    expect: {rho: 31.47482 kg/m3, h: 104.3781 kJ/kg, s: 5.099547 kJ/(kg K), cp: 1.329485 kJ/(kg K), w: 201.9555 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 151 K, p: 6.8 MPa}
    expect: {rho: 267.8208 kg/m3, h: 78.94182 kJ/kg, s: 4.491149 kJ/(kg K), cp: 3.229165 kJ/(kg K), w: 243.1678 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 88.4 K, q: 0}
    expect: {p: 313.5060 kPa, rho: 753.2194 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 88.4 K, p: 1.7 MPa}
    expect: {viscosity: 110.744 uPa s, conductivity: 124.003 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 114 K, p: 0.92 MPa}
    expect: {viscosity: 7.99753 uPa s, conductivity: 11.9225 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 151 K, p: 6.8 MPa}
    expect: {viscosity: 17.5319 uPa s, conductivity: 32.8642 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 88.4 K, q: 0}
    expect: {surface_tension: 6.45139 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: parahydrogen
aliases: [Parahydrogen, PARAHYD]
formula: H2
cas: 1333-74-0p
coolprop_name: ParaHydrogen
formulation: leachman-2009
default: true
source: >-
  J. W. Leachman, R. T. Jacobsen, S. G. Penoncello and E. W. Lemmon, J. Phys. Chem. Ref. Data 38 (2009) 721-748,
  doi:10.1063/1.3160306
facts:
  source: CoolProp 8.1.0
  refprop_name: PARAHYD

molar_mass: 2.01588 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 32.938 K, rho: 15.538 mol/dm3}
range: {T_min: 13.8033 K, T_max: 1000 K, p_max: 2000 MPa, T_triple: 13.8033 K}

ideal:
  - type: lead
    a1: -1.4485891134
    a2: 1.884521239
    a3: 1.5
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [4.30256, 499 K]
      - [13.0289, 826.5 K]
      - [-47.7365, 970.8 K]
      - [50.0013, 1166.2 K]
      - [-18.6261, 1341.4 K]
      - [0.993973, 5395 K]
      - [0.536078, 10185 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [-7.33375, 1, 0.6855]
      - [0.01, 4, 1]
      - [2.60375, 1, 1]
      - [4.66279, 1, 0.489]
      - [0.68239, 2, 0.774]
      - [-1.47078, 2, 1.133]
      - [0.135801, 3, 1.386]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.05327, 1, 1.619, 1]
      - [0.328239, 3, 1.162, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.0577833, 2, 3.96, 1.7437, 0.194, 1.5487, 0.8048]
      - [0.0449743, 1, 5.276, 0.5516, 0.2019, 0.1785, 1.5248]
      - [0.0703464, 3, 0.99, 0.0634, 0.0301, 1.28, 0.6648]
      - [-0.0401766, 1, 6.791, 2.1341, 0.2383, 0.6319, 0.6832]
      - [0.11951, 1, 3.19, 1.777, 0.3253, 1.7104, 1.493]

melting:
  - model: simon
    source: >-
      B. A. Younglove, Thermophysical properties of fluids. I. Argon, ethylene, parahydrogen, nitrogen, nitrogen
      trifluoride, and oxygen (1982)
    T_max: 22 K
    T0: 1 K
    p0: -21.155737752 MPa
    a: 0.125746643 MPa
    c: 1.955
  - model: simon
    source: >-
      B. A. Younglove, Thermophysical properties of fluids. I. Argon, ethylene, parahydrogen, nitrogen, nitrogen
      trifluoride, and oxygen (1982)
    T_max: 170 K
    T0: 1 K
    p0: -26.280332904 MPa
    a: 0.248578596 MPa
    c: 1.764739

# The correlation is that of normal hydrogen.
viscosity:
  unit: uPa s
  source: C. D. Muzny, M. L. Huber and A. F. Kazakov, J. Chem. Eng. Data (2013), doi:10.1021/je301273j
  range: {T_min: 13.957 K, T_max: 1000 K, p_max: 200 MPa}
  # Denser, the sixth power in the exponent runs away.
  physical: {rho_max: 115 kg/m3}
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 30.41 K
      sigma: 0.297 nm
      molar_mass: 2.01588 g/mol
      columns: [a, i]
      rows:
        - [0.20963, 0]
        - [-0.455274, 1]
        - [0.143602, 2]
        - [-0.0335325, 3]
        - [0.00276981, 4]
    - model: rainwater-friend
      epsilon: 30.41 K
      sigma: 0.297 nm
      avogadro: 6.02214129e23
      columns: [k, b]
      rows:
        - [0, -0.187]
        - [-1, 2.4871]
        - [-2, 3.7151]
        - [-3, -11.0972]
        - [-4, 9.0965]
        - [-5, -3.8292]
        - [-6, 0.5166]
    # The scale of density is that of the erratum, J. Chem. Eng. Data 67 (2022) 2855.
    - model: expression
      parameters: {c1: 6.43449673, c2: 0.0456334068, c3: 0.232797868, c4: 0.95832612, c5: 0.127941189, c6: 0.363576595}
      formula: |
        t = T/33.145
        d = 0.011*rho
        c1 * d^2 * exp(c2*t + c3/t + c4*d^2/(c5 + t) + c6*d^6)

conductivity:
  unit: mW/(m K)
  source: >-
    M. J. Assael, J-A. M. Assael, M. L. Huber, R. A. Perkins and Y. Takata, J. Phys. Chem. Ref. Data 40 (2011)
    033101-1:13, doi:10.1063/1.3606499
  range: {T_max: 1000 K, p_max: 100 MPa}
  physical: {T_max: 1000 K, p_max: 2000 MPa}
  parts:
    - model: rational
      T_reducing: 32.938 K
      numerator:
        columns: [c, k]
        rows:
          - [-1245, 0]
          - [310212, 1]
          - [-331004, 2]
          - [246016, 3]
          - [-65781, 4]
          - [10826, 5]
          - [-519.659, 6]
          - [14.3979, 7]
      denominator:
        columns: [c, k]
        rows:
          - [14230.4, 0]
          - [-19392.2, 1]
          - [15837.9, 2]
          - [-4818.12, 3]
          - [728.639, 4]
          - [-35.7365, 5]
          - [1, 6]
    - model: density-series
      T_reducing: 32.938 K
      rho_reducing: 31.32274344 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 26.5975, -1.21727]
        - [2, -1.33826, 3.66663]
        - [3, 13.0219, 3.88715]
        - [4, -5.67678, -9.21055]
        - [5, -0.092338, 4.00723]
  crossover:
    model: olchowy-sengers
    xi0: 0.15 nm
    Gamma: 0.052
    qD: 0.5 nm
    T_ref: 49.407 K
    pc: 1.2858 MPa
    R0: 1.01
    gamma: 1.2415
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 32.938 K
      columns: [sigma, n]
      rows:
        - [0.005314, 1.06]

uncertainty:
  - method: region
    property: rho
    value: 0.04 %
    T_min: 250 K
    T_max: 450 K
    p_max: 300 MPa
    source: Leachman et al. (2009), abstract
  - {method: region, property: w, value: 0.5 %, p_max: 100 MPa, source: "Leachman et al. (2009), abstract"}
  - {method: region, property: cp cv, value: 1 %, source: "Leachman et al. (2009), abstract"}
  - {method: region, property: p, value: 0.2 %, figure: worst,
     source: "Leachman et al. (2009), abstract; the upper end of its span"}

checks:
  - given: {T: 21.5 K, p: 0.64 MPa}
    expect: {rho: 70.12061 kg/m3, h: 17.17480 kJ/kg, s: 0.4564131 kJ/(kg K), cp: 10.20586 kJ/(kg K), w: 1104.296 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 29.1 K, p: 0.36 MPa}
    expect: {rho: 3.494697 kg/m3, h: 512.6460 kJ/kg, s: 20.12916 kJ/(kg K), cp: 13.04246 kJ/(kg K), w: 420.2301 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 39 K, p: 2.6 MPa}
    expect: {rho: 34.15236 kg/m3, h: 362.4215 kJ/kg, s: 10.37414 kJ/(kg K), cp: 38.33395 kJ/(kg K), w: 534.8952 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 21.5 K, q: 0}
    expect: {p: 143.3031 kPa, rho: 69.36972 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 298.15 K, rho: 0}
    expect: {conductivity: 192.38 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 40 (2011) 033101
  - given: {T: 298.15 K, rho: 0.80844 kg/m3}
    expect: {conductivity: 192.81 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 40 (2011) 033101
  - given: {T: 298.15 K, rho: 14.4813 kg/m3}
    expect: {conductivity: 207.85 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 40 (2011) 033101
  - given: {T: 35 K, rho: 0}
    expect: {conductivity: 27.222 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 40 (2011) 033101
  - given: {T: 18 K, rho: 0}
    expect: {conductivity: 13.643 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 40 (2011) 033101
  - given: {T: 18 K, rho: 75 kg/m3}
    expect: {conductivity: 100.52 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 40 (2011) 033101
  - given: {T: 21.5 K, p: 0.64 MPa}
    expect: {viscosity: 12.7301 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 29.1 K, p: 0.36 MPa}
    expect: {viscosity: 1.50869 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 39 K, p: 2.6 MPa}
    expect: {viscosity: 3.81144 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 21.5 K, q: 0}
    expect: {surface_tension: 1.73186 mN/m}
    source: computed with CoolProp 8.1.0

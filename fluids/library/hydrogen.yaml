# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: hydrogen
aliases: [H2, R702, normal hydrogen]
formula: H2
cas: 1333-74-0
coolprop_name: Hydrogen
inchikey: UFHFLCQGNIYNRP-UHFFFAOYSA-N
formulation: leachman-2009
default: true
source: >-
  J. W. Leachman, R. T. Jacobsen, S. G. Penoncello and E. W. Lemmon, J. Phys. Chem. Ref. Data 38 (2009) 721-748,
  doi:10.1063/1.3160306
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/H2/h1H
  smiles: '[HH]'
  refprop_name: HYDROGEN
  safety_class: A3

molar_mass: 2.01588 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 33.145 K, rho: 15.508 mol/dm3}
range: {T_min: 13.957 K, T_max: 1000 K, p_max: 2000 MPa, T_triple: 13.957 K}

ideal:
  - type: lead
    a1: -1.4579856475
    a2: 1.888076782
    a3: 1.5
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.616, 531 K]
      - [-0.4117, 751 K]
      - [-0.792, 1989 K]
      - [0.758, 2484 K]
      - [1.217, 6859 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [-6.93643, 1, 0.6844]
      - [0.01, 4, 1]
      - [2.1101, 1, 0.989]
      - [4.52059, 1, 0.489]
      - [0.732564, 2, 0.803]
      - [-1.34086, 2, 1.1444]
      - [0.130985, 3, 1.409]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.777414, 1, 1.754, 1]
      - [0.351944, 3, 1.311, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.0211716, 2, 4.187, 1.685, 0.171, 1.506, 0.7164]
      - [0.0226312, 1, 5.646, 0.489, 0.2245, 0.156, 1.3444]
      - [0.032187, 3, 0.791, 0.103, 0.1304, 1.736, 1.4517]
      - [-0.0231752, 1, 7.249, 2.506, 0.2785, 0.67, 0.7204]
      - [0.0557346, 1, 2.986, 1.607, 0.3967, 1.662, 1.5445]

melting:
  # CoolProp's line starts at 23.6 MPa, which makes the solid a liquid. These two segments join where they cross.
  - model: excess-series
    source: An unpublished equation of 2007 in TREND 3.0, as the libraries Altaxo and pychemqt give it
    T_max: 46.18 K
    T0: 13.957 K
    p0: 7357.8 Pa
    columns: [a, t]
    rows:
      - [5626.3, 1]
      - [2717.2, 1.83]
  - model: kechin
    source: F. Datchi, P. Loubeyre and R. LeToullec, Phys. Rev. B 61 (2000) 6535-6546, doi:10.1103/PhysRevB.61.6535
    T_max: 200 K
    T0: 14.025 K
    a: 0.0286 GPa
    b: 0.589
    c: 0.0046 1/GPa

viscosity:
  unit: uPa s
  source: C. D. Muzny, M. L. Huber and A. F. Kazakov, J. Chem. Eng. Data (2013), doi:10.1021/je301273j
  range: {T_max: 1000 K, p_max: 200 MPa}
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
      T_reducing: 33.145 K
      numerator:
        columns: [c, k]
        rows:
          - [-340.976, 0]
          - [4588.2, 1]
          - [-1450.8, 2]
          - [326.394, 3]
          - [3.16939, 4]
          - [0.190592, 5]
          - [-0.001139, 6]
      denominator:
        columns: [c, k]
        rows:
          - [138.497, 0]
          - [-22.1878, 1]
          - [4.57151, 2]
          - [1, 3]
    - model: density-series
      T_reducing: 33.145 K
      rho_reducing: 31.262 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 36.3081, 1.8337]
        - [2, -20.7629, -8.86716]
        - [3, 31.481, 15.826]
        - [4, -14.3097, -10.6283]
        - [5, 1.7498, 2.80673]
  crossover:
    model: olchowy-sengers
    xi0: 0.15 nm
    Gamma: 0.052
    qD: 0.4 nm
    T_ref: 49.7175 K
    pc: 1.2964 MPa
    R0: 1.01
    gamma: 1.2415
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 33.145 K
      columns: [sigma, n]
      rows:
        - [-1.4165, 0.63882]
        - [0.746383, 0.659804]
        - [0.675625, 0.619149]

uncertainty:
  - method: region
    property: rho
    value: 0.04 %
    T_min: 250 K
    T_max: 450 K
    p_max: 300 MPa
    source: Leachman et al. (2009), abstract
  - method: region
    property: rho
    value: 0.1 %
    T_max: 250 K
    p_max: 40 MPa
    excluding: critical-region
    coverage: unstated
    source: Leachman et al. (2009), as the NIST WebBook quotes it
  - method: region
    property: rho
    value: 1 %
    T_min: 450 K
    T_max: 1000 K
    p_max: 300 MPa
    coverage: unstated
    source: Leachman et al. (2009), as the NIST WebBook quotes it
  - method: region
    property: rho
    value: 8 %
    T_max: 1000 K
    p_min: 300 MPa
    p_max: 2000 MPa
    excluding: critical-region
    coverage: unstated
    source: Leachman et al. (2009), as the NIST WebBook quotes it
  - {method: region, property: w, value: 0.5 %, p_max: 100 MPa, source: "Leachman et al. (2009), abstract"}
  - {method: region, property: cp cv, value: 1 %, source: "Leachman et al. (2009), abstract"}
  - {method: region, property: p, value: 0.2 %, figure: worst,
     source: "Leachman et al. (2009), abstract; the upper end of its span"}
  - method: region
    property: viscosity
    value: 0.1 %
    T_min: 200 K
    T_max: 400 K
    p_max: 0.1 MPa
    coverage: unstated
    source: Muzny et al. (2013), abstract
  - method: region
    property: viscosity
    value: 4 %
    phase: liquid
    T_max: 31 K
    p_max: 0.94 MPa
    excluding: critical-region
    coverage: unstated
    source: Muzny et al. (2013), abstract; given for the saturated liquid
  - method: region
    property: viscosity
    value: 4 %
    T_min: 33.14 K
    T_max: 1000 K
    p_max: 200 MPa
    excluding: critical-region
    coverage: unstated
    source: Muzny et al. (2013), abstract

checks:
  - given: {T: 21.6 K, p: 0.65 MPa}
    expect: {rho: 70.14948 kg/m3, h: 17.30972 kJ/kg, s: 0.4540700 kJ/(kg K), cp: 10.20230 kJ/(kg K), w: 1111.859 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 29.3 K, p: 0.36 MPa}
    expect: {rho: 3.461104 kg/m3, h: 516.6447 kJ/kg, s: 20.18553 kJ/(kg K), cp: 13.08431 kJ/(kg K), w: 421.9527 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 39 K, p: 2.6 MPa}
    expect: {rho: 34.65237 kg/m3, h: 358.3697 kJ/kg, s: 10.22406 kJ/(kg K), cp: 38.99723 kJ/(kg K), w: 539.6945 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 21.6 K, q: 0}
    expect: {p: 143.2030 kPa, rho: 69.39094 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 40 K, rho: 0}
    expect: {viscosity: 1.9772 uPa s}
    source: Muzny et al., erratum, J. Chem. Eng. Data 67 (2022) 2855, Table 1
  - given: {T: 40 K, rho: 50 kg/m3}
    expect: {viscosity: 5.9905 uPa s}
    source: Muzny et al., erratum, J. Chem. Eng. Data 67 (2022) 2855, Table 1
  - given: {T: 40 K, rho: 100 kg/m3}
    expect: {viscosity: 49.034 uPa s}
    source: Muzny et al., erratum, J. Chem. Eng. Data 67 (2022) 2855, Table 1
  - given: {T: 298.15 K, rho: 0}
    expect: {conductivity: 185.67 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 40 (2011) 033101
  - given: {T: 298.15 K, rho: 0.80844 kg/m3}
    expect: {conductivity: 186.97 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 40 (2011) 033101
  - given: {T: 298.15 K, rho: 14.4813 kg/m3}
    expect: {conductivity: 201.35 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 40 (2011) 033101
  - given: {T: 35 K, rho: 0}
    expect: {conductivity: 26.988 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 40 (2011) 033101
  - given: {T: 18 K, rho: 0}
    expect: {conductivity: 13.875 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 40 (2011) 033101
  - given: {T: 18 K, rho: 75 kg/m3}
    expect: {conductivity: 104.48 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 40 (2011) 033101
  - given: {T: 21.6 K, q: 0}
    expect: {surface_tension: 1.69987 mN/m}
    source: computed with CoolProp 8.1.0

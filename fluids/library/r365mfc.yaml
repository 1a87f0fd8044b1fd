# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R365mfc
formula: C4H5F5
cas: 406-58-6
coolprop_name: R365MFC
inchikey: WZLFPVPRZGTCKP-UHFFFAOYSA-N
formulation: lemmon-span-2015
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 60 (2015) 3745-3758, doi:10.1021/acs.jced.5b00684
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C4H5F5/c1-3(5,6)2-4(7,8)9/h2H2,1H3
  smiles: CC(CC(F)(F)F)(F)F
  refprop_name: R365MFC
  gwp20: 2520
  gwp100: 794
  gwp500: 241

molar_mass: 148.07452 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 460 K, rho: 3.2 mol/dm3}
range: {T_min: 239 K, T_max: 500 K, p_max: 35 MPa}

ideal:
  - type: lead
    a1: -16.3423704513
    a2: 10.2889710846
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [17.47, 569 K]
      - [16.29, 2232 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [2.20027, 1, 0.24]
      - [-2.8624, 1, 0.67]
      - [0.384559, 2, 0.5]
      - [-0.621227, 2, 1.25]
      - [0.0665967, 4, 1]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.19383, 1, 3.35, 1]
      - [0.635935, 3, 2.5, 1]
      - [0.461728, 6, 0.96, 1]
      - [-0.533472, 6, 1.07, 1]
      - [-1.07101, 2, 5.6, 2]
      - [0.13929, 3, 6.9, 2]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.385506, 1, 3, 0.97, 1.07, 1.02, 1.48]
      - [0.885653, 1, 3.6, 0.94, 1.08, 0.62, 1.49]
      - [0.226303, 1, 5, 2.15, 10.9, 0.53, 1.01]
      - [-0.166116, 2, 1.25, 2.66, 22.6, 0.48, 1.16]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 239 K, T_max: 500 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.1687e-06, 0]
        - [1.998266e-08, 1]
        - [6.369849e-11, 2]
        - [-1.019322e-13, 3]
        - [5.246222e-17, 4]
    - model: entropy-viscosity
      xi: 1.0755
      columns: [n, k]
      rows:
        - [0.392983, 1.8]
        - [-0.167528, 2.4]
        - [0.037984, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 239 K, T_max: 500 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.01505491, 0]
        - [0.0002120361, 1]
        - [-5.823973e-07, 2]
        - [4.410871e-10, 3]
        - [7.000961e-13, 4]
    - model: entropy-conductivity
      xi: 1.0094
      columns: [n, k]
      rows:
        - [3.629822, 1]
        - [-5.329442, 1.5]
        - [4.534105, 2]
        - [-0.643282, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 3.2664 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 460 K
      columns: [sigma, n]
      rows:
        - [0.0534, 1.21]

uncertainty:
  - method: region
    property: rho
    value: 0.2 %
    coverage: unstated
    source: Lemmon and Span (2015), abstract; typical, not a bound
  - method: region
    property: w
    value: 2 %
    phase: liquid
    coverage: unstated
    figure: worst
    source: Lemmon and Span (2015), abstract; typical, not a bound; the upper end of its span
  - method: region
    property: cp cv
    value: 2 %
    coverage: unstated
    figure: worst
    source: Lemmon and Span (2015), abstract; typical, not a bound; the upper end of its span
  - method: region
    property: p
    value: 0.2 %
    coverage: unstated
    source: Lemmon and Span (2015), abstract; typical, not a bound

checks:
  - given: {T: 327 K, p: 1.6 MPa}
    expect: {rho: 1197.919 kg/m3, h: 274.9128 kJ/kg, s: 1.245845 kJ/(kg K), cp: 1.432715 kJ/(kg K), w: 630.6229 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 416 K, p: 0.74 MPa}
    expect: {rho: 36.25551 kg/m3, h: 549.3961 kJ/kg, s: 1.977594 kJ/(kg K), cp: 1.286207 kJ/(kg K), w: 138.3251 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 500 K, p: 6.5 MPa}
    expect: {rho: 577.9749 kg/m3, h: 573.9885 kJ/kg, s: 1.956061 kJ/(kg K), cp: 2.510964 kJ/(kg K), w: 134.5667 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 327 K, q: 0}
    expect: {p: 161.6189 kPa, rho: 1193.015 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 327 K, q: 0}
    expect: {surface_tension: 11.8977 mN/m}
    source: computed with CoolProp 8.1.0

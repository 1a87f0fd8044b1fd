# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: isopentane
aliases: [R601a, ipentane, 2-methylbutane]
formula: C5H12
cas: 78-78-4
coolprop_name: Isopentane
inchikey: QWTDNUCVQCZILF-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C5H12/c1-4-5(2)3/h5H,4H2,1-3H3
  smiles: CCC(C)C
  refprop_name: IPENTANE
  safety_class: A3

molar_mass: 72.14878 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 460.35 K, rho: 3.271 mol/dm3}
range: {T_min: 112.65 K, T_max: 500 K, p_max: 1000 MPa, T_triple: 112.65 K}

ideal:
  - type: lead
    a1: 2.5822330405
    a2: 1.1609103419
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [7.4056, 442 K]
      - [9.5772, 1109 K]
      - [15.765, 2069 K]
      - [12.119, 4193 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.0963, 1, 0.25]
      - [-3.0402, 1, 1.125]
      - [1.0317, 1, 1.5]
      - [-0.1541, 2, 1.375]
      - [0.11535, 3, 0.25]
      - [0.00029809, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.39571, 2, 0.625, 1]
      - [-0.045881, 5, 1.75, 1]
      - [-0.35804, 1, 3.625, 2]
      - [-0.10107, 4, 3.625, 2]
      - [-0.035484, 3, 14.5, 3]
      - [0.018156, 4, 12, 3]

melting:
  - model: simon
    stand_in: true
    source: >-
      L. E. Reeves, G. J. Scott and S. E. Babb, J. Chem. Phys. 40 (1964) 3662-3666, doi:10.1063/1.1725068, moved to the
      triple point
    T_max: 212.16 K
    # The paper's line, which CoolProp has, starts at 112.5 K.
    T0: 112.65 K
    p0: 0 Pa
    a: 591.6 MPa
    c: 1.563

viscosity:
  unit: uPa s
  source: >-
    T. H. Chung, M. Ajlan, L. L. Lee and K. E. Starling, Ind. Eng. Chem. Res. 27 (1988) 671-679, doi:10.1021/ie00076a024
  parts:
    - model: chung
      Tc: 460.35 K
      rho_c: 3271 mol/m3
      acentric: 0.2274
      dipole: 0.1

conductivity:
  unit: mW/(m K)
  source: C. Vassiliou, M. Assael, M. Huber and R. Perkins, J. Phys. Chem. Ref. Data 44 (2015) 033102
  parts:
    - model: rational
      T_reducing: 460.35 K
      numerator:
        columns: [c, k]
        rows:
          - [0.773049, 0]
          - [-15.9754, 1]
          - [218.987, 2]
          - [-329.556, 3]
          - [281.075, 4]
          - [53.326, 5]
      denominator:
        columns: [c, k]
        rows:
          - [5.10467, 0]
          - [-8.12044, 1]
          - [8.11607, 2]
          - [-0.294969, 3]
          - [1, 4]
    - model: density-series
      T_reducing: 460.35 K
      rho_reducing: 236 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -11.7507, 5.14003]
        - [2, -16.1346, 55.8445]
        - [3, 52.7254, -95.1474]
        - [4, -27.494, 47.5268]
        - [5, 4.54817, -7.29296]
  crossover:
    model: olchowy-sengers
    xi0: 0.227 nm
    Gamma: 0.058
    qD: 0.664 nm
    T_ref: 690.525 K
    pc: 3.378 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 460.35 K
      columns: [sigma, n]
      rows:
        - [0.051, 1.209]

uncertainty:
  - method: region
    property: conductivity
    value: 1 %
    phase: liquid
    T_min: 307 K
    T_max: 355 K
    p_max: 400 MPa
    excluding: critical-region
    source: Vassiliou et al. (2015), abstract
  - method: region
    property: conductivity
    value: 5 %
    phase: vapor
    excluding: critical-region
    coverage: unstated
    figure: worst
    source: Vassiliou et al. (2015), abstract; typical, not a bound; the upper end of its span

checks:
  - given: {T: 462 K, rho: 3 mol/dm3}
    expect: {p: 3458.617 kPa, cv: 190.631 J/(mol K), cp: 4660.943 J/(mol K), w: 96.324 m/s}
    source: Lemmon and Span (2006), Table 10, as the library pychemqt quotes it
  - given: {T: 252 K, p: 1.7 MPa}
    expect: {rho: 661.3907 kg/m3, h: -104.5572 kJ/kg, s: -0.3876026 kJ/(kg K), cp: 2.048663 kJ/(kg K), w: 1197.924 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 391 K, p: 0.52 MPa}
    expect: {rho: 12.79978 kg/m3, h: 502.3964 kJ/kg, s: 1.425405 kJ/(kg K), cp: 2.184781 kJ/(kg K), w: 198.9260 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 500 K, p: 6.8 MPa}
    expect: {rho: 313.6404 kg/m3, h: 585.0542 kJ/kg, s: 1.427110 kJ/(kg K), cp: 4.070053 kJ/(kg K), w: 205.6427 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 252 K, q: 0}
    expect: {p: 12.63978 kPa, rho: 659.7927 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 460 K, rho: 0}
    expect: {conductivity: 35.883 mW/(m K)}
    source: Vassiliou et al., J. Phys. Chem. Ref. Data 44 (2015) 033102
  - given: {T: 252 K, p: 1.7 MPa}
    expect: {viscosity: 305.542 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 391 K, p: 0.52 MPa}
    expect: {viscosity: 9.34957 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 500 K, p: 6.8 MPa}
    expect: {viscosity: 35.3366 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 252 K, q: 0}
    expect: {surface_tension: 19.5577 mN/m}
    source: computed with CoolProp 8.1.0

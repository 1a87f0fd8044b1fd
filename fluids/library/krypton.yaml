# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: krypton
aliases: [Kr, R784]
formula: Kr
cas: 7439-90-9
coolprop_name: Krypton
inchikey: DNNSSWSSYDEUBZ-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/Kr
  smiles: '[Kr]'
  refprop_name: KRYPTON

molar_mass: 83.798 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 209.48 K, rho: 10.85 mol/dm3}
range: {T_min: 115.77 K, T_max: 750 K, p_max: 200 MPa, T_triple: 115.77 K}

ideal:
  - type: lead
    a1: -3.7506412806
    a2: 3.7798018435
    a3: 1.5

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.83561, 1, 0.25]
      - [-2.3725, 1, 1.125]
      - [0.54567, 1, 1.5]
      - [0.014361, 2, 1.375]
      - [0.066502, 3, 0.25]
      - [0.0001931, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.16818, 2, 0.625, 1]
      - [-0.033133, 5, 1.75, 1]
      - [-0.15008, 1, 3.625, 2]
      - [-0.022897, 4, 3.625, 2]
      - [-0.021454, 3, 14.5, 3]
      - [0.0069397, 4, 12, 3]

melting:
  - model: simon
    source: A. Michels and C. Prins, Physica 28 (1962) 101-116, doi:10.1016/0031-8914(62)90096-4
    T_max: 170 K
    T0: 1 K
    p0: -237.4976457 MPa
    a: 0.1094792307 MPa
    c: 1.6169841

viscosity:
  unit: uPa s
  source: >-
    S. Polychroniadou, K. D. Antoniadis, M. J. Assael and I. H. Bell, Int. J. Thermophys. 43 (2022) 6,
    doi:10.1007/s10765-021-02927-5
  parts:
    - model: logarithmic-series
      value: 25.3062
      T0: 298.15 K
      columns: [a, i]
      rows:
        - [0.91297123, 1]
        - [-0.10014703, 2]
        - [-0.024547423, 3]
        - [0.031450093, 4]
        - [-0.0044562573, 5]
        - [-0.0045112433, 6]
        - [0.0022375443, 7]
        - [-0.00014554233, 8]
        - [-0.00020063853, 9]
        - [8.3412883e-5, 10]
        - [-1.5202363e-5, 11]
        - [1.1590853e-6, 12]
    - model: scaled-entropy
      factor: 1.05
      columns: [c, i]
      rows:
        - [0.125364, 1]
        - [0.220795, 2]
        - [-0.0313726, 3]
        - [0.00313907, 4]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 115.775 K, T_max: 750 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.0007121606, 0]
        - [4.015235e-05, 1]
        - [-2.234788e-08, 2]
        - [3.894394e-12, 3]
        - [3.581024e-15, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [4.126446, 1]
        - [-6.776568, 1.5]
        - [5.542582, 2]
        - [-0.773972, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 5.5254 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 209.48 K
      columns: [sigma, n]
      rows:
        - [0.0447, 1.245]

checks:
  - given: {T: 211 K, rho: 10 mol/dm3}
    expect: {p: 5741.445 kPa, cv: 27.390 J/(mol K), cp: 1667.678 J/(mol K), w: 137.838 m/s}
    source: Lemmon and Span (2006), Table 10, as the library pychemqt quotes it
  - given: {T: 153 K, p: 2.8 MPa}
    expect: {rho: 2155.693 kg/m3, h: 18.48768 kJ/kg, s: 0.1273898 kJ/(kg K), cp: 0.5653950 kJ/(kg K), w: 550.8754 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 191 K, p: 1.6 MPa}
    expect: {rho: 98.47579 kg/m3, h: 117.9834 kJ/kg, s: 0.7146541 kJ/(kg K), cp: 0.3501104 kJ/(kg K), w: 166.2580 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 251 K, p: 11 MPa}
    expect: {rho: 794.1599 kg/m3, h: 98.11604 kJ/kg, s: 0.4918919 kJ/(kg K), cp: 0.9546658 kJ/(kg K), w: 206.8707 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 153 K, q: 0}
    expect: {p: 756.4856 kPa, rho: 2138.211 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 153 K, p: 2.8 MPa}
    expect: {viscosity: 207.617 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 191 K, p: 1.6 MPa}
    expect: {viscosity: 17.7278 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 251 K, p: 11 MPa}
    expect: {viscosity: 41.2924 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 153 K, q: 0}
    expect: {surface_tension: 8.74166 mN/m}
    source: computed with CoolProp 8.1.0

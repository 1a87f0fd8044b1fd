# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R13I1
aliases: [CF3I, trifluoroiodomethane]
formula: CF3I
cas: 2314-97-8
coolprop_name: R13I1
inchikey: VPAYJEUHKVESSD-UHFFFAOYSA-N
formulation: lemmon-span-2015
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 60 (2015) 3745-3758, doi:10.1021/acs.jced.5b00684
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CF3I/c2-1(3,4)5
  smiles: C(F)(F)(F)I
  refprop_name: CF3I
  gwp100: 0.4

molar_mass: 195.9104 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 396.44 K, rho: 4.4306 mol/dm3}
range: {T_min: 120 K, T_max: 420 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [6.2641, 694 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-24.6915041348383, 0]
      - [14.2175287819054, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.12191, 1, 0.25]
      - [-3.08087, 1, 1.125]
      - [1.11307, 1, 1.5]
      - [-0.184885, 2, 1.375]
      - [0.110971, 3, 0.25]
      - [0.000325, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.333357, 2, 0.625, 1]
      - [-0.0288288, 5, 1.75, 1]
      - [-0.371554, 1, 3.625, 2]
      - [-0.0997985, 4, 3.625, 2]
      - [-0.0333205, 3, 14.5, 3]
      - [0.0207882, 4, 12, 3]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 195.15 K, T_max: 420 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.483781e-06, 0]
        - [2.905876e-08, 1]
        - [1.088742e-10, 2]
        - [-2.024809e-13, 3]
        - [1.213474e-16, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.697509, 1.8]
        - [-0.480812, 2.4]
        - [0.145142, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 195.15 K, T_max: 420 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.0005988733, 0]
        - [-1.028319e-05, 1]
        - [1.976765e-07, 2]
        - [-3.452409e-10, 3]
        - [2.223369e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [3.629822, 1]
        - [-5.329442, 1.5]
        - [4.534105, 2]
        - [-0.643282, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 3.9525 MPa}

checks:
  - given: {T: 231 K, p: 2 MPa}
    expect: {rho: 2339.507 kg/m3, h: 179.3587 kJ/kg, s: 0.9149114 kJ/(kg K), cp: 0.4758890 kJ/(kg K), w: 649.4761 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 341 K, p: 0.7 MPa}
    expect: {rho: 54.15538 kg/m3, h: 319.6137 kJ/kg, s: 1.386141 kJ/(kg K), cp: 0.4045748 kJ/(kg K), w: 117.5725 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 420 K, p: 7.9 MPa}
    expect: {rho: 1284.413 kg/m3, h: 291.4398 kJ/kg, s: 1.252217 kJ/(kg K), cp: 0.8207994 kJ/(kg K), w: 164.2611 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 231 K, q: 0}
    expect: {p: 40.95006 kPa, rho: 2332.057 kg/m3}
    source: computed with CoolProp 8.1.0

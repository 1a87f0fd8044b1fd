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

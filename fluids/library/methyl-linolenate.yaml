# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: methyl-linolenate
aliases: [MLINOLEN]
formula: C19H32O2
cas: 301-00-8
coolprop_name: MethylLinolenate
inchikey: DVWSXZIHSUZZKJ-YSTUJMKBSA-N
formulation: huber-2009
default: true
source: >-
  M. L. Huber, E. W. Lemmon, A. Kazakov, L. S. Ott and T. J. Bruno, Energy & Fuels 23 (2009) 3790-3797,
  doi:10.1021/ef900159g
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C19H32O2/c1-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19(20)21-2/h4-5,7-8,10-11H,3,6,9,12-18H2,1-2H3/b5-4-,8-7-,11-10-
  smiles: CC/C=C\C/C=C\C/C=C\CCCCCCCC(=O)OC
  refprop_name: MLINOLEN

molar_mass: 292.45618 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 772 K, rho: 0.8473 mol/dm3}
range: {T_min: 260 K, T_max: 1000 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: -1
    a2: 0
    a3: -1
  - type: cp-powers
    unit: 1 J/(mol K)
    T0: 298 K
    columns: [c, k]
    rows:
      - [79.5913, 0.214648]
  - type: planck-einstein
    unit: 1 J/(mol K)
    columns: [n, theta]
    rows:
      - [290.379, 1213.24 K]
      - [81.4323, 578.752 K]
      - [474.881, 2799.79 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [49.2444711864376, 0]
      - [-21.5426591230667, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.04070829, 4, 1]
      - [2.412375, 1, 0.15]
      - [-3.756194, 1, 1.24]
      - [-0.1526466, 2, 1.6]
      - [0.04682918, 3, 1.28]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.470958, 1, 2.9, 2]
      - [-0.76455, 3, 3.15, 2]
      - [1.908964, 2, 2.16, 1]
      - [-1.629366, 2, 2.8, 2]
      - [-0.01242073, 7, 1.4, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [2.180707, 1, 2.5, 1.1, 0.9, 0.79, 1.14]
      - [-0.7537264, 1, 3, 1.6, 0.65, 0.9, 0.65]
      - [-0.4347781, 3, 3.1, 1.1, 0.75, 0.76, 0.77]

checks:
  - given: {T: 465 K, p: 0.68 MPa}
    expect: {rho: 780.2702 kg/m3, h: -427.7104 kJ/kg, s: -0.7857162 kJ/(kg K), cp: 2.388195 kJ/(kg K), w: 911.9510 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 670 K, p: 0.12 MPa}
    expect: {rho: 6.833982 kg/m3, h: 324.9957 kJ/kg, s: 0.5070331 kJ/(kg K), cp: 2.595873 kJ/(kg K), w: 128.0678 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 926 K, p: 2.7 MPa}
    expect: {rho: 133.6617 kg/m3, h: 1006.291 kJ/kg, s: 1.293636 kJ/(kg K), cp: 3.341683 kJ/(kg K), w: 140.9574 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 465 K, q: 0}
    expect: {p: 0.5282148 kPa, rho: 779.3430 kg/m3}
    source: computed with CoolProp 8.1.0

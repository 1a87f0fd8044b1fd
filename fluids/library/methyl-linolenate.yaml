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
  inchi: "InChI=1S/C19H32O2/c1-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19(20)21-2\
    /h4-5,7-8,10-11H,3,6,9,12-18H2,1-2H3/b5-4-,8-7-,11-10-"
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

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 218.65 K, T_max: 1000 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [8.059239e-07, 0]
        - [9.462064e-09, 1]
        - [1.56022e-11, 2]
        - [-1.462899e-14, 3]
        - [4.321699e-18, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.153776, 1.8]
        - [-0.044009, 2.4]
        - [0.006933, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 218.65 K, T_max: 1000 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.00027125, 0]
        - [3.35965e-06, 1]
        - [5.876685e-08, 2]
        - [-1.961038e-11, 3]
        - [1.896867e-28, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [0.895835, 1.5]
        - [2.305079, 2]
        - [-0.322008, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 1.369 MPa}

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

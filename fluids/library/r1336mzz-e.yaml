# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R1336mzz(E)
aliases: ["(E)-1,1,1,4,4,4-Hexafluoro-2-butene", R1336MZZE]
formula: C4H2F6
cas: 66711-86-2
coolprop_name: R1336mzz(E)
inchikey: NLOLSXYRJFEOTA-OWOJBTEDSA-N
formulation: akasaka-2023
default: true
source: >-
  R. Akasaka, M. L. Huber, L. Simoni and E. W. Lemmon, Int. J. Thermophys. 44 (2023) 1003-1013,
  doi:10.1007/s10765-022-03143-5
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C4H2F6/c5-3(6,7)1-2-4(8,9)10/h1-2H/b2-1+
  smiles: C(=C/C(F)(F)F)\C(F)(F)F
  safety_class: A1
  gwp100: 1
  odp: 0

molar_mass: 164.0491 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 403.53 K, rho: 3.129 mol/dm3}
range: {T_min: 200.15 K, T_max: 410 K, p_max: 5.7 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: 3
  - type: power
    columns: [n, t]
    rows:
      - [-17.583859885194, 0]
      - [11.5244170129489, 1]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [15.891, 550 K]
      - [14.143, 3474 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.08297005, 4, 1]
      - [1.1213658, 1, 0.117]
      - [-2.0279038680756, 1, 1]
      - [-0.3486706213113, 2, 1]
      - [0.13227952, 3, 0.413]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.3751844, 1, 2.44, 2]
      - [-1.3939029, 3, 2.51, 2]
      - [0.11190839, 2, 0.535, 1]
      - [-0.90635088, 2, 1.927, 2]
      - [-0.050014594, 7, 1.186, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.7953748, 1, 0.876, 1.234, 1.237, 1.23, 1.21]
      - [2.0579712, 1, 1.23, 1.34, 0.384, 0.751, 2]
      - [-1.0433081, 3, 0.875, 1.13, 1.24, 0.522, 1.216]
      - [-1.2459808, 2, 0.5181, 1.15, 0.46, 0.32, 2.27]
      - [-0.49712249, 2, 0.86, 1.3, 1.326, 1.22, 1.26]

checks:
  - given: {T: 282 K, p: 1.4 MPa}
    expect: {rho: 1377.272 kg/m3, h: 211.1998 kJ/kg, s: 1.036905 kJ/(kg K), cp: 1.219079 kJ/(kg K), w: 650.3093 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 363 K, p: 0.6 MPa}
    expect: {rho: 37.26023 kg/m3, h: 425.9933 kJ/kg, s: 1.694286 kJ/(kg K), cp: 0.9415990 kJ/(kg K), w: 124.3871 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 410 K, p: 5.1 MPa}
    expect: {rho: 879.1963 kg/m3, h: 379.6488 kJ/kg, s: 1.517536 kJ/(kg K), cp: 1.547644 kJ/(kg K), w: 180.6057 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 282 K, q: 0}
    expect: {p: 105.4176 kPa, rho: 1372.918 kg/m3}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: n-perfluoropentane
aliases: [C5F12]
formula: C5F12
cas: 678-26-2
coolprop_name: n-Perfluoropentane
inchikey: NJCBUSHGCBERSK-UHFFFAOYSA-N
formulation: gao-2021
default: true
source: >-
  K. Gao, A. Köster, M. Thol, J. Wu and E. W. Lemmon, Ind. Eng. Chem. Res. 60 (2021) 17207-17227,
  doi:10.1021/acs.iecr.1c02969
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C5F12/c6-1(7,2(8,9)4(12,13)14)3(10,11)5(15,16)17
  smiles: FC(F)(F)C(F)(F)C(F)(F)C(F)(F)C(F)(F)F
  refprop_name: C5F12

molar_mass: 288.034 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 421 K, rho: 2.17 mol/dm3}
range: {T_min: 148.21 K, T_max: 500 K, p_max: 10 MPa}

ideal:
  - type: lead
    a1: 9.47670389005
    a2: -6.53756604064
    a3: 14
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [5.761, 485 K]
      - [19.37, 1026 K]
      - [7.096, 2009 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.036359237, 4, 1]
      - [1.1222855, 1, 0.19]
      - [-0.63721964, 1, 1]
      - [-1.3599906, 2, 1]
      - [0.24995429, 3, 0.33]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-2.291332, 1, 1.51, 2]
      - [-0.95997986, 3, 2.22, 2]
      - [1.2463966, 2, 0.97, 1]
      - [-0.41785522, 2, 2.54, 2]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.49360387, 1, 0.75, 1.168, 2.13, 0.317, 1.14]
      - [1.8336733, 1, 0.375, 0.944, 2.13, 0.702, 1.185]
      - [-0.27152337, 1, 0.5, 2.28, 2.13, 0.686, 0.95]
      - [-0.11731069, 3, 1, 1.486, 1.865, 1.257, 1.02]
      - [-0.488446, 2, 0.815, 1.78, 1.59, 0.947, 1.025]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 148.21 K, T_max: 500 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-2.755959e-07, 0]
        - [3.740121e-08, 1]
        - [2.448907e-11, 2]
        - [-9.798087e-14, 3]
        - [7.876032e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.409441, 1.8]
        - [-0.185661, 2.4]
        - [0.04174, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 148.21 K, T_max: 500 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.002412697, 0]
        - [-2.86935e-05, 1]
        - [3.282499e-07, 2]
        - [-5.347595e-10, 3]
        - [3.129941e-13, 4]
    - model: entropy-conductivity
      xi: 0.8689
      columns: [n, k]
      rows:
        - [-0.158248, 1.5]
        - [1.789146, 2]
        - [-0.205255, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 2.0629 MPa}

checks:
  - given: {T: 257 K, p: 1 MPa}
    expect: {rho: 1736.000 kg/m3, h: -45.68156 kJ/kg, s: -0.1653975 kJ/(kg K), cp: 0.9659564 kJ/(kg K), w: 591.8315 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 366 K, p: 0.33 MPa}
    expect: {rho: 34.62067 kg/m3, h: 143.2891 kJ/kg, s: 0.4259337 kJ/(kg K), cp: 0.9332631 kJ/(kg K), w: 94.68672 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 500 K, p: 4.1 MPa}
    expect: {rho: 442.9502 kg/m3, h: 251.9196 kJ/kg, s: 0.6230896 kJ/(kg K), cp: 1.296512 kJ/(kg K), w: 89.60250 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 257 K, q: 0}
    expect: {p: 13.22699 kPa, rho: 1732.406 kg/m3}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R1336mzz(Z)
aliases: [HFO-1336mzz-Z, "cis-1,1,1,4,4,4-Hexafluoro-2-butene", R1336MZZZ]
formula: C4H2F6
cas: 692-49-9
coolprop_name: R1336mzz(Z)
inchikey: NLOLSXYRJFEOTA-UPHRSURJSA-N
formulation: mclinden-akasaka-2020
default: true
source: M. O. McLinden and R. Akasaka, J. Chem. Eng. Data 65 (2020) 4201-4214, doi:10.1021/acs.jced.9b01198
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C4H2F6/c5-3(6,7)1-2-4(8,9)10/h1-2H/b2-1-
  smiles: C(=C\C(F)(F)F)\C(F)(F)F
  refprop_name: R1336MZZZ
  safety_class: A1
  gwp100: 2
  odp: 0

molar_mass: 164.056 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 444.5 K, rho: 3.044 mol/dm3}
range: {T_min: 182.65 K, T_max: 500 K, p_max: 46 MPa}

ideal:
  - type: lead
    a1: -22.613836589363
    a2: 14.6859157463354
    a3: -1
  - type: cp-powers
    T0: 298.15 K
    columns: [c, k]
    rows:
      - [4, 0]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [20.2, 736 K]
      - [5.275, 2299 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.036673095, 4, 1]
      - [1.1956619, 1, 0.26]
      - [-1.8462376, 1, 1]
      - [-0.60599297, 2, 1]
      - [0.24973833, 3, 0.515]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.2548278, 1, 2.6, 2]
      - [-1.4389612, 3, 3, 2]
      - [0.35168887, 2, 0.74, 1]
      - [-0.82104051, 2, 2.68, 2]
      - [-0.031747538, 7, 0.96, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.0281388, 1, 1.06, 0.746, 1.118, 1.225, 0.962]
      - [0.21094074, 1, 3.4, 2.406, 3.065, 0.161, 1.111]
      - [0.701701, 3, 1.617, 0.7804, 0.7274, 1.231, 1.135]
      - [0.24638528, 2, 1.865, 1.25, 0.8435, 1.395, 1.163]
      - [-1.5295034, 3, 1.737, 0.6826, 0.6754, 0.9072, 0.969]
      - [0.33424978, 2, 3.29, 1.677, 0.436, 0.958, 1.286]
      - [1.011324, 2, 1.242, 1.762, 3.808, 0.412, 1.274]
      - [-0.023457179, 1, 2, 21, 1888, 0.944, 1.056]

viscosity:
  unit: Pa s
  estimate: true
  # The liquid's viscosity collapses below 0.6 Tc.
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {T_min_liquid: 267 K}
  # The temperatures are those of the dilute gas's fit. Denser, the estimate stops rising.
  physical: {T_min: 182.65 K, T_max: 500 K, rho_max: 1379 kg/m3, rho_max_hot: 1704 kg/m3}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.076017e-06, 0]
        - [1.974467e-08, 1]
        - [6.28816e-11, 2]
        - [-1.03747e-13, 3]
        - [5.47891e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.095382, 1.8]
        - [0.091688, 2.4]
        - [-0.043208, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 182.65 K, T_max: 500 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.0001077141, 0]
        - [-1.980649e-05, 1]
        - [2.917586e-07, 2]
        - [-3.955305e-10, 3]
        - [2.218639e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [2.110048, 1.5]
        - [-0.096833, 2]
        - [0.183517, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 2.9037 MPa}

checks:
  - given: {T: 287 K, p: 1.5 MPa}
    expect: {rho: 1397.652 kg/m3, h: 216.9024 kJ/kg, s: 1.056628 kJ/(kg K), cp: 1.194552 kJ/(kg K), w: 677.2100 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 392 K, p: 0.54 MPa}
    expect: {rho: 30.72000 kg/m3, h: 479.1886 kJ/kg, s: 1.810955 kJ/(kg K), cp: 1.072030 kJ/(kg K), w: 129.7177 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 500 K, p: 5.8 MPa}
    expect: {rho: 486.6174 kg/m3, h: 535.0603 kJ/kg, s: 1.856048 kJ/(kg K), cp: 1.919255 kJ/(kg K), w: 113.0960 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 287 K, q: 0}
    expect: {p: 46.55926 kPa, rho: 1393.303 kg/m3}
    source: computed with CoolProp 8.1.0

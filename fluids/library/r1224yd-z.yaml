# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R1224yd(Z)
formula: C3HClF4
cas: 111512-60-8
coolprop_name: R1224YDZ
inchikey: GDPWRLVSJWKGPJ-UPHRSURJSA-N
formulation: akasaka-lemmon-2023
default: true
source: R. Akasaka and E. W. Lemmon, Int. J. Thermophys. 44 (2023), doi:10.1007/s10765-023-03266-3
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3HClF4/c4-1-2(5)3(6,7)8/h1H/b2-1-
  smiles: Cl/C=C(\F)C(F)(F)F
  refprop_name: R1224YDZ

molar_mass: 148.4867 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 428.69 K, rho: 3.632 mol/dm3}
range: {T_min: 157.8 K, T_max: 473.15 K, p_max: 35.2 MPa}

ideal:
  - type: lead
    a1: -17.8592908109234
    a2: 11.0529006494171
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [9.057, 511 K]
      - [11.91, 1425 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.05515868, 4, 1]
      - [1.9416962, 1, 0.226]
      - [-2.2385064629867, 1, 0.661]
      - [-0.8414463720438, 2, 1.128]
      - [0.22459576, 3, 0.51]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.6513724, 1, 1.98, 2]
      - [-0.022916841, 1, 8.5, 3]
      - [-1.588437, 3, 2.27, 2]
      - [0.56220803, 2, 0.89, 1]
      - [-0.67885338, 2, 2.78, 2]
      - [-0.027421084, 7, 1, 1]
      - [-0.021429988, 2, 6.36, 3]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.26924542, 2, 4.5, 23.96, 1028, 0.9578, 1.06]
      - [-0.33022951, 2, 2.84, 23.81, 1014, 0.9577, 1.062]
      - [2.2799188, 1, 1.15, 1.327, 1.23, 0.8713, 1.296]
      - [-0.42644754, 1, 1.25, 1.941, 1.146, 1.183, 1.245]
      - [-0.38611218, 1, 2.32, 1.516, 0.803, 1.25, 1]
      - [0.13232403, 1, 3.5, 1.7, 0.83, 1.19, 1.45]
      - [-0.33124629, 1, 1.06, 2.23, 1.21, 0.842, 1.215]

reference_fluid: R134a:tillner-roth-baehr-1994
viscosity:
  unit: Pa s
  estimate: true
  # The liquid's viscosity collapses below 0.6 Tc.
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 263 K, T_max: 473.15 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.058977e-06, 0]
        - [2.109964e-08, 1]
        - [6.73097e-11, 2]
        - [-1.152309e-13, 3]
        - [6.298125e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.146773, 1.8]
        - [0.050263, 2.4]
        - [-0.031134, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is R134a's
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 263 K, T_max: 473.15 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.001450766, 0]
        - [-6.391251e-07, 1]
        - [2.316692e-07, 2]
        - [-3.798121e-10, 3]
        - [2.144612e-13, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 3.334 MPa}

checks:
  - given: {T: 266 K, p: 1.7 MPa}
    expect: {rho: 1448.870 kg/m3, h: 192.7713 kJ/kg, s: 0.9689398 kJ/(kg K), cp: 1.087607 kJ/(kg K), w: 750.4197 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 375 K, p: 0.6 MPa}
    expect: {rho: 32.07827 kg/m3, h: 451.9659 kJ/kg, s: 1.754630 kJ/(kg K), cp: 0.9624255 kJ/(kg K), w: 135.4120 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 473 K, p: 6.7 MPa}
    expect: {rho: 629.2328 kg/m3, h: 471.8414 kJ/kg, s: 1.715318 kJ/(kg K), cp: 1.930756 kJ/(kg K), w: 127.4973 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 266 K, q: 0}
    expect: {p: 39.82407 kPa, rho: 1444.652 kg/m3}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: HFE-143m
aliases: [RE143a]
formula: C2H3F3O
cas: 421-14-7
coolprop_name: HFE143m
inchikey: JRHMNRMPVRXNOS-UHFFFAOYSA-N
formulation: akasaka-kayukawa-2012
default: true
source: R. Akasaka and Y. Kayukawa, Int. J. Refrig. 35 (2012) 1003-1013, doi:10.1016/j.ijrefrig.2012.01.003
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H3F3O/c1-6-2(3,4)5/h1H3
  smiles: COC(F)(F)F
  refprop_name: RE143A

molar_mass: 100.04 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 377.921 K, rho: 4.648140744 mol/dm3}
range: {T_min: 240 K, T_max: 420 K, p_max: 7.2 MPa}

ideal:
  - type: lead
    a1: -17.9770567407709
    a2: 12.926428792981
    a3: -1
  - type: cp-powers
    unit: 1 J/(mol K)
    T0: 273.15 K
    columns: [c, k]
    rows:
      - [20.37, 0]
      - [0.2918, 1]
      - [-0.000195, 2]
      - [4.65e-8, 3]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [7.64964970449937e-5, 0]
      - [-8.0498560479886e-5, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [7.7715884, 1, 0.682]
      - [-8.704257, 1, 0.851]
      - [-0.28095049, 1, 1.84]
      - [0.14540153, 2, 1.87]
      - [0.0092291277, 5, 0.353]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.2141651, 1, 3.92, 1]
      - [0.099475155, 3, 1.14, 1]
      - [0.023247135, 5, 0.104, 1]
      - [-0.012873573, 7, 1.19, 1]
      - [-0.057366549, 1, 6.58, 2]
      - [0.3650465, 2, 6.73, 2]
      - [-0.25433763, 2, 7.99, 2]
      - [-0.090896436, 3, 7.31, 2]
      - [0.083503619, 4, 7.45, 2]
      - [0.015477603, 2, 16.5, 3]
      - [-0.016641941, 3, 24.8, 3]
      - [0.0052410163, 5, 10.5, 3]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 240 K, T_max: 420 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.033105e-06, 0]
        - [2.431405e-08, 1]
        - [8.517064e-11, 2]
        - [-1.652564e-13, 3]
        - [1.020263e-16, 4]
    - model: entropy-viscosity
      xi: 1.0141
      columns: [n, k]
      rows:
        - [0.392983, 1.8]
        - [-0.167528, 2.4]
        - [0.037984, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 240 K, T_max: 420 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.001452999, 0]
        - [-7.781653e-06, 1]
        - [2.278598e-07, 2]
        - [-2.475253e-10, 3]
        - [9.707976e-14, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [3.629822, 1]
        - [-5.329442, 1.5]
        - [4.534105, 2]
        - [-0.643282, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 3.6449 MPa}

checks:
  - given: {T: 295 K, p: 1.8 MPa}
    expect: {rho: 1109.300 kg/m3, h: 231.3720 kJ/kg, s: 1.105700 kJ/(kg K), cp: 1.449665 kJ/(kg K), w: 528.3834 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 350 K, p: 1 MPa}
    expect: {rho: 40.33026 kg/m3, h: 462.4134 kJ/kg, s: 1.832452 kJ/(kg K), cp: 1.148473 kJ/(kg K), w: 156.4732 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 420 K, p: 6.5 MPa}
    expect: {rho: 421.4649 kg/m3, h: 463.0835 kJ/kg, s: 1.733279 kJ/(kg K), cp: 2.429543 kJ/(kg K), w: 133.7396 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 295 K, q: 0}
    expect: {p: 523.1981 kPa, rho: 1102.303 kg/m3}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: n-perfluorohexane
aliases: [C6F14]
formula: C6F14
cas: 355-42-0
coolprop_name: n-Perfluorohexane
inchikey: ZJIJAJXFLBMLCK-UHFFFAOYSA-N
formulation: gao-2021
default: true
source: >-
  K. Gao, A. Köster, M. Thol, J. Wu and E. W. Lemmon, Ind. Eng. Chem. Res. 60 (2021) 17207-17227,
  doi:10.1021/acs.iecr.1c02969
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C6F14/c7-1(8,3(11,12)5(15,16)17)2(9,10)4(13,14)6(18,19)20
  smiles: FC(F)(F)C(F)(F)C(F)(F)C(F)(F)C(F)(F)C(F)(F)F
  refprop_name: C6F14

molar_mass: 338.042 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 448 K, rho: 1.825 mol/dm3}
range: {T_min: 187.07 K, T_max: 450 K, p_max: 40 MPa}

ideal:
  - type: lead
    a1: 14.4861274604
    a2: -9.80302171399
    a3: 16
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [4.902, 433 K]
      - [23.43, 910 K]
      - [10.52, 1982 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.035689273, 4, 1]
      - [0.89834616, 1, 0.146]
      - [-0.11619207, 1, 1]
      - [-1.6558707, 2, 1]
      - [0.3090401, 3, 0.39]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-3.0212885, 1, 1.56, 2]
      - [-1.309987, 3, 2.25, 2]
      - [1.4611604, 2, 0.987, 1]
      - [-0.63849402, 2, 2.602, 2]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.40480926, 1, 1.87, 0.8775, 1.171, 0.36, 1.254]
      - [2.3673483, 1, 0.97, 1, 1.14, 0.755, 1.312]
      - [0.40072213, 1, 2.22, 1.327, 0.645, 1.693, 1.178]
      - [-0.43534683, 3, 1.7, 1.102, 0.658, 1.04, 1.326]
      - [-0.90267664, 2, 1.31, 1.274, 0.727, 0.646, 0.902]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 187.07 K, T_max: 450 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-1.098926e-06, 0]
        - [5.014867e-08, 1]
        - [-3.822118e-11, 2]
        - [1.183862e-14, 3]
        - [9.293684e-18, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.443823, 1.8]
        - [-0.211872, 2.4]
        - [0.048157, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 187.07 K, T_max: 450 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.000957303, 0]
        - [-1.244328e-05, 1]
        - [2.734682e-07, 2]
        - [-4.822182e-10, 3]
        - [3.063405e-13, 4]
    - model: entropy-conductivity
      xi: 0.8686
      columns: [n, k]
      rows:
        - [-0.158248, 1.5]
        - [1.789146, 2]
        - [-0.205255, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 1.7416 MPa}

checks:
  - given: {T: 291 K, p: 0.87 MPa}
    expect: {rho: 1700.202 kg/m3, h: -41.65531 kJ/kg, s: -0.1356980 kJ/(kg K), cp: 1.034418 kJ/(kg K), w: 539.9675 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 396 K, p: 0.31 MPa}
    expect: {rho: 35.58258 kg/m3, h: 142.2831 kJ/kg, s: 0.3899637 kJ/(kg K), cp: 0.9755052 kJ/(kg K), w: 89.71308 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 450 K, p: 3.5 MPa}
    expect: {rho: 1102.826 kg/m3, h: 142.7161 kJ/kg, s: 0.3608721 kJ/(kg K), cp: 1.322484 kJ/(kg K), w: 143.4918 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 291 K, q: 0}
    expect: {p: 21.29673 kPa, rho: 1696.587 kg/m3}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: n-perfluorobutane
aliases: [C4F10]
formula: C4F10
cas: 355-25-9
coolprop_name: n-Perfluorobutane
inchikey: KAVGMUDTWQVPDF-UHFFFAOYSA-N
formulation: gao-2021
default: true
source: >-
  K. Gao, A. Köster, M. Thol, J. Wu and E. W. Lemmon, Ind. Eng. Chem. Res. 60 (2021) 17207-17227,
  doi:10.1021/acs.iecr.1c02969
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C4F10/c5-1(6,3(9,10)11)2(7,8)4(12,13)14
  smiles: FC(F)(F)C(F)(F)C(F)(F)C(F)(F)F
  refprop_name: C4F10

molar_mass: 238.027 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 386.326 K, rho: 2.637 mol/dm3}
range: {T_min: 144 K, T_max: 450 K, p_max: 10 MPa}

ideal:
  - type: lead
    a1: 7.00619051416
    a2: -4.93953188697
    a3: 13
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.164, 368 K]
      - [15.64, 810 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.025377604, 4, 1]
      - [0.97089776, 1, 0.135]
      - [-0.76128126, 1, 1]
      - [-1.2517125, 2, 1]
      - [0.28005904, 3, 0.42]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.7144149, 1, 1.62, 2]
      - [-0.64918553, 3, 2.35, 2]
      - [1.1662335, 2, 1.01, 1]
      - [-0.35934725, 2, 2.65, 2]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.4986537, 1, 0.75, 1.431, 1.544, 0.781, 1.265]
      - [-0.60326234, 1, 1.28, 1.803, 1.366, 0.723, 1.156]
      - [-0.11389713, 3, 1.5, 1.608, 0.876, 0.842, 0.916]
      - [-0.2553212, 2, 1, 1.837, 1.117, 0.652, 0.927]
      - [-0.1017598, 2, 1.9, 1.846, 1.29, 1.139, 0.926]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 144 K, T_max: 450 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-8.667132e-07, 0]
        - [4.783817e-08, 1]
        - [-9.761018e-12, 2]
        - [-4.451072e-14, 3]
        - [4.817807e-17, 4]
    - model: entropy-viscosity
      xi: 1.0628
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
  physical: {T_min: 144 K, T_max: 450 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.0002956272, 0]
        - [-4.254549e-06, 1]
        - [3.037339e-07, 2]
        - [-6.257327e-10, 3]
        - [4.35257e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [3.629822, 1]
        - [-5.329442, 1.5]
        - [4.534105, 2]
        - [-0.643282, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 2.3224 MPa}

checks:
  - given: {T: 241 K, p: 1.2 MPa}
    expect: {rho: 1705.186 kg/m3, h: -32.36059 kJ/kg, s: -0.1290778 kJ/(kg K), cp: 1.065864 kJ/(kg K), w: 581.0968 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 338 K, p: 0.41 MPa}
    expect: {rho: 38.52582 kg/m3, h: 153.1580 kJ/kg, s: 0.4975459 kJ/(kg K), cp: 0.9330662 kJ/(kg K), w: 100.4556 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 450 K, p: 4.6 MPa}
    expect: {rho: 497.3943 kg/m3, h: 230.8359 kJ/kg, s: 0.6341978 kJ/(kg K), cp: 1.345320 kJ/(kg K), w: 91.79351 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 241 K, q: 0}
    expect: {p: 24.97277 kPa, rho: 1700.611 kg/m3}
    source: computed with CoolProp 8.1.0

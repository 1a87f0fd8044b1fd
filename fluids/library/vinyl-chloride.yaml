# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: vinyl-chloride
aliases: [Chloroethene]
formula: C2H3Cl
cas: 75-01-4
coolprop_name: VinylChloride
inchikey: BZHJMEDXRYGGRV-UHFFFAOYSA-N
formulation: thol-2022
default: true
source: M. Thol, F. Fenkl and E. W. Lemmon, Int. J. Thermophys. 43 (2022) 41, doi:10.1007/s10765-021-02961-3
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H3Cl/c1-2-3/h2H,1H2
  smiles: C=CCl
  refprop_name: VINYLCHLORIDE

molar_mass: 62.49822 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 425 K, rho: 5.65 mol/dm3}
range: {T_min: 119.31 K, T_max: 430 K, p_max: 100 MPa}

ideal:
  - type: lead
    a1: -3.43870954125934
    a2: 3.60320157663624
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [4.51, 923 K]
      - [4.45, 1907 K]
      - [3.04, 4400 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.012261627, 4, 1]
      - [0.8604231, 1, 0.136]
      - [-1.0169596, 1, 0.984]
      - [-0.81353519, 2, 1.02]
      - [0.23529717, 3, 0.624]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.87520652, 1, 1.215, 2]
      - [-1.0092224, 3, 1.427, 2]
      - [0.51890592, 2, 0.9, 1]
      - [-0.15911867, 2, 4, 2]
      - [-0.007640016, 7, 0.6, 1]
      - [-0.22858771, 1, 3.45, 3]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.9093646, 1, 1.42, 1.736, 0.77, 0.82, 1.3]
      - [-0.19999899, 2, 0.9, 30, 815, 0.92, 1.1]
      - [-0.37519445, 1, 1.475, 2.425, 0.77, 0.995, 1.59]
      - [0.97421121, 1, 0.5, 0.714, 0.41, 0.71, 1.5]
      - [-1.006613, 1, 1.156, 0.694, 0.32, 0.66, 0.93]

reference_fluid: propane:lemmon-2009
viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 190 K, T_max: 450 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.122846e-06, 0]
        - [2.088131e-08, 1]
        - [7.177214e-11, 2]
        - [-1.243306e-13, 3]
        - [6.926039e-17, 4]
    - model: entropy-viscosity
      xi: 1.0429
      columns: [n, k]
      rows:
        - [0.392983, 1.8]
        - [-0.167528, 2.4]
        - [0.037984, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is propane's
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 190 K, T_max: 450 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.0008066188, 0]
        - [1.177141e-05, 1]
        - [2.176537e-08, 2]
        - [2.356304e-10, 3]
        - [-2.071018e-13, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 5.6003 MPa}

checks:
  - given: {T: 242 K, p: 2.8 MPa}
    expect: {rho: 1003.915 kg/m3, h: -23.91246 kJ/kg, s: -0.1063512 kJ/(kg K), cp: 1.468751 kJ/(kg K), w: 1155.579 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 364 K, p: 0.97 MPa}
    expect: {rho: 22.28780 kg/m3, h: 435.4922 kJ/kg, s: 1.346509 kJ/(kg K), cp: 1.090314 kJ/(kg K), w: 218.7699 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 430 K, p: 11 MPa}
    expect: {rho: 626.4365 kg/m3, h: 285.4367 kJ/kg, s: 0.7969386 kJ/(kg K), cp: 2.135609 kJ/(kg K), w: 376.6400 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 242 K, q: 0}
    expect: {p: 47.00032 kPa, rho: 1000.467 kg/m3}
    source: computed with CoolProp 8.1.0

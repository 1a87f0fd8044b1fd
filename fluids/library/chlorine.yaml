# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: chlorine
aliases: [Cl2]
formula: Cl2
cas: 7782-50-5
coolprop_name: Chlorine
inchikey: KZBUYRJDOAKODT-UHFFFAOYSA-N
formulation: thol-2021
default: true
source: M. Thol, S. Herrig, R. Span and E. W. Lemmon, AIChE J. 67 (2021) e17326, doi:10.1002/aic.17326
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/Cl2/c1-2
  smiles: ClCl
  refprop_name: CHLORINE

molar_mass: 70.906 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 416.8654 K, rho: 8.06 mol/dm3}
range: {T_min: 172.1712 K, T_max: 525 K, p_max: 20 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: 2.5
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.0256, 800 K]
      - [0.067756, 3000 K]
      - [0.14068, 8200 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-3.95390136405538, 0]
      - [3.83990483979307, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.0245017, 4, 1]
      - [0.9132904, 1, 0.196]
      - [-1.72309, 1, 1]
      - [-0.3359344, 2, 1.08]
      - [0.1200495, 3, 0.39]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.214889, 1, 1.64, 2]
      - [-0.10167, 3, 3.2, 2]
      - [0.6196819, 2, 1.32, 1]
      - [-0.6578512, 2, 2.163, 2]
      - [-0.009159452, 7, 0.93, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.909418, 1, 0.872, 0.969, 1.22, 0.88, 1.142]
      - [-0.07163412, 1, 2.08, 1.89, 6.8, 0.73, 1.22]
      - [-0.1893345, 3, 1.6, 1.32, 3.5, 0.28, 1.552]
      - [-0.5698469, 2, 1.37, 1.012, 1.276, 0.863, 1.135]
      - [-0.8964496, 2, 1.05, 0.98, 1.6, 0.554, 0.754]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 172.17 K, T_max: 440 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [8.40255e-07, 0]
        - [2.904306e-08, 1]
        - [9.689694e-11, 2]
        - [-2.161056e-13, 3]
        - [1.491274e-16, 4]
    - model: entropy-viscosity
      xi: 0.8866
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
  physical: {T_min: 172.17 K, T_max: 440 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.001858511, 0]
        - [-5.913013e-06, 1]
        - [2.764271e-07, 2]
        - [-5.387268e-10, 3]
        - [3.631463e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [-1.813594, 1.5]
        - [4.704503, 2]
        - [-1.005004, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 7.6424 MPa}

checks:
  - given: {T: 270 K, p: 3.8 MPa}
    expect: {rho: 1484.526 kg/m3, h: 30.39788 kJ/kg, s: 0.1099945 kJ/(kg K), cp: 0.9510208 kJ/(kg K), w: 951.2005 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 368 K, p: 1.8 MPa}
    expect: {rho: 47.70264 kg/m3, h: 333.2542 kJ/kg, s: 1.040649 kJ/(kg K), cp: 0.6349245 kJ/(kg K), w: 220.4735 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 500 K, p: 15 MPa}
    expect: {rho: 443.2699 kg/m3, h: 319.9737 kJ/kg, s: 0.8306914 kJ/(kg K), cp: 1.492946 kJ/(kg K), w: 236.0873 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 270 K, q: 0}
    expect: {p: 331.5438 kPa, rho: 1476.921 kg/m3}
    source: computed with CoolProp 8.1.0

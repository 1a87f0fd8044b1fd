# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R1123
aliases: [Trifluoroethylene, HFO1123]
formula: C2HF3
cas: 359-11-5
coolprop_name: R1123
inchikey: MIZLGWKEZAPEFJ-UHFFFAOYSA-N
formulation: akasaka-2020
default: true
source: >-
  R. Akasaka, Y. Higashi, N. Sakoda, S. Fukuda and E. W. Lemmon, Int. J. Refrig. 119 (2020) 457-467,
  doi:10.1016/j.ijrefrig.2020.07.011
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2HF3/c3-1-2(4)5/h1H
  smiles: C(=C(F)F)F
  refprop_name: R1123

molar_mass: 82.02455 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 331.73 K, rho: 6.147 mol/dm3}
range: {T_min: 195.15 K, T_max: 480 K, p_max: 20 MPa}

ideal:
  - type: lead
    a1: -9.899717236
    a2: 7.265308393
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [7.203, 784 K]
      - [4.797, 2251 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.03549472, 4, 1]
      - [1.930575, 1, 0.244]
      - [-2.198695, 1, 0.663]
      - [-0.8067075, 2, 1.157]
      - [0.2329929, 3, 0.65]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.62044, 1, 2, 2]
      - [-1.457021, 3, 2.12, 2]
      - [0.58284441, 2, 1.115, 1]
      - [-0.590613, 2, 2.286, 2]
      - [-0.0209976, 7, 0.84, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.4400995, 1, 1.26, 14.1, 502.9, 1.0495, 1.0615]
      - [-0.4425344, 1, 1.187, 14.1, 502.6, 1.0496, 1.0616]
      - [2.210698, 1, 1.29, 1.324, 1.18, 0.8585, 1.293]
      - [-0.46059068, 1, 1.45, 1.904, 1.16, 1.145, 1.12]
      - [-0.4125844, 1, 1.935, 1.224, 1.37, 1.3, 1.05]
      - [0.1220793, 1, 1.04, 1.275, 1.85, 1.55, 1.284]
      - [-0.3193233, 1, 1.92, 2.21, 0.72, 0.768, 1.27]

reference_fluid: R134a:tillner-roth-baehr-1994
viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 200 K, T_max: 480 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [6.272271e-07, 0]
        - [3.363717e-08, 1]
        - [8.126582e-11, 2]
        - [-1.782141e-13, 3]
        - [1.165917e-16, 4]
    - model: entropy-viscosity
      xi: 1.1188
      columns: [n, k]
      rows:
        - [0.392983, 1.8]
        - [-0.167528, 2.4]
        - [0.037984, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is R134a's
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 200 K, T_max: 480 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.0003135782, 0]
        - [2.53551e-05, 1]
        - [8.336344e-08, 2]
        - [9.035651e-11, 3]
        - [-1.713968e-13, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 4.5488 MPa}

checks:
  - given: {T: 250 K, p: 2.3 MPa}
    expect: {rho: 1223.673 kg/m3, h: 167.2797 kJ/kg, s: 0.8709654 kJ/(kg K), cp: 1.362980 kJ/(kg K), w: 639.4889 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 304 K, p: 1.2 MPa}
    expect: {rho: 45.14517 kg/m3, h: 400.8531 kJ/kg, s: 1.721185 kJ/(kg K), cp: 0.9901799 kJ/(kg K), w: 167.5568 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 398 K, p: 9.1 MPa}
    expect: {rho: 371.2792 kg/m3, h: 430.8489 kJ/kg, s: 1.658776 kJ/(kg K), cp: 1.761475 kJ/(kg K), w: 172.5502 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 250 K, q: 0}
    expect: {p: 515.1525 kPa, rho: 1216.179 kg/m3}
    source: computed with CoolProp 8.1.0

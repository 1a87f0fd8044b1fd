# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: hydrogen-chloride
aliases: [HCl]
formula: HCl
cas: 7647-01-0
coolprop_name: HydrogenChloride
inchikey: VEXZGXHMUGYJMC-UHFFFAOYSA-N
formulation: thol-2018
default: true
source: >-
  M. Thol, F. H. Dubberke, E. Baumhögger, R. Span and J. Vrabec, J. Chem. Eng. Data 63 (2018) 2533-2547,
  doi:10.1021/acs.jced.7b01031
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/ClH/h1H
  smiles: Cl
  refprop_name: HCL

molar_mass: 36.4609 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 324.68 K, rho: 11.87 mol/dm3}
range: {T_min: 159.07 K, T_max: 670 K, p_max: 680 MPa}

ideal:
  - type: lead
    a1: -4.069044527
    a2: 4.0257768311
    a3: 2.5
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [0.0033327, 300 K]
      - [0.935243, 4000 K]
      - [0.209996, 6300 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.01952802, 4, 1]
      - [1.926809, 1, 0.553]
      - [-2.835744, 1, 1.037]
      - [-0.2276121, 2, 0.817]
      - [0.08843713, 3, 0.378]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-2.433471, 1, 1.523, 2]
      - [-0.2636625, 3, 2.656, 2]
      - [0.6307008, 2, 1.338, 1]
      - [-0.6382638, 2, 2.828, 2]
      - [-0.006851438, 7, 0.75, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [7.363661, 1, 0.644, 1.141, 0.95, 0.855, 1.56]
      - [-1.262993, 1, 2.892, 1.162, 0.92, 0.91, 1.14]
      - [-0.006539739, 3, 0.76, 34.6, 1550, 0.942, 1.06]
      - [-0.8752692, 2, 1.323, 1.175, 1.2, 0.702, 0.94]
      - [-3.224835, 2, 0.693, 0.99, 0.89, 0.487, 1.25]

reference_fluid: ethane:buecker-wagner-2006
viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit. Denser, the estimate stops rising.
  physical: {T_min: 159.07 K, T_max: 670 K, rho_max: 1464 kg/m3, rho_max_hot: 2712 kg/m3}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-3.521145e-08, 0]
        - [4.526383e-08, 1]
        - [4.053319e-11, 2]
        - [-9.849176e-14, 3]
        - [5.831745e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.028574, 1.8]
        - [0.241739, 2.4]
        - [-0.097719, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  # The published row gives 1.3 to 2.1 times ethane's scaled liquid.
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is ethane's
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 159.07 K, T_max: 670 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.0001219832, 0]
        - [4.594933e-05, 1]
        - [3.63151e-08, 2]
        - [-9.313697e-11, 3]
        - [5.854284e-14, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 8.3135 MPa}

checks:
  - given: {T: 225 K, p: 4.2 MPa}
    expect: {rho: 1095.248 kg/m3, h: 63.50584 kJ/kg, s: 0.2907359 kJ/(kg K), cp: 1.696915 kJ/(kg K), w: 933.5249 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 292 K, p: 2.1 MPa}
    expect: {rho: 36.98943 kg/m3, h: 499.0084 kJ/kg, s: 1.956792 kJ/(kg K), cp: 1.157030 kJ/(kg K), w: 279.0845 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 389 K, p: 17 MPa}
    expect: {rho: 344.7477 kg/m3, h: 446.5227 kJ/kg, s: 1.473051 kJ/(kg K), cp: 2.758966 kJ/(kg K), w: 316.5987 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 225 K, q: 0}
    expect: {p: 565.9820 kPa, rho: 1087.730 kg/m3}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R236ea
formula: C3H2F6
cas: 431-63-0
coolprop_name: R236EA
inchikey: FYIRUPZTYPILDH-UHFFFAOYSA-N
formulation: rui-2013
default: true
source: X. Rui, J. Pan and Y. Wang, Fluid Phase Equilib. 341 (2013) 78-85, doi:10.1016/j.fluid.2012.12.026
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H2F6/c4-1(2(5)6)3(7,8)9/h1-2H
  smiles: C(C(F)F)(C(F)(F)F)F
  refprop_name: R236EA
  gwp100: 1200

molar_mass: 152.0384 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 412.44 K, rho: 565 kg/m3}
range:
  T_min: 243 K
  # The source's 412 K lies just under the critical temperature, which the saturation line has to reach.
  T_max: 412.44 K
  p_max: 6 MPa

ideal:
  - type: lead
    a1: -14.121424135
    a2: 10.2355589225
    a3: 2.762
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [0.7762, 144 K]
      - [10.41, 385 K]
      - [12.18, 1536 K]
      - [3.332, 7121 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.051074, 4, 1]
      - [2.5584, 1, 0.264]
      - [-2.918, 1, 0.5638]
      - [-0.71485, 2, 1.306]
      - [0.15534, 3, 0.2062]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.5894, 1, 2.207, 2]
      - [-0.784, 3, 2.283, 2]
      - [0.85767, 2, 1.373, 1]
      - [-0.67235, 2, 2.33, 2]
      - [-0.017953, 7, 0.6376, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.3165, 1, 1.08, 1.019, 1.3, 0.7119, 1.13]
      - [-0.42023, 1, 1.67, 1.341, 2.479, 0.9102, 0.6691]
      - [-0.28053, 3, 3.502, 1.034, 1.068, 0.678, 0.465]
      - [-1.4134, 3, 4.357, 5.264, 79.85, 0.7091, 1.28]
      - [-6.2617e-6, 2, 0.6945, 24.44, 49.06, 1.727, 0.8781]

reference_fluid: R134a:tillner-roth-baehr-1994

viscosity:
  unit: uPa s
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 318.33 K
      sigma: 0.5604 nm
    - model: ecs-viscosity
      rho_reducing: 3703 mol/m3
      columns: [c, d]
      rows:
        - [1.12216, 0]
        - [-0.0273101, 1]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: modified-eucken
      epsilon: 318.33 K
      sigma: 0.5604 nm
      columns: [f, k]
      rows:
        - [0.00170267, 0]
        - [-4.91063e-7, 1]
    - model: ecs-conductivity
      rho_reducing: 3703 mol/m3
      columns: [c, d]
      rows:
        - [0.9617, 0]
        - [0.0337897, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 618.66 K
    pc: 3.41570071 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 412.44 K
      columns: [sigma, n]
      rows:
        - [0.306974, 1.12614]
        - [-0.247277, 1.09899]

checks:
  - given: {T: 311 K, p: 1.7 MPa}
    expect: {rho: 1390.953 kg/m3, h: 247.6556 kJ/kg, s: 1.159494 kJ/(kg K), cp: 1.274134 kJ/(kg K), w: 546.9657 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 379 K, p: 0.89 MPa}
    expect: {rho: 49.70505 kg/m3, h: 454.1394 kJ/kg, s: 1.758364 kJ/(kg K), cp: 1.058883 kJ/(kg K), w: 130.3871 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 412 K, p: 5.4 MPa}
    expect: {rho: 960.1294 kg/m3, h: 390.6541 kJ/kg, s: 1.546800 kJ/(kg K), cp: 1.748998 kJ/(kg K), w: 200.9201 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 311 K, q: 0}
    expect: {p: 315.4375 kPa, rho: 1384.241 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 311 K, p: 1.7 MPa}
    expect: {viscosity: 331.553 uPa s, conductivity: 76.0719 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 412 K, p: 5.4 MPa}
    expect: {viscosity: 93.6622 uPa s, conductivity: 48.7211 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 311 K, q: 0}
    expect: {surface_tension: 10.3237 mN/m}
    source: computed with CoolProp 8.1.0

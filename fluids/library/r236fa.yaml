# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R236fa
formula: C3H2F6
cas: 690-39-1
coolprop_name: R236FA
inchikey: NSGXIBWMJZWTPY-UHFFFAOYSA-N
formulation: pan-2012
default: true
source: J. Pan, X. Rui, X. Zhao and L. Qiu, Fluid Phase Equilib. 321 (2012) 10-16, doi:10.1016/j.fluid.2012.02.012
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H2F6/c4-2(5,6)1-3(7,8)9/h1H2
  smiles: C(C(F)(F)F)C(F)(F)F
  refprop_name: R236FA
  safety_class: A1
  gwp20: 8100
  gwp100: 9810
  gwp500: 7660

molar_mass: 152.0384 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 398.07 K, rho: 3.626 mol/dm3}
range: {T_min: 179.6 K, T_max: 400 K, p_max: 70 MPa}

ideal:
  - type: lead
    a1: -17.5983849
    a2: 8.87150449
    a3: 9.175
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [9.8782, 962 K]
      - [18.236, 2394 K]
      - [49.934, 5188 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.04453255, 4, 1.07]
      - [1.777017, 1, 0.222]
      - [-2.230519, 1, 0.66]
      - [-0.6708606, 2, 1.33]
      - [0.1587907, 3, 0.227]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.425119, 1, 2.33, 2]
      - [-0.6461628, 3, 1.94, 2]
      - [0.8469985, 2, 1.53, 1]
      - [-0.5635356, 2, 2.65, 2]
      - [-0.01535611, 7, 0.722, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.156362, 1, 1.11, 1.02, 1.42, 0.712, 1.13]
      - [-0.407031, 1, 2.31, 1.336, 2.31, 0.91, 0.67]
      - [-0.2172753, 3, 3.68, 1.055, 0.89, 0.677, 0.46]
      - [-1.007176, 3, 4.23, 5.84, 80, 0.718, 1.28]
      - [-6.902909e-5, 2, 0.614, 16.2, 108, 1.64, 1.2]

reference_fluid: R134a:tillner-roth-baehr-1994

viscosity:
  unit: uPa s
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 1709 kg/m3}
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 307.24 K
      sigma: 0.5644 nm
    - model: ecs-viscosity
      rho_reducing: 3626 mol/m3
      columns: [c, d]
      rows:
        - [1.10195, 0]
        - [-0.0294253, 1]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: modified-eucken
      epsilon: 307.24 K
      sigma: 0.5644 nm
      columns: [f, k]
      rows:
        - [0.00100946, 0]
        - [1.21255e-6, 1]
    - model: ecs-conductivity
      rho_reducing: 3626 mol/m3
      columns: [c, d]
      rows:
        - [1.1627, 0]
        - [-0.0437246, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 597.105 K
    pc: 3.2 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 398.07 K
      columns: [sigma, n]
      rows:
        - [0.05389, 1.249]

checks:
  - given: {T: 267 K, p: 1.6 MPa}
    expect: {rho: 1465.467 kg/m3, h: 193.1250 kJ/kg, s: 0.9707423 kJ/(kg K), cp: 1.183415 kJ/(kg K), w: 668.4740 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 354 K, p: 0.64 MPa}
    expect: {rho: 37.49361 kg/m3, h: 421.1766 kJ/kg, s: 1.691136 kJ/(kg K), cp: 0.9885071 kJ/(kg K), w: 128.6874 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 400 K, p: 6.4 MPa}
    expect: {rho: 973.1677 kg/m3, h: 368.1194 kJ/kg, s: 1.486759 kJ/(kg K), cp: 1.569270 kJ/(kg K), w: 222.6683 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 267 K, q: 0}
    expect: {p: 83.11235 kPa, rho: 1460.531 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 267 K, p: 1.6 MPa}
    expect: {viscosity: 442.061 uPa s, conductivity: 83.0701 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 400 K, p: 6.4 MPa}
    expect: {viscosity: 94.8112 uPa s, conductivity: 51.8862 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 267 K, q: 0}
    expect: {surface_tension: 13.4561 mN/m}
    source: computed with CoolProp 8.1.0

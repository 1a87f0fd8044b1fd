# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R245fa
formula: C3H3F5
cas: 460-73-1
coolprop_name: R245fa
inchikey: MSSNHSVIGIHOJA-UHFFFAOYSA-N
formulation: akasaka-2015
default: true
source: R. Akasaka, Y. Zhou and E. W. Lemmon, J. Phys. Chem. Ref. Data 44 (2015) 013104, doi:10.1063/1.4913493
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H3F5/c4-2(5)1-3(6,7)8/h2H,1H2
  smiles: C(C(F)F)C(F)(F)F
  refprop_name: R245FA
  safety_class: B1
  gwp20: 3380
  gwp100: 1030
  gwp500: 314

molar_mass: 134.04794 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 427.01 K, rho: 3.875 mol/dm3}
range: {T_min: 171.05 K, T_max: 440 K, p_max: 200 MPa}

ideal:
  - type: lead
    a1: -13.4283638514
    a2: 9.87236538
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [5.5728, 0.5197115834816]
      - [10.385, 1009.64533196 K]
      - [12.554, 5.735555763648]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.057506623, 4, 1]
      - [1.5615975, 1, 0.27]
      - [-2.3614485, 1, 0.9]
      - [-0.51773521, 2, 1.09]
      - [0.18509788, 3, 0.4]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.87405626, 1, 2.9, 2]
      - [-0.27530955, 3, 1.7, 2]
      - [0.57971151, 2, 0.8, 1]
      - [-0.39934306, 2, 3.6, 2]
      - [-0.033230277, 7, 1.05, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.83210508, 1, 1.8, 1.011, 1.879, 0.709, 1.081]
      - [-0.335443, 1, 4, 1.447, 2.454, 0.939, 0.651]
      - [-0.10117801, 3, 4.5, 1.079, 1.256, 0.703, 0.468]
      - [-0.0091495867, 3, 2, 7.86, 21.1, 0.777, 1.293]

viscosity:
  unit: uPa s
  source: >-
    R. A. Perkins, M. L. Huber and M. J. Assael, J. Chem. Eng. Data 61 (2016) 3286-3294, doi:10.1021/acs.jced.6b00350
  parts:
    - model: chapman-enskog
      C: 0.2472694
      # C already holds the root of the molar mass.
      molar_mass: 1 g/mol
      epsilon: 258.15 K
      sigma: 0.588 nm
      columns: [a, i]
      rows:
        - [0.250746, 0]
        - [-0.6031, 1]
        - [0.271008, 2]
    - model: rainwater-friend
      epsilon: 258.15 K
      volume: 0.12242852 dm3/mol
      columns: [k, b]
      rows:
        - [0, -19.572881]
        - [-0.25, 219.73999]
        - [-0.5, -1015.3226]
        - [-0.75, 2471.0125]
        - [-1, -3375.1717]
        - [-1.25, 2491.6597]
        - [-1.5, -787.26086]
        - [-2.5, 14.085455]
        - [-5.5, -0.34664158]
    - model: hard-sphere-series
      T_reducing: 427.01 K
      rho_reducing: 3875 mol/m3
      columns: [c, d, k]
      rows:
        - [0.83502935, 5, 0]
        - [10.245205, 2, -1]
        - [0.00023356206, 12, -3]

conductivity:
  unit: mW/(m K)
  source: >-
    R. A. Perkins, M. L. Huber and M. J. Assael, J. Chem. Eng. Data 61 (2016) 3286-3294, doi:10.1021/acs.jced.6b00350
  parts:
    - model: power-series
      T_reducing: 427.01 K
      columns: [c, k]
      rows:
        - [-14.3644, 0]
        - [38.72622, 1]
    - model: density-series
      T_reducing: 427.01 K
      rho_reducing: 519.435768 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -12.0505, 9.37193]
        - [2, 65.2392, -39.7844]
        - [3, -50.1653, 35.5883]
        - [4, 17.6338, -14.1777]
        - [5, -2.19652, 2.30154]
  crossover:
    model: olchowy-sengers
    xi0: 0.204 nm
    Gamma: 0.06
    qD: 0.626 nm
    T_ref: 640.515 K
    pc: 3.651 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 427.16 K
      columns: [sigma, n]
      rows:
        - [0.073586, 1.0983]
        - [0.0103, 0.60033]
        - [-0.02663, 0.72765]

uncertainty:
  - method: region
    property: rho
    value: 0.1 %
    phase: liquid
    T_min: 171.05 K
    T_max: 430 K
    p_max: 70 MPa
    excluding: critical-region
    coverage: unstated
    source: Akasaka et al. (2015), abstract
  - method: region
    property: rho
    value: 0.2 %
    phase: liquid
    T_min: 171.05 K
    T_max: 430 K
    p_max: 200 MPa
    excluding: critical-region
    coverage: unstated
    source: Akasaka et al. (2015), abstract
  - method: region
    property: rho
    value: 0.3 %
    phase: vapor
    T_min: 171.05 K
    T_max: 430 K
    p_max: 200 MPa
    excluding: critical-region
    coverage: unstated
    source: Akasaka et al. (2015), abstract
  - method: region
    property: w
    value: 0.15 %
    phase: liquid
    T_min: 171.05 K
    T_max: 430 K
    p_max: 200 MPa
    excluding: critical-region
    coverage: unstated
    source: Akasaka et al. (2015), abstract
  - method: region
    property: w
    value: 0.1 %
    phase: vapor
    T_min: 171.05 K
    T_max: 430 K
    p_max: 200 MPa
    excluding: critical-region
    coverage: unstated
    source: Akasaka et al. (2015), abstract
  - method: region
    property: p
    value: 0.1 %
    T_min: 171.05 K
    coverage: unstated
    source: Akasaka et al. (2015), abstract

checks:
  - given: {T: 273 K, p: 1.8 MPa}
    expect: {rho: 1408.376 kg/m3, h: 201.1876 kJ/kg, s: 0.9999342 kJ/(kg K), cp: 1.257722 kJ/(kg K), w: 783.6572 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 376 K, p: 0.67 MPa}
    expect: {rho: 32.21537 kg/m3, h: 491.0724 kJ/kg, s: 1.869657 kJ/(kg K), cp: 1.084691 kJ/(kg K), w: 142.8964 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 440 K, p: 7.3 MPa}
    expect: {rho: 848.6654 kg/m3, h: 448.0650 kJ/kg, s: 1.682954 kJ/(kg K), cp: 1.862525 kJ/(kg K), w: 209.8097 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 273 K, q: 0}
    expect: {p: 52.91029 kPa, rho: 1404.281 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 273 K, p: 1.8 MPa}
    expect: {viscosity: 592.612 uPa s, conductivity: 97.1062 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 376 K, p: 0.67 MPa}
    expect: {viscosity: 13.1968 uPa s, conductivity: 19.6795 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 440 K, p: 7.3 MPa}
    expect: {viscosity: 73.3232 uPa s, conductivity: 53.0015 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 273 K, q: 0}
    expect: {surface_tension: 16.9262 mN/m}
    source: computed with CoolProp 8.1.0

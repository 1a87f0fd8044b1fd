# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: propylene-glycol
aliases: ["1,2-Propanediol", PGLYCOL, PG]
formula: C3H8O2
cas: 57-55-6
coolprop_name: PropyleneGlycol
inchikey: DNIAPMSPPWPWGF-UHFFFAOYSA-N
formulation: eisenbach-2021
default: true
source: >-
  T. Eisenbach, C. Scholz, R. Span, D. Cristancho, E. W. Lemmon and M. Thol, J. Phys. Chem. Ref. Data 50 (2021),
  doi:10.1063/5.0050021
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H8O2/c1-3(5)2-4/h3-5H,2H2,1H3
  smiles: CC(O)CO

molar_mass: 76.09442 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 674 K, rho: 4.46 mol/dm3}
range: {T_min: 213 K, T_max: 680 K, p_max: 350 MPa}

ideal:
  - type: lead
    a1: 1.45359225002898
    a2: 2.5839633256032
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [5, 1000 K]
      - [28, 1330 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.046611538, 4, 1]
      - [2.0273992, 1, 0.14]
      - [-2.6048664, 1, 0.92]
      - [-0.58592792, 2, 1.254]
      - [0.2967405, 2, 0.425]
      - [0.053863656, 3, 0.688]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.078280924, 1, 1.6, 2]
      - [-0.76968025, 3, 2.23, 2]
      - [0.13016359, 2, 1.55, 1]
      - [-0.015287585, 7, 0.9, 1]
      - [-0.010000015, 1, 5, 3]
      - [-0.1500221, 2, 3, 2]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.24426526, 2, 1.1, 18.7, 685, 0.789, 1.09]
      - [-0.00356737, 2, 1, 18.7, 1230, 0.99, 1.04]
      - [-0.27150835, 1, 1.5, 1.86, 2.28, 0.981, 1.05]
      - [1.2948298, 1, 2.44, 0.63, 0.13, 1.004, 1.5]
      - [-1.7031454, 1, 2.37, 0.83, 0.07, 0.698, 1.43]
      - [1.7600461, 1, 1.77, 1.278, 1.09, 0.808, 1.13]
      - [-1.0654478, 1, 2.28, 0.45, 0.13, 0.81, 2.11]

viscosity:
  unit: uPa s
  source: >-
    D. Velliadou, K. D. Antoniadis, M. J. Assael and M. L. Huber, Int. J. Thermophys. 43 (2022) 42,
    doi:10.1007/s10765-021-02970-2
  range: {T_min: 242.8 K, T_max: 452 K, p_max: 245 MPa}
  physical: {T_max: 680 K, p_max: 350 MPa}
  parts:
    - model: power-series
      T_reducing: 674 K
      columns: [c, k]
      rows:
        - [1.15331, 0]
        - [10.6228, 1]
        - [13.1421, 2]
        - [-9.37974, 3]
        - [2.08103, 4]
    - model: rainwater-friend
      epsilon: 535.2 K
      sigma: 0.4915 nm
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
    - model: exponential-series
      T_reducing: 674 K
      rho_reducing: 339.3811132 kg/m3
      # 2/3
      delta_power: 0.666666666667
      Tr_power: 0.5
      columns: [c, d, k]
      rows:
        - [6.17070938, 0, 0]
        - [3.15366627, 1, 0]
        - [-0.68768625, 2, -1]
        - [0.0879750441, 3, -2]
        - [-10.2553117, 0, 1]
        - [4.36659437, 0, 2]

checks:
  - given: {T: 397 K, p: 3.6 MPa}
    expect: {rho: 955.2875 kg/m3, h: -203.4726 kJ/kg, s: -0.4832305 kJ/(kg K), cp: 3.030035 kJ/(kg K), w: 1238.946 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 582 K, p: 0.85 MPa}
    expect: {rho: 14.41503 kg/m3, h: 1006.708 kJ/kg, s: 1.883943 kJ/(kg K), cp: 2.976369 kJ/(kg K), w: 239.9826 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 680 K, p: 15 MPa}
    expect: {rho: 589.5229 kg/m3, h: 883.0776 kJ/kg, s: 1.514712 kJ/(kg K), cp: 5.225892 kJ/(kg K), w: 412.0368 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 397 K, q: 0}
    expect: {p: 9.364059 kPa, rho: 952.5242 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 397 K, p: 3.6 MPa}
    expect: {viscosity: 1522.25 uPa s}
    source: computed with CoolProp 8.1.0

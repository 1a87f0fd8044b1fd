# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R143a
aliases: ["1,1,1-trifluoroethane"]
formula: C2H3F3
cas: 420-46-2
coolprop_name: R143a
inchikey: UJPMYEOUBPIPHQ-UHFFFAOYSA-N
formulation: lemmon-jacobsen-2000
default: true
source: E. W. Lemmon and R. T. Jacobsen, J. Phys. Chem. Ref. Data 29 (2000) 521-552, doi:10.1063/1.1318909
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H3F3/c1-2(3,4)5/h1H3
  smiles: CC(F)(F)F
  refprop_name: R143A
  safety_class: A2
  gwp20: 5890
  gwp100: 4470
  gwp500: 1590

molar_mass: 84.041 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 345.857 K, rho: 5.12845 mol/dm3}
range: {T_min: 161.34 K, T_max: 650 K, p_max: 150 MPa}

ideal:
  - type: lead
    a1: 5.903087
    a2: 7.307253
    a3: -1
  - type: cp-powers
    T0: 273.15 K
    columns: [c, k]
    rows:
      - [1.0578, 0.33]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [4.4402, 1791 K]
      - [3.7515, 823 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-20.4128125563124, 0]
      - [4.0000801727654, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [7.7736443, 1, 0.67]
      - [-8.70185, 1, 0.833]
      - [-0.27779799, 1, 1.7]
      - [0.1460922, 2, 1.82]
      - [0.0089581616, 5, 0.35]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.20552116, 1, 3.9, 1]
      - [0.10653258, 3, 0.95, 1]
      - [0.023270816, 5, 0, 1]
      - [-0.013247542, 7, 1.19, 1]
      - [-0.04279387, 1, 7.2, 2]
      - [0.36221685, 2, 5.9, 2]
      - [-0.25671899, 2, 7.65, 2]
      - [-0.092326113, 3, 7.5, 2]
      - [0.083774837, 4, 7.45, 2]
      - [0.017128445, 2, 15.5, 3]
      - [-0.01725611, 3, 22, 3]
      - [0.0049080492, 5, 19, 3]

reference_fluid: R134a:tillner-roth-baehr-1994

viscosity:
  unit: uPa s
  source: >-
    S. A. Klein, M. O. McLinden and A. Laesecke, Int. J. Refrig. 20 (1997) 208-217, doi:10.1016/S0140-7007(96)00073-4
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 267.1 K
      sigma: 0.5025 nm
    - model: ecs-viscosity
      rho_reducing: 5128.45 mol/m3
      columns: [c, d]
      rows:
        - [1.134, 0]
        - [-0.0801, 1]

conductivity:
  unit: mW/(m K)
  source: >-
    M. O. McLinden, S. A. Klein and R. A. Perkins, Int. J. Refrig. 23 (2000) 43-63, doi:10.1016/S0140-7007(99)00024-9
  parts:
    - model: modified-eucken
      epsilon: 267.1 K
      sigma: 0.5025 nm
      columns: [f, k]
      rows:
        - [0.0010066, 0]
        - [1.3729e-6, 1]
    - model: ecs-conductivity
      rho_reducing: 5128.45 mol/m3
      columns: [c, d]
      rows:
        - [1.1779, 0]
        - [-0.20541, 1]
        - [0.06487, 2]
        - [-0.006473, 3]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 518.7855 K
    pc: 3.761 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 345.857 K
      columns: [sigma, n]
      rows:
        - [0.0537, 1.25]

checks:
  - given: {T: 235 K, p: 1.9 MPa}
    expect: {rho: 1146.451 kg/m3, h: 146.5272 kJ/kg, s: 0.7848043 kJ/(kg K), cp: 1.342670 kJ/(kg K), w: 720.8024 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 309 K, p: 0.83 MPa}
    expect: {rho: 31.31902 kg/m3, h: 422.0811 kJ/kg, s: 1.780715 kJ/(kg K), cp: 1.103768 kJ/(kg K), w: 165.5263 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 415 K, p: 7.5 MPa}
    expect: {rho: 307.3104 kg/m3, h: 474.1493 kJ/kg, s: 1.768263 kJ/(kg K), cp: 1.905205 kJ/(kg K), w: 163.3951 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 235 K, q: 0}
    expect: {p: 152.9794 kPa, rho: 1141.202 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 235 K, p: 1.9 MPa}
    expect: {viscosity: 202.665 uPa s, conductivity: 98.3346 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 415 K, p: 7.5 MPa}
    expect: {viscosity: 27.3156 uPa s, conductivity: 39.4734 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 235 K, q: 0}
    expect: {surface_tension: 12.9511 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: sulfur-hexafluoride
aliases: [SF6, sulphur hexafluoride]
formula: SF6
cas: 2551-62-4
coolprop_name: SulfurHexafluoride
inchikey: SFZCNBIFKDRMGX-UHFFFAOYSA-N
formulation: guder-wagner-2009
default: true
source: C. Guder and W. Wagner, J. Phys. Chem. Ref. Data 38 (2009) 33-94, doi:10.1063/1.3037344
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/F6S/c1-7(2,3,4,5)6
  smiles: FS(F)(F)(F)(F)F
  refprop_name: SF6
  gwp20: 16300
  gwp100: 22800
  gwp500: 32600

molar_mass: 146.0554192 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 318.7232 K, rho: 742.3 kg/m3}
range: {T_min: 223.555 K, T_max: 625 K, p_max: 150 MPa}

ideal:
  - type: lead
    a1: 11.638611086
    a2: -6.392241811
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [3.66118232, 1.617282065]
      - [7.87885103, 2.747115139]
      - [3.45981679, 4.232907175]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-27.047571044927, 0]
      - [17.2073865481014, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.54958259132835, 1, 0.125]
      - [-0.87905033269396, 1, 1.25]
      - [-0.84656969731452, 1, 1.875]
      - [0.27692381593529, 2, 0.125]
      - [-4.9864958372345, 2, 1.5]
      - [4.8879127058055, 2, 1.625]
      - [0.036917081634281, 3, 1.5]
      - [0.00037030130305087, 3, 5.625]
      - [0.039389132911585, 4, 0.625]
      - [0.00042477413690006, 6, 0.25]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.02415001386389, 1, 6, 1]
      - [0.059447650642255, 2, 0.25, 1]
      - [-0.38302880142267, 2, 4.75, 1]
      - [0.32606800951983, 2, 5.375, 1]
      - [-0.029955940562031, 3, 5.875, 1]
      - [-0.086579186671173, 6, 2, 1]
      - [4.1600684707562, 2, 5.875, 2]
      - [-4.1398128855814, 2, 6, 2]
      - [-0.55842159922714, 4, 5.625, 2]
      - [0.56531382776891, 4, 5.75, 2]
      - [0.0082612463415545, 2, 0, 3]
      - [-0.01020099533808, 2, 0.5, 3]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.021662523861406, 1, 4, 10, 150, 0.85, 1.13]
      - [0.034650943893908, 3, 1, 10, 150, 0.85, 1.13]
      - [-0.028694281385812, 4, 3, 10, 150, 0.85, 1.13]
      - [0.0084007238998053, 1, 2, 10, 150, 0.85, 1.16]
      - [-0.26969359922498, 1, 4, 11, 225, 1, 1.19]
      - [9.0415215646344, 4, 3, 25, 300, 1, 1.19]
      - [-3.7233103557977, 3, 4, 30, 350, 1, 1.16]
      - [-2752.4670823704, 4, 1, 30, 350, 1, 1.16]
      - [5771.1861697319, 4, 2, 30, 350, 1, 1.16]
      - [-3023.4003119748, 4, 3, 30, 350, 1, 1.16]
      - [2225277.843536, 1, 3, 30, 400, 1, 1.22]
      - [-2305606.5559032, 1, 4, 30, 400, 1, 1.22]
      - [6391885.2944475, 3, 3, 30, 400, 1, 1.22]
      - [-6079209.1415592, 3, 4, 30, 400, 1, 1.22]

viscosity:
  unit: uPa s
  source: >-
    S. E. Quiñones-Cisneros, M. L. Huber and U. K. Deiters, J. Phys. Chem. Ref. Data 41 (2012) 023102-1:11,
    doi:10.1063/1.3702441
  range: {T_max: 1000 K, p_max: 50 MPa}
  physical: {T_max: 625 K, p_max: 150 MPa}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [118.561, 0]
        - [-89.48633138369, 0.25]
        - [23.325614004395, 0.5]
        - [-2.1912879926655, 0.75]
        - [0.076988747602936, 1]
    - model: friction-theory
      T_reducing: 318.7232 K
      c1: 1
      c2: 1
      columns: [pressure, power, a0, a1, a2, t]
      rows:
        - [ideal, 1, 0.0538783, 0.00163805, -0.020816, 1]
        - [attractive, 1, -0.687811, 0.822661, -0.354867, 1]
        - [residual-repulsive, 1, 0.172737, -0.202448, 0.195952, 1]
        - [ideal, 2, -0.00853432, 0.0114404, -0.00565762, 3]
        - [attractive, 2, 9.99563e-5, -9.64167e-6, -7.54196e-6, 3]
        - [residual-repulsive, 2, -8.98256e-5, -8.49428e-5, 0, 3]
        - [attractive, 3, 0, -5.69402e-8, 2.9219e-8, 1]
        - [repulsive, 3, 0, 0, 2.2798e-8, 1]

# rho_reducing and T_ref are corrected from the paper's, as in CoolProp.
conductivity:
  unit: mW/(m K)
  source: >-
    M. J. Assael, I. A. Koini, K. D. Antoniadis, M. L. Huber, I. M. Abdulagatov and R. A. Perkins, J. Phys. Chem. Ref.
    Data 41 (2012) 023104-1:9, doi:10.1063/1.4708620
  range: {T_max: 1000 K, p_max: 150 MPa}
  parts:
    - model: rational
      T_reducing: 1 K
      numerator:
        columns: [c, k]
        rows:
          - [1461860, 0]
          - [-18539.4, 1]
          - [77.7891, 2]
          - [0.0241059, 3]
      denominator:
        columns: [c, k]
        rows:
          - [29661.7, 0]
          - [505.67, 1]
          - [1, 2]
    - model: density-series
      T_reducing: 318.7232 K
      rho_reducing: 742.297 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -28.3746, 35.2768]
        - [2, 20.7472, -43.3053]
        - [3, -5.5718, 51.2084]
        - [4, 5.3289, -29.0262]
        - [5, -1.61688, 5.98438]
  crossover:
    model: olchowy-sengers
    xi0: 0.19 nm
    Gamma: 0.052
    # The inverse of 2.857 per nm.
    qD: 0.350017501 nm
    T_ref: 478.0848 K
    pc: 3.754983 MPa
    R0: 1.01
    gamma: 1.2415
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 318.723 K
      columns: [sigma, n]
      rows:
        - [0.0538, 1.271]
        - [-4.064e-5, 0.2116]

checks:
  - given: {T: 262 K, p: 1.9 MPa}
    expect: {rho: 1644.075 kg/m3, h: 188.7972 kJ/kg, s: 0.9566262 kJ/(kg K), cp: 0.9651146 kJ/(kg K), w: 385.5652 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 300 K, p: 1.2 MPa}
    expect: {rho: 82.40210 kg/m3, h: 305.0360 kJ/kg, s: 1.382985 kJ/(kg K), cp: 0.7477744 kJ/(kg K), w: 119.7907 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 382 K, p: 7.5 MPa}
    expect: {rho: 561.8009 kg/m3, h: 335.3496 kJ/kg, s: 1.397079 kJ/(kg K), cp: 1.209482 kJ/(kg K), w: 120.1860 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 262 K, q: 0}
    expect: {p: 907.9860 kPa, rho: 1632.971 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 262 K, p: 1.9 MPa}
    expect: {viscosity: 229.784 uPa s, conductivity: 66.2541 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 300 K, p: 1.2 MPa}
    expect: {viscosity: 15.7278 uPa s, conductivity: 13.9581 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 382 K, p: 7.5 MPa}
    expect: {viscosity: 33.9835 uPa s, conductivity: 32.8631 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 262 K, q: 0}
    expect: {surface_tension: 5.96932 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R32
aliases: [CH2F2, difluoromethane]
formula: CH2F2
cas: 75-10-5
coolprop_name: R32
inchikey: RWRIWBAIICGTTQ-UHFFFAOYSA-N
formulation: tillner-roth-yokozeki-1997
default: true
source: R. Tillner-Roth and A. Yokozeki, J. Phys. Chem. Ref. Data 26 (1997) 1273-1328, doi:10.1063/1.556002
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CH2F2/c2-1-3/h1H2
  smiles: C(F)F
  refprop_name: R32
  safety_class: A2
  gwp20: 2330
  gwp100: 675
  gwp500: 205

molar_mass: 52.024 g/mol
gas_constant: 8.314471 J/(mol K)
reducing: {T: 351.255 K, rho: 8.1500846 mol/dm3}
range: {T_min: 136.34 K, T_max: 435 K, p_max: 70 MPa}

ideal:
  - type: lead
    a1: -8.258096
    a2: 6.353098
    a3: 3.004486
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.160761, 2.2718538]
      - [2.645151, 11.914421]
      - [5.794987, 5.1415638]
      - [1.129475, 32.768217]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.046634, 1, 0.25]
      - [-0.5451165, 2, 1]
      - [-0.002448595, 5, -0.25]
      - [-0.04877002, 1, -1]
      - [0.03520158, 1, 2]
      - [0.00162275, 3, 2]
      - [2.377225e-5, 8, 0.75]
      - [0.029149, 4, 0.25]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.003386203, 4, 18, 4]
      - [-0.004202444, 4, 26, 3]
      - [0.0004782025, 8, -1, 1]
      - [-0.005504323, 3, 25, 4]
      - [-0.02418396, 5, 1.75, 1]
      - [0.4209034, 1, 4, 2]
      - [-0.4616537, 1, 5, 2]
      - [-1.200513, 3, 1, 1]
      - [-2.59155, 1, 1.5, 1]
      - [-1.400145, 2, 1, 1]
      - [0.8263017, 3, 0.5, 1]

reference_fluid: propane:lemmon-2009

viscosity:
  unit: uPa s
  source: >-
    D. Velliadou, K. D. Antoniadis, M. J. Assael and M. L. Huber, Int. J. Thermophys. 43 (2022) 129,
    doi:10.1007/s10765-022-03050-9
  range: {T_max: 425 K, p_max: 70 MPa}
  physical: {T_max: 435 K, p_max: 70 MPa}
  parts:
    - model: rational
      T_reducing: 351.255 K
      numerator:
        columns: [c, k]
        rows:
          - [0.577885, 0]
          - [10.2498, 1]
          - [-4.95882, 2]
          - [14.1485, 3]
          - [-0.816434, 4]
      denominator:
        columns: [c, k]
        rows:
          - [0.896478, 0]
          - [-0.595706, 1]
          - [1, 2]
    - model: rainwater-friend
      epsilon: 290 K
      sigma: 0.411 nm
      avogadro: 6.022137e23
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
      T_reducing: 351.255 K
      rho_reducing: 8150.0846 mol/m3
      columns: [c, d, k]
      rows:
        - [1.24655, 0, 0]
        - [8.85264, 1, 0]
        - [0.587282, 4, -1]
        - [2.81507e-6, 14, -1]
        - [4.4106, 2, -2]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: modified-eucken
      # Estimated from the reducing point, as is sigma, by the rule of Chung et al. (1988).
      epsilon: 278.92877 K
      sigma: 0.402001632 nm
      columns: [f, k]
      rows:
        - [0.000436654, 0]
        - [1.78134e-6, 1]
    - model: ecs-conductivity
      rho_reducing: 8150 mol/m3
      columns: [c, d]
      rows:
        - [1.2942, 0]
        - [-0.0924549, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 526.8825 K
    pc: 5.782 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 351.255 K
      columns: [sigma, n]
      rows:
        - [0.07147, 1.246]

uncertainty:
  - method: region
    property: rho
    value: 0.05 %
    T_min: 136.34 K
    T_max: 435 K
    p_max: 70 MPa
    coverage: unstated
    source: Tillner-Roth and Yokozeki (1997), abstract; typical, not a bound
  - method: region
    property: cp cv
    value: 1 %
    T_min: 136.34 K
    T_max: 435 K
    p_max: 70 MPa
    excluding: critical-region
    coverage: unstated
    figure: worst
    source: Tillner-Roth and Yokozeki (1997), abstract; typical, not a bound; the upper end of its span
  - method: region
    property: p
    value: 0.02 %
    T_min: 136.34 K
    coverage: unstated
    source: Tillner-Roth and Yokozeki (1997), abstract; typical, not a bound

checks:
  - given: {T: 136.34 K, q: 0}
    expect: {rho: 1429.3 kg/m3, h: -19.07 kJ/kg}
    source: Tillner-Roth and Yokozeki (1997), Table 12, as the library pychemqt quotes it
  - given: {T: 222 K, p: 2.9 MPa}
    expect: {rho: 1216.492 kg/m3, h: 116.5356 kJ/kg, s: 0.6548643 kJ/(kg K), cp: 1.578928 kJ/(kg K), w: 983.0424 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 308 K, p: 1.1 MPa}
    expect: {rho: 25.67597 kg/m3, h: 546.8673 kJ/kg, s: 2.221703 kJ/(kg K), cp: 1.111715 kJ/(kg K), w: 226.5481 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 421 K, p: 12 MPa}
    expect: {rho: 315.1802 kg/m3, h: 544.6424 kJ/kg, s: 1.944766 kJ/(kg K), cp: 2.384946 kJ/(kg K), w: 233.4602 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 222 K, q: 0}
    expect: {p: 103.9403 kPa, rho: 1211.549 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 222 K, p: 2.9 MPa}
    expect: {viscosity: 276.511 uPa s, conductivity: 194.265 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 421 K, p: 12 MPa}
    expect: {viscosity: 28.0640 uPa s, conductivity: 52.2767 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 222 K, q: 0}
    expect: {surface_tension: 20.5656 mN/m}
    source: computed with CoolProp 8.1.0

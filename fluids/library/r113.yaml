# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R113
formula: C2Cl3F3
cas: 76-13-1
coolprop_name: R113
inchikey: AJDIZQLSFPQPEY-UHFFFAOYSA-N
formulation: marx-1992
default: true
source: V. Marx, A. Pruß and W. Wagner, Neue Zustandsgleichungen für R 12, R 22, R 11 und R 113, VDI Verlag (1992)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2Cl3F3/c3-1(4,6)2(5,7)8
  smiles: C(C(F)(Cl)Cl)(F)(F)Cl
  refprop_name: R113
  safety_class: A1
  gwp20: 6540
  gwp100: 6130
  gwp500: 2700
  odp: 1

molar_mass: 187.375 g/mol
gas_constant: 8.314471 J/(mol K)
reducing: {T: 487.21 K, rho: 560 kg/m3}
range: {T_min: 236.93 K, T_max: 525 K, p_max: 200 MPa}

ideal:
  - type: lead
    a1: 13.1479282
    a2: -5.4053715
    a3: 2.9999966
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [12.4464495, 1.04971737]
      - [2.72181845, 3.29788641]
      - [0.692712415, 8.62650812]
      - [3.32248298, 3.29670446]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-35.0036997726949, 0]
      - [17.3478156256033, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.8432092286, 1, 0.5]
      - [-2.019185967, 1, 1.5]
      - [0.2920612996, 2, 1.5]
      - [0.05323107661, 3, -0.5]
      - [0.003214971931, 4, 2]
      - [4.667858574e-5, 8, 0]
      - [-1.227522799e-6, 8, 3]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.8167288718, 3, -0.5, 1]
      - [-1.340790803, 3, 0, 1]
      - [0.4065752705, 3, 2, 1]
      - [-0.1534754634, 5, 1.5, 1]
      - [-0.02414435149, 1, 6, 2]
      - [-0.02113056197, 2, 2, 2]
      - [-0.03565436205, 2, 10, 2]
      - [0.001364654968, 9, 6, 2]
      - [-0.01251838755, 3, 18, 3]
      - [-0.001385761351, 7, 15, 3]
      - [0.0007206335486, 8, 33, 4]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 236.93 K, T_max: 525 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-1.937595e-07, 0]
        - [3.709998e-08, 1]
        - [-6.290321e-12, 2]
        - [2.506143e-15, 3]
        - [-5.671101e-19, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.470361, 1.8]
        - [-0.225442, 2.4]
        - [0.054716, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 236.93 K, T_max: 525 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.00506902, 0]
        - [3.808559e-05, 1]
        - [2.263013e-08, 2]
        - [-2.871458e-23, 3]
        - [1.807431e-26, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [0.408042, 1]
        - [-1.181694, 1.5]
        - [3.113587, 2]
        - [-0.513467, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 3.3923 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 487.21 K
      columns: [sigma, n]
      rows:
        - [0.0556, 1.24]

checks:
  - given: {T: 337 K, p: 1.7 MPa}
    expect: {rho: 1473.295 kg/m3, h: 259.5587 kJ/kg, s: 1.192160 kJ/(kg K), cp: 0.9544326 kJ/(kg K), w: 585.9911 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 437 K, p: 0.78 MPa}
    expect: {rho: 45.85244 kg/m3, h: 466.1521 kJ/kg, s: 1.720887 kJ/(kg K), cp: 0.8184212 kJ/(kg K), w: 127.5292 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 525 K, p: 6.8 MPa}
    expect: {rho: 787.3734 kg/m3, h: 466.8479 kJ/kg, s: 1.665047 kJ/(kg K), cp: 1.456449 kJ/(kg K), w: 140.3609 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 337 K, q: 0}
    expect: {p: 168.5465 kPa, rho: 1467.106 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 337 K, q: 0}
    expect: {surface_tension: 12.9245 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: propyne
aliases: [methylacetylene]
formula: C3H4
cas: 74-99-7
coolprop_name: Propyne
inchikey: MWWATHDPGQKSAR-UHFFFAOYSA-N
formulation: polt-1992
default: true
source: A. Polt, B. Platzer and G. Maurer, Chem. Technik 22 (1992) 216-224
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H4/c1-3-2/h1H,2H3
  smiles: CC#C
  refprop_name: PROPYNE

molar_mass: 40.06 g/mol
gas_constant: 8.3143 J/(mol K)
reducing: {T: 402.38 K, rho: 6.11333 mol/dm3}
range: {T_min: 273 K, T_max: 474 K, p_max: 31.8 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: -1
  - type: cp-powers
    unit: 1 J/(mol K)
    T0: 298.15 K
    columns: [c, k]
    rows:
      - [13.71726508, 0]
      - [0.1940518418, 1]
      - [-0.0001391740484, 2]
      - [5.80417322e-8, 3]
      - [-1.0742089e-11, 4]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-11.004154248087, 0]
      - [8.92674898200796, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [-0.986950667682466, 1, 0]
      - [4.59528109357232, 1, 1]
      - [-8.8606362353186, 1, 2]
      - [5.56346955560542, 1, 3]
      - [-1.57450028544218, 1, 4]
      - [-0.15906875357343, 2, 0]
      - [0.235738270184042, 2, 1]
      - [0.440755494598713, 2, 2]
      - [0.196126150614333, 3, 0]
      - [-0.367759650330219, 3, 1]
      - [0.00792931851007852, 4, 0]
      - [0.00247509085735293, 4, 1]
      - [0.00832903610194452, 5, 1]
      - [1.02590136933231, 0, 3]
      - [-2.20786016506394, 0, 4]
      - [1.07889905203761, 0, 5]
  - type: generalized-exponential
    columns: [n, d, t, g, l]
    rows:
      - [-3.821884669859, 2, 3, 1.65533788, 2]
      - [8.3034506561898, 2, 4, 1.65533788, 2]
      - [-4.4832307260286, 2, 5, 1.65533788, 2]
      - [-1.02590136933231, 0, 3, 1.65533788, 2]
      - [2.20786016506394, 0, 4, 1.65533788, 2]
      - [-1.07889905203761, 0, 5, 1.65533788, 2]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 273 K, T_max: 474 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-2.982784e-07, 0]
        - [2.887523e-08, 1]
        - [2.037657e-11, 2]
        - [-6.230464e-14, 3]
        - [4.285025e-17, 4]
    - model: entropy-viscosity
      xi: 1.0069
      columns: [n, k]
      rows:
        - [0.392983, 1.8]
        - [-0.167528, 2.4]
        - [0.037984, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 273 K, T_max: 474 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.0008747891, 0]
        - [-8.798028e-07, 1]
        - [2.74806e-07, 2]
        - [-3.378457e-10, 3]
        - [1.633401e-13, 4]
    - model: entropy-conductivity
      xi: 1.0758
      columns: [n, k]
      rows:
        - [3.629822, 1]
        - [-5.329442, 1.5]
        - [4.534105, 2]
        - [-0.643282, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 5.6575 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 402.38 K
      columns: [sigma, n]
      rows:
        - [0.05801, 1.205]

checks:
  - given: {T: 325 K, p: 2.8 MPa}
    expect: {rho: 570.1007 kg/m3, h: 321.9575 kJ/kg, s: 1.393828 kJ/(kg K), cp: 2.618596 kJ/(kg K), w: 908.8179 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 377 K, p: 1.8 MPa}
    expect: {rho: 27.21340 kg/m3, h: 833.6402 kJ/kg, s: 2.885134 kJ/(kg K), cp: 2.121051 kJ/(kg K), w: 262.7207 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 474 K, p: 11 MPa}
    expect: {rho: 197.0010 kg/m3, h: 885.0914 kJ/kg, s: 2.743592 kJ/(kg K), cp: 3.939372 kJ/(kg K), w: 255.5546 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 325 K, q: 0}
    expect: {p: 1187.922 kPa, rho: 566.0750 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 325 K, q: 0}
    expect: {surface_tension: 7.95635 mN/m}
    source: computed with CoolProp 8.1.0

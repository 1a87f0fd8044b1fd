# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R21
formula: CHCl2F
cas: 75-43-4
coolprop_name: R21
inchikey: UMNKXPULIDJLSU-UHFFFAOYSA-N
formulation: platzer-1990
default: true
source: B. Platzer, A. Polt and G. Maurer, Thermophysical Properties of Refrigerants (1990)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CHCl2F/c2-1(3)4/h1H
  smiles: C(F)(Cl)Cl
  refprop_name: R21
  safety_class: B1
  gwp20: 530
  gwp100: 151
  gwp500: 46

molar_mass: 102.9227 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 451.48 K, rho: 5.1107656 mol/dm3}
range: {T_min: 200 K, T_max: 473 K, p_max: 138 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: -1
  - type: cp-powers
    unit: 1 kJ/(kg K)
    T0: 298.15 K
    columns: [c, k]
    rows:
      - [0.2376576, 0]
      - [0.001271433, 1]
      - [3.241352e-7, 2]
      - [-2.492428e-9, 3]
      - [1.717208e-12, 4]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-19.5492777147267, 0]
      - [12.6393155496886, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.50467662375195, 1, 0]
      - [-0.732431416212257, 1, 1]
      - [-0.868403860880684, 1, 2]
      - [0.146234705622829, 1, 3]
      - [-0.280576335158724, 1, 4]
      - [0.864743657302055, 2, 0]
      - [-2.70767234069002, 2, 1]
      - [3.30476391081085, 2, 2]
      - [-0.210878239585469, 3, 0]
      - [0.449531450327333, 3, 1]
      - [0.120779813434928, 4, 0]
      - [-0.277297954448155, 4, 1]
      - [0.030544129220629, 5, 1]
      - [-44.3864848810647, 0, 3]
      - [9.2650560108511, 0, 4]
      - [-0.551709104525115, 0, 5]
  - type: generalized-exponential
    columns: [n, d, t, g, l]
    rows:
      - [1.21128809697908, 2, 3, 0.07470252, 2]
      - [0.167119476809363, 2, 4, 0.07470252, 2]
      - [-0.0504876793555323, 2, 5, 0.07470252, 2]
      - [44.3864848810647, 0, 3, 0.07470252, 2]
      - [-9.2650560108511, 0, 4, 0.07470252, 2]
      - [0.551709104525115, 0, 5, 0.07470252, 2]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 200 K, T_max: 473 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.313573e-06, 0]
        - [2.302766e-08, 1]
        - [7.436838e-11, 2]
        - [-1.212232e-13, 3]
        - [6.353354e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.335415, 1.8]
        - [-0.112703, 2.4]
        - [0.019639, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 200 K, T_max: 473 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.001270925, 0]
        - [-2.710985e-06, 1]
        - [1.453221e-07, 2]
        - [-1.428188e-10, 3]
        - [3.798563e-14, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [0.905175, 1.5]
        - [1.252424, 2]
        - [-0.118433, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 5.2885 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 451.48 K
      columns: [sigma, n]
      rows:
        - [0.06924, 1.259]

checks:
  - given: {T: 301 K, p: 2.6 MPa}
    expect: {rho: 1367.300 kg/m3, h: 229.7370 kJ/kg, s: 1.097326 kJ/(kg K), cp: 1.053289 kJ/(kg K), w: 739.8858 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 402 K, p: 1.2 MPa}
    expect: {rho: 42.48439 kg/m3, h: 512.5268 kJ/kg, s: 1.885793 kJ/(kg K), cp: 0.7973523 kJ/(kg K), w: 173.0560 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 473 K, p: 11 MPa}
    expect: {rho: 843.5324 kg/m3, h: 432.0237 kJ/kg, s: 1.604891 kJ/(kg K), cp: 1.494233 kJ/(kg K), w: 268.4599 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 301 K, q: 0}
    expect: {p: 200.6236 kPa, rho: 1360.663 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 301 K, q: 0}
    expect: {surface_tension: 17.3625 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: dimethyl-ether
aliases: [RE170, DME]
formula: C2H6O
cas: 115-10-6
coolprop_name: DimethylEther
inchikey: LCGLNKUTAGEVQW-UHFFFAOYSA-N
formulation: wu-2011
default: true
source: J. Wu, Y. Zhou and E. W. Lemmon, J. Phys. Chem. Ref. Data 40 (2011) 023104, doi:10.1063/1.3582533
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H6O/c1-3-2/h1-2H3
  smiles: COC
  refprop_name: DME
  safety_class: A3
  gwp20: 1
  gwp100: 1

molar_mass: 46.06844 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 400.378 K, rho: 5.94 mol/dm3}
range: {T_min: 131.66 K, T_max: 525 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: -1.980976
    a2: 3.171218
    a3: 3.039
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.641, 361 K]
      - [2.123, 974 K]
      - [8.992, 1916 K]
      - [6.191, 4150 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.029814139, 4, 1]
      - [1.43517, 1, 0.4366]
      - [-2.64964, 1, 1.011]
      - [-0.29515532, 2, 1.137]
      - [0.17035607, 3, 0.45]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.94642918, 1, 2.83, 2]
      - [-0.099250514, 3, 1.5, 2]
      - [1.1264071, 2, 1.235, 1]
      - [-0.76936548, 2, 2.675, 2]
      - [-0.020717696, 7, 0.7272, 1]
      - [0.24527037, 1, 1.816, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.1863438, 1, 1.783, 0.965336, 1.28719, 0.672698, 1.27772]
      - [-0.49398368, 1, 3.779, 1.50858, 0.806235, 0.924246, 0.43075]
      - [-0.16388716, 3, 3.282, 0.963855, 0.777942, 0.750815, 0.429607]
      - [-0.027583584, 3, 1.059, 9.72643, 197.681, 0.800022, 1.13849]

viscosity:
  unit: uPa s
  source: X. Meng, J. Zhang, J. Wu and Z. Liu, J. Chem. Eng. Data 57 (2012) 988-993, doi:10.1021/je201297j
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 317.937 K
      sigma: 0.446704 nm
      molar_mass: 46.06844 g/mol
      columns: [a, i]
      rows:
        - [0.294261, 0]
        - [-0.377826, 1]
        - [-0.491673, 2]
    - model: power-series
      T_reducing: 400.378 K
      rho_reducing: 5940 mol/m3
      columns: [c, d, t, l]
      rows:
        - [-2.70002, 3, 5.92, 0]
        - [4.44583, 3, 4.36, 0]
        - [0.21302, 5, 5.87, 0]
        - [6.50681, 1, 0.45, 0]
        - [-104.998, 3, 2.93, 1]
        - [78.27474, 4, 1.64, 1]
        - [41.3751, 5, 7.86, 2]
        - [-175.055, 2, 4.25, 1]
        - [62.81975, 2, 4.79, 1]
        - [112.3219, 2, 3.11, 2]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 131.66 K, T_max: 525 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.002051678, 0]
        - [5.67784e-05, 1]
        - [-2.879544e-07, 2]
        - [1.635713e-09, 3]
        - [-1.931083e-12, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [0.759606, 1]
        - [-0.891232, 1.5]
        - [2.426799, 2]
        - [-0.393419, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 5.3367 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 400.378 K
      columns: [sigma, n]
      rows:
        - [0.063157, 1.2595]

checks:
  - given: {T: 239 K, p: 2.7 MPa}
    expect: {rho: 750.6163 kg/m3, h: -18.85915 kJ/kg, s: -0.09174980 kJ/(kg K), cp: 2.205529 kJ/(kg K), w: 1215.024 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 347 K, p: 0.98 MPa}
    expect: {rho: 17.67026 kg/m3, h: 588.5085 kJ/kg, s: 1.908414 kJ/(kg K), cp: 1.799760 kJ/(kg K), w: 242.2221 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 480 K, p: 11 MPa}
    expect: {rho: 218.2730 kg/m3, h: 692.9536 kJ/kg, s: 1.846771 kJ/(kg K), cp: 3.415884 kJ/(kg K), w: 242.2170 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 239 K, q: 0}
    expect: {p: 66.15789 kPa, rho: 747.9050 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 239 K, p: 2.7 MPa}
    expect: {viscosity: 237.556 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 347 K, p: 0.98 MPa}
    expect: {viscosity: 10.8289 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 480 K, p: 11 MPa}
    expect: {viscosity: 24.4777 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 239 K, q: 0}
    expect: {surface_tension: 20.1090 mN/m}
    source: computed with CoolProp 8.1.0

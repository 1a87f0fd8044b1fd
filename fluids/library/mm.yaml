# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: MM
aliases: [Hexamethyldisiloxane]
formula: C6H18OSi2
cas: 107-46-0
coolprop_name: MM
inchikey: UQEAIHBTYFGYIE-UHFFFAOYSA-N
formulation: thol-2016
default: true
source: >-
  M. Thol et al., Fluid Phase Equilib. 418 (2016) 133-151, doi:10.1016/j.fluid.2015.09.047; M. Thol, Empirical
  Multiparameter Equations of State Based on Molecular Simulation and Hybrid Data Sets (2015)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C6H18OSi2/c1-8(2,3)7-9(4,5)6/h1-6H3
  smiles: C[Si](C)(C)O[Si](C)(C)C
  refprop_name: MM

molar_mass: 162.37752 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 518.7 K, rho: 1.653 mol/dm3}
range: {T_min: 204.93 K, T_max: 673 K, p_max: 30 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [19.74, 6.940427993]
      - [29.58, 2.699055331]
      - [18.59, 0.038557933]
      - [4.87, 12.14574899]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [72.1107541562, 0]
      - [-10.4314993483, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.05063651, 4, 1]
      - [8.604724, 1, 0.346]
      - [-9.179684, 1, 0.46]
      - [-1.146325, 2, 1.01]
      - [0.4878559, 3, 0.59]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-2.434088, 1, 2.6, 2]
      - [-1.621326, 3, 3.33, 2]
      - [0.6239872, 2, 0.75, 1]
      - [-2.306057, 2, 2.95, 2]
      - [-0.05555096, 7, 0.93, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [9.385015, 1, 1.33, 1.0334, 0.4707, 0.8927, 1.7754]
      - [-2.493508, 1, 1.68, 1.544, 0.32, 0.5957, 0.692]
      - [-3.308032, 3, 1.7, 1.113, 0.404, 0.559, 1.242]
      - [-0.1885803, 3, 3.08, 1.113, 0.517, 1.056, 0.421]
      - [-0.09883865, 1, 5.41, 1.11, 0.432, 1.3, 0.406]
      - [0.111109, 2, 1.4, 7.2, 7.2, 0.106, 0.163]
      - [0.1061928, 3, 1.1, 1.45, 1.2, 0.181, 0.795]
      - [-0.01452454, 1, 5.3, 4.73, 35.8, 0.525, 0.88]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 204.93 K, T_max: 580 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [6.489577e-07, 0]
        - [1.303627e-08, 1]
        - [3.713322e-11, 2]
        - [-5.987369e-14, 3]
        - [3.045015e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.575147, 1.8]
        - [-0.299109, 2.4]
        - [0.069042, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 204.93 K, T_max: 580 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.007961889, 0]
        - [-6.735081e-05, 1]
        - [3.990619e-07, 2]
        - [-4.626304e-10, 3]
        - [2.069178e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [-2.998729, 1.5]
        - [4.897334, 2]
        - [-0.700838, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 1.9311 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 518.75 K
      columns: [sigma, n]
      rows:
        - [0.04576, 1.272]

checks:
  - given: {T: 330 K, p: 0.97 MPa}
    expect: {rho: 727.1542 kg/m3, h: -88.88004 kJ/kg, s: -0.2562949 kJ/(kg K), cp: 1.983040 kJ/(kg K), w: 774.5574 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 456 K, p: 0.34 MPa}
    expect: {rho: 16.32432 kg/m3, h: 336.6334 kJ/kg, s: 0.8064054 kJ/(kg K), cp: 1.969525 kJ/(kg K), w: 138.6626 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 622 K, p: 3.9 MPa}
    expect: {rho: 186.4011 kg/m3, h: 636.5653 kJ/kg, s: 1.270987 kJ/(kg K), cp: 2.674705 kJ/(kg K), w: 133.5459 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 330 K, q: 0}
    expect: {p: 23.15980 kPa, rho: 725.1952 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 330 K, q: 0}
    expect: {surface_tension: 12.6470 mN/m}
    source: computed with CoolProp 8.1.0

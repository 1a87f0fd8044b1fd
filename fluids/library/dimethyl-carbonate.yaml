# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: dimethyl-carbonate
aliases: [DMC]
formula: C3H6O3
cas: 616-38-6
coolprop_name: DimethylCarbonate
inchikey: IEJIGPNLZYLLBP-UHFFFAOYSA-N
formulation: zhou-2011
default: true
source: Y. Zhou, J. Wu and E. W. Lemmon, J. Phys. Chem. Ref. Data 40 (2011) 043106, doi:10.1063/1.3664084
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H6O3/c1-5-3(4)6-2/h1-2H3
  smiles: COC(=O)OC
  refprop_name: DMC

molar_mass: 90.0779 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 557 K, rho: 4 mol/dm3}
range: {T_min: 277.06 K, T_max: 600 K, p_max: 60 MPa}

ideal:
  - type: lead
    a1: 4.9916462
    a2: -0.1709449
    a3: 8.28421
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.48525, 21 K]
      - [0.822585, 1340 K]
      - [16.2453, 1672 K]
      - [1.15925, 7395 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.00052683187, 5, 1]
      - [1.353396, 1, 0.227]
      - [-2.649283, 1, 1.05]
      - [-0.2785412, 2, 1.06]
      - [0.1742554, 3, 0.5]
      - [0.031606252, 4, 0.78]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.399866, 1, 1.3, 1]
      - [1.178144, 2, 1.347, 1]
      - [-0.0235281, 7, 0.706, 1]
      - [-1.015, 1, 2, 2]
      - [-0.7880436, 2, 2.5, 2]
      - [-0.12696, 3, 4.262, 2]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.2198, 1, 1, 0.9667, 1.24, 0.6734, 1.2827]
      - [-0.4883, 1, 2.124, 1.5154, 0.821, 0.9239, 0.4317]
      - [-0.0033293, 2, 0.4, 1.0591, 15.45, 0.8636, 1.1217]
      - [-0.0035387, 2, 3.5, 1.6642, 2.21, 1.0507, 1.1871]
      - [-0.51172, 3, 0.5, 12.4856, 437, 0.8482, 1.1243]
      - [-0.16882, 3, 2.7, 0.9662, 0.743, 0.7522, 0.4203]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 277.06 K, T_max: 600 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.166914e-06, 0]
        - [1.6368e-08, 1]
        - [4.336846e-11, 2]
        - [-5.735384e-14, 3]
        - [2.441692e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.322188, 1.8]
        - [-0.139703, 2.4]
        - [0.031902, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 277.06 K, T_max: 600 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.01463099, 0]
        - [-0.0001132936, 1]
        - [5.006185e-07, 2]
        - [-4.865324e-10, 3]
        - [1.666159e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [-1.097291, 1.5]
        - [2.780174, 2]
        - [-0.374842, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 4.9088 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 557 K
      columns: [sigma, n]
      rows:
        - [0.0825, 1.39]

checks:
  - given: {T: 389 K, p: 2.5 MPa}
    expect: {rho: 940.5695 kg/m3, h: 52.25480 kJ/kg, s: 0.1322974 kJ/(kg K), cp: 2.018944 kJ/(kg K), w: 860.9433 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 501 K, p: 1.1 MPa}
    expect: {rho: 27.02065 kg/m3, h: 569.7068 kJ/kg, s: 1.279363 kJ/(kg K), cp: 1.772712 kJ/(kg K), w: 197.0600 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 600 K, p: 9.8 MPa}
    expect: {rho: 465.4195 kg/m3, h: 575.7439 kJ/kg, s: 1.168926 kJ/(kg K), cp: 3.473806 kJ/(kg K), w: 206.9897 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 389 K, q: 0}
    expect: {p: 215.9113 kPa, rho: 936.3178 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 389 K, q: 0}
    expect: {surface_tension: 15.5918 mN/m}
    source: computed with CoolProp 8.1.0

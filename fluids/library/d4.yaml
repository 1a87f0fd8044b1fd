# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: D4
aliases: [Octamethylcyclotetrasiloxane]
formula: C8H24O4Si4
cas: 556-67-2
coolprop_name: D4
inchikey: HMMGMWAXVFQUOA-UHFFFAOYSA-N
formulation: thol-2016
default: true
source: >-
  M. Thol, G. Rutkai, A. Köster, F. H. Dubberke, T. Windmann, R. Span and J. Vrabec, J. Chem. Eng. Data 61 (2016)
  2580-2595, doi:10.1021/acs.jced.6b00261
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C8H24O4Si4/c1-13(2)9-14(3,4)11-16(7,8)12-15(5,6)10-13/h1-8H3
  smiles: C[Si]1(O[Si](O[Si](O[Si](O1)(C)C)(C)C)(C)C)C
  refprop_name: D4

molar_mass: 296.61576 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 586.5 K, rho: 1.043 mol/dm3}
range: {T_min: 290.25 K, T_max: 1200 K, p_max: 180 MPa}

ideal:
  - type: lead
    a1: 71.1636049792958
    a2: -21.6743650975623
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [0.292757, 40 K]
      - [38.2456, 200 K]
      - [58.975, 1800 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.05273743, 4, 1]
      - [4.176401, 1, 0.27]
      - [-4.73707, 1, 0.51]
      - [-1.289588, 2, 0.998]
      - [0.5272749, 3, 0.56]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-2.558391, 1, 1.75, 2]
      - [-0.9726737, 3, 3.09, 2]
      - [0.7208209, 2, 0.79, 1]
      - [-0.4789456, 2, 2.71, 2]
      - [-0.05563239, 7, 0.998, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [3.766589, 1, 0.93, 0.861, 0.75, 0.926, 1.124]
      - [0.08786997, 1, 3.17, 1.114, 0.55, 1.3, 1.388]
      - [-0.1267646, 3, 1.08, 1.01, 1, 1.114, 1.148]
      - [-1.004246, 2, 1.41, 1.11, 0.47, 0.996, 1.197]
      - [-1.641887, 2, 0.89, 1.032, 1.36, 0.483, 0.817]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 290.25 K, T_max: 590 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [8.975606e-07, 0]
        - [1.172474e-08, 1]
        - [3.010339e-11, 2]
        - [-3.791887e-14, 3]
        - [1.54263e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.3353, 1.8]
        - [-0.131842, 2.4]
        - [0.026054, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 290.25 K, T_max: 590 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.009623381, 0]
        - [-6.521638e-05, 1]
        - [2.951541e-07, 2]
        - [-2.323507e-10, 3]
        - [5.282446e-14, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [-4.121521, 1.5]
        - [6.562392, 2]
        - [-0.964812, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 1.3472 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 586.5 K
      columns: [sigma, n]
      rows:
        - [0.04246, 1.207]

checks:
  - given: {T: 409 K, p: 0.67 MPa}
    expect: {rho: 820.9043 kg/m3, h: -77.38521 kJ/kg, s: -0.1821346 kJ/(kg K), cp: 1.895563 kJ/(kg K), w: 581.3445 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 527 K, p: 0.26 MPa}
    expect: {rho: 19.81284 kg/m3, h: 266.3302 kJ/kg, s: 0.5454407 kJ/(kg K), cp: 1.894022 kJ/(kg K), w: 108.7869 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 703 K, p: 2.7 MPa}
    expect: {rho: 200.5866 kg/m3, h: 593.4105 kJ/kg, s: 1.028978 kJ/(kg K), cp: 2.395851 kJ/(kg K), w: 105.7900 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 409 K, q: 0}
    expect: {p: 32.33528 kPa, rho: 818.6592 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 409 K, q: 0}
    expect: {surface_tension: 10.0337 mN/m}
    source: computed with CoolProp 8.1.0

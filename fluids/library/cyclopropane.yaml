# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: cyclopropane
aliases: [Cyclopropane, CYCLOPRO]
formula: C3H6
cas: 75-19-4
coolprop_name: CycloPropane
inchikey: LVZWSLJZHVFIQJ-UHFFFAOYSA-N
formulation: polt-1992
default: true
source: A. Polt, B. Platzer and G. Maurer, Chem. Technik 22 (1992) 216-224
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H6/c1-2-3-1/h1-3H2
  smiles: C1CC1
  refprop_name: CYCLOPRO

molar_mass: 42.081 g/mol
gas_constant: 8.3143 J/(mol K)
reducing: {T: 398.3 K, rho: 6.1429149 mol/dm3}
range: {T_min: 273 K, T_max: 473 K, p_max: 28 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: -1
  - type: cp-powers
    T0: 298.15 K
    columns: [c, k]
    rows:
      - [6.37803804067255, 0]
      - [-0.0458202330218951, 1]
      - [0.000255850347710778, 2]
      - [-3.90851714259685e-7, 3]
      - [2.05174665195518e-10, 4]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-10.9358280454636, 0]
      - [8.75156673092286, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [-1.15634007067133, 1, 0]
      - [2.52574627508968, 1, 1]
      - [-2.82266128097357, 1, 2]
      - [0.283576801605235, 1, 3]
      - [-0.0842720496332253, 1, 4]
      - [0.931088565988454, 2, 0]
      - [-1.0529683988751, 2, 1]
      - [0.432021581602768, 2, 2]
      - [-0.251108864340636, 3, 0]
      - [0.127725892482498, 3, 1]
      - [0.0483622335785703, 4, 0]
      - [-0.0116474078333994, 4, 1]
      - [0.00033400656553506, 5, 1]
      - [-1.37016097592368, 0, 3]
      - [2.12444673007915, 0, 4]
      - [-0.578908942731662, 0, 5]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.304945770506538, 2, 3, 2]
      - [-0.184276165170077, 2, 4, 2]
      - [-0.292111460404481, 2, 5, 2]
      - [1.37016097592368, 0, 3, 2]
      - [-2.12444673007915, 0, 4, 2]
      - [0.578908942731662, 0, 5, 2]

reference_fluid: propane:lemmon-2009
viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 273 K, T_max: 473 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [6.588206e-07, 0]
        - [1.900336e-08, 1]
        - [5.212465e-11, 2]
        - [-9.573195e-14, 3]
        - [5.476493e-17, 4]
    - model: entropy-viscosity
      xi: 0.9517
      columns: [n, k]
      rows:
        - [0.392983, 1.8]
        - [-0.167528, 2.4]
        - [0.037984, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  # The published row gives 0.67 of propane's scaled liquid.
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is propane's
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 273 K, T_max: 473 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.0160857, 0]
        - [-0.0001610931, 1]
        - [7.36041e-07, 2]
        - [-7.635576e-10, 3]
        - [2.843419e-13, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 5.6053 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 398.3 K
      columns: [sigma, n]
      rows:
        - [0.06812, 1.314]

checks:
  - given: {T: 323 K, p: 2.8 MPa}
    expect: {rho: 582.5468 kg/m3, h: 318.3190 kJ/kg, s: 1.384875 kJ/(kg K), cp: 2.418670 kJ/(kg K), w: 741.9808 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 374 K, p: 1.9 MPa}
    expect: {rho: 30.67131 kg/m3, h: 764.2280 kJ/kg, s: 2.697829 kJ/(kg K), cp: 2.054948 kJ/(kg K), w: 252.1931 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 473 K, p: 11 MPa}
    expect: {rho: 209.8535 kg/m3, h: 837.3725 kJ/kg, s: 2.630312 kJ/(kg K), cp: 3.926528 kJ/(kg K), w: 238.6658 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 323 K, q: 0}
    expect: {p: 1342.814 kPa, rho: 577.8859 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 323 K, q: 0}
    expect: {surface_tension: 7.63320 mN/m}
    source: computed with CoolProp 8.1.0

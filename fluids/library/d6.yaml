# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: D6
aliases: [Dodecamethylcyclohexasiloxane]
formula: C12H36O6Si6
cas: 540-97-6
coolprop_name: D6
inchikey: IUMSDRXLFWAGNT-UHFFFAOYSA-N
formulation: colonna-2008
default: true
source: >-
  P. Colonna, N. R. Nannan and A. Guardone, Fluid Phase Equilib. 263 (2008) 115-130, doi:10.1016/j.fluid.2007.10.001
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C12H36O6Si6/c1-19(2)13-20(3,4)15-22(7,8)17-24(11,12)18-23(9,10)16-21(5,6)14-19/h1-12H3
  smiles: C[Si]1(O[Si](O[Si](O[Si](O[Si](O[Si](O1)(C)C)(C)C)(C)C)(C)C)(C)C)C
  refprop_name: D6

molar_mass: 444.924 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 645.78 K, rho: 0.6272885478 mol/dm3}
range: {T_min: 270.2 K, T_max: 673 K, p_max: 30 MPa}

ideal:
  - type: lead
    a1: -7.93856173046492
    a2: 8.45234096323745
    a3: -1
  - type: cp-powers
    unit: 1 J/(mol K)
    T0: 518.109977174843 K
    columns: [c, k]
    rows:
      - [468.7, 0]
  - type: hyperbolic
    unit: 1 J/(mol K)
    columns: [n, theta, function]
    rows:
      - [981.2, 1792.1 K, sinh]
      - [686.7, 786.8 K, cosh]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [40.8290781259301, 0]
      - [-236.726546990562, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.69156186, 1, 0.25]
      - [-3.37962568, 1, 1.125]
      - [0.38609039, 1, 1.5]
      - [0.064598995, 2, 1.375]
      - [0.10589012, 3, 0.25]
      - [4.5456825e-5, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.74169279, 2, 0.625, 1]
      - [-0.088102648, 5, 1.75, 1]
      - [-0.17373336, 1, 3.625, 2]
      - [-0.10951368, 4, 3.625, 2]
      - [-0.062695695, 3, 14.5, 3]
      - [0.037459986, 4, 12, 3]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 270.2 K, T_max: 673 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [7.976737e-07, 0]
        - [9.969938e-09, 1]
        - [2.209134e-11, 2]
        - [-2.512579e-14, 3]
        - [9.163069e-18, 4]
    - model: entropy-viscosity
      xi: 1.0959
      columns: [n, k]
      rows:
        - [0.286312, 1.8]
        - [-0.11109, 2.4]
        - [0.022642, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 270.2 K, T_max: 673 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.008767948, 0]
        - [-7.07166e-05, 1]
        - [3.325556e-07, 2]
        - [-3.715117e-10, 3]
        - [1.614875e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [-0.158248, 1.5]
        - [1.789146, 2]
        - [-0.205255, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 0.96142 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 645.78 K
      columns: [sigma, n]
      rows:
        - [0.05105, 1.594]

checks:
  - given: {T: 420 K, p: 0.48 MPa}
    expect: {rho: 833.6106 kg/m3, h: -188.2439 kJ/kg, s: -0.4030694 kJ/(kg K), cp: 1.815982 kJ/(kg K), w: 480.2748 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 571 K, p: 0.14 MPa}
    expect: {rho: 14.52569 kg/m3, h: 195.3605 kJ/kg, s: 0.3626429 kJ/(kg K), cp: 1.889439 kJ/(kg K), w: 93.72512 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 673 K, p: 1.9 MPa}
    expect: {rho: 416.3336 kg/m3, h: 340.2764 kJ/kg, s: 0.5673138 kJ/(kg K), cp: 2.470244 kJ/(kg K), w: 102.2192 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 420 K, q: 0}
    expect: {p: 5.780976 kPa, rho: 831.3182 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 420 K, q: 0}
    expect: {surface_tension: 9.56083 mN/m}
    source: computed with CoolProp 8.1.0

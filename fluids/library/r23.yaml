# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R23
aliases: [CHF3, trifluoromethane]
formula: CHF3
cas: 75-46-7
coolprop_name: R23
inchikey: XPDWGBQVDMORPB-UHFFFAOYSA-N
formulation: penoncello-2003
default: true
source: >-
  S. G. Penoncello, E. W. Lemmon, R. T. Jacobsen and Z. Shan, J. Phys. Chem. Ref. Data 32 (2003) 1473-1499,
  doi:10.1063/1.1559671
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CHF3/c2-1(3)4/h1H
  smiles: C(F)(F)F
  refprop_name: R23
  safety_class: A1
  gwp20: 12000
  gwp100: 14800
  gwp500: 12200

molar_mass: 70.01385 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 299.293 K, rho: 7.52 mol/dm3}
range: {T_min: 118.02 K, T_max: 475 K, p_max: 120 MPa}

ideal:
  - type: lead
    a1: -8.31386064
    a2: 6.55087253
    a3: 2.999
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.371, 744 K]
      - [3.237, 1459 K]
      - [2.61, 2135 K]
      - [0.8274, 4911 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [7.041529, 1, 0.744]
      - [-8.259512, 1, 0.94]
      - [0.00805304, 1, 4.3]
      - [-0.08617615, 2, 1.46]
      - [0.00633341, 5, 0.68]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.1863285, 1, 4.8, 1]
      - [0.328051, 2, 1.5, 1]
      - [0.5191023, 3, 2.07, 1]
      - [0.06916144, 5, 0.09, 1]
      - [-0.005045875, 1, 9.6, 2]
      - [-0.01744221, 2, 0.19, 2]
      - [-0.05003972, 2, 11.2, 2]
      - [0.04729813, 4, 0.27, 2]
      - [-0.06164031, 4, 1.6, 2]
      - [0.01583585, 4, 10.3, 2]
      - [-0.00179579, 2, 14, 3]
      - [-0.001099007, 2, 15, 4]

viscosity:
  unit: uPa s
  source: Z. Shan, S. G. Penoncello and R. T. Jacobsen, ASHRAE Transactions 106 (2000) 757
  parts:
    - model: chapman-enskog
      # 1.25 times 0.021357
      C: 0.02669625
      molar_mass: 70.014 g/mol
      epsilon: 243.91 K
      sigma: 0.4278 nm
      columns: [a, i]
      rows:
        - [0.4425728, 0]
        - [-0.5138403, 1]
        - [0.1547566, 2]
        - [-0.02821844, 3]
        - [0.001578286, 4]
    - model: shan-penoncello-jacobsen
      rho_limit: 32.174 mol/dm3
      n: 1.3163
      c: 0.1832
      G: 771.23 J/mol
      peak: 3.967
      T_peak: 299.2793 K
      rho_peak: 7.5114 mol/dm3

conductivity:
  unit: mW/(m K)
  source: Z. Shan, S. G. Penoncello and R. T. Jacobsen, ASHRAE Transactions 106 (2000) 757
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-2.537, 0]
        - [0.05366, 1]
    - model: shan-penoncello-jacobsen
      rho_limit: 68.345 mol/dm3
      n: 0.94215
      c: 0.14914
      G: 2508.58 J/mol
      peak: 25
      T_peak: 299.2793 K
      rho_peak: 7.5114 mol/dm3

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 299.293 K
      columns: [sigma, n]
      rows:
        - [-0.32359, 1.6055]
        - [0.37702, 1.5232]

checks:
  - given: {T: 191 K, p: 2.4 MPa}
    expect: {rho: 1451.893 kg/m3, h: 85.23177 kJ/kg, s: 0.5056404 kJ/(kg K), cp: 1.230443 kJ/(kg K), w: 837.0827 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 263 K, p: 0.94 MPa}
    expect: {rho: 34.27300 kg/m3, h: 359.7042 kJ/kg, s: 1.677223 kJ/(kg K), cp: 0.8580354 kJ/(kg K), w: 178.9863 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 359 K, p: 9.7 MPa}
    expect: {rho: 381.9754 kg/m3, h: 368.1237 kJ/kg, s: 1.503209 kJ/(kg K), cp: 1.753336 kJ/(kg K), w: 188.6092 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 191 K, q: 0}
    expect: {p: 100.5532 kPa, rho: 1446.135 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 370 K, rho: 0.03262 mol/dm3}
    expect: {viscosity: 18.213 uPa s}
    source: Shan et al., ASHRAE Trans. 106 (2000) 757
  - given: {T: 420 K, rho: 7.564 mol/dm3}
    expect: {conductivity: 50.19 mW/(m K)}
    source: Shan et al., ASHRAE Trans. 106 (2000) 757
  - given: {T: 370 K, rho: 0.03262 mol/dm3}
    expect: {conductivity: 17.455 mW/(m K)}
    source: Shan et al., ASHRAE Trans. 106 (2000) 757
  - given: {T: 191 K, q: 0}
    expect: {surface_tension: 16.8788 mN/m}
    source: computed with CoolProp 8.1.0

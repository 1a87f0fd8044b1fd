# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R114
formula: C2Cl2F4
cas: 76-14-2
coolprop_name: R114
inchikey: DDMOUSALMHHKOS-UHFFFAOYSA-N
formulation: platzer-1990
default: true
source: B. Platzer, A. Polt and G. Maurer, Thermophysical Properties of Refrigerants (1990)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2Cl2F4/c3-1(5,6)2(4,7)8
  smiles: C(C(F)(F)Cl)(F)(F)Cl
  refprop_name: R114
  safety_class: A1
  gwp20: 8040
  gwp100: 10000
  gwp500: 8730
  odp: 1

molar_mass: 170.921 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 418.83 K, rho: 3.3932 mol/dm3}
range: {T_min: 273.15 K, T_max: 507 K, p_max: 21 MPa}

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
      - [0.09765138, 0]
      - [0.003240861, 1]
      - [-5.895364e-6, 2]
      - [6.737929e-9, 3]
      - [-3.546364e-12, 4]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-28.2691959611666, 0]
      - [17.4464013989786, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.07938940032879, 1, 0]
      - [-1.99243731009857, 1, 1]
      - [-0.155135220175231, 1, 2]
      - [-0.121465858429101, 1, 3]
      - [-0.0165038674558161, 1, 4]
      - [-0.186916017480622, 2, 0]
      - [0.308074956770949, 2, 1]
      - [0.115861545567346, 2, 2]
      - [0.027635877981389, 3, 0]
      - [0.108043424159349, 3, 1]
      - [0.0460684822539207, 4, 0]
      - [-0.174822007470687, 4, 1]
      - [0.0317531741331376, 5, 1]
      - [-0.340776521025164, 0, 3]
      - [0.323001398918284, 0, 4]
      - [-0.0424950543505197, 0, 5]
  - type: generalized-exponential
    columns: [n, d, t, g, l]
    rows:
      - [-1.66940287525002, 2, 3, 1.21104, 2]
      - [4.08693538568874, 2, 4, 1.21104, 2]
      - [-2.4173923391137, 2, 5, 1.21104, 2]
      - [0.340776521025164, 0, 3, 1.21104, 2]
      - [-0.323001398918284, 0, 4, 1.21104, 2]
      - [0.0424950543505197, 0, 5, 1.21104, 2]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 273.15 K, T_max: 507 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-1.781774e-06, 0]
        - [5.862169e-08, 1]
        - [-6.108399e-11, 2]
        - [5.399282e-14, 3]
        - [-2.136494e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.615057, 1.8]
        - [-0.378672, 2.4]
        - [0.10544, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 273.15 K, T_max: 507 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.002832476, 0]
        - [3.79532e-05, 1]
        - [3.931774e-08, 2]
        - [-4.995926e-11, 3]
        - [1.3332e-14, 4]
    - model: entropy-conductivity
      xi: 0.9883
      columns: [n, k]
      rows:
        - [3.629822, 1]
        - [-5.329442, 1.5]
        - [4.534105, 2]
        - [-0.643282, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 3.3525 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 418.83 K
      columns: [sigma, n]
      rows:
        - [0.05239, 1.258]

unusual:
  critical-point: The equation's own critical temperature lies 0.42 % above the reducing one, in CoolProp too.

checks:
  - given: {T: 332 K, p: 1.7 MPa}
    expect: {rho: 1351.439 kg/m3, h: 259.1089 kJ/kg, s: 1.192010 kJ/(kg K), cp: 1.046583 kJ/(kg K), w: 442.9413 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 391 K, p: 1 MPa}
    expect: {rho: 61.52551 kg/m3, h: 415.0152 kJ/kg, s: 1.629863 kJ/(kg K), cp: 0.8474746 kJ/(kg K), w: 123.7830 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 504 K, p: 6.7 MPa}
    expect: {rho: 446.1759 kg/m3, h: 474.5150 kJ/kg, s: 1.697016 kJ/(kg K), cp: 1.218491 kJ/(kg K), w: 123.4089 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 332 K, q: 0}
    expect: {p: 563.0202 kPa, rho: 1342.866 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 332 K, q: 0}
    expect: {surface_tension: 7.23722 mN/m}
    source: computed with CoolProp 8.1.0

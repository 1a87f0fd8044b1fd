# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R507A
aliases: [R507a, R507]
coolprop_name: R507A
formulation: lemmon-2003
default: true
source: E. W. Lemmon, Int. J. Thermophys. 24 (2003) 991-1006, doi:10.1023/A:1025048800563
notes: "Pseudo-pure: one equation for a fixed composition, with prescribed bubble and dew pressures."
facts:
  source: CoolProp 8.1.0
  refprop_name: R507A
  safety_class: A1
  gwp100: 3985

molar_mass: 98.8592 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 343.765 K, rho: 490.74 kg/m3}
range: {T_min: 200 K, T_max: 500 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: 9.93541
    a2: 7.9985
    a3: -1
  - type: power
    columns: [n, t]
    rows:
      - [-21.6054, -0.25]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [0.95006, 1.05886]
      - [4.1887, 2.37081]
      - [5.5184, 5.14305]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-0.000171976752843711, 0]
      - [-1.94367029874932e-5, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [6.24982, 1, 0.692]
      - [-8.07855, 1, 0.943]
      - [0.0264843, 1, 5.8]
      - [0.286215, 2, 0.77]
      - [-0.00507076, 2, 5.84]
      - [0.0109552, 4, 0.24]
      - [0.00116124, 6, 0.69]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [1.38469, 1, 2, 1]
      - [-0.922473, 1, 3, 1]
      - [-0.0503562, 1, 7, 1]
      - [0.822098, 2, 2.2, 1]
      - [-0.277727, 2, 4.3, 1]
      - [0.358172, 3, 2.7, 1]
      - [-0.0126426, 4, 1.2, 1]
      - [-0.0060701, 7, 1.23, 1]
      - [-0.0815653, 2, 12, 2]
      - [-0.0233323, 3, 6, 2]
      - [0.0352952, 4, 8.5, 2]
      - [0.0159566, 4, 11.5, 2]
      - [0.0755927, 2, 13, 3]
      - [-0.0542007, 3, 17, 3]
      - [0.0170451, 5, 16.2, 3]

saturation:
  critical: {T: 343.765 K, p: 3.7049 MPa, rho: 490.74 kg/m3}
  cricondentherm: {T: 343.7658302 K, p: 3.704881627 MPa, rho: 4.95355251 mol/dm3}
  cricondenbar: {T: 343.7658099 K, p: 3.704883269 MPa, rho: 4.961302819 mol/dm3}
  bubble:
    model: wagner
    T0: 343.765 K
    p0: 3.7049 MPa
    columns: [n, t]
    rows:
      - [-7.4853, 1]
      - [2.0115, 1.5]
      - [-2.0141, 2.2]
      - [-3.7763, 4.6]
  dew:
    model: wagner
    T0: 343.765 K
    p0: 3.7049 MPa
    columns: [n, t]
    rows:
      - [-7.5459, 1]
      - [2.338, 1.5]
      - [-2.237, 2.1]
      - [-4.1535, 4.7]

viscosity:
  unit: uPa s
  source: >-
    V. Geller, Viscosity of Mixed Refrigerants R404A, R407C, R410A, and R507A, Int. Refrigeration and Air Conditioning
    Conference, Purdue (2000)
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-2.53, 0]
        - [0.05626, 1]
        - [-2.323e-5, 2]
    - model: power-series
      rho_reducing: 4964.0296502501 mol/m3
      columns: [c, d]
      rows:
        - [0.260484792, 1]
        - [53.80047201384, 2]
        - [-79.678862217724, 3]
        - [81.833824437717, 4]
        - [-39.504517246163, 5]
        - [7.3662910942577, 6]

conductivity:
  unit: mW/(m K)
  source: >-
    V. Z. Geller, B. Z. Nemzer and U. V. Cheremnykh, Int. J. Thermophys. 22 (2001) 1034-1043,
    doi:10.1023/A:1010691504352
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-8.656, 0]
        - [0.07383, 1]
    - model: power-series
      rho_reducing: 490.74 kg/m3
      columns: [c, d]
      rows:
        - [13.7358126, 1]
        - [7.38130916394, 2]
        - [-4.306582229626, 3]
        - [1.5131427920482, 4]

surface_tension:
  unit: N/m
  source: >-
    M. Okada, T. Shibata, Y. Sato and Y. Higashi, Int. J. Thermophys. 20 (1999) 119-127, doi:10.1023/A:1021482231102
  parts:
    - model: critical-powers
      Tc: 343.76 K
      columns: [sigma, n]
      rows:
        - [0.05344, 1.25]

checks:
  - given: {T: 258 K, p: 1.9 MPa}
    expect: {rho: 1219.653 kg/m3, h: 179.8226 kJ/kg, s: 0.9200036 kJ/(kg K), cp: 1.311679 kJ/(kg K), w: 576.8996 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 315 K, p: 0.98 MPa}
    expect: {rho: 43.25345 kg/m3, h: 397.2569 kJ/kg, s: 1.680903 kJ/(kg K), cp: 1.030869 kJ/(kg K), w: 151.2757 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 412 K, p: 7.4 MPa}
    expect: {rho: 353.5150 kg/m3, h: 442.8547 kJ/kg, s: 1.684860 kJ/(kg K), cp: 1.701432 kJ/(kg K), w: 150.9495 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 258 K, q: 0}
    expect: {p: 375.4424 kPa, rho: 1212.410 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 258 K, p: 1.9 MPa}
    expect: {viscosity: 232.493 uPa s, conductivity: 81.7430 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 315 K, p: 0.98 MPa}
    expect: {viscosity: 13.2780 uPa s, conductivity: 15.8656 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 412 K, p: 7.4 MPa}
    expect: {viscosity: 30.4297 uPa s, conductivity: 34.2848 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 258 K, q: 0}
    expect: {surface_tension: 9.42222 mN/m}
    source: computed with CoolProp 8.1.0

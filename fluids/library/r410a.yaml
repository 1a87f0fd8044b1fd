# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R410A
aliases: [R410a]
coolprop_name: R410A
formulation: lemmon-2003
default: true
source: E. W. Lemmon, Int. J. Thermophys. 24 (2003) 991-1006, doi:10.1023/A:1025048800563
notes: "Pseudo-pure: one equation for a fixed composition, with prescribed bubble and dew pressures."
facts:
  source: CoolProp 8.1.0
  refprop_name: R410A
  safety_class: A1
  gwp100: 2088

molar_mass: 72.5854 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 344.494 K, rho: 6.324 mol/dm3}
range: {T_min: 200 K, T_max: 500 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: 36.8871
    a2: 7.15807
    a3: -1
  - type: power
    columns: [n, t]
    rows:
      - [-46.87575, -0.1]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.0623, 2.02326]
      - [5.9751, 5.00154]
      - [1.5612, 11.2484]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.987252, 1, 0.44]
      - [-1.03017, 1, 1.2]
      - [1.17666, 1, 2.97]
      - [-0.138991, 2, 2.95]
      - [0.00302373, 5, 0.2]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-2.53639, 1, 1.93, 1]
      - [-1.9668, 2, 1.78, 1]
      - [-0.83048, 3, 3, 1]
      - [0.172477, 5, 0.2, 1]
      - [-0.261116, 5, 0.74, 1]
      - [-0.0745473, 5, 3, 1]
      - [0.679757, 1, 2.1, 2]
      - [-0.652431, 1, 4.3, 2]
      - [0.0553849, 4, 0.25, 2]
      - [-0.071097, 4, 7, 2]
      - [-0.000875332, 9, 4.7, 2]
      - [0.020076, 2, 13, 3]
      - [-0.0139761, 2, 16, 3]
      - [-0.018511, 4, 25, 3]
      - [0.0171939, 5, 17, 3]
      - [-0.00482049, 6, 7.4, 3]

saturation:
  critical: {T: 344.494 K, p: 4.9012 MPa, rho: 6.324 mol/dm3}
  cricondentherm: {T: 344.4943434 K, p: 4.901288901 MPa, rho: 6.350735221 mol/dm3}
  cricondenbar: {T: 344.4942687 K, p: 4.901296586 MPa, rho: 6.365195238 mol/dm3}
  bubble:
    model: wagner
    T0: 344.494 K
    p0: 4.9012 MPa
    columns: [n, t]
    rows:
      - [-7.2818, 1]
      - [2.5093, 1.8]
      - [-3.2695, 2.4]
      - [-2.8022, 4.9]
  dew:
    model: wagner
    T0: 344.494 K
    p0: 4.9012 MPa
    columns: [n, t]
    rows:
      - [-7.4411, 1]
      - [1.9883, 1.6]
      - [-2.4925, 2.4]
      - [-3.2633, 5]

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
        - [-2.695, 0]
        - [0.0585, 1]
        - [-2.129e-5, 2]
    - model: power-series
      rho_reducing: 6324 mol/m3
      columns: [c, d]
      rows:
        - [4.1528450396712, 1]
        - [12.187385701457, 2]
        - [12.660855545259, 3]
        - [-10.753223728016, 4]
        - [1.9206178288211, 5]
        - [0.36793471063957, 6]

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
        - [-8.872, 0]
        - [0.0741, 1]
    - model: power-series
      rho_reducing: 459.0300696 kg/m3
      columns: [c, d]
      rows:
        - [16.414915288896, 1]
        - [-1.9058593303887, 2]
        - [4.2006184593628, 3]
        - [-0.16449502028199, 4]

surface_tension:
  unit: N/m
  source: >-
    M. Okada, T. Shibata, Y. Sato and Y. Higashi, Int. J. Thermophys. 20 (1999) 119-127, doi:10.1023/A:1021482231102
  parts:
    - model: critical-powers
      Tc: 344.56 K
      columns: [sigma, n]
      rows:
        - [0.06238, 1.246]

checks:
  - given: {T: 300 K, rho: 0}
    expect: {cv: 50.400 J/(mol K), cp: 58.714 J/(mol K), w: 200.08 m/s}
    source: Lemmon (2003), Table V, as the library pychemqt quotes it
  - given: {T: 300 K, q: 0}
    expect: {p: 1.7404 MPa, rho: 14.45917 mol/dm3}
    source: Lemmon (2003), Table V, as the library pychemqt quotes it
  - given: {T: 258 K, p: 2.5 MPa}
    expect: {rho: 1235.527 kg/m3, h: 177.8905 kJ/kg, s: 0.9114307 kJ/(kg K), cp: 1.437230 kJ/(kg K), w: 659.7018 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 316 K, p: 1.3 MPa}
    expect: {rho: 42.25218 kg/m3, h: 455.9181 kJ/kg, s: 1.880881 kJ/(kg K), cp: 1.064467 kJ/(kg K), w: 183.3547 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 413 K, p: 9.8 MPa}
    expect: {rho: 346.1997 kg/m3, h: 477.9204 kJ/kg, s: 1.776406 kJ/(kg K), cp: 1.911893 kJ/(kg K), w: 187.3700 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 258 K, q: 0}
    expect: {p: 479.0789 kPa, rho: 1227.601 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 258 K, p: 2.5 MPa}
    expect: {viscosity: 204.180 uPa s, conductivity: 113.899 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 316 K, p: 1.3 MPa}
    expect: {viscosity: 14.1597 uPa s, conductivity: 16.0417 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 413 K, p: 9.8 MPa}
    expect: {viscosity: 30.3872 uPa s, conductivity: 34.7762 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 258 K, q: 0}
    expect: {surface_tension: 11.1561 mN/m}
    source: computed with CoolProp 8.1.0

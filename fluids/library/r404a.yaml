# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R404A
aliases: [R404a]
coolprop_name: R404A
formulation: lemmon-2003
default: true
source: E. W. Lemmon, Int. J. Thermophys. 24 (2003) 991-1006, doi:10.1023/A:1025048800563
notes: "Pseudo-pure: one equation for a fixed composition, with prescribed bubble and dew pressures."
facts:
  source: CoolProp 8.1.0
  refprop_name: R404A
  safety_class: A1
  gwp100: 3900
  odp: 0

molar_mass: 97.6038 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 345.27 K, rho: 4.94 mol/dm3}
range: {T_min: 200 K, T_max: 500 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: 7.00407
    a2: 7.98695
    a3: -1
  - type: power
    columns: [n, t]
    rows:
      - [-18.8664, -0.3]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [0.63078, 1.19617]
      - [3.5979, 2.32861]
      - [5.0335, 5.00188]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [6.10984, 1, 0.67]
      - [-7.79453, 1, 0.91]
      - [0.0183377, 1, 5.96]
      - [0.26227, 2, 0.7]
      - [-0.00351688, 2, 6]
      - [0.0116181, 4, 0.3]
      - [0.00105992, 6, 0.7]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.850922, 1, 1.7, 1]
      - [-0.520084, 1, 3.3, 1]
      - [-0.0464225, 1, 7, 1]
      - [0.62119, 2, 2.05, 1]
      - [-0.195505, 2, 4.3, 1]
      - [0.336159, 3, 2.7, 1]
      - [-0.0376062, 4, 1.8, 1]
      - [-0.00636579, 7, 1.25, 1]
      - [-0.0758262, 2, 12, 2]
      - [-0.0221041, 3, 6, 2]
      - [0.0310441, 4, 8.7, 2]
      - [0.0132798, 4, 11.6, 2]
      - [0.0689437, 2, 13, 3]
      - [-0.0507525, 3, 17, 3]
      - [0.0161382, 5, 16, 3]

saturation:
  critical: {T: 345.27 K, p: 3.7348 MPa, rho: 4.94 mol/dm3}
  cricondentherm: {T: 345.2714161 K, p: 3.734844658 MPa, rho: 4.929111461 mol/dm3}
  cricondenbar: {T: 345.2707352 K, p: 3.734900064 MPa, rho: 4.972369784 mol/dm3}
  bubble:
    model: wagner
    T0: 345.27 K
    p0: 3.7348 MPa
    columns: [n, t]
    rows:
      - [0.061067, 0.54]
      - [-6.5646, 0.965]
      - [-3.6162, 3.7]
      - [-3.9771, 9]
  dew:
    model: wagner
    T0: 345.27 K
    p0: 3.7348 MPa
    columns: [n, t]
    rows:
      - [-0.00026863, 0.1]
      - [-6.5757, 0.972]
      - [-4.1802, 3.8]
      - [-7.9102, 9]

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
        - [0.9766, 0]
        - [0.03676, 1]
        - [2.938e-6, 2]
    - model: power-series
      rho_reducing: 4940 mol/m3
      columns: [c, d]
      rows:
        - [1.08968786472, 1]
        - [41.521095652307, 2]
        - [-47.101753344437, 3]
        - [45.880826705539, 4]
        - [-22.593706031402, 5]
        - [4.4806744468118, 6]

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
        - [-8.624, 0]
        - [0.0736, 1]
    - model: power-series
      rho_reducing: 482.162772 kg/m3
      columns: [c, d]
      rows:
        - [15.53528451384, 1]
        - [5.972435315273, 2]
        - [-3.0186820979669, 3]
        - [1.0847310542822, 4]

surface_tension:
  unit: N/m
  source: >-
    M. Okada, T. Shibata, Y. Sato and Y. Higashi, Int. J. Thermophys. 20 (1999) 119-127, doi:10.1023/A:1021482231102
  parts:
    - model: critical-powers
      Tc: 345.18 K
      columns: [sigma, n]
      rows:
        - [0.0536, 1.249]

checks:
  - given: {T: 258 K, p: 1.9 MPa}
    expect: {rho: 1212.186 kg/m3, h: 179.7170 kJ/kg, s: 0.9195183 kJ/(kg K), cp: 1.320144 kJ/(kg K), w: 584.6959 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 316 K, p: 0.97 MPa}
    expect: {rho: 42.05295 kg/m3, h: 401.8391 kJ/kg, s: 1.695304 kJ/(kg K), cp: 1.038125 kJ/(kg K), w: 152.7974 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 414 K, p: 7.5 MPa}
    expect: {rho: 352.7755 kg/m3, h: 447.7980 kJ/kg, s: 1.696721 kJ/(kg K), cp: 1.721449 kJ/(kg K), w: 152.5708 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 258 K, q: 0}
    expect: {p: 366.6686 kPa, rho: 1205.104 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 258 K, p: 1.9 MPa}
    expect: {viscosity: 222.444 uPa s, conductivity: 82.5366 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 316 K, p: 0.97 MPa}
    expect: {viscosity: 13.2683 uPa s, conductivity: 16.0320 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 414 K, p: 7.5 MPa}
    expect: {viscosity: 30.3728 uPa s, conductivity: 35.5385 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 258 K, q: 0}
    expect: {surface_tension: 9.61007 mN/m}
    source: computed with CoolProp 8.1.0

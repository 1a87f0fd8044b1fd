# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R407C
aliases: [R407c]
coolprop_name: R407C
formulation: lemmon-2003
default: true
source: E. W. Lemmon, Int. J. Thermophys. 24 (2003) 991-1006, doi:10.1023/A:1025048800563
notes: "Pseudo-pure: one equation for a fixed composition, with prescribed bubble and dew pressures."
facts:
  source: CoolProp 8.1.0
  refprop_name: R407C
  safety_class: A1
  gwp100: 1800

molar_mass: 86.2036 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 359.345 K, rho: 453.43094 kg/m3}
range: {T_min: 200 K, T_max: 500 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: 2.13194
    a2: 8.05008
    a3: -1
  - type: power
    columns: [n, t]
    rows:
      - [-14.3914, -0.4]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.4245, 2.40437]
      - [3.9419, 5.25122]
      - [3.1209, 13.3632]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.0588, 1, 0.241]
      - [-1.12018, 1, 0.69]
      - [0.629064, 1, 2.58]
      - [-0.351953, 2, 1.15]
      - [0.00455978, 5, 0.248]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.75725, 1, 2.15, 1]
      - [-1.12009, 2, 2.43, 1]
      - [0.0277353, 2, 5.3, 1]
      - [0.898881, 3, 0.76, 1]
      - [-1.17591, 3, 1.48, 1]
      - [0.0818591, 5, 0.24, 1]
      - [-0.0794097, 5, 2.86, 1]
      - [-1.04047e-5, 5, 8, 1]
      - [0.233779, 1, 3.3, 2]
      - [-0.29179, 1, 4.7, 2]
      - [0.0154776, 4, 0.45, 2]
      - [-0.0314579, 4, 8.4, 2]
      - [-0.00442552, 2, 16.2, 3]
      - [-0.0101254, 4, 26, 3]
      - [0.00915953, 5, 16, 3]
      - [-0.003615, 6, 8.7, 3]

saturation:
  critical: {T: 359.345 K, p: 4.6317 MPa, rho: 453.43094 kg/m3}
  cricondentherm: {T: 359.345 K, p: 4.6317 MPa, rho: 453.43094 kg/m3}
  cricondenbar: {T: 359.2360941 K, p: 4.640147348 MPa, rho: 5.780415923 mol/dm3}
  bubble:
    model: wagner
    T0: 359.345 K
    p0: 4.6317 MPa
    columns: [n, t]
    rows:
      - [0.48722, 0.54]
      - [-6.6959, 0.925]
      - [-1.4165, 2.7]
      - [-2.5109, 4.7]
  dew:
    model: wagner
    T0: 359.345 K
    p0: 4.6317 MPa
    columns: [n, t]
    rows:
      - [-0.086077, 0.4]
      - [-6.6364, 0.965]
      - [-2.4648, 3.1]
      - [-3.4776, 5]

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
        - [-1.507, 0]
        - [0.04894, 1]
        - [-9.305e-6, 2]
    - model: power-series
      rho_reducing: 5260.0000464018 mol/m3
      columns: [c, d]
      rows:
        - [-1.37752319572, 1]
        - [60.179007998135, 2]
        - [-89.113995214184, 3]
        - [73.509621415605, 4]
        - [-27.888088529669, 5]
        - [4.1334125338854, 6]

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
        - [-9.628, 0]
        - [0.07638, 1]
    - model: power-series
      rho_reducing: 453.43094 kg/m3
      columns: [c, d]
      rows:
        - [12.310650021, 1]
        - [10.203909009045, 2]
        - [-4.579223187489, 3]
        - [1.2191014845463, 4]

surface_tension:
  unit: N/m
  source: >-
    M. Okada, T. Shibata, Y. Sato and Y. Higashi, Int. J. Thermophys. 20 (1999) 119-127, doi:10.1023/A:1021482231102
  parts:
    - model: critical-powers
      Tc: 359.23 K
      columns: [sigma, n]
      rows:
        - [0.05877, 1.229]

checks:
  - given: {T: 264 K, p: 2.3 MPa}
    expect: {rho: 1275.912 kg/m3, h: 187.5728 kJ/kg, s: 0.9485946 kJ/(kg K), cp: 1.374876 kJ/(kg K), w: 651.4232 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 327 K, p: 1.1 MPa}
    expect: {rho: 40.37859 kg/m3, h: 449.2622 kJ/kg, s: 1.835525 kJ/(kg K), cp: 1.036045 kJ/(kg K), w: 169.1136 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 431 K, p: 9.3 MPa}
    expect: {rho: 367.9330 kg/m3, h: 487.9826 kJ/kg, s: 1.789077 kJ/(kg K), cp: 1.806399 kJ/(kg K), w: 172.1334 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 264 K, q: 0}
    expect: {p: 416.9796 kPa, rho: 1268.683 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 264 K, p: 2.3 MPa}
    expect: {viscosity: 238.541 uPa s, conductivity: 100.377 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 327 K, p: 1.1 MPa}
    expect: {viscosity: 13.7975 uPa s, conductivity: 16.5223 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 431 K, p: 9.3 MPa}
    expect: {viscosity: 31.9903 uPa s, conductivity: 38.0817 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 264 K, q: 0}
    expect: {surface_tension: 11.4952 mN/m}
    source: computed with CoolProp 8.1.0

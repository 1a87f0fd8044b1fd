# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: fluorine
aliases: [F2]
formula: F2
cas: 7782-41-4
coolprop_name: Fluorine
inchikey: PXGOKWXKJXAPGV-UHFFFAOYSA-N
formulation: de-reuck-1990
default: true
source: "K. M. de Reuck, Fluorine: International Thermodynamic Tables of the Fluid State - 11 (1990)"
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/F2/c1-2
  smiles: FF
  refprop_name: FLUORINE

molar_mass: 37.99681 g/mol
gas_constant: 8.31448 J/(mol K)
reducing: {T: 144.414 K, rho: 15.603 mol/dm3}
range: {T_min: 53.4811 K, T_max: 300 K, p_max: 20 MPa, T_triple: 53.4811 K}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: 2.5011231
  - type: power
    columns: [n, t]
    rows:
      - [3.0717001e-6, -4]
      - [-5.2985762e-5, -3]
      - [-16.372517, 1]
      - [3.6884682e-5, 2]
      - [4.3887271, 0]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.012767, 8.9057501]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-7.97036812567026, 0]
      - [19.8946542032696, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.51144749736, 1, 0]
      - [-2.98666288409, 1, 0.5]
      - [3.29644905098, 1, 1.5]
      - [-2.98458624201, 1, 2]
      - [-2.28688966459, 2, 0.5]
      - [-1.094921934, 2, 1]
      - [3.04775277572, 3, 0.5]
      - [0.115689564208, 3, 2]
      - [-1.16100171627, 4, 0.5]
      - [0.295656394476, 4, 1]
      - [0.0711482542928, 5, 0]
      - [-0.00171363832155, 8, 0.5]
      - [0.000665317955515, 9, 0]
  - type: generalized-exponential
    columns: [n, d, t, g, l]
    rows:
      - [5.06026676251, 2, 1, 1.078102576, 2]
      - [-6.2926843544, 2, 3, 1.078102576, 2]
      - [6.17784808739, 2, 4, 1.078102576, 2]
      - [-1.55366191788, 2, 5, 1.078102576, 2]
      - [-2.87170687343, 3, 1, 1.078102576, 2]
      - [3.17214480494, 3, 4, 1.078102576, 2]
      - [-2.67969025215, 3, 5, 1.078102576, 2]
      - [2.71865479252, 4, 1, 1.078102576, 2]
      - [-1.07191065039, 4, 3, 1.078102576, 2]
      - [1.26597342291, 4, 5, 1.078102576, 2]
      - [-0.706244695489, 5, 4, 1.078102576, 2]
      - [0.268707888826, 6, 4, 1.078102576, 2]
      - [0.0527251190274, 7, 1, 1.078102576, 2]
      - [0.0544411481926, 8, 1, 1.078102576, 2]
      - [0.000228949994105, 12, 5, 1.078102576, 2]
      - [-5.47908264304e-10, 4, 30, 2.156205153, 2]
      - [-0.096427322495, 6, 20, 3.234307729, 2]
      - [0.000368084486225, 6, 25, 3.234307729, 2]

melting:
  - model: simon-series
    source: "K. M. de Reuck, Fluorine: International Thermodynamic Tables of the Fluid State - 11 (1990)"
    T_max: 58 K
    T0: 53.4811 K
    p0: 252 Pa
    columns: [a, t]
    rows:
      - [988043.478261, 2.1845]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 53.481 K, T_max: 300 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [2.230667e-07, 0]
        - [6.997172e-08, 1]
        - [2.035386e-10, 2]
        - [-1.028663e-12, 3]
        - [1.370159e-15, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.453053, 1.8]
        - [-0.206686, 2.4]
        - [0.053423, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 53.481 K, T_max: 300 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-3.044798e-05, 0]
        - [8.302545e-05, 1]
        - [9.8424e-08, 2]
        - [-5.474502e-10, 3]
        - [7.981334e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [-0.114084, 1.5]
        - [2.560271, 2]
        - [-0.433969, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 5.2395 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 144.414 K
      columns: [sigma, n]
      rows:
        - [0.03978, 1.218]

checks:
  - given: {T: 89.9 K, p: 2.6 MPa}
    expect: {rho: 1474.441 kg/m3, h: 8.337507 kJ/kg, s: 0.07614524 kJ/(kg K), cp: 1.515444 kJ/(kg K), w: 792.2921 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 126 K, p: 1.1 MPa}
    expect: {rho: 45.14290 kg/m3, h: 197.8442 kJ/kg, s: 1.791768 kJ/(kg K), cp: 0.9636181 kJ/(kg K), w: 183.8255 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 173 K, p: 10 MPa}
    expect: {rho: 450.3987 kg/m3, h: 182.2983 kJ/kg, s: 1.337522 kJ/(kg K), cp: 2.286515 kJ/(kg K), w: 217.5501 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 89.9 K, q: 0}
    expect: {p: 171.2176 kPa, rho: 1467.040 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 89.9 K, q: 0}
    expect: {surface_tension: 12.1430 mN/m}
    source: computed with CoolProp 8.1.0

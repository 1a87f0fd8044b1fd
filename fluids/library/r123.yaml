# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R123
formula: C2HCl2F3
cas: 306-83-2
coolprop_name: R123
inchikey: OHMHBGPWCHTMQE-UHFFFAOYSA-N
formulation: younglove-mclinden-1994
default: true
source: B. A. Younglove and M. O. McLinden, J. Phys. Chem. Ref. Data 23 (1994) 731-779, doi:10.1063/1.555950
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2HCl2F3/c3-1(4)2(5,6)7/h1H
  smiles: C(C(F)(F)F)(Cl)Cl
  refprop_name: R123
  safety_class: B1
  gwp20: 273
  gwp100: 77
  gwp500: 24
  odp: 0.02

molar_mass: 152.931 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 456.831 K, rho: 3.596417 mol/dm3}
range: {T_min: 166 K, T_max: 600 K, p_max: 76 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: -1
  - type: cp-powers
    T0: 298 K
    T_reducing: 456.82 K
    columns: [c, k]
    rows:
      - [2.046009, 0]
      - [0.0486668512762138, 1]
      - [-5.58665847595502e-5, 2]
      - [2.82348626202741e-8, 3]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-26.675860613148, 0]
      - [16.0562030850291, 1]

# The paper prints an MBWR equation for the pressure; these terms are its integral.
residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [-0.284379431451102, 1, 0]
      - [5.93928110320925, 1, 0.5]
      - [-9.3656038952803, 1, 1]
      - [4.16660793675342, 1, 2]
      - [-1.74023292951138, 1, 3]
      - [0.177019905364878, 2, 0]
      - [-1.54721692260487, 2, 1]
      - [1.61820495590233, 2, 2]
      - [2.88903529383158, 2, 3]
      - [-0.118493874757206, 3, 0]
      - [1.30952266208876, 3, 1]
      - [-1.17308103710709, 3, 2]
      - [-0.12812513195029, 4, 1]
      - [-0.07860873875129, 5, 2]
      - [-0.0816000499305297, 5, 3]
      - [0.053645105431063, 6, 2]
      - [-0.00680078211928555, 7, 2]
      - [0.00701264082191076, 7, 3]
      - [-0.000901762397311012, 8, 3]
      - [-10.0242646095073, 0, 3]
      - [-0.280607659355962, 0, 4]
      - [0.0206814520514754, 0, 5]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [10.0242646095073, 0, 3, 2]
      - [0.280607659355962, 0, 4, 2]
      - [-0.0206814520514754, 0, 5, 2]
      - [7.98923869109217, 2, 3, 2]
      - [-0.547972068152737, 2, 4, 2]
      - [-0.0206814520514754, 2, 5, 2]
      - [2.49142721820023, 4, 3, 2]
      - [-0.273986034076368, 4, 4, 2]
      - [0.236001861065915, 4, 5, 2]
      - [0.540528246830236, 6, 3, 2]
      - [-0.060045756377645, 6, 4, 2]
      - [0.0786672870219717, 6, 5, 2]
      - [0.0708085870232336, 8, 3, 2]
      - [-0.0150114390944112, 8, 4, 2]
      - [0.00182205197677217, 8, 5, 2]
      - [0.00314978573606933, 10, 3, 2]
      - [0.00784455569919114, 10, 4, 2]
      - [0.000364410395354434, 10, 5, 2]

viscosity:
  unit: uPa s
  source: Y. Tanaka and T. Sotani, Int. J. Thermophys. 17 (1996) 293-328, doi:10.1007/BF01443394
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 1809 kg/m3}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-2.273638, 0]
        - [0.05099859, 1]
        - [-2.402786e-5, 2]
    - model: power-series
      T_reducing: 456.831 K
      rho_reducing: 3596.417 mol/m3
      columns: [c, d, t]
      rows:
        - [-12.245673, 1, 0]
        - [13.946331606422, 1, -1]
        - [-55.53966, 1, 0]
        - [18.63975355, 2, 0]
        - [-14.7083652375, 3, 0]
    - model: batschinski-hildebrand
      T_reducing: 456.831 K
      rho_reducing: 3596.417 mol/m3
      f: 585.991090909
      d: 0
      columns: [g, k]
      rows:
        - [3.32411454545, 0]

conductivity:
  unit: mW/(m K)
  source: >-
    A. Laesecke, R. A. Perkins and J. B. Howley, Int. J. Refrig. 19 (1996) 231-238, doi:10.1016/0140-7007(96)00019-9
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-7.78, 0]
        - [0.05695, 1]
    - model: power-series
      T_reducing: 456.831 K
      rho_reducing: 550 kg/m3
      columns: [c, d, t]
      rows:
        - [64.2894, 1, 1.5]
        - [-53.0474, 1, 2]
        - [0.0453522, 1, 6]
        - [-139.928, 2, 0]
        - [166.54, 2, 0.5]
        - [-16.2656, 2, 1.5]
        - [136.819, 3, 0]
        - [-183.291, 3, 0.5]
        - [35.7146, 3, 1.5]
        - [-23.121, 4, 0]
        - [34.1945, 4, 0.5]
        - [-7.57341, 4, 1.5]
  crossover: {model: bell, amplitude: 4.86742, a: 100, b: 7.08535}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 456.831 K
      columns: [sigma, n]
      rows:
        - [0.056151, 1.2367]

checks:
  - given: {T: 273.15 K, q: 0}
    expect: {p: 0.03265 MPa, rho: 1526.1 kg/m3}
    source: the tables of Baehr and Tillner-Roth (1994), as the library pychemqt quotes them
  - given: {T: 273.15 K, q: 1}
    expect: {p: 0.03265 MPa, rho: 2.2417 kg/m3}
    source: the tables of Baehr and Tillner-Roth (1994), as the library pychemqt quotes them
  - given: {T: 373.15 K, q: 0}
    expect: {p: 0.78553 MPa, rho: 1246.9 kg/m3}
    source: the tables of Baehr and Tillner-Roth (1994), as the library pychemqt quotes them
  - given: {T: 373.15 K, q: 1}
    expect: {p: 0.78553 MPa, rho: 46.996 kg/m3}
    source: the tables of Baehr and Tillner-Roth (1994), as the library pychemqt quotes them
  - given: {T: 282 K, p: 1.8 MPa}
    expect: {rho: 1508.725 kg/m3, h: 209.4431 kJ/kg, s: 1.029826 kJ/(kg K), cp: 0.9975597 kJ/(kg K), w: 774.1799 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 399 K, p: 0.67 MPa}
    expect: {rho: 34.73661 kg/m3, h: 463.8628 kJ/kg, s: 1.756121 kJ/(kg K), cp: 0.8441780 kJ/(kg K), w: 138.1596 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 548 K, p: 7.3 MPa}
    expect: {rho: 396.7978 kg/m3, h: 545.6332 kJ/kg, s: 1.833404 kJ/(kg K), cp: 1.317512 kJ/(kg K), w: 135.1271 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 282 K, q: 0}
    expect: {p: 48.17591 kPa, rho: 1504.460 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 430 K, rho: 996.35 kg/m3}
    expect: {conductivity: 45.62 mW/(m K)}
    source: Laesecke et al., Int. J. Refrig. 19 (1996) 231, table of properties
  - given: {T: 430 K, rho: 166.9 kg/m3}
    expect: {conductivity: 21.03 mW/(m K)}
    source: Laesecke et al., Int. J. Refrig. 19 (1996) 231, table of properties
  - given: {T: 282 K, p: 1.8 MPa}
    expect: {viscosity: 516.843 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 399 K, p: 0.67 MPa}
    expect: {viscosity: 14.2226 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 548 K, p: 7.3 MPa}
    expect: {viscosity: 34.6679 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 282 K, q: 0}
    expect: {surface_tension: 17.1192 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: heavy-water
aliases: [D2O, deuterium oxide]
formula: D2O
cas: 7789-20-0
coolprop_name: HeavyWater
inchikey: XLYOFNOQVPJJNP-ZSJDYOACSA-N
formulation: iapws-2017
default: true
source: IAPWS R16-17; S. Herrig et al., J. Phys. Chem. Ref. Data 47 (2018) 043102
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/H2O/h1H2/i/hD2
  smiles: '[2H]O[2H]'
  refprop_name: D2O

molar_mass: 20.027508 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 643.847 K, rho: 17.77555 mol/dm3}
# The allowance admits 3.8 °C, at which IAPWS starts its table of the surface tension.
range: {T_min: 276.969 K, T_max: 825 K, p_max: 1200 MPa, T_triple: 276.969 K, T_allowance: 0.02 K}

ideal:
  - type: lead
    a1: -8.670994022646
    a2: 6.9603357845878
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [0.010633, 308 K]
      - [0.99787, 1695 K]
      - [2.1483, 3949 K]
      - [0.3549, 10317 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.012208206, 4, 1]
      - [2.9695687, 1, 0.6555]
      - [-3.7900454, 1, 0.9369]
      - [0.9410896, 2, 0.561]
      - [-0.92246625, 2, 0.7017]
      - [-0.013960419, 3, 1.0672]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.12520357, 1, 3.9515, 1]
      - [-5.553915, 1, 4.6, 2]
      - [-4.9300974, 3, 5.159, 2]
      - [-0.035947024, 2, 0.2, 1]
      - [-9.3617287, 2, 5.4644, 2]
      - [-0.69183515, 1, 2.366, 2]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.04561106, 1, 3.4553, 0.6014, 0.42, 1.8663, 1.5414]
      - [-2.245133, 3, 1.415, 1.4723, 2.4318, 0.2895, 1.3794]
      - [8.6000607, 1, 1.5745, 1.5305, 1.2888, 0.5803, 1.7385]
      - [-2.4841042, 3, 3.454, 2.4297, 8.271, 0.2236, 1.3045]
      - [16.44769, 1, 3.8106, 1.3086, 0.3673, 0.6815, 2.7242]
      - [2.7039336, 1, 4.895, 1.3528, 0.9504, 0.9495, 3.5321]
      - [37.563747, 2, 1.43, 3.4456, 7.8318, 1.1158, 2.4552]
      - [-1.7760776, 2, 1.587, 1.2645, 3.3281, 0.1607, 0.8319]
      - [2.2092464, 2, 3.79, 2.5547, 7.1753, 0.4144, 1.35]
      - [5.19652, 1, 2.62, 1.2148, 0.9465, 0.9683, 2.5617]
      - [0.4210974, 1, 1.9, 18.738, 1177, 0.9488, 1.0491]
      - [-0.3919211, 1, 4.32, 18.677, 1167, 0.9487, 1.0486]

melting:
  # Ice Ih
  - model: simon-series
    source: IAPWS R16-17
    solid: below
    T_min: 254.415 K
    T_max: 276.969 K
    T0: 276.969 K
    p0: 661.59 Pa
    columns: [a, t]
    rows:
      - [30153, 5.5]
      - [-692503, 8.2]
  # Ice III
  - model: simon-series
    source: IAPWS R16-17
    T_max: 258.661 K
    T0: 254.415 K
    p0: 222.41 MPa
    columns: [a, t]
    rows:
      - [0.802871, 33]
  # Ice V
  - model: simon-series
    source: IAPWS R16-17
    T_max: 275.748 K
    T0: 258.661 K
    p0: 352.19 MPa
    columns: [a, t]
    rows:
      - [1.280388, 7.6]
  # Ice VI
  - model: simon-series
    source: IAPWS R16-17
    T_max: 315 K
    T0: 275.748 K
    p0: 634.53 MPa
    columns: [a, t]
    rows:
      - [1.276026, 4]

viscosity:
  unit: uPa s
  source: IAPWS, Release on the IAPWS Formulation 2020 for the Viscosity of Heavy Water, IAPWS R17-20 (2020)
  # The outer limits of the source's range, which do not all hold together.
  range: {T_max: 775 K, p_max: 960 MPa}
  physical: {T_max: 825 K, p_max: 1200 MPa}
  parts:
    - model: rational
      T_reducing: 643.847 K
      numerator:
        columns: [c, k]
        rows:
          - [0.889754, 0.5]
          - [61.22217, 1.5]
          - [-44.8866, 2.5]
          - [111.5812, 3.5]
          - [3.547412, 4.5]
      denominator:
        columns: [c, k]
        rows:
          - [0.79637, 0]
          - [2.38127, 1]
          - [-0.33463, 2]
          - [2.669, 3]
          - [0.000211366, 4]
    - model: iapws-density-factor
      T_reducing: 643.847 K
      rho_reducing: 356 kg/m3
      columns: [i, j, c]
      rows:
        - [0, 0, 0.510953]
        - [0, 1, 0.275847]
        - [0, 2, -0.228148]
        - [0, 3, 0.0661035]
        - [0, 4, -0.00481265]
        - [1, 1, 0.762957]
        - [1, 2, -0.321497]
        - [1, 3, 0.0449393]
        - [2, 0, -0.558947]
        - [2, 3, 1.46667]
        - [2, 4, -1.54571]
        - [2, 5, 0.55308]
        - [2, 6, -0.0650201]
        - [3, 0, -2.71882]
        - [3, 1, 1.76034]
        - [3, 4, -0.0570938]
        - [4, 0, 0.48099]
        - [4, 1, 0.0819086]
        - [5, 0, 2.40451]
        - [5, 2, -2.3025]
        - [5, 3, 0.938984]
        - [5, 4, -0.0753783]
        - [6, 0, -1.82432]
        - [6, 1, 1.41775]
        - [6, 3, -0.108354]
    - model: iapws-critical-factor
      rho_reducing: 356 kg/m3
      qC: 1.9 nm
      qD: 0.4 nm
      xi_series: 0.03021806692 nm
      T_ref: 965.7705 K
      pc: 21.6618 MPa

conductivity:
  unit: mW/(m K)
  source: IAPWS, Release on the IAPWS Formulation 2021 for the Thermal Conductivity of Heavy Water, IAPWS R18-21 (2021)
  range: {T_max: 825 K, p_max: 250 MPa}
  physical: {T_max: 825 K, p_max: 1200 MPa}
  parts:
    - model: rational
      T_reducing: 643.847 K
      numerator:
        columns: [c, k]
        rows:
          - [1, 0.5]
          - [3.3620798, 1.5]
          - [-1.0191198, 2.5]
          - [2.8518117, 3.5]
      denominator:
        columns: [c, k]
        rows:
          - [0.10779213, 0]
          - [-0.034637234, 1]
          - [0.036603464, 2]
          - [0.0091018912, 3]
    - model: iapws-density-factor
      T_reducing: 643.847 K
      rho_reducing: 356 kg/m3
      columns: [i, j, c]
      rows:
        - [0, 0, 1.50933576]
        - [0, 1, -0.65831078]
        - [0, 2, 0.111174263]
        - [0, 3, 0.140185152]
        - [0, 4, -0.0656227722]
        - [0, 5, 0.00785155213]
        - [1, 0, 2.8414715]
        - [1, 1, -2.9826577]
        - [1, 2, 1.34357932]
        - [1, 3, -0.599233641]
        - [1, 4, 0.28116337]
        - [1, 5, -0.0533292833]
        - [2, 0, 4.86095723]
        - [2, 1, -6.19784468]
        - [2, 2, 2.20941867]
        - [2, 3, 0.224691518]
        - [2, 4, -0.322191265]
        - [2, 5, 0.0596204654]
        - [3, 0, 2.06156007]
        - [3, 1, -3.48612456]
        - [3, 2, 1.47962309]
        - [3, 3, 0.625101458]
        - [3, 4, -0.56123225]
        - [3, 5, 0.0974446139]
        - [4, 0, -2.06105687]
        - [4, 1, 0.416240028]
        - [4, 2, 2.92524513]
        - [4, 3, -2.81703583]
        - [4, 4, 1.00551476]
        - [4, 5, -0.127884416]
  crossover:
    model: iapws
    T_reducing: 643.847 K
    rho_reducing: 356 kg/m3
    Lambda: 175.987
    qD: 0.36 nm
    R: 0.41515199 kJ/(kg K)
    T_ref: 965.7705 K
    pc: 21.6618 MPa

surface_tension:
  unit: N/m
  source: IAPWS, Release on Surface Tension of Heavy Water Substance (1994)
  parts:
    # 0.238 x^1.25 (1 - 0.639 x), multiplied out.
    - model: critical-powers
      Tc: 643.847 K
      columns: [sigma, n]
      rows:
        - [0.238, 1.25]
        - [-0.152082, 2.25]

uncertainty:
  - method: region
    property: w
    value: 0.1 %
    phase: liquid
    excluding: critical-region
    coverage: unstated
    source: Herrig et al. (2018), abstract

checks:
  - given: {T: 300 K, rho: 55.126 mol/dm3}
    expect: {p: 0.0529123711 MPa, cv: 83.3839128 J/(mol K), w: 1403.74625 m/s, s: 6.73910582 J/(mol K)}
    source: IAPWS R16-17, Table 7, as the library pychemqt quotes it
  - given: {T: 300 K, rho: 65 mol/dm3}
    expect: {p: 626.176781 MPa, cv: 69.9125978 J/(mol K), w: 2296.97942 m/s, s: 2.71566150 J/(mol K)}
    source: IAPWS R16-17, Table 7, as the library pychemqt quotes it
  - given: {T: 500 K, rho: 0.5 mol/dm3}
    expect: {p: 1.88967446 MPa, cv: 36.6460545 J/(mol K), w: 489.633254 m/s, s: 120.227024 J/(mol K)}
    source: IAPWS R16-17, Table 7, as the library pychemqt quotes it
  - given: {T: 500 K, rho: 50 mol/dm3}
    expect: {p: 107.462884 MPa, cv: 61.7372286 J/(mol K), w: 1483.74868 m/s, s: 46.9453826 J/(mol K)}
    source: IAPWS R16-17, Table 7, as the library pychemqt quotes it
  - given: {T: 643.8 K, rho: 20 mol/dm3}
    expect: {p: 21.6503820 MPa, cv: 99.2661842 J/(mol K), w: 256.043612 m/s, s: 81.7656125 J/(mol K)}
    source: IAPWS R16-17, Table 7, as the library pychemqt quotes it
  - given: {T: 800 K, rho: 0.25 mol/dm3}
    expect: {p: 1.64466177 MPa, cv: 34.4327932 J/(mol K), w: 639.281410 m/s, s: 142.125615 J/(mol K)}
    source: IAPWS R16-17, Table 7, as the library pychemqt quotes it
  - given: {T: 450 K, q: 0}
    expect: {p: 0.921212105 MPa, rho: 49.2937575 mol/dm3, h: 14512.7149 J/mol}
    source: IAPWS R16-17, Table 8, as the library pychemqt quotes it
  - given: {T: 270 K}
    expect: {melting_pressure_below: 83.7888413 MPa}
    source: IAPWS R16-17
  - given: {T: 255 K}
    expect: {melting_pressure: 236.470168 MPa}
    source: IAPWS R16-17
  - given: {T: 275 K}
    expect: {melting_pressure: 619.526971 MPa}
    source: IAPWS R16-17
  - given: {T: 300 K}
    expect: {melting_pressure: 959.203594 MPa}
    source: IAPWS R16-17
  - given: {T: 424 K, p: 11 MPa}
    expect: {rho: 1022.881 kg/m3, h: 620.4782 kJ/kg, s: 1.768798 kJ/(kg K), cp: 4.168060 kJ/(kg K), w: 1400.964 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 570 K, p: 4.2 MPa}
    expect: {rho: 20.18422 kg/m3, h: 2735.470 kJ/kg, s: 5.885893 kJ/(kg K), cp: 2.774895 kJ/(kg K), w: 511.5808 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 772 K, p: 43 MPa}
    expect: {rho: 221.6873 kg/m3, h: 2676.586 kJ/kg, s: 5.085008 kJ/(kg K), cp: 5.840735 kJ/(kg K), w: 529.0295 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 424 K, q: 0}
    expect: {p: 476.6273 kPa, rho: 1016.298 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 298.15 K, rho: 0}
    expect: {viscosity: 10.035938 uPa s}
    source: IAPWS R17-20, Table 3
  - given: {T: 298.15 K, rho: 1105 kg/m3}
    expect: {viscosity: 1092.6424 uPa s}
    source: IAPWS R17-20, Table 3
  - given: {T: 298.15 K, rho: 1130 kg/m3}
    expect: {viscosity: 1088.3626 uPa s}
    source: IAPWS R17-20, Table 3
  - given: {T: 373.15 K, rho: 1064 kg/m3}
    expect: {viscosity: 326.63791 uPa s}
    source: IAPWS R17-20, Table 3
  - given: {T: 775 K, rho: 1 kg/m3}
    expect: {viscosity: 29.639474 uPa s}
    source: IAPWS R17-20, Table 3
  - given: {T: 644.101 K, rho: 145 kg/m3}
    expect: {viscosity: 26.640959 uPa s}
    source: IAPWS R17-20, Table 4
  - given: {T: 644.101 K, rho: 245 kg/m3}
    expect: {viscosity: 32.119967 uPa s}
    source: IAPWS R17-20, Table 4
  - given: {T: 644.101 K, rho: 295 kg/m3}
    expect: {viscosity: 36.828275 uPa s}
    source: IAPWS R17-20, Table 4
  - given: {T: 644.101 K, rho: 345 kg/m3}
    expect: {viscosity: 43.225016 uPa s}
    source: IAPWS R17-20, Table 4
  - given: {T: 644.101 K, rho: 395 kg/m3}
    expect: {viscosity: 47.193530 uPa s}
    source: IAPWS R17-20, Table 4
  - given: {T: 644.101 K, rho: 445 kg/m3}
    expect: {viscosity: 50.241640 uPa s}
    source: IAPWS R17-20, Table 4
  - given: {T: 298.15 K, rho: 0}
    expect: {conductivity: 17.7498 mW/(m K)}
    source: IAPWS R18-21, Table 3
  - given: {T: 298.15 K, rho: 1104.5 kg/m3}
    expect: {conductivity: 599.557 mW/(m K)}
    source: IAPWS R18-21, Table 3
  - given: {T: 298.15 K, rho: 1200 kg/m3}
    expect: {conductivity: 690.421 mW/(m K)}
    source: IAPWS R18-21, Table 3
  - given: {T: 825 K, rho: 0}
    expect: {conductivity: 76.4492 mW/(m K)}
    source: IAPWS R18-21, Table 3
  - given: {T: 644.1 K, rho: 1 kg/m3}
    expect: {conductivity: 52.4527 mW/(m K)}
    source: IAPWS R18-21, Table 4
  - given: {T: 644.1 K, rho: 106 kg/m3}
    expect: {conductivity: 103.342 mW/(m K)}
    source: IAPWS R18-21, Table 4
  - given: {T: 644.1 K, rho: 256 kg/m3}
    expect: {conductivity: 394.612 mW/(m K)}
    source: IAPWS R18-21, Table 4
  - given: {T: 644.1 K, rho: 306 kg/m3}
    expect: {conductivity: 801.382 mW/(m K)}
    source: IAPWS R18-21, Table 4
  - given: {T: 644.1 K, rho: 356 kg/m3}
    expect: {conductivity: 1278.423 mW/(m K)}
    source: IAPWS R18-21, Table 4
  - given: {T: 644.1 K, rho: 406 kg/m3}
    expect: {conductivity: 670.833 mW/(m K)}
    source: IAPWS R18-21, Table 4
  - given: {T: 644.1 K, rho: 456 kg/m3}
    expect: {conductivity: 423.603 mW/(m K)}
    source: IAPWS R18-21, Table 4
  - given: {T: 644.1 K, rho: 750 kg/m3}
    expect: {conductivity: 454.846 mW/(m K)}
    source: IAPWS R18-21, Table 4
  - given: {T: 276.95 K, q: 0}
    expect: {surface_tension: 74.93 mN/m}
    source: IAPWS release on the surface tension of heavy water (1994), Table 1
  - given: {T: 293.15 K, q: 0}
    expect: {surface_tension: 72.61 mN/m}
    source: IAPWS release on the surface tension of heavy water (1994), Table 1
  - given: {T: 323.15 K, q: 0}
    expect: {surface_tension: 67.89 mN/m}
    source: IAPWS release on the surface tension of heavy water (1994), Table 1
  - given: {T: 373.15 K, q: 0}
    expect: {surface_tension: 58.93 mN/m}
    source: IAPWS release on the surface tension of heavy water (1994), Table 1
  - given: {T: 473.15 K, q: 0}
    expect: {surface_tension: 37.61 mN/m}
    source: IAPWS release on the surface tension of heavy water (1994), Table 1
  - given: {T: 573.15 K, q: 0}
    expect: {surface_tension: 13.99 mN/m}
    source: IAPWS release on the surface tension of heavy water (1994), Table 1
  - given: {T: 623.15 K, q: 0}
    expect: {surface_tension: 3.17 mN/m}
    source: IAPWS release on the surface tension of heavy water (1994), Table 1

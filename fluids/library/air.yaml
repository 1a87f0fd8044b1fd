# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: air
aliases: [R729, dry air]
coolprop_name: Air
formulation: lemmon-2000
default: true
source: >-
  E. W. Lemmon, R. T. Jacobsen, S. G. Penoncello and D. G. Friend, J. Phys. Chem. Ref. Data 29 (2000) 331-385,
  doi:10.1063/1.1285884
notes: "Pseudo-pure: one equation for a fixed composition, with prescribed bubble and dew pressures."
facts:
  source: CoolProp 8.1.0
  refprop_name: AIR

molar_mass: 28.96546 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 132.6312 K, rho: 10.4477 mol/dm3}
range: {T_min: 59.75 K, T_max: 2000 K, p_max: 2000 MPa, T_triple: 59.75 K}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: 2.490888032
  - type: power
    columns: [n, t]
    rows:
      - [6.057194e-8, -3]
      - [-2.10274769e-5, -2]
      - [-0.000158860716, -1]
      - [-13.841928076, 0]
      - [17.275266575, 1]
      - [-0.00019536342, 1.5]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [0.791309509, 25.36365]
      - [0.212236768, 16.90741]
  - type: generalized-planck-einstein
    columns: [n, theta, c, d]
    rows:
      - [-0.197938904, -87.31279, 0.666666666666667, 1]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [10.3753039487406, 0]
      - [3.31112445645577, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.118160747229, 1, 0]
      - [0.713116392079, 1, 0.33]
      - [-1.61824192067, 1, 1.01]
      - [0.0714140178971, 2, 0]
      - [-0.0865421396646, 3, 0]
      - [0.134211176704, 3, 0.15]
      - [0.0112626704218, 4, 0]
      - [-0.0420533228842, 4, 0.2]
      - [0.0349008431982, 4, 0.35]
      - [0.000164957183186, 6, 1.35]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.101365037912, 1, 1.6, 1]
      - [-0.17381369097, 3, 0.8, 1]
      - [-0.0472103183731, 5, 0.95, 1]
      - [-0.0122523554253, 6, 1.25, 1]
      - [-0.146629609713, 1, 3.6, 2]
      - [-0.0316055879821, 3, 6, 2]
      - [0.000233594806142, 11, 3.25, 2]
      - [0.0148287891978, 1, 3.5, 3]
      - [-0.00938782884667, 3, 15, 3]

saturation:
  critical: {T: 132.5306 K, p: 3.786 MPa, rho: 11.8308 mol/dm3}
  cricondentherm: {T: 132.6312 K, p: 3.78502 MPa, rho: 10.4477 mol/dm3}
  cricondenbar: {T: 132.6035 K, p: 3.7891 MPa, rho: 11.0948 mol/dm3}
  bubble:
    model: wagner
    T0: 132.6312 K
    p0: 3.78502 MPa
    columns: [n, t]
    rows:
      - [0.2260724, 0.5]
      - [-7.080499, 1]
      - [5.700283, 1.5]
      - [-12.44017, 2]
      - [17.81926, 2.5]
      - [-10.81364, 3]
  dew:
    model: wagner
    T0: 132.6312 K
    p0: 3.78502 MPa
    columns: [n, t]
    rows:
      - [-0.1567266, 0.5]
      - [-5.539635, 1]
      - [0.7567212, 2.5]
      - [-3.514322, 4]

melting:
  - model: simon
    source: >-
      E. W. Lemmon, R. T. Jacobsen, S. G. Penoncello and D. G. Friend, J. Phys. Chem. Ref. Data 29 (2000) 331-385,
      doi:10.1063/1.1285884
    T_max: 265 K
    T0: 59.75 K
    p0: 5264.18106877057 Pa
    a: 186.844210764408 MPa
    c: 1.78963

viscosity:
  unit: uPa s
  source: E. W. Lemmon and R. T. Jacobsen, Int. J. Thermophys. 25 (2004) 21-69, doi:10.1023/B:IJOT.0000022327.04529.f3
  parts:
    - model: chapman-enskog
      C: 0.0266958
      epsilon: 103.3 K
      sigma: 0.36 nm
      molar_mass: 28.9586 g/mol
      columns: [a, i]
      rows:
        - [0.431, 0]
        - [-0.4623, 1]
        - [0.08406, 2]
        - [0.005341, 3]
        - [-0.00331, 4]
    - model: power-series
      T_reducing: 132.6312 K
      rho_reducing: 10447.7 mol/m3
      columns: [c, d, t, l]
      rows:
        - [10.72, 1, 0.2, 0]
        - [1.122, 4, 0.05, 0]
        - [0.002019, 9, 2.4, 0]
        - [-8.876, 1, 0.6, 1]
        - [-0.02916, 8, 3.6, 1]

conductivity:
  unit: mW/(m K)
  source: E. W. Lemmon and R. T. Jacobsen, Int. J. Thermophys. 25 (2004) 21-69, doi:10.1023/B:IJOT.0000022327.04529.f3
  parts:
    - model: viscosity-multiple
      factor: 1.308
    - model: power-series
      columns: [c, t]
      rows:
        - [1.405, -1.1]
        - [-1.036, -0.3]
    - model: power-series
      columns: [c, d, t, l]
      rows:
        - [8.743, 1, 0.1, 0]
        - [14.76, 2, 0, 0]
        - [-16.62, 3, 0.5, 2]
        - [3.793, 7, 2.7, 2]
        - [-6.142, 7, 0.3, 2]
        - [-0.3778, 11, 1.3, 2]
  crossover:
    model: olchowy-sengers
    xi0: 0.11 nm
    Gamma: 0.055
    qD: 0.31 nm
    T_ref: 265.262 K
    pc: 3.78502 MPa
    R0: 1.01
    gamma: 1.2415
    boltzmann: 1.3806488e-23 J/K

uncertainty:
  - method: region
    property: rho
    value: 0.1 %
    T_min: 59.75 K
    T_max: 873 K
    p_max: 70 MPa
    coverage: unstated
    source: Lemmon et al. (2000), abstract
  - method: region
    property: w
    value: 0.2 %
    T_min: 59.75 K
    T_max: 873 K
    p_max: 70 MPa
    coverage: unstated
    source: Lemmon et al. (2000), abstract
  - method: region
    property: cp cv
    value: 1 %
    T_min: 59.75 K
    T_max: 873 K
    p_max: 70 MPa
    coverage: unstated
    source: Lemmon et al. (2000), abstract
  - method: region
    property: viscosity
    value: 5 %
    excluding: critical-region
    coverage: unstated
    source: Lemmon and Jacobsen (2004), abstract
  - method: region
    property: conductivity
    value: 5 %
    excluding: critical-region
    coverage: unstated
    source: Lemmon and Jacobsen (2004), abstract

checks:
  - given: {T: 100 K, p: 0.101325 MPa}
    expect: {rho: 0.12449 mol/dm3, cv: 21.09 J/(mol K), cp: 30.13 J/(mol K), w: 198.2 m/s}
    source: Lemmon et al. (2000), Table A2, as the library pychemqt quotes it
  - given: {T: 120 K, q: 0}
    expect: {p: 2.15573 MPa}
    source: Lemmon et al. (2000), as the library pychemqt quotes it
  - given: {T: 120 K, q: 1}
    expect: {p: 2.00674 MPa}
    source: Lemmon et al. (2000), as the library pychemqt quotes it
  - given: {T: 88.9 K, p: 1.9 MPa}
    expect: {rho: 832.9808 kg/m3, h: 20.61055 kJ/kg, s: 0.2208030 kJ/(kg K), cp: 1.968544 kJ/(kg K), w: 785.7682 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 118 K, p: 0.9 MPa}
    expect: {rho: 30.37710 kg/m3, h: 231.2645 kJ/kg, s: 2.250830 kJ/(kg K), cp: 1.263996 kJ/(kg K), w: 203.1167 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 159 K, p: 7.6 MPa}
    expect: {rho: 292.0591 kg/m3, h: 206.1574 kJ/kg, s: 1.635874 kJ/(kg K), cp: 3.060542 kJ/(kg K), w: 246.8197 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 88.9 K, q: 0}
    expect: {p: 276.7612 kPa, rho: 827.6869 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 100 K, rho: 0}
    expect: {viscosity: 7.09559 uPa s}
    source: Lemmon and Jacobsen, Int. J. Thermophys. 25 (2004) 21
  - given: {T: 300 K, rho: 0}
    expect: {viscosity: 18.5230 uPa s}
    source: Lemmon and Jacobsen, Int. J. Thermophys. 25 (2004) 21
  - given: {T: 100 K, rho: 28 mol/dm3}
    expect: {viscosity: 107.923 uPa s}
    source: Lemmon and Jacobsen, Int. J. Thermophys. 25 (2004) 21
  - given: {T: 200 K, rho: 10 mol/dm3}
    expect: {viscosity: 21.1392 uPa s}
    source: Lemmon and Jacobsen, Int. J. Thermophys. 25 (2004) 21
  - given: {T: 300 K, rho: 5 mol/dm3}
    expect: {viscosity: 21.3241 uPa s}
    source: Lemmon and Jacobsen, Int. J. Thermophys. 25 (2004) 21
  - given: {T: 132.64 K, rho: 10.4 mol/dm3}
    expect: {viscosity: 17.7623 uPa s}
    source: Lemmon and Jacobsen, Int. J. Thermophys. 25 (2004) 21
  - given: {T: 100 K, rho: 0}
    expect: {conductivity: 9.35902 mW/(m K)}
    source: Lemmon and Jacobsen, Int. J. Thermophys. 25 (2004) 21
  - given: {T: 300 K, rho: 0}
    expect: {conductivity: 26.3529 mW/(m K)}
    source: Lemmon and Jacobsen, Int. J. Thermophys. 25 (2004) 21
  - given: {T: 100 K, rho: 28 mol/dm3}
    expect: {conductivity: 119.221 mW/(m K)}
    source: Lemmon and Jacobsen, Int. J. Thermophys. 25 (2004) 21
  - given: {T: 200 K, rho: 10 mol/dm3}
    expect: {conductivity: 35.3185 mW/(m K)}
    source: Lemmon and Jacobsen, Int. J. Thermophys. 25 (2004) 21
  - given: {T: 300 K, rho: 5 mol/dm3}
    expect: {conductivity: 32.6062 mW/(m K)}
    source: Lemmon and Jacobsen, Int. J. Thermophys. 25 (2004) 21

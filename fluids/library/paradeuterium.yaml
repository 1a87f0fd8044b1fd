# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: paradeuterium
formula: D2
cas: 7782-39-0p
coolprop_name: ParaDeuterium
formulation: richardson-2014
default: true
source: >-
  I. A. Richardson, J. W. Leachman and E. W. Lemmon, J. Phys. Chem. Ref. Data 43 (2014) 013103, doi:10.1063/1.4864752

molar_mass: 4.0282 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 38.34 K, rho: 17.23 mol/dm3}
range: {T_min: 18.724 K, T_max: 600 K, p_max: 2000 MPa, T_triple: 18.724 K}

ideal:
  - type: lead
    a1: -2.0683998716
    a2: 2.4241000701
    a3: 1.5
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.28527, 5068 K]
      - [1.11376, 1000.8 K]
      - [-2.491, 261.5 K]
      - [6.38763, 437.2 K]
      - [6.17406, 312.3 K]
      - [-3.13698, 382.8 K]
      - [-3.14254, 356.8 K]
      - [-2.29511, 294.7 K]
      - [-3.37, 682.4 K]
      - [1.13634, 246 K]
      - [0.72512, 277.1 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.006267958, 4, 1]
      - [10.53609, 1, 0.462]
      - [-10.14149, 1, 0.5584]
      - [0.356061, 2, 0.627]
      - [0.1824472, 3, 1.201]
      - [-1.129638, 1, 0.309]
      - [-0.0549812, 3, 1.314]
      - [-0.6791329, 2, 1.1166]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [1.347918, 2, 1.25, 1]
      - [-0.8657582, 2, 1.25, 1]
      - [1.719146, 1, 1.395, 2]
      - [-1.917977, 1, 1.627, 2]
      - [0.1233365, 3, 1, 2]
      - [-0.07936891, 2, 2.5, 2]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.686617, 1, 0.635, 0.868, 0.613, 1.46, 0.6306]
      - [-4.240326, 1, 0.664, 0.636, 0.584, 1.7864, 0.711]
      - [1.857114, 2, 0.7082, 0.668, 0.57, 1.647, 0.6446]
      - [-0.5903705, 3, 2.25, 0.65, 1.056, 0.541, 0.8226]
      - [1.520171, 3, 1.524, 0.745, 1.01, 0.969, 0.992]
      - [2.361373, 1, 0.67, 0.782, 1.025, 1.892, 1.2184]
      - [-2.297315, 3, 0.709, 0.693, 1.029, 1.076, 1.203]

melting:
  # The paper's line, which CoolProp has, lies 4.52 MPa lower and starts 1 K above the triple point.
  - model: simon
    stand_in: true
    source: >-
      the factor and exponent of V. Diatschenko, C. W. Chu, D. H. Liebenberg, D. A. Young, M. Ross and R. L. Mills,
      Phys. Rev. B 32 (1985) 381-389, doi:10.1103/PhysRevB.32.381, through the triple point; not compared with
      measurements
    T_max: 175 K
    T0: 18.724 K
    p0: 0.017189 MPa
    a: 49.8074 MPa
    c: 1.677

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit. Denser, the estimate runs away.
  physical: {T_min: 18.724 K, T_max: 1000 K, rho_max: 192.9 kg/m3, rho_max_hot: 519.8 kg/m3}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [6.383302e-07, 0]
        - [5.790533e-08, 1]
        - [-8.357608e-11, 2]
        - [9.479853e-14, 3]
        - [-4.130641e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.396609, 1.8]
        - [-0.510562, 2.4]
        - [0.40281, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit. Denser, the estimate stops rising.
  physical: {T_min: 18.724 K, T_max: 1000 K, rho_max: 190.9 kg/m3, rho_max_hot: 512.8 kg/m3}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.001387883, 0]
        - [0.000555086, 1]
        - [-4.450482e-07, 2]
        - [2.141693e-10, 3]
        - [8.439859e-15, 4]
    - model: entropy-conductivity
      xi: 0.9476
      columns: [n, k]
      rows:
        - [2.391631, 1]
        - [-8.147299, 1.5]
        - [12.522255, 2]
        - [-4.383113, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 1.6796 MPa}

checks:
  - given: {T: 26.6 K, p: 0.84 MPa}
    expect: {rho: 155.8728 kg/m3, h: 22.93698 kJ/kg, s: 0.7284134 kJ/(kg K), cp: 7.258155 kJ/(kg K), w: 917.4332 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 34.4 K, p: 0.47 MPa}
    expect: {rho: 7.691994 kg/m3, h: 342.7218 kJ/kg, s: 11.37661 kJ/(kg K), cp: 6.717281 kJ/(kg K), w: 323.4567 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 46 K, p: 3.4 MPa}
    expect: {rho: 66.37126 kg/m3, h: 267.4769 kJ/kg, s: 6.719164 kJ/(kg K), cp: 18.18907 kJ/(kg K), w: 420.4459 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 26.6 K, q: 0}
    expect: {p: 217.5082 kPa, rho: 154.2504 kg/m3}
    source: computed with CoolProp 8.1.0

format: 1
name: ethanol
aliases: [C2H5OH, ethyl alcohol, этанол]
cas: 64-17-5
formulation: gost
default: true
source: >-
  GOST R for ethanol, in force from 2021-02-01. Equation of state:
  J. A. Schroeder, S. G. Penoncello and J. S. Schroeder, J. Phys. Chem. Ref. Data 43 (2014) 043102.

molar_mass: 46.06844 kg/kmol
gas_constant: 0.18048065 kJ/(kg K)
reducing: {T: 514.71 K, rho: 273.18585 kg/m3}
range: {T_min: 160 K, T_max: 650 K, p_max: 100 MPa}

ideal:
  - type: lead
    a1: -12.7531
    a2: 9.39094
    a3: 3.43069
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.14326, 0.816771]
      - [5.09206, 2.59175]
      - [6.60138, 3.80408]
      - [5.70777, 8.58736]
  - type: offset
    h: 264.0 kJ/kg
    s: 2.253261 kJ/(kg K)

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.058200796, 4, 1]
      - [0.94391227, 1, 1.04]
      - [-0.80941908, 1, 2.72]
      - [0.55359038, 2, 1.174]  # t is printed as 1.17
      - [-1.4269032, 2, 1.329]
      - [0.13448717, 3, 0.195]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.42671978, 1, 2.43, 1]
      - [-1.1700261, 1, 1.274, 1]
      - [-0.92405872, 1, 4.16, 2]
      - [0.34891808, 3, 3.3, 1]
      - [-0.9132772, 3, 4.177, 2]
      - [0.022629481, 2, 2.5, 1]
      - [-0.15513423, 2, 0.81, 2]
      - [0.21055146, 6, 2.02, 1]
      - [-0.2199769, 6, 1.606, 1]
      - [-0.0065857238, 8, 0.86, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.75564749, 1, 2.5, 1.075, 1.207, 0.779, 1.194]
      - [0.1069411, 1, 3.72, 0.463, 0.0895, 0.805, 1.986]
      - [-0.069533844, 2, 1.19, 0.876, 0.581, 1.869, 1.583]
      - [-0.24947395, 3, 3.25, 1.108, 0.947, 0.694, 0.756]
      - [0.027177891, 3, 3, 0.741, 2.356, 1.312, 0.495]
      - [-0.0009053953, 2, 2, 4.032, 27.01, 2.054, 1.002]
      - [-0.12310953, 2, 2, 2.453, 4.542, 0.441, 1.077]
      - [-0.08977971, 2, 1, 2.3, 1.287, 0.793, 1.493]
      - [-0.39512601, 1, 1, 3.143, 3.09, 0.313, 1.542]

melting:
  - model: simon
    source: T. F. Sun, J. A. Schouten, N. J. Trappeniers and S. N. Biswas, Ber. Bunsenges. Phys. Chem. 92 (1988) 652, as adjusted in CoolProp
    T0: 158.37 K
    p0: 7.35e-4 Pa
    a: 4.369e8 Pa
    c: 2.6432

viscosity:
  unit: uPa s
  source: S. B. Kiselev, J. F. Ely, I. M. Abdulagatov and M. L. Huber, Ind. Eng. Chem. Res. 44 (2005) 6916
  range: {T_max: 600 K}
  parts:
    - model: power-series  # the dilute gas
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-1.03116, 0]
        - [3.48379e-2, 1]
        - [-6.50264e-6, 2]  # printed without its exponent
    - model: rainwater-friend
      epsilon: 362.6 K
      sigma: 0.453 nm
      avogadro: 0.6022137e24
      columns: [k, b]
      rows:
        - [0, -19.572881]
        - [-0.25, 219.73999]
        - [-0.5, -1015.3226]  # printed as 1015.3226
        - [-0.75, 2471.01251]
        - [-1, -3375.1717]
        - [-1.25, 2491.6597]
        - [-1.5, -787.26086]
        - [-2.5, 14.085455]
        - [-5.5, -0.34664158]
    - model: power-series  # d, t and c are the printed i, j and e
      factor: 1000  # this part and the next are in mPa s, which the printed formula leaves out
      T_reducing: 513.9 K
      rho_reducing: 5.991 kmol/m3
      columns: [d, t, c]
      rows:
        - [2, 0, 0.131194057]
        - [2, 1, -0.382240694]
        - [3, 0, -0.0805700894]
        - [3, 1, 0.153811778]
        - [3, 2, -0.110578307]
    - model: batschinski-hildebrand
      factor: 1000
      T_reducing: 513.9 K
      rho_reducing: 5.991 kmol/m3
      f: 23.7222995
      columns: [g, k]
      rows:
        - [-3.38264465, 0]  # printed as 3.38264465
        - [12.7568864, 0.5]

conductivity:
  unit: mW/(m K)
  source: M. J. Assael, E. A. Sykioti, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 42 (2013) 023102
  range: {T_max: 600 K}
  parts:
    - model: rational  # the dilute gas
      numerator:
        columns: [c, k]
        rows:
          - [-2.09575, 0]
          - [19.9045, 1]
          - [-53.964, 2]
          - [82.1223, 3]
          - [-1.98864, 4]
          - [-0.495513, 5]
      denominator:
        columns: [c, k]
        rows:
          - [0.17223, 0]
          - [-0.078273, 1]
          - [1, 2]
    - model: density-series
      columns: [i, b1, b2]
      rows:
        - [1, 26.7222, 17.7166]
        - [2, 148.279, -89.3088]
        - [3, -130.429, 68.4664]
        - [4, 34.6232, -14.5702]
        - [5, -2.44293, 0.809189]
  crossover:
    model: olchowy-sengers
    xi0: 0.164296 nm
    Gamma: 0.05885
    qD: 0.53 nm
    T_ref: 772.06 K
    R0: 1.02
    zc: 0.246988956
    boltzmann: 1.380658e-23 J/K

uncertainty:
  - {method: table, file: ethanol-control.csv, h_unit: kJ/kg}
  - {method: from-density, h: 0.1 kJ/kg, s_percent: 0.01}

# The entropy of the saturated vapour at 300 K is misprinted in the table; it is among the exceptions.
control: {values: ethanol-control.csv, exceptions: ethanol-exceptions.csv, tolerance: 1.05}

checks:  # computed from the standard's equations by separate programs
  - given: {T: 300 K, p: 5 MPa}
    expect:
      rho: 787.935273858 kg/m3
      h: 531.382834637 kJ/kg
      s: 3.46653694022 kJ/(kg K)
      cv: 2.05333172789 kJ/(kg K)
      cp: 2.44232549909 kJ/(kg K)
      w: 1168.06502161 m/s
      viscosity: 1077.0594343 uPa s
      conductivity: 165.649732391 mW/(m K)
  - given: {T: 250 K, rho: 850 kg/m3}
    expect:
      p: 39.64684292 MPa
      h: 449.4765388 kJ/kg
      s: 3.014963860 kJ/(kg K)
      cv: 1.759327563 kJ/(kg K)
      cp: 2.114245709 kJ/(kg K)
      viscosity: 3733.704339 uPa s
      conductivity: 193.4778689 mW/(m K)
  - given: {T: 517 K, rho: 250 kg/m3}
    expect:
      p: 6.510487167 MPa
      h: 1452.419297 kJ/kg
      s: 5.630677328 kJ/(kg K)
      cv: 3.514201638 kJ/(kg K)
      cp: 100.0153903 kJ/(kg K)
      viscosity: 28.50132428 uPa s
      conductivity: 194.9347705 mW/(m K)
  - given: {T: 590 K, rho: 100 kg/m3}
    expect:
      p: 8.057233511 MPa
      h: 1869.087532 kJ/kg
      s: 6.378066016 kJ/(kg K)
      cv: 2.645225368 kJ/(kg K)
      cp: 3.594927830 kJ/(kg K)
      viscosity: 21.05143855 uPa s
      conductivity: 72.16161725 mW/(m K)
  - given: {T: 165 K}
    expect: {melting_pressure: 50.02284693506 MPa}

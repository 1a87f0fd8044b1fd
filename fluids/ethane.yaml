format: 1
name: ethane
aliases: [C2H6, R170, этан]
cas: 74-84-0
formulation: gsssd
default: true
source: >-
  GSSSD tables of standard reference data for ethane.
  Equation of state: D. Bücker and W. Wagner, J. Phys. Chem. Ref. Data 35 (2006) 205.

molar_mass: 30.06904 kg/kmol
gas_constant: 0.27651272 kJ/(kg K)
reducing: {T: 305.322 K, rho: 206.18 kg/m3}
range: {T_min: 91 K, T_max: 675 K, p_max: 100 MPa}

ideal:
  - type: lead
    a1: 9.212802589
    a2: -4.68224855
    a3: 3.003039265
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.117433359, 1.4091052332]
      - [3.467773215, 4.0099170712]
      - [6.94194464, 6.5967098342]
      - [5.970850948, 13.9798102659]
  - type: offset
    h: 968.426 kJ/kg
    h_RT: 4.79067
    T: 298.15 K
    s_R: 27.56

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.83440745735241, 1, 0.25]
      - [-1.4287360607171, 1, 1]
      - [0.34430242210927, 2, 0.25]
      - [-0.42096677920265, 2, 0.75]
      - [0.012094500886549, 4, 0.75]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.57976201597341, 1, 2, 1]
      - [-0.033127037870838, 1, 4.25, 1]
      - [-0.1175165489413, 2, 0.75, 1]
      - [-0.11160957833067, 2, 2.25, 1]
      - [0.062181592654406, 3, 3, 1]
      - [0.098481795434443, 6, 1, 1]
      - [-0.098268582682358, 6, 1.25, 1]
      - [-0.00023977831007049, 7, 2.75, 1]
      - [0.00069885663328821, 9, 1, 1]
      - [1.9665987803305e-05, 10, 2, 1]
      - [-0.014586152207928, 2, 2.5, 2]
      - [0.046354100536781, 4, 5.5, 2]
      - [0.0060764622180645, 4, 7, 2]
      - [-0.0026447330147828, 5, 0.5, 2]
      - [-0.042931872689904, 5, 5.5, 2]
      - [0.0029987786517263, 6, 2.5, 2]
      - [0.005291933517501, 8, 4, 2]
      - [-0.0010383897798198, 9, 2, 2]
      - [-0.054260348214694, 2, 10, 3]
      - [-0.21959362918493, 3, 16, 3]
      - [0.35362456650354, 3, 18, 3]
      - [-0.12477390173714, 3, 20, 3]
      - [0.18425693591517, 4, 14, 3]
      - [-0.16192256436754, 4, 18, 3]
      - [-0.082770876149064, 5, 12, 3]
      - [0.050160758096437, 5, 19, 3]
      - [0.0093614326336655, 6, 7, 3]
      - [-0.00027839186242864, 11, 15, 3]
      - [2.3560274071481e-05, 14, 9, 3]
      - [0.0039238329738527, 3, 26, 4]
      - [-0.00076488325813618, 3, 28, 4]
      - [-0.004994430444073, 4, 28, 4]
      - [0.0018593386407186, 8, 22, 4]
      - [-0.00061404353331199, 10, 13, 4]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.0023312179367924, 1, 0, 15, 150, 1, 1.05]
      - [0.002930104790876, 1, 3, 15, 150, 1, 1.05]
      - [-0.00026912472842883, 3, 3, 15, 150, 1, 1.05]
      - [184.13834111814, 3, 0, 20, 275, 1, 1.22]
      - [-10.397127984854, 2, 3, 20, 400, 1, 1.16]

melting:
  - model: simon-series
    source: D. Bücker and W. Wagner, J. Phys. Chem. Ref. Data 35 (2006) 205
    T0: 90.368 K
    p0: 1.14 Pa
    columns: [a, t]
    rows:
      - [223626315, 1]
      - [105262374, 2.55]

viscosity:
  unit: uPa s
  source: E. Vogel, R. Span and S. Herrmann, J. Phys. Chem. Ref. Data 44 (2015) 043101
  parts:
    - model: power-series
      columns: [c, d, t, l]
      rows:
        - [9.6634694892149, 0, -1, 0]
        - [-0.22985582151676, 0, -3, 0]
        - [6.6687966976352, 1, 0, 0]
        - [-4.6983342709702, 1, 1, 0]
        - [19.688847427047, 2, 0, 0]
        - [-9.5399537393789, 2, 1, 0]
        - [0.063640646131666, 7, 0, 0]
        - [0.0079981217444542, 8, 1, 0]
        - [7.0489675750657e-08, 17, 3, 0]
        - [-22.734655865556, 3, 0, 1]
        - [22.124096051632, 3, 2, 1]
        - [-0.30986358885564, 3, 5, 1]
    - model: critical-bell
      columns: [c, d, t, beta, epsilon]
      rows:
        - [0.64034200732045, 1, 1, 90, 100]
        - [0.70437620805249, 1, 1, 50, 250]

conductivity:
  unit: mW/(m K)
  source: GSSSD tables of standard reference data for ethane
  range: {T_min: 100 K, p_max: 70 MPa}
  parts:
    - model: power-series  # the dilute gas, reduced by the critical temperature
      columns: [c, k]
      rows:
        - [4.27991755, -2]
        - [-56.2964648, -1.5]
        - [314.495616, -1]
        - [-968.08057, -0.5]
        - [1756.32364, 0]
        - [-1864.76233, 0.5]
        - [1073.59347, 1]
        - [-258.465947, 1.5]
        - [21.3968254, 2]
    - model: power-series  # reduced by the Lennard-Jones energy, and in the molar density; d and t are the printed i and j
      T_reducing: 264.7 K
      rho_reducing: 1 kmol/m3
      columns: [c, d, t]
      rows:
        - [1.1795365, 1, 0]
        - [-1.53209, 1, 1]
        - [2.0159682, 1, 2]
        - [3.1188977, 2, 0]
        - [-4.7166037, 2, 1]
        - [-0.83572937, 3, 0]
        - [1.4575942, 3, 1]
        - [0.085729762, 4, 0]
        - [-0.16354312, 4, 1]
        - [-0.003575157, 5, 0]
        - [0.0079301012, 5, 1]
        - [-0.00016496369, 5, 2]
        - [4.962696e-05, 6, 0]
        - [-0.00013652796, 6, 1]
        - [6.6052581e-06, 6, 2]
  crossover:
    model: olchowy-sengers
    xi0: 0.19 nm
    Gamma: 0.0541
    qD: 0.40 nm
    T_ref: 457.983 K
    R0: 1.03
    zc: 0.279901586
    boltzmann: 1.380658e-23 J/K

uncertainty:
  - {method: table, file: ethane-control.csv, h_unit: kJ/kg}
  # The standard's map of the near-critical zone is not in its text. This one is that of GSSSD 90-85.
  - {method: from-pressure, p_percent: 0.02, Tr_min: 0.95, Tr_max: 1.05, delta_min: 0.6, delta_max: 1.4}
  - {method: from-density, h: 0.1 kJ/kg, s_percent: 0.01}

control: {values: ethane-control.csv, tolerance: 1.05}

checks:  # computed from the standard's equations by separate programs
  - given: {T: 300 K, p: 5 MPa}
    expect:
      rho: 327.97654566 kg/m3
      h: 1044.38591096 kJ/kg
      s: 5.61608041187 kJ/(kg K)
      cv: 1.78730549668 kJ/(kg K)
      cp: 5.70048160457 kJ/(kg K)
      w: 359.634130123 m/s
      viscosity: 39.3769963539 uPa s
      conductivity: 72.4348439005 mW/(m K)
  - given: {T: 150 K, rho: 600 kg/m3}
    expect:
      p: 25.38674298 MPa
      h: 642.4189318 kJ/kg
      s: 3.647036522 kJ/(kg K)
      cv: 1.472880168 kJ/(kg K)
      cp: 2.278392298 kJ/(kg K)
      viscosity: 318.5566213 uPa s
      conductivity: 219.9283473 mW/(m K)
  - given: {T: 307 K, rho: 190 kg/m3}
    expect:
      p: 5.034810609 MPa
      h: 1150.597896 kJ/kg
      s: 5.963746011 kJ/(kg K)
      cv: 2.491097745 kJ/(kg K)
      cp: 106.8913785 kJ/(kg K)
      viscosity: 19.98233559 uPa s
      conductivity: 94.56565783 mW/(m K)
  - given: {T: 600 K, rho: 100 kg/m3}
    expect:
      p: 16.00951927 MPa
      h: 2007.229449 kJ/kg
      s: 7.726042097 kJ/(kg K)
      cv: 2.736154618 kJ/(kg K)
      cp: 3.251509654 kJ/(kg K)
      viscosity: 21.61523140 uPa s
      conductivity: 81.71087761 mW/(m K)
  - given: {T: 100 K}
    expect: {melting_pressure: 62.53388944540 MPa}

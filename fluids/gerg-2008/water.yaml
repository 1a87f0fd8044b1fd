format: 1
name: water
aliases: [H2O, вода]
cas: 7732-18-5
formulation: gerg-2008
source: O. Kunz and W. Wagner, J. Chem. Eng. Data 57 (2012) 3032
notes: >-
  A component of GERG-2008, with the digits of NIST's program for AGA Report No. 8, Part 2. The range runs from the
  triple point to the limits of the mixture model. h and s are zero for the ideal gas at 298.15 K and 101325 Pa.

molar_mass: 18.01528 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 647.096 K, rho: 17.87371609 mol/dm3}
range: {T_min: 273.16 K, T_max: 700 K, p_max: 70 MPa}

ideal:
  - type: kunz-wagner
    source: M. Jaeschke and P. Schley, Int. J. Thermophys. 16 (1995) 1381
    R_fitted: 8.314510 J/(mol K)
    n1: 8.21653551165
    n2: -12.00244123802
    n3: 3.00392
    columns: [n, theta, function]
    rows:
      - [0.01059, 268.795 K, sinh]
      - [0.98763, 1141.41 K, cosh]
      - [3.06904, 2507.37 K, sinh]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.82728408749586, 1, 0.5]
      - [-1.8602220416584, 1, 1.25]
      - [-1.1199009613744, 1, 1.875]
      - [0.15635753976056, 2, 0.125]
      - [0.87375844859025, 2, 1.5]
      - [-0.36674403715731, 3, 1]
      - [0.053987893432436, 4, 0.75]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [1.0957690214499, 1, 1.5, 1]
      - [0.053213037828563, 5, 0.625, 1]
      - [0.013050533930825, 5, 2.625, 1]
      - [-0.41079520434476, 1, 5, 2]
      - [0.1463744334412, 2, 4, 2]
      - [-0.055726838623719, 4, 4.5, 2]
      - [-0.0112017741438, 4, 3, 3]
      - [-0.0066062758068099, 1, 4, 5]
      - [0.0046918522004538, 1, 6, 5]

immiscible: true

sublimation:  # of ice Ih
  model: ratio-series
  source: IAPWS R14-08(2011)
  T_min: 50 K
  T_max: 273.16 K
  volume: 19.65 cm3/mol
  T0: 273.16 K
  p0: 611.657 Pa
  columns: [a, t]
  rows:
    - [-21.2144006, 0.00333333333]
    - [27.3203819, 1.20666667]
    - [-6.1059813, 1.70333333]

checks:  # computed with pyaga8 0.1.18
  - given: {T: 700 K, rho: 1.8 mol/dm3}
    expect: {p: 9.2759087 MPa, h: 11522.157 J/mol, s: -10.55884 J/(mol K), w: 604.44963 m/s}
  - given: {T: 700 K, rho: 27 mol/dm3}
    expect: {p: 49.448399 MPa, h: -8477.505 J/mol, s: -47.94890 J/(mol K), w: 624.15963 m/s}

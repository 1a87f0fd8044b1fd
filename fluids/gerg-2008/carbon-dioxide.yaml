format: 1
name: carbon-dioxide
aliases: [CO2, диоксид углерода, двуокись углерода, углекислый газ, углекислота]
cas: 124-38-9
formulation: gerg-2008
source: O. Kunz and W. Wagner, J. Chem. Eng. Data 57 (2012) 3032
notes: >-
  A component of GERG-2008, with the digits of NIST's program for AGA Report No. 8, Part 2. The range runs from the
  triple point to the limits of the mixture model. h and s are zero for the ideal gas at 298.15 K and 101325 Pa.

molar_mass: 44.0095 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 304.1282 K, rho: 10.624978698 mol/dm3}
range: {T_min: 216.592 K, T_max: 700 K, p_max: 70 MPa}

ideal:
  - type: kunz-wagner
    source: M. Jaeschke and P. Schley, Int. J. Thermophys. 16 (1995) 1381
    R_fitted: 8.314510 J/(mol K)
    n1: 11.925152754177
    n2: -16.118762263276
    n3: 2.50002
    columns: [n, theta, function]
    rows:
      - [2.04452, 919.306 K, sinh]
      - [-1.06044, 865.07 K, cosh]
      - [2.03366, 483.553 K, sinh]
      - [0.01393, 341.109 K, cosh]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.52646564804653, 1, 0]
      - [-1.4995725042592, 1, 1.25]
      - [0.27329786733782, 2, 1.625]
      - [0.12949500022786, 3, 0.375]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.15404088341841, 3, 0.375, 1]
      - [-0.58186950946814, 3, 1.375, 1]
      - [-0.18022494838296, 4, 1.125, 1]
      - [-0.095389904072812, 5, 1.375, 1]
      - [-0.0080486819317679, 6, 0.125, 1]
      - [-0.03554775127309, 6, 1.625, 1]
      - [-0.28079014882405, 1, 3.75, 2]
      - [-0.082435890081677, 4, 3.5, 2]
      - [0.010832427979006, 1, 7.5, 3]
      - [-0.0067073993161097, 1, 8, 3]
      - [-0.0046827907600524, 3, 6, 3]
      - [-0.028359911832177, 3, 16, 3]
      - [0.019500174744098, 4, 11, 3]
      - [-0.21609137507166, 5, 24, 5]
      - [0.43772794926972, 5, 26, 5]
      - [-0.22130790113593, 5, 28, 5]
      - [0.015190189957331, 5, 24, 6]
      - [-0.0153809489533, 5, 26, 6]

sublimation:
  model: deficit-series
  source: R. Span and W. Wagner, J. Phys. Chem. Ref. Data 25 (1996) 1509-1596, doi:10.1063/1.555991
  T_min: 100 K  # the source's line ends at 154 K, and is extrapolated below
  T_max: 216.592 K
  volume: 28.2 cm3/mol  # a mean: it runs from 27.2 at 150 K to 29.1 at the triple point
  T0: 216.592 K
  p0: 0.51795 MPa
  columns: [a, t]
  rows:
    - [-14.740846, 1]
    - [2.4327015, 1.9]
    - [-5.3061778, 2.9]

checks:  # computed with pyaga8 0.1.18
  - given: {T: 460 K, rho: 1.1 mol/dm3}
    expect: {p: 4.0335314 MPa, h: 5868.231 J/mol, s: -14.31577 J/(mol K), w: 322.60648 m/s}
  - given: {T: 330 K, rho: 16 mol/dm3}
    expect: {p: 17.695975 MPa, h: -8080.705 J/mol, s: -61.04042 J/(mol K), w: 385.14972 m/s}

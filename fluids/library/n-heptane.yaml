# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: n-heptane
aliases: [nHeptane, Heptane, n-C7H16, NC7H16]
formula: C7H16
cas: 142-82-5
coolprop_name: n-Heptane
inchikey: IMNFDUFMRHMDMM-UHFFFAOYSA-N
formulation: span-wagner-2003
default: true
source: >-
  R. Span and W. Wagner, Int. J. Thermophys. 24 (2003) 41-109, doi:10.1023/A:1022310214958; M. Jaeschke and P. Schley,
  Int. J. Thermophys. 16 (1995) 1381-1392, doi:10.1007/BF02083547
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C7H16/c1-3-5-7-6-4-2/h3-7H2,1-2H3
  smiles: CCCCCCC
  refprop_name: HEPTANE

molar_mass: 100.202 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 540.13 K, rho: 232 kg/m3}
range: {T_min: 182.55 K, T_max: 600 K, p_max: 100 MPa}

ideal:
  - type: lead
    a1: -1.59943714044337
    a2: 0
    a3: -1
  - type: cp-powers
    T0: 371.533277446 K
    columns: [c, k]
    rows:
      - [4, 0]
  - type: hyperbolic
    columns: [n, theta, function]
    rows:
      - [13.7266, 169.789 K, sinh]
      - [30.4707, 836.195 K, cosh]
      - [43.5561, 1760.46 K, sinh]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [30.6943616228691, 0]
      - [-98.7308397861104, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.0543748, 1, 0.25]
      - [-2.6500682, 1, 1.125]
      - [0.81730048, 1, 1.5]
      - [-0.30451391, 2, 1.375]
      - [0.12253869, 3, 0.25]
      - [0.00027266473, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.49865826, 2, 0.625, 1]
      - [-0.00071432815, 5, 1.75, 1]
      - [-0.54236896, 1, 3.625, 2]
      - [-0.13801822, 4, 3.625, 2]
      - [-0.0061595287, 3, 14.5, 3]
      - [0.0004860251, 4, 12, 3]

viscosity:
  unit: uPa s
  source: >-
    E. K. Michailidou, M. J. Assael, M. L. Huber, I. M. Abdulagatov and R. A. Perkins, J. Phys. Chem. Ref. Data 43
    (2014) 023103, doi:10.1063/1.4875930
  range: {T_max: 600 K, p_max: 248 MPa}
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 426.118 K
      sigma: 0.61362 nm
      molar_mass: 100.202 g/mol
      columns: [a, i]
      rows:
        - [0.33974, 0]
        - [-0.49396, 1]
        - [0.0805, 3]
    - model: rainwater-friend
      epsilon: 426.118 K
      sigma: 0.61362 nm
      avogadro: 6.02214129e23
      columns: [k, b]
      rows:
        - [0, -19.572881]
        - [-0.25, 219.73999]
        - [-0.5, -1015.3226]
        - [-0.75, 2471.01251]
        - [-1, -3375.1717]
        - [-1.25, 2491.6597]
        - [-1.5, -787.26086]
        - [-2.5, 14.085455]
        - [-5.5, -0.34664158]
    - model: hard-sphere-series
      T_reducing: 540.13 K
      rho_reducing: 232 kg/m3
      columns: [c, d]
      rows:
        - [22.15, 1]
        - [-15.0087, 2]
        - [3.71791, 3]
      numerator:
        columns: [c, d]
        rows:
          - [77.72818, 1]
      denominator:
        columns: [c, d, k]
        rows:
          - [9.73449, 0, 0]
          - [9.519, 0, 1]
          - [-6.34076, 1, 0]
          - [1, 2, 0]
          - [-2.51909, 1, 1]

conductivity:
  unit: mW/(m K)
  source: >-
    M. J. Assael, I. Bogdanou, S. K. Mylona, M. L. Huber, R. A. Perkins and V. Vesovic, J. Phys. Chem. Ref. Data 42
    (2013) 023101-1:9, doi:10.1063/1.4794091
  range: {T_max: 600 K, p_max: 250 MPa}
  parts:
    - model: rational
      T_reducing: 540.13 K
      numerator:
        columns: [c, k]
        rows:
          - [-1.83367, 0]
          - [16.2572, 1]
          - [-39.0996, 2]
          - [47.8594, 3]
          - [15.1925, 4]
          - [-3.39115, 5]
      denominator:
        columns: [c, k]
        rows:
          - [0.250611, 0]
          - [-0.320871, 1]
          - [1, 2]
    - model: density-series
      T_reducing: 540.13 K
      rho_reducing: 232 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 51.7785, -7.72433]
        - [2, -92.4052, 21.8899]
        - [3, 51.1484, 1.71725]
        - [4, -7.76896, -7.91642]
        - [5, 0.121637, 1.83379]
  crossover:
    model: olchowy-sengers
    xi0: 0.245 nm
    Gamma: 0.0586
    qD: 0.8 nm
    T_ref: 810.195 K
    pc: 2.736 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 540.13 K
      columns: [sigma, n]
      rows:
        - [0.07765, 1.319]
        - [-0.02599, 1.6]

checks:
  - given: {T: 326 K, p: 1.4 MPa}
    expect: {rho: 657.2572 kg/m3, h: -110.5537 kJ/kg, s: -0.3229902 kJ/(kg K), cp: 2.348496 kJ/(kg K), w: 1025.673 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 469 K, p: 0.46 MPa}
    expect: {rho: 13.24532 kg/m3, h: 521.0677 kJ/kg, s: 1.223489 kJ/(kg K), cp: 2.497557 kJ/(kg K), w: 180.2993 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 600 K, p: 5.5 MPa}
    expect: {rho: 261.0094 kg/m3, h: 734.1729 kJ/kg, s: 1.489144 kJ/(kg K), cp: 4.208692 kJ/(kg K), w: 149.2272 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 326 K, q: 0}
    expect: {p: 21.19489 kPa, rho: 655.5970 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 250 K, rho: 0}
    expect: {viscosity: 4.9717 uPa s}
    source: Michailidou et al., J. Phys. Chem. Ref. Data 43 (2014) 023103
  - given: {T: 400 K, rho: 0}
    expect: {viscosity: 7.8361 uPa s}
    source: Michailidou et al., J. Phys. Chem. Ref. Data 43 (2014) 023103
  - given: {T: 550 K, rho: 0}
    expect: {viscosity: 10.7394 uPa s}
    source: Michailidou et al., J. Phys. Chem. Ref. Data 43 (2014) 023103
  - given: {T: 400 K, rho: 600 kg/m3}
    expect: {viscosity: 175.94 uPa s}
    source: Michailidou et al., J. Phys. Chem. Ref. Data 43 (2014) 023103
  - given: {T: 250 K, rho: 720 kg/m3}
    expect: {conductivity: 137.09 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 42 (2013) 023101
  - given: {T: 400 K, rho: 2 kg/m3}
    expect: {conductivity: 21.794 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 42 (2013) 023101
  - given: {T: 400 K, rho: 650 kg/m3}
    expect: {conductivity: 120.75 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 42 (2013) 023101
  - given: {T: 326 K, q: 0}
    expect: {surface_tension: 17.0019 mN/m}
    source: computed with CoolProp 8.1.0

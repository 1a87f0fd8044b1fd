# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: n-hexane
aliases: [nHexane, Hexane, n-C6H14, NC6H14]
formula: C6H14
cas: 110-54-3
coolprop_name: n-Hexane
inchikey: VLKZOEOYAKHREP-UHFFFAOYSA-N
formulation: thol-2019
source: >-
  M. Thol, Y. Wang, E. W. Lemmon and R. Span, Fundamental Equations of State for Hydrocarbons. Part II. n-Hexane, Fluid
  Phase Equilib. (2019)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C6H14/c1-3-5-6-4-2/h3-6H2,1-2H3
  smiles: CCCCCC
  refprop_name: HEXANE
  gwp100: 3.1

molar_mass: 86.17536 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 507.82 K, rho: 2.706 mol/dm3}
range: {T_min: 177.83 K, T_max: 600 K, p_max: 92 MPa}

ideal:
  - type: lead
    a1: 12.3137913581699
    a2: -1.31634125462842
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [9.21, 190 K]
      - [6.04, 3000 K]
      - [25.3, 1500 K]
      - [10.96, 4500 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.0446249, 4, 1]
      - [1.740621, 1, 0.303]
      - [-2.050688, 1, 0.845]
      - [-0.7724346, 2, 1.055]
      - [0.2116422, 3, 0.523]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-3.187864, 1, 1.48, 2]
      - [-1.134719, 3, 2.06, 2]
      - [0.6817086, 2, 1.19, 1]
      - [-1.111314, 2, 1.883, 2]
      - [-0.02377251, 7, 0.98, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [3.744662, 1, 0.94, 0.864, 0.7, 0.767, 1.21]
      - [-0.4322223, 3, 1.47, 1.094, 0.52, 0.707, 1.13]
      - [-0.8054799, 2, 1.11, 0.751, 0.69, 0.692, 1]
      - [-1.055577, 2, 0.895, 1.062, 0.88, 0.46, 0.82]
      - [-0.02932639, 1, 1.73, 6.6, 180, 0.92, 1.14]

viscosity:
  unit: uPa s
  source: >-
    E. K. Michailidou, M. J. Assael, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 42 (2013) 033104:1-12,
    doi:10.1063/1.4818980
  range: {T_max: 600 K, p_max: 100 MPa}
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 378.4 K
      sigma: 0.6334 nm
      molar_mass: 86.17536 g/mol
      columns: [a, i]
      rows:
        - [0.1876, 0]
        - [-0.4843, 1]
        - [0.04477, 2]
    - model: rainwater-friend
      epsilon: 378.4 K
      sigma: 0.6334 nm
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
      T_reducing: 507.82 K
      rho_reducing: 233.182 kg/m3
      columns: [c, k]
      rows:
        - [2.53402335, -1]
      numerator:
        columns: [c]
        rows:
          - [-9.724061002]
      denominator:
        columns: [c, d, k]
        rows:
          - [0.469437316, 0, 0]
          - [1, 0, 1]
          - [158.5571631, 2, 0]
    - model: hard-sphere-series
      T_reducing: 507.82 K
      rho_reducing: 233.182 kg/m3
      numerator:
        columns: [c, d]
        rows:
          - [72.42916856, 0]
          - [72.42916856, 1]
      denominator:
        columns: [c, d, k]
        rows:
          - [10.60751253, 0, 0]
          - [8.628373915, 0, 1]
          - [-6.61346441, 1, 0]
          - [1, 2, 0]
          - [-2.212724566, 1, 1]

conductivity:
  unit: mW/(m K)
  source: >-
    M. J. Assael, S. K. Mylona, Ch. A. Tsiglifisi, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 42 (2013)
    013106-1:8, doi:10.1063/1.4793335
  range: {T_max: 600 K, p_max: 500 MPa}
  parts:
    - model: power-series
      T_reducing: 507.82 K
      columns: [c, k]
      rows:
        - [6.6742, 0]
        - [-23.7619, 1]
        - [72.0155, 2]
        - [-18.3714, 3]
    - model: density-series
      T_reducing: 507.82 K
      rho_reducing: 233.1819066 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -30.1408, 21.8208]
        - [2, 167.975, -100.833]
        - [3, -129.739, 77.418]
        - [4, 38.2833, -21.5945]
        - [5, -3.70294, 2.12487]
  crossover:
    model: olchowy-sengers
    xi0: 0.2364 nm
    Gamma: 0.05803
    # The inverse of 1.35 per nm.
    qD: 0.740740741 nm
    T_ref: 761.73 K
    pc: 3.04411533 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 507.82 K
      columns: [sigma, n]
      rows:
        - [0.210952, 1.0962]
        - [-0.158485, 1.05893]

checks:
  - given: {T: 310 K, p: 1.5 MPa}
    expect: {rho: 645.6645 kg/m3, h: -75.14105 kJ/kg, s: -0.2374165 kJ/(kg K), cp: 2.318736 kJ/(kg K), w: 1036.920 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 442 K, p: 0.54 MPa}
    expect: {rho: 14.22817 kg/m3, h: 533.3897 kJ/kg, s: 1.337620 kJ/(kg K), cp: 2.420662 kJ/(kg K), w: 189.3494 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 600 K, p: 6.1 MPa}
    expect: {rho: 179.2425 kg/m3, h: 850.7092 kJ/kg, s: 1.777888 kJ/(kg K), cp: 3.765225 kJ/(kg K), w: 172.1249 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 310 K, q: 0}
    expect: {p: 32.95064 kPa, rho: 643.8823 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 250 K, rho: 0}
    expect: {viscosity: 5.2584 uPa s}
    source: Michailidou et al., J. Phys. Chem. Ref. Data 42 (2013) 033104
  - given: {T: 400 K, rho: 0}
    expect: {viscosity: 8.4149 uPa s}
    source: Michailidou et al., J. Phys. Chem. Ref. Data 42 (2013) 033104
  - given: {T: 550 K, rho: 0}
    expect: {viscosity: 11.442 uPa s}
    source: Michailidou et al., J. Phys. Chem. Ref. Data 42 (2013) 033104
  - given: {T: 250 K, rho: 700 kg/m3}
    expect: {viscosity: 528.2 uPa s}
    source: Michailidou et al., J. Phys. Chem. Ref. Data 42 (2013) 033104
  - given: {T: 400 K, rho: 600 kg/m3}
    expect: {viscosity: 177.62 uPa s}
    source: Michailidou et al., J. Phys. Chem. Ref. Data 42 (2013) 033104
  - given: {T: 550 K, rho: 500 kg/m3}
    expect: {viscosity: 95.002 uPa s}
    source: Michailidou et al., J. Phys. Chem. Ref. Data 42 (2013) 033104
  - given: {T: 250 K, rho: 700 kg/m3}
    expect: {conductivity: 137.62 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 42 (2013) 013106
  - given: {T: 400 K, rho: 2 kg/m3}
    expect: {conductivity: 23.558 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 42 (2013) 013106
  - given: {T: 510 K, rho: 2 kg/m3}
    expect: {conductivity: 36.772 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 42 (2013) 013106
  - given: {T: 310 K, q: 0}
    expect: {surface_tension: 16.6499 mN/m}
    source: computed with CoolProp 8.1.0

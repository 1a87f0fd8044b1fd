# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: p-xylene
aliases: [pXylene, PC8H10]
formula: C8H10
cas: 106-42-3
coolprop_name: p-Xylene
inchikey: URLKBWYHVLBVBO-UHFFFAOYSA-N
formulation: zhou-2012
default: true
source: Y. Zhou, J. Wu and E. W. Lemmon, J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C8H10/c1-7-3-5-8(2)6-4-7/h3-6H,1-2H3
  smiles: Cc1ccc(cc1)C
  refprop_name: PXYLENE

molar_mass: 106.165 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 616.168 K, rho: 2.69392 mol/dm3}
range: {T_min: 286.4 K, T_max: 700 K, p_max: 200 MPa}

ideal:
  - type: lead
    a1: 5.9815241
    a2: -0.52477835
    a3: 4.2430504
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [5.2291378, 414 K]
      - [19.549862, 1256 K]
      - [16.656178, 2649 K]
      - [5.9390291, 6681 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.0010786811, 5, 1]
      - [-0.103161822, 1, 0.83]
      - [0.0421544125, 4, 0.83]
      - [1.47865376, 1, 0.281]
      - [-2.4266, 1, 0.932]
      - [-0.46575193, 2, 1.1]
      - [0.190290995, 3, 0.443]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.06376565, 1, 2.62, 2]
      - [-0.209934069, 3, 2.5, 2]
      - [1.25159879, 2, 1.2, 1]
      - [-0.951328356, 2, 3, 2]
      - [-0.0269980032, 7, 0.778, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.3710318, 1, 1.13, 1.179, 2.445, 0.54944, 1.267]
      - [-0.494160616, 1, 4.5, 1.065, 1.483, 0.7234, 0.4242]
      - [-0.0724317468, 3, 2.2, 1.764, 4.971, 0.4926, 0.864]
      - [-3.69464746, 3, 2, 13.675, 413, 0.8459, 1.1465]

viscosity:
  unit: uPa s
  source: B. Balogun, N. Riesco and V. Vesovic, J. Phys. Chem. Ref. Data 44 (2015) 013103, doi:10.1063/1.4908048
  range: {T_max: 673 K, p_max: 110 MPa}
  physical: {T_max: 700 K, p_max: 200 MPa}
  parts:
    # The paper divides by the exponential, so its coefficients have the other sign.
    - model: exponential-series
      T_reducing: 1 K
      factor: 0.22005
      Tr_power: 0.5
      columns: [c, k]
      rows:
        - [1.4933, 0]
        - [-473.2, -1]
        - [57033, -2]
    - model: power-series
      T_reducing: 1 K
      rho_reducing: 1 mol/dm3
      columns: [c, d, k]
      rows:
        - [13.2814, 1, 0]
        - [-10862.4, 1, -1]
        - [1664060, 1, -2]
    # The paper's form has no factor of the root of Tr, so each k is 0.5 less than its exponent.
    - model: hard-sphere-series
      T_reducing: 616.168 K
      rho_reducing: 2.69392 mol/dm3
      columns: [c, d, k]
      rows:
        - [122.919, 1.5, -0.5]
        - [-282.329, 2, -0.5]
        - [279.348, 3, -0.5]
        - [-146.776, 4, -0.5]
        - [28.361, 5, -0.5]
        - [-0.004585, 11, -0.5]
        - [15.337, 1.5, -1]
        - [-0.0004382, 11, -1]
        - [2.307e-5, 15, -1]

conductivity:
  unit: mW/(m K)
  source: >-
    S. K. Mylona, K. D. Antoniadis, M. J. Assael, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 43 (2014)
    043104, doi:10.1063/1.4901166
  range: {T_max: 700 K}
  parts:
    - model: rational
      T_reducing: 616.168 K
      numerator:
        columns: [c, k]
        rows:
          - [-3.88568, 0]
          - [29.4648, 1]
          - [-81.5299, 2]
          - [77.1534, 3]
          - [7.55487, 4]
          - [-3.8897, 5]
          - [0.406892, 6]
      denominator:
        columns: [c, k]
        rows:
          - [0.00404188, 0]
          - [-0.424893, 1]
          - [1, 2]
    - model: density-series
      T_reducing: 616.168 K
      rho_reducing: 286 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -101.022, 107.531]
        - [2, 224.828, -205.499]
        - [3, -159.1, 150.348]
        - [4, 49.949, -50.2584]
        - [5, -5.62422, 6.44051]
  crossover:
    model: olchowy-sengers
    xi0: 0.235 nm
    Gamma: 0.056
    qD: 0.71 nm
    T_ref: 924.252 K
    pc: 3.5315 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 616.168 K
      columns: [sigma, n]
      rows:
        - [0.0619, 1.21]

checks:
  - given: {T: 418 K, p: 1.8 MPa}
    expect: {rho: 749.3907 kg/m3, h: 14.87968 kJ/kg, s: 0.03042551 kJ/(kg K), cp: 2.131598 kJ/(kg K), w: 861.9371 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 550 K, p: 0.74 MPa}
    expect: {rho: 19.66886 kg/m3, h: 579.1798 kJ/kg, s: 1.180252 kJ/(kg K), cp: 2.181005 kJ/(kg K), w: 186.2929 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 700 K, p: 7.1 MPa}
    expect: {rho: 269.7222 kg/m3, h: 801.9829 kJ/kg, s: 1.419383 kJ/(kg K), cp: 3.558369 kJ/(kg K), w: 154.8204 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 418 K, q: 0}
    expect: {p: 120.2721 kPa, rho: 746.4973 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 300 K, rho: 0}
    expect: {viscosity: 6.604 uPa s}
    source: Balogun et al., J. Phys. Chem. Ref. Data 44 (2015) 013103
  - given: {T: 300 K, rho: 8.0548 mol/dm3}
    expect: {viscosity: 593.272 uPa s}
    source: Balogun et al., J. Phys. Chem. Ref. Data 44 (2015) 013103
  - given: {T: 300 K, rho: 8.6309 mol/dm3}
    expect: {viscosity: 1266.337 uPa s}
    source: Balogun et al., J. Phys. Chem. Ref. Data 44 (2015) 013103
  - given: {T: 400 K, rho: 0}
    expect: {viscosity: 8.573 uPa s}
    source: Balogun et al., J. Phys. Chem. Ref. Data 44 (2015) 013103
  - given: {T: 400 K, rho: 7.1995 mol/dm3}
    expect: {viscosity: 239.202 uPa s}
    source: Balogun et al., J. Phys. Chem. Ref. Data 44 (2015) 013103
  - given: {T: 400 K, rho: 8.0735 mol/dm3}
    expect: {viscosity: 484.512 uPa s}
    source: Balogun et al., J. Phys. Chem. Ref. Data 44 (2015) 013103
  - given: {T: 600 K, rho: 0}
    expect: {viscosity: 12.777 uPa s}
    source: Balogun et al., J. Phys. Chem. Ref. Data 44 (2015) 013103
  - given: {T: 600 K, rho: 7.0985 mol/dm3}
    expect: {viscosity: 209.151 uPa s}
    source: Balogun et al., J. Phys. Chem. Ref. Data 44 (2015) 013103
  - given: {T: 300 K, rho: 0}
    expect: {conductivity: 10.57 mW/(m K)}
    source: Mylona et al., J. Phys. Chem. Ref. Data 43 (2014) 043104
  - given: {T: 600 K, rho: 0}
    expect: {conductivity: 41.73 mW/(m K)}
    source: Mylona et al., J. Phys. Chem. Ref. Data 43 (2014) 043104
  - given: {T: 418 K, q: 0}
    expect: {surface_tension: 15.6879 mN/m}
    source: computed with CoolProp 8.1.0

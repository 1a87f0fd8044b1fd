# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: toluene
aliases: [methylbenzene]
formula: C7H8
cas: 108-88-3
coolprop_name: Toluene
inchikey: YXFVVABEGXRONW-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C7H8/c1-7-5-3-2-4-6-7/h2-6H,1H3
  smiles: Cc1ccccc1
  refprop_name: TOLUENE
  gwp100: 3.3

molar_mass: 92.13842 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 591.75 K, rho: 3.169 mol/dm3}
range: {T_min: 178 K, T_max: 700 K, p_max: 500 MPa}

ideal:
  - type: lead
    a1: 3.5241174832
    a2: 1.1360823464
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.6994, 190 K]
      - [8.0577, 797 K]
      - [17.059, 1619 K]
      - [8.4567, 3072 K]
      - [8.6423, 7915 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.96464, 1, 0.25]
      - [-2.7855, 1, 1.125]
      - [0.86712, 1, 1.5]
      - [-0.1886, 2, 1.375]
      - [0.11804, 3, 0.25]
      - [0.00025181, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.57196, 2, 0.625, 1]
      - [-0.029287, 5, 1.75, 1]
      - [-0.43351, 1, 3.625, 2]
      - [-0.1254, 4, 3.625, 2]
      - [-0.028207, 3, 14.5, 3]
      - [0.014076, 4, 12, 3]

viscosity:
  unit: uPa s
  source: >-
    S. Avgeri, M. J. Assael, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 44 (2015) 033101,
    doi:10.1063/1.4926955
  range: {T_max: 675 K, p_max: 500 MPa}
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 975 kg/m3, rho_max_hot: 1170 kg/m3}
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 472 K
      sigma: 0.524 nm
      molar_mass: 92.13842 g/mol
      columns: [a, i]
      rows:
        - [0.40108, 0]
        - [-0.476409, 1]
        - [0.069442, 3]
    - model: rainwater-friend
      epsilon: 472 K
      sigma: 0.524 nm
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
      T_reducing: 591.75 K
      rho_reducing: 291.987 kg/m3
      columns: [c, d, k]
      rows:
        - [19.919216, 1, -1]
        - [-2.6557905, 4, -1]
        - [-10.113817, 1, 0]
      numerator:
        columns: [c, d]
        rows:
          - [-135.904211, 3]
      denominator:
        columns: [c, d, k]
        rows:
          - [1, 2, 0]
          - [-7.9962719, 0, 0]
          - [-11.014795, 0, 1]

conductivity:
  unit: mW/(m K)
  source: >-
    M. J. Assael, S. K. Mylona, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 41 (2012) 023101-1:12,
    doi:10.1063/1.3700155
  range: {T_max: 1000 K, p_max: 1000 MPa}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [5.8808, 0]
        - [-0.061693, 1]
        - [0.00034151, 2]
        - [-3.042e-7, 3]
        - [1.2868e-10, 4]
        - [-2.1303e-14, 5]
    - model: density-series
      T_reducing: 591.75 K
      rho_reducing: 291.992 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -51.853, 51.7449]
        - [2, 133.846, -121.902]
        - [3, -120.446, 137.748]
        - [4, 53.0211, -73.2792]
        - [5, -10.0604, 17.2914]
        - [6, 0.633457, -1.38585]
  crossover:
    model: olchowy-sengers
    xi0: 0.22 nm
    Gamma: 0.05
    # The inverse of 1.613 per nm.
    qD: 0.619962802 nm
    T_ref: 887.625 K
    pc: 4.126 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 591.75 K
      columns: [sigma, n]
      rows:
        - [0.06897, 1.291]

checks:
  - given: {T: 593 K, rho: 3 mol/dm3}
    expect: {p: 4186.620 kPa, cv: 214.488 J/(mol K), cp: 7705.724 J/(mol K), w: 89.464 m/s}
    source: Lemmon and Span (2006), Table 10, as the library pychemqt quotes it
  - given: {T: 343 K, p: 2.1 MPa}
    expect: {rho: 821.8372 kg/m3, h: -77.06804 kJ/kg, s: -0.2190212 kJ/(kg K), cp: 1.849604 kJ/(kg K), w: 1131.229 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 509 K, p: 0.68 MPa}
    expect: {rho: 16.61467 kg/m3, h: 558.6256 kJ/kg, s: 1.224136 kJ/(kg K), cp: 1.977361 kJ/(kg K), w: 197.5966 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 700 K, p: 8.3 MPa}
    expect: {rho: 229.3788 kg/m3, h: 860.8989 kJ/kg, s: 1.562767 kJ/(kg K), cp: 3.201878 kJ/(kg K), w: 175.8086 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 343 K, q: 0}
    expect: {p: 27.03992 kPa, rho: 819.6718 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 300 K, rho: 0}
    expect: {viscosity: 7.023 uPa s}
    source: Avgeri et al., J. Phys. Chem. Ref. Data 44 (2015) 033101
  - given: {T: 400 K, rho: 0}
    expect: {viscosity: 9.243 uPa s}
    source: Avgeri et al., J. Phys. Chem. Ref. Data 44 (2015) 033101
  - given: {T: 550 K, rho: 0}
    expect: {viscosity: 12.607 uPa s}
    source: Avgeri et al., J. Phys. Chem. Ref. Data 44 (2015) 033101
  - given: {T: 300 K, rho: 865 kg/m3}
    expect: {viscosity: 566.78 uPa s}
    source: Avgeri et al., J. Phys. Chem. Ref. Data 44 (2015) 033101
  - given: {T: 400 K, rho: 770 kg/m3}
    expect: {viscosity: 232.75 uPa s}
    source: Avgeri et al., J. Phys. Chem. Ref. Data 44 (2015) 033101
  - given: {T: 550 K, rho: 550 kg/m3}
    expect: {viscosity: 80.267 uPa s}
    source: Avgeri et al., J. Phys. Chem. Ref. Data 44 (2015) 033101
  - given: {T: 298.15 K, rho: 0}
    expect: {conductivity: 10.749 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 41 (2012) 023101
  - given: {T: 298.15 K, rho: 862.948 kg/m3}
    expect: {conductivity: 130.66 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 41 (2012) 023101
  - given: {T: 595 K, rho: 0}
    expect: {conductivity: 40.538 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 41 (2012) 023101
  - given: {T: 185 K, rho: 0}
    expect: {conductivity: 4.3758 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 41 (2012) 023101
  - given: {T: 185 K, rho: 968.821 kg/m3}
    expect: {conductivity: 158.24 mW/(m K)}
    source: Assael et al., J. Phys. Chem. Ref. Data 41 (2012) 023101
  - given: {T: 343 K, q: 0}
    expect: {surface_tension: 22.5299 mN/m}
    source: computed with CoolProp 8.1.0

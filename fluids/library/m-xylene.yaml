# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: m-xylene
aliases: [mXylene, MC8H10]
formula: C8H10
cas: 108-38-3
coolprop_name: m-Xylene
inchikey: IVSZLXZYQVIEFR-UHFFFAOYSA-N
formulation: zhou-2012
default: true
source: Y. Zhou, J. Wu and E. W. Lemmon, J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C8H10/c1-7-4-3-5-8(2)6-7/h3-6H,1-2H3
  smiles: Cc1cccc(c1)C
  refprop_name: MXYLENE

molar_mass: 106.165 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 616.89 K, rho: 2.665 mol/dm3}
range: {T_min: 225.3 K, T_max: 700 K, p_max: 200 MPa}

ideal:
  - type: lead
    a1: 12.652887
    a2: 0.45975624
    a3: 1.169909
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [4.44312, 160 K]
      - [2.862794, 190 K]
      - [24.83298, 1333 K]
      - [16.26077, 3496 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-7.79365691983003e-8, 0]
      - [-0.919512475110122, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.2791017e-5, 8, 1]
      - [0.041063111, 4, 0.91]
      - [1.505996, 1, 0.231]
      - [-2.3095875, 1, 0.772]
      - [-0.46969, 2, 1.205]
      - [0.171031, 3, 0.323]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.001728, 1, 2.7, 2]
      - [-0.3945766, 3, 3.11, 2]
      - [0.6970578, 2, 0.768, 1]
      - [-0.3002876, 2, 4.1, 2]
      - [-0.024311, 7, 0.818, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.815488, 1, 2, 1.0244, 1.66, 0.713, 1.1013]
      - [-0.330647, 1, 2.9, 1.3788, 1.9354, 0.9169, 0.6515]
      - [-0.123393, 3, 3.83, 0.9806, 1.0323, 0.6897, 0.4975]
      - [-0.54661, 3, 0.5, 6.3563, 78, 0.7245, 1.26]

viscosity:
  unit: uPa s
  source: >-
    F. L. Cao, X. Y. Meng, J. T. Wu and V. Vesovic, J. Phys. Chem. Ref. Data 45 (2016) 013103, doi:10.1063/1.4941241
  range: {T_min: 273 K, T_max: 673 K, p_max: 200 MPa}
  physical: {T_max: 700 K, p_max: 200 MPa}
  parts:
    # The paper divides by the exponential, so its coefficients have the other sign.
    - model: exponential-series
      T_reducing: 1 K
      factor: 0.22115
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
    - model: hard-sphere-series
      T_reducing: 616.89 K
      rho_reducing: 2.665 mol/dm3
      columns: [c, d, k]
      rows:
        - [-0.26895, 6.8, 0]
        - [0.320971, 6.8, -0.3]
        - [-0.0290018, 3.3, 0]
        - [1.72866e-10, 22, -3.2]
        - [14.7728, 1.6, 0]
        - [-18.9852, 0.6, 1]
        - [17.1128, 0.4, 0]

conductivity:
  unit: mW/(m K)
  source: >-
    S. K. Mylona, K. D. Antoniadis, M. J. Assael, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 43 (2014)
    043104, doi:10.1063/1.4901166
  range: {T_max: 700 K}
  parts:
    - model: rational
      T_reducing: 616.89 K
      numerator:
        columns: [c, k]
        rows:
          - [0.242107, 0]
          - [13.522, 1]
          - [-123.168, 2]
          - [296.882, 3]
          - [-107.973, 4]
          - [18.686, 5]
          - [-1.29167, 6]
      denominator:
        columns: [c, k]
        rows:
          - [-0.850118, 0]
          - [3.11646, 1]
          - [0.0001, 2]
    - model: density-series
      T_reducing: 616.89 K
      rho_reducing: 282.9297 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -67.9314, 59.2537]
        - [2, 225.778, -162.626]
        - [3, -185.693, 133.036]
        - [4, 61.9006, -44.9051]
        - [5, -7.11664, 5.6186]
  crossover:
    model: olchowy-sengers
    xi0: 0.235 nm
    Gamma: 0.057
    qD: 0.713 nm
    T_ref: 925.335 K
    pc: 3.5346 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 616.89 K
      columns: [sigma, n]
      rows:
        - [0.06445, 1.256]

checks:
  - given: {T: 382 K, p: 1.8 MPa}
    expect: {rho: 786.8638 kg/m3, h: -61.03843 kJ/kg, s: -0.1592703 kJ/(kg K), cp: 1.998456 kJ/(kg K), w: 1000.998 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 539 K, p: 0.63 MPa}
    expect: {rho: 16.78654 kg/m3, h: 560.9585 kJ/kg, s: 1.157424 kJ/(kg K), cp: 2.108593 kJ/(kg K), w: 187.6107 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 700 K, p: 7.1 MPa}
    expect: {rho: 272.3445 kg/m3, h: 799.7219 kJ/kg, s: 1.415752 kJ/(kg K), cp: 3.488204 kJ/(kg K), w: 155.9725 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 382 K, q: 0}
    expect: {p: 41.75345 kPa, rho: 784.6051 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 300 K, rho: 0}
    expect: {viscosity: 6.637 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 013103
  - given: {T: 300 K, rho: 8.0849 mol/dm3}
    expect: {viscosity: 569.680 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 013103
  - given: {T: 300 K, rho: 8.9421 mol/dm3}
    expect: {viscosity: 1898.841 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 013103
  - given: {T: 400 K, rho: 0}
    expect: {viscosity: 8.616 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 013103
  - given: {T: 400 K, rho: 7.2282 mol/dm3}
    expect: {viscosity: 238.785 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 013103
  - given: {T: 400 K, rho: 8.4734 mol/dm3}
    expect: {viscosity: 718.950 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 013103
  - given: {T: 600 K, rho: 0}
    expect: {viscosity: 12.841 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 013103
  - given: {T: 600 K, rho: 0.04 mol/dm3}
    expect: {viscosity: 12.936 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 013103
  - given: {T: 600 K, rho: 7.6591 mol/dm3}
    expect: {viscosity: 299.164 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 013103
  - given: {T: 300 K, rho: 0}
    expect: {conductivity: 9.45 mW/(m K)}
    source: Mylona et al., J. Phys. Chem. Ref. Data 43 (2014) 043104
  - given: {T: 600 K, rho: 0}
    expect: {conductivity: 40.6 mW/(m K)}
    source: Mylona et al., J. Phys. Chem. Ref. Data 43 (2014) 043104
  - given: {T: 382 K, q: 0}
    expect: {surface_tension: 19.1658 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: ammonia
aliases: [NH3, R717]
formula: NH3
cas: 7664-41-7
coolprop_name: Ammonia
inchikey: QGZKDVFQNNGYKY-UHFFFAOYSA-N
formulation: gao-2023
default: true
source: >-
  K. Gao, J. Wu, I. H. Bell, A. H. Harvey and E. W. Lemmon, J. Phys. Chem. Ref. Data 52 (2023) 013102,
  doi:10.1063/5.0128269
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/H3N/h1H3
  smiles: N
  refprop_name: AMMONIA
  safety_class: B2

molar_mass: 17.03052 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 405.56 K, rho: 13.696 mol/dm3}
range: {T_min: 195.495 K, T_max: 725 K, p_max: 1000 MPa}

ideal:
  - type: lead
    a1: -6.59406093943886
    a2: 5.60101151987913
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.224, 1646 K]
      - [3.148, 3965 K]
      - [0.9579, 7231 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.006132232, 4, 1]
      - [1.7395866, 1, 0.382]
      - [-2.2261792, 1, 1]
      - [-0.30127553, 2, 1]
      - [0.08967023, 3, 0.677]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.076387037, 3, 2.915, 2]
      - [-0.84063963, 2, 3.51, 2]
      - [-0.27026327, 3, 1.063, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [6.212578, 1, 0.655, 0.42776, 1.708, -0.0726, 1.036]
      - [-5.7844357, 1, 1.3, 0.6424, 1.4865, -0.1274, 1.2777]
      - [2.4817542, 1, 3.1, 0.8175, 2.0915, 0.7527, 1.083]
      - [-2.3739168, 2, 1.4395, 0.7995, 2.43, 0.57, 1.2906]
      - [0.01493697, 2, 1.623, 0.91, 0.488, 2.2, 0.928]
      - [-3.7749264, 1, 0.643, 0.3574, 1.1, -0.243, 0.934]
      - [0.0006254348, 3, 1.13, 1.21, 0.85, 2.96, 0.919]
      - [-1.7359e-5, 3, 4.5, 4.14, 1.14, 3.02, 1.852]
      - [-0.13462033, 1, 1, 22.56, 945.64, 0.9574, 1.05897]
      - [0.07749072839, 1, 4, 22.68, 993.85, 0.9576, 1.05277]
  - type: gao-b
    columns: [n, d, t, eta, beta, epsilon, gamma, b]
    rows:
      - [-1.6909858, 1, 4.3315, -2.8452, 0.3696, 0.4478, 1.108, 1.244]
      - [0.93739074, 1, 4.015, -2.8342, 0.2962, 0.44689, 1.313, 0.6826]

viscosity:
  unit: uPa s
  source: >-
    S. A. Monogenidou, M. J. Assael and M. L. Huber, J. Phys. Chem. Ref. Data 47 (2018) 023102, doi:10.1063/1.5036724
  range: {T_max: 725 K, p_max: 50 MPa}
  physical: {T_max: 725 K, p_max: 1000 MPa}
  parts:
    - model: chapman-enskog
      C: 0.0881362
      # C already holds the root of the molar mass.
      molar_mass: 1 g/mol
      epsilon: 386 K
      sigma: 0.2957 nm
      columns: [a, i]
      rows:
        - [0.39175, 0]
        - [-0.59918, 1]
        - [-0.00022, 2]
        - [0.19871, 3]
        - [-0.06942, 4]
    - model: rainwater-friend
      epsilon: 386 K
      volume: 0.015570573 dm3/mol
      columns: [k, b]
      rows:
        - [0, -19.572881]
        - [-0.25, 219.73999]
        - [-0.5, -1015.3226]
        - [-0.75, 2471.0125]
        - [-1, -3375.1717]
        - [-1.25, 2491.6597]
        - [-1.5, -787.26086]
        - [-2.5, 14.085455]
        - [-5.5, -0.34664158]
    - model: hard-sphere-series
      T_reducing: 405.56 K
      rho_reducing: 13696 mol/m3
      columns: [c, d, k]
      rows:
        - [0.0393308, 0, 0]
        - [16.724735, 1, 0]
        - [1.1975934, 4, 0]
        - [0.0016995, 8, -4]
        - [-4.2399794, 2, 1]

conductivity:
  unit: mW/(m K)
  source: >-
    S. A. Monogenidou, M. J. Assael and M. L. Huber, J. Phys. Chem. Ref. Data 47 (2018) 043101, doi:10.1063/1.5053087
  range: {T_max: 680 K, p_max: 80 MPa}
  physical: {T_max: 725 K, p_max: 1000 MPa}
  parts:
    - model: rational
      T_reducing: 405.56 K
      numerator:
        columns: [c, k]
        rows:
          - [86.9294, 0]
          - [-170.5502, 1]
          - [608.0287, 2]
          - [-100.9764, 3]
          - [85.1986, 4]
      denominator:
        columns: [c, k]
        rows:
          - [4.68994, 0]
          - [9.21307, 1]
          - [-1.53637, 2]
          - [1, 3]
    - model: density-series
      T_reducing: 405.56 K
      rho_reducing: 233.25 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 103.432, -28.3976]
        - [2, -112.597, 48.252]
        - [3, 233.301, -64.4124]
        - [4, -112.536, 5.29376]
        - [5, 14.1129, 8.91203]
  crossover:
    model: olchowy-sengers
    xi0: 0.14 nm
    Gamma: 0.053
    qD: 0.4 nm
    T_ref: 608.34 K
    pc: 11.3633912 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 405.4 K
      columns: [sigma, n]
      rows:
        - [0.1028, 1.211]
        - [-0.09453, 5.585]

uncertainty:
  - method: region
    property: viscosity
    value: 5 %
    T_max: 725 K
    p_max: 50 MPa
    coverage: unstated
    figure: worst
    source: Monogenidou et al. (2018), abstract; the upper end of its span
  - method: region
    property: conductivity
    value: 6.8 %
    T_max: 680 K
    p_max: 80 MPa
    excluding: critical-region
    source: Monogenidou et al. (2018), abstract

checks:
  - given: {T: 200 K, rho: 50 mol/dm3}
    expect: {p: 555.563 MPa, cv: 56.1598 J/(mol K), cp: 74.2226 J/(mol K), w: 2940.432 m/s}
    source: Gao et al. (2023), Table 7, as the library pychemqt quotes it; rounded, since the last digits differ
  - given: {T: 280 K, p: 5.7 MPa}
    expect: {rho: 633.0486 kg/m3, h: 380.5955 kJ/kg, s: 1.579786 kJ/(kg K), cp: 4.606524 kJ/(kg K), w: 1498.895 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 364 K, p: 2.6 MPa}
    expect: {rho: 17.01778 kg/m3, h: 1746.205 kJ/kg, s: 5.751639 kJ/(kg K), cp: 3.152345 kJ/(kg K), w: 438.3331 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 486 K, p: 23 MPa}
    expect: {rho: 169.2550 kg/m3, h: 1675.527 kJ/kg, s: 4.831697 kJ/(kg K), cp: 6.561079 kJ/(kg K), w: 463.9296 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 280 K, q: 0}
    expect: {p: 550.7044 kPa, rho: 629.2037 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 280 K, p: 5.7 MPa}
    expect: {viscosity: 157.801 uPa s, conductivity: 518.764 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 364 K, p: 2.6 MPa}
    expect: {viscosity: 12.4274 uPa s, conductivity: 38.2584 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 486 K, p: 23 MPa}
    expect: {viscosity: 25.9967 uPa s, conductivity: 113.811 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 280 K, q: 0}
    expect: {surface_tension: 24.6900 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: n-pentane
aliases: [nPentane, Pentane, n-C5H12, R601, NC5H12]
formula: C5H12
cas: 109-66-0
coolprop_name: n-Pentane
inchikey: OFBQJSOFQDEBGM-UHFFFAOYSA-N
formulation: thol-2019
default: true
source: >-
  M. Thol, T. Uhde, E. W. Lemmon and R. Span, Fundamental Equations of State for Hydrocarbons. Part I. n-Pentane, Fluid
  Phase Equilib. (2019)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C5H12/c1-3-5-4-2/h3-5H2,1-2H3
  smiles: CCCCC
  refprop_name: PENTANE

molar_mass: 72.14878 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 469.7 K, rho: 3.21 mol/dm3}
range: {T_min: 143.47 K, T_max: 650 K, p_max: 780 MPa, T_triple: 143.47 K}

ideal:
  - type: lead
    a1: 8.50925283228265
    a2: 0.0643058406203337
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [6.618, 154 K]
      - [15.97, 1324 K]
      - [15.29, 2634 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.042952795, 4, 1]
      - [2.4923999, 1, 0.367]
      - [-2.603872, 1, 0.704]
      - [-0.83829913, 2, 1.04]
      - [0.19223378, 3, 0.494]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-3.0778196, 1, 1.34, 2]
      - [-0.000324816, 1, 0.688, 3]
      - [-1.6781976, 3, 1.688, 2]
      - [0.6416425, 2, 0.88, 1]
      - [-1.7300934, 2, 1.357, 2]
      - [-0.017585046, 7, 1.021, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [4.5708883, 1, 0.979, 1.01, 0.583, 0.927, 1.06]
      - [-0.0758188, 1, 2.966, 4.77, 31.6, 0.968, 1.37]
      - [-0.62122633, 3, 1.35, 1.13, 0.52, 0.735, 1.09]
      - [-0.42413043, 2, 0.664, 1.08, 0.654, 1.196, 1.19]
      - [-2.0418443, 2, 0.937, 1.12, 0.75, 0.617, 0.83]

melting:
  - model: simon
    source: L. E. Reeves, G. J. Scott and S. E. Babb, J. Chem. Phys. 40 (1964) 3662-3666, doi:10.1063/1.1725068
    T_max: 230.3 K
    T0: 143.47 K
    p0: 0.0763220828771808 Pa
    a: 660 MPa
    c: 1.649

# Two coefficients differ from the printed ones, as in CoolProp, which has them from REFPROP 9.1: a0 of the ideal
# pressure in its sign, and a1 of the attractive one.
viscosity:
  unit: uPa s
  source: S. E. Quiñones-Cisneros and U. K. Deiters, J. Phys. Chem. B 110 (2006) 12820-12834, doi:10.1021/jp0618577
  # Colder, the liquid's viscosity would fall as it cools.
  physical: {T_min_liquid: 181 K}
  parts:
    - model: power-series
      T_reducing: 469.7 K
      columns: [c, k]
      rows:
        - [17.6805, 0]
        - [-55.6942, 0.25]
        - [48.7177, 0.5]
    - model: friction-theory
      T_reducing: 469.7 K
      c1: 1
      c2: 1
      columns: [pressure, power, a0, a1, a2, t]
      rows:
        - [ideal, 1, -0.0508307, -0.0107, 0, 1]
        - [attractive, 1, 0.0108193, -0.0471699, 0, 1]
        - [residual-repulsive, 1, 0.121502, -0.0984766, 0, 1]
        - [ideal, 2, -0.000118487, 0.000169571, 0, 3]
        - [attractive, 2, -2.10025e-7, -1.56583e-6, 0, 3]
        - [residual-repulsive, 2, 1.98521e-5, 2.05972e-6, 0, 3]

conductivity:
  unit: mW/(m K)
  source: C. Vassiliou, M. Assael, M. Huber and R. Perkins, J. Phys. Chem. Ref. Data 44 (2015) 033102
  parts:
    - model: rational
      T_reducing: 469.7 K
      numerator:
        columns: [c, k]
        rows:
          - [-3.96685, 0]
          - [35.3805, 1]
          - [5.11554, 2]
          - [-108.585, 3]
          - [179.573, 4]
          - [39.2128, 5]
      denominator:
        columns: [c, k]
        rows:
          - [2.71636, 0]
          - [-5.76265, 1]
          - [6.77885, 2]
          - [-0.59135, 3]
          - [1, 4]
    - model: density-series
      T_reducing: 469.7 K
      rho_reducing: 232 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 0.776054, 7.97696]
        - [2, 117.655, -78.5888]
        - [3, -133.101, 91.6089]
        - [4, 53.4026, -37.0431]
        - [5, -6.8793, 5.0962]
  crossover:
    model: olchowy-sengers
    xi0: 0.227 nm
    Gamma: 0.058
    qD: 0.668 nm
    T_ref: 704.55 K
    pc: 3.36751899 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 469.7 K
      columns: [sigma, n]
      rows:
        - [0.08015, 1.408]
        - [0.004384, 1.031]
        - [-0.03437, 1.818]

uncertainty:
  - method: region
    property: conductivity
    value: 5 %
    phase: vapor
    excluding: critical-region
    coverage: unstated
    figure: worst
    source: Vassiliou et al. (2015), abstract; typical, not a bound; the upper end of its span

checks:
  - given: {T: 274 K, p: 1.7 MPa}
    expect: {rho: 646.4861 kg/m3, h: -79.08121 kJ/kg, s: -0.2800509 kJ/(kg K), cp: 2.208225 kJ/(kg K), w: 1136.686 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 404 K, p: 0.56 MPa}
    expect: {rho: 13.41808 kg/m3, h: 528.8244 kJ/kg, s: 1.454329 kJ/(kg K), cp: 2.247397 kJ/(kg K), w: 201.0539 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 563 K, p: 6.7 MPa}
    expect: {rho: 169.7047 kg/m3, h: 821.9521 kJ/kg, s: 1.849090 kJ/(kg K), cp: 3.686857 kJ/(kg K), w: 186.3220 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 274 K, q: 0}
    expect: {p: 25.41684 kPa, rho: 644.7269 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 274 K, p: 1.7 MPa}
    expect: {viscosity: 234.613 uPa s, conductivity: 121.976 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 404 K, p: 0.56 MPa}
    expect: {viscosity: 8.77067 uPa s, conductivity: 27.1353 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 563 K, p: 6.7 MPa}
    expect: {viscosity: 12.5850 uPa s, conductivity: 69.2627 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 274 K, q: 0}
    expect: {surface_tension: 18.1441 mN/m}
    source: computed with CoolProp 8.1.0

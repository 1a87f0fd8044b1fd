# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: propane
aliases: [Propane, n-C3H8, R290, C3H8, NC3H8]
formula: C3H8
cas: 74-98-6
coolprop_name: n-Propane
inchikey: ATUOYWHBWRKTHZ-UHFFFAOYSA-N
formulation: lemmon-2009
default: true
source: E. W. Lemmon, M. O. McLinden and W. Wagner, J. Chem. Eng. Data 54 (2009) 3141-3180, doi:10.1021/je900217v
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H8/c1-3-2/h3H2,1-2H3
  smiles: CCC
  refprop_name: PROPANE
  safety_class: A3
  gwp100: 3

molar_mass: 44.09562 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 369.89 K, rho: 5 mol/dm3}
range: {T_min: 85.525 K, T_max: 650 K, p_max: 1000 MPa, T_triple: 85.525 K}

ideal:
  - type: lead
    a1: -4.970583
    a2: 4.29352
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [3.043, 1.062478]
      - [5.874, 3.344237]
      - [9.337, 5.363757]
      - [7.922, 11.762957]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.042910051, 4, 1]
      - [1.7313671, 1, 0.33]
      - [-2.4516524, 1, 0.8]
      - [0.34157466, 2, 0.43]
      - [-0.46047898, 2, 0.9]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.66847295, 1, 2.46, 1]
      - [0.20889705, 3, 2.09, 1]
      - [0.19421381, 6, 0.88, 1]
      - [-0.22917851, 6, 1.09, 1]
      - [-0.60405866, 2, 3.25, 2]
      - [0.066680654, 3, 4.62, 2]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.017534618, 1, 0.76, 0.963, 2.33, 1.283, 0.684]
      - [0.33874242, 1, 2.5, 1.977, 3.47, 0.6936, 0.829]
      - [0.22228777, 1, 2.75, 1.917, 3.15, 0.788, 1.419]
      - [-0.23219062, 2, 3.05, 2.307, 3.19, 0.473, 0.817]
      - [-0.09220694, 2, 2.55, 2.546, 0.92, 0.8577, 1.5]
      - [-0.47575718, 4, 8.4, 3.28, 18.8, 0.271, 1.426]
      - [-0.017486824, 1, 6.75, 14.6, 547.8, 0.948, 1.093]

melting:
  - model: simon
    source: L. E. Reeves, G. J. Scott and S. E. Babb, J. Chem. Phys. 40 (1964) 3662-3666, doi:10.1063/1.1725068
    T_max: 175 K
    T0: 85.525 K
    p0: 0.000172070655343654 Pa
    a: 718 MPa
    c: 1.283

viscosity:
  unit: uPa s
  source: >-
    E. Vogel, C. Küchenmeister, E. Bich and A. Laesecke, J. Phys. Chem. Ref. Data 27 (1998) 947-970,
    doi:10.1063/1.556025
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 263.88 K
      sigma: 0.49748 nm
      molar_mass: 44.0956 g/mol
      columns: [a, i]
      rows:
        - [0.25104574, 0]
        - [-0.47271238, 1]
        - [0.060836515, 3]
    - model: rainwater-friend
      epsilon: 263.88 K
      sigma: 0.49748 nm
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
    - model: power-series
      T_reducing: 369.825 K
      rho_reducing: 5000 mol/m3
      columns: [c, d, t]
      rows:
        - [35.9873030195, 2, 0]
        - [-180.512188564, 2, 1]
        - [87.7124888223, 2, 2]
        - [-105.773052525, 3, 0]
        - [205.319740877, 3, 1]
        - [-129.21093261, 3, 2]
        - [58.9491587759, 4, 0]
        - [-129.7400331, 4, 1]
        - [76.6280419971, 4, 2]
        - [-9.59407868475, 5, 0]
        - [21.0726986598, 5, 1]
        - [-14.3971968187, 5, 2]
    - model: batschinski-hildebrand
      T_reducing: 369.825 K
      rho_reducing: 5000 mol/m3
      f: 1616.88405374
      columns: [g, k]
      rows:
        - [2.50053938863, 0]
        - [2.1517543007383, 0.5]

conductivity:
  unit: mW/(m K)
  source: K. N. Marsh, R. A. Perkins and M. L. V. Ramires, J. Chem. Eng. Data 47 (2002) 932-940, doi:10.1021/je010001m
  range: {T_min: 86 K, T_max: 600 K, p_max: 70 MPa}
  physical: {T_max: 650 K, p_max: 1000 MPa}
  parts:
    - model: power-series
      T_reducing: 369.85 K
      columns: [c, k]
      rows:
        - [-1.24778, 0]
        - [8.16371, 1]
        - [19.9374, 2]
    - model: density-series
      T_reducing: 369.82 K
      rho_reducing: 220.3 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -36.95, 48.2798]
        - [2, 148.658, -135.636]
        - [3, -119.986, 117.588]
        - [4, 41.2431, -43.6911]
        - [5, -4.86905, 6.16079]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    # The inverse of 1.39541049 per nm.
    qD: 0.716635 nm
    T_ref: 554.835 K
    pc: 4.2512 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 369.89 K
      columns: [sigma, n]
      rows:
        - [0.05334, 1.235]
        - [-0.01748, 4.404]

uncertainty:
  - method: region
    property: rho
    value: 0.03 %
    T_max: 350 K
    excluding: critical-region
    coverage: unstated
    figure: worst
    source: Lemmon et al. (2009), abstract; the upper end of its span
  - method: region
    property: w
    value: 0.03 %
    T_min: 260 K
    T_max: 420 K
    excluding: critical-region
    coverage: unstated
    source: Lemmon et al. (2009), abstract
  - method: region
    property: cp cv
    value: 0.5 %
    excluding: critical-region
    coverage: unstated
    source: Lemmon et al. (2009), abstract
  - method: region
    property: p
    value: 0.02 %
    T_min: 180 K
    coverage: unstated
    source: Lemmon et al. (2009), abstract

checks:
  - given: {T: 200 K, rho: 14 mol/dm3}
    expect: {p: 2.3795138 MPa, cv: 61.07842 J/(mol K), cp: 93.47536 J/(mol K), w: 1381.9552 m/s}
    source: Lemmon et al. (2009), Table 5, as the library pychemqt quotes it; rounded, since the last digits differ
  - given: {T: 199 K, p: 2.1 MPa}
    expect: {rho: 618.1748 kg/m3, h: 32.61552 kJ/kg, s: 0.2761484 kJ/(kg K), cp: 2.117573 kJ/(kg K), w: 1386.580 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 313 K, p: 0.68 MPa}
    expect: {rho: 12.80918 kg/m3, h: 639.4908 kJ/kg, s: 2.532235 kJ/(kg K), cp: 1.886831 kJ/(kg K), w: 236.7124 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 443 K, p: 8.5 MPa}
    expect: {rho: 172.8463 kg/m3, h: 775.8334 kJ/kg, s: 2.543034 kJ/(kg K), cp: 3.739045 kJ/(kg K), w: 232.3488 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 199 K, q: 0}
    expect: {p: 18.98600 kPa, rho: 616.4968 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 199 K, p: 2.1 MPa}
    expect: {viscosity: 297.046 uPa s, conductivity: 150.021 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 313 K, p: 0.68 MPa}
    expect: {viscosity: 8.59484 uPa s, conductivity: 20.3190 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 443 K, p: 8.5 MPa}
    expect: {viscosity: 20.4990 uPa s, conductivity: 54.1574 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 199 K, q: 0}
    expect: {surface_tension: 19.9707 mN/m}
    source: computed with CoolProp 8.1.0

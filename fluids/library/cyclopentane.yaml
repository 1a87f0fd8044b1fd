# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: cyclopentane
aliases: [CycloPentane, CYCLOPEN]
formula: C5H10
cas: 287-92-3
coolprop_name: Cyclopentane
inchikey: RGSFGYAAUTVSQA-UHFFFAOYSA-N
formulation: gedanitz-2015
default: true
source: H. Gedanitz, M. J. Dávila and E. W. Lemmon, J. Chem. Eng. Data 60 (2015) 1331-1337, doi:10.1021/je5010164
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C5H10/c1-2-4-5-3-1/h1-5H2
  smiles: C1CCCC1
  refprop_name: CYCLOPEN

molar_mass: 70.1329 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 511.72 K, rho: 3.92 mol/dm3}
range: {T_min: 179.7 K, T_max: 550 K, p_max: 250 MPa}

ideal:
  - type: lead
    a1: -0.3946233253
    a2: 2.4918910143
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.34, 230 K]
      - [13.4, 1180 K]
      - [17.4, 2200 K]
      - [6.65, 5200 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.0630928, 4, 1]
      - [1.50365, 1, 0.29]
      - [-2.37099, 1, 0.85]
      - [-0.484886, 2, 1.185]
      - [0.191843, 3, 0.45]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.835582, 1, 2.28, 2]
      - [-0.435929, 3, 1.8, 2]
      - [0.545607, 2, 1.5, 1]
      - [-0.209741, 2, 2.9, 2]
      - [-0.0387635, 7, 0.93, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.677674, 1, 1.05, 0.86, 0.63, 0.684, 1.22]
      - [-0.137043, 1, 4, 0.85, 2.8, 0.7, 0.32]
      - [-0.0852862, 3, 2.33, 0.86, 0.5, 0.77, 0.22]
      - [-0.128085, 3, 1.5, 1.53, 0.95, 0.625, 1.94]
      - [-0.00389381, 2, 1, 5.13, 0.23, 0.42, 1.21]

viscosity:
  unit: uPa s
  source: >-
    T. H. Chung, M. Ajlan, L. L. Lee and K. E. Starling, Ind. Eng. Chem. Res. 27 (1988) 671-679, doi:10.1021/ie00076a024
  parts:
    - model: chung
      Tc: 511.72 K
      rho_c: 3820 mol/m3
      acentric: 0.1521
      dipole: 0

conductivity:
  unit: mW/(m K)
  source: C. Vassiliou, M. Assael, M. Huber and R. Perkins, J. Phys. Chem. Ref. Data 44 (2015) 033102
  parts:
    - model: rational
      T_reducing: 511.72 K
      numerator:
        columns: [c, k]
        rows:
          - [-8.2523346, 0]
          - [76.33654, 1]
          - [-217.6154, 2]
          - [312.29877, 3]
      denominator:
        columns: [c, k]
        rows:
          - [1, 0]
          - [0.28341479, 1]
          - [2.7890541, 2]
          - [0.32645005, 3]
    - model: density-series
      T_reducing: 511.72 K
      rho_reducing: 274.921 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 92.0536, -43.5129]
        - [2, -172.699, 112.636]
        - [3, 126.557, -90.8663]
        - [4, -36.2296, 28.095]
        - [5, 3.88718, -2.80368]
  crossover:
    model: olchowy-sengers
    xi0: 0.216 nm
    Gamma: 0.058
    qD: 0.624 nm
    T_ref: 767.58 K
    pc: 4.58276119 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 511.72 K
      columns: [sigma, n]
      rows:
        - [0.07348, 1.388]

uncertainty:
  - method: region
    property: conductivity
    value: 4 %
    phase: liquid
    T_min: 218 K
    T_max: 240 K
    p_max: 250 MPa
    excluding: critical-region
    source: Vassiliou et al. (2015), abstract
  - method: region
    property: conductivity
    value: 5 %
    phase: vapor
    excluding: critical-region
    coverage: unstated
    figure: worst
    source: Vassiliou et al. (2015), abstract; typical, not a bound; the upper end of its span

checks:
  - given: {T: 313 K, p: 2.3 MPa}
    expect: {rho: 727.9443 kg/m3, h: -16.24147 kJ/kg, s: -0.06070760 kJ/(kg K), cp: 1.878664 kJ/(kg K), w: 1144.285 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 445 K, p: 0.85 MPa}
    expect: {rho: 18.15536 kg/m3, h: 571.9112 kJ/kg, s: 1.448165 kJ/(kg K), cp: 2.016334 kJ/(kg K), w: 213.2823 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 550 K, p: 9.2 MPa}
    expect: {rho: 388.6193 kg/m3, h: 596.2264 kJ/kg, s: 1.328480 kJ/(kg K), cp: 3.798061 kJ/(kg K), w: 233.7283 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 313 K, q: 0}
    expect: {p: 73.60042 kPa, rho: 725.5019 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 512 K, rho: 0}
    expect: {conductivity: 37.042 mW/(m K)}
    source: Vassiliou et al., J. Phys. Chem. Ref. Data 44 (2015) 033102
  - given: {T: 313 K, p: 2.3 MPa}
    expect: {viscosity: 276.921 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 445 K, p: 0.85 MPa}
    expect: {viscosity: 11.2899 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 550 K, p: 9.2 MPa}
    expect: {viscosity: 46.3868 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 313 K, q: 0}
    expect: {surface_tension: 19.7693 mN/m}
    source: computed with CoolProp 8.1.0

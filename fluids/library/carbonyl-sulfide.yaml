# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: carbonyl-sulfide
aliases: [COS, carbonyl sulphide]
formula: COS
cas: 463-58-1
coolprop_name: CarbonylSulfide
inchikey: JJWKPURADFRFRB-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/COS/c2-1-3
  smiles: C(=O)=S
  refprop_name: COS
  gwp20: 97
  gwp100: 27

molar_mass: 60.0751 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 378.77 K, rho: 7.41 mol/dm3}
range: {T_min: 134.3 K, T_max: 650 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: -3.6587449805
    a2: 3.7349245016
    a3: 2.5
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.1651, 768 K]
      - [0.93456, 1363 K]
      - [1.0623, 3175 K]
      - [0.34269, 12829 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.94374, 1, 0.25]
      - [-2.5348, 1, 1.125]
      - [0.59058, 1, 1.5]
      - [-0.021488, 2, 1.375]
      - [0.082083, 3, 0.25]
      - [0.00024689, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.21226, 2, 0.625, 1]
      - [-0.041251, 5, 1.75, 1]
      - [-0.22333, 1, 3.625, 2]
      - [-0.050828, 4, 3.625, 2]
      - [-0.028333, 3, 14.5, 3]
      - [0.016983, 4, 12, 3]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 134.3 K, T_max: 650 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.056771e-06, 0]
        - [2.629911e-08, 1]
        - [6.781253e-11, 2]
        - [-1.138189e-13, 3]
        - [5.870696e-17, 4]
    - model: entropy-viscosity
      xi: 0.9325
      columns: [n, k]
      rows:
        - [0.392983, 1.8]
        - [-0.167528, 2.4]
        - [0.037984, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 134.3 K, T_max: 650 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.001439718, 0]
        - [-1.355896e-06, 1]
        - [1.887821e-07, 2]
        - [-2.697845e-10, 3]
        - [1.362067e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [3.629822, 1]
        - [-5.329442, 1.5]
        - [4.534105, 2]
        - [-0.643282, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 6.3688 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 378.77 K
      columns: [sigma, n]
      rows:
        - [0.07246, 1.407]

checks:
  - given: {T: 232 K, p: 3.2 MPa}
    expect: {rho: 1159.917 kg/m3, h: 12.20657 kJ/kg, s: 0.04199154 kJ/(kg K), cp: 1.184864 kJ/(kg K), w: 1008.279 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 330 K, p: 1.3 MPa}
    expect: {rho: 32.17206 kg/m3, h: 367.1747 kJ/kg, s: 1.268170 kJ/(kg K), cp: 0.8430339 kJ/(kg K), w: 219.7062 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 454 K, p: 13 MPa}
    expect: {rho: 364.2895 kg/m3, h: 365.6220 kJ/kg, s: 1.037131 kJ/(kg K), cp: 1.840061 kJ/(kg K), w: 241.0673 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 232 K, q: 0}
    expect: {p: 151.0789 kPa, rho: 1154.770 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 232 K, q: 0}
    expect: {surface_tension: 19.0890 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R41
aliases: [CH3F, fluoromethane]
formula: CH3F
cas: 593-53-3
coolprop_name: R41
inchikey: NBVXSUQYWXRMNV-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
notes: The paper has two equations for R41, a and b; this is a.
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CH3F/c1-2/h1H3
  smiles: CF
  refprop_name: R41
  gwp20: 323
  gwp100: 92
  gwp500: 28

molar_mass: 34.03292 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 317.28 K, rho: 9.3 mol/dm3}
range: {T_min: 129.82 K, T_max: 425 K, p_max: 70 MPa}

ideal:
  - type: lead
    a1: -4.867644116
    a2: 4.2527951258
    a3: 3
  - type: power
    columns: [n, t]
    rows:
      - [-0.0268688568, -1]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [5.6936, 1841 K]
      - [2.9351, 4232 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [0.00152259725820867, 0]
      - [-0.00354958910457479, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.85316, 1, 0.25]
      - [-2.6366, 1, 1.25]
      - [0.69129, 1, 1.5]
      - [0.054681, 3, 0.25]
      - [0.00012796, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.37093, 1, 2.375, 1]
      - [0.3392, 2, 2, 1]
      - [-0.0017413, 5, 2.125, 1]
      - [-0.095417, 1, 3.5, 2]
      - [-0.078852, 1, 6.5, 2]
      - [-0.030729, 4, 4.75, 2]
      - [-0.011497, 2, 12.5, 3]

reference_fluid: propane:lemmon-2009
viscosity:
  unit: Pa s
  estimate: true
  # 52 % high in a dense vapour.
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 129.82 K, T_max: 425 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [7.190676e-07, 0]
        - [2.245698e-08, 1]
        - [8.742476e-11, 2]
        - [-2.039371e-13, 3]
        - [1.486202e-16, 4]
    - model: entropy-viscosity
      xi: 0.9871
      columns: [n, k]
      rows:
        - [0.392983, 1.8]
        - [-0.167528, 2.4]
        - [0.037984, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  # Poor: 24 % low at the paper's sample point.
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is propane's
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 129.82 K, T_max: 425 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.001553647, 0]
        - [8.527925e-05, 1]
        - [-2.766208e-07, 2]
        - [9.038667e-10, 3]
        - [-7.7433e-13, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 5.9061 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 317.28 K
      columns: [sigma, n]
      rows:
        - [0.05049, 1.242]

checks:
  - given: {T: 319 K, rho: 9 mol/dm3}
    expect: {p: 6130.986 kPa, cv: 53.388 J/(mol K), cp: 2724.221 J/(mol K), w: 194.624 m/s}
    source: Lemmon and Span (2006), Table 10, as the library pychemqt quotes it
  - given: {T: 205 K, p: 3 MPa}
    expect: {rho: 863.8369 kg/m3, h: 46.88634 kJ/kg, s: 0.3534301 kJ/(kg K), cp: 2.074900 kJ/(kg K), w: 1045.776 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 280 K, p: 1.2 MPa}
    expect: {rho: 20.23950 kg/m3, h: 576.5485 kJ/kg, s: 2.481136 kJ/(kg K), cp: 1.454104 kJ/(kg K), w: 273.2121 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 380 K, p: 12 MPa}
    expect: {rho: 234.4967 kg/m3, h: 548.1798 kJ/kg, s: 2.001209 kJ/(kg K), cp: 3.258825 kJ/(kg K), w: 284.3239 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 205 K, q: 0}
    expect: {p: 172.3573 kPa, rho: 859.4635 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 205 K, q: 0}
    expect: {surface_tension: 13.8960 mN/m}
    source: computed with CoolProp 8.1.0

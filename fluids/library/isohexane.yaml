# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: isohexane
aliases: [ihexane, 2-methylpentane]
formula: C6H14
cas: 107-83-5
coolprop_name: Isohexane
inchikey: AFABGHUZZDYHJO-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C6H14/c1-4-5-6(2)3/h6H,4-5H2,1-3H3
  smiles: CCCC(C)C
  refprop_name: IHEXANE

molar_mass: 86.17536 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 497.7 K, rho: 2.715 mol/dm3}
range: {T_min: 119.6 K, T_max: 550 K, p_max: 1000 MPa}

ideal:
  - type: lead
    a1: 6.9259123919
    a2: -0.3128629679
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [7.9127, 325 K]
      - [16.871, 1150 K]
      - [19.257, 2397 K]
      - [14.075, 5893 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.1027, 1, 0.25]
      - [-2.9699, 1, 1.125]
      - [1.0295, 1, 1.5]
      - [-0.21238, 2, 1.375]
      - [0.11897, 3, 0.25]
      - [0.00027738, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.40103, 2, 0.625, 1]
      - [-0.034238, 5, 1.75, 1]
      - [-0.43584, 1, 3.625, 2]
      - [-0.11693, 4, 3.625, 2]
      - [-0.019262, 3, 14.5, 3]
      - [0.0080783, 4, 12, 3]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit. Denser, the estimate runs away.
  physical: {T_min: 119.6 K, T_max: 1000 K, rho_max: 849.9 kg/m3, rho_max_hot: 1263 kg/m3}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [6.687101e-07, 0]
        - [1.508132e-08, 1]
        - [3.049451e-11, 2]
        - [-4.286629e-14, 3]
        - [1.828287e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.368669, 1.8]
        - [-0.158143, 2.4]
        - [0.034655, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 119.6 K, T_max: 1000 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.003202536, 0]
        - [-3.185402e-05, 1]
        - [2.818064e-07, 2]
        - [-2.065669e-10, 3]
        - [4.988978e-14, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [0.813682, 1.5]
        - [1.580508, 2]
        - [-0.152544, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 3.0427 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 497.7 K
      columns: [sigma, n]
      rows:
        - [0.05024, 1.194]

checks:
  - given: {T: 499 K, rho: 2 mol/dm3}
    expect: {p: 3058.92 kPa, cv: 233.627 J/(mol K), cp: 1129.82 J/(mol K), w: 90.210 m/s}
    source: Lemmon and Span (2006), Table 10, as the library pychemqt quotes it; rounded, since the last digits differ
  - given: {T: 271 K, p: 1.5 MPa}
    expect: {rho: 674.3767 kg/m3, h: -139.3922 kJ/kg, s: -0.4690262 kJ/(kg K), cp: 2.107443 kJ/(kg K), w: 1178.067 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 422 K, p: 0.44 MPa}
    expect: {rho: 11.95524 kg/m3, h: 494.7119 kJ/kg, s: 1.292256 kJ/(kg K), cp: 2.321416 kJ/(kg K), w: 187.8837 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 550 K, p: 6.1 MPa}
    expect: {rho: 278.6987 kg/m3, h: 670.1512 kJ/kg, s: 1.489171 kJ/(kg K), cp: 4.165221 kJ/(kg K), w: 167.4159 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 271 K, q: 0}
    expect: {p: 8.022645 kPa, rho: 672.9643 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 271 K, q: 0}
    expect: {surface_tension: 19.6462 mN/m}
    source: computed with CoolProp 8.1.0

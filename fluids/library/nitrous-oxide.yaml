# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: nitrous-oxide
aliases: [N2O, R744A]
formula: N2O
cas: 10024-97-2
coolprop_name: NitrousOxide
inchikey: GQPLMRYTRLFLPF-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/N2O/c1-2-3
  smiles: '[N-]=[N+]=O'
  refprop_name: N2O
  gwp20: 290
  gwp100: 320
  gwp500: 180

molar_mass: 44.0128 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 309.52 K, rho: 10.27 mol/dm3}
range: {T_min: 182.33 K, T_max: 525 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: -4.4262736272
    a2: 4.3120475243
    a3: 2.5
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.1769, 879 K]
      - [1.6145, 2372 K]
      - [0.48393, 5447 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.88045, 1, 0.25]
      - [-2.4235, 1, 1.25]
      - [0.38237, 1, 1.5]
      - [0.068917, 3, 0.25]
      - [0.00020367, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.13122, 1, 2.375, 1]
      - [0.46032, 2, 2, 1]
      - [-0.0036985, 5, 2.125, 1]
      - [-0.23263, 1, 3.5, 2]
      - [-0.00042859, 1, 6.5, 2]
      - [-0.04281, 4, 4.75, 2]
      - [-0.023038, 2, 12.5, 3]

reference_fluid: carbon-dioxide:span-wagner-1996
viscosity:
  unit: Pa s
  estimate: true
  # The published row turns negative in the liquid.
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451; the residual part is carbon-dioxide's
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 182.33 K, T_max: 525 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-8.42569e-08, 0]
        - [4.481856e-08, 1]
        - [4.959763e-11, 2]
        - [-1.367593e-13, 3]
        - [9.477411e-17, 4]
    - model: ecs-viscosity
      columns: [c, d]
      rows:
        - [1, 0]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 182.33 K, T_max: 525 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.001723866, 0]
        - [2.003244e-06, 1]
        - [2.509262e-07, 2]
        - [-3.12638e-10, 3]
        - [1.299067e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [2.513468, 1]
        - [-5.101075, 1.5]
        - [5.298646, 2]
        - [-1.002263, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 7.2448 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 309.52 K
      columns: [sigma, n]
      rows:
        - [0.07087, 1.204]

checks:
  - given: {T: 311 K, rho: 10 mol/dm3}
    expect: {p: 7474.778 kPa, cv: 50.336 J/(mol K), cp: 2997.404 J/(mol K), w: 185.945 m/s}
    source: Lemmon and Span (2006), Table 10, as the library pychemqt quotes it
  - given: {T: 233 K, p: 3.6 MPa}
    expect: {rho: 1082.904 kg/m3, h: 86.03096 kJ/kg, s: 0.3989302 kJ/(kg K), cp: 1.817187 kJ/(kg K), w: 846.6502 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 284 K, p: 2 MPa}
    expect: {rho: 43.34085 kg/m3, h: 433.1029 kJ/kg, s: 1.759270 kJ/(kg K), cp: 1.098345 kJ/(kg K), w: 240.1320 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 371 K, p: 14 MPa}
    expect: {rho: 335.5359 kg/m3, h: 418.0415 kJ/kg, s: 1.449909 kJ/(kg K), cp: 2.294235 kJ/(kg K), w: 263.1822 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 233 K, q: 0}
    expect: {p: 933.8046 kPa, rho: 1075.298 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 233 K, q: 0}
    expect: {surface_tension: 13.1746 mN/m}
    source: computed with CoolProp 8.1.0

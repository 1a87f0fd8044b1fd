# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: hydrogen-sulfide
aliases: [H2S, hydrogen sulphide]
formula: H2S
cas: 7783-06-4
coolprop_name: HydrogenSulfide
inchikey: RWSOTUBLDIXVET-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/H2S/h1H2
  smiles: S
  refprop_name: H2S

molar_mass: 34.08088 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 373.1 K, rho: 10.19 mol/dm3}
range: {T_min: 187.7 K, T_max: 760 K, p_max: 170 MPa}

ideal:
  - type: lead
    a1: -4.0740770957
    a2: 3.7632137341
    a3: 3
  - type: power
    columns: [n, t]
    rows:
      - [-0.00275335282267579, -1.5]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.1364, 1823 K]
      - [1.9721, 3965 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.87641, 1, 0.25]
      - [-2.0367, 1, 1.125]
      - [0.21634, 1, 1.5]
      - [-0.050199, 2, 1.375]
      - [0.066994, 3, 0.25]
      - [0.00019076, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.20227, 2, 0.625, 1]
      - [-0.0045348, 5, 1.75, 1]
      - [-0.2223, 1, 3.625, 2]
      - [-0.034714, 4, 3.625, 2]
      - [-0.014885, 3, 14.5, 3]
      - [0.0074154, 4, 12, 3]

viscosity:
  unit: uPa s
  source: >-
    S. E. Quiñones-Cisneros, K. A. G. Schmidt, B. R. Giri, P. Blais and R. A. Marriott, J. Chem. Eng. Data 57 (2012)
    3014-3018, doi:10.1021/je300601h
  parts:
    - model: rational
      T_reducing: 276 K
      numerator:
        columns: [c, k]
        rows:
          - [14.573307037581, 0.5]
      denominator:
        columns: [c, k]
        rows:
          - [0.53242, 0]
          - [0.93715, -1]
          - [-0.69339, -2]
          - [1.16432, -3]
          - [-0.84306, -4]
          - [0.20534, -5]
    - model: rainwater-friend
      epsilon: 355.8 K
      sigma: 0.3565 nm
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
    - model: friction-theory
      T_reducing: 373.1 K
      c1: 0
      c2: 0
      columns: [pressure, power, a0, a1, a2, t]
      rows:
        - [attractive, 1, 0.0689659, -0.0220494, -0.0426126, 1]
        - [residual-repulsive, 1, 0.153406, 0.00845198, -0.113967, 1]
        - [attractive, 2, 7.8238e-7, -6.4717e-7, 1.39066e-6, 1]
        - [repulsive, 2, -9.75792e-6, -3.19303e-6, 1.24263e-5, 1]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 187.7 K, T_max: 760 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.0003263586, 0]
        - [3.338742e-05, 1]
        - [5.136678e-08, 2]
        - [-3.041718e-11, 3]
        - [1.14141e-14, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [0.432501, 1]
        - [2.740587, 1.5]
        - [-1.819681, 2]
        - [0.938402, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 8.9989 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 373.1 K
      columns: [sigma, n]
      rows:
        - [0.078557, 1.2074]

checks:
  - given: {T: 375 K, rho: 10 mol/dm3}
    expect: {p: 9289.914 kPa, cv: 42.574 J/(mol K), cp: 2645.392 J/(mol K), w: 248.512 m/s}
    source: Lemmon and Span (2006), Table 10, as the library pychemqt quotes it
  - given: {T: 262 K, p: 4.5 MPa}
    expect: {rho: 862.6788 kg/m3, h: 100.8583 kJ/kg, s: 0.4057750 kJ/(kg K), cp: 2.029443 kJ/(kg K), w: 1068.924 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 336 K, p: 2.3 MPa}
    expect: {rho: 32.37840 kg/m3, h: 637.9882 kJ/kg, s: 2.198745 kJ/(kg K), cp: 1.295207 kJ/(kg K), w: 303.2845 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 447 K, p: 18 MPa}
    expect: {rho: 284.9085 kg/m3, h: 595.5893 kJ/kg, s: 1.734606 kJ/(kg K), cp: 2.921544 kJ/(kg K), w: 346.5048 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 262 K, q: 0}
    expect: {p: 733.4249 kPa, rho: 856.5510 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 262 K, p: 4.5 MPa}
    expect: {viscosity: 175.637 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 336 K, p: 2.3 MPa}
    expect: {viscosity: 13.3954 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 447 K, p: 18 MPa}
    expect: {viscosity: 29.9981 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 262 K, q: 0}
    expect: {surface_tension: 18.1953 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: neopentane
aliases: [neopentn, "2,2-dimethylpropane"]
formula: C5H12
cas: 463-82-1
coolprop_name: Neopentane
inchikey: CRSOQBOWXPBRES-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C5H12/c1-5(2,3)4/h1-4H3
  smiles: CC(C)(C)C
  refprop_name: NEOPENTN

molar_mass: 72.14878 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 433.74 K, rho: 3.27 mol/dm3}
range: {T_min: 256.6 K, T_max: 550 K, p_max: 200 MPa}

ideal:
  - type: lead
    a1: 0.8702452614
    a2: 1.6071746358
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [14.422, 710 K]
      - [12.868, 1725 K]
      - [17.247, 3280 K]
      - [12.663, 7787 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.1136, 1, 0.25]
      - [-3.1792, 1, 1.125]
      - [1.1411, 1, 1.5]
      - [-0.10467, 2, 1.375]
      - [0.11754, 3, 0.25]
      - [0.00034058, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.29553, 2, 0.625, 1]
      - [-0.074765, 5, 1.75, 1]
      - [-0.31474, 1, 3.625, 2]
      - [-0.099401, 4, 3.625, 2]
      - [-0.039569, 3, 14.5, 3]
      - [0.023177, 4, 12, 3]

reference_fluid: n-pentane:thol-2019
viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 256.6 K, T_max: 550 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-3.046709e-07, 0]
        - [2.352418e-08, 1]
        - [1.170511e-11, 2]
        - [-3.819993e-14, 3]
        - [2.494823e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.415494, 1.8]
        - [-0.153463, 2.4]
        - [0.030807, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is n-pentane's
  range: {p_max: 100 MPa}
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 256.6 K, T_max: 550 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-0.00116397, 0]
        - [-2.530937e-06, 1]
        - [2.602602e-07, 2]
        - [-2.452138e-10, 3]
        - [9.994349e-14, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 3.1963 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 433.74 K
      columns: [sigma, n]
      rows:
        - [0.04465, 1.21]

checks:
  - given: {T: 327 K, p: 1.6 MPa}
    expect: {rho: 553.7489 kg/m3, h: 105.0644 kJ/kg, s: 0.3363216 kJ/(kg K), cp: 2.478628 kJ/(kg K), w: 726.9068 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 398 K, p: 0.89 MPa}
    expect: {rho: 22.53978 kg/m3, h: 517.0385 kJ/kg, s: 1.480623 kJ/(kg K), cp: 2.302978 kJ/(kg K), w: 191.8028 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 520 K, p: 6.4 MPa}
    expect: {rho: 178.3424 kg/m3, h: 729.0248 kJ/kg, s: 1.780276 kJ/(kg K), cp: 3.534653 kJ/(kg K), w: 179.9218 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 327 K, q: 0}
    expect: {p: 393.8081 kPa, rho: 550.5928 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 327 K, q: 0}
    expect: {surface_tension: 8.18558 mN/m}
    source: computed with CoolProp 8.1.0

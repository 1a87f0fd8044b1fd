# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: 1-butene
aliases: [Butene, 1Butene]
formula: C4H8
cas: 106-98-9
coolprop_name: 1-Butene
inchikey: VXNZUUAINFGPBY-UHFFFAOYSA-N
formulation: lemmon-ihmels-2005
default: true
source: E. W. Lemmon and E. C. Ihmels, Fluid Phase Equilib. 228-229 (2005) 173-187, doi:10.1016/j.fluid.2004.09.004
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C4H8/c1-3-4-2/h3H,1,4H2,2H3
  smiles: CCC=C
  refprop_name: 1BUTENE

molar_mass: 56.10632 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 419.29 K, rho: 4.24 mol/dm3}
range: {T_min: 87.8 K, T_max: 525 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: -0.00101126
    a2: 2.3869174
    a3: 2.9197
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.9406, 274 K]
      - [6.5395, 951 K]
      - [14.535, 2127 K]
      - [5.8971, 5752 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.78084, 1, 0.12]
      - [-2.8258, 1, 1.3]
      - [0.99403, 1, 1.74]
      - [0.017951, 2, 2.1]
      - [0.088889, 3, 0.28]
      - [0.00024673, 7, 0.69]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.22846, 2, 0.75, 1]
      - [-0.074009, 5, 2, 1]
      - [-0.22913, 1, 4.4, 2]
      - [-0.062334, 4, 4.7, 2]
      - [-0.025385, 3, 15, 3]
      - [0.01104, 4, 14, 3]

reference_fluid: propane:lemmon-2009
viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 87.8 K, T_max: 525 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [6.394479e-07, 0]
        - [1.624396e-08, 1]
        - [4.574641e-11, 2]
        - [-8.144814e-14, 3]
        - [4.496279e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.430921, 1.8]
        - [-0.203191, 2.4]
        - [0.047206, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is propane's
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 87.8 K, T_max: 525 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [9.674438e-05, 0]
        - [2.182551e-05, 1]
        - [3.394034e-09, 2]
        - [4.112662e-10, 3]
        - [-3.170603e-13, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 4.0057 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 419.29 K
      columns: [sigma, n]
      rows:
        - [0.05644, 1.248]

checks:
  - given: {T: 350 K, rho: 0}
    expect: {cv: 88.208 J/(mol K), cp: 96.522 J/(mol K), w: 238.24 m/s}
    source: Lemmon and Ihmels (2005), Table 9, as the library pychemqt quotes it
  - given: {T: 350 K, rho: 0.3 mol/dm3}
    expect: {p: 0.75679 MPa}
    source: Lemmon and Ihmels (2005), Table 9, as the library pychemqt quotes it
  - given: {T: 220 K, p: 2 MPa}
    expect: {rho: 678.7796 kg/m3, h: -95.79446 kJ/kg, s: -0.4062248 kJ/(kg K), cp: 2.008359 kJ/(kg K), w: 1328.900 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 353 K, p: 0.6 MPa}
    expect: {rho: 12.73351 kg/m3, h: 515.7916 kJ/kg, s: 1.623580 kJ/(kg K), cp: 1.877684 kJ/(kg K), w: 219.2304 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 503 K, p: 8 MPa}
    expect: {rho: 180.2433 kg/m3, h: 707.0135 kJ/kg, s: 1.787859 kJ/(kg K), cp: 3.410446 kJ/(kg K), w: 211.9639 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 220 K, q: 0}
    expect: {p: 10.30886 kPa, rho: 677.1110 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 220 K, q: 0}
    expect: {surface_tension: 22.3073 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: cis-2-butene
aliases: [Cis-2-Butene, C2BUTENE]
formula: C4H8
cas: 590-18-1
coolprop_name: cis-2-Butene
inchikey: IAQRGUVFOMOMEM-ARJAWSKDSA-N
formulation: lemmon-ihmels-2005
default: true
source: E. W. Lemmon and E. C. Ihmels, Fluid Phase Equilib. 228-229 (2005) 173-187, doi:10.1016/j.fluid.2004.09.004
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C4H8/c1-3-4-2/h3-4H,1-2H3/b4-3-
  smiles: C/C=C\C
  refprop_name: C2BUTENE

molar_mass: 56.10632 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 435.75 K, rho: 4.244 mol/dm3}
range: {T_min: 134.3 K, T_max: 525 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: 0.2591542
    a2: 2.4189888
    a3: 2.9687
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [3.2375, 248 K]
      - [7.0437, 1183 K]
      - [11.414, 2092 K]
      - [7.3722, 4397 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.77827, 1, 0.12]
      - [-2.8064, 1, 1.3]
      - [1.003, 1, 1.74]
      - [0.013762, 2, 2.1]
      - [0.085514, 3, 0.28]
      - [0.00021268, 7, 0.69]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.22962, 2, 0.75, 1]
      - [-0.072442, 5, 2, 1]
      - [-0.23722, 1, 4.4, 2]
      - [-0.074071, 4, 4.7, 2]
      - [-0.026547, 3, 15, 3]
      - [0.012032, 4, 14, 3]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 134.3 K, T_max: 525 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [4.282663e-07, 0]
        - [1.738017e-08, 1]
        - [4.83009e-11, 2]
        - [-1.046389e-13, 3]
        - [6.818021e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.512632, 1.8]
        - [-0.272262, 2.4]
        - [0.067693, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 134.3 K, T_max: 525 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.001219088, 0]
        - [1.072954e-05, 1]
        - [5.070087e-08, 2]
        - [2.825037e-10, 3]
        - [-2.715026e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [0.888244, 1]
        - [3.084085, 1.5]
        - [-2.425022, 2]
        - [0.976326, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 4.236 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 435.75 K
      columns: [sigma, n]
      rows:
        - [0.05903, 1.246]

checks:
  - given: {T: 350 K, rho: 0}
    expect: {cv: 83.593 J/(mol K), cp: 91.907 J/(mol K), w: 238.80 m/s}
    source: Lemmon and Ihmels (2005), Table 9, as the library pychemqt quotes it
  - given: {T: 350 K, rho: 0.3 mol/dm3}
    expect: {p: 0.74661 MPa}
    source: Lemmon and Ihmels (2005), Table 9, as the library pychemqt quotes it
  - given: {T: 255 K, p: 2.1 MPa}
    expect: {rho: 666.2422 kg/m3, h: -44.64044 kJ/kg, s: -0.1794160 kJ/(kg K), cp: 2.081339 kJ/(kg K), w: 1231.191 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 375 K, p: 0.74 MPa}
    expect: {rho: 14.94978 kg/m3, h: 551.8246 kJ/kg, s: 1.645317 kJ/(kg K), cp: 1.899661 kJ/(kg K), w: 223.8703 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 522 K, p: 8.5 MPa}
    expect: {rho: 184.7320 kg/m3, h: 731.5813 kJ/kg, s: 1.782185 kJ/(kg K), cp: 3.414409 kJ/(kg K), w: 216.6430 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 255 K, q: 0}
    expect: {p: 40.43903 kPa, rho: 664.2079 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 255 K, q: 0}
    expect: {surface_tension: 19.7198 mN/m}
    source: computed with CoolProp 8.1.0

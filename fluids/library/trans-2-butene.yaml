# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: trans-2-butene
aliases: [Trans-2-Butene, T2BUTENE]
formula: C4H8
cas: 624-64-6
coolprop_name: trans-2-Butene
inchikey: IAQRGUVFOMOMEM-ONEGZZNKSA-N
formulation: lemmon-ihmels-2005
default: true
source: E. W. Lemmon and E. C. Ihmels, Fluid Phase Equilib. 228-229 (2005) 173-187, doi:10.1016/j.fluid.2004.09.004
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C4H8/c1-3-4-2/h3-4H,1-2H3/b4-3+
  smiles: C/C=C/C
  refprop_name: T2BUTENE

molar_mass: 56.10632 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 428.61 K, rho: 4.213 mol/dm3}
range: {T_min: 167.6 K, T_max: 525 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: 0.5917816
    a2: 2.1427758
    a3: 2.9988
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [5.3276, 362 K]
      - [13.29, 1603 K]
      - [9.6745, 3729 K]
      - [0.40087, 4527 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.81107, 1, 0.12]
      - [-2.8846, 1, 1.3]
      - [1.0265, 1, 1.74]
      - [0.016591, 2, 2.1]
      - [0.086511, 3, 0.28]
      - [0.00023256, 7, 0.69]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.22654, 2, 0.75, 1]
      - [-0.072182, 5, 2, 1]
      - [-0.24849, 1, 4.4, 2]
      - [-0.071374, 4, 4.7, 2]
      - [-0.024737, 3, 15, 3]
      - [0.011843, 4, 14, 3]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 167.6 K, T_max: 525 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [3.175326e-07, 0]
        - [1.876725e-08, 1]
        - [4.206974e-11, 2]
        - [-9.267914e-14, 3]
        - [5.986372e-17, 4]
    - model: entropy-viscosity
      xi: 1.0062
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
  physical: {T_min: 167.6 K, T_max: 525 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.001961285, 0]
        - [2.559678e-06, 1]
        - [1.139464e-07, 2]
        - [1.513589e-10, 3]
        - [-1.867496e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [3.629822, 1]
        - [-5.329442, 1.5]
        - [4.534105, 2]
        - [-0.643282, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 4.0191 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 428.61 K
      columns: [sigma, n]
      rows:
        - [0.0001859, 0.07485]
        - [0.05539, 1.224]

checks:
  - given: {T: 350 K, rho: 0}
    expect: {cv: 89.965 J/(mol K), cp: 98.279 J/(mol K), w: 238.03 m/s}
    source: Lemmon and Ihmels (2005), Table 9, as the library pychemqt quotes it
  - given: {T: 350 K, rho: 0.3 mol/dm3}
    expect: {p: 0.74692 MPa}
    source: Lemmon and Ihmels (2005), Table 9, as the library pychemqt quotes it
  - given: {T: 272 K, p: 2 MPa}
    expect: {rho: 631.1055 kg/m3, h: -2.929833 kJ/kg, s: -0.02179133 kJ/(kg K), cp: 2.205767 kJ/(kg K), w: 1079.599 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 376 K, p: 0.8 MPa}
    expect: {rho: 16.27331 kg/m3, h: 558.7420 kJ/kg, s: 1.669339 kJ/(kg K), cp: 2.027177 kJ/(kg K), w: 221.4464 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 514 K, p: 8 MPa}
    expect: {rho: 175.3801 kg/m3, h: 736.7971 kJ/kg, s: 1.821867 kJ/(kg K), cp: 3.446320 kJ/(kg K), w: 214.1164 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 272 K, q: 0}
    expect: {p: 93.70664 kPa, rho: 628.7173 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 272 K, q: 0}
    expect: {surface_tension: 16.3251 mN/m}
    source: computed with CoolProp 8.1.0

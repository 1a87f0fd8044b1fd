# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: isobutene
aliases: [Isobutene, IBUTENE, isobutylene]
formula: C4H8
cas: 115-11-7
coolprop_name: IsoButene
inchikey: VQTUBCCKSQIDNK-UHFFFAOYSA-N
formulation: lemmon-ihmels-2005
default: true
source: E. W. Lemmon and E. C. Ihmels, Fluid Phase Equilib. 228-229 (2005) 173-187, doi:10.1016/j.fluid.2004.09.004
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C4H8/c1-4(2)3/h1H2,2-3H3
  smiles: CC(=C)C
  refprop_name: IBUTENE

molar_mass: 56.10632 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 418.09 K, rho: 4.17 mol/dm3}
range: {T_min: 132.4 K, T_max: 550 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: -0.12737888
    a2: 2.3125128
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [4.8924, 399 K]
      - [7.832, 1270 K]
      - [7.2867, 2005 K]
      - [8.7293, 4017 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.77111, 1, 0.12]
      - [-2.7971, 1, 1.3]
      - [1.0118, 1, 1.74]
      - [0.02073, 2, 2.1]
      - [0.085086, 3, 0.28]
      - [0.00021968, 7, 0.69]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.20633, 2, 0.75, 1]
      - [-0.078843, 5, 2, 1]
      - [-0.23726, 1, 4.4, 2]
      - [-0.080211, 4, 4.7, 2]
      - [-0.027001, 3, 15, 3]
      - [0.013072, 4, 14, 3]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 132.4 K, T_max: 550 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [8.605774e-07, 0]
        - [1.696199e-08, 1]
        - [3.340335e-11, 2]
        - [-4.268136e-14, 3]
        - [1.593332e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.406355, 1.8]
        - [-0.188449, 2.4]
        - [0.045383, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 132.4 K, T_max: 550 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.001089518, 0]
        - [1.108642e-05, 1]
        - [7.369216e-08, 2]
        - [2.675137e-10, 3]
        - [-2.501422e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [4.864538, 1]
        - [-6.452786, 1.5]
        - [4.039782, 2]
        - [-0.328573, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 4.0157 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 418.09 K
      columns: [sigma, n]
      rows:
        - [0.0545, 1.23]

checks:
  - given: {T: 350 K, rho: 0}
    expect: {cv: 92.121 J/(mol K), cp: 100.44 J/(mol K), w: 237.80 m/s}
    source: Lemmon and Ihmels (2005), Table 9, as the library pychemqt quotes it
  - given: {T: 350 K, rho: 0.3 mol/dm3}
    expect: {p: 0.75754 MPa}
    source: Lemmon and Ihmels (2005), Table 9, as the library pychemqt quotes it
  - given: {T: 247 K, p: 2 MPa}
    expect: {rho: 649.8451 kg/m3, h: -40.11846 kJ/kg, s: -0.1679909 kJ/(kg K), cp: 2.142310 kJ/(kg K), w: 1174.581 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 361 K, p: 0.72 MPa}
    expect: {rho: 15.13551 kg/m3, h: 534.1845 kJ/kg, s: 1.657746 kJ/(kg K), cp: 1.999504 kJ/(kg K), w: 218.5204 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 501 K, p: 8 MPa}
    expect: {rho: 180.9636 kg/m3, h: 716.9473 kJ/kg, s: 1.821990 kJ/(kg K), cp: 3.452041 kJ/(kg K), w: 210.6941 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 247 K, q: 0}
    expect: {p: 44.77209 kPa, rho: 647.7804 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 247 K, q: 0}
    expect: {surface_tension: 18.1594 mN/m}
    source: computed with CoolProp 8.1.0

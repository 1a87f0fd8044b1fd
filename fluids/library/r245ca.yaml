# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R245ca
formula: C3H3F5
cas: 679-86-7
coolprop_name: R245ca
inchikey: AWTOFSDLNREIFS-UHFFFAOYSA-N
formulation: zhou-lemmon-2016
default: true
source: Y. Zhou and E. W. Lemmon, Int. J. Thermophys. 37 (2016) 1-11, doi:10.1007/s10765-016-2039-z
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H3F5/c4-1-3(7,8)2(5)6/h2H,1H2
  smiles: C(C(C(F)F)(F)F)F
  refprop_name: R245CA

molar_mass: 134.04794 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 447.57 K, rho: 3.92 mol/dm3}
range: {T_min: 196 K, T_max: 450 K, p_max: 10 MPa}

ideal:
  - type: lead
    a1: -18.09410031
    a2: 8.996084665
    a3: 7.888
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [0.8843, 865 K]
      - [14.46, 1122 K]
      - [5.331, 2830 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.04489247, 4, 1]
      - [1.526476, 1, 0.26]
      - [-2.40832, 1, 1]
      - [-0.5288088, 2, 1.2]
      - [0.18222346, 3, 0.67]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.063228, 1, 1.92, 2]
      - [-0.223149, 3, 2, 2]
      - [1.18738, 2, 1.5, 1]
      - [-0.9772383, 2, 1.93, 2]
      - [-0.02296938, 7, 1.06, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.364444, 1, 0.17, 1.16, 2.4, 0.55, 1.265]
      - [-0.5080666, 1, 3.9, 1.1, 1.5, 0.724, 0.42]
      - [-0.06649496, 3, 1, 1.64, 4.2, 0.524, 0.864]
      - [-1.128359, 3, 1, 13.8, 379, 0.857, 1.15]

reference_fluid: R134a:tillner-roth-baehr-1994
viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 196 K, T_max: 450 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.246662e-06, 0]
        - [2.21721e-08, 1]
        - [7.184163e-11, 2]
        - [-1.180563e-13, 3]
        - [6.231566e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.3904, 1.8]
        - [-0.168551, 2.4]
        - [0.037777, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  # The published row gives 1.5 times R134a's scaled liquid.
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is R134a's
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 196 K, T_max: 450 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.005799944, 0]
        - [-6.104317e-05, 1]
        - [3.638423e-07, 2]
        - [-2.918924e-10, 3]
        - [1.125505e-13, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 3.9407 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 447.57 K
      columns: [sigma, n]
      rows:
        - [0.069297, 1.2795]
        - [-0.022419, 3.1368]

uncertainty:
  - method: region
    property: rho
    value: 0.1 %
    phase: liquid
    T_min: 243 K
    T_max: 373 K
    p_max: 6.5 MPa
    coverage: unstated
    source: Zhou and Lemmon (2016), abstract
  - method: region
    property: w
    value: 0.1 %
    phase: vapor
    coverage: unstated
    source: Zhou and Lemmon (2016), abstract
  - method: region
    property: p
    value: 0.2 %
    T_min: 270 K
    T_max: 393 K
    coverage: unstated
    source: Zhou and Lemmon (2016), abstract

checks:
  - given: {T: 297 K, p: 2 MPa}
    expect: {rho: 1394.880 kg/m3, h: 233.1253 kJ/kg, s: 1.111400 kJ/(kg K), cp: 1.372992 kJ/(kg K), w: 753.0732 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 397 K, p: 0.78 MPa}
    expect: {rho: 35.84377 kg/m3, h: 528.5682 kJ/kg, s: 1.946656 kJ/(kg K), cp: 1.162013 kJ/(kg K), w: 144.9709 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 450 K, p: 7.9 MPa}
    expect: {rho: 928.8394 kg/m3, h: 466.7661 kJ/kg, s: 1.727669 kJ/(kg K), cp: 1.795603 kJ/(kg K), w: 247.0821 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 297 K, q: 0}
    expect: {p: 95.91748 kPa, rho: 1390.164 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 297 K, q: 0}
    expect: {surface_tension: 16.4577 mN/m}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R1233zd(E)
aliases: [R-1233zd(E), R1233zdE, "TRANS-1-CHLORO-3,3,3-TRIFLUOROPROPENE"]
formula: C3H2ClF3
cas: 102687-65-0
coolprop_name: R1233zd(E)
inchikey: LDTMPQQAWUMPKS-OWOJBTEDSA-N
formulation: akasaka-lemmon-2022
default: true
source: R. Akasaka and E. W. Lemmon, J. Phys. Chem. Ref. Data 51 (2022) 023101, doi:10.1063/5.0083026
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H2ClF3/c4-2-1-3(5,6)7/h1-2H/b2-1+
  smiles: C(=C/Cl)\C(F)(F)F
  refprop_name: R1233ZDE

molar_mass: 130.4962 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 438.86 K, rho: 3.704 mol/dm3}
range: {T_min: 165.75 K, T_max: 450 K, p_max: 100 MPa}

ideal:
  - type: lead
    a1: -17.291229931888
    a2: 10.404947446884
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [13.7, 761 K]
      - [7.0974, 2870 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.04394257, 4, 1]
      - [1.062919, 1, 0.182]
      - [-1.2879140374971, 1, 0.865]
      - [-0.8088618920845, 2, 1.0924]
      - [0.2372427, 3, 0.49]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.9403, 1, 1.958, 2]
      - [-2.831967, 3, 2.05, 2]
      - [0.373421, 2, 0.658, 1]
      - [-1.515798, 2, 2.051, 2]
      - [-0.02755627, 7, 0.862, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [4.24023, 1, 1.852, 1.532, 0.2912, 0.8834, 1.7171]
      - [-0.03152671, 2, 1.92, 0.635, 0.6245, 1.386, 0.63]
      - [-1.366494, 3, 1.936, 1.4056, 0.669, 0.5196, 0.7852]
      - [2.647143, 1, 1.515, 1.451, 0.5798, 1.133, 2.251]
      - [-2.325463, 1, 2.668, 1.395, 0.4643, 0.9788, 1.821]
      - [-0.2541521, 1, 1.755, 2.259, 2.449, 1.166, 2.074]
      - [0.1330834, 1, 0.526, 24.3, 1061.4, 0.9244, 1.0797]
      - [-0.1569217, 1, 2.98, 23.6, 917.8, 0.9372, 1.084]

# C and rho_s_critical are not the paper's: CoolProp fitted them anew for this equation of state.
viscosity:
  unit: uPa s
  source: >-
    I. H. Bell and A. Laesecke, Viscosity of refrigerants and other working fluids from residual entropy scaling, 16th
    Int. Refrigeration and Air Conditioning Conference, Purdue (2016)
  parts:
    - model: chapman-enskog
      C: 0.026692
      # Estimated from the reducing point, as is sigma, by the rule of Chung et al. (1988).
      epsilon: 348.495196 K
      sigma: 0.522867357 nm
    - model: bell-laesecke
      C: 0.8089
      rho_s_critical: -48503.787529996 J/(m3 K)
      columns: [i, liquid, vapor]
      rows:
        - [0, 0.6100913843, 0]
        - [1, 0.4508958312, 1.2]
        - [2, -0.017063, -0.308598]
        - [3, 0.000564, 0.035317]

conductivity:
  unit: mW/(m K)
  source: >-
    R. A. Perkins, M. L. Huber and M. J. Assael, J. Chem. Eng. Data 62 (2017) 2659-2665, doi:10.1021/acs.jced.7b00106
  # Colder, the vapour would conduct less than its molecules' translation alone allows.
  physical: {T_min: 185 K, T_min_liquid: 165.75 K}
  parts:
    - model: power-series
      T_reducing: 439.6 K
      columns: [c, k]
      rows:
        - [-14.0033, 0]
        - [37.816, 1]
        - [-2.45832, 2]
    - model: density-series
      T_reducing: 439.6 K
      rho_reducing: 480.219 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 8.62816, 0.914709]
        - [2, -20.8988, -4.07914]
        - [3, 51.1968, 8.45668]
        - [4, -34.9076, -10.8985]
        - [5, 9.75727, 5.38262]
        - [6, -0.926484, -0.806009]
  crossover:
    model: olchowy-sengers
    xi0: 0.213 nm
    Gamma: 0.059
    qD: 0.598 nm
    T_ref: 659.4 K
    pc: 3.5828 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

checks:
  - given: {T: 275 K, p: 1.8 MPa}
    expect: {rho: 1321.173 kg/m3, h: 202.8078 kJ/kg, s: 1.005408 kJ/(kg K), cp: 1.136055 kJ/(kg K), w: 792.6898 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 384 K, p: 0.66 MPa}
    expect: {rho: 30.41170 kg/m3, h: 486.3214 kJ/kg, s: 1.841691 kJ/(kg K), cp: 0.9730973 kJ/(kg K), w: 146.4136 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 450 K, p: 7.2 MPa}
    expect: {rho: 803.6151 kg/m3, h: 436.4471 kJ/kg, s: 1.640617 kJ/(kg K), cp: 1.663003 kJ/(kg K), w: 227.7687 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 275 K, q: 0}
    expect: {p: 52.57597 kPa, rho: 1317.117 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 275 K, p: 1.8 MPa}
    expect: {viscosity: 398.627 uPa s, conductivity: 90.6060 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 384 K, p: 0.66 MPa}
    expect: {viscosity: 14.5046 uPa s, conductivity: 17.7355 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 450 K, p: 7.2 MPa}
    expect: {viscosity: 69.5021 uPa s, conductivity: 50.9246 mW/(m K)}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R1132a
aliases: [VinylideneFluoride, R-1132a, HFO-1132a, "1,1-difluoroethene"]
formula: C2H2F2
cas: 75-38-7
coolprop_name: R1132a
inchikey: BQCIDUSAKPWEOX-UHFFFAOYSA-N
formulation: akasaka-2026
default: true
source: R. Akasaka, R. E. Low and E. W. Lemmon, Int. J. Thermophys. 47 (2026) 128, doi:10.1007/s10765-026-03794-8
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H2F2/c1-2(3)4/h1H2
  smiles: C=C(F)F
  safety_class: A2
  gwp100: 3

molar_mass: 64.0340864 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 302.62 K, rho: 6.51 mol/dm3}
range: {T_min: 111 K, T_max: 400 K, p_max: 30 MPa}

ideal:
  - type: lead
    a1: -7.14496793641022
    a2: 5.59424567950297
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.38, 650 K]
      - [9.45, 1600 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.0313181, 4, 1]
      - [0.7213967, 1, 0.143]
      - [0.1902012, 2, 0.336]
      - [0.0562612, 3, 0.13]
      - [-0.46220008385, 1, 1]
      - [-0.81782202222, 2, 1.06]
  - type: generalized-exponential
    columns: [n, d, t, g, l]
    rows:
      - [-0.7436092, 1, 1.29, 1.147, 1]
      - [-0.26903, 1, 0.95, 0.9776, 2]
      - [-0.0883704, 1, 5.738, 0.6937, 3]
      - [-0.0486345, 2, 3.74, 0.389, 3]
      - [-0.0173098, 3, 3.92, 0.373, 3]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.212, 1, 1.17, 0.53, 0, 0.99, 1]
      - [-0.01, 2, 1.2, 0.3, 0, 0.6, 1]
      - [-0.03, 1, 1.1, 0.552, 0, 0.2, 1]
      - [-0.3435674, 1, 1.45, 1.154, 2.27, -0.3, 1.35]

reference_fluid: R134a:tillner-roth-baehr-1994

# sigma is not the source's 0.4333 nm: it also holds the source's factor on the dilute gas, as in CoolProp.
viscosity:
  unit: uPa s
  source: >-
    M. L. Huber, Models for the Viscosity, Thermal Conductivity, and Surface Tension of Selected Pure Fluids as
    Implemented in REFPROP v10.0 (2018), doi:10.6028/NIST.IR.8209
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 240.31 K
      sigma: 0.448348015 nm
    - model: ecs-viscosity
      rho_reducing: 6510 mol/m3
      columns: [c, d]
      rows:
        - [0.9872, 0]
        - [-0.0265, 1]

conductivity:
  unit: mW/(m K)
  source: >-
    M. L. Huber, Models for the Viscosity, Thermal Conductivity, and Surface Tension of Selected Pure Fluids as
    Implemented in REFPROP v10.0 (2018), doi:10.6028/NIST.IR.8209
  parts:
    - model: modified-eucken
      epsilon: 240.31 K
      sigma: 0.448348015 nm
      columns: [f, k]
      rows:
        - [0.00132, 0]
    - model: ecs-conductivity
      rho_reducing: 6510 mol/m3
      columns: [c, d]
      rows:
        - [1.5452, 0]
        - [-0.3764, 1]
        - [0.0546, 2]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 453.93 K
    pc: 4.46049441 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: R. Akasaka, R. E. Low and E. W. Lemmon, Int. J. Thermophys. 47 (2026) 128, doi:10.1007/s10765-026-03794-8
  parts:
    - model: critical-powers
      Tc: 302.62 K
      columns: [sigma, n]
      rows:
        - [0.04812, 1.1537]

checks:
  - given: {T: 188 K, p: 2.2 MPa}
    expect: {rho: 1121.573 kg/m3, h: 75.18670 kJ/kg, s: 0.4587572 kJ/(kg K), cp: 1.263552 kJ/(kg K), w: 886.4902 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 264 K, p: 0.87 MPa}
    expect: {rho: 28.67406 kg/m3, h: 366.8542 kJ/kg, s: 1.709626 kJ/(kg K), cp: 0.9595625 kJ/(kg K), w: 186.0897 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 363 K, p: 8.9 MPa}
    expect: {rho: 316.8173 kg/m3, h: 390.2613 kJ/kg, s: 1.563567 kJ/(kg K), cp: 2.064997 kJ/(kg K), w: 191.4633 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 188 K, q: 0}
    expect: {p: 92.18307 kPa, rho: 1116.837 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 188 K, p: 2.2 MPa}
    expect: {viscosity: 212.040 uPa s, conductivity: 111.223 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 363 K, p: 8.9 MPa}
    expect: {viscosity: 24.6177 uPa s, conductivity: 40.9484 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 188 K, q: 0}
    expect: {surface_tension: 15.6994 mN/m}
    source: computed with CoolProp 8.1.0

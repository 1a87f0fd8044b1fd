# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R1130(E)
aliases: [R1130E, R-1130(E), "trans-1,2-dichloroethene", trans-12-dichloroethene]
formula: C2H2Cl2
cas: 156-60-5
coolprop_name: R1130(E)
inchikey: KFUSEUYYWQURPO-OWOJBTEDSA-N
formulation: huber-2025
default: true
source: M. L. Huber, A. F. Kazakov and E. W. Lemmon, Int. J. Thermophys. 46 (2025) 76, doi:10.1007/s10765-025-03535-3
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H2Cl2/c3-1-2-4/h1-2H/b2-1+
  smiles: Cl/C=C/Cl
  gwp100: 5
  odp: 0.00024

molar_mass: 96.94328 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 515.69 K, rho: 4.54 mol/dm3}
range: {T_min: 223.31 K, T_max: 525 K, p_max: 30 MPa}

ideal:
  - type: lead
    a1: -14.9118584547843
    a2: 8.64654665062084
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.697, 367 K]
      - [6.264, 1246 K]
      - [3.041, 4030 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.0256, 4, 1]
      - [0.9, 1, 0.188]
      - [0.054, 2, 0.2496]
      - [0.153, 3, 0.458]
      - [-0.49787364754, 1, 0.77]
      - [-0.99000024872, 2, 1.0385]
  - type: generalized-exponential
    columns: [n, d, t, g, l]
    rows:
      - [-0.318, 1, 0.9, 2.43, 1]
      - [-0.973, 1, 1.21, 1.236548, 2]
      - [-0.098, 1, 4.7, 0.722, 3]
      - [-0.034, 2, 6.61575, 1.483, 3]
      - [-0.0971, 3, 2.257, 0.2255, 3]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.26, 1, 3.2664, 5.10245, 0, -0.31662, 1]
      - [-0.135, 2, 3.59, 4.572, 0, 0.065, 1]
      - [-0.21, 1, 1.2, 4.63, 0, -0.28568, 1]
      - [-0.197, 1, 1.42, 1.785, 0, 0.99, 1]

checks:
  - given: {T: 340 K, p: 2.6 MPa}
    expect: {rho: 1174.510 kg/m3, h: 280.3918 kJ/kg, s: 1.256214 kJ/(kg K), cp: 1.213361 kJ/(kg K), w: 867.8725 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 457 K, p: 1.1 MPa}
    expect: {rho: 31.83132 kg/m3, h: 640.0761 kJ/kg, s: 2.145522 kJ/(kg K), cp: 0.9554688 kJ/(kg K), w: 188.5581 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 525 K, p: 11 MPa}
    expect: {rho: 766.8108 kg/m3, h: 533.2837 kJ/kg, s: 1.824821 kJ/(kg K), cp: 1.709230 kJ/(kg K), w: 320.6020 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 340 K, q: 0}
    expect: {p: 188.4181 kPa, rho: 1169.578 kg/m3}
    source: computed with CoolProp 8.1.0

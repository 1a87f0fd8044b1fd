# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R1243zf
aliases: [R-1243zf, "3,3,3-trifluoroprop-1-ene"]
formula: C3H3F3
cas: 677-21-4
coolprop_name: R1243zf
inchikey: FDMFUZHCIRHGRG-UHFFFAOYSA-N
formulation: akasaka-lemmon-2025
default: true
source: R. Akasaka and E. W. Lemmon, Int. J. Thermophys. 46 (2025), doi:10.1007/s10765-024-03481-6
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C3H3F3/c1-2-3(4,5)6/h2H,1H2
  smiles: C=CC(F)(F)F
  refprop_name: R1243ZF
  gwp100: 0.29
  odp: 0

molar_mass: 96.05113 g/mol
gas_constant: 8.314462618 J/(mol K)
reducing: {T: 376.93 K, rho: 4.3 mol/dm3}
range: {T_min: 122.35 K, T_max: 430 K, p_max: 35 MPa}

ideal:
  - type: lead
    a1: -12.2722866918
    a2: 8.2858157407
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [13.285, 877.6 K]
      - [7.67, 3562.5 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.02626021, 4, 1]
      - [0.701348, 1, 0.12425]
      - [-0.6180002748076, 1, 1.0096]
      - [0.1916400159007, 2, 0.271875]
      - [0.0762, 3, 0.405]
      - [-0.795, 2, 1.07288]
  - type: generalized-exponential
    columns: [n, d, t, g, l]
    rows:
      - [-0.8537, 1, 1.45525, 1, 1]
      - [-0.3531, 1, 2.105, 1, 2]
      - [-0.07971, 1, 6.07, 1, 3]
      - [-0.05411, 2, 5.794375, 0.66, 3]
      - [-0.0424, 3, 4.094, 0.33, 3]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.06774, 1, 1.029, 0.78, 0, 1.09375, 1]
      - [-0.01032, 2, 1.65, 2.796, 0, 1.0392, 1]
      - [-0.1184, 1, 1.62, 1.643, 1.86, -0.3076, 0.80625]
      - [-0.1135, 1, 1.653125, 3.03, 2.03, -0.426, 1.16]

reference_fluid: R134a:tillner-roth-baehr-1994
viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 200 K, T_max: 430 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [1.019534e-06, 0]
        - [2.226845e-08, 1]
        - [8.299135e-11, 2]
        - [-1.614206e-13, 3]
        - [1.004061e-16, 4]
    - model: entropy-viscosity
      xi: 1.0406
      columns: [n, k]
      rows:
        - [0.392983, 1.8]
        - [-0.167528, 2.4]
        - [0.037984, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946; the residual part is R134a's
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 200 K, T_max: 430 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.0006297902, 0]
        - [-2.026076e-05, 1]
        - [3.352146e-07, 2]
        - [-4.686866e-10, 3]
        - [2.651625e-13, 4]
    - model: ecs-conductivity
      columns: [c, d]
      rows:
        - [1, 0]
  crossover: {model: generalized-olchowy-sengers, pc: 3.5137 MPa}

checks:
  - given: {T: 224 K, p: 1.8 MPa}
    expect: {rho: 1170.642 kg/m3, h: 137.3431 kJ/kg, s: 0.7421201 kJ/(kg K), cp: 1.207814 kJ/(kg K), w: 828.7441 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 326 K, p: 0.61 MPa}
    expect: {rho: 24.32206 kg/m3, h: 445.9622 kJ/kg, s: 1.821986 kJ/(kg K), cp: 1.094383 kJ/(kg K), w: 159.5895 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 430 K, p: 7 MPa}
    expect: {rho: 390.3365 kg/m3, h: 480.1444 kJ/kg, s: 1.768930 kJ/(kg K), cp: 2.462989 kJ/(kg K), w: 140.9066 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 224 K, q: 0}
    expect: {p: 32.35488 kPa, rho: 1166.802 kg/m3}
    source: computed with CoolProp 8.1.0

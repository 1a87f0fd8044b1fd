# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R115
formula: C2ClF5
cas: 76-15-3
coolprop_name: R115
inchikey: RFCAUADVODFSLZ-UHFFFAOYSA-N
formulation: lemmon-span-2015
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 60 (2015) 3745-3758, doi:10.1021/acs.jced.5b00684
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2ClF5/c3-1(4,5)2(6,7)8
  smiles: C(C(F)(F)Cl)(F)(F)F
  refprop_name: R115
  gwp100: 7370
  odp: 0.44

molar_mass: 154.466416 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 353.1 K, rho: 3.98 mol/dm3}
range: {T_min: 173.57 K, T_max: 550 K, p_max: 60 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [7.142, 289 K]
      - [10.61, 1301 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-13.4050022768498, 0]
      - [10.0015537737839, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.20873, 1, 0.25]
      - [-3.5446, 1, 1.25]
      - [0.745302, 1, 1.5]
      - [0.114128, 3, 0.25]
      - [0.000436572, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.988385, 1, 2.375, 1]
      - [1.13878, 2, 2, 1]
      - [-0.0215633, 5, 2.125, 1]
      - [-0.63023, 1, 3.5, 2]
      - [0.0167901, 1, 6.5, 2]
      - [-0.149412, 4, 4.75, 2]
      - [-0.0271153, 2, 12.5, 3]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 173.75 K, T_max: 550 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-7.348013e-07, 0]
        - [4.750863e-08, 1]
        - [2.334252e-12, 2]
        - [-5.492277e-14, 3]
        - [4.539165e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.416234, 1.8]
        - [-0.185289, 2.4]
        - [0.044498, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 173.75 K, T_max: 550 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.002976812, 0]
        - [-2.65439e-05, 1]
        - [2.973809e-07, 2]
        - [-4.093053e-10, 3]
        - [2.02824e-13, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [0.832945, 1]
        - [-0.549647, 1.5]
        - [1.989828, 2]
        - [-0.178955, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 3.1292 MPa}

checks:
  - given: {T: 245 K, p: 1.6 MPa}
    expect: {rho: 1513.752 kg/m3, h: 172.5690 kJ/kg, s: 0.8910201 kJ/(kg K), cp: 0.9502293 kJ/(kg K), w: 577.2862 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 317 K, p: 0.72 MPa}
    expect: {rho: 47.94383 kg/m3, h: 338.7282 kJ/kg, s: 1.476515 kJ/(kg K), cp: 0.7998943 kJ/(kg K), w: 121.4564 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 423 K, p: 6.3 MPa}
    expect: {rho: 453.0085 kg/m3, h: 390.7161 kJ/kg, s: 1.532335 kJ/(kg K), cp: 1.262232 kJ/(kg K), w: 120.5330 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 245 K, q: 0}
    expect: {p: 161.9838 kPa, rho: 1507.232 kg/m3}
    source: computed with CoolProp 8.1.0

# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: diethyl-ether
aliases: [DEE]
formula: C4H10O
cas: 60-29-7
coolprop_name: DiethylEther
inchikey: RTZKZFJDLAIYFH-UHFFFAOYSA-N
formulation: thol-2014
default: true
source: M. Thol, L. Piazza and R. Span, Int. J. Thermophys. 35 (2014) 783-811, doi:10.1007/s10765-014-1633-1
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C4H10O/c1-3-5-4-2/h3-4H2,1-2H3
  smiles: CCOCC
  refprop_name: DEE

molar_mass: 74.1216 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 466.7 K, rho: 3.5617148 mol/dm3}
range: {T_min: 270 K, T_max: 548 K, p_max: 100 MPa}

ideal:
  - type: lead
    a1: 17.099494
    a2: -6.160844
    a3: 3.36281
  - type: power
    columns: [n, t]
    rows:
      - [-8.943822, -1]
      - [0.54621, -2]
      - [-0.016604, -3]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-10.0690691731436, 0]
      - [6.67035895220712, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.376700499, 1, -0.75]
      - [-0.116630334, 1, -0.25]
      - [-0.73801498, 1, 1.25]
      - [-0.2725701, 2, 0.75]
      - [-0.04979231, 3, -1]
      - [0.172267029, 3, -0.375]
      - [0.0044161891, 5, 1.25]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.53951612, 1, 2.375, 1]
      - [1.15606052, 1, 3, 1]
      - [-0.0184504019, 2, 2.625, 1]
      - [-0.101800599, 5, 1.875, 1]
      - [-0.403598704, 1, 4.5, 2]
      - [0.00213055571, 3, 5.75, 2]
      - [-0.154741976, 4, 5.375, 2]
      - [0.0120950552, 5, 2.75, 2]
      - [-0.0143106371, 2, 14.5, 3]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 270 K, T_max: 500 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [7.972655e-07, 0]
        - [1.362342e-08, 1]
        - [4.233877e-11, 2]
        - [-6.678342e-14, 3]
        - [3.385435e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.319833, 1.8]
        - [-0.124679, 2.4]
        - [0.025516, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 270 K, T_max: 500 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.002015129, 0]
        - [-6.365181e-06, 1]
        - [2.191932e-07, 2]
        - [-1.614424e-10, 3]
        - [4.149997e-14, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [5.071657, 1]
        - [-14.357684, 1.5]
        - [11.583587, 2]
        - [-2.101609, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 3.7173 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 466.7 K
      columns: [sigma, n]
      rows:
        - [1.2348, 1.4846]
        - [-1.1808, 1.5021]

checks:
  - given: {T: 349 K, p: 1.9 MPa}
    expect: {rho: 647.9035 kg/m3, h: 102.1523 kJ/kg, s: 0.3032226 kJ/(kg K), cp: 2.523085 kJ/(kg K), w: 753.4706 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 428 K, p: 0.97 MPa}
    expect: {rho: 23.43777 kg/m3, h: 563.9448 kJ/kg, s: 1.494523 kJ/(kg K), cp: 2.230155 kJ/(kg K), w: 197.2545 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 548 K, p: 7.4 MPa}
    expect: {rho: 215.5093 kg/m3, h: 728.0259 kJ/kg, s: 1.672441 kJ/(kg K), cp: 3.463674 kJ/(kg K), w: 180.1972 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 349 K, q: 0}
    expect: {p: 361.0033 kPa, rho: 644.1561 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 349 K, q: 0}
    expect: {surface_tension: 10.6242 mN/m}
    source: computed with CoolProp 8.1.0

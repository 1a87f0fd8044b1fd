# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R40
aliases: [MethylChloride, CH3Cl, chloromethane]
formula: CH3Cl
cas: 74-87-3
coolprop_name: R40
inchikey: NEHMKBQYUWJMIP-UHFFFAOYSA-N
formulation: thol-2014
default: true
source: M. Thol, L. Piazza and R. Span, Int. J. Thermophys. 35 (2014) 783-811, doi:10.1007/s10765-014-1633-1
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CH3Cl/c1-2/h1H3
  smiles: CCl
  refprop_name: R40

molar_mass: 50.48752 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 416.3 K, rho: 7.194233 mol/dm3}
range: {T_min: 230 K, T_max: 730 K, p_max: 100 MPa}

ideal:
  - type: lead
    a1: 7.499423
    a2: -2.997533
    a3: 2.92518
  - type: power
    columns: [n, t]
    rows:
      - [-0.060842, -1]
      - [-0.11525, -2]
      - [0.010843, -3]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [3.764997, 3.7101]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-11.3814928739644, 0]
      - [6.88151681898783, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.274572058, 1, -0.75]
      - [0.0104235924, 1, -0.25]
      - [-1.2572771, 1, 1.25]
      - [0.00225609199, 2, 0.75]
      - [-0.0331830421, 3, -1]
      - [0.0918440878, 3, -0.375]
      - [0.00261059608, 5, 1.25]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.0948880966, 1, 2.375, 1]
      - [-0.0843634836, 1, 3, 1]
      - [0.22626366, 2, 2.625, 1]
      - [-0.047076594, 5, 1.875, 1]
      - [-0.196610405, 1, 4.5, 2]
      - [-0.0204318929, 3, 5.75, 2]
      - [-0.0692145009, 4, 5.375, 2]
      - [0.0148974844, 5, 2.75, 2]
      - [-0.00642544485, 2, 14.5, 3]

viscosity:
  unit: Pa s
  estimate: true
  source: Martinek et al. (2025), doi:10.1021/acs.jced.4c00451
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 230 K, T_max: 630 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [6.200866e-07, 0]
        - [2.575502e-08, 1]
        - [4.935691e-11, 2]
        - [-8.559392e-14, 3]
        - [4.415735e-17, 4]
    - model: entropy-viscosity
      columns: [n, k]
      rows:
        - [0.142319, 1.8]
        - [0.110023, 2.4]
        - [-0.057116, 2.8]

conductivity:
  unit: W/(m K)
  estimate: true
  source: Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946
  # The temperatures are those of the dilute gas's fit.
  physical: {T_min: 230 K, T_max: 630 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [0.003617173, 0]
        - [-1.10476e-05, 1]
        - [1.061092e-07, 2]
        - [3.721611e-11, 3]
        - [-3.201843e-14, 4]
    - model: entropy-conductivity
      columns: [n, k]
      rows:
        - [3.629822, 1]
        - [-5.329442, 1.5]
        - [4.534105, 2]
        - [-0.643282, 2.5]
  crossover: {model: generalized-olchowy-sengers, pc: 6.929 MPa}

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 416.3 K
      columns: [sigma, n]
      rows:
        - [0.071315, 1.2177]

unusual:
  critical-point: The equation's own critical temperature lies 0.56 % above the reducing one, in CoolProp too.

checks:
  - given: {T: 305 K, p: 3.5 MPa}
    expect: {rho: 904.5792 kg/m3, h: 90.39000 kJ/kg, s: 0.3143554 kJ/(kg K), cp: 1.623029 kJ/(kg K), w: 843.1160 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 381 K, p: 1.9 MPa}
    expect: {rho: 35.79403 kg/m3, h: 510.5064 kJ/kg, s: 1.540617 kJ/(kg K), cp: 1.201764 kJ/(kg K), w: 248.0913 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 502 K, p: 14 MPa}
    expect: {rho: 293.9518 kg/m3, h: 514.9935 kJ/kg, s: 1.321866 kJ/(kg K), cp: 2.323762 kJ/(kg K), w: 266.8008 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 305 K, q: 0}
    expect: {p: 701.1679 kPa, rho: 897.6932 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 305 K, q: 0}
    expect: {surface_tension: 14.3069 mN/m}
    source: computed with CoolProp 8.1.0

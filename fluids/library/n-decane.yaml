# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: n-decane
aliases: [Decane, n-C10H22, NC10H22]
formula: C10H22
cas: 124-18-5
coolprop_name: n-Decane
inchikey: DIOQZVSQGTUSAI-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C10H22/c1-3-5-7-9-10-8-6-4-2/h3-10H2,1-2H3
  smiles: CCCCCCCCCC
  refprop_name: DECANE

molar_mass: 142.28168 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 617.7 K, rho: 1.64 mol/dm3}
range: {T_min: 243.5 K, T_max: 675 K, p_max: 800 MPa}

ideal:
  - type: lead
    a1: 13.9361966549
    a2: -10.5265128286
    a3: 18.109
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [25.685, 1193 K]
      - [28.233, 2140 K]
      - [12.417, 4763 K]
      - [10.035, 10862 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.0461, 1, 0.25]
      - [-2.4807, 1, 1.125]
      - [0.74372, 1, 1.5]
      - [-0.52579, 2, 1.375]
      - [0.15315, 3, 0.25]
      - [0.00032865, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.84178, 2, 0.625, 1]
      - [0.055424, 5, 1.75, 1]
      - [-0.73555, 1, 3.625, 2]
      - [-0.18507, 4, 3.625, 2]
      - [-0.020775, 3, 14.5, 3]
      - [0.012335, 4, 12, 3]

viscosity:
  unit: uPa s
  source: >-
    M. L. Huber, A. Laesecke and H. W. Xiang, Fluid Phase Equilib. 224 (2004) 263-270, doi:10.1016/j.fluid.2004.07.012
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 837 kg/m3, rho_max_hot: 1035 kg/m3}
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 490.51 K
      sigma: 0.686 nm
      molar_mass: 142.28168 g/mol
      columns: [a, i]
      rows:
        - [0.343267, 0]
        - [-0.460514, 1]
    - model: rainwater-friend
      epsilon: 490.51 K
      sigma: 0.686 nm
      avogadro: 6.02214129e23
      columns: [k, b]
      rows:
        - [0, -19.572881]
        - [-0.25, 219.73999]
        - [-0.5, -1015.3226]
        - [-0.75, 2471.01251]
        - [-1, -3375.1717]
        - [-1.25, 2491.6597]
        - [-1.5, -787.26086]
        - [-2.5, 14.085455]
        - [-5.5, -0.34664158]
    - model: power-series
      T_reducing: 617.7 K
      rho_reducing: 1640 mol/m3
      columns: [c, d, t]
      rows:
        - [-40.2094, 2, 1]
        - [40.4435, 2, 2]
        - [-14.2063, 3, 2]
    - model: batschinski-hildebrand
      T_reducing: 617.7 K
      rho_reducing: 1640 mol/m3
      f: 453.387
      columns: [g, k]
      rows:
        - [2.55105, 0]
        - [1.71465, 0.5]
        - [0, 1]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber and R. A. Perkins, Fluid Phase Equilib. 227 (2005) 47-55, doi:10.1016/j.fluid.2004.10.031
  parts:
    - model: power-series
      T_reducing: 617.7 K
      columns: [c, k]
      rows:
        - [10.554268, 0]
        - [-51.453009, 1]
        - [118.978971, 2]
        - [-37.2442104, 3]
    - model: density-series
      T_reducing: 617.7 K
      rho_reducing: 233.34 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -29.4394112, 15.0509474]
        - [2, 49.9245356, 0]
        - [3, -14.2700394, -13.8857133]
        - [4, 1.50827597, 4.33326339]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    # The inverse of 1.41115586 per nm.
    qD: 0.708638945 nm
    T_ref: 926.55 K
    pc: 2.103 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 617.7 K
      columns: [sigma, n]
      rows:
        - [0.05473, 1.29]

checks:
  - given: {T: 393 K, p: 1.1 MPa}
    expect: {rho: 652.7188 kg/m3, h: -145.4057 kJ/kg, s: -0.3500209 kJ/(kg K), cp: 2.573685 kJ/(kg K), w: 896.9073 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 543 K, p: 0.35 MPa}
    expect: {rho: 12.35574 kg/m3, h: 507.4770 kJ/kg, s: 1.018715 kJ/(kg K), cp: 2.745814 kJ/(kg K), w: 161.2459 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 675 K, p: 4.2 MPa}
    expect: {rho: 277.1275 kg/m3, h: 761.4183 kJ/kg, s: 1.344495 kJ/(kg K), cp: 4.255867 kJ/(kg K), w: 125.6251 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 393 K, q: 0}
    expect: {p: 20.07836 kPa, rho: 651.0966 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 393 K, p: 1.1 MPa}
    expect: {viscosity: 310.528 uPa s, conductivity: 106.987 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 543 K, p: 0.35 MPa}
    expect: {viscosity: 9.38612 uPa s, conductivity: 31.3403 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 675 K, p: 4.2 MPa}
    expect: {viscosity: 35.4436 uPa s, conductivity: 72.1720 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 393 K, q: 0}
    expect: {surface_tension: 14.8488 mN/m}
    source: computed with CoolProp 8.1.0

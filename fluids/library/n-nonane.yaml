# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: n-nonane
aliases: [Nonane, n-C9H20, NC9H20]
formula: C9H20
cas: 111-84-2
coolprop_name: n-Nonane
inchikey: BKIMMITUMNQMOS-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C9H20/c1-3-5-7-9-8-6-4-2/h3-9H2,1-2H3
  smiles: CCCCCCCCC
  refprop_name: NONANE

molar_mass: 128.2551 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 594.55 K, rho: 1.81 mol/dm3}
range: {T_min: 219.7 K, T_max: 600 K, p_max: 800 MPa}

ideal:
  - type: lead
    a1: 10.7927224829
    a2: -8.2418318753
    a3: 16.349
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [24.926, 1221 K]
      - [24.842, 2244 K]
      - [11.188, 5008 K]
      - [17.483, 11724 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.1151, 1, 0.25]
      - [-2.702, 1, 1.125]
      - [0.83416, 1, 1.5]
      - [-0.38828, 2, 1.375]
      - [0.1376, 3, 0.25]
      - [0.00028185, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.62037, 2, 0.625, 1]
      - [0.015847, 5, 1.75, 1]
      - [-0.61726, 1, 3.625, 2]
      - [-0.15043, 4, 3.625, 2]
      - [-0.012982, 3, 14.5, 3]
      - [0.0044325, 4, 12, 3]

viscosity:
  unit: uPa s
  source: >-
    M. L. Huber, A. Laesecke and H. W. Xiang, Fluid Phase Equilib. 224 (2004) 263-270, doi:10.1016/j.fluid.2004.07.012
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 798 kg/m3, rho_max_hot: 930 kg/m3}
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 472.127 K
      sigma: 0.66383 nm
      molar_mass: 128.2551 g/mol
      columns: [a, i]
      rows:
        - [0.340344, 0]
        - [-0.466455, 1]
    - model: rainwater-friend
      epsilon: 472.127 K
      sigma: 0.66383 nm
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
      T_reducing: 594.55 K
      rho_reducing: 1810 mol/m3
      columns: [c, d, t]
      rows:
        - [-31.4367, 2, 1]
        - [32.6258, 2, 2]
        - [6.39384, 3, 1]
        - [-10.8922, 3, 2]
    - model: batschinski-hildebrand
      T_reducing: 594.55 K
      rho_reducing: 1810 mol/m3
      f: 192.935
      columns: [g, k]
      rows:
        - [2.66987, 0]
        - [1.32137, 0.5]
        - [0, 1]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber and R. A. Perkins, Fluid Phase Equilib. 227 (2005) 47-55, doi:10.1016/j.fluid.2004.10.031
  parts:
    - model: power-series
      T_reducing: 594.55 K
      columns: [c, k]
      rows:
        - [8.7877, 0]
        - [-41.351, 1]
        - [104.79, 2]
        - [-32.003, 3]
    - model: density-series
      T_reducing: 594.55 K
      rho_reducing: 232.14 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 4.90087596, 9.9648628]
        - [2, -8.07305471, 0]
        - [3, 5.57430614, 0]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    # The inverse of 0.958722814 per nm.
    qD: 1.04305435 nm
    T_ref: 891.825 K
    pc: 2.281 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 594.55 K
      columns: [sigma, n]
      rows:
        - [0.05388, 1.262]

checks:
  - given: {T: 596 K, rho: 1 mol/dm3}
    expect: {p: 2200.687 kPa, cv: 379.897 J/(mol K), cp: 715.553 J/(mol K), w: 85.318 m/s}
    source: Lemmon and Span (2006), Table 10, as the library pychemqt quotes it
  - given: {T: 370 K, p: 1.1 MPa}
    expect: {rho: 657.5213 kg/m3, h: -140.0553 kJ/kg, s: -0.3569644 kJ/(kg K), cp: 2.492598 kJ/(kg K), w: 948.7903 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 520 K, p: 0.38 MPa}
    expect: {rho: 12.60414 kg/m3, h: 511.4255 kJ/kg, s: 1.074524 kJ/(kg K), cp: 2.665245 kJ/(kg K), w: 166.8691 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 600 K, p: 4.6 MPa}
    expect: {rho: 410.3219 kg/m3, h: 551.4962 kJ/kg, s: 1.063157 kJ/(kg K), cp: 3.621905 kJ/(kg K), w: 254.4996 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 370 K, q: 0}
    expect: {p: 18.76649 kPa, rho: 656.0513 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 370 K, p: 1.1 MPa}
    expect: {viscosity: 320.875 uPa s, conductivity: 109.302 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 520 K, p: 0.38 MPa}
    expect: {viscosity: 9.28399 uPa s, conductivity: 32.1171 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 600 K, p: 4.6 MPa}
    expect: {viscosity: 57.4353 uPa s, conductivity: 74.1424 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 370 K, q: 0}
    expect: {surface_tension: 15.7674 mN/m}
    source: computed with CoolProp 8.1.0

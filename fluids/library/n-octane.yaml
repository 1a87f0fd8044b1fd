# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: n-octane
aliases: [nOctane, Octane, n-C8H18, NC8H18]
formula: C8H18
cas: 111-65-9
coolprop_name: n-Octane
inchikey: TVMXDCGIABBOFY-UHFFFAOYSA-N
formulation: beckmueller-2022
default: true
source: >-
  R. Beckmüller, R. Span, E. W. Lemmon and M. Thol, J. Phys. Chem. Ref. Data 51 (2022) 043103, doi:10.1063/5.0104661
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C8H18/c1-3-5-7-8-6-4-2/h3-8H2,1-2H3
  smiles: CCCCCCCC
  refprop_name: OCTANE

molar_mass: 114.229 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 568.74 K, rho: 2.031 mol/dm3}
range: {T_min: 216.37 K, T_max: 730 K, p_max: 1000 MPa}

ideal:
  - type: lead
    a1: 16.9328255800239
    a2: -4.06060393716559
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [17.47, 380 K]
      - [33.25, 1724 K]
      - [15.63, 3881 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.042240369, 4, 1]
      - [1.4800888, 1, 0.243]
      - [-2.0975357, 1, 0.856]
      - [-0.72303256, 2, 1.07]
      - [0.26084383, 3, 0.52]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.6713762, 1, 2.3, 2]
      - [-1.3023632, 3, 2.55, 2]
      - [0.67710461, 2, 1.075, 1]
      - [-1.1644509, 2, 2.24, 2]
      - [-0.030939987, 7, 0.951, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [3.1437871, 1, 0.59, 0.985, 1.52, 0.989, 1.448]
      - [-0.011637891, 1, 0.917, 13.6, 998, 0.986, 1.08]
      - [-0.95649696, 3, 1.05, 1.03, 1.57, 0.532, 1.185]
      - [-0.36897912, 2, 1.634, 1.084, 1.44, 1.16, 1.3]

viscosity:
  unit: uPa s
  source: >-
    M. L. Huber, A. Laesecke and H. W. Xiang, Fluid Phase Equilib. 224 (2004) 263-270, doi:10.1016/j.fluid.2004.07.012
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 843 kg/m3, rho_max_hot: 1120 kg/m3}
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 452.09 K
      sigma: 0.63617 nm
      molar_mass: 114.2285 g/mol
      columns: [a, i]
      rows:
        - [0.335103, 0]
        - [-0.467898, 1]
    - model: rainwater-friend
      epsilon: 452.09 K
      sigma: 0.63617 nm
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
      T_reducing: 569.32 K
      rho_reducing: 2056.4 mol/m3
      columns: [c, d, t]
      rows:
        - [-103.924, 2, 1]
        - [99.2302, 2, 2]
        - [11.3327, 3, 1]
        - [-32.2455, 3, 2]
    - model: batschinski-hildebrand
      T_reducing: 569.32 K
      rho_reducing: 2056.4 mol/m3
      f: 606.122
      columns: [g, k]
      rows:
        - [2.0651, 0]
        - [3.07843, 0.5]
        - [-0.879088, 1]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber and R. A. Perkins, Fluid Phase Equilib. 227 (2005) 47-55, doi:10.1016/j.fluid.2004.10.031
  parts:
    - model: power-series
      T_reducing: 569.32 K
      columns: [c, k]
      rows:
        - [7.7293, 0]
        - [-37.114, 1]
        - [97.758, 2]
        - [-28.871, 3]
    - model: density-series
      T_reducing: 569.32 K
      rho_reducing: 234.9 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 28.5553, -9.26155]
        - [2, -17.1398, 0]
        - [3, 6.59971, 1.53496]
        - [4, 0, 0]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    # The inverse of 1.45713 per nm.
    qD: 0.686280565 nm
    T_ref: 853.11 K
    pc: 2.4835912 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 569.32 K
      columns: [sigma, n]
      rows:
        - [0.34338, 1.6607]
        - [-0.50634, 1.9632]
        - [0.2238, 2.3547]

checks:
  - given: {T: 357 K, p: 1.2 MPa}
    expect: {rho: 650.8544 kg/m3, h: -105.8022 kJ/kg, s: -0.2846708 kJ/(kg K), cp: 2.457153 kJ/(kg K), w: 946.1737 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 498 K, p: 0.43 MPa}
    expect: {rho: 13.32602 kg/m3, h: 521.5302 kJ/kg, s: 1.150491 kJ/(kg K), cp: 2.596256 kJ/(kg K), w: 172.8590 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 682 K, p: 5 MPa}
    expect: {rho: 158.7348 kg/m3, h: 967.2844 kJ/kg, s: 1.774355 kJ/(kg K), cp: 3.695959 kJ/(kg K), w: 160.7707 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 357 K, q: 0}
    expect: {p: 26.89838 kPa, rho: 649.2247 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 357 K, p: 1.2 MPa}
    expect: {viscosity: 285.396 uPa s, conductivity: 108.159 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 498 K, p: 0.43 MPa}
    expect: {viscosity: 9.46921 uPa s, conductivity: 31.9484 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 682 K, p: 5 MPa}
    expect: {viscosity: 19.0796 uPa s, conductivity: 64.3801 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 357 K, q: 0}
    expect: {surface_tension: 15.6523 mN/m}
    source: computed with CoolProp 8.1.0

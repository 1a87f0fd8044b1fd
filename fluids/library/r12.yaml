# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R12
formula: CCl2F2
cas: 75-71-8
coolprop_name: R12
inchikey: PXBRQCKWGAHEHS-UHFFFAOYSA-N
formulation: marx-1992
default: true
source: V. Marx, A. Pruß and W. Wagner, Neue Zustandsgleichungen für R 12, R 22, R 11 und R 113, VDI Verlag (1992)
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CCl2F2/c2-1(3,4)5
  smiles: C(F)(F)(Cl)Cl
  refprop_name: R12
  safety_class: A1
  gwp20: 11000
  gwp100: 10900
  gwp500: 5200
  odp: 1

molar_mass: 120.913 g/mol
gas_constant: 8.314471 J/(mol K)
reducing: {T: 385.12 K, rho: 565 kg/m3}
range: {T_min: 116.099 K, T_max: 525 K, p_max: 200 MPa}

ideal:
  - type: lead
    a1: 10.0100905
    a2: -4.66434985
    a3: 3.00361975
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [3.16062357, 3.72204562]
      - [0.371258136, 6.30985083]
      - [3.56226039, 1.78037889]
      - [2.12152336, 1.07087607]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-24.7279903483588, 0]
      - [14.0673715241366, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [2.075343402, 1, 0.5]
      - [-2.962525996, 1, 1]
      - [0.01001589616, 1, 2]
      - [0.01781347612, 2, 2.5]
      - [0.02556929157, 4, -0.5]
      - [0.002352142637, 6, 0]
      - [-8.495553314e-5, 8, 0]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.01535945599, 1, -0.5, 1]
      - [-0.2108816776, 1, 1.5, 1]
      - [-0.01654228806, 5, 2.5, 1]
      - [-0.0118131613, 7, -0.5, 1]
      - [-4.16029583e-5, 12, 0, 1]
      - [2.784861664e-5, 12, 0.5, 1]
      - [1.618686433e-6, 14, -0.5, 1]
      - [-0.1064614686, 1, 4, 2]
      - [0.0009369665207, 9, 4, 2]
      - [0.02590095447, 1, 2, 3]
      - [-0.04347025025, 1, 4, 3]
      - [0.1012308449, 3, 12, 3]
      - [-0.1100003438, 3, 14, 3]
      - [-0.003361012009, 5, 0, 3]
      - [0.0003789190008, 9, 14, 4]

reference_fluid: R134a:tillner-roth-baehr-1994

viscosity:
  unit: uPa s
  source: >-
    S. A. Klein, M. O. McLinden and A. Laesecke, Int. J. Refrig. 20 (1997) 208-217, doi:10.1016/S0140-7007(96)00073-4
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 1806 kg/m3}
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 297.24 K
      sigma: 0.5186 nm
    - model: ecs-viscosity
      rho_reducing: 4672.7812559444 mol/m3
      columns: [c, d]
      rows:
        - [1.087, 0]
        - [-0.0379, 1]

conductivity:
  unit: mW/(m K)
  source: >-
    M. O. McLinden, S. A. Klein and R. A. Perkins, Int. J. Refrig. 23 (2000) 43-63, doi:10.1016/S0140-7007(99)00024-9
  parts:
    - model: modified-eucken
      epsilon: 297.24 K
      sigma: 0.5186 nm
      columns: [f, k]
      rows:
        - [0.001344, 0]
    - model: ecs-conductivity
      rho_reducing: 4672.7812559444 mol/m3
      columns: [c, d]
      rows:
        - [0.991, 0]
        - [0.0029509, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 577.68 K
    pc: 4.1361 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 385.12 K
      columns: [sigma, n]
      rows:
        - [-0.000124, 0.4318]
        - [0.05662, 1.263]

checks:
  - given: {T: 224 K, p: 2.1 MPa}
    expect: {rho: 1547.154 kg/m3, h: 156.7084 kJ/kg, s: 0.8206256 kJ/(kg K), cp: 0.8589225 kJ/(kg K), w: 822.4993 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 331 K, p: 0.73 MPa}
    expect: {rho: 35.89848 kg/m3, h: 385.0545 kJ/kg, s: 1.612643 kJ/(kg K), cp: 0.6942214 kJ/(kg K), w: 146.2322 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 462 K, p: 8.3 MPa}
    expect: {rho: 439.5669 kg/m3, h: 426.2853 kJ/kg, s: 1.594984 kJ/(kg K), cp: 1.233085 kJ/(kg K), w: 148.6817 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 224 K, q: 0}
    expect: {p: 40.86746 kPa, rho: 1542.347 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 224 K, p: 2.1 MPa}
    expect: {viscosity: 445.099 uPa s, conductivity: 95.1945 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 462 K, p: 8.3 MPa}
    expect: {viscosity: 32.0742 uPa s, conductivity: 27.7373 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 224 K, q: 0}
    expect: {surface_tension: 18.7510 mN/m}
    source: computed with CoolProp 8.1.0

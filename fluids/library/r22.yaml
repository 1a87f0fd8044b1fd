# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R22
aliases: [chlorodifluoromethane]
formula: CHClF2
cas: 75-45-6
coolprop_name: R22
inchikey: VOPWNXZWBYDODV-UHFFFAOYSA-N
formulation: kamei-1995
default: true
source: A. Kamei, S. W. Beyerlein and R. T. Jacobsen, Int. J. Thermophys. 16 (1995) 1155-1164, doi:10.1007/BF02081283
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CHClF2/c2-1(3)4/h1H
  smiles: C(F)(F)Cl
  refprop_name: R22
  safety_class: A1
  gwp20: 5160
  gwp100: 1810
  gwp500: 549
  odp: 0.05

molar_mass: 86.468 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 369.295 K, rho: 6.05822 mol/dm3}
range: {T_min: 115.73 K, T_max: 550 K, p_max: 60 MPa}

ideal:
  - type: lead
    a1: -15.86079407387
    a2: 11.6836731996548
    a3: -1
  - type: cp-powers
    T0: 273.15 K
    columns: [c, k]
    rows:
      - [4.00526140446, 0]
      - [0.000120662553, 1]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1, 4352.3095 K]
      - [1, 1935.1591 K]
      - [1, 1887.67936 K]
      - [1, 1694.88284 K]
      - [1, 1605.67848 K]
      - [1, 1162.53424 K]
      - [1, 857.51288 K]
      - [1, 605.72638 K]
      - [1, 530.90982 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [1.17703822802506, 0]
      - [-0.622087185111783, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.0695645445236, 1, -1]
      - [25.2275419999, 1, 1.75]
      - [-202.351148311, 1, 2.25]
      - [350.063090302, 1, 2.5]
      - [-223.134648863, 1, 2.75]
      - [48.8345904592, 1, 3]
      - [0.0108874958556, 1, 5.5]
      - [0.590315073614, 2, 1.5]
      - [-0.689043767432, 2, 1.75]
      - [0.284224445844, 2, 3.5]
      - [0.125436457897, 3, 1]
      - [-0.0113338666416, 3, 4.5]
      - [-0.063138895917, 4, 1.5]
      - [0.00974021015232, 5, 0.5]
      - [-0.000408406844722, 6, 4.5]
      - [0.00074194877357, 7, 1]
      - [0.000315912525922, 7, 4]
      - [8.76009723338e-6, 7, 5]
      - [-0.000110343340301, 8, -0.5]
      - [-7.05323356879e-5, 8, 3.5]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.23585073151, 2, 5, 2]
      - [-0.192640494729, 2, 7, 2]
      - [0.00375218008557, 2, 12, 2]
      - [-4.48926036678e-5, 2, 15, 2]
      - [0.0198120520635, 3, 3.5, 3]
      - [-0.0356958425255, 4, 3.5, 2]
      - [0.0319594161562, 4, 8, 2]
      - [2.60284291078e-6, 4, 15, 2]
      - [-0.00897629021967, 4, 25, 4]
      - [0.0345482791645, 6, 3, 2]
      - [-0.00411831711251, 6, 9, 2]
      - [0.00567428536529, 6, 19, 4]
      - [-0.00563368989908, 8, 2, 2]
      - [0.00191384919423, 8, 7, 2]
      - [-0.00178930036389, 8, 13, 4]

reference_fluid: R134a:tillner-roth-baehr-1994

viscosity:
  unit: uPa s
  source: >-
    I. H. Bell and A. Laesecke, Viscosity of refrigerants and other working fluids from residual entropy scaling, 16th
    Int. Refrigeration and Air Conditioning Conference, Purdue (2016)
  parts:
    - model: chapman-enskog
      C: 0.026692
      # Estimated from the reducing point, as is sigma, by the rule of Chung et al. (1988).
      epsilon: 293.254189 K
      sigma: 0.443779096 nm
    - model: bell-laesecke
      C: 0.6682
      rho_s_critical: -72911.401296075 J/(m3 K)
      columns: [i, liquid, vapor]
      rows:
        - [0, 0.6100913843, 0]
        - [1, 0.4508958312, 1.2]
        - [2, -0.017063, -0.308598]
        - [3, 0.000564, 0.035317]

conductivity:
  unit: mW/(m K)
  source: >-
    M. O. McLinden, S. A. Klein and R. A. Perkins, Int. J. Refrig. 23 (2000) 43-63, doi:10.1016/S0140-7007(99)00024-9
  parts:
    - model: modified-eucken
      # Estimated from the reducing point, as is sigma, by the rule of Chung et al. (1988).
      epsilon: 293.254189 K
      sigma: 0.443779096 nm
      columns: [f, k]
      rows:
        - [0.00077817, 0]
        - [1.2536e-6, 1]
    - model: ecs-conductivity
      rho_reducing: 6058.22 mol/m3
      columns: [c, d]
      rows:
        - [1.075, 0]
        - [-0.038574, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 553.9425 K
    pc: 4.99 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 369.295 K
      columns: [sigma, n]
      rows:
        - [3.0587, 1.41809]
        - [-2.99856, 1.42291]

checks:
  - given: {T: 217 K, p: 2.5 MPa}
    expect: {rho: 1457.604 kg/m3, h: 138.3851 kJ/kg, s: 0.7419684 kJ/(kg K), cp: 1.069605 kJ/(kg K), w: 933.0107 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 319 K, p: 0.88 MPa}
    expect: {rho: 32.22205 kg/m3, h: 432.9758 kJ/kg, s: 1.796278 kJ/(kg K), cp: 0.7822027 kJ/(kg K), w: 174.4223 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 443 K, p: 10 MPa}
    expect: {rho: 391.4850 kg/m3, h: 461.2101 kJ/kg, s: 1.699086 kJ/(kg K), cp: 1.536395 kJ/(kg K), w: 181.6990 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 217 K, q: 0}
    expect: {p: 46.53934 kPa, rho: 1452.940 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 217 K, p: 2.5 MPa}
    expect: {viscosity: 367.838 uPa s, conductivity: 122.149 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 443 K, p: 10 MPa}
    expect: {viscosity: 28.4746 uPa s, conductivity: 35.5402 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 217 K, q: 0}
    expect: {surface_tension: 20.7632 mN/m}
    source: computed with CoolProp 8.1.0

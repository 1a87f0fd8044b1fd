# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R152a
aliases: ["1,1-difluoroethane"]
formula: C2H4F2
cas: 75-37-6
coolprop_name: R152A
inchikey: NPNPZTNLOVBDOC-UHFFFAOYSA-N
formulation: outcalt-mclinden-1996
default: true
source: S. L. Outcalt and M. O. McLinden, J. Phys. Chem. Ref. Data 25 (1996) 605-636, doi:10.1063/1.555979
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2H4F2/c1-2(3)4/h2H,1H3
  smiles: CC(F)F
  refprop_name: R152A
  safety_class: A2
  gwp20: 437
  gwp100: 124
  gwp500: 38

molar_mass: 66.051 g/mol
gas_constant: 8.314471 J/(mol K)
reducing: {T: 386.411 K, rho: 5.57145 mol/dm3}
range: {T_min: 154.56 K, T_max: 500 K, p_max: 58 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: -1
  - type: cp-powers
    T0: 298.15 K
    columns: [c, k]
    rows:
      - [3.354951, 0]
      - [0.0109864910678, 1]
      - [2.50161504325e-5, 2]
      - [-2.78744429549e-8, 3]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-14.5767531651083, 0]
      - [11.1518708142201, 1]

# The paper prints an MBWR equation for the pressure; these terms are its integral.
residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [-3.54657950018517, 0, 3]
      - [-0.364631279956363, 0, 4]
      - [0.0333233330611281, 0, 5]
      - [-0.680968433830186, 1, 0]
      - [7.35212648102803, 1, 0.5]
      - [-11.2473063780571, 1, 1]
      - [5.49916714297658, 1, 2]
      - [-2.40186327021366, 1, 3]
      - [-0.0709036446439474, 2, 0]
      - [-0.21320088682137, 2, 1]
      - [0.197839736732846, 2, 2]
      - [1.82494769826598, 2, 3]
      - [-0.086054647670446, 3, 0]
      - [0.8881373668542, 3, 1]
      - [-0.966127347140777, 3, 2]
      - [-0.0985223478529555, 4, 1]
      - [0.0183419368634183, 5, 2]
      - [-0.0338550204068823, 5, 3]
      - [0.0124921100857805, 6, 2]
      - [-0.00221056707103771, 7, 2]
      - [0.00216879133277942, 7, 3]
      - [-0.000233597690470269, 8, 3]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [3.54657950018517, 0, 3, 2]
      - [0.364631279956363, 0, 4, 2]
      - [-0.0333233330611281, 0, 5, 2]
      - [2.76133830401687, 2, 3, 2]
      - [-0.0691185710236728, 2, 4, 2]
      - [-0.0333233330611281, 2, 5, 2]
      - [0.782761326856154, 4, 3, 2]
      - [-0.0345592855118364, 4, 4, 2]
      - [0.137813532066887, 4, 5, 2]
      - [0.186173125815216, 6, 3, 2]
      - [-0.0341119392899272, 6, 4, 2]
      - [0.0459378440222956, 6, 5, 2]
      - [0.0216470012706059, 8, 3, 2]
      - [-0.0085279848224818, 8, 4, 2]
      - [0.00620394039717185, 8, 5, 2]
      - [0.00185210291148746, 10, 3, 2]
      - [0.00101674662708817, 10, 4, 2]
      - [0.00124078807943437, 10, 5, 2]

viscosity:
  unit: uPa s
  source: >-
    I. H. Bell and A. Laesecke, Viscosity of refrigerants and other working fluids from residual entropy scaling, 16th
    Int. Refrigeration and Air Conditioning Conference, Purdue (2016)
  parts:
    - model: chapman-enskog
      C: 0.026692
      # Estimated from the reducing point, as is sigma, by the rule of Chung et al. (1988).
      epsilon: 306.845867 K
      sigma: 0.456344103 nm
    - model: bell-laesecke
      C: 0.86166
      rho_s_critical: -71960.493670774 J/(m3 K)
      columns: [i, liquid, vapor]
      rows:
        - [0, 0.6100913843, 0]
        - [1, 0.4508958312, 1.2]
        - [2, -0.017063, -0.308598]
        - [3, 0.000564, 0.035317]

conductivity:
  unit: mW/(m K)
  source: >-
    R. Krauss, I. V. C. Weiss, T. A. Edison, J. V. Sengers and K. Stephan, Int. J. Thermophys 17 (1996) 731-757,
    doi:10.1007/BF01439187
  # Colder, the vapour would conduct less than its molecules' translation alone allows.
  physical: {T_min: 183 K, T_min_liquid: 154.56 K}
  parts:
    - model: power-series
      T_reducing: 1 K
      columns: [c, k]
      rows:
        - [-14.942, 0]
        - [0.0973283, 1]
    - model: power-series
      rho_reducing: 368 kg/m3
      columns: [c, d]
      rows:
        - [10.6039395, 1]
        - [13.6956435, 2]
        - [-6.2916315, 3]
        - [1.97942745, 4]
  crossover:
    model: olchowy-sengers
    xi0: 0.1894 nm
    Gamma: 0.0487
    qD: 0.437 nm
    T_ref: 579.6165 K
    pc: 4.52 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 386.411 K
      columns: [sigma, n]
      rows:
        - [0.05808, 1.2115]

checks:
  - given: {T: 247 K, p: 2.3 MPa}
    expect: {rho: 1019.659 kg/m3, h: 157.7015 kJ/kg, s: 0.8293910 kJ/(kg K), cp: 1.611888 kJ/(kg K), w: 913.7681 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 340 K, p: 0.88 MPa}
    expect: {rho: 23.49770 kg/m3, h: 567.8978 kJ/kg, s: 2.186859 kJ/(kg K), cp: 1.301580 kJ/(kg K), w: 198.9132 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 463 K, p: 9 MPa}
    expect: {rho: 260.3583 kg/m3, h: 635.0237 kJ/kg, s: 2.142208 kJ/(kg K), cp: 2.400602 kJ/(kg K), w: 195.2889 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 247 K, q: 0}
    expect: {p: 92.12976 kPa, rho: 1015.591 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 247 K, p: 2.3 MPa}
    expect: {viscosity: 309.758 uPa s, conductivity: 126.459 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 340 K, p: 0.88 MPa}
    expect: {viscosity: 12.8130 uPa s, conductivity: 19.0682 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 463 K, p: 9 MPa}
    expect: {viscosity: 25.3576 uPa s, conductivity: 47.8878 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 247 K, q: 0}
    expect: {surface_tension: 16.8901 mN/m}
    source: computed with CoolProp 8.1.0

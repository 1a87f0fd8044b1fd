# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: helium
aliases: [He, R704, helium-4]
formula: He
cas: 7440-59-7
coolprop_name: Helium
inchikey: SWQJXJOGLNCZEY-UHFFFAOYSA-N
formulation: ortiz-vega-2023
default: true
source: >-
  D. O. Ortiz-Vega, K. R. Hall, J. C. Holste, A. H. Harvey and E. W. Lemmon, An Equation of State for the Thermodynamic
  Properties of Helium (2023), doi:10.6028/NIST.IR.8474
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/He
  smiles: '[He]'
  refprop_name: HELIUM
  safety_class: A1

molar_mass: 4.002602 g/mol
gas_constant: 8.3144598 J/(mol K)
reducing: {T: 5.1953 K, rho: 17.3837 mol/dm3}
range: {T_min: 2.1768 K, T_max: 2000 K, p_max: 1000 MPa}

ideal:
  - type: lead
    a1: 0.187130448969797
    a2: 0.484890398469655
    a3: 1.5
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-0.0138816556862182, 0]
      - [-0.0174381783145519, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.015559018, 4, 1]
      - [3.0638932, 1, 0.425]
      - [-4.2420844, 1, 0.63]
      - [0.054418088, 2, 0.69]
      - [-0.18971904, 2, 1.83]
      - [0.087856262, 3, 0.575]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [2.2833566, 1, 0.925, 1]
      - [-0.53331595, 1, 1.585, 2]
      - [-0.53296502, 3, 1.69, 2]
      - [0.99444915, 2, 1.51, 1]
      - [-0.30078896, 2, 2.9, 2]
      - [-1.6432563, 1, 0.8, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.8029102, 2, 1.26, 1.5497, 0.2471, 0.596, 3.15]
      - [0.026838669, 1, 3.51, 9.245, 0.0983, 0.3423, 2.54505]
      - [0.04687678, 2, 2.785, 4.76323, 0.1556, 0.761, 1.2513]
      - [-0.14832766, 1, 1, 6.3826, 2.6782, 0.9747, 1.9416]
      - [0.03016211, 1, 4.22, 8.7023, 2.7077, 0.5868, 0.5984]
      - [-0.019986041, 3, 0.83, 0.255, 0.6621, 0.5627, 2.2282]
      - [0.14283514, 2, 1.575, 0.3523, 0.1775, 2.5346, 1.606]
      - [0.007418269, 2, 3.447, 0.1492, 0.4821, 3.6763, 3.815]
      - [-0.22989793, 3, 0.73, 0.05, 0.3069, 4.5245, 1.61958]
      - [0.79224829, 2, 1.634, 0.1668, 0.1758, 5.039, 0.6407]
      - [-0.049386338, 2, 6.13, 42.2358, 1357.6577, 0.959, 1.076]

melting:
  # CoolProp's line is another one, lowered by 3.2 MPa.
  - model: simon
    source: R. D. McCarty and V. D. Arp, Adv. Cryog. Eng. 35 (1990) 1465, as the libraries Altaxo and pychemqt give it
    T_max: 100 K
    T0: 1 K
    p0: -0.0476044 MPa
    a: 1.6979793 MPa
    c: 1.555414

viscosity:
  unit: 0.1 uPa s
  source: >-
    V. D. Arp, R. D. McCarty and D. G. Friend, Thermophysical Properties of Helium-4 from 0.8 to 1500 K with Pressures
    to 2000 MPa - NIST Technical Note 1334 (revised) (1998)
  range: {T_max: 1500 K, p_max: 2000 MPa}
  physical: {T_max: 2000 K, p_max: 1000 MPa}
  parts:
    - model: arp-mccarty-friend
      # The two branches do not meet: the viscosity drops by 1 to 2 % here.
      T_switch: 100 K
      T_frozen: 300 K
      hot:
        columns: [c, k, a0, a1, a2]
        rows:
          - [196, 0.71938, -4.1249, 12.451, -295.67]
      columns: [i, A, B, C, D]
      rows:
        - [-1, -0.135311743, -47.5295259, 547.309267, -1684.39324]
        - [0, 1.00347841, 87.6799309, -904.870586, 3331.0863]
        - [1, 1.20654649, -42.0741589, 431.404928, -1632.19172]
        - [2, -0.149564551, 8.33128289, -81.4504854, 308.804413]
        - [3, 0.012520841, -0.589252385, 5.37008433, -20.2936367]

conductivity:
  unit: W/(m K)
  source: B. A. Hands and V. D. Arp, Cryogenics 21 (1981) 697-703, doi:10.1016/0011-2275(81)90211-3
  # Higher, the hot gas's conductivity would fall as it is compressed, and turn negative.
  physical: {p_max: 100 MPa}
  parts:
    - model: exponential-series
      T_reducing: 1 K
      factor: 0.0027870034
      Tr_power: 0.7034007057
      columns: [c, k]
      rows:
        - [3.739232544, -1]
        - [-26.20316969, -2]
        - [59.82252246, -3]
        - [-49.26397634, -4]
    - model: expression
      formula: c * rho^d * T^(k/3)
      columns: [c, d, k]
      rows:
        - [0.000186297053, 1, 0]
        - [-7.275964435e-7, 1, 3]
        - [-0.0001427549651, 1, 1]
        - [3.290833592e-5, 1, 2]
        - [-5.213335363e-8, 3, 0]
        - [4.492659933e-8, 3, 1]
        - [-5.924416513e-9, 3, 2]
    - model: expression
      formula: c * rho^2 * ln(rho/68) * T^(k/3)
      columns: [c, k]
      rows:
        - [7.087321137e-6, 0]
        - [-6.013335678e-6, 1]
        - [8.067145814e-7, 2]
        - [3.995125013e-7, -3]
  crossover:
    model: hands-arp
    Tc: 5.18992 K
    rho_c: 69.158 kg/m3
    pc: 227.46 kPa
    T_from: 3.5 K
    T_to: 12 K
    # This and the factor are not in the paper; CoolProp has them from REFPROP.
    amplitude: 3.4685233e-17
    factor: 3.726229668
    damping_T: 18.66
    damping_rho: 4.25
    beta: 0.3554
    gamma: 1.1743
    delta: 4.304
    x0: 0.392
    E1: 2.8461
    E2: 0.27156

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 5.1953 K
      columns: [sigma, n]
      rows:
        - [0.0004656, 1.04]
        - [0.001889, 2.468]
        - [-0.002006, 2.661]

unusual:
  melting-line: Helium has no triple point of solid, liquid and vapour; its range starts at the lambda point.
  liquid-viscosity: Below about 2.6 K the viscosity of liquid helium does fall, as it nears the superfluid transition.

checks:
  - given: {T: 3.38 K, p: 0.11 MPa}
    expect: {rho: 139.4100 kg/m3, h: -3.184137 kJ/kg, s: -0.8492694 kJ/(kg K), cp: 2.953476 kJ/(kg K), w: 222.0766 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 4.59 K, p: 0.07 MPa}
    expect: {rho: 8.641515 kg/m3, h: 25.58552 kJ/kg, s: 6.614464 kJ/(kg K), cp: 6.363141 kJ/(kg K), w: 116.3670 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 6 K, p: 0.46 MPa}
    expect: {rho: 96.28152 kg/m3, h: 12.00605 kJ/kg, s: 1.709075 kJ/(kg K), cp: 11.97721 kJ/(kg K), w: 154.4093 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 3.38 K, q: 0}
    expect: {p: 40.56498 kPa, rho: 137.3234 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 3.38 K, p: 0.11 MPa}
    expect: {viscosity: 3.69512 uPa s, conductivity: 17.8034 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 4.59 K, p: 0.07 MPa}
    expect: {viscosity: 1.25467 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 6 K, p: 0.46 MPa}
    expect: {viscosity: 2.81029 uPa s}
    source: computed with CoolProp 8.1.0
  - given: {T: 3.38 K, q: 0}
    expect: {surface_tension: 0.174753 mN/m}
    source: computed with CoolProp 8.1.0

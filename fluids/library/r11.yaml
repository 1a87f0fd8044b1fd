# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R11
formula: CCl3F
cas: 75-69-4
coolprop_name: R11
inchikey: CYRMSUTZVYGINF-UHFFFAOYSA-N
formulation: jacobsen-1992
default: true
source: >-
  R. T. Jacobsen, S. G. Penoncello and E. W. Lemmon, Fluid Phase Equilib. 80 (1992) 45-56,
  doi:10.1016/0378-3812(92)87054-Q
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CCl3F/c2-1(3,4)5
  smiles: C(F)(Cl)(Cl)Cl
  refprop_name: R11
  safety_class: A1
  gwp20: 6730
  gwp100: 4750
  gwp500: 1620
  odp: 1

molar_mass: 137.368 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 471.11 K, rho: 4.032962 mol/dm3}
range: {T_min: 162.68 K, T_max: 625 K, p_max: 100 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: -1
  - type: cp-powers
    unit: 1 J/(mol K)
    T0: 298 K
    columns: [c, k]
    rows:
      - [33.3050106, 0]
      - [0.0018532, 1]
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1, 1561.0763 K]
      - [2, 1218.64666 K]
      - [1, 770.035056 K]
      - [2, 572.63444 K]
      - [1, 502.85361 K]
      - [2, 346.74598 K]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-20.0312014458899, 0]
      - [12.6387040144928, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.25993633881, 1, 0.5]
      - [-2.60818574641, 1, 1.5]
      - [0.00982122542463, 1, 5]
      - [-1.06085385839, 2, 1]
      - [1.2282036351, 2, 1.5]
      - [0.118000776439, 3, 0]
      - [-0.000698956926463, 3, 5]
      - [-0.0355428373358, 4, 2]
      - [0.00197169579643, 4, 3]
      - [-0.00848363012252, 5, 1]
      - [0.00417997567653, 5, 2]
      - [-0.000242772533848, 5, 4]
      - [0.00313371368974, 6, 1]
      - [3.96182646586e-6, 8, 4]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.339736319502, 1, 5, 2]
      - [-0.203010634531, 1, 6, 2]
      - [-0.1060178599, 2, 3.5, 2]
      - [0.45156488259, 2, 5.5, 2]
      - [-0.339265767612, 2, 7.5, 2]
      - [0.114338523359, 3, 3, 2]
      - [0.0319537833995, 4, 2.5, 2]
      - [0.036790825978, 6, 5, 2]
      - [-9.61768948364e-6, 10, 1.5, 2]
      - [0.00246717966418, 3, 11, 4]
      - [-0.00167030256045, 5, 9, 6]
      - [0.00240710110806, 8, 13, 6]
      - [0.00156214678738, 9, 5, 6]
      - [-0.00323352596704, 9, 9, 6]

reference_fluid: R134a:tillner-roth-baehr-1994

viscosity:
  unit: uPa s
  source: >-
    S. A. Klein, M. O. McLinden and A. Laesecke, Int. J. Refrig. 20 (1997) 208-217, doi:10.1016/S0140-7007(96)00073-4
  # Denser, the cold liquid nears a pole of the correlation.
  physical: {rho_max: 1760 kg/m3}
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 363.61 K
      sigma: 0.5447 nm
    - model: ecs-viscosity
      rho_reducing: 4032.962 mol/m3
      columns: [c, d]
      rows:
        - [1.171, 0]
        - [-0.0592, 1]

conductivity:
  unit: mW/(m K)
  source: >-
    M. O. McLinden, S. A. Klein and R. A. Perkins, Int. J. Refrig. 23 (2000) 43-63, doi:10.1016/S0140-7007(99)00024-9
  parts:
    - model: modified-eucken
      epsilon: 363.61 K
      sigma: 0.5447 nm
      columns: [f, k]
      rows:
        - [0.0014, 0]
    - model: ecs-conductivity
      rho_reducing: 4032.962 mol/m3
      columns: [c, d]
      rows:
        - [1.0724, 0]
        - [-0.022672, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 706.665 K
    pc: 4.394 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 471.11 K
      columns: [sigma, n]
      rows:
        - [0.06212, 1.247]

checks:
  - given: {T: 286 K, p: 2.2 MPa}
    expect: {rho: 1509.883 kg/m3, h: 211.9136 kJ/kg, s: 1.037543 kJ/(kg K), cp: 0.8664298 kJ/(kg K), w: 786.4166 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 409 K, p: 0.83 MPa}
    expect: {rho: 37.67574 kg/m3, h: 464.2212 kJ/kg, s: 1.742129 kJ/(kg K), cp: 0.7029598 kJ/(kg K), w: 150.2140 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 565 K, p: 8.8 MPa}
    expect: {rho: 434.2734 kg/m3, h: 518.2697 kJ/kg, s: 1.749846 kJ/(kg K), cp: 1.130211 kJ/(kg K), w: 152.2772 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 286 K, q: 0}
    expect: {p: 67.81824 kPa, rho: 1504.744 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 286 K, p: 2.2 MPa}
    expect: {viscosity: 501.290 uPa s, conductivity: 91.1050 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 565 K, p: 8.8 MPa}
    expect: {viscosity: 35.8536 uPa s, conductivity: 29.1799 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 286 K, q: 0}
    expect: {surface_tension: 19.3791 mN/m}
    source: computed with CoolProp 8.1.0

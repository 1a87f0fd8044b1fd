# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: carbon-dioxide
aliases: [R744, CO2]
formula: CO2
cas: 124-38-9
coolprop_name: CarbonDioxide
inchikey: CURLTUGMZLYLDI-UHFFFAOYSA-N
formulation: span-wagner-1996
default: true
source: R. Span and W. Wagner, J. Phys. Chem. Ref. Data 25 (1996) 1509-1596, doi:10.1063/1.555991
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/CO2/c2-1-3
  smiles: C(=O)=O
  refprop_name: CO2
  safety_class: A1
  gwp20: 1
  gwp100: 1
  gwp500: 1

molar_mass: 44.0098 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 304.1282 K, rho: 10.6249063 mol/dm3}
# The allowance admits the published triple-point pressure, 0.51795 MPa, at which the equation boils 0.6 mK colder.
range: {T_min: 216.592 K, T_max: 2000 K, p_max: 800 MPa, T_triple: 216.592 K, T_allowance: 0.001 K}

ideal:
  - type: lead
    a1: 8.37304456
    a2: -3.70454304
    a3: 2.5
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.99427042, 3.15163]
      - [0.62105248, 6.1119]
      - [0.41195293, 6.77708]
      - [1.04028922, 11.32384]
      - [0.08327678, 27.08792]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-14.4979156224319, 0]
      - [8.82013935801453, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.388568232032, 1, 0]
      - [2.93854759427, 1, 0.75]
      - [-5.5867188535, 1, 1]
      - [-0.767531995925, 1, 2]
      - [0.317290055804, 2, 0.75]
      - [0.548033158978, 2, 2]
      - [0.122794112203, 3, 0.75]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [2.16589615432, 1, 1.5, 1]
      - [1.58417351097, 2, 1.5, 1]
      - [-0.231327054055, 4, 2.5, 1]
      - [0.0581169164314, 5, 0, 1]
      - [-0.553691372054, 5, 1.5, 1]
      - [0.489466159094, 5, 2, 1]
      - [-0.0242757398435, 6, 0, 1]
      - [0.0624947905017, 6, 1, 1]
      - [-0.121758602252, 6, 2, 1]
      - [-0.370556852701, 1, 3, 2]
      - [-0.0167758797004, 1, 6, 2]
      - [-0.11960736638, 4, 3, 2]
      - [-0.0456193625088, 4, 6, 2]
      - [0.0356127892703, 4, 8, 2]
      - [-0.00744277271321, 7, 6, 2]
      - [-0.00173957049024, 8, 0, 2]
      - [-0.0218101212895, 2, 7, 3]
      - [0.0243321665592, 3, 12, 3]
      - [-0.0374401334235, 3, 16, 3]
      - [0.143387157569, 5, 22, 4]
      - [-0.134919690833, 5, 24, 4]
      - [-0.0231512250535, 6, 16, 4]
      - [0.0123631254929, 7, 24, 4]
      - [0.00210583219729, 8, 8, 4]
      - [-0.000339585190264, 10, 2, 4]
      - [0.00559936517716, 4, 28, 5]
      - [-0.000303351180556, 8, 14, 6]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-213.654886883, 2, 1, 25, 325, 1, 1.16]
      - [26641.5691493, 2, 0, 25, 300, 1, 1.19]
      - [-24027.2122046, 2, 1, 25, 300, 1, 1.19]
      - [-283.41603424, 3, 3, 15, 275, 1, 1.25]
      - [212.472844002, 3, 3, 20, 275, 1, 1.22]
  - type: non-analytic
    columns: [n, a, b, beta, A, B, C, D]
    rows:
      - [-0.666422765408, 3.5, 0.875, 0.3, 0.7, 0.3, 10, 275]
      - [0.726086323499, 3.5, 0.925, 0.3, 0.7, 0.3, 10, 275]
      - [0.0550686686128, 3, 0.875, 0.3, 0.7, 1, 12.5, 275]

melting:
  - model: excess-series
    source: R. Span and W. Wagner, J. Phys. Chem. Ref. Data 25 (1996) 1509-1596, doi:10.1063/1.555991
    T_max: 330 K
    T0: 216.592 K
    p0: 0.51795 MPa
    columns: [a, t]
    rows:
      - [1955.539, 1]
      - [2055.4593, 2]

sublimation:
  model: deficit-series
  source: R. Span and W. Wagner, J. Phys. Chem. Ref. Data 25 (1996) 1509-1596, doi:10.1063/1.555991
  T_min: 100 K  # the source's line ends at 154 K, and is extrapolated below
  T_max: 216.592 K
  volume: 28.2 cm3/mol  # a mean: it runs from 27.2 at 150 K to 29.1 at the triple point
  T0: 216.592 K
  p0: 0.51795 MPa
  columns: [a, t]
  rows:
    - [-14.740846, 1]
    - [2.4327015, 1.9]
    - [-5.3061778, 2.9]

viscosity:
  unit: uPa s
  source: A. Laesecke and C. D. Muzny, J. Phys. Chem. Ref. Data 46 (2017), doi:10.1063/1.4977429
  # The outer limits of the source's range, which do not all hold together.
  range: {T_max: 2000 K, p_max: 8000 MPa}
  parts:
    - model: expression
      parameters:
        a0: 1749.35489318835
        a1: -369.069300007128
        a2: 5423856.3488769
        a3: -2.21283852168356
        a4: -269503.247933569
        a5: 73145.021531826
        a6: 5.34368649509278
      formula: |
        s = T^(1/3)
        1005.5*sqrt(T) / (a0 + a1*T^(1/6) + a2*exp(a3*s) + (a4 + a5*s)*exp(-s) + a6*sqrt(T))
    - model: rainwater-friend
      epsilon: 200.76 K
      sigma: 0.378421 nm
      avogadro: 6.02214129e23
      columns: [k, b]
      rows:
        - [0, -19.572881]
        - [-0.25, 219.73999]
        - [-0.5, -1015.3226]
        - [-0.75, 2471.0125]
        - [-1, -3375.1717]
        - [-1.25, 2491.6597]
        - [-1.5, -787.26086]
        - [-2.5, 14.085455]
        - [-5.5, -0.34664158]
    - model: expression
      parameters: {Tt: 216.592, rho_t: 1178.53, c1: 0.360603235428487, c2: 0.121550806591497, gamma: 8.06282737481277}
      formula: |
        t = T/Tt
        d = rho/rho_t
        eta_t = 1e6 * rho_t^(2/3) * sqrt(R*molar_mass*Tt) / (molar_mass^(1/6) * 6.02214129e23^(1/3))
        eta_t * (c1*t*d^3 + (d^2 + d^gamma)/(t - c2))

conductivity:
  unit: mW/(m K)
  source: >-
    M. L. Huber, E. A. Sykioti, M. J. Assael and R. A. Perkins, J. Phys. Chem. Ref. Data 45 (2016),
    doi:10.1063/1.4940892
  range: {T_max: 1100 K, p_max: 200 MPa}
  physical: {T_max: 2000 K, p_max: 800 MPa}
  parts:
    - model: rational
      T_reducing: 304.1282 K
      numerator:
        columns: [c, k]
        rows:
          - [1, 0.5]
      denominator:
        columns: [c, k]
        rows:
          - [0.0151874307, 0]
          - [0.028067404, -1]
          - [0.022856419, -2]
          - [-0.0074162421, -3]
    - model: density-series
      T_reducing: 304.1282 K
      rho_reducing: 467.6 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 10.0128, 4.30829]
        - [2, 56.0488, -35.8563]
        - [3, -81.162, 67.148]
        - [4, 62.4337, -52.2855]
        - [5, -20.6336, 17.4571]
        - [6, 2.53248, -1.96414]
  crossover:
    model: olchowy-sengers
    xi0: 0.15 nm
    Gamma: 0.052
    qD: 0.4 nm
    T_ref: 456.19 K
    pc: 7.3773 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 304.128 K
      columns: [sigma, n]
      rows:
        - [0.07863, 1.254]

uncertainty:
  - method: region
    property: rho
    value: 0.05 %
    T_max: 523 K
    p_max: 30 MPa
    coverage: unstated
    figure: worst
    source: Span and Wagner (1996), as the NIST WebBook quotes it; the upper end of its span
  - method: region
    property: w
    value: 1 %
    T_max: 523 K
    p_max: 30 MPa
    coverage: unstated
    figure: worst
    source: Span and Wagner (1996), as the NIST WebBook quotes it; the upper end of its span
  - method: region
    property: cp
    value: 1.5 %
    T_max: 523 K
    p_max: 30 MPa
    coverage: unstated
    figure: worst
    source: Span and Wagner (1996), as the NIST WebBook quotes it; the upper end of its span
  - method: region
    property: conductivity
    value: 1 %
    T_min: 300 K
    T_max: 700 K
    p_max: 0.1 MPa
    source: Huber et al. (2016), abstract
  - method: region
    property: conductivity
    value: 5 %
    T_max: 1100 K
    p_max: 200 MPa
    figure: worst
    source: Huber et al. (2016), abstract; the upper end of its span

checks:
  - given: {T: 216.592 K, q: 0}
    expect: {p: 0.51796 MPa, rho: 1178.46 kg/m3, cv: 0.97466 kJ/(kg K), cp: 1.9532 kJ/(kg K)}
    source: Span and Wagner (1996), Table 34, as the library pychemqt quotes it
  - given: {T: 252 K, p: 3.8 MPa}
    expect: {rho: 1045.134 kg/m3, h: 151.7232 kJ/kg, s: 0.8150601 kJ/(kg K), cp: 2.107755 kJ/(kg K), w: 735.6699 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 287 K, p: 2.5 MPa}
    expect: {rho: 54.86479 kg/m3, h: 468.2280 kJ/kg, s: 2.027850 kJ/(kg K), cp: 1.140262 kJ/(kg K), w: 240.7208 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 364 K, p: 15 MPa}
    expect: {rho: 367.8362 kg/m3, h: 441.4176 kJ/kg, s: 1.708023 kJ/(kg K), cp: 2.401662 kJ/(kg K), w: 271.0172 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 252 K, q: 0}
    expect: {p: 1900.696 kPa, rho: 1036.935 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 100 K, rho: 0}
    expect: {viscosity: 5.3757 uPa s}
    source: Laesecke and Muzny, J. Phys. Chem. Ref. Data 46 (2017) 013107
  - given: {T: 2000 K, rho: 0}
    expect: {viscosity: 66.079 uPa s}
    source: Laesecke and Muzny, J. Phys. Chem. Ref. Data 46 (2017) 013107
  - given: {T: 10000 K, rho: 0}
    expect: {viscosity: 176.20 uPa s}
    source: Laesecke and Muzny, J. Phys. Chem. Ref. Data 46 (2017) 013107
  - given: {T: 220 K, rho: 3 kg/m3}
    expect: {viscosity: 11.104 uPa s}
    source: Laesecke and Muzny, J. Phys. Chem. Ref. Data 46 (2017) 013107
  - given: {T: 225 K, rho: 1150 kg/m3}
    expect: {viscosity: 222.18 uPa s}
    source: Laesecke and Muzny, J. Phys. Chem. Ref. Data 46 (2017) 013107
  - given: {T: 300 K, rho: 65 kg/m3}
    expect: {viscosity: 15.563 uPa s}
    source: Laesecke and Muzny, J. Phys. Chem. Ref. Data 46 (2017) 013107
  - given: {T: 300 K, rho: 1400 kg/m3}
    expect: {viscosity: 505.94 uPa s}
    source: Laesecke and Muzny, J. Phys. Chem. Ref. Data 46 (2017) 013107
  - given: {T: 700 K, rho: 100 kg/m3}
    expect: {viscosity: 33.112 uPa s}
    source: Laesecke and Muzny, J. Phys. Chem. Ref. Data 46 (2017) 013107
  - given: {T: 700 K, rho: 1200 kg/m3}
    expect: {viscosity: 229.80 uPa s}
    source: Laesecke and Muzny, J. Phys. Chem. Ref. Data 46 (2017) 013107
  - given: {T: 250 K, rho: 0}
    expect: {conductivity: 12.99 mW/(m K)}
    source: Huber et al., J. Phys. Chem. Ref. Data 45 (2016) 013102
  - given: {T: 250 K, rho: 2 kg/m3}
    expect: {conductivity: 13.05 mW/(m K)}
    source: Huber et al., J. Phys. Chem. Ref. Data 45 (2016) 013102
  - given: {T: 250 K, rho: 1058 kg/m3}
    expect: {conductivity: 140.00 mW/(m K)}
    source: Huber et al., J. Phys. Chem. Ref. Data 45 (2016) 013102
  - given: {T: 310 K, rho: 400 kg/m3}
    expect: {conductivity: 73.04 mW/(m K)}
    source: Huber et al., J. Phys. Chem. Ref. Data 45 (2016) 013102
  - given: {T: 252 K, q: 0}
    expect: {surface_tension: 8.61078 mN/m}
    source: computed with CoolProp 8.1.0

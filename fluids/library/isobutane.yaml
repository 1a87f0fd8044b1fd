# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: isobutane
aliases: [Isobutane, R600a, ISOBUTAN, i-butane, 2-methylpropane]
formula: C4H10
cas: 75-28-5
coolprop_name: IsoButane
inchikey: NNPPMTNAJDCUHE-UHFFFAOYSA-N
formulation: buecker-wagner-2006
default: true
source: D. Bücker and W. Wagner, J. Phys. Chem. Ref. Data 35 (2006) 929-1019, doi:10.1063/1.1901687
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C4H10/c1-4(2)3/h4H,1-3H3
  smiles: CC(C)C
  refprop_name: ISOBUTAN

molar_mass: 58.1222 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 407.81 K, rho: 225.5 kg/m3}
range: {T_min: 113.73 K, T_max: 575 K, p_max: 35 MPa, T_triple: 113.73 K}

ideal:
  - type: lead
    a1: 11.60865546
    a2: -5.29450411
    a3: 3.05956619
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [4.94641014, 0.951277902]
      - [4.09475197, 2.387895885]
      - [15.6632824, 4.346904269]
      - [9.73918122, 10.36885864]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [-17.6081648486994, 0]
      - [10.3134499204439, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [2.0686820727966, 1, 0.5]
      - [-3.6400098615204, 1, 1]
      - [0.51968754427244, 1, 1.5]
      - [0.17745845870123, 2, 0]
      - [-0.12361807851599, 3, 0.5]
      - [0.045145314010528, 4, 0.5]
      - [0.03047647996598, 4, 0.75]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.75508387706302, 1, 2, 1]
      - [-0.85885381015629, 1, 2.5, 1]
      - [0.036324009830684, 2, 2.5, 1]
      - [-0.01954879945055, 7, 1.5, 1]
      - [-0.004445239290496, 8, 1, 1]
      - [0.004641076366646, 8, 1.5, 1]
      - [-0.071444097992825, 1, 4, 2]
      - [-0.080765060030713, 2, 7, 2]
      - [0.15560460945053, 3, 3, 2]
      - [0.0020318752160332, 3, 7, 2]
      - [-0.10624883571689, 4, 3, 2]
      - [0.039807690546305, 5, 1, 2]
      - [0.016371431292386, 5, 6, 2]
      - [0.00053212200682628, 10, 0, 2]
      - [-0.0078681561156387, 2, 6, 3]
      - [-0.0030981191888963, 6, 13, 3]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [-0.042276036810382, 1, 2, 10, 150, 0.85, 1.16]
      - [-0.0053001044558079, 2, 0, 10, 200, 1, 1.13]

melting:
  - model: simon-series
    source: D. Bücker and W. Wagner, J. Phys. Chem. Ref. Data 35 (2006) 929-1019, doi:10.1063/1.1901687
    T_max: 127 K
    T0: 113.73 K
    p0: 0.0219 Pa
    columns: [a, t]
    rows:
      - [1953637130.9, 6.12]

viscosity:
  unit: uPa s
  source: E. Vogel, C. Kuechenmeister and E. Bich, Int. J. Thermophys 21 (2000) 343-356, doi:10.1023/A:1006623310780
  parts:
    - model: chapman-enskog
      C: 0.021357
      epsilon: 307.55 K
      sigma: 0.46445 nm
      molar_mass: 58.1222 g/mol
      columns: [a, i]
      rows:
        - [0.53583008, 0]
        - [-0.4562963, 1]
        - [0.049911282, 2]
    - model: rainwater-friend
      epsilon: 307.55 K
      sigma: 0.46445 nm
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
      T_reducing: 407.817 K
      rho_reducing: 3860 mol/m3
      columns: [c, d, t]
      rows:
        - [103.511763411, 2, 0]
        - [-312.670896234, 2, 1]
        - [145.253750239, 2, 2]
        - [-210.649894193, 3, 0]
        - [386.269696509, 3, 1]
        - [-214.963015527, 3, 2]
        - [112.58036092, 4, 0]
        - [-223.242033154, 4, 1]
        - [119.114788598, 4, 2]
        - [-18.19097459, 5, 0]
        - [36.0438957232, 5, 1]
        - [-21.396018405, 5, 2]
    - model: batschinski-hildebrand
      T_reducing: 407.817 K
      rho_reducing: 3860 mol/m3
      f: 1940.3760699
      columns: [g, k]
      rows:
        - [2.33859774637, 0]
        - [2.3525515083844, 0.5]

conductivity:
  unit: mW/(m K)
  source: R. A. Perkins, J. Chem. Eng. Data 47 (2002) 1272-1279, doi:10.1021/je010121u
  range: {T_min: 114 K, T_max: 600 K, p_max: 70 MPa}
  physical: {T_max: 575 K, p_max: 35 MPa}
  parts:
    - model: power-series
      T_reducing: 407.85 K
      columns: [c, k]
      rows:
        - [-2.37901, 0]
        - [10.6601, 1]
        - [21.5811, 2]
    - model: density-series
      T_reducing: 407.85 K
      rho_reducing: 224.4 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -41.1789, 47.6346]
        - [2, 146.805, -128.445]
        - [3, -119.19, 107.565]
        - [4, 41.0226, -38.5968]
        - [5, -4.88704, 5.20901]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    # The inverse of 1.52054022 per nm.
    qD: 0.657661 nm
    T_ref: 611.715 K
    pc: 3.629 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 407.81 K
      columns: [sigma, n]
      rows:
        - [-0.01639, 2.102]
        - [0.06121, 1.304]

uncertainty:
  - method: region
    property: rho
    value: 0.02 %
    T_max: 340 K
    p_max: 12 MPa
    source: Buecker and Wagner (2006), abstract

checks:
  - given: {T: 231 K, p: 1.8 MPa}
    expect: {rho: 628.0981 kg/m3, h: 109.7722 kJ/kg, s: 0.6309185 kJ/(kg K), cp: 2.079694 kJ/(kg K), w: 1216.914 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 349 K, p: 0.62 MPa}
    expect: {rho: 13.87315 kg/m3, h: 675.3351 kJ/kg, s: 2.505604 kJ/(kg K), cp: 2.033566 kJ/(kg K), w: 211.2358 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 489 K, p: 7.3 MPa}
    expect: {rho: 174.7851 kg/m3, h: 881.2489 kJ/kg, s: 2.738066 kJ/(kg K), cp: 3.616777 kJ/(kg K), w: 201.6182 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 231 K, q: 0}
    expect: {p: 25.69566 kPa, rho: 626.3564 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 231 K, p: 1.8 MPa}
    expect: {viscosity: 344.015 uPa s, conductivity: 116.731 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 349 K, p: 0.62 MPa}
    expect: {viscosity: 8.79929 uPa s, conductivity: 22.7238 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 489 K, p: 7.3 MPa}
    expect: {viscosity: 21.5227 uPa s, conductivity: 55.6675 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 231 K, q: 0}
    expect: {surface_tension: 17.7551 mN/m}
    source: computed with CoolProp 8.1.0

format: 1
name: n-hexane
cas: 110-54-3
formulation: span-wagner-2003
source: R. Span and W. Wagner, Int. J. Thermophys. 24 (2003) 41
notes: The numbers are those of CoolProp 8.1's copy. h and s are zero for the liquid at the normal boiling point.

molar_mass: 86.17536 g/mol
gas_constant: 8.31451 J/(mol K)
reducing: {T: 507.82 K, rho: 233.18 kg/m3}
range: {T_min: 177.83 K, T_max: 600 K, p_max: 92 MPa}

ideal:
  - type: lead
    a1: 24.6896195164
    a2: -98.4721470417
    a3: 3
  - type: hyperbolic
    source: M. Jaeschke and P. Schley, Int. J. Thermophys. 16 (1995) 1381
    columns: [n, theta, function]
    rows:
      - [11.6977, 182.326 K, sinh]
      - [26.8142, 859.207 K, cosh]
      - [38.6164, 1826.59 K, sinh]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.0553238, 1, 0.25]
      - [-2.6120616, 1, 1.125]
      - [0.76613883, 1, 1.5]
      - [-0.29770321, 2, 1.375]
      - [0.11879908, 3, 0.25]
      - [0.27922861e-3, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.46347590, 2, 0.625, 1]
      - [0.11433197e-1, 5, 1.75, 1]
      - [-0.48256969, 1, 3.625, 2]
      - [-0.93750559e-1, 4, 3.625, 2]
      - [-0.67273247e-2, 3, 14.5, 3]
      - [-0.51141584e-2, 4, 12, 3]

checks:  # computed with CoolProp 8.1
  - given: {T: 200 K, p: 50 MPa}
    expect: {rho: 766.7488 kg/m3, cp: 1.91716 kJ/(kg K), w: 1742.63 m/s}
  - given: {T: 300 K, p: 1 MPa}
    expect: {rho: 654.1228 kg/m3, cp: 2.25718 kJ/(kg K), w: 1055.69 m/s}
  - given: {T: 450 K, p: 0.5 MPa}
    expect: {rho: 12.70302 kg/m3, cp: 2.41797 kJ/(kg K), w: 194.414 m/s}
  - given: {T: 520 K, p: 4 MPa}
    expect: {rho: 316.9674 kg/m3, cp: 5.46363 kJ/(kg K), w: 139.857 m/s}
  - given: {T: 560 K, p: 10 MPa}
    expect: {rho: 379.1478 kg/m3, cp: 3.49241 kJ/(kg K), w: 308.115 m/s}

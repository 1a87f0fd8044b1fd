format: 1
kind: liquid
name: VMA
formulation: incompressible
coolprop_name: VMA
source: VDI Heat Atlas (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::VMA
notes: >-
  Methanol in water. It differs from MMA by up to 38 % in heat capacity and 110 % in viscosity. Largest deviations of
  the fits from their tables: density 0.21 %, heat capacity 0.8 %, viscosity 33 %, conductivity 0.65 %.
range: {T_min: 193.15 K, T_max: 273.15 K}
fraction: {basis: mass, x_min: 0.1, x_max: 0.9}

density:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 273.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 954.1479, -148.5033, -334.3891, 749.3886, 2502.159, -10531.34]
        - [1, -26.7245, -51.9175, 389.5401, -409.2954, -4674.707, 9404.458]
        - [2, 0.09426236, 6.610546, -80.7028, 114.2153, 1152.921, -2600.683]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 273.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3341.939, -2176.315, 563.4445, -596.2597, 3396.128, -9794.448]
        - [1, 93.75231, 91.82151, -597.2592, 1689.596, -2572.119, 1795.998]

viscosity:
  terms:
    - type: exp-power-series
      T0: 233.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -3.919874, -4.750967, -1.246092, 34.69902, -73.7816, 3.209591]
        - [1, -0.073243, 0.1977137, 0.006757791, -1.368832, 1.980285, 0]
        - [2, 0.0015271, -0.005490076, 0.0006480662, 0.01295351, 0, 0]
        - [3, -1.949315e-5, 7.120277e-5, -7.152179e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 233.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.3667953, -0.2232358, -0.07058468, 0.04277031, 0.939972, -1.666061]
        - [1, -2.324565e-5, -0.001997094, -0.0002981541, 0.008156192, -0.01179395, 0]
        - [2, 3.392419e-6, -2.302891e-5, 6.081684e-5, -5.840463e-5, 0, 0]
        - [3, -5.707149e-8, 1.471398e-7, 5.391285e-8, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.379155, -0.8002501, 0.1732107, 4.572923, -0.6248013, -16.05229]

checks:
  - given: {T: 257 K, p: 2 MPa, fraction: 0.58}
    expect: {rho: 923.37512 kg/m3, h: -116702.69 J/kg, viscosity: 0.0052740153 Pa s, conductivity: 0.34469358 W/(m K)}
    source: CoolProp 8.1.0

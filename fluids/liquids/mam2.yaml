format: 1
kind: liquid
name: MAM2
formulation: incompressible
coolprop_name: MAM2
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010); through SecCool 1.33. The coefficients
  are those of CoolProp 8.1.0, INCOMP::MAM2
notes: >-
  Ammonia in water. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity under 0.01 %,
  viscosity 0.35 %, conductivity 0.019 %.
range: {T_min: 224.15 K, T_max: 293.15 K}
fraction: {basis: mass, x_min: 0.078, x_max: 0.236}

density:
  terms:
    - type: chebyshev-series
      T_low: 224.15 K
      T_high: 293.15 K
      x0: 0.157
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 945.8114, -247.0815, 55.23197, -102.4189, 1679.66]
        - [1, -6.209402, -119.2028, 132.0417, -17.74479, 22510.29]
        - [2, -2.164278, 23.87397, -163.3656, -136.2372, 0.5810912]
        - [3, 0.1146371, -2.296457, 39.47367, 0.005227747, -0.2258903]
        - [4, 1.042039e-7, 3.012805e-6, -0.0002362007, -0.001153662, 0.04350627]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 224.15 K
      T_high: 293.15 K
      x0: 0.157
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 4258.143, 212.23, 562.4425, -6705.757, -34242.39]
        - [1, -64.1405, -109.3337, 251.9382, 12321.54, -29741.57]
        - [2, 7.221716, 120.2021, 169.1115, -5742.95, -0.4831709]
        - [3, 0.9166555, -35.1076, -177.601, -0.002107848, 0.1319711]

viscosity:
  terms:
    - type: exp-power-series
      T0: 258.65 K
      x0: 0.157
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, -5.709274, 0.8963759, 5.886981, 11.69959, -818.3996]
        - [1, -0.03895883, -0.002724116, -0.04697299, 1.073117, 0]
        - [2, 0.0003316326, 2.001364e-5, 0.002373085, 0, 0]
        - [3, -2.108625e-6, -4.939278e-6, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 258.65 K
      x0: 0.157
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 0.4403579, -0.4876109, -0.1876266, -4.002971, 179.9604]
        - [1, 0.001730987, 0.0005573518, -0.00462188, 0.04492705, 0]
        - [2, 6.371979e-7, -7.76672e-6, -1.685066e-5, 0, 0]
        - [3, 9.557594e-9, -2.21447e-7, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.157
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 5.514722, -0.9364417, -3.946344, -15.2637, 25.36176]

checks:
  - given: {T: 279 K, p: 2 MPa, fraction: 0.17}
    expect: {rho: 938.53089 kg/m3, h: -57776.002 J/kg, viscosity: 0.0017104970 Pa s, conductivity: 0.46961991 W/(m K)}
    source: CoolProp 8.1.0

format: 1
kind: liquid
name: VNA
formulation: incompressible
coolprop_name: VNA
source: VDI Heat Atlas (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::VNA
notes: >-
  Common salt in water. Largest deviations of the fits from their tables: density 0.099 %, heat capacity 0.071 %,
  viscosity 4.2 %, conductivity 1.3 %.
range: {T_min: 252.15 K, T_max: 293.15 K}
fraction: {basis: mass, x_min: 0.07, x_max: 0.231}

density:
  terms:
    - type: chebyshev-series
      T_low: 252.15 K
      T_high: 293.15 K
      x0: 0.1505
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1117.277, 763.1511, -488.4656, 26601.59, 106141.4, -3235910]
        - [1, -7.913349, -9.110559, 1099.982, -24000.08, -141331.5, 3409749]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 252.15 K
      T_high: 293.15 K
      x0: 0.1505
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3545.668, -2890.718, 5483.244, -93484.65, -172634.4, 9314687]
        - [1, 21.20387, 63.8611, -367.5185, -13686.24, 50442.66, 877114.6]

viscosity:
  terms:
    - type: exp-power-series
      T0: 272.65 K
      x0: 0.1505
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -6.070403, 2.944804, -4.036125, 251.8059, 1819.998, -34794.9]
        - [1, -0.03603192, -0.00375692, 0.4241386, -5.472768, -84.77667, 0]
        - [2, 0.000683371, -0.006979369, -0.0004306083, 0.3948697, 0, 0]
        - [3, -1.677363e-5, 0.000264377, 0.0003170319, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 272.65 K
      x0: 0.1505
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5517501, -0.1181754, -0.04339834, 34.19834, -18.01557, -5189.214]
        - [1, 0.001450259, 0.002239031, 0.1483515, -0.1582049, -25.77351, 0]
        - [2, 5.323091e-6, -0.000254046, -0.0008436663, 0.03156744, 0, 0]
        - [3, -9.858336e-8, -7.312962e-6, 4.524434e-5, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.1505
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.568461, -0.372497, -0.9363738, -1.841316, -20.6982, -389.4018]

checks:
  - given: {T: 285 K, p: 2 MPa, fraction: 0.17}
    expect: {rho: 1127.4401 kg/m3, h: -27073.366 J/kg, viscosity: 0.0016702094 Pa s, conductivity: 0.56837277 W/(m K)}
    source: CoolProp 8.1.0

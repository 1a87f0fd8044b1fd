format: 1
kind: liquid
name: VMG
formulation: incompressible
coolprop_name: VMG
source: VDI Heat Atlas (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::VMG
notes: >-
  Magnesium chloride in water. Largest deviations of the fits from their tables: density 0.049 %, heat capacity 0.2 %,
  viscosity 2.1 %, conductivity 0.68 %.
range: {T_min: 240.15 K, T_max: 293.15 K}
fraction: {basis: mass, x_min: 0.072, x_max: 0.206}

density:
  terms:
    - type: chebyshev-series
      T_low: 240.15 K
      T_high: 293.15 K
      x0: 0.139
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 1126, 906.49, 2147.056, 4275.265, -401582]
        - [1, -6.322212, 21.03216, -618.8437, -4817.41, 137576.6]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 240.15 K
      T_high: 293.15 K
      x0: 0.139
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 3339.144, -5260.307, -3470.285, -14154.46, 2464738]
        - [1, 50.92145, 186.1402, 10173.64, -4383.773, -2247207]

viscosity:
  terms:
    - type: exp-power-series
      T0: 266.65 K
      x0: 0.139
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, -5.404395, 6.008427, 18.93578, 110.4598, -2333.597]
        - [1, -0.03908398, -0.02388383, -0.07219377, -1.927549, 0]
        - [2, 0.0001104694, -9.679326e-5, 0.01126596, 0, 0]
        - [3, 3.276421e-6, 4.252611e-6, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 266.65 K
      x0: 0.139
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 0.5184263, -0.2577422, 2.44078, -23.18478, -145.9572]
        - [1, 0.001480369, 0.01070778, -0.2376601, 1.671652, 0]
        - [2, 1.032818e-5, -0.0006395601, 0.00650489, 0, 0]
        - [3, -3.348813e-7, 6.836355e-6, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.139
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 5.554616, -0.8650964, -5.563367, 5.217653, 273.5347]

checks:
  - given: {T: 283 K, p: 2 MPa, fraction: 0.15}
    expect: {rho: 1132.4241 kg/m3, h: -32166.259 J/kg, viscosity: 0.0026445191 Pa s, conductivity: 0.54150521 W/(m K)}
    source: CoolProp 8.1.0

format: 1
kind: liquid
name: PKL
aliases: [Pekasol L]
formulation: incompressible
coolprop_name: PKL
source: Maker's data, PKS (2005); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::PKL
notes: >-
  Pekasol L (propylene glycol) in water. Largest deviations of the fits from their tables: density 0.054 %, heat
  capacity 0.15 %, viscosity 1.9 %, conductivity 0.15 %.
range: {T_min: 224.15 K, T_max: 373.15 K}
fraction:
  basis: volume
  x_min: 0.1
  x_max: 0.6
  from_other_basis:
    - type: power-series
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.3296366, 0.9682466, 0.1489667, -0.04803858, -0.2552392, 0.277419]

density:
  terms:
    - type: chebyshev-series
      T_low: 224.15 K
      T_high: 373.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1028.014, 91.14758, -76.00545, -0.6465374, 17.67148, 43.45481]
        - [1, -40.21907, -69.2406, -0.07044439, 19.83805, 19.98694, -312.161]
        - [2, -1.913658, -0.07655996, -3.219214, -3.557399, 36.62789, 114.9515]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 224.15 K
      T_high: 373.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3884.855, -1689.363, -940.6936, -66.49217, 169.1237, 473.0722]
        - [1, 245.5144, 274.0803, -32.20001, 302.2723, 528.0933, -3499.794]
        - [2, 3.806234, -0.1564935, -20.08173, -7.180711, 344.7129, -157.6159]

viscosity:
  terms:
    - type: exp-power-series
      T0: 298.65 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.747806, 3.032922, -2.151449, 9.334087, 0.1263888, -3.155022]
        - [1, -0.03301917, -0.03136466, -0.034437, -0.000641897, -0.001654918, 0]
        - [2, 0.0003148455, 0.0003381513, -1.243167e-5, 6.670092e-5, 0, 0]
        - [3, -2.379256e-6, -1.913324e-8, 1.896934e-8, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 298.65 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4448091, -0.4830969, 0.2948909, 0.0160311, 0.01326783, -0.1580251]
        - [1, 0.000381744, -0.002578571, -4.707961e-5, 3.825988e-5, -0.0002329863, 0]
        - [2, -1.334371e-7, 1.111111e-7, 7.853571e-8, -2.395854e-6, 0, 0]
        - [3, -5.031311e-10, -2.034095e-9, 2.080016e-8, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.547064, -0.3730055, -0.5607241, 0.009387112, -1.152655, -2.249043]

checks:
  - given: {T: 343 K, p: 2 MPa, fraction: 0.4}
    expect: {rho: 1006.9402 kg/m3, h: 194019.10 J/kg, viscosity: 0.0012392032 Pa s, conductivity: 0.43230085 W/(m K)}
    source: CoolProp 8.1.0

format: 1
kind: liquid
name: PK2
aliases: [Pekasol 2000]
formulation: incompressible
coolprop_name: PK2
source: Maker's data, PKS (2005); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::PK2
notes: >-
  Pekasol 2000 (potassium acetate and formate) in water. Largest deviations of the fits from their tables: density 0.048
  %, heat capacity 0.21 %, viscosity 2.7 %, conductivity 0.12 %.
range: {T_min: 211.15 K, T_max: 373.15 K}
fraction:
  basis: volume
  x_min: 0.3
  x_max: 1
  from_other_basis:
    - type: power-series
      x0: 0.65
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5844672, 1.05545, 0.2932683, 0.1841891, 0.1857563, -0.06455258]

density:
  terms:
    - type: chebyshev-series
      T_low: 211.15 K
      T_high: 373.15 K
      x0: 0.65
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1192.048, 290.2864, -48.62496, -25.48009, 7.679847, 29.16087]
        - [1, -36.56497, -23.2736, 8.193624, 4.66095, -15.62243, 0.3607805]
        - [2, -5.364615, 8.59823, -2.939362, -5.407619, 5.277878, 19.82916]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 211.15 K
      T_high: 373.15 K
      x0: 0.65
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 2967.954, -1184.829, 716.0991, -330.6657, 156.5806, -294.5143]
        - [1, 200.8379, 170.3509, -362.0528, -1015.552, 742.5106, 1247.688]
        - [2, -43.68069, -32.8253, 101.7983, 166.5963, -155.5881, -204.888]
        - [3, 5.460716, 81.57017, -52.11578, -535.6697, 238.8186, 920.2851]

viscosity:
  terms:
    - type: exp-power-series
      T0: 292.15 K
      x0: 0.65
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -6.070346, 1.510648, 0.09696885, -0.707562, 1.094691, 0.07494773]
        - [1, -0.02412315, -0.003129296, -0.01148051, -0.009051432, 0.009735698, 0]
        - [2, 0.0001806594, 9.260834e-5, 0.0001735292, -0.0003413081, 0, 0]
        - [3, -1.537594e-6, -1.607434e-6, -1.648529e-6, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 292.15 K
      x0: 0.65
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4968935, -0.1469524, 0.0416248, -0.0001568699, -0.003099237, 0.0008612377]
        - [1, 0.0009185409, -0.0004119322, 0.000108986, -8.422359e-5, 0.0001729361, 0]
        - [2, -1.687368e-8, 1.578926e-7, -7.351806e-7, 1.22091e-6, 0, 0]
        - [3, 4.65113e-10, -4.23164e-9, 7.540478e-9, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.65
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.499778, -0.2956811, -0.3055256, -0.2349852, 0.02541789, 0.7331312]

checks:
  - given: {T: 341 K, p: 2 MPa, fraction: 0.72}
    expect: {rho: 1190.4145 kg/m3, h: 143899.87 J/kg, viscosity: 0.0010064618 Pa s, conductivity: 0.53030017 W/(m K)}
    source: CoolProp 8.1.0

format: 1
kind: liquid
name: MKC2
formulation: incompressible
coolprop_name: MKC2
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010); through SecCool 1.33. The coefficients
  are those of CoolProp 8.1.0, INCOMP::MKC2
notes: >-
  Potassium carbonate in water. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity
  under 0.01 %, viscosity under 0.01 %, conductivity under 0.01 %.
range: {T_min: 238.15 K, T_max: 303.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.39}

density:
  terms:
    - type: chebyshev-series
      T_low: 238.15 K
      T_high: 303.15 K
      x0: 0.195
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1189.853, 1094.941, 368.6256, -1770.97, -1129.453, 32410.02]
        - [1, -9.373285, -59.7529, 382.0205, -72.32345, -5368.982, -0.03600795]
        - [2, -2.570229, 9.198366, -43.23411, 182.5196, -0.01120603, 0.01657893]
        - [3, 0.6310325, -2.727654, 6.324617, -0.000126492, 0.004756017, -0.001494369]
        - [4, 1.794969e-8, -1.079853e-5, 7.771833e-5, 0.0001543107, -0.001104113, -0.001774832]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 238.15 K
      T_high: 303.15 K
      x0: 0.195
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3300.849, -4071.49, 2808.605, 12785.92, 69429.17, -406300]
        - [1, 43.75336, 221.8946, -2121.626, 12751.42, -29929.26, 0.0143441]
        - [2, 2.183422, -121.9962, 1148.63, -3296.028, 0.003230489, -0.003931165]
        - [3, -2.369722, 51.10754, -216.0097, 4.809681e-5, -0.0008947323, 0.001835048]

viscosity:
  terms:
    - type: exp-power-series
      T0: 270.65 K
      x0: 0.195
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.818014, 3.34648, 8.306167, 3.115053, -20.90798, 114.9]
        - [1, -0.03022094, 0.006366136, -0.2120264, -0.2005531, 1.933, 0]
        - [2, 0.000204431, 9.402654e-6, 0.0025912, 0.002624, 0, 0]
        - [3, 6.156066e-8, -3.415684e-6, -5.302e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 270.65 K
      x0: 0.195
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5427225, -0.09534722, 0.04307585, -0.8747632, -4.006193, 22.45]
        - [1, 0.00159784, 0.0005396203, -0.0002006276, -0.03129273, 0.09352001, 0]
        - [2, 2.339881e-6, -2.907597e-5, -6.466406e-5, 0.0008923001, 0, 0]
        - [3, 6.62831e-9, 1.216939e-7, -1.297999e-6, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.195
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.577778, -0.2438604, -0.606922, -4.954293, -9.164727, 55.65994]

checks:
  - given: {T: 290 K, p: 2 MPa, fraction: 0.23}
    expect: {rho: 1222.1534 kg/m3, h: -8690.0395 J/kg, viscosity: 0.0020310609 Pa s, conductivity: 0.57119853 W/(m K)}
    source: CoolProp 8.1.0

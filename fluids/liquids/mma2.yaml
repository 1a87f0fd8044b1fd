format: 1
kind: liquid
name: MMA2
formulation: incompressible
coolprop_name: MMA2
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010); through SecCool 1.33. The coefficients
  are those of CoolProp 8.1.0, INCOMP::MMA2
notes: >-
  Methanol in water. Its heat capacity differs from that of MMA by up to 12 %. Largest deviations of the fits from their
  tables: density under 0.01 %, heat capacity under 0.01 %, viscosity under 0.01 %, conductivity under 0.01 %.
range: {T_min: 223.15 K, T_max: 293.15 K}
fraction: {basis: mass, x_min: 0.078, x_max: 0.474}

density:
  terms:
    - type: chebyshev-series
      T_low: 223.15 K
      T_high: 293.15 K
      x0: 0.276
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 966.1815, -87.43918, -156.1027, -349.6103, 936.8859, 918.2022]
        - [1, -8.855362, -76.50821, 65.69362, 88.8066, 41.966, -0.00391784]
        - [2, -2.124445, 10.32287, -15.10667, 47.74435, -0.0005289764, 0.00209234]
        - [3, 0.1707504, -1.795815, 4.439702, 1.908628e-5, 0.0001421474, -0.0008299709]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 223.15 K
      T_high: 293.15 K
      x0: 0.276
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3901.952, -2722.4, 2012.131, -1360.395, -10698.47, -47580.01]
        - [1, 51.71286, 920.2766, -2991.587, 16708.3, -34342.01, 0.02026143]
        - [2, 3.239178, -158.7312, 1366.447, -3249.925, 0.003015031, -0.01181263]
        - [3, -0.8622519, 41.26033, -203.0131, -1.455604e-6, -0.001266836, 0.003410743]

viscosity:
  terms:
    - type: exp-power-series
      T0: 258.15 K
      x0: 0.276
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -4.979901, 0.3975934, -5.123298, 11.43779, -34.98689, -23.72]
        - [1, -0.04783525, 0.01748072, -0.005336371, -0.2430703, 1.915, 0]
        - [2, 0.0002992684, 0.0003556757, -0.001518789, -0.0009529999, 0, 0]
        - [3, -1.22346e-6, -1.379029e-5, 4.482e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 258.15 K
      x0: 0.276
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4159515, -0.3740471, 0.06934859, -0.1131264, -0.3981361, 4.46]
        - [1, 0.0008009435, -0.00376307, 0.01290052, -0.0172521, -0.05562, 0]
        - [2, -1.433474e-6, 9.443017e-6, -4.500611e-5, 0.0002278001, 0, 0]
        - [3, 4.243259e-8, 2.244515e-7, -2.734e-6, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.276
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.522851, -0.4405407, -0.5766531, -0.503768, -0.4120239, -2.580098]

checks:
  - given: {T: 279 K, p: 2 MPa, fraction: 0.32}
    expect: {rho: 955.20318 kg/m3, h: -52828.644 J/kg, viscosity: 0.0029277351 Pa s, conductivity: 0.41330464 W/(m K)}
    source: CoolProp 8.1.0

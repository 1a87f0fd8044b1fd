format: 1
kind: liquid
name: MEA2
formulation: incompressible
coolprop_name: MEA2
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010); through SecCool 1.33. The coefficients
  are those of CoolProp 8.1.0, INCOMP::MEA2
notes: >-
  Ethanol in water. Its heat capacity differs from that of MEA by up to 16 %. Largest deviations of the fits from their
  tables: density under 0.01 %, heat capacity under 0.01 %, viscosity under 0.01 %, conductivity under 0.01 %.
range: {T_min: 229.15 K, T_max: 293.15 K}
fraction: {basis: mass, x_min: 0.11, x_max: 0.6}

density:
  terms:
    - type: chebyshev-series
      T_low: 229.15 K
      T_high: 293.15 K
      x0: 0.355
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 961.8751, -121.8282, -306.2736, 250.4437, 1620.709, -6412]
        - [1, -16.13164, -86.18975, 150.7712, 473.3357, -1325.12, 0.0005308377]
        - [2, -2.040628, 16.6989, 8.449004, -177.152, 9.643074e-5, -0.0002522084]
        - [3, 0.1569039, -0.3650049, -2.355198, -5.21515e-6, -3.275795e-5, 0.0001191445]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 229.15 K
      T_high: 293.15 K
      x0: 0.355
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3996.562, -2855.326, -1387.073, 8838.942, -14318.73, 2235.001]
        - [1, 103.0613, 667.8199, -1389.705, 30.34035, 8144, -0.001353282]
        - [2, 0.1340248, -9.076639, 144.3534, -468.429, 0.0001890792, 0.001379939]
        - [3, 0.0271356, 2.275268, 2.757425, 0.000145322, -9.730912e-5, -0.001471549]

viscosity:
  terms:
    - type: exp-power-series
      T0: 261.15 K
      x0: 0.355
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -4.268143, 0.3631931, -7.445959, -1.350047, -14.88443, 76.54]
        - [1, -0.06533397, 0.04100097, -0.0298502, 0.3814608, 0.8582, 0]
        - [2, 0.0005436594, -0.001568477, 0.00657019, -0.01234, 0, 0]
        - [3, -2.036115e-6, 2.388365e-5, -0.0001329, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 261.15 K
      x0: 0.355
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.3659957, -0.4351228, 0.1945179, 0.7669444, 0.4684235, -10.12]
        - [1, 0.0005182845, -0.00229438, 0.004147783, 0.001777048, -0.03486, 0]
        - [2, -4.279157e-9, -1.966452e-6, 1.310795e-5, -1.438998e-5, 0, 0]
        - [3, -1.225384e-8, 3.473761e-8, -7.324987e-8, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.355
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.512301, -0.3582781, 0.1300199, -0.175843, -2.556726, 11.03006]

checks:
  - given: {T: 280 K, p: 2 MPa, fraction: 0.4}
    expect: {rho: 944.48106 kg/m3, h: -50607.291 J/kg, viscosity: 0.0049913453 Pa s, conductivity: 0.35476456 W/(m K)}
    source: CoolProp 8.1.0

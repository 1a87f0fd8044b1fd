format: 1
kind: liquid
name: MGL
aliases: [glycerol solution, glycerin solution, glycerine solution]
formulation: incompressible
coolprop_name: MGL
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::MGL
notes: Glycerol in water.
range: {T_min: 173.15 K, T_max: 313.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.6}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.361905
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1092.04966825, 368.759584615, -49.6845774936, -240.738171389, -213.991193, -60.97]
        - [1, -3.11767600245, -151.14411084, 141.934124475, 295.9308058, 130.41, 0]
        - [2, -10.4293057995, 43.5270495415, -62.076201985, -75.3865, -1.42108547152e-14, 0]
        - [3, 1.3265525, -6.0016425, 12.356575, -2.84217094304e-14, -2.84217094304e-14, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.361905
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3327.8741229, -2208.69775996, -3145.87284599, 5913.91722183, 4332.57913, -5944]
        - [1, 282.801501107, 67.4429945007, 4491.91554161, -4995.1342, -3768.1, 0]
        - [2, -9.5055964115, 587.0398205, -1925.96663595, 563.5, -2.27373675443e-13, 0]
        - [3, 2.7602925, -148.3475, 420.77525, 9.09494701773e-13, 4.54747350886e-13, 0]

viscosity:
  terms:
    - type: exp-power-series
      T0: 282.061 K
      x0: 0.361905
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.387755, 4.45, 3.633, 1.069, 5.729, 21.16]
        - [1, -0.03729, -0.02688, -0.04088, -0.1248, -0.178, 0]
        - [2, 0.0003572, 8.876e-5, 0.0006219, 0.003019, 0, 0]
        - [3, -3.648e-6, -2.209e-6, 6.331e-6, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 282.061 K
      x0: 0.361905
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4532, -0.3223, 0.05539, -0.2073, 0.3, 2.221]
        - [1, 0.0009782, -0.001951, -0.0006878, -0.0002235, 0.01604, 0]
        - [2, -1.196e-7, 1.178e-5, -2.587e-5, -1.421e-5, 0, 0]
        - [3, -8.778e-9, 1.048e-8, 2.262e-7, 0, 0, 0]

freezing_point:
  terms:
    - type: power-series
      x0: 0.361905
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 260.15, -57.42, -91.19, -164.1, -240.8, -77.34]

checks:
  - given: {T: 285 K, p: 2 MPa, fraction: 0.36}
    expect: {rho: 1091.3968 kg/m3, h: -27088.906 J/kg, viscosity: 0.0040758626 Pa s, conductivity: 0.45669858 W/(m K)}
    source: CoolProp 8.1.0

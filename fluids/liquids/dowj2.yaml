format: 1
kind: liquid
name: DowJ2
formulation: incompressible
coolprop_name: DowJ2
source: Maker's data, Dow (1997); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::DowJ2
notes: >-
  Heat-transfer oil, Dowtherm J (diethylbenzenes). Its conductivity is up to 65 % above that of DowJ. Largest deviations
  of the fits from their tables: density 0.078 %, heat capacity 0.11 %, viscosity 5.3 %, conductivity 0.42 %.
range: {T_min: 200.15 K, T_max: 588.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 200.15 K
      T_high: 588.15 K
      columns: [i, a0]
      rows:
        - [0, 767.8917]
        - [1, -175.9431]
        - [2, -16.92921]
        - [3, -4.167071]
        - [4, -1.276935]
        - [5, -0.4337134]
        - [6, -0.1497229]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 200.15 K
      T_high: 588.15 K
      columns: [i, a0]
      rows:
        - [0, 2227.515]
        - [1, 705.0068]
        - [2, 62.88606]
        - [3, 2.495376]
        - [4, 7.212886]
        - [5, 5.058053]
        - [6, 3.321902]
        - [7, 1.792591]
        - [8, 0.3275653]

viscosity:
  terms:
    - type: vogel
      a0: 657.6327
      a1: -74.05196
      a2: 10.00835

conductivity:
  terms:
    - type: power-series
      T0: 394.15 K
      columns: [i, a0]
      rows:
        - [0, 0.1244832]
        - [1, -8.228663e-5]
        - [2, -4.623924e-10]
        - [3, 1.312176e-11]

checks:
  - given: {T: 511 K, p: 2 MPa}
    expect: {rho: 671.46382 kg/m3, h: 481669.22 J/kg, viscosity: 0.00020279991 Pa s, conductivity: 0.11488263 W/(m K)}
    source: CoolProp 8.1.0

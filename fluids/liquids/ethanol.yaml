format: 1
kind: liquid
name: ethanol
formulation: incompressible
coolprop_name: Ethanol
source: Fitted to CoolProp's reference equations. The coefficients are those of CoolProp 8.1.0, INCOMP::Ethanol
notes: Ethanol at 10 bar.
range: {T_min: 198.14999999999998 K, T_max: 423.84372495198846 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 198.14999999999998 K
      T_high: 423.84372495198846 K
      columns: [i, a0]
      rows:
        - [0, 768.11643845563]
        - [1, -108.124324854004]
        - [2, -7.25369934688686]
        - [3, -3.40175498308565]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 198.14999999999998 K
      T_high: 423.84372495198846 K
      columns: [i, a0]
      rows:
        - [0, 2715.7385334152]
        - [1, 949.876364841955]
        - [2, 178.750789439452]
        - [3, -2.83960036108147]

viscosity:
  terms:
    - type: vogel
      a0: 2770.88637596178
      a1: 79.0371612148032
      a2: 14.1667637891137

conductivity:
  terms:
    - type: power-series
      T0: 310.99686247599425 K
      columns: [i, a0]
      rows:
        - [0, 0.161453070591738]
        - [1, -0.000180482814927977]
        - [2, 5.9990785441927e-7]
        - [3, -4.37108629720075e-9]

checks:
  - given: {T: 379 K, p: 2 MPa}
    expect: {rho: 708.11673 kg/m3, h: 240030.63 J/kg, viscosity: 0.00029833773 Pa s, conductivity: 0.15057930 W/(m K)}
    source: CoolProp 8.1.0

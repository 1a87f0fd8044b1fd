format: 1
kind: liquid
name: acetone
formulation: incompressible
coolprop_name: Acetone
source: Fitted to CoolProp's reference equations. The coefficients are those of CoolProp 8.1.0, INCOMP::Acetone
notes: Acetone at 10 bar.
range: {T_min: 198.14999999999998 K, T_max: 416.4806533698651 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 198.14999999999998 K
      T_high: 416.4806533698651 K
      columns: [i, a0]
      rows:
        - [0, 768.738656543224]
        - [1, -128.889334234937]
        - [2, -6.88215762706642]
        - [3, -2.08515028032951]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 198.14999999999998 K
      T_high: 416.4806533698651 K
      columns: [i, a0]
      rows:
        - [0, 2232.82637871605]
        - [1, 300.061438927818]
        - [2, 71.5353791982496]
        - [3, 7.48704561574846]

checks:
  - given: {T: 373 K, p: 2 MPa}
    expect: {rho: 695.03195 kg/m3, h: 179766.20 J/kg}
    source: CoolProp 8.1.0

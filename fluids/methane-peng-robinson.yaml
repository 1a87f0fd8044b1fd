format: 1
name: methane
cas: 74-82-8
formulation: peng-robinson
source: D.-Y. Peng and D. B. Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59
notes: For comparison only. The critical temperature and pressure, the range and the ideal gas are those of methane:gost.

molar_mass: 16.0428 kg/kmol
gas_constant: 0.5182705 kJ/(kg K)
reducing: {T: 190.564 K, rho: 162.66 kg/m3}
range: {T_min: 91 K, T_max: 700 K, p_max: 100 MPa}

ideal:
  - type: cp-series
    h0: 3.9941
    s0: 20.5613
    p0: 101.325 kPa
    columns: [k, c]
    rows:
      - [-6, 0.0291635097]
      - [-5, -0.53518684]
      - [-4, 4.27956524]
      - [-3, -19.6097803]
      - [-2, 56.9812103]
      - [-1, -109.797092]
      - [0, 146.696186]
      - [1, -125.151799]
      - [2, 73.609093]
      - [3, -29.1295894]
      - [4, 8.00144126]
      - [5, -1.53956591]
      - [6, 0.206391316]
      - [7, -0.0188543357]
      - [8, 0.00111757914]
      - [9, -3.8710744e-05]
      - [10, 5.94263793e-07]
  - type: offset
    h: 572.6 kJ/kg

residual:
  - type: cubic
    form: peng-robinson
    Tc: 190.564 K
    pc: 4.5992 MPa
    acentric: 0.01142

checks:  # computed with teqp's Peng-Robinson model
  - given: {T: 229 K, rho: 163 kg/m3}
    expect: {p: 10.360669 MPa}
  - given: {T: 200 K, rho: 49 kg/m3}
    expect: {p: 3.5579587 MPa}
  - given: {T: 300 K, p: 1e-6 Pa}  # the standard's ideal gas
    expect: {h: 1201.172753 kJ/kg, s: 24.75843515 kJ/(kg K), cp: 2.23024980 kJ/(kg K)}

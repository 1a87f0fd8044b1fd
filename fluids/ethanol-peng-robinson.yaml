format: 1
name: ethanol
cas: 64-17-5
formulation: peng-robinson
source: D.-Y. Peng and D. B. Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59
notes: For comparison only. The critical temperature and pressure, the range and the ideal gas are those of ethanol:gost.

molar_mass: 46.06844 kg/kmol
gas_constant: 0.18048065 kJ/(kg K)
reducing: {T: 514.71 K, rho: 273.18585 kg/m3}
range: {T_min: 160 K, T_max: 650 K, p_max: 100 MPa}

ideal:
  - type: lead
    a1: -12.7531
    a2: 9.39094
    a3: 3.43069
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.14326, 0.816771]
      - [5.09206, 2.59175]
      - [6.60138, 3.80408]
      - [5.70777, 8.58736]
  - type: offset
    h: 264.0 kJ/kg
    s: 2.253261 kJ/(kg K)

residual:
  - type: cubic
    form: peng-robinson
    Tc: 514.71 K
    pc: 6.268 MPa
    acentric: 0.644

checks:  # computed from the equation's pressure form, with the 1976 paper's m
  - given: {T: 618 K, rho: 273 kg/m3}
    expect: {p: 20.711234 MPa}
  - given: {T: 540 K, rho: 82 kg/m3}
    expect: {p: 5.4548439 MPa}
  - given: {T: 300 K, p: 1e-6 Pa}  # the standard's ideal gas
    expect: {h: 1447.359315 kJ/kg, s: 10.67187231 kJ/(kg K), cp: 1.42154005 kJ/(kg K)}

format: 1
name: ethane
cas: 74-84-0
formulation: peng-robinson
source: D.-Y. Peng and D. B. Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59
notes: For comparison only. The critical temperature and pressure, the range and the ideal gas are those of ethane:gsssd.

molar_mass: 30.06904 kg/kmol
gas_constant: 0.27651272 kJ/(kg K)
reducing: {T: 305.322 K, rho: 206.18 kg/m3}
range: {T_min: 91 K, T_max: 675 K, p_max: 100 MPa}

ideal:
  - type: lead
    a1: 9.212802589
    a2: -4.68224855
    a3: 3.003039265
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [1.117433359, 1.4091052332]
      - [3.467773215, 4.0099170712]
      - [6.94194464, 6.5967098342]
      - [5.970850948, 13.9798102659]
  - type: offset
    h: 968.426 kJ/kg
    h_RT: 4.79067
    T: 298.15 K
    s_R: 27.56

residual:
  - type: cubic
    form: peng-robinson
    Tc: 305.322 K
    pc: 4.8722 MPa
    acentric: 0.099

checks:  # computed with teqp's Peng-Robinson model
  - given: {T: 366 K, rho: 206 kg/m3}
    expect: {p: 11.525491 MPa}
  - given: {T: 321 K, rho: 62 kg/m3}
    expect: {p: 3.8473565 MPa}
  - given: {T: 300 K, p: 1e-6 Pa}  # the standard's ideal gas
    expect: {h: 1366.615045 kJ/kg, s: 14.63878289 kJ/(kg K), cp: 1.75255425 kJ/(kg K)}

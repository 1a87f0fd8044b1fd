format: 1
name: n-hexane
cas: 110-54-3
formulation: peng-robinson
source: D.-Y. Peng and D. B. Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59
notes: For comparison only. The critical temperature and pressure, the range and the ideal gas are those of n-hexane:gsssd.

molar_mass: 86.172 kg/kmol
gas_constant: 0.0964857 kJ/(kg K)
reducing: {T: 507.85 K, rho: 233.6 kg/m3}
range: {T_min: 180 K, T_max: 630 K, p_max: 100 MPa}

ideal:
  - type: separate-fits
    cp_a: 1.0645 kJ/(kg K)
    cp_b: 5.13329 kJ/(kg K)
    cp_c: 760.7426
    cp_m: 1.0298
    T_unit: 100 K
    h_unit: 4.1868 kJ/kg  # printed as 4.1878
    enthalpy:
      columns: [k, c]
      rows:
        - [1, 7.81747]
        - [2, 6.19992]
        - [3, -0.13249]
        - [-1, 5.77525]
    s_unit: 1 kJ/(kg K)
    entropy:
      columns: [k, c]
      rows:
        - [0, 2.58729]
        - [1, 0.7451]
        - [2, -3.93829e-2]
        - [3, 1.98787e-3]
    p0: 101.325 kPa  # the entropy takes -R ln(rho R T / p0), not the printed -R ln(delta)
  - type: offset
    h: 589.93 kJ/kg

residual:
  - type: cubic
    form: peng-robinson
    Tc: 507.85 K
    pc: 3.0571 MPa
    acentric: 0.299

checks:  # computed with teqp's Peng-Robinson model
  - given: {T: 609 K, rho: 234 kg/m3}
    expect: {p: 8.2390215 MPa}
  - given: {T: 533 K, rho: 70 kg/m3}
    expect: {p: 2.4955424 MPa}
  - given: {T: 300 K, p: 1e-6 Pa}  # the standard's ideal gas
    expect: {h: 914.823768 kJ/kg, s: 6.96691831 kJ/(kg K), cp: 1.66880023 kJ/(kg K)}

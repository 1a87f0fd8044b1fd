format: 1
name: n-hexane
aliases: [hexane, C6H14, гексан, н-гексан]
cas: 110-54-3
formulation: gsssd
default: true
source: GSSSD 90-85

molar_mass: 86.172 kg/kmol
gas_constant: 0.0964857 kJ/(kg K)
reducing: {T: 507.85 K, rho: 233.6 kg/m3}
range: {T_min: 180 K, T_max: 630 K, p_max: 100 MPa}

# The printed speed of sound lacks R T; the common formula holds.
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
  - type: virial-maxwell
    columns: [i, j, b]
    rows:
      - [1, 0, 1.418961]
      - [1, 1, -4.460154]
      - [1, 2, 2.838127]
      - [1, 4, -1.155566]
      - [1, 8, 0.02981982]
      - [2, 0, -0.2971036]
      - [2, 1, 5.298878]
      - [2, 2, -5.467548]
      - [2, 4, 1.200501]
      - [2, 8, -0.05893447]
      - [3, 0, 0.8874639]
      - [3, 1, -10.58535]
      - [3, 2, 10.31171]
      - [3, 3, -0.886019]
      - [3, 8, 0.01969848]
      - [4, 0, 1.35531]
      - [4, 1, 5.780836]
      - [4, 2, -6.44141]
      - [5, 0, -2.132277]
      - [5, 1, -0.266018]
      - [5, 2, 1.482821]
      - [6, 0, 1.015613]  # printed as 1.0115613
      - [6, 1, -0.5151667]
      - [7, 0, -0.2018526]
      - [7, 1, 0.08836143]
      - [7, 4, -0.004340096]
      - [7, 8, -9.908889e-05]
      - [8, 0, 0.0155281]
      - [8, 2, -0.006039342]
      - [8, 4, 0.00133125]
      - [8, 5, -8.367965e-05]
      - [8, 8, 1.851536e-05]
    pressure_unit: 1 MPa
    saturation:
      columns: [c, k]
      rows:
        - [-10.239655, -1]
        - [20.032731, 0]
        - [-14.456164, 1]
        - [5.780558, 2]
    correction:
      columns: [i, a]
      rows:
        - [1, 0.172]
        - [2, 0]
        - [3, 4.6371]
        - [4, -2.6663]
        - [5, 3.0747]  # printed as 5.9747
        - [6, -0.90653]
        - [7, 0.52677]
        - [8, -0.037954]

melting:
  - model: points
    source: where the tables of GSSSD 90-85 stop
    columns: [T, p]
    rows:
      - [180 K, 12 MPa]
      - [190 K, 60 MPa]
      - [200 K, 100 MPa]

uncertainty:
  - {method: table, file: n-hexane-rms-error.csv, factor: 2}  # twice the RMS error is taken as the 95 % figure
  - {method: no-claim, Tr_min: 0.95, Tr_max: 1.05, delta_min: 0.6, delta_max: 1.4}

control: {values: n-hexane-control.csv, exceptions: n-hexane-exceptions.csv, tolerance: 2}

checks:  # computed from the standard's equations by separate programs
  - given: {T: 300 K, p: 5 MPa}
    expect:
      rho: 658.329025246 kg/m3
      h: 553.359478889 kJ/kg
      s: 3.43974108312 kJ/(kg K)
      cv: 1.75011632641 kJ/(kg K)
      cp: 2.27803102594 kJ/(kg K)
      w: 1131.93420515 m/s
  - given: {T: 220 K, rho: 740 kg/m3}
    expect:
      p: 29.17756011 MPa
      h: 406.1247286 kJ/kg
      s: 2.744336290 kJ/(kg K)
      cv: 1.554594479 kJ/(kg K)
      cp: 1.985576302 kJ/(kg K)
  - given: {T: 520 K, rho: 220 kg/m3}
    expect:
      p: 3.581623550 MPa
      h: 1235.548998 kJ/kg
      s: 5.082826567 kJ/(kg K)
      cv: 2.796697536 kJ/(kg K)
      cp: 9.897020843 kJ/(kg K)
  - given: {T: 600 K, rho: 100 kg/m3}
    expect:
      p: 4.139135353 MPa
      h: 1537.751789 kJ/kg
      s: 5.626429915 kJ/(kg K)
      cv: 2.864640917 kJ/(kg K)
      cp: 3.324805114 kJ/(kg K)
  - given: {T: 300 K, q: 0}
    expect: {p: 21.84550988 kPa}
  - given: {T: 195 K}
    expect: {melting_pressure: 80.00 MPa}
  - given: {T: 185 K}
    expect: {melting_pressure: 36.00 MPa}

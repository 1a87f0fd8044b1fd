# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: R116
aliases: [C2F6, hexafluoroethane]
formula: C2F6
cas: 76-16-4
coolprop_name: R116
inchikey: WMIYKQLTONQJES-UHFFFAOYSA-N
formulation: lemmon-span-2006
default: true
source: E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785-850, doi:10.1021/je050186n
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C2F6/c3-1(4,5)2(6,7)8
  smiles: C(C(F)(F)F)(F)(F)F
  refprop_name: R116
  safety_class: A1

molar_mass: 138.01182 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 293.03 K, rho: 4.444 mol/dm3}
range: {T_min: 173.1 K, T_max: 425 K, p_max: 50 MPa}

ideal:
  - type: lead
    a1: -10.7088650331
    a2: 8.9148979056
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [2.4818, 190 K]
      - [7.0622, 622 K]
      - [7.9951, 1470 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [1.1632, 1, 0.25]
      - [-2.8123, 1, 1.125]
      - [0.77202, 1, 1.5]
      - [-0.14331, 2, 1.375]
      - [0.10227, 3, 0.25]
      - [0.00024629, 7, 0.875]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [0.30893, 2, 0.625, 1]
      - [-0.028499, 5, 1.75, 1]
      - [-0.30343, 1, 3.625, 2]
      - [-0.068793, 4, 3.625, 2]
      - [-0.027218, 3, 14.5, 3]
      - [0.010665, 4, 12, 3]

reference_fluid: R134a:tillner-roth-baehr-1994

viscosity:
  unit: uPa s
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: chapman-enskog
      C: 0.026692
      epsilon: 226.16 K
      sigma: 0.5249 nm
    - model: ecs-viscosity
      rho_reducing: 4518 mol/m3
      columns: [c, d]
      rows:
        - [1.21996, 0]
        - [-0.0647835, 1]

conductivity:
  unit: mW/(m K)
  source: M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163-3178, doi:10.1021/ie0300880
  parts:
    - model: modified-eucken
      epsilon: 226.16 K
      sigma: 0.5249 nm
      columns: [f, k]
      rows:
        - [0.00132, 0]
    - model: ecs-conductivity
      rho_reducing: 4518 mol/m3
      columns: [c, d]
      rows:
        - [1.1804, 0]
        - [-0.0539975, 1]
  crossover:
    model: olchowy-sengers
    xi0: 0.194 nm
    Gamma: 0.0496
    qD: 0.5 nm
    T_ref: 439.545 K
    pc: 3.048 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 293.03 K
      columns: [sigma, n]
      rows:
        - [0.047593, 1.2666]
        - [-0.0073402, 1.9892]

checks:
  - given: {T: 221 K, p: 1.5 MPa}
    expect: {rho: 1491.204 kg/m3, h: 140.1892 kJ/kg, s: 0.7593925 kJ/(kg K), cp: 1.009555 kJ/(kg K), w: 460.1229 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 269 K, p: 0.82 MPa}
    expect: {rho: 58.45328 kg/m3, h: 274.5909 kJ/kg, s: 1.311188 kJ/(kg K), cp: 0.8021203 kJ/(kg K), w: 117.9524 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 351 K, p: 6.1 MPa}
    expect: {rho: 463.8465 kg/m3, h: 309.3808 kJ/kg, s: 1.335786 kJ/(kg K), cp: 1.316529 kJ/(kg K), w: 119.2442 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 221 K, q: 0}
    expect: {p: 339.6632 kPa, rho: 1482.636 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 221 K, p: 1.5 MPa}
    expect: {viscosity: 277.892 uPa s, conductivity: 66.6681 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 351 K, p: 6.1 MPa}
    expect: {viscosity: 30.5315 uPa s, conductivity: 27.6995 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 221 K, q: 0}
    expect: {surface_tension: 7.59754 mN/m}
    source: computed with CoolProp 8.1.0

format: 1
kind: liquid
name: VCA
formulation: incompressible
coolprop_name: VCA
source: VDI Heat Atlas (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::VCA
notes: >-
  Calcium chloride in water. Its freezing point differs from that of MCA by up to 7.5 K. Largest deviations of the fits
  from their tables: density 0.041 %, heat capacity 0.43 %, viscosity 6.6 %, conductivity 0.25 %.
range: {T_min: 218.15 K, T_max: 293.15 K}
fraction:
  basis: mass
  # The fits are stated from 0.147, but below 0.2 the density rises with T, by up to 0.6 %. MCA covers those fractions.
  x_min: 0.2
  x_max: 0.299

density:
  terms:
    - type: chebyshev-series
      T_low: 218.15 K
      T_high: 293.15 K
      x0: 0.223
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 1266.906, -945.7694, 9581.28, 454029.7, -4433114]
        - [1, -103.2106, 3326.93, -9265.443, -764173.4, 6600607]
        - [2, 52.70907, -2242.634, 10687.11, 495468.3, -4850774]
        - [3, -23.68866, 909.7824, -2353.193, -198353.2, 1660174]
        - [4, 5.451107, -201.8478, 662.2544, 43064.69, -368805.4]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 218.15 K
      T_high: 293.15 K
      x0: 0.223
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 2927.04, -5905.161, 44124.47, 356246.8, -5994789]
        - [1, 115.725, 3792.818, -75493.48, -665944.2, 12515970]
        - [2, -19.97469, -1874.564, 30699.75, 342717.5, -4869053]

viscosity:
  terms:
    - type: exp-power-series
      T0: 255.65 K
      x0: 0.223
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, -4.891126, 5.165, 20.84271, 15.63592, -362.6678]
        - [1, -0.04344641, -0.01339625, -0.3802289, -0.6820066, 0]
        - [2, -0.0001205648, 0.002768822, 0.004716116, 0, 0]
        - [3, 1.04072e-5, -5.77789e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 255.65 K
      x0: 0.223
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 0.515347, -0.115016, -0.2217447, 1.585651, -24.67754]
        - [1, 0.00143419, -0.003158644, 0.01825843, -0.03607061, 0]
        - [2, -4.058455e-6, 8.923726e-5, -0.0004853201, 0, 0]
        - [3, 6.921736e-8, -7.243942e-7, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.223
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 5.52455, -0.9061412, -1.052365, -55.86585, -1195.919]

checks:
  - given: {T: 278 K, p: 2 MPa, fraction: 0.26}
    expect: {rho: 1248.0647 kg/m3, h: -42255.085 J/kg, viscosity: 0.0037748686 Pa s, conductivity: 0.54054551 W/(m K)}
    source: CoolProp 8.1.0

format: 1
kind: liquid
name: ZM
aliases: [Zitrec M]
formulation: incompressible
coolprop_name: ZM
source: Maker's data, Arteco (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::ZM
notes: >-
  Zitrec M (ethylene glycol) in water. Above 60 % the freezing point is unknown, and freezing is not detected. Largest
  deviations of the fits from their tables: density 0.062 %, heat capacity 3.9 %, viscosity 31 %, conductivity 3.3 %.
range:
  T_min: 223.15 K
  # The fits are stated up to 393.15 K. There the density at x = 0 is 8 % low, and above 381 K the viscosity rises with
  # T.
  T_max: 373.15 K
fraction: {basis: volume, x_min: 0, x_max: 1}

density:
  terms:
    - type: chebyshev-series
      T_low: 223.15 K
      T_high: 393.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1055.057, 119.7216, -37.75984, 105.2367, -784.4339, 1075.841]
        - [1, -53.15369, -21.32255, 18.14809, -283.1801, 1165.803, -1147.379]
        - [2, -4.451044, -2.29283, 40.83442, 235.2725, -1309.906, 1473.778]
        - [3, -0.7518961, 9.195721, -6.772907, -193.5602, 618.9466, -482.7962]
        - [4, 0.3203261, -6.649133, 24.49335, 96.41558, -557.0249, 600.7534]
        - [5, -0.3075545, 2.312338, 3.121751, -52.81708, 124.4865, -76.8853]
        - [6, 0.1151514, -1.548873, 3.345244, 20.56442, -92.73504, 93.38396]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 223.15 K
      T_high: 393.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3346.532, -1890.426, 651.1434, -2460.427, -3353.948, 13838.1]
        - [1, 447.7499, 202.4782, -2175.432, 8520.28, 5557.296, -35818.91]
        - [2, -104.5854, 240.6163, 885.0712, -4882.995, -1545.284, 18096.5]
        - [3, 5.155493, -173.7658, -174.1974, 4025.101, 820.5424, -15220.37]

viscosity:
  terms:
    - type: exp-power-series
      T0: 308.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.893462, 2.928954, 1.244453, 0.1450798, -2.841349, -1.017972]
        - [1, -0.03297063, -0.03100814, 0.02408198, 0.05159145, -0.0468166, 0]
        - [2, 0.0001782498, 3.747699e-5, -0.0003396281, -0.0002188456, 0, 0]
        - [3, 4.268757e-7, 1.460457e-6, -7.070201e-7, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 308.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4120962, -0.297235, 0.1646891, -0.465908, 0.004688104, 1.309155]
        - [1, -0.0002796027, -0.002530415, 0.004138083, 0.002047358, -0.00687899, 0]
        - [2, 3.144453e-8, 7.253931e-6, -1.87004e-5, -6.860854e-6, 0, 0]
        - [3, 6.205343e-10, -1.244518e-8, 1.582132e-8, 0, 0, 0]

freezing_point:
  # Beyond this the fit falls on to 148 K at x = 1, whereas concentrated glycol freezes at a higher temperature again.
  x_max: 0.6
  terms:
    - type: exp-power-series
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.449506, -0.5378318, -0.5249567, -0.2611517, -0.2536365, -0.1704284]

checks:
  - given: {T: 359 K, p: 2 MPa, fraction: 0.6}
    expect: {rho: 1034.8863 kg/m3, h: 220233.23 J/kg, viscosity: 0.0010361685 Pa s, conductivity: 0.36005008 W/(m K)}
    source: CoolProp 8.1.0

format: 1
kind: liquid
name: APG
formulation: incompressible
coolprop_name: APG
source: >-
  ASHRAE Handbook, Fundamentals (2001); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::APG
notes: >-
  Propylene glycol (antifreeze) in water. Largest deviations of the fits from their tables: density under 0.01 %, heat
  capacity 0.014 %, viscosity 7.5 %, conductivity 0.15 %.
range: {T_min: 238.15 K, T_max: 373.15 K}
fraction:
  basis: volume
  x_min: 0.1
  x_max: 0.6
  from_other_basis:
    - type: power-series
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.3444914, 1.017458, 0.1072974, -0.06232392, -0.8168932, -1.552606]

density:
  terms:
    - type: chebyshev-series
      T_low: 238.15 K
      T_high: 373.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1020.331, 72.12267, -62.76665, 36.15601, -14.15049, -239.6921]
        - [1, -36.11469, -33.99772, 12.03601, -15.60125, -0.620324, 118.3879]
        - [2, -5.84545, -0.3970383, 2.541536, 0.2933225, 1.990083, -10.99774]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 238.15 K
      T_high: 373.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3815.307, -1388.927, -1143.648, -388.5715, -80.84052, 3640.785]
        - [1, 204.4593, 366.4356, 28.05982, 224.951, -451.937, -1745.982]
        - [2, -0.1680648, 3.40251, -31.10715, 126.0355, 294.7114, -1871.467]
        - [3, 0.1085032, -1.594612, 20.49842, -104.4766, -232.719, 1689.715]
        - [4, 0.01169877, 0.7362001, -26.55384, 125.9954, 437.3881, -1943.308]

viscosity:
  terms:
    - type: exp-power-series
      T0: 305.65 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -6.025825, 3.573663, -1.995205, -6.42511, 36.01949, 53.50879]
        - [1, -0.03284399, -0.03838339, 0.08223532, 0.01520795, -1.123741, 0]
        - [2, 0.0002492009, 0.0003529886, -0.0005119547, -0.0006572286, 0, 0]
        - [3, -1.155771e-6, -1.216539e-6, 3.230125e-6, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 305.65 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4329771, -0.4535551, 0.1845012, -0.2435214, 0.06266485, 1.891363]
        - [1, 0.0007338869, -0.001966849, 0.0009861397, -1.817568e-5, -0.001628752, 0]
        - [2, -5.424175e-6, 1.100798e-5, -3.754805e-6, 5.476691e-7, 0, 0]
        - [3, 5.879755e-10, -6.777231e-10, -2.213073e-8, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.546103, -0.326277, -0.6666873, -0.8800598, -1.071417, -1.875782]

checks:
  - given: {T: 346 K, p: 2 MPa, fraction: 0.4}
    expect: {rho: 1002.8684 kg/m3, h: 201628.22 J/kg, viscosity: 0.0010134023 Pa s, conductivity: 0.42855682 W/(m K)}
    source: CoolProp 8.1.0

format: 1
kind: liquid
name: MEG2
formulation: incompressible
coolprop_name: MEG2
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010); through SecCool 1.33. The coefficients
  are those of CoolProp 8.1.0, INCOMP::MEG2
notes: >-
  Ethylene glycol (antifreeze) in water. Largest deviations of the fits from their tables: density under 0.01 %, heat
  capacity under 0.01 %, viscosity under 0.01 %, conductivity under 0.01 %.
range: {T_min: 229.15 K, T_max: 313.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.56}

density:
  terms:
    - type: chebyshev-series
      T_low: 229.15 K
      T_high: 313.15 K
      x0: 0.28
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1039.213, 166.7655, 9.434498, -89.09889, -245.8251, -1128]
        - [1, -8.88637, -52.15318, 17.09681, 211.4091, -161.6155, 0.0003838954]
        - [2, -3.672512, 7.289999, 0.4840815, -48.71275, -0.0002801919, -0.0003098684]
        - [3, 0.2312984, 0.1558603, -1.816827, 6.369437e-7, 8.837783e-5, -0.0002462535]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 229.15 K
      T_high: 313.15 K
      x0: 0.28
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3720.85, -2402.752, -1355.766, 4745.966, 8763.436, -33800]
        - [1, 112.1285, 615.5149, -1103.406, 2028.026, 2179.801, -0.001940288]
        - [2, 3.891837, -72.44242, 423.649, -685.9314, -0.0004384684, 0.0008499817]
        - [3, -1.704985, 21.80591, -60.1965, -3.65134e-5, 6.540194e-5, -7.038125e-7]

viscosity:
  terms:
    - type: exp-power-series
      T0: 271.15 K
      x0: 0.28
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.423845, 2.969962, -0.5999319, 4.725822, 12.92546, -36.55]
        - [1, -0.04063542, -0.02031272, 0.04034746, -0.04304658, -0.4294, 0]
        - [2, 0.0002749548, 0.0002761711, 0.0001297916, -9.117e-5, 0, 0]
        - [3, -3.987302e-7, -2.874051e-6, -1.082e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 271.15 K
      x0: 0.28
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4519714, -0.3794743, 0.05349392, 0.4365099, 0.3784628, -1.82]
        - [1, 0.001008804, -0.002353147, 0.002682044, 0.001124495, -0.01112, 0]
        - [2, 1.917118e-7, -4.498165e-7, 2.731548e-5, -0.0001126, 0, 0]
        - [3, -4.208826e-8, 3.393274e-7, -6.772e-7, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.28
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.561002, -0.2845158, -0.5327994, -0.3669494, 0.1827083, -1.110697]

checks:
  - given: {T: 296 K, p: 2 MPa, fraction: 0.34}
    expect: {rho: 1042.9337 kg/m3, h: 11997.429 J/kg, viscosity: 0.0022149035 Pa s, conductivity: 0.45107250 W/(m K)}
    source: CoolProp 8.1.0

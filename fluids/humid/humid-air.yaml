format: 1
kind: humid-gas
name: humid-air
aliases: [moist air]
formulation: rp-1485
source: >-
  S. Herrmann, H.-J. Kretzschmar and D. P. Gatley, Thermodynamic properties of real moist air, dry air, steam, water, and
  ice (ASHRAE RP-1485), HVAC&R Research 15 (2009) 961
notes: >-
  The report was not at hand. The coefficients were transcribed from CoolProp 8.1, and the constants that fix h and s
  were matched to it. Dry air has h = 0 at 273.15 K and 101325 Pa, and water has the reference state of IAPWS.
gas_constant: 8.314472 J/(mol K)
# These three are slightly inconsistent, as they are in the source.
molar_masses: {gas: 28.966 g/mol, vapor: 18.015268 g/mol}
mass_ratio: 0.621945
range: {T_min: 130 K, T_max: 623.15 K, p_min: 10 Pa, p_max: 10 MPa, humidity_ratio_max: 10}
# Our own choice: how far the searches go, and with them extrapolation.
reach: {T_min: 100 K, T_max: 1000 K}
liquid: water:if97

# All is in SI units per mole. C_aaw was fitted from 193 to 493 K, and C_aww from 173 to 473 K.
of_T:
  B_aa:
    - type: expression
      formula: n * (132.6312/T)^t / 10447.7
      columns: [n, t]
      rows:
        - [0.118160747229, 0]
        - [0.713116392079, 0.33]
        - [-1.61824192067, 1.01]
        - [-0.101365037912, 1.6]
        - [0.0148287891978, 3.5]
        - [-0.146629609713, 3.6]
  C_aaa:
    - type: expression
      formula: n * (132.6312/T)^t / 10447.7^2
      columns: [n, t]
      rows:
        - [0.1428280357942, 0]
        - [0.202730075824, 1.6]
  B_ww:
    - type: expression
      formula: n * (647.096/T)^t * 0.018015268/322
      columns: [n, t]
      rows:
        - [0.012533547935523, -0.5]
        - [7.8957634722828, 0.875]
        - [-8.7803203303561, 1]
        - [-0.66856572307965, 4]
        - [0.20433810950965, 6]
        - [-0.10793600908932, 7]
        - [-6.6212605039687e-05, 12]
  C_www:
    - type: expression
      formula: n * (647.096/T)^t * (0.018015268/322)^2
      columns: [n, t]
      rows:
        - [0.63605018690836, 0.5]
        - [-0.52291067718716, 0.75]
        - [-0.349431441102536, 1]
        - [1.3371314461593, 4]
        - [-0.51418086006876, 5]
        - [-0.4086762190193, 6]
        - [0.44264590335092, 9]
        - [-0.80495339527056, 10]
        - [0.000132425210079374, 12]
  B_aw:
    - type: expression
      formula: 1e-6 * n * (T/100)^t
      columns: [n, t]
      rows:
        - [66.5687, -0.237]
        - [-238.834, -1.048]
        - [-176.755, -3.183]
  C_aaw:
    - type: expression
      formula: 1e-12 * n * T^t
      columns: [n, t]
      rows:
        - [482.737, 0]
        - [105678, -1]
        - [-65639400, -2]
        - [29444200000.0, -3]
        - [-3193170000000.0, -4]
  C_aww:
    - type: expression
      formula: -1e-6 * exp(-10.72887 + 3478.04*T^-1 - 383383*T^-2 + 33406000*T^-3)
  phi_a: # the ideal gas of dry air
    - type: expression
      formula: 2.490888032*ln(132.6312/T) - 0.197938904*ln(2/3 + exp(87.31279*132.6312/T))
    - type: expression
      formula: n * (132.6312/T)^t
      columns: [n, t]
      rows:
        - [6.057194e-08, -3]
        - [-2.10274769e-05, -2]
        - [-0.000158860716, -1]
        - [-0.00019536342, 1.5]
    - type: expression
      formula: n * ln(1 - exp(-t*132.6312/T))
      columns: [n, t]
      rows:
        - [0.791309509, 25.36365]
        - [0.212236768, 16.90741]
  phi_w: # that of steam
    - type: expression
      formula: 3.00632*ln(647.096/T)
    - type: expression
      formula: n * ln(1 - exp(-t*647.096/T))
      columns: [n, t]
      rows:
        - [0.012436, 1.28728967]
        - [0.97315, 3.53734222]
        - [1.2795, 7.74073708]
        - [0.96956, 9.24437796]
        - [0.24873, 27.5075105]

helmholtz:
  B: &B
    - type: expression
      formula: (1 - y)^2*B_aa + 2*(1 - y)*y*B_aw + y^2*B_ww
  C: &C
    - type: expression
      formula: (1 - y)^3*C_aaa + 3*(1 - y)^2*y*C_aaw + 3*(1 - y)*y^2*C_aww + y^3*C_www
  mixing: &mixing # finite in dry air
    - type: expression
      formula: (1 - y)*ln(1 - y) + y*ln(y^2 + 1e-300)/2
  F:
    - type: expression
      formula: (1 - y) * (8.31451*T*phi_a + (8.31451 - 8.314472)*T*(1 - ln(T)) + 11136.383075 + 4.08177155*T)
    - type: expression
      formula: y * (8.314472*T*phi_w + 35957.409765 - 150.60931671*T)
    - type: expression
      formula: 8.314472*T * (ln(rho) + mixing + B*rho + C*rho^2/2)

# The entropy of the report's tables, which does not follow from F. rho_dry is that of dry air at p_dry, and d_NAME is
# the derivative of a function of T.
tabulated_entropy:
  p_dry:
    - type: expression
      formula: p * 8.314472/8.31451
  B: *B
  C: *C
  mixing: *mixing
  dB:
    - type: expression
      formula: (1 - y)^2*d_B_aa + 2*(1 - y)*y*d_B_aw + y^2*d_B_ww
  dC:
    - type: expression
      formula: (1 - y)^3*d_C_aaa + 3*(1 - y)^2*y*d_C_aaw + 3*(1 - y)*y^2*d_C_aww + y^3*d_C_www
  s:
    - type: expression
      formula: (1 - y) * (-4.08145205 - 8.31451*(phi_a + T*d_phi_a + ln(rho_dry)))
    - type: expression
      formula: y * (150.60967473 - 8.314371*(phi_w + T*d_phi_w + ln(p/(8.314371*T))))
    - type: expression
      formula: -8.314472 * ((B + T*dB)*rho + (C + T*dC)*rho^2/2 + mixing)

# Saturated air has y = f p_s/p. v_c and kappa are the volume and the compressibility of the liquid or the ice.
enhancement:
  a:
    - type: expression
      formula: 1 - y
  P:
    - type: expression
      formula: p/(8.314371*T)
  Q:
    - type: expression
      formula: p_s/(8.314371*T)
  X:
    - type: expression
      formula: a^3*C_aaa + 1.5*a^2*(1 - 2*a)*C_aaw - 3*a^2*y*C_aww - (1.5 - y)*y^2*C_www
    - type: expression
      formula: -a^2*y*(3*y - 2)*(B_aa*B_ww + 2*B_aw^2) - 2*a^3*(3*y - 1)*B_aa*B_aw
    - type: expression
      formula: 6*a^2*y^2*B_ww*B_aw - 1.5*a^4*B_aa^2 + (2 - 1.5*y)*y^3*B_ww^2
  ln_f:
    - type: expression
      formula: v_c*((1 + kappa*p_s)*(p - p_s) - kappa*(p^2 - p_s^2)/2)/(8.314371*T) + ln(1 - beta*a*p)
    - type: expression
      formula: a^2*P*(B_aa - 2*B_aw) - (P - Q - a^2*P)*B_ww + Q^2*(C_www - B_ww^2)/2 + P^2*X

henry: # beta, the air that dissolves in the liquid; the rows are nitrogen, oxygen and argon
  - type: expression
    formula: |
      t = T/647.096
      x / (1.01325 * p_s) * exp(-A/t - B*(1 - t)^0.355/t - C*t^-0.41*exp(1 - t))
    columns: [x, A, B, C]
    rows:
      - [0.7812, -9.67578, 4.72162, 11.70585]
      - [0.2095, -9.44833, 4.43822, 11.42005]
      - [0.0093, -8.40954, 4.29587, 10.52779]

ice:
  T_max: 273.16 K
  sublimation:
    exponent:
      - type: expression
        formula: n * (T/273.16)^(t - 1)
        columns: [n, t]
        rows:
          - [-21.2144006, 0.00333333333]
          - [27.3203819, 1.20666667]
          - [-6.1059813, 1.70333333]
    p_s:
      - type: expression
        formula: 611.657 * exp(exponent)
  gibbs: # IAPWS R10-06, in J/kg
    - type: expression
      formula: n * ((p - 101325)/611.657)^t
      columns: [n, t]
      rows:
        - [-632020.233449497, 0]
        - [0.655022213658955, 1]
        - [-1.89369929326131e-08, 2]
        - [3.39746123271053e-15, 3]
        - [-5.56464869058991e-22, 4]
    - type: expression
      formula: 3327.33756492168 * T
    # The real part of r G(t), with t = a + ib and G = (t − θ)ln(t − θ) + (t + θ)ln(t + θ) − 2t ln(t) − θ²/t.
    - type: expression
      formula: |
        theta = T/273.16
        m = a - theta
        n = a + theta
        ln_m = ln(m^2 + b^2)/2
        ln_n = ln(n^2 + b^2)/2
        ln_t = ln(a^2 + b^2)/2
        arg_m = pi/2 - atan(m/b)
        arg_n = pi/2 - atan(n/b)
        arg_t = atan(b/a)
        re = m*ln_m + n*ln_n - 2*a*ln_t - b*(arg_m + arg_n - 2*arg_t) - theta^2*a/(a^2 + b^2)
        im = m*arg_m + n*arg_n - 2*a*arg_t + b*(ln_m + ln_n - 2*ln_t) + theta^2*b/(a^2 + b^2)
        273.16 * (r_re*re - r_im*im) * ((p - 101325)/611.657)^k
      columns: [a, b, r_re, r_im, k]
      rows:
        - [0.0368017112855051, 0.0510878114959572, 44.7050716285388, 65.6876847463481, 0]
        - [0.337315741065416, 0.335449415919309, -72.597457432922, -78.100842711287, 0]
        - [0.337315741065416, 0.335449415919309, -5.57107698030123e-05, 4.64578634580806e-05, 1]
        - [0.337315741065416, 0.335449415919309, 2.34801409215913e-11, -2.85651142904972e-11, 2]

transport:
  source: Wilke's rule, for dry air at T and p and for dilute steam at T, which is extrapolated below 273.16 K
  gas: air
  saturated_steam: water # only for the option steam=saturated
  results:
    phi_gas:
      - type: expression
        formula: (1 + sqrt(viscosity_gas/viscosity_water)*(18.015268/28.96546)^0.25)^2 / sqrt(8*(1 + 28.96546/18.015268))
    phi_water:
      - type: expression
        formula: (1 + sqrt(viscosity_water/viscosity_gas)*(28.96546/18.015268)^0.25)^2 / sqrt(8*(1 + 18.015268/28.96546))
    viscosity:
      - type: expression
        formula: (1 - y)*viscosity_gas/(1 - y + y*phi_gas) + y*viscosity_water/(y + (1 - y)*phi_water)
    conductivity:
      - type: expression
        formula: (1 - y)*conductivity_gas/(1 - y + y*phi_gas) + y*conductivity_water/(y + (1 - y)*phi_water)

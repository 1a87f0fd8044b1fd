# A fluid file. As it stands it holds a made-up fluid: put your source's numbers in place of these.
# Write them as the source prints them, in its units and its order. Then run `framework check` on this file.
format: 1
name: $name
aliases: []
# cas: 00-00-0
# formulation: author-year    # tells this equation from others for the substance
source: made-up numbers; cite your source here

molar_mass: 40 g/mol
gas_constant: 8.314462618 J/(mol K)    # the source's own value; per mole or per mass
reducing: {T: 300 K, rho: 10 mol/dm3}  # delta = rho / this rho, and tau = this T / T
range: {T_min: 180 K, T_max: 600 K, p_max: 50 MPa}

ideal:                        # the ideal gas's F/(RT) is the sum of these terms
  - type: lead                # ln(delta) + a1 + a2 tau + a3 ln(tau)
    a1: 0
    a2: 0
    a3: 2.5                   # the constant part of cp/R, less 1
  - type: planck-einstein     # n ln(1 - exp(-theta tau)); a theta in K is divided by the reducing temperature
    columns: [n, theta]
    rows:
      - [1, 1000 K]

residual:                     # the residual F/(RT) is the sum of these terms
  - type: polynomial          # n delta^d tau^t
    columns: [n, d, t]
    rows:
      - [-1, 1, 1]
      - [0.1666666667, 2, 0]
  # - type: exponential       # n delta^d tau^t exp(-delta^l)
  #   columns: [n, d, t, l]
  #   rows:
  #     - [0.01, 1, 2, 1]
  # - type: gaussian          # n delta^d tau^t exp(-eta (delta - epsilon)^2 - beta (tau - gamma)^2)
  #   columns: [n, d, t, eta, beta, epsilon, gamma]
  #   rows:
  #     - [0.001, 1, 1, 20, 300, 1, 1.1]
  # - type: expression        # a form that no term type has
  #   formula: a * delta^2 * tau / (1 + delta)
  #   parameters: {a: 0.001}

# viscosity:                  # conductivity is written likewise
#   unit: uPa s
#   parts:
#     - model: expression
#       formula: a * sqrt(T) + b * delta^2
#       parameters: {a: 1.1, b: 9}

# uncertainty:                # expanded (95 %); the first region that holds a state counts
#   - {method: region, property: rho, value: 0.1 %, p_max: 30 MPa}
#   - {method: region, property: rho, value: 0.5 %}

checks:                       # values from the source's tables; each must agree to one unit of its last digit
  - given: {T: 600 K, rho: 3 mol/dm3}
    expect: {Z: 0.880000}

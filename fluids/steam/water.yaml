format: 1
kind: regions
name: water
formulation: if97
cas: 7732-18-5
formula: H2O
source: >-
  IAPWS R7-97(2012), Revised Release on the IAPWS Industrial Formulation 1997 for the Thermodynamic Properties of Water
  and Steam
notes: >-
  The coefficients were transcribed from the Python package iapws, and reproduce the release's check values. All but
  those of the metastable vapour were also found in CoolProp. The liquid has u = s = 0 at the triple point.
molar_mass: 18.015268 g/mol
gas_constant: 461.526 J/(kg K)
critical: {T: 647.096 K, p: 22.064 MPa, rho: 322 kg/m3}
range: {T_min: 273.15 K, T_max: 2273.15 K, p_max: 100 MPa}
# Our own choice: how far the searches go, and with them extrapolation.
reach: {T_min: 260 K, T_max: 3000 K, p_max: 120 MPa}

# Each potential is over RT, and is a sum of parts in their own reduced variables a and b.
# T is in K, p in Pa, and rho in kg/m3.
liquid: # region 1
  T_max: 623.15 K
  potential:
    - a: {type: expression, formula: 7.1 - p/16.53e6}
      b: {type: expression, formula: 1386/T - 1.222}
      terms:
        - type: expression
          formula: n * a^I * b^J
          columns: [I, J, n]
          rows:
            - [0, -2, 0.14632971213167]
            - [0, -1, -0.84548187169114]
            - [0, 0, -3.756360367204]
            - [0, 1, 3.3855169168385]
            - [0, 2, -0.95791963387872]
            - [0, 3, 0.15772038513228]
            - [0, 4, -0.016616417199501]
            - [0, 5, 0.00081214629983568]
            - [1, -9, 0.00028319080123804]
            - [1, -7, -0.00060706301565874]
            - [1, -1, -0.018990068218419]
            - [1, 0, -0.032529748770505]
            - [1, 1, -0.021841717175414]
            - [1, 3, -5.283835796993e-05]
            - [2, -3, -0.00047184321073267]
            - [2, 0, -0.00030001780793026]
            - [2, 1, 4.7661393906987e-05]
            - [2, 3, -4.4141845330846e-06]
            - [2, 17, -7.2694996297594e-16]
            - [3, -4, -3.1679644845054e-05]
            - [3, 0, -2.8270797985312e-06]
            - [3, 6, -8.5205128120103e-10]
            - [4, -5, -2.2425281908e-06]
            - [4, -2, -6.5171222895601e-07]
            - [4, 10, -1.4341729937924e-13]
            - [5, -8, -4.0516996860117e-07]
            - [8, -11, -1.2734301741641e-09]
            - [8, -6, -1.7424871230634e-10]
            - [21, -29, -6.8762131295531e-19]
            - [23, -31, 1.4478307828521e-20]
            - [29, -38, 2.6335781662795e-23]
            - [30, -39, -1.1947622640071e-23]
            - [31, -40, 1.8228094581404e-24]
            - [32, -41, -9.3537087292458e-26]

vapor: # region 2
  T_max: 1073.15 K
  potential:
    - a: {type: expression, formula: p/1e6}
      b: {type: expression, formula: 540/T}
      terms:
        - type: expression
          formula: ln(a)
        - type: expression
          formula: n * b^J
          columns: [J, n]
          rows:
            - [0, -9.6927686500217]
            - [1, 10.086655968018]
            - [-5, -0.005608791128302]
            - [-4, 0.071452738081455]
            - [-3, -0.40710498223928]
            - [-2, 1.4240819171444]
            - [-1, -4.383951131945]
            - [2, -0.28408632460772]
            - [3, 0.021268463753307]
    - a: {type: expression, formula: p/1e6}
      b: {type: expression, formula: 540/T - 0.5}
      terms:
        - type: expression
          formula: n * a^I * b^J
          columns: [I, J, n]
          rows:
            - [1, 0, -0.0017731742473213]
            - [1, 1, -0.017834862292358]
            - [1, 2, -0.045996013696365]
            - [1, 3, -0.057581259083432]
            - [1, 6, -0.05032527872793]
            - [2, 1, -3.3032641670203e-05]
            - [2, 2, -0.00018948987516315]
            - [2, 4, -0.0039392777243355]
            - [2, 7, -0.043797295650573]
            - [2, 36, -2.6674547914087e-05]
            - [3, 0, 2.0481737692309e-08]
            - [3, 1, 4.3870667284435e-07]
            - [3, 3, -3.227767723857e-05]
            - [3, 6, -0.0015033924542148]
            - [3, 35, -0.040668253562649]
            - [4, 1, -7.8847309559367e-10]
            - [4, 2, 1.2790717852285e-08]
            - [4, 3, 4.8225372718507e-07]
            - [5, 7, 2.2922076337661e-06]
            - [6, 3, -1.6714766451061e-11]
            - [6, 16, -0.0021171472321355]
            - [6, 35, -23.895741934104]
            - [7, 0, -5.905956432427e-18]
            - [7, 11, -1.2621808899101e-06]
            - [7, 25, -0.038946842435739]
            - [8, 8, 1.1256211360459e-11]
            - [8, 36, -8.2311340897998]
            - [9, 13, 1.9809712802088e-08]
            - [10, 4, 1.0406965210174e-19]
            - [10, 10, -1.0234747095929e-13]
            - [10, 14, -1.0018179379511e-09]
            - [16, 29, -8.0882908646985e-11]
            - [16, 50, 0.10693031879409]
            - [18, 57, -0.33662250574171]
            - [20, 20, 8.9185845355421e-25]
            - [20, 35, 3.0629316876232e-13]
            - [20, 48, -4.2002467698208e-06]
            - [21, 21, -5.9056029685639e-26]
            - [22, 53, 3.7826947613457e-06]
            - [23, 39, -1.2768608934681e-15]
            - [24, 26, 7.3087610595061e-29]
            - [24, 40, 5.5414715350778e-17]
            - [24, 58, -9.436970724121e-07]

metastable: # the supplementary equation for supercooled steam
  p_max: 10 MPa
  moisture: 0.05
  potential:
    - a: {type: expression, formula: p/1e6}
      b: {type: expression, formula: 540/T}
      terms:
        - type: expression
          formula: ln(a)
        - type: expression
          formula: n * b^J
          columns: [J, n]
          rows:
            - [0, -9.6937268393049]
            - [1, 10.087275970006]
            - [-5, -0.005608791128302]
            - [-4, 0.071452738081455]
            - [-3, -0.40710498223928]
            - [-2, 1.4240819171444]
            - [-1, -4.383951131945]
            - [2, -0.28408632460772]
            - [3, 0.021268463753307]
    - a: {type: expression, formula: p/1e6}
      b: {type: expression, formula: 540/T - 0.5}
      terms:
        - type: expression
          formula: n * a^I * b^J
          columns: [I, J, n]
          rows:
            - [1, 0, -0.0073362260186506]
            - [1, 2, -0.088223831943146]
            - [1, 5, -0.072334555213245]
            - [1, 11, -0.0040813178534455]
            - [2, 1, 0.0020097803380207]
            - [2, 7, -0.053045921898642]
            - [2, 16, -0.007619040908697]
            - [3, 4, -0.0063498037657313]
            - [3, 16, -0.086043093028588]
            - [4, 7, 0.007532158152277]
            - [4, 10, -0.0079238375446139]
            - [5, 9, -0.00022888160778447]
            - [5, 10, -0.002645650148281]

dense: # region 3, a Helmholtz energy. The region spans 113.6 to 762.4 kg/m3, and its pressure turns over not far above.
  rho_min: 80 kg/m3
  rho_max: 780 kg/m3
  potential:
    - a: {type: expression, formula: rho/322}
      b: {type: expression, formula: 647.096/T}
      terms:
        - type: expression
          formula: 1.0658070028513 * ln(a)
        - type: expression
          formula: n * a^I * b^J
          columns: [I, J, n]
          rows:
            - [0, 0, -15.732845290239]
            - [0, 1, 20.944396974307]
            - [0, 2, -7.6867707878716]
            - [0, 7, 2.6185947787954]
            - [0, 10, -2.808078114862]
            - [0, 12, 1.2053369696517]
            - [0, 23, -0.0084566812812502]
            - [1, 2, -1.2654315477714]
            - [1, 6, -1.1524407806681]
            - [1, 15, 0.88521043984318]
            - [1, 17, -0.64207765181607]
            - [2, 0, 0.38493460186671]
            - [2, 2, -0.85214708824206]
            - [2, 6, 4.8972281541877]
            - [2, 7, -3.0502617256965]
            - [2, 22, 0.039420536879154]
            - [2, 26, 0.12558408424308]
            - [3, 0, -0.2799932969871]
            - [3, 2, 1.389979956946]
            - [3, 4, -2.018991502357]
            - [3, 16, -0.0082147637173963]
            - [3, 26, -0.47596035734923]
            - [4, 0, 0.0439840744735]
            - [4, 2, -0.44476435428739]
            - [4, 4, 0.90572070719733]
            - [4, 26, 0.70522450087967]
            - [5, 1, 0.10770512626332]
            - [5, 3, -0.32913623258954]
            - [5, 26, -0.50871062041158]
            - [6, 0, -0.022175400873096]
            - [6, 2, 0.094260751665092]
            - [6, 26, 0.16436278447961]
            - [7, 2, -0.013503372241348]
            - [8, 26, -0.014834345352472]
            - [9, 2, 0.00057922953628084]
            - [9, 26, 0.0032308904703711]
            - [10, 0, 8.0964802996215e-05]
            - [10, 1, -0.00016557679795037]
            - [11, 26, -4.4923899061815e-05]

hot: # region 5
  p_max: 50 MPa
  potential:
    - a: {type: expression, formula: p/1e6}
      b: {type: expression, formula: 1000/T}
      terms:
        - type: expression
          formula: ln(a)
        - type: expression
          formula: n * b^J
          columns: [J, n]
          rows:
            - [0, -13.179983674201]
            - [1, 6.8540841634434]
            - [-3, -0.024805148933466]
            - [-2, 0.36901534980333]
            - [-1, -3.1161318213925]
            - [2, -0.32961626538917]
        - type: expression
          formula: n * a^I * b^J
          columns: [I, J, n]
          rows:
            - [1, 1, 0.0015736404855259]
            - [1, 2, 0.00090153761673944]
            - [1, 3, -0.0050270077677648]
            - [2, 3, 2.2440037409485e-06]
            - [2, 9, -4.1163275453471e-06]
            - [3, 7, 3.7919454822955e-08]

saturation: # region 4
  p:
    - type: expression
      formula: |
        theta = T + n9/(T - n10)
        A = theta^2 + n1*theta + n2
        B = n3*theta^2 + n4*theta + n5
        C = n6*theta^2 + n7*theta + n8
        1e6 * (2*C/(-B + sqrt(B^2 - 4*A*C)))^4
      parameters: &saturation
        n1: 1167.0521452767
        n2: -724213.16703206
        n3: -17.073846940092
        n4: 12020.82470247
        n5: -3232555.0322333
        n6: 14.91510861353
        n7: -4823.2657361591
        n8: 405113.40542057
        n9: -0.23855557567849
        n10: 650.17534844798
  T:
    - type: expression
      formula: |
        beta = (p/1e6)^0.25
        E = beta^2 + n3*beta + n6
        F = n1*beta^2 + n4*beta + n7
        G = n2*beta^2 + n5*beta + n8
        D = 2*G/(-F - sqrt(F^2 - 4*E*G))
        (n10 + D - sqrt((n10 + D)^2 - 4*(n9 + n10*D)))/2
      parameters: *saturation

boundary: # B23, between regions 2 and 3
  p:
    - type: expression
      formula: |
        1e6 * (n1 + n2*T + n3*T^2)
      parameters:
        n1: 348.05185628969
        n2: -1.1671859879975
        n3: 0.0010192970039326
  T:
    - type: expression
      formula: |
        n4 + sqrt((p/1e6 - n5)/n3)
      parameters:
        n3: 0.0010192970039326
        n4: 572.54459862746
        n5: 13.91883977887

transport:
  source: IAPWS R12-08 (viscosity) and R15-11 (conductivity), in their forms for industrial use
  T_max: 1173.15 K
  results:
    t:
      - type: expression
        formula: T/647.096
    d:
      - type: expression
        formula: rho/322
    viscosity_0:
      - type: expression
        formula: n / t^I
        columns: [I, n]
        rows:
          - [0, 1.67752]
          - [1, 2.20462]
          - [2, 0.6366564]
          - [3, -0.241605]
    viscosity_1:
      - type: expression
        formula: n * (1/t - 1)^I * (d - 1)^J
        columns: [I, J, n]
        rows:
          - [0, 0, 0.520094]
          - [0, 1, 0.222531]
          - [0, 2, -0.281378]
          - [0, 3, 0.161913]
          - [0, 4, -0.0325372]
          - [1, 0, 0.0850895]
          - [1, 1, 0.999115]
          - [1, 2, -0.906851]
          - [1, 3, 0.257399]
          - [2, 0, -1.08374]
          - [2, 1, 1.88797]
          - [2, 2, -0.772479]
          - [3, 0, -0.289555]
          - [3, 1, 1.26613]
          - [3, 2, -0.489837]
          - [3, 4, 0.0698452]
          - [3, 6, -0.00435673]
          - [4, 2, -0.25704]
          - [4, 5, 0.00872102]
          - [5, 1, 0.120573]
          - [5, 6, -0.000593264]
    viscosity:
      - type: expression
        formula: 1e-6 * 100*sqrt(t)/viscosity_0 * exp(d*viscosity_1)
    conductivity_0:
      - type: expression
        formula: n / t^I
        columns: [I, n]
        rows:
          - [0, 0.002443221]
          - [1, 0.01323095]
          - [2, 0.006770357]
          - [3, -0.003454586]
          - [4, 0.0004096266]
    conductivity_1:
      - type: expression
        formula: n * (1/t - 1)^I * (d - 1)^J
        columns: [I, J, n]
        rows:
          - [0, 0, 1.60397357]
          - [0, 1, -0.646013523]
          - [0, 2, 0.111443906]
          - [0, 3, 0.102997357]
          - [0, 4, -0.0504123634]
          - [0, 5, 0.00609859258]
          - [1, 0, 2.33771842]
          - [1, 1, -2.78843778]
          - [1, 2, 1.53616167]
          - [1, 3, -0.463045512]
          - [1, 4, 0.0832827019]
          - [1, 5, -0.00719201245]
          - [2, 0, 2.19650529]
          - [2, 1, -4.54580785]
          - [2, 2, 3.55777244]
          - [2, 3, -1.40944978]
          - [2, 4, 0.275418278]
          - [2, 5, -0.0205938816]
          - [3, 0, -1.21051378]
          - [3, 1, 1.60812989]
          - [3, 2, -0.621178141]
          - [3, 3, 0.0716373224]
          - [4, 0, -2.720337]
          - [4, 1, 4.57586331]
          - [4, 2, -3.18369245]
          - [4, 3, 1.1168348]
          - [4, 4, -0.19268305]
          - [4, 5, 0.012913842]
    per_zeta: # one polynomial for each span of density
      - type: expression
        formula: n * d^I * (1 - step(d - 0.310559006))
        columns: [I, n]
        rows:
          - [0, 6.53786807199516]
          - [1, -5.61149954923348]
          - [2, 3.39624167361325]
          - [3, -2.27492629730878]
          - [4, 10.2631854662709]
          - [5, 1.97815050331519]
      - type: expression
        formula: n * d^I * step(d - 0.310559006) * (1 - step(d - 0.776397516))
        columns: [I, n]
        rows:
          - [0, 6.52717759281799]
          - [1, -6.30816983387575]
          - [2, 8.08379285492595]
          - [3, -9.82240510197603]
          - [4, 12.1358413791395]
          - [5, -5.54349664571295]
      - type: expression
        formula: n * d^I * step(d - 0.776397516) * (1 - step(d - 1.242236025))
        columns: [I, n]
        rows:
          - [0, 5.35500529896124]
          - [1, -3.96415689925446]
          - [2, 8.91990208918795]
          - [3, -12.033872950579]
          - [4, 9.19494865194302]
          - [5, -2.16866274479712]
      - type: expression
        formula: n * d^I * step(d - 1.242236025) * (1 - step(d - 1.863354037))
        columns: [I, n]
        rows:
          - [0, 1.55225959906681]
          - [1, 0.464621290821181]
          - [2, 8.93237374861479]
          - [3, -11.0321960061126]
          - [4, 6.1678099993336]
          - [5, -0.965458722086812]
      - type: expression
        formula: n * d^I * step(d - 1.863354037)
        columns: [I, n]
        rows:
          - [0, 1.11999926419994]
          - [1, 0.595748562571649]
          - [2, 9.8895256507892]
          - [3, -10.325505114704]
          - [4, 4.66861294457414]
          - [5, -0.503243546373828]
    chi:
      - type: expression
        formula: d * (22.064e6/322*drho_dp - 1.5/(per_zeta*t))
    y: # next to nothing where chi is negative
      - type: expression
        formula: 0.13/0.4 * ((chi*step(chi) + 1e-100)/0.06)^(0.630/1.239)
    enhancement: # there is none in region 5
      - type: expression
        formula: |
          k = cv/cp
          Z = 2/(pi*y) * ((1 - k)*atan(y) + k*y - 1 + exp(-1/(1/y + y^2/(3*d^2))))
          177.8514*d*t*cp*Z/(461.51805e6*viscosity) * step(y - 1.2e-7) * (1 - step(T - 1073.15))
    conductivity:
      - type: expression
        formula: 1e-3 * (sqrt(t)/conductivity_0 * exp(d*conductivity_1) + enhancement)

surface_tension:
  source: IAPWS R1-76, Surface Tension of Ordinary Water Substance
  terms:
    - type: expression
      formula: |
        x = 1 - T/647.096
        0.2358 * abs(x)^1.256 * (1 - 0.625*x)

checks:
  - given: {T: 300 K, p: 3 MPa}
    expect:
      h: 115.331273 kJ/kg
      u: 112.324818 kJ/kg
      s: 0.392294792 kJ/(kg K)
      cp: 4.17301218 kJ/(kg K)
      w: 1507.73921 m/s
    source: IAPWS R7-97(2012), Table 5
  - given: {T: 300 K, p: 80 MPa}
    expect:
      h: 184.142828 kJ/kg
      u: 106.448356 kJ/kg
      s: 0.368563852 kJ/(kg K)
      cp: 4.01008987 kJ/(kg K)
      w: 1634.69054 m/s
    source: IAPWS R7-97(2012), Table 5
  - given: {T: 500 K, p: 3 MPa}
    expect:
      h: 975.542239 kJ/kg
      u: 971.934985 kJ/kg
      s: 2.58041912 kJ/(kg K)
      cp: 4.65580682 kJ/(kg K)
      w: 1240.71337 m/s
    source: IAPWS R7-97(2012), Table 5
  - given: {T: 300 K, p: 0.0035 MPa}
    expect:
      h: 2549.91145 kJ/kg
      u: 2411.69160 kJ/kg
      s: 8.52238967 kJ/(kg K)
      cp: 1.91300162 kJ/(kg K)
      w: 427.920172 m/s
    source: IAPWS R7-97(2012), Table 15
  - given: {T: 700 K, p: 0.0035 MPa}
    expect:
      h: 3335.68375 kJ/kg
      u: 3012.62819 kJ/kg
      s: 10.1749996 kJ/(kg K)
      cp: 2.08141274 kJ/(kg K)
      w: 644.289068 m/s
    source: IAPWS R7-97(2012), Table 15
  - given: {T: 700 K, p: 30 MPa}
    expect:
      h: 2631.49474 kJ/kg
      u: 2468.61076 kJ/kg
      s: 5.17540298 kJ/(kg K)
      cp: 10.3505092 kJ/(kg K)
      w: 480.386523 m/s
    source: IAPWS R7-97(2012), Table 15
  - given: {T: 650 K, rho: 500 kg/m3}
    expect:
      p: 25.5837018 MPa
      h: 1863.43019 kJ/kg
      u: 1812.26279 kJ/kg
      s: 4.05427273 kJ/(kg K)
      cp: 13.8935717 kJ/(kg K)
      w: 502.005554 m/s
    source: IAPWS R7-97(2012), Table 33
  - given: {T: 650 K, rho: 200 kg/m3}
    expect:
      p: 22.2930643 MPa
      h: 2375.12401 kJ/kg
      u: 2263.65868 kJ/kg
      s: 4.85438792 kJ/(kg K)
      cp: 44.6579342 kJ/(kg K)
      w: 383.444594 m/s
    source: IAPWS R7-97(2012), Table 33
  - given: {T: 750 K, rho: 500 kg/m3}
    expect:
      p: 78.3095639 MPa
      h: 2258.68845 kJ/kg
      u: 2102.06932 kJ/kg
      s: 4.46971906 kJ/(kg K)
      cp: 6.34165359 kJ/(kg K)
      w: 760.696041 m/s
    source: IAPWS R7-97(2012), Table 33
  - given: {T: 1500 K, p: 0.5 MPa}
    expect:
      h: 5219.76855 kJ/kg
      u: 4527.49310 kJ/kg
      s: 9.65408875 kJ/(kg K)
      cp: 2.61609445 kJ/(kg K)
      w: 917.068690 m/s
    source: IAPWS R7-97(2012), Table 42
  - given: {T: 1500 K, p: 30 MPa}
    expect:
      h: 5167.23514 kJ/kg
      u: 4474.95124 kJ/kg
      s: 7.72970133 kJ/(kg K)
      cp: 2.72724317 kJ/(kg K)
      w: 928.548002 m/s
    source: IAPWS R7-97(2012), Table 42
  - given: {T: 2000 K, p: 30 MPa}
    expect:
      h: 6571.22604 kJ/kg
      u: 5637.07038 kJ/kg
      s: 8.53640523 kJ/(kg K)
      cp: 2.88569882 kJ/(kg K)
      w: 1067.36948 m/s
    source: IAPWS R7-97(2012), Table 42
  - given: {T: 300 K, q: 0}
    expect:
      p: 0.00353658941 MPa
    source: IAPWS R7-97(2012), Table 35
  - given: {T: 500 K, q: 0}
    expect:
      p: 2.63889776 MPa
    source: IAPWS R7-97(2012), Table 35
  - given: {T: 600 K, q: 0}
    expect:
      p: 12.3443146 MPa
    source: IAPWS R7-97(2012), Table 35
  - given: {p: 0.1 MPa, q: 0}
    expect:
      T: 372.755919 K
    source: IAPWS R7-97(2012), Table 36
  - given: {p: 1 MPa, q: 0}
    expect:
      T: 453.035632 K
    source: IAPWS R7-97(2012), Table 36
  - given: {p: 10 MPa, q: 0}
    expect:
      T: 584.149488 K
    source: IAPWS R7-97(2012), Table 36
  - given: {T: 620 K, p: 20 MPa}
    expect:
      conductivity: 481.485195 mW/(m K)
    source: IAPWS R15-11, Tables 7 to 9
  - given: {T: 620 K, p: 50 MPa}
    expect:
      conductivity: 545.038940 mW/(m K)
    source: IAPWS R15-11, Tables 7 to 9
  - given: {T: 650 K, p: 0.3 MPa}
    expect:
      conductivity: 52.2311024 mW/(m K)
    source: IAPWS R15-11, Tables 7 to 9
  - given: {T: 800 K, p: 50 MPa}
    expect:
      conductivity: 177.709914 mW/(m K)
    source: IAPWS R15-11, Tables 7 to 9
  - given: {T: 647.35 K, rho: 222 kg/m3}
    expect:
      conductivity: 366.879411 mW/(m K)
    source: IAPWS R15-11, Tables 7 to 9
  - given: {T: 647.35 K, rho: 322 kg/m3}
    expect:
      conductivity: 1241.82415 mW/(m K)
    source: IAPWS R15-11, Tables 7 to 9
  - given: {T: 273.16 K, q: 0}
    expect:
      surface_tension: 75.65 mN/m
    source: IAPWS R1-76(2014), Table 1
  - given: {T: 313.15 K, q: 0}
    expect:
      surface_tension: 69.60 mN/m
    source: IAPWS R1-76(2014), Table 1
  - given: {T: 353.15 K, q: 0}
    expect:
      surface_tension: 62.67 mN/m
    source: IAPWS R1-76(2014), Table 1
  - given: {T: 413.15 K, q: 0}
    expect:
      surface_tension: 50.86 mN/m
    source: IAPWS R1-76(2014), Table 1
  - given: {T: 523.15 K, q: 0}
    expect:
      surface_tension: 26.04 mN/m
    source: IAPWS R1-76(2014), Table 1

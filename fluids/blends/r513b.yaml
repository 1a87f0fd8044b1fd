format: 1
name: R513B
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as REFPROP's documentation lists it

model: multi-fluid
basis: mass
components:
  R1234yf: 0.585
  R134a: 0.415

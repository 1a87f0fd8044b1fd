format: 1
name: R449B
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.252
  R125: 0.243
  R1234yf: 0.232
  R134a: 0.273

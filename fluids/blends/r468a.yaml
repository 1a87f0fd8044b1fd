format: 1
name: R468A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R1132a: 0.035
  R32: 0.215
  R1234yf: 0.75

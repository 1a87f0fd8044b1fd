format: 1
name: R452C
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.125
  R125: 0.61
  R1234yf: 0.265

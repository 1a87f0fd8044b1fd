format: 1
name: R449C
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.2
  R125: 0.2
  R1234yf: 0.31
  R134a: 0.29

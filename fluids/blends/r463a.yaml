format: 1
name: R463A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  carbon-dioxide: 0.06
  R32: 0.36
  R125: 0.3
  R1234yf: 0.14
  R134a: 0.14

format: 1
name: R468C
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R1132a: 0.06
  R32: 0.42
  R1234yf: 0.52

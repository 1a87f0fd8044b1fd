format: 1
name: R451A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R1234yf: 0.898
  R134a: 0.102

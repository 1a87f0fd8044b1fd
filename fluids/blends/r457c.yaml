format: 1
name: R457C
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.075
  R1234yf: 0.78
  R152a: 0.145

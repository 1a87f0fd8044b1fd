format: 1
name: R457A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.18
  R1234yf: 0.7
  R152a: 0.12

format: 1
name: R465A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.21
  propane: 0.079
  R1234yf: 0.711

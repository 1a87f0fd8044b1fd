format: 1
name: R474A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R1132(E): 0.23
  R1234yf: 0.77

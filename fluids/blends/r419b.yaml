format: 1
name: R419B
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.485
  R134a: 0.48
  dimethyl-ether: 0.035

format: 1
name: R419A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.77
  R134a: 0.19
  dimethyl-ether: 0.04

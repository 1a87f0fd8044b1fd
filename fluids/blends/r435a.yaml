format: 1
name: R435A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  dimethyl-ether: 0.8
  R152a: 0.2

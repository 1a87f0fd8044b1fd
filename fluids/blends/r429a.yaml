format: 1
name: R429A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  dimethyl-ether: 0.6
  R152a: 0.1
  isobutane: 0.3

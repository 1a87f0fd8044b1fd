format: 1
name: R511A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as REFPROP's documentation lists it

model: multi-fluid
basis: mass
components:
  propane: 0.95
  dimethyl-ether: 0.05

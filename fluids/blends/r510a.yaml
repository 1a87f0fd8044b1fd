format: 1
name: R510A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as REFPROP's documentation lists it

model: multi-fluid
basis: mass
components:
  dimethyl-ether: 0.88
  isobutane: 0.12

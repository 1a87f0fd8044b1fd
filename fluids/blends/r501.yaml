format: 1
name: R501
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as REFPROP's documentation lists it

model: multi-fluid
basis: mass
components:
  R22: 0.75
  R12: 0.25

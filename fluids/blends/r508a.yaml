format: 1
name: R508A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as REFPROP's documentation lists it

model: multi-fluid
basis: mass
components:
  R23: 0.39
  R116: 0.61

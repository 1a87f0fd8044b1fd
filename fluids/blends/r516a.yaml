format: 1
name: R516A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as REFPROP's documentation lists it

model: multi-fluid
basis: mass
components:
  R1234yf: 0.775
  R134a: 0.085
  R152a: 0.14

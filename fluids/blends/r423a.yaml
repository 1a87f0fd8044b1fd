format: 1
name: R423A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R134a: 0.525
  R227ea: 0.475

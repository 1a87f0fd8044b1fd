format: 1
name: R425A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.185
  R134a: 0.695
  R227ea: 0.12

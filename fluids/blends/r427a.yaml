format: 1
name: R427A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.15
  R125: 0.25
  R143a: 0.1
  R134a: 0.5

format: 1
name: R461A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.55
  R143a: 0.05
  R134a: 0.32
  R227ea: 0.05
  isobutane: 0.03

format: 1
name: R458A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.205
  R125: 0.04
  R134a: 0.614
  R227ea: 0.135
  R236fa: 0.006

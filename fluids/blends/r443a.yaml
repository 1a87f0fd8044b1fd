format: 1
name: R443A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  propylene: 0.55
  propane: 0.4
  isobutane: 0.05

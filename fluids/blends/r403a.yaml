format: 1
name: R403A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  propane: 0.05
  R22: 0.75
  R218: 0.2

format: 1
name: R470B
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  carbon-dioxide: 0.1
  R32: 0.115
  R125: 0.115
  R134a: 0.03
  R1234ze(E): 0.57
  R227ea: 0.07

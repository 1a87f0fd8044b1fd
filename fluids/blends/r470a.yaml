format: 1
name: R470A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  carbon-dioxide: 0.1
  R32: 0.17
  R125: 0.19
  R134a: 0.07
  R1234ze(E): 0.44
  R227ea: 0.03

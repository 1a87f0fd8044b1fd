format: 1
name: R464A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.27
  R125: 0.27
  R1234ze(E): 0.4
  R227ea: 0.06

format: 1
name: R514A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, from two unofficial lists

model: multi-fluid
basis: mass
components:
  R1336mzz(Z): 0.747
  R1130(E): 0.253

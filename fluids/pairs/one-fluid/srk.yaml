format: 1
model: srk
source: G. Soave, Chem. Eng. Sci. 27 (1972) 1197, with the classical mixing rule
notes: Each component has the Tc, pc, acentric factor, ideal gas and range of NAME:srk. No k is shipped.

equations: {folder: library, formulation: srk}
gas_constant: 8.31446261815324 J/(mol K)
residual: {type: cubic, form: soave-redlich-kwong}
unlisted_pairs: estimated

format: 1
model: peng-robinson
source: D.-Y. Peng and D. B. Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59, with the classical mixing rule
notes: Each component has the Tc, pc, acentric factor, ideal gas and range of NAME:peng-robinson. No k is shipped.

equations: {folder: library, formulation: peng-robinson}
gas_constant: 8.31446261815324 J/(mol K)
residual: {type: cubic, form: peng-robinson}
unlisted_pairs: estimated

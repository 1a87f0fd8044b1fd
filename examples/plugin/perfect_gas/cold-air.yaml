format: 1
kind: perfect-gas
name: cold-air
source: The air-standard assumption of textbooks
molar_mass: 28.97 g/mol
cp: 1.005 kJ/(kg K)

site_name: framework
theme:
  font: false
exclude_docs: |
  generate.py
  __pycache__
markdown_extensions:
  - pymdownx.superfences
  - pymdownx.highlight
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [.]
          options: {docstring_style: numpy, show_root_heading: true, show_source: false, members_order: source}
nav:
  - index.md
  - Compute properties: [states.md, transport.md, uncertainty.md, mixtures.md, mixture-models.md, wet-gas.md, gas-metering.md, steam.md, liquids.md, humid-air.md]
  - Work without Python: [calculator.md, command-line.md, spreadsheets.md]
  - Call it from other code: [coolprop.md, ecosystem.md, compiled.md, export.md]
  - Add and judge an equation: [tutorial.md, comparing.md, fitting.md, refprop.md, format.md, models.md, plugins.md]
  - Look up a source: [library.md, fluids/all.md, fluids/methane.md, fluids/ethane.md, fluids/ethanol.md, fluids/n-hexane.md]
  - See the evidence: [performance.md, validation.md, platforms.md]
  - Change the code: [architecture.md, solver-language.md, api.md]

site_name: framework
theme:
  name: material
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
  - Using it: [calculator.md, states.md, transport.md, mixtures.md, mixture-models.md, wet-gas.md, steam.md, liquids.md, humid-air.md, uncertainty.md, command-line.md, spreadsheets.md, comparing.md, ecosystem.md, compiled.md, export.md, coolprop.md]
  - The fluids: [library.md, fluids/all.md]
  - The standards: [fluids/methane.md, fluids/ethane.md, fluids/ethanol.md, fluids/n-hexane.md]
  - Extending it: [tutorial.md, fitting.md, format.md, refprop.md, models.md, plugins.md, solver-language.md]
  - Reference: [api.md, performance.md, platforms.md, validation.md, architecture.md]

"""Tables of measurements, for comparisons, fits and diagrams.

`tables` reads them in SI through `spreadsheets`; `side_columns` knows their authors, uncertainties and fractions.
"""

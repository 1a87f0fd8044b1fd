"""The calculator: one page in `static/`, and the server that answers it from the library's tools.

`server` listens, `guard` turns away other sites, and `app` routes. `fluids`, `states`, `tables`, `pictures` and
`sheets` each turn a `query` into an answer, `spans` places a table's rows, and `wording` and `refusals` put
names and errors in the page's words.
"""

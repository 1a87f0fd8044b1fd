"""What the compiled solvers of several backends share. A warm start imports only `layout`."""

"""Each kind of model, solved, behind the protocol in `framework.backend`."""

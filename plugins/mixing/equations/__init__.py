"""One-fluid models: a single equation whose coefficients are sums over the components."""

"""The physics: term types, transport, crossover and melting models, and uncertainty methods."""

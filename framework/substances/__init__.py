"""The values that users hold: substances, their states, and the containers that carry them."""

"""What a user could write from the public values."""

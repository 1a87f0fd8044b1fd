"""Critical enhancements of thermal conductivity."""

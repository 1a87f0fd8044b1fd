"""Terms for the files of any `kind`, in whatever variables their place offers."""

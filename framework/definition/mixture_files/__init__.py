"""The files of mixtures and of pairs: their schemas, and the records that they are read into."""

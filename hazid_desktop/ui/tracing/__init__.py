"""Where numbers come from and where things are used."""

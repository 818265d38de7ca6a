"""Where numbers come from, where things are used, and what rests on each safeguard."""

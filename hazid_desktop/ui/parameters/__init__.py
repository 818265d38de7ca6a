"""The page of parameters, with the distribution of the one at the cursor."""

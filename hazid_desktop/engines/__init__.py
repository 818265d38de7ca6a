"""Pure calculations: records and arrays in, results out."""

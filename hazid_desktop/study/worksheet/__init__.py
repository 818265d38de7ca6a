"""The HAZID worksheet: node > guideword > hazard."""

"""From a bow-tie to trees."""

"""Each figure is a ratio to a baseline measured in the same run. Run them with `make bench`."""

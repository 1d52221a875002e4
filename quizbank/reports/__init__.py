"""What is reported of a marked paper: gradebooks, statistics and the class report."""

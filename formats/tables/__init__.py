"""Tables of points: from text files, vector files and data frames."""

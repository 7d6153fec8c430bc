"""Values as a function of a standard normal variable."""

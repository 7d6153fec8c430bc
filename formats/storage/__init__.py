"""Getting results into their files and databases without ever losing what was there."""

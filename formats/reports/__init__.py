"""The page that each algorithm writes, from results that are already computed."""

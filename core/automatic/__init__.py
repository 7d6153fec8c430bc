"""The automatic map: a whole distribution at each place, learnt from the left-out errors."""

"""Judging estimates against samples that they did not see."""

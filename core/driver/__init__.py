"""The one driver, which walks the targets and hands their estimation to the workers."""

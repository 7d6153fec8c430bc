"""The methods. Each only says how to get its outputs from a batch of neighbourhoods."""

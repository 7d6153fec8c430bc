"""Messages, options, numbers, arrays, the machine and its workers: what all else stands on."""

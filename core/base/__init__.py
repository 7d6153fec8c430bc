"""Messages, options, numbers, arrays, the machine and its workers, which all the core uses."""

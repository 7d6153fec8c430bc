"""Parameters that several algorithms share. Each function declares some, and reads them."""

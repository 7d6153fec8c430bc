"""Qt dialogs and Processing parameter widgets."""

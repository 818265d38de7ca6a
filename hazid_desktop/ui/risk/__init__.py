"""The matrix editor, the register and the pop-up for rating."""

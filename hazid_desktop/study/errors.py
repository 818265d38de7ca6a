"""The one kind of error that users are meant to see."""


class InputError(Exception):
    """Something that the user can mend. The message names the place and the mend."""

"""The exceptions and the warning."""


class LamellaError(Exception):
    """Any failure of Lamella. It is raised itself if Java cannot start, or ends during a call."""


class InputError(LamellaError, ValueError):
    """The input is wrong. The message names the place and the cause."""


class NoAnswerError(LamellaError):
    """The calculation has no converged answer."""


class LamellaWarning(UserWarning):
    """A result may be less accurate than it seems, or some input was ignored."""

"""The exceptions. Each gives `atcert` as its module, for that is where a user finds it."""


class Error(Exception):
    """The base of all exceptions of this package."""
    __module__ = "atcert"


class InputError(Error, ValueError):
    """The input is wrong or ambiguous. The message names the cause."""
    __module__ = "atcert"


class LimitError(Error):
    """The input is past a stated limit, or memory has run out."""
    __module__ = "atcert"


class Undecided(Error, TimeoutError):
    """The given `seconds` have passed, and there is no answer."""
    __module__ = "atcert"


class VerificationError(Error):
    """The verifier did not say VALID. The message is what it said."""
    __module__ = "atcert"


class InternalError(Error):
    """A bug in atcert."""
    __module__ = "atcert"


class AtcertWarning(UserWarning):
    """A file could be read in another way, or a picture could be better."""
    __module__ = "atcert"

class NotProvedError(Exception):
    """The certificate cannot be read, or Coq does not accept it. The message says where."""


class SetupError(Exception):
    """Coq is missing, too old or incomplete, or the build folder cannot be used."""

"""The exceptions that cliquekit raises on purpose."""


class CliquekitError(Exception):
    """The base of them all."""


class InputError(CliquekitError, ValueError):
    """A graph, file, weight or option that cannot be used. The message says why."""


class InvalidSolutionError(CliquekitError, ValueError):
    """A solution that breaks the definition of its problem."""


class SolverError(CliquekitError, RuntimeError):
    """The solver that was asked for cannot run, or gave an answer that failed its check."""


class SolverUnavailableError(SolverError):
    """A solver that has not begun: it is not installed, or its model would not fit."""


class UnboundedError(SolverError):
    """A solver has found no limit to the objective. The model may yet be infeasible."""


class NoRoomError(InputError):
    """What would not fit in memory, refused before it is built."""


class TimeLimitError(CliquekitError, TimeoutError):
    """The time limit cut short a list or a count, which must not be taken for the whole."""


class WrongAnswerError(SolverError):
    """A solver's solution failed its check, or contradicts its bound."""


class UnknownLabelError(InputError, KeyError):
    """A label that names no vertex."""

    def __str__(self) -> str:
        return str(self.args[0])

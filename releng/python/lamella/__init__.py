"""Heat leak and temperatures of multilayer (MLI) and powder insulation.

    tank = lamella.load("examples/ln2-dewar.lamella")
    tank.solve({"2.count": 40, "2.thickness": 0.025}).heat_flux

A plain number is in SI, and text may carry a unit. One Java process does the calculations. It
starts at the first call and ends with Python.
"""

from ._design import Design, load, row
from ._errors import InputError, LamellaError, LamellaWarning, NoAnswerError
from ._result import Result

__all__ = [
    "Design",
    "InputError",
    "LamellaError",
    "LamellaWarning",
    "NoAnswerError",
    "Result",
    "load",
    "row",
]

# Tracebacks and pickles then give the public names, and not those of the private modules.
for _name in __all__:
    globals()[_name].__module__ = __name__

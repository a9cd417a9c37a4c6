"""Statistical seismology on a pandas DataFrame, an ObsPy Catalog or a file.

    events = aftershock.read("catalog.csv")
    mainshocks = aftershock.decluster(events)
    aftershock.forecast(events, mainshock="2016-08-24", at="2016-08-25")

Each function gives the numbers of the command of its name, from the same Java code. Only `run` starts Spark.
"""

# No module imports pandas or PySpark until a call needs it. Both are slow, and a driver may lack pandas.
from aftershock._calls import decluster, fit, forecast, inspect, merge, read, recurrence, sequences
from aftershock._errors import AftershockWarning, UserError
from aftershock._java import jar
from aftershock._results import BValue, DecayFit, Forecast, Inspection, Recurrence, SequenceList
from aftershock._run import PandasResults, read_table, run
from aftershock._spark import Results, open_results, register_functions

__all__ = [
    "AftershockWarning",
    "BValue",
    "DecayFit",
    "Forecast",
    "Inspection",
    "PandasResults",
    "Recurrence",
    "Results",
    "SequenceList",
    "UserError",
    "decluster",
    "fit",
    "forecast",
    "inspect",
    "jar",
    "merge",
    "open_results",
    "read",
    "read_table",
    "recurrence",
    "register_functions",
    "run",
    "sequences",
]

"""The `aftershock` command."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys

from aftershock import _java
from aftershock._errors import UserError


def main() -> int:
    arguments = sys.argv[1:]
    try:
        command, environment = (
            _submit() if "--" in arguments else _embedded(arguments[0] if arguments else "")
        )
    except UserError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    if os.name != "posix":
        return subprocess.call([*command, *arguments], env=environment)
    os.execve(command[0], [*command, *arguments], environment)


def _embedded(verb: str) -> tuple[list[str], dict[str, str]]:
    command = _java.command("org.aftershock.cli.Main", verb)
    _java.require_recent(command[0])
    terminal = os.isatty(2) and os.environ.get("TERM", "dumb") != "dumb"
    return command, {**_java.environment(), "AFTERSHOCK_STDERR_IS_TERMINAL": "1" if terminal else ""}


def _submit() -> tuple[list[str], dict[str, str]]:
    """spark-submit is itself a bash script, so the launcher that knows its options can serve here too."""
    bash = shutil.which("bash")
    if bash is None:
        raise UserError("the options after -- go to spark-submit, which needs bash.")
    environment = {**os.environ, "AFTERSHOCK_LIBRARIES": str(_java.libraries())}
    pyspark = _java.spark_home()
    if "SPARK_HOME" not in environment and not shutil.which("spark-submit") and pyspark is not None:
        environment["SPARK_HOME"] = str(pyspark)
    return [bash, str(_java.home() / "aftershock")], environment


if __name__ == "__main__":
    sys.exit(main())

"""Finds Java, the jar and Spark's libraries, and makes the command line that starts them."""

from __future__ import annotations

import importlib.util
import os
import re
import shutil
import subprocess
from pathlib import Path

from aftershock._errors import UserError

_PACKAGE = Path(__file__).resolve().parent
_INSTALL = "Install it, as with 'apt install default-jre-headless' or 'conda install -c conda-forge openjdk'"


def home() -> Path:
    """The folder of the launcher: inside a wheel, or else the checkout or the archive around this package."""
    return _PACKAGE / "java" if (_PACKAGE / "java").is_dir() else _PACKAGE.parent.parent


def jar() -> str:
    """The path of the jar that came with this package, for the setting spark.jars."""
    return _jar().as_uri()


def libraries() -> Path:
    """The folder of Spark's jars: a checkout's or an archive's own, or else PySpark's."""
    own = _jar().parent / "lib"
    if own.is_dir():
        return own
    spark = spark_home()
    if spark is None:
        raise UserError("Spark's libraries were not found. Install them with 'pip install pyspark'.")
    return spark / "jars"


def spark_home() -> Path | None:
    """PySpark's own folder, found without importing it. A distribution's PySpark has no jars in it."""
    pyspark = importlib.util.find_spec("pyspark")
    homes = [Path(pyspark.origin).parent] if pyspark is not None and pyspark.origin is not None else []
    homes += [Path(os.environ["SPARK_HOME"])] if "SPARK_HOME" in os.environ else []
    return next((folder for folder in homes if (folder / "jars").is_dir()), None)


def command(main_class: str, verb: str = "") -> list[str]:
    """Starts a class with the launchers' options, those for this verb, and the user's own."""
    checkout = (home() / "pom.xml").is_file()
    options = home() / ("src/main/launcher/jvm.options" if checkout else "jvm.options")
    class_path = os.pathsep.join([str(_jar()), str(libraries() / "*")])
    of_verb = re.findall(rf"^#{re.escape(verb)}: (\S+)$", options.read_text(encoding="utf-8"), re.MULTILINE)
    users = os.environ.get("AFTERSHOCK_JAVA_OPTS", "").split()
    return [executable(), f"@{options}", *of_verb, *users, "-cp", class_path, main_class]


def environment() -> dict[str, str]:
    """Spark listens on loopback alone. Java names files in the locale's encoding, which must not be ASCII."""
    variables = {**os.environ, "SPARK_LOCAL_IP": "127.0.0.1"}
    if (variables.get("LC_ALL") or variables.get("LC_CTYPE") or variables.get("LANG") or "C") in (
        "C",
        "POSIX",
    ):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def executable() -> str:
    java_home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(java_home, "bin") if java_home else None)
    if java is None and java_home:
        raise UserError(
            f"Java 17 or newer is needed, and JAVA_HOME ({java_home}) holds none. {_INSTALL}, or unset it."
        )
    if java is None:
        raise UserError(f"Java 17 or newer is needed, and none was found. {_INSTALL}, or set JAVA_HOME.")
    return java


def require_recent(java: str) -> None:
    """Reading the release file is quicker than starting Java to ask it."""
    release = Path(java).resolve().parent.parent / "release"
    if release.is_file():
        text = release.read_text(encoding="utf-8", errors="replace")
    else:
        text = subprocess.run([java, "-version"], capture_output=True, text=True, errors="replace").stderr
    version = re.search(r'(?:JAVA_VERSION=|version )"((\d+)[^"]*)"', text)
    if version is None or int(version[2]) < 17:
        found = f"is Java {version[1]}" if version else "does not run"
        raise UserError(f"Java 17 or newer is needed, and {java} {found}. {_INSTALL}, or set JAVA_HOME.")


def _jar() -> Path:
    for path in (home() / "aftershock.jar", home() / "target" / "aftershock.jar"):
        if path.is_file():
            return path
    raise UserError(
        f"There is no aftershock.jar in {home()}. In a checkout, ./aftershock --version builds it."
    )

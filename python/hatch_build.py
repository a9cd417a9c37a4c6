"""Builds the jar with Maven, and puts it into the wheel with the launchers' files."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

SKIPPED = ["maven.test.skip", "spotless.check.skip", "assembly.skipAssembly", "license.skipAddThirdParty"]
PACKED = ["target/aftershock.jar", "src/main/launcher/jvm.options", "aftershock"]


class MavenHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        if not is_built(root):
            maven = shutil.which("mvn")
            if maven is None:
                raise SystemExit(
                    "error: The build needs Maven and a JDK 17 or newer. Install them, or use a wheel."
                )
            if subprocess.run(
                [maven, "-B", "-q", "package", *(f"-D{key}" for key in SKIPPED)], cwd=root
            ).returncode:
                raise SystemExit(
                    "error: The jar was not built. Check that 'mvn -version' shows a JDK 17 or newer."
                )
        if version != "editable":
            build_data["force_include"].update(
                {str(root / name): f"aftershock/java/{Path(name).name}" for name in PACKED}
            )


def is_built(root: Path) -> bool:
    """Maven writes the stamp last."""
    stamp = root / "target/lib.stamp"
    sources = [root / "pom.xml", *(root / "src/main").rglob("*")]
    return (
        (root / PACKED[0]).is_file()
        and stamp.is_file()
        and all(source.stat().st_mtime <= stamp.stat().st_mtime for source in sources)
    )

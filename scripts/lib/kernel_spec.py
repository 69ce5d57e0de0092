"""Describes Kerf's kernel to Jupyter. Run as a program, it registers the kernel for the current user."""

import json
import os
import re
import sys
import tempfile
from pathlib import Path

from jupyter_client.kernelspec import KernelSpec, KernelSpecManager
from jupyter_client.manager import AsyncKernelManager

NAME = "kerf"
DISPLAY_NAME = "Kotlin (Kerf)"


def kernel_spec(*properties):
    home = Path(os.environ["KERF_KERNEL"])
    chosen = os.environ.get("KERF_JAVA_OPTS", "")
    # Most of a kernel's time goes to compiling cells, which the JVM's quick compiler alone starts soonest.
    flags = ["-XX:TieredStopAtLevel=1", "-XX:MaxRAMPercentage=50", "-Dfile.encoding=UTF-8", "-Djava.awt.headless=true"]
    if not re.search(r"-XX:\+Use\w+GC", chosen + os.environ.get("JAVA_TOOL_OPTIONS", "")):
        flags.append("-XX:+UseSerialGC")
    cells = sorted(home.glob("shared/*.jar")) + sorted(home.glob("cells/*.jar"))
    return {
        "display_name": DISPLAY_NAME,
        "language": "kotlin",
        "interrupt_mode": "message",
        "env": {name: os.environ[name] for name in ("GLPK_LIBRARY_PATH", "KERF_NATIVE_DIR", "LC_ALL") if name in os.environ},
        "argv": [
            os.environ["KERNEL_JAVA"],
            *flags,
            *properties,
            *chosen.split(),
            "-cp",
            os.pathsep.join(str(home / folder / "*") for folder in ("server", "shared")),
            "org.jetbrains.kotlinx.jupyter.IkotlinKt",
            "-classpath=" + os.pathsep.join(map(str, cells)),
            f"-home={home}",
            "{connection_file}",
        ],
    }


def kernel_manager(*properties):
    """A manager of Kerf's kernel that needs no registration, and heeds none."""

    class OnlyKerf(KernelSpecManager):
        def get_kernel_spec(self, kernel_name):
            return KernelSpec(**kernel_spec(*properties))

    return AsyncKernelManager(kernel_name=NAME, kernel_spec_manager=OnlyKerf(), ip="127.0.0.1")


def register():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "kernel.json").write_text(json.dumps(kernel_spec(), indent=1))
        place = KernelSpecManager().install_kernel_spec(folder, NAME, user=True)
    print(f'kerf: registered the kernel "{DISPLAY_NAME}" in {place}', file=sys.stderr)


if __name__ == "__main__":
    register()

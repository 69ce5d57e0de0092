"""`kerf notebook --run`: runs every cell of a notebook on Kerf's kernel, and prints what each gives as text."""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import textwrap
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, DeadKernelError

from kernel_spec import DISPLAY_NAME, NAME, kernel_manager

FAILED, BAD_INPUT, INTERRUPTED = 1, 2, 130
STARTUP_SECONDS = 300


def stop(status, message):
    print(f"kerf: {message}", file=sys.stderr)
    sys.exit(status)


def read(path):
    try:
        notebook = nbformat.reads(path.read_text(encoding="utf-8-sig"), as_version=4)
        if not all(isinstance(cell.source, str) and cell.cell_type for cell in notebook.cells):
            raise ValueError("a cell has no text")
        return notebook
    except (OSError, ValueError, AttributeError, TypeError, nbformat.ValidationError) as error:
        stop(BAD_INPUT, f"cannot read {path} as a Jupyter notebook: {str(error).splitlines()[0][:200]}")


def text_of(output):
    return output.text if output.output_type == "stream" else output.get("data", {}).get("text/plain", "") + "\n"


class Run:
    """Follows the cells as they run, so as to say which one failed."""

    def __init__(self, path):
        self.path = path
        self.cell = None
        self.number = 0

    def started(self, cell, cell_index):
        self.cell, self.number = cell, cell_index + 1

    def finished(self, cell, cell_index, execute_reply):
        errors = "".join(output.text for output in cell.outputs if output.get("name") == "stderr")
        sys.stdout.write("".join(text_of(output) for output in cell.outputs if output.get("name") != "stderr"))
        sys.stdout.flush()
        # This kernel answers "abort" for some failures, which nbclient would take for success.
        if execute_reply["content"]["status"] != "ok" and "raises-exception" not in cell.metadata.get("tags", []):
            raise CellExecutionError(errors or execute_reply["content"].get("evalue", ""), "", "")
        sys.stderr.write(errors)

    def fail(self, reason):
        if self.cell is None:
            stop(FAILED, f"the kernel did not start:\n{reason}")
        source = textwrap.indent(self.cell.source, "    ")
        stop(FAILED, f"{self.path}: cell {self.number} failed:\n\n{source}\n\n{reason.strip()}")


def execute(notebook, path):
    run = Run(path)
    client = NotebookClient(
        notebook,
        km=kernel_manager("-Dkerf.progress=false"),
        startup_timeout=STARTUP_SECONDS,
        record_timing=False,
        coalesce_streams=True,
        on_cell_execute=run.started,
        on_cell_executed=run.finished,
    )
    with tempfile.TemporaryFile() as log:
        try:
            client.execute(cwd=path.resolve().parent, stdout=subprocess.DEVNULL, stderr=log, cleanup_kc=True)
        except CellExecutionError as error:
            run.fail(error.traceback)
        except (DeadKernelError, RuntimeError) as error:
            log.seek(0)
            run.fail(f"{error}. Its last words:\n{log.read()[-1000:].decode(errors='replace')}")


def save(notebook, path):
    notebook.metadata.kernelspec = {"name": NAME, "display_name": DISPLAY_NAME, "language": "kotlin"}
    real = path.resolve()
    draft = real.with_name(f".{real.name}.{os.getpid()}")
    try:
        draft.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8")
        shutil.copymode(real, draft)
        draft.replace(real)
    except OSError as error:
        draft.unlink(missing_ok=True)
        stop(FAILED, f"cannot save {path}, which is unchanged: {error.strerror}")


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--save", action="store_true")
    parser.add_argument("path", type=Path)
    arguments = parser.parse_args()
    notebook = read(arguments.path)
    execute(notebook, arguments.path)
    if arguments.save:
        save(notebook, arguments.path)


if __name__ == "__main__":
    main()

"""`cliquekit verify`."""

from pathlib import Path
from typing import Annotated

import typer

from cliquekit.errors import InvalidSolutionError
from cliquekit.formats.stored.result_file import read_result
from cliquekit.terminal import text
from cliquekit.terminal.file_options import File, FileOptions
from cliquekit.terminal.options import WRONG
from cliquekit.tools.verify import verify_result


def verify(
    file: File,
    reading: FileOptions,
    result: Annotated[Path, typer.Argument(metavar="RESULT.json")],
) -> None:
    """Check a saved result against its graph. Exit status 1 says that it is wrong."""
    record = read_result(result)
    try:
        bipartite = bool(record.get("options", {}).get("bipartite"))
        verify_result(reading.read(file, bipartite), record)
    except InvalidSolutionError as error:
        print(f"wrong: {text.printable(error)}")
        raise typer.Exit(WRONG) from None
    print(text.describe_verified(record))

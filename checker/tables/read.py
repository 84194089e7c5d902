"""The one entry to every kind of table."""

from collections.abc import Sequence

from checker.errors import refusal
from checker.files.text import read_bytes, read_text
from checker.inputs import Input
from checker.progress import tell
from checker.tables.delimited import split_text
from checker.tables.frames import read_frame
from checker.tables.headings import Vocabulary
from checker.tables.long_text import read_long_text
from checker.tables.rows import read_rows
from checker.tables.sheets import read_sheet
from checker.tables.sources import Frame, Reading, Rows, TableFile
from checker.tables.table import Table
from checker.tables.workbook import COMPOUND_SIGNATURE, ZIP_SIGNATURE

_NO_SETTINGS = Reading()


def read_table(
    source: TableFile | Rows | Frame,
    inputs: Sequence[Input],
    reading: Reading = _NO_SETTINGS,
    others: Sequence[Input] = (),
) -> Table:
    """The columns of `source` that `inputs` name. Anything doubtful is an InputError with its place and a remedy.

    A column that names one of the `others` is left unread, for the caller to judge row by row.
    """
    tell()
    vocabulary = Vocabulary(inputs, reading, others)
    if isinstance(source, Rows):
        return read_rows(source, vocabulary)
    if isinstance(source, Frame):
        return read_frame(source, vocabulary)
    path, label = source.path, source.label or source.path.name
    # The content decides, because many programs give a text table the suffix .xls.
    if read_bytes(path, label, 4) in (ZIP_SIGNATURE, COMPOUND_SIGNATURE) or path.suffix.lower() == ".xlsx":
        return read_sheet(path, source.sheet, vocabulary, label)
    if source.sheet is not None:
        raise refusal(label, "tables.sheet_of_text", sheet=source.sheet)
    if table := read_long_text(path, vocabulary, label):
        return table
    text = split_text(read_text(path, reading.encoding, label), vocabulary, label)
    return text.body.read(text.point_likely)

"""The engineer's own tables, read into columns in the program's units."""

from checker.tables.read import read_table
from checker.tables.sources import Frame, Reading, Rows, TableFile
from checker.tables.table import Table
from checker.tables.workbook import open_workbook

__all__ = ["Frame", "Reading", "Rows", "Table", "TableFile", "open_workbook", "read_table"]

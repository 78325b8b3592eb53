"""Any CSV, TSV or .xlsx file as rows of text cells, whatever the table is about."""

from lpgen.readers.table.model import HEAD, UNCALCULATED, Row, Table
from lpgen.readers.table.reader import choose_sheet, find_header, possible_tables

__all__ = ["HEAD", "UNCALCULATED", "Row", "Table", "choose_sheet", "find_header", "possible_tables"]

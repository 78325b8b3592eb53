"""How large a request or a file may be. Anything past a limit is refused at once."""

MEGABYTE = 1024 * 1024

GENERATED_SIZES = range(2, 7)
EXERCISES = 100_000
STUDENTS = 10_000

LP_BYTES = MEGABYTE
LP_VARIABLES = 200
LP_CONSTRAINTS = 200
DIGITS = 100
EXPONENT = 100
PIVOTS = 10_000

# A SPEC, an lpgen.toml or a catalogue. Each table and each item of a list is an entry too.
TOML_BYTES = MEGABYTE
TOML_ENTRIES = 200_000
TOML_DEPTH = 10
TOML_NUMBER = 1_000
# In a catalogue: the characters of a sentence, and how deep terms may name terms.
SENTENCE = 2_000
TERM_DEPTH = 10

# Any table: a roster, responses or a gradebook. Far more than the largest class needs.
TABLE_BYTES = 20 * MEGABYTE
TABLE_ROWS = 10 * STUDENTS
TABLE_COLUMNS = 2_000
TABLE_LINE = 100_000
NAME = 300  # the characters of a name, an id or a header
# An .xlsx file, unpacked. Its memory goes by the XML elements and attributes, five for a cell.
WORKBOOK_BYTES = 50 * MEGABYTE
WORKBOOK_PARTS = 2_000
WORKBOOK_ITEMS = 2_000_000
WORKBOOK_STYLE_ITEMS = 300_000
WORKBOOK_CELLS = 10_000_000
WORKBOOK_CELL_BYTES = 200_000
# In a table of responses: rows, answers and marks, and the characters of one that is judged.
RESPONSES = 3 * STUDENTS
ANSWERS = 600_000
ANSWER = 2_000
GRADEBOOK_ROWS = 2 * STUDENTS

LOGO_BYTES = 20 * MEGABYTE
TEMPLATE_BYTES = MEGABYTE
KEY_BYTES = 400 * MEGABYTE
# The exact answer to an LP within the limits can be far longer than its data.
STORED_DIGITS = 200_000

TEXT = 10_000
# In a teacher's own question. The width is in ems: three lines, shrunk to one.
# The depth holds for a catalogue's formulas too.
TEXT_DEPTH = 12
TEXT_LIST_DEPTH = 4
TEXT_ROWS = 40
TEXT_COLUMNS = 30
TEXT_WIDTH = 130

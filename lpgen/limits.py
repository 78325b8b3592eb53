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

# In a table of responses: its answers and marks, and the characters of one that is judged.
ANSWERS = 600_000
ANSWER = 2_000
ROSTER_BYTES = 20 * MEGABYTE
LOGO_BYTES = 20 * MEGABYTE
SPEC_BYTES = MEGABYTE  # a template
KEY_BYTES = 400 * MEGABYTE
# The exact answer to an LP within the limits can be far longer than its data.
STORED_DIGITS = 200_000
TEXT = 10_000
# In a teacher's own question. The width is in ems: three lines, shrunk to one.
TEXT_DEPTH = 12
TEXT_ROWS = 40
TEXT_COLUMNS = 30
TEXT_WIDTH = 130

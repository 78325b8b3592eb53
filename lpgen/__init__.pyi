# The public API; see docs/reference/python.md. A line here is all that a public name needs:
# type checkers read this file, and so does __init__.py.

from lpgen.api.exporting import export_key as export_key
from lpgen.api.grading import Fault as Fault
from lpgen.api.grading import Verdict as Verdict
from lpgen.api.grading import check_answer as check_answer
from lpgen.api.grading import load_key as load_key
from lpgen.api.grading import verify_key as verify_key
from lpgen.api.listing import list_kinds as list_kinds
from lpgen.api.listing import list_tasks as list_tasks
from lpgen.api.listing import list_variants as list_variants
from lpgen.api.making import make_exam as make_exam
from lpgen.api.making import make_sheet as make_sheet
from lpgen.api.making import solve as solve
from lpgen.api.marking import Grades as Grades
from lpgen.api.marking import grade_responses as grade_responses
from lpgen.api.marking import write_blank as write_blank
from lpgen.api.reading import parse_lp as parse_lp
from lpgen.api.reading import read_lp as read_lp
from lpgen.api.starter import init as init
from lpgen.api.terminal import worked_solution as worked_solution
from lpgen.api.writing import Written as Written
from lpgen.api.writing import write_documents as write_documents
from lpgen.errors import InputError as InputError
from lpgen.errors import LpgenError as LpgenError
from lpgen.errors import RunError as RunError
from lpgen.exam.exercise import Exercise as Exercise
from lpgen.exam.exercise import Paper as Paper
from lpgen.keyfile.key import Key as Key
from lpgen.lp.certificate import Answer as Answer
from lpgen.lp.model import LP as LP
from lpgen.lp.model import Row as Row
from lpgen.version import __version__ as __version__

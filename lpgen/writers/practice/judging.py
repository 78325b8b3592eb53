"""What the script needs to judge a field."""

from collections.abc import Iterable
from itertools import chain, product
from typing import Any

from lpgen.fields.choices import PivotsField
from lpgen.fields.field import Field
from lpgen.fields.linear import ConstraintsField
from lpgen.fields.numbers import VectorField
from lpgen.fields.options import Option, word
from lpgen.fields.points import PointsField
from lpgen.writers.practice.conditions import conditions_of

_SIGNS_TRIED = 8  # entries of a vector


def judging_data(field: Field[Any]) -> dict[str, Any]:
    """The script's FieldData, but for its hints."""
    conditions = conditions_of(field)
    data = _shape(field)
    return data | {
        "name": field.name,
        "outcome": field.outcome,
        "rights": [list(map(str, right)) for right in data["rights"]] if field.applies else [],
        "complete": data["sort"] != "text"
        and (field.unique or (bool(conditions) and not field.text_rule)),
        "conditions": [(list(map(str, a)), relation, str(b)) for a, relation, b in conditions],
    }


def _spellings(options: Iterable[Option]) -> dict[str, str]:
    """The option for each spelling. A printed name wins over another option's written one."""
    listed = list(options)
    return {o.written: o.written for o in listed} | {
        spelling: o.written for o in listed for spelling in o.spellings
    }


def _shape(field: Field[Any]) -> dict[str, Any]:
    none = dict.fromkeys((*word(field.say, "none").spellings, "none", "∅"), "")
    if blanks := field.blanks:
        is_rows = isinstance(field, ConstraintsField)
        return {
            "sort": "rows" if is_rows else "blanks",
            "rights": [[blank.right for blank in blanks], *_other_signs(field)],
            "width": len(blanks) // getattr(field, "count", 1) if is_rows else len(blanks),
            "loose": isinstance(field, ConstraintsField) and field.may_turn,
            # A list sends the written word itself.
            "spellings": [
                {o.written: o.written for o in b.options} | _spellings(b.words) for b in blanks
            ],
        }
    if isinstance(field, PointsField):
        sort, width, loose, spellings = "points", len(field.names), True, none
    elif isinstance(field, PivotsField):
        pairs = field.right or ()
        loose = len(pairs) > 1 and field.judge(field.write(pairs[::-1])).right
        sort, width, spellings = "pivots", 2, none | _spellings(field.variables)
    else:
        written = "".join(field.written.lower().split())
        return {"sort": "text", "rights": [[written]], "width": 1, "loose": False, "spellings": []}
    groups = sorted(field.right or ()) if loose else field.right or ()
    rights = [list(chain.from_iterable(groups))]
    return {
        "sort": sort,
        "rights": rights,
        "width": width,
        "loose": loose,
        "spellings": [spellings],
    }


def _other_signs(field: Field[Any]) -> list[tuple[Any, ...]]:
    """The right answers that differ from the key's in signs, as a story's prices may."""
    if not (isinstance(field, VectorField) and field.text_rule and field.right):
        return []
    if len(field.right) > _SIGNS_TRIED:
        return []
    signed = product(*(dict.fromkeys((v, -v)) for v in field.right))
    return [each for each in signed if each != field.right and field.judge(field.write(each)).right]

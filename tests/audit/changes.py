"""Ways to change one claim of a key.json, and the faults that the audit then finds."""

import json
from fractions import Fraction

import lpgen
from lpgen.readers.key import decode_key


def faults(record):
    return lpgen.verify_key(decode_key(json.dumps(record).encode(), "key.json"), jobs=1)


def leaves(node, path=()):
    if isinstance(node, dict | list):
        for key, value in node.items() if isinstance(node, dict) else enumerate(node):
            yield from leaves(value, (*path, key))
    else:
        yield path, node


def changed(value):
    if isinstance(value, bool):
        return not value
    if isinstance(value, int):
        return value + 1
    if value is None:
        return "1"
    try:
        return str(Fraction(value) + 1)
    except ValueError:
        return None


def with_change(record, exercise, path, value):
    copy = node = json.loads(json.dumps(exercise))
    for key in path[:-1]:
        node = node[key]
    node[path[-1]] = value
    return record | {"papers": [{"id": "1", "exercises": [copy]}]}

"""Every place in a record, and values that do not belong there."""


def places(record):
    items = (
        record.items()
        if isinstance(record, dict)
        else enumerate(record)
        if isinstance(record, list)
        else ()
    )
    for name, value in items:
        yield record, name
        yield from places(value)


JUNK = [
    None,
    True,
    0,
    -1,
    1,
    2,
    7,
    10**30,
    0.5,
    "",
    "0",
    "1",
    "-7/2",
    "x",
    "\ud800",
    "min",
    ">=",
    "=",
    "dual",
    "bases",
    [],
    [1],
    ["1"],
    {},
]

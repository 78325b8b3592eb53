"""Tables as .csv and .xlsx: the answers, the empty table of responses, and the marks."""

"""The problem: its model, standard form, dual, certificates and stored form."""

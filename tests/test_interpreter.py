import gc

import pytest

from lpgen.interpreter import COLLECTION_THRESHOLD, rare_collections


@pytest.fixture(autouse=True)
def thresholds():
    before = gc.get_threshold()
    gc.set_threshold(900)
    yield gc.get_threshold()
    gc.set_threshold(*before)


def test_the_last_call_to_end_puts_the_setting_back(thresholds):
    with rare_collections:
        with pytest.raises(KeyError), rare_collections:
            raise KeyError
        assert gc.get_threshold()[0] == COLLECTION_THRESHOLD
    assert gc.get_threshold() == thresholds


def test_what_the_program_sets_in_the_meantime_stays():
    with rare_collections:
        gc.set_threshold(5000)
    assert gc.get_threshold()[0] == 5000

import os
import sys

import jinja2
import pytest

from lpgen.writers.shared.compiled_templates import CompiledTemplates

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="sets the folders of Linux")


@pytest.fixture
def later_run(tmp_path, monkeypatch):
    """Renders a template with nothing in memory. Returns its text, and whether it was compiled."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))

    def render(source="{{ 1 + n }}", setup="trim_blocks = True"):
        compiled = []

        class Watched(jinja2.Environment):
            def compile(self, *arguments):
                compiled.append(arguments)
                return super().compile(*arguments)

        (tmp_path / "setup.py").write_text(setup)
        cache = CompiledTemplates(tmp_path / "setup.py")
        environment = Watched(loader=jinja2.DictLoader({"sum": source}), bytecode_cache=cache)
        return environment.get_template("sum").render(n=2), bool(compiled)

    return render


def test_a_template_is_compiled_again_only_if_it_or_the_setup_or_jinja_has_changed(
    later_run, monkeypatch
):
    assert [later_run(), later_run()] == [("3", True), ("3", False)]
    assert later_run(source="{{ 2 + n }}") == ("4", True)
    assert later_run(setup="trim_blocks = False") == ("3", True)
    monkeypatch.setattr(jinja2, "__version__", "99")
    assert later_run() == ("3", True)


@pytest.mark.parametrize(
    "damaged",
    [lambda _: b"", lambda old: old[:-9], lambda old: old.replace(b"root", b"toor")],
    ids=["empty", "cut off", "changed"],
)
def test_a_damaged_file_is_replaced(later_run, tmp_path, damaged):
    later_run()
    (file,) = (tmp_path / "cache" / "lpgen" / "templates").iterdir()
    file.write_bytes(damaged(file.read_bytes()))
    assert [later_run(), later_run()] == [("3", True), ("3", False)]


def test_code_of_another_user_is_not_run(later_run, monkeypatch):
    later_run()
    other = os.getuid() + 1
    monkeypatch.setattr(os, "getuid", lambda: other)
    assert later_run() == ("3", True)


@pytest.mark.parametrize("folder", ["{}/setup.py/cache", "relative"])
def test_a_folder_that_cannot_be_used_is_passed_over(later_run, tmp_path, monkeypatch, folder):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CACHE_HOME", folder.format(tmp_path))
    assert [later_run(), later_run()] == [("3", True), ("3", True)]
    assert os.listdir(tmp_path) == ["setup.py"]

"""Finding, copying and running the templates."""

import re
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import jinja2
from jinja2.compiler import CodeGenerator
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from lpgen import limits
from lpgen.document.blocks import Block
from lpgen.document.sizes.widths import FONT_SIZE
from lpgen.errors import InputError, LpgenError, RunError, option_name, suggestion
from lpgen.formats import ENGINES, FORMATS
from lpgen.textfile import decode, read_bytes
from lpgen.writers.shared.compiled_templates import CompiledTemplates
from lpgen.writers.shared.markup import marked
from lpgen.writers.shared.released_templates import is_released
from lpgen.writers.style import Style

_PACKAGE = Path(__file__).resolve().parents[2]
# A wheel has them inside the package, a checkout beside it.
BUILT_IN = (
    _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"
)


def _files(folder: Path, language: str) -> list[Path]:
    return sorted((folder / language).glob("[!.]*" + FORMATS[language].suffix))


def _languages() -> list[str]:
    """The formats that have templates."""
    return [name for name in FORMATS if (BUILT_IN / name).is_dir()]


def copy_templates(folder: Path, force: bool) -> list[Path]:
    """Copies the built-in templates for a teacher to change, and returns the copies."""
    copies = {
        folder / language / source.name: source.read_bytes()
        for language in _languages()
        for source in _files(BUILT_IN, language)
    }
    try:
        for path, content in copies.items():
            if not force and path.exists() and path.read_bytes() != content:
                raise InputError(
                    f"{path} exists and differs from the built-in template. Choose another folder, "
                    f"or replace it with {option_name('force', True)}."
                )
        for path, content in copies.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
    except OSError as error:
        kind = InputError if error.filename else RunError
        raise kind(f"Cannot write the templates to {folder}: {error.strerror}.") from None
    return list(copies)


def overrides(folder: Path | None, language: str) -> dict[Path, str]:
    """A teacher's templates for one language with their text, but for unchanged copies."""
    if folder is None:
        return {}
    if not folder.is_dir():
        raise InputError(
            f"{option_name('templates')}: {folder} is not a folder. Make one with: lpgen init "
            f"--templates {folder}"
        )
    built_in = {path.name: _read(path) for path in _files(BUILT_IN, language)}
    own = {path: _read(path) for path in _files(folder, language)}
    return {
        path: text
        for path, text in own.items()
        if text != built_in.get(path.name) and not (path.name in built_in and is_released(text))
    }


def template_notes(folder: Path | None, language: str) -> list[str]:
    """Warnings about a teacher's templates that take no effect on a PDF set in `language`."""
    if folder is None:
        return []
    notes = [
        f"{folder} changes only the {other} templates, which {language} does not use. Choose "
        f"{option_name('engine', other)}, or change those in {folder / language} too."
        for other in ENGINES
        if overrides(folder, other) and not overrides(folder, language)
    ]
    if not any(_files(folder, known) for known in _languages()):
        *first, last = (f"{name}/" for name in _languages())
        notes.append(
            f"{folder} has no templates in {', '.join(first)} or {last}, so it has no effect."
        )
    for known in _languages():
        names = [path.name for path in _files(BUILT_IN, known)]
        own = overrides(folder, known)
        notes += [
            f"{path} is not used: no template has that name.{suggestion(path.name, names)}"
            for path in own
            if path.name not in names and not any(path.name in text for text in own.values())
        ]
    return notes


def origin(line: str, own: Mapping[Path, str]) -> str:
    """A sentence that says where in a teacher's templates a line of their output comes from."""
    for path, text in own.items():
        for number, source in enumerate(text.split("\n"), 1):
            fixed = [part.strip() for part in re.split("<<.*?>>|<%.*?%>", source)]
            pattern = ".*".join(map(re.escape, fixed))
            if len("".join(fixed)) > 4 and re.fullmatch(pattern, line.strip()[:1000]):
                return f"That comes from {path}, line {number}."
    return f"Look for the mistake in {', '.join(map(str, own))}."


def _read(path: Path) -> str:
    return decode(read_bytes(path, limits.TEMPLATE_BYTES), str(path))[0]


_COMPILED = CompiledTemplates(Path(__file__))


class _Compiler(CodeGenerator):
    """Prints what `finalize` gives. Jinja would escape it too, which only copies markup, slowly."""

    def _output_child_pre(self, *_: Any, **__: Any) -> None:
        self.write("environment.finalize(None, ")

    def _output_child_post(self, *_: Any, **__: Any) -> None:
        self.write(")")


class Templates:
    """The templates of one language. All that they print passes through `printed`."""

    def __init__(
        self,
        language: str,
        folder: Path | None,
        printed: Callable[[Any], str],
        filters: Mapping[str, Callable[..., Any]],
        variables: Mapping[str, Any],
    ) -> None:
        self._suffix = FORMATS[language].suffix
        self._own = overrides(folder, language)
        self._paths = {path.name: path for path in [*_files(BUILT_IN, language), *self._own]}
        self._paths["built-in"] = BUILT_IN / language / f"blocks{self._suffix}"
        self.changed = bool(self._own)
        self._macros: dict[type, Callable[[Block], str]] = {}

        # Taking the context keeps Jinja from escaping constants as HTML while it compiles.
        @jinja2.pass_eval_context
        def finalize(_: object, value: Any) -> Markup:
            if isinstance(value, Markup):
                return value
            return marked(str(value) if isinstance(value, jinja2.Undefined) else printed(value))

        def join(values: Iterable[Any], between: str = "") -> Markup:
            parts = [v if type(v) is Markup else finalize(None, v) for v in values]
            return marked(str.join(between, parts))

        self._jinja = (SandboxedEnvironment if self._own else jinja2.Environment)(
            *("<%", "%>", "<<", ">>", "<#", "#>"),
            loader=jinja2.FunctionLoader(self._source),
            undefined=jinja2.StrictUndefined,
            autoescape=True,
            finalize=finalize,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
            optimized=False,  # or the code that is kept would hold the results of filters
            # A sandbox compiles to other code.
            bytecode_cache=None if self._own else _COMPILED,
        )
        if not self._own:
            self._jinja.code_generator_class = _Compiler
        self._jinja.filters.update({name: _marking(f) for name, f in filters.items()}, join=join)
        self._jinja.globals.update(variables)

    def follow(self, style: Style, **variables: Any) -> Style:
        """Gives the templates the size of type and the columns, and returns what they will set.

        `variables` are those of `document`. Raises InputError for an option that changes nothing
        in a teacher's templates.
        """

        def takes(name: str, *values: Any) -> bool:
            if not self._own:
                return True
            return len({self.file("document", **variables, **{name: v}) for v in values}) > 1

        self._jinja.globals.update(font_size=style.type_size, two_column=style.has_columns)
        if style.font_size and not takes("font_size", 10, 20):
            raise self._refusal("font_size", option_name("font-size"))
        if style.has_columns and not takes("two_column", False, True):
            if style.two_column:
                raise self._refusal("two_column", option_name("two-column", True))
            style = replace(style, compact=False)
        if style.has_columns and not takes("font_size", 10, 20):
            style = replace(style, font_size=FONT_SIZE)
        self._jinja.globals.update(font_size=style.type_size, two_column=style.has_columns)
        return style

    def _refusal(self, variable: str, option: str) -> InputError:
        outer = [path for path in self._own if path.stem in ("preamble", "document")]
        return InputError(
            f"{option} cannot be had with {' and '.join(map(str, outer or self._own))}, where the "
            f"variable {variable} is not used. Leave the option out, or carry your changes over to "
            "today's templates: lpgen init --templates NEW-FOLDER"
        )

    def macro(self, name: str, *arguments: Any) -> str:
        with self._reporting_mistakes():
            return str(self._macro(name)(*arguments)).strip("\n")

    def file(self, stem: str, **variables: Any) -> str:
        with self._reporting_mistakes():
            return self._jinja.get_template(stem + self._suffix).render(variables)

    def block(self, block: Block) -> str:
        """What the macro named after the block's class makes of it."""
        kind = type(block)
        if kind not in self._macros:
            with self._reporting_mistakes():
                self._macros[kind] = self._macro(kind.__name__.lower())
        try:
            return str(self._macros[kind](block)).strip("\n")
        except Exception:
            with self._reporting_mistakes():
                raise

    def _macro(self, name: str) -> Any:
        # A teacher's file need not have every macro, so it outlives the addition of a block.
        module = self._jinja.get_template("blocks" + self._suffix).module
        return getattr(module, name, None) or getattr(
            self._jinja.get_template("built-in").module, name
        )

    def _source(self, name: str) -> tuple[str, str, None] | None:
        path = self._paths.get(name)
        return (_read(path), str(path), None) if path else None

    @contextmanager
    def _reporting_mistakes(self) -> Iterator[None]:
        """Turns a failure within a teacher's template into a message with its line."""
        try:
            yield
        except LpgenError:
            raise
        except Exception as error:
            places = [(f.filename, f.lineno) for f in traceback.extract_tb(error.__traceback__)]
            if isinstance(error, jinja2.TemplateSyntaxError):
                places.append((error.filename or "", error.lineno))
            own = [(Path(name), line or 1) for name, line in places if Path(name) in self._own]
            if not self._own:
                raise
            raise InputError(self._mistake(error, own)) from None

    def _mistake(self, error: Exception, places: list[tuple[Path, int]]) -> str:
        cause = getattr(error, "message", None) or str(error)
        if isinstance(error, jinja2.TemplateNotFound):
            cause = f"there is no template {cause}"
        mend = "Mend it, or delete the file to use the built-in one."
        if not places:
            return f"{', '.join(map(str, self._own))}: {cause.rstrip('.')}.\n{mend}"
        path, line = places[-1]
        shown = "".join(self._own[path].split("\n")[line - 1 : line]).strip()[:200]
        return f"{path}, line {line}: {cause.rstrip('.')}.\n    {shown}\n{mend}"


def _marking(function: Callable[..., Any]) -> Callable[..., Any]:
    """The filter, with the string or the list of strings that it returns marked as markup."""

    def marking(*values: Any, **named: Any) -> Any:
        result = function(*values, **named)
        if type(result) is list:
            return [marked(item) if type(item) is str else item for item in result]
        return marked(result) if isinstance(result, str) else result

    return marking

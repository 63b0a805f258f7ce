"""The command line. Each command imports what it needs only when it runs, so that --help is instant."""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from .errors import HepcoCalcError, as_a_fault_of
from .errors.texts import message_language, message_languages
from .version import VERSION

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)


class Format(StrEnum):
    pdf = "pdf"
    html = "html"
    docx = "docx"


class Schema(StrEnum):
    case = "case"
    catalogue = "catalogue"


Strict = Annotated[bool, Option("--strict", help="Exit with status 1 if a design fails a check.")]
BrandFile = Annotated[
    Path | None, Option(metavar="FILE", help="The issuer's name, logo, colour and languages.")
]
NoBrand = Annotated[bool, Option("--no-brand", help="Do not look for a brand.yaml.")]
Catalogues = Annotated[
    list[Path] | None, Option("--catalogue", metavar="FILE", help="Your own products, motors and gearboxes.")
]


def _known_encoding(name: str | None) -> str | None:
    if name is None:
        return None
    from .reading.text_file import encoding_named

    try:
        return encoding_named(name)
    except ValueError as error:
        raise typer.BadParameter(str(error)) from None


Encoding = Annotated[
    str | None,
    Option(
        metavar="NAME", callback=_known_encoding, help="Of files that are not UTF-8, such as windows-1250."
    ),
]


def _known_language(code: str) -> str:
    if code.lower() not in message_languages():
        raise typer.BadParameter(f"Use one of: {', '.join(message_languages())}.")
    return code.lower()


MessageLanguage = Annotated[
    str, Option("--lang", metavar="L", callback=_known_language, help="The language of errors and findings.")
]


@contextmanager
def _errors_in(language: str) -> Iterator[None]:
    """Ends the program with status 2 on an error, which it tells in that language."""
    try:
        with as_a_fault_of(""):
            yield
    except HepcoCalcError as error:
        from .commands.telling import tell_error

        tell_error(error, language)
        sys.exit(2)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"hepco-calc {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Calculation sheets for HepcoMotion linear axes. To begin, run: hepco-calc serve"""


@app.command()
def build(
    paths: Annotated[
        list[Path], Argument(metavar="PATH...", help="Cases, reports, tables or folders of them.")
    ],
    lang: Annotated[
        str | None,
        Option(metavar="en,nl,fr", help="Languages; errors come in the first. Default: each case's own."),
    ] = None,
    out: Annotated[Path, Option(metavar="DIR", help="Where to write.")] = Path("output"),
    format: Annotated[Format, Option(case_sensitive=False, help="What to write.")] = Format.pdf,
    brief: Annotated[
        bool, Option("--brief", help="Two pages for the customer, without the working.")
    ] = False,
    brand: BrandFile = None,
    no_brand: NoBrand = False,
    jobs: Annotated[
        int | None, Option(min=1, metavar="N", help="PDFs to lay out at once. Default: the cores.")
    ] = None,
    force: Annotated[
        bool,
        Option("--force", help="Rebuild everything, even over issued PDFs; those are kept in superseded/."),
    ] = False,
    strict: Strict = False,
    summary: Annotated[
        Path | None, Option(metavar="FILE", help="Write a register, as .csv or .xlsx.")
    ] = None,
    parts: Annotated[
        Path | None,
        Option(metavar="FILE", help="Write the parts to order for all the cases, as .csv or .xlsx."),
    ] = None,
    sign: Annotated[
        Path | None,
        Option(
            metavar="KEY.p12",
            help="Sign each PDF. The passphrase is asked, or read from HEPCO_CALC_PASSPHRASE.",
        ),
    ] = None,
    encoding: Encoding = None,
    catalogues: Catalogues = None,
) -> None:
    """Write a document for each case or report, in each language."""
    from .publishing.printing import Printer
    from .reading.spelling import language_codes

    try:
        languages = language_codes(lang) if lang is not None else ()
    except ValueError as error:
        raise typer.BadParameter(str(error), param_hint="--lang") from None
    language = message_language(languages[0]) if languages else "en"
    with _errors_in(language), closing(Printer(jobs if format is Format.pdf else 1)) as printer:
        from .commands import build as command
        from .publishing.outcome import Options

        options = Options(
            out,
            languages,
            format.value,
            brand,
            force,
            summary,
            encoding,
            tuple(catalogues or ()),
            brief=brief,
            parts=parts,
        )
        options = options if no_brand else command.with_the_projects_brand(options, paths)
        status = command.build(paths, options, printer, sign, strict, language)
    raise typer.Exit(status)


@app.command()
def solve(
    case: Annotated[Path, Argument(metavar="CASE", help="A case file.")],
    json: Annotated[bool, Option("--json", help="Print JSON.")] = False,
    lang: Annotated[str, Option(metavar="L", help="The language.")] = "en",
    brand: BrandFile = None,
    strict: Strict = False,
    encoding: Encoding = None,
    catalogues: Catalogues = None,
) -> None:
    """Print the calculation of one case."""
    from .commands import solve as command

    with _errors_in(message_language(lang)):
        status = command.solve(case, json, lang, brand, strict, encoding, catalogues or [])
    raise typer.Exit(status)


@app.command()
def verify(
    pdfs: Annotated[
        list[Path], Argument(metavar="PDF...", help="PDFs that build wrote, or folders of them.")
    ],
    trust: Annotated[
        list[Path] | None, Option(metavar="CERT", help="Require a signer that this certifies.")
    ] = None,
    extract: Annotated[Path | None, Option(metavar="DIR", help="Write the embedded case there.")] = None,
    lang: MessageLanguage = "en",
) -> None:
    """Solve a PDF's embedded case again and check its pages.

    An unsigned record proves consistency, not origin.
    """
    from .commands import verify as command

    with _errors_in(lang):
        status = command.verify(pdfs, trust or [], extract, lang)
    raise typer.Exit(status)


@app.command()
def register(
    folder: Annotated[Path, Argument(metavar="DIR", help="A folder with PDFs, in its subfolders too.")],
    out: Annotated[Path | None, Option(metavar="FILE", help="Write it as .xlsx, .csv or .pdf.")] = None,
    json: Annotated[bool, Option("--json", help="Print JSON.")] = False,
    uses: Annotated[
        str | None, Option(metavar="NAME", help="Only what relies on this product, motor or gearbox.")
    ] = None,
    trust: Annotated[
        list[Path] | None, Option(metavar="CERT", help="Raise every signer that this does not certify.")
    ] = None,
    brand: BrandFile = None,
    no_brand: NoBrand = False,
    lang: MessageLanguage = "en",
) -> None:
    """List every revision in a folder of PDFs, and what an auditor would raise."""
    from .commands import register as command
    from .commands.branding import brand_for

    with _errors_in(lang):
        is_a_pdf = bool(out and out.suffix.lower() == ".pdf")
        issuer = brand_for(folder, brand, no_brand or not is_a_pdf)
        status = command.register(folder, trust or [], uses, json, out, issuer, lang)
    raise typer.Exit(status)


@app.command()
def revise(
    case: Annotated[Path, Argument(metavar="CASE", help="A case or a report.")],
    change: Annotated[str, Option(metavar="TEXT", help="What is new, for the history.")],
    revision: Annotated[
        str | None, Option(metavar="NAME", help="Default: the next letter or number.")
    ] = None,
    encoding: Encoding = None,
    lang: MessageLanguage = "en",
) -> None:
    """Start the next revision, as a draft."""
    from .commands import revise as command

    with _errors_in(lang):
        command.revise(case, change, revision, encoding, lang)


@app.command()
def freeze(
    case: Annotated[Path, Argument(metavar="CASE", help="A case with find.")],
    encoding: Encoding = None,
    catalogues: Catalogues = None,
    lang: MessageLanguage = "en",
) -> None:
    """Write the choice into the case, so that it stays when a catalogue grows."""
    from .commands import freeze as command

    with _errors_in(lang):
        command.freeze(case, encoding, tuple(catalogues or ()), lang)


@app.command()
def diff(
    old: Annotated[Path, Argument(metavar="OLD", help="A PDF, case or report.")],
    new: Annotated[Path, Argument(metavar="NEW", help="Another.")],
    json: Annotated[bool, Option("--json", help="Print JSON.")] = False,
    out: Annotated[
        Path | None, Option(metavar="FILE", help="Write a change note of one page, as .pdf.")
    ] = None,
    brand: BrandFile = None,
    no_brand: NoBrand = False,
    encoding: Encoding = None,
    catalogues: Catalogues = None,
    lang: MessageLanguage = "en",
) -> None:
    """Show the inputs, results and checks that differ."""
    from .commands import diff as command
    from .commands.branding import brand_for

    with _errors_in(lang):
        own = tuple(catalogues or ())
        if out:
            command.write_change_note(old, new, out, encoding, own, brand_for(new, brand, no_brand), lang)
        if out and not json:
            print(out)
        else:
            command.diff(old, new, json, encoding, own, lang)


@app.command()
def sign(
    pdfs: Annotated[list[Path], Argument(metavar="PDF...", help="PDFs that build wrote.")],
    key: Annotated[
        Path, Option(metavar="KEY.p12", help="The passphrase is asked, or read from HEPCO_CALC_PASSPHRASE.")
    ],
    reason: Annotated[str | None, Option(metavar="TEXT", help="Such as Checked or Approved.")] = None,
    lang: MessageLanguage = "en",
) -> None:
    """Add a signature to a PDF. Earlier ones stay valid."""
    from .commands import sign as command

    with _errors_in(lang):
        command.sign(pdfs, key, reason, lang)


@app.command()
def init(
    folder: Annotated[Path, Argument(metavar="DIR", help="The folder; nothing in it is overwritten.")],
    lang: MessageLanguage = "en",
) -> None:
    """Write example cases, reports, a table, a catalogue and a brand file."""
    from .commands import init as command

    with _errors_in(lang):
        command.init(folder)


@app.command()
def serve(
    folder: Annotated[Path, Argument(metavar="[DIR]", help="The project. Default: this folder.")] = Path(),
    port: Annotated[int | None, Option(min=0, max=65535, metavar="N", help="0 takes a free one.")] = None,
    no_browser: Annotated[bool, Option("--no-browser", help="Only print the address.")] = False,
    brand: BrandFile = None,
    catalogues: Catalogues = None,
    lang: MessageLanguage = "en",
) -> None:
    """Edit cases in the browser, and watch their sheets."""
    from .workbench import server

    with _errors_in(lang):
        server.serve(folder, port, not no_browser, brand, catalogues or [])


@app.command()
def products(catalogues: Catalogues = None, encoding: Encoding = None, lang: MessageLanguage = "en") -> None:
    """Show the catalogue, and what each product lacks."""
    from .commands import solve as command

    with _errors_in(lang):
        command.products(catalogues or [], encoding, lang)


@app.command()
def schema(
    of: Annotated[Schema, Argument(case_sensitive=False, help="The kind of file.")] = Schema.case,
) -> None:
    """Print the JSON Schema of a case or a catalogue, for editors."""
    from .commands import solve as command

    command.schema(of is Schema.catalogue)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A redirected Windows console has no σ or ⁴ in its own code page.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    with _errors_in("en"):  # for those that come before a command has its language
        app(prog_name="hepco-calc")

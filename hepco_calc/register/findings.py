"""What an auditor would raise."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations, groupby, pairwise
from pathlib import PurePosixPath

from ..case.revisions import next_revision
from ..errors.phrases import Phrase, Words, all_of, joined, phrase, sentences
from ..reading.spelling import fold
from .documents import Filed, revision_key

_MOST_DETAILS, _LONGEST_GAP = 2, 30
_OFTEN_SKIPPED = ("I", "O")  # they read as digits


@dataclass(frozen=True)
class Finding:
    kind: str
    words: Phrase
    pdfs: list[Filed]


def _named(pdf: Filed) -> Words:
    entry = pdf.entry
    name = entry.number or entry.title or PurePosixPath(pdf.file).name
    return phrase("register.of_revision", name=name, revision=entry.revision) if entry.revision else name


def _listed(names: Iterable[str]) -> Words:
    *others, last = names
    return all_of([joined(", ", others), last]) if others else last


def _details(found: list[Words]) -> Phrase:
    """The shortest say it best, such as that a page is missing. `verify` gives them all."""
    more, shortest = len(found) - _MOST_DETAILS, sorted(found, key=lambda each: len(str(each)))
    return sentences(
        *shortest[:_MOST_DETAILS], *([phrase("register.and_more", count=more)] if more > 0 else [])
    )


def of_its_bytes(pdf: Filed) -> Iterator[Finding]:
    entry = pdf.entry
    if entry.damage and entry.kind:
        yield Finding(
            "changed", phrase("register.changed", file=pdf.file, details=_details(entry.damage)), [pdf]
        )
    elif entry.damage:
        words = phrase("register.unreadable", file=pdf.file, details=_details(entry.damage))
        yield Finding("unreadable", words, [pdf])
    elif entry.corrections:
        words = phrase("register.corrected", file=pdf.file, details=_details(entry.corrections))
        yield Finding("corrected", words, [pdf])
    if entry.signatures_unchecked:
        yield Finding("signatures_unchecked", phrase("register.signatures_unchecked", file=pdf.file), [pdf])


def _have_other_content(one: Filed, other: Filed) -> bool:
    """A new release gives the same content another fingerprint, and another language gives it other words."""
    a, b = one.entry, other.entry
    is_another_edition = (a.language, a.kind) != (b.language, b.kind)
    if is_another_edition and not (a.is_issued and b.is_issued):
        return False  # a draft in another language, or a draft brief, is often left behind
    is_reissued = a.method != b.method and a.inputs == b.inputs and not (a.corrections or b.corrections)
    if a.fingerprint != b.fingerprint and not is_reissued:
        return True
    texts = ("title", "customer", "project", "checked_by", "approved_by")
    are_alike = a.language == b.language and a.is_issued and b.is_issued
    return are_alike and any(getattr(a, key) != getattr(b, key) for key in texts)


def _two_contents(revision: list[Filed]) -> Iterator[Finding]:
    """A draft that was put away is a step on the way, and a PDF that was changed has its own finding."""
    rivals = [
        each for each in revision if each.entry.intact and (each.entry.is_issued or not each.is_put_away)
    ]
    pairs = [pair for pair in combinations(rivals, 2) if _have_other_content(*pair)]
    # Without a number or a revision, nothing claims that two PDFs are the same issue.
    if pairs and (revision[0].entry.number or revision[0].entry.revision):
        pdfs = [each for each in rivals if any(each is own for pair in pairs for own in pair)]
        files = _listed(each.file for each in pdfs)
        yield Finding(
            "two_contents", phrase("register.two_contents", name=_named(pdfs[0]), files=files), pdfs
        )


def _one_person_twice(pdf: Filed) -> str | None:
    entry = pdf.entry
    if entry.checked_by and entry.approved_by and fold(entry.checked_by) == fold(entry.approved_by):
        return entry.approved_by
    pairs = combinations(entry.signatures, 2)
    return next(
        (one.name for one, other in pairs if one.name == other.name and one.reason != other.reason), None
    )


def _of_the_approval(revision: list[Filed], has_trust: bool) -> Iterator[Finding]:
    approved = [each for each in revision if each.entry.is_issued and each.entry.kind != "datasheet"]
    if failing := [each for each in approved if each.entry.verdict == "fail"]:
        yield Finding(
            "approved_but_fails", phrase("register.approved_but_fails", name=_named(failing[0])), failing
        )
    if twice := [each for each in approved if _one_person_twice(each)]:
        words = phrase(
            "register.same_person", name=_named(twice[0]), person=_one_person_twice(twice[0]) or ""
        )
        yield Finding("checker_is_approver", words, twice)
    for pdf in revision if has_trust else ():
        if strangers := [each.name for each in pdf.entry.signatures if not each.trusted]:
            words = phrase("register.not_trusted", file=pdf.file, signers=_listed(strangers))
            yield Finding("not_trusted", words, [pdf])
        elif pdf.status == "current" and pdf.entry.approved_by and not pdf.entry.signatures:
            yield Finding("not_signed", phrase("register.not_signed", file=pdf.file), [pdf])


def _between(earlier: str, later: str) -> list[str]:
    """Empty where counting on from the one does not reach the other."""
    found: list[str] = []
    while len(found) < _LONGEST_GAP and (earlier := next_revision(earlier) or ""):
        if revision_key(earlier) == revision_key(later):
            return [each for each in found if each.upper() not in _OFTEN_SKIPPED]
        found.append(earlier)
    return []


def _missing_revisions(document: list[Filed]) -> Iterator[Finding]:
    """Those that a history lists. Where the later PDF has no history to say otherwise, also gaps in the count."""
    revised = [each for each in document if each.entry.revision and each.entry.kind != "datasheet"]
    if not revised:
        return
    expected = [revision for pdf in revised for revision in pdf.entry.history]
    first = revised[0].entry.revision or ""
    if not revised[0].entry.history:
        expected += _between("0" if re.fullmatch("[0-9]", first) else "", first)
    for earlier, later in pairwise(revised):
        if earlier.revision not in map(revision_key, later.entry.history):
            expected += _between(earlier.entry.revision or "", later.entry.revision or "")
    present = {each.revision for each in revised}
    if missing := {revision_key(each): each for each in expected if revision_key(each) not in present}:
        name = revised[-1].entry.number or revised[-1].entry.title or revised[-1].file
        words = phrase("register.missing_revision", name=name, revisions=_listed(missing.values()))
        yield Finding(
            "missing_revision", words, [each for each in revised if each.revision == revised[-1].revision]
        )


def of_a_document(document: list[Filed], has_trust: bool) -> Iterator[Finding]:
    yield from _missing_revisions(document)
    for _, pdfs in groupby(document, key=lambda each: each.revision):
        revision = list(pdfs)
        yield from _two_contents(revision)
        yield from _of_the_approval(revision, has_trust)

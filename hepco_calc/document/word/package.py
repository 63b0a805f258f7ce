"""The file: its styles, a section for each sheet, and the same bytes for the same input."""

import datetime
import io
import re
import zipfile
from typing import Any

import docx
from docx.enum.section import WD_SECTION
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm
from lxml import etree

from ...engine.message import say
from ...typesetting.language import Language
from ...version import VERSION
from ..html import Typesetter
from ..publication import Publication
from .body import Body
from .equations import OfficeMath
from .looks import PADDINGS, TYPE_SIZES, VERDICT_COLOURS
from .markup import as_xml
from .pictures import Pictures
from .text import Node, field, paragraph, run, runs

SCRIPT = OfficeMath()
_PAPERS = {"A4": (210, 297), "Letter": (215.9, 279.4)}
_SIDE, _TOP, _FOOT = 17, 13, 20  # mm
_NAMESPACES = nsdecls("w", "m")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_OF_THE_BLANK = ("thumbnail", "stylesWithEffects", "customXml")  # parts of python-docx's empty document
_WORD_2013 = '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'


def _elements(xml: str) -> list[Node]:
    return list(parse_xml(f"<w:body {_NAMESPACES}>{xml}</w:body>"))


def _blank(styles: str) -> Any:
    document = docx.Document()
    for relations in (document.part.rels, document.part.package.rels):
        for key in [key for key, each in relations.items() if each.reltype.endswith(_OF_THE_BLANK)]:
            del relations[key]
    defaults, *own = _elements(styles)
    known, ids = document.styles.element, {each.get(qn("w:styleId")) for each in own}
    known.replace(known.find(qn("w:docDefaults")), defaults)
    for replaced in [each for each in known if each.get(qn("w:styleId")) in ids]:
        known.remove(replaced)
    known.extend(own)
    settings = document.settings.element
    settings.find(qn("w:compat"))[:] = _elements(_WORD_2013)
    # That of python-docx lacks the percentage, which the schema requires.
    settings.replace(settings.find(qn("w:zoom")), *_elements('<w:zoom w:percent="100"/>'))
    return document


def _describe(document: Any, page: Node, publication: Publication, language: Language) -> None:
    about, author = document.core_properties, page.find("head/meta[@name='author']")
    about.title = page.findtext("head/title")[:255]
    about.author = about.last_modified_by = "" if author is None else author.get("content")[:255]
    about.comments = f"{language.text(say('page.editable'))}. hepco-calc {VERSION}"[:255]
    about.language = language.code
    about.created = about.modified = datetime.datetime.combine(publication.date, datetime.time())


def _footer(article: Node, language: Language) -> str:
    first, *others = article.find("div[@class='footer']")
    editable, page, of = (language.text(say(f"page.{key}")) for key in ("editable", "page", "of"))
    number = run(f"{page} ") + field("PAGE") + run(f" {of} ") + field("NUMPAGES")
    lines = [f"{run(editable, frozenset('b'))}<w:r><w:tab/></w:r>{number}", runs(first), *map(runs, others)]
    return "".join(paragraph("Footer", line) for line in lines)


def _without_dates(document: Any) -> bytes:
    document.save(dated := io.BytesIO())
    plain = io.BytesIO()
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(plain, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return plain.getvalue()


def write_docx(html: str, publication: Publication, typesetter: Typesetter, code: str) -> bytes:
    language, paper = typesetter.language(code), _PAPERS[typesetter.brand.paper]
    markup = as_xml(_NOT_IN_XML.sub("", html)).replace("<html", f"<html {_NAMESPACES}", 1)
    parser = etree.XMLParser(huge_tree=True, resolve_entities=False, remove_comments=True)
    page = etree.fromstring(markup.encode(), parser)
    colours = {name: f"{each[1:] * 2}"[:6].upper() for name, each in typesetter.colours.items()}
    width, styles = Mm(paper[0] - 2 * _SIDE).pt, typesetter.environment.get_template("word-styles.xml")
    document = _blank(
        styles.render(
            colours=colours | VERDICT_COLOURS,
            sizes=TYPE_SIZES,
            paddings=PADDINGS,
            width=width,
            locale=str(language.locale).replace("_", "-"),
        )
    )
    _describe(document, page, publication, language)

    section = document.sections[0]
    section.page_width, section.page_height = map(Mm, paper)
    section.left_margin = section.right_margin = Mm(_SIDE)
    section.top_margin, section.bottom_margin, section.footer_distance = Mm(_TOP), Mm(_FOOT), Mm(9)
    body = Body(Pictures(document.part), colours, width)
    notice = language.text(say("page.editable_notice", fingerprint=publication.fingerprint))
    for index, article in enumerate(page.iterfind("body/article")):
        section = document.add_section(WD_SECTION.NEW_PAGE) if index else section
        section.footer.is_linked_to_previous = False
        section.footer.part.element[:] = _elements(_footer(article, language))
        opening = "" if index else paragraph("SheetNotice", run(notice))
        for element in _elements(opening + body.blocks(article, width)):
            document.element.body.sectPr.addprevious(element)
    etree.cleanup_namespaces(document.element, keep_ns_prefixes=list(document.element.nsmap))
    return _without_dates(document)

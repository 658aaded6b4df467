"""Small projects to revise, and the means to look into and alter their books."""

import hashlib
import json

import pikepdf
import pypdfium2
import yaml
from click.testing import CliRunner

from reportgen.cli import main
from tests.support.projects import document

ROOF = {"kind": "roof_snow", "deck": "steel", "length": "20 m", "slope": "5 deg"}
FLAT = {"kind": "roof_snow", "deck": "rc", "length": "5 m", "slope": "0 deg"}
JOIST = {
    "kind": "beam",
    "use": "roof",
    "support": "simple",
    "section": "105x180",
    "material": "べいまつ 無等級",
    "young_modulus": "10 kN/mm2",
    "span": "3.64 m",
    "spacing": "0.91 m",
    "self_weight": False,
    "loads": {"dead": "600 N/m2", "snow": "=X1.S"},
}


def run(*arguments, **options):
    return CliRunner().invoke(main, list(map(str, arguments)), **options)


def write_project(path, *items, **site):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(yaml.safe_dump(document(*items, **site), allow_unicode=True), "utf-8")
    return path


def page_images(path):
    """By label, in order, a digest of each page as PDFium draws it."""
    pdf = pypdfium2.PdfDocument(path)
    return {
        pdf.get_page_label(number): hashlib.sha256(
            page.render(scale=1, grayscale=True).to_pil().tobytes()
        ).hexdigest()
        for number, page in enumerate(pdf)
    }


def origin_of(path):
    with pikepdf.open(path) as pdf:
        return json.loads(pdf.attachments["reportgen.json"].get_file().read_bytes())


def altered(path, copy, *, origin=None, attachments=None, pdf=None):
    """A copy after `origin(data)` and `pdf(document)` have edited it."""
    with pikepdf.open(path) as book:
        if origin:
            data = origin_of(path)
            origin(data)
            book.attachments["reportgen.json"] = json.dumps(data).encode()
        for name, content in (attachments or {}).items():
            book.attachments[name] = content
        if pdf:
            pdf(book)
        book.save(copy)
    return copy

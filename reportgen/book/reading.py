"""A book built earlier, read back. It may come from anyone, so sizes and names are checked."""

import hashlib
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path

import pikepdf
from pikepdf import Array, Name, Object, Pdf

from reportgen.book.volume import page_digest
from reportgen.messages import InputError, Place, Refusal
from reportgen.revision.origin import INPUT_FOLDER, ORIGIN_NAME, Origin, read_origin
from reportgen.revision.unpacking import check_name

MOST_INFLATED_BYTES = 1_000_000_000
_MOST_STREAM_BYTES = 200_000_000


@dataclass(frozen=True)
class PrintedPage:
    digest: str
    """Of its operators, as `Leaf.digest` is."""
    setting: str
    """Of what else decides its look: size, rotation, pictures, and anything stuck on it."""
    fonts: str


@dataclass(frozen=True)
class EarlierBook:
    origin: Origin
    files: dict[str, bytes]
    pages: list[PrintedPage]


def read_book(path: Path) -> EarlierBook:
    try:
        with _opened(path.read_bytes()) as pdf:
            reader = _Reader(pdf)
            origin = read_origin(reader.attachment(ORIGIN_NAME))
            return EarlierBook(origin, reader.files(origin), reader.pages())
    except OSError as error:
        raise InputError.at(
            Place(str(path)),
            f"cannot read: {error.strerror}",
            f"読み込めません（{error.strerror}）",
        ) from None
    except Refusal as refusal:
        raise InputError.at(Place(str(path)), refusal.message.en, refusal.message.ja) from None


def printed_pages(content: bytes) -> list[PrintedPage]:
    with _opened(content) as pdf:
        return _Reader(pdf).pages()


@contextmanager
def _opened(content: bytes) -> Iterator[Pdf]:
    try:
        with Pdf.open(BytesIO(content)) as pdf:
            yield pdf
    except Refusal:
        raise
    except pikepdf.PasswordError:
        raise Refusal("is locked with a password", "パスワードで保護されています") from None
    except (
        pikepdf.PdfError,
        zlib.error,
        AttributeError,
        LookupError,
        TypeError,
        ValueError,
        RuntimeError,
    ):
        raise Refusal(
            "is damaged or not a PDF, expected a book built by reportgen",
            "PDF として読み込めません。reportgen で作成した計算書を指定してください",
        ) from None


class _Reader:
    def __init__(self, pdf: Pdf) -> None:
        self._pdf, self._allowance = pdf, MOST_INFLATED_BYTES
        self._digests: dict[tuple[int, int], str] = {}

    def attachment(self, name: str) -> bytes:
        if name in self._pdf.attachments:
            return self._inflated(self._pdf.attachments[name].obj.EF.F)
        if name == ORIGIN_NAME:
            raise Refusal(
                "has no embedded inputs, expected a book built by reportgen without --no-attach",
                "入力データが埋め込まれていません。--no-attach を付けずに作成した計算書を指定してください",
            )
        raise Refusal(f"its attachment {name!r} is missing", f"添付ファイル {name!r} がありません")

    def files(self, origin: Origin) -> dict[str, bytes]:
        files = {}
        for name, digest in origin.files.items():
            check_name(name)
            files[name] = self.attachment(INPUT_FOLDER + name)
            if hashlib.sha256(files[name]).hexdigest() != digest:
                raise Refusal(
                    f"its attachment {name!r} was changed after the book was built",
                    f"添付ファイル {name!r} が、計算書の作成後に変更されています",
                )
        return files

    def pages(self) -> list[PrintedPage]:
        return [self._page(page.obj) for page in self._pdf.pages]

    def _page(self, page: Object) -> PrintedPage:
        contents = page.get("/Contents", Array())
        streams = list(contents) if isinstance(contents, Array) else [contents]
        resources = page.get("/Resources", pikepdf.Dictionary())
        stuck_on = [
            str(each.get("/Subtype"))
            for each in page.get("/Annots", Array())
            if each.get("/Subtype") != Name.Link or "/AP" in each
        ]
        box = [round(float(each)) for each in page.get("/CropBox", page.MediaBox)]
        setting = (
            box,
            int(page.get("/Rotate", 0)),
            stuck_on,
            self._deep(resources.get("/XObject")),
        )
        return PrintedPage(
            page_digest(map(self._inflated, streams)),
            repr(setting),
            self._deep(resources.get("/Font")),
        )

    def _deep(self, thing: object) -> str:
        """A digest of an object and all that it holds, whatever their numbers in the file."""
        if not isinstance(thing, Object):
            return repr(thing)
        if thing.objgen in self._digests:
            return self._digests[thing.objgen]
        if thing.is_indirect:
            self._digests[thing.objgen] = "itself"  # an appendix's resources may form a cycle
        content: object
        if isinstance(thing, pikepdf.Dictionary | pikepdf.Stream):
            keys = sorted(set(thing.keys()) - {"/Length", "/Filter", "/DecodeParms"})
            content = [(key, self._deep(thing.get(key))) for key in keys]
            if isinstance(thing, pikepdf.Stream):
                content.append(("", hashlib.sha256(self._inflated(thing)).hexdigest()))
        else:
            content = list(map(self._deep, thing)) if isinstance(thing, Array) else thing.unparse()
        digest = hashlib.sha256(repr(content).encode()).hexdigest()
        if thing.is_indirect:
            self._digests[thing.objgen] = digest
        return digest

    def _inflated(self, stream: Object) -> bytes:
        """Not left to qpdf, which would inflate without limit."""
        content = stream.read_raw_bytes()
        most = min(self._allowance, _MOST_STREAM_BYTES)
        if stream.get("/Filter") in (Name.FlateDecode, Array([Name.FlateDecode])):
            content = zlib.decompressobj().decompress(content, most + 1)
        if len(content) > most:
            raise Refusal(
                "its content is larger than any book", "内容が大きすぎるため読み込めません"
            )
        self._allowance -= len(content)
        return content

"""A commented, working input file for a kind, cut from the smallest example that has one."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass

from reportgen import kinds
from reportgen.bundled import examples_folder
from reportgen.fields import Model, Site
from reportgen.fields.shape import FieldShape, shapes
from reportgen.fields.tree import Entries, Node, Record, Scalar, walk
from reportgen.guidance.catalogue import accepts, default_text, own_fields, summary
from reportgen.messages import Language
from reportgen.project.header import FORMAT
from reportgen.project.loading import assemble

_PLAIN = re.compile(
    r"[^\s\-?:,\[\]{}#&*!|>'\"%@`](?:[^:,\[\]{}#\n：]*[^\s:,\[\]{}#：])?|-[\d.][\w. /]*"
)
_WIDEST_LINE = 96
_OPTIONAL = {"en": "Optional:", "ja": "省略できる項目："}

_UNCOVERED = {
    "en": "INCOMPLETE until you name the document that covers each of these:",
    "ja": "次の事項は、それを検討した図書の名称を入力するまで未検討となります：",
}
_FOR_EXAMPLE = {"en": "such as ", "ja": "例："}


@dataclass
class Starter:
    site: Node | None
    items: list[Record]
    """The item of the kind comes last, after those that it refers to."""


def starter_for(kind: str) -> Starter:
    candidates: list[Starter] = []
    for path in sorted(examples_folder().glob("*.yaml")):
        if kind not in path.read_text("utf-8"):
            continue
        tree = assemble(path)
        assert isinstance(tree, Record)
        items = {str(each["id"]): each for each in tree["items"] if isinstance(each, Record)}
        candidates += (
            Starter(tree.get("site"), _with_references(each, items))
            for each in items.values()
            if each["kind"] == kind
        )
    return min(candidates, key=lambda each: sum(1 for item in each.items for _ in walk(item)))


def _with_references(item: Record, items: dict[str, Record]) -> list[Record]:
    for key in ("notes", "answers"):  # they are about the example, and may show its images
        item.pop(key, None)
    needed: dict[str, Record] = {}
    for _, node in walk(item):
        target = items.get(node.lstrip("=").partition(".")[0]) if isinstance(node, Scalar) else None
        if target is not None and target is not item:
            needed |= {str(each["id"]): each for each in _with_references(target, items)}
    return [*needed.values(), item]


def starter_text(starter: Starter, kind: str, language: Language) -> str:
    writer, model = _Writer(language), kinds.model(kind)
    lines = [f"# {model.label} ({kind})", f"# {summary(model)}", f"format: {FORMAT}", "project:"]
    lines += ["  name: 〇〇新築工事  # 工事名称", "  office: 〇〇設計事務所  # 設計事務所"]
    if isinstance(starter.site, Record):
        lines += ["site:", *_indented(writer.record(starter.site, Site))]
    lines.append("items:")
    for item in starter.items:
        item_model = kinds.model(str(item["kind"])) if "kind" in item else None
        body = list(writer.record(item, item_model))
        if item is starter.items[-1] and item_model:
            body += writer.optional(item, item_model)
        lines += _indented(_as_entry(body))
    return "\n".join(lines) + "\n"


@dataclass
class _Writer:
    language: Language

    def record(self, record: Record, model: type[Model] | None) -> Iterator[str]:
        for key, node in record.items():
            if key == "covered_by" and isinstance(node, Record):
                yield from self._uncovered(node)
                continue
            shape = shapes(model).get(key) if model else None
            comment = f"  # {self._comment(shape)}" if shape else ""
            is_model = isinstance(node, Record) and shape and shape.model and not shape.containers
            flow = _flow(node)
            is_short = len(flow) < _WIDEST_LINE / 2 and not is_model and key != "defaults"
            if isinstance(node, Scalar) or node.source or is_short:
                yield f"{_quoted(key)}: {flow}{comment}"
            else:
                yield f"{_quoted(key)}:{comment}"
                yield from _indented(self._block(node, shape.model if shape and is_model else None))

    def optional(self, record: Record, model: type[Model]) -> Iterator[str]:
        absent = [shape for shape in own_fields(model) if shape.name not in record]
        if absent:
            yield f"# {_OPTIONAL[self.language]}"
        for shape in absent:
            yield f"# {shape.name}: {default_text(shape) or '…'}  # {self._comment(shape)}"

    def _uncovered(self, documents: Record) -> Iterator[str]:
        """The example's documents do not exist for this user, so they must cover nothing."""
        yield f"# {_UNCOVERED[self.language]}"
        yield "# covered_by:"
        for key, document in documents.items():
            yield f"#   {_quoted(key)}:  # {_FOR_EXAMPLE[self.language]}{document}"

    def _block(self, node: Record | Entries, model: type[Model] | None) -> Iterator[str]:
        if isinstance(node, Record):
            yield from self.record(node, model)
            return
        for entry in node:
            if isinstance(entry, Record) and len(_flow(entry)) > _WIDEST_LINE:
                yield from _as_entry(list(self.record(entry, None)))
            else:
                yield f"- {_flow(entry)}"

    def _comment(self, shape: FieldShape) -> str:
        words = accepts(shape) if shape.spec and accepts(shape) != "text" else ""
        doc = shape.doc if self.language == "en" else ""
        return " ".join(filter(None, (shape.label, words and f"({words})", doc)))


def _as_entry(lines: list[str]) -> list[str]:
    return [f"- {lines[0]}", *_indented(lines[1:])]


def _indented(lines: Iterator[str] | list[str]) -> Iterator[str]:
    return (f"  {line}" for line in lines)


def _quoted(text: str) -> str:
    return text if _PLAIN.fullmatch(text) else json.dumps(text, ensure_ascii=False)


def _flow(node: Node) -> str:
    if isinstance(node, Scalar):
        text = _quoted(node)
    elif isinstance(node, Entries):
        text = f"[{', '.join(map(_flow, node))}]"
    else:
        text = "{" + ", ".join(f"{_quoted(key)}: {_flow(each)}" for key, each in node.items()) + "}"
    return f"{{value: {text}, source: {_quoted(node.source)}}}" if node.source else text

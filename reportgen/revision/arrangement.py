"""What an item's input says without any value: an empty list, and the order of its names.

Both can move a result: `wall_loads: []` stops a storey from taking those of the one that it is
`like`, and a later mark replaces an earlier one at the same place.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.fields import Item, Model
from reportgen.fields.shape import shapes
from reportgen.fields.tree import Steps, path_text


@dataclass(frozen=True)
class Arrangement:
    steps: Steps
    labels: Steps
    names: tuple[str, ...] = ()
    """The keys of a mapping, in order; none for what was given empty."""


def arrangements(item: Item) -> dict[str, Arrangement]:
    """By the same keys as the inputs."""
    return {
        f"{item.id}:{path_text(each.steps)}": each
        for each in _within(item, (), ())
        if each.steps[0] not in shapes(Item)
    }


def _within(part: object, steps: Steps, labels: Steps) -> Iterator[Arrangement]:
    children: list[tuple[str | int, str | int, object]]
    if isinstance(part, Model):
        fields = shapes(type(part))
        children = [(n, fields[n].label, vars(part)[n]) for n in fields if part.given(n)]
    elif isinstance(part, dict):
        children = [(name, name, child) for name, child in part.items()]
    elif isinstance(part, tuple):
        children = [(number, number, child) for number, child in enumerate(part)]
    else:
        return
    if not children:
        yield Arrangement(steps, labels)
    elif isinstance(part, dict) and len(part) > 1:
        yield Arrangement(steps, labels, tuple(part))
    for step, label, child in children:
        yield from _within(child, (*steps, step), (*labels, label))

"""A column with its loads, beside its force diagrams."""

from reportgen.drawing import supports
from reportgen.drawing.annotation import vertical_dimension
from reportgen.drawing.diagram import Ordinate, force_diagram, scale_to
from reportgen.drawing.loads import distributed_load, moment, point_load
from reportgen.drawing.shapes import BOLD, Drawing
from reportgen.formula import Value, equation
from reportgen.kinds.column.forces import Forces, Plane

_HEIGHT, _AMPLITUDE, _STEPS = 36.0, 8.0, 24


def column_figure(
    support: str, length: Value, forces: Forces, axis: str, own_weight: float
) -> Drawing:
    """`own_weight` is the whole of it, in N."""
    drawing, plane = Drawing(), forces.planes.get(axis)
    _sketch(drawing, support, length, plane)
    text = equation(forces.axial) + "（自重を含む）" * bool(own_weight)
    point_load(drawing, (0, _HEIGHT + 5), text, length=6 if forces.axial.base >= 0 else -6)
    axial = forces.axial.base
    diagrams = [("軸方向力図（kN）", [(0.0, axial / 1000), (1.0, (axial - own_weight) / 1000)], 1)]
    if plane:
        moments, shears = _ordinates(plane, length.base, support == "cantilever")
        tension_side = -1 if support == "cantilever" else 1
        diagrams += [
            ("曲げモーメント図（kN·m）", moments, tension_side),
            ("せん断力図（kN）", shears, 1),
        ]
    for number, (title, ordinates, side) in enumerate(diagrams):
        x = 44.0 + 36 * number
        drawing.label((x, -11), title, size=2.5)
        scale = side * scale_to(_AMPLITUDE, ordinates)
        force_diagram(drawing, (x, 0), (x, _HEIGHT), ordinates, scale)
    return drawing


def _sketch(drawing: Drawing, support: str, length: Value, plane: Plane | None) -> None:
    foot, head = (0.0, 0.0), (0.0, _HEIGHT)
    drawing.line(foot, head, pen=BOLD)
    if support == "pinned":
        supports.pin(drawing, foot)
        supports.roller(drawing, head, facing=0)
    elif support == "cantilever":
        supports.fixed(drawing, foot)
    else:
        for y in (0, _HEIGHT):
            drawing.line((-1.5, y), (1.5, y), pen=BOLD)
    vertical_dimension(drawing, (6, 0), (6, _HEIGHT), 13, equation(length))
    if plane is None:
        return
    if (load := plane.line_load) and load.base:
        size = 4.0 if load.base > 0 else -4.0
        distributed_load(drawing, foot, head, (size, size), acting=0, text=equation(load))
    if (force := plane.top_force) and force.base:
        point_load(drawing, head, equation(force), acting=0, length=8 if force.base > 0 else -8)
    if plane.top.base:
        clockwise = (plane.top.base > 0) == (support == "cantilever")
        moment(drawing, head, clockwise=clockwise, radius=3.2)
        drawing.label((-4, _HEIGHT + 3.5), equation(plane.top), "end")
    if support == "frame" and plane.bottom.base:
        moment(drawing, foot, clockwise=plane.bottom.base > 0, radius=3.2, facing=270)
        drawing.label((-4, -5), equation(plane.bottom), "end")


def _ordinates(
    plane: Plane, length: float, is_cantilever: bool
) -> tuple[list[Ordinate], list[Ordinate]]:
    """From the foot upwards, in kN·m and kN."""
    load = plane.line_load.base if plane.line_load else 0.0
    foot, shear = plane.bottom.base, plane.base_shear.base
    shares = [step / _STEPS for step in range(_STEPS + 1)]
    if load and 0 < shear / (load * length) < 1:
        shares = sorted({*shares, shear / (load * length)})
    sense = -1 if is_cantilever else 1
    moments = [
        (share, (foot + sense * share * length * (shear - load * share * length / 2)) / 1000)
        for share in shares
    ]
    return moments, [(0.0, shear / 1000), (1.0, (shear - load * length) / 1000)]

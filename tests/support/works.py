"""Sample structures, and arithmetic that their tests share."""

import yaml

from reportgen.project.loading import load
from tests.support.projects import ROOT, document


def example(name, position=0, **changes):
    """An item of a shipped example. A change to None leaves that field out."""
    item = yaml.safe_load((ROOT / "inputs" / f"{name}.yaml").read_text("utf-8"))["items"][position]
    return {key: value for key, value in (item | changes).items() if value is not None}


def run(item, **site):
    """The result alone, which is much quicker than proving every printed line."""
    return next(iter(load(document(item, **site)).items.values())).result


def velocity_pressure(height, speed=34):
    """In N/m2, for roughness III."""
    profile = 1.7 * (max(height, 5) / 450) ** 0.2
    gust = 2.5 - 0.4 * (min(max(height, 10), 40) - 10) / 30
    return 0.6 * profile**2 * gust * speed**2


def worst_ratio(result, part=""):
    return max(check.ratio or 0 for check in result.checks if check.index.startswith(part))

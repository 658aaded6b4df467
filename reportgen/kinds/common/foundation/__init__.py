"""Spread footings, and the ground under them."""

from reportgen.kinds.common.foundation.footing import check_footing
from reportgen.kinds.common.foundation.model import FootingLoad, PostForces, Posts, SpreadFooting

__all__ = ["FootingLoad", "PostForces", "Posts", "SpreadFooting", "check_footing"]

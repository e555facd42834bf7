"""How the load divides among the rivets. One module a method."""

from collections.abc import Callable

from ..loads.applied import Load
from ..loads.forces import Forces
from ..model.joint import Joint
from ..model.options import Options
from ..words.language import mark
from . import flexible, icr, rigid

SHARING_METHODS: dict[str, Callable[[Joint, Load, Options], Forces]] = {
    mark("rigid"): rigid.share,
    mark("icr"): icr.share,
    mark("flexible"): flexible.share,
}

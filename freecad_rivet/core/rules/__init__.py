"""Rule sets. Each is a package with one subclass of `RuleSet`."""

from ..model.rule_options import AIRCRAFT, CLASSIC, EUROCODE3
from .aircraft import Aircraft
from .classic import Classic
from .eurocode3 import Eurocode3
from .rule_set import RuleSet

RULE_SETS: dict[str, RuleSet] = {CLASSIC: Classic(), EUROCODE3: Eurocode3(), AIRCRAFT: Aircraft()}

"""The stresses that a rule set allows in one plate."""

from dataclasses import dataclass

from ..words.terms import Term


@dataclass(frozen=True)
class PlateRule:
    sources: dict[str, str]  # by mode; "" holds for the rest
    net: Term
    net_shear: Term
    gross: Term
    gross_shear: Term
    block: Term  # on the face in tension
    block_shear: Term
    bending: Term  # of a plastic hinge across the wall
    pull_through: Term  # in tension, for thin sheet
    punching: Term
    eccentric_block: float = 1.0  # on that face, where its stress is not uniform
    # Limit-state codes check shear on its own, with a reserve on the gross section for bending.
    separate_shear: float | None = None

    @classmethod
    def uniform(cls, source: str, tension: Term, shear: Term, bending: Term) -> "PlateRule":
        """One stress for all that is in tension, and one for all that is in shear."""
        return cls(
            {"": source},
            net=tension,
            net_shear=shear,
            gross=tension,
            gross_shear=shear,
            block=tension,
            block_shear=shear,
            bending=bending,
            pull_through=tension,
            punching=shear,
        )

    def source(self, mode: str) -> str:
        return self.sources.get(mode, self.sources[""])

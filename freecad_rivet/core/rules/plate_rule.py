"""The stresses that a rule set allows in one plate."""

from dataclasses import dataclass

from .assessment import Stress


@dataclass(frozen=True)
class PlateRule:
    sources: dict[str, str]  # by mode; "" holds for the rest
    net: Stress
    net_shear: Stress
    gross: Stress
    gross_shear: Stress
    block: Stress  # on the face in tension
    block_shear: Stress
    bending: Stress  # of a plastic hinge across the wall
    pull_through: Stress  # in tension, for thin sheet
    punching: Stress
    eccentric_block: float = 1.0  # on that face, where its stress is not uniform
    # Limit-state codes check shear on its own, with a reserve on the gross section for bending.
    separate_shear: float | None = None

    @classmethod
    def uniform(cls, source: str, tension: Stress, shear: Stress, bending: Stress) -> "PlateRule":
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

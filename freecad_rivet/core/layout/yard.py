"""The workshops of all the planes in which a connection is to be riveted."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..geometry.arrays import Floats
from ..model.connection import Connection
from ..model.joint import Group, Joint, Seam
from ..model.options import Options
from ..model.plate import Plate
from ..preparation import is_whole, roles_among
from ..results.records import Finding
from ..rules.last_search import LastSearch
from ..words.units import MM
from .site import Site
from .workshop import Size, Workshop

Rivets = tuple[Floats, Sequence[tuple[int, ...]]]  # flat points, and the plates at each


class Yard:
    """A lap has one workshop. One size of rivet serves them all."""

    def __init__(
        self,
        shops: Sequence[Workshop],
        roles: tuple[tuple[int, ...], tuple[int, ...]] | None = None,
        idle: tuple[Plate, ...] = (),
    ) -> None:
        self.shops, self._roles, self._idle = list(shops), roles, idle
        self.options, self.first = shops[0].options, shops[0]

    @classmethod
    def on(
        cls,
        sites: Sequence[Site],
        options: Options,
        last_search: LastSearch | None = None,
        idle: tuple[Plate, ...] = (),
    ) -> "Yard":
        if not is_whole(len(sites), options):
            return cls([Workshop(sites[0], options, last_search)], None, idle)
        loaded, held, roles = roles_among(sites, options)
        shops = [Workshop(site, options, None, own) for site, own in zip(sites, roles, strict=True)]
        return cls(shops, (loaded, held), idle)

    @classmethod
    def of(cls, shop: "Workshop | Yard") -> "Yard":
        return shop if isinstance(shop, Yard) else cls([shop])

    def only(self, zones: Sequence[Group]) -> "Yard":
        """A beam that is riveted in these zones alone. Its other parts stay in its section."""
        sites = [site for shop in self.shops if (site := shop.site.only(zones))]
        riveted = {plate.part for site in sites for plate in site.plates}
        idle = {
            p.part: p for shop in self.shops for p in shop.setting.plates if p.part not in riveted
        }
        return Yard.on(sites, self.options, self.first.last_search, tuple(idle.values()))

    @property
    def zones(self) -> list[tuple[Workshop, Group]]:
        return [(shop, zone) for shop in self.shops for zone in shop.site.zones]

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(p.name for shop in self.shops for p in shop.setting.plates))

    @property
    def findings(self) -> list[Finding]:
        return [finding for shop in self.shops for finding in shop.setting.findings]

    @property
    def most_pitch(self) -> MM:
        return float(self.first.most_pitch)

    def learn_from(self, findings: Sequence[Finding]) -> None:
        for shop in self.shops:
            shop.learn_from(findings)

    def sizes(self, hole: MM | None) -> list[list[Size]]:
        """Those that suit the thinnest plate of all."""
        return min((shop.sizes(hole) for shop in self.shops), key=lambda t: t[0][0].diameter)

    def connect(self, joints: Sequence[Joint]) -> Connection:
        """With ids that run on from one joint to the next."""
        if self._roles is None:
            return replace(Connection.of(joints[0]), idle=self._idle)
        firsts = np.cumsum([0, *(len(joint.stacks) for joint in joints)]).tolist()
        numbered = (
            replace(joint, stacks=replace(joint.stacks, ids=joint.stacks.ids + first))
            for joint, first in zip(joints, firsts, strict=False)
        )
        return Connection(tuple(numbered), *self._roles, self._idle)

    def connection(
        self, rivets: Sequence[Rivets], size: Size, seams: Sequence[Seam | None] = ()
    ) -> Connection:
        """From each workshop's rivets."""
        each = zip(self.shops, rivets, seams or [None] * len(self.shops), strict=True)
        return self.connect([shop.joint(*own, size, seam) for shop, own, seam in each])

    def in_zones(self, points: Sequence[Floats]) -> list[Rivets]:
        """From the points in each of `zones`."""
        found: list[Rivets] = []
        for shop in self.shops:
            own = [
                (p, zone) for p, (one, zone) in zip(points, self.zones, strict=True) if one is shop
            ]
            found.append((np.vstack([p for p, _ in own]), [z.plates for p, z in own for _ in p]))
        return found

    def share_out(self, points: Floats) -> list[Floats]:
        """Global points as flat ones, each in the nearest plane where it lies on an overlap."""
        local = [shop.site.surface.to_local(points) for shop in self.shops]
        if len(local) == 1:
            return [local[0][:, :2]]
        distances = []
        for shop, own in zip(self.shops, local, strict=True):
            low, high = (
                f(z for p in shop.site.plates for z in (p.bottom, p.top)) for f in (min, max)
            )
            beside = np.array([len(plates) < 2 for plates in shop.site.zone_at(own[:, :2])])
            distances.append(np.abs(own[:, 2] - np.clip(own[:, 2], low, high)) + 1e9 * beside)
        nearest = np.argmin(distances, axis=0)
        return [own[nearest == k, :2] for k, own in enumerate(local)]

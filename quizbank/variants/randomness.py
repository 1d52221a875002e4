"""Random choices made by hashing, so that they are the same on every machine and release."""

from collections.abc import Iterable
from dataclasses import dataclass
from hashlib import sha256
from typing import TypeVar

Item = TypeVar("Item")


@dataclass(frozen=True)
class SeededRandom:
    """A choice depends on `path` and its own name alone, never on the choices made before it."""

    path: str

    def of(self, *names: object) -> "SeededRandom":
        return SeededRandom("\0".join([self.path, *map(str, names)]))

    def below(self, count: int, name: object) -> int:
        digest = sha256(f"{self.path}\0{name}".encode(errors="surrogatepass")).digest()
        return int.from_bytes(digest) % count

    def shuffled(self, items: Iterable[Item], name: str) -> list[Item]:
        ranked = ((self.below(2**64, f"{name}\0{at}"), at, item) for at, item in enumerate(items))
        return [item for _, _, item in sorted(ranked)]

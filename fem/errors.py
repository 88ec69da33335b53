"""Faults of a model that name their place, so that a caller can put them in the user's words."""

_MOTIONS = ("move along x", "move along y", "move along z", "turn about x", "turn about y", "turn about z")


class UnstableError(ValueError):
    """Nothing, or too little to compute with, resists this freedom of this node."""

    def __init__(self, node: int, freedom: int, xyz: tuple[float, ...]) -> None:
        self.node, self.freedom, self.xyz = node, freedom, xyz
        self.motion = _MOTIONS[freedom]
        place = ", ".join(f"{value:.6g}" for value in xyz)
        super().__init__(f"node {node} at ({place}) is free to {self.motion}: support it or connect it")


class ElementError(ValueError):
    """An element's shape or properties make no sense."""

    def __init__(self, kind: str, element: int, problem: str) -> None:
        self.kind, self.element = kind, element
        super().__init__(f"{kind} {element} {problem}")

"""Scenes as SVG."""

from hashlib import sha256
from html import escape

from prover.pictures.scene import INK, Grid, Lines, Polygon, Scene, Shape, Stamp

_FONT = 'font-family="DejaVu Sans, Verdana, Arial, sans-serif" text-anchor="middle"'
_SCALE = 100  # Browsers place text badly at font sizes below 1.


class Sheet:
    """Pictures that share one definition of each stamp, as those of one web page can."""

    def __init__(self) -> None:
        self._stamps: dict[str, str] = {}
        self._names: dict[Stamp, str] = {}

    def picture(self, scene: Scene, label: str = "", standalone: bool = False) -> str:
        body = "".join(self._grid(i) if isinstance(i, Grid) else _shape(i) for i in scene.items)
        size = (
            f'width="{scene.width * scene.pixels:.0f}" height="{scene.height * scene.pixels:.0f}"'
            f' viewBox="0 0 {_n(scene.width)} {_n(scene.height)}"'
        )
        if standalone:
            paper = '<rect width="100%" height="100%" fill="#ffffff"/>'
            start = f'<svg xmlns="http://www.w3.org/2000/svg" {size}>'
            return f"{start}\n{self.definitions()}\n{paper}{body}</svg>\n"
        return f'<svg {size} role="img" aria-label="{escape(label)}">{body}</svg>'

    def definitions(self) -> str:
        groups = (f'<g id="{name}" {_FONT}>{body}</g>' for name, body in self._stamps.items())
        return "<defs>" + "\n".join(groups) + "</defs>"

    def _grid(self, grid: Grid) -> str:
        rows = grid.cells.tolist()
        names = {t: self._define(grid.stamps[t]) for t in sorted(set().union(*rows)) if t >= 0}
        return "\n".join(
            f'<g transform="translate({_n(grid.x)} {_n(grid.y + y)})">'
            + "".join(
                f'<use href="#{names[t]}" x="{x * _SCALE}"/>' for x, t in enumerate(row) if t >= 0
            )
            + "</g>"
            for y, row in enumerate(rows)
        )

    def _define(self, stamp: Stamp) -> str:
        if stamp not in self._names:
            body = "".join(map(_shape, stamp))
            # Named by content, as the pictures in one notebook share their names.
            name = self._names[stamp] = "t" + sha256(body.encode()).hexdigest()[:8]
            self._stamps[name] = body
        return self._names[stamp]


def document(scene: Scene) -> str:
    return Sheet().picture(scene, standalone=True)


def _shape(shape: Shape) -> str:
    if isinstance(shape, Polygon):
        points = " ".join(f"{_n(x)},{_n(y)}" for x, y in shape.points)
        return f'<polygon points="{points}" fill="{shape.fill}"/>'
    if isinstance(shape, Lines):
        path = "".join(f"M{_n(a)} {_n(b)}L{_n(c)} {_n(d)}" for a, b, c, d in shape.segments)
        pen = f'stroke="{shape.color}" stroke-width="{_n(shape.width)}" stroke-linecap="square"'
        return f'<path d="{path}" {pen}/>'
    turn = f' transform="rotate(-90 {_n(shape.x)} {_n(shape.y)})"' if shape.upright else ""
    place = f'x="{_n(shape.x)}" y="{_n(shape.y + 0.36 * shape.size)}"'
    fill = f' fill="{shape.color}"' if shape.color != INK else ""
    return f'<text {place} font-size="{_n(shape.size)}"{turn}{fill}>{escape(shape.text)}</text>'


def _n(length: float) -> str:
    return f"{length * _SCALE:.1f}".removesuffix(".0")

"""A member's elevation with its details and its section, and the range along each flange."""

from collections.abc import Iterator, Mapping, Sequence

from advisor.model.member import PLATES, MemberResult, Segment, repeated_stations
from advisor.model.review import DetailResult
from advisor.model.units import Units, from_internal, unit_name
from advisor.report.paper import COLOURS
from advisor.report.plots.axes import LEFT, LOW, RIGHT, WIDTH, Axes, Scale, key
from advisor.report.svg import BLUE, GREY, INK, PALE, RED, element, path, picture, text
from advisor.report.text.wording import quantity, spaced

_HEIGHT, _TOP, _BOTTOM = 132, 34, 84
_PENS = ((BLUE, "7 3"), (RED, "2 2"), ("#8a5a00", "9 2 2 2"), ("#1e6b34", "4 4"))
# More marks of one entry than this are drawn as a line, and labels that are nearer than this would run together.
_MOST_MARKS, _LABEL_WIDTH = 60, 16


def elevation(member: MemberResult, details: Sequence[DetailResult], numbers: Mapping[str, int], units: Units) -> str:
    """Draw the girder with each detail in the colour of its verdict, and numbered where it does worst."""
    length, segments = sum(member.spans), [one.segment for one in member.sections]

    def x(station: float) -> float:
        return LEFT + (RIGHT - LEFT) * station / length

    parts = [path([(LEFT, _TOP), (RIGHT, _TOP), (RIGHT, _BOTTOM), (LEFT, _BOTTOM)], closed=True, fill=PALE)]
    thickest = max(segment.plate(name).thickness for segment in segments for name in PLATES)
    for segment in segments:
        for name, edge in (("top_flange", _TOP), ("bottom_flange", _BOTTOM)):
            weight = 1 + 4 * segment.plate(name).thickness / thickest
            parts.append(path([(x(segment.start), edge), (x(segment.end), edge)], stroke_width=weight))
    for at in range(len(member.spans) + 1):
        support = x(sum(member.spans[:at]))
        parts.append(
            path([(support, _BOTTOM + 3), (support - 6, _BOTTOM + 13), (support + 6, _BOTTOM + 13)], closed=True)
        )
        if at and len(member.spans) <= 6:
            middle = x(sum(member.spans[:at]) - member.spans[at - 1] / 2)
            parts.append(
                text((middle, _HEIGHT - 6), quantity(member.spans[at - 1], "span", units, 4), "middle", fill=GREY)
            )
    taken = list[tuple[float, float]]()
    for detail in sorted(details, key=lambda one: one.verdict == "pass"):
        if position := detail.position:
            depth = next(one.depth for one in segments if position.station <= one.end + 0.01)
            y, colour = _BOTTOM - (_BOTTOM - _TOP) * position.level / depth, COLOURS[detail.verdict]
            parts += _marks([x(station) for station in _stations(detail)], "repeat_spacing" in detail.inputs, y, colour)
            rows = (_TOP - 9, _TOP - 22) if y < _TOP + 5 else (y - 9, y - 22, y - 35)
            free = (
                row
                for row in rows
                if all(abs(a - x(position.station)) > _LABEL_WIDTH or abs(b - row) > 11 for a, b in taken)
            )
            if (row := next(free, None)) is not None:
                taken.append((x(position.station), row))
                parts.append(text(taken[-1], str(numbers[detail.id]), "middle", fill=colour, font_weight="bold"))
    return picture(WIDTH, _HEIGHT, f"Elevation of {member.id}", [*parts, *_section(member, segments[0])])


def _stations(detail: DetailResult) -> list[float]:
    start, end, spacing = (
        value if isinstance(value := detail.inputs.get(name), float) else 0.0
        for name in ("station", "end_station", "repeat_spacing")
    )
    if not spacing:
        return [start, end] if end else [start]
    return repeated_stations(start, end, spacing)


def _marks(places: Sequence[float], repeats: bool, y: float, colour: str) -> list[str]:
    if len(places) > _MOST_MARKS or (len(places) > 1 and not repeats):
        return [path([(places[0], y - 3), (places[-1], y - 3)], stroke=colour, stroke_width=1.5)]
    return [element("circle", cx=place, cy=y, r=3, fill=colour, stroke="#fff", stroke_width=0.8) for place in places]


def _section(member: MemberResult, segment: Segment) -> Iterator[str]:
    """Draw the first section to scale, but for plates that would be too thin to see."""
    slab, haunch = member.inputs.get("slab"), member.inputs.get("haunch")
    boxes = [
        (segment.bottom_flange.width, 0.0, segment.bottom_flange.thickness),
        (segment.web.thickness, segment.bottom_flange.thickness, segment.web.width),
        (segment.top_flange.width, segment.web_top, segment.top_flange.thickness),
    ]
    boxes += (
        [(slab[0], segment.depth + (haunch if isinstance(haunch, float) else 0), slab[1])]
        if isinstance(slab, tuple)
        else []
    )
    scale, middle = min(96 / sum(boxes[-1][1:]), 160 / max(box[0] for box in boxes)), (RIGHT + WIDTH) / 2 + 10
    for at, (width, bottom, height) in enumerate(boxes):
        across, up = max(width * scale, 1.5), max(height * scale, 2)
        top = 106 - bottom * scale - up
        yield element("rect", x=middle - across / 2, y=top, width=across, height=up, fill=INK if at < 3 else "#b9c0c8")
    yield text((middle, _HEIGHT - 6), "Section at the left end", "middle", fill=GREY)


def range_plot(member: MemberResult, flange: str, units: Units) -> str | None:
    """Draw the range along a flange against the resistance of each category on it, or return None with no traffic."""
    ranges = member.ranges[flange]
    if not (largest := max((stress for _, stress in ranges), default=0.0)):
        return None
    lines = sorted(
        (one for one in member.resistances if one.plate == flange and one.points),
        key=lambda one: min(p[1] for p in one.points),
    )
    lines = lines[: len(_PENS)]
    highest = max([largest, *(min(min(stress for _, stress in one.points), 3 * largest) for one in lines)])
    along, up = from_internal(1.0, "span", units), from_internal(1.0, "stress", units)
    axes = Axes(
        Scale(0, sum(member.spans) * along, f"Station, {unit_name('span', units)}", logarithmic=False),
        Scale(0, 1.25 * highest * up, f"Range, {unit_name('stress', units)}", logarithmic=False),
        LOW,
    )
    drawn = [(ranges, (INK, "none"), f"Range, {spaced(flange)}")]
    drawn += [(one.points, pen, f"Allowed, {one.category}") for one, pen in zip(lines, _PENS, strict=False)]
    parts, entries = list(axes.frame()), []
    for points, (colour, dashes), meaning in drawn:
        pen: dict[str, str | float] = {"stroke": colour, "stroke_dasharray": dashes, "stroke_width": 1.6}
        parts.append(path([axes.at(station * along, stress * up) for station, stress in points], closed=False, **pen))
        entries.append((path([(0, 0), (24, 0)], closed=False, **pen), meaning))
    return picture(WIDTH, LOW, f"Range along the {spaced(flange)} of {member.id}", [*parts, *key(entries)])

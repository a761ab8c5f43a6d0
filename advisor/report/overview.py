"""A result on the terminal at a glance: the verdict, a line for each detail, and what to do next."""

import heapq
import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from advisor.model.result import WORST_FIRST, Relaxation, Verdict
from advisor.model.review import DetailResult, Review
from advisor.model.units import Units, unit_name
from advisor.report.options import Options
from advisor.report.screen import Screen
from advisor.report.summary import governing_row
from advisor.report.text import advice, verifications, waivers, wording
from advisor.report.text.life import brief_life

WIDEST = 100
# So many details get their fix or question, and all that stands under the table has so many lines.
_MOST_ADVISED, _MOST_LINES = 12, 17
_LONGEST_ID = 24
_COLUMNS = ("Detail", "Code", "Category", "Governs", "Stress", "Allowed", "Utilisation", "Life", "Verdict")
# The columns that give way where the terminal is narrow, the least needed first.
_DISPENSABLE = (("Stress", "Allowed"), ("Governs",), ("Life",), ("Code",))


class OverviewRow(NamedTuple):
    """All that the overview needs of one detail."""

    id: str
    verdict: Verdict
    utilisation: float
    # These are its cells under _COLUMNS.
    cells: tuple[str, ...]
    warnings: tuple[str, ...]
    relaxed_by: tuple[Relaxation, ...]


class Overview(NamedTuple):
    """A review that need hold no details, with a row for each, and the advice on the worst by their ids."""

    result: Review
    rows: Sequence[OverviewRow]
    advice: Iterable[tuple[str, str]]


def overview_row(detail: DetailResult, units: Units) -> OverviewRow:
    row, name = governing_row(detail, units), detail.id if len(detail.id) <= _LONGEST_ID else _shortened(detail.id)
    cells = row.code, row.category, row.check, row.stress, row.resistance, row.utilisation, brief_life(detail.life)
    return OverviewRow(
        detail.id,
        detail.verdict,
        max([check.utilisation or 0.0 for check in detail.checks], default=0.0),
        (name, *map(sys.intern, cells), sys.intern(row.verdict_text)),
        tuple([one.message for one in detail.findings if one.severity == "warning"]),
        detail.relaxed_by,
    )


def to_advise(rows: Sequence[OverviewRow]) -> list[int]:
    """Return the places of the worst few details that do not pass."""
    places = (at for at, row in enumerate(rows) if row.verdict != "pass")
    return heapq.nsmallest(
        _MOST_ADVISED, places, key=lambda at: (WORST_FIRST.index(rows[at].verdict), -rows[at].utilisation)
    )


def overview_in(result: Review) -> Overview:
    rows = [overview_row(detail, result.units) for detail in result.details]
    return Overview(
        result, rows, [(rows[at].id, advice.remedy(result.details[at], result.units)) for at in to_advise(rows)]
    )


def overview_text(overview: Overview, screen: Screen, options: Options) -> str:
    (result, rows, to_do), screen.width = overview, min(screen.width, WIDEST)
    verdict = wording.verdict_text(result.verdict, result.unconfirmed)
    screen.paragraph(f"Verdict: {verdict}. {wording.tally_of([row.verdict for row in rows])}.", style=result.verdict)
    for line in filter(None, (result.title, verifications.relaxed_text(rows))):
        screen.paragraph(line)
    waived = {id for waiver in result.waivers for id in waiver.matched}
    shown = [
        row for row in rows if not options.failures_only or row.verdict != "pass" or row.warnings or row.id in waived
    ]
    if shown:
        _table(shown, result.units, screen)
    warnings = list(_warnings(rows, result))
    # The warnings keep a third of the room, since they are all that is said of a detail that passes.
    advised, used = _section("To do", to_do, _MOST_LINES - min(2 * len(warnings), _MOST_LINES // 3), screen)
    warnings = [warning for warning in warnings if warning[1] not in advised]
    warned = len(_section("Warnings", warnings, _MOST_LINES - used, screen)[0])
    unadvised = sum(row.verdict != "pass" for row in rows) - len(advised)
    left_out = [f"the advice on {wording.counted(unadvised, 'more detail')}"] * bool(unadvised)
    left_out += [wording.counted(len(warnings) - warned, "more warning")] * (len(warnings) > warned)
    left_out += ["how the files were read"] * bool(result.notices)
    screen.heading(
        f"--detail ID or --full gives {wording.listed([*left_out, 'the reasons', 'what to confirm'])}.", "dim"
    )
    return screen.text()


def _table(rows: Sequence[OverviewRow], units: Units, screen: Screen) -> None:
    heads = [f"Stress {unit_name('stress', units)}" if name == "Stress" else name for name in _COLUMNS]
    columns = dict(zip(_COLUMNS, zip(heads, *(row.cells for row in rows), strict=True), strict=True))
    if set(columns["Life"][1:]) == {"-"}:
        del columns["Life"]
    widths = {name: max(map(len, cells)) + 2 for name, cells in columns.items()}
    for names in _DISPENSABLE:
        if sum(widths[name] for name in columns) - 2 > screen.width:
            columns = {name: cells for name, cells in columns.items() if name not in names}
    right = [at for at, name in enumerate(columns) if name in ("Stress", "Allowed", "Utilisation", "Life")]
    screen.table(list(zip(*columns.values(), strict=True)), right, [row.verdict for row in rows])


def _shortened(id: str) -> str:
    return f"{id[: _LONGEST_ID // 2 - 2]}...{id[1 - _LONGEST_ID // 2 :]}"


def _warnings(rows: Sequence[OverviewRow], result: Review) -> Iterator[tuple[str, str]]:
    found: dict[str, list[str]] = {}
    for row in rows:
        for message in row.warnings:
            found.setdefault(message, []).append(row.id)
    yield from ((wording.details_text(ids, len(rows), 2), message) for message, ids in found.items())
    yield from (("House rule", f"{old.rule} is replaced by {old.file}.") for old in result.overrides)
    for one in result.waivers:
        reach = f"It is waived for {wording.details_text(one.matched, len(rows), 3)}." * bool(one.matched)
        yield one.rule, f"{reach} {waivers.misses(one)}".strip()


def _section(title: str, entries: Iterable[tuple[str, str]], room: int, screen: Screen) -> tuple[list[str], int]:
    """Add as many entries as there is room for, and the first in any case. Return their texts and their lines."""
    used, told = 0, list[str]()
    for name, text in entries:
        lines = screen.lines_for(f"{name}: {text}", "  ")
        if told and used + lines > room:
            break
        if not told:
            screen.heading(title)
        screen.paragraph(f"{name}: {text}", "  ")
        used, told = used + lines, [*told, text]
    return told, used

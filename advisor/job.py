"""A project and its rules, read and ready to be reviewed."""

import gc
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from advisor.assessment.project import ProjectReviewer
from advisor.intake.detail import DetailReader
from advisor.intake.files import Files
from advisor.intake.project import read_file, read_project
from advisor.knowledge.rulebase import RuleBase, load_rulebase
from advisor.model.errors import Fault, InputError
from advisor.model.project import Project
from advisor.model.review import Review

PathLike = str | os.PathLike[str]
Folders = PathLike | Iterable[PathLike] | None
# Python's garbage collector runs once for this many new objects.
_SELDOM = 200_000


@contextmanager
def seldom_collected() -> Iterator[None]:
    """Run the garbage collector seldom, and restore the caller's setting afterwards.

    A review makes millions of small objects and next to no reference cycles.
    """
    before = gc.get_threshold()
    # The collector may be off, or a review in another thread may have set this and will put it back.
    if ours := 0 < before[0] < _SELDOM:
        gc.set_threshold(_SELDOM, *before[1:])
    try:
        yield
    finally:
        if ours:
            gc.set_threshold(*before)


@dataclass(frozen=True)
class Job:
    project: Project
    rulebase: RuleBase
    files: Files
    engines: tuple[type, ...] = ()

    def reviewer(self) -> ProjectReviewer:
        project, members = self.project, {member.id: member for member in self.project.members}
        reader = DetailReader(project.units, None, project.defaults, [], project.folder, self.files, members)
        return ProjectReviewer(project, self.rulebase, reader.revised)

    @seldom_collected()
    def review(self) -> Review:
        result = self.reviewer().whole()
        if not self.engines:
            return result
        from advisor.assessment.own_engines import own_findings

        # The findings bear on the verdicts and on the fixes, so the details are reviewed again with them.
        found = own_findings(self.engines, result)
        details = tuple(replace(detail, findings=tuple(found.get(detail.id, ()))) for detail in self.project.details)
        return replace(self, project=replace(self.project, details=details)).reviewer().whole() if found else result


@seldom_collected()
def prepare(
    source: PathLike | Mapping[str, Any],
    codes: Iterable[str] | None,
    rules: Folders,
    units: str | None,
    columns: Mapping[str, str] | None = None,
) -> Job:
    """Read a project and its rules, or raise InputError with every fault in the project and in the house rules."""
    faults: list[Fault] = []
    project, files = None, Files()
    try:
        if isinstance(source, Mapping):
            project = read_project(source, files, None, codes, units, columns)
        else:
            project = read_file(Path(source), files, codes, units, columns)
    except InputError as error:
        faults += error.faults
    try:
        rulebase = load_rulebase(project.codes if project else (), _folders(rules))
    except InputError as error:
        raise InputError([*faults, *error.faults]) from None
    if project is None:
        raise InputError(faults)
    return Job(project, rulebase, files)


def _folders(rules: Folders) -> list[Path]:
    named = [rules] if isinstance(rules, str | os.PathLike) else list(rules or ())
    if "" in named:
        raise InputError([Fault("is empty; name a folder of house rules", key="rules")])
    return [Path(folder) for folder in named]

"""One open project: its folder, and the audit of what the folder holds."""

import secrets
import threading
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from checker.auditing.run import open_rulebook
from checker.auditing.variants import Variant
from checker.errors import InputError, refusal
from checker.files.text import read_text
from checker.messages import Message, Text
from checker.page.choosing import AsRead
from checker.page.folder import Changes, Folder, digest
from checker.page.jobs import BusyError, Cancelled, Job, Jobs
from checker.page.links import LinkedResults
from checker.page.yaml_text import YamlText
from checker.project.file import load_project
from checker.reports.pictures import located_frames
from checker.reports.results import Results
from checker.reports.selection import Selection, select
from checker.results.findings import Findings

_Marks = dict[Path, object]


@dataclass(eq=False)
class Held:
    """An audit. It is not `confirmed` while it comes from a variant, and the saved files have not been read again."""

    variant: Variant
    findings: Findings
    as_read: AsRead
    confirmed: bool
    _results: dict[str, Results] = field(default_factory=dict)

    @cached_property
    def selection(self) -> Selection:
        return select(self.findings)

    @cached_property
    def frame(self) -> pd.DataFrame | None:
        """Where the members are, if the project says."""
        return next((members for _, members in located_frames(self.findings.world)), None)

    def results(self, lang: str) -> Results:
        return self._results.setdefault(lang, LinkedResults(self.findings, self.selection, lang, folds=True))


@dataclass(eq=False)
class Workspace:
    """`version` changes with what the page should show. `found` has what jobs found out about that version."""

    folder: Folder
    file_name: str
    jobs: Jobs
    held: Held | None = None
    error: InputError | None = None
    version: str = field(default_factory=lambda: secrets.token_hex(8))
    found: dict[str, Any] = field(default_factory=dict)
    # Why a file in the folder could not be used.
    faults: dict[str, InputError] = field(default_factory=dict)
    _marks: _Marks | None = None
    _confirming: Job | None = None

    @property
    def path(self) -> Path:
        return self.folder.root / self.file_name

    def source(self) -> str:
        return read_text(self.path, label=self.file_name) if self.path.is_file() else ""

    def text(self) -> YamlText:
        return YamlText(self.source(), self.file_name)

    def audit(self) -> Held:
        if self.held is None:
            raise self.error or refusal(self.file_name, "page.no_audit")
        return self.held

    def confirmed(self) -> Held:
        """The audit of the files themselves, which is all that may be handed on."""
        if self.held and not self.held.confirmed:
            self._stop_confirming()
            self._adopt(*self._from_files())
        return self.audit()

    @property
    def is_stale(self) -> bool:
        return self._marks is None or self._marked(self._marks) != self._marks

    def read(self) -> None:
        self._stop_confirming()
        try:
            self._show(*self._from_files())
        except BaseException as error:
            # The page must neither go on showing the audit of other files, nor begin again by itself.
            stopped = refusal(self.file_name, "page.stopped")
            self._show(stopped, self._marked([*(self._marks or ()), *self._beside()]))
            if not isinstance(error, Cancelled):
                raise

    def change(
        self,
        label: Text,
        files: Changes,
        vary: Callable[[Variant], Variant] | None = None,
        even_if_broken: bool = False,
    ) -> None:
        """Saves the files, and audits them. A change that would break a sound project is refused.

        `vary` makes the same change to the design in memory, which is much quicker than reading it again.
        """
        seen = {name: str(mark) for name in files if isinstance(mark := self._mark_of(name), str)}
        self._stop_confirming()
        try:
            if vary and self.held:
                varied = vary(self.held.variant)
                held = Held(varied, varied.audited(), self.held.as_read, confirmed=False)
                step = self.folder.save(label, files, seen)
                saved = {self.folder.root / name: left for name, left in step.left.items()}
                self._show(held, {**(self._marks or {}), **saved})
                # What is derived as the files are read, such as the joints, may differ in a variant.
                if held.findings.verdict == "complies":
                    self.read()
            else:
                self._try(label, files, seen, even_if_broken or not self.held)
        finally:
            if self.held and not self.held.confirmed:
                self._confirm_later()

    def keep(self, label: Text, files: Changes) -> None:
        """Saves files that the project does not name, which takes no new audit."""
        self.folder.save(label, files, {})
        self.version = secrets.token_hex(8)
        if self.is_stale:
            self.read()

    def undo(self) -> Text:
        if (step := self.folder.last_step()) is None:
            raise refusal(self.file_name, "page.nothing_to_undo")
        self.folder.undo(step)
        self.read()
        return step.label

    def _try(self, label: Text, files: Changes, seen: dict[str, str], even_if_broken: bool) -> None:
        step = self.folder.save(label, files, seen)
        try:
            outcome, marks = self._from_files()
            if isinstance(outcome, InputError) and not even_if_broken:
                raise outcome
        except BaseException:
            self.folder.undo(step)
            touched = self._marked(self.folder.root / name for name in files)
            self._marks = {path: touched.get(path, mark) for path, mark in (self._marks or {}).items()}
            raise
        self._show(outcome, marks)

    def _from_files(self) -> tuple[Held | InputError | None, _Marks]:
        """The files are marked before they are read, so that a change during the reading is noticed."""
        before = self._marked([*(self._marks or ()), *self._beside()])
        if not self.path.is_file():
            return None, {self.path: before[self.path]}
        try:
            project = load_project(self.path)
            rules = [path for folder in project.rules for path in folder.rglob("*.y*ml")]
            marks = self._marked([*project.files.values(), *rules])
            marks = {path: before.get(path, mark) for path, mark in marks.items()}
            before |= marks
            variant = Variant.read(project, open_rulebook(project, {}, ()))
            return Held(variant, variant.audited(), AsRead(variant), confirmed=True), marks
        except InputError as error:
            return error, before

    def _show(self, outcome: Held | InputError | None, marks: _Marks) -> None:
        self.held = outcome if isinstance(outcome, Held) else None
        self.error = outcome if isinstance(outcome, InputError) else None
        self._marks, self.version, self.found = marks, secrets.token_hex(8), {}

    def _adopt(self, outcome: Held | InputError | None, marks: _Marks) -> None:
        """Where the files give the log that is being shown, the page is left alone."""
        same = isinstance(outcome, Held) and outcome.findings.log("en").equals(self.audit().findings.log("en"))
        if same and isinstance(outcome, Held) and marks == self._marks:
            self.held = outcome
        else:
            self._show(outcome, marks)

    def _confirm_later(self) -> None:
        job = self._confirming = Job(Message("page.auditing"), gives_way=self.jobs.in_use)

        def confirm() -> None:
            job.run(self._from_files)
            while job.result and not job.cancelled.is_set():
                with suppress(BusyError), self.jobs.between():
                    if not job.cancelled.is_set():
                        self._adopt(*job.result)
                    return

        threading.Thread(target=confirm, daemon=True).start()

    def _stop_confirming(self) -> None:
        if self._confirming:
            self._confirming.cancelled.set()

    def _beside(self) -> list[Path]:
        return [self.path, *(path for path in self.folder.root.glob("[!.~]*.*") if path.is_file())]

    def _mark_of(self, name: str) -> object:
        return (self._marks or {}).get(self.folder.root / name)

    @staticmethod
    def _marked(paths: Iterable[Path]) -> _Marks:
        """What the page may write is known by its hash, and the large files by their size and time."""

        def mark(path: Path) -> object:
            if path.suffix.lower() in (".yaml", ".yml"):
                return digest(path)
            with suppress(OSError):
                return (status := path.stat()).st_size, status.st_mtime_ns
            return None

        return {path: mark(path) for path in paths}

"""Writes a set of files whole or not at all."""

import secrets
import shutil
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from filecmp import cmp
from functools import partial
from itertools import count
from pathlib import Path

from checker.errors import refusal
from checker.interrupts import if_interrupted, uninterrupted
from checker.messages import Message

# What a writer has to say about its file.
Notices = list[Message] | None


@dataclass(frozen=True)
class Written:
    """`set_aside` has the new names of the files that an earlier run left and this one did not write."""

    paths: list[Path]
    set_aside: list[Path]
    notices: Sequence[Message] = ()


def write_whole(
    folder: Path,
    writers: Mapping[str, Callable[[Path], Notices]],
    inputs: Collection[Path],
    family: Collection[str] = (),
) -> Written:
    """Every file is finished before any earlier one is touched. `family` names all that such a run may write."""
    targets = [folder / name for name in writers]
    with _writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
    _vet(targets, inputs)
    notices: list[Message] = []
    with _drafts_folder(folder) as drafts:
        for target in targets:
            with _writing(target):
                said = writers[target.name](drafts / target.name)
                notices += said if isinstance(said, list) else []
        # A long report leaves the user time to open the earlier one.
        _vet(targets, inputs)
        with uninterrupted():
            set_aside = _set_aside([folder / name for name in family if name not in writers], inputs)
            for target in targets:
                with _writing(target):
                    (drafts / target.name).replace(target)
    return Written(targets, set_aside, notices)


@contextmanager
def _writing(place: Path) -> Iterator[None]:
    try:
        yield
    except PermissionError:
        raise refusal(place, "commands.locked_output") from None
    except OSError as error:
        raise refusal(place, "commands.unwritable", reason=error.strerror or error) from None


def _is_input(path: Path, inputs: Collection[Path]) -> bool:
    return path.exists() and any(each.exists() and path.samefile(each) for each in inputs)


def _vet(targets: Collection[Path], inputs: Collection[Path]) -> None:
    for target in targets:
        with _writing(target):
            if _is_input(target, inputs):
                raise refusal(target, "commands.replaces_input")
            # A link is replaced, and never opened.
            if not target.is_symlink() and (target.is_file() or target.is_dir()):
                # On Windows, Excel lets nobody write a file that it holds. Other programs only forbid moving it.
                target.open("ab").close()
                with suppress(FileExistsError):
                    target.rename(target)


@contextmanager
def _drafts_folder(folder: Path) -> Iterator[Path]:
    """It is new, and nobody else may write in it, so no draft can meet a file or a link of the same name.

    tempfile.mkdtemp would do, but on Windows its files stay closed to other users after they are moved out.
    """
    drafts = folder / f".drafts-{secrets.token_hex(8)}"
    discard = partial(shutil.rmtree, drafts, ignore_errors=True)
    with if_interrupted(discard):
        with _writing(folder):
            drafts.mkdir(mode=0o755)
        try:
            yield drafts
        finally:
            discard()


def _set_aside(paths: Collection[Path], inputs: Collection[Path]) -> list[Path]:
    """All of them, or none."""
    moved: dict[Path, Path] = {}
    try:
        for path in paths:
            with _writing(path):
                if path.is_file() and not _is_input(path, inputs):
                    moved[path] = path.replace(_name_aside(path))
    except BaseException:
        for path, aside in moved.items():
            with suppress(OSError):
                aside.replace(path)
        raise
    return list(moved.values())


def _name_aside(path: Path) -> Path:
    """report.earlier.pdf, then report.earlier-2.pdf. A name is used again only for the same bytes."""
    names = (path.with_suffix(f".earlier{f'-{number}' if number > 1 else ''}{path.suffix}") for number in count(1))
    return next(name for name in names if not name.is_symlink() and (not name.exists() or _same(path, name)))


def _same(path: Path, other: Path) -> bool:
    return not path.is_symlink() and cmp(path, other, shallow=False)

"""Finds rule packs, and reads their files."""

import hashlib
import os
import pickle
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from checker.errors import refusal, suggest
from checker.files.schema import validate
from checker.files.shipped import RULES
from checker.files.yamlfile import MOST_BYTES, Entries, parse_yaml, yaml_text
from checker.messages.visible import file_label
from checker.rulebook import cache
from checker.rulebook.copied_kinds import changes_in, is_copy
from checker.rulebook.repeats import write_out

FORMAT = 1
MANIFEST = "pack.yaml"
# The pack that declares the kinds of element. It is always loaded, and has no editions.
KINDS = "kinds"
# In a shipped pack, this folder has the examples that hold its own numbers. An audit does not parse them.
_ONLY_EXAMPLES = "examples"
_ANNEX = ("examples", "coverage")
# The examples and coverage, where they end a file.
_LAST_ANNEX = re.compile(r"\n(?:examples|coverage):.*(?:\n(?:(?:[ #]|examples:|coverage:).*|\r)?)*+\Z")
_KEY = re.compile(r"^\w", re.MULTILINE)


@dataclass(frozen=True, eq=False)
class Pack:
    """One edition of one standard: a folder with a pack.yaml."""

    folder: Path
    label: str
    manifest: Entries
    shipped: bool

    @property
    def standard(self) -> str:
        return str(self.manifest["standard"])

    @property
    def edition(self) -> str:
        return str(self.manifest.get("edition", ""))

    @property
    def name(self) -> str:
        return f"{self.standard}={self.edition}" if self.edition else self.standard

    @cached_property
    def _names(self) -> list[str]:
        """The rule files' paths within the folder. A folder with a pack.yaml of its own is another pack."""
        names: list[str] = []
        for folder, below, files in os.walk(self.folder):
            below[:] = [each for each in below if not Path(folder, each, MANIFEST).exists()]
            within = "".join(f"{part}/" for part in Path(folder).relative_to(self.folder).parts)
            names += [within + each for each in files if each.lower().endswith((".yaml", ".yml"))]
        return sorted(set(names) - {MANIFEST})

    @cached_property
    def files(self) -> list[Entries]:
        """The rule files, without their examples and coverage."""
        files = [_thawed(rules) for rules in self._rules]
        return [changes_in(file, KINDS) for file in files] if self.copies_old_kinds else files

    @cached_property
    def copies_old_kinds(self) -> bool:
        whole = self.standard == KINDS and not self.shipped and "extends" not in self.manifest
        return whole and is_copy([_thawed(rules) for rules in self._rules])

    @cached_property
    def annexes(self) -> list[Entries]:
        """Each file's kind, examples and coverage, which an audit has no use for."""
        listed = sorted(self._digests[1:], key=lambda each: self._has_only_examples(each[0]))
        return [_thawed(annex) for annex in self._parsed("annexes", listed, self._parse_annex)]

    def inherits(self, parent: "Pack", file: Entries) -> bool:
        """Whether one of an ancestor's files lies outside the folders that this pack leaves out."""
        names = (*self.manifest.get("leaves_out", ()), *([_ONLY_EXAMPLES] if self.shipped else ()))
        return not file.start.file.startswith(tuple(f"{parent.label}/{name}/" for name in names))

    def digest_of(self, file: Entries) -> str:
        """Of one file's rules and their lines. A change to the examples below them leaves it the same."""
        return self._rule_digests[file.start.file]

    @cached_property
    def _rule_digests(self) -> dict[str, str]:
        pairs = zip(self.files, self._rules, strict=True)
        return {file.start.file: hashlib.sha256(rules).hexdigest() for file, rules in pairs}

    def _has_only_examples(self, within: str) -> bool:
        return self.shipped and within.startswith(f"{_ONLY_EXAMPLES}/")

    @cached_property
    def _rules(self) -> list[bytes]:
        listed = [(within, digest) for within, digest in self._digests[1:] if not self._has_only_examples(within)]
        return self._parsed("rules", listed, self._parse)

    def _parsed(self, part: str, listed: list[tuple[str, str]], parse: Callable[[str, str], Entries]) -> list[bytes]:
        key = cache.key_of(cache.READING, self.label, self.name, self.shipped, part)
        kept = cache.recall(key) or {}
        parsed = {each: kept.get(each) or pickle.dumps(parse(*each)) for each in listed}
        if parsed.keys() != kept.keys():
            cache.keep(key, parsed)
        return list(parsed.values())

    def _parse(self, within: str, digest: str) -> Entries:
        """Examples are a third of the shipped text, and the first audit would wait for them."""
        document = self._document(within, digest, whole=not self.shipped)
        for value in document.get("values", {}).values() if document.get("internal") else ():
            value.setdefault("internal", True)
        for key in _ANNEX:
            document.pop(key, None)
        return document

    def _parse_annex(self, within: str, digest: str) -> Entries:
        document = self._document(within, digest, whole=True)
        annex = Entries(document.start)
        annex.update({key: document[key] for key in _ANNEX if key in document}, kind=document.get("kind"))
        return annex

    def _document(self, within: str, digest: str, whole: bool) -> Entries:
        path, label = self.folder / within, f"{self.label}/{file_label(within)}"
        document = _read(path, label, "rules", whole)
        # Otherwise the new text would be kept, and cited, under the hash of the old.
        if _digest(path) != digest:
            raise refusal(label, "rules.changed_while_read")
        return write_out(document)

    @cached_property
    def _digests(self) -> list[tuple[str, str]]:
        return [(name, _digest(f"{self.folder}{os.sep}{name}")) for name in [MANIFEST, *self._names]]

    @cached_property
    def sha256(self) -> str:
        """Of the files' names and contents, whatever their line endings."""
        listed = "".join(f"{name}\0{digest}\0" for name, digest in self._digests)
        return hashlib.sha256(listed.encode(errors="backslashreplace")).hexdigest()


class Library:
    """The shipped packs and the user's. A user's pack with a shipped one's standard and edition stands in its place."""

    def __init__(self, folders: Iterable[Path] = ()) -> None:
        self._shipped = {(pack.standard, pack.edition): pack for pack in _find(RULES, shipped=True)}
        own: dict[tuple[str, str], Pack] = {}
        for folder in dict.fromkeys(path.resolve() for path in folders):
            for pack in _find(folder, shipped=False):
                if (other := own.setdefault((pack.standard, pack.edition), pack)) is not pack:
                    raise refusal(pack.manifest.place("edition"), "rules.pack_twice", name=pack.name, other=other.label)
        self.packs = self._shipped | own

    @property
    def standards(self) -> list[str]:
        return sorted({standard for standard, _ in self.packs} - {KINDS})

    def editions(self, standard: str) -> list[str]:
        return sorted(edition for name, edition in self.packs if name == standard)

    @property
    def current_editions(self) -> dict[str, str]:
        return {standard: self.current(standard) for standard in self.standards}

    def current(self, standard: str) -> str:
        """The newest shipped edition, or the last of the user's."""
        shipped = [edition for name, edition in self._shipped if name == standard]
        return max(shipped or self.editions(standard))

    def shipped_like(self, pack: Pack) -> Pack | None:
        """The newest shipped edition of the pack's standard."""
        return self._shipped.get((pack.standard, self.current(pack.standard)))

    def pack(self, standard: str, edition: str, place: object = "") -> Pack:
        if (standard, edition) in self.packs:
            return self.packs[standard, edition]
        if standard not in self.standards:
            raise refusal(place, "rules.no_such_standard", suggest(standard, self.standards), standard=standard)
        raise refusal(
            place,
            "rules.no_such_edition",
            edition=edition,
            standard=standard,
            editions=", ".join(self.editions(standard)),
        )

    def lineage(self, pack: Pack) -> list[Pack]:
        """The pack's ancestors and then the pack."""
        chain = [self._shipped[KINDS, ""], pack] if pack.copies_old_kinds else [pack]
        while "extends" in (child := chain[0]).manifest:
            key, place = (child.standard, str(child.manifest["extends"])), child.manifest.place("extends")
            parent = self._shipped.get(key, child) if key[1] == child.edition else self.pack(*key, place)
            if parent in chain:
                names = " > ".join(each.edition for each in [*reversed(chain), parent])
                raise refusal(place, "rules.editions_in_a_circle", names=names)
            chain.insert(0, parent)
        return chain


def _find(folder: Path, shipped: bool) -> list[Pack]:
    manifests = sorted(path for depth in ("", "*/", "*/*/") for path in folder.glob(depth + MANIFEST))
    if not manifests:
        raise refusal(folder, "rules.no_manifest", name=MANIFEST)
    packs = []
    for path in manifests:
        label = file_label(path.parent.relative_to(folder.parent).as_posix())
        manifest = _read(path, f"{label}/{MANIFEST}", "pack")
        if manifest["format"] != FORMAT:
            raise refusal(manifest.place("format"), "rules.other_format", found=manifest["format"], known=FORMAT)
        if ("edition" in manifest) == (manifest["standard"] == KINDS):
            raise refusal(manifest.start, "rules.no_edition", name=KINDS)
        packs.append(Pack(path.parent, label, manifest, shipped))
    return packs


def _read(path: Path, label: str, schema: str, whole: bool = True) -> Entries:
    text = yaml_text(path, label)
    if not whole and _KEY.search(rules := _LAST_ANNEX.sub("\n", text)):
        text = rules
    document = parse_yaml(text, label)
    validate(document, schema)
    return document


@lru_cache(maxsize=4096)
def _thawed(pickled: bytes) -> Entries:
    """The rulebooks of one process share their files. Nothing may change what this returns."""
    return pickle.loads(pickled)


def _digest(path: str | Path) -> str:
    """Every run calls this for hundreds of files, and making a `Path` would take as long as reading one."""
    try:
        with open(path, "rb") as file:  # noqa: PTH123
            content = file.read(min(os.fstat(file.fileno()).st_size, MOST_BYTES))
    except OSError as error:
        raise refusal(path, "rules.unreadable", reason=error.strerror) from None
    return hashlib.sha256(content.replace(b"\r\n", b"\n") if b"\r" in content else content).hexdigest()

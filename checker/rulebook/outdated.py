"""Leaves a later kind of element not covered where a user's copy of a standard was made before its rules were."""

from collections.abc import Iterator, Sequence

from checker.files.yamlfile import Entries, Place
from checker.messages import LANGUAGES, Message
from checker.rulebook.first_release import had_checks
from checker.rulebook.layers import RuleFile
from checker.rulebook.packs import Pack


def gaps_of(copy: Pack, shipped: Pack, files: Sequence[RuleFile]) -> Iterator[RuleFile]:
    """The kind's own checks of its data would otherwise pass it, with none of its strengths checked."""
    own = {each.content.get("kind") for each in files if each.pack.standard == copy.standard}
    lacking = {file["kind"] for file in shipped.files if "checks" in file} - own
    defined = {each.content["kind"]: each for each in files if "define" in each.content}
    for kind, file in defined.items():
        later = file.pack.shipped and file.content["define"].get("role", "element") == "element"
        if later and not had_checks(kind) and kind not in own and not lacking.isdisjoint(_with_parts(kind, defined)):
            yield RuleFile(copy, _gap(copy, kind), f"gap of {kind}")


def _with_parts(kind: str, defined: dict[str, RuleFile]) -> list[str]:
    found = [kind]
    for each in found:
        includes = defined[each].content["define"].get("includes", ()) if each in defined else ()
        found += {part if isinstance(part, str) else part["kind"] for part in includes}.difference(found)
    return found


def _gap(copy: Pack, kind: str) -> Entries:
    place = Place(f"{copy.label}/pack.yaml", 0)

    def entries(**items: object) -> Entries:
        made = Entries(place)
        made.update(items)
        return made

    def wording(key: str) -> Entries:
        return entries(**{lang: Message(key, label=copy.label)[lang] for lang in LANGUAGES})

    check = entries(title=wording("upgrading.gap_title"), clause="", not_covered=wording("upgrading.gap"))
    return entries(kind=kind, checks=entries(**{f"edition.{copy.standard}.{kind}": check}))

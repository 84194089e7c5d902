"""What a kind of element asks of its data. Rule files declare inputs, and the table readers fill them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from checker.messages import Text

# Ends the name of a user's input or value that has a shipped namesake.
OWN = "_own"


@dataclass(frozen=True)
class BorrowedHeading:
    """Another input's heading. It is this one's where that input has another column, or where the table has a column
    for one of the inputs `beside`, if any are named, and none for those `without`."""

    heading: str
    beside: tuple[str, ...] = ()
    without: tuple[str, ...] = ()


@dataclass(frozen=True)
class Input:
    """One column of a table. Bounds are in the program's own units."""

    name: str
    type: Literal["number", "text", "boolean", "link"] = "number"
    title: Text = Text()
    unit: str = ""
    headings: tuple[str, ...] = ()
    # Headings such as Pu, under which a positive number may mean either tension or compression.
    unsigned_headings: tuple[str, ...] = ()
    # For text: each allowed value, with its other spellings. Empty when any text will do.
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    minimum: float | None = None
    above: float | None = None
    maximum: float | None = None
    whole: bool = False
    # A magnitude below this is an analysis program's round-off, and is read as zero.
    noise: float = 0.0
    # For a link: the kind of element whose id the cell holds.
    kind: str = ""
    # For a strength: the input that a grade in its place is read as.
    grade: "Input | None" = None
    # Headings that name the input only in a table with no better one.
    weak_headings: tuple[str, ...] = ()
    borrowed_headings: tuple[BorrowedHeading, ...] = ()
    # What a remark may say in the place of this input: the beginnings of words, and whole cells.
    remark_words: tuple[str, ...] = ()
    remark_cells: tuple[str, ...] = ()
    # The name in the user's pack, if a shipped rule has it too. As a heading it still means this input.
    written_as: str = ""

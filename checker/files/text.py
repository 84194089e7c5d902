"""Text files, in the encodings that Windows, Excel and editors save them in."""

import codecs
import re
from pathlib import Path

from checker.errors import refusal
from checker.messages import Message

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What Windows-1252 text does not hold: the UTF-8 of an accent, a Greek letter or a dash, or a word with no ASCII in it.
_NOT_WESTERN = re.compile(rb"[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\xbf]{2}|[\xa1-\xff]{4}")
_REMEDY = Message("files.save_as_utf8")


def read_bytes(path: Path, label: str = "", most: int = -1) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(most)
    except (OSError, ValueError) as error:
        place = label or path.name
        if isinstance(error, FileNotFoundError):
            raise refusal(place, "files.absent", path=path) from None
        if isinstance(error, PermissionError) and not path.is_dir():
            raise refusal(place, "files.locked") from None
        raise refusal(place, "files.unreadable", error=error) from None


def detect_encoding(data: bytes, stated: str | None = None, whole: bool = True) -> str:
    """The encoding of `data`, which is only the start of a file unless `whole`."""
    # A mark outranks the setting, which is shared by all of a project's files.
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if stated:
        return stated
    start = data[:4096]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > len(start) / 4:
            return encoding
    try:
        codecs.getincrementaldecoder("utf-8")().decode(data, whole)
    except UnicodeDecodeError:
        return "utf-8" if _NOT_WESTERN.search(data) else "cp1252"
    return "utf-8"


def read_text(path: Path, encoding: str | None = None, label: str = "") -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with its line ends as they are."""
    place = label or path.name
    data = read_bytes(path, place)
    encoding = detect_encoding(data, encoding)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise refusal(
            Message("places.line", label=place, number=line), "files.other_encoding", _REMEDY, encoding=encoding
        ) from None
    except (LookupError, ValueError):
        raise refusal(place, "files.unknown_encoding", _REMEDY, encoding=encoding) from None
    # DOS programs end a file with Ctrl-Z, and some tools add a second byte-order mark.
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise refusal(place, "files.nul", _REMEDY)
    return text

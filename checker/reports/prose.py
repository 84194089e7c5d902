"""The engineer's own chapters: Markdown as plain blocks, and PNG or JPEG pictures."""

import base64
import io
import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import unquote

from checker.errors import refusal
from checker.files.text import read_text
from checker.messages import Phrase
from checker.project.report import OwnChapter
from checker.reports.document import (
    Block,
    Cell,
    Code,
    Column,
    Heading,
    Image,
    Item,
    Items,
    Paragraph,
    Run,
    Section,
    Table,
)

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode as Node

_MOST_PIXELS = 2400


def section(chapter: OwnChapter, anchor: str) -> Section:
    """Its title is the one that the project gives, or else its first heading, or else the name of its file."""
    from markdown_it import MarkdownIt
    from markdown_it.tree import SyntaxTreeNode

    # Markup of any other kind stays as it was typed.
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    nodes = SyntaxTreeNode(parser.parse(read_text(chapter.path, None, chapter.label))).children
    title = chapter.title
    if not title and nodes and nodes[0].type == "heading":
        title, nodes = _plain(nodes[0]), nodes[1:]
    top = min((node.tag for node in nodes if node.type == "heading"), default="")
    blocks = [block for node in nodes for block in _blocks(node, chapter, top)]
    return Section(
        anchor, title or chapter.path.stem, blocks or [Paragraph("")], new_page=chapter.before == "conclusion"
    )


def _blocks(node: "Node", chapter: OwnChapter, top: str) -> Iterator[Block]:
    match node.type:
        case "heading":
            yield Heading(_plain(node), 2 if node.tag == top else 3)
        case "paragraph":
            if text := _plain(node):
                yield Paragraph(text, list(_runs(node)))
        case "bullet_list" | "ordered_list":
            yield Items(list(_items(node, 0)), node.type == "ordered_list")
        case "fence" | "code_block":
            yield Code(node.content.rstrip("\n"))
        case "table":
            head, *body = (row.children for part in node.children for row in part.children)
            columns = [
                Column(_plain(each), "number" if "right" in str(each.attrs.get("style")) else "") for each in head
            ]
            yield Table(columns, [[Cell(_plain(each)) for each in row] for row in body or [head]])
        case "blockquote":
            yield from (block for child in node.children for block in _blocks(child, chapter, top))
            return
    for each in (each for each in node.walk() if each.type == "image"):
        place = Phrase("report.line", file=chapter.label, line=node.map[0] + 1 if node.map else 1)
        yield image(chapter.path.parent / unquote(str(each.attrs["src"])).replace("\\", "/"), each.content, place)


def _items(listed: "Node", depth: int) -> Iterator[Item]:
    for item in listed.children:
        runs = [run for part in item.children if not part.type.endswith("_list") for run in (*_runs(part), Run(" "))][
            :-1
        ]
        yield Item("".join(run.text for run in runs), runs, depth=depth)
        yield from (each for part in item.children if part.type.endswith("_list") for each in _items(part, depth + 1))


def _runs(node: "Node", style: Run = Run("")) -> Iterator[Run]:  # noqa: B008
    if node.type in ("softbreak", "hardbreak"):
        yield replace(style, text=" ")
    elif node.type != "image" and not node.children:
        yield replace(style, text=node.content, code=node.type != "text")
    elif node.type != "image":
        style = replace(style, bold=style.bold or node.type == "strong", italic=style.italic or node.type == "em")
        inner = [run for child in node.children for run in _runs(child, style) if run.text]
        yield from inner
        # Paper has no links, so the address is written out.
        if node.type == "link" and (address := unquote(str(node.attrs["href"]))) != _joined(inner):
            yield replace(style, text=f" ({address})")


def _joined(runs: Sequence[Run]) -> str:
    return "".join(run.text for run in runs)


def _plain(node: "Node") -> str:
    return _joined(list(_runs(node))).strip()


def image(path: Path, caption: str, place: object) -> Image:
    """Only a file is read. An address on the web is refused like any other name that is no file."""
    from PIL import Image as Raster
    from PIL import ImageOps

    if not os.path.isfile(path):  # noqa: PTH113 - Path.is_file raises on a name that is too long
        raise refusal(place, "report.no_picture", name=path.name)
    try:
        with Raster.open(path, formats=("PNG", "JPEG")) as opened:
            format = "png" if opened.format == "PNG" else "jpeg"
            # A photograph from a telephone is stored on its side, and is far finer than a page can show.
            upright = ImageOps.exif_transpose(opened).convert("RGBA" if format == "png" else "RGB")
    except (OSError, ValueError, SyntaxError, Raster.DecompressionBombError):
        raise refusal(place, "report.not_a_picture", name=path.name) from None
    upright.thumbnail((_MOST_PIXELS, _MOST_PIXELS))
    upright.save(content := io.BytesIO(), format, quality=90)
    return Image(caption, base64.b64encode(content.getvalue()).decode(), format, *upright.size)

import re
from graphlib import TopologicalSorter
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent / "checker"
# Each may import only those before it.
ORDER = """
version call_stack progress interrupts messages errors inputs units formula sections files tables importers rulebook
structure project design evaluator combinations results auditing comparison suggesting ruletools reports api page cli
__init__ __main__
""".split()  # noqa: SIM905


def sources():
    return {path.relative_to(PACKAGE): path.read_text(encoding="utf-8") for path in PACKAGE.rglob("*.py")}


def test_imports_run_one_way():
    backwards = [
        (path.as_posix(), imported)
        for path, text in sources().items()
        for imported in re.findall(r"^\s*(?:from|import) checker\.(\w+)", text, re.MULTILINE)
        if ORDER.index(imported) > ORDER.index(path.parts[0].removesuffix(".py"))
    ]
    assert backwards == []


def test_the_engine_names_no_standard():
    engine = {path: text for path, text in sources().items() if path.parts[0] in ("evaluator", "rulebook", "formula")}
    assert len(engine) > 20
    assert [path for path, text in engine.items() if re.search(r"SNI|AISC|1729|1726|1727|2847|7860", text)] == []


def test_no_module_imports_itself_through_others():
    modules = {".".join(("checker", *path.with_suffix("").parts)): text for path, text in sources().items()}
    imports = {
        name: set(re.findall(r"^\s*(?:from|import) (checker[\w.]*)", text, re.MULTILINE)) & modules.keys()
        for name, text in modules.items()
    }
    assert len([*TopologicalSorter(imports).static_order()]) == len(modules)

"""Writes the tables of unicode.cpp from the Unicode Character Database.

usage: unicode_tables.py DATABASE_FOLDER OUTPUT
"""
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

# Marks, controls, formatting characters, surrogates, and the line and paragraph separators.
INVISIBLE = {"Mn", "Mc", "Me", "Cc", "Cf", "Cs", "Zl", "Zp"}
SOFT_HYPHEN = 0xAD  # a formatting character, but terminals give it a cell


def records(file: Path) -> Iterator[list[str]]:
    for line in file.read_text(encoding="utf-8").splitlines():
        data = line.partition("#")[0].strip()
        if data:
            yield [field.strip() for field in data.split(";")]


def having(file: Path, values: Iterable[str]) -> set[int]:
    """The code points to which lines such as `0041..005A ; Lu` give one of the values."""
    found: set[int] = set()
    for span, value in records(file):
        if value in values:
            first, _, last = span.partition("..")
            found.update(range(int(first, 16), int(last or first, 16) + 1))
    return found


def range_table(name: str, code_points: set[int]) -> str:
    firsts = sorted(point for point in code_points if point - 1 not in code_points)
    lasts = sorted(point for point in code_points if point + 1 not in code_points)
    rows = "".join(f"{{{first:#x}, {last:#x}}},\n" for first, last in zip(firsts, lasts))
    return f"constexpr CodePointRange {name}[] = {{\n{rows}}};\n"


def ascii_form_table(database: Path) -> str:
    parts = {
        int(fields[0], 16): [int(part, 16) for part in fields[5].split() if part[0] != "<"]
        for fields in records(database / "UnicodeData.txt") if fields[5]
    }

    def decomposed(point: int) -> list[int]:
        if point not in parts:
            return [point]
        return [leaf for part in parts[point] for leaf in decomposed(part)]

    forms = {point: decomposed(point) for point in sorted(parts)}
    rows = "".join(f"{{{point:#x}, {{{', '.join(map(str, form))}, 0}}}},\n"
                   for point, form in forms.items() if max(form) < 0x80)
    return f"constexpr AsciiForm kAsciiForms[] = {{\n{rows}}};\n"


def main(database: Path, output: Path) -> None:
    categories = database / "extracted/DerivedGeneralCategory.txt"
    letters = having(categories, {"Lu", "Ll", "Lt", "Lm", "Lo", "Mn", "Mc", "Me"})
    wide = having(database / "EastAsianWidth.txt", {"W", "F"}) - having(categories, {"Cn"})
    invisible = having(categories, INVISIBLE) - {SOFT_HYPHEN} - (wide - having(categories, {"Mn"}))
    output.write_text(range_table("kLetters", letters) + range_table("kZeroWidth", invisible)
                      + range_table("kWide", wide) + ascii_form_table(database))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))

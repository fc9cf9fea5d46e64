"""The commands that settle a finding, written so that sh, cmd.exe and PowerShell read them alike."""

import re
from pathlib import Path

from clampcat._inspect.hints import blanks_of, hint_of
from clampcat._inspect.words import Row, figure
from clampcat._sidecar.values import CORRECTABLE, number_readings

CORRECT_REASON = "Misprint"
ACCEPT_REASON = "Looked at"

_BARE = re.compile(r"[A-Za-z0-9_./][A-Za-z0-9_.:+@/-]*")
# Between double quotes, one shell or another still acts on these. No escape works in all of them.
_LIVE_IN_QUOTES = re.compile(r'["$`\\%!“”„]')


def quoted(word: str, placeholder: str) -> str:
    """The word as one argument, or a placeholder for the steward to fill in if no quoting is safe."""
    if _BARE.fullmatch(word):
        return word
    if _LIVE_IN_QUOTES.search(word) or not word.isprintable() or word.startswith("-"):
        return placeholder
    return f'"{word}"'


def folder_options(raw: Path, catalog: Path) -> str:
    """--raw and --catalog, where they differ from the defaults."""
    options = ""
    for option, folder, default in (("raw", raw, "raw"), ("catalog", catalog, "normalized")):
        whole, here = folder.absolute(), Path.cwd()
        text = (whole.relative_to(here) if whole.is_relative_to(here) else folder).as_posix()
        if text != default:
            text = "./" + text if text.startswith("-") else text
            options += f" --{option} {quoted(text, option.upper() + '_FOLDER')}"
    return options


def correct_command(finding: Row, in_several_documents: set[str]) -> str | None:
    """Without --reason and the folders."""
    if finding["row_id"] is None or finding["column_name"] not in CORRECTABLE:
        return None
    value = "VALUE" if finding["suggested"] is None else unmistakable(finding["suggested"])
    command = f"clampcat correct {quoted(finding['row_id'], 'ROW_ID')} {finding['column_name']} {value}"
    if finding["row_id"] in in_several_documents:
        command += f" --document {quoted(finding['document'], 'DOCUMENT')}"
    return command


def apply_command(finding: Row) -> str | None:
    """For a finding that proposes sidecar lines. Their blanks, such as NAME, are left to fill in."""
    if not (hint := hint_of(finding)):
        return None
    blanks = "".join(f' "{blank}"' for blank in blanks_of(hint))
    return f"clampcat apply {quoted(finding['finding_id'], 'FINDING_ID')}{blanks}"


def accept_command(finding: Row) -> str:
    return f"clampcat accept {quoted(finding['finding_id'], 'FINDING_ID')}"


def unmistakable(number: float) -> str:
    """1.125 could be a German 1125; 1.1250 cannot."""
    text = figure(number)
    return text + "0" if len(number_readings(text)) > 1 else text

"""Writes `sections` and `document_tables`, and warns of our products that gave no rows."""

from clampcat._base.identity import name_key
from clampcat.clean._outcome import TableOutcome
from clampcat.clean._outline.build import Outline
from clampcat.clean._outline.section import Section
from clampcat.clean._output import Output

_MOST_WARNINGS = 3  # more sections without rows share one
_MOST_NAMED = 12
_EDGES = ("left_pt", "top_pt", "right_pt", "bottom_pt")


def write_account(outline: Outline, outcomes: list[TableOutcome], rule_tables: set[int], out: Output) -> None:
    """`rule_tables` are the numbers of the tables that were read as a vendor's rules."""
    numbers = {section: number for number, section in enumerate(outline.sections, 1)}
    for section, number in numbers.items():
        _write_section(section, number, numbers.get(section.parent or outline.root), out)
    for outcome in outcomes:
        if outcome.number in rule_tables:
            outcome.content = "design_rules"
        elif outcome.complaint:
            advice, cause, likely_ratings = outcome.complaint
            advice.not_understood(cause, likely_ratings)
        _write_table(outcome, numbers.get(outline.places[outcome.number, None].section), out)
    if outcomes:
        _warn_of_missing_rows(outline, outcomes, out)
    else:
        out.finding("no_table", "warning", "No table was found in this document, so it gives no rows.")


def _write_section(section: Section, number: int, parent: int | None, out: Output) -> None:
    line, product, owner = section.heading.line, section.product, section.owner
    out.add(
        "sections",
        section_number=number,
        parent_number=parent,
        level=sum(1 for _ in section.lineage()) - 1,
        title=" • ".join(heading.title.text for heading in section.headings),
        page=line.page,
        last_page=section.last_page,
        line=line.line,
        sheet=line.sheet,
        product=product and ("ours" if product.ours else "other"),
        kind=section.kind,
        series=", ".join(section.series) or None,
        variant=(owner and owner.variant) or None,
        evidence=section.heading.evidence,
    )


def _write_table(outcome: TableOutcome, section: int | None, out: Output) -> None:
    runs = [run for runs in outcome.runs.values() for run in runs]
    names = dict.fromkeys(run.series for run in runs if run.series)
    late = next((run.proof for run in runs if run.proof), None) if outcome.is_open else None
    out.add(
        "document_tables",
        **outcome.where,
        **dict(zip(_EDGES, outcome.box or (), strict=False)),
        sheet=outcome.sheet,
        content=outcome.content,
        series=", ".join(names) or None,
        reader=outcome.reader,
        row_count=outcome.shape[0],
        column_count=outcome.shape[1],
        section_number=section,
        taken_for=outcome.taken_for,
        proof=late or outcome.proof,
    )


def _warn_of_missing_rows(outline: Outline, outcomes: list[TableOutcome], out: Output) -> None:
    missing = _without_rows(outline, outcomes)
    remedy = "Its table may be a picture, or may not have been understood."
    if len(missing) > _MOST_WARNINGS:
        names = ", ".join(section.series[0] for section in missing[:_MOST_NAMED])
        message = f"{len(missing)} sections speak of our products and give no rows, among them {names}."
        out.finding("no_rows", "warning", message, page=missing[0].heading.line.page)
        return
    for section in missing:
        line = section.heading.line
        message = f"The section “{line.text}” speaks of one of our products and gives no rows. {remedy}"
        out.finding("no_rows", "warning", message, page=line.page, line=line.line)
    titled = (each for each in outline.sections if _is_plain_title(each))
    ours = next((each.product for each in (outline.root, *titled) if each.is_ours), None)
    if ours and not missing and not any(each.content or each.declared for each in outcomes):
        out.finding("no_rows", "warning", f"The document speaks of “{ours.said}” and gives no rows. {remedy}")


def _is_plain_title(section: Section) -> bool:
    return section.says_product and not section.heading.title.words


def _without_rows(outline: Outline, outcomes: list[TableOutcome]) -> list[Section]:
    """The sections of series that have no ratings anywhere in the document, one for each series."""
    runs = (run for outcome in outcomes for runs in outcome.runs.values() for run in runs)
    known = {name_key(run.series) for run in runs if run.rated}
    served = {
        section
        for outcome in outcomes
        if outcome.declared or outcome.content in ("ratings", "hub_factors", "screws", "materials")
        for band in outcome.runs or (None,)
        for section in outline.places[outcome.number, band].section.lineage()
    }
    missing = {
        name_key(each.series[0]): each
        for each in reversed(outline.sections)
        if each not in served and _promises_rows(each)
    }
    return [each for key, each in reversed(missing.items()) if not any(key in name for name in known)]


def _promises_rows(section: Section) -> bool:
    """A name in small print, in an overview, on another series' page or by its looks alone does not."""
    title = section.heading.title
    is_sure = bool(section.names and section.rank) and not (title.weak or section.listed)
    above = section.parent.owner if section.parent else None
    is_aside = above is not None and above.has_table and not section.has_table
    return (
        is_sure
        and not is_aside
        and section.is_ours
        and (title.announced or (section.has_table and not title.words))
    )

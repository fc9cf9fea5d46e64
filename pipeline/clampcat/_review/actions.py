"""What the browser can ask to change. Each action names the library function that makes its decisions."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Any, ClassVar, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, PositiveInt, TypeAdapter

from clampcat._base.errors import UsageError
from clampcat._inspect.words import column_words, counted, part_name
from clampcat._schema.arrow import Tables
from clampcat._sidecar.carried import InForce
from clampcat._steward import accept, decisions, inherited, tables
from clampcat._steward.correct import Corrected, correct
from clampcat._steward.decisions import Decision

Texts = dict[str, str | None]
HandedOn = Mapping[str, InForce]  # by the new edition that it is carried to


class Plan(NamedTuple):
    label: str  # for the steward, who may undo it
    decisions: list[Decision]
    corrected: Sequence[Corrected] = ()  # for the page to show before the checks have run


class Action(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)
    rereads: ClassVar[bool] = False  # whether tables and rows may get other numbers and ids

    def plan(self, catalog: Tables, carried: HandedOn) -> Plan:
        raise NotImplementedError

    def tables(self, catalog: Tables) -> set[int]:
        """Lists the numbers of the tables that it may change beyond the page that is shown."""
        return set()


class Correct(Action):
    action: Literal["correct"]
    row_id: str
    column: str
    value: str
    reason: str
    document: str | None = None
    only_this_row: bool = False

    def plan(self, catalog: Tables, carried: HandedOn) -> Plan:
        done = correct(
            catalog, self.row_id, self.column, self.value, self.reason, self.document, self.only_this_row
        )
        row, entry = done.entries[0]
        shared = f", in {len(done.entries)} rows that share the cell" if done.entries[1:] else ""
        change = f"{column_words(entry.column)} {entry.old or 'nothing'} → {entry.new or 'nothing'}"
        return Plan(f"Corrected {part_name(row)}: {change}{shared}", [done.decision], [done])


class TakeSuggestions(Action):
    action: Literal["take_suggestions"]
    ids: list[str]
    reason: str

    def plan(self, catalog: Tables, carried: HandedOn) -> Plan:
        findings = [f for f in accept.named_findings(catalog, self.ids) if f["suggested"] is not None]
        cells = dict.fromkeys((f["row_id"], f["column_name"], f["document"]) for f in findings)
        made, refusals = [], []
        for row_id, column, document in cells:
            try:
                made.append(correct(catalog, row_id, column, None, self.reason, document))
            except UsageError as error:  # such as two suggestions for one cell
                refusals.append(error)
        if not made:
            raise refusals[0] if refusals else UsageError("No value is suggested here.")
        left = f"; {len(refusals)} need a value typed" if refusals else ""
        return Plan(f"Took {counted(len(made), 'suggestion')}{left}", [done.decision for done in made], made)


class Accept(Action):
    action: Literal["accept"]
    ids: list[str]
    reason: str = ""

    def plan(self, catalog: Tables, carried: HandedOn) -> Plan:
        findings = accept.named_findings(catalog, self.ids)
        made = accept.accept(findings, self.reason.strip() or None)
        return Plan(f"Accepted {counted(len(findings), 'finding')}", made)


class Reopen(Action):
    action: Literal["reopen"]
    ids: list[str]

    def plan(self, catalog: Tables, carried: HandedOn) -> Plan:
        findings = accept.named_findings(catalog, self.ids)
        return Plan(f"Opened {counted(len(findings), 'finding')} again", accept.reopen(findings, carried))


class ApplyHint(Action):
    action: Literal["apply_hint"]
    id: str
    values: list[str] = []
    rereads = True

    def plan(self, catalog: Tables, carried: HandedOn) -> Plan:
        finding = accept.named_findings(catalog, [self.id])[0]
        return Plan("Applied a finding's lines", tables.apply_hint(finding, self.values))


class SetTable(Action):
    action: Literal["set_table"]
    document: str
    number: int
    settings: dict[str, str | list[Texts] | None]
    same_header: bool = False
    rereads = True

    def plan(self, catalog: Tables, carried: HandedOn) -> Plan:
        made = tables.set_table(catalog, self.document, self.number, self.settings, self.same_header)
        subject = f"{len(made)} tables" if made[1:] else f"table {self.number}"
        if in_force := carried.get(self.document):
            made.insert(
                0, inherited.unset_carried(self.document, in_force, self.tables(catalog), self.settings)
            )
        return Plan(f"Changed the reading of {subject}", made)

    def tables(self, catalog: Tables) -> set[int]:
        return set(
            tables.with_same_header(catalog, self.document, self.number)
            if self.same_header
            else [self.number]
        )


class SetDocument(Action):
    action: Literal["set_document"]
    document: str
    settings: Texts
    rereads = True

    def plan(self, catalog: Tables, carried: HandedOn) -> Plan:
        made = decisions.set_document(self.document, self.settings)
        return Plan(f"Set {' and '.join(self.settings)} of {self.document}", [made])


class SetFacts(Action):
    action: Literal["set_facts"]
    document: str
    series: str | None
    values: Texts
    reason: str = ""

    def plan(self, catalog: Tables, carried: HandedOn) -> Plan:
        made = [decisions.set_facts(self.document, self.series, self.values, self.reason.strip())]
        if in_force := carried.get(self.document):
            made.insert(0, inherited.unstate_carried(self.document, in_force, self.series, self.values))
        return Plan(f"Set {counted(len(self.values), 'fact')} of {self.series or 'all series'}", made)


class DrawTable(Action):
    action: Literal["draw_table"]
    document: str
    page: PositiveInt
    box: tuple[float, float, float, float]
    rereads = True

    def plan(self, catalog: Tables, carried: HandedOn) -> Plan:
        made = decisions.draw_table(self.document, self.page, self.box)
        return Plan(f"Drew a table on page {self.page}", [made])


class SignOff(Action):
    action: Literal["sign_off"]
    document: str
    page: PositiveInt
    signed: bool

    def plan(self, catalog: Tables, carried: HandedOn) -> Plan:
        label = f"Signed off page {self.page}" if self.signed else f"Opened page {self.page} again"
        return Plan(label, [decisions.sign_off(self.document, self.page, self.signed)])


class Withdraw(Action):
    action: Literal["withdraw"]
    document: str
    key: str
    entry: dict[str, Any]
    is_carried: bool = False
    rereads = True

    def plan(self, catalog: Tables, carried: HandedOn) -> Plan:
        if self.is_carried and self.document in carried:
            made = inherited.withdraw_carried(self.document, carried[self.document], self.key, self.entry)
        else:
            made = decisions.withdraw(self.document, self.key, self.entry)
        return Plan(f"Withdrew an entry of {self.key}", [made])


ANY_ACTION: TypeAdapter[Action] = TypeAdapter(
    Annotated[
        Correct
        | TakeSuggestions
        | Accept
        | Reopen
        | ApplyHint
        | SetTable
        | SetDocument
        | SetFacts
        | DrawTable
        | SignOff
        | Withdraw,
        Field(discriminator="action"),
    ]
)

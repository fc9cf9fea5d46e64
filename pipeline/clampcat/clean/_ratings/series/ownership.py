"""Whether a table rates one of our products: by the sidecar, its section, and its columns and physics."""

from dataclasses import dataclass
from typing import Literal

from clampcat._sidecar.model import Sidecar
from clampcat.clean._outline.section import Section
from clampcat.clean._ratings.read.overrides import Settings
from clampcat.clean._ratings.read.proof import Proof

# A tolerance ring has d x D, a force and F = 2M/d too, so these three do not contest its title.
_SIGNS_AGAINST_A_TITLE = 4

Verdict = Literal["ours", "other", "open", "contested"]


@dataclass(frozen=True)
class Ownership:
    verdict: Verdict
    reason: str  # a sentence


_DECLARED = {
    True: Ownership("ours", "The sidecar says that it is ours."),
    False: Ownership("other", "The sidecar says that it is another product's."),
}


def decide(section: Section, proof: Proof, settings: Settings, sidecar: Sidecar, fitted: bool) -> Ownership:
    """`fitted` says that the table names our series that is fitted to its section's product."""
    product = section.product
    foreign = product is not None and not product.ours
    if settings.ours is not None:
        return _DECLARED[settings.ours]
    if any(entry.series or entry.kind or entry.columns for entry in settings.entries):
        return Ownership("ours", "The sidecar names its series, kind or columns.")
    if fitted:
        return Ownership("ours", "It names the clamping set that is fitted to its section's product.")
    if (sidecar.series or sidecar.kind) and not (foreign and section.titled_product):
        return Ownership("ours", "The sidecar names the document's series or kind.")
    if product is None:
        return _by_columns(proof)
    return (
        _in_other_section(section, proof, product.said)
        if foreign
        else _in_our_section(section, proof, product.said)
    )


def _for_a_clamp(proof: Proof) -> str:
    return f"Signs of a clamp: {'; '.join(proof.clamp)}."


def _against(proof: Proof) -> str:
    return f"it has {' and '.join(proof.other)}."


def _by_columns(proof: Proof) -> Ownership:
    if proof.verdict == "clamp":
        return Ownership("ours", _for_a_clamp(proof))
    if proof.verdict == "other":
        return Ownership(
            "other", f"It seems to describe {proof.seems or 'another product'}: {_against(proof)}"
        )
    return Ownership("open", "Neither a title nor the columns show that the table rates a clamp.")


def _in_our_section(section: Section, proof: Proof, said: str) -> Ownership:
    titled, owner = f"It stands under “{said}”", section.owner
    if owner and owner.product and owner.is_foreign and owner.says_product:
        # Only a subheading says ours, so the rows would be published under the other product's name.
        both = Ownership("contested", f"{titled}, in the section on “{owner.product.said}”.")
        return _by_columns(proof) if proof.verdict == "other" else both
    if proof.verdict == "clamp":
        return Ownership("ours", f"{titled}. {_for_a_clamp(proof)}")
    if not section.product_is_sure:
        return _by_columns(proof)
    if proof.verdict == "open":
        return Ownership("ours", f"{titled}.")
    is_subheading = owner is None and any(each.is_foreign for each in section.lineage())
    if section.titled_product and not is_subheading:
        return Ownership("contested", f"{titled}, but {_against(proof)}")
    return _by_columns(proof)


def _in_other_section(section: Section, proof: Proof, said: str) -> Ownership:
    owner, titled = section.owner, f"It stands under “{said}”"
    own_title = bool(owner and owner.is_foreign and owner.says_product)
    if proof.verdict == "clamp" and (not own_title or len(proof.clamp) >= _SIGNS_AGAINST_A_TITLE):
        # Under the other product's title, the rows would be published under that product's name.
        is_clear = not section.titled_product or (owner and owner.is_ours)
        return Ownership("ours" if is_clear else "contested", f"{titled}. {_for_a_clamp(proof)}")
    if proof.verdict == "open" and owner and owner.product and owner.is_ours:
        return Ownership("contested", f"{titled}, in the section on “{owner.product.said}”.")
    return Ownership("other", f"It seems to describe another product: it stands under “{said}”.")

"""The vendor that a document suggests, by its web addresses, its imprint and its metadata."""

import re
from collections import Counter
from collections.abc import Iterable

from clampcat._base.identity import name_key
from clampcat._vocabulary.labels import fold
from clampcat.clean._outline.words import pattern
from clampcat.extract import Block, Text

_LONGEST_LINE = 300
_LONGEST_ACRONYM = 3
_MOST_NAME_WORDS = 3
_DOMAIN = re.compile(r"(?:www\.|https?://(?:www\.)?|\w@)([a-z][a-z0-9-]{1,40})\.[a-z]{2,}", re.IGNORECASE)
_COMPANY = r"(?-i:((?:[A-ZÄÖÜ][\w&-]* ){0,2}[A-ZÄÖÜ][\w&-]*)),? <legal_form>"
_WORD = re.compile(r"[^\W\d_][\w-]*")


def propose_vendor(blocks: Iterable[Block]) -> str | None:
    """The name that the blocks suggest for their vendor, or None. Any of a document's pages will do."""
    lines = [block for block in blocks if isinstance(block, Text) and len(block.text) <= _LONGEST_LINE]
    author = next((line.metadata.get("author", "") for line in lines if line.metadata), "")
    texts = [author, *(line.text for line in lines)]
    stems = (stem.lower() for text in texts for stem in _DOMAIN.findall(text))
    domains = Counter(stem for stem in stems if not pattern("<no_vendor>").fullmatch(stem))
    legal = (text for text in texts if pattern("<legal_form>").search(text))
    companies = Counter(name for text in legal for name in pattern(_COMPANY).findall(text))
    if domains:
        return _spelled(domains.most_common(1)[0][0], [*companies, *texts])
    return companies.most_common(1)[0][0] if companies else None


def _spelled(domain: str, texts: list[str]) -> str:
    """The words that a domain is made of, as the document prints them."""
    key = name_key(domain)
    for text in texts:
        words = _WORD.findall(_DOMAIN.sub(" ", text)) if domain[0].upper() in text else []
        for at, word in enumerate(words):
            for count in range(1, _MOST_NAME_WORDS + 1) if word[0].isupper() else ():
                name = " ".join(words[at : at + count])
                if key in (name_key(name), name_key(fold(name))):
                    return name
    return " ".join(
        part.upper() if len(part) <= _LONGEST_ACRONYM else part.title() for part in domain.split("-")
    )

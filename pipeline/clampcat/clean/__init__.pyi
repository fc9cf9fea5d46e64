from ._ahead import read_ahead as read_ahead
from ._document import clean_document as clean_document
from ._editions.pages import carry_pages as carry_pages
from ._editions.rows import renamed_rows as renamed_rows
from ._editions.settings import carry_settings as carry_settings
from ._outline.vendor import propose_vendor as propose_vendor

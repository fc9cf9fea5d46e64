from ._document import clean_document as clean_document

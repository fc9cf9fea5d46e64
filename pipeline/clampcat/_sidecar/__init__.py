"""NAME.EXT.yaml beside a document: what the document cannot say itself."""

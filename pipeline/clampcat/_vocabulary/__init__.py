"""The words, units and number styles that documents are written in.

`languages/` has a folder a language and a file a topic; `common` holds what no language owns.
"""

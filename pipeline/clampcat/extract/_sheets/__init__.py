"""Workbooks: `xlsx`, `xls` and `ods` each load sheets, and `sheet` reads those alike."""

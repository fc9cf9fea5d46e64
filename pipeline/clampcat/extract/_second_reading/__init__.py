"""A doubtful table of a PDF, read again by camelot or pdfplumber."""

"""Step 3: OCR for scans, and for labels that are drawn instead of written."""

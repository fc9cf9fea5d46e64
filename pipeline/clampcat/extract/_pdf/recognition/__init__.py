"""Step 4: OCR for scans, and for labels that are drawn instead of written."""

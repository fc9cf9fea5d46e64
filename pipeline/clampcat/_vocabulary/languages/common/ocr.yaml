# The characters beyond ASCII that OCR may read. They are no pattern.
letters: [Øø°±µσπ·•○●≤≥½¼¾®©€]

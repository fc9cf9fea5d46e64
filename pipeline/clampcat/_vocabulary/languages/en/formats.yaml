# Words that spreadsheets and converters write.
month:
  - 'jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec'

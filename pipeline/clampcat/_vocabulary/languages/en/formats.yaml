# Words that spreadsheets and converters write.
month:
  - 'jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec'
# In the name or description of a picture that is not in the file.
names_a_table:
  - '(?<![a-z])tables?(?![a-z])|(?<![a-z])ratings?[-_ ]?(?:chart|data)|technical[-_ ]?data|data[-_ ]?sheet(?![-_ ]?icon)'

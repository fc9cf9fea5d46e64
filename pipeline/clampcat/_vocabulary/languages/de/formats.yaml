# Words that spreadsheets and converters write.
month:
  - 'jan|feb|m[aä]r|mrz|apr|mai|jun|jul|aug|sep|okt|nov|dez'
names_a_table:
  - 'tabelle|technische[-_ ]?daten|leistungsdaten'

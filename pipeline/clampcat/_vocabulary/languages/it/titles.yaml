# See common/titles.yaml.
rigid_coupling:
  - 'giunt[oi] rigid[oi]'
shrink_disc:
  - 'calettator[ei] estern[oi]|(?:dis(?:co|chi)|anell[oi]) di calettamento estern[oi]|dis(?:co|chi) (?:di calettamento|calettator[ei])'
ours:
  - 'calettator[ei]|(?:unita|sistem[ai]|anell[oi]|element[oi]|bussol[ae]) di (?:calettamento|bloccaggio|serraggio)'
foreign:
  - '\b(?:giunt[oi]|pignon[ei]|coron[ae]|caten[ae]|pulegg(?:ia|e)|cinghi[ae]|ingranagg\w+|cremaglier[ae]|cuscinett[oi]|ruot[ae] (?:liber|dentat)[ae]|limitator[ei]|riduttor[ei]|fren[oi]|frizion[ei]|ghier[ae]|anell[oi] di arresto|bussol[ae] conic(?:a|he)|coppie coniche|tendicatena)\b'
named:
  - '\btipo\b'
grade:
  - 'pesante|leggera|media'
filler:
  - '\b(?:autocentrant[ei]|tabella|nuovo)\b'
unit_system:
  - 'metric[oaih]e?|pollici'
data:
  - 'dati|tecnici|dimensioni|prestazioni|segue|continua'
topic:
  - 'caratteristiche|descrizione|vantaggi|tolleranz|rugosita|montaggio|applicazion|concentricita|spostamento assiale|simboli|legenda|ordinazione'
method:
  - 'calcolo|scelta'
general:
  - 'generalita|informazioni generali|accessori|panoramica|<contents>|altri prodotti|appendice'
contents:
  - 'indice|sommario'
version:
  - 'versione|esecuzione'
finish:
  - 'inossidabile|nichelat[oaie]'
part_variant:
  - '\b(?:mezzo|divis[oa])\b'
fitted_with:
  - 'con'
meant_for:
  - 'per|senza'
mention:
  - 'vedi|vedere|come|sostituisce|intercambiabil[ei]|equivalente|simile|anche|sono|pagina'
order_example:
  - "esempio (?:di |d.)ordin"
not_series:
  - 'PAG|PAGINA|TABELLA|FIGURA|CATALOGO|EDIZIONE|CAPITOLO|ESEMPIO'
conjunction:
  - '(?-i: ed? )'
caption:
  - 'Tabella'

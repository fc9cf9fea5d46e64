# See common/titles.yaml.
rigid_coupling:
  - 'accouplements? rigides?'
shrink_disc:
  - 'frettes?(?: de serrage| d.assemblage)?|disques? de (?:serrage|frettage)'
ours:
  - '(?:moyeux?|bagues?|elements?|douilles?|anneaux?|dispositifs?|ensembles?) (?:de (?:serrage|blocage)|expansibles?|d.assemblage)|assembleurs?(?: expansibles?)?|liaisons? arbre.moyeu'
foreign:
  - '\b(?:accouplement|pignon|chaine|poulie|courroie|engrenage|cremaillere|roulement|palier|roues? (?:libre|dentee)|limiteur|reducteur|moteur|frein|embrayage|bagues? d.arret|moyeux? amovible)s?\b'
named:
  - '\bmodele\b'
grade:
  - 'lourde|legere'
filler:
  - '\b(?:auto-?centr(?:ant|eur|euse)e?s?|tableau|nouveau)\b'
unit_system:
  - 'metriques?|pouces'
data:
  - 'donnees|techniques|performances|suite'
topic:
  - 'caracteristiques|avantages|rugosite|concentricite|deplacement axial|symboles|remarque|commande'
method:
  - 'calcul'
general:
  - 'generalites|informations generales|accessoires|apercu|vue d.ensemble|<contents>|autres produits|annexe'
contents:
  - 'sommaire|table des matieres'
finish:
  - 'inoxydable|nickelee?s?'
part_variant:
  - '\bdemi\b'
fitted_with:
  - 'avec'
meant_for:
  - 'pour|sans'
mention:
  - 'voir|comme|remplace|similaire|aussi|est|sont'
order_example:
  - 'exemple de commande'
not_series:
  - 'TABLEAU|CHAPITRE|EXEMPLE'
conjunction:
  - '\bet\b'
caption:
  - 'Tableau'

# Concepts in the label of a column; common/columns.yaml says how they are matched.
torque:
  - '\bpar(?:es)?\b(?! (?:vis|element|piece|jeu)\b)|\btorsor'
_moment_of:
  - 'o (?:flector|de (?:flexion|vuelco|inercia))'
transmissible:
  - 'admisible|deslizamiento|prestacion'
tightening:
  - '(?:^|\bpar |momento |torque )(?:de )?apriete|\bpar (?:del?|por) (?:los )?tornillo'
axial:
  - '\bempuje'
force:
  - 'fuerza|\bcargas?\b'
radial:
  - 'capacidad de carga|fatiga'
to_apply:
  - 'necesari|requerid|a aplicar'
pressure:
  - 'presion'
shaft:
  - '\b(?:ejes?|arbol)\b(?! hueco)'
hollow:
  - '\b(?:ejes?|arbol) hueco'
hub:
  - '\bcubos?\b|\bmoyu\b|\bbuje\b'
bending:
  - 'flector|flexion|vuelco'
residual:
  - 'residual|restante'
screw:
  - 'tornill|\bpernos?\b'
nut:
  - 'tuerca'
release:
  - 'desmontaje|extraccion|afloj|desapriete|desbloqueo'
count:
  - 'cantidad|\bcant\b|\bnumero|\buds\b'
size:
  - '\btamano|\btipo\b|\bmedida\b|\bmodelo\b'
thread:
  - '\brosca'
class:
  - '\bclase\b|calidad'
bore:
  - 'agujero|taladro'
hub_outside:
  - 'exterior del? (?:cubo|moyu|buje)'
inner:
  - '\binterior'
outer:
  - '\bexterior'
flange:
  - '\bbrida|\bvalona'
pitch:
  - 'primitivo|entre centros'
spacer:
  - 'separador|distanciador|holgura'
width:
  - '\banch(?:o|ura)\b'
length:
  - 'longitud\b|\blargo\b'
contact:
  - 'contacto'
head:
  - '\bcabeza|\bllave'
preload:
  - 'precarga'
clamping_force:
  - 'fuerza (?:total|de (?:apriete|sujecion|fijacion))'
weight:
  - '\bpesos?\b|\bmasa\b'
packed:
  - 'embala|\bbruto\b'
inertia:
  - 'inercia'
speed:
  - 'velocidad|revoluciones'
price:
  - 'precio'
strength:
  - 'limite elastico|fluencia'
article:
  - 'codigo|articulo|referencia|designacion|denominacion'
dimensions:
  - '\bmedidas\b'
reduced:
  - 'reducid'
only:
  - '\bsolo\b'
on_request:
  - 'bajo (?:pedido|demanda|consulta)|a peticion'
_filler:
  - '\b(?:del?|el|l[ao]s?|sobre|[yoa]|al|con|para|por|entre|datos|valores|superficial(?:es)?|torsion|caracteristicas|apriete|fijacion|aprox)\b'

# See common/titles.yaml.
rigid_coupling:
  - 'acoplamientos? rigidos?'
shrink_disc:
  - '(?:discos?|anillos?|aros?) de contraccion'
ours:
  - '(?:casquillos?|anillos?|elementos?|bujes?|unidad(?:es)?|conjuntos?|manguitos?) (?:conicos? )?de (?:fijacion|sujecion|apriete|bloqueo)|ensambladore?s?|union(?:es)? eje.cubo'
foreign:
  - '\b(?:acoplamiento|pinon|cadena|polea|correa|engranaje|cremallera|rodamiento|cojinete|ruedas? (?:libre|dentada)|limitador|reductor|freno|anillos? de tope|embrague)(?:e?s)?\b|casquillos? conicos?\b(?! de)'
named:
  - '\bmodelo\b'
grade:
  - 'pesada|ligera'
filler:
  - '\b(?:no|autocentrantes?|autocentrables?|tabla|nuevo)\b'
unit_system:
  - 'pulgadas'
data:
  - 'datos|tecnicos|dimensiones|medidas|prestaciones|continuacion'
topic:
  - 'caracteristicas|descripcion|ventajas|tolerancia|rugosidad|montaje|aplicacion|concentricidad|desplazamiento axial|simbolos|leyenda|pedido'
method:
  - 'seleccion'
general:
  - 'generalidades|informacion general|accesorios|resumen|<contents>|otros productos|anexo'
contents:
  - 'contenidos?'
version:
  - 'ejecucion'
finish:
  - 'inoxidable|niquelad[oa]s?'
part_variant:
  - '\bpartid[oa]\b'
meant_for:
  - 'para|sin'
mention:
  - 'ver|vease|como|sustituye|intercambiables?|tambien|son'
order_example:
  - 'ejemplo de pedido'
not_series:
  - 'TABLA|CAPITULO|EJEMPLO|EDICION'
conjunction:
  - '(?-i: y )'
caption:
  - 'Tabla'

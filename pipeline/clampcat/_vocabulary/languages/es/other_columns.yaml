# Columns that other products have; common/other_columns.yaml says how they are matched.
misalignment:
  - 'desalineaci|desplazamiento radial'
stiffness:
  - 'rigidez'
elastomer:
  - 'fuelle'
coupling_torque:
  - 'par (?:alternante|vibratorio)|factor de servicio'
bore_range:
  - '(?:agujero|taladro) (?:acabado|previo|max)|chavet'
teeth:
  - '\bdientes'
chain:
  - 'cadena|correa|\bpaso\b|carga de rotura|rodillo'
power:
  - '\bpotencia'
electrical:
  - '\bpolos\b|rendimiento'
overrunning:
  - 'rueda libre'
load_rating:
  - 'capacidad de carga'
torque_setting:
  - 'tarado|rango de (?:par|ajuste)'

# Columns that other products have; common/other_columns.yaml says how they are matched.
misalignment:
  - 'desalignement|decalage|angulaire'
stiffness:
  - 'rigidite|raideur'
elastomer:
  - 'soufflet'
coupling_torque:
  - 'couple (?:alterne|vibratoire)|facteur de service'
bore_range:
  - 'alesage (?:fini|brut|max)|prealesage|clavette'
teeth:
  - '\bdents\b'
chain:
  - '\bchaine|courroie|charge de rupture|rouleau'
power:
  - 'puissance'
electrical:
  - 'rendement|intensite'
overrunning:
  - 'roue libre|couple de trainee'
load_rating:
  - 'charges? de base'
torque_setting:
  - 'tarage|plage de (?:couple|reglage)'

# Columns that other products have; common/other_columns.yaml says how they are matched.
misalignment:
  - 'misalign|(?:radial|perm\S*|max\S*) displacement|displacements|angular'
stiffness:
  - 'stiffness|torsion(?:al)? (?:spring|angle|rigidity)|spring (?:rate|constant)'
elastomer:
  - '\bspider|bellow'
coupling_torque:
  - 'vibratory|alternating torque|service factor'
bore_range:
  - '(?:finish\w*|pilot|rough|stock|max\.?|maximum) bore|bore range|unbored|keyway'
teeth:
  - '\bteeth|\btooth'
chain:
  - '\bchain|\bbelt|(?:breaking|tensile) (?:load|strength)|\broller'
power:
  - '\bpower\b(?!.?lock)'
electrical:
  - '\bpoles\b|efficiency'
overrunning:
  - 'overrun|drag torque|lift.?off'
load_rating:
  - 'load rating|fatigue (?:load )?limit'
torque_setting:
  - '(?:setting|adjust\w*|torque) range|(?:overload|disengag\w*|slip) torque (?:min|max|range)|disc springs?'

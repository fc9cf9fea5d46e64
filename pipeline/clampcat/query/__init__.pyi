from ._answer import left_out_notes as left_out_notes
from ._arguments import drive_torque as drive_torque
from ._catalog import Catalog as Catalog
from ._catalog import open_catalog as open_catalog
from ._export import write_csv as write_csv

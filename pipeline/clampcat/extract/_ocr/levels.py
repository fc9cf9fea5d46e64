"""The levels of confidence that mean something to later stages."""

BEYOND_DOUBT = 0.998  # from which a figure is not read a second time
SURE = 0.98  # from which validation lets a figure stand without a cross-check
CONTESTED = 0.7  # the most that a reading gets when other evidence speaks against it
TEXT_LAYER = 0.8  # of a scan's own OCR layer, which gives none
LEGIBLE = 0.15  # below which the model has made nothing of the ink

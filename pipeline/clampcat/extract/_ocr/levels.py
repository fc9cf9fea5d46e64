"""The levels of confidence that mean something to later stages."""

SURE = 0.98  # from which validation lets a figure stand without a cross-check
CONTESTED = 0.7  # the most that a reading gets when other evidence speaks against it
TEXT_LAYER = 0.8  # of a scan's own OCR layer, which gives none

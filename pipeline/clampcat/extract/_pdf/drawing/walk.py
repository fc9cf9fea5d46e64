"""Sort a page's objects by what they paint. In arrays, since a drawing has tens of thousands."""

from dataclasses import dataclass

import numpy as np
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import Array, Matrix, longer_sides, shorter_sides
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box
from clampcat.extract._pdf import native
from clampcat.extract._pdf.drawing.chains import find_chains
from clampcat.extract._pdf.drawing.objects import PageObjects, cut, exists, list_objects, windows
from clampcat.extract._pdf.drawing.paths import Parts, are_artwork, take_apart
from clampcat.extract._pdf.native import Handle

NO_COLOUR = -255  # of an image or a gradient; far from every colour
_SPECK_POINTS = 2.4  # a smaller path counts only as a dot of a dotted line
_HAIR_POINTS = np.array([-0.1, -0.1, 0.1, 0.1])  # by which a part may reach beyond its path's bounds
_LETTER_POINTS = 16  # the greatest height of a shape that may be a letter
_LETTER_SEGMENTS = 7  # the fewest that it has


@dataclass(slots=True)
class Paints:
    box: Array
    order: Array  # the index of its object
    colour: Array  # red, green, blue
    opaque: Array

    def __len__(self) -> int:
        return len(self.order)

    def __getitem__(self, which: Array) -> "Paints":
        at = which.nonzero()[0] if which.dtype == bool else which
        return Paints(self.box.take(at, 0), self.order[at], self.colour.take(at, 0), self.opaque[at])

    def __add__(self, other: "Paints") -> "Paints":
        return Paints(*(np.concatenate([getattr(self, n), getattr(other, n)]) for n in self.__slots__))

    @property
    def sides(self) -> Array:
        """Width and height."""
        return self.box[:, 2:] - self.box[:, :2]


@dataclass(slots=True)
class Drawing:
    """In points from the top left of the page as shown."""

    objects: PageObjects
    window: Array  # for each object, what its clips leave open
    strokes: Paints  # level or plumb lines
    fills: Paints  # rectangles
    patches: Paints  # other filled shapes, and gradients
    images: Paints
    outlines: Array  # the boxes of small filled shapes that may be letters
    curves: Array  # the boxes of curved or slanting lines


@dataclass(slots=True)
class _Inks:
    """For each object its red, green, blue and alpha, the last being 0 where it is not painted so."""

    box: Array
    fill: Array
    stroke: Array

    def paints(self, parts: Parts, ink: Array) -> Paints:
        """Those of the parts that are painted with this ink, as far as they can be seen."""
        painted = (ink[:, 3][parts.owner] > 0).nonzero()[0]
        owner = parts.owner[painted]
        box = cut(parts.box.take(painted, 0), self.box.take(owner, 0) + _HAIR_POINTS)
        return _inked(box, owner, ink)[exists(box)]

    def whole(self, paths: Array, ink: Array) -> Paints:
        painted = paths[ink[:, 3][paths] > 0]
        return _inked(self.box.take(painted, 0), painted, ink)


def _inked(box: Array, owner: Array, ink: Array) -> Paints:
    own = ink.take(owner, 0)
    return Paints(box, owner, own[:, :3], own[:, 3] == 255)


def read_drawing(page: Handle, view: Matrix, bounds: Box) -> Drawing:
    objects = list_objects(page, view)
    wanted = ~_stray_specks(objects)
    window = windows(objects, np.flatnonzero(wanted), bounds)
    box = cut(objects.box, window)
    kind = np.where(wanted & exists(box), objects.kind, raw.FPDF_PAGEOBJ_UNKNOWN)
    paths = np.flatnonzero(kind == raw.FPDF_PAGEOBJ_PATH)
    drawing = _sort_paths(objects, window, paths, _read_inks(objects, paths, box))
    images = _colourless(box, np.flatnonzero(kind == raw.FPDF_PAGEOBJ_IMAGE), opaque=True)
    line = (shorter_sides(images.box) <= TOL.rule_thickness) & (longer_sides(images.box) > TOL.rule_thickness)
    drawing.strokes += images[line]
    drawing.images = images[~line]
    drawing.patches += _colourless(box, np.flatnonzero(kind == raw.FPDF_PAGEOBJ_SHADING), opaque=False)
    return drawing


def _stray_specks(objects: PageObjects) -> Array:
    """The bits that the curves of a drawing are made of. Nothing more is asked about them."""
    speck = (objects.kind == raw.FPDF_PAGEOBJ_PATH) & (longer_sides(objects.box) < _SPECK_POINTS)
    if speck.any():
        speck[speck] = ~find_chains(objects.box[speck]).linked
    return speck


def _colourless(box: Array, indexes: Array, opaque: bool) -> Paints:
    return Paints(box[indexes], indexes, np.full((len(indexes), 3), NO_COLOUR), np.full(len(indexes), opaque))


def _read_inks(objects: PageObjects, paths: Array, box: Array) -> _Inks:
    inks = _Inks(box, np.zeros((len(box), 4), int), np.zeros((len(box), 4), int))
    modes = native.collect(
        native.path_mode, objects.handles_of(paths), count=len(paths), outputs=2, dtype=np.int32
    )
    for ink, colour, mode in ((inks.fill, native.fill_colour, 0), (inks.stroke, native.stroke_colour, 1)):
        own = paths[modes[:, mode] != 0]
        ink[own] = native.colours(colour, objects.handles_of(own))
    return inks


def _sort_paths(objects: PageObjects, window: Array, paths: Array, inks: _Inks) -> Drawing:
    width, height = (inks.box[paths, 2:] - inks.box[paths, :2]).T
    stroked, filled = inks.stroke[paths, 3] > 0, inks.fill[paths, 3] > 0
    thin = np.minimum(width, height) <= TOL.rule_thickness
    # The digit 1 of a small font is as narrow as a rule, but has more corners.
    small = filled & ~stroked & (height < _LETTER_POINTS) & (~thin | ((width > 1) & (width < height)))
    asked = small | (~thin & (stroked | filled))
    sizes = np.zeros(len(paths), int)
    sizes[asked] = native.answers(native.path_size, objects.handles_of(paths[asked]))
    letter = small & (sizes >= _LETTER_SEGMENTS) & (sizes > width / 2)
    sizes[thin | letter] = 0
    artwork = are_artwork(objects, paths, sizes)
    shapes = take_apart(objects, paths[~artwork & (sizes > 0)], sizes[~artwork & (sizes > 0)])

    pen = np.where(inks.stroke[:, 3:] > 0, inks.stroke, inks.fill)
    rectangles = inks.paints(shapes.rectangles, inks.fill)
    bar = shorter_sides(rectangles.box) <= TOL.rule_thickness
    strokes = inks.whole(paths[thin & ~letter], pen) + inks.paints(shapes.lines, inks.stroke)
    letters = inks.whole(paths[letter & ~thin], inks.fill)
    letters.opaque[:] = False
    patches = letters + inks.paints(shapes.others, inks.fill) + inks.whole(paths[artwork], inks.fill)
    return Drawing(
        objects,
        window,
        strokes=strokes + rectangles[bar],
        fills=rectangles[~bar],
        patches=patches,
        images=rectangles[np.zeros(0, int)],
        outlines=inks.box[paths[letter]],
        curves=inks.box[np.append(shapes.slanted, paths[artwork])],
    )

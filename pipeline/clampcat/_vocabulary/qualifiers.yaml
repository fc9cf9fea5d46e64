# Under a group label with one of these concepts, a column repeats the label of another and means something else.
[release, head, reduced, bending, spacer, least, hub, tolerance, strength]

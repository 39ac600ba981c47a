"""The sizes by which the parts of a building are known in a drawing, in metres and square metres."""


class Door:
    NARROWEST = 0.4  # nobody passes through less
    NARROWEST_ENTRANCE = 0.65  # less is a hatch or a sidelight
    NARROWEST_OVERLAP = 0.2  # of the two floors that a door joins
    WIDEST_SINGLE = 1.3
    WIDEST_LEAF = 1.6
    WIDEST = 2.6  # a wider gap is an open side
    WIDEST_ENTRANCE = 3.0  # also between the parts of one plan
    HIGHEST_SILL = 0.4  # an opening that starts higher is a hatch
    SIDELIGHTS = 1.2  # how much wider than its door a gap may be
    FRAME = 0.35  # how far a door's symbol may stop short of the wall
    FOOTHOLD = 0.05  # how far a passage reaches into the floor on each side
    JAMB = 1.0  # how far along one, each way, the faces of the wall are looked for
    OFF_WALL = 1.0  # a tip that is farther from every wall fits no worse
    LEAF_MISFIT = 0.35  # a tip with a leaf counts as this much farther from the wall
    SLACK = 0.15  # between the tips of a pair, or a door and the middle of its gap
    SAME_DOORWAY = 0.3  # two symbols this close are one door
    OFF_DOORWAY = 0.4  # a symbol this far from every doorway lies over an unbroken wall
    LEAF_THICKNESS = 0.1  # a second arc may be drawn this far from the first
    HINGE_ON_LINE = 0.1
    HINGE_AT_WALL = 0.2  # for an arc that nothing else marks as a door
    HINGE_NEAR_WALL = 0.6  # for one that is known to be a door
    HINGE_ON_FRAME = 0.3  # a rectangle with a door this close is a building, and no border of a sheet
    SWING_MARGIN = 0.07  # round the swept floor, to hold the leaf
    HANDLES = 0.2  # the same, to hold all of the symbol
    SHORTEST_STROKE = 0.3  # of a leaf or an arc; shorter lines there are the wall's
    SMALLEST_DETAIL = 0.1  # shorter lines are handles, seals and hinges
    CLEARANCE = 0.15  # from a doorway or a window, for the base of what is fixed beside it


class Face:
    """The zone inside an entrance in which faces are seen."""

    INSIDE = 0.3  # from the door to the zone, so that the jambs hide none of it
    DEPTH = 1.0
    FROM_JAMB = 0.1
    LEAST_SIZE = 0.4
    SMALLEST_AREA = 0.05
    STEP = 0.6  # from a door, which is beyond its wall and short of the next
    NEAREST_CAMERA = 2.2  # from 3 m high, it then looks down on a face by under 35°
    FAR = 20.0  # a wall beyond this sets no limit


class Panel:
    """A sliding door, or a leaf that is drawn with no arc."""

    NARROWEST, WIDEST, THICKEST = 0.55, 3.0, 0.45
    LINES_APART = 0.06  # within one symbol
    MEETS_PANEL, MEETS_WALL = 0.2, 0.3
    BESIDE_WALL = 0.4  # it stands open there


class Glass:
    THICKEST_PANE = 0.16  # between the lines of a window
    THICKEST_SCREEN = 0.2  # between those of fixed glass on a layer of doors
    WIDEST_MULLION = 0.3
    WIDEST_WINDOW = 2.2  # as a gap in a wall
    LARGEST_TAG = 1.5  # the ring round a window's number
    AT_BORDER = 0.06  # of the floor
    NARROWEST = 0.2
    HIGHEST_SILL = 2.5  # a window that starts higher belongs to the storey above
    FROM_FLOOR = 0.3  # the depth of a sill


class Wall:
    LINE = 0.02  # the thickness of a wall, or of a closure, that is only a line
    THINNEST, THICKEST = 0.045, 0.65  # between two faces
    THINNEST_STROKE = 0.07  # in a picture, where furniture has the thinner lines
    PARTITION = 0.3  # up to here, a narrow shape or a pair of strokes is a wall by itself
    THICKEST_FREE_STANDING = 0.42
    THICKEST_COMMON = 0.45  # thicker pairs are more often counters and cupboards
    THICKEST_PIERCED = 0.75  # by a door that is drawn over it
    THICKEST_MASONRY = 1.2  # a wider patch in a picture is a tint, and a wider cavity a room
    THICKEST_JAMB = 1.3
    THICKEST_SOLID = 1.5  # a filled shape of greater mean width is a floor finish
    WIDEST_CAVITY = 1.6  # the mean width of a long hollow wall
    SAME_THICKNESS = 0.012
    SHORTEST_PIECE = 0.25
    SHORTEST_FACE = 0.5  # of a wall or a pane, for its partner to say anything
    SHORTEST_IN_PICTURE = 1.0
    LONGER_THAN_FURNITURE = 1.3  # for a pair of lines
    LONG = 1.5  # such faces show a drawing's usual thicknesses
    RUN_ON = 1.5  # how far a wall is followed beyond its end, to take in its windows, piers and corners
    CUT_HEIGHT = 1.5  # what stands at this height above the floor is a wall
    LARGEST_COLUMN = 1.0
    LEAST_COLUMN_GIRTH = 0.7
    MOST_LENGTH = 200_000.0  # of all lines together


class Room:
    SMALLEST_AREA = 2.0
    SMALLEST_CUBICLE_AREA = 0.6  # behind a door that is drawn
    LARGEST_CUBICLE_AREA = 6.0
    LARGEST_PRIVATE_AREA = 80.0  # a larger room may have its name from a toilet in its corner
    SMALLEST_CORE_AREA = 0.5  # of what is half a door's width from every wall
    SMALLEST_PORCH_AREA = 1.0  # behind an entrance
    SMALLEST_PART_AREA = 0.2  # of a space in a model
    CRUMB_AREA = 1e-3  # left over from cutting
    NARROWEST = 0.7
    NARROWEST_WAY = 0.35  # that a robot has driven; less is a ray that left by a window
    ELBOW_ROOM = 1.0  # in front of a wall's face
    SKIRTING = 0.2  # a mark this close to the border belongs to the wall
    NAME_FROM_WALL = 1.0  # a name that is nearer may be a wardrobe's
    CLEAR_OF_WALL = 0.4  # on a coarse grid, where a wall has both its faces
    LARGEST_FITTING = 3.5  # a piece of furniture, or a stair
    SMALLEST_FURNITURE_AREA = 0.1
    LARGEST_SYMBOL = 6.0  # the name of a larger block says nothing about its parts


class Grounds:
    """What lies round a building."""

    AT_SHELL = 0.5  # on or next to the outer wall
    OFF_SHELL = 1.0  # clearly outside it
    DEEP_INSIDE = 0.6  # from every wall; a thin wall in a garden encloses no such place
    SHELL_DEPTH = 2.0  # from such a place to the outer face
    OVERHANG = 0.3  # of an outline, beyond the walls
    MARGIN = 3.0  # of open ground that is kept round a plan
    BEYOND_CLOSING = 2.0  # a coarse grid reaches this far beyond what closing the openings takes in
    ROUND_BUILDING = 1.0  # parts that meet when grown by this are one building
    FAR_AWAY = 10.0  # at least, from a plan to the corners from which the outside is found
    SURROUNDINGS = 20.0  # what is drawn farther off is a stray
    NARROWEST_COURTYARD = 5.0
    NARROWEST_WING = 1.5  # between a courtyard and the outside
    HALF_WALL = 0.7  # rooms grown by this make one building
    SMALLEST_YARD_AREA = 100.0
    SMALLEST_FRAME_AREA = 50.0  # of a sheet or a plot
    HANGS_ON_FRAME = 0.7
    FRAMED_OPENING = 2.0  # the gaps that are closed in looking for a building within a frame
    LAYERS_APART = 50.0  # features this far apart are worked as separate sites
    PLANS_APART = 60.0  # the same for the entities of a drawing
    LONGEST_COUNTED = 10.0  # a longer entity adds no more weight to its plan
    LARGEST = 2000.0


class Drafting:
    """How exactly people draw, and what else they put on the paper."""

    TOUCH = 0.002
    STRAIGHT = 0.004  # a vertex that bends a side by less is no corner
    SNAPPED = 0.02  # lines of one symbol
    ON_LINE = 0.03
    SEAM = 0.05  # shapes this close to one another meet
    NEARLY_TOUCH = 0.1
    DOTS_APART = 0.15  # in a wall that a robot saw badly
    SPECK = 0.25
    UNSEEN_SPECK = 0.6  # a patch that the robot's rays missed
    LETTER = 0.7

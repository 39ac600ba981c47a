<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="hu" sourcelanguage="en"><context><name>Planform</name>
<message><source>Binary space partition</source>
  <translation type="unfinished"></translation></message>
<message><source>Cuts the layer's extent along its own segments into convex cells that no segment passes through, for drawing order, ray tracing and finding rooms between walls. The random order is fixed.</source>
  <translation type="unfinished"></translation></message>
<message><source>wall lines give convex cells, each wholly on one side of every wall.</source>
  <translation type="unfinished"></translation></message>
<message><source>Input layer</source>
  <translation type="unfinished"></translation></message>
<message><source>Polygons or lines.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cells</source>
  <translation type="unfinished"></translation></message>
<message><source>With their depth in the tree.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fragments</source>
  <translation type="unfinished"></translation></message>
<message><source>The pieces into which the segments are cut.</source>
  <translation type="unfinished"></translation></message>
<message><source>Build floor plan</source>
  <translation type="unfinished"></translation></message>
<message><source>Makes the free space that the guard and camera tools need: from an outline less obstacles, from rooms joined through doors, or from loose CAD lines. Cracks and small pockets go, and corners stay sharp.</source>
  <translation type="unfinished"></translation></message>
<message><source>rooms and door points from an indoor map give one connected floor, with the walls between the rooms kept.</source>
  <translation type="unfinished"></translation></message>
<message><source>Rooms, outline or CAD lines</source>
  <translation type="unfinished"></translation></message>
<message><source>Rooms that touch have a wall between them.</source>
  <translation type="unfinished"></translation></message>
<message><source>Openings</source>
  <translation type="unfinished"></translation></message>
<message><source>Doors, as polygons, lines or points.</source>
  <translation type="unfinished"></translation></message>
<message><source>Close gaps in lines up to (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>A loose end is joined to the nearest line.</source>
  <translation type="unfinished"></translation></message>
<message><source>Remove cracks narrower than (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>This also empties double-line walls.</source>
  <translation type="unfinished"></translation></message>
<message><source>Ignore spaces under (m²)</source>
  <translation type="unfinished"></translation></message>
<message><source>Smaller pockets of free space are left out.</source>
  <translation type="unfinished"></translation></message>
<message><source>Door width (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>For doors given as points.</source>
  <translation type="unfinished"></translation></message>
<message><source>Wall width (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>For walls given as lines or shared borders.</source>
  <translation type="unfinished"></translation></message>
<message><source>Keep closed rings of lines as rooms</source>
  <translation type="unfinished"></translation></message>
<message><source>Otherwise a ring inside a larger space, with no opening into it, is a column, a shaft or a courtyard.</source>
  <translation type="unfinished"></translation></message>
<message><source>Floor plan</source>
  <translation type="unfinished"></translation></message>
<message><source>A polygon for each connected space, with the fields of its main room.</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} spaces with {area} m² in all; {dropped} m² of cracks, pockets and islands were removed.</source>
  <translation type="unfinished"></translation></message>
<message><source>No free space is left. Check the size of a map unit; for lines, try a larger gap.</source>
  <translation type="unfinished"></translation></message>
<message><source>Check coverage</source>
  <translation type="unfinished"></translation></message>
<message><source>Audits cameras or guards that already exist: which of them see each part of the plan, and where the blind spots are. Settings typed as text, such as 12,5 or 90°, are read.</source>
  <translation type="unfinished"></translation></message>
<message><source>load the installer's camera list with its range, fov and azimuth columns, and look for faces seen by 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>Coverage</source>
  <translation type="unfinished"></translation></message>
<message><source>Faces with the count and the ids of the observers that see them.</source>
  <translation type="unfinished"></translation></message>
<message><source>Convex hull</source>
  <translation type="unfinished"></translation></message>
<message><source>Draws the smallest convex polygon round a layer, each group or each feature, for extents, home ranges and compactness. Area and perimeter are in ground metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>sightings grouped by animal give each animal's range, with its count of sightings.</source>
  <translation type="unfinished"></translation></message>
<message><source>Convex hulls</source>
  <translation type="unfinished"></translation></message>
<message><source>With the group's fields, count, area and perimeter.</source>
  <translation type="unfinished"></translation></message>
<message><source>Groups with no area</source>
  <translation type="unfinished"></translation></message>
<message><source>A group on one line, as that line; a group at one point, as a line of no length.</source>
  <translation type="unfinished"></translation></message>
<message><source>leading a group that is a point or a line; see the output for groups with no area</source>
  <translation type="unfinished"></translation></message>
<message><source>Convex hull in 3D</source>
  <translation type="unfinished"></translation></message>
<message><source>Wraps points with heights in the smallest convex solid, and gives its volume and surface in metres. Heights are in the layer's unit, or in metres if that is degrees.</source>
  <translation type="unfinished"></translation></message>
<message><source>laser points grouped by tree give the volume of each crown.</source>
  <translation type="unfinished"></translation></message>
<message><source>Height field</source>
  <translation type="unfinished"></translation></message>
<message><source>Used in place of the geometry's Z.</source>
  <translation type="unfinished"></translation></message>
<message><source>Solids</source>
  <translation type="unfinished"></translation></message>
<message><source>With the group's fields, count, volume and surface.</source>
  <translation type="unfinished"></translation></message>
<message><source>leading a group that is flat, with a volume of 0</source>
  <translation type="unfinished"></translation></message>
<message><source>Convex partition</source>
  <translation type="unfinished"></translation></message>
<message><source>Cuts polygons into few convex pieces, for navigation meshes and zones in which everyone sees everyone. A polygon with r reflex corners gets at most 2r + 1 pieces. If it has no holes, min_pieces is a lower bound for any method.</source>
  <translation type="unfinished"></translation></message>
<message><source>a Z-shaped hall becomes two or three convex zones.</source>
  <translation type="unfinished"></translation></message>
<message><source>Convex pieces</source>
  <translation type="unfinished"></translation></message>
<message><source>Count points in polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>Counts the points in each polygon, or sums their weights. It counts whole groups of points at a time, so large and overlapping polygons are quick. As in QGIS's own tool, a point on a border is not counted.</source>
  <translation type="unfinished"></translation></message>
<message><source>a million addresses in a thousand overlapping catchment areas.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points</source>
  <translation type="unfinished"></translation></message>
<message><source>A multipoint counts once, where all of it is in the polygon.</source>
  <translation type="unfinished"></translation></message>
<message><source>Counts</source>
  <translation type="unfinished"></translation></message>
<message><source>The polygons, with the count or the summed weight in count.</source>
  <translation type="unfinished"></translation></message>
<message><source>Half-edges (DCEL)</source>
  <translation type="unfinished"></translation></message>
<message><source>Writes the doubly connected edge list of polygons or lines, for teaching and for finding gaps, overlaps and neighbours. Each half-edge has its face on its left; face 0 is the outside.</source>
  <translation type="unfinished"></translation></message>
<message><source>in a parcel layer, a face whose count is 0 is a gap, and one whose count is 2 is an overlap.</source>
  <translation type="unfinished"></translation></message>
<message><source>Half-edges</source>
  <translation type="unfinished"></translation></message>
<message><source>With origin, twin, next, previous and face.</source>
  <translation type="unfinished"></translation></message>
<message><source>Vertices</source>
  <translation type="unfinished"></translation></message>
<message><source>With the degree and one half-edge that leaves.</source>
  <translation type="unfinished"></translation></message>
<message><source>Faces</source>
  <translation type="unfinished"></translation></message>
<message><source>The bounded faces, with the ids of the features that cover each.</source>
  <translation type="unfinished"></translation></message>
<message><source>Import art gallery instance</source>
  <translation type="unfinished"></translation></message>
<message><source>Reads a .pol file of the AGPLIB benchmark library as a polygon with no CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>the file 3 0/1 0/1 4/1 0/1 0/1 7/2 is a triangle.</source>
  <translation type="unfinished"></translation></message>
<message><source>Instance file</source>
  <translation type="unfinished"></translation></message>
<message><source>A vertex count and x y pairs; then, optionally, a hole count and each hole likewise.</source>
  <translation type="unfinished"></translation></message>
<message><source>Instance</source>
  <translation type="unfinished"></translation></message>
<message><source>With its name and its counts of vertices and holes.</source>
  <translation type="unfinished"></translation></message>
<message><source>File "{name}" cannot be read: {reason}</source>
  <translation type="unfinished"></translation></message>
<message><source>Cells of equal count (kd-tree)</source>
  <translation type="unfinished"></translation></message>
<message><source>Splits an area at medians into rectangles with equal numbers of points, or equal weight, for work zones.</source>
  <translation type="unfinished"></translation></message>
<message><source>1,000 water meters with a capacity of 125 give eight rounds of 125.</source>
  <translation type="unfinished"></translation></message>
<message><source>Capacity</source>
  <translation type="unfinished"></translation></message>
<message><source>The most points, or the most weight, in one cell.</source>
  <translation type="unfinished"></translation></message>
<message><source>With their depth, count and weight.</source>
  <translation type="unfinished"></translation></message>
<message><source>its weight is negative. Correct it, or choose another field.</source>
  <translation type="unfinished"></translation></message>
<message><source>Kernel</source>
  <translation type="unfinished"></translation></message>
<message><source>Finds the region from which a whole polygon can be seen: where one lamp or dome camera is enough. Each row also says whether the polygon is convex, star-shaped, and monotone in some direction.</source>
  <translation type="unfinished"></translation></message>
<message><source>the kernel of an L-shaped room is the square where its two wings meet.</source>
  <translation type="unfinished"></translation></message>
<message><source>Kernels</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each feature, with no geometry where there is no such region.</source>
  <translation type="unfinished"></translation></message>
<message><source>Monotone partition</source>
  <translation type="unfinished"></translation></message>
<message><source>Cuts polygons between their own vertices into pieces that every sweep line crosses at most once. A mower, a drone or a plotter can cover such a piece back and forth without lifting.</source>
  <translation type="unfinished"></translation></message>
<message><source>a field with a pond gives one piece on each side of the pond.</source>
  <translation type="unfinished"></translation></message>
<message><source>Monotone pieces</source>
  <translation type="unfinished"></translation></message>
<message><source>Nearest points</source>
  <translation type="unfinished"></translation></message>
<message><source>Joins each point to its nearest targets, with the distance in ground metres in any CRS. A point with no target in reach keeps one row. In a layer against itself, a point is not its own neighbour.</source>
  <translation type="unfinished"></translation></message>
<message><source>the three nearest hydrants within 200 m of each address.</source>
  <translation type="unfinished"></translation></message>
<message><source>A multipoint is as near as its nearest part.</source>
  <translation type="unfinished"></translation></message>
<message><source>Targets</source>
  <translation type="unfinished"></translation></message>
<message><source>Reprojected if need be.</source>
  <translation type="unfinished"></translation></message>
<message><source>Number of neighbours</source>
  <translation type="unfinished"></translation></message>
<message><source>Each gets a row.</source>
  <translation type="unfinished"></translation></message>
<message><source>Largest distance (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Leave empty for no limit.</source>
  <translation type="unfinished"></translation></message>
<message><source>Neighbours</source>
  <translation type="unfinished"></translation></message>
<message><source>The points, with the target's fields, rank and distance.</source>
  <translation type="unfinished"></translation></message>
<message><source>Overlay</source>
  <translation type="unfinished"></translation></message>
<message><source>Union, intersection, difference, symmetric difference or identity of two polygon layers, with the rows and fields of QGIS's own tools. It works on one exact subdivision, so it loses no area and does not depend on the order of the features. With no overlay layer, the input is cut against itself.</source>
  <translation type="unfinished"></translation></message>
<message><source>intersect census blocks with districts and apportion the population, to count the people in each district.</source>
  <translation type="unfinished"></translation></message>
<message><source>The output has its CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>Overlay layer</source>
  <translation type="unfinished"></translation></message>
<message><source>Operation</source>
  <translation type="unfinished"></translation></message>
<message><source>Identity keeps all of the input, cut by the overlay layer.</source>
  <translation type="unfinished"></translation></message>
<message><source>Union</source>
  <translation type="unfinished"></translation></message>
<message><source>Intersection</source>
  <translation type="unfinished"></translation></message>
<message><source>Difference</source>
  <translation type="unfinished"></translation></message>
<message><source>Symmetric difference</source>
  <translation type="unfinished"></translation></message>
<message><source>Identity</source>
  <translation type="unfinished"></translation></message>
<message><source>Leave empty to keep all.</source>
  <translation type="unfinished"></translation></message>
<message><source>Input fields to keep</source>
  <translation type="unfinished"></translation></message>
<message><source>Overlay fields to keep</source>
  <translation type="unfinished"></translation></message>
<message><source>Overlay fields prefix</source>
  <translation type="unfinished"></translation></message>
<message><source>Put before the name of each overlay field.</source>
  <translation type="unfinished"></translation></message>
<message><source>Counts such as population, split among the pieces by ground area so that totals hold.</source>
  <translation type="unfinished"></translation></message>
<message><source>Input fields to apportion</source>
  <translation type="unfinished"></translation></message>
<message><source>Overlay fields to apportion</source>
  <translation type="unfinished"></translation></message>
<message><source>Add each piece's share of its parents</source>
  <translation type="unfinished"></translation></message>
<message><source>Adds share_a and share_b, from 0 to 1, by ground area.</source>
  <translation type="unfinished"></translation></message>
<message><source>Union of many layers</source>
  <translation type="unfinished"></translation></message>
<message><source>Unites any number of polygon layers in one pass. Each piece has the fields of all layers.</source>
  <translation type="unfinished"></translation></message>
<message><source>parcels, zoning, soils and flood zones become one layer that a single expression can query.</source>
  <translation type="unfinished"></translation></message>
<message><source>Layers</source>
  <translation type="unfinished"></translation></message>
<message><source>The output has the CRS of the first.</source>
  <translation type="unfinished"></translation></message>
<message><source>Patrol route</source>
  <translation type="unfinished"></translation></message>
<message><source>Finds a short closed walk through all stops, along shortest paths in the free space. Each connected space gets its own walk. The order of the stops is good, but not proven the best.</source>
  <translation type="unfinished"></translation></message>
<message><source>use placed guards as the stops, to get the round of a night watchman or a scanning robot.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stops</source>
  <translation type="unfinished"></translation></message>
<message><source>The walk starts at the first stop in each space.</source>
  <translation type="unfinished"></translation></message>
<message><source>Routes</source>
  <translation type="unfinished"></translation></message>
<message><source>With the length in metres and the ids of the stops in order.</source>
  <translation type="unfinished"></translation></message>
<message><source>alone in their space, with a route of no length</source>
  <translation type="unfinished"></translation></message>
<message><source>Place cameras</source>
  <translation type="unfinished"></translation></message>
<message><source>Chooses positions and azimuths for cameras with a range and a field of view: the fewest that reach a coverage, or the most coverage for a budget. They are ranked by what each adds, so that the plan can be built in phases. The lower bound is relative to the candidate cameras and test points that the log counts; the coverage is computed, not sampled.</source>
  <translation type="unfinished"></translation></message>
<message><source>a shopping floor with 90° cameras that reach 25 m, covered to 0.99, with a report for the client.</source>
  <translation type="unfinished"></translation></message>
<message><source>Range (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>0 means no limit.</source>
  <translation type="unfinished"></translation></message>
<message><source>Field of view (°)</source>
  <translation type="unfinished"></translation></message>
<message><source>360 sees all round.</source>
  <translation type="unfinished"></translation></message>
<message><source>Coverage to reach (0 to 1)</source>
  <translation type="unfinished"></translation></message>
<message><source>The last percent often costs many cameras.</source>
  <translation type="unfinished"></translation></message>
<message><source>Budget (cameras)</source>
  <translation type="unfinished"></translation></message>
<message><source>If given, this many cameras cover as much as they can.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cameras on each place</source>
  <translation type="unfinished"></translation></message>
<message><source>A place is covered when this many see it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cameras</source>
  <translation type="unfinished"></translation></message>
<message><source>With the plan's fields, azimuth, fov, range, rank and gain.</source>
  <translation type="unfinished"></translation></message>
<message><source>Place guards</source>
  <translation type="unfinished"></translation></message>
<message><source>Places the fewest all-round guards, cameras or laser scanners that see everything. The default method also proves that no fewer will do, or says how far from that proof it got.</source>
  <translation type="unfinished"></translation></message>
<message><source>on a museum floor, choose the walls as what to see, and get the scanner stations for a full survey.</source>
  <translation type="unfinished"></translation></message>
<message><source>Method</source>
  <translation type="unfinished"></translation></message>
<message><source>The last three are classic approximations. They guard the whole floor from corners.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fewest guards, with proof</source>
  <translation type="unfinished"></translation></message>
<message><source>Ghosh's approximation</source>
  <translation type="unfinished"></translation></message>
<message><source>Triangle cover</source>
  <translation type="unfinished"></translation></message>
<message><source>Three-colouring</source>
  <translation type="unfinished"></translation></message>
<message><source>Guards</source>
  <translation type="unfinished"></translation></message>
<message><source>With the plan's fields, the area seen and the area that no other guard sees.</source>
  <translation type="unfinished"></translation></message>
<message><source>Quadtree</source>
  <translation type="unfinished"></translation></message>
<message><source>Makes a grid of squares that is fine where points are dense, for density maps and for tiles of equal load.</source>
  <translation type="unfinished"></translation></message>
<message><source>addresses with a capacity of 500 give small cells in town and large ones in the country.</source>
  <translation type="unfinished"></translation></message>
<message><source>A cell with more points is split, unless they are all at one place.</source>
  <translation type="unfinished"></translation></message>
<message><source>Greatest depth</source>
  <translation type="unfinished"></translation></message>
<message><source>Cells on this level are never split. At most 50.</source>
  <translation type="unfinished"></translation></message>
<message><source>Balanced</source>
  <translation type="unfinished"></translation></message>
<message><source>Cells that share a side differ by at most one level.</source>
  <translation type="unfinished"></translation></message>
<message><source>With their depth and count.</source>
  <translation type="unfinished"></translation></message>
<message><source>Quadtree mesh</source>
  <translation type="unfinished"></translation></message>
<message><source>Fills each polygon with a conforming triangle mesh that is fine along its edges and coarse inside, for flow, heat and noise models. Where edges follow the grid or its diagonals, all triangles are right isosceles.</source>
  <translation type="unfinished"></translation></message>
<message><source>a lake with a smallest cell of 5 m gets small triangles at the shore and large ones in open water.</source>
  <translation type="unfinished"></translation></message>
<message><source>Smallest cell (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>At 0, each polygon gets 16 to 32 cells across.</source>
  <translation type="unfinished"></translation></message>
<message><source>Mesh</source>
  <translation type="unfinished"></translation></message>
<message><source>With the source's fields and the number of the triangle.</source>
  <translation type="unfinished"></translation></message>
<message><source>Segment intersections</source>
  <translation type="unfinished"></translation></message>
<message><source>Finds each point where lines or polygon borders cross or touch, once, with all the features that meet there. With an overlay layer, only places where the two layers meet count.</source>
  <translation type="unfinished"></translation></message>
<message><source>roads against streams give the bridges and culverts; pipes against themselves give the junctions.</source>
  <translation type="unfinished"></translation></message>
<message><source>Both give the same rows. The fastest tests pairs of boxes, or sweeps where boxes overlap too much.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fastest</source>
  <translation type="unfinished"></translation></message>
<message><source>Bentley-Ottmann sweep</source>
  <translation type="unfinished"></translation></message>
<message><source>Intersections</source>
  <translation type="unfinished"></translation></message>
<message><source>With the count and the ids of the features.</source>
  <translation type="unfinished"></translation></message>
<message><source>Overlaps</source>
  <translation type="unfinished"></translation></message>
<message><source>The stretches along which features run together.</source>
  <translation type="unfinished"></translation></message>
<message><source>Method used: {method}</source>
  <translation type="unfinished"></translation></message>
<message><source>Pairs of boxes</source>
  <translation type="unfinished"></translation></message>
<message><source>Planform needs {libraries}.</source>
  <translation type="unfinished"></translation></message>
<message><source>not installed</source>
  <translation type="unfinished"></translation></message>
<message><source>found {version}</source>
  <translation type="unfinished"></translation></message>
<message><source>found {version}, built for another GEOS than QGIS's</source>
  <translation type="unfinished"></translation></message>
<message><source>Run OSGeo4W Setup, choose Advanced Install and select: {packages}. Or install a current QGIS.</source>
  <translation type="unfinished"></translation></message>
<message><source>Install a current QGIS from qgis.org; its installer includes them.</source>
  <translation type="unfinished"></translation></message>
<message><source>On other distributions install the same packages. Do not install numpy or pyproj with pip: QGIS can crash.</source>
  <translation type="unfinished"></translation></message>
<message><source>On Debian and Ubuntu run this in a terminal, then restart QGIS:</source>
  <translation type="unfinished"></translation></message>
<message><source>Points, lines or polygons; only their vertices count.</source>
  <translation type="unfinished"></translation></message>
<message><source>One hull for</source>
  <translation type="unfinished"></translation></message>
<message><source>The whole layer gets one hull, or one for each group if fields are chosen.</source>
  <translation type="unfinished"></translation></message>
<message><source>The layer, or each group</source>
  <translation type="unfinished"></translation></message>
<message><source>Each feature</source>
  <translation type="unfinished"></translation></message>
<message><source>Group by</source>
  <translation type="unfinished"></translation></message>
<message><source>Features with the same values in these fields share a hull.</source>
  <translation type="unfinished"></translation></message>
<message><source>Tolerance</source>
  <translation type="unfinished"></translation></message>
<message><source>Borders closer than this become one; the earlier layer stays and the later one moves. In layer units.</source>
  <translation type="unfinished"></translation></message>
<message><source>Sliver width</source>
  <translation type="unfinished"></translation></message>
<message><source>A thinner piece made by the overlay joins the neighbour with the longest border. In layer units.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each combination of parents, with their fields.</source>
  <translation type="unfinished"></translation></message>
<message><source>Largest shift of a border (layer units)</source>
  <translation type="unfinished"></translation></message>
<message><source>Features repaired</source>
  <translation type="unfinished"></translation></message>
<message><source>Slivers merged</source>
  <translation type="unfinished"></translation></message>
<message><source>too thin to keep any area, and left out</source>
  <translation type="unfinished"></translation></message>
<message><source>Angle (°)</source>
  <translation type="unfinished"></translation></message>
<message><source>The direction of the sweep, clockwise from the top of the map. At 0 the sweep line is horizontal.</source>
  <translation type="unfinished"></translation></message>
<message><source>With the source's fields and the number of the piece.</source>
  <translation type="unfinished"></translation></message>
<message><source>Layer "{layer}" has no field "{field}", so its features count on every storey.</source>
  <translation type="unfinished"></translation></message>
<message><source>The plan has no free space.</source>
  <translation type="unfinished"></translation></message>
<message><source>Using the field "{field}" of layer "{layer}".</source>
  <translation type="unfinished"></translation></message>
<message><source>The report cannot be written to "{path}": {reason}</source>
  <translation type="unfinished"></translation></message>
<message><source>The free space. Each polygon is a space of its own.</source>
  <translation type="unfinished"></translation></message>
<message><source>Obstacles</source>
  <translation type="unfinished"></translation></message>
<message><source>Polygons, or lines as thin walls.</source>
  <translation type="unfinished"></translation></message>
<message><source>Level field</source>
  <translation type="unfinished"></translation></message>
<message><source>Keeps storeys apart, in every layer that has this field.</source>
  <translation type="unfinished"></translation></message>
<message><source>Positions</source>
  <translation type="unfinished"></translation></message>
<message><source>Where a new one may stand. Candidate points are allowed in every case.</source>
  <translation type="unfinished"></translation></message>
<message><source>Corners</source>
  <translation type="unfinished"></translation></message>
<message><source>Along walls</source>
  <translation type="unfinished"></translation></message>
<message><source>Anywhere</source>
  <translation type="unfinished"></translation></message>
<message><source>Only the candidate points</source>
  <translation type="unfinished"></translation></message>
<message><source>What to see</source>
  <translation type="unfinished"></translation></message>
<message><source>Walls include the sides of obstacles.</source>
  <translation type="unfinished"></translation></message>
<message><source>Floor area</source>
  <translation type="unfinished"></translation></message>
<message><source>Walls</source>
  <translation type="unfinished"></translation></message>
<message><source>Candidate points</source>
  <translation type="unfinished"></translation></message>
<message><source>Places such as poles and sockets.</source>
  <translation type="unfinished"></translation></message>
<message><source>Existing points</source>
  <translation type="unfinished"></translation></message>
<message><source>Kept and written out, but not counted.</source>
  <translation type="unfinished"></translation></message>
<message><source>Forbidden zones</source>
  <translation type="unfinished"></translation></message>
<message><source>Nothing new is placed in them or on their border.</source>
  <translation type="unfinished"></translation></message>
<message><source>Watch only</source>
  <translation type="unfinished"></translation></message>
<message><source>Only these polygons, lines or points have to be seen.</source>
  <translation type="unfinished"></translation></message>
<message><source>Time limit (s)</source>
  <translation type="unfinished"></translation></message>
<message><source>When the search has taken this long, the best answer so far is returned with its lower bound.</source>
  <translation type="unfinished"></translation></message>
<message><source>Views</source>
  <translation type="unfinished"></translation></message>
<message><source>What each one sees.</source>
  <translation type="unfinished"></translation></message>
<message><source>Number placed</source>
  <translation type="unfinished"></translation></message>
<message><source>Lower bound</source>
  <translation type="unfinished"></translation></message>
<message><source>Proven optimal</source>
  <translation type="unfinished"></translation></message>
<message><source>Blind spots</source>
  <translation type="unfinished"></translation></message>
<message><source>What is not seen, with its size in metres or square metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>Coverage (0 to 1)</source>
  <translation type="unfinished"></translation></message>
<message><source>Report</source>
  <translation type="unfinished"></translation></message>
<message><source>One page with the plan, the camera schedule and coverage against camera count.</source>
  <translation type="unfinished"></translation></message>
<message><source>Observers</source>
  <translation type="unfinished"></translation></message>
<message><source>Guards or cameras, as points.</source>
  <translation type="unfinished"></translation></message>
<message><source>Azimuth (°)</source>
  <translation type="unfinished"></translation></message>
<message><source>Clockwise from north. On a wall, it also picks the side.</source>
  <translation type="unfinished"></translation></message>
<message><source>Use the observers' range, fov and azimuth fields</source>
  <translation type="unfinished"></translation></message>
<message><source>Where the layer has such a field, it replaces a setting that is left at its default.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each part of a multipoint counts.</source>
  <translation type="unfinished"></translation></message>
<message><source>Weight field</source>
  <translation type="unfinished"></translation></message>
<message><source>Each point counts as this much, and not as 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>with no weight, counted as 0</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} cell(s) stay over capacity: their points are at one place, or the depth limit is reached.</source>
  <translation type="unfinished"></translation></message>
<message><source>Layer "{layer}" has no field "{field}". Its fields are: {fields}</source>
  <translation type="unfinished"></translation></message>
<message><source>"{field}" holds "{value}", which is not a number. Choose a numeric field.</source>
  <translation type="unfinished"></translation></message>
<message><source>it cannot be reprojected to the CRS of the input layer. Check the CRS of both layers.</source>
  <translation type="unfinished"></translation></message>
<message><source>{output} would overwrite "{path}", which {other} uses. Choose another file or table.</source>
  <translation type="unfinished"></translation></message>
<message><source>Choose one or more polygon layers.</source>
  <translation type="unfinished"></translation></message>
<message><source>Only one of the layers "{first}" and "{second}" has a CRS, so their coordinates are used as they are.</source>
  <translation type="unfinished"></translation></message>
<message><source>New</source>
  <translation type="unfinished"></translation></message>
<message><source>Existing</source>
  <translation type="unfinished"></translation></message>
<message><source>Unseen</source>
  <translation type="unfinished"></translation></message>
<message><source>4 or more</source>
  <translation type="unfinished"></translation></message>
<message><source>Triangulation and decomposition</source>
  <translation type="unfinished"></translation></message>
<message><source>Guards and cameras</source>
  <translation type="unfinished"></translation></message>
<message><source>Hulls</source>
  <translation type="unfinished"></translation></message>
<message><source>Partitions and searches</source>
  <translation type="unfinished"></translation></message>
<message><source>Example: {example}</source>
  <translation type="unfinished"></translation></message>
<message><source>Invalid features</source>
  <translation type="unfinished"></translation></message>
<message><source>What to do with a polygon that crosses itself or is otherwise invalid.</source>
  <translation type="unfinished"></translation></message>
<message><source>Repair and warn</source>
  <translation type="unfinished"></translation></message>
<message><source>Skip and warn</source>
  <translation type="unfinished"></translation></message>
<message><source>Stop and name the feature</source>
  <translation type="unfinished"></translation></message>
<message><source>Size of a map unit (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>For drawings with no CRS: 0.001 for millimetres, 0.3048 for feet. It overrides the CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is not enough memory for this job. Run it on a part of the layer.</source>
  <translation type="unfinished"></translation></message>
<message><source>Polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>Each polygon is handled by itself.</source>
  <translation type="unfinished"></translation></message>
<message><source>{output} cannot be written to "{path}". Choose a file in a folder that exists and is writable.</source>
  <translation type="unfinished"></translation></message>
<message><source>{output} refused a row ({reason}), so it is incomplete. Check the free disk space, or write to a GeoPackage.</source>
  <translation type="unfinished"></translation></message>
<message><source>no reason given</source>
  <translation type="unfinished"></translation></message>
<message><source>Trapezoids</source>
  <translation type="unfinished"></translation></message>
<message><source>Cuts polygons into trapezoids and triangles, with a cut along the sweep line at each vertex. Use them for motion planning, for strips of work and for surveyors' area sheets.</source>
  <translation type="unfinished"></translation></message>
<message><source>set the angle across the crop rows, and each piece has two sides along the rows.</source>
  <translation type="unfinished"></translation></message>
<message><source>Triangulate polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>Cuts each polygon into triangles between its own vertices, for meshes, 3D models and sampling. Holes stay open, and no triangle has zero area.</source>
  <translation type="unfinished"></translation></message>
<message><source>a building with 12 corners and no courtyard gives 10 triangles, each with its attributes.</source>
  <translation type="unfinished"></translation></message>
<message><source>Constrained Delaunay gives the best shapes. The sweep and ear clipping are the textbook methods.</source>
  <translation type="unfinished"></translation></message>
<message><source>Monotone sweep</source>
  <translation type="unfinished"></translation></message>
<message><source>Ear clipping</source>
  <translation type="unfinished"></translation></message>
<message><source>Constrained Delaunay</source>
  <translation type="unfinished"></translation></message>
<message><source>One row per feature</source>
  <translation type="unfinished"></translation></message>
<message><source>Collects each feature's triangles in one multipolygon.</source>
  <translation type="unfinished"></translation></message>
<message><source>Triangles</source>
  <translation type="unfinished"></translation></message>
<message><source>Dual graph</source>
  <translation type="unfinished"></translation></message>
<message><source>A line between each two triangles that share a side.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each corner with its kind in a sweep from top to bottom, and its colour in a three-colouring.</source>
  <translation type="unfinished"></translation></message>
<message><source>Visibility polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>Draws exactly what each observer sees of a plan, within its range and field of view. Observers may stand in the open, on a wall or on a corner.</source>
  <translation type="unfinished"></translation></message>
<message><source>a grid of points gives the isovist at each; colour them by area to find the open and the hidden places.</source>
  <translation type="unfinished"></translation></message>
<message><source>With the observer's fields, area and perimeter.</source>
  <translation type="unfinished"></translation></message>
<message><source>facing a wall, with an empty view</source>
  <translation type="unfinished"></translation></message>
<message><source>Visibility cells</source>
  <translation type="unfinished"></translation></message>
<message><source>Cuts a plan into Ghosh's convex cells, which each corner sees wholly or not at all. It shows how hard each place is to guard from the corners.</source>
  <translation type="unfinished"></translation></message>
<message><source>colour the cells by seen_by; those with the lowest count decide where guards must stand.</source>
  <translation type="unfinished"></translation></message>
<message><source>With the plan's fields and the number of corners that see each.</source>
  <translation type="unfinished"></translation></message>
<message><source>the file goes on after its last ring. Check the vertex and hole counts.</source>
  <translation type="unfinished"></translation></message>
<message><source>File "{name}" ends after {count} numbers, and its counts promise more. Is it complete?</source>
  <translation type="unfinished"></translation></message>
<message><source>File "{name}", line {line}, column {column}, number {index} ("{word}"): {problem}</source>
  <translation type="unfinished"></translation></message>
<message><source>expected a count, a whole number of at least {least}.</source>
  <translation type="unfinished"></translation></message>
<message><source>this is not a finite number.</source>
  <translation type="unfinished"></translation></message>
<message><source>expected a number such as 12, 0.5 or 7/2.</source>
  <translation type="unfinished"></translation></message>
<message><source>The gap, the smallest width and the smallest area must be 0 or more.</source>
  <translation type="unfinished"></translation></message>
<message><source>The door width must be above 0, and the wall width at least 0.004 m.</source>
  <translation type="unfinished"></translation></message>
<message><source>with no free space left</source>
  <translation type="unfinished"></translation></message>
<message><source>not between two spaces, and so not opened</source>
  <translation type="unfinished"></translation></message>
<message><source>One space has {count} stops, and the limit is {limit}. Split the stops into several rounds.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} must be a number.</source>
  <translation type="unfinished"></translation></message>
<message><source>The coverage to reach must be above 0 and at most 1; write 99% as 0.99.</source>
  <translation type="unfinished"></translation></message>
<message><source>The budget must be at least 1 camera. Leave it empty for no budget.</source>
  <translation type="unfinished"></translation></message>
<message><source>The redundancy must be between 1 and {most} cameras.</source>
  <translation type="unfinished"></translation></message>
<message><source>With a range of {range} m this plan needs about {count} cameras or more, and the limit is {limit}. Check the range and the size of a map unit, or plan a part at a time.</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} cameras cover {percent}%. The lower bound of {bound}, and whether this is optimal, are relative to {candidates} candidate cameras at {positions} positions and to {points} test points; the coverage is computed.</source>
  <translation type="unfinished"></translation></message>
<message><source>The allowed positions can see only about {reach}% of the aim, and this plan covers {percent}%.</source>
  <translation type="unfinished"></translation></message>
<message><source>POSITIONS = {number} ("{label}") would reach the rest.</source>
  <translation type="unfinished"></translation></message>
<message><source>No choice of POSITIONS reaches the rest: use a longer range or fewer forbidden zones.</source>
  <translation type="unfinished"></translation></message>
<message><source>Camera plan: {layer}</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} cameras cover {percent}% of the aim.</source>
  <translation type="unfinished"></translation></message>
<message><source>Views are yellow, and darker where they overlap. Blind spots are red. North is up.</source>
  <translation type="unfinished"></translation></message>
<message><source>Plan</source>
  <translation type="unfinished"></translation></message>
<message><source>Storey {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Coverage against camera count</source>
  <translation type="unfinished"></translation></message>
<message><source>Camera</source>
  <translation type="unfinished"></translation></message>
<message><source>Coverage so far</source>
  <translation type="unfinished"></translation></message>
<message><source>Camera schedule</source>
  <translation type="unfinished"></translation></message>
<message><source>The size of a map unit must be a number of metres above 0. Or leave it empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>The coordinates of layer "{layer}" cannot be in its CRS ({crs}), so they count as map units of {size} m. Set the size of a map unit if that is wrong.</source>
  <translation type="unfinished"></translation></message>
<message><source>The positions are set to candidates only. Give a layer of candidate points.</source>
  <translation type="unfinished"></translation></message>
<message><source>outside the free space, and not used</source>
  <translation type="unfinished"></translation></message>
<message><source>Ghosh's partition of this plan would have about {count} {what}, and the limit is {limit}. Simplify the plan or split it, or place guards by the default method.</source>
  <translation type="unfinished"></translation></message>
<message><source>cutting lines</source>
  <translation type="unfinished"></translation></message>
<message><source>cells</source>
  <translation type="unfinished"></translation></message>
<message><source>pairs of a cell and a corner that sees it</source>
  <translation type="unfinished"></translation></message>
<message><source>{percent}% of the aim cannot be seen from any allowed position, in layer "{layer}", feature(s) {names}. The blind spots output shows where.</source>
  <translation type="unfinished"></translation></message>
<message><source>The time limit must be 0 or more seconds.</source>
  <translation type="unfinished"></translation></message>
<message><source>This method guards the whole floor from corners. For other positions, existing guards, forbidden zones or a narrower aim, choose the method that finds the fewest guards.</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} guards, proven the fewest for the allowed positions.</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} guards. At least {bound} are needed; this count is not proven the fewest.</source>
  <translation type="unfinished"></translation></message>
<message><source>Layer "{layer}" has no Z, so all heights are 0. Choose a height field.</source>
  <translation type="unfinished"></translation></message>
<message><source>with no height, and left out</source>
  <translation type="unfinished"></translation></message>
<message><source>Layer "{layer}", feature {feature}: {problem}</source>
  <translation type="unfinished"></translation></message>
<message><source>Layer "{layer}", {count} feature(s) {what}: {names}</source>
  <translation type="unfinished"></translation></message>
<message><source>with no geometry to work on</source>
  <translation type="unfinished"></translation></message>
<message><source>with coordinates under {smallest} in size, taken as 0</source>
  <translation type="unfinished"></translation></message>
<message><source>a ring is unclosed or too short</source>
  <translation type="unfinished"></translation></message>
<message><source>the geometry is invalid ({reason}). Run "Fix geometries", or choose to repair invalid features.</source>
  <translation type="unfinished"></translation></message>
<message><source>skipped as invalid</source>
  <translation type="unfinished"></translation></message>
<message><source>invalid and repaired</source>
  <translation type="unfinished"></translation></message>
<message><source>invalid and skipped, with no area left after repair</source>
  <translation type="unfinished"></translation></message>
<message><source>skipped for having a geometry type that this tool does not use</source>
  <translation type="unfinished"></translation></message>
<message><source>with parts left out, of a geometry type that this tool does not use</source>
  <translation type="unfinished"></translation></message>
<message><source>the vertex ({point}) cannot be used. Coordinates must be finite, and 0 or between {smallest} and {largest} in size. Correct or delete the vertex, and check the layer's CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>{names}, ... ({count} in all)</source>
  <translation type="unfinished"></translation></message>
<message><source>The edges near ({x}, {y}) could not be noded. Snap the layer to a fine grid, and report this case.</source>
  <translation type="unfinished"></translation></message>
<message><source>The tolerance and the sliver width must be 0 or more, in layer units.</source>
  <translation type="unfinished"></translation></message>
<message><source>The features overlap so deeply that the rows would hold {count} faces in all, and the limit is {limit}. Dissolve a layer first, or overlay fewer features at a time.</source>
  <translation type="unfinished"></translation></message>
<message><source>The run was cancelled.</source>
  <translation type="unfinished"></translation></message>
<message><source>the number must be finite.</source>
  <translation type="unfinished"></translation></message>
<message><source>a range cannot be negative. Give metres, or 0 for no limit.</source>
  <translation type="unfinished"></translation></message>
<message><source>a field of view must be above 0 and at most 360 degrees.</source>
  <translation type="unfinished"></translation></message>
<message><source>an azimuth must be between -360 and 360 degrees, clockwise from north.</source>
  <translation type="unfinished"></translation></message>
<message><source>this is not a number. Write it like 12.5, 12,5, 12.5 m or 90°.</source>
  <translation type="unfinished"></translation></message>
<message><source>the comma may mark decimals or thousands. Write it like 1.25 or 1250.</source>
  <translation type="unfinished"></translation></message>
<message><source>"{field}" holds "{value}": {error}</source>
  <translation type="unfinished"></translation></message>
<message><source>with no value in "{field}", for which {default} is used</source>
  <translation type="unfinished"></translation></message>
<message><source>its field of view is under 360°, and it has no azimuth. Give one, as a number or from a field.</source>
  <translation type="unfinished"></translation></message>
<message><source>outside the free space of the plan, and left out</source>
  <translation type="unfinished"></translation></message>
<message><source>to watch outside the free space, and not counted</source>
  <translation type="unfinished"></translation></message>
<message><source>The smallest area must be 0 or more square metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>with pockets under the smallest area, which are ignored ({count} pockets, {area} m²)</source>
  <translation type="unfinished"></translation></message>
<message><source>with no level, treated as one more storey</source>
  <translation type="unfinished"></translation></message>
<message><source>with no level, counted on every storey</source>
  <translation type="unfinished"></translation></message>
<message><source>The layer has {count} segments, and the limit is {limit}. Simplify it, or work on a part.</source>
  <translation type="unfinished"></translation></message>
<message><source>The capacity must be above 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>The number of neighbours must be at least 1, and the largest distance 0 or more.</source>
  <translation type="unfinished"></translation></message>
<message><source>The search would compare {count} pairs, and the limit is {limit}. Ask for fewer neighbours.</source>
  <translation type="unfinished"></translation></message>
<message><source>The point ({x} {y}) is not on the Earth in this CRS. Check the layer's CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>The smallest cell size must be 0 or more metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>This cell size gives about {count} triangles, and the limit is {limit} in all and {each} in one polygon. Choose a larger size.</source>
  <translation type="unfinished"></translation></message>
<message><source>The quadtree would have more than {limit} cells. Raise the capacity or lower the depth.</source>
  <translation type="unfinished"></translation></message>
<message><source>The capacity must be at least 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>The depth must be between 0 and {limit}; deeper cells are too small for coordinates.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cameras by room</source>
  <translation type="unfinished"></translation></message>
<message><source>Parcels by zone</source>
  <translation type="unfinished"></translation></message>
<message><source>Example models</source>
  <translation type="unfinished"></translation></message>
</context></TS>

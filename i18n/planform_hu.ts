<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="hu" sourcelanguage="en"><context><name>Planform</name>
<message><source>{name} names a field, and {flag} switches it off. Clear one of them.</source>
  <translation>A(z) {name} megnevez egy mezőt, a(z) {flag} pedig kikapcsolja. Törölje az egyiket.</translation></message>
<message><source>Observers</source>
  <translation>Megfigyelők</translation></message>
<message><source>Guards or cameras, as points. A line sees all that some point of it sees.</source>
  <translation>Őrök vagy kamerák, pontként megadva. A vonal mindent lát, amit valamelyik pontja lát.</translation></message>
<message><source>Zones</source>
  <translation>Zónák</translation></message>
<message><source>Polygons or lines, with fields such as name, density, coverage, private, purpose and facing.</source>
  <translation>Poligonok vagy vonalak, például name, density, coverage, private, purpose és facing mezőkkel.</translation></message>
<message><source>Coverage by zone</source>
  <translation>Lefedettség zónánként</translation></message>
<message><source>What each zone asks for, and what it reaches.</source>
  <translation>Az egyes zónák előírt és elért értékei.</translation></message>
<message><source>Density bands</source>
  <translation>Sűrűségsávok</translation></message>
<message><source>The best pixel density on each part of the floor.</source>
  <translation>A legjobb pixelsűrűség az alapterület egyes részein.</translation></message>
<message><source>What each PTZ camera can turn to. Only its home view counts as covered.</source>
  <translation>Amerre az egyes PTZ kamerák fordulni tudnak. Csak az alaphelyzet képe számít lefedettnek.</translation></message>
<message><source>Reach of PTZ cameras</source>
  <translation>PTZ kamerák hatóköre</translation></message>
<message><source>One file for the client, with plans, tables and camera sheets.</source>
  <translation>Egy fájl a megrendelőnek, alaprajzokkal, táblázatokkal és kamera-adatlapokkal.</translation></message>
<message><source>Report</source>
  <translation>Jelentés</translation></message>
<message><source>Report as PDF</source>
  <translation>Jelentés PDF-ként</translation></message>
<message><source>The same report on A4 pages.</source>
  <translation>Ugyanaz a jelentés A4-es oldalakon.</translation></message>
<message><source>A row for each camera, or each head of one. Check coverage reads it back.</source>
  <translation>Kameránként vagy kamerafejenként egy sor. A lefedettség ellenőrzése visszaolvassa.</translation></message>
<message><source>Schedule</source>
  <translation>Jegyzék</translation></message>
<message><source>Cameras, numbers and views on their own layers, for CAD.</source>
  <translation>Kamerák, számok és látómezők külön rétegeken, CAD-hez.</translation></message>
<message><source>Drawing</source>
  <translation>Rajz</translation></message>
<message><source>{output} cannot be written as "{format}". Choose a .{ending} file.</source>
  <translation>A(z) {output} nem írható „{format}” formátumban. Válasszon .{ending} fájlt.</translation></message>
<message><source>Planform needs {libraries}.</source>
  <translation>A Planform működéséhez szükséges: {libraries}.</translation></message>
<message><source>not installed</source>
  <translation>nincs telepítve</translation></message>
<message><source>found {version}</source>
  <translation>telepítve: {version}</translation></message>
<message><source>found {version}, built for another GEOS than QGIS's</source>
  <translation>telepítve: {version}, de más GEOS-hoz készült, mint amelyet a QGIS használ</translation></message>
<message><source>Run OSGeo4W Setup, choose Advanced Install and select: {packages}. Or install a current QGIS.</source>
  <translation>Indítsa el az OSGeo4W Setup programot, válassza az Advanced Install lehetőséget, és jelölje ki ezeket: {packages}. Vagy telepítsen friss QGIS-t.</translation></message>
<message><source>Install the newest QGIS from qgis.org. The macOS installers up to 3.40 have libraries that are too old.</source>
  <translation>Telepítse a legújabb QGIS-t a qgis.org oldalról. A macOS-telepítők a 3.40-es verzióig túl régi programkönyvtárakat tartalmaznak.</translation></message>
<message><source>On other distributions install the same packages. Do not install numpy or pyproj with pip: QGIS can crash.</source>
  <translation>Más disztribúciókon telepítse ugyanezeket a csomagokat. A numpy és a pyproj csomagot ne a pip paranccsal telepítse: a QGIS összeomolhat.</translation></message>
<message><source>On Debian and Ubuntu run this in a terminal, then restart QGIS:</source>
  <translation>Debian és Ubuntu rendszeren futtassa ezt egy terminálban, majd indítsa újra a QGIS-t:</translation></message>
<message><source>Floor plan</source>
  <translation>Alaprajz</translation></message>
<message><source>The free space. Each polygon is a space of its own.</source>
  <translation>A szabad tér. Minden felület külön térnek számít.</translation></message>
<message><source>Obstacles</source>
  <translation>Akadályok</translation></message>
<message><source>Polygons, or lines as thin walls.</source>
  <translation>Felületek, vagy vonalak mint vékony falak.</translation></message>
<message><source>Candidate points</source>
  <translation>Jelölt pontok</translation></message>
<message><source>Places such as poles and sockets.</source>
  <translation>Szóba jöhető helyek, például oszlopok és csatlakozóaljzatok.</translation></message>
<message><source>Existing points</source>
  <translation>Meglévő pontok</translation></message>
<message><source>Kept and written out, but not counted.</source>
  <translation>Megmaradnak és a kimenetbe is bekerülnek, de a darabszámba nem számítanak bele.</translation></message>
<message><source>Nothing new is placed in them or on their border.</source>
  <translation>Ezekbe és a határukra nem kerül semmi új.</translation></message>
<message><source>Forbidden zones</source>
  <translation>Tiltott zónák</translation></message>
<message><source>Watch only</source>
  <translation>Csak ezek megfigyelése</translation></message>
<message><source>Only these polygons, lines or points have to be seen.</source>
  <translation>Csak ezeket a felületeket, vonalakat vagy pontokat kell látni.</translation></message>
<message><source>Views</source>
  <translation>Látómezők</translation></message>
<message><source>What each one sees.</source>
  <translation>Amit az egyes megfigyelők látnak.</translation></message>
<message><source>Number placed</source>
  <translation>Elhelyezettek száma</translation></message>
<message><source>Lower bound</source>
  <translation>Alsó korlát</translation></message>
<message><source>Proven optimal</source>
  <translation>Bizonyítottan optimális</translation></message>
<message><source>Blind spots</source>
  <translation>Holtterek</translation></message>
<message><source>What is not seen, with its size in metres or square metres.</source>
  <translation>Ami nem látható, a méretével méterben vagy négyzetméterben.</translation></message>
<message><source>Coverage (0 to 1)</source>
  <translation>Lefedettség (0 és 1 között)</translation></message>
<message><source>Choose one or more polygon layers.</source>
  <translation>Válasszon egy vagy több felületréteget.</translation></message>
<message><source>With the source's fields and the number of the piece.</source>
  <translation>A forrás mezőivel és a darab sorszámával.</translation></message>
<message><source>Input layer</source>
  <translation>Bemeneti réteg</translation></message>
<message><source>Points, lines or polygons; only their vertices count.</source>
  <translation>Pontok, vonalak vagy felületek; csak a töréspontjaik számítanak.</translation></message>
<message><source>Points</source>
  <translation>Pontok</translation></message>
<message><source>Each part of a multipoint counts.</source>
  <translation>A többrészes pont minden része számít.</translation></message>
<message><source>Overlay</source>
  <translation>Átfedési műveletek</translation></message>
<message><source>A row for each combination of parents, with their fields.</source>
  <translation>A szülőelemek minden kombinációjához egy sor, a mezőikkel.</translation></message>
<message><source>Largest shift of a border (layer units)</source>
  <translation>Legnagyobb határeltolódás (a réteg mértékegységében)</translation></message>
<message><source>Features repaired</source>
  <translation>Javított elemek</translation></message>
<message><source>Slivers merged</source>
  <translation>Beolvasztott szilánkok</translation></message>
<message><source>Triangulation and decomposition</source>
  <translation>Háromszögelés és felbontás</translation></message>
<message><source>Guards and cameras</source>
  <translation>Őrök és kamerák</translation></message>
<message><source>Hulls</source>
  <translation>Burkok</translation></message>
<message><source>Partitions and searches</source>
  <translation>Felosztások és keresések</translation></message>
<message><source>Example: {example}</source>
  <translation>Példa: {example}</translation></message>
<message><source>There is not enough memory for this job. Run it on a part of the layer.</source>
  <translation>Nincs elég memória ehhez a feladathoz. Futtassa a réteg egy részén.</translation></message>
<message><source>Polygons</source>
  <translation>Felületek</translation></message>
<message><source>Each polygon is handled by itself.</source>
  <translation>Minden felületet külön dolgoz fel.</translation></message>
<message><source>it holds {stored} of {count} rows</source>
  <translation>{count} sorból {stored} van benne</translation></message>
<message><source>rows of the input were changed during the run</source>
  <translation>a bemenet sorai futás közben megváltoztak</translation></message>
<message><source>Binary space partition</source>
  <translation>Bináris térfelosztás</translation></message>
<message><source>Cuts the layer's extent along its own segments into convex cells that no segment passes through, for drawing order, ray tracing and finding rooms between walls. The random order is fixed.</source>
  <translation>A réteg terjedelmét a saját szakaszai mentén olyan konvex cellákra vágja, amelyeken egy szakasz sem halad át. Rajzolási sorrendhez, sugárkövetéshez és a falak közötti helyiségek megkereséséhez használható. A véletlen sorrend rögzített.</translation></message>
<message><source>wall lines give convex cells, each wholly on one side of every wall.</source>
  <translation>a falak vonalaiból konvex cellák lesznek, és mindegyik cella teljes egészében minden falnak csak az egyik oldalán van.</translation></message>
<message><source>Polygons or lines.</source>
  <translation>Felületek vagy vonalak.</translation></message>
<message><source>Cells</source>
  <translation>Cellák</translation></message>
<message><source>With their depth in the tree.</source>
  <translation>A fában elfoglalt mélységükkel.</translation></message>
<message><source>Fragments</source>
  <translation>Szakaszdarabok</translation></message>
<message><source>The pieces into which the segments are cut.</source>
  <translation>A darabok, amelyekre a vágások a szakaszokat osztják.</translation></message>
<message><source>Build floor plan</source>
  <translation>Alaprajz készítése</translation></message>
<message><source>Makes the free space that the guard and camera tools need: from an outline less obstacles, from rooms joined through doors, or from loose CAD lines. Cracks and small pockets go, and corners stay sharp.</source>
  <translation>Előállítja az őr- és kameraeszközökhöz szükséges szabad teret: körvonalból az akadályok kivonásával, ajtókkal összekötött helyiségekből vagy különálló CAD-vonalakból. A rések és a kis zugok eltűnnek, a sarkok élesek maradnak.</translation></message>
<message><source>rooms and door points from an indoor map give one connected floor, with the walls between the rooms kept.</source>
  <translation>egy beltéri térkép helyiségeiből és ajtópontjaiból egyetlen összefüggő szint lesz, a helyiségek közötti falak pedig megmaradnak.</translation></message>
<message><source>Rooms, outline or CAD lines</source>
  <translation>Helyiségek, körvonal vagy CAD-vonalak</translation></message>
<message><source>Rooms that touch have a wall between them.</source>
  <translation>Az érintkező helyiségek között fal van.</translation></message>
<message><source>Openings</source>
  <translation>Nyílások</translation></message>
<message><source>Doors, as polygons, lines or points.</source>
  <translation>Ajtók felületként, vonalként vagy pontként.</translation></message>
<message><source>Rooms with no wall between them</source>
  <translation>Helyiségek, amelyek között nincs fal</translation></message>
<message><source>An expression, such as indoor = 'corridor'. Where two such rooms touch, they are one space.</source>
  <translation>Kifejezés, például indoor = 'corridor'. Ahol két ilyen helyiség érintkezik, egy teret alkotnak.</translation></message>
<message><source>A polygon for each connected space, with the fields of its main room.</source>
  <translation>Összefüggő terenként egy felület, a fő helyiségének mezőivel.</translation></message>
<message><source>Rooms</source>
  <translation>Helyiségek</translation></message>
<message><source>The same floor with its doors shut.</source>
  <translation>Ugyanaz a szint csukott ajtókkal.</translation></message>
<message><source>Check coverage</source>
  <translation>Lefedettség ellenőrzése</translation></message>
<message><source>Audits cameras or guards that already exist: which of them see each part of the plan, and where the blind spots are. Cameras may have a height and a tilt, and each zone may ask for a pixel density. Settings typed as text, such as 12,5 or 90°, are read.</source>
  <translation>Meglévő kamerákat vagy őröket vizsgál: melyikük látja az alaprajz egyes részeit, és hol vannak a holtterek. A kameráknak lehet magasságuk és dőlésszögük, és minden zónához előírható pixelsűrűség. A szövegként beírt beállításokat (például 12,5 vagy 90°) is beolvassa.</translation></message>
<message><source>load the installer's camera list with its range, fov and azimuth columns, and look for faces seen by 0.</source>
  <translation>töltse be a telepítő cég kameralistáját a range, fov és azimuth oszlopokkal, és keresse meg azokat a lapokat, amelyeket 0 kamera lát.</translation></message>
<message><source>A table of models. It fills in what a camera with a model leaves empty.</source>
  <translation>Modellek táblája. Kitölti, amit egy modellel megadott kamera üresen hagy.</translation></message>
<message><source>Catalogue</source>
  <translation>Katalógus</translation></message>
<message><source>Coverage</source>
  <translation>Lefedettség</translation></message>
<message><source>Faces with the count and the ids of the observers that see them.</source>
  <translation>Lapok, az őket látó megfigyelők számával és azonosítóival.</translation></message>
<message><source>Convex hull</source>
  <translation>Konvex burok</translation></message>
<message><source>Draws the smallest convex polygon round a layer, each group or each feature, for extents, home ranges and compactness. Area and perimeter are in ground metres.</source>
  <translation>Megrajzolja a legkisebb konvex sokszöget a réteg, az egyes csoportok vagy az egyes elemek köré, kiterjedés, mozgáskörzet és tömörség vizsgálatához. A terület és a kerület terepi méterben értendő.</translation></message>
<message><source>sightings grouped by animal give each animal's range, with its count of sightings.</source>
  <translation>az állatonként csoportosított észlelések megadják az egyes állatok mozgáskörzetét és észleléseik számát.</translation></message>
<message><source>Convex hulls</source>
  <translation>Konvex burkok</translation></message>
<message><source>With the group's fields, count, area and perimeter.</source>
  <translation>A csoport mezőivel, a darabszámmal, a területtel és a kerülettel.</translation></message>
<message><source>Groups with no area</source>
  <translation>Terület nélküli csoportok</translation></message>
<message><source>A group on one line, as that line; a group at one point, as a line of no length.</source>
  <translation>Az egy egyenesre eső csoport vonalként, az egy pontba eső csoport nulla hosszúságú vonalként.</translation></message>
<message><source>Convex hull in 3D</source>
  <translation>Térbeli konvex burok (3D)</translation></message>
<message><source>Wraps points with heights in the smallest convex solid, and gives its volume and surface in metres. Heights are in the layer's unit, or in metres if that is degrees.</source>
  <translation>A magassággal rendelkező pontokat a legkisebb konvex testbe foglalja, és megadja annak térfogatát és felszínét köb-, illetve négyzetméterben. A magasságok a réteg mértékegységében értendők, vagy méterben, ha az egység fok.</translation></message>
<message><source>laser points grouped by tree give the volume of each crown.</source>
  <translation>a fánként csoportosított lézerpontok megadják az egyes lombkoronák térfogatát.</translation></message>
<message><source>Solids</source>
  <translation>Testek</translation></message>
<message><source>With the group's fields, count, volume and surface.</source>
  <translation>A csoport mezőivel, a darabszámmal, a térfogattal és a felszínnel.</translation></message>
<message><source>Convex partition</source>
  <translation>Konvex felosztás</translation></message>
<message><source>Cuts polygons into few convex pieces, for navigation meshes and zones in which everyone sees everyone. A polygon with r reflex corners gets at most 2r + 1 pieces. If it has no holes, min_pieces is a lower bound for any method.</source>
  <translation>A felületeket kevés konvex darabra vágja, navigációs hálókhoz és olyan zónákhoz, ahol mindenki lát mindenkit. Egy r konkáv csúcsú felületből legfeljebb 2r + 1 darab lesz. Ha nincs benne lyuk, a min_pieces minden módszerre érvényes alsó korlát.</translation></message>
<message><source>a Z-shaped hall becomes two or three convex zones.</source>
  <translation>egy Z alakú csarnokból két vagy három konvex zóna lesz.</translation></message>
<message><source>Convex pieces</source>
  <translation>Konvex darabok</translation></message>
<message><source>Count points in polygons</source>
  <translation>Pontok számlálása felületekben</translation></message>
<message><source>Counts the points in each polygon, or sums their weights. It counts whole groups of points at a time, so large and overlapping polygons are quick. As in QGIS's own tool, a point on a border is not counted.</source>
  <translation>Megszámolja az egyes felületekbe eső pontokat, vagy összegzi a súlyukat. Egyszerre egész pontcsoportokat számol, ezért nagy és átfedő felületekkel is gyors. A QGIS saját eszközéhez hasonlóan a határra eső pontot nem számolja.</translation></message>
<message><source>a million addresses in a thousand overlapping catchment areas.</source>
  <translation>egymillió cím ezer, egymást átfedő vonzáskörzetben.</translation></message>
<message><source>A multipoint counts once, where all of it is in the polygon.</source>
  <translation>A többrészes pont egyszer számít, ott, ahol teljes egészében a felületbe esik.</translation></message>
<message><source>Counts</source>
  <translation>Darabszámok</translation></message>
<message><source>The polygons, with the count or the summed weight in count.</source>
  <translation>A felületek, a count mezőben a darabszámmal vagy a súlyok összegével.</translation></message>
<message><source>Cutting</source>
  <translation>Vágásos felosztás</translation></message>
<message><source>Tiles the layer's extent with triangles, each crossed by at most n / r of its n segments, to divide work on lines into small jobs. A segment that only touches a triangle, or runs along a side, does not count.</source>
  <translation>A réteg terjedelmét olyan háromszögekre osztja, amelyek mindegyikét az n szakaszból legfeljebb n / r keresztezi, így a vonalakon végzett munka kis feladatokra bontható. Nem számít az a szakasz, amely csak érinti a háromszöget, vagy az oldala mentén fut.</translation></message>
<message><source>1,000 flight paths with r = 10 give a few hundred triangles, each crossed by at most 100.</source>
  <translation>1000 repülési útvonalból r = 10 mellett néhány száz háromszög lesz, és mindegyiket legfeljebb 100 útvonal keresztezi.</translation></message>
<message><source>Triangles</source>
  <translation>Háromszögek</translation></message>
<message><source>With the count of the segments that cross each.</source>
  <translation>Az egyes háromszögeket keresztező szakaszok számával.</translation></message>
<message><source>Half-edges (DCEL)</source>
  <translation>Félélek (DCEL)</translation></message>
<message><source>Writes the doubly connected edge list of polygons or lines, for teaching and for finding gaps, overlaps and neighbours. Each half-edge has its face on its left; face 0 is the outside.</source>
  <translation>Kiírja a felületek vagy vonalak kétszeresen láncolt éllistáját, oktatáshoz, valamint hézagok, átfedések és szomszédok kereséséhez. Minden félélnek a bal oldalán van a lapja; a 0. lap a külső tartomány.</translation></message>
<message><source>in a parcel layer, a face whose count is 0 is a gap, and one whose count is 2 is an overlap.</source>
  <translation>egy földrészletrétegben az a lap, amelynél a count értéke 0, hézag, amelynél pedig 2, átfedés.</translation></message>
<message><source>Half-edges</source>
  <translation>Félélek</translation></message>
<message><source>With origin, twin, next, previous and face.</source>
  <translation>A kezdőponttal (origin), az ikeréllel (twin), a következő (next) és az előző (previous) féléllel, valamint a lappal (face).</translation></message>
<message><source>Vertices</source>
  <translation>Töréspontok</translation></message>
<message><source>With the degree and one half-edge that leaves.</source>
  <translation>A fokszámmal és egy kiinduló féléllel.</translation></message>
<message><source>Faces</source>
  <translation>Lapok</translation></message>
<message><source>The bounded faces, with the ids of the features that cover each.</source>
  <translation>A korlátos lapok, az őket lefedő elemek azonosítóival.</translation></message>
<message><source>Import drawing</source>
  <translation>Rajz importálása</translation></message>
<message><source>Finds the floor, the rooms and the doors in an architect's DXF, an IFC model, a PDF sheet, a scan or a robot's map, and writes them in metres. The log and the preview show every guess.</source>
  <translation>Megkeresi az alapterületet, a helyiségeket és az ajtókat egy építész DXF-rajzán, IFC-modellben, PDF-tervlapon, szkennelt képen vagy robottérképen, és méterben írja ki őket. A napló és az előnézet minden feltételezést megmutat.</translation></message>
<message><source>a shop's DXF gives its floor with the doors open, ready for placing cameras, and its named rooms.</source>
  <translation>egy üzlet DXF-rajzából megkapja a kamerák elhelyezésére kész alaprajzot nyitott ajtókkal, valamint a helyiségeket a nevükkel.</translation></message>
<message><source>A DXF, IFC, PDF or picture file, or the .yaml of a robot's map.</source>
  <translation>DXF-, IFC-, PDF- vagy képfájl, vagy egy robottérkép .yaml fájlja.</translation></message>
<message><source>Part of the drawing</source>
  <translation>A rajz egy része</translation></message>
<message><source>In the drawing's own coordinates. It picks one plan from a sheet.</source>
  <translation>A rajz saját koordinátáiban. Ezzel egy alaprajz választható ki a tervlapról.</translation></message>
<message><source>The floor with its doors open, in metres.</source>
  <translation>A szint nyitott ajtókkal, méterben.</translation></message>
<message><source>The floor with its doors shut, and each room's name.</source>
  <translation>A szint csukott ajtókkal és az egyes helyiségek nevével.</translation></message>
<message><source>For placing cameras: the rooms, with the private ones marked, and a zone for faces at each entrance.</source>
  <translation>Kamerák elhelyezéséhez: a helyiségek a privátok megjelölésével, és minden bejáratnál egy zóna az arcokhoz.</translation></message>
<message><source>Doors</source>
  <translation>Ajtók</translation></message>
<message><source>A line across each doorway.</source>
  <translation>Minden ajtónyíláson keresztben egy vonal.</translation></message>
<message><source>Walls</source>
  <translation>Falak</translation></message>
<message><source>The lines that were taken as walls and as glass.</source>
  <translation>A falnak és üvegnek tekintett vonalak.</translation></message>
<message><source>Furniture</source>
  <translation>Bútorok</translation></message>
<message><source>Closed outlines of furniture, for obstacles.</source>
  <translation>A bútorok zárt körvonalai, akadályként való használatra.</translation></message>
<message><source>One page that shows what was found, and every guess.</source>
  <translation>Egy oldal a felismert elemekkel és minden feltételezéssel.</translation></message>
<message><source>Preview</source>
  <translation>Előnézet</translation></message>
<message><source>Size of a drawing unit (m)</source>
  <translation>Rajzi egység mérete (m)</translation></message>
<message><source>Floor area (m²)</source>
  <translation>Alapterület (m²)</translation></message>
<message><source>Import art gallery instance</source>
  <translation>Képtárprobléma-feladat importálása</translation></message>
<message><source>Reads a .pol file of the AGPLIB benchmark library as a polygon with no CRS.</source>
  <translation>Az AGPLIB tesztfeladat-gyűjtemény egy .pol fájlját olvassa be vetület nélküli felületként.</translation></message>
<message><source>the file 3 0/1 0/1 4/1 0/1 0/1 7/2 is a triangle.</source>
  <translation>a 3 0/1 0/1 4/1 0/1 0/1 7/2 tartalmú fájl egy háromszög.</translation></message>
<message><source>Instance file</source>
  <translation>Feladatfájl</translation></message>
<message><source>A vertex count and x y pairs; then, optionally, a hole count and each hole likewise.</source>
  <translation>A töréspontok száma és az x y párok; utána, ha vannak lyukak, azok száma és minden lyuk ugyanígy.</translation></message>
<message><source>Instance</source>
  <translation>Feladat</translation></message>
<message><source>With its name and its counts of vertices and holes.</source>
  <translation>A nevével, valamint a töréspontok és a lyukak számával.</translation></message>
<message><source>Cells of equal count (kd-tree)</source>
  <translation>Azonos darabszámú cellák (kd-fa)</translation></message>
<message><source>Splits an area at medians into rectangles with equal numbers of points, or equal weight, for work zones.</source>
  <translation>A területet a mediánoknál azonos számú pontot vagy azonos súlyt tartalmazó téglalapokra osztja, munkakörzetek kialakításához.</translation></message>
<message><source>1,000 water meters with a capacity of 125 give eight rounds of 125.</source>
  <translation>1000 vízórából 125-ös kapacitással nyolc leolvasási körzet lesz, mindegyikben 125 vízórával.</translation></message>
<message><source>With their depth, count and weight.</source>
  <translation>A mélységükkel, a darabszámmal és a súllyal.</translation></message>
<message><source>Kernel</source>
  <translation>Sokszög magja</translation></message>
<message><source>Finds the region from which a whole polygon can be seen: where one lamp or dome camera is enough. Each row also says whether the polygon is convex, star-shaped, and monotone in some direction.</source>
  <translation>Megkeresi azt a tartományt, ahonnan az egész felület belátható: ahol elég egyetlen lámpa vagy dómkamera. Minden sor azt is megadja, hogy a felület konvex-e, csillag alakú-e, és monoton-e valamely irányban.</translation></message>
<message><source>the kernel of an L-shaped room is the square where its two wings meet.</source>
  <translation>egy L alakú helyiség magja az a négyzet, ahol a két szárnya találkozik.</translation></message>
<message><source>Kernels</source>
  <translation>Magok</translation></message>
<message><source>A row for each feature, with no geometry where there is no such region.</source>
  <translation>Elemenként egy sor; geometria nélkül, ha nincs ilyen tartomány.</translation></message>
<message><source>Mobile guards</source>
  <translation>Mozgó őrök</translation></message>
<message><source>Chooses the fewest walls, or given tracks, from which the whole floor is seen by guards who walk along them. It also proves that no fewer will do, or says how far from that proof it got.</source>
  <translation>Kiválasztja a lehető legkevesebb falat vagy megadott pályát, amelyek mentén járva az őrök a teljes alapterületet belátják. Azt is bebizonyítja, hogy kevesebb nem elég, vagy megadja, mennyire jutott közel a bizonyításhoz.</translation></message>
<message><source>give the aisles of a warehouse as the tracks, and learn which of them need a camera on a rail.</source>
  <translation>adja meg pályaként egy raktár folyosóit, és megtudja, melyikbe kell sínen mozgó kamera.</translation></message>
<message><source>Tracks</source>
  <translation>Pályák</translation></message>
<message><source>The lines to choose from. Without them, each straight wall is a track.</source>
  <translation>A vonalak, amelyek közül választani lehet. Ha nincsenek megadva, minden egyenes fal egy pálya.</translation></message>
<message><source>Chosen tracks</source>
  <translation>Kiválasztott pályák</translation></message>
<message><source>With the area seen and the area that no other track sees.</source>
  <translation>A belátott területtel és azzal a területtel, amely más pályáról nem látható.</translation></message>
<message><source>Witnesses</source>
  <translation>Tanúpontok</translation></message>
<message><source>Points that no fewer tracks than the lower bound can all see.</source>
  <translation>Olyan pontok, amelyek mindegyikének belátásához legalább annyi pálya kell, amennyi az alsó korlát.</translation></message>
<message><source>Monotone partition</source>
  <translation>Monoton felosztás</translation></message>
<message><source>Cuts polygons between their own vertices into pieces that every sweep line crosses at most once. A mower, a drone or a plotter can cover such a piece back and forth without lifting.</source>
  <translation>A felületeket saját töréspontjaik között olyan darabokra vágja, amelyeket minden söprőegyenes legfeljebb egyszer metsz. Egy ilyen darabot a fűnyíró, a drón vagy a plotter oda-vissza haladva, megszakítás nélkül bejárhat.</translation></message>
<message><source>a field with a pond gives one piece on each side of the pond.</source>
  <translation>ha egy szántóföldön tó van, a tó mindkét oldalán egy-egy darab keletkezik.</translation></message>
<message><source>Monotone pieces</source>
  <translation>Monoton darabok</translation></message>
<message><source>Nearest points</source>
  <translation>Legközelebbi pontok</translation></message>
<message><source>Joins each point to its nearest targets, with the distance in ground metres in any CRS. A point with no target in reach keeps one row. In a layer against itself, a point is not its own neighbour.</source>
  <translation>Minden pontot a legközelebbi célpontjaihoz kapcsol, és a távolságot bármely vetületben terepi méterben adja meg. Az a pont is kap egy sort, amelynek nincs elérhető célpontja. Ha a réteget önmagával veti össze, a pont nem szomszédja saját magának.</translation></message>
<message><source>the three nearest hydrants within 200 m of each address.</source>
  <translation>minden címhez a három legközelebbi tűzcsap 200 m-en belül.</translation></message>
<message><source>A multipoint is as near as its nearest part.</source>
  <translation>A többrészes pont olyan közel van, mint a legközelebbi része.</translation></message>
<message><source>Targets</source>
  <translation>Célpontok</translation></message>
<message><source>Reprojected if need be.</source>
  <translation>Szükség esetén átvetítve.</translation></message>
<message><source>Neighbours</source>
  <translation>Szomszédok</translation></message>
<message><source>The points, with the target's fields, rank and distance.</source>
  <translation>A pontok a célpont mezőivel, a sorszámmal (rank) és a távolsággal (distance).</translation></message>
<message><source>Union, intersection, difference, symmetric difference, identity or clip of polygons, lines or points with a polygon layer, with the rows and fields of QGIS's own tools. Every decision is exact, so it loses no area and does not depend on the order of the features. With no overlay layer, polygons are cut against each other.</source>
  <translation>Felületek, vonalak vagy pontok uniója, metszete, különbsége, szimmetrikus különbsége, identitása vagy vágása egy felületréteggel, ugyanolyan sorokkal és mezőkkel, mint a QGIS saját eszközeinél. Minden döntés egzakt, így nem vész el terület, és az eredmény nem függ az elemek sorrendjétől. Fedvényréteg nélkül a felületeket egymással vágja fel.</translation></message>
<message><source>intersect census blocks with districts and apportion the population, to count the people in each district.</source>
  <translation>képezze a számlálókörzetek és a kerületek metszetét, és ossza szét a népességet, így megkapja az egyes kerületek lakosságát.</translation></message>
<message><source>The output has its CRS and its kind of geometry.</source>
  <translation>A kimenet ennek a vetületét és geometriatípusát kapja.</translation></message>
<message><source>Overlay layer</source>
  <translation>Fedvényréteg</translation></message>
<message><source>Union of many layers</source>
  <translation>Több réteg uniója</translation></message>
<message><source>Unites any number of polygon layers in one pass. Each piece has the fields of all layers.</source>
  <translation>Tetszőleges számú felületréteg unióját képezi egy menetben. Minden darab megkapja az összes réteg mezőit.</translation></message>
<message><source>parcels, zoning, soils and flood zones become one layer that a single expression can query.</source>
  <translation>a földrészletekből, az övezetekből, a talajokból és az árterekből egyetlen réteg lesz, amely egy kifejezéssel lekérdezhető.</translation></message>
<message><source>Layers</source>
  <translation>Rétegek</translation></message>
<message><source>The output has the CRS of the first.</source>
  <translation>A kimenet az első réteg vetületét kapja.</translation></message>
<message><source>Patrol route</source>
  <translation>Járőrútvonal</translation></message>
<message><source>Finds a short closed walk through all stops or, with no stops, one from which the whole plan is seen. Each connected space gets its own walk. It is short, but not proven the shortest.</source>
  <translation>Minden megállót érintő rövid körutat keres, megállók nélkül pedig olyat, amelyről a teljes alaprajz belátható. Minden összefüggő tér saját körutat kap. A körút rövid, de nem bizonyítottan a legrövidebb.</translation></message>
<message><source>give only a museum floor, and get the round of a night watchman or a scanning robot.</source>
  <translation>adja meg csak egy múzeum szintjét, és megkapja egy éjjeliőr vagy egy szkennelő robot körútját.</translation></message>
<message><source>Stops</source>
  <translation>Megállók</translation></message>
<message><source>The walk starts at the first stop in each space. Leave this empty for a walk that sees everything.</source>
  <translation>A körút minden térben az első megállóból indul. Hagyja üresen, ha olyan körutat szeretne, amelyről minden látható.</translation></message>
<message><source>Routes</source>
  <translation>Útvonalak</translation></message>
<message><source>With the length in metres and the ids of the stops in order.</source>
  <translation>A méterben mért hosszal és a megállók azonosítóival, sorrendben.</translation></message>
<message><source>Place cameras</source>
  <translation>Kamerák elhelyezése</translation></message>
<message><source>Chooses where cameras go and how they are aimed: the fewest that reach a coverage, or the most coverage for a budget. With a catalogue it also chooses models and zooms, for the lowest price. Cameras are ranked by what each adds, so that the plan can be built in phases. The lower bound is relative to the candidate cameras and test points that the log counts; the coverage is computed, not sampled.</source>
  <translation>Megválasztja a kamerák helyét és irányát: a legkevesebb kamerát egy adott lefedettséghez, vagy a legnagyobb lefedettséget egy adott kerethez. Katalógussal a modelleket és a zoomot is megválasztja, a legalacsonyabb árra törekedve. A kamerákat aszerint rangsorolja, hogy melyik mennyit tesz hozzá, így a terv ütemekben is megvalósítható. Az alsó korlát a naplóban megszámolt jelölt kamerákra és tesztpontokra vonatkozik; a lefedettség számított érték, nem mintavételből származik.</translation></message>
<message><source>a shopping floor with 90° cameras that reach 25 m, covered to 0.99, with a report for the client.</source>
  <translation>egy üzlettér 0.99 lefedettséggel, 90°-os, 25 m hatótávolságú kamerákkal, és hozzá jelentés a megrendelőnek.</translation></message>
<message><source>A table of model, price, pixels, and fov or fov_min and fov_max. The cheapest design is chosen.</source>
  <translation>Táblázat model, price, pixels, valamint fov vagy fov_min és fov_max oszlopokkal. A legolcsóbb tervet választja.</translation></message>
<message><source>Mounts</source>
  <translation>Rögzítési helyek</translation></message>
<message><source>Poles, walls, ceilings or buildings. New cameras stand only on or in these points, lines or polygons. They may have a name, and a height, which is the highest that a camera goes there.</source>
  <translation>Oszlopok, falak, mennyezetek vagy épületek. Új kamera csak ezeken a pontokon, vonalakon vagy poligonokon, illetve bennük állhat. Lehet name és height mezőjük; ennél magasabbra ott nem kerül kamera.</translation></message>
<message><source>Kept where they are. One whose status is pinned or proposed is billed; the others are already there.</source>
  <translation>A helyükön maradnak. A pinned vagy proposed státuszúak ára beleszámít; a többi már fel van szerelve.</translation></message>
<message><source>Cameras</source>
  <translation>Kamerák</translation></message>
<message><source>With the plan's fields, and each camera's settings, rank, gain, model, price and room.</source>
  <translation>Az alaprajz mezőivel, valamint az egyes kamerák beállításaival, rangjával (rank), hozzájárulásával (gain), modelljével, árával és helyiségével.</translation></message>
<message><source>Best among the candidates</source>
  <translation>A jelöltek közül a legjobb</translation></message>
<message><source>Cost</source>
  <translation>Költség</translation></message>
<message><source>Place guards</source>
  <translation>Őrök elhelyezése</translation></message>
<message><source>Places the fewest all-round guards or cameras that see everything, inside a plan or round buildings. The default method also proves that no fewer will do, or says how far from that proof it got. For laser scanner stations, use Plan laser scans.</source>
  <translation>Elhelyezi a lehető legkevesebb körbelátó őrt vagy kamerát úgy, hogy együtt mindent lássanak, egy alaprajzon belül vagy épületek körül. Az alapértelmezett módszer azt is bebizonyítja, hogy kevesebb nem elég, vagy megadja, mennyire jutott közel a bizonyításhoz. Lézerszkenner-álláspontokhoz használja a Lézerszkennelés tervezése eszközt.</translation></message>
<message><source>on a museum floor, set the blind width to 0.001 and get the fewest posts from which all is seen.</source>
  <translation>egy múzeum szintjén állítsa a holtsávok szélességét 0.001 értékre, és megkapja a legkevesebb őrhelyet, ahonnan minden látható.</translation></message>
<message><source>Guards</source>
  <translation>Őrök</translation></message>
<message><source>With the plan's fields, the area seen and the area that no other guard sees.</source>
  <translation>Az alaprajz mezőivel, a belátott területtel és azzal a területtel, amelyet más őr nem lát.</translation></message>
<message><source>The proof: points that no fewer guards than the lower bound can all see.</source>
  <translation>A bizonyíték: olyan pontok, amelyek mindegyikének belátásához legalább annyi őr kell, amennyi az alsó korlát.</translation></message>
<message><source>Plan laser scans</source>
  <translation>Lézerszkennelés tervezése</translation></message>
<message><source>Places the fewest stations for a laser scanner that capture the walls, and that overlap enough to be registered to each other in each space. They are numbered along a short walk. The lower bound is relative to the candidate positions that the log counts; coverage and overlaps are computed, not sampled.</source>
  <translation>Elhelyezi a lehető legkevesebb lézerszkenner-álláspontot úgy, hogy felmérjék a falakat, és minden térben elég átfedésük legyen az összeillesztéshez. Az álláspontokat egy rövid körút mentén számozza. Az alsó korlát a naplóban megszámolt jelölt pozíciókra vonatkozik; a lefedettség és az átfedések számított értékek, nem mintavételből származnak.</translation></message>
<message><source>an office floor with its doors open, scanned to 0.99 of its walls, with a report for the crew.</source>
  <translation>egy irodaszint nyitott ajtókkal, a falak 0.99 lefedettségű szkennelésével, és hozzá jelentés a felmérőcsapatnak.</translation></message>
<message><source>Only the walls in or on these polygons, or along these lines, such as a site's buildings.</source>
  <translation>Csak az ezeken a felületeken belül vagy a határukon, illetve az e vonalak mentén lévő falak, például egy telephely épületei.</translation></message>
<message><source>Walls to scan</source>
  <translation>Szkennelendő falak</translation></message>
<message><source>Already scanned. They count for coverage and links, but not in the number placed.</source>
  <translation>Ezekről már készült felvétel. A lefedettségbe és a kapcsolatokba beleszámítanak, az elhelyezettek számába nem.</translation></message>
<message><source>Existing stations</source>
  <translation>Meglévő álláspontok</translation></message>
<message><source>With the plan's fields, the order along the walk, the group and the metres of wall captured.</source>
  <translation>Az alaprajz mezőivel, a körút menti sorszámmal, a csoporttal és a felmért fal méterben mért hosszával.</translation></message>
<message><source>Stations</source>
  <translation>Álláspontok</translation></message>
<message><source>Links</source>
  <translation>Kapcsolatok</translation></message>
<message><source>Each pair of stations that overlap enough.</source>
  <translation>Minden elegendő átfedésű álláspontpár.</translation></message>
<message><source>Walk</source>
  <translation>Körút</translation></message>
<message><source>A short closed walk through the new stations of each space.</source>
  <translation>Rövid körút az egyes terek új álláspontjain át.</translation></message>
<message><source>Wall not captured</source>
  <translation>Fel nem mért fal</translation></message>
<message><source>With its length in metres and the reason.</source>
  <translation>A méterben mért hosszával és az okkal.</translation></message>
<message><source>One page with the network, the walls by their best incidence and the list of stations.</source>
  <translation>Egy oldal a hálózattal, a falakkal a legjobb beesési szögük szerint, valamint az álláspontok jegyzékével.</translation></message>
<message><source>Groups of linked stations</source>
  <translation>Összekapcsolt álláspontok csoportjai</translation></message>
<message><source>Quadtree</source>
  <translation>Négyesfa</translation></message>
<message><source>Makes a grid of squares that is fine where points are dense, for density maps and for tiles of equal load.</source>
  <translation>Olyan négyzetrácsot készít, amely ott finom, ahol a pontok sűrűn vannak, sűrűségtérképekhez és azonos terhelésű csempékhez.</translation></message>
<message><source>addresses with a capacity of 500 give small cells in town and large ones in the country.</source>
  <translation>címpontokból 500-as kapacitással a városban kis, vidéken nagy cellák lesznek.</translation></message>
<message><source>With their depth and count.</source>
  <translation>A mélységükkel és a darabszámmal.</translation></message>
<message><source>Quadtree mesh</source>
  <translation>Négyesfa-alapú háló</translation></message>
<message><source>Fills each polygon with a conforming triangle mesh that is fine along its edges and coarse inside, for flow, heat and noise models. Where edges follow the grid or its diagonals, all triangles are right isosceles.</source>
  <translation>Minden felületet illeszkedő háromszöghálóval tölt ki, amely a széleken finom, belül pedig durva, áramlási, hőterjedési és zajmodellekhez. Ahol az élek a rácsot vagy annak átlóit követik, minden háromszög egyenlő szárú és derékszögű.</translation></message>
<message><source>a lake with a smallest cell of 5 m gets small triangles at the shore and large ones in open water.</source>
  <translation>ha a legkisebb cella 5 m, egy tó partjánál kis, a nyílt vízen nagy háromszögek keletkeznek.</translation></message>
<message><source>Mesh</source>
  <translation>Háló</translation></message>
<message><source>With the source's fields and the number of the triangle.</source>
  <translation>A forrás mezőivel és a háromszög sorszámával.</translation></message>
<message><source>Layer "{layer}" cannot be read to its end ({reason}). Mend its source, or copy or export it again.</source>
  <translation>A(z) "{layer}" réteg nem olvasható végig ({reason}). Javítsa ki a forrását, vagy másolja, illetve exportálja újra.</translation></message>
<message><source>Segment intersections</source>
  <translation>Szakaszok metszéspontjai</translation></message>
<message><source>Finds each point where lines or polygon borders cross or touch, once, with all the features that meet there. With an overlay layer, only places where the two layers meet count.</source>
  <translation>Megkeres minden pontot, ahol vonalak vagy felülethatárok keresztezik vagy érintik egymást; mindegyiket egyszer, az összes ott találkozó elemmel. Fedvényréteg megadásakor csak azok a helyek számítanak, ahol a két réteg találkozik.</translation></message>
<message><source>roads against streams give the bridges and culverts; pipes against themselves give the junctions.</source>
  <translation>az utakat a vízfolyásokkal összevetve a hidakat és az átereszeket, a csöveket önmagukkal összevetve a csomópontokat kapja meg.</translation></message>
<message><source>Intersections</source>
  <translation>Metszéspontok</translation></message>
<message><source>With the count and the ids of the features.</source>
  <translation>Az elemek számával és azonosítóival.</translation></message>
<message><source>Overlaps</source>
  <translation>Átfedések</translation></message>
<message><source>The stretches along which features run together.</source>
  <translation>Azok a szakaszok, amelyeken az elemek együtt futnak.</translation></message>
<message><source>Simplicial partition</source>
  <translation>Szimpliciális felosztás</translation></message>
<message><source>Divides points into parts of equal count, each in a triangle, so that a straight line in any direction crosses few of the triangles. The triangles may overlap, but each point belongs to one part.</source>
  <translation>A pontokat azonos darabszámú, egy-egy háromszögbe foglalt részekre osztja úgy, hogy bármilyen irányú egyenes csak kevés háromszöget keresztezzen. A háromszögek átfedhetik egymást, de minden pont egyetlen részhez tartozik.</translation></message>
<message><source>10,000 trees in 100 parts of 100, of which a straight road crosses about 25 at most.</source>
  <translation>10 000 fa 100 darab 100 fás részben, amelyek közül egy egyenes út legfeljebb körülbelül 25-öt keresztez.</translation></message>
<message><source>With the number of their part, and its count.</source>
  <translation>A részük sorszámával és darabszámával.</translation></message>
<message><source>Points by part</source>
  <translation>Pontok részenként</translation></message>
<message><source>Each point, with the number of its part.</source>
  <translation>Minden pont a részének sorszámával.</translation></message>
<message><source>New</source>
  <translation>Új</translation></message>
<message><source>Existing</source>
  <translation>Meglévő</translation></message>
<message><source>Reached</source>
  <translation>Teljesül</translation></message>
<message><source>Not reached</source>
  <translation>Nem teljesül</translation></message>
<message><source>Private</source>
  <translation>Privát</translation></message>
<message><source>Not judged</source>
  <translation>Nincs értékelve</translation></message>
<message><source>Unseen</source>
  <translation>Nem látható</translation></message>
<message><source>4 or more</source>
  <translation>4 vagy több</translation></message>
<message><source>Trapezoids</source>
  <translation>Trapézok</translation></message>
<message><source>Cuts polygons into trapezoids and triangles, with a cut along the sweep line at each vertex. Use them for motion planning, for strips of work and for surveyors' area sheets.</source>
  <translation>A felületeket trapézokra és háromszögekre bontja, minden töréspontnál a söprőegyenes mentén vágva. Mozgástervezéshez, munkasávokhoz és földmérési területszámítási jegyzőkönyvekhez használható.</translation></message>
<message><source>set the angle across the crop rows, and each piece has two sides along the rows.</source>
  <translation>állítsa a szöget a növénysorokra merőlegesre, így minden darabnak két oldala a sorok mentén fut.</translation></message>
<message><source>Triangulate polygons</source>
  <translation>Felületek háromszögelése</translation></message>
<message><source>Cuts each polygon into triangles between its own vertices, for meshes, 3D models and sampling. Holes stay open, and no triangle has zero area.</source>
  <translation>Minden felületet háromszögekre vág a saját töréspontjai között, hálókhoz, 3D modellekhez és mintavételhez. A lyukak üresen maradnak, és nem keletkezik nulla területű háromszög.</translation></message>
<message><source>a building with 12 corners and no courtyard gives 10 triangles, each with its attributes.</source>
  <translation>egy 12 sarkú, belső udvar nélküli épületből 10 háromszög lesz, mindegyik az épület attribútumaival.</translation></message>
<message><source>Dual graph</source>
  <translation>Duális gráf</translation></message>
<message><source>A line between each two triangles that share a side.</source>
  <translation>Egy-egy vonal minden két, közös oldalú háromszög között.</translation></message>
<message><source>Each corner with its kind in a sweep from top to bottom, and its colour in a three-colouring.</source>
  <translation>Minden csúcs a felülről lefelé haladó söprés szerinti típusával és a három színnel való színezésben kapott színével.</translation></message>
<message><source>Visibility polygons</source>
  <translation>Láthatósági sokszögek</translation></message>
<message><source>Draws exactly what each observer sees of a plan, within its range and field of view. Observers may stand in the open, on a wall or on a corner. A camera with a height and a tilt sees over low obstacles.</source>
  <translation>Pontosan megrajzolja, mit látnak az egyes megfigyelők az alaprajzból a hatótávolságukon és a látószögükön belül. A megfigyelők állhatnak a szabad térben, falon vagy sarkon. A magassággal és dőlésszöggel megadott kamera átlát az alacsony akadályok felett.</translation></message>
<message><source>a grid of points gives the isovist at each; colour them by area to find the open and the hidden places.</source>
  <translation>egy pontrács minden pontjához megkapja az onnan belátható teret (izoviszt); színezze ezeket terület szerint, hogy megtalálja a nyitott és a rejtett helyeket.</translation></message>
<message><source>With the observer's fields, area and perimeter.</source>
  <translation>A megfigyelő mezőivel, a területtel és a kerülettel.</translation></message>
<message><source>Visibility cells</source>
  <translation>Láthatósági cellák</translation></message>
<message><source>Cuts a plan into Ghosh's convex cells, which each corner sees wholly or not at all. It shows how hard each place is to guard from the corners.</source>
  <translation>Az alaprajzot Ghosh-féle konvex cellákra vágja, amelyeket minden sarok vagy teljesen lát, vagy egyáltalán nem. Megmutatja, milyen nehéz az egyes helyeket a sarkokból őrizni.</translation></message>
<message><source>colour the cells by seen_by; those with the lowest count decide where guards must stand.</source>
  <translation>színezze a cellákat a seen_by mező szerint; a legkisebb értékűek döntik el, hol kell őrnek állnia.</translation></message>
<message><source>With the plan's fields and the number of corners that see each.</source>
  <translation>Az alaprajz mezőivel és az egyes cellákat látó sarkok számával.</translation></message>
<message><source>{output} cannot be appended to "{path}", which is not an existing layer.</source>
  <translation>A(z) {output} nem fűzhető hozzá ehhez: „{path}”, mert ez nem létező réteg.</translation></message>
<message><source>{output} cannot be appended to "{path}", which holds another type of geometry.</source>
  <translation>A(z) {output} nem fűzhető hozzá ehhez: „{path}”, mert az más típusú geometriát tartalmaz.</translation></message>
<message><source>Layer "{layer}" is no table with a plain key and saved edits, so these fields are copied as QGIS reads them, which rounds long numbers and times: {fields}</source>
  <translation>A(z) "{layer}" réteg nem egyszerű kulcsú, mentett tábla, ezért ezek a mezők úgy másolódnak, ahogy a QGIS olvassa őket, amely kerekíti a hosszú számokat és az időpontokat: {fields}</translation></message>
<message><source>{output}: "{path}" holds several tables. The output is its table "{table}", and the others stay.</source>
  <translation>{output}: a(z) „{path}” több táblát tartalmaz. A kimenet a(z) „{table}” táblája lesz, a többi megmarad.</translation></message>
<message><source>{output}: {count} rows are left out, since they have nothing that a {ending} file can hold.</source>
  <translation>{output}: {count} sor kimarad, mert nincs bennük semmi, amit egy {ending} fájl tárolni tudna.</translation></message>
<message><source>{output} names no table on the server.</source>
  <translation>{output} nem nevez meg táblát a kiszolgálón.</translation></message>
<message><source>REPORT_PDF needs a QgsApplication. Create one at the start of your script.</source>
  <translation>A REPORT_PDF kimenethez QgsApplication szükséges. Hozzon létre egyet a szkript elején.</translation></message>
<message><source>no reason given</source>
  <translation>az ok nincs megadva</translation></message>
<message><source>{output}: the server was lost as the rows were being saved ({reason}). The table "{table}" is whole, and has either its old rows or the new ones.</source>
  <translation>{output}: a sorok mentése közben megszakadt a kapcsolat a kiszolgálóval ({reason}). A(z) "{table}" tábla ép, és vagy a régi, vagy az új sorokat tartalmazza.</translation></message>
<message><source>{output} cannot be written to the table "{table}" ({reason}), so nothing was changed. Mend that on the server, or choose another table.</source>
  <translation>{output} nem írható a(z) "{table}" táblába ({reason}), ezért semmi sem változott. Javítsa ki ezt a kiszolgálón, vagy válasszon másik táblát.</translation></message>
<message><source>{output} cannot be written to "{table}" ({reason}), which may now hold a part of the rows.</source>
  <translation>{output} nem írható ide: "{table}" ({reason}); a sorok egy része már benne lehet.</translation></message>
<message><source>Check the free disk space.</source>
  <translation>Ellenőrizze a szabad lemezterületet.</translation></message>
<message><source>Close the file wherever it is open, also as a layer in QGIS, or choose another.</source>
  <translation>Zárja be a fájlt mindenhol, ahol nyitva van, a QGIS rétegei között is, vagy válasszon másikat.</translation></message>
<message><source>Write to a new GeoPackage, which holds any table.</source>
  <translation>Írjon új GeoPackage-be, amely bármilyen táblát tud tárolni.</translation></message>
<message><source>{output} cannot be written ({reason}), so no file was changed.</source>
  <translation>A(z) {output} nem írható ({reason}), ezért egy fájl sem változott.</translation></message>
<message><source>{output}: a {ending} file holds the fields and not the shapes. A GeoPackage holds both.</source>
  <translation>{output}: a(z) {ending} fájl a mezőket tárolja, az alakzatokat nem. A GeoPackage mindkettőt tárolja.</translation></message>
<message><source>{output}: a {ending} file holds the shapes, and not these fields: {fields}.</source>
  <translation>{output}: a(z) {ending} fájl tárolja az alakzatokat, de ezeket a mezőket nem: {fields}.</translation></message>
<message><source>it has no table "{table}"</source>
  <translation>nincs „{table}” táblája</translation></message>
<message><source>{output} would overwrite "{path}", which {other} uses. Choose another file or table.</source>
  <translation>A(z) {output} felülírná ezt: „{path}”, amelyet a(z) {other} használ. Válasszon másik fájlt vagy táblát.</translation></message>
<message><source>{output} cannot be written to "{path}". Choose a file in a folder that exists and is writable.</source>
  <translation>A(z) {output} nem írható ide: „{path}”. Válasszon létező és írható mappában lévő fájlt.</translation></message>
<message><source>{output} cannot be written to "{path}", which exists and is not a {ending} file.</source>
  <translation>A(z) {output} nem írható ide: „{path}”, mert ez már létezik, és nem {ending} fájl.</translation></message>
<message><source>{output}: the table "{table}" exists, and QGIS would drop it before the new rows are in. Choose a new name, or drop the table first.</source>
  <translation>{output}: a(z) "{table}" tábla létezik, és a QGIS az új sorok beírása előtt törölné. Válasszon új nevet, vagy előbb törölje a táblát.</translation></message>
<message><source>{output} would replace the layer "{layer}", which is being edited. Save or discard the edits and stop editing, or choose another file or table.</source>
  <translation>{output} lecserélné a(z) "{layer}" réteget, amely szerkesztés alatt áll. Mentse vagy vesse el a módosításokat és fejezze be a szerkesztést, vagy válasszon másik fájlt vagy táblát.</translation></message>
<message><source>{output}: a {ending} file needs a CRS, and the input has none. Write to a GeoPackage.</source>
  <translation>{output}: a(z) {ending} fájlhoz vetület kell, a bemenetnek pedig nincs. Írjon GeoPackage-be.</translation></message>
<message><source>{output} has {count} rows, and a {ending} file holds {limit}. Write to a GeoPackage.</source>
  <translation>A(z) {output} {count} sorból áll, egy {ending} fájlba pedig {limit} sor fér. Írjon GeoPackage-be.</translation></message>
<message><source>it needs a data model of its own</source>
  <translation>saját adatmodellt igényel</translation></message>
<message><source>{output}: a {ending} file cannot hold this output ({reason}). Write to a GeoPackage.</source>
  <translation>{output}: a(z) {ending} fájl nem tudja tárolni ezt a kimenetet ({reason}). Írjon GeoPackage-be.</translation></message>
<message><source>{output}: the server does not know the CRS "{crs}", so the table has none. Use one of EPSG's.</source>
  <translation>{output}: a kiszolgáló nem ismeri ezt a CRS-t: "{crs}", ezért a táblának nincs CRS-e. Használjon EPSG-kódú rendszert.</translation></message>
<message><source>the fields {names} cannot be its key</source>
  <translation>ezek a mezők nem lehetnek a kulcsa: {names}</translation></message>
<message><source>{output}: the values of "{key}" repeat or are missing, so they are in "{field}", and the key is new.</source>
  <translation>{output}: a(z) "{key}" értékei ismétlődnek vagy hiányoznak, ezért a(z) "{field}" mezőbe kerültek, a kulcs pedig új.</translation></message>
<message><source>QGIS does not write such files</source>
  <translation>a QGIS nem ír ilyen fájlokat</translation></message>
<message><source>the file was cut short</source>
  <translation>a fájl csonka lett</translation></message>
<message><source>{name} must be a number.</source>
  <translation>A(z) {name} értékének számnak kell lennie.</translation></message>
<message><source>The features overlap too deeply to divide amounts among them so that totals hold. Give each overlapping feature its full share, or dissolve the layer first.</source>
  <translation>Az elemek túl sokszorosan fedik át egymást ahhoz, hogy a mennyiségek az összegek megtartásával megoszthatók legyenek közöttük. Adja meg minden átfedő elemnek a teljes részesedését, vagy előbb vonja össze a réteg elemeit.</translation></message>
<message><source>A grid size of {size} is finer than coordinates of this size can hold. Choose a larger one, or 0.</source>
  <translation>A megadott rácsméret ({size}) finomabb annál, amit ekkora koordináták ábrázolni tudnak. Válasszon nagyobbat vagy 0-t.</translation></message>
<message><source>The features overlap so deeply that the rows would hold {count} faces in all, and the limit is {limit}. Dissolve a layer first, or overlay fewer features at a time.</source>
  <translation>Az elemek olyan sokszorosan fedik át egymást, hogy a sorok összesen {count} lapot tartalmaznának, a korlát pedig {limit}. Előbb vonja össze az egyik réteg elemeit, vagy egyszerre kevesebb elemmel végezze a műveletet.</translation></message>
<message><source>The borders cross more than {limit} times, which is the limit. Overlay a part at a time.</source>
  <translation>A határok több mint {limit} alkalommal keresztezik egymást, és ez a korlát. Végezze a műveletet részenként.</translation></message>
<message><source>The edges near ({x}, {y}) could not be noded. Snap the layer to a fine grid, and report this case.</source>
  <translation>A(z) ({x}, {y}) pont közelében nem sikerült csomópontokat képezni az éleken. Illessze a réteget finom rácsra, és jelentse be ezt az esetet.</translation></message>
<message><source>The layer has {count} segments, and the limit is {limit}. Simplify it, or work on a part.</source>
  <translation>A réteg {count} szakaszból áll, a korlát pedig {limit}. Egyszerűsítse, vagy dolgozzon egy részével.</translation></message>
<message><source>The points are at {count} places, and the cutting tree takes at most {limit}, since its memory grows with their square. Choose another method: all give the same counts.</source>
  <translation>A pontok {count} különböző helyen vannak, a vágásfa pedig legfeljebb {limit} helyet kezel, mert a memóriaigénye négyzetesen nő. Válasszon másik módszert: mindegyik ugyanazokat a darabszámokat adja.</translation></message>
<message><source>PARTS = {parts} needs more than {limit} triangles, which is the limit. Choose fewer parts.</source>
  <translation>A PARTS = {parts} beállításhoz több mint {limit} háromszög kell, és ez a korlát. Válasszon kevesebb részt.</translation></message>
<message><source>The capacity must be above 0.</source>
  <translation>A kapacitás 0-nál nagyobb legyen.</translation></message>
<message><source>The number of neighbours must be at least 1, and the largest distance 0 or more.</source>
  <translation>A szomszédok száma legalább 1, a legnagyobb távolság pedig legalább 0 legyen.</translation></message>
<message><source>The search would compare {count} pairs, and the limit is {limit}. Ask for fewer neighbours.</source>
  <translation>A keresés {count} párt hasonlítana össze, a korlát pedig {limit}. Kérjen kevesebb szomszédot.</translation></message>
<message><source>The point ({x} {y}) is not on the Earth in this CRS. Check the layer's CRS.</source>
  <translation>A(z) ({x} {y}) pont ebben a vetületben nincs a Földön. Ellenőrizze a réteg vetületét.</translation></message>
<message><source>The smallest cell size must be 0 or more metres.</source>
  <translation>A legkisebb cellaméret legalább 0 méter legyen.</translation></message>
<message><source>This cell size gives about {count} triangles, and the limit is {limit} in all and {each} in one polygon. Choose a larger size.</source>
  <translation>Ez a cellaméret körülbelül {count} háromszöget ad, a korlát pedig összesen {limit}, egy felületben {each}. Válasszon nagyobb méretet.</translation></message>
<message><source>The quadtree would have more than {limit} cells. Raise the capacity or lower the depth.</source>
  <translation>A négyesfának több mint {limit} cellája lenne. Növelje a kapacitást, vagy csökkentse a mélységet.</translation></message>
<message><source>The capacity must be at least 1.</source>
  <translation>A kapacitás legalább 1 legyen.</translation></message>
<message><source>The depth must be between 0 and {limit}; deeper cells are too small for coordinates.</source>
  <translation>A mélység 0 és {limit} között legyen; a mélyebb cellák túl kicsik a koordináták pontosságához képest.</translation></message>
<message><source>No ZONES are given, so ZONE_COVERAGE is empty.</source>
  <translation>A ZONES nincs megadva, ezért a ZONE_COVERAGE üres.</translation></message>
<message><source>with nothing to be seen in them</source>
  <translation>nem tartalmaz megfigyelendő részt</translation></message>
<message><source>private but outside the plan, where no view is computed (extend the plan to check them)</source>
  <translation>privát, de az alaprajzon kívül van, ahol nem készül látómező (az ellenőrzéshez bővítse az alaprajzot)</translation></message>
<message><source>These cameras see into a private zone, and have to be masked: {names}</source>
  <translation>Ezek a kamerák belátnak egy privát zónába, ezért maszkolni kell őket: {names}</translation></message>
<message><source>Poles are needed for these cameras, which have no building or mount to hang on: {names}</source>
  <translation>Ezekhez a kamerákhoz oszlop kell, mert nincs épület vagy rögzítési hely, amelyre felkerülhetnének: {names}</translation></message>
<message><source>No camera is a PTZ, so REACH is empty.</source>
  <translation>Egyik kamera sem PTZ, ezért a REACH üres.</translation></message>
<message><source>give the horizontal angle, as in "103", "104-29" or "103 (2.8 mm) / 84 (4 mm)".</source>
  <translation>adja meg a vízszintes szöget, például: "103", "104-29" vagy "103 (2.8 mm) / 84 (4 mm)".</translation></message>
<message><source>this looks like a focal length, and not an angle. Give degrees, or head the column "focal length" and add "sensor". If the lens is really so narrow, write the degree sign.</source>
  <translation>ez gyújtótávolságnak tűnik, nem szögnek. Adjon meg fokot, vagy nevezze az oszlopot "focal length"-nek, és adjon hozzá "sensor" oszlopot. Ha az objektív valóban ilyen szűk, írja ki a fokjelet.</translation></message>
<message><source>this may be two lenses or two axes. Write it like "103 (2.8 mm) / 84 (4 mm)" or "103 H / 55 V".</source>
  <translation>ez két objektív vagy két tengely is lehet. Írja így: "103 (2.8 mm) / 84 (4 mm)" vagy "103 H / 55 V".</translation></message>
<message><source>give the angle of a PTZ camera's picture, and not how far it turns.</source>
  <translation>a PTZ-kamera képének szögét adja meg, ne azt, hogy mennyire fordul el.</translation></message>
<message><source>give one figure for each lens, or for each end of the zoom.</source>
  <translation>objektívenként vagy a zoom mindkét végére egy-egy számot adjon meg.</translation></message>
<message><source>give the number of lenses, from 1 to {most}.</source>
  <translation>adja meg az objektívek számát, 1 és {most} között.</translation></message>
<message><source>a price must be above 0.</source>
  <translation>az ár 0-nál nagyobb legyen.</translation></message>
<message><source>give all prices in one currency.</source>
  <translation>minden árat ugyanabban a pénznemben adjon meg.</translation></message>
<message><source>this may be decimals or thousands. Write it like 1.25 or 1250.</source>
  <translation>ez tizedeseket és ezreseket is jelenthet. Írja így: 1.25 vagy 1250.</translation></message>
<message><source>Layer "{layer}" has prices that cannot be read.</source>
  <translation>A(z) "{layer}" rétegben olvashatatlan árak vannak.</translation></message>
<message><source>{problem} No price is used.</source>
  <translation>{problem} Egyik árat sem használjuk.</translation></message>
<message><source>{problem} The price is not used.</source>
  <translation>{problem} Az árat nem használjuk.</translation></message>
<message><source>give watts or a PoE class, as in "6.5 W" or "802.3af".</source>
  <translation>adjon meg wattot vagy PoE-osztályt, például: "6.5 W" vagy "802.3af".</translation></message>
<message><source>write indoor or outdoor, or yes or no.</source>
  <translation>írja ezt: indoor vagy outdoor, illetve igen vagy nem.</translation></message>
<message><source>The model "{name}" is left out, since its row of the catalogue cannot be read.</source>
  <translation>A(z) "{name}" modell kimarad, mert a katalógusbeli sora nem olvasható.</translation></message>
<message><source>These models cannot be read either, and are left out: {names}</source>
  <translation>Ezek a modellek sem olvashatók, ezért kimaradnak: {names}</translation></message>
<message><source>The catalogue "{layer}" has no models.</source>
  <translation>A(z) „{layer}” katalógusban nincs modell.</translation></message>
<message><source>The angle of these models is only estimated from their sensor and focal length: {names}.</source>
  <translation>E modellek látószöge csak becslés az érzékelő és a gyújtótávolság alapján: {names}.</translation></message>
<message><source>Give the data sheet's angle as "fov".</source>
  <translation>Adja meg az adatlap szerinti szöget "fov" néven.</translation></message>
<message><source>The angle or the pixels of these models are taken for the whole camera's, and divided among its heads: {names}.</source>
  <translation>E modellek szögét vagy képpontjait az egész kamerára értjük, és elosztjuk a fejek között: {names}.</translation></message>
<message><source>Write "per sensor" after a figure that is one head's.</source>
  <translation>Az egy fejre vonatkozó szám után írja oda: "per sensor".</translation></message>
<message><source>{problem} The cell counts as empty.</source>
  <translation>{problem} A cella üresnek számít.</translation></message>
<message><source>The catalogue "{layer}" is read as: {names}</source>
  <translation>A(z) "{layer}" katalógust így olvassuk: {names}</translation></message>
<message><source>it has no "{field}". Fill it in, or delete the row.</source>
  <translation>nincs „{field}” értéke. Töltse ki, vagy törölje a sort.</translation></message>
<message><source>The catalogue "{layer}" has no column "{field}". It needs model, price, pixels and fov. If one of its columns holds this, say so in COLUMNS. Its columns are: {fields}</source>
  <translation>A(z) "{layer}" katalógusban nincs "{field}" oszlop. Szükséges: model, price, pixels és fov. Ha valamelyik oszlopa ezt tartalmazza, adja meg a COLUMNS beállításban. Oszlopai: {fields}</translation></message>
<message><source>give a size from 1/4" to 1", such as 1/2.8", or give the field of view.</source>
  <translation>adjon meg 1/4" és 1" közötti méretet, például 1/2.8", vagy adja meg a látószöget.</translation></message>
<message><source>These zones are covered less than is asked for: {names}</source>
  <translation>Ezek a zónák a kértnél kevésbé vannak lefedve: {names}</translation></message>
<message><source>The plan is covered to {percent}%, and {asked}% is asked for.</source>
  <translation>Az alaprajz lefedettsége {percent}%, a kért érték {asked}%.</translation></message>
<message><source>facing a wall, with an empty view</source>
  <translation>fal felé néz, ezért a látómezője üres</translation></message>
<message><source>Layer "{layer}" has lines, which see in the plane and have no pixels. Leave out {names}, or use points, as the tool "Points along geometry" makes them.</source>
  <translation>A(z) „{layer}” réteg vonalakat tartalmaz, amelyek síkban látnak, és nincsenek pixeleik. Hagyja el ezeket: {names}, vagy használjon pontokat, amilyeneket a „Pontok a geometria mentén” eszköz készít.</translation></message>
<message><source>No height was given, so new cameras hang at {height} m.</source>
  <translation>Nincs megadva magasság, ezért az új kamerák {height} m magasra kerülnek.</translation></message>
<message><source>No pixel density was given, so {density} px/m is asked for, which is enough to detect a person.</source>
  <translation>Nincs megadva pixelsűrűség, ezért a követelmény {density} px/m, ami egy személy észleléséhez elég.</translation></message>
<message><source>Monitor</source>
  <translation>Felügyelet</translation></message>
<message><source>Detect</source>
  <translation>Észlelés</translation></message>
<message><source>Observe</source>
  <translation>Megfigyelés</translation></message>
<message><source>Recognise</source>
  <translation>Felismerés</translation></message>
<message><source>Identify</source>
  <translation>Azonosítás</translation></message>
<message><source>Overview</source>
  <translation>Áttekintés</translation></message>
<message><source>Outline</source>
  <translation>Körvonal</translation></message>
<message><source>Discern</source>
  <translation>Megkülönböztetés</translation></message>
<message><source>Perceive</source>
  <translation>Érzékelés</translation></message>
<message><source>Characterise</source>
  <translation>Jellemzés</translation></message>
<message><source>Validate</source>
  <translation>Igazolás</translation></message>
<message><source>Scrutinise</source>
  <translation>Részletes vizsgálat</translation></message>
<message><source>Seen, at a lower density</source>
  <translation>Látható, kisebb sűrűséggel</translation></message>
<message><source>{density} px/m or more</source>
  <translation>legalább {density} px/m</translation></message>
<message><source>{level}: {density} px/m or more</source>
  <translation>{level}: legalább {density} px/m</translation></message>
<message><source>this is no level of density. Give pixels a metre, or one of: {names}</source>
  <translation>ez nem sűrűségi szint. Adja meg a méterenkénti pixelszámot, vagy ezek egyikét: {names}</translation></message>
<message><source>no camera is asked for such a density. Give pixels a metre, such as 125, or 0 for none.</source>
  <translation>ilyen sűrűség egy kamerától sem várható el. Adja meg a méterenkénti pixelszámot (például 125), vagy írjon 0-t, ha nincs előírás.</translation></message>
<message><source>REPORT_PDF shows question marks for letters that no font on this computer has: {letters}. Install such a font, or print REPORT from a browser.</source>
  <translation>A REPORT_PDF kérdőjelet mutat azoknak a betűknek a helyén, amelyek a számítógép egyetlen betűkészletében sincsenek meg: {letters}. Telepítsen ilyen betűkészletet, vagy nyomtassa ki a REPORT kimenetet böngészőből.</translation></message>
<message><source>The plan is in degrees, which CAD programs do not use. DRAWING is in units of {unit} m east and north of ({x} {y}). To lay it on another drawing, reproject the plan to the CRS of that drawing first.</source>
  <translation>Az alaprajz fokban van megadva, amit a CAD-programok nem használnak. A DRAWING koordinátái {unit} m-es egységekben értendők, a(z) ({x} {y}) ponttól keletre és északra. Ha másik rajzra szeretné illeszteni, előbb vetítse át az alaprajzot annak a rajznak a vetületébe.</translation></message>
<message><source>Nothing that has to be seen lies in these rooms: {names}.</source>
  <translation>Ezekbe a helyiségekbe semmi sem esik abból, amit látni kell: {names}.</translation></message>
<message><source>These private rooms lie outside the plan, where no view is computed: {names}.</source>
  <translation>Ezek a privát helyiségek az alaprajzon kívül vannak, ahol nem készül látómező: {names}.</translation></message>
<message><source>Storey {name}</source>
  <translation>Szint: {name}</translation></message>
<message><source>Plan</source>
  <translation>Alaprajz</translation></message>
<message><source>The heights of obstacles are taken from the field "{field}" of layer "{layer}". One with no height is a wall, and OBSTACLE_HEIGHT = none makes walls of all.</source>
  <translation>Az akadályok magassága a(z) "{layer}" réteg "{field}" mezőjéből származik. A magasság nélküli akadály fal, az OBSTACLE_HEIGHT = none pedig mindet fallá teszi.</translation></message>
<message><source>with a value in "{field}" that is no height, taken as walls</source>
  <translation>a(z) "{field}" mezőben nem magasságot tartalmaz, ezért falnak számít</translation></message>
<message><source>with 0 in "{field}", which hide nothing (leave it empty for a wall, or write "void")</source>
  <translation>a(z) "{field}" mezőben 0-t tartalmaz, ezért semmit sem takar (falhoz hagyja üresen, vagy írja be: "void")</translation></message>
<message><source>Layer "{layer}": the column "{field}" is not used, since the cameras have no height.</source>
  <translation>"{layer}" réteg: a(z) "{field}" oszlop nincs felhasználva, mert a kameráknak nincs magassága.</translation></message>
<message><source>with 0 in "{field}", which is taken as no limit to the height</source>
  <translation>a(z) "{field}" mezőben 0-t tartalmaz, ami korlátlan magasságnak számít</translation></message>
<message><source>Most heights in "{field}" are over {height} m. For millimetres, name the field "height_mm".</source>
  <translation>A(z) „{field}” mezőben a legtöbb magasság nagyobb, mint {height} m. Milliméter esetén a mező neve „height_mm” legyen.</translation></message>
<message><source>give the number of lenses of the camera, such as 1 or 4.</source>
  <translation>adja meg a kamera objektívjeinek számát, például 1 vagy 4.</translation></message>
<message><source>Layer "{layer}" has lines, which see in the plane, so its heights are not used.</source>
  <translation>A(z) "{layer}" rétegben vonalak vannak, amelyek síkban látnak, ezért a magasságait nem használjuk.</translation></message>
<message><source>TILT has no effect, since every height is 0, which means sight in the plane.</source>
  <translation>A TILT hatástalan, mert minden magasság 0, ami síkbeli látást jelent.</translation></message>
<message><source>Layer "{layer}" has no field "tilt", so its cameras are taken to be level.</source>
  <translation>A(z) „{layer}” rétegnek nincs „tilt” mezője, ezért a kamerái vízszintesnek számítanak.</translation></message>
<message><source>with no value in "{field}", for which {default} is used</source>
  <translation>„{field}” mezője üres, ezért a használt érték {default}</translation></message>
<message><source>with a field of view so narrow that it may be a focal length</source>
  <translation>olyan szűk látószöggel, hogy az gyújtótávolság is lehet</translation></message>
<message><source>Give it in degrees.</source>
  <translation>Adja meg fokban.</translation></message>
<message><source>whose angle is only estimated from their sensor and focal length</source>
  <translation>amelyek látószöge csak becslés az érzékelő és a gyújtótávolság alapján</translation></message>
<message><source>with no fov, and a model that may be several of the catalogue</source>
  <translation>fov nélkül, olyan modellel, amely a katalógus több tételére is illik</translation></message>
<message><source>Give the model's whole name, or the fov.</source>
  <translation>Adja meg a modell teljes nevét vagy a fov értékét.</translation></message>
<message><source>Layer "{layer}" has models that the catalogue lacks: {names}</source>
  <translation>A(z) "{layer}" rétegben a katalógusból hiányzó modellek vannak: {names}</translation></message>
<message><source>Layer "{layer}": these zoom lenses are taken at their widest: {names}</source>
  <translation>"{layer}" réteg: ezeket a zoomobjektíveket a legszélesebb állásban vesszük: {names}</translation></message>
<message><source>with no place on the plan, and left out</source>
  <translation>az alaprajzon nem elhelyezhető, kihagyva</translation></message>
<message><source>The prices of layer "{layer}" are not used: they are in {one}, and the catalogue is in {other}.</source>
  <translation>A(z) "{layer}" réteg árait nem használjuk: pénznemük {one}, a katalógusé pedig {other}.</translation></message>
<message><source>Layer "{layer}": these features take their lens or price from another of their model: {names}</source>
  <translation>"{layer}" réteg: ezek az elemek egy másik, azonos modellűtől veszik át az objektívet vagy az árat: {names}</translation></message>
<message><source>left out, since their lens is not known</source>
  <translation>kihagyva, mert az objektívjük ismeretlen</translation></message>
<message><source>Give a fov, or a model that has one.</source>
  <translation>Adjon meg fov értéket vagy olyan modellt, amelynek van.</translation></message>
<message><source>left out, since a PTZ camera counts only at its home view, and that is not known</source>
  <translation>kihagyva, mert a PTZ kamera csak az alaphelyzetében számít, az pedig ismeretlen</translation></message>
<message><source>Give the azimuth and the fov of that picture, and not how far the camera turns.</source>
  <translation>Ennek a képnek az azimutját és fov értékét adja meg, ne azt, hogy mennyit fordul a kamera.</translation></message>
<message><source>Layer "{layer}" gives no pixels, so its cameras are taken to have {count} across.</source>
  <translation>A(z) "{layer}" réteg nem ad meg pixelszámot, ezért kameráit {count} pixel szélesnek vesszük.</translation></message>
<message><source>Layer "{layer}": these fisheyes have no tilt, and are taken to look straight down: {names}</source>
  <translation>"{layer}" réteg: ezeknek a halszemkameráknak nincs dőlésük, ezért egyenesen lefelé nézőnek vesszük őket: {names}</translation></message>
<message><source>Layer "{layer}": the heads of these multi-sensor cameras are spread evenly, side by side about the azimuth: {names}</source>
  <translation>"{layer}" réteg: ezeknek a többszenzoros kameráknak a fejeit egyenletesen, egymás mellé osztottuk el az azimut körül: {names}</translation></message>
<message><source>To aim each head, give it a row with its number under head.</source>
  <translation>A fejek külön irányításához mindegyiknek adjon egy sort, a számával a head oszlopban.</translation></message>
<message><source>so there is no limit to the range</source>
  <translation>ezért a hatótávolság korlátlan</translation></message>
<message><source>so each point sees all round</source>
  <translation>ezért minden pont körbelát</translation></message>
<message><source>Layer "{layer}" has no field "{field}", {consequence}.</source>
  <translation>A(z) „{layer}” rétegnek nincs „{field}” mezője, {consequence}.</translation></message>
<message><source>If one of its other fields ({names}) holds this, rename it or choose it for {setting}.</source>
  <translation>Ha valamelyik másik mezője ({names}) tartalmazza ezt az adatot, nevezze át, vagy válassza ki a(z) {setting} paraméternél.</translation></message>
<message><source>Layer "{layer}" has models but no "{field}", so each point sees all round.</source>
  <translation>A(z) "{layer}" rétegben vannak modellek, de nincs "{field}", ezért minden pont körbelát.</translation></message>
<message><source>Add that field, or give Check coverage a CATALOGUE.</source>
  <translation>Adja hozzá ezt a mezőt, vagy adjon CATALOGUE táblát a lefedettség ellenőrzésének.</translation></message>
<message><source>{count} cameras cost {cost} and cover {percent}%.</source>
  <translation>{count} kamera; a költség {cost}, a lefedettség {percent}%.</translation></message>
<message><source>{count} cameras cover {percent}%.</source>
  <translation>{count} kamera {percent}%-ot fed le.</translation></message>
<message><source>The lower bound on the cost is {bound}.</source>
  <translation>A költség alsó korlátja {bound}.</translation></message>
<message><source>The lower bound on the count is {bound}.</source>
  <translation>A darabszám alsó korlátja {bound}.</translation></message>
<message><source>This design is the best among the candidates; other positions or settings may do better.</source>
  <translation>Ez a terv a jelöltek közül a legjobb; más pozíciók vagy beállítások jobb eredményt adhatnak.</translation></message>
<message><source>The bound is relative to {candidates} candidate cameras at {positions} positions and to {points} test points; the coverage is computed.</source>
  <translation>A korlát {positions} pozíció {candidates} jelölt kamerájára és {points} tesztpontra vonatkozik; a lefedettség számított érték.</translation></message>
<message><source>The time limit left no time to improve the first design or its bound.</source>
  <translation>Az időkorlát miatt nem maradt idő az első terv vagy az alsó korlátja javítására.</translation></message>
<message><source>The plan was solved as {count} rooms and corridors. The bound takes each camera to serve only its own, so it does not hold for designs that rely on views through doors.</source>
  <translation>Az alaprajz {count} helyiségre és folyosóra bontva lett megoldva. A korlát szerint minden kamera csak a saját helyiségét szolgálja, ezért nem érvényes az ajtókon átlátásra építő tervekre.</translation></message>
<message><source>Every model counts, except {count} that see no more than another that is no dearer.</source>
  <translation>Minden modell számít, kivéve azt a(z) {count} modellt, amely nem lát többet egy nem drágább másiknál.</translation></message>
<message><source>These zones fall short too: {names}</source>
  <translation>Ezek a zónák sem érik el az előírtat: {names}</translation></message>
<message><source>No allowed position sees any of what has to be seen, so no camera was placed.</source>
  <translation>Egyetlen megengedett pozícióból sem látszik semmi a megfigyelendő részből, ezért egy kamera sem lett elhelyezve.</translation></message>
<message><source>The allowed positions can see only about {reach}% of what has to be seen. This plan covers {percent}%.</source>
  <translation>A megengedett pozíciókból a megfigyelendő résznek csak körülbelül {reach}%-a látható. Ez a terv {percent}%-ot fed le.</translation></message>
<message><source>Zone "{name}" is covered to {percent}%, and {asked}% is asked for.</source>
  <translation>A(z) „{name}” zóna lefedettsége {percent}%, az előírt érték pedig {asked}%.</translation></message>
<message><source>The allowed positions can see only about {reach}% of it.</source>
  <translation>A megengedett pozíciókból csak körülbelül {reach}%-a látható.</translation></message>
<message><source>No single change reaches the rest: allow more positions, and cameras that see further.</source>
  <translation>A többi egyetlen változtatással nem érhető el: engedjen meg több pozíciót és messzebbre látó kamerákat.</translation></message>
<message><source>Corners</source>
  <translation>Sarkok</translation></message>
<message><source>Along walls</source>
  <translation>Falak mentén</translation></message>
<message><source>Anywhere</source>
  <translation>Bárhol</translation></message>
<message><source>more mounts</source>
  <translation>több rögzítési hely</translation></message>
<message><source>cameras in forbidden or private zones, on glass or in doorways</source>
  <translation>kamerák a tiltott vagy privát zónákban, üvegen vagy ajtónyílásban</translation></message>
<message><source>a longer range</source>
  <translation>nagyobb hatótávolság</translation></message>
<message><source>a lower mounting height</source>
  <translation>kisebb szerelési magasság</translation></message>
<message><source>more pixels, a narrower lens or a lower density</source>
  <translation>több pixel, szűkebb látószögű objektív vagy kisebb sűrűség</translation></message>
<message><source>allowing a steeper line of sight</source>
  <translation>meredekebb rálátás megengedése</translation></message>
<message><source>a larger max_angle, so that a camera may see the target more from the side</source>
  <translation>nagyobb max_angle, hogy a kamera inkább oldalról is láthassa a célpontot</translation></message>
<message><source>a larger budget</source>
  <translation>nagyobb keret</translation></message>
<message><source>What would reach the rest: {ways}.</source>
  <translation>Amivel a többi is elérhető lenne: {ways}.</translation></message>
<message><source>POSITIONS = {number} ("{label}") would reach the rest.</source>
  <translation>A POSITIONS = {number} („{label}”) beállítással a többi is elérhető lenne.</translation></message>
<message><source>Other ways: {ways}.</source>
  <translation>További lehetőségek: {ways}.</translation></message>
<message><source>None, or as typed below</source>
  <translation>Nincs, vagy az alább beírt érték</translation></message>
<message><source>{level}: {density} px/m ({year})</source>
  <translation>{level}: {density} px/m ({year})</translation></message>
<message><source>The redundancy must be between 1 and {most} cameras.</source>
  <translation>A redundancia (az egy helyet látó kamerák száma) 1 és {most} között legyen.</translation></message>
<message><source>Target height (m)</source>
  <translation>Célpont magassága (m)</translation></message>
<message><source>What has to be seen is this high above the floor: 1.6 for a face, 0 for the floor itself.</source>
  <translation>Ilyen magasan van a padló felett az, amit látni kell: arc esetén 1.6, magánál a padlónál 0.</translation></message>
<message><source>Obstacle height field (m)</source>
  <translation>Akadálymagasság mező (m)</translation></message>
<message><source>By default it is the field "height". An obstacle with no height is a wall. One of height 0, such as glass, hides nothing.</source>
  <translation>Alapértelmezés szerint ez a(z) "height" mező. A magasság nélküli akadály falnak számít. A 0 magasságú, például az üveg, semmit sem takar.</translation></message>
<message><source>Use no obstacle heights</source>
  <translation>Ne használja az akadályok magasságát</translation></message>
<message><source>Every obstacle is a wall. This is the same as OBSTACLE_HEIGHT = none.</source>
  <translation>Minden akadály fal. Ez ugyanaz, mint az OBSTACLE_HEIGHT = none.</translation></message>
<message><source>Other pixel density (px/m)</source>
  <translation>Egyéb pixelsűrűség (px/m)</translation></message>
<message><source>Pixels on a metre of the target, or a level's name such as recognise. 0 asks for none.</source>
  <translation>A célpont egy méterére jutó pixelek száma, vagy egy szint neve, például recognise. 0 esetén nincs előírás.</translation></message>
<message><source>Pixel density to reach</source>
  <translation>Elérendő pixelsűrűség</translation></message>
<message><source>A level of IEC 62676-4, in its edition of 2014 or 2025. A place counts as seen only at this density.</source>
  <translation>Az IEC 62676-4 szabvány 2014-es vagy 2025-ös kiadásának egyik szintje. Egy hely csak ekkora sűrűség mellett számít látottnak.</translation></message>
<message><source>Steepest line of sight (°)</source>
  <translation>Legmeredekebb rálátás (°)</translation></message>
<message><source>What is seen from further above the horizontal than this does not count, as faces are hidden.</source>
  <translation>Ami a vízszinteshez képest ennél meredekebben, felülről látszik, nem számít, mert így az arcok takarásban vannak.</translation></message>
<message><source>The steepest line of sight must be above 0 and at most 90 degrees.</source>
  <translation>A legmeredekebb rálátás 0-nál nagyobb és legfeljebb 90 fok legyen.</translation></message>
<message><source>Above the floor. 0 means sight in the plane. Left empty, it is 3 with a catalogue, and otherwise 0.</source>
  <translation>A padló felett. A 0 síkbeli látást jelent. Üresen hagyva katalógussal 3, egyébként 0.</translation></message>
<message><source>Pixels on a metre of the target, or a level's name such as recognise. 0 asks for none. With a catalogue and no level, an empty one asks for 25.</source>
  <translation>Pixelek a cél egy méterén, vagy egy szint neve, például recognise. A 0 semmit sem kér. Katalógussal és szint nélkül az üres érték 25-öt kér.</translation></message>
<message><source>Corners, or along walls for cameras with a height</source>
  <translation>Sarkok, magassággal megadott kameráknál a falak mentén</translation></message>
<message><source>Budget (cameras)</source>
  <translation>Keret (kamerák száma)</translation></message>
<message><source>If given, this many cameras cover as much as they can.</source>
  <translation>Ha meg van adva, ennyi kamera fed le annyit, amennyit csak tud.</translation></message>
<message><source>The budget must be at least 1 camera. Leave it empty for no budget.</source>
  <translation>A keret legalább 1 kamera legyen. Hagyja üresen, ha nincs keret.</translation></message>
<message><source>Most to spend</source>
  <translation>Költségkeret</translation></message>
<message><source>If given, models from the catalogue cover as much as they can for this sum.</source>
  <translation>Ha meg van adva, a katalógus modelljei ebből az összegből fednek le annyit, amennyit csak tudnak.</translation></message>
<message><source>The most to spend must be above 0. Leave it empty for no limit.</source>
  <translation>A költségkeret 0-nál nagyobb legyen. Hagyja üresen, ha nincs korlát.</translation></message>
<message><source>Cameras on each place</source>
  <translation>Egy helyet látó kamerák száma</translation></message>
<message><source>A place is covered when this many see it.</source>
  <translation>Egy hely akkor lefedett, ha ennyi kamera látja.</translation></message>
<message><source>If given, the whole plan and each zone with no coverage of its own are judged by it.</source>
  <translation>Ha meg van adva, ehhez mérjük az egész alaprajzot és minden zónát, amelynek nincs saját lefedettsége.</translation></message>
<message><source>The plan's outline</source>
  <translation>Az alaprajz körvonala</translation></message>
<message><source>Whether it can carry cameras. Automatic takes it as open on a site that has buildings or mounts.</source>
  <translation>Tarthat-e kamerát. Az automatikus nyitottnak veszi az olyan telken, ahol épületek vagy tartók vannak.</translation></message>
<message><source>Automatic</source>
  <translation>Automatikus</translation></message>
<message><source>A wall</source>
  <translation>Fal</translation></message>
<message><source>Open: cameras on it need poles</source>
  <translation>Nyitott: a kamerákhoz oszlop kell rajta</translation></message>
<message><source>Other headings</source>
  <translation>Más oszlopfejlécek</translation></message>
<message><source>Your heading = ours, for a column of any table that is not recognised: Needed=density; Mast=height</source>
  <translation>Az Ön fejléce = a miénk, bármely tábla fel nem ismert oszlopához: Igény=density; Oszlop=height</translation></message>
<message><source>Title of the report</source>
  <translation>A jelentés címe</translation></message>
<message><source>Such as the client and the building. By default it names the layer of the plan.</source>
  <translation>Például a megrendelő és az épület. Alapértelmezés szerint az alaprajz rétegének neve szerepel benne.</translation></message>
<message><source>Most camera sheets</source>
  <translation>Kameralapok legnagyobb száma</translation></message>
<message><source>The report has a sheet for each camera if there are at most this many cameras.</source>
  <translation>A jelentésben minden kamerának van lapja, ha legfeljebb ennyi kamera van.</translation></message>
<message><source>MAX_SHEETS must be 0 or more.</source>
  <translation>A MAX_SHEETS értéke legalább 0 legyen.</translation></message>
<message><source>Size of a unit of the DXF (m)</source>
  <translation>A DXF egységének mérete (m)</translation></message>
<message><source>The unit that Import drawing used, such as 0.001 for millimetres, puts the DXF on the architect's. By default it has the coordinates of the plan.</source>
  <translation>A Rajz importálása eszköz által használt egységgel (például milliméter esetén 0.001) a DXF az építész rajzára illeszkedik. Alapértelmezés szerint az alaprajz koordinátáit kapja.</translation></message>
<message><source>DRAWING_UNIT must be above 0 metres, such as 0.001 for a drawing in millimetres.</source>
  <translation>A DRAWING_UNIT 0 méternél nagyobb legyen, például milliméterben készült rajznál 0.001.</translation></message>
<message><source>Two densities are given: the level "{level}" and {density}. Choose no level, or set DENSITY to 0.</source>
  <translation>Két sűrűség van megadva: a(z) „{level}” szint és {density}. Ne válasszon szintet, vagy állítsa a DENSITY értékét 0-ra.</translation></message>
<message><source>SCHEDULE cannot be written as "{format}". Choose a .csv or an .xlsx file.</source>
  <translation>A SCHEDULE nem írható „{format}” formátumban. Válasszon .csv vagy .xlsx fájlt.</translation></message>
<message><source>it is called "{word}"</source>
  <translation>a neve "{word}"</translation></message>
<message><source>it has the field "{field}"</source>
  <translation>van "{field}" mezője</translation></message>
<message><source>its obstacles are called buildings</source>
  <translation>az akadályai épületként vannak megnevezve</translation></message>
<message><source>it is large and open, with obstacles of the size of buildings</source>
  <translation>nagy és nyitott, épület méretű akadályokkal</translation></message>
<message><source>The outline of the plan is taken to be a wall. For open ground, set OUTLINE to "open".</source>
  <translation>Az alaprajz körvonala falnak számít. Nyílt terephez állítsa az OUTLINE értékét erre: "open".</translation></message>
<message><source>The plan is taken to be open ground, since {sign}. Cameras go on its outline only where nothing else will do, and then need poles. If the outline is a wall, set OUTLINE to "wall".</source>
  <translation>Az alaprajz nyílt terepnek számít, mert {sign}. A körvonalára csak ott kerül kamera, ahol nincs más megoldás, és ekkor oszlop kell hozzá. Ha a körvonal fal, állítsa az OUTLINE értékét erre: "wall".</translation></message>
<message><source>These cameras of EXISTING are only proposed, so they are pinned: kept, and billed. Set the status to "existing" for those that are installed: {names}</source>
  <translation>Az EXISTING e kamerái csak javasoltak, ezért rögzítettnek számítanak: megmaradnak, és az áruk beleszámít. A már felszereltek státusza legyen "existing": {names}</translation></message>
<message><source>The cost leaves out these pinned cameras, which have no price: {names}</source>
  <translation>A költség nem tartalmazza ezeket a rögzített kamerákat, mert nincs áruk: {names}</translation></message>
<message><source>{setting} = {limit} is less than the {used} that the pinned or proposed cameras of EXISTING use. Raise it, or set the status to "existing" for those that are installed.</source>
  <translation>{setting} = {limit} kevesebb annál ({used}), amit az EXISTING rögzített vagy javasolt kamerái felhasználnak. Növelje meg, vagy a már felszereltek státusza legyen "existing".</translation></message>
<message><source>MAX_COST needs a CATALOGUE with prices. To limit the number of cameras, use BUDGET.</source>
  <translation>A MAX_COST használatához árakat tartalmazó CATALOGUE kell. A kamerák számának korlátozásához használja a BUDGET paramétert.</translation></message>
<message><source>FIELD_OF_VIEW and PIXELS are not used, since each model of the catalogue has its own.</source>
  <translation>A FIELD_OF_VIEW és a PIXELS nem érvényesül, mert a katalógus minden modelljének saját értéke van.</translation></message>
<message><source>The plan is taken to be outdoors, and all models of the catalogue are for indoors. Add outdoor models, or set OUTLINE to a wall if the plan is of a building.</source>
  <translation>Az alaprajzot kültérinek vesszük, a katalógus minden modellje viszont beltéri. Adjon hozzá kültéri modelleket, vagy állítsa az OUTLINE értékét falra, ha épületről van szó.</translation></message>
<message><source>The plan is taken to be outdoors, so these indoor models are left out: {names}</source>
  <translation>Az alaprajzot kültérinek vesszük, ezért ezek a beltéri modellek kimaradnak: {names}</translation></message>
<message><source>MAX_COST = {cost} buys no camera: the cheapest model costs {price}.</source>
  <translation>A MAX_COST = {cost} egy kamerára sem elég: a legolcsóbb modell ára {price}.</translation></message>
<message><source>just off the free space, for which the walls within {distance} m are used</source>
  <translation>éppen a szabad téren kívül van, ezért a számítás a(z) {distance} m-en belüli falakat használja</translation></message>
<message><source>outside the free space, and not used</source>
  <translation>a szabad téren kívül van, ezért nem lett felhasználva</translation></message>
<message><source>These rooms of the plan are private by their names (a zone with "private" set to "no" overrides that): {names}</source>
  <translation>Az alaprajz e helyiségei a nevük alapján privátak (ezt felülírja egy zóna, amelynek "private" mezője "no"): {names}</translation></message>
<message><source>that are no usable polygon or line, and are not checked</source>
  <translation>nem használható felület vagy vonal, ezért nincs ellenőrizve</translation></message>
<message><source>A camera is {height} m high. Heights are metres above the floor, whatever the plan's unit.</source>
  <translation>Az egyik kamera {height} m magasan van. A magasságok a padló felett, méterben értendők, bármi is az alaprajz mértékegysége.</translation></message>
<message><source>OBSTACLE_HEIGHT names a field of OBSTACLES, and no such layer is given.</source>
  <translation>Az OBSTACLE_HEIGHT az OBSTACLES egyik mezőjét nevezi meg, de ilyen réteg nincs megadva.</translation></message>
<message><source>Cameras with no height see over no obstacle, however low it is.</source>
  <translation>A magasság nélküli kamerák egyetlen akadály fölött sem látnak át, bármilyen alacsony is.</translation></message>
<message><source>The down angle is not checked for cameras with no height.</source>
  <translation>A lefelé nézés szöge a magasság nélküli kameráknál nincs ellenőrizve.</translation></message>
<message><source>with an empty view (check the azimuth, the density, and that a tilt downward is above 0)</source>
  <translation>látómezője üres (ellenőrizze az azimutot, a sűrűséget, és hogy a lefelé mutató dőlésszög 0-nál nagyobb-e)</translation></message>
<message><source>{length} m</source>
  <translation>{length} m</translation></message>
<message><source>one point</source>
  <translation>egy pont</translation></message>
<message><source>{count} points</source>
  <translation>{count} pont</translation></message>
<message><source>There is no blind spot.</source>
  <translation>Nincs holttér.</translation></message>
<message><source>Outside the named rooms</source>
  <translation>A megnevezett helyiségeken kívül</translation></message>
<message><source>Whole plan</source>
  <translation>Teljes alaprajz</translation></message>
<message><source>Room</source>
  <translation>Helyiség</translation></message>
<message><source>Largest</source>
  <translation>Legnagyobb</translation></message>
<message><source>In all</source>
  <translation>Összesen</translation></message>
<message><source>A blind spot is a place that has to be seen, and is not seen as was asked. It is red on the plans.</source>
  <translation>A holttér olyan hely, amelyet látni kellene, de nem látható az előírt módon. Az alaprajzokon piros.</translation></message>
<message><source>Mark on the plan</source>
  <translation>Jel az alaprajzon</translation></message>
<message><source>Size</source>
  <translation>Méret</translation></message>
<message><source>The largest blind spots</source>
  <translation>A legnagyobb holtterek</translation></message>
<message><source>The report has no sheets for single cameras. To get all {count}, set MAX_SHEETS to that.</source>
  <translation>A jelentésben nincs lap az egyes kamerákról. Ha mind kell ({count}), állítsa erre a MAX_SHEETS értékét.</translation></message>
<message><source>Camera plan</source>
  <translation>Kameraterv</translation></message>
<message><source>Camera check</source>
  <translation>Kamerák ellenőrzése</translation></message>
<message><source>Coverage against camera count</source>
  <translation>Lefedettség a kamerák számának függvényében</translation></message>
<message><source>The curve shows the coverage as the cameras are put up in the order of the schedule.</source>
  <translation>A görbe azt mutatja, hogyan nő a lefedettség, ha a kamerákat a jegyzék sorrendjében szerelik fel.</translation></message>
<message><source>fisheye</source>
  <translation>halszem</translation></message>
<message><source>panoramic</source>
  <translation>panoráma</translation></message>
<message><source>multi-sensor</source>
  <translation>többszenzoros</translation></message>
<message><source>PTZ</source>
  <translation>PTZ</translation></message>
<message><source>Already there, and not billed.</source>
  <translation>Már megvan, nem szerepel az árban.</translation></message>
<message><source>Pinned: its place was given.</source>
  <translation>Rögzített: a helye adott volt.</translation></message>
<message><source>Needs a pole.</source>
  <translation>Oszlop kell hozzá.</translation></message>
<message><source>Turn it upright, for a tall picture (corridor format).</source>
  <translation>Fordítsa álló helyzetbe, hogy a kép magas legyen (folyosó mód).</translation></message>
<message><source>Needs backlight compensation (WDR).</source>
  <translation>Ellenfény-kompenzáció (WDR) kell hozzá.</translation></message>
<message><source>PTZ: this is its home view, to which it must return.</source>
  <translation>PTZ: ez az alaphelyzete, ide kell visszatérnie.</translation></message>
<message><source>Camera</source>
  <translation>Kamera</translation></message>
<message><source>Head</source>
  <translation>Fej</translation></message>
<message><source>Part</source>
  <translation>Rész</translation></message>
<message><source>Model</source>
  <translation>Modell</translation></message>
<message><source>Mount</source>
  <translation>Rögzítési hely</translation></message>
<message><source>Height (m)</source>
  <translation>Magasság (m)</translation></message>
<message><source>Azimuth (°)</source>
  <translation>Azimut (°)</translation></message>
<message><source>Tilt (°)</source>
  <translation>Dőlésszög (°)</translation></message>
<message><source>Field of view (°)</source>
  <translation>Látószög (°)</translation></message>
<message><source>Range (m)</source>
  <translation>Hatótávolság (m)</translation></message>
<message><source>The azimuth is the direction in which a camera looks, clockwise from north.</source>
  <translation>Az azimut a kamera nézési iránya, északtól az óramutató járása szerint mérve.</translation></message>
<message><source>The tilt is its angle below the horizontal.</source>
  <translation>A dőlésszög a vízszintestől lefelé mért szöge.</translation></message>
<message><source>An upright camera's field of view is that of its narrow side.</source>
  <translation>Az álló helyzetű kamera látószöge a keskeny oldalára vonatkozik.</translation></message>
<message><source>A multi-sensor has a row for each of its heads.</source>
  <translation>A többszenzoros kamera minden feje külön sorban áll.</translation></message>
<message><source>Camera schedule</source>
  <translation>Kamerajegyzék</translation></message>
<message><source>Note</source>
  <translation>Megjegyzés</translation></message>
<message><source>Notes for the installer</source>
  <translation>Megjegyzések a telepítőnek</translation></message>
<message><source>Item</source>
  <translation>Tétel</translation></message>
<message><source>Total</source>
  <translation>Összesen</translation></message>
<message><source>Type</source>
  <translation>Típus</translation></message>
<message><source>Pixels across</source>
  <translation>Képszélesség (pixel)</translation></message>
<message><source>Quantity</source>
  <translation>Mennyiség</translation></message>
<message><source>Unit price</source>
  <translation>Egységár</translation></message>
<message><source>Amount</source>
  <translation>Összeg</translation></message>
<message><source>The prices are for the cameras alone, without cables, recorders or labour.</source>
  <translation>Az árak csak a kamerákra vonatkoznak, kábelek, rögzítők és munkadíj nélkül.</translation></message>
<message><source>The total leaves out the cameras that have no price.</source>
  <translation>A végösszeg nem tartalmazza azokat a kamerákat, amelyeknek nincs áruk.</translation></message>
<message><source>Bill of materials</source>
  <translation>Anyagjegyzék</translation></message>
<message><source>Total power: {number} W.</source>
  <translation>Összes teljesítmény: {number} W.</translation></message>
<message><source>Total bitrate: {number} Mbit/s.</source>
  <translation>Összes adatsebesség: {number} Mbit/s.</translation></message>
<message><source>Cameras to be masked</source>
  <translation>Maszkolandó kamerák</translation></message>
<message><source>No camera sees into a private room.</source>
  <translation>Egy kamera sem lát be privát helyiségbe.</translation></message>
<message><source>Sees into</source>
  <translation>Ide lát be</translation></message>
<message><source>These cameras see some of a private room, between the floor and a height of 2 m. Black out that part of the picture in the camera's settings.</source>
  <translation>Ezek a kamerák belátnak egy privát helyiségbe, a padló és 2 m magasság között. Takarja ki a képnek ezt a részét a kamera beállításaiban.</translation></message>
<message><source>Area seen (m²)</source>
  <translation>Belátott terület (m²)</translation></message>
<message><source>The coverage is computed from the shapes of the views, not from samples, and is rounded down. The floor is taken as level, and light and focus are not considered. Doors are open or shut as the plan has them, and x and y are the plan's coordinates.</source>
  <translation>A lefedettség a látómezők alakjából számított, lefelé kerekített érték, nem mintavételből származik. A számítás a padlót vízszintesnek tekinti, és nem veszi figyelembe a megvilágítást és az élességállítást. Az ajtók az alaprajznak megfelelően vannak nyitva vagy csukva, az x és az y pedig az alaprajz koordinátái.</translation></message>
<message><source>Method</source>
  <translation>Módszer</translation></message>
<message><source>Sight is worked out in the plane. A place is seen if it is within a camera's field of view and range, and no wall or obstacle is between them.</source>
  <translation>A láthatóság számítása síkban történik. Egy hely akkor látható, ha egy kamera látószögén és hatótávolságán belül van, és nincs közöttük fal vagy akadály.</translation></message>
<message><source>Each place stands for a target {height} above the floor. The target is seen if it is in a camera's picture and within its range, no wall is between them, and the line of sight passes above every low obstacle. Glass hides nothing, and the floor under an obstacle does not have to be seen.</source>
  <translation>Minden hely egy, a padló felett {height} magasan lévő célpontot jelent. A célpont akkor látható, ha benne van egy kamera képében és hatótávolságában, nincs közöttük fal, és a látóvonal minden alacsony akadály felett elhalad. Az üveg semmit sem takar, az akadályok alatti padlót pedig nem kell látni.</translation></message>
<message><source>A line of sight that is more than {angle}° below the horizontal does not count.</source>
  <translation>Nem számít az a látóvonal, amely több mint {angle}°-kal hajlik a vízszintes alá.</translation></message>
<message><source>The table of rooms says where a room has its own angle or target.</source>
  <translation>A helyiségek táblázata jelzi, ha egy helyiségnek saját szöge vagy célpontja van.</translation></message>
<message><source>An ordinary camera's picture is taken as a pyramid, as wide as its field of view and as high as its vertical angle. Where that angle is not stated, it is the field of view divided by the picture's aspect ratio. A real lens bends the picture, and sees a little more at its corners.</source>
  <translation>A hagyományos kamera képét gúlának tekintjük, amely olyan széles, mint a látószöge, és olyan magas, mint a függőleges szöge. Ha ez a szög nincs megadva, a látószög és a képarány hányadosa. A valódi objektív torzítja a képet, és a sarkokban kicsit többet lát.</translation></message>
<message><source>A fisheye sees a cone about its axis.</source>
  <translation>A halszemkamera a tengelye körüli kúpot látja.</translation></message>
<message><source>A panoramic camera sees a band that is as high as its vertical angle.</source>
  <translation>A panorámakamera olyan magas sávot lát, amekkora a függőleges szöge.</translation></message>
<message><source>Each head of a multi-sensor is aimed by itself, and together they count as one camera.</source>
  <translation>A többszenzoros kamera fejei külön irányíthatók, és együtt egy kamerának számítanak.</translation></message>
<message><source>A PTZ camera looks one way at a time, so only its home view counts as covered. The plan outlines what it reaches when it turns and zooms in.</source>
  <translation>A PTZ kamera egyszerre egy irányba néz, ezért csak az alaphelyzet képe számít lefedettnek. Az alaprajz körvonallal mutatja, mit ér el elfordulva és ráközelítve.</translation></message>
<message><source>The pixel density, in px/m, is the number of pixels across one metre at the target. It falls with the distance from the camera, and its levels are those of IEC 62676-4. The colours on the plans show the best density that any camera gives.</source>
  <translation>A px/m-ben megadott pixelsűrűség a célpontnál egy méterre jutó pixelek száma. A kamerától távolodva csökken, a szintjei pedig az IEC 62676-4 szabványt követik. Az alaprajzok színei a kamerák által elért legjobb sűrűséget mutatják.</translation></message>
<message><source>The density is worked out cautiously, so distances are mostly shorter than on makers' data sheets.</source>
  <translation>A sűrűség számítása óvatos, ezért a távolságok többnyire rövidebbek, mint a gyártók adatlapjain.</translation></message>
<message><source>The density is worked out as on makers' data sheets, with the pixels spread evenly over the angle.</source>
  <translation>A sűrűség számítása a gyártók adatlapjait követi: a képpontok egyenletesen oszlanak el a látószögben.</translation></message>
<message><source>Where the maker states a distance for detection, the density follows from that.</source>
  <translation>Ahol a gyártó megad észlelési távolságot, ott a sűrűség abból adódik.</translation></message>
<message><source>{area} m²</source>
  <translation>{area} m²</translation></message>
<message><source>Low obstacle</source>
  <translation>Alacsony akadály</translation></message>
<message><source>Low partition</source>
  <translation>Alacsony válaszfal</translation></message>
<message><source>Glass or void</source>
  <translation>Üveg vagy légtér</translation></message>
<message><source>Window or glass wall</source>
  <translation>Ablak vagy üvegfal</translation></message>
<message><source>Door</source>
  <translation>Ajtó</translation></message>
<message><source>Outside door</source>
  <translation>Külső ajtó</translation></message>
<message><source>The lettered parts follow on a larger scale, with the numbers of the cameras.</source>
  <translation>A betűvel jelölt részek nagyobb méretarányban, a kamerák számaival következnek.</translation></message>
<message><source>{plan}, parts {names}</source>
  <translation>{plan}, {names} részek</translation></message>
<message><source>{plan}, part {name}</source>
  <translation>{plan}, {name} rész</translation></message>
<message><source>Not asked for</source>
  <translation>Nem kért</translation></message>
<message><source>Wall</source>
  <translation>Fal</translation></message>
<message><source>To be watched</source>
  <translation>Megfigyelendő</translation></message>
<message><source>Reach of a PTZ camera; not counted as covered</source>
  <translation>PTZ kamera hatóköre; nem számít lefedettnek</translation></message>
<message><source>Seen; darker where views overlap</source>
  <translation>Látható; sötétebb, ahol a látómezők átfedik egymást</translation></message>
<message><source>Blind spot: unseen, or less sharp than asked</source>
  <translation>Holttér: nem látható, vagy az előírtnál kevésbé részletes</translation></message>
<message><source>Blind spot</source>
  <translation>Holttér</translation></message>
<message><source>Private room</source>
  <translation>Privát helyiség</translation></message>
<message><source>Edge of a room</source>
  <translation>Helyiséghatár</translation></message>
<message><source>Arrow: the way that people or number plates face</source>
  <translation>Nyíl: amerre az emberek vagy a rendszámok néznek</translation></message>
<message><source>The plan has no room for these numbers, whose places are in the schedule: {names}</source>
  <translation>Ezek a számok nem férnek el az alaprajzon, a helyük a jegyzékben szerepel: {names}</translation></message>
<message><source>New camera</source>
  <translation>Új kamera</translation></message>
<message><source>Pinned camera</source>
  <translation>Rögzített helyű kamera</translation></message>
<message><source>Existing camera</source>
  <translation>Meglévő kamera</translation></message>
<message><source>{density} px/m</source>
  <translation>{density} px/m</translation></message>
<message><source>Density asked</source>
  <translation>Előírt sűrűség</translation></message>
<message><source>View asked</source>
  <translation>Kért rálátás</translation></message>
<message><source>Area (m²)</source>
  <translation>Terület (m²)</translation></message>
<message><source>Length (m)</source>
  <translation>Hossz (m)</translation></message>
<message><source>Coverage asked</source>
  <translation>Előírt lefedettség</translation></message>
<message><source>Coverage reached</source>
  <translation>Elért lefedettség</translation></message>
<message><source>Result</source>
  <translation>Eredmény</translation></message>
<message><source>A room's coverage is the share of it that is seen as sharply as was asked.</source>
  <translation>Egy helyiség lefedettsége annak a résznek az aránya, amely az előírt részletességgel látható.</translation></message>
<message><source>Faces and number plates are known only from the front and from not too high, so some rooms also ask for a view. Its direction, clockwise from north, is the one in which the target faces.</source>
  <translation>Az arcok és a rendszámok csak szemből és nem túl magasról ismerhetők fel, ezért egyes helyiségek rálátást is előírnak. Ennek iránya, északtól az óramutató járása szerint mérve, az, amerre a célpont néz.</translation></message>
<message><source>facing {azimuth}° ± {angle}°</source>
  <translation>irány: {azimuth}° ± {angle}°</translation></message>
<message><source>at most {angle}° down</source>
  <translation>legfeljebb {angle}° lefelé</translation></message>
<message><source>target at {height}</source>
  <translation>célpont: {height}</translation></message>
<message><source>Not checked</source>
  <translation>Nincs ellenőrizve</translation></message>
<message><source>Each sheet shows what one camera sees, from above.</source>
  <translation>Minden adatlap azt mutatja felülnézetben, amit egy kamera lát.</translation></message>
<message><source>Seen by this camera</source>
  <translation>Amit ez a kamera lát</translation></message>
<message><source>Each sheet shows what one camera sees: on the left from above, and on the right from the side, along the direction in which it looks. From the side, heights and distances have different scales.</source>
  <translation>Minden adatlap azt mutatja, amit egy kamera lát: balra felülnézetben, jobbra pedig oldalnézetben, a kamera nézési iránya mentén. Az oldalnézetben a magasságok és a távolságok léptéke eltér.</translation></message>
<message><source>In the picture</source>
  <translation>A képben</translation></message>
<message><source>Height of the target</source>
  <translation>A célpont magassága</translation></message>
<message><source>Where a target is seen</source>
  <translation>Ahol a célpont látható</translation></message>
<message><source>The cameras one by one</source>
  <translation>A kamerák egyenként</translation></message>
<message><source>Camera {number}</source>
  <translation>{number}. kamera</translation></message>
<message><source>{pixels} pixels</source>
  <translation>{pixels} pixel</translation></message>
<message><source>range {length}</source>
  <translation>hatótávolság: {length}</translation></message>
<message><source>height {length}</source>
  <translation>magasság: {length}</translation></message>
<message><source>mount {name}</source>
  <translation>rögzítési hely: {name}</translation></message>
<message><source>sees {area}</source>
  <translation>belátott terület: {area}</translation></message>
<message><source>Head {number}</source>
  <translation>{number}. fej</translation></message>
<message><source>To be masked: {rooms}</source>
  <translation>Maszkolandó: {rooms}</translation></message>
<message><source>{angle}° wide, {vertical}° high</source>
  <translation>látószög: {angle}°, függőlegesen {vertical}°</translation></message>
<message><source>{angle}° wide</source>
  <translation>látószög: {angle}°</translation></message>
<message><source>azimuth {angle}°</source>
  <translation>azimut: {angle}°</translation></message>
<message><source>tilt {angle}°</source>
  <translation>dőlésszög: {angle}°</translation></message>
<message><source>From above</source>
  <translation>Felülnézet</translation></message>
<message><source>From the side</source>
  <translation>Oldalnézet</translation></message>
<message><source>Not all that was asked for or given could be checked:</source>
  <translation>Nem volt ellenőrizhető minden, amit kértek vagy megadtak:</translation></message>
<message><source>New cameras</source>
  <translation>Új kamerák</translation></message>
<message><source>Existing cameras</source>
  <translation>Meglévő kamerák</translation></message>
<message><source>Rooms, as far as checked</source>
  <translation>Helyiségek, az ellenőrzöttek szerint</translation></message>
<message><source>Rooms as asked</source>
  <translation>Előírásnak megfelelő helyiségek</translation></message>
<message><source>{count} of {total}</source>
  <translation>{count} / {total}</translation></message>
<message><source>Price of the cameras</source>
  <translation>A kamerák ára</translation></message>
<message><source>Price of some cameras</source>
  <translation>A kamerák egy részének ára</translation></message>
<message><source>There is nothing to be seen on this plan.</source>
  <translation>Ezen az alaprajzon nincs megfigyelendő rész.</translation></message>
<message><source>{count} cameras cover {percent} of what has to be seen.</source>
  <translation>{count} kamerával a megfigyelendő rész lefedettsége {percent}.</translation></message>
<message><source>One camera covers {percent} of what has to be seen.</source>
  <translation>Egy kamerával a megfigyelendő rész lefedettsége {percent}.</translation></message>
<message><source>That is measured on {area} of floor and along {length} of lines, which count half each.</source>
  <translation>Ez {area} alapterületre és {length} hosszú vonalra vonatkozik, fele-fele súllyal.</translation></message>
<message><source>That is measured on {area} of floor.</source>
  <translation>Ez {area} alapterületre vonatkozik.</translation></message>
<message><source>That is measured along {length} of walls or lines.</source>
  <translation>Ez {length} hosszú falra vagy vonalra vonatkozik.</translation></message>
<message><source>The goal was {percent}.</source>
  <translation>A cél {percent} volt.</translation></message>
<message><source>The goal was {percent}, and it is not reached.</source>
  <translation>A cél {percent} volt, és nem teljesül.</translation></message>
<message><source>A place counts only where the picture has at least {density}.</source>
  <translation>Egy hely csak akkor számít, ha ott a kép pixelsűrűsége legalább {density}.</translation></message>
<message><source>A place counts only where the picture has at least {density}, or what its room asks for.</source>
  <translation>Egy hely csak akkor számít, ha ott a kép pixelsűrűsége legalább {density}, illetve amennyi a helyiségére elő van írva.</translation></message>
<message><source>Each place must be seen by {count} cameras.</source>
  <translation>Minden helyet {count} kamerának kell látnia.</translation></message>
<message><source>These rooms get less than was asked: {names}.</source>
  <translation>Ezekben a helyiségekben nem teljesül az előírás: {names}.</translation></message>
<message><source>No coverage was set for these rooms, so they are not judged: {names}.</source>
  <translation>Ezekhez a helyiségekhez nincs előírt lefedettség, ezért nincsenek értékelve: {names}.</translation></message>
<message><source>Every room gets what was asked.</source>
  <translation>Minden helyiségben teljesül az előírás.</translation></message>
<message><source>Private rooms do not have to be seen: {names}.</source>
  <translation>A privát helyiségeket nem kell látni: {names}.</translation></message>
<message><source>Some rooms were not asked for: {names}.</source>
  <translation>Egyes helyiségeket nem kértek: {names}.</translation></message>
<message><source>The largest blind spot measures {area}.</source>
  <translation>A legnagyobb holttér mérete {area}.</translation></message>
<message><source>The largest blind spot, marked {mark} on the plan, measures {area}.</source>
  <translation>A legnagyobb holttér (jele az alaprajzon: {mark}) mérete {area}.</translation></message>
<message><source>It is in this room: {room}.</source>
  <translation>Ebben a helyiségben van: {room}.</translation></message>
<message><source>Poles are needed, and are not in the price: {cameras}.</source>
  <translation>Oszlop kell, amely nincs benne az árban: {cameras}.</translation></message>
<message><source>A private room is in the picture, and has to be masked: {cameras}.</source>
  <translation>Privát helyiség van a képen, amelyet ki kell takarni: {cameras}.</translation></message>
<message><source>Faces are filmed against the light, which takes backlight compensation: {cameras}.</source>
  <translation>Az arcok ellenfényben látszanak, ezért ellenfény-kompenzáció kell: {cameras}.</translation></message>
<message><source>camera {names}</source>
  <translation>{names} jelű kamera</translation></message>
<message><source>cameras {names}</source>
  <translation>{names} jelű kamerák</translation></message>
<message><source>Storey</source>
  <translation>Szint</translation></message>
<message><source>{percent}% of the floor is seen from some point of these lines.</source>
  <translation>Az alapterület {percent}%-a látható e vonalak valamelyik pontjáról.</translation></message>
<message><source>Line</source>
  <translation>Vonal</translation></message>
<message><source>Seen</source>
  <translation>Látható</translation></message>
<message><source>Seen (m²)</source>
  <translation>Belátott terület (m²)</translation></message>
<message><source>Seen by no other (m²)</source>
  <translation>Csak innen látható (m²)</translation></message>
<message><source>Lines</source>
  <translation>Vonalak</translation></message>
<message><source>Sight from lines: {layer}</source>
  <translation>Láthatóság vonalakról: {layer}</translation></message>
<message><source>Layer "{layer}" has polygons that lie on each other and have no level: {names}. If they are storeys, number them in a field "level", or choose their field as LEVEL_FIELD. If they are one floor, join them with planform:buildfloorplan.</source>
  <translation>A(z) "{layer}" rétegben egymáson fekvő, szint nélküli felületek vannak: {names}. Ha ezek szintek, számozza meg őket egy "level" mezőben, vagy válassza a mezőjüket LEVEL_FIELD-nek. Ha egy szintet alkotnak, egyesítse őket a planform:buildfloorplan eszközzel.</translation></message>
<message><source>it has no level, and the plan has several storeys there. Give its storey in a field "{field}", such as 1, or 0;1 for both.</source>
  <translation>nincs szintje, az alaprajznak pedig ott több szintje van. Adja meg a szintjét egy "{field}" mezőben, például 1, vagy mindkettőhöz 0;1.</translation></message>
<message><source>Layer "{layer}" has several storeys in its field "{field}", and the plan has none.</source>
  <translation>A(z) "{layer}" réteg "{field}" mezőjében több szint szerepel, az alaprajzban egy sem.</translation></message>
<message><source>Give the plan a field "level", or filter the layer to the plan's storey. If all are on one floor, set LEVEL_FIELD to none.</source>
  <translation>Adjon az alaprajznak "level" mezőt, vagy szűrje a réteget az alaprajz szintjére. Ha minden egy szinten van, a LEVEL_FIELD legyen none.</translation></message>
<message><source>a coverage must be between 0 and 1. Write 95% as 0.95, or with its sign.</source>
  <translation>a lefedettség 0 és 1 között legyen. A 95%-ot így írja: 0.95, vagy tegye ki a százalékjelet.</translation></message>
<message><source>the angle to either side of the facing must be above 0 and at most 180 degrees.</source>
  <translation>az iránytól kétoldalt mért szög 0-nál nagyobb és legfeljebb 180 fok lehet.</translation></message>
<message><source>Zone {id}</source>
  <translation>{id}. zóna</translation></message>
<message><source>a line cannot be private. Draw the private place as a polygon.</source>
  <translation>vonal nem lehet privát. A privát helyet felületként rajzolja meg.</translation></message>
<message><source>Faces are hidden from above, so these zones count only sight up to {angle}° down: {names}</source>
  <translation>Felülről az arcok nem látszanak, ezért ezekben a zónákban csak a legfeljebb {angle}°-os rálátás számít: {names}</translation></message>
<message><source>These zones are private by their names (a field "private" with "no" overrides that): {names}</source>
  <translation>Ezek a zónák a nevük alapján privátak (ezt felülírja a "private" mező "no" értéke): {names}</translation></message>
<message><source>These zones have no "facing", so a camera counts from any side, also from behind: {names}</source>
  <translation>Ezeknek a zónáknak nincs "facing" értéke, ezért a kamera bármely irányból számít, hátulról is: {names}</translation></message>
<message><source>These zones have a "max_angle" and no "facing", so the angle is not checked: {names}</source>
  <translation>Ezeknek a zónáknak van "max_angle" értéke, de nincs "facing" értéke, ezért a szög nincs ellenőrizve: {names}</translation></message>
<message><source>These zones have a "max_angle" over 90°, and are judged more strictly, by 90°: {names}</source>
  <translation>Ezeknek a zónáknak a "max_angle" értéke 90° fölötti, ezért szigorúbban, 90° szerint ítéljük meg őket: {names}</translation></message>
<message><source>These zones are private by their names, so what they ask for is not checked: {names}</source>
  <translation>Ezek a zónák a nevük alapján privátak, ezért a követelményeik nincsenek ellenőrizve: {names}</translation></message>
<message><source>The down angle or the target height of these zones is not checked for cameras with no height: {names}</source>
  <translation>E zónák rálátási szöge vagy célmagassága a magasság nélküli kameráknál nincs ellenőrizve: {names}</translation></message>
<message><source>write yes or no, or 1 or 0.</source>
  <translation>írja azt, hogy yes vagy no, illetve 1 vagy 0.</translation></message>
<message><source>Page {page} of {count}</source>
  <translation>{page}. oldal / {count}</translation></message>
<message><source>N</source>
  <translation>É</translation></message>
<message><source>with no free space left</source>
  <translation>szabad tér nélkül maradt</translation></message>
<message><source>not between two spaces, and so not opened</source>
  <translation>nem két tér között van, ezért nem lett belőle nyílás</translation></message>
<message><source>{count} spaces with {area} m² in all; {dropped} m² of cracks, pockets and islands were removed.</source>
  <translation>{count} tér, összesen {area} m²; {dropped} m² rés, zug és sziget lett eltávolítva.</translation></message>
<message><source>No free space is left. Check the size of a map unit; for lines, try a larger gap.</source>
  <translation>Nem maradt szabad tér. Ellenőrizze a térképi egység méretét; vonalak esetén próbálkozzon nagyobb hézaggal.</translation></message>
<message><source>OPEN_AREAS must be true or false for each room, as in indoor = 'corridor'. This gives text: {text}</source>
  <translation>Az OPEN_AREAS minden helyiségre igaz vagy hamis értéket adjon, mint például az indoor = 'corridor'. Ez viszont szöveget ad: {text}</translation></message>
<message><source>OPEN_AREAS is true for no feature, so every room keeps its walls.</source>
  <translation>Az OPEN_AREAS egy elemre sem igaz, ezért minden helyiség falai megmaradnak.</translation></message>
<message><source>taken as columns or walls, since the lines enclose far more</source>
  <translation>oszlopnak vagy falnak számít, mert a vonalak sokkal nagyobb területet zárnak körül</translation></message>
<message><source>{count} arcs with a leaf were taken as door swings, and not as walls.</source>
  <translation>{count} ajtószárnnyal rajzolt ív ajtó nyitási ívének számít, nem falnak.</translation></message>
<message><source>Left out as alleys or recesses of the facade: {areas}.</source>
  <translation>Sikátorként vagy homlokzati beugróként kimaradt: {areas}.</translation></message>
<message><source>Closed rings inside a larger space were taken as solid: {areas}. KEEP_ISLANDS keeps them.</source>
  <translation>A nagyobb téren belüli zárt gyűrűk tömörnek számítanak: {areas}. A KEEP_ISLANDS megtartja őket.</translation></message>
<message><source>A site has over {limit} km of lines, so its openings to the outside were not closed.</source>
  <translation>Az egyik helyszínen több mint {limit} km vonal van, ezért a kifelé vezető nyílásai nem lettek bezárva.</translation></message>
<message><source>it holds no lines. If the plan is in an external reference, bind that and save it.</source>
  <translation>nincsenek benne vonalak. Ha az alaprajz külső referenciában van, ágyazza be (bind), és mentse a rajzot.</translation></message>
<message><source>it is damaged at line {line}. Open it in a CAD program and save it again.</source>
  <translation>a(z) {line}. sornál sérült. Nyissa meg CAD-programban, és mentse újra.</translation></message>
<message><source>File "{name}" has over {limit} entities, with those in its blocks. Export one storey, or only its walls, doors and windows.</source>
  <translation>A(z) „{name}” fájlban a blokkok tartalmával együtt több mint {limit} rajzelem van. Exportáljon egyetlen szintet, vagy csak a falait, ajtóit és ablakait.</translation></message>
<message><source>its blocks contain themselves, or lie over {limit} deep. Explode them and save it again.</source>
  <translation>a blokkjai önmagukat tartalmazzák, vagy több mint {limit} szint mélyen ágyazódnak egymásba. Vesse szét őket, és mentse újra a fájlt.</translation></message>
<message><source>File "{name}" cannot be read: {reason}</source>
  <translation>A(z) „{name}” fájl nem olvasható: {reason}</translation></message>
<message><source>it is cut short or damaged. Copy or export it again.</source>
  <translation>csonka vagy sérült. Másolja vagy exportálja újra.</translation></message>
<message><source>it is empty.</source>
  <translation>üres.</translation></message>
<message><source>it is a DWG. Save it as DXF in a CAD program, or convert it with ODA File Converter or dwg2dxf.</source>
  <translation>ez DWG-fájl. Mentse DXF-ként egy CAD-programban, vagy alakítsa át az ODA File Converter vagy a dwg2dxf segítségével.</translation></message>
<message><source>it is a binary DXF. Save it as an ASCII DXF.</source>
  <translation>ez bináris DXF. Mentse ASCII DXF-ként.</translation></message>
<message><source>it is not a DXF, IFC or PDF file, or a PNG, JPEG, TIFF, BMP, GIF or PGM picture.</source>
  <translation>nem DXF-, IFC- vagy PDF-fájl, és nem is PNG-, JPEG-, TIFF-, BMP-, GIF- vagy PGM-kép.</translation></message>
<message><source>File "{name}" is over {limit} MB. Export one storey, or only its walls, doors and windows.</source>
  <translation>A(z) „{name}” fájl nagyobb, mint {limit} MB. Exportáljon egyetlen szintet, vagy csak a falait, ajtóit és ablakait.</translation></message>
<message><source>Reading this file needs GDAL's Python bindings (osgeo). They come with QGIS and with conda's gdal.</source>
  <translation>A fájl olvasásához a GDAL Python-kötései (osgeo) szükségesek. Ezeket a QGIS és a conda gdal csomagja is tartalmazza.</translation></message>
<message><source>File "{name}" has over {limit} spaces, walls and doors. Export fewer storeys.</source>
  <translation>A(z) „{name}” fájlban több mint {limit} tér, fal és ajtó van. Exportáljon kevesebb szintet.</translation></message>
<message><source>it holds no spaces and no walls. Export the architectural model.</source>
  <translation>sem terek, sem falak nincsenek benne. Az építészeti modellt exportálja.</translation></message>
<message><source>Reading IFC needs the Python package IfcOpenShell. Install it into the Python that runs Planform (python -m pip install ifcopenshell), or export the storey as DXF.</source>
  <translation>Az IFC olvasásához az IfcOpenShell Python-csomag szükséges. Telepítse abba a Pythonba, amely a Planformot futtatja (python -m pip install ifcopenshell), vagy exportálja a szintet DXF-ként.</translation></message>
<message><source>Storey {number}</source>
  <translation>{number}. szint</translation></message>
<message><source>Picture "{name}" has no scale. Give UNIT_SIZE, the metres that one pixel covers: a known length divided by its length in pixels.</source>
  <translation>A(z) „{name}” képnek nincs méretaránya. Adja meg a UNIT_SIZE értékét, vagyis hogy egy pixel hány méter: ez egy ismert hossz osztva a pixelben mért hosszával.</translation></message>
<message><source>PDF "{name}" has no scale. Give UNIT_SIZE, the metres that one point (1/72 inch) covers: 0.03528 for a plan at 1:100, and 0.01764 at 1:50.</source>
  <translation>A(z) „{name}” PDF-nek nincs méretaránya. Adja meg a UNIT_SIZE értékét, vagyis hogy egy pont (1/72 hüvelyk) hány méter: 1:100 méretarányú alaprajznál 0.03528, 1:50 esetén 0.01764.</translation></message>
<message><source>this GDAL reads no PDF. Save the page as a PNG.</source>
  <translation>ez a GDAL nem olvas PDF-et. Mentse az oldalt PNG-ként.</translation></message>
<message><source>PAGE must be from 1 to {count}.</source>
  <translation>A PAGE 1 és {count} között legyen.</translation></message>
<message><source>File "{name}" gives {count} million pixels, and the limit is {limit}. Take a part with EXTENT, or scale the picture down.</source>
  <translation>A(z) „{name}” fájl {count} millió pixelt ad, a korlát pedig {limit}. Válassza ki egy részét az EXTENT paraméterrel, vagy kicsinyítse le a képet.</translation></message>
<message><source>EXTENT holds no part of the picture. Its origin is the lower left corner.</source>
  <translation>Az EXTENT a kép egyetlen részét sem tartalmazza. A kép origója a bal alsó sarok.</translation></message>
<message><source>One pixel would cover {size} m, which is too coarse for walls. Check UNIT_SIZE.</source>
  <translation>Egy pixel {size} m-nek felelne meg, ami a falakhoz túl durva. Ellenőrizze a UNIT_SIZE értékét.</translation></message>
<message><source>it is no robot map: it needs an image, a resolution above 0 and an origin.</source>
  <translation>ez nem robottérkép: kell bele image, 0-nál nagyobb resolution és origin.</translation></message>
<message><source>its picture must lie in the same folder.</source>
  <translation>a képének ugyanabban a mappában kell lennie.</translation></message>
<message><source>Room {number}</source>
  <translation>{number}. helyiség</translation></message>
<message><source>Entrance to {room}</source>
  <translation>Bejárat: {room}</translation></message>
<message><source>Only a DXF has layers, so the names of layers are not used.</source>
  <translation>Rétegei csak a DXF-nek vannak, ezért a rétegnevek nem érvényesülnek.</translation></message>
<message><source>No floor was found in "{name}": its walls enclose nothing. If it is a floor plan, check UNIT_SIZE ({unit} m was used), WALL_LAYERS and EXTENT, or raise MAX_OPENING.</source>
  <translation>A(z) „{name}” fájlban nem található alapterület: a falai semmit sem zárnak körül. Ha ez alaprajz, ellenőrizze a UNIT_SIZE (a használt érték {unit} m), a WALL_LAYERS és az EXTENT paramétert, vagy növelje a MAX_OPENING értékét.</translation></message>
<message><source>An IFC model states its own unit, so UNIT_SIZE is not used.</source>
  <translation>Az IFC-modell megadja a saját mértékegységét, ezért a UNIT_SIZE nem érvényesül.</translation></message>
<message><source>These parts of the model have no usable shape: {names}</source>
  <translation>A modell ezen részeinek nincs használható alakja: {names}</translation></message>
<message><source>The model has no spaces, so the rooms are found from its walls. Export it with spaces for their names.</source>
  <translation>A modellben nincsenek terek, ezért a helyiségek a falakból állnak elő. A helyiségnevekhez exportálja a modellt a terekkel együtt.</translation></message>
<message><source>These storeys have walls but no spaces, and are left out: {names}</source>
  <translation>Ezeken a szinteken vannak falak, de nincsenek terek, ezért kimaradnak: {names}</translation></message>
<message><source>Walls fill these spaces, which are left out: {names}</source>
  <translation>Ezeket a tereket falak töltik ki, ezért kimaradnak: {names}</translation></message>
<message><source>One pixel covers {size} m, by {source}.</source>
  <translation>Egy pixel {size} m-nek felel meg; forrás: {source}.</translation></message>
<message><source>The map's .yaml puts its upper left corner at ({x}, {y}) and turns it by {angle}°.</source>
  <translation>A térkép .yaml fájlja a bal felső sarkot a(z) ({x}, {y}) pontba helyezi, és {angle}°-kal elforgatja a térképet.</translation></message>
<message><source>The picture is read as a map of free space: white is floor. READ_AS overrides this.</source>
  <translation>A kép a szabad tér térképének számít: a fehér a padló. A READ_AS ezt felülbírálja.</translation></message>
<message><source>All dark marks but specks are taken as walls. READ_AS overrides this.</source>
  <translation>Az apró foltok kivételével minden sötét jel falnak számít. A READ_AS ezt felülbírálja.</translation></message>
<message><source>The heavy strokes of the picture are taken as walls. READ_AS overrides this.</source>
  <translation>A kép vastag vonalai falnak számítanak. A READ_AS ezt felülbírálja.</translation></message>
<message><source>All long strokes of the picture are taken as walls. READ_AS overrides this.</source>
  <translation>A kép minden hosszú vonala falnak számít. A READ_AS ezt felülbírálja.</translation></message>
<message><source>Furniture, tables and lettering can pass for walls: check PREVIEW, and set EXTENT close round the plan.</source>
  <translation>A bútorok, a táblázatok és a feliratok falnak tűnhetnek: ellenőrizze a PREVIEW kimenetet, és állítsa az EXTENT paramétert szorosan az alaprajz köré.</translation></message>
<message><source>The sheet has a frame, and only the heaviest drawing in it is read. Its EXTENT is {extent}.</source>
  <translation>A tervlapnak kerete van, és csak a benne lévő leghangsúlyosabb rajz lesz beolvasva. Ennek EXTENT értéke: {extent}.</translation></message>
<message><source>Openings closed to the outside: {openings}</source>
  <translation>Bezárt, kifelé vezető nyílások: {openings}</translation></message>
<message><source>About {area} m² count as outdoors, because they are open to the outside over {width} m at {place}. If they are indoors, raise MAX_OPENING above that width.</source>
  <translation>Körülbelül {area} m² kültérnek számít, mert {width} m szélességben nyitott a külső tér felé itt: {place}. Ha ez beltér, növelje a MAX_OPENING értékét e szélesség fölé.</translation></message>
<message><source>millimetres</source>
  <translation>milliméter</translation></message>
<message><source>centimetres</source>
  <translation>centiméter</translation></message>
<message><source>metres</source>
  <translation>méter</translation></message>
<message><source>inches</source>
  <translation>hüvelyk</translation></message>
<message><source>feet</source>
  <translation>láb</translation></message>
<message><source>units of {size} m</source>
  <translation>{size} m-es egység</translation></message>
<message><source>doors are {size} m wide</source>
  <translation>az ajtók {size} m szélesek</translation></message>
<message><source>gaps in walls are {size} m wide</source>
  <translation>a falnyílások {size} m szélesek</translation></message>
<message><source>walls are {size} m thick</source>
  <translation>a falak {size} m vastagok</translation></message>
<message><source>rooms are {size} m across</source>
  <translation>a helyiségek {size} m szélesek</translation></message>
<message><source>the plan is about {size} m long</source>
  <translation>az alaprajz körülbelül {size} m hosszú</translation></message>
<message><source>The drawing is read in {unit}, so that {sizes}.</source>
  <translation>A beolvasáshoz használt mértékegység: {unit}; így {sizes}.</translation></message>
<message><source>The sizes suggest {unit}. Check UNIT_SIZE.</source>
  <translation>A méretek alapján valószínű mértékegység: {unit}. Ellenőrizze a UNIT_SIZE értékét.</translation></message>
<message><source>No usual unit fits this drawing, so {unit} are a rough estimate. Measure a wall and give UNIT_SIZE.</source>
  <translation>Egyik szokásos mértékegység sem illik ehhez a rajzhoz, ezért a használt egység ({unit}) durva becslés. Mérjen meg egy falat, és adja meg a UNIT_SIZE értékét.</translation></message>
<message><source>The header says {stated}, but the sizes fit {unit}, which are used. UNIT_SIZE overrides this.</source>
  <translation>A fejléc szerinti mértékegység {stated}, a méretekhez viszont ez illik, ezért ez érvényes: {unit}. A UNIT_SIZE ezt felülbírálja.</translation></message>
<message><source>The unit is uncertain: {unit} are used, but {rival} may fit too. Check a length, and give UNIT_SIZE.</source>
  <translation>A mértékegység bizonytalan: a használt egység {unit}, de {rival} is lehet. Ellenőrizzen egy hosszt, és adja meg a UNIT_SIZE értékét.</translation></message>
<message><source>walls</source>
  <translation>falak</translation></message>
<message><source>doors</source>
  <translation>ajtók</translation></message>
<message><source>windows</source>
  <translation>ablakok</translation></message>
<message><source>the building's outline</source>
  <translation>az épület körvonala</translation></message>
<message><source>yards and voids</source>
  <translation>udvarok és légterek</translation></message>
<message><source>furniture</source>
  <translation>bútorok</translation></message>
<message><source>switched off</source>
  <translation>kikapcsolva</translation></message>
<message><source>as given</source>
  <translation>a megadottak szerint</translation></message>
<message><source>by name</source>
  <translation>név alapján</translation></message>
<message><source>by shape</source>
  <translation>alak alapján</translation></message>
<message><source>not used</source>
  <translation>nincs felhasználva</translation></message>
<message><source>Layers, {role}: {layers}</source>
  <translation>Rétegek, {role}: {layers}</translation></message>
<message><source>Only their shapes say that these layers hold walls: {layers}. Check PREVIEW, or give WALL_LAYERS.</source>
  <translation>Csak az alakzataik utalnak arra, hogy ezek a rétegek falakat tartalmaznak: {layers}. Ellenőrizze a PREVIEW kimenetet, vagy adja meg a WALL_LAYERS értékét.</translation></message>
<message><source>The drawing refers to other files, which are not read: {names}. If they hold walls, bind them first.</source>
  <translation>A rajz más fájlokra hivatkozik, amelyek nem lesznek beolvasva: {names}. Ha falakat tartalmaznak, előbb ágyazza be őket (bind).</translation></message>
<message><source>{count} entities far from the plan were left out. EXTENT chooses another part.</source>
  <translation>{count}, az alaprajztól távoli rajzelem kimaradt. Az EXTENT paraméterrel másik rész választható.</translation></message>
<message><source>{count} lines round the building were left out as frame and site. KEEP_ENCLOSED keeps them.</source>
  <translation>Az épület körül {count} vonal keretként és helyszínrajzi elemként kimaradt. A KEEP_ENCLOSED megtartja őket.</translation></message>
<message><source>The walls share their layer with other things. {count} lines were left out as furniture, and some furniture may still count as wall. Check PREVIEW. KEEP_ENCLOSED takes every line as wall.</source>
  <translation>A falak rétegén más is van. {count} vonal bútorként kimaradt, de egyes bútorok még így is falnak számíthatnak. Ellenőrizze a PREVIEW kimenetet. A KEEP_ENCLOSED minden vonalat falnak tekint.</translation></message>
<message><source>Floor: {area} m². Rooms: {rooms}. Doorways: {doors} between rooms, {outer} to the outside.</source>
  <translation>Alapterület: {area} m². Helyiségek: {rooms}. Ajtónyílások: {doors} a helyiségek között, {outer} kifelé.</translation></message>
<message><source>Left out, since a layer or a name marks them as outdoors or void: {areas}.</source>
  <translation>Kimaradt, mert a rétege vagy a neve kültérként vagy légtérként jelöli: {areas}.</translation></message>
<message><source>Left out as porches, since they are open on most sides: {areas}.</source>
  <translation>Tornácként kimaradt, mert a legtöbb oldalán nyitott: {areas}.</translation></message>
<message><source>Left out as courtyards, since they are empty and windows surround them: {areas}.</source>
  <translation>Belső udvarként kimaradt, mert üres, és ablakok veszik körül: {areas}.</translation></message>
<message><source>Left out as solids or fenced ground, being empty rings of single lines with no door: {areas}.</source>
  <translation>Tömör testként vagy bekerített területként kimaradt, mert szimpla vonalú, ajtó nélküli üres gyűrű: {areas}.</translation></message>
<message><source>Left out as thick walls or shafts, since they are narrow and have no door: {areas}.</source>
  <translation>Vastag falként vagy aknaként kimaradt, mert keskeny, és nincs ajtaja: {areas}.</translation></message>
<message><source>KEEP_ENCLOSED keeps them.</source>
  <translation>A KEEP_ENCLOSED megtartja ezeket.</translation></message>
<message><source>The drawing shows {count} separate plans or buildings. To take one, give as EXTENT one of: {extents}</source>
  <translation>A rajzon {count} különálló alaprajz vagy épület van. Ha csak az egyik kell, adja meg EXTENT értékként ezek egyikét: {extents}</translation></message>
<message><source>The floor is {count} spaces that no door joins. Check PREVIEW, and in a DXF give DOOR_LAYERS.</source>
  <translation>A szint {count} térből áll, amelyeket nem köt össze ajtó. Ellenőrizze a PREVIEW kimenetet, DXF esetén pedig adja meg a DOOR_LAYERS értékét.</translation></message>
<message><source>{percent}% of the walls bound no floor, so much of the building may be missing. Check PREVIEW; then raise MAX_OPENING, or set WALL_LAYERS, WINDOW_LAYERS or EXTENT.</source>
  <translation>A falak {percent}%-a nem határol alapterületet, ezért az épület nagy része hiányozhat. Ellenőrizze a PREVIEW kimenetet, majd növelje a MAX_OPENING értékét, vagy állítsa be a WALL_LAYERS, a WINDOW_LAYERS vagy az EXTENT paramétert.</translation></message>
<message><source>No door or opening was found, so this may not be a floor plan. Check PREVIEW.</source>
  <translation>Nem található ajtó vagy nyílás, ezért lehet, hogy ez nem alaprajz. Ellenőrizze a PREVIEW kimenetet.</translation></message>
<message><source>The gap, the smallest width and the smallest area must be 0 or more.</source>
  <translation>A hézag, a legkisebb szélesség és a legkisebb terület legalább 0 legyen.</translation></message>
<message><source>The door width must be above 0, and the wall width at least 0.004 m.</source>
  <translation>Az ajtószélesség legyen 0-nál nagyobb, a falvastagság pedig legalább 0.004 m.</translation></message>
<message><source>Close openings to the outside up to (m)</source>
  <translation>Kifelé vezető nyílások bezárása eddig a méretig (m)</translation></message>
<message><source>Names or patterns such as *wall*, separated by commas. Empty means a guess, and - means none.</source>
  <translation>Nevek vagy minták (például *wall*), vesszővel elválasztva. Ha üres, a program választ; a - jelentése: egyik sem.</translation></message>
<message><source>Close gaps in lines up to (m)</source>
  <translation>Vonalhézagok bezárása eddig a méretig (m)</translation></message>
<message><source>A loose end is joined to the nearest line.</source>
  <translation>A szabad vonalvéget a legközelebbi vonalhoz köti.</translation></message>
<message><source>Remove cracks narrower than (m)</source>
  <translation>Ennél keskenyebb rések eltávolítása (m)</translation></message>
<message><source>This also empties double-line walls.</source>
  <translation>Ez a kettős vonallal rajzolt falak belsejét is eltávolítja.</translation></message>
<message><source>Door width (m)</source>
  <translation>Ajtószélesség (m)</translation></message>
<message><source>For doors given as points.</source>
  <translation>A pontként megadott ajtókhoz.</translation></message>
<message><source>Wall width (m)</source>
  <translation>Falvastagság (m)</translation></message>
<message><source>For walls given as lines or shared borders.</source>
  <translation>A vonalként vagy közös határként megadott falakhoz.</translation></message>
<message><source>Keep closed rings of lines as rooms</source>
  <translation>Zárt vonalgyűrűk megtartása helyiségként</translation></message>
<message><source>Otherwise a ring inside a larger space, with no opening into it, is a column, a shaft or a courtyard.</source>
  <translation>Különben a nagyobb téren belüli gyűrű, amelybe nem vezet nyílás, oszlopnak, aknának vagy belső udvarnak számít.</translation></message>
<message><source>Among lines, entrances and window gaps up to this width do not let the outside in.</source>
  <translation>Vonalak esetén a legfeljebb ilyen széles bejáratok és ablaknyílások nem kötik össze a belső teret a külsővel.</translation></message>
<message><source>MAX_OPENING must be a number of metres, 0 or more.</source>
  <translation>A MAX_OPENING méterben megadott szám legyen, legalább 0.</translation></message>
<message><source>Found by itself in a DXF or IFC file. For a picture, the size of a pixel; for a PDF, that of a point.</source>
  <translation>DXF- és IFC-fájlnál automatikusan meghatározza. Képnél egy pixel, PDF-nél egy pont mérete.</translation></message>
<message><source>The size of a map unit must be a number of metres above 0. Or leave it empty.</source>
  <translation>A térképi egység mérete méterben megadott, 0-nál nagyobb szám legyen. Üresen is hagyhatja.</translation></message>
<message><source>Layers of walls</source>
  <translation>Falak rétegei</translation></message>
<message><source>Layers of doors</source>
  <translation>Ajtók rétegei</translation></message>
<message><source>Layers of windows and glass</source>
  <translation>Ablakok és üvegfelületek rétegei</translation></message>
<message><source>Layers with outlines of yards and voids</source>
  <translation>Udvarok és légterek körvonalának rétegei</translation></message>
<message><source>Layers to leave out</source>
  <translation>Kihagyandó rétegek</translation></message>
<message><source>Doors, windows and open entrances up to this width do not let the outside in.</source>
  <translation>A legfeljebb ilyen széles ajtók, ablakok és nyitott bejáratok nem kötik össze a belső teret a külsővel.</translation></message>
<message><source>MAX_OPENING must be from 0 to 1000 metres.</source>
  <translation>A MAX_OPENING 0 és 1000 méter között legyen.</translation></message>
<message><source>Keep all that is enclosed</source>
  <translation>Minden körülzárt terület megtartása</translation></message>
<message><source>Otherwise courtyards, voids, porches, shafts and the sheet's frame are left out.</source>
  <translation>Különben a belső udvarok, a légterek, a tornácok, az aknák és a tervlap kerete kimaradnak.</translation></message>
<message><source>Page</source>
  <translation>Oldal</translation></message>
<message><source>Of a PDF.</source>
  <translation>A PDF oldala.</translation></message>
<message><source>Read a picture or a PDF as</source>
  <translation>Kép vagy PDF értelmezése</translation></message>
<message><source>A robot's map shows free space in white. On paper, the walls are most often the heavy strokes.</source>
  <translation>A robottérképen a szabad tér fehér. Papíron többnyire a vastag vonalak a falak.</translation></message>
<message><source>What it looks like</source>
  <translation>A kinézete alapján</translation></message>
<message><source>A map of free space</source>
  <translation>A szabad tér térképeként</translation></message>
<message><source>Heavy strokes as walls</source>
  <translation>A vastag vonalak a falak</translation></message>
<message><source>All strokes as walls</source>
  <translation>Minden vonal fal</translation></message>
<message><source>Private rooms</source>
  <translation>Privát helyiségek</translation></message>
<message><source>Toilets, showers and changing rooms are private, and get no camera. Add other names, or patterns such as Ward*, separated by commas. With - among them, only those are private.</source>
  <translation>A mosdók, zuhanyzók és öltözők privátok, és nem kapnak kamerát. További neveket vagy mintákat, például Kórterem*, vesszővel elválasztva adhat meg. Ha a - is köztük van, csak ezek privátok.</translation></message>
<message><source>EXTENT must be a rectangle with a width and a height.</source>
  <translation>Az EXTENT olyan téglalap legyen, amelynek van szélessége és magassága.</translation></message>
<message><source>Layer</source>
  <translation>Réteg</translation></message>
<message><source>Taken as</source>
  <translation>Értelmezés</translation></message>
<message><source>Why</source>
  <translation>Indok</translation></message>
<message><source>Floor read from {file}</source>
  <translation>A(z) {file} fájlból beolvasott alaprajz</translation></message>
<message><source>Other lines</source>
  <translation>Egyéb vonalak</translation></message>
<message><source>Glass</source>
  <translation>Üveg</translation></message>
<message><source>Doorway</source>
  <translation>Ajtónyílás</translation></message>
<message><source>Opening closed to the outside</source>
  <translation>Bezárt, kifelé vezető nyílás</translation></message>
<message><source>Opening too wide to close</source>
  <translation>Bezáráshoz túl széles nyílás</translation></message>
<message><source>Left out</source>
  <translation>Kihagyva</translation></message>
<message><source>The plan spans x {left} to {right} m and y {bottom} to {top} m.</source>
  <translation>Az alaprajz x irányban {left} és {right} m, y irányban {bottom} és {top} m között terül el.</translation></message>
<message><source>{parameter}: no layer matches "{pattern}". The layers are: {layers}</source>
  <translation>{parameter}: egy réteg sem illeszkedik a(z) „{pattern}” mintára. A rétegek: {layers}</translation></message>
<message><source>The drawing shows no lines. Check EXTENT, or name switched-off layers in WALL_LAYERS.</source>
  <translation>A rajzon nem látszanak vonalak. Ellenőrizze az EXTENT értékét, vagy nevezze meg a kikapcsolt rétegeket a WALL_LAYERS paraméterben.</translation></message>
<message><source>EXTENT holds no part of the drawing, which spans x {left} to {right} and y {bottom} to {top}.</source>
  <translation>Az EXTENT a rajz egyetlen részét sem tartalmazza. A rajz x irányban {left} és {right}, y irányban {bottom} és {top} között terül el.</translation></message>
<message><source>No glass was found, so cameras may be placed on windows. In a DXF, give WINDOW_LAYERS.</source>
  <translation>Nem található üveg, ezért kamera ablakra is kerülhet. DXF esetén adja meg a WINDOW_LAYERS paramétert.</translation></message>
<message><source>These rooms have only glass and doorways round them, so no camera will hang on their walls: {names}. To use their ceilings, give the rooms as MOUNTS.</source>
  <translation>Ezeket a helyiségeket csak üveg és ajtónyílás veszi körül, ezért a falukra nem kerül kamera: {names}. A mennyezet használatához adja meg a helyiségeket MOUNTS rétegként.</translation></message>
<message><source>Cupboards, shafts and lifts, which ZONES does not ask for: {names}</source>
  <translation>Szekrények, aknák és liftek, amelyeket a ZONES nem kér: {names}</translation></message>
<message><source>Private rooms: {names}</source>
  <translation>Privát helyiségek: {names}</translation></message>
<message><source>No room is private. Name any toilets, showers or changing rooms in PRIVATE_ROOMS.</source>
  <translation>Egyik helyiség sem privát. Ha van mosdó, zuhanyzó vagy öltöző, nevezze meg a PRIVATE_ROOMS paraméterben.</translation></message>
<message><source>In PRIVATE_ROOMS, these match no room: {names}</source>
  <translation>A PRIVATE_ROOMS ezen elemei egy helyiségre sem illenek: {names}</translation></message>
<message><source>These rooms have the letters of a pattern in PRIVATE_ROOMS only in another sense, and are not private: {names}. If one is, give its whole name.</source>
  <translation>Ezek a helyiségek a PRIVATE_ROOMS egyik mintájának betűit csak más értelemben tartalmazzák, és nem privátok: {names}. Ha valamelyik mégis az, adja meg a teljes nevét.</translation></message>
<message><source>These rooms are private by their names, but large for that: {names}. Check PREVIEW. If one is not private, give PRIVATE_ROOMS as - and the names of those that are.</source>
  <translation>Ezek a helyiségek a nevük alapján privátok, de ahhoz nagyok: {names}. Ellenőrizze a PREVIEW kimenetet. Ha valamelyik nem privát, a PRIVATE_ROOMS értéke legyen - és a valóban privátok neve.</translation></message>
<message><source>Zones for faces: {names}</source>
  <translation>Zónák az arcokhoz: {names}</translation></message>
<message><source>No entrance is known, so ZONES asks for no faces. Add a zone with the purpose face for each.</source>
  <translation>Nincs ismert bejárat, ezért a ZONES nem kér arcokat. Adjon mindegyikhez egy zónát, amelynek purpose értéke face.</translation></message>
<message><source>These openings may be windows, and get no zone for faces: {places}</source>
  <translation>Ezek a nyílások ablakok is lehetnek, ezért nem kapnak zónát az arcokhoz: {places}</translation></message>
<message><source>the file goes on after its last ring. Check the vertex and hole counts.</source>
  <translation>a fájl az utolsó gyűrű után is folytatódik. Ellenőrizze a töréspontok és a lyukak számát.</translation></message>
<message><source>File "{name}" ends after {count} numbers, and its counts promise more. Is it complete?</source>
  <translation>A(z) „{name}” fájl {count} szám után véget ér, pedig a benne megadott darabszámok szerint többnek kellene lennie. Teljes a fájl?</translation></message>
<message><source>File "{name}", line {line}, column {column}, number {index} ("{word}"): {problem}</source>
  <translation>„{name}” fájl, {line}. sor, {column}. oszlop, {index}. szám („{word}”): {problem}</translation></message>
<message><source>expected a count, a whole number of at least {least}.</source>
  <translation>itt darabszámnak kell állnia: olyan egész számnak, amely legalább {least}.</translation></message>
<message><source>this is not a finite number.</source>
  <translation>ez nem véges szám.</translation></message>
<message><source>expected a number such as 12, 0.5 or 7/2.</source>
  <translation>itt számnak kell állnia, például 12, 0.5 vagy 7/2.</translation></message>
<message><source>{count} tracks, proven the fewest.</source>
  <translation>{count} pálya; bizonyítottan ez a legkevesebb.</translation></message>
<message><source>{count} tracks. At least {bound} are needed; this count is not proven the fewest.</source>
  <translation>{count} pálya. Legalább {bound} szükséges; nem bizonyított, hogy a kapott szám a legkisebb.</translation></message>
<message><source>{percent}% of the floor cannot be seen from any track. The blind spots output shows where.</source>
  <translation>Az alapterület {percent}%-a egyetlen pályáról sem látható. A Holtterek kimenet megmutatja, hol.</translation></message>
<message><source>The last three are classic approximations. They guard the whole floor from corners.</source>
  <translation>Az utolsó három klasszikus közelítő módszer. Ezek a teljes alapterületet őrzik a sarkokból.</translation></message>
<message><source>Fewest guards, with proof</source>
  <translation>Legkevesebb őr, bizonyítással</translation></message>
<message><source>Ghosh's approximation</source>
  <translation>Ghosh-féle közelítés</translation></message>
<message><source>Triangle cover</source>
  <translation>Háromszöglefedés</translation></message>
<message><source>Three-colouring</source>
  <translation>Színezés három színnel</translation></message>
<message><source>Side</source>
  <translation>Őrzött oldal</translation></message>
<message><source>For the outside, the polygons are the buildings. With both sides, a guard on a wall sees both ways.</source>
  <translation>Külső őrzésnél a felületek az épületek. Mindkét oldal őrzésénél a falon álló őr mindkét irányba lát.</translation></message>
<message><source>Inside</source>
  <translation>Belül</translation></message>
<message><source>Outside (fortress)</source>
  <translation>Kívül (erőd)</translation></message>
<message><source>Both sides (prison yard)</source>
  <translation>Mindkét oldal (börtönudvar)</translation></message>
<message><source>Margin round the buildings (m)</source>
  <translation>Ráhagyás az épületek körül (m)</translation></message>
<message><source>The outside is their bounding rectangle, grown by this. By default, by half its longer side.</source>
  <translation>A külső tér az épületek ennyivel megnövelt befoglaló téglalapja. Az alapérték a hosszabbik oldal fele.</translation></message>
<message><source>When the search has taken this long, the best answer so far is returned with its lower bound.</source>
  <translation>Ha a keresés eléri ezt az időt, az addigi legjobb megoldást adja vissza az alsó korláttal együtt.</translation></message>
<message><source>With no stops: when the search has taken this long, the shortest walk so far is returned.</source>
  <translation>Megállók nélkül: ha a keresés eléri ezt az időt, az addigi legrövidebb körutat adja vissza.</translation></message>
<message><source>alone in their space, with a route of no length</source>
  <translation>egyedül van a saját terében, így az útvonala nulla hosszúságú</translation></message>
<message><source>with a space of which the walk misses a part. Check its coverage to see where</source>
  <translation>olyan teret tartalmaz, amelynek egy része a körútról nem látható. A lefedettség ellenőrzése megmutatja, hol</translation></message>
<message><source>{length} m of walking see everything. The walk through {count} guards would take {first} m.</source>
  <translation>{length} m bejárásával minden látható. A(z) {count} őrt érintő körút {first} m lenne.</translation></message>
<message><source>{count} space(s) can be seen from one point, so their routes have no length.</source>
  <translation>{count} tér egyetlen pontból belátható, ezért az útvonaluk nulla hosszúságú.</translation></message>
<message><source>The margin is not used, because only the inside is guarded.</source>
  <translation>A ráhagyás nem érvényesül, mert csak a belső teret kell őrizni.</translation></message>
<message><source>{count} guards, proven the fewest for the allowed positions.</source>
  <translation>{count} őr; a megengedett pozíciók mellett bizonyítottan ez a legkevesebb.</translation></message>
<message><source>{count} guards. At least {bound} are needed; this count is not proven the fewest.</source>
  <translation>{count} őr. Legalább {bound} szükséges; nem bizonyított, hogy a kapott szám a legkisebb.</translation></message>
<message><source>Thin blind strips cost {extra} of these guards. With BLIND_WIDTH={width}, which ignores strips narrower than {width} m, {count} guards would do.</source>
  <translation>Ezek közül {extra} őr csak a keskeny holtsávok miatt kell. A BLIND_WIDTH={width} beállítással, amely kihagyja a(z) {width} m-nél keskenyebb sávokat, {count} őr is elég lenne.</translation></message>
<message><source>{percent}% of what has to be seen cannot be seen from any allowed position, in layer "{layer}", feature(s) {names}. The blind spots output shows where.</source>
  <translation>A megfigyelendő rész {percent}%-a egyetlen megengedett pozícióból sem látható; a(z) „{layer}” réteg érintett elemei: {names}. A Holtterek kimenet megmutatja, hol.</translation></message>
<message><source>{percent}% of what has to be seen is not seen from any allowed position that was tried, in layer "{layer}", feature(s) {names}. The blind spots output shows where. Not all positions could be tried, so the result is not proven.</source>
  <translation>A megfigyelendő rész {percent}%-a egyetlen kipróbált megengedett pozícióból sem látható; a(z) „{layer}” réteg érintett elemei: {names}. A Holtterek kimenet megmutatja, hol. Nem sikerült minden pozíciót kipróbálni, ezért az eredmény nem bizonyított.</translation></message>
<message><source>Only one of the layers "{first}" and "{second}" has a CRS, so their coordinates are used as they are.</source>
  <translation>A(z) „{first}” és a(z) „{second}” réteg közül csak az egyiknek van vetülete, ezért a számítás változatlanul használja a koordinátáikat.</translation></message>
<message><source>Invalid features</source>
  <translation>Érvénytelen elemek</translation></message>
<message><source>What to do with a polygon that crosses itself or is otherwise invalid.</source>
  <translation>Mi történjen az önmagát metsző vagy más okból érvénytelen felülettel.</translation></message>
<message><source>Repair and warn</source>
  <translation>Javítás és figyelmeztetés</translation></message>
<message><source>Skip and warn</source>
  <translation>Kihagyás és figyelmeztetés</translation></message>
<message><source>Stop and name the feature</source>
  <translation>Leállás és az elem megnevezése</translation></message>
<message><source>Size of a map unit (m)</source>
  <translation>Térképi egység mérete (m)</translation></message>
<message><source>For drawings with no CRS: 0.001 for millimetres, 0.3048 for feet. It overrides the CRS.</source>
  <translation>Vetület nélküli rajzokhoz: milliméter esetén 0.001, láb esetén 0.3048. Felülbírálja a vetületet.</translation></message>
<message><source>that overlap others (if they are on different storeys, choose the level field, LEVEL_FIELD)</source>
  <translation>átfedésben van másokkal (ha különböző szinteken vannak, válassza ki a szint mezőt: LEVEL_FIELD)</translation></message>
<message><source>that overlap others (if they are on different storeys, set LEVEL_FIELD to "{field}")</source>
  <translation>átfedésben van másokkal (ha különböző szinteken vannak, a LEVEL_FIELD értéke legyen „{field}”)</translation></message>
<message><source>with no geometry to work on</source>
  <translation>nem tartalmaz feldolgozható geometriát</translation></message>
<message><source>with coordinates under {smallest} in size, taken as 0</source>
  <translation>olyan koordinátákat tartalmaz, amelyek abszolút értéke {smallest} alatt van, ezért 0-nak számítanak</translation></message>
<message><source>a ring is unclosed or too short</source>
  <translation>egy gyűrű nem zárt vagy túl rövid</translation></message>
<message><source>the geometry is invalid ({reason}). Run "Fix geometries", or choose to repair invalid features.</source>
  <translation>a geometria érvénytelen ({reason}). Futtassa a „Geometriák javítása” eszközt, vagy válassza az érvénytelen elemek javítását.</translation></message>
<message><source>skipped as invalid</source>
  <translation>érvénytelen, ezért kimaradt</translation></message>
<message><source>whose area changed by {change} m², to {area} m², as they were invalid and repaired</source>
  <translation>érvénytelen volt, és a javítással a területe {change} m²-rel változott, így {area} m² lett</translation></message>
<message><source>invalid and skipped, with no area left after repair</source>
  <translation>érvénytelen, és kimaradt, mert a javítás után nem maradt területe</translation></message>
<message><source>skipped for having a geometry type that this tool does not use</source>
  <translation>kimaradt, mert a geometriatípusát ez az eszköz nem használja</translation></message>
<message><source>with parts left out, of a geometry type that this tool does not use</source>
  <translation>egyes részei kimaradtak, mert a geometriatípusukat ez az eszköz nem használja</translation></message>
<message><source>the vertex ({point}) cannot be used. Coordinates must be finite, and 0 or between {smallest} and {largest} in size. Correct or delete the vertex, and check the layer's CRS.</source>
  <translation>a töréspont ({point}) nem használható. A koordináták legyenek végesek, abszolút értékük pedig 0 vagy {smallest} és {largest} közötti. Javítsa vagy törölje a töréspontot, és ellenőrizze a réteg vetületét.</translation></message>
<message><source>The coordinates of layer "{layer}", such as ({x} {y}), cannot be in its CRS ({crs}), so it cannot be matched with layer "{other}". Give it its true CRS with "Assign projection". A GeoJSON file that names no CRS is read as degrees.</source>
  <translation>A(z) „{layer}” réteg koordinátái, például ({x} {y}), nem lehetnek a réteg vetületében ({crs}), ezért nem illeszthető a(z) „{other}” réteghez. Adja meg a valódi vetületét a „Vetület hozzárendelése” eszközzel. A vetületet meg nem nevező GeoJSON-fájl koordinátái foknak számítanak.</translation></message>
<message><source>There is no transformation from the CRS of layer "{layer}" to that of layer "{other}". If their coordinates already match, give both one CRS with "Assign projection".</source>
  <translation>Nincs transzformáció a(z) „{layer}” réteg vetületéből a(z) „{other}” rétegébe. Ha a koordinátáik már egyeznek, adjon mindkettőnek azonos vetületet a „Vetület hozzárendelése” eszközzel.</translation></message>
<message><source>No datum shift is known between the CRSs of layers "{layer}" and "{other}", so they may be matched some hundred metres out.</source>
  <translation>A(z) „{layer}” és a(z) „{other}” réteg vetülete között nem ismert dátumtranszformáció, ezért az illesztésük néhány száz métert is tévedhet.</translation></message>
<message><source>taken to go the short way across the 180th meridian</source>
  <translation>úgy számít, hogy a rövidebb úton, a 180. hosszúsági körön át halad</translation></message>
<message><source>with no part near layer "{other}", and left out</source>
  <translation>egyetlen része sincs a(z) „{other}” réteg közelében, ezért kimaradt</translation></message>
<message><source>it reaches beyond what the CRS of layer "{other}" can show, and all of it is needed. Clip it to your area first, or reproject both layers to a CRS that covers them, such as EPSG:4326.</source>
  <translation>túlnyúlik azon, amit a(z) „{other}” réteg vetülete ábrázolni tud, pedig az egészre szükség van. Előbb vágja a saját területére, vagy vetítse át mindkét réteget olyan vetületbe, amely lefedi őket, például EPSG:4326.</translation></message>
<message><source>The CRS of layer "{layer}" cannot be turned into longitude and latitude, so sizes are measured on the map, in units of {size} m, and north is up.</source>
  <translation>A(z) „{layer}” réteg vetülete nem számítható át földrajzi hosszúságra és szélességre, ezért a méretek a térképen mért értékek, {size} m-es egységekkel, észak pedig felül van.</translation></message>
<message><source>UNIT_SIZE = {size}: no map unit is of this size. Give metres, such as 0.001 for millimetres.</source>
  <translation>UNIT_SIZE = {size}: ekkora térképi egység nincs. Méterben adja meg, például milliméter esetén 0.001.</translation></message>
<message><source>The coordinates of layer "{layer}" cannot be in its CRS ({crs}), so they count as map units of {size} m. Set the size of a map unit if that is wrong.</source>
  <translation>A(z) „{layer}” réteg koordinátái nem lehetnek a réteg vetületében ({crs}), ezért {size} m-es térképi egységeknek számítanak. Ha ez téves, adja meg a térképi egység méretét.</translation></message>
<message><source>Layer "{layer}" is about {size} m across, which is unlikely for a plan. With the size of a map unit (UNIT_SIZE) set to {unit} it would be {fitting} m. If its CRS is wrong or missing, assign the right one.</source>
  <translation>A(z) „{layer}” réteg kiterjedése körülbelül {size} m, ami alaprajznál valószínűtlen. Ha a térképi egység mérete (UNIT_SIZE) {unit} lenne, a kiterjedés {fitting} m volna. Ha a vetülete hibás vagy hiányzik, rendelje hozzá a helyeset.</translation></message>
<message><source>Layer "{layer}" has {count} feature(s), but none that this tool can use. {cure}</source>
  <translation>A(z) „{layer}” rétegben {count} elem van, de ez az eszköz egyet sem tud használni. {cure}</translation></message>
<message><source>Layer "{layer}" has no geometry that can be read. Choose a layer of polygons or lines. In a GeoJSON file, coordinates must be numbers without quotes.</source>
  <translation>A(z) „{layer}” rétegnek nincs olvasható geometriája. Válasszon felület- vagy vonalréteget. GeoJSON-fájlban a koordináták idézőjel nélküli számok legyenek.</translation></message>
<message><source>None has a geometry or coordinates. Fill them in, or export the layer again with its geometry.</source>
  <translation>Egyiknek sincs geometriája vagy koordinátája. Pótolja ezeket, vagy exportálja újra a réteget a geometriájával együtt.</translation></message>
<message><source>They are invalid, or have no area. Redraw them, or run "Fix geometries".</source>
  <translation>Érvénytelenek, vagy nincs területük. Rajzolja újra őket, vagy futtassa a „Geometriák javítása” eszközt.</translation></message>
<message><source>It has lines, and polygons are needed. For a floor plan, first run planform:importdrawing on the drawing, or planform:buildfloorplan on the lines. Other lines become polygons with "Polygonize".</source>
  <translation>Vonalakat tartalmaz, de felületek kellenek. Alaprajzhoz előbb futtassa a planform:importdrawing eszközt a rajzon, vagy a planform:buildfloorplan eszközt a vonalakon. Más vonalakból a „Felületté alakítás” eszköz készít felületeket.</translation></message>
<message><source>Points are needed. "Centroids" makes them from lines and polygons.</source>
  <translation>Pontok kellenek. Vonalakból és felületekből a „Centrálisok” eszközzel készíthetők.</translation></message>
<message><source>Lines are needed. "Polygons to lines" makes them.</source>
  <translation>Vonalak kellenek. A „Felületek vonalakká” eszközzel készíthetők.</translation></message>
<message><source>It has only points. Choose another layer, or in a file of mixed geometries the sublayer of another type.</source>
  <translation>Csak pontokat tartalmaz. Válasszon másik réteget, vegyes geometriájú fájlban pedig más típusú alréteget.</translation></message>
<message><source>It would merge each vertex with about {count} others.</source>
  <translation>Minden töréspontot körülbelül {count} másikkal vonna össze.</translation></message>
<message><source>That is more than the whole length of {count} of the {total} feature(s) of layer "{layer}".</source>
  <translation>Ez több, mint a(z) "{layer}" réteg {total} eleméből {count} teljes hossza.</translation></message>
<message><source>map units</source>
  <translation>térképi egység</translation></message>
<message><source>{name} = {value} is in {unit}.</source>
  <translation>{name} = {value}; mértékegység: {unit}.</translation></message>
<message><source>Give a smaller one, in the units of the first layer.</source>
  <translation>Adjon meg kisebb értéket, az első réteg egységében.</translation></message>
<message><source>One metre is about {size} {unit}.</source>
  <translation>Egy méter körülbelül {size} {unit}.</translation></message>
<message><source>degrees</source>
  <translation>fok</translation></message>
<message><source>The tolerance and the sliver width must be 0 or more, in layer units.</source>
  <translation>A tolerancia és a szilánkszélesség legalább 0 legyen, a réteg mértékegységében.</translation></message>
<message><source>Leave empty to keep all.</source>
  <translation>Hagyja üresen az összes megtartásához.</translation></message>
<message><source>Counts such as population, split among the pieces by ground area, or by length for lines.</source>
  <translation>Darabszámok, például a népesség; a terepi terület, vonalaknál a hossz arányában oszlanak meg a darabok között.</translation></message>
<message><source>Operation</source>
  <translation>Művelet</translation></message>
<message><source>Identity keeps all of the input, cut by the overlay layer. Clip keeps what is inside that layer.</source>
  <translation>Az identitás a teljes bemenetet megtartja, a fedvényréteggel felvágva. A vágás azt tartja meg, ami a fedvényrétegen belül van.</translation></message>
<message><source>Union</source>
  <translation>Unió</translation></message>
<message><source>Intersection</source>
  <translation>Metszet</translation></message>
<message><source>Difference</source>
  <translation>Különbség</translation></message>
<message><source>Symmetric difference</source>
  <translation>Szimmetrikus különbség</translation></message>
<message><source>Identity</source>
  <translation>Identitás</translation></message>
<message><source>Clip</source>
  <translation>Vágás</translation></message>
<message><source>Tolerance</source>
  <translation>Tolerancia</translation></message>
<message><source>Borders closer than this become one; the earlier layer stays and the later one moves. In layer units.</source>
  <translation>Az ennél közelebbi határok egybeolvadnak; az előbbi réteg a helyén marad, az utóbbi elmozdul. A réteg mértékegységében.</translation></message>
<message><source>Sliver width</source>
  <translation>Szilánkszélesség</translation></message>
<message><source>A thinner piece made by the overlay joins the neighbour with the longest border. In layer units.</source>
  <translation>Az átfedési műveletből keletkező, ennél keskenyebb darab abba a szomszédjába olvad, amellyel a leghosszabb a közös határa. A réteg mértékegységében.</translation></message>
<message><source>Grid size</source>
  <translation>Rácsméret</translation></message>
<message><source>Every vertex of the output is put on a grid of this spacing. In layer units.</source>
  <translation>A kimenet minden töréspontja ilyen osztásközű rácsra kerül. A réteg mértékegységében.</translation></message>
<message><source>The grid size must be 0 or more, in layer units.</source>
  <translation>A rácsméret legalább 0 legyen, a réteg mértékegységében.</translation></message>
<message><source>Input fields to keep</source>
  <translation>Megtartandó bemeneti mezők</translation></message>
<message><source>Overlay fields to keep</source>
  <translation>Megtartandó fedvénymezők</translation></message>
<message><source>Overlay fields prefix</source>
  <translation>Fedvénymezők előtagja</translation></message>
<message><source>Put before the name of each overlay field.</source>
  <translation>Minden fedvénymező neve elé kerül.</translation></message>
<message><source>Input fields to apportion</source>
  <translation>Szétosztandó bemeneti mezők</translation></message>
<message><source>Overlay fields to apportion</source>
  <translation>Szétosztandó fedvénymezők</translation></message>
<message><source>Where features overlap</source>
  <translation>Ahol az elemek átfedik egymást</translation></message>
<message><source>Use the full share for catchments, where one person can be within reach of several shops.</source>
  <translation>Vonzáskörzeteknél, ahol egy ember több üzletet is elérhet, használja a teljes részesedést.</translation></message>
<message><source>Divide the amount, so that totals hold</source>
  <translation>A mennyiség megosztása, hogy az összegek ne változzanak</translation></message>
<message><source>Give each overlapping feature its full share</source>
  <translation>Minden átfedő elem kapja meg a teljes részesedését</translation></message>
<message><source>Add each piece's share of its parents</source>
  <translation>A darabok szülőelemekből való részesedésének hozzáadása</translation></message>
<message><source>Adds share_a and share_b, from 0 to 1, by ground area or length.</source>
  <translation>Hozzáadja a share_a és a share_b mezőt, 0 és 1 közötti értékkel, a terepi terület vagy hossz alapján.</translation></message>
<message><source>Choose an overlay layer. Only polygons can be cut against each other, and not by a clip. To find where lines meet each other, use planform:segmentintersections.</source>
  <translation>Válasszon fedvényréteget. Egymással csak felületek vághatók fel, és azok sem a Vágás művelettel. A vonalak találkozási helyeinek megkereséséhez használja a planform:segmentintersections eszközt.</translation></message>
<message><source>too thin to keep any area, and left out</source>
  <translation>túl keskeny ahhoz, hogy területe maradjon, ezért kimaradt</translation></message>
<message><source>with no length, and left out</source>
  <translation>nulla hosszúságú, ezért kimaradt</translation></message>
<message><source>Only polygons have slivers, so the sliver width is not used.</source>
  <translation>Szilánkjai csak felületeknek vannak, ezért a szilánkszélesség nem érvényesül.</translation></message>
<message><source>Only borders and lines are snapped to each other, so with points the tolerance is not used.</source>
  <translation>Csak határok és vonalak illeszthetők egymáshoz, ezért pontoknál a tolerancia nem érvényesül.</translation></message>
<message><source>The output has the kind of geometry of layer "{layer}", so the shapes of "{other}" are not in it.</source>
  <translation>A kimenet a(z) „{layer}” réteg geometriatípusát kapja, ezért a(z) „{other}” alakzatai nem szerepelnek benne.</translation></message>
<message><source>Where borders are moved, polygons that only touch get no line or point.</source>
  <translation>Ahol a határok elmozdulnak, a csak érintkező felületekből nem keletkezik vonal vagy pont.</translation></message>
<message><source>whose amounts are divided among features that overlap there, so that totals hold. For catchments, give each overlapping feature its full share instead</source>
  <translation>mennyiségei megoszlanak az ott átfedő elemek között, hogy az összegek ne változzanak. Vonzáskörzeteknél inkább adja meg minden átfedő elemnek a teljes részesedését</translation></message>
<message><source>to watch outside the free space, and not counted</source>
  <translation>megfigyelendő lenne, de a szabad téren kívül van, ezért nem számít</translation></message>
<message><source>There is nothing to be seen, so the coverage is given as 0 and nothing is proven.</source>
  <translation>Nincs megfigyelendő rész, ezért a lefedettség 0-ként szerepel, és semmi sincs bizonyítva.</translation></message>
<message><source>whose "{field}" is cut short or damaged, as in a Shapefile</source>
  <translation>amelyek "{field}" mezője csonka vagy sérült, mint egy Shapefile-ban</translation></message>
<message><source>moved, reprojected or redrawn since "{field}" was written</source>
  <translation>amelyeket a "{field}" írása óta elmozdítottak, átvetítettek vagy átrajzoltak</translation></message>
<message><source>{cause}, so their glass, doorways, private rooms and drawing's unit are not known</source>
  <translation>{cause}, ezért üvegfelületeik, ajtónyílásaik, privát helyiségeik és a rajz egysége nem ismert</translation></message>
<message><source>Import the drawing again into a GeoPackage, or give them as FORBIDDEN, ZONES and DRAWING_UNIT.</source>
  <translation>Importálja újra a rajzot GeoPackage-be, vagy adja meg ezeket így: FORBIDDEN, ZONES és DRAWING_UNIT.</translation></message>
<message><source>a range cannot be negative. Give metres, or 0 for no limit.</source>
  <translation>a hatótávolság nem lehet negatív. Adja meg méterben, vagy írjon 0-t, ha nincs korlát.</translation></message>
<message><source>no camera has such a range. Give metres, or 0 for no limit.</source>
  <translation>ekkora hatótávolsága egy kamerának sincs. Adja meg méterben, vagy írjon 0-t, ha nincs korlát.</translation></message>
<message><source>a height must be between 0 and {most} metres above the floor.</source>
  <translation>a padló feletti magasság 0 és {most} méter között legyen.</translation></message>
<message><source>give the pixels across the picture, such as 1920, or megapixels with their unit, such as 4MP.</source>
  <translation>adja meg a kép szélességét képpontban, például 1920, vagy a megapixelt mértékegységgel, például 4MP.</translation></message>
<message><source>0 means no limit.</source>
  <translation>A 0 azt jelenti, hogy nincs korlát.</translation></message>
<message><source>360 sees all round.</source>
  <translation>360 esetén teljesen körbelát.</translation></message>
<message><source>a field of view must be above 0 and at most 360 degrees.</source>
  <translation>a látószög 0-nál nagyobb és legfeljebb 360 fok legyen.</translation></message>
<message><source>Clockwise from north. On a wall, it also picks the side.</source>
  <translation>Északtól az óramutató járása szerint. Falon lévő pontnál a fal oldalát is kijelöli.</translation></message>
<message><source>an azimuth must be between -360 and 360 degrees, clockwise from north.</source>
  <translation>az azimut -360 és 360 fok között legyen, északtól az óramutató járása szerint mérve.</translation></message>
<message><source>Camera height (m)</source>
  <translation>Kamera magassága (m)</translation></message>
<message><source>Above the floor. 0 means sight in the plane, with no heights.</source>
  <translation>A padló felett. A 0 síkbeli látást jelent, magasságok nélkül.</translation></message>
<message><source>Below the horizontal: 0 is level, 90 straight down.</source>
  <translation>A vízszintestől lefelé: a 0 vízszintes, a 90 függőlegesen lefelé néz.</translation></message>
<message><source>a tilt must be between -90 and 90 degrees, below the horizontal.</source>
  <translation>a dőlésszög -90 és 90 fok között legyen, a vízszintestől lefelé mérve.</translation></message>
<message><source>Pixels across the picture</source>
  <translation>A kép szélessége pixelben</translation></message>
<message><source>1920 for Full HD.</source>
  <translation>Full HD esetén 1920.</translation></message>
<message><source>Aspect of the picture</source>
  <translation>Képarány</translation></message>
<message><source>Its width over its height: 1.778 for 16:9.</source>
  <translation>A szélesség és a magasság hányadosa: 16:9 esetén 1.778.</translation></message>
<message><source>an aspect is the picture's width over its height, such as 1.778 or 16:9.</source>
  <translation>a képarány a kép szélességének és magasságának hányadosa, például 1.778 vagy 16:9.</translation></message>
<message><source>give the metres at which the maker states 25 px/m, or leave the cell empty.</source>
  <translation>adja meg, hány méteren közöl a gyártó 25 px/m-t, vagy hagyja üresen a cellát.</translation></message>
<message><source>number the heads of a multi-sensor camera 1, 2 and so on.</source>
  <translation>a többszenzoros kamera fejeit számozza így: 1, 2 és így tovább.</translation></message>
<message><source>Pixel density of a lens</source>
  <translation>Az objektív képpontsűrűsége</translation></message>
<message><source>Makers' data sheets spread the pixels evenly over the angle, which gives a wide lens a longer reach.</source>
  <translation>A gyártói adatlapok egyenletesen osztják el a képpontokat a látószögön, így a széles objektív messzebbre lát.</translation></message>
<message><source>Cautious</source>
  <translation>Óvatos</translation></message>
<message><source>As makers' data sheets</source>
  <translation>A gyártói adatlapok szerint</translation></message>
<message><source>Use the observers' range, fov and azimuth fields</source>
  <translation>A megfigyelők range, fov és azimuth mezőinek használata</translation></message>
<message><source>Where the layer has such a field, it replaces a setting that is left at its default.</source>
  <translation>Ha a rétegnek van ilyen mezője, az lép az alapértéken hagyott beállítás helyébe.</translation></message>
<message><source>Layer "{layer}" is empty.</source>
  <translation>A(z) „{layer}” réteg üres.</translation></message>
<message><source>inside an obstacle that is at least as high, and left out</source>
  <translation>legalább ugyanolyan magas akadály belsejében van, ezért kimaradt</translation></message>
<message><source>just inside a wall, and moved onto it by at most {distance} mm</source>
  <translation>éppen a fal belsejében volt, ezért legfeljebb {distance} mm-es elmozdítással a falra került</translation></message>
<message><source>outside the free space of the plan, and left out</source>
  <translation>az alaprajz szabad terén kívül van, ezért kimaradt</translation></message>
<message><source>it has a height, but a layer with lines sees in the plane. Set the height to 0, or use points.</source>
  <translation>van magassága, de a vonalakat tartalmazó réteg síkban lát. Állítsa a magasságot 0-ra, vagy használjon pontokat.</translation></message>
<message><source>partly outside the free space of the plan, and seeing nothing from there</source>
  <translation>részben az alaprajz szabad terén kívül van, és onnan semmit sem lát</translation></message>
<message><source>its field of view is under 360°, and it has no azimuth. Give one, as a number or from a field.</source>
  <translation>a látószöge 360°-nál kisebb, és nincs azimutja. Adja meg számként vagy egy mezőből.</translation></message>
<message><source>{problem} The field is not used, since every point sees all round.</source>
  <translation>{problem} A mező nem érvényesül, mert minden pont körbelát.</translation></message>
<message><source>No point of layer "{layer}" is on or near the plan, whose middle is at ({x} {y}). Check the CRS and the unit of both layers, and that x and y are not swapped. In a table, head degrees lon and lat.</source>
  <translation>A(z) „{layer}” réteg egyetlen pontja sincs az alaprajzon vagy a közelében; az alaprajz közepe: ({x} {y}). Ellenőrizze mindkét réteg vetületét és mértékegységét, és hogy nincs-e felcserélve az x és az y. Táblázatban a fokokat tartalmazó oszlopok fejléce lon és lat legyen.</translation></message>
<message><source>Level field</source>
  <translation>Szint mező</translation></message>
<message><source>Keeps storeys apart, in every layer that has this field.</source>
  <translation>Elkülöníti az épületszinteket minden olyan rétegben, amelyben megvan ez a mező.</translation></message>
<message><source>Keeps storeys apart, in every layer that has this field. By default it is the field "level".</source>
  <translation>Elkülöníti az épületszinteket minden olyan rétegben, amelyben megvan ez a mező. Alapértelmezés szerint ez a(z) "level" mező.</translation></message>
<message><source>Use no level field</source>
  <translation>Ne használjon szintmezőt</translation></message>
<message><source>Everything is on one storey. This is the same as LEVEL_FIELD = none.</source>
  <translation>Minden egy szinten van. Ez ugyanaz, mint a LEVEL_FIELD = none.</translation></message>
<message><source>Ignore spaces under (m²)</source>
  <translation>Ennél kisebb terek kihagyása (m²)</translation></message>
<message><source>Smaller pockets of free space are left out.</source>
  <translation>A szabad tér ennél kisebb zugai kimaradnak.</translation></message>
<message><source>Ignore blind strips narrower than (m)</source>
  <translation>Ennél keskenyebb holtsávok kihagyása (m)</translation></message>
<message><source>Such a strip counts as seen. On a surveyed or reprojected plan, 0.001 saves chasing slivers.</source>
  <translation>Az ilyen sáv látottnak számít. Felmért vagy átvetített alaprajzon a 0.001 érték megspórolja a szilánkokkal való vesződést.</translation></message>
<message><source>Positions</source>
  <translation>Pozíciók</translation></message>
<message><source>Where a new one may stand. Candidate points are allowed in every case.</source>
  <translation>Ahová új kerülhet. A jelölt pontok minden esetben megengedettek.</translation></message>
<message><source>Only the candidate points</source>
  <translation>Csak a jelölt pontok</translation></message>
<message><source>What to see</source>
  <translation>Mit kell látni</translation></message>
<message><source>Walls include the sides of obstacles.</source>
  <translation>A falakhoz az akadályok oldalai is hozzátartoznak.</translation></message>
<message><source>Floor area</source>
  <translation>Alapterület</translation></message>
<message><source>Coverage to reach (0 to 1)</source>
  <translation>Elérendő lefedettség (0 és 1 között)</translation></message>
<message><source>The last percent often costs many cameras.</source>
  <translation>Az utolsó százalékhoz gyakran sok kamera kell.</translation></message>
<message><source>The coverage to reach must be above 0 and at most 1; write 99% as 0.99.</source>
  <translation>Az elérendő lefedettség 0-nál nagyobb és legfeljebb 1 legyen; a 99%-ot így írja: 0.99.</translation></message>
<message><source>Time limit (s)</source>
  <translation>Időkorlát (s)</translation></message>
<message><source>The run ends after about this long, with the best answer so far and its lower bound.</source>
  <translation>A futás nagyjából ennyi idő után véget ér, az addigi legjobb megoldással és annak alsó korlátjával.</translation></message>
<message><source>The time limit must be 0 or more seconds.</source>
  <translation>Az időkorlát legalább 0 másodperc legyen.</translation></message>
<message><source>with pockets under the smallest area, which are ignored ({count} pockets, {area} m²)</source>
  <translation>a legkisebb területet el nem érő zugokat tartalmaz, amelyek kimaradnak ({count} zug, {area} m²)</translation></message>
<message><source>The plan has no free space.</source>
  <translation>Az alaprajzon nincs szabad tér.</translation></message>
<message><source>{width} mm at ({place})</source>
  <translation>{width} mm itt: ({place})</translation></message>
<message><source>{count} corner(s) or wall end(s) leave a gap of under 1 cm to the next wall, and sight passes through it. If they are meant to touch, snap them to the wall: {places}</source>
  <translation>{count} sarok vagy falvég 1 cm-nél kisebb hézagot hagy a következő falig, és ezen át lehet látni. Ha érintkezniük kellene, illessze őket a falhoz: {places}</translation></message>
<message><source>made of several rooms, whose names are not known here (give the rooms as ZONES to name them)</source>
  <translation>több helyiségből áll, amelyek neve itt nem ismert (a megnevezésükhöz adja meg a helyiségeket a ZONES paraméterben)</translation></message>
<message><source>with no level, treated as one more storey</source>
  <translation>szint nélküli, ezért egy további szintre kerül</translation></message>
<message><source>with no level, counted on every storey</source>
  <translation>szint nélküli, ezért minden szinten számít</translation></message>
<message><source>on a level that the plan lacks ({levels}; the plan has {known}), and not used there</source>
  <translation>olyan szinten van, amely az alaprajzból hiányzik ({levels}; az alaprajz szintjei: {known}), ezért ott nem lett felhasználva</translation></message>
<message><source>none</source>
  <translation>nincs</translation></message>
<message><source>Storeys are taken from the field "{field}". LEVEL_FIELD = none switches that off.</source>
  <translation>A szintek a(z) "{field}" mezőből származnak. A LEVEL_FIELD = none ezt kikapcsolja.</translation></message>
<message><source>Layer "{layer}" has no field "{field}", so its features count on every storey.</source>
  <translation>A(z) „{layer}” rétegnek nincs „{field}” mezője, ezért az elemei minden szinten számítanak.</translation></message>
<message><source>Using the field "{field}" of layer "{layer}" for {setting}.</source>
  <translation>A(z) „{layer}” réteg „{field}” mezőjének használata ehhez: {setting}.</translation></message>
<message><source>Overlap under 0.4</source>
  <translation>0.4 alatti átfedés</translation></message>
<message><source>Overlap of 0.4 to 0.6</source>
  <translation>0.4 és 0.6 közötti átfedés</translation></message>
<message><source>Overlap of 0.6 or more</source>
  <translation>Legalább 0.6 átfedés</translation></message>
<message><source>Least range (m)</source>
  <translation>Legkisebb mérési távolság (m)</translation></message>
<message><source>Nearer wall is not captured.</source>
  <translation>Az ennél közelebbi falat nem méri fel.</translation></message>
<message><source>The least range must be 0 or more metres.</source>
  <translation>A legkisebb mérési távolság legalább 0 méter legyen.</translation></message>
<message><source>Greatest incidence (°)</source>
  <translation>Legnagyobb beesési szög (°)</translation></message>
<message><source>From the wall's normal. 90 means no limit.</source>
  <translation>A fal normálisától mérve. A 90 azt jelenti, hogy nincs korlát.</translation></message>
<message><source>The greatest incidence must be above 0 and at most 90 degrees.</source>
  <translation>A legnagyobb beesési szög 0-nál nagyobb és legfeljebb 90 fok legyen.</translation></message>
<message><source>Clearance (m)</source>
  <translation>Faltávolság (m)</translation></message>
<message><source>The least distance from a station to a wall.</source>
  <translation>Az álláspont és a fal közötti legkisebb távolság.</translation></message>
<message><source>Least overlap (0 to 1)</source>
  <translation>Legkisebb átfedés (0 és 1 között)</translation></message>
<message><source>Two stations are linked when the one that sees less shares this much of its wall with the other.</source>
  <translation>Két álláspont akkor kapcsolódik, ha a kevesebbet látó által felmért fal ekkora hányadát a másik is felméri.</translation></message>
<message><source>The least overlap must be between 0 and 1; write 30% as 0.3.</source>
  <translation>A legkisebb átfedés 0 és 1 között legyen; a 30%-ot így írja: 0.3.</translation></message>
<message><source>The share of the walls' length to capture.</source>
  <translation>A falak hosszának felmérendő hányada.</translation></message>
<message><source>Count all walls for overlap</source>
  <translation>Minden fal beszámítása az átfedésbe</translation></message>
<message><source>Also those that are not to be scanned. Leave this off if the plan's outline is no real wall.</source>
  <translation>Azoké is, amelyeket nem kell szkennelni. Hagyja kikapcsolva, ha az alaprajz körvonala nem valódi fal.</translation></message>
<message><source>For the whole run. The best plan so far is then returned with its lower bound.</source>
  <translation>A teljes futásra vonatkozik. Utána az addigi legjobb tervet adja vissza az alsó korláttal együtt.</translation></message>
<message><source>The range must be more than the least range, or 0 for no limit.</source>
  <translation>A hatótávolság legyen nagyobb a legkisebb mérési távolságnál, vagy 0, ha nincs korlát.</translation></message>
<message><source>The clearance must be 0 or more metres, and less than the range.</source>
  <translation>A faltávolság legalább 0 méter legyen, és kisebb a hatótávolságnál.</translation></message>
<message><source>Layer "{layer}" marks no wall of the plan. Give polygons round the walls, or lines on them.</source>
  <translation>A(z) „{layer}” réteg az alaprajz egyetlen falát sem jelöli ki. Adjon meg a falakat körülvevő felületeket vagy a falakon futó vonalakat.</translation></message>
<message><source>to watch with no wall of the plan, and not counted</source>
  <translation>megfigyelendő lenne, de az alaprajz egyetlen falát sem tartalmazza, ezért nem számít</translation></message>
<message><source>{count} new stations. {percent}% of {metres} m of wall is captured, in {groups} group(s).</source>
  <translation>{count} új álláspont. {metres} m fal {percent}%-a van felmérve, {groups} csoportban.</translation></message>
<message><source>Of the {positions} candidate positions, no fewer than {bound} capture {percent}% and are joined as well, with a station in each of these spaces. The bound, and whether this is optimal, are relative to those positions; the coverage and the overlaps are computed.</source>
  <translation>A(z) {positions} jelölt pozícióból legalább {bound} kell ahhoz, hogy {percent}%-ot felmérjenek, össze is kapcsolódjanak, és e terek mindegyikében legyen álláspont. A korlát és az, hogy a megoldás optimális-e, ezekre a pozíciókra vonatkozik; a lefedettség és az átfedések számított értékek.</translation></message>
<message><source>The time limit left {count} candidate positions untried. A longer one may give a better plan.</source>
  <translation>Az időkorlát miatt {count} jelölt pozíció kipróbálatlan maradt. Hosszabb időkorláttal jobb terv születhet.</translation></message>
<message><source>The allowed positions can capture only {reach}% of the wall, so this plan captures {percent}%. Check the ranges, the clearance and the size of a map unit.</source>
  <translation>A megengedett pozíciókból a falaknak csak {reach}%-a mérhető fel, ezért ez a terv {percent}%-ot mér fel. Ellenőrizze a mérési távolságokat, a faltávolságot és a térképi egység méretét.</translation></message>
<message><source>A space cannot be joined into one group. The weak link is between stations {first} and {second}, whose overlap is {overlap}, under {least}. Tie them with targets, or lower the least overlap.</source>
  <translation>Az egyik tér álláspontjai nem kapcsolhatók egy csoportba. A gyenge kapcsolat a(z) {first} és a(z) {second} álláspont között van: az átfedésük {overlap}, ami kevesebb, mint {least}. Kösse össze őket jeltárcsákkal, vagy csökkentse a legkisebb átfedést.</translation></message>
<message><source>There are {count} weak links in all. The report lists them.</source>
  <translation>Összesen {count} gyenge kapcsolat van. A jelentés felsorolja őket.</translation></message>
<message><source>{count} space(s) get no station, since no allowed position there captures any wall: layer "{layer}", feature(s) {names}.</source>
  <translation>{count} tér nem kap álláspontot, mert ott egyetlen megengedett pozícióból sem mérhető fel fal; a(z) „{layer}” réteg érintett elemei: {names}.</translation></message>
<message><source>The coverage is reached without it.</source>
  <translation>A lefedettség enélkül is teljesül.</translation></message>
<message><source>It is captured only from positions that cannot be linked to the others.</source>
  <translation>Csak olyan pozíciókból mérhető fel, amelyek nem kapcsolhatók a többihez.</translation></message>
<message><source>It is captured only from forbidden zones.</source>
  <translation>Csak tiltott zónákból mérhető fel.</translation></message>
<message><source>It is seen only at too great an incidence.</source>
  <translation>Csak túl nagy beesési szögben látható.</translation></message>
<message><source>It is seen only from within the least range.</source>
  <translation>Csak a legkisebb mérési távolságon belülről látható.</translation></message>
<message><source>No position that is clear of the walls sees it within the range.</source>
  <translation>Egyetlen, a falaktól elég távoli pozícióból sem látható a hatótávolságon belül.</translation></message>
<message><source>Not captured</source>
  <translation>Nincs felmérve</translation></message>
<message><source>Network</source>
  <translation>Hálózat</translation></message>
<message><source>Walls by their best incidence</source>
  <translation>Falak a legjobb beesési szögük szerint</translation></message>
<message><source>Weak links</source>
  <translation>Gyenge kapcsolatok</translation></message>
<message><source>Scan plan: {layer}</source>
  <translation>Szkennelési terv: {layer}</translation></message>
<message><source>The scanner captures wall from {near} to {far} m away, at up to {incidence}° from the wall's normal. Stations stand at least {clearance} m from the walls, and are linked when their overlap is at least {overlap}.</source>
  <translation>A szkenner {near} és {far} m közötti távolságból méri fel a falat, a fal normálisától legfeljebb {incidence}°-os szögben. Az álláspontok legalább {clearance} m-re vannak a falaktól, és akkor kapcsolódnak egymáshoz, ha az átfedésük legalább {overlap}.</translation></message>
<message><source>Incidence of {low}° to {high}°</source>
  <translation>{low}° és {high}° közötti beesési szög</translation></message>
<message><source>Weak link</source>
  <translation>Gyenge kapcsolat</translation></message>
<message><source>New station</source>
  <translation>Új álláspont</translation></message>
<message><source>Existing station</source>
  <translation>Meglévő álláspont</translation></message>
<message><source>Share</source>
  <translation>Arány</translation></message>
<message><source>Station</source>
  <translation>Álláspont</translation></message>
<message><source>Overlap</source>
  <translation>Átfedés</translation></message>
<message><source>{number} (existing)</source>
  <translation>{number} (meglévő)</translation></message>
<message><source>Group</source>
  <translation>Csoport</translation></message>
<message><source>Captures (m)</source>
  <translation>Felmért hossz (m)</translation></message>
<message><source>Strongest links (overlap)</source>
  <translation>Legerősebb kapcsolatok (átfedés)</translation></message>
<message><source>{count} feature(s) are faces in space, and each face is triangulated in its own plane.</source>
  <translation>{count} elem térbeli lapokból áll, és minden lap háromszögelése a saját síkjában történik.</translation></message>
<message><source>with a face that crosses itself or has no area, which was repaired</source>
  <translation>önmagát metsző vagy terület nélküli lapot tartalmazott, amely javítva lett</translation></message>
<message><source>leading a group that is a point or a line; see the output for groups with no area</source>
  <translation>olyan csoport első eleme, amely pont vagy vonal; lásd a terület nélküli csoportok kimenetét</translation></message>
<message><source>leading a group that is flat, with a volume of 0</source>
  <translation>olyan csoport első eleme, amely lapos, így a térfogata 0</translation></message>
<message><source>Layer "{layer}" has no Z, so all heights are 0. Choose a height field.</source>
  <translation>A(z) „{layer}” rétegnek nincs Z értéke, ezért minden magasság 0. Válasszon magasságot tartalmazó mezőt.</translation></message>
<message><source>with no height, and left out</source>
  <translation>magasság nélküli, ezért kimaradt</translation></message>
<message><source>Bentley-Ottmann sweep</source>
  <translation>Bentley–Ottmann-söprés</translation></message>
<message><source>Pairs of boxes</source>
  <translation>Befoglaló téglalapok párjai</translation></message>
<message><source>Method used: {method}</source>
  <translation>Alkalmazott módszer: {method}</translation></message>
<message><source>PARTS = {value}: give a whole number, 1 or more.</source>
  <translation>PARTS = {value}: adjon meg egész számot, amely legalább 1.</translation></message>
<message><source>Constrained Delaunay gives the best shapes. The sweep and ear clipping are the textbook methods.</source>
  <translation>A kényszerített Delaunay adja a legjobb alakú háromszögeket. A söprés és a fülvágás a tankönyvi módszer.</translation></message>
<message><source>Fastest</source>
  <translation>Leggyorsabb</translation></message>
<message><source>Monotone sweep</source>
  <translation>Monoton söprés</translation></message>
<message><source>Ear clipping</source>
  <translation>Fülvágás</translation></message>
<message><source>Constrained Delaunay</source>
  <translation>Kényszerített Delaunay</translation></message>
<message><source>One row per feature</source>
  <translation>Elemenként egy sor</translation></message>
<message><source>Collects each feature's triangles in one multipolygon.</source>
  <translation>Az egyes elemek háromszögeit egy többrészes felületbe gyűjti.</translation></message>
<message><source>Angle (°)</source>
  <translation>Szög (°)</translation></message>
<message><source>The direction of the sweep, clockwise from the top of the map. At 0 the sweep line is horizontal.</source>
  <translation>A söprés iránya a térkép tetejétől az óramutató járása szerint mérve. 0 esetén a söprőegyenes vízszintes.</translation></message>
<message><source>Smallest cell (m)</source>
  <translation>Legkisebb cella (m)</translation></message>
<message><source>At 0, each polygon gets 16 to 32 cells across.</source>
  <translation>0 esetén minden felület 16–32 cella széles lesz.</translation></message>
<message><source>One hull for</source>
  <translation>Mi kapjon egy-egy burkot</translation></message>
<message><source>The whole layer gets one hull, or one for each group if fields are chosen.</source>
  <translation>Az egész réteg egy burkot kap, vagy ha mezőket választ, minden csoport egyet.</translation></message>
<message><source>The layer, or each group</source>
  <translation>A réteg vagy minden csoport</translation></message>
<message><source>Each feature</source>
  <translation>Minden elem</translation></message>
<message><source>Group by</source>
  <translation>Csoportosítás alapja</translation></message>
<message><source>Features with the same values in these fields share a hull.</source>
  <translation>Azok az elemek, amelyeknél e mezők értéke azonos, közös burkot kapnak.</translation></message>
<message><source>Height field</source>
  <translation>Magasság mező</translation></message>
<message><source>Used in place of the geometry's Z.</source>
  <translation>A geometria Z értéke helyett használja.</translation></message>
<message><source>Both give the same rows. The fastest tests pairs of boxes, or sweeps where boxes overlap too much.</source>
  <translation>Mindkettő ugyanazokat a sorokat adja. A leggyorsabb módszer befoglaló téglalapok párjait vizsgálja, vagy söprést használ, ha a téglalapok túlságosan átfedik egymást.</translation></message>
<message><source>Parts (r)</source>
  <translation>Részek száma (r)</translation></message>
<message><source>Long segments that cross each other need a few times r squared triangles, and short ones far fewer.</source>
  <translation>Az egymást keresztező hosszú szakaszokhoz r négyzetének néhányszorosa a szükséges háromszögek száma, a rövidekhez jóval kevesebb is elég.</translation></message>
<message><source>Their counts differ by at most one.</source>
  <translation>A darabszámuk legfeljebb eggyel tér el.</translation></message>
<message><source>Capacity</source>
  <translation>Kapacitás</translation></message>
<message><source>A cell with more points is split, unless they are all at one place.</source>
  <translation>Az ennél több pontot tartalmazó cellát felosztja, kivéve, ha a pontok mind egy helyen vannak.</translation></message>
<message><source>Greatest depth</source>
  <translation>Legnagyobb mélység</translation></message>
<message><source>Cells on this level are never split. At most 50.</source>
  <translation>Az ezen a szinten lévő cellákat már nem osztja tovább. Legfeljebb 50.</translation></message>
<message><source>Balanced</source>
  <translation>Kiegyensúlyozott</translation></message>
<message><source>Cells that share a side differ by at most one level.</source>
  <translation>A közös oldalú cellák között legfeljebb egy szint az eltérés.</translation></message>
<message><source>The most points, or the most weight, in one cell.</source>
  <translation>Az egy cellába eső pontok legnagyobb száma vagy legnagyobb összsúlya.</translation></message>
<message><source>Weight field</source>
  <translation>Súly mező</translation></message>
<message><source>Each point counts as this much, and not as 1.</source>
  <translation>Minden pont ennyit ér 1 helyett.</translation></message>
<message><source>Class field</source>
  <translation>Osztály mező</translation></message>
<message><source>Counts the different values of this field among a polygon's points. A weight field overrides it.</source>
  <translation>Megszámolja, hány különböző értéke van ennek a mezőnek a felületbe eső pontoknál. A súly mező felülbírálja.</translation></message>
<message><source>Count field name</source>
  <translation>Darabszám mező neve</translation></message>
<message><source>If the polygons already have a field of this name, the new one gets a number.</source>
  <translation>Ha a felületeknek már van ilyen nevű mezőjük, az új mező sorszámot kap.</translation></message>
<message><source>The count field needs a name.</source>
  <translation>A darabszám mezőnek nevet kell adni.</translation></message>
<message><source>All give the same counts. The cutting tree takes points at no more than 10,000 places.</source>
  <translation>Mindegyik ugyanazokat a darabszámokat adja. A vágásfa legfeljebb 10 000 különböző helyen lévő pontot kezel.</translation></message>
<message><source>Range tree</source>
  <translation>Tartományfa</translation></message>
<message><source>Partition tree</source>
  <translation>Partíciós fa</translation></message>
<message><source>Cutting tree</source>
  <translation>Vágásfa</translation></message>
<message><source>Number of neighbours</source>
  <translation>Szomszédok száma</translation></message>
<message><source>Each gets a row.</source>
  <translation>Mindegyik külön sort kap.</translation></message>
<message><source>Largest distance (m)</source>
  <translation>Legnagyobb távolság (m)</translation></message>
<message><source>Leave empty for no limit.</source>
  <translation>Hagyja üresen, ha nincs korlát.</translation></message>
<message><source>its weight is negative. Correct it, or choose another field.</source>
  <translation>a súlya negatív. Javítsa ki, vagy válasszon másik mezőt.</translation></message>
<message><source>There are only {count} points, so each is a part of its own.</source>
  <translation>Csak {count} pont van, ezért mindegyik külön részt alkot.</translation></message>
<message><source>The layer has {count} segments, so at most {limit} may cross a triangle.</source>
  <translation>A réteg {count} szakaszból áll, ezért egy háromszöget legfeljebb {limit} keresztezhet.</translation></message>
<message><source>{count} cell(s) stay over capacity: their points are at one place, or the depth limit is reached.</source>
  <translation>{count} cella a kapacitás felett marad: a pontjaik egy helyen vannak, vagy a felosztás elérte a mélységkorlátot.</translation></message>
<message><source>Both a weight field and a class field are given, so the class field is not used.</source>
  <translation>Súly mező és osztály mező is meg van adva, ezért az osztály mező nem érvényesül.</translation></message>
<message><source>Classes cannot be summed in a tree, so the method is not used.</source>
  <translation>Az osztályok nem összegezhetők fában, ezért a választott módszer nem érvényesül.</translation></message>
<message><source>COLUMNS: "{entry}" cannot be read. Give each of your headings once, as in "Needed=density; Mast=height".</source>
  <translation>COLUMNS: "{entry}" nem olvasható. Minden saját fejlécet egyszer adjon meg, például: "Needed=density; Mast=height".</translation></message>
<message><source>{name} = {value}: nothing is of this size. Check the number and its unit.</source>
  <translation>{name} = {value}: ez nem valószerű méret. Ellenőrizze a számot és a mértékegységét.</translation></message>
<message><source>this is not a number. Write it like 12.5, 12,5, 12.5 m or 90°.</source>
  <translation>ez nem szám. Így írja: 12.5 vagy 12,5 vagy 12.5 m vagy 90°.</translation></message>
<message><source>the comma may mark decimals or thousands. Write it like 1.25 or 1250.</source>
  <translation>a vessző tizedesjel és ezreselválasztó is lehet. Így írja: 1.25 vagy 1250.</translation></message>
<message><source>Layer "{layer}", feature {feature}: {problem}</source>
  <translation>„{layer}” réteg, {feature} azonosítójú elem: {problem}</translation></message>
<message><source>"{field}" holds "{value}": {error}</source>
  <translation>a(z) „{field}” értéke „{value}”: {error}</translation></message>
<message><source>Layer "{layer}", {count} feature(s) {what}: {names}</source>
  <translation>„{layer}” réteg, {count} elem {what}: {names}</translation></message>
<message><source>Layer "{layer}" has no geometry, and no columns of coordinates. Head two columns x and y, easting and northing, or lon and lat. In a GeoJSON file, coordinates must be numbers without quotes. Its columns are: {names}</source>
  <translation>A(z) „{layer}” rétegnek sem geometriája, sem koordinátaoszlopai nincsenek. Két oszlop fejléce legyen x és y, easting és northing, vagy lon és lat. GeoJSON-fájlban a koordináták idézőjel nélküli számok legyenek. A réteg oszlopai: {names}</translation></message>
<message><source>Layer "{layer}" is a table. Its columns "{x}" and "{y}" are read as coordinates in the CRS of the input.</source>
  <translation>A(z) „{layer}” réteg táblázat. A(z) „{x}” és a(z) „{y}” oszlopa a bemenet vetületében megadott koordinátának számít.</translation></message>
<message><source>Layer "{layer}" is a table. Its columns "{x}" and "{y}" are read as degrees on WGS 84.</source>
  <translation>A(z) „{layer}” réteg táblázat. A(z) „{x}” és a(z) „{y}” oszlopa WGS 84 szerinti fokértéknek számít.</translation></message>
<message><source>this cannot be degrees. If the columns hold map coordinates, head them x and y.</source>
  <translation>ez nem lehet fokérték. Ha az oszlopok térképi koordinátákat tartalmaznak, a fejlécük x és y legyen.</translation></message>
<message><source>the number must be finite.</source>
  <translation>a számnak végesnek kell lennie.</translation></message>
<message><source>Other fields that might give {setting} are not used: {names}</source>
  <translation>A(z) {setting} megadására szintén alkalmas többi mező nem érvényesül: {names}</translation></message>
<message><source>Layer "{layer}": "{words}" in the heading "{field}" is not understood. Use one of: {units}</source>
  <translation>„{layer}” réteg: a(z) „{field}” fejlécben a(z) „{words}” nem értelmezhető. Használja ezek egyikét: {units}</translation></message>
<message><source>Layer "{layer}": these values of "{field}" are not known, and count as empty: {names}</source>
  <translation>"{layer}" réteg: a(z) "{field}" mező ezen értékei ismeretlenek, és üresnek számítanak: {names}</translation></message>
<message><source>The last row of layer "{layer}" is a row of totals, and is left out.</source>
  <translation>A(z) „{layer}” réteg utolsó sora összesítő sor, ezért kimarad.</translation></message>
<message><source>it has {count} cells, under {width} headings. Put a value that has a comma in quotes, or save the table with semicolons.</source>
  <translation>{count} cellája van, de az oszlopfejlécek száma {width}. A vesszőt tartalmazó értéket tegye idézőjelbe, vagy mentse a táblázatot pontosvesszővel tagolva.</translation></message>
<message><source>"{path}" cannot be read as a table ({reason}). Save it again as CSV UTF-8.</source>
  <translation>A(z) „{path}” nem olvasható táblázatként ({reason}). Mentse újra CSV UTF-8 formátumban.</translation></message>
<message><source>"{name}" is not UTF-8, and is read as {page}. If names look wrong, save it as CSV UTF-8.</source>
  <translation>A(z) „{name}” nem UTF-8 kódolású, ezért {page} kódlappal lesz beolvasva. Ha a nevek hibásnak látszanak, mentse CSV UTF-8 formátumban.</translation></message>
<message><source>The file of layer "{layer}" is cut short or damaged: it declares more features than the {count} that can be read. Copy or export it again.</source>
  <translation>A(z) „{layer}” réteg fájlja csonka vagy sérült: több elemet jelez, mint amennyi beolvasható ({count}). Másolja vagy exportálja újra.</translation></message>
<message><source>Layer "{layer}" has no field "{field}". Its fields are: {fields}</source>
  <translation>A(z) „{layer}” rétegnek nincs „{field}” mezője. A mezői: {fields}</translation></message>
<message><source>"{field}" holds "{value}", which is not a number. Choose a numeric field.</source>
  <translation>a(z) „{field}” értéke „{value}”, ami nem szám. Válasszon numerikus mezőt.</translation></message>
<message><source>with no weight, counted as 0</source>
  <translation>súly nélküli, ezért 0-nak számít</translation></message>
<message><source>"{path}" cannot be opened as a layer. {cause}</source>
  <translation>A(z) „{path}” nem nyitható meg rétegként. {cause}</translation></message>
<message><source>The file is empty. Export it again.</source>
  <translation>A fájl üres. Exportálja újra.</translation></message>
<message><source>It is saved as UTF-16. Save it as UTF-8.</source>
  <translation>UTF-16 kódolással van mentve. Mentse UTF-8 kódolással.</translation></message>
<message><source>It is saved in a code page. Save it as UTF-8.</source>
  <translation>Kódlapos kódolással van mentve. Mentse UTF-8 kódolással.</translation></message>
<message><source>It is not valid JSON at line {line}, column {column}. Correct that, or export it again.</source>
  <translation>Nem érvényes JSON: {line}. sor, {column}. oszlop. Javítsa ki, vagy exportálja újra.</translation></message>
<message><source>It is damaged, lacks a file that belongs with it, or is in a format that this QGIS does not read.</source>
  <translation>Sérült, hiányzik egy hozzá tartozó fájl, vagy olyan formátumú, amelyet ez a QGIS nem olvas.</translation></message>
<message><source>Layer "{layer}": the column "{field}" is not used.</source>
  <translation>"{layer}" réteg: a(z) "{field}" oszlopot nem használjuk.</translation></message>
<message><source>COLUMNS calls it "{meaning}", which is not read from this layer.</source>
  <translation>A COLUMNS szerint ez "{meaning}", amit ebből a rétegből nem olvasunk.</translation></message>
<message><source>Layer "{layer}": the column "{field}" is not used, and may hold a requirement.</source>
  <translation>"{layer}" réteg: a(z) "{field}" oszlopot nem használjuk, pedig követelményt tartalmazhat.</translation></message>
<message><source>If it does, say in COLUMNS what it is.</source>
  <translation>Ha így van, adja meg a COLUMNS beállításban, hogy mi az.</translation></message>
<message><source>Layer "{layer}": these columns are not used: {names}</source>
  <translation>"{layer}" réteg: ezeket az oszlopokat nem használjuk: {names}</translation></message>
<message><source>These columns were to be read, and no layer has them: {names}.</source>
  <translation>Ezeket az oszlopokat be kellett volna olvasni, de egyik rétegben sincsenek: {names}.</translation></message>
<message><source>Check their spelling in COLUMNS.</source>
  <translation>Ellenőrizze az írásmódjukat a COLUMNS beállításban.</translation></message>
<message><source>With cameras that reach {range} m this plan needs about {count} cameras or more, and the limit is {limit}. Check the range, the density, the redundancy and the size of a map unit, or plan a part at a time.</source>
  <translation>{range} m hatótávolságú kamerákkal ehhez az alaprajzhoz körülbelül {count} vagy több kamera kell, a korlát pedig {limit}. Ellenőrizze a hatótávolságot, a sűrűséget, a redundanciát és a térképegység méretét, vagy tervezzen részenként.</translation></message>
<message><source>The positions are set to candidates only. Give a layer of candidate points.</source>
  <translation>A beállítás szerint csak a jelölt pontok lehetnek pozíciók. Adjon meg egy réteget a jelölt pontokkal.</translation></message>
<message><source>A camera must be in the free space, and not inside an obstacle that is as high.</source>
  <translation>A kamerának a szabad térben kell lennie, nem pedig egy ugyanolyan magas akadály belsejében.</translation></message>
<message><source>Ghosh's partition of this plan would have about {count} {what}, and the limit is {limit}. Simplify the plan or split it, or place guards by the default method.</source>
  <translation>Az alaprajz Ghosh-féle felosztásában körülbelül {count} {what} lenne, a korlát pedig {limit}. Egyszerűsítse vagy ossza fel az alaprajzot, vagy helyezze el az őröket az alapértelmezett módszerrel.</translation></message>
<message><source>cutting lines</source>
  <translation>vágóvonal</translation></message>
<message><source>cells</source>
  <translation>cella</translation></message>
<message><source>pairs of a cell and a corner that sees it</source>
  <translation>cellából és azt látó sarokból álló pár</translation></message>
<message><source>This method guards the whole floor from corners. For other positions, existing guards, forbidden zones, the outside or a narrower target, choose the method that finds the fewest guards.</source>
  <translation>Ez a módszer a teljes alapterületet őrzi a sarkokból. Más pozíciókhoz, meglévő őrökhöz, tiltott zónákhoz, a külső térhez vagy szűkebb megfigyelendő részhez válassza a legkevesebb őrt kereső módszert.</translation></message>
<message><source>The margin must be more than 0 metres. Leave it empty for half the buildings' extent.</source>
  <translation>A ráhagyás 0 méternél nagyobb legyen. Ha üresen hagyja, az épületek terjedelmének fele lesz.</translation></message>
<message><source>One space has {count} stops, and the limit is {limit}. Split the stops into several rounds.</source>
  <translation>Az egyik térben {count} megálló van, a korlát pedig {limit}. Ossza a megállókat több körútra.</translation></message>
<message><source>The walls are {length} km long, and the limit is {limit} km. Check the unit, or take a part.</source>
  <translation>A falak hossza {length} km, a korlát pedig {limit} km. Ellenőrizze a mértékegységet, vagy dolgozzon csak egy résszel.</translation></message>
<message><source>This plan has {metres} m of wall, for about {count} stations or more. The limits are {most_wall} m and {most} stations. Check the range and the size of a map unit, or plan a part at a time.</source>
  <translation>Ezen az alaprajzon {metres} m fal van, amelyhez körülbelül {count} vagy még több álláspont kell. A korlát {most_wall} m és {most} álláspont. Ellenőrizze a hatótávolságot és a térképi egység méretét, vagy tervezzen részenként.</translation></message>
<message><source>The blind width must be 0 or more metres.</source>
  <translation>A holtsávok szélessége legalább 0 méter legyen.</translation></message>
<message><source>The smallest area must be 0 or more square metres.</source>
  <translation>A legkisebb terület legalább 0 négyzetméter legyen.</translation></message>
<message><source>The edges of the low obstacles cast more than {limit} shadows. Simplify the obstacles, such as furniture to boxes, give the cameras a range, or work on a part of the plan at a time.</source>
  <translation>Az alacsony akadályok élei több mint {limit} árnyékot vetnek. Egyszerűsítse az akadályokat (például a bútorokat téglatestekké), adjon meg hatótávolságot a kameráknak, vagy dolgozza fel az alaprajzot részenként.</translation></message>
<message><source>The views in this plan have more than {limit} parts. Simplify round walls and columns, or take fewer lines or a smaller part of the plan at a time.</source>
  <translation>Az alaprajz látómezői több mint {limit} részből állnak. Egyszerűsítse az íves falakat és az oszlopokat, vagy egyszerre kevesebb vonallal, illetve az alaprajz kisebb részével dolgozzon.</translation></message>
<message><source>Cameras by room</source>
  <translation>Kamerák helyiségenként</translation></message>
<message><source>From drawing to camera report</source>
  <translation>A rajztól a kamerajelentésig</translation></message>
<message><source>Parcels by zone</source>
  <translation>Földrészletek övezetenként</translation></message>
<message><source>Example models</source>
  <translation>Példamodellek</translation></message>
<message><source>Reading this file needs the Python package {package}. Install it into the Python that runs Planform (python -m pip install {package}).</source>
  <translation>A fájl olvasásához ez a Python-csomag szükséges: {package}. Telepítse abba a Pythonba, amely a Planformot futtatja (python -m pip install {package}).</translation></message>
<message><source>{names}, ... ({count} in all)</source>
  <translation>{names}, ... (összesen {count})</translation></message>
<message><source>The run was cancelled.</source>
  <translation>A futtatás meg lett szakítva.</translation></message>
</context></TS>

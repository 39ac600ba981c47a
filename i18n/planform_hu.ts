<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="hu" sourcelanguage="en"><context><name>Planform</name>
<message><source>Binary space partition</source>
  <translation>Bináris térfelosztás</translation></message>
<message><source>Cuts the layer's extent along its own segments into convex cells that no segment passes through, for drawing order, ray tracing and finding rooms between walls. The random order is fixed.</source>
  <translation>A réteg terjedelmét a saját szakaszai mentén olyan konvex cellákra vágja, amelyeken egy szakasz sem halad át. Rajzolási sorrendhez, sugárkövetéshez és a falak közötti helyiségek megkereséséhez használható. A véletlen sorrend rögzített.</translation></message>
<message><source>wall lines give convex cells, each wholly on one side of every wall.</source>
  <translation>a falak vonalaiból konvex cellák lesznek, és mindegyik cella teljes egészében minden falnak csak az egyik oldalán van.</translation></message>
<message><source>Input layer</source>
  <translation>Bemeneti réteg</translation></message>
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
<message><source>Close gaps in lines up to (m)</source>
  <translation>Vonalhézagok bezárása eddig a méretig (m)</translation></message>
<message><source>A loose end is joined to the nearest line.</source>
  <translation>A szabad vonalvéget a legközelebbi vonalhoz köti.</translation></message>
<message><source>Remove cracks narrower than (m)</source>
  <translation>Ennél keskenyebb rések eltávolítása (m)</translation></message>
<message><source>This also empties double-line walls.</source>
  <translation>Ez a kettős vonallal rajzolt falak belsejét is eltávolítja.</translation></message>
<message><source>Ignore spaces under (m²)</source>
  <translation>Ennél kisebb terek kihagyása (m²)</translation></message>
<message><source>Smaller pockets of free space are left out.</source>
  <translation>A szabad tér ennél kisebb zugai kimaradnak.</translation></message>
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
<message><source>Floor plan</source>
  <translation>Alaprajz</translation></message>
<message><source>A polygon for each connected space, with the fields of its main room.</source>
  <translation>Összefüggő terenként egy felület, a fő helyiségének mezőivel.</translation></message>
<message><source>{count} spaces with {area} m² in all; {dropped} m² of cracks, pockets and islands were removed.</source>
  <translation>{count} tér, összesen {area} m²; {dropped} m² rés, zug és sziget lett eltávolítva.</translation></message>
<message><source>No free space is left. Check the size of a map unit; for lines, try a larger gap.</source>
  <translation>Nem maradt szabad tér. Ellenőrizze a térképi egység méretét; vonalak esetén próbálkozzon nagyobb hézaggal.</translation></message>
<message><source>Check coverage</source>
  <translation>Lefedettség ellenőrzése</translation></message>
<message><source>Audits cameras or guards that already exist: which of them see each part of the plan, and where the blind spots are. Settings typed as text, such as 12,5 or 90°, are read.</source>
  <translation>Meglévő kamerákat vagy őröket vizsgál: melyikük látja az alaprajz egyes részeit, és hol vannak a holtterek. A szövegként beírt beállításokat (például 12,5 vagy 90°) is beolvassa.</translation></message>
<message><source>load the installer's camera list with its range, fov and azimuth columns, and look for faces seen by 0.</source>
  <translation>töltse be a telepítő cég kameralistáját a range, fov és azimuth oszlopokkal, és keresse meg azokat a lapokat, amelyeket 0 kamera lát.</translation></message>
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
<message><source>leading a group that is a point or a line; see the output for groups with no area</source>
  <translation>olyan csoport első eleme, amely pont vagy vonal; lásd a terület nélküli csoportok kimenetét</translation></message>
<message><source>Convex hull in 3D</source>
  <translation>Térbeli konvex burok (3D)</translation></message>
<message><source>Wraps points with heights in the smallest convex solid, and gives its volume and surface in metres. Heights are in the layer's unit, or in metres if that is degrees.</source>
  <translation>A magassággal rendelkező pontokat a legkisebb konvex testbe foglalja, és megadja annak térfogatát és felszínét köb-, illetve négyzetméterben. A magasságok a réteg mértékegységében értendők, vagy méterben, ha az egység fok.</translation></message>
<message><source>laser points grouped by tree give the volume of each crown.</source>
  <translation>a fánként csoportosított lézerpontok megadják az egyes lombkoronák térfogatát.</translation></message>
<message><source>Height field</source>
  <translation>Magasság mező</translation></message>
<message><source>Used in place of the geometry's Z.</source>
  <translation>A geometria Z értéke helyett használja.</translation></message>
<message><source>Solids</source>
  <translation>Testek</translation></message>
<message><source>With the group's fields, count, volume and surface.</source>
  <translation>A csoport mezőivel, a darabszámmal, a térfogattal és a felszínnel.</translation></message>
<message><source>leading a group that is flat, with a volume of 0</source>
  <translation>olyan csoport első eleme, amely lapos, így a térfogata 0</translation></message>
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
<message><source>Points</source>
  <translation>Pontok</translation></message>
<message><source>A multipoint counts once, where all of it is in the polygon.</source>
  <translation>A többrészes pont egyszer számít, ott, ahol teljes egészében a felületbe esik.</translation></message>
<message><source>Counts</source>
  <translation>Darabszámok</translation></message>
<message><source>The polygons, with the count or the summed weight in count.</source>
  <translation>A felületek, a count mezőben a darabszámmal vagy a súlyok összegével.</translation></message>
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
<message><source>File "{name}" cannot be read: {reason}</source>
  <translation>A(z) „{name}” fájl nem olvasható: {reason}</translation></message>
<message><source>Cells of equal count (kd-tree)</source>
  <translation>Azonos darabszámú cellák (kd-fa)</translation></message>
<message><source>Splits an area at medians into rectangles with equal numbers of points, or equal weight, for work zones.</source>
  <translation>A területet a mediánoknál azonos számú pontot vagy azonos súlyt tartalmazó téglalapokra osztja, munkakörzetek kialakításához.</translation></message>
<message><source>1,000 water meters with a capacity of 125 give eight rounds of 125.</source>
  <translation>1000 vízórából 125-ös kapacitással nyolc leolvasási körzet lesz, mindegyikben 125 vízórával.</translation></message>
<message><source>Capacity</source>
  <translation>Kapacitás</translation></message>
<message><source>The most points, or the most weight, in one cell.</source>
  <translation>Az egy cellába eső pontok legnagyobb száma vagy legnagyobb összsúlya.</translation></message>
<message><source>With their depth, count and weight.</source>
  <translation>A mélységükkel, a darabszámmal és a súllyal.</translation></message>
<message><source>its weight is negative. Correct it, or choose another field.</source>
  <translation>a súlya negatív. Javítsa ki, vagy válasszon másik mezőt.</translation></message>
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
<message><source>Number of neighbours</source>
  <translation>Szomszédok száma</translation></message>
<message><source>Each gets a row.</source>
  <translation>Mindegyik külön sort kap.</translation></message>
<message><source>Largest distance (m)</source>
  <translation>Legnagyobb távolság (m)</translation></message>
<message><source>Leave empty for no limit.</source>
  <translation>Hagyja üresen, ha nincs korlát.</translation></message>
<message><source>Neighbours</source>
  <translation>Szomszédok</translation></message>
<message><source>The points, with the target's fields, rank and distance.</source>
  <translation>A pontok a célpont mezőivel, a sorszámmal (rank) és a távolsággal (distance).</translation></message>
<message><source>Overlay</source>
  <translation>Átfedési műveletek</translation></message>
<message><source>Union, intersection, difference, symmetric difference or identity of two polygon layers, with the rows and fields of QGIS's own tools. It works on one exact subdivision, so it loses no area and does not depend on the order of the features. With no overlay layer, the input is cut against itself.</source>
  <translation>Két felületréteg uniója, metszete, különbsége, szimmetrikus különbsége vagy identitása, ugyanolyan sorokkal és mezőkkel, mint a QGIS saját eszközeinél. Egyetlen egzakt síkfelosztáson dolgozik, így nem vész el terület, és az eredmény nem függ az elemek sorrendjétől. Fedvényréteg nélkül a bemenetet önmagával vágja el.</translation></message>
<message><source>intersect census blocks with districts and apportion the population, to count the people in each district.</source>
  <translation>képezze a számlálókörzetek és a kerületek metszetét, és ossza szét a népességet, így megkapja az egyes kerületek lakosságát.</translation></message>
<message><source>The output has its CRS.</source>
  <translation>A kimenet ennek a vetületét kapja.</translation></message>
<message><source>Overlay layer</source>
  <translation>Fedvényréteg</translation></message>
<message><source>Operation</source>
  <translation>Művelet</translation></message>
<message><source>Identity keeps all of the input, cut by the overlay layer.</source>
  <translation>Az identitás a teljes bemenetet megtartja, a fedvényréteggel felvágva.</translation></message>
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
<message><source>Leave empty to keep all.</source>
  <translation>Hagyja üresen az összes megtartásához.</translation></message>
<message><source>Input fields to keep</source>
  <translation>Megtartandó bemeneti mezők</translation></message>
<message><source>Overlay fields to keep</source>
  <translation>Megtartandó fedvénymezők</translation></message>
<message><source>Overlay fields prefix</source>
  <translation>Fedvénymezők előtagja</translation></message>
<message><source>Put before the name of each overlay field.</source>
  <translation>Minden fedvénymező neve elé kerül.</translation></message>
<message><source>Counts such as population, split among the pieces by ground area so that totals hold.</source>
  <translation>Darabszámok, például a népesség; a terepi terület arányában oszlanak meg a darabok között, így az összegek nem változnak.</translation></message>
<message><source>Input fields to apportion</source>
  <translation>Szétosztandó bemeneti mezők</translation></message>
<message><source>Overlay fields to apportion</source>
  <translation>Szétosztandó fedvénymezők</translation></message>
<message><source>Add each piece's share of its parents</source>
  <translation>A darabok szülőelemekből való részesedésének hozzáadása</translation></message>
<message><source>Adds share_a and share_b, from 0 to 1, by ground area.</source>
  <translation>Hozzáadja a share_a és a share_b mezőt, 0 és 1 közötti értékkel, a terepi terület alapján.</translation></message>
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
<message><source>Finds a short closed walk through all stops, along shortest paths in the free space. Each connected space gets its own walk. The order of the stops is good, but not proven the best.</source>
  <translation>Minden megállót érintő rövid körutat keres a szabad tér legrövidebb útjai mentén. Minden összefüggő tér saját körutat kap. A megállók sorrendje jó, de nem bizonyítottan a legjobb.</translation></message>
<message><source>use placed guards as the stops, to get the round of a night watchman or a scanning robot.</source>
  <translation>adja meg megállóként az elhelyezett őröket, és megkapja egy éjjeliőr vagy egy szkennelő robot körútját.</translation></message>
<message><source>Stops</source>
  <translation>Megállók</translation></message>
<message><source>The walk starts at the first stop in each space.</source>
  <translation>A körút minden térben az első megállóból indul.</translation></message>
<message><source>Routes</source>
  <translation>Útvonalak</translation></message>
<message><source>With the length in metres and the ids of the stops in order.</source>
  <translation>A méterben mért hosszal és a megállók azonosítóival, sorrendben.</translation></message>
<message><source>alone in their space, with a route of no length</source>
  <translation>egyedül van a saját terében, így az útvonala nulla hosszúságú</translation></message>
<message><source>Place cameras</source>
  <translation>Kamerák elhelyezése</translation></message>
<message><source>Chooses positions and azimuths for cameras with a range and a field of view: the fewest that reach a coverage, or the most coverage for a budget. They are ranked by what each adds, so that the plan can be built in phases. The lower bound is relative to the candidate cameras and test points that the log counts; the coverage is computed, not sampled.</source>
  <translation>Helyet és azimutot választ adott hatótávolságú és látószögű kameráknak: a legkevesebb kamerát egy adott lefedettséghez, vagy a legnagyobb lefedettséget egy adott kerethez. A kamerákat aszerint rangsorolja, hogy mennyit tesznek hozzá, így a terv ütemezve is megvalósítható. Az alsó korlát a naplóban összesített jelölt kamerákra és tesztpontokra vonatkozik; a lefedettség számított érték, nem mintavételből származik.</translation></message>
<message><source>a shopping floor with 90° cameras that reach 25 m, covered to 0.99, with a report for the client.</source>
  <translation>egy üzlettér 0.99 lefedettséggel, 90°-os, 25 m hatótávolságú kamerákkal, és hozzá jelentés a megrendelőnek.</translation></message>
<message><source>Range (m)</source>
  <translation>Hatótávolság (m)</translation></message>
<message><source>0 means no limit.</source>
  <translation>A 0 azt jelenti, hogy nincs korlát.</translation></message>
<message><source>Field of view (°)</source>
  <translation>Látószög (°)</translation></message>
<message><source>360 sees all round.</source>
  <translation>360 esetén teljesen körbelát.</translation></message>
<message><source>Coverage to reach (0 to 1)</source>
  <translation>Elérendő lefedettség (0 és 1 között)</translation></message>
<message><source>The last percent often costs many cameras.</source>
  <translation>Az utolsó százalékhoz gyakran sok kamera kell.</translation></message>
<message><source>Budget (cameras)</source>
  <translation>Keret (kamerák száma)</translation></message>
<message><source>If given, this many cameras cover as much as they can.</source>
  <translation>Ha meg van adva, ennyi kamera fed le annyit, amennyit csak tud.</translation></message>
<message><source>Cameras on each place</source>
  <translation>Egy helyet látó kamerák száma</translation></message>
<message><source>A place is covered when this many see it.</source>
  <translation>Egy hely akkor lefedett, ha ennyi kamera látja.</translation></message>
<message><source>Cameras</source>
  <translation>Kamerák</translation></message>
<message><source>With the plan's fields, azimuth, fov, range, rank and gain.</source>
  <translation>Az alaprajz mezőivel, valamint az azimuth, fov, range, rank és gain mezővel.</translation></message>
<message><source>Place guards</source>
  <translation>Őrök elhelyezése</translation></message>
<message><source>Places the fewest all-round guards, cameras or laser scanners that see everything. The default method also proves that no fewer will do, or says how far from that proof it got.</source>
  <translation>Elhelyezi a lehető legkevesebb körbelátó őrt, kamerát vagy lézerszkennert úgy, hogy együtt mindent lássanak. Az alapértelmezett módszer azt is bebizonyítja, hogy kevesebb nem elég, vagy megadja, mennyi hiányzott a bizonyításhoz.</translation></message>
<message><source>on a museum floor, choose the walls as what to see, and get the scanner stations for a full survey.</source>
  <translation>egy múzeum szintjén válassza megfigyelendőnek a falakat, és megkapja a teljes felméréshez szükséges szkennerálláspontokat.</translation></message>
<message><source>Method</source>
  <translation>Módszer</translation></message>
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
<message><source>Guards</source>
  <translation>Őrök</translation></message>
<message><source>With the plan's fields, the area seen and the area that no other guard sees.</source>
  <translation>Az alaprajz mezőivel, a belátott területtel és azzal a területtel, amelyet más őr nem lát.</translation></message>
<message><source>Quadtree</source>
  <translation>Négyesfa</translation></message>
<message><source>Makes a grid of squares that is fine where points are dense, for density maps and for tiles of equal load.</source>
  <translation>Olyan négyzetrácsot készít, amely ott finom, ahol a pontok sűrűn vannak, sűrűségtérképekhez és azonos terhelésű csempékhez.</translation></message>
<message><source>addresses with a capacity of 500 give small cells in town and large ones in the country.</source>
  <translation>címpontokból 500-as kapacitással a városban kis, vidéken nagy cellák lesznek.</translation></message>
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
<message><source>With their depth and count.</source>
  <translation>A mélységükkel és a darabszámmal.</translation></message>
<message><source>Quadtree mesh</source>
  <translation>Négyesfa-alapú háló</translation></message>
<message><source>Fills each polygon with a conforming triangle mesh that is fine along its edges and coarse inside, for flow, heat and noise models. Where edges follow the grid or its diagonals, all triangles are right isosceles.</source>
  <translation>Minden felületet illeszkedő háromszöghálóval tölt ki, amely a széleken finom, belül pedig durva, áramlási, hőterjedési és zajmodellekhez. Ahol az élek a rácsot vagy annak átlóit követik, minden háromszög egyenlő szárú és derékszögű.</translation></message>
<message><source>a lake with a smallest cell of 5 m gets small triangles at the shore and large ones in open water.</source>
  <translation>ha a legkisebb cella 5 m, egy tó partjánál kis, a nyílt vízen nagy háromszögek keletkeznek.</translation></message>
<message><source>Smallest cell (m)</source>
  <translation>Legkisebb cella (m)</translation></message>
<message><source>At 0, each polygon gets 16 to 32 cells across.</source>
  <translation>0 esetén minden felület 16–32 cella széles lesz.</translation></message>
<message><source>Mesh</source>
  <translation>Háló</translation></message>
<message><source>With the source's fields and the number of the triangle.</source>
  <translation>A forrás mezőivel és a háromszög sorszámával.</translation></message>
<message><source>Segment intersections</source>
  <translation>Szakaszok metszéspontjai</translation></message>
<message><source>Finds each point where lines or polygon borders cross or touch, once, with all the features that meet there. With an overlay layer, only places where the two layers meet count.</source>
  <translation>Megkeres minden pontot, ahol vonalak vagy felülethatárok keresztezik vagy érintik egymást; mindegyiket egyszer, az összes ott találkozó elemmel. Fedvényréteg megadásakor csak azok a helyek számítanak, ahol a két réteg találkozik.</translation></message>
<message><source>roads against streams give the bridges and culverts; pipes against themselves give the junctions.</source>
  <translation>az utakat a vízfolyásokkal összevetve a hidakat és az átereszeket, a csöveket önmagukkal összevetve a csomópontokat kapja meg.</translation></message>
<message><source>Both give the same rows. The fastest tests pairs of boxes, or sweeps where boxes overlap too much.</source>
  <translation>Mindkettő ugyanazokat a sorokat adja. A leggyorsabb módszer befoglaló téglalapok párjait vizsgálja, vagy söprést használ, ha a téglalapok túlságosan átfedik egymást.</translation></message>
<message><source>Fastest</source>
  <translation>Leggyorsabb</translation></message>
<message><source>Bentley-Ottmann sweep</source>
  <translation>Bentley–Ottmann-söprés</translation></message>
<message><source>Intersections</source>
  <translation>Metszéspontok</translation></message>
<message><source>With the count and the ids of the features.</source>
  <translation>Az elemek számával és azonosítóival.</translation></message>
<message><source>Overlaps</source>
  <translation>Átfedések</translation></message>
<message><source>The stretches along which features run together.</source>
  <translation>Azok a szakaszok, amelyeken az elemek együtt futnak.</translation></message>
<message><source>Method used: {method}</source>
  <translation>Alkalmazott módszer: {method}</translation></message>
<message><source>Pairs of boxes</source>
  <translation>Befoglaló téglalapok párjai</translation></message>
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
<message><source>Install a current QGIS from qgis.org; its installer includes them.</source>
  <translation>Telepítsen friss QGIS-t a qgis.org oldalról; a telepítője tartalmazza ezeket.</translation></message>
<message><source>On other distributions install the same packages. Do not install numpy or pyproj with pip: QGIS can crash.</source>
  <translation>Más disztribúciókon telepítse ugyanezeket a csomagokat. A numpy és a pyproj csomagot ne a pip paranccsal telepítse: a QGIS összeomolhat.</translation></message>
<message><source>On Debian and Ubuntu run this in a terminal, then restart QGIS:</source>
  <translation>Debian és Ubuntu rendszeren futtassa ezt egy terminálban, majd indítsa újra a QGIS-t:</translation></message>
<message><source>Points, lines or polygons; only their vertices count.</source>
  <translation>Pontok, vonalak vagy felületek; csak a töréspontjaik számítanak.</translation></message>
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
<message><source>Tolerance</source>
  <translation>Tolerancia</translation></message>
<message><source>Borders closer than this become one; the earlier layer stays and the later one moves. In layer units.</source>
  <translation>Az ennél közelebbi határok egybeolvadnak; az előbbi réteg a helyén marad, az utóbbi elmozdul. A réteg mértékegységében.</translation></message>
<message><source>Sliver width</source>
  <translation>Szilánkszélesség</translation></message>
<message><source>A thinner piece made by the overlay joins the neighbour with the longest border. In layer units.</source>
  <translation>Az átfedési műveletből keletkező, ennél keskenyebb darab abba a szomszédjába olvad, amellyel a leghosszabb a közös határa. A réteg mértékegységében.</translation></message>
<message><source>A row for each combination of parents, with their fields.</source>
  <translation>A szülőelemek minden kombinációjához egy sor, a mezőikkel.</translation></message>
<message><source>Largest shift of a border (layer units)</source>
  <translation>Legnagyobb határeltolódás (a réteg mértékegységében)</translation></message>
<message><source>Features repaired</source>
  <translation>Javított elemek</translation></message>
<message><source>Slivers merged</source>
  <translation>Beolvasztott szilánkok</translation></message>
<message><source>too thin to keep any area, and left out</source>
  <translation>túl keskeny ahhoz, hogy területe maradjon, ezért kimaradt</translation></message>
<message><source>Angle (°)</source>
  <translation>Szög (°)</translation></message>
<message><source>The direction of the sweep, clockwise from the top of the map. At 0 the sweep line is horizontal.</source>
  <translation>A söprés iránya a térkép tetejétől az óramutató járása szerint mérve. 0 esetén a söprőegyenes vízszintes.</translation></message>
<message><source>With the source's fields and the number of the piece.</source>
  <translation>A forrás mezőivel és a darab sorszámával.</translation></message>
<message><source>Layer "{layer}" has no field "{field}", so its features count on every storey.</source>
  <translation>A(z) „{layer}” rétegnek nincs „{field}” mezője, ezért az elemei minden szinten számítanak.</translation></message>
<message><source>The plan has no free space.</source>
  <translation>Az alaprajzon nincs szabad tér.</translation></message>
<message><source>Using the field "{field}" of layer "{layer}".</source>
  <translation>A(z) „{layer}” réteg „{field}” mezőjének használata.</translation></message>
<message><source>The report cannot be written to "{path}": {reason}</source>
  <translation>A jelentés nem írható ide: „{path}”. Ok: {reason}</translation></message>
<message><source>The free space. Each polygon is a space of its own.</source>
  <translation>A szabad tér. Minden felület külön térnek számít.</translation></message>
<message><source>Obstacles</source>
  <translation>Akadályok</translation></message>
<message><source>Polygons, or lines as thin walls.</source>
  <translation>Felületek, vagy vonalak mint vékony falak.</translation></message>
<message><source>Level field</source>
  <translation>Szint mező</translation></message>
<message><source>Keeps storeys apart, in every layer that has this field.</source>
  <translation>Elkülöníti az épületszinteket minden olyan rétegben, amelyben megvan ez a mező.</translation></message>
<message><source>Positions</source>
  <translation>Pozíciók</translation></message>
<message><source>Where a new one may stand. Candidate points are allowed in every case.</source>
  <translation>Ahová új kerülhet. A jelölt pontok minden esetben megengedettek.</translation></message>
<message><source>Corners</source>
  <translation>Sarkok</translation></message>
<message><source>Along walls</source>
  <translation>Falak mentén</translation></message>
<message><source>Anywhere</source>
  <translation>Bárhol</translation></message>
<message><source>Only the candidate points</source>
  <translation>Csak a jelölt pontok</translation></message>
<message><source>What to see</source>
  <translation>Mit kell látni</translation></message>
<message><source>Walls include the sides of obstacles.</source>
  <translation>A falakhoz az akadályok oldalai is hozzátartoznak.</translation></message>
<message><source>Floor area</source>
  <translation>Alapterület</translation></message>
<message><source>Walls</source>
  <translation>Falak</translation></message>
<message><source>Candidate points</source>
  <translation>Jelölt pontok</translation></message>
<message><source>Places such as poles and sockets.</source>
  <translation>Szóba jöhető helyek, például oszlopok és csatlakozóaljzatok.</translation></message>
<message><source>Existing points</source>
  <translation>Meglévő pontok</translation></message>
<message><source>Kept and written out, but not counted.</source>
  <translation>Megmaradnak és a kimenetbe is bekerülnek, de a darabszámba nem számítanak bele.</translation></message>
<message><source>Forbidden zones</source>
  <translation>Tiltott zónák</translation></message>
<message><source>Nothing new is placed in them or on their border.</source>
  <translation>Ezekbe és a határukra nem kerül semmi új.</translation></message>
<message><source>Watch only</source>
  <translation>Csak ezek megfigyelése</translation></message>
<message><source>Only these polygons, lines or points have to be seen.</source>
  <translation>Csak ezeket a felületeket, vonalakat vagy pontokat kell látni.</translation></message>
<message><source>Time limit (s)</source>
  <translation>Időkorlát (s)</translation></message>
<message><source>When the search has taken this long, the best answer so far is returned with its lower bound.</source>
  <translation>Ha a keresés eléri ezt az időt, az addigi legjobb megoldást adja vissza az alsó korláttal együtt.</translation></message>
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
<message><source>Report</source>
  <translation>Jelentés</translation></message>
<message><source>One page with the plan, the camera schedule and coverage against camera count.</source>
  <translation>Egy oldal az alaprajzzal, a kamerajegyzékkel és a lefedettséggel a kamerák számának függvényében.</translation></message>
<message><source>Observers</source>
  <translation>Megfigyelők</translation></message>
<message><source>Guards or cameras, as points.</source>
  <translation>Őrök vagy kamerák, pontként megadva.</translation></message>
<message><source>Azimuth (°)</source>
  <translation>Azimut (°)</translation></message>
<message><source>Clockwise from north. On a wall, it also picks the side.</source>
  <translation>Északtól az óramutató járása szerint. Falon lévő pontnál a fal oldalát is kijelöli.</translation></message>
<message><source>Use the observers' range, fov and azimuth fields</source>
  <translation>A megfigyelők range, fov és azimuth mezőinek használata</translation></message>
<message><source>Where the layer has such a field, it replaces a setting that is left at its default.</source>
  <translation>Ha a rétegnek van ilyen mezője, az lép az alapértéken hagyott beállítás helyébe.</translation></message>
<message><source>Each part of a multipoint counts.</source>
  <translation>A többrészes pont minden része számít.</translation></message>
<message><source>Weight field</source>
  <translation>Súly mező</translation></message>
<message><source>Each point counts as this much, and not as 1.</source>
  <translation>Minden pont ennyit ér 1 helyett.</translation></message>
<message><source>with no weight, counted as 0</source>
  <translation>súly nélküli, ezért 0-nak számít</translation></message>
<message><source>{count} cell(s) stay over capacity: their points are at one place, or the depth limit is reached.</source>
  <translation>{count} cella a kapacitás felett marad: a pontjaik egy helyen vannak, vagy a felosztás elérte a mélységkorlátot.</translation></message>
<message><source>Layer "{layer}" has no field "{field}". Its fields are: {fields}</source>
  <translation>A(z) „{layer}” rétegnek nincs „{field}” mezője. A mezői: {fields}</translation></message>
<message><source>"{field}" holds "{value}", which is not a number. Choose a numeric field.</source>
  <translation>a(z) „{field}” értéke „{value}”, ami nem szám. Válasszon numerikus mezőt.</translation></message>
<message><source>it cannot be reprojected to the CRS of the input layer. Check the CRS of both layers.</source>
  <translation>nem vetíthető át a bemeneti réteg vetületébe. Ellenőrizze mindkét réteg vetületét.</translation></message>
<message><source>{output} would overwrite "{path}", which {other} uses. Choose another file or table.</source>
  <translation>A(z) {output} felülírná ezt: „{path}”, amelyet a(z) {other} használ. Válasszon másik fájlt vagy táblát.</translation></message>
<message><source>Choose one or more polygon layers.</source>
  <translation>Válasszon egy vagy több felületréteget.</translation></message>
<message><source>Only one of the layers "{first}" and "{second}" has a CRS, so their coordinates are used as they are.</source>
  <translation>A(z) „{first}” és a(z) „{second}” réteg közül csak az egyiknek van vetülete, ezért a számítás változatlanul használja a koordinátáikat.</translation></message>
<message><source>New</source>
  <translation>Új</translation></message>
<message><source>Existing</source>
  <translation>Meglévő</translation></message>
<message><source>Unseen</source>
  <translation>Nem látható</translation></message>
<message><source>4 or more</source>
  <translation>4 vagy több</translation></message>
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
<message><source>There is not enough memory for this job. Run it on a part of the layer.</source>
  <translation>Nincs elég memória ehhez a feladathoz. Futtassa a réteg egy részén.</translation></message>
<message><source>Polygons</source>
  <translation>Felületek</translation></message>
<message><source>Each polygon is handled by itself.</source>
  <translation>Minden felületet külön dolgoz fel.</translation></message>
<message><source>{output} cannot be written to "{path}". Choose a file in a folder that exists and is writable.</source>
  <translation>A(z) {output} nem írható ide: „{path}”. Válasszon létező és írható mappában lévő fájlt.</translation></message>
<message><source>{output} refused a row ({reason}), so it is incomplete. Check the free disk space, or write to a GeoPackage.</source>
  <translation>A(z) {output} visszautasított egy sort ({reason}), ezért hiányos. Ellenőrizze a szabad lemezterületet, vagy írjon GeoPackage-be.</translation></message>
<message><source>no reason given</source>
  <translation>az ok nincs megadva</translation></message>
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
<message><source>Constrained Delaunay gives the best shapes. The sweep and ear clipping are the textbook methods.</source>
  <translation>A kényszerített Delaunay adja a legjobb alakú háromszögeket. A söprés és a fülvágás a tankönyvi módszer.</translation></message>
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
<message><source>Triangles</source>
  <translation>Háromszögek</translation></message>
<message><source>Dual graph</source>
  <translation>Duális gráf</translation></message>
<message><source>A line between each two triangles that share a side.</source>
  <translation>Egy-egy vonal minden két, közös oldalú háromszög között.</translation></message>
<message><source>Each corner with its kind in a sweep from top to bottom, and its colour in a three-colouring.</source>
  <translation>Minden csúcs a felülről lefelé haladó söprés szerinti típusával és a három színnel való színezésben kapott színével.</translation></message>
<message><source>Visibility polygons</source>
  <translation>Láthatósági sokszögek</translation></message>
<message><source>Draws exactly what each observer sees of a plan, within its range and field of view. Observers may stand in the open, on a wall or on a corner.</source>
  <translation>Pontosan megrajzolja, mit látnak az egyes megfigyelők az alaprajzból a hatótávolságukon és a látószögükön belül. A megfigyelők állhatnak a szabad térben, falon vagy sarkon.</translation></message>
<message><source>a grid of points gives the isovist at each; colour them by area to find the open and the hidden places.</source>
  <translation>egy pontrács minden pontjához megkapja az onnan belátható teret (izoviszt); színezze ezeket terület szerint, hogy megtalálja a nyitott és a rejtett helyeket.</translation></message>
<message><source>With the observer's fields, area and perimeter.</source>
  <translation>A megfigyelő mezőivel, a területtel és a kerülettel.</translation></message>
<message><source>facing a wall, with an empty view</source>
  <translation>fal felé néz, ezért a látómezője üres</translation></message>
<message><source>Visibility cells</source>
  <translation>Láthatósági cellák</translation></message>
<message><source>Cuts a plan into Ghosh's convex cells, which each corner sees wholly or not at all. It shows how hard each place is to guard from the corners.</source>
  <translation>Az alaprajzot Ghosh-féle konvex cellákra vágja, amelyeket minden sarok vagy teljesen lát, vagy egyáltalán nem. Megmutatja, milyen nehéz az egyes helyeket a sarkokból őrizni.</translation></message>
<message><source>colour the cells by seen_by; those with the lowest count decide where guards must stand.</source>
  <translation>színezze a cellákat a seen_by mező szerint; a legkisebb értékűek döntik el, hol kell őrnek állnia.</translation></message>
<message><source>With the plan's fields and the number of corners that see each.</source>
  <translation>Az alaprajz mezőivel és az egyes cellákat látó sarkok számával.</translation></message>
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
<message><source>The gap, the smallest width and the smallest area must be 0 or more.</source>
  <translation>A hézag, a legkisebb szélesség és a legkisebb terület legalább 0 legyen.</translation></message>
<message><source>The door width must be above 0, and the wall width at least 0.004 m.</source>
  <translation>Az ajtószélesség legyen 0-nál nagyobb, a falvastagság pedig legalább 0.004 m.</translation></message>
<message><source>with no free space left</source>
  <translation>szabad tér nélkül maradt</translation></message>
<message><source>not between two spaces, and so not opened</source>
  <translation>nem két tér között van, ezért nem lett belőle nyílás</translation></message>
<message><source>One space has {count} stops, and the limit is {limit}. Split the stops into several rounds.</source>
  <translation>Az egyik térben {count} megálló van, a korlát pedig {limit}. Ossza a megállókat több körútra.</translation></message>
<message><source>{name} must be a number.</source>
  <translation>A(z) {name} értékének számnak kell lennie.</translation></message>
<message><source>The coverage to reach must be above 0 and at most 1; write 99% as 0.99.</source>
  <translation>Az elérendő lefedettség 0-nál nagyobb és legfeljebb 1 legyen; a 99%-ot így írja: 0.99.</translation></message>
<message><source>The budget must be at least 1 camera. Leave it empty for no budget.</source>
  <translation>A keret legalább 1 kamera legyen. Hagyja üresen, ha nincs keret.</translation></message>
<message><source>The redundancy must be between 1 and {most} cameras.</source>
  <translation>A redundancia (az egy helyet látó kamerák száma) 1 és {most} között legyen.</translation></message>
<message><source>With a range of {range} m this plan needs about {count} cameras or more, and the limit is {limit}. Check the range and the size of a map unit, or plan a part at a time.</source>
  <translation>{range} m hatótávolsággal ehhez az alaprajzhoz körülbelül {count} vagy még több kamera kell, a korlát pedig {limit}. Ellenőrizze a hatótávolságot és a térképi egység méretét, vagy tervezzen részenként.</translation></message>
<message><source>{count} cameras cover {percent}%. The lower bound of {bound}, and whether this is optimal, are relative to {candidates} candidate cameras at {positions} positions and to {points} test points; the coverage is computed.</source>
  <translation>{count} kamera {percent}%-ot fed le. Az alsó korlát ({bound}) és az, hogy a megoldás optimális-e, {positions} pozíció {candidates} jelölt kamerájára és {points} tesztpontra vonatkozik; a lefedettség számított érték.</translation></message>
<message><source>The allowed positions can see only about {reach}% of the aim, and this plan covers {percent}%.</source>
  <translation>A megengedett pozíciókból a megfigyelendő résznek csak körülbelül {reach}%-a látható, ez a terv pedig {percent}%-ot fed le.</translation></message>
<message><source>POSITIONS = {number} ("{label}") would reach the rest.</source>
  <translation>A POSITIONS = {number} („{label}”) beállítással a többi is elérhető lenne.</translation></message>
<message><source>No choice of POSITIONS reaches the rest: use a longer range or fewer forbidden zones.</source>
  <translation>A többi a POSITIONS egyik értékével sem érhető el: használjon nagyobb hatótávolságot vagy kevesebb tiltott zónát.</translation></message>
<message><source>Camera plan: {layer}</source>
  <translation>Kameraterv: {layer}</translation></message>
<message><source>{count} cameras cover {percent}% of the aim.</source>
  <translation>{count} kamera a megfigyelendő rész {percent}%-át fedi le.</translation></message>
<message><source>Views are yellow, and darker where they overlap. Blind spots are red. North is up.</source>
  <translation>A látómezők sárgák, és sötétebbek ott, ahol átfedik egymást. A holtterek pirosak. Észak felül van.</translation></message>
<message><source>Plan</source>
  <translation>Alaprajz</translation></message>
<message><source>Storey {name}</source>
  <translation>Szint: {name}</translation></message>
<message><source>Coverage against camera count</source>
  <translation>Lefedettség a kamerák számának függvényében</translation></message>
<message><source>Camera</source>
  <translation>Kamera</translation></message>
<message><source>Coverage so far</source>
  <translation>Halmozott lefedettség</translation></message>
<message><source>Camera schedule</source>
  <translation>Kamerajegyzék</translation></message>
<message><source>The size of a map unit must be a number of metres above 0. Or leave it empty.</source>
  <translation>A térképi egység mérete méterben megadott, 0-nál nagyobb szám legyen. Üresen is hagyhatja.</translation></message>
<message><source>The coordinates of layer "{layer}" cannot be in its CRS ({crs}), so they count as map units of {size} m. Set the size of a map unit if that is wrong.</source>
  <translation>A(z) „{layer}” réteg koordinátái nem lehetnek a réteg vetületében ({crs}), ezért {size} m-es térképi egységeknek számítanak. Ha ez téves, adja meg a térképi egység méretét.</translation></message>
<message><source>The positions are set to candidates only. Give a layer of candidate points.</source>
  <translation>A beállítás szerint csak a jelölt pontok lehetnek pozíciók. Adjon meg egy réteget a jelölt pontokkal.</translation></message>
<message><source>outside the free space, and not used</source>
  <translation>a szabad téren kívül van, ezért nem lett felhasználva</translation></message>
<message><source>Ghosh's partition of this plan would have about {count} {what}, and the limit is {limit}. Simplify the plan or split it, or place guards by the default method.</source>
  <translation>Az alaprajz Ghosh-féle felosztásában körülbelül {count} {what} lenne, a korlát pedig {limit}. Egyszerűsítse vagy ossza fel az alaprajzot, vagy helyezze el az őröket az alapértelmezett módszerrel.</translation></message>
<message><source>cutting lines</source>
  <translation>vágóvonal</translation></message>
<message><source>cells</source>
  <translation>cella</translation></message>
<message><source>pairs of a cell and a corner that sees it</source>
  <translation>cellából és azt látó sarokból álló pár</translation></message>
<message><source>{percent}% of the aim cannot be seen from any allowed position, in layer "{layer}", feature(s) {names}. The blind spots output shows where.</source>
  <translation>A megfigyelendő rész {percent}%-a egyetlen megengedett pozícióból sem látható; a(z) „{layer}” réteg érintett elemei: {names}. A Holtterek kimenet megmutatja, hol.</translation></message>
<message><source>The time limit must be 0 or more seconds.</source>
  <translation>Az időkorlát legalább 0 másodperc legyen.</translation></message>
<message><source>This method guards the whole floor from corners. For other positions, existing guards, forbidden zones or a narrower aim, choose the method that finds the fewest guards.</source>
  <translation>Ez a módszer a teljes alapterületet őrzi a sarkokból. Más pozíciókhoz, meglévő őrökhöz, tiltott zónákhoz vagy szűkebb megfigyelendő részhez válassza a legkevesebb őrt kereső módszert.</translation></message>
<message><source>{count} guards, proven the fewest for the allowed positions.</source>
  <translation>{count} őr; a megengedett pozíciók mellett bizonyítottan ez a legkevesebb.</translation></message>
<message><source>{count} guards. At least {bound} are needed; this count is not proven the fewest.</source>
  <translation>{count} őr. Legalább {bound} szükséges; nem bizonyított, hogy a kapott szám a legkisebb.</translation></message>
<message><source>Layer "{layer}" has no Z, so all heights are 0. Choose a height field.</source>
  <translation>A(z) „{layer}” rétegnek nincs Z értéke, ezért minden magasság 0. Válasszon magasságot tartalmazó mezőt.</translation></message>
<message><source>with no height, and left out</source>
  <translation>magasság nélküli, ezért kimaradt</translation></message>
<message><source>Layer "{layer}", feature {feature}: {problem}</source>
  <translation>„{layer}” réteg, {feature} azonosítójú elem: {problem}</translation></message>
<message><source>Layer "{layer}", {count} feature(s) {what}: {names}</source>
  <translation>„{layer}” réteg, {count} elem {what}: {names}</translation></message>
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
<message><source>invalid and repaired</source>
  <translation>érvénytelen volt, és javítva lett</translation></message>
<message><source>invalid and skipped, with no area left after repair</source>
  <translation>érvénytelen, és kimaradt, mert a javítás után nem maradt területe</translation></message>
<message><source>skipped for having a geometry type that this tool does not use</source>
  <translation>kimaradt, mert a geometriatípusát ez az eszköz nem használja</translation></message>
<message><source>with parts left out, of a geometry type that this tool does not use</source>
  <translation>egyes részei kimaradtak, mert a geometriatípusukat ez az eszköz nem használja</translation></message>
<message><source>the vertex ({point}) cannot be used. Coordinates must be finite, and 0 or between {smallest} and {largest} in size. Correct or delete the vertex, and check the layer's CRS.</source>
  <translation>a töréspont ({point}) nem használható. A koordináták legyenek végesek, abszolút értékük pedig 0 vagy {smallest} és {largest} közötti. Javítsa vagy törölje a töréspontot, és ellenőrizze a réteg vetületét.</translation></message>
<message><source>{names}, ... ({count} in all)</source>
  <translation>{names}, ... (összesen {count})</translation></message>
<message><source>The edges near ({x}, {y}) could not be noded. Snap the layer to a fine grid, and report this case.</source>
  <translation>A(z) ({x}, {y}) pont közelében nem sikerült csomópontokat képezni az éleken. Illessze a réteget finom rácsra, és jelentse be ezt az esetet.</translation></message>
<message><source>The tolerance and the sliver width must be 0 or more, in layer units.</source>
  <translation>A tolerancia és a szilánkszélesség legalább 0 legyen, a réteg mértékegységében.</translation></message>
<message><source>The features overlap so deeply that the rows would hold {count} faces in all, and the limit is {limit}. Dissolve a layer first, or overlay fewer features at a time.</source>
  <translation>Az elemek olyan sokszorosan fedik át egymást, hogy a sorok összesen {count} lapot tartalmaznának, a korlát pedig {limit}. Előbb vonja össze az egyik réteg elemeit, vagy egyszerre kevesebb elemmel végezze a műveletet.</translation></message>
<message><source>The run was cancelled.</source>
  <translation>A futtatás meg lett szakítva.</translation></message>
<message><source>the number must be finite.</source>
  <translation>a számnak végesnek kell lennie.</translation></message>
<message><source>a range cannot be negative. Give metres, or 0 for no limit.</source>
  <translation>a hatótávolság nem lehet negatív. Adja meg méterben, vagy írjon 0-t, ha nincs korlát.</translation></message>
<message><source>a field of view must be above 0 and at most 360 degrees.</source>
  <translation>a látószög 0-nál nagyobb és legfeljebb 360 fok legyen.</translation></message>
<message><source>an azimuth must be between -360 and 360 degrees, clockwise from north.</source>
  <translation>az azimut -360 és 360 fok között legyen, északtól az óramutató járása szerint mérve.</translation></message>
<message><source>this is not a number. Write it like 12.5, 12,5, 12.5 m or 90°.</source>
  <translation>ez nem szám. Így írja: 12.5 vagy 12,5 vagy 12.5 m vagy 90°.</translation></message>
<message><source>the comma may mark decimals or thousands. Write it like 1.25 or 1250.</source>
  <translation>a vessző tizedesjel és ezreselválasztó is lehet. Így írja: 1.25 vagy 1250.</translation></message>
<message><source>"{field}" holds "{value}": {error}</source>
  <translation>a(z) „{field}” értéke „{value}”: {error}</translation></message>
<message><source>with no value in "{field}", for which {default} is used</source>
  <translation>„{field}” mezője üres, ezért a használt érték {default}</translation></message>
<message><source>its field of view is under 360°, and it has no azimuth. Give one, as a number or from a field.</source>
  <translation>a látószöge 360°-nál kisebb, és nincs azimutja. Adja meg számként vagy egy mezőből.</translation></message>
<message><source>outside the free space of the plan, and left out</source>
  <translation>az alaprajz szabad terén kívül van, ezért kimaradt</translation></message>
<message><source>to watch outside the free space, and not counted</source>
  <translation>megfigyelendő lenne, de a szabad téren kívül van, ezért nem számít</translation></message>
<message><source>The smallest area must be 0 or more square metres.</source>
  <translation>A legkisebb terület legalább 0 négyzetméter legyen.</translation></message>
<message><source>with pockets under the smallest area, which are ignored ({count} pockets, {area} m²)</source>
  <translation>a legkisebb területet el nem érő zugokat tartalmaz, amelyek kimaradnak ({count} zug, {area} m²)</translation></message>
<message><source>with no level, treated as one more storey</source>
  <translation>szint nélküli, ezért egy további szintre kerül</translation></message>
<message><source>with no level, counted on every storey</source>
  <translation>szint nélküli, ezért minden szinten számít</translation></message>
<message><source>The layer has {count} segments, and the limit is {limit}. Simplify it, or work on a part.</source>
  <translation>A réteg {count} szakaszból áll, a korlát pedig {limit}. Egyszerűsítse, vagy dolgozzon egy részével.</translation></message>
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
<message><source>Cameras by room</source>
  <translation>Kamerák helyiségenként</translation></message>
<message><source>Parcels by zone</source>
  <translation>Földrészletek övezetenként</translation></message>
<message><source>Example models</source>
  <translation>Példamodellek</translation></message>
</context></TS>

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="pl" sourcelanguage="en"><context><name>Planform</name>
<message><source>{name} names a field, and {flag} switches it off. Clear one of them.</source>
  <translation>{name} wskazuje pole, a {flag} je wyłącza. Wyczyść jedno z nich.</translation></message>
<message><source>Observers</source>
  <translation>Obserwatorzy</translation></message>
<message><source>Guards or cameras, as points. A line sees all that some point of it sees.</source>
  <translation>Strażnicy lub kamery jako punkty. Linia widzi wszystko, co widać z któregokolwiek jej punktu.</translation></message>
<message><source>Zones</source>
  <translation>Strefy</translation></message>
<message><source>Polygons or lines, with fields such as name, density, coverage, private, purpose and facing.</source>
  <translation>Poligony lub linie z polami takimi jak name, density, coverage, private, purpose i facing.</translation></message>
<message><source>Coverage by zone</source>
  <translation>Pokrycie według stref</translation></message>
<message><source>What each zone asks for, and what it reaches.</source>
  <translation>Czego wymaga każda strefa i co w niej osiągnięto.</translation></message>
<message><source>Density bands</source>
  <translation>Przedziały gęstości</translation></message>
<message><source>The best pixel density on each part of the floor.</source>
  <translation>Najlepsza gęstość pikseli w każdej części kondygnacji.</translation></message>
<message><source>What each PTZ camera can turn to. Only its home view counts as covered.</source>
  <translation>To, ku czemu może się obrócić każda kamera PTZ. Za pokryty uznaje się tylko jej widok bazowy.</translation></message>
<message><source>Reach of PTZ cameras</source>
  <translation>Zasięg kamer PTZ</translation></message>
<message><source>One file for the client, with plans, tables and camera sheets.</source>
  <translation>Jeden plik dla klienta, z rzutami, tabelami i kartami kamer.</translation></message>
<message><source>Report</source>
  <translation>Raport</translation></message>
<message><source>Report as PDF</source>
  <translation>Raport w formacie PDF</translation></message>
<message><source>The same report on A4 pages.</source>
  <translation>Ten sam raport na stronach A4.</translation></message>
<message><source>A row for each camera, or each head of one. Check coverage reads it back.</source>
  <translation>Wiersz na każdą kamerę lub każdą jej głowicę. Sprawdzanie pokrycia wczytuje go z powrotem.</translation></message>
<message><source>Schedule</source>
  <translation>Zestawienie</translation></message>
<message><source>Cameras, numbers and views on their own layers, for CAD.</source>
  <translation>Kamery, numery i pola widzenia na osobnych warstwach, do programów CAD.</translation></message>
<message><source>Drawing</source>
  <translation>Rysunek</translation></message>
<message><source>{output} cannot be written as "{format}". Choose a .{ending} file.</source>
  <translation>Nie można zapisać wyniku {output} jako „{format}”. Wybierz plik .{ending}.</translation></message>
<message><source>Planform needs {libraries}.</source>
  <translation>Planform wymaga: {libraries}.</translation></message>
<message><source>not installed</source>
  <translation>nie zainstalowano</translation></message>
<message><source>found {version}</source>
  <translation>znaleziono {version}</translation></message>
<message><source>found {version}, built for another GEOS than QGIS's</source>
  <translation>znaleziono {version}, w kompilacji dla innej wersji GEOS niż używana przez QGIS</translation></message>
<message><source>Run OSGeo4W Setup, choose Advanced Install and select: {packages}. Or install a current QGIS.</source>
  <translation>Uruchom OSGeo4W Setup, wybierz Advanced Install (instalację zaawansowaną) i zaznacz: {packages}. Możesz też zainstalować aktualną wersję QGIS.</translation></message>
<message><source>Install the newest QGIS from qgis.org. The macOS installers up to 3.40 have libraries that are too old.</source>
  <translation>Zainstaluj najnowszą wersję QGIS z qgis.org. Instalatory dla macOS do wersji 3.40 włącznie zawierają zbyt stare biblioteki.</translation></message>
<message><source>On other distributions install the same packages. Do not install numpy or pyproj with pip: QGIS can crash.</source>
  <translation>W innych dystrybucjach zainstaluj te same pakiety. Nie instaluj numpy ani pyproj za pomocą pip: może to spowodować awarię QGIS.</translation></message>
<message><source>On Debian and Ubuntu run this in a terminal, then restart QGIS:</source>
  <translation>W Debianie i Ubuntu wykonaj to polecenie w terminalu, a następnie uruchom ponownie QGIS:</translation></message>
<message><source>Floor plan</source>
  <translation>Rzut kondygnacji</translation></message>
<message><source>The free space. Each polygon is a space of its own.</source>
  <translation>Wolna przestrzeń. Każdy poligon jest osobną przestrzenią.</translation></message>
<message><source>Obstacles</source>
  <translation>Przeszkody</translation></message>
<message><source>Polygons, or lines as thin walls.</source>
  <translation>Poligony albo linie jako cienkie ściany.</translation></message>
<message><source>Candidate points</source>
  <translation>Punkty kandydujące</translation></message>
<message><source>Places such as poles and sockets.</source>
  <translation>Miejsca takie jak słupy i gniazdka.</translation></message>
<message><source>Existing points</source>
  <translation>Istniejące punkty</translation></message>
<message><source>Kept and written out, but not counted.</source>
  <translation>Są zachowywane i zapisywane w wyniku, ale nie są wliczane.</translation></message>
<message><source>Nothing new is placed in them or on their border.</source>
  <translation>Nic nowego nie jest umieszczane w nich ani na ich granicy.</translation></message>
<message><source>Forbidden zones</source>
  <translation>Strefy zakazane</translation></message>
<message><source>Watch only</source>
  <translation>Obserwuj tylko</translation></message>
<message><source>Only these polygons, lines or points have to be seen.</source>
  <translation>Tylko te poligony, linie lub punkty muszą być widoczne.</translation></message>
<message><source>Views</source>
  <translation>Pola widzenia</translation></message>
<message><source>What each one sees.</source>
  <translation>Co widzi każdy obserwator.</translation></message>
<message><source>Number placed</source>
  <translation>Liczba rozmieszczonych</translation></message>
<message><source>Lower bound</source>
  <translation>Dolne ograniczenie</translation></message>
<message><source>Proven optimal</source>
  <translation>Udowodniona optymalność</translation></message>
<message><source>Blind spots</source>
  <translation>Martwe strefy</translation></message>
<message><source>What is not seen, with its size in metres or square metres.</source>
  <translation>To, czego nie widać, z wielkością w metrach lub metrach kwadratowych.</translation></message>
<message><source>Coverage (0 to 1)</source>
  <translation>Pokrycie (od 0 do 1)</translation></message>
<message><source>Choose one or more polygon layers.</source>
  <translation>Wybierz co najmniej jedną warstwę poligonową.</translation></message>
<message><source>With the source's fields and the number of the piece.</source>
  <translation>Z polami obiektu źródłowego i numerem części.</translation></message>
<message><source>Input layer</source>
  <translation>Warstwa wejściowa</translation></message>
<message><source>Points, lines or polygons; only their vertices count.</source>
  <translation>Punkty, linie lub poligony; liczą się tylko ich wierzchołki.</translation></message>
<message><source>Points</source>
  <translation>Punkty</translation></message>
<message><source>Each part of a multipoint counts.</source>
  <translation>Liczy się każda część multipunktu.</translation></message>
<message><source>Overlay</source>
  <translation>Nakładanie warstw</translation></message>
<message><source>A row for each combination of parents, with their fields.</source>
  <translation>Jeden wiersz dla każdej kombinacji obiektów źródłowych, z ich polami.</translation></message>
<message><source>Largest shift of a border (layer units)</source>
  <translation>Największe przesunięcie granicy (jednostki warstwy)</translation></message>
<message><source>Features repaired</source>
  <translation>Naprawione obiekty</translation></message>
<message><source>Slivers merged</source>
  <translation>Scalone poligony resztkowe</translation></message>
<message><source>Triangulation and decomposition</source>
  <translation>Triangulacja i dekompozycja</translation></message>
<message><source>Guards and cameras</source>
  <translation>Strażnicy i kamery</translation></message>
<message><source>Hulls</source>
  <translation>Otoczki</translation></message>
<message><source>Partitions and searches</source>
  <translation>Podziały i wyszukiwanie</translation></message>
<message><source>Example: {example}</source>
  <translation>Przykład: {example}</translation></message>
<message><source>There is not enough memory for this job. Run it on a part of the layer.</source>
  <translation>Za mało pamięci do wykonania tego zadania. Uruchom je na części warstwy.</translation></message>
<message><source>Polygons</source>
  <translation>Poligony</translation></message>
<message><source>Each polygon is handled by itself.</source>
  <translation>Każdy poligon jest przetwarzany osobno.</translation></message>
<message><source>it holds {stored} of {count} rows</source>
  <translation>liczba zapisanych wierszy: {stored} z {count}</translation></message>
<message><source>rows of the input were changed during the run</source>
  <translation>wiersze warstwy wejściowej zmieniono w trakcie działania</translation></message>
<message><source>Binary space partition</source>
  <translation>Binarny podział przestrzeni (BSP)</translation></message>
<message><source>Cuts the layer's extent along its own segments into convex cells that no segment passes through, for drawing order, ray tracing and finding rooms between walls. The random order is fixed.</source>
  <translation>Dzieli zasięg warstwy wzdłuż jej własnych odcinków na wypukłe komórki, przez które nie przechodzi żaden odcinek. Służy do ustalania kolejności rysowania, śledzenia promieni i znajdowania pomieszczeń między ścianami. Losowa kolejność jest zawsze taka sama.</translation></message>
<message><source>wall lines give convex cells, each wholly on one side of every wall.</source>
  <translation>linie ścian dają wypukłe komórki, z których każda leży w całości po jednej stronie każdej ściany.</translation></message>
<message><source>Polygons or lines.</source>
  <translation>Poligony lub linie.</translation></message>
<message><source>Cells</source>
  <translation>Komórki</translation></message>
<message><source>With their depth in the tree.</source>
  <translation>Z głębokością w drzewie.</translation></message>
<message><source>Fragments</source>
  <translation>Fragmenty</translation></message>
<message><source>The pieces into which the segments are cut.</source>
  <translation>Części, na które pocięto odcinki.</translation></message>
<message><source>Build floor plan</source>
  <translation>Utwórz rzut kondygnacji</translation></message>
<message><source>Makes the free space that the guard and camera tools need: from an outline less obstacles, from rooms joined through doors, or from loose CAD lines. Cracks and small pockets go, and corners stay sharp.</source>
  <translation>Tworzy wolną przestrzeń potrzebną narzędziom do rozmieszczania strażników i kamer: z obrysu po odjęciu przeszkód, z pomieszczeń połączonych drzwiami lub z luźnych linii CAD. Szczeliny i małe zakamarki znikają, a narożniki pozostają ostre.</translation></message>
<message><source>rooms and door points from an indoor map give one connected floor, with the walls between the rooms kept.</source>
  <translation>pomieszczenia i punkty drzwi z mapy wnętrza dają jedną spójną kondygnację z zachowanymi ścianami między pomieszczeniami.</translation></message>
<message><source>Rooms, outline or CAD lines</source>
  <translation>Pomieszczenia, obrys lub linie CAD</translation></message>
<message><source>Rooms that touch have a wall between them.</source>
  <translation>Stykające się pomieszczenia rozdziela ściana.</translation></message>
<message><source>Openings</source>
  <translation>Otwory</translation></message>
<message><source>Doors, as polygons, lines or points.</source>
  <translation>Drzwi jako poligony, linie lub punkty.</translation></message>
<message><source>Rooms with no wall between them</source>
  <translation>Pomieszczenia nierozdzielone ścianą</translation></message>
<message><source>An expression, such as indoor = 'corridor'. Where two such rooms touch, they are one space.</source>
  <translation>Wyrażenie, np. indoor = 'corridor'. Dwa takie stykające się pomieszczenia tworzą jedną przestrzeń.</translation></message>
<message><source>A polygon for each connected space, with the fields of its main room.</source>
  <translation>Jeden poligon dla każdej spójnej przestrzeni, z polami jej głównego pomieszczenia.</translation></message>
<message><source>Rooms</source>
  <translation>Pomieszczenia</translation></message>
<message><source>The same floor with its doors shut.</source>
  <translation>Ta sama kondygnacja z zamkniętymi drzwiami.</translation></message>
<message><source>Check coverage</source>
  <translation>Sprawdź pokrycie</translation></message>
<message><source>Audits cameras or guards that already exist: which of them see each part of the plan, and where the blind spots are. Cameras may have a height and a tilt, and each zone may ask for a pixel density. Settings typed as text, such as 12,5 or 90°, are read.</source>
  <translation>Ocenia istniejące kamery lub strażników: wskazuje, kto widzi każdą część rzutu i gdzie są martwe strefy. Kamery mogą mieć wysokość i pochylenie, a każda strefa może wymagać określonej gęstości pikseli. Odczytuje też ustawienia wpisane jako tekst, np. 12,5 lub 90°.</translation></message>
<message><source>load the installer's camera list with its range, fov and azimuth columns, and look for faces seen by 0.</source>
  <translation>wczytaj listę kamer od instalatora z kolumnami range, fov i azimuth, a potem poszukaj obszarów widzianych przez 0 kamer.</translation></message>
<message><source>A table of models. It fills in what a camera with a model leaves empty.</source>
  <translation>Tabela modeli. Uzupełnia to, co kamera z podanym modelem pozostawia puste.</translation></message>
<message><source>Catalogue</source>
  <translation>Katalog</translation></message>
<message><source>Coverage</source>
  <translation>Pokrycie</translation></message>
<message><source>Faces with the count and the ids of the observers that see them.</source>
  <translation>Obszary z liczbą i identyfikatorami obserwatorów, którzy je widzą.</translation></message>
<message><source>Convex hull</source>
  <translation>Otoczka wypukła</translation></message>
<message><source>Draws the smallest convex polygon round a layer, each group or each feature, for extents, home ranges and compactness. Area and perimeter are in ground metres.</source>
  <translation>Rysuje najmniejszy poligon wypukły wokół warstwy, każdej grupy lub każdego obiektu. Służy do wyznaczania zasięgów, areałów osobniczych i zwartości. Powierzchnia i obwód są liczone w metrach w terenie.</translation></message>
<message><source>sightings grouped by animal give each animal's range, with its count of sightings.</source>
  <translation>obserwacje pogrupowane według zwierząt dają areał każdego z nich wraz z liczbą obserwacji.</translation></message>
<message><source>Convex hulls</source>
  <translation>Otoczki wypukłe</translation></message>
<message><source>With the group's fields, count, area and perimeter.</source>
  <translation>Z polami grupy oraz count, area i perimeter.</translation></message>
<message><source>Groups with no area</source>
  <translation>Grupy bez powierzchni</translation></message>
<message><source>A group on one line, as that line; a group at one point, as a line of no length.</source>
  <translation>Grupa leżąca na jednej linii jako ta linia; grupa w jednym punkcie jako linia o zerowej długości.</translation></message>
<message><source>Convex hull in 3D</source>
  <translation>Otoczka wypukła 3D</translation></message>
<message><source>Wraps points with heights in the smallest convex solid, and gives its volume and surface in metres. Heights are in the layer's unit, or in metres if that is degrees.</source>
  <translation>Otacza punkty z wysokościami najmniejszą bryłą wypukłą i podaje jej objętość oraz pole powierzchni, liczone w metrach. Wysokości są w jednostkach warstwy, a jeśli są nimi stopnie – w metrach.</translation></message>
<message><source>laser points grouped by tree give the volume of each crown.</source>
  <translation>punkty ze skaningu laserowego pogrupowane według drzew dają objętość każdej korony.</translation></message>
<message><source>Solids</source>
  <translation>Bryły</translation></message>
<message><source>With the group's fields, count, volume and surface.</source>
  <translation>Z polami grupy oraz count, volume i surface.</translation></message>
<message><source>Convex partition</source>
  <translation>Podział na części wypukłe</translation></message>
<message><source>Cuts polygons into few convex pieces, for navigation meshes and zones in which everyone sees everyone. A polygon with r reflex corners gets at most 2r + 1 pieces. If it has no holes, min_pieces is a lower bound for any method.</source>
  <translation>Dzieli poligony na niewiele części wypukłych, na potrzeby siatek nawigacyjnych i stref, w których każdy widzi każdego. Poligon o r narożnikach wklęsłych daje najwyżej 2r + 1 części. Jeśli nie ma dziur, min_pieces jest dolnym ograniczeniem dla każdej metody.</translation></message>
<message><source>a Z-shaped hall becomes two or three convex zones.</source>
  <translation>hala w kształcie litery Z dzieli się na dwie lub trzy strefy wypukłe.</translation></message>
<message><source>Convex pieces</source>
  <translation>Części wypukłe</translation></message>
<message><source>Count points in polygons</source>
  <translation>Policz punkty w poligonach</translation></message>
<message><source>Counts the points in each polygon, or sums their weights. It counts whole groups of points at a time, so large and overlapping polygons are quick. As in QGIS's own tool, a point on a border is not counted.</source>
  <translation>Liczy punkty w każdym poligonie lub sumuje ich wagi. Zlicza całe grupy punktów naraz, więc działa szybko także dla dużych i nakładających się poligonów. Tak jak w narzędziu QGIS, punkt na granicy nie jest liczony.</translation></message>
<message><source>a million addresses in a thousand overlapping catchment areas.</source>
  <translation>milion adresów w tysiącu nakładających się obszarów obsługi.</translation></message>
<message><source>A multipoint counts once, where all of it is in the polygon.</source>
  <translation>Multipunkt jest liczony raz, tam gdzie w całości leży w poligonie.</translation></message>
<message><source>Counts</source>
  <translation>Wyniki zliczania</translation></message>
<message><source>The polygons, with the count or the summed weight in count.</source>
  <translation>Poligony z liczbą punktów lub sumą wag w polu count.</translation></message>
<message><source>Cutting</source>
  <translation>Cięcie płaszczyzny</translation></message>
<message><source>Tiles the layer's extent with triangles, each crossed by at most n / r of its n segments, to divide work on lines into small jobs. A segment that only touches a triangle, or runs along a side, does not count.</source>
  <translation>Pokrywa zasięg warstwy trójkątami, z których każdy jest przecinany przez najwyżej n / r spośród jej n odcinków, aby podzielić pracę na liniach na małe zadania. Odcinek, który tylko dotyka trójkąta lub biegnie wzdłuż jego boku, nie jest liczony.</translation></message>
<message><source>1,000 flight paths with r = 10 give a few hundred triangles, each crossed by at most 100.</source>
  <translation>1000 tras lotów przy r = 10 daje kilkaset trójkątów, a każdy z nich przecina najwyżej 100 tras.</translation></message>
<message><source>Triangles</source>
  <translation>Trójkąty</translation></message>
<message><source>With the count of the segments that cross each.</source>
  <translation>Z liczbą odcinków przecinających każdy z nich.</translation></message>
<message><source>Half-edges (DCEL)</source>
  <translation>Półkrawędzie (DCEL)</translation></message>
<message><source>Writes the doubly connected edge list of polygons or lines, for teaching and for finding gaps, overlaps and neighbours. Each half-edge has its face on its left; face 0 is the outside.</source>
  <translation>Zapisuje podwójnie wiązaną listę krawędzi poligonów lub linii, do celów dydaktycznych oraz do znajdowania luk, nałożeń i sąsiadów. Każda półkrawędź ma swój obszar po lewej stronie; obszar 0 to zewnętrze.</translation></message>
<message><source>in a parcel layer, a face whose count is 0 is a gap, and one whose count is 2 is an overlap.</source>
  <translation>w warstwie działek obszar, w którym count wynosi 0, jest luką, a ten, w którym wynosi 2 – nałożeniem.</translation></message>
<message><source>Half-edges</source>
  <translation>Półkrawędzie</translation></message>
<message><source>With origin, twin, next, previous and face.</source>
  <translation>Z polami origin, twin, next, previous i face.</translation></message>
<message><source>Vertices</source>
  <translation>Wierzchołki</translation></message>
<message><source>With the degree and one half-edge that leaves.</source>
  <translation>Ze stopniem i jedną wychodzącą półkrawędzią.</translation></message>
<message><source>Faces</source>
  <translation>Obszary</translation></message>
<message><source>The bounded faces, with the ids of the features that cover each.</source>
  <translation>Obszary ograniczone, z identyfikatorami obiektów pokrywających każdy z nich.</translation></message>
<message><source>Import drawing</source>
  <translation>Importuj rysunek</translation></message>
<message><source>Finds the floor, the rooms and the doors in an architect's DXF, an IFC model, a PDF sheet, a scan or a robot's map, and writes them in metres. The log and the preview show every guess.</source>
  <translation>Znajduje kondygnację, pomieszczenia i drzwi w pliku DXF od architekta, modelu IFC, arkuszu PDF, skanie lub mapie robota i zapisuje je w metrach. Dziennik i podgląd pokazują wszystkie przyjęte założenia.</translation></message>
<message><source>a shop's DXF gives its floor with the doors open, ready for placing cameras, and its named rooms.</source>
  <translation>plik DXF sklepu daje kondygnację z otwartymi drzwiami, gotową do rozmieszczania kamer, oraz pomieszczenia z nazwami.</translation></message>
<message><source>A DXF, IFC, PDF or picture file, or the .yaml of a robot's map.</source>
  <translation>Plik DXF, IFC, PDF lub obraz albo plik .yaml mapy robota.</translation></message>
<message><source>Part of the drawing</source>
  <translation>Część rysunku</translation></message>
<message><source>In the drawing's own coordinates. It picks one plan from a sheet.</source>
  <translation>We własnych współrzędnych rysunku. Pozwala wybrać jeden rzut z arkusza.</translation></message>
<message><source>The floor with its doors open, in metres.</source>
  <translation>Kondygnacja z otwartymi drzwiami, w metrach.</translation></message>
<message><source>The floor with its doors shut, and each room's name.</source>
  <translation>Kondygnacja z zamkniętymi drzwiami i nazwą każdego pomieszczenia.</translation></message>
<message><source>For placing cameras: the rooms, with the private ones marked, and a zone for faces at each entrance.</source>
  <translation>Do rozmieszczania kamer: pomieszczenia z oznaczeniem prywatnych oraz strefa twarzy przy każdym wejściu.</translation></message>
<message><source>Doors</source>
  <translation>Drzwi</translation></message>
<message><source>A line across each doorway.</source>
  <translation>Linia w poprzek każdego otworu drzwiowego.</translation></message>
<message><source>Walls</source>
  <translation>Ściany</translation></message>
<message><source>The lines that were taken as walls and as glass.</source>
  <translation>Linie uznane za ściany i przeszklenia.</translation></message>
<message><source>Furniture</source>
  <translation>Meble</translation></message>
<message><source>Closed outlines of furniture, for obstacles.</source>
  <translation>Zamknięte obrysy mebli, do użycia jako przeszkody.</translation></message>
<message><source>One page that shows what was found, and every guess.</source>
  <translation>Jedna strona pokazująca, co znaleziono, i wszystkie przyjęte założenia.</translation></message>
<message><source>Preview</source>
  <translation>Podgląd</translation></message>
<message><source>Size of a drawing unit (m)</source>
  <translation>Rozmiar jednostki rysunku (m)</translation></message>
<message><source>Floor area (m²)</source>
  <translation>Powierzchnia podłogi (m²)</translation></message>
<message><source>Import art gallery instance</source>
  <translation>Importuj instancję problemu galerii sztuki</translation></message>
<message><source>Reads a .pol file of the AGPLIB benchmark library as a polygon with no CRS.</source>
  <translation>Wczytuje plik .pol z biblioteki testowej AGPLIB jako poligon bez układu współrzędnych.</translation></message>
<message><source>the file 3 0/1 0/1 4/1 0/1 0/1 7/2 is a triangle.</source>
  <translation>plik 3 0/1 0/1 4/1 0/1 0/1 7/2 opisuje trójkąt.</translation></message>
<message><source>Instance file</source>
  <translation>Plik instancji</translation></message>
<message><source>A vertex count and x y pairs; then, optionally, a hole count and each hole likewise.</source>
  <translation>Liczba wierzchołków i pary x y; dalej, opcjonalnie, liczba dziur i każda dziura zapisana tak samo.</translation></message>
<message><source>Instance</source>
  <translation>Instancja</translation></message>
<message><source>With its name and its counts of vertices and holes.</source>
  <translation>Z nazwą oraz liczbą wierzchołków i dziur.</translation></message>
<message><source>Cells of equal count (kd-tree)</source>
  <translation>Komórki o równej liczebności (drzewo kd)</translation></message>
<message><source>Splits an area at medians into rectangles with equal numbers of points, or equal weight, for work zones.</source>
  <translation>Dzieli obszar według median na prostokąty o równej liczbie punktów lub równej wadze, np. na rejony pracy.</translation></message>
<message><source>1,000 water meters with a capacity of 125 give eight rounds of 125.</source>
  <translation>1000 wodomierzy przy pojemności 125 daje osiem obchodów po 125.</translation></message>
<message><source>With their depth, count and weight.</source>
  <translation>Z polami depth, count i weight.</translation></message>
<message><source>Kernel</source>
  <translation>Jądro poligonu</translation></message>
<message><source>Finds the region from which a whole polygon can be seen: where one lamp or dome camera is enough. Each row also says whether the polygon is convex, star-shaped, and monotone in some direction.</source>
  <translation>Znajduje obszar, z którego widać cały poligon, czyli miejsca, gdzie wystarczy jedna lampa lub kamera kopułkowa. Każdy wiersz podaje też, czy poligon jest wypukły, gwiaździsty i monotoniczny w jakimś kierunku.</translation></message>
<message><source>the kernel of an L-shaped room is the square where its two wings meet.</source>
  <translation>jądrem pomieszczenia w kształcie litery L jest kwadrat, w którym spotykają się oba jego skrzydła.</translation></message>
<message><source>Kernels</source>
  <translation>Jądra</translation></message>
<message><source>A row for each feature, with no geometry where there is no such region.</source>
  <translation>Jeden wiersz dla każdego obiektu; bez geometrii, jeśli taki obszar nie istnieje.</translation></message>
<message><source>Mobile guards</source>
  <translation>Ruchomi strażnicy</translation></message>
<message><source>Chooses the fewest walls, or given tracks, from which the whole floor is seen by guards who walk along them. It also proves that no fewer will do, or says how far from that proof it got.</source>
  <translation>Wybiera jak najmniej ścian lub podanych torów, z których chodzący wzdłuż nich strażnicy widzą całą kondygnację. Dowodzi też, że mniejsza liczba nie wystarczy, albo podaje, ile zabrakło do takiego dowodu.</translation></message>
<message><source>give the aisles of a warehouse as the tracks, and learn which of them need a camera on a rail.</source>
  <translation>podaj alejki magazynu jako tory, a dowiesz się, które z nich wymagają kamery na szynie.</translation></message>
<message><source>Tracks</source>
  <translation>Tory</translation></message>
<message><source>The lines to choose from. Without them, each straight wall is a track.</source>
  <translation>Linie do wyboru. Bez nich torem jest każda prosta ściana.</translation></message>
<message><source>Chosen tracks</source>
  <translation>Wybrane tory</translation></message>
<message><source>With the area seen and the area that no other track sees.</source>
  <translation>Z widzianą powierzchnią i powierzchnią, której nie widać z żadnego innego toru.</translation></message>
<message><source>Witnesses</source>
  <translation>Punkty dowodowe</translation></message>
<message><source>Points that no fewer tracks than the lower bound can all see.</source>
  <translation>Punkty, do zobaczenia których potrzeba co najmniej tylu torów, ile wynosi dolne ograniczenie.</translation></message>
<message><source>Monotone partition</source>
  <translation>Podział na części monotoniczne</translation></message>
<message><source>Cuts polygons between their own vertices into pieces that every sweep line crosses at most once. A mower, a drone or a plotter can cover such a piece back and forth without lifting.</source>
  <translation>Tnie poligony między ich własnymi wierzchołkami na części, które każda prosta zamiatająca przecina najwyżej raz. Kosiarka, dron lub ploter może pokryć taką część ruchem tam i z powrotem bez przerywania pracy.</translation></message>
<message><source>a field with a pond gives one piece on each side of the pond.</source>
  <translation>pole ze stawem daje po jednej części z każdej strony stawu.</translation></message>
<message><source>Monotone pieces</source>
  <translation>Części monotoniczne</translation></message>
<message><source>Nearest points</source>
  <translation>Najbliższe punkty</translation></message>
<message><source>Joins each point to its nearest targets, with the distance in ground metres in any CRS. A point with no target in reach keeps one row. In a layer against itself, a point is not its own neighbour.</source>
  <translation>Łączy każdy punkt z najbliższymi celami i podaje odległość w metrach w terenie, w dowolnym układzie współrzędnych. Punkt bez celu w zasięgu zachowuje jeden wiersz. Gdy warstwa jest porównywana sama ze sobą, punkt nie jest własnym sąsiadem.</translation></message>
<message><source>the three nearest hydrants within 200 m of each address.</source>
  <translation>trzy najbliższe hydranty w promieniu 200 m od każdego adresu.</translation></message>
<message><source>A multipoint is as near as its nearest part.</source>
  <translation>Odległość multipunktu to odległość jego najbliższej części.</translation></message>
<message><source>Targets</source>
  <translation>Cele</translation></message>
<message><source>Reprojected if need be.</source>
  <translation>W razie potrzeby układ współrzędnych jest przeliczany.</translation></message>
<message><source>Neighbours</source>
  <translation>Sąsiedzi</translation></message>
<message><source>The points, with the target's fields, rank and distance.</source>
  <translation>Punkty z polami celu oraz rank i distance.</translation></message>
<message><source>Union, intersection, difference, symmetric difference, identity or clip of polygons, lines or points with a polygon layer, with the rows and fields of QGIS's own tools. Every decision is exact, so it loses no area and does not depend on the order of the features. With no overlay layer, polygons are cut against each other.</source>
  <translation>Suma, przecięcie, różnica, różnica symetryczna, tożsamość lub przycięcie poligonów, linii albo punktów z użyciem warstwy poligonowej, z takimi wierszami i polami jak w narzędziach QGIS. Każde rozstrzygnięcie jest dokładne, więc narzędzie nie gubi powierzchni, a wynik nie zależy od kolejności obiektów. Bez warstwy nakładki poligony są cięte sobą nawzajem.</translation></message>
<message><source>intersect census blocks with districts and apportion the population, to count the people in each district.</source>
  <translation>przetnij obwody spisowe z dzielnicami i rozdziel ludność proporcjonalnie, aby policzyć mieszkańców każdej dzielnicy.</translation></message>
<message><source>The output has its CRS and its kind of geometry.</source>
  <translation>Wynik ma jej układ współrzędnych i rodzaj geometrii.</translation></message>
<message><source>Overlay layer</source>
  <translation>Warstwa nakładki</translation></message>
<message><source>Union of many layers</source>
  <translation>Suma wielu warstw</translation></message>
<message><source>Unites any number of polygon layers in one pass. Each piece has the fields of all layers.</source>
  <translation>Sumuje dowolną liczbę warstw poligonowych w jednym przebiegu. Każda część ma pola wszystkich warstw.</translation></message>
<message><source>parcels, zoning, soils and flood zones become one layer that a single expression can query.</source>
  <translation>działki, strefy planistyczne, gleby i strefy zalewowe stają się jedną warstwą, którą można przeszukać jednym wyrażeniem.</translation></message>
<message><source>Layers</source>
  <translation>Warstwy</translation></message>
<message><source>The output has the CRS of the first.</source>
  <translation>Wynik ma układ współrzędnych pierwszej z nich.</translation></message>
<message><source>Patrol route</source>
  <translation>Trasa patrolu</translation></message>
<message><source>Finds a short closed walk through all stops or, with no stops, one from which the whole plan is seen. Each connected space gets its own walk. It is short, but not proven the shortest.</source>
  <translation>Znajduje krótką zamkniętą trasę przez wszystkie przystanki, a gdy ich nie ma – taką, z której widać cały rzut. Każda spójna przestrzeń otrzymuje własną trasę. Trasa jest krótka, ale nie ma dowodu, że najkrótsza.</translation></message>
<message><source>give only a museum floor, and get the round of a night watchman or a scanning robot.</source>
  <translation>podaj samo piętro muzeum, a otrzymasz obchód nocnego stróża lub robota skanującego.</translation></message>
<message><source>Stops</source>
  <translation>Przystanki</translation></message>
<message><source>The walk starts at the first stop in each space. Leave this empty for a walk that sees everything.</source>
  <translation>W każdej przestrzeni trasa zaczyna się od pierwszego przystanku. Pozostaw puste, aby otrzymać trasę, z której widać wszystko.</translation></message>
<message><source>Routes</source>
  <translation>Trasy</translation></message>
<message><source>With the length in metres and the ids of the stops in order.</source>
  <translation>Z długością w metrach i identyfikatorami kolejnych przystanków.</translation></message>
<message><source>Place cameras</source>
  <translation>Rozmieść kamery</translation></message>
<message><source>Chooses where cameras go and how they are aimed: the fewest that reach a coverage, or the most coverage for a budget. With a catalogue it also chooses models and zooms, for the lowest price. Cameras are ranked by what each adds, so that the plan can be built in phases. The lower bound is relative to the candidate cameras and test points that the log counts; the coverage is computed, not sampled.</source>
  <translation>Dobiera położenia i kierunki kamer: najmniej kamer dających zadane pokrycie albo największe pokrycie w ramach budżetu. Gdy podano katalog, dobiera też modele i ustawienia zoomu tak, aby cena była najniższa. Kamery są uszeregowane według tego, ile każda wnosi, więc plan można realizować etapami. Dolne ograniczenie odnosi się do kamer kandydujących i punktów testowych, których liczbę podaje dziennik; pokrycie jest obliczane, a nie próbkowane.</translation></message>
<message><source>a shopping floor with 90° cameras that reach 25 m, covered to 0.99, with a report for the client.</source>
  <translation>sala sprzedaży z kamerami 90° o zasięgu 25 m, z pokryciem 0.99 i raportem dla klienta.</translation></message>
<message><source>A table of model, price, pixels, and fov or fov_min and fov_max. The cheapest design is chosen.</source>
  <translation>Tabela z kolumnami model, price, pixels oraz fov albo fov_min i fov_max. Wybierany jest najtańszy projekt.</translation></message>
<message><source>Mounts</source>
  <translation>Miejsca montażu</translation></message>
<message><source>Poles, walls, ceilings or buildings. New cameras stand only on or in these points, lines or polygons. They may have a name, and a height, which is the highest that a camera goes there.</source>
  <translation>Słupy, ściany, sufity lub budynki. Nowe kamery stoją tylko na tych punktach, liniach lub poligonach albo w nich. Mogą mieć pola name i height, czyli największą wysokość kamery w tym miejscu.</translation></message>
<message><source>Kept where they are. One whose status is pinned or proposed is billed; the others are already there.</source>
  <translation>Zostają na miejscu. Kamera o statusie pinned lub proposed jest wliczana w koszt; pozostałe już wiszą.</translation></message>
<message><source>Cameras</source>
  <translation>Kamery</translation></message>
<message><source>With the plan's fields, and each camera's settings, rank, gain, model, price and room.</source>
  <translation>Z polami rzutu oraz ustawieniami każdej kamery i polami rank, gain, model, price i room.</translation></message>
<message><source>Best among the candidates</source>
  <translation>Najlepszy wśród kandydatów</translation></message>
<message><source>Cost</source>
  <translation>Koszt</translation></message>
<message><source>Place guards</source>
  <translation>Rozmieść strażników</translation></message>
<message><source>Places the fewest all-round guards or cameras that see everything, inside a plan or round buildings. The default method also proves that no fewer will do, or says how far from that proof it got. For laser scanner stations, use Plan laser scans.</source>
  <translation>Rozmieszcza jak najmniej widzących dookoła strażników lub kamer tak, aby wszystko było widoczne, wewnątrz rzutu lub wokół budynków. Metoda domyślna dowodzi też, że mniejsza liczba nie wystarczy, albo podaje, ile zabrakło do takiego dowodu. Do stanowisk skanera laserowego użyj narzędzia „Zaplanuj skanowanie laserowe”.</translation></message>
<message><source>on a museum floor, set the blind width to 0.001 and get the fewest posts from which all is seen.</source>
  <translation>na piętrze muzeum ustaw szerokość martwych pasów na 0.001, a otrzymasz najmniej posterunków, z których widać wszystko.</translation></message>
<message><source>Guards</source>
  <translation>Strażnicy</translation></message>
<message><source>With the plan's fields, the area seen and the area that no other guard sees.</source>
  <translation>Z polami rzutu, widzianą powierzchnią i powierzchnią, której nie widzi żaden inny strażnik.</translation></message>
<message><source>The proof: points that no fewer guards than the lower bound can all see.</source>
  <translation>Dowód: punkty, do zobaczenia których potrzeba co najmniej tylu strażników, ile wynosi dolne ograniczenie.</translation></message>
<message><source>Plan laser scans</source>
  <translation>Zaplanuj skanowanie laserowe</translation></message>
<message><source>Places the fewest stations for a laser scanner that capture the walls, and that overlap enough to be registered to each other in each space. They are numbered along a short walk. The lower bound is relative to the candidate positions that the log counts; coverage and overlaps are computed, not sampled.</source>
  <translation>Rozmieszcza jak najmniej stanowisk skanera laserowego tak, aby skany objęły ściany i nakładały się na tyle, by w każdej przestrzeni dało się je wzajemnie zorientować. Stanowiska są numerowane wzdłuż krótkiej trasy. Dolne ograniczenie odnosi się do położeń kandydujących, których liczbę podaje dziennik; pokrycie i nakładanie się skanów są obliczane, a nie próbkowane.</translation></message>
<message><source>an office floor with its doors open, scanned to 0.99 of its walls, with a report for the crew.</source>
  <translation>piętro biurowe z otwartymi drzwiami, z zeskanowaniem 0.99 długości ścian i raportem dla ekipy.</translation></message>
<message><source>Only the walls in or on these polygons, or along these lines, such as a site's buildings.</source>
  <translation>Tylko ściany w tych poligonach, na ich granicach lub wzdłuż tych linii, np. budynki na danym terenie.</translation></message>
<message><source>Walls to scan</source>
  <translation>Ściany do zeskanowania</translation></message>
<message><source>Already scanned. They count for coverage and links, but not in the number placed.</source>
  <translation>Już zeskanowane. Liczą się do pokrycia i powiązań, ale nie do liczby rozmieszczonych.</translation></message>
<message><source>Existing stations</source>
  <translation>Istniejące stanowiska</translation></message>
<message><source>With the plan's fields, the order along the walk, the group and the metres of wall captured.</source>
  <translation>Z polami rzutu, kolejnością na trasie, grupą i długością zeskanowanych ścian w metrach.</translation></message>
<message><source>Stations</source>
  <translation>Stanowiska</translation></message>
<message><source>Links</source>
  <translation>Powiązania</translation></message>
<message><source>Each pair of stations that overlap enough.</source>
  <translation>Każda para stanowisk o wystarczającym nałożeniu.</translation></message>
<message><source>Walk</source>
  <translation>Trasa</translation></message>
<message><source>A short closed walk through the new stations of each space.</source>
  <translation>Krótka zamknięta trasa przez nowe stanowiska w każdej przestrzeni.</translation></message>
<message><source>Wall not captured</source>
  <translation>Niezeskanowane ściany</translation></message>
<message><source>With its length in metres and the reason.</source>
  <translation>Z długością w metrach i przyczyną.</translation></message>
<message><source>One page with the network, the walls by their best incidence and the list of stations.</source>
  <translation>Jedna strona z siecią, ścianami według najlepszego kąta padania i listą stanowisk.</translation></message>
<message><source>Groups of linked stations</source>
  <translation>Grupy powiązanych stanowisk</translation></message>
<message><source>Quadtree</source>
  <translation>Drzewo czwórkowe</translation></message>
<message><source>Makes a grid of squares that is fine where points are dense, for density maps and for tiles of equal load.</source>
  <translation>Tworzy siatkę kwadratów, drobną tam, gdzie punkty leżą gęsto, na potrzeby map gęstości i kafli o równym obciążeniu.</translation></message>
<message><source>addresses with a capacity of 500 give small cells in town and large ones in the country.</source>
  <translation>adresy przy pojemności 500 dają małe komórki w mieście i duże na wsi.</translation></message>
<message><source>With their depth and count.</source>
  <translation>Z polami depth i count.</translation></message>
<message><source>Quadtree mesh</source>
  <translation>Siatka z drzewa czwórkowego</translation></message>
<message><source>Fills each polygon with a conforming triangle mesh that is fine along its edges and coarse inside, for flow, heat and noise models. Where edges follow the grid or its diagonals, all triangles are right isosceles.</source>
  <translation>Wypełnia każdy poligon zgodną siatką trójkątów, drobną przy krawędziach i rzadszą w środku, na potrzeby modeli przepływu, ciepła i hałasu. Tam, gdzie krawędzie biegną wzdłuż siatki kwadratów lub jej przekątnych, wszystkie trójkąty są prostokątne równoramienne.</translation></message>
<message><source>a lake with a smallest cell of 5 m gets small triangles at the shore and large ones in open water.</source>
  <translation>jezioro przy najmniejszej komórce 5 m otrzymuje małe trójkąty przy brzegu i duże na otwartej wodzie.</translation></message>
<message><source>Mesh</source>
  <translation>Siatka</translation></message>
<message><source>With the source's fields and the number of the triangle.</source>
  <translation>Z polami obiektu źródłowego i numerem trójkąta.</translation></message>
<message><source>Layer "{layer}" cannot be read to its end ({reason}). Mend its source, or copy or export it again.</source>
  <translation>Nie można odczytać warstwy "{layer}" do końca ({reason}). Napraw jej źródło albo skopiuj lub wyeksportuj ją ponownie.</translation></message>
<message><source>Segment intersections</source>
  <translation>Przecięcia odcinków</translation></message>
<message><source>Finds each point where lines or polygon borders cross or touch, once, with all the features that meet there. With an overlay layer, only places where the two layers meet count.</source>
  <translation>Znajduje każdy punkt, w którym linie lub granice poligonów przecinają się albo stykają, i podaje go raz, ze wszystkimi obiektami, które się w nim spotykają. Gdy podano warstwę nakładki, liczą się tylko miejsca spotkania obu warstw.</translation></message>
<message><source>roads against streams give the bridges and culverts; pipes against themselves give the junctions.</source>
  <translation>drogi zestawione z ciekami dają mosty i przepusty; rurociągi zestawione same ze sobą dają węzły.</translation></message>
<message><source>Intersections</source>
  <translation>Przecięcia</translation></message>
<message><source>With the count and the ids of the features.</source>
  <translation>Z liczbą i identyfikatorami obiektów.</translation></message>
<message><source>Overlaps</source>
  <translation>Wspólne odcinki</translation></message>
<message><source>The stretches along which features run together.</source>
  <translation>Odcinki, na których obiekty biegną razem.</translation></message>
<message><source>Simplicial partition</source>
  <translation>Podział symplicjalny</translation></message>
<message><source>Divides points into parts of equal count, each in a triangle, so that a straight line in any direction crosses few of the triangles. The triangles may overlap, but each point belongs to one part.</source>
  <translation>Dzieli punkty na części o równej liczebności, każdą zawartą w trójkącie, tak aby prosta o dowolnym kierunku przecinała niewiele trójkątów. Trójkąty mogą się nakładać, ale każdy punkt należy do jednej części.</translation></message>
<message><source>10,000 trees in 100 parts of 100, of which a straight road crosses about 25 at most.</source>
  <translation>10 000 drzew w 100 częściach po 100, z których prosta droga przecina najwyżej około 25.</translation></message>
<message><source>With the number of their part, and its count.</source>
  <translation>Z numerem części i jej liczebnością.</translation></message>
<message><source>Points by part</source>
  <translation>Punkty według części</translation></message>
<message><source>Each point, with the number of its part.</source>
  <translation>Każdy punkt z numerem swojej części.</translation></message>
<message><source>New</source>
  <translation>Nowe</translation></message>
<message><source>Existing</source>
  <translation>Istniejące</translation></message>
<message><source>Reached</source>
  <translation>Osiągnięto</translation></message>
<message><source>Not reached</source>
  <translation>Nie osiągnięto</translation></message>
<message><source>Private</source>
  <translation>Prywatne</translation></message>
<message><source>Not judged</source>
  <translation>Bez oceny</translation></message>
<message><source>Unseen</source>
  <translation>Niewidoczne</translation></message>
<message><source>4 or more</source>
  <translation>4 lub więcej</translation></message>
<message><source>Trapezoids</source>
  <translation>Trapezy</translation></message>
<message><source>Cuts polygons into trapezoids and triangles, with a cut along the sweep line at each vertex. Use them for motion planning, for strips of work and for surveyors' area sheets.</source>
  <translation>Dzieli poligony na trapezy i trójkąty, tnąc wzdłuż prostej zamiatającej w każdym wierzchołku. Przydają się do planowania ruchu, wyznaczania pasów roboczych i geodezyjnych wykazów powierzchni.</translation></message>
<message><source>set the angle across the crop rows, and each piece has two sides along the rows.</source>
  <translation>ustaw kąt w poprzek rzędów upraw, a każda część będzie miała dwa boki wzdłuż rzędów.</translation></message>
<message><source>Triangulate polygons</source>
  <translation>Triangulacja poligonów</translation></message>
<message><source>Cuts each polygon into triangles between its own vertices, for meshes, 3D models and sampling. Holes stay open, and no triangle has zero area.</source>
  <translation>Tnie każdy poligon na trójkąty między jego własnymi wierzchołkami, na potrzeby siatek, modeli 3D i próbkowania. Dziury pozostają puste, a żaden trójkąt nie ma zerowej powierzchni.</translation></message>
<message><source>a building with 12 corners and no courtyard gives 10 triangles, each with its attributes.</source>
  <translation>budynek o 12 narożnikach, bez dziedzińca, daje 10 trójkątów, każdy z atrybutami budynku.</translation></message>
<message><source>Dual graph</source>
  <translation>Graf dualny</translation></message>
<message><source>A line between each two triangles that share a side.</source>
  <translation>Linia między każdymi dwoma trójkątami o wspólnym boku.</translation></message>
<message><source>Each corner with its kind in a sweep from top to bottom, and its colour in a three-colouring.</source>
  <translation>Każdy narożnik z jego rodzajem przy zamiataniu z góry na dół i kolorem w trójkolorowaniu.</translation></message>
<message><source>Visibility polygons</source>
  <translation>Poligony widoczności</translation></message>
<message><source>Draws exactly what each observer sees of a plan, within its range and field of view. Observers may stand in the open, on a wall or on a corner. A camera with a height and a tilt sees over low obstacles.</source>
  <translation>Rysuje dokładnie to, co każdy obserwator widzi na rzucie w granicach swojego zasięgu i kąta widzenia. Obserwatorzy mogą stać w otwartej przestrzeni, na ścianie lub w narożniku. Kamera z podaną wysokością i pochyleniem widzi ponad niskimi przeszkodami.</translation></message>
<message><source>a grid of points gives the isovist at each; colour them by area to find the open and the hidden places.</source>
  <translation>siatka punktów daje izowistę w każdym z nich; pokoloruj izowisty według powierzchni, aby znaleźć miejsca otwarte i ukryte.</translation></message>
<message><source>With the observer's fields, area and perimeter.</source>
  <translation>Z polami obserwatora oraz area i perimeter.</translation></message>
<message><source>Visibility cells</source>
  <translation>Komórki widoczności</translation></message>
<message><source>Cuts a plan into Ghosh's convex cells, which each corner sees wholly or not at all. It shows how hard each place is to guard from the corners.</source>
  <translation>Dzieli rzut na wypukłe komórki Ghosha, które z każdego narożnika widać w całości albo wcale. Pokazuje, jak trudno obserwować każde miejsce z narożników.</translation></message>
<message><source>colour the cells by seen_by; those with the lowest count decide where guards must stand.</source>
  <translation>pokoloruj komórki według seen_by; te o najniższej wartości decydują, gdzie muszą stanąć strażnicy.</translation></message>
<message><source>With the plan's fields and the number of corners that see each.</source>
  <translation>Z polami rzutu i liczbą narożników, z których widać daną komórkę.</translation></message>
<message><source>{output} cannot be appended to "{path}", which is not an existing layer.</source>
  <translation>Nie można dołączyć wyniku {output} do „{path}”, bo nie jest to istniejąca warstwa.</translation></message>
<message><source>{output} cannot be appended to "{path}", which holds another type of geometry.</source>
  <translation>Nie można dołączyć wyniku {output} do warstwy „{path}”, bo zawiera ona inny typ geometrii.</translation></message>
<message><source>Layer "{layer}" is no table with a plain key and saved edits, so these fields are copied as QGIS reads them, which rounds long numbers and times: {fields}</source>
  <translation>Warstwa "{layer}" nie jest tabelą z prostym kluczem i zapisanymi zmianami, więc te pola są kopiowane tak, jak odczytuje je QGIS, który zaokrągla długie liczby i czas: {fields}</translation></message>
<message><source>{output}: "{path}" holds several tables. The output is its table "{table}", and the others stay.</source>
  <translation>{output}: plik „{path}” zawiera kilka tabel. Wynikiem jest tabela „{table}”, a pozostałe zostają zachowane.</translation></message>
<message><source>{output}: {count} rows are left out, since they have nothing that a {ending} file can hold.</source>
  <translation>{output}: pominięto wiersze (liczba: {count}), bo nie zawierają niczego, co można zapisać w pliku {ending}.</translation></message>
<message><source>{output} names no table on the server.</source>
  <translation>{output} nie wskazuje tabeli na serwerze.</translation></message>
<message><source>REPORT_PDF needs a QgsApplication. Create one at the start of your script.</source>
  <translation>REPORT_PDF wymaga obiektu QgsApplication. Utwórz go na początku skryptu.</translation></message>
<message><source>no reason given</source>
  <translation>nie podano przyczyny</translation></message>
<message><source>{output}: the server was lost as the rows were being saved ({reason}). The table "{table}" is whole, and has either its old rows or the new ones.</source>
  <translation>{output}: podczas zapisywania wierszy utracono połączenie z serwerem ({reason}). Tabela "{table}" jest cała i zawiera albo stare, albo nowe wiersze.</translation></message>
<message><source>{output} cannot be written to the table "{table}" ({reason}), so nothing was changed. Mend that on the server, or choose another table.</source>
  <translation>Nie można zapisać {output} do tabeli "{table}" ({reason}), więc nic nie zmieniono. Napraw to na serwerze albo wybierz inną tabelę.</translation></message>
<message><source>{output} cannot be written to "{table}" ({reason}), which may now hold a part of the rows.</source>
  <translation>Nie można zapisać {output} do "{table}" ({reason}); może się tam teraz znajdować część wierszy.</translation></message>
<message><source>Check the free disk space.</source>
  <translation>Sprawdź wolne miejsce na dysku.</translation></message>
<message><source>Close the file wherever it is open, also as a layer in QGIS, or choose another.</source>
  <translation>Zamknij plik wszędzie, gdzie jest otwarty, także jako warstwa w QGIS, albo wybierz inny.</translation></message>
<message><source>Write to a new GeoPackage, which holds any table.</source>
  <translation>Zapisz do nowego pliku GeoPackage, który pomieści każdą tabelę.</translation></message>
<message><source>{output} cannot be written ({reason}), so no file was changed.</source>
  <translation>Nie można zapisać wyniku {output} ({reason}), więc nie zmieniono żadnego pliku.</translation></message>
<message><source>{output}: a {ending} file holds the fields and not the shapes. A GeoPackage holds both.</source>
  <translation>{output}: plik {ending} przechowuje pola, ale nie geometrie. GeoPackage przechowuje jedno i drugie.</translation></message>
<message><source>{output}: a {ending} file holds the shapes, and not these fields: {fields}.</source>
  <translation>{output}: plik {ending} przechowuje geometrie, ale nie te pola: {fields}.</translation></message>
<message><source>it has no table "{table}"</source>
  <translation>nie ma w nim tabeli „{table}”</translation></message>
<message><source>{output} would overwrite "{path}", which {other} uses. Choose another file or table.</source>
  <translation>Wynik {output} nadpisałby plik „{path}”, którego używa {other}. Wybierz inny plik lub inną tabelę.</translation></message>
<message><source>{output} cannot be written to "{path}". Choose a file in a folder that exists and is writable.</source>
  <translation>Nie można zapisać wyniku {output} w „{path}”. Wybierz plik w istniejącym folderze z prawem zapisu.</translation></message>
<message><source>{output} cannot be written to "{path}", which exists and is not a {ending} file.</source>
  <translation>Nie można zapisać wyniku {output} w „{path}”, bo ten plik istnieje i nie jest plikiem {ending}.</translation></message>
<message><source>{output}: the table "{table}" exists, and QGIS would drop it before the new rows are in. Choose a new name, or drop the table first.</source>
  <translation>{output}: tabela "{table}" istnieje, a QGIS usunąłby ją przed zapisaniem nowych wierszy. Wybierz nową nazwę albo najpierw usuń tabelę.</translation></message>
<message><source>{output} would replace the layer "{layer}", which is being edited. Save or discard the edits and stop editing, or choose another file or table.</source>
  <translation>{output} zastąpiłby warstwę "{layer}", która jest edytowana. Zapisz lub odrzuć zmiany i zakończ edycję albo wybierz inny plik lub tabelę.</translation></message>
<message><source>{output}: a {ending} file needs a CRS, and the input has none. Write to a GeoPackage.</source>
  <translation>{output}: plik {ending} wymaga układu współrzędnych, a dane wejściowe go nie mają. Zapisz do GeoPackage.</translation></message>
<message><source>{output} has {count} rows, and a {ending} file holds {limit}. Write to a GeoPackage.</source>
  <translation>Liczba wierszy wyniku {output} wynosi {count}, a plik {ending} mieści ich {limit}. Zapisz do GeoPackage.</translation></message>
<message><source>it needs a data model of its own</source>
  <translation>wymaga własnego modelu danych</translation></message>
<message><source>{output}: a {ending} file cannot hold this output ({reason}). Write to a GeoPackage.</source>
  <translation>{output}: plik {ending} nie może przechować tego wyniku ({reason}). Zapisz do GeoPackage.</translation></message>
<message><source>{output}: the server does not know the CRS "{crs}", so the table has none. Use one of EPSG's.</source>
  <translation>{output}: serwer nie zna układu "{crs}", więc tabela nie ma układu. Użyj jednego z układów EPSG.</translation></message>
<message><source>the fields {names} cannot be its key</source>
  <translation>pola {names} nie mogą być jej kluczem</translation></message>
<message><source>{output}: the values of "{key}" repeat or are missing, so they are in "{field}", and the key is new.</source>
  <translation>{output}: wartości pola "{key}" powtarzają się lub ich brakuje, więc są w polu "{field}", a klucz jest nowy.</translation></message>
<message><source>QGIS does not write such files</source>
  <translation>QGIS nie zapisuje takich plików</translation></message>
<message><source>the file was cut short</source>
  <translation>plik został ucięty</translation></message>
<message><source>{name} must be a number.</source>
  <translation>Wartość {name} musi być liczbą.</translation></message>
<message><source>The features overlap too deeply to divide amounts among them so that totals hold. Give each overlapping feature its full share, or dissolve the layer first.</source>
  <translation>Obiekty nakładają się zbyt wielokrotnie, by podzielić między nie wielkości z zachowaniem sum. Przyznaj każdemu nakładającemu się obiektowi pełny udział albo najpierw zagreguj warstwę.</translation></message>
<message><source>A grid size of {size} is finer than coordinates of this size can hold. Choose a larger one, or 0.</source>
  <translation>Rozmiar siatki {size} jest mniejszy, niż pozwala dokładność tak dużych współrzędnych. Wybierz większy lub 0.</translation></message>
<message><source>The features overlap so deeply that the rows would hold {count} faces in all, and the limit is {limit}. Dissolve a layer first, or overlay fewer features at a time.</source>
  <translation>Obiekty nakładają się tak wielokrotnie, że łączna liczba obszarów w wierszach wyniosłaby {count}, a limit to {limit}. Najpierw zagreguj jedną z warstw lub nakładaj mniej obiektów naraz.</translation></message>
<message><source>The borders cross more than {limit} times, which is the limit. Overlay a part at a time.</source>
  <translation>Liczba przecięć granic przekracza limit równy {limit}. Nakładaj warstwy częściami.</translation></message>
<message><source>The edges near ({x}, {y}) could not be noded. Snap the layer to a fine grid, and report this case.</source>
  <translation>Nie udało się utworzyć węzłów na krawędziach w pobliżu ({x}, {y}). Przyciągnij warstwę do drobnej siatki i zgłoś ten przypadek.</translation></message>
<message><source>The layer has {count} segments, and the limit is {limit}. Simplify it, or work on a part.</source>
  <translation>Liczba odcinków w warstwie wynosi {count}, a limit to {limit}. Uprość warstwę lub pracuj na jej części.</translation></message>
<message><source>The points are at {count} places, and the cutting tree takes at most {limit}, since its memory grows with their square. Choose another method: all give the same counts.</source>
  <translation>Liczba miejsc, w których leżą punkty, wynosi {count}, a drzewo cięć przyjmuje najwyżej {limit}, bo zużycie pamięci rośnie z kwadratem tej liczby. Wybierz inną metodę: wszystkie dają te same wyniki.</translation></message>
<message><source>PARTS = {parts} needs more than {limit} triangles, which is the limit. Choose fewer parts.</source>
  <translation>Przy PARTS = {parts} liczba trójkątów przekracza limit równy {limit}. Wybierz mniej części.</translation></message>
<message><source>The capacity must be above 0.</source>
  <translation>Pojemność musi być większa od 0.</translation></message>
<message><source>The number of neighbours must be at least 1, and the largest distance 0 or more.</source>
  <translation>Liczba sąsiadów musi wynosić co najmniej 1, a maksymalna odległość co najmniej 0.</translation></message>
<message><source>The search would compare {count} pairs, and the limit is {limit}. Ask for fewer neighbours.</source>
  <translation>Liczba par do porównania wyniosłaby {count}, a limit to {limit}. Zmniejsz liczbę sąsiadów.</translation></message>
<message><source>The point ({x} {y}) is not on the Earth in this CRS. Check the layer's CRS.</source>
  <translation>W tym układzie współrzędnych punkt ({x} {y}) nie leży na Ziemi. Sprawdź układ współrzędnych warstwy.</translation></message>
<message><source>The smallest cell size must be 0 or more metres.</source>
  <translation>Rozmiar najmniejszej komórki musi wynosić co najmniej 0 metrów.</translation></message>
<message><source>This cell size gives about {count} triangles, and the limit is {limit} in all and {each} in one polygon. Choose a larger size.</source>
  <translation>Przy tym rozmiarze komórki liczba trójkątów wynosi około {count}, a limit to {limit} łącznie i {each} w jednym poligonie. Wybierz większy rozmiar.</translation></message>
<message><source>The quadtree would have more than {limit} cells. Raise the capacity or lower the depth.</source>
  <translation>Liczba komórek drzewa czwórkowego przekroczyłaby {limit}. Zwiększ pojemność lub zmniejsz głębokość.</translation></message>
<message><source>The capacity must be at least 1.</source>
  <translation>Pojemność musi wynosić co najmniej 1.</translation></message>
<message><source>The depth must be between 0 and {limit}; deeper cells are too small for coordinates.</source>
  <translation>Głębokość musi wynosić od 0 do {limit}; głębsze komórki są za małe wobec dokładności współrzędnych.</translation></message>
<message><source>No ZONES are given, so ZONE_COVERAGE is empty.</source>
  <translation>Nie podano ZONES, więc wynik ZONE_COVERAGE jest pusty.</translation></message>
<message><source>with nothing to be seen in them</source>
  <translation>niezawierające niczego do obserwacji</translation></message>
<message><source>private but outside the plan, where no view is computed (extend the plan to check them)</source>
  <translation>prywatne, ale leżące poza rzutem, gdzie widoczność nie jest obliczana (aby je sprawdzić, powiększ rzut)</translation></message>
<message><source>These cameras see into a private zone, and have to be masked: {names}</source>
  <translation>Te kamery obejmują strefę prywatną i wymagają maskowania: {names}</translation></message>
<message><source>Poles are needed for these cameras, which have no building or mount to hang on: {names}</source>
  <translation>Te kamery wymagają słupów, bo nie ma dla nich budynku ani miejsca montażu: {names}</translation></message>
<message><source>No camera is a PTZ, so REACH is empty.</source>
  <translation>Żadna kamera nie jest kamerą PTZ, więc warstwa REACH jest pusta.</translation></message>
<message><source>give the horizontal angle, as in "103", "104-29" or "103 (2.8 mm) / 84 (4 mm)".</source>
  <translation>podaj kąt poziomy, jak w "103", "104-29" lub "103 (2.8 mm) / 84 (4 mm)".</translation></message>
<message><source>this looks like a focal length, and not an angle. Give degrees, or head the column "focal length" and add "sensor". If the lens is really so narrow, write the degree sign.</source>
  <translation>to wygląda na ogniskową, a nie kąt. Podaj stopnie albo nazwij kolumnę "focal length" i dodaj "sensor". Jeśli obiektyw naprawdę jest tak wąski, dopisz znak stopnia.</translation></message>
<message><source>this may be two lenses or two axes. Write it like "103 (2.8 mm) / 84 (4 mm)" or "103 H / 55 V".</source>
  <translation>to mogą być dwa obiektywy albo dwie osie. Zapisz jako "103 (2.8 mm) / 84 (4 mm)" lub "103 H / 55 V".</translation></message>
<message><source>give the angle of a PTZ camera's picture, and not how far it turns.</source>
  <translation>podaj kąt obrazu kamery PTZ, a nie zakres jej obrotu.</translation></message>
<message><source>give one figure for each lens, or for each end of the zoom.</source>
  <translation>podaj po jednej liczbie dla każdego obiektywu albo dla każdego końca zoomu.</translation></message>
<message><source>give the number of lenses, from 1 to {most}.</source>
  <translation>podaj liczbę obiektywów, od 1 do {most}.</translation></message>
<message><source>a price must be above 0.</source>
  <translation>cena musi być większa od 0.</translation></message>
<message><source>give all prices in one currency.</source>
  <translation>podaj wszystkie ceny w jednej walucie.</translation></message>
<message><source>this may be decimals or thousands. Write it like 1.25 or 1250.</source>
  <translation>to mogą być części dziesiętne albo tysiące. Zapisz jako 1.25 lub 1250.</translation></message>
<message><source>Layer "{layer}" has prices that cannot be read.</source>
  <translation>Warstwa "{layer}" ma ceny, których nie da się odczytać.</translation></message>
<message><source>{problem} No price is used.</source>
  <translation>{problem} Żadna cena nie jest używana.</translation></message>
<message><source>{problem} The price is not used.</source>
  <translation>{problem} Cena nie jest używana.</translation></message>
<message><source>give watts or a PoE class, as in "6.5 W" or "802.3af".</source>
  <translation>podaj waty albo klasę PoE, jak w "6.5 W" lub "802.3af".</translation></message>
<message><source>write indoor or outdoor, or yes or no.</source>
  <translation>wpisz indoor lub outdoor albo tak lub nie.</translation></message>
<message><source>The model "{name}" is left out, since its row of the catalogue cannot be read.</source>
  <translation>Model "{name}" został pominięty, bo jego wiersza w katalogu nie da się odczytać.</translation></message>
<message><source>These models cannot be read either, and are left out: {names}</source>
  <translation>Tych modeli również nie można odczytać i zostały pominięte: {names}</translation></message>
<message><source>The catalogue "{layer}" has no models.</source>
  <translation>Katalog „{layer}” nie zawiera modeli.</translation></message>
<message><source>The angle of these models is only estimated from their sensor and focal length: {names}.</source>
  <translation>Kąt tych modeli jest tylko oszacowany z przetwornika i ogniskowej: {names}.</translation></message>
<message><source>Give the data sheet's angle as "fov".</source>
  <translation>Podaj kąt z karty katalogowej jako "fov".</translation></message>
<message><source>The angle or the pixels of these models are taken for the whole camera's, and divided among its heads: {names}.</source>
  <translation>Kąt lub piksele tych modeli przyjęto dla całej kamery i podzielono między jej głowice: {names}.</translation></message>
<message><source>Write "per sensor" after a figure that is one head's.</source>
  <translation>Po liczbie dotyczącej jednej głowicy dopisz "per sensor".</translation></message>
<message><source>{problem} The cell counts as empty.</source>
  <translation>{problem} Komórka liczy się jako pusta.</translation></message>
<message><source>The catalogue "{layer}" is read as: {names}</source>
  <translation>Katalog "{layer}" jest odczytywany tak: {names}</translation></message>
<message><source>it has no "{field}". Fill it in, or delete the row.</source>
  <translation>nie ma wartości „{field}”. Uzupełnij ją lub usuń wiersz.</translation></message>
<message><source>The catalogue "{layer}" has no column "{field}". It needs model, price, pixels and fov. If one of its columns holds this, say so in COLUMNS. Its columns are: {fields}</source>
  <translation>Katalog "{layer}" nie ma kolumny "{field}". Potrzebne są model, price, pixels i fov. Jeśli zawiera to któraś z jego kolumn, podaj to w COLUMNS. Jego kolumny to: {fields}</translation></message>
<message><source>give a size from 1/4" to 1", such as 1/2.8", or give the field of view.</source>
  <translation>podaj rozmiar od 1/4" do 1", np. 1/2.8", albo podaj kąt widzenia.</translation></message>
<message><source>These zones are covered less than is asked for: {names}</source>
  <translation>Te strefy są pokryte słabiej, niż wymagano: {names}</translation></message>
<message><source>The plan is covered to {percent}%, and {asked}% is asked for.</source>
  <translation>Plan jest pokryty w {percent}%, a wymagane jest {asked}%.</translation></message>
<message><source>facing a wall, with an empty view</source>
  <translation>zwrócone do ściany, z pustym polem widzenia</translation></message>
<message><source>Layer "{layer}" has lines, which see in the plane and have no pixels. Leave out {names}, or use points, as the tool "Points along geometry" makes them.</source>
  <translation>Warstwa „{layer}” zawiera linie, które widzą na płaszczyźnie i nie mają pikseli. Pomiń {names} lub użyj punktów, np. utworzonych narzędziem „Punkty wzdłuż geometrii”.</translation></message>
<message><source>No height was given, so new cameras hang at {height} m.</source>
  <translation>Nie podano wysokości, więc nowe kamery wiszą na {height} m.</translation></message>
<message><source>No pixel density was given, so {density} px/m is asked for, which is enough to detect a person.</source>
  <translation>Nie podano gęstości pikseli, więc wymagane jest {density} px/m, co wystarcza do wykrycia osoby.</translation></message>
<message><source>Monitor</source>
  <translation>Monitorowanie</translation></message>
<message><source>Detect</source>
  <translation>Detekcja</translation></message>
<message><source>Observe</source>
  <translation>Obserwacja</translation></message>
<message><source>Recognise</source>
  <translation>Rozpoznanie</translation></message>
<message><source>Identify</source>
  <translation>Identyfikacja</translation></message>
<message><source>Overview</source>
  <translation>Przegląd</translation></message>
<message><source>Outline</source>
  <translation>Zarys</translation></message>
<message><source>Discern</source>
  <translation>Rozróżnianie</translation></message>
<message><source>Perceive</source>
  <translation>Postrzeganie</translation></message>
<message><source>Characterise</source>
  <translation>Charakteryzowanie</translation></message>
<message><source>Validate</source>
  <translation>Weryfikacja</translation></message>
<message><source>Scrutinise</source>
  <translation>Szczegółowa analiza</translation></message>
<message><source>Seen, at a lower density</source>
  <translation>Widoczne przy mniejszej gęstości</translation></message>
<message><source>{density} px/m or more</source>
  <translation>{density} px/m lub więcej</translation></message>
<message><source>{level}: {density} px/m or more</source>
  <translation>{level}: {density} px/m lub więcej</translation></message>
<message><source>this is no level of density. Give pixels a metre, or one of: {names}</source>
  <translation>to nie jest poziom gęstości. Podaj liczbę pikseli na metr lub jedną z nazw: {names}</translation></message>
<message><source>no camera is asked for such a density. Give pixels a metre, such as 125, or 0 for none.</source>
  <translation>od żadnej kamery nie wymaga się takiej gęstości. Podaj liczbę pikseli na metr, np. 125, lub 0, aby jej nie wymagać.</translation></message>
<message><source>REPORT_PDF shows question marks for letters that no font on this computer has: {letters}. Install such a font, or print REPORT from a browser.</source>
  <translation>REPORT_PDF zawiera znaki zapytania zamiast liter, których nie ma w żadnej czcionce na tym komputerze: {letters}. Zainstaluj odpowiednią czcionkę lub wydrukuj REPORT z przeglądarki.</translation></message>
<message><source>The plan is in degrees, which CAD programs do not use. DRAWING is in units of {unit} m east and north of ({x} {y}). To lay it on another drawing, reproject the plan to the CRS of that drawing first.</source>
  <translation>Rzut jest w stopniach, których programy CAD nie używają. DRAWING ma współrzędne w jednostkach o rozmiarze {unit} m, liczone na wschód i północ od ({x} {y}). Aby nałożyć go na inny rysunek, najpierw przelicz rzut do układu współrzędnych tamtego rysunku.</translation></message>
<message><source>Nothing that has to be seen lies in these rooms: {names}.</source>
  <translation>W tych pomieszczeniach nie leży nic, co musi być widoczne: {names}.</translation></message>
<message><source>These private rooms lie outside the plan, where no view is computed: {names}.</source>
  <translation>Te pomieszczenia prywatne leżą poza rzutem, gdzie widoczność nie jest obliczana: {names}.</translation></message>
<message><source>Storey {name}</source>
  <translation>Kondygnacja {name}</translation></message>
<message><source>Plan</source>
  <translation>Rzut</translation></message>
<message><source>The heights of obstacles are taken from the field "{field}" of layer "{layer}". One with no height is a wall, and OBSTACLE_HEIGHT = none makes walls of all.</source>
  <translation>Wysokości przeszkód pochodzą z pola "{field}" warstwy "{layer}". Przeszkoda bez wysokości jest ścianą, a przy OBSTACLE_HEIGHT = none ścianami są wszystkie.</translation></message>
<message><source>with a value in "{field}" that is no height, taken as walls</source>
  <translation>z wartością w "{field}", która nie jest wysokością, uznane za ściany</translation></message>
<message><source>with 0 in "{field}", which hide nothing (leave it empty for a wall, or write "void")</source>
  <translation>z 0 w "{field}", które niczego nie zasłaniają (dla ściany zostaw puste albo wpisz "void")</translation></message>
<message><source>Layer "{layer}": the column "{field}" is not used, since the cameras have no height.</source>
  <translation>Warstwa "{layer}": kolumna "{field}" nie jest używana, ponieważ kamery nie mają wysokości.</translation></message>
<message><source>with 0 in "{field}", which is taken as no limit to the height</source>
  <translation>z 0 w "{field}", co oznacza brak ograniczenia wysokości</translation></message>
<message><source>Most heights in "{field}" are over {height} m. For millimetres, name the field "height_mm".</source>
  <translation>Większość wysokości w polu „{field}” przekracza {height} m. Jeśli to milimetry, nazwij pole „height_mm”.</translation></message>
<message><source>give the number of lenses of the camera, such as 1 or 4.</source>
  <translation>podaj liczbę obiektywów kamery, np. 1 lub 4.</translation></message>
<message><source>Layer "{layer}" has lines, which see in the plane, so its heights are not used.</source>
  <translation>Warstwa "{layer}" ma linie, które widzą w płaszczyźnie, więc jej wysokości nie są używane.</translation></message>
<message><source>TILT has no effect, since every height is 0, which means sight in the plane.</source>
  <translation>TILT nie ma wpływu na wynik, bo wszystkie wysokości wynoszą 0, co oznacza widoczność na płaszczyźnie.</translation></message>
<message><source>Layer "{layer}" has no field "tilt", so its cameras are taken to be level.</source>
  <translation>Warstwa „{layer}” nie ma pola „tilt”, więc przyjęto, że jej kamery są ustawione poziomo.</translation></message>
<message><source>with no value in "{field}", for which {default} is used</source>
  <translation>bez wartości w polu „{field}”, dla których przyjęto {default}</translation></message>
<message><source>with a field of view so narrow that it may be a focal length</source>
  <translation>z tak wąskim kątem widzenia, że może to być ogniskowa</translation></message>
<message><source>Give it in degrees.</source>
  <translation>Podaj go w stopniach.</translation></message>
<message><source>whose angle is only estimated from their sensor and focal length</source>
  <translation>których kąt jest tylko oszacowany z przetwornika i ogniskowej</translation></message>
<message><source>with no fov, and a model that may be several of the catalogue</source>
  <translation>bez fov i z modelem pasującym do kilku pozycji katalogu</translation></message>
<message><source>Give the model's whole name, or the fov.</source>
  <translation>Podaj pełną nazwę modelu lub fov.</translation></message>
<message><source>Layer "{layer}" has models that the catalogue lacks: {names}</source>
  <translation>Warstwa "{layer}" zawiera modele, których brak w katalogu: {names}</translation></message>
<message><source>Layer "{layer}": these zoom lenses are taken at their widest: {names}</source>
  <translation>Warstwa "{layer}": dla tych obiektywów zmiennoogniskowych przyjęto najszerszy kąt: {names}</translation></message>
<message><source>with no place on the plan, and left out</source>
  <translation>bez miejsca na planie, pominięto</translation></message>
<message><source>The prices of layer "{layer}" are not used: they are in {one}, and the catalogue is in {other}.</source>
  <translation>Ceny z warstwy "{layer}" nie są używane: ich waluta to {one}, a katalogu {other}.</translation></message>
<message><source>Layer "{layer}": these features take their lens or price from another of their model: {names}</source>
  <translation>Warstwa "{layer}": te obiekty przejmują obiektyw lub cenę od innego tego samego modelu: {names}</translation></message>
<message><source>left out, since their lens is not known</source>
  <translation>pominięto, bo ich obiektyw jest nieznany</translation></message>
<message><source>Give a fov, or a model that has one.</source>
  <translation>Podaj fov lub model, który go ma.</translation></message>
<message><source>left out, since a PTZ camera counts only at its home view, and that is not known</source>
  <translation>pominięto, bo kamera PTZ liczy się tylko w pozycji domowej, a ta nie jest znana</translation></message>
<message><source>Give the azimuth and the fov of that picture, and not how far the camera turns.</source>
  <translation>Podaj azymut i fov tego obrazu, a nie zakres obrotu kamery.</translation></message>
<message><source>Layer "{layer}" gives no pixels, so its cameras are taken to have {count} across.</source>
  <translation>Warstwa "{layer}" nie podaje pikseli, więc przyjęto, że jej kamery mają ich {count} w poziomie.</translation></message>
<message><source>Layer "{layer}": these fisheyes have no tilt, and are taken to look straight down: {names}</source>
  <translation>Warstwa "{layer}": te kamery typu rybie oko nie mają pochylenia, więc przyjęto, że patrzą prosto w dół: {names}</translation></message>
<message><source>Layer "{layer}": the heads of these multi-sensor cameras are spread evenly, side by side about the azimuth: {names}</source>
  <translation>Warstwa "{layer}": głowice tych kamer wielosensorowych rozłożono równo, obok siebie wokół azymutu: {names}</translation></message>
<message><source>To aim each head, give it a row with its number under head.</source>
  <translation>Aby skierować każdą głowicę, daj jej wiersz z jej numerem w kolumnie head.</translation></message>
<message><source>so there is no limit to the range</source>
  <translation>więc zasięg jest nieograniczony</translation></message>
<message><source>so each point sees all round</source>
  <translation>więc każdy punkt widzi dookoła</translation></message>
<message><source>Layer "{layer}" has no field "{field}", {consequence}.</source>
  <translation>Warstwa „{layer}” nie ma pola „{field}”, {consequence}.</translation></message>
<message><source>If one of its other fields ({names}) holds this, rename it or choose it for {setting}.</source>
  <translation>Jeśli tę wartość zawiera jedno z pozostałych pól ({names}), zmień jego nazwę lub wybierz je dla {setting}.</translation></message>
<message><source>Layer "{layer}" has models but no "{field}", so each point sees all round.</source>
  <translation>Warstwa "{layer}" ma modele, ale nie ma "{field}", więc każdy punkt widzi dookoła.</translation></message>
<message><source>Add that field, or give Check coverage a CATALOGUE.</source>
  <translation>Dodaj to pole lub podaj CATALOGUE w sprawdzaniu pokrycia.</translation></message>
<message><source>{count} cameras cost {cost} and cover {percent}%.</source>
  <translation>Liczba kamer: {count}, koszt: {cost}, pokrycie: {percent}%.</translation></message>
<message><source>{count} cameras cover {percent}%.</source>
  <translation>Liczba kamer: {count}, pokrycie: {percent}%.</translation></message>
<message><source>The lower bound on the cost is {bound}.</source>
  <translation>Dolne ograniczenie kosztu wynosi {bound}.</translation></message>
<message><source>The lower bound on the count is {bound}.</source>
  <translation>Dolne ograniczenie liczby kamer wynosi {bound}.</translation></message>
<message><source>This design is the best among the candidates; other positions or settings may do better.</source>
  <translation>Ten projekt jest najlepszy wśród kandydatów; inne położenia lub ustawienia mogą dać lepszy wynik.</translation></message>
<message><source>The bound is relative to {candidates} candidate cameras at {positions} positions and to {points} test points; the coverage is computed.</source>
  <translation>Ograniczenie odnosi się do kamer kandydujących ({candidates}), ich położeń ({positions}) oraz punktów testowych ({points}); pokrycie jest obliczone.</translation></message>
<message><source>The time limit left no time to improve the first design or its bound.</source>
  <translation>Limit czasu nie pozwolił poprawić pierwszego projektu ani jego ograniczenia.</translation></message>
<message><source>The plan was solved as {count} rooms and corridors. The bound takes each camera to serve only its own, so it does not hold for designs that rely on views through doors.</source>
  <translation>Plan rozwiązano osobno dla pomieszczeń i korytarzy (razem {count}). Ograniczenie zakłada, że każda kamera obsługuje tylko własne pomieszczenie, więc nie dotyczy projektów opartych na widoku przez drzwi.</translation></message>
<message><source>Every model counts, except {count} that see no more than another that is no dearer.</source>
  <translation>Liczą się wszystkie modele poza tymi (razem {count}), które nie widzą więcej niż inny, nie droższy.</translation></message>
<message><source>These zones fall short too: {names}</source>
  <translation>Wymagań nie spełniono także w tych strefach: {names}</translation></message>
<message><source>No allowed position sees any of what has to be seen, so no camera was placed.</source>
  <translation>Z żadnego dozwolonego położenia nie widać żadnej części celu obserwacji, więc nie umieszczono żadnej kamery.</translation></message>
<message><source>The allowed positions can see only about {reach}% of what has to be seen. This plan covers {percent}%.</source>
  <translation>Z dozwolonych położeń widać tylko około {reach}% celu obserwacji. Ten plan pokrywa {percent}%.</translation></message>
<message><source>Zone "{name}" is covered to {percent}%, and {asked}% is asked for.</source>
  <translation>Strefa „{name}” jest pokryta w {percent}%, a wymagane pokrycie to {asked}%.</translation></message>
<message><source>The allowed positions can see only about {reach}% of it.</source>
  <translation>Z dozwolonych położeń widać tylko około {reach}% tej strefy.</translation></message>
<message><source>No single change reaches the rest: allow more positions, and cameras that see further.</source>
  <translation>Żadna pojedyncza zmiana nie pozwala objąć reszty: dopuść więcej położeń i kamery, które widzą dalej.</translation></message>
<message><source>Corners</source>
  <translation>Narożniki</translation></message>
<message><source>Along walls</source>
  <translation>Wzdłuż ścian</translation></message>
<message><source>Anywhere</source>
  <translation>Gdziekolwiek</translation></message>
<message><source>more mounts</source>
  <translation>więcej miejsc montażu</translation></message>
<message><source>cameras in forbidden or private zones, on glass or in doorways</source>
  <translation>kamery w strefach zakazanych lub prywatnych, na przeszkleniach albo w otworach drzwiowych</translation></message>
<message><source>a longer range</source>
  <translation>większy zasięg</translation></message>
<message><source>a lower mounting height</source>
  <translation>mniejsza wysokość montażu</translation></message>
<message><source>more pixels, a narrower lens or a lower density</source>
  <translation>więcej pikseli, węższy kąt obiektywu lub mniejsza gęstość</translation></message>
<message><source>allowing a steeper line of sight</source>
  <translation>dopuszczenie bardziej stromej linii widzenia</translation></message>
<message><source>a larger max_angle, so that a camera may see the target more from the side</source>
  <translation>większy max_angle, aby kamera mogła widzieć cel bardziej z boku</translation></message>
<message><source>a larger budget</source>
  <translation>większy budżet</translation></message>
<message><source>What would reach the rest: {ways}.</source>
  <translation>Co pozwoliłoby objąć resztę: {ways}.</translation></message>
<message><source>POSITIONS = {number} ("{label}") would reach the rest.</source>
  <translation>Ustawienie POSITIONS = {number} („{label}”) pozwoliłoby objąć resztę.</translation></message>
<message><source>Other ways: {ways}.</source>
  <translation>Inne sposoby: {ways}.</translation></message>
<message><source>None, or as typed below</source>
  <translation>Brak lub wpisana poniżej</translation></message>
<message><source>{level}: {density} px/m ({year})</source>
  <translation>{level}: {density} px/m ({year})</translation></message>
<message><source>The redundancy must be between 1 and {most} cameras.</source>
  <translation>Liczba kamer na każde miejsce musi wynosić od 1 do {most}.</translation></message>
<message><source>Target height (m)</source>
  <translation>Wysokość celu (m)</translation></message>
<message><source>What has to be seen is this high above the floor: 1.6 for a face, 0 for the floor itself.</source>
  <translation>Na tej wysokości nad podłogą jest to, co ma być widoczne: 1.6 dla twarzy, 0 dla samej podłogi.</translation></message>
<message><source>Obstacle height field (m)</source>
  <translation>Pole wysokości przeszkód (m)</translation></message>
<message><source>By default it is the field "height". An obstacle with no height is a wall. One of height 0, such as glass, hides nothing.</source>
  <translation>Domyślnie jest to pole "height". Przeszkoda bez podanej wysokości jest ścianą. Przeszkoda o wysokości 0, np. szkło, niczego nie zasłania.</translation></message>
<message><source>Use no obstacle heights</source>
  <translation>Nie używaj wysokości przeszkód</translation></message>
<message><source>Every obstacle is a wall. This is the same as OBSTACLE_HEIGHT = none.</source>
  <translation>Każda przeszkoda jest ścianą. To to samo co OBSTACLE_HEIGHT = none.</translation></message>
<message><source>Other pixel density (px/m)</source>
  <translation>Inna gęstość pikseli (px/m)</translation></message>
<message><source>Pixels on a metre of the target, or a level's name such as recognise. 0 asks for none.</source>
  <translation>Liczba pikseli na metr celu lub nazwa poziomu, np. recognise. 0 oznacza brak wymagań.</translation></message>
<message><source>Pixel density to reach</source>
  <translation>Wymagana gęstość pikseli</translation></message>
<message><source>A level of IEC 62676-4, in its edition of 2014 or 2025. A place counts as seen only at this density.</source>
  <translation>Poziom według normy IEC 62676-4, w wydaniu z 2014 lub 2025 r. Miejsce uznaje się za widoczne dopiero przy tej gęstości.</translation></message>
<message><source>Steepest line of sight (°)</source>
  <translation>Najbardziej stroma linia widzenia (°)</translation></message>
<message><source>What is seen from further above the horizontal than this does not count, as faces are hidden.</source>
  <translation>To, co widać z góry pod większym kątem od poziomu, nie jest liczone, bo twarze są wtedy niewidoczne.</translation></message>
<message><source>The steepest line of sight must be above 0 and at most 90 degrees.</source>
  <translation>Kąt najbardziej stromej linii widzenia musi być większy od 0 i nie większy niż 90 stopni.</translation></message>
<message><source>Above the floor. 0 means sight in the plane. Left empty, it is 3 with a catalogue, and otherwise 0.</source>
  <translation>Nad podłogą. 0 oznacza widzenie w płaszczyźnie. Puste pole to 3 z katalogiem, a bez niego 0.</translation></message>
<message><source>Pixels on a metre of the target, or a level's name such as recognise. 0 asks for none. With a catalogue and no level, an empty one asks for 25.</source>
  <translation>Piksele na metr celu lub nazwa poziomu, np. recognise. 0 oznacza brak wymagań. Z katalogiem i bez poziomu puste pole oznacza 25.</translation></message>
<message><source>Corners, or along walls for cameras with a height</source>
  <translation>Narożniki, a dla kamer z wysokością wzdłuż ścian</translation></message>
<message><source>Budget (cameras)</source>
  <translation>Budżet (liczba kamer)</translation></message>
<message><source>If given, this many cameras cover as much as they can.</source>
  <translation>Jeśli podano, tyle kamer pokrywa możliwie najwięcej.</translation></message>
<message><source>The budget must be at least 1 camera. Leave it empty for no budget.</source>
  <translation>Budżet musi obejmować co najmniej 1 kamerę. Pozostaw puste, aby go nie ograniczać.</translation></message>
<message><source>Most to spend</source>
  <translation>Limit wydatków</translation></message>
<message><source>If given, models from the catalogue cover as much as they can for this sum.</source>
  <translation>Jeśli podano, modele z katalogu pokrywają za tę kwotę możliwie najwięcej.</translation></message>
<message><source>The most to spend must be above 0. Leave it empty for no limit.</source>
  <translation>Limit wydatków musi być większy od 0. Pozostaw puste, aby ich nie ograniczać.</translation></message>
<message><source>Cameras on each place</source>
  <translation>Liczba kamer na każde miejsce</translation></message>
<message><source>A place is covered when this many see it.</source>
  <translation>Miejsce jest pokryte, gdy widzi je tyle kamer.</translation></message>
<message><source>If given, the whole plan and each zone with no coverage of its own are judged by it.</source>
  <translation>Jeśli podano, według niego ocenia się cały plan i każdą strefę bez własnego pokrycia.</translation></message>
<message><source>The plan's outline</source>
  <translation>Obrys planu</translation></message>
<message><source>Whether it can carry cameras. Automatic takes it as open on a site that has buildings or mounts.</source>
  <translation>Czy można na nim wieszać kamery. Tryb automatyczny uznaje go za otwarty na terenie z budynkami lub mocowaniami.</translation></message>
<message><source>Automatic</source>
  <translation>Automatycznie</translation></message>
<message><source>A wall</source>
  <translation>Ściana</translation></message>
<message><source>Open: cameras on it need poles</source>
  <translation>Otwarty: kamery na nim wymagają słupów</translation></message>
<message><source>Other headings</source>
  <translation>Inne nagłówki</translation></message>
<message><source>Your heading = ours, for a column of any table that is not recognised: Needed=density; Mast=height</source>
  <translation>Twój nagłówek = nasz, dla nierozpoznanej kolumny dowolnej tabeli: Wymagane=density; Maszt=height</translation></message>
<message><source>Title of the report</source>
  <translation>Tytuł raportu</translation></message>
<message><source>Such as the client and the building. By default it names the layer of the plan.</source>
  <translation>Np. klient i budynek. Domyślnie zawiera nazwę warstwy rzutu.</translation></message>
<message><source>Most camera sheets</source>
  <translation>Najwięcej kart kamer</translation></message>
<message><source>The report has a sheet for each camera if there are at most this many cameras.</source>
  <translation>Raport zawiera kartę każdej kamery, jeśli kamer jest najwyżej tyle.</translation></message>
<message><source>MAX_SHEETS must be 0 or more.</source>
  <translation>MAX_SHEETS musi wynosić co najmniej 0.</translation></message>
<message><source>Size of a unit of the DXF (m)</source>
  <translation>Rozmiar jednostki pliku DXF (m)</translation></message>
<message><source>The unit that Import drawing used, such as 0.001 for millimetres, puts the DXF on the architect's. By default it has the coordinates of the plan.</source>
  <translation>Jednostka użyta przez narzędzie „Importuj rysunek”, np. 0.001 dla milimetrów, pozwala nałożyć plik DXF na rysunek architekta. Domyślnie plik ma współrzędne rzutu.</translation></message>
<message><source>DRAWING_UNIT must be above 0 metres, such as 0.001 for a drawing in millimetres.</source>
  <translation>Wartość DRAWING_UNIT musi być większa od 0 metrów, np. 0.001 dla rysunku w milimetrach.</translation></message>
<message><source>Two densities are given: the level "{level}" and {density}. Choose no level, or set DENSITY to 0.</source>
  <translation>Podano dwie gęstości: poziom „{level}” i {density}. Nie wybieraj poziomu albo ustaw DENSITY na 0.</translation></message>
<message><source>SCHEDULE cannot be written as "{format}". Choose a .csv or an .xlsx file.</source>
  <translation>Nie można zapisać wyniku SCHEDULE jako „{format}”. Wybierz plik .csv lub .xlsx.</translation></message>
<message><source>it is called "{word}"</source>
  <translation>nazywa się "{word}"</translation></message>
<message><source>it has the field "{field}"</source>
  <translation>ma pole "{field}"</translation></message>
<message><source>its obstacles are called buildings</source>
  <translation>jego przeszkody są nazwane budynkami</translation></message>
<message><source>it is large and open, with obstacles of the size of buildings</source>
  <translation>jest duży i otwarty, z przeszkodami wielkości budynków</translation></message>
<message><source>The outline of the plan is taken to be a wall. For open ground, set OUTLINE to "open".</source>
  <translation>Obrys planu jest traktowany jak ściana. Dla otwartego terenu ustaw OUTLINE na "open".</translation></message>
<message><source>The plan is taken to be open ground, since {sign}. Cameras go on its outline only where nothing else will do, and then need poles. If the outline is a wall, set OUTLINE to "wall".</source>
  <translation>Plan jest traktowany jak otwarty teren, ponieważ {sign}. Kamery trafiają na jego obrys tylko tam, gdzie nie ma innego wyjścia, i wymagają wtedy słupów. Jeśli obrys jest ścianą, ustaw OUTLINE na "wall".</translation></message>
<message><source>These cameras of EXISTING are only proposed, so they are pinned: kept, and billed. Set the status to "existing" for those that are installed: {names}</source>
  <translation>Te kamery z EXISTING są tylko proponowane, więc zostają przypięte: zachowane i wliczone w koszt. Zainstalowanym ustaw status "existing": {names}</translation></message>
<message><source>The cost leaves out these pinned cameras, which have no price: {names}</source>
  <translation>Koszt nie obejmuje tych przypiętych kamer, które nie mają ceny: {names}</translation></message>
<message><source>{setting} = {limit} is less than the {used} that the pinned or proposed cameras of EXISTING use. Raise it, or set the status to "existing" for those that are installed.</source>
  <translation>{setting} = {limit} to mniej niż {used}, które zużywają przypięte lub proponowane kamery z EXISTING. Zwiększ tę wartość lub zainstalowanym ustaw status "existing".</translation></message>
<message><source>MAX_COST needs a CATALOGUE with prices. To limit the number of cameras, use BUDGET.</source>
  <translation>MAX_COST wymaga katalogu (CATALOGUE) z cenami. Aby ograniczyć liczbę kamer, użyj BUDGET.</translation></message>
<message><source>FIELD_OF_VIEW and PIXELS are not used, since each model of the catalogue has its own.</source>
  <translation>FIELD_OF_VIEW i PIXELS nie są używane, bo każdy model z katalogu ma własne wartości.</translation></message>
<message><source>The plan is taken to be outdoors, and all models of the catalogue are for indoors. Add outdoor models, or set OUTLINE to a wall if the plan is of a building.</source>
  <translation>Przyjęto, że plan jest na zewnątrz, a wszystkie modele z katalogu są do wnętrz. Dodaj modele zewnętrzne lub ustaw OUTLINE na ścianę, jeśli to plan budynku.</translation></message>
<message><source>The plan is taken to be outdoors, so these indoor models are left out: {names}</source>
  <translation>Przyjęto, że plan jest na zewnątrz, więc pominięto te modele wewnętrzne: {names}</translation></message>
<message><source>MAX_COST = {cost} buys no camera: the cheapest model costs {price}.</source>
  <translation>MAX_COST = {cost} nie wystarcza na żadną kamerę: najtańszy model kosztuje {price}.</translation></message>
<message><source>just off the free space, for which the walls within {distance} m are used</source>
  <translation>tuż poza wolną przestrzenią, dla których użyto ścian w odległości do {distance} m</translation></message>
<message><source>outside the free space, and not used</source>
  <translation>poza wolną przestrzenią, nieużyte</translation></message>
<message><source>These rooms of the plan are private by their names (a zone with "private" set to "no" overrides that): {names}</source>
  <translation>Te pomieszczenia planu są prywatne ze względu na nazwę (strefa z "private" równym "no" to zmienia): {names}</translation></message>
<message><source>that are no usable polygon or line, and are not checked</source>
  <translation>które nie są użytecznym poligonem ani linią i nie są sprawdzane</translation></message>
<message><source>A camera is {height} m high. Heights are metres above the floor, whatever the plan's unit.</source>
  <translation>Jedna z kamer jest na wysokości {height} m. Wysokości podaje się w metrach nad podłogą, niezależnie od jednostki rzutu.</translation></message>
<message><source>OBSTACLE_HEIGHT names a field of OBSTACLES, and no such layer is given.</source>
  <translation>OBSTACLE_HEIGHT wskazuje pole warstwy OBSTACLES, a takiej warstwy nie podano.</translation></message>
<message><source>Cameras with no height see over no obstacle, however low it is.</source>
  <translation>Kamery bez wysokości nie widzą ponad żadną przeszkodą, choćby najniższą.</translation></message>
<message><source>The down angle is not checked for cameras with no height.</source>
  <translation>Kąt w dół nie jest sprawdzany dla kamer bez wysokości.</translation></message>
<message><source>with an empty view (check the azimuth, the density, and that a tilt downward is above 0)</source>
  <translation>z pustym polem widzenia (sprawdź azymut, gęstość oraz czy pochylenie w dół jest większe od 0)</translation></message>
<message><source>{length} m</source>
  <translation>{length} m</translation></message>
<message><source>one point</source>
  <translation>jeden punkt</translation></message>
<message><source>{count} points</source>
  <translation>punkty: {count}</translation></message>
<message><source>There is no blind spot.</source>
  <translation>Nie ma martwych stref.</translation></message>
<message><source>Outside the named rooms</source>
  <translation>Poza nazwanymi pomieszczeniami</translation></message>
<message><source>Whole plan</source>
  <translation>Cały rzut</translation></message>
<message><source>Room</source>
  <translation>Pomieszczenie</translation></message>
<message><source>Largest</source>
  <translation>Największa</translation></message>
<message><source>In all</source>
  <translation>Łącznie</translation></message>
<message><source>A blind spot is a place that has to be seen, and is not seen as was asked. It is red on the plans.</source>
  <translation>Martwa strefa to miejsce, które ma być widoczne, a nie jest widoczne tak, jak wymagano. Na rzutach ma kolor czerwony.</translation></message>
<message><source>Mark on the plan</source>
  <translation>Oznaczenie na rzucie</translation></message>
<message><source>Size</source>
  <translation>Wielkość</translation></message>
<message><source>The largest blind spots</source>
  <translation>Największe martwe strefy</translation></message>
<message><source>The report has no sheets for single cameras. To get all {count}, set MAX_SHEETS to that.</source>
  <translation>Raport nie zawiera kart poszczególnych kamer. Aby uzyskać wszystkie ({count}), ustaw MAX_SHEETS na tę liczbę.</translation></message>
<message><source>Camera plan</source>
  <translation>Plan rozmieszczenia kamer</translation></message>
<message><source>Camera check</source>
  <translation>Ocena kamer</translation></message>
<message><source>Coverage against camera count</source>
  <translation>Pokrycie w zależności od liczby kamer</translation></message>
<message><source>The curve shows the coverage as the cameras are put up in the order of the schedule.</source>
  <translation>Krzywa pokazuje, jak rośnie pokrycie, gdy kamery są montowane w kolejności z zestawienia.</translation></message>
<message><source>fisheye</source>
  <translation>rybie oko</translation></message>
<message><source>panoramic</source>
  <translation>panoramiczna</translation></message>
<message><source>multi-sensor</source>
  <translation>wieloprzetwornikowa</translation></message>
<message><source>PTZ</source>
  <translation>PTZ</translation></message>
<message><source>Already there, and not billed.</source>
  <translation>Już istnieje i nie jest wliczona w cenę.</translation></message>
<message><source>Pinned: its place was given.</source>
  <translation>Przypięta: jej miejsce zostało zadane.</translation></message>
<message><source>Needs a pole.</source>
  <translation>Wymaga słupa.</translation></message>
<message><source>Turn it upright, for a tall picture (corridor format).</source>
  <translation>Obróć ją do pionu, aby obraz był wysoki (tryb korytarzowy).</translation></message>
<message><source>Needs backlight compensation (WDR).</source>
  <translation>Wymaga kompensacji tylnego oświetlenia (WDR).</translation></message>
<message><source>PTZ: this is its home view, to which it must return.</source>
  <translation>PTZ: to jej widok bazowy, do którego musi wracać.</translation></message>
<message><source>Camera</source>
  <translation>Kamera</translation></message>
<message><source>Head</source>
  <translation>Głowica</translation></message>
<message><source>Part</source>
  <translation>Część</translation></message>
<message><source>Model</source>
  <translation>Model</translation></message>
<message><source>Mount</source>
  <translation>Miejsce montażu</translation></message>
<message><source>Height (m)</source>
  <translation>Wysokość (m)</translation></message>
<message><source>Azimuth (°)</source>
  <translation>Azymut (°)</translation></message>
<message><source>Tilt (°)</source>
  <translation>Pochylenie (°)</translation></message>
<message><source>Field of view (°)</source>
  <translation>Kąt widzenia (°)</translation></message>
<message><source>Range (m)</source>
  <translation>Zasięg (m)</translation></message>
<message><source>The azimuth is the direction in which a camera looks, clockwise from north.</source>
  <translation>Azymut to kierunek patrzenia kamery, liczony od północy zgodnie z ruchem wskazówek zegara.</translation></message>
<message><source>The tilt is its angle below the horizontal.</source>
  <translation>Pochylenie to jej kąt poniżej poziomu.</translation></message>
<message><source>An upright camera's field of view is that of its narrow side.</source>
  <translation>Kąt widzenia kamery obróconej do pionu dotyczy jej węższego boku.</translation></message>
<message><source>A multi-sensor has a row for each of its heads.</source>
  <translation>Kamera wieloprzetwornikowa ma wiersz dla każdej głowicy.</translation></message>
<message><source>Camera schedule</source>
  <translation>Zestawienie kamer</translation></message>
<message><source>Note</source>
  <translation>Uwaga</translation></message>
<message><source>Notes for the installer</source>
  <translation>Uwagi dla instalatora</translation></message>
<message><source>Item</source>
  <translation>Pozycja</translation></message>
<message><source>Total</source>
  <translation>Razem</translation></message>
<message><source>Type</source>
  <translation>Typ</translation></message>
<message><source>Pixels across</source>
  <translation>Piksele w poziomie</translation></message>
<message><source>Quantity</source>
  <translation>Ilość</translation></message>
<message><source>Unit price</source>
  <translation>Cena jednostkowa</translation></message>
<message><source>Amount</source>
  <translation>Wartość</translation></message>
<message><source>The prices are for the cameras alone, without cables, recorders or labour.</source>
  <translation>Ceny dotyczą samych kamer, bez okablowania, rejestratorów i robocizny.</translation></message>
<message><source>The total leaves out the cameras that have no price.</source>
  <translation>Suma nie obejmuje kamer, które nie mają ceny.</translation></message>
<message><source>Bill of materials</source>
  <translation>Zestawienie materiałów</translation></message>
<message><source>Total power: {number} W.</source>
  <translation>Łączna moc: {number} W.</translation></message>
<message><source>Total bitrate: {number} Mbit/s.</source>
  <translation>Łączna przepływność: {number} Mbit/s.</translation></message>
<message><source>Cameras to be masked</source>
  <translation>Kamery wymagające maskowania</translation></message>
<message><source>No camera sees into a private room.</source>
  <translation>Żadna kamera nie obejmuje pomieszczenia prywatnego.</translation></message>
<message><source>Sees into</source>
  <translation>Obejmuje</translation></message>
<message><source>These cameras see some of a private room, between the floor and a height of 2 m. Black out that part of the picture in the camera's settings.</source>
  <translation>Te kamery obejmują część pomieszczenia prywatnego, między podłogą a wysokością 2 m. Zasłoń tę część obrazu w ustawieniach kamery.</translation></message>
<message><source>Area seen (m²)</source>
  <translation>Widziana powierzchnia (m²)</translation></message>
<message><source>The coverage is computed from the shapes of the views, not from samples, and is rounded down. The floor is taken as level, and light and focus are not considered. Doors are open or shut as the plan has them, and x and y are the plan's coordinates.</source>
  <translation>Pokrycie jest obliczane z kształtów pól widzenia, a nie z próbek, i zaokrąglane w dół. Przyjęto, że podłoga jest pozioma; nie uwzględniono oświetlenia ani ostrości. Drzwi są otwarte lub zamknięte tak jak na rzucie, a x i y to współrzędne rzutu.</translation></message>
<message><source>Method</source>
  <translation>Metoda</translation></message>
<message><source>Sight is worked out in the plane. A place is seen if it is within a camera's field of view and range, and no wall or obstacle is between them.</source>
  <translation>Widoczność jest wyznaczana na płaszczyźnie. Miejsce jest widoczne, jeśli mieści się w kącie widzenia i zasięgu kamery, a między nim a kamerą nie ma ściany ani przeszkody.</translation></message>
<message><source>Each place stands for a target {height} above the floor. The target is seen if it is in a camera's picture and within its range, no wall is between them, and the line of sight passes above every low obstacle. Glass hides nothing, and the floor under an obstacle does not have to be seen.</source>
  <translation>Każde miejsce odpowiada celowi na wysokości {height} nad podłogą. Cel jest widoczny, jeśli mieści się w kadrze i zasięgu kamery, nie dzieli ich ściana, a linia widzenia przechodzi nad każdą niską przeszkodą. Szkło niczego nie zasłania, a podłoga pod przeszkodą nie musi być widoczna.</translation></message>
<message><source>A line of sight that is more than {angle}° below the horizontal does not count.</source>
  <translation>Linia widzenia nachylona o więcej niż {angle}° poniżej poziomu nie jest liczona.</translation></message>
<message><source>The table of rooms says where a room has its own angle or target.</source>
  <translation>Tabela pomieszczeń podaje, które z nich mają własny kąt lub cel.</translation></message>
<message><source>An ordinary camera's picture is taken as a pyramid, as wide as its field of view and as high as its vertical angle. Where that angle is not stated, it is the field of view divided by the picture's aspect ratio. A real lens bends the picture, and sees a little more at its corners.</source>
  <translation>Obraz zwykłej kamery przyjęto jako ostrosłup o szerokości jej kąta widzenia i wysokości jej kąta pionowego. Jeśli tego kąta nie podano, jest on kątem widzenia podzielonym przez proporcje obrazu. Prawdziwy obiektyw zakrzywia obraz i w jego rogach widzi nieco więcej.</translation></message>
<message><source>A fisheye sees a cone about its axis.</source>
  <translation>Rybie oko widzi stożek wokół swojej osi.</translation></message>
<message><source>A panoramic camera sees a band that is as high as its vertical angle.</source>
  <translation>Kamera panoramiczna widzi pas o wysokości swojego kąta pionowego.</translation></message>
<message><source>Each head of a multi-sensor is aimed by itself, and together they count as one camera.</source>
  <translation>Każdą głowicę kamery wieloprzetwornikowej kieruje się osobno, a razem liczą się jako jedna kamera.</translation></message>
<message><source>A PTZ camera looks one way at a time, so only its home view counts as covered. The plan outlines what it reaches when it turns and zooms in.</source>
  <translation>Kamera PTZ patrzy naraz w jedną stronę, więc za pokryty uznaje się tylko jej widok bazowy. Rzut pokazuje obrys tego, co obejmuje po obrocie i przybliżeniu.</translation></message>
<message><source>The pixel density, in px/m, is the number of pixels across one metre at the target. It falls with the distance from the camera, and its levels are those of IEC 62676-4. The colours on the plans show the best density that any camera gives.</source>
  <translation>Gęstość pikseli, w px/m, to liczba pikseli przypadających na jeden metr w miejscu celu. Maleje wraz z odległością od kamery, a jej poziomy pochodzą z normy IEC 62676-4. Kolory na rzutach pokazują najlepszą gęstość, jaką daje którakolwiek kamera.</translation></message>
<message><source>The density is worked out cautiously, so distances are mostly shorter than on makers' data sheets.</source>
  <translation>Gęstość jest liczona ostrożnie, więc odległości są zwykle krótsze niż w kartach katalogowych producentów.</translation></message>
<message><source>The density is worked out as on makers' data sheets, with the pixels spread evenly over the angle.</source>
  <translation>Gęstość jest liczona jak w kartach katalogowych producentów, z pikselami rozłożonymi równo na cały kąt.</translation></message>
<message><source>Where the maker states a distance for detection, the density follows from that.</source>
  <translation>Jeśli producent podaje odległość detekcji, gęstość wynika z niej.</translation></message>
<message><source>{area} m²</source>
  <translation>{area} m²</translation></message>
<message><source>Low obstacle</source>
  <translation>Niska przeszkoda</translation></message>
<message><source>Low partition</source>
  <translation>Niska ścianka</translation></message>
<message><source>Glass or void</source>
  <translation>Przeszklenie lub pustka</translation></message>
<message><source>Window or glass wall</source>
  <translation>Okno lub szklana ściana</translation></message>
<message><source>Door</source>
  <translation>Drzwi</translation></message>
<message><source>Outside door</source>
  <translation>Drzwi zewnętrzne</translation></message>
<message><source>The lettered parts follow on a larger scale, with the numbers of the cameras.</source>
  <translation>Części oznaczone literami pokazano dalej w większej skali, z numerami kamer.</translation></message>
<message><source>{plan}, parts {names}</source>
  <translation>{plan}, części {names}</translation></message>
<message><source>{plan}, part {name}</source>
  <translation>{plan}, część {name}</translation></message>
<message><source>Not asked for</source>
  <translation>Niewymagane</translation></message>
<message><source>Wall</source>
  <translation>Ściana</translation></message>
<message><source>To be watched</source>
  <translation>Do obserwacji</translation></message>
<message><source>Reach of a PTZ camera; not counted as covered</source>
  <translation>Zasięg kamery PTZ; nieuznawany za pokryty</translation></message>
<message><source>Seen; darker where views overlap</source>
  <translation>Widoczne; ciemniej tam, gdzie pola widzenia się nakładają</translation></message>
<message><source>Blind spot: unseen, or less sharp than asked</source>
  <translation>Martwa strefa: niewidoczna lub widoczna mniej wyraźnie, niż wymagano</translation></message>
<message><source>Blind spot</source>
  <translation>Martwa strefa</translation></message>
<message><source>Private room</source>
  <translation>Pomieszczenie prywatne</translation></message>
<message><source>Edge of a room</source>
  <translation>Granica pomieszczenia</translation></message>
<message><source>Arrow: the way that people or number plates face</source>
  <translation>Strzałka: kierunek, w który zwróceni są ludzie lub tablice</translation></message>
<message><source>The plan has no room for these numbers, whose places are in the schedule: {names}</source>
  <translation>Na rzucie zabrakło miejsca na te numery; położenia podano w zestawieniu: {names}</translation></message>
<message><source>New camera</source>
  <translation>Nowa kamera</translation></message>
<message><source>Pinned camera</source>
  <translation>Kamera przypięta</translation></message>
<message><source>Existing camera</source>
  <translation>Istniejąca kamera</translation></message>
<message><source>{density} px/m</source>
  <translation>{density} px/m</translation></message>
<message><source>Density asked</source>
  <translation>Wymagana gęstość</translation></message>
<message><source>View asked</source>
  <translation>Wymagany widok</translation></message>
<message><source>Area (m²)</source>
  <translation>Powierzchnia (m²)</translation></message>
<message><source>Length (m)</source>
  <translation>Długość (m)</translation></message>
<message><source>Coverage asked</source>
  <translation>Wymagane pokrycie</translation></message>
<message><source>Coverage reached</source>
  <translation>Osiągnięte pokrycie</translation></message>
<message><source>Result</source>
  <translation>Wynik</translation></message>
<message><source>A room's coverage is the share of it that is seen as sharply as was asked.</source>
  <translation>Pokrycie pomieszczenia to ta jego część, którą widać tak wyraźnie, jak wymagano.</translation></message>
<message><source>Faces and number plates are known only from the front and from not too high, so some rooms also ask for a view. Its direction, clockwise from north, is the one in which the target faces.</source>
  <translation>Twarze i tablice rejestracyjne da się rozpoznać tylko od przodu i z niezbyt wysoka, więc niektóre pomieszczenia wymagają też określonego widoku. Jego kierunek, liczony od północy zgodnie z ruchem wskazówek zegara, to ten, w który zwrócony jest cel.</translation></message>
<message><source>facing {azimuth}° ± {angle}°</source>
  <translation>kierunek {azimuth}° ± {angle}°</translation></message>
<message><source>at most {angle}° down</source>
  <translation>najwyżej {angle}° w dół</translation></message>
<message><source>target at {height}</source>
  <translation>cel na wysokości {height}</translation></message>
<message><source>Not checked</source>
  <translation>Nie sprawdzono</translation></message>
<message><source>Each sheet shows what one camera sees, from above.</source>
  <translation>Każda karta pokazuje w widoku z góry, co widzi jedna kamera.</translation></message>
<message><source>Seen by this camera</source>
  <translation>Widziane przez tę kamerę</translation></message>
<message><source>Each sheet shows what one camera sees: on the left from above, and on the right from the side, along the direction in which it looks. From the side, heights and distances have different scales.</source>
  <translation>Każda karta pokazuje, co widzi jedna kamera: po lewej w widoku z góry, a po prawej z boku, wzdłuż kierunku jej patrzenia. W widoku z boku wysokości i odległości mają różne skale.</translation></message>
<message><source>In the picture</source>
  <translation>W kadrze</translation></message>
<message><source>Height of the target</source>
  <translation>Wysokość celu</translation></message>
<message><source>Where a target is seen</source>
  <translation>Gdzie cel jest widoczny</translation></message>
<message><source>The cameras one by one</source>
  <translation>Poszczególne kamery</translation></message>
<message><source>Camera {number}</source>
  <translation>Kamera {number}</translation></message>
<message><source>{pixels} pixels</source>
  <translation>{pixels} px</translation></message>
<message><source>range {length}</source>
  <translation>zasięg {length}</translation></message>
<message><source>height {length}</source>
  <translation>wysokość {length}</translation></message>
<message><source>mount {name}</source>
  <translation>miejsce montażu {name}</translation></message>
<message><source>sees {area}</source>
  <translation>widzi {area}</translation></message>
<message><source>Head {number}</source>
  <translation>Głowica {number}</translation></message>
<message><source>To be masked: {rooms}</source>
  <translation>Do zamaskowania: {rooms}</translation></message>
<message><source>{angle}° wide, {vertical}° high</source>
  <translation>kąt widzenia {angle}°, w pionie {vertical}°</translation></message>
<message><source>{angle}° wide</source>
  <translation>kąt widzenia {angle}°</translation></message>
<message><source>azimuth {angle}°</source>
  <translation>azymut {angle}°</translation></message>
<message><source>tilt {angle}°</source>
  <translation>pochylenie {angle}°</translation></message>
<message><source>From above</source>
  <translation>Z góry</translation></message>
<message><source>From the side</source>
  <translation>Z boku</translation></message>
<message><source>Not all that was asked for or given could be checked:</source>
  <translation>Nie wszystko, czego wymagano lub co podano, udało się sprawdzić:</translation></message>
<message><source>New cameras</source>
  <translation>Nowe kamery</translation></message>
<message><source>Existing cameras</source>
  <translation>Istniejące kamery</translation></message>
<message><source>Rooms, as far as checked</source>
  <translation>Pomieszczenia, na ile sprawdzono</translation></message>
<message><source>Rooms as asked</source>
  <translation>Pomieszczenia zgodne z wymaganiami</translation></message>
<message><source>{count} of {total}</source>
  <translation>{count} z {total}</translation></message>
<message><source>Price of the cameras</source>
  <translation>Cena kamer</translation></message>
<message><source>Price of some cameras</source>
  <translation>Cena części kamer</translation></message>
<message><source>There is nothing to be seen on this plan.</source>
  <translation>Na tym rzucie nie ma niczego do obserwacji.</translation></message>
<message><source>{count} cameras cover {percent} of what has to be seen.</source>
  <translation>Kamery (liczba: {count}) pokrywają {percent} tego, co ma być widoczne.</translation></message>
<message><source>One camera covers {percent} of what has to be seen.</source>
  <translation>Jedna kamera pokrywa {percent} tego, co ma być widoczne.</translation></message>
<message><source>That is measured on {area} of floor and along {length} of lines, which count half each.</source>
  <translation>Wartość ta odnosi się po połowie do {area} podłogi i {length} linii.</translation></message>
<message><source>That is measured on {area} of floor.</source>
  <translation>Wartość ta odnosi się do {area} podłogi.</translation></message>
<message><source>That is measured along {length} of walls or lines.</source>
  <translation>Wartość ta odnosi się do {length} ścian lub linii.</translation></message>
<message><source>The goal was {percent}.</source>
  <translation>Wymagano {percent}.</translation></message>
<message><source>The goal was {percent}, and it is not reached.</source>
  <translation>Wymagano {percent} i tego nie osiągnięto.</translation></message>
<message><source>A place counts only where the picture has at least {density}.</source>
  <translation>Miejsce liczy się tylko wtedy, gdy obraz ma w nim co najmniej {density}.</translation></message>
<message><source>A place counts only where the picture has at least {density}, or what its room asks for.</source>
  <translation>Miejsce liczy się tylko wtedy, gdy obraz ma w nim co najmniej {density} lub gęstość wymaganą w danym pomieszczeniu.</translation></message>
<message><source>Each place must be seen by {count} cameras.</source>
  <translation>Liczba kamer, które muszą widzieć każde miejsce: {count}.</translation></message>
<message><source>These rooms get less than was asked: {names}.</source>
  <translation>W tych pomieszczeniach nie spełniono wymagań: {names}.</translation></message>
<message><source>No coverage was set for these rooms, so they are not judged: {names}.</source>
  <translation>Dla tych pomieszczeń nie określono pokrycia, więc nie są oceniane: {names}.</translation></message>
<message><source>Every room gets what was asked.</source>
  <translation>Wymagania spełniono we wszystkich pomieszczeniach.</translation></message>
<message><source>Private rooms do not have to be seen: {names}.</source>
  <translation>Pomieszczenia prywatne nie muszą być widoczne: {names}.</translation></message>
<message><source>Some rooms were not asked for: {names}.</source>
  <translation>Niektórych pomieszczeń nie wymagano: {names}.</translation></message>
<message><source>The largest blind spot measures {area}.</source>
  <translation>Największa martwa strefa ma {area}.</translation></message>
<message><source>The largest blind spot, marked {mark} on the plan, measures {area}.</source>
  <translation>Największa martwa strefa, oznaczona na rzucie jako {mark}, ma {area}.</translation></message>
<message><source>It is in this room: {room}.</source>
  <translation>Znajduje się w pomieszczeniu: {room}.</translation></message>
<message><source>Poles are needed, and are not in the price: {cameras}.</source>
  <translation>Potrzebne są słupy, których cena nie obejmuje: {cameras}.</translation></message>
<message><source>A private room is in the picture, and has to be masked: {cameras}.</source>
  <translation>W obrazie jest pomieszczenie prywatne, które trzeba zamaskować: {cameras}.</translation></message>
<message><source>Faces are filmed against the light, which takes backlight compensation: {cameras}.</source>
  <translation>Twarze są filmowane pod światło, co wymaga kompensacji tylnego oświetlenia: {cameras}.</translation></message>
<message><source>camera {names}</source>
  <translation>kamera {names}</translation></message>
<message><source>cameras {names}</source>
  <translation>kamery {names}</translation></message>
<message><source>Storey</source>
  <translation>Kondygnacja</translation></message>
<message><source>{percent}% of the floor is seen from some point of these lines.</source>
  <translation>{percent}% kondygnacji widać z któregoś punktu tych linii.</translation></message>
<message><source>Line</source>
  <translation>Linia</translation></message>
<message><source>Seen</source>
  <translation>Widoczne</translation></message>
<message><source>Seen (m²)</source>
  <translation>Widoczne (m²)</translation></message>
<message><source>Seen by no other (m²)</source>
  <translation>Niewidoczne z innych (m²)</translation></message>
<message><source>Lines</source>
  <translation>Linie</translation></message>
<message><source>Sight from lines: {layer}</source>
  <translation>Widoczność z linii: {layer}</translation></message>
<message><source>Layer "{layer}" has polygons that lie on each other and have no level: {names}. If they are storeys, number them in a field "level", or choose their field as LEVEL_FIELD. If they are one floor, join them with planform:buildfloorplan.</source>
  <translation>Warstwa "{layer}" ma poligony, które leżą na sobie i nie mają kondygnacji: {names}. Jeśli to kondygnacje, ponumeruj je w polu "level" albo wybierz ich pole jako LEVEL_FIELD. Jeśli to jedno piętro, połącz je narzędziem planform:buildfloorplan.</translation></message>
<message><source>it has no level, and the plan has several storeys there. Give its storey in a field "{field}", such as 1, or 0;1 for both.</source>
  <translation>nie ma kondygnacji, a plan ma ich w tym miejscu kilka. Podaj kondygnację w polu "{field}", np. 1 albo 0;1 dla obu.</translation></message>
<message><source>Layer "{layer}" has several storeys in its field "{field}", and the plan has none.</source>
  <translation>Warstwa "{layer}" ma kilka kondygnacji w polu "{field}", a plan nie ma żadnej.</translation></message>
<message><source>Give the plan a field "level", or filter the layer to the plan's storey. If all are on one floor, set LEVEL_FIELD to none.</source>
  <translation>Dodaj do planu pole "level" albo przefiltruj warstwę do kondygnacji planu. Jeśli wszystko jest na jednym piętrze, ustaw LEVEL_FIELD na none.</translation></message>
<message><source>a coverage must be between 0 and 1. Write 95% as 0.95, or with its sign.</source>
  <translation>pokrycie musi wynosić od 0 do 1. 95% zapisz jako 0.95 lub ze znakiem procentu.</translation></message>
<message><source>the angle to either side of the facing must be above 0 and at most 180 degrees.</source>
  <translation>kąt po każdej stronie kierunku musi być większy od 0 i wynosić najwyżej 180 stopni.</translation></message>
<message><source>Zone {id}</source>
  <translation>Strefa {id}</translation></message>
<message><source>a line cannot be private. Draw the private place as a polygon.</source>
  <translation>linia nie może być prywatna. Narysuj prywatne miejsce jako poligon.</translation></message>
<message><source>Faces are hidden from above, so these zones count only sight up to {angle}° down: {names}</source>
  <translation>Z góry nie widać twarzy, więc w tych strefach liczy się tylko widok do {angle}° w dół: {names}</translation></message>
<message><source>These zones are private by their names (a field "private" with "no" overrides that): {names}</source>
  <translation>Te strefy są prywatne ze względu na nazwę (pole "private" z wartością "no" to zmienia): {names}</translation></message>
<message><source>These zones have no "facing", so a camera counts from any side, also from behind: {names}</source>
  <translation>Te strefy nie mają "facing", więc kamera liczy się z każdej strony, także od tyłu: {names}</translation></message>
<message><source>These zones have a "max_angle" and no "facing", so the angle is not checked: {names}</source>
  <translation>Te strefy mają "max_angle", ale nie mają "facing", więc kąt nie jest sprawdzany: {names}</translation></message>
<message><source>These zones have a "max_angle" over 90°, and are judged more strictly, by 90°: {names}</source>
  <translation>Te strefy mają "max_angle" ponad 90° i są oceniane surowiej, według 90°: {names}</translation></message>
<message><source>These zones are private by their names, so what they ask for is not checked: {names}</source>
  <translation>Te strefy są prywatne ze względu na nazwę, więc ich wymagania nie są sprawdzane: {names}</translation></message>
<message><source>The down angle or the target height of these zones is not checked for cameras with no height: {names}</source>
  <translation>Kąt w dół lub wysokość celu tych stref nie są sprawdzane dla kamer bez wysokości: {names}</translation></message>
<message><source>write yes or no, or 1 or 0.</source>
  <translation>wpisz yes lub no albo 1 lub 0.</translation></message>
<message><source>Page {page} of {count}</source>
  <translation>Strona {page} z {count}</translation></message>
<message><source>N</source>
  <translation>N</translation></message>
<message><source>with no free space left</source>
  <translation>bez pozostałej wolnej przestrzeni</translation></message>
<message><source>not between two spaces, and so not opened</source>
  <translation>nieleżące między dwiema przestrzeniami, więc nietworzące otworu</translation></message>
<message><source>{count} spaces with {area} m² in all; {dropped} m² of cracks, pockets and islands were removed.</source>
  <translation>Liczba przestrzeni: {count}, łącznie {area} m²; usunięto {dropped} m² szczelin, zakamarków i wysp.</translation></message>
<message><source>No free space is left. Check the size of a map unit; for lines, try a larger gap.</source>
  <translation>Nie pozostała żadna wolna przestrzeń. Sprawdź rozmiar jednostki mapy; w przypadku linii spróbuj zwiększyć zamykaną przerwę.</translation></message>
<message><source>OPEN_AREAS must be true or false for each room, as in indoor = 'corridor'. This gives text: {text}</source>
  <translation>OPEN_AREAS musi dawać prawdę lub fałsz dla każdego pomieszczenia, np. indoor = 'corridor'. To wyrażenie daje tekst: {text}</translation></message>
<message><source>OPEN_AREAS is true for no feature, so every room keeps its walls.</source>
  <translation>Wyrażenie OPEN_AREAS nie jest prawdziwe dla żadnego obiektu, więc każde pomieszczenie zachowuje swoje ściany.</translation></message>
<message><source>taken as columns or walls, since the lines enclose far more</source>
  <translation>uznane za słupy lub ściany, bo linie zamykają znacznie większy obszar</translation></message>
<message><source>{count} arcs with a leaf were taken as door swings, and not as walls.</source>
  <translation>Łuki ze skrzydłem (liczba: {count}) uznano za symbole otwierania drzwi, a nie za ściany.</translation></message>
<message><source>Left out as alleys or recesses of the facade: {areas}.</source>
  <translation>Pominięto jako przejścia między budynkami lub wnęki elewacji: {areas}.</translation></message>
<message><source>Closed rings inside a larger space were taken as solid: {areas}. KEEP_ISLANDS keeps them.</source>
  <translation>Zamknięte pierścienie wewnątrz większej przestrzeni uznano za pełne: {areas}. KEEP_ISLANDS pozwala je zachować.</translation></message>
<message><source>A site has over {limit} km of lines, so its openings to the outside were not closed.</source>
  <translation>Jeden z terenów ma ponad {limit} km linii, więc jego otworów na zewnątrz nie zamknięto.</translation></message>
<message><source>it holds no lines. If the plan is in an external reference, bind that and save it.</source>
  <translation>nie zawiera linii. Jeśli rzut jest w odnośniku zewnętrznym, ustal ten odnośnik i zapisz plik.</translation></message>
<message><source>it is damaged at line {line}. Open it in a CAD program and save it again.</source>
  <translation>jest uszkodzony w wierszu {line}. Otwórz go w programie CAD i zapisz ponownie.</translation></message>
<message><source>File "{name}" has over {limit} entities, with those in its blocks. Export one storey, or only its walls, doors and windows.</source>
  <translation>Liczba elementów w pliku „{name}”, łącznie z tymi w blokach, przekracza {limit}. Wyeksportuj jedną kondygnację albo tylko jej ściany, drzwi i okna.</translation></message>
<message><source>its blocks contain themselves, or lie over {limit} deep. Explode them and save it again.</source>
  <translation>jego bloki zawierają same siebie lub głębokość ich zagnieżdżenia przekracza {limit}. Rozbij je i zapisz plik ponownie.</translation></message>
<message><source>File "{name}" cannot be read: {reason}</source>
  <translation>Nie można odczytać pliku „{name}”: {reason}</translation></message>
<message><source>it is cut short or damaged. Copy or export it again.</source>
  <translation>jest ucięty lub uszkodzony. Skopiuj go lub wyeksportuj ponownie.</translation></message>
<message><source>it is empty.</source>
  <translation>jest pusty.</translation></message>
<message><source>it is a DWG. Save it as DXF in a CAD program, or convert it with ODA File Converter or dwg2dxf.</source>
  <translation>to plik DWG. Zapisz go jako DXF w programie CAD lub przekonwertuj za pomocą ODA File Converter albo dwg2dxf.</translation></message>
<message><source>it is a binary DXF. Save it as an ASCII DXF.</source>
  <translation>to binarny plik DXF. Zapisz go jako DXF ASCII.</translation></message>
<message><source>it is not a DXF, IFC or PDF file, or a PNG, JPEG, TIFF, BMP, GIF or PGM picture.</source>
  <translation>nie jest to plik DXF, IFC lub PDF ani obraz PNG, JPEG, TIFF, BMP, GIF lub PGM.</translation></message>
<message><source>File "{name}" is over {limit} MB. Export one storey, or only its walls, doors and windows.</source>
  <translation>Plik „{name}” ma ponad {limit} MB. Wyeksportuj jedną kondygnację albo tylko jej ściany, drzwi i okna.</translation></message>
<message><source>Reading this file needs GDAL's Python bindings (osgeo). They come with QGIS and with conda's gdal.</source>
  <translation>Odczyt tego pliku wymaga wiązań GDAL dla Pythona (osgeo). Są one dostarczane z QGIS oraz z pakietem gdal w conda.</translation></message>
<message><source>File "{name}" has over {limit} spaces, walls and doors. Export fewer storeys.</source>
  <translation>Liczba przestrzeni, ścian i drzwi w pliku „{name}” przekracza {limit}. Wyeksportuj mniej kondygnacji.</translation></message>
<message><source>it holds no spaces and no walls. Export the architectural model.</source>
  <translation>nie zawiera przestrzeni ani ścian. Wyeksportuj model architektoniczny.</translation></message>
<message><source>Reading IFC needs the Python package IfcOpenShell. Install it into the Python that runs Planform (python -m pip install ifcopenshell), or export the storey as DXF.</source>
  <translation>Odczyt IFC wymaga pakietu Pythona IfcOpenShell. Zainstaluj go w Pythonie, w którym działa Planform (python -m pip install ifcopenshell), albo wyeksportuj kondygnację jako DXF.</translation></message>
<message><source>Storey {number}</source>
  <translation>Kondygnacja {number}</translation></message>
<message><source>Picture "{name}" has no scale. Give UNIT_SIZE, the metres that one pixel covers: a known length divided by its length in pixels.</source>
  <translation>Obraz „{name}” nie ma skali. Podaj UNIT_SIZE, czyli liczbę metrów na jeden piksel: znaną długość podzieloną przez tę samą długość w pikselach.</translation></message>
<message><source>PDF "{name}" has no scale. Give UNIT_SIZE, the metres that one point (1/72 inch) covers: 0.03528 for a plan at 1:100, and 0.01764 at 1:50.</source>
  <translation>Plik PDF „{name}” nie ma skali. Podaj UNIT_SIZE, czyli liczbę metrów na jeden punkt (1/72 cala): 0.03528 dla rzutu w skali 1:100, a 0.01764 w skali 1:50.</translation></message>
<message><source>this GDAL reads no PDF. Save the page as a PNG.</source>
  <translation>ta wersja GDAL nie odczytuje plików PDF. Zapisz stronę jako PNG.</translation></message>
<message><source>PAGE must be from 1 to {count}.</source>
  <translation>PAGE musi wynosić od 1 do {count}.</translation></message>
<message><source>File "{name}" gives {count} million pixels, and the limit is {limit}. Take a part with EXTENT, or scale the picture down.</source>
  <translation>Plik „{name}” daje {count} mln pikseli, a limit to {limit}. Wybierz część za pomocą EXTENT lub pomniejsz obraz.</translation></message>
<message><source>EXTENT holds no part of the picture. Its origin is the lower left corner.</source>
  <translation>EXTENT nie obejmuje żadnej części obrazu. Początek jego układu to lewy dolny róg.</translation></message>
<message><source>One pixel would cover {size} m, which is too coarse for walls. Check UNIT_SIZE.</source>
  <translation>Jeden piksel odpowiadałby {size} m, a to zbyt mała dokładność dla ścian. Sprawdź UNIT_SIZE.</translation></message>
<message><source>it is no robot map: it needs an image, a resolution above 0 and an origin.</source>
  <translation>to nie jest mapa robota: wymagane są image, resolution większe od 0 oraz origin.</translation></message>
<message><source>its picture must lie in the same folder.</source>
  <translation>jego obraz musi znajdować się w tym samym folderze.</translation></message>
<message><source>Room {number}</source>
  <translation>Pomieszczenie {number}</translation></message>
<message><source>Entrance to {room}</source>
  <translation>Wejście: {room}</translation></message>
<message><source>Only a DXF has layers, so the names of layers are not used.</source>
  <translation>Tylko plik DXF ma warstwy, więc nazwy warstw nie są używane.</translation></message>
<message><source>No floor was found in "{name}": its walls enclose nothing. If it is a floor plan, check UNIT_SIZE ({unit} m was used), WALL_LAYERS and EXTENT, or raise MAX_OPENING.</source>
  <translation>W pliku „{name}” nie znaleziono kondygnacji: ściany nie zamykają żadnego obszaru. Jeśli to rzut kondygnacji, sprawdź UNIT_SIZE (użyto {unit} m), WALL_LAYERS i EXTENT albo zwiększ MAX_OPENING.</translation></message>
<message><source>An IFC model states its own unit, so UNIT_SIZE is not used.</source>
  <translation>Model IFC sam określa swoją jednostkę, więc parametr UNIT_SIZE nie jest używany.</translation></message>
<message><source>These parts of the model have no usable shape: {names}</source>
  <translation>Te części modelu nie mają geometrii nadającej się do użycia: {names}</translation></message>
<message><source>The model has no spaces, so the rooms are found from its walls. Export it with spaces for their names.</source>
  <translation>Model nie zawiera przestrzeni, więc pomieszczenia są wyznaczane ze ścian. Aby uzyskać ich nazwy, wyeksportuj go z przestrzeniami.</translation></message>
<message><source>These storeys have walls but no spaces, and are left out: {names}</source>
  <translation>Te kondygnacje mają ściany, ale nie mają przestrzeni, więc je pominięto: {names}</translation></message>
<message><source>Walls fill these spaces, which are left out: {names}</source>
  <translation>Te przestrzenie są wypełnione ścianami, więc je pominięto: {names}</translation></message>
<message><source>One pixel covers {size} m, by {source}.</source>
  <translation>Jeden piksel odpowiada {size} m (źródło: {source}).</translation></message>
<message><source>The map's .yaml puts its upper left corner at ({x}, {y}) and turns it by {angle}°.</source>
  <translation>Plik .yaml mapy umieszcza jej lewy górny róg w punkcie ({x}, {y}) i obraca ją o {angle}°.</translation></message>
<message><source>The picture is read as a map of free space: white is floor. READ_AS overrides this.</source>
  <translation>Obraz jest odczytywany jako mapa wolnej przestrzeni: biel to podłoga. Można to zmienić parametrem READ_AS.</translation></message>
<message><source>All dark marks but specks are taken as walls. READ_AS overrides this.</source>
  <translation>Wszystkie ciemne ślady poza drobnymi plamkami są uznawane za ściany. Można to zmienić parametrem READ_AS.</translation></message>
<message><source>The heavy strokes of the picture are taken as walls. READ_AS overrides this.</source>
  <translation>Grube kreski na obrazie są uznawane za ściany. Można to zmienić parametrem READ_AS.</translation></message>
<message><source>All long strokes of the picture are taken as walls. READ_AS overrides this.</source>
  <translation>Wszystkie długie kreski na obrazie są uznawane za ściany. Można to zmienić parametrem READ_AS.</translation></message>
<message><source>Furniture, tables and lettering can pass for walls: check PREVIEW, and set EXTENT close round the plan.</source>
  <translation>Meble, tabele i napisy mogą zostać wzięte za ściany: sprawdź PREVIEW i ustaw EXTENT ciasno wokół rzutu.</translation></message>
<message><source>The sheet has a frame, and only the heaviest drawing in it is read. Its EXTENT is {extent}.</source>
  <translation>Arkusz ma ramkę i odczytywany jest tylko najgrubiej kreślony rysunek w jej wnętrzu. Jego EXTENT to {extent}.</translation></message>
<message><source>Openings closed to the outside: {openings}</source>
  <translation>Zamknięte otwory na zewnątrz: {openings}</translation></message>
<message><source>About {area} m² count as outdoors, because they are open to the outside over {width} m at {place}. If they are indoors, raise MAX_OPENING above that width.</source>
  <translation>Około {area} m² uznano za teren zewnętrzny z powodu otworu na zewnątrz o szerokości {width} m w miejscu {place}. Jeśli to wnętrze, ustaw MAX_OPENING powyżej tej szerokości.</translation></message>
<message><source>millimetres</source>
  <translation>milimetry</translation></message>
<message><source>centimetres</source>
  <translation>centymetry</translation></message>
<message><source>metres</source>
  <translation>metry</translation></message>
<message><source>inches</source>
  <translation>cale</translation></message>
<message><source>feet</source>
  <translation>stopy</translation></message>
<message><source>units of {size} m</source>
  <translation>jednostki o rozmiarze {size} m</translation></message>
<message><source>doors are {size} m wide</source>
  <translation>drzwi mają {size} m szerokości</translation></message>
<message><source>gaps in walls are {size} m wide</source>
  <translation>przerwy w ścianach mają {size} m szerokości</translation></message>
<message><source>walls are {size} m thick</source>
  <translation>ściany mają {size} m grubości</translation></message>
<message><source>rooms are {size} m across</source>
  <translation>pomieszczenia mają {size} m szerokości</translation></message>
<message><source>the plan is about {size} m long</source>
  <translation>rzut ma około {size} m długości</translation></message>
<message><source>The drawing is read in {unit}, so that {sizes}.</source>
  <translation>Przy odczycie rysunku przyjęto {unit}, więc {sizes}.</translation></message>
<message><source>The sizes suggest {unit}. Check UNIT_SIZE.</source>
  <translation>Wymiary wskazują na {unit}. Sprawdź UNIT_SIZE.</translation></message>
<message><source>No usual unit fits this drawing, so {unit} are a rough estimate. Measure a wall and give UNIT_SIZE.</source>
  <translation>Do tego rysunku nie pasuje żadna typowa jednostka, więc {unit} to tylko przybliżenie. Zmierz ścianę i podaj UNIT_SIZE.</translation></message>
<message><source>The header says {stated}, but the sizes fit {unit}, which are used. UNIT_SIZE overrides this.</source>
  <translation>Nagłówek podaje {stated}, ale wymiary wskazują na {unit} i to je przyjęto. Można to zmienić parametrem UNIT_SIZE.</translation></message>
<message><source>The unit is uncertain: {unit} are used, but {rival} may fit too. Check a length, and give UNIT_SIZE.</source>
  <translation>Jednostka jest niepewna: przyjęto {unit}, ale mogą też pasować {rival}. Sprawdź jakąś długość i podaj UNIT_SIZE.</translation></message>
<message><source>walls</source>
  <translation>ściany</translation></message>
<message><source>doors</source>
  <translation>drzwi</translation></message>
<message><source>windows</source>
  <translation>okna</translation></message>
<message><source>the building's outline</source>
  <translation>obrys budynku</translation></message>
<message><source>yards and voids</source>
  <translation>dziedzińce i pustki</translation></message>
<message><source>furniture</source>
  <translation>meble</translation></message>
<message><source>switched off</source>
  <translation>wyłączone</translation></message>
<message><source>as given</source>
  <translation>jak podano</translation></message>
<message><source>by name</source>
  <translation>według nazwy</translation></message>
<message><source>by shape</source>
  <translation>według kształtu</translation></message>
<message><source>not used</source>
  <translation>nieużywane</translation></message>
<message><source>Layers, {role}: {layers}</source>
  <translation>Warstwy – {role}: {layers}</translation></message>
<message><source>Only their shapes say that these layers hold walls: {layers}. Check PREVIEW, or give WALL_LAYERS.</source>
  <translation>Tylko kształty wskazują, że te warstwy zawierają ściany: {layers}. Sprawdź PREVIEW lub podaj WALL_LAYERS.</translation></message>
<message><source>The drawing refers to other files, which are not read: {names}. If they hold walls, bind them first.</source>
  <translation>Rysunek zawiera odnośniki do innych plików, które nie są odczytywane: {names}. Jeśli są w nich ściany, najpierw ustal te odnośniki.</translation></message>
<message><source>{count} entities far from the plan were left out. EXTENT chooses another part.</source>
  <translation>Pominięto elementy leżące daleko od rzutu (liczba: {count}). EXTENT pozwala wybrać inną część.</translation></message>
<message><source>{count} lines round the building were left out as frame and site. KEEP_ENCLOSED keeps them.</source>
  <translation>Linie wokół budynku (liczba: {count}) pominięto jako ramkę i zagospodarowanie terenu. KEEP_ENCLOSED pozwala je zachować.</translation></message>
<message><source>The walls share their layer with other things. {count} lines were left out as furniture, and some furniture may still count as wall. Check PREVIEW. KEEP_ENCLOSED takes every line as wall.</source>
  <translation>Ściany są na jednej warstwie z innymi elementami. Część linii (liczba: {count}) pominięto jako meble, ale niektóre meble nadal mogą być uznawane za ściany. Sprawdź PREVIEW. KEEP_ENCLOSED uznaje każdą linię za ścianę.</translation></message>
<message><source>Floor: {area} m². Rooms: {rooms}. Doorways: {doors} between rooms, {outer} to the outside.</source>
  <translation>Kondygnacja: {area} m². Pomieszczenia: {rooms}. Otwory drzwiowe: {doors} między pomieszczeniami, {outer} na zewnątrz.</translation></message>
<message><source>Left out, since a layer or a name marks them as outdoors or void: {areas}.</source>
  <translation>Pominięto, bo warstwa lub nazwa oznacza je jako teren zewnętrzny lub pustkę: {areas}.</translation></message>
<message><source>Left out as porches, since they are open on most sides: {areas}.</source>
  <translation>Pominięto jako ganki, bo są otwarte z większości stron: {areas}.</translation></message>
<message><source>Left out as courtyards, since they are empty and windows surround them: {areas}.</source>
  <translation>Pominięto jako dziedzińce, bo są puste i otoczone oknami: {areas}.</translation></message>
<message><source>Left out as solids or fenced ground, being empty rings of single lines with no door: {areas}.</source>
  <translation>Pominięto jako pełne bryły lub teren ogrodzony, bo są to puste pierścienie z pojedynczych linii, bez drzwi: {areas}.</translation></message>
<message><source>Left out as thick walls or shafts, since they are narrow and have no door: {areas}.</source>
  <translation>Pominięto jako grube ściany lub szyby instalacyjne, bo są wąskie i nie mają drzwi: {areas}.</translation></message>
<message><source>KEEP_ENCLOSED keeps them.</source>
  <translation>KEEP_ENCLOSED pozwala je zachować.</translation></message>
<message><source>The drawing shows {count} separate plans or buildings. To take one, give as EXTENT one of: {extents}</source>
  <translation>Liczba osobnych rzutów lub budynków na rysunku: {count}. Aby wybrać jeden, podaj jako EXTENT jeden z zasięgów: {extents}</translation></message>
<message><source>The floor is {count} spaces that no door joins. Check PREVIEW, and in a DXF give DOOR_LAYERS.</source>
  <translation>Kondygnacja składa się z przestrzeni (liczba: {count}), których nie łączą żadne drzwi. Sprawdź PREVIEW, a dla pliku DXF podaj DOOR_LAYERS.</translation></message>
<message><source>{percent}% of the walls bound no floor, so much of the building may be missing. Check PREVIEW; then raise MAX_OPENING, or set WALL_LAYERS, WINDOW_LAYERS or EXTENT.</source>
  <translation>{percent}% ścian nie ogranicza żadnej podłogi, więc może brakować dużej części budynku. Sprawdź PREVIEW, a potem zwiększ MAX_OPENING albo ustaw WALL_LAYERS, WINDOW_LAYERS lub EXTENT.</translation></message>
<message><source>No door or opening was found, so this may not be a floor plan. Check PREVIEW.</source>
  <translation>Nie znaleziono drzwi ani otworów, więc może to nie być rzut kondygnacji. Sprawdź PREVIEW.</translation></message>
<message><source>The gap, the smallest width and the smallest area must be 0 or more.</source>
  <translation>Przerwa, minimalna szerokość i minimalna powierzchnia muszą wynosić co najmniej 0.</translation></message>
<message><source>The door width must be above 0, and the wall width at least 0.004 m.</source>
  <translation>Szerokość drzwi musi być większa od 0, a grubość ściany musi wynosić co najmniej 0.004 m.</translation></message>
<message><source>Close openings to the outside up to (m)</source>
  <translation>Zamknij otwory na zewnątrz do (m)</translation></message>
<message><source>Names or patterns such as *wall*, separated by commas. Empty means a guess, and - means none.</source>
  <translation>Nazwy lub wzorce, np. *wall*, rozdzielone przecinkami. Puste pole oznacza wybór automatyczny, a znak - oznacza brak warstw.</translation></message>
<message><source>Close gaps in lines up to (m)</source>
  <translation>Zamknij przerwy w liniach do (m)</translation></message>
<message><source>A loose end is joined to the nearest line.</source>
  <translation>Wolny koniec jest łączony z najbliższą linią.</translation></message>
<message><source>Remove cracks narrower than (m)</source>
  <translation>Usuń szczeliny węższe niż (m)</translation></message>
<message><source>This also empties double-line walls.</source>
  <translation>Usuwa to także wnętrza ścian rysowanych podwójną linią.</translation></message>
<message><source>Door width (m)</source>
  <translation>Szerokość drzwi (m)</translation></message>
<message><source>For doors given as points.</source>
  <translation>Dla drzwi podanych jako punkty.</translation></message>
<message><source>Wall width (m)</source>
  <translation>Grubość ściany (m)</translation></message>
<message><source>For walls given as lines or shared borders.</source>
  <translation>Dla ścian podanych jako linie lub wspólne granice.</translation></message>
<message><source>Keep closed rings of lines as rooms</source>
  <translation>Zachowaj zamknięte pierścienie linii jako pomieszczenia</translation></message>
<message><source>Otherwise a ring inside a larger space, with no opening into it, is a column, a shaft or a courtyard.</source>
  <translation>W przeciwnym razie pierścień wewnątrz większej przestrzeni, do którego nie prowadzi żaden otwór, jest słupem, szybem lub dziedzińcem.</translation></message>
<message><source>Among lines, entrances and window gaps up to this width do not let the outside in.</source>
  <translation>W przypadku linii wejścia i otwory okienne do tej szerokości nie łączą wnętrza z otoczeniem.</translation></message>
<message><source>MAX_OPENING must be a number of metres, 0 or more.</source>
  <translation>MAX_OPENING musi być liczbą metrów nie mniejszą niż 0.</translation></message>
<message><source>Found by itself in a DXF or IFC file. For a picture, the size of a pixel; for a PDF, that of a point.</source>
  <translation>W pliku DXF lub IFC jest ustalany automatycznie. Dla obrazu to rozmiar piksela, a dla pliku PDF – punktu.</translation></message>
<message><source>The size of a map unit must be a number of metres above 0. Or leave it empty.</source>
  <translation>Rozmiar jednostki mapy musi być liczbą metrów większą od 0. Można go też nie podawać.</translation></message>
<message><source>Layers of walls</source>
  <translation>Warstwy ścian</translation></message>
<message><source>Layers of doors</source>
  <translation>Warstwy drzwi</translation></message>
<message><source>Layers of windows and glass</source>
  <translation>Warstwy okien i przeszkleń</translation></message>
<message><source>Layers with outlines of yards and voids</source>
  <translation>Warstwy z obrysami dziedzińców i pustek</translation></message>
<message><source>Layers to leave out</source>
  <translation>Warstwy do pominięcia</translation></message>
<message><source>Doors, windows and open entrances up to this width do not let the outside in.</source>
  <translation>Drzwi, okna i otwarte wejścia do tej szerokości nie łączą wnętrza z otoczeniem.</translation></message>
<message><source>MAX_OPENING must be from 0 to 1000 metres.</source>
  <translation>MAX_OPENING musi wynosić od 0 do 1000 metrów.</translation></message>
<message><source>Keep all that is enclosed</source>
  <translation>Zachowaj wszystkie zamknięte obszary</translation></message>
<message><source>Otherwise courtyards, voids, porches, shafts and the sheet's frame are left out.</source>
  <translation>W przeciwnym razie dziedzińce, pustki, ganki, szyby i ramka arkusza są pomijane.</translation></message>
<message><source>Page</source>
  <translation>Strona</translation></message>
<message><source>Of a PDF.</source>
  <translation>Dotyczy pliku PDF.</translation></message>
<message><source>Read a picture or a PDF as</source>
  <translation>Odczytaj obraz lub PDF jako</translation></message>
<message><source>A robot's map shows free space in white. On paper, the walls are most often the heavy strokes.</source>
  <translation>Na mapie robota wolna przestrzeń jest biała. Na papierze ściany to najczęściej grube kreski.</translation></message>
<message><source>What it looks like</source>
  <translation>To, na co wygląda</translation></message>
<message><source>A map of free space</source>
  <translation>Mapę wolnej przestrzeni</translation></message>
<message><source>Heavy strokes as walls</source>
  <translation>Grube kreski jako ściany</translation></message>
<message><source>All strokes as walls</source>
  <translation>Wszystkie kreski jako ściany</translation></message>
<message><source>Private rooms</source>
  <translation>Pomieszczenia prywatne</translation></message>
<message><source>Toilets, showers and changing rooms are private, and get no camera. Add other names, or patterns such as Ward*, separated by commas. With - among them, only those are private.</source>
  <translation>Toalety, prysznice i przebieralnie są prywatne i nie dostają kamery. Dodaj inne nazwy lub wzorce, np. Oddział*, rozdzielone przecinkami. Jeśli jest wśród nich -, prywatne są tylko one.</translation></message>
<message><source>EXTENT must be a rectangle with a width and a height.</source>
  <translation>EXTENT musi być prostokątem o niezerowej szerokości i wysokości.</translation></message>
<message><source>Layer</source>
  <translation>Warstwa</translation></message>
<message><source>Taken as</source>
  <translation>Uznana za</translation></message>
<message><source>Why</source>
  <translation>Podstawa</translation></message>
<message><source>Floor read from {file}</source>
  <translation>Kondygnacja odczytana z pliku {file}</translation></message>
<message><source>Other lines</source>
  <translation>Inne linie</translation></message>
<message><source>Glass</source>
  <translation>Przeszklenie</translation></message>
<message><source>Doorway</source>
  <translation>Otwór drzwiowy</translation></message>
<message><source>Opening closed to the outside</source>
  <translation>Zamknięty otwór na zewnątrz</translation></message>
<message><source>Opening too wide to close</source>
  <translation>Otwór zbyt szeroki, by go zamknąć</translation></message>
<message><source>Left out</source>
  <translation>Pominięte</translation></message>
<message><source>The plan spans x {left} to {right} m and y {bottom} to {top} m.</source>
  <translation>Zasięg rzutu to x od {left} do {right} m i y od {bottom} do {top} m.</translation></message>
<message><source>{parameter}: no layer matches "{pattern}". The layers are: {layers}</source>
  <translation>{parameter}: żadna warstwa nie pasuje do „{pattern}”. Warstwy to: {layers}</translation></message>
<message><source>The drawing shows no lines. Check EXTENT, or name switched-off layers in WALL_LAYERS.</source>
  <translation>Na rysunku nie widać żadnych linii. Sprawdź EXTENT lub podaj wyłączone warstwy w WALL_LAYERS.</translation></message>
<message><source>EXTENT holds no part of the drawing, which spans x {left} to {right} and y {bottom} to {top}.</source>
  <translation>EXTENT nie obejmuje żadnej części rysunku, którego zasięg to x od {left} do {right} i y od {bottom} do {top}.</translation></message>
<message><source>No glass was found, so cameras may be placed on windows. In a DXF, give WINDOW_LAYERS.</source>
  <translation>Nie znaleziono szkła, więc kamery mogą trafić na okna. Dla pliku DXF podaj WINDOW_LAYERS.</translation></message>
<message><source>These rooms have only glass and doorways round them, so no camera will hang on their walls: {names}. To use their ceilings, give the rooms as MOUNTS.</source>
  <translation>Te pomieszczenia otaczają tylko szkło i otwory drzwiowe, więc na ich ścianach nie zawiśnie kamera: {names}. Aby użyć sufitów, podaj pomieszczenia jako MOUNTS.</translation></message>
<message><source>Cupboards, shafts and lifts, which ZONES does not ask for: {names}</source>
  <translation>Szafy, szachty i windy, których ZONES nie wymaga: {names}</translation></message>
<message><source>Private rooms: {names}</source>
  <translation>Pomieszczenia prywatne: {names}</translation></message>
<message><source>No room is private. Name any toilets, showers or changing rooms in PRIVATE_ROOMS.</source>
  <translation>Żadne pomieszczenie nie jest prywatne. Jeśli są toalety, prysznice lub przebieralnie, wymień je w PRIVATE_ROOMS.</translation></message>
<message><source>In PRIVATE_ROOMS, these match no room: {names}</source>
  <translation>W PRIVATE_ROOMS te pozycje nie pasują do żadnego pomieszczenia: {names}</translation></message>
<message><source>These rooms have the letters of a pattern in PRIVATE_ROOMS only in another sense, and are not private: {names}. If one is, give its whole name.</source>
  <translation>Te pomieszczenia zawierają litery wzorca z PRIVATE_ROOMS tylko w innym znaczeniu i nie są prywatne: {names}. Jeśli któreś jest, podaj jego pełną nazwę.</translation></message>
<message><source>These rooms are private by their names, but large for that: {names}. Check PREVIEW. If one is not private, give PRIVATE_ROOMS as - and the names of those that are.</source>
  <translation>Te pomieszczenia są prywatne według nazw, ale jak na to duże: {names}. Sprawdź PREVIEW. Jeśli któreś nie jest prywatne, podaj w PRIVATE_ROOMS - oraz nazwy tych, które są.</translation></message>
<message><source>Zones for faces: {names}</source>
  <translation>Strefy twarzy: {names}</translation></message>
<message><source>No entrance is known, so ZONES asks for no faces. Add a zone with the purpose face for each.</source>
  <translation>Nie jest znane żadne wejście, więc ZONES nie wymaga twarzy. Dla każdego dodaj strefę z purpose równym face.</translation></message>
<message><source>These openings may be windows, and get no zone for faces: {places}</source>
  <translation>Te otwory mogą być oknami i nie dostają strefy twarzy: {places}</translation></message>
<message><source>the file goes on after its last ring. Check the vertex and hole counts.</source>
  <translation>plik zawiera dane po ostatnim pierścieniu. Sprawdź liczby wierzchołków i dziur.</translation></message>
<message><source>File "{name}" ends after {count} numbers, and its counts promise more. Is it complete?</source>
  <translation>Plik „{name}” kończy się za wcześnie (odczytano liczb: {count}); z podanych w nim liczebności wynika, że powinno być ich więcej. Czy jest kompletny?</translation></message>
<message><source>File "{name}", line {line}, column {column}, number {index} ("{word}"): {problem}</source>
  <translation>Plik „{name}”, wiersz {line}, kolumna {column}, liczba nr {index} („{word}”): {problem}</translation></message>
<message><source>expected a count, a whole number of at least {least}.</source>
  <translation>oczekiwano liczebności, czyli liczby całkowitej nie mniejszej niż {least}.</translation></message>
<message><source>this is not a finite number.</source>
  <translation>to nie jest liczba skończona.</translation></message>
<message><source>expected a number such as 12, 0.5 or 7/2.</source>
  <translation>oczekiwano liczby, np. 12, 0.5 lub 7/2.</translation></message>
<message><source>{count} tracks, proven the fewest.</source>
  <translation>Liczba torów: {count}. Udowodniono, że jest najmniejsza.</translation></message>
<message><source>{count} tracks. At least {bound} are needed; this count is not proven the fewest.</source>
  <translation>Liczba torów: {count}. Potrzeba co najmniej {bound}; nie udowodniono, że uzyskana liczba jest najmniejsza.</translation></message>
<message><source>{percent}% of the floor cannot be seen from any track. The blind spots output shows where.</source>
  <translation>Z żadnego toru nie widać {percent}% kondygnacji. Miejsca te pokazuje wynik „Martwe strefy”.</translation></message>
<message><source>The last three are classic approximations. They guard the whole floor from corners.</source>
  <translation>Trzy ostatnie to klasyczne metody przybliżone. Zapewniają obserwację całej kondygnacji z narożników.</translation></message>
<message><source>Fewest guards, with proof</source>
  <translation>Najmniej strażników, z dowodem</translation></message>
<message><source>Ghosh's approximation</source>
  <translation>Aproksymacja Ghosha</translation></message>
<message><source>Triangle cover</source>
  <translation>Pokrycie trójkątów</translation></message>
<message><source>Three-colouring</source>
  <translation>Trójkolorowanie</translation></message>
<message><source>Side</source>
  <translation>Strona ścian</translation></message>
<message><source>For the outside, the polygons are the buildings. With both sides, a guard on a wall sees both ways.</source>
  <translation>Dla strony zewnętrznej poligony są budynkami. Przy obu stronach strażnik na ścianie widzi w obie strony.</translation></message>
<message><source>Inside</source>
  <translation>Wewnątrz</translation></message>
<message><source>Outside (fortress)</source>
  <translation>Na zewnątrz (twierdza)</translation></message>
<message><source>Both sides (prison yard)</source>
  <translation>Obie strony (dziedziniec więzienny)</translation></message>
<message><source>Margin round the buildings (m)</source>
  <translation>Margines wokół budynków (m)</translation></message>
<message><source>The outside is their bounding rectangle, grown by this. By default, by half its longer side.</source>
  <translation>Obszar zewnętrzny to ich prostokąt ograniczający powiększony o tę wartość. Domyślnie o połowę dłuższego boku.</translation></message>
<message><source>When the search has taken this long, the best answer so far is returned with its lower bound.</source>
  <translation>Po upływie tego czasu wyszukiwanie zwraca najlepsze dotąd rozwiązanie wraz z dolnym ograniczeniem.</translation></message>
<message><source>With no stops: when the search has taken this long, the shortest walk so far is returned.</source>
  <translation>Gdy nie ma przystanków: po upływie tego czasu wyszukiwanie zwraca najkrótszą dotąd trasę.</translation></message>
<message><source>alone in their space, with a route of no length</source>
  <translation>jedyne w swojej przestrzeni, z trasą o zerowej długości</translation></message>
<message><source>with a space of which the walk misses a part. Check its coverage to see where</source>
  <translation>z przestrzenią, której części nie widać z trasy. Sprawdź jej pokrycie, aby zobaczyć, gdzie</translation></message>
<message><source>{length} m of walking see everything. The walk through {count} guards would take {first} m.</source>
  <translation>Z trasy o długości {length} m widać wszystko. Trasa przez posterunki strażników (liczba: {count}) miałaby {first} m.</translation></message>
<message><source>{count} space(s) can be seen from one point, so their routes have no length.</source>
  <translation>Liczba przestrzeni widocznych z jednego punktu: {count}. Ich trasy mają zerową długość.</translation></message>
<message><source>The margin is not used, because only the inside is guarded.</source>
  <translation>Margines nie jest używany, bo obserwowane jest tylko wnętrze.</translation></message>
<message><source>{count} guards, proven the fewest for the allowed positions.</source>
  <translation>Liczba strażników: {count}. Udowodniono, że jest najmniejsza dla dozwolonych położeń.</translation></message>
<message><source>{count} guards. At least {bound} are needed; this count is not proven the fewest.</source>
  <translation>Liczba strażników: {count}. Potrzeba co najmniej {bound}; nie udowodniono, że uzyskana liczba jest najmniejsza.</translation></message>
<message><source>Thin blind strips cost {extra} of these guards. With BLIND_WIDTH={width}, which ignores strips narrower than {width} m, {count} guards would do.</source>
  <translation>Liczba strażników potrzebnych tylko z powodu wąskich martwych pasów: {extra}. Przy BLIND_WIDTH={width}, co pomija pasy węższe niż {width} m, wystarczająca liczba strażników wyniosłaby {count}.</translation></message>
<message><source>{percent}% of what has to be seen cannot be seen from any allowed position, in layer "{layer}", feature(s) {names}. The blind spots output shows where.</source>
  <translation>Z żadnego dozwolonego położenia nie widać {percent}% celu obserwacji; warstwa „{layer}”, obiekty: {names}. Miejsca te pokazuje wynik „Martwe strefy”.</translation></message>
<message><source>{percent}% of what has to be seen is not seen from any allowed position that was tried, in layer "{layer}", feature(s) {names}. The blind spots output shows where. Not all positions could be tried, so the result is not proven.</source>
  <translation>Z żadnego sprawdzonego dozwolonego położenia nie widać {percent}% celu obserwacji; warstwa „{layer}”, obiekty: {names}. Miejsca te pokazuje wynik „Martwe strefy”. Nie udało się sprawdzić wszystkich położeń, więc wynik nie jest udowodniony.</translation></message>
<message><source>Only one of the layers "{first}" and "{second}" has a CRS, so their coordinates are used as they are.</source>
  <translation>Tylko jedna z warstw „{first}” i „{second}” ma układ współrzędnych, więc ich współrzędne są używane bez przeliczania.</translation></message>
<message><source>Invalid features</source>
  <translation>Nieprawidłowe obiekty</translation></message>
<message><source>What to do with a polygon that crosses itself or is otherwise invalid.</source>
  <translation>Co zrobić z poligonem, który przecina sam siebie lub jest nieprawidłowy z innego powodu.</translation></message>
<message><source>Repair and warn</source>
  <translation>Napraw i ostrzeż</translation></message>
<message><source>Skip and warn</source>
  <translation>Pomiń i ostrzeż</translation></message>
<message><source>Stop and name the feature</source>
  <translation>Zatrzymaj i wskaż obiekt</translation></message>
<message><source>Size of a map unit (m)</source>
  <translation>Rozmiar jednostki mapy (m)</translation></message>
<message><source>For drawings with no CRS: 0.001 for millimetres, 0.3048 for feet. It overrides the CRS.</source>
  <translation>Dla rysunków bez układu współrzędnych: 0.001 dla milimetrów, 0.3048 dla stóp. Ma pierwszeństwo przed układem współrzędnych.</translation></message>
<message><source>that overlap others (if they are on different storeys, choose the level field, LEVEL_FIELD)</source>
  <translation>nakładające się na inne (jeśli leżą na różnych kondygnacjach, wybierz pole kondygnacji, LEVEL_FIELD)</translation></message>
<message><source>that overlap others (if they are on different storeys, set LEVEL_FIELD to "{field}")</source>
  <translation>nakładające się na inne (jeśli leżą na różnych kondygnacjach, ustaw LEVEL_FIELD na „{field}”)</translation></message>
<message><source>with no geometry to work on</source>
  <translation>bez geometrii do przetworzenia</translation></message>
<message><source>with coordinates under {smallest} in size, taken as 0</source>
  <translation>ze współrzędnymi o wartości bezwzględnej poniżej {smallest}, przyjętymi jako 0</translation></message>
<message><source>a ring is unclosed or too short</source>
  <translation>pierścień jest niezamknięty lub za krótki</translation></message>
<message><source>the geometry is invalid ({reason}). Run "Fix geometries", or choose to repair invalid features.</source>
  <translation>geometria jest nieprawidłowa ({reason}). Uruchom „Napraw geometrie” lub wybierz naprawianie nieprawidłowych obiektów.</translation></message>
<message><source>skipped as invalid</source>
  <translation>pominięte jako nieprawidłowe</translation></message>
<message><source>whose area changed by {change} m², to {area} m², as they were invalid and repaired</source>
  <translation>nieprawidłowe, których powierzchnia po naprawie zmieniła się o {change} m², do {area} m²</translation></message>
<message><source>invalid and skipped, with no area left after repair</source>
  <translation>nieprawidłowe, które pominięto, bo po naprawie nie miały powierzchni</translation></message>
<message><source>skipped for having a geometry type that this tool does not use</source>
  <translation>pominięte z powodu typu geometrii, którego to narzędzie nie używa</translation></message>
<message><source>with parts left out, of a geometry type that this tool does not use</source>
  <translation>z pominiętymi częściami o typie geometrii, którego to narzędzie nie używa</translation></message>
<message><source>the vertex ({point}) cannot be used. Coordinates must be finite, and 0 or between {smallest} and {largest} in size. Correct or delete the vertex, and check the layer's CRS.</source>
  <translation>nie można użyć wierzchołka ({point}). Współrzędne muszą być skończone i równe 0 albo mieć wartość bezwzględną od {smallest} do {largest}. Popraw lub usuń wierzchołek i sprawdź układ współrzędnych warstwy.</translation></message>
<message><source>The coordinates of layer "{layer}", such as ({x} {y}), cannot be in its CRS ({crs}), so it cannot be matched with layer "{other}". Give it its true CRS with "Assign projection". A GeoJSON file that names no CRS is read as degrees.</source>
  <translation>Współrzędne warstwy „{layer}”, np. ({x} {y}), nie pasują do jej układu współrzędnych ({crs}), więc nie można jej dopasować do warstwy „{other}”. Nadaj jej właściwy układ narzędziem „Przypisz układ współrzędnych”. Plik GeoJSON bez podanego układu jest odczytywany w stopniach.</translation></message>
<message><source>There is no transformation from the CRS of layer "{layer}" to that of layer "{other}". If their coordinates already match, give both one CRS with "Assign projection".</source>
  <translation>Nie ma transformacji z układu współrzędnych warstwy „{layer}” do układu warstwy „{other}”. Jeśli ich współrzędne już się zgadzają, nadaj obu ten sam układ narzędziem „Przypisz układ współrzędnych”.</translation></message>
<message><source>No datum shift is known between the CRSs of layers "{layer}" and "{other}", so they may be matched some hundred metres out.</source>
  <translation>Nie jest znana transformacja między układami odniesienia warstw „{layer}” i „{other}”, więc mogą być one przesunięte względem siebie o kilkaset metrów.</translation></message>
<message><source>taken to go the short way across the 180th meridian</source>
  <translation>uznane za biegnące krótszą drogą przez południk 180°</translation></message>
<message><source>with no part near layer "{other}", and left out</source>
  <translation>bez żadnej części w pobliżu warstwy „{other}”, pominięte</translation></message>
<message><source>it reaches beyond what the CRS of layer "{other}" can show, and all of it is needed. Clip it to your area first, or reproject both layers to a CRS that covers them, such as EPSG:4326.</source>
  <translation>wykracza poza obszar, który można przedstawić w układzie współrzędnych warstwy „{other}”, a jest potrzebny w całości. Najpierw przytnij go do swojego obszaru albo przelicz obie warstwy do układu, który je obejmuje, np. EPSG:4326.</translation></message>
<message><source>The CRS of layer "{layer}" cannot be turned into longitude and latitude, so sizes are measured on the map, in units of {size} m, and north is up.</source>
  <translation>Układu współrzędnych warstwy „{layer}” nie można przeliczyć na długość i szerokość geograficzną, więc wymiary są mierzone na mapie, w jednostkach o rozmiarze {size} m, a północ jest u góry.</translation></message>
<message><source>UNIT_SIZE = {size}: no map unit is of this size. Give metres, such as 0.001 for millimetres.</source>
  <translation>UNIT_SIZE = {size}: żadna jednostka mapy nie ma takiego rozmiaru. Podaj wartość w metrach, np. 0.001 dla milimetrów.</translation></message>
<message><source>The coordinates of layer "{layer}" cannot be in its CRS ({crs}), so they count as map units of {size} m. Set the size of a map unit if that is wrong.</source>
  <translation>Współrzędne warstwy „{layer}” nie pasują do jej układu współrzędnych ({crs}), więc są traktowane jako jednostki mapy o rozmiarze {size} m. Jeśli to błędne założenie, ustaw rozmiar jednostki mapy.</translation></message>
<message><source>Layer "{layer}" is about {size} m across, which is unlikely for a plan. With the size of a map unit (UNIT_SIZE) set to {unit} it would be {fitting} m. If its CRS is wrong or missing, assign the right one.</source>
  <translation>Warstwa „{layer}” ma około {size} m rozpiętości, co jest mało prawdopodobne dla rzutu. Przy rozmiarze jednostki mapy (UNIT_SIZE) równym {unit} miałaby {fitting} m. Jeśli jej układ współrzędnych jest błędny lub go brak, przypisz właściwy.</translation></message>
<message><source>Layer "{layer}" has {count} feature(s), but none that this tool can use. {cure}</source>
  <translation>Warstwa „{layer}” zawiera obiekty (liczba: {count}), ale to narzędzie nie może użyć żadnego z nich. {cure}</translation></message>
<message><source>Layer "{layer}" has no geometry that can be read. Choose a layer of polygons or lines. In a GeoJSON file, coordinates must be numbers without quotes.</source>
  <translation>Warstwa „{layer}” nie ma geometrii, którą można odczytać. Wybierz warstwę poligonów lub linii. W pliku GeoJSON współrzędne muszą być liczbami bez cudzysłowów.</translation></message>
<message><source>None has a geometry or coordinates. Fill them in, or export the layer again with its geometry.</source>
  <translation>Żaden nie ma geometrii ani współrzędnych. Uzupełnij je lub wyeksportuj warstwę ponownie z geometrią.</translation></message>
<message><source>They are invalid, or have no area. Redraw them, or run "Fix geometries".</source>
  <translation>Są nieprawidłowe lub nie mają powierzchni. Narysuj je ponownie lub uruchom „Napraw geometrie”.</translation></message>
<message><source>It has lines, and polygons are needed. For a floor plan, first run planform:importdrawing on the drawing, or planform:buildfloorplan on the lines. Other lines become polygons with "Polygonize".</source>
  <translation>Warstwa zawiera linie, a potrzebne są poligony. Aby uzyskać rzut kondygnacji, najpierw uruchom planform:importdrawing na rysunku lub planform:buildfloorplan na liniach. Inne linie zamienisz na poligony narzędziem „Poligonizuj”.</translation></message>
<message><source>Points are needed. "Centroids" makes them from lines and polygons.</source>
  <translation>Potrzebne są punkty. Narzędzie „Centroidy” tworzy je z linii i poligonów.</translation></message>
<message><source>Lines are needed. "Polygons to lines" makes them.</source>
  <translation>Potrzebne są linie. Tworzy je narzędzie „Poligony na linie”.</translation></message>
<message><source>It has only points. Choose another layer, or in a file of mixed geometries the sublayer of another type.</source>
  <translation>Warstwa zawiera tylko punkty. Wybierz inną warstwę, a w pliku z mieszanymi geometriami – podwarstwę innego typu.</translation></message>
<message><source>It would merge each vertex with about {count} others.</source>
  <translation>Każdy wierzchołek zostałby scalony z około {count} innymi.</translation></message>
<message><source>That is more than the whole length of {count} of the {total} feature(s) of layer "{layer}".</source>
  <translation>To więcej niż cała długość {count} z {total} obiektów warstwy "{layer}".</translation></message>
<message><source>map units</source>
  <translation>jednostki mapy</translation></message>
<message><source>{name} = {value} is in {unit}.</source>
  <translation>{name} = {value}; jednostka: {unit}.</translation></message>
<message><source>Give a smaller one, in the units of the first layer.</source>
  <translation>Podaj mniejszą wartość, w jednostkach pierwszej warstwy.</translation></message>
<message><source>One metre is about {size} {unit}.</source>
  <translation>Jeden metr to około {size} ({unit}).</translation></message>
<message><source>degrees</source>
  <translation>stopnie</translation></message>
<message><source>The tolerance and the sliver width must be 0 or more, in layer units.</source>
  <translation>Tolerancja i szerokość poligonów resztkowych muszą wynosić co najmniej 0, w jednostkach warstwy.</translation></message>
<message><source>Leave empty to keep all.</source>
  <translation>Pozostaw puste, aby zachować wszystkie.</translation></message>
<message><source>Counts such as population, split among the pieces by ground area, or by length for lines.</source>
  <translation>Wielkości takie jak liczba ludności, dzielone między części według powierzchni w terenie, a dla linii według długości.</translation></message>
<message><source>Operation</source>
  <translation>Operacja</translation></message>
<message><source>Identity keeps all of the input, cut by the overlay layer. Clip keeps what is inside that layer.</source>
  <translation>Tożsamość zachowuje całą warstwę wejściową, pociętą warstwą nakładki. Przycięcie zachowuje to, co leży wewnątrz nakładki.</translation></message>
<message><source>Union</source>
  <translation>Suma</translation></message>
<message><source>Intersection</source>
  <translation>Przecięcie</translation></message>
<message><source>Difference</source>
  <translation>Różnica</translation></message>
<message><source>Symmetric difference</source>
  <translation>Różnica symetryczna</translation></message>
<message><source>Identity</source>
  <translation>Tożsamość</translation></message>
<message><source>Clip</source>
  <translation>Przycięcie</translation></message>
<message><source>Tolerance</source>
  <translation>Tolerancja</translation></message>
<message><source>Borders closer than this become one; the earlier layer stays and the later one moves. In layer units.</source>
  <translation>Granice leżące bliżej siebie niż ta wartość stają się jedną; wcześniejsza warstwa pozostaje na miejscu, a późniejsza jest przesuwana. W jednostkach warstwy.</translation></message>
<message><source>Sliver width</source>
  <translation>Szerokość poligonów resztkowych</translation></message>
<message><source>A thinner piece made by the overlay joins the neighbour with the longest border. In layer units.</source>
  <translation>Węższa część powstała przy nakładaniu jest dołączana do sąsiada o najdłuższej wspólnej granicy. W jednostkach warstwy.</translation></message>
<message><source>Grid size</source>
  <translation>Rozmiar siatki</translation></message>
<message><source>Every vertex of the output is put on a grid of this spacing. In layer units.</source>
  <translation>Każdy wierzchołek wyniku jest umieszczany na siatce o tym odstępie. W jednostkach warstwy.</translation></message>
<message><source>The grid size must be 0 or more, in layer units.</source>
  <translation>Rozmiar siatki musi wynosić co najmniej 0, w jednostkach warstwy.</translation></message>
<message><source>Input fields to keep</source>
  <translation>Pola warstwy wejściowej do zachowania</translation></message>
<message><source>Overlay fields to keep</source>
  <translation>Pola warstwy nakładki do zachowania</translation></message>
<message><source>Overlay fields prefix</source>
  <translation>Przedrostek pól warstwy nakładki</translation></message>
<message><source>Put before the name of each overlay field.</source>
  <translation>Dodawany przed nazwą każdego pola warstwy nakładki.</translation></message>
<message><source>Input fields to apportion</source>
  <translation>Pola warstwy wejściowej do proporcjonalnego podziału</translation></message>
<message><source>Overlay fields to apportion</source>
  <translation>Pola warstwy nakładki do proporcjonalnego podziału</translation></message>
<message><source>Where features overlap</source>
  <translation>Gdy obiekty się nakładają</translation></message>
<message><source>Use the full share for catchments, where one person can be within reach of several shops.</source>
  <translation>Użyj pełnego udziału dla obszarów obsługi, gdzie jedna osoba może być w zasięgu kilku sklepów.</translation></message>
<message><source>Divide the amount, so that totals hold</source>
  <translation>Podziel wielkość, zachowując sumy</translation></message>
<message><source>Give each overlapping feature its full share</source>
  <translation>Przyznaj każdemu nakładającemu się obiektowi pełny udział</translation></message>
<message><source>Add each piece's share of its parents</source>
  <translation>Dodaj udział każdej części w jej obiektach źródłowych</translation></message>
<message><source>Adds share_a and share_b, from 0 to 1, by ground area or length.</source>
  <translation>Dodaje pola share_a i share_b, od 0 do 1, według powierzchni lub długości w terenie.</translation></message>
<message><source>Choose an overlay layer. Only polygons can be cut against each other, and not by a clip. To find where lines meet each other, use planform:segmentintersections.</source>
  <translation>Wybierz warstwę nakładki. Tylko poligony można ciąć sobą nawzajem, i to nie operacją przycięcia. Aby znaleźć miejsca, w których linie się spotykają, użyj planform:segmentintersections.</translation></message>
<message><source>too thin to keep any area, and left out</source>
  <translation>zbyt wąskie, by zachować jakąkolwiek powierzchnię, pominięte</translation></message>
<message><source>with no length, and left out</source>
  <translation>o zerowej długości, pominięte</translation></message>
<message><source>Only polygons have slivers, so the sliver width is not used.</source>
  <translation>Poligony resztkowe powstają tylko z poligonów, więc ich szerokość nie jest używana.</translation></message>
<message><source>Only borders and lines are snapped to each other, so with points the tolerance is not used.</source>
  <translation>Przyciągane do siebie są tylko granice i linie, więc dla punktów tolerancja nie jest używana.</translation></message>
<message><source>The output has the kind of geometry of layer "{layer}", so the shapes of "{other}" are not in it.</source>
  <translation>Wynik ma rodzaj geometrii warstwy „{layer}”, więc nie zawiera geometrii warstwy „{other}”.</translation></message>
<message><source>Where borders are moved, polygons that only touch get no line or point.</source>
  <translation>Gdy granice są przesuwane, poligony, które tylko się stykają, nie dają linii ani punktu.</translation></message>
<message><source>whose amounts are divided among features that overlap there, so that totals hold. For catchments, give each overlapping feature its full share instead</source>
  <translation>o wielkościach podzielonych między nakładające się tam obiekty, z zachowaniem sum. Dla obszarów obsługi przyznaj zamiast tego każdemu nakładającemu się obiektowi pełny udział</translation></message>
<message><source>to watch outside the free space, and not counted</source>
  <translation>do obserwacji leżące poza wolną przestrzenią, nieuwzględnione</translation></message>
<message><source>There is nothing to be seen, so the coverage is given as 0 and nothing is proven.</source>
  <translation>Nie ma niczego do obserwacji, więc pokrycie podano jako 0 i niczego nie udowodniono.</translation></message>
<message><source>whose "{field}" is cut short or damaged, as in a Shapefile</source>
  <translation>których "{field}" jest ucięte lub uszkodzone, jak w pliku Shapefile</translation></message>
<message><source>moved, reprojected or redrawn since "{field}" was written</source>
  <translation>przesunięte, przeliczone do innego układu lub przerysowane po zapisaniu "{field}"</translation></message>
<message><source>{cause}, so their glass, doorways, private rooms and drawing's unit are not known</source>
  <translation>{cause}, więc ich szkło, otwory drzwiowe, pomieszczenia prywatne i jednostka rysunku nie są znane</translation></message>
<message><source>Import the drawing again into a GeoPackage, or give them as FORBIDDEN, ZONES and DRAWING_UNIT.</source>
  <translation>Zaimportuj rysunek ponownie do GeoPackage albo podaj je jako FORBIDDEN, ZONES i DRAWING_UNIT.</translation></message>
<message><source>a range cannot be negative. Give metres, or 0 for no limit.</source>
  <translation>zasięg nie może być ujemny. Podaj wartość w metrach lub 0, aby go nie ograniczać.</translation></message>
<message><source>no camera has such a range. Give metres, or 0 for no limit.</source>
  <translation>żadna kamera nie ma takiego zasięgu. Podaj wartość w metrach lub 0, aby go nie ograniczać.</translation></message>
<message><source>a height must be between 0 and {most} metres above the floor.</source>
  <translation>wysokość musi wynosić od 0 do {most} m nad podłogą.</translation></message>
<message><source>give the pixels across the picture, such as 1920, or megapixels with their unit, such as 4MP.</source>
  <translation>podaj liczbę pikseli na szerokość obrazu, np. 1920, albo megapiksele z jednostką, np. 4MP.</translation></message>
<message><source>0 means no limit.</source>
  <translation>0 oznacza brak ograniczenia.</translation></message>
<message><source>360 sees all round.</source>
  <translation>360 oznacza widok dookoła.</translation></message>
<message><source>a field of view must be above 0 and at most 360 degrees.</source>
  <translation>kąt widzenia musi być większy od 0 i nie większy niż 360 stopni.</translation></message>
<message><source>Clockwise from north. On a wall, it also picks the side.</source>
  <translation>Od północy, zgodnie z ruchem wskazówek zegara. Na ścianie wskazuje także jej stronę.</translation></message>
<message><source>an azimuth must be between -360 and 360 degrees, clockwise from north.</source>
  <translation>azymut musi wynosić od -360 do 360 stopni, licząc od północy zgodnie z ruchem wskazówek zegara.</translation></message>
<message><source>Camera height (m)</source>
  <translation>Wysokość kamery (m)</translation></message>
<message><source>Above the floor. 0 means sight in the plane, with no heights.</source>
  <translation>Nad podłogą. 0 oznacza widoczność na płaszczyźnie, bez wysokości.</translation></message>
<message><source>Below the horizontal: 0 is level, 90 straight down.</source>
  <translation>Poniżej poziomu: 0 to poziomo, 90 – pionowo w dół.</translation></message>
<message><source>a tilt must be between -90 and 90 degrees, below the horizontal.</source>
  <translation>pochylenie musi wynosić od -90 do 90 stopni, licząc w dół od poziomu.</translation></message>
<message><source>Pixels across the picture</source>
  <translation>Szerokość obrazu w pikselach</translation></message>
<message><source>1920 for Full HD.</source>
  <translation>1920 dla Full HD.</translation></message>
<message><source>Aspect of the picture</source>
  <translation>Proporcje obrazu</translation></message>
<message><source>Its width over its height: 1.778 for 16:9.</source>
  <translation>Stosunek szerokości do wysokości: 1.778 dla 16:9.</translation></message>
<message><source>an aspect is the picture's width over its height, such as 1.778 or 16:9.</source>
  <translation>proporcje to stosunek szerokości obrazu do jego wysokości, np. 1.778 lub 16:9.</translation></message>
<message><source>give the metres at which the maker states 25 px/m, or leave the cell empty.</source>
  <translation>podaj odległość w metrach, dla której producent podaje 25 px/m, albo zostaw komórkę pustą.</translation></message>
<message><source>number the heads of a multi-sensor camera 1, 2 and so on.</source>
  <translation>ponumeruj głowice kamery wieloprzetwornikowej: 1, 2 i tak dalej.</translation></message>
<message><source>Pixel density of a lens</source>
  <translation>Gęstość pikseli obiektywu</translation></message>
<message><source>Makers' data sheets spread the pixels evenly over the angle, which gives a wide lens a longer reach.</source>
  <translation>Karty katalogowe producentów rozkładają piksele równomiernie na kąt, co daje szerokiemu obiektywowi większy zasięg.</translation></message>
<message><source>Cautious</source>
  <translation>Ostrożnie</translation></message>
<message><source>As makers' data sheets</source>
  <translation>Jak w kartach katalogowych producentów</translation></message>
<message><source>Use the observers' range, fov and azimuth fields</source>
  <translation>Użyj pól range, fov i azimuth obserwatorów</translation></message>
<message><source>Where the layer has such a field, it replaces a setting that is left at its default.</source>
  <translation>Jeśli warstwa ma takie pole, zastępuje ono ustawienie pozostawione z wartością domyślną.</translation></message>
<message><source>Layer "{layer}" is empty.</source>
  <translation>Warstwa „{layer}” jest pusta.</translation></message>
<message><source>inside an obstacle that is at least as high, and left out</source>
  <translation>wewnątrz przeszkody o co najmniej takiej samej wysokości, pominięte</translation></message>
<message><source>just inside a wall, and moved onto it by at most {distance} mm</source>
  <translation>leżące płytko w ścianie, przesunięte na jej lico o najwyżej {distance} mm</translation></message>
<message><source>outside the free space of the plan, and left out</source>
  <translation>poza wolną przestrzenią rzutu, pominięte</translation></message>
<message><source>it has a height, but a layer with lines sees in the plane. Set the height to 0, or use points.</source>
  <translation>ma wysokość, ale dla warstwy z liniami widoczność jest liczona na płaszczyźnie. Ustaw wysokość na 0 lub użyj punktów.</translation></message>
<message><source>partly outside the free space of the plan, and seeing nothing from there</source>
  <translation>częściowo poza wolną przestrzenią rzutu, skąd niczego nie widzą</translation></message>
<message><source>its field of view is under 360°, and it has no azimuth. Give one, as a number or from a field.</source>
  <translation>ma kąt widzenia mniejszy niż 360°, a nie ma azymutu. Podaj azymut jako liczbę lub z pola.</translation></message>
<message><source>{problem} The field is not used, since every point sees all round.</source>
  <translation>{problem} Pole nie jest używane, bo każdy punkt widzi dookoła.</translation></message>
<message><source>No point of layer "{layer}" is on or near the plan, whose middle is at ({x} {y}). Check the CRS and the unit of both layers, and that x and y are not swapped. In a table, head degrees lon and lat.</source>
  <translation>Żaden punkt warstwy „{layer}” nie leży na rzucie ani w jego pobliżu; środek rzutu to ({x} {y}). Sprawdź układ współrzędnych i jednostkę obu warstw oraz czy x i y nie są zamienione. W tabeli nazwij kolumny ze stopniami lon i lat.</translation></message>
<message><source>Level field</source>
  <translation>Pole kondygnacji</translation></message>
<message><source>Keeps storeys apart, in every layer that has this field.</source>
  <translation>Rozdziela kondygnacje w każdej warstwie, która ma to pole.</translation></message>
<message><source>Keeps storeys apart, in every layer that has this field. By default it is the field "level".</source>
  <translation>Rozdziela kondygnacje w każdej warstwie, która ma to pole. Domyślnie jest to pole "level".</translation></message>
<message><source>Use no level field</source>
  <translation>Nie używaj pola kondygnacji</translation></message>
<message><source>Everything is on one storey. This is the same as LEVEL_FIELD = none.</source>
  <translation>Wszystko jest na jednej kondygnacji. To to samo co LEVEL_FIELD = none.</translation></message>
<message><source>Ignore spaces under (m²)</source>
  <translation>Pomiń przestrzenie mniejsze niż (m²)</translation></message>
<message><source>Smaller pockets of free space are left out.</source>
  <translation>Mniejsze zakamarki wolnej przestrzeni są pomijane.</translation></message>
<message><source>Ignore blind strips narrower than (m)</source>
  <translation>Pomiń martwe pasy węższe niż (m)</translation></message>
<message><source>Such a strip counts as seen. On a surveyed or reprojected plan, 0.001 saves chasing slivers.</source>
  <translation>Taki pas uznaje się za widoczny. Na rzucie z pomiaru lub po zmianie układu współrzędnych wartość 0.001 pozwala nie zajmować się znikomymi szczelinami.</translation></message>
<message><source>Positions</source>
  <translation>Położenia</translation></message>
<message><source>Where a new one may stand. Candidate points are allowed in every case.</source>
  <translation>Gdzie może stanąć nowy obserwator. Punkty kandydujące są zawsze dozwolone.</translation></message>
<message><source>Only the candidate points</source>
  <translation>Tylko punkty kandydujące</translation></message>
<message><source>What to see</source>
  <translation>Cel obserwacji</translation></message>
<message><source>Walls include the sides of obstacles.</source>
  <translation>Do ścian zaliczają się też boki przeszkód.</translation></message>
<message><source>Floor area</source>
  <translation>Powierzchnia podłogi</translation></message>
<message><source>Coverage to reach (0 to 1)</source>
  <translation>Wymagane pokrycie (od 0 do 1)</translation></message>
<message><source>The last percent often costs many cameras.</source>
  <translation>Ostatni procent często wymaga wielu kamer.</translation></message>
<message><source>The coverage to reach must be above 0 and at most 1; write 99% as 0.99.</source>
  <translation>Wymagane pokrycie musi być większe od 0 i nie większe niż 1; 99% zapisz jako 0.99.</translation></message>
<message><source>Time limit (s)</source>
  <translation>Limit czasu (s)</translation></message>
<message><source>The run ends after about this long, with the best answer so far and its lower bound.</source>
  <translation>Przetwarzanie kończy się mniej więcej po tym czasie, z najlepszym dotąd rozwiązaniem i dolnym ograniczeniem.</translation></message>
<message><source>The time limit must be 0 or more seconds.</source>
  <translation>Limit czasu musi wynosić co najmniej 0 sekund.</translation></message>
<message><source>with pockets under the smallest area, which are ignored ({count} pockets, {area} m²)</source>
  <translation>z pominiętymi zakamarkami mniejszymi od minimalnej powierzchni (liczba zakamarków: {count}, {area} m²)</translation></message>
<message><source>The plan has no free space.</source>
  <translation>Rzut nie ma wolnej przestrzeni.</translation></message>
<message><source>{width} mm at ({place})</source>
  <translation>{width} mm w punkcie ({place})</translation></message>
<message><source>{count} corner(s) or wall end(s) leave a gap of under 1 cm to the next wall, and sight passes through it. If they are meant to touch, snap them to the wall: {places}</source>
  <translation>Narożniki lub końce ścian (liczba: {count}) dzieli od sąsiedniej ściany szczelina węższa niż 1 cm, przez którą widać. Jeśli mają się stykać, przyciągnij je do ściany: {places}</translation></message>
<message><source>made of several rooms, whose names are not known here (give the rooms as ZONES to name them)</source>
  <translation>złożone z kilku pomieszczeń, których nazwy nie są tu znane (aby je nazwać, podaj pomieszczenia jako ZONES)</translation></message>
<message><source>with no level, treated as one more storey</source>
  <translation>bez podanej kondygnacji, potraktowane jako dodatkowa kondygnacja</translation></message>
<message><source>with no level, counted on every storey</source>
  <translation>bez podanej kondygnacji, uwzględnione na każdej kondygnacji</translation></message>
<message><source>on a level that the plan lacks ({levels}; the plan has {known}), and not used there</source>
  <translation>na kondygnacji, której nie ma na rzucie ({levels}; rzut ma: {known}), nieużyte na niej</translation></message>
<message><source>none</source>
  <translation>brak</translation></message>
<message><source>Storeys are taken from the field "{field}". LEVEL_FIELD = none switches that off.</source>
  <translation>Kondygnacje pochodzą z pola "{field}". LEVEL_FIELD = none to wyłącza.</translation></message>
<message><source>Layer "{layer}" has no field "{field}", so its features count on every storey.</source>
  <translation>Warstwa „{layer}” nie ma pola „{field}”, więc jej obiekty są uwzględniane na każdej kondygnacji.</translation></message>
<message><source>Using the field "{field}" of layer "{layer}" for {setting}.</source>
  <translation>Dla {setting} używane jest pole „{field}” warstwy „{layer}”.</translation></message>
<message><source>Overlap under 0.4</source>
  <translation>Nałożenie poniżej 0.4</translation></message>
<message><source>Overlap of 0.4 to 0.6</source>
  <translation>Nałożenie od 0.4 do 0.6</translation></message>
<message><source>Overlap of 0.6 or more</source>
  <translation>Nałożenie 0.6 lub większe</translation></message>
<message><source>Least range (m)</source>
  <translation>Minimalny zasięg (m)</translation></message>
<message><source>Nearer wall is not captured.</source>
  <translation>Ściana leżąca bliżej nie jest skanowana.</translation></message>
<message><source>The least range must be 0 or more metres.</source>
  <translation>Minimalny zasięg musi wynosić co najmniej 0 metrów.</translation></message>
<message><source>Greatest incidence (°)</source>
  <translation>Maksymalny kąt padania (°)</translation></message>
<message><source>From the wall's normal. 90 means no limit.</source>
  <translation>Od normalnej do ściany. 90 oznacza brak ograniczenia.</translation></message>
<message><source>The greatest incidence must be above 0 and at most 90 degrees.</source>
  <translation>Maksymalny kąt padania musi być większy od 0 i nie większy niż 90 stopni.</translation></message>
<message><source>Clearance (m)</source>
  <translation>Odstęp od ścian (m)</translation></message>
<message><source>The least distance from a station to a wall.</source>
  <translation>Najmniejsza odległość stanowiska od ściany.</translation></message>
<message><source>Least overlap (0 to 1)</source>
  <translation>Minimalne nałożenie (od 0 do 1)</translation></message>
<message><source>Two stations are linked when the one that sees less shares this much of its wall with the other.</source>
  <translation>Dwa stanowiska są powiązane, gdy to, które widzi mniej, ma z drugim taką część swoich ścian wspólną.</translation></message>
<message><source>The least overlap must be between 0 and 1; write 30% as 0.3.</source>
  <translation>Minimalne nałożenie musi wynosić od 0 do 1; 30% zapisz jako 0.3.</translation></message>
<message><source>The share of the walls' length to capture.</source>
  <translation>Część długości ścian, którą należy zeskanować.</translation></message>
<message><source>Count all walls for overlap</source>
  <translation>Wliczaj wszystkie ściany do nałożenia</translation></message>
<message><source>Also those that are not to be scanned. Leave this off if the plan's outline is no real wall.</source>
  <translation>Także te, które nie mają być skanowane. Pozostaw wyłączone, jeśli obrys rzutu nie jest prawdziwą ścianą.</translation></message>
<message><source>For the whole run. The best plan so far is then returned with its lower bound.</source>
  <translation>Dotyczy całego przetwarzania. Po tym czasie zwracany jest najlepszy dotąd plan wraz z dolnym ograniczeniem.</translation></message>
<message><source>The range must be more than the least range, or 0 for no limit.</source>
  <translation>Zasięg musi być większy od minimalnego zasięgu lub równy 0, co oznacza brak ograniczenia.</translation></message>
<message><source>The clearance must be 0 or more metres, and less than the range.</source>
  <translation>Odstęp od ścian musi wynosić co najmniej 0 metrów i być mniejszy od zasięgu.</translation></message>
<message><source>Layer "{layer}" marks no wall of the plan. Give polygons round the walls, or lines on them.</source>
  <translation>Warstwa „{layer}” nie wskazuje żadnej ściany rzutu. Podaj poligony wokół ścian lub linie leżące na nich.</translation></message>
<message><source>to watch with no wall of the plan, and not counted</source>
  <translation>do obserwacji nieobejmujące żadnej ściany rzutu, nieuwzględnione</translation></message>
<message><source>{count} new stations. {percent}% of {metres} m of wall is captured, in {groups} group(s).</source>
  <translation>Liczba nowych stanowisk: {count}. Skany obejmują {percent}% z {metres} m ścian; liczba grup: {groups}.</translation></message>
<message><source>Of the {positions} candidate positions, no fewer than {bound} capture {percent}% and are joined as well, with a station in each of these spaces. The bound, and whether this is optimal, are relative to those positions; the coverage and the overlaps are computed.</source>
  <translation>Spośród położeń kandydujących ({positions}) potrzeba co najmniej {bound}, aby zeskanować {percent}% i uzyskać równie dobre powiązanie, ze stanowiskiem w każdej z tych przestrzeni. Ograniczenie i ocena optymalności odnoszą się do tych położeń; pokrycie i nałożenia są obliczone.</translation></message>
<message><source>The time limit left {count} candidate positions untried. A longer one may give a better plan.</source>
  <translation>Z powodu limitu czasu nie sprawdzono części położeń kandydujących (liczba: {count}). Dłuższy limit może dać lepszy plan.</translation></message>
<message><source>The allowed positions can capture only {reach}% of the wall, so this plan captures {percent}%. Check the ranges, the clearance and the size of a map unit.</source>
  <translation>Z dozwolonych położeń można zeskanować tylko {reach}% ścian, więc ten plan obejmuje {percent}%. Sprawdź zasięgi, odstęp od ścian i rozmiar jednostki mapy.</translation></message>
<message><source>A space cannot be joined into one group. The weak link is between stations {first} and {second}, whose overlap is {overlap}, under {least}. Tie them with targets, or lower the least overlap.</source>
  <translation>Stanowisk jednej z przestrzeni nie można połączyć w jedną grupę. Słabe powiązanie występuje między stanowiskami {first} i {second}, których nałożenie wynosi {overlap}, czyli mniej niż {least}. Powiąż je za pomocą tarcz lub zmniejsz minimalne nałożenie.</translation></message>
<message><source>There are {count} weak links in all. The report lists them.</source>
  <translation>Łączna liczba słabych powiązań: {count}. Ich listę zawiera raport.</translation></message>
<message><source>{count} space(s) get no station, since no allowed position there captures any wall: layer "{layer}", feature(s) {names}.</source>
  <translation>Liczba przestrzeni bez stanowiska: {count}. Z żadnego dozwolonego położenia nie można w nich zeskanować żadnej ściany; warstwa „{layer}”, obiekty: {names}.</translation></message>
<message><source>The coverage is reached without it.</source>
  <translation>Pokrycie osiągnięto bez tego fragmentu.</translation></message>
<message><source>It is captured only from positions that cannot be linked to the others.</source>
  <translation>Można go zeskanować tylko z położeń, których nie da się powiązać z pozostałymi.</translation></message>
<message><source>It is captured only from forbidden zones.</source>
  <translation>Można go zeskanować tylko ze stref zakazanych.</translation></message>
<message><source>It is seen only at too great an incidence.</source>
  <translation>Widać go tylko pod zbyt dużym kątem padania.</translation></message>
<message><source>It is seen only from within the least range.</source>
  <translation>Widać go tylko z odległości mniejszej niż minimalny zasięg.</translation></message>
<message><source>No position that is clear of the walls sees it within the range.</source>
  <translation>Nie widać go w granicach zasięgu z żadnego położenia zachowującego odstęp od ścian.</translation></message>
<message><source>Not captured</source>
  <translation>Niezeskanowane</translation></message>
<message><source>Network</source>
  <translation>Sieć</translation></message>
<message><source>Walls by their best incidence</source>
  <translation>Ściany według najlepszego kąta padania</translation></message>
<message><source>Weak links</source>
  <translation>Słabe powiązania</translation></message>
<message><source>Scan plan: {layer}</source>
  <translation>Plan skanowania: {layer}</translation></message>
<message><source>The scanner captures wall from {near} to {far} m away, at up to {incidence}° from the wall's normal. Stations stand at least {clearance} m from the walls, and are linked when their overlap is at least {overlap}.</source>
  <translation>Skaner rejestruje ściany w odległości od {near} do {far} m, pod kątem do {incidence}° od normalnej do ściany. Stanowiska leżą co najmniej {clearance} m od ścian i są powiązane, gdy ich nałożenie wynosi co najmniej {overlap}.</translation></message>
<message><source>Incidence of {low}° to {high}°</source>
  <translation>Kąt padania od {low}° do {high}°</translation></message>
<message><source>Weak link</source>
  <translation>Słabe powiązanie</translation></message>
<message><source>New station</source>
  <translation>Nowe stanowisko</translation></message>
<message><source>Existing station</source>
  <translation>Istniejące stanowisko</translation></message>
<message><source>Share</source>
  <translation>Udział</translation></message>
<message><source>Station</source>
  <translation>Stanowisko</translation></message>
<message><source>Overlap</source>
  <translation>Nałożenie</translation></message>
<message><source>{number} (existing)</source>
  <translation>{number} (istniejące)</translation></message>
<message><source>Group</source>
  <translation>Grupa</translation></message>
<message><source>Captures (m)</source>
  <translation>Skanuje (m)</translation></message>
<message><source>Strongest links (overlap)</source>
  <translation>Najsilniejsze powiązania (nałożenie)</translation></message>
<message><source>{count} feature(s) are faces in space, and each face is triangulated in its own plane.</source>
  <translation>Liczba obiektów złożonych ze ścian w przestrzeni 3D: {count}. Każda ściana jest triangulowana we własnej płaszczyźnie.</translation></message>
<message><source>with a face that crosses itself or has no area, which was repaired</source>
  <translation>ze ścianą, która przecinała samą siebie lub nie miała powierzchni i została naprawiona</translation></message>
<message><source>leading a group that is a point or a line; see the output for groups with no area</source>
  <translation>będące pierwszymi w grupie, która jest punktem lub linią (zobacz wynik „Grupy bez powierzchni”)</translation></message>
<message><source>leading a group that is flat, with a volume of 0</source>
  <translation>będące pierwszymi w płaskiej grupie o objętości 0</translation></message>
<message><source>Layer "{layer}" has no Z, so all heights are 0. Choose a height field.</source>
  <translation>Warstwa „{layer}” nie ma współrzędnej Z, więc wszystkie wysokości wynoszą 0. Wybierz pole wysokości.</translation></message>
<message><source>with no height, and left out</source>
  <translation>bez wysokości, pominięte</translation></message>
<message><source>Bentley-Ottmann sweep</source>
  <translation>Zamiatanie Bentleya-Ottmanna</translation></message>
<message><source>Pairs of boxes</source>
  <translation>Pary prostokątów ograniczających</translation></message>
<message><source>Method used: {method}</source>
  <translation>Użyta metoda: {method}</translation></message>
<message><source>PARTS = {value}: give a whole number, 1 or more.</source>
  <translation>PARTS = {value}: podaj liczbę całkowitą nie mniejszą niż 1.</translation></message>
<message><source>Constrained Delaunay gives the best shapes. The sweep and ear clipping are the textbook methods.</source>
  <translation>Triangulacja Delaunaya z ograniczeniami daje najlepsze kształty. Zamiatanie i obcinanie uszu to metody podręcznikowe.</translation></message>
<message><source>Fastest</source>
  <translation>Najszybsza</translation></message>
<message><source>Monotone sweep</source>
  <translation>Zamiatanie monotoniczne</translation></message>
<message><source>Ear clipping</source>
  <translation>Obcinanie uszu</translation></message>
<message><source>Constrained Delaunay</source>
  <translation>Triangulacja Delaunaya z ograniczeniami</translation></message>
<message><source>One row per feature</source>
  <translation>Jeden wiersz na obiekt</translation></message>
<message><source>Collects each feature's triangles in one multipolygon.</source>
  <translation>Zbiera trójkąty każdego obiektu w jeden multipoligon.</translation></message>
<message><source>Angle (°)</source>
  <translation>Kąt (°)</translation></message>
<message><source>The direction of the sweep, clockwise from the top of the map. At 0 the sweep line is horizontal.</source>
  <translation>Kierunek zamiatania, liczony od góry mapy zgodnie z ruchem wskazówek zegara. Przy wartości 0 prosta zamiatająca jest pozioma.</translation></message>
<message><source>Smallest cell (m)</source>
  <translation>Najmniejsza komórka (m)</translation></message>
<message><source>At 0, each polygon gets 16 to 32 cells across.</source>
  <translation>Przy wartości 0 każdy poligon ma od 16 do 32 komórek wszerz.</translation></message>
<message><source>One hull for</source>
  <translation>Jedna otoczka dla</translation></message>
<message><source>The whole layer gets one hull, or one for each group if fields are chosen.</source>
  <translation>Cała warstwa otrzymuje jedną otoczkę, a jeśli wybrano pola – po jednej dla każdej grupy.</translation></message>
<message><source>The layer, or each group</source>
  <translation>Warstwy lub każdej grupy</translation></message>
<message><source>Each feature</source>
  <translation>Każdego obiektu</translation></message>
<message><source>Group by</source>
  <translation>Grupuj według</translation></message>
<message><source>Features with the same values in these fields share a hull.</source>
  <translation>Obiekty o tych samych wartościach w tych polach mają wspólną otoczkę.</translation></message>
<message><source>Height field</source>
  <translation>Pole wysokości</translation></message>
<message><source>Used in place of the geometry's Z.</source>
  <translation>Używane zamiast współrzędnej Z geometrii.</translation></message>
<message><source>Both give the same rows. The fastest tests pairs of boxes, or sweeps where boxes overlap too much.</source>
  <translation>Obie dają te same wiersze. Najszybsza sprawdza pary prostokątów ograniczających, a tam, gdzie zbytnio się one nakładają, stosuje zamiatanie.</translation></message>
<message><source>Parts (r)</source>
  <translation>Liczba części (r)</translation></message>
<message><source>Long segments that cross each other need a few times r squared triangles, and short ones far fewer.</source>
  <translation>Długie, przecinające się odcinki wymagają kilka razy więcej trójkątów niż r do kwadratu, a krótkie – znacznie mniej.</translation></message>
<message><source>Their counts differ by at most one.</source>
  <translation>Ich liczebności różnią się najwyżej o jeden.</translation></message>
<message><source>Capacity</source>
  <translation>Pojemność</translation></message>
<message><source>A cell with more points is split, unless they are all at one place.</source>
  <translation>Komórka z większą liczbą punktów jest dzielona, chyba że wszystkie leżą w jednym miejscu.</translation></message>
<message><source>Greatest depth</source>
  <translation>Maksymalna głębokość</translation></message>
<message><source>Cells on this level are never split. At most 50.</source>
  <translation>Komórki na tym poziomie nigdy nie są dzielone. Najwyżej 50.</translation></message>
<message><source>Balanced</source>
  <translation>Zrównoważone</translation></message>
<message><source>Cells that share a side differ by at most one level.</source>
  <translation>Komórki o wspólnym boku różnią się najwyżej o jeden poziom.</translation></message>
<message><source>The most points, or the most weight, in one cell.</source>
  <translation>Największa liczba punktów lub największa waga w jednej komórce.</translation></message>
<message><source>Weight field</source>
  <translation>Pole wagi</translation></message>
<message><source>Each point counts as this much, and not as 1.</source>
  <translation>Każdy punkt jest liczony z tą wartością, a nie jako 1.</translation></message>
<message><source>Class field</source>
  <translation>Pole klasy</translation></message>
<message><source>Counts the different values of this field among a polygon's points. A weight field overrides it.</source>
  <translation>Zlicza różne wartości tego pola wśród punktów w poligonie. Pole wagi ma przed nim pierwszeństwo.</translation></message>
<message><source>Count field name</source>
  <translation>Nazwa pola z wynikiem zliczania</translation></message>
<message><source>If the polygons already have a field of this name, the new one gets a number.</source>
  <translation>Jeśli poligony mają już pole o tej nazwie, do nazwy nowego pola dodawany jest numer.</translation></message>
<message><source>The count field needs a name.</source>
  <translation>Pole z wynikiem zliczania musi mieć nazwę.</translation></message>
<message><source>All give the same counts. The cutting tree takes points at no more than 10,000 places.</source>
  <translation>Wszystkie dają te same wyniki. Drzewo cięć przyjmuje punkty leżące w najwyżej 10 000 miejsc.</translation></message>
<message><source>Range tree</source>
  <translation>Drzewo zakresowe</translation></message>
<message><source>Partition tree</source>
  <translation>Drzewo podziałów</translation></message>
<message><source>Cutting tree</source>
  <translation>Drzewo cięć</translation></message>
<message><source>Number of neighbours</source>
  <translation>Liczba sąsiadów</translation></message>
<message><source>Each gets a row.</source>
  <translation>Każdy otrzymuje własny wiersz.</translation></message>
<message><source>Largest distance (m)</source>
  <translation>Maksymalna odległość (m)</translation></message>
<message><source>Leave empty for no limit.</source>
  <translation>Pozostaw puste, aby nie ograniczać.</translation></message>
<message><source>its weight is negative. Correct it, or choose another field.</source>
  <translation>jego waga jest ujemna. Popraw ją lub wybierz inne pole.</translation></message>
<message><source>There are only {count} points, so each is a part of its own.</source>
  <translation>Liczba punktów wynosi tylko {count}, więc każdy jest osobną częścią.</translation></message>
<message><source>The layer has {count} segments, so at most {limit} may cross a triangle.</source>
  <translation>Liczba odcinków w warstwie wynosi {count}, więc limit odcinków przecinających jeden trójkąt to {limit}.</translation></message>
<message><source>{count} cell(s) stay over capacity: their points are at one place, or the depth limit is reached.</source>
  <translation>Liczba komórek nadal przekraczających pojemność: {count}. Ich punkty leżą w jednym miejscu albo osiągnięto limit głębokości.</translation></message>
<message><source>Both a weight field and a class field are given, so the class field is not used.</source>
  <translation>Podano zarówno pole wagi, jak i pole klasy, więc pole klasy nie jest używane.</translation></message>
<message><source>Classes cannot be summed in a tree, so the method is not used.</source>
  <translation>Klas nie można sumować w drzewie, więc wybrana metoda nie jest używana.</translation></message>
<message><source>COLUMNS: "{entry}" cannot be read. Give each of your headings once, as in "Needed=density; Mast=height".</source>
  <translation>COLUMNS: nie można odczytać "{entry}". Podaj każdy swój nagłówek raz, jak w "Needed=density; Mast=height".</translation></message>
<message><source>{name} = {value}: nothing is of this size. Check the number and its unit.</source>
  <translation>{name} = {value}: nic nie ma takiego rozmiaru. Sprawdź liczbę i jej jednostkę.</translation></message>
<message><source>this is not a number. Write it like 12.5, 12,5, 12.5 m or 90°.</source>
  <translation>to nie jest liczba. Wpisz np. 12.5, 12,5, 12.5 m lub 90°.</translation></message>
<message><source>the comma may mark decimals or thousands. Write it like 1.25 or 1250.</source>
  <translation>przecinek może oddzielać część dziesiętną albo tysiące. Wpisz np. 1.25 lub 1250.</translation></message>
<message><source>Layer "{layer}", feature {feature}: {problem}</source>
  <translation>Warstwa „{layer}”, obiekt {feature}: {problem}</translation></message>
<message><source>"{field}" holds "{value}": {error}</source>
  <translation>pole „{field}” zawiera „{value}”: {error}</translation></message>
<message><source>Layer "{layer}", {count} feature(s) {what}: {names}</source>
  <translation>Warstwa „{layer}”, obiekty (liczba: {count}) {what}: {names}</translation></message>
<message><source>Layer "{layer}" has no geometry, and no columns of coordinates. Head two columns x and y, easting and northing, or lon and lat. In a GeoJSON file, coordinates must be numbers without quotes. Its columns are: {names}</source>
  <translation>Warstwa „{layer}” nie ma geometrii ani kolumn ze współrzędnymi. Nazwij dwie kolumny x i y, easting i northing albo lon i lat. W pliku GeoJSON współrzędne muszą być liczbami bez cudzysłowów. Kolumny warstwy to: {names}</translation></message>
<message><source>Layer "{layer}" is a table. Its columns "{x}" and "{y}" are read as coordinates in the CRS of the input.</source>
  <translation>Warstwa „{layer}” jest tabelą. Jej kolumny „{x}” i „{y}” są odczytywane jako współrzędne w układzie warstwy wejściowej.</translation></message>
<message><source>Layer "{layer}" is a table. Its columns "{x}" and "{y}" are read as degrees on WGS 84.</source>
  <translation>Warstwa „{layer}” jest tabelą. Jej kolumny „{x}” i „{y}” są odczytywane jako stopnie w układzie WGS 84.</translation></message>
<message><source>this cannot be degrees. If the columns hold map coordinates, head them x and y.</source>
  <translation>to nie mogą być stopnie. Jeśli kolumny zawierają współrzędne mapy, nazwij je x i y.</translation></message>
<message><source>the number must be finite.</source>
  <translation>liczba musi być skończona.</translation></message>
<message><source>Other fields that might give {setting} are not used: {names}</source>
  <translation>Inne pola, które mogłyby określać {setting}, nie są używane: {names}</translation></message>
<message><source>Layer "{layer}": "{words}" in the heading "{field}" is not understood. Use one of: {units}</source>
  <translation>Warstwa „{layer}”: nie rozpoznano „{words}” w nagłówku „{field}”. Użyj jednego z zapisów: {units}</translation></message>
<message><source>Layer "{layer}": these values of "{field}" are not known, and count as empty: {names}</source>
  <translation>Warstwa "{layer}": te wartości pola "{field}" są nieznane i liczą się jako puste: {names}</translation></message>
<message><source>The last row of layer "{layer}" is a row of totals, and is left out.</source>
  <translation>Ostatni wiersz warstwy „{layer}” zawiera sumy, więc go pominięto.</translation></message>
<message><source>it has {count} cells, under {width} headings. Put a value that has a comma in quotes, or save the table with semicolons.</source>
  <translation>liczba komórek wynosi {count}, a nagłówków {width}. Ujmij wartość z przecinkiem w cudzysłów albo zapisz tabelę ze średnikami.</translation></message>
<message><source>"{path}" cannot be read as a table ({reason}). Save it again as CSV UTF-8.</source>
  <translation>Nie można odczytać „{path}” jako tabeli ({reason}). Zapisz plik ponownie jako CSV UTF-8.</translation></message>
<message><source>"{name}" is not UTF-8, and is read as {page}. If names look wrong, save it as CSV UTF-8.</source>
  <translation>Plik „{name}” nie jest w UTF-8 i jest odczytywany jako {page}. Jeśli nazwy wyglądają źle, zapisz go jako CSV UTF-8.</translation></message>
<message><source>The file of layer "{layer}" is cut short or damaged: it declares more features than the {count} that can be read. Copy or export it again.</source>
  <translation>Plik warstwy „{layer}” jest ucięty lub uszkodzony: deklaruje więcej obiektów, niż można odczytać ({count}). Skopiuj go lub wyeksportuj ponownie.</translation></message>
<message><source>Layer "{layer}" has no field "{field}". Its fields are: {fields}</source>
  <translation>Warstwa „{layer}” nie ma pola „{field}”. Jej pola to: {fields}</translation></message>
<message><source>"{field}" holds "{value}", which is not a number. Choose a numeric field.</source>
  <translation>pole „{field}” zawiera wartość „{value}”, która nie jest liczbą. Wybierz pole liczbowe.</translation></message>
<message><source>with no weight, counted as 0</source>
  <translation>bez wagi, liczone jako 0</translation></message>
<message><source>"{path}" cannot be opened as a layer. {cause}</source>
  <translation>Nie można otworzyć „{path}” jako warstwy. {cause}</translation></message>
<message><source>The file is empty. Export it again.</source>
  <translation>Plik jest pusty. Wyeksportuj go ponownie.</translation></message>
<message><source>It is saved as UTF-16. Save it as UTF-8.</source>
  <translation>Plik jest zapisany w UTF-16. Zapisz go w UTF-8.</translation></message>
<message><source>It is saved in a code page. Save it as UTF-8.</source>
  <translation>Plik jest zapisany w stronie kodowej. Zapisz go w UTF-8.</translation></message>
<message><source>It is not valid JSON at line {line}, column {column}. Correct that, or export it again.</source>
  <translation>Plik zawiera nieprawidłowy JSON w wierszu {line}, kolumnie {column}. Popraw to lub wyeksportuj go ponownie.</translation></message>
<message><source>It is damaged, lacks a file that belongs with it, or is in a format that this QGIS does not read.</source>
  <translation>Plik jest uszkodzony, brakuje pliku towarzyszącego albo ta wersja QGIS nie odczytuje tego formatu.</translation></message>
<message><source>Layer "{layer}": the column "{field}" is not used.</source>
  <translation>Warstwa "{layer}": kolumna "{field}" nie jest używana.</translation></message>
<message><source>COLUMNS calls it "{meaning}", which is not read from this layer.</source>
  <translation>COLUMNS nazywa ją "{meaning}", a tego nie odczytuje się z tej warstwy.</translation></message>
<message><source>Layer "{layer}": the column "{field}" is not used, and may hold a requirement.</source>
  <translation>Warstwa "{layer}": kolumna "{field}" nie jest używana, a może zawierać wymaganie.</translation></message>
<message><source>If it does, say in COLUMNS what it is.</source>
  <translation>Jeśli tak, podaj w COLUMNS, czym jest.</translation></message>
<message><source>Layer "{layer}": these columns are not used: {names}</source>
  <translation>Warstwa "{layer}": te kolumny nie są używane: {names}</translation></message>
<message><source>These columns were to be read, and no layer has them: {names}.</source>
  <translation>Te kolumny miały zostać odczytane, a nie ma ich żadna warstwa: {names}.</translation></message>
<message><source>Check their spelling in COLUMNS.</source>
  <translation>Sprawdź ich pisownię w COLUMNS.</translation></message>
<message><source>With cameras that reach {range} m this plan needs about {count} cameras or more, and the limit is {limit}. Check the range, the density, the redundancy and the size of a map unit, or plan a part at a time.</source>
  <translation>Przy kamerach o zasięgu {range} m ten plan wymaga około {count} kamer lub więcej, a limit wynosi {limit}. Sprawdź zasięg, gęstość, redundancję i rozmiar jednostki mapy albo planuj po kawałku.</translation></message>
<message><source>The positions are set to candidates only. Give a layer of candidate points.</source>
  <translation>Jako położenia wybrano tylko punkty kandydujące. Podaj warstwę punktów kandydujących.</translation></message>
<message><source>A camera must be in the free space, and not inside an obstacle that is as high.</source>
  <translation>Kamera musi znajdować się w wolnej przestrzeni, a nie wewnątrz równie wysokiej przeszkody.</translation></message>
<message><source>Ghosh's partition of this plan would have about {count} {what}, and the limit is {limit}. Simplify the plan or split it, or place guards by the default method.</source>
  <translation>W podziale Ghosha tego rzutu liczba {what} wyniosłaby około {count}, a limit to {limit}. Uprość lub podziel rzut albo rozmieść strażników metodą domyślną.</translation></message>
<message><source>cutting lines</source>
  <translation>linii cięcia</translation></message>
<message><source>cells</source>
  <translation>komórek</translation></message>
<message><source>pairs of a cell and a corner that sees it</source>
  <translation>par złożonych z komórki i widzącego ją narożnika</translation></message>
<message><source>This method guards the whole floor from corners. For other positions, existing guards, forbidden zones, the outside or a narrower target, choose the method that finds the fewest guards.</source>
  <translation>Ta metoda zapewnia obserwację całej kondygnacji z narożników. Aby użyć innych położeń, istniejących strażników, stref zakazanych, strony zewnętrznej lub węższego celu obserwacji, wybierz metodę znajdującą najmniej strażników.</translation></message>
<message><source>The margin must be more than 0 metres. Leave it empty for half the buildings' extent.</source>
  <translation>Margines musi być większy od 0 metrów. Pozostaw puste, aby użyć połowy rozpiętości budynków.</translation></message>
<message><source>One space has {count} stops, and the limit is {limit}. Split the stops into several rounds.</source>
  <translation>Liczba przystanków w jednej z przestrzeni wynosi {count}, a limit to {limit}. Podziel przystanki na kilka obchodów.</translation></message>
<message><source>The walls are {length} km long, and the limit is {limit} km. Check the unit, or take a part.</source>
  <translation>Ściany mają {length} km długości, a limit to {limit} km. Sprawdź jednostkę lub wybierz część.</translation></message>
<message><source>This plan has {metres} m of wall, for about {count} stations or more. The limits are {most_wall} m and {most} stations. Check the range and the size of a map unit, or plan a part at a time.</source>
  <translation>Ten rzut ma {metres} m ścian, więc liczba stanowisk wyniesie około {count} lub więcej. Limit długości ścian to {most_wall} m, a liczby stanowisk – {most}. Sprawdź zasięg i rozmiar jednostki mapy albo planuj częściami.</translation></message>
<message><source>The blind width must be 0 or more metres.</source>
  <translation>Szerokość martwych pasów musi wynosić co najmniej 0 metrów.</translation></message>
<message><source>The smallest area must be 0 or more square metres.</source>
  <translation>Minimalna powierzchnia musi wynosić co najmniej 0 metrów kwadratowych.</translation></message>
<message><source>The edges of the low obstacles cast more than {limit} shadows. Simplify the obstacles, such as furniture to boxes, give the cameras a range, or work on a part of the plan at a time.</source>
  <translation>Liczba cieni rzucanych przez krawędzie niskich przeszkód przekracza {limit}. Uprość przeszkody, np. meble do prostokątów, podaj zasięg kamer albo przetwarzaj rzut częściami.</translation></message>
<message><source>The views in this plan have more than {limit} parts. Simplify round walls and columns, or take fewer lines or a smaller part of the plan at a time.</source>
  <translation>Liczba części pól widzenia na tym rzucie przekracza {limit}. Uprość zaokrąglone ściany i słupy albo przetwarzaj naraz mniej linii lub mniejszą część rzutu.</translation></message>
<message><source>Cameras by room</source>
  <translation>Kamery według pomieszczeń</translation></message>
<message><source>From drawing to camera report</source>
  <translation>Od rysunku do raportu o kamerach</translation></message>
<message><source>Parcels by zone</source>
  <translation>Działki według stref</translation></message>
<message><source>Example models</source>
  <translation>Przykładowe modele</translation></message>
<message><source>Reading this file needs the Python package {package}. Install it into the Python that runs Planform (python -m pip install {package}).</source>
  <translation>Odczyt tego pliku wymaga pakietu Pythona {package}. Zainstaluj go w Pythonie, w którym działa Planform (python -m pip install {package}).</translation></message>
<message><source>{names}, ... ({count} in all)</source>
  <translation>{names}, ... (łącznie {count})</translation></message>
<message><source>The run was cancelled.</source>
  <translation>Przetwarzanie zostało anulowane.</translation></message>
</context></TS>

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="pl" sourcelanguage="en"><context><name>Planform</name>
<message><source>Binary space partition</source>
  <translation>Binarny podział przestrzeni (BSP)</translation></message>
<message><source>Cuts the layer's extent along its own segments into convex cells that no segment passes through, for drawing order, ray tracing and finding rooms between walls. The random order is fixed.</source>
  <translation>Dzieli zasięg warstwy wzdłuż jej własnych odcinków na wypukłe komórki, przez które nie przechodzi żaden odcinek. Służy do ustalania kolejności rysowania, śledzenia promieni i znajdowania pomieszczeń między ścianami. Losowa kolejność jest zawsze taka sama.</translation></message>
<message><source>wall lines give convex cells, each wholly on one side of every wall.</source>
  <translation>linie ścian dają wypukłe komórki, z których każda leży w całości po jednej stronie każdej ściany.</translation></message>
<message><source>Input layer</source>
  <translation>Warstwa wejściowa</translation></message>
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
<message><source>Close gaps in lines up to (m)</source>
  <translation>Zamknij przerwy w liniach do (m)</translation></message>
<message><source>A loose end is joined to the nearest line.</source>
  <translation>Wolny koniec jest łączony z najbliższą linią.</translation></message>
<message><source>Remove cracks narrower than (m)</source>
  <translation>Usuń szczeliny węższe niż (m)</translation></message>
<message><source>This also empties double-line walls.</source>
  <translation>Usuwa to także wnętrza ścian rysowanych podwójną linią.</translation></message>
<message><source>Ignore spaces under (m²)</source>
  <translation>Pomiń przestrzenie mniejsze niż (m²)</translation></message>
<message><source>Smaller pockets of free space are left out.</source>
  <translation>Mniejsze zakamarki wolnej przestrzeni są pomijane.</translation></message>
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
<message><source>Floor plan</source>
  <translation>Rzut kondygnacji</translation></message>
<message><source>A polygon for each connected space, with the fields of its main room.</source>
  <translation>Jeden poligon dla każdej spójnej przestrzeni, z polami jej głównego pomieszczenia.</translation></message>
<message><source>{count} spaces with {area} m² in all; {dropped} m² of cracks, pockets and islands were removed.</source>
  <translation>Liczba przestrzeni: {count}, łącznie {area} m²; usunięto {dropped} m² szczelin, zakamarków i wysp.</translation></message>
<message><source>No free space is left. Check the size of a map unit; for lines, try a larger gap.</source>
  <translation>Nie pozostała żadna wolna przestrzeń. Sprawdź rozmiar jednostki mapy; w przypadku linii spróbuj zwiększyć zamykaną przerwę.</translation></message>
<message><source>Check coverage</source>
  <translation>Sprawdź pokrycie</translation></message>
<message><source>Audits cameras or guards that already exist: which of them see each part of the plan, and where the blind spots are. Settings typed as text, such as 12,5 or 90°, are read.</source>
  <translation>Ocenia istniejące kamery lub strażników: wskazuje, kto widzi każdą część rzutu i gdzie są martwe strefy. Odczytuje też ustawienia wpisane jako tekst, np. 12,5 lub 90°.</translation></message>
<message><source>load the installer's camera list with its range, fov and azimuth columns, and look for faces seen by 0.</source>
  <translation>wczytaj listę kamer od instalatora z kolumnami range, fov i azimuth, a potem poszukaj obszarów widzianych przez 0 kamer.</translation></message>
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
<message><source>leading a group that is a point or a line; see the output for groups with no area</source>
  <translation>będące pierwszymi w grupie, która jest punktem lub linią (zobacz wynik „Grupy bez powierzchni”)</translation></message>
<message><source>Convex hull in 3D</source>
  <translation>Otoczka wypukła 3D</translation></message>
<message><source>Wraps points with heights in the smallest convex solid, and gives its volume and surface in metres. Heights are in the layer's unit, or in metres if that is degrees.</source>
  <translation>Otacza punkty z wysokościami najmniejszą bryłą wypukłą i podaje jej objętość oraz pole powierzchni, liczone w metrach. Wysokości są w jednostkach warstwy, a jeśli są nimi stopnie – w metrach.</translation></message>
<message><source>laser points grouped by tree give the volume of each crown.</source>
  <translation>punkty ze skaningu laserowego pogrupowane według drzew dają objętość każdej korony.</translation></message>
<message><source>Height field</source>
  <translation>Pole wysokości</translation></message>
<message><source>Used in place of the geometry's Z.</source>
  <translation>Używane zamiast współrzędnej Z geometrii.</translation></message>
<message><source>Solids</source>
  <translation>Bryły</translation></message>
<message><source>With the group's fields, count, volume and surface.</source>
  <translation>Z polami grupy oraz count, volume i surface.</translation></message>
<message><source>leading a group that is flat, with a volume of 0</source>
  <translation>będące pierwszymi w płaskiej grupie o objętości 0</translation></message>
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
<message><source>Points</source>
  <translation>Punkty</translation></message>
<message><source>A multipoint counts once, where all of it is in the polygon.</source>
  <translation>Multipunkt jest liczony raz, tam gdzie w całości leży w poligonie.</translation></message>
<message><source>Counts</source>
  <translation>Wyniki zliczania</translation></message>
<message><source>The polygons, with the count or the summed weight in count.</source>
  <translation>Poligony z liczbą punktów lub sumą wag w polu count.</translation></message>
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
<message><source>File "{name}" cannot be read: {reason}</source>
  <translation>Nie można odczytać pliku „{name}”: {reason}</translation></message>
<message><source>Cells of equal count (kd-tree)</source>
  <translation>Komórki o równej liczebności (drzewo kd)</translation></message>
<message><source>Splits an area at medians into rectangles with equal numbers of points, or equal weight, for work zones.</source>
  <translation>Dzieli obszar według median na prostokąty o równej liczbie punktów lub równej wadze, np. na rejony pracy.</translation></message>
<message><source>1,000 water meters with a capacity of 125 give eight rounds of 125.</source>
  <translation>1000 wodomierzy przy pojemności 125 daje osiem obchodów po 125.</translation></message>
<message><source>Capacity</source>
  <translation>Pojemność</translation></message>
<message><source>The most points, or the most weight, in one cell.</source>
  <translation>Największa liczba punktów lub największa waga w jednej komórce.</translation></message>
<message><source>With their depth, count and weight.</source>
  <translation>Z polami depth, count i weight.</translation></message>
<message><source>its weight is negative. Correct it, or choose another field.</source>
  <translation>jego waga jest ujemna. Popraw ją lub wybierz inne pole.</translation></message>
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
<message><source>Number of neighbours</source>
  <translation>Liczba sąsiadów</translation></message>
<message><source>Each gets a row.</source>
  <translation>Każdy otrzymuje własny wiersz.</translation></message>
<message><source>Largest distance (m)</source>
  <translation>Maksymalna odległość (m)</translation></message>
<message><source>Leave empty for no limit.</source>
  <translation>Pozostaw puste, aby nie ograniczać.</translation></message>
<message><source>Neighbours</source>
  <translation>Sąsiedzi</translation></message>
<message><source>The points, with the target's fields, rank and distance.</source>
  <translation>Punkty z polami celu oraz rank i distance.</translation></message>
<message><source>Overlay</source>
  <translation>Nakładanie warstw</translation></message>
<message><source>Union, intersection, difference, symmetric difference or identity of two polygon layers, with the rows and fields of QGIS's own tools. It works on one exact subdivision, so it loses no area and does not depend on the order of the features. With no overlay layer, the input is cut against itself.</source>
  <translation>Suma, przecięcie, różnica, różnica symetryczna lub tożsamość dwóch warstw poligonowych, z takimi wierszami i polami jak w narzędziach QGIS. Działa na jednym dokładnym podziale płaszczyzny, więc nie gubi powierzchni i nie zależy od kolejności obiektów. Bez warstwy nakładki warstwa wejściowa jest przecinana sama ze sobą.</translation></message>
<message><source>intersect census blocks with districts and apportion the population, to count the people in each district.</source>
  <translation>przetnij obwody spisowe z dzielnicami i rozdziel ludność proporcjonalnie, aby policzyć mieszkańców każdej dzielnicy.</translation></message>
<message><source>The output has its CRS.</source>
  <translation>Wynik ma jej układ współrzędnych.</translation></message>
<message><source>Overlay layer</source>
  <translation>Warstwa nakładki</translation></message>
<message><source>Operation</source>
  <translation>Operacja</translation></message>
<message><source>Identity keeps all of the input, cut by the overlay layer.</source>
  <translation>Tożsamość zachowuje całą warstwę wejściową, pociętą warstwą nakładki.</translation></message>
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
<message><source>Leave empty to keep all.</source>
  <translation>Pozostaw puste, aby zachować wszystkie.</translation></message>
<message><source>Input fields to keep</source>
  <translation>Pola warstwy wejściowej do zachowania</translation></message>
<message><source>Overlay fields to keep</source>
  <translation>Pola warstwy nakładki do zachowania</translation></message>
<message><source>Overlay fields prefix</source>
  <translation>Przedrostek pól warstwy nakładki</translation></message>
<message><source>Put before the name of each overlay field.</source>
  <translation>Dodawany przed nazwą każdego pola warstwy nakładki.</translation></message>
<message><source>Counts such as population, split among the pieces by ground area so that totals hold.</source>
  <translation>Wielkości takie jak liczba ludności, dzielone między części według powierzchni w terenie, z zachowaniem sum.</translation></message>
<message><source>Input fields to apportion</source>
  <translation>Pola warstwy wejściowej do proporcjonalnego podziału</translation></message>
<message><source>Overlay fields to apportion</source>
  <translation>Pola warstwy nakładki do proporcjonalnego podziału</translation></message>
<message><source>Add each piece's share of its parents</source>
  <translation>Dodaj udział każdej części w jej obiektach źródłowych</translation></message>
<message><source>Adds share_a and share_b, from 0 to 1, by ground area.</source>
  <translation>Dodaje pola share_a i share_b, od 0 do 1, według powierzchni w terenie.</translation></message>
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
<message><source>Finds a short closed walk through all stops, along shortest paths in the free space. Each connected space gets its own walk. The order of the stops is good, but not proven the best.</source>
  <translation>Znajduje krótką zamkniętą trasę przez wszystkie przystanki, biegnącą najkrótszymi ścieżkami w wolnej przestrzeni. Każda spójna przestrzeń otrzymuje własną trasę. Kolejność przystanków jest dobra, ale nie ma dowodu, że najlepsza.</translation></message>
<message><source>use placed guards as the stops, to get the round of a night watchman or a scanning robot.</source>
  <translation>użyj rozmieszczonych strażników jako przystanków, aby wyznaczyć obchód nocnego stróża lub robota skanującego.</translation></message>
<message><source>Stops</source>
  <translation>Przystanki</translation></message>
<message><source>The walk starts at the first stop in each space.</source>
  <translation>W każdej przestrzeni trasa zaczyna się od pierwszego przystanku.</translation></message>
<message><source>Routes</source>
  <translation>Trasy</translation></message>
<message><source>With the length in metres and the ids of the stops in order.</source>
  <translation>Z długością w metrach i identyfikatorami kolejnych przystanków.</translation></message>
<message><source>alone in their space, with a route of no length</source>
  <translation>jedyne w swojej przestrzeni, z trasą o zerowej długości</translation></message>
<message><source>Place cameras</source>
  <translation>Rozmieść kamery</translation></message>
<message><source>Chooses positions and azimuths for cameras with a range and a field of view: the fewest that reach a coverage, or the most coverage for a budget. They are ranked by what each adds, so that the plan can be built in phases. The lower bound is relative to the candidate cameras and test points that the log counts; the coverage is computed, not sampled.</source>
  <translation>Dobiera położenia i azymuty kamer o danym zasięgu i kącie widzenia: najmniej kamer dających zadane pokrycie albo największe pokrycie w ramach budżetu. Kamery są uszeregowane według tego, ile każda wnosi, więc plan można realizować etapami. Dolne ograniczenie odnosi się do kamer kandydujących i punktów testowych, których liczbę podaje dziennik; pokrycie jest obliczane, a nie próbkowane.</translation></message>
<message><source>a shopping floor with 90° cameras that reach 25 m, covered to 0.99, with a report for the client.</source>
  <translation>sala sprzedaży z kamerami 90° o zasięgu 25 m, z pokryciem 0.99 i raportem dla klienta.</translation></message>
<message><source>Range (m)</source>
  <translation>Zasięg (m)</translation></message>
<message><source>0 means no limit.</source>
  <translation>0 oznacza brak ograniczenia.</translation></message>
<message><source>Field of view (°)</source>
  <translation>Kąt widzenia (°)</translation></message>
<message><source>360 sees all round.</source>
  <translation>360 oznacza widok dookoła.</translation></message>
<message><source>Coverage to reach (0 to 1)</source>
  <translation>Wymagane pokrycie (od 0 do 1)</translation></message>
<message><source>The last percent often costs many cameras.</source>
  <translation>Ostatni procent często wymaga wielu kamer.</translation></message>
<message><source>Budget (cameras)</source>
  <translation>Budżet (liczba kamer)</translation></message>
<message><source>If given, this many cameras cover as much as they can.</source>
  <translation>Jeśli podano, tyle kamer pokrywa możliwie najwięcej.</translation></message>
<message><source>Cameras on each place</source>
  <translation>Liczba kamer na każde miejsce</translation></message>
<message><source>A place is covered when this many see it.</source>
  <translation>Miejsce jest pokryte, gdy widzi je tyle kamer.</translation></message>
<message><source>Cameras</source>
  <translation>Kamery</translation></message>
<message><source>With the plan's fields, azimuth, fov, range, rank and gain.</source>
  <translation>Z polami rzutu oraz azimuth, fov, range, rank i gain.</translation></message>
<message><source>Place guards</source>
  <translation>Rozmieść strażników</translation></message>
<message><source>Places the fewest all-round guards, cameras or laser scanners that see everything. The default method also proves that no fewer will do, or says how far from that proof it got.</source>
  <translation>Rozmieszcza jak najmniej widzących dookoła strażników, kamer lub skanerów laserowych tak, aby wszystko było widoczne. Metoda domyślna dowodzi też, że mniejsza liczba nie wystarczy, albo podaje, ile zabrakło do takiego dowodu.</translation></message>
<message><source>on a museum floor, choose the walls as what to see, and get the scanner stations for a full survey.</source>
  <translation>na piętrze muzeum wybierz ściany jako cel obserwacji, a otrzymasz stanowiska skanera do pełnej inwentaryzacji.</translation></message>
<message><source>Method</source>
  <translation>Metoda</translation></message>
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
<message><source>Guards</source>
  <translation>Strażnicy</translation></message>
<message><source>With the plan's fields, the area seen and the area that no other guard sees.</source>
  <translation>Z polami rzutu, widzianą powierzchnią i powierzchnią, której nie widzi żaden inny strażnik.</translation></message>
<message><source>Quadtree</source>
  <translation>Drzewo czwórkowe</translation></message>
<message><source>Makes a grid of squares that is fine where points are dense, for density maps and for tiles of equal load.</source>
  <translation>Tworzy siatkę kwadratów, drobną tam, gdzie punkty leżą gęsto, na potrzeby map gęstości i kafli o równym obciążeniu.</translation></message>
<message><source>addresses with a capacity of 500 give small cells in town and large ones in the country.</source>
  <translation>adresy przy pojemności 500 dają małe komórki w mieście i duże na wsi.</translation></message>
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
<message><source>With their depth and count.</source>
  <translation>Z polami depth i count.</translation></message>
<message><source>Quadtree mesh</source>
  <translation>Siatka z drzewa czwórkowego</translation></message>
<message><source>Fills each polygon with a conforming triangle mesh that is fine along its edges and coarse inside, for flow, heat and noise models. Where edges follow the grid or its diagonals, all triangles are right isosceles.</source>
  <translation>Wypełnia każdy poligon zgodną siatką trójkątów, drobną przy krawędziach i rzadszą w środku, na potrzeby modeli przepływu, ciepła i hałasu. Tam, gdzie krawędzie biegną wzdłuż siatki kwadratów lub jej przekątnych, wszystkie trójkąty są prostokątne równoramienne.</translation></message>
<message><source>a lake with a smallest cell of 5 m gets small triangles at the shore and large ones in open water.</source>
  <translation>jezioro przy najmniejszej komórce 5 m otrzymuje małe trójkąty przy brzegu i duże na otwartej wodzie.</translation></message>
<message><source>Smallest cell (m)</source>
  <translation>Najmniejsza komórka (m)</translation></message>
<message><source>At 0, each polygon gets 16 to 32 cells across.</source>
  <translation>Przy wartości 0 każdy poligon ma od 16 do 32 komórek wszerz.</translation></message>
<message><source>Mesh</source>
  <translation>Siatka</translation></message>
<message><source>With the source's fields and the number of the triangle.</source>
  <translation>Z polami obiektu źródłowego i numerem trójkąta.</translation></message>
<message><source>Segment intersections</source>
  <translation>Przecięcia odcinków</translation></message>
<message><source>Finds each point where lines or polygon borders cross or touch, once, with all the features that meet there. With an overlay layer, only places where the two layers meet count.</source>
  <translation>Znajduje każdy punkt, w którym linie lub granice poligonów przecinają się albo stykają, i podaje go raz, ze wszystkimi obiektami, które się w nim spotykają. Gdy podano warstwę nakładki, liczą się tylko miejsca spotkania obu warstw.</translation></message>
<message><source>roads against streams give the bridges and culverts; pipes against themselves give the junctions.</source>
  <translation>drogi zestawione z ciekami dają mosty i przepusty; rurociągi zestawione same ze sobą dają węzły.</translation></message>
<message><source>Both give the same rows. The fastest tests pairs of boxes, or sweeps where boxes overlap too much.</source>
  <translation>Obie dają te same wiersze. Najszybsza sprawdza pary prostokątów ograniczających, a tam, gdzie zbytnio się one nakładają, stosuje zamiatanie.</translation></message>
<message><source>Fastest</source>
  <translation>Najszybsza</translation></message>
<message><source>Bentley-Ottmann sweep</source>
  <translation>Zamiatanie Bentleya-Ottmanna</translation></message>
<message><source>Intersections</source>
  <translation>Przecięcia</translation></message>
<message><source>With the count and the ids of the features.</source>
  <translation>Z liczbą i identyfikatorami obiektów.</translation></message>
<message><source>Overlaps</source>
  <translation>Wspólne odcinki</translation></message>
<message><source>The stretches along which features run together.</source>
  <translation>Odcinki, na których obiekty biegną razem.</translation></message>
<message><source>Method used: {method}</source>
  <translation>Użyta metoda: {method}</translation></message>
<message><source>Pairs of boxes</source>
  <translation>Pary prostokątów ograniczających</translation></message>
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
<message><source>Install a current QGIS from qgis.org; its installer includes them.</source>
  <translation>Zainstaluj aktualną wersję QGIS z qgis.org; jej instalator zawiera te biblioteki.</translation></message>
<message><source>On other distributions install the same packages. Do not install numpy or pyproj with pip: QGIS can crash.</source>
  <translation>W innych dystrybucjach zainstaluj te same pakiety. Nie instaluj numpy ani pyproj za pomocą pip: może to spowodować awarię QGIS.</translation></message>
<message><source>On Debian and Ubuntu run this in a terminal, then restart QGIS:</source>
  <translation>W Debianie i Ubuntu wykonaj to polecenie w terminalu, a następnie uruchom ponownie QGIS:</translation></message>
<message><source>Points, lines or polygons; only their vertices count.</source>
  <translation>Punkty, linie lub poligony; liczą się tylko ich wierzchołki.</translation></message>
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
<message><source>Tolerance</source>
  <translation>Tolerancja</translation></message>
<message><source>Borders closer than this become one; the earlier layer stays and the later one moves. In layer units.</source>
  <translation>Granice leżące bliżej siebie niż ta wartość stają się jedną; wcześniejsza warstwa pozostaje na miejscu, a późniejsza jest przesuwana. W jednostkach warstwy.</translation></message>
<message><source>Sliver width</source>
  <translation>Szerokość poligonów resztkowych</translation></message>
<message><source>A thinner piece made by the overlay joins the neighbour with the longest border. In layer units.</source>
  <translation>Węższa część powstała przy nakładaniu jest dołączana do sąsiada o najdłuższej wspólnej granicy. W jednostkach warstwy.</translation></message>
<message><source>A row for each combination of parents, with their fields.</source>
  <translation>Jeden wiersz dla każdej kombinacji obiektów źródłowych, z ich polami.</translation></message>
<message><source>Largest shift of a border (layer units)</source>
  <translation>Największe przesunięcie granicy (jednostki warstwy)</translation></message>
<message><source>Features repaired</source>
  <translation>Naprawione obiekty</translation></message>
<message><source>Slivers merged</source>
  <translation>Scalone poligony resztkowe</translation></message>
<message><source>too thin to keep any area, and left out</source>
  <translation>zbyt wąskie, by zachować jakąkolwiek powierzchnię, pominięte</translation></message>
<message><source>Angle (°)</source>
  <translation>Kąt (°)</translation></message>
<message><source>The direction of the sweep, clockwise from the top of the map. At 0 the sweep line is horizontal.</source>
  <translation>Kierunek zamiatania, liczony od góry mapy zgodnie z ruchem wskazówek zegara. Przy wartości 0 prosta zamiatająca jest pozioma.</translation></message>
<message><source>With the source's fields and the number of the piece.</source>
  <translation>Z polami obiektu źródłowego i numerem części.</translation></message>
<message><source>Layer "{layer}" has no field "{field}", so its features count on every storey.</source>
  <translation>Warstwa „{layer}” nie ma pola „{field}”, więc jej obiekty są uwzględniane na każdej kondygnacji.</translation></message>
<message><source>The plan has no free space.</source>
  <translation>Rzut nie ma wolnej przestrzeni.</translation></message>
<message><source>Using the field "{field}" of layer "{layer}".</source>
  <translation>Używane jest pole „{field}” warstwy „{layer}”.</translation></message>
<message><source>The report cannot be written to "{path}": {reason}</source>
  <translation>Nie można zapisać raportu w „{path}”: {reason}</translation></message>
<message><source>The free space. Each polygon is a space of its own.</source>
  <translation>Wolna przestrzeń. Każdy poligon jest osobną przestrzenią.</translation></message>
<message><source>Obstacles</source>
  <translation>Przeszkody</translation></message>
<message><source>Polygons, or lines as thin walls.</source>
  <translation>Poligony albo linie jako cienkie ściany.</translation></message>
<message><source>Level field</source>
  <translation>Pole kondygnacji</translation></message>
<message><source>Keeps storeys apart, in every layer that has this field.</source>
  <translation>Rozdziela kondygnacje w każdej warstwie, która ma to pole.</translation></message>
<message><source>Positions</source>
  <translation>Położenia</translation></message>
<message><source>Where a new one may stand. Candidate points are allowed in every case.</source>
  <translation>Gdzie może stanąć nowy obserwator. Punkty kandydujące są zawsze dozwolone.</translation></message>
<message><source>Corners</source>
  <translation>Narożniki</translation></message>
<message><source>Along walls</source>
  <translation>Wzdłuż ścian</translation></message>
<message><source>Anywhere</source>
  <translation>Gdziekolwiek</translation></message>
<message><source>Only the candidate points</source>
  <translation>Tylko punkty kandydujące</translation></message>
<message><source>What to see</source>
  <translation>Cel obserwacji</translation></message>
<message><source>Walls include the sides of obstacles.</source>
  <translation>Do ścian zaliczają się też boki przeszkód.</translation></message>
<message><source>Floor area</source>
  <translation>Powierzchnia podłogi</translation></message>
<message><source>Walls</source>
  <translation>Ściany</translation></message>
<message><source>Candidate points</source>
  <translation>Punkty kandydujące</translation></message>
<message><source>Places such as poles and sockets.</source>
  <translation>Miejsca takie jak słupy i gniazdka.</translation></message>
<message><source>Existing points</source>
  <translation>Istniejące punkty</translation></message>
<message><source>Kept and written out, but not counted.</source>
  <translation>Są zachowywane i zapisywane w wyniku, ale nie są wliczane.</translation></message>
<message><source>Forbidden zones</source>
  <translation>Strefy zakazane</translation></message>
<message><source>Nothing new is placed in them or on their border.</source>
  <translation>Nic nowego nie jest umieszczane w nich ani na ich granicy.</translation></message>
<message><source>Watch only</source>
  <translation>Obserwuj tylko</translation></message>
<message><source>Only these polygons, lines or points have to be seen.</source>
  <translation>Tylko te poligony, linie lub punkty muszą być widoczne.</translation></message>
<message><source>Time limit (s)</source>
  <translation>Limit czasu (s)</translation></message>
<message><source>When the search has taken this long, the best answer so far is returned with its lower bound.</source>
  <translation>Po upływie tego czasu wyszukiwanie zwraca najlepsze dotąd rozwiązanie wraz z dolnym ograniczeniem.</translation></message>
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
<message><source>Report</source>
  <translation>Raport</translation></message>
<message><source>One page with the plan, the camera schedule and coverage against camera count.</source>
  <translation>Jedna strona z rzutem, zestawieniem kamer i pokryciem w zależności od liczby kamer.</translation></message>
<message><source>Observers</source>
  <translation>Obserwatorzy</translation></message>
<message><source>Guards or cameras, as points.</source>
  <translation>Strażnicy lub kamery jako punkty.</translation></message>
<message><source>Azimuth (°)</source>
  <translation>Azymut (°)</translation></message>
<message><source>Clockwise from north. On a wall, it also picks the side.</source>
  <translation>Od północy, zgodnie z ruchem wskazówek zegara. Na ścianie wskazuje także jej stronę.</translation></message>
<message><source>Use the observers' range, fov and azimuth fields</source>
  <translation>Użyj pól range, fov i azimuth obserwatorów</translation></message>
<message><source>Where the layer has such a field, it replaces a setting that is left at its default.</source>
  <translation>Jeśli warstwa ma takie pole, zastępuje ono ustawienie pozostawione z wartością domyślną.</translation></message>
<message><source>Each part of a multipoint counts.</source>
  <translation>Liczy się każda część multipunktu.</translation></message>
<message><source>Weight field</source>
  <translation>Pole wagi</translation></message>
<message><source>Each point counts as this much, and not as 1.</source>
  <translation>Każdy punkt jest liczony z tą wartością, a nie jako 1.</translation></message>
<message><source>with no weight, counted as 0</source>
  <translation>bez wagi, liczone jako 0</translation></message>
<message><source>{count} cell(s) stay over capacity: their points are at one place, or the depth limit is reached.</source>
  <translation>Liczba komórek nadal przekraczających pojemność: {count}. Ich punkty leżą w jednym miejscu albo osiągnięto limit głębokości.</translation></message>
<message><source>Layer "{layer}" has no field "{field}". Its fields are: {fields}</source>
  <translation>Warstwa „{layer}” nie ma pola „{field}”. Jej pola to: {fields}</translation></message>
<message><source>"{field}" holds "{value}", which is not a number. Choose a numeric field.</source>
  <translation>pole „{field}” zawiera wartość „{value}”, która nie jest liczbą. Wybierz pole liczbowe.</translation></message>
<message><source>it cannot be reprojected to the CRS of the input layer. Check the CRS of both layers.</source>
  <translation>nie można go przeliczyć do układu współrzędnych warstwy wejściowej. Sprawdź układy współrzędnych obu warstw.</translation></message>
<message><source>{output} would overwrite "{path}", which {other} uses. Choose another file or table.</source>
  <translation>Wynik {output} nadpisałby plik „{path}”, którego używa {other}. Wybierz inny plik lub inną tabelę.</translation></message>
<message><source>Choose one or more polygon layers.</source>
  <translation>Wybierz co najmniej jedną warstwę poligonową.</translation></message>
<message><source>Only one of the layers "{first}" and "{second}" has a CRS, so their coordinates are used as they are.</source>
  <translation>Tylko jedna z warstw „{first}” i „{second}” ma układ współrzędnych, więc ich współrzędne są używane bez przeliczania.</translation></message>
<message><source>New</source>
  <translation>Nowe</translation></message>
<message><source>Existing</source>
  <translation>Istniejące</translation></message>
<message><source>Unseen</source>
  <translation>Niewidoczne</translation></message>
<message><source>4 or more</source>
  <translation>4 lub więcej</translation></message>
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
<message><source>There is not enough memory for this job. Run it on a part of the layer.</source>
  <translation>Za mało pamięci do wykonania tego zadania. Uruchom je na części warstwy.</translation></message>
<message><source>Polygons</source>
  <translation>Poligony</translation></message>
<message><source>Each polygon is handled by itself.</source>
  <translation>Każdy poligon jest przetwarzany osobno.</translation></message>
<message><source>{output} cannot be written to "{path}". Choose a file in a folder that exists and is writable.</source>
  <translation>Nie można zapisać wyniku {output} w „{path}”. Wybierz plik w istniejącym folderze z prawem zapisu.</translation></message>
<message><source>{output} refused a row ({reason}), so it is incomplete. Check the free disk space, or write to a GeoPackage.</source>
  <translation>Nie udało się zapisać wiersza w wyniku {output} ({reason}), więc wynik jest niepełny. Sprawdź wolne miejsce na dysku lub zapisz do GeoPackage.</translation></message>
<message><source>no reason given</source>
  <translation>nie podano przyczyny</translation></message>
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
<message><source>Constrained Delaunay gives the best shapes. The sweep and ear clipping are the textbook methods.</source>
  <translation>Triangulacja Delaunaya z ograniczeniami daje najlepsze kształty. Zamiatanie i obcinanie uszu to metody podręcznikowe.</translation></message>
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
<message><source>Triangles</source>
  <translation>Trójkąty</translation></message>
<message><source>Dual graph</source>
  <translation>Graf dualny</translation></message>
<message><source>A line between each two triangles that share a side.</source>
  <translation>Linia między każdymi dwoma trójkątami o wspólnym boku.</translation></message>
<message><source>Each corner with its kind in a sweep from top to bottom, and its colour in a three-colouring.</source>
  <translation>Każdy narożnik z jego rodzajem przy zamiataniu z góry na dół i kolorem w trójkolorowaniu.</translation></message>
<message><source>Visibility polygons</source>
  <translation>Poligony widoczności</translation></message>
<message><source>Draws exactly what each observer sees of a plan, within its range and field of view. Observers may stand in the open, on a wall or on a corner.</source>
  <translation>Rysuje dokładnie to, co każdy obserwator widzi na rzucie w granicach swojego zasięgu i kąta widzenia. Obserwatorzy mogą stać w otwartej przestrzeni, na ścianie lub w narożniku.</translation></message>
<message><source>a grid of points gives the isovist at each; colour them by area to find the open and the hidden places.</source>
  <translation>siatka punktów daje izowistę w każdym z nich; pokoloruj izowisty według powierzchni, aby znaleźć miejsca otwarte i ukryte.</translation></message>
<message><source>With the observer's fields, area and perimeter.</source>
  <translation>Z polami obserwatora oraz area i perimeter.</translation></message>
<message><source>facing a wall, with an empty view</source>
  <translation>zwrócone do ściany, z pustym polem widzenia</translation></message>
<message><source>Visibility cells</source>
  <translation>Komórki widoczności</translation></message>
<message><source>Cuts a plan into Ghosh's convex cells, which each corner sees wholly or not at all. It shows how hard each place is to guard from the corners.</source>
  <translation>Dzieli rzut na wypukłe komórki Ghosha, które z każdego narożnika widać w całości albo wcale. Pokazuje, jak trudno obserwować każde miejsce z narożników.</translation></message>
<message><source>colour the cells by seen_by; those with the lowest count decide where guards must stand.</source>
  <translation>pokoloruj komórki według seen_by; te o najniższej wartości decydują, gdzie muszą stanąć strażnicy.</translation></message>
<message><source>With the plan's fields and the number of corners that see each.</source>
  <translation>Z polami rzutu i liczbą narożników, z których widać daną komórkę.</translation></message>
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
<message><source>The gap, the smallest width and the smallest area must be 0 or more.</source>
  <translation>Przerwa, minimalna szerokość i minimalna powierzchnia muszą wynosić co najmniej 0.</translation></message>
<message><source>The door width must be above 0, and the wall width at least 0.004 m.</source>
  <translation>Szerokość drzwi musi być większa od 0, a grubość ściany musi wynosić co najmniej 0.004 m.</translation></message>
<message><source>with no free space left</source>
  <translation>bez pozostałej wolnej przestrzeni</translation></message>
<message><source>not between two spaces, and so not opened</source>
  <translation>nieleżące między dwiema przestrzeniami, więc nietworzące otworu</translation></message>
<message><source>One space has {count} stops, and the limit is {limit}. Split the stops into several rounds.</source>
  <translation>Liczba przystanków w jednej z przestrzeni wynosi {count}, a limit to {limit}. Podziel przystanki na kilka obchodów.</translation></message>
<message><source>{name} must be a number.</source>
  <translation>Wartość {name} musi być liczbą.</translation></message>
<message><source>The coverage to reach must be above 0 and at most 1; write 99% as 0.99.</source>
  <translation>Wymagane pokrycie musi być większe od 0 i nie większe niż 1; 99% zapisz jako 0.99.</translation></message>
<message><source>The budget must be at least 1 camera. Leave it empty for no budget.</source>
  <translation>Budżet musi obejmować co najmniej 1 kamerę. Pozostaw puste, aby go nie ograniczać.</translation></message>
<message><source>The redundancy must be between 1 and {most} cameras.</source>
  <translation>Liczba kamer na każde miejsce musi wynosić od 1 do {most}.</translation></message>
<message><source>With a range of {range} m this plan needs about {count} cameras or more, and the limit is {limit}. Check the range and the size of a map unit, or plan a part at a time.</source>
  <translation>Przy zasięgu {range} m liczba kamer potrzebnych dla tego rzutu wynosi około {count} lub więcej, a limit to {limit}. Sprawdź zasięg i rozmiar jednostki mapy albo planuj częściami.</translation></message>
<message><source>{count} cameras cover {percent}%. The lower bound of {bound}, and whether this is optimal, are relative to {candidates} candidate cameras at {positions} positions and to {points} test points; the coverage is computed.</source>
  <translation>Liczba kamer: {count}, pokrycie: {percent}%. Dolne ograniczenie równe {bound} i ocena optymalności odnoszą się do kamer kandydujących ({candidates}), ich położeń ({positions}) oraz punktów testowych ({points}); pokrycie jest obliczone.</translation></message>
<message><source>The allowed positions can see only about {reach}% of the aim, and this plan covers {percent}%.</source>
  <translation>Z dozwolonych położeń widać tylko około {reach}% celu obserwacji, a ten plan pokrywa {percent}%.</translation></message>
<message><source>POSITIONS = {number} ("{label}") would reach the rest.</source>
  <translation>Ustawienie POSITIONS = {number} („{label}”) pozwoliłoby objąć resztę.</translation></message>
<message><source>No choice of POSITIONS reaches the rest: use a longer range or fewer forbidden zones.</source>
  <translation>Żadna wartość POSITIONS nie pozwala objąć reszty: zwiększ zasięg lub ogranicz strefy zakazane.</translation></message>
<message><source>Camera plan: {layer}</source>
  <translation>Plan rozmieszczenia kamer: {layer}</translation></message>
<message><source>{count} cameras cover {percent}% of the aim.</source>
  <translation>Liczba kamer: {count}; pokrycie celu obserwacji: {percent}%.</translation></message>
<message><source>Views are yellow, and darker where they overlap. Blind spots are red. North is up.</source>
  <translation>Pola widzenia są żółte, ciemniejsze tam, gdzie się nakładają. Martwe strefy są czerwone. Północ jest u góry.</translation></message>
<message><source>Plan</source>
  <translation>Rzut</translation></message>
<message><source>Storey {name}</source>
  <translation>Kondygnacja {name}</translation></message>
<message><source>Coverage against camera count</source>
  <translation>Pokrycie w zależności od liczby kamer</translation></message>
<message><source>Camera</source>
  <translation>Kamera</translation></message>
<message><source>Coverage so far</source>
  <translation>Pokrycie narastająco</translation></message>
<message><source>Camera schedule</source>
  <translation>Zestawienie kamer</translation></message>
<message><source>The size of a map unit must be a number of metres above 0. Or leave it empty.</source>
  <translation>Rozmiar jednostki mapy musi być liczbą metrów większą od 0. Można go też nie podawać.</translation></message>
<message><source>The coordinates of layer "{layer}" cannot be in its CRS ({crs}), so they count as map units of {size} m. Set the size of a map unit if that is wrong.</source>
  <translation>Współrzędne warstwy „{layer}” nie pasują do jej układu współrzędnych ({crs}), więc są traktowane jako jednostki mapy o rozmiarze {size} m. Jeśli to błędne założenie, ustaw rozmiar jednostki mapy.</translation></message>
<message><source>The positions are set to candidates only. Give a layer of candidate points.</source>
  <translation>Jako położenia wybrano tylko punkty kandydujące. Podaj warstwę punktów kandydujących.</translation></message>
<message><source>outside the free space, and not used</source>
  <translation>poza wolną przestrzenią, nieużyte</translation></message>
<message><source>Ghosh's partition of this plan would have about {count} {what}, and the limit is {limit}. Simplify the plan or split it, or place guards by the default method.</source>
  <translation>W podziale Ghosha tego rzutu liczba {what} wyniosłaby około {count}, a limit to {limit}. Uprość lub podziel rzut albo rozmieść strażników metodą domyślną.</translation></message>
<message><source>cutting lines</source>
  <translation>linii cięcia</translation></message>
<message><source>cells</source>
  <translation>komórek</translation></message>
<message><source>pairs of a cell and a corner that sees it</source>
  <translation>par złożonych z komórki i widzącego ją narożnika</translation></message>
<message><source>{percent}% of the aim cannot be seen from any allowed position, in layer "{layer}", feature(s) {names}. The blind spots output shows where.</source>
  <translation>Z żadnego dozwolonego położenia nie widać {percent}% celu obserwacji; warstwa „{layer}”, obiekty: {names}. Miejsca te pokazuje wynik „Martwe strefy”.</translation></message>
<message><source>The time limit must be 0 or more seconds.</source>
  <translation>Limit czasu musi wynosić co najmniej 0 sekund.</translation></message>
<message><source>This method guards the whole floor from corners. For other positions, existing guards, forbidden zones or a narrower aim, choose the method that finds the fewest guards.</source>
  <translation>Ta metoda zapewnia obserwację całej kondygnacji z narożników. Aby użyć innych położeń, istniejących strażników, stref zakazanych lub węższego celu obserwacji, wybierz metodę znajdującą najmniej strażników.</translation></message>
<message><source>{count} guards, proven the fewest for the allowed positions.</source>
  <translation>Liczba strażników: {count}. Udowodniono, że jest najmniejsza dla dozwolonych położeń.</translation></message>
<message><source>{count} guards. At least {bound} are needed; this count is not proven the fewest.</source>
  <translation>Liczba strażników: {count}. Potrzeba co najmniej {bound}; nie udowodniono, że uzyskana liczba jest najmniejsza.</translation></message>
<message><source>Layer "{layer}" has no Z, so all heights are 0. Choose a height field.</source>
  <translation>Warstwa „{layer}” nie ma współrzędnej Z, więc wszystkie wysokości wynoszą 0. Wybierz pole wysokości.</translation></message>
<message><source>with no height, and left out</source>
  <translation>bez wysokości, pominięte</translation></message>
<message><source>Layer "{layer}", feature {feature}: {problem}</source>
  <translation>Warstwa „{layer}”, obiekt {feature}: {problem}</translation></message>
<message><source>Layer "{layer}", {count} feature(s) {what}: {names}</source>
  <translation>Warstwa „{layer}”, obiekty (liczba: {count}) {what}: {names}</translation></message>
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
<message><source>invalid and repaired</source>
  <translation>nieprawidłowe, które naprawiono</translation></message>
<message><source>invalid and skipped, with no area left after repair</source>
  <translation>nieprawidłowe, które pominięto, bo po naprawie nie miały powierzchni</translation></message>
<message><source>skipped for having a geometry type that this tool does not use</source>
  <translation>pominięte z powodu typu geometrii, którego to narzędzie nie używa</translation></message>
<message><source>with parts left out, of a geometry type that this tool does not use</source>
  <translation>z pominiętymi częściami o typie geometrii, którego to narzędzie nie używa</translation></message>
<message><source>the vertex ({point}) cannot be used. Coordinates must be finite, and 0 or between {smallest} and {largest} in size. Correct or delete the vertex, and check the layer's CRS.</source>
  <translation>nie można użyć wierzchołka ({point}). Współrzędne muszą być skończone i równe 0 albo mieć wartość bezwzględną od {smallest} do {largest}. Popraw lub usuń wierzchołek i sprawdź układ współrzędnych warstwy.</translation></message>
<message><source>{names}, ... ({count} in all)</source>
  <translation>{names}, ... (łącznie {count})</translation></message>
<message><source>The edges near ({x}, {y}) could not be noded. Snap the layer to a fine grid, and report this case.</source>
  <translation>Nie udało się utworzyć węzłów na krawędziach w pobliżu ({x}, {y}). Przyciągnij warstwę do drobnej siatki i zgłoś ten przypadek.</translation></message>
<message><source>The tolerance and the sliver width must be 0 or more, in layer units.</source>
  <translation>Tolerancja i szerokość poligonów resztkowych muszą wynosić co najmniej 0, w jednostkach warstwy.</translation></message>
<message><source>The features overlap so deeply that the rows would hold {count} faces in all, and the limit is {limit}. Dissolve a layer first, or overlay fewer features at a time.</source>
  <translation>Obiekty nakładają się tak wielokrotnie, że łączna liczba obszarów w wierszach wyniosłaby {count}, a limit to {limit}. Najpierw zagreguj jedną z warstw lub nakładaj mniej obiektów naraz.</translation></message>
<message><source>The run was cancelled.</source>
  <translation>Przetwarzanie zostało anulowane.</translation></message>
<message><source>the number must be finite.</source>
  <translation>liczba musi być skończona.</translation></message>
<message><source>a range cannot be negative. Give metres, or 0 for no limit.</source>
  <translation>zasięg nie może być ujemny. Podaj wartość w metrach lub 0, aby go nie ograniczać.</translation></message>
<message><source>a field of view must be above 0 and at most 360 degrees.</source>
  <translation>kąt widzenia musi być większy od 0 i nie większy niż 360 stopni.</translation></message>
<message><source>an azimuth must be between -360 and 360 degrees, clockwise from north.</source>
  <translation>azymut musi wynosić od -360 do 360 stopni, licząc od północy zgodnie z ruchem wskazówek zegara.</translation></message>
<message><source>this is not a number. Write it like 12.5, 12,5, 12.5 m or 90°.</source>
  <translation>to nie jest liczba. Wpisz np. 12.5, 12,5, 12.5 m lub 90°.</translation></message>
<message><source>the comma may mark decimals or thousands. Write it like 1.25 or 1250.</source>
  <translation>przecinek może oddzielać część dziesiętną albo tysiące. Wpisz np. 1.25 lub 1250.</translation></message>
<message><source>"{field}" holds "{value}": {error}</source>
  <translation>pole „{field}” zawiera „{value}”: {error}</translation></message>
<message><source>with no value in "{field}", for which {default} is used</source>
  <translation>bez wartości w polu „{field}”, dla których przyjęto {default}</translation></message>
<message><source>its field of view is under 360°, and it has no azimuth. Give one, as a number or from a field.</source>
  <translation>ma kąt widzenia mniejszy niż 360°, a nie ma azymutu. Podaj azymut jako liczbę lub z pola.</translation></message>
<message><source>outside the free space of the plan, and left out</source>
  <translation>poza wolną przestrzenią rzutu, pominięte</translation></message>
<message><source>to watch outside the free space, and not counted</source>
  <translation>do obserwacji leżące poza wolną przestrzenią, nieuwzględnione</translation></message>
<message><source>The smallest area must be 0 or more square metres.</source>
  <translation>Minimalna powierzchnia musi wynosić co najmniej 0 metrów kwadratowych.</translation></message>
<message><source>with pockets under the smallest area, which are ignored ({count} pockets, {area} m²)</source>
  <translation>z pominiętymi zakamarkami mniejszymi od minimalnej powierzchni (liczba zakamarków: {count}, {area} m²)</translation></message>
<message><source>with no level, treated as one more storey</source>
  <translation>bez podanej kondygnacji, potraktowane jako dodatkowa kondygnacja</translation></message>
<message><source>with no level, counted on every storey</source>
  <translation>bez podanej kondygnacji, uwzględnione na każdej kondygnacji</translation></message>
<message><source>The layer has {count} segments, and the limit is {limit}. Simplify it, or work on a part.</source>
  <translation>Liczba odcinków w warstwie wynosi {count}, a limit to {limit}. Uprość warstwę lub pracuj na jej części.</translation></message>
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
<message><source>Cameras by room</source>
  <translation>Kamery według pomieszczeń</translation></message>
<message><source>Parcels by zone</source>
  <translation>Działki według stref</translation></message>
<message><source>Example models</source>
  <translation>Przykładowe modele</translation></message>
</context></TS>

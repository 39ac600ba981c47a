<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="hr" sourcelanguage="en"><context><name>Planform</name>
<message><source>Binary space partition</source>
  <translation>Binarna podjela prostora</translation></message>
<message><source>Cuts the layer's extent along its own segments into convex cells that no segment passes through, for drawing order, ray tracing and finding rooms between walls. The random order is fixed.</source>
  <translation>Reže obuhvat sloja duž njegovih segmenata na konveksne ćelije kroz koje ne prolazi nijedan segment, za redoslijed iscrtavanja, praćenje zraka i pronalaženje prostorija među zidovima. Nasumični redoslijed uvijek je isti.</translation></message>
<message><source>wall lines give convex cells, each wholly on one side of every wall.</source>
  <translation>linije zidova daju konveksne ćelije, od kojih je svaka cijela s jedne strane svakog zida.</translation></message>
<message><source>Input layer</source>
  <translation>Ulazni sloj</translation></message>
<message><source>Polygons or lines.</source>
  <translation>Poligoni ili linije.</translation></message>
<message><source>Cells</source>
  <translation>Ćelije</translation></message>
<message><source>With their depth in the tree.</source>
  <translation>S dubinom u stablu.</translation></message>
<message><source>Fragments</source>
  <translation>Odsječci</translation></message>
<message><source>The pieces into which the segments are cut.</source>
  <translation>Dijelovi na koje su segmenti razrezani.</translation></message>
<message><source>Build floor plan</source>
  <translation>Izradi tlocrt</translation></message>
<message><source>Makes the free space that the guard and camera tools need: from an outline less obstacles, from rooms joined through doors, or from loose CAD lines. Cracks and small pockets go, and corners stay sharp.</source>
  <translation>Stvara slobodni prostor potreban alatima za čuvare i kamere: iz obrisa bez prepreka, iz prostorija spojenih vratima ili iz nepovezanih CAD linija. Pukotine i mali džepovi nestaju, a kutovi ostaju oštri.</translation></message>
<message><source>rooms and door points from an indoor map give one connected floor, with the walls between the rooms kept.</source>
  <translation>prostorije i točke vrata s karte unutarnjeg prostora daju jednu povezanu etažu, a zidovi među prostorijama ostaju.</translation></message>
<message><source>Rooms, outline or CAD lines</source>
  <translation>Prostorije, obris ili CAD linije</translation></message>
<message><source>Rooms that touch have a wall between them.</source>
  <translation>Između prostorija koje se dodiruju nalazi se zid.</translation></message>
<message><source>Openings</source>
  <translation>Otvori</translation></message>
<message><source>Doors, as polygons, lines or points.</source>
  <translation>Vrata, kao poligoni, linije ili točke.</translation></message>
<message><source>Close gaps in lines up to (m)</source>
  <translation>Zatvori prekide u linijama do (m)</translation></message>
<message><source>A loose end is joined to the nearest line.</source>
  <translation>Slobodni kraj spaja se s najbližom linijom.</translation></message>
<message><source>Remove cracks narrower than (m)</source>
  <translation>Ukloni pukotine uže od (m)</translation></message>
<message><source>This also empties double-line walls.</source>
  <translation>Time se uklanja i prostor unutar zidova crtanih dvostrukom linijom.</translation></message>
<message><source>Ignore spaces under (m²)</source>
  <translation>Zanemari prostore manje od (m²)</translation></message>
<message><source>Smaller pockets of free space are left out.</source>
  <translation>Manji džepovi slobodnog prostora izostavljaju se.</translation></message>
<message><source>Door width (m)</source>
  <translation>Širina vrata (m)</translation></message>
<message><source>For doors given as points.</source>
  <translation>Za vrata zadana točkama.</translation></message>
<message><source>Wall width (m)</source>
  <translation>Debljina zida (m)</translation></message>
<message><source>For walls given as lines or shared borders.</source>
  <translation>Za zidove zadane linijama ili zajedničkim granicama.</translation></message>
<message><source>Keep closed rings of lines as rooms</source>
  <translation>Zadrži zatvorene prstenove linija kao prostorije</translation></message>
<message><source>Otherwise a ring inside a larger space, with no opening into it, is a column, a shaft or a courtyard.</source>
  <translation>Inače se prsten bez otvora unutar većeg prostora smatra stupom, oknom ili dvorištem.</translation></message>
<message><source>Floor plan</source>
  <translation>Tlocrt</translation></message>
<message><source>A polygon for each connected space, with the fields of its main room.</source>
  <translation>Po jedan poligon za svaki povezani prostor, s poljima njegove glavne prostorije.</translation></message>
<message><source>{count} spaces with {area} m² in all; {dropped} m² of cracks, pockets and islands were removed.</source>
  <translation>Broj prostora: {count}, ukupne površine {area} m²; uklonjeno je {dropped} m² pukotina, džepova i otoka.</translation></message>
<message><source>No free space is left. Check the size of a map unit; for lines, try a larger gap.</source>
  <translation>Nije ostalo slobodnog prostora. Provjerite veličinu jedinice karte; za linije pokušajte dopustiti veći prekid.</translation></message>
<message><source>Check coverage</source>
  <translation>Provjeri pokrivenost</translation></message>
<message><source>Audits cameras or guards that already exist: which of them see each part of the plan, and where the blind spots are. Settings typed as text, such as 12,5 or 90°, are read.</source>
  <translation>Provjerava postojeće kamere ili čuvare: tko vidi koji dio tlocrta i gdje su mrtvi kutovi. Čitaju se i postavke upisane kao tekst, primjerice 12,5 ili 90°.</translation></message>
<message><source>load the installer's camera list with its range, fov and azimuth columns, and look for faces seen by 0.</source>
  <translation>učitajte instalaterov popis kamera sa stupcima range, fov i azimuth pa potražite plohe s brojem promatrača 0.</translation></message>
<message><source>Coverage</source>
  <translation>Pokrivenost</translation></message>
<message><source>Faces with the count and the ids of the observers that see them.</source>
  <translation>Plohe s brojem i ID-ovima promatrača koji ih vide.</translation></message>
<message><source>Convex hull</source>
  <translation>Konveksna ljuska</translation></message>
<message><source>Draws the smallest convex polygon round a layer, each group or each feature, for extents, home ranges and compactness. Area and perimeter are in ground metres.</source>
  <translation>Crta najmanji konveksni poligon oko sloja, svake grupe ili svakog elementa, za obuhvate, područja kretanja i kompaktnost. Površina i opseg računaju se u metrima u naravi.</translation></message>
<message><source>sightings grouped by animal give each animal's range, with its count of sightings.</source>
  <translation>opažanja grupirana po životinji daju područje kretanja svake životinje, s brojem njezinih opažanja.</translation></message>
<message><source>Convex hulls</source>
  <translation>Konveksne ljuske</translation></message>
<message><source>With the group's fields, count, area and perimeter.</source>
  <translation>S poljima grupe, brojem, površinom i opsegom.</translation></message>
<message><source>Groups with no area</source>
  <translation>Grupe bez površine</translation></message>
<message><source>A group on one line, as that line; a group at one point, as a line of no length.</source>
  <translation>Grupa na jednom pravcu zapisuje se kao linija, a grupa u jednoj točki kao linija duljine nula.</translation></message>
<message><source>leading a group that is a point or a line; see the output for groups with no area</source>
  <translation>koji su prvi u grupi svedenoj na točku ili liniju; pogledajte izlaz s grupama bez površine</translation></message>
<message><source>Convex hull in 3D</source>
  <translation>Konveksna ljuska u 3D-u</translation></message>
<message><source>Wraps points with heights in the smallest convex solid, and gives its volume and surface in metres. Heights are in the layer's unit, or in metres if that is degrees.</source>
  <translation>Obuhvaća točke s visinama najmanjim konveksnim tijelom i daje njegov obujam i oplošje, računane u metrima. Visine su u jedinici sloja, a ako je to stupanj, u metrima.</translation></message>
<message><source>laser points grouped by tree give the volume of each crown.</source>
  <translation>točke laserskog skeniranja grupirane po stablu daju obujam svake krošnje.</translation></message>
<message><source>Height field</source>
  <translation>Polje visine</translation></message>
<message><source>Used in place of the geometry's Z.</source>
  <translation>Koristi se umjesto koordinate Z iz geometrije.</translation></message>
<message><source>Solids</source>
  <translation>Tijela</translation></message>
<message><source>With the group's fields, count, volume and surface.</source>
  <translation>S poljima grupe, brojem, obujmom i oplošjem.</translation></message>
<message><source>leading a group that is flat, with a volume of 0</source>
  <translation>koji su prvi u plosnatoj grupi, obujma 0</translation></message>
<message><source>Convex partition</source>
  <translation>Podjela na konveksne dijelove</translation></message>
<message><source>Cuts polygons into few convex pieces, for navigation meshes and zones in which everyone sees everyone. A polygon with r reflex corners gets at most 2r + 1 pieces. If it has no holes, min_pieces is a lower bound for any method.</source>
  <translation>Reže poligone na mali broj konveksnih dijelova, za navigacijske mreže i zone u kojima svatko vidi svakoga. Poligon s r izbočenih kutova (većih od 180°) dobiva najviše 2r + 1 dijelova. Ako nema rupa, min_pieces je donja granica za bilo koju metodu.</translation></message>
<message><source>a Z-shaped hall becomes two or three convex zones.</source>
  <translation>dvorana u obliku slova Z dijeli se na dvije ili tri konveksne zone.</translation></message>
<message><source>Convex pieces</source>
  <translation>Konveksni dijelovi</translation></message>
<message><source>Count points in polygons</source>
  <translation>Prebroji točke u poligonima</translation></message>
<message><source>Counts the points in each polygon, or sums their weights. It counts whole groups of points at a time, so large and overlapping polygons are quick. As in QGIS's own tool, a point on a border is not counted.</source>
  <translation>Broji točke u svakom poligonu ili zbraja njihove težine. Broji cijele grupe točaka odjednom, pa brzo obrađuje i velike poligone i one koji se preklapaju. Kao i u QGIS-ovu alatu, točka na granici ne broji se.</translation></message>
<message><source>a million addresses in a thousand overlapping catchment areas.</source>
  <translation>milijun adresa u tisuću gravitacijskih područja koja se preklapaju.</translation></message>
<message><source>Points</source>
  <translation>Točke</translation></message>
<message><source>A multipoint counts once, where all of it is in the polygon.</source>
  <translation>Višestruka točka broji se jednom, ako je cijela u poligonu.</translation></message>
<message><source>Counts</source>
  <translation>Broj točaka</translation></message>
<message><source>The polygons, with the count or the summed weight in count.</source>
  <translation>Poligoni, s brojem točaka ili zbrojem težina u polju count.</translation></message>
<message><source>Half-edges (DCEL)</source>
  <translation>Polubridovi (DCEL)</translation></message>
<message><source>Writes the doubly connected edge list of polygons or lines, for teaching and for finding gaps, overlaps and neighbours. Each half-edge has its face on its left; face 0 is the outside.</source>
  <translation>Zapisuje dvostruko povezanu listu bridova poligona ili linija, za nastavu te za pronalaženje praznina, preklapanja i susjeda. Svakom je polubridu njegova ploha slijeva; ploha 0 je vanjština.</translation></message>
<message><source>in a parcel layer, a face whose count is 0 is a gap, and one whose count is 2 is an overlap.</source>
  <translation>u sloju čestica ploha kojoj je count 0 predstavlja prazninu, a ona kojoj je count 2 preklapanje.</translation></message>
<message><source>Half-edges</source>
  <translation>Polubridovi</translation></message>
<message><source>With origin, twin, next, previous and face.</source>
  <translation>S početnim vrhom, blizancem, sljedećim i prethodnim polubridom te plohom.</translation></message>
<message><source>Vertices</source>
  <translation>Vrhovi</translation></message>
<message><source>With the degree and one half-edge that leaves.</source>
  <translation>Sa stupnjem i jednim izlaznim polubridom.</translation></message>
<message><source>Faces</source>
  <translation>Plohe</translation></message>
<message><source>The bounded faces, with the ids of the features that cover each.</source>
  <translation>Omeđene plohe, svaka s ID-ovima elemenata koji je pokrivaju.</translation></message>
<message><source>Import art gallery instance</source>
  <translation>Uvezi instancu problema umjetničke galerije</translation></message>
<message><source>Reads a .pol file of the AGPLIB benchmark library as a polygon with no CRS.</source>
  <translation>Učitava datoteku .pol iz zbirke testnih primjera AGPLIB kao poligon bez koordinatnog sustava.</translation></message>
<message><source>the file 3 0/1 0/1 4/1 0/1 0/1 7/2 is a triangle.</source>
  <translation>datoteka 3 0/1 0/1 4/1 0/1 0/1 7/2 opisuje trokut.</translation></message>
<message><source>Instance file</source>
  <translation>Datoteka instance</translation></message>
<message><source>A vertex count and x y pairs; then, optionally, a hole count and each hole likewise.</source>
  <translation>Broj vrhova i parovi x y; zatim, neobavezno, broj rupa i svaka rupa na isti način.</translation></message>
<message><source>Instance</source>
  <translation>Instanca</translation></message>
<message><source>With its name and its counts of vertices and holes.</source>
  <translation>S nazivom te brojem vrhova i rupa.</translation></message>
<message><source>File "{name}" cannot be read: {reason}</source>
  <translation>Datoteku "{name}" nije moguće pročitati: {reason}</translation></message>
<message><source>Cells of equal count (kd-tree)</source>
  <translation>Ćelije s jednakim brojem točaka (kd-stablo)</translation></message>
<message><source>Splits an area at medians into rectangles with equal numbers of points, or equal weight, for work zones.</source>
  <translation>Dijeli područje po medijanima na pravokutnike s jednakim brojem točaka ili jednakom težinom, za radne zone.</translation></message>
<message><source>1,000 water meters with a capacity of 125 give eight rounds of 125.</source>
  <translation>1000 vodomjera uz kapacitet 125 daje osam obilazaka po 125.</translation></message>
<message><source>Capacity</source>
  <translation>Kapacitet</translation></message>
<message><source>The most points, or the most weight, in one cell.</source>
  <translation>Najveći broj točaka ili najveća težina u jednoj ćeliji.</translation></message>
<message><source>With their depth, count and weight.</source>
  <translation>S dubinom, brojem točaka i težinom.</translation></message>
<message><source>its weight is negative. Correct it, or choose another field.</source>
  <translation>težina mu je negativna. Ispravite je ili odaberite drugo polje.</translation></message>
<message><source>Kernel</source>
  <translation>Jezgra</translation></message>
<message><source>Finds the region from which a whole polygon can be seen: where one lamp or dome camera is enough. Each row also says whether the polygon is convex, star-shaped, and monotone in some direction.</source>
  <translation>Pronalazi područje iz kojeg se vidi cijeli poligon: ondje je dovoljna jedna svjetiljka ili kupolasta kamera. U svakom retku piše i je li poligon konveksan, zvjezdast te monoton u nekom smjeru.</translation></message>
<message><source>the kernel of an L-shaped room is the square where its two wings meet.</source>
  <translation>jezgra prostorije u obliku slova L kvadrat je u kojem se sastaju njezina dva krila.</translation></message>
<message><source>Kernels</source>
  <translation>Jezgre</translation></message>
<message><source>A row for each feature, with no geometry where there is no such region.</source>
  <translation>Po jedan redak za svaki element, bez geometrije ako takvo područje ne postoji.</translation></message>
<message><source>Monotone partition</source>
  <translation>Podjela na monotone dijelove</translation></message>
<message><source>Cuts polygons between their own vertices into pieces that every sweep line crosses at most once. A mower, a drone or a plotter can cover such a piece back and forth without lifting.</source>
  <translation>Reže poligone između njihovih vrhova na dijelove koje svaki pravac prebrisavanja siječe najviše jednom. Kosilica, dron ili ploter mogu takav dio prijeći amo-tamo bez podizanja.</translation></message>
<message><source>a field with a pond gives one piece on each side of the pond.</source>
  <translation>njiva s jezercem daje po jedan dio sa svake strane jezerca.</translation></message>
<message><source>Monotone pieces</source>
  <translation>Monotoni dijelovi</translation></message>
<message><source>Nearest points</source>
  <translation>Najbliže točke</translation></message>
<message><source>Joins each point to its nearest targets, with the distance in ground metres in any CRS. A point with no target in reach keeps one row. In a layer against itself, a point is not its own neighbour.</source>
  <translation>Spaja svaku točku s najbližim ciljevima, uz udaljenost u metrima u naravi u bilo kojem koordinatnom sustavu. Točka bez cilja u dosegu zadržava jedan redak. Kad se sloj uspoređuje sam sa sobom, točka nije sama sebi susjed.</translation></message>
<message><source>the three nearest hydrants within 200 m of each address.</source>
  <translation>tri najbliža hidranta unutar 200 m od svake adrese.</translation></message>
<message><source>A multipoint is as near as its nearest part.</source>
  <translation>Višestruka točka udaljena je koliko i njezin najbliži dio.</translation></message>
<message><source>Targets</source>
  <translation>Ciljevi</translation></message>
<message><source>Reprojected if need be.</source>
  <translation>Po potrebi se reprojicira.</translation></message>
<message><source>Number of neighbours</source>
  <translation>Broj susjeda</translation></message>
<message><source>Each gets a row.</source>
  <translation>Svaki dobiva svoj redak.</translation></message>
<message><source>Largest distance (m)</source>
  <translation>Najveća udaljenost (m)</translation></message>
<message><source>Leave empty for no limit.</source>
  <translation>Ostavite prazno ako nema ograničenja.</translation></message>
<message><source>Neighbours</source>
  <translation>Susjedi</translation></message>
<message><source>The points, with the target's fields, rank and distance.</source>
  <translation>Točke, s poljima cilja, rangom i udaljenošću.</translation></message>
<message><source>Overlay</source>
  <translation>Preklapanje slojeva</translation></message>
<message><source>Union, intersection, difference, symmetric difference or identity of two polygon layers, with the rows and fields of QGIS's own tools. It works on one exact subdivision, so it loses no area and does not depend on the order of the features. With no overlay layer, the input is cut against itself.</source>
  <translation>Unija, presjek, razlika, simetrična razlika ili identitet dvaju poligonskih slojeva, s recima i poljima kao u QGIS-ovim alatima. Radi na jednoj egzaktnoj podjeli ravnine, pa ne gubi površinu i ne ovisi o redoslijedu elemenata. Bez preklopnog sloja ulazni se sloj reže samim sobom.</translation></message>
<message><source>intersect census blocks with districts and apportion the population, to count the people in each district.</source>
  <translation>presijecite popisne krugove s četvrtima i raspodijelite stanovništvo da biste dobili broj stanovnika svake četvrti.</translation></message>
<message><source>The output has its CRS.</source>
  <translation>Izlaz preuzima njegov koordinatni sustav.</translation></message>
<message><source>Overlay layer</source>
  <translation>Preklopni sloj</translation></message>
<message><source>Operation</source>
  <translation>Operacija</translation></message>
<message><source>Identity keeps all of the input, cut by the overlay layer.</source>
  <translation>Identitet zadržava cijeli ulazni sloj, razrezan preklopnim slojem.</translation></message>
<message><source>Union</source>
  <translation>Unija</translation></message>
<message><source>Intersection</source>
  <translation>Presjek</translation></message>
<message><source>Difference</source>
  <translation>Razlika</translation></message>
<message><source>Symmetric difference</source>
  <translation>Simetrična razlika</translation></message>
<message><source>Identity</source>
  <translation>Identitet</translation></message>
<message><source>Leave empty to keep all.</source>
  <translation>Ostavite prazno da biste zadržali sva.</translation></message>
<message><source>Input fields to keep</source>
  <translation>Polja ulaznog sloja koja se zadržavaju</translation></message>
<message><source>Overlay fields to keep</source>
  <translation>Polja preklopnog sloja koja se zadržavaju</translation></message>
<message><source>Overlay fields prefix</source>
  <translation>Prefiks polja preklopnog sloja</translation></message>
<message><source>Put before the name of each overlay field.</source>
  <translation>Dodaje se ispred naziva svakog polja preklopnog sloja.</translation></message>
<message><source>Counts such as population, split among the pieces by ground area so that totals hold.</source>
  <translation>Količine poput broja stanovnika, raspodijeljene na dijelove prema površini u naravi tako da zbrojevi ostanu isti.</translation></message>
<message><source>Input fields to apportion</source>
  <translation>Polja ulaznog sloja za raspodjelu</translation></message>
<message><source>Overlay fields to apportion</source>
  <translation>Polja preklopnog sloja za raspodjelu</translation></message>
<message><source>Add each piece's share of its parents</source>
  <translation>Dodaj udio svakog dijela u izvornim elementima</translation></message>
<message><source>Adds share_a and share_b, from 0 to 1, by ground area.</source>
  <translation>Dodaje share_a i share_b, od 0 do 1, prema površini u naravi.</translation></message>
<message><source>Union of many layers</source>
  <translation>Unija više slojeva</translation></message>
<message><source>Unites any number of polygon layers in one pass. Each piece has the fields of all layers.</source>
  <translation>Stvara uniju proizvoljnog broja poligonskih slojeva u jednom prolazu. Svaki dio ima polja svih slojeva.</translation></message>
<message><source>parcels, zoning, soils and flood zones become one layer that a single expression can query.</source>
  <translation>čestice, namjena površina, tla i poplavna područja postaju jedan sloj koji se može pretražiti jednim izrazom.</translation></message>
<message><source>Layers</source>
  <translation>Slojevi</translation></message>
<message><source>The output has the CRS of the first.</source>
  <translation>Izlaz preuzima koordinatni sustav prvog sloja.</translation></message>
<message><source>Patrol route</source>
  <translation>Ruta ophodnje</translation></message>
<message><source>Finds a short closed walk through all stops, along shortest paths in the free space. Each connected space gets its own walk. The order of the stops is good, but not proven the best.</source>
  <translation>Pronalazi kratak zatvoreni obilazak svih postaja, najkraćim putovima kroz slobodni prostor. Svaki povezani prostor dobiva svoj obilazak. Redoslijed postaja je dobar, ali nije dokazano najbolji.</translation></message>
<message><source>use placed guards as the stops, to get the round of a night watchman or a scanning robot.</source>
  <translation>uzmite razmještene čuvare kao postaje da biste dobili obilazak noćnog čuvara ili robota za skeniranje.</translation></message>
<message><source>Stops</source>
  <translation>Postaje</translation></message>
<message><source>The walk starts at the first stop in each space.</source>
  <translation>Obilazak u svakom prostoru počinje na prvoj postaji.</translation></message>
<message><source>Routes</source>
  <translation>Rute</translation></message>
<message><source>With the length in metres and the ids of the stops in order.</source>
  <translation>S duljinom u metrima i ID-ovima postaja po redu.</translation></message>
<message><source>alone in their space, with a route of no length</source>
  <translation>koji su sami u svojem prostoru, s rutom duljine nula</translation></message>
<message><source>Place cameras</source>
  <translation>Razmjesti kamere</translation></message>
<message><source>Chooses positions and azimuths for cameras with a range and a field of view: the fewest that reach a coverage, or the most coverage for a budget. They are ranked by what each adds, so that the plan can be built in phases. The lower bound is relative to the candidate cameras and test points that the log counts; the coverage is computed, not sampled.</source>
  <translation>Bira položaje i azimute kamera zadanog dometa i vidnog polja: najmanji broj kamera koji postiže traženu pokrivenost ili najveću pokrivenost za zadani budžet. Kamere su rangirane prema doprinosu, pa se plan može izvoditi u fazama. Donja granica odnosi se na kandidatske kamere i ispitne točke čiji je broj naveden u zapisniku; pokrivenost se izračunava, a ne procjenjuje uzorkovanjem.</translation></message>
<message><source>a shopping floor with 90° cameras that reach 25 m, covered to 0.99, with a report for the client.</source>
  <translation>etaža trgovačkog centra s kamerama od 90° i dometa 25 m, pokrivena do 0.99, s izvješćem za naručitelja.</translation></message>
<message><source>Range (m)</source>
  <translation>Domet (m)</translation></message>
<message><source>0 means no limit.</source>
  <translation>0 znači bez ograničenja.</translation></message>
<message><source>Field of view (°)</source>
  <translation>Vidno polje (°)</translation></message>
<message><source>360 sees all round.</source>
  <translation>Uz 360 vidi se u svim smjerovima.</translation></message>
<message><source>Coverage to reach (0 to 1)</source>
  <translation>Tražena pokrivenost (od 0 do 1)</translation></message>
<message><source>The last percent often costs many cameras.</source>
  <translation>Posljednji postotak često zahtijeva mnogo kamera.</translation></message>
<message><source>Budget (cameras)</source>
  <translation>Budžet (broj kamera)</translation></message>
<message><source>If given, this many cameras cover as much as they can.</source>
  <translation>Ako je zadan, toliko kamera pokriva najviše što može.</translation></message>
<message><source>Cameras on each place</source>
  <translation>Broj kamera po mjestu</translation></message>
<message><source>A place is covered when this many see it.</source>
  <translation>Mjesto je pokriveno kad ga vidi ovoliko kamera.</translation></message>
<message><source>Cameras</source>
  <translation>Kamere</translation></message>
<message><source>With the plan's fields, azimuth, fov, range, rank and gain.</source>
  <translation>S poljima tlocrta te poljima azimuth, fov, range, rank i gain.</translation></message>
<message><source>Place guards</source>
  <translation>Razmjesti čuvare</translation></message>
<message><source>Places the fewest all-round guards, cameras or laser scanners that see everything. The default method also proves that no fewer will do, or says how far from that proof it got.</source>
  <translation>Razmješta najmanji broj čuvara, kamera ili laserskih skenera s pogledom u svim smjerovima koji zajedno vide sve. Zadana metoda usto dokazuje da manji broj nije dovoljan ili navodi koliko je ostala daleko od tog dokaza.</translation></message>
<message><source>on a museum floor, choose the walls as what to see, and get the scanner stations for a full survey.</source>
  <translation>na etaži muzeja odaberite zidove kao ono što treba vidjeti i dobit ćete stajališta skenera za potpunu izmjeru.</translation></message>
<message><source>Method</source>
  <translation>Metoda</translation></message>
<message><source>The last three are classic approximations. They guard the whole floor from corners.</source>
  <translation>Posljednje tri klasične su aproksimacije. Nadziru cijelu etažu iz kutova.</translation></message>
<message><source>Fewest guards, with proof</source>
  <translation>Najmanji broj čuvara, s dokazom</translation></message>
<message><source>Ghosh's approximation</source>
  <translation>Ghoshova aproksimacija</translation></message>
<message><source>Triangle cover</source>
  <translation>Pokrivanje trokuta</translation></message>
<message><source>Three-colouring</source>
  <translation>Bojenje trima bojama</translation></message>
<message><source>Guards</source>
  <translation>Čuvari</translation></message>
<message><source>With the plan's fields, the area seen and the area that no other guard sees.</source>
  <translation>S poljima tlocrta, vidljivom površinom i površinom koju ne vidi nijedan drugi čuvar.</translation></message>
<message><source>Quadtree</source>
  <translation>Kvadratno stablo</translation></message>
<message><source>Makes a grid of squares that is fine where points are dense, for density maps and for tiles of equal load.</source>
  <translation>Stvara mrežu kvadrata koja je sitnija ondje gdje su točke guste, za karte gustoće i za pločice jednakog opterećenja.</translation></message>
<message><source>addresses with a capacity of 500 give small cells in town and large ones in the country.</source>
  <translation>adrese uz kapacitet 500 daju male ćelije u gradu, a velike na selu.</translation></message>
<message><source>A cell with more points is split, unless they are all at one place.</source>
  <translation>Ćelija s više točaka dijeli se, osim ako su sve na istome mjestu.</translation></message>
<message><source>Greatest depth</source>
  <translation>Najveća dubina</translation></message>
<message><source>Cells on this level are never split. At most 50.</source>
  <translation>Ćelije na ovoj razini više se ne dijele. Najviše 50.</translation></message>
<message><source>Balanced</source>
  <translation>Uravnoteženo</translation></message>
<message><source>Cells that share a side differ by at most one level.</source>
  <translation>Ćelije sa zajedničkom stranicom razlikuju se za najviše jednu razinu.</translation></message>
<message><source>With their depth and count.</source>
  <translation>S dubinom i brojem točaka.</translation></message>
<message><source>Quadtree mesh</source>
  <translation>Mreža trokuta iz kvadratnog stabla</translation></message>
<message><source>Fills each polygon with a conforming triangle mesh that is fine along its edges and coarse inside, for flow, heat and noise models. Where edges follow the grid or its diagonals, all triangles are right isosceles.</source>
  <translation>Ispunjava svaki poligon konformnom mrežom trokuta, sitnom uz rubove, a krupnom u unutrašnjosti, za modele strujanja, topline i buke. Gdje rubovi prate kvadratnu mrežu ili njezine dijagonale, svi su trokuti jednakokračni pravokutni.</translation></message>
<message><source>a lake with a smallest cell of 5 m gets small triangles at the shore and large ones in open water.</source>
  <translation>jezero uz najmanju ćeliju od 5 m dobiva male trokute uz obalu, a velike na otvorenoj vodi.</translation></message>
<message><source>Smallest cell (m)</source>
  <translation>Najmanja ćelija (m)</translation></message>
<message><source>At 0, each polygon gets 16 to 32 cells across.</source>
  <translation>Uz 0 svaki poligon dobiva od 16 do 32 ćelije po širini.</translation></message>
<message><source>Mesh</source>
  <translation>Mreža trokuta</translation></message>
<message><source>With the source's fields and the number of the triangle.</source>
  <translation>S poljima izvornog elementa i rednim brojem trokuta.</translation></message>
<message><source>Segment intersections</source>
  <translation>Sjecišta segmenata</translation></message>
<message><source>Finds each point where lines or polygon borders cross or touch, once, with all the features that meet there. With an overlay layer, only places where the two layers meet count.</source>
  <translation>Pronalazi svaku točku u kojoj se linije ili granice poligona sijeku ili dodiruju, samo jednom, sa svim elementima koji se ondje sastaju. Uz preklopni sloj u obzir se uzimaju samo mjesta na kojima se sastaju oba sloja.</translation></message>
<message><source>roads against streams give the bridges and culverts; pipes against themselves give the junctions.</source>
  <translation>ceste s potocima daju mostove i propuste; cijevi same sa sobom daju spojeve.</translation></message>
<message><source>Both give the same rows. The fastest tests pairs of boxes, or sweeps where boxes overlap too much.</source>
  <translation>Obje daju iste retke. Najbrža ispituje parove graničnih okvira, a ako se okviri previše preklapaju, koristi prebrisavanje.</translation></message>
<message><source>Fastest</source>
  <translation>Najbrža</translation></message>
<message><source>Bentley-Ottmann sweep</source>
  <translation>Bentley-Ottmannovo prebrisavanje</translation></message>
<message><source>Intersections</source>
  <translation>Sjecišta</translation></message>
<message><source>With the count and the ids of the features.</source>
  <translation>S brojem i ID-ovima elemenata.</translation></message>
<message><source>Overlaps</source>
  <translation>Preklapanja</translation></message>
<message><source>The stretches along which features run together.</source>
  <translation>Dionice na kojima se elementi podudaraju.</translation></message>
<message><source>Method used: {method}</source>
  <translation>Korištena metoda: {method}</translation></message>
<message><source>Pairs of boxes</source>
  <translation>Parovi graničnih okvira</translation></message>
<message><source>Planform needs {libraries}.</source>
  <translation>Planform zahtijeva {libraries}.</translation></message>
<message><source>not installed</source>
  <translation>nije instalirano</translation></message>
<message><source>found {version}</source>
  <translation>pronađena je verzija {version}</translation></message>
<message><source>found {version}, built for another GEOS than QGIS's</source>
  <translation>pronađena je verzija {version}, izgrađena za GEOS različit od QGIS-ova</translation></message>
<message><source>Run OSGeo4W Setup, choose Advanced Install and select: {packages}. Or install a current QGIS.</source>
  <translation>Pokrenite OSGeo4W Setup, odaberite Advanced Install i označite: {packages}. Ili instalirajte aktualnu verziju QGIS-a.</translation></message>
<message><source>Install a current QGIS from qgis.org; its installer includes them.</source>
  <translation>Instalirajte aktualnu verziju QGIS-a s qgis.org; njezin ih instalacijski program sadrži.</translation></message>
<message><source>On other distributions install the same packages. Do not install numpy or pyproj with pip: QGIS can crash.</source>
  <translation>Na drugim distribucijama instalirajte iste pakete. Nemojte instalirati numpy ni pyproj alatom pip: QGIS se može srušiti.</translation></message>
<message><source>On Debian and Ubuntu run this in a terminal, then restart QGIS:</source>
  <translation>Na Debianu i Ubuntuu izvršite ovo u terminalu, a zatim ponovno pokrenite QGIS:</translation></message>
<message><source>Points, lines or polygons; only their vertices count.</source>
  <translation>Točke, linije ili poligoni; u obzir se uzimaju samo njihovi vrhovi.</translation></message>
<message><source>One hull for</source>
  <translation>Jedna ljuska za</translation></message>
<message><source>The whole layer gets one hull, or one for each group if fields are chosen.</source>
  <translation>Cijeli sloj dobiva jednu ljusku, a ako su odabrana polja, svaka grupa dobiva svoju.</translation></message>
<message><source>The layer, or each group</source>
  <translation>Sloj ili svaku grupu</translation></message>
<message><source>Each feature</source>
  <translation>Svaki element</translation></message>
<message><source>Group by</source>
  <translation>Grupiraj po</translation></message>
<message><source>Features with the same values in these fields share a hull.</source>
  <translation>Elementi s istim vrijednostima u ovim poljima imaju zajedničku ljusku.</translation></message>
<message><source>Tolerance</source>
  <translation>Tolerancija</translation></message>
<message><source>Borders closer than this become one; the earlier layer stays and the later one moves. In layer units.</source>
  <translation>Granice bliže od ove vrijednosti stapaju se u jednu; raniji sloj ostaje na mjestu, a kasniji se pomiče. U jedinicama sloja.</translation></message>
<message><source>Sliver width</source>
  <translation>Širina uskih poligona</translation></message>
<message><source>A thinner piece made by the overlay joins the neighbour with the longest border. In layer units.</source>
  <translation>Uži dio nastao preklapanjem pripaja se susjedu s najduljom zajedničkom granicom. U jedinicama sloja.</translation></message>
<message><source>A row for each combination of parents, with their fields.</source>
  <translation>Po jedan redak za svaku kombinaciju izvornih elemenata, s njihovim poljima.</translation></message>
<message><source>Largest shift of a border (layer units)</source>
  <translation>Najveći pomak granice (jedinice sloja)</translation></message>
<message><source>Features repaired</source>
  <translation>Broj popravljenih elemenata</translation></message>
<message><source>Slivers merged</source>
  <translation>Broj pripojenih uskih poligona</translation></message>
<message><source>too thin to keep any area, and left out</source>
  <translation>koji su preuski da bi zadržali površinu pa su izostavljeni</translation></message>
<message><source>Angle (°)</source>
  <translation>Kut (°)</translation></message>
<message><source>The direction of the sweep, clockwise from the top of the map. At 0 the sweep line is horizontal.</source>
  <translation>Smjer prebrisavanja, od vrha karte u smjeru kazaljke na satu. Uz 0 pravac prebrisavanja je vodoravan.</translation></message>
<message><source>With the source's fields and the number of the piece.</source>
  <translation>S poljima izvornog elementa i rednim brojem dijela.</translation></message>
<message><source>Layer "{layer}" has no field "{field}", so its features count on every storey.</source>
  <translation>Sloj "{layer}" nema polje "{field}", pa njegovi elementi vrijede na svakoj etaži.</translation></message>
<message><source>The plan has no free space.</source>
  <translation>Tlocrt nema slobodnog prostora.</translation></message>
<message><source>Using the field "{field}" of layer "{layer}".</source>
  <translation>Koristi se polje "{field}" sloja "{layer}".</translation></message>
<message><source>The report cannot be written to "{path}": {reason}</source>
  <translation>Izvješće nije moguće zapisati u "{path}": {reason}</translation></message>
<message><source>The free space. Each polygon is a space of its own.</source>
  <translation>Slobodni prostor. Svaki je poligon zaseban prostor.</translation></message>
<message><source>Obstacles</source>
  <translation>Prepreke</translation></message>
<message><source>Polygons, or lines as thin walls.</source>
  <translation>Poligoni ili linije kao tanki zidovi.</translation></message>
<message><source>Level field</source>
  <translation>Polje etaže</translation></message>
<message><source>Keeps storeys apart, in every layer that has this field.</source>
  <translation>Razdvaja etaže u svakom sloju koji ima ovo polje.</translation></message>
<message><source>Positions</source>
  <translation>Položaji</translation></message>
<message><source>Where a new one may stand. Candidate points are allowed in every case.</source>
  <translation>Gdje se smije postaviti novi promatrač. Kandidatske točke uvijek su dopuštene.</translation></message>
<message><source>Corners</source>
  <translation>Kutovi</translation></message>
<message><source>Along walls</source>
  <translation>Uz zidove</translation></message>
<message><source>Anywhere</source>
  <translation>Bilo gdje</translation></message>
<message><source>Only the candidate points</source>
  <translation>Samo kandidatske točke</translation></message>
<message><source>What to see</source>
  <translation>Što treba vidjeti</translation></message>
<message><source>Walls include the sides of obstacles.</source>
  <translation>U zidove se ubrajaju i stranice prepreka.</translation></message>
<message><source>Floor area</source>
  <translation>Površina poda</translation></message>
<message><source>Walls</source>
  <translation>Zidovi</translation></message>
<message><source>Candidate points</source>
  <translation>Kandidatske točke</translation></message>
<message><source>Places such as poles and sockets.</source>
  <translation>Mjesta poput stupova i utičnica.</translation></message>
<message><source>Existing points</source>
  <translation>Postojeće točke</translation></message>
<message><source>Kept and written out, but not counted.</source>
  <translation>Zadržavaju se i zapisuju, ali se ne broje.</translation></message>
<message><source>Forbidden zones</source>
  <translation>Zabranjene zone</translation></message>
<message><source>Nothing new is placed in them or on their border.</source>
  <translation>U njih i na njihovu granicu ne postavlja se ništa novo.</translation></message>
<message><source>Watch only</source>
  <translation>Nadziri samo</translation></message>
<message><source>Only these polygons, lines or points have to be seen.</source>
  <translation>Treba vidjeti samo ove poligone, linije ili točke.</translation></message>
<message><source>Time limit (s)</source>
  <translation>Vremensko ograničenje (s)</translation></message>
<message><source>When the search has taken this long, the best answer so far is returned with its lower bound.</source>
  <translation>Kad pretraga potraje ovoliko, vraća se dotad najbolje rješenje sa svojom donjom granicom.</translation></message>
<message><source>Views</source>
  <translation>Vidljiva područja</translation></message>
<message><source>What each one sees.</source>
  <translation>Što vidi svaki promatrač.</translation></message>
<message><source>Number placed</source>
  <translation>Broj postavljenih</translation></message>
<message><source>Lower bound</source>
  <translation>Donja granica</translation></message>
<message><source>Proven optimal</source>
  <translation>Dokazano optimalno</translation></message>
<message><source>Blind spots</source>
  <translation>Mrtvi kutovi</translation></message>
<message><source>What is not seen, with its size in metres or square metres.</source>
  <translation>Ono što se ne vidi, s veličinom u metrima ili četvornim metrima.</translation></message>
<message><source>Coverage (0 to 1)</source>
  <translation>Pokrivenost (od 0 do 1)</translation></message>
<message><source>Report</source>
  <translation>Izvješće</translation></message>
<message><source>One page with the plan, the camera schedule and coverage against camera count.</source>
  <translation>Jedna stranica s tlocrtom, popisom kamera i pokrivenošću u ovisnosti o broju kamera.</translation></message>
<message><source>Observers</source>
  <translation>Promatrači</translation></message>
<message><source>Guards or cameras, as points.</source>
  <translation>Čuvari ili kamere, kao točke.</translation></message>
<message><source>Azimuth (°)</source>
  <translation>Azimut (°)</translation></message>
<message><source>Clockwise from north. On a wall, it also picks the side.</source>
  <translation>Od sjevera u smjeru kazaljke na satu. Na zidu određuje i stranu.</translation></message>
<message><source>Use the observers' range, fov and azimuth fields</source>
  <translation>Koristi polja range, fov i azimuth iz sloja promatrača</translation></message>
<message><source>Where the layer has such a field, it replaces a setting that is left at its default.</source>
  <translation>Ako sloj ima takvo polje, ono zamjenjuje postavku ostavljenu na zadanoj vrijednosti.</translation></message>
<message><source>Each part of a multipoint counts.</source>
  <translation>Broji se svaki dio višestruke točke.</translation></message>
<message><source>Weight field</source>
  <translation>Polje težine</translation></message>
<message><source>Each point counts as this much, and not as 1.</source>
  <translation>Svaka točka vrijedi ovoliko, a ne 1.</translation></message>
<message><source>with no weight, counted as 0</source>
  <translation>bez težine, računani kao 0</translation></message>
<message><source>{count} cell(s) stay over capacity: their points are at one place, or the depth limit is reached.</source>
  <translation>Broj ćelija koje ostaju iznad kapaciteta: {count}. Točke su im na istome mjestu ili je dosegnuta najveća dubina.</translation></message>
<message><source>Layer "{layer}" has no field "{field}". Its fields are: {fields}</source>
  <translation>Sloj "{layer}" nema polje "{field}". Njegova su polja: {fields}</translation></message>
<message><source>"{field}" holds "{value}", which is not a number. Choose a numeric field.</source>
  <translation>polje "{field}" sadrži "{value}", što nije broj. Odaberite brojčano polje.</translation></message>
<message><source>it cannot be reprojected to the CRS of the input layer. Check the CRS of both layers.</source>
  <translation>nije ga moguće reprojicirati u koordinatni sustav ulaznog sloja. Provjerite koordinatne sustave obaju slojeva.</translation></message>
<message><source>{output} would overwrite "{path}", which {other} uses. Choose another file or table.</source>
  <translation>Izlaz {output} prebrisao bi "{path}", a to već koristi {other}. Odaberite drugu datoteku ili tablicu.</translation></message>
<message><source>Choose one or more polygon layers.</source>
  <translation>Odaberite jedan ili više poligonskih slojeva.</translation></message>
<message><source>Only one of the layers "{first}" and "{second}" has a CRS, so their coordinates are used as they are.</source>
  <translation>Samo jedan od slojeva "{first}" i "{second}" ima koordinatni sustav, pa se njihove koordinate koriste takve kakve jesu.</translation></message>
<message><source>New</source>
  <translation>Novo</translation></message>
<message><source>Existing</source>
  <translation>Postojeće</translation></message>
<message><source>Unseen</source>
  <translation>Ne vidi se</translation></message>
<message><source>4 or more</source>
  <translation>4 ili više</translation></message>
<message><source>Triangulation and decomposition</source>
  <translation>Triangulacija i dekompozicija</translation></message>
<message><source>Guards and cameras</source>
  <translation>Čuvari i kamere</translation></message>
<message><source>Hulls</source>
  <translation>Ljuske</translation></message>
<message><source>Partitions and searches</source>
  <translation>Podjele i pretraživanja</translation></message>
<message><source>Example: {example}</source>
  <translation>Primjer: {example}</translation></message>
<message><source>Invalid features</source>
  <translation>Neispravni elementi</translation></message>
<message><source>What to do with a polygon that crosses itself or is otherwise invalid.</source>
  <translation>Što učiniti s poligonom koji siječe sam sebe ili je na drugi način neispravan.</translation></message>
<message><source>Repair and warn</source>
  <translation>Popravi i upozori</translation></message>
<message><source>Skip and warn</source>
  <translation>Preskoči i upozori</translation></message>
<message><source>Stop and name the feature</source>
  <translation>Zaustavi i navedi element</translation></message>
<message><source>Size of a map unit (m)</source>
  <translation>Veličina jedinice karte (m)</translation></message>
<message><source>For drawings with no CRS: 0.001 for millimetres, 0.3048 for feet. It overrides the CRS.</source>
  <translation>Za crteže bez koordinatnog sustava: 0.001 za milimetre, 0.3048 za stope. Ima prednost pred koordinatnim sustavom.</translation></message>
<message><source>There is not enough memory for this job. Run it on a part of the layer.</source>
  <translation>Nema dovoljno memorije za ovaj zadatak. Pokrenite ga na dijelu sloja.</translation></message>
<message><source>Polygons</source>
  <translation>Poligoni</translation></message>
<message><source>Each polygon is handled by itself.</source>
  <translation>Svaki se poligon obrađuje zasebno.</translation></message>
<message><source>{output} cannot be written to "{path}". Choose a file in a folder that exists and is writable.</source>
  <translation>Izlaz {output} nije moguće zapisati u "{path}". Odaberite datoteku u mapi koja postoji i u koju se može pisati.</translation></message>
<message><source>{output} refused a row ({reason}), so it is incomplete. Check the free disk space, or write to a GeoPackage.</source>
  <translation>Izlaz {output} odbio je redak ({reason}), pa je nepotpun. Provjerite slobodan prostor na disku ili zapišite u GeoPackage.</translation></message>
<message><source>no reason given</source>
  <translation>razlog nije naveden</translation></message>
<message><source>Trapezoids</source>
  <translation>Trapezi</translation></message>
<message><source>Cuts polygons into trapezoids and triangles, with a cut along the sweep line at each vertex. Use them for motion planning, for strips of work and for surveyors' area sheets.</source>
  <translation>Reže poligone na trapeze i trokute, rezom duž pravca prebrisavanja u svakom vrhu. Služe za planiranje gibanja, radne pojaseve i geodetske iskaze površina.</translation></message>
<message><source>set the angle across the crop rows, and each piece has two sides along the rows.</source>
  <translation>postavite kut poprijeko na redove usjeva i svaki će dio imati dvije stranice duž redova.</translation></message>
<message><source>Triangulate polygons</source>
  <translation>Trianguliraj poligone</translation></message>
<message><source>Cuts each polygon into triangles between its own vertices, for meshes, 3D models and sampling. Holes stay open, and no triangle has zero area.</source>
  <translation>Reže svaki poligon na trokute između njegovih vrhova, za mreže, 3D modele i uzorkovanje. Rupe ostaju otvorene i nijedan trokut nema površinu nula.</translation></message>
<message><source>a building with 12 corners and no courtyard gives 10 triangles, each with its attributes.</source>
  <translation>zgrada s 12 uglova i bez dvorišta daje 10 trokuta, svaki s njezinim atributima.</translation></message>
<message><source>Constrained Delaunay gives the best shapes. The sweep and ear clipping are the textbook methods.</source>
  <translation>Uvjetna Delaunayjeva triangulacija daje najbolje oblike. Prebrisavanje i rezanje ušiju udžbeničke su metode.</translation></message>
<message><source>Monotone sweep</source>
  <translation>Monotono prebrisavanje</translation></message>
<message><source>Ear clipping</source>
  <translation>Rezanje ušiju</translation></message>
<message><source>Constrained Delaunay</source>
  <translation>Uvjetna Delaunayjeva triangulacija</translation></message>
<message><source>One row per feature</source>
  <translation>Jedan redak po elementu</translation></message>
<message><source>Collects each feature's triangles in one multipolygon.</source>
  <translation>Skuplja trokute svakog elementa u jedan multipoligon.</translation></message>
<message><source>Triangles</source>
  <translation>Trokuti</translation></message>
<message><source>Dual graph</source>
  <translation>Dualni graf</translation></message>
<message><source>A line between each two triangles that share a side.</source>
  <translation>Linija između svaka dva trokuta sa zajedničkom stranicom.</translation></message>
<message><source>Each corner with its kind in a sweep from top to bottom, and its colour in a three-colouring.</source>
  <translation>Svaki vrh sa svojom vrstom pri prebrisavanju odozgo prema dolje i svojom bojom u bojenju trima bojama.</translation></message>
<message><source>Visibility polygons</source>
  <translation>Poligoni vidljivosti</translation></message>
<message><source>Draws exactly what each observer sees of a plan, within its range and field of view. Observers may stand in the open, on a wall or on a corner.</source>
  <translation>Crta točno ono što svaki promatrač vidi na tlocrtu, unutar svojeg dometa i vidnog polja. Promatrači mogu stajati u slobodnom prostoru, na zidu ili u kutu.</translation></message>
<message><source>a grid of points gives the isovist at each; colour them by area to find the open and the hidden places.</source>
  <translation>mreža točaka daje izovist u svakoj od njih; obojite ih prema površini da biste pronašli otvorena i skrivena mjesta.</translation></message>
<message><source>With the observer's fields, area and perimeter.</source>
  <translation>S poljima promatrača, površinom i opsegom.</translation></message>
<message><source>facing a wall, with an empty view</source>
  <translation>okrenuti prema zidu, s praznim vidljivim područjem</translation></message>
<message><source>Visibility cells</source>
  <translation>Ćelije vidljivosti</translation></message>
<message><source>Cuts a plan into Ghosh's convex cells, which each corner sees wholly or not at all. It shows how hard each place is to guard from the corners.</source>
  <translation>Reže tlocrt na Ghoshove konveksne ćelije, koje se iz svakog kuta vide ili u cijelosti ili nimalo. Pokazuje koliko je teško pojedino mjesto nadzirati iz kutova.</translation></message>
<message><source>colour the cells by seen_by; those with the lowest count decide where guards must stand.</source>
  <translation>obojite ćelije prema polju seen_by; one s najmanjim brojem određuju gdje čuvari moraju stajati.</translation></message>
<message><source>With the plan's fields and the number of corners that see each.</source>
  <translation>S poljima tlocrta i brojem kutova iz kojih se pojedina ćelija vidi.</translation></message>
<message><source>the file goes on after its last ring. Check the vertex and hole counts.</source>
  <translation>datoteka se nastavlja nakon posljednjeg prstena. Provjerite broj vrhova i broj rupa.</translation></message>
<message><source>File "{name}" ends after {count} numbers, and its counts promise more. Is it complete?</source>
  <translation>Datoteka "{name}" završava prije nego što bi prema navedenom broju vrhova i rupa trebala (pročitano brojeva: {count}). Je li potpuna?</translation></message>
<message><source>File "{name}", line {line}, column {column}, number {index} ("{word}"): {problem}</source>
  <translation>Datoteka "{name}", redak {line}, stupac {column}, {index}. broj ("{word}"): {problem}</translation></message>
<message><source>expected a count, a whole number of at least {least}.</source>
  <translation>očekuje se količina, cijeli broj koji nije manji od {least}.</translation></message>
<message><source>this is not a finite number.</source>
  <translation>ovo nije konačan broj.</translation></message>
<message><source>expected a number such as 12, 0.5 or 7/2.</source>
  <translation>očekuje se broj poput 12, 0.5 ili 7/2.</translation></message>
<message><source>The gap, the smallest width and the smallest area must be 0 or more.</source>
  <translation>Prekid, najmanja širina i najmanja površina moraju biti 0 ili veći.</translation></message>
<message><source>The door width must be above 0, and the wall width at least 0.004 m.</source>
  <translation>Širina vrata mora biti veća od 0, a debljina zida najmanje 0.004 m.</translation></message>
<message><source>with no free space left</source>
  <translation>bez preostalog slobodnog prostora</translation></message>
<message><source>not between two spaces, and so not opened</source>
  <translation>koji nisu između dvaju prostora pa nisu otvoreni</translation></message>
<message><source>One space has {count} stops, and the limit is {limit}. Split the stops into several rounds.</source>
  <translation>Broj postaja u jednom prostoru iznosi {count}, a ograničenje je {limit}. Podijelite postaje na više obilazaka.</translation></message>
<message><source>{name} must be a number.</source>
  <translation>{name} mora biti broj.</translation></message>
<message><source>The coverage to reach must be above 0 and at most 1; write 99% as 0.99.</source>
  <translation>Tražena pokrivenost mora biti veća od 0 i najviše 1; 99% upišite kao 0.99.</translation></message>
<message><source>The budget must be at least 1 camera. Leave it empty for no budget.</source>
  <translation>Budžet mora biti najmanje 1 kamera. Ostavite prazno ako nije ograničen.</translation></message>
<message><source>The redundancy must be between 1 and {most} cameras.</source>
  <translation>Broj kamera po mjestu mora biti između 1 i {most}.</translation></message>
<message><source>With a range of {range} m this plan needs about {count} cameras or more, and the limit is {limit}. Check the range and the size of a map unit, or plan a part at a time.</source>
  <translation>Uz domet od {range} m broj kamera potrebnih za ovaj tlocrt iznosi oko {count} ili više, a ograničenje je {limit}. Provjerite domet i veličinu jedinice karte ili planirajte dio po dio.</translation></message>
<message><source>{count} cameras cover {percent}%. The lower bound of {bound}, and whether this is optimal, are relative to {candidates} candidate cameras at {positions} positions and to {points} test points; the coverage is computed.</source>
  <translation>Broj kamera: {count}; pokrivenost: {percent}%. Donja granica ({bound}) i ocjena optimalnosti odnose se na kandidatske kamere ({candidates}) na razmatranim položajima ({positions}) i na ispitne točke ({points}); pokrivenost je izračunana.</translation></message>
<message><source>The allowed positions can see only about {reach}% of the aim, and this plan covers {percent}%.</source>
  <translation>S dopuštenih položaja vidi se samo oko {reach}% onoga što treba vidjeti, a ovaj plan pokriva {percent}%.</translation></message>
<message><source>POSITIONS = {number} ("{label}") would reach the rest.</source>
  <translation>Uz POSITIONS = {number} ("{label}") pokrio bi se i ostatak.</translation></message>
<message><source>No choice of POSITIONS reaches the rest: use a longer range or fewer forbidden zones.</source>
  <translation>Nijedan izbor za POSITIONS ne pokriva ostatak: povećajte domet ili smanjite broj zabranjenih zona.</translation></message>
<message><source>Camera plan: {layer}</source>
  <translation>Plan kamera: {layer}</translation></message>
<message><source>{count} cameras cover {percent}% of the aim.</source>
  <translation>Broj kamera: {count}. Pokriveno je {percent}% onoga što treba vidjeti.</translation></message>
<message><source>Views are yellow, and darker where they overlap. Blind spots are red. North is up.</source>
  <translation>Vidljiva područja su žuta, a tamnija su ondje gdje se preklapaju. Mrtvi kutovi su crveni. Sjever je gore.</translation></message>
<message><source>Plan</source>
  <translation>Tlocrt</translation></message>
<message><source>Storey {name}</source>
  <translation>Etaža {name}</translation></message>
<message><source>Coverage against camera count</source>
  <translation>Pokrivenost u ovisnosti o broju kamera</translation></message>
<message><source>Camera</source>
  <translation>Kamera</translation></message>
<message><source>Coverage so far</source>
  <translation>Kumulativna pokrivenost</translation></message>
<message><source>Camera schedule</source>
  <translation>Popis kamera</translation></message>
<message><source>The size of a map unit must be a number of metres above 0. Or leave it empty.</source>
  <translation>Veličina jedinice karte mora biti broj metara veći od 0. Možete je i ostaviti praznom.</translation></message>
<message><source>The coordinates of layer "{layer}" cannot be in its CRS ({crs}), so they count as map units of {size} m. Set the size of a map unit if that is wrong.</source>
  <translation>Koordinate sloja "{layer}" ne mogu biti u njegovu koordinatnom sustavu ({crs}), pa se tumače kao jedinice karte od {size} m. Ako to nije točno, zadajte veličinu jedinice karte.</translation></message>
<message><source>The positions are set to candidates only. Give a layer of candidate points.</source>
  <translation>Položaji su ograničeni na kandidatske točke. Zadajte sloj kandidatskih točaka.</translation></message>
<message><source>outside the free space, and not used</source>
  <translation>koji su izvan slobodnog prostora pa se ne koriste</translation></message>
<message><source>Ghosh's partition of this plan would have about {count} {what}, and the limit is {limit}. Simplify the plan or split it, or place guards by the default method.</source>
  <translation>U Ghoshovoj podjeli ovog tlocrta broj {what} iznosio bi oko {count}, a ograničenje je {limit}. Pojednostavnite ili podijelite tlocrt ili razmjestite čuvare zadanom metodom.</translation></message>
<message><source>cutting lines</source>
  <translation>reznih linija</translation></message>
<message><source>cells</source>
  <translation>ćelija</translation></message>
<message><source>pairs of a cell and a corner that sees it</source>
  <translation>parova ćelije i kuta iz kojeg se ona vidi</translation></message>
<message><source>{percent}% of the aim cannot be seen from any allowed position, in layer "{layer}", feature(s) {names}. The blind spots output shows where.</source>
  <translation>Ni s jednog dopuštenog položaja ne vidi se {percent}% onoga što treba vidjeti; sloj "{layer}", elementi: {names}. Izlaz s mrtvim kutovima pokazuje gdje.</translation></message>
<message><source>The time limit must be 0 or more seconds.</source>
  <translation>Vremensko ograničenje mora biti 0 ili više sekundi.</translation></message>
<message><source>This method guards the whole floor from corners. For other positions, existing guards, forbidden zones or a narrower aim, choose the method that finds the fewest guards.</source>
  <translation>Ova metoda nadzire cijelu etažu iz kutova. Za druge položaje, postojeće čuvare, zabranjene zone ili uže područje nadzora odaberite metodu koja pronalazi najmanji broj čuvara.</translation></message>
<message><source>{count} guards, proven the fewest for the allowed positions.</source>
  <translation>Broj čuvara: {count}, dokazano najmanji za dopuštene položaje.</translation></message>
<message><source>{count} guards. At least {bound} are needed; this count is not proven the fewest.</source>
  <translation>Broj čuvara: {count}. Donja granica je {bound}; nije dokazano da je dobiveni broj najmanji.</translation></message>
<message><source>Layer "{layer}" has no Z, so all heights are 0. Choose a height field.</source>
  <translation>Sloj "{layer}" nema koordinatu Z, pa su sve visine 0. Odaberite polje visine.</translation></message>
<message><source>with no height, and left out</source>
  <translation>koji nemaju visinu pa su izostavljeni</translation></message>
<message><source>Layer "{layer}", feature {feature}: {problem}</source>
  <translation>Sloj "{layer}", element {feature}: {problem}</translation></message>
<message><source>Layer "{layer}", {count} feature(s) {what}: {names}</source>
  <translation>Sloj "{layer}", elementi {what} (ukupno {count}): {names}</translation></message>
<message><source>with no geometry to work on</source>
  <translation>bez geometrije za obradu</translation></message>
<message><source>with coordinates under {smallest} in size, taken as 0</source>
  <translation>s koordinatama apsolutne vrijednosti manje od {smallest}, koje su uzete kao 0</translation></message>
<message><source>a ring is unclosed or too short</source>
  <translation>prsten nije zatvoren ili je prekratak</translation></message>
<message><source>the geometry is invalid ({reason}). Run "Fix geometries", or choose to repair invalid features.</source>
  <translation>geometrija je neispravna ({reason}). Pokrenite "Popravi geometrije" ("Fix geometries") ili odaberite popravak neispravnih elemenata.</translation></message>
<message><source>skipped as invalid</source>
  <translation>preskočeni kao neispravni</translation></message>
<message><source>invalid and repaired</source>
  <translation>koji su bili neispravni pa su popravljeni</translation></message>
<message><source>invalid and skipped, with no area left after repair</source>
  <translation>koji su neispravni i preskočeni jer im nakon popravka nije ostala površina</translation></message>
<message><source>skipped for having a geometry type that this tool does not use</source>
  <translation>preskočeni zbog vrste geometrije koju ovaj alat ne koristi</translation></message>
<message><source>with parts left out, of a geometry type that this tool does not use</source>
  <translation>kojima su izostavljeni dijelovi s vrstom geometrije koju ovaj alat ne koristi</translation></message>
<message><source>the vertex ({point}) cannot be used. Coordinates must be finite, and 0 or between {smallest} and {largest} in size. Correct or delete the vertex, and check the layer's CRS.</source>
  <translation>vrh ({point}) nije moguće upotrijebiti. Koordinate moraju biti konačne te jednake 0 ili po apsolutnoj vrijednosti između {smallest} i {largest}. Ispravite ili izbrišite vrh i provjerite koordinatni sustav sloja.</translation></message>
<message><source>{names}, ... ({count} in all)</source>
  <translation>{names}, ... (ukupno {count})</translation></message>
<message><source>The edges near ({x}, {y}) could not be noded. Snap the layer to a fine grid, and report this case.</source>
  <translation>Bridove u blizini ({x}, {y}) nije bilo moguće razdijeliti u čvorovima. Poravnajte sloj na gustu mrežu i prijavite ovaj slučaj.</translation></message>
<message><source>The tolerance and the sliver width must be 0 or more, in layer units.</source>
  <translation>Tolerancija i širina uskih poligona moraju biti 0 ili veće, u jedinicama sloja.</translation></message>
<message><source>The features overlap so deeply that the rows would hold {count} faces in all, and the limit is {limit}. Dissolve a layer first, or overlay fewer features at a time.</source>
  <translation>Elementi se toliko preklapaju da bi ukupan broj ploha u recima iznosio {count}, a ograničenje je {limit}. Najprije stopite elemente jednog sloja (Dissolve) ili preklapajte manje elemenata odjednom.</translation></message>
<message><source>The run was cancelled.</source>
  <translation>Izvođenje je prekinuto.</translation></message>
<message><source>the number must be finite.</source>
  <translation>broj mora biti konačan.</translation></message>
<message><source>a range cannot be negative. Give metres, or 0 for no limit.</source>
  <translation>domet ne može biti negativan. Zadajte ga u metrima ili upišite 0 ako nema ograničenja.</translation></message>
<message><source>a field of view must be above 0 and at most 360 degrees.</source>
  <translation>vidno polje mora biti veće od 0 i najviše 360 stupnjeva.</translation></message>
<message><source>an azimuth must be between -360 and 360 degrees, clockwise from north.</source>
  <translation>azimut mora biti između -360 i 360 stupnjeva, od sjevera u smjeru kazaljke na satu.</translation></message>
<message><source>this is not a number. Write it like 12.5, 12,5, 12.5 m or 90°.</source>
  <translation>ovo nije broj. Upišite ga u obliku 12.5, 12,5, 12.5 m ili 90°.</translation></message>
<message><source>the comma may mark decimals or thousands. Write it like 1.25 or 1250.</source>
  <translation>zarez može odvajati decimale ili tisućice. Upišite broj u obliku 1.25 ili 1250.</translation></message>
<message><source>"{field}" holds "{value}": {error}</source>
  <translation>polje "{field}" sadrži "{value}": {error}</translation></message>
<message><source>with no value in "{field}", for which {default} is used</source>
  <translation>bez vrijednosti u polju "{field}", za koje se koristi {default}</translation></message>
<message><source>its field of view is under 360°, and it has no azimuth. Give one, as a number or from a field.</source>
  <translation>vidno polje manje mu je od 360°, a nema azimut. Zadajte ga kao broj ili iz polja.</translation></message>
<message><source>outside the free space of the plan, and left out</source>
  <translation>koji su izvan slobodnog prostora tlocrta pa su izostavljeni</translation></message>
<message><source>to watch outside the free space, and not counted</source>
  <translation>za nadzor koji su izvan slobodnog prostora pa se ne uzimaju u obzir</translation></message>
<message><source>The smallest area must be 0 or more square metres.</source>
  <translation>Najmanja površina mora biti 0 ili više četvornih metara.</translation></message>
<message><source>with pockets under the smallest area, which are ignored ({count} pockets, {area} m²)</source>
  <translation>s džepovima manjima od najmanje površine, koji se zanemaruju (broj džepova: {count}, {area} m²)</translation></message>
<message><source>with no level, treated as one more storey</source>
  <translation>bez oznake etaže, koji se smatraju još jednom etažom</translation></message>
<message><source>with no level, counted on every storey</source>
  <translation>bez oznake etaže, koji vrijede na svakoj etaži</translation></message>
<message><source>The layer has {count} segments, and the limit is {limit}. Simplify it, or work on a part.</source>
  <translation>Broj segmenata u sloju iznosi {count}, a ograničenje je {limit}. Pojednostavnite sloj ili obradite samo dio.</translation></message>
<message><source>The capacity must be above 0.</source>
  <translation>Kapacitet mora biti veći od 0.</translation></message>
<message><source>The number of neighbours must be at least 1, and the largest distance 0 or more.</source>
  <translation>Broj susjeda mora biti najmanje 1, a najveća udaljenost 0 ili veća.</translation></message>
<message><source>The search would compare {count} pairs, and the limit is {limit}. Ask for fewer neighbours.</source>
  <translation>Broj parova koje bi pretraga usporedila iznosi {count}, a ograničenje je {limit}. Zatražite manje susjeda.</translation></message>
<message><source>The point ({x} {y}) is not on the Earth in this CRS. Check the layer's CRS.</source>
  <translation>Točka ({x} {y}) u ovom koordinatnom sustavu nije na Zemlji. Provjerite koordinatni sustav sloja.</translation></message>
<message><source>The smallest cell size must be 0 or more metres.</source>
  <translation>Veličina najmanje ćelije mora biti 0 ili više metara.</translation></message>
<message><source>This cell size gives about {count} triangles, and the limit is {limit} in all and {each} in one polygon. Choose a larger size.</source>
  <translation>Uz ovu veličinu ćelije broj trokuta iznosi oko {count}, a ograničenje je {limit} ukupno i {each} u jednom poligonu. Odaberite veću ćeliju.</translation></message>
<message><source>The quadtree would have more than {limit} cells. Raise the capacity or lower the depth.</source>
  <translation>Broj ćelija kvadratnog stabla premašio bi {limit}. Povećajte kapacitet ili smanjite dubinu.</translation></message>
<message><source>The capacity must be at least 1.</source>
  <translation>Kapacitet mora biti najmanje 1.</translation></message>
<message><source>The depth must be between 0 and {limit}; deeper cells are too small for coordinates.</source>
  <translation>Dubina mora biti između 0 i {limit}; dublje su ćelije premale za preciznost koordinata.</translation></message>
<message><source>Cameras by room</source>
  <translation>Kamere po prostorijama</translation></message>
<message><source>Parcels by zone</source>
  <translation>Čestice po zonama</translation></message>
<message><source>Example models</source>
  <translation>Primjeri modela</translation></message>
</context></TS>

<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="fr" sourcelanguage="en">
<extra-origin>Model-translated. No surveyor who speaks the language has checked it.</extra-origin>
<context>
<name>Trigpoint</name>
<message>
<source> (up to {widest:mm} apart)</source>
<translation> (jusqu'à {widest:mm} d'écart)</translation>
</message>
<message>
<source> Did you mean {station}?</source>
<translation> Vouliez-vous dire {station} ?</translation>
</message>
<message>
<source> Line {line} {fault}.</source>
<translation> La ligne {line} {fault}.</translation>
</message>
<message>
<source> The first fault is in {place}.</source>
<translation> Première anomalie : {place}.</translation>
</message>
<message>
<source>(Not at hand: it is a spreadsheet, is still being read, or has changed. Look at the source.)</source>
<translation>(Indisponible : c'est un classeur, sa lecture est en cours, ou il a changé. Consultez la source.)</translation>
</message>
<message>
<source>, such as “{label}”</source>
<translation>, par exemple « {label} »</translation>
</message>
<message>
<source>--alarm-status can raise no alarm, since no limit was tested. Check --limits.</source>
<translation>--alarm-status ne peut déclencher aucune alarme, car aucun seuil n'a été testé. Vérifiez --limits.</translation>
</message>
<message>
<source>--ground says which coordinates are handed over. Add --points, --dxf or --landxml.</source>
<translation>--ground indique quelles coordonnées sont livrées. Ajoutez --points, --dxf ou --landxml.</translation>
</message>
<message>
<source>--plot-stations says which stations are drawn. Add --plot FILE.svg.</source>
<translation>--plot-stations indique quels points sont tracés. Ajoutez --plot FICHIER.svg.</translation>
</message>
<message>
<source>--since says where the report's period begins. Add --report FILE.html.</source>
<translation>--since indique le début de la période du rapport. Ajoutez --report FICHIER.html.</translation>
</message>
<message>
<source>--{other} and --{flag} both name {path}. Give each a file of its own.</source>
<translation>--{other} et --{flag} désignent tous deux {path}. Donnez à chacun son propre fichier.</translation>
</message>
<message>
<source>... and {count:,} more problems.</source>
<translation>... et {count:counted autre problème|autres problèmes}.</translation>
</message>
<message>
<source>09MC records that repeat raw shots</source>
<translation>enregistrements 09MC qui répètent des visées brutes</translation>
</message>
<message>
<source>09{origin} shots</source>
<translation>visées 09{origin}</translation>
</message>
<message>
<source>1 day</source>
<translation>1 jour</translation>
</message>
<message>
<source>11 records that repeat raw shots</source>
<translation>enregistrements 11 qui répètent des visées brutes</translation>
</message>
<message>
<source>11 reduced shots</source>
<translation>visées réduites 11</translation>
</message>
<message>
<source>2 for a direction read in the second face.</source>
<translation>2 pour une direction lue en cercle droit.</translation>
</message>
<message>
<source>21 NCAC 56 .1605, vertical control surveys, as of September 2024: {feet:.2f} ft √miles</source>
<translation>21 NCAC 56 .1605, canevas altimétriques, version de septembre 2024 : {feet:.2f} ft √miles</translation>
</message>
<message>
<source>3 values are expected, and it has {count}</source>
<translation>3 valeurs sont attendues, et il y en a {count}</translation>
</message>
<message>
<source>35 deg, or the stations of an alignment: A,B,C</source>
<translation>35 deg, ou les points d'un axe : A,B,C</translation>
</message>
<message>
<source>3D, turning about the vertical only</source>
<translation>3D, rotation autour de la verticale seule</translation>
</message>
<message>
<source>&lt;CgPoint&gt; has no name</source>
<translation>&lt;CgPoint&gt; n'a pas de nom</translation>
</message>
<message>
<source>&lt;{shot}&gt; is not well-formed XML</source>
<translation>&lt;{shot}&gt; n'est pas du XML bien formé</translation>
</message>
<message>
<source>&lt;{tag}&gt; does not belong so deep in other elements. Close those before it.</source>
<translation>&lt;{tag}&gt; ne doit pas être imbriqué si profondément. Fermez les éléments qui le précèdent.</translation>
</message>
<message>
<source>&lt;{tag}&gt; has a second &lt;cov-mat&gt;. Remove one.</source>
<translation>&lt;{tag}&gt; a un second &lt;cov-mat&gt;. Supprimez-en un.</translation>
</message>
<message>
<source>&lt;{tag}&gt; has neither two nor three coordinates</source>
<translation>&lt;{tag}&gt; n'a ni deux ni trois coordonnées</translation>
</message>
<message>
<source>&lt;{tag}&gt; has no setupID</source>
<translation>&lt;{tag}&gt; n'a pas de setupID</translation>
</message>
<message>
<source>A PNG or JPEG file.</source>
<translation>Un fichier PNG ou JPEG.</translation>
</message>
<message>
<source>A baseline counts three times.</source>
<translation>Une ligne de base compte trois fois.</translation>
</message>
<message>
<source>A baseline is excluded as a whole.</source>
<translation>Une ligne de base est exclue en entier.</translation>
</message>
<message>
<source>A baseline's covariance xx, in m².</source>
<translation>La covariance xx d'une ligne de base, en m².</translation>
</message>
<message>
<source>A baseline's covariance xy, in m².</source>
<translation>La covariance xy d'une ligne de base, en m².</translation>
</message>
<message>
<source>A baseline's covariance xz, in m².</source>
<translation>La covariance xz d'une ligne de base, en m².</translation>
</message>
<message>
<source>A baseline's covariance yy, in m².</source>
<translation>La covariance yy d'une ligne de base, en m².</translation>
</message>
<message>
<source>A baseline's covariance yz, in m².</source>
<translation>La covariance yz d'une ligne de base, en m².</translation>
</message>
<message>
<source>A baseline's covariance zz, in m².</source>
<translation>La covariance zz d'une ligne de base, en m².</translation>
</message>
<message>
<source>A baseline's reference frame, such as ITRF2014.</source>
<translation>Le référentiel d'une ligne de base, par exemple ITRF2014.</translation>
</message>
<message>
<source>A baseline's x component, in metres.</source>
<translation>La composante x d'une ligne de base, en mètres.</translation>
</message>
<message>
<source>A baseline's y component, in metres.</source>
<translation>La composante y d'une ligne de base, en mètres.</translation>
</message>
<message>
<source>A baseline's z component, in metres.</source>
<translation>La composante z d'une ligne de base, en mètres.</translation>
</message>
<message>
<source>A blunder of {shown_size} is planted in {observation}.</source>
<translation>Une faute de {shown_size} est introduite dans « {observation} ».</translation>
</message>
<message>
<source>A column named x</source>
<translation>Une colonne nommée x</translation>
</message>
<message>
<source>A combined factor is set, but no ground coordinates are made. Name the station about which to scale them.</source>
<translation>Un facteur combiné est saisi, mais aucune coordonnée terrain n'est calculée. Nommez le point autour duquel les mettre à l'échelle.</translation>
</message>
<message>
<source>A comparison needs two epochs or more. Add another, or give the observations an epoch column.</source>
<translation>Une comparaison demande au moins deux époques. Ajoutez-en une, ou donnez aux observations une colonne epoch.</translation>
</message>
<message>
<source>A constant velocity does not fit {stations:listed}. Look at the series.</source>
<translation>Une vitesse constante ne convient pas pour {stations:listed}. Examinez la série.</translation>
</message>
<message>
<source>A coordinate that is observed is marked neither fix nor adj in the file. Add a &lt;point&gt; for it with adj="xy", "z" or "xyz".</source>
<translation>Une coordonnée observée n'est marquée ni fix ni adj dans le fichier. Ajoutez-lui un &lt;point&gt; avec adj="xy", "z" ou "xyz".</translation>
</message>
<message>
<source>A coordinate that it measures is marked neither fix nor adj in the file. Add a &lt;point&gt; for it with adj="xy", "z" or "xyz".</source>
<translation>Une coordonnée qu'elle mesure n'est marquée ni fix ni adj dans le fichier. Ajoutez-lui un &lt;point&gt; avec adj="xy", "z" ou "xyz".</translation>
</message>
<message>
<source>A corner's name has a comma or a semicolon. Rename it, or pick its sides as pairs.</source>
<translation>Le nom d'un sommet contient une virgule ou un point-virgule. Renommez-le, ou choisissez ses côtés comme couples.</translation>
</message>
<message>
<source>A decimal year, or the epoch's number if the epochs have no dates.</source>
<translation>Une année décimale, ou le numéro de l'époque si les époques ne sont pas datées.</translation>
</message>
<message>
<source>A field named x</source>
<translation>Un champ nommé x</translation>
</message>
<message>
<source>A fitted scale or tilt takes up part of the deviations. Use a rigid transformation, in 2D or levelled.</source>
<translation>Une échelle ou une inclinaison estimée absorbe une partie des écarts. Utilisez une transformation rigide, en 2D ou à axe vertical.</translation>
</message>
<message>
<source>A free network has no accuracy with respect to a datum. Hold or weight its control.</source>
<translation>Un réseau libre n'a pas de précision par rapport à un datum. Fixez ou pondérez ses appuis.</translation>
</message>
<message>
<source>A gama-local file is in metres, and this CRS is not. Give a CRS in metres, or none.</source>
<translation>Un fichier gama-local est en mètres, et ce SCR ne l'est pas. Donnez un SCR en mètres, ou aucun.</translation>
</message>
<message>
<source>A geoid raster serves layers only. For files, give the geoid height.</source>
<translation>Un raster de géoïde ne sert qu'aux couches. Pour les fichiers, donnez la hauteur du géoïde.</translation>
</message>
<message>
<source>A horizontal length in the flat frame, divided by that on the ground, such as 0.9996. Empty: 1.</source>
<translation>Une longueur horizontale dans le repère plan, divisée par celle sur le terrain, par exemple 0.9996. Vide : 1.</translation>
</message>
<message>
<source>A horizontal movement this large is found, whichever way it points.</source>
<translation>Un mouvement horizontal de cette taille est détecté, quelle que soit sa direction.</translation>
</message>
<message>
<source>A job file names its own sources. Open it by itself, and then add other files.</source>
<translation>Un fichier de chantier désigne ses propres sources. Ouvrez-le seul, puis ajoutez d'autres fichiers.</translation>
</message>
<message>
<source>A length on the ellipsoid over that on the ground.</source>
<translation>Une longueur sur l'ellipsoïde, divisée par celle sur le terrain.</translation>
</message>
<message>
<source>A list of points. Those that are observed are fixed, unless it has a fix column or sigmas.</source>
<translation>Une liste de points. Ceux qui sont observés sont fixés, sauf si elle a une colonne fix ou des sigmas.</translation>
</message>
<message>
<source>A local grid has no place on a base map. Give the stations layer and the project a CRS.</source>
<translation>Un repère local ne peut pas être placé sur un fond de carte. Donnez un SCR à la couche de points et au projet.</translation>
</message>
<message>
<source>A local grid has no place on the geoid. Choose a CRS, or no geoid.</source>
<translation>Un repère local ne peut pas être placé sur le géoïde. Choisissez un SCR, ou aucun géoïde.</translation>
</message>
<message>
<source>A long table takes a while</source>
<translation>Une longue table demande un peu de temps</translation>
</message>
<message>
<source>A mistake is found in {causes:listed 3}.{complete:| More than that is wrong.}</source>
<translation>Une faute a été trouvée dans {causes:listed 3}.{complete:| Ce n'est pas la seule anomalie.}</translation>
</message>
<message>
<source>A mistake is found, probably in {causes:listed 3}.{complete:| More than that is wrong.}</source>
<translation>Une faute a été trouvée, probablement dans {causes:listed 3}.{complete:| Ce n'est pas la seule anomalie.}</translation>
</message>
<message>
<source>A movement this large between two epochs should be found at every station.</source>
<translation>Un mouvement de cette taille entre deux époques doit être détecté en tout point.</translation>
</message>
<message>
<source>A name by which other rows' correlations refer to this one.</source>
<translation>Un nom par lequel les corrélations des autres lignes désignent celle-ci.</translation>
</message>
<message>
<source>A name for all its observations, which then have a column of their own under Instruments.</source>
<translation>Un nom pour toutes ses observations, qui ont alors leur propre colonne dans Instruments.</translation>
</message>
<message>
<source>A name, such as TS16</source>
<translation>Un nom, par exemple TS16</translation>
</message>
<message>
<source>A picture file. It is copied into the project.</source>
<translation>Un fichier image. Il est copié dans le projet.</translation>
</message>
<message>
<source>A point list cannot say that it holds ground coordinates, so tell whoever receives it. {statement}</source>
<translation>Une liste de points ne peut pas indiquer qu'elle contient des coordonnées terrain : prévenez son destinataire. {statement}</translation>
</message>
<message>
<source>A priori standard deviations</source>
<translation>Écarts-types a priori</translation>
</message>
<message>
<source>A project does not keep so long a series. Press Run again for the slider and the plots.</source>
<translation>Un projet ne conserve pas une série aussi longue. Cliquez sur Relancer pour obtenir le curseur et les graphiques.</translation>
</message>
<message>
<source>A reading is the true value × (1 + scale) + constant. Rotations are anticlockwise.</source>
<translation>Une mesure est la valeur vraie × (1 + échelle) + constante. Les rotations sont en sens antihoraire.</translation>
</message>
<message>
<source>A short length on the grid over that on the ellipsoid.</source>
<translation>Une courte longueur en projection, divisée par celle sur l'ellipsoïde.</translation>
</message>
<message>
<source>A sigma is negative. Give a positive one.</source>
<translation>Un sigma est négatif. Donnez-en un positif.</translation>
</message>
<message>
<source>A station that could not be determined, in whole or in part.</source>
<translation>Un point qui n'a pas pu être déterminé, en tout ou en partie.</translation>
</message>
<message>
<source>A store is one file that keeps all the epochs of a site, with its limits. Each is adjusted only once.</source>
<translation>Un registre est un fichier unique qui conserve toutes les époques d'un site, avec ses seuils. Chacune n'est compensée qu'une fois.</translation>
</message>
<message>
<source>A table with the columns kind, stations and value.</source>
<translation>Une table avec les colonnes kind, stations et value.</translation>
</message>
<message>
<source>A workbook with the verdict, and a sheet for each table.</source>
<translation>Un classeur avec le verdict, et une feuille par table.</translation>
</message>
<message>
<source>A {yearly:yearly|daily} cycle is fitted, and counts as no movement. It is greatest at {stations:listed}, with ±{size:mm}.</source>
<translation>Un cycle {yearly:annuel|diurne} est ajusté, et ne compte pas comme mouvement. Il est maximal en {stations:listed}, avec ±{size:mm}.</translation>
</message>
<message>
<source>ALTA/NSPS 2021</source>
<translation>ALTA/NSPS 2021</translation>
</message>
<message>
<source>About 1 when the observations scatter as their sigmas say.</source>
<translation>Environ 1 quand la dispersion des observations correspond à leurs sigmas.</translation>
</message>
<message>
<source>About {path}:</source>
<translation>À propos de {path} :</translation>
</message>
<message>
<source>Above the from station, in the length unit.</source>
<translation>Au-dessus du point from, dans l'unité de longueur.</translation>
</message>
<message>
<source>Above the to station, in the length unit.</source>
<translation>Au-dessus du point to, dans l'unité de longueur.</translation>
</message>
<message>
<source>Accelerating</source>
<translation>Accélère</translation>
</message>
<message>
<source>Acceleration</source>
<translation>Accélération</translation>
</message>
<message>
<source>Accept</source>
<translation>Accepter</translation>
</message>
<message>
<source>Accuracy standard</source>
<translation>Norme de précision</translation>
</message>
<message>
<source>Achieved</source>
<translation>Obtenu</translation>
</message>
<message>
<source>Achieved over allowed. Above 1 fails.</source>
<translation>Obtenu sur toléré. Échec au-delà de 1.</translation>
</message>
<message>
<source>Across the axis</source>
<translation>En travers de l'axe</translation>
</message>
<message>
<source>Action</source>
<translation>Action</translation>
</message>
<message>
<source>Add</source>
<translation>Ajouter</translation>
</message>
<message>
<source>Add OpenStreetMap beneath the results.</source>
<translation>Ajouter OpenStreetMap sous les résultats.</translation>
</message>
<message>
<source>Add a folder</source>
<translation>Ajouter un dossier</translation>
</message>
<message>
<source>Add a folder…</source>
<translation>Ajouter un dossier…</translation>
</message>
<message>
<source>Add a prism constant</source>
<translation>Ajouter une constante de prisme</translation>
</message>
<message>
<source>Add a prism constant…</source>
<translation>Ajouter une constante de prisme…</translation>
</message>
<message>
<source>Add a rule</source>
<translation>Ajouter une règle</translation>
</message>
<message>
<source>Add a station</source>
<translation>Ajouter un point</translation>
</message>
<message>
<source>Add another layer.</source>
<translation>Ajouter une autre couche.</translation>
</message>
<message>
<source>Add epoch</source>
<translation>Ajouter une époque</translation>
</message>
<message>
<source>Add files</source>
<translation>Ajouter des fichiers</translation>
</message>
<message>
<source>Add files…</source>
<translation>Ajouter des fichiers…</translation>
</message>
<message>
<source>Add observations</source>
<translation>Ajouter des observations</translation>
</message>
<message>
<source>Add one epoch per file.</source>
<translation>Ajouter une époque par fichier.</translation>
</message>
<message>
<source>Add one from layers of the project.</source>
<translation>En ajouter une à partir des couches du projet.</translation>
</message>
<message>
<source>Add sightings</source>
<translation>Ajouter des visées</translation>
</message>
<message>
<source>Add the back sighting too.</source>
<translation>Ajouter aussi la visée inverse.</translation>
</message>
<message>
<source>Add the epochs that the store does not hold yet. You can also drop files or a folder here.</source>
<translation>Ajouter les époques que le registre ne contient pas encore. Vous pouvez aussi déposer ici des fichiers ou un dossier.</translation>
</message>
<message>
<source>Add the selected proposals, or all if none is selected.</source>
<translation>Ajouter les propositions sélectionnées ou, sans sélection, toutes.</translation>
</message>
<message>
<source>Add those that the plan lacks.</source>
<translation>Ajouter celles qui manquent au plan.</translation>
</message>
<message>
<source>Add to the distances [mm]</source>
<translation>Ajouter aux distances [mm]</translation>
</message>
<message>
<source>Add to the plan</source>
<translation>Ajouter au plan</translation>
</message>
<message>
<source>Add to this job</source>
<translation>Ajouter à ce chantier</translation>
</message>
<message>
<source>Add what is new in the folder that was used last, and judge all epochs.</source>
<translation>Ajouter les nouveautés du dernier dossier utilisé, et analyser toutes les époques.</translation>
</message>
<message>
<source>Added no epoch.</source>
<translation>Aucune époque ajoutée.</translation>
</message>
<message>
<source>Added to the constant part, per length of the line.</source>
<translation>S'ajoute à la partie constante, selon la longueur de la ligne.</translation>
</message>
<message>
<source>Added to your own limit in plan, per length of the line.</source>
<translation>S'ajoute à votre tolérance planimétrique, selon la longueur de la ligne.</translation>
</message>
<message>
<source>Added {count:counted epoch}: {epochs}.</source>
<translation>{count:counted époque ajoutée|époques ajoutées} : {epochs}.</translation>
</message>
<message>
<source>Adding</source>
<translation>Ajout</translation>
</message>
<message>
<source>Additive constant</source>
<translation>Constante d'addition</translation>
</message>
<message>
<source>Adds to a store the epochs that it does not hold yet, and judges each station's whole series. The store is made if need be, and is never overwritten. A parameter that is left at its default keeps the value in the store.</source>
<translation>Ajoute à un registre les époques qu'il ne contient pas encore, et analyse toute la série de chaque point. Le registre est créé au besoin, et n'est jamais écrasé. Un paramètre laissé par défaut garde la valeur du registre.</translation>
</message>
<message>
<source>Adjust</source>
<translation>Compenser</translation>
</message>
<message>
<source>Adjust a job</source>
<translation>Compenser un chantier</translation>
</message>
<message>
<source>Adjust a network</source>
<translation>Compenser un réseau</translation>
</message>
<message>
<source>Adjust all again</source>
<translation>Tout compenser à nouveau</translation>
</message>
<message>
<source>Adjust all again from a folder…</source>
<translation>Tout compenser à nouveau depuis un dossier…</translation>
</message>
<message>
<source>Adjust and analyse a geodetic network</source>
<translation>Compenser et analyser un réseau géodésique</translation>
</message>
<message>
<source>Adjust once under minimal constraints.</source>
<translation>Compenser une fois sous contraintes minimales.</translation>
</message>
<message>
<source>Adjust the network first.</source>
<translation>Compensez d'abord le réseau.</translation>
</message>
<message>
<source>Adjust the network, and test every observation.</source>
<translation>Compenser le réseau, et tester chaque observation.</translation>
</message>
<message>
<source>Adjusted</source>
<translation>Compensé</translation>
</message>
<message>
<source>Adjusted anew {count:counted epoch}: {epochs}.</source>
<translation>{count:counted époque compensée|époques compensées} à nouveau : {epochs}.</translation>
</message>
<message>
<source>Adjusted east, or longitude.</source>
<translation>Est compensé, ou longitude.</translation>
</message>
<message>
<source>Adjusted height. One that nothing measures is passed on as given.</source>
<translation>Altitude compensée. Celle que rien ne mesure est reprise telle quelle.</translation>
</message>
<message>
<source>Adjusted minus given east, on the ground.</source>
<translation>Est compensé moins est donné, sur le terrain.</translation>
</message>
<message>
<source>Adjusted minus given height, on the ground.</source>
<translation>Altitude compensée moins altitude donnée, sur le terrain.</translation>
</message>
<message>
<source>Adjusted minus given north, on the ground.</source>
<translation>Nord compensé moins nord donné, sur le terrain.</translation>
</message>
<message>
<source>Adjusted minus observed.</source>
<translation>Valeur compensée moins valeur observée.</translation>
</message>
<message>
<source>Adjusted north, or latitude.</source>
<translation>Nord compensé, ou latitude.</translation>
</message>
<message>
<source>Adjusting</source>
<translation>Compensation</translation>
</message>
<message>
<source>Adjusting without the suspects</source>
<translation>Compensation sans les observations suspectes</translation>
</message>
<message>
<source>Adjusting, iteration {iteration}</source>
<translation>Compensation, itération {iteration}</translation>
</message>
<message>
<source>Adjusts field files and layers together with a control list, or repeats a job file with its corrections. With a job file, a parameter that is left at its default keeps the value in the file.</source>
<translation>Compense des fichiers terrain et des couches avec une liste d'appuis, ou rejoue un fichier de chantier avec ses corrections. Avec un fichier de chantier, un paramètre laissé par défaut garde la valeur du fichier.</translation>
</message>
<message>
<source>Adjusts stations and observations by least squares, tests every observation, and gives precision and reliability. Fields are recognised by name, as in the dock.</source>
<translation>Compense les points et les observations par moindres carrés, teste chaque observation, et donne la précision et la fiabilité. Les champs sont reconnus par leur nom, comme dans le panneau.</translation>
</message>
<message>
<source>Adopt the weights</source>
<translation>Adopter les poids</translation>
</message>
<message>
<source>After a change to the instruments, or another setting on which the adjustments rest.</source>
<translation>Après une modification des instruments, ou d'un autre réglage dont dépendent les compensations.</translation>
</message>
<message>
<source>Against the limits. In a gap, that of the last reading.</source>
<translation>Par rapport aux seuils. Dans une lacune, celui de la dernière mesure.</translation>
</message>
<message>
<source>Alarm</source>
<translation>Alarme</translation>
</message>
<message>
<source>Alarm at {count:counted station}: {stations:listed 5}.</source>
<translation>Alarme sur {count:counted point|points} : {stations:listed 5}.</translation>
</message>
<message>
<source>Aliases</source>
<translation>Alias</translation>
</message>
<message>
<source>All</source>
<translation>Tous</translation>
</message>
<message>
<source>All distances are {ppm:,.0f} ppm too {long:long|short} for the control: a scale. If the control is in a projected grid, choose its CRS. Else check the atmospheric correction, or estimate a scale (--estimate scale).</source>
<translation>Toutes les distances sont trop {long:longues|courtes} de {ppm:,.0f} ppm par rapport aux appuis : c'est une échelle. Si les appuis sont en projection, choisissez leur SCR. Sinon, vérifiez la correction atmosphérique, ou estimez une échelle (--estimate scale).</translation>
</message>
<message>
<source>All distances are {ppm:,.0f} ppm too {long:long|short} for the control: a scale. If they are already reduced to the grid, give them as grid distances. Else check the project height and the atmospheric correction.</source>
<translation>Toutes les distances sont trop {long:longues|courtes} de {ppm:,.0f} ppm par rapport aux appuis : c'est une échelle. Si elles sont déjà réduites à la projection, donnez-les comme distances en projection. Sinon, vérifiez l'altitude du chantier et la correction atmosphérique.</translation>
</message>
<message>
<source>All distances are {ratio:.4f} times those of the control: {long:the readings are in feet and the control in metres|the control is in feet and the readings in metres}. Set the length unit of each.</source>
<translation>Toutes les distances valent {ratio:.4f} fois celles des appuis : {long:les mesures sont en pieds et les appuis en mètres|les appuis sont en pieds et les mesures en mètres}. Indiquez l'unité de longueur de chacun.</translation>
</message>
<message>
<source>All files</source>
<translation>Tous les fichiers</translation>
</message>
<message>
<source>All sightings within a range</source>
<translation>Toutes les visées à portée</translation>
</message>
<message>
<source>All stations carry the datum.</source>
<translation>Tous les points portent le datum.</translation>
</message>
<message>
<source>All the epochs in it.</source>
<translation>Toutes les époques qu'il contient.</translation>
</message>
<message>
<source>All the survey data in it.</source>
<translation>Toutes les données de lever qu'il contient.</translation>
</message>
<message>
<source>All, with every limit</source>
<translation>Tout, avec tous les seuils</translation>
</message>
<message>
<source>Allowed</source>
<translation>Toléré</translation>
</message>
<message>
<source>Along and across the axis</source>
<translation>Le long et en travers de l'axe</translation>
</message>
<message>
<source>Along the alignment, from its first point.</source>
<translation>Le long de l'axe, depuis son premier point.</translation>
</message>
<message>
<source>Along the axis</source>
<translation>Le long de l'axe</translation>
</message>
<message>
<source>Along the figure.</source>
<translation>Le long de la figure.</translation>
</message>
<message>
<source>Already implied by the control or earlier constraints: {constraints:listed 3}.</source>
<translation>Découle déjà des appuis ou des contraintes précédentes : {constraints:listed 3}.</translation>
</message>
<message>
<source>Also lines</source>
<translation>Autres lignes</translation>
</message>
<message>
<source>Also set aside: {epochs:listed}.</source>
<translation>Autres époques écartées : {epochs:listed}.</translation>
</message>
<message>
<source>An adjusted observation</source>
<translation>Une observation compensée</translation>
</message>
<message>
<source>An apostrophe keeps a spreadsheet from computing the name or description of {stations:listed}.</source>
<translation>Une apostrophe empêche un tableur de calculer le nom ou la description de {stations:listed}.</translation>
</message>
<message>
<source>An edit that you can undo, or save.</source>
<translation>Une modification que vous pouvez annuler, ou enregistrer.</translation>
</message>
<message>
<source>An empty σ keeps the point's own, or else is {sigma}.</source>
<translation>Un σ vide garde celui du point ou, à défaut, vaut {sigma}.</translation>
</message>
<message>
<source>An end has no position or precision, or the two coincide. Observe both; in a plan, not as sideshots.</source>
<translation>Une extrémité n'a pas de position ou de précision, ou les deux sont confondues. Observez les deux ; dans un plan d'observation, pas par rayonnement.</translation>
</message>
<message>
<source>An epoch, or a date such as 2026-03-01</source>
<translation>Une époque, ou une date comme 2026-03-01</translation>
</message>
<message>
<source>An intermediate reading.</source>
<translation>Une lecture intermédiaire.</translation>
</message>
<message>
<source>An observation has a sigma of zero. Give a positive one, or use fit_conditions.</source>
<translation>Une observation a un sigma nul. Donnez-en un positif, ou utilisez fit_conditions.</translation>
</message>
<message>
<source>An observation that could not be used: its index in observations, from 0.</source>
<translation>Une observation qui n'a pas pu être utilisée : son indice dans observations, à partir de 0.</translation>
</message>
<message>
<source>An observed station.</source>
<translation>Un point observé.</translation>
</message>
<message>
<source>An undetected error moves no result by more than this many of its σ.</source>
<translation>Une erreur non détectée ne déplace aucun résultat de plus de ce nombre de fois son σ.</translation>
</message>
<message>
<source>And {count} more, which Adjust lists.</source>
<translation>Et {count} de plus, que liste Compenser.</translation>
</message>
<message>
<source>And {count} more, which the result lists.</source>
<translation>Et {count} de plus, à voir dans le résultat.</translation>
</message>
<message>
<source>Angle</source>
<translation>Angle</translation>
</message>
<message>
<source>Angle unit</source>
<translation>Unité d'angle</translation>
</message>
<message>
<source>Angles</source>
<translation>Angles</translation>
</message>
<message>
<source>Angles in</source>
<translation>Angles en</translation>
</message>
<message>
<source>Another order, such as PZD for benchmarks.</source>
<translation>Un autre ordre, par exemple PZD pour des repères de nivellement.</translation>
</message>
<message>
<source>Another pair of limits.</source>
<translation>Une autre paire de seuils.</translation>
</message>
<message>
<source>Another result has arrived meanwhile. Make the correction again.</source>
<translation>Un autre résultat est arrivé entre-temps. Refaites la correction.</translation>
</message>
<message>
<source>Any error goes into the coordinates unseen. Add observations.</source>
<translation>Toute erreur passe dans les coordonnées sans être vue. Ajoutez des observations.</translation>
</message>
<message>
<source>Any text for the first page, such as a certificate.</source>
<translation>Texte libre pour la première page, par exemple une attestation.</translation>
</message>
<message>
<source>Apart</source>
<translation>Écart</translation>
</message>
<message>
<source>Applied at {deflected:,} stations, up to {largest}</source>
<translation>Appliquées en {deflected:counted point|points}, jusqu'à {largest}</translation>
</message>
<message>
<source>Applied to the sources, and listed with {count:its reason|their reasons}: {count:counted correction}.</source>
<translation>{count:counted correction appliquée|corrections appliquées} aux sources, et {count:listée avec son motif|listées avec leurs motifs}.</translation>
</message>
<message>
<source>Apply and adjust</source>
<translation>Appliquer et compenser</translation>
</message>
<message>
<source>Apply: {actions}</source>
<translation>Appliquer : {actions}</translation>
</message>
<message>
<source>Approximate coordinates</source>
<translation>Coordonnées approchées</translation>
</message>
<message>
<source>Arrows and ellipses</source>
<translation>Flèches et ellipses</translation>
</message>
<message>
<source>As booked. It checks the readings.</source>
<translation>La valeur notée. Elle contrôle les lectures.</translation>
</message>
<message>
<source>As given: fixed, weighted and datum stations</source>
<translation>Tel que donné : fixes, pondérés, datum</translation>
</message>
<message>
<source>As it is</source>
<translation>Tel quel</translation>
</message>
<message>
<source>As its content says</source>
<translation>Selon son contenu</translation>
</message>
<message>
<source>As its list gives it, after any correction.</source>
<translation>Selon sa liste, après correction éventuelle.</translation>
</message>
<message>
<source>As listed, or {sigma:g}</source>
<translation>Selon la liste, ou {sigma:g}</translation>
</message>
<message>
<source>As measured; per day for a rate.</source>
<translation>Telle que mesurée ; par jour pour une vitesse.</translation>
</message>
<message>
<source>As read</source>
<translation>Données lues</translation>
</message>
<message>
<source>As set.</source>
<translation>Telle que définie.</translation>
</message>
<message>
<source>As the CRS, or metres</source>
<translation>Comme le SCR, ou mètres</translation>
</message>
<message>
<source>As the control file.</source>
<translation>Comme le fichier d'appuis.</translation>
</message>
<message>
<source>As the interface</source>
<translation>Comme l'interface</translation>
</message>
<message>
<source>As the job</source>
<translation>Comme le chantier</translation>
</message>
<message>
<source>As the job has them</source>
<translation>Comme dans le chantier</translation>
</message>
<message>
<source>As the job has them: feet, or else millimetres</source>
<translation>Comme dans le chantier : pieds, sinon millimètres</translation>
</message>
<message>
<source>As the user gave it.</source>
<translation>Selon la saisie de l'utilisateur.</translation>
</message>
<message>
<source>As w, but with the estimated variance factor.</source>
<translation>Comme w, mais avec le facteur de variance estimé.</translation>
</message>
<message>
<source>Assess the plan</source>
<translation>Évaluer le plan</translation>
</message>
<message>
<source>Assess the plan again whenever it changes, while this tab is open.</source>
<translation>Réévaluer le plan à chaque modification, tant que cet onglet est ouvert.</translation>
</message>
<message>
<source>Assessing</source>
<translation>Évaluation</translation>
</message>
<message>
<source>At line {line} the instrument has moved without a station record. The new station is called {stations[0]}.</source>
<translation>À la ligne {line}, l'instrument a été déplacé sans enregistrement de station. La nouvelle station est nommée {stations[0]}.</translation>
</message>
<message>
<source>At the first station, {north}.</source>
<translation>Au premier point, {north}.</translation>
</message>
<message>
<source>At the standard's own confidence and variance factor.</source>
<translation>Au niveau de confiance et avec le facteur de variance de la norme.</translation>
</message>
<message>
<source>At this size, a station's worst shift follows only its own observations, so it is a lower bound.</source>
<translation>Pour un réseau de cette taille, le pire décalage d'un point ne tient compte que de ses propres observations : c'est une borne inférieure.</translation>
</message>
<message>
<source>At {stations:listed} only one of east and north is fixed: the true one, not the grid's.</source>
<translation>En {stations:listed}, seul l'est ou le nord est fixé : la direction géographique, non celle du quadrillage.</translation>
</message>
<message>
<source>At {station}</source>
<translation>Station {station}</translation>
</message>
<message>
<source>At {station}, setup {number}</source>
<translation>Station {station}, mise en station {number}</translation>
</message>
<message>
<source>Automatic: {field}</source>
<translation>Automatique : {field}</translation>
</message>
<message>
<source>Axis</source>
<translation>Axe</translation>
</message>
<message>
<source>Azimuth</source>
<translation>Azimut</translation>
</message>
<message>
<source>B-method: α follows from the w-test</source>
<translation>Méthode B : α découle du test w</translation>
</message>
<message>
<source>BL GNSS vectors</source>
<translation>vecteurs GNSS BL</translation>
</message>
<message>
<source>BR “{text}” is not a bearing such as N12.3456E</source>
<translation>BR « {text} » n'est pas une orientation de la forme N12.3456E</translation>
</message>
<message>
<source>Back</source>
<translation>Retour</translation>
</message>
<message>
<source>Back from alarm</source>
<translation>Sortis d'alarme</translation>
</message>
<message>
<source>Back from warning</source>
<translation>Sortis d'alerte</translation>
</message>
<message>
<source>Back to the map</source>
<translation>Retour à la carte</translation>
</message>
<message>
<source>Back to the row</source>
<translation>Retour à la ligne du tableau</translation>
</message>
<message>
<source>Barely checked</source>
<translation>À peine contrôlé</translation>
</message>
<message>
<source>Base map</source>
<translation>Fond de carte</translation>
</message>
<message>
<source>Baseline</source>
<translation>Ligne de base</translation>
</message>
<message>
<source>Baselines with the same session were observed at the same time.</source>
<translation>Les lignes de base d'une même session ont été observées simultanément.</translation>
</message>
<message>
<source>Bearing from north axis</source>
<translation>Gisement (axe nord)</translation>
</message>
<message>
<source>Bearing, distance and height difference between the selected stations, or any two.</source>
<translation>Gisement, distance et dénivelée entre les points sélectionnés, ou deux points quelconques.</translation>
</message>
<message>
<source>Bearings</source>
<translation>Gisements</translation>
</message>
<message>
<source>Best explanation</source>
<translation>Meilleure explication</translation>
</message>
<message>
<source>Between the first and the last epoch, the stable references fail the congruence test ({statistic:,.1f} against {critical:,.1f}), although none has moved in its series. Chance does that in {alpha:percent} of all epochs. If it stays so, check the references and the sigmas.</source>
<translation>Entre la première et la dernière époque, les références stables échouent au test de congruence ({statistic:,.1f} contre {critical:,.1f}), bien qu'aucune n'ait bougé dans sa série. Le hasard a cet effet dans {alpha:percent} des époques. Si cela persiste, vérifiez les références et les sigmas.</translation>
</message>
<message>
<source>Between the first and the last epoch, the stable references pass the congruence test ({statistic:,.1f} against {critical:,.1f}).</source>
<translation>Entre la première et la dernière époque, les références stables satisfont au test de congruence ({statistic:,.1f} contre {critical:,.1f}).</translation>
</message>
<message>
<source>Between the two estimates.</source>
<translation>Entre les deux estimations.</translation>
</message>
<message>
<source>Beyond its limit</source>
<translation>Hors tolérance</translation>
</message>
<message>
<source>Blind</source>
<translation>Aveugle</translation>
</message>
<message>
<source>Blind: a movement could hide</source>
<translation>Aveugle : un mouvement peut passer inaperçu</translation>
</message>
<message>
<source>Blunders</source>
<translation>Fautes</translation>
</message>
<message>
<source>Both (Gauss–Helmert)</source>
<translation>Les deux (Gauss–Helmert)</translation>
</message>
<message>
<source>Both ends are held fixed, so the survey says nothing of them. Release one, or use minimal constraints.</source>
<translation>Les deux extrémités sont fixes ; le lever n'en dit donc rien. Libérez-en une, ou utilisez les contraintes minimales.</translation>
</message>
<message>
<source>Both ends are {first}. Choose two stations.</source>
<translation>Les deux extrémités sont {first}. Choisissez deux points.</translation>
</message>
<message>
<source>Boundary</source>
<translation>Périmètre</translation>
</message>
<message>
<source>But act on the first {count:finding|findings}.</source>
<translation>Mais traitez {count:le premier constat|les premiers constats}.</translation>
</message>
<message>
<source>But see the first {count:finding|findings}.</source>
<translation>Mais voyez {count:le premier constat|les premiers constats}.</translation>
</message>
<message>
<source>By</source>
<translation>Par</translation>
</message>
<message>
<source>By how much it failed to hold, before it was imposed.</source>
<translation>De combien elle était en défaut avant d'être imposée.</translation>
</message>
<message>
<source>By how much the figure fails to close.</source>
<translation>L'écart de fermeture de la figure.</translation>
</message>
<message>
<source>By how much the reading is too large, if it alone is wrong.</source>
<translation>De combien la mesure est trop grande, si elle seule est fausse.</translation>
</message>
<message>
<source>By how much the reading is too large.</source>
<translation>De combien la mesure est trop grande.</translation>
</message>
<message>
<source>By its content, a point list is control.</source>
<translation>D'après son contenu, une liste de points sert d'appuis.</translation>
</message>
<message>
<source>By kind and group</source>
<translation>Par type et par groupe</translation>
</message>
<message>
<source>CRS</source>
<translation>SCR</translation>
</message>
<message>
<source>Can go</source>
<translation>Superflu</translation>
</message>
<message>
<source>Cancel</source>
<translation>Annuler</translation>
</message>
<message>
<source>Cannot be read</source>
<translation>Illisible</translation>
</message>
<message>
<source>Cannot be told from</source>
<translation>Indiscernable de</translation>
</message>
<message>
<source>Carries the datum</source>
<translation>Porte le datum</translation>
</message>
<message>
<source>Caused by</source>
<translation>Causé par</translation>
</message>
<message>
<source>Chainage</source>
<translation>Abscisse</translation>
</message>
<message>
<source>Change</source>
<translation>Modification</translation>
</message>
<message>
<source>Change {observation} from {old} to {new}</source>
<translation>Passer « {observation} » de {old} à {new}</translation>
</message>
<message>
<source>Change {observation} to {new}</source>
<translation>Passer « {observation} » à {new}</translation>
</message>
<message>
<source>Changed on disk, and read again: {files}.</source>
<translation>Fichiers modifiés sur le disque, et relus : {files}.</translation>
</message>
<message>
<source>Changed settings</source>
<translation>Réglages modifiés</translation>
</message>
<message>
<source>Changes since</source>
<translation>Évolution depuis</translation>
</message>
<message>
<source>Changes to the data</source>
<translation>Modifications des données</translation>
</message>
<message>
<source>Charts</source>
<translation>Graphiques</translation>
</message>
<message>
<source>Check only</source>
<translation>Contrôle seul</translation>
</message>
<message>
<source>Check or correct which field is which.</source>
<translation>Vérifier ou corriger le rôle de chaque champ.</translation>
</message>
<message>
<source>Check that you may read it.</source>
<translation>Vérifiez que vous avez le droit de le lire.</translation>
</message>
<message>
<source>Check the path.</source>
<translation>Vérifiez le chemin.</translation>
</message>
<message>
<source>Check-only control</source>
<translation>Appui en contrôle seul</translation>
</message>
<message>
<source>Checked</source>
<translation>Contrôlé</translation>
</message>
<message>
<source>Checked by</source>
<translation>Vérifié par</translation>
</message>
<message>
<source>Checking the input</source>
<translation>Vérification des données</translation>
</message>
<message>
<source>Checking what can be determined</source>
<translation>Recherche de ce qui est déterminable</translation>
</message>
<message>
<source>Checking whether the input has changed since this result…</source>
<translation>Recherche de changements dans les données depuis ce résultat…</translation>
</message>
<message>
<source>Choose a source layer.</source>
<translation>Choisissez une couche source.</translation>
</message>
<message>
<source>Choose a stations layer on the Job tab, or start a new plan.</source>
<translation>Choisissez une couche de points dans l'onglet Chantier, ou créez un nouveau plan.</translation>
</message>
<message>
<source>Choose a target layer.</source>
<translation>Choisissez une couche cible.</translation>
</message>
<message>
<source>Choose a use for a position or a height that is given.</source>
<translation>Choisissez un usage pour une position ou une altitude donnée.</translation>
</message>
<message>
<source>Choose another folder or name.</source>
<translation>Choisissez un autre dossier ou un autre nom.</translation>
</message>
<message>
<source>Choose the stations and the observations on the Job tab, or start a new plan.</source>
<translation>Choisissez les points et les observations dans l'onglet Chantier, ou créez un nouveau plan.</translation>
</message>
<message>
<source>Choose what to plot.</source>
<translation>Choisir ce qui est tracé.</translation>
</message>
<message>
<source>Choose where it is kept.</source>
<translation>Choisir son emplacement.</translation>
</message>
<message>
<source>Choose…</source>
<translation>Choisir…</translation>
</message>
<message>
<source>Chosen pair</source>
<translation>Couple choisi</translation>
</message>
<message>
<source>Clearance on the map [m]</source>
<translation>Dégagement sur la carte [m]</translation>
</message>
<message>
<source>Click a point on the map, to set its use.</source>
<translation>Cliquez sur un point de la carte pour définir son usage.</translation>
</message>
<message>
<source>Click a station on the map to see its time series.</source>
<translation>Cliquez sur un point de la carte pour voir sa série temporelle.</translation>
</message>
<message>
<source>Click a station or a sighting on the map. Escape ends.</source>
<translation>Cliquez sur un point ou une visée de la carte. Échap termine.</translation>
</message>
<message>
<source>Click stations on the map, and end with a right click.</source>
<translation>Cliquez sur des points de la carte, et terminez par un clic droit.</translation>
</message>
<message>
<source>Click stations on the map. A right click ends.</source>
<translation>Cliquez sur des points de la carte. Un clic droit termine.</translation>
</message>
<message>
<source>Click the corners of a parcel in order, and end with a right click.</source>
<translation>Cliquez dans l'ordre sur les sommets d'une parcelle, et terminez par un clic droit.</translation>
</message>
<message>
<source>Click the instrument's station, then its targets. A right click ends the setup.</source>
<translation>Cliquez sur la station, puis sur ses points visés. Un clic droit termine la station.</translation>
</message>
<message>
<source>Click the stations on the map. Two lines take four.</source>
<translation>Cliquez sur les points de la carte. Il en faut quatre pour deux droites.</translation>
</message>
<message>
<source>Click them on the map.</source>
<translation>Cliquez dessus sur la carte.</translation>
</message>
<message>
<source>Click to add a station, drag to move it, right-click to fix or free it.</source>
<translation>Cliquez pour ajouter un point, faites-le glisser pour le déplacer, clic droit pour le fixer ou le libérer.</translation>
</message>
<message>
<source>Click two stations, and then the next two. A right click ends it.</source>
<translation>Cliquez sur deux points, puis sur les deux suivants. Un clic droit termine.</translation>
</message>
<message>
<source>Client</source>
<translation>Client</translation>
</message>
<message>
<source>Clockwise, against the datum.</source>
<translation>En sens horaire, par rapport au datum.</translation>
</message>
<message>
<source>Close loops, triangles and traverses.</source>
<translation>Calculer les fermetures des boucles, triangles et cheminements.</translation>
</message>
<message>
<source>Close the plot.</source>
<translation>Fermer le graphique.</translation>
</message>
<message>
<source>Close the store</source>
<translation>Fermer le registre</translation>
</message>
<message>
<source>Closes</source>
<translation>Ferme</translation>
</message>
<message>
<source>Closing loops</source>
<translation>Calcul des fermetures</translation>
</message>
<message>
<source>Closures</source>
<translation>Fermetures</translation>
</message>
<message>
<source>Coefficients with tagged rows, such as: a7=0.31 a8=-0.05.</source>
<translation>Les coefficients avec des lignes étiquetées, par exemple : a7=0.31 a8=-0.05.</translation>
</message>
<message>
<source>Column order</source>
<translation>Ordre des colonnes</translation>
</message>
<message>
<source>Combined factor</source>
<translation>Facteur combiné</translation>
</message>
<message>
<source>Common point</source>
<translation>Point commun</translation>
</message>
<message>
<source>Common points</source>
<translation>Points communs</translation>
</message>
<message>
<source>Comp.</source>
<translation>Comp.</translation>
</message>
<message>
<source>Compare</source>
<translation>Comparer</translation>
</message>
<message>
<source>Compare epochs</source>
<translation>Comparer des époques</translation>
</message>
<message>
<source>Compare layers instead. The file stays as it is.</source>
<translation>Comparer plutôt des couches. Le fichier reste inchangé.</translation>
</message>
<message>
<source>Compare layers, without a store</source>
<translation>Comparer des couches, sans registre</translation>
</message>
<message>
<source>Comparing</source>
<translation>Comparaison en cours</translation>
</message>
<message>
<source>Comparison</source>
<translation>Comparaison</translation>
</message>
<message>
<source>Compression</source>
<translation>Compression</translation>
</message>
<message>
<source>Computed</source>
<translation>Calculé le</translation>
</message>
<message>
<source>Computing precision</source>
<translation>Calcul de la précision</translation>
</message>
<message>
<source>Computing reliability</source>
<translation>Calcul de la fiabilité</translation>
</message>
<message>
<source>Computing starting coordinates</source>
<translation>Calcul des coordonnées approchées</translation>
</message>
<message>
<source>Confidence</source>
<translation>Confiance</translation>
</message>
<message>
<source>Confidence ellipses</source>
<translation>Ellipses de confiance</translation>
</message>
<message>
<source>Confirmed</source>
<translation>Confirmé</translation>
</message>
<message>
<source>Congruence test</source>
<translation>Test de congruence</translation>
</message>
<message>
<source>Constant part of a distance's deviation.</source>
<translation>Partie constante de l'écart-type d'une distance.</translation>
</message>
<message>
<source>Constraint</source>
<translation>Contrainte</translation>
</message>
<message>
<source>Constraints</source>
<translation>Contraintes</translation>
</message>
<message>
<source>Constraints are written as observations with very small sigmas: gama-local has no exact ones.</source>
<translation>Les contraintes sont écrites comme des observations à très petits sigmas : gama-local n'a pas de contraintes exactes.</translation>
</message>
<message>
<source>Contents</source>
<translation>Sommaire</translation>
</message>
<message>
<source>Control</source>
<translation>Appuis</translation>
</message>
<message>
<source>Control file</source>
<translation>Fichier d'appuis</translation>
</message>
<message>
<source>Control layer</source>
<translation>Couche d'appuis</translation>
</message>
<message>
<source>Control that does not fit</source>
<translation>Appuis discordants</translation>
</message>
<message>
<source>Control {station}: {uses:joined , }</source>
<translation>Appui {station} : {uses:joined , }</translation>
</message>
<message>
<source>Control, observations, traverses, sideshots, levelling and vectors, with the options of a project beside it.</source>
<translation>Appuis, observations, cheminements, points rayonnés, nivellement et vecteurs, avec les options d'un projet situé à côté.</translation>
</message>
<message>
<source>Controllability</source>
<translation>Contrôlabilité</translation>
</message>
<message>
<source>Convergence</source>
<translation>Convergence</translation>
</message>
<message>
<source>Convert them, or state their unit in the header, as in “sigma [m]”.</source>
<translation>Convertissez-les, ou indiquez leur unité dans l'en-tête, comme dans « sigma [m] ».</translation>
</message>
<message>
<source>Coordinate</source>
<translation>Coordonnée</translation>
</message>
<message>
<source>Coordinate system and heights</source>
<translation>Système de coordonnées et altitudes</translation>
</message>
<message>
<source>Coordinates</source>
<translation>Coordonnées</translation>
</message>
<message>
<source>Coordinates (CSV)</source>
<translation>Coordonnées (CSV)</translation>
</message>
<message>
<source>Coordinates in a field file are taken as approximate. Mark the control in the fix column.</source>
<translation>Les coordonnées d'un fichier terrain sont prises comme approchées. Marquez les appuis dans la colonne fix.</translation>
</message>
<message>
<source>Coordinates in a local grid.</source>
<translation>Coordonnées dans un repère local.</translation>
</message>
<message>
<source>Coordinates in {name}, taken as a flat local grid.</source>
<translation>Coordonnées en {name}, traité comme un repère local plan.</translation>
</message>
<message>
<source>Coordinates without a sigma are taken to have {millimetres:g} mm. Every test depends on that.</source>
<translation>Les coordonnées sans sigma reçoivent {millimetres:g} mm. Tous les tests en dépendent.</translation>
</message>
<message>
<source>Copy the rows shown</source>
<translation>Copier les lignes affichées</translation>
</message>
<message>
<source>Copy the selected rows</source>
<translation>Copier les lignes sélectionnées</translation>
</message>
<message>
<source>Copy the whole table</source>
<translation>Copier toute la table</translation>
</message>
<message>
<source>Correct</source>
<translation>Corriger</translation>
</message>
<message>
<source>Correct a mistyped coordinate of the selected point.</source>
<translation>Corriger une coordonnée mal saisie du point sélectionné.</translation>
</message>
<message>
<source>Correct on the map: click a station or a sighting.</source>
<translation>Corriger sur la carte : cliquez sur un point ou une visée.</translation>
</message>
<message>
<source>Correct the coordinates</source>
<translation>Corriger les coordonnées</translation>
</message>
<message>
<source>Correct the selected rows, see their raw readings, or copy them.</source>
<translation>Corriger les lignes sélectionnées, voir leurs mesures brutes, ou les copier.</translation>
</message>
<message>
<source>Correct zenith angles for curvature and refraction in the flat frame too.</source>
<translation>Corriger les angles zénithaux de la courbure et de la réfraction dans le repère plan aussi.</translation>
</message>
<message>
<source>Correction</source>
<translation>Correction</translation>
</message>
<message>
<source>Corrections</source>
<translation>Corrections</translation>
</message>
<message>
<source>Corrections and exclusions</source>
<translation>Corrections et exclusions</translation>
</message>
<message>
<source>Corrections are applied in this order.</source>
<translation>Les corrections sont appliquées dans cet ordre.</translation>
</message>
<message>
<source>Correct…</source>
<translation>Corriger…</translation>
</message>
<message>
<source>Correlated σ</source>
<translation>σ corrélé</translation>
</message>
<message>
<source>Counted</source>
<translation>Compté</translation>
</message>
<message>
<source>Counts the sets of that station from 1, in the order of the input.</source>
<translation>Numérote les tours d'horizon de cette station à partir de 1, dans l'ordre des données.</translation>
</message>
<message>
<source>Criteria</source>
<translation>Critères</translation>
</message>
<message>
<source>Criterion</source>
<translation>Critère</translation>
</message>
<message>
<source>Critical</source>
<translation>Val. critique</translation>
</message>
<message>
<source>Critical tau</source>
<translation>tau critique</translation>
</message>
<message>
<source>Critical w</source>
<translation>w critique</translation>
</message>
<message>
<source>Ctrl + wheel zooms, dragging pans, and a click finds the row.</source>
<translation>Ctrl + molette pour zoomer, glisser pour se déplacer, cliquer pour trouver la ligne.</translation>
</message>
<message>
<source>Curvature in a local grid</source>
<translation>Courbure en repère local</translation>
</message>
<message>
<source>Daily cycle</source>
<translation>Cycle diurne</translation>
</message>
<message>
<source>Dam epochs (simulated)</source>
<translation>Époques de barrage (simulées)</translation>
</message>
<message>
<source>Dam network (simulated)</source>
<translation>Réseau de barrage (simulé)</translation>
</message>
<message>
<source>Danish</source>
<translation>Méthode danoise</translation>
</message>
<message>
<source>Data snooping</source>
<translation>Data snooping</translation>
</message>
<message>
<source>Date</source>
<translation>Date</translation>
</message>
<message>
<source>Date of report</source>
<translation>Date du rapport</translation>
</message>
<message>
<source>Dates</source>
<translation>Dates</translation>
</message>
<message>
<source>Datum</source>
<translation>Datum</translation>
</message>
<message>
<source>Datum defect</source>
<translation>Défaut de datum</translation>
</message>
<message>
<source>Datum stations</source>
<translation>Points de datum</translation>
</message>
<message>
<source>Default kind</source>
<translation>Type par défaut</translation>
</message>
<message>
<source>Default sigma</source>
<translation>Sigma par défaut</translation>
</message>
<message>
<source>Deflection of the vertical to the east, in arc seconds.</source>
<translation>Déviation de la verticale vers l'est, en secondes d'arc.</translation>
</message>
<message>
<source>Deflection of the vertical to the north, in arc seconds.</source>
<translation>Déviation de la verticale vers le nord, en secondes d'arc.</translation>
</message>
<message>
<source>Deflections of the vertical</source>
<translation>Déviations de la verticale</translation>
</message>
<message>
<source>Deformation analysis</source>
<translation>Analyse des déformations</translation>
</message>
<message>
<source>Degrees</source>
<translation>Degrés</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>Degrés de liberté</translation>
</message>
<message>
<source>Delete this saved instrument.</source>
<translation>Supprimer cet instrument enregistré.</translation>
</message>
<message>
<source>Description</source>
<translation>Description</translation>
</message>
<message>
<source>Design a network</source>
<translation>Concevoir un réseau</translation>
</message>
<message>
<source>Detail maps</source>
<translation>Cartes de détail</translation>
</message>
<message>
<source>Detectable</source>
<translation>Détectable</translation>
</message>
<message>
<source>Detectable / σ</source>
<translation>Détectable / σ</translation>
</message>
<message>
<source>Detectable movement</source>
<translation>Mouvement détectable</translation>
</message>
<message>
<source>Detectable vertical</source>
<translation>Détectable vertical</translation>
</message>
<message>
<source>Dilatation</source>
<translation>Dilatation</translation>
</message>
<message>
<source>Dimensions</source>
<translation>Dimensions</translation>
</message>
<message>
<source>Direction</source>
<translation>Direction</translation>
</message>
<message>
<source>Directions</source>
<translation>Directions</translation>
</message>
<message>
<source>Directions with the same from and set share one orientation.</source>
<translation>Les directions de mêmes from et set partagent un V0.</translation>
</message>
<message>
<source>Discard and go on</source>
<translation>Abandonner et continuer</translation>
</message>
<message>
<source>Displacement in plan</source>
<translation>Déplacement planimétrique</translation>
</message>
<message>
<source>Displacement vectors</source>
<translation>Vecteurs de déplacement</translation>
</message>
<message>
<source>Displacements</source>
<translation>Déplacements</translation>
</message>
<message>
<source>Displacements by epoch</source>
<translation>Déplacements par époque</translation>
</message>
<message>
<source>Displacements run from {first} to {last}, and each station is tested at α = {alpha:percent}.</source>
<translation>Les déplacements vont de {first} à {last}, et chaque point est testé à α = {alpha:percent}.</translation>
</message>
<message>
<source>Distance</source>
<translation>Distance</translation>
</message>
<message>
<source>Distance, proportional</source>
<translation>Distance, proportionnel</translation>
</message>
<message>
<source>Do not hand these coordinates over yet, as the verdict is bad. {headline}</source>
<translation>Ne livrez pas encore ces coordonnées, car le verdict est mauvais. {headline}</translation>
</message>
<message>
<source>Do not stop when the data suggest a wrong unit or swapped axes.</source>
<translation>Ne pas s'arrêter si les données suggèrent une mauvaise unité ou des axes inversés.</translation>
</message>
<message>
<source>Does not fit</source>
<translation>Discordant</translation>
</message>
<message>
<source>Done</source>
<translation>Terminé</translation>
</message>
<message>
<source>Doubts ({count}): {first}</source>
<translation>Doutes ({count}) : {first}</translation>
</message>
<message>
<source>Drawing</source>
<translation>Tracé</translation>
</message>
<message>
<source>Drawing (DXF)</source>
<translation>Dessin (DXF)</translation>
</message>
<message>
<source>Drawing the layers</source>
<translation>Tracé des couches</translation>
</message>
<message>
<source>Drift</source>
<translation>Dérive</translation>
</message>
<message>
<source>Drifting: {stations:listed}. The furthest is {furthest}, by {size:mm} since {epoch}.</source>
<translation>En dérive : {stations:listed}. La plus forte est celle de {furthest}, de {size:mm} depuis {epoch}.</translation>
</message>
<message>
<source>Drop field files and a control list here</source>
<translation>Déposez ici des fichiers terrain et une liste d'appuis</translation>
</message>
<message>
<source>Drop the epochs here</source>
<translation>Déposez les époques ici</translation>
</message>
<message>
<source>DynAdjust applies no refraction to the vertical angles of {file}. If they are already corrected, or to get its figures, set the refraction coefficient to 0 (--refraction 0).</source>
<translation>DynAdjust n'applique pas de réfraction aux angles verticaux de {file}. S'ils sont déjà corrigés, ou pour retrouver ses chiffres, mettez le coefficient de réfraction à 0 (--refraction 0).</translation>
</message>
<message>
<source>Each adjusted mark must have {names}, {scaling}.</source>
<translation>Chaque repère compensé doit avoir {names}, {scaling}.</translation>
</message>
<message>
<source>Each adjusted station must have {limits}, {scaling}.</source>
<translation>Chaque point compensé doit avoir {limits}, {scaling}.</translation>
</message>
<message>
<source>Each boundary or chosen line must have {limits}, {scaling}.</source>
<translation>Chaque côté du périmètre ou ligne choisie doit avoir {limits}, {scaling}.</translation>
</message>
<message>
<source>Each chosen line must have {limits}, {scaling}.</source>
<translation>Chaque ligne choisie doit avoir {limits}, {scaling}.</translation>
</message>
<message>
<source>Each epoch is laid on those of the {count:,} stable references that it saw, so a movement common to them all cannot be seen.</source>
<translation>Chaque époque est calée sur celles des {count:,} références stables qu'elle a observées : un mouvement commun à toutes reste donc invisible.</translation>
</message>
<message>
<source>Each epoch keeps its own control, which is trusted and not tested.</source>
<translation>Chaque époque garde ses propres appuis, tenus pour sûrs et non testés.</translation>
</message>
<message>
<source>Each is tested, and imposed exactly if it passes.</source>
<translation>Chacune est testée, et imposée exactement si elle passe le test.</translation>
</message>
<message>
<source>Each is twice its observation's minimal detectable error.</source>
<translation>Chacune vaut deux fois l'erreur minimale détectable de son observation.</translation>
</message>
<message>
<source>Each line has: {columns}.</source>
<translation>Chaque ligne contient : {columns}.</translation>
</message>
<message>
<source>Each new sighting measures this.</source>
<translation>Ce que mesure chaque nouvelle visée.</translation>
</message>
<message>
<source>Each observed line must have {limits}, {scaling}.</source>
<translation>Chaque ligne observée doit avoir {limits}, {scaling}.</translation>
</message>
<message>
<source>Earlier steps and drifts</source>
<translation>Sauts et dérives antérieurs</translation>
</message>
<message>
<source>Earth and units</source>
<translation>Terre et unités</translation>
</message>
<message>
<source>East</source>
<translation>Est</translation>
</message>
<message>
<source>East and north are in {plane}, but the heights are in {height}.</source>
<translation>L'est et le nord sont en {plane}, mais les altitudes sont en {height}.</translation>
</message>
<message>
<source>East and north in</source>
<translation>Est et nord en</translation>
</message>
<message>
<source>East and north look swapped: the observations fit the mirror image of the coordinates. Swap the two columns, or check that the angles run clockwise.</source>
<translation>L'est et le nord semblent inversés : les observations concordent avec l'image miroir des coordonnées. Échangez les deux colonnes, ou vérifiez que les angles sont en sens horaire.</translation>
</message>
<message>
<source>East first (PENZD)</source>
<translation>Est d'abord (PENZD)</translation>
</message>
<message>
<source>East, or longitude. Empty: computed.</source>
<translation>Est, ou longitude. Vide : calculé.</translation>
</message>
<message>
<source>East, scaled to the ground about the chosen station. Not grid.</source>
<translation>Est, mis à l'échelle du terrain autour du point choisi. Pas en projection.</translation>
</message>
<message>
<source>Eight surveys, with known movements.</source>
<translation>Huit levers, avec des mouvements connus.</translation>
</message>
<message>
<source>Elevation factor</source>
<translation>Facteur d'altitude</translation>
</message>
<message>
<source>Elevations in metres, which block proposed sightings.</source>
<translation>Altitudes en mètres, qui masquent des visées proposées.</translation>
</message>
<message>
<source>Elevations in metres. Sightings that it blocks are neither added nor proposed.</source>
<translation>Altitudes en mètres. Les visées qu'il masque ne sont ni ajoutées ni proposées.</translation>
</message>
<message>
<source>Ellipse</source>
<translation>Ellipse</translation>
</message>
<message>
<source>Ellipses</source>
<translation>Ellipses</translation>
</message>
<message>
<source>Ellipses ×</source>
<translation>Ellipses ×</translation>
</message>
<message>
<source>Emp. sens.</source>
<translation>Sens. emp.</translation>
</message>
<message>
<source>Empty if it passes its test.</source>
<translation>Vide si elle passe son test.</translation>
</message>
<message>
<source>Empty: a local grid.</source>
<translation>Vide : un repère local.</translation>
</message>
<message>
<source>Empty: that of the stations.</source>
<translation>Vide : celui des points.</translation>
</message>
<message>
<source>Empty: the day on which the report is written.</source>
<translation>Vide : le jour où le rapport est produit.</translation>
</message>
<message>
<source>Empty: those that the observations name.</source>
<translation>Vide : ceux que citent les observations.</translation>
</message>
<message>
<source>End of the report.</source>
<translation>Fin du rapport.</translation>
</message>
<message>
<source>Epoch</source>
<translation>Époque</translation>
</message>
<message>
<source>Epoch no.</source>
<translation>N° d'époque</translation>
</message>
<message>
<source>Epoch {epoch} has the very readings of epoch {label}. Withdraw that one first.</source>
<translation>L'époque {epoch} a exactement les mesures de l'époque {label}. Retirez d'abord celle-ci.</translation>
</message>
<message>
<source>Epoch {epoch} is set aside. {reason}</source>
<translation>L'époque {epoch} est écartée. {reason}</translation>
</message>
<message>
<source>Epoch {epoch} leaves out {names}.</source>
<translation>L'époque {epoch} omet {names}.</translation>
</message>
<message>
<source>Epoch {epoch} stays as it is stored, since its new data cannot be used. {reason}</source>
<translation>L'époque {epoch} reste telle qu'enregistrée, car ses nouvelles données sont inutilisables. {reason}</translation>
</message>
<message>
<source>Epoch {epoch}: {states}</source>
<translation>Époque {epoch} : {states}</translation>
</message>
<message>
<source>Epoch {label}</source>
<translation>Époque {label}</translation>
</message>
<message>
<source>Epoch {label}: {error}</source>
<translation>Époque {label} : {error}</translation>
</message>
<message>
<source>Epochs</source>
<translation>Époques</translation>
</message>
<message>
<source>Epochs added</source>
<translation>Époques ajoutées</translation>
</message>
<message>
<source>Epochs and screening</source>
<translation>Époques et dépistage</translation>
</message>
<message>
<source>Epochs not added</source>
<translation>Époques non ajoutées</translation>
</message>
<message>
<source>Epochs set aside</source>
<translation>Époques écartées</translation>
</message>
<message>
<source>Epochs, in any format.</source>
<translation>Des époques, dans tout format.</translation>
</message>
<message>
<source>Epochs: {count:,}, from {first} to {last}.</source>
<translation>Époques : {count:,}, de {first} à {last}.</translation>
</message>
<message>
<source>Equal heights</source>
<translation>Altitudes égales</translation>
</message>
<message>
<source>Equivalent w</source>
<translation>w équivalent</translation>
</message>
<message>
<source>Error / σ</source>
<translation>Erreur / σ</translation>
</message>
<message>
<source>Error ellipses</source>
<translation>Ellipses d'erreur</translation>
</message>
<message>
<source>Errors in</source>
<translation>Erreurs dans</translation>
</message>
<message>
<source>Est. error</source>
<translation>Err. estimée</translation>
</message>
<message>
<source>Estimate a variance factor for each group.</source>
<translation>Estimer un facteur de variance par groupe.</translation>
</message>
<message>
<source>Estimate it for each group on which it acts, and test whether it is significant.</source>
<translation>L'estimer pour chaque groupe sur lequel il agit, et tester s'il est significatif.</translation>
</message>
<message>
<source>Estimate no scale for each epoch</source>
<translation>Ne pas estimer d'échelle par époque</translation>
</message>
<message>
<source>Estimate the weight of each group.</source>
<translation>Estimer le poids de chaque groupe.</translation>
</message>
<message>
<source>Estimate: {name}</source>
<translation>Estimer : {name}</translation>
</message>
<message>
<source>Estimated east</source>
<translation>Estimé est</translation>
</message>
<message>
<source>Estimated error in {observation}</source>
<translation>Erreur estimée de « {observation} »</translation>
</message>
<message>
<source>Estimated height</source>
<translation>Estimé alt.</translation>
</message>
<message>
<source>Estimated north</source>
<translation>Estimé nord</translation>
</message>
<message>
<source>Estimated over assumed variance.</source>
<translation>Variance estimée sur variance supposée.</translation>
</message>
<message>
<source>Estimating variance components, pass {number}</source>
<translation>Estimation des composantes de la variance, passe {number}</translation>
</message>
<message>
<source>Even without the control, the observations do not agree: the variance factor is {factor:.2f}, and {flagged:,} {flagged:is|are} flagged. Mend that first, since it blurs the test of the control.</source>
<translation>Même sans les appuis, les observations ne concordent pas : le facteur de variance est de {factor:.2f}, avec {flagged:counted observation signalée|observations signalées}. Corrigez cela d'abord, car le test des appuis en est brouillé.</translation>
</message>
<message>
<source>Event</source>
<translation>Événement</translation>
</message>
<message>
<source>Events</source>
<translation>Événements</translation>
</message>
<message>
<source>Every distance is {size:mm} too {long:long|short}: the wrong prism constant? Correct it, or estimate an additive constant (--estimate constant).</source>
<translation>Toutes les distances sont trop {long:longues|courtes} de {size:mm} : mauvaise constante de prisme ? Corrigez-la, ou estimez une constante d'addition (--estimate constant).</translation>
</message>
<message>
<source>Every epoch of the selected stations.</source>
<translation>Toutes les époques des points sélectionnés.</translation>
</message>
<message>
<source>Every figure and setting, for programs and checkers.</source>
<translation>Tous les chiffres et réglages, pour les programmes et les vérificateurs.</translation>
</message>
<message>
<source>Every figure closes.</source>
<translation>Toutes les figures ferment.</translation>
</message>
<message>
<source>Every group</source>
<translation>Tous les groupes</translation>
</message>
<message>
<source>Every observation is excluded, so there is none to write. Take some back in.</source>
<translation>Toutes les observations sont exclues ; il n'y en a donc aucune à écrire. Réintégrez-en.</translation>
</message>
<message>
<source>Every observation should reach it. Empty: 0.35 for a plan, which Kavouras suggests for precise work.</source>
<translation>Chaque observation doit l'atteindre. Vide : 0,35 pour un plan d'observation, valeur que Kavouras propose pour les travaux de précision.</translation>
</message>
<message>
<source>Every pair is tested for up to {most_marks:,} marks. Test the network in parts.</source>
<translation>Tous les couples sont testés jusqu'à {most_marks:,} repères. Testez le réseau par parties.</translation>
</message>
<message>
<source>Every target of the setup</source>
<translation>Tous les points visés de la station</translation>
</message>
<message>
<source>Every word must occur in the row. A station's whole name finds that station alone.</source>
<translation>Chaque mot doit figurer dans la ligne. Le nom complet d'un point ne trouve que ce point.</translation>
</message>
<message>
<source>Everything (JSON)</source>
<translation>Tout (JSON)</translation>
</message>
<message>
<source>Exaggeration</source>
<translation>Exagération</translation>
</message>
<message>
<source>Exaggeration on the map</source>
<translation>Exagération sur la carte</translation>
</message>
<message>
<source>Examples</source>
<translation>Exemples</translation>
</message>
<message>
<source>Exchange the two ends.</source>
<translation>Échanger les deux extrémités.</translation>
</message>
<message>
<source>Exclude</source>
<translation>Exclure</translation>
</message>
<message>
<source>Exclude at most {most:,} observations at once, or switch their source off.</source>
<translation>Excluez au plus {most:,} observations à la fois, ou désactivez leur source.</translation>
</message>
<message>
<source>Exclude the selected suspects, or all on show if none is selected. The sources stay as they are.</source>
<translation>Exclure les observations suspectes sélectionnées ou, sans sélection, toutes celles affichées. Les sources restent inchangées.</translation>
</message>
<message>
<source>Exclude {count:,} observations…</source>
<translation>Exclure {count:counted observation|observations}…</translation>
</message>
<message>
<source>Exclude {observation}</source>
<translation>Exclure « {observation} »</translation>
</message>
<message>
<source>Exclude {observation}, read as {old}</source>
<translation>Exclure « {observation} », de valeur {old}</translation>
</message>
<message>
<source>Excluded</source>
<translation>Exclu</translation>
</message>
<message>
<source>Excluded from the estimate: {count:counted observation}.</source>
<translation>{count:counted observation exclue|observations exclues} de l'estimation.</translation>
</message>
<message>
<source>Excluded or left out</source>
<translation>Exclu ou omis</translation>
</message>
<message>
<source>Excluded or left out.</source>
<translation>Exclues ou omises.</translation>
</message>
<message>
<source>Exclude…</source>
<translation>Exclure…</translation>
</message>
<message>
<source>Exclusions</source>
<translation>Exclusions</translation>
</message>
<message>
<source>Exclusions without a reason</source>
<translation>Exclusions sans motif</translation>
</message>
<message>
<source>Explanation</source>
<translation>Explication</translation>
</message>
<message>
<source>Explanations</source>
<translation>Explications</translation>
</message>
<message>
<source>Export</source>
<translation>Exporter</translation>
</message>
<message>
<source>Exporting</source>
<translation>Export en cours</translation>
</message>
<message>
<source>Extension</source>
<translation>Extension</translation>
</message>
<message>
<source>Extra parameters</source>
<translation>Paramètres supplémentaires</translation>
</message>
<message>
<source>F, {redundancy:,} degrees of freedom</source>
<translation>F, {redundancy:counted degré|degrés} de liberté</translation>
</message>
<message>
<source>FGDC local accuracy</source>
<translation>FGDC, précision locale</translation>
</message>
<message>
<source>FGDC network accuracy</source>
<translation>FGDC, précision de réseau</translation>
</message>
<message>
<source>Factor</source>
<translation>Facteur</translation>
</message>
<message>
<source>Failed</source>
<translation>Non satisfait</translation>
</message>
<message>
<source>Failing</source>
<translation>En défaut</translation>
</message>
<message>
<source>Fails the standard</source>
<translation>Non conforme</translation>
</message>
<message>
<source>False for a step that rests on a single epoch before or after it, and so may be a bad reading.</source>
<translation>Non pour un saut qui repose sur une seule époque avant ou après lui, et peut donc être une mauvaise mesure.</translation>
</message>
<message>
<source>False if it hangs on uncontrolled observations, so that a blunder would pass for a movement.</source>
<translation>Non s'il dépend d'observations non contrôlées, de sorte qu'une faute passerait pour un mouvement.</translation>
</message>
<message>
<source>Feet</source>
<translation>Pieds</translation>
</message>
<message>
<source>Fewer than two epochs have enough reference stations to be put in one datum. Check that the stations have the same names in all, or mark more as reference.</source>
<translation>Moins de deux époques ont assez de points de référence pour être mises dans un même datum. Vérifiez que les points portent les mêmes noms dans toutes, ou marquez davantage de références.</translation>
</message>
<message>
<source>Field files and tables, in any mix. A list of points among them is control.</source>
<translation>Fichiers terrain et tables, mêlés à volonté. Une liste de points parmi eux sert d'appuis.</translation>
</message>
<message>
<source>Field work</source>
<translation>Travaux de terrain</translation>
</message>
<message>
<source>Fields of {layer}</source>
<translation>Champs de {layer}</translation>
</message>
<message>
<source>Fields…</source>
<translation>Champs…</translation>
</message>
<message>
<source>Figure</source>
<translation>Figure</translation>
</message>
<message>
<source>Figures (CSV)…</source>
<translation>Valeurs (CSV)…</translation>
</message>
<message>
<source>File</source>
<translation>Fichier</translation>
</message>
<message>
<source>Files</source>
<translation>Fichiers</translation>
</message>
<message>
<source>Files in any format, or their folder. Update then looks for new files there.</source>
<translation>Des fichiers de tout format, ou leur dossier. Mettre à jour y cherche ensuite les nouveaux fichiers.</translation>
</message>
<message>
<source>Files in the job</source>
<translation>Fichiers du chantier</translation>
</message>
<message>
<source>Files…</source>
<translation>Fichiers…</translation>
</message>
<message>
<source>Fill in the title block, and save the listing as PDF or HTML, or the map as a print layout and PDF.</source>
<translation>Remplir le cartouche, et enregistrer le listing en PDF ou HTML, ou la carte en mise en page et en PDF.</translation>
</message>
<message>
<source>Fill the selected column from this instrument.</source>
<translation>Remplir la colonne sélectionnée avec cet instrument.</translation>
</message>
<message>
<source>Filling the tables</source>
<translation>Remplissage des tables</translation>
</message>
<message>
<source>Filter rows</source>
<translation>Filtrer les lignes</translation>
</message>
<message>
<source>Filter the rows.</source>
<translation>Filtrer les lignes.</translation>
</message>
<message>
<source>Find suspects by an estimate that blunders cannot pull far.</source>
<translation>Trouver les observations suspectes par une estimation peu sensible aux fautes.</translation>
</message>
<message>
<source>Find the few extra observations that best meet the criteria.</source>
<translation>Trouver les quelques observations à ajouter pour satisfaire au mieux les critères.</translation>
</message>
<message>
<source>Find the stable stations, and test the others for movement.</source>
<translation>Trouver les points stables, et tester le mouvement des autres.</translation>
</message>
<message>
<source>Findings</source>
<translation>Constats</translation>
</message>
<message>
<source>Finds the stable stations, and tests the others for movement. Give one observations layer per epoch, earliest first, or one with an epoch field. Give one stations layer for all, or one per epoch. Stations with sigmas need no observations.</source>
<translation>Trouve les points stables, et teste le mouvement des autres. Donnez une couche d'observations par époque, de la plus ancienne à la plus récente, ou une seule avec un champ epoch. Donnez une couche de points pour toutes, ou une par époque. Les points dotés de sigmas n'ont pas besoin d'observations.</translation>
</message>
<message>
<source>Fingerprint of the data</source>
<translation>Empreinte des données</translation>
</message>
<message>
<source>Firm</source>
<translation>Cabinet</translation>
</message>
<message>
<source>First epoch</source>
<translation>Première époque</translation>
</message>
<message>
<source>First seen later than the rest: {stations:listed}.</source>
<translation>Points apparus après les autres : {stations:listed}.</translation>
</message>
<message>
<source>Fit the sets, test each common point, and carry the rest across.</source>
<translation>Caler les jeux, tester chaque point commun, et transformer les autres.</translation>
</message>
<message>
<source>Fits</source>
<translation>Concordant</translation>
</message>
<message>
<source>Fits a source to a target over the points with equal ids, tests each, and carries the rest across. Several sources are merged in one adjustment.</source>
<translation>Cale une source sur une cible par les points de même identifiant, teste chacun, et transforme les autres. Plusieurs sources sont fusionnées en une seule compensation.</translation>
</message>
<message>
<source>Fix another station, observe what is missing, or choose a free network over more stations.</source>
<translation>Fixez un autre point, observez ce qui manque, ou choisissez un réseau libre sur davantage de points.</translation>
</message>
<message>
<source>Fix or free a station</source>
<translation>Fixer ou libérer un point</translation>
</message>
<message>
<source>Fixed</source>
<translation>Fixe</translation>
</message>
<message>
<source>Fixed control counts as errorless, so the accuracy is relative to it and not to the datum. Weight the control with its published sigmas.</source>
<translation>Les appuis fixes sont supposés sans erreur ; la précision leur est donc relative, et non au datum. Pondérez les appuis avec leurs sigmas publiés.</translation>
</message>
<message>
<source>Fixed does not move. Weighted may move by its σ. Check only takes no part, and is compared.</source>
<translation>Fixe ne bouge pas. Pondéré peut bouger selon son σ. Contrôle seul n'intervient pas, et est comparé.</translation>
</message>
<message>
<source>Flagged</source>
<translation>Signalé</translation>
</message>
<message>
<source>Flagged observations</source>
<translation>Observations signalées</translation>
</message>
<message>
<source>Flagged, but only just: {count:counted observation}. Without {count:it|them}, no station would move by more than about {shift:mm}.</source>
<translation>{count:counted observation signalée|observations signalées}, mais de justesse. Sans {count:elle|elles}, aucun point ne bougerait de plus de {shift:mm} environ.</translation>
</message>
<message>
<source>Flagged: {count:counted observation}, no more than chance gives in a network this size. Without {count:it|them}, no station would move by more than about {shift:mm}.</source>
<translation>{count:counted observation signalée|observations signalées}, pas plus que n'en donne le hasard dans un réseau de cette taille. Sans {count:elle|elles}, aucun point ne bougerait de plus de {shift:mm} environ.</translation>
</message>
<message>
<source>Flags expected by chance</source>
<translation>Signalements attendus par hasard</translation>
</message>
<message>
<source>Flat local frame</source>
<translation>Repère local plan</translation>
</message>
<message>
<source>Flat local frame, with curvature</source>
<translation>Repère local plan, avec courbure</translation>
</message>
<message>
<source>Flat local frame, with zenith angles corrected for curvature and refraction</source>
<translation>Repère local plan, avec angles zénithaux corrigés de la courbure et de la réfraction</translation>
</message>
<message>
<source>Flat local frame: no curvature, projection or refraction</source>
<translation>Repère local plan : sans courbure, projection ni réfraction</translation>
</message>
<message>
<source>Folder</source>
<translation>Dossier</translation>
</message>
<message>
<source>Folder…</source>
<translation>Dossier…</translation>
</message>
<message>
<source>Follow each edit</source>
<translation>Suivre chaque modification</translation>
</message>
<message>
<source>For</source>
<translation>Pour</translation>
</message>
<message>
<source>For a coordinate row: east, north or height.</source>
<translation>Pour une ligne de coordonnée : east, north ou height.</translation>
</message>
<message>
<source>For a file that does not state its own.</source>
<translation>Pour un fichier qui n'indique pas la sienne.</translation>
</message>
<message>
<source>For a free network, with commas between them. Empty: all.</source>
<translation>Pour un réseau libre, séparés par des virgules. Vide : tous.</translation>
</message>
<message>
<source>For a list of points without a header, such as PNEZD or PENZD.</source>
<translation>Pour une liste de points sans en-tête, par exemple PNEZD ou PENZD.</translation>
</message>
<message>
<source>For a prism that was replaced or knocked: its displacement counts afresh from this epoch on.</source>
<translation>Pour un prisme remplacé ou heurté : son déplacement repart de zéro à cette époque.</translation>
</message>
<message>
<source>For an angle, the station that it is measured from.</source>
<translation>Pour un angle, le point depuis lequel il est compté.</translation>
</message>
<message>
<source>For components along and across: a grid bearing such as 35 deg, or the points of an alignment in order, with commas between them. A point is a station, or EAST NORTH.</source>
<translation>Pour les composantes longitudinale et transversale : un gisement tel que 35 deg, ou les points d'un axe dans l'ordre, séparés par des virgules. Un point est donné par son nom, ou par EST NORD.</translation>
</message>
<message>
<source>For observed lines only.</source>
<translation>Pour les lignes observées seulement.</translation>
</message>
<message>
<source>For scripts and checkers.</source>
<translation>Pour les scripts et les vérificateurs.</translation>
</message>
<message>
<source>For tables whose headers name no unit.</source>
<translation>Pour les tables dont les en-têtes n'indiquent pas d'unité.</translation>
</message>
<message>
<source>For the observations layers, or with an epoch field.</source>
<translation>Pour les couches d'observations, ou avec un champ epoch.</translation>
</message>
<message>
<source>For whom the survey was made.</source>
<translation>Pour qui le lever a été fait.</translation>
</message>
<message>
<source>Forget</source>
<translation>Oublier</translation>
</message>
<message>
<source>Format</source>
<translation>Format</translation>
</message>
<message>
<source>Frame of the baselines</source>
<translation>Référentiel des lignes de base</translation>
</message>
<message>
<source>Free along</source>
<translation>Libre selon</translation>
</message>
<message>
<source>Free along this line</source>
<translation>Libre selon cette droite</translation>
</message>
<message>
<source>Free network</source>
<translation>Réseau libre</translation>
</message>
<message>
<source>Free text.</source>
<translation>Texte libre.</translation>
</message>
<message>
<source>Freedom</source>
<translation>Deg. lib.</translation>
</message>
<message>
<source>French precision class (2003)</source>
<translation>Classe de précision française (2003)</translation>
</message>
<message>
<source>From</source>
<translation>De</translation>
</message>
<message>
<source>From epoch</source>
<translation>Dès l'époque</translation>
</message>
<message>
<source>From the alignment, positive to the right.</source>
<translation>Par rapport à l'axe, positif à droite.</translation>
</message>
<message>
<source>From the data given, as a change of instruments requires.</source>
<translation>À partir des données fournies, comme l'exige un changement d'instruments.</translation>
</message>
<message>
<source>From which its displacement counts.</source>
<translation>Celle d'où compte son déplacement.</translation>
</message>
<message>
<source>From {first} to {last}, {count:,} are used.</source>
<translation>De {first} à {last}, {count:counted est utilisée|sont utilisées}.</translation>
</message>
<message>
<source>From {source}, added at {time}</source>
<translation>Issue de {source}, ajoutée le {time}</translation>
</message>
<message>
<source>From {stations[0]} to {stations[1]}: {figures}.</source>
<translation>De {stations[0]} à {stations[1]} : {figures}.</translation>
</message>
<message>
<source>Further limits</source>
<translation>Autres seuils</translation>
</message>
<message>
<source>Further limits: {rules}</source>
<translation>Autres seuils : {rules}</translation>
</message>
<message>
<source>Further tables</source>
<translation>Autres tables</translation>
</message>
<message>
<source>Furthest</source>
<translation>Écart maximal</translation>
</message>
<message>
<source>Furthest in any epoch {times}</source>
<translation>Écart maximal, toutes époques {times}</translation>
</message>
<message>
<source>G1 GNSS vectors</source>
<translation>vecteurs GNSS G1</translation>
</message>
<message>
<source>G4 is read as the true azimuth, slope distance and zenith angle from antenna to point</source>
<translation>G4 est lu comme l'azimut géographique, la distance inclinée et l'angle zénithal de l'antenne au point</translation>
</message>
<message>
<source>GDAL could not make the workbook. Export the layers as a GeoPackage instead.</source>
<translation>GDAL n'a pas pu créer le classeur. Exportez plutôt les couches en GeoPackage.</translation>
</message>
<message>
<source>GNSS baselines</source>
<translation>Lignes de base GNSS</translation>
</message>
<message>
<source>GNSS centring</source>
<translation>Centrage GNSS</translation>
</message>
<message>
<source>GNSS positions, which are not read from LandXML</source>
<translation>positions GNSS, qui ne sont pas lues en LandXML</translation>
</message>
<message>
<source>GNSS rotation</source>
<translation>Rotation GNSS</translation>
</message>
<message>
<source>GNSS scale factor</source>
<translation>Facteur d'échelle GNSS</translation>
</message>
<message>
<source>GNSS shots without an LS record before them</source>
<translation>mesures GNSS sans enregistrement LS préalable</translation>
</message>
<message>
<source>GNSS vectors, total station and levelling</source>
<translation>Vecteurs GNSS, station totale et nivellement</translation>
</message>
<message>
<source>GNSS vectors, which are not read from JobXML</source>
<translation>vecteurs GNSS, qui ne sont pas lus en JobXML</translation>
</message>
<message>
<source>GNSS vectors, which are not read from LandXML</source>
<translation>vecteurs GNSS, qui ne sont pas lus en LandXML</translation>
</message>
<message>
<source>GNSS vectors, with the correlations of sessions</source>
<translation>Vecteurs GNSS, avec les corrélations des sessions</translation>
</message>
<message>
<source>GNSS vertical factor</source>
<translation>Facteur vertical GNSS</translation>
</message>
<message>
<source>GPS positions</source>
<translation>positions GPS</translation>
</message>
<message>
<source>GPS positions without HRMS and VRMS</source>
<translation>positions GPS sans HRMS et VRMS</translation>
</message>
<message>
<source>GPS positions without a vector</source>
<translation>positions GPS sans vecteur</translation>
</message>
<message>
<source>GPS positions without vectors beside stored points</source>
<translation>positions GPS sans vecteurs à côté de points enregistrés</translation>
</message>
<message>
<source>GPS positions without vectors or a CRS</source>
<translation>positions GPS sans vecteurs ni SCR</translation>
</message>
<message>
<source>GSI-8 and GSI-16, from total stations and digital levels. A setup starts with code 2 or 21, or with words 84 to 88. Feet are international unless the length unit is `us-ft`</source>
<translation>GSI-8 et GSI-16, de stations totales et de niveaux numériques. Une mise en station commence par le code 2 ou 21, ou par les mots 84 à 88. Les pieds sont internationaux, sauf si l'unité de longueur est `us-ft`</translation>
</message>
<message>
<source>Gain</source>
<translation>Gain</translation>
</message>
<message>
<source>Gave {station} a new zero at {epoch}.</source>
<translation>Nouveau zéro donné à {station} à l'époque {epoch}.</translation>
</message>
<message>
<source>Geoid</source>
<translation>Géoïde</translation>
</message>
<message>
<source>Geoid height</source>
<translation>Hauteur du géoïde</translation>
</message>
<message>
<source>Geoid undulation, in the length unit.</source>
<translation>Ondulation du géoïde, dans l'unité de longueur.</translation>
</message>
<message>
<source>Give a date such as 2026-03-01, or an epoch such as {epoch}.</source>
<translation>Donnez une date, par exemple 2026-03-01, ou une époque, par exemple {epoch}.</translation>
</message>
<message>
<source>Give a positive exaggeration, or leave it empty.</source>
<translation>Donnez une exagération positive, ou laissez vide.</translation>
</message>
<message>
<source>Give a range above 0.</source>
<translation>Donnez une portée supérieure à 0.</translation>
</message>
<message>
<source>Give an epoch such as {epoch}.</source>
<translation>Donnez une époque, par exemple {epoch}.</translation>
</message>
<message>
<source>Give bearings from north or south, to east or west.</source>
<translation>Donner les orientations depuis le nord ou le sud, vers l'est ou l'ouest.</translation>
</message>
<message>
<source>Give it an approximate height, or tie it to the rest with more observations.</source>
<translation>Donnez-lui une altitude approchée, ou rattachez-le au reste par davantage d'observations.</translation>
</message>
<message>
<source>Give it an approximate position, or tie it to the rest with more observations.</source>
<translation>Donnez-lui une position approchée, ou rattachez-le au reste par davantage d'observations.</translation>
</message>
<message>
<source>Give one stations layer, or as many as there are observations layers.</source>
<translation>Donnez une seule couche de points, ou autant que de couches d'observations.</translation>
</message>
<message>
<source>Given</source>
<translation>Fournies</translation>
</message>
<message>
<source>Given as an alias</source>
<translation>Donné comme alias</translation>
</message>
<message>
<source>Given east</source>
<translation>Est donné</translation>
</message>
<message>
<source>Given height</source>
<translation>Alt. donnée</translation>
</message>
<message>
<source>Given north</source>
<translation>Nord donné</translation>
</message>
<message>
<source>Given → adjusted</source>
<translation>Donné → compensé</translation>
</message>
<message>
<source>Gives the precision and reliability of a plan, whose observations need no values. It checks the criteria, and can propose what to add.</source>
<translation>Donne la précision et la fiabilité d'un plan d'observation, dont les observations n'ont pas besoin de valeurs. Vérifie les critères, et peut proposer des ajouts.</translation>
</message>
<message>
<source>Global test</source>
<translation>Test global</translation>
</message>
<message>
<source>Global test (χ²)</source>
<translation>Test global (χ²)</translation>
</message>
<message>
<source>Global α</source>
<translation>α global</translation>
</message>
<message>
<source>Gon</source>
<translation>Gon (grades)</translation>
</message>
<message>
<source>Greatest</source>
<translation>Maximale</translation>
</message>
<message>
<source>Greatest ellipse</source>
<translation>Ellipse maximale</translation>
</message>
<message>
<source>Greatest ellipse [mm]</source>
<translation>Ellipse maximale [mm]</translation>
</message>
<message>
<source>Greatest sensitivity</source>
<translation>Sensibilité maximale</translation>
</message>
<message>
<source>Grid</source>
<translation>Projection</translation>
</message>
<message>
<source>Grid and ground</source>
<translation>Projection et terrain</translation>
</message>
<message>
<source>Grid bearing</source>
<translation>Gisement</translation>
</message>
<message>
<source>Grid coordinates in {name}.</source>
<translation>Coordonnées planes en {name}.</translation>
</message>
<message>
<source>Grid distance</source>
<translation>Distance en projection</translation>
</message>
<message>
<source>Grid over ground distance, for the ground coordinates. Empty: that of the station about which they are made.</source>
<translation>Distance en projection sur distance terrain, pour les coordonnées terrain. Vide : celui du point autour duquel elles sont calculées.</translation>
</message>
<message>
<source>Ground</source>
<translation>Terrain</translation>
</message>
<message>
<source>Ground coordinates</source>
<translation>Coordonnées terrain</translation>
</message>
<message>
<source>Ground coordinates about</source>
<translation>Coordonnées terrain autour de</translation>
</message>
<message>
<source>Ground coordinates, not grid: scaled about {origin} (east {east}, north {north}) with the combined factor {factor:.10f}, grid over ground.</source>
<translation>Coordonnées terrain, et non en projection : mises à l'échelle autour de {origin} (est {east}, nord {north}) avec le facteur combiné {factor:.10f}, projection sur terrain.</translation>
</message>
<message>
<source>Ground distance</source>
<translation>Distance terrain</translation>
</message>
<message>
<source>Ground east</source>
<translation>Est terrain</translation>
</message>
<message>
<source>Ground east and ground north are not grid coordinates, and must not be used with the CRS. They are scaled about {stations[0]} (east {east:.4f}, north {north:.4f}), by dividing by the combined factor {factor:.10f}, which is {given:the one that was set|that of this station}. They keep grid north. The stations' own factors differ from it by up to {ppm:,.1f} ppm.</source>
<translation>L'est terrain et le nord terrain ne sont pas des coordonnées en projection, et ne doivent pas être utilisés avec le SCR. Ils sont mis à l'échelle autour de {stations[0]} (est {east:.4f}, nord {north:.4f}), en divisant par le facteur combiné {factor:.10f}, qui est {given:celui qui a été saisi|celui de ce point}. Ils conservent le nord du quadrillage. Les facteurs propres aux points s'en écartent de {ppm:,.1f} ppm au plus.</translation>
</message>
<message>
<source>Ground north</source>
<translation>Nord terrain</translation>
</message>
<message>
<source>Group</source>
<translation>Groupe</translation>
</message>
<message>
<source>Group {group:group}</source>
<translation>Groupe {group:group}</translation>
</message>
<message>
<source>Groups with scaled sigmas</source>
<translation>Groupes aux sigmas multipliés</translation>
</message>
<message>
<source>Half-width of the height's confidence interval.</source>
<translation>Demi-largeur de l'intervalle de confiance de l'altitude.</translation>
</message>
<message>
<source>Hand over ground coordinates</source>
<translation>Livrer les coordonnées terrain</translation>
</message>
<message>
<source>Heave</source>
<translation>Soulèvement</translation>
</message>
<message>
<source>Height</source>
<translation>Altitude</translation>
</message>
<message>
<source>Height above the geoid. Empty: computed.</source>
<translation>Altitude au-dessus du géoïde. Vide : calculée.</translation>
</message>
<message>
<source>Height datum</source>
<translation>Système altimétrique</translation>
</message>
<message>
<source>Height differences</source>
<translation>Dénivelées</translation>
</message>
<message>
<source>Height for factor</source>
<translation>Hauteur du facteur</translation>
</message>
<message>
<source>Height measuring</source>
<translation>Mesure des hauteurs</translation>
</message>
<message>
<source>Heights and lengths are in {unit}.</source>
<translation>Les altitudes et les longueurs sont en {unit}.</translation>
</message>
<message>
<source>Heights and lengths in</source>
<translation>Altitudes et longueurs en</translation>
</message>
<message>
<source>Heights in</source>
<translation>Altitudes en</translation>
</message>
<message>
<source>Heights only, in {unit}.</source>
<translation>Altitudes seules, en {unit}.</translation>
</message>
<message>
<source>Held in height</source>
<translation>Fixés en altimétrie</translation>
</message>
<message>
<source>Held in plan</source>
<translation>Fixés en planimétrie</translation>
</message>
<message>
<source>Held in plan and height</source>
<translation>Fixés en planimétrie et altimétrie</translation>
</message>
<message>
<source>Hide the routine notes ({count})</source>
<translation>Masquer les notes courantes ({count})</translation>
</message>
<message>
<source>Histogram of redundancy numbers</source>
<translation>Histogramme des redondances partielles</translation>
</message>
<message>
<source>Histogram of w</source>
<translation>Histogramme de w</translation>
</message>
<message>
<source>Hold it in three dimensions, not only in plan.</source>
<translation>L'imposer en trois dimensions, et pas seulement en planimétrie.</translation>
</message>
<message>
<source>Hold the selected points fixed, weight them, take them as checks, or leave them unused.</source>
<translation>Fixer les points sélectionnés, les pondérer, les prendre en contrôle, ou ne pas les utiliser.</translation>
</message>
<message>
<source>Holds</source>
<translation>Respectée</translation>
</message>
<message>
<source>Horizontal</source>
<translation>Horizontal</translation>
</message>
<message>
<source>How its height is used: fixed, weighted, check (takes no part, and is compared afterwards) or free.</source>
<translation>L'usage de son altitude : fixe, pondéré, contrôle (n'intervient pas, et est comparée ensuite) ou libre.</translation>
</message>
<message>
<source>How its position is used: fixed, weighted, check (takes no part, and is compared afterwards) or free.</source>
<translation>L'usage de sa position : fixe, pondéré, contrôle (n'intervient pas, et est comparée ensuite) ou libre.</translation>
</message>
<message>
<source>How many are in the estimate. A baseline counts as three.</source>
<translation>Combien entrent dans l'estimation. Une ligne de base compte pour trois.</translation>
</message>
<message>
<source>How many are in use.</source>
<translation>Le nombre d'observations utilisées.</translation>
</message>
<message>
<source>How many have it, from that first one on.</source>
<translation>Le nombre de celles où il figure, à partir de cette première.</translation>
</message>
<message>
<source>How many it gives, after faces and rounds are averaged.</source>
<translation>Combien elle en donne, après moyenne des deux cercles et des séquences.</translation>
</message>
<message>
<source>How many it holds.</source>
<translation>Combien elle en contient.</translation>
</message>
<message>
<source>How many it names.</source>
<translation>Combien elle en nomme.</translation>
</message>
<message>
<source>How many observations it changes.</source>
<translation>Le nombre d'observations qu'elle modifie.</translation>
</message>
<message>
<source>How many observations or stations miss the limit.</source>
<translation>Le nombre d'observations ou de points qui ne respectent pas la limite.</translation>
</message>
<message>
<source>How many observations the screening found.</source>
<translation>Le nombre d'observations trouvées par le dépistage.</translation>
</message>
<message>
<source>How many of the set are in the estimate.</source>
<translation>Le nombre de directions du tour qui entrent dans l'estimation.</translation>
</message>
<message>
<source>How many of them are flagged.</source>
<translation>Combien d'entre elles sont signalées.</translation>
</message>
<message>
<source>How many readings were averaged into the row.</source>
<translation>Le nombre de lectures dont la ligne est la moyenne.</translation>
</message>
<message>
<source>How many take part.</source>
<translation>Combien interviennent.</translation>
</message>
<message>
<source>How many those are.</source>
<translation>Leur nombre.</translation>
</message>
<message>
<source>How many times as precise as the French class the check survey is. Empty: 2.</source>
<translation>Combien de fois le lever de contrôle est plus précis que la classe française. Vide : 2.</translation>
</message>
<message>
<source>How much the movement per step changes from one step to the next.</source>
<translation>De combien le mouvement par pas varie d'un pas au suivant.</translation>
</message>
<message>
<source>How much they are enlarged on the map. Empty: chosen automatically.</source>
<translation>Leur agrandissement sur la carte. Vide : choisi automatiquement.</translation>
</message>
<message>
<source>How the variance factor is tested.</source>
<translation>La façon de tester le facteur de variance.</translation>
</message>
<message>
<source>Huber</source>
<translation>Huber</translation>
</message>
<message>
<source>Hunt blunders (data snooping)</source>
<translation>Rechercher les fautes (data snooping)</translation>
</message>
<message>
<source>Hunt for blunders, and check the control and the weights.</source>
<translation>Rechercher les fautes, et vérifier les appuis et les poids.</translation>
</message>
<message>
<source>Hypothesis</source>
<translation>Hypothèse</translation>
</message>
<message>
<source>If the input is right as it is, set “Take the input as it is” (--trust-input).</source>
<translation>Si les données sont justes, activez « Accepter les données telles quelles » (--trust-input).</translation>
</message>
<message>
<source>Ignore the files' own settings</source>
<translation>Ignorer les réglages des fichiers</translation>
</message>
<message>
<source>Import</source>
<translation>Importer</translation>
</message>
<message>
<source>Import a network</source>
<translation>Importer un réseau</translation>
</message>
<message>
<source>Import as layers</source>
<translation>Importer en couches</translation>
</message>
<message>
<source>Import as layers…</source>
<translation>Importer en couches…</translation>
</message>
<message>
<source>Import epochs…</source>
<translation>Importer des époques…</translation>
</message>
<message>
<source>Imported into {file}.</source>
<translation>Importé dans {file}.</translation>
</message>
<message>
<source>Importing</source>
<translation>Import en cours</translation>
</message>
<message>
<source>Imposed untested, since no observation bears on it: {constraints:listed 3}.</source>
<translation>Contrainte imposée sans test, car aucune observation ne porte sur elle : {constraints:listed 3}.</translation>
</message>
<message>
<source>In a book with a row for each setup: the backsight's point.</source>
<translation>Dans un carnet à une ligne par station : le point arrière.</translation>
</message>
<message>
<source>In a book with a row for each setup: the foresight's point.</source>
<translation>Dans un carnet à une ligne par station : le point avant.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the azimuth.</source>
<translation>Dans un carnet de terrain, sans kind ni value : l'azimut.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the direction.</source>
<translation>Dans un carnet de terrain, sans kind ni value : la direction.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the distance.</source>
<translation>Dans un carnet de terrain, sans kind ni value : la distance.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the height difference.</source>
<translation>Dans un carnet de terrain, sans kind ni value : la dénivelée.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the slope distance.</source>
<translation>Dans un carnet de terrain, sans kind ni value : la distance inclinée.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the zenith angle.</source>
<translation>Dans un carnet de terrain, sans kind ni value : l'angle zénithal.</translation>
</message>
<message>
<source>In a field book: the sigma of the azimuth.</source>
<translation>Dans un carnet de terrain : le sigma de l'azimut.</translation>
</message>
<message>
<source>In a field book: the sigma of the direction.</source>
<translation>Dans un carnet de terrain : le sigma de la direction.</translation>
</message>
<message>
<source>In a field book: the sigma of the distance.</source>
<translation>Dans un carnet de terrain : le sigma de la distance.</translation>
</message>
<message>
<source>In a field book: the sigma of the height difference.</source>
<translation>Dans un carnet de terrain : le sigma de la dénivelée.</translation>
</message>
<message>
<source>In a field book: the sigma of the slope distance.</source>
<translation>Dans un carnet de terrain : le sigma de la distance inclinée.</translation>
</message>
<message>
<source>In a field book: the sigma of the zenith angle.</source>
<translation>Dans un carnet de terrain : le sigma de l'angle zénithal.</translation>
</message>
<message>
<source>In a long series, let a change of scale show as movement. Else the references take it out of each epoch.</source>
<translation>Dans une longue série, laisser un changement d'échelle apparaître comme un mouvement. Sinon, les références l'éliminent de chaque époque.</translation>
</message>
<message>
<source>In a merge, the set in which it was measured.</source>
<translation>Dans une fusion, le jeu dans lequel il a été mesuré.</translation>
</message>
<message>
<source>In a network this large, a series keeps only the greater part of the correlations between stations. Comparing two epochs keeps them all.</source>
<translation>Dans un réseau de cette taille, une série ne conserve que l'essentiel des corrélations entre points. La comparaison de deux époques les conserve toutes.</translation>
</message>
<message>
<source>In all, {count} suspects cannot be told from a neighbour.</source>
<translation>Au total, {count} observations suspectes sont indiscernables d'une voisine.</translation>
</message>
<message>
<source>In any format.</source>
<translation>Dans tout format.</translation>
</message>
<message>
<source>In height</source>
<translation>En altimétrie</translation>
</message>
<message>
<source>In how many it was measured.</source>
<translation>Dans combien il a été mesuré.</translation>
</message>
<message>
<source>In millimetres, or millimetres per day. A limit holds either way from zero.</source>
<translation>En millimètres, ou en millimètres par jour. Un seuil vaut de part et d'autre de zéro.</translation>
</message>
<message>
<source>In plan</source>
<translation>En planimétrie</translation>
</message>
<message>
<source>In space</source>
<translation>Dans l'espace</translation>
</message>
<message>
<source>In the CRS, or scaled to distances on the ground.</source>
<translation>Dans le SCR, ou à l'échelle des distances sur le terrain.</translation>
</message>
<message>
<source>In the datum of the CRS, from Greenwich.</source>
<translation>Dans le datum du SCR, depuis Greenwich.</translation>
</message>
<message>
<source>In the datum of the CRS.</source>
<translation>Dans le datum du SCR.</translation>
</message>
<message>
<source>In the order in which the figure is run.</source>
<translation>Dans l'ordre de parcours de la figure.</translation>
</message>
<message>
<source>In the point list, DXF and LandXML. Name the station to scale them about.</source>
<translation>Dans la liste de points, le DXF et le LandXML. Nommez le point autour duquel les mettre à l'échelle.</translation>
</message>
<message>
<source>In the report. job follows the input.</source>
<translation>Dans le rapport. job suit les données.</translation>
</message>
<message>
<source>In the target only</source>
<translation>Dans la cible seulement</translation>
</message>
<message>
<source>In total</source>
<translation>Au total</translation>
</message>
<message>
<source>In use</source>
<translation>Utilisées</translation>
</message>
<message>
<source>In {correlated:,} of {count:,} series the noise lasts over several epochs, and the tests allow for that. From one epoch to the next, the series scatter {ratio:.1f} times as much as their sigmas say.</source>
<translation>Dans {correlated:counted série|séries} sur {count:,}, le bruit persiste sur plusieurs époques, et les tests en tiennent compte. D'une époque à la suivante, la dispersion des séries vaut {ratio:.1f} fois celle qu'annoncent leurs sigmas.</translation>
</message>
<message>
<source>In {count:,} observations:</source>
<translation>Dans {count:counted observation|observations} :</translation>
</message>
<message>
<source>In {count:counted case} a station is far off for a single epoch, and that is taken for a bad reading. The furthest is {furthest}, by {size:mm} in {epoch}.</source>
<translation>Dans {count:counted cas|cas}, un point s'écarte fortement pour une seule époque, ce qui est pris pour une mauvaise mesure. Le plus grand écart est celui de {furthest}, de {size:mm} à l'époque {epoch}.</translation>
</message>
<message>
<source>In {epoch} the distances from {stations:listed} are about {size:mm} {longer:longer|shorter} than in the epoch before, to the references too. That looks like a changed prism constant, and would move every prism along its sight. Check it, and replace or withdraw the epochs that have the wrong one.</source>
<translation>À l'époque {epoch}, les distances depuis {stations:listed} sont plus {longer:longues|courtes} d'environ {size:mm} qu'à l'époque précédente, y compris vers les références. Cela ressemble à un changement de la constante de prisme, qui déplacerait chaque prisme le long de sa visée. Vérifiez-la, puis remplacez ou retirez les époques où elle est fausse.</translation>
</message>
<message>
<source>Influence</source>
<translation>Influence</translation>
</message>
<message>
<source>Influence of</source>
<translation>Influence de</translation>
</message>
<message>
<source>Influence of {observation}</source>
<translation>Influence de « {observation} »</translation>
</message>
<message>
<source>Input</source>
<translation>Données</translation>
</message>
<message>
<source>Instr. height</source>
<translation>Haut. instr.</translation>
</message>
<message>
<source>Instrument centring</source>
<translation>Centrage de l'instrument</translation>
</message>
<message>
<source>Instrument group</source>
<translation>Groupe d'instrument</translation>
</message>
<message>
<source>Instrument height [{unit}]</source>
<translation>Hauteur d'instrument [{unit}]</translation>
</message>
<message>
<source>Instruments</source>
<translation>Instruments</translation>
</message>
<message>
<source>Instruments and extra parameters</source>
<translation>Instruments et paramètres supplémentaires</translation>
</message>
<message>
<source>Instruments and weights</source>
<translation>Instruments et poids</translation>
</message>
<message>
<source>Instruments with their sigmas</source>
<translation>Instruments et leurs sigmas</translation>
</message>
<message>
<source>Instruments…</source>
<translation>Instruments…</translation>
</message>
<message>
<source>Into</source>
<translation>Dans</translation>
</message>
<message>
<source>Inverse</source>
<translation>Calcul inverse</translation>
</message>
<message>
<source>Inverse: bearing, distance and height difference between any two stations.</source>
<translation>Calcul inverse : gisement, distance et dénivelée entre deux points quelconques.</translation>
</message>
<message>
<source>Investigate</source>
<translation>Examiner</translation>
</message>
<message>
<source>Is east</source>
<translation>Désigne l'est</translation>
</message>
<message>
<source>Is north</source>
<translation>Désigne le nord</translation>
</message>
<message>
<source>Is {name} the control point {other}?</source>
<translation>{name} est-il le point d'appui {other} ?</translation>
</message>
<message>
<source>Is {name} the same as {other}?</source>
<translation>{name} est-il le même point que {other} ?</translation>
</message>
<message>
<source>It comes {has_model:with|without} a geoid raster, and the stored epochs were adjusted {has_model:without|with} one. Add it again as they were added.</source>
<translation>Elle est fournie {has_model:avec|sans} raster de géoïde, alors que les époques enregistrées ont été compensées {has_model:sans|avec}. Ajoutez-la de nouveau comme elles l'ont été.</translation>
</message>
<message>
<source>It determines no station. Check its observations.</source>
<translation>Elle ne détermine aucun point. Vérifiez ses observations.</translation>
</message>
<message>
<source>It has no datum of its own to keep. Give it control, or let the stable stations set the datum.</source>
<translation>Elle n'a pas de datum propre à conserver. Donnez-lui des appuis, ou laissez les points stables définir le datum.</translation>
</message>
<message>
<source>It has no station in common with the earlier epochs. Check the stations' names.</source>
<translation>Elle n'a aucun point en commun avec les époques précédentes. Vérifiez les noms des points.</translation>
</message>
<message>
<source>It has only a part of the readings of one line, as if it were cut short. Check that it is complete.</source>
<translation>Elle n'a qu'une partie des mesures d'une ligne, comme si elle était tronquée. Vérifiez qu'elle est complète.</translation>
</message>
<message>
<source>It has the very time of epoch {other}. Withdraw the one that is wrong.</source>
<translation>Elle a exactement la date et l'heure de l'époque {other}. Retirez celle qui est fausse.</translation>
</message>
<message>
<source>It has too few stable references to be put in the datum.</source>
<translation>Elle a trop peu de références stables pour être rattachée au datum.</translation>
</message>
<message>
<source>It is a sideshot, or measures one. Only where there are any.</source>
<translation>C'est un point rayonné, ou sa mesure. Seulement s'il y en a.</translation>
</message>
<message>
<source>It is below {lower:,.3f}: the observations are better than their sigmas say.</source>
<translation>Il est inférieur à {lower:,.3f} : les observations sont meilleures que ne le disent leurs sigmas.</translation>
</message>
<message>
<source>It is free {direction}. {cause}</source>
<translation>Il est libre {direction}. {cause}</translation>
</message>
<message>
<source>It is in a part of {count:counted station} that no control holds, which can {motions:listed}.</source>
<translation>Il est dans une partie de {count:counted point|points} qu'aucun appui ne tient, et qui peut {motions:listed}.</translation>
</message>
<message>
<source>It is in a part of {count:counted station} with too little control, which can {motions:listed}.</source>
<translation>Il est dans une partie de {count:counted point|points} qui a trop peu d'appuis, et qui peut {motions:listed}.</translation>
</message>
<message>
<source>It is in no control list, so these coordinates may be only approximate.</source>
<translation>Il ne figure dans aucune liste d'appuis ; ces coordonnées ne sont donc peut-être qu'approchées.</translation>
</message>
<message>
<source>It is kept in the store, and reported.</source>
<translation>Il est conservé dans le registre, et figure dans le rapport.</translation>
</message>
<message>
<source>It is listed in the report.</source>
<translation>Il figure dans le rapport.</translation>
</message>
<message>
<source>It is not a sound GeoPackage. Choose another name.</source>
<translation>Ce n'est pas un GeoPackage valide. Choisissez un autre nom.</translation>
</message>
<message>
<source>It is not determined, or the network is free. Observe it, and hold the control.</source>
<translation>Il n'est pas déterminé, ou le réseau est libre. Observez-le, et fixez les appuis.</translation>
</message>
<message>
<source>It is not shown that the {planned:plan|survey} meets {title}.</source>
<translation>Il n'est pas établi que le {planned:plan d'observation|lever} respecte {title}.</translation>
</message>
<message>
<source>It is one of {count:counted station} that hinge on {station}. Observe a second tie between them and the rest.</source>
<translation>Il fait partie de {count:counted point|points} qui pivotent autour de {station}. Observez une seconde liaison entre eux et le reste.</translation>
</message>
<message>
<source>It is one of {count:counted station} with too few ties to each other and to {stations:listed}. Add observations among them.</source>
<translation>Il fait partie de {count:counted point|points} trop peu liés entre eux et à {stations:listed}. Ajoutez des observations entre eux.</translation>
</message>
<message>
<source>It is one of {count:counted station} with too few ties to each other. Add observations among them.</source>
<translation>Il fait partie de {count:counted point|points} trop peu liés entre eux. Ajoutez des observations entre eux.</translation>
</message>
<message>
<source>It is unchanged. Save any edits to its layers and close it in other programs, check that it is not read-only, or choose another name.</source>
<translation>Il est inchangé. Enregistrez les modifications de ses couches et fermez-le dans les autres programmes, vérifiez qu'il n'est pas en lecture seule, ou choisissez un autre nom.</translation>
</message>
<message>
<source>It limits misclosures, which need the readings of a network.</source>
<translation>Elle limite des écarts de fermeture, qui demandent les mesures d'un réseau.</translation>
</message>
<message>
<source>It limits the precision of a network, so adjust one or assess a plan.</source>
<translation>Elle porte sur la précision d'un réseau : compensez-en un, ou évaluez un plan d'observation.</translation>
</message>
<message>
<source>It looks as if {cause}, booked as {shown_booked}, is {size:mm} too {large:large|small}.</source>
<translation>Il semble que {cause}, notée {shown_booked}, soit trop {large:grande|petite} de {size:mm}.</translation>
</message>
<message>
<source>It measures station {station}, which is left out.</source>
<translation>Elle mesure le point {station}, qui est omis.</translation>
</message>
<message>
<source>It names {count} observations, and can replace only one.</source>
<translation>Elle désigne {count} observations, et ne peut en remplacer qu'une.</translation>
</message>
<message>
<source>It needs a check survey: adjust with check points, or transform one set to another.</source>
<translation>Elle demande un lever de contrôle : compensez avec des points de contrôle, ou transformez un jeu vers un autre.</translation>
</message>
<message>
<source>It needs no connection.</source>
<translation>Aucune connexion n'est nécessaire.</translation>
</message>
<message>
<source>It really is</source>
<translation>C'est en fait</translation>
</message>
<message>
<source>It states another CRS than that of {table}. Give them the same.</source>
<translation>Il indique un autre SCR que celui de {table}. Donnez-leur le même.</translation>
</message>
<message>
<source>It was not adjusted again when the settings changed. Give its data again.</source>
<translation>Elle n'a pas été recompensée lors du changement de réglages. Fournissez de nouveau ses données.</translation>
</message>
<message>
<source>It was withdrawn on {day}{has_reason:: |}{reason}.</source>
<translation>Elle a été retirée le {day}{has_reason: : |}{reason}.</translation>
</message>
<message>
<source>Iterations</source>
<translation>Itérations</translation>
</message>
<message>
<source>Its amplitude, once the series spans a year.</source>
<translation>Son amplitude, dès que la série couvre un an.</translation>
</message>
<message>
<source>Its amplitude, where the series shows one.</source>
<translation>Son amplitude, si la série en montre un.</translation>
</message>
<message>
<source>Its corners in order, with commas between them and ; between parcels. A relative standard tests its sides and the chosen pairs, or without either the observed lines.</source>
<translation>Ses sommets dans l'ordre, séparés par des virgules, avec ; entre les parcelles. Une norme relative teste ses côtés et les couples choisis ou, à défaut des deux, les lignes observées.</translation>
</message>
<message>
<source>Its date or name.</source>
<translation>Sa date ou son nom.</translation>
</message>
<message>
<source>Its description or code. Only where any station has one.</source>
<translation>Sa description ou son code. Seulement si au moins un point en a.</translation>
</message>
<message>
<source>Its deviation, under the noise of the series.</source>
<translation>Son écart-type, compte tenu du bruit de la série.</translation>
</message>
<message>
<source>Its difference from zero, or from the assumed refraction, over its a priori σ.</source>
<translation>Son écart à zéro, ou à la réfraction supposée, divisé par son σ a priori.</translation>
</message>
<message>
<source>Its estimate. The shift is that of the source's origin.</source>
<translation>Son estimation. La translation est celle de l'origine de la source.</translation>
</message>
<message>
<source>Its kind and its stations.</source>
<translation>Son type et ses points.</translation>
</message>
<message>
<source>Its length is not known. Give each height difference its levelled length.</source>
<translation>Sa longueur est inconnue. Donnez à chaque dénivelée sa longueur nivelée.</translation>
</message>
<message>
<source>Its line has no length: stations {first} and {second} coincide. Correct their coordinates, or give both one name.</source>
<translation>Sa ligne est de longueur nulle : les points {first} et {second} sont confondus. Corrigez leurs coordonnées, ou donnez-leur le même nom.</translation>
</message>
<message>
<source>Its name and address.</source>
<translation>Son nom et son adresse.</translation>
</message>
<message>
<source>Its name holds no date, as those of the others do, so it has no place in time. Withdraw it, and add it again under its date.</source>
<translation>Son nom ne contient pas de date, contrairement aux autres ; elle ne peut donc pas être située dans le temps. Retirez-la, puis ajoutez-la sous sa date.</translation>
</message>
<message>
<source>Its observations do not cross at a usable angle: it lies on the line between its stations, or on the circle through its targets (the danger circle). Observe it from elsewhere, or measure a distance to it.</source>
<translation>Ses observations ne se coupent pas sous un angle exploitable : il est sur la droite qui joint ses stations, ou sur le cercle qui passe par ses points visés (le cercle dangereux). Observez-le depuis un autre endroit, ou mesurez une distance sur lui.</translation>
</message>
<message>
<source>Its readings are set aside where others can replace them. Mend it, and adjust again.</source>
<translation>Ses mesures sont écartées là où d'autres peuvent les remplacer. Corrigez-la, puis compensez à nouveau.</translation>
</message>
<message>
<source>Its residual in the robust estimate.</source>
<translation>Son résidu dans l'estimation robuste.</translation>
</message>
<message>
<source>Its scale differs from the usual one by more than {limit:,.0f} ppm. Check the unit of its distances.</source>
<translation>Son échelle s'écarte de l'échelle habituelle de plus de {limit:,.0f} ppm. Vérifiez l'unité de ses distances.</translation>
</message>
<message>
<source>Its shift in east, from a minimal detectable error in the observation.</source>
<translation>Son décalage en est, dû à une erreur minimale détectable dans l'observation.</translation>
</message>
<message>
<source>Its shift in east, from the observation's estimated error.</source>
<translation>Son décalage en est, dû à l'erreur estimée de l'observation.</translation>
</message>
<message>
<source>Its shift in height, from a minimal detectable error in the observation.</source>
<translation>Son décalage en altitude, dû à une erreur minimale détectable dans l'observation.</translation>
</message>
<message>
<source>Its shift in height, from the observation's estimated error.</source>
<translation>Son décalage en altitude, dû à l'erreur estimée de l'observation.</translation>
</message>
<message>
<source>Its shift in north, from a minimal detectable error in the observation.</source>
<translation>Son décalage en nord, dû à une erreur minimale détectable dans l'observation.</translation>
</message>
<message>
<source>Its shift in north, from the observation's estimated error.</source>
<translation>Son décalage en nord, dû à l'erreur estimée de l'observation.</translation>
</message>
<message>
<source>Its sort, as in the job file.</source>
<translation>Son type, comme dans le fichier de chantier.</translation>
</message>
<message>
<source>Its standard deviation.</source>
<translation>Son écart-type.</translation>
</message>
<message>
<source>Its standard deviation; for a vector, in its own direction.</source>
<translation>Son écart-type ; pour un vecteur, dans sa propre direction.</translation>
</message>
<message>
<source>Its test, with all the other suspects set aside.</source>
<translation>Son test, toutes les autres observations suspectes étant écartées.</translation>
</message>
<message>
<source>Its test.</source>
<translation>Son test.</translation>
</message>
<message>
<source>Its three stations.</source>
<translation>Ses trois points.</translation>
</message>
<message>
<source>Its variance factor is {factor:,.1f}, and the usual one is {usual:.2f}. Check its readings.</source>
<translation>Son facteur de variance est de {factor:,.1f}, contre {usual:.2f} d'ordinaire. Vérifiez ses mesures.</translation>
</message>
<message>
<source>Its {count} observations do not fix it. Observe it from another station, or with another kind.</source>
<translation>Ses {count} observations ne le déterminent pas. Observez-le depuis une autre station, ou avec un autre type de mesure.</translation>
</message>
<message>
<source>Job</source>
<translation>Chantier</translation>
</message>
<message>
<source>Job file</source>
<translation>Fichier de chantier</translation>
</message>
<message>
<source>Job file…</source>
<translation>Fichier de chantier…</translation>
</message>
<message>
<source>Job number</source>
<translation>N° d'affaire</translation>
</message>
<message>
<source>Judge each observation by the sigmas as given, or by the scatter of the data.</source>
<translation>Juger chaque observation d'après les sigmas donnés, ou d'après la dispersion des données.</translation>
</message>
<message>
<source>Judging each series</source>
<translation>Analyse de chaque série</translation>
</message>
<message>
<source>KIND,FROM,TO with ; between them. An empty part matches anything.</source>
<translation>TYPE,DE,VERS, avec ; entre les observations. Une partie vide correspond à tout.</translation>
</message>
<message>
<source>Keep suspect observations</source>
<translation>Garder les observations suspectes</translation>
</message>
<message>
<source>Keep the selected column under this name, for any job.</source>
<translation>Garder la colonne sélectionnée sous ce nom, pour tout chantier.</translation>
</message>
<message>
<source>Keep the selected observations out. The sources stay as they are.</source>
<translation>Exclure les observations sélectionnées. Les sources restent inchangées.</translation>
</message>
<message>
<source>Kilometres levelled.</source>
<translation>Kilomètres nivelés.</translation>
</message>
<message>
<source>Kind</source>
<translation>Type</translation>
</message>
<message>
<source>Known azimuth from true north</source>
<translation>Azimut géographique connu</translation>
</message>
<message>
<source>Known distance</source>
<translation>Distance connue</translation>
</message>
<message>
<source>Known grid bearing</source>
<translation>Gisement connu</translation>
</message>
<message>
<source>Known points. Those that are observed are fixed, unless it has a fix field or sigmas.</source>
<translation>Points connus. Ceux qui sont observés sont fixés, sauf si la couche a un champ fix ou des sigmas.</translation>
</message>
<message>
<source>L1 takes up to {count:,} observations. Use huber, danish or data snooping.</source>
<translation>L1 accepte jusqu'à {count:,} observations. Utilisez huber, danish ou le data snooping.</translation>
</message>
<message>
<source>L1: least absolute residuals</source>
<translation>L1 : moindres valeurs absolues</translation>
</message>
<message>
<source>LA or LN {fault}</source>
<translation>LA ou LN {fault}</translation>
</message>
<message>
<source>LINZ order 2</source>
<translation>LINZ ordre 2</translation>
</message>
<message>
<source>LINZ order 3</source>
<translation>LINZ ordre 3</translation>
</message>
<message>
<source>LINZ order 4</source>
<translation>LINZ ordre 4</translation>
</message>
<message>
<source>LINZ order 5</source>
<translation>LINZ ordre 5</translation>
</message>
<message>
<source>LINZ order 6</source>
<translation>LINZ ordre 6</translation>
</message>
<message>
<source>LINZ order {order}</source>
<translation>l'ordre {order} du LINZ</translation>
</message>
<message>
<source>LS is to hold HI and HR</source>
<translation>LS doit contenir HI et HR</translation>
</message>
<message>
<source>Land Information New Zealand, the order tests of its program SNAP (snapspec.cfg)</source>
<translation>Land Information New Zealand, les tests d'ordre de son logiciel SNAP (snapspec.cfg)</translation>
</message>
<message>
<source>LandXML and HeXML</source>
<translation>LandXML et HeXML</translation>
</message>
<message>
<source>LandXML has no unit of {unit}, which this CRS has. Write a point list, or DXF.</source>
<translation>LandXML ne connaît pas l'unité {unit}, qui est celle de ce SCR. Écrivez une liste de points, ou un DXF.</translation>
</message>
<message>
<source>Language</source>
<translation>Langue</translation>
</message>
<message>
<source>Lapsed, and has no effect: {why}</source>
<translation>Caduque, et sans effet : {why}</translation>
</message>
<message>
<source>Largest</source>
<translation>Maximum</translation>
</message>
<message>
<source>Largest displacement</source>
<translation>Déplacement maximal</translation>
</message>
<message>
<source>Largest displacement in the series</source>
<translation>Déplacement maximal de la série</translation>
</message>
<message>
<source>Largest ellipse ({scaling})</source>
<translation>Plus grande ellipse ({scaling})</translation>
</message>
<message>
<source>Largest heave</source>
<translation>Soulèvement maximal</translation>
</message>
<message>
<source>Largest heave now</source>
<translation>Soulèvement maximal actuel</translation>
</message>
<message>
<source>Largest horizontal displacement now</source>
<translation>Déplacement horizontal maximal actuel</translation>
</message>
<message>
<source>Largest in</source>
<translation>Maximum à</translation>
</message>
<message>
<source>Largest residual</source>
<translation>Résidu maximal</translation>
</message>
<message>
<source>Largest sensitivity</source>
<translation>Plus grande sensibilité</translation>
</message>
<message>
<source>Largest settlement</source>
<translation>Tassement maximal</translation>
</message>
<message>
<source>Largest settlement now</source>
<translation>Tassement maximal actuel</translation>
</message>
<message>
<source>Largest undetectable</source>
<translation>Maximum indétectable</translation>
</message>
<message>
<source>Largest undetectable error</source>
<translation>Plus grande erreur indétectable</translation>
</message>
<message>
<source>Largest undetectable, vertical</source>
<translation>Maximum indétectable, vertical</translation>
</message>
<message>
<source>Largest |w|</source>
<translation>|w| maximal</translation>
</message>
<message>
<source>Largest ± height ({scaling})</source>
<translation>Plus grand ± altitude ({scaling})</translation>
</message>
<message>
<source>Largest σ</source>
<translation>σ maximal</translation>
</message>
<message>
<source>Last epoch</source>
<translation>Dernière époque</translation>
</message>
<message>
<source>Last read</source>
<translation>Dern. mesure</translation>
</message>
<message>
<source>Lasts</source>
<translation>Durée</translation>
</message>
<message>
<source>Latest</source>
<translation>Dernière</translation>
</message>
<message>
<source>Latitude</source>
<translation>Latitude</translation>
</message>
<message>
<source>Layers (GeoPackage)</source>
<translation>Couches (GeoPackage)</translation>
</message>
<message>
<source>Layers as sources</source>
<translation>Couches comme sources</translation>
</message>
<message>
<source>Layers with an epoch field.</source>
<translation>Des couches avec un champ epoch.</translation>
</message>
<message>
<source>Least</source>
<translation>Minimale</translation>
</message>
<message>
<source>Least absolute residuals.</source>
<translation>Moindres valeurs absolues.</translation>
</message>
<message>
<source>Least r</source>
<translation>r minimal</translation>
</message>
<message>
<source>Least redundancy</source>
<translation>Redondance minimale</translation>
</message>
<message>
<source>Leave as it is</source>
<translation>Laisser tel quel</translation>
</message>
<message>
<source>Left out</source>
<translation>Omis</translation>
</message>
<message>
<source>Left out of this copy: {names}.</source>
<translation>Omis dans cet exemplaire : {names}.</translation>
</message>
<message>
<source>Left out: {count:counted observation}.</source>
<translation>{count:counted observation omise|observations omises}.</translation>
</message>
<message>
<source>Left out: {count:counted station}.</source>
<translation>{count:counted point omis|points omis}.</translation>
</message>
<message>
<source>Length</source>
<translation>Longueur</translation>
</message>
<message>
<source>Length unit</source>
<translation>Unité de longueur</translation>
</message>
<message>
<source>Lengths</source>
<translation>Longueurs</translation>
</message>
<message>
<source>Let a replaced prism count afresh from the selected epoch.</source>
<translation>Faire repartir de zéro un prisme remplacé, à partir de l'époque sélectionnée.</translation>
</message>
<message>
<source>Let the selected prism count afresh, since it was replaced or knocked.</source>
<translation>Faire repartir de zéro le prisme sélectionné, parce qu'il a été remplacé ou heurté.</translation>
</message>
<message>
<source>Letter</source>
<translation>Letter</translation>
</message>
<message>
<source>Letter for a job in feet, else A4</source>
<translation>Letter pour un chantier en pieds, sinon A4</translation>
</message>
<message>
<source>Letters from ENH: the coordinates held fixed.</source>
<translation>Lettres parmi ENH : les coordonnées fixées.</translation>
</message>
<message>
<source>Letters from ENH: the coordinates that carry a free network's datum.</source>
<translation>Lettres parmi ENH : les coordonnées qui portent le datum d'un réseau libre.</translation>
</message>
<message>
<source>Levelling</source>
<translation>Nivellement</translation>
</message>
<message>
<source>Levelling lines and intermediate sights of Trimble and Zeiss DiNi levels, by any method. The heights in the file are not control. Feet are international unless the length unit is `us-ft`</source>
<translation>Cheminements de nivellement et visées intermédiaires des niveaux DiNi de Trimble et Zeiss, quelle que soit la méthode. Les altitudes du fichier ne sont pas des appuis. Les pieds sont internationaux, sauf si l'unité de longueur est `us-ft`</translation>
</message>
<message>
<source>Levelling loops</source>
<translation>Boucles de nivellement</translation>
</message>
<message>
<source>Levelling sections</source>
<translation>Sections de nivellement</translation>
</message>
<message>
<source>Likely the same point</source>
<translation>Doublons probables</translation>
</message>
<message>
<source>Limit</source>
<translation>Limite</translation>
</message>
<message>
<source>Limit in height</source>
<translation>Tolérance altimétrique</translation>
</message>
<message>
<source>Limit in plan</source>
<translation>Tolérance planimétrique</translation>
</message>
<message>
<source>Limit {number}</source>
<translation>Seuil {number}</translation>
</message>
<message>
<source>Limit {number}, “{rule}”, needs an axis. Give one, such as 35 deg or the stations A,B.</source>
<translation>Le seuil {number}, « {rule} », demande un axe. Donnez-en un, par exemple 35 deg ou les points A,B.</translation>
</message>
<message>
<source>Limit {number}, “{rule}”: {error}</source>
<translation>Seuil {number}, « {rule} » : {error}</translation>
</message>
<message>
<source>Limit, proportional</source>
<translation>Tolérance, proportionnelle</translation>
</message>
<message>
<source>Limits</source>
<translation>Seuils</translation>
</message>
<message>
<source>Limits and states</source>
<translation>Seuils et états</translation>
</message>
<message>
<source>Limits exceeded</source>
<translation>Seuils dépassés</translation>
</message>
<message>
<source>Limits of displacement</source>
<translation>Seuils de déplacement</translation>
</message>
<message>
<source>Limits on rates, on components and for single stations, and the axis.</source>
<translation>Les seuils sur les vitesses, sur les composantes et pour des points particuliers, et l'axe.</translation>
</message>
<message>
<source>Line</source>
<translation>Ligne</translation>
</message>
<message>
<source>Lines</source>
<translation>Lignes</translation>
</message>
<message>
<source>Lines between stations</source>
<translation>Lignes entre points</translation>
</message>
<message>
<source>List the adjusted coordinates.</source>
<translation>Lister les coordonnées compensées.</translation>
</message>
<message>
<source>List the coordinates of the sideshots.</source>
<translation>Lister les coordonnées des points rayonnés.</translation>
</message>
<message>
<source>List the epochs, earliest first, or one pair of layers with an epoch field. Units and instruments are those of the Job tab. Its files and corrections take no part.</source>
<translation>Listez les époques, de la plus ancienne à la plus récente, ou une paire de couches avec un champ epoch. Les unités et les instruments sont ceux de l'onglet Chantier. Ses fichiers et corrections n'interviennent pas.</translation>
</message>
<message>
<source>List the few extra observations that best meet the criteria, and those that can go.</source>
<translation>Lister les quelques observations à ajouter pour satisfaire au mieux les critères, et celles qui sont superflues.</translation>
</message>
<message>
<source>List the misclosures of loops, triangles, traverses and repeated readings.</source>
<translation>Lister les écarts de fermeture des boucles, triangles, cheminements et mesures répétées.</translation>
</message>
<message>
<source>List what the screening of each epoch finds, and do not set it aside.</source>
<translation>Lister ce que trouve le dépistage de chaque époque, sans l'écarter.</translation>
</message>
<message>
<source>Listed apart, and unchecked: {count:counted sideshot}.</source>
<translation>À part, et sans contrôle : {count:counted point rayonné|points rayonnés}.</translation>
</message>
<message>
<source>Load</source>
<translation>Charger</translation>
</message>
<message>
<source>Load an example, and run it.</source>
<translation>Charger un exemple, et le calculer.</translation>
</message>
<message>
<source>Loaded {name} into the column “{column}”.</source>
<translation>{name} chargé dans la colonne « {column} ».</translation>
</message>
<message>
<source>Loading the store</source>
<translation>Chargement du registre</translation>
</message>
<message>
<source>Local grid, with no CRS</source>
<translation>Repère local, sans SCR</translation>
</message>
<message>
<source>Logo</source>
<translation>Logo</translation>
</message>
<message>
<source>Longest sighting</source>
<translation>Visée maximale</translation>
</message>
<message>
<source>Longitude</source>
<translation>Longitude</translation>
</message>
<message>
<source>Longitude and latitude in {name}.</source>
<translation>Longitude et latitude en {name}.</translation>
</message>
<message>
<source>Look for no stable set, and compare the coordinates as each epoch's control gives them.</source>
<translation>Ne pas chercher de points stables, et comparer les coordonnées telles que les donnent les appuis de chaque époque.</translation>
</message>
<message>
<source>Looking for observations that can go</source>
<translation>Recherche des observations superflues</translation>
</message>
<message>
<source>Looking for the cause</source>
<translation>Recherche de la cause</translation>
</message>
<message>
<source>Looking for the stable stations</source>
<translation>Recherche des points stables</translation>
</message>
<message>
<source>Lost</source>
<translation>Perdu</translation>
</message>
<message>
<source>Lost while in alarm: {stations:listed 5}.</source>
<translation>Points perdus en état d'alarme : {stations:listed 5}.</translation>
</message>
<message>
<source>Lost while in warning: {stations:listed 5}.</source>
<translation>Points perdus en état d'alerte : {stations:listed 5}.</translation>
</message>
<message>
<source>Lower the weight of large residuals to nothing.</source>
<translation>Réduire jusqu'à zéro le poids des grands résidus.</translation>
</message>
<message>
<source>Lower the weight of large residuals.</source>
<translation>Réduire le poids des grands résidus.</translation>
</message>
<message>
<source>MD repeated distances</source>
<translation>distances répétées MD</translation>
</message>
<message>
<source>MDB</source>
<translation>MDB</translation>
</message>
<message>
<source>MDB height</source>
<translation>MDB alt.</translation>
</message>
<message>
<source>MDB plan</source>
<translation>MDB plani</translation>
</message>
<message>
<source>Major</source>
<translation>½ grand axe</translation>
</message>
<message>
<source>Major from north axis</source>
<translation>Gisement du grand axe</translation>
</message>
<message>
<source>Major from true north</source>
<translation>Azimut du grand axe</translation>
</message>
<message>
<source>Make new layers with simulated readings.</source>
<translation>Créer de nouvelles couches avec des mesures simulées.</translation>
</message>
<message>
<source>Make room on the disk, or choose another.</source>
<translation>Libérez de l'espace sur le disque, ou choisissez-en un autre.</translation>
</message>
<message>
<source>Make that change again.</source>
<translation>Rétablir cette modification.</translation>
</message>
<message>
<source>Make the selected points fixed, weighted, check only or not used, in plan and in height.</source>
<translation>Rendre les points sélectionnés fixes, pondérés, de contrôle seul ou non utilisés, en planimétrie et en altimétrie.</translation>
</message>
<message>
<source>Make α the chance of any false flag at all. Then 0.05 is usual.</source>
<translation>α devient la probabilité d'au moins un signalement à tort. La valeur usuelle est alors 0,05.</translation>
</message>
<message>
<source>Manual</source>
<translation>Manuel</translation>
</message>
<message>
<source>Map sheet (PDF)</source>
<translation>Planche (PDF)</translation>
</message>
<message>
<source>Maps</source>
<translation>Cartes</translation>
</message>
<message>
<source>May be</source>
<translation>Peut être</translation>
</message>
<message>
<source>Measure next: {observation}. The {count:counted proposal} would leave {places:counted place} short. Allow longer sightings, add stations or control, or ask again.</source>
<translation>À mesurer ensuite : {observation}. Avec {count:counted proposition|propositions}, il resterait {places:counted endroit|endroits} en défaut. Autorisez des visées plus longues, ajoutez des points ou des appuis, ou relancez la recherche.</translation>
</message>
<message>
<source>Measure next: {observation}. The {count:counted proposal} would meet every criterion.</source>
<translation>À mesurer ensuite : {observation}. Avec {count:counted proposition|propositions}, tous les critères seraient satisfaits.</translation>
</message>
<message>
<source>Mended files…</source>
<translation>Fichiers corrigés…</translation>
</message>
<message>
<source>Menu</source>
<translation>Menu</translation>
</message>
<message>
<source>Merge</source>
<translation>Fusionner</translation>
</message>
<message>
<source>Merge two stations</source>
<translation>Fusionner deux points</translation>
</message>
<message>
<source>Merge {name}</source>
<translation>Fusionner {name}</translation>
</message>
<message>
<source>Merge {name} into…</source>
<translation>Fusionner {name} dans…</translation>
</message>
<message>
<source>Merge {station} into {name}</source>
<translation>Fusionner {station} dans {name}</translation>
</message>
<message>
<source>Merging needs two sets of points or more. Add another.</source>
<translation>Une fusion demande au moins deux jeux de points. Ajoutez-en un.</translation>
</message>
<message>
<source>Metres</source>
<translation>Mètres</translation>
</message>
<message>
<source>Millimetres</source>
<translation>Millimètres</translation>
</message>
<message>
<source>Millimetres east, north and up, such as: P1:5,0,-2; P2:3,3</source>
<translation>Millimètres vers l'est, le nord et le haut, par exemple : P1: 5 0 -2; P2: 1,5 3</translation>
</message>
<message>
<source>Millimetres of total displacement since the first epoch, for every station. Empty: none.</source>
<translation>Millimètres de déplacement total depuis la première époque, pour chaque point. Vide : aucun.</translation>
</message>
<message>
<source>Millimetres, arc seconds (degrees) or milligon (gon). Empty: from the instrument model.</source>
<translation>Millimètres, secondes d'arc (degrés) ou milligons (gon). Vide : d'après le modèle de l'instrument.</translation>
</message>
<message>
<source>Millimetres, of the height difference that ends in this row.</source>
<translation>Millimètres, pour la dénivelée qui se termine à cette ligne.</translation>
</message>
<message>
<source>Millimetres. Makes the given east an observation.</source>
<translation>Millimètres. Fait de l'est donné une observation.</translation>
</message>
<message>
<source>Millimetres. Makes the given height an observation.</source>
<translation>Millimètres. Fait de l'altitude donnée une observation.</translation>
</message>
<message>
<source>Millimetres. Makes the given north an observation.</source>
<translation>Millimètres. Fait du nord donné une observation.</translation>
</message>
<message>
<source>Minimal constraints test the observations apart from the control.</source>
<translation>Les contraintes minimales testent les observations indépendamment des appuis.</translation>
</message>
<message>
<source>Minimal constraints, fitted to the control</source>
<translation>Contraintes minimales, calé sur les appuis</translation>
</message>
<message>
<source>Minimal detectable error: the test finds one this large with the chosen power.</source>
<translation>Erreur minimale détectable : le test trouve une erreur de cette taille avec la puissance choisie.</translation>
</message>
<message>
<source>Minor</source>
<translation>½ petit axe</translation>
</message>
<message>
<source>Misclosure</source>
<translation>Fermeture</translation>
</message>
<message>
<source>Misclosures</source>
<translation>Écarts de fermeture</translation>
</message>
<message>
<source>Misclosures beyond their limit: {flagged:,} of {count:,}. The worst is {shown_size}, with w = {w:.1f} ({figure:words}, {route}).</source>
<translation>Écarts de fermeture hors tolérance : {flagged:,} sur {count:,}. Le pire est de {shown_size}, avec w = {w:.1f} ({figure:words}, {route}).</translation>
</message>
<message>
<source>Misclosures test only the readings that form such figures. The adjustment tests them all.</source>
<translation>Les fermetures ne testent que les mesures qui forment de telles figures. La compensation les teste toutes.</translation>
</message>
<message>
<source>Misfit</source>
<translation>Écart</translation>
</message>
<message>
<source>Misfit east</source>
<translation>Écart est</translation>
</message>
<message>
<source>Misfit height</source>
<translation>Écart alt.</translation>
</message>
<message>
<source>Misfit north</source>
<translation>Écart nord</translation>
</message>
<message>
<source>Misses a criterion</source>
<translation>Manque un critère</translation>
</message>
<message>
<source>Model</source>
<translation>Modèle</translation>
</message>
<message>
<source>Monitor a site</source>
<translation>Ausculter un site</translation>
</message>
<message>
<source>Monitoring</source>
<translation>Auscultation</translation>
</message>
<message>
<source>More constraints, with the columns kind, stations and value.</source>
<translation>D'autres contraintes, avec les colonnes kind, stations et value.</translation>
</message>
<message>
<source>More settings</source>
<translation>Autres réglages</translation>
</message>
<message>
<source>More settings ({count} changed)</source>
<translation>Autres réglages ({count} {count:modifié|modifiés})</translation>
</message>
<message>
<source>More than {metres:g} m away: {stations:listed}. If a name was used for two places, as is common with free stations, rename it in one epoch.</source>
<translation>À plus de {metres:g} m : {stations:listed}. Si un nom a servi pour deux emplacements, ce qui est courant pour les stations libres, changez-le dans l'une des époques.</translation>
</message>
<message>
<source>More…</source>
<translation>Plus…</translation>
</message>
<message>
<source>Most coordinates in {file} do not fit its readings. Those of {stations:listed} are computed anew, so without control the network's place is a guess.</source>
<translation>La plupart des coordonnées de {file} ne concordent pas avec ses mesures. Celles de {stations:listed} sont recalculées ; sans appuis, la position du réseau n'est donc qu'une supposition.</translation>
</message>
<message>
<source>Most correlated</source>
<translation>Plus corrélées</translation>
</message>
<message>
<source>Move a station</source>
<translation>Déplacer un point</translation>
</message>
<message>
<source>Moved</source>
<translation>Déplacé</translation>
</message>
<message>
<source>Moved horizontally</source>
<translation>Déplacé en plani</translation>
</message>
<message>
<source>Moved vertically</source>
<translation>Déplacé en alti</translation>
</message>
<message>
<source>Movement</source>
<translation>Mouvement</translation>
</message>
<message>
<source>Movement to detect</source>
<translation>Mouvement à détecter</translation>
</message>
<message>
<source>Movement to detect [mm]</source>
<translation>Mouvement à détecter [mm]</translation>
</message>
<message>
<source>Movements</source>
<translation>Mouvements</translation>
</message>
<message>
<source>Moving to and fro</source>
<translation>En va-et-vient</translation>
</message>
<message>
<source>Moving to and fro: {stations:listed}. The furthest was {furthest}, by {size:mm} in {epoch}. Steps and drifts describe such a series only roughly, so read its plot.</source>
<translation>En va-et-vient : {stations:listed}. Le plus grand écart est celui de {furthest}, de {size:mm} à l'époque {epoch}. Sauts et dérives ne décrivent que grossièrement une telle série : consultez son graphique.</translation>
</message>
<message>
<source>Multiplies every sigma of the group, a row's own too.</source>
<translation>Multiplie tous les sigmas du groupe, y compris celui propre à une ligne.</translation>
</message>
<message>
<source>Multiplies the standard deviations of a baseline.</source>
<translation>Multiplie les écarts-types d'une ligne de base.</translation>
</message>
<message>
<source>NAME=TEXT, one to a line. The names: {names}.</source>
<translation>NOM=TEXTE, un par ligne. Les noms : {names}.</translation>
</message>
<message>
<source>NOT met</source>
<translation>NON conforme</translation>
</message>
<message>
<source>Name</source>
<translation>Nom</translation>
</message>
<message>
<source>Name two stations, or pick them on the map.</source>
<translation>Nommez deux points, ou choisissez-les sur la carte.</translation>
</message>
<message>
<source>Names that differ only in case or punctuation are taken as different stations: {pairs:listed}. If they are one station, spell them alike or merge them (--alias); if not, rename one.</source>
<translation>Les noms qui ne diffèrent que par la casse ou la ponctuation sont pris pour des points différents : {pairs:listed}. S'il s'agit d'un seul point, écrivez-les de la même façon ou fusionnez-les (--alias) ; sinon, renommez-en un.</translation>
</message>
<message>
<source>Names, coordinates and descriptions in the order that you choose, for CAD and instruments.</source>
<translation>Noms, coordonnées et descriptions dans l'ordre de votre choix, pour la DAO et les instruments.</translation>
</message>
<message>
<source>Near 1 if the observations are as precise as their sigmas say.</source>
<translation>Proche de 1 si les observations sont aussi précises que le disent leurs sigmas.</translation>
</message>
<message>
<source>Nearly as likely ({w:.1f}): {explanation}.</source>
<translation>Presque aussi probable ({w:.1f}) : {explanation}.</translation>
</message>
<message>
<source>Needed. It is listed in the report.</source>
<translation>Obligatoire. Il figure dans le rapport.</translation>
</message>
<message>
<source>Network (gama-local)</source>
<translation>Réseau (gama-local)</translation>
</message>
<message>
<source>Network adjustment</source>
<translation>Compensation de réseau</translation>
</message>
<message>
<source>Network design</source>
<translation>Conception de réseau</translation>
</message>
<message>
<source>New</source>
<translation>Nouveau</translation>
</message>
<message>
<source>New alarms</source>
<translation>Nouvelles alarmes</translation>
</message>
<message>
<source>New data take the place of an epoch of the same name.</source>
<translation>Les nouvelles données remplacent l'époque du même nom.</translation>
</message>
<message>
<source>New events</source>
<translation>Nouveaux événements</translation>
</message>
<message>
<source>New job</source>
<translation>Nouveau chantier</translation>
</message>
<message>
<source>New name</source>
<translation>Nouveau nom</translation>
</message>
<message>
<source>New plan</source>
<translation>Nouveau plan</translation>
</message>
<message>
<source>New store</source>
<translation>Nouveau registre</translation>
</message>
<message>
<source>New store…</source>
<translation>Nouveau registre…</translation>
</message>
<message>
<source>New value [{unit}]</source>
<translation>Nouvelle valeur [{unit}]</translation>
</message>
<message>
<source>New warnings</source>
<translation>Nouvelles alertes</translation>
</message>
<message>
<source>New zero</source>
<translation>Nouveau zéro</translation>
</message>
<message>
<source>New zero of {station}: {reason}</source>
<translation>Nouveau zéro de {station} : {reason}</translation>
</message>
<message>
<source>New zeros</source>
<translation>Nouveaux zéros</translation>
</message>
<message>
<source>New zero…</source>
<translation>Nouveau zéro…</translation>
</message>
<message>
<source>Next worst</source>
<translation>Pires suivants</translation>
</message>
<message>
<source>No STAR*NET project lies beside {file}, so this is assumed: {assumed:listed 9}. Put its .snproj or .prj file in the same folder, or check these.</source>
<translation>Aucun projet STAR*NET ne se trouve à côté de {file} ; voici donc ce qui est supposé : {assumed:listed 9}. Placez son fichier .snproj ou .prj dans le même dossier, ou vérifiez ces hypothèses.</translation>
</message>
<message>
<source>No closures could be formed. {why}</source>
<translation>Aucune fermeture n'a pu être calculée. {why}</translation>
</message>
<message>
<source>No control holds the {in_plan:position|heights}.</source>
<translation>Aucun appui ne fixe {in_plan:la position|les altitudes}.</translation>
</message>
<message>
<source>No curvature, projection scale or convergence.</source>
<translation>Sans courbure, échelle de projection ni convergence.</translation>
</message>
<message>
<source>No epoch can be adjusted with these settings, so nothing is changed.</source>
<translation>Aucune époque ne peut être compensée avec ces réglages ; rien n'est donc modifié.</translation>
</message>
<message>
<source>No epoch can be used. Epoch {label}: {reason}</source>
<translation>Aucune époque n'est utilisable. Époque {label} : {reason}</translation>
</message>
<message>
<source>No epoch in {path} can be used yet. Epoch {label}: {reason}</source>
<translation>Aucune époque de {path} n'est encore utilisable. Époque {label} : {reason}</translation>
</message>
<message>
<source>No epoch was added.</source>
<translation>Aucune époque n'a été ajoutée.</translation>
</message>
<message>
<source>No epochs yet. Add files or a folder, or drop them here.</source>
<translation>Pas encore d'époques. Ajoutez des fichiers ou un dossier, ou déposez-les ici.</translation>
</message>
<message>
<source>No error was found, but {count:counted observation} could not be checked.</source>
<translation>Aucune erreur n'a été trouvée, mais {count:counted observation n'a pas pu être contrôlée|observations n'ont pas pu être contrôlées}.</translation>
</message>
<message>
<source>No figure closes of the kind that the limits are about. Close a loop, or run between fixed stations.</source>
<translation>Aucune figure fermée n'est du type visé par les tolérances. Fermez une boucle, ou cheminez entre des points fixes.</translation>
</message>
<message>
<source>No ground coordinates are made, because the CRS is geographic. Use a projected one.</source>
<translation>Aucune coordonnée terrain n'est calculée, car le SCR est géographique. Utilisez un SCR projeté.</translation>
</message>
<message>
<source>No ground coordinates are made, because the adjustment gives {stations[0]} no position. Choose a fixed or an adjusted station.</source>
<translation>Aucune coordonnée terrain n'est calculée, car la compensation ne donne pas de position à {stations[0]}. Choisissez un point fixe ou compensé.</translation>
</message>
<message>
<source>No ground coordinates are made, because the flat frame takes the coordinates to be at ground scale already. If they are of a grid, adjust in its CRS.</source>
<translation>Aucune coordonnée terrain n'est calculée, car le repère plan suppose les coordonnées déjà à l'échelle du terrain. Si elles sont en projection, compensez dans son SCR.</translation>
</message>
<message>
<source>No lasting movement was found, but {stations:listed 5} {count:wanders|wander} far more than {count:its|their} measurements scatter.</source>
<translation>Aucun mouvement durable n'a été détecté, mais {stations:listed 5} {count:fluctue|fluctuent} bien au-delà de la dispersion de {count:ses|leurs} mesures.</translation>
</message>
<message>
<source>No limit could be tested.</source>
<translation>Aucun seuil n'a pu être testé.</translation>
</message>
<message>
<source>No longer seen, and so no longer watched: {stations:listed}.</source>
<translation>Points qui ne sont plus vus, donc plus surveillés : {stations:listed}.</translation>
</message>
<message>
<source>No longer to count, for any station: {epochs}. An epoch stays in the store, and can be readmitted.</source>
<translation>À ne plus compter, pour aucun point : {epochs}. Une époque reste dans le registre, et peut être réintégrée.</translation>
</message>
<message>
<source>No loop, triangle, traverse or repeated reading was found.</source>
<translation>Aucune boucle, aucun triangle, aucun cheminement ni aucune mesure répétée n'a été trouvé.</translation>
</message>
<message>
<source>No major semi-axis or ± height should exceed it, at the chosen confidence.</source>
<translation>Aucun demi-grand axe ni ± altitude ne doit la dépasser, au niveau de confiance choisi.</translation>
</message>
<message>
<source>No majority of the points keeps its shape, so the coordinates are taken as they are listed. A movement of the instrument would show at every point. Mark as reference those on firm ground.</source>
<translation>Aucune majorité des points ne conserve sa forme ; les coordonnées sont donc prises telles que listées. Un mouvement de l'instrument apparaîtrait sur tous les points. Marquez comme références ceux en terrain stable.</translation>
</message>
<message>
<source>No majority of the {count} candidates passes the congruence test. The arrows are a best fit over them all. Mark as reference the stations on firm ground, add some further out, or check the sigmas.</source>
<translation>Aucune majorité des {count} candidats ne satisfait au test de congruence. Les flèches résultent d'un calage au mieux sur tous. Marquez comme références les points en terrain stable, ajoutez-en de plus éloignés, ou vérifiez les sigmas.</translation>
</message>
<message>
<source>No movement was found, but the network is blind at {count:counted station}.</source>
<translation>Aucun mouvement n'a été détecté, mais le réseau est aveugle en {count:counted point|points}.</translation>
</message>
<message>
<source>No movement was found.</source>
<translation>Aucun mouvement n'a été détecté.</translation>
</message>
<message>
<source>No observation has a station {station}.</source>
<translation>Aucune observation ne porte sur un point {station}.</translation>
</message>
<message>
<source>No observation has that name and value any more.</source>
<translation>Plus aucune observation n'a ce nom et cette valeur.</translation>
</message>
<message>
<source>No observation in use measures it. Observe it, or enable its observations.</source>
<translation>Aucune observation utilisée ne le mesure. Observez-le, ou activez ses observations.</translation>
</message>
<message>
<source>No observation is enabled. Enable some.</source>
<translation>Aucune observation n'est activée. Activez-en.</translation>
</message>
<message>
<source>No observation is flagged, but {count:one group scatters more than its|some groups scatter more than their} standard deviations allow.</source>
<translation>Aucune observation n'est signalée, mais {count:un groupe est plus dispersé que ses|certains groupes sont plus dispersés que leurs} écarts-types ne l'admettent.</translation>
</message>
<message>
<source>No observation is left to start from.</source>
<translation>Il ne reste aucune observation d'où partir.</translation>
</message>
<message>
<source>No observation matches {observation}. Check its kind and its stations.</source>
<translation>Aucune observation ne correspond à « {observation} ». Vérifiez son type et ses points.</translation>
</message>
<message>
<source>No observation should exceed it. Empty: 10 for a plan.</source>
<translation>Aucune observation ne doit la dépasser. Vide : 10 pour un plan d'observation.</translation>
</message>
<message>
<source>No observation within reach would help. Allow longer sightings, add stations or control, or use a better instrument.</source>
<translation>Aucune observation à portée n'aiderait. Autorisez des visées plus longues, ajoutez des points ou des appuis, ou utilisez un meilleur instrument.</translation>
</message>
<message>
<source>No observations connect the two ends. Tie them together.</source>
<translation>Aucune observation ne relie les deux extrémités. Rattachez-les l'une à l'autre.</translation>
</message>
<message>
<source>No observed line to a new station measures what is limited. Check the limits, or choose pairs.</source>
<translation>Aucune ligne observée vers un point nouveau ne mesure ce que visent les tolérances. Vérifiez-les, ou choisissez des couples.</translation>
</message>
<message>
<source>No observed station has a height, so heights are local, starting from {height:g} m.</source>
<translation>Aucun point observé n'a d'altitude ; les altitudes sont donc locales, à partir de {height:g} m.</translation>
</message>
<message>
<source>No observed station has coordinates, so the result is in a local frame of arbitrary position.</source>
<translation>Aucun point observé n'a de coordonnées ; le résultat est donc dans un repère local de position arbitraire.</translation>
</message>
<message>
<source>No point of {files} is observed. It lists {listed} and the like, and the observations name {observed}. Check the list and the order of its columns, or say which names are one point (--alias OLD=NEW).</source>
<translation>Aucun point de {files} n'est observé. La liste contient par exemple {listed}, et les observations citent {observed}. Vérifiez la liste et l'ordre de ses colonnes, ou indiquez quels noms désignent un même point (--alias ANCIEN=NOUVEAU).</translation>
</message>
<message>
<source>No position</source>
<translation>Sans position</translation>
</message>
<message>
<source>No reading leads to these rows.</source>
<translation>Aucune mesure ne conduit à ces lignes.</translation>
</message>
<message>
<source>No reading of that kind can have that value.</source>
<translation>Aucune mesure de ce type ne peut avoir cette valeur.</translation>
</message>
<message>
<source>No reason given</source>
<translation>Aucun motif indiqué</translation>
</message>
<message>
<source>No reference station is in both epochs. Check their names, or mark others.</source>
<translation>Aucun point de référence ne figure dans les deux époques. Vérifiez leurs noms, ou marquez-en d'autres.</translation>
</message>
<message>
<source>No reference station is in two epochs. Check the stations' names.</source>
<translation>Aucun point de référence ne figure dans deux époques. Vérifiez les noms des points.</translation>
</message>
<message>
<source>No refraction coefficient is estimated, since the flat frame has no refraction.</source>
<translation>Aucun coefficient de réfraction n'est estimé, car le repère plan n'a pas de réfraction.</translation>
</message>
<message>
<source>No result yet. Add files on the Job tab, and press Adjust.</source>
<translation>Pas encore de résultat. Ajoutez des fichiers dans l'onglet Chantier, et cliquez sur Compenser.</translation>
</message>
<message>
<source>No single station moved significantly, but the reference stations together fail the congruence test.</source>
<translation>Aucun point pris seul n'a bougé significativement, mais l'ensemble des points de référence échoue au test de congruence.</translation>
</message>
<message>
<source>No source gives coordinates for {name}. Add it to a control list.</source>
<translation>Aucune source ne donne de coordonnées pour {name}. Ajoutez-le à une liste d'appuis.</translation>
</message>
<message>
<source>No source gives {station} a height.</source>
<translation>Aucune source ne donne d'altitude à {station}.</translation>
</message>
<message>
<source>No source gives {station} a position.</source>
<translation>Aucune source ne donne de position à {station}.</translation>
</message>
<message>
<source>No source has a station {station}.</source>
<translation>Aucune source ne contient de point {station}.</translation>
</message>
<message>
<source>No stable set of stations was found, so nothing can be said to have moved or stayed.</source>
<translation>Aucun ensemble de points stables n'a été trouvé : on ne peut dire d'aucun point s'il a bougé ou non.</translation>
</message>
<message>
<source>No starting height can be computed for it.</source>
<translation>Aucune altitude approchée ne peut lui être calculée.</translation>
</message>
<message>
<source>No starting position can be computed for it.</source>
<translation>Aucune position approchée ne peut lui être calculée.</translation>
</message>
<message>
<source>No station has a height. Choose another order.</source>
<translation>Aucun point n'a d'altitude. Choisissez un autre ordre.</translation>
</message>
<message>
<source>No station has a position in plan, so none can be placed on the axis. Give no axis.</source>
<translation>Aucun point n'a de position planimétrique ; aucun ne peut donc être placé sur l'axe. Ne donnez pas d'axe.</translation>
</message>
<message>
<source>No station has a position yet. Press Adjust first.</source>
<translation>Aucun point n'a encore de position. Cliquez d'abord sur Compenser.</translation>
</message>
<message>
<source>No station has a position. For heights alone, write a point list in the order PZD.</source>
<translation>Aucun point n'a de position. Pour les altitudes seules, écrivez une liste de points dans l'ordre PZD.</translation>
</message>
<message>
<source>No station has coordinates, so the network has no place on the ellipsoid. Give one station's east and north, or use the flat frame.</source>
<translation>Aucun point n'a de coordonnées ; le réseau ne peut donc pas être placé sur l'ellipsoïde. Donnez l'est et le nord d'un point, ou utilisez le repère plan.</translation>
</message>
<message>
<source>No station is adjusted in what the limits are about. Check the limits.</source>
<translation>Aucun point n'est compensé dans les coordonnées que visent les tolérances. Vérifiez celles-ci.</translation>
</message>
<message>
<source>No station is adjusted in what this order is about.</source>
<translation>Aucun point n'est compensé dans les coordonnées que vise cet ordre.</translation>
</message>
<message>
<source>No station is beyond a limit now, but {stations:listed 5} {count:was|were} earlier.</source>
<translation>Aucun point ne dépasse de seuil actuellement, mais {stations:listed 5} en {count:a|ont} dépassé un auparavant.</translation>
</message>
<message>
<source>No store is open. Open one on the Epochs tab.</source>
<translation>Aucun registre n'est ouvert. Ouvrez-en un dans l'onglet Époques.</translation>
</message>
<message>
<source>No store with epochs is open. Open one on the Epochs tab.</source>
<translation>Aucun registre contenant des époques n'est ouvert. Ouvrez-en un dans l'onglet Époques.</translation>
</message>
<message>
<source>No usable epoch falls in the period.</source>
<translation>Aucune époque utilisable ne tombe dans la période.</translation>
</message>
<message>
<source>No variance factor can be determined for {groups:groups}: too little redundancy, or no scatter.</source>
<translation>Aucun facteur de variance ne peut être déterminé pour {groups:groups} : trop peu de redondance, ou pas de dispersion.</translation>
</message>
<message>
<source>No.</source>
<translation>N°</translation>
</message>
<message>
<source>Noise factor</source>
<translation>Facteur de bruit</translation>
</message>
<message>
<source>Noise ±</source>
<translation>± bruit</translation>
</message>
<message>
<source>Non-centrality δ₀</source>
<translation>Non-centralité δ₀</translation>
</message>
<message>
<source>None</source>
<translation>Aucune</translation>
</message>
<message>
<source>None begins in the period.</source>
<translation>Aucun ne commence dans la période.</translation>
</message>
<message>
<source>None given: the heights are taken as ellipsoidal</source>
<translation>Non indiqué : les altitudes sont prises comme hauteurs ellipsoïdales</translation>
</message>
<message>
<source>None is observed. Add a list of control points, or the network is adjusted free.</source>
<translation>Aucun n'est observé. Ajoutez une liste de points d'appui, sinon le réseau sera compensé en libre.</translation>
</message>
<message>
<source>None picked.</source>
<translation>Aucun choix.</translation>
</message>
<message>
<source>None.</source>
<translation>Néant.</translation>
</message>
<message>
<source>None: a local grid</source>
<translation>Aucun : repère local</translation>
</message>
<message>
<source>North</source>
<translation>Nord</translation>
</message>
<message>
<source>North Carolina levelling, class A</source>
<translation>Nivellement Caroline du Nord, classe A</translation>
</message>
<message>
<source>North Carolina levelling, class B</source>
<translation>Nivellement Caroline du Nord, classe B</translation>
</message>
<message>
<source>North Carolina levelling, class C</source>
<translation>Nivellement Caroline du Nord, classe C</translation>
</message>
<message>
<source>North Carolina's vertical control class {name}</source>
<translation>la classe altimétrique {name} de Caroline du Nord</translation>
</message>
<message>
<source>North first (PNEZD)</source>
<translation>Nord d'abord (PNEZD)</translation>
</message>
<message>
<source>North is the latitude and east the longitude, in decimal degrees.</source>
<translation>Le nord est la latitude et l'est la longitude, en degrés décimaux.</translation>
</message>
<message>
<source>North, or latitude. Empty: computed.</source>
<translation>Nord, ou latitude. Vide : calculé.</translation>
</message>
<message>
<source>North, scaled to the ground about the chosen station. Not grid.</source>
<translation>Nord, mis à l'échelle du terrain autour du point choisi. Pas en projection.</translation>
</message>
<message>
<source>Not compared, since only one epoch has them: {stations:listed}.</source>
<translation>Points non comparés, car ils ne figurent que dans une époque : {stations:listed}.</translation>
</message>
<message>
<source>Not compared, since the first or the last epoch does not determine them: {stations:listed}.</source>
<translation>Points non comparés, car la première ou la dernière époque ne les détermine pas : {stations:listed}.</translation>
</message>
<message>
<source>Not determined</source>
<translation>Non déterminé</translation>
</message>
<message>
<source>Not determined: {stations:listed}. Station {stations[0]} is left out. {reason}</source>
<translation>Points non déterminés : {stations:listed}. Le point {stations[0]} est omis. {reason}</translation>
</message>
<message>
<source>Not every epoch has a clear date, so they count as evenly spaced, in the order listed. For velocities per year, name them like 2025-04-15.</source>
<translation>Les époques n'ont pas toutes une date claire ; elles sont donc supposées équidistantes, dans l'ordre de la liste. Pour des vitesses par an, nommez-les sur le modèle 2025-04-15.</translation>
</message>
<message>
<source>Not imposed</source>
<translation>Non imposée</translation>
</message>
<message>
<source>Not imposed, since it contradicts the control or an earlier constraint: {constraints:listed 3}.</source>
<translation>Contrainte non imposée, car elle contredit les appuis ou une contrainte précédente : {constraints:listed 3}.</translation>
</message>
<message>
<source>Not imposed, since the observations do not determine its stations: {constraints:listed 3}.</source>
<translation>Contrainte non imposée, car les observations ne déterminent pas ses points : {constraints:listed 3}.</translation>
</message>
<message>
<source>Not in the file, for want of a {in_plan:position|height}: {stations:listed}.</source>
<translation>Points absents du fichier, faute {in_plan:de position|d'altitude} : {stations:listed}.</translation>
</message>
<message>
<source>Not in {file}, and taken as new points: {stations:listed 8}. Check that no benchmark is misspelt among them.</source>
<translation>Points absents de {file}, pris comme nouveaux : {stations:listed 8}. Vérifiez qu'il n'y a pas parmi eux de repère de nivellement mal orthographié.</translation>
</message>
<message>
<source>Not listed in {file}, and taken as new stations: {stations:listed}.</source>
<translation>Points absents de {file}, pris comme nouveaux : {stations:listed}.</translation>
</message>
<message>
<source>Not significant</source>
<translation>Non significatif</translation>
</message>
<message>
<source>Not taken as survey data, and not used: {files:listed}.</source>
<translation>Fichiers non reconnus comme données de lever, et non utilisés : {files:listed}.</translation>
</message>
<message>
<source>Not tested</source>
<translation>Non testé</translation>
</message>
<message>
<source>Not understood, and skipped: {count:counted record} from line {line} on: {sorts:listed}.</source>
<translation>{count:counted enregistrement non compris et ignoré|enregistrements non compris et ignorés} à partir de la ligne {line} : {sorts:listed}.</translation>
</message>
<message>
<source>Not used</source>
<translation>Non utilisé</translation>
</message>
<message>
<source>Note</source>
<translation>Note</translation>
</message>
<message>
<source>Note or source</source>
<translation>Note ou source</translation>
</message>
<message>
<source>Notes</source>
<translation>Notes</translation>
</message>
<message>
<source>Notes ({count})</source>
<translation>Notes ({count})</translation>
</message>
<message>
<source>Nothing can be checked: the network has no redundancy.</source>
<translation>Rien ne peut être contrôlé : le réseau n'a pas de redondance.</translation>
</message>
<message>
<source>Nothing can be checked: there are only just enough common points.</source>
<translation>Rien ne peut être contrôlé : les points communs sont tout juste suffisants.</translation>
</message>
<message>
<source>Nothing checks the observations of {stations:listed}: a blunder there would pass for a movement.</source>
<translation>Rien ne contrôle les observations de {stations:listed} : une faute y passerait pour un mouvement.</translation>
</message>
<message>
<source>Nothing could be checked.</source>
<translation>Rien n'a pu être contrôlé.</translation>
</message>
<message>
<source>Nothing is given along or across the axis. {reason}</source>
<translation>Rien n'est donné le long ou en travers de l'axe. {reason}</translation>
</message>
<message>
<source>Nothing orients this sideshot. Its set needs a direction that is not a sideshot.</source>
<translation>Rien n'oriente ce rayonnement. Il faut dans son tour d'horizon une direction qui ne soit pas un rayonnement.</translation>
</message>
<message>
<source>Nothing to plot.</source>
<translation>Rien à tracer.</translation>
</message>
<message>
<source>Nothing was tested against {settings:listed}. Choose a standard that takes such a setting.</source>
<translation>Rien n'a été testé par rapport à {settings:listed}. Choisissez une norme qui utilise un tel réglage.</translation>
</message>
<message>
<source>OF readings behind offset shots</source>
<translation>lectures OF des visées excentrées</translation>
</message>
<message>
<source>OFFSET records of zero</source>
<translation>enregistrements OFFSET nuls</translation>
</message>
<message>
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<source>Object point</source>
<translation>Point ausculté</translation>
</message>
<message>
<source>Obs.</source>
<translation>Obs.</translation>
</message>
<message>
<source>Obs.: {count}</source>
<translation>Obs. : {count}</translation>
</message>
<message>
<source>Observation</source>
<translation>Observation</translation>
</message>
<message>
<source>Observation layers</source>
<translation>Couches d'observations</translation>
</message>
<message>
<source>Observations</source>
<translation>Observations</translation>
</message>
<message>
<source>Observations added: {added}. Lines blocked by the terrain: {blocked}.</source>
<translation>Observations ajoutées : {added}. Lignes masquées par le relief : {blocked}.</translation>
</message>
<message>
<source>Observations and stations that miss a criterion, with the proposals so far.</source>
<translation>Les observations et points qui manquent un critère, avec les propositions jusqu'ici.</translation>
</message>
<message>
<source>Observations by redundancy</source>
<translation>Observations selon la redondance</translation>
</message>
<message>
<source>Observations by source and kind</source>
<translation>Observations par source et par type</translation>
</message>
<message>
<source>Observations in use</source>
<translation>Observations utilisées</translation>
</message>
<message>
<source>Observations that can go</source>
<translation>Observations superflues</translation>
</message>
<message>
<source>Observations that miss a criterion</source>
<translation>Observations qui manquent un critère</translation>
</message>
<message>
<source>Observations that would explain the data as well.</source>
<translation>Les observations qui expliqueraient aussi bien les données.</translation>
</message>
<message>
<source>Observations, written as for exclusions.</source>
<translation>Des observations, écrites comme pour les exclusions.</translation>
</message>
<message>
<source>Observed</source>
<translation>Observé</translation>
</message>
<message>
<source>Of a height difference without a levelled length. 0: it was levelled.</source>
<translation>Pour une dénivelée sans longueur nivelée. 0 : elle vient d'un nivellement direct.</translation>
</message>
<message>
<source>Of a long source, the start is shown. Changes take effect with OK.</source>
<translation>Pour une longue source, seul le début est affiché. Les modifications prennent effet avec OK.</translation>
</message>
<message>
<source>Of a point list without a header: P point, N north, E east, Z height, D description.</source>
<translation>Pour une liste de points sans en-tête : P point, N nord, E est, Z altitude, D description.</translation>
</message>
<message>
<source>Of a sideshot</source>
<translation>D'un point rayonné</translation>
</message>
<message>
<source>Of a weighted or check-only height.</source>
<translation>D'une altitude pondérée ou de contrôle seul.</translation>
</message>
<message>
<source>Of a weighted or check-only position, per axis.</source>
<translation>D'une position pondérée ou de contrôle seul, par axe.</translation>
</message>
<message>
<source>Of concern too, but not plotted</source>
<translation>Également préoccupants, mais non tracés</translation>
</message>
<message>
<source>Of coordinates that give none.</source>
<translation>Pour les coordonnées qui n'en ont pas.</translation>
</message>
<message>
<source>Of each antenna over its mark, per axis.</source>
<translation>De chaque antenne sur son repère, par axe.</translation>
</message>
<message>
<source>Of each instrument, target or antenna height.</source>
<translation>Pour chaque hauteur d'instrument, de cible ou d'antenne.</translation>
</message>
<message>
<source>Of its free adjustment.</source>
<translation>De sa compensation libre.</translation>
</message>
<message>
<source>Of lines, and of observed azimuths and bearings.</source>
<translation>Des lignes, et des azimuts et gisements observés.</translation>
</message>
<message>
<source>Of one angle. 0: that of two directions.</source>
<translation>Pour un angle. 0 : celui de deux directions.</translation>
</message>
<message>
<source>Of one azimuth or grid bearing. 0: that of a direction.</source>
<translation>Pour un azimut ou un gisement. 0 : celui d'une direction.</translation>
</message>
<message>
<source>Of one direction.</source>
<translation>Pour une direction.</translation>
</message>
<message>
<source>Of one kilometre of levelling.</source>
<translation>Pour un kilomètre de nivellement.</translation>
</message>
<message>
<source>Of one zenith angle.</source>
<translation>Pour un angle zénithal.</translation>
</message>
<message>
<source>Of stations that have none, in the length unit. Empty: the mean height.</source>
<translation>Pour les points qui n'en ont pas, dans l'unité de longueur. Vide : l'altitude moyenne.</translation>
</message>
<message>
<source>Of tables and layers that name no unit. Their sigmas are arc seconds, or milligon with gon.</source>
<translation>Pour les tables et couches sans unité indiquée. Leurs sigmas sont en secondes d'arc, ou en milligons avec le gon.</translation>
</message>
<message>
<source>Of that displacement, clockwise from north.</source>
<translation>De ce déplacement, en sens horaire depuis le nord.</translation>
</message>
<message>
<source>Of the axis at the station, clockwise from north.</source>
<translation>De l'axe au droit du point, en sens horaire depuis le nord.</translation>
</message>
<message>
<source>Of the file's bytes. Those of a source with several files follow each other.</source>
<translation>Des octets du fichier. Ceux d'une source à plusieurs fichiers se suivent.</translation>
</message>
<message>
<source>Of the geoid above the ellipsoid, in the length unit, where neither a station nor a raster gives it.</source>
<translation>Au-dessus de l'ellipsoïde, dans l'unité de longueur, là où ni un point ni un raster ne la donne.</translation>
</message>
<message>
<source>Of the greater, clockwise from north.</source>
<translation>De la plus grande, en sens horaire depuis le nord.</translation>
</message>
<message>
<source>Of the instrument over its mark, per axis.</source>
<translation>De l'instrument sur son repère, par axe.</translation>
</message>
<message>
<source>Of the line or figure.</source>
<translation>De la ligne ou de la figure.</translation>
</message>
<message>
<source>Of the major axis, {north}.</source>
<translation>Du grand axe, {north}.</translation>
</message>
<message>
<source>Of the noise that lasts over several epochs.</source>
<translation>Du bruit qui persiste sur plusieurs époques.</translation>
</message>
<message>
<source>Of the observations that are proposed. Empty: half as long again as the longest so far, or two typical ones.</source>
<translation>Pour les observations proposées. Vide : une fois et demie la plus longue existante, ou deux visées typiques.</translation>
</message>
<message>
<source>Of the report and the map sheet. Your own text stays as it is.</source>
<translation>Du rapport et de la planche. Votre propre texte reste inchangé.</translation>
</message>
<message>
<source>Of the report. job is that of the job file, or else of the interface.</source>
<translation>Du rapport. job désigne celle du fichier de chantier ou, à défaut, de l'interface.</translation>
</message>
<message>
<source>Of the standards, only the French class is tested on a transformation.</source>
<translation>Parmi les normes, seule la classe française se vérifie sur une transformation.</translation>
</message>
<message>
<source>Of the straight line on the grid, clockwise from grid north.</source>
<translation>De la droite en projection, en sens horaire depuis le nord du quadrillage.</translation>
</message>
<message>
<source>Of the target over its mark, per axis.</source>
<translation>De la cible sur son repère, par axe.</translation>
</message>
<message>
<source>Of the {count:,} baselines that were observed together in {sessions:listed}, {trivial:,} {trivial:is|are} trivial: the others of the same session give them. Such loops close by construction, so the checks and the precision are overstated. From a session of n receivers, keep n − 1 baselines.</source>
<translation>Sur les {count:,} lignes de base observées ensemble dans {sessions:listed}, {trivial:counted est triviale|sont triviales} : {trivial:elle se déduit|elles se déduisent} des autres de la même session. De telles boucles ferment par construction ; les contrôles et la précision sont donc surestimés. D'une session à n récepteurs, gardez n − 1 lignes de base.</translation>
</message>
<message>
<source>Of {count:counted flag}, {remaining:,} would remain with those sigmas widened.{hunted: The hunt used the widened sigmas.|}</source>
<translation>Sur {count:counted signalement|signalements}, il en resterait {remaining:,} avec ces sigmas élargis.{hunted: La recherche de fautes a utilisé les sigmas élargis.|}</translation>
</message>
<message>
<source>Of {total:counted closure} formed for this report, {count:,} {count:is|are} larger than the sigmas allow.</source>
<translation>Sur {total:counted fermeture calculée|fermetures calculées} pour ce rapport, {count:counted dépasse|dépassent} ce qu'admettent les sigmas.</translation>
</message>
<message>
<source>Off the scale: {names}</source>
<translation>Hors échelle : {names}</translation>
</message>
<message>
<source>Offset</source>
<translation>Écart</translation>
</message>
<message>
<source>On how many it is laid.</source>
<translation>Sur combien elle est calée.</translation>
</message>
<message>
<source>On one straight line</source>
<translation>Points alignés</translation>
</message>
<message>
<source>On the ellipsoid of {crs}</source>
<translation>Sur l'ellipsoïde de {crs}</translation>
</message>
<message>
<source>One epoch alone puts {stations:listed} in {count:its|their} present state. Measure again to rule out a bad reading.</source>
<translation>Une seule époque met {stations:listed} dans {count:son|leur} état actuel. Remesurez pour exclure une mauvaise mesure.</translation>
</message>
<message>
<source>One feature per station. Its fix field marks the control.</source>
<translation>Une entité par point. Son champ fix marque les appuis.</translation>
</message>
<message>
<source>One file that holds a site's whole history, so that each epoch is adjusted only once.</source>
<translation>Un seul fichier contient tout l'historique d'un site ; chaque époque n'est ainsi compensée qu'une fois.</translation>
</message>
<message>
<source>One layer for all epochs, or one for each.</source>
<translation>Une couche pour toutes les époques, ou une pour chacune.</translation>
</message>
<message>
<source>One layer for each epoch, or one with an epoch field.</source>
<translation>Une couche par époque, ou une seule avec un champ epoch.</translation>
</message>
<message>
<source>One observation, written as for exclusions.</source>
<translation>Une observation, écrite comme pour les exclusions.</translation>
</message>
<message>
<source>One of a set</source>
<translation>Parmi plusieurs</translation>
</message>
<message>
<source>One of: {names}.</source>
<translation>Au choix : {names}.</translation>
</message>
<message>
<source>One per epoch, with commas between them.</source>
<translation>Une par époque, séparées par des virgules.</translation>
</message>
<message>
<source>One point under two names</source>
<translation>Un point sous deux noms</translation>
</message>
<message>
<source>One point: {why}</source>
<translation>Un seul point : {why}</translation>
</message>
<message>
<source>One row per reading, with its kind, from, to and value.</source>
<translation>Une ligne par mesure, avec ses champs kind, from, to et value.</translation>
</message>
<message>
<source>One row per reading.</source>
<translation>Une ligne par mesure.</translation>
</message>
<message>
<source>One survey, with a planted blunder.</source>
<translation>Un lever, avec une faute introduite.</translation>
</message>
<message>
<source>One-sided</source>
<translation>Unilatéral</translation>
</message>
<message>
<source>Only an adjustment has coordinates to write back. Press Adjust first.</source>
<translation>Seule une compensation a des coordonnées à reporter. Cliquez d'abord sur Compenser.</translation>
</message>
<message>
<source>Only one observation measures it ({observation}). Observe it from another station.</source>
<translation>Une seule observation le mesure ({observation}). Observez-le depuis une autre station.</translation>
</message>
<message>
<source>Only one of its coordinates is determined. Observe it.</source>
<translation>Une seule de ses coordonnées est déterminée. Observez-le.</translation>
</message>
<message>
<source>Only one station has coordinates and nothing gives north, so the network's orientation is {arbitrary:arbitrary|that of the circle at that station}. Give a second station or an azimuth.</source>
<translation>Un seul point a des coordonnées et rien ne donne le nord ; l'orientation du réseau est donc {arbitrary:arbitraire|celle du cercle en ce point}. Donnez un second point ou un azimut.</translation>
</message>
<message>
<source>Only sideshots are enabled. They need a network: add or enable other observations.</source>
<translation>Seuls des rayonnements sont activés. Il leur faut un réseau : ajoutez ou activez d'autres observations.</translation>
</message>
<message>
<source>Only the map shows this epoch. The rest shows the last.</source>
<translation>Seule la carte montre cette époque. Le reste montre la dernière.</translation>
</message>
<message>
<source>Only this setup changes. A name that is not known yet makes a new station.</source>
<translation>Seule cette mise en station change. Un nom encore inconnu crée un nouveau point.</translation>
</message>
<message>
<source>Only weighted and check-only control has a σ. Choose one of those, or clear the σ.</source>
<translation>Seuls les appuis pondérés et de contrôle seul ont un σ. Choisissez l'un de ces usages, ou effacez le σ.</translation>
</message>
<message>
<source>Open</source>
<translation>Ouvrir</translation>
</message>
<message>
<source>Open store</source>
<translation>Ouvrir un registre</translation>
</message>
<message>
<source>Open store…</source>
<translation>Ouvrir un registre…</translation>
</message>
<message>
<source>Open the file in its own program.</source>
<translation>Ouvrir le fichier dans son propre logiciel.</translation>
</message>
<message>
<source>Open the store</source>
<translation>Ouvrir le registre</translation>
</message>
<message>
<source>Opening the store</source>
<translation>Ouverture du registre</translation>
</message>
<message>
<source>Optional</source>
<translation>Facultatif</translation>
</message>
<message>
<source>Optional. One feature per station. Its fix field marks the control.</source>
<translation>Facultatif. Une entité par point. Son champ fix marque les appuis.</translation>
</message>
<message>
<source>Or drop files or a folder on this panel.</source>
<translation>Ou déposez des fichiers ou un dossier sur ce panneau.</translation>
</message>
<message>
<source>Order of columns</source>
<translation>Ordre des colonnes</translation>
</message>
<message>
<source>Order of the point list</source>
<translation>Ordre de la liste de points</translation>
</message>
<message>
<source>Orientation</source>
<translation>V0</translation>
</message>
<message>
<source>Orientation from north axis</source>
<translation>V0 (axe nord)</translation>
</message>
<message>
<source>Orientation from true north</source>
<translation>V0 (nord géogr.)</translation>
</message>
<message>
<source>Orientations</source>
<translation>Orientations (V0)</translation>
</message>
<message>
<source>Other formats</source>
<translation>Autres formats</translation>
</message>
<message>
<source>Other…</source>
<translation>Autre…</translation>
</message>
<message>
<source>Out of date: run it again to make corrections</source>
<translation>Périmé : relancez pour faire des corrections</translation>
</message>
<message>
<source>Out of date: the input has changed.</source>
<translation>Périmé : les données ont changé.</translation>
</message>
<message>
<source>Out of date: the map has changed since these words. Export a new map sheet.</source>
<translation>Périmé : la carte a changé depuis ce texte. Exportez une nouvelle planche.</translation>
</message>
<message>
<source>Over days</source>
<translation>Fenêtre (jours)</translation>
</message>
<message>
<source>Overview. The sheets that follow are outlined and numbered in blue.</source>
<translation>Tableau d'assemblage. Les planches suivantes sont encadrées et numérotées en bleu.</translation>
</message>
<message>
<source>P point, N north, E east, Z height and D description, in any order.</source>
<translation>P point, N nord, E est, Z altitude et D description, dans n'importe quel ordre.</translation>
</message>
<message>
<source>Packed DDD.MMSS</source>
<translation>DDD.MMSS compact</translation>
</message>
<message>
<source>Page {number} of {count}</source>
<translation>Page {number} sur {count}</translation>
</message>
<message>
<source>Page {page} of {count}</source>
<translation>Page {page} sur {count}</translation>
</message>
<message>
<source>Pairs of stations</source>
<translation>Couples de points</translation>
</message>
<message>
<source>Pairs of stations, such as: A,B; A,C</source>
<translation>Couples de points, par exemple : A,B; A,C</translation>
</message>
<message>
<source>Pairs or observed lines</source>
<translation>Couples ou lignes observées</translation>
</message>
<message>
<source>Paper</source>
<translation>Papier</translation>
</message>
<message>
<source>Parameter</source>
<translation>Paramètre</translation>
</message>
<message>
<source>Parameter {unknown}</source>
<translation>Le paramètre {unknown}</translation>
</message>
<message>
<source>Parameters</source>
<translation>Paramètres</translation>
</message>
<message>
<source>Part {number} of {count}</source>
<translation>Partie {number} sur {count}</translation>
</message>
<message>
<source>Partly fixed</source>
<translation>Partiellement fixe</translation>
</message>
<message>
<source>Partly schematic: {count:counted station} without a position</source>
<translation>En partie schématique : {count:counted point|points} sans position</translation>
</message>
<message>
<source>Passed</source>
<translation>Satisfait</translation>
</message>
<message>
<source>Passed over in {file}: {what:listed 12}.</source>
<translation>Éléments ignorés dans {file} : {what:listed 12}.</translation>
</message>
<message>
<source>Passed over, as no survey data: {files}.</source>
<translation>Fichiers ignorés, faute de données de lever : {files}.</translation>
</message>
<message>
<source>Per day</source>
<translation>Par jour</translation>
</message>
<message>
<source>Per year squared, or per epoch squared, over the whole series.</source>
<translation>Par an au carré, ou par époque au carré, sur toute la série.</translation>
</message>
<message>
<source>Per year, or per epoch if the epochs have no dates.</source>
<translation>Par an, ou par époque si les époques ne sont pas datées.</translation>
</message>
<message>
<source>Per {unit:words}, and accelerations per {unit:words} squared</source>
<translation>Par {unit:words}, et accélérations par {unit:words} au carré</translation>
</message>
<message>
<source>Period</source>
<translation>Période</translation>
</message>
<message>
<source>Pick at least two corners.</source>
<translation>Choisissez au moins deux sommets.</translation>
</message>
<message>
<source>Pick on the map</source>
<translation>Choisir sur la carte</translation>
</message>
<message>
<source>Pick stations</source>
<translation>Choisir des points</translation>
</message>
<message>
<source>Pick two different stations.</source>
<translation>Choisissez deux points différents.</translation>
</message>
<message>
<source>Pick two stations</source>
<translation>Choisir deux points</translation>
</message>
<message>
<source>Picture (PNG)…</source>
<translation>Image (PNG)…</translation>
</message>
<message>
<source>Picture (SVG)…</source>
<translation>Image (SVG)…</translation>
</message>
<message>
<source>Place</source>
<translation>Emplacement</translation>
</message>
<message>
<source>Plan</source>
<translation>Plan</translation>
</message>
<message>
<source>Plot of the network</source>
<translation>Plan du réseau</translation>
</message>
<message>
<source>Plot the selected station, or the one that you click on the map.</source>
<translation>Tracer le graphique du point sélectionné, ou de celui que vous cliquez sur la carte.</translation>
</message>
<message>
<source>Plots of series</source>
<translation>Graphiques des séries</translation>
</message>
<message>
<source>Point</source>
<translation>Point</translation>
</message>
<message>
<source>Point at a name to see what it means.</source>
<translation>Survolez un nom pour voir sa signification.</translation>
</message>
<message>
<source>Point list</source>
<translation>Liste de points</translation>
</message>
<message>
<source>Point set</source>
<translation>Jeu de points</translation>
</message>
<message>
<source>Point {number} of the axis lies on the one before it. Leave it out.</source>
<translation>Le point {number} de l'axe est confondu avec le précédent. Supprimez-le.</translation>
</message>
<message>
<source>Point, east, north, height, description.</source>
<translation>Point, est, nord, altitude, description.</translation>
</message>
<message>
<source>Point, north, east, height, description.</source>
<translation>Point, nord, est, altitude, description.</translation>
</message>
<message>
<source>Points</source>
<translation>Points</translation>
</message>
<message>
<source>Points (LandXML)</source>
<translation>Points (LandXML)</translation>
</message>
<message>
<source>Points in the frame that is wanted.</source>
<translation>Des points dans le repère voulu.</translation>
</message>
<message>
<source>Points with equal ids are matched. Several sources are merged in one adjustment.</source>
<translation>Les points de même identifiant sont appariés. Plusieurs sources sont fusionnées en une seule compensation.</translation>
</message>
<message>
<source>Points, names, heights, descriptions, observed lines and ellipses, each on a layer of its own.</source>
<translation>Points, noms, altitudes, descriptions, lignes observées et ellipses, chacun sur son calque.</translation>
</message>
<message>
<source>Points: {count}</source>
<translation>Points : {count}</translation>
</message>
<message>
<source>Positions and factors</source>
<translation>Positions et facteurs</translation>
</message>
<message>
<source>Possible causes, the likeliest first. They compete: one mistake makes several significant</source>
<translation>Causes possibles, la plus probable en premier. Elles sont concurrentes : une seule faute en rend plusieurs significatives</translation>
</message>
<message>
<source>Power</source>
<translation>Puissance</translation>
</message>
<message>
<source>Precision</source>
<translation>Précision</translation>
</message>
<message>
<source>Precision and reliability, from geometry and weights alone.</source>
<translation>Précision et fiabilité, d'après la géométrie et les poids seuls.</translation>
</message>
<message>
<source>Premium</source>
<translation>Prime</translation>
</message>
<message>
<source>Preview…</source>
<translation>Aperçu…</translation>
</message>
<message>
<source>Principal strains</source>
<translation>Déformations principales</translation>
</message>
<message>
<source>Print no logo.</source>
<translation>Ne pas imprimer de logo.</translation>
</message>
<message>
<source>Process ±</source>
<translation>± processus</translation>
</message>
<message>
<source>Process σ</source>
<translation>σ processus</translation>
</message>
<message>
<source>Program</source>
<translation>Logiciel</translation>
</message>
<message>
<source>Project height</source>
<translation>Altitude du chantier</translation>
</message>
<message>
<source>Proposals are added to layers, and this job has files. Import them, to plan on.</source>
<translation>Les propositions s'ajoutent à des couches, et ce chantier contient des fichiers. Importez-les pour poursuivre la conception.</translation>
</message>
<message>
<source>Propose improvements</source>
<translation>Proposer des améliorations</translation>
</message>
<message>
<source>Propose observations that meet the criteria of the Plan tab.</source>
<translation>Proposer des observations qui satisfont aux critères de l'onglet Plan.</translation>
</message>
<message>
<source>Proposed</source>
<translation>Proposé</translation>
</message>
<message>
<source>Proposed for exclusion</source>
<translation>Exclusion proposée</translation>
</message>
<message>
<source>Proposed for exclusion: {count:counted observation}. Doubt remains about the rest.</source>
<translation>Exclusion proposée : {count:counted observation|observations}. Un doute subsiste sur les autres.</translation>
</message>
<message>
<source>Proposed for exclusion: {count:counted observation}. The rest {checked:agree|cannot be checked}.</source>
<translation>Exclusion proposée : {count:counted observation|observations}. Les autres {checked:concordent|ne peuvent pas être contrôlées}.</translation>
</message>
<message>
<source>Proposed observations</source>
<translation>Observations proposées</translation>
</message>
<message>
<source>Proposing observation {count}</source>
<translation>Proposition de l'observation {count}</translation>
</message>
<message>
<source>Protection</source>
<translation>Protection</translation>
</message>
<message>
<source>Q and ns are not in their columns</source>
<translation>Q et ns ne sont pas dans leurs colonnes</translation>
</message>
<message>
<source>QGIS cannot open the layer {layer} in {file}. Save the project in another folder.</source>
<translation>QGIS ne peut pas ouvrir la couche {layer} de {file}. Enregistrez le projet dans un autre dossier.</translation>
</message>
<message>
<source>Quadrants</source>
<translation>Quadrants</translation>
</message>
<message>
<source>Quadrants: N 12°34′56″ E</source>
<translation>Quadrants : N 12°34′56″ E</translation>
</message>
<message>
<source>RD repeated directions</source>
<translation>directions répétées RD</translation>
</message>
<message>
<source>RE remote elevations</source>
<translation>altitudes inaccessibles RE</translation>
</message>
<message>
<source>RMS of w</source>
<translation>RMS de w</translation>
</message>
<message>
<source>RMS residual</source>
<translation>Résidu RMS</translation>
</message>
<message>
<source>RS resection shots that no OC record follows</source>
<translation>visées de relèvement RS que ne suit aucun enregistrement OC</translation>
</message>
<message>
<source>Range</source>
<translation>Portée</translation>
</message>
<message>
<source>Range [m]</source>
<translation>Portée [m]</translation>
</message>
<message>
<source>Rate: {component:words}, over {days:g} d [mm/day]</source>
<translation>Vitesse : {component:words}, sur {days:g} j [mm/jour]</translation>
</message>
<message>
<source>Raw readings</source>
<translation>Mesures brutes</translation>
</message>
<message>
<source>Raw text</source>
<translation>Texte brut</translation>
</message>
<message>
<source>Read again: the selected files, or all. A copy is read from its original.</source>
<translation>Relire les fichiers sélectionnés, ou tous. Une copie est relue depuis son original.</translation>
</message>
<message>
<source>Read before signing</source>
<translation>À lire avant de signer</translation>
</message>
<message>
<source>Read once, with that file</source>
<translation>Lu une fois, avec ce fichier</translation>
</message>
<message>
<source>Reading</source>
<translation>Lecture</translation>
</message>
<message>
<source>Reading the job</source>
<translation>Lecture du chantier</translation>
</message>
<message>
<source>Reading the layers</source>
<translation>Lecture des couches</translation>
</message>
<message>
<source>Reading the store</source>
<translation>Lecture du registre</translation>
</message>
<message>
<source>Reading {file}</source>
<translation>Lecture de {file}</translation>
</message>
<message>
<source>Readings</source>
<translation>Mesures</translation>
</message>
<message>
<source>Readings to {name}</source>
<translation>Mesures sur {name}</translation>
</message>
<message>
<source>Reading…</source>
<translation>Lecture…</translation>
</message>
<message>
<source>Readmit</source>
<translation>Réintégrer</translation>
</message>
<message>
<source>Readmitted epoch {epoch}.</source>
<translation>Époque {epoch} réintégrée.</translation>
</message>
<message>
<source>Readmit…</source>
<translation>Réintégrer…</translation>
</message>
<message>
<source>Reads a file, or a stations.csv with its observations.csv, into layers. Their angles are in the unit that the output ANGLE_UNIT names: gon if the file has gon, else degrees.</source>
<translation>Lit un fichier, ou un stations.csv avec son observations.csv, dans des couches. Leurs angles sont dans l'unité qu'indique la sortie ANGLE_UNIT : gon si le fichier est en gon, sinon degrés.</translation>
</message>
<message>
<source>Reason</source>
<translation>Motif</translation>
</message>
<message>
<source>Redo</source>
<translation>Rétablir</translation>
</message>
<message>
<source>Redo it, and adjust again.</source>
<translation>La rétablir, et compenser à nouveau.</translation>
</message>
<message>
<source>Redundancy</source>
<translation>Redondance</translation>
</message>
<message>
<source>Redundancy number: the share of an error that shows in the residual.</source>
<translation>Redondance partielle : la part d'une erreur qui apparaît dans le résidu.</translation>
</message>
<message>
<source>Redundancy numbers</source>
<translation>Redondances partielles</translation>
</message>
<message>
<source>Reference stations</source>
<translation>Points de référence</translation>
</message>
<message>
<source>References</source>
<translation>Références</translation>
</message>
<message>
<source>Refraction</source>
<translation>Réfraction</translation>
</message>
<message>
<source>Refraction coefficient</source>
<translation>Coefficient de réfraction</translation>
</message>
<message>
<source>Rejected reference</source>
<translation>Référence rejetée</translation>
</message>
<message>
<source>Relative</source>
<translation>Précision relative</translation>
</message>
<message>
<source>Relative ellipse</source>
<translation>Ellipse relative</translation>
</message>
<message>
<source>Relative ellipse ({scaling}): {major} by {minor}</source>
<translation>Ellipse relative ({scaling}) : {major} sur {minor}</translation>
</message>
<message>
<source>Relative ellipses</source>
<translation>Ellipses relatives</translation>
</message>
<message>
<source>Relative precision</source>
<translation>Précision relative</translation>
</message>
<message>
<source>Remarks</source>
<translation>Remarques</translation>
</message>
<message>
<source>Remove</source>
<translation>Supprimer</translation>
</message>
<message>
<source>Remove a zero</source>
<translation>Supprimer un zéro</translation>
</message>
<message>
<source>Remove the current rule.</source>
<translation>Supprimer la règle courante.</translation>
</message>
<message>
<source>Remove the selected corrections.</source>
<translation>Supprimer les corrections sélectionnées.</translation>
</message>
<message>
<source>Remove the selected entries, or all if none is selected.</source>
<translation>Supprimer les entrées sélectionnées, ou toutes si aucune ne l'est.</translation>
</message>
<message>
<source>Remove the zero</source>
<translation>Supprimer le zéro</translation>
</message>
<message>
<source>Remove this epoch.</source>
<translation>Supprimer cette époque.</translation>
</message>
<message>
<source>Remove this layer from the list.</source>
<translation>Retirer cette couche de la liste.</translation>
</message>
<message>
<source>Removed the zero of {station} at {epoch}.</source>
<translation>Zéro de {station} à l'époque {epoch} supprimé.</translation>
</message>
<message>
<source>Removing it moves no result by more than this many of its σ.</source>
<translation>Sa suppression ne déplace aucun résultat de plus de ce nombre de fois son σ.</translation>
</message>
<message>
<source>Rename a station</source>
<translation>Renommer un point</translation>
</message>
<message>
<source>Rename a target of a setup</source>
<translation>Renommer un point visé d'une station</translation>
</message>
<message>
<source>Rename or remove one, or give each its sigmas if they are repeated positions of one epoch.</source>
<translation>Renommez-en ou supprimez-en un, ou donnez à chacun ses sigmas s'il s'agit de positions répétées d'une même époque.</translation>
</message>
<message>
<source>Rename the station of a setup</source>
<translation>Renommer le point stationné</translation>
</message>
<message>
<source>Rename the station of a setup on {name}</source>
<translation>Renommer le point d'une mise en station sur {name}</translation>
</message>
<message>
<source>Rename the target {name}</source>
<translation>Renommer le point visé {name}</translation>
</message>
<message>
<source>Rename this setup's station…</source>
<translation>Renommer ce point stationné…</translation>
</message>
<message>
<source>Rename this target…</source>
<translation>Renommer ce point visé…</translation>
</message>
<message>
<source>Rename {name}</source>
<translation>Renommer {name}</translation>
</message>
<message>
<source>Rename {name}…</source>
<translation>Renommer {name}…</translation>
</message>
<message>
<source>Rename {station} to {name}</source>
<translation>Renommer {station} en {name}</translation>
</message>
<message>
<source>Repeat the analysis on the data and settings as they are now.</source>
<translation>Refaire l'analyse avec les données et les réglages actuels.</translation>
</message>
<message>
<source>Replace</source>
<translation>Remplacer</translation>
</message>
<message>
<source>Replace a value</source>
<translation>Remplacer une valeur</translation>
</message>
<message>
<source>Replace stored epochs</source>
<translation>Remplacer les époques enregistrées</translation>
</message>
<message>
<source>Replace the given {axis} of {name}</source>
<translation>Remplacer la coordonnée donnée ({axis}) de {name}</translation>
</message>
<message>
<source>Replace the given {axis}…</source>
<translation>Remplacer la coordonnée donnée ({axis})…</translation>
</message>
<message>
<source>Replace the value…</source>
<translation>Remplacer la valeur…</translation>
</message>
<message>
<source>Replace the {reading}</source>
<translation>Remplacer « {reading} »</translation>
</message>
<message>
<source>Report</source>
<translation>Rapport</translation>
</message>
<message>
<source>Report (HTML)</source>
<translation>Rapport (HTML)</translation>
</message>
<message>
<source>Report (PDF)</source>
<translation>Rapport (PDF)</translation>
</message>
<message>
<source>Report…</source>
<translation>Rapport…</translation>
</message>
<message>
<source>Reservations</source>
<translation>Réserves</translation>
</message>
<message>
<source>Reset</source>
<translation>Réinitialiser</translation>
</message>
<message>
<source>Residual</source>
<translation>Résidu</translation>
</message>
<message>
<source>Residual east</source>
<translation>Résidu est</translation>
</message>
<message>
<source>Residual height</source>
<translation>Résidu alt.</translation>
</message>
<message>
<source>Residual north</source>
<translation>Résidu nord</translation>
</message>
<message>
<source>Residual vectors</source>
<translation>Vecteurs des résidus</translation>
</message>
<message>
<source>Residuals</source>
<translation>Résidus</translation>
</message>
<message>
<source>Residuals, deviations and ellipses.</source>
<translation>Résidus, écarts-types et ellipses.</translation>
</message>
<message>
<source>Restore it from a backup, or build a new store from the epochs' files.</source>
<translation>Restaurez-le depuis une sauvegarde, ou créez un nouveau registre à partir des fichiers des époques.</translation>
</message>
<message>
<source>Results</source>
<translation>Résultats</translation>
</message>
<message>
<source>Return to the last epoch.</source>
<translation>Revenir à la dernière époque.</translation>
</message>
<message>
<source>Reverse</source>
<translation>Inverser</translation>
</message>
<message>
<source>Reweighting, pass {number}</source>
<translation>Repondération, passe {number}</translation>
</message>
<message>
<source>Rigid</source>
<translation>Rigide</translation>
</message>
<message>
<source>Rigid transformation</source>
<translation>Transformation rigide</translation>
</message>
<message>
<source>Robust estimate</source>
<translation>Estimation robuste</translation>
</message>
<message>
<source>Robust estimate: Danish</source>
<translation>Estimation robuste : méthode danoise</translation>
</message>
<message>
<source>Robust estimate: Huber</source>
<translation>Estimation robuste : Huber</translation>
</message>
<message>
<source>Robust estimate: L1</source>
<translation>Estimation robuste : L1</translation>
</message>
<message>
<source>Robust residual</source>
<translation>Résidu robuste</translation>
</message>
<message>
<source>Robust weight</source>
<translation>Poids robuste</translation>
</message>
<message>
<source>Role</source>
<translation>Rôle</translation>
</message>
<message>
<source>Rotation</source>
<translation>Rotation</translation>
</message>
<message>
<source>Rows</source>
<translation>Lignes</translation>
</message>
<message>
<source>Rows without a sigma in {groups:groups} use the default instrument (2 mm + 2 ppm, 3″, 1 mm/√km). Set your own, since every test depends on it.</source>
<translation>Les lignes sans sigma ({groups:groups}) utilisent l'instrument par défaut (2 mm + 2 ppm, 3″, 1 mm/√km). Définissez le vôtre, car tous les tests en dépendent.</translation>
</message>
<message>
<source>Rule</source>
<translation>Règle</translation>
</message>
<message>
<source>Run again</source>
<translation>Relancer</translation>
</message>
<message>
<source>SDR record {code}</source>
<translation>enregistrement SDR {code}</translation>
</message>
<message>
<source>SHA-256</source>
<translation>SHA-256</translation>
</message>
<message>
<source>SK stake-out shots</source>
<translation>visées d'implantation SK</translation>
</message>
<message>
<source>STAR*NET data</source>
<translation>Données STAR*NET</translation>
</message>
<message>
<source>STAR*NET project</source>
<translation>Projet STAR*NET</translation>
</message>
<message>
<source>Safety coefficient C</source>
<translation>Coefficient de sécurité C</translation>
</message>
<message>
<source>Save</source>
<translation>Enregistrer</translation>
</message>
<message>
<source>Save as</source>
<translation>Enregistrer en</translation>
</message>
<message>
<source>Save coordinates, drawings or data for another program.</source>
<translation>Enregistrer des coordonnées, des dessins ou des données pour un autre logiciel.</translation>
</message>
<message>
<source>Save the plot or its figures.</source>
<translation>Enregistrer le graphique ou ses valeurs.</translation>
</message>
<message>
<source>Saved instrument</source>
<translation>Instrument enregistré</translation>
</message>
<message>
<source>Saved the column “{column}” as {name}.</source>
<translation>Colonne « {column} » enregistrée sous {name}.</translation>
</message>
<message>
<source>Save…</source>
<translation>Enregistrer…</translation>
</message>
<message>
<source>Scale</source>
<translation>Échelle</translation>
</message>
<message>
<source>Scale 1:{scale} on A4</source>
<translation>Échelle 1:{scale} en A4</translation>
</message>
<message>
<source>Scale each group's sigmas as estimated, and adjust again.</source>
<translation>Multiplier les sigmas de chaque groupe selon l'estimation, et compenser à nouveau.</translation>
</message>
<message>
<source>Scale factor</source>
<translation>Facteur d'échelle</translation>
</message>
<message>
<source>Scale of a local grid</source>
<translation>Échelle du repère local</translation>
</message>
<message>
<source>Scale precision by the sigmas as given, or by how well the data fit.</source>
<translation>Calculer la précision d'après les sigmas donnés, ou d'après l'accord des données.</translation>
</message>
<message>
<source>Scale sigmas by</source>
<translation>Multiplier σ par</translation>
</message>
<message>
<source>Scales</source>
<translation>Échelles</translation>
</message>
<message>
<source>Schematic of the network</source>
<translation>Schéma du réseau</translation>
</message>
<message>
<source>Schematic: no position known</source>
<translation>Schéma : aucune position connue</translation>
</message>
<message>
<source>Schematic: not to scale, and no place on it is true</source>
<translation>Schéma : sans échelle, et aucune position n'y est exacte</translation>
</message>
<message>
<source>Schematic: {layer}</source>
<translation>Schéma : {layer}</translation>
</message>
<message>
<source>Screening</source>
<translation>Dépistage</translation>
</message>
<message>
<source>Screening found {count:counted suspect observation}. The worst is {observation} in {epoch}, with w = {w:.1f}. Suspects are {kept:kept in, and may show as movements|set aside}.</source>
<translation>Le dépistage a trouvé {count:counted observation suspecte|observations suspectes}. La pire est « {observation} » à l'époque {epoch}, avec w = {w:.1f}. Les observations suspectes sont {kept:gardées, et peuvent passer pour des mouvements|écartées}.</translation>
</message>
<message>
<source>Search</source>
<translation>Rechercher</translation>
</message>
<message>
<source>Sections to leave out</source>
<translation>Sections à omettre</translation>
</message>
<message>
<source>See the selected source and how it was read, and set its role, column order, units or instrument.</source>
<translation>Voir la source sélectionnée et sa lecture, et définir son rôle, l'ordre de ses colonnes, ses unités ou son instrument.</translation>
</message>
<message>
<source>Seed</source>
<translation>Graine</translation>
</message>
<message>
<source>Select at most {most:,} rows to see their raw readings.</source>
<translation>Sélectionnez au plus {most:,} lignes pour voir leurs mesures brutes.</translation>
</message>
<message>
<source>Select observations on the map or in their table first.</source>
<translation>Sélectionnez d'abord des observations sur la carte ou dans leur table.</translation>
</message>
<message>
<source>Select rows in the table, or features on the map, first.</source>
<translation>Sélectionnez d'abord des lignes dans la table, ou des entités sur la carte.</translation>
</message>
<message>
<source>Select rows to correct them</source>
<translation>Sélectionnez des lignes pour les corriger</translation>
</message>
<message>
<source>Select the epochs to withdraw.</source>
<translation>Sélectionnez les époques à retirer.</translation>
</message>
<message>
<source>Select withdrawn epochs. One that is set aside for a fault needs mended data.</source>
<translation>Sélectionnez des époques retirées. Une époque écartée pour un défaut demande des données corrigées.</translation>
</message>
<message>
<source>Selected features only</source>
<translation>Entités sélectionnées seulement</translation>
</message>
<message>
<source>Selected on the map</source>
<translation>Sélection sur la carte</translation>
</message>
<message>
<source>Semi-major axis of the displacement's ellipse.</source>
<translation>Demi-grand axe de l'ellipse du déplacement.</translation>
</message>
<message>
<source>Semi-major axis of the error ellipse.</source>
<translation>Demi-grand axe de l'ellipse d'erreur.</translation>
</message>
<message>
<source>Semi-major axis of the relative ellipse.</source>
<translation>Demi-grand axe de l'ellipse relative.</translation>
</message>
<message>
<source>Semi-minor axis of the displacement's ellipse.</source>
<translation>Demi-petit axe de l'ellipse du déplacement.</translation>
</message>
<message>
<source>Semi-minor axis of the error ellipse.</source>
<translation>Demi-petit axe de l'ellipse d'erreur.</translation>
</message>
<message>
<source>Semi-minor axis of the relative ellipse.</source>
<translation>Demi-petit axe de l'ellipse relative.</translation>
</message>
<message>
<source>Sensitivity</source>
<translation>Sensibilité</translation>
</message>
<message>
<source>Series</source>
<translation>Série</translation>
</message>
<message>
<source>Set</source>
<translation>Série</translation>
</message>
<message>
<source>Set aside one suspect at a time, and retest.</source>
<translation>Écarter une observation suspecte à la fois, et retester.</translation>
</message>
<message>
<source>Set aside one suspect at a time, retest all, and readmit the innocent.</source>
<translation>Écarter une observation suspecte à la fois, tout retester et réintégrer les bonnes.</translation>
</message>
<message>
<source>Set aside: {count}.</source>
<translation>Écartées : {count}.</translation>
</message>
<message>
<source>Set aside: {epochs:listed}. {several:Of the first: |}{reason}</source>
<translation>{several:Époques écartées|Époque écartée} : {epochs:listed}. {several:Pour la première : |}{reason}</translation>
</message>
<message>
<source>Set the instrument height</source>
<translation>Définir la hauteur d'instrument</translation>
</message>
<message>
<source>Set the instrument height…</source>
<translation>Définir la hauteur d'instrument…</translation>
</message>
<message>
<source>Set the target height</source>
<translation>Définir la hauteur de cible</translation>
</message>
<message>
<source>Set the target height…</source>
<translation>Définir la hauteur de cible…</translation>
</message>
<message>
<source>Settings</source>
<translation>Réglages</translation>
</message>
<message>
<source>Settlement</source>
<translation>Tassement</translation>
</message>
<message>
<source>Settlement and heave</source>
<translation>Tassements et soulèvements</translation>
</message>
<message>
<source>Setup at {place}</source>
<translation>Mise en station en {place}</translation>
</message>
<message>
<source>Setup {setup} at {station} in {source}: {change}</source>
<translation>Mise en station {setup} en {station} dans {source} : {change}</translation>
</message>
<message>
<source>Setups</source>
<translation>Stations</translation>
</message>
<message>
<source>Setups: {count}</source>
<translation>Stations : {count}</translation>
</message>
<message>
<source>Several stations are named “{name}” but for their blanks, which gama-local ignores. Rename them.</source>
<translation>Plusieurs points s'appellent « {name} » aux espaces près, que gama-local ignore. Renommez-les.</translation>
</message>
<message>
<source>Share of limit</source>
<translation>Part de tolérance</translation>
</message>
<message>
<source>Share of the standard's limit</source>
<translation>Part de la tolérance de la norme</translation>
</message>
<message>
<source>Shear</source>
<translation>Cisaillement</translation>
</message>
<message>
<source>Sheet 1</source>
<translation>Planche 1</translation>
</message>
<message>
<source>Sheet {number} of {count}</source>
<translation>Planche {number} sur {count}</translation>
</message>
<message>
<source>Shift east</source>
<translation>Décalage est</translation>
</message>
<message>
<source>Shift height</source>
<translation>Décalage alt.</translation>
</message>
<message>
<source>Shift north</source>
<translation>Décalage nord</translation>
</message>
<message>
<source>Shifts from the given coordinates</source>
<translation>Décalages par rapport aux coordonnées données</translation>
</message>
<message>
<source>Shortened</source>
<translation>Raccourci</translation>
</message>
<message>
<source>Show</source>
<translation>Afficher</translation>
</message>
<message>
<source>Show all</source>
<translation>Tout afficher</translation>
</message>
<message>
<source>Show all rows</source>
<translation>Afficher toutes les lignes</translation>
</message>
<message>
<source>Show how an error in the selected observation moves every station.</source>
<translation>Montrer comment une erreur de l'observation sélectionnée déplace chaque point.</translation>
</message>
<message>
<source>Show latitude, longitude, the factors, convergence and ground coordinates in place of the precision.</source>
<translation>Afficher la latitude, la longitude, les facteurs, la convergence et les coordonnées terrain à la place de la précision.</translation>
</message>
<message>
<source>Show the map as it stood at an earlier epoch.</source>
<translation>Afficher la carte telle qu'elle était à une époque antérieure.</translation>
</message>
<message>
<source>Show the other rows</source>
<translation>Afficher les autres lignes</translation>
</message>
<message>
<source>Show the panel of tables.</source>
<translation>Afficher le panneau des tables.</translation>
</message>
<message>
<source>Show the routine notes ({count})</source>
<translation>Afficher les notes courantes ({count})</translation>
</message>
<message>
<source>Show the whole map</source>
<translation>Afficher toute la carte</translation>
</message>
<message>
<source>Sideshot</source>
<translation>Point rayonné</translation>
</message>
<message>
<source>Sideshots</source>
<translation>Points rayonnés</translation>
</message>
<message>
<source>Sideshots to {stations:listed} repeat a name. Each is listed by itself, and none is averaged or moves a station. The largest difference is {gap:mm}, at {worst}.</source>
<translation>Des rayonnements sur {stations:listed} répètent un nom. Chacun est listé à part ; aucun n'est moyenné ni ne déplace un point. Le plus grand écart est de {gap:mm}, en {worst}.</translation>
</message>
<message>
<source>Sight both ways</source>
<translation>Visées réciproques</translation>
</message>
<message>
<source>Sightings</source>
<translation>Visées</translation>
</message>
<message>
<source>Sigma scale</source>
<translation>Facteur des sigmas</translation>
</message>
<message>
<source>Signature</source>
<translation>Signature</translation>
</message>
<message>
<source>Significance α</source>
<translation>Risque α</translation>
</message>
<message>
<source>Significant</source>
<translation>Significatif</translation>
</message>
<message>
<source>Significant, and too long to draw to scale</source>
<translation>Significatif, et trop long pour être tracé à l'échelle</translation>
</message>
<message>
<source>Similarity transformation</source>
<translation>Similitude</translation>
</message>
<message>
<source>Similarity: with a scale</source>
<translation>Similitude : avec échelle</translation>
</message>
<message>
<source>Simulate</source>
<translation>Simuler</translation>
</message>
<message>
<source>Simulating</source>
<translation>Simulation en cours</translation>
</message>
<message>
<source>Simulation</source>
<translation>Simulation</translation>
</message>
<message>
<source>Since</source>
<translation>Depuis</translation>
</message>
<message>
<source>Since last: {component:words} [mm]</source>
<translation>Depuis la dernière mesure : {component:words} [mm]</translation>
</message>
<message>
<source>Since the first epoch</source>
<translation>Depuis la première époque</translation>
</message>
<message>
<source>Since the last reading</source>
<translation>Depuis la dernière mesure</translation>
</message>
<message>
<source>Since {since}. {span}</source>
<translation>Depuis {since}. {span}</translation>
</message>
<message>
<source>Site</source>
<translation>Site</translation>
</message>
<message>
<source>Site job (simulated)</source>
<translation>Chantier courant (simulé)</translation>
</message>
<message>
<source>Sixty epochs in a store, with creep, a step, a lost prism and limits.</source>
<translation>Soixante époques dans un registre, avec du fluage, un saut, un prisme perdu et des seuils.</translation>
</message>
<message>
<source>Size</source>
<translation>Ampleur</translation>
</message>
<message>
<source>Slope distance</source>
<translation>Distance inclinée</translation>
</message>
<message>
<source>Small lengths</source>
<translation>Petites longueurs</translation>
</message>
<message>
<source>Smallest σ</source>
<translation>σ minimal</translation>
</message>
<message>
<source>Smoothed</source>
<translation>Lissé</translation>
</message>
<message>
<source>Smoothing</source>
<translation>Lissage</translation>
</message>
<message>
<source>Smoothing determines both variances in {determined:,} of {count:,} series.{partly: A series that is too short or too straight for that is smoothed with the noise as adjusted.|}</source>
<translation>Le lissage détermine les deux variances dans {determined:counted série|séries} sur {count:,}.{partly: Une série trop courte ou trop rectiligne pour cela est lissée avec le bruit issu de la compensation.|}</translation>
</message>
<message>
<source>Smoothing needs four epochs.</source>
<translation>Le lissage demande quatre époques.</translation>
</message>
<message>
<source>Snooping stopped at {count:,} suspects. Check the weights and the control.</source>
<translation>Le data snooping s'est arrêté à {count:,} observations suspectes. Vérifiez les poids et les appuis.</translation>
</message>
<message>
<source>Snooping: {count} set aside</source>
<translation>Data snooping : {count} obs. {count:écartée|écartées}</translation>
</message>
<message>
<source>Solving for least absolute residuals, pass {number}</source>
<translation>Résolution aux moindres valeurs absolues, passe {number}</translation>
</message>
<message>
<source>Some stations give a geoid undulation and {count:counted station} do not ({stations:listed}). Zero is used there, which distorts heights.</source>
<translation>Certains points ont une ondulation du géoïde, et {count:counted point n'en a|points n'en ont} pas ({stations:listed}). Elle y est supposée nulle, ce qui fausse les altitudes.</translation>
</message>
<message>
<source>Something is wrong with the {count} readings of {cause}. Check them and their station names, or exclude them.</source>
<translation>Il y a une anomalie dans les {count} mesures concernant {cause}. Vérifiez-les ainsi que leurs noms de points, ou excluez-les.</translation>
</message>
<message>
<source>Source</source>
<translation>Source</translation>
</message>
<message>
<source>Sources</source>
<translation>Sources</translation>
</message>
<message>
<source>Sources, settings and corrections, as saved beside a project.</source>
<translation>Sources, réglages et corrections, tels qu'enregistrés à côté d'un projet.</translation>
</message>
<message>
<source>Spread</source>
<translation>Étendue</translation>
</message>
<message>
<source>Stable reference</source>
<translation>Référence stable</translation>
</message>
<message>
<source>Standard</source>
<translation>Norme</translation>
</message>
<message>
<source>Standard deviation of its position in this epoch alone.</source>
<translation>Écart-type de sa position dans cette seule époque.</translation>
</message>
<message>
<source>Standard deviation of the change in {axis:words}.</source>
<translation>Écart-type de la variation en {axis:words}.</translation>
</message>
<message>
<source>Standard deviation of the east; 0 if fixed.</source>
<translation>Écart-type de l'est ; 0 s'il est fixe.</translation>
</message>
<message>
<source>Standard deviation of the height; 0 if fixed.</source>
<translation>Écart-type de l'altitude ; 0 si elle est fixe.</translation>
</message>
<message>
<source>Standard deviation of the north; 0 if fixed.</source>
<translation>Écart-type du nord ; 0 s'il est fixe.</translation>
</message>
<message>
<source>Standard deviation of unit weight</source>
<translation>Écart-type de l'unité de poids</translation>
</message>
<message>
<source>Standard deviations of results are one sigma, {basis}. Ellipses and ± intervals hold {confidence:percent}: one sigma × {ellipse:.3f} and × {interval:.3f} ({source}).</source>
<translation>Les écarts-types des résultats sont à un sigma, {basis}. Les ellipses et les intervalles ± sont à {confidence:percent} : un sigma × {ellipse:.3f} et × {interval:.3f} ({source}).</translation>
</message>
<message>
<source>Standard: lines</source>
<translation>Norme : lignes</translation>
</message>
<message>
<source>Standard: stations</source>
<translation>Norme : points</translation>
</message>
<message>
<source>Start a new job</source>
<translation>Créer un chantier</translation>
</message>
<message>
<source>Start with empty layers.</source>
<translation>Partir de couches vides.</translation>
</message>
<message>
<source>Start with no sources.</source>
<translation>Repartir sans aucune source.</translation>
</message>
<message>
<source>State</source>
<translation>État</translation>
</message>
<message>
<source>Stated in {file}, but overruled and not used: {stated}.</source>
<translation>Indiqué dans {file}, mais remplacé et non utilisé : {stated}.</translation>
</message>
<message>
<source>Station</source>
<translation>Point</translation>
</message>
<message>
<source>Station is cut short</source>
<translation>Station est tronqué</translation>
</message>
<message>
<source>Station {name}</source>
<translation>Point {name}</translation>
</message>
<message>
<source>Station {name} has a character that XML cannot hold. Rename it.</source>
<translation>Le nom du point {name} contient un caractère que XML n'admet pas. Renommez-le.</translation>
</message>
<message>
<source>Station {name} holds the datum in only one of east and north, which gama-local cannot say. Mark both.</source>
<translation>Le point {name} ne porte le datum qu'en est ou qu'en nord, ce que gama-local ne peut pas exprimer. Marquez les deux.</translation>
</message>
<message>
<source>Station {name} is fixed in only one of east and north, which gama-local cannot say. Fix both.</source>
<translation>Le point {name} n'est fixé qu'en est ou qu'en nord, ce que gama-local ne peut pas exprimer. Fixez les deux.</translation>
</message>
<message>
<source>Station {name}, which is to move, is not in the plan. Check its name.</source>
<translation>Le point {name}, qui doit bouger, n'est pas dans le plan d'observation. Vérifiez son nom.</translation>
</message>
<message>
<source>Station {stations[0]} is left out. {reason}</source>
<translation>Le point {stations[0]} est omis. {reason}</translation>
</message>
<message>
<source>Station {stations[0]} is moved by {east:mm}, {north:mm}, {up:mm} east, north and up.</source>
<translation>Le point {stations[0]} est déplacé de {east:mm}, {north:mm} et {up:mm} vers l'est, le nord et le haut.</translation>
</message>
<message>
<source>Station {station} lies outside the CRS {crs}. Check the CRS, and that east and north are not swapped.</source>
<translation>Le point {station} est hors du SCR {crs}. Vérifiez le SCR, et que l'est et le nord ne sont pas inversés.</translation>
</message>
<message>
<source>Station {station} {fault}</source>
<translation>Le point {station} {fault}</translation>
</message>
<message>
<source>Stations</source>
<translation>Points</translation>
</message>
<message>
<source>Stations that it observes and does not determine, or does not tie to the rest.</source>
<translation>Les points qu'elle observe sans les déterminer, ou sans les rattacher au reste.</translation>
</message>
<message>
<source>Stations that miss a criterion</source>
<translation>Points qui manquent un critère</translation>
</message>
<message>
<source>Stations without a height ({count:,}) are taken to lie at the project height of {height:.0f} m. Each 10 m of error in it scales distances by 1.6 ppm.</source>
<translation>Les points sans altitude ({count:,}) sont supposés à l'altitude du chantier, {height:.0f} m. Chaque erreur de 10 m sur celle-ci modifie les distances de 1,6 ppm.</translation>
</message>
<message>
<source>Stations written: {count}. Control is unchanged. Save the layer's edits to keep them, or undo.</source>
<translation>Points écrits : {count}. Les appuis sont inchangés. Enregistrez les modifications de la couche pour les garder, ou annulez.</translation>
</message>
<message>
<source>Statistics</source>
<translation>Statistiques</translation>
</message>
<message>
<source>Status</source>
<translation>Statut</translation>
</message>
<message>
<source>Steady</source>
<translation>Régulier</translation>
</message>
<message>
<source>Step</source>
<translation>Saut</translation>
</message>
<message>
<source>Still failing</source>
<translation>Encore en défaut</translation>
</message>
<message>
<source>Still in alarm</source>
<translation>Toujours en alarme</translation>
</message>
<message>
<source>Still in warning</source>
<translation>Toujours en alerte</translation>
</message>
<message>
<source>Stop and ask</source>
<translation>S'arrêter et demander</translation>
</message>
<message>
<source>Stop the run.</source>
<translation>Arrêter le calcul.</translation>
</message>
<message>
<source>Store</source>
<translation>Registre</translation>
</message>
<message>
<source>Strain</source>
<translation>Déformation</translation>
</message>
<message>
<source>Strain from the suspects</source>
<translation>Déformation due aux observations suspectes</translation>
</message>
<message>
<source>Strain from {observation}</source>
<translation>Déformation due à « {observation} »</translation>
</message>
<message>
<source>Stretched</source>
<translation>Allongé</translation>
</message>
<message>
<source>Survey data</source>
<translation>Données de lever</translation>
</message>
<message>
<source>Surveyor</source>
<translation>Géomètre</translation>
</message>
<message>
<source>Suspect</source>
<translation>Suspect</translation>
</message>
<message>
<source>Suspects</source>
<translation>Obs. suspectes</translation>
</message>
<message>
<source>T over its critical value. Above 1 is significant.</source>
<translation>T divisé par sa valeur critique. Significatif au-delà de 1.</translation>
</message>
<message>
<source>Table</source>
<translation>Table</translation>
</message>
<message>
<source>Tables</source>
<translation>Tables</translation>
</message>
<message>
<source>Tables (Excel)</source>
<translation>Tables (Excel)</translation>
</message>
<message>
<source>Tables do not keep the settings and instruments that {files:listed} states, such as a scale or curvature. Without them the tables adjust to other figures, so give them as options.</source>
<translation>Les tables ne conservent pas les réglages et instruments indiqués dans {files:listed}, tels qu'une échelle ou la courbure. Sans eux, leur compensation donne d'autres chiffres : donnez-les en options.</translation>
</message>
<message>
<source>Take a new zero back.</source>
<translation>Annuler un nouveau zéro.</translation>
</message>
<message>
<source>Take as</source>
<translation>Lire comme</translation>
</message>
<message>
<source>Take back the last change to this list.</source>
<translation>Annuler la dernière modification de cette liste.</translation>
</message>
<message>
<source>Take no setting and no instrument from the input files, even where yours are at their defaults.</source>
<translation>Ne reprendre ni réglage ni instrument des fichiers d'entrée, même si les vôtres ont leur valeur par défaut.</translation>
</message>
<message>
<source>Take the CRS as a flat local grid</source>
<translation>Traiter le SCR comme un repère local plan</translation>
</message>
<message>
<source>Take the input as it is</source>
<translation>Accepter les données telles quelles</translation>
</message>
<message>
<source>Take the selected corrections back, and adjust again.</source>
<translation>Annuler les corrections sélectionnées, et compenser à nouveau.</translation>
</message>
<message>
<source>Take the selected exclusions back, or all on show if none is selected.</source>
<translation>Annuler les exclusions sélectionnées ou, sans sélection, toutes celles affichées.</translation>
</message>
<message>
<source>Take the selected files out of the job. They stay on disk.</source>
<translation>Retirer du chantier les fichiers sélectionnés. Ils restent sur le disque.</translation>
</message>
<message>
<source>Take the two as one point, named {other}.</source>
<translation>Prendre les deux pour un seul point, nommé {other}.</translation>
</message>
<message>
<source>Take the two names of each selected row as one point.</source>
<translation>Prendre les deux noms de chaque ligne sélectionnée pour un seul point.</translation>
</message>
<message>
<source>Taken as</source>
<translation>Lu comme</translation>
</message>
<message>
<source>Taken as free stations and not compared, since nothing sights them and they stand over {centimetres:g} cm from their first place: {stations:listed}. If one is a pillar, it has moved: mark it as reference to have it tested.</source>
<translation>Points pris comme stations libres et non comparés, car rien ne les vise et ils sont à plus de {centimetres:g} cm de leur position initiale : {stations:listed}. Si l'un est un pilier, il a bougé : marquez-le comme référence pour qu'il soit testé.</translation>
</message>
<message>
<source>Taken as free stations, which are set up anew in each epoch: {stations:listed}.</source>
<translation>Points pris comme stations libres, réinstallées à chaque époque : {stations:listed}.</translation>
</message>
<message>
<source>Taken from {file}: {stated}. A setting or instrument of your own overrules these.</source>
<translation>Repris de {file} : {stated}. Vos propres réglages ou instruments ont priorité.</translation>
</message>
<message>
<source>Takes the place of the GNSS scale factor in height. 0: the same factor.</source>
<translation>Remplace le facteur d'échelle GNSS en altimétrie. 0 : le même facteur.</translation>
</message>
<message>
<source>Target</source>
<translation>Cible</translation>
</message>
<message>
<source>Target = shift + (1 + scale) × R_up R_north R_east × source. Rotations are anticlockwise.</source>
<translation>Cible = translation + (1 + échelle) × R_haut R_nord R_est × source. Les rotations sont en sens antihoraire.</translation>
</message>
<message>
<source>Target centring</source>
<translation>Centrage de la cible</translation>
</message>
<message>
<source>Target height</source>
<translation>Haut. cible</translation>
</message>
<message>
<source>Target height [{unit}]</source>
<translation>Hauteur de cible [{unit}]</translation>
</message>
<message>
<source>Target less transformed source. In a merge, merged less this set's.</source>
<translation>Cible moins source transformée. Dans une fusion, valeur fusionnée moins celle de ce jeu.</translation>
</message>
<message>
<source>Terrain</source>
<translation>Relief (MNT)</translation>
</message>
<message>
<source>Test</source>
<translation>Test</translation>
</message>
<message>
<source>Test apart from the control</source>
<translation>Tester indépendamment des appuis</translation>
</message>
<message>
<source>Test as a group</source>
<translation>Tester en groupe</translation>
</message>
<message>
<source>Test horizontal</source>
<translation>Test horizontal</translation>
</message>
<message>
<source>Test levels</source>
<translation>Niveaux des tests</translation>
</message>
<message>
<source>Test the control</source>
<translation>Tester les appuis</translation>
</message>
<message>
<source>Test the observations alone, and then each control point against them.</source>
<translation>Tester les observations seules, puis chaque point d'appui par rapport à elles.</translation>
</message>
<message>
<source>Test together the observations that are selected on the map or in the table.</source>
<translation>Tester ensemble les observations sélectionnées sur la carte ou dans la table.</translation>
</message>
<message>
<source>Test vertical</source>
<translation>Test vertical</translation>
</message>
<message>
<source>Tested, and imposed exactly: {count:counted constraint}.</source>
<translation>{count:counted contrainte testée et imposée|contraintes testées et imposées} exactement.</translation>
</message>
<message>
<source>Testing against the standard</source>
<translation>Vérification de la norme</translation>
</message>
<message>
<source>Testing constraint {number} of {count}</source>
<translation>Test de la contrainte {number} sur {count}</translation>
</message>
<message>
<source>Testing explanations</source>
<translation>Test des explications</translation>
</message>
<message>
<source>Testing the control</source>
<translation>Test des appuis</translation>
</message>
<message>
<source>Testing the points</source>
<translation>Test des points</translation>
</message>
<message>
<source>Tests</source>
<translation>Tests</translation>
</message>
<message>
<source>Tests and ellipses use the estimated variance factor {factor:.2f}, in place of the sigmas as given.</source>
<translation>Les tests et les ellipses utilisent le facteur de variance estimé, {factor:.2f}, au lieu des sigmas donnés.</translation>
</message>
<message>
<source>Tests and precision of the displacements</source>
<translation>Tests et précision des déplacements</translation>
</message>
<message>
<source>That coordinate has changed in its source since.</source>
<translation>Cette coordonnée a changé depuis dans sa source.</translation>
</message>
<message>
<source>That deviation, in parts per million of the distance.</source>
<translation>Cet écart-type, en millionièmes de la distance.</translation>
</message>
<message>
<source>That epoch.</source>
<translation>Cette époque.</translation>
</message>
<message>
<source>That holds only once the faults are mended.</source>
<translation>Cela ne vaut qu'une fois les fautes corrigées.</translation>
</message>
<message>
<source>That observation in words.</source>
<translation>Cette observation en clair.</translation>
</message>
<message>
<source>That of the files' coordinates, and of the results.</source>
<translation>Celui des coordonnées des fichiers, et des résultats.</translation>
</message>
<message>
<source>That of the given heights; it is not named</source>
<translation>Celui des altitudes données ; il n'est pas nommé</translation>
</message>
<message>
<source>That of the layers</source>
<translation>Celui des couches</translation>
</message>
<message>
<source>That other group.</source>
<translation>Cet autre groupe.</translation>
</message>
<message>
<source>That setup at {station} has no reading on which this acts. Choose another.</source>
<translation>Cette mise en station en {station} n'a aucune mesure sur laquelle cela agit. Choisissez-en une autre.</translation>
</message>
<message>
<source>That setup has changed in its source since.</source>
<translation>Cette mise en station a changé depuis dans sa source.</translation>
</message>
<message>
<source>That setup or target is no longer there.</source>
<translation>Cette mise en station ou ce point visé n'existe plus.</translation>
</message>
<message>
<source>That shift's east component.</source>
<translation>La composante est de ce décalage.</translation>
</message>
<message>
<source>That shift's height component.</source>
<translation>La composante verticale de ce décalage.</translation>
</message>
<message>
<source>That shift's north component.</source>
<translation>La composante nord de ce décalage.</translation>
</message>
<message>
<source>That size's component.</source>
<translation>La composante de cette ampleur.</translation>
</message>
<message>
<source>That test over its critical value.</source>
<translation>Ce test divisé par sa valeur critique.</translation>
</message>
<message>
<source>That which it is beyond.</source>
<translation>Celle qui est dépassée.</translation>
</message>
<message>
<source>The CRS of the coordinates in the file.</source>
<translation>Le SCR des coordonnées du fichier.</translation>
</message>
<message>
<source>The CRS “{definition}” is not known. Give a code such as EPSG:25832.</source>
<translation>Le SCR « {definition} » est inconnu. Donnez un code tel que EPSG:25832.</translation>
</message>
<message>
<source>The CRS “{name}” cannot be converted ({error}). Use another CRS.</source>
<translation>Le SCR « {name} » ne peut pas être converti ({error}). Utilisez un autre SCR.</translation>
</message>
<message>
<source>The CRS “{name}” has no east and north. Use a projected or a geographic CRS.</source>
<translation>Le SCR « {name} » n'a pas d'est ni de nord. Utilisez un SCR projeté ou géographique.</translation>
</message>
<message>
<source>The CRS “{name}” names no ellipsoid. Use another CRS, or the flat frame.</source>
<translation>Le SCR « {name} » ne désigne aucun ellipsoïde. Utilisez un autre SCR, ou le repère plan.</translation>
</message>
<message>
<source>The FGDC or French class, or the constant part of your own limit. Empty: not tested.</source>
<translation>La classe FGDC ou française, ou la partie constante de votre propre tolérance. Vide : pas de test.</translation>
</message>
<message>
<source>The FGDC or French class, or your own limit on a height difference. Empty: not tested.</source>
<translation>La classe FGDC ou française, ou votre propre tolérance sur une dénivelée. Vide : pas de test.</translation>
</message>
<message>
<source>The GNSS vectors of {file} are not used, since the job is on a flat local grid. Give its CRS to use them.</source>
<translation>Les vecteurs GNSS de {file} ne sont pas utilisés, car le chantier est dans un repère local plan. Indiquez son SCR pour les utiliser.</translation>
</message>
<message>
<source>The GeoPackage that holds the site's history.</source>
<translation>Le GeoPackage qui contient l'historique du site.</translation>
</message>
<message>
<source>The Jacobian has the shape {shape}. It needs a row per equation and a column per unknown.</source>
<translation>La jacobienne a la forme {shape}. Il lui faut une ligne par équation et une colonne par inconnue.</translation>
</message>
<message>
<source>The L1 solution failed ({message}). Use huber, danish or data snooping.</source>
<translation>La solution L1 a échoué ({message}). Utilisez huber, danish ou le data snooping.</translation>
</message>
<message>
<source>The a priori standard deviation.</source>
<translation>L'écart-type a priori.</translation>
</message>
<message>
<source>The accuracy standard to test against.</source>
<translation>La norme de précision à vérifier.</translation>
</message>
<message>
<source>The adjusted height of the second station less the first.</source>
<translation>L'altitude compensée du second point moins celle du premier.</translation>
</message>
<message>
<source>The adjusted horizontal distance, at the mean height of its ends.</source>
<translation>La distance horizontale compensée, à l'altitude moyenne de ses extrémités.</translation>
</message>
<message>
<source>The adjustment does not converge: {subject} is still moving after {count} iterations.</source>
<translation>La compensation ne converge pas : une inconnue ({subject}) varie encore après {count} itérations.</translation>
</message>
<message>
<source>The adjustment released the control that does not fit: {stations:listed}. What follows is about the rest.</source>
<translation>La compensation a libéré les appuis discordants : {stations:listed}. La suite porte sur les autres.</translation>
</message>
<message>
<source>The angles are in {unit}.</source>
<translation>Les angles sont en {unit}.</translation>
</message>
<message>
<source>The angles fit as degrees, and were read as gon. Set the angle unit to degrees.</source>
<translation>Les angles concordent en degrés, et ont été lus en gon. Réglez l'unité d'angle sur degrés.</translation>
</message>
<message>
<source>The angles fit as gon, and were read as degrees. Set the angle unit to gon.</source>
<translation>Les angles concordent en gon, et ont été lus en degrés. Réglez l'unité d'angle sur gon.</translation>
</message>
<message>
<source>The angles fit as packed DDD.MMSS, and were read as decimal degrees. Set the angle unit to dms.</source>
<translation>Les angles concordent en DDD.MMSS compact, et ont été lus en degrés décimaux. Réglez l'unité d'angle sur dms.</translation>
</message>
<message>
<source>The angular misclosure allowed, for n angles.</source>
<translation>L'écart de fermeture angulaire toléré, pour n angles.</translation>
</message>
<message>
<source>The approximate coordinates of {stations:listed} are far from where the observations put {count:it|them}, and are not used.</source>
<translation>Les coordonnées approchées de {stations:listed} sont loin de là où les observations {count:le|les} placent, et ne sont pas utilisées.</translation>
</message>
<message>
<source>The axes of {crs} point {axes:listed}, but the flat frame takes them as east and north. Bearings may be reversed, or new stations mirrored. Adjust in the CRS, or use one whose axes point east and north.</source>
<translation>Les axes de {crs} sont orientés {axes:listed}, mais le repère plan les prend pour l'est et le nord. Les gisements peuvent être inversés, ou les points nouveaux en miroir. Compensez dans le SCR, ou utilisez-en un dont les axes sont orientés vers l'est et le nord.</translation>
</message>
<message>
<source>The axis names “{point}”, which is no station that the epochs place in plan. Correct the name, or give the point as EAST NORTH.</source>
<translation>L'axe cite « {point} », qui n'est pas un point que les époques situent en planimétrie. Corrigez le nom, ou donnez le point sous la forme EST NORD.</translation>
</message>
<message>
<source>The axis “{text}” cannot be read. Give a bearing with its unit, as in 35 deg or 40 gon, or points in order, as in A,B,C or 1000 2000,1100 2050.</source>
<translation>L'axe « {text} » est illisible. Donnez un gisement avec son unité, comme 35 deg ou 40 gon, ou des points dans l'ordre, comme A,B,C ou 1000 2000,1100 2050.</translation>
</message>
<message>
<source>The backsight of an angle.</source>
<translation>La référence d'un angle.</translation>
</message>
<message>
<source>The backsight of this sideshot is neither adjusted nor fixed. Tie it to the network.</source>
<translation>La référence de ce rayonnement n'est ni compensée ni fixe. Rattachez-la au réseau.</translation>
</message>
<message>
<source>The backsight reading.</source>
<translation>La lecture arrière.</translation>
</message>
<message>
<source>The backsight's length.</source>
<translation>La portée arrière.</translation>
</message>
<message>
<source>The baseline {stations[0]} → {stations[1]} ({place}) has the wrong sign: are its ends reversed?</source>
<translation>La ligne de base {stations[0]} → {stations[1]} ({place}) a le mauvais signe : ses extrémités sont-elles inversées ?</translation>
</message>
<message>
<source>The baselines are taken as east, north and up, but look geocentric: {reason}. Set the CRS of the stations, and do not take it as a flat grid.</source>
<translation>Les lignes de base sont prises en est, nord et haut, mais semblent géocentriques : {reason}. Indiquez le SCR des points, et ne le traitez pas comme un repère plan.</translation>
</message>
<message>
<source>The baselines come in different reference frames ({frames:listed}), and are used as they are. Transform them to one frame, or give each frame a group and estimate its rotation and scale.</source>
<translation>Les lignes de base sont dans des référentiels différents ({frames:listed}), et sont utilisées telles quelles. Transformez-les dans un même référentiel, ou donnez un groupe à chaque référentiel et estimez sa rotation et son échelle.</translation>
</message>
<message>
<source>The baselines refer to different epochs ({epochs:listed}), and are used as they are. Where the ground deforms or the lines are long, bring them to one epoch first.</source>
<translation>Les lignes de base se rapportent à des époques différentes ({epochs:listed}), et sont utilisées telles quelles. Si le sol se déforme ou si les lignes sont longues, ramenez-les d'abord à une même époque.</translation>
</message>
<message>
<source>The bearing of the line along which the station can slide.</source>
<translation>Le gisement de la droite le long de laquelle le point peut glisser.</translation>
</message>
<message>
<source>The best explanation (equivalent w {w:.1f}): {explanation}.</source>
<translation>La meilleure explication (w équivalent {w:.1f}) : {explanation}.</translation>
</message>
<message>
<source>The boundary at {corner} has only that corner. Give all its corners, in order.</source>
<translation>Le périmètre en {corner} n'a que ce sommet. Donnez tous ses sommets, dans l'ordre.</translation>
</message>
<message>
<source>The boundary names {names:listed}, which the network does not have. Write its corners in order, with commas between them.</source>
<translation>Le périmètre cite {names:listed}, que le réseau ne contient pas. Écrivez ses sommets dans l'ordre, séparés par des virgules.</translation>
</message>
<message>
<source>The chance of finding an error of the minimal detectable size.</source>
<translation>La probabilité de trouver une erreur égale à l'erreur minimale détectable.</translation>
</message>
<message>
<source>The chance that a good network fails the global test.</source>
<translation>La probabilité qu'un bon réseau échoue au test global.</translation>
</message>
<message>
<source>The chance that a good observation is flagged.</source>
<translation>La probabilité qu'une bonne observation soit signalée.</translation>
</message>
<message>
<source>The chance that an ellipse holds the true position.</source>
<translation>La probabilité qu'une ellipse contienne la position vraie.</translation>
</message>
<message>
<source>The change across the axis, positive to the right.</source>
<translation>La variation en travers de l'axe, positive à droite.</translation>
</message>
<message>
<source>The change along the axis since the first epoch.</source>
<translation>La variation le long de l'axe depuis la première époque.</translation>
</message>
<message>
<source>The change in {axis:words} since the first epoch.</source>
<translation>La variation en {axis:words} depuis la première époque.</translation>
</message>
<message>
<source>The coefficient k, which bends zenith angles in a CRS.</source>
<translation>Le coefficient k, qui courbe les visées zénithales dans un SCR.</translation>
</message>
<message>
<source>The component of a baseline or of weighted control.</source>
<translation>La composante d'une ligne de base ou d'un appui pondéré.</translation>
</message>
<message>
<source>The conditions contradict each other. Remove one, or give its observations a sigma.</source>
<translation>Les conditions se contredisent. Supprimez-en une, ou donnez un sigma à ses observations.</translation>
</message>
<message>
<source>The conditions' result</source>
<translation>Le résultat des conditions</translation>
</message>
<message>
<source>The constraint</source>
<translation>La contrainte</translation>
</message>
<message>
<source>The constraint {constraint} has no usable value. Give it one.</source>
<translation>La contrainte {constraint} n'a pas de valeur utilisable. Donnez-lui-en une.</translation>
</message>
<message>
<source>The constraint {constraint} has {count} stations. Give {wanted}.</source>
<translation>La contrainte {constraint} a {count} {count:point|points}. Donnez-en {wanted}.</translation>
</message>
<message>
<source>The constraint {constraint} names a station twice. Correct it.</source>
<translation>La contrainte {constraint} cite deux fois un point. Corrigez-la.</translation>
</message>
<message>
<source>The constraint {constraint} names {names:listed}, which the network does not have. Correct or remove it.</source>
<translation>La contrainte {constraint} cite {names:listed}, que le réseau ne contient pas. Corrigez-la ou supprimez-la.</translation>
</message>
<message>
<source>The control as a whole does not fit the observations: χ² is {statistic:,.1f} against {critical:,.1f}. The largest misfit is {largest:mm}.</source>
<translation>Dans l'ensemble, les appuis ne concordent pas avec les observations : χ² vaut {statistic:,.1f} contre {critical:,.1f}. Le plus grand écart est de {largest:mm}.</translation>
</message>
<message>
<source>The control as a whole fits the observations: χ² is {statistic:,.1f} against {critical:,.1f}. The largest misfit is {largest:mm}.</source>
<translation>Dans l'ensemble, les appuis concordent avec les observations : χ² vaut {statistic:,.1f} contre {critical:,.1f}. Le plus grand écart est de {largest:mm}.</translation>
</message>
<message>
<source>The control could not be tested. {why}</source>
<translation>Les appuis n'ont pas pu être testés. {why}</translation>
</message>
<message>
<source>The control is taken to be in {unit}, as the field files are. If it is not, set the length unit.</source>
<translation>Les appuis sont supposés en {unit}, comme les fichiers terrain. Sinon, indiquez l'unité de longueur.</translation>
</message>
<message>
<source>The control looks like map grid coordinates. Choose their CRS, or distances are not reduced to the grid.</source>
<translation>Les appuis semblent en projection. Choisissez leur SCR, sinon les distances ne seront pas réduites à la projection.</translation>
</message>
<message>
<source>The control point {stations[0]} seems to lie {at_least:at least |}{offset} from its coordinates. Check them, or release it.</source>
<translation>Le point d'appui {stations[0]} semble se trouver à {at_least:au moins |}{offset} de ses coordonnées. Vérifiez-les, ou libérez-le.</translation>
</message>
<message>
<source>The control point's name.</source>
<translation>Le nom du point d'appui.</translation>
</message>
<message>
<source>The coordinates are distorted until it is mended.</source>
<translation>Les coordonnées sont faussées tant qu'elle n'est pas corrigée.</translation>
</message>
<message>
<source>The coordinates of {file} are oriented by the azimuth at line {line}. It is not an observation, and is not tested. To hold a single control point, add it as a row of an observations table.</source>
<translation>Les coordonnées de {file} sont orientées par l'azimut de la ligne {line}. Ce n'est pas une observation, et il n'est pas testé. Pour ne fixer qu'un seul point d'appui, ajoutez cet azimut à une table d'observations.</translation>
</message>
<message>
<source>The coordinates that {file} gives for {stations:listed} do not fit its readings, and are computed anew.</source>
<translation>Les coordonnées que {file} donne pour {stations:listed} ne concordent pas avec ses mesures, et sont recalculées.</translation>
</message>
<message>
<source>The correction “{title}” gives {name} the name that it has. Give another.</source>
<translation>La correction « {title} » donne à {name} le nom qu'il porte déjà. Donnez-en un autre.</translation>
</message>
<message>
<source>The correction “{title}” has a value that is not a number. Correct it.</source>
<translation>La correction « {title} » a une valeur qui n'est pas un nombre. Corrigez-la.</translation>
</message>
<message>
<source>The correction “{title}” has no {field}. Give one.</source>
<translation>Il manque {field} dans la correction « {title} ». Complétez-la.</translation>
</message>
<message>
<source>The correlation of those two changes.</source>
<translation>La corrélation de ces deux variations.</translation>
</message>
<message>
<source>The covariance eh of the given coordinates, in m². It needs their sigmas.</source>
<translation>La covariance eh des coordonnées données, en m². Leurs sigmas sont requis.</translation>
</message>
<message>
<source>The covariance en of the given coordinates, in m². It needs their sigmas.</source>
<translation>La covariance en des coordonnées données, en m². Leurs sigmas sont requis.</translation>
</message>
<message>
<source>The covariance matrix is not symmetric, positive definite and {count} by {count}. Check it.</source>
<translation>La matrice de covariance doit être symétrique, définie positive et de {count} sur {count}, et ne l'est pas. Vérifiez-la.</translation>
</message>
<message>
<source>The covariance nh of the given coordinates, in m². It needs their sigmas.</source>
<translation>La covariance nh des coordonnées données, en m². Leurs sigmas sont requis.</translation>
</message>
<message>
<source>The data cannot tell which of {stations:listed} is wrong, by {size:mm} or more. Check their coordinates, or observe another control point.</source>
<translation>Les données ne permettent pas de dire lequel des points {stations:listed} est faux, de {size:mm} ou plus. Vérifiez leurs coordonnées, ou observez un autre point d'appui.</translation>
</message>
<message>
<source>The data cannot tell {cause} from {rivals}. If the fault is there, station {stations[0]} moves by {shift:mm}.</source>
<translation>Les données ne permettent pas de départager {cause} et {rivals}. Si la faute est là, le point {stations[0]} bouge de {shift:mm}.</translation>
</message>
<message>
<source>The data cannot tell {observation} from its repeat. Any of them may be the wrong one, so check or repeat them all.</source>
<translation>Les données ne permettent pas de départager « {observation} » et sa répétition. Chacune peut être la fautive : vérifiez-les ou remesurez-les toutes.</translation>
</message>
<message>
<source>The data cannot tell {observation} from {rivals}. Any of them may be the wrong one, so check or repeat them all.</source>
<translation>Les données ne permettent pas de départager « {observation} » et {rivals}. Chacune peut être la fautive : vérifiez-les ou remesurez-les toutes.</translation>
</message>
<message>
<source>The data or the settings have changed since this result. Run it again first.</source>
<translation>Les données ou les réglages ont changé depuis ce résultat. Relancez-le d'abord.</translation>
</message>
<message>
<source>The date or dates of the survey. Empty: those that the input gives.</source>
<translation>La ou les dates du lever. Vide : celles que donnent les données.</translation>
</message>
<message>
<source>The datum is “{datum}”. Use one of: {names}.</source>
<translation>Le datum est « {datum} ». Valeurs possibles : {names}.</translation>
</message>
<message>
<source>The datum rests on {stations:listed} alone, and nothing checks that. Mark more reference stations.</source>
<translation>Le datum ne repose que sur {stations:listed}, et rien ne le contrôle. Marquez davantage de points de référence.</translation>
</message>
<message>
<source>The datum stations {names:listed} are not in the network. Choose them again.</source>
<translation>Les points de datum {names:listed} ne sont pas dans le réseau. Choisissez-les à nouveau.</translation>
</message>
<message>
<source>The degrees of freedom of its test.</source>
<translation>Les degrés de liberté de son test.</translation>
</message>
<message>
<source>The deviation of the process's variance, as a share of it.</source>
<translation>L'écart-type de la variance du processus, en proportion de celle-ci.</translation>
</message>
<message>
<source>The deviations of the variance components are estimated from random probes.</source>
<translation>Les écarts-types des composantes de la variance sont estimés par tirages aléatoires.</translation>
</message>
<message>
<source>The difference allowed between two runs, for the length one way.</source>
<translation>L'écart toléré entre l'aller et le retour, pour la longueur d'un trajet.</translation>
</message>
<message>
<source>The dilatation's standard deviation.</source>
<translation>L'écart-type de la dilatation.</translation>
</message>
<message>
<source>The displacement of {station} will no longer count afresh from {epoch}.</source>
<translation>Le déplacement de {station} ne repartira plus de zéro à l'époque {epoch}.</translation>
</message>
<message>
<source>The distance or the bearing, in the units under Earth and units.</source>
<translation>La distance ou le gisement, dans les unités de Terre et unités.</translation>
</message>
<message>
<source>The distance, bearing or azimuth, in the length unit or the angle unit.</source>
<translation>La distance, le gisement ou l'azimut, dans l'unité de longueur ou d'angle.</translation>
</message>
<message>
<source>The distances of the setup at {stations[0]} are all {size:mm} too {long:long|short}: the wrong prism constant?</source>
<translation>Les distances de la station {stations[0]} sont toutes trop {long:longues|courtes} de {size:mm} : mauvaise constante de prisme ?</translation>
</message>
<message>
<source>The ellipsoidal height that the elevation factor uses. It is assumed where the station has no height.</source>
<translation>La hauteur ellipsoïdale qu'utilise le facteur d'altitude. Elle est supposée si le point n'a pas d'altitude.</translation>
</message>
<message>
<source>The epoch from which every reading has been beyond that limit.</source>
<translation>L'époque depuis laquelle toutes les mesures dépassent ce seuil.</translation>
</message>
<message>
<source>The epoch of that frame, as a decimal year or a date.</source>
<translation>L'époque de ce référentiel, en année décimale ou en date.</translation>
</message>
<message>
<source>The epoch of the value.</source>
<translation>L'époque de la valeur.</translation>
</message>
<message>
<source>The epoch or date from which the report tells what has changed. Empty: the newest epochs.</source>
<translation>L'époque ou la date depuis laquelle le rapport indique ce qui a changé. Vide : les époques les plus récentes.</translation>
</message>
<message>
<source>The epoch used is {epoch}.</source>
<translation>L'époque utilisée est {epoch}.</translation>
</message>
<message>
<source>The epoch's row in epochs, from 0.</source>
<translation>La ligne de l'époque dans epochs, à partir de 0.</translation>
</message>
<message>
<source>The epochs are not in one CRS and frame. Give them all the same.</source>
<translation>Les époques ne sont pas dans un même SCR et un même repère. Donnez-leur les mêmes à toutes.</translation>
</message>
<message>
<source>The epochs are put in the order of their dates: {epochs:listed}.</source>
<translation>Les époques sont classées par date : {epochs:listed}.</translation>
</message>
<message>
<source>The epochs are taken as a spreadsheet's day numbers, in which {label} is {date}.</source>
<translation>Les époques sont lues comme des numéros de jour de tableur, où {label} correspond à {date}.</translation>
</message>
<message>
<source>The epochs in which the correlation of that noise falls to 1/e.</source>
<translation>Le nombre d'époques au bout duquel la corrélation de ce bruit tombe à 1/e.</translation>
</message>
<message>
<source>The epochs of the selected rows no longer count, for any station.</source>
<translation>Les époques des lignes sélectionnées ne comptent plus, pour aucun point.</translation>
</message>
<message>
<source>The epochs {first} and {second} share too few reference stations to be put in one datum. Check that the stations have the same names in both, or mark more as reference.</source>
<translation>Les époques {first} et {second} ont trop peu de points de référence en commun pour être mises dans un même datum. Vérifiez que les points portent les mêmes noms dans les deux, ou marquez davantage de références.</translation>
</message>
<message>
<source>The epochs' variance factors agree: from {least:.2f} to {greatest:.2f}.</source>
<translation>Les facteurs de variance des époques concordent : de {least:.2f} à {greatest:.2f}.</translation>
</message>
<message>
<source>The epochs' variance factors differ significantly: from {least:.2f} to {greatest:.2f}.</source>
<translation>Les facteurs de variance des époques diffèrent significativement : de {least:.2f} à {greatest:.2f}.</translation>
</message>
<message>
<source>The error in its position that the test finds with the chosen power, in the weakest direction. Empty if one direction is not checked at all.</source>
<translation>L'erreur de position que le test détecte avec la puissance choisie, dans la direction la plus faible. Vide si une direction n'est pas contrôlée du tout.</translation>
</message>
<message>
<source>The error of its distances, against the series' usual. It is taken out.</source>
<translation>L'erreur de ses distances, par rapport à l'échelle habituelle de la série. Elle est éliminée.</translation>
</message>
<message>
<source>The estimated error over its a priori deviation. Beyond the critical value, it is flagged.</source>
<translation>L'erreur estimée divisée par son écart-type a priori. Au-delà de la valeur critique, elle est signalée.</translation>
</message>
<message>
<source>The estimated error over σ.</source>
<translation>L'erreur estimée divisée par σ.</translation>
</message>
<message>
<source>The estimated offset in east.</source>
<translation>Le décalage estimé en est.</translation>
</message>
<message>
<source>The estimated offset in height.</source>
<translation>Le décalage estimé en altitude.</translation>
</message>
<message>
<source>The estimated offset in north.</source>
<translation>Le décalage estimé en nord.</translation>
</message>
<message>
<source>The estimated positions, as observations with their full covariance. It needs a CRS.</source>
<translation>Les positions estimées, comme observations avec leur covariance complète. Un SCR est requis.</translation>
</message>
<message>
<source>The events hold {count:counted earlier step}.</source>
<translation>Les événements comprennent {count:counted saut antérieur|sauts antérieurs}.</translation>
</message>
<message>
<source>The export would replace {layer}, which has unsaved edits. Choose another file than {file}.</source>
<translation>L'export remplacerait la couche {layer}, qui a des modifications non enregistrées. Choisissez un autre fichier que {file}.</translation>
</message>
<message>
<source>The factor's standard deviation.</source>
<translation>L'écart-type du facteur.</translation>
</message>
<message>
<source>The field {field} holds whole numbers or has a unit of its own. Export the coordinates instead.</source>
<translation>Le champ {field} contient des entiers ou a sa propre unité. Exportez plutôt les coordonnées.</translation>
</message>
<message>
<source>The field {field} of {layer} differs from the geometry, which is used.</source>
<translation>Le champ {field} de {layer} diffère de la géométrie, qui est utilisée.</translation>
</message>
<message>
<source>The figures are within {title}, but that holds only with {count:counted reservation}.</source>
<translation>Les chiffres respectent {title}, mais seulement avec {count:counted réserve|réserves}.</translation>
</message>
<message>
<source>The file or layer.</source>
<translation>Le fichier ou la couche.</translation>
</message>
<message>
<source>The file to read.</source>
<translation>Le fichier à lire.</translation>
</message>
<message>
<source>The files differ in {names:listed}, and one value is used for them all. Check that it suits every file.</source>
<translation>Les fichiers diffèrent sur {names:listed}, et une seule valeur sert pour tous. Vérifiez qu'elle convient à chaque fichier.</translation>
</message>
<message>
<source>The files: {files}.</source>
<translation>Les fichiers : {files}.</translation>
</message>
<message>
<source>The first and the last epoch have no measured station in common. Check the stations' names.</source>
<translation>La première et la dernière époque n'ont aucun point mesuré en commun. Vérifiez les noms des points.</translation>
</message>
<message>
<source>The first page and the findings are always printed. What you leave out is named.</source>
<translation>La première page et les constats sont toujours imprimés. Ce que vous omettez est mentionné.</translation>
</message>
<message>
<source>The first page tells what has changed from then on. Empty: in the epochs that were just added.</source>
<translation>La première page indique ce qui a changé depuis. Vide : dans les époques qui viennent d'être ajoutées.</translation>
</message>
<message>
<source>The first station.</source>
<translation>Le premier point.</translation>
</message>
<message>
<source>The first that it affects. For a drift, the one from which it counts.</source>
<translation>La première qu'il affecte. Pour une dérive, celle à partir de laquelle elle compte.</translation>
</message>
<message>
<source>The first {count} of {rows}</source>
<translation>Les {count} premières sur {rows}</translation>
</message>
<message>
<source>The fit has no redundancy there, or no heights. Add common points, or fit in 3D.</source>
<translation>Le calage n'y a pas de redondance, ou pas d'altitudes. Ajoutez des points communs, ou calez en 3D.</translation>
</message>
<message>
<source>The flat frame needs a grid, and {crs} is in degrees. Use a projected CRS.</source>
<translation>Le repère plan demande des coordonnées planes, et {crs} est en degrés. Utilisez un SCR projeté.</translation>
</message>
<message>
<source>The folder {folder} cannot be made ({why}). Choose another.</source>
<translation>Impossible de créer le dossier {folder} ({why}). Choisissez-en un autre.</translation>
</message>
<message>
<source>The folder {folder} cannot be read ({reason}). Check the path.</source>
<translation>Impossible de lire le dossier {folder} ({reason}). Vérifiez le chemin.</translation>
</message>
<message>
<source>The folder {folder} cannot be written to ({why}). Save the project in another folder.</source>
<translation>Impossible d'écrire dans le dossier {folder} ({why}). Enregistrez le projet dans un autre dossier.</translation>
</message>
<message>
<source>The folder {folder} has no observations.csv. Add it, or choose another folder.</source>
<translation>Le dossier {folder} ne contient pas d'observations.csv. Ajoutez-le, ou choisissez un autre dossier.</translation>
</message>
<message>
<source>The folder {folder} has no stations.csv. Add it, or choose another folder.</source>
<translation>Le dossier {folder} ne contient pas de stations.csv. Ajoutez-le, ou choisissez un autre dossier.</translation>
</message>
<message>
<source>The folder {path} has no stations.csv with an observations.csv. Give its files.</source>
<translation>Le dossier {path} ne contient pas de stations.csv accompagné d'un observations.csv. Donnez ses fichiers.</translation>
</message>
<message>
<source>The foresight reading.</source>
<translation>La lecture avant.</translation>
</message>
<message>
<source>The foresight's length.</source>
<translation>La portée avant.</translation>
</message>
<message>
<source>The format has one unit, so the heights are converted from {height} to {plane}.</source>
<translation>Le format n'a qu'une unité ; les altitudes sont donc converties de {height} en {plane}.</translation>
</message>
<message>
<source>The format that it was recognised as.</source>
<translation>Le format reconnu.</translation>
</message>
<message>
<source>The formats: {formats}.</source>
<translation>Les formats : {formats}.</translation>
</message>
<message>
<source>The frame in which the network is adjusted.</source>
<translation>Le repère dans lequel le réseau est compensé.</translation>
</message>
<message>
<source>The furthest that a station has been from its first place, in any epoch.</source>
<translation>Le plus grand éloignement d'un point de sa position initiale, toutes époques confondues.</translation>
</message>
<message>
<source>The furthest that it has been from its first place, in any epoch.</source>
<translation>Son plus grand éloignement de sa position initiale, toutes époques confondues.</translation>
</message>
<message>
<source>The furthest that one undetected error can move it. Empty: no bound.</source>
<translation>Le plus grand décalage que peut lui causer une erreur non détectée. Vide : non borné.</translation>
</message>
<message>
<source>The geodetic and geocentric positions of {file} are taken to be in the datum of {crs}. No change of frame or epoch is applied.</source>
<translation>Les positions géodésiques et géocentriques de {file} sont supposées dans le datum de {crs}. Aucun changement de référentiel ou d'époque n'est appliqué.</translation>
</message>
<message>
<source>The geoid height is not applied at {stations:listed}, where the input gives an ellipsoidal height or an undulation of zero. Their heights are above the ellipsoid, and the others above the geoid.</source>
<translation>La hauteur du géoïde n'est pas appliquée en {stations:listed}, où les données indiquent une hauteur ellipsoïdale ou une ondulation nulle. Leurs hauteurs sont rapportées à l'ellipsoïde, et les autres au géoïde.</translation>
</message>
<message>
<source>The geoid raster has no value at {stations:listed}. Use one that covers them, or fill their geoid field.</source>
<translation>Le raster de géoïde n'a pas de valeur en {stations:listed}. Utilisez-en un qui couvre ces points, ou renseignez leur champ geoid.</translation>
</message>
<message>
<source>The given coordinates put {stations[0]} {offset} from where the observations and the other control do (equivalent w {w:.1f}). Check them, or use the point as a check only.</source>
<translation>Les coordonnées données placent {stations[0]} à {offset} de la position issue des observations et des autres appuis (w équivalent {w:.1f}). Vérifiez-les, ou n'utilisez ce point qu'en contrôle.</translation>
</message>
<message>
<source>The given east less that from the observations and the other control that fits.</source>
<translation>L'est donné moins celui issu des observations et des autres appuis concordants.</translation>
</message>
<message>
<source>The given height less that from the observations and the other control that fits.</source>
<translation>L'altitude donnée moins celle issue des observations et des autres appuis concordants.</translation>
</message>
<message>
<source>The given north less that from the observations and the other control that fits.</source>
<translation>Le nord donné moins celui issu des observations et des autres appuis concordants.</translation>
</message>
<message>
<source>The global test fails: the variance factor is {factor:.2f}, and the {limits}.{unexplained: The cause is a blunder, strained control or optimistic sigmas.|}{pessimistic: If the sigmas are too pessimistic, small errors go unnoticed.|}</source>
<translation>Le test global échoue : le facteur de variance est de {factor:.2f}, et {limits}.{unexplained: La cause est une faute, des appuis sous tension ou des sigmas optimistes.|}{pessimistic: Si les sigmas sont trop pessimistes, les petites erreurs passent inaperçues.|}</translation>
</message>
<message>
<source>The global test passes: the variance factor is {factor:.2f}, and the {limits}.{pessimistic: If the sigmas are too pessimistic, small errors go unnoticed.|}</source>
<translation>Le test global est satisfait : le facteur de variance est de {factor:.2f}, et {limits}.{pessimistic: Si les sigmas sont trop pessimistes, les petites erreurs passent inaperçues.|}</translation>
</message>
<message>
<source>The greater principal strain. Extension is positive.</source>
<translation>La plus grande déformation principale. L'extension est positive.</translation>
</message>
<message>
<source>The greatest change in a right angle.</source>
<translation>La plus grande variation d'un angle droit.</translation>
</message>
<message>
<source>The greatest test statistic among them.</source>
<translation>La plus grande de leurs statistiques de test.</translation>
</message>
<message>
<source>The ground coordinates are to be scaled about “{name}”, which is not a station of this network. Name one that is, or none.</source>
<translation>Les coordonnées terrain doivent être mises à l'échelle autour de « {name} », qui n'est pas un point de ce réseau. Nommez-en un qui le soit, ou aucun.</translation>
</message>
<message>
<source>The group to test has {count:,} observations in use. Choose 1 to {most:,}.</source>
<translation>Le groupe à tester compte {count:counted observation utilisée|observations utilisées}. Choisissez-en de 1 à {most:,}.</translation>
</message>
<message>
<source>The height of collimation as booked. It checks the readings.</source>
<translation>L'altitude du plan de visée notée. Elle contrôle les lectures.</translation>
</message>
<message>
<source>The height of the instrument above its mark.</source>
<translation>La hauteur de l'instrument au-dessus de son repère.</translation>
</message>
<message>
<source>The height of the target above its mark.</source>
<translation>La hauteur de la cible (du voyant) au-dessus de son repère.</translation>
</message>
<message>
<source>The height system of the control, and the geoid model if one is used.</source>
<translation>Le système d'altitudes des appuis, et le modèle de géoïde s'il y en a un.</translation>
</message>
<message>
<source>The horizontal distance between the two.</source>
<translation>La distance horizontale entre les deux.</translation>
</message>
<message>
<source>The horizontal test over its critical value. Above 1 is significant.</source>
<translation>Le test horizontal divisé par sa valeur critique. Significatif au-delà de 1.</translation>
</message>
<message>
<source>The information matrix of {file} has no inverse. Export a solution with a datum.</source>
<translation>La matrice d'information de {file} n'est pas inversible. Exportez une solution dotée d'un datum.</translation>
</message>
<message>
<source>The input or the datum keeps these out. Change their enabled field, or the datum.</source>
<translation>Les données ou le datum les excluent. Modifiez leur champ enabled, ou le datum.</translation>
</message>
<message>
<source>The input says</source>
<translation>Les données indiquent</translation>
</message>
<message>
<source>The input with the computed coordinates, for GNU Gama.</source>
<translation>Les données avec les coordonnées calculées, pour GNU Gama.</translation>
</message>
<message>
<source>The instrument set for {unused:groups} is not used: the groups are {groups:groups}.</source>
<translation>L'instrument défini pour {unused:groups} n'est pas utilisé : les groupes sont {groups:groups}.</translation>
</message>
<message>
<source>The instrument's {term} is 0. Give a positive number.</source>
<translation>Le terme {term} de l'instrument vaut 0. Donnez un nombre positif.</translation>
</message>
<message>
<source>The instrument's {term} is {value}. Give a number from 0 to a million.</source>
<translation>Le terme {term} de l'instrument vaut {value}. Donnez un nombre de 0 à un million.</translation>
</message>
<message>
<source>The intermediate sight's length.</source>
<translation>La portée intermédiaire.</translation>
</message>
<message>
<source>The job already holds {sources:listed}. Do the new files belong to the same network?</source>
<translation>Le chantier contient déjà {sources:listed}. Les nouveaux fichiers appartiennent-ils au même réseau ?</translation>
</message>
<message>
<source>The job cannot be read ({error}). Check its names and values.</source>
<translation>Impossible de lire le chantier ({error}). Vérifiez ses noms et ses valeurs.</translation>
</message>
<message>
<source>The job file {file} is not up to date.</source>
<translation>Le fichier de chantier {file} n'est pas à jour.</translation>
</message>
<message>
<source>The job has no observations. Add a field file, or a table of observations.</source>
<translation>Le chantier n'a pas d'observations. Ajoutez un fichier terrain, ou une table d'observations.</translation>
</message>
<message>
<source>The job has no sources. Add field files or layers on the Job tab.</source>
<translation>Le chantier n'a pas de sources. Ajoutez des fichiers terrain ou des couches dans l'onglet Chantier.</translation>
</message>
<message>
<source>The kind of the rows that name none.</source>
<translation>Le type des lignes qui n'en indiquent pas.</translation>
</message>
<message>
<source>The largest standardised residuals</source>
<translation>Les plus grands résidus normalisés</translation>
</message>
<message>
<source>The last epoch lacks {stations:listed}. {count:Its|Their} figures are from an earlier one.</source>
<translation>Il manque {stations:listed} dans la dernière époque. {count:Ses|Leurs} chiffres viennent d'une époque antérieure.</translation>
</message>
<message>
<source>The last epoch used, {epoch}.</source>
<translation>La dernière époque utilisée, {epoch}.</translation>
</message>
<message>
<source>The last that has it.</source>
<translation>La dernière où il figure.</translation>
</message>
<message>
<source>The layer {layer} is not available. Repair its data source.</source>
<translation>La couche {layer} n'est pas disponible. Réparez sa source de données.</translation>
</message>
<message>
<source>The layers that were compared</source>
<translation>Les couches qui étaient comparées</translation>
</message>
<message>
<source>The least length of a traverse over its misclosure, such as 10000.</source>
<translation>Le rapport minimal de la longueur d'un cheminement à son écart de fermeture, par exemple 10000.</translation>
</message>
<message>
<source>The least redundancy number, with the proposals so far.</source>
<translation>La plus petite redondance partielle, avec les propositions jusqu'ici.</translation>
</message>
<message>
<source>The least redundancy number, without this one and those above it.</source>
<translation>La plus petite redondance partielle, sans celle-ci ni les précédentes.</translation>
</message>
<message>
<source>The legend is on the overview.</source>
<translation>La légende est sur le tableau d'assemblage.</translation>
</message>
<message>
<source>The length levelled to this point from the backsight's.</source>
<translation>La longueur nivelée du point arrière à ce point.</translation>
</message>
<message>
<source>The length of a step, or how far it drifts until its rate next changes.</source>
<translation>La longueur d'un saut, ou la dérive jusqu'à son prochain changement de vitesse.</translation>
</message>
<message>
<source>The length of that line, as the coordinates give it.</source>
<translation>La longueur de cette droite, d'après les coordonnées.</translation>
</message>
<message>
<source>The length of the horizontal displacement.</source>
<translation>La longueur du déplacement horizontal.</translation>
</message>
<message>
<source>The lesser principal strain, at right angles to it.</source>
<translation>La plus petite déformation principale, perpendiculaire à l'autre.</translation>
</message>
<message>
<source>The limit depends on distances, and it has no position. Fix or observe one.</source>
<translation>La tolérance dépend des distances, et il n'a pas de position. Fixez-en ou observez-en une.</translation>
</message>
<message>
<source>The limit on “{rule}” cannot be tested at {stations:listed}, for want of that component or of an earlier reading{rate: from before the window|}.</source>
<translation>Le seuil sur « {rule} » ne peut pas être testé en {stations:listed}, faute de cette composante ou d'une mesure antérieure{rate: à la fenêtre|}.</translation>
</message>
<message>
<source>The limit on “{rule}” cannot be tested, since the epochs have no dates. Name each by its date.</source>
<translation>Le seuil sur « {rule} » ne peut pas être testé, car les époques ne sont pas datées. Nommez chacune par sa date.</translation>
</message>
<message>
<source>The limit on “{rule}” is so near the noise at {stations:listed} that it will be crossed by chance. It would take {needed:mm} to stand clear at {count:that station|all of them}.</source>
<translation>Le seuil sur « {rule} » est si proche du bruit en {stations:listed} qu'il sera franchi par hasard. Il faudrait {needed:mm} pour sortir du bruit {count:en ce point|en tous ces points}.</translation>
</message>
<message>
<source>The limits are the user's own</source>
<translation>Les tolérances sont celles de l'utilisateur</translation>
</message>
<message>
<source>The limits name {names:listed}, but no station is called so. Check the spelling.</source>
<translation>Les seuils citent {names:listed}, mais aucun point ne s'appelle ainsi. Vérifiez l'orthographe.</translation>
</message>
<message>
<source>The list itself is not changed.</source>
<translation>La liste elle-même n'est pas modifiée.</translation>
</message>
<message>
<source>The list of chapters.</source>
<translation>La liste des chapitres.</translation>
</message>
<message>
<source>The listing as one file, with a map to zoom and tables to sort.</source>
<translation>Le listing en un seul fichier, avec une carte à zoomer et des tables à trier.</translation>
</message>
<message>
<source>The listing on numbered pages, to sign.</source>
<translation>Le listing sur pages numérotées, à signer.</translation>
</message>
<message>
<source>The local scale of {scale:.10g} is not used, since the CRS gives the scale. Clear it, or choose the flat frame.</source>
<translation>L'échelle locale de {scale:.10g} n'est pas utilisée, car le SCR donne l'échelle. Effacez-la, ou choisissez le repère plan.</translation>
</message>
<message>
<source>The logo cannot be read. Choose its PNG or JPEG file again.</source>
<translation>Le logo est illisible. Choisissez à nouveau son fichier PNG ou JPEG.</translation>
</message>
<message>
<source>The logo {file} is larger than {size} kB. Save it with fewer pixels.</source>
<translation>Le logo {file} dépasse {size} ko. Enregistrez-le avec moins de pixels.</translation>
</message>
<message>
<source>The logo {file} is neither PNG nor JPEG. Save it as one of those.</source>
<translation>Le logo {file} n'est ni un PNG ni un JPEG. Enregistrez-le dans l'un de ces formats.</translation>
</message>
<message>
<source>The longest sighting to add.</source>
<translation>La plus longue visée à ajouter.</translation>
</message>
<message>
<source>The manual, examples, import as layers, and a base map.</source>
<translation>Le manuel, les exemples, l'import en couches et un fond de carte.</translation>
</message>
<message>
<source>The marked findings in section 1.</source>
<translation>Les constats marqués de la section 1.</translation>
</message>
<message>
<source>The matrix of {file} does not give the standard deviations that it lists for {stations:listed}. The matrix is used. Check whether it lacks the variance factor.</source>
<translation>La matrice de {file} ne donne pas les écarts-types qu'il indique pour {stations:listed}. C'est la matrice qui est utilisée. Vérifiez s'il lui manque le facteur de variance.</translation>
</message>
<message>
<source>The mean share of an error in it that shows in its residuals.</source>
<translation>La part moyenne d'une erreur sur ce point qui apparaît dans ses résidus.</translation>
</message>
<message>
<source>The minimal detectable error over σ.</source>
<translation>L'erreur minimale détectable divisée par σ.</translation>
</message>
<message>
<source>The misclosure allowed in a loop, or a line between benchmarks.</source>
<translation>L'écart de fermeture toléré sur une boucle, ou sur un cheminement entre repères.</translation>
</message>
<message>
<source>The misclosure allowed. With a ratio too, the smaller limit holds.</source>
<translation>L'écart de fermeture toléré. S'il y a aussi un rapport, la plus petite tolérance s'applique.</translation>
</message>
<message>
<source>The misclosure over its deviation; for a vector, the |w| that is as improbable.</source>
<translation>L'écart de fermeture divisé par son écart-type ; pour un vecteur, le |w| aussi improbable.</translation>
</message>
<message>
<source>The model is not finite at the start. Choose other starting values.</source>
<translation>Le modèle n'est pas fini au départ. Choisissez d'autres valeurs initiales.</translation>
</message>
<message>
<source>The model's result</source>
<translation>Le résultat du modèle</translation>
</message>
<message>
<source>The most that chance allows.</source>
<translation>Le maximum imputable au hasard.</translation>
</message>
<message>
<source>The name of a job file ends in {suffix}, and {file} does not. Change it.</source>
<translation>Le nom d'un fichier de chantier se termine par {suffix}, ce qui n'est pas le cas de {file}. Changez-le.</translation>
</message>
<message>
<source>The name of a station or a sideshot.</source>
<translation>Le nom d'un point du réseau ou d'un point rayonné.</translation>
</message>
<message>
<source>The name of a store ends in {suffix}, and {path} does not. Give the store before the epochs.</source>
<translation>Le nom d'un registre se termine par {suffix}, ce qui n'est pas le cas de {path}. Donnez le registre avant les époques.</translation>
</message>
<message>
<source>The name that probably means the same point.</source>
<translation>Le nom qui désigne probablement le même point.</translation>
</message>
<message>
<source>The name that you type is kept.</source>
<translation>Le nom que vous saisissez est conservé.</translation>
</message>
<message>
<source>The names of the epochs leave their order in doubt, so they are taken as listed: {epochs:listed}. In the wrong order, settlement shows as heave. Name them like 2025-04-15.</source>
<translation>Les noms des époques laissent un doute sur leur ordre ; elles sont donc prises comme listées : {epochs:listed}. Dans le mauvais ordre, un tassement apparaît comme un soulèvement. Nommez-les sur le modèle 2025-04-15.</translation>
</message>
<message>
<source>The network</source>
<translation>Le réseau</translation>
</message>
<message>
<source>The network cannot be solved.</source>
<translation>Le réseau ne peut pas être résolu.</translation>
</message>
<message>
<source>The network is blind at {stations:listed}: a much larger movement could hide there.</source>
<translation>Le réseau est aveugle en {stations:listed} : un mouvement bien plus grand pourrait y passer inaperçu.</translation>
</message>
<message>
<source>The network is copied into editable layers, in {folder}.</source>
<translation>Le réseau est copié dans des couches modifiables, dans {folder}.</translation>
</message>
<message>
<source>The network is free, so its relative ellipses depend on the stations that carry its orientation.</source>
<translation>Le réseau est libre ; ses ellipses relatives dépendent donc des points qui portent son orientation.</translation>
</message>
<message>
<source>The network is free: no control fixes its place.</source>
<translation>Le réseau est libre : aucun appui ne fixe sa position.</translation>
</message>
<message>
<source>The network is singular at {subject}: its geometry has collapsed, or the sigmas differ too widely.</source>
<translation>Le réseau est singulier ({subject}) : sa géométrie est dégénérée, ou les sigmas sont trop disparates.</translation>
</message>
<message>
<source>The network keeps its own shape, and is fitted to the control.</source>
<translation>Le réseau garde sa forme propre, et est calé sur les appuis.</translation>
</message>
<message>
<source>The network, with {outlined}</source>
<translation>Le réseau, avec {outlined}</translation>
</message>
<message>
<source>The new zero of {station} at {epoch} names no station or no epoch. Remove it.</source>
<translation>Le nouveau zéro de {station} à l'époque {epoch} désigne un point ou une époque qui n'existe pas. Supprimez-le.</translation>
</message>
<message>
<source>The newest epoch, {epoch}, is set aside, so the figures end with {last}. {reason}</source>
<translation>L'époque la plus récente, {epoch}, est écartée ; les chiffres s'arrêtent donc à {last}. {reason}</translation>
</message>
<message>
<source>The newest is: {text}</source>
<translation>La plus récente : {text}</translation>
</message>
<message>
<source>The noise's variance over that which the adjustments give.</source>
<translation>La variance du bruit divisée par celle que donnent les compensations.</translation>
</message>
<message>
<source>The observation whose error does that.</source>
<translation>L'observation dont l'erreur a cet effet.</translation>
</message>
<message>
<source>The observations agree, and no error was found.</source>
<translation>Les observations concordent, et aucune erreur n'a été trouvée.</translation>
</message>
<message>
<source>The observations barely check the control at {stations:listed 4}: an error of up to {size:mm} could pass. Confirm it from another source, or tie it in better.</source>
<translation>Les observations contrôlent à peine les appuis en {stations:listed 4} : une erreur allant jusqu'à {size:mm} pourrait passer inaperçue. Confirmez-les par une autre source, ou rattachez-les mieux.</translation>
</message>
<message>
<source>The observations fit better than their standard deviations allow.</source>
<translation>Les observations concordent mieux que leurs écarts-types ne le laissent attendre.</translation>
</message>
<message>
<source>The observations fit two positions of {stations:listed} equally well, and one was picked. Give approximate coordinates to be sure of the right one.</source>
<translation>Les observations admettent tout autant deux positions pour {stations:listed}, et l'une a été choisie. Donnez des coordonnées approchées pour garantir la bonne.</translation>
</message>
<message>
<source>The observations fit worse than their standard deviations allow.</source>
<translation>Les observations concordent moins bien que leurs écarts-types ne l'admettent.</translation>
</message>
<message>
<source>The observations reject {constraints:listed 3}, so it is not imposed.</source>
<translation>Contrainte non imposée, car les observations la rejettent : {constraints:listed 3}.</translation>
</message>
<message>
<source>The observations that it is made of.</source>
<translation>Les observations qui la composent.</translation>
</message>
<message>
<source>The observations whose tests correlate most with its own.</source>
<translation>Les observations dont les tests sont les plus corrélés au sien.</translation>
</message>
<message>
<source>The other is a control point that nothing observes under that name.</source>
<translation>L'autre est un point d'appui que rien n'observe sous ce nom.</translation>
</message>
<message>
<source>The other lines of its source that went into it. Only from field files.</source>
<translation>Les autres lignes de sa source qui y ont contribué. Seulement pour les fichiers terrain.</translation>
</message>
<message>
<source>The pair {first} – {second} is not two stations of this network. Remove it.</source>
<translation>Le couple {first} – {second} n'est pas formé de deux points de ce réseau. Supprimez-le.</translation>
</message>
<message>
<source>The part of the weighted square sum that it explains.</source>
<translation>La part de la somme pondérée des carrés qu'elle explique.</translation>
</message>
<message>
<source>The plan has only {count} observations that could show a blunder. Ask for fewer.</source>
<translation>Le plan d'observation n'a que {count} {count:observation pouvant|observations pouvant} révéler une faute. Demandez-en moins.</translation>
</message>
<message>
<source>The plan is the job of the Job tab. Its layers need no values.</source>
<translation>Le plan est le chantier de l'onglet Chantier. Ses couches n'ont pas besoin de valeurs.</translation>
</message>
<message>
<source>The plan meets its criteria.</source>
<translation>Le plan d'observation satisfait à ses critères.</translation>
</message>
<message>
<source>The plan misses its criteria in {count:counted place}.</source>
<translation>Le plan d'observation manque ses critères en {count:counted endroit|endroits}.</translation>
</message>
<message>
<source>The plot shows the first {shown} of {count} stations. Its CSV file holds them all.</source>
<translation>Le graphique montre les {shown} premiers points sur {count}. Son fichier CSV les contient tous.</translation>
</message>
<message>
<source>The plot, for a letter or a slide.</source>
<translation>Le graphique, pour un courrier ou une diapositive.</translation>
</message>
<message>
<source>The plot, sharp at any size.</source>
<translation>Le graphique, net à toute taille.</translation>
</message>
<message>
<source>The point's name.</source>
<translation>Le nom du point.</translation>
</message>
<message>
<source>The points to transform.</source>
<translation>Les points à transformer.</translation>
</message>
<message>
<source>The points with their unit and CRS, for design and field software.</source>
<translation>Les points avec leur unité et leur SCR, pour les logiciels de conception et de terrain.</translation>
</message>
<message>
<source>The positions of {file} are at epochs from {first} to {last}. No velocity is applied to bring them to one.</source>
<translation>Les positions de {file} sont à des époques allant de {first} à {last}. Aucune vitesse n'est appliquée pour les ramener à une seule.</translation>
</message>
<message>
<source>The power {power} is not above alpha {alpha}. Raise the power.</source>
<translation>La puissance {power} n'est pas supérieure à alpha, {alpha}. Augmentez la puissance.</translation>
</message>
<message>
<source>The precision of rows that give no sigma, and extra parameters.</source>
<translation>La précision des lignes sans sigma, et les paramètres supplémentaires.</translation>
</message>
<message>
<source>The previous page.</source>
<translation>La page précédente.</translation>
</message>
<message>
<source>The project is not a file, so the job's data stay in {folder}. Keep that folder.</source>
<translation>Le projet n'est pas un fichier ; les données du chantier restent donc dans {folder}. Conservez ce dossier.</translation>
</message>
<message>
<source>The project's Trigpoint settings are damaged. Choose them again.</source>
<translation>Les réglages Trigpoint du projet sont endommagés. Choisissez-les à nouveau.</translation>
</message>
<message>
<source>The range of the rounds that were averaged into it.</source>
<translation>L'étendue des séquences dont elle est la moyenne.</translation>
</message>
<message>
<source>The range of their rounds, in the unit of sigma.</source>
<translation>L'étendue de leurs séquences, dans l'unité de sigma.</translation>
</message>
<message>
<source>The raw total station observations of a `Survey`, and `CgPoints`. Angles are clockwise. Levelling, reduced observations and GNSS are counted, but not used</source>
<translation>Les observations brutes de station totale d'un `Survey`, et les `CgPoints`. Les angles sont en sens horaire. Le nivellement, les observations réduites et le GNSS sont comptés, mais non utilisés</translation>
</message>
<message>
<source>The reading plus its residual. An angle is brought onto the circle.</source>
<translation>La mesure plus son résidu. Un angle est ramené à un tour.</translation>
</message>
<message>
<source>The reading, in the angle unit or the length unit.</source>
<translation>La mesure, dans l'unité d'angle ou de longueur.</translation>
</message>
<message>
<source>The reading.</source>
<translation>La mesure.</translation>
</message>
<message>
<source>The readings are simulated, with seed {seed}.</source>
<translation>Les mesures sont simulées, avec la graine {seed}.</translation>
</message>
<message>
<source>The readings must close before adjustment: {rules}.</source>
<translation>Les mesures doivent fermer avant compensation : {rules}.</translation>
</message>
<message>
<source>The readings of this sideshot fit no point. Check their values.</source>
<translation>Les mesures de ce rayonnement ne correspondent à aucun point. Vérifiez leurs valeurs.</translation>
</message>
<message>
<source>The reduced level as booked. It checks the readings.</source>
<translation>L'altitude notée. Elle contrôle les lectures.</translation>
</message>
<message>
<source>The reference stations {names:listed} are in no epoch. Choose them again.</source>
<translation>Les points de référence {names:listed} ne figurent dans aucune époque. Choisissez-les à nouveau.</translation>
</message>
<message>
<source>The references give the scale of {count:counted epoch}, from {least:+.1f} to {greatest:+.1f} ppm, and it is taken out. So an even expansion of the references cannot be seen.</source>
<translation>Les références donnent l'échelle de {count:counted époque|époques}, de {least:+.1f} à {greatest:+.1f} ppm, et elle est éliminée. Une dilatation uniforme des références reste donc invisible.</translation>
</message>
<message>
<source>The relative change in area.</source>
<translation>La variation relative de surface.</translation>
</message>
<message>
<source>The report cannot begin at “{since}”.</source>
<translation>Le rapport ne peut pas commencer à « {since} ».</translation>
</message>
<message>
<source>The report has no {subject} “{value}”. Use one of: {names}.</source>
<translation>Le rapport n'a pas de {subject} « {value} ». Valeurs possibles : {names}.</translation>
</message>
<message>
<source>The report has {count:counted more finding}.</source>
<translation>Le rapport contient {count:counted autre constat|autres constats}.</translation>
</message>
<message>
<source>The report's options cannot be read ({error}). Check their names and values.</source>
<translation>Impossible de lire les options du rapport ({error}). Vérifiez leurs noms et leurs valeurs.</translation>
</message>
<message>
<source>The reports hold the same. The map sheet has the title block.</source>
<translation>Les rapports ont le même contenu. La planche porte le cartouche.</translation>
</message>
<message>
<source>The residual of the greatest size, with its sign.</source>
<translation>Le plus grand résidu en valeur absolue, avec son signe.</translation>
</message>
<message>
<source>The result cannot be written to {folder} ({why}). Make room, or save the project elsewhere.</source>
<translation>Impossible d'écrire le résultat dans {folder} ({why}). Libérez de l'espace, ou enregistrez le projet ailleurs.</translation>
</message>
<message>
<source>The result holds with reservations.</source>
<translation>Le résultat est valable avec réserves.</translation>
</message>
<message>
<source>The result should not be used as it stands.</source>
<translation>Le résultat ne doit pas être utilisé en l'état.</translation>
</message>
<message>
<source>The result's layers have been removed. Run the analysis again first.</source>
<translation>Les couches du résultat ont été supprimées. Relancez d'abord l'analyse.</translation>
</message>
<message>
<source>The rise in the weighted square sum that imposing it brings.</source>
<translation>La hausse de la somme pondérée des carrés quand on l'impose.</translation>
</message>
<message>
<source>The robust estimate had not settled when it was stopped.</source>
<translation>L'estimation robuste n'avait pas convergé quand elle a été arrêtée.</translation>
</message>
<message>
<source>The robust weights leave the network singular. Use data snooping instead.</source>
<translation>Les poids robustes rendent le réseau singulier. Utilisez plutôt le data snooping.</translation>
</message>
<message>
<source>The root mean square of their residuals.</source>
<translation>La moyenne quadratique de leurs résidus.</translation>
</message>
<message>
<source>The rotation's standard deviation.</source>
<translation>L'écart-type de la rotation.</translation>
</message>
<message>
<source>The run was cancelled.</source>
<translation>Le calcul a été annulé.</translation>
</message>
<message>
<source>The same for a group of readings, in their sigmas.</source>
<translation>De même pour un groupe de mesures, en nombre de sigmas.</translation>
</message>
<message>
<source>The same for a vertical movement.</source>
<translation>De même pour un mouvement vertical.</translation>
</message>
<message>
<source>The same for its height.</source>
<translation>De même pour son altitude.</translation>
</message>
<message>
<source>The same for the change in height.</source>
<translation>De même pour la variation d'altitude.</translation>
</message>
<message>
<source>The same for the error as estimated.</source>
<translation>De même pour l'erreur estimée.</translation>
</message>
<message>
<source>The same for the noise's variance.</source>
<translation>De même pour la variance du bruit.</translation>
</message>
<message>
<source>The same for the vertical test.</source>
<translation>De même pour le test vertical.</translation>
</message>
<message>
<source>The same seed gives the same readings.</source>
<translation>La même graine donne les mêmes mesures.</translation>
</message>
<message>
<source>The second station.</source>
<translation>Le second point.</translation>
</message>
<message>
<source>The seed and the number of blunders cannot be negative. Correct them.</source>
<translation>La graine et le nombre de fautes ne peuvent pas être négatifs. Corrigez-les.</translation>
</message>
<message>
<source>The selected epochs count again.</source>
<translation>Les époques sélectionnées comptent à nouveau.</translation>
</message>
<message>
<source>The selected epochs no longer count.</source>
<translation>Les époques sélectionnées ne comptent plus.</translation>
</message>
<message>
<source>The selected observations cannot be tested.</source>
<translation>Les observations sélectionnées ne peuvent pas être testées.</translation>
</message>
<message>
<source>The selected observations {wrong:are wrong|pass} as a group (χ² = {statistic:.1f}, freedom {freedom:.0f}).</source>
<translation>Prises ensemble, les observations sélectionnées {wrong:sont fausses|passent le test} (χ² = {statistic:.1f}, degrés de liberté : {freedom:.0f}).</translation>
</message>
<message>
<source>The series has no station {names:listed}. Check the spelling.</source>
<translation>La série n'a pas de point {names:listed}. Vérifiez l'orthographe.</translation>
</message>
<message>
<source>The series has {count:counted row}, and is not printed. Its CSV file has them.</source>
<translation>La série compte {count:counted ligne|lignes}, et n'est pas imprimée. Son fichier CSV les contient.</translation>
</message>
<message>
<source>The series is shorter than a year, so a seasonal movement shows as a drift.</source>
<translation>La série couvre moins d'un an : un mouvement saisonnier apparaît donc comme une dérive.</translation>
</message>
<message>
<source>The set that these parameters carry into the target frame.</source>
<translation>Le jeu que ces paramètres amènent dans le repère cible.</translation>
</message>
<message>
<source>The sets agree, but the common points check each other poorly: an error of {size:mm} in {stations[0]} could pass unseen.</source>
<translation>Les jeux concordent, mais les points communs se contrôlent mal entre eux : une erreur de {size:mm} sur {stations[0]} pourrait passer inaperçue.</translation>
</message>
<message>
<source>The sets agree, but {count:counted point} could not be fully checked.</source>
<translation>Les jeux concordent, mais {count:counted point n'a pas pu être entièrement contrôlé|points n'ont pas pu être entièrement contrôlés}.</translation>
</message>
<message>
<source>The sets agree. An error of up to {size:mm} in one point could pass unseen.</source>
<translation>Les jeux concordent. Une erreur allant jusqu'à {size:mm} sur un point pourrait passer inaperçue.</translation>
</message>
<message>
<source>The sets cannot be related. Check that equal ids are the same points, and that they are well spread.</source>
<translation>Les jeux ne peuvent pas être reliés. Vérifiez que les identifiants égaux désignent les mêmes points, et que ceux-ci sont bien répartis.</translation>
</message>
<message>
<source>The sets fit worse than their standard deviations allow.</source>
<translation>Les jeux concordent moins bien que leurs écarts-types ne l'admettent.</translation>
</message>
<message>
<source>The setting {name} is {value}. Give a number between {low} and {high}, such as {example}.</source>
<translation>Le réglage {name} vaut {value}. Donnez un nombre entre {low} et {high}, par exemple {example}.</translation>
</message>
<message>
<source>The setting {name} is {value}. Give a number between {low} and {high}.</source>
<translation>Le réglage {name} vaut {value}. Donnez un nombre entre {low} et {high}.</translation>
</message>
<message>
<source>The setting {name} is {value}. Give it as text.</source>
<translation>Le réglage {name} vaut {value}. Donnez-le sous forme de texte.</translation>
</message>
<message>
<source>The setting {name} is “{value}”. Use one of: {names}.</source>
<translation>Le réglage {name} vaut « {value} ». Valeurs possibles : {names}.</translation>
</message>
<message>
<source>The settings cannot be read ({error}). Check their names and values.</source>
<translation>Impossible de lire les réglages ({error}). Vérifiez leurs noms et leurs valeurs.</translation>
</message>
<message>
<source>The setup from line {line} has no station record. It is taken as {stations[0]}.</source>
<translation>La mise en station de la ligne {line} n'a pas d'enregistrement de station. Elle est attribuée à {stations[0]}.</translation>
</message>
<message>
<source>The setup named {stations[0]} ({place}) probably stood on {stations[2]}, which its readings fit: a mistyped name?</source>
<translation>La station nommée {stations[0]} ({place}) était probablement sur {stations[2]}, avec lequel ses mesures concordent : nom mal saisi ?</translation>
</message>
<message>
<source>The share by which the coordinates' variance rises if it is rejected wrongly.</source>
<translation>La hausse relative de la variance des coordonnées si elle est rejetée à tort.</translation>
</message>
<message>
<source>The share of an error that goes into the coordinates.</source>
<translation>La part d'une erreur qui passe dans les coordonnées.</translation>
</message>
<message>
<source>The share of its weight that it kept in the robust estimate.</source>
<translation>La part de son poids qu'elle a gardée dans l'estimation robuste.</translation>
</message>
<message>
<source>The share of the network's shortfall against the criteria that it removes.</source>
<translation>La part qu'elle comble du déficit du réseau par rapport aux critères.</translation>
</message>
<message>
<source>The share of their mean square error that is saved if rightly.</source>
<translation>La part de leur erreur quadratique moyenne évitée si c'est à raison.</translation>
</message>
<message>
<source>The share that goes into orientations and extra parameters.</source>
<translation>La part qui passe dans les V0 et les paramètres supplémentaires.</translation>
</message>
<message>
<source>The sideshots to {stations:listed} are from a setup whose other readings are set aside. They probably share that fault: mend the setup, or exclude them too.</source>
<translation>Les rayonnements sur {stations:listed} viennent d'une station dont les autres mesures sont écartées. Ils ont probablement le même défaut : corrigez la station, ou excluez-les aussi.</translation>
</message>
<message>
<source>The sideshots to {stations:listed} take no part here. Only an adjustment computes them.</source>
<translation>Les rayonnements sur {stations:listed} n'interviennent pas ici. Seule une compensation les calcule.</translation>
</message>
<message>
<source>The sigma of the control point {station} is not positive. Correct it.</source>
<translation>Le sigma du point d'appui {station} n'est pas positif. Corrigez-le.</translation>
</message>
<message>
<source>The sigmas of angles look like degrees, and are read as seconds.</source>
<translation>Les sigmas des angles semblent en degrés, et sont lus en secondes.</translation>
</message>
<message>
<source>The sigmas of angles look like gon, and are read as milligon.</source>
<translation>Les sigmas des angles semblent en gon, et sont lus en milligons.</translation>
</message>
<message>
<source>The sigmas of lengths look like metres, and are read as millimetres.</source>
<translation>Les sigmas des longueurs semblent en mètres, et sont lus en millimètres.</translation>
</message>
<message>
<source>The size of the pages.</source>
<translation>Le format des pages.</translation>
</message>
<message>
<source>The smallest error that is found whichever way it points.</source>
<translation>La plus petite erreur détectée quelle que soit sa direction.</translation>
</message>
<message>
<source>The smallest offset that is found whichever way it points.</source>
<translation>Le plus petit décalage détecté quelle que soit sa direction.</translation>
</message>
<message>
<source>The smallest that two such epochs would show, in any direction.</source>
<translation>Le plus petit que révéleraient deux époques de ce type, dans toute direction.</translation>
</message>
<message>
<source>The smoothed change. It bridges gaps.</source>
<translation>La variation lissée. Elle comble les lacunes.</translation>
</message>
<message>
<source>The solution in {file} was tied to control at {stations:listed} (constraint code 0 or 1). The ties are not removed, so its precision is optimistic.</source>
<translation>La solution de {file} a été contrainte sur des appuis en {stations:listed} (code de contrainte 0 ou 1). Ces contraintes ne sont pas retirées : sa précision est donc optimiste.</translation>
</message>
<message>
<source>The source only</source>
<translation>La source seule</translation>
</message>
<message>
<source>The sources, settings and corrections, for the command line and Processing.</source>
<translation>Les sources, réglages et corrections, pour la ligne de commande et les Traitements.</translation>
</message>
<message>
<source>The square root of the factor.</source>
<translation>La racine carrée du facteur.</translation>
</message>
<message>
<source>The standard could not be tested. {why}</source>
<translation>La norme n'a pas pu être vérifiée. {why}</translation>
</message>
<message>
<source>The standard deviation of that estimate.</source>
<translation>L'écart-type de cette estimation.</translation>
</message>
<message>
<source>The standard deviation that is assumed for it.</source>
<translation>L'écart-type qui lui est supposé.</translation>
</message>
<message>
<source>The standard deviations are too optimistic. Set the weights before judging single observations.</source>
<translation>Les écarts-types sont trop optimistes. Réglez les poids avant de juger les observations une à une.</translation>
</message>
<message>
<source>The standard is about adjacent boundary corners, and the observed lines were tested in their place. Give the boundary before you certify.</source>
<translation>La norme porte sur les sommets voisins d'un périmètre, et les lignes observées ont été testées à leur place. Indiquez le périmètre avant de certifier.</translation>
</message>
<message>
<source>The standard is tested on sideshots, where a mistake would not show: {stations:listed}.</source>
<translation>La norme est vérifiée sur des points rayonnés, où une faute ne serait pas visible : {stations:listed}.</translation>
</message>
<message>
<source>The standard limits the {test}, but there is none to test. Observe it, or choose limits without it.</source>
<translation>La norme fixe une tolérance pour « {test} », mais il n'y a rien de tel à tester. Faites les observations nécessaires, ou choisissez des tolérances sans celle-ci.</translation>
</message>
<message>
<source>The standard presumes a survey without mistakes. Clear up the faults that the verdict names, and test again.</source>
<translation>La norme suppose un lever sans fautes. Réglez les anomalies que cite le verdict, puis testez à nouveau.</translation>
</message>
<message>
<source>The standard presumes correct weights, but the observations scatter up to {widening:.2f} times as much as the precision that was tested. Widened by that, {holds:every test still passes|the standard is not met}.</source>
<translation>La norme suppose des poids corrects, mais la dispersion des observations atteint {widening:.2f} fois la précision testée. Avec cet élargissement, {holds:tous les tests restent satisfaits|la norme n'est pas respectée}.</translation>
</message>
<message>
<source>The standard “{standard}” has no limit yet. Give at least one of {names:listed}.</source>
<translation>La norme « {standard} » n'a pas encore de tolérance. Donnez au moins une valeur parmi {names:listed}.</translation>
</message>
<message>
<source>The standard's limit.</source>
<translation>La tolérance de la norme.</translation>
</message>
<message>
<source>The standard's limit. Empty for a line that it does not test.</source>
<translation>La tolérance de la norme. Vide pour une ligne qu'elle ne teste pas.</translation>
</message>
<message>
<source>The standard's worst case is {where}, {test}: {shown_achieved}, where {shown_allowed} is allowed.</source>
<translation>Le pire cas au regard de la norme est {where}, {test} : {shown_achieved}, pour une tolérance de {shown_allowed}.</translation>
</message>
<message>
<source>The starting heights of {stations:listed} come from slope distances alone, which can fit a mirror image above or below. Give approximate heights to be sure of the right one.</source>
<translation>Les altitudes approchées de {stations:listed} viennent des seules distances inclinées, qui peuvent admettre une solution symétrique au-dessus ou au-dessous. Donnez des altitudes approchées pour garantir la bonne.</translation>
</message>
<message>
<source>The station concerned.</source>
<translation>Le point concerné.</translation>
</message>
<message>
<source>The station from which it was measured.</source>
<translation>La station d'où il a été mesuré.</translation>
</message>
<message>
<source>The station of the instrument.</source>
<translation>Le point stationné.</translation>
</message>
<message>
<source>The station of the target.</source>
<translation>Le point visé.</translation>
</message>
<message>
<source>The station of this sideshot is neither adjusted nor fixed. Tie it to the network by observations that are not sideshots.</source>
<translation>La station de ce rayonnement n'est ni compensée ni fixe. Rattachez-la au réseau par des observations autres que des rayonnements.</translation>
</message>
<message>
<source>The station that keeps its grid coordinates when the others are scaled to the ground. Empty: none are made.</source>
<translation>Le point qui garde ses coordonnées en projection quand les autres sont mis à l'échelle du terrain. Vide : elles ne sont pas calculées.</translation>
</message>
<message>
<source>The station's name, as text.</source>
<translation>Le nom du point, en texte.</translation>
</message>
<message>
<source>The station's name.</source>
<translation>Le nom du point.</translation>
</message>
<message>
<source>The station, line or figure; or all points together.</source>
<translation>Le point, la ligne ou la figure ; ou l'ensemble des points.</translation>
</message>
<message>
<source>The stations in order, with blanks between them, or commas if a name has a blank.</source>
<translation>Les points dans l'ordre, séparés par des espaces, ou par des virgules si un nom contient une espace.</translation>
</message>
<message>
<source>The stations table.</source>
<translation>La table des points.</translation>
</message>
<message>
<source>The store already holds {count:epoch|epochs} {epochs:listed}, but {source} has other data under {count:that name|those names}. What is stored stays. If the new data are right, ask to replace it (--replace).</source>
<translation>Le registre contient déjà {count:l'époque|les époques} {epochs:listed}, mais {source} a d'autres données sous {count:ce nom|ces noms}. Ce qui est enregistré est conservé. Si les nouvelles données sont les bonnes, demandez le remplacement (--replace).</translation>
</message>
<message>
<source>The store has its own instruments, which will take the place of those on the Job tab.</source>
<translation>Le registre a ses propres instruments, qui remplaceront ceux de l'onglet Chantier.</translation>
</message>
<message>
<source>The store has no epochs yet, or is missing. Add files or a folder.</source>
<translation>Le registre n'a pas encore d'époques, ou est introuvable. Ajoutez des fichiers ou un dossier.</translation>
</message>
<message>
<source>The store keeps these choices for all later epochs.</source>
<translation>Le registre conserve ces choix pour toutes les époques suivantes.</translation>
</message>
<message>
<source>The store's map layers, and any change to its settings, could not be saved. {reason}</source>
<translation>Les couches du registre, et toute modification de ses réglages, n'ont pas pu être enregistrées. {reason}</translation>
</message>
<message>
<source>The stored result</source>
<translation>Le résultat enregistré</translation>
</message>
<message>
<source>The stored result cannot be read ({error}). Run the analysis again.</source>
<translation>Impossible de lire le résultat enregistré ({error}). Relancez l'analyse.</translation>
</message>
<message>
<source>The strongest correlation of its test with another's.</source>
<translation>La plus forte corrélation de son test avec celui d'une autre.</translation>
</message>
<message>
<source>The strongest correlation of this factor with another.</source>
<translation>La plus forte corrélation de ce facteur avec un autre.</translation>
</message>
<message>
<source>The sum of their redundancy numbers.</source>
<translation>La somme de leurs redondances partielles.</translation>
</message>
<message>
<source>The summary cannot be written ({reason}). Send it elsewhere.</source>
<translation>Le résumé ne peut pas être écrit ({reason}). Redirigez-le ailleurs.</translation>
</message>
<message>
<source>The survey passes its checks.</source>
<translation>Le lever satisfait à ses contrôles.</translation>
</message>
<message>
<source>The suspect.</source>
<translation>L'observation suspecte.</translation>
</message>
<message>
<source>The table of lines holds all the {count:counted chosen pair}.</source>
<translation>La table des lignes contient tous les couples choisis ({count:counted couple|couples}).</translation>
</message>
<message>
<source>The table to show.</source>
<translation>La table à afficher.</translation>
</message>
<message>
<source>The target named {stations[1]} at {stations[0]} ({place}) is probably {stations[2]}, which its readings fit: a mistyped name?</source>
<translation>Le point visé nommé {stations[1]} depuis {stations[0]} ({place}) est probablement {stations[2]}, avec lequel ses mesures concordent : nom mal saisi ?</translation>
</message>
<message>
<source>The target only</source>
<translation>La cible seule</translation>
</message>
<message>
<source>The test of the control takes up to {most:,} coordinates, and there are {count:,}. Adjust with minimal constraints, and read the shifts of the control points.</source>
<translation>Le test des appuis accepte jusqu'à {most:,} coordonnées, et il y en a {count:,}. Compensez sous contraintes minimales, et lisez les décalages des points d'appui.</translation>
</message>
<message>
<source>The test of the control, made for this report, rejects {stations:listed}.</source>
<translation>Le test des appuis, fait pour ce rapport, rejette {stations:listed}.</translation>
</message>
<message>
<source>The test of the standard does not cover {stations:listed}.</source>
<translation>La vérification de la norme ne couvre pas {stations:listed}.</translation>
</message>
<message>
<source>The title block is too long for a map sheet. Move some of its text to Remarks.</source>
<translation>Le cartouche est trop long pour une planche. Déplacez une partie de son texte dans Remarques.</translation>
</message>
<message>
<source>The title block's logo is damaged. Choose its PNG or JPEG file again.</source>
<translation>Le logo du cartouche est endommagé. Choisissez à nouveau son fichier PNG ou JPEG.</translation>
</message>
<message>
<source>The title block's {entry} is {value}. Give it as text.</source>
<translation>La rubrique {entry} du cartouche vaut {value}. Donnez-la sous forme de texte.</translation>
</message>
<message>
<source>The title of the report. Empty: the name of the network.</source>
<translation>Le titre du rapport. Vide : le nom du réseau.</translation>
</message>
<message>
<source>The two are observed together ({place}), so they are not one station.</source>
<translation>Les deux sont observés ensemble ({place}) : ce n'est donc pas un seul point.</translation>
</message>
<message>
<source>The typical observation scatters more than its sigma says: {sizes:listed}. No few blunders explain that. Estimate variance components and adopt them, or check the units of the sigmas.</source>
<translation>L'observation typique est plus dispersée que ne le dit son sigma : {sizes:listed}. Quelques fautes ne suffisent pas à l'expliquer. Estimez les composantes de la variance et adoptez-les, ou vérifiez les unités des sigmas.</translation>
</message>
<message>
<source>The unit of distances and heights.</source>
<translation>L'unité des distances, hauteurs et altitudes.</translation>
</message>
<message>
<source>The units, orders and options come from the STAR*NET project {project}.</source>
<translation>Les unités, les ordres et les options viennent du projet STAR*NET {project}.</translation>
</message>
<message>
<source>The variance components had not settled when the iteration stopped.</source>
<translation>Les composantes de la variance n'avaient pas convergé à l'arrêt des itérations.</translation>
</message>
<message>
<source>The variance factor of {groups:groups} is uncertain by more than half of itself.</source>
<translation>Pour {groups:groups}, l'incertitude du facteur de variance dépasse la moitié de sa valeur.</translation>
</message>
<message>
<source>The variance factors of {groups:groups} cannot be separated. Merge those groups.</source>
<translation>Les facteurs de variance des groupes {groups:groups} ne peuvent pas être séparés. Fusionnez ces groupes.</translation>
</message>
<message>
<source>The variance group.</source>
<translation>Le groupe de variance.</translation>
</message>
<message>
<source>The variance group. Empty: the kind.</source>
<translation>Le groupe de variance. Vide : le type.</translation>
</message>
<message>
<source>The vector of a static solution</source>
<translation>Le vecteur d'une solution statique</translation>
</message>
<message>
<source>The velocity changes at {stations:listed}. Look at the series.</source>
<translation>La vitesse varie en {stations:listed}. Examinez la série.</translation>
</message>
<message>
<source>The velocity from the epochs up to this one.</source>
<translation>La vitesse d'après les époques jusqu'à celle-ci.</translation>
</message>
<message>
<source>The velocity's test over its critical value. Above 1 is significant.</source>
<translation>Le test de la vitesse divisé par sa valeur critique. Significatif au-delà de 1.</translation>
</message>
<message>
<source>The weakest is {names:listed}, at {confidence:percent} confidence, {basis}.</source>
<translation>La moins bonne est de {names:listed}, au niveau de confiance de {confidence:percent}, {basis}.</translation>
</message>
<message>
<source>The whole job: its data files, units, orders, refraction, geoid height, scale and instruments.</source>
<translation>Tout le chantier : ses fichiers de données, unités, ordres, réfraction, hauteur du géoïde, échelle et instruments.</translation>
</message>
<message>
<source>The worst case of the standard: what is achieved, over what is allowed.</source>
<translation>Le pire cas au regard de la norme : la valeur obtenue, divisée par la tolérance.</translation>
</message>
<message>
<source>The worst is {observation}, with {test} = {statistic:.1f} against a limit of {limit:.2f}. If it alone is wrong, it is off by {shown_error}.</source>
<translation>La pire est « {observation} », avec {test} = {statistic:.1f} pour une limite de {limit:.2f}. Si elle seule est fausse, son erreur est de {shown_error}.</translation>
</message>
<message>
<source>The worst is {stations[0]}, with an equivalent w of {w:.1f}. Check it, or exclude it: one bad point can flag others.</source>
<translation>Le pire est {stations[0]}, avec un w équivalent de {w:.1f}. Vérifiez-le, ou excluez-le : un seul mauvais point peut en faire signaler d'autres.</translation>
</message>
<message>
<source>The worst state. Empty without limits</source>
<translation>Le pire état. Vide en l'absence de seuils</translation>
</message>
<message>
<source>The worst that it has had since its first epoch.</source>
<translation>Le pire qu'il ait connu depuis sa première époque.</translation>
</message>
<message>
<source>The worst value in the network. Empty: it has no bound.</source>
<translation>La pire valeur du réseau. Vide : elle n'est pas bornée.</translation>
</message>
<message>
<source>The zenith angle {stations[0]} → {stations[1]} ({place}) is half a turn off, so that its sighting was taken for the second face.</source>
<translation>L'angle zénithal {stations[0]} → {stations[1]} ({place}) est faux d'un demi-tour, si bien que sa visée a été prise pour un cercle droit.</translation>
</message>
<message>
<source>The zenith angles ask for a refraction coefficient of {coefficient:.2f}, and {assumed:g} is set. Set it, or estimate it (--estimate refraction).</source>
<translation>Les angles zénithaux demandent un coefficient de réfraction de {coefficient:.2f}, alors qu'il est réglé à {assumed:g}. Modifiez-le, ou estimez-le (--estimate refraction).</translation>
</message>
<message>
<source>The zenith angles miss as if by curvature and a refraction of {coefficient:.2f}. Set “Curvature in a local grid” (--curvature), and that coefficient.</source>
<translation>L'écart des angles zénithaux correspond à la courbure et à une réfraction de {coefficient:.2f}. Activez « Courbure en repère local » (--curvature), et saisissez ce coefficient.</translation>
</message>
<message>
<source>The zenith angles miss by the curvature of the Earth, which the flat frame leaves out. Set “Curvature in a local grid” (--curvature), or choose a CRS.</source>
<translation>L'écart des angles zénithaux correspond à la courbure terrestre, que le repère plan néglige. Activez « Courbure en repère local » (--curvature), ou choisissez un SCR.</translation>
</message>
<message>
<source>The zero of the circle, {north}. Add it to a direction.</source>
<translation>Le zéro du cercle, {north}. Ajoutez-le à une direction.</translation>
</message>
<message>
<source>The {axis} of the control point {stations[0]} is given as {given:.12g}, and the observations say {mended:.12g}: {transposed:digits transposed|one digit wrong}?</source>
<translation>La coordonnée {axis} du point d'appui {stations[0]} est donnée à {given:.12g}, et les observations donnent {mended:.12g} : {transposed:chiffres intervertis|un chiffre faux} ?</translation>
</message>
<message>
<source>The {count:,} epochs run from {first} to {last}. A still station is said to have moved with a chance of at most {alpha:percent} over its whole series.</source>
<translation>Les {count:,} époques vont de {first} à {last}. Un point immobile est déclaré déplacé avec une probabilité d'au plus {alpha:percent} sur toute sa série.</translation>
</message>
<message>
<source>The {count:,} reference stations {passed:pass|fail} the congruence test ({statistic:,.1f} against {critical:,.1f}). The stable ones set the datum, so a movement common to them all cannot be seen.</source>
<translation>Les {count:,} points de référence {passed:satisfont|échouent} au test de congruence ({statistic:,.1f} contre {critical:,.1f}). Les points stables définissent le datum : un mouvement commun à tous reste donc invisible.</translation>
</message>
<message>
<source>The {count:,} reference stations {passed:pass|fail} the congruence test ({statistic:,.1f} against {critical:,.1f}). Without {stations:listed}, the other {stable_count:,} {stable_passed:pass|fail} the congruence test ({stable_statistic:,.1f} against {stable_critical:,.1f}). The stable ones set the datum, so a movement common to them all cannot be seen.</source>
<translation>Les {count:,} points de référence {passed:satisfont|échouent} au test de congruence ({statistic:,.1f} contre {critical:,.1f}). Sans {stations:listed}, les {stable_count:,} autres {stable_passed:satisfont|échouent} au test de congruence ({stable_statistic:,.1f} contre {stable_critical:,.1f}). Les points stables définissent le datum : un mouvement commun à tous reste donc invisible.</translation>
</message>
<message>
<source>The {in_plan:positions|heights} in {source} disagree with the control or with another source, and are not used.</source>
<translation>Les {in_plan:positions|altitudes} de {source} ne concordent pas avec les appuis ou avec une autre source, et ne sont pas utilisées.</translation>
</message>
<message>
<source>The {in_plan:position|height} is as it was given, neither adjusted nor held, for {stations:listed}.</source>
<translation>{in_plan:La position|L'altitude} est celle qui a été donnée, ni compensée ni fixée, pour {stations:listed}.</translation>
</message>
<message>
<source>The {instrument:instrument at|target on} {stations[0]} looks miscentred by {offset}. Check the mark, or measure it again.</source>
<translation>{instrument:L'instrument en|La cible sur} {stations[0]} semble {instrument:décentré|décentrée} de {offset}. Vérifiez le repère, ou remesurez-le.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}, which is {shown_error} off. Check it, or exclude it.</source>
<translation>L'observation « {observation} » ({place}) vaut {shown_reading}, et les autres donnent {shown_expected}, soit un écart de {shown_error}. Vérifiez-la, ou excluez-la.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}: digits transposed? It would be {shown_mended}.</source>
<translation>L'observation « {observation} » ({place}) vaut {shown_reading}, et les autres donnent {shown_expected} : chiffres intervertis ? Elle vaudrait {shown_mended}.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}: one digit wrong? It would be {shown_mended}.</source>
<translation>L'observation « {observation} » ({place}) vaut {shown_reading}, et les autres donnent {shown_expected} : un chiffre faux ? Elle vaudrait {shown_mended}.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}: the sign wrong, or its ends reversed? It would be {shown_mended}.</source>
<translation>L'observation « {observation} » ({place}) vaut {shown_reading}, et les autres donnent {shown_expected} : erreur de signe, ou extrémités inversées ? Elle vaudrait {shown_mended}.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, which is half a turn off: read in the second face? It would be {shown_mended}.</source>
<translation>L'observation « {observation} » ({place}) vaut {shown_reading}, soit un demi-tour d'écart : lue en cercle droit ? Elle vaudrait {shown_mended}.</translation>
</message>
<message>
<source>The {observation} belongs to no setup. Choose a reading of an instrument.</source>
<translation>L'observation « {observation} » n'appartient à aucune mise en station. Choisissez une mesure d'instrument.</translation>
</message>
<message>
<source>The {observation} is left out. {reason}</source>
<translation>L'observation « {observation} » est omise. {reason}</translation>
</message>
<message>
<source>The {observation} is {status:words}, so it has no detectable error. Choose another.</source>
<translation>L'observation « {observation} » a le statut « {status:words} » ; elle n'a donc pas d'erreur détectable. Choisissez-en une autre.</translation>
</message>
<message>
<source>The {parameter} of the group {group:group} cannot be told from the coordinates in this network, and is not estimated.</source>
<translation>Le paramètre « {parameter} » du groupe {group:group} est indissociable des coordonnées dans ce réseau, et n'est pas estimé.</translation>
</message>
<message>
<source>The {parameter} of the group {group:group} is significant: {shown_value} ± {shown_sigma}.</source>
<translation>Le paramètre « {parameter} » du groupe {group:group} est significatif : {shown_value} ± {shown_sigma}.</translation>
</message>
<message>
<source>The {planned:plan|survey} fails {title} in {count:,} of {tested:counted test}, worst at {where}.</source>
<translation>Le {planned:plan d'observation|lever} ne respecte pas {title} : {count:counted échec|échecs} sur {tested:counted test|tests}. Pire cas : {where}.</translation>
</message>
<message>
<source>The {planned:plan|survey} meets {title}: {scope}.</source>
<translation>Le {planned:plan d'observation|lever} respecte {title} : {scope}.</translation>
</message>
<message>
<source>The |w| that is as improbable as the misfit of its position.</source>
<translation>Le |w| aussi improbable que l'écart de sa position.</translation>
</message>
<message>
<source>The |w| that is as improbable as the test of all its coordinates together.</source>
<translation>Le |w| aussi improbable que le test conjoint de toutes ses coordonnées.</translation>
</message>
<message>
<source>The |w| that is as improbable as this test, so that all rank together.</source>
<translation>Le |w| aussi improbable que ce test, pour les classer tous ensemble.</translation>
</message>
<message>
<source>Their product: grid distance over ground distance.</source>
<translation>Leur produit : distance en projection sur distance terrain.</translation>
</message>
<message>
<source>Their share of the weighted square sum.</source>
<translation>Leur part dans la somme pondérée des carrés.</translation>
</message>
<message>
<source>There are no observations to write. Export the network from an adjustment or a plan.</source>
<translation>Il n'y a pas d'observations à écrire. Exportez le réseau depuis une compensation ou un plan d'observation.</translation>
</message>
<message>
<source>There are no observations. Add at least one.</source>
<translation>Il n'y a pas d'observations. Ajoutez-en au moins une.</translation>
</message>
<message>
<source>There is already a station {name}. Merge the two if they are one.</source>
<translation>Il existe déjà un point {name}. Fusionnez les deux s'ils n'en font qu'un.</translation>
</message>
<message>
<source>There is no check point. Add the check survey as control, and set its use to check.</source>
<translation>Il n'y a pas de point de contrôle. Ajoutez le lever de contrôle aux appuis, et réglez son usage sur Contrôle seul.</translation>
</message>
<message>
<source>There is no control coordinate {axis} of {station}.</source>
<translation>Il n'y a pas de coordonnée d'appui {axis} pour {station}.</translation>
</message>
<message>
<source>There is no epoch.</source>
<translation>Il n'y a aucune époque.</translation>
</message>
<message>
<source>There is no inverse from {stations[0]} to {stations[1]}: they have neither two adjusted positions apart nor two adjusted heights.</source>
<translation>Pas de calcul inverse de {stations[0]} à {stations[1]} : ils n'ont ni deux positions compensées distinctes ni deux altitudes compensées.</translation>
</message>
<message>
<source>There is no point {name}. Type a station or a control point.</source>
<translation>Il n'y a pas de point {name}. Saisissez un point du réseau ou un point d'appui.</translation>
</message>
<message>
<source>There is no result yet. Run an analysis first.</source>
<translation>Il n'y a pas encore de résultat. Lancez d'abord une analyse.</translation>
</message>
<message>
<source>There is no {in_plan:position|height} for {stations:listed}.</source>
<translation>Il n'y a pas {in_plan:de position|d'altitude} pour {stations:listed}.</translation>
</message>
<message>
<source>There is not enough memory for this run. Close other programs, split the job, or use a machine with more memory.</source>
<translation>La mémoire est insuffisante pour ce calcul. Fermez d'autres programmes, scindez le chantier, ou utilisez une machine avec plus de mémoire.</translation>
</message>
<message>
<source>There is not enough memory. Close other programs, or use the command line.</source>
<translation>La mémoire est insuffisante. Fermez d'autres programmes, ou utilisez la ligne de commande.</translation>
</message>
<message>
<source>There is nothing to adjust. Give an observations layer.</source>
<translation>Il n'y a rien à compenser. Donnez une couche d'observations.</translation>
</message>
<message>
<source>There is nothing to plot. Choose another station or quantity.</source>
<translation>Il n'y a rien à tracer. Choisissez un autre point ou une autre grandeur.</translation>
</message>
<message>
<source>There is one epoch so far, {epoch}. Displacements will count from it.</source>
<translation>Il n'y a encore qu'une époque, {epoch}. Les déplacements compteront à partir d'elle.</translation>
</message>
<message>
<source>There is only just enough control held, so nothing checks it.</source>
<translation>Les appuis fixés sont tout juste suffisants : rien ne les contrôle.</translation>
</message>
<message>
<source>These are excluded already. Readmit them in the table of exclusions.</source>
<translation>Elles sont déjà exclues. Réintégrez-les dans la table des exclusions.</translation>
</message>
<message>
<source>These are for the next visit. To try them out, ask for them on the Plan tab.</source>
<translation>Elles sont pour la prochaine intervention. Pour les essayer, demandez-les dans l'onglet Plan.</translation>
</message>
<message>
<source>These are raw readings in a flat frame. Over 100 m, curvature is 0.7 mm in height: set “Curvature in a local grid” (--curvature).</source>
<translation>Ce sont des mesures brutes dans un repère plan. Sur 100 m, la courbure représente 0,7 mm en altitude : activez « Courbure en repère local » (--curvature).</translation>
</message>
<message>
<source>These are the coordinates of a plan. Nothing has been measured.</source>
<translation>Ce sont les coordonnées d'un plan d'observation. Rien n'a été mesuré.</translation>
</message>
<message>
<source>These are the first {count:,} observations. Select fewer rows.</source>
<translation>Voici les {count:,} premières observations. Sélectionnez moins de lignes.</translation>
</message>
<message>
<source>These closures are formed without the {count:counted excluded observation}, so they are not those of the field book as it was measured.</source>
<translation>Ces fermetures sont calculées sans {count:counted observation exclue|observations exclues} ; ce ne sont donc pas celles du carnet de terrain tel qu'il a été mesuré.</translation>
</message>
<message>
<source>These exclusions match no observation, as after a correction, and have no effect: {exclusions:listed}.</source>
<translation>Ces exclusions ne correspondent à aucune observation, par exemple après une correction, et sont sans effet : {exclusions:listed}.</translation>
</message>
<message>
<source>These figures are with that control released.</source>
<translation>Ces chiffres sont calculés en libérant cet appui.</translation>
</message>
<message>
<source>These give the sigma of rows that have none. A blank cell takes the value under Every group.</source>
<translation>Ces valeurs donnent le sigma des lignes qui n'en ont pas. Une cellule vide prend la valeur de la colonne Tous les groupes.</translation>
</message>
<message>
<source>These options are not applied, so the result may differ from STAR*NET's: {options:listed 12}. Correct the data for them, or remove them.</source>
<translation>Ces options ne sont pas appliquées ; le résultat peut donc différer de celui de STAR*NET : {options:listed 12}. Corrigez les données en conséquence, ou supprimez ces options.</translation>
</message>
<message>
<source>These options of {project} are not applied, so the result may differ from STAR*NET's: {options:listed 12}.</source>
<translation>Ces options de {project} ne sont pas appliquées ; le résultat peut donc différer de celui de STAR*NET : {options:listed 12}.</translation>
</message>
<message>
<source>These two have neither adjusted positions apart nor adjusted heights.</source>
<translation>Ces deux points n'ont ni positions compensées distinctes ni altitudes compensées.</translation>
</message>
<message>
<source>They open styled, without the plugin. Other layers in the file stay.</source>
<translation>Elles s'ouvrent avec leur style, sans l'extension. Les autres couches du fichier sont conservées.</translation>
</message>
<message>
<source>They replace the stored epochs of the same names.</source>
<translation>Ils remplacent les époques enregistrées du même nom.</translation>
</message>
<message>
<source>This QGIS cannot open tile layers. Install its WMS provider.</source>
<translation>Ce QGIS ne peut pas ouvrir de couches de tuiles. Installez son fournisseur WMS.</translation>
</message>
<message>
<source>This QGIS cannot write workbooks. Export the layers as a GeoPackage instead.</source>
<translation>Ce QGIS ne peut pas écrire de classeurs. Exportez plutôt les couches en GeoPackage.</translation>
</message>
<message>
<source>This constraint needs a value. Type it, and pick the stations again.</source>
<translation>Cette contrainte demande une valeur. Saisissez-la, puis choisissez à nouveau les points.</translation>
</message>
<message>
<source>This correction has no effect: {correction}. {why} Remove it, or make it again.</source>
<translation>Cette correction est sans effet : {correction}. {why} Supprimez-la, ou refaites-la.</translation>
</message>
<message>
<source>This installation does not compute correctly, and your data are not at fault: a built-in {trial} with a known answer {outcome} ({versions}). No result is given. Update or reinstall QGIS, or those Python packages, and report these versions to Trigpoint's tracker.</source>
<translation>Cette installation ne calcule pas correctement, et vos données ne sont pas en cause : un essai intégré dont la réponse est connue ({trial}) {outcome} ({versions}). Aucun résultat n'est donné. Mettez à jour ou réinstallez QGIS, ou ces paquets Python, et signalez ces versions dans le suivi des bogues de Trigpoint.</translation>
</message>
<message>
<source>This needs a stations layer. Choose one, import a file, or load an example.</source>
<translation>Il faut une couche de points. Choisissez-en une, importez un fichier, ou chargez un exemple.</translation>
</message>
<message>
<source>This project</source>
<translation>Ce projet</translation>
</message>
<message>
<source>This project saves absolute paths, so its folder cannot move. Change that in its properties.</source>
<translation>Ce projet enregistre des chemins absolus ; son dossier ne peut donc pas être déplacé. Changez cela dans ses propriétés.</translation>
</message>
<message>
<source>This projection is not conformal: its scale differs with direction by up to {ppm:,.1f} ppm. The scale factors are the mean over the directions, and the convergence holds only along the meridian. The adjustment and the grid bearings and distances allow for it in full.</source>
<translation>Cette projection n'est pas conforme : son échelle varie selon la direction, jusqu'à {ppm:,.1f} ppm. Les facteurs d'échelle sont la moyenne sur les directions, et la convergence ne vaut que le long du méridien. La compensation, les gisements et les distances en projection en tiennent entièrement compte.</translation>
</message>
<message>
<source>This replaces the mean of {count} readings.</source>
<translation>Cette valeur remplace la moyenne de {count} lectures.</translation>
</message>
<message>
<source>This result has no ground coordinates. In a projected CRS, name the station about which to scale them (--ground-origin) and adjust again; or hand over the grid coordinates.</source>
<translation>Ce résultat n'a pas de coordonnées terrain. Dans un SCR projeté, nommez le point autour duquel les mettre à l'échelle (--ground-origin) et compensez à nouveau ; ou livrez les coordonnées en projection.</translation>
</message>
<message>
<source>This result has no series. Compare three epochs or more, or monitor them.</source>
<translation>Ce résultat n'a pas de série. Comparez au moins trois époques, ou suivez-les en auscultation.</translation>
</message>
<message>
<source>This result holds no coordinates to hand over. Adjust the network, and export that result.</source>
<translation>Ce résultat ne contient pas de coordonnées à livrer. Compensez le réseau, et exportez ce résultat-là.</translation>
</message>
<message>
<source>This result was stored with the project. Run it again to follow an observation's errors.</source>
<translation>Ce résultat a été enregistré avec le projet. Relancez-le pour suivre les erreurs d'une observation.</translation>
</message>
<message>
<source>This result was stored with the project. Run it again to see the precision.</source>
<translation>Ce résultat a été enregistré avec le projet. Relancez-le pour voir la précision.</translation>
</message>
<message>
<source>This result was stored without its ellipsoidal heights. Run it again to get an inverse.</source>
<translation>Ce résultat a été enregistré sans ses hauteurs ellipsoïdales. Relancez-le pour faire un calcul inverse.</translation>
</message>
<message>
<source>This sideshot gives no point. It needs a direction, and a level or a reduced slope distance.</source>
<translation>Ce rayonnement ne donne pas de point. Il lui faut une direction, et une distance horizontale ou une distance inclinée réduite.</translation>
</message>
<message>
<source>This sideshot has no value. Give one.</source>
<translation>Ce rayonnement n'a pas de valeur. Donnez-en une.</translation>
</message>
<message>
<source>This starts another job, and discards from the present one:</source>
<translation>Un autre chantier va être créé. Du chantier actuel, vous perdrez :</translation>
</message>
<message>
<source>This would change {names:listed}, with which the {count:counted epoch} in {path} {count:was|were} adjusted. Nothing is changed. Keep the stored settings, or give all the epochs again with --readjust, or start another store.</source>
<translation>Cela modifierait des réglages ({names:listed}) avec lesquels {count:counted époque|époques} de {path} {count:a été compensée|ont été compensées}. Rien n'est modifié. Gardez les réglages enregistrés, ou redonnez toutes les époques avec --readjust, ou créez un autre registre.</translation>
</message>
<message>
<source>Those in which it was read.</source>
<translation>Celles dans lesquelles elle a été lue.</translation>
</message>
<message>
<source>Those listed here before the store was opened.</source>
<translation>Celles listées ici avant l'ouverture du registre.</translation>
</message>
<message>
<source>Those marked in the reference field. If none is marked, all.</source>
<translation>Ceux que marque le champ reference. Si aucun n'est marqué, tous.</translation>
</message>
<message>
<source>Those other observations. They are flagged.</source>
<translation>Ces autres observations. Elles sont signalées.</translation>
</message>
<message>
<source>Tick at least one kind of observation.</source>
<translation>Cochez au moins un type d'observation.</translation>
</message>
<message>
<source>Tie it to the rest, fix a station in it, or choose a free network.</source>
<translation>Rattachez-la au reste, fixez-y un point, ou choisissez un réseau libre.</translation>
</message>
<message>
<source>Time</source>
<translation>Temps</translation>
</message>
<message>
<source>Time series</source>
<translation>Série temporelle</translation>
</message>
<message>
<source>Title block</source>
<translation>Cartouche</translation>
</message>
<message>
<source>To</source>
<translation>Vers</translation>
</message>
<message>
<source>To be read with</source>
<translation>À lire avec</translation>
</message>
<message>
<source>To count again: {epochs}.</source>
<translation>À compter de nouveau : {epochs}.</translation>
</message>
<message>
<source>To do first</source>
<translation>À faire d'abord</translation>
</message>
<message>
<source>To keep them, cancel, save the project, and start a new project. Files on disk are not touched.</source>
<translation>Pour les garder, annulez, enregistrez le projet et créez-en un nouveau. Les fichiers sur disque ne sont pas touchés.</translation>
</message>
<message>
<source>Too large to plot whole: {names}.</source>
<translation>Trop grand pour un tracé complet : {names}.</translation>
</message>
<message>
<source>Total displacement</source>
<translation>Déplacement total</translation>
</message>
<message>
<source>Total station records in SDR33 or SDR2x</source>
<translation>Enregistrements de station totale en SDR33 ou SDR2x</translation>
</message>
<message>
<source>Total station records, also of Trimble M3 and Ruide</source>
<translation>Enregistrements de station totale, y compris Trimble M3 et Ruide</translation>
</message>
<message>
<source>Total station records, also those of South</source>
<translation>Enregistrements de station totale, y compris ceux de South</translation>
</message>
<message>
<source>Total station shots and grid coordinates. The prism constant is applied, and the ppm where the file says that it is due. Offset shots and GNSS vectors are counted, but not used</source>
<translation>Visées de station totale et coordonnées planes. La constante de prisme est appliquée, ainsi que les ppm si le fichier l'indique. Les visées excentrées et les vecteurs GNSS sont comptés, mais non utilisés</translation>
</message>
<message>
<source>Total station, also of TDS, and GNSS</source>
<translation>Station totale, y compris TDS, et GNSS</translation>
</message>
<message>
<source>Total station, levels, GNSS, STAR*NET, tables and point lists, in any mix, or their folder.</source>
<translation>Station totale, niveaux, GNSS, STAR*NET, tables et listes de points, mêlés à volonté, ou leur dossier.</translation>
</message>
<message>
<source>Tracing</source>
<translation>Calcul de l'influence</translation>
</message>
<message>
<source>Transform</source>
<translation>Transformer</translation>
</message>
<message>
<source>Transform points</source>
<translation>Transformer des points</translation>
</message>
<message>
<source>Transformation</source>
<translation>Transformation</translation>
</message>
<message>
<source>Transformed</source>
<translation>Transformé</translation>
</message>
<message>
<source>Transforming</source>
<translation>Transformation en cours</translation>
</message>
<message>
<source>Traverse angles</source>
<translation>Cheminement, angles</translation>
</message>
<message>
<source>Traverse position</source>
<translation>Cheminement, position</translation>
</message>
<message>
<source>Traverse ratio, 1 in</source>
<translation>Cheminement, rapport 1 sur</translation>
</message>
<message>
<source>Triangle</source>
<translation>Triangle</translation>
</message>
<message>
<source>Trigonometric height</source>
<translation>Dénivelée trigonométrique</translation>
</message>
<message>
<source>Trigonometric height, proportional</source>
<translation>Dénivelée trigo., proportionnel</translation>
</message>
<message>
<source>Trigpoint itself has failed: {error}. Please report it, with the text in the Log Messages panel.</source>
<translation>Erreur interne de Trigpoint : {error}. Merci de la signaler, avec le texte du panneau Journal des messages.</translation>
</message>
<message>
<source>Trigpoint job</source>
<translation>Chantier Trigpoint</translation>
</message>
<message>
<source>Trigpoint manual</source>
<translation>Manuel de Trigpoint</translation>
</message>
<message>
<source>Trigpoint needs Python packages that this QGIS lacks: {names}.

Windows: in the OSGeo4W Shell, run
    python -m pip install {names}

macOS: install QGIS from its official package, which includes them.

Debian or Ubuntu: run
    sudo apt-get install {packages}

Then restart QGIS.</source>
<translation>Trigpoint a besoin de paquets Python absents de ce QGIS : {names}.

Windows : dans l'OSGeo4W Shell, exécutez
    python -m pip install {names}

macOS : installez QGIS depuis son paquet officiel, qui les inclut.

Debian ou Ubuntu : exécutez
    sudo apt-get install {packages}

Redémarrez ensuite QGIS.</translation>
</message>
<message>
<source>Trigpoint tables</source>
<translation>Tables de Trigpoint</translation>
</message>
<message>
<source>True azimuth</source>
<translation>Azimut géogr.</translation>
</message>
<message>
<source>True azimuth minus grid bearing.</source>
<translation>Azimut géographique moins gisement.</translation>
</message>
<message>
<source>Trust each epoch's own control</source>
<translation>Se fier aux appuis de chaque époque</translation>
</message>
<message>
<source>Try an example</source>
<translation>Essayer un exemple</translation>
</message>
<message>
<source>Trying other units</source>
<translation>Essai d'autres unités</translation>
</message>
<message>
<source>Turn files into editable layers: {formats}.</source>
<translation>Convertir des fichiers en couches modifiables : {formats}.</translation>
</message>
<message>
<source>Two field files and a control list, with a wrong target height and a misspelt name.</source>
<translation>Deux fichiers terrain et une liste d'appuis, avec une hauteur de cible fausse et un nom mal orthographié.</translation>
</message>
<message>
<source>Two lines that meet in space</source>
<translation>Deux droites sécantes dans l'espace</translation>
</message>
<message>
<source>Two names for one point, as OLD=NEW with ; between them.</source>
<translation>Deux noms pour un même point, sous la forme ANCIEN=NOUVEAU, avec ; entre les paires.</translation>
</message>
<message>
<source>Two parallel lines</source>
<translation>Deux droites parallèles</translation>
</message>
<message>
<source>Two perpendicular lines</source>
<translation>Deux droites perpendiculaires</translation>
</message>
<message>
<source>Two-sided</source>
<translation>Bilatéral</translation>
</message>
<message>
<source>Type 123 45 06.7, or 123.45067 as DDD.MMSS.</source>
<translation>Saisissez 123 45 06,7, ou 123,45067 en DDD.MMSS.</translation>
</message>
<message>
<source>Type the new value.</source>
<translation>Saisissez la nouvelle valeur.</translation>
</message>
<message>
<source>Type the other name.</source>
<translation>Saisissez l'autre nom.</translation>
</message>
<message>
<source>Type the right constant less the one that was set in the instrument.</source>
<translation>Saisissez la bonne constante moins celle qui était réglée dans l'instrument.</translation>
</message>
<message>
<source>US survey feet</source>
<translation>Pieds d'arpentage US</translation>
</message>
<message>
<source>US survey feet (1200/3937 m)</source>
<translation>pieds d'arpentage US (1200/3937 m)</translation>
</message>
<message>
<source>Unchecked</source>
<translation>Non contrôlé</translation>
</message>
<message>
<source>Uncontrolled</source>
<translation>Non contrôlé</translation>
</message>
<message>
<source>Uncontrolled: {count:counted observation}. An error there, of any size, would not show.</source>
<translation>{count:counted observation non contrôlée|observations non contrôlées}. Une erreur n'y serait pas visible, quelle que soit sa taille.</translation>
</message>
<message>
<source>Undecided</source>
<translation>Indécis</translation>
</message>
<message>
<source>Under a fifth of the largest</source>
<translation>Moins d'un cinquième du maximum</translation>
</message>
<message>
<source>Undetected east</source>
<translation>Non détecté est</translation>
</message>
<message>
<source>Undetected error in {observation}</source>
<translation>Erreur non détectée de « {observation} »</translation>
</message>
<message>
<source>Undetected height</source>
<translation>Non détecté alt.</translation>
</message>
<message>
<source>Undetected north</source>
<translation>Non détecté nord</translation>
</message>
<message>
<source>Undetected, it moves no result by more than this many of its σ.</source>
<translation>Non détectée, elle ne déplace aucun résultat de plus de ce nombre de fois son σ.</translation>
</message>
<message>
<source>Undo</source>
<translation>Annuler</translation>
</message>
<message>
<source>Undo the last change to the corrections, and adjust again.</source>
<translation>Annuler la dernière modification des corrections, et compenser à nouveau.</translation>
</message>
<message>
<source>Undo the last change to the corrections.</source>
<translation>Annuler la dernière modification des corrections.</translation>
</message>
<message>
<source>Undulations from a raster, where a station gives none</source>
<translation>Ondulations d'un raster, là où un point n'en donne pas</translation>
</message>
<message>
<source>Undulations in metres, for stations that give none.</source>
<translation>Ondulations en mètres, pour les points qui n'en ont pas.</translation>
</message>
<message>
<source>Undulations of the stations, from {min:.3f} to {max:.3f} {unit}</source>
<translation>Ondulations des points, de {min:.3f} à {max:.3f} {unit}</translation>
</message>
<message>
<source>Units</source>
<translation>Unités</translation>
</message>
<message>
<source>Unknowns</source>
<translation>Inconnues</translation>
</message>
<message>
<source>Unsure</source>
<translation>Incertain</translation>
</message>
<message>
<source>Update</source>
<translation>Mettre à jour</translation>
</message>
<message>
<source>Update looks for new ones in the folder “{name}”.</source>
<translation>Mettre à jour cherche les nouvelles dans le dossier « {name} ».</translation>
</message>
<message>
<source>Update will then look for new files there.</source>
<translation>Mettre à jour y cherchera ensuite les nouveaux fichiers.</translation>
</message>
<message>
<source>Use a control point</source>
<translation>Utiliser un point d'appui</translation>
</message>
<message>
<source>Use as control…</source>
<translation>Utiliser comme appui…</translation>
</message>
<message>
<source>Use as…</source>
<translation>Utiliser comme…</translation>
</message>
<message>
<source>Use letters from ENH.</source>
<translation>Utilisez des lettres parmi ENH.</translation>
</message>
<message>
<source>Use of control</source>
<translation>Usage des appuis</translation>
</message>
<message>
<source>Use of the control</source>
<translation>Usage de l'appui</translation>
</message>
<message>
<source>Use one of: {names}.</source>
<translation>Valeurs possibles : {names}.</translation>
</message>
<message>
<source>Use…</source>
<translation>Usage…</translation>
</message>
<message>
<source>Value</source>
<translation>Valeur</translation>
</message>
<message>
<source>Variance components</source>
<translation>Composantes de la variance</translation>
</message>
<message>
<source>Variance components would scale the sigmas of {scales:listed}. These results use the sigmas as they are.</source>
<translation>Les composantes de la variance multiplieraient les sigmas ainsi : {scales:listed}. Ces résultats utilisent les sigmas tels quels.</translation>
</message>
<message>
<source>Variance factor</source>
<translation>Facteur de variance</translation>
</message>
<message>
<source>Vector</source>
<translation>Vecteur</translation>
</message>
<message>
<source>Vectors</source>
<translation>Vecteurs</translation>
</message>
<message>
<source>Vectors or positions whose numbers are missing, or whose covariance is not positive definite, are not used: {places:listed 12}. Export them again, with more digits.</source>
<translation>Les vecteurs ou positions dont les valeurs manquent, ou dont la covariance n'est pas définie positive, ne sont pas utilisés : {places:listed 12}. Réexportez-les avec plus de décimales.</translation>
</message>
<message>
<source>Vectors ×</source>
<translation>Vecteurs ×</translation>
</message>
<message>
<source>Velocities</source>
<translation>Vitesses</translation>
</message>
<message>
<source>Velocities are per {unit}. Significant: none.</source>
<translation>Les vitesses sont par {unit}. Significatives : aucune.</translation>
</message>
<message>
<source>Velocities are per {unit}. Significant: {stations:listed}.</source>
<translation>Les vitesses sont par {unit}. Significatives : {stations:listed}.</translation>
</message>
<message>
<source>Velocities need dates. Leave it empty for a layer that has an epoch field.</source>
<translation>Les vitesses demandent des dates. Laissez vide pour une couche qui a un champ epoch.</translation>
</message>
<message>
<source>Velocity</source>
<translation>Vitesse</translation>
</message>
<message>
<source>Velocity per {time_unit:words}</source>
<translation>Vitesse par {time_unit:words}</translation>
</message>
<message>
<source>Velocity so far</source>
<translation>Vitesse à ce stade</translation>
</message>
<message>
<source>Verdict</source>
<translation>Verdict</translation>
</message>
<message>
<source>Version 3.01. Add the .msr file: it opens the .stn and .geo of its name. A .stn alone is a list of points.</source>
<translation>Version 3.01. Ajoutez le fichier .msr : il ouvre les .stn et .geo du même nom. Un .stn seul est une liste de points.</translation>
</message>
<message>
<source>Vertical movement</source>
<translation>Mouvement vertical</translation>
</message>
<message>
<source>WAC 332-130-090 at 1:{ratio:,}</source>
<translation>la norme WAC 332-130-090 à 1:{ratio:,}</translation>
</message>
<message>
<source>WARNING,ALARM in millimetres of total displacement. Further rules follow after semicolons, as in 5,10; 2,4 height at P1,P2; 1,2 across since last; 0.5,1 plan per day over 7 days.</source>
<translation>ALERTE,ALARME en millimètres de déplacement total. D'autres règles suivent après des points-virgules, comme dans 5,10; 2,4 height at P1,P2; 1,2 across since last; 0.5,1 plan per day over 7 days.</translation>
</message>
<message>
<source>Waits for the order of its columns</source>
<translation>Attend l'ordre de ses colonnes</translation>
</message>
<message>
<source>Wall monitoring (simulated)</source>
<translation>Auscultation de mur (simulée)</translation>
</message>
<message>
<source>Warning</source>
<translation>Alerte</translation>
</message>
<message>
<source>Warning at {count:counted station}: {stations:listed 5}.</source>
<translation>Alerte sur {count:counted point|points} : {stations:listed 5}.</translation>
</message>
<message>
<source>Warning,alarm [mm]</source>
<translation>Alerte,alarme [mm]</translation>
</message>
<message>
<source>Washington Administrative Code 332-130-090, field traverses in land boundary surveys</source>
<translation>Washington Administrative Code 332-130-090, cheminements des levers de délimitation foncière</translation>
</message>
<message>
<source>Washington traverse, 1:10,000</source>
<translation>Cheminement Washington, 1:10 000</translation>
</message>
<message>
<source>Washington traverse, 1:5,000</source>
<translation>Cheminement Washington, 1:5 000</translation>
</message>
<message>
<source>Weakly controlled: {count:counted observation}. An undetected error there could move results by more than {limit:g} times their standard deviation.</source>
<translation>{count:counted observation faiblement contrôlée|observations faiblement contrôlées}. Une erreur non détectée pourrait y décaler des résultats de plus de {limit:g} fois leur écart-type.</translation>
</message>
<message>
<source>Weighted</source>
<translation>Pondéré</translation>
</message>
<message>
<source>Weighted control</source>
<translation>Appui pondéré</translation>
</message>
<message>
<source>Weighted square sum</source>
<translation>Somme pondérée des carrés</translation>
</message>
<message>
<source>What is asked, with its unit.</source>
<translation>Ce qui est demandé, avec son unité.</translation>
</message>
<message>
<source>What is compared with its limit.</source>
<translation>Ce qui est comparé à sa tolérance.</translation>
</message>
<message>
<source>What it held is safe.</source>
<translation>Son contenu est intact.</translation>
</message>
<message>
<source>What it holds.</source>
<translation>Son contenu.</translation>
</message>
<message>
<source>What it measures.</source>
<translation>Ce qu'elle mesure.</translation>
</message>
<message>
<source>What the horizontal displacement alone gives of the test. Above 1 is significant.</source>
<translation>La part du test due au seul déplacement horizontal. Significatif au-delà de 1.</translation>
</message>
<message>
<source>What the limit is on.</source>
<translation>Ce sur quoi porte le seuil.</translation>
</message>
<message>
<source>What the mark is, or its field code.</source>
<translation>La nature du repère, ou son code terrain.</translation>
</message>
<message>
<source>What the row measures.</source>
<translation>Ce que mesure la ligne.</translation>
</message>
<message>
<source>What the standard tests of this line, at its own confidence.</source>
<translation>Ce que la norme teste sur cette ligne, à son propre niveau de confiance.</translation>
</message>
<message>
<source>What they measure.</source>
<translation>Ce qu'elles mesurent.</translation>
</message>
<message>
<source>What to measure next</source>
<translation>Que mesurer ensuite</translation>
</message>
<message>
<source>What was changed.</source>
<translation>Ce qui a été modifié.</translation>
</message>
<message>
<source>What would have to be wrong.</source>
<translation>Ce qui devrait être faux.</translation>
</message>
<message>
<source>When it was made.</source>
<translation>Quand elle a été faite.</translation>
</message>
<message>
<source>Where</source>
<translation>Où</translation>
</message>
<message>
<source>Where it first stood.</source>
<translation>Sa position initiale.</translation>
</message>
<message>
<source>Where it stands in the input.</source>
<translation>Son emplacement dans les données.</translation>
</message>
<message>
<source>Where it was made.</source>
<translation>Où il a été fait.</translation>
</message>
<message>
<source>Where its reading stands in the input.</source>
<translation>L'emplacement de sa mesure dans les données.</translation>
</message>
<message>
<source>Where the first of the set stands in the input.</source>
<translation>L'emplacement de la première du tour dans les données.</translation>
</message>
<message>
<source>Where the instrument stood.</source>
<translation>Le point stationné.</translation>
</message>
<message>
<source>Where the staff stands. Without this column, the remarks name it.</source>
<translation>Le point où est la mire. Sans cette colonne, les remarques le nomment.</translation>
</message>
<message>
<source>Where the table holds several epochs: the date or name of each row's.</source>
<translation>Si la table contient plusieurs époques : la date ou le nom de celle de chaque ligne.</translation>
</message>
<message>
<source>Where the table lists coordinates of several epochs: the date or name of each row's.</source>
<translation>Si la table liste les coordonnées de plusieurs époques : la date ou le nom de celle de chaque ligne.</translation>
</message>
<message>
<source>Whether a constant velocity fits the series.</source>
<translation>Indique si une vitesse constante décrit la série.</translation>
</message>
<message>
<source>Whether either test is significant.</source>
<translation>Indique si l'un des deux tests est significatif.</translation>
</message>
<message>
<source>Whether heights take part, and whether the frames may be tilted.</source>
<translation>Indique si les altitudes interviennent, et si les repères peuvent être inclinés.</translation>
</message>
<message>
<source>Whether it moved, and the horizontal part is significant alone or is the plainer part.</source>
<translation>Indique s'il a bougé, et si la part horizontale est significative à elle seule ou est la plus nette.</translation>
</message>
<message>
<source>Whether the horizontal test is.</source>
<translation>Indique si le test horizontal l'est.</translation>
</message>
<message>
<source>Whether the sets may differ in scale.</source>
<translation>Indique si les jeux peuvent différer en échelle.</translation>
</message>
<message>
<source>Whether the test is significant.</source>
<translation>Indique si le test est significatif.</translation>
</message>
<message>
<source>Whether the velocity changes significantly.</source>
<translation>Indique si la vitesse varie significativement.</translation>
</message>
<message>
<source>Whether the vertical test is.</source>
<translation>Indique si le test vertical l'est.</translation>
</message>
<message>
<source>Which of two sets is uncertain. The other is taken as errorless.</source>
<translation>Celui des deux jeux qui est incertain. L'autre est supposé sans erreur.</translation>
</message>
<message>
<source>Who countersigns.</source>
<translation>Le contresignataire.</translation>
</message>
<message>
<source>Who signs, with any licence number.</source>
<translation>Le signataire, avec son éventuel numéro d'inscription.</translation>
</message>
<message>
<source>Whole circle</source>
<translation>Sur le tour complet</translation>
</message>
<message>
<source>Why it could not be tested.</source>
<translation>Pourquoi le test n'a pas pu être fait.</translation>
</message>
<message>
<source>Why it no longer fits.</source>
<translation>Pourquoi elle ne correspond plus.</translation>
</message>
<message>
<source>Why it takes no part, and what would help.</source>
<translation>Pourquoi elle n'intervient pas, et comment y remédier.</translation>
</message>
<message>
<source>Why not</source>
<translation>Obstacle</translation>
</message>
<message>
<source>Why, and what would help.</source>
<translation>Pourquoi, et comment y remédier.</translation>
</message>
<message>
<source>With</source>
<translation>Avec</translation>
</message>
<message>
<source>With C = {check_ratio:g}, the deviations of {what} must have {names:listed}.</source>
<translation>Avec C = {check_ratio:g}, les écarts entre {what} doivent avoir {names:listed}.</translation>
</message>
<message>
<source>With commas between them. Empty: as stored, or those marked.</source>
<translation>Séparés par des virgules. Vide : ceux du registre, ou ceux qui sont marqués.</translation>
</message>
<message>
<source>With commas between them. Empty: those marked, or all.</source>
<translation>Séparés par des virgules. Vide : ceux qui sont marqués, ou tous.</translation>
</message>
<message>
<source>With commas between them: {names}.</source>
<translation>Séparées par des virgules : {names}.</translation>
</message>
<message>
<source>With commas between. * stands for any text.</source>
<translation>Séparés par des virgules. * remplace n'importe quel texte.</translation>
</message>
<message>
<source>With every adjustment</source>
<translation>À chaque compensation</translation>
</message>
<message>
<source>With files or renamed stations, the job's stations are not the layer's. Export the coordinates.</source>
<translation>Avec des fichiers ou des points renommés, les points du chantier ne sont pas ceux de la couche. Exportez les coordonnées.</translation>
</message>
<message>
<source>With it the network has no sound solution, so these figures are without it.</source>
<translation>Avec elle, le réseau n'a pas de solution valable : ces chiffres sont donc calculés sans elle.</translation>
</message>
<message>
<source>With its own settings and limits.</source>
<translation>Avec ses propres réglages et seuils.</translation>
</message>
<message>
<source>With sigmas, coordinates alone make an epoch.</source>
<translation>Avec des sigmas, des coordonnées suffisent à former une époque.</translation>
</message>
<message>
<source>With the {suspect}: {reason}</source>
<translation>Avec « {suspect} » : {reason}</translation>
</message>
<message>
<source>With {files}</source>
<translation>Avec {files}</translation>
</message>
<message>
<source>Withdraw</source>
<translation>Retirer</translation>
</message>
<message>
<source>Withdraw that epoch, or give its data again with --replace.</source>
<translation>Retirez cette époque, ou redonnez ses données avec --replace.</translation>
</message>
<message>
<source>Withdrawn: {count}.</source>
<translation>Retirées : {count}.</translation>
</message>
<message>
<source>Withdraw…</source>
<translation>Retirer…</translation>
</message>
<message>
<source>Withdrew epoch {epoch}.</source>
<translation>Époque {epoch} retirée.</translation>
</message>
<message>
<source>Within the limit</source>
<translation>Dans la tolérance</translation>
</message>
<message>
<source>Without a limit</source>
<translation>Sans seuil</translation>
</message>
<message>
<source>Without a stable datum, no station can be said to be within its limits.</source>
<translation>Sans datum stable, on ne peut dire d'aucun point qu'il respecte ses seuils.</translation>
</message>
<message>
<source>Without its suspects the network would not stand, so nothing is set aside. Check them in the field book.</source>
<translation>Sans ses observations suspectes, le réseau ne tiendrait pas : rien n'est donc écarté. Vérifiez-les dans le carnet de terrain.</translation>
</message>
<message>
<source>Without redundancy, the test of the standard rests on the stated sigmas alone.</source>
<translation>Sans redondance, la vérification de la norme ne repose que sur les sigmas annoncés.</translation>
</message>
<message>
<source>Without the control, nothing checks the observations. A misfit of the control may as well be an error in them.</source>
<translation>Sans les appuis, rien ne contrôle les observations. Un écart sur les appuis peut tout aussi bien venir d'une erreur d'observation.</translation>
</message>
<message>
<source>Without the control, the observations agree: the variance factor is {factor:.2f} at a redundancy of {redundancy:,}.</source>
<translation>Sans les appuis, les observations concordent : le facteur de variance est de {factor:.2f} pour une redondance de {redundancy:,}.</translation>
</message>
<message>
<source>Without what is set aside, a further mistake could move {stations[0]} by {shift:mm} and not show.</source>
<translation>Sans ce qui est écarté, une autre faute pourrait déplacer {stations[0]} de {shift:mm} sans être vue.</translation>
</message>
<message>
<source>Without what is set aside, nothing checks {stations:listed}. Another mistake there would not show.</source>
<translation>Sans ce qui est écarté, rien ne contrôle {stations:listed}. Une autre faute n'y serait pas visible.</translation>
</message>
<message>
<source>Without what is set aside, the observations also fit {stations[0]} at a place {shift:mm} away. The one nearer to the first solution is given.</source>
<translation>Sans ce qui est écarté, les observations admettent aussi pour {stations[0]} une position distante de {shift:mm}. Celle qui est donnée est la plus proche de la première solution.</translation>
</message>
<message>
<source>Without what is set aside, the observations fit two positions of {stations:listed}. The one nearer to the first solution is given.</source>
<translation>Sans ce qui est écarté, les observations admettent deux positions pour {stations:listed}. Celle qui est donnée est la plus proche de la première solution.</translation>
</message>
<message>
<source>Worst</source>
<translation>Pire</translation>
</message>
<message>
<source>Worst east</source>
<translation>Pire est</translation>
</message>
<message>
<source>Worst height</source>
<translation>Pire alt.</translation>
</message>
<message>
<source>Worst north</source>
<translation>Pire nord</translation>
</message>
<message>
<source>Worst shift</source>
<translation>Pire décalage</translation>
</message>
<message>
<source>Worst state</source>
<translation>Pire état</translation>
</message>
<message>
<source>Worst undetected shift</source>
<translation>Pire décalage non détecté</translation>
</message>
<message>
<source>Worst: {line}</source>
<translation>Pire : {line}</translation>
</message>
<message>
<source>Write 1 or 2.</source>
<translation>Écrivez 1 ou 2.</translation>
</message>
<message>
<source>Write adjusted coordinates</source>
<translation>Écrire les coordonnées compensées</translation>
</message>
<message>
<source>Write coordinates to the stations layer</source>
<translation>Écrire les coordonnées dans la couche de points</translation>
</message>
<message>
<source>Write each pair as two stations with a comma between, and ; between pairs.</source>
<translation>Écrivez chaque couple comme deux points séparés par une virgule, avec ; entre les couples.</translation>
</message>
<message>
<source>Write yes or no.</source>
<translation>Écrivez yes ou no.</translation>
</message>
<message>
<source>Writing {path}</source>
<translation>Écriture de {path}</translation>
</message>
<message>
<source>Wrote {file}.</source>
<translation>{file} a été écrit.</translation>
</message>
<message>
<source>Wrote {stations:counted station} and {observations:counted observation} to {file}.</source>
<translation>Écrit dans {file} : {stations:counted point|points} et {observations:counted observation|observations}.</translation>
</message>
<message>
<source>XML declaration not well-formed</source>
<translation>déclaration XML mal formée</translation>
</message>
<message>
<source>XML or text declaration not at start of entity</source>
<translation>déclaration XML ou de texte ailleurs qu'au début de l'entité</translation>
</message>
<message>
<source>XYZ records of no named point</source>
<translation>enregistrements XYZ sans point nommé</translation>
</message>
<message>
<source>YYYY-MM-DD, or a name</source>
<translation>AAAA-MM-JJ, ou un nom</translation>
</message>
<message>
<source>Yearly cycle</source>
<translation>Cycle annuel</translation>
</message>
<message>
<source>Your own closure limits</source>
<translation>Vos propres tolérances de fermeture</translation>
</message>
<message>
<source>Your own mm + ppm</source>
<translation>Vos propres mm + ppm</translation>
</message>
<message>
<source>Your reference for the job.</source>
<translation>Votre référence pour ce chantier.</translation>
</message>
<message>
<source>Zenith angle</source>
<translation>Angle zénithal</translation>
</message>
<message>
<source>Zoom in</source>
<translation>Zoom avant</translation>
</message>
<message>
<source>Zoom out</source>
<translation>Zoom arrière</translation>
</message>
<message>
<source>Zoom to the whole network.</source>
<translation>Zoomer sur tout le réseau.</translation>
</message>
<message>
<source>[GROUP:]NAME,… with ; between groups. The names: {names}.</source>
<translation>[GROUPE:]NOM,… avec ; entre les groupes. Les noms : {names}.</translation>
</message>
<message>
<source>[GROUP:]TERM=VALUE,… with ; between groups. The terms: {terms}.</source>
<translation>[GROUPE:]TERME=VALEUR,… avec ; entre les groupes. Les termes : {terms}.</translation>
</message>
<message>
<source>a component</source>
<translation>une composante</translation>
</message>
<message>
<source>a constant in all distances</source>
<translation>une constante commune à toutes les distances</translation>
</message>
<message>
<source>a coordinate</source>
<translation>une coordonnée</translation>
</message>
<message>
<source>a correlation</source>
<translation>une corrélation</translation>
</message>
<message>
<source>a covariance</source>
<translation>une covariance</translation>
</message>
<message>
<source>a difference, a length and perhaps a standard error are expected</source>
<translation>une dénivelée, une longueur et éventuellement un écart-type sont attendus</translation>
</message>
<message>
<source>a field has no name, or is given twice</source>
<translation>un champ n'a pas de nom, ou figure deux fois</translation>
</message>
<message>
<source>a file of survey data, or a folder with stations.csv and observations.csv</source>
<translation>un fichier de données de lever, ou un dossier contenant stations.csv et observations.csv</translation>
</message>
<message>
<source>a latitude or longitude</source>
<translation>une latitude ou une longitude</translation>
</message>
<message>
<source>a length</source>
<translation>une longueur</translation>
</message>
<message>
<source>a limit holds either way from zero. Give a positive number.</source>
<translation>un seuil vaut de part et d'autre de zéro. Donnez un nombre positif.</translation>
</message>
<message>
<source>a point without a name</source>
<translation>un point sans nom</translation>
</message>
<message>
<source>a position</source>
<translation>une position</translation>
</message>
<message>
<source>a posteriori</source>
<translation>a posteriori</translation>
</message>
<message>
<source>a posteriori, scaled by the estimated σ₀ of {sigma:.3f}</source>
<translation>a posteriori, multipliés par le σ₀ estimé de {sigma:.3f}</translation>
</message>
<message>
<source>a precision term</source>
<translation>un terme de précision</translation>
</message>
<message>
<source>a priori</source>
<translation>a priori</translation>
</message>
<message>
<source>a priori, with the variance factor 1</source>
<translation>a priori, avec un facteur de variance de 1</translation>
</message>
<message>
<source>a quadrant bearing exceeds a right angle</source>
<translation>une orientation par quadrant dépasse un angle droit</translation>
</message>
<message>
<source>a rate needs a window. Give a positive number of days.</source>
<translation>une vitesse demande une fenêtre. Donnez un nombre de jours positif.</translation>
</message>
<message>
<source>a slope distance in a 2D project needs its zenith angle</source>
<translation>une distance inclinée dans un projet 2D demande son angle zénithal</translation>
</message>
<message>
<source>a standard deviation is negative</source>
<translation>un écart-type est négatif</translation>
</message>
<message>
<source>a station name is missing</source>
<translation>il manque un nom de point</translation>
</message>
<message>
<source>a variance is not above zero</source>
<translation>une variance n'est pas supérieure à zéro</translation>
</message>
<message>
<source>a zenith angle or a distance is negative</source>
<translation>un angle zénithal ou une distance est négatif</translation>
</message>
<message>
<source>across</source>
<translation>transversal</translation>
</message>
<message>
<source>add {constant:+.1f} mm to the distances</source>
<translation>ajouter {constant:+.1f} mm aux distances</translation>
</message>
<message>
<source>add {constant:+.1f} mm to the distances to {target}</source>
<translation>ajouter {constant:+.1f} mm aux distances sur {target}</translation>
</message>
<message>
<source>alarm</source>
<translation>alarme</translation>
</message>
<message>
<source>all distances are {size:,.0f} ppm too {long:long|short}</source>
<translation>toutes les distances sont trop {long:longues|courtes} de {size:,.0f} ppm</translation>
</message>
<message>
<source>all distances are {size:mm} too {long:long|short}, as with the wrong prism constant</source>
<translation>toutes les distances sont trop {long:longues|courtes} de {size:mm}, comme avec une mauvaise constante de prisme</translation>
</message>
<message>
<source>all points together</source>
<translation>l'ensemble des points</translation>
</message>
<message>
<source>along</source>
<translation>longitudinal</translation>
</message>
<message>
<source>along the bearing {forward:.0f}°–{back:.0f}°</source>
<translation>selon le gisement {forward:.0f}°–{back:.0f}°</translation>
</message>
<message>
<source>an angle</source>
<translation>un angle</translation>
</message>
<message>
<source>an angle from a fixed bearing is weighted as an azimuth</source>
<translation>un angle compté depuis un gisement fixe est pondéré comme un azimut</translation>
</message>
<message>
<source>an angle or the distance is out of range</source>
<translation>un angle ou la distance est hors plage</translation>
</message>
<message>
<source>an angle without a backsight is left out</source>
<translation>un angle sans référence est omis</translation>
</message>
<message>
<source>an extra parameter</source>
<translation>un paramètre supplémentaire</translation>
</message>
<message>
<source>an observation</source>
<translation>une observation</translation>
</message>
<message>
<source>and {count:,} more</source>
<translation>et {count:counted autre|autres}</translation>
</message>
<message>
<source>angle</source>
<translation>angle</translation>
</message>
<message>
<source>angles and distances in a level project</source>
<translation>angles et distances dans un projet de nivellement</translation>
</message>
<message>
<source>angles in “{stated}” are not read. Export the job with DDDMMSS, Dec.Degrees, Gons or Mils.</source>
<translation>les angles en « {stated} » ne sont pas lus. Exportez le chantier en DDDMMSS, Dec.Degrees, Gons ou Mils.</translation>
</message>
<message>
<source>angles name their stations as At-From-To</source>
<translation>les angles nomment leurs points dans l'ordre At-From-To</translation>
</message>
<message>
<source>angles without dashes are read as packed D.MMSS, and not as gons</source>
<translation>les angles sans tirets sont lus en D.MMSS compact, et non en gon</translation>
</message>
<message>
<source>angular misclosure</source>
<translation>écart de fermeture angulaire</translation>
</message>
<message>
<source>announces a cluster of {announced}, and has {found}</source>
<translation>annonce un groupe de {announced}, et en contient {found}</translation>
</message>
<message>
<source>applied</source>
<translation>appliquée</translation>
</message>
<message>
<source>applied, or lapsed if it no longer fits the sources and has no effect.</source>
<translation>Appliquée, ou caduque si elle ne correspond plus aux sources et reste sans effet.</translation>
</message>
<message>
<source>approximate coordinates</source>
<translation>coordonnées approchées</translation>
</message>
<message>
<source>arcs at sea level</source>
<translation>arcs au niveau de la mer</translation>
</message>
<message>
<source>astronomic latitudes</source>
<translation>latitudes astronomiques</translation>
</message>
<message>
<source>astronomic longitudes</source>
<translation>longitudes astronomiques</translation>
</message>
<message>
<source>at one place</source>
<translation>au même endroit</translation>
</message>
<message>
<source>at {confidence:percent}, a posteriori with σ₀ = {sigma_factor:.3f} and {redundancy:,} degrees of freedom</source>
<translation>à {confidence:percent}, a posteriori avec σ₀ = {sigma_factor:.3f} et {redundancy:counted degré|degrés} de liberté</translation>
</message>
<message>
<source>at {confidence:percent}, a priori</source>
<translation>à {confidence:percent}, a priori</translation>
</message>
<message>
<source>auto is that of the CRS, or metres.</source>
<translation>auto désigne celle du SCR, ou le mètre.</translation>
</message>
<message>
<source>axis</source>
<translation>axe</translation>
</message>
<message>
<source>azimuth</source>
<translation>azimut</translation>
</message>
<message>
<source>azimuths without a circle reading</source>
<translation>azimuts sans lecture du cercle</translation>
</message>
<message>
<source>baseline</source>
<translation>ligne de base</translation>
</message>
<message>
<source>baseline {station} → {other} ends {offset} from where the rest put it</source>
<translation>la ligne de base {station} → {other} aboutit à {offset} de la position donnée par les autres</translation>
</message>
<message>
<source>bearing</source>
<translation>gisement</translation>
</message>
<message>
<source>bearing from north axis</source>
<translation>gisement depuis l'axe nord</translation>
</message>
<message>
<source>before it</source>
<translation>précédente</translation>
</message>
<message>
<source>blind</source>
<translation>aveugle</translation>
</message>
<message>
<source>booked height</source>
<translation>hauteur notée</translation>
</message>
<message>
<source>both ends of the vector have one name</source>
<translation>les deux extrémités du vecteur ont le même nom</translation>
</message>
<message>
<source>centring</source>
<translation>centrage</translation>
</message>
<message>
<source>change scale</source>
<translation>changer d'échelle</translation>
</message>
<message>
<source>change the {height} from {old:listed 3} to {new}</source>
<translation>passer la {height} de {old:listed 3} à {new}</translation>
</message>
<message>
<source>change the {height} to {new}</source>
<translation>passer la {height} à {new}</translation>
</message>
<message>
<source>check</source>
<translation>contrôle</translation>
</message>
<message>
<source>check only</source>
<translation>contrôle seul</translation>
</message>
<message>
<source>chosen</source>
<translation>choisie</translation>
</message>
<message>
<source>clockwise from true north, or from the north axis in the flat frame</source>
<translation>dans le sens horaire à partir du nord géographique, ou de l'axe nord dans le repère plan</translation>
</message>
<message>
<source>cluster of line {line}</source>
<translation>groupe de la ligne {line}</translation>
</message>
<message>
<source>code {code}</source>
<translation>code {code}</translation>
</message>
<message>
<source>collinear</source>
<translation>alignement</translation>
</message>
<message>
<source>column</source>
<translation>colonne</translation>
</message>
<message>
<source>comes out wrong</source>
<translation>donne un résultat faux</translation>
</message>
<message>
<source>comments</source>
<translation>commentaires</translation>
</message>
<message>
<source>common</source>
<translation>commun</translation>
</message>
<message>
<source>common, transformed, or target_only.</source>
<translation>Commun, transformé ou cible seule.</translation>
</message>
<message>
<source>companion</source>
<translation>fichier associé</translation>
</message>
<message>
<source>component</source>
<translation>composante</translation>
</message>
<message>
<source>computed</source>
<translation>calculé(s)</translation>
</message>
<message>
<source>constant</source>
<translation>constante</translation>
</message>
<message>
<source>constraint {constraint}</source>
<translation>contrainte {constraint}</translation>
</message>
<message>
<source>contradictory</source>
<translation>contradictoire</translation>
</message>
<message>
<source>control</source>
<translation>appuis</translation>
</message>
<message>
<source>control point {station} seems to lie {offset} from its coordinates</source>
<translation>le point d'appui {station} semble se trouver à {offset} de ses coordonnées</translation>
</message>
<message>
<source>control {axis} of {station}</source>
<translation>appui {station}, {axis}</translation>
</message>
<message>
<source>coordinate</source>
<translation>coordonnée</translation>
</message>
<message>
<source>coordinates</source>
<translation>coordonnées</translation>
</message>
<message>
<source>coordinates of this size are read as geocentric X, Y and Z in metres</source>
<translation>les coordonnées de cette taille sont lues comme X, Y et Z géocentriques en mètres</translation>
</message>
<message>
<source>copy of map layers</source>
<translation>copie de couches</translation>
</message>
<message>
<source>correction</source>
<translation>correction</translation>
</message>
<message>
<source>covariance</source>
<translation>covariance</translation>
</message>
<message>
<source>curvature and refraction are as set here, though STAR*NET usually has curvature and a coefficient of 0.14 (--curvature --refraction 0.14)</source>
<translation>la courbure et la réfraction sont celles réglées ici, bien que STAR*NET applique d'ordinaire la courbure et un coefficient de 0,14 (--curvature --refraction 0.14)</translation>
</message>
<message>
<source>data</source>
<translation>données</translation>
</message>
<message>
<source>data {fingerprint}</source>
<translation>données {fingerprint}</translation>
</message>
<message>
<source>datum</source>
<translation>datum</translation>
</message>
<message>
<source>datum defect</source>
<translation>défaut de datum</translation>
</message>
<message>
<source>day</source>
<translation>jour</translation>
</message>
<message>
<source>decimal degrees</source>
<translation>degrés décimaux</translation>
</message>
<message>
<source>degrees</source>
<translation>degrés</translation>
</message>
<message>
<source>degrees of longitude and latitude</source>
<translation>degrés de longitude et de latitude</translation>
</message>
<message>
<source>degrees, minutes and seconds</source>
<translation>degrés, minutes et secondes</translation>
</message>
<message>
<source>deleted records</source>
<translation>enregistrements supprimés</translation>
</message>
<message>
<source>delimited text</source>
<translation>texte délimité</translation>
</message>
<message>
<source>description</source>
<translation>description</translation>
</message>
<message>
<source>determined</source>
<translation>déterminé</translation>
</message>
<message>
<source>determined if the series gives both variances; else undetermined, and the noise is taken as adjusted.</source>
<translation>Déterminé si la série donne les deux variances ; sinon indéterminé, et le bruit est celui de la compensation.</translation>
</message>
<message>
<source>deviation in {sort:words}</source>
<translation>écart en {sort:words}</translation>
</message>
<message>
<source>difference of two runs</source>
<translation>écart aller-retour</translation>
</message>
<message>
<source>direction</source>
<translation>direction</translation>
</message>
<message>
<source>disabled records that are incomplete</source>
<translation>enregistrements désactivés incomplets</translation>
</message>
<message>
<source>distance</source>
<translation>distance</translation>
</message>
<message>
<source>distances are horizontal</source>
<translation>les distances sont horizontales</translation>
</message>
<message>
<source>dms is packed DDD.MMSS.</source>
<translation>dms désigne le DDD.MMSS compact.</translation>
</message>
<message>
<source>dms, quadrants or both: how results show the angles. It does not change how value is read.</source>
<translation>dms, quadrants ou both : l'affichage des angles dans les résultats. Sans effet sur la lecture de value.</translation>
</message>
<message>
<source>does not belong in &lt;{parent}&gt;. Correct or remove it.</source>
<translation>n'a pas sa place dans &lt;{parent}&gt;. Corrigez-le ou supprimez-le.</translation>
</message>
<message>
<source>does not converge. Give better starting values</source>
<translation>ne converge pas. Donnez de meilleures valeurs initiales</translation>
</message>
<message>
<source>does not end in a value and its standard deviation</source>
<translation>ne se termine pas par une valeur et son écart-type</translation>
</message>
<message>
<source>does not have a row, a column and up to three values</source>
<translation>ne contient pas une ligne, une colonne et jusqu'à trois valeurs</translation>
</message>
<message>
<source>drift</source>
<translation>dérive</translation>
</message>
<message>
<source>duplicate attribute</source>
<translation>attribut en double</translation>
</message>
<message>
<source>dᵀ Q⁻¹ d over all its coordinates, with the sigmas as given: what it adds to the congruence test.</source>
<translation>dᵀ Q⁻¹ d sur toutes ses coordonnées, avec les sigmas donnés : sa contribution au test de congruence.</translation>
</message>
<message>
<source>each row</source>
<translation>chaque ligne</translation>
</message>
<message>
<source>east</source>
<translation>est</translation>
</message>
<message>
<source>east, north or height.</source>
<translation>Est, nord ou altitude.</translation>
</message>
<message>
<source>ellipsoid arcs</source>
<translation>arcs sur l'ellipsoïde</translation>
</message>
<message>
<source>ellipsoid chords</source>
<translation>cordes sur l'ellipsoïde</translation>
</message>
<message>
<source>epoch</source>
<translation>époque</translation>
</message>
<message>
<source>epoch {label}</source>
<translation>l'époque {label}</translation>
</message>
<message>
<source>epochs</source>
<translation>époques</translation>
</message>
<message>
<source>equal heights</source>
<translation>altitudes égales</translation>
</message>
<message>
<source>every set</source>
<translation>chaque jeu</translation>
</message>
<message>
<source>excluded</source>
<translation>exclu</translation>
</message>
<message>
<source>excluded, or flagged if it was kept in.</source>
<translation>Exclu, ou signalé si l'observation a été gardée.</translation>
</message>
<message>
<source>failed</source>
<translation>non satisfait</translation>
</message>
<message>
<source>feature</source>
<translation>entité</translation>
</message>
<message>
<source>filter {expression}</source>
<translation>filtre {expression}</translation>
</message>
<message>
<source>fixed</source>
<translation>fixe</translation>
</message>
<message>
<source>fixed station</source>
<translation>point fixe</translation>
</message>
<message>
<source>fixed, partly_fixed, weighted, datum, new or left_out.</source>
<translation>Fixe, partiellement fixe, pondéré, datum, nouveau ou omis.</translation>
</message>
<message>
<source>flagged</source>
<translation>signalé</translation>
</message>
<message>
<source>form of bearings</source>
<translation>forme de gisement</translation>
</message>
<message>
<source>free</source>
<translation>libre</translation>
</message>
<message>
<source>from {backsight}</source>
<translation>depuis {backsight}</translation>
</message>
<message>
<source>gama-local cannot hold a {kind:words}. Disable those rows, or write tables.</source>
<translation>gama-local n'admet pas le type « {kind:words} ». Désactivez ces lignes, ou écrivez des tables.</translation>
</message>
<message>
<source>gama-local cannot hold {settings:listed}, so this file adjusts to other figures.</source>
<translation>gama-local ne peut pas conserver {settings:listed} ; la compensation de ce fichier donne donc d'autres chiffres.</translation>
</message>
<message>
<source>gama-local knows only a flat frame, and this network is on the ellipsoid. Choose the flat frame, or write tables.</source>
<translation>gama-local ne connaît que le repère plan, et ce réseau est sur l'ellipsoïde. Choisissez le repère plan, ou écrivez des tables.</translation>
</message>
<message>
<source>gap</source>
<translation>lacune</translation>
</message>
<message>
<source>geodetic latitudes</source>
<translation>latitudes géodésiques</translation>
</message>
<message>
<source>geodetic longitudes</source>
<translation>longitudes géodésiques</translation>
</message>
<message>
<source>geoid value</source>
<translation>valeur de géoïde</translation>
</message>
<message>
<source>given coordinates</source>
<translation>coordonnées données</translation>
</message>
<message>
<source>given coordinates of {stations} set aside</source>
<translation>coordonnées données de {stations} écartées</translation>
</message>
<message>
<source>gives no coordinate in metres</source>
<translation>ne donne pas de coordonnée en mètres</translation>
</message>
<message>
<source>gnss line</source>
<translation>cheminement GNSS</translation>
</message>
<message>
<source>gnss loop</source>
<translation>boucle GNSS</translation>
</message>
<message>
<source>good, caution or bad</source>
<translation>good, caution ou bad</translation>
</message>
<message>
<source>grid bearing</source>
<translation>gisement</translation>
</message>
<message>
<source>grid distance</source>
<translation>distance en projection</translation>
</message>
<message>
<source>ground distance</source>
<translation>distance terrain</translation>
</message>
<message>
<source>groups has {count} labels, and there are {total} observations. Make them match.</source>
<translation>groups contient {count} étiquettes, et il y a {total} observations. Faites-les correspondre.</translation>
</message>
<message>
<source>has a coordinate too large to be real. Check its decimal mark.</source>
<translation>a une coordonnée trop grande pour être réelle. Vérifiez son séparateur décimal.</translation>
</message>
<message>
<source>has a decimal point, which leaves its unit in doubt</source>
<translation>contient un point décimal, ce qui rend son unité douteuse</translation>
</message>
<message>
<source>has a negative dist. Correct it.</source>
<translation>a un dist négatif. Corrigez-le.</translation>
</message>
<message>
<source>has a negative levelled length. Correct it.</source>
<translation>a une longueur nivelée négative. Corrigez-la.</translation>
</message>
<message>
<source>has a negative val. Correct it.</source>
<translation>a un val négatif. Corrigez-le.</translation>
</message>
<message>
<source>has a position that is not on the Earth</source>
<translation>a une position qui n'est pas sur Terre</translation>
</message>
<message>
<source>has a standard deviation of zero or less</source>
<translation>a un écart-type nul ou négatif</translation>
</message>
<message>
<source>has a standard deviation of zero or less. Give a positive one.</source>
<translation>a un écart-type nul ou négatif. Donnez-en un positif.</translation>
</message>
<message>
<source>has a value out of range</source>
<translation>a une valeur hors plage</translation>
</message>
<message>
<source>has a variance that is not positive. Correct its diagonal.</source>
<translation>a une variance qui n'est pas positive. Corrigez sa diagonale.</translation>
</message>
<message>
<source>has both {new} and its old name {old}. Remove one.</source>
<translation>a à la fois {new} et son ancien nom {old}. Supprimez-en un.</translation>
</message>
<message>
<source>has dim {size:g} and band {band:g}, for {count} observations. Make dim match.</source>
<translation>a dim {size:g} et band {band:g}, pour {count} observations. Faites correspondre dim.</translation>
</message>
<message>
<source>has its heights out of their columns</source>
<translation>a ses hauteurs hors de leurs colonnes</translation>
</message>
<message>
<source>has lost some of its directions</source>
<translation>a perdu certaines de ses directions</translation>
</message>
<message>
<source>has more than 59 minutes or seconds</source>
<translation>a plus de 59 minutes ou secondes</translation>
</message>
<message>
<source>has no attribute “{attribute}”. Use one of: {known}.</source>
<translation>n'admet pas d'attribut « {attribute} ». Attributs possibles : {known}.</translation>
</message>
<message>
<source>has no standard deviation. Give it a &lt;cov-mat&gt;.</source>
<translation>n'a pas d'écart-type. Donnez-lui un &lt;cov-mat&gt;.</translation>
</message>
<message>
<source>has no standard deviation. Give it a stdev, a default in &lt;points-observations&gt;, or a &lt;cov-mat&gt;.</source>
<translation>n'a pas d'écart-type. Donnez-lui un stdev, une valeur par défaut dans &lt;points-observations&gt;, ou un &lt;cov-mat&gt;.</translation>
</message>
<message>
<source>has no unit digit of a length</source>
<translation>n'a pas de chiffre d'unité de longueur</translation>
</message>
<message>
<source>has no unit digit of an angle</source>
<translation>n'a pas de chiffre d'unité d'angle</translation>
</message>
<message>
<source>has no {attribute}. Add it.</source>
<translation>n'a pas d'attribut {attribute}. Ajoutez-le.</translation>
</message>
<message>
<source>has no {what}</source>
<translation>laisse vide le champ « {what} »</translation>
</message>
<message>
<source>has only one of east and north. Give both or neither.</source>
<translation>n'a que l'est ou que le nord. Donnez les deux, ou aucun.</translation>
</message>
<message>
<source>has only one of x and y. Give both or neither.</source>
<translation>n'a que x ou que y. Donnez les deux, ou aucun.</translation>
</message>
<message>
<source>has run into the next</source>
<translation>déborde sur le suivant</translation>
</message>
<message>
<source>has the coordinate type “{system}”, which is not read</source>
<translation>a le type de coordonnées « {system} », qui n'est pas lu</translation>
</message>
<message>
<source>has the entry “{word}”, which {error}. Correct it.</source>
<translation>a le terme « {word} », qui {error}. Corrigez-le.</translation>
</message>
<message>
<source>has the zone {zone}</source>
<translation>a le fuseau {zone}</translation>
</message>
<message>
<source>has {attribute}=“{letters}”. Use xy, z or xyz, in either case.</source>
<translation>a {attribute}="{letters}". Utilisez xy, z ou xyz, en minuscules ou en majuscules.</translation>
</message>
<message>
<source>has {attribute}=“{text}”, which {error}. Correct it.</source>
<translation>a {attribute}="{text}", qui {error}. Corrigez-le.</translation>
</message>
<message>
<source>has {count} characters of data, not {width}</source>
<translation>a {count} caractères de données, au lieu de {width}</translation>
</message>
<message>
<source>has {count} lines of numbers under line {line}, not {size}</source>
<translation>a {count} lignes de nombres sous la ligne {line}, au lieu de {size}</translation>
</message>
<message>
<source>has {count} numbers in {attribute}. Give at most {most}.</source>
<translation>a {count} nombres dans {attribute}. Donnez-en au plus {most}.</translation>
</message>
<message>
<source>has “{entry}”, which names no other row's tag. Correct or remove it.</source>
<translation>contient « {entry} », qui n'est l'étiquette d'aucune autre ligne. Corrigez ou supprimez ce terme.</translation>
</message>
<message>
<source>has “{entry}”. Name x, y or z for a baseline, and only for one.</source>
<translation>contient « {entry} ». Précisez x, y ou z pour une ligne de base, et seulement dans ce cas.</translation>
</message>
<message>
<source>has “{letters}” for its constraints</source>
<translation>a « {letters} » pour contraintes</translation>
</message>
<message>
<source>has “{text}” for its angle</source>
<translation>a « {text} » pour angle</translation>
</message>
<message>
<source>has “{text}” for its epoch</source>
<translation>a « {text} » pour époque</translation>
</message>
<message>
<source>has “{text}” for its {what}</source>
<translation>a « {text} » pour {what}</translation>
</message>
<message>
<source>has “{text}” for its {what}, which is not DDD.MMSS</source>
<translation>a « {text} » pour {what}, ce qui n'est pas du DDD.MMSS</translation>
</message>
<message>
<source>height</source>
<translation>altitude</translation>
</message>
<message>
<source>height difference</source>
<translation>dénivelée</translation>
</message>
<message>
<source>height of collimation</source>
<translation>altitude du plan de visée</translation>
</message>
<message>
<source>heights in a 2D project</source>
<translation>altitudes dans un projet 2D</translation>
</message>
<message>
<source>held</source>
<translation>fixé</translation>
</message>
<message>
<source>held as control</source>
<translation>en appui fixe</translation>
</message>
<message>
<source>held in part</source>
<translation>en appui partiel</translation>
</message>
<message>
<source>hi</source>
<translation>hi</translation>
</message>
<message>
<source>holds a number too large to be real. Check its decimal mark.</source>
<translation>contient un nombre trop grand pour être réel. Vérifiez son séparateur décimal.</translation>
</message>
<message>
<source>holds {count} numbers, and its dim and band need {needed}. Correct it.</source>
<translation>contient {count} nombres, alors que ses dim et band en demandent {needed}. Corrigez-le.</translation>
</message>
<message>
<source>hour</source>
<translation>heure</translation>
</message>
<message>
<source>ht</source>
<translation>hv</translation>
</message>
<message>
<source>imposed</source>
<translation>imposée</translation>
</message>
<message>
<source>imposed; untestable, and imposed; or not imposed: rejected, redundant, contradictory or unusable.</source>
<translation>Imposée ; non testable, et imposée ; ou non imposée : rejetée, redondante, contradictoire ou inutilisable.</translation>
</message>
<message>
<source>in any horizontal direction</source>
<translation>dans toute direction horizontale</translation>
</message>
<message>
<source>in height</source>
<translation>en altitude</translation>
</message>
<message>
<source>in position</source>
<translation>en planimétrie</translation>
</message>
<message>
<source>in {sort:words} a mean within {mean_limit:.2f} mm, at most {count} beyond {threshold:.2f} mm and none beyond {greatest:.2f} mm</source>
<translation>en {sort:words} une moyenne d'au plus {mean_limit:.2f} mm, au plus {count} au-delà de {threshold:.2f} mm et aucun au-delà de {greatest:.2f} mm</translation>
</message>
<message>
<source>index</source>
<translation>indice</translation>
</message>
<message>
<source>input</source>
<translation>données</translation>
</message>
<message>
<source>inseparable</source>
<translation>inséparable</translation>
</message>
<message>
<source>instrument height</source>
<translation>hauteur d'instrument</translation>
</message>
<message>
<source>instrument model</source>
<translation>modèle de l'instrument</translation>
</message>
<message>
<source>interest names a parameter that does not exist. Number them from 0 to {count}.</source>
<translation>interest désigne un paramètre qui n'existe pas. Numérotez-les de 0 à {count}.</translation>
</message>
<message>
<source>intermediate sights without a backsight</source>
<translation>visées intermédiaires sans visée arrière</translation>
</message>
<message>
<source>intermediate sights without a name or a backsight</source>
<translation>visées intermédiaires sans nom ou sans visée arrière</translation>
</message>
<message>
<source>international feet</source>
<translation>pieds internationaux</translation>
</message>
<message>
<source>international feet (0.3048 m)</source>
<translation>pieds internationaux (0,3048 m)</translation>
</message>
<message>
<source>intersecting</source>
<translation>intersection</translation>
</message>
<message>
<source>is a direction beyond the count of its set</source>
<translation>est une direction en surnombre dans son tour d'horizon</translation>
</message>
<message>
<source>is a negative distance</source>
<translation>est une distance négative</translation>
</message>
<message>
<source>is already the id of {earlier}. {remedy}</source>
<translation>est déjà l'identifiant de : {earlier}. {remedy}</translation>
</message>
<message>
<source>is ambiguous, since other columns have another decimal mark. Use one, and do not group thousands.</source>
<translation>prête à confusion, car d'autres colonnes ont un autre séparateur décimal. N'en utilisez qu'un, sans séparateur de milliers.</translation>
</message>
<message>
<source>is ambiguous, since the column uses both point and comma. Use one decimal mark.</source>
<translation>prête à confusion, car la colonne mêle point et virgule. N'utilisez qu'un séparateur décimal.</translation>
</message>
<message>
<source>is cut short in its covariance</source>
<translation>s'interrompt dans sa covariance</translation>
</message>
<message>
<source>is fixed in a coordinate that is not given. Give it, or free it.</source>
<translation>est fixé sur une coordonnée qui n'est pas donnée. Donnez-la, ou libérez-la.</translation>
</message>
<message>
<source>is from another station than its &lt;obs&gt;. Give it an &lt;obs&gt; of its own.</source>
<translation>part d'une autre station que son &lt;obs&gt;. Donnez-lui son propre &lt;obs&gt;.</translation>
</message>
<message>
<source>is given twice</source>
<translation>figure deux fois</translation>
</message>
<message>
<source>is longer than a staff. Correct it, or state the unit, as in BS [mm] or BS [ft].</source>
<translation>dépasse la longueur d'une mire. Corrigez la valeur, ou indiquez l'unité, comme dans BS [mm] ou BS [ft].</translation>
</message>
<message>
<source>is more than a full circle</source>
<translation>dépasse un tour complet</translation>
</message>
<message>
<source>is more than a right angle from north or south. Correct the bearing.</source>
<translation>est à plus d'un angle droit du nord ou du sud. Corrigez l'orientation.</translation>
</message>
<message>
<source>is more than two full circles. Check its decimal mark.</source>
<translation>dépasse deux tours complets. Vérifiez son séparateur décimal.</translation>
</message>
<message>
<source>is more than two full circles. Check the angle unit.</source>
<translation>dépasse deux tours complets. Vérifiez l'unité d'angle.</translation>
</message>
<message>
<source>is negative, and so no zenith angle</source>
<translation>est négatif, et n'est donc pas un angle zénithal</translation>
</message>
<message>
<source>is negative. Correct its value.</source>
<translation>a une valeur négative. Corrigez-la.</translation>
</message>
<message>
<source>is negative. Give the angle from the zenith, not an elevation.</source>
<translation>a une valeur négative. Donnez l'angle depuis le zénith, et non un angle de site.</translation>
</message>
<message>
<source>is not a coordinate. Write east, north or height.</source>
<translation>n'est pas une coordonnée. Écrivez east, north ou height.</translation>
</message>
<message>
<source>is not a finite number</source>
<translation>n'est pas un nombre fini</translation>
</message>
<message>
<source>is not a number</source>
<translation>n'est pas un nombre</translation>
</message>
<message>
<source>is not a positive variance. Give all three, in m².</source>
<translation>n'est pas une variance positive. Donnez les trois, en m².</translation>
</message>
<message>
<source>is not determined. Add observations, or remove a parameter</source>
<translation>ne peut pas se déterminer. Ajoutez des observations, ou supprimez un paramètre</translation>
</message>
<message>
<source>is not in the columns of DNA</source>
<translation>ne respecte pas les colonnes du format DNA</translation>
</message>
<message>
<source>is not in the stations table.{hint} Correct it, or add the station.</source>
<translation>n'est pas dans la table des points.{hint} Corrigez le nom, ou ajoutez le point.</translation>
</message>
<message>
<source>is not positive definite. Check its entries.</source>
<translation>n'est pas une matrice définie positive. Vérifiez ses termes.</translation>
</message>
<message>
<source>is not understood. {remedy}</source>
<translation>n'est pas une valeur reconnue. {remedy}</translation>
</message>
<message>
<source>is not well-formed XML. Check its quotes and its closing “/&gt;”.</source>
<translation>n'est pas du XML bien formé. Vérifiez ses guillemets et son « /&gt; » final.</translation>
</message>
<message>
<source>is the tag of another row too. Rename one.</source>
<translation>est aussi l'étiquette d'une autre ligne. Renommez-en une.</translation>
</message>
<message>
<source>it does not begin with WARNING,ALARM. Give millimetres with a decimal point, as in 2.5,5. Either may be left out, as in ,5.</source>
<translation>il ne commence pas par ALERTE,ALARME. Donnez des millimètres avec un point décimal, comme dans 2.5,5. L'un des deux peut être omis, comme dans ,5.</translation>
</message>
<message>
<source>it does not have the columns of M5</source>
<translation>il n'a pas les colonnes du format M5</translation>
</message>
<message>
<source>it holds no reading of a level that is known</source>
<translation>il ne contient aucune lecture de niveau connue</translation>
</message>
<message>
<source>it is no record</source>
<translation>ce n'est pas un enregistrement</translation>
</message>
<message>
<source>it is not three coordinates</source>
<translation>ce ne sont pas trois coordonnées</translation>
</message>
<message>
<source>it names one station twice</source>
<translation>elle cite deux fois le même point</translation>
</message>
<message>
<source>its atmosphericPPM</source>
<translation>son atmosphericPPM</translation>
</message>
<message>
<source>its atmosphericPPM is impossible</source>
<translation>son atmosphericPPM est impossible</translation>
</message>
<message>
<source>its checksum is wrong</source>
<translation>sa somme de contrôle est fausse</translation>
</message>
<message>
<source>its data are missing</source>
<translation>ses données manquent</translation>
</message>
<message>
<source>its inline options are taken to end with it, and not to reach the next data file</source>
<translation>ses options en ligne sont supposées prendre fin avec lui, sans s'étendre au fichier de données suivant</translation>
</message>
<message>
<source>its list of stations</source>
<translation>sa liste de points</translation>
</message>
<message>
<source>its reflectorConstant</source>
<translation>son reflectorConstant</translation>
</message>
<message>
<source>its settings</source>
<translation>ses réglages</translation>
</message>
<message>
<source>its station, at line {line}, has no name</source>
<translation>sa station, à la ligne {line}, n'a pas de nom</translation>
</message>
<message>
<source>its target, at line {line}, has no PrismConstant</source>
<translation>sa cible, à la ligne {line}, n'a pas de PrismConstant</translation>
</message>
<message>
<source>its {key} names no &lt;{tag}&gt;</source>
<translation>son {key} ne désigne aucun &lt;{tag}&gt;</translation>
</message>
<message>
<source>its {key} “{reference}” names no &lt;{tag}&gt;</source>
<translation>son {key} « {reference} » ne désigne aucun &lt;{tag}&gt;</translation>
</message>
<message>
<source>its {name} within {limits} to every mark within {reach:g} km</source>
<translation>un {name} d'au plus {limits} par rapport à tout repère situé à {reach:g} km au plus</translation>
</message>
<message>
<source>its {test} within {limit}</source>
<translation>un {test} d'au plus {limit}</translation>
</message>
<message>
<source>job records</source>
<translation>enregistrements de chantier</translation>
</message>
<message>
<source>junk after document element</source>
<translation>contenu parasite après l'élément racine</translation>
</message>
<message>
<source>lacks a station name</source>
<translation>omet un nom de point</translation>
</message>
<message>
<source>lacks the undulation or a deflection</source>
<translation>omet l'ondulation ou une déviation de la verticale</translation>
</message>
<message>
<source>language</source>
<translation>langue</translation>
</message>
<message>
<source>lapsed</source>
<translation>caduque</translation>
</message>
<message>
<source>laser rangefinder shots, which are not read</source>
<translation>visées au télémètre laser, qui ne sont pas lues</translation>
</message>
<message>
<source>latitude</source>
<translation>latitude</translation>
</message>
<message>
<source>left out</source>
<translation>omis</translation>
</message>
<message>
<source>lengths are in {unit}</source>
<translation>les longueurs sont en {unit}</translation>
</message>
<message>
<source>lengths in “{stated}” are not read. Export the job with Metres, Feet US or Feet Int.</source>
<translation>les longueurs en « {stated} » ne sont pas lues. Exportez le chantier en Metres, Feet US ou Feet Int.</translation>
</message>
<message>
<source>level lines without a value, or in a 2D project</source>
<translation>lignes de nivellement sans valeur, ou dans un projet 2D</translation>
</message>
<message>
<source>levelling</source>
<translation>nivellement</translation>
</message>
<message>
<source>levelling from a point to itself</source>
<translation>nivellement d'un point vers lui-même</translation>
</message>
<message>
<source>levelling line</source>
<translation>cheminement de nivellement</translation>
</message>
<message>
<source>levelling loop</source>
<translation>boucle de nivellement</translation>
</message>
<message>
<source>levelling loops and lines within {loop:.4g} mm √km</source>
<translation>les boucles et cheminements de nivellement à {loop:.4g} mm √km près</translation>
</message>
<message>
<source>levelling misclosure</source>
<translation>écart de fermeture altimétrique</translation>
</message>
<message>
<source>levelling_loop, levelling_line, gnss_loop, gnss_line, triangle, traverse_angles, traverse_position, repeated or reciprocal. A line runs between fixed stations.</source>
<translation>Boucle de nivellement ; cheminement de nivellement ; boucle GNSS ; cheminement GNSS ; triangle ; cheminement, angles ; cheminement, position ; mesures répétées ou réciproques. Un cheminement de nivellement ou GNSS relie des points fixes.</translation>
</message>
<message>
<source>limit at {alpha:percent} is {upper:.2f}</source>
<translation>la limite à {alpha:percent} est {upper:.2f}</translation>
</message>
<message>
<source>limits at {alpha:percent} are {lower:.2f} and {upper:.2f}</source>
<translation>les limites à {alpha:percent} sont {lower:.2f} et {upper:.2f}</translation>
</message>
<message>
<source>line</source>
<translation>ligne</translation>
</message>
<message>
<source>line {line} ({fault})</source>
<translation>ligne {line} ({fault})</translation>
</message>
<message>
<source>linear misclosure</source>
<translation>écart de fermeture planimétrique</translation>
</message>
<message>
<source>lines before the header, or checksums</source>
<translation>lignes avant l'en-tête, ou sommes de contrôle</translation>
</message>
<message>
<source>lines under .DATA OFF</source>
<translation>lignes sous .DATA OFF</translation>
</message>
<message>
<source>longitude</source>
<translation>longitude</translation>
</message>
<message>
<source>longitudes are positive west</source>
<translation>les longitudes sont positives vers l'ouest</translation>
</message>
<message>
<source>lost</source>
<translation>perdu</translation>
</message>
<message>
<source>map layer</source>
<translation>couche</translation>
</message>
<message>
<source>map projection</source>
<translation>projection cartographique</translation>
</message>
<message>
<source>marks a coordinate, which has no target. Clear it.</source>
<translation>marque une coordonnée, qui n'a pas de point visé. Videz la cellule.</translation>
</message>
<message>
<source>matrix entry</source>
<translation>terme de la matrice</translation>
</message>
<message>
<source>mean angles without the shots behind them</source>
<translation>angles moyens sans les visées d'origine</translation>
</message>
<message>
<source>mean deviation in {sort:words}</source>
<translation>écart moyen en {sort:words}</translation>
</message>
<message>
<source>means that the controller computed</source>
<translation>moyennes calculées par le contrôleur</translation>
</message>
<message>
<source>met</source>
<translation>conforme</translation>
</message>
<message>
<source>met with reservations</source>
<translation>conforme avec réserves</translation>
</message>
<message>
<source>metres</source>
<translation>mètres</translation>
</message>
<message>
<source>minimal tests the observations apart from the control.</source>
<translation>minimal teste les observations indépendamment des appuis.</translation>
</message>
<message>
<source>minutes</source>
<translation>minutes</translation>
</message>
<message>
<source>miscentred instrument</source>
<translation>instrument décentré</translation>
</message>
<message>
<source>miscentred target</source>
<translation>cible décentrée</translation>
</message>
<message>
<source>mismatched tag</source>
<translation>balises non appariées</translation>
</message>
<message>
<source>missing</source>
<translation>absent</translation>
</message>
<message>
<source>mm</source>
<translation>mm</translation>
</message>
<message>
<source>moved</source>
<translation>déplacé</translation>
</message>
<message>
<source>moved control</source>
<translation>appui déplacé</translation>
</message>
<message>
<source>moved since its first epoch, not_significant, undecided, outlier, or gap.</source>
<translation>Déplacé (depuis sa première époque), non significatif, indécis, aberrant ou lacune.</translation>
</message>
<message>
<source>moved; not_significant; blind, where a movement of interest could hide; undecided, without a stable datum; held; or not_compared.</source>
<translation>Déplacé ; non significatif ; aveugle, si un mouvement notable peut passer inaperçu ; indécis, sans datum stable ; fixé ; ou non comparé.</translation>
</message>
<message>
<source>n angles within {angle:g}″ √n</source>
<translation>n angles à {angle:g}″ √n près</translation>
</message>
<message>
<source>name of the setup</source>
<translation>nom de la station</translation>
</message>
<message>
<source>names no epoch. Fill it in.</source>
<translation>ne nomme aucune époque. Renseignez-la.</translation>
</message>
<message>
<source>names no site</source>
<translation>ne nomme aucun site</translation>
</message>
<message>
<source>names no station</source>
<translation>ne nomme aucun point</translation>
</message>
<message>
<source>names no station. Fill it in.</source>
<translation>ne nomme aucun point. Renseignez-le.</translation>
</message>
<message>
<source>names no station. Give it an id.</source>
<translation>ne nomme aucun point. Donnez-lui un id.</translation>
</message>
<message>
<source>names one point twice. Correct it.</source>
<translation>cite deux fois le même point. Corrigez-le.</translation>
</message>
<message>
<source>names one station twice</source>
<translation>cite deux fois le même point</translation>
</message>
<message>
<source>names one station twice. Correct the station names.</source>
<translation>cite deux fois le même point. Corrigez les noms des points.</translation>
</message>
<message>
<source>needs a number with either a sign or {one} or {other}. Correct it.</source>
<translation>doit être un nombre avec soit un signe, soit {one} ou {other}. Corrigez la valeur.</translation>
</message>
<message>
<source>needs the position of {station}, which no station file gives</source>
<translation>demande la position de {station}, qu'aucun fichier de points ne donne</translation>
</message>
<message>
<source>new</source>
<translation>nouveau</translation>
</message>
<message>
<source>new zero</source>
<translation>nouveau zéro</translation>
</message>
<message>
<source>no</source>
<translation>non</translation>
</message>
<message>
<source>no 00 header gives the layout and the units. Export the whole job again.</source>
<translation>aucun en-tête 00 ne donne la structure et les unités. Réexportez tout le chantier.</translation>
</message>
<message>
<source>no BP record before it describes the base “{station}”</source>
<translation>aucun enregistrement BP précédent ne décrit la base « {station} »</translation>
</message>
<message>
<source>no DB line opens its set</source>
<translation>aucune ligne DB n'ouvre son tour d'horizon</translation>
</message>
<message>
<source>no G1 line gives its vector</source>
<translation>aucune ligne G1 ne donne son vecteur</translation>
</message>
<message>
<source>no G2 line precedes it</source>
<translation>aucune ligne G2 ne la précède</translation>
</message>
<message>
<source>no TB line opens its traverse</source>
<translation>aucune ligne TB n'ouvre son cheminement</translation>
</message>
<message>
<source>no backsight comes before the sight</source>
<translation>aucune visée arrière ne précède la visée</translation>
</message>
<message>
<source>no element found</source>
<translation>aucun élément trouvé</translation>
</message>
<message>
<source>no grid has such a scale</source>
<translation>aucune projection n'a une telle échelle</translation>
</message>
<message>
<source>no keeps the row out of the estimate.</source>
<translation>no exclut la ligne de l'estimation.</translation>
</message>
<message>
<source>no keeps the sight that ends in this row out of the estimate.</source>
<translation>no exclut de l'estimation la visée qui se termine à cette ligne.</translation>
</message>
<message>
<source>no refraction is so strong</source>
<translation>aucune réfraction n'est aussi forte</translation>
</message>
<message>
<source>no sight follows the backsight</source>
<translation>aucune visée ne suit la visée arrière</translation>
</message>
<message>
<source>no station follows “at”. Name some, or leave it out to mean all.</source>
<translation>aucun point ne suit « at ». Nommez-en, ou omettez ce mot pour les désigner tous.</translation>
</message>
<message>
<source>none</source>
<translation>aucun</translation>
</message>
<message>
<source>north</source>
<translation>nord</translation>
</message>
<message>
<source>north comes before east</source>
<translation>le nord précède l'est</translation>
</message>
<message>
<source>not GSI</source>
<translation>hors format GSI</translation>
</message>
<message>
<source>not M5</source>
<translation>hors format M5</translation>
</message>
<message>
<source>not RW5</source>
<translation>hors format RW5</translation>
</message>
<message>
<source>not compared</source>
<translation>non comparé</translation>
</message>
<message>
<source>not determined</source>
<translation>non déterminé(s)</translation>
</message>
<message>
<source>not established</source>
<translation>conformité non établie</translation>
</message>
<message>
<source>not read</source>
<translation>non lu</translation>
</message>
<message>
<source>not significant</source>
<translation>non significatif</translation>
</message>
<message>
<source>not used</source>
<translation>non utilisé</translation>
</message>
<message>
<source>not well-formed (invalid token)</source>
<translation>mal formé (jeton non valide)</translation>
</message>
<message>
<source>notes</source>
<translation>notes</translation>
</message>
<message>
<source>notes that hold a sighting</source>
<translation>notes contenant une visée</translation>
</message>
<message>
<source>number beyond {threshold:.2f} mm in {sort:words}</source>
<translation>nombre d'écarts au-delà de {threshold:.2f} mm en {sort:words}</translation>
</message>
<message>
<source>number of directions</source>
<translation>nombre de directions</translation>
</message>
<message>
<source>number of members</source>
<translation>nombre de membres</translation>
</message>
<message>
<source>object</source>
<translation>point ausculté</translation>
</message>
<message>
<source>observation</source>
<translation>observation</translation>
</message>
<message>
<source>observation, setup, baseline, miscentred_instrument, miscentred_target, instrument_height, target_height, prism, moved_control, constant, scale, refraction, wrong_target or selection.</source>
<translation>Observation, station, ligne de base, instrument décentré, cible décentrée, hauteur d'instrument, hauteur de cible, prisme, appui déplacé, constante, échelle, réfraction, mauvaise cible ou sélection.</translation>
</message>
<message>
<source>observations</source>
<translation>observations</translation>
</message>
<message>
<source>observations within &lt;{tag}&gt;</source>
<translation>observations dans &lt;{tag}&gt;</translation>
</message>
<message>
<source>observations without a circle reading or a slope distance, such as levelling</source>
<translation>observations sans lecture du cercle ni distance inclinée, comme le nivellement</translation>
</message>
<message>
<source>observed</source>
<translation>observée</translation>
</message>
<message>
<source>observed positions</source>
<translation>positions observées</translation>
</message>
<message>
<source>observed, or chosen by the user.</source>
<translation>Observée, ou choisie par l'utilisateur.</translation>
</message>
<message>
<source>off</source>
<translation>désactivé</translation>
</message>
<message>
<source>offset shots, which do not aim at the mark</source>
<translation>visées excentrées, qui ne pointent pas le repère</translation>
</message>
<message>
<source>ok</source>
<translation>ok</translation>
</message>
<message>
<source>ok or flagged.</source>
<translation>Ok ou signalé.</translation>
</message>
<message>
<source>ok, flagged, uncontrolled (no redundancy), excluded or left_out.</source>
<translation>Ok, signalé, non contrôlé (sans redondance), exclu ou omis.</translation>
</message>
<message>
<source>ok, flagged, uncontrolled or excluded.</source>
<translation>Ok, signalé, non contrôlé ou exclu.</translation>
</message>
<message>
<source>ok, flagged, weak if the test could miss a large error, or uncontrolled if nothing checks it. Empty if it was not tested.</source>
<translation>Ok, signalé, faible si le test peut manquer une grosse erreur, ou non contrôlé si rien ne le contrôle. Vide s'il n'a pas été testé.</translation>
</message>
<message>
<source>ok, warning, alarm, lost, or undecided. Empty: it has no limit.</source>
<translation>Ok, alerte, alarme, perdu ou indécis. Vide : il n'a pas de seuil.</translation>
</message>
<message>
<source>ok, weak (σ over half the factor), inseparable or undetermined.</source>
<translation>Ok, faible (σ supérieur à la moitié du facteur), inséparable ou indéterminé.</translation>
</message>
<message>
<source>on</source>
<translation>activé</translation>
</message>
<message>
<source>one value is expected, and perhaps VERT and another</source>
<translation>une valeur est attendue, éventuellement suivie de VERT et d'une autre</translation>
</message>
<message>
<source>outlier</source>
<translation>aberrant</translation>
</message>
<message>
<source>paper</source>
<translation>papier</translation>
</message>
<message>
<source>parallel</source>
<translation>parallélisme</translation>
</message>
<message>
<source>part of {file}</source>
<translation>partie de {file}</translation>
</message>
<message>
<source>partly fixed</source>
<translation>partiellement fixe</translation>
</message>
<message>
<source>passed</source>
<translation>satisfait</translation>
</message>
<message>
<source>passed or failed.</source>
<translation>Satisfait ou non satisfait.</translation>
</message>
<message>
<source>passed, failed or untested.</source>
<translation>Satisfait, non satisfait ou non testé.</translation>
</message>
<message>
<source>perpendicular</source>
<translation>perpendicularité</translation>
</message>
<message>
<source>place</source>
<translation>position</translation>
</message>
<message>
<source>plan</source>
<translation>planimétrie</translation>
</message>
<message>
<source>plan cross</source>
<translation>produit vectoriel plan</translation>
</message>
<message>
<source>plan dot</source>
<translation>produit scalaire plan</translation>
</message>
<message>
<source>point</source>
<translation>point</translation>
</message>
<message>
<source>point {station}</source>
<translation>point {station}</translation>
</message>
<message>
<source>points by the method “{method}”</source>
<translation>points obtenus par la méthode « {method} »</translation>
</message>
<message>
<source>points that are struck out</source>
<translation>points annulés</translation>
</message>
<message>
<source>points without vectors</source>
<translation>points sans vecteurs</translation>
</message>
<message>
<source>ppm</source>
<translation>ppm</translation>
</message>
<message>
<source>prism</source>
<translation>prisme</translation>
</message>
<message>
<source>prism constant</source>
<translation>constante de prisme</translation>
</message>
<message>
<source>project_elevation and geoid_height are read as metres</source>
<translation>project_elevation et geoid_height sont lus en mètres</translation>
</message>
<message>
<source>r 0.1 to 0.3: fair</source>
<translation>r de 0,1 à 0,3 : moyen</translation>
</message>
<message>
<source>r 0.3 to 0.5: good</source>
<translation>r de 0,3 à 0,5 : bon</translation>
</message>
<message>
<source>r below 0.1: poor</source>
<translation>r inférieur à 0,1 : faible</translation>
</message>
<message>
<source>r from 0.5: strong</source>
<translation>r à partir de 0,5 : fort</translation>
</message>
<message>
<source>radius</source>
<translation>rayon</translation>
</message>
<message>
<source>readings behind offset shots</source>
<translation>lectures des visées excentrées</translation>
</message>
<message>
<source>readings of the base's own position</source>
<translation>mesures de la position de la base elle-même</translation>
</message>
<message>
<source>readings, heights or sigmas</source>
<translation>mesures, hauteurs ou sigmas</translation>
</message>
<message>
<source>reciprocal</source>
<translation>mesures réciproques</translation>
</message>
<message>
<source>records struck out with #####</source>
<translation>enregistrements annulés par #####</translation>
</message>
<message>
<source>reduced level</source>
<translation>altitude</translation>
</message>
<message>
<source>reduced observations, of which only the raw ones are read</source>
<translation>observations réduites, seules les brutes étant lues</translation>
</message>
<message>
<source>redundancy</source>
<translation>redondance</translation>
</message>
<message>
<source>redundancy {count:,}</source>
<translation>redondance {count:,}</translation>
</message>
<message>
<source>redundant</source>
<translation>redondante</translation>
</message>
<message>
<source>reference to invalid character number</source>
<translation>référence à un numéro de caractère non valide</translation>
</message>
<message>
<source>refraction</source>
<translation>réfraction</translation>
</message>
<message>
<source>rejected</source>
<translation>rejetée</translation>
</message>
<message>
<source>rejected reference</source>
<translation>référence rejetée</translation>
</message>
<message>
<source>relative radius</source>
<translation>rayon relatif</translation>
</message>
<message>
<source>relative semi-major axis</source>
<translation>demi-grand axe relatif</translation>
</message>
<message>
<source>relative to the control</source>
<translation>par rapport aux appuis</translation>
</message>
<message>
<source>relative {name}</source>
<translation>{name} relatif</translation>
</message>
<message>
<source>repeated</source>
<translation>mesures répétées</translation>
</message>
<message>
<source>repeats an index</source>
<translation>répète un indice</translation>
</message>
<message>
<source>repeats the coordinate of line {line}</source>
<translation>répète la coordonnée de la ligne {line}</translation>
</message>
<message>
<source>repeats the station of line {line}</source>
<translation>répète le point de la ligne {line}</translation>
</message>
<message>
<source>rise or fall</source>
<translation>dénivelée + ou −</translation>
</message>
<message>
<source>rotate</source>
<translation>tourner</translation>
</message>
<message>
<source>rotation east</source>
<translation>rotation est</translation>
</message>
<message>
<source>rotation north</source>
<translation>rotation nord</translation>
</message>
<message>
<source>rotation up</source>
<translation>rotation verticale</translation>
</message>
<message>
<source>row</source>
<translation>ligne</translation>
</message>
<message>
<source>rows that are neither fixed nor float</source>
<translation>lignes ni fixées ni flottantes</translation>
</message>
<message>
<source>scale</source>
<translation>échelle</translation>
</message>
<message>
<source>scale, constant, refraction, or rotation about east, north or up.</source>
<translation>Échelle, constante, réfraction, ou rotation autour de l'est, du nord ou de la verticale.</translation>
</message>
<message>
<source>seconds</source>
<translation>secondes</translation>
</message>
<message>
<source>section</source>
<translation>section</translation>
</message>
<message>
<source>selected features</source>
<translation>entités sélectionnées</translation>
</message>
<message>
<source>selection</source>
<translation>sélection</translation>
</message>
<message>
<source>semi-major axis</source>
<translation>demi-grand axe</translation>
</message>
<message>
<source>separable</source>
<translation>séparable</translation>
</message>
<message>
<source>separable, or inseparable if another observation explains the data as well.</source>
<translation>Séparable, ou inséparable si une autre observation explique aussi bien les données.</translation>
</message>
<message>
<source>session {number}</source>
<translation>session {number}</translation>
</message>
<message>
<source>setup</source>
<translation>station</translation>
</message>
<message>
<source>shares its row with a foresight. Give each sight its own row.</source>
<translation>partage sa ligne avec une visée avant. Donnez à chaque visée sa propre ligne.</translation>
</message>
<message>
<source>shift</source>
<translation>se translater</translation>
</message>
<message>
<source>shift east</source>
<translation>translation est</translation>
</message>
<message>
<source>shift height</source>
<translation>translation verticale</translation>
</message>
<message>
<source>shift in height</source>
<translation>se translater en altitude</translation>
</message>
<message>
<source>shift north</source>
<translation>translation nord</translation>
</message>
<message>
<source>shots after a station record that is damaged or struck out</source>
<translation>visées qui suivent un enregistrement de station endommagé ou annulé</translation>
</message>
<message>
<source>shots by the method “{method}”, which may not aim at the mark</source>
<translation>visées par la méthode « {method} », qui ne pointent peut-être pas le repère</translation>
</message>
<message>
<source>shots in the second face</source>
<translation>visées en cercle droit</translation>
</message>
<message>
<source>shots that an OFFSET record moves</source>
<translation>visées qu'un enregistrement OFFSET déplace</translation>
</message>
<message>
<source>shots turned into notes</source>
<translation>visées converties en notes</translation>
</message>
<message>
<source>sideshot</source>
<translation>point rayonné</translation>
</message>
<message>
<source>sightings of the station itself</source>
<translation>visées sur la station elle-même</translation>
</message>
<message>
<source>sigmas</source>
<translation>sigmas</translation>
</message>
<message>
<source>significant</source>
<translation>significatif</translation>
</message>
<message>
<source>significant if the triangle has changed shape or size, else not_significant.</source>
<translation>Significatif si le triangle a changé de forme ou de taille, sinon non significatif.</translation>
</message>
<message>
<source>significant, not_significant or undecided.</source>
<translation>Significatif, non significatif ou indécis.</translation>
</message>
<message>
<source>significant, not_significant, or uncontrolled if no such error would show.</source>
<translation>Significatif, non significatif, ou non contrôlé si une telle erreur ne se verrait pas.</translation>
</message>
<message>
<source>significant, not_significant, or undetermined (and then not estimated).</source>
<translation>Significatif, non significatif, ou indéterminé (et alors non estimé).</translation>
</message>
<message>
<source>single staff readings outside a levelling line</source>
<translation>lectures sur mire isolées, hors cheminement</translation>
</message>
<message>
<source>slope distance</source>
<translation>distance inclinée</translation>
</message>
<message>
<source>slope distances in a 2D project are reduced as s sin z</source>
<translation>les distances inclinées d'un projet 2D sont réduites par s sin z</translation>
</message>
<message>
<source>something is wrong with the {count} observations of a setup at {station}</source>
<translation>il y a une anomalie dans les {count} observations d'une mise en station en {station}</translation>
</message>
<message>
<source>space cross</source>
<translation>produit vectoriel 3D</translation>
</message>
<message>
<source>space dot</source>
<translation>produit scalaire 3D</translation>
</message>
<message>
<source>space gap</source>
<translation>écart 3D</translation>
</message>
<message>
<source>spelled alike</source>
<translation>noms semblables</translation>
</message>
<message>
<source>spelling</source>
<translation>graphie</translation>
</message>
<message>
<source>spelling or place.</source>
<translation>Graphie ou position.</translation>
</message>
<message>
<source>spreadsheets</source>
<translation>classeurs</translation>
</message>
<message>
<source>stable reference</source>
<translation>référence stable</translation>
</message>
<message>
<source>stable_reference, rejected_reference, object, or setup for a free station.</source>
<translation>Référence stable, référence rejetée, point ausculté, ou station pour une station libre.</translation>
</message>
<message>
<source>staff readings without their backsight or foresight</source>
<translation>lectures sur mire sans leur visée arrière ou avant</translation>
</message>
<message>
<source>staff readings, which are not read from JobXML</source>
<translation>lectures sur mire, qui ne sont pas lues en JobXML</translation>
</message>
<message>
<source>staff words without a reading</source>
<translation>mots de mire sans lecture</translation>
</message>
<message>
<source>standard deviation</source>
<translation>écart-type</translation>
</message>
<message>
<source>standard errors of levelling</source>
<translation>écarts-types de nivellement</translation>
</message>
<message>
<source>starts a covariance matrix that is not positive definite. Check its entries.</source>
<translation>ouvre une matrice de covariance qui n'est pas définie positive. Vérifiez ses termes.</translation>
</message>
<message>
<source>starts with no type of measurement</source>
<translation>ne commence pas par un type de mesure</translation>
</message>
<message>
<source>station records that are struck out</source>
<translation>enregistrements de station annulés</translation>
</message>
<message>
<source>station {station}</source>
<translation>point {station}</translation>
</message>
<message>
<source>station {station} looks miscentred by {offset}</source>
<translation>la station {station} semble décentrée de {offset}</translation>
</message>
<message>
<source>station {station}, in {epoch}</source>
<translation>point {station}, à l'époque {epoch}</translation>
</message>
<message>
<source>station {station}, not significant</source>
<translation>point {station}, non significatif</translation>
</message>
<message>
<source>stations</source>
<translation>points</translation>
</message>
<message>
<source>stations without observations</source>
<translation>points sans observations</translation>
</message>
<message>
<source>step</source>
<translation>saut</translation>
</message>
<message>
<source>step {size:mm}</source>
<translation>saut de {size:mm}</translation>
</message>
<message>
<source>step; drift, or a change in the rate of one; new; or lost.</source>
<translation>Saut ; dérive, ou changement de sa vitesse ; nouveau ; ou perdu.</translation>
</message>
<message>
<source>stopped.</source>
<translation>arrêté.</translation>
</message>
<message>
<source>stops with {error}</source>
<translation>s'arrête sur {error}</translation>
</message>
<message>
<source>switched off</source>
<translation>désactivée</translation>
</message>
<message>
<source>syntax error</source>
<translation>erreur de syntaxe</translation>
</message>
<message>
<source>taken as weighted control</source>
<translation>en appui pondéré</translation>
</message>
<message>
<source>target height</source>
<translation>hauteur de cible</translation>
</message>
<message>
<source>target only</source>
<translation>cible seule</translation>
</message>
<message>
<source>targets without readings</source>
<translation>points visés sans mesures</translation>
</message>
<message>
<source>tau</source>
<translation>tau</translation>
</message>
<message>
<source>tau-test: estimate the variance factor</source>
<translation>Test tau : estimer le facteur de variance</translation>
</message>
<message>
<source>texts</source>
<translation>textes</translation>
</message>
<message>
<source>that it does not state</source>
<translation>qu'il ne précise pas</translation>
</message>
<message>
<source>the ALTA/NSPS 2021 relative positional precision</source>
<translation>la précision relative de position ALTA/NSPS 2021</translation>
</message>
<message>
<source>the CRS</source>
<translation>le SCR</translation>
</message>
<message>
<source>the EDMDistance is negative</source>
<translation>EDMDistance est négatif</translation>
</message>
<message>
<source>the FGDC 1998 local accuracy</source>
<translation>la précision locale FGDC 1998</translation>
</message>
<message>
<source>the FGDC 1998 network accuracy</source>
<translation>la précision de réseau FGDC 1998</translation>
</message>
<message>
<source>the French 2003 precision class</source>
<translation>la classe de précision (arrêté français de 2003)</translation>
</message>
<message>
<source>the POINT lacks its ID or its NAME</source>
<translation>il manque au POINT son ID ou son NAME</translation>
</message>
<message>
<source>the SESSION names a vector that is missing, damaged or in another session</source>
<translation>la SESSION cite un vecteur absent, endommagé ou d'une autre session</translation>
</message>
<message>
<source>the adjusted coordinates from the check points (total class)</source>
<translation>coordonnées compensées et points de contrôle (classe de précision totale)</translation>
</message>
<message>
<source>the azimuth</source>
<translation>l'azimut</translation>
</message>
<message>
<source>the baseline {origin} → {target}</source>
<translation>la ligne de base {origin} → {target}</translation>
</message>
<message>
<source>the bending of the lines of sight</source>
<translation>la courbure des lignes de visée</translation>
</message>
<message>
<source>the bounds {lower:,.3f} and {critical:,.3f}</source>
<translation>les bornes {lower:,.3f} et {critical:,.3f}</translation>
</message>
<message>
<source>the centring error of vectors is added at both ends, after their factor</source>
<translation>l'erreur de centrage des vecteurs est ajoutée aux deux extrémités, après leur facteur</translation>
</message>
<message>
<source>the centring of the instrument at {station}</source>
<translation>le centrage de l'instrument en {station}</translation>
</message>
<message>
<source>the centring of the target on {station}</source>
<translation>le centrage de la cible sur {station}</translation>
</message>
<message>
<source>the columns of {table} differ in length</source>
<translation>les colonnes de {table} n'ont pas la même longueur</translation>
</message>
<message>
<source>the constraint {constraint}, condition</source>
<translation>la contrainte {constraint}, condition</translation>
</message>
<message>
<source>the controller's standard errors of shots</source>
<translation>écarts-types des visées selon le contrôleur</translation>
</message>
<message>
<source>the coordinate</source>
<translation>la coordonnée</translation>
</message>
<message>
<source>the coordinates are those of a map grid</source>
<translation>les coordonnées sont celles d'une projection</translation>
</message>
<message>
<source>the correction for curvature and refraction</source>
<translation>la correction de courbure et de réfraction</translation>
</message>
<message>
<source>the covariance is not positive definite</source>
<translation>la covariance n'est pas définie positive</translation>
</message>
<message>
<source>the displacement's ellipse</source>
<translation>l'ellipse du déplacement</translation>
</message>
<message>
<source>the distance</source>
<translation>la distance</translation>
</message>
<message>
<source>the distance “{text}” is negative</source>
<translation>la distance « {text} » est négative</translation>
</message>
<message>
<source>the distances of a setup at {station} are {size:mm} too {long:long|short}, as with the wrong prism constant</source>
<translation>les distances d'une mise en station en {station} sont trop {long:longues|courtes} de {size:mm}, comme avec une mauvaise constante de prisme</translation>
</message>
<message>
<source>the document is &lt;{tag}&gt;, not &lt;gama-local&gt;. Choose a gama-local input file.</source>
<translation>le document est &lt;{tag}&gt;, et non &lt;gama-local&gt;. Choisissez un fichier d'entrée gama-local.</translation>
</message>
<message>
<source>the empty cell</source>
<translation>la cellule vide</translation>
</message>
<message>
<source>the exclusions</source>
<translation>les exclusions</translation>
</message>
<message>
<source>the field {key} of a shot</source>
<translation>le champ {key} d'une visée</translation>
</message>
<message>
<source>the file declares an XML entity, which is refused for safety. Write its text out in full.</source>
<translation>le fichier déclare une entité XML, ce qui est refusé par sécurité. Écrivez son texte en entier.</translation>
</message>
<message>
<source>the file ends inside &lt;{tag}&gt;. It is cut short; get a whole copy.</source>
<translation>le fichier se termine à l'intérieur de &lt;{tag}&gt;. Il est tronqué ; procurez-vous une copie complète.</translation>
</message>
<message>
<source>the file has a second &lt;network&gt;. Put each in a file of its own.</source>
<translation>le fichier a un second &lt;network&gt;. Mettez chacun dans son propre fichier.</translation>
</message>
<message>
<source>the fitted source from the target (internal class)</source>
<translation>source calée et cible (classe de précision interne)</translation>
</message>
<message>
<source>the geometry</source>
<translation>la géométrie</translation>
</message>
<message>
<source>the given coordinates of the control point {station}</source>
<translation>les coordonnées données du point d'appui {station}</translation>
</message>
<message>
<source>the header's units are not known. Of its last six digits, the first is 1 (degrees), 2 (gon) or 4 (mils), the second 1 (metres) or 2 (feet), and the fifth 1 (north first) or 2 (east first).</source>
<translation>les unités de l'en-tête sont inconnues. Parmi ses six derniers chiffres, le premier vaut 1 (degrés), 2 (gon) ou 4 (millièmes), le deuxième 1 (mètres) ou 2 (pieds), et le cinquième 1 (nord d'abord) ou 2 (est d'abord).</translation>
</message>
<message>
<source>the height difference</source>
<translation>la dénivelée</translation>
</message>
<message>
<source>the horizontal angle</source>
<translation>l'angle horizontal</translation>
</message>
<message>
<source>the instrument height</source>
<translation>la hauteur d'instrument</translation>
</message>
<message>
<source>the instrument height at {station}</source>
<translation>la hauteur d'instrument en {station}</translation>
</message>
<message>
<source>the instrument of {group:group} ({terms:joined , })</source>
<translation>l'instrument du groupe {group:group} ({terms:joined , })</translation>
</message>
<message>
<source>the instruments</source>
<translation>les instruments</translation>
</message>
<message>
<source>the latitude exceeds 90°</source>
<translation>la latitude dépasse 90°</translation>
</message>
<message>
<source>the latitude or the longitude is out of range</source>
<translation>la latitude ou la longitude est hors plage</translation>
</message>
<message>
<source>the length</source>
<translation>la longueur</translation>
</message>
<message>
<source>the level marked it with the error “{flag}”</source>
<translation>le niveau l'a marqué de l'erreur « {flag} »</translation>
</message>
<message>
<source>the linear unit is “{unit}”. Export the file in metres.</source>
<translation>l'unité linéaire est « {unit} ». Exportez le fichier en mètres.</translation>
</message>
<message>
<source>the listing option .{option}</source>
<translation>l'option de listing .{option}</translation>
</message>
<message>
<source>the mode record's units are not known. UN is 0, 1 or 2, and AU and AD are 0 or 1.</source>
<translation>les unités de l'enregistrement de mode sont inconnues. UN vaut 0, 1 ou 2, et AU et AD valent 0 ou 1.</translation>
</message>
<message>
<source>the option is not known</source>
<translation>l'option est inconnue</translation>
</message>
<message>
<source>the options of an included file are taken to end with it</source>
<translation>les options d'un fichier inclus sont supposées prendre fin avec lui</translation>
</message>
<message>
<source>the outline of sheet 1</source>
<translation>l'emprise de la planche 1</translation>
</message>
<message>
<source>the outlines of sheets 1 to {count}</source>
<translation>les emprises des planches 1 à {count}</translation>
</message>
<message>
<source>the point ID “{text}” has two names</source>
<translation>l'ID de point « {text} » a deux noms</translation>
</message>
<message>
<source>the point has no Name</source>
<translation>le point n'a pas de Name</translation>
</message>
<message>
<source>the point has no name</source>
<translation>le point n'a pas de nom</translation>
</message>
<message>
<source>the position is not on the Earth</source>
<translation>la position n'est pas sur Terre</translation>
</message>
<message>
<source>the prism constant of the setup at {station}</source>
<translation>la constante de prisme de la station {station}</translation>
</message>
<message>
<source>the project's level_std_err is taken as metres for one turn</source>
<translation>le level_std_err du projet est pris en mètres par station</translation>
</message>
<message>
<source>the record has too many fields</source>
<translation>l'enregistrement a trop de champs</translation>
</message>
<message>
<source>the record has too many fields before its time</source>
<translation>l'enregistrement a trop de champs avant son heure</translation>
</message>
<message>
<source>the record names no point</source>
<translation>l'enregistrement ne nomme aucun point</translation>
</message>
<message>
<source>the record names no station</source>
<translation>l'enregistrement ne nomme aucune station</translation>
</message>
<message>
<source>the row is cut short</source>
<translation>la ligne est tronquée</translation>
</message>
<message>
<source>the runs of a section within {section:g} mm √km</source>
<translation>l'aller et le retour d'une section à {section:g} mm √km près</translation>
</message>
<message>
<source>the scale factor {factor}</source>
<translation>le facteur d'échelle {factor}</translation>
</message>
<message>
<source>the scale of all distances</source>
<translation>l'échelle de toutes les distances</translation>
</message>
<message>
<source>the scale of the CRS takes the place of the job's own scale factor</source>
<translation>l'échelle du SCR remplace le facteur d'échelle propre au chantier</translation>
</message>
<message>
<source>the scale of the local grid</source>
<translation>l'échelle du repère local</translation>
</message>
<message>
<source>the session cannot be correlated</source>
<translation>la session ne peut pas être corrélée</translation>
</message>
<message>
<source>the setup at line {line} has no stationName</source>
<translation>la mise en station de la ligne {line} n'a pas de stationName</translation>
</message>
<message>
<source>the setup at {station}</source>
<translation>la mise en station en {station}</translation>
</message>
<message>
<source>the shot has no &lt;Circle&gt;</source>
<translation>la visée n'a pas de &lt;Circle&gt;</translation>
</message>
<message>
<source>the shot has no readings</source>
<translation>la visée n'a pas de mesures</translation>
</message>
<message>
<source>the shot has no target or no reading</source>
<translation>la visée n'a pas de point visé ou pas de mesure</translation>
</message>
<message>
<source>the shot holds no reading</source>
<translation>la visée ne contient aucune mesure</translation>
</message>
<message>
<source>the shot names no point</source>
<translation>la visée ne nomme aucun point</translation>
</message>
<message>
<source>the shot names no station</source>
<translation>la visée ne nomme aucune station</translation>
</message>
<message>
<source>the shot names no target</source>
<translation>la visée ne nomme aucun point visé</translation>
</message>
<message>
<source>the shots hold coordinates in place of a distance and two angles. Export the job as raw data.</source>
<translation>les visées contiennent des coordonnées au lieu d'une distance et de deux angles. Exportez le chantier en données brutes.</translation>
</message>
<message>
<source>the sighting {origin} → {target}</source>
<translation>la visée {origin} → {target}</translation>
</message>
<message>
<source>the source</source>
<translation>la source</translation>
</message>
<message>
<source>the specified closure limits</source>
<translation>les tolérances de fermeture spécifiées</translation>
</message>
<message>
<source>the specified relative precision</source>
<translation>la précision relative spécifiée</translation>
</message>
<message>
<source>the staff reading names no point</source>
<translation>la lecture sur mire ne nomme aucun point</translation>
</message>
<message>
<source>the standard errors of its instruments' angles are read as milligons</source>
<translation>les écarts-types angulaires de ses instruments sont lus en milligons</translation>
</message>
<message>
<source>the station has no name</source>
<translation>la station n'a pas de nom</translation>
</message>
<message>
<source>the station is {name}</source>
<translation>la station est {name}</translation>
</message>
<message>
<source>the stations that the observations name</source>
<translation>les points que citent les observations</translation>
</message>
<message>
<source>the target</source>
<translation>la cible</translation>
</message>
<message>
<source>the target height</source>
<translation>la hauteur de cible</translation>
</message>
<message>
<source>the target height at {station}</source>
<translation>la hauteur de cible en {station}</translation>
</message>
<message>
<source>the target height at {station} as sighted from {origin}</source>
<translation>la hauteur de cible en {station} visée depuis {origin}</translation>
</message>
<message>
<source>the target on {station} looks miscentred by {offset}</source>
<translation>la cible sur {station} semble décentrée de {offset}</translation>
</message>
<message>
<source>the target {target} is {name}</source>
<translation>le point visé {target} est {name}</translation>
</message>
<message>
<source>the target {target} looks mistyped at {origin}</source>
<translation>le nom du point visé {target} semble mal saisi depuis {origin}</translation>
</message>
<message>
<source>the targets {target} and {fitting} look swapped at {origin}</source>
<translation>les points visés {target} et {fitting} semblent intervertis depuis {origin}</translation>
</message>
<message>
<source>the traverse has no leg</source>
<translation>le cheminement n'a aucun côté</translation>
</message>
<message>
<source>the units “{units}” are not known. Give M or F, and then D or G.</source>
<translation>les unités « {units} » sont inconnues. Donnez M ou F, puis D ou G.</translation>
</message>
<message>
<source>the upper bound {critical:,.3f}</source>
<translation>la borne supérieure {critical:,.3f}</translation>
</message>
<message>
<source>the vector ID “{text}” is used twice</source>
<translation>l'ID de vecteur « {text} » est utilisé deux fois</translation>
</message>
<message>
<source>the vector already has a {code} line</source>
<translation>le vecteur a déjà une ligne {code}</translation>
</message>
<message>
<source>the vector does not name two points</source>
<translation>le vecteur ne nomme pas deux points</translation>
</message>
<message>
<source>the vertical angle</source>
<translation>l'angle vertical</translation>
</message>
<message>
<source>the warning is above the alarm. Give the smaller first.</source>
<translation>l'alerte est supérieure à l'alarme. Donnez d'abord le plus petit.</translation>
</message>
<message>
<source>the weights set for {station}, coordinate</source>
<translation>les poids définis pour {station}, coordonnée</translation>
</message>
<message>
<source>the zenith angle is negative</source>
<translation>l'angle zénithal est négatif</translation>
</message>
<message>
<source>the zenith angle “{text}” is negative</source>
<translation>l'angle zénithal « {text} » est négatif</translation>
</message>
<message>
<source>the zenith angles miss as if the coefficient of refraction were {size:+.2f} off</source>
<translation>les angles zénithaux s'écartent comme si le coefficient de réfraction était faux de {size:+.2f}</translation>
</message>
<message>
<source>the {count:counted selected observation} are wrong together</source>
<translation>{count:counted observation sélectionnée est fausse|observations sélectionnées sont fausses ensemble}</translation>
</message>
<message>
<source>the {height} at {station} looks booked {size:mm} too {small:small|large}</source>
<translation>la {height} en {station} semble notée trop {small:petite|grande} de {size:mm}</translation>
</message>
<message>
<source>the {height} at {station}, as sighted from {other}, looks booked {size:mm} too {small:small|large}</source>
<translation>la {height} en {station}, visée depuis {other}, semble notée trop {small:petite|grande} de {size:mm}</translation>
</message>
<message>
<source>the {name:words} parameter of {group}</source>
<translation>le paramètre « {name:words} » de {group}</translation>
</message>
<message>
<source>they do not point as the given coordinates do</source>
<translation>elles ne sont pas orientées comme les coordonnées données</translation>
</message>
<message>
<source>they would be steep</source>
<translation>elles seraient très inclinées</translation>
</message>
<message>
<source>tilt</source>
<translation>basculer</translation>
</message>
<message>
<source>title lines</source>
<translation>lignes de titre</translation>
</message>
<message>
<source>to the east</source>
<translation>vers l'est</translation>
</message>
<message>
<source>to the north</source>
<translation>vers le nord</translation>
</message>
<message>
<source>to the north-east</source>
<translation>vers le nord-est</translation>
</message>
<message>
<source>to the north-west</source>
<translation>vers le nord-ouest</translation>
</message>
<message>
<source>to the south</source>
<translation>vers le sud</translation>
</message>
<message>
<source>to the south-east</source>
<translation>vers le sud-est</translation>
</message>
<message>
<source>to the south-west</source>
<translation>vers le sud-ouest</translation>
</message>
<message>
<source>to the west</source>
<translation>vers l'ouest</translation>
</message>
<message>
<source>total</source>
<translation>total</translation>
</message>
<message>
<source>total station</source>
<translation>station totale</translation>
</message>
<message>
<source>totals of lines</source>
<translation>totaux de cheminements</translation>
</message>
<message>
<source>transformed</source>
<translation>transformé</translation>
</message>
<message>
<source>traverse angles</source>
<translation>cheminement, angles</translation>
</message>
<message>
<source>traverse position</source>
<translation>cheminement, position</translation>
</message>
<message>
<source>traverses, with their angles balanced, within {names:listed}</source>
<translation>les cheminements, après répartition de l'écart angulaire, à {names:listed} près</translation>
</message>
<message>
<source>triangle</source>
<translation>triangle</translation>
</message>
<message>
<source>true azimuth</source>
<translation>azimut géographique</translation>
</message>
<message>
<source>u coord.</source>
<translation>u coord.</translation>
</message>
<message>
<source>u nuis.</source>
<translation>u aux.</translation>
</message>
<message>
<source>unclosed CDATA section</source>
<translation>section CDATA non fermée</translation>
</message>
<message>
<source>unclosed token</source>
<translation>jeton non fermé</translation>
</message>
<message>
<source>uncontrolled</source>
<translation>non contrôlé</translation>
</message>
<message>
<source>undecided</source>
<translation>indécis</translation>
</message>
<message>
<source>undefined entity</source>
<translation>entité non définie</translation>
</message>
<message>
<source>undetermined</source>
<translation>indéterminé</translation>
</message>
<message>
<source>unit of small lengths</source>
<translation>petite unité de longueur</translation>
</message>
<message>
<source>units of {name}</source>
<translation>unités de {name}</translation>
</message>
<message>
<source>unknowns</source>
<translation>inconnues</translation>
</message>
<message>
<source>unlimited</source>
<translation>sans seuil</translation>
</message>
<message>
<source>unsaved edits</source>
<translation>modifications non enregistrées</translation>
</message>
<message>
<source>untestable</source>
<translation>non testable</translation>
</message>
<message>
<source>untested</source>
<translation>non testé</translation>
</message>
<message>
<source>unusable</source>
<translation>inutilisable</translation>
</message>
<message>
<source>up</source>
<translation>vertical</translation>
</message>
<message>
<source>used</source>
<translation>utilisée</translation>
</message>
<message>
<source>used, or switched_off.</source>
<translation>Utilisée ou désactivée.</translation>
</message>
<message>
<source>user</source>
<translation>utilisateur</translation>
</message>
<message>
<source>user, correction, input (disabled there), or datum (released control).</source>
<translation>Utilisateur, correction, données (désactivée dans celles-ci) ou datum (appui libéré).</translation>
</message>
<message>
<source>value</source>
<translation>valeur</translation>
</message>
<message>
<source>variance scale</source>
<translation>facteur d'échelle de la variance</translation>
</message>
<message>
<source>vectors turned into notes</source>
<translation>vecteurs convertis en notes</translation>
</message>
<message>
<source>vectors without G2 and G3 lines are weighted by the instrument of their group</source>
<translation>les vecteurs sans lignes G2 et G3 sont pondérés d'après l'instrument de leur groupe</translation>
</message>
<message>
<source>vectors without a G3 line are taken as uncorrelated</source>
<translation>les vecteurs sans ligne G3 sont supposés non corrélés</translation>
</message>
<message>
<source>vertical angles counted from “{stated}” are not read. Export the job with Zenith, Horizon or Compass.</source>
<translation>les angles verticaux comptés depuis « {stated} » ne sont pas lus. Exportez le chantier avec Zenith, Horizon ou Compass.</translation>
</message>
<message>
<source>vertical distances without a zenith angle</source>
<translation>distances verticales sans angle zénithal</translation>
</message>
<message>
<source>vertical observations in a 2D project</source>
<translation>observations verticales dans un projet 2D</translation>
</message>
<message>
<source>vᵀPv</source>
<translation>vᵀPv</translation>
</message>
<message>
<source>w (the outer bars hold all beyond)</source>
<translation>w (les barres extrêmes incluent tout ce qui dépasse)</translation>
</message>
<message>
<source>w against the normal curve</source>
<translation>w comparé à la loi normale</translation>
</message>
<message>
<source>w height</source>
<translation>w alti</translation>
</message>
<message>
<source>w plan</source>
<translation>w plani</translation>
</message>
<message>
<source>w-test: trust the sigmas</source>
<translation>Test w : se fier aux sigmas</translation>
</message>
<message>
<source>warning</source>
<translation>alerte</translation>
</message>
<message>
<source>warning or alarm, at its last reading, even if it is lost since.</source>
<translation>Alerte ou alarme, à sa dernière mesure, même s'il est perdu depuis.</translation>
</message>
<message>
<source>weak</source>
<translation>faible</translation>
</message>
<message>
<source>weather records</source>
<translation>enregistrements météo</translation>
</message>
<message>
<source>weighted</source>
<translation>pondéré</translation>
</message>
<message>
<source>weights a {axis} that is not given. Give it, or clear this.</source>
<translation>pondère une coordonnée {axis} qui n'est pas donnée. Donnez-la, ou videz cette cellule.</translation>
</message>
<message>
<source>within the network</source>
<translation>en interne au réseau</translation>
</message>
<message>
<source>word {index}</source>
<translation>mot {index}</translation>
</message>
<message>
<source>word {index} is not a height</source>
<translation>le mot {index} n'est pas une hauteur</translation>
</message>
<message>
<source>word {index} {fault}</source>
<translation>le mot {index} {fault}</translation>
</message>
<message>
<source>words {indices}</source>
<translation>mots {indices}</translation>
</message>
<message>
<source>wrong target</source>
<translation>mauvaise cible</translation>
</message>
<message>
<source>x means north in much of Europe.</source>
<translation>x désigne le nord dans une grande partie de l'Europe.</translation>
</message>
<message>
<source>year</source>
<translation>an</translation>
</message>
<message>
<source>yes</source>
<translation>oui</translation>
</message>
<message>
<source>yes computes the row's target after the adjustment, in which it takes no part.</source>
<translation>yes calcule le point visé après la compensation, dans laquelle la ligne n'intervient pas.</translation>
</message>
<message>
<source>yes for a station believed stable between epochs.</source>
<translation>yes pour un point présumé stable entre les époques.</translation>
</message>
<message>
<source>yes if it holds in three dimensions, and not only in plan.</source>
<translation>yes si elle vaut en trois dimensions, et pas seulement en planimétrie.</translation>
</message>
<message>
<source>zenith angle</source>
<translation>angle zénithal</translation>
</message>
<message>
<source>zone</source>
<translation>fuseau</translation>
</message>
<message>
<source>{absolute} in the datum, {to_control} to the nearest control and {relative}</source>
<translation>{absolute} dans le datum, {to_control} par rapport à l'appui le plus proche et {relative}</translation>
</message>
<message>
<source>{alone:The observations agree, but the|The} control does not fit at {stations:listed 4}.</source>
<translation>{alone:Les observations concordent, mais les|Les} appuis sont discordants en {stations:listed 4}.</translation>
</message>
<message>
<source>{alone:The observations agree, but the|The} control does not fit: one of {stations:listed 4} is wrong.</source>
<translation>{alone:Les observations concordent, mais les|Les} appuis sont discordants : l'un des points {stations:listed 4} est faux.</translation>
</message>
<message>
<source>{arrow} (shortened)</source>
<translation>{arrow} (flèche raccourcie)</translation>
</message>
<message>
<source>{basis}, {distance} apart</source>
<translation>{basis}, à {distance} d'écart</translation>
</message>
<message>
<source>{cause}, which is uncontrolled</source>
<translation>{cause}, observation non contrôlée</translation>
</message>
<message>
<source>{code} pointings without a name</source>
<translation>pointés {code} sans nom</translation>
</message>
<message>
<source>{code} records</source>
<translation>enregistrements {code}</translation>
</message>
<message>
<source>{component:words} per day over {days}</source>
<translation>{component:words} par jour sur {days}</translation>
</message>
<message>
<source>{component:words} since last</source>
<translation>{component:words} depuis la dernière mesure</translation>
</message>
<message>
<source>{correction}: {why}</source>
<translation>{correction} : {why}</translation>
</message>
<message>
<source>{count:,} lost</source>
<translation>{count:counted perdu|perdus}</translation>
</message>
<message>
<source>{count:,} more are in the table of observations</source>
<translation>{count:,} de plus dans la table des observations</translation>
</message>
<message>
<source>{count:,} moved</source>
<translation>{count:counted déplacé|déplacés}</translation>
</message>
<message>
<source>{count:,} new</source>
<translation>{count:counted nouveau|nouveaux}</translation>
</message>
<message>
<source>{count:,} not significant</source>
<translation>{count:counted non significatif|non significatifs}</translation>
</message>
<message>
<source>{count:,} ok</source>
<translation>{count:,} OK</translation>
</message>
<message>
<source>{count:,} undecided</source>
<translation>{count:,} indécis</translation>
</message>
<message>
<source>{count:,} without a limit</source>
<translation>{count:,} sans seuil</translation>
</message>
<message>
<source>{count:,} {role}</source>
<translation>{count:,} {role}</translation>
</message>
<message>
<source>{count:,} {state:words}</source>
<translation>{state:words} : {count:,}</translation>
</message>
<message>
<source>{count:Epoch|Epochs} {epochs:listed} {count:was|were} not added, since {count:its|their} readings are exactly those of {twins:listed}. The same readings do not count twice.</source>
<translation>{count:L'époque|Les époques} {epochs:listed} {count:n'a pas été ajoutée|n'ont pas été ajoutées}, car {count:ses|leurs} mesures sont exactement celles de {twins:listed}. Les mêmes mesures ne comptent pas deux fois.</translation>
</message>
<message>
<source>{count:Station|Stations} {stations:listed}: {reason}</source>
<translation>{count:Point|Points} {stations:listed} : {reason}</translation>
</message>
<message>
<source>{count:counted adjusted mark}</source>
<translation>{count:counted repère compensé|repères compensés}</translation>
</message>
<message>
<source>{count:counted adjusted station}</source>
<translation>{count:counted point compensé|points compensés}</translation>
</message>
<message>
<source>{count:counted alarm}</source>
<translation>{count:counted alarme|alarmes}</translation>
</message>
<message>
<source>{count:counted baseline component} {count:is|are} not in use, and written with a sigma of {sigma:g} m. Each adds one to the redundancy.</source>
<translation>{count:counted composante de ligne de base non utilisée est écrite|composantes de ligne de base non utilisées sont écrites} avec un sigma de {sigma:g} m. Chacune augmente la redondance de un.</translation>
</message>
<message>
<source>{count:counted boundary or chosen line}</source>
<translation>{count:counted côté du périmètre ou ligne choisie|côtés du périmètre ou lignes choisies}</translation>
</message>
<message>
<source>{count:counted check point}</source>
<translation>{count:counted point de contrôle|points de contrôle}</translation>
</message>
<message>
<source>{count:counted chosen line}</source>
<translation>{count:counted ligne choisie|lignes choisies}</translation>
</message>
<message>
<source>{count:counted common point}</source>
<translation>{count:counted point commun|points communs}</translation>
</message>
<message>
<source>{count:counted common point} {count:does|do} not fit.</source>
<translation>{count:counted point commun est discordant|points communs sont discordants}.</translation>
</message>
<message>
<source>{count:counted constraint} could not be imposed.</source>
<translation>{count:counted contrainte n'a pas pu être imposée|contraintes n'ont pas pu être imposées}.</translation>
</message>
<message>
<source>{count:counted control point} may be observed under another name.</source>
<translation>{count:counted point d'appui est peut-être observé|points d'appui sont peut-être observés} sous un autre nom.</translation>
</message>
<message>
<source>{count:counted correction} applied</source>
<translation>{count:counted correction appliquée|corrections appliquées}</translation>
</message>
<message>
<source>{count:counted correction} no longer {count:fits|fit}.</source>
<translation>{count:counted correction ne s'applique|corrections ne s'appliquent} plus.</translation>
</message>
<message>
<source>{count:counted epoch} added. {span}</source>
<translation>{count:counted époque ajoutée|époques ajoutées}. {span}</translation>
</message>
<message>
<source>{count:counted further point} measured as sideshots, which the adjustment does not check.</source>
<translation>{count:counted autre point mesuré|autres points mesurés} par rayonnement, que la compensation ne contrôle pas.</translation>
</message>
<message>
<source>{count:counted geodetic azimuth} of {file} {count:is|are} made astronomic by Laplace's equation.</source>
<translation>{count:counted azimut géodésique|azimuts géodésiques} de {file} {count:est rendu astronomique|sont rendus astronomiques} par l'équation de Laplace.</translation>
</message>
<message>
<source>{count:counted line} of {file} cannot be read, and {count:is|are} left out: {places:listed 8}. Correct {count:it|them}.</source>
<translation>{count:counted ligne|lignes} de {file} {count:est illisible et omise|sont illisibles et omises} : {places:listed 8}. {count:Corrigez-la|Corrigez-les}.</translation>
</message>
<message>
<source>{count:counted misclosure}</source>
<translation>{count:counted écart de fermeture|écarts de fermeture}</translation>
</message>
<message>
<source>{count:counted misclosure} beyond the limit.</source>
<translation>{count:counted écart|écarts} de fermeture hors tolérance.</translation>
</message>
<message>
<source>{count:counted observation} excluded</source>
<translation>{count:counted observation exclue|observations exclues}</translation>
</message>
<message>
<source>{count:counted observation} of no use</source>
<translation>{count:counted observation inutilisable|observations inutilisables}</translation>
</message>
<message>
<source>{count:counted observation} {count:is|are} not in use, and not written: gama-local has no disabled rows.</source>
<translation>{count:counted observation non utilisée n'est pas écrite|observations non utilisées ne sont pas écrites} : gama-local n'a pas de lignes désactivées.</translation>
</message>
<message>
<source>{count:counted observation} {count:is|are} suspect.</source>
<translation>{count:counted observation est suspecte|observations sont suspectes}.</translation>
</message>
<message>
<source>{count:counted observed line}</source>
<translation>{count:counted ligne observée|lignes observées}</translation>
</message>
<message>
<source>{count:counted station} moved in part of the series: {stations:listed 5}.</source>
<translation>{count:counted point a bougé|points ont bougé} sur une partie de la série : {stations:listed 5}.</translation>
</message>
<message>
<source>{count:counted station} moved: {stations:listed 5}.</source>
<translation>{count:counted point a bougé|points ont bougé} : {stations:listed 5}.</translation>
</message>
<message>
<source>{count:counted station} {count:is|are} within {count:its|their} limits, and none is beyond.</source>
<translation>{count:counted point respecte ses|points respectent leurs} seuils, et aucun ne les dépasse.</translation>
</message>
<message>
<source>{count:counted test} of the standard could not be made, {count:at|the first at} {where}. {why}</source>
<translation>{count:counted test de la norme n'a pas pu être fait|tests de la norme n'ont pas pu être faits}{count:|, dont le premier} : {where}. {why}</translation>
</message>
<message>
<source>{count:counted warning}</source>
<translation>{count:counted alerte|alertes}</translation>
</message>
<message>
<source>{count} different stations, joined by “{separator}”, are expected</source>
<translation>{count} points différents, reliés par « {separator} », sont attendus</translation>
</message>
<message>
<source>{count} of {rows}</source>
<translation>{count} sur {rows}</translation>
</message>
<message>
<source>{count} parts are not connected. Each has its own datum, so they cannot be compared.</source>
<translation>{count} parties ne sont pas reliées. Chacune a son propre datum : elles ne peuvent donc pas être comparées.</translation>
</message>
<message>
<source>{count} readings</source>
<translation>{count} mesures</translation>
</message>
<message>
<source>{count} rows</source>
<translation>{count} lignes</translation>
</message>
<message>
<source>{count}, converged</source>
<translation>{count}, convergence atteinte</translation>
</message>
<message>
<source>{count}, converged. The largest correction of the last was {size:.4f} mm</source>
<translation>{count}, convergence atteinte. La plus grande correction de la dernière était de {size:.4f} mm</translation>
</message>
<message>
<source>{criterion} {limit:g} is met; the worst {bounded:is|has no bound}{shown_worst}.</source>
<translation>Le critère « {criterion} {limit:g} » est satisfait ; la pire valeur {bounded:est|n'est pas bornée}{shown_worst}.</translation>
</message>
<message>
<source>{criterion} {limit:g} is missed in {count:counted place}; the worst {bounded:is|has no bound}{shown_worst}.</source>
<translation>Le critère « {criterion} {limit:g} » n'est pas satisfait en {count:counted endroit|endroits} ; la pire valeur {bounded:est|n'est pas bornée}{shown_worst}.</translation>
</message>
<message>
<source>{crs} is not on a geocentric ellipsoid, and no datum shift is applied to the positions of {file}. If they come from GNSS, they may be hundreds of metres off. Use a CRS in the file's own datum.</source>
<translation>{crs} n'est pas sur un ellipsoïde géocentrique, et aucun changement de datum n'est appliqué aux positions de {file}. Si elles viennent du GNSS, elles peuvent être fausses de plusieurs centaines de mètres. Utilisez un SCR dans le datum du fichier.</translation>
</message>
<message>
<source>{crs}, in {unit}.</source>
<translation>{crs}, en {unit}.</translation>
</message>
<message>
<source>{crs}, on the {ellipsoid} ellipsoid</source>
<translation>{crs}, sur l'ellipsoïde {ellipsoid}</translation>
</message>
<message>
<source>{crs}, with curvature, projection scale and refraction</source>
<translation>{crs}, avec courbure, échelle de la projection et réfraction</translation>
</message>
<message>
<source>{days:.12g} days</source>
<translation>{days:.12g} jours</translation>
</message>
<message>
<source>{direction} and in height</source>
<translation>{direction} et en altitude</translation>
</message>
<message>
<source>{error} when read as DDD.MMSS. Correct it, or choose decimal degrees.</source>
<translation>{error} en lecture DDD.MMSS. Corrigez la valeur, ou choisissez les degrés décimaux.</translation>
</message>
<message>
<source>{error}. Correct it, or leave the cell empty.</source>
<translation>{error}. Corrigez la valeur, ou laissez la cellule vide.</translation>
</message>
<message>
<source>{event} (not confirmed)</source>
<translation>{event} (non confirmé)</translation>
</message>
<message>
<source>{explanation}, or equally {other}</source>
<translation>{explanation}, ou tout aussi bien {other}</translation>
</message>
<message>
<source>{fault} Check its name, or give epochs to start a store with.</source>
<translation>{fault} Vérifiez son nom, ou donnez des époques pour créer un registre.</translation>
</message>
<message>
<source>{fault}. Repair or remove the line.</source>
<translation>{fault}. Réparez ou supprimez la ligne.</translation>
</message>
<message>
<source>{fault}: station {fitting} fits {readings}</source>
<translation>{fault} : le point {fitting} concorde avec {readings}</translation>
</message>
<message>
<source>{fault}; its vector is left out too</source>
<translation>{fault} ; son vecteur est omis lui aussi</translation>
</message>
<message>
<source>{feet:g} ft + {ppm:g} ppm</source>
<translation>{feet:g} ft + {ppm:g} ppm</translation>
</message>
<message>
<source>{fewer} or {more} fields are expected, and it has {found}</source>
<translation>{fewer} ou {more} champs sont attendus, et il y en a {found}</translation>
</message>
<message>
<source>{fewest} or more</source>
<translation>{fewest} ou plus</translation>
</message>
<message>
<source>{file} also holds what plays no part here: {names:listed 30}.</source>
<translation>{file} contient aussi des éléments sans rôle ici : {names:listed 30}.</translation>
</message>
<message>
<source>{file} also holds, unused: {sorts:listed 20}.</source>
<translation>{file} contient aussi des éléments non utilisés : {sorts:listed 20}.</translation>
</message>
<message>
<source>{file} and {other} are both job files. Give one.</source>
<translation>{file} et {other} sont tous deux des fichiers de chantier. N'en donnez qu'un.</translation>
</message>
<message>
<source>{file} and {other} are not in one frame: gama-local is always flat, and layers and some files have a CRS of their own. Choose one CRS for the job, and take it as a flat local grid if need be.</source>
<translation>{file} et {other} ne sont pas dans le même repère : gama-local est toujours plan, et les couches et certains fichiers ont leur propre SCR. Choisissez un seul SCR pour le chantier, et traitez-le au besoin comme un repère local plan.</translation>
</message>
<message>
<source>{file} and {other} both fix {station}, at {earlier:.12g} and at {later:.12g}. Correct one, or free it in one of them.</source>
<translation>{file} et {other} fixent tous deux {station}, à {earlier:.12g} et à {later:.12g}. Corrigez l'un, ou libérez le point dans l'un des deux.</translation>
</message>
<message>
<source>{file} and {other} give {station} different coordinates: the {axis} is {earlier:.12g} and {later:.12g}. Switch one list off, or take it as approximate coordinates.</source>
<translation>{file} et {other} donnent à {station} des coordonnées différentes : la coordonnée {axis} vaut {earlier:.12g} et {later:.12g}. Désactivez l'une des listes, ou prenez-la comme coordonnées approchées.</translation>
</message>
<message>
<source>{file} belongs to the projects {projects:listed}. The first gives the options. To use another, open it instead.</source>
<translation>{file} appartient aux projets {projects:listed}. Le premier donne les options. Pour en utiliser un autre, ouvrez-le à la place.</translation>
</message>
<message>
<source>{file} cannot be copied to {folder} ({why}). Close it in other programs, and save again.</source>
<translation>Impossible de copier {file} dans {folder} ({why}). Fermez-le dans les autres programmes, puis réenregistrez.</translation>
</message>
<message>
<source>{file} cannot be read as a table ({error}). Check its quotation marks.</source>
<translation>{file} ne peut pas être lu comme une table ({error}). Vérifiez ses guillemets.</translation>
</message>
<message>
<source>{file} cannot be written. Choose another folder.</source>
<translation>Impossible d'écrire {file}. Choisissez un autre dossier.</translation>
</message>
<message>
<source>{file} correlates more than {most} stations. Export those you need.</source>
<translation>{file} corrèle plus de {most} points. Exportez ceux dont vous avez besoin.</translation>
</message>
<message>
<source>{file} declares XML entities, which are not read. Remove its DOCTYPE.</source>
<translation>{file} déclare des entités XML, qui ne sont pas lues. Supprimez son DOCTYPE.</translation>
</message>
<message>
<source>{file} defines the control {stations:listed} twice, in different ways. The later &lt;point&gt; is used. Remove the wrong one.</source>
<translation>{file} définit deux fois, différemment, l'appui {stations:listed}. Le dernier &lt;point&gt; est utilisé. Supprimez le mauvais.</translation>
</message>
<message>
<source>{file} does not end with %ENDSNX, so part of it may be lost. Copy it again.</source>
<translation>{file} ne se termine pas par %ENDSNX ; une partie est peut-être perdue. Recopiez-le.</translation>
</message>
<message>
<source>{file} does not give its units. Add &lt;Units&gt;, with &lt;Metric&gt; or &lt;Imperial&gt; in it.</source>
<translation>{file} n'indique pas ses unités. Ajoutez &lt;Units&gt;, contenant &lt;Metric&gt; ou &lt;Imperial&gt;.</translation>
</message>
<message>
<source>{file} does not give the length of every sight, so each height difference gets a sigma of {sigma:mm}. Add a sigma column, or the columns BS dist and FS dist, if that does not suit the level.</source>
<translation>{file} ne donne pas la longueur de toutes les portées ; chaque dénivelée reçoit donc un sigma de {sigma:mm}. Si cela ne convient pas au niveau, ajoutez une colonne sigma, ou les colonnes BS dist et FS dist.</translation>
</message>
<message>
<source>{file} does not give the order of its coordinates as NEZ or ENZ. From line {line} on, north is taken to come first. If it does not, put the line “CO,Coord Order: ENZ” before them.</source>
<translation>{file} n'indique pas l'ordre de ses coordonnées par NEZ ou ENZ. À partir de la ligne {line}, le nord est supposé en premier. Sinon, placez la ligne « CO,Coord Order: ENZ » avant elles.</translation>
</message>
<message>
<source>{file} does not say whether its atmospheric correction is in the distances. It is applied here to {count:counted distance} from line {line} on. Compare one with the instrument's display, and if the correction was in it already, set the ppm in the file to 0.</source>
<translation>{file} n'indique pas si sa correction atmosphérique est incluse dans les distances. Elle est appliquée ici à {count:counted distance|distances} à partir de la ligne {line}. Comparez-en une à l'affichage de l'instrument et, si la correction y était déjà, mettez les ppm du fichier à 0.</translation>
</message>
<message>
<source>{file} does not start with “!#=DNA {version} {sort}”. Export it again from DynAdjust.</source>
<translation>{file} ne commence pas par « !#=DNA {version} {sort} ». Réexportez-le depuis DynAdjust.</translation>
</message>
<message>
<source>{file} does not state its positioning mode. It is taken as static, and line {line} as its result. Check that.</source>
<translation>{file} n'indique pas son mode de positionnement. Il est supposé statique, avec la ligne {line} pour résultat. Vérifiez-le.</translation>
</message>
<message>
<source>{file} exists already. Open it, or choose another name.</source>
<translation>{file} existe déjà. Ouvrez-le, ou choisissez un autre nom.</translation>
</message>
<message>
<source>{file} flags the coordinates of {stations:listed}. They are taken as approximate. To hold them, give them in a control list.</source>
<translation>{file} marque les coordonnées de {stations:listed}. Elles sont prises comme approchées. Pour les fixer, donnez-les dans une liste d'appuis.</translation>
</message>
<message>
<source>{file} gives a prism constant for {count:counted distance} from line {line} on. It is taken to be in the distances already. Compare one with the instrument's display.</source>
<translation>{file} donne une constante de prisme pour {count:counted distance|distances} à partir de la ligne {line}. Elle est supposée déjà incluse dans les distances. Comparez-en une à l'affichage de l'instrument.</translation>
</message>
<message>
<source>{file} gives ellipsoidal heights and no geoid undulation for {stations:listed}, beside heights or levelling above the geoid. Their undulation is taken as zero. Give it, or use one sort of height.</source>
<translation>{file} donne des hauteurs ellipsoïdales sans ondulation du géoïde pour {stations:listed}, à côté d'altitudes ou de nivellements rapportés au géoïde. Leur ondulation est supposée nulle. Indiquez-la, ou n'utilisez qu'un type de hauteur.</translation>
</message>
<message>
<source>{file} gives ellipsoidal heights and no geoid undulation for {stations:listed}. Their undulation is taken as zero, even with a geoid raster, so their heights are not above sea level.</source>
<translation>{file} donne des hauteurs ellipsoïdales sans ondulation du géoïde pour {stations:listed}. Leur ondulation est supposée nulle, même avec un raster de géoïde ; leurs altitudes ne sont donc pas rapportées au niveau de la mer.</translation>
</message>
<message>
<source>{file} gives no instrument height or no target height for {count:counted shot} from line {line} on, although it does elsewhere. It counts as 0. Correct it if it was not.</source>
<translation>{file} ne donne pas de hauteur d'instrument ou de cible pour {count:counted visée|visées} à partir de la ligne {line}, alors qu'il en donne ailleurs. Elle compte pour 0. Corrigez-la si elle n'était pas nulle.</translation>
</message>
<message>
<source>{file} gives no instrument height or no target height for {count:counted shot} from line {line} on. It counts as 0. Add it if it was not.</source>
<translation>{file} ne donne pas de hauteur d'instrument ou de cible pour {count:counted visée|visées} à partir de la ligne {line}. Elle compte pour 0. Ajoutez-la si elle n'était pas nulle.</translation>
</message>
<message>
<source>{file} gives one name to bases in different places. The later ones are called {stations:listed}. Each needs control or common points of its own.</source>
<translation>{file} donne un même nom à des bases situées en des lieux différents. Les suivantes sont nommées {stations:listed}. Chacune a besoin de ses propres appuis ou points communs.</translation>
</message>
<message>
<source>{file} gives the control {stations:listed} twice, in different ways. The later is used. Remove the wrong one.</source>
<translation>{file} donne deux fois, différemment, l'appui {stations:listed}. Le dernier est utilisé. Supprimez le mauvais.</translation>
</message>
<message>
<source>{file} gives {count:counted position} at the epoch {epoch}, and names no frame. Positions of another frame or epoch do not fit them.</source>
<translation>{file} donne {count:counted position|positions} à l'époque {epoch}, sans nommer de référentiel. Des positions d'un autre référentiel ou d'une autre époque ne concorderont pas.</translation>
</message>
<message>
<source>{file} gives {key} as “{text}”, which cannot be used. Correct it in STAR*NET.</source>
<translation>{file} donne pour {key} la valeur « {text} », qui est inutilisable. Corrigez-la dans STAR*NET.</translation>
</message>
<message>
<source>{file} gives {names:listed}, so its zenith angles are from verticals that converge. That is not applied from the file, and costs 13 mm of height over 400 m unless you set “Curvature in a local grid” (--curvature). Gama allows for no refraction (--refraction 0).</source>
<translation>{file} donne {names:listed} ; ses angles zénithaux se rapportent donc à des verticales convergentes. Cela n'est pas repris du fichier, et coûte 13 mm en altitude sur 400 m si vous n'activez pas « Courbure en repère local » (--curvature). Gama ne tient pas compte de la réfraction (--refraction 0).</translation>
</message>
<message>
<source>{file} has an information matrix of over {most} parameters. Export it as COVA.</source>
<translation>{file} a une matrice d'information de plus de {most} paramètres. Exportez-la en COVA.</translation>
</message>
<message>
<source>{file} has attributes that play no part here: {names:listed 20}.</source>
<translation>{file} contient des attributs sans rôle ici : {names:listed 20}.</translation>
</message>
<message>
<source>{file} has changed since it was copied, and the job uses the copy. Read it again on the Job tab.</source>
<translation>{file} a changé depuis sa copie, et le chantier utilise la copie. Relisez-le dans l'onglet Chantier.</translation>
</message>
<message>
<source>{file} has changed since this result. Adjust again.</source>
<translation>{file} a changé depuis ce résultat. Compensez à nouveau.</translation>
</message>
<message>
<source>{file} has changed since this result. Press Run again.</source>
<translation>{file} a changé depuis ce résultat. Cliquez sur Relancer.</translation>
</message>
<message>
<source>{file} has columns that are not used: {columns:listed}.</source>
<translation>{file} contient des colonnes non utilisées : {columns:listed}.</translation>
</message>
<message>
<source>{file} has conf-pr=“{value}”, which is not applied. The setting “Confidence” (--confidence) sizes the ellipses.</source>
<translation>{file} contient conf-pr="{value}", qui n'est pas appliqué. C'est le réglage « Confiance » (--confidence) qui dimensionne les ellipses.</translation>
</message>
<message>
<source>{file} has control or observed positions in {frames:listed}. They are used in {crs} as they stand, and may be metres off. Bring them into one frame and epoch, and choose a CRS in that frame.</source>
<translation>{file} contient des appuis ou des positions observées en {frames:listed}. Ils sont utilisés tels quels en {crs}, et peuvent être faux de plusieurs mètres. Ramenez-les à un même référentiel et à une même époque, et choisissez un SCR de ce référentiel.</translation>
</message>
<message>
<source>{file} has height differences in place of zenith angles, from line {line} on. They are taken from mark to mark, to {constant:mm} and {seconds:g}″. Export the zenith angles if you can.</source>
<translation>{file} contient des dénivelées au lieu d'angles zénithaux, à partir de la ligne {line}. Elles sont prises de repère à repère, à {constant:mm} et {seconds:g}″ près. Exportez les angles zénithaux si possible.</translation>
</message>
<message>
<source>{file} has heights above the geoid or the Tokyo datum, which its base position need not share. Write it as X/Y/Z-ECEF, or in WGS84 with ellipsoidal heights.</source>
<translation>{file} a des altitudes sur le géoïde ou le datum de Tokyo, ce qui n'est pas forcément le cas de la position de sa base. Écrivez-le en X/Y/Z-ECEF, ou en WGS84 avec des hauteurs ellipsoïdales.</translation>
</message>
<message>
<source>{file} has lengths without a unit. They are read in {unit}, as other sources of the job state. State the unit in each header, or set the length unit.</source>
<translation>{file} contient des longueurs sans unité. Elles sont lues en {unit}, comme l'indiquent d'autres sources du chantier. Indiquez l'unité dans chaque en-tête, ou réglez l'unité de longueur.</translation>
</message>
<message>
<source>{file} has measurements that no kind of observation matches, and that are not used: {types:listed 10}. The result differs from DynAdjust's.</source>
<translation>{file} contient des mesures qui ne correspondent à aucun type d'observation et ne sont pas utilisées : {types:listed 10}. Le résultat diffère de celui de DynAdjust.</translation>
</message>
<message>
<source>{file} has no SOLUTION/MATRIX_ESTIMATE, so X, Y and Z are taken as uncorrelated. Heights then seem more precise than they are. Use the file with the matrix.</source>
<translation>{file} n'a pas de SOLUTION/MATRIX_ESTIMATE ; X, Y et Z sont donc supposés non corrélés. Les altitudes paraissent alors plus précises qu'elles ne le sont. Utilisez le fichier qui contient la matrice.</translation>
</message>
<message>
<source>{file} has no circle reading for {count:counted backsight} from line {line} on. It is taken as zero. Add it if it was not.</source>
<translation>{file} n'a pas de lecture du cercle pour {count:counted visée de référence|visées de référence} à partir de la ligne {line}. Elle est supposée nulle. Ajoutez-la si elle ne l'était pas.</translation>
</message>
<message>
<source>{file} has no column for “{field}” among: {headers}. Name a column {field}, or map one to it.</source>
<translation>{file} n'a pas de colonne pour « {field} » parmi : {headers}. Nommez une colonne {field}, ou associez-en une.</translation>
</message>
<message>
<source>{file} has no column “{header}”, which was chosen for {field}. Map it again.</source>
<translation>{file} n'a pas de colonne « {header} », qui avait été choisie pour {field}. Refaites l'association.</translation>
</message>
<message>
<source>{file} has no data file in use. Tick one in STAR*NET, or open the data file itself.</source>
<translation>{file} n'utilise aucun fichier de données. Cochez-en un dans STAR*NET, ou ouvrez le fichier de données lui-même.</translation>
</message>
<message>
<source>{file} has no header line that names its columns, and nothing tells north from east. If it is a list of points, give the order of its columns, such as PNEZD or PENZD (--control-order). Otherwise start it with a line of column names.</source>
<translation>{file} n'a pas de ligne d'en-tête nommant ses colonnes, et rien ne distingue le nord de l'est. Si c'est une liste de points, donnez l'ordre de ses colonnes, par exemple PNEZD ou PENZD (--control-order). Sinon, faites-le commencer par une ligne de noms de colonnes.</translation>
</message>
<message>
<source>{file} has no header line. Start it with a line of column names, such as {usual}.</source>
<translation>{file} n'a pas de ligne d'en-tête. Faites-le commencer par une ligne de noms de colonnes, tels que {usual}.</translation>
</message>
<message>
<source>{file} has no header. Which coordinate comes first?</source>
<translation>{file} n'a pas d'en-tête. Quelle coordonnée vient en premier ?</translation>
</message>
<message>
<source>{file} has no legible row with a fixed or float solution (Q 1 or 2). Process it again.</source>
<translation>{file} n'a aucune ligne lisible avec une solution fixée ou flottante (Q 1 ou 2). Recalculez-le.</translation>
</message>
<message>
<source>{file} has no line that names its columns. Have RTKLIB write the header.</source>
<translation>{file} n'a pas de ligne nommant ses colonnes. Faites écrire l'en-tête par RTKLIB.</translation>
</message>
<message>
<source>{file} has no mode record. It is read in {unit} and in degrees, minutes and seconds.</source>
<translation>{file} n'a pas d'enregistrement de mode. Il est lu en {unit} et en degrés, minutes et secondes.</translation>
</message>
<message>
<source>{file} has no sheet of stations or observations. Give each a header row, such as: id, east, north.</source>
<translation>{file} n'a pas de feuille de points ou d'observations. Donnez à chacune une ligne d'en-tête, par exemple : id, east, north.</translation>
</message>
<message>
<source>{file} has no shot to {count:counted backsight} from line {line} on, so the circle reading in &lt;Backsight&gt; counts as one. Check it against the field notes.</source>
<translation>{file} n'a pas de visée sur {count:counted référence|références} à partir de la ligne {line} ; la lecture du cercle dans &lt;Backsight&gt; en tient donc lieu. Vérifiez-la dans le carnet de terrain.</translation>
</message>
<message>
<source>{file} has no station file of its own name beside it, so it brings no coordinates and holds no station.</source>
<translation>{file} n'a pas de fichier de points du même nom à côté de lui ; il n'apporte donc aucune coordonnée et ne fixe aucun point.</translation>
</message>
<message>
<source>{file} has no station file of its own name, so {stations_file}, the only one beside it, is used. If that belongs to another job, move it away.</source>
<translation>{file} n'a pas de fichier de points du même nom ; {stations_file}, le seul à côté, est donc utilisé. S'il appartient à un autre chantier, déplacez-le.</translation>
</message>
<message>
<source>{file} has no station with STAX, STAY, STAZ and their precision in {estimate}.{first_fault} Give a solution, not normal equations or a list of discontinuities.</source>
<translation>{file} n'a aucun point avec STAX, STAY, STAZ et leur précision dans {estimate}.{first_fault} Donnez une solution, et non des équations normales ou une liste de discontinuités.</translation>
</message>
<message>
<source>{file} has no “% ref pos”, so it holds no vector. Process it in static mode against a base, and have RTKLIB write the processing options.</source>
<translation>{file} n'a pas de « % ref pos », et ne contient donc pas de vecteur. Calculez-le en mode statique par rapport à une base, et faites écrire les options de calcul par RTKLIB.</translation>
</message>
<message>
<source>{file} has numbers that are not used, in {columns:listed}, and they may be {meaning}. Rename or map those that matter, and remove the others.</source>
<translation>{file} contient des nombres non utilisés, dans {columns:listed}, qui sont peut-être des {meaning}. Renommez ou associez les colonnes utiles, et supprimez les autres.</translation>
</message>
<message>
<source>{file} has numbers that are not used, in {columns:listed}. Rename or map any that matter.</source>
<translation>{file} contient des nombres non utilisés, dans {columns:listed}. Renommez ou associez les colonnes utiles.</translation>
</message>
<message>
<source>{file} has parameters that gama-local does not know, and that are not applied: {names:listed}. Check their spelling.</source>
<translation>{file} contient des paramètres inconnus de gama-local, qui ne sont pas appliqués : {names:listed}. Vérifiez leur orthographe.</translation>
</message>
<message>
<source>{file} has readings that could not be used, from line {line} on: {sorts:listed}. Complete those records.</source>
<translation>{file} contient, à partir de la ligne {line}, des mesures qui n'ont pas pu être utilisées : {sorts:listed}. Complétez ces enregistrements.</translation>
</message>
<message>
<source>{file} has several points or solutions for one site. Each is a station of its own: {stations:listed}. Rename the one that your other sources observe.</source>
<translation>{file} contient plusieurs points ou solutions pour un même site. Chacun devient un point distinct : {stations:listed}. Renommez celui qu'observent vos autres sources.</translation>
</message>
<message>
<source>{file} has shots without a station record, from line {line} on. They are given {count:counted station} named after the line of the first shot. Add a station record wherever the instrument was set up.</source>
<translation>{file} contient des visées sans enregistrement de station, à partir de la ligne {line}. Elles sont attribuées à {count:counted station nommée|stations nommées} d'après la ligne de la première visée. Ajoutez un enregistrement de station à chaque mise en station.</translation>
</message>
<message>
<source>{file} has sigma-act=“{value}”, which is not applied. To scale precision by the fit, set “Variance factor” to a posteriori (--variance aposteriori).</source>
<translation>{file} contient sigma-act="{value}", qui n'est pas appliqué. Pour calculer la précision d'après les résidus, réglez « Facteur de variance » sur a posteriori (--variance aposteriori).</translation>
</message>
<message>
<source>{file} has two columns named “{header}”. Rename or remove one.</source>
<translation>{file} a deux colonnes nommées « {header} ». Renommez-en ou supprimez-en une.</translation>
</message>
<message>
<source>{file} has {count:counted BP record} without AG or PA, from line {line} on. What is missing is taken as zero, so the base may stand for its antenna and not its mark. Check its height.</source>
<translation>{file} contient {count:counted enregistrement BP|enregistrements BP} sans AG ou PA, à partir de la ligne {line}. Ce qui manque est supposé nul ; la base peut donc désigner son antenne et non son repère. Vérifiez son altitude.</translation>
</message>
<message>
<source>{file} has {count:counted GNSS shot}, from line {line} on, whose latest LS record was entered for the base. That height is used for the rover too. If it differed, add an LS record.</source>
<translation>{file} contient, à partir de la ligne {line}, {count:counted mesure GNSS|mesures GNSS} dont le dernier enregistrement LS a été saisi pour la base. Cette hauteur est aussi utilisée pour le mobile. Si elle différait, ajoutez un enregistrement LS.</translation>
</message>
<message>
<source>{file} has {count:counted damaged record}, not used, at {count:line|lines} {lines:listed 12}. A damaged container or covariance costs all its observations, and a damaged point is not held. {faults}</source>
<translation>{file} contient {count:counted enregistrement endommagé, non utilisé|enregistrements endommagés, non utilisés}, {count:à la ligne|aux lignes} {lines:listed 12}. Un conteneur ou une covariance endommagés font perdre toutes leurs observations, et un point endommagé n'est pas fixé. {faults}</translation>
</message>
<message>
<source>{file} has {count:counted damaged record}, not used, at {count:line|lines} {lines:listed 12}. The first {fault}. Correct the file, or export it again.</source>
<translation>{file} contient {count:counted enregistrement endommagé, non utilisé|enregistrements endommagés, non utilisés}, {count:à la ligne|aux lignes} {lines:listed 12}. Le premier {fault}. Corrigez le fichier, ou réexportez-le.</translation>
</message>
<message>
<source>{file} has {count:counted damaged record}, whose readings are left out: {faults:listed 3}. Repair or remove {count:that line|those lines}.</source>
<translation>{file} contient {count:counted enregistrement endommagé|enregistrements endommagés}, dont les mesures sont omises : {faults:listed 3}. Réparez ou supprimez {count:cette ligne|ces lignes}.</translation>
</message>
<message>
<source>{file} has {count:counted distance} without a prism constant, from line {line} on. Zero is assumed. Check it.</source>
<translation>{file} contient {count:counted distance|distances} sans constante de prisme, à partir de la ligne {line}. Elle est supposée nulle. Vérifiez-la.</translation>
</message>
<message>
<source>{file} has {count:counted free station} without a measurement, left out: {stations:listed}.</source>
<translation>{file} contient {count:counted point libre sans mesure, omis|points libres sans mesure, omis} : {stations:listed}.</translation>
</message>
<message>
<source>{file} has {count:counted session} whose correlations cannot be used, from line {line} on. The vectors are taken as independent. Export the file again, with more digits.</source>
<translation>{file} contient {count:counted session|sessions} dont les corrélations sont inutilisables, à partir de la ligne {line}. Les vecteurs sont supposés indépendants. Réexportez le fichier avec plus de décimales.</translation>
</message>
<message>
<source>{file} has {count:counted set record} from line {line} on. Every reading is used, so remove those of a set that was rejected in the field.</source>
<translation>{file} contient {count:counted enregistrement|enregistrements} de tour d'horizon à partir de la ligne {line}. Toutes les lectures sont utilisées : supprimez celles d'un tour rejeté sur le terrain.</translation>
</message>
<message>
<source>{file} has {count:counted shot} without an instrument or a target height, from line {line} on, used only in plan. Enter the heights, and export again.</source>
<translation>{file} contient, à partir de la ligne {line}, {count:counted visée|visées} sans hauteur d'instrument ou de cible, {count:utilisée|utilisées} en planimétrie seulement. Saisissez les hauteurs, puis réexportez.</translation>
</message>
<message>
<source>{file} has {count:counted solution} without fixed ambiguities, from line {line} on. Such a solution can be decimetres off, whatever its covariance says. Process or measure it again, or exclude it.</source>
<translation>{file} contient {count:counted solution|solutions} sans ambiguïtés fixées, à partir de la ligne {line}. Une telle solution peut être fausse de plusieurs décimètres, quoi qu'en dise sa covariance. Recalculez-la, remesurez-la, ou excluez-la.</translation>
</message>
<message>
<source>{file} has {count:counted unsymmetric block} of correlations between vectors, from line {line} on. The rows are taken to belong to VECTOR_ID_ROW. Some programs swap rows and columns, so check that in yours.</source>
<translation>{file} contient {count:counted bloc non symétrique|blocs non symétriques} de corrélations entre vecteurs, à partir de la ligne {line}. Les lignes sont attribuées à VECTOR_ID_ROW. Certains logiciels inversent lignes et colonnes : vérifiez-le dans le vôtre.</translation>
</message>
<message>
<source>{file} has {count:counted vector} more than 2 cm from the stored positions of base and rover, from line {line} on. A tilted pole, an offset or a changed base does that. The vector is used, with an upright pole. Check it.</source>
<translation>{file} contient, à partir de la ligne {line}, {count:counted vecteur|vecteurs} à plus de 2 cm des positions enregistrées de la base et du mobile. Une canne inclinée, un déport ou un changement de base a cet effet. Le vecteur est utilisé, avec une canne verticale. Vérifiez-le.</translation>
</message>
<message>
<source>{file} has {count:counted vector} without a complete covariance, from line {line} on. The instrument's GNSS precision is used instead. Check that it suits.</source>
<translation>{file} contient {count:counted vecteur|vecteurs} sans covariance complète, à partir de la ligne {line}. La précision GNSS de l'instrument est utilisée à la place. Vérifiez qu'elle convient.</translation>
</message>
<message>
<source>{file} holds geocentric or geodetic values, which a flat local grid cannot take. Give the CRS of the job (--crs), and do not take it as flat.</source>
<translation>{file} contient des valeurs géocentriques ou géodésiques, qu'un repère local plan n'admet pas. Indiquez le SCR du chantier (--crs), et ne le traitez pas comme plan.</translation>
</message>
<message>
<source>{file} holds geoid values, which are read only with their measurements. Give it the name of the .msr file, put it beside that, and add the .msr file.</source>
<translation>{file} contient des valeurs de géoïde, qui ne sont lues qu'avec leurs mesures. Donnez-lui le nom du fichier .msr, placez-le à côté, et ajoutez le fichier .msr.</translation>
</message>
<message>
<source>{file} holds grid coordinates, and the CRS is in degrees. Give their grid.</source>
<translation>{file} contient des coordonnées planes, et le SCR est en degrés. Indiquez leur projection.</translation>
</message>
<message>
<source>{file} holds grid coordinates, and this CRS is in degrees. Give a projected CRS, or none.</source>
<translation>{file} contient des coordonnées planes, et ce SCR est en degrés. Donnez un SCR projeté, ou aucun.</translation>
</message>
<message>
<source>{file} holds neither observations nor points. Check that it is the right file, or start it with a line of column names, such as id, east, north, height.</source>
<translation>{file} ne contient ni observations ni points. Vérifiez que c'est le bon fichier, ou faites-le commencer par une ligne de noms de colonnes, tels que id, east, north, height.</translation>
</message>
<message>
<source>{file} holds no &lt;network&gt;. Choose a gama-local input file.</source>
<translation>{file} ne contient pas de &lt;network&gt;. Choisissez un fichier d'entrée gama-local.</translation>
</message>
<message>
<source>{file} holds no &lt;{root}&gt; with records. Export the job again.</source>
<translation>{file} ne contient pas de &lt;{root}&gt; avec des enregistrements. Réexportez le chantier.</translation>
</message>
<message>
<source>{file} holds no STAR*NET record that can be read.{first_fault} Check that it is the right file.</source>
<translation>{file} ne contient aucun enregistrement STAR*NET lisible.{first_fault} Vérifiez que c'est le bon fichier.</translation>
</message>
<message>
<source>{file} holds no backsight with a sight after it. Check its columns.</source>
<translation>{file} ne contient aucune visée arrière suivie d'une autre visée. Vérifiez ses colonnes.</translation>
</message>
<message>
<source>{file} holds no measurement that can be used.{first_fault} Check the file.</source>
<translation>{file} ne contient aucune mesure utilisable.{first_fault} Vérifiez le fichier.</translation>
</message>
<message>
<source>{file} holds no observations. {reasons}Export the measurements, not only the coordinates.</source>
<translation>{file} ne contient pas d'observations. {reasons}Exportez les mesures, et pas seulement les coordonnées.</translation>
</message>
<message>
<source>{file} holds no station that can be read. Export it again from DynAdjust.</source>
<translation>{file} ne contient aucun point lisible. Réexportez-le depuis DynAdjust.</translation>
</message>
<message>
<source>{file} holds observations that take no part, from line {line} on: {sorts:listed}. If the job needs them, add them as a table.</source>
<translation>{file} contient, à partir de la ligne {line}, des observations qui n'interviennent pas : {sorts:listed}. Si le chantier en a besoin, ajoutez-les sous forme de table.</translation>
</message>
<message>
<source>{file} holds observations, and is no list of points. Add it as an ordinary source.</source>
<translation>{file} contient des observations, et n'est pas une liste de points. Ajoutez-le comme source ordinaire.</translation>
</message>
<message>
<source>{file} holds only some of X, Y and Z at {stations:listed}. That cannot be done here, so nothing is held there. Hold east, north or height instead.</source>
<translation>{file} ne fixe qu'une partie de X, Y et Z en {stations:listed}. C'est impossible ici, et rien n'y est donc fixé. Fixez plutôt l'est, le nord ou l'altitude.</translation>
</message>
<message>
<source>{file} holds {count} epochs, which are taken together here. Compare them, or filter for one.</source>
<translation>{file} contient {count} époques, prises ici ensemble. Comparez-les, ou filtrez pour n'en garder qu'une.</translation>
</message>
<message>
<source>{file} is a copy of {other}, and would double its weight. Remove one.</source>
<translation>{file} est une copie de {other}, et doublerait son poids. Supprimez l'un des deux.</translation>
</message>
<message>
<source>{file} is a grid job in {system}, and STAR*NET's names of grids are its own.</source>
<translation>{file} est un chantier en projection {system}, et STAR*NET a ses propres noms de projections.</translation>
</message>
<message>
<source>{file} is a grid job, and STAR*NET's names of grids are its own.</source>
<translation>{file} est un chantier en projection, et STAR*NET a ses propres noms de projections.</translation>
</message>
<message>
<source>{file} is a level book that names no points. Add a column named point.</source>
<translation>{file} est un carnet de nivellement qui ne nomme aucun point. Ajoutez une colonne nommée point.</translation>
</message>
<message>
<source>{file} is a network by itself. Import it alone, or on the Epochs tab.</source>
<translation>{file} est un réseau à lui seul. Importez-le seul, ou dans l'onglet Époques.</translation>
</message>
<message>
<source>{file} is a spreadsheet. Import it in QGIS, or save its sheets as CSV.</source>
<translation>{file} est un classeur. Importez-le dans QGIS, ou enregistrez ses feuilles en CSV.</translation>
</message>
<message>
<source>{file} is a {mode} solution, which gives a track or a position and no baseline. Process it in static mode, against a base.</source>
<translation>{file} est une solution {mode}, qui donne une trajectoire ou une position, et pas de ligne de base. Calculez-la en mode statique, par rapport à une base.</translation>
</message>
<message>
<source>{file} is adjusted in a flat grid, without the projection's scale or the Earth's curvature. Give its CRS (--crs).</source>
<translation>{file} est compensé dans un repère plan, sans l'échelle de la projection ni la courbure terrestre. Indiquez son SCR (--crs).</translation>
</message>
<message>
<source>{file} is in DNA {version}, whose columns differ from those of {expected}. Convert it with DynAdjust (dnaimport --export-dna-files).</source>
<translation>{file} est en DNA {version}, dont les colonnes diffèrent de celles de {expected}. Convertissez-le avec DynAdjust (dnaimport --export-dna-files).</translation>
</message>
<message>
<source>{file} is in no format that is read. Export it as one of these: {formats}. A table's name ends in .csv.</source>
<translation>{file} n'est dans aucun format pris en charge. Exportez-le dans l'un de ceux-ci : {formats}. Le nom d'une table se termine par .csv.</translation>
</message>
<message>
<source>{file} is larger than {size} GB, which no network is. Check that it is the right file.</source>
<translation>{file} dépasse {size} Go, ce qu'aucun réseau n'atteint. Vérifiez que c'est le bon fichier.</translation>
</message>
<message>
<source>{file} is missing. Put it back, or open it where it is now.</source>
<translation>{file} est introuvable. Remettez-le en place, ou ouvrez-le à son nouvel emplacement.</translation>
</message>
<message>
<source>{file} is missing. Put it back, or remove it from the job.</source>
<translation>{file} est introuvable. Remettez-le en place, ou retirez-le du chantier.</translation>
</message>
<message>
<source>{file} is no picture that can be read. Choose a PNG or JPEG file.</source>
<translation>{file} n'est pas une image lisible. Choisissez un fichier PNG ou JPEG.</translation>
</message>
<message>
<source>{file} is not UTF-8 and was read as Windows-1252. If accented names look wrong, name its encoding.</source>
<translation>{file} n'est pas en UTF-8 et a été lu en Windows-1252. Si les noms accentués sont mal affichés, indiquez son encodage.</translation>
</message>
<message>
<source>{file} is not a STAR*NET project. Give the .snproj file, or a data file.</source>
<translation>{file} n'est pas un projet STAR*NET. Donnez le fichier .snproj, ou un fichier de données.</translation>
</message>
<message>
<source>{file} is not a text file. Save it as CSV, or open it in QGIS.</source>
<translation>{file} n'est pas un fichier texte. Enregistrez-le en CSV, ou ouvrez-le dans QGIS.</translation>
</message>
<message>
<source>{file} is not valid {encoding} text. Save the file as UTF-8.</source>
<translation>{file} n'est pas du texte {encoding} valide. Enregistrez le fichier en UTF-8.</translation>
</message>
<message>
<source>{file} is not written: the command line cannot read the geoid layer, and would give other heights. For a job file, give the stations a geoid column instead.</source>
<translation>{file} n'est pas écrit : la ligne de commande ne peut pas lire la couche de géoïde, et donnerait d'autres altitudes. Pour un fichier de chantier, donnez plutôt aux points une colonne geoid.</translation>
</message>
<message>
<source>{file} is only part of a STAR*NET job, which also has {others:listed}. To repeat the whole job, open {project} in its place.</source>
<translation>{file} n'est qu'une partie d'un chantier STAR*NET, qui comprend aussi {others:listed}. Pour refaire tout le chantier, ouvrez {project} à sa place.</translation>
</message>
<message>
<source>{file} is read as a level book: {setups:counted setup} and {sights:counted height difference}.</source>
<translation>{file} est lu comme un carnet de nivellement : {setups:counted station|stations} et {sights:counted dénivelée|dénivelées}.</translation>
</message>
<message>
<source>{file} is read with {companions:listed}.</source>
<translation>{file} est lu avec {companions:listed}.</translation>
</message>
<message>
<source>{file} is the input, which would be lost. Choose another output.</source>
<translation>{file} est le fichier d'entrée, qui serait perdu. Choisissez une autre sortie.</translation>
</message>
<message>
<source>{file} is the store. Choose another file for the export.</source>
<translation>{file} est le registre. Choisissez un autre fichier pour l'export.</translation>
</message>
<message>
<source>{file} is the store. Choose another file for the output.</source>
<translation>{file} est le registre. Choisissez un autre fichier pour la sortie.</translation>
</message>
<message>
<source>{file} lacks a coordinate or part of the covariance of {stations:listed}, so it gives no position there. Export it again.</source>
<translation>Dans {file}, il manque une coordonnée ou une partie de la covariance pour {stations:listed} ; il n'y donne donc pas de position. Réexportez-le.</translation>
</message>
<message>
<source>{file} lacks a station or a target height, which its unknown code blocks from line {line} on may hold. Book a setup as code 2 and a target height as code 3.</source>
<translation>Il manque dans {file} une station ou une hauteur de cible, que contiennent peut-être ses blocs de code inconnus à partir de la ligne {line}. Notez une station avec le code 2 et une hauteur de cible avec le code 3.</translation>
</message>
<message>
<source>{file} lacks the atmospheric correction of {count:counted distance} from line {line} on. None is applied. Export the job again.</source>
<translation>Il manque dans {file} la correction atmosphérique de {count:counted distance|distances} à partir de la ligne {line}. Aucune n'est appliquée. Réexportez le chantier.</translation>
</message>
<message>
<source>{file} lacks the measured {stations:listed}, taken as new. DynAdjust needs every station listed, so check the spelling.</source>
<translation>Points mesurés absents de {file}, pris comme nouveaux : {stations:listed}. DynAdjust exige que tous les points soient listés : vérifiez l'orthographe.</translation>
</message>
<message>
<source>{file} lies in the job's folder, where the next run would take it as control. Move it elsewhere.</source>
<translation>{file} est dans le dossier du chantier, où le prochain calcul le prendrait pour une liste d'appuis. Déplacez-le.</translation>
</message>
<message>
<source>{file} lists a data file as “{text}”. Save the project again in STAR*NET.</source>
<translation>{file} liste un fichier de données sous la forme « {text} ». Réenregistrez le projet dans STAR*NET.</translation>
</message>
<message>
<source>{file} lists new stations, but not {stations:listed}, taken as new too. Correct any mistyped name, and list the others.</source>
<translation>{file} liste des points nouveaux, mais pas ceux-ci, pris aussi comme nouveaux : {stations:listed}. Corrigez tout nom mal saisi, et listez les autres.</translation>
</message>
<message>
<source>{file} lists {stations:listed} more than once. Each row is taken as an independent observation of the one point. Fixes that are only minutes apart share their errors, and then the precision is overstated.</source>
<translation>{file} liste {stations:listed} plusieurs fois. Chaque ligne est prise comme une observation indépendante du même point. Des déterminations espacées de quelques minutes partagent leurs erreurs, et la précision est alors surestimée.</translation>
</message>
<message>
<source>{file} names another file by its full path, and is not copied. Name that file relative to it.</source>
<translation>{file} désigne un autre fichier par son chemin complet, et n'est pas copié. Désignez ce fichier par un chemin relatif.</translation>
</message>
<message>
<source>{file} names no station for its first sightings. It is called {stations[0]}.</source>
<translation>{file} ne nomme pas de station pour ses premières visées. Elle est nommée {stations[0]}.</translation>
</message>
<message>
<source>{file} names no two RINEX files, so its vector is taken to run from {base} to {rover}. Other files join it by these names. To change them, edit the lines “% inp file”: first the rover, then the base.</source>
<translation>{file} ne nomme pas deux fichiers RINEX ; son vecteur est donc supposé aller de {base} à {rover}. Les autres fichiers s'y raccordent par ces noms. Pour les changer, modifiez les lignes « % inp file » : d'abord le mobile, puis la base.</translation>
</message>
<message>
<source>{file} names {names:listed} from STAR*NET's instrument library, which is not at hand. Each is a group: check that it has your standard errors (--instrument NAME:…).</source>
<translation>{file} cite {names:listed} de la bibliothèque d'instruments de STAR*NET, qui n'est pas disponible. Chacun forme un groupe : vérifiez qu'il a vos écarts-types (--instrument NAME:…).</translation>
</message>
<message>
<source>{file} opens only in QGIS. Import it there.</source>
<translation>{file} ne s'ouvre que dans QGIS. Importez-le dans QGIS.</translation>
</message>
<message>
<source>{file} says that the circle reads zero on the backsight, but the ST record at line {line} gives another reading. That reading is used. If the shots count from zero, set the record's last field to 0.</source>
<translation>{file} indique que le cercle est à zéro sur la référence, mais l'enregistrement ST de la ligne {line} donne une autre lecture. C'est elle qui est utilisée. Si les visées comptent depuis zéro, mettez le dernier champ de l'enregistrement à 0.</translation>
</message>
<message>
<source>{file} states an EDM offset of {offset}. Its distances are taken as recorded.</source>
<translation>{file} indique une constante EDM de {offset}. Ses distances sont prises telles qu'enregistrées.</translation>
</message>
<message>
<source>{file} states no angle unit before line {line}, so DDD.MMSS is taken. If the angles are in gon, give that as the angle unit.</source>
<translation>{file} n'indique pas d'unité d'angle avant la ligne {line} ; DDD.MMSS est donc supposé. Si les angles sont en gon, indiquez cette unité d'angle.</translation>
</message>
<message>
<source>{file} states no antenna height for one end or both. The vector is taken from mark to mark. If an antenna stood above its mark, process it again with that height.</source>
<translation>{file} n'indique pas de hauteur d'antenne à une extrémité ou aux deux. Le vecteur est pris de repère à repère. Si une antenne était au-dessus de son repère, recalculez-le avec cette hauteur.</translation>
</message>
<message>
<source>{file} states no length unit before line {line}, so metres are taken. Give the length unit to settle it.</source>
<translation>{file} n'indique pas d'unité de longueur avant la ligne {line} ; le mètre est donc supposé. Indiquez l'unité de longueur pour lever le doute.</translation>
</message>
<message>
<source>{file} states no positioning mode, and its positions move as in a kinematic track. Process it in static mode.</source>
<translation>{file} n'indique pas de mode de positionnement, et ses positions bougent comme sur une trajectoire cinématique. Calculez-le en mode statique.</translation>
</message>
<message>
<source>{file} states no unit for {columns:listed}, read in {unit}, while another header says {stated}. State the unit in each header, or set the length unit.</source>
<translation>{file} n'indique pas d'unité pour {columns:listed}, dont la lecture se fait en {unit}, alors qu'un autre en-tête indique {stated}. Indiquez l'unité dans chaque en-tête, ou réglez l'unité de longueur.</translation>
</message>
<message>
<source>{file} states settings or instruments of its own, which layers do not keep. Enter them yourself, or add the file to a job as a source.</source>
<translation>{file} indique ses propres réglages ou instruments, que les couches ne conservent pas. Saisissez-les vous-même, ou ajoutez le fichier à un chantier comme source.</translation>
</message>
<message>
<source>{file} stores no vectors, and {count:counted GPS position} beside its other records {count:is|are} not used. To hold such points, give them in a control list.</source>
<translation>{file} ne contient pas de vecteurs, et {count:counted position GPS|positions GPS} parmi ses autres enregistrements {count:n'est pas utilisée|ne sont pas utilisées}. Pour fixer de tels points, donnez-les dans une liste d'appuis.</translation>
</message>
<message>
<source>{file} stores no vectors, only GPS positions. They are taken as independent observations, weighted by their HRMS and VRMS, so an error of the base is in all of them unseen. Have the controller store vectors.</source>
<translation>{file} ne contient pas de vecteurs, seulement des positions GPS. Elles sont prises comme des observations indépendantes, pondérées par leurs HRMS et VRMS ; une erreur de la base les affecte donc toutes sans être vue. Faites enregistrer les vecteurs par le contrôleur.</translation>
</message>
<message>
<source>{file} uses the same name for points more than {metres:g} m apart. The later ones are called {stations:listed}. If they are one point, check the shot at line {line}.</source>
<translation>{file} donne le même nom à des points distants de plus de {metres:g} m. Les suivants sont nommés {stations:listed}. S'il s'agit d'un seul point, vérifiez la visée de la ligne {line}.</translation>
</message>
<message>
<source>{file} was not written by this project, and cannot be set aside ({why}). Rename it, and save again.</source>
<translation>{file} n'a pas été écrit par ce projet, et ne peut pas être mis de côté ({why}). Renommez-le, puis réenregistrez.</translation>
</message>
<message>
<source>{file}, column “{header}”: the unit “{unit}” is not known. Use m, mm, km, ft, us-ft, deg, dms, gon, mgon, cc or arcsec, or remove it.</source>
<translation>{file}, colonne « {header} » : l'unité « {unit} » est inconnue. Utilisez m, mm, km, ft, us-ft, deg, dms, gon, mgon, cc ou arcsec, ou supprimez-la.</translation>
</message>
<message>
<source>{file}, line</source>
<translation>{file}, ligne</translation>
</message>
<message>
<source>{file}, line {line}</source>
<translation>{file}, ligne {line}</translation>
</message>
<message>
<source>{file}, line {line} starts a second {title}. Give each solution its file.</source>
<translation>{file}, ligne {line} : début d'un second {title}. Mettez chaque solution dans son propre fichier.</translation>
</message>
<message>
<source>{file}, line {line} {fault}, so its matrix cannot be read. Correct it.</source>
<translation>{file} : la ligne {line} {fault} ; sa matrice est donc illisible. Corrigez-la.</translation>
</message>
<message>
<source>{file}, line {line}: a height in a code block has no unit, and is unlikely in thousandths. Check it.</source>
<translation>{file}, ligne {line} : une hauteur d'un bloc de code n'a pas d'unité, et est peu vraisemblable en millièmes. Vérifiez-la.</translation>
</message>
<message>
<source>{file}, line {line}: as it is rounded, the covariance is not positive definite. Only its standard deviations are used, and none below 0.1 mm.</source>
<translation>{file}, ligne {line} : telle qu'elle est arrondie, la covariance n'est pas définie positive. Seuls ses écarts-types sont utilisés, avec un minimum de 0,1 mm.</translation>
</message>
<message>
<source>{file}, line {line}: the XML is not well-formed ({reason}). Repair that line, or export the file again.</source>
<translation>{file}, ligne {line} : le XML n'est pas bien formé ({reason}). Réparez cette ligne, ou réexportez le fichier.</translation>
</message>
<message>
<source>{file}, line {line}: the angle unit is taken as mils, 6400 to the circle, but makers differ on its code. Check an angle against the field notes.</source>
<translation>{file}, ligne {line} : l'unité d'angle est supposée être le millième, 6400 par tour, mais son code varie selon les fabricants. Vérifiez un angle dans le carnet de terrain.</translation>
</message>
<message>
<source>{file}, line {line}: the data collector had a prism constant, an offset or an atmospheric correction of its own. The readings are taken as recorded. Check a known distance, to see that they include it.</source>
<translation>{file}, ligne {line} : le carnet électronique avait sa propre constante de prisme, son propre décalage ou sa propre correction atmosphérique. Les mesures sont prises telles qu'enregistrées. Vérifiez sur une distance connue qu'elles en tiennent compte.</translation>
</message>
<message>
<source>{file}, line {line}: the elevationUnit differs from the linearUnit. All heights are read in the linearUnit. Check an instrument height.</source>
<translation>{file}, ligne {line} : elevationUnit diffère de linearUnit. Toutes les hauteurs et altitudes sont lues en linearUnit. Vérifiez une hauteur d'instrument.</translation>
</message>
<message>
<source>{file}, line {line}: the header's last option is not 1. The horizontal circle is still taken as clockwise. Check that the network is not mirrored.</source>
<translation>{file}, ligne {line} : la dernière option de l'en-tête n'est pas 1. Le cercle horizontal est tout de même supposé gradué en sens horaire. Vérifiez que le réseau n'est pas en miroir.</translation>
</message>
<message>
<source>{file}, line {line}: the job's coordinates do not increase to the north and east, but are read as if they did. Give control whose axes point north and east.</source>
<translation>{file}, ligne {line} : les coordonnées du chantier ne croissent pas vers le nord et l'est, mais sont lues comme si c'était le cas. Donnez des appuis dont les axes sont orientés vers le nord et l'est.</translation>
</message>
<message>
<source>{file}, line {line}: the lengths are in feet, which are taken as international. The US survey foot is 2 ppm longer. Give the length unit to settle it.</source>
<translation>{file}, ligne {line} : les longueurs sont en pieds, supposés internationaux. Le pied d'arpentage US est plus long de 2 ppm. Indiquez l'unité de longueur pour lever le doute.</translation>
</message>
<message>
<source>{file}, line {line}: the zero of the vertical circle is not legible, and is taken as the zenith. If it is the horizon, put 2 in column 51.</source>
<translation>{file}, ligne {line} : le zéro du cercle vertical est illisible, et supposé au zénith. S'il est à l'horizon, mettez 2 en colonne 51.</translation>
</message>
<message>
<source>{file}, line {line}: the {key} “{text}” is not known. Use one of: {choices}.</source>
<translation>{file}, ligne {line} : la valeur « {text} » de {key} est inconnue. Valeurs possibles : {choices}.</translation>
</message>
<message>
<source>{file}, line {line}: this M5 file is from a total station, and only those of levels are read. Export it as JobXML, SDR33, Nikon RAW or a table.</source>
<translation>{file}, ligne {line} : ce fichier M5 vient d'une station totale, et seuls ceux des niveaux sont lus. Exportez-le en JobXML, SDR33, Nikon RAW ou sous forme de table.</translation>
</message>
<message>
<source>{file}, line {line}: {fault}</source>
<translation>{file}, ligne {line} : {fault}</translation>
</message>
<message>
<source>{file}, line {line}: {station} lies outside its zone. Correct its coordinates.</source>
<translation>{file}, ligne {line} : {station} est hors de son fuseau. Corrigez ses coordonnées.</translation>
</message>
<message>
<source>{file}, line {number} has more numbers than {order} names. If its commas are decimal marks, save it with semicolons between the columns.</source>
<translation>{file} : la ligne {number} contient plus de nombres que n'en prévoit {order}. Si ses virgules sont des séparateurs décimaux, enregistrez-le avec des points-virgules entre les colonnes.</translation>
</message>
<message>
<source>{file}, row {number} has {count} cells under {width} headers. Quote any cell that holds the separator, such as 1,000.25, and keep empty cells in place.</source>
<translation>{file} : la ligne {number} a {count} cellules pour {width} en-têtes. Mettez entre guillemets toute cellule qui contient le séparateur, comme 1,000.25, et laissez les cellules vides à leur place.</translation>
</message>
<message>
<source>{file}, row {row}: “{head},{tail}” looks like one number that its comma has split between “{left}” and “{right}”. Write it without a thousands separator and with a decimal point. If they are two numbers, write {head}.0.</source>
<translation>{file}, ligne {row} : « {head},{tail} » ressemble à un seul nombre que sa virgule a scindé entre « {left} » et « {right} ». Écrivez-le sans séparateur de milliers et avec un point décimal. S'il s'agit de deux nombres, écrivez {head}.0.</translation>
</message>
<message>
<source>{file}, which holds the layer {layer}, is missing. Put it back, or remove the layer.</source>
<translation>{file}, qui contient la couche {layer}, est introuvable. Remettez-le en place, ou supprimez la couche.</translation>
</message>
<message>
<source>{file}: &lt;network&gt; has axes-xy “{axes}” and angles “{hand}”. Use one of {known}, and left-handed or right-handed.</source>
<translation>{file} : &lt;network&gt; a axes-xy « {axes} » et angles « {hand} ». Utilisez l'une des valeurs {known}, et left-handed ou right-handed.</translation>
</message>
<message>
<source>{file}: [General] does not say GPSVectors=MarkToMark, so the vectors may join the antennas. Export them from mark to mark.</source>
<translation>{file} : [General] n'indique pas GPSVectors=MarkToMark ; les vecteurs relient donc peut-être les antennes. Exportez-les de repère à repère.</translation>
</message>
<message>
<source>{file}: as zenith angles, all of “{label}” would be steep, so they are read as elevation angles, from the horizon. Name them elevation angle or zenith angle to settle it.</source>
<translation>{file} : comme angles zénithaux, toutes les valeurs de « {label} » seraient très inclinées ; elles sont donc lues comme des angles de site, depuis l'horizon. Nommez-les elevation angle ou zenith angle pour lever le doute.</translation>
</message>
<message>
<source>{file}: at {count:counted setup} from line {line} on, the level's own heights do not follow from the readings. The readings are used. Check that no setup is missing.</source>
<translation>{file} : pour {count:counted station|stations} à partir de la ligne {line}, les altitudes du niveau ne découlent pas des lectures. Ce sont les lectures qui sont utilisées. Vérifiez qu'il ne manque aucune station.</translation>
</message>
<message>
<source>{file}: every foresight is negative and no backsight is. The minus is taken as the book's sign for subtracting, not as an inverted staff. Remove it if that is right.</source>
<translation>{file} : toutes les lectures avant sont négatives, et aucune lecture arrière ne l'est. Le moins est pris pour le signe de soustraction du carnet, non pour une mire renversée. Supprimez-le si c'est bien le cas.</translation>
</message>
<message>
<source>{file}: it is not certain whether {count:counted pointing} in F1 or F2 records, from line {line} on, came before or after the circle was oriented. Check one angle from the backsight against the field notes.</source>
<translation>{file} : on ne sait pas si {count:counted pointé|pointés} en enregistrements F1 ou F2, à partir de la ligne {line}, {count:précède ou suit|précèdent ou suivent} l'orientation du cercle. Vérifiez un angle depuis la référence dans le carnet de terrain.</translation>
</message>
<message>
<source>{file}: its information matrix is not whole.{first_fault} Copy it again.</source>
<translation>{file} : sa matrice d'information est incomplète.{first_fault} Recopiez-le.</translation>
</message>
<message>
<source>{file}: latitude and longitude are read as decimal degrees, but may be packed DDD.MMSS like the angles. Add [deg] or [dms] to both headers.</source>
<translation>{file} : la latitude et la longitude sont lues en degrés décimaux, mais sont peut-être en DDD.MMSS compact comme les angles. Ajoutez [deg] ou [dms] aux deux en-têtes.</translation>
</message>
<message>
<source>{file}: latitude and longitude are read as packed DDD.MMSS, since only that fits the measured distances. Add [dms] to both headers to confirm it.</source>
<translation>{file} : la latitude et la longitude sont lues en DDD.MMSS compact, seul format qui concorde avec les distances mesurées. Ajoutez [dms] aux deux en-têtes pour le confirmer.</translation>
</message>
<message>
<source>{file}: line {line}, the last of {count:counted solution}, gives the vector from {base} to {rover}.</source>
<translation>{file} : la ligne {line}, dernière de {count:counted solution|solutions}, donne le vecteur de {base} à {rover}.</translation>
</message>
<message>
<source>{file}: longitude and latitude are taken as grid coordinates, since no geographic CRS is set. Set their CRS.</source>
<translation>{file} : la longitude et la latitude sont prises pour des coordonnées planes, car aucun SCR géographique n'est défini. Indiquez leur SCR.</translation>
</message>
<message>
<source>{file}: the bearings are taken from true north. Give them the kind azimuth if that is right, or grid_bearing if they count from grid north.</source>
<translation>{file} : les orientations sont comptées depuis le nord géographique. Donnez-leur le type azimuth si c'est exact, ou grid_bearing si ce sont des gisements.</translation>
</message>
<message>
<source>{file}: the change in elevation of {count:counted shot} from line {line} on is taken from the instrument to the prism. If it runs from mark to mark, set both heights to 0.</source>
<translation>{file} : pour {count:counted visée|visées} à partir de la ligne {line}, la dénivelée est prise de l'instrument au prisme. Si elle va de repère à repère, mettez les deux hauteurs à 0.</translation>
</message>
<message>
<source>{file}: the column “{header}” is ambiguous beside a height difference. Name it length [km] or length [m] for the length levelled, or HD for a measured distance.</source>
<translation>{file} : la colonne « {header} » est ambiguë à côté d'une dénivelée. Nommez-la length [km] ou length [m] pour la longueur nivelée, ou HD pour une distance mesurée.</translation>
</message>
<message>
<source>{file}: the column “{header}” is ambiguous beside a zenith angle. Name it SD for a slope distance or HD for a horizontal one, or map it.</source>
<translation>{file} : la colonne « {header} » est ambiguë à côté d'un angle zénithal. Nommez-la SD pour une distance inclinée ou HD pour une distance horizontale, ou associez-la.</translation>
</message>
<message>
<source>{file}: the column “{header}” is ambiguous, since a row holds several readings. Give each its own, such as sigma_{kind}.</source>
<translation>{file} : la colonne « {header} » est ambiguë, car une ligne contient plusieurs mesures. Donnez à chacune la sienne, par exemple sigma_{kind}.</translation>
</message>
<message>
<source>{file}: the column “{header}” seems to hold hemispheres. Remove it, and write the letter or a sign with each latitude and longitude, as in 75.6912 W or -75.6912.</source>
<translation>{file} : la colonne « {header} » semble contenir des hémisphères. Supprimez-la, et écrivez la lettre ou un signe avec chaque latitude et longitude, comme dans 75.6912 W ou -75.6912.</translation>
</message>
<message>
<source>{file}: the coordinates in “ft” are converted as international feet. The US survey foot is 2 ppm longer, which moves them by {shift:mm}. Write ift or ftUS in the headers.</source>
<translation>{file} : les coordonnées en « ft » sont converties comme des pieds internationaux. Le pied d'arpentage US est plus long de 2 ppm, ce qui les déplace de {shift:mm}. Écrivez ift ou ftUS dans les en-têtes.</translation>
</message>
<message>
<source>{file}: the coordinates lie outside the area of {crs}, and would lie inside it with east and north swapped. Check the two columns: the new stations may be mirrored.</source>
<translation>{file} : les coordonnées sont hors de l'emprise de {crs}, et y seraient si l'est et le nord étaient inversés. Vérifiez les deux colonnes : les points nouveaux sont peut-être en miroir.</translation>
</message>
<message>
<source>{file}: the coordinates of {count:counted shot} from line {line} on do not follow from the readings. The readings are used. If the instrument was moved, add its station record.</source>
<translation>{file} : pour {count:counted visée|visées} à partir de la ligne {line}, les coordonnées ne découlent pas des mesures. Ce sont les mesures qui sont utilisées. Si l'instrument a été déplacé, ajoutez son enregistrement de station.</translation>
</message>
<message>
<source>{file}: the encoding “{encoding}” is not known. Save the file as UTF-8.</source>
<translation>{file} : l'encodage « {encoding} » est inconnu. Enregistrez le fichier en UTF-8.</translation>
</message>
<message>
<source>{file}: the first axis of {crs} points south and its second west, and a map takes them in that order, so these coordinates would give a mirrored network. Put X in the column east and Y in north (--x-axis east). Or use the grid's east-north form, such as EPSG:5514, with east = -Y and north = -X.</source>
<translation>{file} : le premier axe de {crs} est orienté au sud et le second à l'ouest, et une carte les prend dans cet ordre ; ces coordonnées donneraient donc un réseau en miroir. Mettez X dans la colonne east et Y dans north (--x-axis east). Ou utilisez la forme est-nord de la projection, par exemple EPSG:5514, avec east = -Y et north = -X.</translation>
</message>
<message>
<source>{file}: the headers x and y are ambiguous, since x is north in much of Europe and east elsewhere. Say which it is (--x-axis, or in the dock), or name the columns east and north.</source>
<translation>{file} : les en-têtes x et y sont ambigus, car x désigne le nord dans une grande partie de l'Europe et l'est ailleurs. Précisez-le (--x-axis, ou dans le panneau), ou nommez les colonnes east et north.</translation>
</message>
<message>
<source>{file}: the instrument or target height of {count:counted shot} from line {line} on is not legible, so {count:it counts|they count} only in plan. Repair the record that gives the height.</source>
<translation>{file} : la hauteur d'instrument ou de cible est illisible pour {count:counted visée|visées} à partir de la ligne {line} ; {count:elle ne compte|elles ne comptent} donc qu'en planimétrie. Réparez l'enregistrement qui donne la hauteur.</translation>
</message>
<message>
<source>{file}: the levelled lengths in “{column}” state no unit, and are typically {typical:g}. They are read in {unit}, which sets the weights and the tests. Head the column length [m], length [ft] or length [km].</source>
<translation>{file} : les longueurs nivelées de « {column} » n'ont pas d'unité, et valent typiquement {typical:g}. Elles sont lues en {unit}, ce qui détermine les poids et les tests. Intitulez la colonne length [m], length [ft] ou length [km].</translation>
</message>
<message>
<source>{file}: the pointings to {stations:listed} only set the circle to zero, at setups that nothing else joins. They are left out, as being to a different object each time. If it is one mark, give its coordinates in the file.</source>
<translation>{file} : les pointés sur {stations:listed} ne servent qu'à mettre le cercle à zéro, à des stations que rien d'autre ne relie. Ils sont omis, comme visant chaque fois un objet différent. S'il s'agit d'un seul repère, donnez ses coordonnées dans le fichier.</translation>
</message>
<message>
<source>{file}: the rows that start with {names:listed} are taken as comments. If that is a station, rename it; otherwise delete those rows.</source>
<translation>{file} : les lignes qui commencent par {names:listed} sont prises pour des commentaires. S'il s'agit d'un point, renommez-le ; sinon, supprimez ces lignes.</translation>
</message>
<message>
<source>{file}: the shots in lines {first} to {last} are taken as the resection of {stations[0]}, whose station record follows them. If they are from another station, put its record before them.</source>
<translation>{file} : les visées des lignes {first} à {last} sont prises comme le relèvement de {stations[0]}, dont l'enregistrement de station les suit. Si elles viennent d'une autre station, placez son enregistrement avant elles.</translation>
</message>
<message>
<source>{file}: the target height of {count:counted shot} from line {line} on is taken from word 44 of code 2, or from code 3. Check that your code list means that.</source>
<translation>{file} : pour {count:counted visée|visées} à partir de la ligne {line}, la hauteur de cible est tirée du mot 44 du code 2, ou du code 3. Vérifiez que c'est bien le sens de votre liste de codes.</translation>
</message>
<message>
<source>{file}: the title of its matrix names none of COVA, CORR and INFO. Correct it.</source>
<translation>{file} : le titre de sa matrice ne cite ni COVA, ni CORR, ni INFO. Corrigez-le.</translation>
</message>
<message>
<source>{file}: the weather stored with {count:counted distance} from line {line} on differs from that of the setup, whose atmospheric correction is used. Each 1 °C or 3.5 hPa makes 1 ppm. Check whether that matters.</source>
<translation>{file} : la météo enregistrée avec {count:counted distance|distances} à partir de la ligne {line} diffère de celle de la station, dont la correction atmosphérique est utilisée. 1 °C ou 3,5 hPa représente 1 ppm. Vérifiez si cela importe.</translation>
</message>
<message>
<source>{file}: turning points without a name of their own are called after their place in the file: {stations:listed 4}.</source>
<translation>{file} : les points de passage sans nom propre sont nommés d'après leur place dans le fichier : {stations:listed 4}.</translation>
</message>
<message>
<source>{file}: vertical factors and offsets of vectors need to know where up is. Give one station's coordinates in the CRS on a C or P line, or open the project file.</source>
<translation>{file} : les facteurs verticaux et les déports des vecteurs demandent de connaître la verticale. Donnez les coordonnées d'un point dans le SCR sur une ligne C ou P, ou ouvrez le fichier de projet.</translation>
</message>
<message>
<source>{file}: {count:counted angle} left or of deflection, from line {line} on, {count:is|are} counted from the backsight, although its circle reading is not zero. Check one against the field notes.</source>
<translation>{file} : à partir de la ligne {line}, {count:counted angle|angles} à gauche ou de déviation {count:est compté|sont comptés} depuis la référence, bien que la lecture du cercle n'y soit pas nulle. Vérifiez-en un dans le carnet de terrain.</translation>
</message>
<message>
<source>{file}: {count:counted direction} in the second face, turned by half a circle.</source>
<translation>{file} : {count:counted direction en cercle droit, tournée|directions en cercle droit, tournées} d'un demi-tour.</translation>
</message>
<message>
<source>{file}: {count:counted height} that the level computed, from line {line} on, {count:does|do} not follow from the staff readings. The readings are used. Check for an edited reading, or an inverted staff whose reading lacks its minus sign.</source>
<translation>{file} : à partir de la ligne {line}, {count:counted altitude calculée par le niveau ne découle|altitudes calculées par le niveau ne découlent} pas des lectures sur mire. Ce sont les lectures qui sont utilisées. Cherchez une lecture modifiée, ou une mire renversée dont la lecture n'a pas son signe moins.</translation>
</message>
<message>
<source>{file}: {count:counted length} from line {line} on {count:has|have} no unit digit of a length. That of the length before is taken, or else millimetres. Check it.</source>
<translation>{file} : à partir de la ligne {line}, {count:counted longueur n'a|longueurs n'ont} pas de chiffre d'unité de longueur. Celui de la longueur précédente est repris ou, à défaut, le millimètre. Vérifiez-le.</translation>
</message>
<message>
<source>{file}: {count:counted row} with a comment mark {count:is|are} not used: {rows_named:listed}.</source>
<translation>{file} : {count:counted ligne marquée en commentaire n'est pas utilisée|lignes marquées en commentaire ne sont pas utilisées} : {rows_named:listed}.</translation>
</message>
<message>
<source>{file}: {count:counted shot} in 09MC records, from line {line} on, {count:is|are} taken from mark to mark, with an azimuth as the horizontal angle. Export the raw observations if you can.</source>
<translation>{file} : à partir de la ligne {line}, {count:counted visée|visées} en enregistrements 09MC {count:est prise|sont prises} de repère à repère, avec un azimut pour angle horizontal. Exportez les observations brutes si possible.</translation>
</message>
<message>
<source>{file}: {count:counted shot} in 09MC records, from line {line} on, {count:is|are} taken from the instrument to the prism. Check one height: if they run from mark to mark, set both heights to 0.</source>
<translation>{file} : à partir de la ligne {line}, {count:counted visée|visées} en enregistrements 09MC {count:est prise|sont prises} de l'instrument au prisme. Vérifiez une altitude : si les visées vont de repère à repère, mettez les deux hauteurs à 0.</translation>
</message>
<message>
<source>{file}: {count:counted shot} to {stations:listed} {count:is|are} left out, as deleted in the field.</source>
<translation>{file} : {count:counted visée|visées} sur {stations:listed} {count:est omise, car supprimée|sont omises, car supprimées} sur le terrain.</translation>
</message>
<message>
<source>{file}: {count:counted staff reading} from line {line} on {count:is|are} repeated with another value or name. The later one is taken. Remove the wrong one.</source>
<translation>{file} : à partir de la ligne {line}, {count:counted lecture sur mire est répétée|lectures sur mire sont répétées} avec une autre valeur ou un autre nom. La dernière est retenue. Supprimez la mauvaise.</translation>
</message>
<message>
<source>{file}: {count:counted vector} between phase centres {count:is|are} reduced to the marks, with the heights in the BP and LS records.</source>
<translation>{file} : {count:counted vecteur|vecteurs} entre centres de phase {count:est réduit|sont réduits} aux repères, avec les hauteurs des enregistrements BP et LS.</translation>
</message>
<message>
<source>{file}: {error}</source>
<translation>{file} : {error}</translation>
</message>
<message>
<source>{file}: {fault}</source>
<translation>{file} : {fault}</translation>
</message>
<message>
<source>{file}: {key} in [General] is {stated}. Export it in metres and degrees.</source>
<translation>{file} : {key} dans [General] est {stated}. Exportez-le en mètres et en degrés.</translation>
</message>
<message>
<source>{file}: {names:listed 6} {count:is|are} taken as a different turning point at each use, since the levelling does not bring the uses to one height{gap}. If one mark is meant, that is a misclosure: give the mark a name that no turning point has. The new names are {stations:listed 4}.</source>
<translation>{file} : {names:listed 6} {count:est pris|sont pris} pour un point de passage différent à chaque emploi, car le nivellement ne ramène pas ces emplois à une même altitude{gap}. S'il s'agit d'un seul repère, c'est un écart de fermeture : donnez-lui un nom qu'aucun point de passage ne porte. Les nouveaux noms sont {stations:listed 4}.</translation>
</message>
<message>
<source>{file}: {readings:counted reading} in both faces are meaned to {observations:counted observation}.</source>
<translation>{file} : {readings:counted lecture|lectures} dans les deux cercles {readings:est moyennée|sont moyennées} en {observations:counted observation|observations}.</translation>
</message>
<message>
<source>{file}: {stations:listed 6} {count:is|are} passed in several lines, and nothing shows whether the numbers start again. Each name is taken as one mark. If they are different turning points, rename them.</source>
<translation>{file} : {stations:listed 6} {count:figure|figurent} dans plusieurs cheminements, et rien n'indique si la numérotation recommence. Chaque nom est pris pour un seul repère. Si ce sont des points de passage différents, renommez-les.</translation>
</message>
<message>
<source>{file}: “% ref pos” cannot be read: {fault}. Process the baseline again.</source>
<translation>{file} : « % ref pos » est illisible : {fault}. Recalculez la ligne de base.</translation>
</message>
<message>
<source>{file}: “ft” is taken as the US survey foot, which is the unit of the job.</source>
<translation>{file} : « ft » est pris pour le pied d'arpentage US, qui est l'unité du chantier.</translation>
</message>
<message>
<source>{file}: “{label}” holds mostly steep sights. If they count from the horizon, name them elevation angle.</source>
<translation>{file} : « {label} » contient surtout des visées très inclinées. Si elles sont comptées depuis l'horizon, nommez-les elevation angle.</translation>
</message>
<message>
<source>{first_epoch} to {last_epoch}</source>
<translation>{first_epoch} à {last_epoch}</translation>
</message>
<message>
<source>{first} and {count:,} more</source>
<translation>{first} et {count:counted autre|autres}</translation>
</message>
<message>
<source>{first} and {last}</source>
<translation>{first} et {last}</translation>
</message>
<message>
<source>{first} or {count:,} more</source>
<translation>{first} ou {count:counted autre|autres}</translation>
</message>
<message>
<source>{first} or {last}</source>
<translation>{first} ou {last}</translation>
</message>
<message>
<source>{first} to {last}</source>
<translation>{first} à {last}</translation>
</message>
<message>
<source>{first}, and {second}</source>
<translation>{first}, et {second}</translation>
</message>
<message>
<source>{folder} holds no survey data. Drop the files themselves; subfolders are not searched.</source>
<translation>{folder} ne contient pas de données de lever. Déposez les fichiers eux-mêmes ; les sous-dossiers ne sont pas parcourus.</translation>
</message>
<message>
<source>{frame} at {epoch}</source>
<translation>{frame} à l'époque {epoch}</translation>
</message>
<message>
<source>{frame}; grid lengths are {scale:.10g} times those on the ground</source>
<translation>{frame} ; les longueurs dans le repère valent {scale:.10g} fois celles sur le terrain</translation>
</message>
<message>
<source>{given:.3f} {unit} above the ellipsoid</source>
<translation>{given:.3f} {unit} au-dessus de l'ellipsoïde</translation>
</message>
<message>
<source>{ground_statement} The grid is {name}.</source>
<translation>{ground_statement} La projection est {name}.</translation>
</message>
<message>
<source>{group:group} by {scale:.2f}</source>
<translation>{group:group} par {scale:.2f}</translation>
</message>
<message>
<source>{group:group} {factor:.1f} times</source>
<translation>{group:group} {factor:.1f} fois</translation>
</message>
<message>
<source>{group} (out of date)</source>
<translation>{group} (périmé)</translation>
</message>
<message>
<source>{heading} (continued)</source>
<translation>{heading} (suite)</translation>
</message>
<message>
<source>{height} on {target}</source>
<translation>{height} sur {target}</translation>
</message>
<message>
<source>{horizontal:mm} horizontally</source>
<translation>{horizontal:mm} horizontalement</translation>
</message>
<message>
<source>{horizontal:mm} horizontally or {vertical:mm} vertically</source>
<translation>{horizontal:mm} horizontalement ou {vertical:mm} verticalement</translation>
</message>
<message>
<source>{key} does not name two stations</source>
<translation>{key} ne nomme pas deux points</translation>
</message>
<message>
<source>{key} has no E or D in its place</source>
<translation>{key} n'a ni E ni D à l'emplacement prévu</translation>
</message>
<message>
<source>{key} is given twice</source>
<translation>{key} figure deux fois</translation>
</message>
<message>
<source>{key} is more than a full circle</source>
<translation>{key} dépasse un tour complet</translation>
</message>
<message>
<source>{key} is more than a full circle in {unit}; check &lt;Units&gt;</source>
<translation>{key} dépasse un tour complet en {unit} ; vérifiez &lt;Units&gt;</translation>
</message>
<message>
<source>{key} is negative</source>
<translation>{key} est négatif</translation>
</message>
<message>
<source>{key} “{text}” is not a length in m, ft or in</source>
<translation>{key} « {text} » n'est pas une longueur en m, ft ou in</translation>
</message>
<message>
<source>{key}, in the record at line {line}, is neither true nor false</source>
<translation>{key}, dans l'enregistrement de la ligne {line}, ne vaut ni true ni false</translation>
</message>
<message>
<source>{kind:words} at {station} from {backsight} to {target}</source>
<translation>{kind:words} en {station} de {backsight} à {target}</translation>
</message>
<message>
<source>{kind} {stations} in space</source>
<translation>{kind} {stations} dans l'espace</translation>
</message>
<message>
<source>{label} is empty. Type it, or set its use to Not used.</source>
<translation>Le champ {label} est vide. Renseignez-le, ou réglez son usage sur Non utilisé.</translation>
</message>
<message>
<source>{label}: {text}</source>
<translation>{label} : {text}</translation>
</message>
<message>
<source>{label}: “{text}” can be read in two ways. Type {whole} or {fraction:g}.</source>
<translation>{label} : « {text} » est ambigu. Saisissez {whole} ou {fraction:g}.</translation>
</message>
<message>
<source>{label}: “{text}” is not a number. Correct it.</source>
<translation>{label} : « {text} » n'est pas un nombre. Corrigez-le.</translation>
</message>
<message>
<source>{layer} (kept)</source>
<translation>{layer} (conservée)</translation>
</message>
<message>
<source>{layer} cannot be edited. Import its file to get a copy that can.</source>
<translation>La couche {layer} n'est pas modifiable. Importez son fichier pour en obtenir une copie modifiable.</translation>
</message>
<message>
<source>{layer} does not cover the stations. Choose another, or check its CRS.</source>
<translation>La couche {layer} ne couvre pas les points. Choisissez-en une autre, ou vérifiez son SCR.</translation>
</message>
<message>
<source>{layer} does not take new rows. Import its file to get a copy that does.</source>
<translation>La couche {layer} n'accepte pas de nouvelles lignes. Importez son fichier pour en obtenir une copie qui les accepte.</translation>
</message>
<message>
<source>{layer} has left the project. Choose a control layer, or run again to do without.</source>
<translation>{layer} n'est plus dans le projet. Choisissez une couche d'appuis, ou relancez pour vous en passer.</translation>
</message>
<message>
<source>{layer} has left the project. Choose a stations layer, or run again to do without.</source>
<translation>{layer} n'est plus dans le projet. Choisissez une couche de points, ou relancez pour vous en passer.</translation>
</message>
<message>
<source>{layer} has no field for “{name}”. Choose one under Fields….</source>
<translation>La couche {layer} n'a pas de champ pour « {name} ». Choisissez-en un dans Champs…</translation>
</message>
<message>
<source>{layer} has no points on the map. Import it, or adjust it first.</source>
<translation>La couche {layer} n'a pas de points sur la carte. Importez-la, ou compensez-la d'abord.</translation>
</message>
<message>
<source>{layer} has unsaved edits, so its data stay in {folder} for now. Save the layer's edits, and then the project again.</source>
<translation>La couche {layer} a des modifications non enregistrées ; ses données restent donc pour l'instant dans {folder}. Enregistrez ses modifications, puis à nouveau le projet.</translation>
</message>
<message>
<source>{layer} is a picture, not an elevation model. Choose another.</source>
<translation>La couche {layer} est une image, et non un modèle d'altitude. Choisissez-en une autre.</translation>
</message>
<message>
<source>{layer} is listed twice, which would double its weight. Remove one.</source>
<translation>La couche {layer} est listée deux fois, ce qui doublerait son poids. Retirez-en une.</translation>
</message>
<message>
<source>{layer} is set to its selected features, and has none. Select some.</source>
<translation>La couche {layer} est limitée à ses entités sélectionnées, et n'en a aucune. Sélectionnez-en.</translation>
</message>
<message>
<source>{layer} was converted from {crs} by QGIS.</source>
<translation>La couche {layer} a été convertie depuis {crs} par QGIS.</translation>
</message>
<message>
<source>{layer}, feature {feature} cannot be converted. Check the layer's CRS.</source>
<translation>{layer} : l'entité {feature} ne peut pas être convertie. Vérifiez le SCR de la couche.</translation>
</message>
<message>
<source>{layer}, feature {feature} has {count} points. Give each station a feature of its own.</source>
<translation>{layer} : l'entité {feature} a {count} points. Donnez à chaque point sa propre entité.</translation>
</message>
<message>
<source>{limit:g} mm √km</source>
<translation>{limit:g} mm √km</translation>
</message>
<message>
<source>{limit} in {sort:words}</source>
<translation>{limit} en {sort:words}</translation>
</message>
<message>
<source>{meaning} “{text}” is not a usable number</source>
<translation>{meaning} « {text} » n'est pas un nombre utilisable</translation>
</message>
<message>
<source>{millimetres:g} mm + {ppm:g} ppm</source>
<translation>{millimetres:g} mm + {ppm:g} ppm</translation>
</message>
<message>
<source>{millimetres:g} mm and {ppm:g} ppm in quadrature</source>
<translation>{millimetres:g} mm et {ppm:g} ppm en somme quadratique</translation>
</message>
<message>
<source>{name} and {count} more</source>
<translation>{name} et {count} de plus</translation>
</message>
<message>
<source>{name} at epoch {epoch}</source>
<translation>{name} à l'époque {epoch}</translation>
</message>
<message>
<source>{name} has {count} numbers, and there are {length} observations. Make them match.</source>
<translation>{name} contient {count} nombres, et il y a {length} observations. Faites-les correspondre.</translation>
</message>
<message>
<source>{name} is a mirror image of {other}. Swap east and north in one of them.</source>
<translation>{name} est l'image miroir de {other}. Échangez l'est et le nord dans l'un des deux.</translation>
</message>
<message>
<source>{name} is in degrees, and a transformation needs lengths. Reproject it first.</source>
<translation>{name} est en degrés, et une transformation demande des longueurs. Reprojetez d'abord ce jeu.</translation>
</message>
<message>
<source>{name} is missing, or holds a number that is not finite. Give finite numbers.</source>
<translation>{name} manque, ou contient un nombre non fini. Donnez des nombres finis.</translation>
</message>
<message>
<source>{name} only</source>
<translation>{name} seulement</translation>
</message>
<message>
<source>{name} shares {count:counted usable point} with the rest, and needs {needed} that are not {three:on one line|in one place}. Check that the ids match{heights:, and that they have heights|}.</source>
<translation>{name} partage {count:counted point utilisable|points utilisables} avec le reste, et il en faut {needed} non {three:alignés|confondus}. Vérifiez que les identifiants correspondent{heights:, et que les points ont une altitude|}.</translation>
</message>
<message>
<source>{name} since {epoch}</source>
<translation>{name} depuis {epoch}</translation>
</message>
<message>
<source>{name} to control</source>
<translation>{name} par rapport aux appuis</translation>
</message>
<message>
<source>{name}, taken as a flat local grid</source>
<translation>{name}, traité comme un repère local plan</translation>
</message>
<message>
<source>{name}: first seen at {epoch}</source>
<translation>{name} : vu pour la première fois à l'époque {epoch}</translation>
</message>
<message>
<source>{observation} alone is {size} too {large:large|small}</source>
<translation>seule l'observation « {observation} » est trop {large:grande|petite} de {size}</translation>
</message>
<message>
<source>{offset} (at least: one direction cannot be seen)</source>
<translation>{offset} (au moins : une direction n'est pas observable)</translation>
</message>
<message>
<source>{one} and {other} are both job files. Give one.</source>
<translation>{one} et {other} sont tous deux des fichiers de chantier. N'en donnez qu'un.</translation>
</message>
<message>
<source>{opening} The chief suspect is {observation} ({place}), which misses the starting coordinates by {size}. Check its value, its station names, the angle unit and the approximate coordinates, or disable it.</source>
<translation>{opening} La principale suspecte est l'observation « {observation} » ({place}), qui s'écarte de {size} des coordonnées approchées. Vérifiez sa valeur, ses noms de points, l'unité d'angle et les coordonnées approchées, ou désactivez-la.</translation>
</message>
<message>
<source>{option} changes within the job, and its commonest value is used for every line</source>
<translation>{option} change au cours du chantier, et sa valeur la plus fréquente sert pour toutes les lignes</translation>
</message>
<message>
<source>{outcome}: {statistic:,.3f} against {bounds}, at α {alpha:.3g}.</source>
<translation>{outcome} : {statistic:,.3f} contre {bounds}, pour α = {alpha:.3g}.</translation>
</message>
<message>
<source>{output} is an input, which would be lost. Choose another name for the output.</source>
<translation>{output} est un fichier d'entrée, qui serait perdu. Choisissez un autre nom pour la sortie.</translation>
</message>
<message>
<source>{parameter:words} about {axis:words}</source>
<translation>{parameter:words} autour de l'axe {axis:words}</translation>
</message>
<message>
<source>{parameter} estimated</source>
<translation>{parameter} : paramètre estimé</translation>
</message>
<message>
<source>{paths:listed} cannot be written ({reason}). Choose another folder or name.</source>
<translation>Impossible d'écrire {paths:listed} ({reason}). Choisissez un autre dossier ou un autre nom.</translation>
</message>
<message>
<source>{path} cannot be opened. Check that its folder exists, and that you may write there.</source>
<translation>Impossible d'ouvrir {path}. Vérifiez que son dossier existe, et que vous pouvez y écrire.</translation>
</message>
<message>
<source>{path} cannot be read ({reason}). {remedy}</source>
<translation>Impossible de lire {path} ({reason}). {remedy}</translation>
</message>
<message>
<source>{path} cannot be read. It is probably open in another program, such as a spreadsheet or a viewer. Close it there, and try again.</source>
<translation>Impossible de lire {path}. Il est probablement ouvert dans un autre programme, tel qu'un tableur ou une visionneuse. Fermez-le, puis réessayez.</translation>
</message>
<message>
<source>{path} cannot be replaced, and is unchanged. It is probably open in another program, such as a spreadsheet or a viewer. Close it there, or choose another name.</source>
<translation>{path} ne peut pas être remplacé, et reste inchangé. Il est probablement ouvert dans un autre programme, tel qu'un tableur ou une visionneuse. Fermez-le, ou choisissez un autre nom.</translation>
</message>
<message>
<source>{path} cannot be written ({error}). {kept} Make room on the disk, or check it, and run again.</source>
<translation>Impossible d'écrire {path} ({error}). {kept} Libérez de l'espace sur le disque, ou vérifiez-le, puis relancez.</translation>
</message>
<message>
<source>{path} cannot be written ({error}). {remedy}</source>
<translation>Impossible d'écrire {path} ({error}). {remedy}</translation>
</message>
<message>
<source>{path} cannot be written while {journal}, left by an earlier file of that name, is in use. Close the program that had it open, or choose another name.</source>
<translation>Impossible d'écrire {path} tant que {journal}, laissé par un ancien fichier du même nom, est utilisé. Fermez le programme qui l'avait ouvert, ou choisissez un autre nom.</translation>
</message>
<message>
<source>{path} does not exist.</source>
<translation>{path} n'existe pas.</translation>
</message>
<message>
<source>{path} does not exist. Give {choices}.</source>
<translation>{path} n'existe pas. Donnez {choices}.</translation>
</message>
<message>
<source>{path} has a layer “{layer}” that is not Trigpoint's {owner}. Choose another file.</source>
<translation>{path} a une couche « {layer} » qui n'est pas celle de Trigpoint ({owner}). Choisissez un autre fichier.</translation>
</message>
<message>
<source>{path} has no station “{station}”. Check its name.</source>
<translation>{path} n'a pas de point « {station} ». Vérifiez son nom.</translation>
</message>
<message>
<source>{path} holds no epoch “{epoch}”. Give the name of one that it holds{example}.</source>
<translation>{path} ne contient pas d'époque « {epoch} ». Donnez le nom d'une de ses époques{example}.</translation>
</message>
<message>
<source>{path} holds no monitoring store.</source>
<translation>{path} ne contient pas de registre d'auscultation.</translation>
</message>
<message>
<source>{path} is a folder. Choose a file.</source>
<translation>{path} est un dossier. Choisissez un fichier.</translation>
</message>
<message>
<source>{path} is a folder. Give the name of a file.</source>
<translation>{path} est un dossier. Donnez le nom d'un fichier.</translation>
</message>
<message>
<source>{path} is a folder. Give the store's file, such as site.gpkg, before the epochs.</source>
<translation>{path} est un dossier. Donnez le fichier du registre, par exemple site.gpkg, avant les époques.</translation>
</message>
<message>
<source>{path} is damaged ({error}). Save the project or export the job file again.</source>
<translation>{path} est endommagé ({error}). Enregistrez le projet ou réexportez le fichier de chantier.</translation>
</message>
<message>
<source>{path} is damaged ({error}). {restore}</source>
<translation>{path} est endommagé ({error}). {restore}</translation>
</message>
<message>
<source>{path} is damaged: {part} cannot be read ({error}).</source>
<translation>{path} est endommagé : impossible de lire {part} ({error}).</translation>
</message>
<message>
<source>{path} is locked by another program. {kept} Let the other run finish, or save any edits to its layers, and try again.</source>
<translation>{path} est verrouillé par un autre programme. {kept} Laissez l'autre calcul se terminer, ou enregistrez les modifications de ses couches, puis réessayez.</translation>
</message>
<message>
<source>{path} is not a GeoPackage, or its start is damaged. Give the store's file before the epochs.</source>
<translation>{path} n'est pas un GeoPackage, ou son début est endommagé. Donnez le fichier du registre avant les époques.</translation>
</message>
<message>
<source>{path} is not a GeoPackage, so it cannot be a store. Choose another name.</source>
<translation>{path} n'est pas un GeoPackage, et ne peut donc pas être un registre. Choisissez un autre nom.</translation>
</message>
<message>
<source>{path} is not a GeoPackage. Choose another name.</source>
<translation>{path} n'est pas un GeoPackage. Choisissez un autre nom.</translation>
</message>
<message>
<source>{path} is not a JSON result of Trigpoint ({error}). Choose one written with --json.</source>
<translation>{path} n'est pas un résultat JSON de Trigpoint ({error}). Choisissez-en un écrit avec --json.</translation>
</message>
<message>
<source>{path} is not a job file of Trigpoint ({error}). Save the job again.</source>
<translation>{path} n'est pas un fichier de chantier de Trigpoint ({error}). Réenregistrez le chantier.</translation>
</message>
<message>
<source>{path} is not written, since these stations have no series yet. Add epochs, or name others.</source>
<translation>{path} n'est pas écrit, car ces points n'ont pas encore de série. Ajoutez des époques, ou nommez d'autres points.</translation>
</message>
<message>
<source>{path} is read-only, or its folder is. {kept} Allow writing to both, or work on a copy.</source>
<translation>{path} ou son dossier est en lecture seule. {kept} Autorisez l'écriture sur les deux, ou travaillez sur une copie.</translation>
</message>
<message>
<source>{path} is the store, which would be lost. Choose another name for --{flag}.</source>
<translation>{path} est le registre, qui serait perdu. Choisissez un autre nom pour --{flag}.</translation>
</message>
<message>
<source>{path} keeps no observations, so to adjust it again it needs those of every epoch. Nothing is changed. Give {names:listed} too, or withdraw what you no longer have.</source>
<translation>{path} ne conserve pas les observations ; pour tout compenser à nouveau, il lui faut celles de chaque époque. Rien n'est modifié. Donnez aussi {names:listed}, ou retirez ce que vous n'avez plus.</translation>
</message>
<message>
<source>{place} (no T or TE line names its target)</source>
<translation>{place} (aucune ligne T ou TE ne nomme son point visé)</translation>
</message>
<message>
<source>{place} has no value. Give one, or disable the row.</source>
<translation>{place} n'a pas de valeur. Donnez-en une, ou désactivez la ligne.</translation>
</message>
<message>
<source>{place} names the file “{included}”, which is not there. Put it beside {file}.</source>
<translation>{place} cite le fichier « {included} », qui est introuvable. Placez-le à côté de {file}.</translation>
</message>
<message>
<source>{place}, column “{header}”: {cell} {fault}</source>
<translation>{place}, colonne « {header} » : {cell} {fault}</translation>
</message>
<message>
<source>{place}: gama-local cannot hold this correlation, or part of a baseline. Write tables instead.</source>
<translation>{place} : gama-local n'admet pas cette corrélation, ni une ligne de base partielle. Écrivez plutôt des tables.</translation>
</message>
<message>
<source>{place}: its “{end}” end lies on no single station. Snap it to one, or name the station.</source>
<translation>{place} : son extrémité « {end} » ne tombe pas sur un point unique. Accrochez-la à un point, ou nommez celui-ci.</translation>
</message>
<message>
<source>{place}: more follows the end of the document. Put each document in a file of its own.</source>
<translation>{place} : du contenu suit la fin du document. Mettez chaque document dans son propre fichier.</translation>
</message>
<message>
<source>{place}: more than {most} observations are correlated. Split the block.</source>
<translation>{place} : plus de {most} observations sont corrélées. Scindez le bloc.</translation>
</message>
<message>
<source>{place}: the column “{header}” is ambiguous, since the backsight has no reading. Name it angle if it is measured from the backsight, or add a row with the reading to the backsight.</source>
<translation>{place} : la colonne « {header} » est ambiguë, car la référence n'a pas de lecture. Nommez-la angle si elle est comptée depuis la référence, ou ajoutez une ligne avec la lecture sur la référence.</translation>
</message>
<message>
<source>{place}: the file ends inside &lt;{tag}&gt;. It is cut short; get a whole copy.</source>
<translation>{place} : le fichier se termine à l'intérieur de &lt;{tag}&gt;. Il est tronqué ; procurez-vous une copie complète.</translation>
</message>
<message>
<source>{place}: the files include each other without end. Remove this .INCLUDE.</source>
<translation>{place} : les fichiers s'incluent mutuellement sans fin. Supprimez cet .INCLUDE.</translation>
</message>
<message>
<source>{place}: the position lies outside {crs}. Check it, and the CRS.</source>
<translation>{place} : la position est hors de {crs}. Vérifiez-la, ainsi que le SCR.</translation>
</message>
<message>
<source>{place}: the unit {fault}. Use Meters, FeetUS, FeetInt, DMS or GONS.</source>
<translation>{place} : l'unité {fault}. Utilisez Meters, FeetUS, FeetInt, DMS ou GONS.</translation>
</message>
<message>
<source>{place}: this is not well-formed XML ({reason}). Correct it there.</source>
<translation>{place} : ce n'est pas du XML bien formé ({reason}). Corrigez-le à cet endroit.</translation>
</message>
<message>
<source>{place}: {assumption}. Compare the result with STAR*NET's listing.</source>
<translation>{place} : {assumption}. Comparez le résultat au listing de STAR*NET.</translation>
</message>
<message>
<source>{place}: {observation} has no standard deviation. Give its sigma, or its levelled length.</source>
<translation>{place} : l'observation « {observation} » n'a pas d'écart-type. Donnez son sigma, ou sa longueur nivelée.</translation>
</message>
<message>
<source>{place}: {observation} has no standard deviation. Give its sigma, or set its group's instrument.</source>
<translation>{place} : l'observation « {observation} » n'a pas d'écart-type. Donnez son sigma, ou définissez l'instrument de son groupe.</translation>
</message>
<message>
<source>{place}: {observation} has no value. Give one, or disable the row.</source>
<translation>{place} : l'observation « {observation} » n'a pas de valeur. Donnez-en une, ou désactivez la ligne.</translation>
</message>
<message>
<source>{place}: {observation} needs a projection plane. Use a projected CRS.</source>
<translation>{place} : l'observation « {observation} » demande un plan de projection. Utilisez un SCR projeté.</translation>
</message>
<message>
<source>{place}: {observation} {fault}</source>
<translation>{place} : {observation} {fault}</translation>
</message>
<message>
<source>{place}: {reason}</source>
<translation>{place} : {reason}</translation>
</message>
<message>
<source>{problem} Give the CRS of the job (--crs).</source>
<translation>{problem} Indiquez le SCR du chantier (--crs).</translation>
</message>
<message>
<source>{project} is a grid job, and is adjusted here in a flat frame, so its distances are not reduced to the grid. For STAR*NET's coordinates, do not take the CRS as flat.</source>
<translation>{project} est un chantier en projection, compensé ici dans un repère plan ; ses distances ne sont donc pas réduites à la projection. Pour retrouver les coordonnées de STAR*NET, ne traitez pas le SCR comme plan.</translation>
</message>
<message>
<source>{project} is a local job, and is adjusted here with the scale of a CRS. For STAR*NET's coordinates, take the CRS as a flat local grid (--flat).</source>
<translation>{project} est un chantier local, compensé ici avec l'échelle d'un SCR. Pour retrouver les coordonnées de STAR*NET, traitez le SCR comme un repère local plan (--flat).</translation>
</message>
<message>
<source>{project} seems to have {files:listed} switched off, so they are left out. If they belong to the job, add them.</source>
<translation>Ces fichiers semblent désactivés dans {project}, et sont donc omis : {files:listed}. S'ils font partie du chantier, ajoutez-les.</translation>
</message>
<message>
<source>{proposed:With those in place, |}{count:counted observation} could go at no cost to any criterion.</source>
<translation>{proposed:Après ces ajouts, |}{count:counted observation pourrait être supprimée|observations pourraient être supprimées} sans nuire à aucun critère.</translation>
</message>
<message>
<source>{readings:counted reading} are reduced to {observations:counted observation}.</source>
<translation>{readings:counted lecture est réduite|lectures sont réduites} à {observations:counted observation|observations}.</translation>
</message>
<message>
<source>{readings:counted reading} are reduced to {observations:counted observation}. The widest spread between rounds is {widest:listed}.</source>
<translation>{readings:counted lecture est réduite|lectures sont réduites} à {observations:counted observation|observations}. Le plus grand écart entre séquences est de {widest:listed}.</translation>
</message>
<message>
<source>{reason}; it cannot be told from {rivals}</source>
<translation>{reason} ; indiscernable de {rivals}</translation>
</message>
<message>
<source>{record} names no point</source>
<translation>{record} ne nomme aucun point</translation>
</message>
<message>
<source>{record} without a vector</source>
<translation>{record} sans vecteur</translation>
</message>
<message>
<source>{released:The control is released. |}The network is free, with a datum defect of {defect}, and rests on {count:counted station} ({stations:listed 4}). Coordinates and ellipses depend on that choice; the tests do not.</source>
<translation>{released:Les appuis sont libérés. |}Le réseau est libre, avec un défaut de datum de {defect}, et repose sur {count:counted point|points} ({stations:listed 4}). Les coordonnées et les ellipses dépendent de ce choix, mais pas les tests.</translation>
</message>
<message>
<source>{setting} from {before} to {after}</source>
<translation>{setting} de {before} à {after}</translation>
</message>
<message>
<source>{setup}: from {place}</source>
<translation>{setup} : source {place}</translation>
</message>
<message>
<source>{several:One blunder can flag its neighbours too: a blunder hunt sorts them out. |}Chance alone would flag about {expected:,.2f}.</source>
<translation>{several:Une seule faute peut aussi faire signaler ses voisines ; une recherche de fautes les départage. |}Le hasard seul en ferait signaler environ {expected:,.2f}.</translation>
</message>
<message>
<source>{sheet} holds no stations or observations, and is not read.</source>
<translation>La feuille {sheet} ne contient ni points ni observations, et n'est pas lue.</translation>
</message>
<message>
<source>{shown:,} of {all:,}</source>
<translation>{shown:,} sur {all:,}</translation>
</message>
<message>
<source>{size:.2f} mgon</source>
<translation>{size:.2f} mgon</translation>
</message>
<message>
<source>{size:mm} down</source>
<translation>{size:mm} vers le bas</translation>
</message>
<message>
<source>{size:mm} in height</source>
<translation>{size:mm} en altimétrie</translation>
</message>
<message>
<source>{size:mm} in plan</source>
<translation>{size:mm} en planimétrie</translation>
</message>
<message>
<source>{size:mm} up</source>
<translation>{size:mm} vers le haut</translation>
</message>
<message>
<source>{size} in {observation}</source>
<translation>{size} sur « {observation} »</translation>
</message>
<message>
<source>{snooping:Data snooping|The robust estimate} sets aside {count:counted observation}, of which chance alone would give about {expected:,.2f}. The worst is {observation}, with w = {w:.1f}, off by {shown_error}. All figures here are from least squares without them.</source>
<translation>{snooping:Le data snooping|L'estimation robuste} écarte {count:counted observation|observations} ; le hasard seul en donnerait environ {expected:,.2f}. La pire est « {observation} », avec w = {w:.1f} et une erreur de {shown_error}. Tous les chiffres donnés ici sont ceux des moindres carrés sans {count:elle|elles}.</translation>
</message>
<message>
<source>{snooping:Data snooping|The robust estimate} sets nothing aside.</source>
<translation>{snooping:Le data snooping|L'estimation robuste} n'écarte rien.</translation>
</message>
<message>
<source>{sort} ({letter}: {count})</source>
<translation>{sort} ({letter} : {count})</translation>
</message>
<message>
<source>{sort} that no shot follows</source>
<translation>{sort} que ne suit aucune visée</translation>
</message>
<message>
<source>{sort}, taken from the shot after them</source>
<translation>{sort}, reprises de la visée qui les suit</translation>
</message>
<message>
<source>{sources} to {target}</source>
<translation>{sources} vers {target}</translation>
</message>
<message>
<source>{source} gives {stations:listed} the height 0, which is held. If that only means that there is none, do not use it.</source>
<translation>{source} donne à {stations:listed} l'altitude 0, qui est fixée. Si cela signifie seulement qu'il n'y en a pas, ne l'utilisez pas.</translation>
</message>
<message>
<source>{source} is taken as control. Of its {total:counted point}, {count:,} {count:is|are} observed, and it fixes {fixed:,}.</source>
<translation>{source} sert de liste d'appuis. Sur {total:counted point|points}, {count:counted est observé|sont observés}, et elle en fixe {fixed:,}.</translation>
</message>
<message>
<source>{source} {lines:listed}: taken as the sums of the arithmetic check.</source>
<translation>{source} {lines:listed} : valeurs prises pour les sommes du contrôle arithmétique.</translation>
</message>
<message>
<source>{source} {lines:listed}: the angle is read only in the second face, and is taken as already reduced.</source>
<translation>{source} {lines:listed} : l'angle n'est lu qu'en cercle droit, et est supposé déjà réduit.</translation>
</message>
<message>
<source>{source} {lines:listed}: the booked {column} differs from the staff readings by up to {gap:mm}. The readings are used. Check them against the field book.</source>
<translation>{source} {lines:listed} : la valeur notée ({column}) s'écarte des lectures sur mire, jusqu'à {gap:mm}. Ce sont les lectures qui sont utilisées. Vérifiez-les dans le carnet de terrain.</translation>
</message>
<message>
<source>{source} {lines:listed}: the direction is taken as first face, although its zenith angle is in the second. If that is wrong, give it a 2 in a column named face.</source>
<translation>{source} {lines:listed} : la direction est prise en cercle gauche, bien que son angle zénithal soit en cercle droit. Si c'est faux, donnez-lui un 2 dans une colonne nommée face.</translation>
</message>
<message>
<source>{source} {lines:listed}: the instrument height is empty and counts as 0, although the station has one in other rows. Fill it in on every row.</source>
<translation>{source} {lines:listed} : la hauteur d'instrument est vide et compte pour 0, bien que la station en ait une sur d'autres lignes. Renseignez-la sur chaque ligne.</translation>
</message>
<message>
<source>{source} {lines:listed}: the sight follows a foresight with no new backsight, and is taken from the same setup. If the level was moved, add the backsight. If not, book the sight before it as an intermediate.</source>
<translation>{source} {lines:listed} : la visée suit une visée avant sans nouvelle visée arrière, et est rattachée à la même station. Si le niveau a été déplacé, ajoutez la visée arrière. Sinon, notez la visée précédente comme intermédiaire.</translation>
</message>
<message>
<source>{source} {lines:listed}: {reason}, so the reading is not used. Add what is missing, or remove the row.</source>
<translation>{source} {lines:listed} : {reason} ; la lecture n'est donc pas utilisée. Ajoutez ce qui manque, ou supprimez la ligne.</translation>
</message>
<message>
<source>{source} {row}: {error}</source>
<translation>{source} {row} : {error}</translation>
</message>
<message>
<source>{span}. Band: {confidence:percent}. Black: smoothed</source>
<translation>{span}. Bande : {confidence:percent}. En noir : série lissée</translation>
</message>
<message>
<source>{standard} of {limits:listed}</source>
<translation>{standard} de {limits:listed}</translation>
</message>
<message>
<source>{stations:listed} did not stay put, and {count:is|are} out of the datum from then on.</source>
<translation>{stations:listed} {count:n'est pas resté|ne sont pas restés} en place, et {count:sort|sortent} dès lors du datum.</translation>
</message>
<message>
<source>{stations:listed} has a new zero at {epoch}{has_reason: (|}{reason}{has_reason:)|}. Until then it had moved by {size:mm}, which its displacement no longer holds.</source>
<translation>{stations:listed} a un nouveau zéro à l'époque {epoch}{has_reason: (|}{reason}{has_reason:)|}. Il s'était jusque-là déplacé de {size:mm}, ce que son déplacement ne comprend plus.</translation>
</message>
<message>
<source>{stations:listed} is at {value:mm} ({rule}), beyond its {alarm:alarm|warning} limit of {limit:mm} since {epoch}.</source>
<translation>{stations:listed} est à {value:mm} ({rule}), au-delà de son seuil {alarm:d'alarme|d'alerte} de {limit:mm} depuis {epoch}.</translation>
</message>
<message>
<source>{stations:listed} stepped by {size:mm} at {epoch}.{unconfirmed: Only one epoch comes before or after it, which may be a bad reading.|}</source>
<translation>{stations:listed} a fait un saut de {size:mm} à l'époque {epoch}.{unconfirmed: Une seule époque le précède ou le suit, et ce peut être une mauvaise mesure.|}</translation>
</message>
<message>
<source>{stations:listed} {count:wanders|wander} by up to {size:mm} (one σ) without a step or a drift. That is either a movement to and fro, or an effect of the weather. Look at the series.</source>
<translation>{stations:listed} {count:fluctue|fluctuent} jusqu'à {size:mm} (un σ), sans saut ni dérive. C'est soit un mouvement de va-et-vient, soit un effet de la météo. Examinez la série.</translation>
</message>
<message>
<source>{stations:listed} {count:was|were} beyond {alarm:an alarm|a warning} limit earlier, and {count:is|are} within it now.</source>
<translation>{stations:listed} {count:a|ont} dépassé un seuil {alarm:d'alarme|d'alerte} auparavant, et le {count:respecte|respectent} maintenant.</translation>
</message>
<message>
<source>{stations:listed}, from {count:,} observations.</source>
<translation>{stations:listed}, à partir de {count:counted observation|observations}.</translation>
</message>
<message>
<source>{stations:listed}, from {count:,} planned observations.</source>
<translation>{stations:listed}, à partir de {count:counted observation prévue|observations prévues}.</translation>
</message>
<message>
<source>{stations[0]} is probably {is_control:the control point |}{stations[1]}, spelled another way. If so, merge them.</source>
<translation>{stations[0]} est probablement {is_control:le point d'appui |}{stations[1]}, écrit autrement. Si oui, fusionnez-les.</translation>
</message>
<message>
<source>{stations[0]} lies {distance:mm} from {is_control:the control point |}{stations[1]}. If they are one point, merge them.</source>
<translation>{stations[0]} est à {distance:mm} {is_control:du point d'appui|de} {stations[1]}. S'il s'agit d'un seul point, fusionnez-les.</translation>
</message>
<message>
<source>{station} (schematic)</source>
<translation>{station} (schématique)</translation>
</message>
<message>
<source>{station} at {epoch}, after it had moved by {size:mm}</source>
<translation>{station} à l'époque {epoch}, après un déplacement de {size:mm}</translation>
</message>
<message>
<source>{station} does not fit</source>
<translation>{station} est discordant</translation>
</message>
<message>
<source>{station} has no new zero at epoch {epoch}. Check both names.</source>
<translation>{station} n'a pas de nouveau zéro à l'époque {epoch}. Vérifiez les deux noms.</translation>
</message>
<message>
<source>{station} has several observed positions. Exclude the wrong one instead.</source>
<translation>{station} a plusieurs positions observées. Excluez plutôt celle qui est fausse.</translation>
</message>
<message>
<source>{station}: a drift of {size:mm} from {epoch}</source>
<translation>{station} : dérive de {size:mm} depuis {epoch}</translation>
</message>
<message>
<source>{station}: a step of {size:mm} at {epoch}</source>
<translation>{station} : saut de {size:mm} à l'époque {epoch}</translation>
</message>
<message>
<source>{station}: was {size:mm} away</source>
<translation>{station} : s'est écarté de {size:mm}</translation>
</message>
<message>
<source>{station}: zero at {epoch}</source>
<translation>{station} : zéro à l'époque {epoch}</translation>
</message>
<message>
<source>{station}: {cause}?</source>
<translation>{station} : {cause} ?</translation>
</message>
<message>
<source>{store} holds {count:counted epoch}, with {unused:,} set aside or withdrawn.</source>
<translation>{store} contient {count:counted époque|époques}, avec {unused:counted écartée ou retirée|écartées ou retirées}.</translation>
</message>
<message>
<source>{store} holds {count:counted epoch}.</source>
<translation>{store} contient {count:counted époque|époques}.</translation>
</message>
<message>
<source>{subject} does not state its format, so it is damaged or not Trigpoint's. Use another.</source>
<translation>{subject} n'indique pas son format : il est endommagé, ou ne vient pas de Trigpoint. Utilisez-en un autre.</translation>
</message>
<message>
<source>{subject} is from a newer Trigpoint: it has format {number}, and this one reads up to format {newest}. Upgrade Trigpoint.</source>
<translation>{subject} vient d'un Trigpoint plus récent : il est au format {number}, et cette version lit jusqu'au format {newest}. Mettez Trigpoint à jour.</translation>
</message>
<message>
<source>{subject} {times}: {size}</source>
<translation>{subject} {times} : {size}</translation>
</message>
<message>
<source>{table} and {other} both look like stations, having no “to” column. Give one stations table.</source>
<translation>{table} et {other} ressemblent tous deux à des tables de points, faute de colonne « to ». Donnez une seule table de points.</translation>
</message>
<message>
<source>{tag} elements</source>
<translation>éléments {tag}</translation>
</message>
<message>
<source>{tag} “{text}” is no usable POINT</source>
<translation>{tag} « {text} » n'est pas un POINT utilisable</translation>
</message>
<message>
<source>{term} of {group:group}</source>
<translation>{term} du groupe {group:group}</translation>
</message>
<message>
<source>{tested:,} made, {failed:,} failed</source>
<translation>{tested:counted effectué|effectués}, {failed:,} en échec</translation>
</message>
<message>
<source>{title} needs a grid, and this job's CRS is in degrees. Adjust in a projected CRS, or write a point list.</source>
<translation>{title} demande des coordonnées planes, et le SCR de ce chantier est en degrés. Compensez dans un SCR projeté, ou écrivez une liste de points.</translation>
</message>
<message>
<source>{title}: {count:,}. Where they crowd, only the worst are drawn</source>
<translation>{title} : {count:,}. Dans les zones denses, seuls les pires cas sont tracés</translation>
</message>
<message>
<source>{title}: {outcome}.</source>
<translation>{title} : {outcome}.</translation>
</message>
<message>
<source>{transformation}, {dimensions}, with errors in {where}</source>
<translation>{transformation}, {dimensions}, avec des erreurs dans {where}</translation>
</message>
<message>
<source>{value:.2f} mgon</source>
<translation>{value:.2f} mgon</translation>
</message>
<message>
<source>{value:.3f} gon</source>
<translation>{value:.3f} gon</translation>
</message>
<message>
<source>{value:.5f} gon</source>
<translation>{value:.5f} gon</translation>
</message>
<message>
<source>{versions}, and no pyproj, which a CRS needs</source>
<translation>{versions}, et pas de pyproj, nécessaire pour un SCR</translation>
</message>
<message>
<source>{vertical:mm} vertically</source>
<translation>{vertical:mm} verticalement</translation>
</message>
<message>
<source>{what} is missing</source>
<translation>il manque {what}</translation>
</message>
<message>
<source>{what} “{text}” is more than a full circle</source>
<translation>{what} « {text} » dépasse un tour complet</translation>
</message>
<message>
<source>{what} “{text}” is no usable number</source>
<translation>{what} « {text} » n'est pas un nombre utilisable</translation>
</message>
<message>
<source>{what} “{text}” is not a number</source>
<translation>{what} « {text} » n'est pas un nombre</translation>
</message>
<message>
<source>{what} “{text}” is too large</source>
<translation>{what} « {text} » dépasse la valeur admise</translation>
</message>
<message>
<source>{what} “{text}” {fault}</source>
<translation>{what} « {text} » {fault}</translation>
</message>
<message>
<source>{what}: {count:,}</source>
<translation>{what} : {count:,}</translation>
</message>
<message>
<source>± height</source>
<translation>± altitude</translation>
</message>
<message>
<source>± height difference</source>
<translation>± dénivelée</translation>
</message>
<message>
<source>±{size} {unit} {in_what} (at {station})</source>
<translation>±{size} {unit} {in_what} (point {station})</translation>
</message>
<message>
<source>Δ across</source>
<translation>Δ transv.</translation>
</message>
<message>
<source>Δ along</source>
<translation>Δ longit.</translation>
</message>
<message>
<source>Δ height</source>
<translation>Δ altitude</translation>
</message>
<message>
<source>ΔE, ΔN and ΔH are the given less the computed coordinates, in mm.</source>
<translation>ΔE, ΔN et ΔH sont les coordonnées données moins les coordonnées calculées, en mm.</translation>
</message>
<message>
<source>α holds for the whole network</source>
<translation>α vaut pour tout le réseau</translation>
</message>
<message>
<source>α of one test</source>
<translation>α d'un test</translation>
</message>
<message>
<source>σ [mm]</source>
<translation>σ [mm]</translation>
</message>
<message>
<source>σ acceleration</source>
<translation>σ accélération</translation>
</message>
<message>
<source>σ azimuth</source>
<translation>σ azimut</translation>
</message>
<message>
<source>σ bearing</source>
<translation>σ gisement</translation>
</message>
<message>
<source>σ dilatation</source>
<translation>σ dilatation</translation>
</message>
<message>
<source>σ distance</source>
<translation>σ distance</translation>
</message>
<message>
<source>σ east</source>
<translation>σ est</translation>
</message>
<message>
<source>σ error</source>
<translation>σ erreur</translation>
</message>
<message>
<source>σ factor</source>
<translation>σ facteur</translation>
</message>
<message>
<source>σ height</source>
<translation>σ altitude</translation>
</message>
<message>
<source>σ height [mm]</source>
<translation>σ altitude [mm]</translation>
</message>
<message>
<source>σ is one sigma, a posteriori.</source>
<translation>σ vaut un écart-type, a posteriori.</translation>
</message>
<message>
<source>σ is one sigma, a priori.</source>
<translation>σ vaut un écart-type, a priori.</translation>
</message>
<message>
<source>σ north</source>
<translation>σ nord</translation>
</message>
<message>
<source>σ orientation</source>
<translation>σ V0</translation>
</message>
<message>
<source>σ plan</source>
<translation>σ plani</translation>
</message>
<message>
<source>σ plan [mm]</source>
<translation>σ plani [mm]</translation>
</message>
<message>
<source>σ rotation</source>
<translation>σ rotation</translation>
</message>
<message>
<source>σ scale</source>
<translation>σ échelle</translation>
</message>
<message>
<source>σ smoothed</source>
<translation>σ lissé</translation>
</message>
<message>
<source>σ taken from</source>
<translation>Origine de σ</translation>
</message>
<message>
<source>σ Δ height</source>
<translation>σ Δ altitude</translation>
</message>
<message>
<source>“Feet” is read as US survey feet</source>
<translation>« Feet » est lu en pieds d'arpentage US</translation>
</message>
<message>
<source>“Not significant” does not prove a station stable. At those {count:,}, a movement of {shown_sizes} would have been found with a chance of {power:percent} or more; a smaller one may hide.</source>
<translation>« Non significatif » ne prouve pas qu'un point est stable. Sur {count:ce point|ces points} ({count:,}), un mouvement de {shown_sizes} aurait été détecté avec une probabilité d'au moins {power:percent} ; un plus petit peut passer inaperçu.</translation>
</message>
<message>
<source>“Not significant” does not prove a station stable. At those {count:,}, a steady drift of {size:mm} over the series would have been found with a chance of {power:percent} or more; a smaller one may hide.</source>
<translation>« Non significatif » ne prouve pas qu'un point est stable. Sur {count:ce point|ces points} ({count:,}), une dérive régulière de {size:mm} sur la série aurait été détectée avec une probabilité d'au moins {power:percent} ; une plus petite peut passer inaperçue.</translation>
</message>
<message>
<source>“{action}” is no correction. Use one of: {names}.</source>
<translation>« {action} » n'est pas une correction. Valeurs possibles : {names}.</translation>
</message>
<message>
<source>“{code}” is not a record code</source>
<translation>« {code} » n'est pas un code d'enregistrement</translation>
</message>
<message>
<source>“{constraint}”</source>
<translation>« {constraint} »</translation>
</message>
<message>
<source>“{dates}” are not {count} different dates. Give one per epoch, such as 2025-04-15.</source>
<translation>« {dates} » ne contient pas {count} dates différentes. Donnez-en une par époque, par exemple 2025-04-15.</translation>
</message>
<message>
<source>“{entry}” is no entry of the title block. Write NAME=TEXT with: {names}.</source>
<translation>« {entry} » n'est pas une rubrique du cartouche. Écrivez NOM=TEXTE avec : {names}.</translation>
</message>
<message>
<source>“{entry}” is no movement. Write STATION:EAST,NORTH,UP in millimetres, such as P4:5,-2,0.</source>
<translation>« {entry} » n'est pas un mouvement. Écrivez POINT:EST,NORD,HAUT en millimètres, par exemple P4:5,-2,0.</translation>
</message>
<message>
<source>“{entry}” is not an instrument's TERM=VALUE. The terms are: {names}.</source>
<translation>« {entry} » n'est pas un TERME=VALEUR d'instrument. Les termes sont : {names}.</translation>
</message>
<message>
<source>“{header}”</source>
<translation>« {header} »</translation>
</message>
<message>
<source>“{kind}” is no kind of constraint. Use one of: {names}.</source>
<translation>« {kind} » n'est pas un type de contrainte. Valeurs possibles : {names}.</translation>
</message>
<message>
<source>“{label}”</source>
<translation>« {label} »</translation>
</message>
<message>
<source>“{label}” (--{flag})</source>
<translation>« {label} » (--{flag})</translation>
</message>
<message>
<source>“{lead}” is no word</source>
<translation>« {lead} » n'est pas un mot</translation>
</message>
<message>
<source>“{name}” is not a station of this result. Check the name.</source>
<translation>« {name} » n'est pas un point de ce résultat. Vérifiez le nom.</translation>
</message>
<message>
<source>“{name}” is not an extra parameter. Use one of: {names}.</source>
<translation>« {name} » n'est pas un paramètre supplémentaire. Valeurs possibles : {names}.</translation>
</message>
<message>
<source>“{order}” is no order of columns. Use P for the point, N and E, Z and D for the description, each at most once, as in PNEZD.</source>
<translation>« {order} » n'est pas un ordre de colonnes. Utilisez P pour le point, N et E, Z, et D pour la description, chacun au plus une fois, comme dans PNEZD.</translation>
</message>
<message>
<source>“{quantity}” cannot be plotted. Use one of: {names}.</source>
<translation>Impossible de tracer « {quantity} ». Valeurs possibles : {names}.</translation>
</message>
<message>
<source>“{role}” is no role of a source. Use control or approximate, or leave it empty.</source>
<translation>« {role} » n'est pas un rôle de source. Utilisez control ou approximate, ou laissez vide.</translation>
</message>
<message>
<source>“{task}” was stopped before it ended. Start it again.</source>
<translation>La tâche « {task} » a été arrêtée avant la fin. Relancez-la.</translation>
</message>
<message>
<source>“{text}” has more than 59 minutes or seconds. Correct it.</source>
<translation>« {text} » a plus de 59 minutes ou secondes. Corrigez-le.</translation>
</message>
<message>
<source>“{text}” is no Nikon record</source>
<translation>« {text} » n'est pas un enregistrement Nikon</translation>
</message>
<message>
<source>“{text}” is no SDR record</source>
<translation>« {text} » n'est pas un enregistrement SDR</translation>
</message>
<message>
<source>“{text}” is no field</source>
<translation>« {text} » n'est pas un champ</translation>
</message>
<message>
<source>“{text}” is no known GTS-7 record</source>
<translation>« {text} » n'est pas un enregistrement GTS-7 connu</translation>
</message>
<message>
<source>“{text}” is no known kind of shot</source>
<translation>« {text} » n'est pas un type de visée connu</translation>
</message>
<message>
<source>“{text}” is not a number. Correct it.</source>
<translation>« {text} » n'est pas un nombre. Corrigez-le.</translation>
</message>
<message>
<source>“{text}” is not an alias. Write OLD=NEW, such as 1001=CP1.</source>
<translation>« {text} » n'est pas un alias. Écrivez ANCIEN=NOUVEAU, par exemple 1001=CP1.</translation>
</message>
<message>
<source>“{text}” names no observation. Write KIND,FROM,TO, such as distance,A,B.</source>
<translation>« {text} » ne désigne aucune observation. Écrivez TYPE,DE,VERS, par exemple distance,A,B.</translation>
</message>
<message>
<source>“{use}” is no use of a control point. Use one of: {names}.</source>
<translation>« {use} » n'est pas un usage de point d'appui. Valeurs possibles : {names}.</translation>
</message>
<message>
<source>“{value}”</source>
<translation>« {value} »</translation>
</message>
<message>
<source>“{value}” is not known as a unit or an axis. Use one of: {choices}.</source>
<translation>« {value} » n'est ni une unité ni un axe connu. Valeurs possibles : {choices}.</translation>
</message>
<message>
<source>“{words}” does not name a zero. Write STATION=EPOCH, such as P7=2025-04-15.</source>
<translation>« {words} » ne désigne pas un zéro. Écrivez POINT=ÉPOQUE, par exemple P7=2025-04-15.</translation>
</message>
<message>
<source>“{words}” is not understood. After the limits may follow one of {components}; then “since last”, or a rate with its window, as in “per day over 7 days”; then “at” and stations.</source>
<translation>« {words} » n'est pas compris. Après les seuils peut venir l'un des mots {components} ; puis « since last », ou une vitesse avec sa fenêtre, comme « per day over 7 days » ; puis « at » et des points.</translation>
</message>
<message>
<source>“{word}” has more than 59 minutes or seconds</source>
<translation>« {word} » a plus de 59 minutes ou secondes</translation>
</message>
<message>
<source>“{word}” is more than a full circle</source>
<translation>« {word} » dépasse un tour complet</translation>
</message>
<message>
<source>“{word}” is not a number</source>
<translation>« {word} » n'est pas un nombre</translation>
</message>
<message>
<source>“{word}” is not above zero</source>
<translation>« {word} » n'est pas supérieur à zéro</translation>
</message>
<message>
<source>“{word}” is not an angle</source>
<translation>« {word} » n'est pas un angle</translation>
</message>
<message>
<source>“{word}” is not known</source>
<translation>« {word} » n'est pas une valeur connue</translation>
</message>
<message>
<source>√(vᵀPv / redundancy): about 1 if they scatter as their sigmas say.</source>
<translation>√(vᵀPv / redondance) : environ 1 si leur dispersion correspond à leurs sigmas.</translation>
</message>
</context>
</TS>
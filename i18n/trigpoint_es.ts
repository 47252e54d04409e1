<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es" sourcelanguage="en">
<extra-origin>Model-translated. No surveyor who speaks the language has checked it.</extra-origin>
<context>
<name>Trigpoint</name>
<message>
<source> (up to {widest:mm} apart)</source>
<translation> (difieren hasta {widest:mm})</translation>
</message>
<message>
<source> Did you mean {station}?</source>
<translation> ¿Quiso decir {station}?</translation>
</message>
<message>
<source> Line {line} {fault}.</source>
<translation> La línea {line} {fault}.</translation>
</message>
<message>
<source> The first fault is in {place}.</source>
<translation> El primer fallo está en {place}.</translation>
</message>
<message>
<source>(Not at hand: it is a spreadsheet, is still being read, or has changed. Look at the source.)</source>
<translation>(No disponible: es una hoja de cálculo, aún se está leyendo o ha cambiado. Consulte la fuente.)</translation>
</message>
<message>
<source>, such as “{label}”</source>
<translation>, como «{label}»</translation>
</message>
<message>
<source>--alarm-status can raise no alarm, since no limit was tested. Check --limits.</source>
<translation>--alarm-status no puede dar ninguna alarma, porque no se comprobó ningún límite. Revise --limits.</translation>
</message>
<message>
<source>--ground says which coordinates are handed over. Add --points, --dxf or --landxml.</source>
<translation>--ground indica qué coordenadas se entregan. Añada --points, --dxf o --landxml.</translation>
</message>
<message>
<source>--plot-stations says which stations are drawn. Add --plot FILE.svg.</source>
<translation>--plot-stations indica qué estaciones se dibujan. Añada --plot ARCHIVO.svg.</translation>
</message>
<message>
<source>--since says where the report's period begins. Add --report FILE.html.</source>
<translation>--since indica dónde empieza el periodo del informe. Añada --report ARCHIVO.html.</translation>
</message>
<message>
<source>--{other} and --{flag} both name {path}. Give each a file of its own.</source>
<translation>--{other} y --{flag} indican ambos {path}. Dé a cada uno su propio archivo.</translation>
</message>
<message>
<source>... and {count:,} more problems.</source>
<translation>... y {count:,} {count:problema|problemas} más.</translation>
</message>
<message>
<source>09MC records that repeat raw shots</source>
<translation>registros 09MC que repiten visuales brutas</translation>
</message>
<message>
<source>09{origin} shots</source>
<translation>visuales 09{origin}</translation>
</message>
<message>
<source>1 day</source>
<translation>1 día</translation>
</message>
<message>
<source>11 records that repeat raw shots</source>
<translation>registros 11 que repiten visuales brutas</translation>
</message>
<message>
<source>11 reduced shots</source>
<translation>visuales reducidas (registros 11)</translation>
</message>
<message>
<source>2 for a direction read in the second face.</source>
<translation>2 para una dirección leída en círculo inverso.</translation>
</message>
<message>
<source>21 NCAC 56 .1605, vertical control surveys, as of September 2024: {feet:.2f} ft √miles</source>
<translation>21 NCAC 56 .1605, levantamientos de control vertical, a septiembre de 2024: {feet:.2f} ft √millas</translation>
</message>
<message>
<source>3 values are expected, and it has {count}</source>
<translation>se esperan 3 valores, y tiene {count}</translation>
</message>
<message>
<source>35 deg, or the stations of an alignment: A,B,C</source>
<translation>35 deg, o las estaciones de un eje: A,B,C</translation>
</message>
<message>
<source>3D, turning about the vertical only</source>
<translation>3D, con giro solo en torno a la vertical</translation>
</message>
<message>
<source>&lt;CgPoint&gt; has no name</source>
<translation>&lt;CgPoint&gt; no tiene nombre</translation>
</message>
<message>
<source>&lt;{shot}&gt; is not well-formed XML</source>
<translation>&lt;{shot}&gt; no es XML bien formado</translation>
</message>
<message>
<source>&lt;{tag}&gt; does not belong so deep in other elements. Close those before it.</source>
<translation>&lt;{tag}&gt; no puede ir tan anidado en otros elementos. Cierre los anteriores.</translation>
</message>
<message>
<source>&lt;{tag}&gt; has a second &lt;cov-mat&gt;. Remove one.</source>
<translation>&lt;{tag}&gt; tiene un segundo &lt;cov-mat&gt;. Elimine uno.</translation>
</message>
<message>
<source>&lt;{tag}&gt; has neither two nor three coordinates</source>
<translation>&lt;{tag}&gt; no tiene ni dos ni tres coordenadas</translation>
</message>
<message>
<source>&lt;{tag}&gt; has no setupID</source>
<translation>&lt;{tag}&gt; no tiene setupID</translation>
</message>
<message>
<source>A PNG or JPEG file.</source>
<translation>Un archivo PNG o JPEG.</translation>
</message>
<message>
<source>A baseline counts three times.</source>
<translation>Una línea base cuenta tres veces.</translation>
</message>
<message>
<source>A baseline is excluded as a whole.</source>
<translation>Una línea base se excluye entera.</translation>
</message>
<message>
<source>A baseline's covariance xx, in m².</source>
<translation>Covarianza xx de una línea base, en m².</translation>
</message>
<message>
<source>A baseline's covariance xy, in m².</source>
<translation>Covarianza xy de una línea base, en m².</translation>
</message>
<message>
<source>A baseline's covariance xz, in m².</source>
<translation>Covarianza xz de una línea base, en m².</translation>
</message>
<message>
<source>A baseline's covariance yy, in m².</source>
<translation>Covarianza yy de una línea base, en m².</translation>
</message>
<message>
<source>A baseline's covariance yz, in m².</source>
<translation>Covarianza yz de una línea base, en m².</translation>
</message>
<message>
<source>A baseline's covariance zz, in m².</source>
<translation>Covarianza zz de una línea base, en m².</translation>
</message>
<message>
<source>A baseline's reference frame, such as ITRF2014.</source>
<translation>El marco de referencia de una línea base, como ITRF2014.</translation>
</message>
<message>
<source>A baseline's x component, in metres.</source>
<translation>Componente x de una línea base, en metros.</translation>
</message>
<message>
<source>A baseline's y component, in metres.</source>
<translation>Componente y de una línea base, en metros.</translation>
</message>
<message>
<source>A baseline's z component, in metres.</source>
<translation>Componente z de una línea base, en metros.</translation>
</message>
<message>
<source>A blunder of {shown_size} is planted in {observation}.</source>
<translation>Se introduce un error grosero de {shown_size} en {observation}.</translation>
</message>
<message>
<source>A column named x</source>
<translation>Una columna llamada x</translation>
</message>
<message>
<source>A combined factor is set, but no ground coordinates are made. Name the station about which to scale them.</source>
<translation>Se ha indicado un factor combinado, pero no se calculan coordenadas de terreno. Indique la estación desde la que escalarlas.</translation>
</message>
<message>
<source>A comparison needs two epochs or more. Add another, or give the observations an epoch column.</source>
<translation>Una comparación necesita dos épocas o más. Añada otra, o dé a las observaciones una columna epoch.</translation>
</message>
<message>
<source>A constant velocity does not fit {stations:listed}. Look at the series.</source>
<translation>Una velocidad constante no se ajusta a {stations:listed}. Examine la serie.</translation>
</message>
<message>
<source>A coordinate that is observed is marked neither fix nor adj in the file. Add a &lt;point&gt; for it with adj="xy", "z" or "xyz".</source>
<translation>Una coordenada observada no está marcada como fix ni como adj en el archivo. Añada para ella un &lt;point&gt; con adj="xy", "z" o "xyz".</translation>
</message>
<message>
<source>A coordinate that it measures is marked neither fix nor adj in the file. Add a &lt;point&gt; for it with adj="xy", "z" or "xyz".</source>
<translation>Una coordenada que mide no está marcada como fix ni como adj en el archivo. Añada para ella un &lt;point&gt; con adj="xy", "z" o "xyz".</translation>
</message>
<message>
<source>A corner's name has a comma or a semicolon. Rename it, or pick its sides as pairs.</source>
<translation>El nombre de un vértice tiene una coma o un punto y coma. Cámbielo, o elija sus lados como pares.</translation>
</message>
<message>
<source>A decimal year, or the epoch's number if the epochs have no dates.</source>
<translation>Un año decimal, o el número de la época si las épocas no tienen fecha.</translation>
</message>
<message>
<source>A field named x</source>
<translation>Un campo llamado x</translation>
</message>
<message>
<source>A fitted scale or tilt takes up part of the deviations. Use a rigid transformation, in 2D or levelled.</source>
<translation>Una escala o inclinación ajustada absorbe parte de las desviaciones. Use una transformación rígida, en 2D o nivelada.</translation>
</message>
<message>
<source>A free network has no accuracy with respect to a datum. Hold or weight its control.</source>
<translation>Una red libre no tiene exactitud respecto a un datum. Fije o pondere su control.</translation>
</message>
<message>
<source>A gama-local file is in metres, and this CRS is not. Give a CRS in metres, or none.</source>
<translation>Un archivo de gama-local está en metros, y este SRC no. Indique un SRC en metros, o ninguno.</translation>
</message>
<message>
<source>A geoid raster serves layers only. For files, give the geoid height.</source>
<translation>Un ráster de geoide solo sirve para capas. Para archivos, indique la ondulación del geoide.</translation>
</message>
<message>
<source>A horizontal length in the flat frame, divided by that on the ground, such as 0.9996. Empty: 1.</source>
<translation>Una longitud horizontal en el sistema plano dividida por la del terreno, como 0,9996. Vacío: 1.</translation>
</message>
<message>
<source>A horizontal movement this large is found, whichever way it points.</source>
<translation>Un movimiento horizontal de este tamaño se detecta en cualquier dirección.</translation>
</message>
<message>
<source>A job file names its own sources. Open it by itself, and then add other files.</source>
<translation>Un archivo de trabajo indica sus propias fuentes. Ábralo solo y añada después otros archivos.</translation>
</message>
<message>
<source>A length on the ellipsoid over that on the ground.</source>
<translation>Una longitud en el elipsoide dividida por la del terreno.</translation>
</message>
<message>
<source>A list of points. Those that are observed are fixed, unless it has a fix column or sigmas.</source>
<translation>Una lista de puntos. Los observados se fijan, salvo que tenga una columna fix o sigmas.</translation>
</message>
<message>
<source>A local grid has no place on a base map. Give the stations layer and the project a CRS.</source>
<translation>Un sistema local no tiene ubicación en un mapa base. Asigne un SRC a la capa de estaciones y al proyecto.</translation>
</message>
<message>
<source>A local grid has no place on the geoid. Choose a CRS, or no geoid.</source>
<translation>Un sistema local no tiene ubicación en el geoide. Elija un SRC, o ningún geoide.</translation>
</message>
<message>
<source>A long table takes a while</source>
<translation>Una tabla larga tarda un poco</translation>
</message>
<message>
<source>A mistake is found in {causes:listed 3}.{complete:| More than that is wrong.}</source>
<translation>Se ha hallado una equivocación en: {causes:listed 3}.{complete:| No es lo único erróneo.}</translation>
</message>
<message>
<source>A mistake is found, probably in {causes:listed 3}.{complete:| More than that is wrong.}</source>
<translation>Se ha hallado una equivocación, probablemente en: {causes:listed 3}.{complete:| No es lo único erróneo.}</translation>
</message>
<message>
<source>A movement this large between two epochs should be found at every station.</source>
<translation>Un movimiento de este tamaño entre dos épocas debe detectarse en todas las estaciones.</translation>
</message>
<message>
<source>A name by which other rows' correlations refer to this one.</source>
<translation>Un nombre con el que las correlaciones de otras filas se refieren a esta.</translation>
</message>
<message>
<source>A name for all its observations, which then have a column of their own under Instruments.</source>
<translation>Un nombre para todas sus observaciones, que tendrán así su propia columna en «Instrumentos».</translation>
</message>
<message>
<source>A name, such as TS16</source>
<translation>Un nombre, como TS16</translation>
</message>
<message>
<source>A picture file. It is copied into the project.</source>
<translation>Un archivo de imagen. Se copia en el proyecto.</translation>
</message>
<message>
<source>A point list cannot say that it holds ground coordinates, so tell whoever receives it. {statement}</source>
<translation>Una lista de puntos no puede indicar que contiene coordenadas de terreno: adviértalo a quien la reciba. {statement}</translation>
</message>
<message>
<source>A priori standard deviations</source>
<translation>Desviaciones típicas a priori</translation>
</message>
<message>
<source>A project does not keep so long a series. Press Run again for the slider and the plots.</source>
<translation>Un proyecto no guarda una serie tan larga. Pulse «Recalcular» para tener el deslizador y los gráficos.</translation>
</message>
<message>
<source>A reading is the true value × (1 + scale) + constant. Rotations are anticlockwise.</source>
<translation>Una lectura es el valor verdadero × (1 + escala) + constante. Las rotaciones son antihorarias.</translation>
</message>
<message>
<source>A short length on the grid over that on the ellipsoid.</source>
<translation>Una longitud corta en la cuadrícula dividida por la del elipsoide.</translation>
</message>
<message>
<source>A sigma is negative. Give a positive one.</source>
<translation>Una sigma es negativa. Indique una positiva.</translation>
</message>
<message>
<source>A station that could not be determined, in whole or in part.</source>
<translation>Una estación que no pudo determinarse, en todo o en parte.</translation>
</message>
<message>
<source>A store is one file that keeps all the epochs of a site, with its limits. Each is adjusted only once.</source>
<translation>Un almacén es un archivo que guarda todas las épocas de un emplazamiento, con sus límites. Cada una se ajusta una sola vez.</translation>
</message>
<message>
<source>A table with the columns kind, stations and value.</source>
<translation>Una tabla con las columnas kind, stations y value.</translation>
</message>
<message>
<source>A workbook with the verdict, and a sheet for each table.</source>
<translation>Un libro con el dictamen y una hoja por tabla.</translation>
</message>
<message>
<source>A {yearly:yearly|daily} cycle is fitted, and counts as no movement. It is greatest at {stations:listed}, with ±{size:mm}.</source>
<translation>Se ajusta un ciclo {yearly:anual|diario}, que no cuenta como movimiento. Es máximo en {stations:listed}, con ±{size:mm}.</translation>
</message>
<message>
<source>ALTA/NSPS 2021</source>
<translation>ALTA/NSPS 2021</translation>
</message>
<message>
<source>About 1 when the observations scatter as their sigmas say.</source>
<translation>Cerca de 1 si las observaciones se dispersan como indican sus sigmas.</translation>
</message>
<message>
<source>About {path}:</source>
<translation>Sobre {path}:</translation>
</message>
<message>
<source>Above the from station, in the length unit.</source>
<translation>Sobre la estación from, en la unidad de longitud.</translation>
</message>
<message>
<source>Above the to station, in the length unit.</source>
<translation>Sobre la estación to, en la unidad de longitud.</translation>
</message>
<message>
<source>Accelerating</source>
<translation>Acelera</translation>
</message>
<message>
<source>Acceleration</source>
<translation>Aceleración</translation>
</message>
<message>
<source>Accept</source>
<translation>Aceptar</translation>
</message>
<message>
<source>Accuracy standard</source>
<translation>Norma de exactitud</translation>
</message>
<message>
<source>Achieved</source>
<translation>Obtenido</translation>
</message>
<message>
<source>Achieved over allowed. Above 1 fails.</source>
<translation>Obtenido dividido por admisible. Más de 1 no cumple.</translation>
</message>
<message>
<source>Across the axis</source>
<translation>Transversal al eje</translation>
</message>
<message>
<source>Action</source>
<translation>Acción</translation>
</message>
<message>
<source>Add</source>
<translation>Añadir</translation>
</message>
<message>
<source>Add OpenStreetMap beneath the results.</source>
<translation>Añadir OpenStreetMap bajo los resultados.</translation>
</message>
<message>
<source>Add a folder</source>
<translation>Añadir una carpeta</translation>
</message>
<message>
<source>Add a folder…</source>
<translation>Añadir una carpeta…</translation>
</message>
<message>
<source>Add a prism constant</source>
<translation>Sumar una constante de prisma</translation>
</message>
<message>
<source>Add a prism constant…</source>
<translation>Sumar una constante de prisma…</translation>
</message>
<message>
<source>Add a rule</source>
<translation>Añadir una regla</translation>
</message>
<message>
<source>Add a station</source>
<translation>Añadir una estación</translation>
</message>
<message>
<source>Add another layer.</source>
<translation>Añadir otra capa.</translation>
</message>
<message>
<source>Add epoch</source>
<translation>Añadir época</translation>
</message>
<message>
<source>Add files</source>
<translation>Añadir archivos</translation>
</message>
<message>
<source>Add files…</source>
<translation>Añadir archivos…</translation>
</message>
<message>
<source>Add observations</source>
<translation>Añadir observaciones</translation>
</message>
<message>
<source>Add one epoch per file.</source>
<translation>Añadir una época por archivo.</translation>
</message>
<message>
<source>Add one from layers of the project.</source>
<translation>Añadir una a partir de capas del proyecto.</translation>
</message>
<message>
<source>Add sightings</source>
<translation>Añadir visuales</translation>
</message>
<message>
<source>Add the back sighting too.</source>
<translation>Añadir también la visual recíproca.</translation>
</message>
<message>
<source>Add the epochs that the store does not hold yet. You can also drop files or a folder here.</source>
<translation>Añadir las épocas que el almacén aún no contiene. También puede soltar aquí archivos o una carpeta.</translation>
</message>
<message>
<source>Add the selected proposals, or all if none is selected.</source>
<translation>Añadir las propuestas seleccionadas, o todas si no hay selección.</translation>
</message>
<message>
<source>Add those that the plan lacks.</source>
<translation>Añadir las que le faltan al diseño.</translation>
</message>
<message>
<source>Add to the distances [mm]</source>
<translation>Sumar a las distancias [mm]</translation>
</message>
<message>
<source>Add to the plan</source>
<translation>Añadir al diseño</translation>
</message>
<message>
<source>Add to this job</source>
<translation>Añadir a este trabajo</translation>
</message>
<message>
<source>Add what is new in the folder that was used last, and judge all epochs.</source>
<translation>Añadir lo nuevo de la última carpeta usada y evaluar todas las épocas.</translation>
</message>
<message>
<source>Added no epoch.</source>
<translation>No se añadió ninguna época.</translation>
</message>
<message>
<source>Added to the constant part, per length of the line.</source>
<translation>Se suma a la parte constante, según la longitud de la línea.</translation>
</message>
<message>
<source>Added to your own limit in plan, per length of the line.</source>
<translation>Se suma a su propio límite en planta, según la longitud de la línea.</translation>
</message>
<message>
<source>Added {count:counted epoch}: {epochs}.</source>
<translation>Se {count:añadió|añadieron} {count:counted época|épocas}: {epochs}.</translation>
</message>
<message>
<source>Adding</source>
<translation>Añadiendo</translation>
</message>
<message>
<source>Additive constant</source>
<translation>Constante aditiva</translation>
</message>
<message>
<source>Adds to a store the epochs that it does not hold yet, and judges each station's whole series. The store is made if need be, and is never overwritten. A parameter that is left at its default keeps the value in the store.</source>
<translation>Añade a un almacén las épocas que aún no contiene, y evalúa la serie completa de cada estación. El almacén se crea si hace falta, y nunca se sobrescribe. Un parámetro que se deja por defecto conserva el valor del almacén.</translation>
</message>
<message>
<source>Adjust</source>
<translation>Ajustar</translation>
</message>
<message>
<source>Adjust a job</source>
<translation>Ajustar un trabajo</translation>
</message>
<message>
<source>Adjust a network</source>
<translation>Ajustar una red</translation>
</message>
<message>
<source>Adjust all again</source>
<translation>Reajustar todo</translation>
</message>
<message>
<source>Adjust all again from a folder…</source>
<translation>Reajustar todo desde una carpeta…</translation>
</message>
<message>
<source>Adjust and analyse a geodetic network</source>
<translation>Ajustar y analizar una red geodésica</translation>
</message>
<message>
<source>Adjust once under minimal constraints.</source>
<translation>Ajustar una vez con constreñimientos mínimos.</translation>
</message>
<message>
<source>Adjust the network first.</source>
<translation>Ajuste antes la red.</translation>
</message>
<message>
<source>Adjust the network, and test every observation.</source>
<translation>Ajustar la red y contrastar cada observación.</translation>
</message>
<message>
<source>Adjusted</source>
<translation>Ajustado</translation>
</message>
<message>
<source>Adjusted anew {count:counted epoch}: {epochs}.</source>
<translation>Se {count:reajustó|reajustaron} {count:counted época|épocas}: {epochs}.</translation>
</message>
<message>
<source>Adjusted east, or longitude.</source>
<translation>Este ajustado, o longitud.</translation>
</message>
<message>
<source>Adjusted height. One that nothing measures is passed on as given.</source>
<translation>Cota ajustada. Si nada la mide, se mantiene la dada.</translation>
</message>
<message>
<source>Adjusted minus given east, on the ground.</source>
<translation>Este ajustado menos dado, en el terreno.</translation>
</message>
<message>
<source>Adjusted minus given height, on the ground.</source>
<translation>Cota ajustada menos dada, en el terreno.</translation>
</message>
<message>
<source>Adjusted minus given north, on the ground.</source>
<translation>Norte ajustado menos dado, en el terreno.</translation>
</message>
<message>
<source>Adjusted minus observed.</source>
<translation>Ajustado menos observado.</translation>
</message>
<message>
<source>Adjusted north, or latitude.</source>
<translation>Norte ajustado, o latitud.</translation>
</message>
<message>
<source>Adjusting</source>
<translation>Ajustando</translation>
</message>
<message>
<source>Adjusting without the suspects</source>
<translation>Ajustando sin las sospechosas</translation>
</message>
<message>
<source>Adjusting, iteration {iteration}</source>
<translation>Ajustando, iteración {iteration}</translation>
</message>
<message>
<source>Adjusts field files and layers together with a control list, or repeats a job file with its corrections. With a job file, a parameter that is left at its default keeps the value in the file.</source>
<translation>Ajusta archivos de campo y capas junto con una lista de control, o repite un archivo de trabajo con sus correcciones. Con un archivo de trabajo, un parámetro que se deja por defecto conserva el valor del archivo.</translation>
</message>
<message>
<source>Adjusts stations and observations by least squares, tests every observation, and gives precision and reliability. Fields are recognised by name, as in the dock.</source>
<translation>Ajusta estaciones y observaciones por mínimos cuadrados, contrasta cada observación y da la precisión y la fiabilidad. Los campos se reconocen por su nombre, como en el panel.</translation>
</message>
<message>
<source>Adopt the weights</source>
<translation>Adoptar los pesos</translation>
</message>
<message>
<source>After a change to the instruments, or another setting on which the adjustments rest.</source>
<translation>Tras cambiar los instrumentos, u otra opción en la que se basan los ajustes.</translation>
</message>
<message>
<source>Against the limits. In a gap, that of the last reading.</source>
<translation>Respecto a los límites. En una laguna, el de la última lectura.</translation>
</message>
<message>
<source>Alarm</source>
<translation>Alarma</translation>
</message>
<message>
<source>Alarm at {count:counted station}: {stations:listed 5}.</source>
<translation>Alarma en {count:counted estación|estaciones}: {stations:listed 5}.</translation>
</message>
<message>
<source>Aliases</source>
<translation>Alias</translation>
</message>
<message>
<source>All</source>
<translation>Todas</translation>
</message>
<message>
<source>All distances are {ppm:,.0f} ppm too {long:long|short} for the control: a scale. If the control is in a projected grid, choose its CRS. Else check the atmospheric correction, or estimate a scale (--estimate scale).</source>
<translation>Todas las distancias tienen {ppm:,.0f} ppm de {long:más|menos} respecto al control: una escala. Si el control está en una proyección, elija su SRC. Si no, revise la corrección atmosférica o estime una escala (--estimate scale).</translation>
</message>
<message>
<source>All distances are {ppm:,.0f} ppm too {long:long|short} for the control: a scale. If they are already reduced to the grid, give them as grid distances. Else check the project height and the atmospheric correction.</source>
<translation>Todas las distancias tienen {ppm:,.0f} ppm de {long:más|menos} respecto al control: una escala. Si ya están reducidas a la cuadrícula, declárelas como distancias de cuadrícula. Si no, revise la cota del proyecto y la corrección atmosférica.</translation>
</message>
<message>
<source>All distances are {ratio:.4f} times those of the control: {long:the readings are in feet and the control in metres|the control is in feet and the readings in metres}. Set the length unit of each.</source>
<translation>Todas las distancias son {ratio:.4f} veces las del control: {long:las lecturas están en pies y el control en metros|el control está en pies y las lecturas en metros}. Indique la unidad de longitud de cada uno.</translation>
</message>
<message>
<source>All files</source>
<translation>Todos los archivos</translation>
</message>
<message>
<source>All sightings within a range</source>
<translation>Todas las visuales dentro de un alcance</translation>
</message>
<message>
<source>All stations carry the datum.</source>
<translation>Todas las estaciones definen el datum.</translation>
</message>
<message>
<source>All the epochs in it.</source>
<translation>Todas las épocas que contiene.</translation>
</message>
<message>
<source>All the survey data in it.</source>
<translation>Todos los datos topográficos que contiene.</translation>
</message>
<message>
<source>All, with every limit</source>
<translation>Todo, con todos los límites</translation>
</message>
<message>
<source>Allowed</source>
<translation>Admisible</translation>
</message>
<message>
<source>Along and across the axis</source>
<translation>Longitudinal y transversal al eje</translation>
</message>
<message>
<source>Along the alignment, from its first point.</source>
<translation>A lo largo del eje, desde su primer punto.</translation>
</message>
<message>
<source>Along the axis</source>
<translation>Longitudinal al eje</translation>
</message>
<message>
<source>Along the figure.</source>
<translation>A lo largo de la figura.</translation>
</message>
<message>
<source>Already implied by the control or earlier constraints: {constraints:listed 3}.</source>
<translation>Ya se deduce del control o de condiciones anteriores: {constraints:listed 3}.</translation>
</message>
<message>
<source>Also lines</source>
<translation>Otras líneas</translation>
</message>
<message>
<source>Also set aside: {epochs:listed}.</source>
<translation>También se aparta: {epochs:listed}.</translation>
</message>
<message>
<source>An adjusted observation</source>
<translation>Una observación ajustada</translation>
</message>
<message>
<source>An apostrophe keeps a spreadsheet from computing the name or description of {stations:listed}.</source>
<translation>Un apóstrofo impide que una hoja de cálculo evalúe el nombre o la descripción de {stations:listed}.</translation>
</message>
<message>
<source>An edit that you can undo, or save.</source>
<translation>Una edición que puede deshacer o guardar.</translation>
</message>
<message>
<source>An empty σ keeps the point's own, or else is {sigma}.</source>
<translation>Una σ vacía mantiene la del punto o, en su defecto, es {sigma}.</translation>
</message>
<message>
<source>An end has no position or precision, or the two coincide. Observe both; in a plan, not as sideshots.</source>
<translation>Un extremo no tiene posición o precisión, o los dos coinciden. Observe ambos; en un diseño, no como puntos radiados.</translation>
</message>
<message>
<source>An epoch, or a date such as 2026-03-01</source>
<translation>Una época, o una fecha como 2026-03-01</translation>
</message>
<message>
<source>An intermediate reading.</source>
<translation>Una lectura intermedia.</translation>
</message>
<message>
<source>An observation has a sigma of zero. Give a positive one, or use fit_conditions.</source>
<translation>Una observación tiene sigma cero. Indique una positiva o use fit_conditions.</translation>
</message>
<message>
<source>An observation that could not be used: its index in observations, from 0.</source>
<translation>Una observación que no pudo usarse: su índice en observations, desde 0.</translation>
</message>
<message>
<source>An observed station.</source>
<translation>Una estación observada.</translation>
</message>
<message>
<source>An undetected error moves no result by more than this many of its σ.</source>
<translation>Un error no detectado no altera ningún resultado más de este número de veces su σ.</translation>
</message>
<message>
<source>And {count} more, which Adjust lists.</source>
<translation>Y {count} más, que «Ajustar» lista.</translation>
</message>
<message>
<source>And {count} more, which the result lists.</source>
<translation>Y {count} más, que figuran en el resultado.</translation>
</message>
<message>
<source>Angle</source>
<translation>Ángulo</translation>
</message>
<message>
<source>Angle unit</source>
<translation>Unidad angular</translation>
</message>
<message>
<source>Angles</source>
<translation>Ángulos</translation>
</message>
<message>
<source>Angles in</source>
<translation>Ángulos en</translation>
</message>
<message>
<source>Another order, such as PZD for benchmarks.</source>
<translation>Otro orden, como PZD para bancos de nivel.</translation>
</message>
<message>
<source>Another pair of limits.</source>
<translation>Otro par de límites.</translation>
</message>
<message>
<source>Another result has arrived meanwhile. Make the correction again.</source>
<translation>Entretanto ha llegado otro resultado. Vuelva a hacer la corrección.</translation>
</message>
<message>
<source>Any error goes into the coordinates unseen. Add observations.</source>
<translation>Cualquier error pasa inadvertido a las coordenadas. Añada observaciones.</translation>
</message>
<message>
<source>Any text for the first page, such as a certificate.</source>
<translation>Cualquier texto para la primera página, como una certificación.</translation>
</message>
<message>
<source>Apart</source>
<translation>Separación</translation>
</message>
<message>
<source>Applied at {deflected:,} stations, up to {largest}</source>
<translation>Aplicadas en {deflected:,} {deflected:estación|estaciones}, hasta {largest}</translation>
</message>
<message>
<source>Applied to the sources, and listed with {count:its reason|their reasons}: {count:counted correction}.</source>
<translation>{count:counted corrección aplicada|correcciones aplicadas} a las fuentes y {count:listada con su motivo|listadas con sus motivos}.</translation>
</message>
<message>
<source>Apply and adjust</source>
<translation>Aplicar y ajustar</translation>
</message>
<message>
<source>Apply: {actions}</source>
<translation>Aplicar: {actions}</translation>
</message>
<message>
<source>Approximate coordinates</source>
<translation>Coordenadas aproximadas</translation>
</message>
<message>
<source>Arrows and ellipses</source>
<translation>Flechas y elipses</translation>
</message>
<message>
<source>As booked. It checks the readings.</source>
<translation>Según lo anotado. Comprueba las lecturas.</translation>
</message>
<message>
<source>As given: fixed, weighted and datum stations</source>
<translation>Según los datos: fijas, ponderadas, datum</translation>
</message>
<message>
<source>As it is</source>
<translation>Como está</translation>
</message>
<message>
<source>As its content says</source>
<translation>Según su contenido</translation>
</message>
<message>
<source>As its list gives it, after any correction.</source>
<translation>Según su lista, tras las correcciones que haya.</translation>
</message>
<message>
<source>As listed, or {sigma:g}</source>
<translation>La de la lista, o {sigma:g}</translation>
</message>
<message>
<source>As measured; per day for a rate.</source>
<translation>El medido; por día si es una velocidad.</translation>
</message>
<message>
<source>As read</source>
<translation>Según se leyó</translation>
</message>
<message>
<source>As set.</source>
<translation>El establecido.</translation>
</message>
<message>
<source>As the CRS, or metres</source>
<translation>Como el SRC, o metros</translation>
</message>
<message>
<source>As the control file.</source>
<translation>Como el archivo de control.</translation>
</message>
<message>
<source>As the interface</source>
<translation>Como la interfaz</translation>
</message>
<message>
<source>As the job</source>
<translation>Como el trabajo</translation>
</message>
<message>
<source>As the job has them</source>
<translation>Como en el trabajo</translation>
</message>
<message>
<source>As the job has them: feet, or else millimetres</source>
<translation>Como en el trabajo: pies o, si no, milímetros</translation>
</message>
<message>
<source>As the user gave it.</source>
<translation>Según lo indicó el usuario.</translation>
</message>
<message>
<source>As w, but with the estimated variance factor.</source>
<translation>Como w, pero con el factor de varianza estimado.</translation>
</message>
<message>
<source>Assess the plan</source>
<translation>Evaluar el diseño</translation>
</message>
<message>
<source>Assess the plan again whenever it changes, while this tab is open.</source>
<translation>Volver a evaluar el diseño cada vez que cambie, mientras esta pestaña esté abierta.</translation>
</message>
<message>
<source>Assessing</source>
<translation>Evaluando</translation>
</message>
<message>
<source>At line {line} the instrument has moved without a station record. The new station is called {stations[0]}.</source>
<translation>En la línea {line} el instrumento se ha trasladado sin registro de estación. La nueva estación se llama {stations[0]}.</translation>
</message>
<message>
<source>At the first station, {north}.</source>
<translation>En el primer punto, {north}.</translation>
</message>
<message>
<source>At the standard's own confidence and variance factor.</source>
<translation>Con la confianza y el factor de varianza propios de la norma.</translation>
</message>
<message>
<source>At this size, a station's worst shift follows only its own observations, so it is a lower bound.</source>
<translation>Con este tamaño de red, el peor desplazamiento de una estación solo considera sus propias observaciones, por lo que es un valor mínimo.</translation>
</message>
<message>
<source>At {stations:listed} only one of east and north is fixed: the true one, not the grid's.</source>
<translation>En {stations:listed} solo se fija el este o el norte: el verdadero, no el de cuadrícula.</translation>
</message>
<message>
<source>At {station}</source>
<translation>En {station}</translation>
</message>
<message>
<source>At {station}, setup {number}</source>
<translation>En {station}, estacionamiento {number}</translation>
</message>
<message>
<source>Automatic: {field}</source>
<translation>Automático: {field}</translation>
</message>
<message>
<source>Axis</source>
<translation>Eje</translation>
</message>
<message>
<source>Azimuth</source>
<translation>Acimut</translation>
</message>
<message>
<source>B-method: α follows from the w-test</source>
<translation>Método B: α se deduce del test w</translation>
</message>
<message>
<source>BL GNSS vectors</source>
<translation>vectores GNSS BL</translation>
</message>
<message>
<source>BR “{text}” is not a bearing such as N12.3456E</source>
<translation>BR «{text}» no es un rumbo como N12.3456E</translation>
</message>
<message>
<source>Back</source>
<translation>Atrás</translation>
</message>
<message>
<source>Back from alarm</source>
<translation>Salen de alarma</translation>
</message>
<message>
<source>Back from warning</source>
<translation>Salen de alerta</translation>
</message>
<message>
<source>Back to the map</source>
<translation>Volver al mapa</translation>
</message>
<message>
<source>Back to the row</source>
<translation>Volver a la fila</translation>
</message>
<message>
<source>Barely checked</source>
<translation>Apenas comprobado</translation>
</message>
<message>
<source>Base map</source>
<translation>Mapa base</translation>
</message>
<message>
<source>Baseline</source>
<translation>Línea base</translation>
</message>
<message>
<source>Baselines with the same session were observed at the same time.</source>
<translation>Las líneas base de una misma sesión se observaron a la vez.</translation>
</message>
<message>
<source>Bearing from north axis</source>
<translation>Acimut desde el eje norte</translation>
</message>
<message>
<source>Bearing, distance and height difference between the selected stations, or any two.</source>
<translation>Acimut, distancia y desnivel entre las estaciones seleccionadas, o dos cualesquiera.</translation>
</message>
<message>
<source>Bearings</source>
<translation>Acimutes</translation>
</message>
<message>
<source>Best explanation</source>
<translation>Mejor explicación</translation>
</message>
<message>
<source>Between the first and the last epoch, the stable references fail the congruence test ({statistic:,.1f} against {critical:,.1f}), although none has moved in its series. Chance does that in {alpha:percent} of all epochs. If it stays so, check the references and the sigmas.</source>
<translation>Entre la primera y la última época, las referencias estables no superan el test de congruencia ({statistic:,.1f} frente a {critical:,.1f}), aunque ninguna se ha movido en su serie. Ocurre por azar en el {alpha:percent} de las épocas. Si persiste, revise las referencias y las sigmas.</translation>
</message>
<message>
<source>Between the first and the last epoch, the stable references pass the congruence test ({statistic:,.1f} against {critical:,.1f}).</source>
<translation>Entre la primera y la última época, las referencias estables superan el test de congruencia ({statistic:,.1f} frente a {critical:,.1f}).</translation>
</message>
<message>
<source>Between the two estimates.</source>
<translation>Entre las dos estimaciones.</translation>
</message>
<message>
<source>Beyond its limit</source>
<translation>Supera su límite</translation>
</message>
<message>
<source>Blind</source>
<translation>Ciega</translation>
</message>
<message>
<source>Blind: a movement could hide</source>
<translation>Ciega: podría ocultarse un movimiento</translation>
</message>
<message>
<source>Blunders</source>
<translation>Errores groseros</translation>
</message>
<message>
<source>Both (Gauss–Helmert)</source>
<translation>Ambos (Gauss–Helmert)</translation>
</message>
<message>
<source>Both ends are held fixed, so the survey says nothing of them. Release one, or use minimal constraints.</source>
<translation>Ambos extremos son fijos, por lo que el levantamiento no dice nada de ellos. Libere uno, o use constreñimientos mínimos.</translation>
</message>
<message>
<source>Both ends are {first}. Choose two stations.</source>
<translation>Ambos extremos son {first}. Elija dos estaciones.</translation>
</message>
<message>
<source>Boundary</source>
<translation>Lindero</translation>
</message>
<message>
<source>But act on the first {count:finding|findings}.</source>
<translation>Pero atienda {count:el primer aviso|los primeros avisos}.</translation>
</message>
<message>
<source>But see the first {count:finding|findings}.</source>
<translation>Pero vea {count:el primer aviso|los primeros avisos}.</translation>
</message>
<message>
<source>By</source>
<translation>Por</translation>
</message>
<message>
<source>By how much it failed to hold, before it was imposed.</source>
<translation>Por cuánto no se cumplía antes de imponerla.</translation>
</message>
<message>
<source>By how much the figure fails to close.</source>
<translation>Por cuánto no cierra la figura.</translation>
</message>
<message>
<source>By how much the reading is too large, if it alone is wrong.</source>
<translation>En cuánto es excesiva la lectura, si es la única errónea.</translation>
</message>
<message>
<source>By how much the reading is too large.</source>
<translation>En cuánto es excesiva la lectura.</translation>
</message>
<message>
<source>By its content, a point list is control.</source>
<translation>Por su contenido, una lista de puntos es control.</translation>
</message>
<message>
<source>By kind and group</source>
<translation>Por tipo y grupo</translation>
</message>
<message>
<source>CRS</source>
<translation>SRC</translation>
</message>
<message>
<source>Can go</source>
<translation>Prescindible</translation>
</message>
<message>
<source>Cancel</source>
<translation>Cancelar</translation>
</message>
<message>
<source>Cannot be read</source>
<translation>No puede leerse</translation>
</message>
<message>
<source>Cannot be told from</source>
<translation>Indistinguible de</translation>
</message>
<message>
<source>Carries the datum</source>
<translation>Define el datum</translation>
</message>
<message>
<source>Caused by</source>
<translation>Causado por</translation>
</message>
<message>
<source>Chainage</source>
<translation>PK</translation>
</message>
<message>
<source>Change</source>
<translation>Cambio</translation>
</message>
<message>
<source>Change {observation} from {old} to {new}</source>
<translation>Cambiar {observation} de {old} a {new}</translation>
</message>
<message>
<source>Change {observation} to {new}</source>
<translation>Cambiar {observation} a {new}</translation>
</message>
<message>
<source>Changed on disk, and read again: {files}.</source>
<translation>Modificado en el disco y leído de nuevo: {files}.</translation>
</message>
<message>
<source>Changed settings</source>
<translation>Opciones modificadas</translation>
</message>
<message>
<source>Changes since</source>
<translation>Cambios desde</translation>
</message>
<message>
<source>Changes to the data</source>
<translation>Cambios en los datos</translation>
</message>
<message>
<source>Charts</source>
<translation>Gráficos</translation>
</message>
<message>
<source>Check only</source>
<translation>Solo comprobación</translation>
</message>
<message>
<source>Check or correct which field is which.</source>
<translation>Comprobar o corregir qué es cada campo.</translation>
</message>
<message>
<source>Check that you may read it.</source>
<translation>Compruebe que tiene permiso de lectura.</translation>
</message>
<message>
<source>Check the path.</source>
<translation>Revise la ruta.</translation>
</message>
<message>
<source>Check-only control</source>
<translation>Control de comprobación</translation>
</message>
<message>
<source>Checked</source>
<translation>Comprobado</translation>
</message>
<message>
<source>Checked by</source>
<translation>Revisado por</translation>
</message>
<message>
<source>Checking the input</source>
<translation>Comprobando los datos</translation>
</message>
<message>
<source>Checking what can be determined</source>
<translation>Comprobando qué puede determinarse</translation>
</message>
<message>
<source>Checking whether the input has changed since this result…</source>
<translation>Comprobando si los datos han cambiado desde este resultado…</translation>
</message>
<message>
<source>Choose a source layer.</source>
<translation>Elija una capa de origen.</translation>
</message>
<message>
<source>Choose a stations layer on the Job tab, or start a new plan.</source>
<translation>Elija una capa de estaciones en la pestaña «Trabajo», o empiece un nuevo diseño.</translation>
</message>
<message>
<source>Choose a target layer.</source>
<translation>Elija una capa de destino.</translation>
</message>
<message>
<source>Choose a use for a position or a height that is given.</source>
<translation>Elija un uso para una posición o una cota dada.</translation>
</message>
<message>
<source>Choose another folder or name.</source>
<translation>Elija otra carpeta u otro nombre.</translation>
</message>
<message>
<source>Choose the stations and the observations on the Job tab, or start a new plan.</source>
<translation>Elija las estaciones y las observaciones en la pestaña «Trabajo», o empiece un nuevo diseño.</translation>
</message>
<message>
<source>Choose what to plot.</source>
<translation>Elija qué representar.</translation>
</message>
<message>
<source>Choose where it is kept.</source>
<translation>Elija dónde se guarda.</translation>
</message>
<message>
<source>Choose…</source>
<translation>Elegir…</translation>
</message>
<message>
<source>Chosen pair</source>
<translation>Par elegido</translation>
</message>
<message>
<source>Clearance on the map [m]</source>
<translation>Separación en el mapa [m]</translation>
</message>
<message>
<source>Click a point on the map, to set its use.</source>
<translation>Haga clic en un punto del mapa para indicar su uso.</translation>
</message>
<message>
<source>Click a station on the map to see its time series.</source>
<translation>Haga clic en una estación del mapa para ver su serie temporal.</translation>
</message>
<message>
<source>Click a station or a sighting on the map. Escape ends.</source>
<translation>Haga clic en una estación o una visual del mapa. Esc termina.</translation>
</message>
<message>
<source>Click stations on the map, and end with a right click.</source>
<translation>Haga clic en estaciones del mapa y termine con un clic derecho.</translation>
</message>
<message>
<source>Click stations on the map. A right click ends.</source>
<translation>Haga clic en estaciones del mapa. Un clic derecho termina.</translation>
</message>
<message>
<source>Click the corners of a parcel in order, and end with a right click.</source>
<translation>Haga clic en los vértices de una parcela, en orden, y termine con un clic derecho.</translation>
</message>
<message>
<source>Click the instrument's station, then its targets. A right click ends the setup.</source>
<translation>Haga clic en la estación del instrumento y luego en sus puntos visados. Un clic derecho termina el estacionamiento.</translation>
</message>
<message>
<source>Click the stations on the map. Two lines take four.</source>
<translation>Haga clic en las estaciones del mapa. Dos rectas requieren cuatro.</translation>
</message>
<message>
<source>Click them on the map.</source>
<translation>Haga clic en ellas en el mapa.</translation>
</message>
<message>
<source>Click to add a station, drag to move it, right-click to fix or free it.</source>
<translation>Haga clic para añadir una estación, arrastre para moverla y use el clic derecho para fijarla o liberarla.</translation>
</message>
<message>
<source>Click two stations, and then the next two. A right click ends it.</source>
<translation>Haga clic en dos estaciones, y luego en las dos siguientes. Un clic derecho termina.</translation>
</message>
<message>
<source>Client</source>
<translation>Cliente</translation>
</message>
<message>
<source>Clockwise, against the datum.</source>
<translation>En sentido horario, respecto al datum.</translation>
</message>
<message>
<source>Close loops, triangles and traverses.</source>
<translation>Cerrar anillos, triángulos y poligonales.</translation>
</message>
<message>
<source>Close the plot.</source>
<translation>Cerrar el gráfico.</translation>
</message>
<message>
<source>Close the store</source>
<translation>Cerrar el almacén</translation>
</message>
<message>
<source>Closes</source>
<translation>Cierra</translation>
</message>
<message>
<source>Closing loops</source>
<translation>Cerrando anillos</translation>
</message>
<message>
<source>Closures</source>
<translation>Cierres</translation>
</message>
<message>
<source>Coefficients with tagged rows, such as: a7=0.31 a8=-0.05.</source>
<translation>Coeficientes con filas etiquetadas, como: a7=0.31 a8=-0.05.</translation>
</message>
<message>
<source>Column order</source>
<translation>Orden de columnas</translation>
</message>
<message>
<source>Combined factor</source>
<translation>Factor combinado</translation>
</message>
<message>
<source>Common point</source>
<translation>Punto común</translation>
</message>
<message>
<source>Common points</source>
<translation>Puntos comunes</translation>
</message>
<message>
<source>Comp.</source>
<translation>Comp.</translation>
</message>
<message>
<source>Compare</source>
<translation>Comparar</translation>
</message>
<message>
<source>Compare epochs</source>
<translation>Comparar épocas</translation>
</message>
<message>
<source>Compare layers instead. The file stays as it is.</source>
<translation>Comparar capas en su lugar. El archivo queda como está.</translation>
</message>
<message>
<source>Compare layers, without a store</source>
<translation>Comparar capas, sin almacén</translation>
</message>
<message>
<source>Comparing</source>
<translation>Comparando</translation>
</message>
<message>
<source>Comparison</source>
<translation>Comparación</translation>
</message>
<message>
<source>Compression</source>
<translation>Compresión</translation>
</message>
<message>
<source>Computed</source>
<translation>Calculado</translation>
</message>
<message>
<source>Computing precision</source>
<translation>Calculando la precisión</translation>
</message>
<message>
<source>Computing reliability</source>
<translation>Calculando la fiabilidad</translation>
</message>
<message>
<source>Computing starting coordinates</source>
<translation>Calculando las coordenadas iniciales</translation>
</message>
<message>
<source>Confidence</source>
<translation>Confianza</translation>
</message>
<message>
<source>Confidence ellipses</source>
<translation>Elipses de confianza</translation>
</message>
<message>
<source>Confirmed</source>
<translation>Confirmado</translation>
</message>
<message>
<source>Congruence test</source>
<translation>Test de congruencia</translation>
</message>
<message>
<source>Constant part of a distance's deviation.</source>
<translation>Parte constante de la desviación de una distancia.</translation>
</message>
<message>
<source>Constraint</source>
<translation>Condición</translation>
</message>
<message>
<source>Constraints</source>
<translation>Condiciones</translation>
</message>
<message>
<source>Constraints are written as observations with very small sigmas: gama-local has no exact ones.</source>
<translation>Las condiciones se escriben como observaciones con sigmas muy pequeñas: gama-local no las admite exactas.</translation>
</message>
<message>
<source>Contents</source>
<translation>Índice</translation>
</message>
<message>
<source>Control</source>
<translation>Control</translation>
</message>
<message>
<source>Control file</source>
<translation>Archivo de control</translation>
</message>
<message>
<source>Control layer</source>
<translation>Capa de control</translation>
</message>
<message>
<source>Control that does not fit</source>
<translation>Control que no encaja</translation>
</message>
<message>
<source>Control {station}: {uses:joined , }</source>
<translation>Control {station}: {uses:joined , }</translation>
</message>
<message>
<source>Control, observations, traverses, sideshots, levelling and vectors, with the options of a project beside it.</source>
<translation>Control, observaciones, poligonales, radiaciones, nivelación y vectores, con las opciones de un proyecto de su carpeta.</translation>
</message>
<message>
<source>Controllability</source>
<translation>Controlabilidad</translation>
</message>
<message>
<source>Convergence</source>
<translation>Convergencia</translation>
</message>
<message>
<source>Convert them, or state their unit in the header, as in “sigma [m]”.</source>
<translation>Conviértalas, o indique su unidad en el encabezado, como en «sigma [m]».</translation>
</message>
<message>
<source>Coordinate</source>
<translation>Coordenada</translation>
</message>
<message>
<source>Coordinate system and heights</source>
<translation>Sistema de coordenadas y cotas</translation>
</message>
<message>
<source>Coordinates</source>
<translation>Coordenadas</translation>
</message>
<message>
<source>Coordinates (CSV)</source>
<translation>Coordenadas (CSV)</translation>
</message>
<message>
<source>Coordinates in a field file are taken as approximate. Mark the control in the fix column.</source>
<translation>Las coordenadas de un archivo de campo se toman como aproximadas. Marque el control en la columna fix.</translation>
</message>
<message>
<source>Coordinates in a local grid.</source>
<translation>Coordenadas en un sistema local.</translation>
</message>
<message>
<source>Coordinates in {name}, taken as a flat local grid.</source>
<translation>Coordenadas en {name}, tomado como sistema local plano.</translation>
</message>
<message>
<source>Coordinates without a sigma are taken to have {millimetres:g} mm. Every test depends on that.</source>
<translation>A las coordenadas sin sigma se les suponen {millimetres:g} mm. Todos los test dependen de ello.</translation>
</message>
<message>
<source>Copy the rows shown</source>
<translation>Copiar las filas visibles</translation>
</message>
<message>
<source>Copy the selected rows</source>
<translation>Copiar las filas seleccionadas</translation>
</message>
<message>
<source>Copy the whole table</source>
<translation>Copiar toda la tabla</translation>
</message>
<message>
<source>Correct</source>
<translation>Corregir</translation>
</message>
<message>
<source>Correct a mistyped coordinate of the selected point.</source>
<translation>Corregir una coordenada mal escrita del punto seleccionado.</translation>
</message>
<message>
<source>Correct on the map: click a station or a sighting.</source>
<translation>Corregir en el mapa: haga clic en una estación o una visual.</translation>
</message>
<message>
<source>Correct the coordinates</source>
<translation>Corregir las coordenadas</translation>
</message>
<message>
<source>Correct the selected rows, see their raw readings, or copy them.</source>
<translation>Corregir las filas seleccionadas, ver sus lecturas brutas o copiarlas.</translation>
</message>
<message>
<source>Correct zenith angles for curvature and refraction in the flat frame too.</source>
<translation>Corregir los ángulos cenitales de curvatura y refracción también en el sistema plano.</translation>
</message>
<message>
<source>Correction</source>
<translation>Corrección</translation>
</message>
<message>
<source>Corrections</source>
<translation>Correcciones</translation>
</message>
<message>
<source>Corrections and exclusions</source>
<translation>Correcciones y exclusiones</translation>
</message>
<message>
<source>Corrections are applied in this order.</source>
<translation>Las correcciones se aplican en este orden.</translation>
</message>
<message>
<source>Correct…</source>
<translation>Corregir…</translation>
</message>
<message>
<source>Correlated σ</source>
<translation>σ correlacionada</translation>
</message>
<message>
<source>Counted</source>
<translation>Se cuenta</translation>
</message>
<message>
<source>Counts the sets of that station from 1, in the order of the input.</source>
<translation>Numera las vueltas de horizonte de esa estación desde 1, en el orden de los datos.</translation>
</message>
<message>
<source>Criteria</source>
<translation>Criterios</translation>
</message>
<message>
<source>Criterion</source>
<translation>Criterio</translation>
</message>
<message>
<source>Critical</source>
<translation>Crítico</translation>
</message>
<message>
<source>Critical tau</source>
<translation>Tau crítico</translation>
</message>
<message>
<source>Critical w</source>
<translation>w crítico</translation>
</message>
<message>
<source>Ctrl + wheel zooms, dragging pans, and a click finds the row.</source>
<translation>Ctrl + rueda hace zoom, arrastrar desplaza y un clic localiza la fila.</translation>
</message>
<message>
<source>Curvature in a local grid</source>
<translation>Curvatura en un sistema local</translation>
</message>
<message>
<source>Daily cycle</source>
<translation>Ciclo diario</translation>
</message>
<message>
<source>Dam epochs (simulated)</source>
<translation>Épocas de presa (simuladas)</translation>
</message>
<message>
<source>Dam network (simulated)</source>
<translation>Red de presa (simulada)</translation>
</message>
<message>
<source>Danish</source>
<translation>Danés</translation>
</message>
<message>
<source>Data snooping</source>
<translation>Data snooping</translation>
</message>
<message>
<source>Date</source>
<translation>Fecha</translation>
</message>
<message>
<source>Date of report</source>
<translation>Fecha del informe</translation>
</message>
<message>
<source>Dates</source>
<translation>Fechas</translation>
</message>
<message>
<source>Datum</source>
<translation>Datum</translation>
</message>
<message>
<source>Datum defect</source>
<translation>Defecto de datum</translation>
</message>
<message>
<source>Datum stations</source>
<translation>Estaciones de datum</translation>
</message>
<message>
<source>Default kind</source>
<translation>Tipo por defecto</translation>
</message>
<message>
<source>Default sigma</source>
<translation>Sigma por defecto</translation>
</message>
<message>
<source>Deflection of the vertical to the east, in arc seconds.</source>
<translation>Desviación de la vertical hacia el este, en segundos de arco.</translation>
</message>
<message>
<source>Deflection of the vertical to the north, in arc seconds.</source>
<translation>Desviación de la vertical hacia el norte, en segundos de arco.</translation>
</message>
<message>
<source>Deflections of the vertical</source>
<translation>Desviaciones de la vertical</translation>
</message>
<message>
<source>Deformation analysis</source>
<translation>Análisis de deformaciones</translation>
</message>
<message>
<source>Degrees</source>
<translation>Grados</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>Grados de libertad</translation>
</message>
<message>
<source>Delete this saved instrument.</source>
<translation>Eliminar este instrumento guardado.</translation>
</message>
<message>
<source>Description</source>
<translation>Descripción</translation>
</message>
<message>
<source>Design a network</source>
<translation>Diseñar una red</translation>
</message>
<message>
<source>Detail maps</source>
<translation>Mapas de detalle</translation>
</message>
<message>
<source>Detectable</source>
<translation>Detectable</translation>
</message>
<message>
<source>Detectable / σ</source>
<translation>Detectable / σ</translation>
</message>
<message>
<source>Detectable movement</source>
<translation>Movimiento detectable</translation>
</message>
<message>
<source>Detectable vertical</source>
<translation>Detectable vertical</translation>
</message>
<message>
<source>Dilatation</source>
<translation>Dilatación</translation>
</message>
<message>
<source>Dimensions</source>
<translation>Dimensiones</translation>
</message>
<message>
<source>Direction</source>
<translation>Dirección</translation>
</message>
<message>
<source>Directions</source>
<translation>Direcciones</translation>
</message>
<message>
<source>Directions with the same from and set share one orientation.</source>
<translation>Las direcciones con los mismos from y set comparten una orientación.</translation>
</message>
<message>
<source>Discard and go on</source>
<translation>Descartar y continuar</translation>
</message>
<message>
<source>Displacement in plan</source>
<translation>Desplazamiento en planta</translation>
</message>
<message>
<source>Displacement vectors</source>
<translation>Vectores de desplazamiento</translation>
</message>
<message>
<source>Displacements</source>
<translation>Desplazamientos</translation>
</message>
<message>
<source>Displacements by epoch</source>
<translation>Desplazamientos por época</translation>
</message>
<message>
<source>Displacements run from {first} to {last}, and each station is tested at α = {alpha:percent}.</source>
<translation>Los desplazamientos van de {first} a {last}, y cada estación se contrasta con α = {alpha:percent}.</translation>
</message>
<message>
<source>Distance</source>
<translation>Distancia</translation>
</message>
<message>
<source>Distance, proportional</source>
<translation>Distancia, proporcional</translation>
</message>
<message>
<source>Do not hand these coordinates over yet, as the verdict is bad. {headline}</source>
<translation>No entregue aún estas coordenadas, porque el dictamen es desfavorable. {headline}</translation>
</message>
<message>
<source>Do not stop when the data suggest a wrong unit or swapped axes.</source>
<translation>No detenerse si los datos sugieren una unidad errónea o ejes intercambiados.</translation>
</message>
<message>
<source>Does not fit</source>
<translation>No encaja</translation>
</message>
<message>
<source>Done</source>
<translation>Hecho</translation>
</message>
<message>
<source>Doubts ({count}): {first}</source>
<translation>Dudas ({count}): {first}</translation>
</message>
<message>
<source>Drawing</source>
<translation>Dibujando</translation>
</message>
<message>
<source>Drawing (DXF)</source>
<translation>Dibujo (DXF)</translation>
</message>
<message>
<source>Drawing the layers</source>
<translation>Dibujando las capas</translation>
</message>
<message>
<source>Drift</source>
<translation>Deriva</translation>
</message>
<message>
<source>Drifting: {stations:listed}. The furthest is {furthest}, by {size:mm} since {epoch}.</source>
<translation>Con deriva: {stations:listed}. La mayor es la de {furthest}, de {size:mm} desde {epoch}.</translation>
</message>
<message>
<source>Drop field files and a control list here</source>
<translation>Suelte aquí archivos de campo y una lista de control</translation>
</message>
<message>
<source>Drop the epochs here</source>
<translation>Suelte aquí las épocas</translation>
</message>
<message>
<source>DynAdjust applies no refraction to the vertical angles of {file}. If they are already corrected, or to get its figures, set the refraction coefficient to 0 (--refraction 0).</source>
<translation>DynAdjust no aplica refracción a los ángulos verticales de {file}. Si ya están corregidos, o para obtener sus cifras, ponga a 0 el coeficiente de refracción (--refraction 0).</translation>
</message>
<message>
<source>Each adjusted mark must have {names}, {scaling}.</source>
<translation>Cada marca ajustada debe tener {names}, {scaling}.</translation>
</message>
<message>
<source>Each adjusted station must have {limits}, {scaling}.</source>
<translation>Cada estación ajustada debe tener {limits}, {scaling}.</translation>
</message>
<message>
<source>Each boundary or chosen line must have {limits}, {scaling}.</source>
<translation>Cada lindero o línea elegida debe tener {limits}, {scaling}.</translation>
</message>
<message>
<source>Each chosen line must have {limits}, {scaling}.</source>
<translation>Cada línea elegida debe tener {limits}, {scaling}.</translation>
</message>
<message>
<source>Each epoch is laid on those of the {count:,} stable references that it saw, so a movement common to them all cannot be seen.</source>
<translation>Cada época se encaja sobre las que observó de las {count:,} referencias estables, por lo que un movimiento común a todas ellas no puede verse.</translation>
</message>
<message>
<source>Each epoch keeps its own control, which is trusted and not tested.</source>
<translation>Cada época conserva su propio control, que se da por bueno y no se contrasta.</translation>
</message>
<message>
<source>Each is tested, and imposed exactly if it passes.</source>
<translation>Cada una se contrasta, y se impone exactamente si supera el test.</translation>
</message>
<message>
<source>Each is twice its observation's minimal detectable error.</source>
<translation>Cada uno es el doble del error mínimo detectable de su observación.</translation>
</message>
<message>
<source>Each line has: {columns}.</source>
<translation>Cada línea contiene: {columns}.</translation>
</message>
<message>
<source>Each new sighting measures this.</source>
<translation>Cada nueva visual mide esto.</translation>
</message>
<message>
<source>Each observed line must have {limits}, {scaling}.</source>
<translation>Cada línea observada debe tener {limits}, {scaling}.</translation>
</message>
<message>
<source>Earlier steps and drifts</source>
<translation>Saltos y derivas anteriores</translation>
</message>
<message>
<source>Earth and units</source>
<translation>Tierra y unidades</translation>
</message>
<message>
<source>East</source>
<translation>Este</translation>
</message>
<message>
<source>East and north are in {plane}, but the heights are in {height}.</source>
<translation>El este y el norte están en {plane}, pero las cotas en {height}.</translation>
</message>
<message>
<source>East and north in</source>
<translation>Este y norte en</translation>
</message>
<message>
<source>East and north look swapped: the observations fit the mirror image of the coordinates. Swap the two columns, or check that the angles run clockwise.</source>
<translation>El este y el norte parecen intercambiados: las observaciones encajan con la imagen especular de las coordenadas. Intercambie las dos columnas, o compruebe que los ángulos van en sentido horario.</translation>
</message>
<message>
<source>East first (PENZD)</source>
<translation>Este primero (PENZD)</translation>
</message>
<message>
<source>East, or longitude. Empty: computed.</source>
<translation>Este, o longitud. Vacío: se calcula.</translation>
</message>
<message>
<source>East, scaled to the ground about the chosen station. Not grid.</source>
<translation>Este, escalado al terreno desde la estación elegida. No es de cuadrícula.</translation>
</message>
<message>
<source>Eight surveys, with known movements.</source>
<translation>Ocho campañas, con movimientos conocidos.</translation>
</message>
<message>
<source>Elevation factor</source>
<translation>Factor de elevación</translation>
</message>
<message>
<source>Elevations in metres, which block proposed sightings.</source>
<translation>Cotas en metros, que obstruyen las visuales propuestas.</translation>
</message>
<message>
<source>Elevations in metres. Sightings that it blocks are neither added nor proposed.</source>
<translation>Cotas en metros. Las visuales que obstruye no se añaden ni se proponen.</translation>
</message>
<message>
<source>Ellipse</source>
<translation>Elipse</translation>
</message>
<message>
<source>Ellipses</source>
<translation>Elipses</translation>
</message>
<message>
<source>Ellipses ×</source>
<translation>Elipses ×</translation>
</message>
<message>
<source>Emp. sens.</source>
<translation>Sens. emp.</translation>
</message>
<message>
<source>Empty if it passes its test.</source>
<translation>Vacío si supera su test.</translation>
</message>
<message>
<source>Empty: a local grid.</source>
<translation>Vacío: un sistema local.</translation>
</message>
<message>
<source>Empty: that of the stations.</source>
<translation>Vacío: el de las estaciones.</translation>
</message>
<message>
<source>Empty: the day on which the report is written.</source>
<translation>Vacío: el día en que se genera el informe.</translation>
</message>
<message>
<source>Empty: those that the observations name.</source>
<translation>Vacío: las que nombran las observaciones.</translation>
</message>
<message>
<source>End of the report.</source>
<translation>Fin del informe.</translation>
</message>
<message>
<source>Epoch</source>
<translation>Época</translation>
</message>
<message>
<source>Epoch no.</source>
<translation>N.º de época</translation>
</message>
<message>
<source>Epoch {epoch} has the very readings of epoch {label}. Withdraw that one first.</source>
<translation>La época {epoch} tiene exactamente las lecturas de la época {label}. Retire antes esa.</translation>
</message>
<message>
<source>Epoch {epoch} is set aside. {reason}</source>
<translation>Se aparta la época {epoch}. {reason}</translation>
</message>
<message>
<source>Epoch {epoch} leaves out {names}.</source>
<translation>La época {epoch} omite {names}.</translation>
</message>
<message>
<source>Epoch {epoch} stays as it is stored, since its new data cannot be used. {reason}</source>
<translation>La época {epoch} queda como está almacenada, porque sus nuevos datos no pueden usarse. {reason}</translation>
</message>
<message>
<source>Epoch {epoch}: {states}</source>
<translation>Época {epoch}: {states}</translation>
</message>
<message>
<source>Epoch {label}</source>
<translation>Época {label}</translation>
</message>
<message>
<source>Epoch {label}: {error}</source>
<translation>Época {label}: {error}</translation>
</message>
<message>
<source>Epochs</source>
<translation>Épocas</translation>
</message>
<message>
<source>Epochs added</source>
<translation>Épocas añadidas</translation>
</message>
<message>
<source>Epochs and screening</source>
<translation>Épocas y depuración</translation>
</message>
<message>
<source>Epochs not added</source>
<translation>Épocas no añadidas</translation>
</message>
<message>
<source>Epochs set aside</source>
<translation>Épocas apartadas</translation>
</message>
<message>
<source>Epochs, in any format.</source>
<translation>Épocas, de cualquier formato.</translation>
</message>
<message>
<source>Epochs: {count:,}, from {first} to {last}.</source>
<translation>Épocas: {count:,}, de {first} a {last}.</translation>
</message>
<message>
<source>Equal heights</source>
<translation>Cotas iguales</translation>
</message>
<message>
<source>Equivalent w</source>
<translation>w equivalente</translation>
</message>
<message>
<source>Error / σ</source>
<translation>Error / σ</translation>
</message>
<message>
<source>Error ellipses</source>
<translation>Elipses de error</translation>
</message>
<message>
<source>Errors in</source>
<translation>Errores en</translation>
</message>
<message>
<source>Est. error</source>
<translation>Error est.</translation>
</message>
<message>
<source>Estimate a variance factor for each group.</source>
<translation>Estimar un factor de varianza por grupo.</translation>
</message>
<message>
<source>Estimate it for each group on which it acts, and test whether it is significant.</source>
<translation>Estimarlo para cada grupo al que afecta, y contrastar si es significativo.</translation>
</message>
<message>
<source>Estimate no scale for each epoch</source>
<translation>No estimar una escala por época</translation>
</message>
<message>
<source>Estimate the weight of each group.</source>
<translation>Estimar el peso de cada grupo.</translation>
</message>
<message>
<source>Estimate: {name}</source>
<translation>Estimar: {name}</translation>
</message>
<message>
<source>Estimated east</source>
<translation>Estimado este</translation>
</message>
<message>
<source>Estimated error in {observation}</source>
<translation>Error estimado en {observation}</translation>
</message>
<message>
<source>Estimated height</source>
<translation>Estimado cota</translation>
</message>
<message>
<source>Estimated north</source>
<translation>Estimado norte</translation>
</message>
<message>
<source>Estimated over assumed variance.</source>
<translation>Varianza estimada dividida por la supuesta.</translation>
</message>
<message>
<source>Estimating variance components, pass {number}</source>
<translation>Estimando las componentes de varianza, pasada {number}</translation>
</message>
<message>
<source>Even without the control, the observations do not agree: the variance factor is {factor:.2f}, and {flagged:,} {flagged:is|are} flagged. Mend that first, since it blurs the test of the control.</source>
<translation>Las observaciones no concuerdan ni siquiera sin el control: el factor de varianza es {factor:.2f}, y hay {flagged:,} {flagged:señalada|señaladas}. Corrija eso primero, porque enturbia el test del control.</translation>
</message>
<message>
<source>Event</source>
<translation>Evento</translation>
</message>
<message>
<source>Events</source>
<translation>Eventos</translation>
</message>
<message>
<source>Every distance is {size:mm} too {long:long|short}: the wrong prism constant? Correct it, or estimate an additive constant (--estimate constant).</source>
<translation>Todas las distancias tienen {size:mm} de {long:más|menos}: ¿constante de prisma equivocada? Corríjala o estime una constante aditiva (--estimate constant).</translation>
</message>
<message>
<source>Every epoch of the selected stations.</source>
<translation>Todas las épocas de las estaciones seleccionadas.</translation>
</message>
<message>
<source>Every figure and setting, for programs and checkers.</source>
<translation>Todas las cifras y opciones, para programas y revisores.</translation>
</message>
<message>
<source>Every figure closes.</source>
<translation>Todas las figuras cierran.</translation>
</message>
<message>
<source>Every group</source>
<translation>Todos los grupos</translation>
</message>
<message>
<source>Every observation is excluded, so there is none to write. Take some back in.</source>
<translation>Todas las observaciones están excluidas, por lo que no hay ninguna que escribir. Readmita alguna.</translation>
</message>
<message>
<source>Every observation should reach it. Empty: 0.35 for a plan, which Kavouras suggests for precise work.</source>
<translation>Toda observación debe alcanzarlo. Vacío: 0,35 en un diseño, como sugiere Kavouras para trabajos de precisión.</translation>
</message>
<message>
<source>Every pair is tested for up to {most_marks:,} marks. Test the network in parts.</source>
<translation>Se comprueban todos los pares hasta un máximo de {most_marks:,} marcas. Compruebe la red por partes.</translation>
</message>
<message>
<source>Every target of the setup</source>
<translation>Todos los puntos visados del estacionamiento</translation>
</message>
<message>
<source>Every word must occur in the row. A station's whole name finds that station alone.</source>
<translation>Todas las palabras deben figurar en la fila. El nombre completo de una estación encuentra solo esa estación.</translation>
</message>
<message>
<source>Everything (JSON)</source>
<translation>Todo (JSON)</translation>
</message>
<message>
<source>Exaggeration</source>
<translation>Exageración</translation>
</message>
<message>
<source>Exaggeration on the map</source>
<translation>Exageración en el mapa</translation>
</message>
<message>
<source>Examples</source>
<translation>Ejemplos</translation>
</message>
<message>
<source>Exchange the two ends.</source>
<translation>Intercambiar los dos extremos.</translation>
</message>
<message>
<source>Exclude</source>
<translation>Excluir</translation>
</message>
<message>
<source>Exclude at most {most:,} observations at once, or switch their source off.</source>
<translation>Excluya como máximo {most:,} observaciones a la vez, o desactive su fuente.</translation>
</message>
<message>
<source>Exclude the selected suspects, or all on show if none is selected. The sources stay as they are.</source>
<translation>Excluir las sospechosas seleccionadas, o todas las visibles si no hay selección. Las fuentes no cambian.</translation>
</message>
<message>
<source>Exclude {count:,} observations…</source>
<translation>Excluir {count:,} {count:observación|observaciones}…</translation>
</message>
<message>
<source>Exclude {observation}</source>
<translation>Excluir {observation}</translation>
</message>
<message>
<source>Exclude {observation}, read as {old}</source>
<translation>Excluir {observation}, con lectura {old}</translation>
</message>
<message>
<source>Excluded</source>
<translation>Excluido</translation>
</message>
<message>
<source>Excluded from the estimate: {count:counted observation}.</source>
<translation>Se {count:excluye|excluyen} de la estimación {count:counted observación|observaciones}.</translation>
</message>
<message>
<source>Excluded or left out</source>
<translation>Excluida u omitida</translation>
</message>
<message>
<source>Excluded or left out.</source>
<translation>Excluidas u omitidas.</translation>
</message>
<message>
<source>Exclude…</source>
<translation>Excluir…</translation>
</message>
<message>
<source>Exclusions</source>
<translation>Exclusiones</translation>
</message>
<message>
<source>Exclusions without a reason</source>
<translation>Exclusiones sin motivo</translation>
</message>
<message>
<source>Explanation</source>
<translation>Explicación</translation>
</message>
<message>
<source>Explanations</source>
<translation>Explicaciones</translation>
</message>
<message>
<source>Export</source>
<translation>Exportar</translation>
</message>
<message>
<source>Exporting</source>
<translation>Exportando</translation>
</message>
<message>
<source>Extension</source>
<translation>Extensión</translation>
</message>
<message>
<source>Extra parameters</source>
<translation>Parámetros adicionales</translation>
</message>
<message>
<source>F, {redundancy:,} degrees of freedom</source>
<translation>F, {redundancy:,} {redundancy:grado|grados} de libertad</translation>
</message>
<message>
<source>FGDC local accuracy</source>
<translation>Exactitud local FGDC</translation>
</message>
<message>
<source>FGDC network accuracy</source>
<translation>Exactitud de red FGDC</translation>
</message>
<message>
<source>Factor</source>
<translation>Factor</translation>
</message>
<message>
<source>Failed</source>
<translation>No superado</translation>
</message>
<message>
<source>Failing</source>
<translation>Incumplen</translation>
</message>
<message>
<source>Fails the standard</source>
<translation>Incumple la norma</translation>
</message>
<message>
<source>False for a step that rests on a single epoch before or after it, and so may be a bad reading.</source>
<translation>No, si el salto se basa en una sola época anterior o posterior y puede ser, por tanto, una mala lectura.</translation>
</message>
<message>
<source>False if it hangs on uncontrolled observations, so that a blunder would pass for a movement.</source>
<translation>No, si depende de observaciones no controladas, de modo que un error grosero pasaría por un movimiento.</translation>
</message>
<message>
<source>Feet</source>
<translation>Pies</translation>
</message>
<message>
<source>Fewer than two epochs have enough reference stations to be put in one datum. Check that the stations have the same names in all, or mark more as reference.</source>
<translation>Menos de dos épocas tienen suficientes estaciones de referencia para llevarlas a un mismo datum. Compruebe que las estaciones se llaman igual en todas, o marque más como referencia.</translation>
</message>
<message>
<source>Field files and tables, in any mix. A list of points among them is control.</source>
<translation>Archivos de campo y tablas, en cualquier combinación. Si hay una lista de puntos, es el control.</translation>
</message>
<message>
<source>Field work</source>
<translation>Trabajo de campo</translation>
</message>
<message>
<source>Fields of {layer}</source>
<translation>Campos de {layer}</translation>
</message>
<message>
<source>Fields…</source>
<translation>Campos…</translation>
</message>
<message>
<source>Figure</source>
<translation>Figura</translation>
</message>
<message>
<source>Figures (CSV)…</source>
<translation>Cifras (CSV)…</translation>
</message>
<message>
<source>File</source>
<translation>Archivo</translation>
</message>
<message>
<source>Files</source>
<translation>Archivos</translation>
</message>
<message>
<source>Files in any format, or their folder. Update then looks for new files there.</source>
<translation>Archivos de cualquier formato, o su carpeta. «Actualizar» buscará después ahí los archivos nuevos.</translation>
</message>
<message>
<source>Files in the job</source>
<translation>Archivos del trabajo</translation>
</message>
<message>
<source>Files…</source>
<translation>Archivos…</translation>
</message>
<message>
<source>Fill in the title block, and save the listing as PDF or HTML, or the map as a print layout and PDF.</source>
<translation>Rellenar el cajetín y guardar el listado como PDF o HTML, o el mapa como composición de impresión y PDF.</translation>
</message>
<message>
<source>Fill the selected column from this instrument.</source>
<translation>Rellenar la columna seleccionada con este instrumento.</translation>
</message>
<message>
<source>Filling the tables</source>
<translation>Rellenando las tablas</translation>
</message>
<message>
<source>Filter rows</source>
<translation>Filtrar filas</translation>
</message>
<message>
<source>Filter the rows.</source>
<translation>Filtrar las filas.</translation>
</message>
<message>
<source>Find suspects by an estimate that blunders cannot pull far.</source>
<translation>Buscar sospechosas con una estimación poco sensible a los errores groseros.</translation>
</message>
<message>
<source>Find the few extra observations that best meet the criteria.</source>
<translation>Hallar las pocas observaciones adicionales que mejor satisfacen los criterios.</translation>
</message>
<message>
<source>Find the stable stations, and test the others for movement.</source>
<translation>Hallar las estaciones estables y contrastar el movimiento de las demás.</translation>
</message>
<message>
<source>Findings</source>
<translation>Avisos</translation>
</message>
<message>
<source>Finds the stable stations, and tests the others for movement. Give one observations layer per epoch, earliest first, or one with an epoch field. Give one stations layer for all, or one per epoch. Stations with sigmas need no observations.</source>
<translation>Halla las estaciones estables y contrasta el movimiento de las demás. Indique una capa de observaciones por época, empezando por la más antigua, o una con un campo epoch. Indique una capa de estaciones para todas, o una por época. Las estaciones con sigmas no necesitan observaciones.</translation>
</message>
<message>
<source>Fingerprint of the data</source>
<translation>Huella de los datos</translation>
</message>
<message>
<source>Firm</source>
<translation>Empresa</translation>
</message>
<message>
<source>First epoch</source>
<translation>Primera época</translation>
</message>
<message>
<source>First seen later than the rest: {stations:listed}.</source>
<translation>Observadas por primera vez después que el resto: {stations:listed}.</translation>
</message>
<message>
<source>Fit the sets, test each common point, and carry the rest across.</source>
<translation>Encajar los conjuntos, contrastar cada punto común y transformar el resto.</translation>
</message>
<message>
<source>Fits</source>
<translation>Encaja</translation>
</message>
<message>
<source>Fits a source to a target over the points with equal ids, tests each, and carries the rest across. Several sources are merged in one adjustment.</source>
<translation>Encaja un origen en un destino con los puntos de igual identificador, contrasta cada uno y transforma el resto. Varios orígenes se fusionan en un solo ajuste.</translation>
</message>
<message>
<source>Fix another station, observe what is missing, or choose a free network over more stations.</source>
<translation>Fije otra estación, observe lo que falta o elija una red libre sobre más estaciones.</translation>
</message>
<message>
<source>Fix or free a station</source>
<translation>Fijar o liberar una estación</translation>
</message>
<message>
<source>Fixed</source>
<translation>Fijo</translation>
</message>
<message>
<source>Fixed control counts as errorless, so the accuracy is relative to it and not to the datum. Weight the control with its published sigmas.</source>
<translation>El control fijo se supone sin error, por lo que la exactitud es relativa a él y no al datum. Pondere el control con sus sigmas publicadas.</translation>
</message>
<message>
<source>Fixed does not move. Weighted may move by its σ. Check only takes no part, and is compared.</source>
<translation>«Fijo» no se mueve. «Ponderado» puede moverse según su σ. «Solo comprobación» no interviene, y se compara.</translation>
</message>
<message>
<source>Flagged</source>
<translation>Señaladas</translation>
</message>
<message>
<source>Flagged observations</source>
<translation>Observaciones señaladas</translation>
</message>
<message>
<source>Flagged, but only just: {count:counted observation}. Without {count:it|them}, no station would move by more than about {shift:mm}.</source>
<translation>Hay {count:counted observación señalada|observaciones señaladas}, pero por poco. Sin {count:ella|ellas}, ninguna estación se movería más de unos {shift:mm}.</translation>
</message>
<message>
<source>Flagged: {count:counted observation}, no more than chance gives in a network this size. Without {count:it|them}, no station would move by more than about {shift:mm}.</source>
<translation>Hay {count:counted observación señalada|observaciones señaladas}, no más de lo que da el azar en una red de este tamaño. Sin {count:ella|ellas}, ninguna estación se movería más de unos {shift:mm}.</translation>
</message>
<message>
<source>Flags expected by chance</source>
<translation>Señaladas esperables por azar</translation>
</message>
<message>
<source>Flat local frame</source>
<translation>Sistema local plano</translation>
</message>
<message>
<source>Flat local frame, with curvature</source>
<translation>Sistema local plano, con curvatura</translation>
</message>
<message>
<source>Flat local frame, with zenith angles corrected for curvature and refraction</source>
<translation>Sistema local plano, con los ángulos cenitales corregidos de curvatura y refracción</translation>
</message>
<message>
<source>Flat local frame: no curvature, projection or refraction</source>
<translation>Sistema local plano: sin curvatura, proyección ni refracción</translation>
</message>
<message>
<source>Folder</source>
<translation>Carpeta</translation>
</message>
<message>
<source>Folder…</source>
<translation>Carpeta…</translation>
</message>
<message>
<source>Follow each edit</source>
<translation>Seguir cada edición</translation>
</message>
<message>
<source>For</source>
<translation>Para</translation>
</message>
<message>
<source>For a coordinate row: east, north or height.</source>
<translation>En una fila de coordenada: east, north o height.</translation>
</message>
<message>
<source>For a file that does not state its own.</source>
<translation>Para un archivo que no indica la suya.</translation>
</message>
<message>
<source>For a free network, with commas between them. Empty: all.</source>
<translation>Para una red libre, separadas por comas. Vacío: todas.</translation>
</message>
<message>
<source>For a list of points without a header, such as PNEZD or PENZD.</source>
<translation>Para una lista de puntos sin encabezado, como PNEZD o PENZD.</translation>
</message>
<message>
<source>For a prism that was replaced or knocked: its displacement counts afresh from this epoch on.</source>
<translation>Para un prisma sustituido o golpeado: su desplazamiento cuenta de nuevo a partir de esta época.</translation>
</message>
<message>
<source>For an angle, the station that it is measured from.</source>
<translation>En un ángulo, la estación desde la que se cuenta.</translation>
</message>
<message>
<source>For components along and across: a grid bearing such as 35 deg, or the points of an alignment in order, with commas between them. A point is a station, or EAST NORTH.</source>
<translation>Para las componentes longitudinal y transversal: un acimut de cuadrícula, como 35 deg, o los puntos de un eje en orden, separados por comas. Un punto es una estación, o ESTE NORTE.</translation>
</message>
<message>
<source>For observed lines only.</source>
<translation>Solo para las líneas observadas.</translation>
</message>
<message>
<source>For scripts and checkers.</source>
<translation>Para scripts y revisores.</translation>
</message>
<message>
<source>For tables whose headers name no unit.</source>
<translation>Para tablas cuyos encabezados no indican unidad.</translation>
</message>
<message>
<source>For the observations layers, or with an epoch field.</source>
<translation>Para las capas de observaciones, o con un campo epoch.</translation>
</message>
<message>
<source>For whom the survey was made.</source>
<translation>Para quién se hizo el levantamiento.</translation>
</message>
<message>
<source>Forget</source>
<translation>Olvidar</translation>
</message>
<message>
<source>Format</source>
<translation>Formato</translation>
</message>
<message>
<source>Frame of the baselines</source>
<translation>Marco de las líneas base</translation>
</message>
<message>
<source>Free along</source>
<translation>Libre según</translation>
</message>
<message>
<source>Free along this line</source>
<translation>Libre según esta línea</translation>
</message>
<message>
<source>Free network</source>
<translation>Red libre</translation>
</message>
<message>
<source>Free text.</source>
<translation>Texto libre.</translation>
</message>
<message>
<source>Freedom</source>
<translation>G. de libertad</translation>
</message>
<message>
<source>French precision class (2003)</source>
<translation>Clase de precisión francesa (2003)</translation>
</message>
<message>
<source>From</source>
<translation>Desde</translation>
</message>
<message>
<source>From epoch</source>
<translation>Desde la época</translation>
</message>
<message>
<source>From the alignment, positive to the right.</source>
<translation>Desde el eje, positivo a la derecha.</translation>
</message>
<message>
<source>From the data given, as a change of instruments requires.</source>
<translation>A partir de los datos aportados, como exige un cambio de instrumentos.</translation>
</message>
<message>
<source>From which its displacement counts.</source>
<translation>Desde la que cuenta su desplazamiento.</translation>
</message>
<message>
<source>From {first} to {last}, {count:,} are used.</source>
<translation>De {first} a {last}, se {count:usa|usan} {count:,}.</translation>
</message>
<message>
<source>From {source}, added at {time}</source>
<translation>De {source}, añadida el {time}</translation>
</message>
<message>
<source>From {stations[0]} to {stations[1]}: {figures}.</source>
<translation>De {stations[0]} a {stations[1]}: {figures}.</translation>
</message>
<message>
<source>Further limits</source>
<translation>Otros límites</translation>
</message>
<message>
<source>Further limits: {rules}</source>
<translation>Otros límites: {rules}</translation>
</message>
<message>
<source>Further tables</source>
<translation>Otras tablas</translation>
</message>
<message>
<source>Furthest</source>
<translation>Más alejado</translation>
</message>
<message>
<source>Furthest in any epoch {times}</source>
<translation>Máximo en cualquier época {times}</translation>
</message>
<message>
<source>G1 GNSS vectors</source>
<translation>vectores GNSS G1</translation>
</message>
<message>
<source>G4 is read as the true azimuth, slope distance and zenith angle from antenna to point</source>
<translation>G4 se lee como el acimut verdadero, la distancia geométrica y el ángulo cenital de la antena al punto</translation>
</message>
<message>
<source>GDAL could not make the workbook. Export the layers as a GeoPackage instead.</source>
<translation>GDAL no pudo crear el libro. Exporte las capas como GeoPackage.</translation>
</message>
<message>
<source>GNSS baselines</source>
<translation>Líneas base GNSS</translation>
</message>
<message>
<source>GNSS centring</source>
<translation>Centrado GNSS</translation>
</message>
<message>
<source>GNSS positions, which are not read from LandXML</source>
<translation>posiciones GNSS, que no se leen de LandXML</translation>
</message>
<message>
<source>GNSS rotation</source>
<translation>Rotación GNSS</translation>
</message>
<message>
<source>GNSS scale factor</source>
<translation>Factor de escala GNSS</translation>
</message>
<message>
<source>GNSS shots without an LS record before them</source>
<translation>medidas GNSS sin registro LS anterior</translation>
</message>
<message>
<source>GNSS vectors, total station and levelling</source>
<translation>Vectores GNSS, estación total y nivelación</translation>
</message>
<message>
<source>GNSS vectors, which are not read from JobXML</source>
<translation>vectores GNSS, que no se leen de JobXML</translation>
</message>
<message>
<source>GNSS vectors, which are not read from LandXML</source>
<translation>vectores GNSS, que no se leen de LandXML</translation>
</message>
<message>
<source>GNSS vectors, with the correlations of sessions</source>
<translation>Vectores GNSS, con las correlaciones de las sesiones</translation>
</message>
<message>
<source>GNSS vertical factor</source>
<translation>Factor vertical GNSS</translation>
</message>
<message>
<source>GPS positions</source>
<translation>posiciones GPS</translation>
</message>
<message>
<source>GPS positions without HRMS and VRMS</source>
<translation>posiciones GPS sin HRMS y VRMS</translation>
</message>
<message>
<source>GPS positions without a vector</source>
<translation>posiciones GPS sin vector</translation>
</message>
<message>
<source>GPS positions without vectors beside stored points</source>
<translation>posiciones GPS sin vectores junto a puntos guardados</translation>
</message>
<message>
<source>GPS positions without vectors or a CRS</source>
<translation>posiciones GPS sin vectores ni SRC</translation>
</message>
<message>
<source>GSI-8 and GSI-16, from total stations and digital levels. A setup starts with code 2 or 21, or with words 84 to 88. Feet are international unless the length unit is `us-ft`</source>
<translation>GSI-8 y GSI-16, de estaciones totales y niveles digitales. Un estacionamiento empieza con el código 2 o 21, o con las palabras 84 a 88. Los pies son internacionales salvo que la unidad de longitud sea `us-ft`</translation>
</message>
<message>
<source>Gain</source>
<translation>Ganancia</translation>
</message>
<message>
<source>Gave {station} a new zero at {epoch}.</source>
<translation>Se dio a {station} un nuevo cero en {epoch}.</translation>
</message>
<message>
<source>Geoid</source>
<translation>Geoide</translation>
</message>
<message>
<source>Geoid height</source>
<translation>Ondulación del geoide</translation>
</message>
<message>
<source>Geoid undulation, in the length unit.</source>
<translation>Ondulación del geoide, en la unidad de longitud.</translation>
</message>
<message>
<source>Give a date such as 2026-03-01, or an epoch such as {epoch}.</source>
<translation>Indique una fecha como 2026-03-01, o una época como {epoch}.</translation>
</message>
<message>
<source>Give a positive exaggeration, or leave it empty.</source>
<translation>Indique una exageración positiva, o déjela vacía.</translation>
</message>
<message>
<source>Give a range above 0.</source>
<translation>Indique un alcance mayor que 0.</translation>
</message>
<message>
<source>Give an epoch such as {epoch}.</source>
<translation>Indique una época como {epoch}.</translation>
</message>
<message>
<source>Give bearings from north or south, to east or west.</source>
<translation>Dar rumbos desde el norte o el sur, hacia el este o el oeste.</translation>
</message>
<message>
<source>Give it an approximate height, or tie it to the rest with more observations.</source>
<translation>Dele una cota aproximada, o enlácela con el resto con más observaciones.</translation>
</message>
<message>
<source>Give it an approximate position, or tie it to the rest with more observations.</source>
<translation>Dele una posición aproximada, o enlácela con el resto con más observaciones.</translation>
</message>
<message>
<source>Give one stations layer, or as many as there are observations layers.</source>
<translation>Indique una capa de estaciones, o tantas como capas de observaciones.</translation>
</message>
<message>
<source>Given</source>
<translation>Dadas</translation>
</message>
<message>
<source>Given as an alias</source>
<translation>Indicado como alias</translation>
</message>
<message>
<source>Given east</source>
<translation>Este dado</translation>
</message>
<message>
<source>Given height</source>
<translation>Cota dada</translation>
</message>
<message>
<source>Given north</source>
<translation>Norte dado</translation>
</message>
<message>
<source>Given → adjusted</source>
<translation>Dado → ajustado</translation>
</message>
<message>
<source>Gives the precision and reliability of a plan, whose observations need no values. It checks the criteria, and can propose what to add.</source>
<translation>Da la precisión y la fiabilidad de un diseño, cuyas observaciones no necesitan valores. Comprueba los criterios y puede proponer qué añadir.</translation>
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
<translation>Gon</translation>
</message>
<message>
<source>Greatest</source>
<translation>Máxima</translation>
</message>
<message>
<source>Greatest ellipse</source>
<translation>Elipse máxima</translation>
</message>
<message>
<source>Greatest ellipse [mm]</source>
<translation>Elipse máxima [mm]</translation>
</message>
<message>
<source>Greatest sensitivity</source>
<translation>Sensibilidad máxima</translation>
</message>
<message>
<source>Grid</source>
<translation>Cuadrícula</translation>
</message>
<message>
<source>Grid and ground</source>
<translation>Cuadrícula y terreno</translation>
</message>
<message>
<source>Grid bearing</source>
<translation>Acimut de cuadrícula</translation>
</message>
<message>
<source>Grid coordinates in {name}.</source>
<translation>Coordenadas de cuadrícula en {name}.</translation>
</message>
<message>
<source>Grid distance</source>
<translation>Distancia de cuadrícula</translation>
</message>
<message>
<source>Grid over ground distance, for the ground coordinates. Empty: that of the station about which they are made.</source>
<translation>Distancia de cuadrícula entre distancia de terreno, para las coordenadas de terreno. Vacío: el de la estación de origen.</translation>
</message>
<message>
<source>Ground</source>
<translation>Terreno</translation>
</message>
<message>
<source>Ground coordinates</source>
<translation>Coordenadas de terreno</translation>
</message>
<message>
<source>Ground coordinates about</source>
<translation>Coordenadas de terreno con origen en</translation>
</message>
<message>
<source>Ground coordinates, not grid: scaled about {origin} (east {east}, north {north}) with the combined factor {factor:.10f}, grid over ground.</source>
<translation>Coordenadas de terreno, no de cuadrícula: escaladas desde {origin} (este {east}, norte {north}) con el factor combinado {factor:.10f}, cuadrícula dividida por terreno.</translation>
</message>
<message>
<source>Ground distance</source>
<translation>Distancia de terreno</translation>
</message>
<message>
<source>Ground east</source>
<translation>Este terreno</translation>
</message>
<message>
<source>Ground east and ground north are not grid coordinates, and must not be used with the CRS. They are scaled about {stations[0]} (east {east:.4f}, north {north:.4f}), by dividing by the combined factor {factor:.10f}, which is {given:the one that was set|that of this station}. They keep grid north. The stations' own factors differ from it by up to {ppm:,.1f} ppm.</source>
<translation>El este y el norte de terreno no son coordenadas de cuadrícula y no deben usarse con el SRC. Se escalan desde {stations[0]} (este {east:.4f}, norte {north:.4f}), dividiendo por el factor combinado {factor:.10f}, que es {given:el indicado|el de esta estación}. Conservan el norte de cuadrícula. Los factores propios de las estaciones difieren de él hasta {ppm:,.1f} ppm.</translation>
</message>
<message>
<source>Ground north</source>
<translation>Norte terreno</translation>
</message>
<message>
<source>Group</source>
<translation>Grupo</translation>
</message>
<message>
<source>Group {group:group}</source>
<translation>Grupo {group:group}</translation>
</message>
<message>
<source>Groups with scaled sigmas</source>
<translation>Grupos con sigmas escaladas</translation>
</message>
<message>
<source>Half-width of the height's confidence interval.</source>
<translation>Semiamplitud del intervalo de confianza de la cota.</translation>
</message>
<message>
<source>Hand over ground coordinates</source>
<translation>Entregar coordenadas de terreno</translation>
</message>
<message>
<source>Heave</source>
<translation>Levantamiento</translation>
</message>
<message>
<source>Height</source>
<translation>Cota</translation>
</message>
<message>
<source>Height above the geoid. Empty: computed.</source>
<translation>Cota sobre el geoide. Vacío: se calcula.</translation>
</message>
<message>
<source>Height datum</source>
<translation>Datum vertical</translation>
</message>
<message>
<source>Height differences</source>
<translation>Desniveles</translation>
</message>
<message>
<source>Height for factor</source>
<translation>Altura del factor</translation>
</message>
<message>
<source>Height measuring</source>
<translation>Medida de alturas</translation>
</message>
<message>
<source>Heights and lengths are in {unit}.</source>
<translation>Las cotas y longitudes están en {unit}.</translation>
</message>
<message>
<source>Heights and lengths in</source>
<translation>Cotas y longitudes en</translation>
</message>
<message>
<source>Heights in</source>
<translation>Cotas en</translation>
</message>
<message>
<source>Heights only, in {unit}.</source>
<translation>Solo cotas, en {unit}.</translation>
</message>
<message>
<source>Held in height</source>
<translation>Fijas en cota</translation>
</message>
<message>
<source>Held in plan</source>
<translation>Fijas en planta</translation>
</message>
<message>
<source>Held in plan and height</source>
<translation>Fijas en planta y cota</translation>
</message>
<message>
<source>Hide the routine notes ({count})</source>
<translation>Ocultar las notas rutinarias ({count})</translation>
</message>
<message>
<source>Histogram of redundancy numbers</source>
<translation>Histograma de los números de redundancia</translation>
</message>
<message>
<source>Histogram of w</source>
<translation>Histograma de w</translation>
</message>
<message>
<source>Hold it in three dimensions, not only in plan.</source>
<translation>Imponerla en tres dimensiones, no solo en planta.</translation>
</message>
<message>
<source>Hold the selected points fixed, weight them, take them as checks, or leave them unused.</source>
<translation>Fijar los puntos seleccionados, ponderarlos, tomarlos como comprobación o dejarlos sin usar.</translation>
</message>
<message>
<source>Holds</source>
<translation>Se cumple</translation>
</message>
<message>
<source>Horizontal</source>
<translation>Horizontal</translation>
</message>
<message>
<source>How its height is used: fixed, weighted, check (takes no part, and is compared afterwards) or free.</source>
<translation>Cómo se usa su cota: fijo, ponderado, comprobación (no interviene y se compara después) o libre.</translation>
</message>
<message>
<source>How its position is used: fixed, weighted, check (takes no part, and is compared afterwards) or free.</source>
<translation>Cómo se usa su posición: fijo, ponderado, comprobación (no interviene y se compara después) o libre.</translation>
</message>
<message>
<source>How many are in the estimate. A baseline counts as three.</source>
<translation>Cuántas entran en la estimación. Una línea base cuenta como tres.</translation>
</message>
<message>
<source>How many are in use.</source>
<translation>Cuántas se usan.</translation>
</message>
<message>
<source>How many have it, from that first one on.</source>
<translation>En cuántas figura, desde esa primera.</translation>
</message>
<message>
<source>How many it gives, after faces and rounds are averaged.</source>
<translation>Cuántas da, tras promediar círculos y series.</translation>
</message>
<message>
<source>How many it holds.</source>
<translation>Cuántos contiene.</translation>
</message>
<message>
<source>How many it names.</source>
<translation>Cuántos nombra.</translation>
</message>
<message>
<source>How many observations it changes.</source>
<translation>Cuántas observaciones cambia.</translation>
</message>
<message>
<source>How many observations or stations miss the limit.</source>
<translation>Cuántas observaciones o estaciones incumplen el límite.</translation>
</message>
<message>
<source>How many observations the screening found.</source>
<translation>Cuántas observaciones halló la depuración.</translation>
</message>
<message>
<source>How many of the set are in the estimate.</source>
<translation>Cuántas de la vuelta entran en la estimación.</translation>
</message>
<message>
<source>How many of them are flagged.</source>
<translation>Cuántas están señaladas.</translation>
</message>
<message>
<source>How many readings were averaged into the row.</source>
<translation>Cuántas lecturas se promediaron en la fila.</translation>
</message>
<message>
<source>How many take part.</source>
<translation>Cuántas intervienen.</translation>
</message>
<message>
<source>How many those are.</source>
<translation>Cuántas son.</translation>
</message>
<message>
<source>How many times as precise as the French class the check survey is. Empty: 2.</source>
<translation>Cuántas veces es más preciso el levantamiento de comprobación que la clase francesa. Vacío: 2.</translation>
</message>
<message>
<source>How much the movement per step changes from one step to the next.</source>
<translation>Cuánto cambia el movimiento por paso de un paso al siguiente.</translation>
</message>
<message>
<source>How much they are enlarged on the map. Empty: chosen automatically.</source>
<translation>Cuánto se amplían en el mapa. Vacío: automático.</translation>
</message>
<message>
<source>How the variance factor is tested.</source>
<translation>Cómo se contrasta el factor de varianza.</translation>
</message>
<message>
<source>Huber</source>
<translation>Huber</translation>
</message>
<message>
<source>Hunt blunders (data snooping)</source>
<translation>Buscar errores groseros (data snooping)</translation>
</message>
<message>
<source>Hunt for blunders, and check the control and the weights.</source>
<translation>Buscar errores groseros, y comprobar el control y los pesos.</translation>
</message>
<message>
<source>Hypothesis</source>
<translation>Hipótesis</translation>
</message>
<message>
<source>If the input is right as it is, set “Take the input as it is” (--trust-input).</source>
<translation>Si los datos son correctos como están, active «Tomar los datos tal cual» (--trust-input).</translation>
</message>
<message>
<source>Ignore the files' own settings</source>
<translation>Ignorar las opciones de los archivos</translation>
</message>
<message>
<source>Import</source>
<translation>Importar</translation>
</message>
<message>
<source>Import a network</source>
<translation>Importar una red</translation>
</message>
<message>
<source>Import as layers</source>
<translation>Importar como capas</translation>
</message>
<message>
<source>Import as layers…</source>
<translation>Importar como capas…</translation>
</message>
<message>
<source>Import epochs…</source>
<translation>Importar épocas…</translation>
</message>
<message>
<source>Imported into {file}.</source>
<translation>Importado en {file}.</translation>
</message>
<message>
<source>Importing</source>
<translation>Importando</translation>
</message>
<message>
<source>Imposed untested, since no observation bears on it: {constraints:listed 3}.</source>
<translation>Se impone sin contrastar, porque ninguna observación le afecta: {constraints:listed 3}.</translation>
</message>
<message>
<source>In a book with a row for each setup: the backsight's point.</source>
<translation>En una libreta con una fila por estacionamiento: el punto de espalda.</translation>
</message>
<message>
<source>In a book with a row for each setup: the foresight's point.</source>
<translation>En una libreta con una fila por estacionamiento: el punto de frente.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the azimuth.</source>
<translation>En una libreta de campo, sin kind ni value: el acimut.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the direction.</source>
<translation>En una libreta de campo, sin kind ni value: la dirección.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the distance.</source>
<translation>En una libreta de campo, sin kind ni value: la distancia.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the height difference.</source>
<translation>En una libreta de campo, sin kind ni value: el desnivel.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the slope distance.</source>
<translation>En una libreta de campo, sin kind ni value: la distancia geométrica.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the zenith angle.</source>
<translation>En una libreta de campo, sin kind ni value: el ángulo cenital.</translation>
</message>
<message>
<source>In a field book: the sigma of the azimuth.</source>
<translation>En una libreta de campo: la sigma del acimut.</translation>
</message>
<message>
<source>In a field book: the sigma of the direction.</source>
<translation>En una libreta de campo: la sigma de la dirección.</translation>
</message>
<message>
<source>In a field book: the sigma of the distance.</source>
<translation>En una libreta de campo: la sigma de la distancia.</translation>
</message>
<message>
<source>In a field book: the sigma of the height difference.</source>
<translation>En una libreta de campo: la sigma del desnivel.</translation>
</message>
<message>
<source>In a field book: the sigma of the slope distance.</source>
<translation>En una libreta de campo: la sigma de la distancia geométrica.</translation>
</message>
<message>
<source>In a field book: the sigma of the zenith angle.</source>
<translation>En una libreta de campo: la sigma del ángulo cenital.</translation>
</message>
<message>
<source>In a long series, let a change of scale show as movement. Else the references take it out of each epoch.</source>
<translation>En una serie larga, dejar que un cambio de escala aparezca como movimiento. Si no, las referencias lo eliminan de cada época.</translation>
</message>
<message>
<source>In a merge, the set in which it was measured.</source>
<translation>En una fusión, el conjunto en que se midió.</translation>
</message>
<message>
<source>In a network this large, a series keeps only the greater part of the correlations between stations. Comparing two epochs keeps them all.</source>
<translation>En una red tan grande, una serie solo conserva la mayor parte de las correlaciones entre estaciones. La comparación de dos épocas las conserva todas.</translation>
</message>
<message>
<source>In all, {count} suspects cannot be told from a neighbour.</source>
<translation>En total, {count} sospechosas no se distinguen de una vecina.</translation>
</message>
<message>
<source>In any format.</source>
<translation>De cualquier formato.</translation>
</message>
<message>
<source>In height</source>
<translation>En cota</translation>
</message>
<message>
<source>In how many it was measured.</source>
<translation>En cuántas se midió.</translation>
</message>
<message>
<source>In millimetres, or millimetres per day. A limit holds either way from zero.</source>
<translation>En milímetros, o milímetros por día. Un límite rige en ambos sentidos desde cero.</translation>
</message>
<message>
<source>In plan</source>
<translation>En planta</translation>
</message>
<message>
<source>In space</source>
<translation>En el espacio</translation>
</message>
<message>
<source>In the CRS, or scaled to distances on the ground.</source>
<translation>En el SRC, o escaladas a distancias del terreno.</translation>
</message>
<message>
<source>In the datum of the CRS, from Greenwich.</source>
<translation>En el datum del SRC, desde Greenwich.</translation>
</message>
<message>
<source>In the datum of the CRS.</source>
<translation>En el datum del SRC.</translation>
</message>
<message>
<source>In the order in which the figure is run.</source>
<translation>En el orden en que se recorre la figura.</translation>
</message>
<message>
<source>In the point list, DXF and LandXML. Name the station to scale them about.</source>
<translation>En la lista de puntos, DXF y LandXML. Indique la estación desde la que escalarlas.</translation>
</message>
<message>
<source>In the report. job follows the input.</source>
<translation>En el informe. job sigue los datos de entrada.</translation>
</message>
<message>
<source>In the target only</source>
<translation>Solo en el destino</translation>
</message>
<message>
<source>In total</source>
<translation>Total</translation>
</message>
<message>
<source>In use</source>
<translation>En uso</translation>
</message>
<message>
<source>In {correlated:,} of {count:,} series the noise lasts over several epochs, and the tests allow for that. From one epoch to the next, the series scatter {ratio:.1f} times as much as their sigmas say.</source>
<translation>En {correlated:,} de {count:,} series el ruido persiste varias épocas, y los test lo tienen en cuenta. De una época a la siguiente, las series se dispersan {ratio:.1f} veces lo que indican sus sigmas.</translation>
</message>
<message>
<source>In {count:,} observations:</source>
<translation>En {count:,} {count:observación|observaciones}:</translation>
</message>
<message>
<source>In {count:counted case} a station is far off for a single epoch, and that is taken for a bad reading. The furthest is {furthest}, by {size:mm} in {epoch}.</source>
<translation>En {count:counted caso|casos}, una estación se aleja mucho durante una sola época, lo que se toma por una mala lectura. La que más es {furthest}, {size:mm} en {epoch}.</translation>
</message>
<message>
<source>In {epoch} the distances from {stations:listed} are about {size:mm} {longer:longer|shorter} than in the epoch before, to the references too. That looks like a changed prism constant, and would move every prism along its sight. Check it, and replace or withdraw the epochs that have the wrong one.</source>
<translation>En {epoch}, las distancias desde {stations:listed} son unos {size:mm} más {longer:largas|cortas} que en la época anterior, también a los puntos de referencia. Parece un cambio de la constante de prisma, que desplazaría cada prisma a lo largo de su visual. Compruébela y sustituya o retire las épocas que tengan la constante equivocada.</translation>
</message>
<message>
<source>Influence</source>
<translation>Influencia</translation>
</message>
<message>
<source>Influence of</source>
<translation>Influencia de</translation>
</message>
<message>
<source>Influence of {observation}</source>
<translation>Influencia de {observation}</translation>
</message>
<message>
<source>Input</source>
<translation>Datos de entrada</translation>
</message>
<message>
<source>Instr. height</source>
<translation>Altura instr.</translation>
</message>
<message>
<source>Instrument centring</source>
<translation>Centrado del instrumento</translation>
</message>
<message>
<source>Instrument group</source>
<translation>Grupo de instrumento</translation>
</message>
<message>
<source>Instrument height [{unit}]</source>
<translation>Altura de instrumento [{unit}]</translation>
</message>
<message>
<source>Instruments</source>
<translation>Instrumentos</translation>
</message>
<message>
<source>Instruments and extra parameters</source>
<translation>Instrumentos y parámetros adicionales</translation>
</message>
<message>
<source>Instruments and weights</source>
<translation>Instrumentos y pesos</translation>
</message>
<message>
<source>Instruments with their sigmas</source>
<translation>Instrumentos con sus sigmas</translation>
</message>
<message>
<source>Instruments…</source>
<translation>Instrumentos…</translation>
</message>
<message>
<source>Into</source>
<translation>En</translation>
</message>
<message>
<source>Inverse</source>
<translation>Cálculo inverso</translation>
</message>
<message>
<source>Inverse: bearing, distance and height difference between any two stations.</source>
<translation>Cálculo inverso: acimut, distancia y desnivel entre dos estaciones cualesquiera.</translation>
</message>
<message>
<source>Investigate</source>
<translation>Investigar</translation>
</message>
<message>
<source>Is east</source>
<translation>Es el este</translation>
</message>
<message>
<source>Is north</source>
<translation>Es el norte</translation>
</message>
<message>
<source>Is {name} the control point {other}?</source>
<translation>¿Es {name} el punto de control {other}?</translation>
</message>
<message>
<source>Is {name} the same as {other}?</source>
<translation>¿Es {name} el mismo punto que {other}?</translation>
</message>
<message>
<source>It comes {has_model:with|without} a geoid raster, and the stored epochs were adjusted {has_model:without|with} one. Add it again as they were added.</source>
<translation>Viene {has_model:con|sin} ráster de geoide, y las épocas almacenadas se ajustaron {has_model:sin|con} él. Vuelva a añadirla como se añadieron ellas.</translation>
</message>
<message>
<source>It determines no station. Check its observations.</source>
<translation>No determina ninguna estación. Revise sus observaciones.</translation>
</message>
<message>
<source>It has no datum of its own to keep. Give it control, or let the stable stations set the datum.</source>
<translation>No tiene un datum propio que conservar. Dele control, o deje que las estaciones estables definan el datum.</translation>
</message>
<message>
<source>It has no station in common with the earlier epochs. Check the stations' names.</source>
<translation>No tiene ninguna estación en común con las épocas anteriores. Revise los nombres de las estaciones.</translation>
</message>
<message>
<source>It has only a part of the readings of one line, as if it were cut short. Check that it is complete.</source>
<translation>Solo tiene parte de las lecturas de una línea, como si estuviera truncada. Compruebe que está completa.</translation>
</message>
<message>
<source>It has the very time of epoch {other}. Withdraw the one that is wrong.</source>
<translation>Tiene exactamente la misma fecha y hora que la época {other}. Retire la errónea.</translation>
</message>
<message>
<source>It has too few stable references to be put in the datum.</source>
<translation>No tiene suficientes referencias estables para llevarla al datum.</translation>
</message>
<message>
<source>It is a sideshot, or measures one. Only where there are any.</source>
<translation>Es un punto radiado, o mide uno. Solo si los hay.</translation>
</message>
<message>
<source>It is below {lower:,.3f}: the observations are better than their sigmas say.</source>
<translation>Es menor que {lower:,.3f}: las observaciones son mejores de lo que indican sus sigmas.</translation>
</message>
<message>
<source>It is free {direction}. {cause}</source>
<translation>Queda libre {direction}. {cause}</translation>
</message>
<message>
<source>It is in a part of {count:counted station} that no control holds, which can {motions:listed}.</source>
<translation>Está en una parte de {count:counted estación|estaciones} que ningún control fija, y que puede {motions:listed}.</translation>
</message>
<message>
<source>It is in a part of {count:counted station} with too little control, which can {motions:listed}.</source>
<translation>Está en una parte de {count:counted estación|estaciones} con control insuficiente, que puede {motions:listed}.</translation>
</message>
<message>
<source>It is in no control list, so these coordinates may be only approximate.</source>
<translation>No está en ninguna lista de control, por lo que estas coordenadas pueden ser solo aproximadas.</translation>
</message>
<message>
<source>It is kept in the store, and reported.</source>
<translation>Se guarda en el almacén y figura en el informe.</translation>
</message>
<message>
<source>It is listed in the report.</source>
<translation>Figura en el informe.</translation>
</message>
<message>
<source>It is not a sound GeoPackage. Choose another name.</source>
<translation>No es un GeoPackage válido. Elija otro nombre.</translation>
</message>
<message>
<source>It is not determined, or the network is free. Observe it, and hold the control.</source>
<translation>No está determinado, o la red es libre. Obsérvelo y fije el control.</translation>
</message>
<message>
<source>It is not shown that the {planned:plan|survey} meets {title}.</source>
<translation>No queda demostrado que el {planned:diseño|levantamiento} cumpla {title}.</translation>
</message>
<message>
<source>It is one of {count:counted station} that hinge on {station}. Observe a second tie between them and the rest.</source>
<translation>Forma parte de un grupo de {count:counted estación|estaciones} que pivota en {station}. Observe un segundo enlace entre ellas y el resto.</translation>
</message>
<message>
<source>It is one of {count:counted station} with too few ties to each other and to {stations:listed}. Add observations among them.</source>
<translation>Forma parte de un grupo de {count:counted estación|estaciones} con pocos enlaces entre sí y con {stations:listed}. Añada observaciones entre ellas.</translation>
</message>
<message>
<source>It is one of {count:counted station} with too few ties to each other. Add observations among them.</source>
<translation>Forma parte de un grupo de {count:counted estación|estaciones} con pocos enlaces entre sí. Añada observaciones entre ellas.</translation>
</message>
<message>
<source>It is unchanged. Save any edits to its layers and close it in other programs, check that it is not read-only, or choose another name.</source>
<translation>Queda sin cambios. Guarde las ediciones de sus capas y ciérrelo en otros programas, compruebe que no es de solo lectura, o elija otro nombre.</translation>
</message>
<message>
<source>It limits misclosures, which need the readings of a network.</source>
<translation>Limita errores de cierre, que requieren las lecturas de una red.</translation>
</message>
<message>
<source>It limits the precision of a network, so adjust one or assess a plan.</source>
<translation>Limita la precisión de una red: ajuste una o evalúe un diseño.</translation>
</message>
<message>
<source>It looks as if {cause}, booked as {shown_booked}, is {size:mm} too {large:large|small}.</source>
<translation>Parece que {cause}, con un valor anotado de {shown_booked}, tiene {size:mm} de {large:más|menos}.</translation>
</message>
<message>
<source>It measures station {station}, which is left out.</source>
<translation>Mide la estación {station}, que se omite.</translation>
</message>
<message>
<source>It names {count} observations, and can replace only one.</source>
<translation>Designa {count} observaciones, y solo puede sustituir una.</translation>
</message>
<message>
<source>It needs a check survey: adjust with check points, or transform one set to another.</source>
<translation>Requiere un levantamiento de comprobación: ajuste con puntos de comprobación, o transforme un conjunto a otro.</translation>
</message>
<message>
<source>It needs no connection.</source>
<translation>No necesita conexión.</translation>
</message>
<message>
<source>It really is</source>
<translation>En realidad es</translation>
</message>
<message>
<source>It states another CRS than that of {table}. Give them the same.</source>
<translation>Indica un SRC distinto del de {table}. Asigne el mismo a ambos.</translation>
</message>
<message>
<source>It was not adjusted again when the settings changed. Give its data again.</source>
<translation>No se reajustó al cambiar las opciones. Vuelva a aportar sus datos.</translation>
</message>
<message>
<source>It was withdrawn on {day}{has_reason:: |}{reason}.</source>
<translation>Se retiró el {day}{has_reason:: |}{reason}.</translation>
</message>
<message>
<source>Iterations</source>
<translation>Iteraciones</translation>
</message>
<message>
<source>Its amplitude, once the series spans a year.</source>
<translation>Su amplitud, cuando la serie abarca un año.</translation>
</message>
<message>
<source>Its amplitude, where the series shows one.</source>
<translation>Su amplitud, si la serie muestra uno.</translation>
</message>
<message>
<source>Its corners in order, with commas between them and ; between parcels. A relative standard tests its sides and the chosen pairs, or without either the observed lines.</source>
<translation>Sus vértices en orden, separados por comas, con ; entre parcelas. Una norma relativa comprueba sus lados y los pares elegidos o, a falta de ambos, las líneas observadas.</translation>
</message>
<message>
<source>Its date or name.</source>
<translation>Su fecha o nombre.</translation>
</message>
<message>
<source>Its description or code. Only where any station has one.</source>
<translation>Su descripción o código. Solo si alguna estación lo tiene.</translation>
</message>
<message>
<source>Its deviation, under the noise of the series.</source>
<translation>Su desviación, con el ruido de la serie.</translation>
</message>
<message>
<source>Its difference from zero, or from the assumed refraction, over its a priori σ.</source>
<translation>Su diferencia con cero, o con la refracción supuesta, dividida por su σ a priori.</translation>
</message>
<message>
<source>Its estimate. The shift is that of the source's origin.</source>
<translation>Su estimación. La traslación es la del punto cero del sistema de origen.</translation>
</message>
<message>
<source>Its kind and its stations.</source>
<translation>Su tipo y sus estaciones.</translation>
</message>
<message>
<source>Its length is not known. Give each height difference its levelled length.</source>
<translation>Su longitud es desconocida. Indique la longitud nivelada de cada desnivel.</translation>
</message>
<message>
<source>Its line has no length: stations {first} and {second} coincide. Correct their coordinates, or give both one name.</source>
<translation>Su línea no tiene longitud: las estaciones {first} y {second} coinciden. Corrija sus coordenadas, o dé a ambas un mismo nombre.</translation>
</message>
<message>
<source>Its name and address.</source>
<translation>Su nombre y dirección.</translation>
</message>
<message>
<source>Its name holds no date, as those of the others do, so it has no place in time. Withdraw it, and add it again under its date.</source>
<translation>Su nombre no contiene fecha, a diferencia de las demás, por lo que no puede situarse en el tiempo. Retírela y vuelva a añadirla con su fecha.</translation>
</message>
<message>
<source>Its observations do not cross at a usable angle: it lies on the line between its stations, or on the circle through its targets (the danger circle). Observe it from elsewhere, or measure a distance to it.</source>
<translation>Sus observaciones no se cortan con un ángulo útil: está en la recta entre sus estaciones, o en la circunferencia que pasa por sus puntos visados (la circunferencia peligrosa). Obsérvela desde otro lugar, o mida una distancia a ella.</translation>
</message>
<message>
<source>Its readings are set aside where others can replace them. Mend it, and adjust again.</source>
<translation>Sus lecturas se apartan donde otras pueden sustituirlas. Corríjala y vuelva a ajustar.</translation>
</message>
<message>
<source>Its residual in the robust estimate.</source>
<translation>Su residuo en la estimación robusta.</translation>
</message>
<message>
<source>Its scale differs from the usual one by more than {limit:,.0f} ppm. Check the unit of its distances.</source>
<translation>Su escala difiere de la habitual en más de {limit:,.0f} ppm. Revise la unidad de sus distancias.</translation>
</message>
<message>
<source>Its shift in east, from a minimal detectable error in the observation.</source>
<translation>Su desplazamiento en este por un error mínimo detectable en la observación.</translation>
</message>
<message>
<source>Its shift in east, from the observation's estimated error.</source>
<translation>Su desplazamiento en este por el error estimado de la observación.</translation>
</message>
<message>
<source>Its shift in height, from a minimal detectable error in the observation.</source>
<translation>Su desplazamiento en cota por un error mínimo detectable en la observación.</translation>
</message>
<message>
<source>Its shift in height, from the observation's estimated error.</source>
<translation>Su desplazamiento en cota por el error estimado de la observación.</translation>
</message>
<message>
<source>Its shift in north, from a minimal detectable error in the observation.</source>
<translation>Su desplazamiento en norte por un error mínimo detectable en la observación.</translation>
</message>
<message>
<source>Its shift in north, from the observation's estimated error.</source>
<translation>Su desplazamiento en norte por el error estimado de la observación.</translation>
</message>
<message>
<source>Its sort, as in the job file.</source>
<translation>Su tipo, como en el archivo de trabajo.</translation>
</message>
<message>
<source>Its standard deviation.</source>
<translation>Su desviación típica.</translation>
</message>
<message>
<source>Its standard deviation; for a vector, in its own direction.</source>
<translation>Su desviación típica; en un vector, en su propia dirección.</translation>
</message>
<message>
<source>Its test, with all the other suspects set aside.</source>
<translation>Su test, apartadas todas las demás sospechosas.</translation>
</message>
<message>
<source>Its test.</source>
<translation>Su test.</translation>
</message>
<message>
<source>Its three stations.</source>
<translation>Sus tres estaciones.</translation>
</message>
<message>
<source>Its variance factor is {factor:,.1f}, and the usual one is {usual:.2f}. Check its readings.</source>
<translation>Su factor de varianza es {factor:,.1f}, y el habitual es {usual:.2f}. Revise sus lecturas.</translation>
</message>
<message>
<source>Its {count} observations do not fix it. Observe it from another station, or with another kind.</source>
<translation>Sus {count} observaciones no la determinan. Obsérvela desde otra estación o con otro tipo de observación.</translation>
</message>
<message>
<source>Job</source>
<translation>Trabajo</translation>
</message>
<message>
<source>Job file</source>
<translation>Archivo de trabajo</translation>
</message>
<message>
<source>Job file…</source>
<translation>Archivo de trabajo…</translation>
</message>
<message>
<source>Job number</source>
<translation>N.º de trabajo</translation>
</message>
<message>
<source>Judge each observation by the sigmas as given, or by the scatter of the data.</source>
<translation>Juzgar cada observación según las sigmas dadas o según la dispersión de los datos.</translation>
</message>
<message>
<source>Judging each series</source>
<translation>Evaluando cada serie</translation>
</message>
<message>
<source>KIND,FROM,TO with ; between them. An empty part matches anything.</source>
<translation>TIPO,DESDE,HASTA, separados por ;. Una parte vacía coincide con todo.</translation>
</message>
<message>
<source>Keep suspect observations</source>
<translation>Conservar observaciones sospechosas</translation>
</message>
<message>
<source>Keep the selected column under this name, for any job.</source>
<translation>Guardar la columna seleccionada con este nombre, para cualquier trabajo.</translation>
</message>
<message>
<source>Keep the selected observations out. The sources stay as they are.</source>
<translation>Dejar fuera las observaciones seleccionadas. Las fuentes no cambian.</translation>
</message>
<message>
<source>Kilometres levelled.</source>
<translation>Kilómetros nivelados.</translation>
</message>
<message>
<source>Kind</source>
<translation>Tipo</translation>
</message>
<message>
<source>Known azimuth from true north</source>
<translation>Acimut verdadero conocido</translation>
</message>
<message>
<source>Known distance</source>
<translation>Distancia conocida</translation>
</message>
<message>
<source>Known grid bearing</source>
<translation>Acimut de cuadrícula conocido</translation>
</message>
<message>
<source>Known points. Those that are observed are fixed, unless it has a fix field or sigmas.</source>
<translation>Puntos conocidos. Los observados se fijan, salvo que tenga un campo fix o sigmas.</translation>
</message>
<message>
<source>L1 takes up to {count:,} observations. Use huber, danish or data snooping.</source>
<translation>L1 admite hasta {count:,} observaciones. Use huber, danish o data snooping.</translation>
</message>
<message>
<source>L1: least absolute residuals</source>
<translation>L1: mínimos residuos absolutos</translation>
</message>
<message>
<source>LA or LN {fault}</source>
<translation>LA o LN {fault}</translation>
</message>
<message>
<source>LINZ order 2</source>
<translation>LINZ orden 2</translation>
</message>
<message>
<source>LINZ order 3</source>
<translation>LINZ orden 3</translation>
</message>
<message>
<source>LINZ order 4</source>
<translation>LINZ orden 4</translation>
</message>
<message>
<source>LINZ order 5</source>
<translation>LINZ orden 5</translation>
</message>
<message>
<source>LINZ order 6</source>
<translation>LINZ orden 6</translation>
</message>
<message>
<source>LINZ order {order}</source>
<translation>el orden {order} de LINZ</translation>
</message>
<message>
<source>LS is to hold HI and HR</source>
<translation>LS debe contener HI y HR</translation>
</message>
<message>
<source>Land Information New Zealand, the order tests of its program SNAP (snapspec.cfg)</source>
<translation>Land Information New Zealand, las pruebas de orden de su programa SNAP (snapspec.cfg)</translation>
</message>
<message>
<source>LandXML and HeXML</source>
<translation>LandXML y HeXML</translation>
</message>
<message>
<source>LandXML has no unit of {unit}, which this CRS has. Write a point list, or DXF.</source>
<translation>LandXML no tiene la unidad {unit}, que es la de este SRC. Escriba una lista de puntos o un DXF.</translation>
</message>
<message>
<source>Language</source>
<translation>Idioma</translation>
</message>
<message>
<source>Lapsed, and has no effect: {why}</source>
<translation>Ya no corresponde y no tiene efecto: {why}</translation>
</message>
<message>
<source>Largest</source>
<translation>Máximo</translation>
</message>
<message>
<source>Largest displacement</source>
<translation>Mayor desplazamiento</translation>
</message>
<message>
<source>Largest displacement in the series</source>
<translation>Mayor desplazamiento de la serie</translation>
</message>
<message>
<source>Largest ellipse ({scaling})</source>
<translation>Mayor elipse ({scaling})</translation>
</message>
<message>
<source>Largest heave</source>
<translation>Mayor levantamiento</translation>
</message>
<message>
<source>Largest heave now</source>
<translation>Mayor levantamiento actual</translation>
</message>
<message>
<source>Largest horizontal displacement now</source>
<translation>Mayor desplazamiento horizontal actual</translation>
</message>
<message>
<source>Largest in</source>
<translation>Máximo en</translation>
</message>
<message>
<source>Largest residual</source>
<translation>Mayor residuo</translation>
</message>
<message>
<source>Largest sensitivity</source>
<translation>Mayor sensibilidad</translation>
</message>
<message>
<source>Largest settlement</source>
<translation>Mayor asentamiento</translation>
</message>
<message>
<source>Largest settlement now</source>
<translation>Mayor asentamiento actual</translation>
</message>
<message>
<source>Largest undetectable</source>
<translation>Mayor indetectable</translation>
</message>
<message>
<source>Largest undetectable error</source>
<translation>Mayor error indetectable</translation>
</message>
<message>
<source>Largest undetectable, vertical</source>
<translation>Mayor indetectable, vertical</translation>
</message>
<message>
<source>Largest |w|</source>
<translation>Mayor |w|</translation>
</message>
<message>
<source>Largest ± height ({scaling})</source>
<translation>Mayor ± cota ({scaling})</translation>
</message>
<message>
<source>Largest σ</source>
<translation>σ máxima</translation>
</message>
<message>
<source>Last epoch</source>
<translation>Última época</translation>
</message>
<message>
<source>Last read</source>
<translation>Última lectura</translation>
</message>
<message>
<source>Lasts</source>
<translation>Duración</translation>
</message>
<message>
<source>Latest</source>
<translation>Última</translation>
</message>
<message>
<source>Latitude</source>
<translation>Latitud</translation>
</message>
<message>
<source>Layers (GeoPackage)</source>
<translation>Capas (GeoPackage)</translation>
</message>
<message>
<source>Layers as sources</source>
<translation>Capas como fuentes</translation>
</message>
<message>
<source>Layers with an epoch field.</source>
<translation>Capas con un campo epoch.</translation>
</message>
<message>
<source>Least</source>
<translation>Mínima</translation>
</message>
<message>
<source>Least absolute residuals.</source>
<translation>Mínimos residuos absolutos.</translation>
</message>
<message>
<source>Least r</source>
<translation>r mín.</translation>
</message>
<message>
<source>Least redundancy</source>
<translation>Redundancia mínima</translation>
</message>
<message>
<source>Leave as it is</source>
<translation>Dejar como está</translation>
</message>
<message>
<source>Left out</source>
<translation>Omitidas</translation>
</message>
<message>
<source>Left out of this copy: {names}.</source>
<translation>Omitido en este ejemplar: {names}.</translation>
</message>
<message>
<source>Left out: {count:counted observation}.</source>
<translation>Se {count:omite|omiten} {count:counted observación|observaciones}.</translation>
</message>
<message>
<source>Left out: {count:counted station}.</source>
<translation>Se {count:omite|omiten} {count:counted estación|estaciones}.</translation>
</message>
<message>
<source>Length</source>
<translation>Longitud</translation>
</message>
<message>
<source>Length unit</source>
<translation>Unidad de longitud</translation>
</message>
<message>
<source>Lengths</source>
<translation>Longitudes</translation>
</message>
<message>
<source>Let a replaced prism count afresh from the selected epoch.</source>
<translation>Hacer que un prisma sustituido cuente de nuevo desde la época seleccionada.</translation>
</message>
<message>
<source>Let the selected prism count afresh, since it was replaced or knocked.</source>
<translation>Hacer que el prisma seleccionado cuente de nuevo desde cero, por haberse sustituido o golpeado.</translation>
</message>
<message>
<source>Letter</source>
<translation>Carta</translation>
</message>
<message>
<source>Letter for a job in feet, else A4</source>
<translation>Carta si el trabajo está en pies; si no, A4</translation>
</message>
<message>
<source>Letters from ENH: the coordinates held fixed.</source>
<translation>Letras de ENH: las coordenadas que se fijan.</translation>
</message>
<message>
<source>Letters from ENH: the coordinates that carry a free network's datum.</source>
<translation>Letras de ENH: las coordenadas que definen el datum de una red libre.</translation>
</message>
<message>
<source>Levelling</source>
<translation>Nivelación</translation>
</message>
<message>
<source>Levelling lines and intermediate sights of Trimble and Zeiss DiNi levels, by any method. The heights in the file are not control. Feet are international unless the length unit is `us-ft`</source>
<translation>Líneas de nivelación y visuales intermedias de niveles DiNi de Trimble y Zeiss, por cualquier método. Las cotas del archivo no son control. Los pies son internacionales salvo que la unidad de longitud sea `us-ft`</translation>
</message>
<message>
<source>Levelling loops</source>
<translation>Anillos de nivelación</translation>
</message>
<message>
<source>Levelling sections</source>
<translation>Tramos de nivelación</translation>
</message>
<message>
<source>Likely the same point</source>
<translation>Probablemente el mismo punto</translation>
</message>
<message>
<source>Limit</source>
<translation>Límite</translation>
</message>
<message>
<source>Limit in height</source>
<translation>Límite en cota</translation>
</message>
<message>
<source>Limit in plan</source>
<translation>Límite en planta</translation>
</message>
<message>
<source>Limit {number}</source>
<translation>Límite {number}</translation>
</message>
<message>
<source>Limit {number}, “{rule}”, needs an axis. Give one, such as 35 deg or the stations A,B.</source>
<translation>El límite {number}, «{rule}», necesita un eje. Indique uno, como 35 deg o las estaciones A,B.</translation>
</message>
<message>
<source>Limit {number}, “{rule}”: {error}</source>
<translation>Límite {number}, «{rule}»: {error}</translation>
</message>
<message>
<source>Limit, proportional</source>
<translation>Límite, proporcional</translation>
</message>
<message>
<source>Limits</source>
<translation>Límites</translation>
</message>
<message>
<source>Limits and states</source>
<translation>Límites y estados</translation>
</message>
<message>
<source>Limits exceeded</source>
<translation>Límites superados</translation>
</message>
<message>
<source>Limits of displacement</source>
<translation>Límites de desplazamiento</translation>
</message>
<message>
<source>Limits on rates, on components and for single stations, and the axis.</source>
<translation>Límites de velocidad, por componentes y por estación, y el eje.</translation>
</message>
<message>
<source>Line</source>
<translation>Línea</translation>
</message>
<message>
<source>Lines</source>
<translation>Líneas</translation>
</message>
<message>
<source>Lines between stations</source>
<translation>Líneas entre estaciones</translation>
</message>
<message>
<source>List the adjusted coordinates.</source>
<translation>Listar las coordenadas ajustadas.</translation>
</message>
<message>
<source>List the coordinates of the sideshots.</source>
<translation>Listar las coordenadas de los puntos radiados.</translation>
</message>
<message>
<source>List the epochs, earliest first, or one pair of layers with an epoch field. Units and instruments are those of the Job tab. Its files and corrections take no part.</source>
<translation>Liste las épocas, de la más antigua a la más reciente, o un par de capas con un campo epoch. Las unidades e instrumentos son los de la pestaña «Trabajo». Sus archivos y correcciones no intervienen.</translation>
</message>
<message>
<source>List the few extra observations that best meet the criteria, and those that can go.</source>
<translation>Listar las pocas observaciones adicionales que mejor satisfacen los criterios, y las prescindibles.</translation>
</message>
<message>
<source>List the misclosures of loops, triangles, traverses and repeated readings.</source>
<translation>Listar los errores de cierre de anillos, triángulos, poligonales y lecturas repetidas.</translation>
</message>
<message>
<source>List what the screening of each epoch finds, and do not set it aside.</source>
<translation>Listar lo que halla la depuración de cada época, sin apartarlo.</translation>
</message>
<message>
<source>Listed apart, and unchecked: {count:counted sideshot}.</source>
<translation>En lista aparte y sin comprobar: {count:counted punto radiado|puntos radiados}.</translation>
</message>
<message>
<source>Load</source>
<translation>Cargar</translation>
</message>
<message>
<source>Load an example, and run it.</source>
<translation>Cargar un ejemplo y calcularlo.</translation>
</message>
<message>
<source>Loaded {name} into the column “{column}”.</source>
<translation>Se cargó {name} en la columna «{column}».</translation>
</message>
<message>
<source>Loading the store</source>
<translation>Cargando el almacén</translation>
</message>
<message>
<source>Local grid, with no CRS</source>
<translation>Sistema local, sin SRC</translation>
</message>
<message>
<source>Logo</source>
<translation>Logotipo</translation>
</message>
<message>
<source>Longest sighting</source>
<translation>Visual más larga</translation>
</message>
<message>
<source>Longitude</source>
<translation>Longitud</translation>
</message>
<message>
<source>Longitude and latitude in {name}.</source>
<translation>Longitud y latitud en {name}.</translation>
</message>
<message>
<source>Look for no stable set, and compare the coordinates as each epoch's control gives them.</source>
<translation>No buscar un conjunto estable y comparar las coordenadas que da el control de cada época.</translation>
</message>
<message>
<source>Looking for observations that can go</source>
<translation>Buscando observaciones prescindibles</translation>
</message>
<message>
<source>Looking for the cause</source>
<translation>Buscando la causa</translation>
</message>
<message>
<source>Looking for the stable stations</source>
<translation>Buscando las estaciones estables</translation>
</message>
<message>
<source>Lost</source>
<translation>Perdida</translation>
</message>
<message>
<source>Lost while in alarm: {stations:listed 5}.</source>
<translation>Perdidas en estado de alarma: {stations:listed 5}.</translation>
</message>
<message>
<source>Lost while in warning: {stations:listed 5}.</source>
<translation>Perdidas en estado de alerta: {stations:listed 5}.</translation>
</message>
<message>
<source>Lower the weight of large residuals to nothing.</source>
<translation>Reducir hasta cero el peso de los residuos grandes.</translation>
</message>
<message>
<source>Lower the weight of large residuals.</source>
<translation>Reducir el peso de los residuos grandes.</translation>
</message>
<message>
<source>MD repeated distances</source>
<translation>distancias repetidas MD</translation>
</message>
<message>
<source>MDB</source>
<translation>MDB</translation>
</message>
<message>
<source>MDB height</source>
<translation>MDB cota</translation>
</message>
<message>
<source>MDB plan</source>
<translation>MDB planta</translation>
</message>
<message>
<source>Major</source>
<translation>Mayor</translation>
</message>
<message>
<source>Major from north axis</source>
<translation>Eje mayor desde el eje norte</translation>
</message>
<message>
<source>Major from true north</source>
<translation>Eje mayor desde el norte verdadero</translation>
</message>
<message>
<source>Make new layers with simulated readings.</source>
<translation>Crear capas nuevas con lecturas simuladas.</translation>
</message>
<message>
<source>Make room on the disk, or choose another.</source>
<translation>Libere espacio en el disco o elija otro.</translation>
</message>
<message>
<source>Make that change again.</source>
<translation>Volver a hacer ese cambio.</translation>
</message>
<message>
<source>Make the selected points fixed, weighted, check only or not used, in plan and in height.</source>
<translation>Poner los puntos seleccionados como fijos, ponderados, de comprobación o sin usar, en planta y en cota.</translation>
</message>
<message>
<source>Make α the chance of any false flag at all. Then 0.05 is usual.</source>
<translation>Tomar α como la probabilidad de que haya alguna falsa alarma. Entonces lo habitual es 0,05.</translation>
</message>
<message>
<source>Manual</source>
<translation>Manual</translation>
</message>
<message>
<source>Map sheet (PDF)</source>
<translation>Plano (PDF)</translation>
</message>
<message>
<source>Maps</source>
<translation>Mapas</translation>
</message>
<message>
<source>May be</source>
<translation>Puede ser</translation>
</message>
<message>
<source>Measure next: {observation}. The {count:counted proposal} would leave {places:counted place} short. Allow longer sightings, add stations or control, or ask again.</source>
<translation>Mida a continuación: {observation}. Con {count:counted propuesta|propuestas} aún habría incumplimientos en {places:counted lugar|lugares}. Permita visuales más largas, añada estaciones o control, o vuelva a pedir propuestas.</translation>
</message>
<message>
<source>Measure next: {observation}. The {count:counted proposal} would meet every criterion.</source>
<translation>Mida a continuación: {observation}. Con {count:counted propuesta|propuestas} se cumplirían todos los criterios.</translation>
</message>
<message>
<source>Mended files…</source>
<translation>Archivos corregidos…</translation>
</message>
<message>
<source>Menu</source>
<translation>Menú</translation>
</message>
<message>
<source>Merge</source>
<translation>Fusionar</translation>
</message>
<message>
<source>Merge two stations</source>
<translation>Fusionar dos estaciones</translation>
</message>
<message>
<source>Merge {name}</source>
<translation>Fusionar {name}</translation>
</message>
<message>
<source>Merge {name} into…</source>
<translation>Fusionar {name} en…</translation>
</message>
<message>
<source>Merge {station} into {name}</source>
<translation>Fusionar {station} en {name}</translation>
</message>
<message>
<source>Merging needs two sets of points or more. Add another.</source>
<translation>La fusión necesita dos conjuntos de puntos o más. Añada otro.</translation>
</message>
<message>
<source>Metres</source>
<translation>Metros</translation>
</message>
<message>
<source>Millimetres</source>
<translation>Milímetros</translation>
</message>
<message>
<source>Millimetres east, north and up, such as: P1:5,0,-2; P2:3,3</source>
<translation>Milímetros al este, al norte y hacia arriba, como: P1: 5 0 -2; P2: 1,5 3</translation>
</message>
<message>
<source>Millimetres of total displacement since the first epoch, for every station. Empty: none.</source>
<translation>Milímetros de desplazamiento total desde la primera época, para todas las estaciones. Vacío: ninguno.</translation>
</message>
<message>
<source>Millimetres, arc seconds (degrees) or milligon (gon). Empty: from the instrument model.</source>
<translation>Milímetros, segundos de arco (grados) o miligones (gon). Vacío: según el modelo del instrumento.</translation>
</message>
<message>
<source>Millimetres, of the height difference that ends in this row.</source>
<translation>Milímetros, del desnivel que termina en esta fila.</translation>
</message>
<message>
<source>Millimetres. Makes the given east an observation.</source>
<translation>Milímetros. Convierte el este dado en una observación.</translation>
</message>
<message>
<source>Millimetres. Makes the given height an observation.</source>
<translation>Milímetros. Convierte la cota dada en una observación.</translation>
</message>
<message>
<source>Millimetres. Makes the given north an observation.</source>
<translation>Milímetros. Convierte el norte dado en una observación.</translation>
</message>
<message>
<source>Minimal constraints test the observations apart from the control.</source>
<translation>Los constreñimientos mínimos contrastan las observaciones al margen del control.</translation>
</message>
<message>
<source>Minimal constraints, fitted to the control</source>
<translation>Constreñimientos mínimos, encajada en el control</translation>
</message>
<message>
<source>Minimal detectable error: the test finds one this large with the chosen power.</source>
<translation>Error mínimo detectable: el test halla uno de este tamaño con la potencia elegida.</translation>
</message>
<message>
<source>Minor</source>
<translation>Menor</translation>
</message>
<message>
<source>Misclosure</source>
<translation>Error de cierre</translation>
</message>
<message>
<source>Misclosures</source>
<translation>Errores de cierre</translation>
</message>
<message>
<source>Misclosures beyond their limit: {flagged:,} of {count:,}. The worst is {shown_size}, with w = {w:.1f} ({figure:words}, {route}).</source>
<translation>Errores de cierre fuera de tolerancia: {flagged:,} de {count:,}. El peor es de {shown_size}, con w = {w:.1f} ({figure:words}, {route}).</translation>
</message>
<message>
<source>Misclosures test only the readings that form such figures. The adjustment tests them all.</source>
<translation>Los errores de cierre solo comprueban las lecturas que forman esas figuras. El ajuste las comprueba todas.</translation>
</message>
<message>
<source>Misfit</source>
<translation>Discrepa</translation>
</message>
<message>
<source>Misfit east</source>
<translation>Discrep. este</translation>
</message>
<message>
<source>Misfit height</source>
<translation>Discrep. cota</translation>
</message>
<message>
<source>Misfit north</source>
<translation>Discrep. norte</translation>
</message>
<message>
<source>Misses a criterion</source>
<translation>Incumple un criterio</translation>
</message>
<message>
<source>Model</source>
<translation>Modelo</translation>
</message>
<message>
<source>Monitor a site</source>
<translation>Auscultar un emplazamiento</translation>
</message>
<message>
<source>Monitoring</source>
<translation>Auscultación</translation>
</message>
<message>
<source>More constraints, with the columns kind, stations and value.</source>
<translation>Más condiciones, con las columnas kind, stations y value.</translation>
</message>
<message>
<source>More settings</source>
<translation>Más opciones</translation>
</message>
<message>
<source>More settings ({count} changed)</source>
<translation>Más opciones ({count} {count:modificada|modificadas})</translation>
</message>
<message>
<source>More than {metres:g} m away: {stations:listed}. If a name was used for two places, as is common with free stations, rename it in one epoch.</source>
<translation>A más de {metres:g} m: {stations:listed}. Si se usó un nombre para dos lugares, como es frecuente con estaciones libres, cámbielo en una época.</translation>
</message>
<message>
<source>More…</source>
<translation>Más…</translation>
</message>
<message>
<source>Most coordinates in {file} do not fit its readings. Those of {stations:listed} are computed anew, so without control the network's place is a guess.</source>
<translation>La mayoría de las coordenadas de {file} no concuerdan con sus lecturas. Las de {stations:listed} se recalculan, por lo que sin control la ubicación de la red es una conjetura.</translation>
</message>
<message>
<source>Most correlated</source>
<translation>Más correlacionadas</translation>
</message>
<message>
<source>Move a station</source>
<translation>Mover una estación</translation>
</message>
<message>
<source>Moved</source>
<translation>Desplazado</translation>
</message>
<message>
<source>Moved horizontally</source>
<translation>Desplazado en planta</translation>
</message>
<message>
<source>Moved vertically</source>
<translation>Desplazado en cota</translation>
</message>
<message>
<source>Movement</source>
<translation>Movimiento</translation>
</message>
<message>
<source>Movement to detect</source>
<translation>Movimiento a detectar</translation>
</message>
<message>
<source>Movement to detect [mm]</source>
<translation>Movimiento a detectar [mm]</translation>
</message>
<message>
<source>Movements</source>
<translation>Movimientos</translation>
</message>
<message>
<source>Moving to and fro</source>
<translation>Con vaivén</translation>
</message>
<message>
<source>Moving to and fro: {stations:listed}. The furthest was {furthest}, by {size:mm} in {epoch}. Steps and drifts describe such a series only roughly, so read its plot.</source>
<translation>Con vaivén: {stations:listed}. El mayor fue el de {furthest}, de {size:mm} en {epoch}. Los saltos y derivas solo describen una serie así de forma aproximada: consulte su gráfico.</translation>
</message>
<message>
<source>Multiplies every sigma of the group, a row's own too.</source>
<translation>Multiplica todas las sigmas del grupo, también la propia de una fila.</translation>
</message>
<message>
<source>Multiplies the standard deviations of a baseline.</source>
<translation>Multiplica las desviaciones típicas de una línea base.</translation>
</message>
<message>
<source>NAME=TEXT, one to a line. The names: {names}.</source>
<translation>NOMBRE=TEXTO, uno por línea. Los nombres: {names}.</translation>
</message>
<message>
<source>NOT met</source>
<translation>NO se cumple</translation>
</message>
<message>
<source>Name</source>
<translation>Nombre</translation>
</message>
<message>
<source>Name two stations, or pick them on the map.</source>
<translation>Indique dos estaciones, o elíjalas en el mapa.</translation>
</message>
<message>
<source>Names that differ only in case or punctuation are taken as different stations: {pairs:listed}. If they are one station, spell them alike or merge them (--alias); if not, rename one.</source>
<translation>Los nombres que solo difieren en mayúsculas o puntuación se toman como estaciones distintas: {pairs:listed}. Si son una misma estación, escríbalos igual o fusiónelos (--alias); si no, cambie uno.</translation>
</message>
<message>
<source>Names, coordinates and descriptions in the order that you choose, for CAD and instruments.</source>
<translation>Nombres, coordenadas y descripciones en el orden que elija, para CAD e instrumentos.</translation>
</message>
<message>
<source>Near 1 if the observations are as precise as their sigmas say.</source>
<translation>Cerca de 1 si las observaciones son tan precisas como indican sus sigmas.</translation>
</message>
<message>
<source>Nearly as likely ({w:.1f}): {explanation}.</source>
<translation>Casi igual de probable ({w:.1f}): {explanation}.</translation>
</message>
<message>
<source>Needed. It is listed in the report.</source>
<translation>Obligatorio. Figura en el informe.</translation>
</message>
<message>
<source>Network (gama-local)</source>
<translation>Red (gama-local)</translation>
</message>
<message>
<source>Network adjustment</source>
<translation>Ajuste de red</translation>
</message>
<message>
<source>Network design</source>
<translation>Diseño de red</translation>
</message>
<message>
<source>New</source>
<translation>Nuevo</translation>
</message>
<message>
<source>New alarms</source>
<translation>Nuevas alarmas</translation>
</message>
<message>
<source>New data take the place of an epoch of the same name.</source>
<translation>Los datos nuevos sustituyen a una época del mismo nombre.</translation>
</message>
<message>
<source>New events</source>
<translation>Nuevos eventos</translation>
</message>
<message>
<source>New job</source>
<translation>Nuevo trabajo</translation>
</message>
<message>
<source>New name</source>
<translation>Nuevo nombre</translation>
</message>
<message>
<source>New plan</source>
<translation>Nuevo diseño</translation>
</message>
<message>
<source>New store</source>
<translation>Nuevo almacén</translation>
</message>
<message>
<source>New store…</source>
<translation>Nuevo almacén…</translation>
</message>
<message>
<source>New value [{unit}]</source>
<translation>Nuevo valor [{unit}]</translation>
</message>
<message>
<source>New warnings</source>
<translation>Nuevas alertas</translation>
</message>
<message>
<source>New zero</source>
<translation>Nuevo cero</translation>
</message>
<message>
<source>New zero of {station}: {reason}</source>
<translation>Nuevo cero de {station}: {reason}</translation>
</message>
<message>
<source>New zeros</source>
<translation>Nuevos ceros</translation>
</message>
<message>
<source>New zero…</source>
<translation>Nuevo cero…</translation>
</message>
<message>
<source>Next worst</source>
<translation>Siguientes peores</translation>
</message>
<message>
<source>No STAR*NET project lies beside {file}, so this is assumed: {assumed:listed 9}. Put its .snproj or .prj file in the same folder, or check these.</source>
<translation>No hay un proyecto STAR*NET junto a {file}, por lo que se supone: {assumed:listed 9}. Ponga su archivo .snproj o .prj en la misma carpeta, o revise estos supuestos.</translation>
</message>
<message>
<source>No closures could be formed. {why}</source>
<translation>No pudo formarse ningún cierre. {why}</translation>
</message>
<message>
<source>No control holds the {in_plan:position|heights}.</source>
<translation>Ningún control fija {in_plan:la posición|las cotas}.</translation>
</message>
<message>
<source>No curvature, projection scale or convergence.</source>
<translation>Sin curvatura, escala de proyección ni convergencia.</translation>
</message>
<message>
<source>No epoch can be adjusted with these settings, so nothing is changed.</source>
<translation>Ninguna época puede ajustarse con estas opciones, por lo que no se cambia nada.</translation>
</message>
<message>
<source>No epoch can be used. Epoch {label}: {reason}</source>
<translation>No puede usarse ninguna época. Época {label}: {reason}</translation>
</message>
<message>
<source>No epoch in {path} can be used yet. Epoch {label}: {reason}</source>
<translation>Aún no puede usarse ninguna época de {path}. Época {label}: {reason}</translation>
</message>
<message>
<source>No epoch was added.</source>
<translation>No se añadió ninguna época.</translation>
</message>
<message>
<source>No epochs yet. Add files or a folder, or drop them here.</source>
<translation>Aún no hay épocas. Añada archivos o una carpeta, o suéltelos aquí.</translation>
</message>
<message>
<source>No error was found, but {count:counted observation} could not be checked.</source>
<translation>No se halló ningún error, pero {count:counted observación|observaciones} no {count:pudo|pudieron} comprobarse.</translation>
</message>
<message>
<source>No figure closes of the kind that the limits are about. Close a loop, or run between fixed stations.</source>
<translation>No se cierra ninguna figura del tipo al que se refieren los límites. Cierre un anillo, o enlace estaciones fijas.</translation>
</message>
<message>
<source>No ground coordinates are made, because the CRS is geographic. Use a projected one.</source>
<translation>No se calculan coordenadas de terreno, porque el SRC es geográfico. Use uno proyectado.</translation>
</message>
<message>
<source>No ground coordinates are made, because the adjustment gives {stations[0]} no position. Choose a fixed or an adjusted station.</source>
<translation>No se calculan coordenadas de terreno, porque el ajuste no da posición a {stations[0]}. Elija una estación fija o ajustada.</translation>
</message>
<message>
<source>No ground coordinates are made, because the flat frame takes the coordinates to be at ground scale already. If they are of a grid, adjust in its CRS.</source>
<translation>No se calculan coordenadas de terreno, porque el sistema plano supone que ya están a escala del terreno. Si son de una proyección, ajuste en su SRC.</translation>
</message>
<message>
<source>No lasting movement was found, but {stations:listed 5} {count:wanders|wander} far more than {count:its|their} measurements scatter.</source>
<translation>No se halló movimiento duradero, pero {stations:listed 5} {count:fluctúa|fluctúan} mucho más de lo que se dispersan sus medidas.</translation>
</message>
<message>
<source>No limit could be tested.</source>
<translation>No pudo comprobarse ningún límite.</translation>
</message>
<message>
<source>No longer seen, and so no longer watched: {stations:listed}.</source>
<translation>Ya no se observan y, por tanto, ya no se vigilan: {stations:listed}.</translation>
</message>
<message>
<source>No longer to count, for any station: {epochs}. An epoch stays in the store, and can be readmitted.</source>
<translation>Dejarán de contar, para todas las estaciones: {epochs}. Una época permanece en el almacén y puede readmitirse.</translation>
</message>
<message>
<source>No loop, triangle, traverse or repeated reading was found.</source>
<translation>No se halló ningún anillo, triángulo, poligonal ni lectura repetida.</translation>
</message>
<message>
<source>No major semi-axis or ± height should exceed it, at the chosen confidence.</source>
<translation>Ningún semieje mayor ni ± cota debe superarlo, con la confianza elegida.</translation>
</message>
<message>
<source>No majority of the points keeps its shape, so the coordinates are taken as they are listed. A movement of the instrument would show at every point. Mark as reference those on firm ground.</source>
<translation>Ninguna mayoría de los puntos conserva su forma, por lo que las coordenadas se toman como están listadas. Un movimiento del instrumento aparecería en todos los puntos. Marque como referencia los que estén en terreno firme.</translation>
</message>
<message>
<source>No majority of the {count} candidates passes the congruence test. The arrows are a best fit over them all. Mark as reference the stations on firm ground, add some further out, or check the sigmas.</source>
<translation>Ninguna mayoría de las {count} candidatas supera el test de congruencia. Las flechas son el mejor encaje sobre todas ellas. Marque como referencia las estaciones en terreno firme, añada otras más alejadas o revise las sigmas.</translation>
</message>
<message>
<source>No movement was found, but the network is blind at {count:counted station}.</source>
<translation>No se halló movimiento, pero la red es ciega en {count:counted estación|estaciones}.</translation>
</message>
<message>
<source>No movement was found.</source>
<translation>No se halló movimiento.</translation>
</message>
<message>
<source>No observation has a station {station}.</source>
<translation>Ninguna observación tiene una estación {station}.</translation>
</message>
<message>
<source>No observation has that name and value any more.</source>
<translation>Ya no hay ninguna observación con ese nombre y valor.</translation>
</message>
<message>
<source>No observation in use measures it. Observe it, or enable its observations.</source>
<translation>No la mide ninguna observación en uso. Obsérvela, o active sus observaciones.</translation>
</message>
<message>
<source>No observation is enabled. Enable some.</source>
<translation>No hay ninguna observación activada. Active alguna.</translation>
</message>
<message>
<source>No observation is flagged, but {count:one group scatters more than its|some groups scatter more than their} standard deviations allow.</source>
<translation>No hay observaciones señaladas, pero {count:un grupo se dispersa|algunos grupos se dispersan} más de lo que admiten sus desviaciones típicas.</translation>
</message>
<message>
<source>No observation is left to start from.</source>
<translation>No queda ninguna observación de la que partir.</translation>
</message>
<message>
<source>No observation matches {observation}. Check its kind and its stations.</source>
<translation>Ninguna observación coincide con {observation}. Revise su tipo y sus estaciones.</translation>
</message>
<message>
<source>No observation should exceed it. Empty: 10 for a plan.</source>
<translation>Ninguna observación debe superarlo. Vacío: 10 en un diseño.</translation>
</message>
<message>
<source>No observation within reach would help. Allow longer sightings, add stations or control, or use a better instrument.</source>
<translation>Ninguna observación al alcance ayudaría. Permita visuales más largas, añada estaciones o control, o use un instrumento mejor.</translation>
</message>
<message>
<source>No observations connect the two ends. Tie them together.</source>
<translation>Ninguna observación conecta los dos extremos. Enlácelos.</translation>
</message>
<message>
<source>No observed line to a new station measures what is limited. Check the limits, or choose pairs.</source>
<translation>Ninguna línea observada a una estación nueva mide lo que se limita. Revise los límites o elija pares.</translation>
</message>
<message>
<source>No observed station has a height, so heights are local, starting from {height:g} m.</source>
<translation>Ninguna estación observada tiene cota, por lo que las cotas son locales, a partir de {height:g} m.</translation>
</message>
<message>
<source>No observed station has coordinates, so the result is in a local frame of arbitrary position.</source>
<translation>Ninguna estación observada tiene coordenadas, por lo que el resultado está en un sistema local de posición arbitraria.</translation>
</message>
<message>
<source>No point of {files} is observed. It lists {listed} and the like, and the observations name {observed}. Check the list and the order of its columns, or say which names are one point (--alias OLD=NEW).</source>
<translation>No se observa ningún punto de {files}. Ahí figuran {listed} y similares, y las observaciones nombran {observed}. Revise la lista y el orden de sus columnas, o indique qué nombres son un mismo punto (--alias ANTIGUO=NUEVO).</translation>
</message>
<message>
<source>No position</source>
<translation>Sin posición</translation>
</message>
<message>
<source>No reading leads to these rows.</source>
<translation>Ninguna lectura da lugar a estas filas.</translation>
</message>
<message>
<source>No reading of that kind can have that value.</source>
<translation>Ninguna lectura de ese tipo puede tener ese valor.</translation>
</message>
<message>
<source>No reason given</source>
<translation>Sin motivo indicado</translation>
</message>
<message>
<source>No reference station is in both epochs. Check their names, or mark others.</source>
<translation>Ninguna estación de referencia está en ambas épocas. Revise sus nombres o marque otras.</translation>
</message>
<message>
<source>No reference station is in two epochs. Check the stations' names.</source>
<translation>Ninguna estación de referencia está en dos épocas. Revise los nombres de las estaciones.</translation>
</message>
<message>
<source>No refraction coefficient is estimated, since the flat frame has no refraction.</source>
<translation>No se estima coeficiente de refracción, porque el sistema plano no tiene refracción.</translation>
</message>
<message>
<source>No result yet. Add files on the Job tab, and press Adjust.</source>
<translation>Aún no hay resultado. Añada archivos en la pestaña «Trabajo» y pulse «Ajustar».</translation>
</message>
<message>
<source>No single station moved significantly, but the reference stations together fail the congruence test.</source>
<translation>Ninguna estación por sí sola se ha movido significativamente, pero las de referencia en conjunto no superan el test de congruencia.</translation>
</message>
<message>
<source>No source gives coordinates for {name}. Add it to a control list.</source>
<translation>Ninguna fuente da coordenadas para {name}. Añádalo a una lista de control.</translation>
</message>
<message>
<source>No source gives {station} a height.</source>
<translation>Ninguna fuente da cota a {station}.</translation>
</message>
<message>
<source>No source gives {station} a position.</source>
<translation>Ninguna fuente da posición a {station}.</translation>
</message>
<message>
<source>No source has a station {station}.</source>
<translation>Ninguna fuente tiene una estación {station}.</translation>
</message>
<message>
<source>No stable set of stations was found, so nothing can be said to have moved or stayed.</source>
<translation>No se halló un conjunto de estaciones estable, por lo que no puede decirse qué se ha movido y qué no.</translation>
</message>
<message>
<source>No starting height can be computed for it.</source>
<translation>No puede calcularse su cota inicial.</translation>
</message>
<message>
<source>No starting position can be computed for it.</source>
<translation>No puede calcularse su posición inicial.</translation>
</message>
<message>
<source>No station has a height. Choose another order.</source>
<translation>Ninguna estación tiene cota. Elija otro orden.</translation>
</message>
<message>
<source>No station has a position in plan, so none can be placed on the axis. Give no axis.</source>
<translation>Ninguna estación tiene posición en planta, por lo que ninguna puede situarse en el eje. No indique eje.</translation>
</message>
<message>
<source>No station has a position yet. Press Adjust first.</source>
<translation>Ninguna estación tiene aún posición. Pulse antes «Ajustar».</translation>
</message>
<message>
<source>No station has a position. For heights alone, write a point list in the order PZD.</source>
<translation>Ninguna estación tiene posición. Para solo cotas, escriba una lista de puntos en el orden PZD.</translation>
</message>
<message>
<source>No station has coordinates, so the network has no place on the ellipsoid. Give one station's east and north, or use the flat frame.</source>
<translation>Ninguna estación tiene coordenadas, por lo que la red no tiene ubicación en el elipsoide. Indique el este y el norte de una estación, o use el sistema plano.</translation>
</message>
<message>
<source>No station is adjusted in what the limits are about. Check the limits.</source>
<translation>Ninguna estación está ajustada en aquello a lo que se refieren los límites. Revise los límites.</translation>
</message>
<message>
<source>No station is adjusted in what this order is about.</source>
<translation>Ninguna estación está ajustada en aquello a lo que se refiere este orden.</translation>
</message>
<message>
<source>No station is beyond a limit now, but {stations:listed 5} {count:was|were} earlier.</source>
<translation>Ninguna estación supera ahora un límite, pero {stations:listed 5} lo {count:superó|superaron} antes.</translation>
</message>
<message>
<source>No store is open. Open one on the Epochs tab.</source>
<translation>No hay ningún almacén abierto. Abra uno en la pestaña «Épocas».</translation>
</message>
<message>
<source>No store with epochs is open. Open one on the Epochs tab.</source>
<translation>No hay abierto ningún almacén con épocas. Abra uno en la pestaña «Épocas».</translation>
</message>
<message>
<source>No usable epoch falls in the period.</source>
<translation>No hay ninguna época utilizable en el periodo.</translation>
</message>
<message>
<source>No variance factor can be determined for {groups:groups}: too little redundancy, or no scatter.</source>
<translation>No puede determinarse un factor de varianza para {groups:groups}: poca redundancia o ninguna dispersión.</translation>
</message>
<message>
<source>No.</source>
<translation>N.º</translation>
</message>
<message>
<source>Noise factor</source>
<translation>Factor de ruido</translation>
</message>
<message>
<source>Noise ±</source>
<translation>± ruido</translation>
</message>
<message>
<source>Non-centrality δ₀</source>
<translation>No centralidad δ₀</translation>
</message>
<message>
<source>None</source>
<translation>Ninguna</translation>
</message>
<message>
<source>None begins in the period.</source>
<translation>Ninguno empieza en el periodo.</translation>
</message>
<message>
<source>None given: the heights are taken as ellipsoidal</source>
<translation>No se indica: las cotas se toman como elipsoidales</translation>
</message>
<message>
<source>None is observed. Add a list of control points, or the network is adjusted free.</source>
<translation>No se observa ninguno. Añada una lista de puntos de control, o la red se ajustará como libre.</translation>
</message>
<message>
<source>None picked.</source>
<translation>No se ha elegido ninguna.</translation>
</message>
<message>
<source>None.</source>
<translation>No hay.</translation>
</message>
<message>
<source>None: a local grid</source>
<translation>Ninguno: sistema local</translation>
</message>
<message>
<source>North</source>
<translation>Norte</translation>
</message>
<message>
<source>North Carolina levelling, class A</source>
<translation>Nivelación de Carolina del Norte, clase A</translation>
</message>
<message>
<source>North Carolina levelling, class B</source>
<translation>Nivelación de Carolina del Norte, clase B</translation>
</message>
<message>
<source>North Carolina levelling, class C</source>
<translation>Nivelación de Carolina del Norte, clase C</translation>
</message>
<message>
<source>North Carolina's vertical control class {name}</source>
<translation>la clase {name} de control vertical de Carolina del Norte</translation>
</message>
<message>
<source>North first (PNEZD)</source>
<translation>Norte primero (PNEZD)</translation>
</message>
<message>
<source>North is the latitude and east the longitude, in decimal degrees.</source>
<translation>El norte es la latitud y el este la longitud, en grados decimales.</translation>
</message>
<message>
<source>North, or latitude. Empty: computed.</source>
<translation>Norte, o latitud. Vacío: se calcula.</translation>
</message>
<message>
<source>North, scaled to the ground about the chosen station. Not grid.</source>
<translation>Norte, escalado al terreno desde la estación elegida. No es de cuadrícula.</translation>
</message>
<message>
<source>Not compared, since only one epoch has them: {stations:listed}.</source>
<translation>No se comparan, porque solo figuran en una época: {stations:listed}.</translation>
</message>
<message>
<source>Not compared, since the first or the last epoch does not determine them: {stations:listed}.</source>
<translation>No se comparan, porque la primera o la última época no las determina: {stations:listed}.</translation>
</message>
<message>
<source>Not determined</source>
<translation>Sin determinar</translation>
</message>
<message>
<source>Not determined: {stations:listed}. Station {stations[0]} is left out. {reason}</source>
<translation>Sin determinar: {stations:listed}. Se omite la estación {stations[0]}. {reason}</translation>
</message>
<message>
<source>Not every epoch has a clear date, so they count as evenly spaced, in the order listed. For velocities per year, name them like 2025-04-15.</source>
<translation>No todas las épocas tienen una fecha clara, por lo que se suponen equiespaciadas, en el orden listado. Para obtener velocidades por año, nómbrelas como 2025-04-15.</translation>
</message>
<message>
<source>Not imposed</source>
<translation>No impuesta</translation>
</message>
<message>
<source>Not imposed, since it contradicts the control or an earlier constraint: {constraints:listed 3}.</source>
<translation>No se impone, por contradecir el control o una condición anterior: {constraints:listed 3}.</translation>
</message>
<message>
<source>Not imposed, since the observations do not determine its stations: {constraints:listed 3}.</source>
<translation>No se impone, porque las observaciones no determinan sus estaciones: {constraints:listed 3}.</translation>
</message>
<message>
<source>Not in the file, for want of a {in_plan:position|height}: {stations:listed}.</source>
<translation>No figuran en el archivo, por falta de {in_plan:posición|cota}: {stations:listed}.</translation>
</message>
<message>
<source>Not in {file}, and taken as new points: {stations:listed 8}. Check that no benchmark is misspelt among them.</source>
<translation>No figuran en {file} y se toman como puntos nuevos: {stations:listed 8}. Compruebe que no hay entre ellos un banco de nivel mal escrito.</translation>
</message>
<message>
<source>Not listed in {file}, and taken as new stations: {stations:listed}.</source>
<translation>No figuran en {file} y se toman como estaciones nuevas: {stations:listed}.</translation>
</message>
<message>
<source>Not significant</source>
<translation>No significativo</translation>
</message>
<message>
<source>Not taken as survey data, and not used: {files:listed}.</source>
<translation>No se toman como datos topográficos ni se usan: {files:listed}.</translation>
</message>
<message>
<source>Not tested</source>
<translation>Sin comprobar</translation>
</message>
<message>
<source>Not understood, and skipped: {count:counted record} from line {line} on: {sorts:listed}.</source>
<translation>Se {count:omite|omiten} {count:counted registro no reconocido|registros no reconocidos}, desde la línea {line}: {sorts:listed}.</translation>
</message>
<message>
<source>Not used</source>
<translation>Sin usar</translation>
</message>
<message>
<source>Note</source>
<translation>Nota</translation>
</message>
<message>
<source>Note or source</source>
<translation>Nota o fuente</translation>
</message>
<message>
<source>Notes</source>
<translation>Notas</translation>
</message>
<message>
<source>Notes ({count})</source>
<translation>Notas ({count})</translation>
</message>
<message>
<source>Nothing can be checked: the network has no redundancy.</source>
<translation>No puede comprobarse nada: la red no tiene redundancia.</translation>
</message>
<message>
<source>Nothing can be checked: there are only just enough common points.</source>
<translation>No puede comprobarse nada: solo hay los puntos comunes imprescindibles.</translation>
</message>
<message>
<source>Nothing checks the observations of {stations:listed}: a blunder there would pass for a movement.</source>
<translation>Nada comprueba las observaciones de {stations:listed}: un error grosero ahí pasaría por un movimiento.</translation>
</message>
<message>
<source>Nothing could be checked.</source>
<translation>No pudo comprobarse nada.</translation>
</message>
<message>
<source>Nothing is given along or across the axis. {reason}</source>
<translation>No se dan componentes longitudinales ni transversales al eje. {reason}</translation>
</message>
<message>
<source>Nothing orients this sideshot. Its set needs a direction that is not a sideshot.</source>
<translation>Nada orienta esta radiación. Su vuelta de horizonte necesita una dirección que no sea una radiación.</translation>
</message>
<message>
<source>Nothing to plot.</source>
<translation>Nada que representar.</translation>
</message>
<message>
<source>Nothing was tested against {settings:listed}. Choose a standard that takes such a setting.</source>
<translation>No se comprobó nada respecto a {settings:listed}. Elija una norma que admita esa opción.</translation>
</message>
<message>
<source>OF readings behind offset shots</source>
<translation>lecturas OF de visuales excéntricas</translation>
</message>
<message>
<source>OFFSET records of zero</source>
<translation>registros OFFSET nulos</translation>
</message>
<message>
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<source>Object point</source>
<translation>Punto objeto</translation>
</message>
<message>
<source>Obs.</source>
<translation>Obs.</translation>
</message>
<message>
<source>Obs.: {count}</source>
<translation>Obs.: {count}</translation>
</message>
<message>
<source>Observation</source>
<translation>Observación</translation>
</message>
<message>
<source>Observation layers</source>
<translation>Capas de observaciones</translation>
</message>
<message>
<source>Observations</source>
<translation>Observaciones</translation>
</message>
<message>
<source>Observations added: {added}. Lines blocked by the terrain: {blocked}.</source>
<translation>Observaciones añadidas: {added}. Líneas obstruidas por el terreno: {blocked}.</translation>
</message>
<message>
<source>Observations and stations that miss a criterion, with the proposals so far.</source>
<translation>Observaciones y estaciones que incumplen un criterio, con las propuestas hasta aquí.</translation>
</message>
<message>
<source>Observations by redundancy</source>
<translation>Observaciones por redundancia</translation>
</message>
<message>
<source>Observations by source and kind</source>
<translation>Observaciones por fuente y tipo</translation>
</message>
<message>
<source>Observations in use</source>
<translation>Observaciones en uso</translation>
</message>
<message>
<source>Observations that can go</source>
<translation>Observaciones prescindibles</translation>
</message>
<message>
<source>Observations that miss a criterion</source>
<translation>Observaciones que incumplen un criterio</translation>
</message>
<message>
<source>Observations that would explain the data as well.</source>
<translation>Observaciones que explicarían los datos igual de bien.</translation>
</message>
<message>
<source>Observations, written as for exclusions.</source>
<translation>Observaciones, escritas como en las exclusiones.</translation>
</message>
<message>
<source>Observed</source>
<translation>Observado</translation>
</message>
<message>
<source>Of a height difference without a levelled length. 0: it was levelled.</source>
<translation>De un desnivel sin longitud nivelada. 0: es de nivelación geométrica.</translation>
</message>
<message>
<source>Of a long source, the start is shown. Changes take effect with OK.</source>
<translation>De una fuente larga se muestra el principio. Los cambios se aplican al aceptar.</translation>
</message>
<message>
<source>Of a point list without a header: P point, N north, E east, Z height, D description.</source>
<translation>De una lista de puntos sin encabezado: P punto, N norte, E este, Z cota, D descripción.</translation>
</message>
<message>
<source>Of a sideshot</source>
<translation>De un punto radiado</translation>
</message>
<message>
<source>Of a weighted or check-only height.</source>
<translation>De una cota ponderada o de comprobación.</translation>
</message>
<message>
<source>Of a weighted or check-only position, per axis.</source>
<translation>De una posición ponderada o de comprobación, por eje.</translation>
</message>
<message>
<source>Of concern too, but not plotted</source>
<translation>También preocupantes, pero sin gráfico</translation>
</message>
<message>
<source>Of coordinates that give none.</source>
<translation>De las coordenadas que no la indican.</translation>
</message>
<message>
<source>Of each antenna over its mark, per axis.</source>
<translation>De cada antena sobre su marca, por eje.</translation>
</message>
<message>
<source>Of each instrument, target or antenna height.</source>
<translation>De cada altura de instrumento, señal o antena.</translation>
</message>
<message>
<source>Of its free adjustment.</source>
<translation>De su ajuste libre.</translation>
</message>
<message>
<source>Of lines, and of observed azimuths and bearings.</source>
<translation>De las líneas, y de los acimutes observados.</translation>
</message>
<message>
<source>Of one angle. 0: that of two directions.</source>
<translation>De un ángulo. 0: la de dos direcciones.</translation>
</message>
<message>
<source>Of one azimuth or grid bearing. 0: that of a direction.</source>
<translation>De un acimut verdadero o de cuadrícula. 0: la de una dirección.</translation>
</message>
<message>
<source>Of one direction.</source>
<translation>De una dirección.</translation>
</message>
<message>
<source>Of one kilometre of levelling.</source>
<translation>De un kilómetro de nivelación.</translation>
</message>
<message>
<source>Of one zenith angle.</source>
<translation>De un ángulo cenital.</translation>
</message>
<message>
<source>Of stations that have none, in the length unit. Empty: the mean height.</source>
<translation>De las estaciones sin cota, en la unidad de longitud. Vacío: la cota media.</translation>
</message>
<message>
<source>Of tables and layers that name no unit. Their sigmas are arc seconds, or milligon with gon.</source>
<translation>De las tablas y capas que no indican unidad. Sus sigmas son segundos de arco, o miligones con gon.</translation>
</message>
<message>
<source>Of that displacement, clockwise from north.</source>
<translation>De ese desplazamiento, en sentido horario desde el norte.</translation>
</message>
<message>
<source>Of the axis at the station, clockwise from north.</source>
<translation>Del eje en la estación, en sentido horario desde el norte.</translation>
</message>
<message>
<source>Of the file's bytes. Those of a source with several files follow each other.</source>
<translation>De los bytes del archivo. En una fuente con varios archivos, van unos tras otros.</translation>
</message>
<message>
<source>Of the geoid above the ellipsoid, in the length unit, where neither a station nor a raster gives it.</source>
<translation>Del geoide sobre el elipsoide, en la unidad de longitud, donde no la dan ni una estación ni un ráster.</translation>
</message>
<message>
<source>Of the greater, clockwise from north.</source>
<translation>De la mayor, en sentido horario desde el norte.</translation>
</message>
<message>
<source>Of the instrument over its mark, per axis.</source>
<translation>Del instrumento sobre su marca, por eje.</translation>
</message>
<message>
<source>Of the line or figure.</source>
<translation>De la línea o figura.</translation>
</message>
<message>
<source>Of the major axis, {north}.</source>
<translation>Del eje mayor, {north}.</translation>
</message>
<message>
<source>Of the noise that lasts over several epochs.</source>
<translation>Del ruido que persiste varias épocas.</translation>
</message>
<message>
<source>Of the observations that are proposed. Empty: half as long again as the longest so far, or two typical ones.</source>
<translation>De las observaciones propuestas. Vacío: vez y media la más larga hasta ahora, o dos típicas.</translation>
</message>
<message>
<source>Of the report and the map sheet. Your own text stays as it is.</source>
<translation>Del informe y del plano. Su propio texto queda como está.</translation>
</message>
<message>
<source>Of the report. job is that of the job file, or else of the interface.</source>
<translation>Del informe. job es el del archivo de trabajo o, en su defecto, el de la interfaz.</translation>
</message>
<message>
<source>Of the standards, only the French class is tested on a transformation.</source>
<translation>De las normas, solo la clase francesa se comprueba en una transformación.</translation>
</message>
<message>
<source>Of the straight line on the grid, clockwise from grid north.</source>
<translation>De la recta en la cuadrícula, en sentido horario desde el norte de cuadrícula.</translation>
</message>
<message>
<source>Of the target over its mark, per axis.</source>
<translation>De la señal sobre su marca, por eje.</translation>
</message>
<message>
<source>Of the {count:,} baselines that were observed together in {sessions:listed}, {trivial:,} {trivial:is|are} trivial: the others of the same session give them. Such loops close by construction, so the checks and the precision are overstated. From a session of n receivers, keep n − 1 baselines.</source>
<translation>De las {count:,} líneas base observadas a la vez en {sessions:listed}, {trivial:,} {trivial:es trivial: se deduce|son triviales: se deducen} de las demás de la misma sesión. Esos anillos cierran por construcción, por lo que las comprobaciones y la precisión se sobrestiman. De una sesión de n receptores, conserve n − 1 líneas base.</translation>
</message>
<message>
<source>Of {count:counted flag}, {remaining:,} would remain with those sigmas widened.{hunted: The hunt used the widened sigmas.|}</source>
<translation>De {count:counted observación señalada|observaciones señaladas}, {remaining:quedaría|quedarían} {remaining:,} con esas sigmas ampliadas.{hunted: La búsqueda usó las sigmas ampliadas.|}</translation>
</message>
<message>
<source>Of {total:counted closure} formed for this report, {count:,} {count:is|are} larger than the sigmas allow.</source>
<translation>De {total:counted cierre formado|cierres formados} para este informe, {count:,} {count:es mayor|son mayores} de lo que admiten las sigmas.</translation>
</message>
<message>
<source>Off the scale: {names}</source>
<translation>Fuera de escala: {names}</translation>
</message>
<message>
<source>Offset</source>
<translation>Desvío</translation>
</message>
<message>
<source>On how many it is laid.</source>
<translation>Sobre cuántas se encaja.</translation>
</message>
<message>
<source>On one straight line</source>
<translation>En una misma recta</translation>
</message>
<message>
<source>On the ellipsoid of {crs}</source>
<translation>Sobre el elipsoide de {crs}</translation>
</message>
<message>
<source>One epoch alone puts {stations:listed} in {count:its|their} present state. Measure again to rule out a bad reading.</source>
<translation>Una sola época pone a {stations:listed} en {count:su estado actual|sus estados actuales}. Vuelva a medir para descartar una mala lectura.</translation>
</message>
<message>
<source>One feature per station. Its fix field marks the control.</source>
<translation>Un objeto por estación. Su campo fix marca el control.</translation>
</message>
<message>
<source>One file that holds a site's whole history, so that each epoch is adjusted only once.</source>
<translation>Un archivo con todo el historial de un emplazamiento, para que cada época se ajuste una sola vez.</translation>
</message>
<message>
<source>One layer for all epochs, or one for each.</source>
<translation>Una capa para todas las épocas, o una por época.</translation>
</message>
<message>
<source>One layer for each epoch, or one with an epoch field.</source>
<translation>Una capa por época, o una con un campo epoch.</translation>
</message>
<message>
<source>One observation, written as for exclusions.</source>
<translation>Una observación, escrita como en las exclusiones.</translation>
</message>
<message>
<source>One of a set</source>
<translation>Una de varias</translation>
</message>
<message>
<source>One of: {names}.</source>
<translation>Uno de estos: {names}.</translation>
</message>
<message>
<source>One per epoch, with commas between them.</source>
<translation>Una por época, separadas por comas.</translation>
</message>
<message>
<source>One point under two names</source>
<translation>Un punto con dos nombres</translation>
</message>
<message>
<source>One point: {why}</source>
<translation>Un solo punto: {why}</translation>
</message>
<message>
<source>One row per reading, with its kind, from, to and value.</source>
<translation>Una fila por lectura, con sus campos kind, from, to y value.</translation>
</message>
<message>
<source>One row per reading.</source>
<translation>Una fila por lectura.</translation>
</message>
<message>
<source>One survey, with a planted blunder.</source>
<translation>Una campaña, con un error grosero introducido.</translation>
</message>
<message>
<source>One-sided</source>
<translation>Unilateral</translation>
</message>
<message>
<source>Only an adjustment has coordinates to write back. Press Adjust first.</source>
<translation>Solo un ajuste tiene coordenadas que escribir en la capa. Pulse antes «Ajustar».</translation>
</message>
<message>
<source>Only one observation measures it ({observation}). Observe it from another station.</source>
<translation>Solo la mide una observación ({observation}). Obsérvela desde otra estación.</translation>
</message>
<message>
<source>Only one of its coordinates is determined. Observe it.</source>
<translation>Solo una de sus coordenadas está determinada. Obsérvela.</translation>
</message>
<message>
<source>Only one station has coordinates and nothing gives north, so the network's orientation is {arbitrary:arbitrary|that of the circle at that station}. Give a second station or an azimuth.</source>
<translation>Solo una estación tiene coordenadas y nada da el norte, por lo que la orientación de la red es {arbitrary:arbitraria|la del círculo en esa estación}. Indique una segunda estación o un acimut.</translation>
</message>
<message>
<source>Only sideshots are enabled. They need a network: add or enable other observations.</source>
<translation>Solo hay radiaciones activadas. Necesitan una red: añada o active otras observaciones.</translation>
</message>
<message>
<source>Only the map shows this epoch. The rest shows the last.</source>
<translation>Solo el mapa muestra esta época. El resto muestra la última.</translation>
</message>
<message>
<source>Only this setup changes. A name that is not known yet makes a new station.</source>
<translation>Solo cambia este estacionamiento. Un nombre aún desconocido crea una estación nueva.</translation>
</message>
<message>
<source>Only weighted and check-only control has a σ. Choose one of those, or clear the σ.</source>
<translation>Solo el control ponderado y el de comprobación tienen σ. Elija uno de ellos o borre la σ.</translation>
</message>
<message>
<source>Open</source>
<translation>Abrir</translation>
</message>
<message>
<source>Open store</source>
<translation>Abrir almacén</translation>
</message>
<message>
<source>Open store…</source>
<translation>Abrir almacén…</translation>
</message>
<message>
<source>Open the file in its own program.</source>
<translation>Abrir el archivo en su propio programa.</translation>
</message>
<message>
<source>Open the store</source>
<translation>Abrir el almacén</translation>
</message>
<message>
<source>Opening the store</source>
<translation>Abriendo el almacén</translation>
</message>
<message>
<source>Optional</source>
<translation>Opcional</translation>
</message>
<message>
<source>Optional. One feature per station. Its fix field marks the control.</source>
<translation>Opcional. Un objeto por estación. Su campo fix marca el control.</translation>
</message>
<message>
<source>Or drop files or a folder on this panel.</source>
<translation>O suelte archivos o una carpeta en este panel.</translation>
</message>
<message>
<source>Order of columns</source>
<translation>Orden de las columnas</translation>
</message>
<message>
<source>Order of the point list</source>
<translation>Orden de la lista de puntos</translation>
</message>
<message>
<source>Orientation</source>
<translation>Orientación</translation>
</message>
<message>
<source>Orientation from north axis</source>
<translation>Orientación desde el eje norte</translation>
</message>
<message>
<source>Orientation from true north</source>
<translation>Orientación desde el norte verdadero</translation>
</message>
<message>
<source>Orientations</source>
<translation>Orientaciones</translation>
</message>
<message>
<source>Other formats</source>
<translation>Otros formatos</translation>
</message>
<message>
<source>Other…</source>
<translation>Otro…</translation>
</message>
<message>
<source>Out of date: run it again to make corrections</source>
<translation>Desactualizado: recalcule para hacer correcciones</translation>
</message>
<message>
<source>Out of date: the input has changed.</source>
<translation>Desactualizado: los datos han cambiado.</translation>
</message>
<message>
<source>Out of date: the map has changed since these words. Export a new map sheet.</source>
<translation>Desactualizado: el mapa ha cambiado desde este texto. Exporte un plano nuevo.</translation>
</message>
<message>
<source>Over days</source>
<translation>En días</translation>
</message>
<message>
<source>Overview. The sheets that follow are outlined and numbered in blue.</source>
<translation>Vista general. Las hojas siguientes están delimitadas y numeradas en azul.</translation>
</message>
<message>
<source>P point, N north, E east, Z height and D description, in any order.</source>
<translation>P punto, N norte, E este, Z cota y D descripción, en cualquier orden.</translation>
</message>
<message>
<source>Packed DDD.MMSS</source>
<translation>DDD.MMSS compacto</translation>
</message>
<message>
<source>Page {number} of {count}</source>
<translation>Página {number} de {count}</translation>
</message>
<message>
<source>Page {page} of {count}</source>
<translation>Página {page} de {count}</translation>
</message>
<message>
<source>Pairs of stations</source>
<translation>Pares de estaciones</translation>
</message>
<message>
<source>Pairs of stations, such as: A,B; A,C</source>
<translation>Pares de estaciones, como: A,B; A,C</translation>
</message>
<message>
<source>Pairs or observed lines</source>
<translation>Pares o líneas observadas</translation>
</message>
<message>
<source>Paper</source>
<translation>Papel</translation>
</message>
<message>
<source>Parameter</source>
<translation>Parámetro</translation>
</message>
<message>
<source>Parameter {unknown}</source>
<translation>El parámetro {unknown}</translation>
</message>
<message>
<source>Parameters</source>
<translation>Parámetros</translation>
</message>
<message>
<source>Part {number} of {count}</source>
<translation>Parte {number} de {count}</translation>
</message>
<message>
<source>Partly fixed</source>
<translation>Fijo en parte</translation>
</message>
<message>
<source>Partly schematic: {count:counted station} without a position</source>
<translation>En parte esquemático: {count:counted estación|estaciones} sin posición</translation>
</message>
<message>
<source>Passed</source>
<translation>Superado</translation>
</message>
<message>
<source>Passed over in {file}: {what:listed 12}.</source>
<translation>Se ignora en {file}: {what:listed 12}.</translation>
</message>
<message>
<source>Passed over, as no survey data: {files}.</source>
<translation>Se ignora, por no ser datos topográficos: {files}.</translation>
</message>
<message>
<source>Per day</source>
<translation>Por día</translation>
</message>
<message>
<source>Per year squared, or per epoch squared, over the whole series.</source>
<translation>Por año al cuadrado, o por época al cuadrado, en toda la serie.</translation>
</message>
<message>
<source>Per year, or per epoch if the epochs have no dates.</source>
<translation>Por año, o por época si las épocas no tienen fecha.</translation>
</message>
<message>
<source>Per {unit:words}, and accelerations per {unit:words} squared</source>
<translation>Por {unit:words}, y las aceleraciones por {unit:words} al cuadrado</translation>
</message>
<message>
<source>Period</source>
<translation>Periodo</translation>
</message>
<message>
<source>Pick at least two corners.</source>
<translation>Elija al menos dos vértices.</translation>
</message>
<message>
<source>Pick on the map</source>
<translation>Elegir en el mapa</translation>
</message>
<message>
<source>Pick stations</source>
<translation>Elegir estaciones</translation>
</message>
<message>
<source>Pick two different stations.</source>
<translation>Elija dos estaciones distintas.</translation>
</message>
<message>
<source>Pick two stations</source>
<translation>Elegir dos estaciones</translation>
</message>
<message>
<source>Picture (PNG)…</source>
<translation>Imagen (PNG)…</translation>
</message>
<message>
<source>Picture (SVG)…</source>
<translation>Imagen (SVG)…</translation>
</message>
<message>
<source>Place</source>
<translation>Ubicación</translation>
</message>
<message>
<source>Plan</source>
<translation>Diseño</translation>
</message>
<message>
<source>Plot of the network</source>
<translation>Gráfico de la red</translation>
</message>
<message>
<source>Plot the selected station, or the one that you click on the map.</source>
<translation>Ver el gráfico de la estación seleccionada, o de la que pulse en el mapa.</translation>
</message>
<message>
<source>Plots of series</source>
<translation>Gráficos de las series</translation>
</message>
<message>
<source>Point</source>
<translation>Punto</translation>
</message>
<message>
<source>Point at a name to see what it means.</source>
<translation>Sitúe el cursor sobre un nombre para ver qué significa.</translation>
</message>
<message>
<source>Point list</source>
<translation>Lista de puntos</translation>
</message>
<message>
<source>Point set</source>
<translation>Conjunto de puntos</translation>
</message>
<message>
<source>Point {number} of the axis lies on the one before it. Leave it out.</source>
<translation>El punto {number} del eje coincide con el anterior. Omítalo.</translation>
</message>
<message>
<source>Point, east, north, height, description.</source>
<translation>Punto, este, norte, cota, descripción.</translation>
</message>
<message>
<source>Point, north, east, height, description.</source>
<translation>Punto, norte, este, cota, descripción.</translation>
</message>
<message>
<source>Points</source>
<translation>Puntos</translation>
</message>
<message>
<source>Points (LandXML)</source>
<translation>Puntos (LandXML)</translation>
</message>
<message>
<source>Points in the frame that is wanted.</source>
<translation>Puntos en el sistema deseado.</translation>
</message>
<message>
<source>Points with equal ids are matched. Several sources are merged in one adjustment.</source>
<translation>Se emparejan los puntos con igual identificador. Varios orígenes se fusionan en un solo ajuste.</translation>
</message>
<message>
<source>Points, names, heights, descriptions, observed lines and ellipses, each on a layer of its own.</source>
<translation>Puntos, nombres, cotas, descripciones, líneas observadas y elipses, cada uno en su propia capa.</translation>
</message>
<message>
<source>Points: {count}</source>
<translation>Puntos: {count}</translation>
</message>
<message>
<source>Positions and factors</source>
<translation>Posiciones y factores</translation>
</message>
<message>
<source>Possible causes, the likeliest first. They compete: one mistake makes several significant</source>
<translation>Causas posibles, de más a menos probable. Compiten entre sí: una sola equivocación hace significativas varias</translation>
</message>
<message>
<source>Power</source>
<translation>Potencia</translation>
</message>
<message>
<source>Precision</source>
<translation>Precisión</translation>
</message>
<message>
<source>Precision and reliability, from geometry and weights alone.</source>
<translation>Precisión y fiabilidad, solo a partir de la geometría y los pesos.</translation>
</message>
<message>
<source>Premium</source>
<translation>Prima</translation>
</message>
<message>
<source>Preview…</source>
<translation>Vista previa…</translation>
</message>
<message>
<source>Principal strains</source>
<translation>Deformaciones principales</translation>
</message>
<message>
<source>Print no logo.</source>
<translation>No imprimir logotipo.</translation>
</message>
<message>
<source>Process ±</source>
<translation>± proceso</translation>
</message>
<message>
<source>Process σ</source>
<translation>σ proceso</translation>
</message>
<message>
<source>Program</source>
<translation>Programa</translation>
</message>
<message>
<source>Project height</source>
<translation>Cota del proyecto</translation>
</message>
<message>
<source>Proposals are added to layers, and this job has files. Import them, to plan on.</source>
<translation>Las propuestas se añaden a capas, y este trabajo tiene archivos. Impórtelos para seguir diseñando.</translation>
</message>
<message>
<source>Propose improvements</source>
<translation>Proponer mejoras</translation>
</message>
<message>
<source>Propose observations that meet the criteria of the Plan tab.</source>
<translation>Proponer observaciones que cumplan los criterios de la pestaña «Diseño».</translation>
</message>
<message>
<source>Proposed</source>
<translation>Propuesta</translation>
</message>
<message>
<source>Proposed for exclusion</source>
<translation>Exclusión propuesta</translation>
</message>
<message>
<source>Proposed for exclusion: {count:counted observation}. Doubt remains about the rest.</source>
<translation>Se propone excluir {count:counted observación|observaciones}. Quedan dudas sobre el resto.</translation>
</message>
<message>
<source>Proposed for exclusion: {count:counted observation}. The rest {checked:agree|cannot be checked}.</source>
<translation>Se propone excluir {count:counted observación|observaciones}. El resto {checked:concuerda|no puede comprobarse}.</translation>
</message>
<message>
<source>Proposed observations</source>
<translation>Observaciones propuestas</translation>
</message>
<message>
<source>Proposing observation {count}</source>
<translation>Proponiendo la observación {count}</translation>
</message>
<message>
<source>Protection</source>
<translation>Protección</translation>
</message>
<message>
<source>Q and ns are not in their columns</source>
<translation>Q y ns no están en sus columnas</translation>
</message>
<message>
<source>QGIS cannot open the layer {layer} in {file}. Save the project in another folder.</source>
<translation>QGIS no puede abrir la capa {layer} de {file}. Guarde el proyecto en otra carpeta.</translation>
</message>
<message>
<source>Quadrants</source>
<translation>Rumbos</translation>
</message>
<message>
<source>Quadrants: N 12°34′56″ E</source>
<translation>Rumbos: N 12°34′56″ E</translation>
</message>
<message>
<source>RD repeated directions</source>
<translation>direcciones repetidas RD</translation>
</message>
<message>
<source>RE remote elevations</source>
<translation>alturas remotas RE</translation>
</message>
<message>
<source>RMS of w</source>
<translation>RMS de w</translation>
</message>
<message>
<source>RMS residual</source>
<translation>Residuo RMS</translation>
</message>
<message>
<source>RS resection shots that no OC record follows</source>
<translation>visuales de intersección inversa RS sin registro OC posterior</translation>
</message>
<message>
<source>Range</source>
<translation>Alcance</translation>
</message>
<message>
<source>Range [m]</source>
<translation>Alcance [m]</translation>
</message>
<message>
<source>Rate: {component:words}, over {days:g} d [mm/day]</source>
<translation>Velocidad: {component:words}, en {days:g} d [mm/día]</translation>
</message>
<message>
<source>Raw readings</source>
<translation>Lecturas brutas</translation>
</message>
<message>
<source>Raw text</source>
<translation>Texto original</translation>
</message>
<message>
<source>Read again: the selected files, or all. A copy is read from its original.</source>
<translation>Volver a leer los archivos seleccionados, o todos. Una copia se lee de su original.</translation>
</message>
<message>
<source>Read before signing</source>
<translation>Leer antes de firmar</translation>
</message>
<message>
<source>Read once, with that file</source>
<translation>Se lee una vez, con ese archivo</translation>
</message>
<message>
<source>Reading</source>
<translation>Leyendo</translation>
</message>
<message>
<source>Reading the job</source>
<translation>Leyendo el trabajo</translation>
</message>
<message>
<source>Reading the layers</source>
<translation>Leyendo las capas</translation>
</message>
<message>
<source>Reading the store</source>
<translation>Leyendo el almacén</translation>
</message>
<message>
<source>Reading {file}</source>
<translation>Leyendo {file}</translation>
</message>
<message>
<source>Readings</source>
<translation>Lecturas</translation>
</message>
<message>
<source>Readings to {name}</source>
<translation>Lecturas a {name}</translation>
</message>
<message>
<source>Reading…</source>
<translation>Leyendo…</translation>
</message>
<message>
<source>Readmit</source>
<translation>Readmitir</translation>
</message>
<message>
<source>Readmitted epoch {epoch}.</source>
<translation>Se readmitió la época {epoch}.</translation>
</message>
<message>
<source>Readmit…</source>
<translation>Readmitir…</translation>
</message>
<message>
<source>Reads a file, or a stations.csv with its observations.csv, into layers. Their angles are in the unit that the output ANGLE_UNIT names: gon if the file has gon, else degrees.</source>
<translation>Lee un archivo, o un stations.csv con su observations.csv, y crea capas. Sus ángulos están en la unidad que indica la salida ANGLE_UNIT: gon si el archivo tiene gon; si no, grados.</translation>
</message>
<message>
<source>Reason</source>
<translation>Motivo</translation>
</message>
<message>
<source>Redo</source>
<translation>Rehacer</translation>
</message>
<message>
<source>Redo it, and adjust again.</source>
<translation>Rehacerlo y volver a ajustar.</translation>
</message>
<message>
<source>Redundancy</source>
<translation>Redundancia</translation>
</message>
<message>
<source>Redundancy number: the share of an error that shows in the residual.</source>
<translation>Número de redundancia: la parte de un error que aparece en el residuo.</translation>
</message>
<message>
<source>Redundancy numbers</source>
<translation>Números de redundancia</translation>
</message>
<message>
<source>Reference stations</source>
<translation>Estaciones de referencia</translation>
</message>
<message>
<source>References</source>
<translation>Referencias</translation>
</message>
<message>
<source>Refraction</source>
<translation>Refracción</translation>
</message>
<message>
<source>Refraction coefficient</source>
<translation>Coeficiente de refracción</translation>
</message>
<message>
<source>Rejected reference</source>
<translation>Referencia rechazada</translation>
</message>
<message>
<source>Relative</source>
<translation>Relativas</translation>
</message>
<message>
<source>Relative ellipse</source>
<translation>Elipse relativa</translation>
</message>
<message>
<source>Relative ellipse ({scaling}): {major} by {minor}</source>
<translation>Elipse relativa ({scaling}): {major} por {minor}</translation>
</message>
<message>
<source>Relative ellipses</source>
<translation>Elipses relativas</translation>
</message>
<message>
<source>Relative precision</source>
<translation>Precisión relativa</translation>
</message>
<message>
<source>Remarks</source>
<translation>Comentarios</translation>
</message>
<message>
<source>Remove</source>
<translation>Quitar</translation>
</message>
<message>
<source>Remove a zero</source>
<translation>Quitar un cero</translation>
</message>
<message>
<source>Remove the current rule.</source>
<translation>Quitar la regla actual.</translation>
</message>
<message>
<source>Remove the selected corrections.</source>
<translation>Quitar las correcciones seleccionadas.</translation>
</message>
<message>
<source>Remove the selected entries, or all if none is selected.</source>
<translation>Quitar las entradas seleccionadas, o todas si no hay selección.</translation>
</message>
<message>
<source>Remove the zero</source>
<translation>Quitar el cero</translation>
</message>
<message>
<source>Remove this epoch.</source>
<translation>Quitar esta época.</translation>
</message>
<message>
<source>Remove this layer from the list.</source>
<translation>Quitar esta capa de la lista.</translation>
</message>
<message>
<source>Removed the zero of {station} at {epoch}.</source>
<translation>Se eliminó el cero de {station} en {epoch}.</translation>
</message>
<message>
<source>Removing it moves no result by more than this many of its σ.</source>
<translation>Quitarla no altera ningún resultado más de este número de veces su σ.</translation>
</message>
<message>
<source>Rename a station</source>
<translation>Renombrar una estación</translation>
</message>
<message>
<source>Rename a target of a setup</source>
<translation>Renombrar un punto visado de un estacionamiento</translation>
</message>
<message>
<source>Rename or remove one, or give each its sigmas if they are repeated positions of one epoch.</source>
<translation>Renombre o elimine uno, o dé a cada uno sus sigmas si son posiciones repetidas de una misma época.</translation>
</message>
<message>
<source>Rename the station of a setup</source>
<translation>Renombrar la estación de un estacionamiento</translation>
</message>
<message>
<source>Rename the station of a setup on {name}</source>
<translation>Renombrar la estación de un estacionamiento en {name}</translation>
</message>
<message>
<source>Rename the target {name}</source>
<translation>Renombrar el punto visado {name}</translation>
</message>
<message>
<source>Rename this setup's station…</source>
<translation>Renombrar la estación de este estacionamiento…</translation>
</message>
<message>
<source>Rename this target…</source>
<translation>Renombrar este punto visado…</translation>
</message>
<message>
<source>Rename {name}</source>
<translation>Renombrar {name}</translation>
</message>
<message>
<source>Rename {name}…</source>
<translation>Renombrar {name}…</translation>
</message>
<message>
<source>Rename {station} to {name}</source>
<translation>Renombrar {station} como {name}</translation>
</message>
<message>
<source>Repeat the analysis on the data and settings as they are now.</source>
<translation>Repetir el análisis con los datos y las opciones actuales.</translation>
</message>
<message>
<source>Replace</source>
<translation>Sustituir</translation>
</message>
<message>
<source>Replace a value</source>
<translation>Sustituir un valor</translation>
</message>
<message>
<source>Replace stored epochs</source>
<translation>Sustituir épocas almacenadas</translation>
</message>
<message>
<source>Replace the given {axis} of {name}</source>
<translation>Sustituir la coordenada dada ({axis}) de {name}</translation>
</message>
<message>
<source>Replace the given {axis}…</source>
<translation>Sustituir la coordenada dada ({axis})…</translation>
</message>
<message>
<source>Replace the value…</source>
<translation>Sustituir el valor…</translation>
</message>
<message>
<source>Replace the {reading}</source>
<translation>Sustituir {reading}</translation>
</message>
<message>
<source>Report</source>
<translation>Informe</translation>
</message>
<message>
<source>Report (HTML)</source>
<translation>Informe (HTML)</translation>
</message>
<message>
<source>Report (PDF)</source>
<translation>Informe (PDF)</translation>
</message>
<message>
<source>Report…</source>
<translation>Informe…</translation>
</message>
<message>
<source>Reservations</source>
<translation>Salvedades</translation>
</message>
<message>
<source>Reset</source>
<translation>Restablecer</translation>
</message>
<message>
<source>Residual</source>
<translation>Residuo</translation>
</message>
<message>
<source>Residual east</source>
<translation>Residuo este</translation>
</message>
<message>
<source>Residual height</source>
<translation>Residuo cota</translation>
</message>
<message>
<source>Residual north</source>
<translation>Residuo norte</translation>
</message>
<message>
<source>Residual vectors</source>
<translation>Vectores de residuos</translation>
</message>
<message>
<source>Residuals</source>
<translation>Residuos</translation>
</message>
<message>
<source>Residuals, deviations and ellipses.</source>
<translation>Residuos, desviaciones y elipses.</translation>
</message>
<message>
<source>Restore it from a backup, or build a new store from the epochs' files.</source>
<translation>Restáurelo de una copia de seguridad, o cree un almacén nuevo con los archivos de las épocas.</translation>
</message>
<message>
<source>Results</source>
<translation>Resultados</translation>
</message>
<message>
<source>Return to the last epoch.</source>
<translation>Volver a la última época.</translation>
</message>
<message>
<source>Reverse</source>
<translation>Invertir</translation>
</message>
<message>
<source>Reweighting, pass {number}</source>
<translation>Reponderando, pasada {number}</translation>
</message>
<message>
<source>Rigid</source>
<translation>Rígida</translation>
</message>
<message>
<source>Rigid transformation</source>
<translation>Transformación rígida</translation>
</message>
<message>
<source>Robust estimate</source>
<translation>Estimación robusta</translation>
</message>
<message>
<source>Robust estimate: Danish</source>
<translation>Estimación robusta: método danés</translation>
</message>
<message>
<source>Robust estimate: Huber</source>
<translation>Estimación robusta: Huber</translation>
</message>
<message>
<source>Robust estimate: L1</source>
<translation>Estimación robusta: L1</translation>
</message>
<message>
<source>Robust residual</source>
<translation>Residuo robusto</translation>
</message>
<message>
<source>Robust weight</source>
<translation>Peso robusto</translation>
</message>
<message>
<source>Role</source>
<translation>Función</translation>
</message>
<message>
<source>Rotation</source>
<translation>Rotación</translation>
</message>
<message>
<source>Rows</source>
<translation>Filas</translation>
</message>
<message>
<source>Rows without a sigma in {groups:groups} use the default instrument (2 mm + 2 ppm, 3″, 1 mm/√km). Set your own, since every test depends on it.</source>
<translation>Las filas sin sigma ({groups:groups}) usan el instrumento por defecto (2 mm + 2 ppm, 3″, 1 mm/√km). Indique el suyo, porque todos los test dependen de él.</translation>
</message>
<message>
<source>Rule</source>
<translation>Regla</translation>
</message>
<message>
<source>Run again</source>
<translation>Recalcular</translation>
</message>
<message>
<source>SDR record {code}</source>
<translation>registro SDR {code}</translation>
</message>
<message>
<source>SHA-256</source>
<translation>SHA-256</translation>
</message>
<message>
<source>SK stake-out shots</source>
<translation>visuales de replanteo SK</translation>
</message>
<message>
<source>STAR*NET data</source>
<translation>Datos STAR*NET</translation>
</message>
<message>
<source>STAR*NET project</source>
<translation>Proyecto STAR*NET</translation>
</message>
<message>
<source>Safety coefficient C</source>
<translation>Coeficiente de seguridad C</translation>
</message>
<message>
<source>Save</source>
<translation>Guardar</translation>
</message>
<message>
<source>Save as</source>
<translation>Guardar como</translation>
</message>
<message>
<source>Save coordinates, drawings or data for another program.</source>
<translation>Guardar coordenadas, dibujos o datos para otro programa.</translation>
</message>
<message>
<source>Save the plot or its figures.</source>
<translation>Guardar el gráfico o sus cifras.</translation>
</message>
<message>
<source>Saved instrument</source>
<translation>Instrumento guardado</translation>
</message>
<message>
<source>Saved the column “{column}” as {name}.</source>
<translation>Se guardó la columna «{column}» como {name}.</translation>
</message>
<message>
<source>Save…</source>
<translation>Guardar…</translation>
</message>
<message>
<source>Scale</source>
<translation>Escala</translation>
</message>
<message>
<source>Scale 1:{scale} on A4</source>
<translation>Escala 1:{scale} en A4</translation>
</message>
<message>
<source>Scale each group's sigmas as estimated, and adjust again.</source>
<translation>Escalar las sigmas de cada grupo según lo estimado y volver a ajustar.</translation>
</message>
<message>
<source>Scale factor</source>
<translation>Factor de escala</translation>
</message>
<message>
<source>Scale of a local grid</source>
<translation>Escala de un sistema local</translation>
</message>
<message>
<source>Scale precision by the sigmas as given, or by how well the data fit.</source>
<translation>Escalar la precisión según las sigmas dadas o según la bondad del ajuste.</translation>
</message>
<message>
<source>Scale sigmas by</source>
<translation>Escalar sigmas por</translation>
</message>
<message>
<source>Scales</source>
<translation>Escalas</translation>
</message>
<message>
<source>Schematic of the network</source>
<translation>Esquema de la red</translation>
</message>
<message>
<source>Schematic: no position known</source>
<translation>Esquema: posición desconocida</translation>
</message>
<message>
<source>Schematic: not to scale, and no place on it is true</source>
<translation>Esquema: sin escala, y ninguna posición es real</translation>
</message>
<message>
<source>Schematic: {layer}</source>
<translation>Esquema: {layer}</translation>
</message>
<message>
<source>Screening</source>
<translation>Depuración</translation>
</message>
<message>
<source>Screening found {count:counted suspect observation}. The worst is {observation} in {epoch}, with w = {w:.1f}. Suspects are {kept:kept in, and may show as movements|set aside}.</source>
<translation>La depuración halló {count:counted observación sospechosa|observaciones sospechosas}. La peor es {observation} en {epoch}, con w = {w:.1f}. Las sospechosas {kept:se conservan y pueden aparecer como movimientos|se apartan}.</translation>
</message>
<message>
<source>Search</source>
<translation>Buscar</translation>
</message>
<message>
<source>Sections to leave out</source>
<translation>Secciones que omitir</translation>
</message>
<message>
<source>See the selected source and how it was read, and set its role, column order, units or instrument.</source>
<translation>Ver la fuente seleccionada y cómo se leyó, e indicar su función, orden de columnas, unidades o instrumento.</translation>
</message>
<message>
<source>Seed</source>
<translation>Semilla</translation>
</message>
<message>
<source>Select at most {most:,} rows to see their raw readings.</source>
<translation>Seleccione como máximo {most:,} filas para ver sus lecturas brutas.</translation>
</message>
<message>
<source>Select observations on the map or in their table first.</source>
<translation>Seleccione antes observaciones en el mapa o en su tabla.</translation>
</message>
<message>
<source>Select rows in the table, or features on the map, first.</source>
<translation>Seleccione antes filas de la tabla u objetos del mapa.</translation>
</message>
<message>
<source>Select rows to correct them</source>
<translation>Seleccione filas para corregirlas</translation>
</message>
<message>
<source>Select the epochs to withdraw.</source>
<translation>Seleccione las épocas que desea retirar.</translation>
</message>
<message>
<source>Select withdrawn epochs. One that is set aside for a fault needs mended data.</source>
<translation>Seleccione épocas retiradas. Una apartada por un fallo necesita datos corregidos.</translation>
</message>
<message>
<source>Selected features only</source>
<translation>Solo objetos seleccionados</translation>
</message>
<message>
<source>Selected on the map</source>
<translation>Selección del mapa</translation>
</message>
<message>
<source>Semi-major axis of the displacement's ellipse.</source>
<translation>Semieje mayor de la elipse del desplazamiento.</translation>
</message>
<message>
<source>Semi-major axis of the error ellipse.</source>
<translation>Semieje mayor de la elipse de error.</translation>
</message>
<message>
<source>Semi-major axis of the relative ellipse.</source>
<translation>Semieje mayor de la elipse relativa.</translation>
</message>
<message>
<source>Semi-minor axis of the displacement's ellipse.</source>
<translation>Semieje menor de la elipse del desplazamiento.</translation>
</message>
<message>
<source>Semi-minor axis of the error ellipse.</source>
<translation>Semieje menor de la elipse de error.</translation>
</message>
<message>
<source>Semi-minor axis of the relative ellipse.</source>
<translation>Semieje menor de la elipse relativa.</translation>
</message>
<message>
<source>Sensitivity</source>
<translation>Sensibilidad</translation>
</message>
<message>
<source>Series</source>
<translation>Serie</translation>
</message>
<message>
<source>Set</source>
<translation>Vuelta</translation>
</message>
<message>
<source>Set aside one suspect at a time, and retest.</source>
<translation>Apartar las sospechosas una a una y repetir los test.</translation>
</message>
<message>
<source>Set aside one suspect at a time, retest all, and readmit the innocent.</source>
<translation>Apartar las sospechosas una a una, repetir los test y readmitir las correctas.</translation>
</message>
<message>
<source>Set aside: {count}.</source>
<translation>Apartadas: {count}.</translation>
</message>
<message>
<source>Set aside: {epochs:listed}. {several:Of the first: |}{reason}</source>
<translation>Se aparta: {epochs:listed}. {several:Sobre la primera: |}{reason}</translation>
</message>
<message>
<source>Set the instrument height</source>
<translation>Indicar la altura de instrumento</translation>
</message>
<message>
<source>Set the instrument height…</source>
<translation>Indicar la altura de instrumento…</translation>
</message>
<message>
<source>Set the target height</source>
<translation>Indicar la altura de señal</translation>
</message>
<message>
<source>Set the target height…</source>
<translation>Indicar la altura de señal…</translation>
</message>
<message>
<source>Settings</source>
<translation>Opciones</translation>
</message>
<message>
<source>Settlement</source>
<translation>Asentamiento</translation>
</message>
<message>
<source>Settlement and heave</source>
<translation>Asentamiento y levantamiento</translation>
</message>
<message>
<source>Setup at {place}</source>
<translation>Estacionamiento en {place}</translation>
</message>
<message>
<source>Setup {setup} at {station} in {source}: {change}</source>
<translation>Estacionamiento {setup} en {station}, de {source}: {change}</translation>
</message>
<message>
<source>Setups</source>
<translation>Estacionamientos</translation>
</message>
<message>
<source>Setups: {count}</source>
<translation>Estac.: {count}</translation>
</message>
<message>
<source>Several stations are named “{name}” but for their blanks, which gama-local ignores. Rename them.</source>
<translation>Varias estaciones se llaman «{name}» salvo por sus espacios, que gama-local ignora. Cámbieles el nombre.</translation>
</message>
<message>
<source>Share of limit</source>
<translation>Parte del límite</translation>
</message>
<message>
<source>Share of the standard's limit</source>
<translation>Parte del límite de la norma</translation>
</message>
<message>
<source>Shear</source>
<translation>Cizalla</translation>
</message>
<message>
<source>Sheet 1</source>
<translation>Hoja 1</translation>
</message>
<message>
<source>Sheet {number} of {count}</source>
<translation>Hoja {number} de {count}</translation>
</message>
<message>
<source>Shift east</source>
<translation>Despl. este</translation>
</message>
<message>
<source>Shift height</source>
<translation>Despl. cota</translation>
</message>
<message>
<source>Shift north</source>
<translation>Despl. norte</translation>
</message>
<message>
<source>Shifts from the given coordinates</source>
<translation>Desplazamientos respecto a las coordenadas dadas</translation>
</message>
<message>
<source>Shortened</source>
<translation>Acortada</translation>
</message>
<message>
<source>Show</source>
<translation>Mostrar</translation>
</message>
<message>
<source>Show all</source>
<translation>Mostrar todo</translation>
</message>
<message>
<source>Show all rows</source>
<translation>Mostrar todas las filas</translation>
</message>
<message>
<source>Show how an error in the selected observation moves every station.</source>
<translation>Mostrar cómo un error en la observación seleccionada mueve cada estación.</translation>
</message>
<message>
<source>Show latitude, longitude, the factors, convergence and ground coordinates in place of the precision.</source>
<translation>Mostrar la latitud, la longitud, los factores, la convergencia y las coordenadas de terreno en lugar de la precisión.</translation>
</message>
<message>
<source>Show the map as it stood at an earlier epoch.</source>
<translation>Mostrar el mapa como estaba en una época anterior.</translation>
</message>
<message>
<source>Show the other rows</source>
<translation>Mostrar las demás filas</translation>
</message>
<message>
<source>Show the panel of tables.</source>
<translation>Mostrar el panel de tablas.</translation>
</message>
<message>
<source>Show the routine notes ({count})</source>
<translation>Mostrar las notas rutinarias ({count})</translation>
</message>
<message>
<source>Show the whole map</source>
<translation>Mostrar todo el mapa</translation>
</message>
<message>
<source>Sideshot</source>
<translation>Radiado</translation>
</message>
<message>
<source>Sideshots</source>
<translation>Puntos radiados</translation>
</message>
<message>
<source>Sideshots to {stations:listed} repeat a name. Each is listed by itself, and none is averaged or moves a station. The largest difference is {gap:mm}, at {worst}.</source>
<translation>Las radiaciones a {stations:listed} repiten un nombre. Cada una se lista por separado, y ninguna se promedia ni mueve una estación. La mayor diferencia es de {gap:mm}, en {worst}.</translation>
</message>
<message>
<source>Sight both ways</source>
<translation>Visuales recíprocas</translation>
</message>
<message>
<source>Sightings</source>
<translation>Visuales</translation>
</message>
<message>
<source>Sigma scale</source>
<translation>Escala de sigmas</translation>
</message>
<message>
<source>Signature</source>
<translation>Firma</translation>
</message>
<message>
<source>Significance α</source>
<translation>Significación α</translation>
</message>
<message>
<source>Significant</source>
<translation>Significativo</translation>
</message>
<message>
<source>Significant, and too long to draw to scale</source>
<translation>Significativo, y demasiado largo para dibujarlo a escala</translation>
</message>
<message>
<source>Similarity transformation</source>
<translation>Transformación de semejanza</translation>
</message>
<message>
<source>Similarity: with a scale</source>
<translation>Semejanza: con escala</translation>
</message>
<message>
<source>Simulate</source>
<translation>Simular</translation>
</message>
<message>
<source>Simulating</source>
<translation>Simulando</translation>
</message>
<message>
<source>Simulation</source>
<translation>Simulación</translation>
</message>
<message>
<source>Since</source>
<translation>Desde</translation>
</message>
<message>
<source>Since last: {component:words} [mm]</source>
<translation>Desde la última: {component:words} [mm]</translation>
</message>
<message>
<source>Since the first epoch</source>
<translation>Desde la primera época</translation>
</message>
<message>
<source>Since the last reading</source>
<translation>Desde la última lectura</translation>
</message>
<message>
<source>Since {since}. {span}</source>
<translation>Desde {since}. {span}</translation>
</message>
<message>
<source>Site</source>
<translation>Lugar</translation>
</message>
<message>
<source>Site job (simulated)</source>
<translation>Trabajo de obra (simulado)</translation>
</message>
<message>
<source>Sixty epochs in a store, with creep, a step, a lost prism and limits.</source>
<translation>Sesenta épocas en un almacén, con un movimiento lento, un salto, un prisma perdido y límites.</translation>
</message>
<message>
<source>Size</source>
<translation>Magnitud</translation>
</message>
<message>
<source>Slope distance</source>
<translation>Distancia geométrica</translation>
</message>
<message>
<source>Small lengths</source>
<translation>Longitudes pequeñas</translation>
</message>
<message>
<source>Smallest σ</source>
<translation>σ mínima</translation>
</message>
<message>
<source>Smoothed</source>
<translation>Suavizado</translation>
</message>
<message>
<source>Smoothing</source>
<translation>Suavizado</translation>
</message>
<message>
<source>Smoothing determines both variances in {determined:,} of {count:,} series.{partly: A series that is too short or too straight for that is smoothed with the noise as adjusted.|}</source>
<translation>El suavizado determina ambas varianzas en {determined:,} de {count:,} series.{partly: Una serie demasiado corta o recta para ello se suaviza con el ruido de los ajustes.|}</translation>
</message>
<message>
<source>Smoothing needs four epochs.</source>
<translation>El suavizado necesita cuatro épocas.</translation>
</message>
<message>
<source>Snooping stopped at {count:,} suspects. Check the weights and the control.</source>
<translation>El data snooping se detuvo con {count:,} sospechosas. Revise los pesos y el control.</translation>
</message>
<message>
<source>Snooping: {count} set aside</source>
<translation>Data snooping: {count} {count:apartada|apartadas}</translation>
</message>
<message>
<source>Solving for least absolute residuals, pass {number}</source>
<translation>Minimizando los residuos absolutos, pasada {number}</translation>
</message>
<message>
<source>Some stations give a geoid undulation and {count:counted station} do not ({stations:listed}). Zero is used there, which distorts heights.</source>
<translation>Algunas estaciones dan la ondulación del geoide y {count:counted estación|estaciones} no ({stations:listed}). Ahí se usa cero, lo que distorsiona las cotas.</translation>
</message>
<message>
<source>Something is wrong with the {count} readings of {cause}. Check them and their station names, or exclude them.</source>
<translation>Algo falla en las {count} lecturas que forman {cause}. Revíselas, junto con los nombres de sus estaciones, o exclúyalas.</translation>
</message>
<message>
<source>Source</source>
<translation>Fuente</translation>
</message>
<message>
<source>Sources</source>
<translation>Fuentes</translation>
</message>
<message>
<source>Sources, settings and corrections, as saved beside a project.</source>
<translation>Fuentes, opciones y correcciones, tal como se guardan junto a un proyecto.</translation>
</message>
<message>
<source>Spread</source>
<translation>Dispersión</translation>
</message>
<message>
<source>Stable reference</source>
<translation>Referencia estable</translation>
</message>
<message>
<source>Standard</source>
<translation>Norma</translation>
</message>
<message>
<source>Standard deviation of its position in this epoch alone.</source>
<translation>Desviación típica de su posición solo en esta época.</translation>
</message>
<message>
<source>Standard deviation of the change in {axis:words}.</source>
<translation>Desviación típica de la variación en {axis:words}.</translation>
</message>
<message>
<source>Standard deviation of the east; 0 if fixed.</source>
<translation>Desviación típica del este; 0 si es fijo.</translation>
</message>
<message>
<source>Standard deviation of the height; 0 if fixed.</source>
<translation>Desviación típica de la cota; 0 si es fija.</translation>
</message>
<message>
<source>Standard deviation of the north; 0 if fixed.</source>
<translation>Desviación típica del norte; 0 si es fijo.</translation>
</message>
<message>
<source>Standard deviation of unit weight</source>
<translation>Desviación típica de la unidad de peso</translation>
</message>
<message>
<source>Standard deviations of results are one sigma, {basis}. Ellipses and ± intervals hold {confidence:percent}: one sigma × {ellipse:.3f} and × {interval:.3f} ({source}).</source>
<translation>Las desviaciones típicas de los resultados son de una sigma, {basis}. Las elipses y los intervalos ± abarcan el {confidence:percent}: una sigma × {ellipse:.3f} y × {interval:.3f} ({source}).</translation>
</message>
<message>
<source>Standard: lines</source>
<translation>Norma: líneas</translation>
</message>
<message>
<source>Standard: stations</source>
<translation>Norma: estaciones</translation>
</message>
<message>
<source>Start a new job</source>
<translation>Empezar un trabajo nuevo</translation>
</message>
<message>
<source>Start with empty layers.</source>
<translation>Empezar con capas vacías.</translation>
</message>
<message>
<source>Start with no sources.</source>
<translation>Empezar sin fuentes.</translation>
</message>
<message>
<source>State</source>
<translation>Estado</translation>
</message>
<message>
<source>Stated in {file}, but overruled and not used: {stated}.</source>
<translation>Indicado en {file}, pero sustituido y sin usar: {stated}.</translation>
</message>
<message>
<source>Station</source>
<translation>Estación</translation>
</message>
<message>
<source>Station is cut short</source>
<translation>Station está truncado</translation>
</message>
<message>
<source>Station {name}</source>
<translation>Estación {name}</translation>
</message>
<message>
<source>Station {name} has a character that XML cannot hold. Rename it.</source>
<translation>La estación {name} tiene un carácter que XML no admite. Cámbiele el nombre.</translation>
</message>
<message>
<source>Station {name} holds the datum in only one of east and north, which gama-local cannot say. Mark both.</source>
<translation>La estación {name} define el datum solo en el este o en el norte, lo que gama-local no puede expresar. Marque ambos.</translation>
</message>
<message>
<source>Station {name} is fixed in only one of east and north, which gama-local cannot say. Fix both.</source>
<translation>La estación {name} es fija solo en el este o en el norte, lo que gama-local no puede expresar. Fije ambos.</translation>
</message>
<message>
<source>Station {name}, which is to move, is not in the plan. Check its name.</source>
<translation>La estación {name}, que debe moverse, no está en el diseño. Revise su nombre.</translation>
</message>
<message>
<source>Station {stations[0]} is left out. {reason}</source>
<translation>Se omite la estación {stations[0]}. {reason}</translation>
</message>
<message>
<source>Station {stations[0]} is moved by {east:mm}, {north:mm}, {up:mm} east, north and up.</source>
<translation>La estación {stations[0]} se desplaza {east:mm}, {north:mm} y {up:mm} al este, al norte y hacia arriba.</translation>
</message>
<message>
<source>Station {station} lies outside the CRS {crs}. Check the CRS, and that east and north are not swapped.</source>
<translation>La estación {station} cae fuera del SRC {crs}. Revise el SRC, y que el este y el norte no estén intercambiados.</translation>
</message>
<message>
<source>Station {station} {fault}</source>
<translation>La estación {station} {fault}</translation>
</message>
<message>
<source>Stations</source>
<translation>Estaciones</translation>
</message>
<message>
<source>Stations that it observes and does not determine, or does not tie to the rest.</source>
<translation>Estaciones que observa y no determina, o no enlaza con el resto.</translation>
</message>
<message>
<source>Stations that miss a criterion</source>
<translation>Estaciones que incumplen un criterio</translation>
</message>
<message>
<source>Stations without a height ({count:,}) are taken to lie at the project height of {height:.0f} m. Each 10 m of error in it scales distances by 1.6 ppm.</source>
<translation>Las estaciones sin cota ({count:,}) se suponen a la cota del proyecto, {height:.0f} m. Cada 10 m de error en ella escalan las distancias 1,6 ppm.</translation>
</message>
<message>
<source>Stations written: {count}. Control is unchanged. Save the layer's edits to keep them, or undo.</source>
<translation>Estaciones escritas: {count}. El control no cambia. Guarde las ediciones de la capa para conservarlas, o deshágalas.</translation>
</message>
<message>
<source>Statistics</source>
<translation>Estadísticas</translation>
</message>
<message>
<source>Status</source>
<translation>Estado</translation>
</message>
<message>
<source>Steady</source>
<translation>Uniforme</translation>
</message>
<message>
<source>Step</source>
<translation>Salto</translation>
</message>
<message>
<source>Still failing</source>
<translation>Aún incumplen</translation>
</message>
<message>
<source>Still in alarm</source>
<translation>Siguen en alarma</translation>
</message>
<message>
<source>Still in warning</source>
<translation>Siguen en alerta</translation>
</message>
<message>
<source>Stop and ask</source>
<translation>Detenerse y preguntar</translation>
</message>
<message>
<source>Stop the run.</source>
<translation>Detener el cálculo.</translation>
</message>
<message>
<source>Store</source>
<translation>Almacén</translation>
</message>
<message>
<source>Strain</source>
<translation>Deformación</translation>
</message>
<message>
<source>Strain from the suspects</source>
<translation>Deformación por las sospechosas</translation>
</message>
<message>
<source>Strain from {observation}</source>
<translation>Deformación por {observation}</translation>
</message>
<message>
<source>Stretched</source>
<translation>Alargada</translation>
</message>
<message>
<source>Survey data</source>
<translation>Datos topográficos</translation>
</message>
<message>
<source>Surveyor</source>
<translation>Topógrafo</translation>
</message>
<message>
<source>Suspect</source>
<translation>Sospechosa</translation>
</message>
<message>
<source>Suspects</source>
<translation>Sospechosas</translation>
</message>
<message>
<source>T over its critical value. Above 1 is significant.</source>
<translation>T dividido por su valor crítico. Más de 1 es significativo.</translation>
</message>
<message>
<source>Table</source>
<translation>Tabla</translation>
</message>
<message>
<source>Tables</source>
<translation>Tablas</translation>
</message>
<message>
<source>Tables (Excel)</source>
<translation>Tablas (Excel)</translation>
</message>
<message>
<source>Tables do not keep the settings and instruments that {files:listed} states, such as a scale or curvature. Without them the tables adjust to other figures, so give them as options.</source>
<translation>Las tablas no conservan las opciones e instrumentos indicados en {files:listed}, como una escala o la curvatura. Sin ellos el ajuste de las tablas da otras cifras, así que indíquelos como opciones.</translation>
</message>
<message>
<source>Take a new zero back.</source>
<translation>Anular un nuevo cero.</translation>
</message>
<message>
<source>Take as</source>
<translation>Tomar como</translation>
</message>
<message>
<source>Take back the last change to this list.</source>
<translation>Deshacer el último cambio en esta lista.</translation>
</message>
<message>
<source>Take no setting and no instrument from the input files, even where yours are at their defaults.</source>
<translation>No tomar opciones ni instrumentos de los archivos de entrada, aunque los suyos tengan los valores por defecto.</translation>
</message>
<message>
<source>Take the CRS as a flat local grid</source>
<translation>Tomar el SRC como sistema local plano</translation>
</message>
<message>
<source>Take the input as it is</source>
<translation>Tomar los datos tal cual</translation>
</message>
<message>
<source>Take the selected corrections back, and adjust again.</source>
<translation>Anular las correcciones seleccionadas y volver a ajustar.</translation>
</message>
<message>
<source>Take the selected exclusions back, or all on show if none is selected.</source>
<translation>Anular las exclusiones seleccionadas, o todas las visibles si no hay selección.</translation>
</message>
<message>
<source>Take the selected files out of the job. They stay on disk.</source>
<translation>Quitar del trabajo los archivos seleccionados. Permanecen en el disco.</translation>
</message>
<message>
<source>Take the two as one point, named {other}.</source>
<translation>Tomar los dos como un solo punto, llamado {other}.</translation>
</message>
<message>
<source>Take the two names of each selected row as one point.</source>
<translation>Tomar los dos nombres de cada fila seleccionada como un solo punto.</translation>
</message>
<message>
<source>Taken as</source>
<translation>Tomado como</translation>
</message>
<message>
<source>Taken as free stations and not compared, since nothing sights them and they stand over {centimetres:g} cm from their first place: {stations:listed}. If one is a pillar, it has moved: mark it as reference to have it tested.</source>
<translation>Se toman como estaciones libres y no se comparan, porque nada las visa y están a más de {centimetres:g} cm de su posición inicial: {stations:listed}. Si alguna es un pilar, se ha movido: márquela como referencia para que se contraste.</translation>
</message>
<message>
<source>Taken as free stations, which are set up anew in each epoch: {stations:listed}.</source>
<translation>Se toman como estaciones libres, que se estacionan de nuevo en cada época: {stations:listed}.</translation>
</message>
<message>
<source>Taken from {file}: {stated}. A setting or instrument of your own overrules these.</source>
<translation>Tomado de {file}: {stated}. Una opción o un instrumento que usted indique prevalece sobre esto.</translation>
</message>
<message>
<source>Takes the place of the GNSS scale factor in height. 0: the same factor.</source>
<translation>Sustituye en cota al factor de escala GNSS. 0: el mismo factor.</translation>
</message>
<message>
<source>Target</source>
<translation>Destino</translation>
</message>
<message>
<source>Target = shift + (1 + scale) × R_up R_north R_east × source. Rotations are anticlockwise.</source>
<translation>Destino = traslación + (1 + escala) × R_up R_north R_east × origen. Las rotaciones son antihorarias.</translation>
</message>
<message>
<source>Target centring</source>
<translation>Centrado de la señal</translation>
</message>
<message>
<source>Target height</source>
<translation>Altura señal</translation>
</message>
<message>
<source>Target height [{unit}]</source>
<translation>Altura de señal [{unit}]</translation>
</message>
<message>
<source>Target less transformed source. In a merge, merged less this set's.</source>
<translation>Destino menos origen transformado. En una fusión, el fusionado menos el de este conjunto.</translation>
</message>
<message>
<source>Terrain</source>
<translation>Terreno</translation>
</message>
<message>
<source>Test</source>
<translation>Test</translation>
</message>
<message>
<source>Test apart from the control</source>
<translation>Contrastar al margen del control</translation>
</message>
<message>
<source>Test as a group</source>
<translation>Contrastar como grupo</translation>
</message>
<message>
<source>Test horizontal</source>
<translation>Test horizontal</translation>
</message>
<message>
<source>Test levels</source>
<translation>Niveles de los test</translation>
</message>
<message>
<source>Test the control</source>
<translation>Contrastar el control</translation>
</message>
<message>
<source>Test the observations alone, and then each control point against them.</source>
<translation>Contrastar las observaciones solas, y luego cada punto de control frente a ellas.</translation>
</message>
<message>
<source>Test together the observations that are selected on the map or in the table.</source>
<translation>Contrastar juntas las observaciones seleccionadas en el mapa o en la tabla.</translation>
</message>
<message>
<source>Test vertical</source>
<translation>Test vertical</translation>
</message>
<message>
<source>Tested, and imposed exactly: {count:counted constraint}.</source>
<translation>{count:counted condición contrastada e impuesta|condiciones contrastadas e impuestas} exactamente.</translation>
</message>
<message>
<source>Testing against the standard</source>
<translation>Comprobando la norma</translation>
</message>
<message>
<source>Testing constraint {number} of {count}</source>
<translation>Contrastando la condición {number} de {count}</translation>
</message>
<message>
<source>Testing explanations</source>
<translation>Contrastando explicaciones</translation>
</message>
<message>
<source>Testing the control</source>
<translation>Contrastando el control</translation>
</message>
<message>
<source>Testing the points</source>
<translation>Contrastando los puntos</translation>
</message>
<message>
<source>Tests</source>
<translation>Comprobaciones</translation>
</message>
<message>
<source>Tests and ellipses use the estimated variance factor {factor:.2f}, in place of the sigmas as given.</source>
<translation>Los test y las elipses usan el factor de varianza estimado, {factor:.2f}, en lugar de las sigmas dadas.</translation>
</message>
<message>
<source>Tests and precision of the displacements</source>
<translation>Test y precisión de los desplazamientos</translation>
</message>
<message>
<source>That coordinate has changed in its source since.</source>
<translation>Esa coordenada ha cambiado en su fuente desde entonces.</translation>
</message>
<message>
<source>That deviation, in parts per million of the distance.</source>
<translation>Esa desviación, en partes por millón de la distancia.</translation>
</message>
<message>
<source>That epoch.</source>
<translation>Esa época.</translation>
</message>
<message>
<source>That holds only once the faults are mended.</source>
<translation>Eso solo vale una vez corregidos los fallos.</translation>
</message>
<message>
<source>That observation in words.</source>
<translation>Esa observación, en palabras.</translation>
</message>
<message>
<source>That of the files' coordinates, and of the results.</source>
<translation>El de las coordenadas de los archivos y el de los resultados.</translation>
</message>
<message>
<source>That of the given heights; it is not named</source>
<translation>El de las cotas dadas; no se indica su nombre</translation>
</message>
<message>
<source>That of the layers</source>
<translation>El de las capas</translation>
</message>
<message>
<source>That other group.</source>
<translation>Ese otro grupo.</translation>
</message>
<message>
<source>That setup at {station} has no reading on which this acts. Choose another.</source>
<translation>Ese estacionamiento en {station} no tiene ninguna lectura a la que esto afecte. Elija otro.</translation>
</message>
<message>
<source>That setup has changed in its source since.</source>
<translation>Ese estacionamiento ha cambiado en su fuente desde entonces.</translation>
</message>
<message>
<source>That setup or target is no longer there.</source>
<translation>Ese estacionamiento o punto visado ya no existe.</translation>
</message>
<message>
<source>That shift's east component.</source>
<translation>La componente este de ese desplazamiento.</translation>
</message>
<message>
<source>That shift's height component.</source>
<translation>La componente en cota de ese desplazamiento.</translation>
</message>
<message>
<source>That shift's north component.</source>
<translation>La componente norte de ese desplazamiento.</translation>
</message>
<message>
<source>That size's component.</source>
<translation>La componente de esa magnitud.</translation>
</message>
<message>
<source>That test over its critical value.</source>
<translation>Ese test dividido por su valor crítico.</translation>
</message>
<message>
<source>That which it is beyond.</source>
<translation>El que supera.</translation>
</message>
<message>
<source>The CRS of the coordinates in the file.</source>
<translation>El SRC de las coordenadas del archivo.</translation>
</message>
<message>
<source>The CRS “{definition}” is not known. Give a code such as EPSG:25832.</source>
<translation>El SRC «{definition}» es desconocido. Indique un código como EPSG:25832.</translation>
</message>
<message>
<source>The CRS “{name}” cannot be converted ({error}). Use another CRS.</source>
<translation>El SRC «{name}» no puede convertirse ({error}). Use otro SRC.</translation>
</message>
<message>
<source>The CRS “{name}” has no east and north. Use a projected or a geographic CRS.</source>
<translation>El SRC «{name}» no tiene este y norte. Use un SRC proyectado o geográfico.</translation>
</message>
<message>
<source>The CRS “{name}” names no ellipsoid. Use another CRS, or the flat frame.</source>
<translation>El SRC «{name}» no indica elipsoide. Use otro SRC o el sistema plano.</translation>
</message>
<message>
<source>The FGDC or French class, or the constant part of your own limit. Empty: not tested.</source>
<translation>La clase FGDC o francesa, o la parte constante de su propio límite. Vacío: no se comprueba.</translation>
</message>
<message>
<source>The FGDC or French class, or your own limit on a height difference. Empty: not tested.</source>
<translation>La clase FGDC o francesa, o su propio límite para un desnivel. Vacío: no se comprueba.</translation>
</message>
<message>
<source>The GNSS vectors of {file} are not used, since the job is on a flat local grid. Give its CRS to use them.</source>
<translation>Los vectores GNSS de {file} no se usan, porque el trabajo está en un sistema local plano. Indique su SRC para usarlos.</translation>
</message>
<message>
<source>The GeoPackage that holds the site's history.</source>
<translation>El GeoPackage que contiene el historial del emplazamiento.</translation>
</message>
<message>
<source>The Jacobian has the shape {shape}. It needs a row per equation and a column per unknown.</source>
<translation>La matriz jacobiana tiene la forma {shape}. Necesita una fila por ecuación y una columna por incógnita.</translation>
</message>
<message>
<source>The L1 solution failed ({message}). Use huber, danish or data snooping.</source>
<translation>La solución L1 falló ({message}). Use huber, danish o data snooping.</translation>
</message>
<message>
<source>The a priori standard deviation.</source>
<translation>La desviación típica a priori.</translation>
</message>
<message>
<source>The accuracy standard to test against.</source>
<translation>La norma de exactitud que se comprueba.</translation>
</message>
<message>
<source>The adjusted height of the second station less the first.</source>
<translation>La cota ajustada de la segunda estación menos la de la primera.</translation>
</message>
<message>
<source>The adjusted horizontal distance, at the mean height of its ends.</source>
<translation>La distancia horizontal ajustada, a la cota media de sus extremos.</translation>
</message>
<message>
<source>The adjustment does not converge: {subject} is still moving after {count} iterations.</source>
<translation>El ajuste no converge: tras {count} iteraciones aún varía: {subject}.</translation>
</message>
<message>
<source>The adjustment released the control that does not fit: {stations:listed}. What follows is about the rest.</source>
<translation>El ajuste liberó el control que no encaja: {stations:listed}. Lo que sigue se refiere al resto.</translation>
</message>
<message>
<source>The angles are in {unit}.</source>
<translation>Los ángulos están en {unit}.</translation>
</message>
<message>
<source>The angles fit as degrees, and were read as gon. Set the angle unit to degrees.</source>
<translation>Los ángulos encajan como grados, y se leyeron como gon. Ponga la unidad angular en grados.</translation>
</message>
<message>
<source>The angles fit as gon, and were read as degrees. Set the angle unit to gon.</source>
<translation>Los ángulos encajan como gon, y se leyeron como grados. Ponga la unidad angular en gon.</translation>
</message>
<message>
<source>The angles fit as packed DDD.MMSS, and were read as decimal degrees. Set the angle unit to dms.</source>
<translation>Los ángulos encajan como DDD.MMSS compacto, y se leyeron como grados decimales. Ponga la unidad angular en dms.</translation>
</message>
<message>
<source>The angular misclosure allowed, for n angles.</source>
<translation>Error de cierre angular admisible, para n ángulos.</translation>
</message>
<message>
<source>The approximate coordinates of {stations:listed} are far from where the observations put {count:it|them}, and are not used.</source>
<translation>Las coordenadas aproximadas de {stations:listed} están lejos de donde {count:la|las} sitúan las observaciones, y no se usan.</translation>
</message>
<message>
<source>The axes of {crs} point {axes:listed}, but the flat frame takes them as east and north. Bearings may be reversed, or new stations mirrored. Adjust in the CRS, or use one whose axes point east and north.</source>
<translation>Los ejes de {crs} apuntan al {axes:listed}, pero el sistema plano los toma como este y norte. Los acimutes pueden salir invertidos, o las estaciones nuevas reflejadas. Ajuste en el SRC, o use uno cuyos ejes apunten al este y al norte.</translation>
</message>
<message>
<source>The axis names “{point}”, which is no station that the epochs place in plan. Correct the name, or give the point as EAST NORTH.</source>
<translation>El eje menciona «{point}», que no es una estación que las épocas sitúen en planta. Corrija el nombre, o indique el punto como ESTE NORTE.</translation>
</message>
<message>
<source>The axis “{text}” cannot be read. Give a bearing with its unit, as in 35 deg or 40 gon, or points in order, as in A,B,C or 1000 2000,1100 2050.</source>
<translation>No puede leerse el eje «{text}». Indique un acimut con su unidad, como 35 deg o 40 gon, o puntos en orden, como A,B,C o 1000 2000,1100 2050.</translation>
</message>
<message>
<source>The backsight of an angle.</source>
<translation>La visual de espalda de un ángulo.</translation>
</message>
<message>
<source>The backsight of this sideshot is neither adjusted nor fixed. Tie it to the network.</source>
<translation>El punto de espalda de esta radiación no es ajustado ni fijo. Enlácelo con la red.</translation>
</message>
<message>
<source>The backsight reading.</source>
<translation>La lectura de espalda.</translation>
</message>
<message>
<source>The backsight's length.</source>
<translation>La longitud de la visual de espalda.</translation>
</message>
<message>
<source>The baseline {stations[0]} → {stations[1]} ({place}) has the wrong sign: are its ends reversed?</source>
<translation>La línea base {stations[0]} → {stations[1]} ({place}) tiene el signo cambiado: ¿están invertidos sus extremos?</translation>
</message>
<message>
<source>The baselines are taken as east, north and up, but look geocentric: {reason}. Set the CRS of the stations, and do not take it as a flat grid.</source>
<translation>Las líneas base se toman como este, norte y vertical, pero parecen geocéntricas: {reason}. Indique el SRC de las estaciones y no lo tome como sistema plano.</translation>
</message>
<message>
<source>The baselines come in different reference frames ({frames:listed}), and are used as they are. Transform them to one frame, or give each frame a group and estimate its rotation and scale.</source>
<translation>Las líneas base vienen en distintos marcos de referencia ({frames:listed}) y se usan tal cual. Transfórmelas a un solo marco, o asigne un grupo a cada marco y estime su rotación y escala.</translation>
</message>
<message>
<source>The baselines refer to different epochs ({epochs:listed}), and are used as they are. Where the ground deforms or the lines are long, bring them to one epoch first.</source>
<translation>Las líneas base se refieren a épocas distintas ({epochs:listed}) y se usan tal cual. Si el terreno se deforma o las líneas son largas, llévelas antes a una misma época.</translation>
</message>
<message>
<source>The bearing of the line along which the station can slide.</source>
<translation>El acimut de la línea por la que puede deslizarse la estación.</translation>
</message>
<message>
<source>The best explanation (equivalent w {w:.1f}): {explanation}.</source>
<translation>La mejor explicación (w equivalente {w:.1f}): {explanation}.</translation>
</message>
<message>
<source>The boundary at {corner} has only that corner. Give all its corners, in order.</source>
<translation>El lindero de {corner} solo tiene ese vértice. Indique todos sus vértices, en orden.</translation>
</message>
<message>
<source>The boundary names {names:listed}, which the network does not have. Write its corners in order, with commas between them.</source>
<translation>El lindero menciona {names:listed}, que la red no tiene. Escriba sus vértices en orden, separados por comas.</translation>
</message>
<message>
<source>The chance of finding an error of the minimal detectable size.</source>
<translation>Probabilidad de hallar un error del tamaño mínimo detectable.</translation>
</message>
<message>
<source>The chance that a good network fails the global test.</source>
<translation>Probabilidad de que una red buena no supere el test global.</translation>
</message>
<message>
<source>The chance that a good observation is flagged.</source>
<translation>Probabilidad de señalar una observación buena.</translation>
</message>
<message>
<source>The chance that an ellipse holds the true position.</source>
<translation>Probabilidad de que una elipse contenga la posición verdadera.</translation>
</message>
<message>
<source>The change across the axis, positive to the right.</source>
<translation>La variación transversal al eje, positiva a la derecha.</translation>
</message>
<message>
<source>The change along the axis since the first epoch.</source>
<translation>La variación a lo largo del eje desde la primera época.</translation>
</message>
<message>
<source>The change in {axis:words} since the first epoch.</source>
<translation>La variación en {axis:words} desde la primera época.</translation>
</message>
<message>
<source>The coefficient k, which bends zenith angles in a CRS.</source>
<translation>El coeficiente k, que afecta a los ángulos cenitales en un SRC.</translation>
</message>
<message>
<source>The component of a baseline or of weighted control.</source>
<translation>La componente de una línea base o de un control ponderado.</translation>
</message>
<message>
<source>The conditions contradict each other. Remove one, or give its observations a sigma.</source>
<translation>Las condiciones se contradicen. Elimine una, o dé una sigma a sus observaciones.</translation>
</message>
<message>
<source>The conditions' result</source>
<translation>El resultado de las condiciones</translation>
</message>
<message>
<source>The constraint</source>
<translation>La condición</translation>
</message>
<message>
<source>The constraint {constraint} has no usable value. Give it one.</source>
<translation>La condición {constraint} no tiene un valor utilizable. Indique uno.</translation>
</message>
<message>
<source>The constraint {constraint} has {count} stations. Give {wanted}.</source>
<translation>La condición {constraint} tiene {count} {count:estación|estaciones}. Indique {wanted}.</translation>
</message>
<message>
<source>The constraint {constraint} names a station twice. Correct it.</source>
<translation>La condición {constraint} nombra dos veces una estación. Corríjala.</translation>
</message>
<message>
<source>The constraint {constraint} names {names:listed}, which the network does not have. Correct or remove it.</source>
<translation>La condición {constraint} menciona {names:listed}, que la red no tiene. Corríjala o elimínela.</translation>
</message>
<message>
<source>The control as a whole does not fit the observations: χ² is {statistic:,.1f} against {critical:,.1f}. The largest misfit is {largest:mm}.</source>
<translation>El control en conjunto no concuerda con las observaciones: χ² es {statistic:,.1f} frente a {critical:,.1f}. La mayor discrepancia es de {largest:mm}.</translation>
</message>
<message>
<source>The control as a whole fits the observations: χ² is {statistic:,.1f} against {critical:,.1f}. The largest misfit is {largest:mm}.</source>
<translation>El control en conjunto concuerda con las observaciones: χ² es {statistic:,.1f} frente a {critical:,.1f}. La mayor discrepancia es de {largest:mm}.</translation>
</message>
<message>
<source>The control could not be tested. {why}</source>
<translation>No pudo contrastarse el control. {why}</translation>
</message>
<message>
<source>The control is taken to be in {unit}, as the field files are. If it is not, set the length unit.</source>
<translation>Se supone que el control está en {unit}, como los archivos de campo. Si no es así, indique la unidad de longitud.</translation>
</message>
<message>
<source>The control looks like map grid coordinates. Choose their CRS, or distances are not reduced to the grid.</source>
<translation>El control parece estar en coordenadas proyectadas. Elija su SRC, o las distancias no se reducirán a la cuadrícula.</translation>
</message>
<message>
<source>The control point {stations[0]} seems to lie {at_least:at least |}{offset} from its coordinates. Check them, or release it.</source>
<translation>El punto de control {stations[0]} parece estar {at_least:al menos |}a {offset} de sus coordenadas. Revíselas o libérelo.</translation>
</message>
<message>
<source>The control point's name.</source>
<translation>El nombre del punto de control.</translation>
</message>
<message>
<source>The coordinates are distorted until it is mended.</source>
<translation>Las coordenadas estarán distorsionadas mientras no se corrija.</translation>
</message>
<message>
<source>The coordinates of {file} are oriented by the azimuth at line {line}. It is not an observation, and is not tested. To hold a single control point, add it as a row of an observations table.</source>
<translation>Las coordenadas de {file} se orientan con el acimut de la línea {line}. No es una observación y no se contrasta. Para fijar un solo punto de control, añádalo como fila de una tabla de observaciones.</translation>
</message>
<message>
<source>The coordinates that {file} gives for {stations:listed} do not fit its readings, and are computed anew.</source>
<translation>Las coordenadas que {file} da para {stations:listed} no concuerdan con sus lecturas, y se recalculan.</translation>
</message>
<message>
<source>The correction “{title}” gives {name} the name that it has. Give another.</source>
<translation>La corrección «{title}» da a {name} el nombre que ya tiene. Indique otro.</translation>
</message>
<message>
<source>The correction “{title}” has a value that is not a number. Correct it.</source>
<translation>La corrección «{title}» tiene un valor que no es un número. Corríjalo.</translation>
</message>
<message>
<source>The correction “{title}” has no {field}. Give one.</source>
<translation>A la corrección «{title}» le falta {field}. Indíquelo.</translation>
</message>
<message>
<source>The correlation of those two changes.</source>
<translation>La correlación de esas dos variaciones.</translation>
</message>
<message>
<source>The covariance eh of the given coordinates, in m². It needs their sigmas.</source>
<translation>La covarianza «eh» de las coordenadas dadas, en m². Necesita sus sigmas.</translation>
</message>
<message>
<source>The covariance en of the given coordinates, in m². It needs their sigmas.</source>
<translation>La covarianza «en» de las coordenadas dadas, en m². Necesita sus sigmas.</translation>
</message>
<message>
<source>The covariance matrix is not symmetric, positive definite and {count} by {count}. Check it.</source>
<translation>La matriz de covarianzas no es simétrica, definida positiva y de {count} por {count}. Revísela.</translation>
</message>
<message>
<source>The covariance nh of the given coordinates, in m². It needs their sigmas.</source>
<translation>La covarianza «nh» de las coordenadas dadas, en m². Necesita sus sigmas.</translation>
</message>
<message>
<source>The data cannot tell which of {stations:listed} is wrong, by {size:mm} or more. Check their coordinates, or observe another control point.</source>
<translation>Los datos no permiten saber cuál de los puntos {stations:listed} es erróneo, en {size:mm} o más. Revise sus coordenadas u observe otro punto de control.</translation>
</message>
<message>
<source>The data cannot tell {cause} from {rivals}. If the fault is there, station {stations[0]} moves by {shift:mm}.</source>
<translation>Los datos no distinguen entre {cause} y {rivals}. Si el fallo está ahí, la estación {stations[0]} se mueve {shift:mm}.</translation>
</message>
<message>
<source>The data cannot tell {observation} from its repeat. Any of them may be the wrong one, so check or repeat them all.</source>
<translation>Los datos no distinguen {observation} de su repetición. Cualquiera puede ser la errónea: revíselas o repítalas todas.</translation>
</message>
<message>
<source>The data cannot tell {observation} from {rivals}. Any of them may be the wrong one, so check or repeat them all.</source>
<translation>Los datos no distinguen {observation} de {rivals}. Cualquiera puede ser la errónea: revíselas o repítalas todas.</translation>
</message>
<message>
<source>The data or the settings have changed since this result. Run it again first.</source>
<translation>Los datos o las opciones han cambiado desde este resultado. Recalcúlelo antes.</translation>
</message>
<message>
<source>The date or dates of the survey. Empty: those that the input gives.</source>
<translation>La fecha o fechas del levantamiento. Vacío: las que dan los datos.</translation>
</message>
<message>
<source>The datum is “{datum}”. Use one of: {names}.</source>
<translation>El datum es «{datum}». Use uno de estos: {names}.</translation>
</message>
<message>
<source>The datum rests on {stations:listed} alone, and nothing checks that. Mark more reference stations.</source>
<translation>El datum se apoya solo en {stations:listed}, y nada lo comprueba. Marque más estaciones de referencia.</translation>
</message>
<message>
<source>The datum stations {names:listed} are not in the network. Choose them again.</source>
<translation>Las estaciones de datum {names:listed} no están en la red. Vuelva a elegirlas.</translation>
</message>
<message>
<source>The degrees of freedom of its test.</source>
<translation>Los grados de libertad de su test.</translation>
</message>
<message>
<source>The deviation of the process's variance, as a share of it.</source>
<translation>La desviación de la varianza del proceso, como proporción de esta.</translation>
</message>
<message>
<source>The deviations of the variance components are estimated from random probes.</source>
<translation>Las desviaciones de las componentes de varianza se estiman por muestreo aleatorio.</translation>
</message>
<message>
<source>The difference allowed between two runs, for the length one way.</source>
<translation>Diferencia admisible entre dos recorridos, para la longitud de ida.</translation>
</message>
<message>
<source>The dilatation's standard deviation.</source>
<translation>La desviación típica de la dilatación.</translation>
</message>
<message>
<source>The displacement of {station} will no longer count afresh from {epoch}.</source>
<translation>El desplazamiento de {station} ya no contará de nuevo desde {epoch}.</translation>
</message>
<message>
<source>The distance or the bearing, in the units under Earth and units.</source>
<translation>La distancia o el acimut, en las unidades de «Tierra y unidades».</translation>
</message>
<message>
<source>The distance, bearing or azimuth, in the length unit or the angle unit.</source>
<translation>La distancia o el acimut, de cuadrícula o verdadero, en la unidad de longitud o la angular.</translation>
</message>
<message>
<source>The distances of the setup at {stations[0]} are all {size:mm} too {long:long|short}: the wrong prism constant?</source>
<translation>Todas las distancias del estacionamiento en {stations[0]} tienen {size:mm} de {long:más|menos}: ¿constante de prisma equivocada?</translation>
</message>
<message>
<source>The ellipsoidal height that the elevation factor uses. It is assumed where the station has no height.</source>
<translation>La altura elipsoidal que usa el factor de elevación. Es supuesta si la estación no tiene cota.</translation>
</message>
<message>
<source>The epoch from which every reading has been beyond that limit.</source>
<translation>La época desde la que todas las lecturas superan ese límite.</translation>
</message>
<message>
<source>The epoch of that frame, as a decimal year or a date.</source>
<translation>La época de ese marco, como año decimal o fecha.</translation>
</message>
<message>
<source>The epoch of the value.</source>
<translation>La época del valor.</translation>
</message>
<message>
<source>The epoch or date from which the report tells what has changed. Empty: the newest epochs.</source>
<translation>La época o fecha desde la que el informe indica qué ha cambiado. Vacío: las épocas más recientes.</translation>
</message>
<message>
<source>The epoch used is {epoch}.</source>
<translation>La época usada es {epoch}.</translation>
</message>
<message>
<source>The epoch's row in epochs, from 0.</source>
<translation>La fila de la época en epochs, desde 0.</translation>
</message>
<message>
<source>The epochs are not in one CRS and frame. Give them all the same.</source>
<translation>Las épocas no están en un mismo SRC y sistema. Asigne el mismo a todas.</translation>
</message>
<message>
<source>The epochs are put in the order of their dates: {epochs:listed}.</source>
<translation>Las épocas se ordenan por fecha: {epochs:listed}.</translation>
</message>
<message>
<source>The epochs are taken as a spreadsheet's day numbers, in which {label} is {date}.</source>
<translation>Las épocas se toman como números de día de una hoja de cálculo, donde {label} es {date}.</translation>
</message>
<message>
<source>The epochs in which the correlation of that noise falls to 1/e.</source>
<translation>Las épocas en que la correlación de ese ruido cae a 1/e.</translation>
</message>
<message>
<source>The epochs of the selected rows no longer count, for any station.</source>
<translation>Las épocas de las filas seleccionadas dejan de contar, para todas las estaciones.</translation>
</message>
<message>
<source>The epochs {first} and {second} share too few reference stations to be put in one datum. Check that the stations have the same names in both, or mark more as reference.</source>
<translation>Las épocas {first} y {second} no comparten suficientes estaciones de referencia para llevarlas a un mismo datum. Compruebe que las estaciones se llaman igual en ambas, o marque más como referencia.</translation>
</message>
<message>
<source>The epochs' variance factors agree: from {least:.2f} to {greatest:.2f}.</source>
<translation>Los factores de varianza de las épocas concuerdan: de {least:.2f} a {greatest:.2f}.</translation>
</message>
<message>
<source>The epochs' variance factors differ significantly: from {least:.2f} to {greatest:.2f}.</source>
<translation>Los factores de varianza de las épocas difieren significativamente: de {least:.2f} a {greatest:.2f}.</translation>
</message>
<message>
<source>The error in its position that the test finds with the chosen power, in the weakest direction. Empty if one direction is not checked at all.</source>
<translation>El error de posición que el contraste detecta con la potencia elegida, en la dirección más débil. Vacío si una dirección queda sin comprobar.</translation>
</message>
<message>
<source>The error of its distances, against the series' usual. It is taken out.</source>
<translation>El error de sus distancias respecto a lo habitual en la serie. Se elimina.</translation>
</message>
<message>
<source>The estimated error over its a priori deviation. Beyond the critical value, it is flagged.</source>
<translation>El error estimado dividido por su desviación a priori. Si supera el valor crítico, se señala.</translation>
</message>
<message>
<source>The estimated error over σ.</source>
<translation>El error estimado dividido por σ.</translation>
</message>
<message>
<source>The estimated offset in east.</source>
<translation>El desvío estimado en este.</translation>
</message>
<message>
<source>The estimated offset in height.</source>
<translation>El desvío estimado en cota.</translation>
</message>
<message>
<source>The estimated offset in north.</source>
<translation>El desvío estimado en norte.</translation>
</message>
<message>
<source>The estimated positions, as observations with their full covariance. It needs a CRS.</source>
<translation>Las posiciones estimadas, como observaciones con su covarianza completa. Necesita un SRC.</translation>
</message>
<message>
<source>The events hold {count:counted earlier step}.</source>
<translation>Los eventos incluyen {count:counted salto anterior|saltos anteriores}.</translation>
</message>
<message>
<source>The export would replace {layer}, which has unsaved edits. Choose another file than {file}.</source>
<translation>La exportación sustituiría {layer}, que tiene ediciones sin guardar. Elija un archivo distinto de {file}.</translation>
</message>
<message>
<source>The factor's standard deviation.</source>
<translation>La desviación típica del factor.</translation>
</message>
<message>
<source>The field {field} holds whole numbers or has a unit of its own. Export the coordinates instead.</source>
<translation>El campo {field} contiene enteros o tiene su propia unidad. Exporte las coordenadas en su lugar.</translation>
</message>
<message>
<source>The field {field} of {layer} differs from the geometry, which is used.</source>
<translation>El campo {field} de {layer} difiere de la geometría, que es la que se usa.</translation>
</message>
<message>
<source>The figures are within {title}, but that holds only with {count:counted reservation}.</source>
<translation>Las cifras están dentro de {title}, pero solo con {count:counted salvedad|salvedades}.</translation>
</message>
<message>
<source>The file or layer.</source>
<translation>El archivo o la capa.</translation>
</message>
<message>
<source>The file to read.</source>
<translation>El archivo que se lee.</translation>
</message>
<message>
<source>The files differ in {names:listed}, and one value is used for them all. Check that it suits every file.</source>
<translation>Los archivos difieren en {names:listed}, y se usa un mismo valor para todos. Compruebe que es adecuado para cada archivo.</translation>
</message>
<message>
<source>The files: {files}.</source>
<translation>Los archivos: {files}.</translation>
</message>
<message>
<source>The first and the last epoch have no measured station in common. Check the stations' names.</source>
<translation>La primera y la última época no tienen ninguna estación medida en común. Revise los nombres de las estaciones.</translation>
</message>
<message>
<source>The first page and the findings are always printed. What you leave out is named.</source>
<translation>La primera página y los avisos se imprimen siempre. Lo que omita se menciona.</translation>
</message>
<message>
<source>The first page tells what has changed from then on. Empty: in the epochs that were just added.</source>
<translation>La primera página indica qué ha cambiado desde entonces. Vacío: en las épocas recién añadidas.</translation>
</message>
<message>
<source>The first station.</source>
<translation>La primera estación.</translation>
</message>
<message>
<source>The first that it affects. For a drift, the one from which it counts.</source>
<translation>La primera a la que afecta. En una deriva, aquella desde la que cuenta.</translation>
</message>
<message>
<source>The first {count} of {rows}</source>
<translation>Las primeras {count} de {rows}</translation>
</message>
<message>
<source>The fit has no redundancy there, or no heights. Add common points, or fit in 3D.</source>
<translation>Ahí el ajuste no tiene redundancia, o no tiene cotas. Añada puntos comunes o ajuste en 3D.</translation>
</message>
<message>
<source>The flat frame needs a grid, and {crs} is in degrees. Use a projected CRS.</source>
<translation>El sistema plano necesita una cuadrícula, y {crs} está en grados. Use un SRC proyectado.</translation>
</message>
<message>
<source>The folder {folder} cannot be made ({why}). Choose another.</source>
<translation>No puede crearse la carpeta {folder} ({why}). Elija otra.</translation>
</message>
<message>
<source>The folder {folder} cannot be read ({reason}). Check the path.</source>
<translation>No puede leerse la carpeta {folder} ({reason}). Revise la ruta.</translation>
</message>
<message>
<source>The folder {folder} cannot be written to ({why}). Save the project in another folder.</source>
<translation>No se puede escribir en la carpeta {folder} ({why}). Guarde el proyecto en otra carpeta.</translation>
</message>
<message>
<source>The folder {folder} has no observations.csv. Add it, or choose another folder.</source>
<translation>La carpeta {folder} no tiene observations.csv. Añádalo o elija otra carpeta.</translation>
</message>
<message>
<source>The folder {folder} has no stations.csv. Add it, or choose another folder.</source>
<translation>La carpeta {folder} no tiene stations.csv. Añádalo o elija otra carpeta.</translation>
</message>
<message>
<source>The folder {path} has no stations.csv with an observations.csv. Give its files.</source>
<translation>La carpeta {path} no tiene un stations.csv con un observations.csv. Indique sus archivos.</translation>
</message>
<message>
<source>The foresight reading.</source>
<translation>La lectura de frente.</translation>
</message>
<message>
<source>The foresight's length.</source>
<translation>La longitud de la visual de frente.</translation>
</message>
<message>
<source>The format has one unit, so the heights are converted from {height} to {plane}.</source>
<translation>El formato tiene una sola unidad, por lo que las cotas se convierten de {height} a {plane}.</translation>
</message>
<message>
<source>The format that it was recognised as.</source>
<translation>El formato que se reconoció.</translation>
</message>
<message>
<source>The formats: {formats}.</source>
<translation>Los formatos: {formats}.</translation>
</message>
<message>
<source>The frame in which the network is adjusted.</source>
<translation>El sistema en que se ajusta la red.</translation>
</message>
<message>
<source>The furthest that a station has been from its first place, in any epoch.</source>
<translation>Lo más lejos que ha estado una estación de su posición inicial, en cualquier época.</translation>
</message>
<message>
<source>The furthest that it has been from its first place, in any epoch.</source>
<translation>Lo más lejos que ha estado de su posición inicial, en cualquier época.</translation>
</message>
<message>
<source>The furthest that one undetected error can move it. Empty: no bound.</source>
<translation>Lo más que puede desplazarla un error no detectado. Vacío: no acotado.</translation>
</message>
<message>
<source>The geodetic and geocentric positions of {file} are taken to be in the datum of {crs}. No change of frame or epoch is applied.</source>
<translation>Las posiciones geodésicas y geocéntricas de {file} se suponen en el datum de {crs}. No se aplica ningún cambio de marco ni de época.</translation>
</message>
<message>
<source>The geoid height is not applied at {stations:listed}, where the input gives an ellipsoidal height or an undulation of zero. Their heights are above the ellipsoid, and the others above the geoid.</source>
<translation>La ondulación del geoide no se aplica en {stations:listed}, donde los datos dan una altura elipsoidal o una ondulación nula. Sus cotas son sobre el elipsoide, y las demás sobre el geoide.</translation>
</message>
<message>
<source>The geoid raster has no value at {stations:listed}. Use one that covers them, or fill their geoid field.</source>
<translation>El ráster del geoide no tiene valor en {stations:listed}. Use uno que las cubra, o rellene su campo geoid.</translation>
</message>
<message>
<source>The given coordinates put {stations[0]} {offset} from where the observations and the other control do (equivalent w {w:.1f}). Check them, or use the point as a check only.</source>
<translation>Las coordenadas dadas sitúan {stations[0]} a {offset} de donde lo sitúan las observaciones y el resto del control (w equivalente {w:.1f}). Revíselas, o use el punto solo como comprobación.</translation>
</message>
<message>
<source>The given east less that from the observations and the other control that fits.</source>
<translation>El este dado menos el que resulta de las observaciones y del resto del control que concuerda.</translation>
</message>
<message>
<source>The given height less that from the observations and the other control that fits.</source>
<translation>La cota dada menos la que resulta de las observaciones y del resto del control que concuerda.</translation>
</message>
<message>
<source>The given north less that from the observations and the other control that fits.</source>
<translation>El norte dado menos el que resulta de las observaciones y del resto del control que concuerda.</translation>
</message>
<message>
<source>The global test fails: the variance factor is {factor:.2f}, and the {limits}.{unexplained: The cause is a blunder, strained control or optimistic sigmas.|}{pessimistic: If the sigmas are too pessimistic, small errors go unnoticed.|}</source>
<translation>No se supera el test global: el factor de varianza es {factor:.2f}, y {limits}.{unexplained: La causa es un error grosero, tensiones en el control o sigmas optimistas.|}{pessimistic: Si las sigmas son demasiado pesimistas, los errores pequeños pasan inadvertidos.|}</translation>
</message>
<message>
<source>The global test passes: the variance factor is {factor:.2f}, and the {limits}.{pessimistic: If the sigmas are too pessimistic, small errors go unnoticed.|}</source>
<translation>Se supera el test global: el factor de varianza es {factor:.2f}, y {limits}.{pessimistic: Si las sigmas son demasiado pesimistas, los errores pequeños pasan inadvertidos.|}</translation>
</message>
<message>
<source>The greater principal strain. Extension is positive.</source>
<translation>La deformación principal mayor. La extensión es positiva.</translation>
</message>
<message>
<source>The greatest change in a right angle.</source>
<translation>La mayor variación de un ángulo recto.</translation>
</message>
<message>
<source>The greatest test statistic among them.</source>
<translation>El mayor de sus estadísticos de test.</translation>
</message>
<message>
<source>The ground coordinates are to be scaled about “{name}”, which is not a station of this network. Name one that is, or none.</source>
<translation>Las coordenadas de terreno deben escalarse desde «{name}», que no es una estación de esta red. Indique una que lo sea, o ninguna.</translation>
</message>
<message>
<source>The group to test has {count:,} observations in use. Choose 1 to {most:,}.</source>
<translation>El grupo a contrastar tiene {count:,} observaciones en uso. Elija de 1 a {most:,}.</translation>
</message>
<message>
<source>The height of collimation as booked. It checks the readings.</source>
<translation>La cota del plano de colimación anotada. Comprueba las lecturas.</translation>
</message>
<message>
<source>The height of the instrument above its mark.</source>
<translation>La altura del instrumento sobre su marca.</translation>
</message>
<message>
<source>The height of the target above its mark.</source>
<translation>La altura de la señal sobre su marca.</translation>
</message>
<message>
<source>The height system of the control, and the geoid model if one is used.</source>
<translation>El sistema altimétrico del control, y el modelo de geoide si se usa.</translation>
</message>
<message>
<source>The horizontal distance between the two.</source>
<translation>La distancia horizontal entre ambos.</translation>
</message>
<message>
<source>The horizontal test over its critical value. Above 1 is significant.</source>
<translation>El test horizontal dividido por su valor crítico. Más de 1 es significativo.</translation>
</message>
<message>
<source>The information matrix of {file} has no inverse. Export a solution with a datum.</source>
<translation>La matriz de información de {file} no tiene inversa. Exporte una solución con datum.</translation>
</message>
<message>
<source>The input or the datum keeps these out. Change their enabled field, or the datum.</source>
<translation>Los datos o el datum las dejan fuera. Cambie su campo enabled, o el datum.</translation>
</message>
<message>
<source>The input says</source>
<translation>Los datos indican</translation>
</message>
<message>
<source>The input with the computed coordinates, for GNU Gama.</source>
<translation>Los datos con las coordenadas calculadas, para GNU Gama.</translation>
</message>
<message>
<source>The instrument set for {unused:groups} is not used: the groups are {groups:groups}.</source>
<translation>El instrumento indicado para {unused:groups} no se usa: los grupos son {groups:groups}.</translation>
</message>
<message>
<source>The instrument's {term} is 0. Give a positive number.</source>
<translation>El término {term} del instrumento vale 0. Indique un número positivo.</translation>
</message>
<message>
<source>The instrument's {term} is {value}. Give a number from 0 to a million.</source>
<translation>El término {term} del instrumento vale {value}. Indique un número de 0 a un millón.</translation>
</message>
<message>
<source>The intermediate sight's length.</source>
<translation>La longitud de la visual intermedia.</translation>
</message>
<message>
<source>The job already holds {sources:listed}. Do the new files belong to the same network?</source>
<translation>El trabajo ya contiene {sources:listed}. ¿Son los nuevos archivos de la misma red?</translation>
</message>
<message>
<source>The job cannot be read ({error}). Check its names and values.</source>
<translation>No puede leerse el trabajo ({error}). Revise sus nombres y valores.</translation>
</message>
<message>
<source>The job file {file} is not up to date.</source>
<translation>El archivo de trabajo {file} no está actualizado.</translation>
</message>
<message>
<source>The job has no observations. Add a field file, or a table of observations.</source>
<translation>El trabajo no tiene observaciones. Añada un archivo de campo o una tabla de observaciones.</translation>
</message>
<message>
<source>The job has no sources. Add field files or layers on the Job tab.</source>
<translation>El trabajo no tiene fuentes. Añada archivos de campo o capas en la pestaña «Trabajo».</translation>
</message>
<message>
<source>The kind of the rows that name none.</source>
<translation>El tipo de las filas que no lo indican.</translation>
</message>
<message>
<source>The largest standardised residuals</source>
<translation>Los mayores residuos normalizados</translation>
</message>
<message>
<source>The last epoch lacks {stations:listed}. {count:Its|Their} figures are from an earlier one.</source>
<translation>En la última época {count:falta|faltan} {stations:listed}. Sus cifras son de una anterior.</translation>
</message>
<message>
<source>The last epoch used, {epoch}.</source>
<translation>La última época usada, {epoch}.</translation>
</message>
<message>
<source>The last that has it.</source>
<translation>La última en que figura.</translation>
</message>
<message>
<source>The layer {layer} is not available. Repair its data source.</source>
<translation>La capa {layer} no está disponible. Repare su fuente de datos.</translation>
</message>
<message>
<source>The layers that were compared</source>
<translation>Las capas que se compararon</translation>
</message>
<message>
<source>The least length of a traverse over its misclosure, such as 10000.</source>
<translation>Mínimo de la longitud de una poligonal dividida por su error de cierre, como 10000.</translation>
</message>
<message>
<source>The least redundancy number, with the proposals so far.</source>
<translation>El menor número de redundancia, con las propuestas hasta aquí.</translation>
</message>
<message>
<source>The least redundancy number, without this one and those above it.</source>
<translation>El menor número de redundancia, sin esta ni las anteriores.</translation>
</message>
<message>
<source>The legend is on the overview.</source>
<translation>La leyenda está en la vista general.</translation>
</message>
<message>
<source>The length levelled to this point from the backsight's.</source>
<translation>La longitud nivelada hasta este punto desde el de espalda.</translation>
</message>
<message>
<source>The length of a step, or how far it drifts until its rate next changes.</source>
<translation>El módulo de un salto, o cuánto deriva hasta el siguiente cambio de velocidad.</translation>
</message>
<message>
<source>The length of that line, as the coordinates give it.</source>
<translation>La longitud de esa línea, según las coordenadas.</translation>
</message>
<message>
<source>The length of the horizontal displacement.</source>
<translation>El módulo del desplazamiento horizontal.</translation>
</message>
<message>
<source>The lesser principal strain, at right angles to it.</source>
<translation>La deformación principal menor, perpendicular a ella.</translation>
</message>
<message>
<source>The limit depends on distances, and it has no position. Fix or observe one.</source>
<translation>El límite depende de distancias, y no tiene posición. Fije u observe una.</translation>
</message>
<message>
<source>The limit on “{rule}” cannot be tested at {stations:listed}, for want of that component or of an earlier reading{rate: from before the window|}.</source>
<translation>El límite de «{rule}» no puede comprobarse en {stations:listed}, por falta de esa componente o de una lectura anterior{rate: al intervalo|}.</translation>
</message>
<message>
<source>The limit on “{rule}” cannot be tested, since the epochs have no dates. Name each by its date.</source>
<translation>El límite de «{rule}» no puede comprobarse, porque las épocas no tienen fecha. Nombre cada una por su fecha.</translation>
</message>
<message>
<source>The limit on “{rule}” is so near the noise at {stations:listed} that it will be crossed by chance. It would take {needed:mm} to stand clear at {count:that station|all of them}.</source>
<translation>El límite de «{rule}» está tan cerca del ruido en {stations:listed} que se superará por azar. Harían falta {needed:mm} para quedar a salvo en {count:esa estación|todas ellas}.</translation>
</message>
<message>
<source>The limits are the user's own</source>
<translation>Los límites son los del propio usuario</translation>
</message>
<message>
<source>The limits name {names:listed}, but no station is called so. Check the spelling.</source>
<translation>Los límites mencionan {names:listed}, pero ninguna estación se llama así. Revise los nombres.</translation>
</message>
<message>
<source>The list itself is not changed.</source>
<translation>La lista en sí no se modifica.</translation>
</message>
<message>
<source>The list of chapters.</source>
<translation>La lista de capítulos.</translation>
</message>
<message>
<source>The listing as one file, with a map to zoom and tables to sort.</source>
<translation>El listado en un solo archivo, con un mapa ampliable y tablas ordenables.</translation>
</message>
<message>
<source>The listing on numbered pages, to sign.</source>
<translation>El listado en páginas numeradas, para firmar.</translation>
</message>
<message>
<source>The local scale of {scale:.10g} is not used, since the CRS gives the scale. Clear it, or choose the flat frame.</source>
<translation>La escala local de {scale:.10g} no se usa, porque el SRC da la escala. Bórrela o elija el sistema plano.</translation>
</message>
<message>
<source>The logo cannot be read. Choose its PNG or JPEG file again.</source>
<translation>No puede leerse el logotipo. Vuelva a elegir su archivo PNG o JPEG.</translation>
</message>
<message>
<source>The logo {file} is larger than {size} kB. Save it with fewer pixels.</source>
<translation>El logotipo {file} ocupa más de {size} kB. Guárdelo con menos píxeles.</translation>
</message>
<message>
<source>The logo {file} is neither PNG nor JPEG. Save it as one of those.</source>
<translation>El logotipo {file} no es PNG ni JPEG. Guárdelo en uno de esos formatos.</translation>
</message>
<message>
<source>The longest sighting to add.</source>
<translation>La visual más larga que se añade.</translation>
</message>
<message>
<source>The manual, examples, import as layers, and a base map.</source>
<translation>El manual, ejemplos, importar como capas y un mapa base.</translation>
</message>
<message>
<source>The marked findings in section 1.</source>
<translation>Los avisos marcados de la sección 1.</translation>
</message>
<message>
<source>The matrix of {file} does not give the standard deviations that it lists for {stations:listed}. The matrix is used. Check whether it lacks the variance factor.</source>
<translation>La matriz de {file} no da las desviaciones típicas que el archivo lista para {stations:listed}. Se usa la matriz. Compruebe si le falta el factor de varianza.</translation>
</message>
<message>
<source>The mean share of an error in it that shows in its residuals.</source>
<translation>La parte media de un error suyo que aparece en sus residuos.</translation>
</message>
<message>
<source>The minimal detectable error over σ.</source>
<translation>El error mínimo detectable dividido por σ.</translation>
</message>
<message>
<source>The misclosure allowed in a loop, or a line between benchmarks.</source>
<translation>Error de cierre admisible en un anillo o en una línea entre bancos de nivel.</translation>
</message>
<message>
<source>The misclosure allowed. With a ratio too, the smaller limit holds.</source>
<translation>Error de cierre admisible. Si hay también precisión relativa, rige el límite menor.</translation>
</message>
<message>
<source>The misclosure over its deviation; for a vector, the |w| that is as improbable.</source>
<translation>El error de cierre dividido por su desviación; en un vector, el |w| igual de improbable.</translation>
</message>
<message>
<source>The model is not finite at the start. Choose other starting values.</source>
<translation>El modelo no es finito al inicio. Elija otros valores iniciales.</translation>
</message>
<message>
<source>The model's result</source>
<translation>El resultado del modelo</translation>
</message>
<message>
<source>The most that chance allows.</source>
<translation>Lo máximo que permite el azar.</translation>
</message>
<message>
<source>The name of a job file ends in {suffix}, and {file} does not. Change it.</source>
<translation>El nombre de un archivo de trabajo termina en {suffix}, y {file} no. Cámbielo.</translation>
</message>
<message>
<source>The name of a station or a sideshot.</source>
<translation>El nombre de una estación o de un punto radiado.</translation>
</message>
<message>
<source>The name of a store ends in {suffix}, and {path} does not. Give the store before the epochs.</source>
<translation>El nombre de un almacén termina en {suffix}, y {path} no. Indique el almacén antes de las épocas.</translation>
</message>
<message>
<source>The name that probably means the same point.</source>
<translation>El nombre que probablemente designa el mismo punto.</translation>
</message>
<message>
<source>The name that you type is kept.</source>
<translation>Se conserva el nombre que escriba.</translation>
</message>
<message>
<source>The names of the epochs leave their order in doubt, so they are taken as listed: {epochs:listed}. In the wrong order, settlement shows as heave. Name them like 2025-04-15.</source>
<translation>Los nombres de las épocas no aclaran su orden, por lo que se toman como están listadas: {epochs:listed}. En orden inverso, un asentamiento aparece como levantamiento. Nómbrelas como 2025-04-15.</translation>
</message>
<message>
<source>The network</source>
<translation>La red</translation>
</message>
<message>
<source>The network cannot be solved.</source>
<translation>La red no puede resolverse.</translation>
</message>
<message>
<source>The network is blind at {stations:listed}: a much larger movement could hide there.</source>
<translation>La red es ciega en {stations:listed}: ahí podría ocultarse un movimiento mucho mayor.</translation>
</message>
<message>
<source>The network is copied into editable layers, in {folder}.</source>
<translation>La red se copia a capas editables, en {folder}.</translation>
</message>
<message>
<source>The network is free, so its relative ellipses depend on the stations that carry its orientation.</source>
<translation>La red es libre, por lo que sus elipses relativas dependen de las estaciones que definen su orientación.</translation>
</message>
<message>
<source>The network is free: no control fixes its place.</source>
<translation>La red es libre: ningún control fija su ubicación.</translation>
</message>
<message>
<source>The network is singular at {subject}: its geometry has collapsed, or the sigmas differ too widely.</source>
<translation>La red es singular ({subject}): su geometría ha degenerado, o las sigmas difieren demasiado.</translation>
</message>
<message>
<source>The network keeps its own shape, and is fitted to the control.</source>
<translation>La red conserva su propia forma y se encaja en el control.</translation>
</message>
<message>
<source>The network, with {outlined}</source>
<translation>La red, con {outlined}</translation>
</message>
<message>
<source>The new zero of {station} at {epoch} names no station or no epoch. Remove it.</source>
<translation>El nuevo cero de {station} en {epoch} no corresponde a ninguna estación o a ninguna época. Elimínelo.</translation>
</message>
<message>
<source>The newest epoch, {epoch}, is set aside, so the figures end with {last}. {reason}</source>
<translation>La época más reciente, {epoch}, se aparta, por lo que las cifras terminan en {last}. {reason}</translation>
</message>
<message>
<source>The newest is: {text}</source>
<translation>La más reciente es: {text}</translation>
</message>
<message>
<source>The noise's variance over that which the adjustments give.</source>
<translation>La varianza del ruido dividida por la que dan los ajustes.</translation>
</message>
<message>
<source>The observation whose error does that.</source>
<translation>La observación cuyo error lo produce.</translation>
</message>
<message>
<source>The observations agree, and no error was found.</source>
<translation>Las observaciones concuerdan y no se halló ningún error.</translation>
</message>
<message>
<source>The observations barely check the control at {stations:listed 4}: an error of up to {size:mm} could pass. Confirm it from another source, or tie it in better.</source>
<translation>Las observaciones apenas comprueban el control en {stations:listed 4}: un error de hasta {size:mm} podría pasar inadvertido. Confírmelo con otra fuente, o enlácelo mejor.</translation>
</message>
<message>
<source>The observations fit better than their standard deviations allow.</source>
<translation>Las observaciones ajustan mejor de lo que cabe esperar de sus desviaciones típicas.</translation>
</message>
<message>
<source>The observations fit two positions of {stations:listed} equally well, and one was picked. Give approximate coordinates to be sure of the right one.</source>
<translation>Las observaciones admiten por igual dos posiciones de {stations:listed}, y se eligió una. Indique coordenadas aproximadas para asegurar la correcta.</translation>
</message>
<message>
<source>The observations fit worse than their standard deviations allow.</source>
<translation>Las observaciones ajustan peor de lo que admiten sus desviaciones típicas.</translation>
</message>
<message>
<source>The observations reject {constraints:listed 3}, so it is not imposed.</source>
<translation>Las observaciones rechazan {constraints:listed 3}, por lo que no se impone.</translation>
</message>
<message>
<source>The observations that it is made of.</source>
<translation>Las observaciones que la forman.</translation>
</message>
<message>
<source>The observations whose tests correlate most with its own.</source>
<translation>Las observaciones cuyos test más se correlacionan con el suyo.</translation>
</message>
<message>
<source>The other is a control point that nothing observes under that name.</source>
<translation>El otro es un punto de control que nada observa con ese nombre.</translation>
</message>
<message>
<source>The other lines of its source that went into it. Only from field files.</source>
<translation>Las demás líneas de su fuente que entraron en ella. Solo en archivos de campo.</translation>
</message>
<message>
<source>The pair {first} – {second} is not two stations of this network. Remove it.</source>
<translation>El par {first} – {second} no son dos estaciones de esta red. Elimínelo.</translation>
</message>
<message>
<source>The part of the weighted square sum that it explains.</source>
<translation>La parte de la suma ponderada de cuadrados que explica.</translation>
</message>
<message>
<source>The plan has only {count} observations that could show a blunder. Ask for fewer.</source>
<translation>El diseño solo tiene {count} observaciones que podrían revelar un error grosero. Pida menos.</translation>
</message>
<message>
<source>The plan is the job of the Job tab. Its layers need no values.</source>
<translation>El diseño es el trabajo de la pestaña «Trabajo». Sus capas no necesitan valores.</translation>
</message>
<message>
<source>The plan meets its criteria.</source>
<translation>El diseño cumple sus criterios.</translation>
</message>
<message>
<source>The plan misses its criteria in {count:counted place}.</source>
<translation>El diseño incumple sus criterios en {count:counted lugar|lugares}.</translation>
</message>
<message>
<source>The plot shows the first {shown} of {count} stations. Its CSV file holds them all.</source>
<translation>El gráfico muestra las primeras {shown} de {count} estaciones. Su archivo CSV las contiene todas.</translation>
</message>
<message>
<source>The plot, for a letter or a slide.</source>
<translation>El gráfico, para una carta o una diapositiva.</translation>
</message>
<message>
<source>The plot, sharp at any size.</source>
<translation>El gráfico, nítido a cualquier tamaño.</translation>
</message>
<message>
<source>The point's name.</source>
<translation>El nombre del punto.</translation>
</message>
<message>
<source>The points to transform.</source>
<translation>Los puntos que se transforman.</translation>
</message>
<message>
<source>The points with their unit and CRS, for design and field software.</source>
<translation>Los puntos con su unidad y SRC, para programas de diseño y de campo.</translation>
</message>
<message>
<source>The positions of {file} are at epochs from {first} to {last}. No velocity is applied to bring them to one.</source>
<translation>Las posiciones de {file} son de épocas entre {first} y {last}. No se aplica ninguna velocidad para llevarlas a una sola.</translation>
</message>
<message>
<source>The power {power} is not above alpha {alpha}. Raise the power.</source>
<translation>La potencia {power} no es mayor que alfa, {alpha}. Aumente la potencia.</translation>
</message>
<message>
<source>The precision of rows that give no sigma, and extra parameters.</source>
<translation>La precisión de las filas sin sigma, y los parámetros adicionales.</translation>
</message>
<message>
<source>The previous page.</source>
<translation>La página anterior.</translation>
</message>
<message>
<source>The project is not a file, so the job's data stay in {folder}. Keep that folder.</source>
<translation>El proyecto no es un archivo, por lo que los datos del trabajo quedan en {folder}. Conserve esa carpeta.</translation>
</message>
<message>
<source>The project's Trigpoint settings are damaged. Choose them again.</source>
<translation>Las opciones de Trigpoint del proyecto están dañadas. Vuelva a elegirlas.</translation>
</message>
<message>
<source>The range of the rounds that were averaged into it.</source>
<translation>El rango de las series promediadas en ella.</translation>
</message>
<message>
<source>The range of their rounds, in the unit of sigma.</source>
<translation>El rango de sus series, en la unidad de sigma.</translation>
</message>
<message>
<source>The raw total station observations of a `Survey`, and `CgPoints`. Angles are clockwise. Levelling, reduced observations and GNSS are counted, but not used</source>
<translation>Las observaciones brutas de estación total de un `Survey`, y `CgPoints`. Los ángulos van en sentido horario. La nivelación, las observaciones reducidas y el GNSS se cuentan, pero no se usan</translation>
</message>
<message>
<source>The reading plus its residual. An angle is brought onto the circle.</source>
<translation>La lectura más su residuo. Los ángulos se reducen a una vuelta.</translation>
</message>
<message>
<source>The reading, in the angle unit or the length unit.</source>
<translation>La lectura, en la unidad angular o la de longitud.</translation>
</message>
<message>
<source>The reading.</source>
<translation>La lectura.</translation>
</message>
<message>
<source>The readings are simulated, with seed {seed}.</source>
<translation>Las lecturas son simuladas, con la semilla {seed}.</translation>
</message>
<message>
<source>The readings must close before adjustment: {rules}.</source>
<translation>Las lecturas deben cerrar antes del ajuste: {rules}.</translation>
</message>
<message>
<source>The readings of this sideshot fit no point. Check their values.</source>
<translation>Las lecturas de esta radiación no corresponden a ningún punto. Revise sus valores.</translation>
</message>
<message>
<source>The reduced level as booked. It checks the readings.</source>
<translation>La cota anotada. Comprueba las lecturas.</translation>
</message>
<message>
<source>The reference stations {names:listed} are in no epoch. Choose them again.</source>
<translation>Las estaciones de referencia {names:listed} no están en ninguna época. Vuelva a elegirlas.</translation>
</message>
<message>
<source>The references give the scale of {count:counted epoch}, from {least:+.1f} to {greatest:+.1f} ppm, and it is taken out. So an even expansion of the references cannot be seen.</source>
<translation>Las referencias dan la escala de {count:counted época|épocas}, de {least:+.1f} a {greatest:+.1f} ppm, y esta se elimina. Por eso no puede verse una dilatación uniforme de las referencias.</translation>
</message>
<message>
<source>The relative change in area.</source>
<translation>La variación relativa del área.</translation>
</message>
<message>
<source>The report cannot begin at “{since}”.</source>
<translation>El informe no puede empezar en «{since}».</translation>
</message>
<message>
<source>The report has no {subject} “{value}”. Use one of: {names}.</source>
<translation>El informe no admite «{value}» como {subject}. Use uno de estos valores: {names}.</translation>
</message>
<message>
<source>The report has {count:counted more finding}.</source>
<translation>El informe tiene {count:counted aviso más|avisos más}.</translation>
</message>
<message>
<source>The report's options cannot be read ({error}). Check their names and values.</source>
<translation>No pueden leerse las opciones del informe ({error}). Revise sus nombres y valores.</translation>
</message>
<message>
<source>The reports hold the same. The map sheet has the title block.</source>
<translation>Los informes tienen el mismo contenido. El plano lleva el cajetín.</translation>
</message>
<message>
<source>The residual of the greatest size, with its sign.</source>
<translation>El residuo de mayor magnitud, con su signo.</translation>
</message>
<message>
<source>The result cannot be written to {folder} ({why}). Make room, or save the project elsewhere.</source>
<translation>No puede escribirse el resultado en {folder} ({why}). Libere espacio o guarde el proyecto en otro lugar.</translation>
</message>
<message>
<source>The result holds with reservations.</source>
<translation>El resultado es válido con salvedades.</translation>
</message>
<message>
<source>The result should not be used as it stands.</source>
<translation>El resultado no debe usarse tal como está.</translation>
</message>
<message>
<source>The result's layers have been removed. Run the analysis again first.</source>
<translation>Las capas del resultado se han quitado. Repita antes el análisis.</translation>
</message>
<message>
<source>The rise in the weighted square sum that imposing it brings.</source>
<translation>El aumento de la suma ponderada de cuadrados al imponerla.</translation>
</message>
<message>
<source>The robust estimate had not settled when it was stopped.</source>
<translation>La estimación robusta no había convergido cuando se detuvo.</translation>
</message>
<message>
<source>The robust weights leave the network singular. Use data snooping instead.</source>
<translation>Los pesos robustos dejan la red singular. Use data snooping en su lugar.</translation>
</message>
<message>
<source>The root mean square of their residuals.</source>
<translation>La media cuadrática de sus residuos.</translation>
</message>
<message>
<source>The rotation's standard deviation.</source>
<translation>La desviación típica de la rotación.</translation>
</message>
<message>
<source>The run was cancelled.</source>
<translation>Se canceló el cálculo.</translation>
</message>
<message>
<source>The same for a group of readings, in their sigmas.</source>
<translation>Lo mismo para un grupo de lecturas, en sus sigmas.</translation>
</message>
<message>
<source>The same for a vertical movement.</source>
<translation>Lo mismo para un movimiento vertical.</translation>
</message>
<message>
<source>The same for its height.</source>
<translation>Lo mismo para su cota.</translation>
</message>
<message>
<source>The same for the change in height.</source>
<translation>Lo mismo para la variación de cota.</translation>
</message>
<message>
<source>The same for the error as estimated.</source>
<translation>Lo mismo para el error estimado.</translation>
</message>
<message>
<source>The same for the noise's variance.</source>
<translation>Lo mismo para la varianza del ruido.</translation>
</message>
<message>
<source>The same for the vertical test.</source>
<translation>Lo mismo para el test vertical.</translation>
</message>
<message>
<source>The same seed gives the same readings.</source>
<translation>La misma semilla da las mismas lecturas.</translation>
</message>
<message>
<source>The second station.</source>
<translation>La segunda estación.</translation>
</message>
<message>
<source>The seed and the number of blunders cannot be negative. Correct them.</source>
<translation>La semilla y el número de errores groseros no pueden ser negativos. Corríjalos.</translation>
</message>
<message>
<source>The selected epochs count again.</source>
<translation>Las épocas seleccionadas vuelven a contar.</translation>
</message>
<message>
<source>The selected epochs no longer count.</source>
<translation>Las épocas seleccionadas dejan de contar.</translation>
</message>
<message>
<source>The selected observations cannot be tested.</source>
<translation>Las observaciones seleccionadas no pueden contrastarse.</translation>
</message>
<message>
<source>The selected observations {wrong:are wrong|pass} as a group (χ² = {statistic:.1f}, freedom {freedom:.0f}).</source>
<translation>Las observaciones seleccionadas {wrong:son erróneas|superan el test} como grupo (χ² = {statistic:.1f}, grados de libertad: {freedom:.0f}).</translation>
</message>
<message>
<source>The series has no station {names:listed}. Check the spelling.</source>
<translation>Estas estaciones no están en la serie: {names:listed}. Revise los nombres.</translation>
</message>
<message>
<source>The series has {count:counted row}, and is not printed. Its CSV file has them.</source>
<translation>La serie tiene {count:counted fila|filas} y no se imprime. Figura en su archivo CSV.</translation>
</message>
<message>
<source>The series is shorter than a year, so a seasonal movement shows as a drift.</source>
<translation>La serie dura menos de un año, por lo que un movimiento estacional aparece como deriva.</translation>
</message>
<message>
<source>The set that these parameters carry into the target frame.</source>
<translation>El conjunto que estos parámetros llevan al sistema de destino.</translation>
</message>
<message>
<source>The sets agree, but the common points check each other poorly: an error of {size:mm} in {stations[0]} could pass unseen.</source>
<translation>Los conjuntos concuerdan, pero los puntos comunes se controlan mal entre sí: un error de {size:mm} en {stations[0]} podría pasar inadvertido.</translation>
</message>
<message>
<source>The sets agree, but {count:counted point} could not be fully checked.</source>
<translation>Los conjuntos concuerdan, pero {count:counted punto no pudo|puntos no pudieron} comprobarse del todo.</translation>
</message>
<message>
<source>The sets agree. An error of up to {size:mm} in one point could pass unseen.</source>
<translation>Los conjuntos concuerdan. Un error de hasta {size:mm} en un punto podría pasar inadvertido.</translation>
</message>
<message>
<source>The sets cannot be related. Check that equal ids are the same points, and that they are well spread.</source>
<translation>Los conjuntos no pueden relacionarse. Compruebe que los identificadores iguales son los mismos puntos y que están bien repartidos.</translation>
</message>
<message>
<source>The sets fit worse than their standard deviations allow.</source>
<translation>Los conjuntos encajan peor de lo que admiten sus desviaciones típicas.</translation>
</message>
<message>
<source>The setting {name} is {value}. Give a number between {low} and {high}, such as {example}.</source>
<translation>La opción {name} vale {value}. Indique un número entre {low} y {high}, como {example}.</translation>
</message>
<message>
<source>The setting {name} is {value}. Give a number between {low} and {high}.</source>
<translation>La opción {name} vale {value}. Indique un número entre {low} y {high}.</translation>
</message>
<message>
<source>The setting {name} is {value}. Give it as text.</source>
<translation>La opción {name} vale {value}. Indíquela como texto.</translation>
</message>
<message>
<source>The setting {name} is “{value}”. Use one of: {names}.</source>
<translation>La opción {name} vale «{value}». Use uno de estos valores: {names}.</translation>
</message>
<message>
<source>The settings cannot be read ({error}). Check their names and values.</source>
<translation>No pueden leerse las opciones ({error}). Revise sus nombres y valores.</translation>
</message>
<message>
<source>The setup from line {line} has no station record. It is taken as {stations[0]}.</source>
<translation>El estacionamiento que empieza en la línea {line} no tiene registro de estación. Se toma como {stations[0]}.</translation>
</message>
<message>
<source>The setup named {stations[0]} ({place}) probably stood on {stations[2]}, which its readings fit: a mistyped name?</source>
<translation>El estacionamiento llamado {stations[0]} ({place}) se hizo probablemente en {stations[2]}, con el que concuerdan sus lecturas: ¿un nombre mal escrito?</translation>
</message>
<message>
<source>The share by which the coordinates' variance rises if it is rejected wrongly.</source>
<translation>La proporción en que aumenta la varianza de las coordenadas si se rechaza por error.</translation>
</message>
<message>
<source>The share of an error that goes into the coordinates.</source>
<translation>La parte de un error que pasa a las coordenadas.</translation>
</message>
<message>
<source>The share of its weight that it kept in the robust estimate.</source>
<translation>La parte de su peso que conservó en la estimación robusta.</translation>
</message>
<message>
<source>The share of the network's shortfall against the criteria that it removes.</source>
<translation>La parte que elimina del déficit de la red respecto a los criterios.</translation>
</message>
<message>
<source>The share of their mean square error that is saved if rightly.</source>
<translation>La parte de su error cuadrático medio que se evita si se rechaza con razón.</translation>
</message>
<message>
<source>The share that goes into orientations and extra parameters.</source>
<translation>La parte que pasa a las orientaciones y a los parámetros adicionales.</translation>
</message>
<message>
<source>The sideshots to {stations:listed} are from a setup whose other readings are set aside. They probably share that fault: mend the setup, or exclude them too.</source>
<translation>Las radiaciones a {stations:listed} son de un estacionamiento cuyas otras lecturas se han apartado. Probablemente comparten ese fallo: corrija el estacionamiento o exclúyalas también.</translation>
</message>
<message>
<source>The sideshots to {stations:listed} take no part here. Only an adjustment computes them.</source>
<translation>Las radiaciones a {stations:listed} no intervienen aquí. Solo las calcula un ajuste.</translation>
</message>
<message>
<source>The sigma of the control point {station} is not positive. Correct it.</source>
<translation>La sigma del punto de control {station} no es positiva. Corríjala.</translation>
</message>
<message>
<source>The sigmas of angles look like degrees, and are read as seconds.</source>
<translation>Las sigmas de los ángulos parecen grados, y se leen como segundos.</translation>
</message>
<message>
<source>The sigmas of angles look like gon, and are read as milligon.</source>
<translation>Las sigmas de los ángulos parecen gon, y se leen como miligones.</translation>
</message>
<message>
<source>The sigmas of lengths look like metres, and are read as millimetres.</source>
<translation>Las sigmas de las longitudes parecen metros, y se leen como milímetros.</translation>
</message>
<message>
<source>The size of the pages.</source>
<translation>El tamaño de las páginas.</translation>
</message>
<message>
<source>The smallest error that is found whichever way it points.</source>
<translation>El menor error que se detecta en cualquier dirección.</translation>
</message>
<message>
<source>The smallest offset that is found whichever way it points.</source>
<translation>El menor desvío que se detecta en cualquier dirección.</translation>
</message>
<message>
<source>The smallest that two such epochs would show, in any direction.</source>
<translation>El menor que revelarían dos épocas así, en cualquier dirección.</translation>
</message>
<message>
<source>The smoothed change. It bridges gaps.</source>
<translation>La variación suavizada. Salva las lagunas.</translation>
</message>
<message>
<source>The solution in {file} was tied to control at {stations:listed} (constraint code 0 or 1). The ties are not removed, so its precision is optimistic.</source>
<translation>La solución de {file} se ligó al control en {stations:listed} (código de constreñimiento 0 o 1). Las ligaduras no se eliminan, por lo que su precisión es optimista.</translation>
</message>
<message>
<source>The source only</source>
<translation>Solo el origen</translation>
</message>
<message>
<source>The sources, settings and corrections, for the command line and Processing.</source>
<translation>Las fuentes, opciones y correcciones, para la línea de comandos y Procesos.</translation>
</message>
<message>
<source>The square root of the factor.</source>
<translation>La raíz cuadrada del factor.</translation>
</message>
<message>
<source>The standard could not be tested. {why}</source>
<translation>No pudo comprobarse la norma. {why}</translation>
</message>
<message>
<source>The standard deviation of that estimate.</source>
<translation>La desviación típica de esa estimación.</translation>
</message>
<message>
<source>The standard deviation that is assumed for it.</source>
<translation>La desviación típica que se le supone.</translation>
</message>
<message>
<source>The standard deviations are too optimistic. Set the weights before judging single observations.</source>
<translation>Las desviaciones típicas son demasiado optimistas. Establezca los pesos antes de juzgar observaciones individuales.</translation>
</message>
<message>
<source>The standard is about adjacent boundary corners, and the observed lines were tested in their place. Give the boundary before you certify.</source>
<translation>La norma se refiere a vértices de lindero contiguos, y en su lugar se comprobaron las líneas observadas. Indique el lindero antes de certificar.</translation>
</message>
<message>
<source>The standard is tested on sideshots, where a mistake would not show: {stations:listed}.</source>
<translation>La norma se comprueba en puntos radiados, donde una equivocación no se notaría: {stations:listed}.</translation>
</message>
<message>
<source>The standard limits the {test}, but there is none to test. Observe it, or choose limits without it.</source>
<translation>La norma limita «{test}», pero no hay nada de ese tipo que comprobar. Obsérvelo, o elija límites que no lo incluyan.</translation>
</message>
<message>
<source>The standard presumes a survey without mistakes. Clear up the faults that the verdict names, and test again.</source>
<translation>La norma presupone un levantamiento sin equivocaciones. Resuelva los fallos que indica el dictamen y vuelva a comprobar.</translation>
</message>
<message>
<source>The standard presumes correct weights, but the observations scatter up to {widening:.2f} times as much as the precision that was tested. Widened by that, {holds:every test still passes|the standard is not met}.</source>
<translation>La norma presupone pesos correctos, pero las observaciones se dispersan hasta {widening:.2f} veces la precisión comprobada. Ampliada en esa medida, {holds:todas las comprobaciones se siguen superando|la norma no se cumple}.</translation>
</message>
<message>
<source>The standard “{standard}” has no limit yet. Give at least one of {names:listed}.</source>
<translation>La norma «{standard}» aún no tiene límite. Indique al menos uno de estos: {names:listed}.</translation>
</message>
<message>
<source>The standard's limit.</source>
<translation>El límite de la norma.</translation>
</message>
<message>
<source>The standard's limit. Empty for a line that it does not test.</source>
<translation>El límite de la norma. Vacío en una línea que no comprueba.</translation>
</message>
<message>
<source>The standard's worst case is {where}, {test}: {shown_achieved}, where {shown_allowed} is allowed.</source>
<translation>El peor caso según la norma es {where}, {test}: {shown_achieved}, donde se admite {shown_allowed}.</translation>
</message>
<message>
<source>The starting heights of {stations:listed} come from slope distances alone, which can fit a mirror image above or below. Give approximate heights to be sure of the right one.</source>
<translation>Las cotas iniciales de {stations:listed} proceden solo de distancias geométricas, que admiten una solución simétrica por encima o por debajo. Indique cotas aproximadas para asegurar la correcta.</translation>
</message>
<message>
<source>The station concerned.</source>
<translation>La estación afectada.</translation>
</message>
<message>
<source>The station from which it was measured.</source>
<translation>La estación desde la que se midió.</translation>
</message>
<message>
<source>The station of the instrument.</source>
<translation>La estación del instrumento.</translation>
</message>
<message>
<source>The station of the target.</source>
<translation>La estación de la señal.</translation>
</message>
<message>
<source>The station of this sideshot is neither adjusted nor fixed. Tie it to the network by observations that are not sideshots.</source>
<translation>La estación de esta radiación no es ajustada ni fija. Enlácela con la red mediante observaciones que no sean radiaciones.</translation>
</message>
<message>
<source>The station that keeps its grid coordinates when the others are scaled to the ground. Empty: none are made.</source>
<translation>La estación que conserva sus coordenadas de cuadrícula al escalar las demás al terreno. Vacío: no se calculan.</translation>
</message>
<message>
<source>The station's name, as text.</source>
<translation>El nombre de la estación, como texto.</translation>
</message>
<message>
<source>The station's name.</source>
<translation>El nombre de la estación.</translation>
</message>
<message>
<source>The station, line or figure; or all points together.</source>
<translation>La estación, línea o figura; o todos los puntos juntos.</translation>
</message>
<message>
<source>The stations in order, with blanks between them, or commas if a name has a blank.</source>
<translation>Las estaciones en orden, separadas por espacios, o por comas si un nombre tiene espacios.</translation>
</message>
<message>
<source>The stations table.</source>
<translation>La tabla de estaciones.</translation>
</message>
<message>
<source>The store already holds {count:epoch|epochs} {epochs:listed}, but {source} has other data under {count:that name|those names}. What is stored stays. If the new data are right, ask to replace it (--replace).</source>
<translation>El almacén ya contiene {count:la época|las épocas} {epochs:listed}, pero {source} tiene otros datos con {count:ese nombre|esos nombres}. Se conserva lo almacenado. Si los datos nuevos son los correctos, pida sustituirlo (--replace).</translation>
</message>
<message>
<source>The store has its own instruments, which will take the place of those on the Job tab.</source>
<translation>El almacén tiene sus propios instrumentos, que sustituirán a los de la pestaña «Trabajo».</translation>
</message>
<message>
<source>The store has no epochs yet, or is missing. Add files or a folder.</source>
<translation>El almacén aún no tiene épocas, o no se encuentra. Añada archivos o una carpeta.</translation>
</message>
<message>
<source>The store keeps these choices for all later epochs.</source>
<translation>El almacén conserva estas opciones para todas las épocas posteriores.</translation>
</message>
<message>
<source>The store's map layers, and any change to its settings, could not be saved. {reason}</source>
<translation>No pudieron guardarse las capas del almacén ni los cambios en sus opciones. {reason}</translation>
</message>
<message>
<source>The stored result</source>
<translation>El resultado guardado</translation>
</message>
<message>
<source>The stored result cannot be read ({error}). Run the analysis again.</source>
<translation>No puede leerse el resultado guardado ({error}). Repita el análisis.</translation>
</message>
<message>
<source>The strongest correlation of its test with another's.</source>
<translation>La mayor correlación de su test con el de otra.</translation>
</message>
<message>
<source>The strongest correlation of this factor with another.</source>
<translation>La mayor correlación de este factor con otro.</translation>
</message>
<message>
<source>The sum of their redundancy numbers.</source>
<translation>La suma de sus números de redundancia.</translation>
</message>
<message>
<source>The summary cannot be written ({reason}). Send it elsewhere.</source>
<translation>No puede escribirse el resumen ({reason}). Envíelo a otro lugar.</translation>
</message>
<message>
<source>The survey passes its checks.</source>
<translation>El levantamiento supera sus comprobaciones.</translation>
</message>
<message>
<source>The suspect.</source>
<translation>La sospechosa.</translation>
</message>
<message>
<source>The table of lines holds all the {count:counted chosen pair}.</source>
<translation>La tabla de líneas contiene todo lo elegido: {count:counted par|pares}.</translation>
</message>
<message>
<source>The table to show.</source>
<translation>La tabla que se muestra.</translation>
</message>
<message>
<source>The target named {stations[1]} at {stations[0]} ({place}) is probably {stations[2]}, which its readings fit: a mistyped name?</source>
<translation>El punto visado como {stations[1]} desde {stations[0]} ({place}) es probablemente {stations[2]}, con el que concuerdan sus lecturas: ¿un nombre mal escrito?</translation>
</message>
<message>
<source>The target only</source>
<translation>Solo el destino</translation>
</message>
<message>
<source>The test of the control takes up to {most:,} coordinates, and there are {count:,}. Adjust with minimal constraints, and read the shifts of the control points.</source>
<translation>El test del control admite hasta {most:,} coordenadas, y hay {count:,}. Ajuste con constreñimientos mínimos y consulte los desplazamientos de los puntos de control.</translation>
</message>
<message>
<source>The test of the control, made for this report, rejects {stations:listed}.</source>
<translation>El test del control, hecho para este informe, rechaza {stations:listed}.</translation>
</message>
<message>
<source>The test of the standard does not cover {stations:listed}.</source>
<translation>La comprobación de la norma no abarca {stations:listed}.</translation>
</message>
<message>
<source>The title block is too long for a map sheet. Move some of its text to Remarks.</source>
<translation>El cajetín es demasiado largo para un plano. Pase parte de su texto a «Comentarios».</translation>
</message>
<message>
<source>The title block's logo is damaged. Choose its PNG or JPEG file again.</source>
<translation>El logotipo del cajetín está dañado. Vuelva a elegir su archivo PNG o JPEG.</translation>
</message>
<message>
<source>The title block's {entry} is {value}. Give it as text.</source>
<translation>La entrada {entry} del cajetín vale {value}. Indíquela como texto.</translation>
</message>
<message>
<source>The title of the report. Empty: the name of the network.</source>
<translation>El título del informe. Vacío: el nombre de la red.</translation>
</message>
<message>
<source>The two are observed together ({place}), so they are not one station.</source>
<translation>Las dos se observan juntas ({place}), por lo que no son una misma estación.</translation>
</message>
<message>
<source>The typical observation scatters more than its sigma says: {sizes:listed}. No few blunders explain that. Estimate variance components and adopt them, or check the units of the sigmas.</source>
<translation>La observación típica se dispersa más de lo que indica su sigma: {sizes:listed}. Unos pocos errores groseros no lo explican. Estime las componentes de varianza y adóptelas, o revise las unidades de las sigmas.</translation>
</message>
<message>
<source>The unit of distances and heights.</source>
<translation>La unidad de las distancias y cotas.</translation>
</message>
<message>
<source>The units, orders and options come from the STAR*NET project {project}.</source>
<translation>Las unidades, los órdenes y las opciones proceden del proyecto STAR*NET {project}.</translation>
</message>
<message>
<source>The variance components had not settled when the iteration stopped.</source>
<translation>Las componentes de varianza no habían convergido al detenerse la iteración.</translation>
</message>
<message>
<source>The variance factor of {groups:groups} is uncertain by more than half of itself.</source>
<translation>La incertidumbre del factor de varianza de {groups:groups} supera la mitad de su valor.</translation>
</message>
<message>
<source>The variance factors of {groups:groups} cannot be separated. Merge those groups.</source>
<translation>Los factores de varianza de {groups:groups} no pueden separarse. Fusione esos grupos.</translation>
</message>
<message>
<source>The variance group.</source>
<translation>El grupo de varianza.</translation>
</message>
<message>
<source>The variance group. Empty: the kind.</source>
<translation>El grupo de varianza. Vacío: el tipo.</translation>
</message>
<message>
<source>The vector of a static solution</source>
<translation>El vector de una solución estática</translation>
</message>
<message>
<source>The velocity changes at {stations:listed}. Look at the series.</source>
<translation>La velocidad cambia en {stations:listed}. Examine la serie.</translation>
</message>
<message>
<source>The velocity from the epochs up to this one.</source>
<translation>La velocidad según las épocas hasta esta.</translation>
</message>
<message>
<source>The velocity's test over its critical value. Above 1 is significant.</source>
<translation>El test de la velocidad dividido por su valor crítico. Más de 1 es significativo.</translation>
</message>
<message>
<source>The weakest is {names:listed}, at {confidence:percent} confidence, {basis}.</source>
<translation>La más desfavorable es {names:listed}, con una confianza del {confidence:percent}, {basis}.</translation>
</message>
<message>
<source>The whole job: its data files, units, orders, refraction, geoid height, scale and instruments.</source>
<translation>El trabajo completo: sus archivos de datos, unidades, órdenes, refracción, ondulación del geoide, escala e instrumentos.</translation>
</message>
<message>
<source>The worst case of the standard: what is achieved, over what is allowed.</source>
<translation>El peor caso según la norma: lo obtenido dividido por lo admisible.</translation>
</message>
<message>
<source>The worst is {observation}, with {test} = {statistic:.1f} against a limit of {limit:.2f}. If it alone is wrong, it is off by {shown_error}.</source>
<translation>La peor es {observation}, con {test} = {statistic:.1f} frente a un límite de {limit:.2f}. Si es la única errónea, su error es de {shown_error}.</translation>
</message>
<message>
<source>The worst is {stations[0]}, with an equivalent w of {w:.1f}. Check it, or exclude it: one bad point can flag others.</source>
<translation>El peor es {stations[0]}, con un w equivalente de {w:.1f}. Revíselo o exclúyalo: un punto malo puede señalar a otros.</translation>
</message>
<message>
<source>The worst state. Empty without limits</source>
<translation>El peor estado. Vacío si no hay límites</translation>
</message>
<message>
<source>The worst that it has had since its first epoch.</source>
<translation>El peor que ha tenido desde su primera época.</translation>
</message>
<message>
<source>The worst value in the network. Empty: it has no bound.</source>
<translation>El peor valor de la red. Vacío: no está acotado.</translation>
</message>
<message>
<source>The zenith angle {stations[0]} → {stations[1]} ({place}) is half a turn off, so that its sighting was taken for the second face.</source>
<translation>El ángulo cenital {stations[0]} → {stations[1]} ({place}) difiere en media vuelta, por lo que su visual se tomó como de círculo inverso.</translation>
</message>
<message>
<source>The zenith angles ask for a refraction coefficient of {coefficient:.2f}, and {assumed:g} is set. Set it, or estimate it (--estimate refraction).</source>
<translation>Los ángulos cenitales piden un coeficiente de refracción de {coefficient:.2f}, y el indicado es {assumed:g}. Cámbielo o estímelo (--estimate refraction).</translation>
</message>
<message>
<source>The zenith angles miss as if by curvature and a refraction of {coefficient:.2f}. Set “Curvature in a local grid” (--curvature), and that coefficient.</source>
<translation>Los ángulos cenitales difieren como por curvatura y una refracción de {coefficient:.2f}. Active «Curvatura en un sistema local» (--curvature) e indique ese coeficiente.</translation>
</message>
<message>
<source>The zenith angles miss by the curvature of the Earth, which the flat frame leaves out. Set “Curvature in a local grid” (--curvature), or choose a CRS.</source>
<translation>Los ángulos cenitales difieren en la curvatura terrestre, que el sistema plano omite. Active «Curvatura en un sistema local» (--curvature) o elija un SRC.</translation>
</message>
<message>
<source>The zero of the circle, {north}. Add it to a direction.</source>
<translation>El cero del círculo, {north}. Súmelo a una dirección.</translation>
</message>
<message>
<source>The {axis} of the control point {stations[0]} is given as {given:.12g}, and the observations say {mended:.12g}: {transposed:digits transposed|one digit wrong}?</source>
<translation>La coordenada {axis} del punto de control {stations[0]} figura como {given:.12g}, y las observaciones indican {mended:.12g}: ¿{transposed:cifras traspuestas|una cifra equivocada}?</translation>
</message>
<message>
<source>The {count:,} epochs run from {first} to {last}. A still station is said to have moved with a chance of at most {alpha:percent} over its whole series.</source>
<translation>Las {count:,} épocas van de {first} a {last}. La probabilidad de dar por movida una estación inmóvil es como máximo del {alpha:percent} en toda su serie.</translation>
</message>
<message>
<source>The {count:,} reference stations {passed:pass|fail} the congruence test ({statistic:,.1f} against {critical:,.1f}). The stable ones set the datum, so a movement common to them all cannot be seen.</source>
<translation>Las {count:,} estaciones de referencia {passed:superan|no superan} el test de congruencia ({statistic:,.1f} frente a {critical:,.1f}). Las estables definen el datum, por lo que un movimiento común a todas ellas no puede verse.</translation>
</message>
<message>
<source>The {count:,} reference stations {passed:pass|fail} the congruence test ({statistic:,.1f} against {critical:,.1f}). Without {stations:listed}, the other {stable_count:,} {stable_passed:pass|fail} the congruence test ({stable_statistic:,.1f} against {stable_critical:,.1f}). The stable ones set the datum, so a movement common to them all cannot be seen.</source>
<translation>Las {count:,} estaciones de referencia {passed:superan|no superan} el test de congruencia ({statistic:,.1f} frente a {critical:,.1f}). Sin {stations:listed}, las otras {stable_count:,} {stable_passed:superan|no superan} el test de congruencia ({stable_statistic:,.1f} frente a {stable_critical:,.1f}). Las estables definen el datum, por lo que un movimiento común a todas ellas no puede verse.</translation>
</message>
<message>
<source>The {in_plan:positions|heights} in {source} disagree with the control or with another source, and are not used.</source>
<translation>Las {in_plan:posiciones|cotas} de {source} discrepan del control o de otra fuente, y no se usan.</translation>
</message>
<message>
<source>The {in_plan:position|height} is as it was given, neither adjusted nor held, for {stations:listed}.</source>
<translation>La {in_plan:posición|cota} es la dada, ni ajustada ni fijada, en {stations:listed}.</translation>
</message>
<message>
<source>The {instrument:instrument at|target on} {stations[0]} looks miscentred by {offset}. Check the mark, or measure it again.</source>
<translation>{instrument:El instrumento|La señal} en {stations[0]} parece tener un error de centrado de {offset}. Revise la marca o vuelva a medir.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}, which is {shown_error} off. Check it, or exclude it.</source>
<translation>La lectura de {observation} ({place}) es {shown_reading}, y las demás indican {shown_expected}: una diferencia de {shown_error}. Revísela o exclúyala.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}: digits transposed? It would be {shown_mended}.</source>
<translation>La lectura de {observation} ({place}) es {shown_reading}, y las demás indican {shown_expected}: ¿cifras traspuestas? Sería {shown_mended}.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}: one digit wrong? It would be {shown_mended}.</source>
<translation>La lectura de {observation} ({place}) es {shown_reading}, y las demás indican {shown_expected}: ¿una cifra equivocada? Sería {shown_mended}.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}: the sign wrong, or its ends reversed? It would be {shown_mended}.</source>
<translation>La lectura de {observation} ({place}) es {shown_reading}, y las demás indican {shown_expected}: ¿signo equivocado o extremos invertidos? Sería {shown_mended}.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, which is half a turn off: read in the second face? It would be {shown_mended}.</source>
<translation>La lectura de {observation} ({place}) es {shown_reading}, con media vuelta de diferencia: ¿leída en círculo inverso? Sería {shown_mended}.</translation>
</message>
<message>
<source>The {observation} belongs to no setup. Choose a reading of an instrument.</source>
<translation>{observation:capitalised} no pertenece a ningún estacionamiento. Elija una lectura de un instrumento.</translation>
</message>
<message>
<source>The {observation} is left out. {reason}</source>
<translation>Se omite: {observation}. {reason}</translation>
</message>
<message>
<source>The {observation} is {status:words}, so it has no detectable error. Choose another.</source>
<translation>{observation:capitalised} tiene el estado «{status:words}», por lo que no tiene error detectable. Elija otra observación.</translation>
</message>
<message>
<source>The {parameter} of the group {group:group} cannot be told from the coordinates in this network, and is not estimated.</source>
<translation>El parámetro «{parameter}» del grupo {group:group} no puede separarse de las coordenadas en esta red, y no se estima.</translation>
</message>
<message>
<source>The {parameter} of the group {group:group} is significant: {shown_value} ± {shown_sigma}.</source>
<translation>El parámetro «{parameter}» del grupo {group:group} es significativo: {shown_value} ± {shown_sigma}.</translation>
</message>
<message>
<source>The {planned:plan|survey} fails {title} in {count:,} of {tested:counted test}, worst at {where}.</source>
<translation>El {planned:diseño|levantamiento} incumple {title} en {count:,} de {tested:counted comprobación|comprobaciones}; la peor, en {where}.</translation>
</message>
<message>
<source>The {planned:plan|survey} meets {title}: {scope}.</source>
<translation>El {planned:diseño|levantamiento} cumple {title}: {scope}.</translation>
</message>
<message>
<source>The |w| that is as improbable as the misfit of its position.</source>
<translation>El |w| tan improbable como la discrepancia de su posición.</translation>
</message>
<message>
<source>The |w| that is as improbable as the test of all its coordinates together.</source>
<translation>El |w| tan improbable como el test conjunto de todas sus coordenadas.</translation>
</message>
<message>
<source>The |w| that is as improbable as this test, so that all rank together.</source>
<translation>El |w| tan improbable como este test, para poder ordenarlos todos juntos.</translation>
</message>
<message>
<source>Their product: grid distance over ground distance.</source>
<translation>Su producto: distancia de cuadrícula dividida por distancia de terreno.</translation>
</message>
<message>
<source>Their share of the weighted square sum.</source>
<translation>Su parte de la suma ponderada de cuadrados.</translation>
</message>
<message>
<source>There are no observations to write. Export the network from an adjustment or a plan.</source>
<translation>No hay observaciones que escribir. Exporte la red desde un ajuste o un diseño.</translation>
</message>
<message>
<source>There are no observations. Add at least one.</source>
<translation>No hay observaciones. Añada al menos una.</translation>
</message>
<message>
<source>There is already a station {name}. Merge the two if they are one.</source>
<translation>Ya hay una estación {name}. Fusione las dos si son la misma.</translation>
</message>
<message>
<source>There is no check point. Add the check survey as control, and set its use to check.</source>
<translation>No hay puntos de comprobación. Añada el levantamiento de comprobación como control, con el uso «Solo comprobación».</translation>
</message>
<message>
<source>There is no control coordinate {axis} of {station}.</source>
<translation>No existe la coordenada de control {axis} de {station}.</translation>
</message>
<message>
<source>There is no epoch.</source>
<translation>No hay ninguna época.</translation>
</message>
<message>
<source>There is no inverse from {stations[0]} to {stations[1]}: they have neither two adjusted positions apart nor two adjusted heights.</source>
<translation>No hay cálculo inverso de {stations[0]} a {stations[1]}: no tienen ni dos posiciones ajustadas distintas ni dos cotas ajustadas.</translation>
</message>
<message>
<source>There is no point {name}. Type a station or a control point.</source>
<translation>No existe el punto {name}. Escriba una estación o un punto de control.</translation>
</message>
<message>
<source>There is no result yet. Run an analysis first.</source>
<translation>Aún no hay resultado. Ejecute antes un análisis.</translation>
</message>
<message>
<source>There is no {in_plan:position|height} for {stations:listed}.</source>
<translation>No hay {in_plan:posición|cota} para {stations:listed}.</translation>
</message>
<message>
<source>There is not enough memory for this run. Close other programs, split the job, or use a machine with more memory.</source>
<translation>No hay memoria suficiente para este cálculo. Cierre otros programas, divida el trabajo o use un equipo con más memoria.</translation>
</message>
<message>
<source>There is not enough memory. Close other programs, or use the command line.</source>
<translation>No hay memoria suficiente. Cierre otros programas o use la línea de comandos.</translation>
</message>
<message>
<source>There is nothing to adjust. Give an observations layer.</source>
<translation>No hay nada que ajustar. Indique una capa de observaciones.</translation>
</message>
<message>
<source>There is nothing to plot. Choose another station or quantity.</source>
<translation>No hay nada que representar. Elija otra estación u otra magnitud.</translation>
</message>
<message>
<source>There is one epoch so far, {epoch}. Displacements will count from it.</source>
<translation>Por ahora hay una sola época, {epoch}. Los desplazamientos contarán desde ella.</translation>
</message>
<message>
<source>There is only just enough control held, so nothing checks it.</source>
<translation>Solo se fija el control imprescindible, por lo que nada lo comprueba.</translation>
</message>
<message>
<source>These are excluded already. Readmit them in the table of exclusions.</source>
<translation>Ya están excluidas. Readmítalas en la tabla de exclusiones.</translation>
</message>
<message>
<source>These are for the next visit. To try them out, ask for them on the Plan tab.</source>
<translation>Son para la próxima campaña. Para probarlas, pídalas en la pestaña «Diseño».</translation>
</message>
<message>
<source>These are raw readings in a flat frame. Over 100 m, curvature is 0.7 mm in height: set “Curvature in a local grid” (--curvature).</source>
<translation>Son lecturas brutas en un sistema plano. En 100 m, la curvatura supone 0,7 mm de cota: active «Curvatura en un sistema local» (--curvature).</translation>
</message>
<message>
<source>These are the coordinates of a plan. Nothing has been measured.</source>
<translation>Estas son las coordenadas de un diseño. No se ha medido nada.</translation>
</message>
<message>
<source>These are the first {count:,} observations. Select fewer rows.</source>
<translation>Estas son las primeras {count:,} observaciones. Seleccione menos filas.</translation>
</message>
<message>
<source>These closures are formed without the {count:counted excluded observation}, so they are not those of the field book as it was measured.</source>
<translation>Estos cierres se forman sin {count:counted observación excluida|observaciones excluidas}, por lo que no son los de la libreta de campo tal como se midió.</translation>
</message>
<message>
<source>These exclusions match no observation, as after a correction, and have no effect: {exclusions:listed}.</source>
<translation>Estas exclusiones no corresponden a ninguna observación, como ocurre tras una corrección, y no tienen efecto: {exclusions:listed}.</translation>
</message>
<message>
<source>These figures are with that control released.</source>
<translation>Estas cifras se obtienen con ese control liberado.</translation>
</message>
<message>
<source>These give the sigma of rows that have none. A blank cell takes the value under Every group.</source>
<translation>Dan la sigma de las filas que no la tienen. Una celda vacía toma el valor de «Todos los grupos».</translation>
</message>
<message>
<source>These options are not applied, so the result may differ from STAR*NET's: {options:listed 12}. Correct the data for them, or remove them.</source>
<translation>Estas opciones no se aplican, por lo que el resultado puede diferir del de STAR*NET: {options:listed 12}. Corrija los datos en consecuencia o elimínelas.</translation>
</message>
<message>
<source>These options of {project} are not applied, so the result may differ from STAR*NET's: {options:listed 12}.</source>
<translation>Estas opciones de {project} no se aplican, por lo que el resultado puede diferir del de STAR*NET: {options:listed 12}.</translation>
</message>
<message>
<source>These two have neither adjusted positions apart nor adjusted heights.</source>
<translation>Estas dos no tienen ni posiciones ajustadas distintas ni cotas ajustadas.</translation>
</message>
<message>
<source>They open styled, without the plugin. Other layers in the file stay.</source>
<translation>Se abren con su estilo, sin el complemento. Las demás capas del archivo se conservan.</translation>
</message>
<message>
<source>They replace the stored epochs of the same names.</source>
<translation>Sustituyen a las épocas almacenadas del mismo nombre.</translation>
</message>
<message>
<source>This QGIS cannot open tile layers. Install its WMS provider.</source>
<translation>Este QGIS no puede abrir capas de teselas. Instale su proveedor WMS.</translation>
</message>
<message>
<source>This QGIS cannot write workbooks. Export the layers as a GeoPackage instead.</source>
<translation>Este QGIS no puede escribir libros de cálculo. Exporte las capas como GeoPackage.</translation>
</message>
<message>
<source>This constraint needs a value. Type it, and pick the stations again.</source>
<translation>Esta condición necesita un valor. Escríbalo y vuelva a elegir las estaciones.</translation>
</message>
<message>
<source>This correction has no effect: {correction}. {why} Remove it, or make it again.</source>
<translation>Esta corrección no tiene efecto: {correction}. {why} Elimínela o vuelva a hacerla.</translation>
</message>
<message>
<source>This installation does not compute correctly, and your data are not at fault: a built-in {trial} with a known answer {outcome} ({versions}). No result is given. Update or reinstall QGIS, or those Python packages, and report these versions to Trigpoint's tracker.</source>
<translation>Esta instalación no calcula correctamente, y no es por sus datos: una prueba interna de resultado conocido ({trial}) {outcome} ({versions}). No se da ningún resultado. Actualice o reinstale QGIS, o esos paquetes de Python, y comunique estas versiones en el gestor de incidencias de Trigpoint.</translation>
</message>
<message>
<source>This needs a stations layer. Choose one, import a file, or load an example.</source>
<translation>Esto necesita una capa de estaciones. Elija una, importe un archivo o cargue un ejemplo.</translation>
</message>
<message>
<source>This project</source>
<translation>Este proyecto</translation>
</message>
<message>
<source>This project saves absolute paths, so its folder cannot move. Change that in its properties.</source>
<translation>Este proyecto guarda rutas absolutas, por lo que su carpeta no puede moverse. Cámbielo en sus propiedades.</translation>
</message>
<message>
<source>This projection is not conformal: its scale differs with direction by up to {ppm:,.1f} ppm. The scale factors are the mean over the directions, and the convergence holds only along the meridian. The adjustment and the grid bearings and distances allow for it in full.</source>
<translation>Esta proyección no es conforme: su escala varía con la dirección hasta {ppm:,.1f} ppm. Los factores de escala son la media de las direcciones, y la convergencia solo vale a lo largo del meridiano. El ajuste y los acimutes y distancias de cuadrícula lo tienen plenamente en cuenta.</translation>
</message>
<message>
<source>This replaces the mean of {count} readings.</source>
<translation>Esto sustituye la media de {count} lecturas.</translation>
</message>
<message>
<source>This result has no ground coordinates. In a projected CRS, name the station about which to scale them (--ground-origin) and adjust again; or hand over the grid coordinates.</source>
<translation>Este resultado no tiene coordenadas de terreno. En un SRC proyectado, indique la estación desde la que escalarlas (--ground-origin) y vuelva a ajustar; o entregue las coordenadas de cuadrícula.</translation>
</message>
<message>
<source>This result has no series. Compare three epochs or more, or monitor them.</source>
<translation>Este resultado no tiene serie. Compare tres épocas o más, o haga su auscultación.</translation>
</message>
<message>
<source>This result holds no coordinates to hand over. Adjust the network, and export that result.</source>
<translation>Este resultado no tiene coordenadas que entregar. Ajuste la red y exporte ese resultado.</translation>
</message>
<message>
<source>This result was stored with the project. Run it again to follow an observation's errors.</source>
<translation>Este resultado se guardó con el proyecto. Vuelva a calcularlo para seguir los errores de una observación.</translation>
</message>
<message>
<source>This result was stored with the project. Run it again to see the precision.</source>
<translation>Este resultado se guardó con el proyecto. Vuelva a calcularlo para ver la precisión.</translation>
</message>
<message>
<source>This result was stored without its ellipsoidal heights. Run it again to get an inverse.</source>
<translation>Este resultado se guardó sin sus alturas elipsoidales. Vuelva a calcularlo para obtener un cálculo inverso.</translation>
</message>
<message>
<source>This sideshot gives no point. It needs a direction, and a level or a reduced slope distance.</source>
<translation>Esta radiación no da ningún punto. Necesita una dirección, y una distancia horizontal o una geométrica reducida.</translation>
</message>
<message>
<source>This sideshot has no value. Give one.</source>
<translation>Esta radiación no tiene valor. Indique uno.</translation>
</message>
<message>
<source>This starts another job, and discards from the present one:</source>
<translation>Esto inicia otro trabajo y descarta del actual:</translation>
</message>
<message>
<source>This would change {names:listed}, with which the {count:counted epoch} in {path} {count:was|were} adjusted. Nothing is changed. Keep the stored settings, or give all the epochs again with --readjust, or start another store.</source>
<translation>Esto cambiaría {names:listed}, con lo que se {count:ajustó|ajustaron} {count:counted época|épocas} de {path}. No se cambia nada. Mantenga las opciones almacenadas, vuelva a aportar todas las épocas con --readjust o cree otro almacén.</translation>
</message>
<message>
<source>Those in which it was read.</source>
<translation>Aquellas en que se leyó.</translation>
</message>
<message>
<source>Those listed here before the store was opened.</source>
<translation>Las listadas aquí antes de abrir el almacén.</translation>
</message>
<message>
<source>Those marked in the reference field. If none is marked, all.</source>
<translation>Las marcadas en el campo reference. Si no hay ninguna, todas.</translation>
</message>
<message>
<source>Those other observations. They are flagged.</source>
<translation>Esas otras observaciones. Quedan señaladas.</translation>
</message>
<message>
<source>Tick at least one kind of observation.</source>
<translation>Marque al menos un tipo de observación.</translation>
</message>
<message>
<source>Tie it to the rest, fix a station in it, or choose a free network.</source>
<translation>Enlácela con el resto, fije una de sus estaciones o elija una red libre.</translation>
</message>
<message>
<source>Time</source>
<translation>Tiempo</translation>
</message>
<message>
<source>Time series</source>
<translation>Series temporales</translation>
</message>
<message>
<source>Title block</source>
<translation>Cajetín</translation>
</message>
<message>
<source>To</source>
<translation>Hasta</translation>
</message>
<message>
<source>To be read with</source>
<translation>Léase junto con</translation>
</message>
<message>
<source>To count again: {epochs}.</source>
<translation>Volverán a contar: {epochs}.</translation>
</message>
<message>
<source>To do first</source>
<translation>Hacer primero</translation>
</message>
<message>
<source>To keep them, cancel, save the project, and start a new project. Files on disk are not touched.</source>
<translation>Para conservarlo, cancele, guarde el proyecto y empiece uno nuevo. Los archivos del disco no se tocan.</translation>
</message>
<message>
<source>Too large to plot whole: {names}.</source>
<translation>Demasiado grande para dibujarse por completo: {names}.</translation>
</message>
<message>
<source>Total displacement</source>
<translation>Desplazamiento total</translation>
</message>
<message>
<source>Total station records in SDR33 or SDR2x</source>
<translation>Registros de estación total en SDR33 o SDR2x</translation>
</message>
<message>
<source>Total station records, also of Trimble M3 and Ruide</source>
<translation>Registros de estación total, también de Trimble M3 y Ruide</translation>
</message>
<message>
<source>Total station records, also those of South</source>
<translation>Registros de estación total, también los de South</translation>
</message>
<message>
<source>Total station shots and grid coordinates. The prism constant is applied, and the ppm where the file says that it is due. Offset shots and GNSS vectors are counted, but not used</source>
<translation>Visuales de estación total y coordenadas de cuadrícula. Se aplica la constante de prisma, y las ppm si el archivo dice que están pendientes. Las visuales excéntricas y los vectores GNSS se cuentan, pero no se usan</translation>
</message>
<message>
<source>Total station, also of TDS, and GNSS</source>
<translation>Estación total, también de TDS, y GNSS</translation>
</message>
<message>
<source>Total station, levels, GNSS, STAR*NET, tables and point lists, in any mix, or their folder.</source>
<translation>Estación total, niveles, GNSS, STAR*NET, tablas y listas de puntos, en cualquier combinación, o su carpeta.</translation>
</message>
<message>
<source>Tracing</source>
<translation>Rastreando</translation>
</message>
<message>
<source>Transform</source>
<translation>Transformar</translation>
</message>
<message>
<source>Transform points</source>
<translation>Transformar puntos</translation>
</message>
<message>
<source>Transformation</source>
<translation>Transformación</translation>
</message>
<message>
<source>Transformed</source>
<translation>Transformado</translation>
</message>
<message>
<source>Transforming</source>
<translation>Transformando</translation>
</message>
<message>
<source>Traverse angles</source>
<translation>Ángulos de poligonal</translation>
</message>
<message>
<source>Traverse position</source>
<translation>Posición de poligonal</translation>
</message>
<message>
<source>Traverse ratio, 1 in</source>
<translation>Precisión de poligonal, 1 en</translation>
</message>
<message>
<source>Triangle</source>
<translation>Triángulo</translation>
</message>
<message>
<source>Trigonometric height</source>
<translation>Desnivel trigonométrico</translation>
</message>
<message>
<source>Trigonometric height, proportional</source>
<translation>Desnivel trigonométrico, proporcional</translation>
</message>
<message>
<source>Trigpoint itself has failed: {error}. Please report it, with the text in the Log Messages panel.</source>
<translation>Ha fallado el propio Trigpoint: {error}. Comuníquelo, por favor, con el texto del panel Mensajes de registro.</translation>
</message>
<message>
<source>Trigpoint job</source>
<translation>Trabajo de Trigpoint</translation>
</message>
<message>
<source>Trigpoint manual</source>
<translation>Manual de Trigpoint</translation>
</message>
<message>
<source>Trigpoint needs Python packages that this QGIS lacks: {names}.

Windows: in the OSGeo4W Shell, run
    python -m pip install {names}

macOS: install QGIS from its official package, which includes them.

Debian or Ubuntu: run
    sudo apt-get install {packages}

Then restart QGIS.</source>
<translation>Trigpoint necesita paquetes de Python que faltan en este QGIS: {names}.

Windows: en OSGeo4W Shell, ejecute
    python -m pip install {names}

macOS: instale QGIS desde su paquete oficial, que los incluye.

Debian o Ubuntu: ejecute
    sudo apt-get install {packages}

Después reinicie QGIS.</translation>
</message>
<message>
<source>Trigpoint tables</source>
<translation>Tablas de Trigpoint</translation>
</message>
<message>
<source>True azimuth</source>
<translation>Acimut verdadero</translation>
</message>
<message>
<source>True azimuth minus grid bearing.</source>
<translation>Acimut verdadero menos acimut de cuadrícula.</translation>
</message>
<message>
<source>Trust each epoch's own control</source>
<translation>Confiar en el control de cada época</translation>
</message>
<message>
<source>Try an example</source>
<translation>Probar un ejemplo</translation>
</message>
<message>
<source>Trying other units</source>
<translation>Probando otras unidades</translation>
</message>
<message>
<source>Turn files into editable layers: {formats}.</source>
<translation>Convertir archivos en capas editables: {formats}.</translation>
</message>
<message>
<source>Two field files and a control list, with a wrong target height and a misspelt name.</source>
<translation>Dos archivos de campo y una lista de control, con una altura de señal errónea y un nombre mal escrito.</translation>
</message>
<message>
<source>Two lines that meet in space</source>
<translation>Dos rectas que se cortan en el espacio</translation>
</message>
<message>
<source>Two names for one point, as OLD=NEW with ; between them.</source>
<translation>Dos nombres de un mismo punto, como ANTIGUO=NUEVO, separados por ;.</translation>
</message>
<message>
<source>Two parallel lines</source>
<translation>Dos rectas paralelas</translation>
</message>
<message>
<source>Two perpendicular lines</source>
<translation>Dos rectas perpendiculares</translation>
</message>
<message>
<source>Two-sided</source>
<translation>Bilateral</translation>
</message>
<message>
<source>Type 123 45 06.7, or 123.45067 as DDD.MMSS.</source>
<translation>Escriba 123 45 06,7, o 123,45067 como DDD.MMSS.</translation>
</message>
<message>
<source>Type the new value.</source>
<translation>Escriba el nuevo valor.</translation>
</message>
<message>
<source>Type the other name.</source>
<translation>Escriba el otro nombre.</translation>
</message>
<message>
<source>Type the right constant less the one that was set in the instrument.</source>
<translation>Escriba la constante correcta menos la que estaba configurada en el instrumento.</translation>
</message>
<message>
<source>US survey feet</source>
<translation>pies topográficos de EE. UU.</translation>
</message>
<message>
<source>US survey feet (1200/3937 m)</source>
<translation>pies topográficos de EE. UU. (1200/3937 m)</translation>
</message>
<message>
<source>Unchecked</source>
<translation>Sin comprobar</translation>
</message>
<message>
<source>Uncontrolled</source>
<translation>No controlada</translation>
</message>
<message>
<source>Uncontrolled: {count:counted observation}. An error there, of any size, would not show.</source>
<translation>Hay {count:counted observación no controlada|observaciones no controladas}. Un error ahí, de cualquier tamaño, no se notaría.</translation>
</message>
<message>
<source>Undecided</source>
<translation>Sin decidir</translation>
</message>
<message>
<source>Under a fifth of the largest</source>
<translation>Menos de un quinto del máximo</translation>
</message>
<message>
<source>Undetected east</source>
<translation>No detectado este</translation>
</message>
<message>
<source>Undetected error in {observation}</source>
<translation>Error no detectado en {observation}</translation>
</message>
<message>
<source>Undetected height</source>
<translation>No detectado cota</translation>
</message>
<message>
<source>Undetected north</source>
<translation>No detectado norte</translation>
</message>
<message>
<source>Undetected, it moves no result by more than this many of its σ.</source>
<translation>Si no se detecta, no altera ningún resultado más de este número de veces su σ.</translation>
</message>
<message>
<source>Undo</source>
<translation>Deshacer</translation>
</message>
<message>
<source>Undo the last change to the corrections, and adjust again.</source>
<translation>Deshacer el último cambio en las correcciones y volver a ajustar.</translation>
</message>
<message>
<source>Undo the last change to the corrections.</source>
<translation>Deshacer el último cambio en las correcciones.</translation>
</message>
<message>
<source>Undulations from a raster, where a station gives none</source>
<translation>Ondulaciones de un ráster, donde la estación no la indica</translation>
</message>
<message>
<source>Undulations in metres, for stations that give none.</source>
<translation>Ondulaciones en metros, para las estaciones que no la indican.</translation>
</message>
<message>
<source>Undulations of the stations, from {min:.3f} to {max:.3f} {unit}</source>
<translation>Ondulaciones de las estaciones, de {min:.3f} a {max:.3f} {unit}</translation>
</message>
<message>
<source>Units</source>
<translation>Unidades</translation>
</message>
<message>
<source>Unknowns</source>
<translation>Incógnitas</translation>
</message>
<message>
<source>Unsure</source>
<translation>Dudoso</translation>
</message>
<message>
<source>Update</source>
<translation>Actualizar</translation>
</message>
<message>
<source>Update looks for new ones in the folder “{name}”.</source>
<translation>«Actualizar» busca las nuevas en la carpeta «{name}».</translation>
</message>
<message>
<source>Update will then look for new files there.</source>
<translation>«Actualizar» buscará después ahí los archivos nuevos.</translation>
</message>
<message>
<source>Use a control point</source>
<translation>Usar un punto de control</translation>
</message>
<message>
<source>Use as control…</source>
<translation>Usar como control…</translation>
</message>
<message>
<source>Use as…</source>
<translation>Usar como…</translation>
</message>
<message>
<source>Use letters from ENH.</source>
<translation>Use letras de ENH.</translation>
</message>
<message>
<source>Use of control</source>
<translation>Uso del control</translation>
</message>
<message>
<source>Use of the control</source>
<translation>Uso del control</translation>
</message>
<message>
<source>Use one of: {names}.</source>
<translation>Use uno de estos: {names}.</translation>
</message>
<message>
<source>Use…</source>
<translation>Uso…</translation>
</message>
<message>
<source>Value</source>
<translation>Valor</translation>
</message>
<message>
<source>Variance components</source>
<translation>Componentes de varianza</translation>
</message>
<message>
<source>Variance components would scale the sigmas of {scales:listed}. These results use the sigmas as they are.</source>
<translation>Las componentes de varianza escalarían las sigmas de {scales:listed}. Estos resultados usan las sigmas tal como están.</translation>
</message>
<message>
<source>Variance factor</source>
<translation>Factor de varianza</translation>
</message>
<message>
<source>Vector</source>
<translation>Vector</translation>
</message>
<message>
<source>Vectors</source>
<translation>Vectores</translation>
</message>
<message>
<source>Vectors or positions whose numbers are missing, or whose covariance is not positive definite, are not used: {places:listed 12}. Export them again, with more digits.</source>
<translation>No se usan los vectores o posiciones a los que faltan números, o cuya covarianza no es definida positiva: {places:listed 12}. Vuelva a exportarlos con más cifras.</translation>
</message>
<message>
<source>Vectors ×</source>
<translation>Vectores ×</translation>
</message>
<message>
<source>Velocities</source>
<translation>Velocidades</translation>
</message>
<message>
<source>Velocities are per {unit}. Significant: none.</source>
<translation>Las velocidades son por {unit}. Significativas: ninguna.</translation>
</message>
<message>
<source>Velocities are per {unit}. Significant: {stations:listed}.</source>
<translation>Las velocidades son por {unit}. Significativas: {stations:listed}.</translation>
</message>
<message>
<source>Velocities need dates. Leave it empty for a layer that has an epoch field.</source>
<translation>Las velocidades necesitan fechas. Déjelo vacío si la capa tiene un campo epoch.</translation>
</message>
<message>
<source>Velocity</source>
<translation>Velocidad</translation>
</message>
<message>
<source>Velocity per {time_unit:words}</source>
<translation>Velocidad por {time_unit:words}</translation>
</message>
<message>
<source>Velocity so far</source>
<translation>Velocidad hasta aquí</translation>
</message>
<message>
<source>Verdict</source>
<translation>Dictamen</translation>
</message>
<message>
<source>Version 3.01. Add the .msr file: it opens the .stn and .geo of its name. A .stn alone is a list of points.</source>
<translation>Versión 3.01. Añada el archivo .msr: abre los .stn y .geo de su mismo nombre. Un .stn solo es una lista de puntos.</translation>
</message>
<message>
<source>Vertical movement</source>
<translation>Movimiento vertical</translation>
</message>
<message>
<source>WAC 332-130-090 at 1:{ratio:,}</source>
<translation>WAC 332-130-090 a 1:{ratio:,}</translation>
</message>
<message>
<source>WARNING,ALARM in millimetres of total displacement. Further rules follow after semicolons, as in 5,10; 2,4 height at P1,P2; 1,2 across since last; 0.5,1 plan per day over 7 days.</source>
<translation>ALERTA,ALARMA en milímetros de desplazamiento total. Otras reglas siguen tras punto y coma, como en 5,10; 2,4 height at P1,P2; 1,2 across since last; 0.5,1 plan per day over 7 days.</translation>
</message>
<message>
<source>Waits for the order of its columns</source>
<translation>A la espera del orden de sus columnas</translation>
</message>
<message>
<source>Wall monitoring (simulated)</source>
<translation>Auscultación de muro (simulada)</translation>
</message>
<message>
<source>Warning</source>
<translation>Alerta</translation>
</message>
<message>
<source>Warning at {count:counted station}: {stations:listed 5}.</source>
<translation>Alerta en {count:counted estación|estaciones}: {stations:listed 5}.</translation>
</message>
<message>
<source>Warning,alarm [mm]</source>
<translation>Alerta,alarma [mm]</translation>
</message>
<message>
<source>Washington Administrative Code 332-130-090, field traverses in land boundary surveys</source>
<translation>Washington Administrative Code 332-130-090, poligonales de campo en levantamientos de linderos</translation>
</message>
<message>
<source>Washington traverse, 1:10,000</source>
<translation>Poligonal de Washington, 1:10 000</translation>
</message>
<message>
<source>Washington traverse, 1:5,000</source>
<translation>Poligonal de Washington, 1:5000</translation>
</message>
<message>
<source>Weakly controlled: {count:counted observation}. An undetected error there could move results by more than {limit:g} times their standard deviation.</source>
<translation>Hay {count:counted observación poco controlada|observaciones poco controladas}. Un error no detectado ahí podría alterar los resultados más de {limit:g} veces su desviación típica.</translation>
</message>
<message>
<source>Weighted</source>
<translation>Ponderado</translation>
</message>
<message>
<source>Weighted control</source>
<translation>Control ponderado</translation>
</message>
<message>
<source>Weighted square sum</source>
<translation>Suma ponderada de cuadrados</translation>
</message>
<message>
<source>What is asked, with its unit.</source>
<translation>Lo que se exige, con su unidad.</translation>
</message>
<message>
<source>What is compared with its limit.</source>
<translation>Lo que se compara con su límite.</translation>
</message>
<message>
<source>What it held is safe.</source>
<translation>Su contenido está a salvo.</translation>
</message>
<message>
<source>What it holds.</source>
<translation>Qué contiene.</translation>
</message>
<message>
<source>What it measures.</source>
<translation>Qué mide.</translation>
</message>
<message>
<source>What the horizontal displacement alone gives of the test. Above 1 is significant.</source>
<translation>Lo que aporta al test el desplazamiento horizontal por sí solo. Más de 1 es significativo.</translation>
</message>
<message>
<source>What the limit is on.</source>
<translation>A qué se aplica el límite.</translation>
</message>
<message>
<source>What the mark is, or its field code.</source>
<translation>Qué es la marca, o su código de campo.</translation>
</message>
<message>
<source>What the row measures.</source>
<translation>Qué mide la fila.</translation>
</message>
<message>
<source>What the standard tests of this line, at its own confidence.</source>
<translation>Lo que la norma comprueba de esta línea, con su propia confianza.</translation>
</message>
<message>
<source>What they measure.</source>
<translation>Qué miden.</translation>
</message>
<message>
<source>What to measure next</source>
<translation>Qué medir a continuación</translation>
</message>
<message>
<source>What was changed.</source>
<translation>Qué se cambió.</translation>
</message>
<message>
<source>What would have to be wrong.</source>
<translation>Qué tendría que estar mal.</translation>
</message>
<message>
<source>When it was made.</source>
<translation>Cuándo se hizo.</translation>
</message>
<message>
<source>Where</source>
<translation>Dónde</translation>
</message>
<message>
<source>Where it first stood.</source>
<translation>Dónde estaba al principio.</translation>
</message>
<message>
<source>Where it stands in the input.</source>
<translation>Dónde figura en los datos.</translation>
</message>
<message>
<source>Where it was made.</source>
<translation>Dónde se hizo.</translation>
</message>
<message>
<source>Where its reading stands in the input.</source>
<translation>Dónde figura su lectura en los datos.</translation>
</message>
<message>
<source>Where the first of the set stands in the input.</source>
<translation>Dónde figura en los datos la primera de la vuelta.</translation>
</message>
<message>
<source>Where the instrument stood.</source>
<translation>Dónde se estacionó el instrumento.</translation>
</message>
<message>
<source>Where the staff stands. Without this column, the remarks name it.</source>
<translation>Dónde está la mira. Sin esta columna, lo indican los comentarios.</translation>
</message>
<message>
<source>Where the table holds several epochs: the date or name of each row's.</source>
<translation>Si la tabla contiene varias épocas: la fecha o el nombre de la de cada fila.</translation>
</message>
<message>
<source>Where the table lists coordinates of several epochs: the date or name of each row's.</source>
<translation>Si la tabla lista coordenadas de varias épocas: la fecha o el nombre de la de cada fila.</translation>
</message>
<message>
<source>Whether a constant velocity fits the series.</source>
<translation>Si una velocidad constante se ajusta a la serie.</translation>
</message>
<message>
<source>Whether either test is significant.</source>
<translation>Si alguno de los dos test es significativo.</translation>
</message>
<message>
<source>Whether heights take part, and whether the frames may be tilted.</source>
<translation>Si intervienen las cotas y si los sistemas pueden estar inclinados.</translation>
</message>
<message>
<source>Whether it moved, and the horizontal part is significant alone or is the plainer part.</source>
<translation>Si se movió y la parte horizontal es significativa por sí sola o es la más clara.</translation>
</message>
<message>
<source>Whether the horizontal test is.</source>
<translation>Si lo es el test horizontal.</translation>
</message>
<message>
<source>Whether the sets may differ in scale.</source>
<translation>Si los conjuntos pueden diferir en escala.</translation>
</message>
<message>
<source>Whether the test is significant.</source>
<translation>Si el test es significativo.</translation>
</message>
<message>
<source>Whether the velocity changes significantly.</source>
<translation>Si la velocidad cambia significativamente.</translation>
</message>
<message>
<source>Whether the vertical test is.</source>
<translation>Si lo es el test vertical.</translation>
</message>
<message>
<source>Which of two sets is uncertain. The other is taken as errorless.</source>
<translation>Cuál de los dos conjuntos es incierto. El otro se supone sin error.</translation>
</message>
<message>
<source>Who countersigns.</source>
<translation>Quien da el visto bueno.</translation>
</message>
<message>
<source>Who signs, with any licence number.</source>
<translation>Quien firma, con su número de colegiado o licencia, si lo tiene.</translation>
</message>
<message>
<source>Whole circle</source>
<translation>Acimutes</translation>
</message>
<message>
<source>Why it could not be tested.</source>
<translation>Por qué no pudo comprobarse.</translation>
</message>
<message>
<source>Why it no longer fits.</source>
<translation>Por qué ya no corresponde.</translation>
</message>
<message>
<source>Why it takes no part, and what would help.</source>
<translation>Por qué no interviene, y qué ayudaría.</translation>
</message>
<message>
<source>Why not</source>
<translation>Por qué no</translation>
</message>
<message>
<source>Why, and what would help.</source>
<translation>Por qué, y qué ayudaría.</translation>
</message>
<message>
<source>With</source>
<translation>Con</translation>
</message>
<message>
<source>With C = {check_ratio:g}, the deviations of {what} must have {names:listed}.</source>
<translation>Con C = {check_ratio:g}, las desviaciones de {what} deben tener {names:listed}.</translation>
</message>
<message>
<source>With commas between them. Empty: as stored, or those marked.</source>
<translation>Separadas por comas. Vacío: las almacenadas, o las marcadas.</translation>
</message>
<message>
<source>With commas between them. Empty: those marked, or all.</source>
<translation>Separadas por comas. Vacío: las marcadas, o todas.</translation>
</message>
<message>
<source>With commas between them: {names}.</source>
<translation>Separados por comas: {names}.</translation>
</message>
<message>
<source>With commas between. * stands for any text.</source>
<translation>Separadas por comas. * representa cualquier texto.</translation>
</message>
<message>
<source>With every adjustment</source>
<translation>En cada ajuste</translation>
</message>
<message>
<source>With files or renamed stations, the job's stations are not the layer's. Export the coordinates.</source>
<translation>Con archivos o estaciones renombradas, las estaciones del trabajo no son las de la capa. Exporte las coordenadas.</translation>
</message>
<message>
<source>With it the network has no sound solution, so these figures are without it.</source>
<translation>Con ella la red no tiene una solución válida, por lo que estas cifras no la incluyen.</translation>
</message>
<message>
<source>With its own settings and limits.</source>
<translation>Con sus propias opciones y límites.</translation>
</message>
<message>
<source>With sigmas, coordinates alone make an epoch.</source>
<translation>Con sigmas, las coordenadas por sí solas forman una época.</translation>
</message>
<message>
<source>With the {suspect}: {reason}</source>
<translation>Junto con {suspect}: {reason}</translation>
</message>
<message>
<source>With {files}</source>
<translation>Con {files}</translation>
</message>
<message>
<source>Withdraw</source>
<translation>Retirar</translation>
</message>
<message>
<source>Withdraw that epoch, or give its data again with --replace.</source>
<translation>Retire esa época, o vuelva a aportar sus datos con --replace.</translation>
</message>
<message>
<source>Withdrawn: {count}.</source>
<translation>Retiradas: {count}.</translation>
</message>
<message>
<source>Withdraw…</source>
<translation>Retirar…</translation>
</message>
<message>
<source>Withdrew epoch {epoch}.</source>
<translation>Se retiró la época {epoch}.</translation>
</message>
<message>
<source>Within the limit</source>
<translation>Dentro del límite</translation>
</message>
<message>
<source>Without a limit</source>
<translation>Sin límite</translation>
</message>
<message>
<source>Without a stable datum, no station can be said to be within its limits.</source>
<translation>Sin un datum estable, de ninguna estación puede afirmarse que esté dentro de sus límites.</translation>
</message>
<message>
<source>Without its suspects the network would not stand, so nothing is set aside. Check them in the field book.</source>
<translation>Sin sus sospechosas la red no se sostendría, por lo que no se aparta nada. Revíselas en la libreta de campo.</translation>
</message>
<message>
<source>Without redundancy, the test of the standard rests on the stated sigmas alone.</source>
<translation>Sin redundancia, la comprobación de la norma se basa solo en las sigmas declaradas.</translation>
</message>
<message>
<source>Without the control, nothing checks the observations. A misfit of the control may as well be an error in them.</source>
<translation>Sin el control, nada comprueba las observaciones. Una discrepancia del control puede ser igualmente un error en ellas.</translation>
</message>
<message>
<source>Without the control, the observations agree: the variance factor is {factor:.2f} at a redundancy of {redundancy:,}.</source>
<translation>Sin el control, las observaciones concuerdan: el factor de varianza es {factor:.2f}, con una redundancia de {redundancy:,}.</translation>
</message>
<message>
<source>Without what is set aside, a further mistake could move {stations[0]} by {shift:mm} and not show.</source>
<translation>Sin lo apartado, otra equivocación podría mover {stations[0]} {shift:mm} sin notarse.</translation>
</message>
<message>
<source>Without what is set aside, nothing checks {stations:listed}. Another mistake there would not show.</source>
<translation>Sin lo apartado, nada comprueba {stations:listed}. Otra equivocación ahí no se notaría.</translation>
</message>
<message>
<source>Without what is set aside, the observations also fit {stations[0]} at a place {shift:mm} away. The one nearer to the first solution is given.</source>
<translation>Sin lo apartado, las observaciones admiten también {stations[0]} en un lugar a {shift:mm}. Se da el más próximo a la primera solución.</translation>
</message>
<message>
<source>Without what is set aside, the observations fit two positions of {stations:listed}. The one nearer to the first solution is given.</source>
<translation>Sin lo apartado, las observaciones admiten dos posiciones de {stations:listed}. Se da la más próxima a la primera solución.</translation>
</message>
<message>
<source>Worst</source>
<translation>Peor</translation>
</message>
<message>
<source>Worst east</source>
<translation>Peor este</translation>
</message>
<message>
<source>Worst height</source>
<translation>Peor cota</translation>
</message>
<message>
<source>Worst north</source>
<translation>Peor norte</translation>
</message>
<message>
<source>Worst shift</source>
<translation>Peor despl.</translation>
</message>
<message>
<source>Worst state</source>
<translation>Peor estado</translation>
</message>
<message>
<source>Worst undetected shift</source>
<translation>Peor desplazamiento no detectado</translation>
</message>
<message>
<source>Worst: {line}</source>
<translation>Peor: {line}</translation>
</message>
<message>
<source>Write 1 or 2.</source>
<translation>Escriba 1 o 2.</translation>
</message>
<message>
<source>Write adjusted coordinates</source>
<translation>Escribir coordenadas ajustadas</translation>
</message>
<message>
<source>Write coordinates to the stations layer</source>
<translation>Escribir las coordenadas en la capa de estaciones</translation>
</message>
<message>
<source>Write each pair as two stations with a comma between, and ; between pairs.</source>
<translation>Escriba cada par como dos estaciones separadas por una coma, con ; entre pares.</translation>
</message>
<message>
<source>Write yes or no.</source>
<translation>Escriba yes o no.</translation>
</message>
<message>
<source>Writing {path}</source>
<translation>Escribiendo {path}</translation>
</message>
<message>
<source>Wrote {file}.</source>
<translation>Se escribió {file}.</translation>
</message>
<message>
<source>Wrote {stations:counted station} and {observations:counted observation} to {file}.</source>
<translation>Escrito en {file}: {stations:counted estación|estaciones} y {observations:counted observación|observaciones}.</translation>
</message>
<message>
<source>XML declaration not well-formed</source>
<translation>declaración XML mal formada</translation>
</message>
<message>
<source>XML or text declaration not at start of entity</source>
<translation>declaración XML o de texto fuera del inicio de la entidad</translation>
</message>
<message>
<source>XYZ records of no named point</source>
<translation>registros XYZ sin punto nombrado</translation>
</message>
<message>
<source>YYYY-MM-DD, or a name</source>
<translation>AAAA-MM-DD, o un nombre</translation>
</message>
<message>
<source>Yearly cycle</source>
<translation>Ciclo anual</translation>
</message>
<message>
<source>Your own closure limits</source>
<translation>Sus propias tolerancias de cierre</translation>
</message>
<message>
<source>Your own mm + ppm</source>
<translation>Sus propios mm + ppm</translation>
</message>
<message>
<source>Your reference for the job.</source>
<translation>Su referencia para el trabajo.</translation>
</message>
<message>
<source>Zenith angle</source>
<translation>Ángulo cenital</translation>
</message>
<message>
<source>Zoom in</source>
<translation>Acercar</translation>
</message>
<message>
<source>Zoom out</source>
<translation>Alejar</translation>
</message>
<message>
<source>Zoom to the whole network.</source>
<translation>Zoom a toda la red.</translation>
</message>
<message>
<source>[GROUP:]NAME,… with ; between groups. The names: {names}.</source>
<translation>[GRUPO:]NOMBRE,… con ; entre grupos. Los nombres: {names}.</translation>
</message>
<message>
<source>[GROUP:]TERM=VALUE,… with ; between groups. The terms: {terms}.</source>
<translation>[GRUPO:]TÉRMINO=VALOR,… con ; entre grupos. Los términos: {terms}.</translation>
</message>
<message>
<source>a component</source>
<translation>una componente</translation>
</message>
<message>
<source>a constant in all distances</source>
<translation>una constante en todas las distancias</translation>
</message>
<message>
<source>a coordinate</source>
<translation>una coordenada</translation>
</message>
<message>
<source>a correlation</source>
<translation>una correlación</translation>
</message>
<message>
<source>a covariance</source>
<translation>una covarianza</translation>
</message>
<message>
<source>a difference, a length and perhaps a standard error are expected</source>
<translation>se esperan un desnivel, una longitud y quizá un error típico</translation>
</message>
<message>
<source>a field has no name, or is given twice</source>
<translation>un campo no tiene nombre o figura dos veces</translation>
</message>
<message>
<source>a file of survey data, or a folder with stations.csv and observations.csv</source>
<translation>un archivo de datos topográficos, o una carpeta con stations.csv y observations.csv</translation>
</message>
<message>
<source>a latitude or longitude</source>
<translation>una latitud o longitud</translation>
</message>
<message>
<source>a length</source>
<translation>una longitud</translation>
</message>
<message>
<source>a limit holds either way from zero. Give a positive number.</source>
<translation>un límite rige en ambos sentidos desde cero. Indique un número positivo.</translation>
</message>
<message>
<source>a point without a name</source>
<translation>un punto sin nombre</translation>
</message>
<message>
<source>a position</source>
<translation>una posición</translation>
</message>
<message>
<source>a posteriori</source>
<translation>a posteriori</translation>
</message>
<message>
<source>a posteriori, scaled by the estimated σ₀ of {sigma:.3f}</source>
<translation>a posteriori, escaladas por la σ₀ estimada de {sigma:.3f}</translation>
</message>
<message>
<source>a precision term</source>
<translation>un término de precisión</translation>
</message>
<message>
<source>a priori</source>
<translation>a priori</translation>
</message>
<message>
<source>a priori, with the variance factor 1</source>
<translation>a priori, con factor de varianza 1</translation>
</message>
<message>
<source>a quadrant bearing exceeds a right angle</source>
<translation>un rumbo supera un ángulo recto</translation>
</message>
<message>
<source>a rate needs a window. Give a positive number of days.</source>
<translation>una velocidad necesita un intervalo. Indique un número positivo de días.</translation>
</message>
<message>
<source>a slope distance in a 2D project needs its zenith angle</source>
<translation>una distancia geométrica de un proyecto 2D necesita su ángulo cenital</translation>
</message>
<message>
<source>a standard deviation is negative</source>
<translation>una desviación típica es negativa</translation>
</message>
<message>
<source>a station name is missing</source>
<translation>falta un nombre de estación</translation>
</message>
<message>
<source>a variance is not above zero</source>
<translation>una varianza no es mayor que cero</translation>
</message>
<message>
<source>a zenith angle or a distance is negative</source>
<translation>un ángulo cenital o una distancia tiene valor negativo</translation>
</message>
<message>
<source>across</source>
<translation>transversal</translation>
</message>
<message>
<source>add {constant:+.1f} mm to the distances</source>
<translation>sumar {constant:+.1f} mm a las distancias</translation>
</message>
<message>
<source>add {constant:+.1f} mm to the distances to {target}</source>
<translation>sumar {constant:+.1f} mm a las distancias a {target}</translation>
</message>
<message>
<source>alarm</source>
<translation>alarma</translation>
</message>
<message>
<source>all distances are {size:,.0f} ppm too {long:long|short}</source>
<translation>todas las distancias tienen {size:,.0f} ppm de {long:más|menos}</translation>
</message>
<message>
<source>all distances are {size:mm} too {long:long|short}, as with the wrong prism constant</source>
<translation>todas las distancias tienen {size:mm} de {long:más|menos}, como con una constante de prisma equivocada</translation>
</message>
<message>
<source>all points together</source>
<translation>todos los puntos juntos</translation>
</message>
<message>
<source>along</source>
<translation>longitudinal</translation>
</message>
<message>
<source>along the bearing {forward:.0f}°–{back:.0f}°</source>
<translation>según el acimut {forward:.0f}°–{back:.0f}°</translation>
</message>
<message>
<source>an angle</source>
<translation>un ángulo</translation>
</message>
<message>
<source>an angle from a fixed bearing is weighted as an azimuth</source>
<translation>un ángulo desde un acimut fijo se pondera como un acimut</translation>
</message>
<message>
<source>an angle or the distance is out of range</source>
<translation>un ángulo o la distancia está fuera de rango</translation>
</message>
<message>
<source>an angle without a backsight is left out</source>
<translation>un ángulo sin visual de espalda se omite</translation>
</message>
<message>
<source>an extra parameter</source>
<translation>un parámetro adicional</translation>
</message>
<message>
<source>an observation</source>
<translation>una observación</translation>
</message>
<message>
<source>and {count:,} more</source>
<translation>y {count:,} más</translation>
</message>
<message>
<source>angle</source>
<translation>ángulo</translation>
</message>
<message>
<source>angles and distances in a level project</source>
<translation>ángulos y distancias en un proyecto de nivelación</translation>
</message>
<message>
<source>angles in “{stated}” are not read. Export the job with DDDMMSS, Dec.Degrees, Gons or Mils.</source>
<translation>los ángulos en «{stated}» no se leen. Exporte el trabajo con DDDMMSS, Dec.Degrees, Gons o Mils.</translation>
</message>
<message>
<source>angles name their stations as At-From-To</source>
<translation>los ángulos nombran sus estaciones como At-From-To</translation>
</message>
<message>
<source>angles without dashes are read as packed D.MMSS, and not as gons</source>
<translation>los ángulos sin guiones se leen como D.MMSS compacto, y no como gon</translation>
</message>
<message>
<source>angular misclosure</source>
<translation>error de cierre angular</translation>
</message>
<message>
<source>announces a cluster of {announced}, and has {found}</source>
<translation>anuncia un bloque de {announced}, y tiene {found}</translation>
</message>
<message>
<source>applied</source>
<translation>aplicada</translation>
</message>
<message>
<source>applied, or lapsed if it no longer fits the sources and has no effect.</source>
<translation>Aplicada, o sin efecto si ya no corresponde a las fuentes.</translation>
</message>
<message>
<source>approximate coordinates</source>
<translation>coordenadas aproximadas</translation>
</message>
<message>
<source>arcs at sea level</source>
<translation>arcos al nivel del mar</translation>
</message>
<message>
<source>astronomic latitudes</source>
<translation>latitudes astronómicas</translation>
</message>
<message>
<source>astronomic longitudes</source>
<translation>longitudes astronómicas</translation>
</message>
<message>
<source>at one place</source>
<translation>en un mismo lugar</translation>
</message>
<message>
<source>at {confidence:percent}, a posteriori with σ₀ = {sigma_factor:.3f} and {redundancy:,} degrees of freedom</source>
<translation>al {confidence:percent}, a posteriori con σ₀ = {sigma_factor:.3f} y {redundancy:,} {redundancy:grado|grados} de libertad</translation>
</message>
<message>
<source>at {confidence:percent}, a priori</source>
<translation>al {confidence:percent}, a priori</translation>
</message>
<message>
<source>auto is that of the CRS, or metres.</source>
<translation>auto es la del SRC, o metros.</translation>
</message>
<message>
<source>axis</source>
<translation>eje</translation>
</message>
<message>
<source>azimuth</source>
<translation>acimut</translation>
</message>
<message>
<source>azimuths without a circle reading</source>
<translation>acimutes sin lectura de círculo</translation>
</message>
<message>
<source>baseline</source>
<translation>línea base</translation>
</message>
<message>
<source>baseline {station} → {other} ends {offset} from where the rest put it</source>
<translation>la línea base {station} → {other} termina a {offset} de donde la sitúa el resto</translation>
</message>
<message>
<source>bearing</source>
<translation>acimut de cuadrícula</translation>
</message>
<message>
<source>bearing from north axis</source>
<translation>acimut desde el eje norte</translation>
</message>
<message>
<source>before it</source>
<translation>anterior</translation>
</message>
<message>
<source>blind</source>
<translation>ciego</translation>
</message>
<message>
<source>booked height</source>
<translation>altura anotada</translation>
</message>
<message>
<source>both ends of the vector have one name</source>
<translation>ambos extremos del vector tienen el mismo nombre</translation>
</message>
<message>
<source>centring</source>
<translation>centrado</translation>
</message>
<message>
<source>change scale</source>
<translation>cambiar de escala</translation>
</message>
<message>
<source>change the {height} from {old:listed 3} to {new}</source>
<translation>cambiar la {height} de {old:listed 3} a {new}</translation>
</message>
<message>
<source>change the {height} to {new}</source>
<translation>cambiar la {height} a {new}</translation>
</message>
<message>
<source>check</source>
<translation>comprobación</translation>
</message>
<message>
<source>check only</source>
<translation>solo comprobación</translation>
</message>
<message>
<source>chosen</source>
<translation>elegida</translation>
</message>
<message>
<source>clockwise from true north, or from the north axis in the flat frame</source>
<translation>en sentido horario desde el norte verdadero, o desde el eje norte en el sistema plano</translation>
</message>
<message>
<source>cluster of line {line}</source>
<translation>bloque de la línea {line}</translation>
</message>
<message>
<source>code {code}</source>
<translation>código {code}</translation>
</message>
<message>
<source>collinear</source>
<translation>alineación</translation>
</message>
<message>
<source>column</source>
<translation>columna</translation>
</message>
<message>
<source>comes out wrong</source>
<translation>sale mal</translation>
</message>
<message>
<source>comments</source>
<translation>comentarios</translation>
</message>
<message>
<source>common</source>
<translation>común</translation>
</message>
<message>
<source>common, transformed, or target_only.</source>
<translation>Común, transformado o solo en destino.</translation>
</message>
<message>
<source>companion</source>
<translation>archivo asociado</translation>
</message>
<message>
<source>component</source>
<translation>componente</translation>
</message>
<message>
<source>computed</source>
<translation>con coordenadas calculadas</translation>
</message>
<message>
<source>constant</source>
<translation>constante</translation>
</message>
<message>
<source>constraint {constraint}</source>
<translation>condición {constraint}</translation>
</message>
<message>
<source>contradictory</source>
<translation>contradictoria</translation>
</message>
<message>
<source>control</source>
<translation>control</translation>
</message>
<message>
<source>control point {station} seems to lie {offset} from its coordinates</source>
<translation>el punto de control {station} parece estar a {offset} de sus coordenadas</translation>
</message>
<message>
<source>control {axis} of {station}</source>
<translation>coordenada de control {axis} de {station}</translation>
</message>
<message>
<source>coordinate</source>
<translation>coordenada</translation>
</message>
<message>
<source>coordinates</source>
<translation>coordenadas</translation>
</message>
<message>
<source>coordinates of this size are read as geocentric X, Y and Z in metres</source>
<translation>las coordenadas de esta magnitud se leen como X, Y y Z geocéntricas en metros</translation>
</message>
<message>
<source>copy of map layers</source>
<translation>copia de capas del mapa</translation>
</message>
<message>
<source>correction</source>
<translation>corrección</translation>
</message>
<message>
<source>covariance</source>
<translation>covarianza</translation>
</message>
<message>
<source>curvature and refraction are as set here, though STAR*NET usually has curvature and a coefficient of 0.14 (--curvature --refraction 0.14)</source>
<translation>la curvatura y la refracción son las indicadas aquí, aunque STAR*NET suele aplicar curvatura y un coeficiente de 0,14 (--curvature --refraction 0.14)</translation>
</message>
<message>
<source>data</source>
<translation>datos</translation>
</message>
<message>
<source>data {fingerprint}</source>
<translation>datos {fingerprint}</translation>
</message>
<message>
<source>datum</source>
<translation>datum</translation>
</message>
<message>
<source>datum defect</source>
<translation>defecto de datum</translation>
</message>
<message>
<source>day</source>
<translation>día</translation>
</message>
<message>
<source>decimal degrees</source>
<translation>grados decimales</translation>
</message>
<message>
<source>degrees</source>
<translation>grados</translation>
</message>
<message>
<source>degrees of longitude and latitude</source>
<translation>grados de longitud y latitud</translation>
</message>
<message>
<source>degrees, minutes and seconds</source>
<translation>grados, minutos y segundos</translation>
</message>
<message>
<source>deleted records</source>
<translation>registros borrados</translation>
</message>
<message>
<source>delimited text</source>
<translation>texto delimitado</translation>
</message>
<message>
<source>description</source>
<translation>descripción</translation>
</message>
<message>
<source>determined</source>
<translation>determinado</translation>
</message>
<message>
<source>determined if the series gives both variances; else undetermined, and the noise is taken as adjusted.</source>
<translation>Determinado si la serie da ambas varianzas; si no, indeterminado, y se toma el ruido de los ajustes.</translation>
</message>
<message>
<source>deviation in {sort:words}</source>
<translation>desviación en {sort:words}</translation>
</message>
<message>
<source>difference of two runs</source>
<translation>diferencia entre dos recorridos</translation>
</message>
<message>
<source>direction</source>
<translation>dirección</translation>
</message>
<message>
<source>disabled records that are incomplete</source>
<translation>registros desactivados e incompletos</translation>
</message>
<message>
<source>distance</source>
<translation>distancia</translation>
</message>
<message>
<source>distances are horizontal</source>
<translation>las distancias son horizontales</translation>
</message>
<message>
<source>dms is packed DDD.MMSS.</source>
<translation>dms es DDD.MMSS compacto.</translation>
</message>
<message>
<source>dms, quadrants or both: how results show the angles. It does not change how value is read.</source>
<translation>dms, quadrants o both: cómo se muestran los ángulos en los resultados. No cambia cómo se lee value.</translation>
</message>
<message>
<source>does not belong in &lt;{parent}&gt;. Correct or remove it.</source>
<translation>no puede ir en &lt;{parent}&gt;. Corríjalo o elimínelo.</translation>
</message>
<message>
<source>does not converge. Give better starting values</source>
<translation>no converge. Indique mejores valores iniciales</translation>
</message>
<message>
<source>does not end in a value and its standard deviation</source>
<translation>no termina en un valor y su desviación típica</translation>
</message>
<message>
<source>does not have a row, a column and up to three values</source>
<translation>no tiene una fila, una columna y hasta tres valores</translation>
</message>
<message>
<source>drift</source>
<translation>deriva</translation>
</message>
<message>
<source>duplicate attribute</source>
<translation>atributo duplicado</translation>
</message>
<message>
<source>dᵀ Q⁻¹ d over all its coordinates, with the sigmas as given: what it adds to the congruence test.</source>
<translation>dᵀ Q⁻¹ d sobre todas sus coordenadas, con las sigmas dadas: lo que aporta al test de congruencia.</translation>
</message>
<message>
<source>each row</source>
<translation>cada fila</translation>
</message>
<message>
<source>east</source>
<translation>este</translation>
</message>
<message>
<source>east, north or height.</source>
<translation>Este, norte o cota.</translation>
</message>
<message>
<source>ellipsoid arcs</source>
<translation>arcos de elipsoide</translation>
</message>
<message>
<source>ellipsoid chords</source>
<translation>cuerdas del elipsoide</translation>
</message>
<message>
<source>epoch</source>
<translation>época</translation>
</message>
<message>
<source>epoch {label}</source>
<translation>la época {label}</translation>
</message>
<message>
<source>epochs</source>
<translation>épocas</translation>
</message>
<message>
<source>equal heights</source>
<translation>cotas iguales</translation>
</message>
<message>
<source>every set</source>
<translation>todos los conjuntos</translation>
</message>
<message>
<source>excluded</source>
<translation>excluido</translation>
</message>
<message>
<source>excluded, or flagged if it was kept in.</source>
<translation>Excluido, o señalado si la observación se conservó.</translation>
</message>
<message>
<source>failed</source>
<translation>no cumple</translation>
</message>
<message>
<source>feature</source>
<translation>objeto</translation>
</message>
<message>
<source>filter {expression}</source>
<translation>filtro {expression}</translation>
</message>
<message>
<source>fixed</source>
<translation>fijo</translation>
</message>
<message>
<source>fixed station</source>
<translation>estación fija</translation>
</message>
<message>
<source>fixed, partly_fixed, weighted, datum, new or left_out.</source>
<translation>Fijo, fijo en parte, ponderado, datum, nuevo u omitido.</translation>
</message>
<message>
<source>flagged</source>
<translation>señalado</translation>
</message>
<message>
<source>form of bearings</source>
<translation>forma de los acimutes</translation>
</message>
<message>
<source>free</source>
<translation>libre</translation>
</message>
<message>
<source>from {backsight}</source>
<translation>desde {backsight}</translation>
</message>
<message>
<source>gama-local cannot hold a {kind:words}. Disable those rows, or write tables.</source>
<translation>gama-local no admite el tipo «{kind:words}». Desactive esas filas o escriba tablas.</translation>
</message>
<message>
<source>gama-local cannot hold {settings:listed}, so this file adjusts to other figures.</source>
<translation>gama-local no admite {settings:listed}, por lo que el ajuste de este archivo da otras cifras.</translation>
</message>
<message>
<source>gama-local knows only a flat frame, and this network is on the ellipsoid. Choose the flat frame, or write tables.</source>
<translation>gama-local solo conoce un sistema plano, y esta red está sobre el elipsoide. Elija el sistema plano o escriba tablas.</translation>
</message>
<message>
<source>gap</source>
<translation>laguna</translation>
</message>
<message>
<source>geodetic latitudes</source>
<translation>latitudes geodésicas</translation>
</message>
<message>
<source>geodetic longitudes</source>
<translation>longitudes geodésicas</translation>
</message>
<message>
<source>geoid value</source>
<translation>valor del geoide</translation>
</message>
<message>
<source>given coordinates</source>
<translation>coordenadas dadas</translation>
</message>
<message>
<source>given coordinates of {stations} set aside</source>
<translation>coordenadas dadas de {stations} apartadas</translation>
</message>
<message>
<source>gives no coordinate in metres</source>
<translation>no da una coordenada en metros</translation>
</message>
<message>
<source>gnss line</source>
<translation>línea GNSS</translation>
</message>
<message>
<source>gnss loop</source>
<translation>anillo GNSS</translation>
</message>
<message>
<source>good, caution or bad</source>
<translation>good, caution o bad</translation>
</message>
<message>
<source>grid bearing</source>
<translation>acimut de cuadrícula</translation>
</message>
<message>
<source>grid distance</source>
<translation>distancia de cuadrícula</translation>
</message>
<message>
<source>ground distance</source>
<translation>distancia de terreno</translation>
</message>
<message>
<source>groups has {count} labels, and there are {total} observations. Make them match.</source>
<translation>groups tiene {count} etiquetas, y hay {total} observaciones. Haga que coincidan.</translation>
</message>
<message>
<source>has a coordinate too large to be real. Check its decimal mark.</source>
<translation>tiene una coordenada demasiado grande para ser real. Revise su separador decimal.</translation>
</message>
<message>
<source>has a decimal point, which leaves its unit in doubt</source>
<translation>tiene un punto decimal, que deja en duda su unidad</translation>
</message>
<message>
<source>has a negative dist. Correct it.</source>
<translation>tiene un dist negativo. Corríjalo.</translation>
</message>
<message>
<source>has a negative levelled length. Correct it.</source>
<translation>tiene una longitud nivelada negativa. Corríjala.</translation>
</message>
<message>
<source>has a negative val. Correct it.</source>
<translation>tiene un val negativo. Corríjalo.</translation>
</message>
<message>
<source>has a position that is not on the Earth</source>
<translation>tiene una posición que no está en la Tierra</translation>
</message>
<message>
<source>has a standard deviation of zero or less</source>
<translation>tiene una desviación típica nula o negativa</translation>
</message>
<message>
<source>has a standard deviation of zero or less. Give a positive one.</source>
<translation>tiene una desviación típica nula o negativa. Indique una positiva.</translation>
</message>
<message>
<source>has a value out of range</source>
<translation>tiene un valor fuera de rango</translation>
</message>
<message>
<source>has a variance that is not positive. Correct its diagonal.</source>
<translation>tiene una varianza no positiva. Corrija su diagonal.</translation>
</message>
<message>
<source>has both {new} and its old name {old}. Remove one.</source>
<translation>tiene a la vez {new} y su antiguo nombre {old}. Elimine uno.</translation>
</message>
<message>
<source>has dim {size:g} and band {band:g}, for {count} observations. Make dim match.</source>
<translation>tiene dim {size:g} y band {band:g}, para {count} observaciones. Haga que dim coincida.</translation>
</message>
<message>
<source>has its heights out of their columns</source>
<translation>tiene las alturas fuera de sus columnas</translation>
</message>
<message>
<source>has lost some of its directions</source>
<translation>ha perdido algunas de sus direcciones</translation>
</message>
<message>
<source>has more than 59 minutes or seconds</source>
<translation>tiene más de 59 minutos o segundos</translation>
</message>
<message>
<source>has no attribute “{attribute}”. Use one of: {known}.</source>
<translation>no admite el atributo «{attribute}». Use uno de estos: {known}.</translation>
</message>
<message>
<source>has no standard deviation. Give it a &lt;cov-mat&gt;.</source>
<translation>no tiene desviación típica. Dele un &lt;cov-mat&gt;.</translation>
</message>
<message>
<source>has no standard deviation. Give it a stdev, a default in &lt;points-observations&gt;, or a &lt;cov-mat&gt;.</source>
<translation>no tiene desviación típica. Dele un stdev, un valor por defecto en &lt;points-observations&gt; o un &lt;cov-mat&gt;.</translation>
</message>
<message>
<source>has no unit digit of a length</source>
<translation>no tiene dígito de unidad de longitud</translation>
</message>
<message>
<source>has no unit digit of an angle</source>
<translation>no tiene dígito de unidad angular</translation>
</message>
<message>
<source>has no {attribute}. Add it.</source>
<translation>no tiene {attribute}. Añádalo.</translation>
</message>
<message>
<source>has no {what}</source>
<translation>no tiene {what}</translation>
</message>
<message>
<source>has only one of east and north. Give both or neither.</source>
<translation>tiene solo el este o el norte. Indique ambos o ninguno.</translation>
</message>
<message>
<source>has only one of x and y. Give both or neither.</source>
<translation>tiene solo x o y. Indique ambas o ninguna.</translation>
</message>
<message>
<source>has run into the next</source>
<translation>se ha unido a la siguiente</translation>
</message>
<message>
<source>has the coordinate type “{system}”, which is not read</source>
<translation>tiene el tipo de coordenadas «{system}», que no se lee</translation>
</message>
<message>
<source>has the entry “{word}”, which {error}. Correct it.</source>
<translation>tiene el elemento «{word}», que {error}. Corríjalo.</translation>
</message>
<message>
<source>has the zone {zone}</source>
<translation>tiene el huso {zone}</translation>
</message>
<message>
<source>has {attribute}=“{letters}”. Use xy, z or xyz, in either case.</source>
<translation>tiene {attribute}=«{letters}». Use xy, z o xyz, en mayúsculas o minúsculas.</translation>
</message>
<message>
<source>has {attribute}=“{text}”, which {error}. Correct it.</source>
<translation>tiene {attribute}=«{text}», que {error}. Corríjalo.</translation>
</message>
<message>
<source>has {count} characters of data, not {width}</source>
<translation>tiene {count} caracteres de datos, y no {width}</translation>
</message>
<message>
<source>has {count} lines of numbers under line {line}, not {size}</source>
<translation>tiene {count} líneas de números bajo la línea {line}, y no {size}</translation>
</message>
<message>
<source>has {count} numbers in {attribute}. Give at most {most}.</source>
<translation>tiene {count} números en {attribute}. Indique como máximo {most}.</translation>
</message>
<message>
<source>has “{entry}”, which names no other row's tag. Correct or remove it.</source>
<translation>tiene «{entry}», que no es la etiqueta de ninguna otra fila. Corríjalo o elimínelo.</translation>
</message>
<message>
<source>has “{entry}”. Name x, y or z for a baseline, and only for one.</source>
<translation>tiene «{entry}». Indique x, y o z para una línea base, y solo en ese caso.</translation>
</message>
<message>
<source>has “{letters}” for its constraints</source>
<translation>tiene «{letters}» como constreñimientos</translation>
</message>
<message>
<source>has “{text}” for its angle</source>
<translation>tiene «{text}» como ángulo</translation>
</message>
<message>
<source>has “{text}” for its epoch</source>
<translation>tiene «{text}» como época</translation>
</message>
<message>
<source>has “{text}” for its {what}</source>
<translation>tiene «{text}» como {what}</translation>
</message>
<message>
<source>has “{text}” for its {what}, which is not DDD.MMSS</source>
<translation>tiene «{text}» como {what}, que no es DDD.MMSS</translation>
</message>
<message>
<source>height</source>
<translation>cota</translation>
</message>
<message>
<source>height difference</source>
<translation>desnivel</translation>
</message>
<message>
<source>height of collimation</source>
<translation>cota del plano de colimación</translation>
</message>
<message>
<source>heights in a 2D project</source>
<translation>cotas en un proyecto 2D</translation>
</message>
<message>
<source>held</source>
<translation>fijado</translation>
</message>
<message>
<source>held as control</source>
<translation>de control fijo</translation>
</message>
<message>
<source>held in part</source>
<translation>con fijación parcial</translation>
</message>
<message>
<source>hi</source>
<translation>hi</translation>
</message>
<message>
<source>holds a number too large to be real. Check its decimal mark.</source>
<translation>contiene un número demasiado grande para ser real. Revise su separador decimal.</translation>
</message>
<message>
<source>holds {count} numbers, and its dim and band need {needed}. Correct it.</source>
<translation>contiene {count} números, y sus dim y band requieren {needed}. Corríjalo.</translation>
</message>
<message>
<source>hour</source>
<translation>hora</translation>
</message>
<message>
<source>ht</source>
<translation>hs</translation>
</message>
<message>
<source>imposed</source>
<translation>impuesta</translation>
</message>
<message>
<source>imposed; untestable, and imposed; or not imposed: rejected, redundant, contradictory or unusable.</source>
<translation>Impuesta; no contrastable, e impuesta; o no impuesta: rechazada, redundante, contradictoria o inutilizable.</translation>
</message>
<message>
<source>in any horizontal direction</source>
<translation>en cualquier dirección horizontal</translation>
</message>
<message>
<source>in height</source>
<translation>en cota</translation>
</message>
<message>
<source>in position</source>
<translation>en posición</translation>
</message>
<message>
<source>in {sort:words} a mean within {mean_limit:.2f} mm, at most {count} beyond {threshold:.2f} mm and none beyond {greatest:.2f} mm</source>
<translation>en {sort:words} una media dentro de {mean_limit:.2f} mm, como máximo {count} por encima de {threshold:.2f} mm y ninguna por encima de {greatest:.2f} mm</translation>
</message>
<message>
<source>index</source>
<translation>índice</translation>
</message>
<message>
<source>input</source>
<translation>datos</translation>
</message>
<message>
<source>inseparable</source>
<translation>inseparable</translation>
</message>
<message>
<source>instrument height</source>
<translation>altura de instrumento</translation>
</message>
<message>
<source>instrument model</source>
<translation>modelo del instrumento</translation>
</message>
<message>
<source>interest names a parameter that does not exist. Number them from 0 to {count}.</source>
<translation>interest menciona un parámetro que no existe. Numérelos de 0 a {count}.</translation>
</message>
<message>
<source>intermediate sights without a backsight</source>
<translation>visuales intermedias sin visual de espalda</translation>
</message>
<message>
<source>intermediate sights without a name or a backsight</source>
<translation>visuales intermedias sin nombre o sin visual de espalda</translation>
</message>
<message>
<source>international feet</source>
<translation>pies internacionales</translation>
</message>
<message>
<source>international feet (0.3048 m)</source>
<translation>pies internacionales (0,3048 m)</translation>
</message>
<message>
<source>intersecting</source>
<translation>intersección</translation>
</message>
<message>
<source>is a direction beyond the count of its set</source>
<translation>es una dirección que excede el número de su vuelta</translation>
</message>
<message>
<source>is a negative distance</source>
<translation>es una distancia negativa</translation>
</message>
<message>
<source>is already the id of {earlier}. {remedy}</source>
<translation>ya es el id de {earlier}. {remedy}</translation>
</message>
<message>
<source>is ambiguous, since other columns have another decimal mark. Use one, and do not group thousands.</source>
<translation>es ambiguo, porque otras columnas tienen otro separador decimal. Use solo uno, y no separe los miles.</translation>
</message>
<message>
<source>is ambiguous, since the column uses both point and comma. Use one decimal mark.</source>
<translation>es ambiguo, porque la columna usa tanto punto como coma. Use un solo separador decimal.</translation>
</message>
<message>
<source>is cut short in its covariance</source>
<translation>tiene la covarianza truncada</translation>
</message>
<message>
<source>is fixed in a coordinate that is not given. Give it, or free it.</source>
<translation>está fija en una coordenada que no se da. Indíquela o libérela.</translation>
</message>
<message>
<source>is from another station than its &lt;obs&gt;. Give it an &lt;obs&gt; of its own.</source>
<translation>es de una estación distinta de la de su &lt;obs&gt;. Dele su propio &lt;obs&gt;.</translation>
</message>
<message>
<source>is given twice</source>
<translation>figura dos veces</translation>
</message>
<message>
<source>is longer than a staff. Correct it, or state the unit, as in BS [mm] or BS [ft].</source>
<translation>supera la longitud de una mira. Corríjalo, o indique la unidad, como en BS [mm] o BS [ft].</translation>
</message>
<message>
<source>is more than a full circle</source>
<translation>supera una vuelta completa</translation>
</message>
<message>
<source>is more than a right angle from north or south. Correct the bearing.</source>
<translation>está a más de un ángulo recto del norte o del sur. Corrija el rumbo.</translation>
</message>
<message>
<source>is more than two full circles. Check its decimal mark.</source>
<translation>supera dos vueltas completas. Revise su separador decimal.</translation>
</message>
<message>
<source>is more than two full circles. Check the angle unit.</source>
<translation>supera dos vueltas completas. Revise la unidad angular.</translation>
</message>
<message>
<source>is negative, and so no zenith angle</source>
<translation>es negativa, y por tanto no es un ángulo cenital</translation>
</message>
<message>
<source>is negative. Correct its value.</source>
<translation>tiene un valor negativo. Corríjalo.</translation>
</message>
<message>
<source>is negative. Give the angle from the zenith, not an elevation.</source>
<translation>tiene un valor negativo. Indique el ángulo desde el cenit, no una elevación.</translation>
</message>
<message>
<source>is not a coordinate. Write east, north or height.</source>
<translation>no es una coordenada. Escriba east, north o height.</translation>
</message>
<message>
<source>is not a finite number</source>
<translation>no es un número finito</translation>
</message>
<message>
<source>is not a number</source>
<translation>no es un número</translation>
</message>
<message>
<source>is not a positive variance. Give all three, in m².</source>
<translation>no es una varianza positiva. Indique las tres, en m².</translation>
</message>
<message>
<source>is not determined. Add observations, or remove a parameter</source>
<translation>no se determina. Añada observaciones o elimine un parámetro</translation>
</message>
<message>
<source>is not in the columns of DNA</source>
<translation>no sigue las columnas de DNA</translation>
</message>
<message>
<source>is not in the stations table.{hint} Correct it, or add the station.</source>
<translation>no está en la tabla de estaciones.{hint} Corríjalo o añada la estación.</translation>
</message>
<message>
<source>is not positive definite. Check its entries.</source>
<translation>no es definida positiva. Revise sus elementos.</translation>
</message>
<message>
<source>is not understood. {remedy}</source>
<translation>no se entiende. {remedy}</translation>
</message>
<message>
<source>is not well-formed XML. Check its quotes and its closing “/&gt;”.</source>
<translation>no es XML bien formado. Revise sus comillas y su cierre «/&gt;».</translation>
</message>
<message>
<source>is the tag of another row too. Rename one.</source>
<translation>es también la etiqueta de otra fila. Cambie una.</translation>
</message>
<message>
<source>it does not begin with WARNING,ALARM. Give millimetres with a decimal point, as in 2.5,5. Either may be left out, as in ,5.</source>
<translation>no empieza por ALERTA,ALARMA. Indique milímetros con punto decimal, como en 2.5,5. Puede omitirse cualquiera de los dos, como en ,5.</translation>
</message>
<message>
<source>it does not have the columns of M5</source>
<translation>no tiene las columnas de M5</translation>
</message>
<message>
<source>it holds no reading of a level that is known</source>
<translation>no contiene ninguna lectura de nivel conocida</translation>
</message>
<message>
<source>it is no record</source>
<translation>no es un registro</translation>
</message>
<message>
<source>it is not three coordinates</source>
<translation>no son tres coordenadas</translation>
</message>
<message>
<source>it names one station twice</source>
<translation>nombra dos veces la misma estación</translation>
</message>
<message>
<source>its atmosphericPPM</source>
<translation>su atmosphericPPM</translation>
</message>
<message>
<source>its atmosphericPPM is impossible</source>
<translation>su atmosphericPPM es imposible</translation>
</message>
<message>
<source>its checksum is wrong</source>
<translation>su suma de verificación es errónea</translation>
</message>
<message>
<source>its data are missing</source>
<translation>faltan sus datos</translation>
</message>
<message>
<source>its inline options are taken to end with it, and not to reach the next data file</source>
<translation>se supone que sus opciones en línea terminan con él y no llegan al siguiente archivo de datos</translation>
</message>
<message>
<source>its list of stations</source>
<translation>su lista de estaciones</translation>
</message>
<message>
<source>its reflectorConstant</source>
<translation>su reflectorConstant</translation>
</message>
<message>
<source>its settings</source>
<translation>su configuración</translation>
</message>
<message>
<source>its station, at line {line}, has no name</source>
<translation>su estación, en la línea {line}, no tiene nombre</translation>
</message>
<message>
<source>its target, at line {line}, has no PrismConstant</source>
<translation>su señal, en la línea {line}, no tiene PrismConstant</translation>
</message>
<message>
<source>its {key} names no &lt;{tag}&gt;</source>
<translation>su {key} no designa ningún &lt;{tag}&gt;</translation>
</message>
<message>
<source>its {key} “{reference}” names no &lt;{tag}&gt;</source>
<translation>su {key} «{reference}» no designa ningún &lt;{tag}&gt;</translation>
</message>
<message>
<source>its {name} within {limits} to every mark within {reach:g} km</source>
<translation>su {name} dentro de {limits} respecto a toda marca a no más de {reach:g} km</translation>
</message>
<message>
<source>its {test} within {limit}</source>
<translation>su {test} dentro de {limit}</translation>
</message>
<message>
<source>job records</source>
<translation>registros de trabajo</translation>
</message>
<message>
<source>junk after document element</source>
<translation>contenido sobrante tras el elemento del documento</translation>
</message>
<message>
<source>lacks a station name</source>
<translation>carece de un nombre de estación</translation>
</message>
<message>
<source>lacks the undulation or a deflection</source>
<translation>carece de la ondulación o de una desviación de la vertical</translation>
</message>
<message>
<source>language</source>
<translation>idioma</translation>
</message>
<message>
<source>lapsed</source>
<translation>sin efecto</translation>
</message>
<message>
<source>laser rangefinder shots, which are not read</source>
<translation>medidas de telémetro láser, que no se leen</translation>
</message>
<message>
<source>latitude</source>
<translation>latitud</translation>
</message>
<message>
<source>left out</source>
<translation>omitido</translation>
</message>
<message>
<source>lengths are in {unit}</source>
<translation>las longitudes están en {unit}</translation>
</message>
<message>
<source>lengths in “{stated}” are not read. Export the job with Metres, Feet US or Feet Int.</source>
<translation>las longitudes en «{stated}» no se leen. Exporte el trabajo con Metres, Feet US o Feet Int.</translation>
</message>
<message>
<source>level lines without a value, or in a 2D project</source>
<translation>líneas de nivelación sin valor, o en un proyecto 2D</translation>
</message>
<message>
<source>levelling</source>
<translation>nivelación</translation>
</message>
<message>
<source>levelling from a point to itself</source>
<translation>nivelación de un punto a sí mismo</translation>
</message>
<message>
<source>levelling line</source>
<translation>línea de nivelación</translation>
</message>
<message>
<source>levelling loop</source>
<translation>anillo de nivelación</translation>
</message>
<message>
<source>levelling loops and lines within {loop:.4g} mm √km</source>
<translation>anillos y líneas de nivelación dentro de {loop:.4g} mm √km</translation>
</message>
<message>
<source>levelling misclosure</source>
<translation>error de cierre de nivelación</translation>
</message>
<message>
<source>levelling_loop, levelling_line, gnss_loop, gnss_line, triangle, traverse_angles, traverse_position, repeated or reciprocal. A line runs between fixed stations.</source>
<translation>Anillo de nivelación, línea de nivelación, anillo GNSS, línea GNSS, triángulo, ángulos de poligonal, posición de poligonal, repetida o recíproca. Una línea va entre estaciones fijas.</translation>
</message>
<message>
<source>limit at {alpha:percent} is {upper:.2f}</source>
<translation>el límite al {alpha:percent} es {upper:.2f}</translation>
</message>
<message>
<source>limits at {alpha:percent} are {lower:.2f} and {upper:.2f}</source>
<translation>los límites al {alpha:percent} son {lower:.2f} y {upper:.2f}</translation>
</message>
<message>
<source>line</source>
<translation>línea</translation>
</message>
<message>
<source>line {line} ({fault})</source>
<translation>línea {line} ({fault})</translation>
</message>
<message>
<source>linear misclosure</source>
<translation>error de cierre lineal</translation>
</message>
<message>
<source>lines before the header, or checksums</source>
<translation>líneas anteriores al encabezado, o sumas de verificación</translation>
</message>
<message>
<source>lines under .DATA OFF</source>
<translation>líneas bajo .DATA OFF</translation>
</message>
<message>
<source>longitude</source>
<translation>longitud</translation>
</message>
<message>
<source>longitudes are positive west</source>
<translation>las longitudes son positivas al oeste</translation>
</message>
<message>
<source>lost</source>
<translation>perdido</translation>
</message>
<message>
<source>map layer</source>
<translation>capa del mapa</translation>
</message>
<message>
<source>map projection</source>
<translation>proyección cartográfica</translation>
</message>
<message>
<source>marks a coordinate, which has no target. Clear it.</source>
<translation>marca una coordenada, que no tiene punto visado. Bórrelo.</translation>
</message>
<message>
<source>matrix entry</source>
<translation>elemento de la matriz</translation>
</message>
<message>
<source>mean angles without the shots behind them</source>
<translation>ángulos promediados sin sus visuales</translation>
</message>
<message>
<source>mean deviation in {sort:words}</source>
<translation>desviación media en {sort:words}</translation>
</message>
<message>
<source>means that the controller computed</source>
<translation>medias calculadas por la controladora</translation>
</message>
<message>
<source>met</source>
<translation>se cumple</translation>
</message>
<message>
<source>met with reservations</source>
<translation>se cumple con salvedades</translation>
</message>
<message>
<source>metres</source>
<translation>metros</translation>
</message>
<message>
<source>minimal tests the observations apart from the control.</source>
<translation>minimal contrasta las observaciones al margen del control.</translation>
</message>
<message>
<source>minutes</source>
<translation>minutos</translation>
</message>
<message>
<source>miscentred instrument</source>
<translation>instrumento descentrado</translation>
</message>
<message>
<source>miscentred target</source>
<translation>señal descentrada</translation>
</message>
<message>
<source>mismatched tag</source>
<translation>etiqueta no emparejada</translation>
</message>
<message>
<source>missing</source>
<translation>inexistente</translation>
</message>
<message>
<source>mm</source>
<translation>mm</translation>
</message>
<message>
<source>moved</source>
<translation>desplazado</translation>
</message>
<message>
<source>moved control</source>
<translation>control desplazado</translation>
</message>
<message>
<source>moved since its first epoch, not_significant, undecided, outlier, or gap.</source>
<translation>Desplazado desde su primera época, no significativo, sin decidir, atípico o laguna.</translation>
</message>
<message>
<source>moved; not_significant; blind, where a movement of interest could hide; undecided, without a stable datum; held; or not_compared.</source>
<translation>Desplazado; no significativo; ciego, si podría ocultarse un movimiento de interés; sin decidir, si falta un datum estable; fijado; o no comparado.</translation>
</message>
<message>
<source>n angles within {angle:g}″ √n</source>
<translation>n ángulos dentro de {angle:g}″ √n</translation>
</message>
<message>
<source>name of the setup</source>
<translation>nombre del estacionamiento</translation>
</message>
<message>
<source>names no epoch. Fill it in.</source>
<translation>no nombra ninguna época. Indíquela.</translation>
</message>
<message>
<source>names no site</source>
<translation>no nombra ningún sitio</translation>
</message>
<message>
<source>names no station</source>
<translation>no nombra ninguna estación</translation>
</message>
<message>
<source>names no station. Fill it in.</source>
<translation>no nombra ninguna estación. Indíquela.</translation>
</message>
<message>
<source>names no station. Give it an id.</source>
<translation>no nombra ninguna estación. Dele un id.</translation>
</message>
<message>
<source>names one point twice. Correct it.</source>
<translation>nombra dos veces el mismo punto. Corríjalo.</translation>
</message>
<message>
<source>names one station twice</source>
<translation>nombra dos veces la misma estación</translation>
</message>
<message>
<source>names one station twice. Correct the station names.</source>
<translation>nombra dos veces la misma estación. Corrija los nombres de las estaciones.</translation>
</message>
<message>
<source>needs a number with either a sign or {one} or {other}. Correct it.</source>
<translation>necesita un número con signo, o bien con {one} o {other}. Corríjalo.</translation>
</message>
<message>
<source>needs the position of {station}, which no station file gives</source>
<translation>necesita la posición de {station}, que no da ningún archivo de estaciones</translation>
</message>
<message>
<source>new</source>
<translation>nuevo</translation>
</message>
<message>
<source>new zero</source>
<translation>nuevo cero</translation>
</message>
<message>
<source>no</source>
<translation>no</translation>
</message>
<message>
<source>no 00 header gives the layout and the units. Export the whole job again.</source>
<translation>ningún encabezado 00 da el formato y las unidades. Vuelva a exportar el trabajo completo.</translation>
</message>
<message>
<source>no BP record before it describes the base “{station}”</source>
<translation>ningún registro BP anterior describe la base «{station}»</translation>
</message>
<message>
<source>no DB line opens its set</source>
<translation>ninguna línea DB abre su vuelta de horizonte</translation>
</message>
<message>
<source>no G1 line gives its vector</source>
<translation>ninguna línea G1 da su vector</translation>
</message>
<message>
<source>no G2 line precedes it</source>
<translation>no le precede ninguna línea G2</translation>
</message>
<message>
<source>no TB line opens its traverse</source>
<translation>ninguna línea TB abre su poligonal</translation>
</message>
<message>
<source>no backsight comes before the sight</source>
<translation>ninguna visual de espalda precede a la visual</translation>
</message>
<message>
<source>no element found</source>
<translation>no se encontró ningún elemento</translation>
</message>
<message>
<source>no grid has such a scale</source>
<translation>ninguna cuadrícula tiene esa escala</translation>
</message>
<message>
<source>no keeps the row out of the estimate.</source>
<translation>«no» deja la fila fuera de la estimación.</translation>
</message>
<message>
<source>no keeps the sight that ends in this row out of the estimate.</source>
<translation>«no» deja fuera de la estimación la visual que termina en esta fila.</translation>
</message>
<message>
<source>no refraction is so strong</source>
<translation>ninguna refracción es tan fuerte</translation>
</message>
<message>
<source>no sight follows the backsight</source>
<translation>ninguna visual sigue a la de espalda</translation>
</message>
<message>
<source>no station follows “at”. Name some, or leave it out to mean all.</source>
<translation>ninguna estación sigue a «at». Indique alguna, u omítalo para referirse a todas.</translation>
</message>
<message>
<source>none</source>
<translation>ninguno</translation>
</message>
<message>
<source>north</source>
<translation>norte</translation>
</message>
<message>
<source>north comes before east</source>
<translation>el norte va antes que el este</translation>
</message>
<message>
<source>not GSI</source>
<translation>no es GSI</translation>
</message>
<message>
<source>not M5</source>
<translation>no es M5</translation>
</message>
<message>
<source>not RW5</source>
<translation>no es RW5</translation>
</message>
<message>
<source>not compared</source>
<translation>no comparado</translation>
</message>
<message>
<source>not determined</source>
<translation>sin determinar</translation>
</message>
<message>
<source>not established</source>
<translation>no se ha demostrado</translation>
</message>
<message>
<source>not read</source>
<translation>no leído</translation>
</message>
<message>
<source>not significant</source>
<translation>no significativo</translation>
</message>
<message>
<source>not used</source>
<translation>sin usar</translation>
</message>
<message>
<source>not well-formed (invalid token)</source>
<translation>mal formado (símbolo no válido)</translation>
</message>
<message>
<source>notes</source>
<translation>notas</translation>
</message>
<message>
<source>notes that hold a sighting</source>
<translation>notas que contienen una visual</translation>
</message>
<message>
<source>number beyond {threshold:.2f} mm in {sort:words}</source>
<translation>número por encima de {threshold:.2f} mm en {sort:words}</translation>
</message>
<message>
<source>number of directions</source>
<translation>número de direcciones</translation>
</message>
<message>
<source>number of members</source>
<translation>número de miembros</translation>
</message>
<message>
<source>object</source>
<translation>objeto</translation>
</message>
<message>
<source>observation</source>
<translation>observación</translation>
</message>
<message>
<source>observation, setup, baseline, miscentred_instrument, miscentred_target, instrument_height, target_height, prism, moved_control, constant, scale, refraction, wrong_target or selection.</source>
<translation>Observación, estacionamiento, línea base, instrumento descentrado, señal descentrada, altura de instrumento, altura de señal, prisma, control desplazado, constante, escala, refracción, señal equivocada o selección.</translation>
</message>
<message>
<source>observations</source>
<translation>observaciones</translation>
</message>
<message>
<source>observations within &lt;{tag}&gt;</source>
<translation>observaciones dentro de &lt;{tag}&gt;</translation>
</message>
<message>
<source>observations without a circle reading or a slope distance, such as levelling</source>
<translation>observaciones sin lectura de círculo ni distancia geométrica, como la nivelación</translation>
</message>
<message>
<source>observed</source>
<translation>observada</translation>
</message>
<message>
<source>observed positions</source>
<translation>posiciones observadas</translation>
</message>
<message>
<source>observed, or chosen by the user.</source>
<translation>Observada, o elegida por el usuario.</translation>
</message>
<message>
<source>off</source>
<translation>desactivado</translation>
</message>
<message>
<source>offset shots, which do not aim at the mark</source>
<translation>visuales excéntricas, que no apuntan a la marca</translation>
</message>
<message>
<source>ok</source>
<translation>ok</translation>
</message>
<message>
<source>ok or flagged.</source>
<translation>Ok o señalado.</translation>
</message>
<message>
<source>ok, flagged, uncontrolled (no redundancy), excluded or left_out.</source>
<translation>Ok, señalado, no controlado (sin redundancia), excluido u omitido.</translation>
</message>
<message>
<source>ok, flagged, uncontrolled or excluded.</source>
<translation>Ok, señalado, no controlado o excluido.</translation>
</message>
<message>
<source>ok, flagged, weak if the test could miss a large error, or uncontrolled if nothing checks it. Empty if it was not tested.</source>
<translation>Ok, señalado, débil si el contraste puede pasar por alto un error grande, o no controlado si nada lo comprueba. Vacío si no se contrastó.</translation>
</message>
<message>
<source>ok, warning, alarm, lost, or undecided. Empty: it has no limit.</source>
<translation>Ok, alerta, alarma, perdido o sin decidir. Vacío: no tiene límite.</translation>
</message>
<message>
<source>ok, weak (σ over half the factor), inseparable or undetermined.</source>
<translation>Ok, débil (σ mayor que la mitad del factor), inseparable o indeterminado.</translation>
</message>
<message>
<source>on</source>
<translation>activado</translation>
</message>
<message>
<source>one value is expected, and perhaps VERT and another</source>
<translation>se espera un valor, y quizá VERT y otro</translation>
</message>
<message>
<source>outlier</source>
<translation>atípico</translation>
</message>
<message>
<source>paper</source>
<translation>papel</translation>
</message>
<message>
<source>parallel</source>
<translation>paralelismo</translation>
</message>
<message>
<source>part of {file}</source>
<translation>parte de {file}</translation>
</message>
<message>
<source>partly fixed</source>
<translation>fijo en parte</translation>
</message>
<message>
<source>passed</source>
<translation>cumple</translation>
</message>
<message>
<source>passed or failed.</source>
<translation>Cumple o no cumple.</translation>
</message>
<message>
<source>passed, failed or untested.</source>
<translation>Cumple, no cumple o sin comprobar.</translation>
</message>
<message>
<source>perpendicular</source>
<translation>perpendicularidad</translation>
</message>
<message>
<source>place</source>
<translation>ubicación</translation>
</message>
<message>
<source>plan</source>
<translation>planta</translation>
</message>
<message>
<source>plan cross</source>
<translation>producto vectorial en planta</translation>
</message>
<message>
<source>plan dot</source>
<translation>producto escalar en planta</translation>
</message>
<message>
<source>point</source>
<translation>punto</translation>
</message>
<message>
<source>point {station}</source>
<translation>punto {station}</translation>
</message>
<message>
<source>points by the method “{method}”</source>
<translation>puntos por el método «{method}»</translation>
</message>
<message>
<source>points that are struck out</source>
<translation>puntos anulados</translation>
</message>
<message>
<source>points without vectors</source>
<translation>puntos sin vectores</translation>
</message>
<message>
<source>ppm</source>
<translation>ppm</translation>
</message>
<message>
<source>prism</source>
<translation>prisma</translation>
</message>
<message>
<source>prism constant</source>
<translation>constante de prisma</translation>
</message>
<message>
<source>project_elevation and geoid_height are read as metres</source>
<translation>project_elevation y geoid_height se leen como metros</translation>
</message>
<message>
<source>r 0.1 to 0.3: fair</source>
<translation>r de 0,1 a 0,3: aceptable</translation>
</message>
<message>
<source>r 0.3 to 0.5: good</source>
<translation>r de 0,3 a 0,5: bueno</translation>
</message>
<message>
<source>r below 0.1: poor</source>
<translation>r menor de 0,1: pobre</translation>
</message>
<message>
<source>r from 0.5: strong</source>
<translation>r desde 0,5: muy bueno</translation>
</message>
<message>
<source>radius</source>
<translation>radio</translation>
</message>
<message>
<source>readings behind offset shots</source>
<translation>lecturas de visuales excéntricas</translation>
</message>
<message>
<source>readings of the base's own position</source>
<translation>lecturas de la posición de la propia base</translation>
</message>
<message>
<source>readings, heights or sigmas</source>
<translation>lecturas, alturas o sigmas</translation>
</message>
<message>
<source>reciprocal</source>
<translation>recíproca</translation>
</message>
<message>
<source>records struck out with #####</source>
<translation>registros anulados con #####</translation>
</message>
<message>
<source>reduced level</source>
<translation>cota</translation>
</message>
<message>
<source>reduced observations, of which only the raw ones are read</source>
<translation>observaciones reducidas, de las que solo se leen las brutas</translation>
</message>
<message>
<source>redundancy</source>
<translation>redundancia</translation>
</message>
<message>
<source>redundancy {count:,}</source>
<translation>redundancia {count:,}</translation>
</message>
<message>
<source>redundant</source>
<translation>redundante</translation>
</message>
<message>
<source>reference to invalid character number</source>
<translation>referencia a un número de carácter no válido</translation>
</message>
<message>
<source>refraction</source>
<translation>refracción</translation>
</message>
<message>
<source>rejected</source>
<translation>rechazada</translation>
</message>
<message>
<source>rejected reference</source>
<translation>referencia rechazada</translation>
</message>
<message>
<source>relative radius</source>
<translation>radio relativo</translation>
</message>
<message>
<source>relative semi-major axis</source>
<translation>semieje mayor relativo</translation>
</message>
<message>
<source>relative to the control</source>
<translation>respecto al control</translation>
</message>
<message>
<source>relative {name}</source>
<translation>{name} en términos relativos</translation>
</message>
<message>
<source>repeated</source>
<translation>repetida</translation>
</message>
<message>
<source>repeats an index</source>
<translation>repite un índice</translation>
</message>
<message>
<source>repeats the coordinate of line {line}</source>
<translation>repite la coordenada de la línea {line}</translation>
</message>
<message>
<source>repeats the station of line {line}</source>
<translation>repite la estación de la línea {line}</translation>
</message>
<message>
<source>rise or fall</source>
<translation>subida o bajada</translation>
</message>
<message>
<source>rotate</source>
<translation>girar</translation>
</message>
<message>
<source>rotation east</source>
<translation>rotación este</translation>
</message>
<message>
<source>rotation north</source>
<translation>rotación norte</translation>
</message>
<message>
<source>rotation up</source>
<translation>rotación vertical</translation>
</message>
<message>
<source>row</source>
<translation>fila</translation>
</message>
<message>
<source>rows that are neither fixed nor float</source>
<translation>filas que no son fijas ni flotantes</translation>
</message>
<message>
<source>scale</source>
<translation>escala</translation>
</message>
<message>
<source>scale, constant, refraction, or rotation about east, north or up.</source>
<translation>Escala, constante, refracción, o rotación en torno al este, al norte o a la vertical.</translation>
</message>
<message>
<source>seconds</source>
<translation>segundos</translation>
</message>
<message>
<source>section</source>
<translation>sección</translation>
</message>
<message>
<source>selected features</source>
<translation>objetos seleccionados</translation>
</message>
<message>
<source>selection</source>
<translation>selección</translation>
</message>
<message>
<source>semi-major axis</source>
<translation>semieje mayor</translation>
</message>
<message>
<source>separable</source>
<translation>separable</translation>
</message>
<message>
<source>separable, or inseparable if another observation explains the data as well.</source>
<translation>Separable, o inseparable si otra observación explica los datos igual de bien.</translation>
</message>
<message>
<source>session {number}</source>
<translation>sesión {number}</translation>
</message>
<message>
<source>setup</source>
<translation>estacionamiento</translation>
</message>
<message>
<source>shares its row with a foresight. Give each sight its own row.</source>
<translation>comparte su fila con una lectura de frente. Ponga cada visual en su propia fila.</translation>
</message>
<message>
<source>shift</source>
<translation>trasladarse</translation>
</message>
<message>
<source>shift east</source>
<translation>traslación este</translation>
</message>
<message>
<source>shift height</source>
<translation>traslación en cota</translation>
</message>
<message>
<source>shift in height</source>
<translation>trasladarse en cota</translation>
</message>
<message>
<source>shift north</source>
<translation>traslación norte</translation>
</message>
<message>
<source>shots after a station record that is damaged or struck out</source>
<translation>visuales tras un registro de estación dañado o anulado</translation>
</message>
<message>
<source>shots by the method “{method}”, which may not aim at the mark</source>
<translation>visuales por el método «{method}», que pueden no apuntar a la marca</translation>
</message>
<message>
<source>shots in the second face</source>
<translation>visuales en círculo inverso</translation>
</message>
<message>
<source>shots that an OFFSET record moves</source>
<translation>visuales que desplaza un registro OFFSET</translation>
</message>
<message>
<source>shots turned into notes</source>
<translation>visuales convertidas en notas</translation>
</message>
<message>
<source>sideshot</source>
<translation>radiado</translation>
</message>
<message>
<source>sightings of the station itself</source>
<translation>visuales a la propia estación</translation>
</message>
<message>
<source>sigmas</source>
<translation>sigmas</translation>
</message>
<message>
<source>significant</source>
<translation>significativo</translation>
</message>
<message>
<source>significant if the triangle has changed shape or size, else not_significant.</source>
<translation>Significativo si el triángulo ha cambiado de forma o tamaño; si no, no significativo.</translation>
</message>
<message>
<source>significant, not_significant or undecided.</source>
<translation>Significativo, no significativo o sin decidir.</translation>
</message>
<message>
<source>significant, not_significant, or uncontrolled if no such error would show.</source>
<translation>Significativo, no significativo, o no controlado si un error así no se notaría.</translation>
</message>
<message>
<source>significant, not_significant, or undetermined (and then not estimated).</source>
<translation>Significativo, no significativo, o indeterminado (y entonces no se estima).</translation>
</message>
<message>
<source>single staff readings outside a levelling line</source>
<translation>lecturas de mira sueltas, fuera de una línea de nivelación</translation>
</message>
<message>
<source>slope distance</source>
<translation>distancia geométrica</translation>
</message>
<message>
<source>slope distances in a 2D project are reduced as s sin z</source>
<translation>las distancias geométricas de un proyecto 2D se reducen como s sen z</translation>
</message>
<message>
<source>something is wrong with the {count} observations of a setup at {station}</source>
<translation>algo falla en las {count} observaciones de un estacionamiento en {station}</translation>
</message>
<message>
<source>space cross</source>
<translation>producto vectorial en 3D</translation>
</message>
<message>
<source>space dot</source>
<translation>producto escalar en 3D</translation>
</message>
<message>
<source>space gap</source>
<translation>separación en 3D</translation>
</message>
<message>
<source>spelled alike</source>
<translation>de nombre parecido</translation>
</message>
<message>
<source>spelling</source>
<translation>grafía</translation>
</message>
<message>
<source>spelling or place.</source>
<translation>Grafía o ubicación.</translation>
</message>
<message>
<source>spreadsheets</source>
<translation>hojas de cálculo</translation>
</message>
<message>
<source>stable reference</source>
<translation>referencia estable</translation>
</message>
<message>
<source>stable_reference, rejected_reference, object, or setup for a free station.</source>
<translation>Referencia estable, referencia rechazada, objeto, o estacionamiento para una estación libre.</translation>
</message>
<message>
<source>staff readings without their backsight or foresight</source>
<translation>lecturas de mira sin su espalda o su frente</translation>
</message>
<message>
<source>staff readings, which are not read from JobXML</source>
<translation>lecturas de mira, que no se leen de JobXML</translation>
</message>
<message>
<source>staff words without a reading</source>
<translation>palabras de mira sin lectura</translation>
</message>
<message>
<source>standard deviation</source>
<translation>desviación típica</translation>
</message>
<message>
<source>standard errors of levelling</source>
<translation>errores típicos de nivelación</translation>
</message>
<message>
<source>starts a covariance matrix that is not positive definite. Check its entries.</source>
<translation>inicia una matriz de covarianzas que no es definida positiva. Revise sus elementos.</translation>
</message>
<message>
<source>starts with no type of measurement</source>
<translation>no empieza por un tipo de medida</translation>
</message>
<message>
<source>station records that are struck out</source>
<translation>registros de estación anulados</translation>
</message>
<message>
<source>station {station}</source>
<translation>estación {station}</translation>
</message>
<message>
<source>station {station} looks miscentred by {offset}</source>
<translation>la estación {station} parece descentrada {offset}</translation>
</message>
<message>
<source>station {station}, in {epoch}</source>
<translation>estación {station}, en {epoch}</translation>
</message>
<message>
<source>station {station}, not significant</source>
<translation>estación {station}, no significativo</translation>
</message>
<message>
<source>stations</source>
<translation>estaciones</translation>
</message>
<message>
<source>stations without observations</source>
<translation>estaciones sin observaciones</translation>
</message>
<message>
<source>step</source>
<translation>salto</translation>
</message>
<message>
<source>step {size:mm}</source>
<translation>salto de {size:mm}</translation>
</message>
<message>
<source>step; drift, or a change in the rate of one; new; or lost.</source>
<translation>Salto; deriva, o un cambio en su velocidad; nuevo; o perdido.</translation>
</message>
<message>
<source>stopped.</source>
<translation>detenido.</translation>
</message>
<message>
<source>stops with {error}</source>
<translation>se detiene con {error}</translation>
</message>
<message>
<source>switched off</source>
<translation>desactivada</translation>
</message>
<message>
<source>syntax error</source>
<translation>error de sintaxis</translation>
</message>
<message>
<source>taken as weighted control</source>
<translation>de control ponderado</translation>
</message>
<message>
<source>target height</source>
<translation>altura de señal</translation>
</message>
<message>
<source>target only</source>
<translation>solo en destino</translation>
</message>
<message>
<source>targets without readings</source>
<translation>puntos visados sin lecturas</translation>
</message>
<message>
<source>tau</source>
<translation>tau</translation>
</message>
<message>
<source>tau-test: estimate the variance factor</source>
<translation>Test tau: estimar el factor de varianza</translation>
</message>
<message>
<source>texts</source>
<translation>textos</translation>
</message>
<message>
<source>that it does not state</source>
<translation>que no indica</translation>
</message>
<message>
<source>the ALTA/NSPS 2021 relative positional precision</source>
<translation>la precisión posicional relativa ALTA/NSPS 2021</translation>
</message>
<message>
<source>the CRS</source>
<translation>el SRC</translation>
</message>
<message>
<source>the EDMDistance is negative</source>
<translation>EDMDistance es negativa</translation>
</message>
<message>
<source>the FGDC 1998 local accuracy</source>
<translation>la exactitud local FGDC 1998</translation>
</message>
<message>
<source>the FGDC 1998 network accuracy</source>
<translation>la exactitud de red FGDC 1998</translation>
</message>
<message>
<source>the French 2003 precision class</source>
<translation>la clase de precisión francesa de 2003</translation>
</message>
<message>
<source>the POINT lacks its ID or its NAME</source>
<translation>a POINT le falta su ID o su NAME</translation>
</message>
<message>
<source>the SESSION names a vector that is missing, damaged or in another session</source>
<translation>SESSION nombra un vector que falta, está dañado o es de otra sesión</translation>
</message>
<message>
<source>the adjusted coordinates from the check points (total class)</source>
<translation>las coordenadas ajustadas respecto a los puntos de comprobación (clase total)</translation>
</message>
<message>
<source>the azimuth</source>
<translation>el acimut</translation>
</message>
<message>
<source>the baseline {origin} → {target}</source>
<translation>la línea base {origin} → {target}</translation>
</message>
<message>
<source>the bending of the lines of sight</source>
<translation>la curvatura de las visuales</translation>
</message>
<message>
<source>the bounds {lower:,.3f} and {critical:,.3f}</source>
<translation>los límites {lower:,.3f} y {critical:,.3f}</translation>
</message>
<message>
<source>the centring error of vectors is added at both ends, after their factor</source>
<translation>el error de centrado de los vectores se suma en ambos extremos, después de su factor</translation>
</message>
<message>
<source>the centring of the instrument at {station}</source>
<translation>el centrado del instrumento en {station}</translation>
</message>
<message>
<source>the centring of the target on {station}</source>
<translation>el centrado de la señal en {station}</translation>
</message>
<message>
<source>the columns of {table} differ in length</source>
<translation>las columnas de {table} tienen distinta longitud</translation>
</message>
<message>
<source>the constraint {constraint}, condition</source>
<translation>la condición {constraint}, ecuación</translation>
</message>
<message>
<source>the controller's standard errors of shots</source>
<translation>los errores típicos de las visuales según la controladora</translation>
</message>
<message>
<source>the coordinate</source>
<translation>la coordenada</translation>
</message>
<message>
<source>the coordinates are those of a map grid</source>
<translation>las coordenadas son las de una proyección cartográfica</translation>
</message>
<message>
<source>the correction for curvature and refraction</source>
<translation>la corrección de curvatura y refracción</translation>
</message>
<message>
<source>the covariance is not positive definite</source>
<translation>la covarianza no es definida positiva</translation>
</message>
<message>
<source>the displacement's ellipse</source>
<translation>la elipse del desplazamiento</translation>
</message>
<message>
<source>the distance</source>
<translation>la distancia</translation>
</message>
<message>
<source>the distance “{text}” is negative</source>
<translation>la distancia «{text}» es negativa</translation>
</message>
<message>
<source>the distances of a setup at {station} are {size:mm} too {long:long|short}, as with the wrong prism constant</source>
<translation>las distancias de un estacionamiento en {station} tienen {size:mm} de {long:más|menos}, como con una constante de prisma equivocada</translation>
</message>
<message>
<source>the document is &lt;{tag}&gt;, not &lt;gama-local&gt;. Choose a gama-local input file.</source>
<translation>el documento es &lt;{tag}&gt;, no &lt;gama-local&gt;. Elija un archivo de entrada de gama-local.</translation>
</message>
<message>
<source>the empty cell</source>
<translation>la celda vacía</translation>
</message>
<message>
<source>the exclusions</source>
<translation>las exclusiones</translation>
</message>
<message>
<source>the field {key} of a shot</source>
<translation>el campo {key} de una visual</translation>
</message>
<message>
<source>the file declares an XML entity, which is refused for safety. Write its text out in full.</source>
<translation>el archivo declara una entidad XML, que se rechaza por seguridad. Escriba su texto completo.</translation>
</message>
<message>
<source>the file ends inside &lt;{tag}&gt;. It is cut short; get a whole copy.</source>
<translation>el archivo termina dentro de &lt;{tag}&gt;. Está truncado; consiga una copia completa.</translation>
</message>
<message>
<source>the file has a second &lt;network&gt;. Put each in a file of its own.</source>
<translation>el archivo tiene un segundo &lt;network&gt;. Ponga cada uno en su propio archivo.</translation>
</message>
<message>
<source>the fitted source from the target (internal class)</source>
<translation>los puntos de origen transformados respecto al destino (clase interna)</translation>
</message>
<message>
<source>the geometry</source>
<translation>la geometría</translation>
</message>
<message>
<source>the given coordinates of the control point {station}</source>
<translation>las coordenadas dadas del punto de control {station}</translation>
</message>
<message>
<source>the header's units are not known. Of its last six digits, the first is 1 (degrees), 2 (gon) or 4 (mils), the second 1 (metres) or 2 (feet), and the fifth 1 (north first) or 2 (east first).</source>
<translation>las unidades del encabezado son desconocidas. De sus seis últimos dígitos, el primero es 1 (grados), 2 (gon) o 4 (milésimas), el segundo 1 (metros) o 2 (pies), y el quinto 1 (norte primero) o 2 (este primero).</translation>
</message>
<message>
<source>the height difference</source>
<translation>el desnivel</translation>
</message>
<message>
<source>the horizontal angle</source>
<translation>el ángulo horizontal</translation>
</message>
<message>
<source>the instrument height</source>
<translation>la altura de instrumento</translation>
</message>
<message>
<source>the instrument height at {station}</source>
<translation>la altura de instrumento en {station}</translation>
</message>
<message>
<source>the instrument of {group:group} ({terms:joined , })</source>
<translation>el instrumento de {group:group} ({terms:joined , })</translation>
</message>
<message>
<source>the instruments</source>
<translation>los instrumentos</translation>
</message>
<message>
<source>the latitude exceeds 90°</source>
<translation>la latitud supera 90°</translation>
</message>
<message>
<source>the latitude or the longitude is out of range</source>
<translation>la latitud o la longitud está fuera de rango</translation>
</message>
<message>
<source>the length</source>
<translation>la longitud</translation>
</message>
<message>
<source>the level marked it with the error “{flag}”</source>
<translation>el nivel lo marcó con el error «{flag}»</translation>
</message>
<message>
<source>the linear unit is “{unit}”. Export the file in metres.</source>
<translation>la unidad lineal es «{unit}». Exporte el archivo en metros.</translation>
</message>
<message>
<source>the listing option .{option}</source>
<translation>la opción de listado .{option}</translation>
</message>
<message>
<source>the mode record's units are not known. UN is 0, 1 or 2, and AU and AD are 0 or 1.</source>
<translation>las unidades del registro de modo son desconocidas. UN es 0, 1 o 2, y AU y AD son 0 o 1.</translation>
</message>
<message>
<source>the option is not known</source>
<translation>la opción es desconocida</translation>
</message>
<message>
<source>the options of an included file are taken to end with it</source>
<translation>se supone que las opciones de un archivo incluido terminan con él</translation>
</message>
<message>
<source>the outline of sheet 1</source>
<translation>el contorno de la hoja 1</translation>
</message>
<message>
<source>the outlines of sheets 1 to {count}</source>
<translation>los contornos de las hojas 1 a {count}</translation>
</message>
<message>
<source>the point ID “{text}” has two names</source>
<translation>el ID de punto «{text}» tiene dos nombres</translation>
</message>
<message>
<source>the point has no Name</source>
<translation>el punto no tiene Name</translation>
</message>
<message>
<source>the point has no name</source>
<translation>el punto no tiene nombre</translation>
</message>
<message>
<source>the position is not on the Earth</source>
<translation>la posición no está en la Tierra</translation>
</message>
<message>
<source>the prism constant of the setup at {station}</source>
<translation>la constante de prisma del estacionamiento en {station}</translation>
</message>
<message>
<source>the project's level_std_err is taken as metres for one turn</source>
<translation>level_std_err del proyecto se toma como metros por nivelada</translation>
</message>
<message>
<source>the record has too many fields</source>
<translation>el registro tiene demasiados campos</translation>
</message>
<message>
<source>the record has too many fields before its time</source>
<translation>el registro tiene demasiados campos antes de su hora</translation>
</message>
<message>
<source>the record names no point</source>
<translation>el registro no nombra ningún punto</translation>
</message>
<message>
<source>the record names no station</source>
<translation>el registro no nombra ninguna estación</translation>
</message>
<message>
<source>the row is cut short</source>
<translation>la fila está truncada</translation>
</message>
<message>
<source>the runs of a section within {section:g} mm √km</source>
<translation>los recorridos de un tramo dentro de {section:g} mm √km</translation>
</message>
<message>
<source>the scale factor {factor}</source>
<translation>el factor de escala {factor}</translation>
</message>
<message>
<source>the scale of all distances</source>
<translation>la escala de todas las distancias</translation>
</message>
<message>
<source>the scale of the CRS takes the place of the job's own scale factor</source>
<translation>la escala del SRC sustituye al factor de escala del propio trabajo</translation>
</message>
<message>
<source>the scale of the local grid</source>
<translation>la escala del sistema local</translation>
</message>
<message>
<source>the session cannot be correlated</source>
<translation>la sesión no puede correlacionarse</translation>
</message>
<message>
<source>the setup at line {line} has no stationName</source>
<translation>el estacionamiento de la línea {line} no tiene stationName</translation>
</message>
<message>
<source>the setup at {station}</source>
<translation>el estacionamiento en {station}</translation>
</message>
<message>
<source>the shot has no &lt;Circle&gt;</source>
<translation>la visual no tiene &lt;Circle&gt;</translation>
</message>
<message>
<source>the shot has no readings</source>
<translation>la visual no tiene lecturas</translation>
</message>
<message>
<source>the shot has no target or no reading</source>
<translation>la visual no tiene punto visado o no tiene lectura</translation>
</message>
<message>
<source>the shot holds no reading</source>
<translation>la visual no contiene ninguna lectura</translation>
</message>
<message>
<source>the shot names no point</source>
<translation>la visual no nombra ningún punto</translation>
</message>
<message>
<source>the shot names no station</source>
<translation>la visual no nombra ninguna estación</translation>
</message>
<message>
<source>the shot names no target</source>
<translation>la visual no nombra ningún punto visado</translation>
</message>
<message>
<source>the shots hold coordinates in place of a distance and two angles. Export the job as raw data.</source>
<translation>las visuales contienen coordenadas en lugar de una distancia y dos ángulos. Exporte el trabajo como datos brutos.</translation>
</message>
<message>
<source>the sighting {origin} → {target}</source>
<translation>la visual {origin} → {target}</translation>
</message>
<message>
<source>the source</source>
<translation>el origen</translation>
</message>
<message>
<source>the specified closure limits</source>
<translation>las tolerancias de cierre especificadas</translation>
</message>
<message>
<source>the specified relative precision</source>
<translation>la precisión relativa especificada</translation>
</message>
<message>
<source>the staff reading names no point</source>
<translation>la lectura de mira no nombra ningún punto</translation>
</message>
<message>
<source>the standard errors of its instruments' angles are read as milligons</source>
<translation>los errores típicos angulares de sus instrumentos se leen como miligones</translation>
</message>
<message>
<source>the station has no name</source>
<translation>la estación no tiene nombre</translation>
</message>
<message>
<source>the station is {name}</source>
<translation>la estación es {name}</translation>
</message>
<message>
<source>the stations that the observations name</source>
<translation>las estaciones que nombran las observaciones</translation>
</message>
<message>
<source>the target</source>
<translation>el destino</translation>
</message>
<message>
<source>the target height</source>
<translation>la altura de señal</translation>
</message>
<message>
<source>the target height at {station}</source>
<translation>la altura de señal en {station}</translation>
</message>
<message>
<source>the target height at {station} as sighted from {origin}</source>
<translation>la altura de señal en {station}, visada desde {origin}</translation>
</message>
<message>
<source>the target on {station} looks miscentred by {offset}</source>
<translation>la señal en {station} parece descentrada {offset}</translation>
</message>
<message>
<source>the target {target} is {name}</source>
<translation>el punto visado {target} es {name}</translation>
</message>
<message>
<source>the target {target} looks mistyped at {origin}</source>
<translation>el punto visado {target} parece mal escrito en {origin}</translation>
</message>
<message>
<source>the targets {target} and {fitting} look swapped at {origin}</source>
<translation>los puntos visados {target} y {fitting} parecen intercambiados en {origin}</translation>
</message>
<message>
<source>the traverse has no leg</source>
<translation>la poligonal no tiene ningún tramo</translation>
</message>
<message>
<source>the units “{units}” are not known. Give M or F, and then D or G.</source>
<translation>las unidades «{units}» son desconocidas. Indique M o F, y luego D o G.</translation>
</message>
<message>
<source>the upper bound {critical:,.3f}</source>
<translation>un límite superior de {critical:,.3f}</translation>
</message>
<message>
<source>the vector ID “{text}” is used twice</source>
<translation>el ID de vector «{text}» se usa dos veces</translation>
</message>
<message>
<source>the vector already has a {code} line</source>
<translation>el vector ya tiene una línea {code}</translation>
</message>
<message>
<source>the vector does not name two points</source>
<translation>el vector no nombra dos puntos</translation>
</message>
<message>
<source>the vertical angle</source>
<translation>el ángulo vertical</translation>
</message>
<message>
<source>the warning is above the alarm. Give the smaller first.</source>
<translation>la alerta es mayor que la alarma. Indique primero el valor menor.</translation>
</message>
<message>
<source>the weights set for {station}, coordinate</source>
<translation>los pesos indicados para {station}, coordenada</translation>
</message>
<message>
<source>the zenith angle is negative</source>
<translation>el ángulo cenital es negativo</translation>
</message>
<message>
<source>the zenith angle “{text}” is negative</source>
<translation>el ángulo cenital «{text}» es negativo</translation>
</message>
<message>
<source>the zenith angles miss as if the coefficient of refraction were {size:+.2f} off</source>
<translation>los ángulos cenitales difieren como si el coeficiente de refracción tuviera un error de {size:+.2f}</translation>
</message>
<message>
<source>the {count:counted selected observation} are wrong together</source>
<translation>hay un error conjunto en {count:counted observación seleccionada|observaciones seleccionadas}</translation>
</message>
<message>
<source>the {height} at {station} looks booked {size:mm} too {small:small|large}</source>
<translation>la {height} en {station} parece anotada con {size:mm} de {small:menos|más}</translation>
</message>
<message>
<source>the {height} at {station}, as sighted from {other}, looks booked {size:mm} too {small:small|large}</source>
<translation>la {height} en {station}, visada desde {other}, parece anotada con {size:mm} de {small:menos|más}</translation>
</message>
<message>
<source>the {name:words} parameter of {group}</source>
<translation>el parámetro «{name:words}» de {group}</translation>
</message>
<message>
<source>they do not point as the given coordinates do</source>
<translation>no apuntan como indican las coordenadas dadas</translation>
</message>
<message>
<source>they would be steep</source>
<translation>serían muy inclinadas</translation>
</message>
<message>
<source>tilt</source>
<translation>inclinarse</translation>
</message>
<message>
<source>title lines</source>
<translation>líneas de título</translation>
</message>
<message>
<source>to the east</source>
<translation>al este</translation>
</message>
<message>
<source>to the north</source>
<translation>al norte</translation>
</message>
<message>
<source>to the north-east</source>
<translation>al noreste</translation>
</message>
<message>
<source>to the north-west</source>
<translation>al noroeste</translation>
</message>
<message>
<source>to the south</source>
<translation>al sur</translation>
</message>
<message>
<source>to the south-east</source>
<translation>al sureste</translation>
</message>
<message>
<source>to the south-west</source>
<translation>al suroeste</translation>
</message>
<message>
<source>to the west</source>
<translation>al oeste</translation>
</message>
<message>
<source>total</source>
<translation>total</translation>
</message>
<message>
<source>total station</source>
<translation>estación total</translation>
</message>
<message>
<source>totals of lines</source>
<translation>totales de líneas</translation>
</message>
<message>
<source>transformed</source>
<translation>transformado</translation>
</message>
<message>
<source>traverse angles</source>
<translation>ángulos de poligonal</translation>
</message>
<message>
<source>traverse position</source>
<translation>posición de poligonal</translation>
</message>
<message>
<source>traverses, with their angles balanced, within {names:listed}</source>
<translation>poligonales, con sus ángulos compensados, dentro de {names:listed}</translation>
</message>
<message>
<source>triangle</source>
<translation>triángulo</translation>
</message>
<message>
<source>true azimuth</source>
<translation>acimut verdadero</translation>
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
<translation>sección CDATA sin cerrar</translation>
</message>
<message>
<source>unclosed token</source>
<translation>símbolo sin cerrar</translation>
</message>
<message>
<source>uncontrolled</source>
<translation>no controlado</translation>
</message>
<message>
<source>undecided</source>
<translation>sin decidir</translation>
</message>
<message>
<source>undefined entity</source>
<translation>entidad no definida</translation>
</message>
<message>
<source>undetermined</source>
<translation>indeterminado</translation>
</message>
<message>
<source>unit of small lengths</source>
<translation>unidad de longitudes pequeñas</translation>
</message>
<message>
<source>units of {name}</source>
<translation>unidades de {name}</translation>
</message>
<message>
<source>unknowns</source>
<translation>incógnitas</translation>
</message>
<message>
<source>unlimited</source>
<translation>sin límite</translation>
</message>
<message>
<source>unsaved edits</source>
<translation>ediciones sin guardar</translation>
</message>
<message>
<source>untestable</source>
<translation>no contrastable</translation>
</message>
<message>
<source>untested</source>
<translation>sin comprobar</translation>
</message>
<message>
<source>unusable</source>
<translation>inutilizable</translation>
</message>
<message>
<source>up</source>
<translation>vertical</translation>
</message>
<message>
<source>used</source>
<translation>en uso</translation>
</message>
<message>
<source>used, or switched_off.</source>
<translation>En uso o desactivada.</translation>
</message>
<message>
<source>user</source>
<translation>usuario</translation>
</message>
<message>
<source>user, correction, input (disabled there), or datum (released control).</source>
<translation>Usuario, corrección, datos (desactivada en ellos) o datum (control liberado).</translation>
</message>
<message>
<source>value</source>
<translation>valor</translation>
</message>
<message>
<source>variance scale</source>
<translation>escala de varianza</translation>
</message>
<message>
<source>vectors turned into notes</source>
<translation>vectores convertidos en notas</translation>
</message>
<message>
<source>vectors without G2 and G3 lines are weighted by the instrument of their group</source>
<translation>los vectores sin líneas G2 y G3 se ponderan con el instrumento de su grupo</translation>
</message>
<message>
<source>vectors without a G3 line are taken as uncorrelated</source>
<translation>los vectores sin línea G3 se toman como no correlacionados</translation>
</message>
<message>
<source>vertical angles counted from “{stated}” are not read. Export the job with Zenith, Horizon or Compass.</source>
<translation>los ángulos verticales contados desde «{stated}» no se leen. Exporte el trabajo con Zenith, Horizon o Compass.</translation>
</message>
<message>
<source>vertical distances without a zenith angle</source>
<translation>distancias verticales sin ángulo cenital</translation>
</message>
<message>
<source>vertical observations in a 2D project</source>
<translation>observaciones verticales en un proyecto 2D</translation>
</message>
<message>
<source>vᵀPv</source>
<translation>vᵀPv</translation>
</message>
<message>
<source>w (the outer bars hold all beyond)</source>
<translation>w (las barras extremas incluyen todo lo que queda fuera)</translation>
</message>
<message>
<source>w against the normal curve</source>
<translation>w frente a la curva normal</translation>
</message>
<message>
<source>w height</source>
<translation>w cota</translation>
</message>
<message>
<source>w plan</source>
<translation>w planta</translation>
</message>
<message>
<source>w-test: trust the sigmas</source>
<translation>Test w: confiar en las sigmas</translation>
</message>
<message>
<source>warning</source>
<translation>alerta</translation>
</message>
<message>
<source>warning or alarm, at its last reading, even if it is lost since.</source>
<translation>Alerta o alarma, en su última lectura, aunque después se haya perdido.</translation>
</message>
<message>
<source>weak</source>
<translation>débil</translation>
</message>
<message>
<source>weather records</source>
<translation>registros meteorológicos</translation>
</message>
<message>
<source>weighted</source>
<translation>ponderado</translation>
</message>
<message>
<source>weights a {axis} that is not given. Give it, or clear this.</source>
<translation>pondera una coordenada {axis} que no se da. Indíquela o borre esto.</translation>
</message>
<message>
<source>within the network</source>
<translation>dentro de la red</translation>
</message>
<message>
<source>word {index}</source>
<translation>palabra {index}</translation>
</message>
<message>
<source>word {index} is not a height</source>
<translation>la palabra {index} no es una altura</translation>
</message>
<message>
<source>word {index} {fault}</source>
<translation>la palabra {index} {fault}</translation>
</message>
<message>
<source>words {indices}</source>
<translation>palabras {indices}</translation>
</message>
<message>
<source>wrong target</source>
<translation>señal equivocada</translation>
</message>
<message>
<source>x means north in much of Europe.</source>
<translation>x es el norte en buena parte de Europa.</translation>
</message>
<message>
<source>year</source>
<translation>año</translation>
</message>
<message>
<source>yes</source>
<translation>sí</translation>
</message>
<message>
<source>yes computes the row's target after the adjustment, in which it takes no part.</source>
<translation>yes calcula el punto visado de la fila después del ajuste, en el que no interviene.</translation>
</message>
<message>
<source>yes for a station believed stable between epochs.</source>
<translation>yes para una estación que se cree estable entre épocas.</translation>
</message>
<message>
<source>yes if it holds in three dimensions, and not only in plan.</source>
<translation>yes si se cumple en tres dimensiones, y no solo en planta.</translation>
</message>
<message>
<source>zenith angle</source>
<translation>ángulo cenital</translation>
</message>
<message>
<source>zone</source>
<translation>huso</translation>
</message>
<message>
<source>{absolute} in the datum, {to_control} to the nearest control and {relative}</source>
<translation>{absolute} en el datum, {to_control} respecto al control más próximo y {relative}</translation>
</message>
<message>
<source>{alone:The observations agree, but the|The} control does not fit at {stations:listed 4}.</source>
<translation>{alone:Las observaciones concuerdan, pero el|El} control no encaja en {stations:listed 4}.</translation>
</message>
<message>
<source>{alone:The observations agree, but the|The} control does not fit: one of {stations:listed 4} is wrong.</source>
<translation>{alone:Las observaciones concuerdan, pero el|El} control no encaja: uno de los puntos {stations:listed 4} es erróneo.</translation>
</message>
<message>
<source>{arrow} (shortened)</source>
<translation>{arrow} (acortada)</translation>
</message>
<message>
<source>{basis}, {distance} apart</source>
<translation>{basis}, a {distance} de distancia</translation>
</message>
<message>
<source>{cause}, which is uncontrolled</source>
<translation>{cause}, que no se controla</translation>
</message>
<message>
<source>{code} pointings without a name</source>
<translation>punterías {code} sin nombre</translation>
</message>
<message>
<source>{code} records</source>
<translation>registros {code}</translation>
</message>
<message>
<source>{component:words} per day over {days}</source>
<translation>{component:words} por día en {days}</translation>
</message>
<message>
<source>{component:words} since last</source>
<translation>{component:words} desde la última</translation>
</message>
<message>
<source>{correction}: {why}</source>
<translation>{correction}: {why}</translation>
</message>
<message>
<source>{count:,} lost</source>
<translation>{count:counted perdido|perdidos}</translation>
</message>
<message>
<source>{count:,} more are in the table of observations</source>
<translation>Hay {count:,} más en la tabla de observaciones</translation>
</message>
<message>
<source>{count:,} moved</source>
<translation>{count:counted desplazado|desplazados}</translation>
</message>
<message>
<source>{count:,} new</source>
<translation>{count:counted nuevo|nuevos}</translation>
</message>
<message>
<source>{count:,} not significant</source>
<translation>{count:counted no significativo|no significativos}</translation>
</message>
<message>
<source>{count:,} ok</source>
<translation>{count:,} OK</translation>
</message>
<message>
<source>{count:,} undecided</source>
<translation>{count:,} sin decidir</translation>
</message>
<message>
<source>{count:,} without a limit</source>
<translation>{count:,} sin límite</translation>
</message>
<message>
<source>{count:,} {role}</source>
<translation>{count:,} {role}</translation>
</message>
<message>
<source>{count:,} {state:words}</source>
<translation>{state:words}: {count:,}</translation>
</message>
<message>
<source>{count:Epoch|Epochs} {epochs:listed} {count:was|were} not added, since {count:its|their} readings are exactly those of {twins:listed}. The same readings do not count twice.</source>
<translation>No se {count:añadió la época|añadieron las épocas} {epochs:listed}, porque sus lecturas son exactamente las de {twins:listed}. Las mismas lecturas no cuentan dos veces.</translation>
</message>
<message>
<source>{count:Station|Stations} {stations:listed}: {reason}</source>
<translation>{count:Estación|Estaciones} {stations:listed}: {reason}</translation>
</message>
<message>
<source>{count:counted adjusted mark}</source>
<translation>{count:counted marca ajustada|marcas ajustadas}</translation>
</message>
<message>
<source>{count:counted adjusted station}</source>
<translation>{count:counted estación ajustada|estaciones ajustadas}</translation>
</message>
<message>
<source>{count:counted alarm}</source>
<translation>{count:counted alarma|alarmas}</translation>
</message>
<message>
<source>{count:counted baseline component} {count:is|are} not in use, and written with a sigma of {sigma:g} m. Each adds one to the redundancy.</source>
<translation>{count:counted componente|componentes} de línea base no se {count:usa, y se escribe|usan, y se escriben} con una sigma de {sigma:g} m. Cada una suma uno a la redundancia.</translation>
</message>
<message>
<source>{count:counted boundary or chosen line}</source>
<translation>{count:counted lindero o línea elegida|linderos o líneas elegidas}</translation>
</message>
<message>
<source>{count:counted check point}</source>
<translation>{count:counted punto de comprobación|puntos de comprobación}</translation>
</message>
<message>
<source>{count:counted chosen line}</source>
<translation>{count:counted línea elegida|líneas elegidas}</translation>
</message>
<message>
<source>{count:counted common point}</source>
<translation>{count:counted punto común|puntos comunes}</translation>
</message>
<message>
<source>{count:counted common point} {count:does|do} not fit.</source>
<translation>{count:counted punto común no encaja|puntos comunes no encajan}.</translation>
</message>
<message>
<source>{count:counted constraint} could not be imposed.</source>
<translation>No se {count:pudo|pudieron} imponer {count:counted condición|condiciones}.</translation>
</message>
<message>
<source>{count:counted control point} may be observed under another name.</source>
<translation>{count:counted punto|puntos} de control {count:puede|pueden} haberse observado con otro nombre.</translation>
</message>
<message>
<source>{count:counted correction} applied</source>
<translation>{count:counted corrección aplicada|correcciones aplicadas}</translation>
</message>
<message>
<source>{count:counted correction} no longer {count:fits|fit}.</source>
<translation>{count:counted corrección|correcciones} ya no {count:corresponde|corresponden} a los datos.</translation>
</message>
<message>
<source>{count:counted epoch} added. {span}</source>
<translation>{count:counted época añadida|épocas añadidas}. {span}</translation>
</message>
<message>
<source>{count:counted further point} measured as sideshots, which the adjustment does not check.</source>
<translation>{count:counted punto más, medido|puntos más, medidos} por radiación, que el ajuste no comprueba.</translation>
</message>
<message>
<source>{count:counted geodetic azimuth} of {file} {count:is|are} made astronomic by Laplace's equation.</source>
<translation>{count:counted acimut geodésico|acimutes geodésicos} de {file} se {count:convierte en astronómico|convierten en astronómicos} con la ecuación de Laplace.</translation>
</message>
<message>
<source>{count:counted line} of {file} cannot be read, and {count:is|are} left out: {places:listed 8}. Correct {count:it|them}.</source>
<translation>{count:counted línea|líneas} de {file} no {count:puede leerse y se omite|pueden leerse y se omiten}: {places:listed 8}. {count:Corríjala|Corríjalas}.</translation>
</message>
<message>
<source>{count:counted misclosure}</source>
<translation>{count:counted error de cierre|errores de cierre}</translation>
</message>
<message>
<source>{count:counted misclosure} beyond the limit.</source>
<translation>{count:counted error|errores} de cierre fuera de tolerancia.</translation>
</message>
<message>
<source>{count:counted observation} excluded</source>
<translation>{count:counted observación excluida|observaciones excluidas}</translation>
</message>
<message>
<source>{count:counted observation} of no use</source>
<translation>{count:counted observación inutilizable|observaciones inutilizables}</translation>
</message>
<message>
<source>{count:counted observation} {count:is|are} not in use, and not written: gama-local has no disabled rows.</source>
<translation>{count:counted observación|observaciones} no se {count:usa ni se escribe|usan ni se escriben}: gama-local no admite filas desactivadas.</translation>
</message>
<message>
<source>{count:counted observation} {count:is|are} suspect.</source>
<translation>Hay {count:counted observación sospechosa|observaciones sospechosas}.</translation>
</message>
<message>
<source>{count:counted observed line}</source>
<translation>{count:counted línea observada|líneas observadas}</translation>
</message>
<message>
<source>{count:counted station} moved in part of the series: {stations:listed 5}.</source>
<translation>{count:counted estación se movió|estaciones se movieron} en parte de la serie: {stations:listed 5}.</translation>
</message>
<message>
<source>{count:counted station} moved: {stations:listed 5}.</source>
<translation>Se {count:ha|han} movido {count:counted estación|estaciones}: {stations:listed 5}.</translation>
</message>
<message>
<source>{count:counted station} {count:is|are} within {count:its|their} limits, and none is beyond.</source>
<translation>{count:counted estación está|estaciones están} dentro de sus límites, y ninguna los supera.</translation>
</message>
<message>
<source>{count:counted test} of the standard could not be made, {count:at|the first at} {where}. {why}</source>
<translation>No {count:pudo|pudieron} hacerse {count:counted comprobación|comprobaciones} de la norma, {count:en|la primera en} {where}. {why}</translation>
</message>
<message>
<source>{count:counted warning}</source>
<translation>{count:counted alerta|alertas}</translation>
</message>
<message>
<source>{count} different stations, joined by “{separator}”, are expected</source>
<translation>se esperan {count} estaciones distintas, unidas por «{separator}»</translation>
</message>
<message>
<source>{count} of {rows}</source>
<translation>{count} de {rows}</translation>
</message>
<message>
<source>{count} parts are not connected. Each has its own datum, so they cannot be compared.</source>
<translation>Hay {count} partes no conectadas. Cada una tiene su propio datum, por lo que no pueden compararse.</translation>
</message>
<message>
<source>{count} readings</source>
<translation>{count} lecturas</translation>
</message>
<message>
<source>{count} rows</source>
<translation>{count} filas</translation>
</message>
<message>
<source>{count}, converged</source>
<translation>{count}, con convergencia</translation>
</message>
<message>
<source>{count}, converged. The largest correction of the last was {size:.4f} mm</source>
<translation>{count}, con convergencia. La mayor corrección de la última fue de {size:.4f} mm</translation>
</message>
<message>
<source>{criterion} {limit:g} is met; the worst {bounded:is|has no bound}{shown_worst}.</source>
<translation>{criterion} {limit:g}: se cumple; el peor valor {bounded:es|no está acotado}{shown_worst}.</translation>
</message>
<message>
<source>{criterion} {limit:g} is missed in {count:counted place}; the worst {bounded:is|has no bound}{shown_worst}.</source>
<translation>{criterion} {limit:g}: se incumple en {count:counted lugar|lugares}; el peor valor {bounded:es|no está acotado}{shown_worst}.</translation>
</message>
<message>
<source>{crs} is not on a geocentric ellipsoid, and no datum shift is applied to the positions of {file}. If they come from GNSS, they may be hundreds of metres off. Use a CRS in the file's own datum.</source>
<translation>{crs} no está sobre un elipsoide geocéntrico, y no se aplica cambio de datum a las posiciones de {file}. Si proceden de GNSS, pueden tener cientos de metros de error. Use un SRC en el datum del archivo.</translation>
</message>
<message>
<source>{crs}, in {unit}.</source>
<translation>{crs}, en {unit}.</translation>
</message>
<message>
<source>{crs}, on the {ellipsoid} ellipsoid</source>
<translation>{crs}, sobre el elipsoide {ellipsoid}</translation>
</message>
<message>
<source>{crs}, with curvature, projection scale and refraction</source>
<translation>{crs}, con curvatura, escala de la proyección y refracción</translation>
</message>
<message>
<source>{days:.12g} days</source>
<translation>{days:.12g} días</translation>
</message>
<message>
<source>{direction} and in height</source>
<translation>{direction} y en cota</translation>
</message>
<message>
<source>{error} when read as DDD.MMSS. Correct it, or choose decimal degrees.</source>
<translation>{error} si se lee como DDD.MMSS. Corríjalo o elija grados decimales.</translation>
</message>
<message>
<source>{error}. Correct it, or leave the cell empty.</source>
<translation>{error}. Corríjalo o deje la celda vacía.</translation>
</message>
<message>
<source>{event} (not confirmed)</source>
<translation>{event} (sin confirmar)</translation>
</message>
<message>
<source>{explanation}, or equally {other}</source>
<translation>{explanation}, o igualmente {other}</translation>
</message>
<message>
<source>{fault} Check its name, or give epochs to start a store with.</source>
<translation>{fault} Revise su nombre, o aporte épocas con las que iniciar un almacén.</translation>
</message>
<message>
<source>{fault}. Repair or remove the line.</source>
<translation>{fault}. Repare o elimine la línea.</translation>
</message>
<message>
<source>{fault}: station {fitting} fits {readings}</source>
<translation>{fault}: la estación {fitting} concuerda con {readings}</translation>
</message>
<message>
<source>{fault}; its vector is left out too</source>
<translation>{fault}; su vector también se omite</translation>
</message>
<message>
<source>{feet:g} ft + {ppm:g} ppm</source>
<translation>{feet:g} ft + {ppm:g} ppm</translation>
</message>
<message>
<source>{fewer} or {more} fields are expected, and it has {found}</source>
<translation>se esperan {fewer} o {more} campos, y tiene {found}</translation>
</message>
<message>
<source>{fewest} or more</source>
<translation>{fewest} o más</translation>
</message>
<message>
<source>{file} also holds what plays no part here: {names:listed 30}.</source>
<translation>{file} contiene además datos que aquí no intervienen: {names:listed 30}.</translation>
</message>
<message>
<source>{file} also holds, unused: {sorts:listed 20}.</source>
<translation>{file} contiene además, sin usar: {sorts:listed 20}.</translation>
</message>
<message>
<source>{file} and {other} are both job files. Give one.</source>
<translation>{file} y {other} son ambos archivos de trabajo. Indique solo uno.</translation>
</message>
<message>
<source>{file} and {other} are not in one frame: gama-local is always flat, and layers and some files have a CRS of their own. Choose one CRS for the job, and take it as a flat local grid if need be.</source>
<translation>{file} y {other} no están en un mismo sistema: gama-local es siempre plano, y las capas y algunos archivos tienen su propio SRC. Elija un SRC para el trabajo y, si hace falta, tómelo como sistema local plano.</translation>
</message>
<message>
<source>{file} and {other} both fix {station}, at {earlier:.12g} and at {later:.12g}. Correct one, or free it in one of them.</source>
<translation>Tanto {file} como {other} fijan {station}, en {earlier:.12g} y en {later:.12g}. Corrija uno, o libérela en uno de ellos.</translation>
</message>
<message>
<source>{file} and {other} give {station} different coordinates: the {axis} is {earlier:.12g} and {later:.12g}. Switch one list off, or take it as approximate coordinates.</source>
<translation>{file} y {other} dan a {station} coordenadas distintas: la coordenada {axis} es {earlier:.12g} y {later:.12g}. Desactive una lista, o tómela como coordenadas aproximadas.</translation>
</message>
<message>
<source>{file} belongs to the projects {projects:listed}. The first gives the options. To use another, open it instead.</source>
<translation>{file} pertenece a los proyectos {projects:listed}. El primero da las opciones. Para usar otro, ábralo en su lugar.</translation>
</message>
<message>
<source>{file} cannot be copied to {folder} ({why}). Close it in other programs, and save again.</source>
<translation>No puede copiarse {file} a {folder} ({why}). Ciérrelo en otros programas y vuelva a guardar.</translation>
</message>
<message>
<source>{file} cannot be read as a table ({error}). Check its quotation marks.</source>
<translation>{file} no puede leerse como tabla ({error}). Revise sus comillas.</translation>
</message>
<message>
<source>{file} cannot be written. Choose another folder.</source>
<translation>No puede escribirse {file}. Elija otra carpeta.</translation>
</message>
<message>
<source>{file} correlates more than {most} stations. Export those you need.</source>
<translation>{file} correlaciona más de {most} estaciones. Exporte las que necesite.</translation>
</message>
<message>
<source>{file} declares XML entities, which are not read. Remove its DOCTYPE.</source>
<translation>{file} declara entidades XML, que no se leen. Elimine su DOCTYPE.</translation>
</message>
<message>
<source>{file} defines the control {stations:listed} twice, in different ways. The later &lt;point&gt; is used. Remove the wrong one.</source>
<translation>{file} define el control {stations:listed} dos veces, de forma distinta. Se usa el último &lt;point&gt;. Elimine el erróneo.</translation>
</message>
<message>
<source>{file} does not end with %ENDSNX, so part of it may be lost. Copy it again.</source>
<translation>{file} no termina en %ENDSNX, por lo que puede faltarle una parte. Vuelva a copiarlo.</translation>
</message>
<message>
<source>{file} does not give its units. Add &lt;Units&gt;, with &lt;Metric&gt; or &lt;Imperial&gt; in it.</source>
<translation>{file} no indica sus unidades. Añada &lt;Units&gt;, con &lt;Metric&gt; o &lt;Imperial&gt; dentro.</translation>
</message>
<message>
<source>{file} does not give the length of every sight, so each height difference gets a sigma of {sigma:mm}. Add a sigma column, or the columns BS dist and FS dist, if that does not suit the level.</source>
<translation>{file} no da la longitud de todas las visuales, por lo que cada desnivel recibe una sigma de {sigma:mm}. Añada una columna sigma, o las columnas BS dist y FS dist, si no es adecuada para el nivel.</translation>
</message>
<message>
<source>{file} does not give the order of its coordinates as NEZ or ENZ. From line {line} on, north is taken to come first. If it does not, put the line “CO,Coord Order: ENZ” before them.</source>
<translation>{file} no indica el orden de sus coordenadas como NEZ o ENZ. Desde la línea {line}, se supone que el norte va primero. Si no es así, ponga delante la línea «CO,Coord Order: ENZ».</translation>
</message>
<message>
<source>{file} does not say whether its atmospheric correction is in the distances. It is applied here to {count:counted distance} from line {line} on. Compare one with the instrument's display, and if the correction was in it already, set the ppm in the file to 0.</source>
<translation>{file} no dice si su corrección atmosférica está incluida en las distancias. Aquí se aplica a {count:counted distancia|distancias} desde la línea {line}. Compare una con la pantalla del instrumento y, si ya estaba corregida, ponga a 0 las ppm del archivo.</translation>
</message>
<message>
<source>{file} does not start with “!#=DNA {version} {sort}”. Export it again from DynAdjust.</source>
<translation>{file} no empieza por «!#=DNA {version} {sort}». Vuelva a exportarlo desde DynAdjust.</translation>
</message>
<message>
<source>{file} does not state its positioning mode. It is taken as static, and line {line} as its result. Check that.</source>
<translation>{file} no indica su modo de posicionamiento. Se toma como estático, y la línea {line} como su resultado. Compruébelo.</translation>
</message>
<message>
<source>{file} exists already. Open it, or choose another name.</source>
<translation>{file} ya existe. Ábralo o elija otro nombre.</translation>
</message>
<message>
<source>{file} flags the coordinates of {stations:listed}. They are taken as approximate. To hold them, give them in a control list.</source>
<translation>{file} señala las coordenadas de {stations:listed}. Se toman como aproximadas. Para fijarlas, inclúyalas en una lista de control.</translation>
</message>
<message>
<source>{file} gives a prism constant for {count:counted distance} from line {line} on. It is taken to be in the distances already. Compare one with the instrument's display.</source>
<translation>{file} da una constante de prisma para {count:counted distancia|distancias} desde la línea {line}. Se supone ya incluida en las distancias. Compare una con la pantalla del instrumento.</translation>
</message>
<message>
<source>{file} gives ellipsoidal heights and no geoid undulation for {stations:listed}, beside heights or levelling above the geoid. Their undulation is taken as zero. Give it, or use one sort of height.</source>
<translation>{file} da alturas elipsoidales sin ondulación del geoide para {stations:listed}, junto a cotas o nivelación sobre el geoide. Su ondulación se toma como cero. Indíquela, o use un solo tipo de altura.</translation>
</message>
<message>
<source>{file} gives ellipsoidal heights and no geoid undulation for {stations:listed}. Their undulation is taken as zero, even with a geoid raster, so their heights are not above sea level.</source>
<translation>{file} da alturas elipsoidales sin ondulación del geoide para {stations:listed}. Su ondulación se toma como cero, aun con un ráster de geoide, por lo que sus cotas no son sobre el nivel del mar.</translation>
</message>
<message>
<source>{file} gives no instrument height or no target height for {count:counted shot} from line {line} on, although it does elsewhere. It counts as 0. Correct it if it was not.</source>
<translation>{file} no da altura de instrumento o de señal para {count:counted visual|visuales} desde la línea {line}, aunque sí en otras partes. Cuenta como 0. Corríjala si no lo era.</translation>
</message>
<message>
<source>{file} gives no instrument height or no target height for {count:counted shot} from line {line} on. It counts as 0. Add it if it was not.</source>
<translation>{file} no da altura de instrumento o de señal para {count:counted visual|visuales} desde la línea {line}. Cuenta como 0. Añádala si no lo era.</translation>
</message>
<message>
<source>{file} gives one name to bases in different places. The later ones are called {stations:listed}. Each needs control or common points of its own.</source>
<translation>{file} da un mismo nombre a bases en lugares distintos. Las posteriores pasan a llamarse {stations:listed}. Cada una necesita su propio control o puntos comunes.</translation>
</message>
<message>
<source>{file} gives the control {stations:listed} twice, in different ways. The later is used. Remove the wrong one.</source>
<translation>{file} da el control {stations:listed} dos veces, de forma distinta. Se usa el último. Elimine el erróneo.</translation>
</message>
<message>
<source>{file} gives {count:counted position} at the epoch {epoch}, and names no frame. Positions of another frame or epoch do not fit them.</source>
<translation>{file} da {count:counted posición|posiciones} en la época {epoch} y no indica el marco. Las posiciones de otro marco o época no concordarán.</translation>
</message>
<message>
<source>{file} gives {key} as “{text}”, which cannot be used. Correct it in STAR*NET.</source>
<translation>{file} da {key} como «{text}», que no puede usarse. Corríjalo en STAR*NET.</translation>
</message>
<message>
<source>{file} gives {names:listed}, so its zenith angles are from verticals that converge. That is not applied from the file, and costs 13 mm of height over 400 m unless you set “Curvature in a local grid” (--curvature). Gama allows for no refraction (--refraction 0).</source>
<translation>{file} indica {names:listed}, por lo que sus ángulos cenitales parten de verticales convergentes. Eso no se aplica desde el archivo, y supone 13 mm de cota en 400 m salvo que active «Curvatura en un sistema local» (--curvature). Gama no considera la refracción (--refraction 0).</translation>
</message>
<message>
<source>{file} has an information matrix of over {most} parameters. Export it as COVA.</source>
<translation>{file} tiene una matriz de información de más de {most} parámetros. Expórtela como COVA.</translation>
</message>
<message>
<source>{file} has attributes that play no part here: {names:listed 20}.</source>
<translation>{file} tiene atributos que aquí no intervienen: {names:listed 20}.</translation>
</message>
<message>
<source>{file} has changed since it was copied, and the job uses the copy. Read it again on the Job tab.</source>
<translation>{file} ha cambiado desde que se copió, y el trabajo usa la copia. Vuelva a leerlo en la pestaña «Trabajo».</translation>
</message>
<message>
<source>{file} has changed since this result. Adjust again.</source>
<translation>{file} ha cambiado desde este resultado. Vuelva a ajustar.</translation>
</message>
<message>
<source>{file} has changed since this result. Press Run again.</source>
<translation>{file} ha cambiado desde este resultado. Pulse «Recalcular».</translation>
</message>
<message>
<source>{file} has columns that are not used: {columns:listed}.</source>
<translation>{file} tiene columnas que no se usan: {columns:listed}.</translation>
</message>
<message>
<source>{file} has conf-pr=“{value}”, which is not applied. The setting “Confidence” (--confidence) sizes the ellipses.</source>
<translation>{file} tiene conf-pr=«{value}», que no se aplica. La opción «Confianza» (--confidence) determina el tamaño de las elipses.</translation>
</message>
<message>
<source>{file} has control or observed positions in {frames:listed}. They are used in {crs} as they stand, and may be metres off. Bring them into one frame and epoch, and choose a CRS in that frame.</source>
<translation>{file} tiene control o posiciones observadas en {frames:listed}. Se usan en {crs} tal cual y pueden tener metros de error. Llévelas a un mismo marco y época, y elija un SRC en ese marco.</translation>
</message>
<message>
<source>{file} has height differences in place of zenith angles, from line {line} on. They are taken from mark to mark, to {constant:mm} and {seconds:g}″. Export the zenith angles if you can.</source>
<translation>{file} tiene desniveles en lugar de ángulos cenitales, desde la línea {line}. Se toman de marca a marca, con {constant:mm} y {seconds:g}″. Exporte los ángulos cenitales si puede.</translation>
</message>
<message>
<source>{file} has heights above the geoid or the Tokyo datum, which its base position need not share. Write it as X/Y/Z-ECEF, or in WGS84 with ellipsoidal heights.</source>
<translation>{file} tiene alturas sobre el geoide o el datum Tokio, que la posición de su base puede no compartir. Escríbalo como X/Y/Z-ECEF, o en WGS84 con alturas elipsoidales.</translation>
</message>
<message>
<source>{file} has lengths without a unit. They are read in {unit}, as other sources of the job state. State the unit in each header, or set the length unit.</source>
<translation>{file} tiene longitudes sin unidad. Se leen en {unit}, como indican otras fuentes del trabajo. Indique la unidad en cada encabezado, o establezca la unidad de longitud.</translation>
</message>
<message>
<source>{file} has measurements that no kind of observation matches, and that are not used: {types:listed 10}. The result differs from DynAdjust's.</source>
<translation>{file} tiene medidas que no corresponden a ningún tipo de observación y no se usan: {types:listed 10}. El resultado difiere del de DynAdjust.</translation>
</message>
<message>
<source>{file} has no SOLUTION/MATRIX_ESTIMATE, so X, Y and Z are taken as uncorrelated. Heights then seem more precise than they are. Use the file with the matrix.</source>
<translation>{file} no tiene SOLUTION/MATRIX_ESTIMATE, por lo que X, Y y Z se toman como no correlacionadas. Las cotas parecen así más precisas de lo que son. Use el archivo con la matriz.</translation>
</message>
<message>
<source>{file} has no circle reading for {count:counted backsight} from line {line} on. It is taken as zero. Add it if it was not.</source>
<translation>{file} no tiene lectura de círculo para {count:counted visual|visuales} de espalda, desde la línea {line}. Se toma como cero. Añádala si no lo era.</translation>
</message>
<message>
<source>{file} has no column for “{field}” among: {headers}. Name a column {field}, or map one to it.</source>
<translation>{file} no tiene columna para «{field}» entre: {headers}. Llame {field} a una columna, o asígnele una.</translation>
</message>
<message>
<source>{file} has no column “{header}”, which was chosen for {field}. Map it again.</source>
<translation>{file} no tiene la columna «{header}», que se eligió para {field}. Vuelva a asignarla.</translation>
</message>
<message>
<source>{file} has no data file in use. Tick one in STAR*NET, or open the data file itself.</source>
<translation>{file} no tiene ningún archivo de datos en uso. Marque uno en STAR*NET, o abra el propio archivo de datos.</translation>
</message>
<message>
<source>{file} has no header line that names its columns, and nothing tells north from east. If it is a list of points, give the order of its columns, such as PNEZD or PENZD (--control-order). Otherwise start it with a line of column names.</source>
<translation>{file} no tiene una línea de encabezado con los nombres de sus columnas, y nada distingue el norte del este. Si es una lista de puntos, indique el orden de sus columnas, como PNEZD o PENZD (--control-order). Si no, empiécelo con una línea de nombres de columna.</translation>
</message>
<message>
<source>{file} has no header line. Start it with a line of column names, such as {usual}.</source>
<translation>{file} no tiene línea de encabezado. Empiécelo con una línea de nombres de columna, como {usual}.</translation>
</message>
<message>
<source>{file} has no header. Which coordinate comes first?</source>
<translation>{file} no tiene encabezado. ¿Qué coordenada va primero?</translation>
</message>
<message>
<source>{file} has no legible row with a fixed or float solution (Q 1 or 2). Process it again.</source>
<translation>{file} no tiene ninguna fila legible con solución fija o flotante (Q 1 o 2). Vuelva a procesarlo.</translation>
</message>
<message>
<source>{file} has no line that names its columns. Have RTKLIB write the header.</source>
<translation>{file} no tiene una línea con los nombres de sus columnas. Haga que RTKLIB escriba el encabezado.</translation>
</message>
<message>
<source>{file} has no mode record. It is read in {unit} and in degrees, minutes and seconds.</source>
<translation>{file} no tiene registro de modo. Se lee en {unit} y en grados, minutos y segundos.</translation>
</message>
<message>
<source>{file} has no sheet of stations or observations. Give each a header row, such as: id, east, north.</source>
<translation>{file} no tiene ninguna hoja de estaciones u observaciones. Dé a cada una una fila de encabezado, como: id, east, north.</translation>
</message>
<message>
<source>{file} has no shot to {count:counted backsight} from line {line} on, so the circle reading in &lt;Backsight&gt; counts as one. Check it against the field notes.</source>
<translation>{file} no tiene visual a {count:counted punto|puntos} de espalda desde la línea {line}, por lo que la lectura de círculo de &lt;Backsight&gt; cuenta como tal. Cotéjela con las notas de campo.</translation>
</message>
<message>
<source>{file} has no station file of its own name beside it, so it brings no coordinates and holds no station.</source>
<translation>{file} no tiene en su carpeta un archivo de estaciones de su mismo nombre, por lo que no aporta coordenadas ni fija ninguna estación.</translation>
</message>
<message>
<source>{file} has no station file of its own name, so {stations_file}, the only one beside it, is used. If that belongs to another job, move it away.</source>
<translation>{file} no tiene un archivo de estaciones de su mismo nombre, por lo que se usa {stations_file}, el único de su carpeta. Si es de otro trabajo, sáquelo de ahí.</translation>
</message>
<message>
<source>{file} has no station with STAX, STAY, STAZ and their precision in {estimate}.{first_fault} Give a solution, not normal equations or a list of discontinuities.</source>
<translation>{file} no tiene ninguna estación con STAX, STAY, STAZ y su precisión en {estimate}.{first_fault} Aporte una solución, no ecuaciones normales ni una lista de discontinuidades.</translation>
</message>
<message>
<source>{file} has no “% ref pos”, so it holds no vector. Process it in static mode against a base, and have RTKLIB write the processing options.</source>
<translation>{file} no tiene «% ref pos», por lo que no contiene un vector. Procéselo en modo estático respecto a una base, y haga que RTKLIB escriba las opciones de proceso.</translation>
</message>
<message>
<source>{file} has numbers that are not used, in {columns:listed}, and they may be {meaning}. Rename or map those that matter, and remove the others.</source>
<translation>{file} tiene números que no se usan, en {columns:listed}, y pueden ser {meaning}. Renombre o asigne las columnas que importen y elimine las demás.</translation>
</message>
<message>
<source>{file} has numbers that are not used, in {columns:listed}. Rename or map any that matter.</source>
<translation>{file} tiene números que no se usan, en {columns:listed}. Renombre o asigne las columnas que importen.</translation>
</message>
<message>
<source>{file} has parameters that gama-local does not know, and that are not applied: {names:listed}. Check their spelling.</source>
<translation>{file} tiene parámetros que gama-local no conoce y que no se aplican: {names:listed}. Revise cómo están escritos.</translation>
</message>
<message>
<source>{file} has readings that could not be used, from line {line} on: {sorts:listed}. Complete those records.</source>
<translation>{file} tiene lecturas que no pudieron usarse, desde la línea {line}: {sorts:listed}. Complete esos registros.</translation>
</message>
<message>
<source>{file} has several points or solutions for one site. Each is a station of its own: {stations:listed}. Rename the one that your other sources observe.</source>
<translation>{file} tiene varios puntos o soluciones para un mismo sitio. Cada uno es una estación distinta: {stations:listed}. Cambie el nombre de la que observan sus otras fuentes.</translation>
</message>
<message>
<source>{file} has shots without a station record, from line {line} on. They are given {count:counted station} named after the line of the first shot. Add a station record wherever the instrument was set up.</source>
<translation>{file} tiene visuales sin registro de estación, desde la línea {line}. Se les {count:asigna|asignan} {count:counted estación|estaciones} con el nombre de la línea de la primera visual. Añada un registro de estación en cada estacionamiento.</translation>
</message>
<message>
<source>{file} has sigma-act=“{value}”, which is not applied. To scale precision by the fit, set “Variance factor” to a posteriori (--variance aposteriori).</source>
<translation>{file} tiene sigma-act=«{value}», que no se aplica. Para escalar la precisión según el ajuste, ponga «Factor de varianza» en a posteriori (--variance aposteriori).</translation>
</message>
<message>
<source>{file} has two columns named “{header}”. Rename or remove one.</source>
<translation>{file} tiene dos columnas llamadas «{header}». Renombre o elimine una.</translation>
</message>
<message>
<source>{file} has {count:counted BP record} without AG or PA, from line {line} on. What is missing is taken as zero, so the base may stand for its antenna and not its mark. Check its height.</source>
<translation>{file} tiene {count:counted registro BP|registros BP} sin AG o PA, desde la línea {line}. Lo que falta se toma como cero, por lo que la base puede representar su antena y no su marca. Revise su cota.</translation>
</message>
<message>
<source>{file} has {count:counted GNSS shot}, from line {line} on, whose latest LS record was entered for the base. That height is used for the rover too. If it differed, add an LS record.</source>
<translation>{file} tiene {count:counted medida GNSS|medidas GNSS}, desde la línea {line}, cuyo último registro LS se introdujo para la base. Esa altura se usa también para el móvil. Si era distinta, añada un registro LS.</translation>
</message>
<message>
<source>{file} has {count:counted damaged record}, not used, at {count:line|lines} {lines:listed 12}. A damaged container or covariance costs all its observations, and a damaged point is not held. {faults}</source>
<translation>{file} tiene {count:counted registro dañado|registros dañados}, sin usar, en {count:la línea|las líneas} {lines:listed 12}. Con un contenedor o una covarianza dañados se pierden todas sus observaciones, y un punto dañado no se fija. {faults}</translation>
</message>
<message>
<source>{file} has {count:counted damaged record}, not used, at {count:line|lines} {lines:listed 12}. The first {fault}. Correct the file, or export it again.</source>
<translation>{file} tiene {count:counted registro dañado|registros dañados}, sin usar, en {count:la línea|las líneas} {lines:listed 12}. El primero {fault}. Corrija el archivo o vuelva a exportarlo.</translation>
</message>
<message>
<source>{file} has {count:counted damaged record}, whose readings are left out: {faults:listed 3}. Repair or remove {count:that line|those lines}.</source>
<translation>{file} tiene {count:counted registro dañado|registros dañados}, cuyas lecturas se omiten: {faults:listed 3}. Repare o elimine {count:esa línea|esas líneas}.</translation>
</message>
<message>
<source>{file} has {count:counted distance} without a prism constant, from line {line} on. Zero is assumed. Check it.</source>
<translation>{file} tiene {count:counted distancia|distancias} sin constante de prisma, desde la línea {line}. Se supone cero. Compruébelo.</translation>
</message>
<message>
<source>{file} has {count:counted free station} without a measurement, left out: {stations:listed}.</source>
<translation>{file} tiene {count:counted estación libre|estaciones libres} sin medidas, que se {count:omite|omiten}: {stations:listed}.</translation>
</message>
<message>
<source>{file} has {count:counted session} whose correlations cannot be used, from line {line} on. The vectors are taken as independent. Export the file again, with more digits.</source>
<translation>{file} tiene {count:counted sesión|sesiones} cuyas correlaciones no pueden usarse, desde la línea {line}. Los vectores se toman como independientes. Vuelva a exportar el archivo con más cifras.</translation>
</message>
<message>
<source>{file} has {count:counted set record} from line {line} on. Every reading is used, so remove those of a set that was rejected in the field.</source>
<translation>{file} tiene {count:counted registro|registros} de serie desde la línea {line}. Se usan todas las lecturas, así que elimine las de una serie rechazada en campo.</translation>
</message>
<message>
<source>{file} has {count:counted shot} without an instrument or a target height, from line {line} on, used only in plan. Enter the heights, and export again.</source>
<translation>{file} tiene {count:counted visual|visuales} sin altura de instrumento o de señal, desde la línea {line}, que solo se {count:usa|usan} en planta. Introduzca las alturas y vuelva a exportar.</translation>
</message>
<message>
<source>{file} has {count:counted solution} without fixed ambiguities, from line {line} on. Such a solution can be decimetres off, whatever its covariance says. Process or measure it again, or exclude it.</source>
<translation>{file} tiene {count:counted solución|soluciones} sin ambigüedades fijadas, desde la línea {line}. Una solución así puede tener decímetros de error, diga lo que diga su covarianza. Vuelva a procesarla o medirla, o exclúyala.</translation>
</message>
<message>
<source>{file} has {count:counted unsymmetric block} of correlations between vectors, from line {line} on. The rows are taken to belong to VECTOR_ID_ROW. Some programs swap rows and columns, so check that in yours.</source>
<translation>{file} tiene {count:counted bloque no simétrico|bloques no simétricos} de correlaciones entre vectores, desde la línea {line}. Se entiende que las filas corresponden a VECTOR_ID_ROW. Algunos programas intercambian filas y columnas: compruébelo en el suyo.</translation>
</message>
<message>
<source>{file} has {count:counted vector} more than 2 cm from the stored positions of base and rover, from line {line} on. A tilted pole, an offset or a changed base does that. The vector is used, with an upright pole. Check it.</source>
<translation>{file} tiene {count:counted vector|vectores} a más de 2 cm de las posiciones guardadas de base y móvil, desde la línea {line}. Lo causa un jalón inclinado, una excéntrica o un cambio de base. Se usa el vector, con el jalón vertical. Revíselo.</translation>
</message>
<message>
<source>{file} has {count:counted vector} without a complete covariance, from line {line} on. The instrument's GNSS precision is used instead. Check that it suits.</source>
<translation>{file} tiene {count:counted vector|vectores} sin covarianza completa, desde la línea {line}. Se usa en su lugar la precisión GNSS del instrumento. Compruebe que es adecuada.</translation>
</message>
<message>
<source>{file} holds geocentric or geodetic values, which a flat local grid cannot take. Give the CRS of the job (--crs), and do not take it as flat.</source>
<translation>{file} contiene valores geocéntricos o geodésicos, que un sistema local plano no admite. Indique el SRC del trabajo (--crs) y no lo tome como plano.</translation>
</message>
<message>
<source>{file} holds geoid values, which are read only with their measurements. Give it the name of the .msr file, put it beside that, and add the .msr file.</source>
<translation>{file} contiene valores del geoide, que solo se leen con sus medidas. Dele el nombre del archivo .msr, póngalo junto a él y añada el archivo .msr.</translation>
</message>
<message>
<source>{file} holds grid coordinates, and the CRS is in degrees. Give their grid.</source>
<translation>{file} contiene coordenadas de cuadrícula, y el SRC está en grados. Indique su proyección.</translation>
</message>
<message>
<source>{file} holds grid coordinates, and this CRS is in degrees. Give a projected CRS, or none.</source>
<translation>{file} contiene coordenadas de cuadrícula, y este SRC está en grados. Indique un SRC proyectado, o ninguno.</translation>
</message>
<message>
<source>{file} holds neither observations nor points. Check that it is the right file, or start it with a line of column names, such as id, east, north, height.</source>
<translation>{file} no contiene observaciones ni puntos. Compruebe que es el archivo correcto, o empiécelo con una línea de nombres de columna, como id, east, north, height.</translation>
</message>
<message>
<source>{file} holds no &lt;network&gt;. Choose a gama-local input file.</source>
<translation>{file} no contiene &lt;network&gt;. Elija un archivo de entrada de gama-local.</translation>
</message>
<message>
<source>{file} holds no &lt;{root}&gt; with records. Export the job again.</source>
<translation>{file} no contiene ningún &lt;{root}&gt; con registros. Vuelva a exportar el trabajo.</translation>
</message>
<message>
<source>{file} holds no STAR*NET record that can be read.{first_fault} Check that it is the right file.</source>
<translation>{file} no contiene ningún registro STAR*NET legible.{first_fault} Compruebe que es el archivo correcto.</translation>
</message>
<message>
<source>{file} holds no backsight with a sight after it. Check its columns.</source>
<translation>{file} no contiene ninguna visual de espalda seguida de otra visual. Revise sus columnas.</translation>
</message>
<message>
<source>{file} holds no measurement that can be used.{first_fault} Check the file.</source>
<translation>{file} no contiene ninguna medida utilizable.{first_fault} Revise el archivo.</translation>
</message>
<message>
<source>{file} holds no observations. {reasons}Export the measurements, not only the coordinates.</source>
<translation>{file} no contiene observaciones. {reasons}Exporte las medidas, no solo las coordenadas.</translation>
</message>
<message>
<source>{file} holds no station that can be read. Export it again from DynAdjust.</source>
<translation>{file} no contiene ninguna estación legible. Vuelva a exportarlo desde DynAdjust.</translation>
</message>
<message>
<source>{file} holds observations that take no part, from line {line} on: {sorts:listed}. If the job needs them, add them as a table.</source>
<translation>{file} contiene observaciones que no intervienen, desde la línea {line}: {sorts:listed}. Si el trabajo las necesita, añádalas como tabla.</translation>
</message>
<message>
<source>{file} holds observations, and is no list of points. Add it as an ordinary source.</source>
<translation>{file} contiene observaciones y no es una lista de puntos. Añádalo como fuente normal.</translation>
</message>
<message>
<source>{file} holds only some of X, Y and Z at {stations:listed}. That cannot be done here, so nothing is held there. Hold east, north or height instead.</source>
<translation>{file} fija solo parte de X, Y y Z en {stations:listed}. Aquí no es posible, por lo que allí no se fija nada. Fije en su lugar el este, el norte o la cota.</translation>
</message>
<message>
<source>{file} holds {count} epochs, which are taken together here. Compare them, or filter for one.</source>
<translation>{file} contiene {count} épocas, que aquí se toman juntas. Compárelas o filtre una.</translation>
</message>
<message>
<source>{file} is a copy of {other}, and would double its weight. Remove one.</source>
<translation>{file} es una copia de {other}, y duplicaría su peso. Quite uno.</translation>
</message>
<message>
<source>{file} is a grid job in {system}, and STAR*NET's names of grids are its own.</source>
<translation>{file} es un trabajo en cuadrícula en {system}, y STAR*NET usa nombres propios para las proyecciones.</translation>
</message>
<message>
<source>{file} is a grid job, and STAR*NET's names of grids are its own.</source>
<translation>{file} es un trabajo en cuadrícula, y STAR*NET usa nombres propios para las proyecciones.</translation>
</message>
<message>
<source>{file} is a level book that names no points. Add a column named point.</source>
<translation>{file} es una libreta de nivelación que no nombra puntos. Añada una columna llamada point.</translation>
</message>
<message>
<source>{file} is a network by itself. Import it alone, or on the Epochs tab.</source>
<translation>{file} es una red por sí solo. Impórtelo aparte, o en la pestaña «Épocas».</translation>
</message>
<message>
<source>{file} is a spreadsheet. Import it in QGIS, or save its sheets as CSV.</source>
<translation>{file} es una hoja de cálculo. Impórtela en QGIS, o guarde sus hojas como CSV.</translation>
</message>
<message>
<source>{file} is a {mode} solution, which gives a track or a position and no baseline. Process it in static mode, against a base.</source>
<translation>{file} es una solución {mode}, que da una trayectoria o una posición y no una línea base. Procésela en modo estático, respecto a una base.</translation>
</message>
<message>
<source>{file} is adjusted in a flat grid, without the projection's scale or the Earth's curvature. Give its CRS (--crs).</source>
<translation>{file} se ajusta en un sistema plano, sin la escala de la proyección ni la curvatura terrestre. Indique su SRC (--crs).</translation>
</message>
<message>
<source>{file} is in DNA {version}, whose columns differ from those of {expected}. Convert it with DynAdjust (dnaimport --export-dna-files).</source>
<translation>{file} está en DNA {version}, cuyas columnas difieren de las de {expected}. Conviértalo con DynAdjust (dnaimport --export-dna-files).</translation>
</message>
<message>
<source>{file} is in no format that is read. Export it as one of these: {formats}. A table's name ends in .csv.</source>
<translation>{file} no está en un formato admitido. Expórtelo en uno de estos: {formats}. El nombre de una tabla termina en .csv.</translation>
</message>
<message>
<source>{file} is larger than {size} GB, which no network is. Check that it is the right file.</source>
<translation>{file} ocupa más de {size} GB, más que cualquier red. Compruebe que es el archivo correcto.</translation>
</message>
<message>
<source>{file} is missing. Put it back, or open it where it is now.</source>
<translation>No se encuentra {file}. Devuélvalo a su sitio, o ábralo donde esté ahora.</translation>
</message>
<message>
<source>{file} is missing. Put it back, or remove it from the job.</source>
<translation>No se encuentra {file}. Devuélvalo a su sitio o quítelo del trabajo.</translation>
</message>
<message>
<source>{file} is no picture that can be read. Choose a PNG or JPEG file.</source>
<translation>{file} no es una imagen legible. Elija un archivo PNG o JPEG.</translation>
</message>
<message>
<source>{file} is not UTF-8 and was read as Windows-1252. If accented names look wrong, name its encoding.</source>
<translation>{file} no es UTF-8 y se leyó como Windows-1252. Si los nombres con acentos se ven mal, indique su codificación.</translation>
</message>
<message>
<source>{file} is not a STAR*NET project. Give the .snproj file, or a data file.</source>
<translation>{file} no es un proyecto STAR*NET. Indique el archivo .snproj o un archivo de datos.</translation>
</message>
<message>
<source>{file} is not a text file. Save it as CSV, or open it in QGIS.</source>
<translation>{file} no es un archivo de texto. Guárdelo como CSV o ábralo en QGIS.</translation>
</message>
<message>
<source>{file} is not valid {encoding} text. Save the file as UTF-8.</source>
<translation>{file} no es texto {encoding} válido. Guarde el archivo como UTF-8.</translation>
</message>
<message>
<source>{file} is not written: the command line cannot read the geoid layer, and would give other heights. For a job file, give the stations a geoid column instead.</source>
<translation>No se escribe {file}: la línea de comandos no puede leer la capa del geoide, y daría otras cotas. Para un archivo de trabajo, dé a las estaciones una columna geoid.</translation>
</message>
<message>
<source>{file} is only part of a STAR*NET job, which also has {others:listed}. To repeat the whole job, open {project} in its place.</source>
<translation>{file} es solo parte de un trabajo STAR*NET, que incluye también {others:listed}. Para repetir el trabajo completo, abra {project} en su lugar.</translation>
</message>
<message>
<source>{file} is read as a level book: {setups:counted setup} and {sights:counted height difference}.</source>
<translation>{file} se lee como libreta de nivelación: {setups:counted estacionamiento|estacionamientos} y {sights:counted desnivel|desniveles}.</translation>
</message>
<message>
<source>{file} is read with {companions:listed}.</source>
<translation>{file} se lee junto con {companions:listed}.</translation>
</message>
<message>
<source>{file} is the input, which would be lost. Choose another output.</source>
<translation>{file} es la entrada, que se perdería. Elija otra salida.</translation>
</message>
<message>
<source>{file} is the store. Choose another file for the export.</source>
<translation>{file} es el almacén. Elija otro archivo para la exportación.</translation>
</message>
<message>
<source>{file} is the store. Choose another file for the output.</source>
<translation>{file} es el almacén. Elija otro archivo para la salida.</translation>
</message>
<message>
<source>{file} lacks a coordinate or part of the covariance of {stations:listed}, so it gives no position there. Export it again.</source>
<translation>En {file} falta una coordenada o parte de la covarianza de {stations:listed}, por lo que no da posición allí. Vuelva a exportarlo.</translation>
</message>
<message>
<source>{file} lacks a station or a target height, which its unknown code blocks from line {line} on may hold. Book a setup as code 2 and a target height as code 3.</source>
<translation>En {file} falta una estación o una altura de señal, que pueden estar en sus bloques de código desconocidos, desde la línea {line}. Anote un estacionamiento con el código 2 y una altura de señal con el código 3.</translation>
</message>
<message>
<source>{file} lacks the atmospheric correction of {count:counted distance} from line {line} on. None is applied. Export the job again.</source>
<translation>En {file} falta la corrección atmosférica de {count:counted distancia|distancias} desde la línea {line}. No se aplica ninguna. Vuelva a exportar el trabajo.</translation>
</message>
<message>
<source>{file} lacks the measured {stations:listed}, taken as new. DynAdjust needs every station listed, so check the spelling.</source>
<translation>En {file} faltan estaciones medidas, que se toman como nuevas: {stations:listed}. DynAdjust exige que figuren todas, así que revise los nombres.</translation>
</message>
<message>
<source>{file} lies in the job's folder, where the next run would take it as control. Move it elsewhere.</source>
<translation>{file} está en la carpeta del trabajo, donde el próximo cálculo lo tomaría como control. Muévalo a otro lugar.</translation>
</message>
<message>
<source>{file} lists a data file as “{text}”. Save the project again in STAR*NET.</source>
<translation>{file} lista un archivo de datos como «{text}». Vuelva a guardar el proyecto en STAR*NET.</translation>
</message>
<message>
<source>{file} lists new stations, but not {stations:listed}, taken as new too. Correct any mistyped name, and list the others.</source>
<translation>{file} lista estaciones nuevas, pero no {stations:listed}, que también se toman como nuevas. Corrija los nombres mal escritos y liste las demás.</translation>
</message>
<message>
<source>{file} lists {stations:listed} more than once. Each row is taken as an independent observation of the one point. Fixes that are only minutes apart share their errors, and then the precision is overstated.</source>
<translation>{file} lista {stations:listed} más de una vez. Cada fila se toma como una observación independiente del mismo punto. Las posiciones tomadas con solo minutos de diferencia comparten sus errores, y entonces la precisión se sobrestima.</translation>
</message>
<message>
<source>{file} names another file by its full path, and is not copied. Name that file relative to it.</source>
<translation>{file} menciona otro archivo por su ruta completa, y no se copia. Indique ese archivo con una ruta relativa.</translation>
</message>
<message>
<source>{file} names no station for its first sightings. It is called {stations[0]}.</source>
<translation>{file} no nombra la estación de sus primeras visuales. Se le llama {stations[0]}.</translation>
</message>
<message>
<source>{file} names no two RINEX files, so its vector is taken to run from {base} to {rover}. Other files join it by these names. To change them, edit the lines “% inp file”: first the rover, then the base.</source>
<translation>{file} no nombra dos archivos RINEX, por lo que se entiende que su vector va de {base} a {rover}. Otros archivos enlazan con él por estos nombres. Para cambiarlos, edite las líneas «% inp file»: primero el móvil, luego la base.</translation>
</message>
<message>
<source>{file} names {names:listed} from STAR*NET's instrument library, which is not at hand. Each is a group: check that it has your standard errors (--instrument NAME:…).</source>
<translation>{file} menciona {names:listed} de la biblioteca de instrumentos de STAR*NET, que no está disponible. Cada uno es un grupo: compruebe que tiene sus errores típicos (--instrument NAME:…).</translation>
</message>
<message>
<source>{file} opens only in QGIS. Import it there.</source>
<translation>{file} solo se abre en QGIS. Impórtelo allí.</translation>
</message>
<message>
<source>{file} says that the circle reads zero on the backsight, but the ST record at line {line} gives another reading. That reading is used. If the shots count from zero, set the record's last field to 0.</source>
<translation>{file} dice que el círculo marca cero en la visual de espalda, pero el registro ST de la línea {line} da otra lectura. Se usa esa lectura. Si las visuales cuentan desde cero, ponga a 0 el último campo del registro.</translation>
</message>
<message>
<source>{file} states an EDM offset of {offset}. Its distances are taken as recorded.</source>
<translation>{file} indica una constante del distanciómetro de {offset}. Sus distancias se toman tal como se registraron.</translation>
</message>
<message>
<source>{file} states no angle unit before line {line}, so DDD.MMSS is taken. If the angles are in gon, give that as the angle unit.</source>
<translation>{file} no indica unidad angular antes de la línea {line}, por lo que se toma DDD.MMSS. Si los ángulos están en gon, indíquelo como unidad angular.</translation>
</message>
<message>
<source>{file} states no antenna height for one end or both. The vector is taken from mark to mark. If an antenna stood above its mark, process it again with that height.</source>
<translation>{file} no indica la altura de antena de un extremo o de ambos. El vector se toma de marca a marca. Si una antena estaba por encima de su marca, vuelva a procesarlo con esa altura.</translation>
</message>
<message>
<source>{file} states no length unit before line {line}, so metres are taken. Give the length unit to settle it.</source>
<translation>{file} no indica unidad de longitud antes de la línea {line}, por lo que se toman metros. Indique la unidad de longitud para aclararlo.</translation>
</message>
<message>
<source>{file} states no positioning mode, and its positions move as in a kinematic track. Process it in static mode.</source>
<translation>{file} no indica el modo de posicionamiento, y sus posiciones se mueven como en una trayectoria cinemática. Procéselo en modo estático.</translation>
</message>
<message>
<source>{file} states no unit for {columns:listed}, read in {unit}, while another header says {stated}. State the unit in each header, or set the length unit.</source>
<translation>{file} no indica unidad para {columns:listed}, que se lee en {unit}, mientras que otro encabezado dice {stated}. Indique la unidad en cada encabezado, o establezca la unidad de longitud.</translation>
</message>
<message>
<source>{file} states settings or instruments of its own, which layers do not keep. Enter them yourself, or add the file to a job as a source.</source>
<translation>{file} indica opciones o instrumentos propios, que las capas no conservan. Introdúzcalos usted, o añada el archivo a un trabajo como fuente.</translation>
</message>
<message>
<source>{file} stores no vectors, and {count:counted GPS position} beside its other records {count:is|are} not used. To hold such points, give them in a control list.</source>
<translation>{file} no guarda vectores, y no se {count:usa|usan} {count:counted posición GPS|posiciones GPS} que hay junto a sus otros registros. Para fijar esos puntos, inclúyalos en una lista de control.</translation>
</message>
<message>
<source>{file} stores no vectors, only GPS positions. They are taken as independent observations, weighted by their HRMS and VRMS, so an error of the base is in all of them unseen. Have the controller store vectors.</source>
<translation>{file} no guarda vectores, solo posiciones GPS. Se toman como observaciones independientes, ponderadas por su HRMS y VRMS, por lo que un error de la base está en todas sin notarse. Haga que la controladora guarde vectores.</translation>
</message>
<message>
<source>{file} uses the same name for points more than {metres:g} m apart. The later ones are called {stations:listed}. If they are one point, check the shot at line {line}.</source>
<translation>{file} usa el mismo nombre para puntos separados más de {metres:g} m. Los posteriores pasan a llamarse {stations:listed}. Si son un mismo punto, revise la visual de la línea {line}.</translation>
</message>
<message>
<source>{file} was not written by this project, and cannot be set aside ({why}). Rename it, and save again.</source>
<translation>{file} no lo escribió este proyecto, y no puede apartarse ({why}). Cámbiele el nombre y vuelva a guardar.</translation>
</message>
<message>
<source>{file}, column “{header}”: the unit “{unit}” is not known. Use m, mm, km, ft, us-ft, deg, dms, gon, mgon, cc or arcsec, or remove it.</source>
<translation>{file}, columna «{header}»: la unidad «{unit}» es desconocida. Use m, mm, km, ft, us-ft, deg, dms, gon, mgon, cc o arcsec, o elimínela.</translation>
</message>
<message>
<source>{file}, line</source>
<translation>{file}, línea</translation>
</message>
<message>
<source>{file}, line {line}</source>
<translation>{file}, línea {line}</translation>
</message>
<message>
<source>{file}, line {line} starts a second {title}. Give each solution its file.</source>
<translation>{file}: la línea {line} inicia un segundo {title}. Ponga cada solución en su archivo.</translation>
</message>
<message>
<source>{file}, line {line} {fault}, so its matrix cannot be read. Correct it.</source>
<translation>{file}: la línea {line} {fault}, por lo que su matriz no puede leerse. Corríjala.</translation>
</message>
<message>
<source>{file}, line {line}: a height in a code block has no unit, and is unlikely in thousandths. Check it.</source>
<translation>{file}, línea {line}: una altura de un bloque de código no tiene unidad, y es inverosímil en milésimas. Revísela.</translation>
</message>
<message>
<source>{file}, line {line}: as it is rounded, the covariance is not positive definite. Only its standard deviations are used, and none below 0.1 mm.</source>
<translation>{file}, línea {line}: tal como está redondeada, la covarianza no es definida positiva. Solo se usan sus desviaciones típicas, ninguna menor de 0,1 mm.</translation>
</message>
<message>
<source>{file}, line {line}: the XML is not well-formed ({reason}). Repair that line, or export the file again.</source>
<translation>{file}, línea {line}: el XML no está bien formado ({reason}). Repare esa línea o vuelva a exportar el archivo.</translation>
</message>
<message>
<source>{file}, line {line}: the angle unit is taken as mils, 6400 to the circle, but makers differ on its code. Check an angle against the field notes.</source>
<translation>{file}, línea {line}: la unidad angular se toma como milésimas, 6400 por vuelta, pero su código varía según el fabricante. Coteje un ángulo con las notas de campo.</translation>
</message>
<message>
<source>{file}, line {line}: the data collector had a prism constant, an offset or an atmospheric correction of its own. The readings are taken as recorded. Check a known distance, to see that they include it.</source>
<translation>{file}, línea {line}: la colectora tenía su propia constante de prisma, excéntrica o corrección atmosférica. Las lecturas se toman tal como se registraron. Compruebe con una distancia conocida que la incluyen.</translation>
</message>
<message>
<source>{file}, line {line}: the elevationUnit differs from the linearUnit. All heights are read in the linearUnit. Check an instrument height.</source>
<translation>{file}, línea {line}: elevationUnit difiere de linearUnit. Todas las alturas se leen en linearUnit. Compruebe una altura de instrumento.</translation>
</message>
<message>
<source>{file}, line {line}: the header's last option is not 1. The horizontal circle is still taken as clockwise. Check that the network is not mirrored.</source>
<translation>{file}, línea {line}: la última opción del encabezado no es 1. Aun así, el círculo horizontal se toma en sentido horario. Compruebe que la red no sale reflejada.</translation>
</message>
<message>
<source>{file}, line {line}: the job's coordinates do not increase to the north and east, but are read as if they did. Give control whose axes point north and east.</source>
<translation>{file}, línea {line}: las coordenadas del trabajo no crecen hacia el norte y el este, pero se leen como si lo hicieran. Aporte un control cuyos ejes apunten al norte y al este.</translation>
</message>
<message>
<source>{file}, line {line}: the lengths are in feet, which are taken as international. The US survey foot is 2 ppm longer. Give the length unit to settle it.</source>
<translation>{file}, línea {line}: las longitudes están en pies, que se toman como internacionales. El pie topográfico de EE. UU. es 2 ppm más largo. Indique la unidad de longitud para aclararlo.</translation>
</message>
<message>
<source>{file}, line {line}: the zero of the vertical circle is not legible, and is taken as the zenith. If it is the horizon, put 2 in column 51.</source>
<translation>{file}, línea {line}: el cero del círculo vertical es ilegible, y se toma en el cenit. Si está en el horizonte, ponga 2 en la columna 51.</translation>
</message>
<message>
<source>{file}, line {line}: the {key} “{text}” is not known. Use one of: {choices}.</source>
<translation>{file}, línea {line}: no se reconoce {key} «{text}». Use uno de estos: {choices}.</translation>
</message>
<message>
<source>{file}, line {line}: this M5 file is from a total station, and only those of levels are read. Export it as JobXML, SDR33, Nikon RAW or a table.</source>
<translation>{file}, línea {line}: este archivo M5 es de una estación total, y solo se leen los de niveles. Expórtelo como JobXML, SDR33, Nikon RAW o tabla.</translation>
</message>
<message>
<source>{file}, line {line}: {fault}</source>
<translation>{file}, línea {line}: {fault}</translation>
</message>
<message>
<source>{file}, line {line}: {station} lies outside its zone. Correct its coordinates.</source>
<translation>{file}, línea {line}: {station} cae fuera de su huso. Corrija sus coordenadas.</translation>
</message>
<message>
<source>{file}, line {number} has more numbers than {order} names. If its commas are decimal marks, save it with semicolons between the columns.</source>
<translation>{file}: la línea {number} tiene más números de los que indica {order}. Si sus comas son decimales, guárdelo con punto y coma entre las columnas.</translation>
</message>
<message>
<source>{file}, row {number} has {count} cells under {width} headers. Quote any cell that holds the separator, such as 1,000.25, and keep empty cells in place.</source>
<translation>{file}: la fila {number} tiene {count} celdas bajo {width} encabezados. Ponga entre comillas toda celda que contenga el separador, como 1,000.25, y mantenga en su sitio las celdas vacías.</translation>
</message>
<message>
<source>{file}, row {row}: “{head},{tail}” looks like one number that its comma has split between “{left}” and “{right}”. Write it without a thousands separator and with a decimal point. If they are two numbers, write {head}.0.</source>
<translation>{file}, fila {row}: «{head},{tail}» parece un solo número que su coma ha repartido entre «{left}» y «{right}». Escríbalo sin separador de miles y con punto decimal. Si son dos números, escriba {head}.0.</translation>
</message>
<message>
<source>{file}, which holds the layer {layer}, is missing. Put it back, or remove the layer.</source>
<translation>No se encuentra {file}, que contiene la capa {layer}. Devuélvalo a su sitio o quite la capa.</translation>
</message>
<message>
<source>{file}: &lt;network&gt; has axes-xy “{axes}” and angles “{hand}”. Use one of {known}, and left-handed or right-handed.</source>
<translation>{file}: &lt;network&gt; tiene axes-xy «{axes}» y angles «{hand}». Use uno de {known}, y left-handed o right-handed.</translation>
</message>
<message>
<source>{file}: [General] does not say GPSVectors=MarkToMark, so the vectors may join the antennas. Export them from mark to mark.</source>
<translation>{file}: [General] no dice GPSVectors=MarkToMark, por lo que los vectores pueden unir las antenas. Expórtelos de marca a marca.</translation>
</message>
<message>
<source>{file}: as zenith angles, all of “{label}” would be steep, so they are read as elevation angles, from the horizon. Name them elevation angle or zenith angle to settle it.</source>
<translation>{file}: como ángulos cenitales, todos los de «{label}» serían muy inclinados, por lo que se leen como ángulos de elevación, desde el horizonte. Llámelos elevation angle o zenith angle para aclararlo.</translation>
</message>
<message>
<source>{file}: at {count:counted setup} from line {line} on, the level's own heights do not follow from the readings. The readings are used. Check that no setup is missing.</source>
<translation>{file}: en {count:counted estacionamiento|estacionamientos}, desde la línea {line}, las cotas del propio nivel no se deducen de las lecturas. Se usan las lecturas. Compruebe que no falta ningún estacionamiento.</translation>
</message>
<message>
<source>{file}: every foresight is negative and no backsight is. The minus is taken as the book's sign for subtracting, not as an inverted staff. Remove it if that is right.</source>
<translation>{file}: todas las lecturas de frente son negativas y ninguna de espalda lo es. El menos se toma como el signo de resta de la libreta, no como mira invertida. Quítelo si es así.</translation>
</message>
<message>
<source>{file}: it is not certain whether {count:counted pointing} in F1 or F2 records, from line {line} on, came before or after the circle was oriented. Check one angle from the backsight against the field notes.</source>
<translation>{file}: no se sabe con certeza si {count:counted puntería|punterías} en registros F1 o F2, desde la línea {line}, se {count:hizo|hicieron} antes o después de orientar el círculo. Coteje con las notas de campo un ángulo desde la visual de espalda.</translation>
</message>
<message>
<source>{file}: its information matrix is not whole.{first_fault} Copy it again.</source>
<translation>{file}: su matriz de información no está completa.{first_fault} Vuelva a copiarlo.</translation>
</message>
<message>
<source>{file}: latitude and longitude are read as decimal degrees, but may be packed DDD.MMSS like the angles. Add [deg] or [dms] to both headers.</source>
<translation>{file}: la latitud y la longitud se leen como grados decimales, pero pueden ser DDD.MMSS compacto, como los ángulos. Añada [deg] o [dms] a ambos encabezados.</translation>
</message>
<message>
<source>{file}: latitude and longitude are read as packed DDD.MMSS, since only that fits the measured distances. Add [dms] to both headers to confirm it.</source>
<translation>{file}: la latitud y la longitud se leen como DDD.MMSS compacto, porque solo así concuerdan con las distancias medidas. Añada [dms] a ambos encabezados para confirmarlo.</translation>
</message>
<message>
<source>{file}: line {line}, the last of {count:counted solution}, gives the vector from {base} to {rover}.</source>
<translation>{file}: la línea {line}, última de {count:counted solución|soluciones}, da el vector de {base} a {rover}.</translation>
</message>
<message>
<source>{file}: longitude and latitude are taken as grid coordinates, since no geographic CRS is set. Set their CRS.</source>
<translation>{file}: la longitud y la latitud se toman como coordenadas de cuadrícula, porque no se ha indicado un SRC geográfico. Indique su SRC.</translation>
</message>
<message>
<source>{file}: the bearings are taken from true north. Give them the kind azimuth if that is right, or grid_bearing if they count from grid north.</source>
<translation>{file}: los acimutes se toman desde el norte verdadero. Deles el tipo azimuth si es así, o grid_bearing si se cuentan desde el norte de cuadrícula.</translation>
</message>
<message>
<source>{file}: the change in elevation of {count:counted shot} from line {line} on is taken from the instrument to the prism. If it runs from mark to mark, set both heights to 0.</source>
<translation>{file}: el desnivel de {count:counted visual|visuales}, desde la línea {line}, se toma del instrumento al prisma. Si va de marca a marca, ponga ambas alturas a 0.</translation>
</message>
<message>
<source>{file}: the column “{header}” is ambiguous beside a height difference. Name it length [km] or length [m] for the length levelled, or HD for a measured distance.</source>
<translation>{file}: la columna «{header}» es ambigua junto a un desnivel. Llámela length [km] o length [m] si es la longitud nivelada, o HD si es una distancia medida.</translation>
</message>
<message>
<source>{file}: the column “{header}” is ambiguous beside a zenith angle. Name it SD for a slope distance or HD for a horizontal one, or map it.</source>
<translation>{file}: la columna «{header}» es ambigua junto a un ángulo cenital. Llámela SD si es distancia geométrica o HD si es horizontal, o asígnela.</translation>
</message>
<message>
<source>{file}: the column “{header}” is ambiguous, since a row holds several readings. Give each its own, such as sigma_{kind}.</source>
<translation>{file}: la columna «{header}» es ambigua, porque una fila contiene varias lecturas. Dé a cada una la suya, como sigma_{kind}.</translation>
</message>
<message>
<source>{file}: the column “{header}” seems to hold hemispheres. Remove it, and write the letter or a sign with each latitude and longitude, as in 75.6912 W or -75.6912.</source>
<translation>{file}: la columna «{header}» parece contener hemisferios. Elimínela, y escriba la letra o un signo con cada latitud y longitud, como en 75.6912 W o -75.6912.</translation>
</message>
<message>
<source>{file}: the coordinates in “ft” are converted as international feet. The US survey foot is 2 ppm longer, which moves them by {shift:mm}. Write ift or ftUS in the headers.</source>
<translation>{file}: las coordenadas en «ft» se convierten como pies internacionales. El pie topográfico de EE. UU. es 2 ppm más largo, lo que las desplaza {shift:mm}. Escriba ift o ftUS en los encabezados.</translation>
</message>
<message>
<source>{file}: the coordinates lie outside the area of {crs}, and would lie inside it with east and north swapped. Check the two columns: the new stations may be mirrored.</source>
<translation>{file}: las coordenadas caen fuera del área de {crs}, y caerían dentro intercambiando este y norte. Revise las dos columnas: las estaciones nuevas pueden salir reflejadas.</translation>
</message>
<message>
<source>{file}: the coordinates of {count:counted shot} from line {line} on do not follow from the readings. The readings are used. If the instrument was moved, add its station record.</source>
<translation>{file}: las coordenadas de {count:counted visual|visuales}, desde la línea {line}, no se deducen de las lecturas. Se usan las lecturas. Si se trasladó el instrumento, añada su registro de estación.</translation>
</message>
<message>
<source>{file}: the encoding “{encoding}” is not known. Save the file as UTF-8.</source>
<translation>{file}: la codificación «{encoding}» es desconocida. Guarde el archivo como UTF-8.</translation>
</message>
<message>
<source>{file}: the first axis of {crs} points south and its second west, and a map takes them in that order, so these coordinates would give a mirrored network. Put X in the column east and Y in north (--x-axis east). Or use the grid's east-north form, such as EPSG:5514, with east = -Y and north = -X.</source>
<translation>{file}: el primer eje de {crs} apunta al sur y el segundo al oeste, y un mapa los toma en ese orden, por lo que estas coordenadas darían una red reflejada. Ponga X en la columna east e Y en north (--x-axis east). O use la forma este-norte de la proyección, como EPSG:5514, con east = -Y y north = -X.</translation>
</message>
<message>
<source>{file}: the headers x and y are ambiguous, since x is north in much of Europe and east elsewhere. Say which it is (--x-axis, or in the dock), or name the columns east and north.</source>
<translation>{file}: los encabezados x e y son ambiguos, porque x es el norte en buena parte de Europa y el este en otros lugares. Indique cuál es (--x-axis, o en el panel), o llame a las columnas east y north.</translation>
</message>
<message>
<source>{file}: the instrument or target height of {count:counted shot} from line {line} on is not legible, so {count:it counts|they count} only in plan. Repair the record that gives the height.</source>
<translation>{file}: la altura de instrumento o de señal de {count:counted visual|visuales}, desde la línea {line}, es ilegible, por lo que solo {count:cuenta|cuentan} en planta. Repare el registro que da la altura.</translation>
</message>
<message>
<source>{file}: the levelled lengths in “{column}” state no unit, and are typically {typical:g}. They are read in {unit}, which sets the weights and the tests. Head the column length [m], length [ft] or length [km].</source>
<translation>{file}: las longitudes niveladas de «{column}» no indican unidad y rondan {typical:g}. Se leen en {unit}, lo que determina los pesos y los test. Titule la columna length [m], length [ft] o length [km].</translation>
</message>
<message>
<source>{file}: the pointings to {stations:listed} only set the circle to zero, at setups that nothing else joins. They are left out, as being to a different object each time. If it is one mark, give its coordinates in the file.</source>
<translation>{file}: las punterías a {stations:listed} solo ponen el círculo a cero, en estacionamientos que nada más enlaza. Se omiten, por entender que cada vez es un objeto distinto. Si es una sola marca, indique sus coordenadas en el archivo.</translation>
</message>
<message>
<source>{file}: the rows that start with {names:listed} are taken as comments. If that is a station, rename it; otherwise delete those rows.</source>
<translation>{file}: las filas que empiezan por {names:listed} se toman como comentarios. Si es una estación, cámbiele el nombre; si no, elimine esas filas.</translation>
</message>
<message>
<source>{file}: the shots in lines {first} to {last} are taken as the resection of {stations[0]}, whose station record follows them. If they are from another station, put its record before them.</source>
<translation>{file}: las visuales de las líneas {first} a {last} se toman como la intersección inversa de {stations[0]}, cuyo registro de estación las sigue. Si son de otra estación, ponga su registro delante.</translation>
</message>
<message>
<source>{file}: the target height of {count:counted shot} from line {line} on is taken from word 44 of code 2, or from code 3. Check that your code list means that.</source>
<translation>{file}: la altura de señal de {count:counted visual|visuales}, desde la línea {line}, se toma de la palabra 44 del código 2, o del código 3. Compruebe que eso significa en su lista de códigos.</translation>
</message>
<message>
<source>{file}: the title of its matrix names none of COVA, CORR and INFO. Correct it.</source>
<translation>{file}: el título de su matriz no indica COVA, CORR ni INFO. Corríjalo.</translation>
</message>
<message>
<source>{file}: the weather stored with {count:counted distance} from line {line} on differs from that of the setup, whose atmospheric correction is used. Each 1 °C or 3.5 hPa makes 1 ppm. Check whether that matters.</source>
<translation>{file}: los datos meteorológicos guardados con {count:counted distancia|distancias}, desde la línea {line}, difieren de los del estacionamiento, cuya corrección atmosférica se usa. Cada 1 °C o 3,5 hPa supone 1 ppm. Compruebe si importa.</translation>
</message>
<message>
<source>{file}: turning points without a name of their own are called after their place in the file: {stations:listed 4}.</source>
<translation>{file}: los puntos de cambio sin nombre propio se nombran por su lugar en el archivo: {stations:listed 4}.</translation>
</message>
<message>
<source>{file}: vertical factors and offsets of vectors need to know where up is. Give one station's coordinates in the CRS on a C or P line, or open the project file.</source>
<translation>{file}: los factores verticales y las excéntricas de los vectores necesitan conocer la vertical. Indique las coordenadas de una estación en el SRC en una línea C o P, o abra el archivo de proyecto.</translation>
</message>
<message>
<source>{file}: {count:counted angle} left or of deflection, from line {line} on, {count:is|are} counted from the backsight, although its circle reading is not zero. Check one against the field notes.</source>
<translation>{file}: {count:counted ángulo|ángulos} a izquierdas o de deflexión, desde la línea {line}, se {count:cuenta|cuentan} desde la visual de espalda, aunque su lectura de círculo no es cero. Coteje uno con las notas de campo.</translation>
</message>
<message>
<source>{file}: {count:counted direction} in the second face, turned by half a circle.</source>
<translation>{file}: {count:counted dirección|direcciones} en círculo inverso, {count:girada|giradas} media vuelta.</translation>
</message>
<message>
<source>{file}: {count:counted height} that the level computed, from line {line} on, {count:does|do} not follow from the staff readings. The readings are used. Check for an edited reading, or an inverted staff whose reading lacks its minus sign.</source>
<translation>{file}: {count:counted cota calculada|cotas calculadas} por el nivel, desde la línea {line}, no se {count:deduce|deducen} de las lecturas de mira. Se usan las lecturas. Busque una lectura editada, o una mira invertida a cuya lectura le falte el signo menos.</translation>
</message>
<message>
<source>{file}: {count:counted length} from line {line} on {count:has|have} no unit digit of a length. That of the length before is taken, or else millimetres. Check it.</source>
<translation>{file}: {count:counted longitud|longitudes}, desde la línea {line}, no {count:tiene|tienen} dígito de unidad de longitud. Se toma el de la longitud anterior o, en su defecto, milímetros. Compruébelo.</translation>
</message>
<message>
<source>{file}: {count:counted row} with a comment mark {count:is|are} not used: {rows_named:listed}.</source>
<translation>{file}: no se {count:usa|usan} {count:counted fila|filas} con marca de comentario: {rows_named:listed}.</translation>
</message>
<message>
<source>{file}: {count:counted shot} in 09MC records, from line {line} on, {count:is|are} taken from mark to mark, with an azimuth as the horizontal angle. Export the raw observations if you can.</source>
<translation>{file}: {count:counted visual|visuales} en registros 09MC, desde la línea {line}, se {count:toma|toman} de marca a marca, con un acimut como ángulo horizontal. Exporte las observaciones brutas si puede.</translation>
</message>
<message>
<source>{file}: {count:counted shot} in 09MC records, from line {line} on, {count:is|are} taken from the instrument to the prism. Check one height: if they run from mark to mark, set both heights to 0.</source>
<translation>{file}: {count:counted visual|visuales} en registros 09MC, desde la línea {line}, se {count:toma|toman} del instrumento al prisma. Compruebe una cota: si van de marca a marca, ponga ambas alturas a 0.</translation>
</message>
<message>
<source>{file}: {count:counted shot} to {stations:listed} {count:is|are} left out, as deleted in the field.</source>
<translation>{file}: se {count:omite|omiten} {count:counted visual|visuales} a {stations:listed}, por haberse borrado en campo.</translation>
</message>
<message>
<source>{file}: {count:counted staff reading} from line {line} on {count:is|are} repeated with another value or name. The later one is taken. Remove the wrong one.</source>
<translation>{file}: {count:counted lectura|lecturas} de mira, desde la línea {line}, se {count:repite|repiten} con otro valor o nombre. Se toma la posterior. Elimine la errónea.</translation>
</message>
<message>
<source>{file}: {count:counted vector} between phase centres {count:is|are} reduced to the marks, with the heights in the BP and LS records.</source>
<translation>{file}: {count:counted vector|vectores} entre centros de fase se {count:reduce|reducen} a las marcas, con las alturas de los registros BP y LS.</translation>
</message>
<message>
<source>{file}: {error}</source>
<translation>{file}: {error}</translation>
</message>
<message>
<source>{file}: {fault}</source>
<translation>{file}: {fault}</translation>
</message>
<message>
<source>{file}: {key} in [General] is {stated}. Export it in metres and degrees.</source>
<translation>{file}: {key} en [General] es {stated}. Expórtelo en metros y grados.</translation>
</message>
<message>
<source>{file}: {names:listed 6} {count:is|are} taken as a different turning point at each use, since the levelling does not bring the uses to one height{gap}. If one mark is meant, that is a misclosure: give the mark a name that no turning point has. The new names are {stations:listed 4}.</source>
<translation>{file}: {names:listed 6} se {count:toma|toman} como un punto de cambio distinto en cada uso, porque la nivelación no lleva los usos a una misma cota{gap}. Si se trata de una sola marca, eso es un error de cierre: dele un nombre que no tenga ningún punto de cambio. Los nombres nuevos son {stations:listed 4}.</translation>
</message>
<message>
<source>{file}: {readings:counted reading} in both faces are meaned to {observations:counted observation}.</source>
<translation>{file}: {readings:counted lectura|lecturas} en ambos círculos se {readings:promedia|promedian} en {observations:counted observación|observaciones}.</translation>
</message>
<message>
<source>{file}: {stations:listed 6} {count:is|are} passed in several lines, and nothing shows whether the numbers start again. Each name is taken as one mark. If they are different turning points, rename them.</source>
<translation>{file}: varias líneas pasan por {stations:listed 6}, y nada indica si la numeración se reinicia. {count:El nombre|Cada nombre} se toma como una sola marca. Si son puntos de cambio distintos, cámbieles el nombre.</translation>
</message>
<message>
<source>{file}: “% ref pos” cannot be read: {fault}. Process the baseline again.</source>
<translation>{file}: no puede leerse «% ref pos»: {fault}. Vuelva a procesar la línea base.</translation>
</message>
<message>
<source>{file}: “ft” is taken as the US survey foot, which is the unit of the job.</source>
<translation>{file}: «ft» se toma como el pie topográfico de EE. UU., que es la unidad del trabajo.</translation>
</message>
<message>
<source>{file}: “{label}” holds mostly steep sights. If they count from the horizon, name them elevation angle.</source>
<translation>{file}: «{label}» contiene sobre todo visuales muy inclinadas. Si se cuentan desde el horizonte, llámelas elevation angle.</translation>
</message>
<message>
<source>{first_epoch} to {last_epoch}</source>
<translation>{first_epoch} a {last_epoch}</translation>
</message>
<message>
<source>{first} and {count:,} more</source>
<translation>{first} y {count:,} más</translation>
</message>
<message>
<source>{first} and {last}</source>
<translation>{first} y {last}</translation>
</message>
<message>
<source>{first} or {count:,} more</source>
<translation>{first} o {count:,} más</translation>
</message>
<message>
<source>{first} or {last}</source>
<translation>{first} o {last}</translation>
</message>
<message>
<source>{first} to {last}</source>
<translation>{first} a {last}</translation>
</message>
<message>
<source>{first}, and {second}</source>
<translation>{first}, y {second}</translation>
</message>
<message>
<source>{folder} holds no survey data. Drop the files themselves; subfolders are not searched.</source>
<translation>{folder} no contiene datos topográficos. Suelte los propios archivos; no se busca en subcarpetas.</translation>
</message>
<message>
<source>{frame} at {epoch}</source>
<translation>{frame} en {epoch}</translation>
</message>
<message>
<source>{frame}; grid lengths are {scale:.10g} times those on the ground</source>
<translation>{frame}; las longitudes de cuadrícula son {scale:.10g} veces las del terreno</translation>
</message>
<message>
<source>{given:.3f} {unit} above the ellipsoid</source>
<translation>{given:.3f} {unit} sobre el elipsoide</translation>
</message>
<message>
<source>{ground_statement} The grid is {name}.</source>
<translation>{ground_statement} La cuadrícula es {name}.</translation>
</message>
<message>
<source>{group:group} by {scale:.2f}</source>
<translation>{group:group} por {scale:.2f}</translation>
</message>
<message>
<source>{group:group} {factor:.1f} times</source>
<translation>{group:group} {factor:.1f} veces</translation>
</message>
<message>
<source>{group} (out of date)</source>
<translation>{group} (desactualizado)</translation>
</message>
<message>
<source>{heading} (continued)</source>
<translation>{heading} (continuación)</translation>
</message>
<message>
<source>{height} on {target}</source>
<translation>{height} en {target}</translation>
</message>
<message>
<source>{horizontal:mm} horizontally</source>
<translation>{horizontal:mm} en horizontal</translation>
</message>
<message>
<source>{horizontal:mm} horizontally or {vertical:mm} vertically</source>
<translation>{horizontal:mm} en horizontal o {vertical:mm} en vertical</translation>
</message>
<message>
<source>{key} does not name two stations</source>
<translation>{key} no nombra dos estaciones</translation>
</message>
<message>
<source>{key} has no E or D in its place</source>
<translation>{key} no tiene E ni D en su lugar</translation>
</message>
<message>
<source>{key} is given twice</source>
<translation>{key} figura dos veces</translation>
</message>
<message>
<source>{key} is more than a full circle</source>
<translation>{key} supera una vuelta completa</translation>
</message>
<message>
<source>{key} is more than a full circle in {unit}; check &lt;Units&gt;</source>
<translation>{key} supera una vuelta completa en {unit}; revise &lt;Units&gt;</translation>
</message>
<message>
<source>{key} is negative</source>
<translation>{key} es negativo</translation>
</message>
<message>
<source>{key} “{text}” is not a length in m, ft or in</source>
<translation>{key} «{text}» no es una longitud en m, ft o in</translation>
</message>
<message>
<source>{key}, in the record at line {line}, is neither true nor false</source>
<translation>{key}, en el registro de la línea {line}, no es true ni false</translation>
</message>
<message>
<source>{kind:words} at {station} from {backsight} to {target}</source>
<translation>{kind:words} en {station} de {backsight} a {target}</translation>
</message>
<message>
<source>{kind} {stations} in space</source>
<translation>{kind} {stations} en el espacio</translation>
</message>
<message>
<source>{label} is empty. Type it, or set its use to Not used.</source>
<translation>Falta el valor de {label}. Escríbalo, o ponga su uso en «Sin usar».</translation>
</message>
<message>
<source>{label}: {text}</source>
<translation>{label}: {text}</translation>
</message>
<message>
<source>{label}: “{text}” can be read in two ways. Type {whole} or {fraction:g}.</source>
<translation>{label}: «{text}» es ambiguo. Escriba {whole} o {fraction:g}.</translation>
</message>
<message>
<source>{label}: “{text}” is not a number. Correct it.</source>
<translation>{label}: «{text}» no es un número. Corríjalo.</translation>
</message>
<message>
<source>{layer} (kept)</source>
<translation>{layer} (conservada)</translation>
</message>
<message>
<source>{layer} cannot be edited. Import its file to get a copy that can.</source>
<translation>{layer} no puede editarse. Importe su archivo para obtener una copia editable.</translation>
</message>
<message>
<source>{layer} does not cover the stations. Choose another, or check its CRS.</source>
<translation>{layer} no cubre las estaciones. Elija otra o revise su SRC.</translation>
</message>
<message>
<source>{layer} does not take new rows. Import its file to get a copy that does.</source>
<translation>{layer} no admite filas nuevas. Importe su archivo para obtener una copia que las admita.</translation>
</message>
<message>
<source>{layer} has left the project. Choose a control layer, or run again to do without.</source>
<translation>{layer} ya no está en el proyecto. Elija una capa de control, o vuelva a calcular para prescindir de ella.</translation>
</message>
<message>
<source>{layer} has left the project. Choose a stations layer, or run again to do without.</source>
<translation>{layer} ya no está en el proyecto. Elija una capa de estaciones, o vuelva a calcular para prescindir de ella.</translation>
</message>
<message>
<source>{layer} has no field for “{name}”. Choose one under Fields….</source>
<translation>{layer} no tiene campo para «{name}». Elija uno en «Campos…».</translation>
</message>
<message>
<source>{layer} has no points on the map. Import it, or adjust it first.</source>
<translation>{layer} no tiene puntos en el mapa. Impórtela o ajústela antes.</translation>
</message>
<message>
<source>{layer} has unsaved edits, so its data stay in {folder} for now. Save the layer's edits, and then the project again.</source>
<translation>{layer} tiene ediciones sin guardar, por lo que sus datos quedan por ahora en {folder}. Guarde las ediciones de la capa, y luego otra vez el proyecto.</translation>
</message>
<message>
<source>{layer} is a picture, not an elevation model. Choose another.</source>
<translation>{layer} es una imagen, no un modelo de elevaciones. Elija otra.</translation>
</message>
<message>
<source>{layer} is listed twice, which would double its weight. Remove one.</source>
<translation>{layer} figura dos veces, lo que duplicaría su peso. Quite una.</translation>
</message>
<message>
<source>{layer} is set to its selected features, and has none. Select some.</source>
<translation>{layer} está limitada a sus objetos seleccionados, y no tiene ninguno. Seleccione alguno.</translation>
</message>
<message>
<source>{layer} was converted from {crs} by QGIS.</source>
<translation>QGIS convirtió {layer} desde {crs}.</translation>
</message>
<message>
<source>{layer}, feature {feature} cannot be converted. Check the layer's CRS.</source>
<translation>{layer}: el objeto {feature} no puede convertirse. Revise el SRC de la capa.</translation>
</message>
<message>
<source>{layer}, feature {feature} has {count} points. Give each station a feature of its own.</source>
<translation>{layer}: el objeto {feature} tiene {count} puntos. Dé a cada estación su propio objeto.</translation>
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
<translation>{meaning} «{text}» no es un número utilizable</translation>
</message>
<message>
<source>{millimetres:g} mm + {ppm:g} ppm</source>
<translation>{millimetres:g} mm + {ppm:g} ppm</translation>
</message>
<message>
<source>{millimetres:g} mm and {ppm:g} ppm in quadrature</source>
<translation>{millimetres:g} mm y {ppm:g} ppm en suma cuadrática</translation>
</message>
<message>
<source>{name} and {count} more</source>
<translation>{name} y {count} más</translation>
</message>
<message>
<source>{name} at epoch {epoch}</source>
<translation>{name} en la época {epoch}</translation>
</message>
<message>
<source>{name} has {count} numbers, and there are {length} observations. Make them match.</source>
<translation>{name} tiene {count} números, y hay {length} observaciones. Haga que coincidan.</translation>
</message>
<message>
<source>{name} is a mirror image of {other}. Swap east and north in one of them.</source>
<translation>{name} es la imagen especular de {other}. Intercambie este y norte en uno de ellos.</translation>
</message>
<message>
<source>{name} is in degrees, and a transformation needs lengths. Reproject it first.</source>
<translation>{name} está en grados, y una transformación necesita longitudes. Reproyéctelo antes.</translation>
</message>
<message>
<source>{name} is missing, or holds a number that is not finite. Give finite numbers.</source>
<translation>{name} falta o contiene un número no finito. Indique números finitos.</translation>
</message>
<message>
<source>{name} only</source>
<translation>Solo {name}</translation>
</message>
<message>
<source>{name} shares {count:counted usable point} with the rest, and needs {needed} that are not {three:on one line|in one place}. Check that the ids match{heights:, and that they have heights|}.</source>
<translation>{name} comparte {count:counted punto utilizable|puntos utilizables} con el resto, y necesita {needed} que no estén {three:alineados|en un mismo lugar}. Compruebe que los identificadores coinciden{heights: y que tienen cota|}.</translation>
</message>
<message>
<source>{name} since {epoch}</source>
<translation>{name} desde {epoch}</translation>
</message>
<message>
<source>{name} to control</source>
<translation>{name} respecto al control</translation>
</message>
<message>
<source>{name}, taken as a flat local grid</source>
<translation>{name}, tomado como sistema local plano</translation>
</message>
<message>
<source>{name}: first seen at {epoch}</source>
<translation>{name}: primera observación en {epoch}</translation>
</message>
<message>
<source>{observation} alone is {size} too {large:large|small}</source>
<translation>solo {observation} tiene {size} de {large:más|menos}</translation>
</message>
<message>
<source>{offset} (at least: one direction cannot be seen)</source>
<translation>{offset} (como mínimo: una dirección no es observable)</translation>
</message>
<message>
<source>{one} and {other} are both job files. Give one.</source>
<translation>{one} y {other} son ambos archivos de trabajo. Indique solo uno.</translation>
</message>
<message>
<source>{opening} The chief suspect is {observation} ({place}), which misses the starting coordinates by {size}. Check its value, its station names, the angle unit and the approximate coordinates, or disable it.</source>
<translation>{opening} La principal sospechosa es {observation} ({place}), que difiere de las coordenadas iniciales en {size}. Revise su valor, los nombres de sus estaciones, la unidad angular y las coordenadas aproximadas, o desactívela.</translation>
</message>
<message>
<source>{option} changes within the job, and its commonest value is used for every line</source>
<translation>{option} cambia dentro del trabajo, y se usa su valor más frecuente en todas las líneas</translation>
</message>
<message>
<source>{outcome}: {statistic:,.3f} against {bounds}, at α {alpha:.3g}.</source>
<translation>{outcome}: {statistic:,.3f} frente a {bounds}, con α {alpha:.3g}.</translation>
</message>
<message>
<source>{output} is an input, which would be lost. Choose another name for the output.</source>
<translation>{output} es una entrada, que se perdería. Elija otro nombre para la salida.</translation>
</message>
<message>
<source>{parameter:words} about {axis:words}</source>
<translation>{parameter:words} en torno al eje {axis:words}</translation>
</message>
<message>
<source>{parameter} estimated</source>
<translation>se estima: {parameter}</translation>
</message>
<message>
<source>{paths:listed} cannot be written ({reason}). Choose another folder or name.</source>
<translation>No se puede escribir {paths:listed} ({reason}). Elija otra carpeta u otro nombre.</translation>
</message>
<message>
<source>{path} cannot be opened. Check that its folder exists, and that you may write there.</source>
<translation>No puede abrirse {path}. Compruebe que su carpeta existe y que puede escribir en ella.</translation>
</message>
<message>
<source>{path} cannot be read ({reason}). {remedy}</source>
<translation>No puede leerse {path} ({reason}). {remedy}</translation>
</message>
<message>
<source>{path} cannot be read. It is probably open in another program, such as a spreadsheet or a viewer. Close it there, and try again.</source>
<translation>No puede leerse {path}. Probablemente está abierto en otro programa, como una hoja de cálculo o un visor. Ciérrelo allí y vuelva a intentarlo.</translation>
</message>
<message>
<source>{path} cannot be replaced, and is unchanged. It is probably open in another program, such as a spreadsheet or a viewer. Close it there, or choose another name.</source>
<translation>No puede sustituirse {path}, que queda sin cambios. Probablemente está abierto en otro programa, como una hoja de cálculo o un visor. Ciérrelo allí o elija otro nombre.</translation>
</message>
<message>
<source>{path} cannot be written ({error}). {kept} Make room on the disk, or check it, and run again.</source>
<translation>No puede escribirse {path} ({error}). {kept} Libere espacio en el disco o revíselo, y vuelva a calcular.</translation>
</message>
<message>
<source>{path} cannot be written ({error}). {remedy}</source>
<translation>No puede escribirse {path} ({error}). {remedy}</translation>
</message>
<message>
<source>{path} cannot be written while {journal}, left by an earlier file of that name, is in use. Close the program that had it open, or choose another name.</source>
<translation>No puede escribirse {path} mientras esté en uso {journal}, que dejó un archivo anterior de ese nombre. Cierre el programa que lo tenía abierto o elija otro nombre.</translation>
</message>
<message>
<source>{path} does not exist.</source>
<translation>{path} no existe.</translation>
</message>
<message>
<source>{path} does not exist. Give {choices}.</source>
<translation>{path} no existe. Indique {choices}.</translation>
</message>
<message>
<source>{path} has a layer “{layer}” that is not Trigpoint's {owner}. Choose another file.</source>
<translation>{path} tiene una capa «{layer}» que no pertenece a «{owner}» de Trigpoint. Elija otro archivo.</translation>
</message>
<message>
<source>{path} has no station “{station}”. Check its name.</source>
<translation>{path} no tiene la estación «{station}». Revise su nombre.</translation>
</message>
<message>
<source>{path} holds no epoch “{epoch}”. Give the name of one that it holds{example}.</source>
<translation>{path} no contiene la época «{epoch}». Indique el nombre de una que contenga{example}.</translation>
</message>
<message>
<source>{path} holds no monitoring store.</source>
<translation>{path} no contiene un almacén de auscultación.</translation>
</message>
<message>
<source>{path} is a folder. Choose a file.</source>
<translation>{path} es una carpeta. Elija un archivo.</translation>
</message>
<message>
<source>{path} is a folder. Give the name of a file.</source>
<translation>{path} es una carpeta. Indique el nombre de un archivo.</translation>
</message>
<message>
<source>{path} is a folder. Give the store's file, such as site.gpkg, before the epochs.</source>
<translation>{path} es una carpeta. Indique el archivo del almacén, como site.gpkg, antes de las épocas.</translation>
</message>
<message>
<source>{path} is damaged ({error}). Save the project or export the job file again.</source>
<translation>{path} está dañado ({error}). Guarde el proyecto o vuelva a exportar el archivo de trabajo.</translation>
</message>
<message>
<source>{path} is damaged ({error}). {restore}</source>
<translation>{path} está dañado ({error}). {restore}</translation>
</message>
<message>
<source>{path} is damaged: {part} cannot be read ({error}).</source>
<translation>{path} está dañado: no se ha podido leer {part} ({error}).</translation>
</message>
<message>
<source>{path} is locked by another program. {kept} Let the other run finish, or save any edits to its layers, and try again.</source>
<translation>{path} está bloqueado por otro programa. {kept} Deje que termine el otro cálculo, o guarde las ediciones de sus capas, y vuelva a intentarlo.</translation>
</message>
<message>
<source>{path} is not a GeoPackage, or its start is damaged. Give the store's file before the epochs.</source>
<translation>{path} no es un GeoPackage, o su comienzo está dañado. Indique el archivo del almacén antes de las épocas.</translation>
</message>
<message>
<source>{path} is not a GeoPackage, so it cannot be a store. Choose another name.</source>
<translation>{path} no es un GeoPackage, por lo que no puede ser un almacén. Elija otro nombre.</translation>
</message>
<message>
<source>{path} is not a GeoPackage. Choose another name.</source>
<translation>{path} no es un GeoPackage. Elija otro nombre.</translation>
</message>
<message>
<source>{path} is not a JSON result of Trigpoint ({error}). Choose one written with --json.</source>
<translation>{path} no es un resultado JSON de Trigpoint ({error}). Elija uno escrito con --json.</translation>
</message>
<message>
<source>{path} is not a job file of Trigpoint ({error}). Save the job again.</source>
<translation>{path} no es un archivo de trabajo de Trigpoint ({error}). Vuelva a guardar el trabajo.</translation>
</message>
<message>
<source>{path} is not written, since these stations have no series yet. Add epochs, or name others.</source>
<translation>No se escribe {path}, porque estas estaciones aún no tienen serie. Añada épocas o indique otras.</translation>
</message>
<message>
<source>{path} is read-only, or its folder is. {kept} Allow writing to both, or work on a copy.</source>
<translation>{path} o su carpeta es de solo lectura. {kept} Permita escribir en ambos, o trabaje con una copia.</translation>
</message>
<message>
<source>{path} is the store, which would be lost. Choose another name for --{flag}.</source>
<translation>{path} es el almacén, que se perdería. Elija otro nombre para --{flag}.</translation>
</message>
<message>
<source>{path} keeps no observations, so to adjust it again it needs those of every epoch. Nothing is changed. Give {names:listed} too, or withdraw what you no longer have.</source>
<translation>{path} no guarda observaciones, por lo que para reajustarlo hacen falta las de todas las épocas. No se cambia nada. Aporte también {names:listed}, o retire lo que ya no tenga.</translation>
</message>
<message>
<source>{place} (no T or TE line names its target)</source>
<translation>{place} (ninguna línea T o TE nombra su punto visado)</translation>
</message>
<message>
<source>{place} has no value. Give one, or disable the row.</source>
<translation>{place} no tiene valor. Indique uno o desactive la fila.</translation>
</message>
<message>
<source>{place} names the file “{included}”, which is not there. Put it beside {file}.</source>
<translation>{place} menciona el archivo «{included}», que no está. Póngalo junto a {file}.</translation>
</message>
<message>
<source>{place}, column “{header}”: {cell} {fault}</source>
<translation>{place}, columna «{header}»: {cell} {fault}</translation>
</message>
<message>
<source>{place}: gama-local cannot hold this correlation, or part of a baseline. Write tables instead.</source>
<translation>{place}: gama-local no admite esta correlación, ni parte de una línea base. Escriba tablas en su lugar.</translation>
</message>
<message>
<source>{place}: its “{end}” end lies on no single station. Snap it to one, or name the station.</source>
<translation>{place}: su extremo «{end}» no cae sobre una única estación. Hágalo coincidir con una, o indique la estación.</translation>
</message>
<message>
<source>{place}: more follows the end of the document. Put each document in a file of its own.</source>
<translation>{place}: hay más contenido tras el final del documento. Ponga cada documento en su propio archivo.</translation>
</message>
<message>
<source>{place}: more than {most} observations are correlated. Split the block.</source>
<translation>{place}: hay más de {most} observaciones correlacionadas. Divida el bloque.</translation>
</message>
<message>
<source>{place}: the column “{header}” is ambiguous, since the backsight has no reading. Name it angle if it is measured from the backsight, or add a row with the reading to the backsight.</source>
<translation>{place}: la columna «{header}» es ambigua, porque la visual de espalda no tiene lectura. Llámela angle si se mide desde la visual de espalda, o añada una fila con la lectura de espalda.</translation>
</message>
<message>
<source>{place}: the file ends inside &lt;{tag}&gt;. It is cut short; get a whole copy.</source>
<translation>{place}: el archivo termina dentro de &lt;{tag}&gt;. Está truncado; consiga una copia completa.</translation>
</message>
<message>
<source>{place}: the files include each other without end. Remove this .INCLUDE.</source>
<translation>{place}: los archivos se incluyen unos a otros sin fin. Elimine este .INCLUDE.</translation>
</message>
<message>
<source>{place}: the position lies outside {crs}. Check it, and the CRS.</source>
<translation>{place}: la posición cae fuera de {crs}. Revise la posición y el SRC.</translation>
</message>
<message>
<source>{place}: the unit {fault}. Use Meters, FeetUS, FeetInt, DMS or GONS.</source>
<translation>{place}: la unidad {fault}. Use Meters, FeetUS, FeetInt, DMS o GONS.</translation>
</message>
<message>
<source>{place}: this is not well-formed XML ({reason}). Correct it there.</source>
<translation>{place}: esto no es XML bien formado ({reason}). Corríjalo ahí.</translation>
</message>
<message>
<source>{place}: {assumption}. Compare the result with STAR*NET's listing.</source>
<translation>{place}: {assumption}. Compare el resultado con el listado de STAR*NET.</translation>
</message>
<message>
<source>{place}: {observation} has no standard deviation. Give its sigma, or its levelled length.</source>
<translation>{place}: {observation} no tiene desviación típica. Indique su sigma o su longitud nivelada.</translation>
</message>
<message>
<source>{place}: {observation} has no standard deviation. Give its sigma, or set its group's instrument.</source>
<translation>{place}: {observation} no tiene desviación típica. Indique su sigma, o el instrumento de su grupo.</translation>
</message>
<message>
<source>{place}: {observation} has no value. Give one, or disable the row.</source>
<translation>{place}: {observation} no tiene valor. Indique uno o desactive la fila.</translation>
</message>
<message>
<source>{place}: {observation} needs a projection plane. Use a projected CRS.</source>
<translation>{place}: {observation} necesita un plano de proyección. Use un SRC proyectado.</translation>
</message>
<message>
<source>{place}: {observation} {fault}</source>
<translation>{place}: {observation} {fault}</translation>
</message>
<message>
<source>{place}: {reason}</source>
<translation>{place}: {reason}</translation>
</message>
<message>
<source>{problem} Give the CRS of the job (--crs).</source>
<translation>{problem} Indique el SRC del trabajo (--crs).</translation>
</message>
<message>
<source>{project} is a grid job, and is adjusted here in a flat frame, so its distances are not reduced to the grid. For STAR*NET's coordinates, do not take the CRS as flat.</source>
<translation>{project} es un trabajo en cuadrícula, y aquí se ajusta en un sistema plano, por lo que sus distancias no se reducen a la cuadrícula. Para obtener las coordenadas de STAR*NET, no tome el SRC como plano.</translation>
</message>
<message>
<source>{project} is a local job, and is adjusted here with the scale of a CRS. For STAR*NET's coordinates, take the CRS as a flat local grid (--flat).</source>
<translation>{project} es un trabajo local, y aquí se ajusta con la escala de un SRC. Para obtener las coordenadas de STAR*NET, tome el SRC como sistema local plano (--flat).</translation>
</message>
<message>
<source>{project} seems to have {files:listed} switched off, so they are left out. If they belong to the job, add them.</source>
<translation>{project} parece tener desactivado {files:listed}, por lo que se omite. Si forma parte del trabajo, añádalo.</translation>
</message>
<message>
<source>{proposed:With those in place, |}{count:counted observation} could go at no cost to any criterion.</source>
<translation>{proposed:Una vez añadidas, se|Se} podría prescindir de {count:counted observación|observaciones} sin perjuicio de ningún criterio.</translation>
</message>
<message>
<source>{readings:counted reading} are reduced to {observations:counted observation}.</source>
<translation>{readings:counted lectura se reduce|lecturas se reducen} a {observations:counted observación|observaciones}.</translation>
</message>
<message>
<source>{readings:counted reading} are reduced to {observations:counted observation}. The widest spread between rounds is {widest:listed}.</source>
<translation>{readings:counted lectura se reduce|lecturas se reducen} a {observations:counted observación|observaciones}. La mayor dispersión entre series es {widest:listed}.</translation>
</message>
<message>
<source>{reason}; it cannot be told from {rivals}</source>
<translation>{reason}; no se distingue de {rivals}</translation>
</message>
<message>
<source>{record} names no point</source>
<translation>{record} no nombra ningún punto</translation>
</message>
<message>
<source>{record} without a vector</source>
<translation>{record} sin vector</translation>
</message>
<message>
<source>{released:The control is released. |}The network is free, with a datum defect of {defect}, and rests on {count:counted station} ({stations:listed 4}). Coordinates and ellipses depend on that choice; the tests do not.</source>
<translation>{released:El control está liberado. |}La red es libre, con un defecto de datum de {defect}, y se apoya en {count:counted estación|estaciones} ({stations:listed 4}). Las coordenadas y las elipses dependen de esa elección; los test, no.</translation>
</message>
<message>
<source>{setting} from {before} to {after}</source>
<translation>{setting} de {before} a {after}</translation>
</message>
<message>
<source>{setup}: from {place}</source>
<translation>{setup}: de {place}</translation>
</message>
<message>
<source>{several:One blunder can flag its neighbours too: a blunder hunt sorts them out. |}Chance alone would flag about {expected:,.2f}.</source>
<translation>{several:Un error grosero puede señalar también a sus vecinas: la búsqueda de errores las distingue. |}Solo por azar se señalarían unas {expected:,.2f}.</translation>
</message>
<message>
<source>{sheet} holds no stations or observations, and is not read.</source>
<translation>{sheet} no contiene estaciones ni observaciones, y no se lee.</translation>
</message>
<message>
<source>{shown:,} of {all:,}</source>
<translation>{shown:,} de {all:,}</translation>
</message>
<message>
<source>{size:.2f} mgon</source>
<translation>{size:.2f} mgon</translation>
</message>
<message>
<source>{size:mm} down</source>
<translation>{size:mm} hacia abajo</translation>
</message>
<message>
<source>{size:mm} in height</source>
<translation>{size:mm} en cota</translation>
</message>
<message>
<source>{size:mm} in plan</source>
<translation>{size:mm} en planta</translation>
</message>
<message>
<source>{size:mm} up</source>
<translation>{size:mm} hacia arriba</translation>
</message>
<message>
<source>{size} in {observation}</source>
<translation>{size} en {observation}</translation>
</message>
<message>
<source>{snooping:Data snooping|The robust estimate} sets aside {count:counted observation}, of which chance alone would give about {expected:,.2f}. The worst is {observation}, with w = {w:.1f}, off by {shown_error}. All figures here are from least squares without them.</source>
<translation>{snooping:El data snooping|La estimación robusta} aparta {count:counted observación|observaciones}; solo por azar serían unas {expected:,.2f}. La peor es {observation}, con w = {w:.1f} y un error de {shown_error}. Todas estas cifras son de mínimos cuadrados sin {count:ella|ellas}.</translation>
</message>
<message>
<source>{snooping:Data snooping|The robust estimate} sets nothing aside.</source>
<translation>{snooping:El data snooping|La estimación robusta} no aparta nada.</translation>
</message>
<message>
<source>{sort} ({letter}: {count})</source>
<translation>{sort} ({letter}: {count})</translation>
</message>
<message>
<source>{sort} that no shot follows</source>
<translation>{sort} sin visual posterior</translation>
</message>
<message>
<source>{sort}, taken from the shot after them</source>
<translation>{sort}, que se toman de la visual siguiente</translation>
</message>
<message>
<source>{sources} to {target}</source>
<translation>{sources} a {target}</translation>
</message>
<message>
<source>{source} gives {stations:listed} the height 0, which is held. If that only means that there is none, do not use it.</source>
<translation>{source} da a {stations:listed} la cota 0, que se fija. Si solo significa que no hay cota, no la use.</translation>
</message>
<message>
<source>{source} is taken as control. Of its {total:counted point}, {count:,} {count:is|are} observed, and it fixes {fixed:,}.</source>
<translation>{source} se toma como control. De {total:counted punto|puntos}, se {count:observa|observan} {count:,} y se {fixed:fija|fijan} {fixed:,}.</translation>
</message>
<message>
<source>{source} {lines:listed}: taken as the sums of the arithmetic check.</source>
<translation>{source} {lines:listed}: se toma como las sumas de la comprobación aritmética.</translation>
</message>
<message>
<source>{source} {lines:listed}: the angle is read only in the second face, and is taken as already reduced.</source>
<translation>{source} {lines:listed}: el ángulo solo se leyó en círculo inverso, y se toma como ya reducido.</translation>
</message>
<message>
<source>{source} {lines:listed}: the booked {column} differs from the staff readings by up to {gap:mm}. The readings are used. Check them against the field book.</source>
<translation>{source} {lines:listed}: lo anotado como {column} difiere de las lecturas de mira hasta {gap:mm}. Se usan las lecturas. Cotéjelas con la libreta de campo.</translation>
</message>
<message>
<source>{source} {lines:listed}: the direction is taken as first face, although its zenith angle is in the second. If that is wrong, give it a 2 in a column named face.</source>
<translation>{source} {lines:listed}: la dirección se toma como de círculo directo, aunque su ángulo cenital es de círculo inverso. Si no es así, póngale un 2 en una columna llamada face.</translation>
</message>
<message>
<source>{source} {lines:listed}: the instrument height is empty and counts as 0, although the station has one in other rows. Fill it in on every row.</source>
<translation>{source} {lines:listed}: la altura de instrumento está vacía y cuenta como 0, aunque la estación la tiene en otras filas. Rellénela en todas las filas.</translation>
</message>
<message>
<source>{source} {lines:listed}: the sight follows a foresight with no new backsight, and is taken from the same setup. If the level was moved, add the backsight. If not, book the sight before it as an intermediate.</source>
<translation>{source} {lines:listed}: la visual sigue a una de frente sin nueva de espalda, y se toma desde el mismo estacionamiento. Si se trasladó el nivel, añada la de espalda. Si no, anote la visual anterior como intermedia.</translation>
</message>
<message>
<source>{source} {lines:listed}: {reason}, so the reading is not used. Add what is missing, or remove the row.</source>
<translation>{source} {lines:listed}: {reason}, por lo que la lectura no se usa. Añada lo que falta o elimine la fila.</translation>
</message>
<message>
<source>{source} {row}: {error}</source>
<translation>{source} {row}: {error}</translation>
</message>
<message>
<source>{span}. Band: {confidence:percent}. Black: smoothed</source>
<translation>{span}. Banda: {confidence:percent}. Negro: suavizado</translation>
</message>
<message>
<source>{standard} of {limits:listed}</source>
<translation>{standard} de {limits:listed}</translation>
</message>
<message>
<source>{stations:listed} did not stay put, and {count:is|are} out of the datum from then on.</source>
<translation>{stations:listed} no se {count:mantuvo estable|mantuvieron estables}, y desde entonces {count:queda|quedan} fuera del datum.</translation>
</message>
<message>
<source>{stations:listed} has a new zero at {epoch}{has_reason: (|}{reason}{has_reason:)|}. Until then it had moved by {size:mm}, which its displacement no longer holds.</source>
<translation>{stations:listed} tiene un nuevo cero en {epoch}{has_reason: (|}{reason}{has_reason:)|}. Hasta entonces se había movido {size:mm}, que su desplazamiento ya no incluye.</translation>
</message>
<message>
<source>{stations:listed} is at {value:mm} ({rule}), beyond its {alarm:alarm|warning} limit of {limit:mm} since {epoch}.</source>
<translation>{stations:listed} está en {value:mm} ({rule}) y supera su límite de {alarm:alarma|alerta} de {limit:mm} desde {epoch}.</translation>
</message>
<message>
<source>{stations:listed} stepped by {size:mm} at {epoch}.{unconfirmed: Only one epoch comes before or after it, which may be a bad reading.|}</source>
<translation>{stations:listed} dio un salto de {size:mm} en {epoch}.{unconfirmed: Solo hay una época antes o después, que puede ser una mala lectura.|}</translation>
</message>
<message>
<source>{stations:listed} {count:wanders|wander} by up to {size:mm} (one σ) without a step or a drift. That is either a movement to and fro, or an effect of the weather. Look at the series.</source>
<translation>{stations:listed} {count:fluctúa|fluctúan} hasta {size:mm} (una σ) sin salto ni deriva. Es un movimiento de vaivén o un efecto meteorológico. Examine la serie.</translation>
</message>
<message>
<source>{stations:listed} {count:was|were} beyond {alarm:an alarm|a warning} limit earlier, and {count:is|are} within it now.</source>
<translation>{stations:listed} {count:superó|superaron} antes un límite de {alarm:alarma|alerta}, y ahora {count:está|están} dentro de él.</translation>
</message>
<message>
<source>{stations:listed}, from {count:,} observations.</source>
<translation>{stations:listed}, a partir de {count:,} {count:observación|observaciones}.</translation>
</message>
<message>
<source>{stations:listed}, from {count:,} planned observations.</source>
<translation>{stations:listed}, a partir de {count:,} {count:observación prevista|observaciones previstas}.</translation>
</message>
<message>
<source>{stations[0]} is probably {is_control:the control point |}{stations[1]}, spelled another way. If so, merge them.</source>
<translation>{stations[0]} es probablemente {is_control:el punto de control |}{stations[1]}, escrito de otra forma. Si es así, fusiónelos.</translation>
</message>
<message>
<source>{stations[0]} lies {distance:mm} from {is_control:the control point |}{stations[1]}. If they are one point, merge them.</source>
<translation>{stations[0]} está a {distance:mm} {is_control:del punto de control|de} {stations[1]}. Si son un mismo punto, fusiónelos.</translation>
</message>
<message>
<source>{station} (schematic)</source>
<translation>{station} (esquema)</translation>
</message>
<message>
<source>{station} at {epoch}, after it had moved by {size:mm}</source>
<translation>{station} en {epoch}, tras haberse movido {size:mm}</translation>
</message>
<message>
<source>{station} does not fit</source>
<translation>{station} no encaja</translation>
</message>
<message>
<source>{station} has no new zero at epoch {epoch}. Check both names.</source>
<translation>{station} no tiene un nuevo cero en la época {epoch}. Revise ambos nombres.</translation>
</message>
<message>
<source>{station} has several observed positions. Exclude the wrong one instead.</source>
<translation>{station} tiene varias posiciones observadas. Excluya más bien la errónea.</translation>
</message>
<message>
<source>{station}: a drift of {size:mm} from {epoch}</source>
<translation>{station}: una deriva de {size:mm} desde {epoch}</translation>
</message>
<message>
<source>{station}: a step of {size:mm} at {epoch}</source>
<translation>{station}: un salto de {size:mm} en {epoch}</translation>
</message>
<message>
<source>{station}: was {size:mm} away</source>
<translation>{station}: llegó a {size:mm}</translation>
</message>
<message>
<source>{station}: zero at {epoch}</source>
<translation>{station}: cero en {epoch}</translation>
</message>
<message>
<source>{station}: {cause}?</source>
<translation>{station}: ¿{cause}?</translation>
</message>
<message>
<source>{store} holds {count:counted epoch}, with {unused:,} set aside or withdrawn.</source>
<translation>{store} contiene {count:counted época|épocas}, con {unused:,} {unused:apartada o retirada|apartadas o retiradas}.</translation>
</message>
<message>
<source>{store} holds {count:counted epoch}.</source>
<translation>{store} contiene {count:counted época|épocas}.</translation>
</message>
<message>
<source>{subject} does not state its format, so it is damaged or not Trigpoint's. Use another.</source>
<translation>{subject} no indica su formato, por lo que está dañado o no es de Trigpoint. Use otro.</translation>
</message>
<message>
<source>{subject} is from a newer Trigpoint: it has format {number}, and this one reads up to format {newest}. Upgrade Trigpoint.</source>
<translation>{subject} es de un Trigpoint más reciente: tiene el formato {number}, y este lee hasta el formato {newest}. Actualice Trigpoint.</translation>
</message>
<message>
<source>{subject} {times}: {size}</source>
<translation>{subject} {times}: {size}</translation>
</message>
<message>
<source>{table} and {other} both look like stations, having no “to” column. Give one stations table.</source>
<translation>Tanto {table} como {other} parecen estaciones, al no tener columna «to». Indique una sola tabla de estaciones.</translation>
</message>
<message>
<source>{tag} elements</source>
<translation>elementos {tag}</translation>
</message>
<message>
<source>{tag} “{text}” is no usable POINT</source>
<translation>{tag} «{text}» no es un POINT utilizable</translation>
</message>
<message>
<source>{term} of {group:group}</source>
<translation>{term} de {group:group}</translation>
</message>
<message>
<source>{tested:,} made, {failed:,} failed</source>
<translation>{tested:,} {tested:realizada|realizadas}, {failed:,} no {failed:superada|superadas}</translation>
</message>
<message>
<source>{title} needs a grid, and this job's CRS is in degrees. Adjust in a projected CRS, or write a point list.</source>
<translation>{title} necesita una cuadrícula, y el SRC de este trabajo está en grados. Ajuste en un SRC proyectado o escriba una lista de puntos.</translation>
</message>
<message>
<source>{title}: {count:,}. Where they crowd, only the worst are drawn</source>
<translation>{title}: {count:,}. Donde se acumulan, solo se dibujan los peores casos</translation>
</message>
<message>
<source>{title}: {outcome}.</source>
<translation>{title}: {outcome}.</translation>
</message>
<message>
<source>{transformation}, {dimensions}, with errors in {where}</source>
<translation>{transformation}, {dimensions}, con errores en {where}</translation>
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
<translation>{versions}, y sin pyproj, necesario para un SRC</translation>
</message>
<message>
<source>{vertical:mm} vertically</source>
<translation>{vertical:mm} en vertical</translation>
</message>
<message>
<source>{what} is missing</source>
<translation>falta {what}</translation>
</message>
<message>
<source>{what} “{text}” is more than a full circle</source>
<translation>{what} «{text}» supera una vuelta completa</translation>
</message>
<message>
<source>{what} “{text}” is no usable number</source>
<translation>{what} «{text}» no es un número utilizable</translation>
</message>
<message>
<source>{what} “{text}” is not a number</source>
<translation>{what} «{text}» no es un número</translation>
</message>
<message>
<source>{what} “{text}” is too large</source>
<translation>{what} «{text}» es demasiado grande</translation>
</message>
<message>
<source>{what} “{text}” {fault}</source>
<translation>{what} «{text}» {fault}</translation>
</message>
<message>
<source>{what}: {count:,}</source>
<translation>{what}: {count:,}</translation>
</message>
<message>
<source>± height</source>
<translation>± cota</translation>
</message>
<message>
<source>± height difference</source>
<translation>± desnivel</translation>
</message>
<message>
<source>±{size} {unit} {in_what} (at {station})</source>
<translation>±{size} {unit} {in_what} (en {station})</translation>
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
<translation>Δ cota</translation>
</message>
<message>
<source>ΔE, ΔN and ΔH are the given less the computed coordinates, in mm.</source>
<translation>ΔE, ΔN y ΔH son las coordenadas dadas menos las calculadas, en mm.</translation>
</message>
<message>
<source>α holds for the whole network</source>
<translation>α vale para toda la red</translation>
</message>
<message>
<source>α of one test</source>
<translation>α de un test</translation>
</message>
<message>
<source>σ [mm]</source>
<translation>σ [mm]</translation>
</message>
<message>
<source>σ acceleration</source>
<translation>σ aceleración</translation>
</message>
<message>
<source>σ azimuth</source>
<translation>σ acimut</translation>
</message>
<message>
<source>σ bearing</source>
<translation>σ acimut</translation>
</message>
<message>
<source>σ dilatation</source>
<translation>σ dilatación</translation>
</message>
<message>
<source>σ distance</source>
<translation>σ distancia</translation>
</message>
<message>
<source>σ east</source>
<translation>σ este</translation>
</message>
<message>
<source>σ error</source>
<translation>σ error</translation>
</message>
<message>
<source>σ factor</source>
<translation>σ factor</translation>
</message>
<message>
<source>σ height</source>
<translation>σ cota</translation>
</message>
<message>
<source>σ height [mm]</source>
<translation>σ cota [mm]</translation>
</message>
<message>
<source>σ is one sigma, a posteriori.</source>
<translation>σ es una sigma, a posteriori.</translation>
</message>
<message>
<source>σ is one sigma, a priori.</source>
<translation>σ es una sigma, a priori.</translation>
</message>
<message>
<source>σ north</source>
<translation>σ norte</translation>
</message>
<message>
<source>σ orientation</source>
<translation>σ orientación</translation>
</message>
<message>
<source>σ plan</source>
<translation>σ planta</translation>
</message>
<message>
<source>σ plan [mm]</source>
<translation>σ planta [mm]</translation>
</message>
<message>
<source>σ rotation</source>
<translation>σ rotación</translation>
</message>
<message>
<source>σ scale</source>
<translation>σ escala</translation>
</message>
<message>
<source>σ smoothed</source>
<translation>σ suavizado</translation>
</message>
<message>
<source>σ taken from</source>
<translation>σ tomada de</translation>
</message>
<message>
<source>σ Δ height</source>
<translation>σ Δ cota</translation>
</message>
<message>
<source>“Feet” is read as US survey feet</source>
<translation>«Feet» se lee como pies topográficos de EE. UU.</translation>
</message>
<message>
<source>“Not significant” does not prove a station stable. At those {count:,}, a movement of {shown_sizes} would have been found with a chance of {power:percent} or more; a smaller one may hide.</source>
<translation>«No significativo» no prueba que una estación sea estable. En {count:ese caso|esos casos} ({count:,}), un movimiento de {shown_sizes} se habría detectado con una probabilidad del {power:percent} o más; uno menor puede pasar inadvertido.</translation>
</message>
<message>
<source>“Not significant” does not prove a station stable. At those {count:,}, a steady drift of {size:mm} over the series would have been found with a chance of {power:percent} or more; a smaller one may hide.</source>
<translation>«No significativo» no prueba que una estación sea estable. En {count:ese caso|esos casos} ({count:,}), una deriva uniforme de {size:mm} a lo largo de la serie se habría detectado con una probabilidad del {power:percent} o más; una menor puede pasar inadvertida.</translation>
</message>
<message>
<source>“{action}” is no correction. Use one of: {names}.</source>
<translation>«{action}» no es una corrección. Use una de estas: {names}.</translation>
</message>
<message>
<source>“{code}” is not a record code</source>
<translation>«{code}» no es un código de registro</translation>
</message>
<message>
<source>“{constraint}”</source>
<translation>«{constraint}»</translation>
</message>
<message>
<source>“{dates}” are not {count} different dates. Give one per epoch, such as 2025-04-15.</source>
<translation>«{dates}» no son {count} fechas distintas. Indique una por época, como 2025-04-15.</translation>
</message>
<message>
<source>“{entry}” is no entry of the title block. Write NAME=TEXT with: {names}.</source>
<translation>«{entry}» no es una entrada del cajetín. Escriba NOMBRE=TEXTO con: {names}.</translation>
</message>
<message>
<source>“{entry}” is no movement. Write STATION:EAST,NORTH,UP in millimetres, such as P4:5,-2,0.</source>
<translation>«{entry}» no es un movimiento. Escriba ESTACIÓN:ESTE,NORTE,VERTICAL en milímetros, como P4:5,-2,0.</translation>
</message>
<message>
<source>“{entry}” is not an instrument's TERM=VALUE. The terms are: {names}.</source>
<translation>«{entry}» no es un TÉRMINO=VALOR de instrumento. Los términos son: {names}.</translation>
</message>
<message>
<source>“{header}”</source>
<translation>«{header}»</translation>
</message>
<message>
<source>“{kind}” is no kind of constraint. Use one of: {names}.</source>
<translation>«{kind}» no es un tipo de condición. Use uno de estos: {names}.</translation>
</message>
<message>
<source>“{label}”</source>
<translation>«{label}»</translation>
</message>
<message>
<source>“{label}” (--{flag})</source>
<translation>«{label}» (--{flag})</translation>
</message>
<message>
<source>“{lead}” is no word</source>
<translation>«{lead}» no es una palabra</translation>
</message>
<message>
<source>“{name}” is not a station of this result. Check the name.</source>
<translation>«{name}» no es una estación de este resultado. Revise el nombre.</translation>
</message>
<message>
<source>“{name}” is not an extra parameter. Use one of: {names}.</source>
<translation>«{name}» no es un parámetro adicional. Use uno de estos: {names}.</translation>
</message>
<message>
<source>“{order}” is no order of columns. Use P for the point, N and E, Z and D for the description, each at most once, as in PNEZD.</source>
<translation>«{order}» no es un orden de columnas. Use P para el punto, N y E, Z, y D para la descripción, cada una como máximo una vez, como en PNEZD.</translation>
</message>
<message>
<source>“{quantity}” cannot be plotted. Use one of: {names}.</source>
<translation>«{quantity}» no puede representarse. Use uno de estos: {names}.</translation>
</message>
<message>
<source>“{role}” is no role of a source. Use control or approximate, or leave it empty.</source>
<translation>«{role}» no es una función de fuente. Use control o approximate, o déjelo vacío.</translation>
</message>
<message>
<source>“{task}” was stopped before it ended. Start it again.</source>
<translation>«{task}» se detuvo antes de terminar. Vuelva a iniciarlo.</translation>
</message>
<message>
<source>“{text}” has more than 59 minutes or seconds. Correct it.</source>
<translation>«{text}» tiene más de 59 minutos o segundos. Corríjalo.</translation>
</message>
<message>
<source>“{text}” is no Nikon record</source>
<translation>«{text}» no es un registro Nikon</translation>
</message>
<message>
<source>“{text}” is no SDR record</source>
<translation>«{text}» no es un registro SDR</translation>
</message>
<message>
<source>“{text}” is no field</source>
<translation>«{text}» no es un campo</translation>
</message>
<message>
<source>“{text}” is no known GTS-7 record</source>
<translation>«{text}» no es un registro GTS-7 conocido</translation>
</message>
<message>
<source>“{text}” is no known kind of shot</source>
<translation>«{text}» no es un tipo de visual conocido</translation>
</message>
<message>
<source>“{text}” is not a number. Correct it.</source>
<translation>«{text}» no es un número. Corríjalo.</translation>
</message>
<message>
<source>“{text}” is not an alias. Write OLD=NEW, such as 1001=CP1.</source>
<translation>«{text}» no es un alias. Escriba ANTIGUO=NUEVO, como 1001=CP1.</translation>
</message>
<message>
<source>“{text}” names no observation. Write KIND,FROM,TO, such as distance,A,B.</source>
<translation>«{text}» no designa una observación. Escriba TIPO,DESDE,HASTA, como distance,A,B.</translation>
</message>
<message>
<source>“{use}” is no use of a control point. Use one of: {names}.</source>
<translation>«{use}» no es un uso de un punto de control. Use uno de estos: {names}.</translation>
</message>
<message>
<source>“{value}”</source>
<translation>«{value}»</translation>
</message>
<message>
<source>“{value}” is not known as a unit or an axis. Use one of: {choices}.</source>
<translation>«{value}» no se reconoce como unidad ni como eje. Use uno de estos: {choices}.</translation>
</message>
<message>
<source>“{words}” does not name a zero. Write STATION=EPOCH, such as P7=2025-04-15.</source>
<translation>«{words}» no indica un cero. Escriba ESTACIÓN=ÉPOCA, como P7=2025-04-15.</translation>
</message>
<message>
<source>“{words}” is not understood. After the limits may follow one of {components}; then “since last”, or a rate with its window, as in “per day over 7 days”; then “at” and stations.</source>
<translation>no se entiende «{words}». Tras los límites puede ir uno de {components}; luego «since last», o una velocidad con su intervalo, como en «per day over 7 days»; luego «at» y las estaciones.</translation>
</message>
<message>
<source>“{word}” has more than 59 minutes or seconds</source>
<translation>«{word}» tiene más de 59 minutos o segundos</translation>
</message>
<message>
<source>“{word}” is more than a full circle</source>
<translation>«{word}» supera una vuelta completa</translation>
</message>
<message>
<source>“{word}” is not a number</source>
<translation>«{word}» no es un número</translation>
</message>
<message>
<source>“{word}” is not above zero</source>
<translation>«{word}» no es mayor que cero</translation>
</message>
<message>
<source>“{word}” is not an angle</source>
<translation>«{word}» no es un ángulo</translation>
</message>
<message>
<source>“{word}” is not known</source>
<translation>«{word}» no se reconoce</translation>
</message>
<message>
<source>√(vᵀPv / redundancy): about 1 if they scatter as their sigmas say.</source>
<translation>√(vᵀPv / redundancia): cerca de 1 si se dispersan como indican sus sigmas.</translation>
</message>
</context>
</TS>
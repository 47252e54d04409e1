<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="de" sourcelanguage="en">
<extra-origin>Model-translated. No surveyor who speaks the language has checked it.</extra-origin>
<context>
<name>Trigpoint</name>
<message>
<source> (up to {widest:mm} apart)</source>
<translation> (bis zu {widest:mm} Unterschied)</translation>
</message>
<message>
<source> Did you mean {station}?</source>
<translation> Meinten Sie {station}?</translation>
</message>
<message>
<source> Line {line} {fault}.</source>
<translation> Zeile {line} {fault}.</translation>
</message>
<message>
<source> The first fault is in {place}.</source>
<translation> Der erste Fehler steht in {place}.</translation>
</message>
<message>
<source>(Not at hand: it is a spreadsheet, is still being read, or has changed. Look at the source.)</source>
<translation>(Nicht verfügbar: Die Quelle ist eine Arbeitsmappe, wird noch gelesen oder wurde geändert. Sehen Sie dort nach.)</translation>
</message>
<message>
<source>, such as “{label}”</source>
<translation>, z. B. „{label}“</translation>
</message>
<message>
<source>--alarm-status can raise no alarm, since no limit was tested. Check --limits.</source>
<translation>--alarm-status kann keinen Alarm auslösen, da kein Grenzwert geprüft wurde. Prüfen Sie --limits.</translation>
</message>
<message>
<source>--ground says which coordinates are handed over. Add --points, --dxf or --landxml.</source>
<translation>--ground legt fest, welche Koordinaten abgegeben werden. Ergänzen Sie --points, --dxf oder --landxml.</translation>
</message>
<message>
<source>--plot-stations says which stations are drawn. Add --plot FILE.svg.</source>
<translation>--plot-stations legt fest, welche Punkte gezeichnet werden. Ergänzen Sie --plot DATEI.svg.</translation>
</message>
<message>
<source>--since says where the report's period begins. Add --report FILE.html.</source>
<translation>--since legt fest, wo der Berichtszeitraum beginnt. Ergänzen Sie --report DATEI.html.</translation>
</message>
<message>
<source>--{other} and --{flag} both name {path}. Give each a file of its own.</source>
<translation>--{other} und --{flag} nennen beide {path}. Geben Sie jeweils eine eigene Datei an.</translation>
</message>
<message>
<source>... and {count:,} more problems.</source>
<translation>... und {count:,} {count:weiteres Problem|weitere Probleme}.</translation>
</message>
<message>
<source>09MC records that repeat raw shots</source>
<translation>09MC-Datensätze, die Rohmessungen wiederholen</translation>
</message>
<message>
<source>09{origin} shots</source>
<translation>09{origin}-Messungen</translation>
</message>
<message>
<source>1 day</source>
<translation>1 Tag</translation>
</message>
<message>
<source>11 records that repeat raw shots</source>
<translation>Datensätze vom Typ 11, die Rohmessungen wiederholen</translation>
</message>
<message>
<source>11 reduced shots</source>
<translation>reduzierte Messungen vom Typ 11</translation>
</message>
<message>
<source>2 for a direction read in the second face.</source>
<translation>2 für eine in Lage II gemessene Richtung.</translation>
</message>
<message>
<source>21 NCAC 56 .1605, vertical control surveys, as of September 2024: {feet:.2f} ft √miles</source>
<translation>21 NCAC 56 .1605, Höhenfestpunktmessungen, Stand September 2024: {feet:.2f} ft √Meilen</translation>
</message>
<message>
<source>3 values are expected, and it has {count}</source>
<translation>erwartet werden 3 Werte, es sind {count}</translation>
</message>
<message>
<source>35 deg, or the stations of an alignment: A,B,C</source>
<translation>35 deg oder die Punkte einer Trasse: A,B,C</translation>
</message>
<message>
<source>3D, turning about the vertical only</source>
<translation>3D, Drehung nur um die Lotrichtung</translation>
</message>
<message>
<source>&lt;CgPoint&gt; has no name</source>
<translation>&lt;CgPoint&gt; hat keinen Namen</translation>
</message>
<message>
<source>&lt;{shot}&gt; is not well-formed XML</source>
<translation>&lt;{shot}&gt; ist kein wohlgeformtes XML</translation>
</message>
<message>
<source>&lt;{tag}&gt; does not belong so deep in other elements. Close those before it.</source>
<translation>&lt;{tag}&gt; gehört nicht so tief in andere Elemente. Schließen Sie die vorangehenden.</translation>
</message>
<message>
<source>&lt;{tag}&gt; has a second &lt;cov-mat&gt;. Remove one.</source>
<translation>&lt;{tag}&gt; hat eine zweite &lt;cov-mat&gt;. Entfernen Sie eine.</translation>
</message>
<message>
<source>&lt;{tag}&gt; has neither two nor three coordinates</source>
<translation>&lt;{tag}&gt; hat weder zwei noch drei Koordinaten</translation>
</message>
<message>
<source>&lt;{tag}&gt; has no setupID</source>
<translation>&lt;{tag}&gt; hat keine setupID</translation>
</message>
<message>
<source>A PNG or JPEG file.</source>
<translation>Eine PNG- oder JPEG-Datei.</translation>
</message>
<message>
<source>A baseline counts three times.</source>
<translation>Eine Basislinie zählt dreifach.</translation>
</message>
<message>
<source>A baseline is excluded as a whole.</source>
<translation>Eine Basislinie wird als Ganzes ausgeschlossen.</translation>
</message>
<message>
<source>A baseline's covariance xx, in m².</source>
<translation>Die Kovarianz xx einer Basislinie, in m².</translation>
</message>
<message>
<source>A baseline's covariance xy, in m².</source>
<translation>Die Kovarianz xy einer Basislinie, in m².</translation>
</message>
<message>
<source>A baseline's covariance xz, in m².</source>
<translation>Die Kovarianz xz einer Basislinie, in m².</translation>
</message>
<message>
<source>A baseline's covariance yy, in m².</source>
<translation>Die Kovarianz yy einer Basislinie, in m².</translation>
</message>
<message>
<source>A baseline's covariance yz, in m².</source>
<translation>Die Kovarianz yz einer Basislinie, in m².</translation>
</message>
<message>
<source>A baseline's covariance zz, in m².</source>
<translation>Die Kovarianz zz einer Basislinie, in m².</translation>
</message>
<message>
<source>A baseline's reference frame, such as ITRF2014.</source>
<translation>Der Bezugsrahmen einer Basislinie, z. B. ITRF2014.</translation>
</message>
<message>
<source>A baseline's x component, in metres.</source>
<translation>Die x-Komponente einer Basislinie, in Metern.</translation>
</message>
<message>
<source>A baseline's y component, in metres.</source>
<translation>Die y-Komponente einer Basislinie, in Metern.</translation>
</message>
<message>
<source>A baseline's z component, in metres.</source>
<translation>Die z-Komponente einer Basislinie, in Metern.</translation>
</message>
<message>
<source>A blunder of {shown_size} is planted in {observation}.</source>
<translation>In {observation} ist ein grober Fehler von {shown_size} eingebaut.</translation>
</message>
<message>
<source>A column named x</source>
<translation>Eine Spalte namens x</translation>
</message>
<message>
<source>A combined factor is set, but no ground coordinates are made. Name the station about which to scale them.</source>
<translation>Ein Gesamtfaktor ist eingestellt, aber es werden keine Geländekoordinaten berechnet. Nennen Sie den Punkt, um den skaliert werden soll.</translation>
</message>
<message>
<source>A comparison needs two epochs or more. Add another, or give the observations an epoch column.</source>
<translation>Ein Vergleich braucht mindestens zwei Epochen. Fügen Sie eine hinzu, oder geben Sie den Beobachtungen eine Spalte epoch.</translation>
</message>
<message>
<source>A constant velocity does not fit {stations:listed}. Look at the series.</source>
<translation>Eine konstante Geschwindigkeit passt nicht zu {stations:listed}. Sehen Sie sich die Zeitreihe an.</translation>
</message>
<message>
<source>A coordinate that is observed is marked neither fix nor adj in the file. Add a &lt;point&gt; for it with adj="xy", "z" or "xyz".</source>
<translation>Eine beobachtete Koordinate ist in der Datei weder als fix noch als adj gekennzeichnet. Ergänzen Sie dafür einen &lt;point&gt; mit adj="xy", "z" oder "xyz".</translation>
</message>
<message>
<source>A coordinate that it measures is marked neither fix nor adj in the file. Add a &lt;point&gt; for it with adj="xy", "z" or "xyz".</source>
<translation>Eine Koordinate, die sie misst, ist in der Datei weder als fix noch als adj gekennzeichnet. Ergänzen Sie dafür einen &lt;point&gt; mit adj="xy", "z" oder "xyz".</translation>
</message>
<message>
<source>A corner's name has a comma or a semicolon. Rename it, or pick its sides as pairs.</source>
<translation>Der Name eines Grenzpunkts enthält ein Komma oder Semikolon. Benennen Sie ihn um, oder wählen Sie seine Seiten als Paare.</translation>
</message>
<message>
<source>A decimal year, or the epoch's number if the epochs have no dates.</source>
<translation>Ein Dezimaljahr oder, bei Epochen ohne Messdatum, die Nummer der Epoche.</translation>
</message>
<message>
<source>A field named x</source>
<translation>Ein Feld namens x</translation>
</message>
<message>
<source>A fitted scale or tilt takes up part of the deviations. Use a rigid transformation, in 2D or levelled.</source>
<translation>Ein mitgeschätzter Maßstab oder eine Neigung fängt einen Teil der Abweichungen auf. Verwenden Sie eine starre Transformation, in 2D oder horizontiert.</translation>
</message>
<message>
<source>A free network has no accuracy with respect to a datum. Hold or weight its control.</source>
<translation>Ein freies Netz hat keine Genauigkeit gegenüber einem Datum. Halten Sie seine Festpunkte fest, oder gewichten Sie sie.</translation>
</message>
<message>
<source>A gama-local file is in metres, and this CRS is not. Give a CRS in metres, or none.</source>
<translation>Eine gama-local-Datei ist in Metern, dieses KBS nicht. Geben Sie ein KBS in Metern an oder keines.</translation>
</message>
<message>
<source>A geoid raster serves layers only. For files, give the geoid height.</source>
<translation>Ein Geoidraster dient nur Layern. Geben Sie für Dateien die Geoidhöhe an.</translation>
</message>
<message>
<source>A horizontal length in the flat frame, divided by that on the ground, such as 0.9996. Empty: 1.</source>
<translation>Eine horizontale Länge im ebenen System, geteilt durch die im Gelände, z. B. 0.9996. Leer: 1.</translation>
</message>
<message>
<source>A horizontal movement this large is found, whichever way it points.</source>
<translation>Eine so große horizontale Bewegung wird in jeder Richtung erkannt.</translation>
</message>
<message>
<source>A job file names its own sources. Open it by itself, and then add other files.</source>
<translation>Eine Auftragsdatei nennt ihre eigenen Quellen. Öffnen Sie sie allein, und fügen Sie dann andere Dateien hinzu.</translation>
</message>
<message>
<source>A length on the ellipsoid over that on the ground.</source>
<translation>Eine Länge auf dem Ellipsoid durch die im Gelände.</translation>
</message>
<message>
<source>A list of points. Those that are observed are fixed, unless it has a fix column or sigmas.</source>
<translation>Eine Punktliste. Die beobachteten Punkte sind fest, sofern es keine Spalte fix und keine Sigmas gibt.</translation>
</message>
<message>
<source>A local grid has no place on a base map. Give the stations layer and the project a CRS.</source>
<translation>Ein lokales System hat keinen Ort auf einer Hintergrundkarte. Geben Sie dem Punktlayer und dem Projekt ein KBS.</translation>
</message>
<message>
<source>A local grid has no place on the geoid. Choose a CRS, or no geoid.</source>
<translation>Ein lokales System hat keinen Ort auf dem Geoid. Wählen Sie ein KBS oder kein Geoid.</translation>
</message>
<message>
<source>A long table takes a while</source>
<translation>Eine lange Tabelle braucht etwas Zeit</translation>
</message>
<message>
<source>A mistake is found in {causes:listed 3}.{complete:| More than that is wrong.}</source>
<translation>Ein Fehler ist gefunden; er betrifft {causes:listed 3}.{complete:| Es ist noch mehr falsch.}</translation>
</message>
<message>
<source>A mistake is found, probably in {causes:listed 3}.{complete:| More than that is wrong.}</source>
<translation>Ein Fehler ist gefunden; er betrifft wahrscheinlich {causes:listed 3}.{complete:| Es ist noch mehr falsch.}</translation>
</message>
<message>
<source>A movement this large between two epochs should be found at every station.</source>
<translation>Eine so große Bewegung zwischen zwei Epochen soll an jedem Punkt erkannt werden.</translation>
</message>
<message>
<source>A name by which other rows' correlations refer to this one.</source>
<translation>Ein Name, mit dem die Korrelationen anderer Zeilen auf diese verweisen.</translation>
</message>
<message>
<source>A name for all its observations, which then have a column of their own under Instruments.</source>
<translation>Ein Name für alle ihre Beobachtungen, die dann unter „Instrumente“ eine eigene Spalte haben.</translation>
</message>
<message>
<source>A name, such as TS16</source>
<translation>Ein Name, z. B. TS16</translation>
</message>
<message>
<source>A picture file. It is copied into the project.</source>
<translation>Eine Bilddatei. Sie wird ins Projekt kopiert.</translation>
</message>
<message>
<source>A point list cannot say that it holds ground coordinates, so tell whoever receives it. {statement}</source>
<translation>Eine Punktliste kann nicht angeben, dass sie Geländekoordinaten enthält; teilen Sie es daher dem Empfänger mit. {statement}</translation>
</message>
<message>
<source>A priori standard deviations</source>
<translation>Standardabweichungen a priori</translation>
</message>
<message>
<source>A project does not keep so long a series. Press Run again for the slider and the plots.</source>
<translation>Ein Projekt speichert keine so lange Zeitreihe. Drücken Sie „Neu berechnen“ für Schieberegler und Diagramme.</translation>
</message>
<message>
<source>A reading is the true value × (1 + scale) + constant. Rotations are anticlockwise.</source>
<translation>Ein Messwert ist der wahre Wert × (1 + Maßstab) + Konstante. Rotationen zählen gegen den Uhrzeigersinn.</translation>
</message>
<message>
<source>A short length on the grid over that on the ellipsoid.</source>
<translation>Eine kurze Länge im Gitter durch die auf dem Ellipsoid.</translation>
</message>
<message>
<source>A sigma is negative. Give a positive one.</source>
<translation>Ein Sigma ist negativ. Geben Sie ein positives an.</translation>
</message>
<message>
<source>A station that could not be determined, in whole or in part.</source>
<translation>Ein Punkt, der ganz oder teilweise nicht bestimmt werden konnte.</translation>
</message>
<message>
<source>A store is one file that keeps all the epochs of a site, with its limits. Each is adjusted only once.</source>
<translation>Ein Archiv ist eine Datei mit allen Epochen eines Objekts und seinen Grenzwerten. Jede Epoche wird nur einmal ausgeglichen.</translation>
</message>
<message>
<source>A table with the columns kind, stations and value.</source>
<translation>Eine Tabelle mit den Spalten kind, stations und value.</translation>
</message>
<message>
<source>A workbook with the verdict, and a sheet for each table.</source>
<translation>Eine Arbeitsmappe mit der Beurteilung und einem Blatt je Tabelle.</translation>
</message>
<message>
<source>A {yearly:yearly|daily} cycle is fitted, and counts as no movement. It is greatest at {stations:listed}, with ±{size:mm}.</source>
<translation>Ein {yearly:Jahresgang|Tagesgang} wird mitgeschätzt und zählt nicht als Bewegung. Am größten ist er bei {stations:listed}, mit ±{size:mm}.</translation>
</message>
<message>
<source>ALTA/NSPS 2021</source>
<translation>ALTA/NSPS 2021</translation>
</message>
<message>
<source>About 1 when the observations scatter as their sigmas say.</source>
<translation>Etwa 1, wenn die Beobachtungen streuen, wie ihre Sigmas angeben.</translation>
</message>
<message>
<source>About {path}:</source>
<translation>Zu {path}:</translation>
</message>
<message>
<source>Above the from station, in the length unit.</source>
<translation>Über dem Standpunkt (from), in der Längeneinheit.</translation>
</message>
<message>
<source>Above the to station, in the length unit.</source>
<translation>Über dem Zielpunkt (to), in der Längeneinheit.</translation>
</message>
<message>
<source>Accelerating</source>
<translation>Beschleunigt</translation>
</message>
<message>
<source>Acceleration</source>
<translation>Beschleunigung</translation>
</message>
<message>
<source>Accept</source>
<translation>Übernehmen</translation>
</message>
<message>
<source>Accuracy standard</source>
<translation>Genauigkeitsnorm</translation>
</message>
<message>
<source>Achieved</source>
<translation>Erreicht</translation>
</message>
<message>
<source>Achieved over allowed. Above 1 fails.</source>
<translation>Erreicht durch zulässig. Über 1 ist nicht bestanden.</translation>
</message>
<message>
<source>Across the axis</source>
<translation>Quer zur Achse</translation>
</message>
<message>
<source>Action</source>
<translation>Aktion</translation>
</message>
<message>
<source>Add</source>
<translation>Hinzufügen</translation>
</message>
<message>
<source>Add OpenStreetMap beneath the results.</source>
<translation>OpenStreetMap unter die Ergebnisse legen.</translation>
</message>
<message>
<source>Add a folder</source>
<translation>Ordner hinzufügen</translation>
</message>
<message>
<source>Add a folder…</source>
<translation>Ordner hinzufügen…</translation>
</message>
<message>
<source>Add a prism constant</source>
<translation>Prismenkonstante addieren</translation>
</message>
<message>
<source>Add a prism constant…</source>
<translation>Prismenkonstante addieren…</translation>
</message>
<message>
<source>Add a rule</source>
<translation>Regel hinzufügen</translation>
</message>
<message>
<source>Add a station</source>
<translation>Punkt hinzufügen</translation>
</message>
<message>
<source>Add another layer.</source>
<translation>Einen weiteren Layer hinzufügen.</translation>
</message>
<message>
<source>Add epoch</source>
<translation>Epoche hinzufügen</translation>
</message>
<message>
<source>Add files</source>
<translation>Dateien hinzufügen</translation>
</message>
<message>
<source>Add files…</source>
<translation>Dateien hinzufügen…</translation>
</message>
<message>
<source>Add observations</source>
<translation>Beobachtungen hinzufügen</translation>
</message>
<message>
<source>Add one epoch per file.</source>
<translation>Je Datei eine Epoche hinzufügen.</translation>
</message>
<message>
<source>Add one from layers of the project.</source>
<translation>Eine aus Layern des Projekts hinzufügen.</translation>
</message>
<message>
<source>Add sightings</source>
<translation>Visuren hinzufügen</translation>
</message>
<message>
<source>Add the back sighting too.</source>
<translation>Auch die Gegenvisur hinzufügen.</translation>
</message>
<message>
<source>Add the epochs that the store does not hold yet. You can also drop files or a folder here.</source>
<translation>Die im Archiv noch fehlenden Epochen hinzufügen. Sie können auch Dateien oder einen Ordner hierher ziehen.</translation>
</message>
<message>
<source>Add the selected proposals, or all if none is selected.</source>
<translation>Die gewählten Vorschläge hinzufügen, ohne Auswahl alle.</translation>
</message>
<message>
<source>Add those that the plan lacks.</source>
<translation>Die im Entwurf fehlenden hinzufügen.</translation>
</message>
<message>
<source>Add to the distances [mm]</source>
<translation>Zu den Strecken addieren [mm]</translation>
</message>
<message>
<source>Add to the plan</source>
<translation>Zum Entwurf hinzufügen</translation>
</message>
<message>
<source>Add to this job</source>
<translation>Zu diesem Auftrag hinzufügen</translation>
</message>
<message>
<source>Add what is new in the folder that was used last, and judge all epochs.</source>
<translation>Neues aus dem zuletzt verwendeten Ordner hinzufügen und alle Epochen beurteilen.</translation>
</message>
<message>
<source>Added no epoch.</source>
<translation>Keine Epoche hinzugefügt.</translation>
</message>
<message>
<source>Added to the constant part, per length of the line.</source>
<translation>Wird je Länge der Linie zum konstanten Anteil addiert.</translation>
</message>
<message>
<source>Added to your own limit in plan, per length of the line.</source>
<translation>Wird je Länge der Linie zu Ihrem Lagegrenzwert addiert.</translation>
</message>
<message>
<source>Added {count:counted epoch}: {epochs}.</source>
<translation>{count:counted Epoche|Epochen} hinzugefügt: {epochs}.</translation>
</message>
<message>
<source>Adding</source>
<translation>Hinzufügen</translation>
</message>
<message>
<source>Additive constant</source>
<translation>Additionskonstante</translation>
</message>
<message>
<source>Adds to a store the epochs that it does not hold yet, and judges each station's whole series. The store is made if need be, and is never overwritten. A parameter that is left at its default keeps the value in the store.</source>
<translation>Fügt einem Archiv die noch fehlenden Epochen hinzu und beurteilt die ganze Zeitreihe jedes Punktes. Das Archiv wird bei Bedarf angelegt und nie überschrieben. Ein auf der Vorgabe belassener Parameter behält den Wert aus dem Archiv.</translation>
</message>
<message>
<source>Adjust</source>
<translation>Ausgleichen</translation>
</message>
<message>
<source>Adjust a job</source>
<translation>Auftrag ausgleichen</translation>
</message>
<message>
<source>Adjust a network</source>
<translation>Netz ausgleichen</translation>
</message>
<message>
<source>Adjust all again</source>
<translation>Alle neu ausgleichen</translation>
</message>
<message>
<source>Adjust all again from a folder…</source>
<translation>Alle aus einem Ordner neu ausgleichen…</translation>
</message>
<message>
<source>Adjust and analyse a geodetic network</source>
<translation>Ein geodätisches Netz ausgleichen und analysieren</translation>
</message>
<message>
<source>Adjust once under minimal constraints.</source>
<translation>Einmal zwangsfrei ausgleichen.</translation>
</message>
<message>
<source>Adjust the network first.</source>
<translation>Gleichen Sie zuerst das Netz aus.</translation>
</message>
<message>
<source>Adjust the network, and test every observation.</source>
<translation>Das Netz ausgleichen und jede Beobachtung testen.</translation>
</message>
<message>
<source>Adjusted</source>
<translation>Ausgeglichen</translation>
</message>
<message>
<source>Adjusted anew {count:counted epoch}: {epochs}.</source>
<translation>{count:counted Epoche|Epochen} neu ausgeglichen: {epochs}.</translation>
</message>
<message>
<source>Adjusted east, or longitude.</source>
<translation>Ausgeglichener Ostwert oder Länge.</translation>
</message>
<message>
<source>Adjusted height. One that nothing measures is passed on as given.</source>
<translation>Ausgeglichene Höhe. Eine nicht gemessene wird wie gegeben übernommen.</translation>
</message>
<message>
<source>Adjusted minus given east, on the ground.</source>
<translation>Ausgeglichener minus gegebener Ostwert, im Gelände.</translation>
</message>
<message>
<source>Adjusted minus given height, on the ground.</source>
<translation>Ausgeglichene minus gegebene Höhe, im Gelände.</translation>
</message>
<message>
<source>Adjusted minus given north, on the ground.</source>
<translation>Ausgeglichener minus gegebener Nordwert, im Gelände.</translation>
</message>
<message>
<source>Adjusted minus observed.</source>
<translation>Ausgeglichen minus beobachtet.</translation>
</message>
<message>
<source>Adjusted north, or latitude.</source>
<translation>Ausgeglichener Nordwert oder Breite.</translation>
</message>
<message>
<source>Adjusting</source>
<translation>Ausgleichung</translation>
</message>
<message>
<source>Adjusting without the suspects</source>
<translation>Ausgleichung ohne die verdächtigen Beobachtungen</translation>
</message>
<message>
<source>Adjusting, iteration {iteration}</source>
<translation>Ausgleichung, Iteration {iteration}</translation>
</message>
<message>
<source>Adjusts field files and layers together with a control list, or repeats a job file with its corrections. With a job file, a parameter that is left at its default keeps the value in the file.</source>
<translation>Gleicht Messdateien und Layer zusammen mit einer Festpunktliste aus oder wiederholt eine Auftragsdatei mit ihren Korrekturen. Bei einer Auftragsdatei behält ein auf der Vorgabe belassener Parameter den Wert aus der Datei.</translation>
</message>
<message>
<source>Adjusts stations and observations by least squares, tests every observation, and gives precision and reliability. Fields are recognised by name, as in the dock.</source>
<translation>Gleicht Punkte und Beobachtungen nach kleinsten Quadraten aus, testet jede Beobachtung und liefert Genauigkeit und Zuverlässigkeit. Felder werden wie im Bedienfeld am Namen erkannt.</translation>
</message>
<message>
<source>Adopt the weights</source>
<translation>Gewichte übernehmen</translation>
</message>
<message>
<source>After a change to the instruments, or another setting on which the adjustments rest.</source>
<translation>Nach einer Änderung der Instrumente oder einer anderen Einstellung, auf der die Ausgleichungen beruhen.</translation>
</message>
<message>
<source>Against the limits. In a gap, that of the last reading.</source>
<translation>Gemessen an den Grenzwerten. In einer Lücke der der letzten Messung.</translation>
</message>
<message>
<source>Alarm</source>
<translation>Alarm</translation>
</message>
<message>
<source>Alarm at {count:counted station}: {stations:listed 5}.</source>
<translation>Alarm an {count:counted Punkt|Punkten}: {stations:listed 5}.</translation>
</message>
<message>
<source>Aliases</source>
<translation>Aliasnamen</translation>
</message>
<message>
<source>All</source>
<translation>Alle</translation>
</message>
<message>
<source>All distances are {ppm:,.0f} ppm too {long:long|short} for the control: a scale. If the control is in a projected grid, choose its CRS. Else check the atmospheric correction, or estimate a scale (--estimate scale).</source>
<translation>Alle Strecken sind für die Festpunkte um {ppm:,.0f} ppm zu {long:lang|kurz}: ein Maßstab. Liegen die Festpunkte in einer Abbildung vor, wählen Sie deren KBS. Prüfen Sie sonst die atmosphärische Korrektion, oder schätzen Sie einen Maßstab (--estimate scale).</translation>
</message>
<message>
<source>All distances are {ppm:,.0f} ppm too {long:long|short} for the control: a scale. If they are already reduced to the grid, give them as grid distances. Else check the project height and the atmospheric correction.</source>
<translation>Alle Strecken sind für die Festpunkte um {ppm:,.0f} ppm zu {long:lang|kurz}: ein Maßstab. Sind sie bereits ins Gitter reduziert, geben Sie sie als Gitterstrecken an. Prüfen Sie sonst die Projekthöhe und die atmosphärische Korrektion.</translation>
</message>
<message>
<source>All distances are {ratio:.4f} times those of the control: {long:the readings are in feet and the control in metres|the control is in feet and the readings in metres}. Set the length unit of each.</source>
<translation>Alle Strecken betragen das {ratio:.4f}-Fache derer aus den Festpunkten: {long:Die Messwerte sind in Fuß und die Festpunkte in Metern|Die Festpunkte sind in Fuß und die Messwerte in Metern}. Stellen Sie für beide die Längeneinheit ein.</translation>
</message>
<message>
<source>All files</source>
<translation>Alle Dateien</translation>
</message>
<message>
<source>All sightings within a range</source>
<translation>Alle Visuren in Reichweite</translation>
</message>
<message>
<source>All stations carry the datum.</source>
<translation>Alle Punkte sind Datumspunkte.</translation>
</message>
<message>
<source>All the epochs in it.</source>
<translation>Alle Epochen darin.</translation>
</message>
<message>
<source>All the survey data in it.</source>
<translation>Alle Vermessungsdaten darin.</translation>
</message>
<message>
<source>All, with every limit</source>
<translation>Alle, mit jedem Grenzwert</translation>
</message>
<message>
<source>Allowed</source>
<translation>Zulässig</translation>
</message>
<message>
<source>Along and across the axis</source>
<translation>Längs und quer zur Achse</translation>
</message>
<message>
<source>Along the alignment, from its first point.</source>
<translation>Entlang der Trasse, ab ihrem ersten Punkt.</translation>
</message>
<message>
<source>Along the axis</source>
<translation>Längs der Achse</translation>
</message>
<message>
<source>Along the figure.</source>
<translation>Entlang der Figur.</translation>
</message>
<message>
<source>Already implied by the control or earlier constraints: {constraints:listed 3}.</source>
<translation>Folgt bereits aus den Festpunkten oder früheren Bedingungen: {constraints:listed 3}.</translation>
</message>
<message>
<source>Also lines</source>
<translation>Weitere Zeilen</translation>
</message>
<message>
<source>Also set aside: {epochs:listed}.</source>
<translation>Ebenfalls zurückgestellt: {epochs:listed}.</translation>
</message>
<message>
<source>An adjusted observation</source>
<translation>Eine ausgeglichene Beobachtung</translation>
</message>
<message>
<source>An apostrophe keeps a spreadsheet from computing the name or description of {stations:listed}.</source>
<translation>Ein Apostroph verhindert, dass eine Tabellenkalkulation Name oder Beschreibung von {stations:listed} als Formel auswertet.</translation>
</message>
<message>
<source>An edit that you can undo, or save.</source>
<translation>Eine Änderung, die Sie rückgängig machen oder speichern können.</translation>
</message>
<message>
<source>An empty σ keeps the point's own, or else is {sigma}.</source>
<translation>Bei leerem σ gilt das des Punktes, sonst {sigma}.</translation>
</message>
<message>
<source>An end has no position or precision, or the two coincide. Observe both; in a plan, not as sideshots.</source>
<translation>Ein Endpunkt hat keine Lage oder Genauigkeit, oder beide fallen zusammen. Beobachten Sie beide, in einem Entwurf nicht als Polarpunkte.</translation>
</message>
<message>
<source>An epoch, or a date such as 2026-03-01</source>
<translation>Eine Epoche oder ein Datum wie 2026-03-01</translation>
</message>
<message>
<source>An intermediate reading.</source>
<translation>Eine Zwischenblickablesung.</translation>
</message>
<message>
<source>An observation has a sigma of zero. Give a positive one, or use fit_conditions.</source>
<translation>Eine Beobachtung hat das Sigma null. Geben Sie ein positives an, oder verwenden Sie fit_conditions.</translation>
</message>
<message>
<source>An observation that could not be used: its index in observations, from 0.</source>
<translation>Eine nicht verwendbare Beobachtung: ihr Index in observations, ab 0.</translation>
</message>
<message>
<source>An observed station.</source>
<translation>Ein beobachteter Punkt.</translation>
</message>
<message>
<source>An undetected error moves no result by more than this many of its σ.</source>
<translation>Ein unentdeckter Fehler ändert kein Ergebnis um mehr als dieses Vielfache seines σ.</translation>
</message>
<message>
<source>And {count} more, which Adjust lists.</source>
<translation>Und {count} weitere, die „Ausgleichen“ aufführt.</translation>
</message>
<message>
<source>And {count} more, which the result lists.</source>
<translation>Und {count} weitere, die das Ergebnis aufführt.</translation>
</message>
<message>
<source>Angle</source>
<translation>Winkel</translation>
</message>
<message>
<source>Angle unit</source>
<translation>Winkeleinheit</translation>
</message>
<message>
<source>Angles</source>
<translation>Winkel</translation>
</message>
<message>
<source>Angles in</source>
<translation>Winkel in</translation>
</message>
<message>
<source>Another order, such as PZD for benchmarks.</source>
<translation>Eine andere Reihenfolge, z. B. PZD für Höhenfestpunkte.</translation>
</message>
<message>
<source>Another pair of limits.</source>
<translation>Ein weiteres Grenzwertpaar.</translation>
</message>
<message>
<source>Another result has arrived meanwhile. Make the correction again.</source>
<translation>Inzwischen liegt ein anderes Ergebnis vor. Nehmen Sie die Korrektur erneut vor.</translation>
</message>
<message>
<source>Any error goes into the coordinates unseen. Add observations.</source>
<translation>Jeder Fehler geht unbemerkt in die Koordinaten ein. Ergänzen Sie Beobachtungen.</translation>
</message>
<message>
<source>Any text for the first page, such as a certificate.</source>
<translation>Beliebiger Text für die erste Seite, etwa eine Bescheinigung.</translation>
</message>
<message>
<source>Apart</source>
<translation>Abstand</translation>
</message>
<message>
<source>Applied at {deflected:,} stations, up to {largest}</source>
<translation>An {deflected:,} {deflected:Punkt|Punkten} angebracht, bis zu {largest}</translation>
</message>
<message>
<source>Applied to the sources, and listed with {count:its reason|their reasons}: {count:counted correction}.</source>
<translation>An den Quellen angebracht und mit Begründung aufgeführt: {count:counted Korrektur|Korrekturen}.</translation>
</message>
<message>
<source>Apply and adjust</source>
<translation>Anwenden und ausgleichen</translation>
</message>
<message>
<source>Apply: {actions}</source>
<translation>Anwenden: {actions}</translation>
</message>
<message>
<source>Approximate coordinates</source>
<translation>Näherungskoordinaten</translation>
</message>
<message>
<source>Arrows and ellipses</source>
<translation>Pfeile und Ellipsen</translation>
</message>
<message>
<source>As booked. It checks the readings.</source>
<translation>Wie eingetragen. Dient zur Kontrolle der Ablesungen.</translation>
</message>
<message>
<source>As given: fixed, weighted and datum stations</source>
<translation>Wie gegeben: fest, gewichtet, Datum</translation>
</message>
<message>
<source>As it is</source>
<translation>Unverändert</translation>
</message>
<message>
<source>As its content says</source>
<translation>Je nach Inhalt</translation>
</message>
<message>
<source>As its list gives it, after any correction.</source>
<translation>Wie in seiner Liste, nach etwaigen Korrekturen.</translation>
</message>
<message>
<source>As listed, or {sigma:g}</source>
<translation>Laut Liste oder {sigma:g}</translation>
</message>
<message>
<source>As measured; per day for a rate.</source>
<translation>Wie gemessen; bei einer Rate pro Tag.</translation>
</message>
<message>
<source>As read</source>
<translation>Wie gelesen</translation>
</message>
<message>
<source>As set.</source>
<translation>Wie eingestellt.</translation>
</message>
<message>
<source>As the CRS, or metres</source>
<translation>Wie das KBS, sonst Meter</translation>
</message>
<message>
<source>As the control file.</source>
<translation>Wie die Festpunktdatei.</translation>
</message>
<message>
<source>As the interface</source>
<translation>Wie die Oberfläche</translation>
</message>
<message>
<source>As the job</source>
<translation>Wie der Auftrag</translation>
</message>
<message>
<source>As the job has them</source>
<translation>Wie im Auftrag</translation>
</message>
<message>
<source>As the job has them: feet, or else millimetres</source>
<translation>Wie im Auftrag: Fuß, sonst Millimeter</translation>
</message>
<message>
<source>As the user gave it.</source>
<translation>Wie vom Benutzer angegeben.</translation>
</message>
<message>
<source>As w, but with the estimated variance factor.</source>
<translation>Wie w, aber mit dem geschätzten Varianzfaktor.</translation>
</message>
<message>
<source>Assess the plan</source>
<translation>Entwurf bewerten</translation>
</message>
<message>
<source>Assess the plan again whenever it changes, while this tab is open.</source>
<translation>Den Entwurf bei jeder Änderung neu bewerten, solange dieser Reiter offen ist.</translation>
</message>
<message>
<source>Assessing</source>
<translation>Bewertung</translation>
</message>
<message>
<source>At line {line} the instrument has moved without a station record. The new station is called {stations[0]}.</source>
<translation>In Zeile {line} wurde das Instrument ohne Standpunktdatensatz umgesetzt. Der neue Standpunkt heißt {stations[0]}.</translation>
</message>
<message>
<source>At the first station, {north}.</source>
<translation>Im ersten Punkt, {north}.</translation>
</message>
<message>
<source>At the standard's own confidence and variance factor.</source>
<translation>Mit Konfidenzniveau und Varianzfaktor der Norm.</translation>
</message>
<message>
<source>At this size, a station's worst shift follows only its own observations, so it is a lower bound.</source>
<translation>Bei dieser Netzgröße folgt die maximale Verschiebung eines Punktes nur aus seinen eigenen Beobachtungen und ist daher eine untere Schranke.</translation>
</message>
<message>
<source>At {stations:listed} only one of east and north is fixed: the true one, not the grid's.</source>
<translation>Bei {stations:listed} ist nur Ost oder nur Nord fest: in geographischer Richtung, nicht in der des Gitters.</translation>
</message>
<message>
<source>At {station}</source>
<translation>Standpunkt {station}</translation>
</message>
<message>
<source>At {station}, setup {number}</source>
<translation>Standpunkt {station}, Aufstellung {number}</translation>
</message>
<message>
<source>Automatic: {field}</source>
<translation>Automatisch: {field}</translation>
</message>
<message>
<source>Axis</source>
<translation>Achse</translation>
</message>
<message>
<source>Azimuth</source>
<translation>Azimut</translation>
</message>
<message>
<source>B-method: α follows from the w-test</source>
<translation>B-Methode: α folgt aus dem w-Test</translation>
</message>
<message>
<source>BL GNSS vectors</source>
<translation>GNSS-Vektoren (BL)</translation>
</message>
<message>
<source>BR “{text}” is not a bearing such as N12.3456E</source>
<translation>BR „{text}“ ist keine Richtungsangabe wie N12.3456E</translation>
</message>
<message>
<source>Back</source>
<translation>Zurück</translation>
</message>
<message>
<source>Back from alarm</source>
<translation>Alarm beendet</translation>
</message>
<message>
<source>Back from warning</source>
<translation>Warnung beendet</translation>
</message>
<message>
<source>Back to the map</source>
<translation>Zurück zur Karte</translation>
</message>
<message>
<source>Back to the row</source>
<translation>Zurück zur Zeile</translation>
</message>
<message>
<source>Barely checked</source>
<translation>Kaum kontrolliert</translation>
</message>
<message>
<source>Base map</source>
<translation>Hintergrundkarte</translation>
</message>
<message>
<source>Baseline</source>
<translation>Basislinie</translation>
</message>
<message>
<source>Baselines with the same session were observed at the same time.</source>
<translation>Basislinien derselben Session wurden gleichzeitig beobachtet.</translation>
</message>
<message>
<source>Bearing from north axis</source>
<translation>Richtung ab Nordachse</translation>
</message>
<message>
<source>Bearing, distance and height difference between the selected stations, or any two.</source>
<translation>Richtungswinkel, Strecke und Höhenunterschied zwischen den gewählten oder zwei beliebigen Punkten.</translation>
</message>
<message>
<source>Bearings</source>
<translation>Richtungswinkel</translation>
</message>
<message>
<source>Best explanation</source>
<translation>Beste Erklärung</translation>
</message>
<message>
<source>Between the first and the last epoch, the stable references fail the congruence test ({statistic:,.1f} against {critical:,.1f}), although none has moved in its series. Chance does that in {alpha:percent} of all epochs. If it stays so, check the references and the sigmas.</source>
<translation>Zwischen der ersten und der letzten Epoche bestehen die stabilen Referenzpunkte den Kongruenztest nicht ({statistic:,.1f} gegen {critical:,.1f}), obwohl sich keiner in seiner Zeitreihe bewegt hat. Zufällig geschieht das in {alpha:percent} aller Epochen. Bleibt es so, prüfen Sie die Referenzpunkte und die Sigmas.</translation>
</message>
<message>
<source>Between the first and the last epoch, the stable references pass the congruence test ({statistic:,.1f} against {critical:,.1f}).</source>
<translation>Zwischen der ersten und der letzten Epoche bestehen die stabilen Referenzpunkte den Kongruenztest ({statistic:,.1f} gegen {critical:,.1f}).</translation>
</message>
<message>
<source>Between the two estimates.</source>
<translation>Zwischen den beiden Schätzwerten.</translation>
</message>
<message>
<source>Beyond its limit</source>
<translation>Über dem Grenzwert</translation>
</message>
<message>
<source>Blind</source>
<translation>Blind</translation>
</message>
<message>
<source>Blind: a movement could hide</source>
<translation>Blind: Bewegung könnte verborgen bleiben</translation>
</message>
<message>
<source>Blunders</source>
<translation>Grobe Fehler</translation>
</message>
<message>
<source>Both (Gauss–Helmert)</source>
<translation>Beide (Gauß-Helmert)</translation>
</message>
<message>
<source>Both ends are held fixed, so the survey says nothing of them. Release one, or use minimal constraints.</source>
<translation>Beide Endpunkte sind fest; die Vermessung sagt daher nichts über sie aus. Geben Sie einen frei, oder gleichen Sie zwangsfrei aus.</translation>
</message>
<message>
<source>Both ends are {first}. Choose two stations.</source>
<translation>Beide Endpunkte sind {first}. Wählen Sie zwei Punkte.</translation>
</message>
<message>
<source>Boundary</source>
<translation>Grenze</translation>
</message>
<message>
<source>But act on the first {count:finding|findings}.</source>
<translation>Gehen Sie aber {count:dem ersten Befund|den ersten Befunden} nach.</translation>
</message>
<message>
<source>But see the first {count:finding|findings}.</source>
<translation>Beachten Sie aber {count:den ersten Befund|die ersten Befunde}.</translation>
</message>
<message>
<source>By</source>
<translation>Durch</translation>
</message>
<message>
<source>By how much it failed to hold, before it was imposed.</source>
<translation>Um wie viel sie verfehlt war, bevor sie eingeführt wurde.</translation>
</message>
<message>
<source>By how much the figure fails to close.</source>
<translation>Um wie viel die Figur nicht schließt.</translation>
</message>
<message>
<source>By how much the reading is too large, if it alone is wrong.</source>
<translation>Um wie viel der Messwert zu groß ist, wenn nur er falsch ist.</translation>
</message>
<message>
<source>By how much the reading is too large.</source>
<translation>Um wie viel der Messwert zu groß ist.</translation>
</message>
<message>
<source>By its content, a point list is control.</source>
<translation>Dem Inhalt nach gilt eine Punktliste als Festpunktliste.</translation>
</message>
<message>
<source>By kind and group</source>
<translation>Nach Art und Gruppe</translation>
</message>
<message>
<source>CRS</source>
<translation>KBS</translation>
</message>
<message>
<source>Can go</source>
<translation>Entbehrlich</translation>
</message>
<message>
<source>Cancel</source>
<translation>Abbrechen</translation>
</message>
<message>
<source>Cannot be read</source>
<translation>Nicht lesbar</translation>
</message>
<message>
<source>Cannot be told from</source>
<translation>Nicht trennbar von</translation>
</message>
<message>
<source>Carries the datum</source>
<translation>Datumspunkt</translation>
</message>
<message>
<source>Caused by</source>
<translation>Verursacht durch</translation>
</message>
<message>
<source>Chainage</source>
<translation>Stationierung</translation>
</message>
<message>
<source>Change</source>
<translation>Änderung</translation>
</message>
<message>
<source>Change {observation} from {old} to {new}</source>
<translation>{observation} von {old} in {new} ändern</translation>
</message>
<message>
<source>Change {observation} to {new}</source>
<translation>{observation} in {new} ändern</translation>
</message>
<message>
<source>Changed on disk, and read again: {files}.</source>
<translation>Auf dem Datenträger geändert und neu eingelesen: {files}.</translation>
</message>
<message>
<source>Changed settings</source>
<translation>Geänderte Einstellungen</translation>
</message>
<message>
<source>Changes since</source>
<translation>Änderungen seit</translation>
</message>
<message>
<source>Changes to the data</source>
<translation>Änderungen an den Daten</translation>
</message>
<message>
<source>Charts</source>
<translation>Diagramme</translation>
</message>
<message>
<source>Check only</source>
<translation>Nur Kontrolle</translation>
</message>
<message>
<source>Check or correct which field is which.</source>
<translation>Die Zuordnung der Felder prüfen oder korrigieren.</translation>
</message>
<message>
<source>Check that you may read it.</source>
<translation>Prüfen Sie Ihre Leserechte.</translation>
</message>
<message>
<source>Check the path.</source>
<translation>Prüfen Sie den Pfad.</translation>
</message>
<message>
<source>Check-only control</source>
<translation>Kontrollpunkt</translation>
</message>
<message>
<source>Checked</source>
<translation>Kontrolliert</translation>
</message>
<message>
<source>Checked by</source>
<translation>Geprüft von</translation>
</message>
<message>
<source>Checking the input</source>
<translation>Eingabe wird geprüft</translation>
</message>
<message>
<source>Checking what can be determined</source>
<translation>Bestimmbarkeit wird geprüft</translation>
</message>
<message>
<source>Checking whether the input has changed since this result…</source>
<translation>Es wird geprüft, ob die Eingabe seit diesem Ergebnis geändert wurde…</translation>
</message>
<message>
<source>Choose a source layer.</source>
<translation>Wählen Sie einen Quelllayer.</translation>
</message>
<message>
<source>Choose a stations layer on the Job tab, or start a new plan.</source>
<translation>Wählen Sie im Reiter „Auftrag“ einen Punktlayer, oder beginnen Sie einen neuen Entwurf.</translation>
</message>
<message>
<source>Choose a target layer.</source>
<translation>Wählen Sie einen Ziellayer.</translation>
</message>
<message>
<source>Choose a use for a position or a height that is given.</source>
<translation>Wählen Sie eine Verwendung für eine gegebene Lage oder Höhe.</translation>
</message>
<message>
<source>Choose another folder or name.</source>
<translation>Wählen Sie einen anderen Ordner oder Namen.</translation>
</message>
<message>
<source>Choose the stations and the observations on the Job tab, or start a new plan.</source>
<translation>Wählen Sie im Reiter „Auftrag“ Punkte und Beobachtungen, oder beginnen Sie einen neuen Entwurf.</translation>
</message>
<message>
<source>Choose what to plot.</source>
<translation>Wählen, was dargestellt wird.</translation>
</message>
<message>
<source>Choose where it is kept.</source>
<translation>Den Speicherort wählen.</translation>
</message>
<message>
<source>Choose…</source>
<translation>Wählen…</translation>
</message>
<message>
<source>Chosen pair</source>
<translation>Gewähltes Paar</translation>
</message>
<message>
<source>Clearance on the map [m]</source>
<translation>Freiraum in der Karte [m]</translation>
</message>
<message>
<source>Click a point on the map, to set its use.</source>
<translation>Einen Punkt in der Karte anklicken, um seine Verwendung festzulegen.</translation>
</message>
<message>
<source>Click a station on the map to see its time series.</source>
<translation>Klicken Sie einen Punkt in der Karte an, um seine Zeitreihe zu sehen.</translation>
</message>
<message>
<source>Click a station or a sighting on the map. Escape ends.</source>
<translation>Klicken Sie einen Punkt oder eine Visur in der Karte an. Esc beendet.</translation>
</message>
<message>
<source>Click stations on the map, and end with a right click.</source>
<translation>Punkte in der Karte anklicken und mit Rechtsklick beenden.</translation>
</message>
<message>
<source>Click stations on the map. A right click ends.</source>
<translation>Klicken Sie Punkte in der Karte an. Ein Rechtsklick beendet.</translation>
</message>
<message>
<source>Click the corners of a parcel in order, and end with a right click.</source>
<translation>Die Grenzpunkte eines Flurstücks der Reihe nach anklicken und mit Rechtsklick beenden.</translation>
</message>
<message>
<source>Click the instrument's station, then its targets. A right click ends the setup.</source>
<translation>Den Standpunkt anklicken, dann seine Ziele. Ein Rechtsklick beendet die Aufstellung.</translation>
</message>
<message>
<source>Click the stations on the map. Two lines take four.</source>
<translation>Die Punkte in der Karte anklicken. Zwei Geraden brauchen vier.</translation>
</message>
<message>
<source>Click them on the map.</source>
<translation>In der Karte anklicken.</translation>
</message>
<message>
<source>Click to add a station, drag to move it, right-click to fix or free it.</source>
<translation>Klicken fügt einen Punkt hinzu, Ziehen verschiebt ihn, Rechtsklick hält ihn fest oder gibt ihn frei.</translation>
</message>
<message>
<source>Click two stations, and then the next two. A right click ends it.</source>
<translation>Zwei Punkte anklicken, dann die nächsten zwei. Ein Rechtsklick beendet.</translation>
</message>
<message>
<source>Client</source>
<translation>Auftraggeber</translation>
</message>
<message>
<source>Clockwise, against the datum.</source>
<translation>Im Uhrzeigersinn, gegenüber dem Datum.</translation>
</message>
<message>
<source>Close loops, triangles and traverses.</source>
<translation>Schleifen, Dreiecke und Polygonzüge schließen.</translation>
</message>
<message>
<source>Close the plot.</source>
<translation>Das Diagramm schließen.</translation>
</message>
<message>
<source>Close the store</source>
<translation>Archiv schließen</translation>
</message>
<message>
<source>Closes</source>
<translation>Schließt</translation>
</message>
<message>
<source>Closing loops</source>
<translation>Schleifen werden geschlossen</translation>
</message>
<message>
<source>Closures</source>
<translation>Widersprüche</translation>
</message>
<message>
<source>Coefficients with tagged rows, such as: a7=0.31 a8=-0.05.</source>
<translation>Koeffizienten zu benannten Zeilen, z. B.: a7=0.31 a8=-0.05.</translation>
</message>
<message>
<source>Column order</source>
<translation>Spaltenfolge</translation>
</message>
<message>
<source>Combined factor</source>
<translation>Gesamtfaktor</translation>
</message>
<message>
<source>Common point</source>
<translation>Identischer Punkt</translation>
</message>
<message>
<source>Common points</source>
<translation>Identische Punkte</translation>
</message>
<message>
<source>Comp.</source>
<translation>Komp.</translation>
</message>
<message>
<source>Compare</source>
<translation>Vergleichen</translation>
</message>
<message>
<source>Compare epochs</source>
<translation>Epochen vergleichen</translation>
</message>
<message>
<source>Compare layers instead. The file stays as it is.</source>
<translation>Stattdessen Layer vergleichen. Die Datei bleibt unverändert.</translation>
</message>
<message>
<source>Compare layers, without a store</source>
<translation>Layer vergleichen, ohne Archiv</translation>
</message>
<message>
<source>Comparing</source>
<translation>Vergleich</translation>
</message>
<message>
<source>Comparison</source>
<translation>Vergleich</translation>
</message>
<message>
<source>Compression</source>
<translation>Stauchung</translation>
</message>
<message>
<source>Computed</source>
<translation>Berechnet</translation>
</message>
<message>
<source>Computing precision</source>
<translation>Genauigkeit wird berechnet</translation>
</message>
<message>
<source>Computing reliability</source>
<translation>Zuverlässigkeit wird berechnet</translation>
</message>
<message>
<source>Computing starting coordinates</source>
<translation>Näherungskoordinaten werden berechnet</translation>
</message>
<message>
<source>Confidence</source>
<translation>Konfidenzniveau</translation>
</message>
<message>
<source>Confidence ellipses</source>
<translation>Konfidenzellipsen</translation>
</message>
<message>
<source>Confirmed</source>
<translation>Bestätigt</translation>
</message>
<message>
<source>Congruence test</source>
<translation>Kongruenztest</translation>
</message>
<message>
<source>Constant part of a distance's deviation.</source>
<translation>Konstanter Anteil der Standardabweichung einer Strecke.</translation>
</message>
<message>
<source>Constraint</source>
<translation>Bedingung</translation>
</message>
<message>
<source>Constraints</source>
<translation>Bedingungen</translation>
</message>
<message>
<source>Constraints are written as observations with very small sigmas: gama-local has no exact ones.</source>
<translation>Bedingungen werden als Beobachtungen mit sehr kleinen Sigmas geschrieben: gama-local kennt keine strengen.</translation>
</message>
<message>
<source>Contents</source>
<translation>Inhalt</translation>
</message>
<message>
<source>Control</source>
<translation>Festpunkte</translation>
</message>
<message>
<source>Control file</source>
<translation>Festpunktdatei</translation>
</message>
<message>
<source>Control layer</source>
<translation>Festpunktlayer</translation>
</message>
<message>
<source>Control that does not fit</source>
<translation>Nicht passende Festpunkte</translation>
</message>
<message>
<source>Control {station}: {uses:joined , }</source>
<translation>Festpunkt {station}: {uses:joined , }</translation>
</message>
<message>
<source>Control, observations, traverses, sideshots, levelling and vectors, with the options of a project beside it.</source>
<translation>Festpunkte, Beobachtungen, Polygonzüge, Polarpunkte, Nivellement und Vektoren, mit den Optionen eines daneben liegenden Projekts.</translation>
</message>
<message>
<source>Controllability</source>
<translation>Kontrollierbarkeit</translation>
</message>
<message>
<source>Convergence</source>
<translation>Konvergenz</translation>
</message>
<message>
<source>Convert them, or state their unit in the header, as in “sigma [m]”.</source>
<translation>Rechnen Sie sie um, oder nennen Sie ihre Einheit in der Überschrift, wie in „sigma [m]“.</translation>
</message>
<message>
<source>Coordinate</source>
<translation>Koordinate</translation>
</message>
<message>
<source>Coordinate system and heights</source>
<translation>Koordinatensystem und Höhen</translation>
</message>
<message>
<source>Coordinates</source>
<translation>Koordinaten</translation>
</message>
<message>
<source>Coordinates (CSV)</source>
<translation>Koordinaten (CSV)</translation>
</message>
<message>
<source>Coordinates in a field file are taken as approximate. Mark the control in the fix column.</source>
<translation>Koordinaten in einer Messdatei gelten als Näherungswerte. Kennzeichnen Sie die Festpunkte in der Spalte fix.</translation>
</message>
<message>
<source>Coordinates in a local grid.</source>
<translation>Koordinaten in einem lokalen System.</translation>
</message>
<message>
<source>Coordinates in {name}, taken as a flat local grid.</source>
<translation>Koordinaten in {name}, als ebenes lokales System behandelt.</translation>
</message>
<message>
<source>Coordinates without a sigma are taken to have {millimetres:g} mm. Every test depends on that.</source>
<translation>Für Koordinaten ohne Sigma gelten {millimetres:g} mm. Jeder Test hängt davon ab.</translation>
</message>
<message>
<source>Copy the rows shown</source>
<translation>Angezeigte Zeilen kopieren</translation>
</message>
<message>
<source>Copy the selected rows</source>
<translation>Gewählte Zeilen kopieren</translation>
</message>
<message>
<source>Copy the whole table</source>
<translation>Ganze Tabelle kopieren</translation>
</message>
<message>
<source>Correct</source>
<translation>Korrigieren</translation>
</message>
<message>
<source>Correct a mistyped coordinate of the selected point.</source>
<translation>Eine vertippte Koordinate des gewählten Punktes korrigieren.</translation>
</message>
<message>
<source>Correct on the map: click a station or a sighting.</source>
<translation>In der Karte korrigieren: einen Punkt oder eine Visur anklicken.</translation>
</message>
<message>
<source>Correct the coordinates</source>
<translation>Koordinaten korrigieren</translation>
</message>
<message>
<source>Correct the selected rows, see their raw readings, or copy them.</source>
<translation>Die gewählten Zeilen korrigieren, ihre Rohmesswerte ansehen oder sie kopieren.</translation>
</message>
<message>
<source>Correct zenith angles for curvature and refraction in the flat frame too.</source>
<translation>Zenitwinkel auch im ebenen System um Erdkrümmung und Refraktion korrigieren.</translation>
</message>
<message>
<source>Correction</source>
<translation>Korrektur</translation>
</message>
<message>
<source>Corrections</source>
<translation>Korrekturen</translation>
</message>
<message>
<source>Corrections and exclusions</source>
<translation>Korrekturen und Ausschlüsse</translation>
</message>
<message>
<source>Corrections are applied in this order.</source>
<translation>Die Korrekturen werden in dieser Reihenfolge angebracht.</translation>
</message>
<message>
<source>Correct…</source>
<translation>Korrigieren…</translation>
</message>
<message>
<source>Correlated σ</source>
<translation>Korreliertes σ</translation>
</message>
<message>
<source>Counted</source>
<translation>Gezählt</translation>
</message>
<message>
<source>Counts the sets of that station from 1, in the order of the input.</source>
<translation>Zählt die Sätze dieses Standpunkts ab 1, in der Reihenfolge der Eingabe.</translation>
</message>
<message>
<source>Criteria</source>
<translation>Kriterien</translation>
</message>
<message>
<source>Criterion</source>
<translation>Kriterium</translation>
</message>
<message>
<source>Critical</source>
<translation>Krit. Wert</translation>
</message>
<message>
<source>Critical tau</source>
<translation>Kritisches Tau</translation>
</message>
<message>
<source>Critical w</source>
<translation>Kritisches w</translation>
</message>
<message>
<source>Ctrl + wheel zooms, dragging pans, and a click finds the row.</source>
<translation>Strg + Mausrad zoomt, Ziehen verschiebt, ein Klick findet die Zeile.</translation>
</message>
<message>
<source>Curvature in a local grid</source>
<translation>Erdkrümmung im lokalen System</translation>
</message>
<message>
<source>Daily cycle</source>
<translation>Tagesgang</translation>
</message>
<message>
<source>Dam epochs (simulated)</source>
<translation>Talsperrenepochen (simuliert)</translation>
</message>
<message>
<source>Dam network (simulated)</source>
<translation>Talsperrennetz (simuliert)</translation>
</message>
<message>
<source>Danish</source>
<translation>Dänisch</translation>
</message>
<message>
<source>Data snooping</source>
<translation>Data Snooping</translation>
</message>
<message>
<source>Date</source>
<translation>Datum</translation>
</message>
<message>
<source>Date of report</source>
<translation>Berichtsdatum</translation>
</message>
<message>
<source>Dates</source>
<translation>Datumsangaben</translation>
</message>
<message>
<source>Datum</source>
<translation>Lagerung</translation>
</message>
<message>
<source>Datum defect</source>
<translation>Datumsdefekt</translation>
</message>
<message>
<source>Datum stations</source>
<translation>Datumspunkte</translation>
</message>
<message>
<source>Default kind</source>
<translation>Vorgabeart</translation>
</message>
<message>
<source>Default sigma</source>
<translation>Vorgabe-Sigma</translation>
</message>
<message>
<source>Deflection of the vertical to the east, in arc seconds.</source>
<translation>Lotabweichung nach Osten, in Bogensekunden.</translation>
</message>
<message>
<source>Deflection of the vertical to the north, in arc seconds.</source>
<translation>Lotabweichung nach Norden, in Bogensekunden.</translation>
</message>
<message>
<source>Deflections of the vertical</source>
<translation>Lotabweichungen</translation>
</message>
<message>
<source>Deformation analysis</source>
<translation>Deformationsanalyse</translation>
</message>
<message>
<source>Degrees</source>
<translation>Grad</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>Freiheitsgrade</translation>
</message>
<message>
<source>Delete this saved instrument.</source>
<translation>Dieses gespeicherte Instrument löschen.</translation>
</message>
<message>
<source>Description</source>
<translation>Beschreibung</translation>
</message>
<message>
<source>Design a network</source>
<translation>Netz entwerfen</translation>
</message>
<message>
<source>Detail maps</source>
<translation>Detailkarten</translation>
</message>
<message>
<source>Detectable</source>
<translation>Aufdeckbar</translation>
</message>
<message>
<source>Detectable / σ</source>
<translation>Aufdeckbar / σ</translation>
</message>
<message>
<source>Detectable movement</source>
<translation>Aufdeckbare Bewegung</translation>
</message>
<message>
<source>Detectable vertical</source>
<translation>Aufdeckbar vertikal</translation>
</message>
<message>
<source>Dilatation</source>
<translation>Dilatation</translation>
</message>
<message>
<source>Dimensions</source>
<translation>Dimensionen</translation>
</message>
<message>
<source>Direction</source>
<translation>Richtung</translation>
</message>
<message>
<source>Directions</source>
<translation>Richtungen</translation>
</message>
<message>
<source>Directions with the same from and set share one orientation.</source>
<translation>Richtungen mit gleichem from und set haben eine gemeinsame Orientierung.</translation>
</message>
<message>
<source>Discard and go on</source>
<translation>Verwerfen und fortfahren</translation>
</message>
<message>
<source>Displacement in plan</source>
<translation>Lageverschiebung</translation>
</message>
<message>
<source>Displacement vectors</source>
<translation>Verschiebungsvektoren</translation>
</message>
<message>
<source>Displacements</source>
<translation>Verschiebungen</translation>
</message>
<message>
<source>Displacements by epoch</source>
<translation>Verschiebungen je Epoche</translation>
</message>
<message>
<source>Displacements run from {first} to {last}, and each station is tested at α = {alpha:percent}.</source>
<translation>Die Verschiebungen zählen von {first} bis {last}; jeder Punkt wird mit α = {alpha:percent} getestet.</translation>
</message>
<message>
<source>Distance</source>
<translation>Strecke</translation>
</message>
<message>
<source>Distance, proportional</source>
<translation>Strecke, proportional</translation>
</message>
<message>
<source>Do not hand these coordinates over yet, as the verdict is bad. {headline}</source>
<translation>Geben Sie diese Koordinaten noch nicht ab, denn die Beurteilung ist schlecht. {headline}</translation>
</message>
<message>
<source>Do not stop when the data suggest a wrong unit or swapped axes.</source>
<translation>Nicht anhalten, wenn die Daten auf eine falsche Einheit oder vertauschte Achsen deuten.</translation>
</message>
<message>
<source>Does not fit</source>
<translation>Passt nicht</translation>
</message>
<message>
<source>Done</source>
<translation>Fertig</translation>
</message>
<message>
<source>Doubts ({count}): {first}</source>
<translation>Zweifel ({count}): {first}</translation>
</message>
<message>
<source>Drawing</source>
<translation>Zeichnen</translation>
</message>
<message>
<source>Drawing (DXF)</source>
<translation>Zeichnung (DXF)</translation>
</message>
<message>
<source>Drawing the layers</source>
<translation>Layer werden gezeichnet</translation>
</message>
<message>
<source>Drift</source>
<translation>Drift</translation>
</message>
<message>
<source>Drifting: {stations:listed}. The furthest is {furthest}, by {size:mm} since {epoch}.</source>
<translation>Drift bei: {stations:listed}. Am weitesten {furthest}, um {size:mm} seit {epoch}.</translation>
</message>
<message>
<source>Drop field files and a control list here</source>
<translation>Messdateien und eine Festpunktliste hierher ziehen</translation>
</message>
<message>
<source>Drop the epochs here</source>
<translation>Epochen hierher ziehen</translation>
</message>
<message>
<source>DynAdjust applies no refraction to the vertical angles of {file}. If they are already corrected, or to get its figures, set the refraction coefficient to 0 (--refraction 0).</source>
<translation>DynAdjust bringt an den Vertikalwinkeln von {file} keine Refraktion an. Sind sie bereits korrigiert oder wollen Sie dessen Werte erhalten, setzen Sie den Refraktionskoeffizienten auf 0 (--refraction 0).</translation>
</message>
<message>
<source>Each adjusted mark must have {names}, {scaling}.</source>
<translation>Jeder ausgeglichene Punkt muss einhalten: {names}, {scaling}.</translation>
</message>
<message>
<source>Each adjusted station must have {limits}, {scaling}.</source>
<translation>Jeder ausgeglichene Punkt muss einhalten: {limits}, {scaling}.</translation>
</message>
<message>
<source>Each boundary or chosen line must have {limits}, {scaling}.</source>
<translation>Jede Grenzlinie oder gewählte Linie muss einhalten: {limits}, {scaling}.</translation>
</message>
<message>
<source>Each chosen line must have {limits}, {scaling}.</source>
<translation>Jede gewählte Linie muss einhalten: {limits}, {scaling}.</translation>
</message>
<message>
<source>Each epoch is laid on those of the {count:,} stable references that it saw, so a movement common to them all cannot be seen.</source>
<translation>Jede Epoche wird auf denjenigen der {count:,} stabilen Referenzpunkte gelagert, die sie enthält; eine ihnen allen gemeinsame Bewegung ist daher nicht erkennbar.</translation>
</message>
<message>
<source>Each epoch keeps its own control, which is trusted and not tested.</source>
<translation>Jede Epoche behält ihre eigenen Festpunkte, die als richtig gelten und nicht getestet werden.</translation>
</message>
<message>
<source>Each is tested, and imposed exactly if it passes.</source>
<translation>Jede wird getestet und streng eingeführt, wenn sie besteht.</translation>
</message>
<message>
<source>Each is twice its observation's minimal detectable error.</source>
<translation>Jeder ist doppelt so groß wie der kleinste aufdeckbare Fehler seiner Beobachtung.</translation>
</message>
<message>
<source>Each line has: {columns}.</source>
<translation>Jede Zeile enthält: {columns}.</translation>
</message>
<message>
<source>Each new sighting measures this.</source>
<translation>Jede neue Visur misst dies.</translation>
</message>
<message>
<source>Each observed line must have {limits}, {scaling}.</source>
<translation>Jede beobachtete Linie muss einhalten: {limits}, {scaling}.</translation>
</message>
<message>
<source>Earlier steps and drifts</source>
<translation>Frühere Sprünge und Driften</translation>
</message>
<message>
<source>Earth and units</source>
<translation>Erde und Einheiten</translation>
</message>
<message>
<source>East</source>
<translation>Ost</translation>
</message>
<message>
<source>East and north are in {plane}, but the heights are in {height}.</source>
<translation>Ost und Nord sind in {plane}, die Höhen aber in {height}.</translation>
</message>
<message>
<source>East and north in</source>
<translation>Ost und Nord in</translation>
</message>
<message>
<source>East and north look swapped: the observations fit the mirror image of the coordinates. Swap the two columns, or check that the angles run clockwise.</source>
<translation>Ost und Nord scheinen vertauscht: Die Beobachtungen passen zum Spiegelbild der Koordinaten. Tauschen Sie die beiden Spalten, oder prüfen Sie, ob die Winkel rechtsläufig zählen.</translation>
</message>
<message>
<source>East first (PENZD)</source>
<translation>Ost zuerst (PENZD)</translation>
</message>
<message>
<source>East, or longitude. Empty: computed.</source>
<translation>Ostwert oder Länge. Leer: wird berechnet.</translation>
</message>
<message>
<source>East, scaled to the ground about the chosen station. Not grid.</source>
<translation>Ostwert, um den gewählten Punkt auf das Gelände skaliert. Kein Gitterwert.</translation>
</message>
<message>
<source>Eight surveys, with known movements.</source>
<translation>Acht Messungen mit bekannten Bewegungen.</translation>
</message>
<message>
<source>Elevation factor</source>
<translation>Höhenfaktor</translation>
</message>
<message>
<source>Elevations in metres, which block proposed sightings.</source>
<translation>Höhen in Metern, die vorgeschlagene Visuren verdecken.</translation>
</message>
<message>
<source>Elevations in metres. Sightings that it blocks are neither added nor proposed.</source>
<translation>Höhen in Metern. Verdeckte Visuren werden weder hinzugefügt noch vorgeschlagen.</translation>
</message>
<message>
<source>Ellipse</source>
<translation>Ellipse</translation>
</message>
<message>
<source>Ellipses</source>
<translation>Ellipsen</translation>
</message>
<message>
<source>Ellipses ×</source>
<translation>Ellipsen ×</translation>
</message>
<message>
<source>Emp. sens.</source>
<translation>Emp. Einfl.</translation>
</message>
<message>
<source>Empty if it passes its test.</source>
<translation>Leer, wenn der Test bestanden ist.</translation>
</message>
<message>
<source>Empty: a local grid.</source>
<translation>Leer: ein lokales System.</translation>
</message>
<message>
<source>Empty: that of the stations.</source>
<translation>Leer: das der Punkte.</translation>
</message>
<message>
<source>Empty: the day on which the report is written.</source>
<translation>Leer: der Tag, an dem der Bericht erstellt wird.</translation>
</message>
<message>
<source>Empty: those that the observations name.</source>
<translation>Leer: die in den Beobachtungen genannten.</translation>
</message>
<message>
<source>End of the report.</source>
<translation>Ende des Berichts.</translation>
</message>
<message>
<source>Epoch</source>
<translation>Epoche</translation>
</message>
<message>
<source>Epoch no.</source>
<translation>Epoche Nr.</translation>
</message>
<message>
<source>Epoch {epoch} has the very readings of epoch {label}. Withdraw that one first.</source>
<translation>Epoche {epoch} hat genau die Messwerte der Epoche {label}. Ziehen Sie zuerst jene zurück.</translation>
</message>
<message>
<source>Epoch {epoch} is set aside. {reason}</source>
<translation>Epoche {epoch} ist zurückgestellt. {reason}</translation>
</message>
<message>
<source>Epoch {epoch} leaves out {names}.</source>
<translation>Epoche {epoch} lässt {names} aus.</translation>
</message>
<message>
<source>Epoch {epoch} stays as it is stored, since its new data cannot be used. {reason}</source>
<translation>Epoche {epoch} bleibt wie gespeichert, da ihre neuen Daten nicht verwendbar sind. {reason}</translation>
</message>
<message>
<source>Epoch {epoch}: {states}</source>
<translation>Epoche {epoch}: {states}</translation>
</message>
<message>
<source>Epoch {label}</source>
<translation>Epoche {label}</translation>
</message>
<message>
<source>Epoch {label}: {error}</source>
<translation>Epoche {label}: {error}</translation>
</message>
<message>
<source>Epochs</source>
<translation>Epochen</translation>
</message>
<message>
<source>Epochs added</source>
<translation>Hinzugefügte Epochen</translation>
</message>
<message>
<source>Epochs and screening</source>
<translation>Epochen und Vorprüfung</translation>
</message>
<message>
<source>Epochs not added</source>
<translation>Nicht hinzugefügte Epochen</translation>
</message>
<message>
<source>Epochs set aside</source>
<translation>Zurückgestellte Epochen</translation>
</message>
<message>
<source>Epochs, in any format.</source>
<translation>Epochen, in beliebigem Format.</translation>
</message>
<message>
<source>Epochs: {count:,}, from {first} to {last}.</source>
<translation>Epochen: {count:,}, von {first} bis {last}.</translation>
</message>
<message>
<source>Equal heights</source>
<translation>Gleiche Höhen</translation>
</message>
<message>
<source>Equivalent w</source>
<translation>Äquivalentes w</translation>
</message>
<message>
<source>Error / σ</source>
<translation>Fehler / σ</translation>
</message>
<message>
<source>Error ellipses</source>
<translation>Fehlerellipsen</translation>
</message>
<message>
<source>Errors in</source>
<translation>Fehlerbehaftet</translation>
</message>
<message>
<source>Est. error</source>
<translation>Gesch. Fehler</translation>
</message>
<message>
<source>Estimate a variance factor for each group.</source>
<translation>Für jede Gruppe einen Varianzfaktor schätzen.</translation>
</message>
<message>
<source>Estimate it for each group on which it acts, and test whether it is significant.</source>
<translation>Für jede betroffene Gruppe schätzen und auf Signifikanz testen.</translation>
</message>
<message>
<source>Estimate no scale for each epoch</source>
<translation>Keinen Maßstab je Epoche schätzen</translation>
</message>
<message>
<source>Estimate the weight of each group.</source>
<translation>Das Gewicht jeder Gruppe schätzen.</translation>
</message>
<message>
<source>Estimate: {name}</source>
<translation>Schätzen: {name}</translation>
</message>
<message>
<source>Estimated east</source>
<translation>Geschätzt Ost</translation>
</message>
<message>
<source>Estimated error in {observation}</source>
<translation>Geschätzter Fehler in {observation}</translation>
</message>
<message>
<source>Estimated height</source>
<translation>Geschätzt Höhe</translation>
</message>
<message>
<source>Estimated north</source>
<translation>Geschätzt Nord</translation>
</message>
<message>
<source>Estimated over assumed variance.</source>
<translation>Geschätzte durch angenommene Varianz.</translation>
</message>
<message>
<source>Estimating variance components, pass {number}</source>
<translation>Varianzkomponentenschätzung, Durchgang {number}</translation>
</message>
<message>
<source>Even without the control, the observations do not agree: the variance factor is {factor:.2f}, and {flagged:,} {flagged:is|are} flagged. Mend that first, since it blurs the test of the control.</source>
<translation>Auch ohne die Festpunkte passen die Beobachtungen nicht zusammen: Der Varianzfaktor beträgt {factor:.2f}, und {flagged:,} {flagged:ist|sind} auffällig. Beheben Sie das zuerst, denn es verwischt den Test der Festpunkte.</translation>
</message>
<message>
<source>Event</source>
<translation>Ereignis</translation>
</message>
<message>
<source>Events</source>
<translation>Ereignisse</translation>
</message>
<message>
<source>Every distance is {size:mm} too {long:long|short}: the wrong prism constant? Correct it, or estimate an additive constant (--estimate constant).</source>
<translation>Jede Strecke ist um {size:mm} zu {long:lang|kurz}: falsche Prismenkonstante? Korrigieren Sie sie, oder schätzen Sie eine Additionskonstante (--estimate constant).</translation>
</message>
<message>
<source>Every epoch of the selected stations.</source>
<translation>Alle Epochen der gewählten Punkte.</translation>
</message>
<message>
<source>Every figure and setting, for programs and checkers.</source>
<translation>Alle Werte und Einstellungen, für Programme und Prüfer.</translation>
</message>
<message>
<source>Every figure closes.</source>
<translation>Alle Figuren schließen.</translation>
</message>
<message>
<source>Every group</source>
<translation>Alle Gruppen</translation>
</message>
<message>
<source>Every observation is excluded, so there is none to write. Take some back in.</source>
<translation>Alle Beobachtungen sind ausgeschlossen; es gibt daher keine zu schreiben. Lassen Sie einige wieder zu.</translation>
</message>
<message>
<source>Every observation should reach it. Empty: 0.35 for a plan, which Kavouras suggests for precise work.</source>
<translation>Jede Beobachtung soll ihn erreichen. Leer: 0,35 für einen Entwurf, wie Kavouras für Präzisionsmessungen vorschlägt.</translation>
</message>
<message>
<source>Every pair is tested for up to {most_marks:,} marks. Test the network in parts.</source>
<translation>Alle Paare werden für bis zu {most_marks:,} Punkte geprüft. Prüfen Sie das Netz in Teilen.</translation>
</message>
<message>
<source>Every target of the setup</source>
<translation>Alle Ziele der Aufstellung</translation>
</message>
<message>
<source>Every word must occur in the row. A station's whole name finds that station alone.</source>
<translation>Jedes Wort muss in der Zeile vorkommen. Ein vollständiger Punktname findet nur diesen Punkt.</translation>
</message>
<message>
<source>Everything (JSON)</source>
<translation>Alles (JSON)</translation>
</message>
<message>
<source>Exaggeration</source>
<translation>Vergrößerung</translation>
</message>
<message>
<source>Exaggeration on the map</source>
<translation>Vergrößerung in der Karte</translation>
</message>
<message>
<source>Examples</source>
<translation>Beispiele</translation>
</message>
<message>
<source>Exchange the two ends.</source>
<translation>Die beiden Endpunkte tauschen.</translation>
</message>
<message>
<source>Exclude</source>
<translation>Ausschließen</translation>
</message>
<message>
<source>Exclude at most {most:,} observations at once, or switch their source off.</source>
<translation>Schließen Sie höchstens {most:,} Beobachtungen auf einmal aus, oder schalten Sie ihre Quelle ab.</translation>
</message>
<message>
<source>Exclude the selected suspects, or all on show if none is selected. The sources stay as they are.</source>
<translation>Die gewählten Verdächtigen ausschließen, ohne Auswahl alle angezeigten. Die Quellen bleiben unverändert.</translation>
</message>
<message>
<source>Exclude {count:,} observations…</source>
<translation>{count:,} Beobachtungen ausschließen…</translation>
</message>
<message>
<source>Exclude {observation}</source>
<translation>{observation} ausschließen</translation>
</message>
<message>
<source>Exclude {observation}, read as {old}</source>
<translation>{observation} ausschließen, Messwert {old}</translation>
</message>
<message>
<source>Excluded</source>
<translation>Ausgeschlossen</translation>
</message>
<message>
<source>Excluded from the estimate: {count:counted observation}.</source>
<translation>Von der Schätzung ausgeschlossen: {count:counted Beobachtung|Beobachtungen}.</translation>
</message>
<message>
<source>Excluded or left out</source>
<translation>Ausgeschlossen oder ausgelassen</translation>
</message>
<message>
<source>Excluded or left out.</source>
<translation>Ausgeschlossen oder ausgelassen.</translation>
</message>
<message>
<source>Exclude…</source>
<translation>Ausschließen…</translation>
</message>
<message>
<source>Exclusions</source>
<translation>Ausschlüsse</translation>
</message>
<message>
<source>Exclusions without a reason</source>
<translation>Ausschlüsse ohne Begründung</translation>
</message>
<message>
<source>Explanation</source>
<translation>Erklärung</translation>
</message>
<message>
<source>Explanations</source>
<translation>Erklärungen</translation>
</message>
<message>
<source>Export</source>
<translation>Exportieren</translation>
</message>
<message>
<source>Exporting</source>
<translation>Export</translation>
</message>
<message>
<source>Extension</source>
<translation>Dehnung</translation>
</message>
<message>
<source>Extra parameters</source>
<translation>Zusatzparameter</translation>
</message>
<message>
<source>F, {redundancy:,} degrees of freedom</source>
<translation>F, {redundancy:,} {redundancy:Freiheitsgrad|Freiheitsgrade}</translation>
</message>
<message>
<source>FGDC local accuracy</source>
<translation>FGDC, lokale Genauigkeit</translation>
</message>
<message>
<source>FGDC network accuracy</source>
<translation>FGDC, Netzgenauigkeit</translation>
</message>
<message>
<source>Factor</source>
<translation>Faktor</translation>
</message>
<message>
<source>Failed</source>
<translation>Nicht bestanden</translation>
</message>
<message>
<source>Failing</source>
<translation>Verfehlt</translation>
</message>
<message>
<source>Fails the standard</source>
<translation>Verfehlt die Norm</translation>
</message>
<message>
<source>False for a step that rests on a single epoch before or after it, and so may be a bad reading.</source>
<translation>Nein bei einem Sprung, der auf nur einer Epoche davor oder danach beruht und daher eine Fehlmessung sein kann.</translation>
</message>
<message>
<source>False if it hangs on uncontrolled observations, so that a blunder would pass for a movement.</source>
<translation>Nein, wenn er an unkontrollierten Beobachtungen hängt, sodass ein grober Fehler als Bewegung erschiene.</translation>
</message>
<message>
<source>Feet</source>
<translation>Fuß</translation>
</message>
<message>
<source>Fewer than two epochs have enough reference stations to be put in one datum. Check that the stations have the same names in all, or mark more as reference.</source>
<translation>Weniger als zwei Epochen haben genug Referenzpunkte für ein gemeinsames Datum. Prüfen Sie, ob die Punkte in allen gleich heißen, oder kennzeichnen Sie mehr Referenzpunkte.</translation>
</message>
<message>
<source>Field files and tables, in any mix. A list of points among them is control.</source>
<translation>Messdateien und Tabellen, beliebig gemischt. Eine Punktliste darunter gilt als Festpunktliste.</translation>
</message>
<message>
<source>Field work</source>
<translation>Außendienst</translation>
</message>
<message>
<source>Fields of {layer}</source>
<translation>Felder von {layer}</translation>
</message>
<message>
<source>Fields…</source>
<translation>Felder…</translation>
</message>
<message>
<source>Figure</source>
<translation>Figur</translation>
</message>
<message>
<source>Figures (CSV)…</source>
<translation>Werte (CSV)…</translation>
</message>
<message>
<source>File</source>
<translation>Datei</translation>
</message>
<message>
<source>Files</source>
<translation>Dateien</translation>
</message>
<message>
<source>Files in any format, or their folder. Update then looks for new files there.</source>
<translation>Dateien in beliebigem Format oder ihr Ordner. „Aktualisieren“ sucht dann dort nach neuen Dateien.</translation>
</message>
<message>
<source>Files in the job</source>
<translation>Dateien im Auftrag</translation>
</message>
<message>
<source>Files…</source>
<translation>Dateien…</translation>
</message>
<message>
<source>Fill in the title block, and save the listing as PDF or HTML, or the map as a print layout and PDF.</source>
<translation>Das Schriftfeld ausfüllen und das Protokoll als PDF oder HTML oder die Karte als Drucklayout und PDF speichern.</translation>
</message>
<message>
<source>Fill the selected column from this instrument.</source>
<translation>Die gewählte Spalte aus diesem Instrument füllen.</translation>
</message>
<message>
<source>Filling the tables</source>
<translation>Tabellen werden gefüllt</translation>
</message>
<message>
<source>Filter rows</source>
<translation>Zeilen filtern</translation>
</message>
<message>
<source>Filter the rows.</source>
<translation>Die Zeilen filtern.</translation>
</message>
<message>
<source>Find suspects by an estimate that blunders cannot pull far.</source>
<translation>Verdächtige Beobachtungen mit einer Schätzung finden, die grobe Fehler kaum verfälschen.</translation>
</message>
<message>
<source>Find the few extra observations that best meet the criteria.</source>
<translation>Die wenigen zusätzlichen Beobachtungen finden, die die Kriterien am besten erfüllen.</translation>
</message>
<message>
<source>Find the stable stations, and test the others for movement.</source>
<translation>Die stabilen Punkte finden und die anderen auf Bewegung testen.</translation>
</message>
<message>
<source>Findings</source>
<translation>Befunde</translation>
</message>
<message>
<source>Finds the stable stations, and tests the others for movement. Give one observations layer per epoch, earliest first, or one with an epoch field. Give one stations layer for all, or one per epoch. Stations with sigmas need no observations.</source>
<translation>Findet die stabilen Punkte und testet die anderen auf Bewegung. Geben Sie je Epoche einen Beobachtungslayer an, die früheste zuerst, oder einen mit einem Feld epoch. Geben Sie einen Punktlayer für alle oder einen je Epoche an. Punkte mit Sigmas brauchen keine Beobachtungen.</translation>
</message>
<message>
<source>Fingerprint of the data</source>
<translation>Fingerabdruck der Daten</translation>
</message>
<message>
<source>Firm</source>
<translation>Büro</translation>
</message>
<message>
<source>First epoch</source>
<translation>Erste Epoche</translation>
</message>
<message>
<source>First seen later than the rest: {stations:listed}.</source>
<translation>Später als die übrigen erstmals gemessen: {stations:listed}.</translation>
</message>
<message>
<source>Fit the sets, test each common point, and carry the rest across.</source>
<translation>Die Punktfelder einpassen, jeden identischen Punkt testen und die übrigen überführen.</translation>
</message>
<message>
<source>Fits</source>
<translation>Passt</translation>
</message>
<message>
<source>Fits a source to a target over the points with equal ids, tests each, and carries the rest across. Several sources are merged in one adjustment.</source>
<translation>Passt eine Quelle über die Punkte mit gleicher ID in ein Ziel ein, testet jeden und überführt die übrigen. Mehrere Quellen werden in einer Ausgleichung zusammengeführt.</translation>
</message>
<message>
<source>Fix another station, observe what is missing, or choose a free network over more stations.</source>
<translation>Halten Sie einen weiteren Punkt fest, beobachten Sie das Fehlende, oder wählen Sie ein freies Netz über mehr Punkte.</translation>
</message>
<message>
<source>Fix or free a station</source>
<translation>Punkt festhalten oder freigeben</translation>
</message>
<message>
<source>Fixed</source>
<translation>Fest</translation>
</message>
<message>
<source>Fixed control counts as errorless, so the accuracy is relative to it and not to the datum. Weight the control with its published sigmas.</source>
<translation>Feste Anschlusspunkte gelten als fehlerfrei; die Genauigkeit bezieht sich daher auf sie und nicht auf das Datum. Gewichten Sie die Festpunkte mit ihren veröffentlichten Sigmas.</translation>
</message>
<message>
<source>Fixed does not move. Weighted may move by its σ. Check only takes no part, and is compared.</source>
<translation>„Fest“ bleibt unverändert. „Gewichtet“ darf sich im Rahmen seines σ ändern. „Nur Kontrolle“ nimmt nicht teil und wird verglichen.</translation>
</message>
<message>
<source>Flagged</source>
<translation>Auffällig</translation>
</message>
<message>
<source>Flagged observations</source>
<translation>Auffällige Beobachtungen</translation>
</message>
<message>
<source>Flagged, but only just: {count:counted observation}. Without {count:it|them}, no station would move by more than about {shift:mm}.</source>
<translation>Nur knapp auffällig: {count:counted Beobachtung|Beobachtungen}. Ohne sie würde sich kein Punkt um mehr als etwa {shift:mm} verschieben.</translation>
</message>
<message>
<source>Flagged: {count:counted observation}, no more than chance gives in a network this size. Without {count:it|them}, no station would move by more than about {shift:mm}.</source>
<translation>Auffällig: {count:counted Beobachtung|Beobachtungen}, nicht mehr, als der Zufall in einem Netz dieser Größe ergibt. Ohne sie würde sich kein Punkt um mehr als etwa {shift:mm} verschieben.</translation>
</message>
<message>
<source>Flags expected by chance</source>
<translation>Zufällig zu erwartende Auffälligkeiten</translation>
</message>
<message>
<source>Flat local frame</source>
<translation>Ebenes lokales System</translation>
</message>
<message>
<source>Flat local frame, with curvature</source>
<translation>Ebenes lokales System, mit Erdkrümmung</translation>
</message>
<message>
<source>Flat local frame, with zenith angles corrected for curvature and refraction</source>
<translation>Ebenes lokales System, Zenitwinkel um Erdkrümmung und Refraktion korrigiert</translation>
</message>
<message>
<source>Flat local frame: no curvature, projection or refraction</source>
<translation>Ebenes lokales System: ohne Erdkrümmung, Abbildung und Refraktion</translation>
</message>
<message>
<source>Folder</source>
<translation>Ordner</translation>
</message>
<message>
<source>Folder…</source>
<translation>Ordner…</translation>
</message>
<message>
<source>Follow each edit</source>
<translation>Jeder Änderung folgen</translation>
</message>
<message>
<source>For</source>
<translation>Für</translation>
</message>
<message>
<source>For a coordinate row: east, north or height.</source>
<translation>Bei einer Koordinatenzeile: east, north oder height.</translation>
</message>
<message>
<source>For a file that does not state its own.</source>
<translation>Für eine Datei ohne eigene Angabe.</translation>
</message>
<message>
<source>For a free network, with commas between them. Empty: all.</source>
<translation>Für ein freies Netz, mit Kommas dazwischen. Leer: alle.</translation>
</message>
<message>
<source>For a list of points without a header, such as PNEZD or PENZD.</source>
<translation>Für eine Punktliste ohne Kopfzeile, z. B. PNEZD oder PENZD.</translation>
</message>
<message>
<source>For a prism that was replaced or knocked: its displacement counts afresh from this epoch on.</source>
<translation>Für ein ersetztes oder angestoßenes Prisma: Seine Verschiebung zählt ab dieser Epoche neu.</translation>
</message>
<message>
<source>For an angle, the station that it is measured from.</source>
<translation>Bei einem Winkel der Punkt, ab dem er gemessen ist.</translation>
</message>
<message>
<source>For components along and across: a grid bearing such as 35 deg, or the points of an alignment in order, with commas between them. A point is a station, or EAST NORTH.</source>
<translation>Für Längs- und Querkomponenten: ein Richtungswinkel wie 35 deg oder die Punkte einer Trasse der Reihe nach, mit Kommas dazwischen. Ein Punkt ist ein Punktname oder OST NORD.</translation>
</message>
<message>
<source>For observed lines only.</source>
<translation>Nur für beobachtete Linien.</translation>
</message>
<message>
<source>For scripts and checkers.</source>
<translation>Für Skripte und Prüfer.</translation>
</message>
<message>
<source>For tables whose headers name no unit.</source>
<translation>Für Tabellen, deren Überschriften keine Einheit nennen.</translation>
</message>
<message>
<source>For the observations layers, or with an epoch field.</source>
<translation>Für die Beobachtungslayer oder mit einem Feld epoch.</translation>
</message>
<message>
<source>For whom the survey was made.</source>
<translation>Für wen vermessen wurde.</translation>
</message>
<message>
<source>Forget</source>
<translation>Löschen</translation>
</message>
<message>
<source>Format</source>
<translation>Format</translation>
</message>
<message>
<source>Frame of the baselines</source>
<translation>Bezugsrahmen der Basislinien</translation>
</message>
<message>
<source>Free along</source>
<translation>Frei entlang</translation>
</message>
<message>
<source>Free along this line</source>
<translation>Frei entlang dieser Linie</translation>
</message>
<message>
<source>Free network</source>
<translation>Freies Netz</translation>
</message>
<message>
<source>Free text.</source>
<translation>Freier Text.</translation>
</message>
<message>
<source>Freedom</source>
<translation>Freiheitsgrade</translation>
</message>
<message>
<source>French precision class (2003)</source>
<translation>Französische Genauigkeitsklasse (2003)</translation>
</message>
<message>
<source>From</source>
<translation>Von</translation>
</message>
<message>
<source>From epoch</source>
<translation>Ab Epoche</translation>
</message>
<message>
<source>From the alignment, positive to the right.</source>
<translation>Von der Trasse, nach rechts positiv.</translation>
</message>
<message>
<source>From the data given, as a change of instruments requires.</source>
<translation>Aus den angegebenen Daten, wie es eine Änderung der Instrumente verlangt.</translation>
</message>
<message>
<source>From which its displacement counts.</source>
<translation>Ab der seine Verschiebung zählt.</translation>
</message>
<message>
<source>From {first} to {last}, {count:,} are used.</source>
<translation>Von {first} bis {last} werden {count:,} verwendet.</translation>
</message>
<message>
<source>From {source}, added at {time}</source>
<translation>Aus {source}, hinzugefügt {time}</translation>
</message>
<message>
<source>From {stations[0]} to {stations[1]}: {figures}.</source>
<translation>Von {stations[0]} nach {stations[1]}: {figures}.</translation>
</message>
<message>
<source>Further limits</source>
<translation>Weitere Grenzwerte</translation>
</message>
<message>
<source>Further limits: {rules}</source>
<translation>Weitere Grenzwerte: {rules}</translation>
</message>
<message>
<source>Further tables</source>
<translation>Weitere Tabellen</translation>
</message>
<message>
<source>Furthest</source>
<translation>Am weitesten</translation>
</message>
<message>
<source>Furthest in any epoch {times}</source>
<translation>Maximum aller Epochen {times}</translation>
</message>
<message>
<source>G1 GNSS vectors</source>
<translation>GNSS-Vektoren (G1)</translation>
</message>
<message>
<source>G4 is read as the true azimuth, slope distance and zenith angle from antenna to point</source>
<translation>G4 wird als geographisches Azimut, Schrägstrecke und Zenitwinkel von der Antenne zum Punkt gelesen</translation>
</message>
<message>
<source>GDAL could not make the workbook. Export the layers as a GeoPackage instead.</source>
<translation>GDAL konnte die Arbeitsmappe nicht erzeugen. Exportieren Sie stattdessen die Layer als GeoPackage.</translation>
</message>
<message>
<source>GNSS baselines</source>
<translation>GNSS-Basislinien</translation>
</message>
<message>
<source>GNSS centring</source>
<translation>GNSS-Zentrierung</translation>
</message>
<message>
<source>GNSS positions, which are not read from LandXML</source>
<translation>GNSS-Positionen, die aus LandXML nicht gelesen werden</translation>
</message>
<message>
<source>GNSS rotation</source>
<translation>GNSS-Rotation</translation>
</message>
<message>
<source>GNSS scale factor</source>
<translation>GNSS-Skalierungsfaktor</translation>
</message>
<message>
<source>GNSS shots without an LS record before them</source>
<translation>GNSS-Messungen ohne vorangehenden LS-Datensatz</translation>
</message>
<message>
<source>GNSS vectors, total station and levelling</source>
<translation>GNSS-Vektoren, Tachymeter und Nivellement</translation>
</message>
<message>
<source>GNSS vectors, which are not read from JobXML</source>
<translation>GNSS-Vektoren, die aus JobXML nicht gelesen werden</translation>
</message>
<message>
<source>GNSS vectors, which are not read from LandXML</source>
<translation>GNSS-Vektoren, die aus LandXML nicht gelesen werden</translation>
</message>
<message>
<source>GNSS vectors, with the correlations of sessions</source>
<translation>GNSS-Vektoren, mit den Korrelationen der Sessions</translation>
</message>
<message>
<source>GNSS vertical factor</source>
<translation>GNSS-Höhenfaktor</translation>
</message>
<message>
<source>GPS positions</source>
<translation>GPS-Positionen</translation>
</message>
<message>
<source>GPS positions without HRMS and VRMS</source>
<translation>GPS-Positionen ohne HRMS und VRMS</translation>
</message>
<message>
<source>GPS positions without a vector</source>
<translation>GPS-Positionen ohne Vektor</translation>
</message>
<message>
<source>GPS positions without vectors beside stored points</source>
<translation>GPS-Positionen ohne Vektoren neben gespeicherten Punkten</translation>
</message>
<message>
<source>GPS positions without vectors or a CRS</source>
<translation>GPS-Positionen ohne Vektoren oder KBS</translation>
</message>
<message>
<source>GSI-8 and GSI-16, from total stations and digital levels. A setup starts with code 2 or 21, or with words 84 to 88. Feet are international unless the length unit is `us-ft`</source>
<translation>GSI-8 und GSI-16, von Tachymetern und Digitalnivellieren. Eine Aufstellung beginnt mit Code 2 oder 21 oder mit den Wörtern 84 bis 88. Fuß sind international, außer die Längeneinheit ist `us-ft`</translation>
</message>
<message>
<source>Gain</source>
<translation>Gewinn</translation>
</message>
<message>
<source>Gave {station} a new zero at {epoch}.</source>
<translation>Neue Nullmessung für {station} in {epoch} gesetzt.</translation>
</message>
<message>
<source>Geoid</source>
<translation>Geoid</translation>
</message>
<message>
<source>Geoid height</source>
<translation>Geoidhöhe</translation>
</message>
<message>
<source>Geoid undulation, in the length unit.</source>
<translation>Geoidundulation, in der Längeneinheit.</translation>
</message>
<message>
<source>Give a date such as 2026-03-01, or an epoch such as {epoch}.</source>
<translation>Geben Sie ein Datum wie 2026-03-01 oder eine Epoche wie {epoch} an.</translation>
</message>
<message>
<source>Give a positive exaggeration, or leave it empty.</source>
<translation>Geben Sie eine positive Vergrößerung an, oder lassen Sie das Feld leer.</translation>
</message>
<message>
<source>Give a range above 0.</source>
<translation>Geben Sie eine Reichweite über 0 an.</translation>
</message>
<message>
<source>Give an epoch such as {epoch}.</source>
<translation>Geben Sie eine Epoche wie {epoch} an.</translation>
</message>
<message>
<source>Give bearings from north or south, to east or west.</source>
<translation>Richtungen ab Nord oder Süd nach Ost oder West angeben.</translation>
</message>
<message>
<source>Give it an approximate height, or tie it to the rest with more observations.</source>
<translation>Geben Sie ihm eine Näherungshöhe, oder schließen Sie ihn mit mehr Beobachtungen an.</translation>
</message>
<message>
<source>Give it an approximate position, or tie it to the rest with more observations.</source>
<translation>Geben Sie ihm Näherungskoordinaten, oder schließen Sie ihn mit mehr Beobachtungen an.</translation>
</message>
<message>
<source>Give one stations layer, or as many as there are observations layers.</source>
<translation>Geben Sie einen Punktlayer an oder so viele wie Beobachtungslayer.</translation>
</message>
<message>
<source>Given</source>
<translation>Gegeben</translation>
</message>
<message>
<source>Given as an alias</source>
<translation>Als Alias angegeben</translation>
</message>
<message>
<source>Given east</source>
<translation>Ost gegeben</translation>
</message>
<message>
<source>Given height</source>
<translation>Höhe gegeben</translation>
</message>
<message>
<source>Given north</source>
<translation>Nord gegeben</translation>
</message>
<message>
<source>Given → adjusted</source>
<translation>Gegeben → ausgeglichen</translation>
</message>
<message>
<source>Gives the precision and reliability of a plan, whose observations need no values. It checks the criteria, and can propose what to add.</source>
<translation>Liefert Genauigkeit und Zuverlässigkeit eines Entwurfs, dessen Beobachtungen keine Werte brauchen. Prüft die Kriterien und kann Ergänzungen vorschlagen.</translation>
</message>
<message>
<source>Global test</source>
<translation>Globaltest</translation>
</message>
<message>
<source>Global test (χ²)</source>
<translation>Globaltest (χ²)</translation>
</message>
<message>
<source>Global α</source>
<translation>Globales α</translation>
</message>
<message>
<source>Gon</source>
<translation>Gon</translation>
</message>
<message>
<source>Greatest</source>
<translation>Größte</translation>
</message>
<message>
<source>Greatest ellipse</source>
<translation>Größte Ellipse</translation>
</message>
<message>
<source>Greatest ellipse [mm]</source>
<translation>Größte Ellipse [mm]</translation>
</message>
<message>
<source>Greatest sensitivity</source>
<translation>Größter Einflussfaktor</translation>
</message>
<message>
<source>Grid</source>
<translation>Gitter</translation>
</message>
<message>
<source>Grid and ground</source>
<translation>Gitter und Gelände</translation>
</message>
<message>
<source>Grid bearing</source>
<translation>Richtungswinkel</translation>
</message>
<message>
<source>Grid coordinates in {name}.</source>
<translation>Gitterkoordinaten in {name}.</translation>
</message>
<message>
<source>Grid distance</source>
<translation>Gitterstrecke</translation>
</message>
<message>
<source>Grid over ground distance, for the ground coordinates. Empty: that of the station about which they are made.</source>
<translation>Gitter- durch Geländestrecke, für die Geländekoordinaten. Leer: der des Punktes, um den skaliert wird.</translation>
</message>
<message>
<source>Ground</source>
<translation>Gelände</translation>
</message>
<message>
<source>Ground coordinates</source>
<translation>Geländekoordinaten</translation>
</message>
<message>
<source>Ground coordinates about</source>
<translation>Geländekoordinaten um</translation>
</message>
<message>
<source>Ground coordinates, not grid: scaled about {origin} (east {east}, north {north}) with the combined factor {factor:.10f}, grid over ground.</source>
<translation>Geländekoordinaten, keine Gitterkoordinaten: skaliert um {origin} (Ost {east}, Nord {north}) mit dem Gesamtfaktor {factor:.10f}, Gitter durch Gelände.</translation>
</message>
<message>
<source>Ground distance</source>
<translation>Geländestrecke</translation>
</message>
<message>
<source>Ground east</source>
<translation>Gelände-Ost</translation>
</message>
<message>
<source>Ground east and ground north are not grid coordinates, and must not be used with the CRS. They are scaled about {stations[0]} (east {east:.4f}, north {north:.4f}), by dividing by the combined factor {factor:.10f}, which is {given:the one that was set|that of this station}. They keep grid north. The stations' own factors differ from it by up to {ppm:,.1f} ppm.</source>
<translation>Gelände-Ost und Gelände-Nord sind keine Gitterkoordinaten und dürfen nicht mit dem KBS verwendet werden. Sie sind um {stations[0]} (Ost {east:.4f}, Nord {north:.4f}) skaliert, durch Division durch den {given:eingestellten|für diesen Punkt geltenden} Gesamtfaktor {factor:.10f}. Gitternord bleibt erhalten. Die Faktoren der einzelnen Punkte weichen davon um bis zu {ppm:,.1f} ppm ab.</translation>
</message>
<message>
<source>Ground north</source>
<translation>Gelände-Nord</translation>
</message>
<message>
<source>Group</source>
<translation>Gruppe</translation>
</message>
<message>
<source>Group {group:group}</source>
<translation>Gruppe {group:group}</translation>
</message>
<message>
<source>Groups with scaled sigmas</source>
<translation>Gruppen mit skalierten Sigmas</translation>
</message>
<message>
<source>Half-width of the height's confidence interval.</source>
<translation>Halbe Breite des Konfidenzintervalls der Höhe.</translation>
</message>
<message>
<source>Hand over ground coordinates</source>
<translation>Geländekoordinaten abgeben</translation>
</message>
<message>
<source>Heave</source>
<translation>Hebung</translation>
</message>
<message>
<source>Height</source>
<translation>Höhe</translation>
</message>
<message>
<source>Height above the geoid. Empty: computed.</source>
<translation>Höhe über dem Geoid. Leer: wird berechnet.</translation>
</message>
<message>
<source>Height datum</source>
<translation>Höhenbezug</translation>
</message>
<message>
<source>Height differences</source>
<translation>Höhenunterschiede</translation>
</message>
<message>
<source>Height for factor</source>
<translation>Höhe für Faktor</translation>
</message>
<message>
<source>Height measuring</source>
<translation>Höhenabgriff</translation>
</message>
<message>
<source>Heights and lengths are in {unit}.</source>
<translation>Höhen und Längen sind in {unit} angegeben.</translation>
</message>
<message>
<source>Heights and lengths in</source>
<translation>Höhen und Längen in</translation>
</message>
<message>
<source>Heights in</source>
<translation>Höhen in</translation>
</message>
<message>
<source>Heights only, in {unit}.</source>
<translation>Nur Höhen, in {unit}.</translation>
</message>
<message>
<source>Held in height</source>
<translation>Fest in der Höhe</translation>
</message>
<message>
<source>Held in plan</source>
<translation>Fest in der Lage</translation>
</message>
<message>
<source>Held in plan and height</source>
<translation>Fest in Lage und Höhe</translation>
</message>
<message>
<source>Hide the routine notes ({count})</source>
<translation>Routinehinweise ausblenden ({count})</translation>
</message>
<message>
<source>Histogram of redundancy numbers</source>
<translation>Histogramm der Redundanzanteile</translation>
</message>
<message>
<source>Histogram of w</source>
<translation>Histogramm von w</translation>
</message>
<message>
<source>Hold it in three dimensions, not only in plan.</source>
<translation>Räumlich einhalten, nicht nur in der Lage.</translation>
</message>
<message>
<source>Hold the selected points fixed, weight them, take them as checks, or leave them unused.</source>
<translation>Die gewählten Punkte festhalten, gewichten, zur Kontrolle nutzen oder nicht verwenden.</translation>
</message>
<message>
<source>Holds</source>
<translation>Erfüllt</translation>
</message>
<message>
<source>Horizontal</source>
<translation>Horizontal</translation>
</message>
<message>
<source>How its height is used: fixed, weighted, check (takes no part, and is compared afterwards) or free.</source>
<translation>Verwendung der Höhe: fest, gewichtet, Kontrolle (nimmt nicht teil und wird danach verglichen) oder frei.</translation>
</message>
<message>
<source>How its position is used: fixed, weighted, check (takes no part, and is compared afterwards) or free.</source>
<translation>Verwendung der Lage: fest, gewichtet, Kontrolle (nimmt nicht teil und wird danach verglichen) oder frei.</translation>
</message>
<message>
<source>How many are in the estimate. A baseline counts as three.</source>
<translation>Wie viele in die Schätzung eingehen. Eine Basislinie zählt dreifach.</translation>
</message>
<message>
<source>How many are in use.</source>
<translation>Wie viele verwendet werden.</translation>
</message>
<message>
<source>How many have it, from that first one on.</source>
<translation>Wie viele ihn ab dieser ersten enthalten.</translation>
</message>
<message>
<source>How many it gives, after faces and rounds are averaged.</source>
<translation>Wie viele sie nach Mittelung der Lagen und Sätze liefert.</translation>
</message>
<message>
<source>How many it holds.</source>
<translation>Wie viele sie enthält.</translation>
</message>
<message>
<source>How many it names.</source>
<translation>Wie viele sie nennt.</translation>
</message>
<message>
<source>How many observations it changes.</source>
<translation>Wie viele Beobachtungen sie ändert.</translation>
</message>
<message>
<source>How many observations or stations miss the limit.</source>
<translation>Wie viele Beobachtungen oder Punkte den Grenzwert verfehlen.</translation>
</message>
<message>
<source>How many observations the screening found.</source>
<translation>Wie viele Beobachtungen die Vorprüfung gefunden hat.</translation>
</message>
<message>
<source>How many of the set are in the estimate.</source>
<translation>Wie viele des Satzes in die Schätzung eingehen.</translation>
</message>
<message>
<source>How many of them are flagged.</source>
<translation>Wie viele davon auffällig sind.</translation>
</message>
<message>
<source>How many readings were averaged into the row.</source>
<translation>Wie viele Ablesungen in der Zeile gemittelt sind.</translation>
</message>
<message>
<source>How many take part.</source>
<translation>Wie viele teilnehmen.</translation>
</message>
<message>
<source>How many those are.</source>
<translation>Wie viele das sind.</translation>
</message>
<message>
<source>How many times as precise as the French class the check survey is. Empty: 2.</source>
<translation>Wievielmal so genau wie die französische Klasse die Kontrollmessung ist. Leer: 2.</translation>
</message>
<message>
<source>How much the movement per step changes from one step to the next.</source>
<translation>Wie stark sich die Bewegung je Schritt von einem Schritt zum nächsten ändert.</translation>
</message>
<message>
<source>How much they are enlarged on the map. Empty: chosen automatically.</source>
<translation>Wie stark sie in der Karte vergrößert werden. Leer: automatisch.</translation>
</message>
<message>
<source>How the variance factor is tested.</source>
<translation>Wie der Varianzfaktor getestet wird.</translation>
</message>
<message>
<source>Huber</source>
<translation>Huber</translation>
</message>
<message>
<source>Hunt blunders (data snooping)</source>
<translation>Grobe Fehler suchen (Data Snooping)</translation>
</message>
<message>
<source>Hunt for blunders, and check the control and the weights.</source>
<translation>Grobe Fehler suchen, Festpunkte und Gewichte prüfen.</translation>
</message>
<message>
<source>Hypothesis</source>
<translation>Hypothese</translation>
</message>
<message>
<source>If the input is right as it is, set “Take the input as it is” (--trust-input).</source>
<translation>Ist die Eingabe so richtig, setzen Sie „Eingabe unverändert übernehmen“ (--trust-input).</translation>
</message>
<message>
<source>Ignore the files' own settings</source>
<translation>Einstellungen der Dateien ignorieren</translation>
</message>
<message>
<source>Import</source>
<translation>Importieren</translation>
</message>
<message>
<source>Import a network</source>
<translation>Netz importieren</translation>
</message>
<message>
<source>Import as layers</source>
<translation>Als Layer importieren</translation>
</message>
<message>
<source>Import as layers…</source>
<translation>Als Layer importieren…</translation>
</message>
<message>
<source>Import epochs…</source>
<translation>Epochen importieren…</translation>
</message>
<message>
<source>Imported into {file}.</source>
<translation>In {file} importiert.</translation>
</message>
<message>
<source>Importing</source>
<translation>Importieren</translation>
</message>
<message>
<source>Imposed untested, since no observation bears on it: {constraints:listed 3}.</source>
<translation>Ungetestet eingeführt, da keine Beobachtung dazu etwas aussagt: {constraints:listed 3}.</translation>
</message>
<message>
<source>In a book with a row for each setup: the backsight's point.</source>
<translation>In einem Feldbuch mit einer Zeile je Aufstellung: der Punkt des Rückblicks.</translation>
</message>
<message>
<source>In a book with a row for each setup: the foresight's point.</source>
<translation>In einem Feldbuch mit einer Zeile je Aufstellung: der Punkt des Vorblicks.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the azimuth.</source>
<translation>In einem Feldbuch, das kein kind und kein value hat: das Azimut.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the direction.</source>
<translation>In einem Feldbuch, das kein kind und kein value hat: die Richtung.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the distance.</source>
<translation>In einem Feldbuch, das kein kind und kein value hat: die Strecke.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the height difference.</source>
<translation>In einem Feldbuch, das kein kind und kein value hat: der Höhenunterschied.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the slope distance.</source>
<translation>In einem Feldbuch, das kein kind und kein value hat: die Schrägstrecke.</translation>
</message>
<message>
<source>In a field book, which has no kind and no value: the zenith angle.</source>
<translation>In einem Feldbuch, das kein kind und kein value hat: der Zenitwinkel.</translation>
</message>
<message>
<source>In a field book: the sigma of the azimuth.</source>
<translation>In einem Feldbuch: das Sigma des Azimuts.</translation>
</message>
<message>
<source>In a field book: the sigma of the direction.</source>
<translation>In einem Feldbuch: das Sigma der Richtung.</translation>
</message>
<message>
<source>In a field book: the sigma of the distance.</source>
<translation>In einem Feldbuch: das Sigma der Strecke.</translation>
</message>
<message>
<source>In a field book: the sigma of the height difference.</source>
<translation>In einem Feldbuch: das Sigma des Höhenunterschieds.</translation>
</message>
<message>
<source>In a field book: the sigma of the slope distance.</source>
<translation>In einem Feldbuch: das Sigma der Schrägstrecke.</translation>
</message>
<message>
<source>In a field book: the sigma of the zenith angle.</source>
<translation>In einem Feldbuch: das Sigma des Zenitwinkels.</translation>
</message>
<message>
<source>In a long series, let a change of scale show as movement. Else the references take it out of each epoch.</source>
<translation>In einer langen Zeitreihe eine Maßstabsänderung als Bewegung zeigen. Sonst wird sie über die Referenzpunkte aus jeder Epoche entfernt.</translation>
</message>
<message>
<source>In a merge, the set in which it was measured.</source>
<translation>Beim Zusammenführen das Punktfeld, in dem er gemessen wurde.</translation>
</message>
<message>
<source>In a network this large, a series keeps only the greater part of the correlations between stations. Comparing two epochs keeps them all.</source>
<translation>In einem so großen Netz behält eine Zeitreihe nur den Großteil der Korrelationen zwischen den Punkten. Der Vergleich zweier Epochen behält alle.</translation>
</message>
<message>
<source>In all, {count} suspects cannot be told from a neighbour.</source>
<translation>Insgesamt sind {count} verdächtige Beobachtungen nicht von einer benachbarten trennbar.</translation>
</message>
<message>
<source>In any format.</source>
<translation>In beliebigem Format.</translation>
</message>
<message>
<source>In height</source>
<translation>In der Höhe</translation>
</message>
<message>
<source>In how many it was measured.</source>
<translation>In wie vielen er gemessen wurde.</translation>
</message>
<message>
<source>In millimetres, or millimetres per day. A limit holds either way from zero.</source>
<translation>In Millimetern oder Millimetern pro Tag. Ein Grenzwert gilt beiderseits von null.</translation>
</message>
<message>
<source>In plan</source>
<translation>In der Lage</translation>
</message>
<message>
<source>In space</source>
<translation>Im Raum</translation>
</message>
<message>
<source>In the CRS, or scaled to distances on the ground.</source>
<translation>Im KBS oder auf Geländestrecken skaliert.</translation>
</message>
<message>
<source>In the datum of the CRS, from Greenwich.</source>
<translation>Im Datum des KBS, ab Greenwich.</translation>
</message>
<message>
<source>In the datum of the CRS.</source>
<translation>Im Datum des KBS.</translation>
</message>
<message>
<source>In the order in which the figure is run.</source>
<translation>In der Reihenfolge, in der die Figur durchlaufen wird.</translation>
</message>
<message>
<source>In the point list, DXF and LandXML. Name the station to scale them about.</source>
<translation>In Punktliste, DXF und LandXML. Nennen Sie den Punkt, um den skaliert wird.</translation>
</message>
<message>
<source>In the report. job follows the input.</source>
<translation>Im Bericht. job folgt der Eingabe.</translation>
</message>
<message>
<source>In the target only</source>
<translation>Nur im Zielsystem</translation>
</message>
<message>
<source>In total</source>
<translation>Gesamt</translation>
</message>
<message>
<source>In use</source>
<translation>Verwendet</translation>
</message>
<message>
<source>In {correlated:,} of {count:,} series the noise lasts over several epochs, and the tests allow for that. From one epoch to the next, the series scatter {ratio:.1f} times as much as their sigmas say.</source>
<translation>In {correlated:,} von {count:,} Zeitreihen hält das Rauschen über mehrere Epochen an; die Tests berücksichtigen das. Von Epoche zu Epoche streuen die Zeitreihen {ratio:.1f}-mal so stark, wie ihre Sigmas angeben.</translation>
</message>
<message>
<source>In {count:,} observations:</source>
<translation>In {count:,} {count:Beobachtung|Beobachtungen}:</translation>
</message>
<message>
<source>In {count:counted case} a station is far off for a single epoch, and that is taken for a bad reading. The furthest is {furthest}, by {size:mm} in {epoch}.</source>
<translation>In {count:counted Fall|Fällen} weicht ein Punkt in nur einer Epoche stark ab, was als Fehlmessung gilt. Am weitesten {furthest}, um {size:mm} in {epoch}.</translation>
</message>
<message>
<source>In {epoch} the distances from {stations:listed} are about {size:mm} {longer:longer|shorter} than in the epoch before, to the references too. That looks like a changed prism constant, and would move every prism along its sight. Check it, and replace or withdraw the epochs that have the wrong one.</source>
<translation>In {epoch} sind die Strecken von {stations:listed} etwa {size:mm} {longer:länger|kürzer} als in der Epoche davor, auch zu den Referenzpunkten. Das sieht nach einer geänderten Prismenkonstante aus und würde jedes Prisma längs seiner Visur verschieben. Prüfen Sie sie, und ersetzen Sie die Epochen mit der falschen Konstante oder ziehen Sie sie zurück.</translation>
</message>
<message>
<source>Influence</source>
<translation>Einfluss</translation>
</message>
<message>
<source>Influence of</source>
<translation>Einfluss von</translation>
</message>
<message>
<source>Influence of {observation}</source>
<translation>Einfluss von {observation}</translation>
</message>
<message>
<source>Input</source>
<translation>Eingabe</translation>
</message>
<message>
<source>Instr. height</source>
<translation>Instr.-Höhe</translation>
</message>
<message>
<source>Instrument centring</source>
<translation>Zentrierung Instrument</translation>
</message>
<message>
<source>Instrument group</source>
<translation>Instrumentengruppe</translation>
</message>
<message>
<source>Instrument height [{unit}]</source>
<translation>Instrumentenhöhe [{unit}]</translation>
</message>
<message>
<source>Instruments</source>
<translation>Instrumente</translation>
</message>
<message>
<source>Instruments and extra parameters</source>
<translation>Instrumente und Zusatzparameter</translation>
</message>
<message>
<source>Instruments and weights</source>
<translation>Instrumente und Gewichte</translation>
</message>
<message>
<source>Instruments with their sigmas</source>
<translation>Instrumente mit ihren Sigmas</translation>
</message>
<message>
<source>Instruments…</source>
<translation>Instrumente…</translation>
</message>
<message>
<source>Into</source>
<translation>Mit</translation>
</message>
<message>
<source>Inverse</source>
<translation>Richtung/Strecke</translation>
</message>
<message>
<source>Inverse: bearing, distance and height difference between any two stations.</source>
<translation>Richtungswinkel, Strecke und Höhenunterschied zwischen zwei beliebigen Punkten.</translation>
</message>
<message>
<source>Investigate</source>
<translation>Untersuchen</translation>
</message>
<message>
<source>Is east</source>
<translation>Ist Ost</translation>
</message>
<message>
<source>Is north</source>
<translation>Ist Nord</translation>
</message>
<message>
<source>Is {name} the control point {other}?</source>
<translation>Ist {name} der Festpunkt {other}?</translation>
</message>
<message>
<source>Is {name} the same as {other}?</source>
<translation>Ist {name} derselbe Punkt wie {other}?</translation>
</message>
<message>
<source>It comes {has_model:with|without} a geoid raster, and the stored epochs were adjusted {has_model:without|with} one. Add it again as they were added.</source>
<translation>Sie kommt {has_model:mit|ohne} Geoidraster, die gespeicherten Epochen wurden aber {has_model:ohne|mit} Geoidraster ausgeglichen. Fügen Sie sie erneut so hinzu wie diese.</translation>
</message>
<message>
<source>It determines no station. Check its observations.</source>
<translation>Sie bestimmt keinen Punkt. Prüfen Sie ihre Beobachtungen.</translation>
</message>
<message>
<source>It has no datum of its own to keep. Give it control, or let the stable stations set the datum.</source>
<translation>Sie hat kein eigenes Datum, das sie behalten könnte. Geben Sie ihr Festpunkte, oder lassen Sie die stabilen Punkte das Datum festlegen.</translation>
</message>
<message>
<source>It has no station in common with the earlier epochs. Check the stations' names.</source>
<translation>Sie hat keinen Punkt mit den früheren Epochen gemeinsam. Prüfen Sie die Punktnamen.</translation>
</message>
<message>
<source>It has only a part of the readings of one line, as if it were cut short. Check that it is complete.</source>
<translation>Sie hat nur einen Teil der Messwerte einer Linie, als wäre sie abgeschnitten. Prüfen Sie, ob sie vollständig ist.</translation>
</message>
<message>
<source>It has the very time of epoch {other}. Withdraw the one that is wrong.</source>
<translation>Sie hat genau den Zeitpunkt der Epoche {other}. Ziehen Sie die falsche zurück.</translation>
</message>
<message>
<source>It has too few stable references to be put in the datum.</source>
<translation>Sie hat zu wenige stabile Referenzpunkte, um im Datum gelagert zu werden.</translation>
</message>
<message>
<source>It is a sideshot, or measures one. Only where there are any.</source>
<translation>Ist ein Polarpunkt oder misst einen. Nur wenn es welche gibt.</translation>
</message>
<message>
<source>It is below {lower:,.3f}: the observations are better than their sigmas say.</source>
<translation>Der Wert liegt unter {lower:,.3f}: Die Beobachtungen sind besser, als ihre Sigmas angeben.</translation>
</message>
<message>
<source>It is free {direction}. {cause}</source>
<translation>Er ist {direction} unbestimmt. {cause}</translation>
</message>
<message>
<source>It is in a part of {count:counted station} that no control holds, which can {motions:listed}.</source>
<translation>Er liegt in einem Netzteil aus {count:counted Punkt|Punkten}, den kein Festpunkt hält. Dieser Teil kann {motions:listed}.</translation>
</message>
<message>
<source>It is in a part of {count:counted station} with too little control, which can {motions:listed}.</source>
<translation>Er liegt in einem Netzteil aus {count:counted Punkt|Punkten} mit zu wenigen Festpunkten. Dieser Teil kann {motions:listed}.</translation>
</message>
<message>
<source>It is in no control list, so these coordinates may be only approximate.</source>
<translation>Er steht in keiner Festpunktliste; diese Koordinaten sind daher vielleicht nur genähert.</translation>
</message>
<message>
<source>It is kept in the store, and reported.</source>
<translation>Wird im Archiv gespeichert und im Bericht genannt.</translation>
</message>
<message>
<source>It is listed in the report.</source>
<translation>Wird im Bericht aufgeführt.</translation>
</message>
<message>
<source>It is not a sound GeoPackage. Choose another name.</source>
<translation>Es ist kein intaktes GeoPackage. Wählen Sie einen anderen Namen.</translation>
</message>
<message>
<source>It is not determined, or the network is free. Observe it, and hold the control.</source>
<translation>Er ist nicht bestimmt, oder das Netz ist frei. Beobachten Sie ihn, und halten Sie die Festpunkte fest.</translation>
</message>
<message>
<source>It is not shown that the {planned:plan|survey} meets {title}.</source>
<translation>Es ist nicht nachgewiesen, dass {planned:der Entwurf|die Vermessung} {title} erfüllt.</translation>
</message>
<message>
<source>It is one of {count:counted station} that hinge on {station}. Observe a second tie between them and the rest.</source>
<translation>Er ist einer von {count:counted Punkt|Punkten}, die um {station} drehbar sind. Beobachten Sie eine zweite Verbindung zwischen ihnen und den übrigen.</translation>
</message>
<message>
<source>It is one of {count:counted station} with too few ties to each other and to {stations:listed}. Add observations among them.</source>
<translation>Er ist einer von {count:counted Punkt|Punkten} mit zu wenigen Verbindungen untereinander und zu {stations:listed}. Ergänzen Sie Beobachtungen zwischen ihnen.</translation>
</message>
<message>
<source>It is one of {count:counted station} with too few ties to each other. Add observations among them.</source>
<translation>Er ist einer von {count:counted Punkt|Punkten} mit zu wenigen Verbindungen untereinander. Ergänzen Sie Beobachtungen zwischen ihnen.</translation>
</message>
<message>
<source>It is unchanged. Save any edits to its layers and close it in other programs, check that it is not read-only, or choose another name.</source>
<translation>Die Datei ist unverändert. Speichern Sie Änderungen an ihren Layern und schließen Sie sie in anderen Programmen, prüfen Sie den Schreibschutz, oder wählen Sie einen anderen Namen.</translation>
</message>
<message>
<source>It limits misclosures, which need the readings of a network.</source>
<translation>Sie begrenzt Widersprüche, und dafür sind die Messwerte eines Netzes nötig.</translation>
</message>
<message>
<source>It limits the precision of a network, so adjust one or assess a plan.</source>
<translation>Sie begrenzt die Genauigkeit eines Netzes; gleichen Sie daher eines aus, oder bewerten Sie einen Entwurf.</translation>
</message>
<message>
<source>It looks as if {cause}, booked as {shown_booked}, is {size:mm} too {large:large|small}.</source>
<translation>Anscheinend ist {cause}, notiert mit {shown_booked}, um {size:mm} zu {large:groß|klein}.</translation>
</message>
<message>
<source>It measures station {station}, which is left out.</source>
<translation>Die Beobachtung misst den ausgelassenen Punkt {station}.</translation>
</message>
<message>
<source>It names {count} observations, and can replace only one.</source>
<translation>Sie nennt {count} Beobachtungen und kann nur eine ersetzen.</translation>
</message>
<message>
<source>It needs a check survey: adjust with check points, or transform one set to another.</source>
<translation>Sie erfordert eine Kontrollmessung: Gleichen Sie mit Kontrollpunkten aus, oder transformieren Sie ein Punktfeld auf ein anderes.</translation>
</message>
<message>
<source>It needs no connection.</source>
<translation>Es braucht keine Internetverbindung.</translation>
</message>
<message>
<source>It really is</source>
<translation>Richtig ist</translation>
</message>
<message>
<source>It states another CRS than that of {table}. Give them the same.</source>
<translation>Hier ist ein anderes KBS angegeben als in {table}. Geben Sie beiden dasselbe.</translation>
</message>
<message>
<source>It was not adjusted again when the settings changed. Give its data again.</source>
<translation>Sie wurde nach der Änderung der Einstellungen nicht neu ausgeglichen. Geben Sie ihre Daten erneut an.</translation>
</message>
<message>
<source>It was withdrawn on {day}{has_reason:: |}{reason}.</source>
<translation>Sie wurde am {day} zurückgezogen{has_reason:: |}{reason}.</translation>
</message>
<message>
<source>Iterations</source>
<translation>Iterationen</translation>
</message>
<message>
<source>Its amplitude, once the series spans a year.</source>
<translation>Seine Amplitude, sobald die Zeitreihe ein Jahr umfasst.</translation>
</message>
<message>
<source>Its amplitude, where the series shows one.</source>
<translation>Seine Amplitude, wenn die Zeitreihe einen zeigt.</translation>
</message>
<message>
<source>Its corners in order, with commas between them and ; between parcels. A relative standard tests its sides and the chosen pairs, or without either the observed lines.</source>
<translation>Die Grenzpunkte der Reihe nach, mit Kommas dazwischen und ; zwischen Flurstücken. Eine relative Norm prüft die Seiten und die gewählten Paare, ohne beides die beobachteten Linien.</translation>
</message>
<message>
<source>Its date or name.</source>
<translation>Ihr Datum oder Name.</translation>
</message>
<message>
<source>Its description or code. Only where any station has one.</source>
<translation>Beschreibung oder Code. Nur wenn mindestens ein Punkt so etwas hat.</translation>
</message>
<message>
<source>Its deviation, under the noise of the series.</source>
<translation>Seine Standardabweichung beim Rauschen der Zeitreihe.</translation>
</message>
<message>
<source>Its difference from zero, or from the assumed refraction, over its a priori σ.</source>
<translation>Seine Abweichung von null oder von der angenommenen Refraktion, durch sein σ a priori.</translation>
</message>
<message>
<source>Its estimate. The shift is that of the source's origin.</source>
<translation>Sein Schätzwert. Die Translation ist die des Ursprungs der Quelle.</translation>
</message>
<message>
<source>Its kind and its stations.</source>
<translation>Ihre Art und ihre Punkte.</translation>
</message>
<message>
<source>Its length is not known. Give each height difference its levelled length.</source>
<translation>Die Länge ist unbekannt. Geben Sie zu jedem Höhenunterschied den Nivellementsweg an.</translation>
</message>
<message>
<source>Its line has no length: stations {first} and {second} coincide. Correct their coordinates, or give both one name.</source>
<translation>Die Linie hat keine Länge: Die Punkte {first} und {second} fallen zusammen. Korrigieren Sie ihre Koordinaten, oder geben Sie beiden denselben Namen.</translation>
</message>
<message>
<source>Its name and address.</source>
<translation>Name und Anschrift.</translation>
</message>
<message>
<source>Its name holds no date, as those of the others do, so it has no place in time. Withdraw it, and add it again under its date.</source>
<translation>Ihr Name enthält anders als die übrigen kein Messdatum; sie ist daher zeitlich nicht einzuordnen. Ziehen Sie sie zurück, und fügen Sie sie unter ihrem Messdatum erneut hinzu.</translation>
</message>
<message>
<source>Its observations do not cross at a usable angle: it lies on the line between its stations, or on the circle through its targets (the danger circle). Observe it from elsewhere, or measure a distance to it.</source>
<translation>Seine Beobachtungen schneiden sich zu schleifend: Er liegt auf der Geraden zwischen seinen Standpunkten oder auf dem Kreis durch seine Ziele (gefährlicher Kreis). Beobachten Sie ihn von anderswo, oder messen Sie eine Strecke zu ihm.</translation>
</message>
<message>
<source>Its readings are set aside where others can replace them. Mend it, and adjust again.</source>
<translation>Die betroffenen Messwerte sind zurückgestellt, wo andere sie ersetzen können. Beheben Sie ihn, und gleichen Sie erneut aus.</translation>
</message>
<message>
<source>Its residual in the robust estimate.</source>
<translation>Ihre Verbesserung in der robusten Schätzung.</translation>
</message>
<message>
<source>Its scale differs from the usual one by more than {limit:,.0f} ppm. Check the unit of its distances.</source>
<translation>Ihr Maßstab weicht um mehr als {limit:,.0f} ppm vom üblichen ab. Prüfen Sie die Einheit ihrer Strecken.</translation>
</message>
<message>
<source>Its shift in east, from a minimal detectable error in the observation.</source>
<translation>Seine Verschiebung in Ost durch den kleinsten aufdeckbaren Fehler der Beobachtung.</translation>
</message>
<message>
<source>Its shift in east, from the observation's estimated error.</source>
<translation>Seine Verschiebung in Ost durch den geschätzten Fehler der Beobachtung.</translation>
</message>
<message>
<source>Its shift in height, from a minimal detectable error in the observation.</source>
<translation>Seine Höhenänderung durch den kleinsten aufdeckbaren Fehler der Beobachtung.</translation>
</message>
<message>
<source>Its shift in height, from the observation's estimated error.</source>
<translation>Seine Höhenänderung durch den geschätzten Fehler der Beobachtung.</translation>
</message>
<message>
<source>Its shift in north, from a minimal detectable error in the observation.</source>
<translation>Seine Verschiebung in Nord durch den kleinsten aufdeckbaren Fehler der Beobachtung.</translation>
</message>
<message>
<source>Its shift in north, from the observation's estimated error.</source>
<translation>Seine Verschiebung in Nord durch den geschätzten Fehler der Beobachtung.</translation>
</message>
<message>
<source>Its sort, as in the job file.</source>
<translation>Ihre Art, wie in der Auftragsdatei.</translation>
</message>
<message>
<source>Its standard deviation.</source>
<translation>Die zugehörige Standardabweichung.</translation>
</message>
<message>
<source>Its standard deviation; for a vector, in its own direction.</source>
<translation>Seine Standardabweichung; bei einem Vektor in dessen Richtung.</translation>
</message>
<message>
<source>Its test, with all the other suspects set aside.</source>
<translation>Ihre Testgröße, wenn alle anderen verdächtigen zurückgestellt sind.</translation>
</message>
<message>
<source>Its test.</source>
<translation>Ihre Testgröße.</translation>
</message>
<message>
<source>Its three stations.</source>
<translation>Seine drei Punkte.</translation>
</message>
<message>
<source>Its variance factor is {factor:,.1f}, and the usual one is {usual:.2f}. Check its readings.</source>
<translation>Ihr Varianzfaktor beträgt {factor:,.1f}, üblich ist {usual:.2f}. Prüfen Sie ihre Messwerte.</translation>
</message>
<message>
<source>Its {count} observations do not fix it. Observe it from another station, or with another kind.</source>
<translation>Seine {count} Beobachtungen legen ihn nicht fest. Beobachten Sie ihn von einem anderen Standpunkt oder mit einer anderen Beobachtungsart.</translation>
</message>
<message>
<source>Job</source>
<translation>Auftrag</translation>
</message>
<message>
<source>Job file</source>
<translation>Auftragsdatei</translation>
</message>
<message>
<source>Job file…</source>
<translation>Auftragsdatei…</translation>
</message>
<message>
<source>Job number</source>
<translation>Auftragsnummer</translation>
</message>
<message>
<source>Judge each observation by the sigmas as given, or by the scatter of the data.</source>
<translation>Jede Beobachtung nach den gegebenen Sigmas oder nach der Streuung der Daten beurteilen.</translation>
</message>
<message>
<source>Judging each series</source>
<translation>Zeitreihen werden beurteilt</translation>
</message>
<message>
<source>KIND,FROM,TO with ; between them. An empty part matches anything.</source>
<translation>ART,VON,NACH mit ; dazwischen. Ein leerer Teil passt auf alles.</translation>
</message>
<message>
<source>Keep suspect observations</source>
<translation>Verdächtige Beobachtungen behalten</translation>
</message>
<message>
<source>Keep the selected column under this name, for any job.</source>
<translation>Die gewählte Spalte unter diesem Namen für alle Aufträge speichern.</translation>
</message>
<message>
<source>Keep the selected observations out. The sources stay as they are.</source>
<translation>Die gewählten Beobachtungen ausschließen. Die Quellen bleiben unverändert.</translation>
</message>
<message>
<source>Kilometres levelled.</source>
<translation>Nivellementsweg in Kilometern.</translation>
</message>
<message>
<source>Kind</source>
<translation>Art</translation>
</message>
<message>
<source>Known azimuth from true north</source>
<translation>Bekanntes Azimut ab Geographisch-Nord</translation>
</message>
<message>
<source>Known distance</source>
<translation>Bekannte Strecke</translation>
</message>
<message>
<source>Known grid bearing</source>
<translation>Bekannter Richtungswinkel</translation>
</message>
<message>
<source>Known points. Those that are observed are fixed, unless it has a fix field or sigmas.</source>
<translation>Bekannte Punkte. Die beobachteten sind fest, sofern es kein Feld fix und keine Sigmas gibt.</translation>
</message>
<message>
<source>L1 takes up to {count:,} observations. Use huber, danish or data snooping.</source>
<translation>L1 verarbeitet bis zu {count:,} Beobachtungen. Verwenden Sie huber, danish oder Data Snooping.</translation>
</message>
<message>
<source>L1: least absolute residuals</source>
<translation>L1: kleinste Betragssumme</translation>
</message>
<message>
<source>LA or LN {fault}</source>
<translation>LA oder LN {fault}</translation>
</message>
<message>
<source>LINZ order 2</source>
<translation>LINZ-Ordnung 2</translation>
</message>
<message>
<source>LINZ order 3</source>
<translation>LINZ-Ordnung 3</translation>
</message>
<message>
<source>LINZ order 4</source>
<translation>LINZ-Ordnung 4</translation>
</message>
<message>
<source>LINZ order 5</source>
<translation>LINZ-Ordnung 5</translation>
</message>
<message>
<source>LINZ order 6</source>
<translation>LINZ-Ordnung 6</translation>
</message>
<message>
<source>LINZ order {order}</source>
<translation>LINZ-Ordnung {order}</translation>
</message>
<message>
<source>LS is to hold HI and HR</source>
<translation>LS muss HI und HR enthalten</translation>
</message>
<message>
<source>Land Information New Zealand, the order tests of its program SNAP (snapspec.cfg)</source>
<translation>Land Information New Zealand, die Ordnungsprüfungen seines Programms SNAP (snapspec.cfg)</translation>
</message>
<message>
<source>LandXML and HeXML</source>
<translation>LandXML und HeXML</translation>
</message>
<message>
<source>LandXML has no unit of {unit}, which this CRS has. Write a point list, or DXF.</source>
<translation>LandXML kennt die Einheit {unit} dieses KBS nicht. Schreiben Sie eine Punktliste oder DXF.</translation>
</message>
<message>
<source>Language</source>
<translation>Sprache</translation>
</message>
<message>
<source>Lapsed, and has no effect: {why}</source>
<translation>Hinfällig und wirkungslos: {why}</translation>
</message>
<message>
<source>Largest</source>
<translation>Maximum</translation>
</message>
<message>
<source>Largest displacement</source>
<translation>Größte Verschiebung</translation>
</message>
<message>
<source>Largest displacement in the series</source>
<translation>Größte Verschiebung der Zeitreihe</translation>
</message>
<message>
<source>Largest ellipse ({scaling})</source>
<translation>Größte Ellipse ({scaling})</translation>
</message>
<message>
<source>Largest heave</source>
<translation>Größte Hebung</translation>
</message>
<message>
<source>Largest heave now</source>
<translation>Größte aktuelle Hebung</translation>
</message>
<message>
<source>Largest horizontal displacement now</source>
<translation>Größte aktuelle Lageverschiebung</translation>
</message>
<message>
<source>Largest in</source>
<translation>Maximum in</translation>
</message>
<message>
<source>Largest residual</source>
<translation>Größte Verbesserung</translation>
</message>
<message>
<source>Largest sensitivity</source>
<translation>Größter Einflussfaktor</translation>
</message>
<message>
<source>Largest settlement</source>
<translation>Größte Setzung</translation>
</message>
<message>
<source>Largest settlement now</source>
<translation>Größte aktuelle Setzung</translation>
</message>
<message>
<source>Largest undetectable</source>
<translation>Größte nicht aufdeckbare</translation>
</message>
<message>
<source>Largest undetectable error</source>
<translation>Größter nicht aufdeckbarer Fehler</translation>
</message>
<message>
<source>Largest undetectable, vertical</source>
<translation>Größte nicht aufdeckbare, vertikal</translation>
</message>
<message>
<source>Largest |w|</source>
<translation>Größtes |w|</translation>
</message>
<message>
<source>Largest ± height ({scaling})</source>
<translation>Größtes ± Höhe ({scaling})</translation>
</message>
<message>
<source>Largest σ</source>
<translation>Größtes σ</translation>
</message>
<message>
<source>Last epoch</source>
<translation>Letzte Epoche</translation>
</message>
<message>
<source>Last read</source>
<translation>Zuletzt gemessen</translation>
</message>
<message>
<source>Lasts</source>
<translation>Dauer</translation>
</message>
<message>
<source>Latest</source>
<translation>Neueste</translation>
</message>
<message>
<source>Latitude</source>
<translation>Geogr. Breite</translation>
</message>
<message>
<source>Layers (GeoPackage)</source>
<translation>Layer (GeoPackage)</translation>
</message>
<message>
<source>Layers as sources</source>
<translation>Layer als Quellen</translation>
</message>
<message>
<source>Layers with an epoch field.</source>
<translation>Layer mit einem Feld epoch.</translation>
</message>
<message>
<source>Least</source>
<translation>Kleinste</translation>
</message>
<message>
<source>Least absolute residuals.</source>
<translation>Kleinste Betragssumme der Verbesserungen.</translation>
</message>
<message>
<source>Least r</source>
<translation>Min. r</translation>
</message>
<message>
<source>Least redundancy</source>
<translation>Kleinster Redundanzanteil</translation>
</message>
<message>
<source>Leave as it is</source>
<translation>Unverändert lassen</translation>
</message>
<message>
<source>Left out</source>
<translation>Ausgelassen</translation>
</message>
<message>
<source>Left out of this copy: {names}.</source>
<translation>In dieser Ausfertigung weggelassen: {names}.</translation>
</message>
<message>
<source>Left out: {count:counted observation}.</source>
<translation>Ausgelassen: {count:counted Beobachtung|Beobachtungen}.</translation>
</message>
<message>
<source>Left out: {count:counted station}.</source>
<translation>Ausgelassen: {count:counted Punkt|Punkte}.</translation>
</message>
<message>
<source>Length</source>
<translation>Länge</translation>
</message>
<message>
<source>Length unit</source>
<translation>Längeneinheit</translation>
</message>
<message>
<source>Lengths</source>
<translation>Längen</translation>
</message>
<message>
<source>Let a replaced prism count afresh from the selected epoch.</source>
<translation>Ein ersetztes Prisma ab der gewählten Epoche neu zählen.</translation>
</message>
<message>
<source>Let the selected prism count afresh, since it was replaced or knocked.</source>
<translation>Das gewählte Prisma neu ab null zählen, da es ersetzt oder angestoßen wurde.</translation>
</message>
<message>
<source>Letter</source>
<translation>Letter</translation>
</message>
<message>
<source>Letter for a job in feet, else A4</source>
<translation>Letter bei einem Auftrag in Fuß, sonst A4</translation>
</message>
<message>
<source>Letters from ENH: the coordinates held fixed.</source>
<translation>Buchstaben aus ENH: die festgehaltenen Koordinaten.</translation>
</message>
<message>
<source>Letters from ENH: the coordinates that carry a free network's datum.</source>
<translation>Buchstaben aus ENH: die Koordinaten, die das Datum eines freien Netzes tragen.</translation>
</message>
<message>
<source>Levelling</source>
<translation>Nivellement</translation>
</message>
<message>
<source>Levelling lines and intermediate sights of Trimble and Zeiss DiNi levels, by any method. The heights in the file are not control. Feet are international unless the length unit is `us-ft`</source>
<translation>Nivellementszüge und Zwischenblicke der DiNi-Nivelliere von Trimble und Zeiss, nach jedem Verfahren. Die Höhen in der Datei sind keine Festpunkte. Fuß sind international, außer die Längeneinheit ist `us-ft`</translation>
</message>
<message>
<source>Levelling loops</source>
<translation>Nivellementsschleifen</translation>
</message>
<message>
<source>Levelling sections</source>
<translation>Nivellementsstrecken</translation>
</message>
<message>
<source>Likely the same point</source>
<translation>Vermutlich derselbe Punkt</translation>
</message>
<message>
<source>Limit</source>
<translation>Grenzwert</translation>
</message>
<message>
<source>Limit in height</source>
<translation>Grenzwert Höhe</translation>
</message>
<message>
<source>Limit in plan</source>
<translation>Grenzwert Lage</translation>
</message>
<message>
<source>Limit {number}</source>
<translation>Grenzwert {number}</translation>
</message>
<message>
<source>Limit {number}, “{rule}”, needs an axis. Give one, such as 35 deg or the stations A,B.</source>
<translation>Grenzwert {number}, „{rule}“, braucht eine Achse. Geben Sie eine an, z. B. 35 deg oder die Punkte A,B.</translation>
</message>
<message>
<source>Limit {number}, “{rule}”: {error}</source>
<translation>Grenzwert {number}, „{rule}“: {error}</translation>
</message>
<message>
<source>Limit, proportional</source>
<translation>Grenzwert, proportional</translation>
</message>
<message>
<source>Limits</source>
<translation>Grenzwerte</translation>
</message>
<message>
<source>Limits and states</source>
<translation>Grenzwerte und Zustände</translation>
</message>
<message>
<source>Limits exceeded</source>
<translation>Überschrittene Grenzwerte</translation>
</message>
<message>
<source>Limits of displacement</source>
<translation>Grenzwerte der Verschiebung</translation>
</message>
<message>
<source>Limits on rates, on components and for single stations, and the axis.</source>
<translation>Grenzwerte für Raten, Komponenten und einzelne Punkte sowie die Achse.</translation>
</message>
<message>
<source>Line</source>
<translation>Linie</translation>
</message>
<message>
<source>Lines</source>
<translation>Linien</translation>
</message>
<message>
<source>Lines between stations</source>
<translation>Linien zwischen Punkten</translation>
</message>
<message>
<source>List the adjusted coordinates.</source>
<translation>Die ausgeglichenen Koordinaten auflisten.</translation>
</message>
<message>
<source>List the coordinates of the sideshots.</source>
<translation>Die Koordinaten der Polarpunkte auflisten.</translation>
</message>
<message>
<source>List the epochs, earliest first, or one pair of layers with an epoch field. Units and instruments are those of the Job tab. Its files and corrections take no part.</source>
<translation>Führen Sie die Epochen auf, die früheste zuerst, oder ein Layerpaar mit einem Feld epoch. Einheiten und Instrumente sind die des Reiters „Auftrag“. Dessen Dateien und Korrekturen nehmen nicht teil.</translation>
</message>
<message>
<source>List the few extra observations that best meet the criteria, and those that can go.</source>
<translation>Die wenigen zusätzlichen Beobachtungen auflisten, die die Kriterien am besten erfüllen, und die entbehrlichen.</translation>
</message>
<message>
<source>List the misclosures of loops, triangles, traverses and repeated readings.</source>
<translation>Die Widersprüche von Schleifen, Dreiecken, Polygonzügen und Wiederholungsmessungen auflisten.</translation>
</message>
<message>
<source>List what the screening of each epoch finds, and do not set it aside.</source>
<translation>Auflisten, was die Vorprüfung jeder Epoche findet, ohne es zurückzustellen.</translation>
</message>
<message>
<source>Listed apart, and unchecked: {count:counted sideshot}.</source>
<translation>Gesondert aufgeführt und unkontrolliert: {count:counted Polarpunkt|Polarpunkte}.</translation>
</message>
<message>
<source>Load</source>
<translation>Laden</translation>
</message>
<message>
<source>Load an example, and run it.</source>
<translation>Ein Beispiel laden und berechnen.</translation>
</message>
<message>
<source>Loaded {name} into the column “{column}”.</source>
<translation>{name} in die Spalte „{column}“ geladen.</translation>
</message>
<message>
<source>Loading the store</source>
<translation>Archiv wird geladen</translation>
</message>
<message>
<source>Local grid, with no CRS</source>
<translation>Lokales System ohne KBS</translation>
</message>
<message>
<source>Logo</source>
<translation>Logo</translation>
</message>
<message>
<source>Longest sighting</source>
<translation>Längste Visur</translation>
</message>
<message>
<source>Longitude</source>
<translation>Geogr. Länge</translation>
</message>
<message>
<source>Longitude and latitude in {name}.</source>
<translation>Länge und Breite in {name}.</translation>
</message>
<message>
<source>Look for no stable set, and compare the coordinates as each epoch's control gives them.</source>
<translation>Keine stabile Punktgruppe suchen, sondern die Koordinaten vergleichen, wie sie aus den Festpunkten jeder Epoche folgen.</translation>
</message>
<message>
<source>Looking for observations that can go</source>
<translation>Entbehrliche Beobachtungen werden gesucht</translation>
</message>
<message>
<source>Looking for the cause</source>
<translation>Ursache wird gesucht</translation>
</message>
<message>
<source>Looking for the stable stations</source>
<translation>Stabile Punkte werden gesucht</translation>
</message>
<message>
<source>Lost</source>
<translation>Ausgefallen</translation>
</message>
<message>
<source>Lost while in alarm: {stations:listed 5}.</source>
<translation>Im Alarmzustand ausgefallen: {stations:listed 5}.</translation>
</message>
<message>
<source>Lost while in warning: {stations:listed 5}.</source>
<translation>Im Warnzustand ausgefallen: {stations:listed 5}.</translation>
</message>
<message>
<source>Lower the weight of large residuals to nothing.</source>
<translation>Das Gewicht großer Verbesserungen bis auf null senken.</translation>
</message>
<message>
<source>Lower the weight of large residuals.</source>
<translation>Das Gewicht großer Verbesserungen senken.</translation>
</message>
<message>
<source>MD repeated distances</source>
<translation>wiederholte Strecken (MD)</translation>
</message>
<message>
<source>MDB</source>
<translation>MDB</translation>
</message>
<message>
<source>MDB height</source>
<translation>MDB Höhe</translation>
</message>
<message>
<source>MDB plan</source>
<translation>MDB Lage</translation>
</message>
<message>
<source>Major</source>
<translation>Gr. Halbachse</translation>
</message>
<message>
<source>Major from north axis</source>
<translation>Gr. Achse ab Nordachse</translation>
</message>
<message>
<source>Major from true north</source>
<translation>Gr. Achse ab Geogr.-Nord</translation>
</message>
<message>
<source>Make new layers with simulated readings.</source>
<translation>Neue Layer mit simulierten Messwerten erzeugen.</translation>
</message>
<message>
<source>Make room on the disk, or choose another.</source>
<translation>Schaffen Sie Platz auf dem Datenträger, oder wählen Sie einen anderen.</translation>
</message>
<message>
<source>Make that change again.</source>
<translation>Diese Änderung erneut vornehmen.</translation>
</message>
<message>
<source>Make the selected points fixed, weighted, check only or not used, in plan and in height.</source>
<translation>Die gewählten Punkte in Lage und Höhe auf fest, gewichtet, nur Kontrolle oder nicht verwendet setzen.</translation>
</message>
<message>
<source>Make α the chance of any false flag at all. Then 0.05 is usual.</source>
<translation>α ist die Wahrscheinlichkeit, dass überhaupt ein Fehlalarm auftritt. Üblich ist dann 0,05.</translation>
</message>
<message>
<source>Manual</source>
<translation>Handbuch</translation>
</message>
<message>
<source>Map sheet (PDF)</source>
<translation>Kartenblatt (PDF)</translation>
</message>
<message>
<source>Maps</source>
<translation>Karten</translation>
</message>
<message>
<source>May be</source>
<translation>Vielleicht</translation>
</message>
<message>
<source>Measure next: {observation}. The {count:counted proposal} would leave {places:counted place} short. Allow longer sightings, add stations or control, or ask again.</source>
<translation>Als Nächstes messen: {observation}. Mit {count:counted Vorschlag|Vorschlägen} blieben die Kriterien an {places:counted Stelle|Stellen} verfehlt. Erlauben Sie längere Visuren, ergänzen Sie Punkte oder Festpunkte, oder fordern Sie weitere Vorschläge an.</translation>
</message>
<message>
<source>Measure next: {observation}. The {count:counted proposal} would meet every criterion.</source>
<translation>Als Nächstes messen: {observation}. Mit {count:counted Vorschlag|Vorschlägen} wären alle Kriterien erfüllt.</translation>
</message>
<message>
<source>Mended files…</source>
<translation>Berichtigte Dateien…</translation>
</message>
<message>
<source>Menu</source>
<translation>Menü</translation>
</message>
<message>
<source>Merge</source>
<translation>Zusammenführen</translation>
</message>
<message>
<source>Merge two stations</source>
<translation>Zwei Punkte zusammenführen</translation>
</message>
<message>
<source>Merge {name}</source>
<translation>{name} zusammenführen</translation>
</message>
<message>
<source>Merge {name} into…</source>
<translation>{name} zusammenführen mit…</translation>
</message>
<message>
<source>Merge {station} into {name}</source>
<translation>{station} mit {name} zusammenführen</translation>
</message>
<message>
<source>Merging needs two sets of points or more. Add another.</source>
<translation>Das Zusammenführen braucht mindestens zwei Punktfelder. Fügen Sie eines hinzu.</translation>
</message>
<message>
<source>Metres</source>
<translation>Meter</translation>
</message>
<message>
<source>Millimetres</source>
<translation>Millimeter</translation>
</message>
<message>
<source>Millimetres east, north and up, such as: P1:5,0,-2; P2:3,3</source>
<translation>Millimeter nach Osten, Norden und oben, z. B.: P1: 5 0 -2; P2: 1,5 3</translation>
</message>
<message>
<source>Millimetres of total displacement since the first epoch, for every station. Empty: none.</source>
<translation>Millimeter Gesamtverschiebung seit der ersten Epoche, für jeden Punkt. Leer: keiner.</translation>
</message>
<message>
<source>Millimetres, arc seconds (degrees) or milligon (gon). Empty: from the instrument model.</source>
<translation>Millimeter, Bogensekunden (Grad) oder Milligon (Gon). Leer: aus dem Instrumentenmodell.</translation>
</message>
<message>
<source>Millimetres, of the height difference that ends in this row.</source>
<translation>Millimeter, für den Höhenunterschied, der in dieser Zeile endet.</translation>
</message>
<message>
<source>Millimetres. Makes the given east an observation.</source>
<translation>Millimeter. Macht den gegebenen Ostwert zur Beobachtung.</translation>
</message>
<message>
<source>Millimetres. Makes the given height an observation.</source>
<translation>Millimeter. Macht die gegebene Höhe zur Beobachtung.</translation>
</message>
<message>
<source>Millimetres. Makes the given north an observation.</source>
<translation>Millimeter. Macht den gegebenen Nordwert zur Beobachtung.</translation>
</message>
<message>
<source>Minimal constraints test the observations apart from the control.</source>
<translation>Die zwangsfreie Ausgleichung testet die Beobachtungen unabhängig von den Festpunkten.</translation>
</message>
<message>
<source>Minimal constraints, fitted to the control</source>
<translation>Zwangsfrei, auf die Festpunkte gelagert</translation>
</message>
<message>
<source>Minimal detectable error: the test finds one this large with the chosen power.</source>
<translation>Kleinster aufdeckbarer Fehler: Einen so großen findet der Test mit der gewählten Testgüte.</translation>
</message>
<message>
<source>Minor</source>
<translation>Kl. Halbachse</translation>
</message>
<message>
<source>Misclosure</source>
<translation>Widerspruch</translation>
</message>
<message>
<source>Misclosures</source>
<translation>Widersprüche</translation>
</message>
<message>
<source>Misclosures beyond their limit: {flagged:,} of {count:,}. The worst is {shown_size}, with w = {w:.1f} ({figure:words}, {route}).</source>
<translation>Widersprüche über ihrem Grenzwert: {flagged:,} von {count:,}. Der auffälligste beträgt {shown_size}, mit w = {w:.1f} ({figure:words}, {route}).</translation>
</message>
<message>
<source>Misclosures test only the readings that form such figures. The adjustment tests them all.</source>
<translation>Widersprüche prüfen nur die Messwerte, die solche Figuren bilden. Die Ausgleichung prüft alle.</translation>
</message>
<message>
<source>Misfit</source>
<translation>Klaffung</translation>
</message>
<message>
<source>Misfit east</source>
<translation>Klaffung Ost</translation>
</message>
<message>
<source>Misfit height</source>
<translation>Klaffung Höhe</translation>
</message>
<message>
<source>Misfit north</source>
<translation>Klaffung Nord</translation>
</message>
<message>
<source>Misses a criterion</source>
<translation>Verfehlt ein Kriterium</translation>
</message>
<message>
<source>Model</source>
<translation>Modell</translation>
</message>
<message>
<source>Monitor a site</source>
<translation>Objekt überwachen</translation>
</message>
<message>
<source>Monitoring</source>
<translation>Monitoring</translation>
</message>
<message>
<source>More constraints, with the columns kind, stations and value.</source>
<translation>Weitere Bedingungen, mit den Spalten kind, stations und value.</translation>
</message>
<message>
<source>More settings</source>
<translation>Weitere Einstellungen</translation>
</message>
<message>
<source>More settings ({count} changed)</source>
<translation>Weitere Einstellungen ({count} geändert)</translation>
</message>
<message>
<source>More than {metres:g} m away: {stations:listed}. If a name was used for two places, as is common with free stations, rename it in one epoch.</source>
<translation>Mehr als {metres:g} m entfernt: {stations:listed}. Wurde ein Name für zwei Orte verwendet, wie oft bei freien Standpunkten, ändern Sie ihn in einer Epoche.</translation>
</message>
<message>
<source>More…</source>
<translation>Mehr…</translation>
</message>
<message>
<source>Most coordinates in {file} do not fit its readings. Those of {stations:listed} are computed anew, so without control the network's place is a guess.</source>
<translation>Die meisten Koordinaten in {file} passen nicht zu den Messwerten. Die von {stations:listed} werden neu berechnet; ohne Festpunkte ist die Lage des Netzes daher nur vermutet.</translation>
</message>
<message>
<source>Most correlated</source>
<translation>Am stärksten korreliert</translation>
</message>
<message>
<source>Move a station</source>
<translation>Punkt verschieben</translation>
</message>
<message>
<source>Moved</source>
<translation>Bewegt</translation>
</message>
<message>
<source>Moved horizontally</source>
<translation>Horizontal bewegt</translation>
</message>
<message>
<source>Moved vertically</source>
<translation>Vertikal bewegt</translation>
</message>
<message>
<source>Movement</source>
<translation>Bewegung</translation>
</message>
<message>
<source>Movement to detect</source>
<translation>Nachzuweisende Bewegung</translation>
</message>
<message>
<source>Movement to detect [mm]</source>
<translation>Nachzuweisende Bewegung [mm]</translation>
</message>
<message>
<source>Movements</source>
<translation>Bewegungen</translation>
</message>
<message>
<source>Moving to and fro</source>
<translation>Hin- und Herbewegung</translation>
</message>
<message>
<source>Moving to and fro: {stations:listed}. The furthest was {furthest}, by {size:mm} in {epoch}. Steps and drifts describe such a series only roughly, so read its plot.</source>
<translation>Hin- und Herbewegung bei: {stations:listed}. Am weitesten {furthest}, um {size:mm} in {epoch}. Sprünge und Driften beschreiben eine solche Zeitreihe nur grob; sehen Sie sich daher das Diagramm an.</translation>
</message>
<message>
<source>Multiplies every sigma of the group, a row's own too.</source>
<translation>Multipliziert jedes Sigma der Gruppe, auch das eigene einer Zeile.</translation>
</message>
<message>
<source>Multiplies the standard deviations of a baseline.</source>
<translation>Multipliziert die Standardabweichungen einer Basislinie.</translation>
</message>
<message>
<source>NAME=TEXT, one to a line. The names: {names}.</source>
<translation>NAME=TEXT, je einer pro Zeile. Die Namen: {names}.</translation>
</message>
<message>
<source>NOT met</source>
<translation>NICHT erfüllt</translation>
</message>
<message>
<source>Name</source>
<translation>Name</translation>
</message>
<message>
<source>Name two stations, or pick them on the map.</source>
<translation>Nennen Sie zwei Punkte, oder wählen Sie sie in der Karte.</translation>
</message>
<message>
<source>Names that differ only in case or punctuation are taken as different stations: {pairs:listed}. If they are one station, spell them alike or merge them (--alias); if not, rename one.</source>
<translation>Namen, die sich nur in Großschreibung oder Satzzeichen unterscheiden, gelten als verschiedene Punkte: {pairs:listed}. Ist es ein Punkt, schreiben Sie sie gleich oder führen Sie sie zusammen (--alias); wenn nicht, benennen Sie einen um.</translation>
</message>
<message>
<source>Names, coordinates and descriptions in the order that you choose, for CAD and instruments.</source>
<translation>Namen, Koordinaten und Beschreibungen in wählbarer Reihenfolge, für CAD und Instrumente.</translation>
</message>
<message>
<source>Near 1 if the observations are as precise as their sigmas say.</source>
<translation>Nahe 1, wenn die Beobachtungen so genau sind, wie ihre Sigmas angeben.</translation>
</message>
<message>
<source>Nearly as likely ({w:.1f}): {explanation}.</source>
<translation>Fast ebenso wahrscheinlich ({w:.1f}): {explanation}.</translation>
</message>
<message>
<source>Needed. It is listed in the report.</source>
<translation>Erforderlich. Wird im Bericht aufgeführt.</translation>
</message>
<message>
<source>Network (gama-local)</source>
<translation>Netz (gama-local)</translation>
</message>
<message>
<source>Network adjustment</source>
<translation>Netzausgleichung</translation>
</message>
<message>
<source>Network design</source>
<translation>Netzentwurf</translation>
</message>
<message>
<source>New</source>
<translation>Neupunkt</translation>
</message>
<message>
<source>New alarms</source>
<translation>Neue Alarme</translation>
</message>
<message>
<source>New data take the place of an epoch of the same name.</source>
<translation>Neue Daten ersetzen eine Epoche gleichen Namens.</translation>
</message>
<message>
<source>New events</source>
<translation>Neue Ereignisse</translation>
</message>
<message>
<source>New job</source>
<translation>Neuer Auftrag</translation>
</message>
<message>
<source>New name</source>
<translation>Neuer Name</translation>
</message>
<message>
<source>New plan</source>
<translation>Neuer Entwurf</translation>
</message>
<message>
<source>New store</source>
<translation>Neues Archiv</translation>
</message>
<message>
<source>New store…</source>
<translation>Neues Archiv…</translation>
</message>
<message>
<source>New value [{unit}]</source>
<translation>Neuer Wert [{unit}]</translation>
</message>
<message>
<source>New warnings</source>
<translation>Neue Warnungen</translation>
</message>
<message>
<source>New zero</source>
<translation>Neue Nullmessung</translation>
</message>
<message>
<source>New zero of {station}: {reason}</source>
<translation>Neue Nullmessung von {station}: {reason}</translation>
</message>
<message>
<source>New zeros</source>
<translation>Neue Nullmessungen</translation>
</message>
<message>
<source>New zero…</source>
<translation>Neue Nullmessung…</translation>
</message>
<message>
<source>Next worst</source>
<translation>Nächstauffällig</translation>
</message>
<message>
<source>No STAR*NET project lies beside {file}, so this is assumed: {assumed:listed 9}. Put its .snproj or .prj file in the same folder, or check these.</source>
<translation>Neben {file} liegt kein STAR*NET-Projekt; daher wird angenommen: {assumed:listed 9}. Legen Sie die .snproj- oder .prj-Datei in denselben Ordner, oder prüfen Sie diese Annahmen.</translation>
</message>
<message>
<source>No closures could be formed. {why}</source>
<translation>Es konnten keine Widersprüche gebildet werden. {why}</translation>
</message>
<message>
<source>No control holds the {in_plan:position|heights}.</source>
<translation>Kein Festpunkt legt die {in_plan:Lage|Höhen} fest.</translation>
</message>
<message>
<source>No curvature, projection scale or convergence.</source>
<translation>Ohne Erdkrümmung, Abbildungsmaßstab und Konvergenz.</translation>
</message>
<message>
<source>No epoch can be adjusted with these settings, so nothing is changed.</source>
<translation>Mit diesen Einstellungen lässt sich keine Epoche ausgleichen; daher wird nichts geändert.</translation>
</message>
<message>
<source>No epoch can be used. Epoch {label}: {reason}</source>
<translation>Keine Epoche ist verwendbar. Epoche {label}: {reason}</translation>
</message>
<message>
<source>No epoch in {path} can be used yet. Epoch {label}: {reason}</source>
<translation>Noch ist keine Epoche in {path} verwendbar. Epoche {label}: {reason}</translation>
</message>
<message>
<source>No epoch was added.</source>
<translation>Es wurde keine Epoche hinzugefügt.</translation>
</message>
<message>
<source>No epochs yet. Add files or a folder, or drop them here.</source>
<translation>Noch keine Epochen. Fügen Sie Dateien oder einen Ordner hinzu, oder ziehen Sie sie hierher.</translation>
</message>
<message>
<source>No error was found, but {count:counted observation} could not be checked.</source>
<translation>Es wurde kein Fehler gefunden, aber {count:counted Beobachtung konnte|Beobachtungen konnten} nicht kontrolliert werden.</translation>
</message>
<message>
<source>No figure closes of the kind that the limits are about. Close a loop, or run between fixed stations.</source>
<translation>Es gibt keine geschlossene Figur der Art, für die die Grenzwerte gelten. Schließen Sie eine Schleife, oder messen Sie zwischen festen Punkten.</translation>
</message>
<message>
<source>No ground coordinates are made, because the CRS is geographic. Use a projected one.</source>
<translation>Es werden keine Geländekoordinaten berechnet, weil das KBS geographisch ist. Verwenden Sie ein projiziertes.</translation>
</message>
<message>
<source>No ground coordinates are made, because the adjustment gives {stations[0]} no position. Choose a fixed or an adjusted station.</source>
<translation>Es werden keine Geländekoordinaten berechnet, weil die Ausgleichung für {stations[0]} keine Lage liefert. Wählen Sie einen festen oder ausgeglichenen Punkt.</translation>
</message>
<message>
<source>No ground coordinates are made, because the flat frame takes the coordinates to be at ground scale already. If they are of a grid, adjust in its CRS.</source>
<translation>Es werden keine Geländekoordinaten berechnet, weil die Koordinaten im ebenen System bereits als maßstabsfrei gelten. Sind es Gitterkoordinaten, gleichen Sie in deren KBS aus.</translation>
</message>
<message>
<source>No lasting movement was found, but {stations:listed 5} {count:wanders|wander} far more than {count:its|their} measurements scatter.</source>
<translation>Es wurde keine bleibende Bewegung gefunden, aber {stations:listed 5} {count:schwankt|schwanken} weit stärker, als {count:seine|ihre} Messungen streuen.</translation>
</message>
<message>
<source>No limit could be tested.</source>
<translation>Kein Grenzwert konnte geprüft werden.</translation>
</message>
<message>
<source>No longer seen, and so no longer watched: {stations:listed}.</source>
<translation>Nicht mehr gemessen und daher nicht mehr überwacht: {stations:listed}.</translation>
</message>
<message>
<source>No longer to count, for any station: {epochs}. An epoch stays in the store, and can be readmitted.</source>
<translation>Soll für keinen Punkt mehr zählen: {epochs}. Eine Epoche bleibt im Archiv und kann wieder zugelassen werden.</translation>
</message>
<message>
<source>No loop, triangle, traverse or repeated reading was found.</source>
<translation>Es wurde keine Schleife, kein Dreieck, kein Polygonzug und keine Wiederholungsmessung gefunden.</translation>
</message>
<message>
<source>No major semi-axis or ± height should exceed it, at the chosen confidence.</source>
<translation>Keine große Halbachse und kein ± Höhe soll beim gewählten Konfidenzniveau darüber liegen.</translation>
</message>
<message>
<source>No majority of the points keeps its shape, so the coordinates are taken as they are listed. A movement of the instrument would show at every point. Mark as reference those on firm ground.</source>
<translation>Keine Mehrheit der Punkte behält ihre Form; die Koordinaten werden daher wie aufgeführt übernommen. Eine Bewegung des Instruments zeigte sich an jedem Punkt. Kennzeichnen Sie die Punkte auf festem Grund als Referenzpunkte.</translation>
</message>
<message>
<source>No majority of the {count} candidates passes the congruence test. The arrows are a best fit over them all. Mark as reference the stations on firm ground, add some further out, or check the sigmas.</source>
<translation>Keine Mehrheit der {count} Kandidaten besteht den Kongruenztest. Die Pfeile ergeben sich aus der Bestanpassung über alle. Kennzeichnen Sie die Punkte auf festem Grund als Referenzpunkte, ergänzen Sie weiter entfernte, oder prüfen Sie die Sigmas.</translation>
</message>
<message>
<source>No movement was found, but the network is blind at {count:counted station}.</source>
<translation>Es wurde keine Bewegung gefunden, aber das Netz ist an {count:counted Punkt|Punkten} blind.</translation>
</message>
<message>
<source>No movement was found.</source>
<translation>Es wurde keine Bewegung gefunden.</translation>
</message>
<message>
<source>No observation has a station {station}.</source>
<translation>Keine Beobachtung hat einen Punkt {station}.</translation>
</message>
<message>
<source>No observation has that name and value any more.</source>
<translation>Keine Beobachtung hat mehr diesen Namen und Wert.</translation>
</message>
<message>
<source>No observation in use measures it. Observe it, or enable its observations.</source>
<translation>Keine verwendete Beobachtung misst ihn. Beobachten Sie ihn, oder aktivieren Sie seine Beobachtungen.</translation>
</message>
<message>
<source>No observation is enabled. Enable some.</source>
<translation>Keine Beobachtung ist aktiviert. Aktivieren Sie welche.</translation>
</message>
<message>
<source>No observation is flagged, but {count:one group scatters more than its|some groups scatter more than their} standard deviations allow.</source>
<translation>Keine Beobachtung ist auffällig, aber {count:eine Gruppe streut|einige Gruppen streuen} stärker, als ihre Standardabweichungen zulassen.</translation>
</message>
<message>
<source>No observation is left to start from.</source>
<translation>Es bleibt keine Beobachtung, von der sich ausgehen lässt.</translation>
</message>
<message>
<source>No observation matches {observation}. Check its kind and its stations.</source>
<translation>Keine Beobachtung entspricht {observation}. Prüfen Sie ihre Art und ihre Punkte.</translation>
</message>
<message>
<source>No observation should exceed it. Empty: 10 for a plan.</source>
<translation>Keine Beobachtung soll ihn überschreiten. Leer: 10 für einen Entwurf.</translation>
</message>
<message>
<source>No observation within reach would help. Allow longer sightings, add stations or control, or use a better instrument.</source>
<translation>Keine Beobachtung in Reichweite würde helfen. Erlauben Sie längere Visuren, ergänzen Sie Punkte oder Festpunkte, oder verwenden Sie ein besseres Instrument.</translation>
</message>
<message>
<source>No observations connect the two ends. Tie them together.</source>
<translation>Keine Beobachtungen verbinden die beiden Endpunkte. Verbinden Sie sie.</translation>
</message>
<message>
<source>No observed line to a new station measures what is limited. Check the limits, or choose pairs.</source>
<translation>Keine beobachtete Linie zu einem Neupunkt misst die begrenzte Größe. Prüfen Sie die Grenzwerte, oder wählen Sie Paare.</translation>
</message>
<message>
<source>No observed station has a height, so heights are local, starting from {height:g} m.</source>
<translation>Kein beobachteter Punkt hat eine Höhe; die Höhen sind daher lokal, ausgehend von {height:g} m.</translation>
</message>
<message>
<source>No observed station has coordinates, so the result is in a local frame of arbitrary position.</source>
<translation>Kein beobachteter Punkt hat Koordinaten; das Ergebnis liegt daher in einem lokalen System beliebiger Lage.</translation>
</message>
<message>
<source>No point of {files} is observed. It lists {listed} and the like, and the observations name {observed}. Check the list and the order of its columns, or say which names are one point (--alias OLD=NEW).</source>
<translation>Kein Punkt aus {files} ist beobachtet. Dort stehen {listed} und ähnliche, die Beobachtungen nennen {observed}. Prüfen Sie die Liste und ihre Spaltenfolge, oder geben Sie an, welche Namen derselbe Punkt sind (--alias ALT=NEU).</translation>
</message>
<message>
<source>No position</source>
<translation>Ohne Lage</translation>
</message>
<message>
<source>No reading leads to these rows.</source>
<translation>Kein Messwert führt zu diesen Zeilen.</translation>
</message>
<message>
<source>No reading of that kind can have that value.</source>
<translation>Kein Messwert dieser Art kann diesen Wert haben.</translation>
</message>
<message>
<source>No reason given</source>
<translation>Ohne Begründung</translation>
</message>
<message>
<source>No reference station is in both epochs. Check their names, or mark others.</source>
<translation>Kein Referenzpunkt ist in beiden Epochen enthalten. Prüfen Sie ihre Namen, oder kennzeichnen Sie andere.</translation>
</message>
<message>
<source>No reference station is in two epochs. Check the stations' names.</source>
<translation>Kein Referenzpunkt ist in zwei Epochen enthalten. Prüfen Sie die Punktnamen.</translation>
</message>
<message>
<source>No refraction coefficient is estimated, since the flat frame has no refraction.</source>
<translation>Es wird kein Refraktionskoeffizient geschätzt, da das ebene System keine Refraktion kennt.</translation>
</message>
<message>
<source>No result yet. Add files on the Job tab, and press Adjust.</source>
<translation>Noch kein Ergebnis. Fügen Sie im Reiter „Auftrag“ Dateien hinzu, und drücken Sie „Ausgleichen“.</translation>
</message>
<message>
<source>No single station moved significantly, but the reference stations together fail the congruence test.</source>
<translation>Kein einzelner Punkt hat sich signifikant bewegt, aber die Referenzpunkte bestehen zusammen den Kongruenztest nicht.</translation>
</message>
<message>
<source>No source gives coordinates for {name}. Add it to a control list.</source>
<translation>Keine Quelle gibt Koordinaten für {name} an. Nehmen Sie den Punkt in eine Festpunktliste auf.</translation>
</message>
<message>
<source>No source gives {station} a height.</source>
<translation>Keine Quelle gibt für {station} eine Höhe an.</translation>
</message>
<message>
<source>No source gives {station} a position.</source>
<translation>Keine Quelle gibt für {station} eine Lage an.</translation>
</message>
<message>
<source>No source has a station {station}.</source>
<translation>Keine Quelle hat einen Punkt {station}.</translation>
</message>
<message>
<source>No stable set of stations was found, so nothing can be said to have moved or stayed.</source>
<translation>Es wurde keine stabile Punktgruppe gefunden; über Bewegung oder Stabilität ist daher keine Aussage möglich.</translation>
</message>
<message>
<source>No starting height can be computed for it.</source>
<translation>Für ihn lässt sich keine Näherungshöhe berechnen.</translation>
</message>
<message>
<source>No starting position can be computed for it.</source>
<translation>Für ihn lässt sich keine Näherungslage berechnen.</translation>
</message>
<message>
<source>No station has a height. Choose another order.</source>
<translation>Kein Punkt hat eine Höhe. Wählen Sie eine andere Spaltenfolge.</translation>
</message>
<message>
<source>No station has a position in plan, so none can be placed on the axis. Give no axis.</source>
<translation>Kein Punkt hat Lagekoordinaten; keiner lässt sich daher auf die Achse beziehen. Geben Sie keine Achse an.</translation>
</message>
<message>
<source>No station has a position yet. Press Adjust first.</source>
<translation>Noch hat kein Punkt eine Lage. Drücken Sie zuerst „Ausgleichen“.</translation>
</message>
<message>
<source>No station has a position. For heights alone, write a point list in the order PZD.</source>
<translation>Kein Punkt hat eine Lage. Schreiben Sie für reine Höhen eine Punktliste in der Reihenfolge PZD.</translation>
</message>
<message>
<source>No station has coordinates, so the network has no place on the ellipsoid. Give one station's east and north, or use the flat frame.</source>
<translation>Kein Punkt hat Koordinaten; das Netz hat daher keinen Ort auf dem Ellipsoid. Geben Sie Ost und Nord eines Punktes an, oder verwenden Sie das ebene System.</translation>
</message>
<message>
<source>No station is adjusted in what the limits are about. Check the limits.</source>
<translation>Kein Punkt ist in der Größe ausgeglichen, für die die Grenzwerte gelten. Prüfen Sie die Grenzwerte.</translation>
</message>
<message>
<source>No station is adjusted in what this order is about.</source>
<translation>Kein Punkt ist in der Größe ausgeglichen, für die diese Ordnung gilt.</translation>
</message>
<message>
<source>No station is beyond a limit now, but {stations:listed 5} {count:was|were} earlier.</source>
<translation>Derzeit liegt kein Punkt über einem Grenzwert, aber {stations:listed 5} {count:lag|lagen} früher darüber.</translation>
</message>
<message>
<source>No store is open. Open one on the Epochs tab.</source>
<translation>Es ist kein Archiv geöffnet. Öffnen Sie eines im Reiter „Epochen“.</translation>
</message>
<message>
<source>No store with epochs is open. Open one on the Epochs tab.</source>
<translation>Es ist kein Archiv mit Epochen geöffnet. Öffnen Sie eines im Reiter „Epochen“.</translation>
</message>
<message>
<source>No usable epoch falls in the period.</source>
<translation>In den Zeitraum fällt keine verwendbare Epoche.</translation>
</message>
<message>
<source>No variance factor can be determined for {groups:groups}: too little redundancy, or no scatter.</source>
<translation>Für {groups:groups} ist kein Varianzfaktor bestimmbar: zu wenig Redundanz oder keine Streuung.</translation>
</message>
<message>
<source>No.</source>
<translation>Nr.</translation>
</message>
<message>
<source>Noise factor</source>
<translation>Rauschfaktor</translation>
</message>
<message>
<source>Noise ±</source>
<translation>Rauschen ±</translation>
</message>
<message>
<source>Non-centrality δ₀</source>
<translation>Nichtzentralität δ₀</translation>
</message>
<message>
<source>None</source>
<translation>Keine</translation>
</message>
<message>
<source>None begins in the period.</source>
<translation>Keines beginnt im Zeitraum.</translation>
</message>
<message>
<source>None given: the heights are taken as ellipsoidal</source>
<translation>Nicht angegeben: Die Höhen gelten als ellipsoidisch</translation>
</message>
<message>
<source>None is observed. Add a list of control points, or the network is adjusted free.</source>
<translation>Keiner ist beobachtet. Fügen Sie eine Festpunktliste hinzu, sonst wird das Netz frei ausgeglichen.</translation>
</message>
<message>
<source>None picked.</source>
<translation>Keine gewählt.</translation>
</message>
<message>
<source>None.</source>
<translation>Keine.</translation>
</message>
<message>
<source>None: a local grid</source>
<translation>Keines: lokales System</translation>
</message>
<message>
<source>North</source>
<translation>Nord</translation>
</message>
<message>
<source>North Carolina levelling, class A</source>
<translation>Nivellement North Carolina, Klasse A</translation>
</message>
<message>
<source>North Carolina levelling, class B</source>
<translation>Nivellement North Carolina, Klasse B</translation>
</message>
<message>
<source>North Carolina levelling, class C</source>
<translation>Nivellement North Carolina, Klasse C</translation>
</message>
<message>
<source>North Carolina's vertical control class {name}</source>
<translation>die Höhenfestpunktklasse {name} von North Carolina</translation>
</message>
<message>
<source>North first (PNEZD)</source>
<translation>Nord zuerst (PNEZD)</translation>
</message>
<message>
<source>North is the latitude and east the longitude, in decimal degrees.</source>
<translation>Nord ist die Breite und Ost die Länge, in Dezimalgrad.</translation>
</message>
<message>
<source>North, or latitude. Empty: computed.</source>
<translation>Nordwert oder Breite. Leer: wird berechnet.</translation>
</message>
<message>
<source>North, scaled to the ground about the chosen station. Not grid.</source>
<translation>Nordwert, um den gewählten Punkt auf das Gelände skaliert. Kein Gitterwert.</translation>
</message>
<message>
<source>Not compared, since only one epoch has them: {stations:listed}.</source>
<translation>Nicht verglichen, da nur in einer Epoche enthalten: {stations:listed}.</translation>
</message>
<message>
<source>Not compared, since the first or the last epoch does not determine them: {stations:listed}.</source>
<translation>Nicht verglichen, da in der ersten oder letzten Epoche nicht bestimmt: {stations:listed}.</translation>
</message>
<message>
<source>Not determined</source>
<translation>Nicht bestimmt</translation>
</message>
<message>
<source>Not determined: {stations:listed}. Station {stations[0]} is left out. {reason}</source>
<translation>Nicht bestimmt: {stations:listed}. Punkt {stations[0]} wird ausgelassen. {reason}</translation>
</message>
<message>
<source>Not every epoch has a clear date, so they count as evenly spaced, in the order listed. For velocities per year, name them like 2025-04-15.</source>
<translation>Nicht jede Epoche hat ein eindeutiges Messdatum; sie gelten daher als gleichabständig, in der Reihenfolge der Liste. Für Geschwindigkeiten pro Jahr benennen Sie sie wie 2025-04-15.</translation>
</message>
<message>
<source>Not imposed</source>
<translation>Nicht eingeführt</translation>
</message>
<message>
<source>Not imposed, since it contradicts the control or an earlier constraint: {constraints:listed 3}.</source>
<translation>Nicht eingeführt, da im Widerspruch zu den Festpunkten oder einer früheren Bedingung: {constraints:listed 3}.</translation>
</message>
<message>
<source>Not imposed, since the observations do not determine its stations: {constraints:listed 3}.</source>
<translation>Nicht eingeführt, da die Beobachtungen die beteiligten Punkte nicht bestimmen: {constraints:listed 3}.</translation>
</message>
<message>
<source>Not in the file, for want of a {in_plan:position|height}: {stations:listed}.</source>
<translation>Mangels {in_plan:Lage|Höhe} nicht in der Datei: {stations:listed}.</translation>
</message>
<message>
<source>Not in {file}, and taken as new points: {stations:listed 8}. Check that no benchmark is misspelt among them.</source>
<translation>Nicht in {file} und als Neupunkte behandelt: {stations:listed 8}. Prüfen Sie, ob darunter ein falsch geschriebener Höhenfestpunkt ist.</translation>
</message>
<message>
<source>Not listed in {file}, and taken as new stations: {stations:listed}.</source>
<translation>Nicht in {file} aufgeführt und als Neupunkte behandelt: {stations:listed}.</translation>
</message>
<message>
<source>Not significant</source>
<translation>Nicht signifikant</translation>
</message>
<message>
<source>Not taken as survey data, and not used: {files:listed}.</source>
<translation>Nicht als Vermessungsdaten erkannt und nicht verwendet: {files:listed}.</translation>
</message>
<message>
<source>Not tested</source>
<translation>Nicht geprüft</translation>
</message>
<message>
<source>Not understood, and skipped: {count:counted record} from line {line} on: {sorts:listed}.</source>
<translation>Nicht verstanden und übersprungen: {count:counted Datensatz|Datensätze} ab Zeile {line}: {sorts:listed}.</translation>
</message>
<message>
<source>Not used</source>
<translation>Nicht verwendet</translation>
</message>
<message>
<source>Note</source>
<translation>Hinweis</translation>
</message>
<message>
<source>Note or source</source>
<translation>Hinweis oder Quelle</translation>
</message>
<message>
<source>Notes</source>
<translation>Hinweise</translation>
</message>
<message>
<source>Notes ({count})</source>
<translation>Hinweise ({count})</translation>
</message>
<message>
<source>Nothing can be checked: the network has no redundancy.</source>
<translation>Nichts lässt sich kontrollieren: Das Netz hat keine Redundanz.</translation>
</message>
<message>
<source>Nothing can be checked: there are only just enough common points.</source>
<translation>Nichts lässt sich kontrollieren: Es gibt nur gerade genug identische Punkte.</translation>
</message>
<message>
<source>Nothing checks the observations of {stations:listed}: a blunder there would pass for a movement.</source>
<translation>Nichts kontrolliert die Beobachtungen von {stations:listed}: Ein grober Fehler dort erschiene als Bewegung.</translation>
</message>
<message>
<source>Nothing could be checked.</source>
<translation>Nichts konnte kontrolliert werden.</translation>
</message>
<message>
<source>Nothing is given along or across the axis. {reason}</source>
<translation>Längs und quer zur Achse wird nichts angegeben. {reason}</translation>
</message>
<message>
<source>Nothing orients this sideshot. Its set needs a direction that is not a sideshot.</source>
<translation>Nichts orientiert diesen Polarpunkt. Sein Satz braucht eine Richtung, die keine Polarpunktmessung ist.</translation>
</message>
<message>
<source>Nothing to plot.</source>
<translation>Nichts darzustellen.</translation>
</message>
<message>
<source>Nothing was tested against {settings:listed}. Choose a standard that takes such a setting.</source>
<translation>Gegen {settings:listed} wurde nichts geprüft. Wählen Sie eine Norm, die eine solche Einstellung verwendet.</translation>
</message>
<message>
<source>OF readings behind offset shots</source>
<translation>OF-Ablesungen zu exzentrischen Messungen</translation>
</message>
<message>
<source>OFFSET records of zero</source>
<translation>OFFSET-Datensätze mit null</translation>
</message>
<message>
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<source>Object point</source>
<translation>Objektpunkt</translation>
</message>
<message>
<source>Obs.</source>
<translation>Beob.</translation>
</message>
<message>
<source>Obs.: {count}</source>
<translation>Beob.: {count}</translation>
</message>
<message>
<source>Observation</source>
<translation>Beobachtung</translation>
</message>
<message>
<source>Observation layers</source>
<translation>Beobachtungslayer</translation>
</message>
<message>
<source>Observations</source>
<translation>Beobachtungen</translation>
</message>
<message>
<source>Observations added: {added}. Lines blocked by the terrain: {blocked}.</source>
<translation>Hinzugefügte Beobachtungen: {added}. Vom Gelände verdeckte Linien: {blocked}.</translation>
</message>
<message>
<source>Observations and stations that miss a criterion, with the proposals so far.</source>
<translation>Beobachtungen und Punkte, die mit den bisherigen Vorschlägen ein Kriterium verfehlen.</translation>
</message>
<message>
<source>Observations by redundancy</source>
<translation>Beobachtungen nach Redundanz</translation>
</message>
<message>
<source>Observations by source and kind</source>
<translation>Beobachtungen nach Quelle und Art</translation>
</message>
<message>
<source>Observations in use</source>
<translation>Verwendete Beobachtungen</translation>
</message>
<message>
<source>Observations that can go</source>
<translation>Entbehrliche Beobachtungen</translation>
</message>
<message>
<source>Observations that miss a criterion</source>
<translation>Beobachtungen, die ein Kriterium verfehlen</translation>
</message>
<message>
<source>Observations that would explain the data as well.</source>
<translation>Beobachtungen, die die Daten ebenso gut erklären würden.</translation>
</message>
<message>
<source>Observations, written as for exclusions.</source>
<translation>Beobachtungen, geschrieben wie bei Ausschlüssen.</translation>
</message>
<message>
<source>Observed</source>
<translation>Beobachtet</translation>
</message>
<message>
<source>Of a height difference without a levelled length. 0: it was levelled.</source>
<translation>Eines Höhenunterschieds ohne Nivellementsweg. 0: Er wurde nivelliert.</translation>
</message>
<message>
<source>Of a long source, the start is shown. Changes take effect with OK.</source>
<translation>Von einer langen Quelle wird der Anfang gezeigt. Änderungen werden mit OK wirksam.</translation>
</message>
<message>
<source>Of a point list without a header: P point, N north, E east, Z height, D description.</source>
<translation>Einer Punktliste ohne Kopfzeile: P Punkt, N Nord, E Ost, Z Höhe, D Beschreibung.</translation>
</message>
<message>
<source>Of a sideshot</source>
<translation>Eines Polarpunkts</translation>
</message>
<message>
<source>Of a weighted or check-only height.</source>
<translation>Einer gewichteten oder nur zur Kontrolle dienenden Höhe.</translation>
</message>
<message>
<source>Of a weighted or check-only position, per axis.</source>
<translation>Einer gewichteten oder nur zur Kontrolle dienenden Lage, je Achse.</translation>
</message>
<message>
<source>Of concern too, but not plotted</source>
<translation>Ebenfalls bedenklich, aber nicht dargestellt</translation>
</message>
<message>
<source>Of coordinates that give none.</source>
<translation>Für Koordinaten ohne eigenes.</translation>
</message>
<message>
<source>Of each antenna over its mark, per axis.</source>
<translation>Jeder Antenne über der Vermarkung, je Achse.</translation>
</message>
<message>
<source>Of each instrument, target or antenna height.</source>
<translation>Jeder Instrumenten-, Ziel- oder Antennenhöhe.</translation>
</message>
<message>
<source>Of its free adjustment.</source>
<translation>Ihrer freien Ausgleichung.</translation>
</message>
<message>
<source>Of lines, and of observed azimuths and bearings.</source>
<translation>Von Linien sowie beobachteten Azimuten und Richtungswinkeln.</translation>
</message>
<message>
<source>Of one angle. 0: that of two directions.</source>
<translation>Eines Winkels. 0: wie aus zwei Richtungen.</translation>
</message>
<message>
<source>Of one azimuth or grid bearing. 0: that of a direction.</source>
<translation>Eines Azimuts oder Richtungswinkels. 0: wie eine Richtung.</translation>
</message>
<message>
<source>Of one direction.</source>
<translation>Einer Richtung.</translation>
</message>
<message>
<source>Of one kilometre of levelling.</source>
<translation>Für einen Kilometer Nivellement.</translation>
</message>
<message>
<source>Of one zenith angle.</source>
<translation>Eines Zenitwinkels.</translation>
</message>
<message>
<source>Of stations that have none, in the length unit. Empty: the mean height.</source>
<translation>Für Punkte ohne Höhe, in der Längeneinheit. Leer: die mittlere Höhe.</translation>
</message>
<message>
<source>Of tables and layers that name no unit. Their sigmas are arc seconds, or milligon with gon.</source>
<translation>Für Tabellen und Layer ohne Einheit. Ihre Sigmas sind Bogensekunden, bei Gon Milligon.</translation>
</message>
<message>
<source>Of that displacement, clockwise from north.</source>
<translation>Dieser Verschiebung, rechtsläufig ab Nord.</translation>
</message>
<message>
<source>Of the axis at the station, clockwise from north.</source>
<translation>Der Achse am Punkt, rechtsläufig ab Nord.</translation>
</message>
<message>
<source>Of the file's bytes. Those of a source with several files follow each other.</source>
<translation>Der Bytes der Datei. Bei einer Quelle aus mehreren Dateien folgen sie aufeinander.</translation>
</message>
<message>
<source>Of the geoid above the ellipsoid, in the length unit, where neither a station nor a raster gives it.</source>
<translation>Des Geoids über dem Ellipsoid, in der Längeneinheit, wo weder Punkt noch Raster sie angibt.</translation>
</message>
<message>
<source>Of the greater, clockwise from north.</source>
<translation>Der größeren, rechtsläufig ab Nord.</translation>
</message>
<message>
<source>Of the instrument over its mark, per axis.</source>
<translation>Des Instruments über der Vermarkung, je Achse.</translation>
</message>
<message>
<source>Of the line or figure.</source>
<translation>Der Linie oder Figur.</translation>
</message>
<message>
<source>Of the major axis, {north}.</source>
<translation>Der großen Achse, {north}.</translation>
</message>
<message>
<source>Of the noise that lasts over several epochs.</source>
<translation>Des Rauschens, das über mehrere Epochen anhält.</translation>
</message>
<message>
<source>Of the observations that are proposed. Empty: half as long again as the longest so far, or two typical ones.</source>
<translation>Der vorgeschlagenen Beobachtungen. Leer: das Anderthalbfache der bisher längsten oder zwei typische.</translation>
</message>
<message>
<source>Of the report and the map sheet. Your own text stays as it is.</source>
<translation>Des Berichts und des Kartenblatts. Ihr eigener Text bleibt unverändert.</translation>
</message>
<message>
<source>Of the report. job is that of the job file, or else of the interface.</source>
<translation>Des Berichts. job ist die der Auftragsdatei, sonst die der Oberfläche.</translation>
</message>
<message>
<source>Of the standards, only the French class is tested on a transformation.</source>
<translation>Von den Normen wird bei einer Transformation nur die französische Klasse geprüft.</translation>
</message>
<message>
<source>Of the straight line on the grid, clockwise from grid north.</source>
<translation>Der Geraden im Gitter, rechtsläufig ab Gitternord.</translation>
</message>
<message>
<source>Of the target over its mark, per axis.</source>
<translation>Des Ziels über der Vermarkung, je Achse.</translation>
</message>
<message>
<source>Of the {count:,} baselines that were observed together in {sessions:listed}, {trivial:,} {trivial:is|are} trivial: the others of the same session give them. Such loops close by construction, so the checks and the precision are overstated. From a session of n receivers, keep n − 1 baselines.</source>
<translation>Von den {count:,} in {sessions:listed} gemeinsam beobachteten Basislinien {trivial:ist|sind} {trivial:,} trivial, also durch die anderen derselben Session gegeben. Solche Schleifen schließen zwangsläufig; Kontrolle und Genauigkeit werden daher überschätzt. Behalten Sie aus einer Session mit n Empfängern n − 1 Basislinien.</translation>
</message>
<message>
<source>Of {count:counted flag}, {remaining:,} would remain with those sigmas widened.{hunted: The hunt used the widened sigmas.|}</source>
<translation>Von {count:counted Auffälligkeit|Auffälligkeiten} {remaining:bliebe|blieben} mit so vergrößerten Sigmas {remaining:,}.{hunted: Die Fehlersuche hat die vergrößerten Sigmas verwendet.|}</translation>
</message>
<message>
<source>Of {total:counted closure} formed for this report, {count:,} {count:is|are} larger than the sigmas allow.</source>
<translation>Von {total:counted für diesen Bericht gebildeten Widerspruch|für diesen Bericht gebildeten Widersprüchen} {count:ist|sind} {count:,} größer, als die Sigmas zulassen.</translation>
</message>
<message>
<source>Off the scale: {names}</source>
<translation>Außerhalb der Skala: {names}</translation>
</message>
<message>
<source>Offset</source>
<translation>Abstand</translation>
</message>
<message>
<source>On how many it is laid.</source>
<translation>Auf wie vielen sie gelagert ist.</translation>
</message>
<message>
<source>On one straight line</source>
<translation>Auf einer Geraden</translation>
</message>
<message>
<source>On the ellipsoid of {crs}</source>
<translation>Auf dem Ellipsoid von {crs}</translation>
</message>
<message>
<source>One epoch alone puts {stations:listed} in {count:its|their} present state. Measure again to rule out a bad reading.</source>
<translation>Der jetzige Zustand von {stations:listed} beruht auf nur einer Epoche. Messen Sie {count:den Punkt|die Punkte} erneut, um eine Fehlmessung auszuschließen.</translation>
</message>
<message>
<source>One feature per station. Its fix field marks the control.</source>
<translation>Ein Objekt je Punkt. Das Feld fix kennzeichnet die Festpunkte.</translation>
</message>
<message>
<source>One file that holds a site's whole history, so that each epoch is adjusted only once.</source>
<translation>Eine Datei mit der ganzen Geschichte eines Objekts, sodass jede Epoche nur einmal ausgeglichen wird.</translation>
</message>
<message>
<source>One layer for all epochs, or one for each.</source>
<translation>Ein Layer für alle Epochen oder einer je Epoche.</translation>
</message>
<message>
<source>One layer for each epoch, or one with an epoch field.</source>
<translation>Ein Layer je Epoche oder einer mit einem Feld epoch.</translation>
</message>
<message>
<source>One observation, written as for exclusions.</source>
<translation>Eine Beobachtung, geschrieben wie bei Ausschlüssen.</translation>
</message>
<message>
<source>One of a set</source>
<translation>Eine von mehreren</translation>
</message>
<message>
<source>One of: {names}.</source>
<translation>Eines von: {names}.</translation>
</message>
<message>
<source>One per epoch, with commas between them.</source>
<translation>Eine je Epoche, mit Kommas dazwischen.</translation>
</message>
<message>
<source>One point under two names</source>
<translation>Ein Punkt unter zwei Namen</translation>
</message>
<message>
<source>One point: {why}</source>
<translation>Ein Punkt: {why}</translation>
</message>
<message>
<source>One row per reading, with its kind, from, to and value.</source>
<translation>Eine Zeile je Messwert, mit kind, from, to und value.</translation>
</message>
<message>
<source>One row per reading.</source>
<translation>Eine Zeile je Messwert.</translation>
</message>
<message>
<source>One survey, with a planted blunder.</source>
<translation>Eine Messung mit eingebautem grobem Fehler.</translation>
</message>
<message>
<source>One-sided</source>
<translation>Einseitig</translation>
</message>
<message>
<source>Only an adjustment has coordinates to write back. Press Adjust first.</source>
<translation>Nur eine Ausgleichung hat Koordinaten zum Zurückschreiben. Drücken Sie zuerst „Ausgleichen“.</translation>
</message>
<message>
<source>Only one observation measures it ({observation}). Observe it from another station.</source>
<translation>Nur eine Beobachtung misst ihn ({observation}). Beobachten Sie ihn von einem anderen Standpunkt.</translation>
</message>
<message>
<source>Only one of its coordinates is determined. Observe it.</source>
<translation>Nur eine seiner Koordinaten ist bestimmt. Beobachten Sie ihn.</translation>
</message>
<message>
<source>Only one station has coordinates and nothing gives north, so the network's orientation is {arbitrary:arbitrary|that of the circle at that station}. Give a second station or an azimuth.</source>
<translation>Nur ein Punkt hat Koordinaten, und nichts gibt Nord vor; die Orientierung des Netzes ist daher {arbitrary:beliebig|die des Teilkreises auf diesem Punkt}. Geben Sie einen zweiten Punkt oder ein Azimut an.</translation>
</message>
<message>
<source>Only sideshots are enabled. They need a network: add or enable other observations.</source>
<translation>Nur Polarpunkte sind aktiviert. Sie brauchen ein Netz: Ergänzen oder aktivieren Sie andere Beobachtungen.</translation>
</message>
<message>
<source>Only the map shows this epoch. The rest shows the last.</source>
<translation>Nur die Karte zeigt diese Epoche. Alles andere zeigt die letzte.</translation>
</message>
<message>
<source>Only this setup changes. A name that is not known yet makes a new station.</source>
<translation>Nur diese Aufstellung ändert sich. Ein noch unbekannter Name ergibt einen neuen Punkt.</translation>
</message>
<message>
<source>Only weighted and check-only control has a σ. Choose one of those, or clear the σ.</source>
<translation>Nur Festpunkte mit „Gewichtet“ oder „Nur Kontrolle“ haben ein σ. Wählen Sie eines davon, oder löschen Sie das σ.</translation>
</message>
<message>
<source>Open</source>
<translation>Öffnen</translation>
</message>
<message>
<source>Open store</source>
<translation>Archiv öffnen</translation>
</message>
<message>
<source>Open store…</source>
<translation>Archiv öffnen…</translation>
</message>
<message>
<source>Open the file in its own program.</source>
<translation>Die Datei im zugehörigen Programm öffnen.</translation>
</message>
<message>
<source>Open the store</source>
<translation>Archiv öffnen</translation>
</message>
<message>
<source>Opening the store</source>
<translation>Archiv wird geöffnet</translation>
</message>
<message>
<source>Optional</source>
<translation>Optional</translation>
</message>
<message>
<source>Optional. One feature per station. Its fix field marks the control.</source>
<translation>Optional. Ein Objekt je Punkt. Das Feld fix kennzeichnet die Festpunkte.</translation>
</message>
<message>
<source>Or drop files or a folder on this panel.</source>
<translation>Oder ziehen Sie Dateien oder einen Ordner auf dieses Bedienfeld.</translation>
</message>
<message>
<source>Order of columns</source>
<translation>Spaltenfolge</translation>
</message>
<message>
<source>Order of the point list</source>
<translation>Spaltenfolge der Punktliste</translation>
</message>
<message>
<source>Orientation</source>
<translation>Orientierung</translation>
</message>
<message>
<source>Orientation from north axis</source>
<translation>Orientierung ab Nordachse</translation>
</message>
<message>
<source>Orientation from true north</source>
<translation>Orientierung ab Geogr.-Nord</translation>
</message>
<message>
<source>Orientations</source>
<translation>Orientierungen</translation>
</message>
<message>
<source>Other formats</source>
<translation>Andere Formate</translation>
</message>
<message>
<source>Other…</source>
<translation>Andere…</translation>
</message>
<message>
<source>Out of date: run it again to make corrections</source>
<translation>Veraltet: zum Korrigieren neu berechnen</translation>
</message>
<message>
<source>Out of date: the input has changed.</source>
<translation>Veraltet: Die Eingabe wurde geändert.</translation>
</message>
<message>
<source>Out of date: the map has changed since these words. Export a new map sheet.</source>
<translation>Veraltet: Die Karte hat sich seit diesem Text geändert. Exportieren Sie ein neues Kartenblatt.</translation>
</message>
<message>
<source>Over days</source>
<translation>Über Tage</translation>
</message>
<message>
<source>Overview. The sheets that follow are outlined and numbered in blue.</source>
<translation>Übersicht. Die folgenden Blätter sind blau umrandet und nummeriert.</translation>
</message>
<message>
<source>P point, N north, E east, Z height and D description, in any order.</source>
<translation>P Punkt, N Nord, E Ost, Z Höhe und D Beschreibung, in beliebiger Reihenfolge.</translation>
</message>
<message>
<source>Packed DDD.MMSS</source>
<translation>Gepacktes DDD.MMSS</translation>
</message>
<message>
<source>Page {number} of {count}</source>
<translation>Seite {number} von {count}</translation>
</message>
<message>
<source>Page {page} of {count}</source>
<translation>Seite {page} von {count}</translation>
</message>
<message>
<source>Pairs of stations</source>
<translation>Punktpaare</translation>
</message>
<message>
<source>Pairs of stations, such as: A,B; A,C</source>
<translation>Punktpaare, z. B.: A,B; A,C</translation>
</message>
<message>
<source>Pairs or observed lines</source>
<translation>Paare oder beobachtete Linien</translation>
</message>
<message>
<source>Paper</source>
<translation>Papier</translation>
</message>
<message>
<source>Parameter</source>
<translation>Parameter</translation>
</message>
<message>
<source>Parameter {unknown}</source>
<translation>Parameter {unknown}</translation>
</message>
<message>
<source>Parameters</source>
<translation>Parameter</translation>
</message>
<message>
<source>Part {number} of {count}</source>
<translation>Teil {number} von {count}</translation>
</message>
<message>
<source>Partly fixed</source>
<translation>Teilweise fest</translation>
</message>
<message>
<source>Partly schematic: {count:counted station} without a position</source>
<translation>Teils schematisch: {count:counted Punkt|Punkte} ohne Lage</translation>
</message>
<message>
<source>Passed</source>
<translation>Bestanden</translation>
</message>
<message>
<source>Passed over in {file}: {what:listed 12}.</source>
<translation>In {file} übergangen: {what:listed 12}.</translation>
</message>
<message>
<source>Passed over, as no survey data: {files}.</source>
<translation>Übergangen, da keine Vermessungsdaten: {files}.</translation>
</message>
<message>
<source>Per day</source>
<translation>Pro Tag</translation>
</message>
<message>
<source>Per year squared, or per epoch squared, over the whole series.</source>
<translation>Pro Jahr zum Quadrat oder pro Epoche zum Quadrat, über die ganze Zeitreihe.</translation>
</message>
<message>
<source>Per year, or per epoch if the epochs have no dates.</source>
<translation>Pro Jahr oder, bei Epochen ohne Messdatum, pro Epoche.</translation>
</message>
<message>
<source>Per {unit:words}, and accelerations per {unit:words} squared</source>
<translation>Pro {unit:words}, Beschleunigungen pro {unit:words} zum Quadrat</translation>
</message>
<message>
<source>Period</source>
<translation>Zeitraum</translation>
</message>
<message>
<source>Pick at least two corners.</source>
<translation>Wählen Sie mindestens zwei Grenzpunkte.</translation>
</message>
<message>
<source>Pick on the map</source>
<translation>In der Karte wählen</translation>
</message>
<message>
<source>Pick stations</source>
<translation>Punkte wählen</translation>
</message>
<message>
<source>Pick two different stations.</source>
<translation>Wählen Sie zwei verschiedene Punkte.</translation>
</message>
<message>
<source>Pick two stations</source>
<translation>Zwei Punkte wählen</translation>
</message>
<message>
<source>Picture (PNG)…</source>
<translation>Bild (PNG)…</translation>
</message>
<message>
<source>Picture (SVG)…</source>
<translation>Bild (SVG)…</translation>
</message>
<message>
<source>Place</source>
<translation>Stelle</translation>
</message>
<message>
<source>Plan</source>
<translation>Entwurf</translation>
</message>
<message>
<source>Plot of the network</source>
<translation>Netzbild</translation>
</message>
<message>
<source>Plot the selected station, or the one that you click on the map.</source>
<translation>Den gewählten oder in der Karte angeklickten Punkt im Diagramm zeigen.</translation>
</message>
<message>
<source>Plots of series</source>
<translation>Diagramme der Zeitreihen</translation>
</message>
<message>
<source>Point</source>
<translation>Punkt</translation>
</message>
<message>
<source>Point at a name to see what it means.</source>
<translation>Zeigen Sie auf einen Namen, um seine Bedeutung zu sehen.</translation>
</message>
<message>
<source>Point list</source>
<translation>Punktliste</translation>
</message>
<message>
<source>Point set</source>
<translation>Punktfeld</translation>
</message>
<message>
<source>Point {number} of the axis lies on the one before it. Leave it out.</source>
<translation>Punkt {number} der Achse liegt auf dem vorigen. Lassen Sie ihn weg.</translation>
</message>
<message>
<source>Point, east, north, height, description.</source>
<translation>Punkt, Ost, Nord, Höhe, Beschreibung.</translation>
</message>
<message>
<source>Point, north, east, height, description.</source>
<translation>Punkt, Nord, Ost, Höhe, Beschreibung.</translation>
</message>
<message>
<source>Points</source>
<translation>Punkte</translation>
</message>
<message>
<source>Points (LandXML)</source>
<translation>Punkte (LandXML)</translation>
</message>
<message>
<source>Points in the frame that is wanted.</source>
<translation>Punkte im gewünschten System.</translation>
</message>
<message>
<source>Points with equal ids are matched. Several sources are merged in one adjustment.</source>
<translation>Punkte mit gleicher ID werden zugeordnet. Mehrere Quellen werden in einer Ausgleichung zusammengeführt.</translation>
</message>
<message>
<source>Points, names, heights, descriptions, observed lines and ellipses, each on a layer of its own.</source>
<translation>Punkte, Namen, Höhen, Beschreibungen, beobachtete Linien und Ellipsen, je auf einem eigenen Layer.</translation>
</message>
<message>
<source>Points: {count}</source>
<translation>Punkte: {count}</translation>
</message>
<message>
<source>Positions and factors</source>
<translation>Positionen und Faktoren</translation>
</message>
<message>
<source>Possible causes, the likeliest first. They compete: one mistake makes several significant</source>
<translation>Mögliche Ursachen, die wahrscheinlichste zuerst. Sie konkurrieren: Ein Fehler macht mehrere signifikant</translation>
</message>
<message>
<source>Power</source>
<translation>Testgüte</translation>
</message>
<message>
<source>Precision</source>
<translation>Genauigkeit</translation>
</message>
<message>
<source>Precision and reliability, from geometry and weights alone.</source>
<translation>Genauigkeit und Zuverlässigkeit, allein aus Geometrie und Gewichten.</translation>
</message>
<message>
<source>Premium</source>
<translation>Prämie</translation>
</message>
<message>
<source>Preview…</source>
<translation>Vorschau…</translation>
</message>
<message>
<source>Principal strains</source>
<translation>Hauptdehnungen</translation>
</message>
<message>
<source>Print no logo.</source>
<translation>Kein Logo drucken.</translation>
</message>
<message>
<source>Process ±</source>
<translation>Prozess ±</translation>
</message>
<message>
<source>Process σ</source>
<translation>Prozess-σ</translation>
</message>
<message>
<source>Program</source>
<translation>Programm</translation>
</message>
<message>
<source>Project height</source>
<translation>Projekthöhe</translation>
</message>
<message>
<source>Proposals are added to layers, and this job has files. Import them, to plan on.</source>
<translation>Vorschläge werden Layern hinzugefügt, dieser Auftrag hat aber Dateien. Importieren Sie sie, um weiterzuplanen.</translation>
</message>
<message>
<source>Propose improvements</source>
<translation>Optimierung vorschlagen</translation>
</message>
<message>
<source>Propose observations that meet the criteria of the Plan tab.</source>
<translation>Beobachtungen vorschlagen, die die Kriterien im Reiter „Entwurf“ erfüllen.</translation>
</message>
<message>
<source>Proposed</source>
<translation>Vorgeschlagen</translation>
</message>
<message>
<source>Proposed for exclusion</source>
<translation>Zum Ausschluss vorgeschlagen</translation>
</message>
<message>
<source>Proposed for exclusion: {count:counted observation}. Doubt remains about the rest.</source>
<translation>Zum Ausschluss vorgeschlagen: {count:counted Beobachtung|Beobachtungen}. An den übrigen bleiben Zweifel.</translation>
</message>
<message>
<source>Proposed for exclusion: {count:counted observation}. The rest {checked:agree|cannot be checked}.</source>
<translation>Zum Ausschluss vorgeschlagen: {count:counted Beobachtung|Beobachtungen}. Die übrigen {checked:passen zusammen|lassen sich nicht kontrollieren}.</translation>
</message>
<message>
<source>Proposed observations</source>
<translation>Vorgeschlagene Beobachtungen</translation>
</message>
<message>
<source>Proposing observation {count}</source>
<translation>Beobachtung {count} wird vorgeschlagen</translation>
</message>
<message>
<source>Protection</source>
<translation>Schutz</translation>
</message>
<message>
<source>Q and ns are not in their columns</source>
<translation>Q und ns stehen nicht in ihren Spalten</translation>
</message>
<message>
<source>QGIS cannot open the layer {layer} in {file}. Save the project in another folder.</source>
<translation>QGIS kann den Layer {layer} in {file} nicht öffnen. Speichern Sie das Projekt in einem anderen Ordner.</translation>
</message>
<message>
<source>Quadrants</source>
<translation>Quadranten</translation>
</message>
<message>
<source>Quadrants: N 12°34′56″ E</source>
<translation>Quadranten: N 12°34′56″ E</translation>
</message>
<message>
<source>RD repeated directions</source>
<translation>wiederholte Richtungen (RD)</translation>
</message>
<message>
<source>RE remote elevations</source>
<translation>indirekte Höhen (RE)</translation>
</message>
<message>
<source>RMS of w</source>
<translation>RMS von w</translation>
</message>
<message>
<source>RMS residual</source>
<translation>RMS Verb.</translation>
</message>
<message>
<source>RS resection shots that no OC record follows</source>
<translation>RS-Stationierungsmessungen ohne folgenden OC-Datensatz</translation>
</message>
<message>
<source>Range</source>
<translation>Reichweite</translation>
</message>
<message>
<source>Range [m]</source>
<translation>Reichweite [m]</translation>
</message>
<message>
<source>Rate: {component:words}, over {days:g} d [mm/day]</source>
<translation>Rate: {component:words}, über {days:g} d [mm/Tag]</translation>
</message>
<message>
<source>Raw readings</source>
<translation>Rohmesswerte</translation>
</message>
<message>
<source>Raw text</source>
<translation>Rohtext</translation>
</message>
<message>
<source>Read again: the selected files, or all. A copy is read from its original.</source>
<translation>Neu einlesen: die gewählten Dateien oder alle. Eine Kopie wird aus ihrem Original gelesen.</translation>
</message>
<message>
<source>Read before signing</source>
<translation>Vor dem Unterzeichnen lesen</translation>
</message>
<message>
<source>Read once, with that file</source>
<translation>Einmal gelesen, mit jener Datei</translation>
</message>
<message>
<source>Reading</source>
<translation>Einlesen</translation>
</message>
<message>
<source>Reading the job</source>
<translation>Auftrag wird gelesen</translation>
</message>
<message>
<source>Reading the layers</source>
<translation>Layer werden gelesen</translation>
</message>
<message>
<source>Reading the store</source>
<translation>Archiv wird gelesen</translation>
</message>
<message>
<source>Reading {file}</source>
<translation>{file} wird gelesen</translation>
</message>
<message>
<source>Readings</source>
<translation>Messwerte</translation>
</message>
<message>
<source>Readings to {name}</source>
<translation>Messwerte nach {name}</translation>
</message>
<message>
<source>Reading…</source>
<translation>Einlesen…</translation>
</message>
<message>
<source>Readmit</source>
<translation>Wieder zulassen</translation>
</message>
<message>
<source>Readmitted epoch {epoch}.</source>
<translation>Epoche {epoch} wieder zugelassen.</translation>
</message>
<message>
<source>Readmit…</source>
<translation>Wieder zulassen…</translation>
</message>
<message>
<source>Reads a file, or a stations.csv with its observations.csv, into layers. Their angles are in the unit that the output ANGLE_UNIT names: gon if the file has gon, else degrees.</source>
<translation>Liest eine Datei oder eine stations.csv mit ihrer observations.csv in Layer ein. Deren Winkel haben die Einheit, die die Ausgabe ANGLE_UNIT nennt: Gon, wenn die Datei Gon hat, sonst Grad.</translation>
</message>
<message>
<source>Reason</source>
<translation>Grund</translation>
</message>
<message>
<source>Redo</source>
<translation>Wiederholen</translation>
</message>
<message>
<source>Redo it, and adjust again.</source>
<translation>Wiederholen und erneut ausgleichen.</translation>
</message>
<message>
<source>Redundancy</source>
<translation>Redundanz</translation>
</message>
<message>
<source>Redundancy number: the share of an error that shows in the residual.</source>
<translation>Redundanzanteil: der Anteil eines Fehlers, der sich in der Verbesserung zeigt.</translation>
</message>
<message>
<source>Redundancy numbers</source>
<translation>Redundanzanteile</translation>
</message>
<message>
<source>Reference stations</source>
<translation>Referenzpunkte</translation>
</message>
<message>
<source>References</source>
<translation>Referenzpunkte</translation>
</message>
<message>
<source>Refraction</source>
<translation>Refraktion</translation>
</message>
<message>
<source>Refraction coefficient</source>
<translation>Refraktionskoeffizient</translation>
</message>
<message>
<source>Rejected reference</source>
<translation>Verworfener Referenzpunkt</translation>
</message>
<message>
<source>Relative</source>
<translation>Relativ</translation>
</message>
<message>
<source>Relative ellipse</source>
<translation>Relative Ellipse</translation>
</message>
<message>
<source>Relative ellipse ({scaling}): {major} by {minor}</source>
<translation>Relative Ellipse ({scaling}): {major} × {minor}</translation>
</message>
<message>
<source>Relative ellipses</source>
<translation>Relative Ellipsen</translation>
</message>
<message>
<source>Relative precision</source>
<translation>Relative Genauigkeit</translation>
</message>
<message>
<source>Remarks</source>
<translation>Bemerkungen</translation>
</message>
<message>
<source>Remove</source>
<translation>Entfernen</translation>
</message>
<message>
<source>Remove a zero</source>
<translation>Nullmessung entfernen</translation>
</message>
<message>
<source>Remove the current rule.</source>
<translation>Die aktuelle Regel entfernen.</translation>
</message>
<message>
<source>Remove the selected corrections.</source>
<translation>Die gewählten Korrekturen entfernen.</translation>
</message>
<message>
<source>Remove the selected entries, or all if none is selected.</source>
<translation>Die gewählten Einträge entfernen, ohne Auswahl alle.</translation>
</message>
<message>
<source>Remove the zero</source>
<translation>Nullmessung entfernen</translation>
</message>
<message>
<source>Remove this epoch.</source>
<translation>Diese Epoche entfernen.</translation>
</message>
<message>
<source>Remove this layer from the list.</source>
<translation>Diesen Layer aus der Liste entfernen.</translation>
</message>
<message>
<source>Removed the zero of {station} at {epoch}.</source>
<translation>Nullmessung von {station} in {epoch} entfernt.</translation>
</message>
<message>
<source>Removing it moves no result by more than this many of its σ.</source>
<translation>Ihr Weglassen ändert kein Ergebnis um mehr als dieses Vielfache seines σ.</translation>
</message>
<message>
<source>Rename a station</source>
<translation>Punkt umbenennen</translation>
</message>
<message>
<source>Rename a target of a setup</source>
<translation>Ziel einer Aufstellung umbenennen</translation>
</message>
<message>
<source>Rename or remove one, or give each its sigmas if they are repeated positions of one epoch.</source>
<translation>Benennen Sie einen um oder entfernen Sie ihn, oder geben Sie jedem seine Sigmas, wenn es wiederholte Positionen einer Epoche sind.</translation>
</message>
<message>
<source>Rename the station of a setup</source>
<translation>Standpunkt einer Aufstellung umbenennen</translation>
</message>
<message>
<source>Rename the station of a setup on {name}</source>
<translation>Standpunkt einer Aufstellung auf {name} umbenennen</translation>
</message>
<message>
<source>Rename the target {name}</source>
<translation>Ziel {name} umbenennen</translation>
</message>
<message>
<source>Rename this setup's station…</source>
<translation>Standpunkt dieser Aufstellung umbenennen…</translation>
</message>
<message>
<source>Rename this target…</source>
<translation>Dieses Ziel umbenennen…</translation>
</message>
<message>
<source>Rename {name}</source>
<translation>{name} umbenennen</translation>
</message>
<message>
<source>Rename {name}…</source>
<translation>{name} umbenennen…</translation>
</message>
<message>
<source>Rename {station} to {name}</source>
<translation>{station} in {name} umbenennen</translation>
</message>
<message>
<source>Repeat the analysis on the data and settings as they are now.</source>
<translation>Die Analyse mit den jetzigen Daten und Einstellungen wiederholen.</translation>
</message>
<message>
<source>Replace</source>
<translation>Ersetzen</translation>
</message>
<message>
<source>Replace a value</source>
<translation>Wert ersetzen</translation>
</message>
<message>
<source>Replace stored epochs</source>
<translation>Gespeicherte Epochen ersetzen</translation>
</message>
<message>
<source>Replace the given {axis} of {name}</source>
<translation>Gegebene Koordinate {axis} von {name} ersetzen</translation>
</message>
<message>
<source>Replace the given {axis}…</source>
<translation>Gegebene Koordinate {axis} ersetzen…</translation>
</message>
<message>
<source>Replace the value…</source>
<translation>Wert ersetzen…</translation>
</message>
<message>
<source>Replace the {reading}</source>
<translation>{reading} ersetzen</translation>
</message>
<message>
<source>Report</source>
<translation>Bericht</translation>
</message>
<message>
<source>Report (HTML)</source>
<translation>Bericht (HTML)</translation>
</message>
<message>
<source>Report (PDF)</source>
<translation>Bericht (PDF)</translation>
</message>
<message>
<source>Report…</source>
<translation>Bericht…</translation>
</message>
<message>
<source>Reservations</source>
<translation>Vorbehalte</translation>
</message>
<message>
<source>Reset</source>
<translation>Zurücksetzen</translation>
</message>
<message>
<source>Residual</source>
<translation>Verbesserung</translation>
</message>
<message>
<source>Residual east</source>
<translation>Restklaffung Ost</translation>
</message>
<message>
<source>Residual height</source>
<translation>Restklaffung Höhe</translation>
</message>
<message>
<source>Residual north</source>
<translation>Restklaffung Nord</translation>
</message>
<message>
<source>Residual vectors</source>
<translation>Restklaffungsvektoren</translation>
</message>
<message>
<source>Residuals</source>
<translation>Restklaffungen</translation>
</message>
<message>
<source>Residuals, deviations and ellipses.</source>
<translation>Verbesserungen, Standardabweichungen und Ellipsen.</translation>
</message>
<message>
<source>Restore it from a backup, or build a new store from the epochs' files.</source>
<translation>Stellen Sie es aus einer Sicherung wieder her, oder bauen Sie aus den Dateien der Epochen ein neues Archiv auf.</translation>
</message>
<message>
<source>Results</source>
<translation>Ergebnisse</translation>
</message>
<message>
<source>Return to the last epoch.</source>
<translation>Zur letzten Epoche zurückkehren.</translation>
</message>
<message>
<source>Reverse</source>
<translation>Umkehren</translation>
</message>
<message>
<source>Reweighting, pass {number}</source>
<translation>Neugewichtung, Durchgang {number}</translation>
</message>
<message>
<source>Rigid</source>
<translation>Starr</translation>
</message>
<message>
<source>Rigid transformation</source>
<translation>Starre Transformation</translation>
</message>
<message>
<source>Robust estimate</source>
<translation>Robuste Schätzung</translation>
</message>
<message>
<source>Robust estimate: Danish</source>
<translation>Robuste Schätzung: Dänische Methode</translation>
</message>
<message>
<source>Robust estimate: Huber</source>
<translation>Robuste Schätzung: Huber</translation>
</message>
<message>
<source>Robust estimate: L1</source>
<translation>Robuste Schätzung: L1</translation>
</message>
<message>
<source>Robust residual</source>
<translation>Robuste Verb.</translation>
</message>
<message>
<source>Robust weight</source>
<translation>Robustes Gewicht</translation>
</message>
<message>
<source>Role</source>
<translation>Rolle</translation>
</message>
<message>
<source>Rotation</source>
<translation>Rotation</translation>
</message>
<message>
<source>Rows</source>
<translation>Zeilen</translation>
</message>
<message>
<source>Rows without a sigma in {groups:groups} use the default instrument (2 mm + 2 ppm, 3″, 1 mm/√km). Set your own, since every test depends on it.</source>
<translation>Zeilen ohne Sigma ({groups:groups}) verwenden das Vorgabeinstrument (2 mm + 2 ppm, 3″, 1 mm/√km). Stellen Sie Ihr eigenes ein, denn jeder Test hängt davon ab.</translation>
</message>
<message>
<source>Rule</source>
<translation>Regel</translation>
</message>
<message>
<source>Run again</source>
<translation>Neu berechnen</translation>
</message>
<message>
<source>SDR record {code}</source>
<translation>SDR-Datensatz {code}</translation>
</message>
<message>
<source>SHA-256</source>
<translation>SHA-256</translation>
</message>
<message>
<source>SK stake-out shots</source>
<translation>SK-Absteckungsmessungen</translation>
</message>
<message>
<source>STAR*NET data</source>
<translation>STAR*NET-Daten</translation>
</message>
<message>
<source>STAR*NET project</source>
<translation>STAR*NET-Projekt</translation>
</message>
<message>
<source>Safety coefficient C</source>
<translation>Sicherheitskoeffizient C</translation>
</message>
<message>
<source>Save</source>
<translation>Speichern</translation>
</message>
<message>
<source>Save as</source>
<translation>Speichern als</translation>
</message>
<message>
<source>Save coordinates, drawings or data for another program.</source>
<translation>Koordinaten, Zeichnungen oder Daten für ein anderes Programm speichern.</translation>
</message>
<message>
<source>Save the plot or its figures.</source>
<translation>Das Diagramm oder seine Werte speichern.</translation>
</message>
<message>
<source>Saved instrument</source>
<translation>Gespeichertes Instrument</translation>
</message>
<message>
<source>Saved the column “{column}” as {name}.</source>
<translation>Spalte „{column}“ als {name} gespeichert.</translation>
</message>
<message>
<source>Save…</source>
<translation>Speichern…</translation>
</message>
<message>
<source>Scale</source>
<translation>Maßstab</translation>
</message>
<message>
<source>Scale 1:{scale} on A4</source>
<translation>Maßstab 1:{scale} auf A4</translation>
</message>
<message>
<source>Scale each group's sigmas as estimated, and adjust again.</source>
<translation>Die Sigmas jeder Gruppe wie geschätzt skalieren und erneut ausgleichen.</translation>
</message>
<message>
<source>Scale factor</source>
<translation>Maßstabsfaktor</translation>
</message>
<message>
<source>Scale of a local grid</source>
<translation>Maßstab des lokalen Systems</translation>
</message>
<message>
<source>Scale precision by the sigmas as given, or by how well the data fit.</source>
<translation>Die Genauigkeit nach den gegebenen Sigmas oder nach der Güte der Anpassung skalieren.</translation>
</message>
<message>
<source>Scale sigmas by</source>
<translation>Sigmas mal</translation>
</message>
<message>
<source>Scales</source>
<translation>Maßstäbe</translation>
</message>
<message>
<source>Schematic of the network</source>
<translation>Netzskizze (schematisch)</translation>
</message>
<message>
<source>Schematic: no position known</source>
<translation>Schematisch: keine Lage bekannt</translation>
</message>
<message>
<source>Schematic: not to scale, and no place on it is true</source>
<translation>Schematisch: weder maßstäblich noch lagerichtig</translation>
</message>
<message>
<source>Schematic: {layer}</source>
<translation>Schematisch: {layer}</translation>
</message>
<message>
<source>Screening</source>
<translation>Vorprüfung</translation>
</message>
<message>
<source>Screening found {count:counted suspect observation}. The worst is {observation} in {epoch}, with w = {w:.1f}. Suspects are {kept:kept in, and may show as movements|set aside}.</source>
<translation>Die Vorprüfung fand {count:counted verdächtige Beobachtung|verdächtige Beobachtungen}. Am auffälligsten ist {observation} in {epoch}, mit w = {w:.1f}. Verdächtige werden {kept:beibehalten und können als Bewegungen erscheinen|zurückgestellt}.</translation>
</message>
<message>
<source>Search</source>
<translation>Suchen</translation>
</message>
<message>
<source>Sections to leave out</source>
<translation>Wegzulassende Abschnitte</translation>
</message>
<message>
<source>See the selected source and how it was read, and set its role, column order, units or instrument.</source>
<translation>Die gewählte Quelle ansehen, wie sie gelesen wurde, und Rolle, Spaltenfolge, Einheiten oder Instrument festlegen.</translation>
</message>
<message>
<source>Seed</source>
<translation>Startwert</translation>
</message>
<message>
<source>Select at most {most:,} rows to see their raw readings.</source>
<translation>Wählen Sie höchstens {most:,} Zeilen, um ihre Rohmesswerte zu sehen.</translation>
</message>
<message>
<source>Select observations on the map or in their table first.</source>
<translation>Wählen Sie zuerst Beobachtungen in der Karte oder in ihrer Tabelle.</translation>
</message>
<message>
<source>Select rows in the table, or features on the map, first.</source>
<translation>Wählen Sie zuerst Zeilen in der Tabelle oder Objekte in der Karte.</translation>
</message>
<message>
<source>Select rows to correct them</source>
<translation>Zum Korrigieren Zeilen wählen</translation>
</message>
<message>
<source>Select the epochs to withdraw.</source>
<translation>Wählen Sie die zurückzuziehenden Epochen.</translation>
</message>
<message>
<source>Select withdrawn epochs. One that is set aside for a fault needs mended data.</source>
<translation>Wählen Sie zurückgezogene Epochen. Eine wegen eines Fehlers zurückgestellte braucht berichtigte Daten.</translation>
</message>
<message>
<source>Selected features only</source>
<translation>Nur gewählte Objekte</translation>
</message>
<message>
<source>Selected on the map</source>
<translation>In der Karte gewählt</translation>
</message>
<message>
<source>Semi-major axis of the displacement's ellipse.</source>
<translation>Große Halbachse der Ellipse der Verschiebung.</translation>
</message>
<message>
<source>Semi-major axis of the error ellipse.</source>
<translation>Große Halbachse der Fehlerellipse.</translation>
</message>
<message>
<source>Semi-major axis of the relative ellipse.</source>
<translation>Große Halbachse der relativen Ellipse.</translation>
</message>
<message>
<source>Semi-minor axis of the displacement's ellipse.</source>
<translation>Kleine Halbachse der Ellipse der Verschiebung.</translation>
</message>
<message>
<source>Semi-minor axis of the error ellipse.</source>
<translation>Kleine Halbachse der Fehlerellipse.</translation>
</message>
<message>
<source>Semi-minor axis of the relative ellipse.</source>
<translation>Kleine Halbachse der relativen Ellipse.</translation>
</message>
<message>
<source>Sensitivity</source>
<translation>Einflussfaktor</translation>
</message>
<message>
<source>Series</source>
<translation>Zeitreihe</translation>
</message>
<message>
<source>Set</source>
<translation>Satz</translation>
</message>
<message>
<source>Set aside one suspect at a time, and retest.</source>
<translation>Verdächtige einzeln zurückstellen und neu testen.</translation>
</message>
<message>
<source>Set aside one suspect at a time, retest all, and readmit the innocent.</source>
<translation>Verdächtige Beobachtungen einzeln zurückstellen, alle neu testen und entlastete wieder zulassen.</translation>
</message>
<message>
<source>Set aside: {count}.</source>
<translation>Zurückgestellt: {count}.</translation>
</message>
<message>
<source>Set aside: {epochs:listed}. {several:Of the first: |}{reason}</source>
<translation>Zurückgestellt: {epochs:listed}. {several:Zur ersten: |}{reason}</translation>
</message>
<message>
<source>Set the instrument height</source>
<translation>Instrumentenhöhe setzen</translation>
</message>
<message>
<source>Set the instrument height…</source>
<translation>Instrumentenhöhe setzen…</translation>
</message>
<message>
<source>Set the target height</source>
<translation>Zielhöhe setzen</translation>
</message>
<message>
<source>Set the target height…</source>
<translation>Zielhöhe setzen…</translation>
</message>
<message>
<source>Settings</source>
<translation>Einstellungen</translation>
</message>
<message>
<source>Settlement</source>
<translation>Setzung</translation>
</message>
<message>
<source>Settlement and heave</source>
<translation>Setzung und Hebung</translation>
</message>
<message>
<source>Setup at {place}</source>
<translation>Aufstellung bei {place}</translation>
</message>
<message>
<source>Setup {setup} at {station} in {source}: {change}</source>
<translation>Aufstellung {setup} auf {station} in {source}: {change}</translation>
</message>
<message>
<source>Setups</source>
<translation>Aufstellungen</translation>
</message>
<message>
<source>Setups: {count}</source>
<translation>Aufstellungen: {count}</translation>
</message>
<message>
<source>Several stations are named “{name}” but for their blanks, which gama-local ignores. Rename them.</source>
<translation>Mehrere Punkte heißen „{name}“, bis auf Leerzeichen, die gama-local ignoriert. Benennen Sie sie um.</translation>
</message>
<message>
<source>Share of limit</source>
<translation>Ausschöpfung</translation>
</message>
<message>
<source>Share of the standard's limit</source>
<translation>Ausschöpfung des Normgrenzwerts</translation>
</message>
<message>
<source>Shear</source>
<translation>Scherung</translation>
</message>
<message>
<source>Sheet 1</source>
<translation>Blatt 1</translation>
</message>
<message>
<source>Sheet {number} of {count}</source>
<translation>Blatt {number} von {count}</translation>
</message>
<message>
<source>Shift east</source>
<translation>Änderung Ost</translation>
</message>
<message>
<source>Shift height</source>
<translation>Änderung Höhe</translation>
</message>
<message>
<source>Shift north</source>
<translation>Änderung Nord</translation>
</message>
<message>
<source>Shifts from the given coordinates</source>
<translation>Änderungen gegenüber den gegebenen Koordinaten</translation>
</message>
<message>
<source>Shortened</source>
<translation>Verkürzt</translation>
</message>
<message>
<source>Show</source>
<translation>Zeigen</translation>
</message>
<message>
<source>Show all</source>
<translation>Alle zeigen</translation>
</message>
<message>
<source>Show all rows</source>
<translation>Alle Zeilen zeigen</translation>
</message>
<message>
<source>Show how an error in the selected observation moves every station.</source>
<translation>Zeigen, wie ein Fehler der gewählten Beobachtung jeden Punkt verschiebt.</translation>
</message>
<message>
<source>Show latitude, longitude, the factors, convergence and ground coordinates in place of the precision.</source>
<translation>Breite, Länge, Faktoren, Konvergenz und Geländekoordinaten statt der Genauigkeit zeigen.</translation>
</message>
<message>
<source>Show the map as it stood at an earlier epoch.</source>
<translation>Die Karte zum Stand einer früheren Epoche zeigen.</translation>
</message>
<message>
<source>Show the other rows</source>
<translation>Übrige Zeilen zeigen</translation>
</message>
<message>
<source>Show the panel of tables.</source>
<translation>Das Bedienfeld mit den Tabellen zeigen.</translation>
</message>
<message>
<source>Show the routine notes ({count})</source>
<translation>Routinehinweise zeigen ({count})</translation>
</message>
<message>
<source>Show the whole map</source>
<translation>Ganze Karte zeigen</translation>
</message>
<message>
<source>Sideshot</source>
<translation>Polarpunkt</translation>
</message>
<message>
<source>Sideshots</source>
<translation>Polarpunkte</translation>
</message>
<message>
<source>Sideshots to {stations:listed} repeat a name. Each is listed by itself, and none is averaged or moves a station. The largest difference is {gap:mm}, at {worst}.</source>
<translation>Bei den Polarpunkten {stations:listed} wiederholt sich ein Name. Jeder wird einzeln aufgeführt; keiner wird gemittelt oder verschiebt einen Netzpunkt. Die größte Differenz beträgt {gap:mm}, bei {worst}.</translation>
</message>
<message>
<source>Sight both ways</source>
<translation>Gegenseitige Visuren</translation>
</message>
<message>
<source>Sightings</source>
<translation>Visuren</translation>
</message>
<message>
<source>Sigma scale</source>
<translation>Sigma-Faktor</translation>
</message>
<message>
<source>Signature</source>
<translation>Unterschrift</translation>
</message>
<message>
<source>Significance α</source>
<translation>Signifikanzniveau α</translation>
</message>
<message>
<source>Significant</source>
<translation>Signifikant</translation>
</message>
<message>
<source>Significant, and too long to draw to scale</source>
<translation>Signifikant, zu lang für maßstäbliche Darstellung</translation>
</message>
<message>
<source>Similarity transformation</source>
<translation>Ähnlichkeitstransformation</translation>
</message>
<message>
<source>Similarity: with a scale</source>
<translation>Ähnlichkeit: mit Maßstab</translation>
</message>
<message>
<source>Simulate</source>
<translation>Simulieren</translation>
</message>
<message>
<source>Simulating</source>
<translation>Simulation</translation>
</message>
<message>
<source>Simulation</source>
<translation>Simulation</translation>
</message>
<message>
<source>Since</source>
<translation>Seit</translation>
</message>
<message>
<source>Since last: {component:words} [mm]</source>
<translation>Seit letzter Messung: {component:words} [mm]</translation>
</message>
<message>
<source>Since the first epoch</source>
<translation>Seit der ersten Epoche</translation>
</message>
<message>
<source>Since the last reading</source>
<translation>Seit der letzten Messung</translation>
</message>
<message>
<source>Since {since}. {span}</source>
<translation>Seit {since}. {span}</translation>
</message>
<message>
<source>Site</source>
<translation>Ort</translation>
</message>
<message>
<source>Site job (simulated)</source>
<translation>Baustellenauftrag (simuliert)</translation>
</message>
<message>
<source>Sixty epochs in a store, with creep, a step, a lost prism and limits.</source>
<translation>Sechzig Epochen in einem Archiv, mit Kriechen, einem Sprung, einem ausgefallenen Prisma und Grenzwerten.</translation>
</message>
<message>
<source>Size</source>
<translation>Betrag</translation>
</message>
<message>
<source>Slope distance</source>
<translation>Schrägstrecke</translation>
</message>
<message>
<source>Small lengths</source>
<translation>Kleine Längen</translation>
</message>
<message>
<source>Smallest σ</source>
<translation>Kleinstes σ</translation>
</message>
<message>
<source>Smoothed</source>
<translation>Geglättet</translation>
</message>
<message>
<source>Smoothing</source>
<translation>Glättung</translation>
</message>
<message>
<source>Smoothing determines both variances in {determined:,} of {count:,} series.{partly: A series that is too short or too straight for that is smoothed with the noise as adjusted.|}</source>
<translation>Die Glättung bestimmt beide Varianzen in {determined:,} von {count:,} Zeitreihen.{partly: Eine dafür zu kurze oder zu gerade Zeitreihe wird mit dem Rauschen aus der Ausgleichung geglättet.|}</translation>
</message>
<message>
<source>Smoothing needs four epochs.</source>
<translation>Die Glättung braucht vier Epochen.</translation>
</message>
<message>
<source>Snooping stopped at {count:,} suspects. Check the weights and the control.</source>
<translation>Das Data Snooping hat bei {count:,} verdächtigen Beobachtungen abgebrochen. Prüfen Sie die Gewichte und die Festpunkte.</translation>
</message>
<message>
<source>Snooping: {count} set aside</source>
<translation>Data Snooping: {count} zurückgestellt</translation>
</message>
<message>
<source>Solving for least absolute residuals, pass {number}</source>
<translation>Lösung nach kleinster Betragssumme, Durchgang {number}</translation>
</message>
<message>
<source>Some stations give a geoid undulation and {count:counted station} do not ({stations:listed}). Zero is used there, which distorts heights.</source>
<translation>Einige Punkte haben eine Geoidundulation, {count:counted Punkt|Punkte} aber nicht ({stations:listed}). Dort gilt null, was die Höhen verfälscht.</translation>
</message>
<message>
<source>Something is wrong with the {count} readings of {cause}. Check them and their station names, or exclude them.</source>
<translation>Mit den {count} Messwerten für {cause} stimmt etwas nicht. Prüfen Sie sie und ihre Punktnamen, oder schließen Sie sie aus.</translation>
</message>
<message>
<source>Source</source>
<translation>Quelle</translation>
</message>
<message>
<source>Sources</source>
<translation>Quellen</translation>
</message>
<message>
<source>Sources, settings and corrections, as saved beside a project.</source>
<translation>Quellen, Einstellungen und Korrekturen, wie neben einem Projekt gespeichert.</translation>
</message>
<message>
<source>Spread</source>
<translation>Spanne</translation>
</message>
<message>
<source>Stable reference</source>
<translation>Stabiler Referenzpunkt</translation>
</message>
<message>
<source>Standard</source>
<translation>Norm</translation>
</message>
<message>
<source>Standard deviation of its position in this epoch alone.</source>
<translation>Standardabweichung seiner Position allein in dieser Epoche.</translation>
</message>
<message>
<source>Standard deviation of the change in {axis:words}.</source>
<translation>Standardabweichung der Änderung ({axis:words}).</translation>
</message>
<message>
<source>Standard deviation of the east; 0 if fixed.</source>
<translation>Standardabweichung des Ostwerts; 0, wenn fest.</translation>
</message>
<message>
<source>Standard deviation of the height; 0 if fixed.</source>
<translation>Standardabweichung der Höhe; 0, wenn fest.</translation>
</message>
<message>
<source>Standard deviation of the north; 0 if fixed.</source>
<translation>Standardabweichung des Nordwerts; 0, wenn fest.</translation>
</message>
<message>
<source>Standard deviation of unit weight</source>
<translation>Standardabweichung der Gewichtseinheit</translation>
</message>
<message>
<source>Standard deviations of results are one sigma, {basis}. Ellipses and ± intervals hold {confidence:percent}: one sigma × {ellipse:.3f} and × {interval:.3f} ({source}).</source>
<translation>Standardabweichungen der Ergebnisse sind einfache (1σ), {basis}. Ellipsen und ±-Intervalle gelten für {confidence:percent}: 1σ × {ellipse:.3f} bzw. × {interval:.3f} ({source}).</translation>
</message>
<message>
<source>Standard: lines</source>
<translation>Norm: Linien</translation>
</message>
<message>
<source>Standard: stations</source>
<translation>Norm: Punkte</translation>
</message>
<message>
<source>Start a new job</source>
<translation>Neuen Auftrag beginnen</translation>
</message>
<message>
<source>Start with empty layers.</source>
<translation>Mit leeren Layern beginnen.</translation>
</message>
<message>
<source>Start with no sources.</source>
<translation>Ohne Quellen beginnen.</translation>
</message>
<message>
<source>State</source>
<translation>Zustand</translation>
</message>
<message>
<source>Stated in {file}, but overruled and not used: {stated}.</source>
<translation>In {file} angegeben, aber überstimmt und nicht verwendet: {stated}.</translation>
</message>
<message>
<source>Station</source>
<translation>Punkt</translation>
</message>
<message>
<source>Station is cut short</source>
<translation>Station ist abgeschnitten</translation>
</message>
<message>
<source>Station {name}</source>
<translation>Punkt {name}</translation>
</message>
<message>
<source>Station {name} has a character that XML cannot hold. Rename it.</source>
<translation>Punkt {name} enthält ein in XML unzulässiges Zeichen. Benennen Sie ihn um.</translation>
</message>
<message>
<source>Station {name} holds the datum in only one of east and north, which gama-local cannot say. Mark both.</source>
<translation>Punkt {name} trägt das Datum nur in Ost oder nur in Nord, was gama-local nicht ausdrücken kann. Kennzeichnen Sie beides.</translation>
</message>
<message>
<source>Station {name} is fixed in only one of east and north, which gama-local cannot say. Fix both.</source>
<translation>Punkt {name} ist nur in Ost oder nur in Nord fest, was gama-local nicht ausdrücken kann. Halten Sie beides fest.</translation>
</message>
<message>
<source>Station {name}, which is to move, is not in the plan. Check its name.</source>
<translation>Punkt {name}, der sich bewegen soll, ist nicht im Entwurf. Prüfen Sie seinen Namen.</translation>
</message>
<message>
<source>Station {stations[0]} is left out. {reason}</source>
<translation>Punkt {stations[0]} wird ausgelassen. {reason}</translation>
</message>
<message>
<source>Station {stations[0]} is moved by {east:mm}, {north:mm}, {up:mm} east, north and up.</source>
<translation>Punkt {stations[0]} wird um {east:mm}, {north:mm}, {up:mm} nach Osten, Norden und oben verschoben.</translation>
</message>
<message>
<source>Station {station} lies outside the CRS {crs}. Check the CRS, and that east and north are not swapped.</source>
<translation>Punkt {station} liegt außerhalb des KBS {crs}. Prüfen Sie das KBS und ob Ost und Nord vertauscht sind.</translation>
</message>
<message>
<source>Station {station} {fault}</source>
<translation>Punkt {station} {fault}</translation>
</message>
<message>
<source>Stations</source>
<translation>Punkte</translation>
</message>
<message>
<source>Stations that it observes and does not determine, or does not tie to the rest.</source>
<translation>Punkte, die sie beobachtet, aber nicht bestimmt oder nicht mit den übrigen verbindet.</translation>
</message>
<message>
<source>Stations that miss a criterion</source>
<translation>Punkte, die ein Kriterium verfehlen</translation>
</message>
<message>
<source>Stations without a height ({count:,}) are taken to lie at the project height of {height:.0f} m. Each 10 m of error in it scales distances by 1.6 ppm.</source>
<translation>Für Punkte ohne Höhe ({count:,}) gilt die Projekthöhe von {height:.0f} m. Je 10 m Fehler darin ändern die Strecken um 1,6 ppm.</translation>
</message>
<message>
<source>Stations written: {count}. Control is unchanged. Save the layer's edits to keep them, or undo.</source>
<translation>Geschriebene Punkte: {count}. Die Festpunkte sind unverändert. Speichern Sie die Layeränderungen, um sie zu behalten, oder machen Sie sie rückgängig.</translation>
</message>
<message>
<source>Statistics</source>
<translation>Statistik</translation>
</message>
<message>
<source>Status</source>
<translation>Status</translation>
</message>
<message>
<source>Steady</source>
<translation>Gleichförmig</translation>
</message>
<message>
<source>Step</source>
<translation>Sprung</translation>
</message>
<message>
<source>Still failing</source>
<translation>Noch verfehlt</translation>
</message>
<message>
<source>Still in alarm</source>
<translation>Weiterhin Alarm</translation>
</message>
<message>
<source>Still in warning</source>
<translation>Weiterhin Warnung</translation>
</message>
<message>
<source>Stop and ask</source>
<translation>Anhalten und fragen</translation>
</message>
<message>
<source>Stop the run.</source>
<translation>Den Lauf abbrechen.</translation>
</message>
<message>
<source>Store</source>
<translation>Archiv</translation>
</message>
<message>
<source>Strain</source>
<translation>Verzerrung</translation>
</message>
<message>
<source>Strain from the suspects</source>
<translation>Verzerrung durch die Verdächtigen</translation>
</message>
<message>
<source>Strain from {observation}</source>
<translation>Verzerrung durch {observation}</translation>
</message>
<message>
<source>Stretched</source>
<translation>Gedehnt</translation>
</message>
<message>
<source>Survey data</source>
<translation>Vermessungsdaten</translation>
</message>
<message>
<source>Surveyor</source>
<translation>Bearbeiter</translation>
</message>
<message>
<source>Suspect</source>
<translation>Verdächtig</translation>
</message>
<message>
<source>Suspects</source>
<translation>Verdächtige</translation>
</message>
<message>
<source>T over its critical value. Above 1 is significant.</source>
<translation>T durch seinen kritischen Wert. Über 1 ist signifikant.</translation>
</message>
<message>
<source>Table</source>
<translation>Tabelle</translation>
</message>
<message>
<source>Tables</source>
<translation>Tabellen</translation>
</message>
<message>
<source>Tables (Excel)</source>
<translation>Tabellen (Excel)</translation>
</message>
<message>
<source>Tables do not keep the settings and instruments that {files:listed} states, such as a scale or curvature. Without them the tables adjust to other figures, so give them as options.</source>
<translation>Tabellen behalten die Einstellungen und Instrumente aus {files:listed} nicht, etwa Maßstab oder Erdkrümmung. Ohne sie ergibt die Ausgleichung der Tabellen andere Werte; geben Sie sie daher als Optionen an.</translation>
</message>
<message>
<source>Take a new zero back.</source>
<translation>Eine neue Nullmessung zurücknehmen.</translation>
</message>
<message>
<source>Take as</source>
<translation>Verwenden als</translation>
</message>
<message>
<source>Take back the last change to this list.</source>
<translation>Die letzte Änderung an dieser Liste zurücknehmen.</translation>
</message>
<message>
<source>Take no setting and no instrument from the input files, even where yours are at their defaults.</source>
<translation>Keine Einstellung und kein Instrument aus den Eingabedateien übernehmen, auch wo Ihre auf der Vorgabe stehen.</translation>
</message>
<message>
<source>Take the CRS as a flat local grid</source>
<translation>KBS als ebenes lokales System behandeln</translation>
</message>
<message>
<source>Take the input as it is</source>
<translation>Eingabe unverändert übernehmen</translation>
</message>
<message>
<source>Take the selected corrections back, and adjust again.</source>
<translation>Die gewählten Korrekturen zurücknehmen und erneut ausgleichen.</translation>
</message>
<message>
<source>Take the selected exclusions back, or all on show if none is selected.</source>
<translation>Die gewählten Ausschlüsse zurücknehmen, ohne Auswahl alle angezeigten.</translation>
</message>
<message>
<source>Take the selected files out of the job. They stay on disk.</source>
<translation>Die gewählten Dateien aus dem Auftrag nehmen. Sie bleiben auf dem Datenträger.</translation>
</message>
<message>
<source>Take the two as one point, named {other}.</source>
<translation>Beide als einen Punkt namens {other} behandeln.</translation>
</message>
<message>
<source>Take the two names of each selected row as one point.</source>
<translation>Die beiden Namen jeder gewählten Zeile als einen Punkt behandeln.</translation>
</message>
<message>
<source>Taken as</source>
<translation>Verwendet als</translation>
</message>
<message>
<source>Taken as free stations and not compared, since nothing sights them and they stand over {centimetres:g} cm from their first place: {stations:listed}. If one is a pillar, it has moved: mark it as reference to have it tested.</source>
<translation>Als freie Standpunkte behandelt und nicht verglichen, da nicht angezielt und über {centimetres:g} cm von der ersten Lage entfernt: {stations:listed}. Ist einer davon ein Pfeiler, hat er sich bewegt: Kennzeichnen Sie ihn als Referenzpunkt, damit er getestet wird.</translation>
</message>
<message>
<source>Taken as free stations, which are set up anew in each epoch: {stations:listed}.</source>
<translation>Als freie Standpunkte behandelt, die in jeder Epoche neu aufgebaut werden: {stations:listed}.</translation>
</message>
<message>
<source>Taken from {file}: {stated}. A setting or instrument of your own overrules these.</source>
<translation>Aus {file} übernommen: {stated}. Eigene Einstellungen oder Instrumente haben Vorrang.</translation>
</message>
<message>
<source>Takes the place of the GNSS scale factor in height. 0: the same factor.</source>
<translation>Ersetzt in der Höhe den GNSS-Skalierungsfaktor. 0: derselbe Faktor.</translation>
</message>
<message>
<source>Target</source>
<translation>Ziel</translation>
</message>
<message>
<source>Target = shift + (1 + scale) × R_up R_north R_east × source. Rotations are anticlockwise.</source>
<translation>Ziel = Translation + (1 + Maßstab) × R_up R_north R_east × Quelle. Rotationen zählen gegen den Uhrzeigersinn.</translation>
</message>
<message>
<source>Target centring</source>
<translation>Zentrierung Ziel</translation>
</message>
<message>
<source>Target height</source>
<translation>Zielhöhe</translation>
</message>
<message>
<source>Target height [{unit}]</source>
<translation>Zielhöhe [{unit}]</translation>
</message>
<message>
<source>Target less transformed source. In a merge, merged less this set's.</source>
<translation>Ziel minus transformierte Quelle. Beim Zusammenführen: zusammengeführt minus dieses Punktfeld.</translation>
</message>
<message>
<source>Terrain</source>
<translation>Geländemodell</translation>
</message>
<message>
<source>Test</source>
<translation>Test</translation>
</message>
<message>
<source>Test apart from the control</source>
<translation>Ohne Festpunktzwang testen</translation>
</message>
<message>
<source>Test as a group</source>
<translation>Als Gruppe testen</translation>
</message>
<message>
<source>Test horizontal</source>
<translation>Test horizontal</translation>
</message>
<message>
<source>Test levels</source>
<translation>Testniveaus</translation>
</message>
<message>
<source>Test the control</source>
<translation>Festpunkte testen</translation>
</message>
<message>
<source>Test the observations alone, and then each control point against them.</source>
<translation>Die Beobachtungen allein testen, dann jeden Festpunkt gegen sie.</translation>
</message>
<message>
<source>Test together the observations that are selected on the map or in the table.</source>
<translation>Die in Karte oder Tabelle gewählten Beobachtungen gemeinsam testen.</translation>
</message>
<message>
<source>Test vertical</source>
<translation>Test vertikal</translation>
</message>
<message>
<source>Tested, and imposed exactly: {count:counted constraint}.</source>
<translation>Getestet und streng eingeführt: {count:counted Bedingung|Bedingungen}.</translation>
</message>
<message>
<source>Testing against the standard</source>
<translation>Prüfung gegen die Norm</translation>
</message>
<message>
<source>Testing constraint {number} of {count}</source>
<translation>Bedingung {number} von {count} wird getestet</translation>
</message>
<message>
<source>Testing explanations</source>
<translation>Erklärungen werden getestet</translation>
</message>
<message>
<source>Testing the control</source>
<translation>Festpunkte werden getestet</translation>
</message>
<message>
<source>Testing the points</source>
<translation>Punkte werden getestet</translation>
</message>
<message>
<source>Tests</source>
<translation>Prüfungen</translation>
</message>
<message>
<source>Tests and ellipses use the estimated variance factor {factor:.2f}, in place of the sigmas as given.</source>
<translation>Tests und Ellipsen verwenden den geschätzten Varianzfaktor {factor:.2f} statt der gegebenen Sigmas.</translation>
</message>
<message>
<source>Tests and precision of the displacements</source>
<translation>Tests und Genauigkeit der Verschiebungen</translation>
</message>
<message>
<source>That coordinate has changed in its source since.</source>
<translation>Diese Koordinate hat sich seither in ihrer Quelle geändert.</translation>
</message>
<message>
<source>That deviation, in parts per million of the distance.</source>
<translation>Diese Standardabweichung in Millionsteln der Strecke.</translation>
</message>
<message>
<source>That epoch.</source>
<translation>Diese Epoche.</translation>
</message>
<message>
<source>That holds only once the faults are mended.</source>
<translation>Das gilt erst, wenn die Fehler behoben sind.</translation>
</message>
<message>
<source>That observation in words.</source>
<translation>Diese Beobachtung in Worten.</translation>
</message>
<message>
<source>That of the files' coordinates, and of the results.</source>
<translation>Das der Koordinaten in den Dateien und der Ergebnisse.</translation>
</message>
<message>
<source>That of the given heights; it is not named</source>
<translation>Der der gegebenen Höhen; er ist nicht benannt</translation>
</message>
<message>
<source>That of the layers</source>
<translation>Das der Layer</translation>
</message>
<message>
<source>That other group.</source>
<translation>Diese andere Gruppe.</translation>
</message>
<message>
<source>That setup at {station} has no reading on which this acts. Choose another.</source>
<translation>Diese Aufstellung auf {station} hat keinen Messwert, auf den das wirkt. Wählen Sie eine andere.</translation>
</message>
<message>
<source>That setup has changed in its source since.</source>
<translation>Diese Aufstellung hat sich seither in ihrer Quelle geändert.</translation>
</message>
<message>
<source>That setup or target is no longer there.</source>
<translation>Diese Aufstellung oder dieses Ziel gibt es nicht mehr.</translation>
</message>
<message>
<source>That shift's east component.</source>
<translation>Die Ostkomponente dieser Verschiebung.</translation>
</message>
<message>
<source>That shift's height component.</source>
<translation>Die Höhenkomponente dieser Verschiebung.</translation>
</message>
<message>
<source>That shift's north component.</source>
<translation>Die Nordkomponente dieser Verschiebung.</translation>
</message>
<message>
<source>That size's component.</source>
<translation>Die Komponente dieses Betrags.</translation>
</message>
<message>
<source>That test over its critical value.</source>
<translation>Diese Testgröße durch ihren kritischen Wert.</translation>
</message>
<message>
<source>That which it is beyond.</source>
<translation>Der überschrittene.</translation>
</message>
<message>
<source>The CRS of the coordinates in the file.</source>
<translation>Das KBS der Koordinaten in der Datei.</translation>
</message>
<message>
<source>The CRS “{definition}” is not known. Give a code such as EPSG:25832.</source>
<translation>Das KBS „{definition}“ ist unbekannt. Geben Sie einen Code wie EPSG:25832 an.</translation>
</message>
<message>
<source>The CRS “{name}” cannot be converted ({error}). Use another CRS.</source>
<translation>Das KBS „{name}“ lässt sich nicht umrechnen ({error}). Verwenden Sie ein anderes KBS.</translation>
</message>
<message>
<source>The CRS “{name}” has no east and north. Use a projected or a geographic CRS.</source>
<translation>Das KBS „{name}“ hat kein Ost und Nord. Verwenden Sie ein projiziertes oder geographisches KBS.</translation>
</message>
<message>
<source>The CRS “{name}” names no ellipsoid. Use another CRS, or the flat frame.</source>
<translation>Das KBS „{name}“ nennt kein Ellipsoid. Verwenden Sie ein anderes KBS oder das ebene System.</translation>
</message>
<message>
<source>The FGDC or French class, or the constant part of your own limit. Empty: not tested.</source>
<translation>Die FGDC- oder französische Klasse oder der konstante Anteil Ihres Grenzwerts. Leer: nicht geprüft.</translation>
</message>
<message>
<source>The FGDC or French class, or your own limit on a height difference. Empty: not tested.</source>
<translation>Die FGDC- oder französische Klasse oder Ihr Grenzwert für einen Höhenunterschied. Leer: nicht geprüft.</translation>
</message>
<message>
<source>The GNSS vectors of {file} are not used, since the job is on a flat local grid. Give its CRS to use them.</source>
<translation>Die GNSS-Vektoren aus {file} werden nicht verwendet, da der Auftrag in einem ebenen lokalen System liegt. Geben Sie sein KBS an, um sie zu verwenden.</translation>
</message>
<message>
<source>The GeoPackage that holds the site's history.</source>
<translation>Das GeoPackage mit der Geschichte des Objekts.</translation>
</message>
<message>
<source>The Jacobian has the shape {shape}. It needs a row per equation and a column per unknown.</source>
<translation>Die Jacobi-Matrix hat die Form {shape}. Sie braucht eine Zeile je Gleichung und eine Spalte je Unbekannte.</translation>
</message>
<message>
<source>The L1 solution failed ({message}). Use huber, danish or data snooping.</source>
<translation>Die L1-Lösung ist fehlgeschlagen ({message}). Verwenden Sie huber, danish oder Data Snooping.</translation>
</message>
<message>
<source>The a priori standard deviation.</source>
<translation>Die Standardabweichung a priori.</translation>
</message>
<message>
<source>The accuracy standard to test against.</source>
<translation>Die Genauigkeitsnorm, gegen die geprüft wird.</translation>
</message>
<message>
<source>The adjusted height of the second station less the first.</source>
<translation>Die ausgeglichene Höhe des zweiten Punktes minus die des ersten.</translation>
</message>
<message>
<source>The adjusted horizontal distance, at the mean height of its ends.</source>
<translation>Die ausgeglichene Horizontalstrecke in der mittleren Höhe ihrer Endpunkte.</translation>
</message>
<message>
<source>The adjustment does not converge: {subject} is still moving after {count} iterations.</source>
<translation>Die Ausgleichung konvergiert nicht: {subject} ändert sich nach {count} Iterationen noch.</translation>
</message>
<message>
<source>The adjustment released the control that does not fit: {stations:listed}. What follows is about the rest.</source>
<translation>Die Ausgleichung hat die nicht passenden Festpunkte freigegeben: {stations:listed}. Das Folgende betrifft die übrigen.</translation>
</message>
<message>
<source>The angles are in {unit}.</source>
<translation>Die Winkel sind in {unit}.</translation>
</message>
<message>
<source>The angles fit as degrees, and were read as gon. Set the angle unit to degrees.</source>
<translation>Die Winkel passen als Grad und wurden als Gon gelesen. Stellen Sie die Winkeleinheit auf Grad.</translation>
</message>
<message>
<source>The angles fit as gon, and were read as degrees. Set the angle unit to gon.</source>
<translation>Die Winkel passen als Gon und wurden als Grad gelesen. Stellen Sie die Winkeleinheit auf Gon.</translation>
</message>
<message>
<source>The angles fit as packed DDD.MMSS, and were read as decimal degrees. Set the angle unit to dms.</source>
<translation>Die Winkel passen als gepacktes DDD.MMSS und wurden als Dezimalgrad gelesen. Stellen Sie die Winkeleinheit auf dms.</translation>
</message>
<message>
<source>The angular misclosure allowed, for n angles.</source>
<translation>Der zulässige Winkelwiderspruch bei n Winkeln.</translation>
</message>
<message>
<source>The approximate coordinates of {stations:listed} are far from where the observations put {count:it|them}, and are not used.</source>
<translation>Die Näherungskoordinaten von {stations:listed} liegen weit von der Lage, die die Beobachtungen {count:dem Punkt|den Punkten} geben, und werden nicht verwendet.</translation>
</message>
<message>
<source>The axes of {crs} point {axes:listed}, but the flat frame takes them as east and north. Bearings may be reversed, or new stations mirrored. Adjust in the CRS, or use one whose axes point east and north.</source>
<translation>Die Achsen von {crs} zeigen nach {axes:listed}, das ebene System nimmt sie aber als Ost und Nord. Richtungswinkel können umgekehrt oder Neupunkte gespiegelt sein. Gleichen Sie im KBS aus, oder verwenden Sie eines, dessen Achsen nach Osten und Norden zeigen.</translation>
</message>
<message>
<source>The axis names “{point}”, which is no station that the epochs place in plan. Correct the name, or give the point as EAST NORTH.</source>
<translation>Die Achse nennt „{point}“, das kein Punkt mit Lagekoordinaten in den Epochen ist. Korrigieren Sie den Namen, oder geben Sie den Punkt als OST NORD an.</translation>
</message>
<message>
<source>The axis “{text}” cannot be read. Give a bearing with its unit, as in 35 deg or 40 gon, or points in order, as in A,B,C or 1000 2000,1100 2050.</source>
<translation>Die Achse „{text}“ ist nicht lesbar. Geben Sie einen Richtungswinkel mit Einheit an, wie 35 deg oder 40 gon, oder Punkte der Reihe nach, wie A,B,C oder 1000 2000,1100 2050.</translation>
</message>
<message>
<source>The backsight of an angle.</source>
<translation>Das Anschlussziel eines Winkels.</translation>
</message>
<message>
<source>The backsight of this sideshot is neither adjusted nor fixed. Tie it to the network.</source>
<translation>Das Anschlussziel dieses Polarpunkts ist weder ausgeglichen noch fest. Schließen Sie es ans Netz an.</translation>
</message>
<message>
<source>The backsight reading.</source>
<translation>Die Rückblickablesung.</translation>
</message>
<message>
<source>The backsight's length.</source>
<translation>Die Zielweite des Rückblicks.</translation>
</message>
<message>
<source>The baseline {stations[0]} → {stations[1]} ({place}) has the wrong sign: are its ends reversed?</source>
<translation>Die Basislinie {stations[0]} → {stations[1]} ({place}) hat das falsche Vorzeichen: Sind ihre Endpunkte vertauscht?</translation>
</message>
<message>
<source>The baselines are taken as east, north and up, but look geocentric: {reason}. Set the CRS of the stations, and do not take it as a flat grid.</source>
<translation>Die Basislinien gelten als Ost, Nord und Höhe, wirken aber geozentrisch: {reason}. Stellen Sie das KBS der Punkte ein, und behandeln Sie es nicht als ebenes System.</translation>
</message>
<message>
<source>The baselines come in different reference frames ({frames:listed}), and are used as they are. Transform them to one frame, or give each frame a group and estimate its rotation and scale.</source>
<translation>Die Basislinien liegen in verschiedenen Bezugsrahmen vor ({frames:listed}) und werden unverändert verwendet. Transformieren Sie sie in einen Rahmen, oder geben Sie jedem Rahmen eine Gruppe, und schätzen Sie deren Rotation und Maßstab.</translation>
</message>
<message>
<source>The baselines refer to different epochs ({epochs:listed}), and are used as they are. Where the ground deforms or the lines are long, bring them to one epoch first.</source>
<translation>Die Basislinien beziehen sich auf verschiedene Epochen ({epochs:listed}) und werden unverändert verwendet. Wo sich der Boden verformt oder die Linien lang sind, bringen Sie sie zuerst auf eine Epoche.</translation>
</message>
<message>
<source>The bearing of the line along which the station can slide.</source>
<translation>Die Richtung der Linie, auf der der Punkt gleiten kann.</translation>
</message>
<message>
<source>The best explanation (equivalent w {w:.1f}): {explanation}.</source>
<translation>Die beste Erklärung (äquivalentes w {w:.1f}): {explanation}.</translation>
</message>
<message>
<source>The boundary at {corner} has only that corner. Give all its corners, in order.</source>
<translation>Die Grenze bei {corner} hat nur diesen Grenzpunkt. Geben Sie alle der Reihe nach an.</translation>
</message>
<message>
<source>The boundary names {names:listed}, which the network does not have. Write its corners in order, with commas between them.</source>
<translation>Die Grenze nennt {names:listed}, was im Netz nicht vorkommt. Schreiben Sie die Grenzpunkte der Reihe nach, mit Kommas dazwischen.</translation>
</message>
<message>
<source>The chance of finding an error of the minimal detectable size.</source>
<translation>Die Wahrscheinlichkeit, den kleinsten aufdeckbaren Fehler zu finden.</translation>
</message>
<message>
<source>The chance that a good network fails the global test.</source>
<translation>Die Wahrscheinlichkeit, dass ein gutes Netz den Globaltest nicht besteht.</translation>
</message>
<message>
<source>The chance that a good observation is flagged.</source>
<translation>Die Wahrscheinlichkeit, dass eine gute Beobachtung als auffällig gilt.</translation>
</message>
<message>
<source>The chance that an ellipse holds the true position.</source>
<translation>Die Wahrscheinlichkeit, dass eine Ellipse die wahre Lage enthält.</translation>
</message>
<message>
<source>The change across the axis, positive to the right.</source>
<translation>Die Änderung quer zur Achse, nach rechts positiv.</translation>
</message>
<message>
<source>The change along the axis since the first epoch.</source>
<translation>Die Änderung längs der Achse seit der ersten Epoche.</translation>
</message>
<message>
<source>The change in {axis:words} since the first epoch.</source>
<translation>Die Änderung ({axis:words}) seit der ersten Epoche.</translation>
</message>
<message>
<source>The coefficient k, which bends zenith angles in a CRS.</source>
<translation>Der Koeffizient k, der in einem KBS auf die Zenitwinkel wirkt.</translation>
</message>
<message>
<source>The component of a baseline or of weighted control.</source>
<translation>Die Komponente einer Basislinie oder eines gewichteten Festpunkts.</translation>
</message>
<message>
<source>The conditions contradict each other. Remove one, or give its observations a sigma.</source>
<translation>Die Bedingungen widersprechen einander. Entfernen Sie eine, oder geben Sie ihren Beobachtungen ein Sigma.</translation>
</message>
<message>
<source>The conditions' result</source>
<translation>Das Ergebnis der Bedingungen</translation>
</message>
<message>
<source>The constraint</source>
<translation>Die Bedingung</translation>
</message>
<message>
<source>The constraint {constraint} has no usable value. Give it one.</source>
<translation>Die Bedingung {constraint} hat keinen verwendbaren Wert. Geben Sie einen an.</translation>
</message>
<message>
<source>The constraint {constraint} has {count} stations. Give {wanted}.</source>
<translation>Die Bedingung {constraint} hat {count} {count:Punkt|Punkte}. Geben Sie {wanted} an.</translation>
</message>
<message>
<source>The constraint {constraint} names a station twice. Correct it.</source>
<translation>Die Bedingung {constraint} nennt einen Punkt zweimal. Korrigieren Sie sie.</translation>
</message>
<message>
<source>The constraint {constraint} names {names:listed}, which the network does not have. Correct or remove it.</source>
<translation>Die Bedingung {constraint} nennt {names:listed}, was im Netz nicht vorkommt. Korrigieren oder entfernen Sie sie.</translation>
</message>
<message>
<source>The control as a whole does not fit the observations: χ² is {statistic:,.1f} against {critical:,.1f}. The largest misfit is {largest:mm}.</source>
<translation>Die Festpunkte passen insgesamt nicht zu den Beobachtungen: χ² ist {statistic:,.1f} gegen {critical:,.1f}. Die größte Klaffung beträgt {largest:mm}.</translation>
</message>
<message>
<source>The control as a whole fits the observations: χ² is {statistic:,.1f} against {critical:,.1f}. The largest misfit is {largest:mm}.</source>
<translation>Die Festpunkte passen insgesamt zu den Beobachtungen: χ² ist {statistic:,.1f} gegen {critical:,.1f}. Die größte Klaffung beträgt {largest:mm}.</translation>
</message>
<message>
<source>The control could not be tested. {why}</source>
<translation>Die Festpunkte konnten nicht getestet werden. {why}</translation>
</message>
<message>
<source>The control is taken to be in {unit}, as the field files are. If it is not, set the length unit.</source>
<translation>Für die Festpunkte gilt wie für die Messdateien die Einheit {unit}. Trifft das nicht zu, stellen Sie die Längeneinheit ein.</translation>
</message>
<message>
<source>The control looks like map grid coordinates. Choose their CRS, or distances are not reduced to the grid.</source>
<translation>Die Festpunkte sehen nach Gitterkoordinaten aus. Wählen Sie ihr KBS, sonst werden die Strecken nicht ins Gitter reduziert.</translation>
</message>
<message>
<source>The control point {stations[0]} seems to lie {at_least:at least |}{offset} from its coordinates. Check them, or release it.</source>
<translation>Der Festpunkt {stations[0]} scheint gegenüber seinen Koordinaten um {at_least:mindestens |}{offset} versetzt. Prüfen Sie sie, oder geben Sie ihn frei.</translation>
</message>
<message>
<source>The control point's name.</source>
<translation>Der Name des Festpunkts.</translation>
</message>
<message>
<source>The coordinates are distorted until it is mended.</source>
<translation>Bis er behoben ist, sind die Koordinaten verfälscht.</translation>
</message>
<message>
<source>The coordinates of {file} are oriented by the azimuth at line {line}. It is not an observation, and is not tested. To hold a single control point, add it as a row of an observations table.</source>
<translation>Die Koordinaten in {file} sind mit dem Azimut in Zeile {line} orientiert. Es ist keine Beobachtung und wird nicht getestet. Um nur einen Festpunkt festzuhalten, ergänzen Sie es als Zeile einer Beobachtungstabelle.</translation>
</message>
<message>
<source>The coordinates that {file} gives for {stations:listed} do not fit its readings, and are computed anew.</source>
<translation>Die Koordinaten in {file} für {stations:listed} passen nicht zu den Messwerten und werden neu berechnet.</translation>
</message>
<message>
<source>The correction “{title}” gives {name} the name that it has. Give another.</source>
<translation>Die Korrektur „{title}“ gibt {name} den bisherigen Namen. Geben Sie einen anderen an.</translation>
</message>
<message>
<source>The correction “{title}” has a value that is not a number. Correct it.</source>
<translation>Die Korrektur „{title}“ hat einen Wert, der keine Zahl ist. Berichtigen Sie ihn.</translation>
</message>
<message>
<source>The correction “{title}” has no {field}. Give one.</source>
<translation>Der Korrektur „{title}“ fehlt {field}. Ergänzen Sie die Angabe.</translation>
</message>
<message>
<source>The correlation of those two changes.</source>
<translation>Die Korrelation dieser beiden Änderungen.</translation>
</message>
<message>
<source>The covariance eh of the given coordinates, in m². It needs their sigmas.</source>
<translation>Die Kovarianz eh der gegebenen Koordinaten, in m². Sie erfordert deren Sigmas.</translation>
</message>
<message>
<source>The covariance en of the given coordinates, in m². It needs their sigmas.</source>
<translation>Die Kovarianz en der gegebenen Koordinaten, in m². Sie erfordert deren Sigmas.</translation>
</message>
<message>
<source>The covariance matrix is not symmetric, positive definite and {count} by {count}. Check it.</source>
<translation>Die Kovarianzmatrix ist nicht symmetrisch, positiv definit und {count} mal {count} groß. Prüfen Sie sie.</translation>
</message>
<message>
<source>The covariance nh of the given coordinates, in m². It needs their sigmas.</source>
<translation>Die Kovarianz nh der gegebenen Koordinaten, in m². Sie erfordert deren Sigmas.</translation>
</message>
<message>
<source>The data cannot tell which of {stations:listed} is wrong, by {size:mm} or more. Check their coordinates, or observe another control point.</source>
<translation>Die Daten zeigen nicht, welcher von {stations:listed} um {size:mm} oder mehr falsch ist. Prüfen Sie ihre Koordinaten, oder beobachten Sie einen weiteren Festpunkt.</translation>
</message>
<message>
<source>The data cannot tell {cause} from {rivals}. If the fault is there, station {stations[0]} moves by {shift:mm}.</source>
<translation>Die Daten können {cause} nicht trennen von: {rivals}. Liegt der Fehler dort, verschiebt sich Punkt {stations[0]} um {shift:mm}.</translation>
</message>
<message>
<source>The data cannot tell {observation} from its repeat. Any of them may be the wrong one, so check or repeat them all.</source>
<translation>Die Daten können {observation} nicht von der Wiederholungsmessung trennen. Jede davon kann die falsche sein; prüfen oder wiederholen Sie daher alle.</translation>
</message>
<message>
<source>The data cannot tell {observation} from {rivals}. Any of them may be the wrong one, so check or repeat them all.</source>
<translation>Die Daten können {observation} nicht von {rivals} trennen. Jede davon kann die falsche sein; prüfen oder wiederholen Sie daher alle.</translation>
</message>
<message>
<source>The data or the settings have changed since this result. Run it again first.</source>
<translation>Daten oder Einstellungen wurden seit diesem Ergebnis geändert. Berechnen Sie es zuerst neu.</translation>
</message>
<message>
<source>The date or dates of the survey. Empty: those that the input gives.</source>
<translation>Der Tag oder die Tage der Messung. Leer: die aus der Eingabe.</translation>
</message>
<message>
<source>The datum is “{datum}”. Use one of: {names}.</source>
<translation>Das Datum ist „{datum}“. Möglich sind: {names}.</translation>
</message>
<message>
<source>The datum rests on {stations:listed} alone, and nothing checks that. Mark more reference stations.</source>
<translation>Das Datum beruht allein auf {stations:listed}, und nichts kontrolliert das. Kennzeichnen Sie mehr Referenzpunkte.</translation>
</message>
<message>
<source>The datum stations {names:listed} are not in the network. Choose them again.</source>
<translation>Die Datumspunkte {names:listed} sind nicht im Netz. Wählen Sie sie neu.</translation>
</message>
<message>
<source>The degrees of freedom of its test.</source>
<translation>Die Freiheitsgrade des Tests.</translation>
</message>
<message>
<source>The deviation of the process's variance, as a share of it.</source>
<translation>Die Standardabweichung der Prozessvarianz, als Anteil davon.</translation>
</message>
<message>
<source>The deviations of the variance components are estimated from random probes.</source>
<translation>Die Standardabweichungen der Varianzkomponenten sind aus Zufallsproben geschätzt.</translation>
</message>
<message>
<source>The difference allowed between two runs, for the length one way.</source>
<translation>Die zulässige Differenz zweier Messungen, für die einfache Weglänge.</translation>
</message>
<message>
<source>The dilatation's standard deviation.</source>
<translation>Die Standardabweichung der Dilatation.</translation>
</message>
<message>
<source>The displacement of {station} will no longer count afresh from {epoch}.</source>
<translation>Die Verschiebung von {station} zählt dann nicht mehr ab {epoch} neu.</translation>
</message>
<message>
<source>The distance or the bearing, in the units under Earth and units.</source>
<translation>Strecke oder Richtungswinkel, in den Einheiten unter „Erde und Einheiten“.</translation>
</message>
<message>
<source>The distance, bearing or azimuth, in the length unit or the angle unit.</source>
<translation>Strecke, Richtungswinkel oder Azimut, in der Längen- oder Winkeleinheit.</translation>
</message>
<message>
<source>The distances of the setup at {stations[0]} are all {size:mm} too {long:long|short}: the wrong prism constant?</source>
<translation>Die Strecken der Aufstellung auf {stations[0]} sind alle um {size:mm} zu {long:lang|kurz}: falsche Prismenkonstante?</translation>
</message>
<message>
<source>The ellipsoidal height that the elevation factor uses. It is assumed where the station has no height.</source>
<translation>Die ellipsoidische Höhe für den Höhenfaktor. Bei Punkten ohne Höhe ist sie angenommen.</translation>
</message>
<message>
<source>The epoch from which every reading has been beyond that limit.</source>
<translation>Die Epoche, seit der jede Messung über diesem Grenzwert liegt.</translation>
</message>
<message>
<source>The epoch of that frame, as a decimal year or a date.</source>
<translation>Die Epoche dieses Rahmens, als Dezimaljahr oder Kalenderdatum.</translation>
</message>
<message>
<source>The epoch of the value.</source>
<translation>Die Epoche des Wertes.</translation>
</message>
<message>
<source>The epoch or date from which the report tells what has changed. Empty: the newest epochs.</source>
<translation>Die Epoche oder der Tag, ab dem der Bericht die Änderungen nennt. Leer: die neuesten Epochen.</translation>
</message>
<message>
<source>The epoch used is {epoch}.</source>
<translation>Verwendet wird die Epoche {epoch}.</translation>
</message>
<message>
<source>The epoch's row in epochs, from 0.</source>
<translation>Die Zeile der Epoche in epochs, ab 0.</translation>
</message>
<message>
<source>The epochs are not in one CRS and frame. Give them all the same.</source>
<translation>Die Epochen liegen nicht im selben KBS und System. Geben Sie allen dasselbe.</translation>
</message>
<message>
<source>The epochs are put in the order of their dates: {epochs:listed}.</source>
<translation>Die Epochen werden nach Messdatum geordnet: {epochs:listed}.</translation>
</message>
<message>
<source>The epochs are taken as a spreadsheet's day numbers, in which {label} is {date}.</source>
<translation>Die Epochen werden als Tageszahlen einer Tabellenkalkulation gelesen; {label} ist dann {date}.</translation>
</message>
<message>
<source>The epochs in which the correlation of that noise falls to 1/e.</source>
<translation>Die Epochen, in denen die Korrelation dieses Rauschens auf 1/e fällt.</translation>
</message>
<message>
<source>The epochs of the selected rows no longer count, for any station.</source>
<translation>Die Epochen der gewählten Zeilen zählen für keinen Punkt mehr.</translation>
</message>
<message>
<source>The epochs {first} and {second} share too few reference stations to be put in one datum. Check that the stations have the same names in both, or mark more as reference.</source>
<translation>Die Epochen {first} und {second} haben zu wenige gemeinsame Referenzpunkte für ein gemeinsames Datum. Prüfen Sie, ob die Punkte in beiden gleich heißen, oder kennzeichnen Sie mehr Referenzpunkte.</translation>
</message>
<message>
<source>The epochs' variance factors agree: from {least:.2f} to {greatest:.2f}.</source>
<translation>Die Varianzfaktoren der Epochen stimmen überein: von {least:.2f} bis {greatest:.2f}.</translation>
</message>
<message>
<source>The epochs' variance factors differ significantly: from {least:.2f} to {greatest:.2f}.</source>
<translation>Die Varianzfaktoren der Epochen unterscheiden sich signifikant: von {least:.2f} bis {greatest:.2f}.</translation>
</message>
<message>
<source>The error in its position that the test finds with the chosen power, in the weakest direction. Empty if one direction is not checked at all.</source>
<translation>Der Lagefehler, den der Test mit der gewählten Güte aufdeckt, in der schwächsten Richtung. Leer, wenn eine Richtung gar nicht kontrolliert ist.</translation>
</message>
<message>
<source>The error of its distances, against the series' usual. It is taken out.</source>
<translation>Der Fehler ihrer Strecken gegenüber dem Üblichen der Zeitreihe. Er wird entfernt.</translation>
</message>
<message>
<source>The estimated error over its a priori deviation. Beyond the critical value, it is flagged.</source>
<translation>Der geschätzte Fehler durch seine A-priori-Standardabweichung. Über dem kritischen Wert ist sie auffällig.</translation>
</message>
<message>
<source>The estimated error over σ.</source>
<translation>Der geschätzte Fehler durch σ.</translation>
</message>
<message>
<source>The estimated offset in east.</source>
<translation>Der geschätzte Versatz in Ost.</translation>
</message>
<message>
<source>The estimated offset in height.</source>
<translation>Der geschätzte Versatz in der Höhe.</translation>
</message>
<message>
<source>The estimated offset in north.</source>
<translation>Der geschätzte Versatz in Nord.</translation>
</message>
<message>
<source>The estimated positions, as observations with their full covariance. It needs a CRS.</source>
<translation>Die geschätzten Positionen, als Beobachtungen mit voller Kovarianzmatrix. Erfordert ein KBS.</translation>
</message>
<message>
<source>The events hold {count:counted earlier step}.</source>
<translation>Die Ereignisse enthalten {count:counted früheren Sprung|frühere Sprünge}.</translation>
</message>
<message>
<source>The export would replace {layer}, which has unsaved edits. Choose another file than {file}.</source>
<translation>Der Export würde {layer} ersetzen, der ungespeicherte Änderungen hat. Wählen Sie eine andere Datei als {file}.</translation>
</message>
<message>
<source>The factor's standard deviation.</source>
<translation>Die Standardabweichung des Faktors.</translation>
</message>
<message>
<source>The field {field} holds whole numbers or has a unit of its own. Export the coordinates instead.</source>
<translation>Das Feld {field} enthält ganze Zahlen oder hat eine eigene Einheit. Exportieren Sie stattdessen die Koordinaten.</translation>
</message>
<message>
<source>The field {field} of {layer} differs from the geometry, which is used.</source>
<translation>Das Feld {field} von {layer} weicht von der Geometrie ab; verwendet wird die Geometrie.</translation>
</message>
<message>
<source>The figures are within {title}, but that holds only with {count:counted reservation}.</source>
<translation>Die Werte halten {title} ein, aber nur mit {count:counted Vorbehalt|Vorbehalten}.</translation>
</message>
<message>
<source>The file or layer.</source>
<translation>Die Datei oder der Layer.</translation>
</message>
<message>
<source>The file to read.</source>
<translation>Die zu lesende Datei.</translation>
</message>
<message>
<source>The files differ in {names:listed}, and one value is used for them all. Check that it suits every file.</source>
<translation>Die Dateien unterscheiden sich in {names:listed}, und für alle gilt ein Wert. Prüfen Sie, ob er zu jeder Datei passt.</translation>
</message>
<message>
<source>The files: {files}.</source>
<translation>Die Dateien: {files}.</translation>
</message>
<message>
<source>The first and the last epoch have no measured station in common. Check the stations' names.</source>
<translation>Die erste und die letzte Epoche haben keinen gemessenen Punkt gemeinsam. Prüfen Sie die Punktnamen.</translation>
</message>
<message>
<source>The first page and the findings are always printed. What you leave out is named.</source>
<translation>Die erste Seite und die Befunde werden immer gedruckt. Was Sie weglassen, wird genannt.</translation>
</message>
<message>
<source>The first page tells what has changed from then on. Empty: in the epochs that were just added.</source>
<translation>Die erste Seite nennt, was sich seitdem geändert hat. Leer: in den eben hinzugefügten Epochen.</translation>
</message>
<message>
<source>The first station.</source>
<translation>Der erste Punkt.</translation>
</message>
<message>
<source>The first that it affects. For a drift, the one from which it counts.</source>
<translation>Die erste betroffene. Bei einer Drift die, ab der sie zählt.</translation>
</message>
<message>
<source>The first {count} of {rows}</source>
<translation>Die ersten {count} von {rows}</translation>
</message>
<message>
<source>The fit has no redundancy there, or no heights. Add common points, or fit in 3D.</source>
<translation>Die Einpassung hat dort keine Redundanz oder keine Höhen. Ergänzen Sie identische Punkte, oder passen Sie in 3D ein.</translation>
</message>
<message>
<source>The flat frame needs a grid, and {crs} is in degrees. Use a projected CRS.</source>
<translation>Das ebene System braucht ein Gitter, {crs} ist aber in Grad. Verwenden Sie ein projiziertes KBS.</translation>
</message>
<message>
<source>The folder {folder} cannot be made ({why}). Choose another.</source>
<translation>Der Ordner {folder} kann nicht angelegt werden ({why}). Wählen Sie einen anderen.</translation>
</message>
<message>
<source>The folder {folder} cannot be read ({reason}). Check the path.</source>
<translation>Der Ordner {folder} kann nicht gelesen werden ({reason}). Prüfen Sie den Pfad.</translation>
</message>
<message>
<source>The folder {folder} cannot be written to ({why}). Save the project in another folder.</source>
<translation>In den Ordner {folder} kann nicht geschrieben werden ({why}). Speichern Sie das Projekt in einem anderen Ordner.</translation>
</message>
<message>
<source>The folder {folder} has no observations.csv. Add it, or choose another folder.</source>
<translation>Der Ordner {folder} enthält keine observations.csv. Ergänzen Sie sie, oder wählen Sie einen anderen Ordner.</translation>
</message>
<message>
<source>The folder {folder} has no stations.csv. Add it, or choose another folder.</source>
<translation>Der Ordner {folder} enthält keine stations.csv. Ergänzen Sie sie, oder wählen Sie einen anderen Ordner.</translation>
</message>
<message>
<source>The folder {path} has no stations.csv with an observations.csv. Give its files.</source>
<translation>Der Ordner {path} enthält keine stations.csv mit einer observations.csv. Geben Sie seine Dateien an.</translation>
</message>
<message>
<source>The foresight reading.</source>
<translation>Die Vorblickablesung.</translation>
</message>
<message>
<source>The foresight's length.</source>
<translation>Die Zielweite des Vorblicks.</translation>
</message>
<message>
<source>The format has one unit, so the heights are converted from {height} to {plane}.</source>
<translation>Das Format hat nur eine Einheit; die Höhen werden daher von {height} in {plane} umgerechnet.</translation>
</message>
<message>
<source>The format that it was recognised as.</source>
<translation>Das erkannte Format.</translation>
</message>
<message>
<source>The formats: {formats}.</source>
<translation>Die Formate: {formats}.</translation>
</message>
<message>
<source>The frame in which the network is adjusted.</source>
<translation>Das System, in dem das Netz ausgeglichen wird.</translation>
</message>
<message>
<source>The furthest that a station has been from its first place, in any epoch.</source>
<translation>Der größte Abstand eines Punktes von seiner Ausgangslage über alle Epochen.</translation>
</message>
<message>
<source>The furthest that it has been from its first place, in any epoch.</source>
<translation>Sein größter Abstand von der Ausgangslage über alle Epochen.</translation>
</message>
<message>
<source>The furthest that one undetected error can move it. Empty: no bound.</source>
<translation>Wie weit ein unentdeckter Fehler ihn höchstens verschieben kann. Leer: unbeschränkt.</translation>
</message>
<message>
<source>The geodetic and geocentric positions of {file} are taken to be in the datum of {crs}. No change of frame or epoch is applied.</source>
<translation>Für die geodätischen und geozentrischen Positionen in {file} gilt das Datum von {crs}. Bezugsrahmen und Epoche werden nicht umgerechnet.</translation>
</message>
<message>
<source>The geoid height is not applied at {stations:listed}, where the input gives an ellipsoidal height or an undulation of zero. Their heights are above the ellipsoid, and the others above the geoid.</source>
<translation>Die Geoidhöhe wird bei {stations:listed} nicht angebracht, wo die Eingabe eine ellipsoidische Höhe oder die Undulation null angibt. Diese Höhen beziehen sich auf das Ellipsoid, die anderen auf das Geoid.</translation>
</message>
<message>
<source>The geoid raster has no value at {stations:listed}. Use one that covers them, or fill their geoid field.</source>
<translation>Das Geoidraster hat bei {stations:listed} keinen Wert. Verwenden Sie eines, das diese Punkte abdeckt, oder füllen Sie ihr Feld geoid.</translation>
</message>
<message>
<source>The given coordinates put {stations[0]} {offset} from where the observations and the other control do (equivalent w {w:.1f}). Check them, or use the point as a check only.</source>
<translation>Nach den gegebenen Koordinaten liegt {stations[0]} {offset} gegenüber der Lage aus den Beobachtungen und den übrigen Festpunkten (äquivalentes w {w:.1f}). Prüfen Sie sie, oder verwenden Sie den Punkt nur zur Kontrolle.</translation>
</message>
<message>
<source>The given east less that from the observations and the other control that fits.</source>
<translation>Der gegebene Ostwert minus der aus den Beobachtungen und den übrigen passenden Festpunkten.</translation>
</message>
<message>
<source>The given height less that from the observations and the other control that fits.</source>
<translation>Die gegebene Höhe minus die aus den Beobachtungen und den übrigen passenden Festpunkten.</translation>
</message>
<message>
<source>The given north less that from the observations and the other control that fits.</source>
<translation>Der gegebene Nordwert minus der aus den Beobachtungen und den übrigen passenden Festpunkten.</translation>
</message>
<message>
<source>The global test fails: the variance factor is {factor:.2f}, and the {limits}.{unexplained: The cause is a blunder, strained control or optimistic sigmas.|}{pessimistic: If the sigmas are too pessimistic, small errors go unnoticed.|}</source>
<translation>Der Globaltest ist nicht bestanden: Der Varianzfaktor beträgt {factor:.2f}, und die {limits}.{unexplained: Ursache sind ein grober Fehler, Spannungen in den Festpunkten oder zu optimistische Sigmas.|}{pessimistic: Sind die Sigmas zu pessimistisch, bleiben kleine Fehler unbemerkt.|}</translation>
</message>
<message>
<source>The global test passes: the variance factor is {factor:.2f}, and the {limits}.{pessimistic: If the sigmas are too pessimistic, small errors go unnoticed.|}</source>
<translation>Der Globaltest ist bestanden: Der Varianzfaktor beträgt {factor:.2f}, und die {limits}.{pessimistic: Sind die Sigmas zu pessimistisch, bleiben kleine Fehler unbemerkt.|}</translation>
</message>
<message>
<source>The greater principal strain. Extension is positive.</source>
<translation>Die größere Hauptdehnung. Dehnung ist positiv.</translation>
</message>
<message>
<source>The greatest change in a right angle.</source>
<translation>Die größte Änderung eines rechten Winkels.</translation>
</message>
<message>
<source>The greatest test statistic among them.</source>
<translation>Die größte Testgröße unter ihnen.</translation>
</message>
<message>
<source>The ground coordinates are to be scaled about “{name}”, which is not a station of this network. Name one that is, or none.</source>
<translation>Die Geländekoordinaten sollen um „{name}“ skaliert werden, das kein Punkt dieses Netzes ist. Nennen Sie einen Netzpunkt oder keinen.</translation>
</message>
<message>
<source>The group to test has {count:,} observations in use. Choose 1 to {most:,}.</source>
<translation>Die zu testende Gruppe hat {count:,} verwendete Beobachtungen. Wählen Sie 1 bis {most:,}.</translation>
</message>
<message>
<source>The height of collimation as booked. It checks the readings.</source>
<translation>Der eingetragene Instrumentenhorizont. Dient zur Kontrolle der Ablesungen.</translation>
</message>
<message>
<source>The height of the instrument above its mark.</source>
<translation>Die Höhe des Instruments über der Vermarkung.</translation>
</message>
<message>
<source>The height of the target above its mark.</source>
<translation>Die Höhe des Ziels über der Vermarkung.</translation>
</message>
<message>
<source>The height system of the control, and the geoid model if one is used.</source>
<translation>Das Höhensystem der Festpunkte und gegebenenfalls das Geoidmodell.</translation>
</message>
<message>
<source>The horizontal distance between the two.</source>
<translation>Der horizontale Abstand der beiden.</translation>
</message>
<message>
<source>The horizontal test over its critical value. Above 1 is significant.</source>
<translation>Die horizontale Testgröße durch ihren kritischen Wert. Über 1 ist signifikant.</translation>
</message>
<message>
<source>The information matrix of {file} has no inverse. Export a solution with a datum.</source>
<translation>Die Informationsmatrix von {file} hat keine Inverse. Exportieren Sie eine Lösung mit Datum.</translation>
</message>
<message>
<source>The input or the datum keeps these out. Change their enabled field, or the datum.</source>
<translation>Die Eingabe oder die Lagerung schließt diese aus. Ändern Sie ihr Feld enabled oder die Lagerung.</translation>
</message>
<message>
<source>The input says</source>
<translation>Angaben der Eingabe</translation>
</message>
<message>
<source>The input with the computed coordinates, for GNU Gama.</source>
<translation>Die Eingabe mit den berechneten Koordinaten, für GNU Gama.</translation>
</message>
<message>
<source>The instrument set for {unused:groups} is not used: the groups are {groups:groups}.</source>
<translation>Das für {unused:groups} eingestellte Instrument wird nicht verwendet: Die Gruppen sind {groups:groups}.</translation>
</message>
<message>
<source>The instrument's {term} is 0. Give a positive number.</source>
<translation>Der Instrumentenwert {term} ist 0. Geben Sie eine positive Zahl an.</translation>
</message>
<message>
<source>The instrument's {term} is {value}. Give a number from 0 to a million.</source>
<translation>Der Instrumentenwert {term} ist {value}. Geben Sie eine Zahl von 0 bis zu einer Million an.</translation>
</message>
<message>
<source>The intermediate sight's length.</source>
<translation>Die Zielweite des Zwischenblicks.</translation>
</message>
<message>
<source>The job already holds {sources:listed}. Do the new files belong to the same network?</source>
<translation>Der Auftrag enthält bereits {sources:listed}. Gehören die neuen Dateien zum selben Netz?</translation>
</message>
<message>
<source>The job cannot be read ({error}). Check its names and values.</source>
<translation>Der Auftrag kann nicht gelesen werden ({error}). Prüfen Sie seine Namen und Werte.</translation>
</message>
<message>
<source>The job file {file} is not up to date.</source>
<translation>Die Auftragsdatei {file} ist nicht aktuell.</translation>
</message>
<message>
<source>The job has no observations. Add a field file, or a table of observations.</source>
<translation>Der Auftrag hat keine Beobachtungen. Fügen Sie eine Messdatei oder eine Beobachtungstabelle hinzu.</translation>
</message>
<message>
<source>The job has no sources. Add field files or layers on the Job tab.</source>
<translation>Der Auftrag hat keine Quellen. Fügen Sie im Reiter „Auftrag“ Messdateien oder Layer hinzu.</translation>
</message>
<message>
<source>The kind of the rows that name none.</source>
<translation>Die Art der Zeilen, die keine nennen.</translation>
</message>
<message>
<source>The largest standardised residuals</source>
<translation>Die größten normierten Verbesserungen</translation>
</message>
<message>
<source>The last epoch lacks {stations:listed}. {count:Its|Their} figures are from an earlier one.</source>
<translation>In der letzten Epoche {count:fehlt|fehlen} {stations:listed}. {count:Seine|Ihre} Werte stammen aus einer früheren.</translation>
</message>
<message>
<source>The last epoch used, {epoch}.</source>
<translation>Die letzte verwendete Epoche, {epoch}.</translation>
</message>
<message>
<source>The last that has it.</source>
<translation>Die letzte, die ihn enthält.</translation>
</message>
<message>
<source>The layer {layer} is not available. Repair its data source.</source>
<translation>Der Layer {layer} ist nicht verfügbar. Reparieren Sie seine Datenquelle.</translation>
</message>
<message>
<source>The layers that were compared</source>
<translation>Die verglichenen Layer</translation>
</message>
<message>
<source>The least length of a traverse over its misclosure, such as 10000.</source>
<translation>Das kleinste Verhältnis von Zuglänge zu Widerspruch, z. B. 10000.</translation>
</message>
<message>
<source>The least redundancy number, with the proposals so far.</source>
<translation>Der kleinste Redundanzanteil mit den bisherigen Vorschlägen.</translation>
</message>
<message>
<source>The least redundancy number, without this one and those above it.</source>
<translation>Der kleinste Redundanzanteil ohne diese und die darüber stehenden.</translation>
</message>
<message>
<source>The legend is on the overview.</source>
<translation>Die Legende steht auf der Übersicht.</translation>
</message>
<message>
<source>The length levelled to this point from the backsight's.</source>
<translation>Der Nivellementsweg vom Punkt des Rückblicks bis zu diesem.</translation>
</message>
<message>
<source>The length of a step, or how far it drifts until its rate next changes.</source>
<translation>Die Größe eines Sprungs oder der Weg der Drift bis zur nächsten Änderung ihrer Rate.</translation>
</message>
<message>
<source>The length of that line, as the coordinates give it.</source>
<translation>Die Länge dieser Linie aus Koordinaten.</translation>
</message>
<message>
<source>The length of the horizontal displacement.</source>
<translation>Der Betrag der horizontalen Verschiebung.</translation>
</message>
<message>
<source>The lesser principal strain, at right angles to it.</source>
<translation>Die kleinere Hauptdehnung, rechtwinklig dazu.</translation>
</message>
<message>
<source>The limit depends on distances, and it has no position. Fix or observe one.</source>
<translation>Der Grenzwert hängt von Strecken ab, und der Punkt hat keine Lage. Halten Sie eine fest, oder beobachten Sie sie.</translation>
</message>
<message>
<source>The limit on “{rule}” cannot be tested at {stations:listed}, for want of that component or of an earlier reading{rate: from before the window|}.</source>
<translation>Der Grenzwert für „{rule}“ ist bei {stations:listed} nicht prüfbar, da diese Komponente oder eine frühere Messung{rate: vor dem Zeitfenster|} fehlt.</translation>
</message>
<message>
<source>The limit on “{rule}” cannot be tested, since the epochs have no dates. Name each by its date.</source>
<translation>Der Grenzwert für „{rule}“ ist nicht prüfbar, da die Epochen kein Messdatum haben. Benennen Sie jede nach ihrem Messdatum.</translation>
</message>
<message>
<source>The limit on “{rule}” is so near the noise at {stations:listed} that it will be crossed by chance. It would take {needed:mm} to stand clear at {count:that station|all of them}.</source>
<translation>Der Grenzwert für „{rule}“ liegt bei {stations:listed} so nah am Rauschen, dass er zufällig überschritten werden wird. Erst {needed:mm} höben sich {count:an diesem Punkt|an allen} davon ab.</translation>
</message>
<message>
<source>The limits are the user's own</source>
<translation>Die Grenzwerte stammen vom Benutzer</translation>
</message>
<message>
<source>The limits name {names:listed}, but no station is called so. Check the spelling.</source>
<translation>Die Grenzwerte nennen {names:listed}, aber kein Punkt heißt so. Prüfen Sie die Schreibweise.</translation>
</message>
<message>
<source>The list itself is not changed.</source>
<translation>Die Liste selbst wird nicht geändert.</translation>
</message>
<message>
<source>The list of chapters.</source>
<translation>Die Liste der Kapitel.</translation>
</message>
<message>
<source>The listing as one file, with a map to zoom and tables to sort.</source>
<translation>Das Protokoll als eine Datei, mit zoombarer Karte und sortierbaren Tabellen.</translation>
</message>
<message>
<source>The listing on numbered pages, to sign.</source>
<translation>Das Protokoll auf nummerierten Seiten, zum Unterzeichnen.</translation>
</message>
<message>
<source>The local scale of {scale:.10g} is not used, since the CRS gives the scale. Clear it, or choose the flat frame.</source>
<translation>Der lokale Maßstab {scale:.10g} wird nicht verwendet, da das KBS den Maßstab vorgibt. Löschen Sie ihn, oder wählen Sie das ebene System.</translation>
</message>
<message>
<source>The logo cannot be read. Choose its PNG or JPEG file again.</source>
<translation>Das Logo ist nicht lesbar. Wählen Sie seine PNG- oder JPEG-Datei erneut.</translation>
</message>
<message>
<source>The logo {file} is larger than {size} kB. Save it with fewer pixels.</source>
<translation>Das Logo {file} ist größer als {size} kB. Speichern Sie es mit weniger Pixeln.</translation>
</message>
<message>
<source>The logo {file} is neither PNG nor JPEG. Save it as one of those.</source>
<translation>Das Logo {file} ist weder PNG noch JPEG. Speichern Sie es in einem dieser Formate.</translation>
</message>
<message>
<source>The longest sighting to add.</source>
<translation>Die längste hinzuzufügende Visur.</translation>
</message>
<message>
<source>The manual, examples, import as layers, and a base map.</source>
<translation>Handbuch, Beispiele, Import als Layer und eine Hintergrundkarte.</translation>
</message>
<message>
<source>The marked findings in section 1.</source>
<translation>Die markierten Befunde in Abschnitt 1.</translation>
</message>
<message>
<source>The matrix of {file} does not give the standard deviations that it lists for {stations:listed}. The matrix is used. Check whether it lacks the variance factor.</source>
<translation>Die Matrix in {file} ergibt nicht die dort für {stations:listed} aufgeführten Standardabweichungen. Verwendet wird die Matrix. Prüfen Sie, ob ihr der Varianzfaktor fehlt.</translation>
</message>
<message>
<source>The mean share of an error in it that shows in its residuals.</source>
<translation>Der mittlere Anteil eines Fehlers, der sich in seinen Restklaffungen zeigt.</translation>
</message>
<message>
<source>The minimal detectable error over σ.</source>
<translation>Der kleinste aufdeckbare Fehler durch σ.</translation>
</message>
<message>
<source>The misclosure allowed in a loop, or a line between benchmarks.</source>
<translation>Der zulässige Widerspruch einer Schleife oder eines Zuges zwischen Höhenfestpunkten.</translation>
</message>
<message>
<source>The misclosure allowed. With a ratio too, the smaller limit holds.</source>
<translation>Der zulässige Widerspruch. Ist auch ein Verhältnis gesetzt, gilt der kleinere Grenzwert.</translation>
</message>
<message>
<source>The misclosure over its deviation; for a vector, the |w| that is as improbable.</source>
<translation>Der Widerspruch durch seine Standardabweichung; bei einem Vektor das ebenso unwahrscheinliche |w|.</translation>
</message>
<message>
<source>The model is not finite at the start. Choose other starting values.</source>
<translation>Das Modell ist am Start nicht endlich. Wählen Sie andere Näherungswerte.</translation>
</message>
<message>
<source>The model's result</source>
<translation>Das Ergebnis des Modells</translation>
</message>
<message>
<source>The most that chance allows.</source>
<translation>Das Höchste, was der Zufall zulässt.</translation>
</message>
<message>
<source>The name of a job file ends in {suffix}, and {file} does not. Change it.</source>
<translation>Der Name einer Auftragsdatei endet auf {suffix}, {file} aber nicht. Ändern Sie ihn.</translation>
</message>
<message>
<source>The name of a station or a sideshot.</source>
<translation>Der Name eines Netz- oder Polarpunkts.</translation>
</message>
<message>
<source>The name of a store ends in {suffix}, and {path} does not. Give the store before the epochs.</source>
<translation>Der Name eines Archivs endet auf {suffix}, {path} aber nicht. Geben Sie das Archiv vor den Epochen an.</translation>
</message>
<message>
<source>The name that probably means the same point.</source>
<translation>Der Name, der wahrscheinlich denselben Punkt meint.</translation>
</message>
<message>
<source>The name that you type is kept.</source>
<translation>Der eingegebene Name bleibt erhalten.</translation>
</message>
<message>
<source>The names of the epochs leave their order in doubt, so they are taken as listed: {epochs:listed}. In the wrong order, settlement shows as heave. Name them like 2025-04-15.</source>
<translation>Die Namen der Epochen lassen ihre Reihenfolge offen; es gilt daher die der Liste: {epochs:listed}. In falscher Reihenfolge erscheint eine Setzung als Hebung. Benennen Sie sie wie 2025-04-15.</translation>
</message>
<message>
<source>The network</source>
<translation>Das Netz</translation>
</message>
<message>
<source>The network cannot be solved.</source>
<translation>Das Netz ist nicht lösbar.</translation>
</message>
<message>
<source>The network is blind at {stations:listed}: a much larger movement could hide there.</source>
<translation>Das Netz ist bei {stations:listed} blind: Dort könnte eine viel größere Bewegung verborgen bleiben.</translation>
</message>
<message>
<source>The network is copied into editable layers, in {folder}.</source>
<translation>Das Netz wird in bearbeitbare Layer kopiert, in {folder}.</translation>
</message>
<message>
<source>The network is free, so its relative ellipses depend on the stations that carry its orientation.</source>
<translation>Das Netz ist frei; seine relativen Ellipsen hängen daher von den Punkten ab, die seine Orientierung tragen.</translation>
</message>
<message>
<source>The network is free: no control fixes its place.</source>
<translation>Das Netz ist frei: Kein Festpunkt legt seine Lage fest.</translation>
</message>
<message>
<source>The network is singular at {subject}: its geometry has collapsed, or the sigmas differ too widely.</source>
<translation>Das Netz ist singulär ({subject}): Seine Geometrie ist entartet, oder die Sigmas unterscheiden sich zu stark.</translation>
</message>
<message>
<source>The network keeps its own shape, and is fitted to the control.</source>
<translation>Das Netz behält seine Form und ist auf die Festpunkte eingepasst.</translation>
</message>
<message>
<source>The network, with {outlined}</source>
<translation>Das Netz, mit {outlined}</translation>
</message>
<message>
<source>The new zero of {station} at {epoch} names no station or no epoch. Remove it.</source>
<translation>Die neue Nullmessung von {station} in {epoch} nennt keinen vorhandenen Punkt oder keine vorhandene Epoche. Entfernen Sie sie.</translation>
</message>
<message>
<source>The newest epoch, {epoch}, is set aside, so the figures end with {last}. {reason}</source>
<translation>Die neueste Epoche, {epoch}, ist zurückgestellt; die Werte enden daher mit {last}. {reason}</translation>
</message>
<message>
<source>The newest is: {text}</source>
<translation>Die neueste: {text}</translation>
</message>
<message>
<source>The noise's variance over that which the adjustments give.</source>
<translation>Die Varianz des Rauschens durch die aus den Ausgleichungen.</translation>
</message>
<message>
<source>The observation whose error does that.</source>
<translation>Die Beobachtung, deren Fehler das bewirkt.</translation>
</message>
<message>
<source>The observations agree, and no error was found.</source>
<translation>Die Beobachtungen passen zusammen, und es wurde kein Fehler gefunden.</translation>
</message>
<message>
<source>The observations barely check the control at {stations:listed 4}: an error of up to {size:mm} could pass. Confirm it from another source, or tie it in better.</source>
<translation>Die Beobachtungen kontrollieren die Festpunkte bei {stations:listed 4} kaum: Ein Fehler bis zu {size:mm} könnte unentdeckt bleiben. Bestätigen Sie sie aus einer anderen Quelle, oder schließen Sie sie besser an.</translation>
</message>
<message>
<source>The observations fit better than their standard deviations allow.</source>
<translation>Die Beobachtungen passen besser, als ihre Standardabweichungen erwarten lassen.</translation>
</message>
<message>
<source>The observations fit two positions of {stations:listed} equally well, and one was picked. Give approximate coordinates to be sure of the right one.</source>
<translation>Die Beobachtungen passen gleich gut zu zwei Lagen von {stations:listed}; eine wurde gewählt. Geben Sie Näherungskoordinaten an, um sicherzugehen.</translation>
</message>
<message>
<source>The observations fit worse than their standard deviations allow.</source>
<translation>Die Beobachtungen passen schlechter, als ihre Standardabweichungen zulassen.</translation>
</message>
<message>
<source>The observations reject {constraints:listed 3}, so it is not imposed.</source>
<translation>Von den Beobachtungen verworfen und daher nicht eingeführt: {constraints:listed 3}.</translation>
</message>
<message>
<source>The observations that it is made of.</source>
<translation>Die Beobachtungen, aus denen sie besteht.</translation>
</message>
<message>
<source>The observations whose tests correlate most with its own.</source>
<translation>Die Beobachtungen, deren Testgrößen am stärksten mit ihrer korrelieren.</translation>
</message>
<message>
<source>The other is a control point that nothing observes under that name.</source>
<translation>Der andere ist ein Festpunkt, der unter diesem Namen nicht beobachtet ist.</translation>
</message>
<message>
<source>The other lines of its source that went into it. Only from field files.</source>
<translation>Die anderen Zeilen der Quelle, die eingeflossen sind. Nur bei Messdateien.</translation>
</message>
<message>
<source>The pair {first} – {second} is not two stations of this network. Remove it.</source>
<translation>Das Paar {first} – {second} besteht nicht aus zwei Punkten dieses Netzes. Entfernen Sie es.</translation>
</message>
<message>
<source>The part of the weighted square sum that it explains.</source>
<translation>Der Teil der gewichteten Quadratsumme, den sie erklärt.</translation>
</message>
<message>
<source>The plan has only {count} observations that could show a blunder. Ask for fewer.</source>
<translation>Der Entwurf hat nur {count} Beobachtungen, die einen groben Fehler zeigen könnten. Verlangen Sie weniger.</translation>
</message>
<message>
<source>The plan is the job of the Job tab. Its layers need no values.</source>
<translation>Der Entwurf ist der Auftrag im Reiter „Auftrag“. Seine Layer brauchen keine Messwerte.</translation>
</message>
<message>
<source>The plan meets its criteria.</source>
<translation>Der Entwurf erfüllt seine Kriterien.</translation>
</message>
<message>
<source>The plan misses its criteria in {count:counted place}.</source>
<translation>Der Entwurf verfehlt seine Kriterien an {count:counted Stelle|Stellen}.</translation>
</message>
<message>
<source>The plot shows the first {shown} of {count} stations. Its CSV file holds them all.</source>
<translation>Das Diagramm zeigt die ersten {shown} von {count} Punkten. Seine CSV-Datei enthält alle.</translation>
</message>
<message>
<source>The plot, for a letter or a slide.</source>
<translation>Das Diagramm, für einen Brief oder eine Folie.</translation>
</message>
<message>
<source>The plot, sharp at any size.</source>
<translation>Das Diagramm, in jeder Größe scharf.</translation>
</message>
<message>
<source>The point's name.</source>
<translation>Der Name des Punktes.</translation>
</message>
<message>
<source>The points to transform.</source>
<translation>Die zu transformierenden Punkte.</translation>
</message>
<message>
<source>The points with their unit and CRS, for design and field software.</source>
<translation>Die Punkte mit Einheit und KBS, für Planungs- und Feldsoftware.</translation>
</message>
<message>
<source>The positions of {file} are at epochs from {first} to {last}. No velocity is applied to bring them to one.</source>
<translation>Die Positionen in {file} haben Epochen von {first} bis {last}. Sie werden nicht mit Geschwindigkeiten auf eine Epoche gebracht.</translation>
</message>
<message>
<source>The power {power} is not above alpha {alpha}. Raise the power.</source>
<translation>Die Testgüte {power} liegt nicht über Alpha {alpha}. Erhöhen Sie die Testgüte.</translation>
</message>
<message>
<source>The precision of rows that give no sigma, and extra parameters.</source>
<translation>Die Genauigkeit für Zeilen ohne Sigma, und Zusatzparameter.</translation>
</message>
<message>
<source>The previous page.</source>
<translation>Die vorige Seite.</translation>
</message>
<message>
<source>The project is not a file, so the job's data stay in {folder}. Keep that folder.</source>
<translation>Das Projekt ist keine Datei; die Auftragsdaten bleiben daher in {folder}. Bewahren Sie diesen Ordner auf.</translation>
</message>
<message>
<source>The project's Trigpoint settings are damaged. Choose them again.</source>
<translation>Die Trigpoint-Einstellungen des Projekts sind beschädigt. Wählen Sie sie neu.</translation>
</message>
<message>
<source>The range of the rounds that were averaged into it.</source>
<translation>Die Spannweite der darin gemittelten Sätze.</translation>
</message>
<message>
<source>The range of their rounds, in the unit of sigma.</source>
<translation>Die Spannweite ihrer Sätze, in der Einheit von sigma.</translation>
</message>
<message>
<source>The raw total station observations of a `Survey`, and `CgPoints`. Angles are clockwise. Levelling, reduced observations and GNSS are counted, but not used</source>
<translation>Die Tachymeter-Rohbeobachtungen eines `Survey` sowie `CgPoints`. Winkel sind rechtsläufig. Nivellement, reduzierte Beobachtungen und GNSS werden gezählt, aber nicht verwendet</translation>
</message>
<message>
<source>The reading plus its residual. An angle is brought onto the circle.</source>
<translation>Messwert plus Verbesserung. Ein Winkel wird auf den Vollkreis reduziert.</translation>
</message>
<message>
<source>The reading, in the angle unit or the length unit.</source>
<translation>Der Messwert, in der Winkel- oder Längeneinheit.</translation>
</message>
<message>
<source>The reading.</source>
<translation>Der Messwert.</translation>
</message>
<message>
<source>The readings are simulated, with seed {seed}.</source>
<translation>Die Messwerte sind simuliert, mit Startwert {seed}.</translation>
</message>
<message>
<source>The readings must close before adjustment: {rules}.</source>
<translation>Die Messwerte müssen vor der Ausgleichung schließen: {rules}.</translation>
</message>
<message>
<source>The readings of this sideshot fit no point. Check their values.</source>
<translation>Die Messwerte dieses Polarpunkts passen zu keinem Punkt. Prüfen Sie sie.</translation>
</message>
<message>
<source>The reduced level as booked. It checks the readings.</source>
<translation>Die eingetragene Punkthöhe. Dient zur Kontrolle der Ablesungen.</translation>
</message>
<message>
<source>The reference stations {names:listed} are in no epoch. Choose them again.</source>
<translation>Die Referenzpunkte {names:listed} sind in keiner Epoche enthalten. Wählen Sie sie neu.</translation>
</message>
<message>
<source>The references give the scale of {count:counted epoch}, from {least:+.1f} to {greatest:+.1f} ppm, and it is taken out. So an even expansion of the references cannot be seen.</source>
<translation>Die Referenzpunkte liefern den Maßstab von {count:counted Epoche|Epochen}, von {least:+.1f} bis {greatest:+.1f} ppm, und er wird entfernt. Eine gleichmäßige Ausdehnung der Referenzpunkte ist daher nicht erkennbar.</translation>
</message>
<message>
<source>The relative change in area.</source>
<translation>Die relative Flächenänderung.</translation>
</message>
<message>
<source>The report cannot begin at “{since}”.</source>
<translation>Der Bericht kann nicht bei „{since}“ beginnen.</translation>
</message>
<message>
<source>The report has no {subject} “{value}”. Use one of: {names}.</source>
<translation>Der Bericht kennt „{value}“ nicht als {subject}. Möglich sind: {names}.</translation>
</message>
<message>
<source>The report has {count:counted more finding}.</source>
<translation>Der Bericht enthält {count:counted weiteren Befund|weitere Befunde}.</translation>
</message>
<message>
<source>The report's options cannot be read ({error}). Check their names and values.</source>
<translation>Die Optionen des Berichts können nicht gelesen werden ({error}). Prüfen Sie ihre Namen und Werte.</translation>
</message>
<message>
<source>The reports hold the same. The map sheet has the title block.</source>
<translation>Die Berichte haben denselben Inhalt. Das Kartenblatt hat das Schriftfeld.</translation>
</message>
<message>
<source>The residual of the greatest size, with its sign.</source>
<translation>Die betragsgrößte Verbesserung, mit Vorzeichen.</translation>
</message>
<message>
<source>The result cannot be written to {folder} ({why}). Make room, or save the project elsewhere.</source>
<translation>Das Ergebnis kann nicht nach {folder} geschrieben werden ({why}). Schaffen Sie Platz, oder speichern Sie das Projekt anderswo.</translation>
</message>
<message>
<source>The result holds with reservations.</source>
<translation>Das Ergebnis gilt mit Vorbehalten.</translation>
</message>
<message>
<source>The result should not be used as it stands.</source>
<translation>Das Ergebnis sollte so nicht verwendet werden.</translation>
</message>
<message>
<source>The result's layers have been removed. Run the analysis again first.</source>
<translation>Die Layer des Ergebnisses wurden entfernt. Führen Sie zuerst die Analyse erneut aus.</translation>
</message>
<message>
<source>The rise in the weighted square sum that imposing it brings.</source>
<translation>Der Zuwachs der gewichteten Quadratsumme durch ihre Einführung.</translation>
</message>
<message>
<source>The robust estimate had not settled when it was stopped.</source>
<translation>Die robuste Schätzung war beim Abbruch noch nicht konvergiert.</translation>
</message>
<message>
<source>The robust weights leave the network singular. Use data snooping instead.</source>
<translation>Mit den robusten Gewichten ist das Netz singulär. Verwenden Sie stattdessen Data Snooping.</translation>
</message>
<message>
<source>The root mean square of their residuals.</source>
<translation>Das quadratische Mittel ihrer Verbesserungen.</translation>
</message>
<message>
<source>The rotation's standard deviation.</source>
<translation>Die Standardabweichung der Rotation.</translation>
</message>
<message>
<source>The run was cancelled.</source>
<translation>Der Lauf wurde abgebrochen.</translation>
</message>
<message>
<source>The same for a group of readings, in their sigmas.</source>
<translation>Dasselbe für eine Gruppe von Messwerten, in deren Sigmas.</translation>
</message>
<message>
<source>The same for a vertical movement.</source>
<translation>Dasselbe für eine vertikale Bewegung.</translation>
</message>
<message>
<source>The same for its height.</source>
<translation>Dasselbe für seine Höhe.</translation>
</message>
<message>
<source>The same for the change in height.</source>
<translation>Dasselbe für die Höhenänderung.</translation>
</message>
<message>
<source>The same for the error as estimated.</source>
<translation>Dasselbe für den geschätzten Fehler.</translation>
</message>
<message>
<source>The same for the noise's variance.</source>
<translation>Dasselbe für die Varianz des Rauschens.</translation>
</message>
<message>
<source>The same for the vertical test.</source>
<translation>Dasselbe für den vertikalen Test.</translation>
</message>
<message>
<source>The same seed gives the same readings.</source>
<translation>Derselbe Startwert ergibt dieselben Messwerte.</translation>
</message>
<message>
<source>The second station.</source>
<translation>Der zweite Punkt.</translation>
</message>
<message>
<source>The seed and the number of blunders cannot be negative. Correct them.</source>
<translation>Startwert und Anzahl der groben Fehler dürfen nicht negativ sein. Korrigieren Sie sie.</translation>
</message>
<message>
<source>The selected epochs count again.</source>
<translation>Die gewählten Epochen zählen wieder.</translation>
</message>
<message>
<source>The selected epochs no longer count.</source>
<translation>Die gewählten Epochen zählen nicht mehr.</translation>
</message>
<message>
<source>The selected observations cannot be tested.</source>
<translation>Die gewählten Beobachtungen lassen sich nicht testen.</translation>
</message>
<message>
<source>The selected observations {wrong:are wrong|pass} as a group (χ² = {statistic:.1f}, freedom {freedom:.0f}).</source>
<translation>Die gewählten Beobachtungen {wrong:sind als Gruppe fehlerhaft|bestehen den Test als Gruppe} (χ² = {statistic:.1f}, Freiheitsgrade {freedom:.0f}).</translation>
</message>
<message>
<source>The series has no station {names:listed}. Check the spelling.</source>
<translation>Die Zeitreihe hat keinen Punkt {names:listed}. Prüfen Sie die Schreibweise.</translation>
</message>
<message>
<source>The series has {count:counted row}, and is not printed. Its CSV file has them.</source>
<translation>Die Zeitreihe hat {count:counted Zeile|Zeilen} und wird nicht gedruckt. Sie steht in der CSV-Datei.</translation>
</message>
<message>
<source>The series is shorter than a year, so a seasonal movement shows as a drift.</source>
<translation>Die Zeitreihe ist kürzer als ein Jahr; eine jahreszeitliche Bewegung erscheint daher als Drift.</translation>
</message>
<message>
<source>The set that these parameters carry into the target frame.</source>
<translation>Das Punktfeld, das diese Parameter ins Zielsystem überführen.</translation>
</message>
<message>
<source>The sets agree, but the common points check each other poorly: an error of {size:mm} in {stations[0]} could pass unseen.</source>
<translation>Die Punktfelder passen zusammen, aber die identischen Punkte kontrollieren einander schlecht: Ein Fehler von {size:mm} in {stations[0]} könnte unbemerkt bleiben.</translation>
</message>
<message>
<source>The sets agree, but {count:counted point} could not be fully checked.</source>
<translation>Die Punktfelder passen zusammen, aber {count:counted Punkt konnte|Punkte konnten} nicht vollständig kontrolliert werden.</translation>
</message>
<message>
<source>The sets agree. An error of up to {size:mm} in one point could pass unseen.</source>
<translation>Die Punktfelder passen zusammen. Ein Fehler von bis zu {size:mm} in einem Punkt könnte unbemerkt bleiben.</translation>
</message>
<message>
<source>The sets cannot be related. Check that equal ids are the same points, and that they are well spread.</source>
<translation>Die Punktfelder lassen sich nicht verknüpfen. Prüfen Sie, ob gleiche IDs dieselben Punkte und diese gut verteilt sind.</translation>
</message>
<message>
<source>The sets fit worse than their standard deviations allow.</source>
<translation>Die Punktfelder passen schlechter, als ihre Standardabweichungen zulassen.</translation>
</message>
<message>
<source>The setting {name} is {value}. Give a number between {low} and {high}, such as {example}.</source>
<translation>Die Einstellung {name} ist {value}. Geben Sie eine Zahl zwischen {low} und {high} an, z. B. {example}.</translation>
</message>
<message>
<source>The setting {name} is {value}. Give a number between {low} and {high}.</source>
<translation>Die Einstellung {name} ist {value}. Geben Sie eine Zahl zwischen {low} und {high} an.</translation>
</message>
<message>
<source>The setting {name} is {value}. Give it as text.</source>
<translation>Die Einstellung {name} ist {value}. Geben Sie sie als Text an.</translation>
</message>
<message>
<source>The setting {name} is “{value}”. Use one of: {names}.</source>
<translation>Die Einstellung {name} ist „{value}“. Möglich sind: {names}.</translation>
</message>
<message>
<source>The settings cannot be read ({error}). Check their names and values.</source>
<translation>Die Einstellungen können nicht gelesen werden ({error}). Prüfen Sie ihre Namen und Werte.</translation>
</message>
<message>
<source>The setup from line {line} has no station record. It is taken as {stations[0]}.</source>
<translation>Die Aufstellung ab Zeile {line} hat keinen Standpunktdatensatz. Sie gilt als {stations[0]}.</translation>
</message>
<message>
<source>The setup named {stations[0]} ({place}) probably stood on {stations[2]}, which its readings fit: a mistyped name?</source>
<translation>Die Aufstellung {stations[0]} ({place}) war wahrscheinlich auf {stations[2]}, wozu ihre Messwerte passen: ein Tippfehler im Namen?</translation>
</message>
<message>
<source>The share by which the coordinates' variance rises if it is rejected wrongly.</source>
<translation>Der Anteil, um den die Varianz der Koordinaten steigt, wenn sie zu Unrecht verworfen wird.</translation>
</message>
<message>
<source>The share of an error that goes into the coordinates.</source>
<translation>Der Anteil eines Fehlers, der in die Koordinaten eingeht.</translation>
</message>
<message>
<source>The share of its weight that it kept in the robust estimate.</source>
<translation>Der Anteil ihres Gewichts, den sie in der robusten Schätzung behielt.</translation>
</message>
<message>
<source>The share of the network's shortfall against the criteria that it removes.</source>
<translation>Der Anteil am Defizit des Netzes gegenüber den Kriterien, den sie beseitigt.</translation>
</message>
<message>
<source>The share of their mean square error that is saved if rightly.</source>
<translation>Der Anteil ihres mittleren quadratischen Fehlers, der entfällt, wenn es zu Recht geschieht.</translation>
</message>
<message>
<source>The share that goes into orientations and extra parameters.</source>
<translation>Der Anteil, der in Orientierungen und Zusatzparameter eingeht.</translation>
</message>
<message>
<source>The sideshots to {stations:listed} are from a setup whose other readings are set aside. They probably share that fault: mend the setup, or exclude them too.</source>
<translation>Die Polarpunkte {stations:listed} stammen aus einer Aufstellung, deren übrige Messwerte zurückgestellt sind. Wahrscheinlich haben sie denselben Fehler: Berichtigen Sie die Aufstellung, oder schließen Sie auch sie aus.</translation>
</message>
<message>
<source>The sideshots to {stations:listed} take no part here. Only an adjustment computes them.</source>
<translation>Die Polarpunkte {stations:listed} nehmen hier nicht teil. Nur eine Ausgleichung berechnet sie.</translation>
</message>
<message>
<source>The sigma of the control point {station} is not positive. Correct it.</source>
<translation>Das Sigma des Festpunkts {station} ist nicht positiv. Korrigieren Sie es.</translation>
</message>
<message>
<source>The sigmas of angles look like degrees, and are read as seconds.</source>
<translation>Die Sigmas der Winkel sehen nach Grad aus und werden als Sekunden gelesen.</translation>
</message>
<message>
<source>The sigmas of angles look like gon, and are read as milligon.</source>
<translation>Die Sigmas der Winkel sehen nach Gon aus und werden als Milligon gelesen.</translation>
</message>
<message>
<source>The sigmas of lengths look like metres, and are read as millimetres.</source>
<translation>Die Sigmas der Längen sehen nach Metern aus und werden als Millimeter gelesen.</translation>
</message>
<message>
<source>The size of the pages.</source>
<translation>Das Seitenformat.</translation>
</message>
<message>
<source>The smallest error that is found whichever way it points.</source>
<translation>Der kleinste Fehler, der in jeder Richtung erkannt wird.</translation>
</message>
<message>
<source>The smallest offset that is found whichever way it points.</source>
<translation>Der kleinste Versatz, der in jeder Richtung erkannt wird.</translation>
</message>
<message>
<source>The smallest that two such epochs would show, in any direction.</source>
<translation>Die kleinste, die zwei solche Epochen in jeder Richtung zeigen würden.</translation>
</message>
<message>
<source>The smoothed change. It bridges gaps.</source>
<translation>Die geglättete Änderung. Sie überbrückt Lücken.</translation>
</message>
<message>
<source>The solution in {file} was tied to control at {stations:listed} (constraint code 0 or 1). The ties are not removed, so its precision is optimistic.</source>
<translation>Die Lösung in {file} wurde bei {stations:listed} an Festpunkte angeschlossen (Constraint-Code 0 oder 1). Der Zwang wird nicht entfernt; ihre Genauigkeit ist daher zu optimistisch.</translation>
</message>
<message>
<source>The source only</source>
<translation>Nur die Quelle</translation>
</message>
<message>
<source>The sources, settings and corrections, for the command line and Processing.</source>
<translation>Quellen, Einstellungen und Korrekturen, für Befehlszeile und Verarbeitung.</translation>
</message>
<message>
<source>The square root of the factor.</source>
<translation>Die Wurzel aus dem Faktor.</translation>
</message>
<message>
<source>The standard could not be tested. {why}</source>
<translation>Die Norm konnte nicht geprüft werden. {why}</translation>
</message>
<message>
<source>The standard deviation of that estimate.</source>
<translation>Die Standardabweichung dieser Schätzung.</translation>
</message>
<message>
<source>The standard deviation that is assumed for it.</source>
<translation>Die dafür angenommene Standardabweichung.</translation>
</message>
<message>
<source>The standard deviations are too optimistic. Set the weights before judging single observations.</source>
<translation>Die Standardabweichungen sind zu optimistisch. Legen Sie die Gewichte fest, bevor Sie einzelne Beobachtungen beurteilen.</translation>
</message>
<message>
<source>The standard is about adjacent boundary corners, and the observed lines were tested in their place. Give the boundary before you certify.</source>
<translation>Die Norm betrifft benachbarte Grenzpunkte; an ihrer Stelle wurden die beobachteten Linien geprüft. Geben Sie die Grenze an, bevor Sie bescheinigen.</translation>
</message>
<message>
<source>The standard is tested on sideshots, where a mistake would not show: {stations:listed}.</source>
<translation>Die Norm wird an Polarpunkten geprüft, wo ein Fehler unbemerkt bliebe: {stations:listed}.</translation>
</message>
<message>
<source>The standard limits the {test}, but there is none to test. Observe it, or choose limits without it.</source>
<translation>Die Norm begrenzt „{test}“, aber dazu gibt es nichts zu prüfen. Messen Sie es, oder wählen Sie Grenzwerte ohne diese Größe.</translation>
</message>
<message>
<source>The standard presumes a survey without mistakes. Clear up the faults that the verdict names, and test again.</source>
<translation>Die Norm setzt eine Vermessung ohne grobe Fehler voraus. Klären Sie die in der Beurteilung genannten Fehler, und prüfen Sie erneut.</translation>
</message>
<message>
<source>The standard presumes correct weights, but the observations scatter up to {widening:.2f} times as much as the precision that was tested. Widened by that, {holds:every test still passes|the standard is not met}.</source>
<translation>Die Norm setzt richtige Gewichte voraus, aber die Beobachtungen streuen bis zu {widening:.2f}-mal so stark wie die geprüfte Genauigkeit. Mit diesem Faktor {holds:werden weiterhin alle Prüfungen bestanden|ist die Norm nicht erfüllt}.</translation>
</message>
<message>
<source>The standard “{standard}” has no limit yet. Give at least one of {names:listed}.</source>
<translation>Die Norm „{standard}“ hat noch keinen Grenzwert. Geben Sie mindestens einen an von: {names:listed}.</translation>
</message>
<message>
<source>The standard's limit.</source>
<translation>Der Grenzwert der Norm.</translation>
</message>
<message>
<source>The standard's limit. Empty for a line that it does not test.</source>
<translation>Der Grenzwert der Norm. Leer bei einer Linie, die sie nicht prüft.</translation>
</message>
<message>
<source>The standard's worst case is {where}, {test}: {shown_achieved}, where {shown_allowed} is allowed.</source>
<translation>Der ungünstigste Fall nach der Norm ist {where}, {test}: {shown_achieved}, zulässig sind {shown_allowed}.</translation>
</message>
<message>
<source>The starting heights of {stations:listed} come from slope distances alone, which can fit a mirror image above or below. Give approximate heights to be sure of the right one.</source>
<translation>Die Näherungshöhen von {stations:listed} stammen allein aus Schrägstrecken, die auch zu einem Spiegelbild darüber oder darunter passen können. Geben Sie Näherungshöhen an, um sicherzugehen.</translation>
</message>
<message>
<source>The station concerned.</source>
<translation>Der betroffene Punkt.</translation>
</message>
<message>
<source>The station from which it was measured.</source>
<translation>Der Standpunkt, von dem aus er gemessen wurde.</translation>
</message>
<message>
<source>The station of the instrument.</source>
<translation>Der Standpunkt.</translation>
</message>
<message>
<source>The station of the target.</source>
<translation>Der Zielpunkt.</translation>
</message>
<message>
<source>The station of this sideshot is neither adjusted nor fixed. Tie it to the network by observations that are not sideshots.</source>
<translation>Der Standpunkt dieses Polarpunkts ist weder ausgeglichen noch fest. Schließen Sie ihn mit Beobachtungen ans Netz an, die keine Polarpunktmessungen sind.</translation>
</message>
<message>
<source>The station that keeps its grid coordinates when the others are scaled to the ground. Empty: none are made.</source>
<translation>Der Punkt, der seine Gitterkoordinaten behält, wenn die anderen auf das Gelände skaliert werden. Leer: Es werden keine berechnet.</translation>
</message>
<message>
<source>The station's name, as text.</source>
<translation>Der Name des Punktes, als Text.</translation>
</message>
<message>
<source>The station's name.</source>
<translation>Der Name des Punktes.</translation>
</message>
<message>
<source>The station, line or figure; or all points together.</source>
<translation>Der Punkt, die Linie oder die Figur; oder alle Punkte zusammen.</translation>
</message>
<message>
<source>The stations in order, with blanks between them, or commas if a name has a blank.</source>
<translation>Die Punkte der Reihe nach, mit Leerzeichen dazwischen, oder mit Kommas, wenn ein Name ein Leerzeichen enthält.</translation>
</message>
<message>
<source>The stations table.</source>
<translation>Die Punkttabelle.</translation>
</message>
<message>
<source>The store already holds {count:epoch|epochs} {epochs:listed}, but {source} has other data under {count:that name|those names}. What is stored stays. If the new data are right, ask to replace it (--replace).</source>
<translation>Das Archiv enthält bereits {count:die Epoche|die Epochen} {epochs:listed}, aber {source} hat unter {count:diesem|diesen} Namen andere Daten. Das Gespeicherte bleibt. Sind die neuen Daten richtig, lassen Sie es ersetzen (--replace).</translation>
</message>
<message>
<source>The store has its own instruments, which will take the place of those on the Job tab.</source>
<translation>Das Archiv hat eigene Instrumente, die die im Reiter „Auftrag“ ersetzen werden.</translation>
</message>
<message>
<source>The store has no epochs yet, or is missing. Add files or a folder.</source>
<translation>Das Archiv hat noch keine Epochen oder fehlt. Fügen Sie Dateien oder einen Ordner hinzu.</translation>
</message>
<message>
<source>The store keeps these choices for all later epochs.</source>
<translation>Das Archiv behält diese Wahl für alle späteren Epochen.</translation>
</message>
<message>
<source>The store's map layers, and any change to its settings, could not be saved. {reason}</source>
<translation>Die Kartenlayer des Archivs und etwaige Änderungen seiner Einstellungen konnten nicht gespeichert werden. {reason}</translation>
</message>
<message>
<source>The stored result</source>
<translation>Das gespeicherte Ergebnis</translation>
</message>
<message>
<source>The stored result cannot be read ({error}). Run the analysis again.</source>
<translation>Das gespeicherte Ergebnis kann nicht gelesen werden ({error}). Führen Sie die Analyse erneut aus.</translation>
</message>
<message>
<source>The strongest correlation of its test with another's.</source>
<translation>Die stärkste Korrelation ihrer Testgröße mit einer anderen.</translation>
</message>
<message>
<source>The strongest correlation of this factor with another.</source>
<translation>Die stärkste Korrelation dieses Faktors mit einem anderen.</translation>
</message>
<message>
<source>The sum of their redundancy numbers.</source>
<translation>Die Summe ihrer Redundanzanteile.</translation>
</message>
<message>
<source>The summary cannot be written ({reason}). Send it elsewhere.</source>
<translation>Die Zusammenfassung kann nicht geschrieben werden ({reason}). Leiten Sie sie woandershin.</translation>
</message>
<message>
<source>The survey passes its checks.</source>
<translation>Die Vermessung besteht ihre Kontrollen.</translation>
</message>
<message>
<source>The suspect.</source>
<translation>Die verdächtige Beobachtung.</translation>
</message>
<message>
<source>The table of lines holds all the {count:counted chosen pair}.</source>
<translation>Die Tabelle der Linien enthält alle gewählten Paare ({count:counted Paar|Paare}).</translation>
</message>
<message>
<source>The table to show.</source>
<translation>Die anzuzeigende Tabelle.</translation>
</message>
<message>
<source>The target named {stations[1]} at {stations[0]} ({place}) is probably {stations[2]}, which its readings fit: a mistyped name?</source>
<translation>Das Ziel {stations[1]} auf Standpunkt {stations[0]} ({place}) ist wahrscheinlich {stations[2]}, wozu seine Messwerte passen: ein Tippfehler im Namen?</translation>
</message>
<message>
<source>The target only</source>
<translation>Nur das Ziel</translation>
</message>
<message>
<source>The test of the control takes up to {most:,} coordinates, and there are {count:,}. Adjust with minimal constraints, and read the shifts of the control points.</source>
<translation>Der Test der Festpunkte verarbeitet bis zu {most:,} Koordinaten, es sind aber {count:,}. Gleichen Sie zwangsfrei aus, und lesen Sie die Änderungen der Festpunkte ab.</translation>
</message>
<message>
<source>The test of the control, made for this report, rejects {stations:listed}.</source>
<translation>Der für diesen Bericht durchgeführte Test der Festpunkte verwirft {stations:listed}.</translation>
</message>
<message>
<source>The test of the standard does not cover {stations:listed}.</source>
<translation>Die Prüfung der Norm erfasst {stations:listed} nicht.</translation>
</message>
<message>
<source>The title block is too long for a map sheet. Move some of its text to Remarks.</source>
<translation>Das Schriftfeld ist für ein Kartenblatt zu lang. Verschieben Sie einen Teil des Textes in „Bemerkungen“.</translation>
</message>
<message>
<source>The title block's logo is damaged. Choose its PNG or JPEG file again.</source>
<translation>Das Logo des Schriftfelds ist beschädigt. Wählen Sie seine PNG- oder JPEG-Datei erneut.</translation>
</message>
<message>
<source>The title block's {entry} is {value}. Give it as text.</source>
<translation>Der Schriftfeldeintrag {entry} ist {value}. Geben Sie ihn als Text an.</translation>
</message>
<message>
<source>The title of the report. Empty: the name of the network.</source>
<translation>Der Titel des Berichts. Leer: der Name des Netzes.</translation>
</message>
<message>
<source>The two are observed together ({place}), so they are not one station.</source>
<translation>Die beiden sind gemeinsam beobachtet ({place}) und daher nicht derselbe Punkt.</translation>
</message>
<message>
<source>The typical observation scatters more than its sigma says: {sizes:listed}. No few blunders explain that. Estimate variance components and adopt them, or check the units of the sigmas.</source>
<translation>Die typische Beobachtung streut stärker, als ihr Sigma angibt: {sizes:listed}. Wenige grobe Fehler erklären das nicht. Schätzen und übernehmen Sie Varianzkomponenten, oder prüfen Sie die Einheiten der Sigmas.</translation>
</message>
<message>
<source>The unit of distances and heights.</source>
<translation>Die Einheit der Strecken und Höhen.</translation>
</message>
<message>
<source>The units, orders and options come from the STAR*NET project {project}.</source>
<translation>Einheiten, Reihenfolgen und Optionen stammen aus dem STAR*NET-Projekt {project}.</translation>
</message>
<message>
<source>The variance components had not settled when the iteration stopped.</source>
<translation>Die Varianzkomponenten waren beim Abbruch der Iteration noch nicht konvergiert.</translation>
</message>
<message>
<source>The variance factor of {groups:groups} is uncertain by more than half of itself.</source>
<translation>Der Varianzfaktor von {groups:groups} ist um mehr als die Hälfte seines Wertes unsicher.</translation>
</message>
<message>
<source>The variance factors of {groups:groups} cannot be separated. Merge those groups.</source>
<translation>Die Varianzfaktoren von {groups:groups} sind nicht trennbar. Fassen Sie diese Gruppen zusammen.</translation>
</message>
<message>
<source>The variance group.</source>
<translation>Die Varianzgruppe.</translation>
</message>
<message>
<source>The variance group. Empty: the kind.</source>
<translation>Die Varianzgruppe. Leer: die Beobachtungsart.</translation>
</message>
<message>
<source>The vector of a static solution</source>
<translation>Der Vektor einer statischen Lösung</translation>
</message>
<message>
<source>The velocity changes at {stations:listed}. Look at the series.</source>
<translation>Die Geschwindigkeit ändert sich bei {stations:listed}. Sehen Sie sich die Zeitreihe an.</translation>
</message>
<message>
<source>The velocity from the epochs up to this one.</source>
<translation>Die Geschwindigkeit aus den Epochen bis zu dieser.</translation>
</message>
<message>
<source>The velocity's test over its critical value. Above 1 is significant.</source>
<translation>Die Testgröße der Geschwindigkeit durch ihren kritischen Wert. Über 1 ist signifikant.</translation>
</message>
<message>
<source>The weakest is {names:listed}, at {confidence:percent} confidence, {basis}.</source>
<translation>Der ungünstigste Wert ist {names:listed}, bei einem Konfidenzniveau von {confidence:percent}, {basis}.</translation>
</message>
<message>
<source>The whole job: its data files, units, orders, refraction, geoid height, scale and instruments.</source>
<translation>Der ganze Auftrag: Datendateien, Einheiten, Reihenfolgen, Refraktion, Geoidhöhe, Maßstab und Instrumente.</translation>
</message>
<message>
<source>The worst case of the standard: what is achieved, over what is allowed.</source>
<translation>Der ungünstigste Fall nach der Norm: erreicht durch zulässig.</translation>
</message>
<message>
<source>The worst is {observation}, with {test} = {statistic:.1f} against a limit of {limit:.2f}. If it alone is wrong, it is off by {shown_error}.</source>
<translation>Am auffälligsten ist {observation}, mit {test} = {statistic:.1f} bei einem Grenzwert von {limit:.2f}. Ist nur diese Beobachtung falsch, beträgt ihr Fehler {shown_error}.</translation>
</message>
<message>
<source>The worst is {stations[0]}, with an equivalent w of {w:.1f}. Check it, or exclude it: one bad point can flag others.</source>
<translation>Am auffälligsten ist {stations[0]}, mit einem äquivalenten w von {w:.1f}. Prüfen Sie ihn, oder schließen Sie ihn aus: Ein schlechter Punkt kann andere auffällig machen.</translation>
</message>
<message>
<source>The worst state. Empty without limits</source>
<translation>Der schlechteste Zustand. Ohne Grenzwerte leer</translation>
</message>
<message>
<source>The worst that it has had since its first epoch.</source>
<translation>Der schlechteste seit seiner ersten Epoche.</translation>
</message>
<message>
<source>The worst value in the network. Empty: it has no bound.</source>
<translation>Der ungünstigste Wert im Netz. Leer: Er ist unbeschränkt.</translation>
</message>
<message>
<source>The zenith angle {stations[0]} → {stations[1]} ({place}) is half a turn off, so that its sighting was taken for the second face.</source>
<translation>Der Zenitwinkel {stations[0]} → {stations[1]} ({place}) ist um einen Halbkreis falsch, sodass seine Visur als Lage II galt.</translation>
</message>
<message>
<source>The zenith angles ask for a refraction coefficient of {coefficient:.2f}, and {assumed:g} is set. Set it, or estimate it (--estimate refraction).</source>
<translation>Die Zenitwinkel verlangen einen Refraktionskoeffizienten von {coefficient:.2f}, eingestellt ist {assumed:g}. Stellen Sie ihn ein, oder schätzen Sie ihn (--estimate refraction).</translation>
</message>
<message>
<source>The zenith angles miss as if by curvature and a refraction of {coefficient:.2f}. Set “Curvature in a local grid” (--curvature), and that coefficient.</source>
<translation>Die Zenitwinkel weichen ab wie durch Erdkrümmung und eine Refraktion von {coefficient:.2f}. Setzen Sie „Erdkrümmung im lokalen System“ (--curvature) und diesen Koeffizienten.</translation>
</message>
<message>
<source>The zenith angles miss by the curvature of the Earth, which the flat frame leaves out. Set “Curvature in a local grid” (--curvature), or choose a CRS.</source>
<translation>Die Zenitwinkel weichen um die Erdkrümmung ab, die das ebene System weglässt. Setzen Sie „Erdkrümmung im lokalen System“ (--curvature), oder wählen Sie ein KBS.</translation>
</message>
<message>
<source>The zero of the circle, {north}. Add it to a direction.</source>
<translation>Die Nullrichtung des Teilkreises, {north}. Addieren Sie sie zu einer Richtung.</translation>
</message>
<message>
<source>The {axis} of the control point {stations[0]} is given as {given:.12g}, and the observations say {mended:.12g}: {transposed:digits transposed|one digit wrong}?</source>
<translation>Die Koordinate {axis} des Festpunkts {stations[0]} ist mit {given:.12g} gegeben, die Beobachtungen ergeben {mended:.12g}: {transposed:ein Zahlendreher|eine Ziffer falsch}?</translation>
</message>
<message>
<source>The {count:,} epochs run from {first} to {last}. A still station is said to have moved with a chance of at most {alpha:percent} over its whole series.</source>
<translation>Die {count:,} Epochen reichen von {first} bis {last}. Ein ruhender Punkt gilt über seine ganze Zeitreihe mit höchstens {alpha:percent} Wahrscheinlichkeit als bewegt.</translation>
</message>
<message>
<source>The {count:,} reference stations {passed:pass|fail} the congruence test ({statistic:,.1f} against {critical:,.1f}). The stable ones set the datum, so a movement common to them all cannot be seen.</source>
<translation>Die {count:,} Referenzpunkte bestehen den Kongruenztest{passed:| nicht} ({statistic:,.1f} gegen {critical:,.1f}). Die stabilen legen das Datum fest; eine ihnen allen gemeinsame Bewegung ist daher nicht erkennbar.</translation>
</message>
<message>
<source>The {count:,} reference stations {passed:pass|fail} the congruence test ({statistic:,.1f} against {critical:,.1f}). Without {stations:listed}, the other {stable_count:,} {stable_passed:pass|fail} the congruence test ({stable_statistic:,.1f} against {stable_critical:,.1f}). The stable ones set the datum, so a movement common to them all cannot be seen.</source>
<translation>Die {count:,} Referenzpunkte bestehen den Kongruenztest{passed:| nicht} ({statistic:,.1f} gegen {critical:,.1f}). Ohne {stations:listed} bestehen die übrigen {stable_count:,} den Kongruenztest{stable_passed:| nicht} ({stable_statistic:,.1f} gegen {stable_critical:,.1f}). Die stabilen legen das Datum fest; eine ihnen allen gemeinsame Bewegung ist daher nicht erkennbar.</translation>
</message>
<message>
<source>The {in_plan:positions|heights} in {source} disagree with the control or with another source, and are not used.</source>
<translation>Die {in_plan:Lagekoordinaten|Höhen} in {source} widersprechen den Festpunkten oder einer anderen Quelle und werden nicht verwendet.</translation>
</message>
<message>
<source>The {in_plan:position|height} is as it was given, neither adjusted nor held, for {stations:listed}.</source>
<translation>Die {in_plan:Lage|Höhe} von {stations:listed} ist wie gegeben, weder ausgeglichen noch festgehalten.</translation>
</message>
<message>
<source>The {instrument:instrument at|target on} {stations[0]} looks miscentred by {offset}. Check the mark, or measure it again.</source>
<translation>Das {instrument:Instrument|Ziel} auf {stations[0]} scheint um {offset} fehlzentriert. Prüfen Sie die Vermarkung, oder messen Sie erneut.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}, which is {shown_error} off. Check it, or exclude it.</source>
<translation>{observation:capitalised} ({place}) lautet {shown_reading}, die übrigen Beobachtungen ergeben {shown_expected}: eine Abweichung von {shown_error}. Prüfen Sie den Wert, oder schließen Sie ihn aus.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}: digits transposed? It would be {shown_mended}.</source>
<translation>{observation:capitalised} ({place}) lautet {shown_reading}, die übrigen Beobachtungen ergeben {shown_expected}: ein Zahlendreher? Richtig wäre dann {shown_mended}.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}: one digit wrong? It would be {shown_mended}.</source>
<translation>{observation:capitalised} ({place}) lautet {shown_reading}, die übrigen Beobachtungen ergeben {shown_expected}: eine Ziffer falsch? Richtig wäre dann {shown_mended}.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}: the sign wrong, or its ends reversed? It would be {shown_mended}.</source>
<translation>{observation:capitalised} ({place}) lautet {shown_reading}, die übrigen Beobachtungen ergeben {shown_expected}: Vorzeichen falsch oder Endpunkte vertauscht? Richtig wäre dann {shown_mended}.</translation>
</message>
<message>
<source>The {observation} ({place}) reads {shown_reading}, which is half a turn off: read in the second face? It would be {shown_mended}.</source>
<translation>{observation:capitalised} ({place}) lautet {shown_reading} und ist um einen Halbkreis falsch: in Lage II abgelesen? Richtig wäre dann {shown_mended}.</translation>
</message>
<message>
<source>The {observation} belongs to no setup. Choose a reading of an instrument.</source>
<translation>{observation:capitalised} gehört zu keiner Aufstellung. Wählen Sie einen Messwert eines Instruments.</translation>
</message>
<message>
<source>The {observation} is left out. {reason}</source>
<translation>{observation:capitalised} wird ausgelassen. {reason}</translation>
</message>
<message>
<source>The {observation} is {status:words}, so it has no detectable error. Choose another.</source>
<translation>{observation:capitalised} ist {status:words} und hat daher keinen aufdeckbaren Fehler. Wählen Sie eine andere Beobachtung.</translation>
</message>
<message>
<source>The {parameter} of the group {group:group} cannot be told from the coordinates in this network, and is not estimated.</source>
<translation>Der Parameter „{parameter}“ der Gruppe {group:group} ist in diesem Netz nicht von den Koordinaten trennbar und wird nicht geschätzt.</translation>
</message>
<message>
<source>The {parameter} of the group {group:group} is significant: {shown_value} ± {shown_sigma}.</source>
<translation>Der Parameter „{parameter}“ der Gruppe {group:group} ist signifikant: {shown_value} ± {shown_sigma}.</translation>
</message>
<message>
<source>The {planned:plan|survey} fails {title} in {count:,} of {tested:counted test}, worst at {where}.</source>
<translation>{planned:Der Entwurf|Die Vermessung} verfehlt {title} in {count:,} von {tested:counted Prüfung|Prüfungen}, am deutlichsten bei {where}.</translation>
</message>
<message>
<source>The {planned:plan|survey} meets {title}: {scope}.</source>
<translation>{planned:Der Entwurf|Die Vermessung} erfüllt {title}: {scope}.</translation>
</message>
<message>
<source>The |w| that is as improbable as the misfit of its position.</source>
<translation>Das |w|, das so unwahrscheinlich ist wie seine Lageklaffung.</translation>
</message>
<message>
<source>The |w| that is as improbable as the test of all its coordinates together.</source>
<translation>Das |w|, das so unwahrscheinlich ist wie der gemeinsame Test aller seiner Koordinaten.</translation>
</message>
<message>
<source>The |w| that is as improbable as this test, so that all rank together.</source>
<translation>Das |w|, das so unwahrscheinlich ist wie dieser Test, damit alle vergleichbar sind.</translation>
</message>
<message>
<source>Their product: grid distance over ground distance.</source>
<translation>Ihr Produkt: Gitterstrecke durch Geländestrecke.</translation>
</message>
<message>
<source>Their share of the weighted square sum.</source>
<translation>Ihr Anteil an der gewichteten Quadratsumme.</translation>
</message>
<message>
<source>There are no observations to write. Export the network from an adjustment or a plan.</source>
<translation>Es gibt keine Beobachtungen zu schreiben. Exportieren Sie das Netz aus einer Ausgleichung oder einem Entwurf.</translation>
</message>
<message>
<source>There are no observations. Add at least one.</source>
<translation>Es gibt keine Beobachtungen. Fügen Sie mindestens eine hinzu.</translation>
</message>
<message>
<source>There is already a station {name}. Merge the two if they are one.</source>
<translation>Es gibt bereits einen Punkt {name}. Führen Sie beide zusammen, wenn es derselbe ist.</translation>
</message>
<message>
<source>There is no check point. Add the check survey as control, and set its use to check.</source>
<translation>Es gibt keinen Kontrollpunkt. Fügen Sie die Kontrollmessung als Festpunkte hinzu, und setzen Sie ihre Verwendung auf „Nur Kontrolle“.</translation>
</message>
<message>
<source>There is no control coordinate {axis} of {station}.</source>
<translation>Es gibt keine Festpunktkoordinate {axis} von {station}.</translation>
</message>
<message>
<source>There is no epoch.</source>
<translation>Es gibt keine Epoche.</translation>
</message>
<message>
<source>There is no inverse from {stations[0]} to {stations[1]}: they have neither two adjusted positions apart nor two adjusted heights.</source>
<translation>Von {stations[0]} nach {stations[1]} lassen sich Richtung und Strecke nicht berechnen: Es gibt weder zwei verschiedene ausgeglichene Lagen noch zwei ausgeglichene Höhen.</translation>
</message>
<message>
<source>There is no point {name}. Type a station or a control point.</source>
<translation>Es gibt keinen Punkt {name}. Geben Sie einen Netz- oder Festpunkt ein.</translation>
</message>
<message>
<source>There is no result yet. Run an analysis first.</source>
<translation>Es gibt noch kein Ergebnis. Führen Sie zuerst eine Analyse aus.</translation>
</message>
<message>
<source>There is no {in_plan:position|height} for {stations:listed}.</source>
<translation>Für {stations:listed} gibt es keine {in_plan:Lage|Höhe}.</translation>
</message>
<message>
<source>There is not enough memory for this run. Close other programs, split the job, or use a machine with more memory.</source>
<translation>Der Arbeitsspeicher reicht für diesen Lauf nicht. Schließen Sie andere Programme, teilen Sie den Auftrag, oder verwenden Sie einen Rechner mit mehr Speicher.</translation>
</message>
<message>
<source>There is not enough memory. Close other programs, or use the command line.</source>
<translation>Der Arbeitsspeicher reicht nicht. Schließen Sie andere Programme, oder verwenden Sie die Befehlszeile.</translation>
</message>
<message>
<source>There is nothing to adjust. Give an observations layer.</source>
<translation>Es gibt nichts auszugleichen. Geben Sie einen Beobachtungslayer an.</translation>
</message>
<message>
<source>There is nothing to plot. Choose another station or quantity.</source>
<translation>Es gibt nichts darzustellen. Wählen Sie einen anderen Punkt oder eine andere Größe.</translation>
</message>
<message>
<source>There is one epoch so far, {epoch}. Displacements will count from it.</source>
<translation>Bisher gibt es eine Epoche, {epoch}. Die Verschiebungen werden ab ihr zählen.</translation>
</message>
<message>
<source>There is only just enough control held, so nothing checks it.</source>
<translation>Es sind nur gerade genug Festpunkte festgehalten; nichts kontrolliert sie daher.</translation>
</message>
<message>
<source>These are excluded already. Readmit them in the table of exclusions.</source>
<translation>Diese sind bereits ausgeschlossen. In der Tabelle der Ausschlüsse können Sie sie wieder zulassen.</translation>
</message>
<message>
<source>These are for the next visit. To try them out, ask for them on the Plan tab.</source>
<translation>Diese sind für den nächsten Einsatz. Um sie zu erproben, fordern Sie sie im Reiter „Entwurf“ an.</translation>
</message>
<message>
<source>These are raw readings in a flat frame. Over 100 m, curvature is 0.7 mm in height: set “Curvature in a local grid” (--curvature).</source>
<translation>Dies sind Rohmesswerte in einem ebenen System. Auf 100 m macht die Erdkrümmung 0,7 mm in der Höhe aus: Setzen Sie „Erdkrümmung im lokalen System“ (--curvature).</translation>
</message>
<message>
<source>These are the coordinates of a plan. Nothing has been measured.</source>
<translation>Dies sind die Koordinaten eines Entwurfs. Es wurde nichts gemessen.</translation>
</message>
<message>
<source>These are the first {count:,} observations. Select fewer rows.</source>
<translation>Dies sind die ersten {count:,} Beobachtungen. Wählen Sie weniger Zeilen.</translation>
</message>
<message>
<source>These closures are formed without the {count:counted excluded observation}, so they are not those of the field book as it was measured.</source>
<translation>Diese Widersprüche sind ohne {count:counted ausgeschlossene Beobachtung|ausgeschlossene Beobachtungen} gebildet und daher nicht die des Feldbuchs, wie es gemessen wurde.</translation>
</message>
<message>
<source>These exclusions match no observation, as after a correction, and have no effect: {exclusions:listed}.</source>
<translation>Diese Ausschlüsse treffen auf keine Beobachtung zu, etwa nach einer Korrektur, und sind wirkungslos: {exclusions:listed}.</translation>
</message>
<message>
<source>These figures are with that control released.</source>
<translation>Für diese Werte sind die betreffenden Festpunkte freigegeben.</translation>
</message>
<message>
<source>These give the sigma of rows that have none. A blank cell takes the value under Every group.</source>
<translation>Diese Werte liefern das Sigma für Zeilen ohne eigenes. Eine leere Zelle übernimmt den Wert unter „Alle Gruppen“.</translation>
</message>
<message>
<source>These options are not applied, so the result may differ from STAR*NET's: {options:listed 12}. Correct the data for them, or remove them.</source>
<translation>Diese Optionen werden nicht übernommen; das Ergebnis kann daher von STAR*NET abweichen: {options:listed 12}. Korrigieren Sie die Daten entsprechend, oder entfernen Sie die Optionen.</translation>
</message>
<message>
<source>These options of {project} are not applied, so the result may differ from STAR*NET's: {options:listed 12}.</source>
<translation>Diese Optionen von {project} werden nicht übernommen; das Ergebnis kann daher von STAR*NET abweichen: {options:listed 12}.</translation>
</message>
<message>
<source>These two have neither adjusted positions apart nor adjusted heights.</source>
<translation>Diese beiden haben weder verschiedene ausgeglichene Lagen noch ausgeglichene Höhen.</translation>
</message>
<message>
<source>They open styled, without the plugin. Other layers in the file stay.</source>
<translation>Sie öffnen sich mit Stil, ohne die Erweiterung. Andere Layer der Datei bleiben erhalten.</translation>
</message>
<message>
<source>They replace the stored epochs of the same names.</source>
<translation>Sie ersetzen die gespeicherten Epochen gleichen Namens.</translation>
</message>
<message>
<source>This QGIS cannot open tile layers. Install its WMS provider.</source>
<translation>Dieses QGIS kann keine Kachellayer öffnen. Installieren Sie seinen WMS-Datenanbieter.</translation>
</message>
<message>
<source>This QGIS cannot write workbooks. Export the layers as a GeoPackage instead.</source>
<translation>Dieses QGIS kann keine Arbeitsmappen schreiben. Exportieren Sie stattdessen die Layer als GeoPackage.</translation>
</message>
<message>
<source>This constraint needs a value. Type it, and pick the stations again.</source>
<translation>Diese Bedingung braucht einen Wert. Geben Sie ihn ein, und wählen Sie die Punkte erneut.</translation>
</message>
<message>
<source>This correction has no effect: {correction}. {why} Remove it, or make it again.</source>
<translation>Diese Korrektur ist wirkungslos: {correction}. {why} Entfernen Sie sie, oder nehmen Sie sie erneut vor.</translation>
</message>
<message>
<source>This installation does not compute correctly, and your data are not at fault: a built-in {trial} with a known answer {outcome} ({versions}). No result is given. Update or reinstall QGIS, or those Python packages, and report these versions to Trigpoint's tracker.</source>
<translation>Diese Installation rechnet nicht richtig, und es liegt nicht an Ihren Daten: Eine eingebaute Probe ({trial}) mit bekannter Lösung {outcome} ({versions}). Es wird kein Ergebnis ausgegeben. Aktualisieren Sie QGIS oder diese Python-Pakete oder installieren Sie sie neu, und melden Sie diese Versionen im Tracker von Trigpoint.</translation>
</message>
<message>
<source>This needs a stations layer. Choose one, import a file, or load an example.</source>
<translation>Dafür ist ein Punktlayer nötig. Wählen Sie einen, importieren Sie eine Datei, oder laden Sie ein Beispiel.</translation>
</message>
<message>
<source>This project</source>
<translation>Dieses Projekt</translation>
</message>
<message>
<source>This project saves absolute paths, so its folder cannot move. Change that in its properties.</source>
<translation>Dieses Projekt speichert absolute Pfade; sein Ordner lässt sich daher nicht verschieben. Ändern Sie das in den Projekteigenschaften.</translation>
</message>
<message>
<source>This projection is not conformal: its scale differs with direction by up to {ppm:,.1f} ppm. The scale factors are the mean over the directions, and the convergence holds only along the meridian. The adjustment and the grid bearings and distances allow for it in full.</source>
<translation>Diese Abbildung ist nicht konform: Ihr Maßstab schwankt mit der Richtung um bis zu {ppm:,.1f} ppm. Die Maßstabsfaktoren sind das Mittel über die Richtungen, und die Konvergenz gilt nur entlang des Meridians. Die Ausgleichung, die Richtungswinkel und die Gitterstrecken berücksichtigen das vollständig.</translation>
</message>
<message>
<source>This replaces the mean of {count} readings.</source>
<translation>Das ersetzt das Mittel aus {count} Ablesungen.</translation>
</message>
<message>
<source>This result has no ground coordinates. In a projected CRS, name the station about which to scale them (--ground-origin) and adjust again; or hand over the grid coordinates.</source>
<translation>Dieses Ergebnis hat keine Geländekoordinaten. Nennen Sie in einem projizierten KBS den Punkt, um den skaliert wird (--ground-origin), und gleichen Sie erneut aus; oder geben Sie die Gitterkoordinaten ab.</translation>
</message>
<message>
<source>This result has no series. Compare three epochs or more, or monitor them.</source>
<translation>Dieses Ergebnis hat keine Zeitreihe. Vergleichen oder überwachen Sie mindestens drei Epochen.</translation>
</message>
<message>
<source>This result holds no coordinates to hand over. Adjust the network, and export that result.</source>
<translation>Dieses Ergebnis enthält keine Koordinaten zur Abgabe. Gleichen Sie das Netz aus, und exportieren Sie jenes Ergebnis.</translation>
</message>
<message>
<source>This result was stored with the project. Run it again to follow an observation's errors.</source>
<translation>Dieses Ergebnis wurde mit dem Projekt gespeichert. Berechnen Sie es neu, um die Fehler einer Beobachtung zu verfolgen.</translation>
</message>
<message>
<source>This result was stored with the project. Run it again to see the precision.</source>
<translation>Dieses Ergebnis wurde mit dem Projekt gespeichert. Berechnen Sie es neu, um die Genauigkeit zu sehen.</translation>
</message>
<message>
<source>This result was stored without its ellipsoidal heights. Run it again to get an inverse.</source>
<translation>Dieses Ergebnis wurde ohne ellipsoidische Höhen gespeichert. Berechnen Sie es neu, um Richtung und Strecke zu erhalten.</translation>
</message>
<message>
<source>This sideshot gives no point. It needs a direction, and a level or a reduced slope distance.</source>
<translation>Diese Polarmessung ergibt keinen Punkt. Sie braucht eine Richtung und eine Horizontalstrecke oder reduzierte Schrägstrecke.</translation>
</message>
<message>
<source>This sideshot has no value. Give one.</source>
<translation>Dieser Polarpunkt hat keinen Messwert. Geben Sie einen an.</translation>
</message>
<message>
<source>This starts another job, and discards from the present one:</source>
<translation>Das beginnt einen anderen Auftrag und verwirft vom jetzigen:</translation>
</message>
<message>
<source>This would change {names:listed}, with which the {count:counted epoch} in {path} {count:was|were} adjusted. Nothing is changed. Keep the stored settings, or give all the epochs again with --readjust, or start another store.</source>
<translation>Das würde {names:listed} ändern, womit {count:counted Epoche|Epochen} in {path} ausgeglichen {count:wurde|wurden}. Nichts wird geändert. Behalten Sie die gespeicherten Einstellungen, geben Sie alle Epochen mit --readjust erneut an, oder legen Sie ein anderes Archiv an.</translation>
</message>
<message>
<source>Those in which it was read.</source>
<translation>Die, in denen sie gelesen wurde.</translation>
</message>
<message>
<source>Those listed here before the store was opened.</source>
<translation>Die hier vor dem Öffnen des Archivs aufgeführten.</translation>
</message>
<message>
<source>Those marked in the reference field. If none is marked, all.</source>
<translation>Die im Feld reference gekennzeichneten. Ist keiner gekennzeichnet, alle.</translation>
</message>
<message>
<source>Those other observations. They are flagged.</source>
<translation>Diese anderen Beobachtungen. Sie gelten als auffällig.</translation>
</message>
<message>
<source>Tick at least one kind of observation.</source>
<translation>Haken Sie mindestens eine Beobachtungsart an.</translation>
</message>
<message>
<source>Tie it to the rest, fix a station in it, or choose a free network.</source>
<translation>Schließen Sie ihn an das übrige Netz an, halten Sie darin einen Punkt fest, oder wählen Sie ein freies Netz.</translation>
</message>
<message>
<source>Time</source>
<translation>Zeit</translation>
</message>
<message>
<source>Time series</source>
<translation>Zeitreihen</translation>
</message>
<message>
<source>Title block</source>
<translation>Schriftfeld</translation>
</message>
<message>
<source>To</source>
<translation>Nach</translation>
</message>
<message>
<source>To be read with</source>
<translation>Zu beachten</translation>
</message>
<message>
<source>To count again: {epochs}.</source>
<translation>Soll wieder zählen: {epochs}.</translation>
</message>
<message>
<source>To do first</source>
<translation>Zuerst erledigen</translation>
</message>
<message>
<source>To keep them, cancel, save the project, and start a new project. Files on disk are not touched.</source>
<translation>Um das zu behalten, brechen Sie ab, speichern Sie das Projekt, und beginnen Sie ein neues. Dateien auf dem Datenträger bleiben unberührt.</translation>
</message>
<message>
<source>Too large to plot whole: {names}.</source>
<translation>Zu groß für eine vollständige Darstellung: {names}.</translation>
</message>
<message>
<source>Total displacement</source>
<translation>Gesamtverschiebung</translation>
</message>
<message>
<source>Total station records in SDR33 or SDR2x</source>
<translation>Tachymeterdaten in SDR33 oder SDR2x</translation>
</message>
<message>
<source>Total station records, also of Trimble M3 and Ruide</source>
<translation>Tachymeterdaten, auch von Trimble M3 und Ruide</translation>
</message>
<message>
<source>Total station records, also those of South</source>
<translation>Tachymeterdaten, auch von South</translation>
</message>
<message>
<source>Total station shots and grid coordinates. The prism constant is applied, and the ppm where the file says that it is due. Offset shots and GNSS vectors are counted, but not used</source>
<translation>Tachymetermessungen und Gitterkoordinaten. Die Prismenkonstante wird angebracht, die ppm dort, wo die Datei es verlangt. Exzentrische Messungen und GNSS-Vektoren werden gezählt, aber nicht verwendet</translation>
</message>
<message>
<source>Total station, also of TDS, and GNSS</source>
<translation>Tachymeter, auch von TDS, und GNSS</translation>
</message>
<message>
<source>Total station, levels, GNSS, STAR*NET, tables and point lists, in any mix, or their folder.</source>
<translation>Tachymeter, Nivellier, GNSS, STAR*NET, Tabellen und Punktlisten, beliebig gemischt, oder ihr Ordner.</translation>
</message>
<message>
<source>Tracing</source>
<translation>Fehlerverfolgung</translation>
</message>
<message>
<source>Transform</source>
<translation>Transformieren</translation>
</message>
<message>
<source>Transform points</source>
<translation>Punkte transformieren</translation>
</message>
<message>
<source>Transformation</source>
<translation>Transformation</translation>
</message>
<message>
<source>Transformed</source>
<translation>Transformiert</translation>
</message>
<message>
<source>Transforming</source>
<translation>Transformation</translation>
</message>
<message>
<source>Traverse angles</source>
<translation>Polygonwinkel</translation>
</message>
<message>
<source>Traverse position</source>
<translation>Polygonzug, Lage</translation>
</message>
<message>
<source>Traverse ratio, 1 in</source>
<translation>Polygonzug relativ, 1 zu</translation>
</message>
<message>
<source>Triangle</source>
<translation>Dreieck</translation>
</message>
<message>
<source>Trigonometric height</source>
<translation>Trigonometrische Höhe</translation>
</message>
<message>
<source>Trigonometric height, proportional</source>
<translation>Trigonometrische Höhe, proportional</translation>
</message>
<message>
<source>Trigpoint itself has failed: {error}. Please report it, with the text in the Log Messages panel.</source>
<translation>In Trigpoint selbst ist ein Fehler aufgetreten: {error}. Bitte melden Sie ihn mit dem Text aus dem Bedienfeld „Protokollmeldungen“.</translation>
</message>
<message>
<source>Trigpoint job</source>
<translation>Trigpoint-Auftrag</translation>
</message>
<message>
<source>Trigpoint manual</source>
<translation>Trigpoint-Handbuch</translation>
</message>
<message>
<source>Trigpoint needs Python packages that this QGIS lacks: {names}.

Windows: in the OSGeo4W Shell, run
    python -m pip install {names}

macOS: install QGIS from its official package, which includes them.

Debian or Ubuntu: run
    sudo apt-get install {packages}

Then restart QGIS.</source>
<translation>Trigpoint braucht Python-Pakete, die diesem QGIS fehlen: {names}.

Windows: Führen Sie in der OSGeo4W Shell aus:
    python -m pip install {names}

macOS: Installieren Sie QGIS aus dem offiziellen Paket, das sie enthält.

Debian oder Ubuntu: Führen Sie aus:
    sudo apt-get install {packages}

Starten Sie dann QGIS neu.</translation>
</message>
<message>
<source>Trigpoint tables</source>
<translation>Trigpoint-Tabellen</translation>
</message>
<message>
<source>True azimuth</source>
<translation>Geogr. Azimut</translation>
</message>
<message>
<source>True azimuth minus grid bearing.</source>
<translation>Geographisches Azimut minus Richtungswinkel.</translation>
</message>
<message>
<source>Trust each epoch's own control</source>
<translation>Den Festpunkten jeder Epoche vertrauen</translation>
</message>
<message>
<source>Try an example</source>
<translation>Beispiel ausprobieren</translation>
</message>
<message>
<source>Trying other units</source>
<translation>Andere Einheiten werden probiert</translation>
</message>
<message>
<source>Turn files into editable layers: {formats}.</source>
<translation>Dateien in bearbeitbare Layer umwandeln: {formats}.</translation>
</message>
<message>
<source>Two field files and a control list, with a wrong target height and a misspelt name.</source>
<translation>Zwei Messdateien und eine Festpunktliste, mit einer falschen Zielhöhe und einem falsch geschriebenen Namen.</translation>
</message>
<message>
<source>Two lines that meet in space</source>
<translation>Zwei Geraden, die sich im Raum schneiden</translation>
</message>
<message>
<source>Two names for one point, as OLD=NEW with ; between them.</source>
<translation>Zwei Namen für einen Punkt, als ALT=NEU mit ; dazwischen.</translation>
</message>
<message>
<source>Two parallel lines</source>
<translation>Zwei parallele Geraden</translation>
</message>
<message>
<source>Two perpendicular lines</source>
<translation>Zwei rechtwinklige Geraden</translation>
</message>
<message>
<source>Two-sided</source>
<translation>Zweiseitig</translation>
</message>
<message>
<source>Type 123 45 06.7, or 123.45067 as DDD.MMSS.</source>
<translation>Geben Sie 123 45 06,7 ein, oder 123,45067 als DDD.MMSS.</translation>
</message>
<message>
<source>Type the new value.</source>
<translation>Geben Sie den neuen Wert ein.</translation>
</message>
<message>
<source>Type the other name.</source>
<translation>Geben Sie den anderen Namen ein.</translation>
</message>
<message>
<source>Type the right constant less the one that was set in the instrument.</source>
<translation>Geben Sie die richtige Konstante minus die im Instrument eingestellte ein.</translation>
</message>
<message>
<source>US survey feet</source>
<translation>US Survey Feet</translation>
</message>
<message>
<source>US survey feet (1200/3937 m)</source>
<translation>US Survey Feet (1200/3937 m)</translation>
</message>
<message>
<source>Unchecked</source>
<translation>Unkontrolliert</translation>
</message>
<message>
<source>Uncontrolled</source>
<translation>Unkontrolliert</translation>
</message>
<message>
<source>Uncontrolled: {count:counted observation}. An error there, of any size, would not show.</source>
<translation>Unkontrolliert: {count:counted Beobachtung|Beobachtungen}. Ein Fehler dort bliebe unbemerkt, gleich wie groß.</translation>
</message>
<message>
<source>Undecided</source>
<translation>Unentschieden</translation>
</message>
<message>
<source>Under a fifth of the largest</source>
<translation>Unter einem Fünftel des Maximums</translation>
</message>
<message>
<source>Undetected east</source>
<translation>Unentdeckt Ost</translation>
</message>
<message>
<source>Undetected error in {observation}</source>
<translation>Unentdeckter Fehler in {observation}</translation>
</message>
<message>
<source>Undetected height</source>
<translation>Unentdeckt Höhe</translation>
</message>
<message>
<source>Undetected north</source>
<translation>Unentdeckt Nord</translation>
</message>
<message>
<source>Undetected, it moves no result by more than this many of its σ.</source>
<translation>Unentdeckt ändert er kein Ergebnis um mehr als dieses Vielfache seines σ.</translation>
</message>
<message>
<source>Undo</source>
<translation>Rückgängig</translation>
</message>
<message>
<source>Undo the last change to the corrections, and adjust again.</source>
<translation>Die letzte Änderung der Korrekturen rückgängig machen und erneut ausgleichen.</translation>
</message>
<message>
<source>Undo the last change to the corrections.</source>
<translation>Die letzte Änderung der Korrekturen rückgängig machen.</translation>
</message>
<message>
<source>Undulations from a raster, where a station gives none</source>
<translation>Undulationen aus einem Raster, wo ein Punkt keine angibt</translation>
</message>
<message>
<source>Undulations in metres, for stations that give none.</source>
<translation>Undulationen in Metern, für Punkte ohne eigene.</translation>
</message>
<message>
<source>Undulations of the stations, from {min:.3f} to {max:.3f} {unit}</source>
<translation>Undulationen der Punkte, von {min:.3f} bis {max:.3f} {unit}</translation>
</message>
<message>
<source>Units</source>
<translation>Einheiten</translation>
</message>
<message>
<source>Unknowns</source>
<translation>Unbekannte</translation>
</message>
<message>
<source>Unsure</source>
<translation>Unsicher</translation>
</message>
<message>
<source>Update</source>
<translation>Aktualisieren</translation>
</message>
<message>
<source>Update looks for new ones in the folder “{name}”.</source>
<translation>„Aktualisieren“ sucht im Ordner „{name}“ nach neuen.</translation>
</message>
<message>
<source>Update will then look for new files there.</source>
<translation>„Aktualisieren“ sucht dann dort nach neuen Dateien.</translation>
</message>
<message>
<source>Use a control point</source>
<translation>Festpunkt verwenden</translation>
</message>
<message>
<source>Use as control…</source>
<translation>Als Festpunkt verwenden…</translation>
</message>
<message>
<source>Use as…</source>
<translation>Verwenden als…</translation>
</message>
<message>
<source>Use letters from ENH.</source>
<translation>Verwenden Sie Buchstaben aus ENH.</translation>
</message>
<message>
<source>Use of control</source>
<translation>Verwendung der Festpunkte</translation>
</message>
<message>
<source>Use of the control</source>
<translation>Verwendung der Festpunkte</translation>
</message>
<message>
<source>Use one of: {names}.</source>
<translation>Möglich sind: {names}.</translation>
</message>
<message>
<source>Use…</source>
<translation>Verwendung…</translation>
</message>
<message>
<source>Value</source>
<translation>Wert</translation>
</message>
<message>
<source>Variance components</source>
<translation>Varianzkomponenten</translation>
</message>
<message>
<source>Variance components would scale the sigmas of {scales:listed}. These results use the sigmas as they are.</source>
<translation>Varianzkomponenten würden die Sigmas so skalieren: {scales:listed}. Diese Ergebnisse verwenden die Sigmas unverändert.</translation>
</message>
<message>
<source>Variance factor</source>
<translation>Varianzfaktor</translation>
</message>
<message>
<source>Vector</source>
<translation>Vektor</translation>
</message>
<message>
<source>Vectors</source>
<translation>Vektoren</translation>
</message>
<message>
<source>Vectors or positions whose numbers are missing, or whose covariance is not positive definite, are not used: {places:listed 12}. Export them again, with more digits.</source>
<translation>Vektoren oder Positionen mit fehlenden Zahlen oder nicht positiv definiter Kovarianzmatrix werden nicht verwendet: {places:listed 12}. Exportieren Sie sie erneut mit mehr Stellen.</translation>
</message>
<message>
<source>Vectors ×</source>
<translation>Vektoren ×</translation>
</message>
<message>
<source>Velocities</source>
<translation>Geschwindigkeiten</translation>
</message>
<message>
<source>Velocities are per {unit}. Significant: none.</source>
<translation>Geschwindigkeiten gelten pro {unit}. Signifikant: keine.</translation>
</message>
<message>
<source>Velocities are per {unit}. Significant: {stations:listed}.</source>
<translation>Geschwindigkeiten gelten pro {unit}. Signifikant: {stations:listed}.</translation>
</message>
<message>
<source>Velocities need dates. Leave it empty for a layer that has an epoch field.</source>
<translation>Für Geschwindigkeiten ist ein Messdatum nötig. Bei einem Layer mit Feld epoch leer lassen.</translation>
</message>
<message>
<source>Velocity</source>
<translation>Geschwindigkeit</translation>
</message>
<message>
<source>Velocity per {time_unit:words}</source>
<translation>Geschwindigkeit pro {time_unit:words}</translation>
</message>
<message>
<source>Velocity so far</source>
<translation>Geschw. bisher</translation>
</message>
<message>
<source>Verdict</source>
<translation>Beurteilung</translation>
</message>
<message>
<source>Version 3.01. Add the .msr file: it opens the .stn and .geo of its name. A .stn alone is a list of points.</source>
<translation>Version 3.01. Fügen Sie die .msr-Datei hinzu: Sie öffnet die gleichnamige .stn und .geo. Eine .stn allein ist eine Punktliste.</translation>
</message>
<message>
<source>Vertical movement</source>
<translation>Vertikale Bewegung</translation>
</message>
<message>
<source>WAC 332-130-090 at 1:{ratio:,}</source>
<translation>WAC 332-130-090 mit 1:{ratio:,}</translation>
</message>
<message>
<source>WARNING,ALARM in millimetres of total displacement. Further rules follow after semicolons, as in 5,10; 2,4 height at P1,P2; 1,2 across since last; 0.5,1 plan per day over 7 days.</source>
<translation>WARNUNG,ALARM in Millimetern Gesamtverschiebung. Weitere Regeln folgen nach Semikolons, wie in 5,10; 2,4 height at P1,P2; 1,2 across since last; 0.5,1 plan per day over 7 days.</translation>
</message>
<message>
<source>Waits for the order of its columns</source>
<translation>Wartet auf die Spaltenfolge</translation>
</message>
<message>
<source>Wall monitoring (simulated)</source>
<translation>Wandüberwachung (simuliert)</translation>
</message>
<message>
<source>Warning</source>
<translation>Warnung</translation>
</message>
<message>
<source>Warning at {count:counted station}: {stations:listed 5}.</source>
<translation>Warnung an {count:counted Punkt|Punkten}: {stations:listed 5}.</translation>
</message>
<message>
<source>Warning,alarm [mm]</source>
<translation>Warnung,Alarm [mm]</translation>
</message>
<message>
<source>Washington Administrative Code 332-130-090, field traverses in land boundary surveys</source>
<translation>Washington Administrative Code 332-130-090, Polygonzüge bei Grenzvermessungen</translation>
</message>
<message>
<source>Washington traverse, 1:10,000</source>
<translation>Polygonzug Washington, 1:10.000</translation>
</message>
<message>
<source>Washington traverse, 1:5,000</source>
<translation>Polygonzug Washington, 1:5.000</translation>
</message>
<message>
<source>Weakly controlled: {count:counted observation}. An undetected error there could move results by more than {limit:g} times their standard deviation.</source>
<translation>Schwach kontrolliert: {count:counted Beobachtung|Beobachtungen}. Ein unentdeckter Fehler dort könnte Ergebnisse um mehr als das {limit:g}-Fache ihrer Standardabweichung ändern.</translation>
</message>
<message>
<source>Weighted</source>
<translation>Gewichtet</translation>
</message>
<message>
<source>Weighted control</source>
<translation>Gewichteter Festpunkt</translation>
</message>
<message>
<source>Weighted square sum</source>
<translation>Gewichtete Quadratsumme</translation>
</message>
<message>
<source>What is asked, with its unit.</source>
<translation>Was verlangt wird, mit Einheit.</translation>
</message>
<message>
<source>What is compared with its limit.</source>
<translation>Was mit seinem Grenzwert verglichen wird.</translation>
</message>
<message>
<source>What it held is safe.</source>
<translation>Der bisherige Inhalt ist sicher.</translation>
</message>
<message>
<source>What it holds.</source>
<translation>Was sie enthält.</translation>
</message>
<message>
<source>What it measures.</source>
<translation>Was sie misst.</translation>
</message>
<message>
<source>What the horizontal displacement alone gives of the test. Above 1 is significant.</source>
<translation>Was die horizontale Verschiebung allein zum Test ergibt. Über 1 ist signifikant.</translation>
</message>
<message>
<source>What the limit is on.</source>
<translation>Wofür der Grenzwert gilt.</translation>
</message>
<message>
<source>What the mark is, or its field code.</source>
<translation>Die Art der Vermarkung oder ihr Punktcode.</translation>
</message>
<message>
<source>What the row measures.</source>
<translation>Was die Zeile misst.</translation>
</message>
<message>
<source>What the standard tests of this line, at its own confidence.</source>
<translation>Was die Norm an dieser Linie prüft, mit ihrem eigenen Konfidenzniveau.</translation>
</message>
<message>
<source>What they measure.</source>
<translation>Was sie messen.</translation>
</message>
<message>
<source>What to measure next</source>
<translation>Was als Nächstes messen</translation>
</message>
<message>
<source>What was changed.</source>
<translation>Was geändert wurde.</translation>
</message>
<message>
<source>What would have to be wrong.</source>
<translation>Was falsch sein müsste.</translation>
</message>
<message>
<source>When it was made.</source>
<translation>Wann sie vorgenommen wurde.</translation>
</message>
<message>
<source>Where</source>
<translation>Wo</translation>
</message>
<message>
<source>Where it first stood.</source>
<translation>Wo er zuerst lag.</translation>
</message>
<message>
<source>Where it stands in the input.</source>
<translation>Die Stelle in der Eingabe.</translation>
</message>
<message>
<source>Where it was made.</source>
<translation>Wo vermessen wurde.</translation>
</message>
<message>
<source>Where its reading stands in the input.</source>
<translation>Wo seine Messung in der Eingabe steht.</translation>
</message>
<message>
<source>Where the first of the set stands in the input.</source>
<translation>Wo die erste des Satzes in der Eingabe steht.</translation>
</message>
<message>
<source>Where the instrument stood.</source>
<translation>Wo das Instrument stand.</translation>
</message>
<message>
<source>Where the staff stands. Without this column, the remarks name it.</source>
<translation>Wo die Latte steht. Ohne diese Spalte nennen die Bemerkungen den Punkt.</translation>
</message>
<message>
<source>Where the table holds several epochs: the date or name of each row's.</source>
<translation>Wenn die Tabelle mehrere Epochen enthält: Messdatum oder Name der Epoche jeder Zeile.</translation>
</message>
<message>
<source>Where the table lists coordinates of several epochs: the date or name of each row's.</source>
<translation>Wenn die Tabelle Koordinaten mehrerer Epochen enthält: Messdatum oder Name der Epoche jeder Zeile.</translation>
</message>
<message>
<source>Whether a constant velocity fits the series.</source>
<translation>Ob eine konstante Geschwindigkeit zur Zeitreihe passt.</translation>
</message>
<message>
<source>Whether either test is significant.</source>
<translation>Ob einer der beiden Tests signifikant ist.</translation>
</message>
<message>
<source>Whether heights take part, and whether the frames may be tilted.</source>
<translation>Ob Höhen teilnehmen und ob die Systeme gegeneinander geneigt sein dürfen.</translation>
</message>
<message>
<source>Whether it moved, and the horizontal part is significant alone or is the plainer part.</source>
<translation>Ob er sich bewegt hat und der horizontale Anteil allein signifikant oder der deutlichere ist.</translation>
</message>
<message>
<source>Whether the horizontal test is.</source>
<translation>Ob der horizontale Test es ist.</translation>
</message>
<message>
<source>Whether the sets may differ in scale.</source>
<translation>Ob sich die Punktfelder im Maßstab unterscheiden dürfen.</translation>
</message>
<message>
<source>Whether the test is significant.</source>
<translation>Ob der Test signifikant ist.</translation>
</message>
<message>
<source>Whether the velocity changes significantly.</source>
<translation>Ob sich die Geschwindigkeit signifikant ändert.</translation>
</message>
<message>
<source>Whether the vertical test is.</source>
<translation>Ob der vertikale Test es ist.</translation>
</message>
<message>
<source>Which of two sets is uncertain. The other is taken as errorless.</source>
<translation>Welches von zwei Punktfeldern unsicher ist. Das andere gilt als fehlerfrei.</translation>
</message>
<message>
<source>Who countersigns.</source>
<translation>Wer gegenzeichnet.</translation>
</message>
<message>
<source>Who signs, with any licence number.</source>
<translation>Wer unterzeichnet, gegebenenfalls mit Zulassungsnummer.</translation>
</message>
<message>
<source>Whole circle</source>
<translation>Vollkreis</translation>
</message>
<message>
<source>Why it could not be tested.</source>
<translation>Warum keine Prüfung möglich war.</translation>
</message>
<message>
<source>Why it no longer fits.</source>
<translation>Warum sie nicht mehr passt.</translation>
</message>
<message>
<source>Why it takes no part, and what would help.</source>
<translation>Warum sie nicht teilnimmt und was helfen würde.</translation>
</message>
<message>
<source>Why not</source>
<translation>Warum nicht</translation>
</message>
<message>
<source>Why, and what would help.</source>
<translation>Warum, und was helfen würde.</translation>
</message>
<message>
<source>With</source>
<translation>Mit</translation>
</message>
<message>
<source>With C = {check_ratio:g}, the deviations of {what} must have {names:listed}.</source>
<translation>Mit C = {check_ratio:g} muss für die Abweichungen {what} gelten: {names:listed}.</translation>
</message>
<message>
<source>With commas between them. Empty: as stored, or those marked.</source>
<translation>Mit Kommas dazwischen. Leer: wie gespeichert oder die gekennzeichneten.</translation>
</message>
<message>
<source>With commas between them. Empty: those marked, or all.</source>
<translation>Mit Kommas dazwischen. Leer: die gekennzeichneten, sonst alle.</translation>
</message>
<message>
<source>With commas between them: {names}.</source>
<translation>Mit Kommas dazwischen: {names}.</translation>
</message>
<message>
<source>With commas between. * stands for any text.</source>
<translation>Mit Kommas dazwischen. * steht für beliebigen Text.</translation>
</message>
<message>
<source>With every adjustment</source>
<translation>Bei jeder Ausgleichung</translation>
</message>
<message>
<source>With files or renamed stations, the job's stations are not the layer's. Export the coordinates.</source>
<translation>Bei Dateien oder umbenannten Punkten sind die Punkte des Auftrags nicht die des Layers. Exportieren Sie die Koordinaten.</translation>
</message>
<message>
<source>With it the network has no sound solution, so these figures are without it.</source>
<translation>Mit ihm hat das Netz keine brauchbare Lösung; diese Werte sind daher ohne ihn berechnet.</translation>
</message>
<message>
<source>With its own settings and limits.</source>
<translation>Mit seinen eigenen Einstellungen und Grenzwerten.</translation>
</message>
<message>
<source>With sigmas, coordinates alone make an epoch.</source>
<translation>Mit Sigmas bilden schon Koordinaten allein eine Epoche.</translation>
</message>
<message>
<source>With the {suspect}: {reason}</source>
<translation>Zusammen mit {suspect}: {reason}</translation>
</message>
<message>
<source>With {files}</source>
<translation>Mit {files}</translation>
</message>
<message>
<source>Withdraw</source>
<translation>Zurückziehen</translation>
</message>
<message>
<source>Withdraw that epoch, or give its data again with --replace.</source>
<translation>Ziehen Sie diese Epoche zurück, oder geben Sie ihre Daten mit --replace erneut an.</translation>
</message>
<message>
<source>Withdrawn: {count}.</source>
<translation>Zurückgezogen: {count}.</translation>
</message>
<message>
<source>Withdraw…</source>
<translation>Zurückziehen…</translation>
</message>
<message>
<source>Withdrew epoch {epoch}.</source>
<translation>Epoche {epoch} zurückgezogen.</translation>
</message>
<message>
<source>Within the limit</source>
<translation>Grenzwert eingehalten</translation>
</message>
<message>
<source>Without a limit</source>
<translation>Ohne Grenzwert</translation>
</message>
<message>
<source>Without a stable datum, no station can be said to be within its limits.</source>
<translation>Ohne stabiles Datum lässt sich von keinem Punkt sagen, dass er seine Grenzwerte einhält.</translation>
</message>
<message>
<source>Without its suspects the network would not stand, so nothing is set aside. Check them in the field book.</source>
<translation>Ohne die verdächtigen Beobachtungen wäre das Netz nicht lösbar; daher wird nichts zurückgestellt. Prüfen Sie sie im Feldbuch.</translation>
</message>
<message>
<source>Without redundancy, the test of the standard rests on the stated sigmas alone.</source>
<translation>Ohne Redundanz beruht die Prüfung der Norm allein auf den angegebenen Sigmas.</translation>
</message>
<message>
<source>Without the control, nothing checks the observations. A misfit of the control may as well be an error in them.</source>
<translation>Ohne die Festpunkte kontrolliert nichts die Beobachtungen. Eine Klaffung der Festpunkte kann ebenso ein Beobachtungsfehler sein.</translation>
</message>
<message>
<source>Without the control, the observations agree: the variance factor is {factor:.2f} at a redundancy of {redundancy:,}.</source>
<translation>Ohne die Festpunkte passen die Beobachtungen zusammen: Der Varianzfaktor beträgt {factor:.2f} bei einer Redundanz von {redundancy:,}.</translation>
</message>
<message>
<source>Without what is set aside, a further mistake could move {stations[0]} by {shift:mm} and not show.</source>
<translation>Ohne das Zurückgestellte könnte ein weiterer Fehler {stations[0]} unbemerkt um {shift:mm} verschieben.</translation>
</message>
<message>
<source>Without what is set aside, nothing checks {stations:listed}. Another mistake there would not show.</source>
<translation>Ohne das Zurückgestellte kontrolliert nichts {stations:listed}. Ein weiterer Fehler dort bliebe unbemerkt.</translation>
</message>
<message>
<source>Without what is set aside, the observations also fit {stations[0]} at a place {shift:mm} away. The one nearer to the first solution is given.</source>
<translation>Ohne das Zurückgestellte passen die Beobachtungen auch zu einer {shift:mm} entfernten Lage von {stations[0]}. Angegeben ist die, die der ersten Lösung näher liegt.</translation>
</message>
<message>
<source>Without what is set aside, the observations fit two positions of {stations:listed}. The one nearer to the first solution is given.</source>
<translation>Ohne das Zurückgestellte passen die Beobachtungen zu zwei Lagen von {stations:listed}. Angegeben ist die, die der ersten Lösung näher liegt.</translation>
</message>
<message>
<source>Worst</source>
<translation>Ungünstigster</translation>
</message>
<message>
<source>Worst east</source>
<translation>Max. Ost</translation>
</message>
<message>
<source>Worst height</source>
<translation>Max. Höhe</translation>
</message>
<message>
<source>Worst north</source>
<translation>Max. Nord</translation>
</message>
<message>
<source>Worst shift</source>
<translation>Max. Verschiebung</translation>
</message>
<message>
<source>Worst state</source>
<translation>Schlechtester Zustand</translation>
</message>
<message>
<source>Worst undetected shift</source>
<translation>Größte unentdeckte Verschiebung</translation>
</message>
<message>
<source>Worst: {line}</source>
<translation>Am ungünstigsten: {line}</translation>
</message>
<message>
<source>Write 1 or 2.</source>
<translation>Schreiben Sie 1 oder 2.</translation>
</message>
<message>
<source>Write adjusted coordinates</source>
<translation>Ausgeglichene Koordinaten schreiben</translation>
</message>
<message>
<source>Write coordinates to the stations layer</source>
<translation>Koordinaten in den Punktlayer schreiben</translation>
</message>
<message>
<source>Write each pair as two stations with a comma between, and ; between pairs.</source>
<translation>Schreiben Sie jedes Paar als zwei Punkte mit Komma dazwischen, und ; zwischen den Paaren.</translation>
</message>
<message>
<source>Write yes or no.</source>
<translation>Schreiben Sie yes oder no.</translation>
</message>
<message>
<source>Writing {path}</source>
<translation>{path} wird geschrieben</translation>
</message>
<message>
<source>Wrote {file}.</source>
<translation>{file} geschrieben.</translation>
</message>
<message>
<source>Wrote {stations:counted station} and {observations:counted observation} to {file}.</source>
<translation>{stations:counted Punkt|Punkte} und {observations:counted Beobachtung|Beobachtungen} in {file} geschrieben.</translation>
</message>
<message>
<source>XML declaration not well-formed</source>
<translation>XML-Deklaration nicht wohlgeformt</translation>
</message>
<message>
<source>XML or text declaration not at start of entity</source>
<translation>XML- oder Textdeklaration nicht am Anfang der Entität</translation>
</message>
<message>
<source>XYZ records of no named point</source>
<translation>XYZ-Datensätze ohne Punktnamen</translation>
</message>
<message>
<source>YYYY-MM-DD, or a name</source>
<translation>JJJJ-MM-TT oder ein Name</translation>
</message>
<message>
<source>Yearly cycle</source>
<translation>Jahresgang</translation>
</message>
<message>
<source>Your own closure limits</source>
<translation>Eigene Grenzwerte für Widersprüche</translation>
</message>
<message>
<source>Your own mm + ppm</source>
<translation>Eigene mm + ppm</translation>
</message>
<message>
<source>Your reference for the job.</source>
<translation>Ihr Zeichen für den Auftrag.</translation>
</message>
<message>
<source>Zenith angle</source>
<translation>Zenitwinkel</translation>
</message>
<message>
<source>Zoom in</source>
<translation>Vergrößern</translation>
</message>
<message>
<source>Zoom out</source>
<translation>Verkleinern</translation>
</message>
<message>
<source>Zoom to the whole network.</source>
<translation>Auf das ganze Netz zoomen.</translation>
</message>
<message>
<source>[GROUP:]NAME,… with ; between groups. The names: {names}.</source>
<translation>[GRUPPE:]NAME,… mit ; zwischen den Gruppen. Die Namen: {names}.</translation>
</message>
<message>
<source>[GROUP:]TERM=VALUE,… with ; between groups. The terms: {terms}.</source>
<translation>[GRUPPE:]TERM=WERT,… mit ; zwischen den Gruppen. Die Terme: {terms}.</translation>
</message>
<message>
<source>a component</source>
<translation>eine Komponente</translation>
</message>
<message>
<source>a constant in all distances</source>
<translation>eine Konstante in allen Strecken</translation>
</message>
<message>
<source>a coordinate</source>
<translation>eine Koordinate</translation>
</message>
<message>
<source>a correlation</source>
<translation>eine Korrelation</translation>
</message>
<message>
<source>a covariance</source>
<translation>eine Kovarianz</translation>
</message>
<message>
<source>a difference, a length and perhaps a standard error are expected</source>
<translation>erwartet werden ein Höhenunterschied, eine Länge und eventuell eine Standardabweichung</translation>
</message>
<message>
<source>a field has no name, or is given twice</source>
<translation>ein Feld hat keinen Namen oder ist zweimal angegeben</translation>
</message>
<message>
<source>a file of survey data, or a folder with stations.csv and observations.csv</source>
<translation>eine Datei mit Vermessungsdaten oder einen Ordner mit stations.csv und observations.csv</translation>
</message>
<message>
<source>a latitude or longitude</source>
<translation>eine Breite oder Länge</translation>
</message>
<message>
<source>a length</source>
<translation>eine Länge</translation>
</message>
<message>
<source>a limit holds either way from zero. Give a positive number.</source>
<translation>ein Grenzwert gilt beiderseits von null. Geben Sie eine positive Zahl an.</translation>
</message>
<message>
<source>a point without a name</source>
<translation>ein Punkt ohne Namen</translation>
</message>
<message>
<source>a position</source>
<translation>eine Position</translation>
</message>
<message>
<source>a posteriori</source>
<translation>a posteriori</translation>
</message>
<message>
<source>a posteriori, scaled by the estimated σ₀ of {sigma:.3f}</source>
<translation>a posteriori, skaliert mit dem geschätzten σ₀ von {sigma:.3f}</translation>
</message>
<message>
<source>a precision term</source>
<translation>eine Genauigkeitsangabe</translation>
</message>
<message>
<source>a priori</source>
<translation>a priori</translation>
</message>
<message>
<source>a priori, with the variance factor 1</source>
<translation>a priori, mit dem Varianzfaktor 1</translation>
</message>
<message>
<source>a quadrant bearing exceeds a right angle</source>
<translation>eine Quadrantenrichtung ist größer als ein rechter Winkel</translation>
</message>
<message>
<source>a rate needs a window. Give a positive number of days.</source>
<translation>eine Rate braucht ein Zeitfenster. Geben Sie eine positive Zahl von Tagen an.</translation>
</message>
<message>
<source>a slope distance in a 2D project needs its zenith angle</source>
<translation>eine Schrägstrecke in einem 2D-Projekt braucht ihren Zenitwinkel</translation>
</message>
<message>
<source>a standard deviation is negative</source>
<translation>eine Standardabweichung ist negativ</translation>
</message>
<message>
<source>a station name is missing</source>
<translation>ein Punktname fehlt</translation>
</message>
<message>
<source>a variance is not above zero</source>
<translation>eine Varianz ist nicht größer als null</translation>
</message>
<message>
<source>a zenith angle or a distance is negative</source>
<translation>ein Zenitwinkel oder eine Strecke ist negativ</translation>
</message>
<message>
<source>across</source>
<translation>quer</translation>
</message>
<message>
<source>add {constant:+.1f} mm to the distances</source>
<translation>{constant:+.1f} mm zu den Strecken addieren</translation>
</message>
<message>
<source>add {constant:+.1f} mm to the distances to {target}</source>
<translation>{constant:+.1f} mm zu den Strecken nach {target} addieren</translation>
</message>
<message>
<source>alarm</source>
<translation>Alarm</translation>
</message>
<message>
<source>all distances are {size:,.0f} ppm too {long:long|short}</source>
<translation>alle Strecken sind um {size:,.0f} ppm zu {long:lang|kurz}</translation>
</message>
<message>
<source>all distances are {size:mm} too {long:long|short}, as with the wrong prism constant</source>
<translation>alle Strecken sind um {size:mm} zu {long:lang|kurz}, wie bei falscher Prismenkonstante</translation>
</message>
<message>
<source>all points together</source>
<translation>alle Punkte zusammen</translation>
</message>
<message>
<source>along</source>
<translation>längs</translation>
</message>
<message>
<source>along the bearing {forward:.0f}°–{back:.0f}°</source>
<translation>entlang der Richtung {forward:.0f}°–{back:.0f}°</translation>
</message>
<message>
<source>an angle</source>
<translation>ein Winkel</translation>
</message>
<message>
<source>an angle from a fixed bearing is weighted as an azimuth</source>
<translation>ein Winkel ab einer festen Richtung wird wie ein Azimut gewichtet</translation>
</message>
<message>
<source>an angle or the distance is out of range</source>
<translation>ein Winkel oder die Strecke liegt außerhalb des zulässigen Bereichs</translation>
</message>
<message>
<source>an angle without a backsight is left out</source>
<translation>ein Winkel ohne Anschlussziel wird ausgelassen</translation>
</message>
<message>
<source>an extra parameter</source>
<translation>ein Zusatzparameter</translation>
</message>
<message>
<source>an observation</source>
<translation>eine Beobachtung</translation>
</message>
<message>
<source>and {count:,} more</source>
<translation>und {count:,} weitere</translation>
</message>
<message>
<source>angle</source>
<translation>Winkel</translation>
</message>
<message>
<source>angles and distances in a level project</source>
<translation>Winkel und Strecken in einem Nivellementsprojekt</translation>
</message>
<message>
<source>angles in “{stated}” are not read. Export the job with DDDMMSS, Dec.Degrees, Gons or Mils.</source>
<translation>Winkel in „{stated}“ werden nicht gelesen. Exportieren Sie den Auftrag mit DDDMMSS, Dec.Degrees, Gons oder Mils.</translation>
</message>
<message>
<source>angles name their stations as At-From-To</source>
<translation>Winkel nennen ihre Punkte als At-From-To</translation>
</message>
<message>
<source>angles without dashes are read as packed D.MMSS, and not as gons</source>
<translation>Winkel ohne Bindestriche werden als gepacktes D.MMSS gelesen, nicht als Gon</translation>
</message>
<message>
<source>angular misclosure</source>
<translation>Winkelwiderspruch</translation>
</message>
<message>
<source>announces a cluster of {announced}, and has {found}</source>
<translation>kündigt einen Cluster von {announced} an und hat {found}</translation>
</message>
<message>
<source>applied</source>
<translation>angebracht</translation>
</message>
<message>
<source>applied, or lapsed if it no longer fits the sources and has no effect.</source>
<translation>Angebracht, oder hinfällig, wenn sie nicht mehr zu den Quellen passt und wirkungslos ist.</translation>
</message>
<message>
<source>approximate coordinates</source>
<translation>Näherungskoordinaten</translation>
</message>
<message>
<source>arcs at sea level</source>
<translation>Bögen in Meereshöhe</translation>
</message>
<message>
<source>astronomic latitudes</source>
<translation>astronomische Breiten</translation>
</message>
<message>
<source>astronomic longitudes</source>
<translation>astronomische Längen</translation>
</message>
<message>
<source>at one place</source>
<translation>am selben Ort</translation>
</message>
<message>
<source>at {confidence:percent}, a posteriori with σ₀ = {sigma_factor:.3f} and {redundancy:,} degrees of freedom</source>
<translation>bei {confidence:percent}, a posteriori mit σ₀ = {sigma_factor:.3f} und {redundancy:,} {redundancy:Freiheitsgrad|Freiheitsgraden}</translation>
</message>
<message>
<source>at {confidence:percent}, a priori</source>
<translation>bei {confidence:percent}, a priori</translation>
</message>
<message>
<source>auto is that of the CRS, or metres.</source>
<translation>auto ist die des KBS, sonst Meter.</translation>
</message>
<message>
<source>axis</source>
<translation>Achse</translation>
</message>
<message>
<source>azimuth</source>
<translation>Azimut</translation>
</message>
<message>
<source>azimuths without a circle reading</source>
<translation>Azimute ohne Kreisablesung</translation>
</message>
<message>
<source>baseline</source>
<translation>Basislinie</translation>
</message>
<message>
<source>baseline {station} → {other} ends {offset} from where the rest put it</source>
<translation>Basislinie {station} → {other} endet um {offset} versetzt gegenüber den übrigen Beobachtungen</translation>
</message>
<message>
<source>bearing</source>
<translation>Richtungswinkel</translation>
</message>
<message>
<source>bearing from north axis</source>
<translation>Richtung ab Nordachse</translation>
</message>
<message>
<source>before it</source>
<translation>davor</translation>
</message>
<message>
<source>blind</source>
<translation>blind</translation>
</message>
<message>
<source>booked height</source>
<translation>notierte Höhe</translation>
</message>
<message>
<source>both ends of the vector have one name</source>
<translation>beide Enden des Vektors haben denselben Namen</translation>
</message>
<message>
<source>centring</source>
<translation>Zentrierung</translation>
</message>
<message>
<source>change scale</source>
<translation>den Maßstab ändern</translation>
</message>
<message>
<source>change the {height} from {old:listed 3} to {new}</source>
<translation>{height} von {old:listed 3} in {new} ändern</translation>
</message>
<message>
<source>change the {height} to {new}</source>
<translation>{height} in {new} ändern</translation>
</message>
<message>
<source>check</source>
<translation>Kontrolle</translation>
</message>
<message>
<source>check only</source>
<translation>nur Kontrolle</translation>
</message>
<message>
<source>chosen</source>
<translation>gewählt</translation>
</message>
<message>
<source>clockwise from true north, or from the north axis in the flat frame</source>
<translation>rechtsläufig ab Geographisch-Nord, im ebenen System ab der Nordachse</translation>
</message>
<message>
<source>cluster of line {line}</source>
<translation>Cluster aus Zeile {line}</translation>
</message>
<message>
<source>code {code}</source>
<translation>Code {code}</translation>
</message>
<message>
<source>collinear</source>
<translation>kollinear</translation>
</message>
<message>
<source>column</source>
<translation>Spalte</translation>
</message>
<message>
<source>comes out wrong</source>
<translation>liefert ein falsches Ergebnis</translation>
</message>
<message>
<source>comments</source>
<translation>Kommentare</translation>
</message>
<message>
<source>common</source>
<translation>identisch</translation>
</message>
<message>
<source>common, transformed, or target_only.</source>
<translation>Identisch, transformiert oder nur im Ziel.</translation>
</message>
<message>
<source>companion</source>
<translation>Begleitdatei</translation>
</message>
<message>
<source>component</source>
<translation>Komponente</translation>
</message>
<message>
<source>computed</source>
<translation>berechnet</translation>
</message>
<message>
<source>constant</source>
<translation>Konstante</translation>
</message>
<message>
<source>constraint {constraint}</source>
<translation>Bedingung {constraint}</translation>
</message>
<message>
<source>contradictory</source>
<translation>widersprüchlich</translation>
</message>
<message>
<source>control</source>
<translation>Festpunkte</translation>
</message>
<message>
<source>control point {station} seems to lie {offset} from its coordinates</source>
<translation>Festpunkt {station} scheint gegenüber seinen Koordinaten um {offset} versetzt</translation>
</message>
<message>
<source>control {axis} of {station}</source>
<translation>Festpunktkoordinate {axis} von {station}</translation>
</message>
<message>
<source>coordinate</source>
<translation>Koordinate</translation>
</message>
<message>
<source>coordinates</source>
<translation>Koordinaten</translation>
</message>
<message>
<source>coordinates of this size are read as geocentric X, Y and Z in metres</source>
<translation>Koordinaten dieser Größe werden als geozentrische X, Y und Z in Metern gelesen</translation>
</message>
<message>
<source>copy of map layers</source>
<translation>Kopie von Kartenlayern</translation>
</message>
<message>
<source>correction</source>
<translation>Korrektur</translation>
</message>
<message>
<source>covariance</source>
<translation>Kovarianz</translation>
</message>
<message>
<source>curvature and refraction are as set here, though STAR*NET usually has curvature and a coefficient of 0.14 (--curvature --refraction 0.14)</source>
<translation>Erdkrümmung und Refraktion gelten wie hier eingestellt, obwohl STAR*NET meist mit Erdkrümmung und dem Koeffizienten 0,14 rechnet (--curvature --refraction 0.14)</translation>
</message>
<message>
<source>data</source>
<translation>Daten</translation>
</message>
<message>
<source>data {fingerprint}</source>
<translation>Daten {fingerprint}</translation>
</message>
<message>
<source>datum</source>
<translation>Datum</translation>
</message>
<message>
<source>datum defect</source>
<translation>Datumsdefekt</translation>
</message>
<message>
<source>day</source>
<translation>Tag</translation>
</message>
<message>
<source>decimal degrees</source>
<translation>Dezimalgrad</translation>
</message>
<message>
<source>degrees</source>
<translation>Grad</translation>
</message>
<message>
<source>degrees of longitude and latitude</source>
<translation>Grad Länge und Breite</translation>
</message>
<message>
<source>degrees, minutes and seconds</source>
<translation>Grad, Minuten und Sekunden</translation>
</message>
<message>
<source>deleted records</source>
<translation>gelöschte Datensätze</translation>
</message>
<message>
<source>delimited text</source>
<translation>Text mit Trennzeichen</translation>
</message>
<message>
<source>description</source>
<translation>Beschreibung</translation>
</message>
<message>
<source>determined</source>
<translation>bestimmt</translation>
</message>
<message>
<source>determined if the series gives both variances; else undetermined, and the noise is taken as adjusted.</source>
<translation>Bestimmt, wenn die Zeitreihe beide Varianzen liefert; sonst unbestimmt, und es gilt das Rauschen aus der Ausgleichung.</translation>
</message>
<message>
<source>deviation in {sort:words}</source>
<translation>Abweichung in der {sort:words}</translation>
</message>
<message>
<source>difference of two runs</source>
<translation>Differenz zweier Messungen</translation>
</message>
<message>
<source>direction</source>
<translation>Richtung</translation>
</message>
<message>
<source>disabled records that are incomplete</source>
<translation>unvollständige deaktivierte Datensätze</translation>
</message>
<message>
<source>distance</source>
<translation>Strecke</translation>
</message>
<message>
<source>distances are horizontal</source>
<translation>Strecken sind horizontal</translation>
</message>
<message>
<source>dms is packed DDD.MMSS.</source>
<translation>dms ist gepacktes DDD.MMSS.</translation>
</message>
<message>
<source>dms, quadrants or both: how results show the angles. It does not change how value is read.</source>
<translation>dms, quadrants oder beides: wie die Ergebnisse Winkel zeigen. Es ändert nicht, wie value gelesen wird.</translation>
</message>
<message>
<source>does not belong in &lt;{parent}&gt;. Correct or remove it.</source>
<translation>gehört nicht in &lt;{parent}&gt;. Korrigieren oder entfernen Sie es.</translation>
</message>
<message>
<source>does not converge. Give better starting values</source>
<translation>konvergiert nicht. Geben Sie bessere Näherungswerte an</translation>
</message>
<message>
<source>does not end in a value and its standard deviation</source>
<translation>endet nicht mit einem Wert und seiner Standardabweichung</translation>
</message>
<message>
<source>does not have a row, a column and up to three values</source>
<translation>besteht nicht aus Zeile, Spalte und bis zu drei Werten</translation>
</message>
<message>
<source>drift</source>
<translation>Drift</translation>
</message>
<message>
<source>duplicate attribute</source>
<translation>doppeltes Attribut</translation>
</message>
<message>
<source>dᵀ Q⁻¹ d over all its coordinates, with the sigmas as given: what it adds to the congruence test.</source>
<translation>dᵀ Q⁻¹ d über alle seine Koordinaten, mit den gegebenen Sigmas: sein Beitrag zum Kongruenztest.</translation>
</message>
<message>
<source>each row</source>
<translation>jeweilige Zeile</translation>
</message>
<message>
<source>east</source>
<translation>Ost</translation>
</message>
<message>
<source>east, north or height.</source>
<translation>Ost, Nord oder Höhe.</translation>
</message>
<message>
<source>ellipsoid arcs</source>
<translation>Ellipsoidbögen</translation>
</message>
<message>
<source>ellipsoid chords</source>
<translation>Ellipsoidsehnen</translation>
</message>
<message>
<source>epoch</source>
<translation>Epoche</translation>
</message>
<message>
<source>epoch {label}</source>
<translation>Epoche {label}</translation>
</message>
<message>
<source>epochs</source>
<translation>Epochen</translation>
</message>
<message>
<source>equal heights</source>
<translation>gleiche Höhen</translation>
</message>
<message>
<source>every set</source>
<translation>jedes Punktfeld</translation>
</message>
<message>
<source>excluded</source>
<translation>ausgeschlossen</translation>
</message>
<message>
<source>excluded, or flagged if it was kept in.</source>
<translation>Ausgeschlossen, oder auffällig, wenn sie beibehalten wurde.</translation>
</message>
<message>
<source>failed</source>
<translation>nicht bestanden</translation>
</message>
<message>
<source>feature</source>
<translation>Objekt</translation>
</message>
<message>
<source>filter {expression}</source>
<translation>Filter {expression}</translation>
</message>
<message>
<source>fixed</source>
<translation>fest</translation>
</message>
<message>
<source>fixed station</source>
<translation>fester Punkt</translation>
</message>
<message>
<source>fixed, partly_fixed, weighted, datum, new or left_out.</source>
<translation>Fest, teilweise fest, gewichtet, Datum, neu oder ausgelassen.</translation>
</message>
<message>
<source>flagged</source>
<translation>auffällig</translation>
</message>
<message>
<source>form of bearings</source>
<translation>Form der Richtungswinkel</translation>
</message>
<message>
<source>free</source>
<translation>frei</translation>
</message>
<message>
<source>from {backsight}</source>
<translation>ab {backsight}</translation>
</message>
<message>
<source>gama-local cannot hold a {kind:words}. Disable those rows, or write tables.</source>
<translation>gama-local kennt die Beobachtungsart {kind:words} nicht. Deaktivieren Sie diese Zeilen, oder schreiben Sie Tabellen.</translation>
</message>
<message>
<source>gama-local cannot hold {settings:listed}, so this file adjusts to other figures.</source>
<translation>gama-local kann {settings:listed} nicht abbilden; die Ausgleichung dieser Datei ergibt daher andere Werte.</translation>
</message>
<message>
<source>gama-local knows only a flat frame, and this network is on the ellipsoid. Choose the flat frame, or write tables.</source>
<translation>gama-local kennt nur ein ebenes System, dieses Netz liegt aber auf dem Ellipsoid. Wählen Sie das ebene System, oder schreiben Sie Tabellen.</translation>
</message>
<message>
<source>gap</source>
<translation>Lücke</translation>
</message>
<message>
<source>geodetic latitudes</source>
<translation>geodätische Breiten</translation>
</message>
<message>
<source>geodetic longitudes</source>
<translation>geodätische Längen</translation>
</message>
<message>
<source>geoid value</source>
<translation>Geoidwert</translation>
</message>
<message>
<source>given coordinates</source>
<translation>gegebene Koordinaten</translation>
</message>
<message>
<source>given coordinates of {stations} set aside</source>
<translation>gegebene Koordinaten von {stations} zurückgestellt</translation>
</message>
<message>
<source>gives no coordinate in metres</source>
<translation>gibt keine Koordinate in Metern an</translation>
</message>
<message>
<source>gnss line</source>
<translation>GNSS-Zug</translation>
</message>
<message>
<source>gnss loop</source>
<translation>GNSS-Schleife</translation>
</message>
<message>
<source>good, caution or bad</source>
<translation>good, caution oder bad</translation>
</message>
<message>
<source>grid bearing</source>
<translation>Richtungswinkel</translation>
</message>
<message>
<source>grid distance</source>
<translation>Gitterstrecke</translation>
</message>
<message>
<source>ground distance</source>
<translation>Geländestrecke</translation>
</message>
<message>
<source>groups has {count} labels, and there are {total} observations. Make them match.</source>
<translation>groups hat {count} Bezeichnungen, es gibt aber {total} Beobachtungen. Gleichen Sie beides an.</translation>
</message>
<message>
<source>has a coordinate too large to be real. Check its decimal mark.</source>
<translation>hat eine unrealistisch große Koordinate. Prüfen Sie ihr Dezimalzeichen.</translation>
</message>
<message>
<source>has a decimal point, which leaves its unit in doubt</source>
<translation>hat einen Dezimalpunkt, sodass die Einheit unklar ist</translation>
</message>
<message>
<source>has a negative dist. Correct it.</source>
<translation>hat ein negatives dist. Korrigieren Sie es.</translation>
</message>
<message>
<source>has a negative levelled length. Correct it.</source>
<translation>hat einen negativen Nivellementsweg. Korrigieren Sie ihn.</translation>
</message>
<message>
<source>has a negative val. Correct it.</source>
<translation>hat ein negatives val. Korrigieren Sie es.</translation>
</message>
<message>
<source>has a position that is not on the Earth</source>
<translation>hat eine Position, die nicht auf der Erde liegt</translation>
</message>
<message>
<source>has a standard deviation of zero or less</source>
<translation>hat eine Standardabweichung von null oder weniger</translation>
</message>
<message>
<source>has a standard deviation of zero or less. Give a positive one.</source>
<translation>hat eine Standardabweichung von null oder weniger. Geben Sie eine positive an.</translation>
</message>
<message>
<source>has a value out of range</source>
<translation>hat einen Wert außerhalb des zulässigen Bereichs</translation>
</message>
<message>
<source>has a variance that is not positive. Correct its diagonal.</source>
<translation>hat eine nicht positive Varianz. Korrigieren Sie die Diagonale.</translation>
</message>
<message>
<source>has both {new} and its old name {old}. Remove one.</source>
<translation>hat sowohl {new} als auch dessen alten Namen {old}. Entfernen Sie eines.</translation>
</message>
<message>
<source>has dim {size:g} and band {band:g}, for {count} observations. Make dim match.</source>
<translation>hat dim {size:g} und band {band:g} bei {count} Beobachtungen. Passen Sie dim an.</translation>
</message>
<message>
<source>has its heights out of their columns</source>
<translation>hat die Höhen außerhalb ihrer Spalten</translation>
</message>
<message>
<source>has lost some of its directions</source>
<translation>hat einige Richtungen verloren</translation>
</message>
<message>
<source>has more than 59 minutes or seconds</source>
<translation>hat mehr als 59 Minuten oder Sekunden</translation>
</message>
<message>
<source>has no attribute “{attribute}”. Use one of: {known}.</source>
<translation>kennt kein Attribut „{attribute}“. Möglich sind: {known}.</translation>
</message>
<message>
<source>has no standard deviation. Give it a &lt;cov-mat&gt;.</source>
<translation>hat keine Standardabweichung. Ergänzen Sie eine &lt;cov-mat&gt;.</translation>
</message>
<message>
<source>has no standard deviation. Give it a stdev, a default in &lt;points-observations&gt;, or a &lt;cov-mat&gt;.</source>
<translation>hat keine Standardabweichung. Ergänzen Sie stdev, eine Vorgabe in &lt;points-observations&gt; oder eine &lt;cov-mat&gt;.</translation>
</message>
<message>
<source>has no unit digit of a length</source>
<translation>hat keine Kennziffer einer Längeneinheit</translation>
</message>
<message>
<source>has no unit digit of an angle</source>
<translation>hat keine Kennziffer einer Winkeleinheit</translation>
</message>
<message>
<source>has no {attribute}. Add it.</source>
<translation>hat kein {attribute}. Ergänzen Sie es.</translation>
</message>
<message>
<source>has no {what}</source>
<translation>hat keine Angabe für {what}</translation>
</message>
<message>
<source>has only one of east and north. Give both or neither.</source>
<translation>hat nur Ost oder nur Nord. Geben Sie beides oder keines an.</translation>
</message>
<message>
<source>has only one of x and y. Give both or neither.</source>
<translation>hat nur x oder nur y. Geben Sie beides oder keines an.</translation>
</message>
<message>
<source>has run into the next</source>
<translation>geht in das nächste über</translation>
</message>
<message>
<source>has the coordinate type “{system}”, which is not read</source>
<translation>hat den Koordinatentyp „{system}“, der nicht gelesen wird</translation>
</message>
<message>
<source>has the entry “{word}”, which {error}. Correct it.</source>
<translation>hat das Element „{word}“; es {error}. Korrigieren Sie es.</translation>
</message>
<message>
<source>has the zone {zone}</source>
<translation>hat die Zone {zone}</translation>
</message>
<message>
<source>has {attribute}=“{letters}”. Use xy, z or xyz, in either case.</source>
<translation>hat {attribute}=„{letters}“. Verwenden Sie xy, z oder xyz, groß oder klein geschrieben.</translation>
</message>
<message>
<source>has {attribute}=“{text}”, which {error}. Correct it.</source>
<translation>hat {attribute}=„{text}“; der Wert {error}. Korrigieren Sie ihn.</translation>
</message>
<message>
<source>has {count} characters of data, not {width}</source>
<translation>hat {count} Datenzeichen statt {width}</translation>
</message>
<message>
<source>has {count} lines of numbers under line {line}, not {size}</source>
<translation>hat unter Zeile {line} {count} Zahlenzeilen statt {size}</translation>
</message>
<message>
<source>has {count} numbers in {attribute}. Give at most {most}.</source>
<translation>hat {count} Zahlen in {attribute}. Geben Sie höchstens {most} an.</translation>
</message>
<message>
<source>has “{entry}”, which names no other row's tag. Correct or remove it.</source>
<translation>enthält „{entry}“, was keine Kennung einer anderen Zeile ist. Korrigieren oder entfernen Sie es.</translation>
</message>
<message>
<source>has “{entry}”. Name x, y or z for a baseline, and only for one.</source>
<translation>enthält „{entry}“. Nennen Sie x, y oder z bei einer Basislinie, und nur dort.</translation>
</message>
<message>
<source>has “{letters}” for its constraints</source>
<translation>hat „{letters}“ als Festlegung</translation>
</message>
<message>
<source>has “{text}” for its angle</source>
<translation>hat „{text}“ als Winkel</translation>
</message>
<message>
<source>has “{text}” for its epoch</source>
<translation>hat „{text}“ als Epoche</translation>
</message>
<message>
<source>has “{text}” for its {what}</source>
<translation>hat „{text}“ als {what}</translation>
</message>
<message>
<source>has “{text}” for its {what}, which is not DDD.MMSS</source>
<translation>hat „{text}“ als {what}, was kein DDD.MMSS ist</translation>
</message>
<message>
<source>height</source>
<translation>Höhe</translation>
</message>
<message>
<source>height difference</source>
<translation>Höhenunterschied</translation>
</message>
<message>
<source>height of collimation</source>
<translation>Instrumentenhorizont</translation>
</message>
<message>
<source>heights in a 2D project</source>
<translation>Höhen in einem 2D-Projekt</translation>
</message>
<message>
<source>held</source>
<translation>festgehalten</translation>
</message>
<message>
<source>held as control</source>
<translation>als Festpunkt festgehalten</translation>
</message>
<message>
<source>held in part</source>
<translation>teilweise festgehalten</translation>
</message>
<message>
<source>hi</source>
<translation>i</translation>
</message>
<message>
<source>holds a number too large to be real. Check its decimal mark.</source>
<translation>enthält eine unrealistisch große Zahl. Prüfen Sie ihr Dezimalzeichen.</translation>
</message>
<message>
<source>holds {count} numbers, and its dim and band need {needed}. Correct it.</source>
<translation>enthält {count} Zahlen, dim und band verlangen {needed}. Korrigieren Sie das.</translation>
</message>
<message>
<source>hour</source>
<translation>Stunde</translation>
</message>
<message>
<source>ht</source>
<translation>t</translation>
</message>
<message>
<source>imposed</source>
<translation>eingeführt</translation>
</message>
<message>
<source>imposed; untestable, and imposed; or not imposed: rejected, redundant, contradictory or unusable.</source>
<translation>Eingeführt; nicht testbar, aber eingeführt; oder nicht eingeführt: verworfen, redundant, widersprüchlich oder nicht verwendbar.</translation>
</message>
<message>
<source>in any horizontal direction</source>
<translation>in jeder horizontalen Richtung</translation>
</message>
<message>
<source>in height</source>
<translation>in der Höhe</translation>
</message>
<message>
<source>in position</source>
<translation>in der Lage</translation>
</message>
<message>
<source>in {sort:words} a mean within {mean_limit:.2f} mm, at most {count} beyond {threshold:.2f} mm and none beyond {greatest:.2f} mm</source>
<translation>in der {sort:words} ein Mittel bis {mean_limit:.2f} mm, höchstens {count} über {threshold:.2f} mm und keine über {greatest:.2f} mm</translation>
</message>
<message>
<source>index</source>
<translation>Index</translation>
</message>
<message>
<source>input</source>
<translation>Eingabe</translation>
</message>
<message>
<source>inseparable</source>
<translation>nicht trennbar</translation>
</message>
<message>
<source>instrument height</source>
<translation>Instrumentenhöhe</translation>
</message>
<message>
<source>instrument model</source>
<translation>Instrumentenmodell</translation>
</message>
<message>
<source>interest names a parameter that does not exist. Number them from 0 to {count}.</source>
<translation>interest nennt einen Parameter, den es nicht gibt. Nummerieren Sie sie von 0 bis {count}.</translation>
</message>
<message>
<source>intermediate sights without a backsight</source>
<translation>Zwischenblicke ohne Rückblick</translation>
</message>
<message>
<source>intermediate sights without a name or a backsight</source>
<translation>Zwischenblicke ohne Namen oder Rückblick</translation>
</message>
<message>
<source>international feet</source>
<translation>Fuß (international)</translation>
</message>
<message>
<source>international feet (0.3048 m)</source>
<translation>Fuß (international, 0,3048 m)</translation>
</message>
<message>
<source>intersecting</source>
<translation>schneidend</translation>
</message>
<message>
<source>is a direction beyond the count of its set</source>
<translation>ist eine Richtung über die Anzahl ihres Satzes hinaus</translation>
</message>
<message>
<source>is a negative distance</source>
<translation>ist eine negative Strecke</translation>
</message>
<message>
<source>is already the id of {earlier}. {remedy}</source>
<translation>ist bereits die id von {earlier}. {remedy}</translation>
</message>
<message>
<source>is ambiguous, since other columns have another decimal mark. Use one, and do not group thousands.</source>
<translation>ist mehrdeutig, da andere Spalten ein anderes Dezimalzeichen haben. Verwenden Sie nur eines und keine Tausendertrennung.</translation>
</message>
<message>
<source>is ambiguous, since the column uses both point and comma. Use one decimal mark.</source>
<translation>ist mehrdeutig, da die Spalte Punkt und Komma verwendet. Verwenden Sie nur ein Dezimalzeichen.</translation>
</message>
<message>
<source>is cut short in its covariance</source>
<translation>bricht in der Kovarianz ab</translation>
</message>
<message>
<source>is fixed in a coordinate that is not given. Give it, or free it.</source>
<translation>ist in einer nicht gegebenen Koordinate fest. Geben Sie sie an, oder geben Sie sie frei.</translation>
</message>
<message>
<source>is from another station than its &lt;obs&gt;. Give it an &lt;obs&gt; of its own.</source>
<translation>stammt von einem anderen Standpunkt als sein &lt;obs&gt;. Legen Sie dafür ein eigenes &lt;obs&gt; an.</translation>
</message>
<message>
<source>is given twice</source>
<translation>ist zweimal angegeben</translation>
</message>
<message>
<source>is longer than a staff. Correct it, or state the unit, as in BS [mm] or BS [ft].</source>
<translation>ist länger als eine Latte. Korrigieren Sie den Wert, oder nennen Sie die Einheit, wie in BS [mm] oder BS [ft].</translation>
</message>
<message>
<source>is more than a full circle</source>
<translation>ist größer als ein Vollkreis</translation>
</message>
<message>
<source>is more than a right angle from north or south. Correct the bearing.</source>
<translation>weicht um mehr als einen rechten Winkel von Nord oder Süd ab. Korrigieren Sie die Richtungsangabe.</translation>
</message>
<message>
<source>is more than two full circles. Check its decimal mark.</source>
<translation>ist größer als zwei Vollkreise. Prüfen Sie das Dezimalzeichen.</translation>
</message>
<message>
<source>is more than two full circles. Check the angle unit.</source>
<translation>ist größer als zwei Vollkreise. Prüfen Sie die Winkeleinheit.</translation>
</message>
<message>
<source>is negative, and so no zenith angle</source>
<translation>ist negativ und damit kein Zenitwinkel</translation>
</message>
<message>
<source>is negative. Correct its value.</source>
<translation>ist negativ. Korrigieren Sie den Wert.</translation>
</message>
<message>
<source>is negative. Give the angle from the zenith, not an elevation.</source>
<translation>ist negativ. Geben Sie den Winkel ab dem Zenit an, keinen Höhenwinkel.</translation>
</message>
<message>
<source>is not a coordinate. Write east, north or height.</source>
<translation>ist keine Koordinate. Schreiben Sie east, north oder height.</translation>
</message>
<message>
<source>is not a finite number</source>
<translation>ist keine endliche Zahl</translation>
</message>
<message>
<source>is not a number</source>
<translation>ist keine Zahl</translation>
</message>
<message>
<source>is not a positive variance. Give all three, in m².</source>
<translation>ist keine positive Varianz. Geben Sie alle drei in m² an.</translation>
</message>
<message>
<source>is not determined. Add observations, or remove a parameter</source>
<translation>ist nicht bestimmt. Ergänzen Sie Beobachtungen, oder entfernen Sie einen Parameter</translation>
</message>
<message>
<source>is not in the columns of DNA</source>
<translation>folgt nicht den Spalten von DNA</translation>
</message>
<message>
<source>is not in the stations table.{hint} Correct it, or add the station.</source>
<translation>steht nicht in der Punkttabelle.{hint} Korrigieren Sie den Namen, oder ergänzen Sie den Punkt.</translation>
</message>
<message>
<source>is not positive definite. Check its entries.</source>
<translation>ist nicht positiv definit. Prüfen Sie die Elemente.</translation>
</message>
<message>
<source>is not understood. {remedy}</source>
<translation>wird nicht verstanden. {remedy}</translation>
</message>
<message>
<source>is not well-formed XML. Check its quotes and its closing “/&gt;”.</source>
<translation>ist kein wohlgeformtes XML. Prüfen Sie die Anführungszeichen und das schließende „/&gt;“.</translation>
</message>
<message>
<source>is the tag of another row too. Rename one.</source>
<translation>ist auch die Kennung einer anderen Zeile. Benennen Sie eine um.</translation>
</message>
<message>
<source>it does not begin with WARNING,ALARM. Give millimetres with a decimal point, as in 2.5,5. Either may be left out, as in ,5.</source>
<translation>er beginnt nicht mit WARNUNG,ALARM. Geben Sie Millimeter mit Dezimalpunkt an, wie in 2.5,5. Einer der Werte darf fehlen, wie in ,5.</translation>
</message>
<message>
<source>it does not have the columns of M5</source>
<translation>die Spalten entsprechen nicht M5</translation>
</message>
<message>
<source>it holds no reading of a level that is known</source>
<translation>keine bekannte Nivellierablesung enthalten</translation>
</message>
<message>
<source>it is no record</source>
<translation>es ist kein Datensatz</translation>
</message>
<message>
<source>it is not three coordinates</source>
<translation>es sind nicht drei Koordinaten</translation>
</message>
<message>
<source>it names one station twice</source>
<translation>ein Punkt ist zweimal genannt</translation>
</message>
<message>
<source>its atmosphericPPM</source>
<translation>atmosphericPPM</translation>
</message>
<message>
<source>its atmosphericPPM is impossible</source>
<translation>atmosphericPPM hat einen unmöglichen Wert</translation>
</message>
<message>
<source>its checksum is wrong</source>
<translation>die Prüfsumme ist falsch</translation>
</message>
<message>
<source>its data are missing</source>
<translation>die Daten fehlen</translation>
</message>
<message>
<source>its inline options are taken to end with it, and not to reach the next data file</source>
<translation>die Inline-Optionen gelten nur bis zum Dateiende, nicht in der nächsten Datendatei</translation>
</message>
<message>
<source>its list of stations</source>
<translation>die Punktliste</translation>
</message>
<message>
<source>its reflectorConstant</source>
<translation>reflectorConstant</translation>
</message>
<message>
<source>its settings</source>
<translation>die Einstellungen</translation>
</message>
<message>
<source>its station, at line {line}, has no name</source>
<translation>der Standpunkt in Zeile {line} hat keinen Namen</translation>
</message>
<message>
<source>its target, at line {line}, has no PrismConstant</source>
<translation>das Ziel in Zeile {line} hat keine PrismConstant</translation>
</message>
<message>
<source>its {key} names no &lt;{tag}&gt;</source>
<translation>{key} verweist auf kein &lt;{tag}&gt;</translation>
</message>
<message>
<source>its {key} “{reference}” names no &lt;{tag}&gt;</source>
<translation>{key} „{reference}“ verweist auf kein &lt;{tag}&gt;</translation>
</message>
<message>
<source>its {name} within {limits} to every mark within {reach:g} km</source>
<translation>{name} bis {limits} zu jedem Punkt im Umkreis von {reach:g} km</translation>
</message>
<message>
<source>its {test} within {limit}</source>
<translation>{test} bis {limit}</translation>
</message>
<message>
<source>job records</source>
<translation>Auftragsdatensätze</translation>
</message>
<message>
<source>junk after document element</source>
<translation>Zeichen nach dem Dokumentelement</translation>
</message>
<message>
<source>lacks a station name</source>
<translation>lässt einen Punktnamen aus</translation>
</message>
<message>
<source>lacks the undulation or a deflection</source>
<translation>lässt die Undulation oder eine Lotabweichung aus</translation>
</message>
<message>
<source>language</source>
<translation>Sprache</translation>
</message>
<message>
<source>lapsed</source>
<translation>hinfällig</translation>
</message>
<message>
<source>laser rangefinder shots, which are not read</source>
<translation>Messungen mit Laserentfernungsmesser, die nicht gelesen werden</translation>
</message>
<message>
<source>latitude</source>
<translation>Breite</translation>
</message>
<message>
<source>left out</source>
<translation>ausgelassen</translation>
</message>
<message>
<source>lengths are in {unit}</source>
<translation>Längen sind in {unit}</translation>
</message>
<message>
<source>lengths in “{stated}” are not read. Export the job with Metres, Feet US or Feet Int.</source>
<translation>Längen in „{stated}“ werden nicht gelesen. Exportieren Sie den Auftrag mit Metres, Feet US oder Feet Int.</translation>
</message>
<message>
<source>level lines without a value, or in a 2D project</source>
<translation>Nivellementszeilen ohne Wert oder in einem 2D-Projekt</translation>
</message>
<message>
<source>levelling</source>
<translation>Nivellement</translation>
</message>
<message>
<source>levelling from a point to itself</source>
<translation>Nivellement von einem Punkt zu sich selbst</translation>
</message>
<message>
<source>levelling line</source>
<translation>Nivellementszug</translation>
</message>
<message>
<source>levelling loop</source>
<translation>Nivellementsschleife</translation>
</message>
<message>
<source>levelling loops and lines within {loop:.4g} mm √km</source>
<translation>Nivellementsschleifen und -züge innerhalb von {loop:.4g} mm √km</translation>
</message>
<message>
<source>levelling misclosure</source>
<translation>Nivellementswiderspruch</translation>
</message>
<message>
<source>levelling_loop, levelling_line, gnss_loop, gnss_line, triangle, traverse_angles, traverse_position, repeated or reciprocal. A line runs between fixed stations.</source>
<translation>Nivellementsschleife; Nivellementszug; GNSS-Schleife; GNSS-Zug; Dreieck; Polygonzug, Winkel; Polygonzug, Lage; wiederholt oder gegenseitig. Ein Zug verläuft zwischen festen Punkten.</translation>
</message>
<message>
<source>limit at {alpha:percent} is {upper:.2f}</source>
<translation>Grenze bei {alpha:percent} ist {upper:.2f}</translation>
</message>
<message>
<source>limits at {alpha:percent} are {lower:.2f} and {upper:.2f}</source>
<translation>Grenzen bei {alpha:percent} sind {lower:.2f} und {upper:.2f}</translation>
</message>
<message>
<source>line</source>
<translation>Zeile</translation>
</message>
<message>
<source>line {line} ({fault})</source>
<translation>Zeile {line} ({fault})</translation>
</message>
<message>
<source>linear misclosure</source>
<translation>linearer Abschlussfehler</translation>
</message>
<message>
<source>lines before the header, or checksums</source>
<translation>Zeilen vor dem Kopf oder Prüfsummen</translation>
</message>
<message>
<source>lines under .DATA OFF</source>
<translation>Zeilen unter .DATA OFF</translation>
</message>
<message>
<source>longitude</source>
<translation>Länge</translation>
</message>
<message>
<source>longitudes are positive west</source>
<translation>geographische Längen zählen nach Westen positiv</translation>
</message>
<message>
<source>lost</source>
<translation>ausgefallen</translation>
</message>
<message>
<source>map layer</source>
<translation>Kartenlayer</translation>
</message>
<message>
<source>map projection</source>
<translation>Kartenabbildung</translation>
</message>
<message>
<source>marks a coordinate, which has no target. Clear it.</source>
<translation>kennzeichnet eine Koordinate, die kein Ziel hat. Leeren Sie die Zelle.</translation>
</message>
<message>
<source>matrix entry</source>
<translation>Matrixelement</translation>
</message>
<message>
<source>mean angles without the shots behind them</source>
<translation>gemittelte Winkel ohne die zugehörigen Messungen</translation>
</message>
<message>
<source>mean deviation in {sort:words}</source>
<translation>mittlere Abweichung in der {sort:words}</translation>
</message>
<message>
<source>means that the controller computed</source>
<translation>vom Feldrechner berechnete Mittel</translation>
</message>
<message>
<source>met</source>
<translation>erfüllt</translation>
</message>
<message>
<source>met with reservations</source>
<translation>mit Vorbehalten erfüllt</translation>
</message>
<message>
<source>metres</source>
<translation>Meter</translation>
</message>
<message>
<source>minimal tests the observations apart from the control.</source>
<translation>minimal testet die Beobachtungen unabhängig von den Festpunkten.</translation>
</message>
<message>
<source>minutes</source>
<translation>Minuten</translation>
</message>
<message>
<source>miscentred instrument</source>
<translation>Instrument fehlzentriert</translation>
</message>
<message>
<source>miscentred target</source>
<translation>Ziel fehlzentriert</translation>
</message>
<message>
<source>mismatched tag</source>
<translation>nicht passendes Tag</translation>
</message>
<message>
<source>missing</source>
<translation>nicht angegeben</translation>
</message>
<message>
<source>mm</source>
<translation>mm</translation>
</message>
<message>
<source>moved</source>
<translation>bewegt</translation>
</message>
<message>
<source>moved control</source>
<translation>Festpunkt verschoben</translation>
</message>
<message>
<source>moved since its first epoch, not_significant, undecided, outlier, or gap.</source>
<translation>Bewegt (seit seiner ersten Epoche), nicht signifikant, unentschieden, Ausreißer oder Lücke.</translation>
</message>
<message>
<source>moved; not_significant; blind, where a movement of interest could hide; undecided, without a stable datum; held; or not_compared.</source>
<translation>Bewegt; nicht signifikant; blind, wo eine relevante Bewegung verborgen bleiben könnte; unentschieden, ohne stabiles Datum; festgehalten; oder nicht verglichen.</translation>
</message>
<message>
<source>n angles within {angle:g}″ √n</source>
<translation>n Winkel innerhalb von {angle:g}″ √n</translation>
</message>
<message>
<source>name of the setup</source>
<translation>Name der Aufstellung</translation>
</message>
<message>
<source>names no epoch. Fill it in.</source>
<translation>nennt keine Epoche. Tragen Sie sie ein.</translation>
</message>
<message>
<source>names no site</source>
<translation>nennt keine Station</translation>
</message>
<message>
<source>names no station</source>
<translation>nennt keinen Punkt</translation>
</message>
<message>
<source>names no station. Fill it in.</source>
<translation>nennt keinen Punkt. Tragen Sie ihn ein.</translation>
</message>
<message>
<source>names no station. Give it an id.</source>
<translation>nennt keinen Punkt. Geben Sie eine id an.</translation>
</message>
<message>
<source>names one point twice. Correct it.</source>
<translation>nennt einen Punkt zweimal. Korrigieren Sie das.</translation>
</message>
<message>
<source>names one station twice</source>
<translation>nennt einen Punkt zweimal</translation>
</message>
<message>
<source>names one station twice. Correct the station names.</source>
<translation>nennt einen Punkt zweimal. Korrigieren Sie die Punktnamen.</translation>
</message>
<message>
<source>needs a number with either a sign or {one} or {other}. Correct it.</source>
<translation>braucht eine Zahl entweder mit Vorzeichen oder mit {one} oder {other}. Korrigieren Sie das.</translation>
</message>
<message>
<source>needs the position of {station}, which no station file gives</source>
<translation>braucht die Position von {station}, die keine Punktdatei angibt</translation>
</message>
<message>
<source>new</source>
<translation>neu</translation>
</message>
<message>
<source>new zero</source>
<translation>neue Nullmessung</translation>
</message>
<message>
<source>no</source>
<translation>nein</translation>
</message>
<message>
<source>no 00 header gives the layout and the units. Export the whole job again.</source>
<translation>kein 00-Kopf gibt Aufbau und Einheiten an. Exportieren Sie den ganzen Auftrag erneut.</translation>
</message>
<message>
<source>no BP record before it describes the base “{station}”</source>
<translation>kein vorangehender BP-Datensatz beschreibt die Basis „{station}“</translation>
</message>
<message>
<source>no DB line opens its set</source>
<translation>keine DB-Zeile eröffnet den Satz</translation>
</message>
<message>
<source>no G1 line gives its vector</source>
<translation>keine G1-Zeile gibt den Vektor an</translation>
</message>
<message>
<source>no G2 line precedes it</source>
<translation>keine G2-Zeile geht voraus</translation>
</message>
<message>
<source>no TB line opens its traverse</source>
<translation>keine TB-Zeile eröffnet den Polygonzug</translation>
</message>
<message>
<source>no backsight comes before the sight</source>
<translation>der Visur geht kein Rückblick voraus</translation>
</message>
<message>
<source>no element found</source>
<translation>kein Element gefunden</translation>
</message>
<message>
<source>no grid has such a scale</source>
<translation>kein Gitter hat einen solchen Maßstab</translation>
</message>
<message>
<source>no keeps the row out of the estimate.</source>
<translation>no hält die Zeile aus der Schätzung heraus.</translation>
</message>
<message>
<source>no keeps the sight that ends in this row out of the estimate.</source>
<translation>no hält die Visur, die in dieser Zeile endet, aus der Schätzung heraus.</translation>
</message>
<message>
<source>no refraction is so strong</source>
<translation>keine Refraktion ist so stark</translation>
</message>
<message>
<source>no sight follows the backsight</source>
<translation>auf den Rückblick folgt keine Visur</translation>
</message>
<message>
<source>no station follows “at”. Name some, or leave it out to mean all.</source>
<translation>auf „at“ folgt kein Punkt. Nennen Sie Punkte, oder lassen Sie es weg, um alle zu meinen.</translation>
</message>
<message>
<source>none</source>
<translation>keine</translation>
</message>
<message>
<source>north</source>
<translation>Nord</translation>
</message>
<message>
<source>north comes before east</source>
<translation>Nord steht vor Ost</translation>
</message>
<message>
<source>not GSI</source>
<translation>kein GSI</translation>
</message>
<message>
<source>not M5</source>
<translation>kein M5</translation>
</message>
<message>
<source>not RW5</source>
<translation>kein RW5</translation>
</message>
<message>
<source>not compared</source>
<translation>nicht verglichen</translation>
</message>
<message>
<source>not determined</source>
<translation>nicht bestimmt</translation>
</message>
<message>
<source>not established</source>
<translation>nicht nachgewiesen</translation>
</message>
<message>
<source>not read</source>
<translation>nicht gelesen</translation>
</message>
<message>
<source>not significant</source>
<translation>nicht signifikant</translation>
</message>
<message>
<source>not used</source>
<translation>nicht verwendet</translation>
</message>
<message>
<source>not well-formed (invalid token)</source>
<translation>nicht wohlgeformt (ungültiges Token)</translation>
</message>
<message>
<source>notes</source>
<translation>Notizen</translation>
</message>
<message>
<source>notes that hold a sighting</source>
<translation>Notizen, die eine Visur enthalten</translation>
</message>
<message>
<source>number beyond {threshold:.2f} mm in {sort:words}</source>
<translation>Anzahl über {threshold:.2f} mm in der {sort:words}</translation>
</message>
<message>
<source>number of directions</source>
<translation>Anzahl der Richtungen</translation>
</message>
<message>
<source>number of members</source>
<translation>Anzahl der Elemente</translation>
</message>
<message>
<source>object</source>
<translation>Objektpunkt</translation>
</message>
<message>
<source>observation</source>
<translation>Beobachtung</translation>
</message>
<message>
<source>observation, setup, baseline, miscentred_instrument, miscentred_target, instrument_height, target_height, prism, moved_control, constant, scale, refraction, wrong_target or selection.</source>
<translation>Beobachtung, Aufstellung, Basislinie, Instrument fehlzentriert, Ziel fehlzentriert, Instrumentenhöhe, Zielhöhe, Prisma, Festpunkt verschoben, Konstante, Maßstab, Refraktion, falsches Ziel oder Auswahl.</translation>
</message>
<message>
<source>observations</source>
<translation>Beobachtungen</translation>
</message>
<message>
<source>observations within &lt;{tag}&gt;</source>
<translation>Beobachtungen innerhalb von &lt;{tag}&gt;</translation>
</message>
<message>
<source>observations without a circle reading or a slope distance, such as levelling</source>
<translation>Beobachtungen ohne Kreisablesung oder Schrägstrecke, etwa Nivellement</translation>
</message>
<message>
<source>observed</source>
<translation>beobachtet</translation>
</message>
<message>
<source>observed positions</source>
<translation>beobachtete Positionen</translation>
</message>
<message>
<source>observed, or chosen by the user.</source>
<translation>Beobachtet oder vom Benutzer gewählt.</translation>
</message>
<message>
<source>off</source>
<translation>aus</translation>
</message>
<message>
<source>offset shots, which do not aim at the mark</source>
<translation>exzentrische Messungen, die nicht den Punkt anzielen</translation>
</message>
<message>
<source>ok</source>
<translation>ok</translation>
</message>
<message>
<source>ok or flagged.</source>
<translation>Ok oder auffällig.</translation>
</message>
<message>
<source>ok, flagged, uncontrolled (no redundancy), excluded or left_out.</source>
<translation>Ok, auffällig, unkontrolliert (keine Redundanz), ausgeschlossen oder ausgelassen.</translation>
</message>
<message>
<source>ok, flagged, uncontrolled or excluded.</source>
<translation>Ok, auffällig, unkontrolliert oder ausgeschlossen.</translation>
</message>
<message>
<source>ok, flagged, weak if the test could miss a large error, or uncontrolled if nothing checks it. Empty if it was not tested.</source>
<translation>Ok, auffällig, schwach, wenn der Test einen großen Fehler übersehen könnte, oder unkontrolliert, wenn nichts ihn kontrolliert. Leer, wenn er nicht getestet wurde.</translation>
</message>
<message>
<source>ok, warning, alarm, lost, or undecided. Empty: it has no limit.</source>
<translation>Ok, Warnung, Alarm, ausgefallen oder unentschieden. Leer: Er hat keinen Grenzwert.</translation>
</message>
<message>
<source>ok, weak (σ over half the factor), inseparable or undetermined.</source>
<translation>Ok, schwach (σ über dem halben Faktor), nicht trennbar oder unbestimmt.</translation>
</message>
<message>
<source>on</source>
<translation>ein</translation>
</message>
<message>
<source>one value is expected, and perhaps VERT and another</source>
<translation>erwartet wird ein Wert und eventuell VERT mit einem weiteren</translation>
</message>
<message>
<source>outlier</source>
<translation>Ausreißer</translation>
</message>
<message>
<source>paper</source>
<translation>Papier</translation>
</message>
<message>
<source>parallel</source>
<translation>parallel</translation>
</message>
<message>
<source>part of {file}</source>
<translation>Teil von {file}</translation>
</message>
<message>
<source>partly fixed</source>
<translation>teilweise fest</translation>
</message>
<message>
<source>passed</source>
<translation>bestanden</translation>
</message>
<message>
<source>passed or failed.</source>
<translation>Bestanden oder nicht bestanden.</translation>
</message>
<message>
<source>passed, failed or untested.</source>
<translation>Bestanden, nicht bestanden oder ungeprüft.</translation>
</message>
<message>
<source>perpendicular</source>
<translation>rechtwinklig</translation>
</message>
<message>
<source>place</source>
<translation>Ort</translation>
</message>
<message>
<source>plan</source>
<translation>Lage</translation>
</message>
<message>
<source>plan cross</source>
<translation>ebenes Kreuzprodukt</translation>
</message>
<message>
<source>plan dot</source>
<translation>ebenes Skalarprodukt</translation>
</message>
<message>
<source>point</source>
<translation>Punkt</translation>
</message>
<message>
<source>point {station}</source>
<translation>Punkt {station}</translation>
</message>
<message>
<source>points by the method “{method}”</source>
<translation>Punkte nach der Methode „{method}“</translation>
</message>
<message>
<source>points that are struck out</source>
<translation>gestrichene Punkte</translation>
</message>
<message>
<source>points without vectors</source>
<translation>Punkte ohne Vektoren</translation>
</message>
<message>
<source>ppm</source>
<translation>ppm</translation>
</message>
<message>
<source>prism</source>
<translation>Prisma</translation>
</message>
<message>
<source>prism constant</source>
<translation>Prismenkonstante</translation>
</message>
<message>
<source>project_elevation and geoid_height are read as metres</source>
<translation>project_elevation und geoid_height werden als Meter gelesen</translation>
</message>
<message>
<source>r 0.1 to 0.3: fair</source>
<translation>r 0,1 bis 0,3: ausreichend</translation>
</message>
<message>
<source>r 0.3 to 0.5: good</source>
<translation>r 0,3 bis 0,5: gut</translation>
</message>
<message>
<source>r below 0.1: poor</source>
<translation>r unter 0,1: schlecht</translation>
</message>
<message>
<source>r from 0.5: strong</source>
<translation>r ab 0,5: sehr gut</translation>
</message>
<message>
<source>radius</source>
<translation>Radius</translation>
</message>
<message>
<source>readings behind offset shots</source>
<translation>Ablesungen zu exzentrischen Messungen</translation>
</message>
<message>
<source>readings of the base's own position</source>
<translation>Messungen der Basisposition selbst</translation>
</message>
<message>
<source>readings, heights or sigmas</source>
<translation>Messwerte, Höhen oder Sigmas</translation>
</message>
<message>
<source>reciprocal</source>
<translation>gegenseitig</translation>
</message>
<message>
<source>records struck out with #####</source>
<translation>mit ##### gestrichene Datensätze</translation>
</message>
<message>
<source>reduced level</source>
<translation>Punkthöhe</translation>
</message>
<message>
<source>reduced observations, of which only the raw ones are read</source>
<translation>reduzierte Beobachtungen; gelesen werden nur die rohen</translation>
</message>
<message>
<source>redundancy</source>
<translation>Redundanz</translation>
</message>
<message>
<source>redundancy {count:,}</source>
<translation>Redundanz {count:,}</translation>
</message>
<message>
<source>redundant</source>
<translation>redundant</translation>
</message>
<message>
<source>reference to invalid character number</source>
<translation>Verweis auf ungültige Zeichennummer</translation>
</message>
<message>
<source>refraction</source>
<translation>Refraktion</translation>
</message>
<message>
<source>rejected</source>
<translation>verworfen</translation>
</message>
<message>
<source>rejected reference</source>
<translation>verworfener Referenzpunkt</translation>
</message>
<message>
<source>relative radius</source>
<translation>relativer Radius</translation>
</message>
<message>
<source>relative semi-major axis</source>
<translation>relative große Halbachse</translation>
</message>
<message>
<source>relative to the control</source>
<translation>relativ zu den Festpunkten</translation>
</message>
<message>
<source>relative {name}</source>
<translation>{name} (relativ)</translation>
</message>
<message>
<source>repeated</source>
<translation>wiederholt</translation>
</message>
<message>
<source>repeats an index</source>
<translation>wiederholt einen Index</translation>
</message>
<message>
<source>repeats the coordinate of line {line}</source>
<translation>wiederholt die Koordinate aus Zeile {line}</translation>
</message>
<message>
<source>repeats the station of line {line}</source>
<translation>wiederholt den Punkt aus Zeile {line}</translation>
</message>
<message>
<source>rise or fall</source>
<translation>Steigen oder Fallen</translation>
</message>
<message>
<source>rotate</source>
<translation>sich drehen</translation>
</message>
<message>
<source>rotation east</source>
<translation>Rotation Ost</translation>
</message>
<message>
<source>rotation north</source>
<translation>Rotation Nord</translation>
</message>
<message>
<source>rotation up</source>
<translation>Rotation Lot</translation>
</message>
<message>
<source>row</source>
<translation>Zeile</translation>
</message>
<message>
<source>rows that are neither fixed nor float</source>
<translation>Zeilen, die weder Fixed noch Float sind</translation>
</message>
<message>
<source>scale</source>
<translation>Maßstab</translation>
</message>
<message>
<source>scale, constant, refraction, or rotation about east, north or up.</source>
<translation>Maßstab, Konstante, Refraktion oder Rotation um Ost, Nord oder Lot.</translation>
</message>
<message>
<source>seconds</source>
<translation>Sekunden</translation>
</message>
<message>
<source>section</source>
<translation>Abschnitt</translation>
</message>
<message>
<source>selected features</source>
<translation>gewählte Objekte</translation>
</message>
<message>
<source>selection</source>
<translation>Auswahl</translation>
</message>
<message>
<source>semi-major axis</source>
<translation>große Halbachse</translation>
</message>
<message>
<source>separable</source>
<translation>trennbar</translation>
</message>
<message>
<source>separable, or inseparable if another observation explains the data as well.</source>
<translation>Trennbar, oder nicht trennbar, wenn eine andere Beobachtung die Daten ebenso gut erklärt.</translation>
</message>
<message>
<source>session {number}</source>
<translation>Session {number}</translation>
</message>
<message>
<source>setup</source>
<translation>Aufstellung</translation>
</message>
<message>
<source>shares its row with a foresight. Give each sight its own row.</source>
<translation>steht mit einem Vorblick in einer Zeile. Geben Sie jeder Visur eine eigene Zeile.</translation>
</message>
<message>
<source>shift</source>
<translation>sich verschieben</translation>
</message>
<message>
<source>shift east</source>
<translation>Translation Ost</translation>
</message>
<message>
<source>shift height</source>
<translation>Translation Höhe</translation>
</message>
<message>
<source>shift in height</source>
<translation>sich in der Höhe verschieben</translation>
</message>
<message>
<source>shift north</source>
<translation>Translation Nord</translation>
</message>
<message>
<source>shots after a station record that is damaged or struck out</source>
<translation>Messungen nach einem beschädigten oder gestrichenen Standpunktdatensatz</translation>
</message>
<message>
<source>shots by the method “{method}”, which may not aim at the mark</source>
<translation>Messungen nach der Methode „{method}“, die vielleicht nicht den Punkt anzielen</translation>
</message>
<message>
<source>shots in the second face</source>
<translation>Messungen in Lage II</translation>
</message>
<message>
<source>shots that an OFFSET record moves</source>
<translation>durch einen OFFSET-Datensatz versetzte Messungen</translation>
</message>
<message>
<source>shots turned into notes</source>
<translation>in Notizen umgewandelte Messungen</translation>
</message>
<message>
<source>sideshot</source>
<translation>Polarpunkt</translation>
</message>
<message>
<source>sightings of the station itself</source>
<translation>Visuren zum Standpunkt selbst</translation>
</message>
<message>
<source>sigmas</source>
<translation>Sigmas</translation>
</message>
<message>
<source>significant</source>
<translation>signifikant</translation>
</message>
<message>
<source>significant if the triangle has changed shape or size, else not_significant.</source>
<translation>Signifikant, wenn das Dreieck Form oder Größe geändert hat, sonst nicht signifikant.</translation>
</message>
<message>
<source>significant, not_significant or undecided.</source>
<translation>Signifikant, nicht signifikant oder unentschieden.</translation>
</message>
<message>
<source>significant, not_significant, or uncontrolled if no such error would show.</source>
<translation>Signifikant, nicht signifikant oder unkontrolliert, wenn sich ein solcher Fehler nicht zeigen würde.</translation>
</message>
<message>
<source>significant, not_significant, or undetermined (and then not estimated).</source>
<translation>Signifikant, nicht signifikant oder unbestimmt (und dann nicht geschätzt).</translation>
</message>
<message>
<source>single staff readings outside a levelling line</source>
<translation>einzelne Lattenablesungen außerhalb eines Nivellementszugs</translation>
</message>
<message>
<source>slope distance</source>
<translation>Schrägstrecke</translation>
</message>
<message>
<source>slope distances in a 2D project are reduced as s sin z</source>
<translation>Schrägstrecken in einem 2D-Projekt werden mit s sin z reduziert</translation>
</message>
<message>
<source>something is wrong with the {count} observations of a setup at {station}</source>
<translation>mit den {count} Beobachtungen einer Aufstellung auf {station} stimmt etwas nicht</translation>
</message>
<message>
<source>space cross</source>
<translation>räumliches Kreuzprodukt</translation>
</message>
<message>
<source>space dot</source>
<translation>räumliches Skalarprodukt</translation>
</message>
<message>
<source>space gap</source>
<translation>räumlicher Abstand</translation>
</message>
<message>
<source>spelled alike</source>
<translation>ähnlich geschrieben</translation>
</message>
<message>
<source>spelling</source>
<translation>Schreibweise</translation>
</message>
<message>
<source>spelling or place.</source>
<translation>Schreibweise oder Ort.</translation>
</message>
<message>
<source>spreadsheets</source>
<translation>Arbeitsmappen</translation>
</message>
<message>
<source>stable reference</source>
<translation>stabiler Referenzpunkt</translation>
</message>
<message>
<source>stable_reference, rejected_reference, object, or setup for a free station.</source>
<translation>Stabiler Referenzpunkt, verworfener Referenzpunkt, Objektpunkt oder Aufstellung (für einen freien Standpunkt).</translation>
</message>
<message>
<source>staff readings without their backsight or foresight</source>
<translation>Lattenablesungen ohne zugehörigen Rück- oder Vorblick</translation>
</message>
<message>
<source>staff readings, which are not read from JobXML</source>
<translation>Lattenablesungen, die aus JobXML nicht gelesen werden</translation>
</message>
<message>
<source>staff words without a reading</source>
<translation>Lattenwörter ohne Ablesung</translation>
</message>
<message>
<source>standard deviation</source>
<translation>Standardabweichung</translation>
</message>
<message>
<source>standard errors of levelling</source>
<translation>Standardabweichungen des Nivellements</translation>
</message>
<message>
<source>starts a covariance matrix that is not positive definite. Check its entries.</source>
<translation>beginnt eine Kovarianzmatrix, die nicht positiv definit ist. Prüfen Sie ihre Elemente.</translation>
</message>
<message>
<source>starts with no type of measurement</source>
<translation>beginnt mit keiner Messungsart</translation>
</message>
<message>
<source>station records that are struck out</source>
<translation>gestrichene Standpunktdatensätze</translation>
</message>
<message>
<source>station {station}</source>
<translation>Punkt {station}</translation>
</message>
<message>
<source>station {station} looks miscentred by {offset}</source>
<translation>Standpunkt {station} scheint um {offset} fehlzentriert</translation>
</message>
<message>
<source>station {station}, in {epoch}</source>
<translation>Punkt {station}, in {epoch}</translation>
</message>
<message>
<source>station {station}, not significant</source>
<translation>Punkt {station}, nicht signifikant</translation>
</message>
<message>
<source>stations</source>
<translation>Punkte</translation>
</message>
<message>
<source>stations without observations</source>
<translation>Punkte ohne Beobachtungen</translation>
</message>
<message>
<source>step</source>
<translation>Sprung</translation>
</message>
<message>
<source>step {size:mm}</source>
<translation>Sprung {size:mm}</translation>
</message>
<message>
<source>step; drift, or a change in the rate of one; new; or lost.</source>
<translation>Sprung; Drift, auch eine Änderung ihrer Rate; neu; oder ausgefallen.</translation>
</message>
<message>
<source>stopped.</source>
<translation>abgebrochen.</translation>
</message>
<message>
<source>stops with {error}</source>
<translation>bricht mit {error} ab</translation>
</message>
<message>
<source>switched off</source>
<translation>abgeschaltet</translation>
</message>
<message>
<source>syntax error</source>
<translation>Syntaxfehler</translation>
</message>
<message>
<source>taken as weighted control</source>
<translation>als Festpunkt gewichtet</translation>
</message>
<message>
<source>target height</source>
<translation>Zielhöhe</translation>
</message>
<message>
<source>target only</source>
<translation>nur im Ziel</translation>
</message>
<message>
<source>targets without readings</source>
<translation>Ziele ohne Messwerte</translation>
</message>
<message>
<source>tau</source>
<translation>tau</translation>
</message>
<message>
<source>tau-test: estimate the variance factor</source>
<translation>Tau-Test: Varianzfaktor schätzen</translation>
</message>
<message>
<source>texts</source>
<translation>Texte</translation>
</message>
<message>
<source>that it does not state</source>
<translation>nicht angegeben</translation>
</message>
<message>
<source>the ALTA/NSPS 2021 relative positional precision</source>
<translation>die relative Lagegenauigkeit nach ALTA/NSPS 2021</translation>
</message>
<message>
<source>the CRS</source>
<translation>das KBS</translation>
</message>
<message>
<source>the EDMDistance is negative</source>
<translation>die EDMDistance ist negativ</translation>
</message>
<message>
<source>the FGDC 1998 local accuracy</source>
<translation>die lokale Genauigkeit nach FGDC 1998</translation>
</message>
<message>
<source>the FGDC 1998 network accuracy</source>
<translation>die Netzgenauigkeit nach FGDC 1998</translation>
</message>
<message>
<source>the French 2003 precision class</source>
<translation>die französische Genauigkeitsklasse (2003)</translation>
</message>
<message>
<source>the POINT lacks its ID or its NAME</source>
<translation>dem POINT fehlt ID oder NAME</translation>
</message>
<message>
<source>the SESSION names a vector that is missing, damaged or in another session</source>
<translation>die SESSION nennt einen Vektor, der fehlt, beschädigt ist oder zu einer anderen Session gehört</translation>
</message>
<message>
<source>the adjusted coordinates from the check points (total class)</source>
<translation>der ausgeglichenen Koordinaten von den Kontrollpunkten (Gesamtklasse)</translation>
</message>
<message>
<source>the azimuth</source>
<translation>das Azimut</translation>
</message>
<message>
<source>the baseline {origin} → {target}</source>
<translation>die Basislinie {origin} → {target}</translation>
</message>
<message>
<source>the bending of the lines of sight</source>
<translation>die Krümmung der Zielstrahlen</translation>
</message>
<message>
<source>the bounds {lower:,.3f} and {critical:,.3f}</source>
<translation>die Grenzen {lower:,.3f} und {critical:,.3f}</translation>
</message>
<message>
<source>the centring error of vectors is added at both ends, after their factor</source>
<translation>der Zentrierfehler der Vektoren wird nach ihrem Faktor an beiden Enden addiert</translation>
</message>
<message>
<source>the centring of the instrument at {station}</source>
<translation>die Zentrierung des Instruments auf {station}</translation>
</message>
<message>
<source>the centring of the target on {station}</source>
<translation>die Zentrierung des Ziels auf {station}</translation>
</message>
<message>
<source>the columns of {table} differ in length</source>
<translation>die Spalten von {table} sind verschieden lang</translation>
</message>
<message>
<source>the constraint {constraint}, condition</source>
<translation>die Bedingung {constraint}, Gleichung</translation>
</message>
<message>
<source>the controller's standard errors of shots</source>
<translation>Standardabweichungen der Messungen laut Feldrechner</translation>
</message>
<message>
<source>the coordinate</source>
<translation>die Koordinate</translation>
</message>
<message>
<source>the coordinates are those of a map grid</source>
<translation>die Koordinaten sind Gitterkoordinaten</translation>
</message>
<message>
<source>the correction for curvature and refraction</source>
<translation>die Korrektion für Erdkrümmung und Refraktion</translation>
</message>
<message>
<source>the covariance is not positive definite</source>
<translation>die Kovarianzmatrix ist nicht positiv definit</translation>
</message>
<message>
<source>the displacement's ellipse</source>
<translation>der Ellipse der Verschiebung</translation>
</message>
<message>
<source>the distance</source>
<translation>die Strecke</translation>
</message>
<message>
<source>the distance “{text}” is negative</source>
<translation>die Strecke „{text}“ ist negativ</translation>
</message>
<message>
<source>the distances of a setup at {station} are {size:mm} too {long:long|short}, as with the wrong prism constant</source>
<translation>die Strecken einer Aufstellung auf {station} sind um {size:mm} zu {long:lang|kurz}, wie bei falscher Prismenkonstante</translation>
</message>
<message>
<source>the document is &lt;{tag}&gt;, not &lt;gama-local&gt;. Choose a gama-local input file.</source>
<translation>das Dokument ist &lt;{tag}&gt;, nicht &lt;gama-local&gt;. Wählen Sie eine gama-local-Eingabedatei.</translation>
</message>
<message>
<source>the empty cell</source>
<translation>die leere Zelle</translation>
</message>
<message>
<source>the exclusions</source>
<translation>die Ausschlüsse</translation>
</message>
<message>
<source>the field {key} of a shot</source>
<translation>das Feld {key} einer Messung</translation>
</message>
<message>
<source>the file declares an XML entity, which is refused for safety. Write its text out in full.</source>
<translation>die Datei deklariert eine XML-Entität, was aus Sicherheitsgründen abgelehnt wird. Schreiben Sie deren Text aus.</translation>
</message>
<message>
<source>the file ends inside &lt;{tag}&gt;. It is cut short; get a whole copy.</source>
<translation>die Datei endet innerhalb von &lt;{tag}&gt;. Sie ist abgeschnitten; beschaffen Sie eine vollständige Kopie.</translation>
</message>
<message>
<source>the file has a second &lt;network&gt;. Put each in a file of its own.</source>
<translation>die Datei hat ein zweites &lt;network&gt;. Legen Sie jedes in eine eigene Datei.</translation>
</message>
<message>
<source>the fitted source from the target (internal class)</source>
<translation>der eingepassten Quelle vom Ziel (innere Klasse)</translation>
</message>
<message>
<source>the geometry</source>
<translation>die Geometrie</translation>
</message>
<message>
<source>the given coordinates of the control point {station}</source>
<translation>die gegebenen Koordinaten des Festpunkts {station}</translation>
</message>
<message>
<source>the header's units are not known. Of its last six digits, the first is 1 (degrees), 2 (gon) or 4 (mils), the second 1 (metres) or 2 (feet), and the fifth 1 (north first) or 2 (east first).</source>
<translation>die Einheiten des Kopfes sind unbekannt. Von seinen letzten sechs Ziffern ist die erste 1 (Grad), 2 (Gon) oder 4 (Strich), die zweite 1 (Meter) oder 2 (Fuß) und die fünfte 1 (Nord zuerst) oder 2 (Ost zuerst).</translation>
</message>
<message>
<source>the height difference</source>
<translation>der Höhenunterschied</translation>
</message>
<message>
<source>the horizontal angle</source>
<translation>der Horizontalwinkel</translation>
</message>
<message>
<source>the instrument height</source>
<translation>die Instrumentenhöhe</translation>
</message>
<message>
<source>the instrument height at {station}</source>
<translation>die Instrumentenhöhe auf {station}</translation>
</message>
<message>
<source>the instrument of {group:group} ({terms:joined , })</source>
<translation>das Instrument von {group:group} ({terms:joined , })</translation>
</message>
<message>
<source>the instruments</source>
<translation>die Instrumente</translation>
</message>
<message>
<source>the latitude exceeds 90°</source>
<translation>die Breite ist größer als 90°</translation>
</message>
<message>
<source>the latitude or the longitude is out of range</source>
<translation>Breite oder Länge liegt außerhalb des zulässigen Bereichs</translation>
</message>
<message>
<source>the length</source>
<translation>die Länge</translation>
</message>
<message>
<source>the level marked it with the error “{flag}”</source>
<translation>vom Nivellier mit dem Fehler „{flag}“ gekennzeichnet</translation>
</message>
<message>
<source>the linear unit is “{unit}”. Export the file in metres.</source>
<translation>die Längeneinheit ist „{unit}“. Exportieren Sie die Datei in Metern.</translation>
</message>
<message>
<source>the listing option .{option}</source>
<translation>die Protokolloption .{option}</translation>
</message>
<message>
<source>the mode record's units are not known. UN is 0, 1 or 2, and AU and AD are 0 or 1.</source>
<translation>die Einheiten des Modusdatensatzes sind unbekannt. UN ist 0, 1 oder 2, AU und AD sind 0 oder 1.</translation>
</message>
<message>
<source>the option is not known</source>
<translation>die Option ist unbekannt</translation>
</message>
<message>
<source>the options of an included file are taken to end with it</source>
<translation>die Optionen einer eingebundenen Datei gelten nur bis zu deren Ende</translation>
</message>
<message>
<source>the outline of sheet 1</source>
<translation>dem Umriss von Blatt 1</translation>
</message>
<message>
<source>the outlines of sheets 1 to {count}</source>
<translation>den Umrissen der Blätter 1 bis {count}</translation>
</message>
<message>
<source>the point ID “{text}” has two names</source>
<translation>die Punkt-ID „{text}“ hat zwei Namen</translation>
</message>
<message>
<source>the point has no Name</source>
<translation>dem Punkt fehlt Name</translation>
</message>
<message>
<source>the point has no name</source>
<translation>der Punkt hat keinen Namen</translation>
</message>
<message>
<source>the position is not on the Earth</source>
<translation>die Position liegt nicht auf der Erde</translation>
</message>
<message>
<source>the prism constant of the setup at {station}</source>
<translation>die Prismenkonstante der Aufstellung auf {station}</translation>
</message>
<message>
<source>the project's level_std_err is taken as metres for one turn</source>
<translation>level_std_err des Projekts gilt als Meter je Aufstellung</translation>
</message>
<message>
<source>the record has too many fields</source>
<translation>der Datensatz hat zu viele Felder</translation>
</message>
<message>
<source>the record has too many fields before its time</source>
<translation>der Datensatz hat vor der Uhrzeit zu viele Felder</translation>
</message>
<message>
<source>the record names no point</source>
<translation>der Datensatz nennt keinen Punkt</translation>
</message>
<message>
<source>the record names no station</source>
<translation>der Datensatz nennt keinen Standpunkt</translation>
</message>
<message>
<source>the row is cut short</source>
<translation>die Zeile ist abgeschnitten</translation>
</message>
<message>
<source>the runs of a section within {section:g} mm √km</source>
<translation>die Messungen einer Nivellementsstrecke innerhalb von {section:g} mm √km</translation>
</message>
<message>
<source>the scale factor {factor}</source>
<translation>der Maßstabsfaktor {factor}</translation>
</message>
<message>
<source>the scale of all distances</source>
<translation>die Skalierung aller Strecken</translation>
</message>
<message>
<source>the scale of the CRS takes the place of the job's own scale factor</source>
<translation>der Maßstab des KBS ersetzt den Maßstabsfaktor des Auftrags</translation>
</message>
<message>
<source>the scale of the local grid</source>
<translation>den Maßstab des lokalen Systems</translation>
</message>
<message>
<source>the session cannot be correlated</source>
<translation>die Session lässt sich nicht korrelieren</translation>
</message>
<message>
<source>the setup at line {line} has no stationName</source>
<translation>die Aufstellung in Zeile {line} hat keinen stationName</translation>
</message>
<message>
<source>the setup at {station}</source>
<translation>die Aufstellung auf {station}</translation>
</message>
<message>
<source>the shot has no &lt;Circle&gt;</source>
<translation>die Messung hat kein &lt;Circle&gt;</translation>
</message>
<message>
<source>the shot has no readings</source>
<translation>die Messung hat keine Messwerte</translation>
</message>
<message>
<source>the shot has no target or no reading</source>
<translation>die Messung hat kein Ziel oder keinen Messwert</translation>
</message>
<message>
<source>the shot holds no reading</source>
<translation>die Messung enthält keinen Messwert</translation>
</message>
<message>
<source>the shot names no point</source>
<translation>die Messung nennt keinen Punkt</translation>
</message>
<message>
<source>the shot names no station</source>
<translation>die Messung nennt keinen Standpunkt</translation>
</message>
<message>
<source>the shot names no target</source>
<translation>die Messung nennt kein Ziel</translation>
</message>
<message>
<source>the shots hold coordinates in place of a distance and two angles. Export the job as raw data.</source>
<translation>die Messungen enthalten Koordinaten statt einer Strecke und zweier Winkel. Exportieren Sie den Auftrag als Rohdaten.</translation>
</message>
<message>
<source>the sighting {origin} → {target}</source>
<translation>die Visur {origin} → {target}</translation>
</message>
<message>
<source>the source</source>
<translation>die Quelle</translation>
</message>
<message>
<source>the specified closure limits</source>
<translation>die vorgegebenen Grenzwerte für Widersprüche</translation>
</message>
<message>
<source>the specified relative precision</source>
<translation>die vorgegebene relative Genauigkeit</translation>
</message>
<message>
<source>the staff reading names no point</source>
<translation>die Lattenablesung nennt keinen Punkt</translation>
</message>
<message>
<source>the standard errors of its instruments' angles are read as milligons</source>
<translation>die Standardabweichungen der Winkel seiner Instrumente werden als Milligon gelesen</translation>
</message>
<message>
<source>the station has no name</source>
<translation>der Standpunkt hat keinen Namen</translation>
</message>
<message>
<source>the station is {name}</source>
<translation>der Standpunkt ist {name}</translation>
</message>
<message>
<source>the stations that the observations name</source>
<translation>die in den Beobachtungen genannten Punkte</translation>
</message>
<message>
<source>the target</source>
<translation>das Ziel</translation>
</message>
<message>
<source>the target height</source>
<translation>die Zielhöhe</translation>
</message>
<message>
<source>the target height at {station}</source>
<translation>die Zielhöhe auf {station}</translation>
</message>
<message>
<source>the target height at {station} as sighted from {origin}</source>
<translation>die Zielhöhe auf {station} bei der Visur von {origin}</translation>
</message>
<message>
<source>the target on {station} looks miscentred by {offset}</source>
<translation>das Ziel auf {station} scheint um {offset} fehlzentriert</translation>
</message>
<message>
<source>the target {target} is {name}</source>
<translation>das Ziel {target} ist {name}</translation>
</message>
<message>
<source>the target {target} looks mistyped at {origin}</source>
<translation>das Ziel {target} scheint auf {origin} falsch eingegeben</translation>
</message>
<message>
<source>the targets {target} and {fitting} look swapped at {origin}</source>
<translation>die Ziele {target} und {fitting} scheinen auf {origin} vertauscht</translation>
</message>
<message>
<source>the traverse has no leg</source>
<translation>der Polygonzug hat keine Seite</translation>
</message>
<message>
<source>the units “{units}” are not known. Give M or F, and then D or G.</source>
<translation>die Einheiten „{units}“ sind unbekannt. Geben Sie M oder F und dann D oder G an.</translation>
</message>
<message>
<source>the upper bound {critical:,.3f}</source>
<translation>die obere Grenze {critical:,.3f}</translation>
</message>
<message>
<source>the vector ID “{text}” is used twice</source>
<translation>die Vektor-ID „{text}“ kommt zweimal vor</translation>
</message>
<message>
<source>the vector already has a {code} line</source>
<translation>der Vektor hat bereits eine {code}-Zeile</translation>
</message>
<message>
<source>the vector does not name two points</source>
<translation>der Vektor nennt nicht zwei Punkte</translation>
</message>
<message>
<source>the vertical angle</source>
<translation>der Vertikalwinkel</translation>
</message>
<message>
<source>the warning is above the alarm. Give the smaller first.</source>
<translation>der Warnwert liegt über dem Alarmwert. Geben Sie den kleineren zuerst an.</translation>
</message>
<message>
<source>the weights set for {station}, coordinate</source>
<translation>die für {station} gesetzten Gewichte, Koordinate</translation>
</message>
<message>
<source>the zenith angle is negative</source>
<translation>der Zenitwinkel ist negativ</translation>
</message>
<message>
<source>the zenith angle “{text}” is negative</source>
<translation>der Zenitwinkel „{text}“ ist negativ</translation>
</message>
<message>
<source>the zenith angles miss as if the coefficient of refraction were {size:+.2f} off</source>
<translation>die Zenitwinkel weichen ab, als wäre der Refraktionskoeffizient um {size:+.2f} falsch</translation>
</message>
<message>
<source>the {count:counted selected observation} are wrong together</source>
<translation>die Auswahl ({count:counted Beobachtung|Beobachtungen}) ist gemeinsam fehlerhaft</translation>
</message>
<message>
<source>the {height} at {station} looks booked {size:mm} too {small:small|large}</source>
<translation>die {height} auf {station} scheint um {size:mm} zu {small:klein|groß} notiert</translation>
</message>
<message>
<source>the {height} at {station}, as sighted from {other}, looks booked {size:mm} too {small:small|large}</source>
<translation>die {height} auf {station} scheint bei der Visur von {other} um {size:mm} zu {small:klein|groß} notiert</translation>
</message>
<message>
<source>the {name:words} parameter of {group}</source>
<translation>den Parameter {name:words} von {group}</translation>
</message>
<message>
<source>they do not point as the given coordinates do</source>
<translation>ihre Richtungen passen nicht zu den gegebenen Koordinaten</translation>
</message>
<message>
<source>they would be steep</source>
<translation>sie wären steil</translation>
</message>
<message>
<source>tilt</source>
<translation>kippen</translation>
</message>
<message>
<source>title lines</source>
<translation>Titelzeilen</translation>
</message>
<message>
<source>to the east</source>
<translation>nach Osten</translation>
</message>
<message>
<source>to the north</source>
<translation>nach Norden</translation>
</message>
<message>
<source>to the north-east</source>
<translation>nach Nordosten</translation>
</message>
<message>
<source>to the north-west</source>
<translation>nach Nordwesten</translation>
</message>
<message>
<source>to the south</source>
<translation>nach Süden</translation>
</message>
<message>
<source>to the south-east</source>
<translation>nach Südosten</translation>
</message>
<message>
<source>to the south-west</source>
<translation>nach Südwesten</translation>
</message>
<message>
<source>to the west</source>
<translation>nach Westen</translation>
</message>
<message>
<source>total</source>
<translation>gesamt</translation>
</message>
<message>
<source>total station</source>
<translation>Tachymeter</translation>
</message>
<message>
<source>totals of lines</source>
<translation>Zugsummen</translation>
</message>
<message>
<source>transformed</source>
<translation>transformiert</translation>
</message>
<message>
<source>traverse angles</source>
<translation>Polygonzug, Winkel</translation>
</message>
<message>
<source>traverse position</source>
<translation>Polygonzug, Lage</translation>
</message>
<message>
<source>traverses, with their angles balanced, within {names:listed}</source>
<translation>Polygonzüge nach Winkelabgleich innerhalb von {names:listed}</translation>
</message>
<message>
<source>triangle</source>
<translation>Dreieck</translation>
</message>
<message>
<source>true azimuth</source>
<translation>geographisches Azimut</translation>
</message>
<message>
<source>u coord.</source>
<translation>u Koord.</translation>
</message>
<message>
<source>u nuis.</source>
<translation>u Zusatz</translation>
</message>
<message>
<source>unclosed CDATA section</source>
<translation>nicht geschlossener CDATA-Abschnitt</translation>
</message>
<message>
<source>unclosed token</source>
<translation>nicht geschlossenes Token</translation>
</message>
<message>
<source>uncontrolled</source>
<translation>unkontrolliert</translation>
</message>
<message>
<source>undecided</source>
<translation>unentschieden</translation>
</message>
<message>
<source>undefined entity</source>
<translation>undefinierte Entität</translation>
</message>
<message>
<source>undetermined</source>
<translation>unbestimmt</translation>
</message>
<message>
<source>unit of small lengths</source>
<translation>Einheit kleiner Längen</translation>
</message>
<message>
<source>units of {name}</source>
<translation>Einheiten von {name}</translation>
</message>
<message>
<source>unknowns</source>
<translation>Unbekannte</translation>
</message>
<message>
<source>unlimited</source>
<translation>ohne Grenzwert</translation>
</message>
<message>
<source>unsaved edits</source>
<translation>ungespeicherte Änderungen</translation>
</message>
<message>
<source>untestable</source>
<translation>nicht testbar</translation>
</message>
<message>
<source>untested</source>
<translation>ungeprüft</translation>
</message>
<message>
<source>unusable</source>
<translation>nicht verwendbar</translation>
</message>
<message>
<source>up</source>
<translation>Höhe</translation>
</message>
<message>
<source>used</source>
<translation>verwendet</translation>
</message>
<message>
<source>used, or switched_off.</source>
<translation>Verwendet oder abgeschaltet.</translation>
</message>
<message>
<source>user</source>
<translation>Benutzer</translation>
</message>
<message>
<source>user, correction, input (disabled there), or datum (released control).</source>
<translation>Benutzer, Korrektur, Eingabe (dort deaktiviert) oder Datum (freigegebener Festpunkt).</translation>
</message>
<message>
<source>value</source>
<translation>Wert</translation>
</message>
<message>
<source>variance scale</source>
<translation>Varianzskalierung</translation>
</message>
<message>
<source>vectors turned into notes</source>
<translation>in Notizen umgewandelte Vektoren</translation>
</message>
<message>
<source>vectors without G2 and G3 lines are weighted by the instrument of their group</source>
<translation>Vektoren ohne G2- und G3-Zeilen werden nach dem Instrument ihrer Gruppe gewichtet</translation>
</message>
<message>
<source>vectors without a G3 line are taken as uncorrelated</source>
<translation>Vektoren ohne G3-Zeile gelten als unkorreliert</translation>
</message>
<message>
<source>vertical angles counted from “{stated}” are not read. Export the job with Zenith, Horizon or Compass.</source>
<translation>ab „{stated}“ gezählte Vertikalwinkel werden nicht gelesen. Exportieren Sie den Auftrag mit Zenith, Horizon oder Compass.</translation>
</message>
<message>
<source>vertical distances without a zenith angle</source>
<translation>Vertikalabstände ohne Zenitwinkel</translation>
</message>
<message>
<source>vertical observations in a 2D project</source>
<translation>Höhenbeobachtungen in einem 2D-Projekt</translation>
</message>
<message>
<source>vᵀPv</source>
<translation>vᵀPv</translation>
</message>
<message>
<source>w (the outer bars hold all beyond)</source>
<translation>w (die äußeren Balken enthalten alles darüber hinaus)</translation>
</message>
<message>
<source>w against the normal curve</source>
<translation>w im Vergleich zur Normalverteilung</translation>
</message>
<message>
<source>w height</source>
<translation>w Höhe</translation>
</message>
<message>
<source>w plan</source>
<translation>w Lage</translation>
</message>
<message>
<source>w-test: trust the sigmas</source>
<translation>w-Test: den Sigmas vertrauen</translation>
</message>
<message>
<source>warning</source>
<translation>Warnung</translation>
</message>
<message>
<source>warning or alarm, at its last reading, even if it is lost since.</source>
<translation>Warnung oder Alarm, bei seiner letzten Messung, auch wenn er seither ausgefallen ist.</translation>
</message>
<message>
<source>weak</source>
<translation>schwach</translation>
</message>
<message>
<source>weather records</source>
<translation>Wetterdatensätze</translation>
</message>
<message>
<source>weighted</source>
<translation>gewichtet</translation>
</message>
<message>
<source>weights a {axis} that is not given. Give it, or clear this.</source>
<translation>gewichtet eine nicht gegebene Koordinate ({axis}). Geben Sie sie an, oder leeren Sie die Zelle.</translation>
</message>
<message>
<source>within the network</source>
<translation>innerhalb des Netzes</translation>
</message>
<message>
<source>word {index}</source>
<translation>Wort {index}</translation>
</message>
<message>
<source>word {index} is not a height</source>
<translation>Wort {index} ist keine Höhe</translation>
</message>
<message>
<source>word {index} {fault}</source>
<translation>Wort {index} {fault}</translation>
</message>
<message>
<source>words {indices}</source>
<translation>Wörter {indices}</translation>
</message>
<message>
<source>wrong target</source>
<translation>falsches Ziel</translation>
</message>
<message>
<source>x means north in much of Europe.</source>
<translation>x bedeutet in weiten Teilen Europas Nord.</translation>
</message>
<message>
<source>year</source>
<translation>Jahr</translation>
</message>
<message>
<source>yes</source>
<translation>ja</translation>
</message>
<message>
<source>yes computes the row's target after the adjustment, in which it takes no part.</source>
<translation>yes berechnet das Ziel der Zeile nach der Ausgleichung, an der es nicht teilnimmt.</translation>
</message>
<message>
<source>yes for a station believed stable between epochs.</source>
<translation>yes für einen Punkt, der zwischen den Epochen als stabil gilt.</translation>
</message>
<message>
<source>yes if it holds in three dimensions, and not only in plan.</source>
<translation>yes, wenn sie räumlich gilt und nicht nur in der Lage.</translation>
</message>
<message>
<source>zenith angle</source>
<translation>Zenitwinkel</translation>
</message>
<message>
<source>zone</source>
<translation>Zone</translation>
</message>
<message>
<source>{absolute} in the datum, {to_control} to the nearest control and {relative}</source>
<translation>{absolute} im Datum, {to_control} zum nächsten Festpunkt und {relative}</translation>
</message>
<message>
<source>{alone:The observations agree, but the|The} control does not fit at {stations:listed 4}.</source>
<translation>{alone:Die Beobachtungen passen zusammen, aber die|Die} Festpunkte passen bei {stations:listed 4} nicht.</translation>
</message>
<message>
<source>{alone:The observations agree, but the|The} control does not fit: one of {stations:listed 4} is wrong.</source>
<translation>{alone:Die Beobachtungen passen zusammen, aber die|Die} Festpunkte passen nicht: Einer von {stations:listed 4} ist falsch.</translation>
</message>
<message>
<source>{arrow} (shortened)</source>
<translation>{arrow} (gekürzt)</translation>
</message>
<message>
<source>{basis}, {distance} apart</source>
<translation>{basis}, {distance} Abstand</translation>
</message>
<message>
<source>{cause}, which is uncontrolled</source>
<translation>{cause} (unkontrolliert)</translation>
</message>
<message>
<source>{code} pointings without a name</source>
<translation>{code}-Anzielungen ohne Namen</translation>
</message>
<message>
<source>{code} records</source>
<translation>{code}-Datensätze</translation>
</message>
<message>
<source>{component:words} per day over {days}</source>
<translation>{component:words} pro Tag über {days}</translation>
</message>
<message>
<source>{component:words} since last</source>
<translation>{component:words} seit letzter Messung</translation>
</message>
<message>
<source>{correction}: {why}</source>
<translation>{correction}: {why}</translation>
</message>
<message>
<source>{count:,} lost</source>
<translation>{count:,} ausgefallen</translation>
</message>
<message>
<source>{count:,} more are in the table of observations</source>
<translation>{count:,} weitere in der Tabelle der Beobachtungen</translation>
</message>
<message>
<source>{count:,} moved</source>
<translation>{count:,} bewegt</translation>
</message>
<message>
<source>{count:,} new</source>
<translation>{count:,} neu</translation>
</message>
<message>
<source>{count:,} not significant</source>
<translation>{count:,} nicht signifikant</translation>
</message>
<message>
<source>{count:,} ok</source>
<translation>{count:,} OK</translation>
</message>
<message>
<source>{count:,} undecided</source>
<translation>{count:,} unentschieden</translation>
</message>
<message>
<source>{count:,} without a limit</source>
<translation>{count:,} ohne Grenzwert</translation>
</message>
<message>
<source>{count:,} {role}</source>
<translation>{count:,} {role}</translation>
</message>
<message>
<source>{count:,} {state:words}</source>
<translation>{count:,} {state:words}</translation>
</message>
<message>
<source>{count:Epoch|Epochs} {epochs:listed} {count:was|were} not added, since {count:its|their} readings are exactly those of {twins:listed}. The same readings do not count twice.</source>
<translation>{count:Epoche|Die Epochen} {epochs:listed} {count:wurde|wurden} nicht hinzugefügt, da ihre Messwerte genau die von {twins:listed} sind. Dieselben Messwerte zählen nicht doppelt.</translation>
</message>
<message>
<source>{count:Station|Stations} {stations:listed}: {reason}</source>
<translation>{count:Punkt|Punkte} {stations:listed}: {reason}</translation>
</message>
<message>
<source>{count:counted adjusted mark}</source>
<translation>{count:counted ausgeglichener Punkt|ausgeglichene Punkte}</translation>
</message>
<message>
<source>{count:counted adjusted station}</source>
<translation>{count:counted ausgeglichener Punkt|ausgeglichene Punkte}</translation>
</message>
<message>
<source>{count:counted alarm}</source>
<translation>{count:counted Alarm|Alarme}</translation>
</message>
<message>
<source>{count:counted baseline component} {count:is|are} not in use, and written with a sigma of {sigma:g} m. Each adds one to the redundancy.</source>
<translation>{count:counted Basislinienkomponente wird|Basislinienkomponenten werden} nicht verwendet und mit einem Sigma von {sigma:g} m geschrieben. Jede erhöht die Redundanz um eins.</translation>
</message>
<message>
<source>{count:counted boundary or chosen line}</source>
<translation>{count:counted Grenzlinie oder gewählte Linie|Grenzlinien oder gewählte Linien}</translation>
</message>
<message>
<source>{count:counted check point}</source>
<translation>{count:counted Kontrollpunkt|Kontrollpunkte}</translation>
</message>
<message>
<source>{count:counted chosen line}</source>
<translation>{count:counted gewählte Linie|gewählte Linien}</translation>
</message>
<message>
<source>{count:counted common point}</source>
<translation>{count:counted identischer Punkt|identische Punkte}</translation>
</message>
<message>
<source>{count:counted common point} {count:does|do} not fit.</source>
<translation>{count:counted identischer Punkt passt|identische Punkte passen} nicht.</translation>
</message>
<message>
<source>{count:counted constraint} could not be imposed.</source>
<translation>{count:counted Bedingung konnte|Bedingungen konnten} nicht eingeführt werden.</translation>
</message>
<message>
<source>{count:counted control point} may be observed under another name.</source>
<translation>{count:counted Festpunkt ist|Festpunkte sind} vielleicht unter anderem Namen beobachtet.</translation>
</message>
<message>
<source>{count:counted correction} applied</source>
<translation>{count:counted Korrektur|Korrekturen} angebracht</translation>
</message>
<message>
<source>{count:counted correction} no longer {count:fits|fit}.</source>
<translation>{count:counted Korrektur passt|Korrekturen passen} nicht mehr.</translation>
</message>
<message>
<source>{count:counted epoch} added. {span}</source>
<translation>{count:counted Epoche|Epochen} hinzugefügt. {span}</translation>
</message>
<message>
<source>{count:counted further point} measured as sideshots, which the adjustment does not check.</source>
<translation>{count:counted weiterer Punkt|weitere Punkte} polar aufgenommen, ohne Kontrolle durch die Ausgleichung.</translation>
</message>
<message>
<source>{count:counted geodetic azimuth} of {file} {count:is|are} made astronomic by Laplace's equation.</source>
<translation>{count:counted geodätisches Azimut|geodätische Azimute} aus {file} {count:wird|werden} mit der Laplace-Gleichung in {count:ein astronomisches|astronomische} umgerechnet.</translation>
</message>
<message>
<source>{count:counted line} of {file} cannot be read, and {count:is|are} left out: {places:listed 8}. Correct {count:it|them}.</source>
<translation>{count:counted Zeile|Zeilen} in {file} {count:ist|sind} nicht lesbar und {count:wird|werden} ausgelassen: {places:listed 8}. Korrigieren Sie sie.</translation>
</message>
<message>
<source>{count:counted misclosure}</source>
<translation>{count:counted Widerspruch|Widersprüche}</translation>
</message>
<message>
<source>{count:counted misclosure} beyond the limit.</source>
<translation>{count:counted Widerspruch|Widersprüche} über dem Grenzwert.</translation>
</message>
<message>
<source>{count:counted observation} excluded</source>
<translation>{count:counted Beobachtung|Beobachtungen} ausgeschlossen</translation>
</message>
<message>
<source>{count:counted observation} of no use</source>
<translation>{count:counted Beobachtung|Beobachtungen} nicht verwendbar</translation>
</message>
<message>
<source>{count:counted observation} {count:is|are} not in use, and not written: gama-local has no disabled rows.</source>
<translation>{count:counted Beobachtung wird|Beobachtungen werden} nicht verwendet und nicht geschrieben: gama-local kennt keine deaktivierten Zeilen.</translation>
</message>
<message>
<source>{count:counted observation} {count:is|are} suspect.</source>
<translation>{count:counted Beobachtung ist|Beobachtungen sind} verdächtig.</translation>
</message>
<message>
<source>{count:counted observed line}</source>
<translation>{count:counted beobachtete Linie|beobachtete Linien}</translation>
</message>
<message>
<source>{count:counted station} moved in part of the series: {stations:listed 5}.</source>
<translation>{count:counted Punkt hat|Punkte haben} sich in einem Teil der Zeitreihe bewegt: {stations:listed 5}.</translation>
</message>
<message>
<source>{count:counted station} moved: {stations:listed 5}.</source>
<translation>{count:counted Punkt hat|Punkte haben} sich bewegt: {stations:listed 5}.</translation>
</message>
<message>
<source>{count:counted station} {count:is|are} within {count:its|their} limits, and none is beyond.</source>
<translation>{count:counted Punkt liegt|Punkte liegen} innerhalb {count:seiner|ihrer} Grenzwerte, keiner darüber.</translation>
</message>
<message>
<source>{count:counted test} of the standard could not be made, {count:at|the first at} {where}. {why}</source>
<translation>{count:counted Prüfung|Prüfungen} der Norm {count:war|waren} nicht möglich, {count:bei|die erste bei} {where}. {why}</translation>
</message>
<message>
<source>{count:counted warning}</source>
<translation>{count:counted Warnung|Warnungen}</translation>
</message>
<message>
<source>{count} different stations, joined by “{separator}”, are expected</source>
<translation>erwartet werden {count} verschiedene Punkte, verbunden durch „{separator}“</translation>
</message>
<message>
<source>{count} of {rows}</source>
<translation>{count} von {rows}</translation>
</message>
<message>
<source>{count} parts are not connected. Each has its own datum, so they cannot be compared.</source>
<translation>{count} Netzteile sind nicht verbunden. Jeder hat sein eigenes Datum; sie sind daher nicht vergleichbar.</translation>
</message>
<message>
<source>{count} readings</source>
<translation>{count} Messwerte</translation>
</message>
<message>
<source>{count} rows</source>
<translation>{count} Zeilen</translation>
</message>
<message>
<source>{count}, converged</source>
<translation>{count}, konvergiert</translation>
</message>
<message>
<source>{count}, converged. The largest correction of the last was {size:.4f} mm</source>
<translation>{count}, konvergiert. Der größte Zuschlag der letzten betrug {size:.4f} mm</translation>
</message>
<message>
<source>{criterion} {limit:g} is met; the worst {bounded:is|has no bound}{shown_worst}.</source>
<translation>{criterion} {limit:g} ist erfüllt; der ungünstigste Wert {bounded:ist|ist unbeschränkt}{shown_worst}.</translation>
</message>
<message>
<source>{criterion} {limit:g} is missed in {count:counted place}; the worst {bounded:is|has no bound}{shown_worst}.</source>
<translation>{criterion} {limit:g} wird an {count:counted Stelle|Stellen} verfehlt; der ungünstigste Wert {bounded:ist|ist unbeschränkt}{shown_worst}.</translation>
</message>
<message>
<source>{crs} is not on a geocentric ellipsoid, and no datum shift is applied to the positions of {file}. If they come from GNSS, they may be hundreds of metres off. Use a CRS in the file's own datum.</source>
<translation>{crs} liegt nicht auf einem geozentrischen Ellipsoid, und an den Positionen in {file} wird kein Datumsübergang angebracht. Stammen sie von GNSS, können sie um Hunderte Meter abweichen. Verwenden Sie ein KBS im Datum der Datei.</translation>
</message>
<message>
<source>{crs}, in {unit}.</source>
<translation>{crs}, in {unit}.</translation>
</message>
<message>
<source>{crs}, on the {ellipsoid} ellipsoid</source>
<translation>{crs}, auf dem Ellipsoid {ellipsoid}</translation>
</message>
<message>
<source>{crs}, with curvature, projection scale and refraction</source>
<translation>{crs}, mit Erdkrümmung, Abbildungsmaßstab und Refraktion</translation>
</message>
<message>
<source>{days:.12g} days</source>
<translation>{days:.12g} Tage</translation>
</message>
<message>
<source>{direction} and in height</source>
<translation>{direction} und in der Höhe</translation>
</message>
<message>
<source>{error} when read as DDD.MMSS. Correct it, or choose decimal degrees.</source>
<translation>{error}, wenn als DDD.MMSS gelesen. Korrigieren Sie den Wert, oder wählen Sie Dezimalgrad.</translation>
</message>
<message>
<source>{error}. Correct it, or leave the cell empty.</source>
<translation>{error}. Korrigieren Sie den Wert, oder lassen Sie die Zelle leer.</translation>
</message>
<message>
<source>{event} (not confirmed)</source>
<translation>{event} (nicht bestätigt)</translation>
</message>
<message>
<source>{explanation}, or equally {other}</source>
<translation>{explanation}, oder ebenso gut: {other}</translation>
</message>
<message>
<source>{fault} Check its name, or give epochs to start a store with.</source>
<translation>{fault} Prüfen Sie den Namen, oder geben Sie Epochen an, um ein Archiv anzulegen.</translation>
</message>
<message>
<source>{fault}. Repair or remove the line.</source>
<translation>{fault}. Reparieren oder entfernen Sie die Zeile.</translation>
</message>
<message>
<source>{fault}: station {fitting} fits {readings}</source>
<translation>{fault}: Punkt {fitting} passt zu {readings}</translation>
</message>
<message>
<source>{fault}; its vector is left out too</source>
<translation>{fault}; auch der Vektor wird ausgelassen</translation>
</message>
<message>
<source>{feet:g} ft + {ppm:g} ppm</source>
<translation>{feet:g} ft + {ppm:g} ppm</translation>
</message>
<message>
<source>{fewer} or {more} fields are expected, and it has {found}</source>
<translation>erwartet werden {fewer} oder {more} Felder, es sind {found}</translation>
</message>
<message>
<source>{fewest} or more</source>
<translation>mindestens {fewest}</translation>
</message>
<message>
<source>{file} also holds what plays no part here: {names:listed 30}.</source>
<translation>{file} enthält auch, was hier keine Rolle spielt: {names:listed 30}.</translation>
</message>
<message>
<source>{file} also holds, unused: {sorts:listed 20}.</source>
<translation>{file} enthält außerdem, nicht verwendet: {sorts:listed 20}.</translation>
</message>
<message>
<source>{file} and {other} are both job files. Give one.</source>
<translation>{file} und {other} sind beides Auftragsdateien. Geben Sie nur eine an.</translation>
</message>
<message>
<source>{file} and {other} are not in one frame: gama-local is always flat, and layers and some files have a CRS of their own. Choose one CRS for the job, and take it as a flat local grid if need be.</source>
<translation>{file} und {other} liegen nicht im selben System: gama-local ist immer eben, Layer und manche Dateien haben ein eigenes KBS. Wählen Sie ein KBS für den Auftrag, und behandeln Sie es nötigenfalls als ebenes lokales System.</translation>
</message>
<message>
<source>{file} and {other} both fix {station}, at {earlier:.12g} and at {later:.12g}. Correct one, or free it in one of them.</source>
<translation>{file} und {other} halten beide {station} fest, bei {earlier:.12g} und bei {later:.12g}. Korrigieren Sie einen Wert, oder geben Sie den Punkt in einer Datei frei.</translation>
</message>
<message>
<source>{file} and {other} give {station} different coordinates: the {axis} is {earlier:.12g} and {later:.12g}. Switch one list off, or take it as approximate coordinates.</source>
<translation>{file} und {other} geben für {station} verschiedene Koordinaten an: {axis} ist {earlier:.12g} und {later:.12g}. Schalten Sie eine Liste ab, oder verwenden Sie sie als Näherungskoordinaten.</translation>
</message>
<message>
<source>{file} belongs to the projects {projects:listed}. The first gives the options. To use another, open it instead.</source>
<translation>{file} gehört zu den Projekten {projects:listed}. Das erste liefert die Optionen. Um ein anderes zu verwenden, öffnen Sie stattdessen dieses.</translation>
</message>
<message>
<source>{file} cannot be copied to {folder} ({why}). Close it in other programs, and save again.</source>
<translation>{file} kann nicht nach {folder} kopiert werden ({why}). Schließen Sie die Datei in anderen Programmen, und speichern Sie erneut.</translation>
</message>
<message>
<source>{file} cannot be read as a table ({error}). Check its quotation marks.</source>
<translation>{file} ist nicht als Tabelle lesbar ({error}). Prüfen Sie die Anführungszeichen.</translation>
</message>
<message>
<source>{file} cannot be written. Choose another folder.</source>
<translation>{file} kann nicht geschrieben werden. Wählen Sie einen anderen Ordner.</translation>
</message>
<message>
<source>{file} correlates more than {most} stations. Export those you need.</source>
<translation>{file} korreliert mehr als {most} Punkte. Exportieren Sie die benötigten.</translation>
</message>
<message>
<source>{file} declares XML entities, which are not read. Remove its DOCTYPE.</source>
<translation>{file} deklariert XML-Entitäten, die nicht gelesen werden. Entfernen Sie den DOCTYPE.</translation>
</message>
<message>
<source>{file} defines the control {stations:listed} twice, in different ways. The later &lt;point&gt; is used. Remove the wrong one.</source>
<translation>{file} definiert die Festpunkte {stations:listed} zweimal unterschiedlich. Verwendet wird der spätere &lt;point&gt;. Entfernen Sie den falschen.</translation>
</message>
<message>
<source>{file} does not end with %ENDSNX, so part of it may be lost. Copy it again.</source>
<translation>{file} endet nicht mit %ENDSNX; ein Teil kann daher fehlen. Kopieren Sie die Datei erneut.</translation>
</message>
<message>
<source>{file} does not give its units. Add &lt;Units&gt;, with &lt;Metric&gt; or &lt;Imperial&gt; in it.</source>
<translation>{file} gibt keine Einheiten an. Ergänzen Sie &lt;Units&gt; mit &lt;Metric&gt; oder &lt;Imperial&gt; darin.</translation>
</message>
<message>
<source>{file} does not give the length of every sight, so each height difference gets a sigma of {sigma:mm}. Add a sigma column, or the columns BS dist and FS dist, if that does not suit the level.</source>
<translation>{file} gibt nicht jede Zielweite an; jeder Höhenunterschied erhält daher ein Sigma von {sigma:mm}. Passt das nicht zum Nivellier, ergänzen Sie eine Spalte sigma oder die Spalten BS dist und FS dist.</translation>
</message>
<message>
<source>{file} does not give the order of its coordinates as NEZ or ENZ. From line {line} on, north is taken to come first. If it does not, put the line “CO,Coord Order: ENZ” before them.</source>
<translation>{file} gibt die Reihenfolge der Koordinaten nicht als NEZ oder ENZ an. Ab Zeile {line} gilt Nord als erste. Trifft das nicht zu, stellen Sie die Zeile „CO,Coord Order: ENZ“ voran.</translation>
</message>
<message>
<source>{file} does not say whether its atmospheric correction is in the distances. It is applied here to {count:counted distance} from line {line} on. Compare one with the instrument's display, and if the correction was in it already, set the ppm in the file to 0.</source>
<translation>{file} sagt nicht, ob die atmosphärische Korrektion in den Strecken enthalten ist. Sie wird hier an {count:counted Strecke|Strecken} ab Zeile {line} angebracht. Vergleichen Sie eine mit der Anzeige des Instruments; war die Korrektion schon enthalten, setzen Sie die ppm in der Datei auf 0.</translation>
</message>
<message>
<source>{file} does not start with “!#=DNA {version} {sort}”. Export it again from DynAdjust.</source>
<translation>{file} beginnt nicht mit „!#=DNA {version} {sort}“. Exportieren Sie die Datei erneut aus DynAdjust.</translation>
</message>
<message>
<source>{file} does not state its positioning mode. It is taken as static, and line {line} as its result. Check that.</source>
<translation>{file} nennt keinen Positionierungsmodus. Er gilt als statisch und Zeile {line} als Ergebnis. Prüfen Sie das.</translation>
</message>
<message>
<source>{file} exists already. Open it, or choose another name.</source>
<translation>{file} existiert bereits. Öffnen Sie die Datei, oder wählen Sie einen anderen Namen.</translation>
</message>
<message>
<source>{file} flags the coordinates of {stations:listed}. They are taken as approximate. To hold them, give them in a control list.</source>
<translation>{file} kennzeichnet die Koordinaten von {stations:listed}. Sie gelten als Näherungswerte. Um sie festzuhalten, geben Sie sie in einer Festpunktliste an.</translation>
</message>
<message>
<source>{file} gives a prism constant for {count:counted distance} from line {line} on. It is taken to be in the distances already. Compare one with the instrument's display.</source>
<translation>{file} gibt für {count:counted Strecke|Strecken} ab Zeile {line} eine Prismenkonstante an. Sie gilt als bereits in den Strecken enthalten. Vergleichen Sie eine mit der Anzeige des Instruments.</translation>
</message>
<message>
<source>{file} gives ellipsoidal heights and no geoid undulation for {stations:listed}, beside heights or levelling above the geoid. Their undulation is taken as zero. Give it, or use one sort of height.</source>
<translation>{file} gibt für {stations:listed} ellipsoidische Höhen und keine Geoidundulation an, neben Höhen oder Nivellements über dem Geoid. Die Undulation gilt als null. Geben Sie sie an, oder verwenden Sie nur eine Höhenart.</translation>
</message>
<message>
<source>{file} gives ellipsoidal heights and no geoid undulation for {stations:listed}. Their undulation is taken as zero, even with a geoid raster, so their heights are not above sea level.</source>
<translation>{file} gibt für {stations:listed} ellipsoidische Höhen und keine Geoidundulation an. Die Undulation gilt als null, auch mit einem Geoidraster; ihre Höhen sind daher keine Meereshöhen.</translation>
</message>
<message>
<source>{file} gives no instrument height or no target height for {count:counted shot} from line {line} on, although it does elsewhere. It counts as 0. Correct it if it was not.</source>
<translation>{file} gibt für {count:counted Messung|Messungen} ab Zeile {line} keine Instrumenten- oder keine Zielhöhe an, an anderer Stelle aber schon. Sie zählt als 0. Korrigieren Sie sie, falls das nicht stimmt.</translation>
</message>
<message>
<source>{file} gives no instrument height or no target height for {count:counted shot} from line {line} on. It counts as 0. Add it if it was not.</source>
<translation>{file} gibt für {count:counted Messung|Messungen} ab Zeile {line} keine Instrumenten- oder keine Zielhöhe an. Sie zählt als 0. Ergänzen Sie sie, falls das nicht stimmt.</translation>
</message>
<message>
<source>{file} gives one name to bases in different places. The later ones are called {stations:listed}. Each needs control or common points of its own.</source>
<translation>{file} gibt Basisstationen an verschiedenen Orten denselben Namen. Die späteren heißen {stations:listed}. Jede braucht eigene Festpunkte oder identische Punkte.</translation>
</message>
<message>
<source>{file} gives the control {stations:listed} twice, in different ways. The later is used. Remove the wrong one.</source>
<translation>{file} gibt die Festpunkte {stations:listed} zweimal unterschiedlich an. Verwendet wird die spätere Angabe. Entfernen Sie die falsche.</translation>
</message>
<message>
<source>{file} gives {count:counted position} at the epoch {epoch}, and names no frame. Positions of another frame or epoch do not fit them.</source>
<translation>{file} gibt {count:counted Position|Positionen} an (Epoche: {epoch}) und nennt keinen Bezugsrahmen. Positionen eines anderen Rahmens oder einer anderen Epoche passen nicht dazu.</translation>
</message>
<message>
<source>{file} gives {key} as “{text}”, which cannot be used. Correct it in STAR*NET.</source>
<translation>{file} gibt {key} als „{text}“ an, was nicht verwendbar ist. Korrigieren Sie es in STAR*NET.</translation>
</message>
<message>
<source>{file} gives {names:listed}, so its zenith angles are from verticals that converge. That is not applied from the file, and costs 13 mm of height over 400 m unless you set “Curvature in a local grid” (--curvature). Gama allows for no refraction (--refraction 0).</source>
<translation>{file} gibt {names:listed} an; die Zenitwinkel beziehen sich also auf konvergierende Lotlinien. Das wird nicht aus der Datei übernommen und kostet 13 mm Höhe auf 400 m, wenn Sie nicht „Erdkrümmung im lokalen System“ (--curvature) setzen. Gama berücksichtigt keine Refraktion (--refraction 0).</translation>
</message>
<message>
<source>{file} has an information matrix of over {most} parameters. Export it as COVA.</source>
<translation>{file} hat eine Informationsmatrix mit über {most} Parametern. Exportieren Sie sie als COVA.</translation>
</message>
<message>
<source>{file} has attributes that play no part here: {names:listed 20}.</source>
<translation>{file} hat Attribute, die hier keine Rolle spielen: {names:listed 20}.</translation>
</message>
<message>
<source>{file} has changed since it was copied, and the job uses the copy. Read it again on the Job tab.</source>
<translation>{file} wurde seit dem Kopieren geändert, und der Auftrag verwendet die Kopie. Lesen Sie die Datei im Reiter „Auftrag“ neu ein.</translation>
</message>
<message>
<source>{file} has changed since this result. Adjust again.</source>
<translation>{file} wurde seit diesem Ergebnis geändert. Gleichen Sie erneut aus.</translation>
</message>
<message>
<source>{file} has changed since this result. Press Run again.</source>
<translation>{file} wurde seit diesem Ergebnis geändert. Drücken Sie „Neu berechnen“.</translation>
</message>
<message>
<source>{file} has columns that are not used: {columns:listed}.</source>
<translation>{file} hat Spalten, die nicht verwendet werden: {columns:listed}.</translation>
</message>
<message>
<source>{file} has conf-pr=“{value}”, which is not applied. The setting “Confidence” (--confidence) sizes the ellipses.</source>
<translation>{file} enthält conf-pr=„{value}“, was nicht übernommen wird. Die Einstellung „Konfidenzniveau“ (--confidence) bestimmt die Größe der Ellipsen.</translation>
</message>
<message>
<source>{file} has control or observed positions in {frames:listed}. They are used in {crs} as they stand, and may be metres off. Bring them into one frame and epoch, and choose a CRS in that frame.</source>
<translation>{file} hat Festpunkte oder beobachtete Positionen in {frames:listed}. Sie werden unverändert in {crs} verwendet und können um Meter abweichen. Bringen Sie sie in einen Bezugsrahmen und auf eine Epoche, und wählen Sie ein KBS in diesem Rahmen.</translation>
</message>
<message>
<source>{file} has height differences in place of zenith angles, from line {line} on. They are taken from mark to mark, to {constant:mm} and {seconds:g}″. Export the zenith angles if you can.</source>
<translation>{file} hat ab Zeile {line} Höhenunterschiede statt Zenitwinkeln. Sie gelten von Bodenpunkt zu Bodenpunkt, auf {constant:mm} und {seconds:g}″ genau. Exportieren Sie möglichst die Zenitwinkel.</translation>
</message>
<message>
<source>{file} has heights above the geoid or the Tokyo datum, which its base position need not share. Write it as X/Y/Z-ECEF, or in WGS84 with ellipsoidal heights.</source>
<translation>{file} hat Höhen über dem Geoid oder das Tokio-Datum, was für die Basisposition nicht gelten muss. Schreiben Sie die Datei als X/Y/Z-ECEF oder in WGS84 mit ellipsoidischen Höhen.</translation>
</message>
<message>
<source>{file} has lengths without a unit. They are read in {unit}, as other sources of the job state. State the unit in each header, or set the length unit.</source>
<translation>{file} hat Längen ohne Einheit. Sie werden in {unit} gelesen, wie andere Quellen des Auftrags angeben. Nennen Sie die Einheit in jeder Überschrift, oder stellen Sie die Längeneinheit ein.</translation>
</message>
<message>
<source>{file} has measurements that no kind of observation matches, and that are not used: {types:listed 10}. The result differs from DynAdjust's.</source>
<translation>{file} enthält Messungen, zu denen keine Beobachtungsart passt und die nicht verwendet werden: {types:listed 10}. Das Ergebnis weicht von dem aus DynAdjust ab.</translation>
</message>
<message>
<source>{file} has no SOLUTION/MATRIX_ESTIMATE, so X, Y and Z are taken as uncorrelated. Heights then seem more precise than they are. Use the file with the matrix.</source>
<translation>{file} hat keine SOLUTION/MATRIX_ESTIMATE; X, Y und Z gelten daher als unkorreliert. Höhen wirken dann genauer, als sie sind. Verwenden Sie die Datei mit der Matrix.</translation>
</message>
<message>
<source>{file} has no circle reading for {count:counted backsight} from line {line} on. It is taken as zero. Add it if it was not.</source>
<translation>{file} hat für {count:counted Anschlussziel|Anschlussziele} ab Zeile {line} keine Kreisablesung. Sie gilt als null. Ergänzen Sie sie, falls das nicht stimmt.</translation>
</message>
<message>
<source>{file} has no column for “{field}” among: {headers}. Name a column {field}, or map one to it.</source>
<translation>{file} hat keine Spalte für „{field}“ unter: {headers}. Nennen Sie eine Spalte {field}, oder ordnen Sie eine zu.</translation>
</message>
<message>
<source>{file} has no column “{header}”, which was chosen for {field}. Map it again.</source>
<translation>{file} hat keine Spalte „{header}“, die für {field} gewählt wurde. Ordnen Sie sie neu zu.</translation>
</message>
<message>
<source>{file} has no data file in use. Tick one in STAR*NET, or open the data file itself.</source>
<translation>{file} hat keine aktive Datendatei. Haken Sie in STAR*NET eine an, oder öffnen Sie die Datendatei selbst.</translation>
</message>
<message>
<source>{file} has no header line that names its columns, and nothing tells north from east. If it is a list of points, give the order of its columns, such as PNEZD or PENZD (--control-order). Otherwise start it with a line of column names.</source>
<translation>{file} hat keine Kopfzeile mit Spaltennamen, und nichts unterscheidet Nord von Ost. Ist es eine Punktliste, geben Sie die Spaltenfolge an, z. B. PNEZD oder PENZD (--control-order). Stellen Sie sonst eine Zeile mit Spaltennamen voran.</translation>
</message>
<message>
<source>{file} has no header line. Start it with a line of column names, such as {usual}.</source>
<translation>{file} hat keine Kopfzeile. Stellen Sie eine Zeile mit Spaltennamen voran, z. B. {usual}.</translation>
</message>
<message>
<source>{file} has no header. Which coordinate comes first?</source>
<translation>{file} hat keine Kopfzeile. Welche Koordinate steht zuerst?</translation>
</message>
<message>
<source>{file} has no legible row with a fixed or float solution (Q 1 or 2). Process it again.</source>
<translation>{file} hat keine lesbare Zeile mit einer Fixed- oder Float-Lösung (Q 1 oder 2). Werten Sie erneut aus.</translation>
</message>
<message>
<source>{file} has no line that names its columns. Have RTKLIB write the header.</source>
<translation>{file} hat keine Zeile mit Spaltennamen. Lassen Sie RTKLIB den Kopf schreiben.</translation>
</message>
<message>
<source>{file} has no mode record. It is read in {unit} and in degrees, minutes and seconds.</source>
<translation>{file} hat keinen Modusdatensatz. Die Datei wird in {unit} und in Grad, Minuten und Sekunden gelesen.</translation>
</message>
<message>
<source>{file} has no sheet of stations or observations. Give each a header row, such as: id, east, north.</source>
<translation>{file} hat kein Blatt mit Punkten oder Beobachtungen. Geben Sie jedem eine Kopfzeile, z. B.: id, east, north.</translation>
</message>
<message>
<source>{file} has no shot to {count:counted backsight} from line {line} on, so the circle reading in &lt;Backsight&gt; counts as one. Check it against the field notes.</source>
<translation>{file} hat ab Zeile {line} zu {count:counted Anschlussziel|Anschlusszielen} keine Messung; die Kreisablesung in &lt;Backsight&gt; zählt daher als solche. Prüfen Sie sie anhand des Feldbuchs.</translation>
</message>
<message>
<source>{file} has no station file of its own name beside it, so it brings no coordinates and holds no station.</source>
<translation>Neben {file} liegt keine gleichnamige Punktdatei; die Datei liefert daher keine Koordinaten und hält keinen Punkt fest.</translation>
</message>
<message>
<source>{file} has no station file of its own name, so {stations_file}, the only one beside it, is used. If that belongs to another job, move it away.</source>
<translation>{file} hat keine gleichnamige Punktdatei; daher wird {stations_file} verwendet, die einzige daneben. Gehört sie zu einem anderen Auftrag, verschieben Sie sie.</translation>
</message>
<message>
<source>{file} has no station with STAX, STAY, STAZ and their precision in {estimate}.{first_fault} Give a solution, not normal equations or a list of discontinuities.</source>
<translation>{file} hat in {estimate} keinen Punkt mit STAX, STAY, STAZ und deren Genauigkeit.{first_fault} Geben Sie eine Lösung an, keine Normalgleichungen oder Liste von Diskontinuitäten.</translation>
</message>
<message>
<source>{file} has no “% ref pos”, so it holds no vector. Process it in static mode against a base, and have RTKLIB write the processing options.</source>
<translation>{file} hat kein „% ref pos“ und enthält daher keinen Vektor. Werten Sie statisch gegen eine Basis aus, und lassen Sie RTKLIB die Auswerteoptionen schreiben.</translation>
</message>
<message>
<source>{file} has numbers that are not used, in {columns:listed}, and they may be {meaning}. Rename or map those that matter, and remove the others.</source>
<translation>{file} hat in {columns:listed} Zahlen, die nicht verwendet werden und {meaning} sein könnten. Benennen Sie wichtige Spalten um oder ordnen Sie sie zu, und entfernen Sie die anderen.</translation>
</message>
<message>
<source>{file} has numbers that are not used, in {columns:listed}. Rename or map any that matter.</source>
<translation>{file} hat in {columns:listed} Zahlen, die nicht verwendet werden. Benennen Sie wichtige Spalten um, oder ordnen Sie sie zu.</translation>
</message>
<message>
<source>{file} has parameters that gama-local does not know, and that are not applied: {names:listed}. Check their spelling.</source>
<translation>{file} hat Parameter, die gama-local nicht kennt und die nicht übernommen werden: {names:listed}. Prüfen Sie ihre Schreibweise.</translation>
</message>
<message>
<source>{file} has readings that could not be used, from line {line} on: {sorts:listed}. Complete those records.</source>
<translation>{file} hat ab Zeile {line} nicht verwendbare Messwerte: {sorts:listed}. Vervollständigen Sie diese Datensätze.</translation>
</message>
<message>
<source>{file} has several points or solutions for one site. Each is a station of its own: {stations:listed}. Rename the one that your other sources observe.</source>
<translation>{file} hat mehrere Punkte oder Lösungen für eine Station. Jede ist ein eigener Punkt: {stations:listed}. Benennen Sie den um, den Ihre anderen Quellen beobachten.</translation>
</message>
<message>
<source>{file} has shots without a station record, from line {line} on. They are given {count:counted station} named after the line of the first shot. Add a station record wherever the instrument was set up.</source>
<translation>{file} hat ab Zeile {line} Messungen ohne Standpunktdatensatz. Sie erhalten {count:counted Standpunkt|Standpunkte}, benannt nach der Zeile der ersten Messung. Ergänzen Sie für jede Aufstellung einen Standpunktdatensatz.</translation>
</message>
<message>
<source>{file} has sigma-act=“{value}”, which is not applied. To scale precision by the fit, set “Variance factor” to a posteriori (--variance aposteriori).</source>
<translation>{file} enthält sigma-act=„{value}“, was nicht übernommen wird. Um die Genauigkeit nach der Anpassung zu skalieren, setzen Sie „Varianzfaktor“ auf a posteriori (--variance aposteriori).</translation>
</message>
<message>
<source>{file} has two columns named “{header}”. Rename or remove one.</source>
<translation>{file} hat zwei Spalten namens „{header}“. Benennen Sie eine um, oder entfernen Sie sie.</translation>
</message>
<message>
<source>{file} has {count:counted BP record} without AG or PA, from line {line} on. What is missing is taken as zero, so the base may stand for its antenna and not its mark. Check its height.</source>
<translation>{file} hat ab Zeile {line} {count:counted BP-Datensatz|BP-Datensätze} ohne AG oder PA. Fehlendes gilt als null; die Basis kann daher die Antenne statt des Bodenpunkts bezeichnen. Prüfen Sie ihre Höhe.</translation>
</message>
<message>
<source>{file} has {count:counted GNSS shot}, from line {line} on, whose latest LS record was entered for the base. That height is used for the rover too. If it differed, add an LS record.</source>
<translation>{file} hat ab Zeile {line} {count:counted GNSS-Messung|GNSS-Messungen}, deren letzter LS-Datensatz für die Basis eingegeben wurde. Diese Höhe gilt auch für den Rover. War sie anders, ergänzen Sie einen LS-Datensatz.</translation>
</message>
<message>
<source>{file} has {count:counted damaged record}, not used, at {count:line|lines} {lines:listed 12}. A damaged container or covariance costs all its observations, and a damaged point is not held. {faults}</source>
<translation>{file} hat {count:counted beschädigten, nicht verwendeten Datensatz|beschädigte, nicht verwendete Datensätze} in {count:Zeile|den Zeilen} {lines:listed 12}. Mit einem beschädigten Container oder einer beschädigten Kovarianz entfallen alle zugehörigen Beobachtungen, und ein beschädigter Punkt wird nicht festgehalten. {faults}</translation>
</message>
<message>
<source>{file} has {count:counted damaged record}, not used, at {count:line|lines} {lines:listed 12}. The first {fault}. Correct the file, or export it again.</source>
<translation>{file} hat {count:counted beschädigten, nicht verwendeten Datensatz|beschädigte, nicht verwendete Datensätze} in {count:Zeile|den Zeilen} {lines:listed 12}. Der erste {fault}. Korrigieren Sie die Datei, oder exportieren Sie sie erneut.</translation>
</message>
<message>
<source>{file} has {count:counted damaged record}, whose readings are left out: {faults:listed 3}. Repair or remove {count:that line|those lines}.</source>
<translation>{file} hat {count:counted beschädigten Datensatz, dessen|beschädigte Datensätze, deren} Messwerte ausgelassen werden: {faults:listed 3}. Reparieren oder entfernen Sie diese {count:Zeile|Zeilen}.</translation>
</message>
<message>
<source>{file} has {count:counted distance} without a prism constant, from line {line} on. Zero is assumed. Check it.</source>
<translation>{file} hat ab Zeile {line} {count:counted Strecke|Strecken} ohne Prismenkonstante. Es wird null angenommen. Prüfen Sie das.</translation>
</message>
<message>
<source>{file} has {count:counted free station} without a measurement, left out: {stations:listed}.</source>
<translation>{file} hat {count:counted freien Punkt|freie Punkte} ohne Messung, ausgelassen: {stations:listed}.</translation>
</message>
<message>
<source>{file} has {count:counted session} whose correlations cannot be used, from line {line} on. The vectors are taken as independent. Export the file again, with more digits.</source>
<translation>{file} hat ab Zeile {line} {count:counted Session|Sessions}, deren Korrelationen nicht verwendbar sind. Die Vektoren gelten als unabhängig. Exportieren Sie die Datei erneut mit mehr Stellen.</translation>
</message>
<message>
<source>{file} has {count:counted set record} from line {line} on. Every reading is used, so remove those of a set that was rejected in the field.</source>
<translation>{file} hat ab Zeile {line} {count:counted Datensatz|Datensätze} für Satzmessungen. Jede Ablesung wird verwendet; entfernen Sie daher die eines im Feld verworfenen Satzes.</translation>
</message>
<message>
<source>{file} has {count:counted shot} without an instrument or a target height, from line {line} on, used only in plan. Enter the heights, and export again.</source>
<translation>{file} hat ab Zeile {line} {count:counted Messung|Messungen} ohne Instrumenten- oder Zielhöhe, nur in der Lage verwendet. Tragen Sie die Höhen ein, und exportieren Sie erneut.</translation>
</message>
<message>
<source>{file} has {count:counted solution} without fixed ambiguities, from line {line} on. Such a solution can be decimetres off, whatever its covariance says. Process or measure it again, or exclude it.</source>
<translation>{file} hat ab Zeile {line} {count:counted Lösung|Lösungen} ohne festgesetzte Mehrdeutigkeiten. Eine solche Lösung kann um Dezimeter falsch sein, was immer ihre Kovarianz sagt. Werten Sie sie neu aus, messen Sie neu, oder schließen Sie sie aus.</translation>
</message>
<message>
<source>{file} has {count:counted unsymmetric block} of correlations between vectors, from line {line} on. The rows are taken to belong to VECTOR_ID_ROW. Some programs swap rows and columns, so check that in yours.</source>
<translation>{file} hat ab Zeile {line} {count:counted unsymmetrischen Block|unsymmetrische Blöcke} von Korrelationen zwischen Vektoren. Die Zeilen werden VECTOR_ID_ROW zugeordnet. Manche Programme vertauschen Zeilen und Spalten; prüfen Sie das bei Ihrem.</translation>
</message>
<message>
<source>{file} has {count:counted vector} more than 2 cm from the stored positions of base and rover, from line {line} on. A tilted pole, an offset or a changed base does that. The vector is used, with an upright pole. Check it.</source>
<translation>{file} hat ab Zeile {line} {count:counted Vektor, der|Vektoren, die} um mehr als 2 cm von den gespeicherten Positionen von Basis und Rover {count:abweicht|abweichen}. Ursache kann ein geneigter Stab, ein Exzentrum oder eine geänderte Basis sein. Verwendet wird der Vektor, mit lotrechtem Stab. Prüfen Sie ihn.</translation>
</message>
<message>
<source>{file} has {count:counted vector} without a complete covariance, from line {line} on. The instrument's GNSS precision is used instead. Check that it suits.</source>
<translation>{file} hat ab Zeile {line} {count:counted Vektor|Vektoren} ohne vollständige Kovarianz. Stattdessen gilt die GNSS-Genauigkeit des Instruments. Prüfen Sie, ob sie passt.</translation>
</message>
<message>
<source>{file} holds geocentric or geodetic values, which a flat local grid cannot take. Give the CRS of the job (--crs), and do not take it as flat.</source>
<translation>{file} enthält geozentrische oder geodätische Werte, die ein ebenes lokales System nicht aufnehmen kann. Geben Sie das KBS des Auftrags an (--crs), und behandeln Sie es nicht als eben.</translation>
</message>
<message>
<source>{file} holds geoid values, which are read only with their measurements. Give it the name of the .msr file, put it beside that, and add the .msr file.</source>
<translation>{file} enthält Geoidwerte, die nur mit ihren Messungen gelesen werden. Geben Sie der Datei den Namen der .msr-Datei, legen Sie sie daneben, und fügen Sie die .msr-Datei hinzu.</translation>
</message>
<message>
<source>{file} holds grid coordinates, and the CRS is in degrees. Give their grid.</source>
<translation>{file} enthält Gitterkoordinaten, das KBS ist aber in Grad. Geben Sie ihr Gitter an.</translation>
</message>
<message>
<source>{file} holds grid coordinates, and this CRS is in degrees. Give a projected CRS, or none.</source>
<translation>{file} enthält Gitterkoordinaten, dieses KBS ist aber in Grad. Geben Sie ein projiziertes KBS an oder keines.</translation>
</message>
<message>
<source>{file} holds neither observations nor points. Check that it is the right file, or start it with a line of column names, such as id, east, north, height.</source>
<translation>{file} enthält weder Beobachtungen noch Punkte. Prüfen Sie, ob es die richtige Datei ist, oder stellen Sie eine Zeile mit Spaltennamen voran, z. B. id, east, north, height.</translation>
</message>
<message>
<source>{file} holds no &lt;network&gt;. Choose a gama-local input file.</source>
<translation>{file} enthält kein &lt;network&gt;. Wählen Sie eine gama-local-Eingabedatei.</translation>
</message>
<message>
<source>{file} holds no &lt;{root}&gt; with records. Export the job again.</source>
<translation>{file} enthält kein &lt;{root}&gt; mit Datensätzen. Exportieren Sie den Auftrag erneut.</translation>
</message>
<message>
<source>{file} holds no STAR*NET record that can be read.{first_fault} Check that it is the right file.</source>
<translation>{file} enthält keinen lesbaren STAR*NET-Datensatz.{first_fault} Prüfen Sie, ob es die richtige Datei ist.</translation>
</message>
<message>
<source>{file} holds no backsight with a sight after it. Check its columns.</source>
<translation>{file} enthält keinen Rückblick mit folgender Visur. Prüfen Sie die Spalten.</translation>
</message>
<message>
<source>{file} holds no measurement that can be used.{first_fault} Check the file.</source>
<translation>{file} enthält keine verwendbare Messung.{first_fault} Prüfen Sie die Datei.</translation>
</message>
<message>
<source>{file} holds no observations. {reasons}Export the measurements, not only the coordinates.</source>
<translation>{file} enthält keine Beobachtungen. {reasons}Exportieren Sie die Messungen, nicht nur die Koordinaten.</translation>
</message>
<message>
<source>{file} holds no station that can be read. Export it again from DynAdjust.</source>
<translation>{file} enthält keinen lesbaren Punkt. Exportieren Sie die Datei erneut aus DynAdjust.</translation>
</message>
<message>
<source>{file} holds observations that take no part, from line {line} on: {sorts:listed}. If the job needs them, add them as a table.</source>
<translation>{file} enthält ab Zeile {line} Beobachtungen, die nicht teilnehmen: {sorts:listed}. Braucht der Auftrag sie, ergänzen Sie sie als Tabelle.</translation>
</message>
<message>
<source>{file} holds observations, and is no list of points. Add it as an ordinary source.</source>
<translation>{file} enthält Beobachtungen und ist keine Punktliste. Fügen Sie die Datei als gewöhnliche Quelle hinzu.</translation>
</message>
<message>
<source>{file} holds only some of X, Y and Z at {stations:listed}. That cannot be done here, so nothing is held there. Hold east, north or height instead.</source>
<translation>{file} hält bei {stations:listed} nur einen Teil von X, Y und Z fest. Das ist hier nicht möglich; dort wird daher nichts festgehalten. Halten Sie stattdessen Ost, Nord oder Höhe fest.</translation>
</message>
<message>
<source>{file} holds {count} epochs, which are taken together here. Compare them, or filter for one.</source>
<translation>{file} enthält {count} Epochen, die hier zusammengefasst werden. Vergleichen Sie sie, oder filtern Sie nach einer.</translation>
</message>
<message>
<source>{file} is a copy of {other}, and would double its weight. Remove one.</source>
<translation>{file} ist eine Kopie von {other} und würde das Gewicht verdoppeln. Entfernen Sie eine.</translation>
</message>
<message>
<source>{file} is a grid job in {system}, and STAR*NET's names of grids are its own.</source>
<translation>{file} ist ein Gitterauftrag in {system}, und STAR*NET hat eigene Namen für Gitter.</translation>
</message>
<message>
<source>{file} is a grid job, and STAR*NET's names of grids are its own.</source>
<translation>{file} ist ein Gitterauftrag, und STAR*NET hat eigene Namen für Gitter.</translation>
</message>
<message>
<source>{file} is a level book that names no points. Add a column named point.</source>
<translation>{file} ist ein Nivellementsfeldbuch ohne Punktnamen. Ergänzen Sie eine Spalte namens point.</translation>
</message>
<message>
<source>{file} is a network by itself. Import it alone, or on the Epochs tab.</source>
<translation>{file} ist ein eigenes Netz. Importieren Sie die Datei allein oder im Reiter „Epochen“.</translation>
</message>
<message>
<source>{file} is a spreadsheet. Import it in QGIS, or save its sheets as CSV.</source>
<translation>{file} ist eine Arbeitsmappe. Importieren Sie sie in QGIS, oder speichern Sie ihre Blätter als CSV.</translation>
</message>
<message>
<source>{file} is a {mode} solution, which gives a track or a position and no baseline. Process it in static mode, against a base.</source>
<translation>{file} ist eine Lösung im Modus {mode}, die eine Spur oder Position und keine Basislinie liefert. Werten Sie statisch gegen eine Basis aus.</translation>
</message>
<message>
<source>{file} is adjusted in a flat grid, without the projection's scale or the Earth's curvature. Give its CRS (--crs).</source>
<translation>{file} wird in einem ebenen System ausgeglichen, ohne Abbildungsmaßstab und Erdkrümmung. Geben Sie das KBS an (--crs).</translation>
</message>
<message>
<source>{file} is in DNA {version}, whose columns differ from those of {expected}. Convert it with DynAdjust (dnaimport --export-dna-files).</source>
<translation>{file} ist in DNA {version}, dessen Spalten von denen in {expected} abweichen. Konvertieren Sie die Datei mit DynAdjust (dnaimport --export-dna-files).</translation>
</message>
<message>
<source>{file} is in no format that is read. Export it as one of these: {formats}. A table's name ends in .csv.</source>
<translation>{file} hat kein lesbares Format. Exportieren Sie die Datei in eines von diesen: {formats}. Der Name einer Tabelle endet auf .csv.</translation>
</message>
<message>
<source>{file} is larger than {size} GB, which no network is. Check that it is the right file.</source>
<translation>{file} ist größer als {size} GB, was kein Netz ist. Prüfen Sie, ob es die richtige Datei ist.</translation>
</message>
<message>
<source>{file} is missing. Put it back, or open it where it is now.</source>
<translation>{file} fehlt. Legen Sie die Datei zurück, oder öffnen Sie sie am jetzigen Ort.</translation>
</message>
<message>
<source>{file} is missing. Put it back, or remove it from the job.</source>
<translation>{file} fehlt. Legen Sie die Datei zurück, oder entfernen Sie sie aus dem Auftrag.</translation>
</message>
<message>
<source>{file} is no picture that can be read. Choose a PNG or JPEG file.</source>
<translation>{file} ist kein lesbares Bild. Wählen Sie eine PNG- oder JPEG-Datei.</translation>
</message>
<message>
<source>{file} is not UTF-8 and was read as Windows-1252. If accented names look wrong, name its encoding.</source>
<translation>{file} ist nicht UTF-8 und wurde als Windows-1252 gelesen. Sehen Namen mit Umlauten oder Akzenten falsch aus, geben Sie die Kodierung an.</translation>
</message>
<message>
<source>{file} is not a STAR*NET project. Give the .snproj file, or a data file.</source>
<translation>{file} ist kein STAR*NET-Projekt. Geben Sie die .snproj-Datei oder eine Datendatei an.</translation>
</message>
<message>
<source>{file} is not a text file. Save it as CSV, or open it in QGIS.</source>
<translation>{file} ist keine Textdatei. Speichern Sie sie als CSV, oder öffnen Sie sie in QGIS.</translation>
</message>
<message>
<source>{file} is not valid {encoding} text. Save the file as UTF-8.</source>
<translation>{file} ist kein gültiger Text in {encoding}. Speichern Sie die Datei als UTF-8.</translation>
</message>
<message>
<source>{file} is not written: the command line cannot read the geoid layer, and would give other heights. For a job file, give the stations a geoid column instead.</source>
<translation>{file} wird nicht geschrieben: Die Befehlszeile kann den Geoidlayer nicht lesen und ergäbe andere Höhen. Geben Sie den Punkten für eine Auftragsdatei stattdessen eine Spalte geoid.</translation>
</message>
<message>
<source>{file} is only part of a STAR*NET job, which also has {others:listed}. To repeat the whole job, open {project} in its place.</source>
<translation>{file} ist nur Teil eines STAR*NET-Auftrags, zu dem auch {others:listed} gehört. Um den ganzen Auftrag nachzurechnen, öffnen Sie stattdessen {project}.</translation>
</message>
<message>
<source>{file} is read as a level book: {setups:counted setup} and {sights:counted height difference}.</source>
<translation>{file} wird als Nivellementsfeldbuch gelesen: {setups:counted Aufstellung|Aufstellungen} und {sights:counted Höhenunterschied|Höhenunterschiede}.</translation>
</message>
<message>
<source>{file} is read with {companions:listed}.</source>
<translation>{file} wird zusammen mit {companions:listed} gelesen.</translation>
</message>
<message>
<source>{file} is the input, which would be lost. Choose another output.</source>
<translation>{file} ist die Eingabe, die verloren ginge. Wählen Sie eine andere Ausgabe.</translation>
</message>
<message>
<source>{file} is the store. Choose another file for the export.</source>
<translation>{file} ist das Archiv. Wählen Sie für den Export eine andere Datei.</translation>
</message>
<message>
<source>{file} is the store. Choose another file for the output.</source>
<translation>{file} ist das Archiv. Wählen Sie für die Ausgabe eine andere Datei.</translation>
</message>
<message>
<source>{file} lacks a coordinate or part of the covariance of {stations:listed}, so it gives no position there. Export it again.</source>
<translation>In {file} fehlt eine Koordinate oder ein Teil der Kovarianz von {stations:listed}; dort gibt es daher keine Position. Exportieren Sie die Datei erneut.</translation>
</message>
<message>
<source>{file} lacks a station or a target height, which its unknown code blocks from line {line} on may hold. Book a setup as code 2 and a target height as code 3.</source>
<translation>In {file} fehlt ein Standpunkt oder eine Zielhöhe, die in den unbekannten Codeblöcken ab Zeile {line} stehen könnte. Registrieren Sie eine Aufstellung als Code 2 und eine Zielhöhe als Code 3.</translation>
</message>
<message>
<source>{file} lacks the atmospheric correction of {count:counted distance} from line {line} on. None is applied. Export the job again.</source>
<translation>In {file} fehlt die atmosphärische Korrektion von {count:counted Strecke|Strecken} ab Zeile {line}. Es wird keine angebracht. Exportieren Sie den Auftrag erneut.</translation>
</message>
<message>
<source>{file} lacks the measured {stations:listed}, taken as new. DynAdjust needs every station listed, so check the spelling.</source>
<translation>In {file} fehlen gemessene Punkte, die als Neupunkte gelten: {stations:listed}. DynAdjust verlangt jeden Punkt in der Liste; prüfen Sie daher die Schreibweise.</translation>
</message>
<message>
<source>{file} lies in the job's folder, where the next run would take it as control. Move it elsewhere.</source>
<translation>{file} liegt im Auftragsordner, wo der nächste Lauf die Datei als Festpunktliste läse. Verschieben Sie sie.</translation>
</message>
<message>
<source>{file} lists a data file as “{text}”. Save the project again in STAR*NET.</source>
<translation>{file} führt eine Datendatei als „{text}“ auf. Speichern Sie das Projekt in STAR*NET erneut.</translation>
</message>
<message>
<source>{file} lists new stations, but not {stations:listed}, taken as new too. Correct any mistyped name, and list the others.</source>
<translation>{file} führt Neupunkte auf, aber nicht {stations:listed}, die ebenfalls als neu gelten. Korrigieren Sie vertippte Namen, und führen Sie die anderen auf.</translation>
</message>
<message>
<source>{file} lists {stations:listed} more than once. Each row is taken as an independent observation of the one point. Fixes that are only minutes apart share their errors, and then the precision is overstated.</source>
<translation>{file} führt {stations:listed} mehrfach auf. Jede Zeile gilt als unabhängige Beobachtung desselben Punktes. Positionen im Abstand weniger Minuten haben gemeinsame Fehler; die Genauigkeit wird dann überschätzt.</translation>
</message>
<message>
<source>{file} names another file by its full path, and is not copied. Name that file relative to it.</source>
<translation>{file} nennt eine andere Datei mit vollem Pfad und wird nicht kopiert. Geben Sie jene Datei mit relativem Pfad an.</translation>
</message>
<message>
<source>{file} names no station for its first sightings. It is called {stations[0]}.</source>
<translation>{file} nennt für die ersten Visuren keinen Standpunkt. Er heißt hier {stations[0]}.</translation>
</message>
<message>
<source>{file} names no two RINEX files, so its vector is taken to run from {base} to {rover}. Other files join it by these names. To change them, edit the lines “% inp file”: first the rover, then the base.</source>
<translation>{file} nennt keine zwei RINEX-Dateien; der Vektor gilt daher von {base} nach {rover}. Andere Dateien schließen über diese Namen an. Um sie zu ändern, bearbeiten Sie die Zeilen „% inp file“: zuerst der Rover, dann die Basis.</translation>
</message>
<message>
<source>{file} names {names:listed} from STAR*NET's instrument library, which is not at hand. Each is a group: check that it has your standard errors (--instrument NAME:…).</source>
<translation>{file} nennt {names:listed} aus der Instrumentenbibliothek von STAR*NET, die nicht vorliegt. Jedes ist eine Gruppe: Prüfen Sie, ob sie Ihre Standardabweichungen hat (--instrument NAME:…).</translation>
</message>
<message>
<source>{file} opens only in QGIS. Import it there.</source>
<translation>{file} lässt sich nur in QGIS öffnen. Importieren Sie die Datei dort.</translation>
</message>
<message>
<source>{file} says that the circle reads zero on the backsight, but the ST record at line {line} gives another reading. That reading is used. If the shots count from zero, set the record's last field to 0.</source>
<translation>Laut {file} zeigt der Teilkreis zum Anschlussziel null, aber der ST-Datensatz in Zeile {line} nennt eine andere Ablesung. Diese wird verwendet. Zählen die Messungen ab null, setzen Sie das letzte Feld des Datensatzes auf 0.</translation>
</message>
<message>
<source>{file} states an EDM offset of {offset}. Its distances are taken as recorded.</source>
<translation>{file} nennt einen EDM-Offset von {offset}. Die Strecken werden wie registriert übernommen.</translation>
</message>
<message>
<source>{file} states no angle unit before line {line}, so DDD.MMSS is taken. If the angles are in gon, give that as the angle unit.</source>
<translation>{file} nennt vor Zeile {line} keine Winkeleinheit; es gilt daher DDD.MMSS. Sind die Winkel in Gon, geben Sie das als Winkeleinheit an.</translation>
</message>
<message>
<source>{file} states no antenna height for one end or both. The vector is taken from mark to mark. If an antenna stood above its mark, process it again with that height.</source>
<translation>{file} nennt für ein Ende oder beide keine Antennenhöhe. Der Vektor gilt von Bodenpunkt zu Bodenpunkt. Stand eine Antenne über ihrem Punkt, werten Sie ihn mit dieser Höhe neu aus.</translation>
</message>
<message>
<source>{file} states no length unit before line {line}, so metres are taken. Give the length unit to settle it.</source>
<translation>{file} nennt vor Zeile {line} keine Längeneinheit; es gelten daher Meter. Geben Sie zur Klärung die Längeneinheit an.</translation>
</message>
<message>
<source>{file} states no positioning mode, and its positions move as in a kinematic track. Process it in static mode.</source>
<translation>{file} nennt keinen Positionierungsmodus, und die Positionen wandern wie in einer kinematischen Spur. Werten Sie statisch aus.</translation>
</message>
<message>
<source>{file} states no unit for {columns:listed}, read in {unit}, while another header says {stated}. State the unit in each header, or set the length unit.</source>
<translation>{file} nennt keine Einheit für {columns:listed}, gelesen in {unit}, während eine andere Überschrift {stated} angibt. Nennen Sie die Einheit in jeder Überschrift, oder stellen Sie die Längeneinheit ein.</translation>
</message>
<message>
<source>{file} states settings or instruments of its own, which layers do not keep. Enter them yourself, or add the file to a job as a source.</source>
<translation>{file} enthält eigene Einstellungen oder Instrumente, die Layer nicht behalten. Geben Sie sie selbst ein, oder fügen Sie die Datei einem Auftrag als Quelle hinzu.</translation>
</message>
<message>
<source>{file} stores no vectors, and {count:counted GPS position} beside its other records {count:is|are} not used. To hold such points, give them in a control list.</source>
<translation>{file} speichert keine Vektoren, und {count:counted GPS-Position|GPS-Positionen} neben den übrigen Datensätzen {count:wird|werden} nicht verwendet. Um solche Punkte festzuhalten, geben Sie sie in einer Festpunktliste an.</translation>
</message>
<message>
<source>{file} stores no vectors, only GPS positions. They are taken as independent observations, weighted by their HRMS and VRMS, so an error of the base is in all of them unseen. Have the controller store vectors.</source>
<translation>{file} speichert keine Vektoren, nur GPS-Positionen. Sie gelten als unabhängige Beobachtungen, gewichtet nach HRMS und VRMS; ein Fehler der Basis steckt daher unbemerkt in allen. Lassen Sie den Feldrechner Vektoren speichern.</translation>
</message>
<message>
<source>{file} uses the same name for points more than {metres:g} m apart. The later ones are called {stations:listed}. If they are one point, check the shot at line {line}.</source>
<translation>{file} verwendet denselben Namen für Punkte, die mehr als {metres:g} m auseinanderliegen. Die späteren heißen {stations:listed}. Ist es ein Punkt, prüfen Sie die Messung in Zeile {line}.</translation>
</message>
<message>
<source>{file} was not written by this project, and cannot be set aside ({why}). Rename it, and save again.</source>
<translation>{file} wurde nicht von diesem Projekt geschrieben und lässt sich nicht beiseitelegen ({why}). Benennen Sie die Datei um, und speichern Sie erneut.</translation>
</message>
<message>
<source>{file}, column “{header}”: the unit “{unit}” is not known. Use m, mm, km, ft, us-ft, deg, dms, gon, mgon, cc or arcsec, or remove it.</source>
<translation>{file}, Spalte „{header}“: Die Einheit „{unit}“ ist unbekannt. Verwenden Sie m, mm, km, ft, us-ft, deg, dms, gon, mgon, cc oder arcsec, oder entfernen Sie sie.</translation>
</message>
<message>
<source>{file}, line</source>
<translation>{file}, Zeile</translation>
</message>
<message>
<source>{file}, line {line}</source>
<translation>{file}, Zeile {line}</translation>
</message>
<message>
<source>{file}, line {line} starts a second {title}. Give each solution its file.</source>
<translation>{file}, Zeile {line} beginnt einen zweiten Block {title}. Geben Sie jeder Lösung eine eigene Datei.</translation>
</message>
<message>
<source>{file}, line {line} {fault}, so its matrix cannot be read. Correct it.</source>
<translation>{file}, Zeile {line} {fault}; die Matrix ist daher nicht lesbar. Korrigieren Sie die Zeile.</translation>
</message>
<message>
<source>{file}, line {line}: a height in a code block has no unit, and is unlikely in thousandths. Check it.</source>
<translation>{file}, Zeile {line}: Eine Höhe in einem Codeblock hat keine Einheit und ist in Tausendsteln unplausibel. Prüfen Sie sie.</translation>
</message>
<message>
<source>{file}, line {line}: as it is rounded, the covariance is not positive definite. Only its standard deviations are used, and none below 0.1 mm.</source>
<translation>{file}, Zeile {line}: So gerundet ist die Kovarianzmatrix nicht positiv definit. Nur ihre Standardabweichungen werden verwendet, und keine unter 0,1 mm.</translation>
</message>
<message>
<source>{file}, line {line}: the XML is not well-formed ({reason}). Repair that line, or export the file again.</source>
<translation>{file}, Zeile {line}: Das XML ist nicht wohlgeformt ({reason}). Reparieren Sie diese Zeile, oder exportieren Sie die Datei erneut.</translation>
</message>
<message>
<source>{file}, line {line}: the angle unit is taken as mils, 6400 to the circle, but makers differ on its code. Check an angle against the field notes.</source>
<translation>{file}, Zeile {line}: Als Winkeleinheit gilt Strich, 6400 je Vollkreis, aber die Hersteller kodieren sie verschieden. Prüfen Sie einen Winkel anhand des Feldbuchs.</translation>
</message>
<message>
<source>{file}, line {line}: the data collector had a prism constant, an offset or an atmospheric correction of its own. The readings are taken as recorded. Check a known distance, to see that they include it.</source>
<translation>{file}, Zeile {line}: Der Feldrechner hatte eine eigene Prismenkonstante, einen Offset oder eine atmosphärische Korrektion. Die Messwerte werden wie registriert übernommen. Prüfen Sie an einer bekannten Strecke, ob das enthalten ist.</translation>
</message>
<message>
<source>{file}, line {line}: the elevationUnit differs from the linearUnit. All heights are read in the linearUnit. Check an instrument height.</source>
<translation>{file}, Zeile {line}: Die elevationUnit weicht von der linearUnit ab. Alle Höhen werden in der linearUnit gelesen. Prüfen Sie eine Instrumentenhöhe.</translation>
</message>
<message>
<source>{file}, line {line}: the header's last option is not 1. The horizontal circle is still taken as clockwise. Check that the network is not mirrored.</source>
<translation>{file}, Zeile {line}: Die letzte Option des Kopfes ist nicht 1. Der Horizontalkreis gilt trotzdem als rechtsläufig. Prüfen Sie, ob das Netz gespiegelt ist.</translation>
</message>
<message>
<source>{file}, line {line}: the job's coordinates do not increase to the north and east, but are read as if they did. Give control whose axes point north and east.</source>
<translation>{file}, Zeile {line}: Die Koordinaten des Auftrags wachsen nicht nach Norden und Osten, werden aber so gelesen. Geben Sie Festpunkte an, deren Achsen nach Norden und Osten zeigen.</translation>
</message>
<message>
<source>{file}, line {line}: the lengths are in feet, which are taken as international. The US survey foot is 2 ppm longer. Give the length unit to settle it.</source>
<translation>{file}, Zeile {line}: Die Längen sind in Fuß, die als internationale gelten. Der US Survey Foot ist 2 ppm länger. Geben Sie zur Klärung die Längeneinheit an.</translation>
</message>
<message>
<source>{file}, line {line}: the zero of the vertical circle is not legible, and is taken as the zenith. If it is the horizon, put 2 in column 51.</source>
<translation>{file}, Zeile {line}: Die Nullrichtung des Vertikalkreises ist nicht lesbar und gilt als Zenit. Ist es der Horizont, setzen Sie eine 2 in Spalte 51.</translation>
</message>
<message>
<source>{file}, line {line}: the {key} “{text}” is not known. Use one of: {choices}.</source>
<translation>{file}, Zeile {line}: {key} „{text}“ ist unbekannt. Möglich sind: {choices}.</translation>
</message>
<message>
<source>{file}, line {line}: this M5 file is from a total station, and only those of levels are read. Export it as JobXML, SDR33, Nikon RAW or a table.</source>
<translation>{file}, Zeile {line}: Diese M5-Datei stammt von einem Tachymeter; gelesen werden nur die von Nivellieren. Exportieren Sie sie als JobXML, SDR33, Nikon RAW oder Tabelle.</translation>
</message>
<message>
<source>{file}, line {line}: {fault}</source>
<translation>{file}, Zeile {line}: {fault}</translation>
</message>
<message>
<source>{file}, line {line}: {station} lies outside its zone. Correct its coordinates.</source>
<translation>{file}, Zeile {line}: {station} liegt außerhalb seiner Zone. Korrigieren Sie die Koordinaten.</translation>
</message>
<message>
<source>{file}, line {number} has more numbers than {order} names. If its commas are decimal marks, save it with semicolons between the columns.</source>
<translation>{file}, Zeile {number} hat mehr Zahlen, als {order} nennt. Sind die Kommas Dezimalzeichen, speichern Sie die Datei mit Semikolons zwischen den Spalten.</translation>
</message>
<message>
<source>{file}, row {number} has {count} cells under {width} headers. Quote any cell that holds the separator, such as 1,000.25, and keep empty cells in place.</source>
<translation>{file}, Zeile {number} hat {count} Zellen unter {width} Überschriften. Setzen Sie jede Zelle mit Trennzeichen, wie 1,000.25, in Anführungszeichen, und lassen Sie leere Zellen stehen.</translation>
</message>
<message>
<source>{file}, row {row}: “{head},{tail}” looks like one number that its comma has split between “{left}” and “{right}”. Write it without a thousands separator and with a decimal point. If they are two numbers, write {head}.0.</source>
<translation>{file}, Zeile {row}: „{head},{tail}“ sieht aus wie eine Zahl, die ihr Komma auf „{left}“ und „{right}“ verteilt hat. Schreiben Sie sie ohne Tausendertrennzeichen und mit Dezimalpunkt. Sind es zwei Zahlen, schreiben Sie {head}.0.</translation>
</message>
<message>
<source>{file}, which holds the layer {layer}, is missing. Put it back, or remove the layer.</source>
<translation>{file} mit dem Layer {layer} fehlt. Legen Sie die Datei zurück, oder entfernen Sie den Layer.</translation>
</message>
<message>
<source>{file}: &lt;network&gt; has axes-xy “{axes}” and angles “{hand}”. Use one of {known}, and left-handed or right-handed.</source>
<translation>{file}: &lt;network&gt; hat axes-xy „{axes}“ und angles „{hand}“. Verwenden Sie eines von {known} sowie left-handed oder right-handed.</translation>
</message>
<message>
<source>{file}: [General] does not say GPSVectors=MarkToMark, so the vectors may join the antennas. Export them from mark to mark.</source>
<translation>{file}: In [General] steht nicht GPSVectors=MarkToMark; die Vektoren können daher die Antennen verbinden. Exportieren Sie sie von Bodenpunkt zu Bodenpunkt.</translation>
</message>
<message>
<source>{file}: as zenith angles, all of “{label}” would be steep, so they are read as elevation angles, from the horizon. Name them elevation angle or zenith angle to settle it.</source>
<translation>{file}: Als Zenitwinkel wären alle Werte in „{label}“ steil; sie werden daher als Höhenwinkel ab dem Horizont gelesen. Nennen Sie sie zur Klärung elevation angle oder zenith angle.</translation>
</message>
<message>
<source>{file}: at {count:counted setup} from line {line} on, the level's own heights do not follow from the readings. The readings are used. Check that no setup is missing.</source>
<translation>{file}: Bei {count:counted Aufstellung|Aufstellungen} ab Zeile {line} folgen die Höhen des Nivelliers nicht aus den Ablesungen. Verwendet werden die Ablesungen. Prüfen Sie, ob eine Aufstellung fehlt.</translation>
</message>
<message>
<source>{file}: every foresight is negative and no backsight is. The minus is taken as the book's sign for subtracting, not as an inverted staff. Remove it if that is right.</source>
<translation>{file}: Jeder Vorblick ist negativ und kein Rückblick. Das Minus gilt als Rechenzeichen des Feldbuchs, nicht als Überkopfablesung. Entfernen Sie es, wenn das stimmt.</translation>
</message>
<message>
<source>{file}: it is not certain whether {count:counted pointing} in F1 or F2 records, from line {line} on, came before or after the circle was oriented. Check one angle from the backsight against the field notes.</source>
<translation>{file}: Es ist unklar, ob {count:counted Anzielung|Anzielungen} in F1- oder F2-Datensätzen ab Zeile {line} vor oder nach der Orientierung des Teilkreises {count:erfolgte|erfolgten}. Prüfen Sie einen Winkel ab dem Anschlussziel anhand des Feldbuchs.</translation>
</message>
<message>
<source>{file}: its information matrix is not whole.{first_fault} Copy it again.</source>
<translation>{file}: Die Informationsmatrix ist unvollständig.{first_fault} Kopieren Sie die Datei erneut.</translation>
</message>
<message>
<source>{file}: latitude and longitude are read as decimal degrees, but may be packed DDD.MMSS like the angles. Add [deg] or [dms] to both headers.</source>
<translation>{file}: Breite und Länge werden als Dezimalgrad gelesen, könnten aber wie die Winkel gepacktes DDD.MMSS sein. Ergänzen Sie [deg] oder [dms] in beiden Überschriften.</translation>
</message>
<message>
<source>{file}: latitude and longitude are read as packed DDD.MMSS, since only that fits the measured distances. Add [dms] to both headers to confirm it.</source>
<translation>{file}: Breite und Länge werden als gepacktes DDD.MMSS gelesen, da nur das zu den gemessenen Strecken passt. Ergänzen Sie zur Bestätigung [dms] in beiden Überschriften.</translation>
</message>
<message>
<source>{file}: line {line}, the last of {count:counted solution}, gives the vector from {base} to {rover}.</source>
<translation>{file}: Zeile {line}, die letzte von {count:counted Lösung|Lösungen}, liefert den Vektor von {base} nach {rover}.</translation>
</message>
<message>
<source>{file}: longitude and latitude are taken as grid coordinates, since no geographic CRS is set. Set their CRS.</source>
<translation>{file}: Länge und Breite gelten als Gitterkoordinaten, da kein geographisches KBS eingestellt ist. Stellen Sie ihr KBS ein.</translation>
</message>
<message>
<source>{file}: the bearings are taken from true north. Give them the kind azimuth if that is right, or grid_bearing if they count from grid north.</source>
<translation>{file}: Die Richtungsangaben zählen hier ab Geographisch-Nord. Geben Sie ihnen die Art azimuth, wenn das stimmt, oder grid_bearing, wenn sie ab Gitternord zählen.</translation>
</message>
<message>
<source>{file}: the change in elevation of {count:counted shot} from line {line} on is taken from the instrument to the prism. If it runs from mark to mark, set both heights to 0.</source>
<translation>{file}: Der Höhenunterschied von {count:counted Messung|Messungen} ab Zeile {line} gilt vom Instrument zum Prisma. Gilt er von Bodenpunkt zu Bodenpunkt, setzen Sie beide Höhen auf 0.</translation>
</message>
<message>
<source>{file}: the column “{header}” is ambiguous beside a height difference. Name it length [km] or length [m] for the length levelled, or HD for a measured distance.</source>
<translation>{file}: Die Spalte „{header}“ ist neben einem Höhenunterschied mehrdeutig. Nennen Sie sie length [km] oder length [m] für den Nivellementsweg oder HD für eine gemessene Strecke.</translation>
</message>
<message>
<source>{file}: the column “{header}” is ambiguous beside a zenith angle. Name it SD for a slope distance or HD for a horizontal one, or map it.</source>
<translation>{file}: Die Spalte „{header}“ ist neben einem Zenitwinkel mehrdeutig. Nennen Sie sie SD für eine Schrägstrecke oder HD für eine Horizontalstrecke, oder ordnen Sie sie zu.</translation>
</message>
<message>
<source>{file}: the column “{header}” is ambiguous, since a row holds several readings. Give each its own, such as sigma_{kind}.</source>
<translation>{file}: Die Spalte „{header}“ ist mehrdeutig, da eine Zeile mehrere Messwerte enthält. Geben Sie jedem eine eigene, z. B. sigma_{kind}.</translation>
</message>
<message>
<source>{file}: the column “{header}” seems to hold hemispheres. Remove it, and write the letter or a sign with each latitude and longitude, as in 75.6912 W or -75.6912.</source>
<translation>{file}: Die Spalte „{header}“ scheint Hemisphären zu enthalten. Entfernen Sie sie, und schreiben Sie den Buchstaben oder ein Vorzeichen zu jeder Breite und Länge, wie in 75.6912 W oder -75.6912.</translation>
</message>
<message>
<source>{file}: the coordinates in “ft” are converted as international feet. The US survey foot is 2 ppm longer, which moves them by {shift:mm}. Write ift or ftUS in the headers.</source>
<translation>{file}: Die Koordinaten in „ft“ werden als internationale Fuß umgerechnet. Der US Survey Foot ist 2 ppm länger, was sie um {shift:mm} verschiebt. Schreiben Sie ift oder ftUS in die Überschriften.</translation>
</message>
<message>
<source>{file}: the coordinates lie outside the area of {crs}, and would lie inside it with east and north swapped. Check the two columns: the new stations may be mirrored.</source>
<translation>{file}: Die Koordinaten liegen außerhalb des Gebiets von {crs}, mit vertauschtem Ost und Nord lägen sie darin. Prüfen Sie die beiden Spalten: Die Neupunkte können gespiegelt sein.</translation>
</message>
<message>
<source>{file}: the coordinates of {count:counted shot} from line {line} on do not follow from the readings. The readings are used. If the instrument was moved, add its station record.</source>
<translation>{file}: Die Koordinaten von {count:counted Messung|Messungen} ab Zeile {line} folgen nicht aus den Messwerten. Verwendet werden die Messwerte. Wurde das Instrument umgesetzt, ergänzen Sie den Standpunktdatensatz.</translation>
</message>
<message>
<source>{file}: the encoding “{encoding}” is not known. Save the file as UTF-8.</source>
<translation>{file}: Die Kodierung „{encoding}“ ist unbekannt. Speichern Sie die Datei als UTF-8.</translation>
</message>
<message>
<source>{file}: the first axis of {crs} points south and its second west, and a map takes them in that order, so these coordinates would give a mirrored network. Put X in the column east and Y in north (--x-axis east). Or use the grid's east-north form, such as EPSG:5514, with east = -Y and north = -X.</source>
<translation>{file}: Die erste Achse von {crs} zeigt nach Süden, die zweite nach Westen, und eine Karte nimmt sie in dieser Reihenfolge; diese Koordinaten ergäben daher ein gespiegeltes Netz. Setzen Sie X in die Spalte east und Y in north (--x-axis east). Oder verwenden Sie die Ost-Nord-Form des Gitters, z. B. EPSG:5514, mit east = -Y und north = -X.</translation>
</message>
<message>
<source>{file}: the headers x and y are ambiguous, since x is north in much of Europe and east elsewhere. Say which it is (--x-axis, or in the dock), or name the columns east and north.</source>
<translation>{file}: Die Überschriften x und y sind mehrdeutig, da x in weiten Teilen Europas Nord und anderswo Ost ist. Geben Sie an, was gilt (--x-axis oder im Bedienfeld), oder nennen Sie die Spalten east und north.</translation>
</message>
<message>
<source>{file}: the instrument or target height of {count:counted shot} from line {line} on is not legible, so {count:it counts|they count} only in plan. Repair the record that gives the height.</source>
<translation>{file}: Die Instrumenten- oder Zielhöhe von {count:counted Messung|Messungen} ab Zeile {line} ist nicht lesbar; {count:die Messung zählt|die Messungen zählen} daher nur in der Lage. Reparieren Sie den Datensatz mit der Höhe.</translation>
</message>
<message>
<source>{file}: the levelled lengths in “{column}” state no unit, and are typically {typical:g}. They are read in {unit}, which sets the weights and the tests. Head the column length [m], length [ft] or length [km].</source>
<translation>{file}: Die Nivellementswege in „{column}“ haben keine Einheit und betragen typisch {typical:g}. Sie werden in {unit} gelesen, was Gewichte und Tests bestimmt. Nennen Sie die Spalte length [m], length [ft] oder length [km].</translation>
</message>
<message>
<source>{file}: the pointings to {stations:listed} only set the circle to zero, at setups that nothing else joins. They are left out, as being to a different object each time. If it is one mark, give its coordinates in the file.</source>
<translation>{file}: Die Anzielungen von {stations:listed} setzen nur den Teilkreis auf null, in sonst unverbundenen Aufstellungen. Sie werden ausgelassen, da sie jedes Mal einem anderen Objekt gelten dürften. Ist es ein Punkt, geben Sie seine Koordinaten in der Datei an.</translation>
</message>
<message>
<source>{file}: the rows that start with {names:listed} are taken as comments. If that is a station, rename it; otherwise delete those rows.</source>
<translation>{file}: Die Zeilen, die mit {names:listed} beginnen, gelten als Kommentare. Ist das ein Punkt, benennen Sie ihn um; löschen Sie sonst diese Zeilen.</translation>
</message>
<message>
<source>{file}: the shots in lines {first} to {last} are taken as the resection of {stations[0]}, whose station record follows them. If they are from another station, put its record before them.</source>
<translation>{file}: Die Messungen in den Zeilen {first} bis {last} gelten als freie Stationierung von {stations[0]}, dessen Standpunktdatensatz ihnen folgt. Stammen sie von einem anderen Standpunkt, stellen Sie dessen Datensatz voran.</translation>
</message>
<message>
<source>{file}: the target height of {count:counted shot} from line {line} on is taken from word 44 of code 2, or from code 3. Check that your code list means that.</source>
<translation>{file}: Die Zielhöhe von {count:counted Messung|Messungen} ab Zeile {line} wird Wort 44 von Code 2 oder Code 3 entnommen. Prüfen Sie, ob Ihre Codeliste das so meint.</translation>
</message>
<message>
<source>{file}: the title of its matrix names none of COVA, CORR and INFO. Correct it.</source>
<translation>{file}: Der Titel der Matrix nennt weder COVA noch CORR noch INFO. Korrigieren Sie ihn.</translation>
</message>
<message>
<source>{file}: the weather stored with {count:counted distance} from line {line} on differs from that of the setup, whose atmospheric correction is used. Each 1 °C or 3.5 hPa makes 1 ppm. Check whether that matters.</source>
<translation>{file}: Die mit {count:counted Strecke|Strecken} ab Zeile {line} gespeicherten Wetterdaten weichen von denen der Aufstellung ab, deren atmosphärische Korrektion verwendet wird. Je 1 °C oder 3,5 hPa ergeben 1 ppm. Prüfen Sie, ob das ins Gewicht fällt.</translation>
</message>
<message>
<source>{file}: turning points without a name of their own are called after their place in the file: {stations:listed 4}.</source>
<translation>{file}: Wechselpunkte ohne eigenen Namen werden nach ihrer Stelle in der Datei benannt: {stations:listed 4}.</translation>
</message>
<message>
<source>{file}: vertical factors and offsets of vectors need to know where up is. Give one station's coordinates in the CRS on a C or P line, or open the project file.</source>
<translation>{file}: Höhenfaktoren und Exzentren von Vektoren brauchen die Lotrichtung. Geben Sie in einer C- oder P-Zeile die Koordinaten eines Punktes im KBS an, oder öffnen Sie die Projektdatei.</translation>
</message>
<message>
<source>{file}: {count:counted angle} left or of deflection, from line {line} on, {count:is|are} counted from the backsight, although its circle reading is not zero. Check one against the field notes.</source>
<translation>{file}: {count:counted Links- oder Ablenkwinkel|Links- oder Ablenkwinkel} ab Zeile {line} {count:wird|werden} vom Anschlussziel aus gezählt, obwohl dessen Kreisablesung nicht null ist. Prüfen Sie einen anhand des Feldbuchs.</translation>
</message>
<message>
<source>{file}: {count:counted direction} in the second face, turned by half a circle.</source>
<translation>{file}: {count:counted Richtung|Richtungen} in Lage II, um einen Halbkreis gedreht.</translation>
</message>
<message>
<source>{file}: {count:counted height} that the level computed, from line {line} on, {count:does|do} not follow from the staff readings. The readings are used. Check for an edited reading, or an inverted staff whose reading lacks its minus sign.</source>
<translation>{file}: {count:counted vom Nivellier berechnete Höhe|vom Nivellier berechnete Höhen} ab Zeile {line} {count:folgt|folgen} nicht aus den Lattenablesungen. Verwendet werden die Ablesungen. Suchen Sie nach einer geänderten Ablesung oder einer Überkopfablesung ohne Minuszeichen.</translation>
</message>
<message>
<source>{file}: {count:counted length} from line {line} on {count:has|have} no unit digit of a length. That of the length before is taken, or else millimetres. Check it.</source>
<translation>{file}: {count:counted Länge|Längen} ab Zeile {line} {count:hat|haben} keine Kennziffer einer Längeneinheit. Es gilt die der vorigen Länge, sonst Millimeter. Prüfen Sie das.</translation>
</message>
<message>
<source>{file}: {count:counted row} with a comment mark {count:is|are} not used: {rows_named:listed}.</source>
<translation>{file}: {count:counted Zeile|Zeilen} mit Kommentarzeichen {count:wird|werden} nicht verwendet: {rows_named:listed}.</translation>
</message>
<message>
<source>{file}: {count:counted shot} in 09MC records, from line {line} on, {count:is|are} taken from mark to mark, with an azimuth as the horizontal angle. Export the raw observations if you can.</source>
<translation>{file}: {count:counted Messung|Messungen} in 09MC-Datensätzen ab Zeile {line} {count:gilt|gelten} von Bodenpunkt zu Bodenpunkt, mit einem Azimut als Horizontalwinkel. Exportieren Sie möglichst die Rohbeobachtungen.</translation>
</message>
<message>
<source>{file}: {count:counted shot} in 09MC records, from line {line} on, {count:is|are} taken from the instrument to the prism. Check one height: if they run from mark to mark, set both heights to 0.</source>
<translation>{file}: {count:counted Messung|Messungen} in 09MC-Datensätzen ab Zeile {line} {count:gilt|gelten} vom Instrument zum Prisma. Prüfen Sie eine Höhe: Gelten sie von Bodenpunkt zu Bodenpunkt, setzen Sie beide Höhen auf 0.</translation>
</message>
<message>
<source>{file}: {count:counted shot} to {stations:listed} {count:is|are} left out, as deleted in the field.</source>
<translation>{file}: {count:counted Messung|Messungen} nach {stations:listed} {count:wird|werden} ausgelassen, da im Feld gelöscht.</translation>
</message>
<message>
<source>{file}: {count:counted staff reading} from line {line} on {count:is|are} repeated with another value or name. The later one is taken. Remove the wrong one.</source>
<translation>{file}: {count:counted Lattenablesung|Lattenablesungen} ab Zeile {line} {count:ist|sind} mit anderem Wert oder Namen wiederholt. Es gilt die spätere. Entfernen Sie die falsche.</translation>
</message>
<message>
<source>{file}: {count:counted vector} between phase centres {count:is|are} reduced to the marks, with the heights in the BP and LS records.</source>
<translation>{file}: {count:counted Vektor|Vektoren} zwischen Phasenzentren {count:wird|werden} mit den Höhen der BP- und LS-Datensätze auf die Bodenpunkte reduziert.</translation>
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
<translation>{file}: {key} in [General] ist {stated}. Exportieren Sie in Metern und Grad.</translation>
</message>
<message>
<source>{file}: {names:listed 6} {count:is|are} taken as a different turning point at each use, since the levelling does not bring the uses to one height{gap}. If one mark is meant, that is a misclosure: give the mark a name that no turning point has. The new names are {stations:listed 4}.</source>
<translation>{file}: {names:listed 6} {count:gilt|gelten} bei jedem Vorkommen als anderer Wechselpunkt, da das Nivellement dafür nicht dieselbe Höhe ergibt{gap}. Ist ein einziger Punkt gemeint, ist das ein Widerspruch: Geben Sie ihm einen Namen, den kein Wechselpunkt hat. Die neuen Namen sind {stations:listed 4}.</translation>
</message>
<message>
<source>{file}: {readings:counted reading} in both faces are meaned to {observations:counted observation}.</source>
<translation>{file}: {readings:counted Ablesung|Ablesungen} in beiden Lagen werden zu {observations:counted Beobachtung|Beobachtungen} gemittelt.</translation>
</message>
<message>
<source>{file}: {stations:listed 6} {count:is|are} passed in several lines, and nothing shows whether the numbers start again. Each name is taken as one mark. If they are different turning points, rename them.</source>
<translation>{file}: {stations:listed 6} {count:kommt|kommen} in mehreren Zügen vor, und nichts zeigt, ob die Nummern neu beginnen. Jeder Name gilt als ein Punkt. Sind es verschiedene Wechselpunkte, benennen Sie sie um.</translation>
</message>
<message>
<source>{file}: “% ref pos” cannot be read: {fault}. Process the baseline again.</source>
<translation>{file}: „% ref pos“ ist nicht lesbar: {fault}. Werten Sie die Basislinie erneut aus.</translation>
</message>
<message>
<source>{file}: “ft” is taken as the US survey foot, which is the unit of the job.</source>
<translation>{file}: „ft“ gilt als US Survey Foot, die Einheit des Auftrags.</translation>
</message>
<message>
<source>{file}: “{label}” holds mostly steep sights. If they count from the horizon, name them elevation angle.</source>
<translation>{file}: „{label}“ enthält überwiegend steile Visuren. Zählen sie ab dem Horizont, nennen Sie sie elevation angle.</translation>
</message>
<message>
<source>{first_epoch} to {last_epoch}</source>
<translation>{first_epoch} bis {last_epoch}</translation>
</message>
<message>
<source>{first} and {count:,} more</source>
<translation>{first} und {count:,} weitere</translation>
</message>
<message>
<source>{first} and {last}</source>
<translation>{first} und {last}</translation>
</message>
<message>
<source>{first} or {count:,} more</source>
<translation>{first} oder {count:,} weitere</translation>
</message>
<message>
<source>{first} or {last}</source>
<translation>{first} oder {last}</translation>
</message>
<message>
<source>{first} to {last}</source>
<translation>{first} bis {last}</translation>
</message>
<message>
<source>{first}, and {second}</source>
<translation>{first} sowie {second}</translation>
</message>
<message>
<source>{folder} holds no survey data. Drop the files themselves; subfolders are not searched.</source>
<translation>{folder} enthält keine Vermessungsdaten. Ziehen Sie die Dateien selbst hierher; Unterordner werden nicht durchsucht.</translation>
</message>
<message>
<source>{frame} at {epoch}</source>
<translation>{frame} zur Epoche {epoch}</translation>
</message>
<message>
<source>{frame}; grid lengths are {scale:.10g} times those on the ground</source>
<translation>{frame}; Gitterlängen betragen das {scale:.10g}-Fache derer im Gelände</translation>
</message>
<message>
<source>{given:.3f} {unit} above the ellipsoid</source>
<translation>{given:.3f} {unit} über dem Ellipsoid</translation>
</message>
<message>
<source>{ground_statement} The grid is {name}.</source>
<translation>{ground_statement} Das Gitter ist {name}.</translation>
</message>
<message>
<source>{group:group} by {scale:.2f}</source>
<translation>{group:group} mit {scale:.2f}</translation>
</message>
<message>
<source>{group:group} {factor:.1f} times</source>
<translation>{group:group} {factor:.1f}-fach</translation>
</message>
<message>
<source>{group} (out of date)</source>
<translation>{group} (veraltet)</translation>
</message>
<message>
<source>{heading} (continued)</source>
<translation>{heading} (Fortsetzung)</translation>
</message>
<message>
<source>{height} on {target}</source>
<translation>{height} auf {target}</translation>
</message>
<message>
<source>{horizontal:mm} horizontally</source>
<translation>{horizontal:mm} horizontal</translation>
</message>
<message>
<source>{horizontal:mm} horizontally or {vertical:mm} vertically</source>
<translation>{horizontal:mm} horizontal oder {vertical:mm} vertikal</translation>
</message>
<message>
<source>{key} does not name two stations</source>
<translation>{key} nennt nicht zwei Punkte</translation>
</message>
<message>
<source>{key} has no E or D in its place</source>
<translation>{key} hat an der vorgesehenen Stelle kein E oder D</translation>
</message>
<message>
<source>{key} is given twice</source>
<translation>{key} ist zweimal angegeben</translation>
</message>
<message>
<source>{key} is more than a full circle</source>
<translation>{key} ist größer als ein Vollkreis</translation>
</message>
<message>
<source>{key} is more than a full circle in {unit}; check &lt;Units&gt;</source>
<translation>{key} ist in {unit} größer als ein Vollkreis; prüfen Sie &lt;Units&gt;</translation>
</message>
<message>
<source>{key} is negative</source>
<translation>{key} ist negativ</translation>
</message>
<message>
<source>{key} “{text}” is not a length in m, ft or in</source>
<translation>{key} „{text}“ ist keine Länge in m, ft oder in</translation>
</message>
<message>
<source>{key}, in the record at line {line}, is neither true nor false</source>
<translation>{key} im Datensatz in Zeile {line} ist weder true noch false</translation>
</message>
<message>
<source>{kind:words} at {station} from {backsight} to {target}</source>
<translation>{kind:words} auf {station} von {backsight} nach {target}</translation>
</message>
<message>
<source>{kind} {stations} in space</source>
<translation>{kind} {stations} im Raum</translation>
</message>
<message>
<source>{label} is empty. Type it, or set its use to Not used.</source>
<translation>{label} ist leer. Geben Sie den Wert ein, oder wählen Sie „Nicht verwendet“.</translation>
</message>
<message>
<source>{label}: {text}</source>
<translation>{label}: {text}</translation>
</message>
<message>
<source>{label}: “{text}” can be read in two ways. Type {whole} or {fraction:g}.</source>
<translation>{label}: „{text}“ ist zweideutig. Geben Sie {whole} oder {fraction:g} ein.</translation>
</message>
<message>
<source>{label}: “{text}” is not a number. Correct it.</source>
<translation>{label}: „{text}“ ist keine Zahl. Korrigieren Sie die Eingabe.</translation>
</message>
<message>
<source>{layer} (kept)</source>
<translation>{layer} (behalten)</translation>
</message>
<message>
<source>{layer} cannot be edited. Import its file to get a copy that can.</source>
<translation>{layer} ist nicht bearbeitbar. Importieren Sie seine Datei, um eine bearbeitbare Kopie zu erhalten.</translation>
</message>
<message>
<source>{layer} does not cover the stations. Choose another, or check its CRS.</source>
<translation>{layer} deckt die Punkte nicht ab. Wählen Sie einen anderen Layer, oder prüfen Sie sein KBS.</translation>
</message>
<message>
<source>{layer} does not take new rows. Import its file to get a copy that does.</source>
<translation>{layer} nimmt keine neuen Zeilen an. Importieren Sie seine Datei, um eine Kopie zu erhalten, die das tut.</translation>
</message>
<message>
<source>{layer} has left the project. Choose a control layer, or run again to do without.</source>
<translation>{layer} ist nicht mehr im Projekt. Wählen Sie einen Festpunktlayer, oder berechnen Sie ohne ihn neu.</translation>
</message>
<message>
<source>{layer} has left the project. Choose a stations layer, or run again to do without.</source>
<translation>{layer} ist nicht mehr im Projekt. Wählen Sie einen Punktlayer, oder berechnen Sie ohne ihn neu.</translation>
</message>
<message>
<source>{layer} has no field for “{name}”. Choose one under Fields….</source>
<translation>{layer} hat kein Feld für „{name}“. Wählen Sie eines unter „Felder…“.</translation>
</message>
<message>
<source>{layer} has no points on the map. Import it, or adjust it first.</source>
<translation>{layer} hat keine Punkte in der Karte. Importieren Sie ihn, oder gleichen Sie zuerst aus.</translation>
</message>
<message>
<source>{layer} has unsaved edits, so its data stay in {folder} for now. Save the layer's edits, and then the project again.</source>
<translation>{layer} hat ungespeicherte Änderungen; seine Daten bleiben daher vorerst in {folder}. Speichern Sie die Layeränderungen und dann erneut das Projekt.</translation>
</message>
<message>
<source>{layer} is a picture, not an elevation model. Choose another.</source>
<translation>{layer} ist ein Bild, kein Höhenmodell. Wählen Sie einen anderen Layer.</translation>
</message>
<message>
<source>{layer} is listed twice, which would double its weight. Remove one.</source>
<translation>{layer} ist zweimal aufgeführt, was sein Gewicht verdoppeln würde. Entfernen Sie einen Eintrag.</translation>
</message>
<message>
<source>{layer} is set to its selected features, and has none. Select some.</source>
<translation>{layer} ist auf gewählte Objekte beschränkt, hat aber keine. Wählen Sie welche.</translation>
</message>
<message>
<source>{layer} was converted from {crs} by QGIS.</source>
<translation>{layer} wurde von QGIS aus {crs} umgerechnet.</translation>
</message>
<message>
<source>{layer}, feature {feature} cannot be converted. Check the layer's CRS.</source>
<translation>{layer}, Objekt {feature} lässt sich nicht umrechnen. Prüfen Sie das KBS des Layers.</translation>
</message>
<message>
<source>{layer}, feature {feature} has {count} points. Give each station a feature of its own.</source>
<translation>{layer}, Objekt {feature} hat {count} Punkte. Geben Sie jedem Punkt ein eigenes Objekt.</translation>
</message>
<message>
<source>{limit:g} mm √km</source>
<translation>{limit:g} mm √km</translation>
</message>
<message>
<source>{limit} in {sort:words}</source>
<translation>{limit} in der {sort:words}</translation>
</message>
<message>
<source>{meaning} “{text}” is not a usable number</source>
<translation>{meaning} „{text}“ ist keine verwendbare Zahl</translation>
</message>
<message>
<source>{millimetres:g} mm + {ppm:g} ppm</source>
<translation>{millimetres:g} mm + {ppm:g} ppm</translation>
</message>
<message>
<source>{millimetres:g} mm and {ppm:g} ppm in quadrature</source>
<translation>{millimetres:g} mm und {ppm:g} ppm, quadratisch addiert</translation>
</message>
<message>
<source>{name} and {count} more</source>
<translation>{name} und {count} weitere</translation>
</message>
<message>
<source>{name} at epoch {epoch}</source>
<translation>{name} zur Epoche {epoch}</translation>
</message>
<message>
<source>{name} has {count} numbers, and there are {length} observations. Make them match.</source>
<translation>{name} hat {count} Zahlen, es gibt aber {length} Beobachtungen. Gleichen Sie beides an.</translation>
</message>
<message>
<source>{name} is a mirror image of {other}. Swap east and north in one of them.</source>
<translation>{name} ist ein Spiegelbild von {other}. Tauschen Sie in einem davon Ost und Nord.</translation>
</message>
<message>
<source>{name} is in degrees, and a transformation needs lengths. Reproject it first.</source>
<translation>{name} ist in Grad, eine Transformation braucht aber Längen. Projizieren Sie die Daten zuerst.</translation>
</message>
<message>
<source>{name} is missing, or holds a number that is not finite. Give finite numbers.</source>
<translation>{name} fehlt oder enthält eine nicht endliche Zahl. Geben Sie endliche Zahlen an.</translation>
</message>
<message>
<source>{name} only</source>
<translation>Nur {name}</translation>
</message>
<message>
<source>{name} shares {count:counted usable point} with the rest, and needs {needed} that are not {three:on one line|in one place}. Check that the ids match{heights:, and that they have heights|}.</source>
<translation>{name} hat {count:counted verwendbaren Punkt|verwendbare Punkte} mit den übrigen gemeinsam und braucht {needed}, die nicht {three:auf einer Geraden|an einem Ort} liegen. Prüfen Sie, ob die IDs übereinstimmen{heights: und die Punkte Höhen haben|}.</translation>
</message>
<message>
<source>{name} since {epoch}</source>
<translation>{name} seit {epoch}</translation>
</message>
<message>
<source>{name} to control</source>
<translation>{name} zum Festpunkt</translation>
</message>
<message>
<source>{name}, taken as a flat local grid</source>
<translation>{name}, als ebenes lokales System behandelt</translation>
</message>
<message>
<source>{name}: first seen at {epoch}</source>
<translation>{name}: erstmals gemessen in {epoch}</translation>
</message>
<message>
<source>{observation} alone is {size} too {large:large|small}</source>
<translation>allein {observation} ist um {size} zu {large:groß|klein}</translation>
</message>
<message>
<source>{offset} (at least: one direction cannot be seen)</source>
<translation>{offset} (mindestens: eine Richtung ist nicht erkennbar)</translation>
</message>
<message>
<source>{one} and {other} are both job files. Give one.</source>
<translation>{one} und {other} sind beides Auftragsdateien. Geben Sie nur eine an.</translation>
</message>
<message>
<source>{opening} The chief suspect is {observation} ({place}), which misses the starting coordinates by {size}. Check its value, its station names, the angle unit and the approximate coordinates, or disable it.</source>
<translation>{opening} Hauptverdächtig ist {observation} ({place}), mit einer Abweichung von {size} gegenüber den Näherungskoordinaten. Prüfen Sie den Wert, die Punktnamen, die Winkeleinheit und die Näherungskoordinaten, oder deaktivieren Sie die Beobachtung.</translation>
</message>
<message>
<source>{option} changes within the job, and its commonest value is used for every line</source>
<translation>{option} ändert sich im Auftrag; für jede Zeile gilt der häufigste Wert</translation>
</message>
<message>
<source>{outcome}: {statistic:,.3f} against {bounds}, at α {alpha:.3g}.</source>
<translation>{outcome}: {statistic:,.3f} gegen {bounds}, bei α {alpha:.3g}.</translation>
</message>
<message>
<source>{output} is an input, which would be lost. Choose another name for the output.</source>
<translation>{output} ist eine Eingabe, die verloren ginge. Wählen Sie für die Ausgabe einen anderen Namen.</translation>
</message>
<message>
<source>{parameter:words} about {axis:words}</source>
<translation>{parameter:words} um {axis:words}</translation>
</message>
<message>
<source>{parameter} estimated</source>
<translation>{parameter} geschätzt</translation>
</message>
<message>
<source>{paths:listed} cannot be written ({reason}). Choose another folder or name.</source>
<translation>{paths:listed} kann nicht geschrieben werden ({reason}). Wählen Sie einen anderen Ordner oder Namen.</translation>
</message>
<message>
<source>{path} cannot be opened. Check that its folder exists, and that you may write there.</source>
<translation>{path} kann nicht geöffnet werden. Prüfen Sie, ob der Ordner existiert und Sie dort schreiben dürfen.</translation>
</message>
<message>
<source>{path} cannot be read ({reason}). {remedy}</source>
<translation>{path} kann nicht gelesen werden ({reason}). {remedy}</translation>
</message>
<message>
<source>{path} cannot be read. It is probably open in another program, such as a spreadsheet or a viewer. Close it there, and try again.</source>
<translation>{path} kann nicht gelesen werden. Die Datei ist wahrscheinlich in einem anderen Programm geöffnet, etwa einer Tabellenkalkulation oder einem Betrachter. Schließen Sie sie dort, und versuchen Sie es erneut.</translation>
</message>
<message>
<source>{path} cannot be replaced, and is unchanged. It is probably open in another program, such as a spreadsheet or a viewer. Close it there, or choose another name.</source>
<translation>{path} kann nicht ersetzt werden und bleibt unverändert. Die Datei ist wahrscheinlich in einem anderen Programm geöffnet, etwa einer Tabellenkalkulation oder einem Betrachter. Schließen Sie sie dort, oder wählen Sie einen anderen Namen.</translation>
</message>
<message>
<source>{path} cannot be written ({error}). {kept} Make room on the disk, or check it, and run again.</source>
<translation>{path} kann nicht geschrieben werden ({error}). {kept} Schaffen Sie Platz auf dem Datenträger oder prüfen Sie ihn, und starten Sie erneut.</translation>
</message>
<message>
<source>{path} cannot be written ({error}). {remedy}</source>
<translation>{path} kann nicht geschrieben werden ({error}). {remedy}</translation>
</message>
<message>
<source>{path} cannot be written while {journal}, left by an earlier file of that name, is in use. Close the program that had it open, or choose another name.</source>
<translation>{path} kann nicht geschrieben werden, solange {journal}, ein Rest einer früheren Datei dieses Namens, in Gebrauch ist. Schließen Sie das Programm, das sie geöffnet hatte, oder wählen Sie einen anderen Namen.</translation>
</message>
<message>
<source>{path} does not exist.</source>
<translation>{path} existiert nicht.</translation>
</message>
<message>
<source>{path} does not exist. Give {choices}.</source>
<translation>{path} existiert nicht. Geben Sie an: {choices}.</translation>
</message>
<message>
<source>{path} has a layer “{layer}” that is not Trigpoint's {owner}. Choose another file.</source>
<translation>{path} hat einen Layer „{layer}“, der nicht von Trigpoint ({owner}) stammt. Wählen Sie eine andere Datei.</translation>
</message>
<message>
<source>{path} has no station “{station}”. Check its name.</source>
<translation>{path} hat keinen Punkt „{station}“. Prüfen Sie den Namen.</translation>
</message>
<message>
<source>{path} holds no epoch “{epoch}”. Give the name of one that it holds{example}.</source>
<translation>{path} enthält keine Epoche „{epoch}“. Nennen Sie eine enthaltene{example}.</translation>
</message>
<message>
<source>{path} holds no monitoring store.</source>
<translation>{path} enthält kein Monitoring-Archiv.</translation>
</message>
<message>
<source>{path} is a folder. Choose a file.</source>
<translation>{path} ist ein Ordner. Wählen Sie eine Datei.</translation>
</message>
<message>
<source>{path} is a folder. Give the name of a file.</source>
<translation>{path} ist ein Ordner. Geben Sie einen Dateinamen an.</translation>
</message>
<message>
<source>{path} is a folder. Give the store's file, such as site.gpkg, before the epochs.</source>
<translation>{path} ist ein Ordner. Geben Sie die Archivdatei, z. B. site.gpkg, vor den Epochen an.</translation>
</message>
<message>
<source>{path} is damaged ({error}). Save the project or export the job file again.</source>
<translation>{path} ist beschädigt ({error}). Speichern Sie das Projekt, oder exportieren Sie die Auftragsdatei erneut.</translation>
</message>
<message>
<source>{path} is damaged ({error}). {restore}</source>
<translation>{path} ist beschädigt ({error}). {restore}</translation>
</message>
<message>
<source>{path} is damaged: {part} cannot be read ({error}).</source>
<translation>{path} ist beschädigt. Nicht lesbar: {part} ({error}).</translation>
</message>
<message>
<source>{path} is locked by another program. {kept} Let the other run finish, or save any edits to its layers, and try again.</source>
<translation>{path} ist von einem anderen Programm gesperrt. {kept} Lassen Sie den anderen Lauf enden, oder speichern Sie Änderungen an seinen Layern, und versuchen Sie es erneut.</translation>
</message>
<message>
<source>{path} is not a GeoPackage, or its start is damaged. Give the store's file before the epochs.</source>
<translation>{path} ist kein GeoPackage, oder sein Anfang ist beschädigt. Geben Sie die Archivdatei vor den Epochen an.</translation>
</message>
<message>
<source>{path} is not a GeoPackage, so it cannot be a store. Choose another name.</source>
<translation>{path} ist kein GeoPackage und kann daher kein Archiv sein. Wählen Sie einen anderen Namen.</translation>
</message>
<message>
<source>{path} is not a GeoPackage. Choose another name.</source>
<translation>{path} ist kein GeoPackage. Wählen Sie einen anderen Namen.</translation>
</message>
<message>
<source>{path} is not a JSON result of Trigpoint ({error}). Choose one written with --json.</source>
<translation>{path} ist kein JSON-Ergebnis von Trigpoint ({error}). Wählen Sie ein mit --json geschriebenes.</translation>
</message>
<message>
<source>{path} is not a job file of Trigpoint ({error}). Save the job again.</source>
<translation>{path} ist keine Auftragsdatei von Trigpoint ({error}). Speichern Sie den Auftrag erneut.</translation>
</message>
<message>
<source>{path} is not written, since these stations have no series yet. Add epochs, or name others.</source>
<translation>{path} wird nicht geschrieben, da diese Punkte noch keine Zeitreihe haben. Fügen Sie Epochen hinzu, oder nennen Sie andere Punkte.</translation>
</message>
<message>
<source>{path} is read-only, or its folder is. {kept} Allow writing to both, or work on a copy.</source>
<translation>{path} oder sein Ordner ist schreibgeschützt. {kept} Erlauben Sie das Schreiben in beide, oder arbeiten Sie mit einer Kopie.</translation>
</message>
<message>
<source>{path} is the store, which would be lost. Choose another name for --{flag}.</source>
<translation>{path} ist das Archiv, das verloren ginge. Wählen Sie für --{flag} einen anderen Namen.</translation>
</message>
<message>
<source>{path} keeps no observations, so to adjust it again it needs those of every epoch. Nothing is changed. Give {names:listed} too, or withdraw what you no longer have.</source>
<translation>{path} speichert keine Beobachtungen; eine neue Ausgleichung braucht daher die aller Epochen. Nichts wird geändert. Geben Sie auch {names:listed} an, oder ziehen Sie zurück, was Sie nicht mehr haben.</translation>
</message>
<message>
<source>{place} (no T or TE line names its target)</source>
<translation>{place} (keine T- oder TE-Zeile nennt das Ziel)</translation>
</message>
<message>
<source>{place} has no value. Give one, or disable the row.</source>
<translation>{place} hat keinen Wert. Geben Sie einen an, oder deaktivieren Sie die Zeile.</translation>
</message>
<message>
<source>{place} names the file “{included}”, which is not there. Put it beside {file}.</source>
<translation>{place} nennt die Datei „{included}“, die fehlt. Legen Sie sie neben {file}.</translation>
</message>
<message>
<source>{place}, column “{header}”: {cell} {fault}</source>
<translation>{place}, Spalte „{header}“: {cell} {fault}</translation>
</message>
<message>
<source>{place}: gama-local cannot hold this correlation, or part of a baseline. Write tables instead.</source>
<translation>{place}: gama-local kann diese Korrelation oder einen Teil einer Basislinie nicht abbilden. Schreiben Sie stattdessen Tabellen.</translation>
</message>
<message>
<source>{place}: its “{end}” end lies on no single station. Snap it to one, or name the station.</source>
<translation>{place}: Das Ende „{end}“ liegt nicht auf genau einem Punkt. Fangen Sie es auf einen, oder nennen Sie den Punkt.</translation>
</message>
<message>
<source>{place}: more follows the end of the document. Put each document in a file of its own.</source>
<translation>{place}: Nach dem Ende des Dokuments folgt noch etwas. Legen Sie jedes Dokument in eine eigene Datei.</translation>
</message>
<message>
<source>{place}: more than {most} observations are correlated. Split the block.</source>
<translation>{place}: Mehr als {most} Beobachtungen sind korreliert. Teilen Sie den Block.</translation>
</message>
<message>
<source>{place}: the column “{header}” is ambiguous, since the backsight has no reading. Name it angle if it is measured from the backsight, or add a row with the reading to the backsight.</source>
<translation>{place}: Die Spalte „{header}“ ist mehrdeutig, da das Anschlussziel keine Ablesung hat. Nennen Sie sie angle, wenn ab dem Anschlussziel gemessen ist, oder ergänzen Sie eine Zeile mit der Ablesung zum Anschlussziel.</translation>
</message>
<message>
<source>{place}: the file ends inside &lt;{tag}&gt;. It is cut short; get a whole copy.</source>
<translation>{place}: Die Datei endet innerhalb von &lt;{tag}&gt;. Sie ist abgeschnitten; beschaffen Sie eine vollständige Kopie.</translation>
</message>
<message>
<source>{place}: the files include each other without end. Remove this .INCLUDE.</source>
<translation>{place}: Die Dateien binden einander endlos ein. Entfernen Sie dieses .INCLUDE.</translation>
</message>
<message>
<source>{place}: the position lies outside {crs}. Check it, and the CRS.</source>
<translation>{place}: Die Position liegt außerhalb von {crs}. Prüfen Sie sie und das KBS.</translation>
</message>
<message>
<source>{place}: the unit {fault}. Use Meters, FeetUS, FeetInt, DMS or GONS.</source>
<translation>{place}: Einheit {fault}. Verwenden Sie Meters, FeetUS, FeetInt, DMS oder GONS.</translation>
</message>
<message>
<source>{place}: this is not well-formed XML ({reason}). Correct it there.</source>
<translation>{place}: Dies ist kein wohlgeformtes XML ({reason}). Korrigieren Sie es dort.</translation>
</message>
<message>
<source>{place}: {assumption}. Compare the result with STAR*NET's listing.</source>
<translation>{place}: {assumption}. Vergleichen Sie das Ergebnis mit dem Protokoll von STAR*NET.</translation>
</message>
<message>
<source>{place}: {observation} has no standard deviation. Give its sigma, or its levelled length.</source>
<translation>{place}: {observation} hat keine Standardabweichung. Geben Sie das Sigma oder den Nivellementsweg an.</translation>
</message>
<message>
<source>{place}: {observation} has no standard deviation. Give its sigma, or set its group's instrument.</source>
<translation>{place}: {observation} hat keine Standardabweichung. Geben Sie das Sigma an, oder stellen Sie das Instrument der Gruppe ein.</translation>
</message>
<message>
<source>{place}: {observation} has no value. Give one, or disable the row.</source>
<translation>{place}: {observation} hat keinen Wert. Geben Sie einen an, oder deaktivieren Sie die Zeile.</translation>
</message>
<message>
<source>{place}: {observation} needs a projection plane. Use a projected CRS.</source>
<translation>{place}: {observation} braucht eine Abbildungsebene. Verwenden Sie ein projiziertes KBS.</translation>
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
<translation>{problem} Geben Sie das KBS des Auftrags an (--crs).</translation>
</message>
<message>
<source>{project} is a grid job, and is adjusted here in a flat frame, so its distances are not reduced to the grid. For STAR*NET's coordinates, do not take the CRS as flat.</source>
<translation>{project} ist ein Gitterauftrag und wird hier in einem ebenen System ausgeglichen; seine Strecken werden daher nicht ins Gitter reduziert. Für die Koordinaten von STAR*NET behandeln Sie das KBS nicht als eben.</translation>
</message>
<message>
<source>{project} is a local job, and is adjusted here with the scale of a CRS. For STAR*NET's coordinates, take the CRS as a flat local grid (--flat).</source>
<translation>{project} ist ein lokaler Auftrag und wird hier mit dem Maßstab eines KBS ausgeglichen. Für die Koordinaten von STAR*NET behandeln Sie das KBS als ebenes lokales System (--flat).</translation>
</message>
<message>
<source>{project} seems to have {files:listed} switched off, so they are left out. If they belong to the job, add them.</source>
<translation>{project} hat {files:listed} anscheinend abgeschaltet; diese Dateien werden daher ausgelassen. Gehören sie zum Auftrag, fügen Sie sie hinzu.</translation>
</message>
<message>
<source>{proposed:With those in place, |}{count:counted observation} could go at no cost to any criterion.</source>
<translation>{count:counted Beobachtung könnte|Beobachtungen könnten} {proposed:dann |}entfallen, ohne dass ein Kriterium leidet.</translation>
</message>
<message>
<source>{readings:counted reading} are reduced to {observations:counted observation}.</source>
<translation>{readings:counted Ablesung wird|Ablesungen werden} zu {observations:counted Beobachtung|Beobachtungen} reduziert.</translation>
</message>
<message>
<source>{readings:counted reading} are reduced to {observations:counted observation}. The widest spread between rounds is {widest:listed}.</source>
<translation>{readings:counted Ablesung wird|Ablesungen werden} zu {observations:counted Beobachtung|Beobachtungen} reduziert. Die größte Spanne zwischen den Sätzen beträgt {widest:listed}.</translation>
</message>
<message>
<source>{reason}; it cannot be told from {rivals}</source>
<translation>{reason}; nicht trennbar von {rivals}</translation>
</message>
<message>
<source>{record} names no point</source>
<translation>{record} nennt keinen Punkt</translation>
</message>
<message>
<source>{record} without a vector</source>
<translation>{record} ohne Vektor</translation>
</message>
<message>
<source>{released:The control is released. |}The network is free, with a datum defect of {defect}, and rests on {count:counted station} ({stations:listed 4}). Coordinates and ellipses depend on that choice; the tests do not.</source>
<translation>{released:Die Festpunkte sind freigegeben. |}Das Netz ist frei, mit einem Datumsdefekt von {defect}, und auf {count:counted Punkt|Punkten} gelagert ({stations:listed 4}). Koordinaten und Ellipsen hängen von dieser Wahl ab, die Tests nicht.</translation>
</message>
<message>
<source>{setting} from {before} to {after}</source>
<translation>{setting} von {before} auf {after}</translation>
</message>
<message>
<source>{setup}: from {place}</source>
<translation>{setup}: ab {place}</translation>
</message>
<message>
<source>{several:One blunder can flag its neighbours too: a blunder hunt sorts them out. |}Chance alone would flag about {expected:,.2f}.</source>
<translation>{several:Ein grober Fehler kann auch seine Nachbarn auffällig machen: Eine Fehlersuche klärt das. |}Rein zufällig wären etwa {expected:,.2f} auffällig.</translation>
</message>
<message>
<source>{sheet} holds no stations or observations, and is not read.</source>
<translation>{sheet} enthält keine Punkte oder Beobachtungen und wird nicht gelesen.</translation>
</message>
<message>
<source>{shown:,} of {all:,}</source>
<translation>{shown:,} von {all:,}</translation>
</message>
<message>
<source>{size:.2f} mgon</source>
<translation>{size:.2f} mgon</translation>
</message>
<message>
<source>{size:mm} down</source>
<translation>{size:mm} nach unten</translation>
</message>
<message>
<source>{size:mm} in height</source>
<translation>{size:mm} in der Höhe</translation>
</message>
<message>
<source>{size:mm} in plan</source>
<translation>{size:mm} in der Lage</translation>
</message>
<message>
<source>{size:mm} up</source>
<translation>{size:mm} nach oben</translation>
</message>
<message>
<source>{size} in {observation}</source>
<translation>{size} bei {observation}</translation>
</message>
<message>
<source>{snooping:Data snooping|The robust estimate} sets aside {count:counted observation}, of which chance alone would give about {expected:,.2f}. The worst is {observation}, with w = {w:.1f}, off by {shown_error}. All figures here are from least squares without them.</source>
<translation>{snooping:Das Data Snooping|Die robuste Schätzung} stellt {count:counted Beobachtung|Beobachtungen} zurück; rein zufällig wären es etwa {expected:,.2f}. Am auffälligsten ist {observation}, mit w = {w:.1f} und einem Fehler von {shown_error}. Alle Werte hier stammen aus der Ausgleichung nach kleinsten Quadraten ohne sie.</translation>
</message>
<message>
<source>{snooping:Data snooping|The robust estimate} sets nothing aside.</source>
<translation>{snooping:Das Data Snooping|Die robuste Schätzung} stellt nichts zurück.</translation>
</message>
<message>
<source>{sort} ({letter}: {count})</source>
<translation>{sort} ({letter}: {count})</translation>
</message>
<message>
<source>{sort} that no shot follows</source>
<translation>{sort} ohne folgende Messung</translation>
</message>
<message>
<source>{sort}, taken from the shot after them</source>
<translation>{sort}, aus der folgenden Messung übernommen</translation>
</message>
<message>
<source>{sources} to {target}</source>
<translation>{sources} nach {target}</translation>
</message>
<message>
<source>{source} gives {stations:listed} the height 0, which is held. If that only means that there is none, do not use it.</source>
<translation>{source} gibt {stations:listed} die Höhe 0, die festgehalten wird. Heißt das nur, dass es keine gibt, verwenden Sie sie nicht.</translation>
</message>
<message>
<source>{source} is taken as control. Of its {total:counted point}, {count:,} {count:is|are} observed, and it fixes {fixed:,}.</source>
<translation>{source} gilt als Festpunktliste. Von {total:counted Punkt|Punkten} {count:ist|sind} {count:,} beobachtet; festgehalten: {fixed:,}.</translation>
</message>
<message>
<source>{source} {lines:listed}: taken as the sums of the arithmetic check.</source>
<translation>{source} {lines:listed}: als Summen der Rechenprobe gelesen.</translation>
</message>
<message>
<source>{source} {lines:listed}: the angle is read only in the second face, and is taken as already reduced.</source>
<translation>{source} {lines:listed}: Der Winkel ist nur in Lage II gemessen und gilt als bereits reduziert.</translation>
</message>
<message>
<source>{source} {lines:listed}: the booked {column} differs from the staff readings by up to {gap:mm}. The readings are used. Check them against the field book.</source>
<translation>{source} {lines:listed}: Der Eintrag für {column} weicht um bis zu {gap:mm} von den Lattenablesungen ab. Verwendet werden die Ablesungen. Prüfen Sie sie anhand des Feldbuchs.</translation>
</message>
<message>
<source>{source} {lines:listed}: the direction is taken as first face, although its zenith angle is in the second. If that is wrong, give it a 2 in a column named face.</source>
<translation>{source} {lines:listed}: Die Richtung gilt als Lage I, obwohl ihr Zenitwinkel in Lage II gemessen ist. Ist das falsch, geben Sie ihr in einer Spalte namens face eine 2.</translation>
</message>
<message>
<source>{source} {lines:listed}: the instrument height is empty and counts as 0, although the station has one in other rows. Fill it in on every row.</source>
<translation>{source} {lines:listed}: Die Instrumentenhöhe ist leer und zählt als 0, obwohl der Standpunkt in anderen Zeilen eine hat. Tragen Sie sie in jeder Zeile ein.</translation>
</message>
<message>
<source>{source} {lines:listed}: the sight follows a foresight with no new backsight, and is taken from the same setup. If the level was moved, add the backsight. If not, book the sight before it as an intermediate.</source>
<translation>{source} {lines:listed}: Die Ablesung folgt ohne neuen Rückblick auf einen Vorblick und wird derselben Aufstellung zugeordnet. Wurde das Nivellier umgesetzt, ergänzen Sie den Rückblick. Wenn nicht, tragen Sie die vorige Ablesung als Zwischenblick ein.</translation>
</message>
<message>
<source>{source} {lines:listed}: {reason}, so the reading is not used. Add what is missing, or remove the row.</source>
<translation>{source} {lines:listed}: {reason}; die Ablesung wird daher nicht verwendet. Ergänzen Sie das Fehlende, oder entfernen Sie die Zeile.</translation>
</message>
<message>
<source>{source} {row}: {error}</source>
<translation>{source} {row}: {error}</translation>
</message>
<message>
<source>{span}. Band: {confidence:percent}. Black: smoothed</source>
<translation>{span}. Band: {confidence:percent}. Schwarz: geglättet</translation>
</message>
<message>
<source>{standard} of {limits:listed}</source>
<translation>{standard} von {limits:listed}</translation>
</message>
<message>
<source>{stations:listed} did not stay put, and {count:is|are} out of the datum from then on.</source>
<translation>{stations:listed} {count:blieb|blieben} nicht stabil und {count:gehört|gehören} von da an nicht mehr zum Datum.</translation>
</message>
<message>
<source>{stations:listed} has a new zero at {epoch}{has_reason: (|}{reason}{has_reason:)|}. Until then it had moved by {size:mm}, which its displacement no longer holds.</source>
<translation>{stations:listed} hat in {epoch} eine neue Nullmessung{has_reason: (|}{reason}{has_reason:)|}. Bis dahin hatte sich der Punkt um {size:mm} bewegt, was seine Verschiebung nicht mehr enthält.</translation>
</message>
<message>
<source>{stations:listed} is at {value:mm} ({rule}), beyond its {alarm:alarm|warning} limit of {limit:mm} since {epoch}.</source>
<translation>{stations:listed} steht bei {value:mm} ({rule}), seit {epoch} über seinem {alarm:Alarmwert|Warnwert} von {limit:mm}.</translation>
</message>
<message>
<source>{stations:listed} stepped by {size:mm} at {epoch}.{unconfirmed: Only one epoch comes before or after it, which may be a bad reading.|}</source>
<translation>Sprung bei {stations:listed} um {size:mm} in {epoch}.{unconfirmed: Davor oder danach liegt nur eine Epoche, die eine Fehlmessung sein kann.|}</translation>
</message>
<message>
<source>{stations:listed} {count:wanders|wander} by up to {size:mm} (one σ) without a step or a drift. That is either a movement to and fro, or an effect of the weather. Look at the series.</source>
<translation>{stations:listed} {count:schwankt|schwanken} um bis zu {size:mm} (ein σ), ohne Sprung oder Drift. Das ist entweder eine Hin- und Herbewegung oder ein Wettereinfluss. Sehen Sie sich die Zeitreihe an.</translation>
</message>
<message>
<source>{stations:listed} {count:was|were} beyond {alarm:an alarm|a warning} limit earlier, and {count:is|are} within it now.</source>
<translation>{stations:listed} {count:lag|lagen} früher über einem {alarm:Alarmwert|Warnwert} und {count:hält|halten} ihn jetzt ein.</translation>
</message>
<message>
<source>{stations:listed}, from {count:,} observations.</source>
<translation>{stations:listed}, aus {count:,} {count:Beobachtung|Beobachtungen}.</translation>
</message>
<message>
<source>{stations:listed}, from {count:,} planned observations.</source>
<translation>{stations:listed}, aus {count:,} {count:geplanter Beobachtung|geplanten Beobachtungen}.</translation>
</message>
<message>
<source>{stations[0]} is probably {is_control:the control point |}{stations[1]}, spelled another way. If so, merge them.</source>
<translation>{stations[0]} ist wahrscheinlich {is_control:der Festpunkt |}{stations[1]}, anders geschrieben. Wenn ja, führen Sie beide zusammen.</translation>
</message>
<message>
<source>{stations[0]} lies {distance:mm} from {is_control:the control point |}{stations[1]}. If they are one point, merge them.</source>
<translation>{stations[0]} liegt {distance:mm} {is_control:vom Festpunkt|von} {stations[1]} entfernt. Ist es ein Punkt, führen Sie beide zusammen.</translation>
</message>
<message>
<source>{station} (schematic)</source>
<translation>{station} (schematisch)</translation>
</message>
<message>
<source>{station} at {epoch}, after it had moved by {size:mm}</source>
<translation>{station} in {epoch}, nach einer Bewegung um {size:mm}</translation>
</message>
<message>
<source>{station} does not fit</source>
<translation>{station} passt nicht</translation>
</message>
<message>
<source>{station} has no new zero at epoch {epoch}. Check both names.</source>
<translation>{station} hat in Epoche {epoch} keine neue Nullmessung. Prüfen Sie beide Namen.</translation>
</message>
<message>
<source>{station} has several observed positions. Exclude the wrong one instead.</source>
<translation>{station} hat mehrere beobachtete Positionen. Schließen Sie stattdessen die falsche aus.</translation>
</message>
<message>
<source>{station}: a drift of {size:mm} from {epoch}</source>
<translation>{station}: eine Drift von {size:mm} ab {epoch}</translation>
</message>
<message>
<source>{station}: a step of {size:mm} at {epoch}</source>
<translation>{station}: ein Sprung von {size:mm} in {epoch}</translation>
</message>
<message>
<source>{station}: was {size:mm} away</source>
<translation>{station}: war {size:mm} entfernt</translation>
</message>
<message>
<source>{station}: zero at {epoch}</source>
<translation>{station}: Nullmessung in {epoch}</translation>
</message>
<message>
<source>{station}: {cause}?</source>
<translation>{station}: {cause}?</translation>
</message>
<message>
<source>{store} holds {count:counted epoch}, with {unused:,} set aside or withdrawn.</source>
<translation>{store} enthält {count:counted Epoche|Epochen}, davon {unused:,} zurückgestellt oder zurückgezogen.</translation>
</message>
<message>
<source>{store} holds {count:counted epoch}.</source>
<translation>{store} enthält {count:counted Epoche|Epochen}.</translation>
</message>
<message>
<source>{subject} does not state its format, so it is damaged or not Trigpoint's. Use another.</source>
<translation>{subject} nennt kein Format und ist daher beschädigt oder nicht von Trigpoint. Verwenden Sie andere Daten.</translation>
</message>
<message>
<source>{subject} is from a newer Trigpoint: it has format {number}, and this one reads up to format {newest}. Upgrade Trigpoint.</source>
<translation>{subject} stammt aus einem neueren Trigpoint: Das Format ist {number}, diese Version liest bis Format {newest}. Aktualisieren Sie Trigpoint.</translation>
</message>
<message>
<source>{subject} {times}: {size}</source>
<translation>{subject} {times}: {size}</translation>
</message>
<message>
<source>{table} and {other} both look like stations, having no “to” column. Give one stations table.</source>
<translation>{table} und {other} sehen beide nach Punkten aus, da sie keine Spalte „to“ haben. Geben Sie nur eine Punkttabelle an.</translation>
</message>
<message>
<source>{tag} elements</source>
<translation>{tag}-Elemente</translation>
</message>
<message>
<source>{tag} “{text}” is no usable POINT</source>
<translation>{tag} „{text}“ ist kein verwendbarer POINT</translation>
</message>
<message>
<source>{term} of {group:group}</source>
<translation>{term} von {group:group}</translation>
</message>
<message>
<source>{tested:,} made, {failed:,} failed</source>
<translation>{tested:,} durchgeführt, {failed:,} nicht bestanden</translation>
</message>
<message>
<source>{title} needs a grid, and this job's CRS is in degrees. Adjust in a projected CRS, or write a point list.</source>
<translation>{title} braucht ein Gitter, das KBS dieses Auftrags ist aber in Grad. Gleichen Sie in einem projizierten KBS aus, oder schreiben Sie eine Punktliste.</translation>
</message>
<message>
<source>{title}: {count:,}. Where they crowd, only the worst are drawn</source>
<translation>{title}: {count:,}. Wo sie sich drängen, sind nur die ungünstigsten gezeichnet</translation>
</message>
<message>
<source>{title}: {outcome}.</source>
<translation>{title}: {outcome}.</translation>
</message>
<message>
<source>{transformation}, {dimensions}, with errors in {where}</source>
<translation>{transformation}, {dimensions}, fehlerbehaftet: {where}</translation>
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
<translation>{versions}, und kein pyproj, das ein KBS benötigt</translation>
</message>
<message>
<source>{vertical:mm} vertically</source>
<translation>{vertical:mm} vertikal</translation>
</message>
<message>
<source>{what} is missing</source>
<translation>{what} fehlt</translation>
</message>
<message>
<source>{what} “{text}” is more than a full circle</source>
<translation>{what} „{text}“ ist größer als ein Vollkreis</translation>
</message>
<message>
<source>{what} “{text}” is no usable number</source>
<translation>{what} „{text}“ ist keine verwendbare Zahl</translation>
</message>
<message>
<source>{what} “{text}” is not a number</source>
<translation>{what} „{text}“ ist keine Zahl</translation>
</message>
<message>
<source>{what} “{text}” is too large</source>
<translation>{what} „{text}“ ist zu groß</translation>
</message>
<message>
<source>{what} “{text}” {fault}</source>
<translation>{what} „{text}“ {fault}</translation>
</message>
<message>
<source>{what}: {count:,}</source>
<translation>{what}: {count:,}</translation>
</message>
<message>
<source>± height</source>
<translation>± Höhe</translation>
</message>
<message>
<source>± height difference</source>
<translation>± Höhenunterschied</translation>
</message>
<message>
<source>±{size} {unit} {in_what} (at {station})</source>
<translation>±{size} {unit} {in_what} (bei {station})</translation>
</message>
<message>
<source>Δ across</source>
<translation>Δ quer</translation>
</message>
<message>
<source>Δ along</source>
<translation>Δ längs</translation>
</message>
<message>
<source>Δ height</source>
<translation>Δ Höhe</translation>
</message>
<message>
<source>ΔE, ΔN and ΔH are the given less the computed coordinates, in mm.</source>
<translation>ΔE, ΔN und ΔH sind gegebene minus berechnete Koordinaten, in mm.</translation>
</message>
<message>
<source>α holds for the whole network</source>
<translation>α gilt für das ganze Netz</translation>
</message>
<message>
<source>α of one test</source>
<translation>α des Einzeltests</translation>
</message>
<message>
<source>σ [mm]</source>
<translation>σ [mm]</translation>
</message>
<message>
<source>σ acceleration</source>
<translation>σ Beschleunigung</translation>
</message>
<message>
<source>σ azimuth</source>
<translation>σ Azimut</translation>
</message>
<message>
<source>σ bearing</source>
<translation>σ Richtung</translation>
</message>
<message>
<source>σ dilatation</source>
<translation>σ Dilatation</translation>
</message>
<message>
<source>σ distance</source>
<translation>σ Strecke</translation>
</message>
<message>
<source>σ east</source>
<translation>σ Ost</translation>
</message>
<message>
<source>σ error</source>
<translation>σ Fehler</translation>
</message>
<message>
<source>σ factor</source>
<translation>σ Faktor</translation>
</message>
<message>
<source>σ height</source>
<translation>σ Höhe</translation>
</message>
<message>
<source>σ height [mm]</source>
<translation>σ Höhe [mm]</translation>
</message>
<message>
<source>σ is one sigma, a posteriori.</source>
<translation>σ ist die einfache Standardabweichung a posteriori.</translation>
</message>
<message>
<source>σ is one sigma, a priori.</source>
<translation>σ ist die einfache Standardabweichung a priori.</translation>
</message>
<message>
<source>σ north</source>
<translation>σ Nord</translation>
</message>
<message>
<source>σ orientation</source>
<translation>σ Orientierung</translation>
</message>
<message>
<source>σ plan</source>
<translation>σ Lage</translation>
</message>
<message>
<source>σ plan [mm]</source>
<translation>σ Lage [mm]</translation>
</message>
<message>
<source>σ rotation</source>
<translation>σ Rotation</translation>
</message>
<message>
<source>σ scale</source>
<translation>σ Maßstab</translation>
</message>
<message>
<source>σ smoothed</source>
<translation>σ geglättet</translation>
</message>
<message>
<source>σ taken from</source>
<translation>Herkunft von σ</translation>
</message>
<message>
<source>σ Δ height</source>
<translation>σ Δ Höhe</translation>
</message>
<message>
<source>“Feet” is read as US survey feet</source>
<translation>„Feet“ wird als US Survey Feet gelesen</translation>
</message>
<message>
<source>“Not significant” does not prove a station stable. At those {count:,}, a movement of {shown_sizes} would have been found with a chance of {power:percent} or more; a smaller one may hide.</source>
<translation>„Nicht signifikant“ beweist nicht, dass ein Punkt stabil ist. An {count:diesem|diesen} {count:,} wäre eine Bewegung von {shown_sizes} mit mindestens {power:percent} Wahrscheinlichkeit erkannt worden; eine kleinere kann verborgen bleiben.</translation>
</message>
<message>
<source>“Not significant” does not prove a station stable. At those {count:,}, a steady drift of {size:mm} over the series would have been found with a chance of {power:percent} or more; a smaller one may hide.</source>
<translation>„Nicht signifikant“ beweist nicht, dass ein Punkt stabil ist. An {count:diesem|diesen} {count:,} wäre eine gleichförmige Drift von {size:mm} über die Zeitreihe mit mindestens {power:percent} Wahrscheinlichkeit erkannt worden; eine kleinere kann verborgen bleiben.</translation>
</message>
<message>
<source>“{action}” is no correction. Use one of: {names}.</source>
<translation>„{action}“ ist keine Korrektur. Möglich sind: {names}.</translation>
</message>
<message>
<source>“{code}” is not a record code</source>
<translation>„{code}“ ist kein Datensatzcode</translation>
</message>
<message>
<source>“{constraint}”</source>
<translation>„{constraint}“</translation>
</message>
<message>
<source>“{dates}” are not {count} different dates. Give one per epoch, such as 2025-04-15.</source>
<translation>„{dates}“ sind nicht {count} verschiedene Datumsangaben. Geben Sie je Epoche eine an, z. B. 2025-04-15.</translation>
</message>
<message>
<source>“{entry}” is no entry of the title block. Write NAME=TEXT with: {names}.</source>
<translation>„{entry}“ ist kein Eintrag des Schriftfelds. Schreiben Sie NAME=TEXT mit: {names}.</translation>
</message>
<message>
<source>“{entry}” is no movement. Write STATION:EAST,NORTH,UP in millimetres, such as P4:5,-2,0.</source>
<translation>„{entry}“ ist keine Bewegung. Schreiben Sie PUNKT:OST,NORD,HÖHE in Millimetern, z. B. P4:5,-2,0.</translation>
</message>
<message>
<source>“{entry}” is not an instrument's TERM=VALUE. The terms are: {names}.</source>
<translation>„{entry}“ ist kein TERM=WERT eines Instruments. Die Terme sind: {names}.</translation>
</message>
<message>
<source>“{header}”</source>
<translation>„{header}“</translation>
</message>
<message>
<source>“{kind}” is no kind of constraint. Use one of: {names}.</source>
<translation>„{kind}“ ist keine Bedingungsart. Möglich sind: {names}.</translation>
</message>
<message>
<source>“{label}”</source>
<translation>„{label}“</translation>
</message>
<message>
<source>“{label}” (--{flag})</source>
<translation>„{label}“ (--{flag})</translation>
</message>
<message>
<source>“{lead}” is no word</source>
<translation>„{lead}“ ist kein Wort</translation>
</message>
<message>
<source>“{name}” is not a station of this result. Check the name.</source>
<translation>„{name}“ ist kein Punkt dieses Ergebnisses. Prüfen Sie den Namen.</translation>
</message>
<message>
<source>“{name}” is not an extra parameter. Use one of: {names}.</source>
<translation>„{name}“ ist kein Zusatzparameter. Möglich sind: {names}.</translation>
</message>
<message>
<source>“{order}” is no order of columns. Use P for the point, N and E, Z and D for the description, each at most once, as in PNEZD.</source>
<translation>„{order}“ ist keine Spaltenfolge. Verwenden Sie P für den Punkt, N und E, Z sowie D für die Beschreibung, jeweils höchstens einmal, wie in PNEZD.</translation>
</message>
<message>
<source>“{quantity}” cannot be plotted. Use one of: {names}.</source>
<translation>„{quantity}“ lässt sich nicht darstellen. Möglich sind: {names}.</translation>
</message>
<message>
<source>“{role}” is no role of a source. Use control or approximate, or leave it empty.</source>
<translation>„{role}“ ist keine Rolle einer Quelle. Verwenden Sie control oder approximate, oder lassen Sie sie leer.</translation>
</message>
<message>
<source>“{task}” was stopped before it ended. Start it again.</source>
<translation>„{task}“ wurde vorzeitig abgebrochen. Starten Sie den Vorgang erneut.</translation>
</message>
<message>
<source>“{text}” has more than 59 minutes or seconds. Correct it.</source>
<translation>„{text}“ hat mehr als 59 Minuten oder Sekunden. Korrigieren Sie die Eingabe.</translation>
</message>
<message>
<source>“{text}” is no Nikon record</source>
<translation>„{text}“ ist kein Nikon-Datensatz</translation>
</message>
<message>
<source>“{text}” is no SDR record</source>
<translation>„{text}“ ist kein SDR-Datensatz</translation>
</message>
<message>
<source>“{text}” is no field</source>
<translation>„{text}“ ist kein Feld</translation>
</message>
<message>
<source>“{text}” is no known GTS-7 record</source>
<translation>„{text}“ ist kein bekannter GTS-7-Datensatz</translation>
</message>
<message>
<source>“{text}” is no known kind of shot</source>
<translation>„{text}“ ist keine bekannte Messungsart</translation>
</message>
<message>
<source>“{text}” is not a number. Correct it.</source>
<translation>„{text}“ ist keine Zahl. Korrigieren Sie die Eingabe.</translation>
</message>
<message>
<source>“{text}” is not an alias. Write OLD=NEW, such as 1001=CP1.</source>
<translation>„{text}“ ist kein Alias. Schreiben Sie ALT=NEU, z. B. 1001=CP1.</translation>
</message>
<message>
<source>“{text}” names no observation. Write KIND,FROM,TO, such as distance,A,B.</source>
<translation>„{text}“ bezeichnet keine Beobachtung. Schreiben Sie ART,VON,NACH, z. B. distance,A,B.</translation>
</message>
<message>
<source>“{use}” is no use of a control point. Use one of: {names}.</source>
<translation>„{use}“ ist keine Verwendung eines Festpunkts. Möglich sind: {names}.</translation>
</message>
<message>
<source>“{value}”</source>
<translation>„{value}“</translation>
</message>
<message>
<source>“{value}” is not known as a unit or an axis. Use one of: {choices}.</source>
<translation>„{value}“ ist als Einheit oder Achse unbekannt. Möglich sind: {choices}.</translation>
</message>
<message>
<source>“{words}” does not name a zero. Write STATION=EPOCH, such as P7=2025-04-15.</source>
<translation>„{words}“ bezeichnet keine Nullmessung. Schreiben Sie PUNKT=EPOCHE, z. B. P7=2025-04-15.</translation>
</message>
<message>
<source>“{words}” is not understood. After the limits may follow one of {components}; then “since last”, or a rate with its window, as in “per day over 7 days”; then “at” and stations.</source>
<translation>„{words}“ wird nicht verstanden. Auf die Grenzwerte kann eines von {components} folgen; dann „since last“ oder eine Rate mit Zeitfenster, wie „per day over 7 days“; dann „at“ und Punkte.</translation>
</message>
<message>
<source>“{word}” has more than 59 minutes or seconds</source>
<translation>„{word}“ hat mehr als 59 Minuten oder Sekunden</translation>
</message>
<message>
<source>“{word}” is more than a full circle</source>
<translation>„{word}“ ist größer als ein Vollkreis</translation>
</message>
<message>
<source>“{word}” is not a number</source>
<translation>„{word}“ ist keine Zahl</translation>
</message>
<message>
<source>“{word}” is not above zero</source>
<translation>„{word}“ ist nicht größer als null</translation>
</message>
<message>
<source>“{word}” is not an angle</source>
<translation>„{word}“ ist kein Winkel</translation>
</message>
<message>
<source>“{word}” is not known</source>
<translation>„{word}“ ist unbekannt</translation>
</message>
<message>
<source>√(vᵀPv / redundancy): about 1 if they scatter as their sigmas say.</source>
<translation>√(vᵀPv / Redundanz): etwa 1, wenn sie streuen, wie ihre Sigmas angeben.</translation>
</message>
</context>
</TS>
<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>net</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>neighbour</source>
        <translation>Nachbar</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>layer</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>overlap</source>
        <translation>Überlappung</translation>
    </message>
    <message>
        <source>surplus</source>
        <translation>überzählig</translation>
    </message>
    <message>
        <source>List the nets that run close, and those pairs that the file&apos;s own list misses.</source>
        <translation>Nahe beieinander liegende Netze auflisten, samt den Paaren, die in der Liste der Datei fehlen.</translation>
    </message>
    <message>
        <source>The widest gap that counts as close. The default is 1.27.</source>
        <translation>Der größte Abstand, der als nah gilt. Standard ist 1.27.</translation>
    </message>
    <message>
        <source>Also nets that overlap on neighbouring layers.</source>
        <translation>Auch Netze, die sich auf benachbarten Lagen überlappen.</translation>
    </message>
    <message>
        <source>Also each pad with no net, as a net of its own.</source>
        <translation>Auch jedes Pad ohne Netz, als eigenes Netz.</translation>
    </message>
    <message>
        <source>Count pads with no stated size as they are drawn, not by their holes alone.</source>
        <translation>Pads ohne Größenangabe wie gezeichnet werten, nicht nur mit ihrer Bohrung.</translation>
    </message>
    <message>
        <source>severity</source>
        <translation>Schwere</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>image</source>
        <translation>Einzelbild</translation>
    </message>
    <message>
        <source>finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Find where a file contradicts itself: shorts, opens, narrow gaps and more.</source>
        <translation>Widersprüche in einer Datei finden: Kurzschlüsse, Unterbrechungen, enge Abstände und mehr.</translation>
    </message>
    <message>
        <source>Report nets that come closer than this. The default is 0.05.</source>
        <translation>Netze mit kleinerem Abstand als diesem melden. Standard ist 0.05.</translation>
    </message>
    <message>
        <source>Usage: coppertrace-cli COMMAND FILE [OPTIONS]</source>
        <translation>Aufruf: coppertrace-cli BEFEHL DATEI [OPTIONEN]</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Befehle:</translation>
    </message>
    <message>
        <source>coppertrace-cli COMMAND --help lists a command&apos;s options.</source>
        <translation>coppertrace-cli BEFEHL --help zeigt die Optionen eines Befehls.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 done with findings, 2 error.</source>
        <translation>Exit-Status: 0 fertig, 1 fertig mit Befunden, 2 Fehler.</translation>
    </message>
    <message>
        <source>Usage: coppertrace-cli %1 %2 [OPTIONS]</source>
        <translation>Aufruf: coppertrace-cli %1 %2 [OPTIONEN]</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. The commands are: %2</source>
        <translation>Es gibt keinen Befehl „%1“. Die Befehle sind: %2</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. Did you mean %2?</source>
        <translation>Es gibt keinen Befehl „%1“. Meinten Sie %2?</translation>
    </message>
    <message numerus="yes">
        <source>%1 takes %n file(s). Name a companion with --with.</source>
        <translation>
            <numerusform>%1 erwartet %n Datei. Geben Sie eine Begleitdatei mit --with an.</numerusform>
            <numerusform>%1 erwartet %n Dateien. Geben Sie eine Begleitdatei mit --with an.</numerusform>
        </translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation>Die Ausgabe konnte nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>The language of the text. The default follows the locale.</source>
        <translation>Die Sprache des Textes. Standard ist die des Systems.</translation>
    </message>
    <message>
        <source>Print one JSON object instead of a table.</source>
        <translation>Ein JSON-Objekt statt einer Tabelle ausgeben.</translation>
    </message>
    <message>
        <source>The panel image; 0 is the panel&apos;s own features.</source>
        <translation>Das Einzelbild im Nutzen; 0 steht für die Elemente des Nutzens selbst.</translation>
    </message>
    <message>
        <source>The netlist to take from an archive that holds several.</source>
        <translation>Die Netzliste, die aus einem Archiv mit mehreren gelesen wird.</translation>
    </message>
    <message>
        <source>Override the exporter that was detected.</source>
        <translation>Das Exportprogramm vorgeben, statt es zu erkennen.</translation>
    </message>
    <message>
        <source>Override the file&apos;s units.</source>
        <translation>Die Einheiten der Datei vorgeben.</translation>
    </message>
    <message>
        <source>Override the text encoding.</source>
        <translation>Die Zeichenkodierung vorgeben.</translation>
    </message>
    <message>
        <source>Override how a panel&apos;s repeat counts are read.</source>
        <translation>Vorgeben, wie die Wiederholzahlen eines Nutzens gelesen werden.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version anzeigen.</translation>
    </message>
    <message>
        <source>yes, turned over</source>
        <translation>ja, gewendet</translation>
    </message>
    <message>
        <source>yes, with the sides unchanged</source>
        <translation>ja, ohne Seitentausch</translation>
    </message>
    <message>
        <source>mirror</source>
        <translation>Spiegelung</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>rotation</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>%1, %2 mm</source>
        <translation>%1, %2 mm</translation>
    </message>
    <message>
        <source>matched</source>
        <translation>zugeordnet</translation>
    </message>
    <message>
        <source>%1 of %2 points; the second file has %3</source>
        <translation>%1 von %2 Punkten; die zweite Datei hat %3</translation>
    </message>
    <message>
        <source>x mm</source>
        <translation>x mm</translation>
    </message>
    <message>
        <source>y mm</source>
        <translation>y mm</translation>
    </message>
    <message>
        <source>The two files have the same points and connections.</source>
        <translation>Beide Dateien haben dieselben Punkte und Verbindungen.</translation>
    </message>
    <message>
        <source>Fewer than half of the points match. These may be different boards, or differ in units.</source>
        <translation>Weniger als die Hälfte der Punkte stimmt überein. Vielleicht sind die Platinen oder die Einheiten verschieden.</translation>
    </message>
    <message>
        <source>Align two netlists, and list their shorts, opens and other differences.</source>
        <translation>Zwei Netzlisten ausrichten und Kurzschlüsse, Unterbrechungen und andere Unterschiede auflisten.</translation>
    </message>
    <message>
        <source>convert writes every image, so it takes no --image.</source>
        <translation>convert schreibt alle Einzelbilder und nimmt daher kein --image an.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschrieben</translation>
    </message>
    <message>
        <source>Write IPC-D-356A, IPC-D-356 with NTD, or a CSV of points.</source>
        <translation>IPC-D-356A, IPC-D-356 mit NTD oder eine CSV-Datei der Punkte schreiben.</translation>
    </message>
    <message>
        <source>The file to write: .ipc or .d356 for 356A, .ntd or .csv.</source>
        <translation>Die Zieldatei: .ipc oder .d356 für 356A, .ntd oder .csv.</translation>
    </message>
    <message>
        <source>Write every image in full, instead of stepping the first.</source>
        <translation>Jedes Einzelbild ausschreiben, statt das erste zu wiederholen.</translation>
    </message>
    <message>
        <source>Write an adjacency list computed at this distance.</source>
        <translation>Eine für diesen Abstand berechnete Nachbarschaftsliste schreiben.</translation>
    </message>
    <message>
        <source>There is no repair log at %1.</source>
        <translation>Unter %1 gibt es kein Reparaturprotokoll.</translation>
    </message>
    <message>
        <source>Copied to %1. Jobs: %2. Tests: %3. Faults: %4. Verdicts: %5.</source>
        <translation>Nach %1 kopiert. Aufträge: %2. Tests: %3. Fehler: %4. Entscheide: %5.</translation>
    </message>
    <message>
        <source>Copy a repair log into an empty one, such as a PostgreSQL database.</source>
        <translation>Ein Reparaturprotokoll in ein leeres kopieren, etwa in eine PostgreSQL-Datenbank.</translation>
    </message>
    <message>
        <source>The log to copy it into: postgresql://host/database, or a file.</source>
        <translation>Das Zielprotokoll: postgresql://host/database oder eine Datei.</translation>
    </message>
    <message>
        <source>--boards takes pairs such as 1=4,2=5, not &quot;%1&quot;.</source>
        <translation>--boards erwartet Paare wie 1=4,2=5, nicht „%1“.</translation>
    </message>
    <message>
        <source>The product “%1” is now bound to this job.</source>
        <translation>Das Produkt „%1“ ist jetzt mit diesem Auftrag verknüpft.</translation>
    </message>
    <message>
        <source>%1 If it is this job, add --bind.</source>
        <translation>%1 Wenn es dieser Auftrag ist, ergänzen Sie --bind.</translation>
    </message>
    <message>
        <source>serial</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>where</source>
        <translation>wo</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>Not placed. %1</source>
        <translation>Nicht verortet. %1</translation>
    </message>
    <message>
        <source>Tests: %1. Passed: %2. Faults: %3. Not placed: %4.</source>
        <translation>Tests: %1. Bestanden: %2. Fehler: %3. Nicht verortet: %4.</translation>
    </message>
    <message>
        <source>The tester&apos;s board numbers were taken as image numbers. If they differ, give --boards.</source>
        <translation>Die Platinennummern des Testers wurden als Einzelbildnummern übernommen. Weichen sie ab, geben Sie --boards an.</translation>
    </message>
    <message>
        <source>Place a tester&apos;s faults on the board, and record them in a repair log.</source>
        <translation>Die Fehler eines Testers auf der Platine verorten und in einem Reparaturprotokoll erfassen.</translation>
    </message>
    <message>
        <source>The repair log to record them in. Without it, nothing is recorded.</source>
        <translation>Das Reparaturprotokoll, in dem sie erfasst werden. Ohne diese Angabe wird nichts erfasst.</translation>
    </message>
    <message>
        <source>A saved column mapping, by name or file.</source>
        <translation>Eine gespeicherte Spaltenzuordnung, als Name oder Datei.</translation>
    </message>
    <message>
        <source>How to read dates such as 01/02/2026: dmy, mdy or ymd.</source>
        <translation>Wie Datumsangaben wie 01/02/2026 gelesen werden: dmy, mdy oder ymd.</translation>
    </message>
    <message>
        <source>The list&apos;s encoding, in place of the one detected.</source>
        <translation>Die Kodierung der Liste, anstelle der erkannten.</translation>
    </message>
    <message>
        <source>The tester&apos;s board numbers and their images, such as 1=4,2=5.</source>
        <translation>Die Platinennummern des Testers und ihre Einzelbilder, etwa 1=4,2=5.</translation>
    </message>
    <message>
        <source>Bind the products that the list names to this job.</source>
        <translation>Die in der Liste genannten Produkte mit diesem Auftrag verknüpfen.</translation>
    </message>
    <message>
        <source>barrel</source>
        <translation>Hülse</translation>
    </message>
    <message>
        <source>joint</source>
        <translation>Lötstelle</translation>
    </message>
    <message>
        <source>track</source>
        <translation>Leiterbahn</translation>
    </message>
    <message>
        <source>%1 mm, from %2,%3 to %4,%5</source>
        <translation>%1 mm, von %2,%3 bis %4,%5</translation>
    </message>
    <message>
        <source>likelihood</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>access</source>
        <translation>Zugang</translation>
    </message>
    <message>
        <source>place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Next probe: %1</source>
        <translation>Nächster Messpunkt: %1</translation>
    </message>
    <message>
        <source>%1 reaches, and %2 does not.</source>
        <translation>%1 hat Durchgang, %2 nicht.</translation>
    </message>
    <message>
        <source>List what may be broken between two points, and where to probe next.</source>
        <translation>Auflisten, was zwischen zwei Punkten unterbrochen sein kann und wo als Nächstes zu messen ist.</translation>
    </message>
    <message>
        <source>The point that the meter stays on.</source>
        <translation>Der Punkt, an dem das Messgerät bleibt.</translation>
    </message>
    <message>
        <source>A point with continuity to --from. Repeatable.</source>
        <translation>Ein Punkt mit Durchgang zu --from. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>A point with no continuity to --from. Repeatable.</source>
        <translation>Ein Punkt ohne Durchgang zu --from. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>part %1</source>
        <translation>Bauteil %1</translation>
    </message>
    <message>
        <source>solder at %1</source>
        <translation>Lot an %1</translation>
    </message>
    <message>
        <source>solder</source>
        <translation>Lot</translation>
    </message>
    <message>
        <source>copper</source>
        <translation>Kupfer</translation>
    </message>
    <message>
        <source>cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>nets</source>
        <translation>Netze</translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>ca. %1</translation>
    </message>
    <message numerus="yes">
        <source>--json lists %n more suspect(s).</source>
        <translation>
            <numerusform>--json nennt %n weitere Verdachtsstelle.</numerusform>
            <numerusform>--json nennt %n weitere Verdachtsstellen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Probe %1 on %2.</source>
        <translation>Messen Sie %1 an %2.</translation>
    </message>
    <message>
        <source>find-short needs two or more nets, each given with --net or --point.</source>
        <translation>find-short braucht mindestens zwei Netze, jeweils mit --net oder --point angegeben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are in different images.</source>
        <translation>„%1“ und „%2“ liegen in verschiedenen Einzelbildern.</translation>
    </message>
    <message>
        <source>Rank the places where shorted nets may touch.</source>
        <translation>Mögliche Berührstellen kurzgeschlossener Netze nach Wahrscheinlichkeit ordnen.</translation>
    </message>
    <message>
        <source>One of the shorted nets. Give two or more.</source>
        <translation>Eines der kurzgeschlossenen Netze. Geben Sie mindestens zwei an.</translation>
    </message>
    <message>
        <source>A point in place of its net, such as an isolated pad.</source>
        <translation>Ein Punkt anstelle seines Netzes, etwa ein isoliertes Pad.</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>file</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>layers</source>
        <translation>Lagen</translation>
    </message>
    <message>
        <source>images</source>
        <translation>Einzelbilder</translation>
    </message>
    <message>
        <source>points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>parts</source>
        <translation>Bauteile</translation>
    </message>
    <message>
        <source>conductors</source>
        <translation>Leiter</translation>
    </message>
    <message>
        <source>size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>%1 x %2 mm, from %3, %4</source>
        <translation>%1 x %2 mm, ab %3, %4</translation>
    </message>
    <message>
        <source>Say what a file is, what it holds and what is wrong with it.</source>
        <translation>Angeben, was eine Datei ist, was sie enthält und was an ihr nicht stimmt.</translation>
    </message>
    <message>
        <source>The option %1 is needed.</source>
        <translation>Die Option %1 ist erforderlich.</translation>
    </message>
    <message>
        <source>--%1 takes millimetres, such as 0.5, not &quot;%2&quot;.</source>
        <translation>--%1 erwartet Millimeter, etwa 0.5, nicht „%2“.</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not &quot;%3&quot;.</source>
        <translation>--%1 erwartet einen der Werte %2, nicht „%3“.</translation>
    </message>
    <message numerus="yes">
        <source>And %n more problem(s); the info command lists them all.</source>
        <translation>
            <numerusform>Und %n weiteres Problem; der Befehl info nennt alle.</numerusform>
            <numerusform>Und %n weitere Probleme; der Befehl info nennt alle.</numerusform>
        </translation>
    </message>
    <message>
        <source>--image takes a number, not &quot;%1&quot;.</source>
        <translation>--image erwartet eine Zahl, nicht „%1“.</translation>
    </message>
    <message>
        <source>note</source>
        <comment>the least severe kind of message</comment>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>top</source>
        <comment>a side of the board</comment>
        <translation>oben</translation>
    </message>
    <message>
        <source>bottom</source>
        <comment>a side of the board</comment>
        <translation>unten</translation>
    </message>
    <message>
        <source>both</source>
        <comment>sides of the board</comment>
        <translation>beide</translation>
    </message>
    <message>
        <source>inner</source>
        <comment>layers only</comment>
        <translation>innen</translation>
    </message>
    <message>
        <source>round</source>
        <translation>rund</translation>
    </message>
    <message>
        <source>rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>oval</source>
        <translation>oval</translation>
    </message>
    <message>
        <source>custom</source>
        <translation>Sonderform</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>side</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>drill</source>
        <translation>Bohrung</translation>
    </message>
    <message>
        <source>pad</source>
        <translation>Pad</translation>
    </message>
    <message>
        <source>%1 unplated</source>
        <translation>%1 nicht metallisiert</translation>
    </message>
    <message>
        <source>List the test points of every image.</source>
        <translation>Die Prüfpunkte aller Einzelbilder auflisten.</translation>
    </message>
    <message>
        <source>Only the points of this net.</source>
        <translation>Nur die Punkte dieses Netzes.</translation>
    </message>
    <message>
        <source>--size takes WxH, each from %1 to %2, not &quot;%3&quot;.</source>
        <translation>--size erwartet BxH, jeweils von %1 bis %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>--layers takes numbers from 1 to %1, mask, silk and assembly, not &quot;%2&quot;.</source>
        <translation>--layers erwartet Zahlen von 1 bis %1, mask, silk und assembly, nicht „%2“.</translation>
    </message>
    <message>
        <source>--area takes x0,y0,x1,y1 in millimetres, not &quot;%1&quot;.</source>
        <translation>--area erwartet x0,y0,x1,y1 in Millimetern, nicht „%1“.</translation>
    </message>
    <message>
        <source>Draw the board as a PNG, SVG or PDF.</source>
        <translation>Die Platine als PNG, SVG oder PDF zeichnen.</translation>
    </message>
    <message>
        <source>The picture to write: .png, .svg or .pdf.</source>
        <translation>Die zu schreibende Grafik: .png, .svg oder .pdf.</translation>
    </message>
    <message>
        <source>Light this net. May be repeated.</source>
        <translation>Dieses Netz hervorheben. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>The side to look at; the bottom is mirrored.</source>
        <translation>Die betrachtete Seite; die Unterseite wird gespiegelt.</translation>
    </message>
    <message>
        <source>In pixels, or in points for a PDF. The default is 1920x1080.</source>
        <translation>In Pixeln, bei PDF in Punkt. Standard ist 1920x1080.</translation>
    </message>
    <message>
        <source>Only these, such as 1,4,mask,silk,assembly.</source>
        <translation>Nur diese, etwa 1,4,mask,silk,assembly.</translation>
    </message>
    <message>
        <source>Only this part of the panel, in millimetres.</source>
        <translation>Nur dieser Ausschnitt des Nutzens, in Millimetern.</translation>
    </message>
    <message>
        <source>--%1 goes only with --kind %2.</source>
        <translation>--%1 ist nur mit --kind %2 möglich.</translation>
    </message>
    <message>
        <source>This report covers every image, whatever --image says.</source>
        <translation>Dieser Bericht umfasst alle Einzelbilder, unabhängig von --image.</translation>
    </message>
    <message>
        <source>The report to write: .pdf, .html or .csv.</source>
        <translation>Der zu schreibende Bericht: .pdf, .html oder .csv.</translation>
    </message>
    <message>
        <source>The repair log.</source>
        <translation>Das Reparaturprotokoll.</translation>
    </message>
    <message>
        <source>The board or panel of a ticket.</source>
        <translation>Die Platine oder der Nutzen eines Reparaturscheins.</translation>
    </message>
    <message>
        <source>The first day of a lot, such as 2026-03-01.</source>
        <translation>Der erste Tag eines Loses, etwa 2026-03-01.</translation>
    </message>
    <message>
        <source>The last day of a lot.</source>
        <translation>Der letzte Tag eines Loses.</translation>
    </message>
    <message>
        <source>For QA, as in adjacency.</source>
        <translation>Für die QS, wie bei adjacency.</translation>
    </message>
    <message>
        <source>For QA, as in check.</source>
        <translation>Für die QS, wie bei check.</translation>
    </message>
    <message>
        <source>The size of a PDF&apos;s pages. The default follows the locale.</source>
        <translation>Das Seitenformat eines PDFs. Standard ist das des Gebietsschemas.</translation>
    </message>
    <message>
        <source>The unit shown. A CSV is always in mm.</source>
        <translation>Die angezeigte Einheit. CSV ist immer in mm.</translation>
    </message>
    <message>
        <source>Which defects to expect: bare (the default) or assembled.</source>
        <translation>Die zu erwartenden Defekte: bare (unbestückt, Standard) oder assembled (bestückt).</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>%1 (top, %2)</source>
        <translation>%1 (oben, %2)</translation>
    </message>
    <message>
        <source>%1 (bottom, %2)</source>
        <translation>%1 (unten, %2)</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>--%1 takes a date such as 2026-03-31, not &quot;%2&quot;.</source>
        <translation>--%1 erwartet ein Datum wie 2026-03-31, nicht „%2“.</translation>
    </message>
    <message>
        <source>The log has no tests of this job on these dates.</source>
        <translation>Das Protokoll enthält in diesem Zeitraum keine Tests dieses Auftrags.</translation>
    </message>
    <message>
        <source>The log has no tests of this job. Record some with faults --from LOG --store DB.</source>
        <translation>Das Protokoll enthält keine Tests dieses Auftrags. Erfassen Sie welche mit faults --from LOG --store DB.</translation>
    </message>
    <message>
        <source>faults</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Boards: %1. Failed their first test: %2. Faults: %3.</source>
        <translation>Platinen: %1. Im Ersttest ausgefallen: %2. Fehler: %3.</translation>
    </message>
    <message>
        <source>First-pass yield: %1. Final yield: %2. Boards counted: %3.</source>
        <translation>Erstausbeute: %1. Endausbeute: %2. Gezählte Platinen: %3.</translation>
    </message>
    <message>
        <source>Yield is unknown, since no passes were imported.</source>
        <translation>Die Ausbeute ist unbekannt, da keine bestandenen Tests importiert wurden.</translation>
    </message>
    <message>
        <source>No fault found: %1 of those decided.</source>
        <translation>Kein Fehler gefunden: %1 der entschiedenen.</translation>
    </message>
    <message>
        <source>Median time to repair: %1.</source>
        <translation>Median der Reparaturdauer: %1.</translation>
    </message>
    <message>
        <source>Flag: %1. %2</source>
        <translation>Auffällig: %1. %2</translation>
    </message>
    <message>
        <source>Nets not shown: %1. --json lists all.</source>
        <translation>Nicht gezeigte Netze: %1. --json nennt alle.</translation>
    </message>
    <message>
        <source>boards</source>
        <translation>Platinen</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>ausgefallen</translation>
    </message>
    <message>
        <source>--since is later than --until.</source>
        <translation>--since liegt nach --until.</translation>
    </message>
    <message>
        <source>There is no repair log at %1. The faults command makes one.</source>
        <translation>Unter %1 gibt es kein Reparaturprotokoll. Der Befehl faults legt eines an.</translation>
    </message>
    <message>
        <source>Count a job&apos;s yield and faults in a repair log, and flag what repeats.</source>
        <translation>Ausbeute und Fehler eines Auftrags im Reparaturprotokoll zählen und Häufungen melden.</translation>
    </message>
    <message>
        <source>The first day to count, such as 2026-03-01.</source>
        <translation>Der erste gezählte Tag, etwa 2026-03-01.</translation>
    </message>
    <message>
        <source>The last day to count.</source>
        <translation>Der letzte gezählte Tag.</translation>
    </message>
    <message>
        <source>trace needs either --net or --point.</source>
        <translation>trace braucht entweder --net oder --point.</translation>
    </message>
    <message>
        <source>none: an isolated point</source>
        <translation>keines: ein isolierter Punkt</translation>
    </message>
    <message>
        <source>tracks</source>
        <translation>Leiterbahnen</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>none in the file</source>
        <translation>keine in der Datei</translation>
    </message>
    <message>
        <source>Some of this copper has no net in the file; it is inferred from what joins it.</source>
        <translation>Ein Teil dieses Kupfers hat in der Datei kein Netz; es ist aus seinen Verbindungen abgeleitet.</translation>
    </message>
    <message>
        <source>List a net&apos;s points, layers and track length.</source>
        <translation>Punkte, Lagen und Leiterbahnlänge eines Netzes auflisten.</translation>
    </message>
    <message>
        <source>The net, by name or alias.</source>
        <translation>Das Netz, mit Name oder Alias.</translation>
    </message>
    <message>
        <source>One of its points: U1-3, @x,y or @x,y,layer.</source>
        <translation>Einer seiner Punkte: U1-3, @x,y oder @x,y,Lage.</translation>
    </message>
    <message>
        <source>A board&apos;s file, then its companions.</source>
        <translation>Die Datei einer Platine, danach ihre Begleitdateien.</translation>
    </message>
    <message>
        <source>There is no display to open a window on. coppertrace-cli works without one.</source>
        <translation>Es gibt kein Display, auf dem sich ein Fenster öffnen ließe. coppertrace-cli kommt ohne aus.</translation>
    </message>
    <message>
        <source>Here is one net of the demo board instead.</source>
        <translation>Hier ist stattdessen ein Netz der Demoplatine.</translation>
    </message>
    <message>
        <source>Netlist viewer and repair station for printed circuit boards</source>
        <translation>Netzlistenbetrachter und Reparaturstation für Leiterplatten</translation>
    </message>
    <message>
        <source>Light this net.</source>
        <translation>Dieses Netz hervorheben.</translation>
    </message>
    <message>
        <source>The repair log: a file, or postgresql://host/database.</source>
        <translation>Das Reparaturprotokoll: eine Datei oder postgresql://host/database.</translation>
    </message>
    <message>
        <source>Start in station mode: only the Repair workspace, full screen, in large type.</source>
        <translation>Im Stationsmodus starten: nur der Arbeitsbereich Reparatur, im Vollbild, mit großer Schrift.</translation>
    </message>
    <message numerus="yes">
        <source>The file says that it leaves out copper of %n net(s).</source>
        <translation>
            <numerusform>Die Datei gibt an, Kupfer von %n Netz auszulassen.</numerusform>
            <numerusform>Die Datei gibt an, Kupfer von %n Netzen auszulassen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file gives no pad size for %n point(s), so gaps there are estimates.</source>
        <translation>
            <numerusform>Die Datei nennt für %n Punkt keine Padgröße, die Abstände dort sind daher geschätzt.</numerusform>
            <numerusform>Die Datei nennt für %n Punkte keine Padgröße, die Abstände dort sind daher geschätzt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file gives no pad size for %n point(s), so only the holes count there.</source>
        <translation>
            <numerusform>Die Datei nennt für %n Punkt keine Padgröße, dort zählt daher nur die Bohrung.</numerusform>
            <numerusform>Die Datei nennt für %n Punkte keine Padgröße, dort zählen daher nur die Bohrungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pair(s) within %1 mm.</source>
        <translation>
            <numerusform>%n Paar innerhalb von %1 mm.</numerusform>
            <numerusform>%n Paare innerhalb von %1 mm.</numerusform>
        </translation>
    </message>
    <message>
        <source>Missing from the file&apos;s list: %1. Declared but farther apart: %2.</source>
        <translation>In der Liste der Datei fehlend: %1. Deklariert, aber weiter entfernt: %2.</translation>
    </message>
    <message>
        <source>The file has no adjacency list.</source>
        <translation>Die Datei hat keine Nachbarschaftsliste.</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>declared</source>
        <translation>deklariert</translation>
    </message>
    <message>
        <source>no list</source>
        <translation>keine Liste</translation>
    </message>
    <message>
        <source>nearest point, %1 away</source>
        <translation>nächster Punkt, %1 entfernt</translation>
    </message>
    <message>
        <source>nearest point %1, %2 away</source>
        <translation>nächster Punkt %1, %2 entfernt</translation>
    </message>
    <message>
        <source>this very place</source>
        <translation>genau diese Stelle</translation>
    </message>
    <message>
        <source>embedded</source>
        <translation>eingebettet</translation>
    </message>
    <message>
        <source>The file names no nets, so shorts, opens and gaps cannot be checked.</source>
        <translation>Die Datei nennt keine Netze, daher lassen sich Kurzschlüsse, Unterbrechungen und Abstände nicht prüfen.</translation>
    </message>
    <message>
        <source>The file has tracks only, so opens and probe access cannot be checked. Open it with its netlist.</source>
        <translation>Die Datei enthält nur Leiterbahnen, daher lassen sich Unterbrechungen und Kontaktierbarkeit nicht prüfen. Öffnen Sie sie mit ihrer Netzliste.</translation>
    </message>
    <message>
        <source>The file has pads only, so opens cannot be checked, and shorts and gaps only between pads.</source>
        <translation>Die Datei enthält nur Pads, daher lassen sich Unterbrechungen nicht prüfen, Kurzschlüsse und Abstände nur zwischen Pads.</translation>
    </message>
    <message>
        <source>No findings.</source>
        <translation>Keine Befunde.</translation>
    </message>
    <message>
        <source>Errors: %1. Warnings: %2. Notes: %3.</source>
        <translation>Fehler: %1. Warnungen: %2. Hinweise: %3.</translation>
    </message>
    <message>
        <source>Copper of %1 touches %2.</source>
        <translation>Kupfer von %1 berührt %2.</translation>
    </message>
    <message>
        <source>Copper of %1 touches %2, but the file does not state the net of one of them.</source>
        <translation>Kupfer von %1 berührt %2, aber für eines der beiden nennt die Datei kein Netz.</translation>
    </message>
    <message>
        <source>%1 and %2 are %3 mm apart, under the limit of %4 mm.</source>
        <translation>%1 und %2 haben %3 mm Abstand, weniger als den Grenzwert von %4 mm.</translation>
    </message>
    <message>
        <source>Copper with no net joins %1 to %2.</source>
        <translation>Kupfer ohne Netz verbindet %1 mit %2.</translation>
    </message>
    <message>
        <source>A track of %1 looks cut: two ends face each other across %2 mm.</source>
        <translation>Eine Leiterbahn von %1 scheint durchtrennt: Zwei Enden liegen sich im Abstand von %2 mm gegenüber.</translation>
    </message>
    <message>
        <source>short</source>
        <comment>a kind of fault</comment>
        <translation>Kurzschluss</translation>
    </message>
    <message>
        <source>open</source>
        <comment>a kind of fault</comment>
        <translation>Unterbrechung</translation>
    </message>
    <message>
        <source>spacing</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>unreachable</source>
        <translation>unzugänglich</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>doppelt</translation>
    </message>
    <message>
        <source>panel</source>
        <translation>Nutzen</translation>
    </message>
    <message>
        <source>Image %1 reaches beyond the panel&apos;s edge.</source>
        <translation>Einzelbild %1 ragt über den Nutzenrand hinaus.</translation>
    </message>
    <message>
        <source>Image %1 overlaps image %2.</source>
        <translation>Einzelbild %1 überlappt Einzelbild %2.</translation>
    </message>
    <message>
        <source>Pin %1 is on more than one net: %2.</source>
        <translation>Pin %1 liegt an mehr als einem Netz: %2.</translation>
    </message>
    <message>
        <source>Pins named %1 are on more than one net, but the name may have been cut short: %2.</source>
        <translation>Pins namens %1 liegen an mehr als einem Netz, der Name kann aber gekürzt sein: %2.</translation>
    </message>
    <message>
        <source>No probe can reach %1: all its points are buried or under solder mask.</source>
        <translation>Keine Prüfspitze erreicht %1: Alle Punkte liegen innen oder unter Lötstopplack.</translation>
    </message>
    <message>
        <source>%1 has no test points to compare.</source>
        <translation>%1 hat keine Prüfpunkte zum Vergleichen.</translation>
    </message>
    <message>
        <source>Short</source>
        <comment>a kind of fault</comment>
        <translation>Kurzschluss</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a kind of fault</comment>
        <translation>Unterbrechung</translation>
    </message>
    <message>
        <source>Renamed</source>
        <translation>Umbenannt</translation>
    </message>
    <message>
        <source>Measure to the next probe point to narrow the suspects.</source>
        <translation>Messen Sie zum nächsten Messpunkt, um die Verdachtsstellen einzugrenzen.</translation>
    </message>
    <message>
        <source>No further measurement can narrow this. Inspect the suspects.</source>
        <translation>Keine weitere Messung grenzt das ein. Untersuchen Sie die Verdachtsstellen.</translation>
    </message>
    <message>
        <source>No copper in the file joins these points, so they may be open by design.</source>
        <translation>In der Datei verbindet kein Kupfer diese Punkte, sie können also absichtlich getrennt sein.</translation>
    </message>
    <message>
        <source>Measure to the next probe point.</source>
        <translation>Messen Sie zum nächsten Messpunkt.</translation>
    </message>
    <message>
        <source>The answers contradict a single break. One of them is wrong, or the net is broken in more than one place.</source>
        <translation>Die Antworten passen nicht zu einer einzelnen Bruchstelle. Eine ist falsch, oder das Netz ist an mehreren Stellen unterbrochen.</translation>
    </message>
    <message>
        <source>An open needs two different points.</source>
        <translation>Eine Unterbrechung braucht zwei verschiedene Punkte.</translation>
    </message>
    <message>
        <source>The points of an open must all be on one net.</source>
        <translation>Die Punkte einer Unterbrechung müssen alle an einem Netz liegen.</translation>
    </message>
    <message>
        <source>exposed</source>
        <comment>copper without solder mask</comment>
        <translation>blank</translation>
    </message>
    <message>
        <source>outer layer</source>
        <translation>Außenlage</translation>
    </message>
    <message>
        <source>under mask</source>
        <translation>unter Lack</translation>
    </message>
    <message>
        <source>under a part</source>
        <translation>unter Bauteil</translation>
    </message>
    <message>
        <source>buried</source>
        <translation>innenliegend</translation>
    </message>
    <message>
        <source>This file has no tracks, so only pads can be suspects.</source>
        <translation>Diese Datei hat keine Leiterbahnen, daher kommen nur Pads als Verdachtsstellen infrage.</translation>
    </message>
    <message>
        <source>The file leaves out copper of %1, and the short may be there.</source>
        <translation>Die Datei lässt Kupfer von %1 aus, und der Kurzschluss kann dort liegen.</translation>
    </message>
    <message>
        <source>%1 and %2 are joined on purpose, so a good board shows this short too.</source>
        <translation>%1 und %2 sind absichtlich verbunden, auch eine gute Platine zeigt also diesen Kurzschluss.</translation>
    </message>
    <message>
        <source>A short needs two or more different nets.</source>
        <translation>Ein Kurzschluss braucht mindestens zwei verschiedene Netze.</translation>
    </message>
    <message>
        <source>These nets touch in the file itself. If that is right, every board has this short.</source>
        <translation>Diese Netze berühren sich schon in der Datei. Wenn das stimmt, hat jede Platine diesen Kurzschluss.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <extracomment>Not a word: write the code of your language, as in the name of this file, such as de or zh_CN.</extracomment>
        <translation>de</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>in</source>
        <comment>inch</comment>
        <translation>in</translation>
    </message>
    <message>
        <source>mil</source>
        <translation>mil</translation>
    </message>
    <message>
        <source>Only IPC-D-356A (.ipc or .d356) can hold an adjacency list.</source>
        <translation>Nur IPC-D-356A (.ipc oder .d356) kann eine Nachbarschaftsliste aufnehmen.</translation>
    </message>
    <message>
        <source>The board has %1 layers, and IPC-D-356 holds at most 99.</source>
        <translation>Die Platine hat %1 Lagen, IPC-D-356 fasst höchstens 99.</translation>
    </message>
    <message>
        <source>%1 has no tracks to write as NTD. Convert it to IPC-D-356A (.ipc) instead.</source>
        <translation>%1 hat keine Leiterbahnen, die sich als NTD schreiben ließen. Konvertieren Sie stattdessen in IPC-D-356A (.ipc).</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>The name %1 must end in .ipc, .d356, .ntd or .csv.</source>
        <translation>Der Name %1 muss auf .ipc, .d356, .ntd oder .csv enden.</translation>
    </message>
    <message>
        <source>%1 is the file being converted. Choose another name.</source>
        <translation>%1 ist die Datei, die konvertiert wird. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 is there already and is left as it is, so only the tracks are written. For a netlist to go with them, choose another name.</source>
        <translation>%1 ist schon vorhanden und bleibt unverändert, daher werden nur die Leiterbahnen geschrieben. Wählen Sie einen anderen Namen, um auch die passende Netzliste zu erhalten.</translation>
    </message>
    <message>
        <source>Demo: data logger</source>
        <translation>Demo: Datenlogger</translation>
    </message>
    <message>
        <source>%1 is locked with a password. Unpack it yourself, and open the netlist inside.</source>
        <translation>%1 ist mit einem Passwort geschützt. Entpacken Sie das Archiv selbst und öffnen Sie die Netzliste darin.</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete, and cannot be unpacked.</source>
        <translation>%1 ist beschädigt oder unvollständig und kann nicht entpackt werden.</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete, and cannot be unpacked (%2).</source>
        <translation>%1 ist beschädigt oder unvollständig und kann nicht entpackt werden (%2).</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 holds no netlist named %2. It holds %3.</source>
        <translation>%1 enthält keine Netzliste namens %2. Enthalten: %3.</translation>
    </message>
    <message>
        <source>%1 has archives nested more than %2 deep.</source>
        <translation>%1 enthält Archive, die tiefer als %2 Ebenen verschachtelt sind.</translation>
    </message>
    <message>
        <source>%1 holds more than %2 files.</source>
        <translation>%1 enthält mehr als %2 Dateien.</translation>
    </message>
    <message>
        <source>%1 is damaged: what it unpacks to does not match its gzip checksum.</source>
        <translation>%1 ist beschädigt: Der entpackte Inhalt passt nicht zur gzip-Prüfsumme.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than %2, which is the limit. Unpack the netlist yourself, and open that.</source>
        <translation>%1 überschreitet entpackt die Grenze von %2. Entpacken Sie die Netzliste selbst und öffnen Sie diese.</translation>
    </message>
    <message>
        <source>No netlist could be unpacked from %1. %2</source>
        <translation>Aus %1 ließ sich keine Netzliste entpacken. %2</translation>
    </message>
    <message>
        <source>%1 holds several netlists. Choose one (--member on the command line): %2.</source>
        <translation>%1 enthält mehrere Netzlisten. Wählen Sie eine (--member auf der Befehlszeile): %2.</translation>
    </message>
    <message>
        <source>%1 does not belong to the board in %2. %3</source>
        <translation>%1 gehört nicht zur Platine in %2. %3</translation>
    </message>
    <message>
        <source>The tracks of only %1 of its %2 nets end on that board&apos;s pads; the two files may also differ in units or origin.</source>
        <translation>Nur bei %1 von %2 Netzen enden die Leiterbahnen auf Pads dieser Platine; die Dateien können sich auch in Einheiten oder Nullpunkt unterscheiden.</translation>
    </message>
    <message>
        <source>The tracks of these nets end on the pads of a net of another name, and are given to that net: %1.</source>
        <translation>Die Leiterbahnen dieser Netze enden auf den Pads eines anders benannten Netzes und werden diesem zugeschlagen: %1.</translation>
    </message>
    <message>
        <source>The netlist has one net where this file has several, among them: %1.</source>
        <translation>Die Netzliste hat ein Netz, wo diese Datei mehrere hat, darunter: %1.</translation>
    </message>
    <message>
        <source>These nets are not in the netlist, and have tracks only: %1.</source>
        <translation>Diese Netze stehen nicht in der Netzliste und haben nur Leiterbahnen: %1.</translation>
    </message>
    <message>
        <source>Only %1 of %2 points are at the same place on the same net. To see how they differ, compare them.</source>
        <translation>Nur %1 von %2 Punkten liegen an derselben Stelle am selben Netz. Vergleichen Sie die Dateien, um die Unterschiede zu sehen.</translation>
    </message>
    <message>
        <source>They have few nets in common.</source>
        <translation>Sie haben nur wenige Netze gemeinsam.</translation>
    </message>
    <message numerus="yes">
        <source>The first file has %n point(s) on another net than this one does, and its nets are kept. The files may be of different revisions.</source>
        <translation>
            <numerusform>In der ersten Datei liegt %n Punkt an einem anderen Netz als in dieser; ihre Netze bleiben erhalten. Die Dateien können aus verschiedenen Revisionen stammen.</numerusform>
            <numerusform>In der ersten Datei liegen %n Punkte an einem anderen Netz als in dieser; ihre Netze bleiben erhalten. Die Dateien können aus verschiedenen Revisionen stammen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This file adds %n point(s) that the first one lacks.</source>
        <translation>
            <numerusform>Diese Datei ergänzt %n Punkt, der in der ersten fehlt.</numerusform>
            <numerusform>Diese Datei ergänzt %n Punkte, die in der ersten fehlen.</numerusform>
        </translation>
    </message>
    <message>
        <source>They place image %1 differently.</source>
        <translation>Sie platzieren Einzelbild %1 unterschiedlich.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n track(s) of nets that already have tracks on that layer.</source>
        <translation>
            <numerusform>Ausgelassen: %n Leiterbahn eines Netzes, das auf dieser Lage schon Leiterbahnen hat.</numerusform>
            <numerusform>Ausgelassen: %n Leiterbahnen von Netzen, die auf dieser Lage schon Leiterbahnen haben.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2 cannot be opened as one job. Only an IPC-D-356 netlist takes a companion: its NTD file, or a second IPC-D-356 report of the same board.</source>
        <translation>%1 und %2 lassen sich nicht als ein Auftrag öffnen. Nur eine IPC-D-356-Netzliste kann eine Begleitdatei haben: ihre NTD-Datei oder einen zweiten IPC-D-356-Bericht derselben Platine.</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is neither true nor false.</source>
        <translation>%1 hat %2=&quot;%3&quot;, was weder true noch false ist.</translation>
    </message>
    <message>
        <source>%1 has no %2.</source>
        <translation>Bei %1 fehlt %2.</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is not a number.</source>
        <translation>%1 hat %2=&quot;%3&quot;, was keine Zahl ist.</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is not a usable count.</source>
        <translation>%1 hat %2=&quot;%3&quot;, was keine brauchbare Anzahl ist.</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is more than 100 metres.</source>
        <translation>%1 hat %2=&quot;%3&quot;, was mehr als 100 Meter sind.</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is a negative size.</source>
        <translation>%1 hat %2=&quot;%3&quot;, was eine negative Größe ist.</translation>
    </message>
    <message>
        <source>Xform has a scale of %1, which cannot be drawn.</source>
        <translation>Xform hat den Maßstab %1, der sich nicht zeichnen lässt.</translation>
    </message>
    <message>
        <source>%1 has the unknown platingStatus &quot;%2&quot;.</source>
        <translation>%1 hat den unbekannten platingStatus „%2“.</translation>
    </message>
    <message>
        <source>%1 holds no known shape.</source>
        <translation>%1 enthält keine bekannte Form.</translation>
    </message>
    <message>
        <source>The export has no drill data. Holes were taken from the pad stack definitions, and assumed to run from each stack&apos;s first pad to its last.</source>
        <translation>Der Export hat keine Bohrdaten. Die Bohrungen wurden den Padstack-Definitionen entnommen; angenommen wird, dass sie jeweils vom ersten bis zum letzten Pad reichen.</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds no copper or nets.</source>
        <translation>Diese IPC-2581-Datei enthält weder Kupfer noch Netze.</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds components, but no copper.</source>
        <translation>Diese IPC-2581-Datei enthält Bauteile, aber kein Kupfer.</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds only a stack-up and a bill of materials (BOM), without copper or nets.</source>
        <translation>Diese IPC-2581-Datei enthält nur einen Lagenaufbau und eine Stückliste (BOM), ohne Kupfer und Netze.</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds only a stack-up, without copper or nets.</source>
        <translation>Diese IPC-2581-Datei enthält nur einen Lagenaufbau, ohne Kupfer und Netze.</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds only a bill of materials (BOM), without copper or nets.</source>
        <translation>Diese IPC-2581-Datei enthält nur eine Stückliste (BOM), ohne Kupfer und Netze.</translation>
    </message>
    <message>
        <source>Ask for an export with all copper layers, drill, solder mask, components and nets: mode USERDEF with everything selected, or FULL in revision A.</source>
        <translation>Fordern Sie einen Export mit allen Kupferlagen, Bohrungen, Lötstopplack, Bauteilen und Netzen an: Modus USERDEF mit vollständiger Auswahl oder FULL in Revision A.</translation>
    </message>
    <message>
        <source>No copper could be read. The first fault is on line %1: %2</source>
        <translation>Es ließ sich kein Kupfer lesen. Der erste Fehler steht in Zeile %1: %2</translation>
    </message>
    <message>
        <source>CadHeader gives no known units. Choose inches or millimetres yourself (--units on the command line).</source>
        <translation>CadHeader nennt keine bekannten Einheiten. Wählen Sie selbst Zoll oder Millimeter (--units auf der Befehlszeile).</translation>
    </message>
    <message>
        <source>Not named</source>
        <translation>Nicht genannt</translation>
    </message>
    <message>
        <source>There is no layer named &quot;%1&quot;, so what is drawn on it was left out.</source>
        <translation>Es gibt keine Lage namens „%1“, daher wurde ausgelassen, was darauf gezeichnet ist.</translation>
    </message>
    <message>
        <source>There are more than %1 copper layers.</source>
        <translation>Es gibt mehr als %1 Kupferlagen.</translation>
    </message>
    <message>
        <source>A text in this font has more than %L1 strokes.</source>
        <translation>Ein Text in dieser Schrift hat mehr als %L1 Striche.</translation>
    </message>
    <message>
        <source>no net</source>
        <translation>kein Netz</translation>
    </message>
    <message>
        <source>%1, %2 mm on layer %3</source>
        <translation>%1, %2 mm auf Lage %3</translation>
    </message>
    <message>
        <source>The physical netlist has a point of %1 at %2, where the copper has no pad.</source>
        <translation>Die physische Netzliste hat einen Punkt von %1 bei %2, wo das Kupfer kein Pad hat.</translation>
    </message>
    <message>
        <source>The physical netlist puts the point at %1 on %2, but its copper is on %3. The copper is followed.</source>
        <translation>Für den Punkt bei %1 nennt die physische Netzliste %2, das Kupfer dagegen %3. Es gilt das Kupfer.</translation>
    </message>
    <message>
        <source>The logical netlist puts %1-%2 on %3, but that pin has no pad.</source>
        <translation>Die logische Netzliste legt %1-%2 an %3, dieser Pin hat aber kein Pad.</translation>
    </message>
    <message>
        <source>The logical netlist puts %1 on %2, but its pad is on %3. The copper is followed.</source>
        <translation>Für %1 nennt die logische Netzliste %2, das Pad dagegen %3. Es gilt das Kupfer.</translation>
    </message>
    <message>
        <source>The pad of %1 is on %2, but the logical netlist does not have that pin.</source>
        <translation>Das Pad von %1 nennt %2, die logische Netzliste kennt diesen Pin aber nicht.</translation>
    </message>
    <message>
        <source>With repeat counts read as totals, the panel holds no boards.</source>
        <translation>Werden die Wiederholzahlen als Gesamtzahlen gelesen, enthält der Nutzen keine Platinen.</translation>
    </message>
    <message>
        <source>Repeated rails and tooling come to more than %L1 shapes.</source>
        <translation>Wiederholte Randstreifen und Hilfselemente ergeben mehr als %L1 Formen.</translation>
    </message>
    <message numerus="yes">
        <source>The file does not say which of its layers %n hole(s) go through. They were taken to go through all.</source>
        <translation>
            <numerusform>Die Datei sagt nicht, durch welche Lagen %n Bohrung geht. Sie wurde als durchgehend angenommen.</numerusform>
            <numerusform>Die Datei sagt nicht, durch welche Lagen %n Bohrungen gehen. Sie wurden als durchgehend angenommen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The panel has more than %L1 images.</source>
        <translation>Der Nutzen hat mehr als %L1 Einzelbilder.</translation>
    </message>
    <message>
        <source>Repeat counts were read as the number of images beyond the first (extra).</source>
        <translation>Die Wiederholzahlen wurden als Zahl der Einzelbilder nach dem ersten gelesen (extra).</translation>
    </message>
    <message>
        <source>Repeat counts were read as the whole number of images (total).</source>
        <translation>Die Wiederholzahlen wurden als Gesamtzahl der Einzelbilder gelesen (total).</translation>
    </message>
    <message>
        <source>Only this reading fits the panel.</source>
        <translation>Nur diese Lesart passt zum Nutzen.</translation>
    </message>
    <message>
        <source>You chose this reading.</source>
        <translation>Sie haben diese Lesart gewählt.</translation>
    </message>
    <message>
        <source>Both readings fit the panel, and this one is usual in revision %1. If the panel in your hand differs, choose the other.</source>
        <translation>Beide Lesarten passen zum Nutzen, und diese ist in Revision %1 üblich. Sieht Ihr Nutzen anders aus, wählen Sie die andere.</translation>
    </message>
    <message>
        <source>%1 has the unknown units &quot;%2&quot;.</source>
        <translation>%1 hat die unbekannte Einheit „%2“.</translation>
    </message>
    <message>
        <source>%1 has a second entry named &quot;%2&quot;. The first is used.</source>
        <translation>%1 hat einen zweiten Eintrag namens „%2“. Der erste wird verwendet.</translation>
    </message>
    <message>
        <source>%1 refers to &quot;%2&quot;, which is in no dictionary.</source>
        <translation>%1 verweist auf „%2“, das in keinem Dictionary steht.</translation>
    </message>
    <message>
        <source>Shapes are nested more than %1 deep.</source>
        <translation>Formen sind tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>One shape has more than %L1 parts.</source>
        <translation>Eine Form hat mehr als %L1 Teile.</translation>
    </message>
    <message>
        <source>%1 is scaled to more than 100 metres.</source>
        <translation>%1 ist auf mehr als 100 Meter skaliert.</translation>
    </message>
    <message>
        <source>The dictionary entry &quot;%1&quot; refers to itself, directly or through other entries.</source>
        <translation>Der Dictionary-Eintrag „%1“ verweist direkt oder über andere Einträge auf sich selbst.</translation>
    </message>
    <message>
        <source>The dictionary entry &quot;%1&quot; holds no known shape.</source>
        <translation>Der Dictionary-Eintrag „%1“ enthält keine bekannte Form.</translation>
    </message>
    <message>
        <source>%1 does not start with a PolyBegin.</source>
        <translation>%1 beginnt nicht mit einem PolyBegin.</translation>
    </message>
    <message>
        <source>Some text is in a font that the file does not hold. Only its box is drawn.</source>
        <translation>Mancher Text verwendet eine Schrift, die die Datei nicht enthält. Nur sein Rahmen wird gezeichnet.</translation>
    </message>
    <message>
        <source>%1 has the unknown shape &quot;%2&quot;.</source>
        <translation>%1 hat die unbekannte Form „%2“.</translation>
    </message>
    <message>
        <source>%1 has no profile. The box round its copper is shown as its edge.</source>
        <translation>%1 hat keine Kontur. Als Rand wird das Rechteck um das Kupfer gezeigt.</translation>
    </message>
    <message numerus="yes">
        <source>%n of its copper layers, starting with %1, hold nothing.</source>
        <translation>
            <numerusform>%n seiner Kupferlagen, nämlich %1, ist leer.</numerusform>
            <numerusform>%n seiner Kupferlagen, beginnend mit %1, sind leer.</numerusform>
        </translation>
    </message>
    <message>
        <source>It has no tracks or pours.</source>
        <translation>Er hat weder Leiterbahnen noch Kupferflächen.</translation>
    </message>
    <message>
        <source>It has no drill data.</source>
        <translation>Er hat keine Bohrdaten.</translation>
    </message>
    <message>
        <source>Some of its copper could not be read.</source>
        <translation>Ein Teil seines Kupfers ließ sich nicht lesen.</translation>
    </message>
    <message>
        <source>This is a partial export of %1. %2 Nets may have pins and copper that are not shown.</source>
        <translation>Dies ist ein Teilexport von %1. %2 Netze können Pins und Kupfer haben, die nicht gezeigt werden.</translation>
    </message>
    <message>
        <source>StepRepeat refers to the step &quot;%1&quot;, which is not in the file.</source>
        <translation>StepRepeat verweist auf den Step „%1“, der nicht in der Datei steht.</translation>
    </message>
    <message>
        <source>Steps repeat each other in a circle: %1, and then %2 again.</source>
        <translation>Steps wiederholen einander im Kreis: %1, dann wieder %2.</translation>
    </message>
    <message>
        <source>Steps are nested more than %1 deep.</source>
        <translation>Steps sind tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>The step %1 is no part of %2, and is not shown.</source>
        <translation>Der Step %1 gehört nicht zu %2 und wird nicht gezeigt.</translation>
    </message>
    <message>
        <source>There is not enough memory to read it.</source>
        <translation>Der Arbeitsspeicher reicht zum Lesen nicht aus.</translation>
    </message>
    <message>
        <source>An attribute is malformed.</source>
        <translation>Ein Attribut ist fehlerhaft.</translation>
    </message>
    <message>
        <source>An end tag is missing, or does not match its start tag.</source>
        <translation>Ein End-Tag fehlt oder passt nicht zu seinem Start-Tag.</translation>
    </message>
    <message>
        <source>A comment is malformed.</source>
        <translation>Ein Kommentar ist fehlerhaft.</translation>
    </message>
    <message>
        <source>There is no root element.</source>
        <translation>Es gibt kein Wurzelelement.</translation>
    </message>
    <message>
        <source>A tag is malformed.</source>
        <translation>Ein Tag ist fehlerhaft.</translation>
    </message>
    <message>
        <source>The file declares XML entities. They are never expanded.</source>
        <translation>Die Datei deklariert XML-Entitäten. Sie werden nie aufgelöst.</translation>
    </message>
    <message>
        <source>A second document follows the first. It was not read.</source>
        <translation>Auf das erste Dokument folgt ein zweites. Es wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>The MD5 checksum at the end of the file is correct.</source>
        <translation>Die MD5-Prüfsumme am Ende der Datei stimmt.</translation>
    </message>
    <message>
        <source>The MD5 checksum at the end of the file is wrong: the file was changed or damaged after it was exported. Do not rely on it until you have a fresh copy.</source>
        <translation>Die MD5-Prüfsumme am Ende der Datei ist falsch: Die Datei wurde nach dem Export geändert oder beschädigt. Verlassen Sie sich nicht auf sie, bis Sie eine neue Kopie haben.</translation>
    </message>
    <message>
        <source>%1, line %2, column %3: this is not well-formed XML. %4</source>
        <translation>%1, Zeile %2, Spalte %3: Dies ist kein wohlgeformtes XML. %4</translation>
    </message>
    <message>
        <source>The file ends too soon.</source>
        <translation>Die Datei endet zu früh.</translation>
    </message>
    <message>
        <source>This is not an IPC-2581 file: its root element is %1.</source>
        <translation>Dies ist keine IPC-2581-Datei: Ihr Wurzelelement ist %1.</translation>
    </message>
    <message>
        <source>%1 It was left out.</source>
        <translation>%1 Das Element wurde ausgelassen.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n more problem(s) of one kind, starting with this: %1</source>
        <translation>
            <numerusform>%n weiteres Problem dieser Art: %1</numerusform>
            <numerusform>%n weitere Probleme einer Art, beginnend mit diesem: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The X and Y position is missing, cut short or not a number.</source>
        <translation>Die X- und Y-Position fehlt, ist abgeschnitten oder keine Zahl.</translation>
    </message>
    <message>
        <source>The hole&apos;s diameter or plating cannot be read.</source>
        <translation>Durchmesser oder Metallisierung der Bohrung ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The access code cannot be read.</source>
        <translation>Der Zugangscode ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The size, rotation or mask field cannot be read.</source>
        <translation>Das Feld für Größe, Drehung oder Lötstopplack ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The layer is missing or is not a number from 1 to 99.</source>
        <translation>Die Lage fehlt oder ist keine Zahl von 1 bis 99.</translation>
    </message>
    <message>
        <source>The list of coordinates cannot be read.</source>
        <translation>Die Koordinatenliste ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The tester assignment cannot be read.</source>
        <translation>Die Testerzuweisung ist nicht lesbar.</translation>
    </message>
    <message>
        <source>A value or limit cannot be read.</source>
        <translation>Ein Wert oder Grenzwert ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The name is missing.</source>
        <translation>Der Name fehlt.</translation>
    </message>
    <message>
        <source>Generic (as the standard says)</source>
        <translation>Allgemein (nach Norm)</translation>
    </message>
    <message>
        <source>There is no IPC-D-356 exporter named &quot;%1&quot;. Choose one of %2.</source>
        <translation>Es gibt kein IPC-D-356-Exportprogramm namens „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>There is no 999 record at the end, so the file may be cut short.</source>
        <translation>Am Ende fehlt der Datensatz 999, die Datei kann also abgeschnitten sein.</translation>
    </message>
    <message>
        <source>The records from here on follow the end mark 999, and are ignored. If this is a second netlist, save it as its own file.</source>
        <translation>Die Datensätze ab hier folgen auf die Endmarke 999 und werden ignoriert. Ist dies eine zweite Netzliste, speichern Sie sie als eigene Datei.</translation>
    </message>
    <message>
        <source>%1 has no IPC-D-356 test point, conductor or outline that can be read. %2</source>
        <translation>%1 enthält keine lesbaren IPC-D-356-Prüfpunkte, -Leiter oder -Konturen. %2</translation>
    </message>
    <message>
        <source>No point has a net, so the file has no connectivity. Export it again with nets.</source>
        <translation>Kein Punkt hat ein Netz, die Datei enthält also keine Verbindungen. Exportieren Sie sie erneut mit Netzen.</translation>
    </message>
    <message>
        <source>The text above the first record is ignored.</source>
        <translation>Der Text vor dem ersten Datensatz wird ignoriert.</translation>
    </message>
    <message>
        <source>It starts with neither C, P nor an operation code.</source>
        <translation>Die Zeile beginnt weder mit C oder P noch mit einem Operationscode.</translation>
    </message>
    <message>
        <source>The operation code %1 is not known.</source>
        <translation>Der Operationscode %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>Each 309 needs an IMAGE parameter of its own, numbered from 2.</source>
        <translation>Jeder Datensatz 309 braucht einen eigenen IMAGE-Parameter, nummeriert ab 2.</translation>
    </message>
    <message>
        <source>An image&apos;s rotation is rounded to the nearest right angle.</source>
        <translation>Die Drehung eines Einzelbilds wird auf den nächsten rechten Winkel gerundet.</translation>
    </message>
    <message>
        <source>It continues a record that is missing or was skipped.</source>
        <translation>Die Zeile setzt einen Datensatz fort, der fehlt oder übersprungen wurde.</translation>
    </message>
    <message>
        <source>The adjacency list names nets that have no point or conductor: %1.</source>
        <translation>Die Nachbarschaftsliste nennt Netze ohne Punkt oder Leiter: %1.</translation>
    </message>
    <message>
        <source>It names a net that has no point or conductor.</source>
        <translation>Die Zeile nennt ein Netz ohne Punkt oder Leiter.</translation>
    </message>
    <message>
        <source>This tester assignment is for image %1, which the file does not place.</source>
        <translation>Diese Testerzuweisung gilt für Einzelbild %1, das die Datei nicht platziert.</translation>
    </message>
    <message>
        <source>This part has no second terminal, so it is left out.</source>
        <translation>Dieses Bauteil hat keinen zweiten Anschluss und wird daher ausgelassen.</translation>
    </message>
    <message>
        <source>The text &quot;%1&quot; at the end of the record is not understood, and is ignored.</source>
        <translation>Der Text „%1“ am Ende des Datensatzes ist unverständlich und wird ignoriert.</translation>
    </message>
    <message>
        <source>A hole that is reached from one side only has no span in this file. It may be blind, so its copper on other layers is assumed.</source>
        <translation>Eine nur von einer Seite zugängliche Bohrung hat in dieser Datei keinen Lagenbereich. Sie kann ein Sackloch sein, ihr Kupfer auf anderen Lagen ist daher nur angenommen.</translation>
    </message>
    <message>
        <source>Its net is not that of the point before it.</source>
        <translation>Das Netz ist nicht das des vorigen Punkts.</translation>
    </message>
    <message>
        <source>The outline type &quot;%1&quot; is not known, and is shown as OTHER_FAB.</source>
        <translation>Der Konturtyp „%1“ ist unbekannt und wird als OTHER_FAB gezeigt.</translation>
    </message>
    <message>
        <source>A second UNITS parameter differs from the first, which is the one used.</source>
        <translation>Ein zweiter UNITS-Parameter weicht vom ersten ab; verwendet wird der erste.</translation>
    </message>
    <message>
        <source>SCALE has no defined format, so the coordinates are not scaled.</source>
        <translation>SCALE hat kein festgelegtes Format, die Koordinaten werden daher nicht skaliert.</translation>
    </message>
    <message>
        <source>The file declares variable-length records. They are read as fixed ones.</source>
        <translation>Die Datei deklariert Datensätze variabler Länge. Sie werden mit fester Länge gelesen.</translation>
    </message>
    <message>
        <source>This alias already stands for another net.</source>
        <translation>Dieser Alias steht schon für ein anderes Netz.</translation>
    </message>
    <message>
        <source>There is no UNITS parameter, so inches are assumed. If the board is 2.54 times too large, choose millimetres (--units mm).</source>
        <translation>Der Parameter UNITS fehlt, daher wird Zoll angenommen. Ist die Platine 2.54-mal zu groß, wählen Sie Millimeter (--units mm).</translation>
    </message>
    <message>
        <source>UNITS CUST 2 means radians, for which the rotation field has no scale. Pad rotations are read as degrees and may be wrong.</source>
        <translation>UNITS CUST 2 bedeutet Bogenmaß, wofür das Drehungsfeld keinen Maßstab hat. Paddrehungen werden als Grad gelesen und können falsch sein.</translation>
    </message>
    <message>
        <source>%1, line %2: the units &quot;%3&quot; are not known. Choose inches or millimetres (--units).</source>
        <translation>%1, Zeile %2: Die Einheit „%3“ ist unbekannt. Wählen Sie Zoll oder Millimeter (--units).</translation>
    </message>
    <message>
        <source>The comments list %1 layers, but the records use layer %2, which is taken as the bottom.</source>
        <translation>Die Kommentare nennen %1 Lagen, die Datensätze verwenden aber Lage %2, die als Unterseite gilt.</translation>
    </message>
    <message>
        <source>There is no Units record, so steps of 0.0001 inch are assumed.</source>
        <translation>Der Datensatz Units fehlt, daher werden Schritte von 0.0001 Zoll angenommen.</translation>
    </message>
    <message>
        <source>A file can have only one kind of units.</source>
        <translation>Eine Datei kann nur eine Art von Einheiten haben.</translation>
    </message>
    <message>
        <source>The record type is not known.</source>
        <translation>Der Datensatztyp ist unbekannt.</translation>
    </message>
    <message>
        <source>It needs a layer and one of the types Component, Solder, Signal, Plane, Power and Ground.</source>
        <translation>Nötig sind eine Lage und einer der Typen Component, Solder, Signal, Plane, Power und Ground.</translation>
    </message>
    <message>
        <source>A coordinate, the layer or the width is missing or not a whole number.</source>
        <translation>Eine Koordinate, die Lage oder die Breite fehlt oder ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>There are more than %1 layers.</source>
        <translation>Es gibt mehr als %1 Lagen.</translation>
    </message>
    <message>
        <source>%1 has no NTD Signal record that can be read. %2</source>
        <translation>%1 enthält keinen lesbaren NTD-Datensatz vom Typ Signal. %2</translation>
    </message>
    <message>
        <source>There is no file to open.</source>
        <translation>Es gibt keine Datei zum Öffnen.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>%1 The record &quot;%2&quot; is skipped.</source>
        <translation>%1 Der Datensatz „%2“ wird übersprungen.</translation>
    </message>
    <message>
        <source>The board reaches %1 mm from its origin, and IPC-D-356 holds at most 2540 mm.</source>
        <translation>Die Platine reicht %1 mm weit vom Nullpunkt, IPC-D-356 fasst höchstens 2540 mm.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n pour(s), plane(s) or free shape(s) of copper.</source>
        <translation>
            <numerusform>Ausgelassen: %n Kupferfläche, Vollfläche oder freie Kupferform.</numerusform>
            <numerusform>Ausgelassen: %n Kupferflächen, Vollflächen oder freie Kupferformen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written as straight segments: %n arc(s).</source>
        <translation>
            <numerusform>Als gerade Segmente geschrieben: %n Bogen.</numerusform>
            <numerusform>Als gerade Segmente geschrieben: %n Bögen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written with round ends: %n track segment(s) of another pen.</source>
        <translation>
            <numerusform>Mit runden Enden geschrieben: %n Leiterbahnsegment mit anderer Blende.</numerusform>
            <numerusform>Mit runden Enden geschrieben: %n Leiterbahnsegmente mit anderer Blende.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written as rectangles: %n oval, rounded or custom pad(s).</source>
        <translation>
            <numerusform>Als Rechteck geschrieben: %n ovales, abgerundetes oder frei geformtes Pad.</numerusform>
            <numerusform>Als Rechtecke geschrieben: %n ovale, abgerundete oder frei geformte Pads.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rounded to a whole degree: the rotation of %n pad(s).</source>
        <translation>
            <numerusform>Auf ganze Grad gerundet: die Drehung von %n Pad.</numerusform>
            <numerusform>Auf ganze Grad gerundet: die Drehung von %n Pads.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n pad(s) of holes on inner layers.</source>
        <translation>
            <numerusform>Ausgelassen: %n Innenlagenpad einer Bohrung.</numerusform>
            <numerusform>Ausgelassen: %n Innenlagenpads von Bohrungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written as round holes of their width: %n slot(s).</source>
        <translation>
            <numerusform>Als runde Bohrung gleicher Breite geschrieben: %n Langloch.</numerusform>
            <numerusform>Als runde Bohrungen gleicher Breite geschrieben: %n Langlöcher.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut to the largest value of their field: %n size(s).</source>
        <translation>
            <numerusform>Auf den Höchstwert des Felds begrenzt: %n Größe.</numerusform>
            <numerusform>Auf den Höchstwert des Felds begrenzt: %n Größen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written without their span: %n blind or buried via(s).</source>
        <translation>
            <numerusform>Ohne Lagenbereich geschrieben: %n Blind oder Buried Via.</numerusform>
            <numerusform>Ohne Lagenbereich geschrieben: %n Blind oder Buried Vias.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed to fit, or to stay unique: %n net name(s).</source>
        <translation>
            <numerusform>Geändert, um zu passen oder eindeutig zu bleiben: %n Netzname.</numerusform>
            <numerusform>Geändert, um zu passen oder eindeutig zu bleiben: %n Netznamen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut to 6 and 4 ASCII characters: the reference or pin of %n point(s).</source>
        <translation>
            <numerusform>Auf 6 und 4 ASCII-Zeichen gekürzt: Referenz oder Pin von %n Punkt.</numerusform>
            <numerusform>Auf 6 und 4 ASCII-Zeichen gekürzt: Referenz oder Pin von %n Punkten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: the outlines, values and packages of %n part(s).</source>
        <translation>
            <numerusform>Ausgelassen: Kontur, Wert und Gehäuse von %n Bauteil.</numerusform>
            <numerusform>Ausgelassen: Konturen, Werte und Gehäuse von %n Bauteilen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n shape(s) of solder mask, silkscreen and assembly drawings.</source>
        <translation>
            <numerusform>Ausgelassen: %n Form aus Lötstopplack, Bestückungsdruck und Bestückungsplan.</numerusform>
            <numerusform>Ausgelassen: %n Formen aus Lötstopplack, Bestückungsdruck und Bestückungsplan.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: the mark of %n intended short(s).</source>
        <translation>
            <numerusform>Ausgelassen: die Kennzeichnung von %n gewollten Kurzschluss.</numerusform>
            <numerusform>Ausgelassen: die Kennzeichnung von %n gewollten Kurzschlüssen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n solder mask clearance(s).</source>
        <translation>
            <numerusform>Ausgelassen: %n Freistellung im Lötstopplack.</numerusform>
            <numerusform>Ausgelassen: %n Freistellungen im Lötstopplack.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written out in full, since the target cannot step them: %n image(s).</source>
        <translation>
            <numerusform>Ausgeschrieben, da das Zielformat es nicht wiederholen kann: %n Einzelbild.</numerusform>
            <numerusform>Ausgeschrieben, da das Zielformat sie nicht wiederholen kann: %n Einzelbilder.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n track segment(s).</source>
        <translation>
            <numerusform>Ausgelassen: %n Leiterbahnsegment.</numerusform>
            <numerusform>Ausgelassen: %n Leiterbahnsegmente.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n outline(s).</source>
        <translation>
            <numerusform>Ausgelassen: %n Kontur.</numerusform>
            <numerusform>Ausgelassen: %n Konturen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n pair(s) of adjacent nets.</source>
        <translation>
            <numerusform>Ausgelassen: %n Paar benachbarter Netze.</numerusform>
            <numerusform>Ausgelassen: %n Paare benachbarter Netze.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n tester assignment(s), embedded part(s) or non-test feature(s).</source>
        <translation>
            <numerusform>Ausgelassen: %n Testerzuweisung, eingebettetes Bauteil oder nicht zu testendes Element.</numerusform>
            <numerusform>Ausgelassen: %n Testerzuweisungen, eingebettete Bauteile oder nicht zu testende Elemente.</numerusform>
        </translation>
    </message>
    <message>
        <source>Copy or export it again.</source>
        <translation>Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Look for an IPC-D-356 netlist (.ipc or .d356) in the same fabrication set, or export one from the layout or CAM program.</source>
        <translation>Suchen Sie in denselben Fertigungsdaten nach einer IPC-D-356-Netzliste (.ipc oder .d356) oder exportieren Sie eine aus dem Layout- oder CAM-Programm.</translation>
    </message>
    <message>
        <source>It has no coordinates. Export IPC-D-356 or IPC-2581 from the board layout, not from the schematic.</source>
        <translation>Sie hat keine Koordinaten. Exportieren Sie IPC-D-356 oder IPC-2581 aus dem Layout, nicht aus dem Schaltplan.</translation>
    </message>
    <message>
        <source>Download the file itself, not the page that shows it.</source>
        <translation>Laden Sie die Datei selbst herunter, nicht die Seite, die sie anzeigt.</translation>
    </message>
    <message>
        <source>Export IPC-D-356 or IPC-2581 from the layout or CAM program, and open that.</source>
        <translation>Exportieren Sie IPC-D-356 oder IPC-2581 aus dem Layout- oder CAM-Programm und öffnen Sie diesen Export.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>%1 is a Gerber file.</source>
        <translation>%1 ist eine Gerber-Datei.</translation>
    </message>
    <message>
        <source>%1 is an Excellon drill file.</source>
        <translation>%1 ist eine Excellon-Bohrdatei.</translation>
    </message>
    <message>
        <source>%1 is ODB++ data.</source>
        <translation>%1 enthält ODB++-Daten.</translation>
    </message>
    <message>
        <source>%1 is a schematic netlist.</source>
        <translation>%1 ist eine Schaltplan-Netzliste.</translation>
    </message>
    <message>
        <source>%1 is a layout program&apos;s own design file.</source>
        <translation>%1 ist die eigene Entwurfsdatei eines Layoutprogramms.</translation>
    </message>
    <message>
        <source>%1 is a GenCAD file.</source>
        <translation>%1 ist eine GenCAD-Datei.</translation>
    </message>
    <message>
        <source>%1 is a PDF document.</source>
        <translation>%1 ist ein PDF-Dokument.</translation>
    </message>
    <message>
        <source>%1 is a spreadsheet workbook (xlsx, xls or ods).</source>
        <translation>%1 ist die Arbeitsmappe einer Tabellenkalkulation (xlsx, xls oder ods).</translation>
    </message>
    <message>
        <source>%1 is a word-processor document.</source>
        <translation>%1 ist ein Dokument einer Textverarbeitung.</translation>
    </message>
    <message>
        <source>%1 is a picture.</source>
        <translation>%1 ist eine Grafik.</translation>
    </message>
    <message>
        <source>%1 is a web page.</source>
        <translation>%1 ist eine Webseite.</translation>
    </message>
    <message>
        <source>%1 is a binary file of an unknown kind.</source>
        <translation>%1 ist eine Binärdatei unbekannter Art.</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>There is no encoding named &quot;%1&quot;. Common ones are %2.</source>
        <translation>Es gibt keine Kodierung namens „%1“. Gebräuchlich sind %2.</translation>
    </message>
    <message>
        <source>The text is not Unicode and was read as %1. If names look wrong, choose another encoding (--encoding).</source>
        <translation>Der Text ist kein Unicode und wurde als %1 gelesen. Sehen Namen falsch aus, wählen Sie eine andere Kodierung (--encoding).</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>the least severe kind of message</comment>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>%1 Near matches: %2</source>
        <translation>%1 Ähnliche Namen: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place. Write @x,y or @x,y,layer, in millimetres.</source>
        <translation>„%1“ ist keine Ortsangabe. Schreiben Sie @x,y oder @x,y,Lage, in Millimetern.</translation>
    </message>
    <message>
        <source>There is no point for &quot;%1&quot;: none lies on that layer.</source>
        <translation>Es gibt keinen Punkt für „%1“: Auf dieser Lage liegt keiner.</translation>
    </message>
    <message>
        <source>There is no point named &quot;%1&quot;.</source>
        <translation>Es gibt keinen Punkt namens „%1“.</translation>
    </message>
    <message>
        <source>%1 (%2, image %3)</source>
        <translation>%1 (%2, Einzelbild %3)</translation>
    </message>
    <message>
        <source>There is no image %1. The images are numbered from %2 to %3.</source>
        <translation>Es gibt kein Einzelbild %1. Die Einzelbilder sind von %2 bis %3 nummeriert.</translation>
    </message>
    <message>
        <source>There is no net named &quot;%1&quot;.</source>
        <translation>Es gibt kein Netz namens „%1“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits several nets: %2</source>
        <translation>„%1“ passt auf mehrere Netze: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are not on one net: %3 against %4</source>
        <translation>„%1“ und „%2“ liegen nicht am selben Netz: %3 gegenüber %4</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits points of several nets. Name one by its place: %2</source>
        <translation>„%1“ passt auf Punkte mehrerer Netze. Geben Sie einen über seine Position an: %2</translation>
    </message>
    <message>
        <source>Via</source>
        <translation>Via</translation>
    </message>
    <message>
        <source>Pad</source>
        <translation>Pad</translation>
    </message>
    <message>
        <source>Plated hole</source>
        <translation>Metallisierte Bohrung</translation>
    </message>
    <message>
        <source>Unplated hole</source>
        <translation>Nicht metallisierte Bohrung</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Leiterbahn</translation>
    </message>
    <message>
        <source>Pour</source>
        <comment>an area of copper</comment>
        <translation>Kupferfläche</translation>
    </message>
    <message>
        <source>Barrel</source>
        <comment>the plating of a hole</comment>
        <translation>Hülse</translation>
    </message>
    <message>
        <source>Embedded part</source>
        <translation>Eingebettetes Bauteil</translation>
    </message>
    <message>
        <source>Board edge</source>
        <translation>Platinenrand</translation>
    </message>
    <message>
        <source>Panel edge</source>
        <translation>Nutzenrand</translation>
    </message>
    <message>
        <source>Cutout</source>
        <translation>Ausschnitt</translation>
    </message>
    <message>
        <source>Score line</source>
        <translation>Ritzlinie</translation>
    </message>
    <message>
        <source>Fabrication outline</source>
        <translation>Fertigungskontur</translation>
    </message>
    <message>
        <source>L%1</source>
        <translation>L%1</translation>
    </message>
    <message>
        <source>L%1–L%2</source>
        <translation>L%1–L%2</translation>
    </message>
    <message>
        <source>Top</source>
        <comment>a side of the board</comment>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Bottom</source>
        <comment>a side of the board</comment>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Both sides</source>
        <translation>Beide Seiten</translation>
    </message>
    <message>
        <source>Inner layers only</source>
        <translation>Nur Innenlagen</translation>
    </message>
    <message>
        <source>%1 at %2, %3 mm</source>
        <translation>%1 bei %2, %3 mm</translation>
    </message>
    <message numerus="yes">
        <source>Holes of %n nets join one island of the negative plane on layer %1, so it has no net: %2.</source>
        <translation>
            <numerusform>Bohrungen von %n Netz sind an eine Insel der negativen Vollfläche auf Lage %1 angebunden, sie hat daher kein Netz: %2.</numerusform>
            <numerusform>Bohrungen von %n Netzen sind an eine Insel der negativen Vollfläche auf Lage %1 angebunden, sie hat daher kein Netz: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>No net could be inferred for the negative plane on layer %1.</source>
        <translation>Für die negative Vollfläche auf Lage %1 ließ sich kein Netz ableiten.</translation>
    </message>
    <message>
        <source>The file names no net for the negative plane on layer %1. Inferred from the holes that join it: %2.</source>
        <translation>Die Datei nennt kein Netz für die negative Vollfläche auf Lage %1. Aus den angebundenen Bohrungen abgeleitet: %2.</translation>
    </message>
    <message>
        <source>A quotation mark in its row is not closed, so the columns may have shifted.</source>
        <translation>Ein Anführungszeichen in der Zeile ist nicht geschlossen, die Spalten können also verrutscht sein.</translation>
    </message>
    <message>
        <source>Its row has more cells than there are headings, so the columns may have shifted. Put quotation marks round a cell that holds “%1”.</source>
        <translation>Die Zeile hat mehr Zellen, als es Überschriften gibt, die Spalten können also verrutscht sein. Setzen Sie Zellen, die „%1“ enthalten, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>“%1” is not the number of a board on the panel.</source>
        <translation>„%1“ ist nicht die Nummer einer Platine im Nutzen.</translation>
    </message>
    <message>
        <source>“%1” belongs to another board of the panel.</source>
        <translation>„%1“ gehört zu einer anderen Platine des Nutzens.</translation>
    </message>
    <message>
        <source>Its record in the log is damaged, so a name may be missing or cut short.</source>
        <translation>Der Datensatz im Log ist beschädigt, ein Name kann also fehlen oder gekürzt sein.</translation>
    </message>
    <message>
        <source>The fixture made no contact at these positions, which is often its own fault.</source>
        <translation>Der Prüfadapter hatte an diesen Positionen keinen Kontakt, was oft an ihm selbst liegt.</translation>
    </message>
    <message>
        <source>The board failed, but the log names no failing test.</source>
        <translation>Die Platine ist ausgefallen, das Log nennt aber keinen fehlgeschlagenen Test.</translation>
    </message>
    <message>
        <source>%1, revision %2</source>
        <translation>%1, Revision %2</translation>
    </message>
    <message>
        <source>Leak</source>
        <translation>Feinschluss</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Bauteil</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>a kind of fault</comment>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>The job has no image %1.</source>
        <translation>Der Auftrag hat kein Einzelbild %1.</translation>
    </message>
    <message>
        <source>The panel holds different boards, and the list does not say which image failed.</source>
        <translation>Der Nutzen enthält verschiedene Platinen, und die Liste sagt nicht, welches Einzelbild ausgefallen ist.</translation>
    </message>
    <message>
        <source>The fault names no net, point or part.</source>
        <translation>Der Fehler nennt weder Netz noch Punkt oder Bauteil.</translation>
    </message>
    <message>
        <source>%1 is not on the net %2.</source>
        <translation>%1 liegt nicht am Netz %2.</translation>
    </message>
    <message>
        <source>Nothing on the board matches “%1”.</source>
        <translation>Nichts auf der Platine passt zu „%1“.</translation>
    </message>
    <message>
        <source>Nothing on the board matches “%1”. Near matches: %2.</source>
        <translation>Nichts auf der Platine passt zu „%1“. Ähnliche Namen: %2.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous. It fits %2.</source>
        <translation>„%1“ ist mehrdeutig. Es passt auf %2.</translation>
    </message>
    <message>
        <source>“%1” fits several pads of one net. The first is shown.</source>
        <translation>„%1“ passt auf mehrere Pads eines Netzes. Das erste wird gezeigt.</translation>
    </message>
    <message>
        <source>%1 and %2 are joined by %3.</source>
        <translation>%1 und %2 sind über %3 verbunden.</translation>
    </message>
    <message>
        <source>No part on the board joins %1 and %2.</source>
        <translation>Kein Bauteil auf der Platine verbindet %1 und %2.</translation>
    </message>
    <message>
        <source>The watched folder %1 cannot be reached.</source>
        <translation>Der überwachte Ordner %1 ist nicht erreichbar.</translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) of “%1” held aside, since that product is not bound to a job yet.</source>
        <translation>
            <numerusform>%n Test von „%1“ zurückgehalten, da dieses Produkt noch mit keinem Auftrag verknüpft ist.</numerusform>
            <numerusform>%n Tests von „%1“ zurückgehalten, da dieses Produkt noch mit keinem Auftrag verknüpft ist.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) of “%1” held aside for the job %2.</source>
        <translation>
            <numerusform>%n Test von „%1“ für den Auftrag %2 zurückgehalten.</numerusform>
            <numerusform>%n Tests von „%1“ für den Auftrag %2 zurückgehalten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) held aside until the tester&apos;s board numbers are matched to the panel&apos;s images.</source>
        <translation>
            <numerusform>%n Test zurückgehalten, bis die Platinennummern des Testers den Einzelbildern des Nutzens zugeordnet sind.</numerusform>
            <numerusform>%n Tests zurückgehalten, bis die Platinennummern des Testers den Einzelbildern des Nutzens zugeordnet sind.</numerusform>
        </translation>
    </message>
    <message>
        <source>Recorded %1 and %2.</source>
        <translation>Erfasst: %1 und %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n new test(s)</source>
        <translation>
            <numerusform>%n neuer Test</numerusform>
            <numerusform>%n neue Tests</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n fault(s)</source>
        <translation>
            <numerusform>%n Fehler</numerusform>
            <numerusform>%n Fehler</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing new to record.</source>
        <translation>Nichts Neues zu erfassen.</translation>
    </message>
    <message numerus="yes">
        <source>The log already had %n test(s).</source>
        <translation>
            <numerusform>%n Test stand schon im Protokoll.</numerusform>
            <numerusform>%n Tests standen schon im Protokoll.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Held aside %n test(s).</source>
        <translation>
            <numerusform>%n Test zurückgehalten.</numerusform>
            <numerusform>%n Tests zurückgehalten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Serien-Nr.</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Einzelbild</translation>
    </message>
    <message>
        <source>Tester&apos;s board number</source>
        <translation>Platinennr. des Testers</translation>
    </message>
    <message>
        <source>Kind of fault</source>
        <translation>Fehlerart</translation>
    </message>
    <message>
        <source>First net</source>
        <translation>Erstes Netz</translation>
    </message>
    <message>
        <source>First point</source>
        <translation>Erster Punkt</translation>
    </message>
    <message>
        <source>First x</source>
        <translation>Erstes x</translation>
    </message>
    <message>
        <source>First y</source>
        <translation>Erstes y</translation>
    </message>
    <message>
        <source>Second net</source>
        <translation>Zweites Netz</translation>
    </message>
    <message>
        <source>Second point</source>
        <translation>Zweiter Punkt</translation>
    </message>
    <message>
        <source>Second x</source>
        <translation>Zweites x</translation>
    </message>
    <message>
        <source>Second y</source>
        <translation>Zweites y</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Bauteil</translation>
    </message>
    <message>
        <source>Value in ohms</source>
        <translation>Wert in Ohm</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Panel&apos;s serial</source>
        <translation>Serien-Nr. des Nutzens</translation>
    </message>
    <message>
        <source>The board passed</source>
        <translation>Platine bestanden</translation>
    </message>
    <message>
        <source>Skip the row</source>
        <translation>Zeile überspringen</translation>
    </message>
    <message>
        <source>This row names neither a kind of fault nor a net, and was skipped: %1</source>
        <translation>Diese Zeile nennt weder eine Fehlerart noch ein Netz und wurde übersprungen: %1</translation>
    </message>
    <message>
        <source>The kind of fault is missing. It is kept as “other”.</source>
        <translation>Die Fehlerart fehlt. Der Fehler wird als „Sonstiges“ geführt.</translation>
    </message>
    <message>
        <source>“%1” is not open, short, leak, component or pass. The fault is kept as “other”.</source>
        <translation>„%1“ ist nicht open, short, leak, component oder pass. Der Fehler wird als „Sonstiges“ geführt.</translation>
    </message>
    <message>
        <source>The value “%1” is not clearly a number of ohms, such as 0.4, 4.7k or 10M. It is kept as text.</source>
        <translation>Der Wert „%1“ ist keine eindeutige Ohm-Angabe wie 0.4, 4.7k oder 10M. Er bleibt als Text erhalten.</translation>
    </message>
    <message>
        <source>The date “%1” in line %2 may be %3 or %4. State the order of day and month, with --date-order or in the column mapping.</source>
        <translation>Das Datum „%1“ in Zeile %2 kann %3 oder %4 sein. Geben Sie die Reihenfolge von Tag und Monat mit --date-order oder in der Spaltenzuordnung an.</translation>
    </message>
    <message>
        <source>“%1” cannot be read as a date. The file&apos;s own time is used.</source>
        <translation>„%1“ ist nicht als Datum lesbar. Der Zeitstempel der Datei wird verwendet.</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the serial “%1”. Save that column as text.</source>
        <translation>Eine Tabellenkalkulation hat die Seriennummer „%1“ gerundet. Speichern Sie diese Spalte als Text.</translation>
    </message>
    <message>
        <source>No column gives the kind of fault. Choose one, or one kind for all rows.</source>
        <translation>Keine Spalte nennt die Fehlerart. Wählen Sie eine Spalte oder eine Art für alle Zeilen.</translation>
    </message>
    <message>
        <source>A coordinate needs a column for x and one for y.</source>
        <translation>Eine Koordinate braucht eine Spalte für x und eine für y.</translation>
    </message>
    <message>
        <source>No row near the top has all the headings of the mapping: %1.</source>
        <translation>Keine Zeile am Anfang hat alle Überschriften der Zuordnung: %1.</translation>
    </message>
    <message>
        <source>There are more problems from here on, which are not listed.</source>
        <translation>Ab hier gibt es weitere Probleme, die nicht aufgeführt sind.</translation>
    </message>
    <message>
        <source>%1 is larger than the %2 MB that a fault list may be.</source>
        <translation>%1 ist größer als die für eine Fehlerliste zulässigen %2 MB.</translation>
    </message>
    <message>
        <source>The tester was interrupted while it wrote this record.</source>
        <translation>Der Tester wurde beim Schreiben dieses Datensatzes unterbrochen.</translation>
    </message>
    <message>
        <source>The log ends in the middle of a record. Whole faults are kept, and the last board does not count as passed.</source>
        <translation>Das Log endet mitten in einem Datensatz. Vollständige Fehler bleiben erhalten, und die letzte Platine gilt nicht als bestanden.</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) from here on break off inside a test&apos;s limits, which are left out.</source>
        <translation>
            <numerusform>%n Zeile ab hier bricht in den Grenzwerten eines Tests ab; diese werden ausgelassen.</numerusform>
            <numerusform>%n Zeilen ab hier brechen in den Grenzwerten eines Tests ab; diese werden ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>A text in this record is longer than its stated length.</source>
        <translation>Ein Text in diesem Datensatz ist länger als angegeben.</translation>
    </message>
    <message>
        <source>A list announces %1 items and holds %2. All are read.</source>
        <translation>Eine Liste kündigt %1 Einträge an und enthält %2. Alle werden gelesen.</translation>
    </message>
    <message>
        <source>The records at line %1 are nested too deeply for an i3070 log.</source>
        <translation>Die Datensätze in Zeile %1 sind für ein i3070-Log zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>This board&apos;s record is not closed before the next begins.</source>
        <translation>Der Datensatz dieser Platine wird nicht geschlossen, bevor der nächste beginnt.</translation>
    </message>
    <message>
        <source>Line %1 has the heading “%2” twice. Remove or rename one of the columns.</source>
        <translation>Zeile %1 enthält die Überschrift „%2“ zweimal. Entfernen Sie eine der Spalten oder benennen Sie sie um.</translation>
    </message>
    <message>
        <source>%1: “%2” has no meaning in a profile.</source>
        <translation>%1: „%2“ hat in einem Profil keine Bedeutung.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>%1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>The profile %1 is from a newer version of coppertrace.</source>
        <translation>Das Profil %1 stammt von einer neueren Version von coppertrace.</translation>
    </message>
    <message>
        <source>%1 is not a column profile.</source>
        <translation>%1 ist kein Spaltenprofil.</translation>
    </message>
    <message>
        <source>There is no profile “%1”, and none has been saved yet.</source>
        <translation>Es gibt kein Profil „%1“, und bisher wurde keines gespeichert.</translation>
    </message>
    <message>
        <source>There is no profile “%1”. Those saved are: %2.</source>
        <translation>Es gibt kein Profil „%1“. Gespeichert sind: %2.</translation>
    </message>
    <message>
        <source>A profile needs a name.</source>
        <translation>Ein Profil braucht einen Namen.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>%1 kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>%1 cannot be removed: %2</source>
        <translation>%1 kann nicht entfernt werden: %2</translation>
    </message>
    <message>
        <source>Image %1 of this panel is not the board that was tested.</source>
        <translation>Einzelbild %1 dieses Nutzens ist nicht die getestete Platine.</translation>
    </message>
    <message>
        <source>A backup cannot replace the repair log itself.</source>
        <translation>Eine Sicherung kann nicht das Reparaturprotokoll selbst ersetzen.</translation>
    </message>
    <message>
        <source>The backup %1 cannot be written: %2.</source>
        <translation>Die Sicherung %1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>a repair log of that name is in use</source>
        <translation>ein Reparaturprotokoll dieses Namens ist in Gebrauch</translation>
    </message>
    <message>
        <source>The connection to the repair log was lost while saving, so this may or may not have been saved.</source>
        <translation>Die Verbindung zum Reparaturprotokoll brach beim Speichern ab; ob gespeichert wurde, ist daher ungewiss.</translation>
    </message>
    <message>
        <source>The connection to the repair log was lost while saving. Nothing was saved.</source>
        <translation>Die Verbindung zum Reparaturprotokoll brach beim Speichern ab. Nichts wurde gespeichert.</translation>
    </message>
    <message>
        <source>Image %1 is given to two of the tester&apos;s boards.</source>
        <translation>Einzelbild %1 ist zwei Platinen des Testers zugeordnet.</translation>
    </message>
    <message>
        <source>The repair log %1 is already in use, and a log can be copied only into an empty one. Nothing was copied.</source>
        <translation>Das Reparaturprotokoll %1 ist schon in Gebrauch, und kopiert werden kann nur in ein leeres. Nichts wurde kopiert.</translation>
    </message>
    <message>
        <source>A repair log on a server needs Qt&apos;s PostgreSQL driver (on Debian, %1).</source>
        <translation>Ein Reparaturprotokoll auf einem Server braucht den PostgreSQL-Treiber von Qt (unter Debian %1).</translation>
    </message>
    <message>
        <source>A step of this change to the repair log failed. Nothing was saved.</source>
        <translation>Ein Schritt dieser Änderung am Reparaturprotokoll ist fehlgeschlagen. Nichts wurde gespeichert.</translation>
    </message>
    <message>
        <source>There is no connection to the repair log %1: %2</source>
        <translation>Keine Verbindung zum Reparaturprotokoll %1: %2</translation>
    </message>
    <message>
        <source>The database %1 must have the encoding UTF8.</source>
        <translation>Die Datenbank %1 muss die Kodierung UTF8 haben.</translation>
    </message>
    <message>
        <source>The server of the repair log %1 does not answer.</source>
        <translation>Der Server des Reparaturprotokolls %1 antwortet nicht.</translation>
    </message>
    <message>
        <source>The connection to the repair log %1 was lost.</source>
        <translation>Die Verbindung zum Reparaturprotokoll %1 ist abgebrochen.</translation>
    </message>
    <message>
        <source>Another program keeps the repair log %1 locked. Nothing was saved.</source>
        <translation>Ein anderes Programm sperrt das Reparaturprotokoll %1. Nichts wurde gespeichert.</translation>
    </message>
    <message>
        <source>The repair log %1 is read-only. Nothing was saved.</source>
        <translation>Das Reparaturprotokoll %1 ist schreibgeschützt. Nichts wurde gespeichert.</translation>
    </message>
    <message>
        <source>The disk that holds %1 is full or failing. Nothing was saved.</source>
        <translation>Der Datenträger mit %1 ist voll oder defekt. Nichts wurde gespeichert.</translation>
    </message>
    <message>
        <source>The repair log %1 cannot be used: %2.</source>
        <translation>Das Reparaturprotokoll %1 kann nicht verwendet werden: %2.</translation>
    </message>
    <message>
        <source>A temporary repair log cannot be made: %1</source>
        <translation>Ein temporäres Reparaturprotokoll kann nicht angelegt werden: %1</translation>
    </message>
    <message>
        <source>A finding can be waived only with a reason.</source>
        <translation>Ein Befund lässt sich nur mit Begründung tolerieren.</translation>
    </message>
    <message>
        <source>%1 is not a repair log.</source>
        <translation>%1 ist kein Reparaturprotokoll.</translation>
    </message>
    <message>
        <source>The repair log %1 is from a newer coppertrace (schema %2; this one knows %3). It was not changed. Use the newer program.</source>
        <translation>Das Reparaturprotokoll %1 stammt von einem neueren coppertrace (Schema %2; dieses kennt %3). Es wurde nicht geändert. Verwenden Sie das neuere Programm.</translation>
    </message>
    <message>
        <source>The repair log&apos;s address must not hold a password. Put that in PostgreSQL&apos;s password file (.pgpass) or in PGPASSWORD.</source>
        <translation>Die Adresse des Reparaturprotokolls darf kein Passwort enthalten. Tragen Sie es in die Passwortdatei von PostgreSQL (.pgpass) oder in PGPASSWORD ein.</translation>
    </message>
    <message>
        <source>A repair log must be the path of a file, or an address such as %1.</source>
        <translation>Ein Reparaturprotokoll muss ein Dateipfad oder eine Adresse wie %1 sein.</translation>
    </message>
    <message>
        <source>The repair log&apos;s address must have the form %1.</source>
        <translation>Die Adresse des Reparaturprotokolls muss die Form %1 haben.</translation>
    </message>
    <message>
        <source>After its ?, the repair log&apos;s address may set only these: %1.</source>
        <translation>Nach dem ? darf die Adresse des Reparaturprotokolls nur Folgendes festlegen: %1.</translation>
    </message>
    <message>
        <source>The repair log %1 or its folder is read-only. Nothing was saved.</source>
        <translation>Das Reparaturprotokoll %1 oder sein Ordner ist schreibgeschützt. Nichts wurde gespeichert.</translation>
    </message>
    <message>
        <source>The repair log %1 is damaged. Put a backup in its place.</source>
        <translation>Das Reparaturprotokoll %1 ist beschädigt. Ersetzen Sie es durch eine Sicherung.</translation>
    </message>
    <message>
        <source>The repair log %1 cannot be opened or created: %2.</source>
        <translation>Das Reparaturprotokoll %1 kann nicht geöffnet oder angelegt werden: %2.</translation>
    </message>
    <message>
        <source>A photo may be at most %1 MB. The verdict was not saved.</source>
        <translation>Ein Foto darf höchstens %1 MB groß sein. Der Entscheid wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Another station has just changed the verdict on this fault. Yours was not saved.</source>
        <translation>Eine andere Station hat den Entscheid zu diesem Fehler gerade geändert. Ihrer wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Repariert</translation>
    </message>
    <message>
        <source>No fault found</source>
        <translation>Kein Fehler gefunden</translation>
    </message>
    <message>
        <source>Scrap</source>
        <comment>a verdict that was given</comment>
        <translation>Ausschuss</translation>
    </message>
    <message>
        <source>Deferred</source>
        <translation>Vertagt</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>flagged</source>
        <translation>moniert</translation>
    </message>
    <message>
        <source>waived</source>
        <translation>toleriert</translation>
    </message>
    <message>
        <source>Your review was not saved. %1</source>
        <translation>Ihre Bewertung wurde nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>Earlier reviews cannot be shown. %1</source>
        <translation>Frühere Bewertungen können nicht gezeigt werden. %1</translation>
    </message>
    <message>
        <source>L%1/%2</source>
        <translation>L%1/%2</translation>
    </message>
    <message>
        <source>This board has been scrapped.</source>
        <translation>Diese Platine ist Ausschuss.</translation>
    </message>
    <message>
        <source>This would be repair %1 on this board, and the job allows %2.</source>
        <translation>Dies wäre Reparatur %1 an dieser Platine, der Auftrag erlaubt %2.</translation>
    </message>
    <message>
        <source>The fault is on an inner layer, which means scrap for this job.</source>
        <translation>Der Fehler liegt auf einer Innenlage, was bei diesem Auftrag Ausschuss bedeutet.</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Ausgefallen</translation>
    </message>
    <message>
        <source>Scrapped</source>
        <translation>Ausschuss</translation>
    </message>
    <message>
        <source>Artwork or phototool</source>
        <translation>Layoutdaten oder Film</translation>
    </message>
    <message>
        <source>Contamination</source>
        <translation>Verunreinigung</translation>
    </message>
    <message>
        <source>Excess copper</source>
        <translation>Restkupfer</translation>
    </message>
    <message>
        <source>Faulty part</source>
        <translation>Defektes Bauteil</translation>
    </message>
    <message>
        <source>Lifted lead</source>
        <translation>Abgehobener Anschluss</translation>
    </message>
    <message>
        <source>Mask on a pad</source>
        <translation>Lack auf dem Pad</translation>
    </message>
    <message>
        <source>Misplaced part</source>
        <translation>Versetztes Bauteil</translation>
    </message>
    <message>
        <source>Misregistration</source>
        <translation>Passerfehler</translation>
    </message>
    <message>
        <source>Missing copper</source>
        <translation>Fehlendes Kupfer</translation>
    </message>
    <message>
        <source>Missing part</source>
        <translation>Fehlendes Bauteil</translation>
    </message>
    <message>
        <source>Open solder joint</source>
        <translation>Offene Lötstelle</translation>
    </message>
    <message>
        <source>Another cause</source>
        <translation>Andere Ursache</translation>
    </message>
    <message>
        <source>Void in a hole&apos;s plating</source>
        <translation>Fehlstelle in der Hülse</translation>
    </message>
    <message>
        <source>Reversed part</source>
        <translation>Verpoltes Bauteil</translation>
    </message>
    <message>
        <source>Scratch or handling</source>
        <translation>Kratzer, Handhabung</translation>
    </message>
    <message>
        <source>Solder ball or splash</source>
        <translation>Lotperle, Lotspritzer</translation>
    </message>
    <message>
        <source>Solder bridge</source>
        <translation>Lötbrücke</translation>
    </message>
    <message>
        <source>Poor contact in the tester</source>
        <translation>Kontaktfehler im Tester</translation>
    </message>
    <message>
        <source>Wrong part</source>
        <translation>Falsches Bauteil</translation>
    </message>
    <message>
        <source>The tester named only one side of this short.</source>
        <translation>Der Tester hat nur eine Seite dieses Kurzschlusses genannt.</translation>
    </message>
    <message>
        <source>Its likeliest neighbours are %1.</source>
        <translation>Die wahrscheinlichsten Nachbarn sind %1.</translation>
    </message>
    <message>
        <source>The net has no second point to measure against.</source>
        <translation>Das Netz hat keinen zweiten Punkt, gegen den sich messen ließe.</translation>
    </message>
    <message numerus="yes">
        <source>Found here on %n earlier board(s)</source>
        <translation>
            <numerusform>Hier auf %n früheren Platine gefunden</numerusform>
            <numerusform>Hier auf %n früheren Platinen gefunden</numerusform>
        </translation>
    </message>
    <message>
        <source>The list does not say which image failed. The first is shown.</source>
        <translation>Die Liste sagt nicht, welches Einzelbild ausgefallen ist. Das erste wird gezeigt.</translation>
    </message>
    <message>
        <source>Another station keeps the repair log locked.</source>
        <translation>Eine andere Station sperrt das Reparaturprotokoll.</translation>
    </message>
    <message>
        <source>%1 belongs to the job %2, whose files were not found. Open that job, and scan again.</source>
        <translation>%1 gehört zum Auftrag %2, dessen Dateien nicht gefunden wurden. Öffnen Sie diesen Auftrag und scannen Sie erneut.</translation>
    </message>
    <message>
        <source>%1 belongs to the job %2.</source>
        <translation>%1 gehört zum Auftrag %2.</translation>
    </message>
    <message>
        <source>The repair log has no test of %1.</source>
        <translation>Das Reparaturprotokoll enthält keinen Test von %1.</translation>
    </message>
    <message>
        <source>The test of %1 is held aside until the tester&apos;s board numbers are matched to the panel&apos;s images.</source>
        <translation>Der Test von %1 wird zurückgehalten, bis die Platinennummern des Testers den Einzelbildern des Nutzens zugeordnet sind.</translation>
    </message>
    <message>
        <source>The test of %1 is held aside, since “%2” is not bound to a job yet.</source>
        <translation>Der Test von %1 wird zurückgehalten, da „%2“ noch mit keinem Auftrag verknüpft ist.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Ab %1</translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation>Bis %1</translation>
    </message>
    <message>
        <source>All dates</source>
        <translation>Gesamte Zeit</translation>
    </message>
    <message>
        <source>%1 repeats on image %2</source>
        <translation>%1 häuft sich auf Einzelbild %2</translation>
    </message>
    <message>
        <source>%1 repeats</source>
        <translation>%1 häuft sich</translation>
    </message>
    <message>
        <source>Faults repeat at %1, %2 mm on layer %3</source>
        <translation>Fehler häufen sich bei %1, %2 mm auf Lage %3</translation>
    </message>
    <message>
        <source>%1 (not on the board)</source>
        <translation>%1 (nicht auf der Platine)</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Nicht entschieden</translation>
    </message>
    <message>
        <source>No cause given</source>
        <translation>Keine Ursache genannt</translation>
    </message>
    <message>
        <source>%1 min or more</source>
        <translation>%1 min oder mehr</translation>
    </message>
    <message>
        <source>Under %1 min</source>
        <translation>Unter %1 min</translation>
    </message>
    <message>
        <source>%1–%2 min</source>
        <translation>%1–%2 min</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 min %2 s</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Platine</translation>
    </message>
    <message>
        <source>turned over</source>
        <translation>gewendet</translation>
    </message>
    <message numerus="yes">
        <source>%n more here: click again</source>
        <translation>
            <numerusform>%n weiteres hier: erneut klicken</numerusform>
            <numerusform>%n weitere hier: erneut klicken</numerusform>
        </translation>
    </message>
    <message>
        <source>%1  (Δx %2, Δy %3)</source>
        <translation>%1  (Δx %2, Δy %3)</translation>
    </message>
    <message>
        <source>Click where to measure from</source>
        <translation>Startpunkt der Messung anklicken</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>Bohrungen</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchm.</translation>
    </message>
    <message>
        <source>Plating</source>
        <translation>Metallis.</translation>
    </message>
    <message>
        <source>Span</source>
        <comment>the layers that a hole joins</comment>
        <translation>Lagen</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>The file has no holes.</source>
        <translation>Die Datei enthält keine Bohrungen.</translation>
    </message>
    <message>
        <source>Holes: %1</source>
        <translation>Bohrungen: %1</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>keine Angabe</translation>
    </message>
    <message>
        <source>%1 slot</source>
        <translation>%1 Langloch</translation>
    </message>
    <message>
        <source>plated</source>
        <translation>metallisiert</translation>
    </message>
    <message>
        <source>unplated</source>
        <translation>nicht metallisiert</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The file asks for no high-voltage, impedance or embedded-part tests.</source>
        <translation>Die Datei verlangt keine Tests auf Hochspannung, Impedanz oder eingebettete Bauteile.</translation>
    </message>
    <message>
        <source>High voltage</source>
        <translation>Hochspannung</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedanz</translation>
    </message>
    <message>
        <source>Test points</source>
        <translation>Prüfpunkte</translation>
    </message>
    <message>
        <source>Same Spot in the Ne&amp;xt Image</source>
        <translation>Gleiche Stelle im nä&amp;chsten Einzelbild</translation>
    </message>
    <message>
        <source>Same Spot in the Pre&amp;vious Image</source>
        <translation>Gleiche Stelle im &amp;vorigen Einzelbild</translation>
    </message>
    <message>
        <source>Light in &amp;All Images, or One</source>
        <translation>In a&amp;llen Einzelbildern oder einem hervorheben</translation>
    </message>
    <message>
        <source>Nets</source>
        <translation>Netze</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Bauteile</translation>
    </message>
    <message>
        <source>Nets and parts</source>
        <translation>Netze und Bauteile</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Lagen</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>File problems</source>
        <translation>Dateiprobleme</translation>
    </message>
    <message>
        <source>File &amp;Problems</source>
        <translation>Datei&amp;probleme</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Erkunden</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Click a pad, via or track to light its net.</source>
        <translation>Klicken Sie auf Pad, Via oder Leiterbahn, um das Netz hervorzuheben.</translation>
    </message>
    <message>
        <source>signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>plane</source>
        <comment>a layer of solid copper</comment>
        <translation>Vollfläche</translation>
    </message>
    <message>
        <source>power</source>
        <translation>Versorgung</translation>
    </message>
    <message>
        <source>ground</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>Lagenaufbau</translation>
    </message>
    <message>
        <source>negative</source>
        <translation>negativ</translation>
    </message>
    <message>
        <source>dielectric, %1</source>
        <translation>Dielektrikum, %1</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Maße</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Einzelbilder</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Leiterbahnen</translation>
    </message>
    <message>
        <source>Adjacency</source>
        <translation>Nachbarschaft</translation>
    </message>
    <message numerus="yes">
        <source>%n pair(s) declared</source>
        <translation>
            <numerusform>%n Paar deklariert</numerusform>
            <numerusform>%n Paare deklariert</numerusform>
        </translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Companion</source>
        <translation>Begleitdatei</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Exporter</source>
        <translation>Export aus</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Dateikopf</translation>
    </message>
    <message>
        <source>Choose the colour</source>
        <translation>Farbe wählen</translation>
    </message>
    <message>
        <source>Show this layer alone</source>
        <translation>Nur diese Lage zeigen</translation>
    </message>
    <message>
        <source>Mask openings</source>
        <translation>Lacköffnungen</translation>
    </message>
    <message>
        <source>Silkscreen</source>
        <translation>Bestückungsdruck</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>Bestückungsplan</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Test marks</source>
        <translation>Testmarken</translation>
    </message>
    <message>
        <source>Choose the colour…</source>
        <translation>Farbe wählen…</translation>
    </message>
    <message>
        <source>Show all layers in the standard colours</source>
        <translation>Alle Lagen in den Standardfarben zeigen</translation>
    </message>
    <message>
        <source>Use the file&apos;s colours</source>
        <translation>Farben der Datei verwenden</translation>
    </message>
    <message>
        <source>Filter nets</source>
        <translation>Netze filtern</translation>
    </message>
    <message>
        <source>Filter parts</source>
        <translation>Bauteile filtern</translation>
    </message>
    <message>
        <source>The file names no nets here.</source>
        <translation>Die Datei nennt hier keine Netze.</translation>
    </message>
    <message>
        <source>The file names no parts here.</source>
        <translation>Die Datei nennt hier keine Bauteile.</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Keine Treffer.</translation>
    </message>
    <message>
        <source>Rail</source>
        <comment>the waste edge of a panel</comment>
        <translation>Randstreifen</translation>
    </message>
    <message>
        <source>Tooling hole</source>
        <translation>Fangbohrung</translation>
    </message>
    <message>
        <source>Fiducial</source>
        <translation>Passermarke</translation>
    </message>
    <message>
        <source>Coupon</source>
        <translation>Testcoupon</translation>
    </message>
    <message>
        <source>Panel size</source>
        <translation>Nutzengröße</translation>
    </message>
    <message>
        <source>Pitch in x</source>
        <translation>Teilung in x</translation>
    </message>
    <message>
        <source>Pitch in y</source>
        <translation>Teilung in y</translation>
    </message>
    <message>
        <source>Gap in x</source>
        <translation>Abstand in x</translation>
    </message>
    <message>
        <source>Gap in y</source>
        <translation>Abstand in y</translation>
    </message>
    <message>
        <source>a board leaves the panel</source>
        <translation>eine Platine ragt aus dem Nutzen</translation>
    </message>
    <message>
        <source>the file gives no panel edge</source>
        <translation>die Datei nennt keinen Nutzenrand</translation>
    </message>
    <message>
        <source>Material use</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Estimated</source>
        <translation>Geschätzt</translation>
    </message>
    <message>
        <source>a board has no closed edge</source>
        <translation>eine Platine hat keinen geschlossenen Rand</translation>
    </message>
    <message>
        <source>pitch %1</source>
        <translation>Teilung %1</translation>
    </message>
    <message>
        <source>gap %1</source>
        <translation>Abstand %1</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Bemaßung</translation>
    </message>
    <message>
        <source>Rails and tooling</source>
        <translation>Ränder, Hilfselemente</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Turn</source>
        <comment>heading: rotation and mirror</comment>
        <translation>Dreh.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Nutzen</translation>
    </message>
    <message>
        <source>Open a serial in Repair to see its panel&apos;s results here.</source>
        <translation>Öffnen Sie unter Reparatur eine Seriennummer, um hier die Ergebnisse ihres Nutzens zu sehen.</translation>
    </message>
    <message>
        <source>Results are those of the panel of %1.</source>
        <translation>Die Ergebnisse gelten für den Nutzen von %1.</translation>
    </message>
    <message>
        <source>mirror, %1</source>
        <translation>gespiegelt, %1</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 und %n weitere</numerusform>
            <numerusform>%1 und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Every record was read without a problem.</source>
        <translation>Alle Datensätze wurden ohne Probleme gelesen.</translation>
    </message>
    <message>
        <source>The record in the file</source>
        <translation>Der Datensatz in der Datei</translation>
    </message>
    <message>
        <source>Net %1</source>
        <translation>Netz %1</translation>
    </message>
    <message>
        <source>Also named</source>
        <translation>Alias</translation>
    </message>
    <message>
        <source>Left out on</source>
        <translation>Ausgelassen auf</translation>
    </message>
    <message>
        <source>Declared adjacent</source>
        <translation>Nachbarn lt. Datei</translation>
    </message>
    <message>
        <source>Tied to</source>
        <translation>Gebrückt mit</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Top mask</source>
        <translation>Lack oben</translation>
    </message>
    <message>
        <source>Bottom mask</source>
        <translation>Lack unten</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Langloch</translation>
    </message>
    <message>
        <source>Drill</source>
        <comment>diameter of a hole</comment>
        <translation>Bohrung</translation>
    </message>
    <message>
        <source>size not given</source>
        <translation>ohne Größenangabe</translation>
    </message>
    <message>
        <source>Pad %1</source>
        <translation>Pad %1</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Öffnung %1</translation>
    </message>
    <message>
        <source>Marked as</source>
        <translation>Markiert als</translation>
    </message>
    <message>
        <source>test point</source>
        <translation>Prüfpunkt</translation>
    </message>
    <message>
        <source>mid-net</source>
        <translation>Zwischenpunkt</translation>
    </message>
    <message>
        <source>Alternate</source>
        <translation>Alternative</translation>
    </message>
    <message>
        <source>%1, inferred</source>
        <translation>%1, abgeleitet</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>From</source>
        <comment>the start of a track</comment>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the end of a track</comment>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>Bauteil %1</translation>
    </message>
    <message>
        <source>Number</source>
        <comment>part number</comment>
        <translation>Teile-Nr.</translation>
    </message>
    <message>
        <source>Package</source>
        <comment>of a part</comment>
        <translation>Gehäuse</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Bestückt</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Kontur</translation>
    </message>
    <message>
        <source>drawn round its pads</source>
        <translation>um die Pads gezogen</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>resistor</source>
        <translation>Widerstand</translation>
    </message>
    <message>
        <source>capacitor</source>
        <translation>Kondensator</translation>
    </message>
    <message>
        <source>inductor</source>
        <translation>Induktivität</translation>
    </message>
    <message>
        <source>on the board</source>
        <translation>auf der Platine</translation>
    </message>
    <message>
        <source>in the board</source>
        <translation>in der Platine</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Anschluss</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>AC</source>
        <translation>AC</translation>
    </message>
    <message>
        <source>DC</source>
        <translation>DC</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>differential</source>
        <translation>differenziell</translation>
    </message>
    <message>
        <source>single-ended</source>
        <translation>unsymmetrisch</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>drawn round the copper</source>
        <translation>um das Kupfer gezogen</translation>
    </message>
    <message>
        <source>the panel itself</source>
        <translation>der Nutzen selbst</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>covered</source>
        <comment>by solder mask</comment>
        <translation>abgedeckt</translation>
    </message>
    <message>
        <source>open</source>
        <comment>not covered by solder mask</comment>
        <translation>frei</translation>
    </message>
    <message>
        <source>size not given; drawn by estimate</source>
        <translation>ohne Größenangabe; geschätzt gezeichnet</translation>
    </message>
    <message>
        <source>round, %1</source>
        <translation>rund, %1</translation>
    </message>
    <message>
        <source>unassigned</source>
        <translation>nicht zugewiesen</translation>
    </message>
    <message>
        <source>grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>block and pin</source>
        <translation>Block und Pin</translation>
    </message>
    <message>
        <source>flying probe</source>
        <translation>Flying Probe</translation>
    </message>
    <message>
        <source>shorting block</source>
        <translation>Kurzschlussblock</translation>
    </message>
    <message>
        <source>row and column</source>
        <translation>Zeile und Spalte</translation>
    </message>
    <message>
        <source>Tester</source>
        <translation>Tester</translation>
    </message>
    <message>
        <source>Probe at</source>
        <translation>Kontakt bei</translation>
    </message>
    <message>
        <source>depth %1</source>
        <translation>Tiefe %1</translation>
    </message>
    <message>
        <source>Found here</source>
        <translation>Hier gefunden</translation>
    </message>
    <message>
        <source>&lt;1%</source>
        <translation>&lt;1 %</translation>
    </message>
    <message numerus="yes">
        <source>%1 · %n image(s)</source>
        <translation>
            <numerusform>%1 · %n Einzelbild</numerusform>
            <numerusform>%1 · %n Einzelbilder</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 · image %2</source>
        <translation>%1 · Einzelbild %2</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>und %n weiteres</numerusform>
            <numerusform>und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Not copper: the file has no tracks here</source>
        <translation>Kein Kupfer: Die Datei hat hier keine Leiterbahnen</translation>
    </message>
    <message>
        <source>TOP</source>
        <translation>OBEN</translation>
    </message>
    <message>
        <source>BOTTOM (mirrored)</source>
        <translation>UNTEN (gespiegelt)</translation>
    </message>
    <message>
        <source>%1: a picture&apos;s name must end in .png, .svg or .pdf.</source>
        <translation>%1: Der Name einer Grafik muss auf .png, .svg oder .pdf enden.</translation>
    </message>
    <message>
        <source>%1: there is not enough memory for a picture of that size.</source>
        <translation>%1: Der Arbeitsspeicher reicht für eine Grafik dieser Größe nicht aus.</translation>
    </message>
    <message>
        <source>Tested %1</source>
        <translation>Getestet %1</translation>
    </message>
    <message numerus="yes">
        <source>%n repair(s)</source>
        <translation>
            <numerusform>%n Reparatur</numerusform>
            <numerusform>%n Reparaturen</numerusform>
        </translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Waiting boards</source>
        <translation>Wartende Platinen</translation>
    </message>
    <message>
        <source>Scan or type a serial  F4</source>
        <translation>Serien-Nr. scannen  F4</translation>
    </message>
    <message>
        <source>Next</source>
        <comment>board</comment>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Import faults…</source>
        <translation>Fehler importieren…</translation>
    </message>
    <message>
        <source>Watching %1</source>
        <translation>Überwacht: %1</translation>
    </message>
    <message>
        <source>Name the operator…</source>
        <translation>Bediener angeben…</translation>
    </message>
    <message>
        <source>This board is also open at %1.</source>
        <translation>Diese Platine ist auch an %1 geöffnet.</translation>
    </message>
    <message>
        <source>%1 has this board open at %2.</source>
        <translation>%1 hat diese Platine an %2 geöffnet.</translation>
    </message>
    <message>
        <source>● Connected to the shared log</source>
        <translation>● Mit dem Protokoll verbunden</translation>
    </message>
    <message>
        <source>◌ Waiting for the shared log…</source>
        <translation>◌ Warten auf das Protokoll…</translation>
    </message>
    <message>
        <source>✕ No connection. Nothing can be saved; trying again.</source>
        <translation>✕ Keine Verbindung. Speichern unmöglich; neuer Versuch läuft.</translation>
    </message>
    <message>
        <source>#%1  %2</source>
        <translation>#%1  %2</translation>
    </message>
    <message>
        <source>A board&apos;s faults appear here once you scan its serial.</source>
        <translation>Die Fehler einer Platine erscheinen hier, sobald Sie ihre Seriennummer scannen.</translation>
    </message>
    <message>
        <source>This board passed its latest test.</source>
        <translation>Diese Platine hat ihren letzten Test bestanden.</translation>
    </message>
    <message>
        <source>Image %1 of %2</source>
        <translation>Einzelbild %1 von %2</translation>
    </message>
    <message>
        <source>Image not stated</source>
        <translation>Einzelbild unbekannt</translation>
    </message>
    <message>
        <source>The panel</source>
        <translation>Der Nutzen</translation>
    </message>
    <message>
        <source>%1, from the top</source>
        <translation>%1, von oben</translation>
    </message>
    <message>
        <source>%1, from below</source>
        <translation>%1, von unten</translation>
    </message>
    <message>
        <source>No board waits for repair.</source>
        <translation>Keine Platine wartet auf Reparatur.</translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) held aside…</source>
        <translation>
            <numerusform>%n Test zurückgehalten…</numerusform>
            <numerusform>%n Tests zurückgehalten…</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 was not imported. %2</source>
        <translation>%1 wurde nicht importiert. %2</translation>
    </message>
    <message>
        <source>Map the Columns of a Fault List</source>
        <translation>Spalten einer Fehlerliste zuordnen</translation>
    </message>
    <message>
        <source>Importing %1…</source>
        <translation>%1 wird importiert…</translation>
    </message>
    <message>
        <source>Map the columns…</source>
        <translation>Spalten zuordnen…</translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation>Alle %1 zeigen</translation>
    </message>
    <message>
        <source>Problems in the Fault Lists</source>
        <translation>Probleme in den Fehlerlisten</translation>
    </message>
    <message>
        <source>Watch a Folder</source>
        <translation>Ordner überwachen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Durchsuchen…</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>Each list that the tester writes there is imported once it is complete. Empty the field to stop watching.</source>
        <translation>Jede Liste, die der Tester dort ablegt, wird importiert, sobald sie vollständig ist. Leeren Sie das Feld, um die Überwachung zu beenden.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>&amp;Spalten</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Settle it…</source>
        <translation>Klären…</translation>
    </message>
    <message>
        <source>A watched folder can use only a mapping that is saved as a profile.</source>
        <translation>Ein überwachter Ordner kann nur eine als Profil gespeicherte Zuordnung verwenden.</translation>
    </message>
    <message>
        <source>The columns of %1 in the watched folder are not known.</source>
        <translation>Die Spalten von %1 im überwachten Ordner sind unbekannt.</translation>
    </message>
    <message>
        <source>Suspects</source>
        <translation>Verdachtsstellen</translation>
    </message>
    <message>
        <source>Correct a name…</source>
        <translation>Namen korrigieren…</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>This fault is not placed.</source>
        <translation>Dieser Fehler ist nicht verortet.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Opening the repair log…</source>
        <translation>Reparaturprotokoll wird geöffnet…</translation>
    </message>
    <message>
        <source>%1 has no fault to repair.

Scan the next board.</source>
        <translation>%1 hat keinen Fehler zu reparieren.

Scannen Sie die nächste Platine.</translation>
    </message>
    <message>
        <source>Import the tester&apos;s fault list, then scan a board&apos;s serial.</source>
        <translation>Importieren Sie die Fehlerliste des Testers und scannen Sie dann die Seriennummer einer Platine.</translation>
    </message>
    <message>
        <source>With no list, right-click the failing point and choose “Open to…” or “Shorted to…”.</source>
        <translation>Ohne Liste klicken Sie mit rechts auf den fehlerhaften Punkt und wählen „Unterbrechung zu…“ oder „Kurzschluss mit…“.</translation>
    </message>
    <message>
        <source>After the repair, check between</source>
        <translation>Nach Reparatur messen zwischen</translation>
    </message>
    <message>
        <source>Confirm with the meter between</source>
        <translation>Zur Bestätigung messen zwischen</translation>
    </message>
    <message>
        <source>It means %1</source>
        <translation>Gemeint ist %1</translation>
    </message>
    <message>
        <source>Take “%1” as %2</source>
        <translation>„%1“ als %2 lesen</translation>
    </message>
    <message>
        <source>Tester&apos;s boards</source>
        <translation>Platinen des Testers</translation>
    </message>
    <message>
        <source>Tester&apos;s board</source>
        <translation>Platine im Tester</translation>
    </message>
    <message>
        <source>Match the Tester&apos;s Boards to the Panel</source>
        <translation>Platinen des Testers dem Nutzen zuordnen</translation>
    </message>
    <message>
        <source>Lies at &amp;image</source>
        <translation>Liegt auf &amp;Einzelbild</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Bestätigen</translation>
    </message>
    <message>
        <source>Board %1</source>
        <translation>Platine %1</translation>
    </message>
    <message>
        <source>Image %1</source>
        <translation>Einzelbild %1</translation>
    </message>
    <message>
        <source>The log does not know where the files of %1 are.</source>
        <translation>Das Protokoll kennt den Speicherort der Dateien von %1 nicht.</translation>
    </message>
    <message>
        <source>Tests Held Aside</source>
        <translation>Zurückgehaltene Tests</translation>
    </message>
    <message>
        <source>Tests held aside</source>
        <translation>Zurückgehaltene Tests</translation>
    </message>
    <message>
        <source>&amp;Dismiss Them</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>&amp;Bind to This Job</source>
        <translation>&amp;Mit diesem Auftrag verknüpfen</translation>
    </message>
    <message>
        <source>&amp;Open That Job</source>
        <translation>Jenen &amp;Auftrag öffnen</translation>
    </message>
    <message>
        <source>&amp;Match the Boards…</source>
        <translation>&amp;Platinen zuordnen…</translation>
    </message>
    <message>
        <source>Serials: %1</source>
        <translation>Seriennummern: %1</translation>
    </message>
    <message>
        <source>From: %1</source>
        <translation>Aus: %1</translation>
    </message>
    <message>
        <source>The open job: %1</source>
        <translation>Geöffneter Auftrag: %1</translation>
    </message>
    <message>
        <source>Taken back (%1, %2)</source>
        <translation>Zurückgenommen (%1, %2)</translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation>Stelle: %1</translation>
    </message>
    <message>
        <source>Cause: %1</source>
        <translation>Ursache: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Notiz: %1</translation>
    </message>
    <message>
        <source>%1, taken back</source>
        <translation>%1, zurückgenommen</translation>
    </message>
    <message>
        <source>Test of image %1</source>
        <translation>Test von Einzelbild %1</translation>
    </message>
    <message>
        <source>Entered by hand</source>
        <translation>Von Hand erfasst</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Bediener</translation>
    </message>
    <message>
        <source>Type your name or scan your badge. Each verdict from now on records it.</source>
        <translation>Geben Sie Ihren Namen ein oder scannen Sie Ihren Ausweis. Er wird ab jetzt bei jedem Entscheid vermerkt.</translation>
    </message>
    <message>
        <source>&amp;Operator</source>
        <translation>&amp;Bediener</translation>
    </message>
    <message>
        <source>Job Settings</source>
        <translation>Auftragseinstellungen</translation>
    </message>
    <message>
        <source>Bare: faults are in the copper</source>
        <translation>Unbestückt: Fehler liegen im Kupfer</translation>
    </message>
    <message>
        <source>Assembled: solder comes first</source>
        <translation>Bestückt: Lötfehler zuerst</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>A fault on an &amp;inner layer means scrap</source>
        <translation>Ein Fehler auf einer &amp;Innenlage bedeutet Ausschuss</translation>
    </message>
    <message>
        <source>The &amp;boards are</source>
        <translation>Die &amp;Platinen sind</translation>
    </message>
    <message>
        <source>&amp;Most repairs on one board</source>
        <translation>&amp;Max. Reparaturen je Platine</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Back Up the Repair Log</source>
        <translation>Reparaturprotokoll sichern</translation>
    </message>
    <message>
        <source>Repair logs (%1)</source>
        <translation>Reparaturprotokolle (%1)</translation>
    </message>
    <message>
        <source>The repair log is backed up in %1.</source>
        <translation>Das Reparaturprotokoll ist in %1 gesichert.</translation>
    </message>
    <message>
        <source>Backing up the repair log…</source>
        <translation>Reparaturprotokoll wird gesichert…</translation>
    </message>
    <message>
        <source>Correct a Name</source>
        <translation>Namen korrigieren</translation>
    </message>
    <message>
        <source>“%1” means</source>
        <translation>„%1“ bedeutet</translation>
    </message>
    <message>
        <source>Choose a near match with Down, or type a net, a pin or a part. The log keeps the tester&apos;s own words too.</source>
        <translation>Wählen Sie mit ↓ einen ähnlichen Namen oder geben Sie Netz, Pin oder Bauteil ein. Das Protokoll behält auch den Wortlaut des Testers.</translation>
    </message>
    <message>
        <source>Correct</source>
        <comment>verb</comment>
        <translation>Korrigieren</translation>
    </message>
    <message>
        <source>History of %1</source>
        <translation>Verlauf von %1</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Repair Log</source>
        <translation>Reparaturprotokoll</translation>
    </message>
    <message>
        <source>A file on this computer, in your data folder</source>
        <translation>Eine Datei auf diesem Rechner, in Ihrem Datenordner</translation>
    </message>
    <message>
        <source>&amp;Test the Connection</source>
        <translation>&amp;Verbindung testen</translation>
    </message>
    <message>
        <source>Benches share a log on a PostgreSQL server: postgresql://host/database.
Its password goes in .pgpass or PGPASSWORD, never here.</source>
        <translation>Arbeitsplätze teilen ein Protokoll auf einem PostgreSQL-Server: postgresql://host/database.
Das Passwort gehört in .pgpass oder PGPASSWORD, nie hierher.</translation>
    </message>
    <message>
        <source>&amp;Address or file</source>
        <translation>&amp;Adresse oder Datei</translation>
    </message>
    <message>
        <source>This &amp;bench&apos;s name</source>
        <translation>&amp;Name des Arbeitsplatzes</translation>
    </message>
    <message>
        <source>In use now: %1</source>
        <translation>Zurzeit verwendet: %1</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbindungsaufbau…</translation>
    </message>
    <message>
        <source>The connection works.</source>
        <translation>Die Verbindung funktioniert.</translation>
    </message>
    <message>
        <source>The repair log&apos;s settings take effect when coppertrace is next started.</source>
        <translation>Die Einstellungen des Reparaturprotokolls gelten ab dem nächsten Start von coppertrace.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Map the Columns of %1</source>
        <translation>Spalten von %1 zuordnen</translation>
    </message>
    <message>
        <source>The headings</source>
        <translation>Überschriften</translation>
    </message>
    <message>
        <source>Start &amp;from</source>
        <translation>&amp;Vorlage</translation>
    </message>
    <message>
        <source>&amp;Separator</source>
        <translation>&amp;Trennzeichen</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <comment>the character</comment>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>Senkrechter Strich</translation>
    </message>
    <message>
        <source>Blanks</source>
        <comment>space characters</comment>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>S&amp;kip lines</source>
        <translation>&amp;Zeilen auslassen</translation>
    </message>
    <message>
        <source>The list has &amp;headings</source>
        <translation>&amp;Liste hat Überschriften</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>&amp;Kodierung</translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <translation>&amp;Datum</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Jahr zuerst</translation>
    </message>
    <message>
        <source>Deci&amp;mal mark</source>
        <translation>Dezi&amp;malzeichen</translation>
    </message>
    <message>
        <source>&amp;X and Y in</source>
        <translation>&amp;X und Y in</translation>
    </message>
    <message>
        <source>inch</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>µm</source>
        <translation>µm</translation>
    </message>
    <message>
        <source>With &amp;no kind</source>
        <translation>&amp;Ohne Fehlerart</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Nicht festgelegt</translation>
    </message>
    <message>
        <source>The boards are &amp;assembled</source>
        <translation>Platinen sind &amp;bestückt</translation>
    </message>
    <message>
        <source>Do not save</source>
        <translation>Nicht speichern</translation>
    </message>
    <message>
        <source>The word</source>
        <translation>Das Wort</translation>
    </message>
    <message>
        <source>Means</source>
        <comment>verb: the word means</comment>
        <translation>Bedeutet</translation>
    </message>
    <message>
        <source>Say what each column holds.</source>
        <translation>Geben Sie an, was jede Spalte enthält.</translation>
    </message>
    <message>
        <source>Save as the &amp;profile</source>
        <translation>Als &amp;Profil speichern</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>The words of the kind column appear here.</source>
        <translation>Die Wörter aus der Spalte der Fehlerart erscheinen hier.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>The faults appear here as they will be imported.</source>
        <translation>Die Fehler erscheinen hier so, wie sie importiert werden.</translation>
    </message>
    <message numerus="yes">
        <source>The first rows give %n fault(s), %1 of them not placed on this board.</source>
        <translation>
            <numerusform>Die ersten Zeilen ergeben %n Fehler, davon %1 nicht auf dieser Platine verortet.</numerusform>
            <numerusform>Die ersten Zeilen ergeben %n Fehler, davon %1 nicht auf dieser Platine verortet.</numerusform>
        </translation>
    </message>
    <message>
        <source>A pad on no net</source>
        <translation>Ein Pad ohne Netz</translation>
    </message>
    <message>
        <source>not near</source>
        <translation>nicht nah</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>The other end</source>
        <translation>Das andere Ende</translation>
    </message>
    <message>
        <source>Least gap</source>
        <translation>Min. Abstand</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Wahrsch.</translation>
    </message>
    <message>
        <source>Find It</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Open to</source>
        <translation>Unterbrechung zu</translation>
    </message>
    <message>
        <source>Shorted to</source>
        <translation>Kurzschluss mit</translation>
    </message>
    <message>
        <source>%1 is open to…</source>
        <translation>%1 hat eine Unterbrechung zu…</translation>
    </message>
    <message>
        <source>%1 is shorted to…</source>
        <translation>%1 hat einen Kurzschluss mit…</translation>
    </message>
    <message>
        <source>&amp;Serial</source>
        <translation>&amp;Seriennummer</translation>
    </message>
    <message>
        <source>There is nothing else to choose.</source>
        <translation>Es steht nichts anderes zur Wahl.</translation>
    </message>
    <message>
        <source>Panel map</source>
        <translation>Nutzenkarte</translation>
    </message>
    <message>
        <source>Type a Seria&amp;l</source>
        <translation>Seriennummer ein&amp;geben</translation>
    </message>
    <message>
        <source>Next Waiting Board</source>
        <translation>Nächste wartende Platine</translation>
    </message>
    <message>
        <source>Histor&amp;y of the Board…</source>
        <translation>&amp;Verlauf der Platine…</translation>
    </message>
    <message>
        <source>&amp;Open to…</source>
        <translation>&amp;Unterbrechung zu…</translation>
    </message>
    <message>
        <source>&amp;Shorted to…</source>
        <translation>&amp;Kurzschluss mit…</translation>
    </message>
    <message>
        <source>Next Fault</source>
        <translation>Nächster Fehler</translation>
    </message>
    <message>
        <source>Previous Fault</source>
        <translation>Voriger Fehler</translation>
    </message>
    <message>
        <source>&amp;Repaired</source>
        <translation>&amp;Repariert</translation>
    </message>
    <message>
        <source>No &amp;Fault Found</source>
        <translation>Kein &amp;Fehler gefunden</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Ausschuss</translation>
    </message>
    <message>
        <source>&amp;Defer</source>
        <translation>Ver&amp;tagen</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>Rü&amp;ckgängig</translation>
    </message>
    <message>
        <source>Take Back This Fault&apos;s &amp;Verdict</source>
        <translation>&amp;Entscheid zu diesem Fehler zurücknehmen</translation>
    </message>
    <message>
        <source>Click the Defect&apos;s Place</source>
        <translation>Stelle des Defekts anklicken</translation>
    </message>
    <message>
        <source>Next &amp;Cause</source>
        <translation>N&amp;ächste Ursache</translation>
    </message>
    <message>
        <source>Write a &amp;Note</source>
        <translation>&amp;Notiz schreiben</translation>
    </message>
    <message>
        <source>Attach a &amp;Photo…</source>
        <translation>F&amp;oto anhängen…</translation>
    </message>
    <message>
        <source>Corr&amp;ect a Name…</source>
        <translation>Na&amp;men korrigieren…</translation>
    </message>
    <message>
        <source>&amp;Import Faults…</source>
        <translation>Fehler &amp;importieren…</translation>
    </message>
    <message>
        <source>Import with a Column &amp;Mapping…</source>
        <translation>Mit &amp;Spaltenzuordnung importieren…</translation>
    </message>
    <message>
        <source>&amp;Watch a Folder…</source>
        <translation>Ordner über&amp;wachen…</translation>
    </message>
    <message>
        <source>Tests &amp;Held Aside…</source>
        <translation>&amp;Zurückgehaltene Tests…</translation>
    </message>
    <message>
        <source>Oper&amp;ator…</source>
        <translation>&amp;Bediener…</translation>
    </message>
    <message>
        <source>&amp;Job Settings…</source>
        <translation>&amp;Auftragseinstellungen…</translation>
    </message>
    <message>
        <source>&amp;Tester&apos;s Board Numbers…</source>
        <translation>P&amp;latinennummern des Testers…</translation>
    </message>
    <message>
        <source>Repair Lo&amp;g…</source>
        <translation>Reparatur&amp;protokoll…</translation>
    </message>
    <message>
        <source>&amp;Back Up the Repair Log…</source>
        <translation>Reparaturprotokoll sic&amp;hern…</translation>
    </message>
    <message>
        <source>Not saved. %1</source>
        <translation>Nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>Saved: continuity.</source>
        <translation>Gespeichert: Durchgang.</translation>
    </message>
    <message>
        <source>Saved: no continuity.</source>
        <translation>Gespeichert: kein Durchgang.</translation>
    </message>
    <message>
        <source>Repair Limit</source>
        <translation>Reparaturgrenze</translation>
    </message>
    <message>
        <source>Scrap the Board</source>
        <translation>Als Ausschuss buchen</translation>
    </message>
    <message>
        <source>Repair Anyway</source>
        <translation>Trotzdem reparieren</translation>
    </message>
    <message>
        <source>The board has been tested again in the meantime.</source>
        <translation>Die Platine wurde inzwischen erneut getestet.</translation>
    </message>
    <message>
        <source>Saved: %1, %2.</source>
        <translation>Gespeichert: %1, %2.</translation>
    </message>
    <message>
        <source>The last step was taken back.</source>
        <translation>Der letzte Schritt wurde zurückgenommen.</translation>
    </message>
    <message>
        <source>The verdict was taken back.</source>
        <translation>Der Entscheid wurde zurückgenommen.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation>%1 (%2, %3)</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Open the board that %1 belongs to.</source>
        <translation>Öffnen Sie die Platine, zu der %1 gehört.</translation>
    </message>
    <message>
        <source>Repair</source>
        <comment>the workspace</comment>
        <translation>Reparatur</translation>
    </message>
    <message>
        <source>Some boards of this panel failed their test.</source>
        <translation>Einige Platinen dieses Nutzens sind im Test ausgefallen.</translation>
    </message>
    <message>
        <source>Repair them</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>The connection is back. Your last step was not saved, so do it again.</source>
        <translation>Die Verbindung steht wieder. Ihr letzter Schritt wurde nicht gespeichert, wiederholen Sie ihn bitte.</translation>
    </message>
    <message>
        <source>The connection is back, and your last step was saved.</source>
        <translation>Die Verbindung steht wieder, und Ihr letzter Schritt wurde gespeichert.</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>No fault</source>
        <translation>Fehlerfrei</translation>
    </message>
    <message>
        <source>Defer</source>
        <translation>Vertagen</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>Attach a photo (P)</source>
        <translation>Foto anhängen (P)</translation>
    </message>
    <message>
        <source>Take the photo away (P)</source>
        <translation>Foto entfernen (P)</translation>
    </message>
    <message>
        <source>Where it is marked</source>
        <translation>Wie markiert</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Click it on the board…</source>
        <translation>Auf Platine anklicken…</translation>
    </message>
    <message>
        <source>Attach a Photo</source>
        <translation>Foto anhängen</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>Bilder (%1)</translation>
    </message>
    <message>
        <source>%1 is larger than the %2 MB that a photo may be.</source>
        <translation>%1 ist größer als die für ein Foto zulässigen %2 MB.</translation>
    </message>
    <message>
        <source>%1 is not a picture that can be shown.</source>
        <translation>%1 ist kein darstellbares Bild.</translation>
    </message>
    <message>
        <source>Click where the defect is, on the side that it is on.</source>
        <translation>Klicken Sie auf die Stelle des Defekts, auf der Seite, auf der er liegt.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>That place is not on the board that failed.</source>
        <translation>Diese Stelle liegt nicht auf der ausgefallenen Platine.</translation>
    </message>
    <message>
        <source>Reading</source>
        <comment>the measured value</comment>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>Tester&apos;s words</source>
        <translation>Testermeldung</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation>Nicht verortet</translation>
    </message>
    <message>
        <source>The board is shown as it lies on the panel.</source>
        <translation>Die Platine ist so gezeigt, wie sie im Nutzen liegt.</translation>
    </message>
    <message>
        <source>Probe</source>
        <comment>heading: which probe of the meter</comment>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>After the repair, the meter must show continuity from A to B.</source>
        <translation>Nach der Reparatur muss das Messgerät Durchgang von A nach B zeigen.</translation>
    </message>
    <message>
        <source>Measure between the probe points before and after the repair.</source>
        <translation>Messen Sie vor und nach der Reparatur zwischen den Messpunkten.</translation>
    </message>
    <message>
        <source>Go to step %1</source>
        <translation>Weiter mit Schritt %1</translation>
    </message>
    <message>
        <source>It is between %1 and %2</source>
        <translation>Sie liegt zwischen %1 und %2</translation>
    </message>
    <message>
        <source>No single break explains this</source>
        <translation>Keine einzelne Bruchstelle erklärt das</translation>
    </message>
    <message numerus="yes">
        <source>Look at suspect(s) %1</source>
        <translation>
            <numerusform>Verdachtsstelle %1 ansehen</numerusform>
            <numerusform>Verdachtsstellen %1 ansehen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1; %n more not shown</source>
        <translation>
            <numerusform>%1; %n weitere nicht gezeigt</numerusform>
            <numerusform>%1; %n weitere nicht gezeigt</numerusform>
        </translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Continuity</source>
        <translation>Durchgang</translation>
    </message>
    <message>
        <source>No continuity</source>
        <translation>Kein Durchgang</translation>
    </message>
    <message>
        <source>A to %1</source>
        <translation>A nach %1</translation>
    </message>
    <message>
        <source>Probe point %1</source>
        <translation>Messpunkt %1</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Entscheid</translation>
    </message>
    <message>
        <source>Found at</source>
        <translation>Fundstelle</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>Foto</translation>
    </message>
    <message>
        <source>There is one in the repair log.</source>
        <translation>Im Reparaturprotokoll vorhanden.</translation>
    </message>
    <message>
        <source>Place and note</source>
        <translation>Stelle und Notiz</translation>
    </message>
    <message>
        <source>Name and date</source>
        <translation>Name und Datum</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>First tests</source>
        <translation>Ersttests</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Platinen</translation>
    </message>
    <message>
        <source>%1, of which %2 failed their first test</source>
        <translation>%1, davon %2 im Ersttest ausgefallen</translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation>Entscheide</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1 (%2 von %3)</translation>
    </message>
    <message>
        <source>First-pass yield</source>
        <translation>Erstausbeute</translation>
    </message>
    <message>
        <source>Final yield</source>
        <translation>Endausbeute</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Ausbeute</translation>
    </message>
    <message>
        <source>Unknown, since no passes were imported.</source>
        <translation>Unbekannt, da keine bestandenen Tests importiert wurden.</translation>
    </message>
    <message>
        <source>%1 of the faults decided</source>
        <translation>%1 der entschiedenen Fehler</translation>
    </message>
    <message>
        <source>Time to repair</source>
        <translation>Reparaturdauer</translation>
    </message>
    <message>
        <source>%1 (median)</source>
        <translation>%1 (Median)</translation>
    </message>
    <message>
        <source>No fault, place or image stands out.</source>
        <translation>Kein Fehler, keine Stelle und kein Einzelbild fällt auf.</translation>
    </message>
    <message>
        <source>First pass</source>
        <translation>Ersttest</translation>
    </message>
    <message>
        <source>Day of first test</source>
        <translation>Tag des Ersttests</translation>
    </message>
    <message>
        <source>Week of first test</source>
        <translation>Woche des Ersttests</translation>
    </message>
    <message>
        <source>Month of first test</source>
        <translation>Monat des Ersttests</translation>
    </message>
    <message>
        <source>Yield, %</source>
        <translation>Ausbeute, %</translation>
    </message>
    <message>
        <source>These are the commonest %1 of %2; the CSV has all.</source>
        <translation>Dies sind die häufigsten %1 von %2; die CSV-Datei enthält alle.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n fault(s) whose image is unknown.</source>
        <translation>
            <numerusform>Ausgelassen: %n Fehler, dessen Einzelbild unbekannt ist.</numerusform>
            <numerusform>Ausgelassen: %n Fehler, deren Einzelbild unbekannt ist.</numerusform>
        </translation>
    </message>
    <message>
        <source>Faults by panel image</source>
        <translation>Fehler nach Einzelbild</translation>
    </message>
    <message>
        <source>Commonest places</source>
        <translation>Häufigste Stellen</translation>
    </message>
    <message>
        <source>Faults at each place, on any layer and image. A black tag is a confirmed place; a white tag with a dotted ring is only the likeliest suspect.</source>
        <translation>Fehler je Stelle, über alle Lagen und Einzelbilder. Eine schwarze Marke ist eine bestätigte Stelle; eine weiße mit gepunktetem Ring nur die wahrscheinlichste Verdachtsstelle.</translation>
    </message>
    <message>
        <source>Lot summary</source>
        <translation>Losübersicht</translation>
    </message>
    <message>
        <source>The log has no tests of this job on these dates. Import a tester&apos;s list to fill this report.</source>
        <translation>Das Protokoll enthält in diesem Zeitraum keine Tests dieses Auftrags. Importieren Sie die Liste eines Testers, um diesen Bericht zu füllen.</translation>
    </message>
    <message>
        <source>Faults by net</source>
        <translation>Fehler nach Netz</translation>
    </message>
    <message>
        <source>A short counts for each of its nets.</source>
        <translation>Ein Kurzschluss zählt für jedes seiner Netze.</translation>
    </message>
    <message>
        <source>Faults by kind</source>
        <translation>Fehler nach Art</translation>
    </message>
    <message>
        <source>Faults by cause</source>
        <translation>Fehler nach Ursache</translation>
    </message>
    <message>
        <source>Of the faults repaired or scrapped.</source>
        <translation>Bezogen auf Fehler mit Reparatur oder Ausschuss.</translation>
    </message>
    <message>
        <source>Time</source>
        <comment>how long it took</comment>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Repairs</source>
        <translation>Reparaturen</translation>
    </message>
    <message>
        <source>on other layers</source>
        <translation>auf anderen Lagen</translation>
    </message>
    <message>
        <source>other copper</source>
        <translation>übriges Kupfer</translation>
    </message>
    <message>
        <source>%1 by %2, %3</source>
        <translation>%1 von %2, %3</translation>
    </message>
    <message>
        <source>Open items</source>
        <translation>Offene Posten</translation>
    </message>
    <message>
        <source>No repair log was read, so no marks or waivers are shown.</source>
        <translation>Es wurde kein Reparaturprotokoll gelesen, daher fehlen Bewertungen und Tolerierungen.</translation>
    </message>
    <message numerus="yes">
        <source>The log also has %n mark(s) on pairs that these settings do not list.</source>
        <translation>
            <numerusform>Das Protokoll enthält außerdem %n Bewertung zu einem Paar, das mit diesen Einstellungen nicht aufgeführt wird.</numerusform>
            <numerusform>Das Protokoll enthält außerdem %n Bewertungen zu Paaren, die mit diesen Einstellungen nicht aufgeführt werden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not listed: %n more. The CSV has them all.</source>
        <translation>
            <numerusform>Nicht aufgeführt: %n weiterer Eintrag. Die CSV-Datei enthält alle.</numerusform>
            <numerusform>Nicht aufgeführt: %n weitere Einträge. Die CSV-Datei enthält alle.</numerusform>
        </translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Schwere</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Waiver</source>
        <translation>Tolerierung</translation>
    </message>
    <message>
        <source>image %1</source>
        <translation>Einzelbild %1</translation>
    </message>
    <message>
        <source>Neighbour</source>
        <translation>Nachbar</translation>
    </message>
    <message>
        <source>Gap, %1</source>
        <translation>Abstand, %1</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>declared, far</source>
        <translation>deklariert, fern</translation>
    </message>
    <message>
        <source>Adjacency of the panel&apos;s own nets</source>
        <translation>Nachbarschaft der Netze des Nutzens selbst</translation>
    </message>
    <message>
        <source>Adjacency of image %1</source>
        <translation>Nachbarschaft von Einzelbild %1</translation>
    </message>
    <message>
        <source>Gap from, %1</source>
        <translation>Abstand ab, %1</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Moniert</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>Missing from the file&apos;s list, not reviewed</source>
        <translation>In der Liste der Datei fehlend, nicht bewertet</translation>
    </message>
    <message>
        <source>Other near pairs, the narrowest first</source>
        <translation>Weitere nahe Paare, die engsten zuerst</translation>
    </message>
    <message>
        <source>Declared but far</source>
        <translation>Deklariert, aber fern</translation>
    </message>
    <message>
        <source>The gap is an estimate.</source>
        <translation>Der Abstand ist geschätzt.</translation>
    </message>
    <message>
        <source>across layers too</source>
        <translation>auch lagenübergreifend</translation>
    </message>
    <message>
        <source>with isolated pads</source>
        <translation>mit isolierten Pads</translation>
    </message>
    <message>
        <source>with pads of guessed size</source>
        <translation>mit Pads geschätzter Größe</translation>
    </message>
    <message>
        <source>Only image</source>
        <translation>Nur Einzelbild</translation>
    </message>
    <message>
        <source>Problems in reading</source>
        <translation>Probleme beim Lesen</translation>
    </message>
    <message>
        <source>Adjacency and check report</source>
        <translation>Nachbarschafts- und Prüfbericht</translation>
    </message>
    <message>
        <source>Sign-off</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>Reviewed by</source>
        <translation>Geprüft von</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>Freigegeben von</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1 (vermutet)</translation>
    </message>
    <message>
        <source>passed its last test, %1</source>
        <translation>letzten Test bestanden, %1</translation>
    </message>
    <message>
        <source>last tested %1</source>
        <translation>zuletzt getestet %1</translation>
    </message>
    <message numerus="yes">
        <source>%n test(s)</source>
        <translation>
            <numerusform>%n Test</numerusform>
            <numerusform>%n Tests</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n repair(s) on one board.</source>
        <translation>
            <numerusform>Höchstens %n Reparatur je Platine.</numerusform>
            <numerusform>Höchstens %n Reparaturen je Platine.</numerusform>
        </translation>
    </message>
    <message>
        <source>A fault on an inner layer means scrap.</source>
        <translation>Ein Fehler auf einer Innenlage bedeutet Ausschuss.</translation>
    </message>
    <message>
        <source>Tested</source>
        <translation>Getestet</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>noch offen</translation>
    </message>
    <message>
        <source>earlier</source>
        <translation>früher</translation>
    </message>
    <message>
        <source>The repair log has no serial “%1”.</source>
        <translation>Das Reparaturprotokoll enthält keine Seriennummer „%1“.</translation>
    </message>
    <message>
        <source>The serial “%1” belongs to another job, %2.</source>
        <translation>Die Seriennummer „%1“ gehört zu einem anderen Auftrag, %2.</translation>
    </message>
    <message>
        <source>Repair ticket %1</source>
        <translation>Reparaturschein %1</translation>
    </message>
    <message>
        <source>No fault is recorded for this serial.</source>
        <translation>Für diese Seriennummer ist kein Fehler erfasst.</translation>
    </message>
    <message>
        <source>Fault %1 · %2 · %3</source>
        <translation>Fehler %1 · %2 · %3</translation>
    </message>
    <message>
        <source>%1: a report&apos;s name must end in .pdf, .html or .csv.</source>
        <translation>%1: Der Name eines Berichts muss auf .pdf, .html oder .csv enden.</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (Fortsetzung)</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>The printer did not take the report.</source>
        <translation>Der Drucker hat den Bericht nicht angenommen.</translation>
    </message>
    <message>
        <source>The printer did not take the whole report.</source>
        <translation>Der Drucker hat nicht den ganzen Bericht angenommen.</translation>
    </message>
    <message>
        <source>%1 · coppertrace, %2</source>
        <translation>%1 · coppertrace, %2</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Across layers</source>
        <translation>Über Lagen</translation>
    </message>
    <message>
        <source>Also list nets that overlap on neighbouring layers.</source>
        <translation>Auch Netze auflisten, die sich auf benachbarten Lagen überlappen.</translation>
    </message>
    <message>
        <source>Isolated N/C pads</source>
        <translation>Isolierte N/C-Pads</translation>
    </message>
    <message>
        <source>Treat each pad with no net as a net of its own.</source>
        <translation>Jedes Pad ohne Netz als eigenes Netz behandeln.</translation>
    </message>
    <message>
        <source>Pads with no size</source>
        <translation>Pads ohne Größe</translation>
    </message>
    <message>
        <source>Count a pad with no stated size as it is drawn, not by its hole alone.</source>
        <translation>Ein Pad ohne Größenangabe wie gezeichnet werten, nicht nur mit seiner Bohrung.</translation>
    </message>
    <message>
        <source>Nets within</source>
        <translation>Netze bis</translation>
    </message>
    <message>
        <source>Lift this filter</source>
        <translation>Diesen Filter aufheben</translation>
    </message>
    <message>
        <source>Filter by net</source>
        <translation>Nach Netz filtern</translation>
    </message>
    <message>
        <source>Pairs to list</source>
        <translation>Aufzulistende Paare</translation>
    </message>
    <message>
        <source>&amp;Export the Adjacency Table…</source>
        <translation>Nachbarschaftstabelle &amp;exportieren…</translation>
    </message>
    <message>
        <source>CSV…</source>
        <translation>CSV…</translation>
    </message>
    <message>
        <source>Pairs of nets</source>
        <translation>Netzpaare</translation>
    </message>
    <message>
        <source>Measuring the gaps…</source>
        <translation>Abstände werden gemessen…</translation>
    </message>
    <message>
        <source>The pairs appear here once they are measured.</source>
        <translation>Die Paare erscheinen hier, sobald sie gemessen sind.</translation>
    </message>
    <message>
        <source>No two nets come this close.</source>
        <translation>Keine zwei Netze kommen sich so nah.</translation>
    </message>
    <message>
        <source>No pair passes the filters.</source>
        <translation>Kein Paar passt zu den Filtern.</translation>
    </message>
    <message>
        <source>Neighbours of %1</source>
        <translation>Nachbarn von %1</translation>
    </message>
    <message>
        <source>Gaps of %1</source>
        <translation>Abstände %1</translation>
    </message>
    <message numerus="yes">
        <source>Saved the %n listed pair(s) as %1.</source>
        <translation>
            <numerusform>%n aufgelistetes Paar als %1 gespeichert.</numerusform>
            <numerusform>%n aufgelistete Paare als %1 gespeichert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export the Adjacency Table</source>
        <translation>Nachbarschaftstabelle exportieren</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>%1 · L%2</source>
        <translation>%1 · L%2</translation>
    </message>
    <message>
        <source>Show notes</source>
        <translation>Mit Hinweisen</translation>
    </message>
    <message>
        <source>Show waived</source>
        <translation>Mit tolerierten</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>The findings appear here once the file is checked.</source>
        <translation>Die Befunde erscheinen hier, sobald die Datei geprüft ist.</translation>
    </message>
    <message>
        <source>Checking the file…</source>
        <translation>Datei wird geprüft…</translation>
    </message>
    <message numerus="yes">
        <source>%n waived.</source>
        <translation>
            <numerusform>%n toleriert.</numerusform>
            <numerusform>%n toleriert.</numerusform>
        </translation>
    </message>
    <message>
        <source>The checks found no contradiction in the file.</source>
        <translation>Die Prüfungen haben keinen Widerspruch in der Datei gefunden.</translation>
    </message>
    <message>
        <source>All findings are notes or are waived.</source>
        <translation>Alle Befunde sind Hinweise oder toleriert.</translation>
    </message>
    <message numerus="yes">
        <source>The second file has %n error(s), so some of it may be unread.</source>
        <translation>
            <numerusform>Die zweite Datei hat %n Fehler, Teile können also ungelesen sein.</numerusform>
            <numerusform>Die zweite Datei hat %n Fehler, Teile können also ungelesen sein.</numerusform>
        </translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <comment>difference</comment>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Überlagerung</translation>
    </message>
    <message>
        <source>Overlay both</source>
        <translation>Beide überlagern</translation>
    </message>
    <message>
        <source>No overlay</source>
        <translation>Nicht überlagern</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Unterschied</translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Choose a netlist to compare with this one.</source>
        <translation>Wählen Sie eine Netzliste zum Vergleich mit dieser.</translation>
    </message>
    <message>
        <source>Reading and aligning…</source>
        <translation>Lesen und Ausrichten…</translation>
    </message>
    <message>
        <source>Second file: none</source>
        <translation>Zweite Datei: keine</translation>
    </message>
    <message>
        <source>The second file may be in any format, such as the fabricator&apos;s IPC-2581 or another revision. It is aligned automatically, and points are matched by place, not by name.</source>
        <translation>Die zweite Datei kann ein beliebiges Format haben, etwa IPC-2581 vom Hersteller oder eine andere Revision. Sie wird automatisch ausgerichtet, und Punkte werden nach Position zugeordnet, nicht nach Name.</translation>
    </message>
    <message>
        <source>(pads alone)</source>
        <translation>(nur Pads)</translation>
    </message>
    <message>
        <source>(no pours)</source>
        <translation>(ohne Flächen)</translation>
    </message>
    <message>
        <source>both</source>
        <translation>beide</translation>
    </message>
    <message>
        <source>mirrored</source>
        <translation>gespiegelt</translation>
    </message>
    <message>
        <source>rotated %1°</source>
        <translation>um %1° gedreht</translation>
    </message>
    <message>
        <source>offset %1</source>
        <translation>Versatz %1</translation>
    </message>
    <message>
        <source>Alignment: %1.</source>
        <translation>Ausrichtung: %1.</translation>
    </message>
    <message>
        <source>%1 of %2 points match; the second file has %3.</source>
        <translation>%1 von %2 Punkten stimmen überein; die zweite Datei hat %3.</translation>
    </message>
    <message>
        <source>Image %1 is compared.</source>
        <translation>Verglichen wird Einzelbild %1.</translation>
    </message>
    <message>
        <source>IPC-D-356A: points, tracks, outlines and adjacency in one file</source>
        <translation>IPC-D-356A: Punkte, Leiterbahnen, Konturen und Nachbarschaft in einer Datei</translation>
    </message>
    <message>
        <source>IPC-D-356A netlist (*.ipc *.d356)</source>
        <translation>IPC-D-356A-Netzliste (*.ipc *.d356)</translation>
    </message>
    <message>
        <source>IPC-D-356 with NTD: points in one file, tracks in another</source>
        <translation>IPC-D-356 mit NTD: Punkte in einer Datei, Leiterbahnen in einer zweiten</translation>
    </message>
    <message>
        <source>NTD tracks (*.ntd)</source>
        <translation>NTD-Leiterbahnen (*.ntd)</translation>
    </message>
    <message>
        <source>CSV: a table of the points</source>
        <translation>CSV: eine Tabelle der Punkte</translation>
    </message>
    <message>
        <source>Convert %1</source>
        <translation>%1 konvertieren</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Zielformat</translation>
    </message>
    <message>
        <source>What the target cannot hold</source>
        <translation>Was das Zielformat nicht aufnehmen kann</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Converting…</source>
        <translation>Konvertierung läuft…</translation>
    </message>
    <message>
        <source>The file has pads only, so the new list will lack the nets whose tracks run close.</source>
        <translation>Die Datei enthält nur Pads, in der neuen Liste fehlen daher Netze mit nahe beieinander verlaufenden Leiterbahnen.</translation>
    </message>
    <message>
        <source>Nothing is lost.</source>
        <translation>Nichts geht verloren.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Write every image in full, instead of stepping the first</source>
        <translation>Jedes Einzelbild ausschreiben, statt das erste zu wiederholen</translation>
    </message>
    <message>
        <source>Compute a new adjacency list, of nets within</source>
        <translation>Neue Nachbarschaftsliste berechnen, für Abstände bis</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Histogram of gaps</source>
        <translation>Histogramm der Abstände</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n pair(s), %2 missing. Click to list them.</source>
        <translation>
            <numerusform>%1: %n Paar, %2 fehlend. Zum Auflisten klicken.</numerusform>
            <numerusform>%1: %n Paare, %2 fehlend. Zum Auflisten klicken.</numerusform>
        </translation>
    </message>
    <message>
        <source>Accepted by %1 on %2.</source>
        <translation>Angenommen von %1 am %2.</translation>
    </message>
    <message>
        <source>Flagged by %1 on %2.</source>
        <translation>Moniert von %1 am %2.</translation>
    </message>
    <message>
        <source>Waived by %1 on %2.</source>
        <translation>Toleriert von %1 am %2.</translation>
    </message>
    <message>
        <source>Reason for waiving</source>
        <translation>Grund der Tolerierung</translation>
    </message>
    <message>
        <source>Click a row to see its gap, or a net on the board for its neighbours.</source>
        <translation>Klicken Sie auf eine Zeile für ihren Abstand oder auf ein Netz der Platine für seine Nachbarn.</translation>
    </message>
    <message>
        <source>Click a finding to zoom to it.</source>
        <translation>Klicken Sie auf einen Befund, um ihn heranzuzoomen.</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Annehmen</translation>
    </message>
    <message>
        <source>Acce&amp;pt the Pair</source>
        <translation>Paar &amp;annehmen</translation>
    </message>
    <message>
        <source>Flag</source>
        <comment>verb</comment>
        <translation>Monieren</translation>
    </message>
    <message>
        <source>&amp;Flag the Pair</source>
        <translation>Paar &amp;monieren</translation>
    </message>
    <message>
        <source>Unmark</source>
        <translation>Aufheben</translation>
    </message>
    <message>
        <source>&amp;Unmark the Pair</source>
        <translation>Bewertung des Paars auf&amp;heben</translation>
    </message>
    <message>
        <source>Waive</source>
        <translation>Tolerieren</translation>
    </message>
    <message>
        <source>&amp;Waive the Finding</source>
        <translation>Befund &amp;tolerieren</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Reaktivieren</translation>
    </message>
    <message>
        <source>&amp;Restore the Finding</source>
        <translation>Befund &amp;reaktivieren</translation>
    </message>
    <message>
        <source>Accept (F5) or flag (F6) the pair to keep the note.</source>
        <translation>Nehmen Sie das Paar an (F5) oder monieren Sie es (F6), um die Notiz zu behalten.</translation>
    </message>
    <message>
        <source>%1 The note was: %2</source>
        <translation>%1 Die Notiz lautete: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) selected.</source>
        <translation>
            <numerusform>%n Zeile ausgewählt.</numerusform>
            <numerusform>%n Zeilen ausgewählt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not reviewed yet.</source>
        <translation>Noch nicht bewertet.</translation>
    </message>
    <message>
        <source>Type the reason for waiving it, and press Enter.</source>
        <translation>Geben Sie den Grund der Tolerierung ein und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>Alle Paare</translation>
    </message>
    <message>
        <source>Near but missing</source>
        <translation>Nah, aber fehlend</translation>
    </message>
    <message>
        <source>Declared and near</source>
        <translation>Deklariert und nah</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Nicht bewertet</translation>
    </message>
    <message>
        <source>The panel&apos;s own nets.</source>
        <translation>Die Netze des Nutzens selbst.</translation>
    </message>
    <message>
        <source>Image %1.</source>
        <translation>Einzelbild %1.</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>Neu starten</translation>
    </message>
    <message>
        <source>Review</source>
        <comment>the workspace</comment>
        <translation>Durchsicht</translation>
    </message>
    <message>
        <source>Check</source>
        <comment>a tab: the checks of the file</comment>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Compare</source>
        <comment>a tab</comment>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>&amp;Adjacency</source>
        <translation>&amp;Nachbarschaft</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>&amp;Prüfung</translation>
    </message>
    <message>
        <source>Co&amp;mpare With…</source>
        <translation>&amp;Vergleichen mit…</translation>
    </message>
    <message>
        <source>Con&amp;vert…</source>
        <translation>&amp;Konvertieren…</translation>
    </message>
    <message>
        <source>&amp;Next in the List</source>
        <translation>&amp;Weiter in der Liste</translation>
    </message>
    <message>
        <source>Previous in the &amp;List</source>
        <translation>&amp;Zurück in der Liste</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Grafik (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Grafik exportieren</translation>
    </message>
    <message numerus="yes">
        <source>The file has %n problem(s), so the board may be incomplete.</source>
        <translation>
            <numerusform>Die Datei hat %n Problem, die Platine kann also unvollständig sein.</numerusform>
            <numerusform>Die Datei hat %n Probleme, die Platine kann also unvollständig sein.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Opening the demo…</source>
        <translation>Demo wird geöffnet…</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>Read as…</source>
        <translation>Lesen als…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a Board</source>
        <translation>Platine öffnen</translation>
    </message>
    <message>
        <source>Open the &amp;Demo</source>
        <translation>&amp;Demo öffnen</translation>
    </message>
    <message>
        <source>Read &amp;As…</source>
        <translation>Lesen &amp;als…</translation>
    </message>
    <message>
        <source>&amp;Export Picture…</source>
        <translation>&amp;Grafik exportieren…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Keys</source>
        <comment>of the keyboard</comment>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Klick</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Strg+Klick</translation>
    </message>
    <message>
        <source>Light another net, in another colour</source>
        <translation>Weiteres Netz in anderer Farbe hervorheben</translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation>Rechtsklick</translation>
    </message>
    <message>
        <source>List everything under the pointer</source>
        <translation>Alles unter dem Zeiger auflisten</translation>
    </message>
    <message>
        <source>Wheel or pinch</source>
        <translation>Mausrad oder Zoomgeste</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>Am Zeiger zoomen</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Pan</source>
        <comment>move the view</comment>
        <translation>Ansicht verschieben</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Umschalt+Klick</translation>
    </message>
    <message>
        <source>Measure without snapping</source>
        <translation>Ohne Einrasten messen</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>Zeiger</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tasten</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>&amp;Info</translation>
    </message>
    <message>
        <source>About coppertrace</source>
        <translation>Über coppertrace</translation>
    </message>
    <message>
        <source>coppertrace %1
Netlist viewer and repair station for printed circuit boards.
Uses Qt %2.</source>
        <translation>coppertrace %1
Netzlistenbetrachter und Reparaturstation für Leiterplatten.
Verwendet Qt %2.</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <extracomment>Keep the English word in brackets, so that the menu can be found by someone who cannot read the rest.</extracomment>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>%1 – coppertrace</source>
        <translation>%1 – coppertrace</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Panes</source>
        <translation>Be&amp;reiche</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Reparatur</translation>
    </message>
    <message>
        <source>Revie&amp;w</source>
        <translation>D&amp;urchsicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Detect (%1)</source>
        <translation>Erkennen (%1)</translation>
    </message>
    <message>
        <source>the total</source>
        <translation>Gesamtzahl</translation>
    </message>
    <message>
        <source>beyond the first</source>
        <translation>ohne das erste</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>&amp;Exporter</source>
        <translation>E&amp;xport aus</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Einheiten</translation>
    </message>
    <message>
        <source>E&amp;ncoding</source>
        <translation>&amp;Kodierung</translation>
    </message>
    <message>
        <source>&amp;Repeat counts</source>
        <translation>&amp;Wiederholzahlen</translation>
    </message>
    <message>
        <source>How to read %1. The exporter decides what the file means by solder mask, pad rotation and drill size.</source>
        <translation>So wird %1 gelesen. Das Exportprogramm bestimmt, was die Datei mit Lötstopplack, Paddrehung und Bohrdurchmesser meint.</translation>
    </message>
    <message>
        <source>Read As</source>
        <translation>Lesen als</translation>
    </message>
    <message>
        <source>Netlists</source>
        <translation>Netzlisten</translation>
    </message>
    <message>
        <source>%1 holds several netlists. Choose one, or several of the same board to merge them.</source>
        <translation>%1 enthält mehrere Netzlisten. Wählen Sie eine, oder mehrere derselben Platine, um sie zusammenzuführen.</translation>
    </message>
    <message>
        <source>Choose a Netlist</source>
        <translation>Netzliste wählen</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>Druckvorschau</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Von</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>&amp;Bis</translation>
    </message>
    <message>
        <source>&amp;Across layers</source>
        <translation>Über &amp;Lagen</translation>
    </message>
    <message>
        <source>Se&amp;rial</source>
        <translation>Se&amp;riennummer</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>a size of paper</comment>
        <translation>Letter</translation>
    </message>
    <message>
        <source>Pap&amp;er</source>
        <translation>&amp;Papier</translation>
    </message>
    <message>
        <source>Show &amp;whole pages</source>
        <translation>Gan&amp;ze Seiten zeigen</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>Making the report…</source>
        <translation>Bericht wird erstellt…</translation>
    </message>
    <message>
        <source>Type or scan a serial.</source>
        <translation>Geben Sie eine Seriennummer ein oder scannen Sie sie.</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s).</source>
        <translation>
            <numerusform>%n Seite.</numerusform>
            <numerusform>%n Seiten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Webseite (*.html)</translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation>Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Save the Report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>An den Drucker gesendet.</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Wird geschrieben…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>&amp;Save As…</source>
        <translation>&amp;Speichern unter…</translation>
    </message>
    <message>
        <source>Repair &amp;Ticket…</source>
        <translation>Reparatur&amp;schein…</translation>
    </message>
    <message>
        <source>&amp;Lot Summary…</source>
        <translation>L&amp;osübersicht…</translation>
    </message>
    <message>
        <source>Adjacency and Chec&amp;k Report…</source>
        <translation>&amp;Nachbarschafts- und Prüfbericht…</translation>
    </message>
    <message>
        <source>Net, part, pin, channel or x, y</source>
        <translation>Netz, Bauteil, Pin, Kanal oder x, y</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>Suchergebnisse</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Boards that you open will be listed here.</source>
        <translation>Platinen, die Sie öffnen, werden hier aufgeführt.</translation>
    </message>
    <message>
        <source>Open a board…</source>
        <translation>Platine öffnen…</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Demo ansehen</translation>
    </message>
    <message>
        <source>List what is wrong with the file</source>
        <translation>Auflisten, was an der Datei nicht stimmt</translation>
    </message>
    <message>
        <source>How the file was read. Click to override it.</source>
        <translation>So wurde die Datei gelesen. Zum Ändern klicken.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>x %1   y %2</source>
        <translation>x %1   y %2</translation>
    </message>
    <message>
        <source>image %1 of %2</source>
        <translation>Einzelbild %1 von %2</translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n Problem</numerusform>
            <numerusform>%n Probleme</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s)</source>
        <translation>
            <numerusform>%n Hinweis</numerusform>
            <numerusform>%n Hinweise</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Flip</source>
        <translation>&amp;Wenden</translation>
    </message>
    <message>
        <source>&amp;Rotate</source>
        <translation>&amp;Drehen</translation>
    </message>
    <message>
        <source>&amp;Both Sides</source>
        <translation>&amp;Beide Seiten</translation>
    </message>
    <message>
        <source>Fit the B&amp;oard</source>
        <translation>&amp;Platine einpassen</translation>
    </message>
    <message>
        <source>Fit the &amp;Selection</source>
        <translation>&amp;Auswahl einpassen</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom O&amp;ut</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>&amp;Next Unit</source>
        <translation>Nächste &amp;Einheit</translation>
    </message>
    <message>
        <source>&amp;Clear the Selection</source>
        <translation>Auswahl au&amp;fheben</translation>
    </message>
    <message>
        <source>&amp;Light Theme</source>
        <translation>&amp;Helles Design</translation>
    </message>
    <message>
        <source>Reset the La&amp;yout</source>
        <translation>La&amp;yout zurücksetzen</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Netlists and archives (%1)</source>
        <translation>Netzlisten und Archive (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Touch and hold</source>
        <translation>Berühren und halten</translation>
    </message>
    <message>
        <source>In a pane, show the menu or the tooltip</source>
        <translation>In einem Bereich Menü oder Kurzinfo zeigen</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>S&amp;tation Mode</source>
        <translation>Stati&amp;onsmodus</translation>
    </message>
    <message>
        <source>Leave station mode</source>
        <translation>Stationsmodus verlassen</translation>
    </message>
    <message>
        <source>Faults: %1 (%2).</source>
        <translation>Fehler: %1 (%2).</translation>
    </message>
    <message>
        <source>No faults on these dates. Import a tester&apos;s fault list in the Repair workspace.</source>
        <translation>Keine Fehler in diesem Zeitraum. Importieren Sie im Arbeitsbereich Reparatur die Fehlerliste eines Testers.</translation>
    </message>
    <message>
        <source>Yield over time</source>
        <translation>Ausbeute im Zeitverlauf</translation>
    </message>
    <message>
        <source>Yield (%)</source>
        <translation>Ausbeute (%)</translation>
    </message>
    <message>
        <source>Yield needs the boards that passed too. Import a list with a row of the kind “pass” for each of them.</source>
        <translation>Für die Ausbeute werden auch die bestandenen Platinen gebraucht. Importieren Sie eine Liste, die für jede eine Zeile der Art „pass“ enthält.</translation>
    </message>
    <message>
        <source>The lists do not say which image failed. Import one with an “image” column.</source>
        <translation>Die Listen sagen nicht, welches Einzelbild ausgefallen ist. Importieren Sie eine mit der Spalte „image“.</translation>
    </message>
    <message>
        <source>Image (faults that name none: %1)</source>
        <translation>Einzelbild (Fehler ohne Angabe: %1)</translation>
    </message>
    <message>
        <source>Faults: %1. Boards: %2. Failed their first test: %3.</source>
        <translation>Fehler: %1. Platinen: %2. Im Ersttest ausgefallen: %3.</translation>
    </message>
    <message>
        <source>Faults (a short counts for each of its nets)</source>
        <translation>Fehler (ein Kurzschluss zählt für jedes seiner Netze)</translation>
    </message>
    <message>
        <source>No fault on these dates names a net.</source>
        <translation>Kein Fehler in diesem Zeitraum nennt ein Netz.</translation>
    </message>
    <message>
        <source>Kind: %1</source>
        <translation>Art: %1</translation>
    </message>
    <message>
        <source>Faults repaired or scrapped</source>
        <translation>Fehler mit Reparatur oder Ausschuss</translation>
    </message>
    <message>
        <source>Choose a cause with each verdict in the Repair workspace, and it is counted here.</source>
        <translation>Wählen Sie im Arbeitsbereich Reparatur zu jedem Entscheid eine Ursache, dann wird sie hier gezählt.</translation>
    </message>
    <message>
        <source>Faults by verdict</source>
        <translation>Fehler nach Entscheid</translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation>Entscheid: %1</translation>
    </message>
    <message>
        <source>Mark faults as repaired in the Repair workspace, and their times are counted here.</source>
        <translation>Markieren Sie Fehler im Arbeitsbereich Reparatur als repariert, dann werden ihre Zeiten hier gezählt.</translation>
    </message>
    <message>
        <source>Time to repair: %1</source>
        <translation>Reparaturdauer: %1</translation>
    </message>
    <message>
        <source>%1+ min</source>
        <translation>%1+ min</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Auffälligkeiten</translation>
    </message>
    <message>
        <source>Range of dates</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Chosen dates</source>
        <translation>Eigener Zeitraum</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Boards that had their first test on these dates.</source>
        <translation>Platinen, deren Ersttest in diesen Zeitraum fiel.</translation>
    </message>
    <message>
        <source>Faults of all tests on these dates, retests too.</source>
        <translation>Fehler aller Tests in diesem Zeitraum, auch der Nachtests.</translation>
    </message>
    <message>
        <source>Boards that passed their first test.</source>
        <translation>Platinen, die ihren Ersttest bestanden haben.</translation>
    </message>
    <message>
        <source>Boards that passed their latest test.</source>
        <translation>Platinen, die ihren letzten Test bestanden haben.</translation>
    </message>
    <message>
        <source>Among the faults that have been decided.</source>
        <translation>Bezogen auf die entschiedenen Fehler.</translation>
    </message>
    <message>
        <source>Yield and Images</source>
        <translation>Ausbeute, Einzelbilder</translation>
    </message>
    <message>
        <source>Kinds and Causes</source>
        <translation>Arten, Ursachen</translation>
    </message>
    <message>
        <source>The repair log has no tests of this job yet.

Import a tester&apos;s fault list in the Repair workspace. Include the boards that passed to see the yield.</source>
        <translation>Das Reparaturprotokoll enthält noch keine Tests dieses Auftrags.

Importieren Sie im Arbeitsbereich Reparatur die Fehlerliste eines Testers. Nehmen Sie die bestandenen Platinen auf, um die Ausbeute zu sehen.</translation>
    </message>
    <message>
        <source>No board of this job was tested on these dates.

Choose “All dates” to see all its tests.</source>
        <translation>In diesem Zeitraum wurde keine Platine dieses Auftrags getestet.

Wählen Sie „Gesamte Zeit“, um alle seine Tests zu sehen.</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Alle zeigen</translation>
    </message>
    <message>
        <source>Cause and note</source>
        <translation>Ursache, Notiz</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Heatmap</translation>
    </message>
    <message>
        <source>Heat map of the panel</source>
        <translation>Heatmap des Nutzens</translation>
    </message>
    <message>
        <source>All images on one board</source>
        <translation>Einzelbilder überlagern</translation>
    </message>
    <message>
        <source>Where a technician found the fault.</source>
        <translation>Wo ein Techniker den Fehler gefunden hat.</translation>
    </message>
    <message>
        <source>The likeliest place of a fault whose place nobody has confirmed.</source>
        <translation>Die wahrscheinlichste Stelle eines Fehlers, dessen Stelle niemand bestätigt hat.</translation>
    </message>
    <message>
        <source>Faults that were not found, have no suspect, or are too rare to search for. The panel&apos;s map also lacks those whose image is unknown.</source>
        <translation>Fehler, die nicht gefunden wurden, keine Verdachtsstelle haben oder für eine Suche zu selten sind. Auf der Karte des Nutzens fehlen auch jene mit unbekanntem Einzelbild.</translation>
    </message>
    <message>
        <source>Faults are listed here once the log has some.</source>
        <translation>Fehler werden hier aufgeführt, sobald das Protokoll welche enthält.</translation>
    </message>
    <message>
        <source>Mapping…</source>
        <translation>Karte wird erstellt…</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n fault(s)</source>
        <translation>
            <numerusform>%1: %n Fehler</numerusform>
            <numerusform>%1: %n Fehler</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: the latest %2 faults</source>
        <translation>%1: die letzten %2 Fehler</translation>
    </message>
    <message>
        <source>There are no such faults.</source>
        <translation>Es gibt keine solchen Fehler.</translation>
    </message>
    <message>
        <source>Confirmed: %1</source>
        <translation>Bestätigt: %1</translation>
    </message>
    <message>
        <source>Suspected: %1</source>
        <translation>Vermutet: %1</translation>
    </message>
    <message>
        <source>Not on the map: %1</source>
        <translation>Nicht auf der Karte: %1</translation>
    </message>
    <message>
        <source>Confirmed on layer %1</source>
        <translation>Bestätigt auf Lage %1</translation>
    </message>
    <message>
        <source>%1: the first %2 of %3</source>
        <translation>%1: die ersten %2 von %3</translation>
    </message>
    <message>
        <source>Running share (top scale)</source>
        <translation>Kumulierter Anteil (obere Skala)</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Faults and Heat Map</source>
        <translation>Fehler und Heatmap</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Zählung läuft…</translation>
    </message>
    <message>
        <source>encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>%1 unpacks to more than %2 times its size, which is the limit. Unpack the netlist yourself, and open that.</source>
        <translation>%1 überschreitet entpackt die Grenze des %2-Fachen seiner Größe. Entpacken Sie die Netzliste selbst und öffnen Sie diese.</translation>
    </message>
    <message>
        <source>The file draws more than %L1 shapes, which is the limit for one of its size.</source>
        <translation>Die Datei zeichnet mehr als %L1 Formen, die Grenze für eine Datei ihrer Größe.</translation>
    </message>
    <message>
        <source>Elements are nested more than %1 deep.</source>
        <translation>Elemente sind tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>The field %1 cannot be &quot;%2&quot;.</source>
        <translation>Das Feld %1 kann nicht „%2“ sein.</translation>
    </message>
    <message>
        <source>The passport gives no grid step (ДК or Ш), so coordinates are read as millimetres.</source>
        <translation>Der Platinenpass nennt kein Rastermaß (ДК oder Ш), Koordinaten werden daher als Millimeter gelesen.</translation>
    </message>
    <message>
        <source>The board has mirrored layers (ЗС), and the format does not say how they are mirrored. Rows that are marked so (ХС) are left out.</source>
        <translation>Die Platine hat gespiegelte Lagen (ЗС), und das Format sagt nicht, wie sie gespiegelt sind. So markierte Zeilen (ХС) werden ausgelassen.</translation>
    </message>
    <message>
        <source>Record %1: the cells of the array %2 do not fill its rows, so it is left out.</source>
        <translation>Datensatz %1: Die Zellen des Arrays %2 füllen seine Zeilen nicht, es wird daher ausgelassen.</translation>
    </message>
    <message>
        <source>Record %1, array %2, row %3 is left out. %4</source>
        <translation>Datensatz %1, Array %2, Zeile %3 wird ausgelassen. %4</translation>
    </message>
    <message>
        <source>These columns are not read: %1.</source>
        <translation>Diese Spalten werden nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>Wires (ТС other than 0) are not copper, and are not drawn.</source>
        <translation>Drähte (ТС ungleich 0) sind kein Leiterbild und werden nicht gezeichnet.</translation>
    </message>
    <message>
        <source>Some copper lies beyond the size that the passport gives (ХП, УП), so the scale may be wrong. Coordinates were read as steps of %1 mm.</source>
        <translation>Ein Teil des Kupfers liegt außerhalb der Maße im Platinenpass (ХП, УП), der Maßstab kann also falsch sein. Koordinaten wurden als Schritte von %1 mm gelesen.</translation>
    </message>
    <message>
        <source>Only the element-wise description (элементное описание) can be read.</source>
        <translation>Nur die elementweise Beschreibung (элементное описание) ist lesbar.</translation>
    </message>
    <message>
        <source>This is a language description (языковое описание) of R 50-64-88.</source>
        <translation>Dies ist eine sprachliche Beschreibung (языковое описание) nach R 50-64-88.</translation>
    </message>
    <message>
        <source>Its leader is malformed.</source>
        <translation>Sein Vorspann ist fehlerhaft.</translation>
    </message>
    <message>
        <source>Record %1: %2</source>
        <translation>Datensatz %1: %2</translation>
    </message>
    <message>
        <source>Its directory gives a wrong length or position for the field %1.</source>
        <translation>Sein Verzeichnis nennt für das Feld %1 eine falsche Länge oder Position.</translation>
    </message>
    <message>
        <source>This is a group description (групповое описание) of R 50-64-88.</source>
        <translation>Dies ist eine Gruppenbeschreibung (групповое описание) nach R 50-64-88.</translation>
    </message>
    <message>
        <source>The array %1 names a column twice.</source>
        <translation>Das Array %1 nennt eine Spalte zweimal.</translation>
    </message>
    <message>
        <source>This is an implicit specification (неявная спецификация) of R 50-64-88.</source>
        <translation>Dies ist eine implizite Spezifikation (неявная спецификация) nach R 50-64-88.</translation>
    </message>
    <message>
        <source>The descriptive record has no field %1.</source>
        <translation>Der Beschreibungsdatensatz hat kein Feld %1.</translation>
    </message>
    <message>
        <source>%1 has no R 50-64-88 conductor, pad, hole or outline that can be read. %2</source>
        <translation>%1 enthält keine lesbaren Leiter, Pads, Bohrungen oder Konturen nach R 50-64-88. %2</translation>
    </message>
    <message>
        <source>The reader of R 50-64-88 has been tested on rebuilt files only. Compare the board with its drawing.</source>
        <translation>Das Lesen von R 50-64-88 wurde nur mit nachgebauten Dateien getestet. Vergleichen Sie die Platine mit ihrer Zeichnung.</translation>
    </message>
    <message>
        <source>%1 is larger than %2, which is the limit.</source>
        <translation>%1 ist größer als die Grenze von %2.</translation>
    </message>
    <message>
        <source>A few bytes of the text are not UTF-8, and are shown as a replacement mark. If names look wrong, choose another encoding (--encoding).</source>
        <translation>Einige Bytes des Textes sind kein UTF-8 und erscheinen als Ersatzzeichen. Sehen Namen falsch aus, wählen Sie eine andere Kodierung (--encoding).</translation>
    </message>
    <message>
        <source>%1 has changed on disk since it was opened.</source>
        <translation>%1 wurde seit dem Öffnen auf dem Datenträger geändert.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>N&amp;eu laden</translation>
    </message>
    <message>
        <source>Large Targets for Tou&amp;ch</source>
        <translation>Große Schaltflächen für &amp;Touch</translation>
    </message>
    <message>
        <source>layers</source>
        <comment>how many</comment>
        <translation>Lagenzahl</translation>
    </message>
    <message>
        <source>Repaired</source>
        <comment>a board</comment>
        <translation>Repariert</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>dates</comment>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Tests</source>
        <comment>how many</comment>
        <translation>Tests</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Name</translation>
    </message>
    <message numerus="yes">
        <source>Last %n day(s)</source>
        <translation>
            <numerusform>Letzter %n Tag</numerusform>
            <numerusform>Letzte %n Tage</numerusform>
        </translation>
    </message>
    <message>
        <source>Repairs</source>
        <comment>a tab</comment>
        <translation>Reparaturen</translation>
    </message>
    <message>
        <source>&amp;Nets within</source>
        <translation>&amp;Netze bis</translation>
    </message>
    <message>
        <source>&amp;Isolated N/C pads</source>
        <translation>&amp;Isolierte N/C-Pads</translation>
    </message>
    <message>
        <source>Pads with no si&amp;ze</source>
        <translation>Pads ohne &amp;Größe</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Found within %1</source>
        <translation>Gefunden im Umkreis von %1</translation>
    </message>
    <message>
        <source>review</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>A repair log. Pairs that are accepted in it do not count, and flagged ones do.</source>
        <translation>Ein Reparaturprotokoll. Darin angenommene Paare zählen nicht, monierte schon.</translation>
    </message>
    <message>
        <source>A repair log. Findings that are waived in it do not count.</source>
        <translation>Ein Reparaturprotokoll. Darin tolerierte Befunde zählen nicht.</translation>
    </message>
    <message>
        <source>The option --%1 has no effect on %2.</source>
        <translation>Die Option --%1 hat bei %2 keine Wirkung.</translation>
    </message>
    <message>
        <source>A companion: Gerber and drill files, an NTD, or a second 356 report of the same board.</source>
        <translation>Eine Begleitdatei: Gerber- und Bohrdateien, eine NTD-Datei oder ein zweiter 356-Bericht derselben Platine.</translation>
    </message>
    <message>
        <source>Leave out the Gerber and drill files of an archive or folder.</source>
        <translation>Die Gerber- und Bohrdateien eines Archivs oder Ordners weglassen.</translation>
    </message>
    <message>
        <source>Take a Gerber file as copper layer N, counted from 1 at the top.</source>
        <translation>Eine Gerber-Datei als Kupferlage N nehmen, von oben ab 1 gezählt.</translation>
    </message>
    <message>
        <source>Read a Gerber file as negative: it draws where copper is absent.</source>
        <translation>Eine Gerber-Datei als negativ lesen: Sie zeichnet, wo Kupfer fehlt.</translation>
    </message>
    <message>
        <source>Read a Gerber file as positive: it draws the copper.</source>
        <translation>Eine Gerber-Datei als positiv lesen: Sie zeichnet das Kupfer.</translation>
    </message>
    <message>
        <source>Override the format: %1.</source>
        <translation>Das Format vorgeben: %1.</translation>
    </message>
    <message>
        <source>change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Write the demo into a folder, as sample files for the other commands.</source>
        <translation>Die Demo in einen Ordner schreiben, als Beispieldateien für die anderen Befehle.</translation>
    </message>
    <message>
        <source>Give either --paper or --size, not both.</source>
        <translation>Geben Sie --paper oder --size an, nicht beides.</translation>
    </message>
    <message>
        <source>--size takes a width and a height from %1 to %2 pixels, such as 1920x1080.</source>
        <translation>--size erwartet Breite und Höhe von %1 bis %2 Pixeln, etwa 1920x1080.</translation>
    </message>
    <message>
        <source>The drawing shows every image, whatever --image says.</source>
        <translation>Die Zeichnung zeigt alle Einzelbilder, unabhängig von --image.</translation>
    </message>
    <message>
        <source>The tables run on to further sheets: %1.</source>
        <translation>Die Tabellen gehen auf weiteren Blättern weiter: %1.</translation>
    </message>
    <message>
        <source>Write a panel&apos;s fabrication drawing, with its image table and drill table.</source>
        <translation>Die Fertigungszeichnung eines Nutzens schreiben, mit Einzelbild- und Bohrtabelle.</translation>
    </message>
    <message>
        <source>The drawing to write: .pdf, .svg or .png.</source>
        <translation>Die zu schreibende Zeichnung: .pdf, .svg oder .png.</translation>
    </message>
    <message>
        <source>The paper, in landscape. The default follows the locale.</source>
        <translation>Das Papier, im Querformat. Der Standard folgt der Locale.</translation>
    </message>
    <message>
        <source>A size in pixels, in place of a paper.</source>
        <translation>Eine Größe in Pixeln statt eines Papiers.</translation>
    </message>
    <message>
        <source>For the title block. The default is the job&apos;s name.</source>
        <translation>Für das Schriftfeld. Standard ist der Name des Auftrags.</translation>
    </message>
    <message>
        <source>For the title block.</source>
        <translation>Für das Schriftfeld.</translation>
    </message>
    <message>
        <source>The unit shown.</source>
        <translation>Die angezeigte Einheit.</translation>
    </message>
    <message>
        <source>It was taken as a retest. If it is the same list edited, import it again with --repeated edited.</source>
        <translation>Sie wurde als Nachtest gewertet. Wenn es dieselbe, bearbeitete Liste ist, importieren Sie sie erneut mit --repeated edited.</translation>
    </message>
    <message>
        <source>It was taken as the same list edited. If the boards were tested again, import it again with --repeated retest.</source>
        <translation>Sie wurde als dieselbe, bearbeitete Liste gewertet. Wenn die Platinen erneut getestet wurden, importieren Sie sie erneut mit --repeated retest.</translation>
    </message>
    <message>
        <source>These are tests of assembled boards, but the job is set to bare boards. Change that in the window&apos;s Job Settings.</source>
        <translation>Dies sind Tests bestückter Platinen, der Auftrag ist aber auf unbestückte eingestellt. Ändern Sie das im Fenster in den Auftragseinstellungen.</translation>
    </message>
    <message>
        <source>Some faults name only fixture pins. Give --pin-map FILE to place them.</source>
        <translation>Einige Fehler nennen nur Adapternadeln. Geben Sie --pin-map FILE an, um sie zu verorten.</translation>
    </message>
    <message>
        <source>The fault list, or the log of one of these testers: %1.</source>
        <translation>Die Fehlerliste oder das Log eines dieser Tester: %1.</translation>
    </message>
    <message>
        <source>What the fixture&apos;s pins touch: a list of pins with nets, points or places, or a GATS .ADR file. With --store it is kept with the job.</source>
        <translation>Was die Nadeln des Adapters berühren: eine Liste von Nadeln mit Netzen, Punkten oder Orten oder eine .ADR-Datei von GATS. Mit --store wird sie beim Auftrag gespeichert.</translation>
    </message>
    <message>
        <source>What a list is that repeats an earlier one&apos;s tests: retest or edited.</source>
        <translation>Wie eine Liste zu werten ist, die Tests einer früheren wiederholt: retest (Nachtest) oder edited (bearbeitet).</translation>
    </message>
    <message>
        <source>A part covers --from, so measure against %1. Continuity then means --misses, and none means --reaches.</source>
        <translation>Ein Bauteil verdeckt --from, messen Sie daher gegen %1. Durchgang bedeutet dann --misses, kein Durchgang --reaches.</translation>
    </message>
    <message>
        <source>A point of the same net that has no continuity to it.</source>
        <translation>Ein Punkt desselben Netzes, zu dem kein Durchgang besteht.</translation>
    </message>
    <message>
        <source>all</source>
        <comment>how much of the copper a job has</comment>
        <translation>vollständig</translation>
    </message>
    <message>
        <source>pads only</source>
        <translation>nur Pads</translation>
    </message>
    <message>
        <source>tracks, but perhaps not all copper</source>
        <translation>Leiterbahnen, aber vielleicht nicht alles Kupfer</translation>
    </message>
    <message>
        <source>copper layer %1, negative</source>
        <translation>Kupferlage %1, negativ</translation>
    </message>
    <message>
        <source>copper layer %1</source>
        <translation>Kupferlage %1</translation>
    </message>
    <message>
        <source>bottom solder mask</source>
        <translation>Lötstoppmaske unten</translation>
    </message>
    <message>
        <source>top solder mask</source>
        <translation>Lötstoppmaske oben</translation>
    </message>
    <message>
        <source>bottom silkscreen</source>
        <translation>Bestückungsdruck unten</translation>
    </message>
    <message>
        <source>top silkscreen</source>
        <translation>Bestückungsdruck oben</translation>
    </message>
    <message>
        <source>board outline</source>
        <translation>Platinenumriss</translation>
    </message>
    <message>
        <source>drilled holes</source>
        <translation>Bohrungen</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>nicht verwendet</translation>
    </message>
    <message>
        <source>artwork</source>
        <translation>Gerber-Daten</translation>
    </message>
    <message>
        <source>artwork offset</source>
        <translation>Versatz der Gerber-Daten</translation>
    </message>
    <message>
        <source>nets that agree</source>
        <translation>übereinstimmende Netze</translation>
    </message>
    <message>
        <source>--layer takes a file and a layer number, such as inner.gbr=2, not &quot;%1&quot;.</source>
        <translation>--layer erwartet eine Datei und eine Lagennummer, etwa inner.gbr=2, nicht „%1“.</translation>
    </message>
    <message>
        <source>%1 cannot be both negative and positive.</source>
        <translation>%1 kann nicht zugleich negativ und positiv sein.</translation>
    </message>
    <message>
        <source>--layer, --negative and --positive need artwork, and none was read.</source>
        <translation>--layer, --negative und --positive brauchen Gerber-Daten, und es wurden keine gelesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is on none of the shorted nets of image %2.</source>
        <translation>„%1“ liegt auf keinem der kurzgeschlossenen Netze von Nutzen %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits several points. Name one by its place, as @x,y,layer.</source>
        <translation>„%1“ passt auf mehrere Punkte. Nennen Sie einen über seine Position, als @x,y,Lage.</translation>
    </message>
    <message>
        <source>Which kind of reading to ask for: ohms (the default) or volts.</source>
        <translation>Welche Art von Messung verlangt wird: ohms (Vorgabe) oder volts.</translation>
    </message>
    <message>
        <source>The meter&apos;s resolution: 0.001 ohm or 0.00001 volt by default.</source>
        <translation>Die Auflösung des Messgeräts: Vorgabe 0.001 Ohm oder 0.00001 Volt.</translation>
    </message>
    <message>
        <source>A four-wire resistance between two points. Repeatable.</source>
        <translation>Ein Vierleiter-Widerstand zwischen zwei Punkten. Wiederholbar.</translation>
    </message>
    <message>
        <source>A current that goes in at P and out at Q, through the short.</source>
        <translation>Ein Strom, der bei P hinein- und durch den Kurzschluss bei Q herausfließt.</translation>
    </message>
    <message>
        <source>P against Q while that current flows, with its sign. Repeatable.</source>
        <translation>P gegen Q, während dieser Strom fließt, mit Vorzeichen. Wiederholbar.</translation>
    </message>
    <message>
        <source>The copper&apos;s thickness where the file gives none: 0.035 by default.</source>
        <translation>Die Kupferdicke, wo die Datei keine angibt: Vorgabe 0.035.</translation>
    </message>
    <message>
        <source>--thickness takes millimetres, from 0.001 to 1.</source>
        <translation>--thickness erwartet Millimeter, von 0.001 bis 1.</translation>
    </message>
    <message>
        <source>--resolution takes ohms or volts above zero, not &quot;%1&quot;.</source>
        <translation>--resolution erwartet Ohm oder Volt über null, nicht „%1“.</translation>
    </message>
    <message>
        <source>Give --drive once. All voltages are taken under that one current.</source>
        <translation>Geben Sie --drive nur einmal an. Alle Spannungen gelten für diesen einen Strom.</translation>
    </message>
    <message>
        <source>--%1 takes two points and a value, such as &quot;U1-3 C2-1 41.2m&quot;, not &quot;%2&quot;.</source>
        <translation>--%1 erwartet zwei Punkte und einen Wert, etwa „U1-3 C2-1 41.2m“, nicht „%2“.</translation>
    </message>
    <message>
        <source>Feed %1 in at %2 and out at %3, and give that as --drive.</source>
        <translation>Speisen Sie %1 bei %2 ein und bei %3 aus, und geben Sie das als --drive an.</translation>
    </message>
    <message>
        <source>Next reading: %1 against %2</source>
        <translation>Nächste Messung: %1 gegen %2</translation>
    </message>
    <message>
        <source>The background. The default is dark, or white for a PDF.</source>
        <translation>Der Hintergrund. Vorgabe ist dunkel, bei PDF weiß.</translation>
    </message>
    <message>
        <source>Write a repair ticket, a lot summary, a report for QA or a comparison.</source>
        <translation>Einen Reparaturschein, eine Losübersicht, einen QS-Bericht oder einen Vergleich schreiben.</translation>
    </message>
    <message>
        <source>The default is ticket with --serial, compare with --against, and otherwise lot.</source>
        <translation>Standard ist ticket mit --serial, compare mit --against, sonst lot.</translation>
    </message>
    <message>
        <source>The second file of a comparison. A report for QA takes one too.</source>
        <translation>Die zweite Datei eines Vergleichs. Auch ein QS-Bericht nimmt eine.</translation>
    </message>
    <message>
        <source>look</source>
        <comment>a field 10 mm across to inspect</comment>
        <translation>Sichtfeld</translation>
    </message>
    <message>
        <source>Boards that wait for a repair or a retest: %1.</source>
        <translation>Platinen, die auf Reparatur oder Nachtest warten: %1.</translation>
    </message>
    <message>
        <source>Import this fault list or tester&apos;s log, and start on its first board.</source>
        <translation>Diese Fehlerliste oder dieses Tester-Log importieren und mit der ersten Platine beginnen.</translation>
    </message>
    <message>
        <source>The file has pads only. Nets whose tracks run close are not found.</source>
        <translation>Die Datei enthält nur Pads. Netze, deren Leiterbahnen nah beieinander liegen, werden nicht gefunden.</translation>
    </message>
    <message>
        <source>The file may not contain planes and pours. Nets that are near those are not found.</source>
        <translation>Die Datei enthält vielleicht keine Kupferflächen. Netze in deren Nähe werden nicht gefunden.</translation>
    </message>
    <message>
        <source>The list lacks even nets that touch or overlap.</source>
        <translation>In der Liste fehlen sogar Netze, die sich berühren oder überlappen.</translation>
    </message>
    <message>
        <source>The list is complete up to %1.</source>
        <translation>Die Liste ist bis %1 vollständig.</translation>
    </message>
    <message>
        <source>The list is complete up to at least %1.</source>
        <translation>Die Liste ist mindestens bis %1 vollständig.</translation>
    </message>
    <message>
        <source>The file may leave out planes and pours, so a net with separate pieces is not always open.</source>
        <translation>In der Datei können Kupferflächen fehlen, daher ist ein Netz aus getrennten Teilen nicht immer unterbrochen.</translation>
    </message>
    <message>
        <source>%1 seems to touch %2 at a large pad. The file gives only the outer size of that pad, so its true shape may leave a gap.</source>
        <translation>%1 scheint %2 an einem großen Pad zu berühren. Die Datei nennt nur dessen Außenmaß, seine wahre Form kann also einen Abstand lassen.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n separate piece(s). The file does not have all the copper, and the missing copper may connect them.</source>
        <translation>
            <numerusform>%1 hat %n getrennten Teil. Die Datei enthält nicht das ganze Kupfer, und das fehlende kann sie verbinden.</numerusform>
            <numerusform>%1 hat %n getrennte Teile. Die Datei enthält nicht das ganze Kupfer, und das fehlende kann sie verbinden.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has vias that are not connected to any of its pins.</source>
        <translation>%1 hat Vias, die mit keinem seiner Pins verbunden sind.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is open: it has %n separate piece(s).</source>
        <translation>
            <numerusform>%1 ist unterbrochen: Es hat %n getrennten Teil.</numerusform>
            <numerusform>%1 ist unterbrochen: Es hat %n getrennte Teile.</numerusform>
        </translation>
    </message>
    <message>
        <source>Several parts share one reference, so pins named %1 are on more than one net: %2.</source>
        <translation>Mehrere Bauteile tragen dieselbe Referenz, daher liegen Pins namens %1 auf mehreren Netzen: %2.</translation>
    </message>
    <message>
        <source>Pin %1 is not connected, and each of its pads has a net of its own: %2.</source>
        <translation>Pin %1 ist nicht angeschlossen, und jedes seiner Pads hat ein eigenes Netz: %2.</translation>
    </message>
    <message>
        <source>No probe can reach %1: it has copper, but no pad or via.</source>
        <translation>Keine Prüfspitze erreicht %1: Es hat Kupfer, aber weder Pad noch Via.</translation>
    </message>
    <message>
        <source>Most pin names are on more than one net. The file probably holds several copies of one board.</source>
        <translation>Die meisten Pinnamen liegen auf mehreren Netzen. Die Datei enthält wahrscheinlich mehrere Kopien einer Platine.</translation>
    </message>
    <message>
        <source>no point</source>
        <translation>kein Punkt</translation>
    </message>
    <message>
        <source>%1 is on another layer.</source>
        <translation>%1 liegt auf einer anderen Lage.</translation>
    </message>
    <message>
        <source>%1 was shifted by %2.</source>
        <translation>%1 wurde um %2 verschoben.</translation>
    </message>
    <message>
        <source>%1 was shifted by %2, and its net is now %3.</source>
        <translation>%1 wurde um %2 verschoben, und sein Netz ist jetzt %3.</translation>
    </message>
    <message>
        <source>Other net</source>
        <comment>a change</comment>
        <translation>Anderes Netz</translation>
    </message>
    <message>
        <source>Nets joined</source>
        <translation>Netze verbunden</translation>
    </message>
    <message>
        <source>Net split</source>
        <translation>Netz geteilt</translation>
    </message>
    <message>
        <source>Connected</source>
        <comment>a change</comment>
        <translation>Angeschlossen</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <comment>a change</comment>
        <translation>Abgetrennt</translation>
    </message>
    <message>
        <source>Shifted</source>
        <translation>Verschoben</translation>
    </message>
    <message>
        <source>Removed</source>
        <comment>a change</comment>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Added</source>
        <comment>a change</comment>
        <translation>Hinzugefügt</translation>
    </message>
    <message numerus="yes">
        <source>%n unnamed point(s)</source>
        <translation>
            <numerusform>%n Punkt ohne Namen</numerusform>
            <numerusform>%n Punkte ohne Namen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 moved from %2 to %3.</source>
        <translation>%1: von %2 zu %3 gewechselt.</translation>
    </message>
    <message>
        <source>All of %1 (%2) is now joined to %3.</source>
        <translation>Das ganze Netz %1 (%2) ist jetzt mit %3 verbunden.</translation>
    </message>
    <message>
        <source>%1 left %2 for a separate net, %3.</source>
        <translation>%1: von %2 getrennt, jetzt eigenes Netz %3.</translation>
    </message>
    <message>
        <source>%1 had no net and went to %2.</source>
        <translation>%1: bisher ohne Netz, jetzt an %2.</translation>
    </message>
    <message>
        <source>%1 lost the connection to %2.</source>
        <translation>%1: nicht mehr mit %2 verbunden.</translation>
    </message>
    <message>
        <source>%1 (%2) was removed.</source>
        <translation>%1 (%2) wurde entfernt.</translation>
    </message>
    <message>
        <source>%1 (%2) was added.</source>
        <translation>%1 (%2) wurde hinzugefügt.</translation>
    </message>
    <message>
        <source>%1 was renamed to %2.</source>
        <translation>%1 wurde in %2 umbenannt.</translation>
    </message>
    <message numerus="yes">
        <source>%n connection(s) changed.</source>
        <translation>
            <numerusform>%n Verbindung geändert.</numerusform>
            <numerusform>%n Verbindungen geändert.</numerusform>
        </translation>
    </message>
    <message>
        <source>The points that both files have are connected alike.</source>
        <translation>Die Punkte, die beide Dateien haben, sind gleich verbunden.</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) added, removed or shifted.</source>
        <translation>
            <numerusform>%n Punkt hinzugefügt, entfernt oder verschoben.</numerusform>
            <numerusform>%n Punkte hinzugefügt, entfernt oder verschoben.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n net(s) renamed.</source>
        <translation>
            <numerusform>%n Netz umbenannt.</numerusform>
            <numerusform>%n Netze umbenannt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The two files have the same origin.</source>
        <translation>Beide Dateien haben denselben Ursprung.</translation>
    </message>
    <message>
        <source>Every likely place has been inspected. Measure again, or go back to an earlier look.</source>
        <translation>Alle wahrscheinlichen Stellen sind geprüft. Messen Sie erneut oder kehren Sie zu einem früheren Sichtfeld zurück.</translation>
    </message>
    <message>
        <source>%1 is more than this copper carries safely. Turn the current down to %2.</source>
        <translation>%1 ist mehr, als dieses Kupfer sicher führt. Verringern Sie den Strom auf %2.</translation>
    </message>
    <message>
        <source>Limit the current to %1, and raise it slowly. A thin bridge can get hot or burn open.</source>
        <translation>Begrenzen Sie den Strom auf %1 und erhöhen Sie ihn langsam. Eine dünne Brücke kann heiß werden oder durchbrennen.</translation>
    </message>
    <message>
        <source>Limit the supply to %1 before you connect it. If the short opens, more could damage parts.</source>
        <translation>Begrenzen Sie das Netzgerät vor dem Anschließen auf %1. Öffnet sich der Kurzschluss, könnte mehr die Bauteile beschädigen.</translation>
    </message>
    <message>
        <source>A meter cannot narrow this short, because the file lacks tracks or planes of these nets. Open the board with its Gerber files, or as IPC-2581.</source>
        <translation>Ein Messgerät kann diesen Kurzschluss nicht eingrenzen, weil der Datei Leiterbahnen oder Flächen dieser Netze fehlen. Öffnen Sie die Leiterplatte mit ihren Gerber-Dateien oder als IPC-2581.</translation>
    </message>
    <message>
        <source>There is no likely place left for a meter to choose between.</source>
        <translation>Es bleiben keine wahrscheinlichen Stellen, zwischen denen eine Messung entscheiden könnte.</translation>
    </message>
    <message>
        <source>Take one more reading as a check. So far, one wrong value could mislead.</source>
        <translation>Messen Sie zur Kontrolle noch einmal. Bisher könnte ein einziger falscher Wert irreführen.</translation>
    </message>
    <message>
        <source>The first look is all but certain.</source>
        <translation>Das erste Sichtfeld ist so gut wie sicher.</translation>
    </message>
    <message>
        <source>One of the nets has no point within reach where a current could be fed in.</source>
        <translation>Eines der Netze hat keinen erreichbaren Punkt, an dem sich ein Strom einspeisen ließe.</translation>
    </message>
    <message>
        <source>The place is all but certain, but the meter cannot tell on which layer.</source>
        <translation>Die Stelle ist so gut wie sicher, aber das Messgerät kann die Lage nicht bestimmen.</translation>
    </message>
    <message>
        <source>The reading of %1 does not fit the others, and is left out.</source>
        <translation>Der Messwert %1 passt nicht zu den anderen und bleibt unberücksichtigt.</translation>
    </message>
    <message>
        <source>The reading of %1 does not fit the others. Measure it again.</source>
        <translation>Der Messwert %1 passt nicht zu den anderen. Messen Sie ihn erneut.</translation>
    </message>
    <message>
        <source>The readings do not fit together. Measure the one of %1 again.</source>
        <translation>Die Messwerte passen nicht zusammen. Wiederholen Sie die Messung, die %1 ergab.</translation>
    </message>
    <message>
        <source>No single short explains these readings. Check their units and signs. There may be two shorts, or the board may differ from its file.</source>
        <translation>Kein einzelner Kurzschluss erklärt diese Messwerte. Prüfen Sie Einheiten und Vorzeichen. Vielleicht gibt es zwei Kurzschlüsse, oder die Leiterplatte weicht von ihrer Datei ab.</translation>
    </message>
    <message>
        <source>Measure the voltage between the next two points while the current flows.</source>
        <translation>Messen Sie die Spannung zwischen den nächsten zwei Punkten, während der Strom fließt.</translation>
    </message>
    <message>
        <source>Measure the resistance between the next two points with four wires.</source>
        <translation>Messen Sie den Widerstand zwischen den nächsten zwei Punkten in Vierleitertechnik.</translation>
    </message>
    <message>
        <source>The meter is too coarse to narrow this further at this current.</source>
        <translation>Bei diesem Strom reicht die Auflösung des Messgeräts nicht, um weiter einzugrenzen.</translation>
    </message>
    <message>
        <source>The meter is too coarse to narrow this further.</source>
        <translation>Die Auflösung des Messgeräts reicht nicht, um weiter einzugrenzen.</translation>
    </message>
    <message>
        <source>No further reading of this kind can narrow this. Inspect the looks in turn.</source>
        <translation>Keine weitere Messung dieser Art kann das eingrenzen. Prüfen Sie die Sichtfelder der Reihe nach.</translation>
    </message>
    <message>
        <source>On a plane, feeding a current and measuring volts may still work.</source>
        <translation>Auf einer Fläche kann es noch helfen, einen Strom einzuspeisen und Spannungen zu messen.</translation>
    </message>
    <message>
        <source>A reading needs two different points.</source>
        <translation>Eine Messung braucht zwei verschiedene Punkte.</translation>
    </message>
    <message>
        <source>A voltage needs a drive: the current, and the two points where it is fed in.</source>
        <translation>Eine Spannung braucht eine Einspeisung: den Strom und die zwei Punkte, an denen er eingespeist wird.</translation>
    </message>
    <message>
        <source>A resistance cannot be below zero, and a current must be above zero.</source>
        <translation>Ein Widerstand kann nicht unter null liegen, und ein Strom muss über null liegen.</translation>
    </message>
    <message>
        <source>A point of a reading is on none of the shorted nets.</source>
        <translation>Ein Punkt einer Messung liegt auf keinem der kurzgeschlossenen Netze.</translation>
    </message>
    <message>
        <source>The current must go in on one of the shorted nets and out on another.</source>
        <translation>Der Strom muss in eines der kurzgeschlossenen Netze hinein- und aus einem anderen herausfließen.</translation>
    </message>
    <message>
        <source>No probe can reach either end. Inspect the joints, by X-ray if they are hidden.</source>
        <translation>Keines der Enden ist mit einer Prüfspitze erreichbar. Prüfen Sie die Lötstellen, verdeckte per Röntgen.</translation>
    </message>
    <message>
        <source>No bare point helps any further. To go on, scrape the solder mask off a covered point.</source>
        <translation>Kein blanker Punkt hilft weiter. Kratzen Sie zum Fortfahren den Lötstopplack von einem bedeckten Punkt.</translation>
    </message>
    <message>
        <source>The file does not have the copper between these points, so the search goes from point to point.</source>
        <translation>Die Datei enthält das Kupfer zwischen diesen Punkten nicht, daher geht die Suche von Punkt zu Punkt.</translation>
    </message>
    <message>
        <source>Look between the last point with continuity and the first point without it.</source>
        <translation>Suchen Sie zwischen dem letzten Punkt mit Durchgang und dem ersten ohne.</translation>
    </message>
    <message>
        <source>A pour or a loop joins these points, so one break cannot separate them. Measure again, and look at where each pad meets its copper.</source>
        <translation>Eine Kupferfläche oder Schleife verbindet diese Punkte, eine einzelne Bruchstelle trennt sie also nicht. Messen Sie erneut und prüfen Sie die Anbindung jedes Pads an sein Kupfer.</translation>
    </message>
    <message>
        <source>via %1</source>
        <comment>%1 is a place, such as: 3 mm left of C1</comment>
        <translation>Via %1</translation>
    </message>
    <message>
        <source>hole %1</source>
        <comment>%1 is a place, such as: 3 mm left of C1</comment>
        <translation>Bohrung %1</translation>
    </message>
    <message>
        <source>pad %1</source>
        <comment>%1 is a place, such as: 3 mm left of C1</comment>
        <translation>Pad %1</translation>
    </message>
    <message>
        <source>at %1</source>
        <comment>a place, by the name of a pin</comment>
        <translation>an %1</translation>
    </message>
    <message>
        <source>between %1 and %2</source>
        <comment>two pins</comment>
        <translation>zwischen %1 und %2</translation>
    </message>
    <message>
        <source>%1 right of %2</source>
        <translation>%1 rechts von %2</translation>
    </message>
    <message>
        <source>%1 above and right of %2</source>
        <translation>%1 rechts oberhalb von %2</translation>
    </message>
    <message>
        <source>%1 above %2</source>
        <translation>%1 oberhalb von %2</translation>
    </message>
    <message>
        <source>%1 above and left of %2</source>
        <translation>%1 links oberhalb von %2</translation>
    </message>
    <message>
        <source>%1 left of %2</source>
        <translation>%1 links von %2</translation>
    </message>
    <message>
        <source>%1 below and left of %2</source>
        <translation>%1 links unterhalb von %2</translation>
    </message>
    <message>
        <source>%1 below %2</source>
        <translation>%1 unterhalb von %2</translation>
    </message>
    <message>
        <source>%1 below and right of %2</source>
        <translation>%1 rechts unterhalb von %2</translation>
    </message>
    <message>
        <source>%1 from the left edge and %2 from the lower edge</source>
        <translation>%1 vom linken und %2 vom unteren Rand</translation>
    </message>
    <message>
        <source>%1 from the right edge and %2 from the lower edge</source>
        <translation>%1 vom rechten und %2 vom unteren Rand</translation>
    </message>
    <message>
        <source>%1 from the left edge and %2 from the upper edge</source>
        <translation>%1 vom linken und %2 vom oberen Rand</translation>
    </message>
    <message>
        <source>%1 from the right edge and %2 from the upper edge</source>
        <translation>%1 vom rechten und %2 vom oberen Rand</translation>
    </message>
    <message>
        <source>top side</source>
        <translation>Oberseite</translation>
    </message>
    <message>
        <source>bottom side</source>
        <translation>Unterseite</translation>
    </message>
    <message>
        <source>inner layer %1</source>
        <translation>Innenlage %1</translation>
    </message>
    <message>
        <source>%1 (%2 in the file)</source>
        <translation>%1 (in der Datei %2)</translation>
    </message>
    <message>
        <source>The resistance of this copper cannot be worked out.</source>
        <translation>Der Widerstand dieses Kupfers lässt sich nicht berechnen.</translation>
    </message>
    <message>
        <source>%1 and %2 come no nearer than %3 mm on any layer in this file, which is too far for a bridge. Look for a loose wire, or for a third net that is shorted to both.</source>
        <translation>%1 und %2 kommen sich in dieser Datei auf keiner Lage näher als %3 mm, was für eine Brücke zu weit ist. Suchen Sie einen losen Draht oder ein drittes Netz, das mit beiden kurzgeschlossen ist.</translation>
    </message>
    <message>
        <source>Some of these nets have no copper on the same layer in this file.</source>
        <translation>Einige dieser Netze haben in dieser Datei kein Kupfer auf derselben Lage.</translation>
    </message>
    <message>
        <source>%1 is already there. Choose another folder.</source>
        <translation>%1 gibt es schon. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>Der Ordner %1 kann nicht angelegt werden.</translation>
    </message>
    <message>
        <source>%1 in %2 is locked with a password, and was not read. If you need it, unpack it yourself.</source>
        <translation>%1 in %2 ist mit einem Passwort geschützt und wurde nicht gelesen. Entpacken Sie die Datei bei Bedarf selbst.</translation>
    </message>
    <message>
        <source>%1 in %2 is compressed by a method that is not supported, and was not read. If you need it, unpack it yourself.</source>
        <translation>%1 in %2 ist mit einem nicht unterstützten Verfahren komprimiert und wurde nicht gelesen. Entpacken Sie die Datei bei Bedarf selbst.</translation>
    </message>
    <message>
        <source>%1 in %2 is damaged or incomplete, and was not read.</source>
        <translation>%1 in %2 ist beschädigt oder unvollständig und wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>The artwork does not fit image %1, which has only the netlist&apos;s copper.</source>
        <translation>Die Gerber-Daten passen nicht zu Einzelbild %1; es hat nur das Kupfer der Netzliste.</translation>
    </message>
    <message>
        <source>Open all the Gerber and drill files of the board together. If a copper layer is not recognised, name it (--layer on the command line).</source>
        <translation>Öffnen Sie alle Gerber- und Bohrdateien der Platine zusammen. Wird eine Kupferlage nicht erkannt, geben Sie sie an (--layer auf der Befehlszeile).</translation>
    </message>
    <message>
        <source>%1: No copper was found. %2</source>
        <translation>%1: Es wurde kein Kupfer gefunden. %2</translation>
    </message>
    <message>
        <source>The Gerber files are not used. They are read only with an IPC-D-356 netlist that has points, or alone.</source>
        <translation>Die Gerber-Dateien werden nicht verwendet. Sie werden nur mit einer IPC-D-356-Netzliste mit Punkten oder allein gelesen.</translation>
    </message>
    <message>
        <source>Copper joins %1 to %2 on layer %3 at %4.</source>
        <translation>Kupfer verbindet %1 mit %2 auf Lage %3 bei %4.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n separate piece(s) in the artwork. One is at %2.</source>
        <translation>
            <numerusform>%1 hat in den Gerber-Daten %n getrenntes Stück. Eines liegt bei %2.</numerusform>
            <numerusform>%1 hat in den Gerber-Daten %n getrennte Stücke. Eines liegt bei %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The artwork has no pad for %n point(s) of %1. The first is at %2.</source>
        <translation>
            <numerusform>Die Gerber-Daten haben kein Pad für %n Punkt von %1. Er liegt bei %2.</numerusform>
            <numerusform>Die Gerber-Daten haben kein Pad für %n Punkte von %1. Der erste liegt bei %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file cannot be read.</source>
        <translation>Die Datei lässt sich nicht lesen.</translation>
    </message>
    <message>
        <source>This file is left out. %1</source>
        <translation>Diese Datei wird weggelassen. %1</translation>
    </message>
    <message numerus="yes">
        <source>Copper joins %n pin(s) with no net in the netlist to a net: %1.</source>
        <translation>
            <numerusform>Kupfer verbindet %n Pin, der in der Netzliste kein Netz hat, mit einem Netz: %1.</numerusform>
            <numerusform>Kupfer verbindet %n Pins, die in der Netzliste kein Netz haben, mit einem Netz: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Copper layer %1 of %2 is missing.</source>
        <translation>Kupferlage %1 von %2 fehlt.</translation>
    </message>
    <message>
        <source>A part of %1 could not be read.</source>
        <translation>Ein Teil von %1 ließ sich nicht lesen.</translation>
    </message>
    <message>
        <source>%1 fits the netlist better with the other polarity.</source>
        <translation>%1 passt mit der anderen Polarität besser zur Netzliste.</translation>
    </message>
    <message>
        <source>A drill file is missing or damaged, so it is not known where the layers are joined.</source>
        <translation>Eine Bohrdatei fehlt oder ist beschädigt, daher ist unbekannt, wo die Lagen verbunden sind.</translation>
    </message>
    <message numerus="yes">
        <source>%n net(s) would be in pieces. A layer may be missing or have the wrong polarity.</source>
        <translation>
            <numerusform>%n Netz wäre unterbrochen. Eine Lage fehlt vielleicht oder hat die falsche Polarität.</numerusform>
            <numerusform>%n Netze wären unterbrochen. Eine Lage fehlt vielleicht oder hat die falsche Polarität.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n net(s) would touch other nets.</source>
        <translation>
            <numerusform>%n Netz würde andere Netze berühren.</numerusform>
            <numerusform>%n Netze würden andere Netze berühren.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Copper joins nets at %n more place(s). The checks list them all.</source>
        <translation>
            <numerusform>Kupfer verbindet Netze an %n weiteren Stelle. Die Prüfungen nennen alle.</numerusform>
            <numerusform>Kupfer verbindet Netze an %n weiteren Stellen. Die Prüfungen nennen alle.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The artwork leaves %n more net(s) in pieces. The checks list them all.</source>
        <translation>
            <numerusform>In den Gerber-Daten ist %n weiteres Netz unterbrochen. Die Prüfungen nennen alle.</numerusform>
            <numerusform>In den Gerber-Daten sind %n weitere Netze unterbrochen. Die Prüfungen nennen alle.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The artwork lacks pads of %n more net(s).</source>
        <translation>
            <numerusform>Den Gerber-Daten fehlen Pads von %n weiteren Netz.</numerusform>
            <numerusform>Den Gerber-Daten fehlen Pads von %n weiteren Netzen.</numerusform>
        </translation>
    </message>
    <message>
        <source>It may be of another board, or its layers may be in the wrong order.</source>
        <translation>Sie gehören vielleicht zu einer anderen Platine, oder die Reihenfolge der Lagen ist falsch.</translation>
    </message>
    <message numerus="yes">
        <source>It has no pad for %n point(s), so it may be of another revision.</source>
        <translation>
            <numerusform>Für %n Punkt fehlt das Pad; sie gehören vielleicht zu einer anderen Revision.</numerusform>
            <numerusform>Für %n Punkte fehlt das Pad; sie gehören vielleicht zu einer anderen Revision.</numerusform>
        </translation>
    </message>
    <message>
        <source>The artwork does not fit the netlist and is not used: only %1% of the points find their pad. %2</source>
        <translation>Die Gerber-Daten passen nicht zur Netzliste und werden nicht verwendet: Nur %1% der Punkte finden ihr Pad. %2</translation>
    </message>
    <message>
        <source>No file names the nets, so they are numbered from the copper. A tester&apos;s net names will not match them. Add the board&apos;s netlist if you have it.</source>
        <translation>Keine Datei benennt die Netze, daher werden sie anhand des Kupfers nummeriert. Die Netznamen eines Testers passen nicht dazu. Fügen Sie die Netzliste der Platine hinzu, falls vorhanden.</translation>
    </message>
    <message>
        <source>The artwork does not fit the netlist: %1% of the points find their pad, and %2% of the nets agree. %3 Its copper is shown, but proves no short or open.</source>
        <translation>Die Gerber-Daten passen nicht zur Netzliste: %1% der Punkte finden ihr Pad, und %2% der Netze stimmen überein. %3 Ihr Kupfer wird gezeigt, beweist aber weder Kurzschluss noch Unterbrechung.</translation>
    </message>
    <message>
        <source>The artwork is not complete. %1 Its copper is shown, but proves no short or open.</source>
        <translation>Die Gerber-Daten sind unvollständig. %1 Ihr Kupfer wird gezeigt, beweist aber weder Kurzschluss noch Unterbrechung.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 points (%3%) find their pad in the artwork. It proves no open on the nets of the others.</source>
        <translation>Nur %1 der %2 Punkte (%3%) finden ihr Pad in den Gerber-Daten. Für die Netze der übrigen beweisen diese keine Unterbrechung.</translation>
    </message>
    <message>
        <source>Shapes on copper layer %1 overlap each other at more than %L2 places.</source>
        <translation>Formen auf Kupferlage %1 überlappen sich an mehr als %L2 Stellen.</translation>
    </message>
    <message>
        <source>This solder mask covers most of the surface pads, so it is left out.</source>
        <translation>Diese Lötstoppmaske bedeckt die meisten SMD-Pads und wird daher weggelassen.</translation>
    </message>
    <message>
        <source>It is read as negative, because only then does it fit the netlist.</source>
        <translation>Sie wird als negativ gelesen, weil sie nur so zur Netzliste passt.</translation>
    </message>
    <message>
        <source>It is read as positive, because only then does it fit the netlist.</source>
        <translation>Sie wird als positiv gelesen, weil sie nur so zur Netzliste passt.</translation>
    </message>
    <message>
        <source>It does not state its number format. The holes fit the pads as %1.</source>
        <translation>Sie nennt ihr Zahlenformat nicht. Die Bohrungen passen zu den Pads mit: %1.</translation>
    </message>
    <message>
        <source>The holes of this file do not lie on the pads, so it is left out.</source>
        <translation>Die Bohrungen dieser Datei liegen nicht auf den Pads, daher wird sie weggelassen.</translation>
    </message>
    <message>
        <source>Its origin is not that of the copper, so the holes are moved by %1.</source>
        <translation>Ihr Nullpunkt ist nicht der des Kupfers, daher werden die Bohrungen um %1 verschoben.</translation>
    </message>
    <message>
        <source>All points lie outside the board edge.</source>
        <translation>Alle Punkte liegen außerhalb des Platinenrands.</translation>
    </message>
    <message>
        <source>%1 of %2 points lie outside the board edge.</source>
        <translation>%1 von %2 Punkten liegen außerhalb des Platinenrands.</translation>
    </message>
    <message>
        <source>The edge may be incomplete, or have other units or another origin.</source>
        <translation>Der Rand ist vielleicht unvollständig oder hat andere Einheiten oder einen anderen Ursprung.</translation>
    </message>
    <message numerus="yes">
        <source>Copper, points or outlines lie up to %1 mm outside the board, in %n place(s). This line has the first. The file may be damaged or misread there. The view fits the board without them.</source>
        <translation>
            <numerusform>Kupfer, Punkte oder Konturen liegen an %n Stelle bis zu %1 mm außerhalb der Platine. Die erste steht in dieser Zeile. Die Datei ist dort vielleicht beschädigt oder falsch gelesen. Die Ansicht wird ohne sie eingepasst.</numerusform>
            <numerusform>Kupfer, Punkte oder Konturen liegen an %n Stellen bis zu %1 mm außerhalb der Platine. Die erste steht in dieser Zeile. Die Datei ist dort vielleicht beschädigt oder falsch gelesen. Die Ansicht wird ohne sie eingepasst.</numerusform>
        </translation>
    </message>
    <message>
        <source>The board measures %1 × %2 mm, which is unlikely. Check the file&apos;s units (--units).</source>
        <translation>Die Platine misst %1 × %2 mm, was unwahrscheinlich ist. Prüfen Sie die Einheiten der Datei (--units).</translation>
    </message>
    <message>
        <source>The part %1 measures %2 × %3 mm and spans the board. Several parts may share this reference.</source>
        <translation>Das Bauteil %1 misst %2 × %3 mm und überspannt die Platine. Vielleicht tragen mehrere Bauteile diese Referenz.</translation>
    </message>
    <message>
        <source>At least %1 pairs of nets touch, the first on this line. A finished design has no such shorts, so the file may be damaged or misread. Do not repair a board by them.</source>
        <translation>Mindestens %1 Netzpaare berühren sich, das erste in dieser Zeile. Ein fertiger Entwurf hat keine solchen Kurzschlüsse, die Datei ist also vielleicht beschädigt oder falsch gelesen. Reparieren Sie keine Platine danach.</translation>
    </message>
    <message>
        <source>The command is not known, so holes may be missing.</source>
        <translation>Der Befehl ist unbekannt, daher können Bohrungen fehlen.</translation>
    </message>
    <message>
        <source>With its repeats, the file has more than %1 holes, which is the limit.</source>
        <translation>Mit Wiederholungen hat die Datei mehr als die erlaubten %1 Bohrungen.</translation>
    </message>
    <message>
        <source>The size of some tools is not given.</source>
        <translation>Die Größe einiger Werkzeuge ist nicht angegeben.</translation>
    </message>
    <message>
        <source>%1 has no hole that can be read. %2</source>
        <translation>%1 hat keine lesbare Bohrung. %2</translation>
    </message>
    <message>
        <source>The file has no end mark (%1). It may be cut short.</source>
        <translation>Die Datei hat keine Endemarke (%1). Sie ist vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>%1, leading zeros kept</source>
        <translation>%1, mit führenden Nullen</translation>
    </message>
    <message>
        <source>%1, trailing zeros kept</source>
        <translation>%1, mit nachgestellten Nullen</translation>
    </message>
    <message>
        <source>Nothing gives the order of the inner layers.</source>
        <translation>Die Reihenfolge der Innenlagen ist nirgends angegeben.</translation>
    </message>
    <message>
        <source>Its place among the inner layers is a guess.</source>
        <translation>Ihr Platz unter den Innenlagen ist geraten.</translation>
    </message>
    <message>
        <source>Two files are given as layer %1.</source>
        <translation>Zwei Dateien sind als Lage %1 angegeben.</translation>
    </message>
    <message>
        <source>There are more than %1 copper layers, which is the limit.</source>
        <translation>Es gibt mehr als die erlaubten %1 Kupferlagen.</translation>
    </message>
    <message>
        <source>It is an Excellon drill file.</source>
        <translation>Es ist eine Excellon-Bohrdatei.</translation>
    </message>
    <message>
        <source>By its name, it holds back drills, which join no layers.</source>
        <translation>Dem Namen nach enthält sie Rückbohrungen, die keine Lagen verbinden.</translation>
    </message>
    <message>
        <source>%1 has the same holes.</source>
        <translation>%1 hat dieselben Bohrungen.</translation>
    </message>
    <message>
        <source>Its name says so.</source>
        <translation>Ihr Name sagt es.</translation>
    </message>
    <message>
        <source>%1 seems to hold blind or buried holes, but nothing says which layers they join.</source>
        <translation>%1 scheint Sacklöcher oder vergrabene Bohrungen zu enthalten, aber ihre Lagen sind nirgends angegeben.</translation>
    </message>
    <message>
        <source>Its comments show that it is a drawing.</source>
        <translation>Ihre Kommentare weisen sie als Zeichnung aus.</translation>
    </message>
    <message>
        <source>A comment in it says &quot;%1&quot;.</source>
        <translation>Ein Kommentar darin lautet „%1“.</translation>
    </message>
    <message>
        <source>The file calls its layer &quot;%1&quot;.</source>
        <translation>Die Datei nennt ihre Lage „%1“.</translation>
    </message>
    <message>
        <source>The report of layer pairs lists it as layer %1.</source>
        <translation>Der Lagenpaar-Bericht führt sie als Lage %1.</translation>
    </message>
    <message>
        <source>The report of extensions calls it &quot;%1&quot;.</source>
        <translation>Der Bericht der Dateiendungen nennt sie „%1“.</translation>
    </message>
    <message>
        <source>The netlist lists &quot;%1&quot; as layer %2.</source>
        <translation>Die Netzliste führt „%1“ als Lage %2.</translation>
    </message>
    <message>
        <source>Nothing says what this file is.</source>
        <translation>Nichts sagt, was diese Datei ist.</translation>
    </message>
    <message>
        <source>By its name, it is a drawing or a layer that is not needed.</source>
        <translation>Dem Namen nach ist sie eine Zeichnung oder eine nicht benötigte Lage.</translation>
    </message>
    <message>
        <source>Its attribute says &quot;%1&quot;.</source>
        <translation>Ihr Attribut lautet „%1“.</translation>
    </message>
    <message>
        <source>The job file says &quot;%1&quot;.</source>
        <translation>Die Jobdatei sagt „%1“.</translation>
    </message>
    <message>
        <source>It belongs to another set of layers.</source>
        <translation>Sie gehört zu einem anderen Lagensatz.</translation>
    </message>
    <message>
        <source>There are several sets of layers. The one with %1 is used.</source>
        <translation>Es gibt mehrere Lagensätze. Der mit %1 wird verwendet.</translation>
    </message>
    <message>
        <source>%1 and %2 seem to be the same layer. The first is used.</source>
        <translation>%1 und %2 scheinen dieselbe Lage zu sein. Die erste wird verwendet.</translation>
    </message>
    <message>
        <source>%1 is used in its place.</source>
        <translation>%1 wird stattdessen verwendet.</translation>
    </message>
    <message>
        <source>There are more than %1 Gerber and drill files, which is the limit.</source>
        <translation>Es gibt mehr als die erlaubten %1 Gerber- und Bohrdateien.</translation>
    </message>
    <message>
        <source>It is a solder mask or a silkscreen, but nothing gives its side.</source>
        <translation>Sie ist eine Lötstoppmaske oder ein Bestückungsdruck, aber die Seite ist nicht angegeben.</translation>
    </message>
    <message>
        <source>Several files are named &quot;%1&quot;. Give the folder too.</source>
        <translation>Mehrere Dateien heißen „%1“. Geben Sie auch den Ordner an.</translation>
    </message>
    <message>
        <source>There is no Gerber or drill file named &quot;%1&quot;.</source>
        <translation>Es gibt keine Gerber- oder Bohrdatei namens „%1“.</translation>
    </message>
    <message>
        <source>%1 is a drill file, so it cannot be a layer.</source>
        <translation>%1 ist eine Bohrdatei und kann keine Lage sein.</translation>
    </message>
    <message>
        <source>A layer&apos;s number must be from 1 to %1.</source>
        <translation>Die Nummer einer Lage muss zwischen 1 und %1 liegen.</translation>
    </message>
    <message>
        <source>You chose this.</source>
        <translation>Von Ihnen gewählt.</translation>
    </message>
    <message>
        <source>Nothing says what this file is, so it is taken as copper.</source>
        <translation>Nichts sagt, was diese Datei ist, daher gilt sie als Kupfer.</translation>
    </message>
    <message>
        <source>Nothing says which files are copper.</source>
        <translation>Nichts sagt, welche Dateien Kupfer sind.</translation>
    </message>
    <message>
        <source>It is the only file, so it is taken as copper.</source>
        <translation>Sie ist die einzige Datei und gilt daher als Kupfer.</translation>
    </message>
    <message>
        <source>%1 says that it is mirrored, so it may not line up with the other layers.</source>
        <translation>%1 ist als gespiegelt markiert und passt vielleicht nicht zu den anderen Lagen.</translation>
    </message>
    <message>
        <source>No file is a copper layer.</source>
        <translation>Keine Datei ist eine Kupferlage.</translation>
    </message>
    <message>
        <source>The board has %1 layers, and these have no file: %2.</source>
        <translation>Die Platine hat %1 Lagen, und für diese fehlt die Datei: %2.</translation>
    </message>
    <message>
        <source>Nothing says what these files are, so they are not used: %1.</source>
        <translation>Nichts sagt, was diese Dateien sind, daher bleiben sie ungenutzt: %1.</translation>
    </message>
    <message>
        <source>It is marked as negative.</source>
        <translation>Sie ist als negativ markiert.</translation>
    </message>
    <message>
        <source>Such a file is usually negative.</source>
        <translation>Eine solche Datei ist meist negativ.</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>%1 files cannot be read.</source>
        <translation>%1-Dateien können nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Its macro is too complex.</source>
        <translation>Ihr Makro ist zu komplex.</translation>
    </message>
    <message>
        <source>It has too few numbers.</source>
        <translation>Sie hat zu wenige Zahlen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>The aperture has no number.</source>
        <translation>Die Blende hat keine Nummer.</translation>
    </message>
    <message>
        <source>Its macro &quot;%1&quot; is not defined.</source>
        <translation>Ihr Makro „%1“ ist nicht definiert.</translation>
    </message>
    <message>
        <source>It is not defined.</source>
        <translation>Sie ist nicht definiert.</translation>
    </message>
    <message>
        <source>Too many of the apertures are very complex or cannot be read.</source>
        <translation>Zu viele Blenden sind sehr komplex oder nicht lesbar.</translation>
    </message>
    <message>
        <source>The command has a value that is not allowed.</source>
        <translation>Der Befehl hat einen unzulässigen Wert.</translation>
    </message>
    <message>
        <source>The command is not known.</source>
        <translation>Der Befehl ist unbekannt.</translation>
    </message>
    <message>
        <source>No block is open.</source>
        <translation>Es ist kein Block geöffnet.</translation>
    </message>
    <message>
        <source>With its repeats and blocks, the file draws more than %1 shapes or %2 corners, which is the limit.</source>
        <translation>Mit Wiederholungen und Blöcken zeichnet die Datei mehr als die erlaubten %1 Formen oder %2 Ecken.</translation>
    </message>
    <message>
        <source>Blocks and repeats are nested more than %1 deep.</source>
        <translation>Blöcke und Wiederholungen sind tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>A coordinate is too large.</source>
        <translation>Eine Koordinate ist zu groß.</translation>
    </message>
    <message>
        <source>The file does not give its unit. It is read in inches.</source>
        <translation>Die Datei nennt keine Einheit. Sie wird in Zoll gelesen.</translation>
    </message>
    <message>
        <source>The file does not give the format of its coordinates. It may be in the old form RS-274D. Export it again as RS-274X or Gerber X2.</source>
        <translation>Die Datei nennt ihr Koordinatenformat nicht. Vielleicht hat sie das alte Format RS-274D. Exportieren Sie sie erneut als RS-274X oder Gerber X2.</translation>
    </message>
    <message>
        <source>Something is drawn before an aperture is selected.</source>
        <translation>Es wird gezeichnet, bevor eine Blende gewählt ist.</translation>
    </message>
    <message>
        <source>What aperture D%1 draws is missing. %2</source>
        <translation>Was die Blende D%1 zeichnet, fehlt. %2</translation>
    </message>
    <message>
        <source>The file goes on after its end mark. The rest is not read.</source>
        <translation>Die Datei geht nach ihrer Endemarke weiter. Der Rest wird nicht gelesen.</translation>
    </message>
    <message>
        <source>A region or a block is not closed at the end of the file.</source>
        <translation>Eine Fläche oder ein Block ist am Dateiende nicht geschlossen.</translation>
    </message>
    <message>
        <source>This is not a Gerber file.</source>
        <translation>Dies ist keine Gerber-Datei.</translation>
    </message>
    <message>
        <source>A primitive of its macro has too few numbers.</source>
        <translation>Ein Grundelement ihres Makros hat zu wenige Zahlen.</translation>
    </message>
    <message>
        <source>Its macro has a primitive of an unknown kind.</source>
        <translation>Ihr Makro hat ein unbekanntes Grundelement.</translation>
    </message>
    <message>
        <source>The expression &quot;%1&quot; has no value.</source>
        <translation>Der Ausdruck „%1“ hat keinen Wert.</translation>
    </message>
    <message>
        <source>A polygon must have from 3 to %1 corners.</source>
        <translation>Ein Polygon muss 3 bis %1 Ecken haben.</translation>
    </message>
    <message>
        <source>Its macro has more than %1 primitives.</source>
        <translation>Ihr Makro hat mehr als %1 Grundelemente.</translation>
    </message>
    <message>
        <source>A size is negative or too large.</source>
        <translation>Ein Maß ist negativ oder zu groß.</translation>
    </message>
    <message>
        <source>A block aperture cannot draw a line.</source>
        <translation>Eine Blockblende kann keine Linie zeichnen.</translation>
    </message>
    <message>
        <source>A region has more than %1 corners.</source>
        <translation>Eine Fläche hat mehr als %1 Ecken.</translation>
    </message>
    <message>
        <source>The copper layers are not listed in order. The top layer was put first and the bottom layer last. Check the order of the inner layers.</source>
        <translation>Die Kupferlagen sind nicht der Reihe nach aufgeführt. Die obere Lage wurde an den Anfang und die untere ans Ende gesetzt. Prüfen Sie die Reihenfolge der Innenlagen.</translation>
    </message>
    <message>
        <source>The copper in this file has no net names. Pins get their nets from the logical netlist. Tracks and vias have no net.</source>
        <translation>Das Kupfer in dieser Datei hat keine Netznamen. Pins erhalten ihr Netz aus der logischen Netzliste. Leiterbahnen und Vias haben kein Netz.</translation>
    </message>
    <message>
        <source>A cavity is milled to a depth, but the file does not give the thickness of each layer. It was taken to reach no layer but the one that it starts on.</source>
        <translation>Eine Kavität ist auf Tiefe gefräst, aber die Datei nennt nicht die Dicke jeder Lage. Es wird angenommen, dass sie nur ihre Startlage erreicht.</translation>
    </message>
    <message>
        <source>With these repeat counts, images overlap, leave the panel or are missing. Check the panel, and try the other setting for repeat counts.</source>
        <translation>Mit diesen Wiederholungszahlen überlappen sich Einzelbilder, ragen aus dem Nutzen oder fehlen. Prüfen Sie den Nutzen, und versuchen Sie die andere Einstellung.</translation>
    </message>
    <message>
        <source>Some arcs have no direction, and the standard does not define one clearly. They were read as clockwise, as its schema says.</source>
        <translation>Einige Bögen haben keine Richtung, und die Norm legt keine eindeutig fest. Sie wurden im Uhrzeigersinn gelesen, wie es ihr Schema sagt.</translation>
    </message>
    <message>
        <source>Some arcs have ends that nearly meet and a centre far outside the board. They were read as straight lines.</source>
        <translation>Bei einigen Bögen fallen die Enden fast zusammen und der Mittelpunkt liegt weit außerhalb der Platine. Sie wurden als Geraden gelesen.</translation>
    </message>
    <message>
        <source>The file has no solder mask, so it does not say which pads can be probed. All pins are assumed to be uncovered.</source>
        <translation>Die Datei hat keinen Lötstopplack und sagt daher nicht, welche Pads antastbar sind. Alle Pins gelten als unbedeckt.</translation>
    </message>
    <message>
        <source>%1 is not read in full, and may change copper, holes or connections. A net that seems open may be whole.</source>
        <translation>%1 wird nicht vollständig gelesen und kann Kupfer, Bohrungen oder Verbindungen ändern. Ein scheinbar unterbrochenes Netz kann intakt sein.</translation>
    </message>
    <message>
        <source>Its holes go to copper layers that are not in the file.</source>
        <translation>Ihre Bohrungen führen zu Kupferlagen, die nicht in der Datei sind.</translation>
    </message>
    <message>
        <source>It holds only a header, comments or lists of net names.</source>
        <translation>Sie enthält nur einen Kopf, Kommentare oder Listen von Netznamen.</translation>
    </message>
    <message>
        <source>The image &quot;%1&quot; is not PRIMARY, PANEL or a number from 1 to 9999. Its records are shown as the panel&apos;s own.</source>
        <translation>Das Einzelbild „%1“ ist nicht PRIMARY, PANEL oder eine Zahl von 1 bis 9999. Seine Datensätze werden als die des Nutzens gezeigt.</translation>
    </message>
    <message>
        <source>The image &quot;%1&quot; is not PRIMARY, PANEL or a number from 1 to 9999. It is read as the primary image.</source>
        <translation>Das Einzelbild „%1“ ist nicht PRIMARY, PANEL oder eine Zahl von 1 bis 9999. Es wird als primäres Einzelbild gelesen.</translation>
    </message>
    <message>
        <source>The units &quot;%1&quot; are not known, so inches are assumed. If the board is 2.54 times too large, choose millimetres (--units mm).</source>
        <translation>Die Einheit „%1“ ist unbekannt, daher wird Zoll angenommen. Ist die Platine 2,54-mal zu groß, wählen Sie Millimeter (--units mm).</translation>
    </message>
    <message>
        <source>The %1 file beside the netlist is not used. %2</source>
        <translation>Die %1-Datei neben der Netzliste wird nicht verwendet. %2</translation>
    </message>
    <message>
        <source>The artwork is not used. %1</source>
        <translation>Die Gerber-Daten werden nicht verwendet. %1</translation>
    </message>
    <message>
        <source>%1 holds no %2 file. %3</source>
        <translation>%1 enthält keine Datei im Format %2. %3</translation>
    </message>
    <message>
        <source>%1 is not an %2 file. It begins with &quot;%3&quot;.</source>
        <translation>%1 ist keine Datei im Format %2. Sie beginnt mit „%3“.</translation>
    </message>
    <message>
        <source>Plated cavity</source>
        <translation>Metallisierte Kavität</translation>
    </message>
    <message>
        <source>Edge plating</source>
        <translation>Kantenmetallisierung</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Lage %1</translation>
    </message>
    <message>
        <source>Layers %1–%2</source>
        <translation>Lagen %1–%2</translation>
    </message>
    <message>
        <source>Fixture pin %1 touches image %2, but this test is of image %3.</source>
        <translation>Adapternadel %1 berührt Einzelbild %2, dieser Test gilt aber Einzelbild %3.</translation>
    </message>
    <message>
        <source>The pin map ties fixture pin %1 to “%2”, which is not on this board.</source>
        <translation>Die Nadelliste ordnet Nadel %1 „%2“ zu, das es auf dieser Platine nicht gibt.</translation>
    </message>
    <message>
        <source>Fixture pin %1 is not in the pin map %2.</source>
        <translation>Adapternadel %1 steht nicht in der Nadelliste %2.</translation>
    </message>
    <message>
        <source>These pins fit nothing on the board, or several nets, and are left out: %1.</source>
        <translation>Diese Nadeln passen zu nichts auf der Platine oder zu mehreren Netzen und werden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>These pins are listed for more than one net, and are left out: %1.</source>
        <translation>Diese Nadeln sind für mehr als ein Netz aufgeführt und werden ausgelassen: %1.</translation>
    </message>
    <message numerus="yes">
        <source>The pin map %1 ties %n pin(s) to the board.</source>
        <translation>
            <numerusform>Die Nadelliste %1 ordnet der Platine %n Nadel zu.</numerusform>
            <numerusform>Die Nadelliste %1 ordnet der Platine %n Nadeln zu.</numerusform>
        </translation>
    </message>
    <message>
        <source>The places in %1 do not fit this board, or fit it in more than one way. Check that it is the map of this board&apos;s fixture, or add a column with each pin&apos;s net.</source>
        <translation>Die Orte in %1 passen nicht oder auf mehr als eine Weise zu dieser Platine. Prüfen Sie, ob es die Liste des Adapters dieser Platine ist, oder ergänzen Sie eine Spalte mit dem Netz jeder Nadel.</translation>
    </message>
    <message>
        <source>%1 does not fit this board: %2 of its %3 pins name nothing on it. Check that it is the map of this board&apos;s fixture.</source>
        <translation>%1 passt nicht zu dieser Platine: %2 von %3 Nadeln nennen nichts darauf. Prüfen Sie, ob es die Liste des Adapters dieser Platine ist.</translation>
    </message>
    <message>
        <source>The pins also fit with the fixture turned or mirrored. It was taken as lying like the netlist. Check the first fault with a meter.</source>
        <translation>Die Nadeln passen auch bei gedrehtem oder gespiegeltem Adapter. Es wurde die Lage der Netzliste angenommen. Prüfen Sie den ersten Fehler mit einem Messgerät.</translation>
    </message>
    <message>
        <source>The tester names fixture pins (%1). Load a pin map, which says what each pin touches.</source>
        <translation>Der Tester nennt Adapternadeln (%1). Laden Sie eine Nadelliste, die angibt, was jede Nadel berührt.</translation>
    </message>
    <message>
        <source>The fixture pins (%1) were taken as the netlist&apos;s tester channels.</source>
        <translation>Die Adapternadeln (%1) wurden als die Testerkanäle der Netzliste gewertet.</translation>
    </message>
    <message>
        <source>“%1” was read as %2. One of the two names seems to be shortened.</source>
        <translation>„%1“ wurde als %2 gelesen. Einer der beiden Namen scheint gekürzt zu sein.</translation>
    </message>
    <message>
        <source>Both points are on the net %1. A short needs two different nets.</source>
        <translation>Beide Punkte liegen auf dem Netz %1. Ein Kurzschluss braucht zwei verschiedene Netze.</translation>
    </message>
    <message>
        <source>The two points are on different nets, %1 and %2, and no part connects them.</source>
        <translation>Die beiden Punkte liegen auf verschiedenen Netzen, %1 und %2, und kein Bauteil verbindet sie.</translation>
    </message>
    <message>
        <source>“%1” is not on the net %2, and was left out.</source>
        <translation>„%1“ liegt nicht auf dem Netz %2 und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The tester also names %1, which was not found on this board.</source>
        <translation>Der Tester nennt auch %1, was auf dieser Platine nicht gefunden wurde.</translation>
    </message>
    <message numerus="yes">
        <source>The list has no times, and its file is older than the latest test of %n board(s). Its results were put before that test.</source>
        <translation>
            <numerusform>Die Liste hat keine Zeiten, und ihre Datei ist älter als der letzte Test von %n Platine. Ihre Ergebnisse wurden vor diesem Test eingeordnet.</numerusform>
            <numerusform>Die Liste hat keine Zeiten, und ihre Datei ist älter als der letzte Test von %n Platinen. Ihre Ergebnisse wurden vor diesem Test eingeordnet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The import stopped after %n test(s), which are in the log. Import the list again to add the rest. The next step failed: %1</source>
        <translation>
            <numerusform>Der Import brach nach %n Test ab, der im Protokoll steht. Importieren Sie die Liste erneut, um den Rest hinzuzufügen. Der nächste Schritt schlug fehl: %1</numerusform>
            <numerusform>Der Import brach nach %n Tests ab, die im Protokoll stehen. Importieren Sie die Liste erneut, um den Rest hinzuzufügen. Der nächste Schritt schlug fehl: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has exactly the rows of %2, which is already in the log, and no times of day. It may be a copy, or a retest with the same results.</source>
        <translation>%1 hat genau die Zeilen von %2, das schon im Protokoll steht, und keine Uhrzeiten. Es kann eine Kopie sein oder ein Nachtest mit denselben Ergebnissen.</translation>
    </message>
    <message>
        <source>%1 was left out, since %2 holds the same results.</source>
        <translation>%1 wurde ausgelassen, da %2 dieselben Ergebnisse enthält.</translation>
    </message>
    <message numerus="yes">
        <source>%1 was imported before, and %n test(s) of it are now missing or different. The new file may correct them, or only add to them.</source>
        <translation>
            <numerusform>%1 wurde schon importiert, und %n Test daraus fehlt jetzt oder ist anders. Die neue Datei kann ihn berichtigen oder nur ergänzen.</numerusform>
            <numerusform>%1 wurde schon importiert, und %n Tests daraus fehlen jetzt oder sind anders. Die neue Datei kann sie berichtigen oder nur ergänzen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 repeats %2 of the %n test(s) of the earlier list %3, and has no times of day. It may be an edited copy of that list, or a retest of its boards.</source>
        <translation>
            <numerusform>%1 wiederholt %2 von %n Test der früheren Liste %3 und hat keine Uhrzeiten. Es kann eine bearbeitete Kopie dieser Liste sein oder ein Nachtest ihrer Platinen.</numerusform>
            <numerusform>%1 wiederholt %2 von %n Tests der früheren Liste %3 und hat keine Uhrzeiten. Es kann eine bearbeitete Kopie dieser Liste sein oder ein Nachtest ihrer Platinen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (time of the file)</source>
        <translation>%1 (Zeit der Datei)</translation>
    </message>
    <message>
        <source>This fault has just been withdrawn at another station. Your verdict was not saved.</source>
        <translation>Dieser Fehler wurde gerade an einer anderen Station zurückgezogen. Ihr Entscheid wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Waiting for retest</source>
        <translation>Wartet auf Nachtest</translation>
    </message>
    <message>
        <source>The tester did not name both ends. Check first that there is no continuity from A to B.</source>
        <translation>Der Tester hat nicht beide Enden genannt. Prüfen Sie zuerst, dass von A nach B kein Durchgang besteht.</translation>
    </message>
    <message>
        <source>The tester&apos;s board number is used as the image number. Nobody has confirmed that they are the same.</source>
        <translation>Die Platinennummer des Testers wird als Nummer des Einzelbilds verwendet. Niemand hat bestätigt, dass beide gleich sind.</translation>
    </message>
    <message>
        <source>Look %1</source>
        <comment>a place to look at, by its number</comment>
        <translation>Sichtfeld %1</translation>
    </message>
    <message>
        <source>Suspect %1</source>
        <translation>Verdacht %1</translation>
    </message>
    <message>
        <source>pins %1</source>
        <translation>Pins %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more part(s)</source>
        <translation>
            <numerusform>%1 und %n weiteres Bauteil</numerusform>
            <numerusform>%1 und %n weitere Bauteile</numerusform>
        </translation>
    </message>
    <message>
        <source>solder bridge across %1</source>
        <translation>Lötbrücke über %1</translation>
    </message>
    <message>
        <source>broken track</source>
        <translation>unterbrochene Leiterbahn</translation>
    </message>
    <message>
        <source>plating of the hole</source>
        <translation>Hülse der Bohrung</translation>
    </message>
    <message>
        <source>solder joint</source>
        <translation>Lötstelle</translation>
    </message>
    <message>
        <source>the part, or solder under it</source>
        <translation>das Bauteil oder Lot darunter</translation>
    </message>
    <message>
        <source>The defect is very likely inside the board, where it cannot be reached. That usually means scrap.</source>
        <translation>Der Defekt liegt sehr wahrscheinlich im Inneren der Platte und ist nicht erreichbar. Das bedeutet meist Ausschuss.</translation>
    </message>
    <message>
        <source>This place is inside the board and cannot be seen. It is only a guess, so measure before you decide.</source>
        <translation>Diese Stelle liegt im Inneren und ist nicht sichtbar. Sie ist nur eine Vermutung: Messen Sie, bevor Sie entscheiden.</translation>
    </message>
    <message>
        <source>through the board</source>
        <translation>durch die Platte</translation>
    </message>
    <message>
        <source>layers %1 to %2</source>
        <translation>Lagen %1 bis %2</translation>
    </message>
    <message>
        <source>Far too high</source>
        <translation>Viel zu hoch</translation>
    </message>
    <message>
        <source>Far too low</source>
        <translation>Viel zu niedrig</translation>
    </message>
    <message>
        <source>%1 times too high</source>
        <translation>Um Faktor %1 zu hoch</translation>
    </message>
    <message>
        <source>%1 times too low</source>
        <translation>Um Faktor %1 zu niedrig</translation>
    </message>
    <message>
        <source>Above the limit</source>
        <translation>Über dem Grenzwert</translation>
    </message>
    <message>
        <source>Below the limit</source>
        <translation>Unter dem Grenzwert</translation>
    </message>
    <message>
        <source>Check that %1 is fitted and not cracked, and that all its pins are soldered.</source>
        <translation>Prüfen Sie, ob %1 bestückt und nicht gerissen ist und ob alle Pins verlötet sind.</translation>
    </message>
    <message>
        <source>Look for a solder bridge across %1. If there is none, check its marking.</source>
        <translation>Suchen Sie an %1 nach einer Lötbrücke. Gibt es keine, prüfen Sie den Aufdruck.</translation>
    </message>
    <message>
        <source>Check the marking of %1 and its solder joints, then measure the part.</source>
        <translation>Prüfen Sie Aufdruck und Lötstellen von %1, und messen Sie dann das Bauteil.</translation>
    </message>
    <message>
        <source>If it is good, check the track from each of its pins.</source>
        <translation>Ist es in Ordnung, prüfen Sie die Leiterbahn an jedem Pin.</translation>
    </message>
    <message>
        <source>Should be %1</source>
        <translation>Soll: %1</translation>
    </message>
    <message>
        <source>%1 was not opened. Scan it again.</source>
        <translation>%1 wurde nicht geöffnet. Scannen Sie noch einmal.</translation>
    </message>
    <message>
        <source>Saved: not here.</source>
        <translation>Gespeichert: nicht hier.</translation>
    </message>
    <message>
        <source>The reading was for another fault.</source>
        <translation>Der Messwert gehörte zu einem anderen Fehler.</translation>
    </message>
    <message>
        <source>Saved: %1.</source>
        <translation>Gespeichert: %1.</translation>
    </message>
    <message>
        <source>The last reading was taken back.</source>
        <translation>Der letzte Messwert wurde zurückgenommen.</translation>
    </message>
    <message>
        <source>This verdict is already saved.</source>
        <translation>Dieser Entscheid ist bereits gespeichert.</translation>
    </message>
    <message>
        <source>The fault that was entered by hand is withdrawn.</source>
        <translation>Der von Hand erfasste Fehler ist zurückgezogen.</translation>
    </message>
    <message>
        <source>The server has not confirmed your last step yet, so this step was not done. Try again in a moment.</source>
        <translation>Der Server hat Ihren letzten Schritt noch nicht bestätigt, daher wurde dieser nicht ausgeführt. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>This fault already has the verdict “%1”.</source>
        <translation>Dieser Fehler hat bereits den Entscheid „%1“.</translation>
    </message>
    <message>
        <source>%1 has been repaired.</source>
        <translation>%1 wurde repariert.</translation>
    </message>
    <message>
        <source>No file names the nets.</source>
        <translation>Keine Datei benennt die Netze.</translation>
    </message>
    <message>
        <source>The artwork could not be checked against a netlist.</source>
        <translation>Die Layoutdaten konnten nicht gegen eine Netzliste geprüft werden.</translation>
    </message>
    <message>
        <source>%1 of %2 nets agree with the artwork.</source>
        <translation>%1 von %2 Netzen stimmen mit den Layoutdaten überein.</translation>
    </message>
    <message>
        <source>There is no netlist. %1 of the %2 nets that the Gerber files name agree with their copper.</source>
        <translation>Es gibt keine Netzliste. %1 der %2 Netze, die die Gerber-Dateien nennen, stimmen mit deren Kupfer überein.</translation>
    </message>
    <message>
        <source>These do not: %1.</source>
        <translation>Diese nicht: %1.</translation>
    </message>
    <message>
        <source>This job requires a list up to %1.</source>
        <translation>Dieser Auftrag verlangt eine Liste bis %1.</translation>
    </message>
    <message>
        <source>This job requires %1. Missing within it: %2.</source>
        <translation>Dieser Auftrag verlangt %1. Bis dahin fehlen: %2.</translation>
    </message>
    <message>
        <source>That meets the required %1.</source>
        <translation>Das erfüllt die verlangten %1.</translation>
    </message>
    <message>
        <source>The missing pairs within the required %1 are all accepted.</source>
        <translation>Alle fehlenden Paare innerhalb der verlangten %1 sind angenommen.</translation>
    </message>
    <message>
        <source>Pairs within %1: %2.</source>
        <translation>Paare bis %1: %2.</translation>
    </message>
    <message>
        <source>Not in the list: %1.</source>
        <translation>Nicht in der Liste: %1.</translation>
    </message>
    <message>
        <source>The first pair that the list lacks is %1 and %2, at %3.</source>
        <translation>Das erste Paar, das in der Liste fehlt, ist %1 und %2, bei %3.</translation>
    </message>
    <message>
        <source>%1, shielded</source>
        <comment>another net lies between the two</comment>
        <translation>%1, verdeckt</translation>
    </message>
    <message>
        <source>Copper of %1 lies in this gap. A short across it would touch that net too.</source>
        <translation>In diesem Abstand liegt Kupfer von %1. Ein Kurzschluss darüber würde auch dieses Netz berühren.</translation>
    </message>
    <message>
        <source>If faults were random, you would expect less than one board.</source>
        <translation>Bei zufälligen Fehlern wäre weniger als eine Platine zu erwarten.</translation>
    </message>
    <message numerus="yes">
        <source>If faults were random, you would expect about %n board(s).</source>
        <translation>
            <numerusform>Bei zufälligen Fehlern wäre etwa %n Platine zu erwarten.</numerusform>
            <numerusform>Bei zufälligen Fehlern wären etwa %n Platinen zu erwarten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) had this fault on image %1, and %2 on all other images.</source>
        <translation>
            <numerusform>%n Platine hatte diesen Fehler auf Einzelbild %1, und %2 auf allen anderen.</numerusform>
            <numerusform>%n Platinen hatten diesen Fehler auf Einzelbild %1, und %2 auf allen anderen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) had this same fault.</source>
        <translation>
            <numerusform>%n Platine hatte genau diesen Fehler.</numerusform>
            <numerusform>%n Platinen hatten genau diesen Fehler.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) had a defect within 1 mm of this place.</source>
        <translation>
            <numerusform>%n Platine hatte einen Defekt höchstens 1 mm von dieser Stelle.</numerusform>
            <numerusform>%n Platinen hatten einen Defekt höchstens 1 mm von dieser Stelle.</numerusform>
        </translation>
    </message>
    <message>
        <source>Image %1 fails more often than the others</source>
        <translation>Einzelbild %1 fällt öfter aus als die anderen</translation>
    </message>
    <message>
        <source>%1 of %2 boards failed on this image, and %3 of %4 on the other images.</source>
        <translation>Auf diesem Einzelbild fielen %1 von %2 Platinen aus, auf den anderen %3 von %4.</translation>
    </message>
    <message>
        <source>%1 of the %2 failed boards are from this image. Some lists have no passes, so this assumes that all images were tested equally often.</source>
        <translation>%1 der %2 ausgefallenen Platinen stammen von diesem Einzelbild. Manche Listen enthalten keine bestandenen Tests; daher wird angenommen, dass alle Einzelbilder gleich oft getestet wurden.</translation>
    </message>
    <message>
        <source>The database %1 holds several repair logs, in the schemas %2, so stations may not see each other&apos;s work. Name one by adding %3 to the address.</source>
        <translation>Die Datenbank %1 enthält mehrere Reparaturprotokolle, in den Schemas %2. Die Stationen sehen daher die Arbeit der anderen vielleicht nicht. Wählen Sie eines, indem Sie %3 an die Adresse anhängen.</translation>
    </message>
    <message>
        <source>The repair log %1 is in the schema %2, which this user may not use. Ask the database&apos;s administrator for access.</source>
        <translation>Das Reparaturprotokoll %1 liegt im Schema %2, das dieser Benutzer nicht verwenden darf. Bitten Sie den Administrator der Datenbank um Zugriff.</translation>
    </message>
    <message>
        <source>The repair log is from an older coppertrace and could not be upgraded. It was not changed. Open it once as its owner. %1</source>
        <translation>Das Reparaturprotokoll stammt von einem älteren coppertrace und ließ sich nicht aktualisieren. Es wurde nicht geändert. Öffnen Sie es einmal als sein Eigentümer. %1</translation>
    </message>
    <message>
        <source>A repair log on a server is named by an address and not by keywords, for example %1.</source>
        <translation>Ein Reparaturprotokoll auf einem Server wird durch eine Adresse angegeben, nicht durch Schlüsselwörter, zum Beispiel %1.</translation>
    </message>
    <message>
        <source>The repair log %1 is read-only, because the file %2 belongs to another user. Nothing was saved. Ask an administrator to give the log&apos;s -wal and -shm files to its owner.</source>
        <translation>Das Reparaturprotokoll %1 ist schreibgeschützt, weil die Datei %2 einem anderen Benutzer gehört. Nichts wurde gespeichert. Bitten Sie einen Administrator, die Dateien -wal und -shm dem Eigentümer des Protokolls zu übergeben.</translation>
    </message>
    <message>
        <source>The repair log %1 was changed while it was being read. Try again.</source>
        <translation>Das Reparaturprotokoll %1 wurde während des Lesens geändert. Versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>The repair log %1 is on a network share, where it can be damaged and lose records. Keep it on a local disk, or use PostgreSQL for several stations.</source>
        <translation>Das Reparaturprotokoll %1 liegt auf einer Netzwerkfreigabe, wo es beschädigt werden und Einträge verlieren kann. Legen Sie es auf eine lokale Platte, oder verwenden Sie für mehrere Stationen PostgreSQL.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>the limits of a reading</comment>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>at least %1</source>
        <comment>the limit of a reading</comment>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <comment>the limit of a reading</comment>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>Kein Messwert</translation>
    </message>
    <message>
        <source>This %1 log was read with a saved column mapping. Delete that profile to use the built-in importer.</source>
        <translation>Dieses %1-Log wurde mit einer gespeicherten Spaltenzuordnung gelesen. Löschen Sie das Profil, um den eingebauten Import zu verwenden.</translation>
    </message>
    <message>
        <source>%1 A fault list is a CSV or other delimited text, or the log of one of these testers: %2.</source>
        <translation>%1 Eine Fehlerliste ist CSV, anderer Text mit Trennzeichen oder das Log eines dieser Tester: %2.</translation>
    </message>
    <message>
        <source>%1 is not the log of a known tester (%2), and has no row of headings with “kind” and a column such as “net_a”. Any other list needs a column mapping, saved as a profile (--profile).</source>
        <translation>%1 ist kein Log eines bekannten Testers (%2) und hat keine Überschriftenzeile mit „kind“ und einer Spalte wie „net_a“. Jede andere Liste braucht eine als Profil gespeicherte Spaltenzuordnung (--profile).</translation>
    </message>
    <message>
        <source>%1 holds no fault list or tester&apos;s log that can be read. %2</source>
        <translation>%1 enthält keine lesbare Fehlerliste und kein lesbares Tester-Log. %2</translation>
    </message>
    <message numerus="yes">
        <source>No serial is given for %n test(s). Each counts as a board of its own, which no retest can clear.</source>
        <translation>
            <numerusform>Für %n Test fehlt die Seriennummer. Er zählt als eigene Platine, die kein Nachtest freigeben kann.</numerusform>
            <numerusform>Für %n Tests fehlt die Seriennummer. Jeder zählt als eigene Platine, die kein Nachtest freigeben kann.</numerusform>
        </translation>
    </message>
    <message>
        <source>The test “%1” is not known. Its fault is kept as “other”.</source>
        <translation>Der Test „%1“ ist unbekannt. Sein Fehler wird als „Sonstiges“ geführt.</translation>
    </message>
    <message>
        <source>The tester counts %1 faults here, but lists fewer.</source>
        <translation>Der Tester zählt hier %1 Fehler, führt aber weniger auf.</translation>
    </message>
    <message>
        <source>This row is cut short or not understood, and may hold a fault: %1</source>
        <translation>Diese Zeile ist abgeschnitten oder unverständlich und kann einen Fehler enthalten: %1</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Fault lists</source>
        <translation>Fehlerlisten</translation>
    </message>
    <message>
        <source>A pin map is a GATS .ADR file, or a delimited list of pins, each with a net, a point, or an x and a y.</source>
        <translation>Eine Nadelliste ist eine .ADR-Datei von GATS oder eine Liste von Nadeln mit Trennzeichen, jede mit Netz, Punkt oder x und y.</translation>
    </message>
    <message>
        <source>%1 names no fixture pin.</source>
        <translation>%1 nennt keine Adapternadel.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n row(s) from here on, for lack of a pin, or of its net, point or place.</source>
        <translation>
            <numerusform>Ab hier wurde %n Zeile ausgelassen, weil die Nadel oder ihr Netz, Punkt oder Ort fehlt.</numerusform>
            <numerusform>Ab hier wurden %n Zeilen ausgelassen, weil die Nadel oder ihr Netz, Punkt oder Ort fehlt.</numerusform>
        </translation>
    </message>
    <message>
        <source>This panel failed, so its boards without a fault do not count as passed.</source>
        <translation>Dieser Nutzen ist ausgefallen, daher zählen seine Platinen ohne Fehler nicht als bestanden.</translation>
    </message>
    <message>
        <source>This line belongs to no test, and is left out: %1</source>
        <translation>Diese Zeile gehört zu keinem Test und wird ausgelassen: %1</translation>
    </message>
    <message>
        <source>The date “%1” was taken as %2. If the tester writes the year first, give --date-order ymd.</source>
        <translation>Das Datum „%1“ wurde als %2 gelesen. Wenn der Tester das Jahr zuerst schreibt, geben Sie --date-order ymd an.</translation>
    </message>
    <message>
        <source>“%1” passed the program %2, but it failed %3. The pass is not recorded, so that its faults stay open.</source>
        <translation>„%1“ hat das Programm %2 bestanden, ist aber bei %3 ausgefallen. Das Bestehen wird nicht erfasst, damit die Fehler offen bleiben.</translation>
    </message>
    <message>
        <source>A failed test ends here, but its start is missing. It is left out.</source>
        <translation>Hier endet ein nicht bestandener Test, dessen Anfang fehlt. Er wird ausgelassen.</translation>
    </message>
    <message>
        <source>“%1” in a time is not understood, or stands for several time zones. It was ignored. Write a zone as an offset, such as +08:00.</source>
        <translation>„%1“ in einer Zeitangabe ist unverständlich oder steht für mehrere Zeitzonen und wurde ignoriert. Schreiben Sie eine Zone als Versatz, etwa +08:00.</translation>
    </message>
    <message>
        <source>This record of a failed board is not understood, and may hold a fault: %1</source>
        <translation>Dieser Datensatz einer ausgefallenen Platine ist unverständlich und kann einen Fehler enthalten: %1</translation>
    </message>
    <message>
        <source>The test of “%1” ended with “%2”, which is neither a pass nor a failure. It is left out.</source>
        <translation>Der Test von „%1“ endete mit „%2“, also weder bestanden noch ausgefallen. Er wird ausgelassen.</translation>
    </message>
    <message>
        <source>The log of this test is cut short. Its faults are kept, but there may be more.</source>
        <translation>Das Log dieses Tests ist abgeschnitten. Seine Fehler werden übernommen, es kann aber weitere geben.</translation>
    </message>
    <message>
        <source>The log of this test is cut short, so it counts neither as a pass nor as a failure.</source>
        <translation>Das Log dieses Tests ist abgeschnitten, daher zählt er weder als bestanden noch als ausgefallen.</translation>
    </message>
    <message>
        <source>This run is damaged or cut short, so it counts neither as a pass nor as a failure.</source>
        <translation>Dieser Durchlauf ist beschädigt oder abgeschnitten, daher zählt er weder als bestanden noch als ausgefallen.</translation>
    </message>
    <message>
        <source>This XJTAG log was exported by hand, and holds no verdict. Import the log that the tester writes by itself.</source>
        <translation>Dieses XJTAG-Log wurde von Hand exportiert und enthält kein Ergebnis. Importieren Sie das Log, das der Tester selbst schreibt.</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Drill table</source>
        <translation>Bohrtabelle</translation>
    </message>
    <message>
        <source>Panel drawing, seen from the top</source>
        <translation>Nutzenzeichnung, von oben gesehen</translation>
    </message>
    <message>
        <source>Drawn by</source>
        <translation>Gezeichnet von</translation>
    </message>
    <message>
        <source>Scale</source>
        <comment>of a drawing</comment>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>Sheet</source>
        <comment>of a drawing</comment>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Margins</source>
        <translation>Ränder</translation>
    </message>
    <message>
        <source>Left, right</source>
        <comment>margins</comment>
        <translation>Rand links, rechts</translation>
    </message>
    <message>
        <source>Bottom, top</source>
        <comment>margins</comment>
        <translation>Rand unten, oben</translation>
    </message>
    <message>
        <source>Pad, perhaps a fiducial</source>
        <translation>Pad, vielleicht Passermarke</translation>
    </message>
    <message>
        <source>Other marker</source>
        <translation>Andere Markierung</translation>
    </message>
    <message>
        <source>Open between these two</source>
        <translation>Unterbrechung zwischen diesen beiden</translation>
    </message>
    <message>
        <source>Partly guessed: the file gives this copper no net</source>
        <translation>Teilweise vermutet: Die Datei gibt diesem Kupfer kein Netz</translation>
    </message>
    <message>
        <source>Comparison report</source>
        <translation>Vergleichsbericht</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Where the changes are, in the first file.</source>
        <translation>Wo die Änderungen liegen, in der ersten Datei.</translation>
    </message>
    <message>
        <source>The points of the two files, matched by place, and which of them are connected.</source>
        <translation>Die Punkte beider Dateien, nach ihrer Position zugeordnet, und welche davon verbunden sind.</translation>
    </message>
    <message>
        <source>The shapes of pads, tracks and planes. Adjacency and the checks have a report of their own.</source>
        <translation>Die Formen von Pads, Leiterbahnen und Flächen. Nachbarschaft und Prüfungen haben einen eigenen Bericht.</translation>
    </message>
    <message>
        <source>Letters are probe points, and numbers are places to look. A white tag is on the other side.</source>
        <translation>Buchstaben sind Messpunkte, Zahlen sind Stellen zum Nachsehen. Ein weißes Schild liegt auf der anderen Seite.</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Was zu tun ist</translation>
    </message>
    <message>
        <source>Searched as</source>
        <translation>Gesucht als</translation>
    </message>
    <message>
        <source>Bare board</source>
        <translation>Unbestückte Platte</translation>
    </message>
    <message>
        <source>Assembled board</source>
        <translation>Bestückte Platte</translation>
    </message>
    <message>
        <source>Not here</source>
        <translation>Nicht hier</translation>
    </message>
    <message>
        <source>Measured from A</source>
        <translation>Von A gemessen</translation>
    </message>
    <message>
        <source>Meter</source>
        <comment>heading: what was measured</comment>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Widerstand</translation>
    </message>
    <message>
        <source>Current fed</source>
        <translation>Eingespeister Strom</translation>
    </message>
    <message>
        <source>%1 (does not fit)</source>
        <translation>%1 (passt nicht)</translation>
    </message>
    <message>
        <source>The chance that the defect is in none of these places is %1.</source>
        <translation>Die Wahrscheinlichkeit, dass der Defekt an keiner dieser Stellen liegt, beträgt %1.</translation>
    </message>
    <message>
        <source>Good</source>
        <comment>heading: a part was found to be good</comment>
        <translation>Gut</translation>
    </message>
    <message numerus="yes">
        <source>Not shown: %n more part(s).</source>
        <translation>
            <numerusform>Nicht gezeigt: %n weiteres Bauteil.</numerusform>
            <numerusform>Nicht gezeigt: %n weitere Bauteile.</numerusform>
        </translation>
    </message>
    <message>
        <source>In repair</source>
        <translation>In Reparatur</translation>
    </message>
    <message numerus="yes">
        <source>%n board(s)</source>
        <translation>
            <numerusform>%n Platine</numerusform>
            <numerusform>%n Platinen</numerusform>
        </translation>
    </message>
    <message>
        <source>What stands out</source>
        <translation>Was auffällt</translation>
    </message>
    <message>
        <source>Each column shows what became of the boards that failed. Days whose lists have only failures are left out.</source>
        <translation>Jede Säule zeigt, was aus den ausgefallenen Platinen wurde. Tage, deren Listen nur Ausfälle enthalten, sind ausgelassen.</translation>
    </message>
    <message>
        <source>An image is black where a warning above names it.</source>
        <translation>Ein Einzelbild ist schwarz, wenn ein Hinweis oben es nennt.</translation>
    </message>
    <message>
        <source>Passed a retest</source>
        <translation>Nachtest bestanden</translation>
    </message>
    <message>
        <source>%1, from the bottom</source>
        <translation>%1, von unten</translation>
    </message>
    <message>
        <source>Minimum gap</source>
        <translation>Mindestabstand</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>Verglichen mit</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more, which the Inspect workspace lists.</source>
        <translation>
            <numerusform>Es gibt %n weiteres; der Arbeitsbereich Erkunden führt es auf.</numerusform>
            <numerusform>Es gibt %n weitere; der Arbeitsbereich Erkunden führt sie auf.</numerusform>
        </translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Subject</source>
        <comment>of a result</comment>
        <translation>Thema</translation>
    </message>
    <message>
        <source>Netlist against artwork</source>
        <translation>Netzliste gegen Layoutdaten</translation>
    </message>
    <message>
        <source>Reviewed pairs</source>
        <translation>Geprüfte Paare</translation>
    </message>
    <message>
        <source>Flagged: %1. Accepted: %2.</source>
        <translation>Moniert: %1. Angenommen: %2.</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Where the errors, warnings and flagged pairs are.</source>
        <translation>Wo die Fehler, Warnungen und monierten Paare liegen.</translation>
    </message>
    <message>
        <source>The checks of the file, and its adjacency list against its copper up to %1.</source>
        <translation>Die Prüfungen der Datei sowie ihre Nachbarschaftsliste gegen ihr Kupfer bis %1.</translation>
    </message>
    <message>
        <source>Its nets against the copper of the artwork.</source>
        <translation>Ihre Netze gegen das Kupfer der Layoutdaten.</translation>
    </message>
    <message>
        <source>The comparison of its points and connections with the second file.</source>
        <translation>Der Vergleich ihrer Punkte und Verbindungen mit der zweiten Datei.</translation>
    </message>
    <message>
        <source>The file was not compared with another.</source>
        <translation>Die Datei wurde mit keiner anderen verglichen.</translation>
    </message>
    <message>
        <source>The panel from the top. The images that failed are black.</source>
        <translation>Der Nutzen von oben. Die ausgefallenen Einzelbilder sind schwarz.</translation>
    </message>
    <message>
        <source>The black pairs are missing from the file&apos;s list.</source>
        <translation>Die schwarzen Paare fehlen in der Liste der Datei.</translation>
    </message>
    <message>
        <source>This covers</source>
        <translation>Umfasst</translation>
    </message>
    <message>
        <source>It does not cover</source>
        <translation>Umfasst nicht</translation>
    </message>
    <message>
        <source>F%1</source>
        <comment>the number of a finding</comment>
        <translation>B%1</translation>
    </message>
    <message>
        <source>No. %1</source>
        <comment>of a change</comment>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>A%1</source>
        <comment>the number of a difference from the artwork</comment>
        <translation>A%1</translation>
    </message>
    <message>
        <source>A pair is shielded where copper of a third net lies in its gap.</source>
        <translation>Ein Paar ist verdeckt, wenn in seinem Abstand Kupfer eines dritten Netzes liegt.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Change</source>
        <comment>noun</comment>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Only the first %1 changes have a close-up.</source>
        <translation>Nur die ersten %1 Änderungen haben eine Detailansicht.</translation>
    </message>
    <message>
        <source>Open a Folder of Fabrication Files</source>
        <translation>Ordner mit Fertigungsdaten öffnen</translation>
    </message>
    <message>
        <source>Add Gerber Files, a Netlist or an NTD of This Board</source>
        <translation>Gerber-Dateien, eine Netzliste oder eine NTD dieser Platine hinzufügen</translation>
    </message>
    <message>
        <source>Open a &amp;Folder…</source>
        <translation>O&amp;rdner öffnen…</translation>
    </message>
    <message>
        <source>Add &amp;Companion Files…</source>
        <translation>&amp;Begleitdateien hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Gerber Layers…</source>
        <translation>&amp;Gerber-Lagen…</translation>
    </message>
    <message>
        <source>Highlight the net; click again to select what is under it</source>
        <translation>Das Netz hervorheben; erneut klicken wählt, was darunter liegt</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>Kupfer</translation>
    </message>
    <message>
        <source>Top solder mask</source>
        <translation>Lötstoppmaske oben</translation>
    </message>
    <message>
        <source>Bottom solder mask</source>
        <translation>Lötstoppmaske unten</translation>
    </message>
    <message>
        <source>Top silkscreen</source>
        <translation>Bestückungsdruck oben</translation>
    </message>
    <message>
        <source>Bottom silkscreen</source>
        <translation>Bestückungsdruck unten</translation>
    </message>
    <message>
        <source>Board outline</source>
        <translation>Platinenkontur</translation>
    </message>
    <message>
        <source>Copper %1, top</source>
        <translation>Kupfer %1, oben</translation>
    </message>
    <message>
        <source>Copper %1, bottom</source>
        <translation>Kupfer %1, unten</translation>
    </message>
    <message>
        <source>Copper %1</source>
        <translation>Kupfer %1</translation>
    </message>
    <message>
        <source>%1, negative</source>
        <translation>%1, negativ</translation>
    </message>
    <message>
        <source>Holes, layers %1 to %2</source>
        <translation>Bohrungen, Lagen %1 bis %2</translation>
    </message>
    <message>
        <source>Reading the files…</source>
        <translation>Dateien werden gelesen…</translation>
    </message>
    <message>
        <source>&amp;Negative: the file draws the gaps</source>
        <translation>&amp;Negativ: Die Datei zeichnet die Lücken</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>Gerber Layers</source>
        <translation>Gerber-Lagen</translation>
    </message>
    <message>
        <source>Gerber and drill files</source>
        <translation>Gerber- und Bohrdateien</translation>
    </message>
    <message>
        <source>Taken as</source>
        <translation>Verwendet als</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Detect &amp;again</source>
        <translation>Neu &amp;erkennen</translation>
    </message>
    <message>
        <source>&amp;Take as</source>
        <translation>&amp;Verwenden als</translation>
    </message>
    <message>
        <source>Check that the copper layers run from top to bottom, and that each picture shows the copper. Your choices are remembered for this job.</source>
        <translation>Prüfen Sie, ob die Kupferlagen von oben nach unten geordnet sind und jedes Bild das Kupfer zeigt. Ihre Wahl wird für diesen Auftrag gespeichert.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Sie ist leer.</translation>
    </message>
    <message>
        <source>A part of it could not be read.</source>
        <translation>Ein Teil davon war nicht lesbar.</translation>
    </message>
    <message>
        <source>Find the Fault</source>
        <translation>Fehler suchen</translation>
    </message>
    <message>
        <source>Place, Cause and Note</source>
        <translation>Stelle, Ursache und Notiz</translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s) came up while the files were read.</source>
        <translation>
            <numerusform>Beim Lesen der Dateien gab es %n Warnung.</numerusform>
            <numerusform>Beim Lesen der Dateien gab es %n Warnungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Layers…</source>
        <translation>Lagen…</translation>
    </message>
    <message>
        <source>There are Gerber files beside this netlist. They can show all of its copper.</source>
        <translation>Neben dieser Netzliste liegen Gerber-Dateien. Sie können ihr ganzes Kupfer zeigen.</translation>
    </message>
    <message>
        <source>Add them</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>This file has points but no tracks. To see the copper and place shorts, add the board&apos;s Gerber and drill files, or drop their zip here.</source>
        <translation>Diese Datei hat Punkte, aber keine Leiterbahnen. Um das Kupfer zu sehen und Kurzschlüsse zu orten, fügen Sie die Gerber- und Bohrdateien hinzu oder ziehen Sie ihre ZIP-Datei hierher.</translation>
    </message>
    <message>
        <source>&amp;Minimum gap</source>
        <translation>&amp;Mindestabstand</translation>
    </message>
    <message>
        <source>Co&amp;mparison Report…</source>
        <translation>&amp;Vergleichsbericht…</translation>
    </message>
    <message>
        <source>Open a folder…</source>
        <translation>Ordner öffnen…</translation>
    </message>
    <message>
        <source>Or drop files, a folder or a zip here. It reads %1.</source>
        <translation>Oder ziehen Sie Dateien, einen Ordner oder eine ZIP-Datei hierher. Gelesen wird %1.</translation>
    </message>
    <message>
        <source>Name in the file</source>
        <translation>Name in der Datei</translation>
    </message>
    <message>
        <source>Backdrilled</source>
        <translation>Rückgebohrt</translation>
    </message>
    <message>
        <source>Maximum leakage</source>
        <translation>Max. Leckstrom</translation>
    </message>
    <message>
        <source>Files used</source>
        <translation>Verwendete Dateien</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Übereinstimmung</translation>
    </message>
    <message>
        <source>%1 of %2 points find their pad</source>
        <translation>%1 von %2 Punkten finden ihr Pad</translation>
    </message>
    <message>
        <source>Panel Drawing</source>
        <translation>Nutzenzeichnung</translation>
    </message>
    <message>
        <source>Size in pixels</source>
        <translation>Größe in Pixeln</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>&amp;Drawn by</source>
        <translation>&amp;Gezeichnet von</translation>
    </message>
    <message numerus="yes">
        <source>The tables run on to %n more sheet(s).</source>
        <translation>
            <numerusform>Die Tabellen gehen auf %n weiteren Blatt weiter.</numerusform>
            <numerusform>Die Tabellen gehen auf %n weiteren Blättern weiter.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save the Drawing</source>
        <translation>Zeichnung speichern</translation>
    </message>
    <message>
        <source>Width in pixels</source>
        <translation>Breite in Pixeln</translation>
    </message>
    <message>
        <source>Height in pixels</source>
        <translation>Höhe in Pixeln</translation>
    </message>
    <message>
        <source>Export the Panel &amp;Drawing…</source>
        <translation>Nutzen&amp;zeichnung exportieren…</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Zeichnung…</translation>
    </message>
    <message>
        <source>SCRAP. Keep this board apart from the good ones.</source>
        <translation>AUSSCHUSS. Legen Sie diese Platine getrennt von den guten ab.</translation>
    </message>
    <message>
        <source>SCRAP. Mark these images as bad: %1.</source>
        <translation>AUSSCHUSS. Kennzeichnen Sie diese Einzelbilder als defekt: %1.</translation>
    </message>
    <message>
        <source>Send it to retest, and scan the next board.</source>
        <translation>Geben Sie sie zum Nachtest und scannen Sie die nächste Platine.</translation>
    </message>
    <message>
        <source>Test time unknown. File saved %1</source>
        <translation>Testzeit unbekannt. Datei gespeichert: %1</translation>
    </message>
    <message>
        <source>Entered by hand. Nothing is saved until you give a verdict.</source>
        <translation>Von Hand erfasst. Gespeichert wird erst mit dem Entscheid.</translation>
    </message>
    <message>
        <source>Tests so far: %1</source>
        <translation>Bisherige Tests: %1</translation>
    </message>
    <message>
        <source>Repairs so far: %1 (limit %2)</source>
        <translation>Bisherige Reparaturen: %1 (Grenze %2)</translation>
    </message>
    <message>
        <source>Repairs so far: %1</source>
        <translation>Bisherige Reparaturen: %1</translation>
    </message>
    <message>
        <source>This job has in-circuit tests. Are its boards assembled?</source>
        <translation>Es liegen In-Circuit-Tests vor. Sind die Platinen bestückt?</translation>
    </message>
    <message>
        <source>No, bare</source>
        <translation>Nein, unbestückt</translation>
    </message>
    <message>
        <source>To repair</source>
        <translation>Zu reparieren</translation>
    </message>
    <message>
        <source>To retest: %1</source>
        <translation>Zum Nachtest: %1</translation>
    </message>
    <message>
        <source>%1 is ticked off as good</source>
        <translation>%1 ist als gut abgehakt</translation>
    </message>
    <message>
        <source>Is there continuity from %1 to %2?</source>
        <translation>Durchgang von %1 nach %2?</translation>
    </message>
    <message>
        <source>Import Fault Lists or Testers&apos; Logs</source>
        <translation>Fehlerlisten oder Tester-Logs importieren</translation>
    </message>
    <message>
        <source>Load a Pin Map: Pins with Nets, Points or Places, or a GATS .ADR File</source>
        <translation>Nadelliste laden: Nadeln mit Netzen, Punkten oder Orten oder eine .ADR-Datei von GATS</translation>
    </message>
    <message>
        <source>%1 is no fault list, but looks like a pin map.</source>
        <translation>%1 ist keine Fehlerliste, sieht aber wie eine Nadelliste aus.</translation>
    </message>
    <message>
        <source>Use it for this job</source>
        <translation>Für diesen Auftrag verwenden</translation>
    </message>
    <message>
        <source>%1 is not imported until you say how to read it.</source>
        <translation>%1 wird erst importiert, wenn Sie angeben, wie die Liste zu werten ist.</translation>
    </message>
    <message numerus="yes">
        <source>To place %n fault(s), a pin map must say which net or point each fixture pin touches.</source>
        <translation>
            <numerusform>Um %n Fehler zu verorten, muss eine Nadelliste angeben, welches Netz oder welchen Punkt jede Nadel berührt.</numerusform>
            <numerusform>Um %n Fehler zu verorten, muss eine Nadelliste angeben, welches Netz oder welchen Punkt jede Nadel berührt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Load a pin map…</source>
        <translation>Nadelliste laden…</translation>
    </message>
    <message>
        <source>This job no longer uses the pin map %1.</source>
        <translation>Dieser Auftrag verwendet die Nadelliste %1 nicht mehr.</translation>
    </message>
    <message>
        <source>It was taken as a retest.</source>
        <translation>Sie wurde als Nachtest gewertet.</translation>
    </message>
    <message>
        <source>It was taken as the same list edited.</source>
        <translation>Sie wurde als dieselbe, bearbeitete Liste gewertet.</translation>
    </message>
    <message>
        <source>Whether the boards of this job have their parts fitted</source>
        <translation>Ob die Platten dieses Auftrags bestückt sind</translation>
    </message>
    <message>
        <source>Bare</source>
        <comment>a board without parts</comment>
        <translation>Unbestückt</translation>
    </message>
    <message>
        <source>Assembled</source>
        <comment>a board with its parts</comment>
        <translation>Bestückt</translation>
    </message>
    <message>
        <source>The file has fitted parts. Is this board assembled?</source>
        <translation>Die Datei enthält Bauteile. Ist diese Platte bestückt?</translation>
    </message>
    <message>
        <source>Find the Short with a Meter</source>
        <translation>Kurzschluss mit Messgerät finden</translation>
    </message>
    <message>
        <source>List All Suspects</source>
        <translation>Alle Verdachtsstellen auflisten</translation>
    </message>
    <message>
        <source>Switch Between Bare and Assembled</source>
        <translation>Zwischen unbestückt und bestückt wechseln</translation>
    </message>
    <message>
        <source>Meter Settings…</source>
        <translation>Messgeräteinstellungen…</translation>
    </message>
    <message>
        <source>Find it with a meter</source>
        <translation>Mit Messgerät finden</translation>
    </message>
    <message>
        <source>Yes, assembled</source>
        <translation>Ja, bestückt</translation>
    </message>
    <message>
        <source>Too many places are alike to find this short by looking.</source>
        <translation>Zu viele Stellen gleichen sich, um diesen Kurzschluss mit dem Auge zu finden.</translation>
    </message>
    <message>
        <source>Scan a board&apos;s serial, or press F9 for the next waiting board.</source>
        <translation>Scannen Sie eine Seriennummer, oder drücken Sie F9 für die nächste wartende Platte.</translation>
    </message>
    <message>
        <source>The tester says: %1</source>
        <translation>Der Tester meldet: %1</translation>
    </message>
    <message>
        <source>The map shows the panel from the top, with the tester&apos;s number for each board. Where one is wrong, choose it in the list and click its true place. You can correct it later, under Repair › Tester&apos;s Board Numbers.</source>
        <translation>Die Karte zeigt den Nutzen von oben, mit der Nummer des Testers für jede Platine. Ist eine falsch, wählen Sie sie in der Liste und klicken Sie auf ihren richtigen Platz. Unter Reparatur › Platinennummern des Testers lässt sich das später korrigieren.</translation>
    </message>
    <message>
        <source>These tests are saved, but are not shown on any board until you say which job they belong to.</source>
        <translation>Diese Tests sind gespeichert, werden aber erst an einer Platine gezeigt, wenn Sie angeben, zu welchem Auftrag sie gehören.</translation>
    </message>
    <message>
        <source>Likeliest place, not confirmed: %1</source>
        <translation>Wahrscheinlichste Stelle, nicht bestätigt: %1</translation>
    </message>
    <message>
        <source>An edited list replaces the earlier one. A retest adds a new test to each board.</source>
        <translation>Eine bearbeitete Liste ersetzt die frühere. Ein Nachtest fügt jeder Platine einen neuen Test hinzu.</translation>
    </message>
    <message>
        <source>Edited List or Retest?</source>
        <translation>Bearbeitete Liste oder Nachtest?</translation>
    </message>
    <message>
        <source>Same List, Edited</source>
        <translation>Dieselbe Liste, bearbeitet</translation>
    </message>
    <message>
        <source>Boards Tested Again</source>
        <translation>Platinen erneut getestet</translation>
    </message>
    <message>
        <source>Tests of “%1” belong to this job</source>
        <translation>Tests von „%1“ gehören zu diesem Auftrag</translation>
    </message>
    <message>
        <source>These settings apply to every bench that uses the repair log %1.</source>
        <translation>Diese Einstellungen gelten für jeden Arbeitsplatz, der das Reparaturprotokoll %1 verwendet.</translation>
    </message>
    <message>
        <source>Kind of reading</source>
        <translation>Art der Messung</translation>
    </message>
    <message>
        <source>Ohms</source>
        <translation>Ohm</translation>
    </message>
    <message>
        <source>Volts</source>
        <translation>Volt</translation>
    </message>
    <message>
        <source>Take back the last reading</source>
        <translation>Letzten Messwert zurücknehmen</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Einstellungen…</translation>
    </message>
    <message>
        <source>Put the meter away</source>
        <translation>Messgerät weglegen</translation>
    </message>
    <message>
        <source>Enter</source>
        <comment>the key</comment>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>z. B. %1</translation>
    </message>
    <message>
        <source>Feed %1 here, and type the current</source>
        <translation>Hier %1 einspeisen und den Strom eingeben</translation>
    </message>
    <message>
        <source>Measure this again</source>
        <translation>Noch einmal messen</translation>
    </message>
    <message>
        <source>Measure the resistance</source>
        <translation>Widerstand messen</translation>
    </message>
    <message>
        <source>Measure the voltage</source>
        <translation>Spannung messen</translation>
    </message>
    <message>
        <source>Keep %1</source>
        <translation>%1 beibehalten</translation>
    </message>
    <message>
        <source>%1 is flowing. Change it…</source>
        <translation>Es fließen %1. Ändern…</translation>
    </message>
    <message>
        <source>⚠ %1  %2: does not fit</source>
        <translation>⚠ %1  %2: passt nicht</translation>
    </message>
    <message numerus="yes">
        <source>%n earlier reading(s)</source>
        <translation>
            <numerusform>%n früherer Messwert</numerusform>
            <numerusform>%n frühere Messwerte</numerusform>
        </translation>
    </message>
    <message>
        <source>Type a number, such as %1</source>
        <translation>Geben Sie eine Zahl ein, z. B. %1</translation>
    </message>
    <message>
        <source>Working out the next step…</source>
        <translation>Nächster Schritt wird berechnet…</translation>
    </message>
    <message>
        <source>Demo: it reads %1. Enter that</source>
        <translation>Demo: %1 übernehmen</translation>
    </message>
    <message>
        <source>Meter Settings</source>
        <translation>Messgeräteinstellungen</translation>
    </message>
    <message>
        <source>This station</source>
        <translation>Dieser Platz</translation>
    </message>
    <message>
        <source>The resolution is the smallest step that the meter shows.</source>
        <translation>Die Auflösung ist der kleinste Schritt, den das Messgerät anzeigt.</translation>
    </message>
    <message>
        <source>Resolution in &amp;ohms</source>
        <translation>Auflösung in &amp;Ohm</translation>
    </message>
    <message>
        <source>Resolution in &amp;volts</source>
        <translation>Auflösung in &amp;Volt</translation>
    </message>
    <message>
        <source>This job</source>
        <translation>Dieser Auftrag</translation>
    </message>
    <message>
        <source>For layers whose thickness is not in the file. One ounce of copper is 35 µm.</source>
        <translation>Für Lagen, deren Dicke nicht in der Datei steht. Eine Unze Kupfer entspricht 35 µm.</translation>
    </message>
    <message>
        <source>&amp;Copper thickness</source>
        <translation>&amp;Kupferdicke</translation>
    </message>
    <message>
        <source>If empty, the date and time are used</source>
        <translation>Wenn leer, gelten Datum und Uhrzeit</translation>
    </message>
    <message>
        <source>The second press came too soon, and was ignored.</source>
        <translation>Der zweite Tastendruck kam zu früh und wurde ignoriert.</translation>
    </message>
    <message>
        <source>Next Place to Look</source>
        <translation>Nächste Stelle zum Nachsehen</translation>
    </message>
    <message>
        <source>Previous Place to Look</source>
        <translation>Vorige Stelle zum Nachsehen</translation>
    </message>
    <message>
        <source>Yes: Continuity, or Found Here</source>
        <translation>Ja: Durchgang oder hier gefunden</translation>
    </message>
    <message>
        <source>No: No Continuity, or Not Here</source>
        <translation>Nein: kein Durchgang oder nicht hier</translation>
    </message>
    <message>
        <source>Withdraw This Hand Entry</source>
        <translation>Diese Handeingabe zurückziehen</translation>
    </message>
    <message>
        <source>Load a Pin Map…</source>
        <translation>Nadelliste laden…</translation>
    </message>
    <message>
        <source>Remove the Pin Map</source>
        <translation>Nadelliste entfernen</translation>
    </message>
    <message>
        <source>Barcode Scanner…</source>
        <translation>Barcodescanner…</translation>
    </message>
    <message>
        <source>Change to “%1”</source>
        <translation>In „%1“ ändern</translation>
    </message>
    <message>
        <source>Change the Verdict</source>
        <translation>Entscheid ändern</translation>
    </message>
    <message>
        <source>Withdraw the Fault</source>
        <translation>Fehler zurückziehen</translation>
    </message>
    <message>
        <source>This fault was entered by hand. If you withdraw it, neither it nor its verdict counts any more.</source>
        <translation>Dieser Fehler wurde von Hand erfasst. Wenn Sie ihn zurückziehen, zählen weder er noch sein Entscheid.</translation>
    </message>
    <message>
        <source>Withdraw It</source>
        <translation>Zurückziehen</translation>
    </message>
    <message>
        <source>%1 was scanned. It opens when you finish or cancel the dialog.</source>
        <translation>%1 wurde gescannt. Die Platine öffnet sich, sobald Sie den Dialog abschließen oder abbrechen.</translation>
    </message>
    <message>
        <source>%1 was tested as another board than the one that these files now contain.</source>
        <translation>%1 wurde als eine andere Platine getestet als die, die diese Dateien jetzt enthalten.</translation>
    </message>
    <message>
        <source>Show held tests…</source>
        <translation>Zurückgehaltene Tests zeigen…</translation>
    </message>
    <message>
        <source>The scanner sends &amp;Enter or Tab after each code</source>
        <translation>Der Scanner sendet nach jedem Code &amp;Eingabe oder Tab</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Scan a label. Only its serial should appear.</source>
        <translation>Scannen Sie ein Etikett. Nur die Seriennummer soll erscheinen.</translation>
    </message>
    <message>
        <source>Barcode Scanner</source>
        <translation>Barcodescanner</translation>
    </message>
    <message>
        <source>Some scanners add characters before or after each code. Enter them here, and they are removed from every scan.</source>
        <translation>Manche Scanner senden vor oder nach jedem Code weitere Zeichen. Tragen Sie diese hier ein, dann werden sie aus jedem Scan entfernt.</translation>
    </message>
    <message>
        <source>&amp;Prefix</source>
        <translation>&amp;Präfix</translation>
    </message>
    <message>
        <source>&amp;Suffix</source>
        <translation>&amp;Suffix</translation>
    </message>
    <message>
        <source>&amp;Longest time between keys</source>
        <translation>&amp;Längste Zeit zwischen Zeichen</translation>
    </message>
    <message>
        <source>&amp;Try it</source>
        <translation>&amp;Ausprobieren</translation>
    </message>
    <message>
        <source>Parts on both nets</source>
        <translation>Bauteile an beiden Netzen</translation>
    </message>
    <message numerus="yes">
        <source>List of %n suspect(s)</source>
        <translation>
            <numerusform>Liste mit %n Verdachtsstelle</numerusform>
            <numerusform>Liste mit %n Verdachtsstellen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) on both nets</source>
        <translation>
            <numerusform>%n Bauteil an beiden Netzen</numerusform>
            <numerusform>%n Bauteile an beiden Netzen</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick a part once you know that it is good.</source>
        <translation>Haken Sie ein Bauteil ab, sobald Sie wissen, dass es gut ist.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Zurückziehen</translation>
    </message>
    <message>
        <source>This job requires a complete list up to</source>
        <translation>Der Auftrag verlangt eine vollständige Liste bis</translation>
    </message>
    <message>
        <source>Required distance</source>
        <translation>Verlangter Abstand</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Vorher und nachher</translation>
    </message>
    <message>
        <source>Two nets that are closer than this are reported.</source>
        <translation>Zwei Netze, die näher beieinander liegen, werden gemeldet.</translation>
    </message>
    <message>
        <source>%1 before</source>
        <translation>%1 vorher</translation>
    </message>
    <message>
        <source>%1 after</source>
        <translation>%1 nachher</translation>
    </message>
    <message>
        <source>Next change (Down)</source>
        <translation>Nächste Änderung (Pfeil ab)</translation>
    </message>
    <message>
        <source>Previous change (Up)</source>
        <translation>Vorige Änderung (Pfeil auf)</translation>
    </message>
    <message>
        <source>Export the C&amp;hanges…</source>
        <translation>Än&amp;derungen exportieren…</translation>
    </message>
    <message>
        <source>Second file (after): %1</source>
        <translation>Zweite Datei (nachher): %1</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Nichts hat sich geändert.</translation>
    </message>
    <message>
        <source>only before</source>
        <translation>nur vorher</translation>
    </message>
    <message>
        <source>only after</source>
        <translation>nur nachher</translation>
    </message>
    <message>
        <source>Change %1 of %2</source>
        <translation>Änderung %1 von %2</translation>
    </message>
    <message>
        <source>Down and Up step through the changes.</source>
        <translation>Die Pfeiltasten gehen durch die Änderungen.</translation>
    </message>
    <message>
        <source>Export the Changes</source>
        <translation>Änderungen exportieren</translation>
    </message>
    <message>
        <source>The extension of %1 does not match the chosen format.</source>
        <translation>Die Endung von %1 passt nicht zum gewählten Format.</translation>
    </message>
    <message>
        <source>Faults: %1 (%2). Together with the bars above: %3.</source>
        <translation>Fehler: %1 (%2). Zusammen mit den Balken darüber: %3.</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>Boards: %1</source>
        <translation>Platinen: %1</translation>
    </message>
    <message>
        <source>Passed their first test</source>
        <translation>Ersten Test bestanden</translation>
    </message>
    <message>
        <source>Passed their latest test</source>
        <translation>Letzten Test bestanden</translation>
    </message>
    <message>
        <source>Time from showing the fault to its verdict</source>
        <translation>Zeit von der Anzeige des Fehlers bis zum Urteil</translation>
    </message>
    <message>
        <source>Boards that wait for a repair or a retest. They count in the final yield once they pass.</source>
        <translation>Platinen, die auf Reparatur oder Nachtest warten. Sie zählen zur Endausbeute, sobald sie bestehen.</translation>
    </message>
    <message>
        <source>The median time from showing a fault on the screen to its verdict.</source>
        <translation>Die mittlere Zeit (Median) von der Anzeige eines Fehlers bis zu seinem Urteil.</translation>
    </message>
    <message numerus="yes">
        <source>Yield leaves out %n board(s) from days whose lists have only failures.</source>
        <translation>
            <numerusform>Die Ausbeute lässt %n Platine von Tagen aus, deren Listen nur Ausfälle enthalten.</numerusform>
            <numerusform>Die Ausbeute lässt %n Platinen von Tagen aus, deren Listen nur Ausfälle enthalten.</numerusform>
        </translation>
    </message>
</context>
</TS>

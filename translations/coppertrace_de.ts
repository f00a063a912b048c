<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>net</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>neighbour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>layer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>overlap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>surplus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the nets that run close, and those pairs that the file&apos;s own list misses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The widest gap that counts as close. The default is 1.27.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also nets that overlap on neighbouring layers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also each pad with no net, as a net of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count pads with no stated size as they are drawn, not by their holes alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>severity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>finding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find where a file contradicts itself: shorts, opens, narrow gaps and more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report nets that come closer than this. The default is 0.05.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: coppertrace-cli COMMAND FILE [OPTIONS]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>coppertrace-cli COMMAND --help lists a command&apos;s options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 done with findings, 2 error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: coppertrace-cli %1 %2 [OPTIONS]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. The commands are: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. Did you mean %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 takes %n file(s). Name a companion with --with.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language of the text. The default follows the locale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print one JSON object instead of a table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The panel image; 0 is the panel&apos;s own features.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A companion: an NTD, or a second 356 report of the same board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The netlist to take from an archive that holds several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Override the format: ipc-d-356, ipc-d-356a, ntd or ipc-2581.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Override the exporter that was detected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Override the file&apos;s units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Override the text encoding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Override how a panel&apos;s repeat counts are read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes, turned over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes, with the sides unchanged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mirror</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>matched</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 points; the second file has %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>y mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two files have the same points and connections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewer than half of the points match. These may be different boards, or differ in units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align two netlists, and list their shorts, opens and other differences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>convert writes every image, so it takes no --image.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write IPC-D-356A, IPC-D-356 with NTD, or a CSV of points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write: .ipc or .d356 for 356A, .ntd or .csv.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write every image in full, instead of stepping the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write an adjacency list computed at this distance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no repair log at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copied to %1. Jobs: %2. Tests: %3. Faults: %4. Verdicts: %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy a repair log into an empty one, such as a PostgreSQL database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log to copy it into: postgresql://host/database, or a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--boards takes pairs such as 1=4,2=5, not &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The product “%1” is now bound to this job.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 If it is this job, add --bind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>serial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>remark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not placed. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests: %1. Passed: %2. Faults: %3. Not placed: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tester&apos;s board numbers were taken as image numbers. If they differ, give --boards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place a tester&apos;s faults on the board, and record them in a repair log.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fault list or i3070 log.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log to record them in. Without it, nothing is recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A saved column mapping, by name or file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to read dates such as 01/02/2026: dmy, mdy or ymd.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list&apos;s encoding, in place of the one detected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tester&apos;s board numbers and their images, such as 1=4,2=5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bind the products that the list names to this job.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>barrel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>joint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mm, from %2,%3 to %4,%5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>likelihood</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>access</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next probe: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 reaches, and %2 does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List what may be broken between two points, and where to probe next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point that the meter stays on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point of its net that it does not reach.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point with continuity to --from. Repeatable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point with no continuity to --from. Repeatable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>part %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>solder at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>solder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>copper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>about %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>--json lists %n more suspect(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Probe %1 on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>find-short needs two or more nets, each given with --net or --point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are in different images.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank the places where shorted nets may touch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of the shorted nets. Give two or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point in place of its net, such as an isolated pad.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>images</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>conductors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 x %2 mm, from %3, %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what a file is, what it holds and what is wrong with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option %1 is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes millimetres, such as 0.5, not &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>And %n more problem(s); the info command lists them all.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>--image takes a number, not &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>note</source>
        <comment>the least severe kind of message</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>top</source>
        <comment>a side of the board</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bottom</source>
        <comment>a side of the board</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>both</source>
        <comment>sides of the board</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inner</source>
        <comment>layers only</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rectangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>oval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>custom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>drill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 unplated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the test points of every image.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the points of this net.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--size takes WxH, each from %1 to %2, not &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--layers takes numbers from 1 to %1, mask, silk and assembly, not &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--area takes x0,y0,x1,y1 in millimetres, not &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the board as a PNG, SVG or PDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture to write: .png, .svg or .pdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light this net. May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The side to look at; the bottom is mirrored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In pixels, or in points for a PDF. The default is 1920x1080.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only these, such as 1,4,mask,silk,assembly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only this part of the panel, in millimetres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 goes only with --kind %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This report covers every image, whatever --image says.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a repair ticket, a lot summary or a report for QA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report to write: .pdf, .html or .csv.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The default is ticket with --serial, and otherwise lot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board or panel of a ticket.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first day of a lot, such as 2026-03-01.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last day of a lot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For QA, as in adjacency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For QA, as in check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of a PDF&apos;s pages. The default follows the locale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit shown. A CSV is always in mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which defects to expect: bare (the default) or assembled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (top, %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (bottom, %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes a date such as 2026-03-31, not &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log has no tests of this job on these dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log has no tests of this job. Record some with faults --from LOG --store DB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>faults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards: %1. Failed their first test: %2. Faults: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First-pass yield: %1. Final yield: %2. Boards counted: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield is unknown, since no passes were imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fault found: %1 of those decided.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median time to repair: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flag: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nets not shown: %1. --json lists all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--since is later than --until.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no repair log at %1. The faults command makes one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count a job&apos;s yield and faults in a repair log, and flag what repeats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first day to count, such as 2026-03-01.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last day to count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>trace needs either --net or --point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none: an isolated point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of this copper has no net in the file; it is inferred from what joins it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List a net&apos;s points, layers and track length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The net, by name or alias.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of its points: U1-3, @x,y or @x,y,layer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A board&apos;s file, then its companions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display to open a window on. coppertrace-cli works without one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Here is one net of the demo board instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Netlist viewer and repair station for printed circuit boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light this net.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import this fault list or i3070 log, and start on its first board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log: a file, or postgresql://host/database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start in station mode: only the Repair workspace, full screen, in large type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has pads only, so this result is partial: nets whose tracks run close are not found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file may leave out planes and pours, so their neighbours may be absent here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The file says that it leaves out copper of %n net(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file gives no pad size for %n point(s), so gaps there are estimates.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file gives no pad size for %n point(s), so only the holes count there.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pair(s) within %1 mm.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Missing from the file&apos;s list: %1. Declared but farther apart: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no adjacency list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>declared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nearest point, %1 away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nearest point %1, %2 away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this very place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>embedded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file names no nets, so shorts, opens and gaps cannot be checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has tracks only, so opens and probe access cannot be checked. Open it with its netlist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has pads only, so opens cannot be checked, and shorts and gaps only between pads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file may leave out planes and pours, so a net in pieces is not proved open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No findings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors: %1. Warnings: %2. Notes: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copper of %1 touches %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copper of %1 touches %2, but the file does not state the net of one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 are %3 mm apart, under the limit of %4 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copper with no net joins %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A track of %1 looks cut: two ends face each other across %2 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 is in %n piece(s), which copper that the file leaves out may join.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has vias that are joined to none of its pins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 is in %n piece(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>short</source>
        <comment>a kind of fault</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>open</source>
        <comment>a kind of fault</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>spacing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unreachable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image %1 reaches beyond the panel&apos;s edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image %1 overlaps image %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin %1 is on more than one net: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pins named %1 are on more than one net, but the name may have been cut short: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No probe can reach %1: all its points are buried or under solder mask.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No probe can reach %1: it has copper, but no point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no test points to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 with no net</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>a point of a net</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short</source>
        <comment>a kind of fault</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a kind of fault</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renamed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second file joins %1 as %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second file splits %1 into %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second file lacks %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the second file has %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is named %2 in the second file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure to the next probe point to narrow the suspects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No bare point narrows this further. A point under solder mask would, if scraped clean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No further measurement can narrow this. Inspect the suspects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No copper in the file joins these points, so they may be open by design.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file lacks the copper that joins these points, so narrowing is by points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure to the next probe point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look between the nearest point that reaches and the nearest that does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The answers contradict a single break. One of them is wrong, or the net is broken in more than one place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pour or a loop joins these points, so no single break parts them. Measure again, and look at where each pad meets its copper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An open needs two different points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points of an open must all be on one net.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>exposed</source>
        <comment>copper without solder mask</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>outer layer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>under mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>under a part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>buried</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file has no tracks, so only pads can be suspects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file leaves out copper of %1, and the short may be there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 are joined on purpose, so a good board shows this short too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A short needs two or more different nets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file shows no layer where some of these nets could meet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These nets touch in the file itself. If that is right, every board has this short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <extracomment>Not a word: write the code of your language, as in the name of this file, such as de or zh_CN.</extracomment>
        <translation>de</translation>
    </message>
    <message>
        <source>mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in</source>
        <comment>inch</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mil</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only IPC-D-356A (.ipc or .d356) can hold an adjacency list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board has %1 layers, and IPC-D-356 holds at most 99.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no tracks to write as NTD. Convert it to IPC-D-356A (.ipc) instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name %1 must end in .ipc, .d356, .ntd or .csv.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the file being converted. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is there already and is left as it is, so only the tracks are written. For a netlist to go with them, choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demo: data logger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is locked with a password. Unpack it yourself, and open the netlist inside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete, and cannot be unpacked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete, and cannot be unpacked (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no netlist named %2. It holds %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has archives nested more than %2 deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds more than %2 files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged: what it unpacks to does not match its gzip checksum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 unpacks to more than %2, which is the limit. Unpack the netlist yourself, and open that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No netlist could be unpacked from %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no IPC-D-356, NTD or IPC-2581 file. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds several netlists. Choose one (--member on the command line): %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not belong to the board in %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tracks of only %1 of its %2 nets end on that board&apos;s pads; the two files may also differ in units or origin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tracks of these nets end on the pads of a net of another name, and are given to that net: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The netlist has one net where this file has several, among them: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These nets are not in the netlist, and have tracks only: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 of %2 points are at the same place on the same net. To see how they differ, compare them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They have few nets in common.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The first file has %n point(s) on another net than this one does, and its nets are kept. The files may be of different revisions.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This file adds %n point(s) that the first one lacks.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>They place image %1 differently.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n track(s) of nets that already have tracks on that layer.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2 cannot be opened as one job. Only an IPC-D-356 netlist takes a companion: its NTD file, or a second IPC-D-356 report of the same board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is neither true nor false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is not a usable count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is more than 100 metres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is a negative size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Xform has a scale of %1, which cannot be drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the unknown platingStatus &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no known shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The export has no drill data. Holes were taken from the pad stack definitions, and assumed to run from each stack&apos;s first pad to its last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This IPC-2581 file holds no copper or nets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This IPC-2581 file holds components, but no copper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This IPC-2581 file holds only a stack-up and a bill of materials (BOM), without copper or nets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This IPC-2581 file holds only a stack-up, without copper or nets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This IPC-2581 file holds only a bill of materials (BOM), without copper or nets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for an export with all copper layers, drill, solder mask, components and nets: mode USERDEF with everything selected, or FULL in revision A.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No copper could be read. The first fault is on line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CadHeader gives no known units. Choose inches or millimetres yourself (--units on the command line).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not named</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One step has more than %L1 shapes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no layer named &quot;%1&quot;, so what is drawn on it was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more than %1 copper layers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A text in this font has more than %L1 strokes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no net</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The copper names no nets. Pins have theirs from the logical netlist, but tracks and vias have none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 mm on layer %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The physical netlist has a point of %1 at %2, where the copper has no pad.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The physical netlist puts the point at %1 on %2, but its copper is on %3. The copper is followed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The logical netlist puts %1-%2 on %3, but that pin has no pad.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The logical netlist puts %1 on %2, but its pad is on %3. The copper is followed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pad of %1 is on %2, but the logical netlist does not have that pin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With repeat counts read as totals, the panel holds no boards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeated rails and tooling come to more than %L1 shapes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The file does not say which of its layers %n hole(s) go through. They were taken to go through all.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The panel has more than %L1 images.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeat counts were read as the number of images beyond the first (extra).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeat counts were read as the whole number of images (total).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only this reading fits the panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read so, images overlap, leave the panel or are missing. Check the panel, and try the other reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You chose this reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both readings fit the panel, and this one is usual in revision %1. If the panel in your hand differs, choose the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the unknown units &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a second entry named &quot;%2&quot;. The first is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 refers to &quot;%2&quot;, which is in no dictionary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shapes are nested more than %1 deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One shape has more than %L1 parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is scaled to more than 100 metres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dictionary entry &quot;%1&quot; refers to itself, directly or through other entries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dictionary entry &quot;%1&quot; holds no known shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some arcs do not say which way they turn, and the standard is of two minds. They were taken to run clockwise, as the schema has it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not start with a PolyBegin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some text is in a font that the file does not hold. Only its box is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no solder mask, so it does not say which pads can be probed. Pins are taken to be open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the unknown shape &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no profile. The box round its copper is shown as its edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its holes reach copper layers that it does not hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n of its copper layers, starting with %1, hold nothing.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>It has no tracks or pours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no drill data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of its copper could not be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a partial export of %1. %2 Nets may have pins and copper that are not shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>StepRepeat refers to the step &quot;%1&quot;, which is not in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps repeat each other in a circle: %1, and then %2 again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps are nested more than %1 deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The step %1 is no part of %2, and is not shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory to read it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An attribute is malformed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An end tag is missing, or does not match its start tag.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A comment is malformed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no root element.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tag is malformed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file declares XML entities. They are never expanded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second document follows the first. It was not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The MD5 checksum at the end of the file is correct.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The MD5 checksum at the end of the file is wrong: the file was changed or damaged after it was exported. Do not rely on it until you have a fresh copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2, column %3: this is not well-formed XML. %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends too soon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an IPC-2581 file: its root element is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 It was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n more problem(s) of one kind, starting with this: %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The X and Y position is missing, cut short or not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hole&apos;s diameter or plating cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The access code cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size, rotation or mask field cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The layer is missing or is not a number from 1 to 99.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list of coordinates cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tester assignment cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value or limit cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generic (as the standard says)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no IPC-D-356 exporter named &quot;%1&quot;. Choose one of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no 999 record at the end, so the file may be cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The records from here on follow the end mark 999, and are ignored. If this is a second netlist, save it as its own file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no IPC-D-356 test point, conductor or outline that can be read. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No point has a net, so the file has no connectivity. Export it again with nets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text above the first record is ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It starts with neither C, P nor an operation code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The image &quot;%1&quot; is not PRIMARY, PANEL or a number from 1 to 9999, so its records are skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The operation code %1 is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each 309 needs an IMAGE parameter of its own, numbered from 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An image&apos;s rotation is rounded to the nearest right angle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It continues a record that is missing or was skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adjacency list names nets that have no point or conductor: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It names a net that has no point or conductor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This tester assignment is for image %1, which the file does not place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This part has no second terminal, so it is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text &quot;%1&quot; at the end of the record is not understood, and is ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A hole that is reached from one side only has no span in this file. It may be blind, so its copper on other layers is assumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its net is not that of the point before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outline type &quot;%1&quot; is not known, and is shown as OTHER_FAB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second UNITS parameter differs from the first, which is the one used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SCALE has no defined format, so the coordinates are not scaled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file declares variable-length records. They are read as fixed ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This alias already stands for another net.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no UNITS parameter, so inches are assumed. If the board is 2.54 times too large, choose millimetres (--units mm).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UNITS CUST 2 means radians, for which the rotation field has no scale. Pad rotations are read as degrees and may be wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: the units &quot;%3&quot; are not known. Choose inches or millimetres (--units).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The comments list %1 layers, but the records use layer %2, which is taken as the bottom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no Units record, so steps of 0.0001 inch are assumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file can have only one kind of units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record type is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs a layer and one of the types Component, Solder, Signal, Plane, Power and Ground.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A coordinate, the layer or the width is missing or not a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more than %1 layers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no NTD Signal record that can be read. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The NTD file beside the netlist is not used. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no file to open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The record &quot;%2&quot; is skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Not listed: %n more warning(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The board reaches %1 mm from its origin, and IPC-D-356 holds at most 2540 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n pour(s), plane(s) or free shape(s) of copper.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written as straight segments: %n arc(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written with round ends: %n track segment(s) of another pen.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written as rectangles: %n oval, rounded or custom pad(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rounded to a whole degree: the rotation of %n pad(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n pad(s) of holes on inner layers.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written as round holes of their width: %n slot(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut to the largest value of their field: %n size(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written without their span: %n blind or buried via(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed to fit, or to stay unique: %n net name(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut to 6 and 4 ASCII characters: the reference or pin of %n point(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: the outlines, values and packages of %n part(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n shape(s) of solder mask, silkscreen and assembly drawings.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: the mark of %n intended short(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n solder mask clearance(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written out in full, since the target cannot step them: %n image(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n track segment(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n outline(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n pair(s) of adjacent nets.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n tester assignment(s), embedded part(s) or non-test feature(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Copy or export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for an IPC-D-356 netlist (.ipc or .d356) in the same fabrication set, or export one from the layout or CAM program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no coordinates. Export IPC-D-356 or IPC-2581 from the board layout, not from the schematic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download the file itself, not the page that shows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export IPC-D-356 or IPC-2581 from the layout or CAM program, and open that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a Gerber file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is an Excellon drill file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is ODB++ data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a schematic netlist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a layout program&apos;s own design file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a GenCAD file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a PDF document.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a spreadsheet workbook (xlsx, xls or ods).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a word-processor document.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a web page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a binary file of an unknown kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an IPC-D-356, NTD or IPC-2581 file. It begins with &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no encoding named &quot;%1&quot;. Common ones are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is not Unicode and was read as %1. If names look wrong, choose another encoding (--encoding).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <comment>the least severe kind of message</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Near matches: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place. Write @x,y or @x,y,layer, in millimetres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no point for &quot;%1&quot;: none lies on that layer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no point named &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2, image %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no image %1. The images are numbered from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no net named &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits several nets: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are not on one net: %3 against %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits points of several nets. Name one by its place: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Via</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plated hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unplated hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pour</source>
        <comment>an area of copper</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Barrel</source>
        <comment>the plating of a hole</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Embedded part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panel edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fabrication outline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L%1–L%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top</source>
        <comment>a side of the board</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottom</source>
        <comment>a side of the board</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both sides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inner layers only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2, %3 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Holes of %n nets join one island of the negative plane on layer %1, so it has no net: %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No net could be inferred for the negative plane on layer %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file names no net for the negative plane on layer %1. Inferred from the holes that join it: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quotation mark in its row is not closed, so the columns may have shifted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its row has more cells than there are headings, so the columns may have shifted. Put quotation marks round a cell that holds “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not the number of a board on the panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” belongs to another board of the panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its record in the log is damaged, so a name may be missing or cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fixture made no contact at these positions, which is often its own fault.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board failed, but the log names no failing test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, revision %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <comment>a kind of fault</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (at least %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (at most %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job has no image %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The panel holds different boards, and the list does not say which image failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fault names no net, point or part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not on the net %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing on the board matches “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing on the board matches “%1”. Near matches: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is ambiguous. It fits %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” was taken as %2, since one of the two names is cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” fits several pads of one net. The first is shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both ends are on the net %1, which cannot be shorted to itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 are joined by %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No part on the board joins %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ends are on two nets, %1 and %2, and no link joins them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The watched folder %1 cannot be reached.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) of “%1” held aside, since that product is not bound to a job yet.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) of “%1” held aside for the job %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) held aside until the tester&apos;s board numbers are matched to the panel&apos;s images.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Recorded %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n new test(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n fault(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing new to record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The log already had %n test(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Held aside %n test(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Serial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tester&apos;s board number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First net</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second net</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value in ohms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panel&apos;s serial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip the row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row names neither a kind of fault nor a net, and was skipped: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of fault is missing. It is kept as “other”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not open, short, leak, component or pass. The fault is kept as “other”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value “%1” is not clearly a number of ohms, such as 0.4, 4.7k or 10M. It is kept as text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date “%1” in line %2 may be %3 or %4. State the order of day and month, with --date-order or in the column mapping.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be read as a date. The file&apos;s own time is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the serial “%1”. Save that column as text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column gives the kind of fault. Choose one, or one kind for all rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A coordinate needs a column for x and one for y.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row near the top has all the headings of the mapping: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more problems from here on, which are not listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is larger than the %2 MB that a fault list may be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 A fault list is a CSV or other delimited text, or an i3070 log.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is no i3070 log, and has no row of headings with “kind” and a column such as “net_a”. Any other list needs a column mapping, saved as a profile (--profile).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test of %1 ended with status %2, which is neither a pass nor a failure. It is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tester was interrupted while it wrote this record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log ends in the middle of a record. Whole faults are kept, and the last board does not count as passed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) from here on break off inside a test&apos;s limits, which are left out.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A text in this record is longer than its stated length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list announces %1 items and holds %2. All are read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The records at line %1 are nested too deeply for an i3070 log.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board&apos;s record is not closed before the next begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has the heading “%2” twice. Remove or rename one of the columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: “%2” has no meaning in a profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile %1 is from a newer version of coppertrace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a column profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no profile “%1”, and none has been saved yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no profile “%1”. Those saved are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A profile needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be removed: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image %1 of this panel is not the board that was tested.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A backup cannot replace the repair log itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup %1 cannot be written: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a repair log of that name is in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection to the repair log was lost while saving, so this may or may not have been saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection to the repair log was lost while saving. Nothing was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image %1 is given to two of the tester&apos;s boards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log %1 is already in use, and a log can be copied only into an empty one. Nothing was copied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A repair log on a server needs Qt&apos;s PostgreSQL driver (on Debian, %1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A step of this change to the repair log failed. Nothing was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no connection to the repair log %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database %1 must have the encoding UTF8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server of the repair log %1 does not answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection to the repair log %1 was lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program keeps the repair log %1 locked. Nothing was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log %1 is read-only. Nothing was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk that holds %1 is full or failing. Nothing was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log %1 cannot be used: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A temporary repair log cannot be made: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A finding can be waived only with a reason.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a repair log.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log %1 is from a newer coppertrace (schema %2; this one knows %3). It was not changed. Use the newer program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log&apos;s address must not hold a password. Put that in PostgreSQL&apos;s password file (.pgpass) or in PGPASSWORD.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A repair log must be the path of a file, or an address such as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log&apos;s address must have the form %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After its ?, the repair log&apos;s address may set only these: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log %1 or its folder is read-only. Nothing was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log %1 is damaged. Put a backup in its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log %1 cannot be opened or created: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A photo may be at most %1 MB. The verdict was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another station has just changed the verdict on this fault. Yours was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fault found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scrap</source>
        <comment>a verdict that was given</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deferred</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flagged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waived</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your review was not saved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier reviews cannot be shown. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L%1/%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board has been scrapped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This would be repair %1 on this board, and the job allows %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fault is on an inner layer, which means scrap for this job.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scrapped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Artwork or phototool</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contamination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excess copper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faulty part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lifted lead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mask on a pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Misplaced part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Misregistration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing copper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open solder joint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Void in a hole&apos;s plating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reversed part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scratch or handling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solder ball or splash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solder bridge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poor contact in the tester</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tester named only one side of this short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its likeliest neighbours are %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The net has no second point to measure against.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tester did not name both ends. Check first that the meter shows the open between the two points marked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Found here on %n earlier board(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The list does not say which image failed. The first is shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tester&apos;s board number was taken as the image&apos;s, which nobody has confirmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another station keeps the repair log locked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs to the job %2, whose files were not found. Open that job, and scan again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs to the job %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log has no test of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test of %1 is held aside until the tester&apos;s board numbers are matched to the panel&apos;s images.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test of %1 is held aside, since “%2” is not bound to a job yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chance would give fewer than 0.1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chance would give about %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 repeats on image %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards with it: %1 on this image and %2 on others, among %3 faults of its kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 repeats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards with it: %1, among %2 faults of its kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults repeat at %1, %2 mm on layer %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards with a fault within 1 mm: %1, among %2 confirmed places.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image %1 fails more than chance allows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards that failed: %1 of %2 here, and %3 of %4 on the other images.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %1 of the %2 boards that failed. Where no passes were imported, all images are taken to be tested equally often.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (not on the board)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cause given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under %1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1–%2 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>turned over</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n more here: click again</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1  (Δx %2, Δy %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click where to measure from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Span</source>
        <comment>the layers that a hole joins</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no holes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unplated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file asks for no high-voltage, impedance or embedded-part tests.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same Spot in the Ne&amp;xt Image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same Spot in the Pre&amp;vious Image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light in &amp;All Images, or One</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nets and parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File &amp;Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Net</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a pad, via or track to light its net.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plane</source>
        <comment>a layer of solid copper</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dielectric, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Images</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjacency</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n pair(s) declared</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Companion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this layer alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mask openings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silkscreen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test marks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the colour…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all layers in the standard colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the file&apos;s colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter nets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file names no nets here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file names no parts here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rail</source>
        <comment>the waste edge of a panel</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tooling hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fiducial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fiducial?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coupon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panel size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pitch in x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pitch in y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap in x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap in y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To edge, −x +x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To edge, −y +y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a board leaves the panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file gives no panel edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a board has no closed edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pitch %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gap %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rails and tooling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn</source>
        <comment>heading: rotation and mirror</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a serial in Repair to see its panel&apos;s results here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results are those of the panel of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mirror, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Every record was read without a problem.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Net %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also named</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Declared adjacent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tied to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottom mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drill</source>
        <comment>diameter of a hole</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>size not given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pad %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marked as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>test point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mid-net</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alternate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, inferred</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <comment>the start of a track</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <comment>the end of a track</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number</source>
        <comment>part number</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Package</source>
        <comment>of a part</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>drawn round its pads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>resistor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>capacitor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inductor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on the board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in the board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most leakage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>differential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>single-ended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>drawn round the copper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the panel itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>covered</source>
        <comment>by solder mask</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>open</source>
        <comment>not covered by solder mask</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>size not given; drawn by estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unassigned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>block and pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flying probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shorting block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row and column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tester</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>depth %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspect %1 · buried on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspect %1 · %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between these</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>continuity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <comment>the meter shows no continuity</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · part %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · bridge %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · gap %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · track %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · joint of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · via</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · hole of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspect %1: %2, at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be reached, which means scrap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It lies between %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not give the copper&apos;s exact shape here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 · %n image(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 · image %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Not copper: the file has no tracks here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partly inferred: the file names no net there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TOP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BOTTOM (mirrored)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: a picture&apos;s name must end in .png, .svg or .pdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: there is not enough memory for a picture of that size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tested %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n repair(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n repair(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Faults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan or type a serial  F4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <comment>board</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import faults…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watching %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the operator…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board is also open at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has this board open at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>● Connected to the shared log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>◌ Waiting for the shared log…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>✕ No connection. Nothing can be saved; trying again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>#%1  %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A board&apos;s faults appear here once you scan its serial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board passed its latest test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image not stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, from the top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, from below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No board waits for repair.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) held aside…</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 was not imported. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Fault Lists or i3070 Logs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map the Columns of a Fault List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Importing %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map the columns…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems in the Fault Lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch a Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each list that the tester writes there is imported once it is complete. Empty the field to stop watching.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settle it…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A watched folder can use only a mapping that is saved as a profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns of %1 in the watched folder are not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct a name…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board is done. Scan the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This fault is not placed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening the repair log…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no fault to repair.

Scan the next board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import the tester&apos;s fault list, then scan a board&apos;s serial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan a board&apos;s serial, or press F9 for the next board that waits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With no list, right-click the failing point and choose “Open to…” or “Shorted to…”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is there continuity from A to B?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After the repair, check between</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirm with the meter between</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n suspect(s): step with ← and →</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>One suspect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It means %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take “%1” as %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tester&apos;s boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tester&apos;s board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match the Tester&apos;s Boards to the Panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lies at &amp;image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map shows the panel from the top, with the tester&apos;s number for each board. Where one is wrong, choose it in the list and click its true place. You are asked once for this panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log does not know where the files of %1 are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests Held Aside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests held aside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dismiss Them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bind to This Job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open That Job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Match the Boards…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serials: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The open job: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are kept whole, and shown on no board until it is certain whose they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taken back (%1, %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cause: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, taken back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test of image %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entered by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type your name or scan your badge. Each verdict from now on records it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Operator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Job Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bare: faults are in the copper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assembled: solder comes first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fault on an &amp;inner layer means scrap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &amp;boards are</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Most repairs on one board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests of “%1” are this job&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These hold for every bench that uses the repair log %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back Up the Repair Log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair logs (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log is backed up in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backing up the repair log…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct a Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a near match with Down, or type a net, a pin or a part. The log keeps the tester&apos;s own words too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct</source>
        <comment>verb</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair Log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file on this computer, in your data folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Test the Connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Benches share a log on a PostgreSQL server: postgresql://host/database.
Its password goes in .pgpass or PGPASSWORD, never here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Address or file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This &amp;bench&apos;s name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In use now: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection works.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log&apos;s settings take effect when coppertrace is next started.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map the Columns of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The headings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start &amp;from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Separator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tab</source>
        <comment>the character</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blanks</source>
        <comment>space characters</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;kip lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list has &amp;headings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deci&amp;mal mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;X and Y in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>µm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With &amp;no kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The boards are &amp;assembled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Means</source>
        <comment>verb: the word means</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what each column holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as the &amp;profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The words of the kind column appear here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The faults appear here as they will be imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The first rows give %n fault(s), %1 of them not placed on this board.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A pad on no net</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not near</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find It</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shorted to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is open to…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is shorted to…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None: the time stands in for it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Serial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing else to choose.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panel map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a Seria&amp;l</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Waiting Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Histor&amp;y of the Board…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open to…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Shorted to…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous Fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Suspect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous Suspect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Meter Shows Continuity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Meter Shows None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Repaired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No &amp;Fault Found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Defer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take Back This Fault&apos;s &amp;Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the Defect&apos;s Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next &amp;Cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a &amp;Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attach a &amp;Photo…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corr&amp;ect a Name…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import Faults…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import with a Column &amp;Mapping…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Watch a Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests &amp;Held Aside…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oper&amp;ator…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Job Settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tester&apos;s Board Numbers…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair Lo&amp;g…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Back Up the Repair Log…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server has yet to confirm your last step, so this one was not taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not saved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved: continuity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved: no continuity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scrap the Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair Anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board has been tested again in the meantime.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved: %1, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last step was taken back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The verdict was taken back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the board that %1 belongs to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair</source>
        <comment>the workspace</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some boards of this panel failed their test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These files no longer hold the board that %1 was tested as.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection is back. Your last step was not saved, so do it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection is back, and your last step was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attach a photo (P)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the photo away (P)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At suspect %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where it is marked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click it on the board…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attach a Photo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is larger than the %2 MB that a photo may be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a picture that can be shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click where the defect is, on the side that it is on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That place is not on the board that failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading</source>
        <comment>the measured value</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tester&apos;s words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: continuity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letters are probe points, and numbers are suspects. A white tag is on the other side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is shown as it lies on the panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe</source>
        <comment>heading: which probe of the meter</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After the repair, the meter must show continuity from A to B.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure between the probe points before and after the repair.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to step %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is between %1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No single break explains this</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Look at suspect(s) %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1; %n more not shown</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continuity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No continuity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspect %1 · %2 · %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe point %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Not shown: %n more suspect(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Photo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is one in the repair log.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place and note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name and date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, of which %2 failed their first test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First-pass yield</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final yield</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown, since no passes were imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of the faults decided</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time to repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (median)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More often than chance allows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fault, place or image stands out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final</source>
        <comment>yield</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day of first test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Week of first test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month of first test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods with no passes are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the commonest %1 of %2; the CSV has all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A black image is named in a flag above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n fault(s) whose image is unknown.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Faults by panel image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commonest places</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults at each place, on any layer and image. A black tag is a confirmed place; a white tag with a dotted ring is only the likeliest suspect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lot summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log has no tests of this job on these dates. Import a tester&apos;s list to fill this report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults by net</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A short counts for each of its nets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults by kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults by cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the faults repaired or scrapped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <comment>how long it took</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L%1, from the top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L%1, from the bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on other layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>other copper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 by %2, %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors and warnings with no waiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Near pairs missing from the file&apos;s list, not reviewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs flagged by a reviewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No repair log was read, so no marks or waivers are shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The log also has %n mark(s) on pairs that these settings do not list.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not listed: %n more. The CSV has them all.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Finding %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Severity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>image %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neighbour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>declared, far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjacency of the panel&apos;s own nets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjacency of image %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap from, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Black is missing from the file&apos;s list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing from the file&apos;s list, not reviewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other near pairs, the narrowest first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Declared but far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gap is an estimate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>across layers too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with isolated pads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with pads of guessed size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Near within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems in reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjacency and check report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reviewed by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>passed its last test, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>last tested %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n test(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n repair(s) on one board.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A fault on an inner layer means scrap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The panel from the top. A black image failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tested</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log has no serial “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The serial “%1” belongs to another job, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair ticket %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fault is recorded for this serial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fault %1 · %2 · %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: a report&apos;s name must end in .pdf, .html or .csv.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer did not take the report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer did not take the whole report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · coppertrace, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Across layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also list nets that overlap on neighbouring layers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Isolated N/C pads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Treat each pad with no net as a net of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pads with no size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count a pad with no stated size as it is drawn, not by its hole alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nets within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lift this filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by net</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs to list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export the Adjacency Table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs of nets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring the gaps…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pairs appear here once they are measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No two nets come this close.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pair passes the filters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neighbours of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaps of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Saved the %n listed pair(s) as %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Export the Adjacency Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · L%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show waived</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two nets that are closer than this are a finding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The findings appear here once the file is checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n waived.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The checks found no contradiction in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All findings are notes or are waived.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n short(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n open(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n missing</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n extra</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n renamed</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The second file has %n error(s), so some of it may be unread.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>N/C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <comment>difference</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlay both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No overlay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next difference (Down)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous difference (Up)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a netlist to compare with this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading and aligning…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second file: none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second file: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second file may be in any format, such as the fabricator&apos;s IPC-2581 or another revision. It is aligned automatically, and points are matched by place, not by name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(pads alone)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(no pours)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>first only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>second only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mirrored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rotated %1°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>offset %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alignment: the two files share their axes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alignment: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 points match; the second file has %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image %1 is compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Down and Up step through the differences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IPC-D-356A: points, tracks, outlines and adjacency in one file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IPC-D-356A netlist (*.ipc *.d356)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IPC-D-356 with NTD: points in one file, tracks in another</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NTD tracks (*.ntd)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV: a table of the points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the target cannot hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save As</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has pads only, so the new list will lack the nets whose tracks run close.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name %1 ends like another format than the one chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write every image in full, instead of stepping the first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compute a new adjacency list, of nets within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Histogram of gaps</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1: %n pair(s), %2 missing. Click to list them.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Accepted by %1 on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flagged by %1 on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waived by %1 on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason for waiving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a row to see its gap, or a net on the board for its neighbours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a finding to zoom to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acce&amp;pt the Pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flag</source>
        <comment>verb</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Flag the Pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unmark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Unmark the Pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Waive the Finding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Restore the Finding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept (F5) or flag (F6) the pair to keep the note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The note was: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) selected.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Not reviewed yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the reason for waiving it, and press Enter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Near but missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Declared and near</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n near pair(s). The file has no adjacency list.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Missing from the file&apos;s list: %1 of %n near pair(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The panel&apos;s own nets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review</source>
        <comment>the workspace</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check</source>
        <comment>a tab: the checks of the file</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <comment>a tab</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Adjacency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Co&amp;mpare With…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Con&amp;vert…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next in the List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous in the &amp;List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an NTD or a Second Report of This Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The file has %n problem(s), so the board may be incomplete.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening the demo…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the &amp;Demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a &amp;Companion File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export Picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys</source>
        <comment>of the keyboard</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light the net; click again for what lies beneath</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light another net, in another colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List everything under the pointer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel or pinch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan</source>
        <comment>move the view</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure without snapping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About coppertrace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>coppertrace %1
Netlist viewer and repair station for printed circuit boards.
Uses Qt %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <extracomment>Keep the English word in brackets, so that the menu can be found by someone who cannot read the rest.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 – coppertrace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Panes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revie&amp;w</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>beyond the first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Exporter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;ncoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Repeat counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to read %1. The exporter decides what the file means by solder mask, pad rotation and drill size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read As</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Netlists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds several netlists. Choose one, or several of the same board to merge them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Netlist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Near within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Minimum gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Across layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Isolated pads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pads of &amp;guessed size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Se&amp;rial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>a size of paper</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pap&amp;er</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show &amp;whole pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type or scan a serial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n page(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair &amp;Ticket…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lot Summary…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjacency and Chec&amp;k Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Net, part, pin, channel or x, y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards that you open will be listed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a board…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or drop a file here: IPC-D-356, IPC-D-356A, NTD or IPC-2581, or an archive with one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List what is wrong with the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the file was read. Click to override it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x %1   y %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>image %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Flip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rotate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Both Sides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the B&amp;oard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the &amp;Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom O&amp;ut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear the Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset the La&amp;yout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Netlists and archives (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Touch and hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a pane, show the menu or the tooltip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Menu</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;tation Mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave station mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Large Targets for Tou&amp;ch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults: %1 (%2). With those above it: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults: %1 (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No faults on these dates. Import a tester&apos;s fault list in the Repair workspace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield over time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield needs the boards that passed too. Import a list with a row of the kind “pass” for each of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards: %1. Passed their first test: %2 (%3). Passed their latest: %4 (%5).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lists do not say which image failed. Import one with an “image” column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image (faults that name none: %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults: %1. Boards: %2. Failed their first test: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults (a short counts for each of its nets)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fault on these dates names a net.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults repaired or scrapped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a cause with each verdict in the Repair workspace, and it is counted here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults by verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the fault coming up to its verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark faults as repaired in the Repair workspace, and their times are counted here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time to repair: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1+ min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range of dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Today</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last %1 days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chosen dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards that had their first test on these dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults of all tests on these dates, retests too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards that passed their first test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards that passed their latest test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Among the faults that have been decided.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The median, from a fault coming up on the screen to its verdict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield and Images</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kinds and Causes</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Yield leaves out %n board(s) tested on days with no passes imported.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No fault repeats, and no image fails, more than chance allows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair log has no tests of this job yet.

Import a tester&apos;s fault list in the Repair workspace. Include the boards that passed to see the yield.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No board of this job was tested on these dates.

Choose “All dates” to see all its tests.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cause and note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heat map of the panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All images on one board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where a technician found the fault.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The likeliest place of a fault whose place nobody has confirmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults that were not found, have no suspect, or are too rare to search for. The panel&apos;s map also lacks those whose image is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults are listed here once the log has some.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mapping…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1: %n fault(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1: the latest %2 faults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no such faults.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspected: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not on the map: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed on layer %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the first %2 of %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running share (top scale)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults and Heat Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>

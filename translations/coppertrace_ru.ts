<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>status</source>
        <translation>статус</translation>
    </message>
    <message>
        <source>net</source>
        <translation>цепь</translation>
    </message>
    <message>
        <source>neighbour</source>
        <translation>соседняя</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>зазор</translation>
    </message>
    <message>
        <source>layer</source>
        <translation>слой</translation>
    </message>
    <message>
        <source>overlap</source>
        <translation>перекрытие</translation>
    </message>
    <message>
        <source>surplus</source>
        <translation>лишняя</translation>
    </message>
    <message>
        <source>List the nets that run close, and those pairs that the file&apos;s own list misses.</source>
        <translation>Вывести близко идущие цепи и пары, которых нет в списке самого файла.</translation>
    </message>
    <message>
        <source>The widest gap that counts as close. The default is 1.27.</source>
        <translation>Наибольший зазор, при котором цепи считаются близкими. По умолчанию 1.27.</translation>
    </message>
    <message>
        <source>Also nets that overlap on neighbouring layers.</source>
        <translation>Также цепи, которые перекрываются на соседних слоях.</translation>
    </message>
    <message>
        <source>Also each pad with no net, as a net of its own.</source>
        <translation>Также каждую площадку без цепи, как отдельную цепь.</translation>
    </message>
    <message>
        <source>Count pads with no stated size as they are drawn, not by their holes alone.</source>
        <translation>Учитывать площадки без размера так, как они нарисованы, а не только по отверстиям.</translation>
    </message>
    <message>
        <source>severity</source>
        <translation>важность</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>вид</translation>
    </message>
    <message>
        <source>image</source>
        <translation>позиция</translation>
    </message>
    <message>
        <source>finding</source>
        <translation>замечание</translation>
    </message>
    <message>
        <source>Find where a file contradicts itself: shorts, opens, narrow gaps and more.</source>
        <translation>Найти противоречия в файле: замыкания, обрывы, узкие зазоры и прочее.</translation>
    </message>
    <message>
        <source>Report nets that come closer than this. The default is 0.05.</source>
        <translation>Сообщать о цепях с зазором меньше этого. По умолчанию 0.05.</translation>
    </message>
    <message>
        <source>Usage: coppertrace-cli COMMAND FILE [OPTIONS]</source>
        <translation>Использование: coppertrace-cli КОМАНДА ФАЙЛ [ПАРАМЕТРЫ]</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Команды:</translation>
    </message>
    <message>
        <source>coppertrace-cli COMMAND --help lists a command&apos;s options.</source>
        <translation>coppertrace-cli КОМАНДА --help выводит параметры команды.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 done with findings, 2 error.</source>
        <translation>Код завершения: 0 — выполнено, 1 — выполнено с замечаниями, 2 — ошибка.</translation>
    </message>
    <message>
        <source>Usage: coppertrace-cli %1 %2 [OPTIONS]</source>
        <translation>Использование: coppertrace-cli %1 %2 [ПАРАМЕТРЫ]</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. The commands are: %2</source>
        <translation>Команды «%1» нет. Есть команды: %2</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. Did you mean %2?</source>
        <translation>Команды «%1» нет. Возможно, имелась в виду %2?</translation>
    </message>
    <message numerus="yes">
        <source>%1 takes %n file(s). Name a companion with --with.</source>
        <translation>
            <numerusform>%1 принимает %n файл. Дополнительный файл укажите через --with.</numerusform>
            <numerusform>%1 принимает %n файла. Дополнительный файл укажите через --with.</numerusform>
            <numerusform>%1 принимает %n файлов. Дополнительный файл укажите через --with.</numerusform>
        </translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation>Не удалось записать вывод.</translation>
    </message>
    <message>
        <source>The language of the text. The default follows the locale.</source>
        <translation>Язык текста. По умолчанию определяется локалью.</translation>
    </message>
    <message>
        <source>Print one JSON object instead of a table.</source>
        <translation>Вывести один объект JSON вместо таблицы.</translation>
    </message>
    <message>
        <source>The panel image; 0 is the panel&apos;s own features.</source>
        <translation>Позиция на панели; 0 — элементы самой панели.</translation>
    </message>
    <message>
        <source>The netlist to take from an archive that holds several.</source>
        <translation>Какой список цепей взять из архива, если их там несколько.</translation>
    </message>
    <message>
        <source>Override the exporter that was detected.</source>
        <translation>Задать экспортёр вместо распознанного.</translation>
    </message>
    <message>
        <source>Override the file&apos;s units.</source>
        <translation>Задать единицы измерения файла.</translation>
    </message>
    <message>
        <source>Override the text encoding.</source>
        <translation>Задать кодировку текста.</translation>
    </message>
    <message>
        <source>Override how a panel&apos;s repeat counts are read.</source>
        <translation>Задать, как читать число повторов на панели.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Показать эту справку.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Показать версию.</translation>
    </message>
    <message>
        <source>yes, turned over</source>
        <translation>да, с переворотом</translation>
    </message>
    <message>
        <source>yes, with the sides unchanged</source>
        <translation>да, без смены сторон</translation>
    </message>
    <message>
        <source>mirror</source>
        <translation>отражение</translation>
    </message>
    <message>
        <source>no</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>rotation</source>
        <translation>поворот</translation>
    </message>
    <message>
        <source>offset</source>
        <translation>смещение</translation>
    </message>
    <message>
        <source>%1, %2 mm</source>
        <translation>%1, %2 мм</translation>
    </message>
    <message>
        <source>matched</source>
        <translation>совпало</translation>
    </message>
    <message>
        <source>%1 of %2 points; the second file has %3</source>
        <translation>точек: %1 из %2; во втором файле — %3</translation>
    </message>
    <message>
        <source>x mm</source>
        <translation>x, мм</translation>
    </message>
    <message>
        <source>y mm</source>
        <translation>y, мм</translation>
    </message>
    <message>
        <source>The two files have the same points and connections.</source>
        <translation>Точки и соединения в обоих файлах одинаковы.</translation>
    </message>
    <message>
        <source>Fewer than half of the points match. These may be different boards, or differ in units.</source>
        <translation>Совпало меньше половины точек. Возможно, это разные платы или у файлов разные единицы.</translation>
    </message>
    <message>
        <source>Align two netlists, and list their shorts, opens and other differences.</source>
        <translation>Совместить два списка цепей и вывести замыкания, обрывы и другие различия.</translation>
    </message>
    <message>
        <source>convert writes every image, so it takes no --image.</source>
        <translation>convert записывает все позиции, поэтому не принимает --image.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Записано: %1</translation>
    </message>
    <message>
        <source>Write IPC-D-356A, IPC-D-356 with NTD, or a CSV of points.</source>
        <translation>Записать IPC-D-356A, IPC-D-356 с NTD или CSV с точками.</translation>
    </message>
    <message>
        <source>The file to write: .ipc or .d356 for 356A, .ntd or .csv.</source>
        <translation>Выходной файл: .ipc или .d356 для 356A, .ntd или .csv.</translation>
    </message>
    <message>
        <source>Write every image in full, instead of stepping the first.</source>
        <translation>Записать каждую позицию целиком, а не мультиплицировать первую.</translation>
    </message>
    <message>
        <source>Write an adjacency list computed at this distance.</source>
        <translation>Записать список смежности, рассчитанный для этого расстояния.</translation>
    </message>
    <message>
        <source>There is no repair log at %1.</source>
        <translation>По адресу %1 нет журнала ремонта.</translation>
    </message>
    <message>
        <source>Copied to %1. Jobs: %2. Tests: %3. Faults: %4. Verdicts: %5.</source>
        <translation>Скопировано в %1. Проектов: %2. Тестов: %3. Дефектов: %4. Решений: %5.</translation>
    </message>
    <message>
        <source>Copy a repair log into an empty one, such as a PostgreSQL database.</source>
        <translation>Скопировать журнал ремонта в пустой, например в базу данных PostgreSQL.</translation>
    </message>
    <message>
        <source>The log to copy it into: postgresql://host/database, or a file.</source>
        <translation>Журнал, в который копировать: postgresql://host/database или файл.</translation>
    </message>
    <message>
        <source>--boards takes pairs such as 1=4,2=5, not &quot;%1&quot;.</source>
        <translation>--boards принимает пары вида 1=4,2=5, а не «%1».</translation>
    </message>
    <message>
        <source>The product “%1” is now bound to this job.</source>
        <translation>Изделие «%1» привязано к этому проекту.</translation>
    </message>
    <message>
        <source>%1 If it is this job, add --bind.</source>
        <translation>%1 Если это тот самый проект, добавьте --bind.</translation>
    </message>
    <message>
        <source>serial</source>
        <translation>сер. номер</translation>
    </message>
    <message>
        <source>where</source>
        <translation>где</translation>
    </message>
    <message>
        <source>value</source>
        <translation>значение</translation>
    </message>
    <message>
        <source>remark</source>
        <translation>примечание</translation>
    </message>
    <message>
        <source>Not placed. %1</source>
        <translation>Не локализован. %1</translation>
    </message>
    <message>
        <source>Tests: %1. Passed: %2. Faults: %3. Not placed: %4.</source>
        <translation>Тестов: %1. Пройдено: %2. Дефектов: %3. Не локализовано: %4.</translation>
    </message>
    <message>
        <source>The tester&apos;s board numbers were taken as image numbers. If they differ, give --boards.</source>
        <translation>Номера плат тестера приняты за номера позиций. Если они различаются, укажите --boards.</translation>
    </message>
    <message>
        <source>Place a tester&apos;s faults on the board, and record them in a repair log.</source>
        <translation>Локализовать на плате дефекты из тестера и записать их в журнал ремонта.</translation>
    </message>
    <message>
        <source>The repair log to record them in. Without it, nothing is recorded.</source>
        <translation>Журнал ремонта для их записи. Без него ничего не записывается.</translation>
    </message>
    <message>
        <source>A saved column mapping, by name or file.</source>
        <translation>Сохранённая разметка столбцов: имя или файл.</translation>
    </message>
    <message>
        <source>How to read dates such as 01/02/2026: dmy, mdy or ymd.</source>
        <translation>Как читать даты вида 01/02/2026: dmy, mdy или ymd.</translation>
    </message>
    <message>
        <source>The list&apos;s encoding, in place of the one detected.</source>
        <translation>Кодировка списка вместо распознанной.</translation>
    </message>
    <message>
        <source>The tester&apos;s board numbers and their images, such as 1=4,2=5.</source>
        <translation>Номера плат тестера и их позиции, например 1=4,2=5.</translation>
    </message>
    <message>
        <source>Bind the products that the list names to this job.</source>
        <translation>Привязать названные в списке изделия к этому проекту.</translation>
    </message>
    <message>
        <source>barrel</source>
        <translation>металлизация</translation>
    </message>
    <message>
        <source>joint</source>
        <translation>стык</translation>
    </message>
    <message>
        <source>track</source>
        <translation>проводник</translation>
    </message>
    <message>
        <source>%1 mm, from %2,%3 to %4,%5</source>
        <translation>%1 мм, от %2,%3 до %4,%5</translation>
    </message>
    <message>
        <source>likelihood</source>
        <translation>вероятность</translation>
    </message>
    <message>
        <source>access</source>
        <translation>доступ</translation>
    </message>
    <message>
        <source>place</source>
        <translation>место</translation>
    </message>
    <message>
        <source>Next probe: %1</source>
        <translation>Следующая точка прозвонки: %1</translation>
    </message>
    <message>
        <source>%1 reaches, and %2 does not.</source>
        <translation>%1 прозванивается, а %2 — нет.</translation>
    </message>
    <message>
        <source>List what may be broken between two points, and where to probe next.</source>
        <translation>Вывести возможные места обрыва между двумя точками и следующую точку прозвонки.</translation>
    </message>
    <message>
        <source>The point that the meter stays on.</source>
        <translation>Точка, на которой остаётся щуп прибора.</translation>
    </message>
    <message>
        <source>A point with continuity to --from. Repeatable.</source>
        <translation>Точка, которая прозванивается с --from. Можно повторять.</translation>
    </message>
    <message>
        <source>A point with no continuity to --from. Repeatable.</source>
        <translation>Точка, которая не прозванивается с --from. Можно повторять.</translation>
    </message>
    <message>
        <source>part %1</source>
        <translation>компонент %1</translation>
    </message>
    <message>
        <source>solder at %1</source>
        <translation>припой у %1</translation>
    </message>
    <message>
        <source>solder</source>
        <translation>припой</translation>
    </message>
    <message>
        <source>copper</source>
        <translation>медь</translation>
    </message>
    <message>
        <source>cause</source>
        <translation>причина</translation>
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
        <translation>цепи</translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>около %1</translation>
    </message>
    <message numerus="yes">
        <source>--json lists %n more suspect(s).</source>
        <translation>
            <numerusform>С --json выводится ещё %n кандидат.</numerusform>
            <numerusform>С --json выводятся ещё %n кандидата.</numerusform>
            <numerusform>С --json выводится ещё %n кандидатов.</numerusform>
        </translation>
    </message>
    <message>
        <source>Probe %1 on %2.</source>
        <translation>Щуп для %1 ставьте на %2.</translation>
    </message>
    <message>
        <source>find-short needs two or more nets, each given with --net or --point.</source>
        <translation>Для find-short нужно не меньше двух цепей, каждая через --net или --point.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are in different images.</source>
        <translation>«%1» и «%2» находятся в разных позициях.</translation>
    </message>
    <message>
        <source>Rank the places where shorted nets may touch.</source>
        <translation>Ранжировать места, где могут касаться замкнутые цепи.</translation>
    </message>
    <message>
        <source>One of the shorted nets. Give two or more.</source>
        <translation>Одна из замкнутых цепей. Укажите не меньше двух.</translation>
    </message>
    <message>
        <source>A point in place of its net, such as an isolated pad.</source>
        <translation>Точка вместо её цепи, например изолированная площадка.</translation>
    </message>
    <message>
        <source>name</source>
        <translation>имя</translation>
    </message>
    <message>
        <source>file</source>
        <translation>файл</translation>
    </message>
    <message>
        <source>layers</source>
        <translation>слои</translation>
    </message>
    <message>
        <source>images</source>
        <translation>позиции</translation>
    </message>
    <message>
        <source>points</source>
        <translation>точки</translation>
    </message>
    <message>
        <source>parts</source>
        <translation>компоненты</translation>
    </message>
    <message>
        <source>conductors</source>
        <translation>проводники</translation>
    </message>
    <message>
        <source>size</source>
        <translation>размер</translation>
    </message>
    <message>
        <source>%1 x %2 mm, from %3, %4</source>
        <translation>%1 x %2 мм, от %3, %4</translation>
    </message>
    <message>
        <source>Say what a file is, what it holds and what is wrong with it.</source>
        <translation>Сообщить, что это за файл, что в нём есть и что с ним не так.</translation>
    </message>
    <message>
        <source>The option %1 is needed.</source>
        <translation>Нужен параметр %1.</translation>
    </message>
    <message>
        <source>--%1 takes millimetres, such as 0.5, not &quot;%2&quot;.</source>
        <translation>--%1 принимает миллиметры, например 0.5, а не «%2».</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not &quot;%3&quot;.</source>
        <translation>--%1 принимает одно из значений %2, а не «%3».</translation>
    </message>
    <message numerus="yes">
        <source>And %n more problem(s); the info command lists them all.</source>
        <translation>
            <numerusform>И ещё %n проблема; полный список выводит команда info.</numerusform>
            <numerusform>И ещё %n проблемы; полный список выводит команда info.</numerusform>
            <numerusform>И ещё %n проблем; полный список выводит команда info.</numerusform>
        </translation>
    </message>
    <message>
        <source>--image takes a number, not &quot;%1&quot;.</source>
        <translation>--image принимает число, а не «%1».</translation>
    </message>
    <message>
        <source>note</source>
        <comment>the least severe kind of message</comment>
        <translation>примечание</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>предупреждение</translation>
    </message>
    <message>
        <source>error</source>
        <translation>ошибка</translation>
    </message>
    <message>
        <source>top</source>
        <comment>a side of the board</comment>
        <translation>верх</translation>
    </message>
    <message>
        <source>bottom</source>
        <comment>a side of the board</comment>
        <translation>низ</translation>
    </message>
    <message>
        <source>both</source>
        <comment>sides of the board</comment>
        <translation>обе</translation>
    </message>
    <message>
        <source>inner</source>
        <comment>layers only</comment>
        <translation>внутри</translation>
    </message>
    <message>
        <source>round</source>
        <translation>круг</translation>
    </message>
    <message>
        <source>rectangle</source>
        <translation>прямоугольник</translation>
    </message>
    <message>
        <source>oval</source>
        <translation>овал</translation>
    </message>
    <message>
        <source>custom</source>
        <translation>произвольная</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>неизвестно</translation>
    </message>
    <message>
        <source>point</source>
        <translation>точка</translation>
    </message>
    <message>
        <source>side</source>
        <translation>сторона</translation>
    </message>
    <message>
        <source>drill</source>
        <translation>отверстие</translation>
    </message>
    <message>
        <source>pad</source>
        <translation>площадка</translation>
    </message>
    <message>
        <source>%1 unplated</source>
        <translation>%1 неметалл.</translation>
    </message>
    <message>
        <source>List the test points of every image.</source>
        <translation>Вывести контрольные точки всех позиций.</translation>
    </message>
    <message>
        <source>Only the points of this net.</source>
        <translation>Только точки этой цепи.</translation>
    </message>
    <message>
        <source>--size takes WxH, each from %1 to %2, not &quot;%3&quot;.</source>
        <translation>--size принимает ШxВ, каждое число от %1 до %2, а не «%3».</translation>
    </message>
    <message>
        <source>--layers takes numbers from 1 to %1, mask, silk and assembly, not &quot;%2&quot;.</source>
        <translation>--layers принимает числа от 1 до %1, mask, silk и assembly, а не «%2».</translation>
    </message>
    <message>
        <source>--area takes x0,y0,x1,y1 in millimetres, not &quot;%1&quot;.</source>
        <translation>--area принимает x0,y0,x1,y1 в миллиметрах, а не «%1».</translation>
    </message>
    <message>
        <source>Draw the board as a PNG, SVG or PDF.</source>
        <translation>Нарисовать плату в PNG, SVG или PDF.</translation>
    </message>
    <message>
        <source>The picture to write: .png, .svg or .pdf.</source>
        <translation>Выходное изображение: .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>Light this net. May be repeated.</source>
        <translation>Подсветить эту цепь. Можно повторять.</translation>
    </message>
    <message>
        <source>The side to look at; the bottom is mirrored.</source>
        <translation>Сторона, с которой смотреть; нижняя показывается зеркально.</translation>
    </message>
    <message>
        <source>In pixels, or in points for a PDF. The default is 1920x1080.</source>
        <translation>В пикселях, а для PDF — в пунктах. По умолчанию 1920x1080.</translation>
    </message>
    <message>
        <source>Only these, such as 1,4,mask,silk,assembly.</source>
        <translation>Только эти слои, например 1,4,mask,silk,assembly.</translation>
    </message>
    <message>
        <source>Only this part of the panel, in millimetres.</source>
        <translation>Только эта часть панели, в миллиметрах.</translation>
    </message>
    <message>
        <source>--%1 goes only with --kind %2.</source>
        <translation>--%1 применяется только с --kind %2.</translation>
    </message>
    <message>
        <source>This report covers every image, whatever --image says.</source>
        <translation>Этот отчёт охватывает все позиции независимо от --image.</translation>
    </message>
    <message>
        <source>The report to write: .pdf, .html or .csv.</source>
        <translation>Выходной отчёт: .pdf, .html или .csv.</translation>
    </message>
    <message>
        <source>The repair log.</source>
        <translation>Журнал ремонта.</translation>
    </message>
    <message>
        <source>The board or panel of a ticket.</source>
        <translation>Плата или панель для ремонтной карты.</translation>
    </message>
    <message>
        <source>The first day of a lot, such as 2026-03-01.</source>
        <translation>Первый день партии, например 2026-03-01.</translation>
    </message>
    <message>
        <source>The last day of a lot.</source>
        <translation>Последний день партии.</translation>
    </message>
    <message>
        <source>For QA, as in adjacency.</source>
        <translation>Для ОТК, как в adjacency.</translation>
    </message>
    <message>
        <source>For QA, as in check.</source>
        <translation>Для ОТК, как в check.</translation>
    </message>
    <message>
        <source>The size of a PDF&apos;s pages. The default follows the locale.</source>
        <translation>Размер страниц PDF. По умолчанию определяется локалью.</translation>
    </message>
    <message>
        <source>The unit shown. A CSV is always in mm.</source>
        <translation>Единица измерения в отчёте. В CSV всегда мм.</translation>
    </message>
    <message>
        <source>Which defects to expect: bare (the default) or assembled.</source>
        <translation>Каких дефектов ожидать: bare (по умолчанию) или assembled.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 в %2</translation>
    </message>
    <message>
        <source>%1 (top, %2)</source>
        <translation>%1 (верх, %2)</translation>
    </message>
    <message>
        <source>%1 (bottom, %2)</source>
        <translation>%1 (низ, %2)</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>--%1 takes a date such as 2026-03-31, not &quot;%2&quot;.</source>
        <translation>--%1 принимает дату вида 2026-03-31, а не «%2».</translation>
    </message>
    <message>
        <source>The log has no tests of this job on these dates.</source>
        <translation>В журнале нет тестов этого проекта за эти даты.</translation>
    </message>
    <message>
        <source>The log has no tests of this job. Record some with faults --from LOG --store DB.</source>
        <translation>В журнале нет тестов этого проекта. Запишите их командой faults --from ПРОТОКОЛ --store БД.</translation>
    </message>
    <message>
        <source>faults</source>
        <translation>дефекты</translation>
    </message>
    <message>
        <source>Boards: %1. Failed their first test: %2. Faults: %3.</source>
        <translation>Плат: %1. Не прошли первый тест: %2. Дефектов: %3.</translation>
    </message>
    <message>
        <source>First-pass yield: %1. Final yield: %2. Boards counted: %3.</source>
        <translation>Выход годных с первого раза: %1. Итоговый: %2. Учтено плат: %3.</translation>
    </message>
    <message>
        <source>Yield is unknown, since no passes were imported.</source>
        <translation>Выход годных неизвестен: пройденные тесты не импортированы.</translation>
    </message>
    <message>
        <source>No fault found: %1 of those decided.</source>
        <translation>Дефект не найден: %1 от дефектов с решением.</translation>
    </message>
    <message>
        <source>Median time to repair: %1.</source>
        <translation>Медиана времени ремонта: %1.</translation>
    </message>
    <message>
        <source>Flag: %1. %2</source>
        <translation>Аномалия: %1. %2</translation>
    </message>
    <message>
        <source>Nets not shown: %1. --json lists all.</source>
        <translation>Не показано цепей: %1. С --json выводятся все.</translation>
    </message>
    <message>
        <source>boards</source>
        <translation>платы</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>не прошли</translation>
    </message>
    <message>
        <source>--since is later than --until.</source>
        <translation>Дата --since позже, чем --until.</translation>
    </message>
    <message>
        <source>There is no repair log at %1. The faults command makes one.</source>
        <translation>По адресу %1 нет журнала ремонта. Его создаёт команда faults.</translation>
    </message>
    <message>
        <source>Count a job&apos;s yield and faults in a repair log, and flag what repeats.</source>
        <translation>Подсчитать по журналу ремонта выход годных и дефекты проекта и отметить повторы.</translation>
    </message>
    <message>
        <source>The first day to count, such as 2026-03-01.</source>
        <translation>Первый учитываемый день, например 2026-03-01.</translation>
    </message>
    <message>
        <source>The last day to count.</source>
        <translation>Последний учитываемый день.</translation>
    </message>
    <message>
        <source>trace needs either --net or --point.</source>
        <translation>Для trace нужен либо --net, либо --point.</translation>
    </message>
    <message>
        <source>none: an isolated point</source>
        <translation>нет: изолированная точка</translation>
    </message>
    <message>
        <source>tracks</source>
        <translation>проводники</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 мм</translation>
    </message>
    <message>
        <source>none in the file</source>
        <translation>нет в файле</translation>
    </message>
    <message>
        <source>Some of this copper has no net in the file; it is inferred from what joins it.</source>
        <translation>Для части этой меди цепь в файле не указана; она определена по соединениям.</translation>
    </message>
    <message>
        <source>List a net&apos;s points, layers and track length.</source>
        <translation>Вывести точки, слои и длину проводников цепи.</translation>
    </message>
    <message>
        <source>The net, by name or alias.</source>
        <translation>Цепь: имя или псевдоним.</translation>
    </message>
    <message>
        <source>One of its points: U1-3, @x,y or @x,y,layer.</source>
        <translation>Одна из её точек: U1-3, @x,y или @x,y,слой.</translation>
    </message>
    <message>
        <source>A board&apos;s file, then its companions.</source>
        <translation>Файл платы, затем её дополнительные файлы.</translation>
    </message>
    <message>
        <source>There is no display to open a window on. coppertrace-cli works without one.</source>
        <translation>Нет дисплея, чтобы открыть окно. coppertrace-cli работает и без него.</translation>
    </message>
    <message>
        <source>Here is one net of the demo board instead.</source>
        <translation>Вместо окна — одна цепь демонстрационной платы.</translation>
    </message>
    <message>
        <source>Netlist viewer and repair station for printed circuit boards</source>
        <translation>Просмотр списков цепей и ремонтная станция для печатных плат</translation>
    </message>
    <message>
        <source>Light this net.</source>
        <translation>Подсветить эту цепь.</translation>
    </message>
    <message>
        <source>The repair log: a file, or postgresql://host/database.</source>
        <translation>Журнал ремонта: файл или postgresql://host/database.</translation>
    </message>
    <message>
        <source>Start in station mode: only the Repair workspace, full screen, in large type.</source>
        <translation>Запустить в режиме станции: только раздел «Ремонт», на весь экран, крупным шрифтом.</translation>
    </message>
    <message numerus="yes">
        <source>The file says that it leaves out copper of %n net(s).</source>
        <translation>
            <numerusform>В файле указано, что опущена медь %n цепи.</numerusform>
            <numerusform>В файле указано, что опущена медь %n цепей.</numerusform>
            <numerusform>В файле указано, что опущена медь %n цепей.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file gives no pad size for %n point(s), so gaps there are estimates.</source>
        <translation>
            <numerusform>В файле нет размера площадки для %n точки, поэтому зазоры там приблизительные.</numerusform>
            <numerusform>В файле нет размера площадки для %n точек, поэтому зазоры там приблизительные.</numerusform>
            <numerusform>В файле нет размера площадки для %n точек, поэтому зазоры там приблизительные.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file gives no pad size for %n point(s), so only the holes count there.</source>
        <translation>
            <numerusform>В файле нет размера площадки для %n точки, поэтому там учтены только отверстия.</numerusform>
            <numerusform>В файле нет размера площадки для %n точек, поэтому там учтены только отверстия.</numerusform>
            <numerusform>В файле нет размера площадки для %n точек, поэтому там учтены только отверстия.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pair(s) within %1 mm.</source>
        <translation>
            <numerusform>%n пара в пределах %1 мм.</numerusform>
            <numerusform>%n пары в пределах %1 мм.</numerusform>
            <numerusform>%n пар в пределах %1 мм.</numerusform>
        </translation>
    </message>
    <message>
        <source>Missing from the file&apos;s list: %1. Declared but farther apart: %2.</source>
        <translation>Пропущено в списке файла: %1. Заявлено, но с большим зазором: %2.</translation>
    </message>
    <message>
        <source>The file has no adjacency list.</source>
        <translation>В файле нет списка смежности.</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>пропущена</translation>
    </message>
    <message>
        <source>declared</source>
        <translation>заявлена</translation>
    </message>
    <message>
        <source>no list</source>
        <translation>нет списка</translation>
    </message>
    <message>
        <source>nearest point, %1 away</source>
        <translation>ближайшая точка, в %1</translation>
    </message>
    <message>
        <source>nearest point %1, %2 away</source>
        <translation>ближайшая точка %1, в %2</translation>
    </message>
    <message>
        <source>this very place</source>
        <translation>именно это место</translation>
    </message>
    <message>
        <source>embedded</source>
        <translation>встроенный</translation>
    </message>
    <message>
        <source>The file names no nets, so shorts, opens and gaps cannot be checked.</source>
        <translation>В файле не названы цепи, поэтому замыкания, обрывы и зазоры проверить нельзя.</translation>
    </message>
    <message>
        <source>The file has tracks only, so opens and probe access cannot be checked. Open it with its netlist.</source>
        <translation>В файле только проводники, поэтому обрывы и доступ щупов проверить нельзя. Откройте его вместе со списком цепей.</translation>
    </message>
    <message>
        <source>The file has pads only, so opens cannot be checked, and shorts and gaps only between pads.</source>
        <translation>В файле только площадки, поэтому обрывы проверить нельзя, а замыкания и зазоры — только между площадками.</translation>
    </message>
    <message>
        <source>No findings.</source>
        <translation>Замечаний нет.</translation>
    </message>
    <message>
        <source>Errors: %1. Warnings: %2. Notes: %3.</source>
        <translation>Ошибок: %1. Предупреждений: %2. Примечаний: %3.</translation>
    </message>
    <message>
        <source>Copper of %1 touches %2.</source>
        <translation>Медь %1 касается %2.</translation>
    </message>
    <message>
        <source>Copper of %1 touches %2, but the file does not state the net of one of them.</source>
        <translation>Медь %1 касается %2, но для одной из сторон цепь в файле не указана.</translation>
    </message>
    <message>
        <source>%1 and %2 are %3 mm apart, under the limit of %4 mm.</source>
        <translation>Зазор между %1 и %2 — %3 мм, меньше допустимых %4 мм.</translation>
    </message>
    <message>
        <source>Copper with no net joins %1 to %2.</source>
        <translation>Медь без цепи соединяет %1 с %2.</translation>
    </message>
    <message>
        <source>A track of %1 looks cut: two ends face each other across %2 mm.</source>
        <translation>Проводник %1 похож на перерезанный: между двумя встречными концами %2 мм.</translation>
    </message>
    <message>
        <source>short</source>
        <comment>a kind of fault</comment>
        <translation>замыкание</translation>
    </message>
    <message>
        <source>open</source>
        <comment>a kind of fault</comment>
        <translation>обрыв</translation>
    </message>
    <message>
        <source>spacing</source>
        <translation>зазор</translation>
    </message>
    <message>
        <source>unreachable</source>
        <translation>нет доступа</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>дубликат</translation>
    </message>
    <message>
        <source>panel</source>
        <translation>панель</translation>
    </message>
    <message>
        <source>Image %1 reaches beyond the panel&apos;s edge.</source>
        <translation>Позиция %1 выходит за край панели.</translation>
    </message>
    <message>
        <source>Image %1 overlaps image %2.</source>
        <translation>Позиция %1 перекрывает позицию %2.</translation>
    </message>
    <message>
        <source>Pin %1 is on more than one net: %2.</source>
        <translation>Вывод %1 входит в несколько цепей: %2.</translation>
    </message>
    <message>
        <source>Pins named %1 are on more than one net, but the name may have been cut short: %2.</source>
        <translation>Выводы с именем %1 входят в несколько цепей, но имя могло быть обрезано: %2.</translation>
    </message>
    <message>
        <source>No probe can reach %1: all its points are buried or under solder mask.</source>
        <translation>Цепь %1 недоступна для щупа: все её точки внутри платы или под паяльной маской.</translation>
    </message>
    <message>
        <source>%1 has no test points to compare.</source>
        <translation>В %1 нет контрольных точек для сравнения.</translation>
    </message>
    <message>
        <source>Short</source>
        <comment>a kind of fault</comment>
        <translation>Замыкание</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a kind of fault</comment>
        <translation>Обрыв</translation>
    </message>
    <message>
        <source>Renamed</source>
        <translation>Другое имя</translation>
    </message>
    <message>
        <source>Measure to the next probe point to narrow the suspects.</source>
        <translation>Прозвоните до следующей точки, чтобы сузить круг кандидатов.</translation>
    </message>
    <message>
        <source>No further measurement can narrow this. Inspect the suspects.</source>
        <translation>Измерениями сузить поиск больше нельзя. Осмотрите места-кандидаты.</translation>
    </message>
    <message>
        <source>No copper in the file joins these points, so they may be open by design.</source>
        <translation>В файле эти точки не соединены медью, так что разрыв может быть предусмотрен конструкцией.</translation>
    </message>
    <message>
        <source>Measure to the next probe point.</source>
        <translation>Прозвоните до следующей точки.</translation>
    </message>
    <message>
        <source>The answers contradict a single break. One of them is wrong, or the net is broken in more than one place.</source>
        <translation>Ответы не согласуются с одним обрывом. Один из них неверен, или цепь оборвана в нескольких местах.</translation>
    </message>
    <message>
        <source>An open needs two different points.</source>
        <translation>Для обрыва нужны две разные точки.</translation>
    </message>
    <message>
        <source>The points of an open must all be on one net.</source>
        <translation>Все точки обрыва должны быть в одной цепи.</translation>
    </message>
    <message>
        <source>exposed</source>
        <comment>copper without solder mask</comment>
        <translation>открыто</translation>
    </message>
    <message>
        <source>outer layer</source>
        <translation>внешний слой</translation>
    </message>
    <message>
        <source>under mask</source>
        <translation>под маской</translation>
    </message>
    <message>
        <source>under a part</source>
        <translation>под компонентом</translation>
    </message>
    <message>
        <source>buried</source>
        <translation>внутри платы</translation>
    </message>
    <message>
        <source>This file has no tracks, so only pads can be suspects.</source>
        <translation>В этом файле нет проводников, поэтому кандидатами могут быть только площадки.</translation>
    </message>
    <message>
        <source>The file leaves out copper of %1, and the short may be there.</source>
        <translation>В файле опущена медь %1, и замыкание может быть там.</translation>
    </message>
    <message>
        <source>%1 and %2 are joined on purpose, so a good board shows this short too.</source>
        <translation>%1 и %2 соединены намеренно, поэтому это замыкание есть и на годной плате.</translation>
    </message>
    <message>
        <source>A short needs two or more different nets.</source>
        <translation>Для замыкания нужно не меньше двух разных цепей.</translation>
    </message>
    <message>
        <source>These nets touch in the file itself. If that is right, every board has this short.</source>
        <translation>Эти цепи касаются в самом файле. Если это верно, замыкание есть на каждой плате.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <extracomment>Not a word: write the code of your language, as in the name of this file, such as de or zh_CN.</extracomment>
        <translation>ru</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>мм</translation>
    </message>
    <message>
        <source>in</source>
        <comment>inch</comment>
        <translation>дюйм</translation>
    </message>
    <message>
        <source>mil</source>
        <translation>мил</translation>
    </message>
    <message>
        <source>Only IPC-D-356A (.ipc or .d356) can hold an adjacency list.</source>
        <translation>Список смежности можно записать только в IPC-D-356A (.ipc или .d356).</translation>
    </message>
    <message>
        <source>The board has %1 layers, and IPC-D-356 holds at most 99.</source>
        <translation>Слоёв на плате: %1, а IPC-D-356 вмещает не более 99.</translation>
    </message>
    <message>
        <source>%1 has no tracks to write as NTD. Convert it to IPC-D-356A (.ipc) instead.</source>
        <translation>В %1 нет проводников для записи в NTD. Преобразуйте его в IPC-D-356A (.ipc).</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>Не удаётся записать %1: %2.</translation>
    </message>
    <message>
        <source>The name %1 must end in .ipc, .d356, .ntd or .csv.</source>
        <translation>Имя %1 должно оканчиваться на .ipc, .d356, .ntd или .csv.</translation>
    </message>
    <message>
        <source>%1 is the file being converted. Choose another name.</source>
        <translation>%1 — это сам преобразуемый файл. Выберите другое имя.</translation>
    </message>
    <message>
        <source>%1 is there already and is left as it is, so only the tracks are written. For a netlist to go with them, choose another name.</source>
        <translation>%1 уже существует и оставлен как есть, поэтому записаны только проводники. Чтобы получить к ним и список цепей, выберите другое имя.</translation>
    </message>
    <message>
        <source>Demo: data logger</source>
        <translation>Демо: регистратор данных</translation>
    </message>
    <message>
        <source>%1 is locked with a password. Unpack it yourself, and open the netlist inside.</source>
        <translation>%1 защищён паролем. Распакуйте его сами и откройте список цепей из него.</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete, and cannot be unpacked.</source>
        <translation>%1 повреждён или неполон, распаковать его нельзя.</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete, and cannot be unpacked (%2).</source>
        <translation>%1 повреждён или неполон, распаковать его нельзя (%2).</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 holds no netlist named %2. It holds %3.</source>
        <translation>В %1 нет списка цепей с именем %2. В нём есть: %3.</translation>
    </message>
    <message>
        <source>%1 has archives nested more than %2 deep.</source>
        <translation>Глубина вложенности архивов в %1 превышает %2.</translation>
    </message>
    <message>
        <source>%1 holds more than %2 files.</source>
        <translation>Число файлов в %1 превышает %2.</translation>
    </message>
    <message>
        <source>%1 is damaged: what it unpacks to does not match its gzip checksum.</source>
        <translation>%1 повреждён: распакованные данные не соответствуют контрольной сумме gzip.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than %2, which is the limit. Unpack the netlist yourself, and open that.</source>
        <translation>Размер %1 после распаковки превышает предел в %2. Распакуйте список цепей сами и откройте его.</translation>
    </message>
    <message>
        <source>No netlist could be unpacked from %1. %2</source>
        <translation>Из %1 не удалось распаковать ни одного списка цепей. %2</translation>
    </message>
    <message>
        <source>%1 holds several netlists. Choose one (--member on the command line): %2.</source>
        <translation>В %1 несколько списков цепей. Выберите один (в командной строке — --member): %2.</translation>
    </message>
    <message>
        <source>%1 does not belong to the board in %2. %3</source>
        <translation>%1 не относится к плате из %2. %3</translation>
    </message>
    <message>
        <source>The tracks of only %1 of its %2 nets end on that board&apos;s pads; the two files may also differ in units or origin.</source>
        <translation>Лишь у %1 из %2 его цепей проводники оканчиваются на площадках этой платы; возможно также, что у файлов разные единицы или начало координат.</translation>
    </message>
    <message>
        <source>The tracks of these nets end on the pads of a net of another name, and are given to that net: %1.</source>
        <translation>Проводники этих цепей оканчиваются на площадках цепи с другим именем и отнесены к ней: %1.</translation>
    </message>
    <message>
        <source>The netlist has one net where this file has several, among them: %1.</source>
        <translation>Одной цепи в списке цепей соответствуют несколько в этом файле, в том числе: %1.</translation>
    </message>
    <message>
        <source>These nets are not in the netlist, and have tracks only: %1.</source>
        <translation>Этих цепей нет в списке цепей, у них есть только проводники: %1.</translation>
    </message>
    <message>
        <source>Only %1 of %2 points are at the same place on the same net. To see how they differ, compare them.</source>
        <translation>Точек, у которых совпадают место и цепь, лишь %1 из %2. Чтобы увидеть различия, сравните файлы.</translation>
    </message>
    <message>
        <source>They have few nets in common.</source>
        <translation>У них мало общих цепей.</translation>
    </message>
    <message numerus="yes">
        <source>The first file has %n point(s) on another net than this one does, and its nets are kept. The files may be of different revisions.</source>
        <translation>
            <numerusform>В первом файле %n точка относится к другой цепи, чем в этом; оставлены цепи первого. Возможно, файлы разных ревизий.</numerusform>
            <numerusform>В первом файле %n точки относятся к другой цепи, чем в этом; оставлены цепи первого. Возможно, файлы разных ревизий.</numerusform>
            <numerusform>В первом файле %n точек относятся к другой цепи, чем в этом; оставлены цепи первого. Возможно, файлы разных ревизий.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This file adds %n point(s) that the first one lacks.</source>
        <translation>
            <numerusform>Этот файл добавляет %n точку, которой нет в первом.</numerusform>
            <numerusform>Этот файл добавляет %n точки, которых нет в первом.</numerusform>
            <numerusform>Этот файл добавляет %n точек, которых нет в первом.</numerusform>
        </translation>
    </message>
    <message>
        <source>They place image %1 differently.</source>
        <translation>Позиция %1 размещена в них по-разному.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n track(s) of nets that already have tracks on that layer.</source>
        <translation>
            <numerusform>Опущен %n проводник цепей, у которых уже есть проводники на этом слое.</numerusform>
            <numerusform>Опущены %n проводника цепей, у которых уже есть проводники на этом слое.</numerusform>
            <numerusform>Опущено %n проводников цепей, у которых уже есть проводники на этом слое.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2 cannot be opened as one job. Only an IPC-D-356 netlist takes a companion: its NTD file, or a second IPC-D-356 report of the same board.</source>
        <translation>%1 и %2 нельзя открыть как один проект. Дополнительный файл бывает только у списка цепей IPC-D-356: это его файл NTD или второй отчёт IPC-D-356 той же платы.</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is neither true nor false.</source>
        <translation>У %1 задано %2=&quot;%3&quot;, а это не true и не false.</translation>
    </message>
    <message>
        <source>%1 has no %2.</source>
        <translation>У %1 нет %2.</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is not a number.</source>
        <translation>У %1 задано %2=&quot;%3&quot;, а это не число.</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is not a usable count.</source>
        <translation>У %1 задано %2=&quot;%3&quot;, а это недопустимое количество.</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is more than 100 metres.</source>
        <translation>У %1 задано %2=&quot;%3&quot;, а это больше 100 метров.</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is a negative size.</source>
        <translation>У %1 задано %2=&quot;%3&quot;, а это отрицательный размер.</translation>
    </message>
    <message>
        <source>Xform has a scale of %1, which cannot be drawn.</source>
        <translation>У Xform задан масштаб %1, который нельзя отрисовать.</translation>
    </message>
    <message>
        <source>%1 has the unknown platingStatus &quot;%2&quot;.</source>
        <translation>У %1 неизвестный platingStatus «%2».</translation>
    </message>
    <message>
        <source>%1 holds no known shape.</source>
        <translation>В %1 нет известной фигуры.</translation>
    </message>
    <message>
        <source>The export has no drill data. Holes were taken from the pad stack definitions, and assumed to run from each stack&apos;s first pad to its last.</source>
        <translation>В экспорте нет данных сверления. Отверстия взяты из описаний стеков площадок; принято, что они идут от первой площадки стека до последней.</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds no copper or nets.</source>
        <translation>В этом файле IPC-2581 нет ни меди, ни цепей.</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds components, but no copper.</source>
        <translation>В этом файле IPC-2581 есть компоненты, но нет меди.</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds only a stack-up and a bill of materials (BOM), without copper or nets.</source>
        <translation>В этом файле IPC-2581 только структура слоёв и перечень элементов (BOM), без меди и цепей.</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds only a stack-up, without copper or nets.</source>
        <translation>В этом файле IPC-2581 только структура слоёв, без меди и цепей.</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds only a bill of materials (BOM), without copper or nets.</source>
        <translation>В этом файле IPC-2581 только перечень элементов (BOM), без меди и цепей.</translation>
    </message>
    <message>
        <source>Ask for an export with all copper layers, drill, solder mask, components and nets: mode USERDEF with everything selected, or FULL in revision A.</source>
        <translation>Запросите экспорт со всеми слоями меди, сверлением, паяльной маской, компонентами и цепями: режим USERDEF, где выбрано всё, или FULL в ревизии A.</translation>
    </message>
    <message>
        <source>No copper could be read. The first fault is on line %1: %2</source>
        <translation>Медь прочитать не удалось. Первая ошибка в строке %1: %2</translation>
    </message>
    <message>
        <source>CadHeader gives no known units. Choose inches or millimetres yourself (--units on the command line).</source>
        <translation>В CadHeader нет известных единиц. Выберите дюймы или миллиметры сами (в командной строке — --units).</translation>
    </message>
    <message>
        <source>Not named</source>
        <translation>Не указан</translation>
    </message>
    <message>
        <source>There is no layer named &quot;%1&quot;, so what is drawn on it was left out.</source>
        <translation>Слоя с именем «%1» нет, поэтому нарисованное на нём опущено.</translation>
    </message>
    <message>
        <source>There are more than %1 copper layers.</source>
        <translation>Число слоёв меди превышает %1.</translation>
    </message>
    <message>
        <source>A text in this font has more than %L1 strokes.</source>
        <translation>Число штрихов в тексте с этим шрифтом превышает %L1.</translation>
    </message>
    <message>
        <source>no net</source>
        <translation>нет цепи</translation>
    </message>
    <message>
        <source>%1, %2 mm on layer %3</source>
        <translation>%1, %2 мм на слое %3</translation>
    </message>
    <message>
        <source>The physical netlist has a point of %1 at %2, where the copper has no pad.</source>
        <translation>В физическом списке цепей есть точка цепи %1 в %2, но в меди там нет площадки.</translation>
    </message>
    <message>
        <source>The physical netlist puts the point at %1 on %2, but its copper is on %3. The copper is followed.</source>
        <translation>Физический список цепей относит точку в %1 к цепи %2, но её медь — в цепи %3. Принята цепь меди.</translation>
    </message>
    <message>
        <source>The logical netlist puts %1-%2 on %3, but that pin has no pad.</source>
        <translation>Логический список цепей относит %1-%2 к цепи %3, но у этого вывода нет площадки.</translation>
    </message>
    <message>
        <source>The logical netlist puts %1 on %2, but its pad is on %3. The copper is followed.</source>
        <translation>Логический список цепей относит %1 к цепи %2, но его площадка — в цепи %3. Принята цепь меди.</translation>
    </message>
    <message>
        <source>The pad of %1 is on %2, but the logical netlist does not have that pin.</source>
        <translation>Площадка %1 входит в цепь %2, но в логическом списке цепей этого вывода нет.</translation>
    </message>
    <message>
        <source>With repeat counts read as totals, the panel holds no boards.</source>
        <translation>Если читать число повторов как общее, на панели нет плат.</translation>
    </message>
    <message>
        <source>Repeated rails and tooling come to more than %L1 shapes.</source>
        <translation>Число фигур в повторяемых технологических полях и элементах превышает %L1.</translation>
    </message>
    <message numerus="yes">
        <source>The file does not say which of its layers %n hole(s) go through. They were taken to go through all.</source>
        <translation>
            <numerusform>В файле не указано, через какие слои проходит %n отверстие. Принято, что через все.</numerusform>
            <numerusform>В файле не указано, через какие слои проходят %n отверстия. Принято, что через все.</numerusform>
            <numerusform>В файле не указано, через какие слои проходят %n отверстий. Принято, что через все.</numerusform>
        </translation>
    </message>
    <message>
        <source>The panel has more than %L1 images.</source>
        <translation>Число позиций на панели превышает %L1.</translation>
    </message>
    <message>
        <source>Repeat counts were read as the number of images beyond the first (extra).</source>
        <translation>Число повторов прочитано как число позиций сверх первой (extra).</translation>
    </message>
    <message>
        <source>Repeat counts were read as the whole number of images (total).</source>
        <translation>Число повторов прочитано как общее число позиций (total).</translation>
    </message>
    <message>
        <source>Only this reading fits the panel.</source>
        <translation>Только такое прочтение соответствует панели.</translation>
    </message>
    <message>
        <source>You chose this reading.</source>
        <translation>Это прочтение выбрано вами.</translation>
    </message>
    <message>
        <source>Both readings fit the panel, and this one is usual in revision %1. If the panel in your hand differs, choose the other.</source>
        <translation>Панели соответствуют оба прочтения, а это обычно для ревизии %1. Если панель у вас в руках выглядит иначе, выберите другое.</translation>
    </message>
    <message>
        <source>%1 has the unknown units &quot;%2&quot;.</source>
        <translation>У %1 неизвестные единицы «%2».</translation>
    </message>
    <message>
        <source>%1 has a second entry named &quot;%2&quot;. The first is used.</source>
        <translation>В %1 есть вторая запись с именем «%2». Используется первая.</translation>
    </message>
    <message>
        <source>%1 refers to &quot;%2&quot;, which is in no dictionary.</source>
        <translation>%1 ссылается на запись «%2», которой нет ни в одном словаре.</translation>
    </message>
    <message>
        <source>Shapes are nested more than %1 deep.</source>
        <translation>Глубина вложенности фигур превышает %1.</translation>
    </message>
    <message>
        <source>One shape has more than %L1 parts.</source>
        <translation>Число частей одной фигуры превышает %L1.</translation>
    </message>
    <message>
        <source>%1 is scaled to more than 100 metres.</source>
        <translation>После масштабирования %1 больше 100 метров.</translation>
    </message>
    <message>
        <source>The dictionary entry &quot;%1&quot; refers to itself, directly or through other entries.</source>
        <translation>Запись словаря «%1» ссылается на себя, напрямую или через другие записи.</translation>
    </message>
    <message>
        <source>The dictionary entry &quot;%1&quot; holds no known shape.</source>
        <translation>В записи словаря «%1» нет известной фигуры.</translation>
    </message>
    <message>
        <source>%1 does not start with a PolyBegin.</source>
        <translation>%1 не начинается с PolyBegin.</translation>
    </message>
    <message>
        <source>Some text is in a font that the file does not hold. Only its box is drawn.</source>
        <translation>Часть текста набрана шрифтом, которого нет в файле. Нарисована только рамка текста.</translation>
    </message>
    <message>
        <source>%1 has the unknown shape &quot;%2&quot;.</source>
        <translation>У %1 неизвестная форма «%2».</translation>
    </message>
    <message>
        <source>%1 has no profile. The box round its copper is shown as its edge.</source>
        <translation>У %1 нет контура. Вместо края показан прямоугольник вокруг меди.</translation>
    </message>
    <message numerus="yes">
        <source>%n of its copper layers, starting with %1, hold nothing.</source>
        <translation>
            <numerusform>В нём пуст %n слой меди, начиная с %1.</numerusform>
            <numerusform>В нём пусты %n слоя меди, начиная с %1.</numerusform>
            <numerusform>В нём пусты %n слоёв меди, начиная с %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>It has no tracks or pours.</source>
        <translation>В нём нет проводников и полигонов.</translation>
    </message>
    <message>
        <source>It has no drill data.</source>
        <translation>В нём нет данных сверления.</translation>
    </message>
    <message>
        <source>Some of its copper could not be read.</source>
        <translation>Часть меди прочитать не удалось.</translation>
    </message>
    <message>
        <source>This is a partial export of %1. %2 Nets may have pins and copper that are not shown.</source>
        <translation>Это неполный экспорт %1. %2 У цепей могут быть непоказанные выводы и медь.</translation>
    </message>
    <message>
        <source>StepRepeat refers to the step &quot;%1&quot;, which is not in the file.</source>
        <translation>StepRepeat ссылается на блок Step «%1», которого нет в файле.</translation>
    </message>
    <message>
        <source>Steps repeat each other in a circle: %1, and then %2 again.</source>
        <translation>Блоки Step повторяют друг друга по кругу: %1, затем снова %2.</translation>
    </message>
    <message>
        <source>Steps are nested more than %1 deep.</source>
        <translation>Глубина вложенности блоков Step превышает %1.</translation>
    </message>
    <message>
        <source>The step %1 is no part of %2, and is not shown.</source>
        <translation>Блок Step %1 не входит в %2 и не показан.</translation>
    </message>
    <message>
        <source>There is not enough memory to read it.</source>
        <translation>Для чтения не хватает памяти.</translation>
    </message>
    <message>
        <source>An attribute is malformed.</source>
        <translation>Неверно записан атрибут.</translation>
    </message>
    <message>
        <source>An end tag is missing, or does not match its start tag.</source>
        <translation>Закрывающий тег отсутствует или не соответствует открывающему.</translation>
    </message>
    <message>
        <source>A comment is malformed.</source>
        <translation>Неверно записан комментарий.</translation>
    </message>
    <message>
        <source>There is no root element.</source>
        <translation>Нет корневого элемента.</translation>
    </message>
    <message>
        <source>A tag is malformed.</source>
        <translation>Неверно записан тег.</translation>
    </message>
    <message>
        <source>The file declares XML entities. They are never expanded.</source>
        <translation>В файле объявлены сущности XML. Они никогда не раскрываются.</translation>
    </message>
    <message>
        <source>A second document follows the first. It was not read.</source>
        <translation>За первым документом следует второй. Он не прочитан.</translation>
    </message>
    <message>
        <source>The MD5 checksum at the end of the file is correct.</source>
        <translation>Контрольная сумма MD5 в конце файла верна.</translation>
    </message>
    <message>
        <source>The MD5 checksum at the end of the file is wrong: the file was changed or damaged after it was exported. Do not rely on it until you have a fresh copy.</source>
        <translation>Контрольная сумма MD5 в конце файла неверна: после экспорта файл был изменён или повреждён. Не полагайтесь на него, пока не получите новую копию.</translation>
    </message>
    <message>
        <source>%1, line %2, column %3: this is not well-formed XML. %4</source>
        <translation>%1, строка %2, столбец %3: нарушен синтаксис XML. %4</translation>
    </message>
    <message>
        <source>The file ends too soon.</source>
        <translation>Файл неожиданно заканчивается.</translation>
    </message>
    <message>
        <source>This is not an IPC-2581 file: its root element is %1.</source>
        <translation>Это не файл IPC-2581: его корневой элемент — %1.</translation>
    </message>
    <message>
        <source>%1 It was left out.</source>
        <translation>%1 Элемент опущен.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, строка %2: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n more problem(s) of one kind, starting with this: %1</source>
        <translation>
            <numerusform>Ещё %n проблема одного вида, начиная с этой: %1</numerusform>
            <numerusform>Ещё %n проблемы одного вида, начиная с этой: %1</numerusform>
            <numerusform>Ещё %n проблем одного вида, начиная с этой: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The X and Y position is missing, cut short or not a number.</source>
        <translation>Координаты X и Y отсутствуют, обрезаны или не являются числами.</translation>
    </message>
    <message>
        <source>The hole&apos;s diameter or plating cannot be read.</source>
        <translation>Не удаётся прочитать диаметр или металлизацию отверстия.</translation>
    </message>
    <message>
        <source>The access code cannot be read.</source>
        <translation>Не удаётся прочитать код доступа.</translation>
    </message>
    <message>
        <source>The size, rotation or mask field cannot be read.</source>
        <translation>Не удаётся прочитать поле размера, поворота или маски.</translation>
    </message>
    <message>
        <source>The layer is missing or is not a number from 1 to 99.</source>
        <translation>Слой не указан или не является числом от 1 до 99.</translation>
    </message>
    <message>
        <source>The list of coordinates cannot be read.</source>
        <translation>Не удаётся прочитать список координат.</translation>
    </message>
    <message>
        <source>The tester assignment cannot be read.</source>
        <translation>Не удаётся прочитать назначение тестера.</translation>
    </message>
    <message>
        <source>A value or limit cannot be read.</source>
        <translation>Не удаётся прочитать значение или предел.</translation>
    </message>
    <message>
        <source>The name is missing.</source>
        <translation>Не указано имя.</translation>
    </message>
    <message>
        <source>Generic (as the standard says)</source>
        <translation>Общий (по стандарту)</translation>
    </message>
    <message>
        <source>There is no IPC-D-356 exporter named &quot;%1&quot;. Choose one of %2.</source>
        <translation>Экспортёра IPC-D-356 с именем «%1» нет. Выберите один из: %2.</translation>
    </message>
    <message>
        <source>There is no 999 record at the end, so the file may be cut short.</source>
        <translation>В конце нет записи 999, так что файл может быть обрезан.</translation>
    </message>
    <message>
        <source>The records from here on follow the end mark 999, and are ignored. If this is a second netlist, save it as its own file.</source>
        <translation>Дальнейшие записи идут после признака конца 999 и игнорируются. Если это второй список цепей, сохраните его отдельным файлом.</translation>
    </message>
    <message>
        <source>%1 has no IPC-D-356 test point, conductor or outline that can be read. %2</source>
        <translation>В %1 нет читаемых контрольных точек, проводников или контуров IPC-D-356. %2</translation>
    </message>
    <message>
        <source>No point has a net, so the file has no connectivity. Export it again with nets.</source>
        <translation>Ни у одной точки нет цепи, поэтому в файле нет соединений. Экспортируйте его заново с цепями.</translation>
    </message>
    <message>
        <source>The text above the first record is ignored.</source>
        <translation>Текст перед первой записью игнорируется.</translation>
    </message>
    <message>
        <source>It starts with neither C, P nor an operation code.</source>
        <translation>Она не начинается ни с C, ни с P, ни с кода операции.</translation>
    </message>
    <message>
        <source>The operation code %1 is not known.</source>
        <translation>Неизвестный код операции %1.</translation>
    </message>
    <message>
        <source>Each 309 needs an IMAGE parameter of its own, numbered from 2.</source>
        <translation>Каждой записи 309 нужен свой параметр IMAGE с номером от 2.</translation>
    </message>
    <message>
        <source>An image&apos;s rotation is rounded to the nearest right angle.</source>
        <translation>Поворот позиции округлён до ближайшего прямого угла.</translation>
    </message>
    <message>
        <source>It continues a record that is missing or was skipped.</source>
        <translation>Она продолжает отсутствующую или пропущенную запись.</translation>
    </message>
    <message>
        <source>The adjacency list names nets that have no point or conductor: %1.</source>
        <translation>В списке смежности названы цепи без точек и проводников: %1.</translation>
    </message>
    <message>
        <source>It names a net that has no point or conductor.</source>
        <translation>В ней названа цепь без точек и проводников.</translation>
    </message>
    <message>
        <source>This tester assignment is for image %1, which the file does not place.</source>
        <translation>Это назначение тестера относится к позиции %1, которая в файле не размещена.</translation>
    </message>
    <message>
        <source>This part has no second terminal, so it is left out.</source>
        <translation>У этого компонента нет второго вывода, поэтому он опущен.</translation>
    </message>
    <message>
        <source>The text &quot;%1&quot; at the end of the record is not understood, and is ignored.</source>
        <translation>Текст «%1» в конце записи не распознан и игнорируется.</translation>
    </message>
    <message>
        <source>A hole that is reached from one side only has no span in this file. It may be blind, so its copper on other layers is assumed.</source>
        <translation>Для отверстия с доступом только с одной стороны в файле не указан диапазон слоёв. Оно может быть глухим, поэтому его медь на других слоях лишь предполагается.</translation>
    </message>
    <message>
        <source>Its net is not that of the point before it.</source>
        <translation>Её цепь не совпадает с цепью предыдущей точки.</translation>
    </message>
    <message>
        <source>The outline type &quot;%1&quot; is not known, and is shown as OTHER_FAB.</source>
        <translation>Тип контура «%1» неизвестен и показан как OTHER_FAB.</translation>
    </message>
    <message>
        <source>A second UNITS parameter differs from the first, which is the one used.</source>
        <translation>Второй параметр UNITS отличается от первого; используется первый.</translation>
    </message>
    <message>
        <source>SCALE has no defined format, so the coordinates are not scaled.</source>
        <translation>Формат SCALE не определён, поэтому координаты не масштабируются.</translation>
    </message>
    <message>
        <source>The file declares variable-length records. They are read as fixed ones.</source>
        <translation>В файле объявлены записи переменной длины. Они читаются как записи постоянной длины.</translation>
    </message>
    <message>
        <source>This alias already stands for another net.</source>
        <translation>Этот псевдоним уже обозначает другую цепь.</translation>
    </message>
    <message>
        <source>There is no UNITS parameter, so inches are assumed. If the board is 2.54 times too large, choose millimetres (--units mm).</source>
        <translation>Параметра UNITS нет, поэтому приняты дюймы. Если плата в 2.54 раза больше, чем нужно, выберите миллиметры (--units mm).</translation>
    </message>
    <message>
        <source>UNITS CUST 2 means radians, for which the rotation field has no scale. Pad rotations are read as degrees and may be wrong.</source>
        <translation>UNITS CUST 2 означает радианы, для которых у поля поворота нет масштаба. Повороты площадок прочитаны как градусы и могут быть неверны.</translation>
    </message>
    <message>
        <source>%1, line %2: the units &quot;%3&quot; are not known. Choose inches or millimetres (--units).</source>
        <translation>%1, строка %2: неизвестные единицы «%3». Выберите дюймы или миллиметры (--units).</translation>
    </message>
    <message>
        <source>The comments list %1 layers, but the records use layer %2, which is taken as the bottom.</source>
        <translation>В комментариях число слоёв — %1, но в записях есть слой %2; он принят за нижний.</translation>
    </message>
    <message>
        <source>There is no Units record, so steps of 0.0001 inch are assumed.</source>
        <translation>Записи Units нет, поэтому принят шаг 0.0001 дюйма.</translation>
    </message>
    <message>
        <source>A file can have only one kind of units.</source>
        <translation>В файле могут быть единицы только одного вида.</translation>
    </message>
    <message>
        <source>The record type is not known.</source>
        <translation>Неизвестный тип записи.</translation>
    </message>
    <message>
        <source>It needs a layer and one of the types Component, Solder, Signal, Plane, Power and Ground.</source>
        <translation>В ней нужны слой и один из типов Component, Solder, Signal, Plane, Power и Ground.</translation>
    </message>
    <message>
        <source>A coordinate, the layer or the width is missing or not a whole number.</source>
        <translation>Координата, слой или ширина отсутствует или не является целым числом.</translation>
    </message>
    <message>
        <source>There are more than %1 layers.</source>
        <translation>Число слоёв превышает %1.</translation>
    </message>
    <message>
        <source>%1 has no NTD Signal record that can be read. %2</source>
        <translation>В %1 нет читаемых записей NTD Signal. %2</translation>
    </message>
    <message>
        <source>There is no file to open.</source>
        <translation>Нет файла, который можно открыть.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Строка %1: %2</translation>
    </message>
    <message>
        <source>%1 The record &quot;%2&quot; is skipped.</source>
        <translation>%1 Запись «%2» пропущена.</translation>
    </message>
    <message>
        <source>The board reaches %1 mm from its origin, and IPC-D-356 holds at most 2540 mm.</source>
        <translation>Плата простирается на %1 мм от начала координат, а IPC-D-356 допускает не более 2540 мм.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n pour(s), plane(s) or free shape(s) of copper.</source>
        <translation>
            <numerusform>Опущено: %n полигон, сплошной слой или произвольная фигура меди.</numerusform>
            <numerusform>Опущено: %n полигона, сплошных слоя или произвольные фигуры меди.</numerusform>
            <numerusform>Опущено: %n полигонов, сплошных слоёв или произвольных фигур меди.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written as straight segments: %n arc(s).</source>
        <translation>
            <numerusform>Записано прямыми отрезками: %n дуга.</numerusform>
            <numerusform>Записано прямыми отрезками: %n дуги.</numerusform>
            <numerusform>Записано прямыми отрезками: %n дуг.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written with round ends: %n track segment(s) of another pen.</source>
        <translation>
            <numerusform>Записано с круглыми концами: %n сегмент проводника с другой апертурой.</numerusform>
            <numerusform>Записано с круглыми концами: %n сегмента проводников с другой апертурой.</numerusform>
            <numerusform>Записано с круглыми концами: %n сегментов проводников с другой апертурой.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written as rectangles: %n oval, rounded or custom pad(s).</source>
        <translation>
            <numerusform>Записано прямоугольниками: %n овальная, скруглённая или произвольная площадка.</numerusform>
            <numerusform>Записано прямоугольниками: %n овальные, скруглённые или произвольные площадки.</numerusform>
            <numerusform>Записано прямоугольниками: %n овальных, скруглённых или произвольных площадок.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rounded to a whole degree: the rotation of %n pad(s).</source>
        <translation>
            <numerusform>Округлено до целого градуса: поворот %n площадки.</numerusform>
            <numerusform>Округлено до целого градуса: поворот %n площадок.</numerusform>
            <numerusform>Округлено до целого градуса: поворот %n площадок.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n pad(s) of holes on inner layers.</source>
        <translation>
            <numerusform>Опущено: %n площадка отверстий на внутренних слоях.</numerusform>
            <numerusform>Опущено: %n площадки отверстий на внутренних слоях.</numerusform>
            <numerusform>Опущено: %n площадок отверстий на внутренних слоях.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written as round holes of their width: %n slot(s).</source>
        <translation>
            <numerusform>Записано круглыми отверстиями той же ширины: %n паз.</numerusform>
            <numerusform>Записано круглыми отверстиями той же ширины: %n паза.</numerusform>
            <numerusform>Записано круглыми отверстиями той же ширины: %n пазов.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut to the largest value of their field: %n size(s).</source>
        <translation>
            <numerusform>Уменьшено до наибольшего значения поля: %n размер.</numerusform>
            <numerusform>Уменьшено до наибольшего значения поля: %n размера.</numerusform>
            <numerusform>Уменьшено до наибольшего значения поля: %n размеров.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written without their span: %n blind or buried via(s).</source>
        <translation>
            <numerusform>Записано без диапазона слоёв: %n глухое или скрытое переходное отверстие.</numerusform>
            <numerusform>Записано без диапазона слоёв: %n глухих или скрытых переходных отверстия.</numerusform>
            <numerusform>Записано без диапазона слоёв: %n глухих или скрытых переходных отверстий.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed to fit, or to stay unique: %n net name(s).</source>
        <translation>
            <numerusform>Изменено ради длины или уникальности: %n имя цепи.</numerusform>
            <numerusform>Изменено ради длины или уникальности: %n имени цепей.</numerusform>
            <numerusform>Изменено ради длины или уникальности: %n имён цепей.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut to 6 and 4 ASCII characters: the reference or pin of %n point(s).</source>
        <translation>
            <numerusform>Обрезано до 6 и 4 символов ASCII: обозначение или вывод у %n точки.</numerusform>
            <numerusform>Обрезано до 6 и 4 символов ASCII: обозначение или вывод у %n точек.</numerusform>
            <numerusform>Обрезано до 6 и 4 символов ASCII: обозначение или вывод у %n точек.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: the outlines, values and packages of %n part(s).</source>
        <translation>
            <numerusform>Опущено: контуры, номиналы и корпуса %n компонента.</numerusform>
            <numerusform>Опущено: контуры, номиналы и корпуса %n компонентов.</numerusform>
            <numerusform>Опущено: контуры, номиналы и корпуса %n компонентов.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n shape(s) of solder mask, silkscreen and assembly drawings.</source>
        <translation>
            <numerusform>Опущено: %n фигура паяльной маски, шелкографии и сборочных чертежей.</numerusform>
            <numerusform>Опущено: %n фигуры паяльной маски, шелкографии и сборочных чертежей.</numerusform>
            <numerusform>Опущено: %n фигур паяльной маски, шелкографии и сборочных чертежей.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: the mark of %n intended short(s).</source>
        <translation>
            <numerusform>Опущено: признак %n намеренного замыкания.</numerusform>
            <numerusform>Опущено: признак %n намеренных замыканий.</numerusform>
            <numerusform>Опущено: признак %n намеренных замыканий.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n solder mask clearance(s).</source>
        <translation>
            <numerusform>Опущено: %n вскрытие паяльной маски.</numerusform>
            <numerusform>Опущено: %n вскрытия паяльной маски.</numerusform>
            <numerusform>Опущено: %n вскрытий паяльной маски.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written out in full, since the target cannot step them: %n image(s).</source>
        <translation>
            <numerusform>Записано целиком, так как формат не может их мультиплицировать: %n позиция.</numerusform>
            <numerusform>Записано целиком, так как формат не может их мультиплицировать: %n позиции.</numerusform>
            <numerusform>Записано целиком, так как формат не может их мультиплицировать: %n позиций.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n track segment(s).</source>
        <translation>
            <numerusform>Опущено: %n сегмент проводника.</numerusform>
            <numerusform>Опущено: %n сегмента проводников.</numerusform>
            <numerusform>Опущено: %n сегментов проводников.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n outline(s).</source>
        <translation>
            <numerusform>Опущено: %n контур.</numerusform>
            <numerusform>Опущено: %n контура.</numerusform>
            <numerusform>Опущено: %n контуров.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n pair(s) of adjacent nets.</source>
        <translation>
            <numerusform>Опущено: %n пара смежных цепей.</numerusform>
            <numerusform>Опущено: %n пары смежных цепей.</numerusform>
            <numerusform>Опущено: %n пар смежных цепей.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n tester assignment(s), embedded part(s) or non-test feature(s).</source>
        <translation>
            <numerusform>Опущено: %n назначение тестера, встроенный компонент или нетестируемый элемент.</numerusform>
            <numerusform>Опущено: %n назначения тестера, встроенных компонента или нетестируемых элемента.</numerusform>
            <numerusform>Опущено: %n назначений тестера, встроенных компонентов или нетестируемых элементов.</numerusform>
        </translation>
    </message>
    <message>
        <source>Copy or export it again.</source>
        <translation>Скопируйте или экспортируйте его заново.</translation>
    </message>
    <message>
        <source>Look for an IPC-D-356 netlist (.ipc or .d356) in the same fabrication set, or export one from the layout or CAM program.</source>
        <translation>Поищите список цепей IPC-D-356 (.ipc или .d356) в том же производственном комплекте или экспортируйте его из САПР или CAM-системы.</translation>
    </message>
    <message>
        <source>It has no coordinates. Export IPC-D-356 or IPC-2581 from the board layout, not from the schematic.</source>
        <translation>В нём нет координат. Экспортируйте IPC-D-356 или IPC-2581 из топологии платы, а не из схемы.</translation>
    </message>
    <message>
        <source>Download the file itself, not the page that shows it.</source>
        <translation>Скачайте сам файл, а не страницу, на которой он показан.</translation>
    </message>
    <message>
        <source>Export IPC-D-356 or IPC-2581 from the layout or CAM program, and open that.</source>
        <translation>Экспортируйте IPC-D-356 или IPC-2581 из САПР или CAM-системы и откройте этот файл.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>Файл %1 пуст.</translation>
    </message>
    <message>
        <source>%1 is a Gerber file.</source>
        <translation>%1 — это файл Gerber.</translation>
    </message>
    <message>
        <source>%1 is an Excellon drill file.</source>
        <translation>%1 — это файл сверления Excellon.</translation>
    </message>
    <message>
        <source>%1 is ODB++ data.</source>
        <translation>%1 — это данные ODB++.</translation>
    </message>
    <message>
        <source>%1 is a schematic netlist.</source>
        <translation>%1 — это список цепей принципиальной схемы.</translation>
    </message>
    <message>
        <source>%1 is a layout program&apos;s own design file.</source>
        <translation>%1 — это собственный файл проекта САПР.</translation>
    </message>
    <message>
        <source>%1 is a GenCAD file.</source>
        <translation>%1 — это файл GenCAD.</translation>
    </message>
    <message>
        <source>%1 is a PDF document.</source>
        <translation>%1 — это документ PDF.</translation>
    </message>
    <message>
        <source>%1 is a spreadsheet workbook (xlsx, xls or ods).</source>
        <translation>%1 — это электронная таблица (xlsx, xls или ods).</translation>
    </message>
    <message>
        <source>%1 is a word-processor document.</source>
        <translation>%1 — это документ текстового процессора.</translation>
    </message>
    <message>
        <source>%1 is a picture.</source>
        <translation>%1 — это изображение.</translation>
    </message>
    <message>
        <source>%1 is a web page.</source>
        <translation>%1 — это веб-страница.</translation>
    </message>
    <message>
        <source>%1 is a binary file of an unknown kind.</source>
        <translation>%1 — это двоичный файл неизвестного вида.</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 — это папка, а не файл.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>Не удаётся прочитать %1: %2.</translation>
    </message>
    <message>
        <source>There is no encoding named &quot;%1&quot;. Common ones are %2.</source>
        <translation>Кодировки «%1» нет. Распространённые: %2.</translation>
    </message>
    <message>
        <source>The text is not Unicode and was read as %1. If names look wrong, choose another encoding (--encoding).</source>
        <translation>Текст не в Юникоде и прочитан как %1. Если имена выглядят неверно, выберите другую кодировку (--encoding).</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>the least severe kind of message</comment>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Предупреждение</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Ошибка</translation>
    </message>
    <message>
        <source>%1 Near matches: %2</source>
        <translation>%1 Похожие: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place. Write @x,y or @x,y,layer, in millimetres.</source>
        <translation>«%1» не задаёт место. Пишите @x,y или @x,y,слой, в миллиметрах.</translation>
    </message>
    <message>
        <source>There is no point for &quot;%1&quot;: none lies on that layer.</source>
        <translation>Для «%1» нет точки: на этом слое нет ни одной.</translation>
    </message>
    <message>
        <source>There is no point named &quot;%1&quot;.</source>
        <translation>Точки с именем «%1» нет.</translation>
    </message>
    <message>
        <source>%1 (%2, image %3)</source>
        <translation>%1 (%2, позиция %3)</translation>
    </message>
    <message>
        <source>There is no image %1. The images are numbered from %2 to %3.</source>
        <translation>Позиции %1 нет. Позиции нумеруются от %2 до %3.</translation>
    </message>
    <message>
        <source>There is no net named &quot;%1&quot;.</source>
        <translation>Цепи с именем «%1» нет.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits several nets: %2</source>
        <translation>«%1» подходит к нескольким цепям: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are not on one net: %3 against %4</source>
        <translation>«%1» и «%2» в разных цепях: %3 и %4</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits points of several nets. Name one by its place: %2</source>
        <translation>«%1» подходит к точкам нескольких цепей. Укажите одну по её месту: %2</translation>
    </message>
    <message>
        <source>Via</source>
        <translation>Переход</translation>
    </message>
    <message>
        <source>Pad</source>
        <translation>Площадка</translation>
    </message>
    <message>
        <source>Plated hole</source>
        <translation>Металлиз. отверстие</translation>
    </message>
    <message>
        <source>Unplated hole</source>
        <translation>Неметаллиз. отверстие</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Проводник</translation>
    </message>
    <message>
        <source>Pour</source>
        <comment>an area of copper</comment>
        <translation>Полигон</translation>
    </message>
    <message>
        <source>Barrel</source>
        <comment>the plating of a hole</comment>
        <translation>Металлизация</translation>
    </message>
    <message>
        <source>Embedded part</source>
        <translation>Встроенный компонент</translation>
    </message>
    <message>
        <source>Board edge</source>
        <translation>Край платы</translation>
    </message>
    <message>
        <source>Panel edge</source>
        <translation>Край панели</translation>
    </message>
    <message>
        <source>Cutout</source>
        <translation>Вырез</translation>
    </message>
    <message>
        <source>Score line</source>
        <translation>Линия скрайбирования</translation>
    </message>
    <message>
        <source>Fabrication outline</source>
        <translation>Технологический контур</translation>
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
        <translation>Верх</translation>
    </message>
    <message>
        <source>Bottom</source>
        <comment>a side of the board</comment>
        <translation>Низ</translation>
    </message>
    <message>
        <source>Both sides</source>
        <translation>Обе стороны</translation>
    </message>
    <message>
        <source>Inner layers only</source>
        <translation>Только внутр. слои</translation>
    </message>
    <message>
        <source>%1 at %2, %3 mm</source>
        <translation>%1 в %2, %3 мм</translation>
    </message>
    <message numerus="yes">
        <source>Holes of %n nets join one island of the negative plane on layer %1, so it has no net: %2.</source>
        <translation>
            <numerusform>Отверстия %n цепи соединены с одним островом негативного слоя %1, поэтому у него нет цепи: %2.</numerusform>
            <numerusform>Отверстия %n цепей соединены с одним островом негативного слоя %1, поэтому у него нет цепи: %2.</numerusform>
            <numerusform>Отверстия %n цепей соединены с одним островом негативного слоя %1, поэтому у него нет цепи: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>No net could be inferred for the negative plane on layer %1.</source>
        <translation>Не удалось определить цепь негативного слоя %1.</translation>
    </message>
    <message>
        <source>The file names no net for the negative plane on layer %1. Inferred from the holes that join it: %2.</source>
        <translation>В файле не названа цепь негативного слоя %1. По соединённым с ним отверстиям определено: %2.</translation>
    </message>
    <message>
        <source>A quotation mark in its row is not closed, so the columns may have shifted.</source>
        <translation>В его строке не закрыта кавычка, поэтому столбцы могли сместиться.</translation>
    </message>
    <message>
        <source>Its row has more cells than there are headings, so the columns may have shifted. Put quotation marks round a cell that holds “%1”.</source>
        <translation>В его строке больше ячеек, чем заголовков, поэтому столбцы могли сместиться. Ячейку, в которой есть «%1», заключайте в кавычки.</translation>
    </message>
    <message>
        <source>“%1” is not the number of a board on the panel.</source>
        <translation>«%1» не является номером платы на панели.</translation>
    </message>
    <message>
        <source>“%1” belongs to another board of the panel.</source>
        <translation>«%1» относится к другой плате панели.</translation>
    </message>
    <message>
        <source>Its record in the log is damaged, so a name may be missing or cut short.</source>
        <translation>Его запись в протоколе повреждена, поэтому имя может отсутствовать или быть обрезано.</translation>
    </message>
    <message>
        <source>The fixture made no contact at these positions, which is often its own fault.</source>
        <translation>В этих точках не было контакта с адаптером; часто виноват сам адаптер.</translation>
    </message>
    <message>
        <source>The board failed, but the log names no failing test.</source>
        <translation>Плата не прошла тест, но в протоколе не названо ни одной непройденной проверки.</translation>
    </message>
    <message>
        <source>%1, revision %2</source>
        <translation>%1, ревизия %2</translation>
    </message>
    <message>
        <source>Leak</source>
        <translation>Утечка</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Компонент</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>a kind of fault</comment>
        <translation>Прочее</translation>
    </message>
    <message>
        <source>The job has no image %1.</source>
        <translation>В проекте нет позиции %1.</translation>
    </message>
    <message>
        <source>The panel holds different boards, and the list does not say which image failed.</source>
        <translation>На панели разные платы, а в списке не указано, какая позиция не прошла тест.</translation>
    </message>
    <message>
        <source>The fault names no net, point or part.</source>
        <translation>Для дефекта не названы ни цепь, ни точка, ни компонент.</translation>
    </message>
    <message>
        <source>%1 is not on the net %2.</source>
        <translation>%1 не входит в цепь %2.</translation>
    </message>
    <message>
        <source>Nothing on the board matches “%1”.</source>
        <translation>На плате ничто не соответствует «%1».</translation>
    </message>
    <message>
        <source>Nothing on the board matches “%1”. Near matches: %2.</source>
        <translation>На плате ничто не соответствует «%1». Похожие: %2.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous. It fits %2.</source>
        <translation>Имя «%1» неоднозначно. Подходят: %2.</translation>
    </message>
    <message>
        <source>“%1” fits several pads of one net. The first is shown.</source>
        <translation>«%1» подходит к нескольким площадкам одной цепи. Показана первая.</translation>
    </message>
    <message>
        <source>%1 and %2 are joined by %3.</source>
        <translation>%1 и %2 соединены через %3.</translation>
    </message>
    <message>
        <source>No part on the board joins %1 and %2.</source>
        <translation>Ни один компонент на плате не соединяет %1 и %2.</translation>
    </message>
    <message>
        <source>The watched folder %1 cannot be reached.</source>
        <translation>Отслеживаемая папка %1 недоступна.</translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) of “%1” held aside, since that product is not bound to a job yet.</source>
        <translation>
            <numerusform>Задержан %n тест «%1»: это изделие ещё не привязано к проекту.</numerusform>
            <numerusform>Задержаны %n теста «%1»: это изделие ещё не привязано к проекту.</numerusform>
            <numerusform>Задержано %n тестов «%1»: это изделие ещё не привязано к проекту.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) of “%1” held aside for the job %2.</source>
        <translation>
            <numerusform>Задержан %n тест «%1» для проекта %2.</numerusform>
            <numerusform>Задержаны %n теста «%1» для проекта %2.</numerusform>
            <numerusform>Задержано %n тестов «%1» для проекта %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) held aside until the tester&apos;s board numbers are matched to the panel&apos;s images.</source>
        <translation>
            <numerusform>Задержан %n тест, пока номера плат тестера не сопоставлены с позициями панели.</numerusform>
            <numerusform>Задержаны %n теста, пока номера плат тестера не сопоставлены с позициями панели.</numerusform>
            <numerusform>Задержано %n тестов, пока номера плат тестера не сопоставлены с позициями панели.</numerusform>
        </translation>
    </message>
    <message>
        <source>Recorded %1 and %2.</source>
        <translation>Записано: %1 и %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n new test(s)</source>
        <translation>
            <numerusform>%n новый тест</numerusform>
            <numerusform>%n новых теста</numerusform>
            <numerusform>%n новых тестов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n fault(s)</source>
        <translation>
            <numerusform>%n дефект</numerusform>
            <numerusform>%n дефекта</numerusform>
            <numerusform>%n дефектов</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing new to record.</source>
        <translation>Новых данных для записи нет.</translation>
    </message>
    <message numerus="yes">
        <source>The log already had %n test(s).</source>
        <translation>
            <numerusform>В журнале уже был %n тест.</numerusform>
            <numerusform>В журнале уже было %n теста.</numerusform>
            <numerusform>В журнале уже было %n тестов.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Held aside %n test(s).</source>
        <translation>
            <numerusform>Задержан %n тест.</numerusform>
            <numerusform>Задержаны %n теста.</numerusform>
            <numerusform>Задержано %n тестов.</numerusform>
        </translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Сер. номер</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Позиция</translation>
    </message>
    <message>
        <source>Tester&apos;s board number</source>
        <translation>Номер платы в тестере</translation>
    </message>
    <message>
        <source>Kind of fault</source>
        <translation>Вид дефекта</translation>
    </message>
    <message>
        <source>First net</source>
        <translation>Первая цепь</translation>
    </message>
    <message>
        <source>First point</source>
        <translation>Первая точка</translation>
    </message>
    <message>
        <source>First x</source>
        <translation>x первой точки</translation>
    </message>
    <message>
        <source>First y</source>
        <translation>y первой точки</translation>
    </message>
    <message>
        <source>Second net</source>
        <translation>Вторая цепь</translation>
    </message>
    <message>
        <source>Second point</source>
        <translation>Вторая точка</translation>
    </message>
    <message>
        <source>Second x</source>
        <translation>x второй точки</translation>
    </message>
    <message>
        <source>Second y</source>
        <translation>y второй точки</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Компонент</translation>
    </message>
    <message>
        <source>Value in ohms</source>
        <translation>Значение, Ом</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Дата</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Изделие</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Ревизия</translation>
    </message>
    <message>
        <source>Panel&apos;s serial</source>
        <translation>Сер. номер панели</translation>
    </message>
    <message>
        <source>The board passed</source>
        <translation>Плата годна</translation>
    </message>
    <message>
        <source>Skip the row</source>
        <translation>Пропустить строку</translation>
    </message>
    <message>
        <source>This row names neither a kind of fault nor a net, and was skipped: %1</source>
        <translation>В этой строке нет ни вида дефекта, ни цепи, и она пропущена: %1</translation>
    </message>
    <message>
        <source>The kind of fault is missing. It is kept as “other”.</source>
        <translation>Вид дефекта не указан. Он сохранён как «прочее».</translation>
    </message>
    <message>
        <source>“%1” is not open, short, leak, component or pass. The fault is kept as “other”.</source>
        <translation>«%1» — это не open, short, leak, component или pass. Дефект сохранён как «прочее».</translation>
    </message>
    <message>
        <source>The value “%1” is not clearly a number of ohms, such as 0.4, 4.7k or 10M. It is kept as text.</source>
        <translation>Значение «%1» нельзя однозначно прочитать как число омов, например 0.4, 4.7k или 10M. Оно сохранено как текст.</translation>
    </message>
    <message>
        <source>The date “%1” in line %2 may be %3 or %4. State the order of day and month, with --date-order or in the column mapping.</source>
        <translation>Дата «%1» в строке %2 может означать %3 или %4. Укажите порядок дня и месяца через --date-order или в разметке столбцов.</translation>
    </message>
    <message>
        <source>“%1” cannot be read as a date. The file&apos;s own time is used.</source>
        <translation>«%1» не читается как дата. Использовано время самого файла.</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the serial “%1”. Save that column as text.</source>
        <translation>Табличный редактор округлил серийный номер «%1». Сохраните этот столбец как текст.</translation>
    </message>
    <message>
        <source>No column gives the kind of fault. Choose one, or one kind for all rows.</source>
        <translation>Нет столбца с видом дефекта. Выберите столбец или один вид для всех строк.</translation>
    </message>
    <message>
        <source>A coordinate needs a column for x and one for y.</source>
        <translation>Для координаты нужны столбец x и столбец y.</translation>
    </message>
    <message>
        <source>No row near the top has all the headings of the mapping: %1.</source>
        <translation>В начале файла нет строки со всеми заголовками из разметки: %1.</translation>
    </message>
    <message>
        <source>There are more problems from here on, which are not listed.</source>
        <translation>Дальше есть и другие проблемы; они не перечислены.</translation>
    </message>
    <message>
        <source>%1 is larger than the %2 MB that a fault list may be.</source>
        <translation>%1 больше %2 МБ, допустимых для списка дефектов.</translation>
    </message>
    <message>
        <source>The tester was interrupted while it wrote this record.</source>
        <translation>Работа тестера прервалась, когда он писал эту запись.</translation>
    </message>
    <message>
        <source>The log ends in the middle of a record. Whole faults are kept, and the last board does not count as passed.</source>
        <translation>Протокол обрывается посреди записи. Целиком записанные дефекты сохранены, а последняя плата не считается годной.</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) from here on break off inside a test&apos;s limits, which are left out.</source>
        <translation>
            <numerusform>Начиная отсюда %n строка обрывается на допусках теста; они опущены.</numerusform>
            <numerusform>Начиная отсюда %n строки обрываются на допусках теста; они опущены.</numerusform>
            <numerusform>Начиная отсюда %n строк обрываются на допусках теста; они опущены.</numerusform>
        </translation>
    </message>
    <message>
        <source>A text in this record is longer than its stated length.</source>
        <translation>Текст в этой записи длиннее заявленного.</translation>
    </message>
    <message>
        <source>A list announces %1 items and holds %2. All are read.</source>
        <translation>В списке заявлено элементов: %1, а на деле их %2. Прочитаны все.</translation>
    </message>
    <message>
        <source>The records at line %1 are nested too deeply for an i3070 log.</source>
        <translation>Вложенность записей в строке %1 слишком глубока для протокола i3070.</translation>
    </message>
    <message>
        <source>This board&apos;s record is not closed before the next begins.</source>
        <translation>Запись этой платы не закрыта до начала следующей.</translation>
    </message>
    <message>
        <source>Line %1 has the heading “%2” twice. Remove or rename one of the columns.</source>
        <translation>В строке %1 заголовок «%2» встречается дважды. Удалите или переименуйте один из столбцов.</translation>
    </message>
    <message>
        <source>%1: “%2” has no meaning in a profile.</source>
        <translation>%1: «%2» в профиле ничего не означает.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>Не удаётся прочитать %1: %2</translation>
    </message>
    <message>
        <source>The profile %1 is from a newer version of coppertrace.</source>
        <translation>Профиль %1 создан более новой версией coppertrace.</translation>
    </message>
    <message>
        <source>%1 is not a column profile.</source>
        <translation>%1 не является профилем столбцов.</translation>
    </message>
    <message>
        <source>There is no profile “%1”, and none has been saved yet.</source>
        <translation>Профиля «%1» нет, и ни один ещё не сохранён.</translation>
    </message>
    <message>
        <source>There is no profile “%1”. Those saved are: %2.</source>
        <translation>Профиля «%1» нет. Сохранены: %2.</translation>
    </message>
    <message>
        <source>A profile needs a name.</source>
        <translation>Профилю нужно имя.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>Не удаётся записать %1: %2</translation>
    </message>
    <message>
        <source>%1 cannot be removed: %2</source>
        <translation>Не удаётся удалить %1: %2</translation>
    </message>
    <message>
        <source>Image %1 of this panel is not the board that was tested.</source>
        <translation>Позиция %1 этой панели — не та плата, которую тестировали.</translation>
    </message>
    <message>
        <source>A backup cannot replace the repair log itself.</source>
        <translation>Резервная копия не может заменить сам журнал ремонта.</translation>
    </message>
    <message>
        <source>The backup %1 cannot be written: %2.</source>
        <translation>Не удаётся записать резервную копию %1: %2.</translation>
    </message>
    <message>
        <source>a repair log of that name is in use</source>
        <translation>журнал ремонта с таким именем используется</translation>
    </message>
    <message>
        <source>The connection to the repair log was lost while saving, so this may or may not have been saved.</source>
        <translation>При сохранении пропала связь с журналом ремонта, поэтому неизвестно, сохранены ли данные.</translation>
    </message>
    <message>
        <source>The connection to the repair log was lost while saving. Nothing was saved.</source>
        <translation>При сохранении пропала связь с журналом ремонта. Ничего не сохранено.</translation>
    </message>
    <message>
        <source>Image %1 is given to two of the tester&apos;s boards.</source>
        <translation>Позиция %1 назначена двум платам тестера.</translation>
    </message>
    <message>
        <source>The repair log %1 is already in use, and a log can be copied only into an empty one. Nothing was copied.</source>
        <translation>Журнал ремонта %1 уже используется, а копировать можно только в пустой журнал. Ничего не скопировано.</translation>
    </message>
    <message>
        <source>A repair log on a server needs Qt&apos;s PostgreSQL driver (on Debian, %1).</source>
        <translation>Для журнала ремонта на сервере нужен драйвер PostgreSQL для Qt (в Debian — %1).</translation>
    </message>
    <message>
        <source>A step of this change to the repair log failed. Nothing was saved.</source>
        <translation>Один из шагов этого изменения журнала ремонта не выполнен. Ничего не сохранено.</translation>
    </message>
    <message>
        <source>There is no connection to the repair log %1: %2</source>
        <translation>Нет связи с журналом ремонта %1: %2</translation>
    </message>
    <message>
        <source>The database %1 must have the encoding UTF8.</source>
        <translation>База данных %1 должна иметь кодировку UTF8.</translation>
    </message>
    <message>
        <source>The server of the repair log %1 does not answer.</source>
        <translation>Сервер журнала ремонта %1 не отвечает.</translation>
    </message>
    <message>
        <source>The connection to the repair log %1 was lost.</source>
        <translation>Связь с журналом ремонта %1 потеряна.</translation>
    </message>
    <message>
        <source>Another program keeps the repair log %1 locked. Nothing was saved.</source>
        <translation>Журнал ремонта %1 заблокирован другой программой. Ничего не сохранено.</translation>
    </message>
    <message>
        <source>The repair log %1 is read-only. Nothing was saved.</source>
        <translation>Журнал ремонта %1 доступен только для чтения. Ничего не сохранено.</translation>
    </message>
    <message>
        <source>The disk that holds %1 is full or failing. Nothing was saved.</source>
        <translation>Диск, на котором находится %1, заполнен или неисправен. Ничего не сохранено.</translation>
    </message>
    <message>
        <source>The repair log %1 cannot be used: %2.</source>
        <translation>Не удаётся использовать журнал ремонта %1: %2.</translation>
    </message>
    <message>
        <source>A temporary repair log cannot be made: %1</source>
        <translation>Не удаётся создать временный журнал ремонта: %1</translation>
    </message>
    <message>
        <source>A finding can be waived only with a reason.</source>
        <translation>Допустить замечание можно только с обоснованием.</translation>
    </message>
    <message>
        <source>%1 is not a repair log.</source>
        <translation>%1 не является журналом ремонта.</translation>
    </message>
    <message>
        <source>The repair log %1 is from a newer coppertrace (schema %2; this one knows %3). It was not changed. Use the newer program.</source>
        <translation>Журнал ремонта %1 создан более новой версией coppertrace (схема %2; эта версия знает схему %3). Он не изменён. Используйте более новую программу.</translation>
    </message>
    <message>
        <source>The repair log&apos;s address must not hold a password. Put that in PostgreSQL&apos;s password file (.pgpass) or in PGPASSWORD.</source>
        <translation>В адресе журнала ремонта не должно быть пароля. Укажите его в файле паролей PostgreSQL (.pgpass) или в PGPASSWORD.</translation>
    </message>
    <message>
        <source>A repair log must be the path of a file, or an address such as %1.</source>
        <translation>Журнал ремонта задаётся путём к файлу или адресом вида %1.</translation>
    </message>
    <message>
        <source>The repair log&apos;s address must have the form %1.</source>
        <translation>Адрес журнала ремонта должен иметь вид %1.</translation>
    </message>
    <message>
        <source>After its ?, the repair log&apos;s address may set only these: %1.</source>
        <translation>После знака ? в адресе журнала ремонта можно задать только: %1.</translation>
    </message>
    <message>
        <source>The repair log %1 or its folder is read-only. Nothing was saved.</source>
        <translation>Журнал ремонта %1 или его папка доступны только для чтения. Ничего не сохранено.</translation>
    </message>
    <message>
        <source>The repair log %1 is damaged. Put a backup in its place.</source>
        <translation>Журнал ремонта %1 повреждён. Замените его резервной копией.</translation>
    </message>
    <message>
        <source>The repair log %1 cannot be opened or created: %2.</source>
        <translation>Не удаётся открыть или создать журнал ремонта %1: %2.</translation>
    </message>
    <message>
        <source>A photo may be at most %1 MB. The verdict was not saved.</source>
        <translation>Фото должно быть не больше %1 МБ. Решение не сохранено.</translation>
    </message>
    <message>
        <source>Another station has just changed the verdict on this fault. Yours was not saved.</source>
        <translation>Другая станция только что изменила решение по этому дефекту. Ваше не сохранено.</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Исправлено</translation>
    </message>
    <message>
        <source>No fault found</source>
        <translation>Дефект не найден</translation>
    </message>
    <message>
        <source>Scrap</source>
        <comment>a verdict that was given</comment>
        <translation>Брак</translation>
    </message>
    <message>
        <source>Deferred</source>
        <translation>Отложено</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>принято</translation>
    </message>
    <message>
        <source>flagged</source>
        <translation>помечено</translation>
    </message>
    <message>
        <source>waived</source>
        <translation>допущено</translation>
    </message>
    <message>
        <source>Your review was not saved. %1</source>
        <translation>Ваша оценка не сохранена. %1</translation>
    </message>
    <message>
        <source>Earlier reviews cannot be shown. %1</source>
        <translation>Не удаётся показать прежние оценки. %1</translation>
    </message>
    <message>
        <source>L%1/%2</source>
        <translation>L%1/%2</translation>
    </message>
    <message>
        <source>This board has been scrapped.</source>
        <translation>Эта плата забракована.</translation>
    </message>
    <message>
        <source>This would be repair %1 on this board, and the job allows %2.</source>
        <translation>Это будет ремонт № %1 на этой плате, а проект допускает не более %2.</translation>
    </message>
    <message>
        <source>The fault is on an inner layer, which means scrap for this job.</source>
        <translation>Дефект на внутреннем слое, а для этого проекта это означает брак.</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Годна</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Не прошла</translation>
    </message>
    <message>
        <source>Scrapped</source>
        <translation>Забракована</translation>
    </message>
    <message>
        <source>Artwork or phototool</source>
        <translation>Топология или фотошаблон</translation>
    </message>
    <message>
        <source>Contamination</source>
        <translation>Загрязнение</translation>
    </message>
    <message>
        <source>Excess copper</source>
        <translation>Избыток меди</translation>
    </message>
    <message>
        <source>Faulty part</source>
        <translation>Неисправный компонент</translation>
    </message>
    <message>
        <source>Lifted lead</source>
        <translation>Приподнятый вывод</translation>
    </message>
    <message>
        <source>Mask on a pad</source>
        <translation>Маска на площадке</translation>
    </message>
    <message>
        <source>Misplaced part</source>
        <translation>Смещение компонента</translation>
    </message>
    <message>
        <source>Misregistration</source>
        <translation>Рассовмещение</translation>
    </message>
    <message>
        <source>Missing copper</source>
        <translation>Недостаток меди</translation>
    </message>
    <message>
        <source>Missing part</source>
        <translation>Нет компонента</translation>
    </message>
    <message>
        <source>Open solder joint</source>
        <translation>Непропай</translation>
    </message>
    <message>
        <source>Another cause</source>
        <translation>Другая причина</translation>
    </message>
    <message>
        <source>Void in a hole&apos;s plating</source>
        <translation>Пустота в металлизации</translation>
    </message>
    <message>
        <source>Reversed part</source>
        <translation>Обратная полярность</translation>
    </message>
    <message>
        <source>Scratch or handling</source>
        <translation>Царапина, повреждение</translation>
    </message>
    <message>
        <source>Solder ball or splash</source>
        <translation>Шарик или брызги припоя</translation>
    </message>
    <message>
        <source>Solder bridge</source>
        <translation>Перемычка припоя</translation>
    </message>
    <message>
        <source>Poor contact in the tester</source>
        <translation>Плохой контакт в тестере</translation>
    </message>
    <message>
        <source>Wrong part</source>
        <translation>Не тот компонент</translation>
    </message>
    <message>
        <source>The tester named only one side of this short.</source>
        <translation>Тестер назвал только одну сторону этого замыкания.</translation>
    </message>
    <message>
        <source>Its likeliest neighbours are %1.</source>
        <translation>Наиболее вероятные соседние цепи: %1.</translation>
    </message>
    <message>
        <source>The net has no second point to measure against.</source>
        <translation>В цепи нет второй точки для измерения.</translation>
    </message>
    <message numerus="yes">
        <source>Found here on %n earlier board(s)</source>
        <translation>
            <numerusform>Ранее найден здесь на %n плате</numerusform>
            <numerusform>Ранее найден здесь на %n платах</numerusform>
            <numerusform>Ранее найден здесь на %n платах</numerusform>
        </translation>
    </message>
    <message>
        <source>The list does not say which image failed. The first is shown.</source>
        <translation>В списке не указано, какая позиция не прошла тест. Показана первая.</translation>
    </message>
    <message>
        <source>Another station keeps the repair log locked.</source>
        <translation>Журнал ремонта заблокирован другой станцией.</translation>
    </message>
    <message>
        <source>%1 belongs to the job %2, whose files were not found. Open that job, and scan again.</source>
        <translation>%1 относится к проекту %2, файлы которого не найдены. Откройте этот проект и отсканируйте снова.</translation>
    </message>
    <message>
        <source>%1 belongs to the job %2.</source>
        <translation>%1 относится к проекту %2.</translation>
    </message>
    <message>
        <source>The repair log has no test of %1.</source>
        <translation>В журнале ремонта нет тестов %1.</translation>
    </message>
    <message>
        <source>The test of %1 is held aside until the tester&apos;s board numbers are matched to the panel&apos;s images.</source>
        <translation>Тест %1 задержан, пока номера плат тестера не сопоставлены с позициями панели.</translation>
    </message>
    <message>
        <source>The test of %1 is held aside, since “%2” is not bound to a job yet.</source>
        <translation>Тест %1 задержан: изделие «%2» ещё не привязано к проекту.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>от %1 до %2</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>С %1</translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation>По %1</translation>
    </message>
    <message>
        <source>All dates</source>
        <translation>Все даты</translation>
    </message>
    <message>
        <source>%1 repeats on image %2</source>
        <translation>%1 повторяется в позиции %2</translation>
    </message>
    <message>
        <source>%1 repeats</source>
        <translation>%1 повторяется</translation>
    </message>
    <message>
        <source>Faults repeat at %1, %2 mm on layer %3</source>
        <translation>Дефекты повторяются в %1, %2 мм на слое %3</translation>
    </message>
    <message>
        <source>%1 (not on the board)</source>
        <translation>%1 (нет на плате)</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Без решения</translation>
    </message>
    <message>
        <source>No cause given</source>
        <translation>Причина не указана</translation>
    </message>
    <message>
        <source>%1 min or more</source>
        <translation>%1 мин и более</translation>
    </message>
    <message>
        <source>Under %1 min</source>
        <translation>Менее %1 мин</translation>
    </message>
    <message>
        <source>%1–%2 min</source>
        <translation>%1–%2 мин</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 с</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 мин %2 с</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 ч %2 мин</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Плата</translation>
    </message>
    <message>
        <source>turned over</source>
        <translation>перевёрнута</translation>
    </message>
    <message numerus="yes">
        <source>%n more here: click again</source>
        <translation>
            <numerusform>Здесь ещё %n: щёлкните снова</numerusform>
            <numerusform>Здесь ещё %n: щёлкните снова</numerusform>
            <numerusform>Здесь ещё %n: щёлкните снова</numerusform>
        </translation>
    </message>
    <message>
        <source>%1  (Δx %2, Δy %3)</source>
        <translation>%1  (Δx %2, Δy %3)</translation>
    </message>
    <message>
        <source>Click where to measure from</source>
        <translation>Щёлкните начальную точку измерения</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>Отверстия</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Диаметр</translation>
    </message>
    <message>
        <source>Plating</source>
        <translation>Металлиз.</translation>
    </message>
    <message>
        <source>Span</source>
        <comment>the layers that a hole joins</comment>
        <translation>Слои</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Кол-во</translation>
    </message>
    <message>
        <source>The file has no holes.</source>
        <translation>В файле нет отверстий.</translation>
    </message>
    <message>
        <source>Holes: %1</source>
        <translation>Отверстия: %1</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>нет данных</translation>
    </message>
    <message>
        <source>%1 slot</source>
        <translation>паз %1</translation>
    </message>
    <message>
        <source>plated</source>
        <translation>металлиз.</translation>
    </message>
    <message>
        <source>unplated</source>
        <translation>неметаллиз.</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Тесты</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Тест</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>The file asks for no high-voltage, impedance or embedded-part tests.</source>
        <translation>Файл не требует высоковольтных тестов, контроля импеданса или встроенных компонентов.</translation>
    </message>
    <message>
        <source>High voltage</source>
        <translation>Высокое напряжение</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Импеданс</translation>
    </message>
    <message>
        <source>Test points</source>
        <translation>Контрольные точки</translation>
    </message>
    <message>
        <source>Same Spot in the Ne&amp;xt Image</source>
        <translation>То же место в следую&amp;щей позиции</translation>
    </message>
    <message>
        <source>Same Spot in the Pre&amp;vious Image</source>
        <translation>То же место в пре&amp;дыдущей позиции</translation>
    </message>
    <message>
        <source>Light in &amp;All Images, or One</source>
        <translation>Подсветка во все&amp;х позициях или в одной</translation>
    </message>
    <message>
        <source>Nets</source>
        <translation>Цепи</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Компоненты</translation>
    </message>
    <message>
        <source>Nets and parts</source>
        <translation>Цепи и компоненты</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Слои</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Свойства</translation>
    </message>
    <message>
        <source>File problems</source>
        <translation>Проблемы файла</translation>
    </message>
    <message>
        <source>File &amp;Problems</source>
        <translation>Проб&amp;лемы файла</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Просмотр</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Точки</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Точка</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Цепь</translation>
    </message>
    <message>
        <source>Click a pad, via or track to light its net.</source>
        <translation>Щёлкните площадку, переходное отверстие или проводник, чтобы подсветить цепь.</translation>
    </message>
    <message>
        <source>signal</source>
        <translation>сигнальный</translation>
    </message>
    <message>
        <source>plane</source>
        <comment>a layer of solid copper</comment>
        <translation>сплошной</translation>
    </message>
    <message>
        <source>power</source>
        <translation>питание</translation>
    </message>
    <message>
        <source>ground</source>
        <translation>земля</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>Структура слоёв</translation>
    </message>
    <message>
        <source>negative</source>
        <translation>негативный</translation>
    </message>
    <message>
        <source>dielectric, %1</source>
        <translation>диэлектрик, %1</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Габариты</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Позиции</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Проводники</translation>
    </message>
    <message>
        <source>Adjacency</source>
        <translation>Смежность</translation>
    </message>
    <message numerus="yes">
        <source>%n pair(s) declared</source>
        <translation>
            <numerusform>заявлена %n пара</numerusform>
            <numerusform>заявлены %n пары</numerusform>
            <numerusform>заявлено %n пар</numerusform>
        </translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Companion</source>
        <translation>Доп. файл</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Exporter</source>
        <translation>Экспортёр</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Заголовок</translation>
    </message>
    <message>
        <source>Choose the colour</source>
        <translation>Выбрать цвет</translation>
    </message>
    <message>
        <source>Show this layer alone</source>
        <translation>Показать только этот слой</translation>
    </message>
    <message>
        <source>Mask openings</source>
        <translation>Окна в маске</translation>
    </message>
    <message>
        <source>Silkscreen</source>
        <translation>Шелкография</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>Сборочный слой</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Подписи</translation>
    </message>
    <message>
        <source>Test marks</source>
        <translation>Метки тестов</translation>
    </message>
    <message>
        <source>Choose the colour…</source>
        <translation>Выбрать цвет…</translation>
    </message>
    <message>
        <source>Show all layers in the standard colours</source>
        <translation>Показать все слои в стандартных цветах</translation>
    </message>
    <message>
        <source>Use the file&apos;s colours</source>
        <translation>Использовать цвета из файла</translation>
    </message>
    <message>
        <source>Filter nets</source>
        <translation>Фильтр цепей</translation>
    </message>
    <message>
        <source>Filter parts</source>
        <translation>Фильтр компонентов</translation>
    </message>
    <message>
        <source>The file names no nets here.</source>
        <translation>Цепи здесь в файле не названы.</translation>
    </message>
    <message>
        <source>The file names no parts here.</source>
        <translation>Компоненты здесь в файле не названы.</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Совпадений нет.</translation>
    </message>
    <message>
        <source>Rail</source>
        <comment>the waste edge of a panel</comment>
        <translation>Тех. поле</translation>
    </message>
    <message>
        <source>Tooling hole</source>
        <translation>Базовое отверстие</translation>
    </message>
    <message>
        <source>Fiducial</source>
        <translation>Реперный знак</translation>
    </message>
    <message>
        <source>Coupon</source>
        <translation>Тест-купон</translation>
    </message>
    <message>
        <source>Panel size</source>
        <translation>Размер панели</translation>
    </message>
    <message>
        <source>Pitch in x</source>
        <translation>Шаг по x</translation>
    </message>
    <message>
        <source>Pitch in y</source>
        <translation>Шаг по y</translation>
    </message>
    <message>
        <source>Gap in x</source>
        <translation>Зазор по x</translation>
    </message>
    <message>
        <source>Gap in y</source>
        <translation>Зазор по y</translation>
    </message>
    <message>
        <source>a board leaves the panel</source>
        <translation>плата выходит за панель</translation>
    </message>
    <message>
        <source>the file gives no panel edge</source>
        <translation>край панели в файле не задан</translation>
    </message>
    <message>
        <source>Material use</source>
        <translation>Заполнение</translation>
    </message>
    <message>
        <source>Estimated</source>
        <translation>Примерно</translation>
    </message>
    <message>
        <source>a board has no closed edge</source>
        <translation>контур одной из плат не замкнут</translation>
    </message>
    <message>
        <source>pitch %1</source>
        <translation>шаг %1</translation>
    </message>
    <message>
        <source>gap %1</source>
        <translation>зазор %1</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Размеры</translation>
    </message>
    <message>
        <source>Rails and tooling</source>
        <translation>Тех. поля и базы</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>№</translation>
    </message>
    <message>
        <source>Turn</source>
        <comment>heading: rotation and mirror</comment>
        <translation>Угол</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Смещение</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Итог</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Панель</translation>
    </message>
    <message>
        <source>Open a serial in Repair to see its panel&apos;s results here.</source>
        <translation>Откройте серийный номер в разделе «Ремонт», чтобы увидеть здесь результаты его панели.</translation>
    </message>
    <message>
        <source>Results are those of the panel of %1.</source>
        <translation>Показаны результаты панели, на которой находится %1.</translation>
    </message>
    <message>
        <source>mirror, %1</source>
        <translation>зерк., %1</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>строка %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 и ещё %n</numerusform>
            <numerusform>%1 и ещё %n</numerusform>
            <numerusform>%1 и ещё %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Every record was read without a problem.</source>
        <translation>Все записи прочитаны без проблем.</translation>
    </message>
    <message>
        <source>The record in the file</source>
        <translation>Запись в файле</translation>
    </message>
    <message>
        <source>Net %1</source>
        <translation>Цепь %1</translation>
    </message>
    <message>
        <source>Also named</source>
        <translation>Другие имена</translation>
    </message>
    <message>
        <source>Left out on</source>
        <translation>Опущена на</translation>
    </message>
    <message>
        <source>Declared adjacent</source>
        <translation>Смежные (файл)</translation>
    </message>
    <message>
        <source>Tied to</source>
        <translation>Связана с</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Место</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Сторона</translation>
    </message>
    <message>
        <source>Top mask</source>
        <translation>Маска сверху</translation>
    </message>
    <message>
        <source>Bottom mask</source>
        <translation>Маска снизу</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Паз</translation>
    </message>
    <message>
        <source>Drill</source>
        <comment>diameter of a hole</comment>
        <translation>Отверстие</translation>
    </message>
    <message>
        <source>size not given</source>
        <translation>размер не указан</translation>
    </message>
    <message>
        <source>Pad %1</source>
        <translation>Площадка %1</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Окно %1</translation>
    </message>
    <message>
        <source>Marked as</source>
        <translation>Признак</translation>
    </message>
    <message>
        <source>test point</source>
        <translation>контрольная точка</translation>
    </message>
    <message>
        <source>mid-net</source>
        <translation>внутри цепи</translation>
    </message>
    <message>
        <source>Alternate</source>
        <translation>Альтернатива</translation>
    </message>
    <message>
        <source>%1, inferred</source>
        <translation>%1, по соединениям</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Слой</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ширина</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Длина</translation>
    </message>
    <message>
        <source>From</source>
        <comment>the start of a track</comment>
        <translation>Начало</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the end of a track</comment>
        <translation>Конец</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>Компонент %1</translation>
    </message>
    <message>
        <source>Number</source>
        <comment>part number</comment>
        <translation>Артикул</translation>
    </message>
    <message>
        <source>Package</source>
        <comment>of a part</comment>
        <translation>Корпус</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Установлен</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Контур</translation>
    </message>
    <message>
        <source>drawn round its pads</source>
        <translation>построен по площадкам</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>resistor</source>
        <translation>резистор</translation>
    </message>
    <message>
        <source>capacitor</source>
        <translation>конденсатор</translation>
    </message>
    <message>
        <source>inductor</source>
        <translation>индуктивность</translation>
    </message>
    <message>
        <source>on the board</source>
        <translation>на плате</translation>
    </message>
    <message>
        <source>in the board</source>
        <translation>внутри платы</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Допуски</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Размер</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Вывод</translation>
    </message>
    <message>
        <source>all</source>
        <translation>все</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Группа цепей</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Напряжение</translation>
    </message>
    <message>
        <source>AC</source>
        <translation>перем.</translation>
    </message>
    <message>
        <source>DC</source>
        <translation>пост.</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Длительность</translation>
    </message>
    <message>
        <source>differential</source>
        <translation>дифференциальный</translation>
    </message>
    <message>
        <source>single-ended</source>
        <translation>несимметричный</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Опорная точка</translation>
    </message>
    <message>
        <source>drawn round the copper</source>
        <translation>построен по меди</translation>
    </message>
    <message>
        <source>the panel itself</source>
        <translation>сама панель</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Источник</translation>
    </message>
    <message>
        <source>none</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>covered</source>
        <comment>by solder mask</comment>
        <translation>закрыто</translation>
    </message>
    <message>
        <source>open</source>
        <comment>not covered by solder mask</comment>
        <translation>открыто</translation>
    </message>
    <message>
        <source>size not given; drawn by estimate</source>
        <translation>размер не указан; показан примерно</translation>
    </message>
    <message>
        <source>round, %1</source>
        <translation>круг, %1</translation>
    </message>
    <message>
        <source>unassigned</source>
        <translation>не назначено</translation>
    </message>
    <message>
        <source>grid</source>
        <translation>сетка</translation>
    </message>
    <message>
        <source>channel</source>
        <translation>канал</translation>
    </message>
    <message>
        <source>block and pin</source>
        <translation>блок и контакт</translation>
    </message>
    <message>
        <source>flying probe</source>
        <translation>летающий щуп</translation>
    </message>
    <message>
        <source>shorting block</source>
        <translation>замыкающий блок</translation>
    </message>
    <message>
        <source>row and column</source>
        <translation>строка и столбец</translation>
    </message>
    <message>
        <source>Tester</source>
        <translation>Тестер</translation>
    </message>
    <message>
        <source>Probe at</source>
        <translation>Место щупа</translation>
    </message>
    <message>
        <source>depth %1</source>
        <translation>глубина %1</translation>
    </message>
    <message>
        <source>Found here</source>
        <translation>Найден здесь</translation>
    </message>
    <message>
        <source>&lt;1%</source>
        <translation>&lt;1%</translation>
    </message>
    <message numerus="yes">
        <source>%1 · %n image(s)</source>
        <translation>
            <numerusform>%1 · %n позиция</numerusform>
            <numerusform>%1 · %n позиции</numerusform>
            <numerusform>%1 · %n позиций</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 · image %2</source>
        <translation>%1 · позиция %2</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>и ещё %n</numerusform>
            <numerusform>и ещё %n</numerusform>
            <numerusform>и ещё %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Not copper: the file has no tracks here</source>
        <translation>Не медь: здесь в файле нет проводников</translation>
    </message>
    <message>
        <source>TOP</source>
        <translation>ВЕРХ</translation>
    </message>
    <message>
        <source>BOTTOM (mirrored)</source>
        <translation>НИЗ (зеркально)</translation>
    </message>
    <message>
        <source>%1: a picture&apos;s name must end in .png, .svg or .pdf.</source>
        <translation>%1: имя изображения должно оканчиваться на .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>%1: there is not enough memory for a picture of that size.</source>
        <translation>%1: для изображения такого размера не хватает памяти.</translation>
    </message>
    <message>
        <source>Tested %1</source>
        <translation>Тест: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n repair(s)</source>
        <translation>
            <numerusform>%n ремонт</numerusform>
            <numerusform>%n ремонта</numerusform>
            <numerusform>%n ремонтов</numerusform>
        </translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Дефекты</translation>
    </message>
    <message>
        <source>Waiting boards</source>
        <translation>Платы в очереди</translation>
    </message>
    <message>
        <source>Scan or type a serial  F4</source>
        <translation>Серийный номер  F4</translation>
    </message>
    <message>
        <source>Next</source>
        <comment>board</comment>
        <translation>Далее</translation>
    </message>
    <message>
        <source>Import faults…</source>
        <translation>Импорт дефектов…</translation>
    </message>
    <message>
        <source>Watching %1</source>
        <translation>Отслеживается %1</translation>
    </message>
    <message>
        <source>Name the operator…</source>
        <translation>Указать оператора…</translation>
    </message>
    <message>
        <source>This board is also open at %1.</source>
        <translation>Эта плата открыта и на станции %1.</translation>
    </message>
    <message>
        <source>%1 has this board open at %2.</source>
        <translation>Эта плата открыта на станции %2, оператор %1.</translation>
    </message>
    <message>
        <source>● Connected to the shared log</source>
        <translation>● Общий журнал подключён</translation>
    </message>
    <message>
        <source>◌ Waiting for the shared log…</source>
        <translation>◌ Ожидание общего журнала…</translation>
    </message>
    <message>
        <source>✕ No connection. Nothing can be saved; trying again.</source>
        <translation>✕ Нет связи. Сохранение невозможно; идёт переподключение.</translation>
    </message>
    <message>
        <source>#%1  %2</source>
        <translation>№%1  %2</translation>
    </message>
    <message>
        <source>A board&apos;s faults appear here once you scan its serial.</source>
        <translation>Дефекты платы появятся здесь после сканирования её серийного номера.</translation>
    </message>
    <message>
        <source>This board passed its latest test.</source>
        <translation>Эта плата прошла последний тест.</translation>
    </message>
    <message>
        <source>Image %1 of %2</source>
        <translation>Позиция %1 из %2</translation>
    </message>
    <message>
        <source>Image not stated</source>
        <translation>Позиция не указана</translation>
    </message>
    <message>
        <source>The panel</source>
        <translation>Панель</translation>
    </message>
    <message>
        <source>%1, from the top</source>
        <translation>%1, вид сверху</translation>
    </message>
    <message>
        <source>%1, from below</source>
        <translation>%1, вид снизу</translation>
    </message>
    <message>
        <source>No board waits for repair.</source>
        <translation>Нет плат, ждущих ремонта.</translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) held aside…</source>
        <translation>
            <numerusform>Задержан %n тест…</numerusform>
            <numerusform>Задержаны %n теста…</numerusform>
            <numerusform>Задержано %n тестов…</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 was not imported. %2</source>
        <translation>Файл %1 не импортирован. %2</translation>
    </message>
    <message>
        <source>Map the Columns of a Fault List</source>
        <translation>Разметка столбцов списка дефектов</translation>
    </message>
    <message>
        <source>Importing %1…</source>
        <translation>Импорт %1…</translation>
    </message>
    <message>
        <source>Map the columns…</source>
        <translation>Разметить столбцы…</translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation>Показать все (%1)</translation>
    </message>
    <message>
        <source>Problems in the Fault Lists</source>
        <translation>Проблемы в списках дефектов</translation>
    </message>
    <message>
        <source>Watch a Folder</source>
        <translation>Слежение за папкой</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Обзор…</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Авто</translation>
    </message>
    <message>
        <source>Each list that the tester writes there is imported once it is complete. Empty the field to stop watching.</source>
        <translation>Каждый список, который тестер туда пишет, импортируется по окончании записи. Чтобы прекратить слежение, очистите поле.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Папка</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>&amp;Столбцы</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>ОК</translation>
    </message>
    <message>
        <source>Settle it…</source>
        <translation>Разобраться…</translation>
    </message>
    <message>
        <source>A watched folder can use only a mapping that is saved as a profile.</source>
        <translation>Для отслеживаемой папки подходит только разметка, сохранённая как профиль.</translation>
    </message>
    <message>
        <source>The columns of %1 in the watched folder are not known.</source>
        <translation>Столбцы файла %1 в отслеживаемой папке не распознаны.</translation>
    </message>
    <message>
        <source>Suspects</source>
        <translation>Кандидаты</translation>
    </message>
    <message>
        <source>Correct a name…</source>
        <translation>Исправить имя…</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Да</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 из %2</translation>
    </message>
    <message>
        <source>This fault is not placed.</source>
        <translation>Этот дефект не локализован.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Поиск…</translation>
    </message>
    <message>
        <source>Opening the repair log…</source>
        <translation>Открытие журнала ремонта…</translation>
    </message>
    <message>
        <source>%1 has no fault to repair.

Scan the next board.</source>
        <translation>У %1 нет дефектов для ремонта.

Отсканируйте следующую плату.</translation>
    </message>
    <message>
        <source>Import the tester&apos;s fault list, then scan a board&apos;s serial.</source>
        <translation>Импортируйте список дефектов из тестера, затем отсканируйте серийный номер платы.</translation>
    </message>
    <message>
        <source>With no list, right-click the failing point and choose “Open to…” or “Shorted to…”.</source>
        <translation>Если списка нет, щёлкните неисправную точку правой кнопкой и выберите «Обрыв до…» или «Замыкание с…».</translation>
    </message>
    <message>
        <source>After the repair, check between</source>
        <translation>После ремонта прозвоните точки</translation>
    </message>
    <message>
        <source>Confirm with the meter between</source>
        <translation>Для проверки прозвоните точки</translation>
    </message>
    <message>
        <source>It means %1</source>
        <translation>Это %1</translation>
    </message>
    <message>
        <source>Take “%1” as %2</source>
        <translation>Считать, что «%1» — это %2</translation>
    </message>
    <message>
        <source>Tester&apos;s boards</source>
        <translation>Платы тестера</translation>
    </message>
    <message>
        <source>Tester&apos;s board</source>
        <translation>Плата тестера</translation>
    </message>
    <message>
        <source>Match the Tester&apos;s Boards to the Panel</source>
        <translation>Сопоставление плат тестера с панелью</translation>
    </message>
    <message>
        <source>Lies at &amp;image</source>
        <translation>В &amp;позиции</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Подтвердить</translation>
    </message>
    <message>
        <source>Board %1</source>
        <translation>Плата %1</translation>
    </message>
    <message>
        <source>Image %1</source>
        <translation>Позиция %1</translation>
    </message>
    <message>
        <source>The log does not know where the files of %1 are.</source>
        <translation>В журнале не записано, где находятся файлы %1.</translation>
    </message>
    <message>
        <source>Tests Held Aside</source>
        <translation>Задержанные тесты</translation>
    </message>
    <message>
        <source>Tests held aside</source>
        <translation>Задержанные тесты</translation>
    </message>
    <message>
        <source>&amp;Dismiss Them</source>
        <translation>От&amp;клонить</translation>
    </message>
    <message>
        <source>&amp;Bind to This Job</source>
        <translation>&amp;Привязать к этому проекту</translation>
    </message>
    <message>
        <source>&amp;Open That Job</source>
        <translation>&amp;Открыть тот проект</translation>
    </message>
    <message>
        <source>&amp;Match the Boards…</source>
        <translation>&amp;Сопоставить платы…</translation>
    </message>
    <message>
        <source>Serials: %1</source>
        <translation>Серийные номера: %1</translation>
    </message>
    <message>
        <source>From: %1</source>
        <translation>Источник: %1</translation>
    </message>
    <message>
        <source>The open job: %1</source>
        <translation>Открытый проект: %1</translation>
    </message>
    <message>
        <source>Taken back (%1, %2)</source>
        <translation>Отозвано (%1, %2)</translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation>Место: %1</translation>
    </message>
    <message>
        <source>Cause: %1</source>
        <translation>Причина: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Заметка: %1</translation>
    </message>
    <message>
        <source>%1, taken back</source>
        <translation>%1, отозвано</translation>
    </message>
    <message>
        <source>Test of image %1</source>
        <translation>Тест позиции %1</translation>
    </message>
    <message>
        <source>Entered by hand</source>
        <translation>Введено вручную</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Оператор</translation>
    </message>
    <message>
        <source>Type your name or scan your badge. Each verdict from now on records it.</source>
        <translation>Введите имя или отсканируйте пропуск. Имя будет записываться с каждым следующим решением.</translation>
    </message>
    <message>
        <source>&amp;Operator</source>
        <translation>&amp;Оператор</translation>
    </message>
    <message>
        <source>Job Settings</source>
        <translation>Параметры проекта</translation>
    </message>
    <message>
        <source>Bare: faults are in the copper</source>
        <translation>Без монтажа: дефекты в меди</translation>
    </message>
    <message>
        <source>Assembled: solder comes first</source>
        <translation>Смонтированные: сначала припой</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Без ограничения</translation>
    </message>
    <message>
        <source>A fault on an &amp;inner layer means scrap</source>
        <translation>Дефект на &amp;внутреннем слое означает брак</translation>
    </message>
    <message>
        <source>The &amp;boards are</source>
        <translation>&amp;Платы</translation>
    </message>
    <message>
        <source>&amp;Most repairs on one board</source>
        <translation>&amp;Макс. ремонтов на плату</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message>
        <source>Back Up the Repair Log</source>
        <translation>Резервная копия журнала ремонта</translation>
    </message>
    <message>
        <source>Repair logs (%1)</source>
        <translation>Журналы ремонта (%1)</translation>
    </message>
    <message>
        <source>The repair log is backed up in %1.</source>
        <translation>Резервная копия журнала ремонта сохранена в %1.</translation>
    </message>
    <message>
        <source>Backing up the repair log…</source>
        <translation>Резервное копирование журнала ремонта…</translation>
    </message>
    <message>
        <source>Correct a Name</source>
        <translation>Исправление имени</translation>
    </message>
    <message>
        <source>“%1” means</source>
        <translation>«%1» означает</translation>
    </message>
    <message>
        <source>Choose a near match with Down, or type a net, a pin or a part. The log keeps the tester&apos;s own words too.</source>
        <translation>Выберите похожее имя стрелкой вниз или введите цепь, вывод или компонент. Исходный текст тестера тоже остаётся в журнале.</translation>
    </message>
    <message>
        <source>Correct</source>
        <comment>verb</comment>
        <translation>Исправить</translation>
    </message>
    <message>
        <source>History of %1</source>
        <translation>История %1</translation>
    </message>
    <message>
        <source>History</source>
        <translation>История</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Событие</translation>
    </message>
    <message>
        <source>Repair Log</source>
        <translation>Журнал ремонта</translation>
    </message>
    <message>
        <source>A file on this computer, in your data folder</source>
        <translation>Файл на этом компьютере, в вашей папке данных</translation>
    </message>
    <message>
        <source>&amp;Test the Connection</source>
        <translation>&amp;Проверить связь</translation>
    </message>
    <message>
        <source>Benches share a log on a PostgreSQL server: postgresql://host/database.
Its password goes in .pgpass or PGPASSWORD, never here.</source>
        <translation>Общий журнал станций хранится на сервере PostgreSQL: postgresql://host/database.
Пароль указывайте в .pgpass или PGPASSWORD, но не здесь.</translation>
    </message>
    <message>
        <source>&amp;Address or file</source>
        <translation>&amp;Адрес или файл</translation>
    </message>
    <message>
        <source>This &amp;bench&apos;s name</source>
        <translation>&amp;Имя этой станции</translation>
    </message>
    <message>
        <source>In use now: %1</source>
        <translation>Сейчас используется: %1</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Подключение…</translation>
    </message>
    <message>
        <source>The connection works.</source>
        <translation>Связь есть.</translation>
    </message>
    <message>
        <source>The repair log&apos;s settings take effect when coppertrace is next started.</source>
        <translation>Параметры журнала ремонта вступят в силу при следующем запуске coppertrace.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Предпросмотр</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Где</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Импорт</translation>
    </message>
    <message>
        <source>Map the Columns of %1</source>
        <translation>Разметка столбцов %1</translation>
    </message>
    <message>
        <source>The headings</source>
        <translation>По заголовкам</translation>
    </message>
    <message>
        <source>Start &amp;from</source>
        <translation>&amp;Основа</translation>
    </message>
    <message>
        <source>&amp;Separator</source>
        <translation>&amp;Разделитель</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Запятая</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Точка с запятой</translation>
    </message>
    <message>
        <source>Tab</source>
        <comment>the character</comment>
        <translation>Табуляция</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>Верт. черта</translation>
    </message>
    <message>
        <source>Blanks</source>
        <comment>space characters</comment>
        <translation>Пробелы</translation>
    </message>
    <message>
        <source>S&amp;kip lines</source>
        <translation>Проп&amp;уск строк</translation>
    </message>
    <message>
        <source>The list has &amp;headings</source>
        <translation>В списке есть &amp;заголовки</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>&amp;Кодировка</translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <translation>&amp;Даты</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Сначала день</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Сначала месяц</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Сначала год</translation>
    </message>
    <message>
        <source>Deci&amp;mal mark</source>
        <translation>Дес&amp;ятичный знак</translation>
    </message>
    <message>
        <source>&amp;X and Y in</source>
        <translation>&amp;Единицы X и Y</translation>
    </message>
    <message>
        <source>inch</source>
        <translation>дюйм</translation>
    </message>
    <message>
        <source>µm</source>
        <translation>мкм</translation>
    </message>
    <message>
        <source>With &amp;no kind</source>
        <translation>Если нет &amp;вида</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Не задано</translation>
    </message>
    <message>
        <source>The boards are &amp;assembled</source>
        <translation>Платы &amp;смонтированы</translation>
    </message>
    <message>
        <source>Do not save</source>
        <translation>Не сохранять</translation>
    </message>
    <message>
        <source>The word</source>
        <translation>Слово</translation>
    </message>
    <message>
        <source>Means</source>
        <comment>verb: the word means</comment>
        <translation>Означает</translation>
    </message>
    <message>
        <source>Say what each column holds.</source>
        <translation>Укажите, что содержит каждый столбец.</translation>
    </message>
    <message>
        <source>Save as the &amp;profile</source>
        <translation>Сохранить как &amp;профиль</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Не используется</translation>
    </message>
    <message>
        <source>The words of the kind column appear here.</source>
        <translation>Здесь появятся слова из столбца вида дефекта.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Неизвестно</translation>
    </message>
    <message>
        <source>The faults appear here as they will be imported.</source>
        <translation>Здесь появятся дефекты в том виде, в каком они будут импортированы.</translation>
    </message>
    <message numerus="yes">
        <source>The first rows give %n fault(s), %1 of them not placed on this board.</source>
        <translation>
            <numerusform>В первых строках %n дефект, из них не локализовано на этой плате: %1.</numerusform>
            <numerusform>В первых строках %n дефекта, из них не локализовано на этой плате: %1.</numerusform>
            <numerusform>В первых строках %n дефектов, из них не локализовано на этой плате: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>A pad on no net</source>
        <translation>Площадка без цепи</translation>
    </message>
    <message>
        <source>not near</source>
        <translation>далеко</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Фильтр</translation>
    </message>
    <message>
        <source>The other end</source>
        <translation>Другой конец</translation>
    </message>
    <message>
        <source>Least gap</source>
        <translation>Мин. зазор</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Вероятн.</translation>
    </message>
    <message>
        <source>Find It</source>
        <translation>Найти</translation>
    </message>
    <message>
        <source>Open to</source>
        <translation>Обрыв до</translation>
    </message>
    <message>
        <source>Shorted to</source>
        <translation>Замыкание с</translation>
    </message>
    <message>
        <source>%1 is open to…</source>
        <translation>Обрыв от %1 до…</translation>
    </message>
    <message>
        <source>%1 is shorted to…</source>
        <translation>Замыкание %1 с…</translation>
    </message>
    <message>
        <source>&amp;Serial</source>
        <translation>&amp;Серийный номер</translation>
    </message>
    <message>
        <source>There is nothing else to choose.</source>
        <translation>Больше выбрать нечего.</translation>
    </message>
    <message>
        <source>Panel map</source>
        <translation>Карта панели</translation>
    </message>
    <message>
        <source>Type a Seria&amp;l</source>
        <translation>&amp;Ввести серийный номер</translation>
    </message>
    <message>
        <source>Next Waiting Board</source>
        <translation>Следующая плата в очереди</translation>
    </message>
    <message>
        <source>Histor&amp;y of the Board…</source>
        <translation>Истори&amp;я платы…</translation>
    </message>
    <message>
        <source>&amp;Open to…</source>
        <translation>Обр&amp;ыв до…</translation>
    </message>
    <message>
        <source>&amp;Shorted to…</source>
        <translation>&amp;Замыкание с…</translation>
    </message>
    <message>
        <source>Next Fault</source>
        <translation>Следующий дефект</translation>
    </message>
    <message>
        <source>Previous Fault</source>
        <translation>Предыдущий дефект</translation>
    </message>
    <message>
        <source>&amp;Repaired</source>
        <translation>&amp;Исправлено</translation>
    </message>
    <message>
        <source>No &amp;Fault Found</source>
        <translation>Дефект не на&amp;йден</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>В брак</translation>
    </message>
    <message>
        <source>&amp;Defer</source>
        <translation>От&amp;ложить</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>Take Back This Fault&apos;s &amp;Verdict</source>
        <translation>Отозвать ре&amp;шение по этому дефекту</translation>
    </message>
    <message>
        <source>Click the Defect&apos;s Place</source>
        <translation>Указать место дефекта</translation>
    </message>
    <message>
        <source>Next &amp;Cause</source>
        <translation>Следующая при&amp;чина</translation>
    </message>
    <message>
        <source>Write a &amp;Note</source>
        <translation>Написать за&amp;метку</translation>
    </message>
    <message>
        <source>Attach a &amp;Photo…</source>
        <translation>Приложить &amp;фото…</translation>
    </message>
    <message>
        <source>Corr&amp;ect a Name…</source>
        <translation>Исп&amp;равить имя…</translation>
    </message>
    <message>
        <source>&amp;Import Faults…</source>
        <translation>Импорт &amp;дефектов…</translation>
    </message>
    <message>
        <source>Import with a Column &amp;Mapping…</source>
        <translation>Импорт с разметкой стол&amp;бцов…</translation>
    </message>
    <message>
        <source>&amp;Watch a Folder…</source>
        <translation>&amp;Следить за папкой…</translation>
    </message>
    <message>
        <source>Tests &amp;Held Aside…</source>
        <translation>Задержанные &amp;тесты…</translation>
    </message>
    <message>
        <source>Oper&amp;ator…</source>
        <translation>Оп&amp;ератор…</translation>
    </message>
    <message>
        <source>&amp;Job Settings…</source>
        <translation>&amp;Параметры проекта…</translation>
    </message>
    <message>
        <source>&amp;Tester&apos;s Board Numbers…</source>
        <translation>&amp;Номера плат тестера…</translation>
    </message>
    <message>
        <source>Repair Lo&amp;g…</source>
        <translation>Ж&amp;урнал ремонта…</translation>
    </message>
    <message>
        <source>&amp;Back Up the Repair Log…</source>
        <translation>Резервная &amp;копия журнала…</translation>
    </message>
    <message>
        <source>Not saved. %1</source>
        <translation>Не сохранено. %1</translation>
    </message>
    <message>
        <source>Saved: continuity.</source>
        <translation>Сохранено: звонится.</translation>
    </message>
    <message>
        <source>Saved: no continuity.</source>
        <translation>Сохранено: не звонится.</translation>
    </message>
    <message>
        <source>Repair Limit</source>
        <translation>Ограничение ремонта</translation>
    </message>
    <message>
        <source>Scrap the Board</source>
        <translation>Забраковать плату</translation>
    </message>
    <message>
        <source>Repair Anyway</source>
        <translation>Всё равно ремонтировать</translation>
    </message>
    <message>
        <source>The board has been tested again in the meantime.</source>
        <translation>За это время плату протестировали заново.</translation>
    </message>
    <message>
        <source>Saved: %1, %2.</source>
        <translation>Сохранено: %1, %2.</translation>
    </message>
    <message>
        <source>The last step was taken back.</source>
        <translation>Последнее действие отменено.</translation>
    </message>
    <message>
        <source>The verdict was taken back.</source>
        <translation>Решение отозвано.</translation>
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
        <translation>Дефект</translation>
    </message>
    <message>
        <source>Open the board that %1 belongs to.</source>
        <translation>Откройте плату, к которой относится %1.</translation>
    </message>
    <message>
        <source>Repair</source>
        <comment>the workspace</comment>
        <translation>Ремонт</translation>
    </message>
    <message>
        <source>Some boards of this panel failed their test.</source>
        <translation>Некоторые платы этой панели не прошли тест.</translation>
    </message>
    <message>
        <source>Repair them</source>
        <translation>Ремонтировать</translation>
    </message>
    <message>
        <source>The connection is back. Your last step was not saved, so do it again.</source>
        <translation>Связь восстановлена. Последнее действие не сохранено, повторите его.</translation>
    </message>
    <message>
        <source>The connection is back, and your last step was saved.</source>
        <translation>Связь восстановлена, последнее действие сохранено.</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Необязательно</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Причина</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Заметка</translation>
    </message>
    <message>
        <source>No fault</source>
        <translation>Не найден</translation>
    </message>
    <message>
        <source>Defer</source>
        <translation>Отложить</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Не указано</translation>
    </message>
    <message>
        <source>Attach a photo (P)</source>
        <translation>Приложить фото (P)</translation>
    </message>
    <message>
        <source>Take the photo away (P)</source>
        <translation>Убрать фото (P)</translation>
    </message>
    <message>
        <source>Where it is marked</source>
        <translation>Где отмечено</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Неизвестно</translation>
    </message>
    <message>
        <source>Click it on the board…</source>
        <translation>Указать на плате…</translation>
    </message>
    <message>
        <source>Attach a Photo</source>
        <translation>Приложить фото</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>Изображения (%1)</translation>
    </message>
    <message>
        <source>%1 is larger than the %2 MB that a photo may be.</source>
        <translation>%1 больше %2 МБ, допустимых для фото.</translation>
    </message>
    <message>
        <source>%1 is not a picture that can be shown.</source>
        <translation>%1 не удаётся показать как изображение.</translation>
    </message>
    <message>
        <source>Click where the defect is, on the side that it is on.</source>
        <translation>Щёлкните место дефекта на той стороне, где он находится.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>That place is not on the board that failed.</source>
        <translation>Это место не на той плате, которая не прошла тест.</translation>
    </message>
    <message>
        <source>Reading</source>
        <comment>the measured value</comment>
        <translation>Показание</translation>
    </message>
    <message>
        <source>Tester&apos;s words</source>
        <translation>Текст тестера</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Примечания</translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation>Не локализован</translation>
    </message>
    <message>
        <source>The board is shown as it lies on the panel.</source>
        <translation>Плата показана так, как она расположена на панели.</translation>
    </message>
    <message>
        <source>Probe</source>
        <comment>heading: which probe of the meter</comment>
        <translation>Щуп</translation>
    </message>
    <message>
        <source>After the repair, the meter must show continuity from A to B.</source>
        <translation>После ремонта цепь от A до B должна прозваниваться.</translation>
    </message>
    <message>
        <source>Measure between the probe points before and after the repair.</source>
        <translation>Прозвоните указанные точки до и после ремонта.</translation>
    </message>
    <message>
        <source>Go to step %1</source>
        <translation>К шагу %1</translation>
    </message>
    <message>
        <source>It is between %1 and %2</source>
        <translation>Обрыв между %1 и %2</translation>
    </message>
    <message>
        <source>No single break explains this</source>
        <translation>Одним обрывом это не объяснить</translation>
    </message>
    <message numerus="yes">
        <source>Look at suspect(s) %1</source>
        <translation>
            <numerusform>Осмотреть место %1</numerusform>
            <numerusform>Осмотреть места %1</numerusform>
            <numerusform>Осмотреть места %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1; %n more not shown</source>
        <translation>
            <numerusform>%1; не показано ещё %n</numerusform>
            <numerusform>%1; не показаны ещё %n</numerusform>
            <numerusform>%1; не показано ещё %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Шаг</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Прозвонка</translation>
    </message>
    <message>
        <source>Continuity</source>
        <translation>Звонится</translation>
    </message>
    <message>
        <source>No continuity</source>
        <translation>Не звонится</translation>
    </message>
    <message>
        <source>A to %1</source>
        <translation>от A до %1</translation>
    </message>
    <message>
        <source>Probe point %1</source>
        <translation>Точка прозвонки %1</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Решение</translation>
    </message>
    <message>
        <source>Found at</source>
        <translation>Где найден</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>Фото</translation>
    </message>
    <message>
        <source>There is one in the repair log.</source>
        <translation>Есть в журнале ремонта.</translation>
    </message>
    <message>
        <source>Place and note</source>
        <translation>Место и заметка</translation>
    </message>
    <message>
        <source>Name and date</source>
        <translation>Имя и дата</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Даты</translation>
    </message>
    <message>
        <source>First tests</source>
        <translation>Первые тесты</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Платы</translation>
    </message>
    <message>
        <source>%1, of which %2 failed their first test</source>
        <translation>%1, из них не прошли первый тест: %2</translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation>Решения</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1 (%2 из %3)</translation>
    </message>
    <message>
        <source>First-pass yield</source>
        <translation>Выход с 1-го раза</translation>
    </message>
    <message>
        <source>Final yield</source>
        <translation>Итоговый выход</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Выход годных</translation>
    </message>
    <message>
        <source>Unknown, since no passes were imported.</source>
        <translation>Неизвестен: пройденные тесты не импортированы.</translation>
    </message>
    <message>
        <source>%1 of the faults decided</source>
        <translation>%1 от дефектов с решением</translation>
    </message>
    <message>
        <source>Time to repair</source>
        <translation>Время ремонта</translation>
    </message>
    <message>
        <source>%1 (median)</source>
        <translation>%1 (медиана)</translation>
    </message>
    <message>
        <source>No fault, place or image stands out.</source>
        <translation>Ни один дефект, место или позиция не выделяются.</translation>
    </message>
    <message>
        <source>First pass</source>
        <translation>С 1-го раза</translation>
    </message>
    <message>
        <source>Day of first test</source>
        <translation>День первого теста</translation>
    </message>
    <message>
        <source>Week of first test</source>
        <translation>Неделя первого теста</translation>
    </message>
    <message>
        <source>Month of first test</source>
        <translation>Месяц первого теста</translation>
    </message>
    <message>
        <source>Yield, %</source>
        <translation>Выход годных, %</translation>
    </message>
    <message>
        <source>These are the commonest %1 of %2; the CSV has all.</source>
        <translation>Показаны самые частые: %1 из %2; в CSV есть все.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n fault(s) whose image is unknown.</source>
        <translation>
            <numerusform>Не учтён %n дефект с неизвестной позицией.</numerusform>
            <numerusform>Не учтены %n дефекта с неизвестной позицией.</numerusform>
            <numerusform>Не учтено %n дефектов с неизвестной позицией.</numerusform>
        </translation>
    </message>
    <message>
        <source>Faults by panel image</source>
        <translation>Дефекты по позициям панели</translation>
    </message>
    <message>
        <source>Commonest places</source>
        <translation>Самые частые места</translation>
    </message>
    <message>
        <source>Faults at each place, on any layer and image. A black tag is a confirmed place; a white tag with a dotted ring is only the likeliest suspect.</source>
        <translation>Дефекты в каждом месте, по всем слоям и позициям. Чёрная метка — подтверждённое место; белая с пунктирным кольцом — лишь самый вероятный кандидат.</translation>
    </message>
    <message>
        <source>Lot summary</source>
        <translation>Сводка по партии</translation>
    </message>
    <message>
        <source>The log has no tests of this job on these dates. Import a tester&apos;s list to fill this report.</source>
        <translation>В журнале нет тестов этого проекта за эти даты. Чтобы заполнить отчёт, импортируйте список из тестера.</translation>
    </message>
    <message>
        <source>Faults by net</source>
        <translation>Дефекты по цепям</translation>
    </message>
    <message>
        <source>A short counts for each of its nets.</source>
        <translation>Замыкание учитывается для каждой из его цепей.</translation>
    </message>
    <message>
        <source>Faults by kind</source>
        <translation>Дефекты по видам</translation>
    </message>
    <message>
        <source>Faults by cause</source>
        <translation>Дефекты по причинам</translation>
    </message>
    <message>
        <source>Of the faults repaired or scrapped.</source>
        <translation>Среди исправленных дефектов и брака.</translation>
    </message>
    <message>
        <source>Time</source>
        <comment>how long it took</comment>
        <translation>Время</translation>
    </message>
    <message>
        <source>Repairs</source>
        <translation>Ремонты</translation>
    </message>
    <message>
        <source>on other layers</source>
        <translation>на других слоях</translation>
    </message>
    <message>
        <source>other copper</source>
        <translation>прочая медь</translation>
    </message>
    <message>
        <source>%1 by %2, %3</source>
        <translation>%1: %2, %3</translation>
    </message>
    <message>
        <source>Open items</source>
        <translation>Открытые вопросы</translation>
    </message>
    <message>
        <source>No repair log was read, so no marks or waivers are shown.</source>
        <translation>Журнал ремонта не прочитан, поэтому отметки и допущения не показаны.</translation>
    </message>
    <message numerus="yes">
        <source>The log also has %n mark(s) on pairs that these settings do not list.</source>
        <translation>
            <numerusform>В журнале есть ещё %n отметка у пар, которые при этих параметрах не выводятся.</numerusform>
            <numerusform>В журнале есть ещё %n отметки у пар, которые при этих параметрах не выводятся.</numerusform>
            <numerusform>В журнале есть ещё %n отметок у пар, которые при этих параметрах не выводятся.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not listed: %n more. The CSV has them all.</source>
        <translation>
            <numerusform>Не показано ещё %n. В CSV есть все.</numerusform>
            <numerusform>Не показано ещё %n. В CSV есть все.</numerusform>
            <numerusform>Не показано ещё %n. В CSV есть все.</numerusform>
        </translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Проверки</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Важность</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Замечание</translation>
    </message>
    <message>
        <source>Waiver</source>
        <translation>Допущение</translation>
    </message>
    <message>
        <source>image %1</source>
        <translation>позиция %1</translation>
    </message>
    <message>
        <source>Neighbour</source>
        <translation>Соседняя</translation>
    </message>
    <message>
        <source>Gap, %1</source>
        <translation>Зазор, %1</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Статус</translation>
    </message>
    <message>
        <source>declared, far</source>
        <translation>заявлена, далеко</translation>
    </message>
    <message>
        <source>Adjacency of the panel&apos;s own nets</source>
        <translation>Смежность цепей самой панели</translation>
    </message>
    <message>
        <source>Adjacency of image %1</source>
        <translation>Смежность в позиции %1</translation>
    </message>
    <message>
        <source>Gap from, %1</source>
        <translation>Зазор от, %1</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Пары</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Помеченные</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Принятые</translation>
    </message>
    <message>
        <source>Missing from the file&apos;s list, not reviewed</source>
        <translation>Пропущенные в списке файла, без оценки</translation>
    </message>
    <message>
        <source>Other near pairs, the narrowest first</source>
        <translation>Прочие близкие пары, по возрастанию зазора</translation>
    </message>
    <message>
        <source>Declared but far</source>
        <translation>Заявленные далёкие</translation>
    </message>
    <message>
        <source>The gap is an estimate.</source>
        <translation>Зазор приблизительный.</translation>
    </message>
    <message>
        <source>across layers too</source>
        <translation>в том числе между слоями</translation>
    </message>
    <message>
        <source>with isolated pads</source>
        <translation>с изолированными площадками</translation>
    </message>
    <message>
        <source>with pads of guessed size</source>
        <translation>с площадками примерного размера</translation>
    </message>
    <message>
        <source>Only image</source>
        <translation>Только позиция</translation>
    </message>
    <message>
        <source>Problems in reading</source>
        <translation>Проблемы при чтении</translation>
    </message>
    <message>
        <source>Adjacency and check report</source>
        <translation>Отчёт о смежности и проверках</translation>
    </message>
    <message>
        <source>Sign-off</source>
        <translation>Согласование</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Роль</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Подпись</translation>
    </message>
    <message>
        <source>Reviewed by</source>
        <translation>Проверил</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>Утвердил</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1 (предп.)</translation>
    </message>
    <message>
        <source>passed its last test, %1</source>
        <translation>прошла последний тест, %1</translation>
    </message>
    <message>
        <source>last tested %1</source>
        <translation>последний тест %1</translation>
    </message>
    <message numerus="yes">
        <source>%n test(s)</source>
        <translation>
            <numerusform>%n тест</numerusform>
            <numerusform>%n теста</numerusform>
            <numerusform>%n тестов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n repair(s) on one board.</source>
        <translation>
            <numerusform>Не более %n ремонта на одной плате.</numerusform>
            <numerusform>Не более %n ремонтов на одной плате.</numerusform>
            <numerusform>Не более %n ремонтов на одной плате.</numerusform>
        </translation>
    </message>
    <message>
        <source>A fault on an inner layer means scrap.</source>
        <translation>Дефект на внутреннем слое означает брак.</translation>
    </message>
    <message>
        <source>Tested</source>
        <translation>Дата теста</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>пока нет</translation>
    </message>
    <message>
        <source>earlier</source>
        <translation>ранее</translation>
    </message>
    <message>
        <source>The repair log has no serial “%1”.</source>
        <translation>В журнале ремонта нет серийного номера «%1».</translation>
    </message>
    <message>
        <source>The serial “%1” belongs to another job, %2.</source>
        <translation>Серийный номер «%1» относится к другому проекту, %2.</translation>
    </message>
    <message>
        <source>Repair ticket %1</source>
        <translation>Ремонтная карта %1</translation>
    </message>
    <message>
        <source>No fault is recorded for this serial.</source>
        <translation>Для этого серийного номера дефектов не записано.</translation>
    </message>
    <message>
        <source>Fault %1 · %2 · %3</source>
        <translation>Дефект %1 · %2 · %3</translation>
    </message>
    <message>
        <source>%1: a report&apos;s name must end in .pdf, .html or .csv.</source>
        <translation>%1: имя отчёта должно оканчиваться на .pdf, .html или .csv.</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (продолжение)</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Страница %1 из %2</translation>
    </message>
    <message>
        <source>The printer did not take the report.</source>
        <translation>Принтер не принял отчёт.</translation>
    </message>
    <message>
        <source>The printer did not take the whole report.</source>
        <translation>Принтер принял не весь отчёт.</translation>
    </message>
    <message>
        <source>%1 · coppertrace, %2</source>
        <translation>%1 · coppertrace, %2</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Проект</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Файлы</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Расстояние</translation>
    </message>
    <message>
        <source>Across layers</source>
        <translation>Между слоями</translation>
    </message>
    <message>
        <source>Also list nets that overlap on neighbouring layers.</source>
        <translation>Выводить также цепи, которые перекрываются на соседних слоях.</translation>
    </message>
    <message>
        <source>Isolated N/C pads</source>
        <translation>Площадки N/C</translation>
    </message>
    <message>
        <source>Treat each pad with no net as a net of its own.</source>
        <translation>Считать каждую площадку без цепи отдельной цепью.</translation>
    </message>
    <message>
        <source>Pads with no size</source>
        <translation>Без размера</translation>
    </message>
    <message>
        <source>Count a pad with no stated size as it is drawn, not by its hole alone.</source>
        <translation>Учитывать площадку без размера так, как она нарисована, а не только по отверстию.</translation>
    </message>
    <message>
        <source>Nets within</source>
        <translation>Цепи ближе</translation>
    </message>
    <message>
        <source>Lift this filter</source>
        <translation>Снять этот фильтр</translation>
    </message>
    <message>
        <source>Filter by net</source>
        <translation>Фильтр по цепи</translation>
    </message>
    <message>
        <source>Pairs to list</source>
        <translation>Какие пары выводить</translation>
    </message>
    <message>
        <source>&amp;Export the Adjacency Table…</source>
        <translation>&amp;Экспорт таблицы смежности…</translation>
    </message>
    <message>
        <source>CSV…</source>
        <translation>CSV…</translation>
    </message>
    <message>
        <source>Pairs of nets</source>
        <translation>Пары цепей</translation>
    </message>
    <message>
        <source>Measuring the gaps…</source>
        <translation>Измерение зазоров…</translation>
    </message>
    <message>
        <source>The pairs appear here once they are measured.</source>
        <translation>Пары появятся здесь после измерения.</translation>
    </message>
    <message>
        <source>No two nets come this close.</source>
        <translation>Настолько близких цепей нет.</translation>
    </message>
    <message>
        <source>No pair passes the filters.</source>
        <translation>Ни одна пара не проходит фильтры.</translation>
    </message>
    <message>
        <source>Neighbours of %1</source>
        <translation>Соседи %1</translation>
    </message>
    <message>
        <source>Gaps of %1</source>
        <translation>Зазоры %1</translation>
    </message>
    <message numerus="yes">
        <source>Saved the %n listed pair(s) as %1.</source>
        <translation>
            <numerusform>%n пара из списка сохранена в %1.</numerusform>
            <numerusform>%n пары из списка сохранены в %1.</numerusform>
            <numerusform>%n пар из списка сохранено в %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export the Adjacency Table</source>
        <translation>Экспорт таблицы смежности</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Таблица CSV (*.csv)</translation>
    </message>
    <message>
        <source>%1 · L%2</source>
        <translation>%1 · L%2</translation>
    </message>
    <message>
        <source>Show notes</source>
        <translation>Примечания</translation>
    </message>
    <message>
        <source>Show waived</source>
        <translation>Допущенные</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Замечания</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Оценка</translation>
    </message>
    <message>
        <source>The findings appear here once the file is checked.</source>
        <translation>Замечания появятся здесь после проверки файла.</translation>
    </message>
    <message>
        <source>Checking the file…</source>
        <translation>Проверка файла…</translation>
    </message>
    <message numerus="yes">
        <source>%n waived.</source>
        <translation>
            <numerusform>Допущено: %n.</numerusform>
            <numerusform>Допущено: %n.</numerusform>
            <numerusform>Допущено: %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>The checks found no contradiction in the file.</source>
        <translation>Проверки не нашли в файле противоречий.</translation>
    </message>
    <message>
        <source>All findings are notes or are waived.</source>
        <translation>Есть только примечания и допущенные замечания.</translation>
    </message>
    <message numerus="yes">
        <source>The second file has %n error(s), so some of it may be unread.</source>
        <translation>
            <numerusform>Во втором файле %n ошибка, поэтому он мог быть прочитан не весь.</numerusform>
            <numerusform>Во втором файле %n ошибки, поэтому он мог быть прочитан не весь.</numerusform>
            <numerusform>Во втором файле %n ошибок, поэтому он мог быть прочитан не весь.</numerusform>
        </translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>Next</source>
        <comment>difference</comment>
        <translation>Далее</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Выбрать…</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Наложение</translation>
    </message>
    <message>
        <source>Overlay both</source>
        <translation>Оба файла</translation>
    </message>
    <message>
        <source>No overlay</source>
        <translation>Без наложения</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Различие</translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation>Сравнение с файлом</translation>
    </message>
    <message>
        <source>Choose a netlist to compare with this one.</source>
        <translation>Выберите список цепей для сравнения с этим.</translation>
    </message>
    <message>
        <source>Reading and aligning…</source>
        <translation>Чтение и совмещение…</translation>
    </message>
    <message>
        <source>Second file: none</source>
        <translation>Второй файл: нет</translation>
    </message>
    <message>
        <source>The second file may be in any format, such as the fabricator&apos;s IPC-2581 or another revision. It is aligned automatically, and points are matched by place, not by name.</source>
        <translation>Второй файл может быть в любом формате, например IPC-2581 от изготовителя или другая ревизия. Он совмещается автоматически, а точки сопоставляются по месту, а не по имени.</translation>
    </message>
    <message>
        <source>(pads alone)</source>
        <translation>(только площадки)</translation>
    </message>
    <message>
        <source>(no pours)</source>
        <translation>(без полигонов)</translation>
    </message>
    <message>
        <source>both</source>
        <translation>оба</translation>
    </message>
    <message>
        <source>mirrored</source>
        <translation>отражение</translation>
    </message>
    <message>
        <source>rotated %1°</source>
        <translation>поворот на %1°</translation>
    </message>
    <message>
        <source>offset %1</source>
        <translation>смещение %1</translation>
    </message>
    <message>
        <source>Alignment: %1.</source>
        <translation>Совмещение: %1.</translation>
    </message>
    <message>
        <source>%1 of %2 points match; the second file has %3.</source>
        <translation>Совпало точек: %1 из %2; во втором файле — %3.</translation>
    </message>
    <message>
        <source>Image %1 is compared.</source>
        <translation>Сравнивается позиция %1.</translation>
    </message>
    <message>
        <source>IPC-D-356A: points, tracks, outlines and adjacency in one file</source>
        <translation>IPC-D-356A: точки, проводники, контуры и смежность в одном файле</translation>
    </message>
    <message>
        <source>IPC-D-356A netlist (*.ipc *.d356)</source>
        <translation>Список цепей IPC-D-356A (*.ipc *.d356)</translation>
    </message>
    <message>
        <source>IPC-D-356 with NTD: points in one file, tracks in another</source>
        <translation>IPC-D-356 с NTD: точки в одном файле, проводники в другом</translation>
    </message>
    <message>
        <source>NTD tracks (*.ntd)</source>
        <translation>Проводники NTD (*.ntd)</translation>
    </message>
    <message>
        <source>CSV: a table of the points</source>
        <translation>CSV: таблица точек</translation>
    </message>
    <message>
        <source>Convert %1</source>
        <translation>Преобразование %1</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Записать</translation>
    </message>
    <message>
        <source>What the target cannot hold</source>
        <translation>Что не вмещает выбранный формат</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Сохранить как</translation>
    </message>
    <message>
        <source>Converting…</source>
        <translation>Преобразование…</translation>
    </message>
    <message>
        <source>The file has pads only, so the new list will lack the nets whose tracks run close.</source>
        <translation>В файле только площадки, поэтому в новом списке не будет цепей с близко идущими проводниками.</translation>
    </message>
    <message>
        <source>Nothing is lost.</source>
        <translation>Ничего не теряется.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Сохранено: %1.</translation>
    </message>
    <message>
        <source>Write every image in full, instead of stepping the first</source>
        <translation>Записать каждую позицию целиком, а не мультиплицировать первую</translation>
    </message>
    <message>
        <source>Compute a new adjacency list, of nets within</source>
        <translation>Рассчитать новый список смежности для цепей ближе</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Сохранить как…</translation>
    </message>
    <message>
        <source>Histogram of gaps</source>
        <translation>Гистограмма зазоров</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n pair(s), %2 missing. Click to list them.</source>
        <translation>
            <numerusform>%1: %n пара, пропущено: %2. Щёлкните, чтобы вывести их.</numerusform>
            <numerusform>%1: %n пары, пропущено: %2. Щёлкните, чтобы вывести их.</numerusform>
            <numerusform>%1: %n пар, пропущено: %2. Щёлкните, чтобы вывести их.</numerusform>
        </translation>
    </message>
    <message>
        <source>Accepted by %1 on %2.</source>
        <translation>Принято: %1, %2.</translation>
    </message>
    <message>
        <source>Flagged by %1 on %2.</source>
        <translation>Помечено: %1, %2.</translation>
    </message>
    <message>
        <source>Waived by %1 on %2.</source>
        <translation>Допущено: %1, %2.</translation>
    </message>
    <message>
        <source>Reason for waiving</source>
        <translation>Обоснование допущения</translation>
    </message>
    <message>
        <source>Click a row to see its gap, or a net on the board for its neighbours.</source>
        <translation>Щёлкните строку, чтобы увидеть зазор, или цепь на плате, чтобы увидеть её соседей.</translation>
    </message>
    <message>
        <source>Click a finding to zoom to it.</source>
        <translation>Щёлкните замечание, чтобы перейти к нему.</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Принять</translation>
    </message>
    <message>
        <source>Acce&amp;pt the Pair</source>
        <translation>При&amp;нять пару</translation>
    </message>
    <message>
        <source>Flag</source>
        <comment>verb</comment>
        <translation>Пометить</translation>
    </message>
    <message>
        <source>&amp;Flag the Pair</source>
        <translation>По&amp;метить пару</translation>
    </message>
    <message>
        <source>Unmark</source>
        <translation>Снять</translation>
    </message>
    <message>
        <source>&amp;Unmark the Pair</source>
        <translation>Сн&amp;ять отметку с пары</translation>
    </message>
    <message>
        <source>Waive</source>
        <translation>Допустить</translation>
    </message>
    <message>
        <source>&amp;Waive the Finding</source>
        <translation>Доп&amp;устить замечание</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Вернуть</translation>
    </message>
    <message>
        <source>&amp;Restore the Finding</source>
        <translation>&amp;Вернуть замечание</translation>
    </message>
    <message>
        <source>Accept (F5) or flag (F6) the pair to keep the note.</source>
        <translation>Чтобы сохранить заметку, примите (F5) или пометьте (F6) пару.</translation>
    </message>
    <message>
        <source>%1 The note was: %2</source>
        <translation>%1 Текст заметки: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) selected.</source>
        <translation>
            <numerusform>Выбрана %n строка.</numerusform>
            <numerusform>Выбраны %n строки.</numerusform>
            <numerusform>Выбрано %n строк.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not reviewed yet.</source>
        <translation>Оценки пока нет.</translation>
    </message>
    <message>
        <source>Type the reason for waiving it, and press Enter.</source>
        <translation>Введите обоснование допущения и нажмите Enter.</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Зазор</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>Все пары</translation>
    </message>
    <message>
        <source>Near but missing</source>
        <translation>Близкие пропущенные</translation>
    </message>
    <message>
        <source>Declared and near</source>
        <translation>Заявленные близкие</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Без оценки</translation>
    </message>
    <message>
        <source>The panel&apos;s own nets.</source>
        <translation>Цепи самой панели.</translation>
    </message>
    <message>
        <source>Image %1.</source>
        <translation>Позиция %1.</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Повторить</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Отменено.</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>Начать заново</translation>
    </message>
    <message>
        <source>Review</source>
        <comment>the workspace</comment>
        <translation>Анализ</translation>
    </message>
    <message>
        <source>Check</source>
        <comment>a tab: the checks of the file</comment>
        <translation>Проверка</translation>
    </message>
    <message>
        <source>Compare</source>
        <comment>a tab</comment>
        <translation>Сравнение</translation>
    </message>
    <message>
        <source>&amp;Adjacency</source>
        <translation>&amp;Смежность</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>&amp;Проверка</translation>
    </message>
    <message>
        <source>Co&amp;mpare With…</source>
        <translation>С&amp;равнить с…</translation>
    </message>
    <message>
        <source>Con&amp;vert…</source>
        <translation>Преобразова&amp;ть…</translation>
    </message>
    <message>
        <source>&amp;Next in the List</source>
        <translation>С&amp;ледующее в списке</translation>
    </message>
    <message>
        <source>Previous in the &amp;List</source>
        <translation>Пре&amp;дыдущее в списке</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Изображение PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Рисунок SVG (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Документ PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Экспорт изображения</translation>
    </message>
    <message numerus="yes">
        <source>The file has %n problem(s), so the board may be incomplete.</source>
        <translation>
            <numerusform>В файле %n проблема, поэтому плата может быть неполной.</numerusform>
            <numerusform>В файле %n проблемы, поэтому плата может быть неполной.</numerusform>
            <numerusform>В файле %n проблем, поэтому плата может быть неполной.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Показать</translation>
    </message>
    <message>
        <source>Opening the demo…</source>
        <translation>Открытие демо…</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Открытие %1…</translation>
    </message>
    <message>
        <source>Read as…</source>
        <translation>Прочитать как…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>Open a Board</source>
        <translation>Открытие платы</translation>
    </message>
    <message>
        <source>Open the &amp;Demo</source>
        <translation>Открыть &amp;демо</translation>
    </message>
    <message>
        <source>Read &amp;As…</source>
        <translation>&amp;Прочитать как…</translation>
    </message>
    <message>
        <source>&amp;Export Picture…</source>
        <translation>Экспорт &amp;изображения…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>В&amp;ыход</translation>
    </message>
    <message>
        <source>Keys</source>
        <comment>of the keyboard</comment>
        <translation>Клавиши</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Ввод</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Действие</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Щелчок</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Ctrl+щелчок</translation>
    </message>
    <message>
        <source>Light another net, in another colour</source>
        <translation>Подсветить ещё одну цепь другим цветом</translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation>Правый щелчок</translation>
    </message>
    <message>
        <source>List everything under the pointer</source>
        <translation>Список всего, что под указателем</translation>
    </message>
    <message>
        <source>Wheel or pinch</source>
        <translation>Колесо или щипок</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>Изменить масштаб у указателя</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Перетаскивание</translation>
    </message>
    <message>
        <source>Pan</source>
        <comment>move the view</comment>
        <translation>Сдвинуть вид</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Shift+щелчок</translation>
    </message>
    <message>
        <source>Measure without snapping</source>
        <translation>Измерить без привязки</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>Указатель</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Клавиши</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>&amp;О программе</translation>
    </message>
    <message>
        <source>About coppertrace</source>
        <translation>О программе coppertrace</translation>
    </message>
    <message>
        <source>coppertrace %1
Netlist viewer and repair station for printed circuit boards.
Uses Qt %2.</source>
        <translation>coppertrace %1
Просмотр списков цепей и ремонтная станция для печатных плат.
Использует Qt %2.</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <extracomment>Keep the English word in brackets, so that the menu can be found by someone who cannot read the rest.</extracomment>
        <translation>&amp;Язык</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Как в системе</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Найти</translation>
    </message>
    <message>
        <source>%1 – coppertrace</source>
        <translation>%1 – coppertrace</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Недавние файлы</translation>
    </message>
    <message>
        <source>&amp;Panes</source>
        <translation>О&amp;бласти окна</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Ремонт</translation>
    </message>
    <message>
        <source>Revie&amp;w</source>
        <translation>&amp;Анализ</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Панель инструментов</translation>
    </message>
    <message>
        <source>Detect (%1)</source>
        <translation>Авто (%1)</translation>
    </message>
    <message>
        <source>the total</source>
        <translation>общее число</translation>
    </message>
    <message>
        <source>beyond the first</source>
        <translation>сверх первой</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Формат</translation>
    </message>
    <message>
        <source>&amp;Exporter</source>
        <translation>&amp;Экспортёр</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Единицы</translation>
    </message>
    <message>
        <source>E&amp;ncoding</source>
        <translation>&amp;Кодировка</translation>
    </message>
    <message>
        <source>&amp;Repeat counts</source>
        <translation>&amp;Число повторов</translation>
    </message>
    <message>
        <source>How to read %1. The exporter decides what the file means by solder mask, pad rotation and drill size.</source>
        <translation>Как читать %1. От экспортёра зависит, что в файле означают паяльная маска, поворот площадки и диаметр отверстия.</translation>
    </message>
    <message>
        <source>Read As</source>
        <translation>Прочитать как</translation>
    </message>
    <message>
        <source>Netlists</source>
        <translation>Списки цепей</translation>
    </message>
    <message>
        <source>%1 holds several netlists. Choose one, or several of the same board to merge them.</source>
        <translation>В %1 несколько списков цепей. Выберите один или, чтобы объединить их, несколько для одной платы.</translation>
    </message>
    <message>
        <source>Choose a Netlist</source>
        <translation>Выбор списка цепей</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>Предпросмотр печати</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;С</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>П&amp;о</translation>
    </message>
    <message>
        <source>&amp;Across layers</source>
        <translation>Ме&amp;жду слоями</translation>
    </message>
    <message>
        <source>Se&amp;rial</source>
        <translation>Серийный &amp;номер</translation>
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
        <translation>Б&amp;умага</translation>
    </message>
    <message>
        <source>Show &amp;whole pages</source>
        <translation>Страницы &amp;целиком</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Закрыть</translation>
    </message>
    <message>
        <source>Making the report…</source>
        <translation>Создание отчёта…</translation>
    </message>
    <message>
        <source>Type or scan a serial.</source>
        <translation>Введите или отсканируйте серийный номер.</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s).</source>
        <translation>
            <numerusform>%n страница.</numerusform>
            <numerusform>%n страницы.</numerusform>
            <numerusform>%n страниц.</numerusform>
        </translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Веб-страница (*.html)</translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation>Таблица (*.csv)</translation>
    </message>
    <message>
        <source>Save the Report</source>
        <translation>Сохранение отчёта</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>Отправлено на принтер.</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Запись…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Печать…</translation>
    </message>
    <message>
        <source>&amp;Save As…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>Repair &amp;Ticket…</source>
        <translation>Ремонтная &amp;карта…</translation>
    </message>
    <message>
        <source>&amp;Lot Summary…</source>
        <translation>&amp;Сводка по партии…</translation>
    </message>
    <message>
        <source>Adjacency and Chec&amp;k Report…</source>
        <translation>От&amp;чёт о смежности и проверках…</translation>
    </message>
    <message>
        <source>Net, part, pin, channel or x, y</source>
        <translation>Цепь, компонент, вывод, канал, x, y</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Поиск</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>Результаты поиска</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Недавние файлы</translation>
    </message>
    <message>
        <source>Boards that you open will be listed here.</source>
        <translation>Здесь появятся платы, которые вы открывали.</translation>
    </message>
    <message>
        <source>Open a board…</source>
        <translation>Открыть плату…</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Открыть демо</translation>
    </message>
    <message>
        <source>List what is wrong with the file</source>
        <translation>Показать проблемы файла</translation>
    </message>
    <message>
        <source>How the file was read. Click to override it.</source>
        <translation>Как прочитан файл. Щёлкните, чтобы изменить.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Единица</translation>
    </message>
    <message>
        <source>x %1   y %2</source>
        <translation>x %1   y %2</translation>
    </message>
    <message>
        <source>image %1 of %2</source>
        <translation>позиция %1 из %2</translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n проблема</numerusform>
            <numerusform>%n проблемы</numerusform>
            <numerusform>%n проблем</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s)</source>
        <translation>
            <numerusform>%n примечание</numerusform>
            <numerusform>%n примечания</numerusform>
            <numerusform>%n примечаний</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Flip</source>
        <translation>&amp;Перевернуть</translation>
    </message>
    <message>
        <source>&amp;Rotate</source>
        <translation>По&amp;вернуть</translation>
    </message>
    <message>
        <source>&amp;Both Sides</source>
        <translation>&amp;Обе стороны</translation>
    </message>
    <message>
        <source>Fit the B&amp;oard</source>
        <translation>Вписать пла&amp;ту</translation>
    </message>
    <message>
        <source>Fit the &amp;Selection</source>
        <translation>Вписать в&amp;ыделенное</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Увеличить</translation>
    </message>
    <message>
        <source>Zoom O&amp;ut</source>
        <translation>У&amp;меньшить</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Измерить</translation>
    </message>
    <message>
        <source>&amp;Next Unit</source>
        <translation>Сменить &amp;единицы</translation>
    </message>
    <message>
        <source>&amp;Clear the Selection</source>
        <translation>&amp;Снять выделение</translation>
    </message>
    <message>
        <source>&amp;Light Theme</source>
        <translation>Светл&amp;ая тема</translation>
    </message>
    <message>
        <source>Reset the La&amp;yout</source>
        <translation>Сбросить &amp;расположение</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Не хватает памяти.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>Netlists and archives (%1)</source>
        <translation>Списки цепей и архивы (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>Touch and hold</source>
        <translation>Долгое касание</translation>
    </message>
    <message>
        <source>In a pane, show the menu or the tooltip</source>
        <translation>В области окна показать меню или подсказку</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Меню</translation>
    </message>
    <message>
        <source>S&amp;tation Mode</source>
        <translation>Режим стан&amp;ции</translation>
    </message>
    <message>
        <source>Leave station mode</source>
        <translation>Выйти из режима станции</translation>
    </message>
    <message>
        <source>Faults: %1 (%2).</source>
        <translation>Дефектов: %1 (%2).</translation>
    </message>
    <message>
        <source>No faults on these dates. Import a tester&apos;s fault list in the Repair workspace.</source>
        <translation>За эти даты дефектов нет. Импортируйте список дефектов из тестера в разделе «Ремонт».</translation>
    </message>
    <message>
        <source>Yield over time</source>
        <translation>Динамика выхода годных</translation>
    </message>
    <message>
        <source>Yield (%)</source>
        <translation>Выход годных (%)</translation>
    </message>
    <message>
        <source>Yield needs the boards that passed too. Import a list with a row of the kind “pass” for each of them.</source>
        <translation>Для выхода годных нужны и платы, прошедшие тест. Импортируйте список, где для каждой из них есть строка вида «pass».</translation>
    </message>
    <message>
        <source>The lists do not say which image failed. Import one with an “image” column.</source>
        <translation>В списках не указано, какая позиция не прошла тест. Импортируйте список со столбцом «image».</translation>
    </message>
    <message>
        <source>Image (faults that name none: %1)</source>
        <translation>Позиция (дефектов без позиции: %1)</translation>
    </message>
    <message>
        <source>Faults: %1. Boards: %2. Failed their first test: %3.</source>
        <translation>Дефектов: %1. Плат: %2. Не прошли первый тест: %3.</translation>
    </message>
    <message>
        <source>Faults (a short counts for each of its nets)</source>
        <translation>Дефекты (замыкание учтено в каждой его цепи)</translation>
    </message>
    <message>
        <source>No fault on these dates names a net.</source>
        <translation>Ни у одного дефекта за эти даты не названа цепь.</translation>
    </message>
    <message>
        <source>Kind: %1</source>
        <translation>Вид: %1</translation>
    </message>
    <message>
        <source>Faults repaired or scrapped</source>
        <translation>Исправленные дефекты и брак</translation>
    </message>
    <message>
        <source>Choose a cause with each verdict in the Repair workspace, and it is counted here.</source>
        <translation>Выбирайте причину при каждом решении в разделе «Ремонт», и она будет учтена здесь.</translation>
    </message>
    <message>
        <source>Faults by verdict</source>
        <translation>Дефекты по решениям</translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation>Решение: %1</translation>
    </message>
    <message>
        <source>Mark faults as repaired in the Repair workspace, and their times are counted here.</source>
        <translation>Отмечайте дефекты как исправленные в разделе «Ремонт», и время их ремонта будет учтено здесь.</translation>
    </message>
    <message>
        <source>Time to repair: %1</source>
        <translation>Время ремонта: %1</translation>
    </message>
    <message>
        <source>%1+ min</source>
        <translation>%1+ мин</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Аномалии</translation>
    </message>
    <message>
        <source>Range of dates</source>
        <translation>Период</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Сегодня</translation>
    </message>
    <message>
        <source>Chosen dates</source>
        <translation>Выбранные даты</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Первый день</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Последний день</translation>
    </message>
    <message>
        <source>from</source>
        <translation>с</translation>
    </message>
    <message>
        <source>to</source>
        <translation>по</translation>
    </message>
    <message>
        <source>Boards that had their first test on these dates.</source>
        <translation>Платы, впервые протестированные в эти даты.</translation>
    </message>
    <message>
        <source>Faults of all tests on these dates, retests too.</source>
        <translation>Дефекты всех тестов за эти даты, включая повторные.</translation>
    </message>
    <message>
        <source>Boards that passed their first test.</source>
        <translation>Платы, прошедшие первый тест.</translation>
    </message>
    <message>
        <source>Boards that passed their latest test.</source>
        <translation>Платы, прошедшие последний тест.</translation>
    </message>
    <message>
        <source>Among the faults that have been decided.</source>
        <translation>Среди дефектов, по которым принято решение.</translation>
    </message>
    <message>
        <source>Yield and Images</source>
        <translation>Выход и позиции</translation>
    </message>
    <message>
        <source>Kinds and Causes</source>
        <translation>Виды и причины</translation>
    </message>
    <message>
        <source>The repair log has no tests of this job yet.

Import a tester&apos;s fault list in the Repair workspace. Include the boards that passed to see the yield.</source>
        <translation>В журнале ремонта пока нет тестов этого проекта.

Импортируйте список дефектов из тестера в разделе «Ремонт». Чтобы увидеть выход годных, включите в него и платы, прошедшие тест.</translation>
    </message>
    <message>
        <source>No board of this job was tested on these dates.

Choose “All dates” to see all its tests.</source>
        <translation>В эти даты платы этого проекта не тестировались.

Выберите «Все даты», чтобы увидеть все его тесты.</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Показать все</translation>
    </message>
    <message>
        <source>Cause and note</source>
        <translation>Причина и заметка</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Тепловая карта</translation>
    </message>
    <message>
        <source>Heat map of the panel</source>
        <translation>Тепловая карта панели</translation>
    </message>
    <message>
        <source>All images on one board</source>
        <translation>Все позиции на одной плате</translation>
    </message>
    <message>
        <source>Where a technician found the fault.</source>
        <translation>Где дефект нашёл ремонтник.</translation>
    </message>
    <message>
        <source>The likeliest place of a fault whose place nobody has confirmed.</source>
        <translation>Самое вероятное место дефекта, если его никто не подтвердил.</translation>
    </message>
    <message>
        <source>Faults that were not found, have no suspect, or are too rare to search for. The panel&apos;s map also lacks those whose image is unknown.</source>
        <translation>Дефекты, которые не найдены, не имеют кандидатов или слишком редки для поиска. На карте панели нет также дефектов с неизвестной позицией.</translation>
    </message>
    <message>
        <source>Faults are listed here once the log has some.</source>
        <translation>Дефекты появятся здесь, когда они будут в журнале.</translation>
    </message>
    <message>
        <source>Mapping…</source>
        <translation>Построение карты…</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n fault(s)</source>
        <translation>
            <numerusform>%1: %n дефект</numerusform>
            <numerusform>%1: %n дефекта</numerusform>
            <numerusform>%1: %n дефектов</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: the latest %2 faults</source>
        <translation>%1: последние дефекты (%2)</translation>
    </message>
    <message>
        <source>There are no such faults.</source>
        <translation>Таких дефектов нет.</translation>
    </message>
    <message>
        <source>Confirmed: %1</source>
        <translation>Подтверждено: %1</translation>
    </message>
    <message>
        <source>Suspected: %1</source>
        <translation>Предполагается: %1</translation>
    </message>
    <message>
        <source>Not on the map: %1</source>
        <translation>Нет на карте: %1</translation>
    </message>
    <message>
        <source>Confirmed on layer %1</source>
        <translation>Подтверждено на слое %1</translation>
    </message>
    <message>
        <source>%1: the first %2 of %3</source>
        <translation>%1: первые %2 из %3</translation>
    </message>
    <message>
        <source>Running share (top scale)</source>
        <translation>Накопленная доля (верхняя шкала)</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Статистика</translation>
    </message>
    <message>
        <source>Faults and Heat Map</source>
        <translation>Дефекты и тепловая карта</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Подсчёт…</translation>
    </message>
    <message>
        <source>encoding</source>
        <translation>кодировка</translation>
    </message>
    <message>
        <source>%1 unpacks to more than %2 times its size, which is the limit. Unpack the netlist yourself, and open that.</source>
        <translation>При распаковке %1 увеличивается сверх предела: более чем %2-кратно. Распакуйте список цепей сами и откройте его.</translation>
    </message>
    <message>
        <source>The file draws more than %L1 shapes, which is the limit for one of its size.</source>
        <translation>Число фигур в файле превышает %L1 — предел для файла такого размера.</translation>
    </message>
    <message>
        <source>Elements are nested more than %1 deep.</source>
        <translation>Глубина вложенности элементов превышает %1.</translation>
    </message>
    <message>
        <source>The field %1 cannot be &quot;%2&quot;.</source>
        <translation>Поле %1 не может иметь значение «%2».</translation>
    </message>
    <message>
        <source>The passport gives no grid step (ДК or Ш), so coordinates are read as millimetres.</source>
        <translation>В паспорте не указан шаг сетки (ДК или Ш), поэтому координаты читаются как миллиметры.</translation>
    </message>
    <message>
        <source>The board has mirrored layers (ЗС), and the format does not say how they are mirrored. Rows that are marked so (ХС) are left out.</source>
        <translation>У платы есть зеркальные слои (ЗС), а формат не определяет, как они отражены. Строки с таким признаком (ХС) опущены.</translation>
    </message>
    <message>
        <source>Record %1: the cells of the array %2 do not fill its rows, so it is left out.</source>
        <translation>Запись %1: ячейки массива %2 не заполняют его строки, поэтому он опущен.</translation>
    </message>
    <message>
        <source>Record %1, array %2, row %3 is left out. %4</source>
        <translation>Запись %1, массив %2: строка %3 опущена. %4</translation>
    </message>
    <message>
        <source>These columns are not read: %1.</source>
        <translation>Эти столбцы не читаются: %1.</translation>
    </message>
    <message>
        <source>Wires (ТС other than 0) are not copper, and are not drawn.</source>
        <translation>Провода (ТС не равно 0) не относятся к печатному рисунку и не показаны.</translation>
    </message>
    <message>
        <source>Some copper lies beyond the size that the passport gives (ХП, УП), so the scale may be wrong. Coordinates were read as steps of %1 mm.</source>
        <translation>Часть меди выходит за размеры из паспорта (ХП, УП), поэтому масштаб может быть неверен. Координаты прочитаны с шагом %1 мм.</translation>
    </message>
    <message>
        <source>Only the element-wise description (элементное описание) can be read.</source>
        <translation>Прочитать можно только элементное описание.</translation>
    </message>
    <message>
        <source>This is a language description (языковое описание) of R 50-64-88.</source>
        <translation>Это языковое описание по Р 50-64-88.</translation>
    </message>
    <message>
        <source>Its leader is malformed.</source>
        <translation>Её маркер записан неверно.</translation>
    </message>
    <message>
        <source>Record %1: %2</source>
        <translation>Запись %1: %2</translation>
    </message>
    <message>
        <source>Its directory gives a wrong length or position for the field %1.</source>
        <translation>В её справочнике неверно указана длина или позиция поля %1.</translation>
    </message>
    <message>
        <source>This is a group description (групповое описание) of R 50-64-88.</source>
        <translation>Это групповое описание по Р 50-64-88.</translation>
    </message>
    <message>
        <source>The array %1 names a column twice.</source>
        <translation>В массиве %1 один столбец назван дважды.</translation>
    </message>
    <message>
        <source>This is an implicit specification (неявная спецификация) of R 50-64-88.</source>
        <translation>Это неявная спецификация по Р 50-64-88.</translation>
    </message>
    <message>
        <source>The descriptive record has no field %1.</source>
        <translation>В описательной записи нет поля %1.</translation>
    </message>
    <message>
        <source>%1 has no R 50-64-88 conductor, pad, hole or outline that can be read. %2</source>
        <translation>В %1 нет читаемых проводников, площадок, отверстий или контуров Р 50-64-88. %2</translation>
    </message>
    <message>
        <source>The reader of R 50-64-88 has been tested on rebuilt files only. Compare the board with its drawing.</source>
        <translation>Чтение Р 50-64-88 проверено только на воссозданных файлах. Сверьте плату с её чертежом.</translation>
    </message>
    <message>
        <source>%1 is larger than %2, which is the limit.</source>
        <translation>Размер %1 превышает предел в %2.</translation>
    </message>
    <message>
        <source>A few bytes of the text are not UTF-8, and are shown as a replacement mark. If names look wrong, choose another encoding (--encoding).</source>
        <translation>Несколько байтов текста не в UTF-8 и показаны символом замены. Если имена выглядят неверно, выберите другую кодировку (--encoding).</translation>
    </message>
    <message>
        <source>%1 has changed on disk since it was opened.</source>
        <translation>Файл %1 изменился на диске после открытия.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Перечитать</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>Пе&amp;речитать</translation>
    </message>
    <message>
        <source>Large Targets for Tou&amp;ch</source>
        <translation>&amp;Крупные элементы для касаний</translation>
    </message>
    <message>
        <source>layers</source>
        <comment>how many</comment>
        <translation>число слоёв</translation>
    </message>
    <message>
        <source>Repaired</source>
        <comment>a board</comment>
        <translation>Исправлена</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>dates</comment>
        <translation>С %1 по %2</translation>
    </message>
    <message>
        <source>Tests</source>
        <comment>how many</comment>
        <translation>Тестов</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>ФИО</translation>
    </message>
    <message numerus="yes">
        <source>Last %n day(s)</source>
        <translation>
            <numerusform>За %n день</numerusform>
            <numerusform>За %n дня</numerusform>
            <numerusform>За %n дней</numerusform>
        </translation>
    </message>
    <message>
        <source>Repairs</source>
        <comment>a tab</comment>
        <translation>Ремонты</translation>
    </message>
    <message>
        <source>&amp;Nets within</source>
        <translation>Цепи &amp;ближе</translation>
    </message>
    <message>
        <source>&amp;Isolated N/C pads</source>
        <translation>П&amp;лощадки N/C</translation>
    </message>
    <message>
        <source>Pads with no si&amp;ze</source>
        <translation>Без &amp;размера</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Отчёт</translation>
    </message>
    <message>
        <source>Found within %1</source>
        <translation>Найдено в пределах %1</translation>
    </message>
    <message>
        <source>review</source>
        <translation>отметка</translation>
    </message>
    <message>
        <source>A repair log. Pairs that are accepted in it do not count, and flagged ones do.</source>
        <translation>Журнал ремонта. Принятые в нём пары не учитываются, а помеченные учитываются.</translation>
    </message>
    <message>
        <source>A repair log. Findings that are waived in it do not count.</source>
        <translation>Журнал ремонта. Допущенные в нём замечания не учитываются.</translation>
    </message>
    <message>
        <source>The option --%1 has no effect on %2.</source>
        <translation>Параметр --%1 не действует на %2.</translation>
    </message>
    <message>
        <source>A companion: Gerber and drill files, an NTD, or a second 356 report of the same board.</source>
        <translation>Дополнительный файл: файлы Gerber и сверления, NTD или второй отчёт 356 той же платы.</translation>
    </message>
    <message>
        <source>Leave out the Gerber and drill files of an archive or folder.</source>
        <translation>Не читать файлы Gerber и сверления из архива или папки.</translation>
    </message>
    <message>
        <source>Take a Gerber file as copper layer N, counted from 1 at the top.</source>
        <translation>Считать файл Gerber слоем меди N; верхний слой — 1.</translation>
    </message>
    <message>
        <source>Read a Gerber file as negative: it draws where copper is absent.</source>
        <translation>Читать файл Gerber как негативный: он рисует места без меди.</translation>
    </message>
    <message>
        <source>Read a Gerber file as positive: it draws the copper.</source>
        <translation>Читать файл Gerber как позитивный: он рисует медь.</translation>
    </message>
    <message>
        <source>Override the format: %1.</source>
        <translation>Задать формат: %1.</translation>
    </message>
    <message>
        <source>change</source>
        <translation>изменение</translation>
    </message>
    <message>
        <source>Write the demo into a folder, as sample files for the other commands.</source>
        <translation>Записать демонстрацию в папку как примеры файлов для других команд.</translation>
    </message>
    <message>
        <source>Give either --paper or --size, not both.</source>
        <translation>Укажите либо --paper, либо --size.</translation>
    </message>
    <message>
        <source>--size takes a width and a height from %1 to %2 pixels, such as 1920x1080.</source>
        <translation>--size принимает ширину и высоту от %1 до %2 пикселей, например 1920x1080.</translation>
    </message>
    <message>
        <source>The drawing shows every image, whatever --image says.</source>
        <translation>На чертеже показаны все позиции, независимо от --image.</translation>
    </message>
    <message>
        <source>The tables run on to further sheets: %1.</source>
        <translation>Таблицы продолжаются на следующих листах: %1.</translation>
    </message>
    <message>
        <source>Write a panel&apos;s fabrication drawing, with its image table and drill table.</source>
        <translation>Записать производственный чертёж панели с таблицами позиций и отверстий.</translation>
    </message>
    <message>
        <source>The drawing to write: .pdf, .svg or .png.</source>
        <translation>Файл чертежа: .pdf, .svg или .png.</translation>
    </message>
    <message>
        <source>The paper, in landscape. The default follows the locale.</source>
        <translation>Формат бумаги, альбомный. По умолчанию зависит от локали.</translation>
    </message>
    <message>
        <source>A size in pixels, in place of a paper.</source>
        <translation>Размер в пикселях вместо формата бумаги.</translation>
    </message>
    <message>
        <source>For the title block. The default is the job&apos;s name.</source>
        <translation>Для основной надписи. По умолчанию имя проекта.</translation>
    </message>
    <message>
        <source>For the title block.</source>
        <translation>Для основной надписи.</translation>
    </message>
    <message>
        <source>The unit shown.</source>
        <translation>Единица измерения.</translation>
    </message>
    <message>
        <source>It was taken as a retest. If it is the same list edited, import it again with --repeated edited.</source>
        <translation>Он принят за повторный тест. Если это тот же список после правки, импортируйте его снова с --repeated edited.</translation>
    </message>
    <message>
        <source>It was taken as the same list edited. If the boards were tested again, import it again with --repeated retest.</source>
        <translation>Он принят за тот же список после правки. Если платы тестировались заново, импортируйте его снова с --repeated retest.</translation>
    </message>
    <message>
        <source>These are tests of assembled boards, but the job is set to bare boards. Change that in the window&apos;s Job Settings.</source>
        <translation>Это тесты смонтированных плат, но в проекте выбраны платы без монтажа. Измените это в окне, в параметрах проекта.</translation>
    </message>
    <message>
        <source>Some faults name only fixture pins. Give --pin-map FILE to place them.</source>
        <translation>В некоторых дефектах указаны только иглы адаптера. Укажите --pin-map FILE, чтобы найти их на плате.</translation>
    </message>
    <message>
        <source>The fault list, or the log of one of these testers: %1.</source>
        <translation>Список дефектов или протокол одного из этих тестеров: %1.</translation>
    </message>
    <message>
        <source>What the fixture&apos;s pins touch: a list of pins with nets, points or places, or a GATS .ADR file. With --store it is kept with the job.</source>
        <translation>Чего касаются иглы адаптера: список игл с цепями, точками или координатами либо файл .ADR тестера GATS. С --store сохраняется вместе с проектом.</translation>
    </message>
    <message>
        <source>What a list is that repeats an earlier one&apos;s tests: retest or edited.</source>
        <translation>Как понимать список, повторяющий тесты более раннего: retest (повторный тест) или edited (правка).</translation>
    </message>
    <message>
        <source>A part covers --from, so measure against %1. Continuity then means --misses, and none means --reaches.</source>
        <translation>Точка --from закрыта компонентом, поэтому измеряйте относительно %1. Тогда контакт означает --misses, а его отсутствие — --reaches.</translation>
    </message>
    <message>
        <source>A point of the same net that has no continuity to it.</source>
        <translation>Точка той же цепи, с которой нет контакта.</translation>
    </message>
    <message>
        <source>all</source>
        <comment>how much of the copper a job has</comment>
        <translation>вся</translation>
    </message>
    <message>
        <source>pads only</source>
        <translation>только площадки</translation>
    </message>
    <message>
        <source>tracks, but perhaps not all copper</source>
        <translation>проводники, но, возможно, не вся медь</translation>
    </message>
    <message>
        <source>copper layer %1, negative</source>
        <translation>слой меди %1, негативный</translation>
    </message>
    <message>
        <source>copper layer %1</source>
        <translation>слой меди %1</translation>
    </message>
    <message>
        <source>bottom solder mask</source>
        <translation>нижняя паяльная маска</translation>
    </message>
    <message>
        <source>top solder mask</source>
        <translation>верхняя паяльная маска</translation>
    </message>
    <message>
        <source>bottom silkscreen</source>
        <translation>нижняя шелкография</translation>
    </message>
    <message>
        <source>top silkscreen</source>
        <translation>верхняя шелкография</translation>
    </message>
    <message>
        <source>board outline</source>
        <translation>контур платы</translation>
    </message>
    <message>
        <source>drilled holes</source>
        <translation>отверстия</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>не используется</translation>
    </message>
    <message>
        <source>artwork</source>
        <translation>Gerber-данные</translation>
    </message>
    <message>
        <source>artwork offset</source>
        <translation>смещение Gerber-данных</translation>
    </message>
    <message>
        <source>nets that agree</source>
        <translation>совпадающие цепи</translation>
    </message>
    <message>
        <source>--layer takes a file and a layer number, such as inner.gbr=2, not &quot;%1&quot;.</source>
        <translation>--layer принимает файл и номер слоя, например inner.gbr=2, а не «%1».</translation>
    </message>
    <message>
        <source>%1 cannot be both negative and positive.</source>
        <translation>%1 не может быть одновременно негативным и позитивным.</translation>
    </message>
    <message>
        <source>--layer, --negative and --positive need artwork, and none was read.</source>
        <translation>Для --layer, --negative и --positive нужны Gerber-данные, а они не были прочитаны.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is on none of the shorted nets of image %2.</source>
        <translation>«%1» не принадлежит ни одной из замкнутых цепей платы %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits several points. Name one by its place, as @x,y,layer.</source>
        <translation>«%1» подходит к нескольким точкам. Укажите одну по координатам: @x,y,слой.</translation>
    </message>
    <message>
        <source>Which kind of reading to ask for: ohms (the default) or volts.</source>
        <translation>Какие измерения запрашивать: ohms (по умолчанию) или volts.</translation>
    </message>
    <message>
        <source>The meter&apos;s resolution: 0.001 ohm or 0.00001 volt by default.</source>
        <translation>Разрешение прибора: по умолчанию 0.001 Ом или 0.00001 В.</translation>
    </message>
    <message>
        <source>A four-wire resistance between two points. Repeatable.</source>
        <translation>Сопротивление между двумя точками по четырёхпроводной схеме. Можно повторять.</translation>
    </message>
    <message>
        <source>A current that goes in at P and out at Q, through the short.</source>
        <translation>Ток, который входит в P и выходит из Q через замыкание.</translation>
    </message>
    <message>
        <source>P against Q while that current flows, with its sign. Repeatable.</source>
        <translation>Напряжение P относительно Q при этом токе, со знаком. Можно повторять.</translation>
    </message>
    <message>
        <source>The copper&apos;s thickness where the file gives none: 0.035 by default.</source>
        <translation>Толщина меди, если в файле она не указана: по умолчанию 0.035.</translation>
    </message>
    <message>
        <source>--thickness takes millimetres, from 0.001 to 1.</source>
        <translation>--thickness задаётся в миллиметрах, от 0.001 до 1.</translation>
    </message>
    <message>
        <source>--resolution takes ohms or volts above zero, not &quot;%1&quot;.</source>
        <translation>--resolution задаётся в омах или вольтах больше нуля, а не «%1».</translation>
    </message>
    <message>
        <source>Give --drive once. All voltages are taken under that one current.</source>
        <translation>Укажите --drive один раз. Все напряжения относятся к этому току.</translation>
    </message>
    <message>
        <source>--%1 takes two points and a value, such as &quot;U1-3 C2-1 41.2m&quot;, not &quot;%2&quot;.</source>
        <translation>--%1 требует две точки и значение, например «U1-3 C2-1 41.2m», а не «%2».</translation>
    </message>
    <message>
        <source>Feed %1 in at %2 and out at %3, and give that as --drive.</source>
        <translation>Подайте %1: плюс на %2, минус на %3, и укажите это в --drive.</translation>
    </message>
    <message>
        <source>Next reading: %1 against %2</source>
        <translation>Следующее измерение: %1 относительно %2</translation>
    </message>
    <message>
        <source>The background. The default is dark, or white for a PDF.</source>
        <translation>Фон. По умолчанию тёмный, для PDF — белый.</translation>
    </message>
    <message>
        <source>Write a repair ticket, a lot summary, a report for QA or a comparison.</source>
        <translation>Записать ремонтную карту, сводку по партии, отчёт для ОТК или сравнение.</translation>
    </message>
    <message>
        <source>The default is ticket with --serial, compare with --against, and otherwise lot.</source>
        <translation>По умолчанию ticket при --serial, compare при --against, иначе lot.</translation>
    </message>
    <message>
        <source>The second file of a comparison. A report for QA takes one too.</source>
        <translation>Второй файл для сравнения. Подходит и для отчёта ОТК.</translation>
    </message>
    <message>
        <source>look</source>
        <comment>a field 10 mm across to inspect</comment>
        <translation>участок</translation>
    </message>
    <message>
        <source>Boards that wait for a repair or a retest: %1.</source>
        <translation>Плат, ожидающих ремонта или повторного теста: %1.</translation>
    </message>
    <message>
        <source>Import this fault list or tester&apos;s log, and start on its first board.</source>
        <translation>Импортировать этот список дефектов или протокол тестера и начать с его первой платы.</translation>
    </message>
    <message>
        <source>The file has pads only. Nets whose tracks run close are not found.</source>
        <translation>В файле только площадки. Цепи, чьи проводники идут рядом, не будут найдены.</translation>
    </message>
    <message>
        <source>The file may not contain planes and pours. Nets that are near those are not found.</source>
        <translation>В файле может не быть полигонов и экранных слоёв. Цепи рядом с ними не будут найдены.</translation>
    </message>
    <message>
        <source>The list lacks even nets that touch or overlap.</source>
        <translation>В списке нет даже цепей, которые касаются или перекрываются.</translation>
    </message>
    <message>
        <source>The list is complete up to %1.</source>
        <translation>Список полон до %1.</translation>
    </message>
    <message>
        <source>The list is complete up to at least %1.</source>
        <translation>Список полон как минимум до %1.</translation>
    </message>
    <message>
        <source>The file may leave out planes and pours, so a net with separate pieces is not always open.</source>
        <translation>В файле могут отсутствовать полигоны, поэтому цепь из отдельных частей не всегда оборвана.</translation>
    </message>
    <message>
        <source>%1 seems to touch %2 at a large pad. The file gives only the outer size of that pad, so its true shape may leave a gap.</source>
        <translation>Похоже, %1 касается %2 у большой площадки. В файле есть только её габарит, поэтому при настоящей форме зазор возможен.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n separate piece(s). The file does not have all the copper, and the missing copper may connect them.</source>
        <translation>
            <numerusform>В цепи %1 %n отдельная часть. В файле есть не вся медь, и недостающая может их соединять.</numerusform>
            <numerusform>В цепи %1 %n отдельные части. В файле есть не вся медь, и недостающая может их соединять.</numerusform>
            <numerusform>В цепи %1 %n отдельных частей. В файле есть не вся медь, и недостающая может их соединять.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has vias that are not connected to any of its pins.</source>
        <translation>В цепи %1 есть переходные отверстия, не соединённые ни с одним её выводом.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is open: it has %n separate piece(s).</source>
        <translation>
            <numerusform>Обрыв цепи %1: в ней %n отдельная часть.</numerusform>
            <numerusform>Обрыв цепи %1: в ней %n отдельные части.</numerusform>
            <numerusform>Обрыв цепи %1: в ней %n отдельных частей.</numerusform>
        </translation>
    </message>
    <message>
        <source>Several parts share one reference, so pins named %1 are on more than one net: %2.</source>
        <translation>Несколько компонентов носят одно обозначение, поэтому выводы %1 входят в разные цепи: %2.</translation>
    </message>
    <message>
        <source>Pin %1 is not connected, and each of its pads has a net of its own: %2.</source>
        <translation>Вывод %1 не подключён, и у каждой его площадки своя цепь: %2.</translation>
    </message>
    <message>
        <source>No probe can reach %1: it has copper, but no pad or via.</source>
        <translation>Цепь %1 недоступна для щупа: у неё есть медь, но нет площадок и переходных отверстий.</translation>
    </message>
    <message>
        <source>Most pin names are on more than one net. The file probably holds several copies of one board.</source>
        <translation>Большинство имён выводов входит в несколько цепей. Вероятно, в файле несколько копий одной платы.</translation>
    </message>
    <message>
        <source>no point</source>
        <translation>нет точки</translation>
    </message>
    <message>
        <source>%1 is on another layer.</source>
        <translation>%1 теперь на другом слое.</translation>
    </message>
    <message>
        <source>%1 was shifted by %2.</source>
        <translation>%1: смещение на %2.</translation>
    </message>
    <message>
        <source>%1 was shifted by %2, and its net is now %3.</source>
        <translation>%1: смещение на %2, цепь теперь %3.</translation>
    </message>
    <message>
        <source>Other net</source>
        <comment>a change</comment>
        <translation>Другая цепь</translation>
    </message>
    <message>
        <source>Nets joined</source>
        <translation>Цепи объединены</translation>
    </message>
    <message>
        <source>Net split</source>
        <translation>Цепь разделена</translation>
    </message>
    <message>
        <source>Connected</source>
        <comment>a change</comment>
        <translation>Подключено</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <comment>a change</comment>
        <translation>Отключено</translation>
    </message>
    <message>
        <source>Shifted</source>
        <translation>Смещено</translation>
    </message>
    <message>
        <source>Removed</source>
        <comment>a change</comment>
        <translation>Удалено</translation>
    </message>
    <message>
        <source>Added</source>
        <comment>a change</comment>
        <translation>Добавлено</translation>
    </message>
    <message numerus="yes">
        <source>%n unnamed point(s)</source>
        <translation>
            <numerusform>%n точка без имени</numerusform>
            <numerusform>%n точки без имени</numerusform>
            <numerusform>%n точек без имени</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 moved from %2 to %3.</source>
        <translation>%1: перенос из %2 в %3.</translation>
    </message>
    <message>
        <source>All of %1 (%2) is now joined to %3.</source>
        <translation>Вся цепь %1 (%2) теперь соединена с %3.</translation>
    </message>
    <message>
        <source>%1 left %2 for a separate net, %3.</source>
        <translation>%1: отделение от %2 в отдельную цепь %3.</translation>
    </message>
    <message>
        <source>%1 had no net and went to %2.</source>
        <translation>%1: цепи не было, теперь %2.</translation>
    </message>
    <message>
        <source>%1 lost the connection to %2.</source>
        <translation>%1: больше нет соединения с %2.</translation>
    </message>
    <message>
        <source>%1 (%2) was removed.</source>
        <translation>Удалено: %1 (%2).</translation>
    </message>
    <message>
        <source>%1 (%2) was added.</source>
        <translation>Добавлено: %1 (%2).</translation>
    </message>
    <message>
        <source>%1 was renamed to %2.</source>
        <translation>Цепь %1 переименована в %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n connection(s) changed.</source>
        <translation>
            <numerusform>Изменено %n соединение.</numerusform>
            <numerusform>Изменено %n соединения.</numerusform>
            <numerusform>Изменено %n соединений.</numerusform>
        </translation>
    </message>
    <message>
        <source>The points that both files have are connected alike.</source>
        <translation>Точки, которые есть в обоих файлах, соединены одинаково.</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) added, removed or shifted.</source>
        <translation>
            <numerusform>%n точка добавлена, удалена или смещена.</numerusform>
            <numerusform>%n точки добавлены, удалены или смещены.</numerusform>
            <numerusform>%n точек добавлено, удалено или смещено.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n net(s) renamed.</source>
        <translation>
            <numerusform>Переименована %n цепь.</numerusform>
            <numerusform>Переименованы %n цепи.</numerusform>
            <numerusform>Переименовано %n цепей.</numerusform>
        </translation>
    </message>
    <message>
        <source>The two files have the same origin.</source>
        <translation>У обоих файлов одно начало координат.</translation>
    </message>
    <message>
        <source>Every likely place has been inspected. Measure again, or go back to an earlier look.</source>
        <translation>Все вероятные места осмотрены. Повторите измерение или вернитесь к одному из прежних участков.</translation>
    </message>
    <message>
        <source>%1 is more than this copper carries safely. Turn the current down to %2.</source>
        <translation>%1 — больше, чем безопасно для этих проводников. Уменьшите ток до %2.</translation>
    </message>
    <message>
        <source>Limit the current to %1, and raise it slowly. A thin bridge can get hot or burn open.</source>
        <translation>Ограничьте ток до %1 и повышайте его медленно. Тонкая перемычка может нагреться или перегореть.</translation>
    </message>
    <message>
        <source>Limit the supply to %1 before you connect it. If the short opens, more could damage parts.</source>
        <translation>Перед подключением ограничьте напряжение источника до %1. Если замыкание исчезнет, большее напряжение может повредить компоненты.</translation>
    </message>
    <message>
        <source>A meter cannot narrow this short, because the file lacks tracks or planes of these nets. Open the board with its Gerber files, or as IPC-2581.</source>
        <translation>Прибор не поможет уточнить место замыкания: в файле нет дорожек или полигонов этих цепей. Откройте плату вместе с файлами Gerber или в формате IPC-2581.</translation>
    </message>
    <message>
        <source>There is no likely place left for a meter to choose between.</source>
        <translation>Не осталось вероятных мест, между которыми помог бы выбрать прибор.</translation>
    </message>
    <message>
        <source>Take one more reading as a check. So far, one wrong value could mislead.</source>
        <translation>Сделайте ещё одно измерение для проверки. Пока одно неверное значение может ввести в заблуждение.</translation>
    </message>
    <message>
        <source>The first look is all but certain.</source>
        <translation>Дефект почти наверняка на первом участке.</translation>
    </message>
    <message>
        <source>One of the nets has no point within reach where a current could be fed in.</source>
        <translation>У одной из цепей нет доступной точки для подачи тока.</translation>
    </message>
    <message>
        <source>The place is all but certain, but the meter cannot tell on which layer.</source>
        <translation>Место почти наверняка найдено, но прибор не может определить слой.</translation>
    </message>
    <message>
        <source>The reading of %1 does not fit the others, and is left out.</source>
        <translation>Показание %1 не согласуется с остальными и не учитывается.</translation>
    </message>
    <message>
        <source>The reading of %1 does not fit the others. Measure it again.</source>
        <translation>Показание %1 не согласуется с остальными. Повторите это измерение.</translation>
    </message>
    <message>
        <source>The readings do not fit together. Measure the one of %1 again.</source>
        <translation>Показания не согласуются. Повторите измерение, которое дало %1.</translation>
    </message>
    <message>
        <source>No single short explains these readings. Check their units and signs. There may be two shorts, or the board may differ from its file.</source>
        <translation>Одно замыкание не объясняет эти показания. Проверьте единицы и знаки. Возможно, замыканий два или плата отличается от файла.</translation>
    </message>
    <message>
        <source>Measure the voltage between the next two points while the current flows.</source>
        <translation>Измерьте напряжение между следующими двумя точками, пока течёт ток.</translation>
    </message>
    <message>
        <source>Measure the resistance between the next two points with four wires.</source>
        <translation>Измерьте сопротивление между следующими двумя точками по четырёхпроводной схеме.</translation>
    </message>
    <message>
        <source>The meter is too coarse to narrow this further at this current.</source>
        <translation>При таком токе разрешения прибора не хватает для дальнейшего уточнения.</translation>
    </message>
    <message>
        <source>The meter is too coarse to narrow this further.</source>
        <translation>Разрешения прибора не хватает для дальнейшего уточнения.</translation>
    </message>
    <message>
        <source>No further reading of this kind can narrow this. Inspect the looks in turn.</source>
        <translation>Дальнейшие измерения этого вида ничего не уточнят. Осмотрите участки по очереди.</translation>
    </message>
    <message>
        <source>On a plane, feeding a current and measuring volts may still work.</source>
        <translation>На полигоне ещё может помочь подача тока с измерением напряжения.</translation>
    </message>
    <message>
        <source>A reading needs two different points.</source>
        <translation>Для измерения нужны две разные точки.</translation>
    </message>
    <message>
        <source>A voltage needs a drive: the current, and the two points where it is fed in.</source>
        <translation>Для напряжения нужно указать ток и две точки его подачи.</translation>
    </message>
    <message>
        <source>A resistance cannot be below zero, and a current must be above zero.</source>
        <translation>Сопротивление не может быть меньше нуля, а ток должен быть больше нуля.</translation>
    </message>
    <message>
        <source>A point of a reading is on none of the shorted nets.</source>
        <translation>Точка измерения не принадлежит ни одной из замкнутых цепей.</translation>
    </message>
    <message>
        <source>The current must go in on one of the shorted nets and out on another.</source>
        <translation>Ток должен входить в одну из замкнутых цепей и выходить из другой.</translation>
    </message>
    <message>
        <source>No probe can reach either end. Inspect the joints, by X-ray if they are hidden.</source>
        <translation>Ни до одного из концов не достать щупом. Осмотрите паяные соединения, скрытые — рентгеном.</translation>
    </message>
    <message>
        <source>No bare point helps any further. To go on, scrape the solder mask off a covered point.</source>
        <translation>Открытые точки больше не помогут. Чтобы продолжить, соскоблите маску с закрытой точки.</translation>
    </message>
    <message>
        <source>The file does not have the copper between these points, so the search goes from point to point.</source>
        <translation>В файле нет меди между этими точками, поэтому поиск идёт от точки к точке.</translation>
    </message>
    <message>
        <source>Look between the last point with continuity and the first point without it.</source>
        <translation>Ищите между последней точкой, где есть контакт, и первой, где его нет.</translation>
    </message>
    <message>
        <source>A pour or a loop joins these points, so one break cannot separate them. Measure again, and look at where each pad meets its copper.</source>
        <translation>Эти точки соединяет полигон или петля, и один обрыв их не разъединит. Повторите измерение и осмотрите стык каждой площадки с её медью.</translation>
    </message>
    <message>
        <source>via %1</source>
        <comment>%1 is a place, such as: 3 mm left of C1</comment>
        <translation>переход %1</translation>
    </message>
    <message>
        <source>hole %1</source>
        <comment>%1 is a place, such as: 3 mm left of C1</comment>
        <translation>отверстие %1</translation>
    </message>
    <message>
        <source>pad %1</source>
        <comment>%1 is a place, such as: 3 mm left of C1</comment>
        <translation>площадка %1</translation>
    </message>
    <message>
        <source>at %1</source>
        <comment>a place, by the name of a pin</comment>
        <translation>у %1</translation>
    </message>
    <message>
        <source>between %1 and %2</source>
        <comment>two pins</comment>
        <translation>между %1 и %2</translation>
    </message>
    <message>
        <source>%1 right of %2</source>
        <translation>в %1 правее %2</translation>
    </message>
    <message>
        <source>%1 above and right of %2</source>
        <translation>в %1 выше и правее %2</translation>
    </message>
    <message>
        <source>%1 above %2</source>
        <translation>в %1 выше %2</translation>
    </message>
    <message>
        <source>%1 above and left of %2</source>
        <translation>в %1 выше и левее %2</translation>
    </message>
    <message>
        <source>%1 left of %2</source>
        <translation>в %1 левее %2</translation>
    </message>
    <message>
        <source>%1 below and left of %2</source>
        <translation>в %1 ниже и левее %2</translation>
    </message>
    <message>
        <source>%1 below %2</source>
        <translation>в %1 ниже %2</translation>
    </message>
    <message>
        <source>%1 below and right of %2</source>
        <translation>в %1 ниже и правее %2</translation>
    </message>
    <message>
        <source>%1 from the left edge and %2 from the lower edge</source>
        <translation>в %1 от левого и %2 от нижнего края</translation>
    </message>
    <message>
        <source>%1 from the right edge and %2 from the lower edge</source>
        <translation>в %1 от правого и %2 от нижнего края</translation>
    </message>
    <message>
        <source>%1 from the left edge and %2 from the upper edge</source>
        <translation>в %1 от левого и %2 от верхнего края</translation>
    </message>
    <message>
        <source>%1 from the right edge and %2 from the upper edge</source>
        <translation>в %1 от правого и %2 от верхнего края</translation>
    </message>
    <message>
        <source>top side</source>
        <translation>верхняя сторона</translation>
    </message>
    <message>
        <source>bottom side</source>
        <translation>нижняя сторона</translation>
    </message>
    <message>
        <source>inner layer %1</source>
        <translation>внутренний слой %1</translation>
    </message>
    <message>
        <source>%1 (%2 in the file)</source>
        <translation>%1 (в файле %2)</translation>
    </message>
    <message>
        <source>The resistance of this copper cannot be worked out.</source>
        <translation>Не удаётся рассчитать сопротивление этих проводников.</translation>
    </message>
    <message>
        <source>%1 and %2 come no nearer than %3 mm on any layer in this file, which is too far for a bridge. Look for a loose wire, or for a third net that is shorted to both.</source>
        <translation>В этом файле %1 и %2 ни на одном слое не сближаются меньше чем на %3 мм — для перемычки это слишком далеко. Ищите обрезок провода или третью цепь, замкнутую на обе.</translation>
    </message>
    <message>
        <source>Some of these nets have no copper on the same layer in this file.</source>
        <translation>У некоторых из этих цепей в этом файле нет меди на одном слое.</translation>
    </message>
    <message>
        <source>%1 is already there. Choose another folder.</source>
        <translation>%1 уже существует. Выберите другую папку.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>Не удаётся создать папку %1.</translation>
    </message>
    <message>
        <source>%1 in %2 is locked with a password, and was not read. If you need it, unpack it yourself.</source>
        <translation>Файл %1 в %2 защищён паролем и не прочитан. Если он нужен, распакуйте его сами.</translation>
    </message>
    <message>
        <source>%1 in %2 is compressed by a method that is not supported, and was not read. If you need it, unpack it yourself.</source>
        <translation>Файл %1 в %2 сжат неподдерживаемым методом и не прочитан. Если он нужен, распакуйте его сами.</translation>
    </message>
    <message>
        <source>%1 in %2 is damaged or incomplete, and was not read.</source>
        <translation>Файл %1 в %2 повреждён или неполон и не прочитан.</translation>
    </message>
    <message>
        <source>The artwork does not fit image %1, which has only the netlist&apos;s copper.</source>
        <translation>Gerber-данные не подходят к позиции %1, в ней только медь из списка цепей.</translation>
    </message>
    <message>
        <source>Open all the Gerber and drill files of the board together. If a copper layer is not recognised, name it (--layer on the command line).</source>
        <translation>Откройте все файлы Gerber и сверления платы вместе. Если слой меди не распознан, укажите его (--layer в командной строке).</translation>
    </message>
    <message>
        <source>%1: No copper was found. %2</source>
        <translation>%1: медь не найдена. %2</translation>
    </message>
    <message>
        <source>The Gerber files are not used. They are read only with an IPC-D-356 netlist that has points, or alone.</source>
        <translation>Файлы Gerber не используются. Они читаются только со списком цепей IPC-D-356, в котором есть точки, или отдельно.</translation>
    </message>
    <message>
        <source>Copper joins %1 to %2 on layer %3 at %4.</source>
        <translation>Медь соединяет %1 с %2 на слое %3 в точке %4.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n separate piece(s) in the artwork. One is at %2.</source>
        <translation>
            <numerusform>В Gerber-данных цепь %1 состоит из %n отдельной части. Одна из них — в точке %2.</numerusform>
            <numerusform>В Gerber-данных цепь %1 состоит из %n отдельных частей. Одна из них — в точке %2.</numerusform>
            <numerusform>В Gerber-данных цепь %1 состоит из %n отдельных частей. Одна из них — в точке %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The artwork has no pad for %n point(s) of %1. The first is at %2.</source>
        <translation>
            <numerusform>В Gerber-данных нет площадки для %n точки цепи %1. Первая — в %2.</numerusform>
            <numerusform>В Gerber-данных нет площадок для %n точек цепи %1. Первая — в %2.</numerusform>
            <numerusform>В Gerber-данных нет площадок для %n точек цепи %1. Первая — в %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file cannot be read.</source>
        <translation>Файл не удаётся прочитать.</translation>
    </message>
    <message>
        <source>This file is left out. %1</source>
        <translation>Этот файл пропущен. %1</translation>
    </message>
    <message numerus="yes">
        <source>Copper joins %n pin(s) with no net in the netlist to a net: %1.</source>
        <translation>
            <numerusform>Медь соединяет с цепью %n вывод, не имеющий цепи в списке: %1.</numerusform>
            <numerusform>Медь соединяет с цепью %n вывода, не имеющих цепи в списке: %1.</numerusform>
            <numerusform>Медь соединяет с цепью %n выводов, не имеющих цепи в списке: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Copper layer %1 of %2 is missing.</source>
        <translation>Отсутствует слой меди %1 из %2.</translation>
    </message>
    <message>
        <source>A part of %1 could not be read.</source>
        <translation>Часть файла %1 не удалось прочитать.</translation>
    </message>
    <message>
        <source>%1 fits the netlist better with the other polarity.</source>
        <translation>%1 лучше соответствует списку цепей с другой полярностью.</translation>
    </message>
    <message>
        <source>A drill file is missing or damaged, so it is not known where the layers are joined.</source>
        <translation>Файл сверления отсутствует или повреждён, поэтому неизвестно, где соединены слои.</translation>
    </message>
    <message numerus="yes">
        <source>%n net(s) would be in pieces. A layer may be missing or have the wrong polarity.</source>
        <translation>
            <numerusform>%n цепь оказалась бы разорвана. Возможно, слой отсутствует или имеет неверную полярность.</numerusform>
            <numerusform>%n цепи оказались бы разорваны. Возможно, слой отсутствует или имеет неверную полярность.</numerusform>
            <numerusform>%n цепей оказались бы разорваны. Возможно, слой отсутствует или имеет неверную полярность.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n net(s) would touch other nets.</source>
        <translation>
            <numerusform>%n цепь касалась бы других цепей.</numerusform>
            <numerusform>%n цепи касались бы других цепей.</numerusform>
            <numerusform>%n цепей касались бы других цепей.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Copper joins nets at %n more place(s). The checks list them all.</source>
        <translation>
            <numerusform>Медь соединяет цепи ещё в %n месте. Все они перечислены в проверках.</numerusform>
            <numerusform>Медь соединяет цепи ещё в %n местах. Все они перечислены в проверках.</numerusform>
            <numerusform>Медь соединяет цепи ещё в %n местах. Все они перечислены в проверках.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The artwork leaves %n more net(s) in pieces. The checks list them all.</source>
        <translation>
            <numerusform>В Gerber-данных разорвана ещё %n цепь. Все они перечислены в проверках.</numerusform>
            <numerusform>В Gerber-данных разорваны ещё %n цепи. Все они перечислены в проверках.</numerusform>
            <numerusform>В Gerber-данных разорвано ещё %n цепей. Все они перечислены в проверках.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The artwork lacks pads of %n more net(s).</source>
        <translation>
            <numerusform>В Gerber-данных нет площадок ещё %n цепи.</numerusform>
            <numerusform>В Gerber-данных нет площадок ещё %n цепей.</numerusform>
            <numerusform>В Gerber-данных нет площадок ещё %n цепей.</numerusform>
        </translation>
    </message>
    <message>
        <source>It may be of another board, or its layers may be in the wrong order.</source>
        <translation>Возможно, они от другой платы или слои идут в неверном порядке.</translation>
    </message>
    <message numerus="yes">
        <source>It has no pad for %n point(s), so it may be of another revision.</source>
        <translation>
            <numerusform>Нет площадки для %n точки: возможно, это другая ревизия.</numerusform>
            <numerusform>Нет площадки для %n точек: возможно, это другая ревизия.</numerusform>
            <numerusform>Нет площадки для %n точек: возможно, это другая ревизия.</numerusform>
        </translation>
    </message>
    <message>
        <source>The artwork does not fit the netlist and is not used: only %1% of the points find their pad. %2</source>
        <translation>Gerber-данные не соответствуют списку цепей и не используются: свою площадку находят лишь %1% точек. %2</translation>
    </message>
    <message>
        <source>No file names the nets, so they are numbered from the copper. A tester&apos;s net names will not match them. Add the board&apos;s netlist if you have it.</source>
        <translation>Ни в одном файле нет имён цепей, поэтому цепи пронумерованы по меди. Имена цепей тестера с ними не совпадут. Добавьте список цепей платы, если он есть.</translation>
    </message>
    <message>
        <source>The artwork does not fit the netlist: %1% of the points find their pad, and %2% of the nets agree. %3 Its copper is shown, but proves no short or open.</source>
        <translation>Gerber-данные не соответствуют списку цепей: свою площадку находят %1% точек, совпадают %2% цепей. %3 Медь показана, но не доказывает ни замыкания, ни обрыва.</translation>
    </message>
    <message>
        <source>The artwork is not complete. %1 Its copper is shown, but proves no short or open.</source>
        <translation>Gerber-данные неполны. %1 Медь показана, но не доказывает ни замыкания, ни обрыва.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 points (%3%) find their pad in the artwork. It proves no open on the nets of the others.</source>
        <translation>Свою площадку в Gerber-данных находят лишь %1 из %2 точек (%3%). Для цепей остальных точек эти данные не доказывают обрыва.</translation>
    </message>
    <message>
        <source>Shapes on copper layer %1 overlap each other at more than %L2 places.</source>
        <translation>Фигуры на слое меди %1 перекрываются более чем в %L2 местах.</translation>
    </message>
    <message>
        <source>This solder mask covers most of the surface pads, so it is left out.</source>
        <translation>Эта паяльная маска закрывает большинство планарных площадок, поэтому она пропущена.</translation>
    </message>
    <message>
        <source>It is read as negative, because only then does it fit the netlist.</source>
        <translation>Он читается как негативный, потому что только так соответствует списку цепей.</translation>
    </message>
    <message>
        <source>It is read as positive, because only then does it fit the netlist.</source>
        <translation>Он читается как позитивный, потому что только так соответствует списку цепей.</translation>
    </message>
    <message>
        <source>It does not state its number format. The holes fit the pads as %1.</source>
        <translation>Формат чисел в нём не указан. Отверстия совпадают с площадками при формате: %1.</translation>
    </message>
    <message>
        <source>The holes of this file do not lie on the pads, so it is left out.</source>
        <translation>Отверстия этого файла не попадают на площадки, поэтому он пропущен.</translation>
    </message>
    <message>
        <source>Its origin is not that of the copper, so the holes are moved by %1.</source>
        <translation>Его начало координат не совпадает с началом координат меди, поэтому отверстия сдвинуты на %1.</translation>
    </message>
    <message>
        <source>All points lie outside the board edge.</source>
        <translation>Все точки лежат за краем платы.</translation>
    </message>
    <message>
        <source>%1 of %2 points lie outside the board edge.</source>
        <translation>Точек за краем платы: %1 из %2.</translation>
    </message>
    <message>
        <source>The edge may be incomplete, or have other units or another origin.</source>
        <translation>Возможно, край неполон либо у него другие единицы или начало координат.</translation>
    </message>
    <message numerus="yes">
        <source>Copper, points or outlines lie up to %1 mm outside the board, in %n place(s). This line has the first. The file may be damaged or misread there. The view fits the board without them.</source>
        <translation>
            <numerusform>Медь, точки или контуры выходят за плату на расстояние до %1 мм в %n месте. Первое — в этой строке. Возможно, файл там повреждён или прочитан неверно. Вид вписывает плату без них.</numerusform>
            <numerusform>Медь, точки или контуры выходят за плату на расстояние до %1 мм в %n местах. Первое — в этой строке. Возможно, файл там повреждён или прочитан неверно. Вид вписывает плату без них.</numerusform>
            <numerusform>Медь, точки или контуры выходят за плату на расстояние до %1 мм в %n местах. Первое — в этой строке. Возможно, файл там повреждён или прочитан неверно. Вид вписывает плату без них.</numerusform>
        </translation>
    </message>
    <message>
        <source>The board measures %1 × %2 mm, which is unlikely. Check the file&apos;s units (--units).</source>
        <translation>Размер платы %1 × %2 мм маловероятен. Проверьте единицы файла (--units).</translation>
    </message>
    <message>
        <source>The part %1 measures %2 × %3 mm and spans the board. Several parts may share this reference.</source>
        <translation>Компонент %1 размером %2 × %3 мм занимает всю плату. Возможно, это обозначение носят несколько компонентов.</translation>
    </message>
    <message>
        <source>At least %1 pairs of nets touch, the first on this line. A finished design has no such shorts, so the file may be damaged or misread. Do not repair a board by them.</source>
        <translation>Соприкасающихся пар цепей не менее %1, первая — в этой строке. В готовом проекте таких замыканий нет, поэтому файл, возможно, повреждён или прочитан неверно. Не ремонтируйте по ним плату.</translation>
    </message>
    <message>
        <source>The command is not known, so holes may be missing.</source>
        <translation>Команда неизвестна, поэтому отверстий может не хватать.</translation>
    </message>
    <message>
        <source>With its repeats, the file has more than %1 holes, which is the limit.</source>
        <translation>С повторами файл превышает предел в %1 отверстий.</translation>
    </message>
    <message>
        <source>The size of some tools is not given.</source>
        <translation>Размер некоторых инструментов не указан.</translation>
    </message>
    <message>
        <source>%1 has no hole that can be read. %2</source>
        <translation>В %1 не удаётся прочитать ни одного отверстия. %2</translation>
    </message>
    <message>
        <source>The file has no end mark (%1). It may be cut short.</source>
        <translation>В файле нет признака конца (%1). Возможно, он обрезан.</translation>
    </message>
    <message>
        <source>%1, leading zeros kept</source>
        <translation>%1, с ведущими нулями</translation>
    </message>
    <message>
        <source>%1, trailing zeros kept</source>
        <translation>%1, с конечными нулями</translation>
    </message>
    <message>
        <source>Nothing gives the order of the inner layers.</source>
        <translation>Порядок внутренних слоёв нигде не указан.</translation>
    </message>
    <message>
        <source>Its place among the inner layers is a guess.</source>
        <translation>Его место среди внутренних слоёв выбрано предположительно.</translation>
    </message>
    <message>
        <source>Two files are given as layer %1.</source>
        <translation>Два файла указаны как слой %1.</translation>
    </message>
    <message>
        <source>There are more than %1 copper layers, which is the limit.</source>
        <translation>Число слоёв меди превышает предел (%1).</translation>
    </message>
    <message>
        <source>It is an Excellon drill file.</source>
        <translation>Это файл сверловки Excellon.</translation>
    </message>
    <message>
        <source>By its name, it holds back drills, which join no layers.</source>
        <translation>Судя по имени, в нём обратное сверление, которое не соединяет слои.</translation>
    </message>
    <message>
        <source>%1 has the same holes.</source>
        <translation>В %1 те же отверстия.</translation>
    </message>
    <message>
        <source>Its name says so.</source>
        <translation>Так следует из имени.</translation>
    </message>
    <message>
        <source>%1 seems to hold blind or buried holes, but nothing says which layers they join.</source>
        <translation>Похоже, в %1 глухие или скрытые отверстия, но нигде не указано, какие слои они соединяют.</translation>
    </message>
    <message>
        <source>Its comments show that it is a drawing.</source>
        <translation>Судя по комментариям, это чертёж.</translation>
    </message>
    <message>
        <source>A comment in it says &quot;%1&quot;.</source>
        <translation>В комментарии указано «%1».</translation>
    </message>
    <message>
        <source>The file calls its layer &quot;%1&quot;.</source>
        <translation>В файле слой назван «%1».</translation>
    </message>
    <message>
        <source>The report of layer pairs lists it as layer %1.</source>
        <translation>В отчёте о парах слоёв это слой %1.</translation>
    </message>
    <message>
        <source>The report of extensions calls it &quot;%1&quot;.</source>
        <translation>В отчёте о расширениях он назван «%1».</translation>
    </message>
    <message>
        <source>The netlist lists &quot;%1&quot; as layer %2.</source>
        <translation>В списке цепей «%1» — слой %2.</translation>
    </message>
    <message>
        <source>Nothing says what this file is.</source>
        <translation>Назначение этого файла нигде не указано.</translation>
    </message>
    <message>
        <source>By its name, it is a drawing or a layer that is not needed.</source>
        <translation>Судя по имени, это чертёж или ненужный слой.</translation>
    </message>
    <message>
        <source>Its attribute says &quot;%1&quot;.</source>
        <translation>В атрибуте указано «%1».</translation>
    </message>
    <message>
        <source>The job file says &quot;%1&quot;.</source>
        <translation>В файле задания указано «%1».</translation>
    </message>
    <message>
        <source>It belongs to another set of layers.</source>
        <translation>Он относится к другому набору слоёв.</translation>
    </message>
    <message>
        <source>There are several sets of layers. The one with %1 is used.</source>
        <translation>Наборов слоёв несколько. Используется набор с %1.</translation>
    </message>
    <message>
        <source>%1 and %2 seem to be the same layer. The first is used.</source>
        <translation>Похоже, %1 и %2 — один и тот же слой. Используется первый.</translation>
    </message>
    <message>
        <source>%1 is used in its place.</source>
        <translation>Вместо него используется %1.</translation>
    </message>
    <message>
        <source>There are more than %1 Gerber and drill files, which is the limit.</source>
        <translation>Число файлов Gerber и сверловки превышает предел (%1).</translation>
    </message>
    <message>
        <source>It is a solder mask or a silkscreen, but nothing gives its side.</source>
        <translation>Это паяльная маска или шелкография, но сторона не указана.</translation>
    </message>
    <message>
        <source>Several files are named &quot;%1&quot;. Give the folder too.</source>
        <translation>Файлов с именем «%1» несколько. Укажите и папку.</translation>
    </message>
    <message>
        <source>There is no Gerber or drill file named &quot;%1&quot;.</source>
        <translation>Нет файла Gerber или сверловки с именем «%1».</translation>
    </message>
    <message>
        <source>%1 is a drill file, so it cannot be a layer.</source>
        <translation>%1 — файл сверловки, он не может быть слоем.</translation>
    </message>
    <message>
        <source>A layer&apos;s number must be from 1 to %1.</source>
        <translation>Номер слоя должен быть от 1 до %1.</translation>
    </message>
    <message>
        <source>You chose this.</source>
        <translation>Это ваш выбор.</translation>
    </message>
    <message>
        <source>Nothing says what this file is, so it is taken as copper.</source>
        <translation>Назначение файла не указано, поэтому он считается медью.</translation>
    </message>
    <message>
        <source>Nothing says which files are copper.</source>
        <translation>Нигде не указано, какие файлы — медь.</translation>
    </message>
    <message>
        <source>It is the only file, so it is taken as copper.</source>
        <translation>Это единственный файл, поэтому он считается медью.</translation>
    </message>
    <message>
        <source>%1 says that it is mirrored, so it may not line up with the other layers.</source>
        <translation>%1 помечен как зеркальный и может не совпасть с другими слоями.</translation>
    </message>
    <message>
        <source>No file is a copper layer.</source>
        <translation>Ни один файл не является слоем меди.</translation>
    </message>
    <message>
        <source>The board has %1 layers, and these have no file: %2.</source>
        <translation>Слоёв на плате: %1. Нет файлов для слоёв: %2.</translation>
    </message>
    <message>
        <source>Nothing says what these files are, so they are not used: %1.</source>
        <translation>Назначение этих файлов не указано, поэтому они не используются: %1.</translation>
    </message>
    <message>
        <source>It is marked as negative.</source>
        <translation>Он помечен как негативный.</translation>
    </message>
    <message>
        <source>Such a file is usually negative.</source>
        <translation>Такой файл обычно негативный.</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 или %2</translation>
    </message>
    <message>
        <source>%1 files cannot be read.</source>
        <translation>Файлы %1 не читаются.</translation>
    </message>
    <message>
        <source>Its macro is too complex.</source>
        <translation>Её макрос слишком сложен.</translation>
    </message>
    <message>
        <source>It has too few numbers.</source>
        <translation>В ней слишком мало чисел.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>«%1» — не число.</translation>
    </message>
    <message>
        <source>The aperture has no number.</source>
        <translation>У апертуры нет номера.</translation>
    </message>
    <message>
        <source>Its macro &quot;%1&quot; is not defined.</source>
        <translation>Её макрос «%1» не определён.</translation>
    </message>
    <message>
        <source>It is not defined.</source>
        <translation>Она не определена.</translation>
    </message>
    <message>
        <source>Too many of the apertures are very complex or cannot be read.</source>
        <translation>Слишком много апертур очень сложны или не читаются.</translation>
    </message>
    <message>
        <source>The command has a value that is not allowed.</source>
        <translation>В команде недопустимое значение.</translation>
    </message>
    <message>
        <source>The command is not known.</source>
        <translation>Неизвестная команда.</translation>
    </message>
    <message>
        <source>No block is open.</source>
        <translation>Нет открытого блока.</translation>
    </message>
    <message>
        <source>With its repeats and blocks, the file draws more than %1 shapes or %2 corners, which is the limit.</source>
        <translation>С повторами и блоками файл превышает предел в %1 фигур или %2 вершин.</translation>
    </message>
    <message>
        <source>Blocks and repeats are nested more than %1 deep.</source>
        <translation>Вложенность блоков и повторов больше %1.</translation>
    </message>
    <message>
        <source>A coordinate is too large.</source>
        <translation>Координата слишком велика.</translation>
    </message>
    <message>
        <source>The file does not give its unit. It is read in inches.</source>
        <translation>В файле не указаны единицы. Он читается в дюймах.</translation>
    </message>
    <message>
        <source>The file does not give the format of its coordinates. It may be in the old form RS-274D. Export it again as RS-274X or Gerber X2.</source>
        <translation>В файле не указан формат координат. Возможно, это старый формат RS-274D. Экспортируйте его заново как RS-274X или Gerber X2.</translation>
    </message>
    <message>
        <source>Something is drawn before an aperture is selected.</source>
        <translation>Рисование начинается до выбора апертуры.</translation>
    </message>
    <message>
        <source>What aperture D%1 draws is missing. %2</source>
        <translation>Нарисованное апертурой D%1 отсутствует. %2</translation>
    </message>
    <message>
        <source>The file goes on after its end mark. The rest is not read.</source>
        <translation>Файл продолжается после признака конца. Остаток не читается.</translation>
    </message>
    <message>
        <source>A region or a block is not closed at the end of the file.</source>
        <translation>Область или блок не закрыты в конце файла.</translation>
    </message>
    <message>
        <source>This is not a Gerber file.</source>
        <translation>Это не файл Gerber.</translation>
    </message>
    <message>
        <source>A primitive of its macro has too few numbers.</source>
        <translation>В примитиве её макроса слишком мало чисел.</translation>
    </message>
    <message>
        <source>Its macro has a primitive of an unknown kind.</source>
        <translation>В её макросе есть примитив неизвестного вида.</translation>
    </message>
    <message>
        <source>The expression &quot;%1&quot; has no value.</source>
        <translation>Выражение «%1» не вычисляется.</translation>
    </message>
    <message>
        <source>A polygon must have from 3 to %1 corners.</source>
        <translation>У многоугольника должно быть от 3 до %1 вершин.</translation>
    </message>
    <message>
        <source>Its macro has more than %1 primitives.</source>
        <translation>В её макросе больше %1 примитивов.</translation>
    </message>
    <message>
        <source>A size is negative or too large.</source>
        <translation>Размер отрицателен или слишком велик.</translation>
    </message>
    <message>
        <source>A block aperture cannot draw a line.</source>
        <translation>Блочной апертурой нельзя провести линию.</translation>
    </message>
    <message>
        <source>A region has more than %1 corners.</source>
        <translation>В области больше %1 вершин.</translation>
    </message>
    <message>
        <source>The copper layers are not listed in order. The top layer was put first and the bottom layer last. Check the order of the inner layers.</source>
        <translation>Слои меди перечислены не по порядку. Верхний слой поставлен первым, нижний — последним. Проверьте порядок внутренних слоёв.</translation>
    </message>
    <message>
        <source>The copper in this file has no net names. Pins get their nets from the logical netlist. Tracks and vias have no net.</source>
        <translation>У меди в этом файле нет имён цепей. Выводы получают цепи из логического списка цепей. У проводников и переходных отверстий цепи нет.</translation>
    </message>
    <message>
        <source>A cavity is milled to a depth, but the file does not give the thickness of each layer. It was taken to reach no layer but the one that it starts on.</source>
        <translation>Полость фрезеруется на глубину, но в файле указаны толщины не всех слоёв. Принято, что она затрагивает только начальный слой.</translation>
    </message>
    <message>
        <source>With these repeat counts, images overlap, leave the panel or are missing. Check the panel, and try the other setting for repeat counts.</source>
        <translation>При таком числе повторов позиции перекрываются, выходят за панель или отсутствуют. Проверьте панель и попробуйте другую настройку числа повторов.</translation>
    </message>
    <message>
        <source>Some arcs have no direction, and the standard does not define one clearly. They were read as clockwise, as its schema says.</source>
        <translation>У некоторых дуг не задано направление, и стандарт не определяет его однозначно. Они прочитаны по часовой стрелке, как указано в его схеме.</translation>
    </message>
    <message>
        <source>Some arcs have ends that nearly meet and a centre far outside the board. They were read as straight lines.</source>
        <translation>У некоторых дуг концы почти совпадают, а центр лежит далеко за платой. Они прочитаны как отрезки.</translation>
    </message>
    <message>
        <source>The file has no solder mask, so it does not say which pads can be probed. All pins are assumed to be uncovered.</source>
        <translation>В файле нет паяльной маски, поэтому неизвестно, какие площадки доступны щупу. Все выводы считаются открытыми.</translation>
    </message>
    <message>
        <source>%1 is not read in full, and may change copper, holes or connections. A net that seems open may be whole.</source>
        <translation>%1 читается не полностью и может менять медь, отверстия или соединения. Цепь, которая кажется оборванной, может быть целой.</translation>
    </message>
    <message>
        <source>Its holes go to copper layers that are not in the file.</source>
        <translation>Его отверстия доходят до слоёв меди, которых нет в файле.</translation>
    </message>
    <message>
        <source>It holds only a header, comments or lists of net names.</source>
        <translation>В нём только заголовок, комментарии или списки имён цепей.</translation>
    </message>
    <message>
        <source>The image &quot;%1&quot; is not PRIMARY, PANEL or a number from 1 to 9999. Its records are shown as the panel&apos;s own.</source>
        <translation>Позиция «%1» — не PRIMARY, не PANEL и не число от 1 до 9999. Её записи показаны как записи самой панели.</translation>
    </message>
    <message>
        <source>The image &quot;%1&quot; is not PRIMARY, PANEL or a number from 1 to 9999. It is read as the primary image.</source>
        <translation>Позиция «%1» — не PRIMARY, не PANEL и не число от 1 до 9999. Она прочитана как основная.</translation>
    </message>
    <message>
        <source>The units &quot;%1&quot; are not known, so inches are assumed. If the board is 2.54 times too large, choose millimetres (--units mm).</source>
        <translation>Единицы «%1» неизвестны, поэтому приняты дюймы. Если плата в 2,54 раза больше нужного, выберите миллиметры (--units mm).</translation>
    </message>
    <message>
        <source>The %1 file beside the netlist is not used. %2</source>
        <translation>Файл %1 рядом со списком цепей не используется. %2</translation>
    </message>
    <message>
        <source>The artwork is not used. %1</source>
        <translation>Данные Gerber не используются. %1</translation>
    </message>
    <message>
        <source>%1 holds no %2 file. %3</source>
        <translation>В %1 нет файлов %2. %3</translation>
    </message>
    <message>
        <source>%1 is not an %2 file. It begins with &quot;%3&quot;.</source>
        <translation>%1 — не файл %2. Он начинается с «%3».</translation>
    </message>
    <message>
        <source>Plated cavity</source>
        <translation>Металлиз. полость</translation>
    </message>
    <message>
        <source>Edge plating</source>
        <translation>Металлизация торца</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Слой %1</translation>
    </message>
    <message>
        <source>Layers %1–%2</source>
        <translation>Слои %1–%2</translation>
    </message>
    <message>
        <source>Fixture pin %1 touches image %2, but this test is of image %3.</source>
        <translation>Игла %1 касается позиции %2, а этот тест относится к позиции %3.</translation>
    </message>
    <message>
        <source>The pin map ties fixture pin %1 to “%2”, which is not on this board.</source>
        <translation>Карта игл связывает иглу %1 с «%2», чего на этой плате нет.</translation>
    </message>
    <message>
        <source>Fixture pin %1 is not in the pin map %2.</source>
        <translation>Иглы %1 нет в карте игл %2.</translation>
    </message>
    <message>
        <source>These pins fit nothing on the board, or several nets, and are left out: %1.</source>
        <translation>Эти иглы не соответствуют ничему на плате или соответствуют нескольким цепям и пропущены: %1.</translation>
    </message>
    <message>
        <source>These pins are listed for more than one net, and are left out: %1.</source>
        <translation>Эти иглы указаны для нескольких цепей и пропущены: %1.</translation>
    </message>
    <message numerus="yes">
        <source>The pin map %1 ties %n pin(s) to the board.</source>
        <translation>
            <numerusform>Карта игл %1 связывает с платой %n иглу.</numerusform>
            <numerusform>Карта игл %1 связывает с платой %n иглы.</numerusform>
            <numerusform>Карта игл %1 связывает с платой %n игл.</numerusform>
        </translation>
    </message>
    <message>
        <source>The places in %1 do not fit this board, or fit it in more than one way. Check that it is the map of this board&apos;s fixture, or add a column with each pin&apos;s net.</source>
        <translation>Координаты в %1 не подходят к этой плате или подходят несколькими способами. Проверьте, что это карта адаптера этой платы, или добавьте столбец с цепью каждой иглы.</translation>
    </message>
    <message>
        <source>%1 does not fit this board: %2 of its %3 pins name nothing on it. Check that it is the map of this board&apos;s fixture.</source>
        <translation>%1 не подходит к этой плате: для %2 из %3 игл на ней ничего не найдено. Проверьте, что это карта адаптера этой платы.</translation>
    </message>
    <message>
        <source>The pins also fit with the fixture turned or mirrored. It was taken as lying like the netlist. Check the first fault with a meter.</source>
        <translation>Иглы подходят и при повёрнутом или зеркальном адаптере. Принято, что он расположен как список цепей. Проверьте первый дефект прибором.</translation>
    </message>
    <message>
        <source>The tester names fixture pins (%1). Load a pin map, which says what each pin touches.</source>
        <translation>Тестер называет иглы адаптера (%1). Загрузите карту игл, где указано, чего касается каждая игла.</translation>
    </message>
    <message>
        <source>The fixture pins (%1) were taken as the netlist&apos;s tester channels.</source>
        <translation>Иглы адаптера (%1) приняты за каналы тестера из списка цепей.</translation>
    </message>
    <message>
        <source>“%1” was read as %2. One of the two names seems to be shortened.</source>
        <translation>«%1» прочитано как %2. Похоже, одно из двух имён сокращено.</translation>
    </message>
    <message>
        <source>Both points are on the net %1. A short needs two different nets.</source>
        <translation>Обе точки принадлежат цепи %1. Для замыкания нужны две разные цепи.</translation>
    </message>
    <message>
        <source>The two points are on different nets, %1 and %2, and no part connects them.</source>
        <translation>Эти две точки принадлежат разным цепям, %1 и %2, и никакой компонент их не соединяет.</translation>
    </message>
    <message>
        <source>“%1” is not on the net %2, and was left out.</source>
        <translation>«%1» не принадлежит цепи %2 и не учтено.</translation>
    </message>
    <message>
        <source>The tester also names %1, which was not found on this board.</source>
        <translation>Тестер также называет %1, но на этой плате это не найдено.</translation>
    </message>
    <message numerus="yes">
        <source>The list has no times, and its file is older than the latest test of %n board(s). Its results were put before that test.</source>
        <translation>
            <numerusform>В списке нет времени, а его файл старше последнего теста %n платы. Его результаты поставлены перед этим тестом.</numerusform>
            <numerusform>В списке нет времени, а его файл старше последнего теста %n плат. Его результаты поставлены перед этим тестом.</numerusform>
            <numerusform>В списке нет времени, а его файл старше последнего теста %n плат. Его результаты поставлены перед этим тестом.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The import stopped after %n test(s), which are in the log. Import the list again to add the rest. The next step failed: %1</source>
        <translation>
            <numerusform>Импорт остановлен; в журнал записан %n тест. Импортируйте список ещё раз, чтобы добавить остальные. Следующий шаг не удался: %1</numerusform>
            <numerusform>Импорт остановлен; в журнал записано %n теста. Импортируйте список ещё раз, чтобы добавить остальные. Следующий шаг не удался: %1</numerusform>
            <numerusform>Импорт остановлен; в журнал записано %n тестов. Импортируйте список ещё раз, чтобы добавить остальные. Следующий шаг не удался: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has exactly the rows of %2, which is already in the log, and no times of day. It may be a copy, or a retest with the same results.</source>
        <translation>В %1 точно те же строки, что и в %2, который уже есть в журнале, и нет времени суток. Это может быть копия или повторный тест с теми же результатами.</translation>
    </message>
    <message>
        <source>%1 was left out, since %2 holds the same results.</source>
        <translation>%1 пропущен, так как %2 содержит те же результаты.</translation>
    </message>
    <message numerus="yes">
        <source>%1 was imported before, and %n test(s) of it are now missing or different. The new file may correct them, or only add to them.</source>
        <translation>
            <numerusform>%1 уже импортировался, и теперь %n его тест отсутствует или отличается. Новый файл может исправлять прежние данные или только дополнять их.</numerusform>
            <numerusform>%1 уже импортировался, и теперь %n его теста отсутствуют или отличаются. Новый файл может исправлять прежние данные или только дополнять их.</numerusform>
            <numerusform>%1 уже импортировался, и теперь %n его тестов отсутствуют или отличаются. Новый файл может исправлять прежние данные или только дополнять их.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 repeats %2 of the %n test(s) of the earlier list %3, and has no times of day. It may be an edited copy of that list, or a retest of its boards.</source>
        <translation>
            <numerusform>%1 повторяет %2 из %n теста прежнего списка %3, и в нём нет времени суток. Это может быть исправленная копия того списка или повторный тест его плат.</numerusform>
            <numerusform>%1 повторяет %2 из %n тестов прежнего списка %3, и в нём нет времени суток. Это может быть исправленная копия того списка или повторный тест его плат.</numerusform>
            <numerusform>%1 повторяет %2 из %n тестов прежнего списка %3, и в нём нет времени суток. Это может быть исправленная копия того списка или повторный тест его плат.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (time of the file)</source>
        <translation>%1 (время файла)</translation>
    </message>
    <message>
        <source>This fault has just been withdrawn at another station. Your verdict was not saved.</source>
        <translation>Этот дефект только что отозван на другой станции. Ваше решение не сохранено.</translation>
    </message>
    <message>
        <source>Waiting for retest</source>
        <translation>Ждёт повторного теста</translation>
    </message>
    <message>
        <source>The tester did not name both ends. Check first that there is no continuity from A to B.</source>
        <translation>Тестер не назвал оба конца. Сначала убедитесь, что цепь от A до B не звонится.</translation>
    </message>
    <message>
        <source>The tester&apos;s board number is used as the image number. Nobody has confirmed that they are the same.</source>
        <translation>Номер платы от тестера взят как номер позиции. Никто не подтвердил, что они совпадают.</translation>
    </message>
    <message>
        <source>Look %1</source>
        <comment>a place to look at, by its number</comment>
        <translation>Участок %1</translation>
    </message>
    <message>
        <source>Suspect %1</source>
        <translation>Кандидат %1</translation>
    </message>
    <message>
        <source>pins %1</source>
        <translation>выводы %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more part(s)</source>
        <translation>
            <numerusform>%1 и ещё %n компонент</numerusform>
            <numerusform>%1 и ещё %n компонента</numerusform>
            <numerusform>%1 и ещё %n компонентов</numerusform>
        </translation>
    </message>
    <message>
        <source>solder bridge across %1</source>
        <translation>перемычка припоя через %1</translation>
    </message>
    <message>
        <source>broken track</source>
        <translation>обрыв проводника</translation>
    </message>
    <message>
        <source>plating of the hole</source>
        <translation>металлизация отверстия</translation>
    </message>
    <message>
        <source>solder joint</source>
        <translation>паяное соединение</translation>
    </message>
    <message>
        <source>the part, or solder under it</source>
        <translation>компонент или припой под ним</translation>
    </message>
    <message>
        <source>The defect is very likely inside the board, where it cannot be reached. That usually means scrap.</source>
        <translation>Дефект почти наверняка внутри платы, и до него не добраться. Обычно это означает брак.</translation>
    </message>
    <message>
        <source>This place is inside the board and cannot be seen. It is only a guess, so measure before you decide.</source>
        <translation>Это место внутри платы, и его не видно. Это лишь предположение, поэтому сначала измерьте.</translation>
    </message>
    <message>
        <source>through the board</source>
        <translation>сквозь плату</translation>
    </message>
    <message>
        <source>layers %1 to %2</source>
        <translation>слои с %1 по %2</translation>
    </message>
    <message>
        <source>Far too high</source>
        <translation>Намного выше нормы</translation>
    </message>
    <message>
        <source>Far too low</source>
        <translation>Намного ниже нормы</translation>
    </message>
    <message>
        <source>%1 times too high</source>
        <translation>Выше нормы: ×%1</translation>
    </message>
    <message>
        <source>%1 times too low</source>
        <translation>Ниже нормы: ÷%1</translation>
    </message>
    <message>
        <source>Above the limit</source>
        <translation>Выше допуска</translation>
    </message>
    <message>
        <source>Below the limit</source>
        <translation>Ниже допуска</translation>
    </message>
    <message>
        <source>Check that %1 is fitted and not cracked, and that all its pins are soldered.</source>
        <translation>Проверьте, что %1 установлен, не треснул и все его выводы припаяны.</translation>
    </message>
    <message>
        <source>Look for a solder bridge across %1. If there is none, check its marking.</source>
        <translation>Поищите перемычку припоя на %1. Если её нет, проверьте маркировку.</translation>
    </message>
    <message>
        <source>Check the marking of %1 and its solder joints, then measure the part.</source>
        <translation>Проверьте маркировку и пайку %1, затем измерьте компонент.</translation>
    </message>
    <message>
        <source>If it is good, check the track from each of its pins.</source>
        <translation>Если он исправен, проверьте проводник от каждого вывода.</translation>
    </message>
    <message>
        <source>Should be %1</source>
        <translation>Норма: %1</translation>
    </message>
    <message>
        <source>%1 was not opened. Scan it again.</source>
        <translation>Плата %1 не открыта. Отсканируйте её ещё раз.</translation>
    </message>
    <message>
        <source>Saved: not here.</source>
        <translation>Сохранено: здесь нет.</translation>
    </message>
    <message>
        <source>The reading was for another fault.</source>
        <translation>Показание относилось к другому дефекту.</translation>
    </message>
    <message>
        <source>Saved: %1.</source>
        <translation>Сохранено: %1.</translation>
    </message>
    <message>
        <source>The last reading was taken back.</source>
        <translation>Последнее показание отменено.</translation>
    </message>
    <message>
        <source>This verdict is already saved.</source>
        <translation>Это решение уже сохранено.</translation>
    </message>
    <message>
        <source>The fault that was entered by hand is withdrawn.</source>
        <translation>Дефект, введённый вручную, отозван.</translation>
    </message>
    <message>
        <source>The server has not confirmed your last step yet, so this step was not done. Try again in a moment.</source>
        <translation>Сервер ещё не подтвердил предыдущее действие, поэтому это не выполнено. Повторите чуть позже.</translation>
    </message>
    <message>
        <source>This fault already has the verdict “%1”.</source>
        <translation>По этому дефекту уже есть решение «%1».</translation>
    </message>
    <message>
        <source>%1 has been repaired.</source>
        <translation>Плата %1 отремонтирована.</translation>
    </message>
    <message>
        <source>No file names the nets.</source>
        <translation>Ни в одном файле нет имён цепей.</translation>
    </message>
    <message>
        <source>The artwork could not be checked against a netlist.</source>
        <translation>Топологию не удалось сверить со списком цепей.</translation>
    </message>
    <message>
        <source>%1 of %2 nets agree with the artwork.</source>
        <translation>Совпадает с топологией цепей: %1 из %2.</translation>
    </message>
    <message>
        <source>There is no netlist. %1 of the %2 nets that the Gerber files name agree with their copper.</source>
        <translation>Списка цепей нет. Из цепей, названных в файлах Gerber, с их медью совпадает %1 из %2.</translation>
    </message>
    <message>
        <source>These do not: %1.</source>
        <translation>Не совпадают: %1.</translation>
    </message>
    <message>
        <source>This job requires a list up to %1.</source>
        <translation>Для этого проекта требуется список до %1.</translation>
    </message>
    <message>
        <source>This job requires %1. Missing within it: %2.</source>
        <translation>Для этого проекта требуется %1. В этих пределах не хватает пар: %2.</translation>
    </message>
    <message>
        <source>That meets the required %1.</source>
        <translation>Требование %1 выполнено.</translation>
    </message>
    <message>
        <source>The missing pairs within the required %1 are all accepted.</source>
        <translation>Все недостающие пары в пределах требуемых %1 приняты.</translation>
    </message>
    <message>
        <source>Pairs within %1: %2.</source>
        <translation>Пар в пределах %1: %2.</translation>
    </message>
    <message>
        <source>Not in the list: %1.</source>
        <translation>Нет в списке: %1.</translation>
    </message>
    <message>
        <source>The first pair that the list lacks is %1 and %2, at %3.</source>
        <translation>Первая пара, которой нет в списке: %1 и %2, зазор %3.</translation>
    </message>
    <message>
        <source>%1, shielded</source>
        <comment>another net lies between the two</comment>
        <translation>%1, закрыта</translation>
    </message>
    <message>
        <source>Copper of %1 lies in this gap. A short across it would touch that net too.</source>
        <translation>В этом зазоре лежит медь цепи %1. Замыкание через него задело бы и эту цепь.</translation>
    </message>
    <message>
        <source>If faults were random, you would expect less than one board.</source>
        <translation>При случайных дефектах ожидалось бы меньше одной платы.</translation>
    </message>
    <message numerus="yes">
        <source>If faults were random, you would expect about %n board(s).</source>
        <translation>
            <numerusform>При случайных дефектах ожидалось бы около %n платы.</numerusform>
            <numerusform>При случайных дефектах ожидалось бы около %n плат.</numerusform>
            <numerusform>При случайных дефектах ожидалось бы около %n плат.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) had this fault on image %1, and %2 on all other images.</source>
        <translation>
            <numerusform>Этот дефект был у %n платы в позиции %1 и у %2 во всех остальных.</numerusform>
            <numerusform>Этот дефект был у %n плат в позиции %1 и у %2 во всех остальных.</numerusform>
            <numerusform>Этот дефект был у %n плат в позиции %1 и у %2 во всех остальных.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) had this same fault.</source>
        <translation>
            <numerusform>Этот же дефект был у %n платы.</numerusform>
            <numerusform>Этот же дефект был у %n плат.</numerusform>
            <numerusform>Этот же дефект был у %n плат.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) had a defect within 1 mm of this place.</source>
        <translation>
            <numerusform>Дефект не дальше 1 мм от этого места был у %n платы.</numerusform>
            <numerusform>Дефект не дальше 1 мм от этого места был у %n плат.</numerusform>
            <numerusform>Дефект не дальше 1 мм от этого места был у %n плат.</numerusform>
        </translation>
    </message>
    <message>
        <source>Image %1 fails more often than the others</source>
        <translation>В позиции %1 отказов больше, чем в остальных</translation>
    </message>
    <message>
        <source>%1 of %2 boards failed on this image, and %3 of %4 on the other images.</source>
        <translation>В этой позиции не прошли тест %1 из %2 плат, в остальных — %3 из %4.</translation>
    </message>
    <message>
        <source>%1 of the %2 failed boards are from this image. Some lists have no passes, so this assumes that all images were tested equally often.</source>
        <translation>Из %2 плат, не прошедших тест, %1 — из этой позиции. В некоторых списках нет пройденных тестов, поэтому считается, что все позиции тестировались одинаково часто.</translation>
    </message>
    <message>
        <source>The database %1 holds several repair logs, in the schemas %2, so stations may not see each other&apos;s work. Name one by adding %3 to the address.</source>
        <translation>В базе данных %1 несколько журналов ремонта, в схемах %2, поэтому станции могут не видеть работу друг друга. Укажите один, добавив к адресу %3.</translation>
    </message>
    <message>
        <source>The repair log %1 is in the schema %2, which this user may not use. Ask the database&apos;s administrator for access.</source>
        <translation>Журнал ремонта %1 находится в схеме %2, которая недоступна этому пользователю. Запросите доступ у администратора базы данных.</translation>
    </message>
    <message>
        <source>The repair log is from an older coppertrace and could not be upgraded. It was not changed. Open it once as its owner. %1</source>
        <translation>Журнал ремонта создан более старой версией coppertrace, и обновить его не удалось. Он не изменён. Откройте его один раз от имени владельца. %1</translation>
    </message>
    <message>
        <source>A repair log on a server is named by an address and not by keywords, for example %1.</source>
        <translation>Журнал ремонта на сервере задаётся адресом, а не ключевыми словами, например %1.</translation>
    </message>
    <message>
        <source>The repair log %1 is read-only, because the file %2 belongs to another user. Nothing was saved. Ask an administrator to give the log&apos;s -wal and -shm files to its owner.</source>
        <translation>Журнал ремонта %1 доступен только для чтения, так как файл %2 принадлежит другому пользователю. Ничего не сохранено. Попросите администратора передать файлы -wal и -shm владельцу журнала.</translation>
    </message>
    <message>
        <source>The repair log %1 was changed while it was being read. Try again.</source>
        <translation>Журнал ремонта %1 изменился во время чтения. Повторите попытку.</translation>
    </message>
    <message>
        <source>The repair log %1 is on a network share, where it can be damaged and lose records. Keep it on a local disk, or use PostgreSQL for several stations.</source>
        <translation>Журнал ремонта %1 находится в сетевой папке, где он может быть повреждён и потерять записи. Храните его на локальном диске, а для нескольких станций используйте PostgreSQL.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>the limits of a reading</comment>
        <translation>от %1 до %2</translation>
    </message>
    <message>
        <source>at least %1</source>
        <comment>the limit of a reading</comment>
        <translation>не менее %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <comment>the limit of a reading</comment>
        <translation>не более %1</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>Нет показания</translation>
    </message>
    <message>
        <source>This %1 log was read with a saved column mapping. Delete that profile to use the built-in importer.</source>
        <translation>Этот протокол %1 прочитан по сохранённой разметке столбцов. Удалите этот профиль, чтобы использовать встроенный импорт.</translation>
    </message>
    <message>
        <source>%1 A fault list is a CSV or other delimited text, or the log of one of these testers: %2.</source>
        <translation>%1 Список дефектов — это CSV, другой текст с разделителями или протокол одного из этих тестеров: %2.</translation>
    </message>
    <message>
        <source>%1 is not the log of a known tester (%2), and has no row of headings with “kind” and a column such as “net_a”. Any other list needs a column mapping, saved as a profile (--profile).</source>
        <translation>%1 — не протокол известного тестера (%2), и в нём нет строки заголовков с «kind» и столбцом вроде «net_a». Для любого другого списка нужна разметка столбцов, сохранённая как профиль (--profile).</translation>
    </message>
    <message>
        <source>%1 holds no fault list or tester&apos;s log that can be read. %2</source>
        <translation>В %1 нет списка дефектов или протокола тестера, который можно прочитать. %2</translation>
    </message>
    <message numerus="yes">
        <source>No serial is given for %n test(s). Each counts as a board of its own, which no retest can clear.</source>
        <translation>
            <numerusform>Для %n теста не указан серийный номер. Каждый считается отдельной платой, и повторный тест не снимет её дефекты.</numerusform>
            <numerusform>Для %n тестов не указан серийный номер. Каждый считается отдельной платой, и повторный тест не снимет её дефекты.</numerusform>
            <numerusform>Для %n тестов не указан серийный номер. Каждый считается отдельной платой, и повторный тест не снимет её дефекты.</numerusform>
        </translation>
    </message>
    <message>
        <source>The test “%1” is not known. Its fault is kept as “other”.</source>
        <translation>Тест «%1» неизвестен. Его дефект сохранён как «прочее».</translation>
    </message>
    <message>
        <source>The tester counts %1 faults here, but lists fewer.</source>
        <translation>Тестер насчитал здесь дефектов: %1, но перечислил меньше.</translation>
    </message>
    <message>
        <source>This row is cut short or not understood, and may hold a fault: %1</source>
        <translation>Эта строка оборвана или не распознана и может содержать дефект: %1</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Все файлы</translation>
    </message>
    <message>
        <source>Fault lists</source>
        <translation>Списки дефектов</translation>
    </message>
    <message>
        <source>A pin map is a GATS .ADR file, or a delimited list of pins, each with a net, a point, or an x and a y.</source>
        <translation>Карта игл — это файл .ADR тестера GATS или список игл с разделителями, где у каждой указаны цепь, точка или x и y.</translation>
    </message>
    <message>
        <source>%1 names no fixture pin.</source>
        <translation>В %1 нет ни одной иглы адаптера.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n row(s) from here on, for lack of a pin, or of its net, point or place.</source>
        <translation>
            <numerusform>Начиная отсюда пропущена %n строка: нет иглы либо её цепи, точки или координат.</numerusform>
            <numerusform>Начиная отсюда пропущено %n строки: нет иглы либо её цепи, точки или координат.</numerusform>
            <numerusform>Начиная отсюда пропущено %n строк: нет иглы либо её цепи, точки или координат.</numerusform>
        </translation>
    </message>
    <message>
        <source>This panel failed, so its boards without a fault do not count as passed.</source>
        <translation>Эта панель не прошла тест, поэтому её платы без дефектов не считаются годными.</translation>
    </message>
    <message>
        <source>This line belongs to no test, and is left out: %1</source>
        <translation>Эта строка не относится ни к одному тесту и пропущена: %1</translation>
    </message>
    <message>
        <source>The date “%1” was taken as %2. If the tester writes the year first, give --date-order ymd.</source>
        <translation>Дата «%1» прочитана как %2. Если тестер пишет год первым, укажите --date-order ymd.</translation>
    </message>
    <message>
        <source>“%1” passed the program %2, but it failed %3. The pass is not recorded, so that its faults stay open.</source>
        <translation>«%1» прошла программу %2, но не прошла %3. Годный результат не записан, чтобы её дефекты остались открытыми.</translation>
    </message>
    <message>
        <source>A failed test ends here, but its start is missing. It is left out.</source>
        <translation>Здесь заканчивается тест с отказом, но его начала нет. Он пропущен.</translation>
    </message>
    <message>
        <source>“%1” in a time is not understood, or stands for several time zones. It was ignored. Write a zone as an offset, such as +08:00.</source>
        <translation>«%1» в записи времени не распознано или означает несколько часовых поясов и не учтено. Указывайте пояс как смещение, например +08:00.</translation>
    </message>
    <message>
        <source>This record of a failed board is not understood, and may hold a fault: %1</source>
        <translation>Эта запись о негодной плате не распознана и может содержать дефект: %1</translation>
    </message>
    <message>
        <source>The test of “%1” ended with “%2”, which is neither a pass nor a failure. It is left out.</source>
        <translation>Тест «%1» завершился с «%2», что не означает ни годности, ни отказа. Он пропущен.</translation>
    </message>
    <message>
        <source>The log of this test is cut short. Its faults are kept, but there may be more.</source>
        <translation>Протокол этого теста оборван. Его дефекты сохранены, но могут быть и другие.</translation>
    </message>
    <message>
        <source>The log of this test is cut short, so it counts neither as a pass nor as a failure.</source>
        <translation>Протокол этого теста оборван, поэтому он не считается ни годным, ни отказом.</translation>
    </message>
    <message>
        <source>This run is damaged or cut short, so it counts neither as a pass nor as a failure.</source>
        <translation>Этот прогон повреждён или оборван, поэтому он не считается ни годным, ни отказом.</translation>
    </message>
    <message>
        <source>This XJTAG log was exported by hand, and holds no verdict. Import the log that the tester writes by itself.</source>
        <translation>Этот протокол XJTAG экспортирован вручную и не содержит результата. Импортируйте протокол, который тестер пишет сам.</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Обозначения</translation>
    </message>
    <message>
        <source>Drill table</source>
        <translation>Таблица отверстий</translation>
    </message>
    <message>
        <source>Panel drawing, seen from the top</source>
        <translation>Чертёж панели, вид сверху</translation>
    </message>
    <message>
        <source>Drawn by</source>
        <translation>Разработал</translation>
    </message>
    <message>
        <source>Scale</source>
        <comment>of a drawing</comment>
        <translation>Масштаб</translation>
    </message>
    <message>
        <source>Sheet</source>
        <comment>of a drawing</comment>
        <translation>Лист</translation>
    </message>
    <message>
        <source>Margins</source>
        <translation>Поля</translation>
    </message>
    <message>
        <source>Left, right</source>
        <comment>margins</comment>
        <translation>Поля слева, справа</translation>
    </message>
    <message>
        <source>Bottom, top</source>
        <comment>margins</comment>
        <translation>Поля снизу, сверху</translation>
    </message>
    <message>
        <source>Pad, perhaps a fiducial</source>
        <translation>Площадка, возможно репер</translation>
    </message>
    <message>
        <source>Other marker</source>
        <translation>Другая метка</translation>
    </message>
    <message>
        <source>Open between these two</source>
        <translation>Обрыв между этими точками</translation>
    </message>
    <message>
        <source>Partly guessed: the file gives this copper no net</source>
        <translation>Частично предположено: в файле у этой меди нет цепи</translation>
    </message>
    <message>
        <source>Comparison report</source>
        <translation>Отчёт о сравнении</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Было</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Стало</translation>
    </message>
    <message>
        <source>Where the changes are, in the first file.</source>
        <translation>Где находятся изменения в первом файле.</translation>
    </message>
    <message>
        <source>The points of the two files, matched by place, and which of them are connected.</source>
        <translation>Точки обоих файлов, сопоставленные по положению, и соединения между ними.</translation>
    </message>
    <message>
        <source>The shapes of pads, tracks and planes. Adjacency and the checks have a report of their own.</source>
        <translation>Форму площадок, проводников и полигонов. Для смежности и проверок есть отдельный отчёт.</translation>
    </message>
    <message>
        <source>Letters are probe points, and numbers are places to look. A white tag is on the other side.</source>
        <translation>Буквы — точки прозвонки, числа — места для осмотра. Белая метка находится на другой стороне.</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Что делать</translation>
    </message>
    <message>
        <source>Searched as</source>
        <translation>Режим поиска</translation>
    </message>
    <message>
        <source>Bare board</source>
        <translation>Плата без монтажа</translation>
    </message>
    <message>
        <source>Assembled board</source>
        <translation>Смонтированная плата</translation>
    </message>
    <message>
        <source>Not here</source>
        <translation>Здесь нет</translation>
    </message>
    <message>
        <source>Measured from A</source>
        <translation>Измерено от A</translation>
    </message>
    <message>
        <source>Meter</source>
        <comment>heading: what was measured</comment>
        <translation>Измерение</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Сопротивление</translation>
    </message>
    <message>
        <source>Current fed</source>
        <translation>Поданный ток</translation>
    </message>
    <message>
        <source>%1 (does not fit)</source>
        <translation>%1 (не сходится)</translation>
    </message>
    <message>
        <source>The chance that the defect is in none of these places is %1.</source>
        <translation>Вероятность того, что дефекта нет ни в одном из этих мест: %1.</translation>
    </message>
    <message>
        <source>Good</source>
        <comment>heading: a part was found to be good</comment>
        <translation>Годен</translation>
    </message>
    <message numerus="yes">
        <source>Not shown: %n more part(s).</source>
        <translation>
            <numerusform>Не показан ещё %n компонент.</numerusform>
            <numerusform>Не показаны ещё %n компонента.</numerusform>
            <numerusform>Не показаны ещё %n компонентов.</numerusform>
        </translation>
    </message>
    <message>
        <source>In repair</source>
        <translation>В ремонте</translation>
    </message>
    <message numerus="yes">
        <source>%n board(s)</source>
        <translation>
            <numerusform>%n плата</numerusform>
            <numerusform>%n платы</numerusform>
            <numerusform>%n плат</numerusform>
        </translation>
    </message>
    <message>
        <source>What stands out</source>
        <translation>Что выделяется</translation>
    </message>
    <message>
        <source>Each column shows what became of the boards that failed. Days whose lists have only failures are left out.</source>
        <translation>Каждый столбец показывает, что стало с платами, не прошедшими тест. Дни, в списках которых есть только отказы, пропущены.</translation>
    </message>
    <message>
        <source>An image is black where a warning above names it.</source>
        <translation>Позиция закрашена чёрным, если она названа в предупреждении выше.</translation>
    </message>
    <message>
        <source>Passed a retest</source>
        <translation>Прошли повторно</translation>
    </message>
    <message>
        <source>%1, from the bottom</source>
        <translation>%1, вид снизу</translation>
    </message>
    <message>
        <source>Minimum gap</source>
        <translation>Мин. зазор</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>Сравнение с</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more, which the Inspect workspace lists.</source>
        <translation>
            <numerusform>Ещё %n показана в режиме «Просмотр».</numerusform>
            <numerusform>Ещё %n показаны в режиме «Просмотр».</numerusform>
            <numerusform>Ещё %n показано в режиме «Просмотр».</numerusform>
        </translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Результаты</translation>
    </message>
    <message>
        <source>Subject</source>
        <comment>of a result</comment>
        <translation>Раздел</translation>
    </message>
    <message>
        <source>Netlist against artwork</source>
        <translation>Список цепей и топология</translation>
    </message>
    <message>
        <source>Reviewed pairs</source>
        <translation>Просмотренные пары</translation>
    </message>
    <message>
        <source>Flagged: %1. Accepted: %2.</source>
        <translation>Помечено: %1. Принято: %2.</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Сравнение</translation>
    </message>
    <message>
        <source>Where the errors, warnings and flagged pairs are.</source>
        <translation>Где находятся ошибки, предупреждения и помеченные пары.</translation>
    </message>
    <message>
        <source>The checks of the file, and its adjacency list against its copper up to %1.</source>
        <translation>Проверки файла и сверка его списка смежности с медью до %1.</translation>
    </message>
    <message>
        <source>Its nets against the copper of the artwork.</source>
        <translation>Сверка его цепей с медью топологии.</translation>
    </message>
    <message>
        <source>The comparison of its points and connections with the second file.</source>
        <translation>Сравнение его точек и соединений со вторым файлом.</translation>
    </message>
    <message>
        <source>The file was not compared with another.</source>
        <translation>Файл не сравнивался с другим.</translation>
    </message>
    <message>
        <source>The panel from the top. The images that failed are black.</source>
        <translation>Панель сверху. Позиции, не прошедшие тест, закрашены чёрным.</translation>
    </message>
    <message>
        <source>The black pairs are missing from the file&apos;s list.</source>
        <translation>Чёрным показаны пары, которых нет в списке файла.</translation>
    </message>
    <message>
        <source>This covers</source>
        <translation>Охватывает</translation>
    </message>
    <message>
        <source>It does not cover</source>
        <translation>Не охватывает</translation>
    </message>
    <message>
        <source>F%1</source>
        <comment>the number of a finding</comment>
        <translation>З%1</translation>
    </message>
    <message>
        <source>No. %1</source>
        <comment>of a change</comment>
        <translation>№ %1</translation>
    </message>
    <message>
        <source>A%1</source>
        <comment>the number of a difference from the artwork</comment>
        <translation>Т%1</translation>
    </message>
    <message>
        <source>A pair is shielded where copper of a third net lies in its gap.</source>
        <translation>Пара закрыта, если в её зазоре лежит медь третьей цепи.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Изменения</translation>
    </message>
    <message>
        <source>Change</source>
        <comment>noun</comment>
        <translation>Изменение</translation>
    </message>
    <message>
        <source>Only the first %1 changes have a close-up.</source>
        <translation>Крупным планом показаны только первые изменения: %1.</translation>
    </message>
    <message>
        <source>Open a Folder of Fabrication Files</source>
        <translation>Открыть папку с производственными файлами</translation>
    </message>
    <message>
        <source>Add Gerber Files, a Netlist or an NTD of This Board</source>
        <translation>Добавить файлы Gerber, список цепей или NTD этой платы</translation>
    </message>
    <message>
        <source>Open a &amp;Folder…</source>
        <translation>Открыть &amp;папку…</translation>
    </message>
    <message>
        <source>Add &amp;Companion Files…</source>
        <translation>Добавить доп. &amp;файлы…</translation>
    </message>
    <message>
        <source>&amp;Gerber Layers…</source>
        <translation>Слои &amp;Gerber…</translation>
    </message>
    <message>
        <source>Highlight the net; click again to select what is under it</source>
        <translation>Подсветить цепь; повторный щелчок выбирает то, что под ней</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>Медь</translation>
    </message>
    <message>
        <source>Top solder mask</source>
        <translation>Паяльная маска сверху</translation>
    </message>
    <message>
        <source>Bottom solder mask</source>
        <translation>Паяльная маска снизу</translation>
    </message>
    <message>
        <source>Top silkscreen</source>
        <translation>Шелкография сверху</translation>
    </message>
    <message>
        <source>Bottom silkscreen</source>
        <translation>Шелкография снизу</translation>
    </message>
    <message>
        <source>Board outline</source>
        <translation>Контур платы</translation>
    </message>
    <message>
        <source>Copper %1, top</source>
        <translation>Медь %1, верх</translation>
    </message>
    <message>
        <source>Copper %1, bottom</source>
        <translation>Медь %1, низ</translation>
    </message>
    <message>
        <source>Copper %1</source>
        <translation>Медь %1</translation>
    </message>
    <message>
        <source>%1, negative</source>
        <translation>%1, негатив</translation>
    </message>
    <message>
        <source>Holes, layers %1 to %2</source>
        <translation>Отверстия, слои %1–%2</translation>
    </message>
    <message>
        <source>Reading the files…</source>
        <translation>Чтение файлов…</translation>
    </message>
    <message>
        <source>&amp;Negative: the file draws the gaps</source>
        <translation>&amp;Негатив: в файле нарисованы зазоры</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>&amp;Выше</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>Ни&amp;же</translation>
    </message>
    <message>
        <source>Gerber Layers</source>
        <translation>Слои Gerber</translation>
    </message>
    <message>
        <source>Gerber and drill files</source>
        <translation>Файлы Gerber и сверловки</translation>
    </message>
    <message>
        <source>Taken as</source>
        <translation>Назначение</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Почему</translation>
    </message>
    <message>
        <source>Detect &amp;again</source>
        <translation>Определить &amp;заново</translation>
    </message>
    <message>
        <source>&amp;Take as</source>
        <translation>&amp;Использовать как</translation>
    </message>
    <message>
        <source>Check that the copper layers run from top to bottom, and that each picture shows the copper. Your choices are remembered for this job.</source>
        <translation>Проверьте, что слои меди идут сверху вниз и на каждом рисунке показана медь. Ваш выбор запоминается для этого проекта.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Он пуст.</translation>
    </message>
    <message>
        <source>A part of it could not be read.</source>
        <translation>Часть файла не удалось прочитать.</translation>
    </message>
    <message>
        <source>Find the Fault</source>
        <translation>Поиск дефекта</translation>
    </message>
    <message>
        <source>Place, Cause and Note</source>
        <translation>Место, причина и заметка</translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s) came up while the files were read.</source>
        <translation>
            <numerusform>При чтении файлов возникло %n предупреждение.</numerusform>
            <numerusform>При чтении файлов возникло %n предупреждения.</numerusform>
            <numerusform>При чтении файлов возникло %n предупреждений.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>Добавить файлы…</translation>
    </message>
    <message>
        <source>Layers…</source>
        <translation>Слои…</translation>
    </message>
    <message>
        <source>There are Gerber files beside this netlist. They can show all of its copper.</source>
        <translation>Рядом с этим списком цепей есть файлы Gerber. С ними видна вся медь.</translation>
    </message>
    <message>
        <source>Add them</source>
        <translation>Добавить их</translation>
    </message>
    <message>
        <source>This file has points but no tracks. To see the copper and place shorts, add the board&apos;s Gerber and drill files, or drop their zip here.</source>
        <translation>В этом файле есть точки, но нет проводников. Чтобы видеть медь и находить замыкания, добавьте файлы Gerber и сверловки или перетащите сюда их архив.</translation>
    </message>
    <message>
        <source>&amp;Minimum gap</source>
        <translation>&amp;Мин. зазор</translation>
    </message>
    <message>
        <source>Co&amp;mparison Report…</source>
        <translation>Отчёт о с&amp;равнении…</translation>
    </message>
    <message>
        <source>Open a folder…</source>
        <translation>Открыть папку…</translation>
    </message>
    <message>
        <source>Or drop files, a folder or a zip here. It reads %1.</source>
        <translation>Или перетащите сюда файлы, папку или архив. Форматы: %1.</translation>
    </message>
    <message>
        <source>Name in the file</source>
        <translation>Имя в файле</translation>
    </message>
    <message>
        <source>Backdrilled</source>
        <translation>Рассверлено</translation>
    </message>
    <message>
        <source>Maximum leakage</source>
        <translation>Макс. утечка</translation>
    </message>
    <message>
        <source>Files used</source>
        <translation>Использовано файлов</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Совпадение</translation>
    </message>
    <message>
        <source>%1 of %2 points find their pad</source>
        <translation>площадка найдена у %1 точек из %2</translation>
    </message>
    <message>
        <source>Panel Drawing</source>
        <translation>Чертёж панели</translation>
    </message>
    <message>
        <source>Size in pixels</source>
        <translation>Размер в пикселях</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Название</translation>
    </message>
    <message>
        <source>&amp;Drawn by</source>
        <translation>&amp;Разработал</translation>
    </message>
    <message numerus="yes">
        <source>The tables run on to %n more sheet(s).</source>
        <translation>
            <numerusform>Таблицы занимают ещё %n лист.</numerusform>
            <numerusform>Таблицы занимают ещё %n листа.</numerusform>
            <numerusform>Таблицы занимают ещё %n листов.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save the Drawing</source>
        <translation>Сохранить чертёж</translation>
    </message>
    <message>
        <source>Width in pixels</source>
        <translation>Ширина в пикселях</translation>
    </message>
    <message>
        <source>Height in pixels</source>
        <translation>Высота в пикселях</translation>
    </message>
    <message>
        <source>Export the Panel &amp;Drawing…</source>
        <translation>Экспорт &amp;чертежа панели…</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Чертёж…</translation>
    </message>
    <message>
        <source>SCRAP. Keep this board apart from the good ones.</source>
        <translation>БРАК. Храните эту плату отдельно от годных.</translation>
    </message>
    <message>
        <source>SCRAP. Mark these images as bad: %1.</source>
        <translation>БРАК. Пометьте эти позиции как негодные: %1.</translation>
    </message>
    <message>
        <source>Send it to retest, and scan the next board.</source>
        <translation>Отправьте на повторный тест и отсканируйте следующую плату.</translation>
    </message>
    <message>
        <source>Test time unknown. File saved %1</source>
        <translation>Время теста неизвестно. Файл сохранён: %1</translation>
    </message>
    <message>
        <source>Entered by hand. Nothing is saved until you give a verdict.</source>
        <translation>Введено вручную. Ничего не сохраняется, пока нет решения.</translation>
    </message>
    <message>
        <source>Tests so far: %1</source>
        <translation>Всего тестов: %1</translation>
    </message>
    <message>
        <source>Repairs so far: %1 (limit %2)</source>
        <translation>Всего ремонтов: %1 (предел %2)</translation>
    </message>
    <message>
        <source>Repairs so far: %1</source>
        <translation>Всего ремонтов: %1</translation>
    </message>
    <message>
        <source>This job has in-circuit tests. Are its boards assembled?</source>
        <translation>Есть внутрисхемные тесты. Платы смонтированы?</translation>
    </message>
    <message>
        <source>No, bare</source>
        <translation>Нет, без монтажа</translation>
    </message>
    <message>
        <source>To repair</source>
        <translation>В ремонт</translation>
    </message>
    <message>
        <source>To retest: %1</source>
        <translation>На повторный тест: %1</translation>
    </message>
    <message>
        <source>%1 is ticked off as good</source>
        <translation>%1 отмечен как годный</translation>
    </message>
    <message>
        <source>Is there continuity from %1 to %2?</source>
        <translation>Звонится ли от %1 до %2?</translation>
    </message>
    <message>
        <source>Import Fault Lists or Testers&apos; Logs</source>
        <translation>Импорт списков дефектов или протоколов тестеров</translation>
    </message>
    <message>
        <source>Load a Pin Map: Pins with Nets, Points or Places, or a GATS .ADR File</source>
        <translation>Загрузка карты игл: иглы с цепями, точками или координатами либо файл .ADR тестера GATS</translation>
    </message>
    <message>
        <source>%1 is no fault list, but looks like a pin map.</source>
        <translation>%1 — не список дефектов, но похож на карту игл.</translation>
    </message>
    <message>
        <source>Use it for this job</source>
        <translation>Использовать для этого проекта</translation>
    </message>
    <message>
        <source>%1 is not imported until you say how to read it.</source>
        <translation>%1 не будет импортирован, пока вы не укажете, как его понимать.</translation>
    </message>
    <message numerus="yes">
        <source>To place %n fault(s), a pin map must say which net or point each fixture pin touches.</source>
        <translation>
            <numerusform>Чтобы найти на плате %n дефект, нужна карта игл с цепью или точкой каждой иглы.</numerusform>
            <numerusform>Чтобы найти на плате %n дефекта, нужна карта игл с цепью или точкой каждой иглы.</numerusform>
            <numerusform>Чтобы найти на плате %n дефектов, нужна карта игл с цепью или точкой каждой иглы.</numerusform>
        </translation>
    </message>
    <message>
        <source>Load a pin map…</source>
        <translation>Загрузить карту игл…</translation>
    </message>
    <message>
        <source>This job no longer uses the pin map %1.</source>
        <translation>Этот проект больше не использует карту игл %1.</translation>
    </message>
    <message>
        <source>It was taken as a retest.</source>
        <translation>Он принят за повторный тест.</translation>
    </message>
    <message>
        <source>It was taken as the same list edited.</source>
        <translation>Он принят за тот же список после правки.</translation>
    </message>
    <message>
        <source>Whether the boards of this job have their parts fitted</source>
        <translation>Установлены ли компоненты на платах этого проекта</translation>
    </message>
    <message>
        <source>Bare</source>
        <comment>a board without parts</comment>
        <translation>Без монтажа</translation>
    </message>
    <message>
        <source>Assembled</source>
        <comment>a board with its parts</comment>
        <translation>С монтажом</translation>
    </message>
    <message>
        <source>The file has fitted parts. Is this board assembled?</source>
        <translation>В файле есть компоненты. Эта плата смонтирована?</translation>
    </message>
    <message>
        <source>Find the Short with a Meter</source>
        <translation>Найти замыкание прибором</translation>
    </message>
    <message>
        <source>List All Suspects</source>
        <translation>Список всех кандидатов</translation>
    </message>
    <message>
        <source>Switch Between Bare and Assembled</source>
        <translation>Переключить: без монтажа или с монтажом</translation>
    </message>
    <message>
        <source>Meter Settings…</source>
        <translation>Параметры прибора…</translation>
    </message>
    <message>
        <source>Find it with a meter</source>
        <translation>Найти прибором</translation>
    </message>
    <message>
        <source>Yes, assembled</source>
        <translation>Да, смонтирована</translation>
    </message>
    <message>
        <source>Too many places are alike to find this short by looking.</source>
        <translation>Похожих мест слишком много, чтобы найти это замыкание осмотром.</translation>
    </message>
    <message>
        <source>Scan a board&apos;s serial, or press F9 for the next waiting board.</source>
        <translation>Отсканируйте серийный номер или нажмите F9, чтобы взять следующую плату из очереди.</translation>
    </message>
    <message>
        <source>The tester says: %1</source>
        <translation>Сообщение тестера: %1</translation>
    </message>
    <message>
        <source>The map shows the panel from the top, with the tester&apos;s number for each board. Where one is wrong, choose it in the list and click its true place. You can correct it later, under Repair › Tester&apos;s Board Numbers.</source>
        <translation>На схеме панель показана сверху, с номером тестера для каждой платы. Если номер неверен, выберите его в списке и щёлкните его настоящее место. Позже это можно исправить: Ремонт › Номера плат тестера.</translation>
    </message>
    <message>
        <source>These tests are saved, but are not shown on any board until you say which job they belong to.</source>
        <translation>Эти тесты сохранены, но не показываются ни на одной плате, пока вы не укажете, к какому проекту они относятся.</translation>
    </message>
    <message>
        <source>Likeliest place, not confirmed: %1</source>
        <translation>Наиболее вероятное место, не подтверждено: %1</translation>
    </message>
    <message>
        <source>An edited list replaces the earlier one. A retest adds a new test to each board.</source>
        <translation>Исправленный список заменяет прежний. Повторный тест добавляет каждой плате новый тест.</translation>
    </message>
    <message>
        <source>Edited List or Retest?</source>
        <translation>Правка списка или повторный тест?</translation>
    </message>
    <message>
        <source>Same List, Edited</source>
        <translation>Тот же список после правки</translation>
    </message>
    <message>
        <source>Boards Tested Again</source>
        <translation>Платы протестированы заново</translation>
    </message>
    <message>
        <source>Tests of “%1” belong to this job</source>
        <translation>Тесты «%1» относятся к этому проекту</translation>
    </message>
    <message>
        <source>These settings apply to every bench that uses the repair log %1.</source>
        <translation>Эти настройки действуют на всех станциях, использующих журнал ремонта %1.</translation>
    </message>
    <message>
        <source>Kind of reading</source>
        <translation>Вид измерения</translation>
    </message>
    <message>
        <source>Ohms</source>
        <translation>Омы</translation>
    </message>
    <message>
        <source>Volts</source>
        <translation>Вольты</translation>
    </message>
    <message>
        <source>Take back the last reading</source>
        <translation>Отменить последнее показание</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Параметры…</translation>
    </message>
    <message>
        <source>Put the meter away</source>
        <translation>Убрать прибор</translation>
    </message>
    <message>
        <source>Enter</source>
        <comment>the key</comment>
        <translation>Ввод</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>например, %1</translation>
    </message>
    <message>
        <source>Feed %1 here, and type the current</source>
        <translation>Подайте сюда %1 и введите ток</translation>
    </message>
    <message>
        <source>Measure this again</source>
        <translation>Измерьте ещё раз</translation>
    </message>
    <message>
        <source>Measure the resistance</source>
        <translation>Измерьте сопротивление</translation>
    </message>
    <message>
        <source>Measure the voltage</source>
        <translation>Измерьте напряжение</translation>
    </message>
    <message>
        <source>Keep %1</source>
        <translation>Оставить %1</translation>
    </message>
    <message>
        <source>%1 is flowing. Change it…</source>
        <translation>Течёт %1. Изменить…</translation>
    </message>
    <message>
        <source>⚠ %1  %2: does not fit</source>
        <translation>⚠ %1  %2: не сходится</translation>
    </message>
    <message numerus="yes">
        <source>%n earlier reading(s)</source>
        <translation>
            <numerusform>%n прежнее показание</numerusform>
            <numerusform>%n прежних показания</numerusform>
            <numerusform>%n прежних показаний</numerusform>
        </translation>
    </message>
    <message>
        <source>Type a number, such as %1</source>
        <translation>Введите число, например %1</translation>
    </message>
    <message>
        <source>Working out the next step…</source>
        <translation>Расчёт следующего шага…</translation>
    </message>
    <message>
        <source>Demo: it reads %1. Enter that</source>
        <translation>Демо: ввести %1</translation>
    </message>
    <message>
        <source>Meter Settings</source>
        <translation>Параметры прибора</translation>
    </message>
    <message>
        <source>This station</source>
        <translation>Это рабочее место</translation>
    </message>
    <message>
        <source>The resolution is the smallest step that the meter shows.</source>
        <translation>Разрешение — наименьший шаг, который показывает прибор.</translation>
    </message>
    <message>
        <source>Resolution in &amp;ohms</source>
        <translation>Разрешение в &amp;омах</translation>
    </message>
    <message>
        <source>Resolution in &amp;volts</source>
        <translation>Разрешение в &amp;вольтах</translation>
    </message>
    <message>
        <source>This job</source>
        <translation>Этот проект</translation>
    </message>
    <message>
        <source>For layers whose thickness is not in the file. One ounce of copper is 35 µm.</source>
        <translation>Для слоёв, толщина которых не указана в файле. Одна унция меди — это 35 мкм.</translation>
    </message>
    <message>
        <source>&amp;Copper thickness</source>
        <translation>&amp;Толщина меди</translation>
    </message>
    <message>
        <source>If empty, the date and time are used</source>
        <translation>Если пусто, берутся дата и время</translation>
    </message>
    <message>
        <source>The second press came too soon, and was ignored.</source>
        <translation>Второе нажатие было слишком быстрым и не учтено.</translation>
    </message>
    <message>
        <source>Next Place to Look</source>
        <translation>Следующее место осмотра</translation>
    </message>
    <message>
        <source>Previous Place to Look</source>
        <translation>Предыдущее место осмотра</translation>
    </message>
    <message>
        <source>Yes: Continuity, or Found Here</source>
        <translation>Да: звонится или найдено здесь</translation>
    </message>
    <message>
        <source>No: No Continuity, or Not Here</source>
        <translation>Нет: не звонится или здесь нет</translation>
    </message>
    <message>
        <source>Withdraw This Hand Entry</source>
        <translation>Отозвать эту ручную запись</translation>
    </message>
    <message>
        <source>Load a Pin Map…</source>
        <translation>Загрузить карту игл…</translation>
    </message>
    <message>
        <source>Remove the Pin Map</source>
        <translation>Убрать карту игл</translation>
    </message>
    <message>
        <source>Barcode Scanner…</source>
        <translation>Сканер штрихкодов…</translation>
    </message>
    <message>
        <source>Change to “%1”</source>
        <translation>Изменить на «%1»</translation>
    </message>
    <message>
        <source>Change the Verdict</source>
        <translation>Изменение решения</translation>
    </message>
    <message>
        <source>Withdraw the Fault</source>
        <translation>Отзыв дефекта</translation>
    </message>
    <message>
        <source>This fault was entered by hand. If you withdraw it, neither it nor its verdict counts any more.</source>
        <translation>Этот дефект введён вручную. Если его отозвать, ни он, ни решение по нему больше не учитываются.</translation>
    </message>
    <message>
        <source>Withdraw It</source>
        <translation>Отозвать</translation>
    </message>
    <message>
        <source>%1 was scanned. It opens when you finish or cancel the dialog.</source>
        <translation>Отсканировано: %1. Плата откроется, когда вы завершите или отмените диалог.</translation>
    </message>
    <message>
        <source>%1 was tested as another board than the one that these files now contain.</source>
        <translation>%1 тестировалась как другая плата, а не та, что сейчас в этих файлах.</translation>
    </message>
    <message>
        <source>Show held tests…</source>
        <translation>Показать задержанные тесты…</translation>
    </message>
    <message>
        <source>The scanner sends &amp;Enter or Tab after each code</source>
        <translation>Сканер посылает &amp;Enter или Tab после каждого кода</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> мс</translation>
    </message>
    <message>
        <source>Scan a label. Only its serial should appear.</source>
        <translation>Отсканируйте этикетку. Должен появиться только серийный номер.</translation>
    </message>
    <message>
        <source>Barcode Scanner</source>
        <translation>Сканер штрихкодов</translation>
    </message>
    <message>
        <source>Some scanners add characters before or after each code. Enter them here, and they are removed from every scan.</source>
        <translation>Некоторые сканеры добавляют символы до или после кода. Введите их здесь, и они будут удаляться при каждом сканировании.</translation>
    </message>
    <message>
        <source>&amp;Prefix</source>
        <translation>&amp;Префикс</translation>
    </message>
    <message>
        <source>&amp;Suffix</source>
        <translation>&amp;Суффикс</translation>
    </message>
    <message>
        <source>&amp;Longest time between keys</source>
        <translation>&amp;Наибольшая пауза между символами</translation>
    </message>
    <message>
        <source>&amp;Try it</source>
        <translation>П&amp;роверка</translation>
    </message>
    <message>
        <source>Parts on both nets</source>
        <translation>Компоненты на обеих цепях</translation>
    </message>
    <message numerus="yes">
        <source>List of %n suspect(s)</source>
        <translation>
            <numerusform>Список: %n кандидат</numerusform>
            <numerusform>Список: %n кандидата</numerusform>
            <numerusform>Список: %n кандидатов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) on both nets</source>
        <translation>
            <numerusform>%n компонент на обеих цепях</numerusform>
            <numerusform>%n компонента на обеих цепях</numerusform>
            <numerusform>%n компонентов на обеих цепях</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick a part once you know that it is good.</source>
        <translation>Отметьте компонент, когда убедитесь, что он исправен.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Отозвать</translation>
    </message>
    <message>
        <source>This job requires a complete list up to</source>
        <translation>Проект требует полного списка до</translation>
    </message>
    <message>
        <source>Required distance</source>
        <translation>Требуемое расстояние</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Было и стало</translation>
    </message>
    <message>
        <source>Two nets that are closer than this are reported.</source>
        <translation>О двух цепях, расположенных ближе, будет сообщено.</translation>
    </message>
    <message>
        <source>%1 before</source>
        <translation>%1 было</translation>
    </message>
    <message>
        <source>%1 after</source>
        <translation>%1 стало</translation>
    </message>
    <message>
        <source>Next change (Down)</source>
        <translation>Следующее изменение (вниз)</translation>
    </message>
    <message>
        <source>Previous change (Up)</source>
        <translation>Предыдущее изменение (вверх)</translation>
    </message>
    <message>
        <source>Export the C&amp;hanges…</source>
        <translation>Экспорт &amp;изменений…</translation>
    </message>
    <message>
        <source>Second file (after): %1</source>
        <translation>Второй файл (стало): %1</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Ничего не изменилось.</translation>
    </message>
    <message>
        <source>only before</source>
        <translation>только было</translation>
    </message>
    <message>
        <source>only after</source>
        <translation>только стало</translation>
    </message>
    <message>
        <source>Change %1 of %2</source>
        <translation>Изменение %1 из %2</translation>
    </message>
    <message>
        <source>Down and Up step through the changes.</source>
        <translation>Стрелки вниз и вверх листают изменения.</translation>
    </message>
    <message>
        <source>Export the Changes</source>
        <translation>Экспорт изменений</translation>
    </message>
    <message>
        <source>The extension of %1 does not match the chosen format.</source>
        <translation>Расширение файла %1 не соответствует выбранному формату.</translation>
    </message>
    <message>
        <source>Faults: %1 (%2). Together with the bars above: %3.</source>
        <translation>Дефектов: %1 (%2). Вместе со столбцами выше: %3.</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>Boards: %1</source>
        <translation>Плат: %1</translation>
    </message>
    <message>
        <source>Passed their first test</source>
        <translation>Прошли первый тест</translation>
    </message>
    <message>
        <source>Passed their latest test</source>
        <translation>Прошли последний тест</translation>
    </message>
    <message>
        <source>Time from showing the fault to its verdict</source>
        <translation>Время от показа дефекта до решения</translation>
    </message>
    <message>
        <source>Boards that wait for a repair or a retest. They count in the final yield once they pass.</source>
        <translation>Платы, ожидающие ремонта или повторного теста. Они войдут в итоговый выход, когда пройдут тест.</translation>
    </message>
    <message>
        <source>The median time from showing a fault on the screen to its verdict.</source>
        <translation>Медиана времени от показа дефекта на экране до решения по нему.</translation>
    </message>
    <message numerus="yes">
        <source>Yield leaves out %n board(s) from days whose lists have only failures.</source>
        <translation>
            <numerusform>В выходе годных не учтена %n плата за дни, в списках которых есть только отказы.</numerusform>
            <numerusform>В выходе годных не учтены %n платы за дни, в списках которых есть только отказы.</numerusform>
            <numerusform>В выходе годных не учтено %n плат за дни, в списках которых есть только отказы.</numerusform>
        </translation>
    </message>
</context>
</TS>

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
        <source>A companion: an NTD, or a second 356 report of the same board.</source>
        <translation>Дополнительный файл: NTD или второй отчёт 356 той же платы.</translation>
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
        <source>difference</source>
        <translation>различие</translation>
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
        <source>The fault list or i3070 log.</source>
        <translation>Список дефектов или протокол i3070.</translation>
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
        <source>A point of its net that it does not reach.</source>
        <translation>Точка той же цепи, которая с ней не прозванивается.</translation>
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
        <source>Write a repair ticket, a lot summary or a report for QA.</source>
        <translation>Создать ремонтную карту, сводку по партии или отчёт для ОТК.</translation>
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
        <source>The default is ticket with --serial, and otherwise lot.</source>
        <translation>По умолчанию ticket, если задан --serial, иначе lot.</translation>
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
        <source>Import this fault list or i3070 log, and start on its first board.</source>
        <translation>Импортировать этот список дефектов или протокол i3070 и начать с его первой платы.</translation>
    </message>
    <message>
        <source>The repair log: a file, or postgresql://host/database.</source>
        <translation>Журнал ремонта: файл или postgresql://host/database.</translation>
    </message>
    <message>
        <source>Start in station mode: only the Repair workspace, full screen, in large type.</source>
        <translation>Запустить в режиме станции: только раздел «Ремонт», на весь экран, крупным шрифтом.</translation>
    </message>
    <message>
        <source>The file has pads only, so this result is partial: nets whose tracks run close are not found.</source>
        <translation>В файле только площадки, поэтому результат неполный: цепи с близко идущими проводниками не найдены.</translation>
    </message>
    <message>
        <source>The file may leave out planes and pours, so their neighbours may be absent here.</source>
        <translation>В файле могут быть опущены сплошные слои и полигоны, поэтому их соседей здесь может не быть.</translation>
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
        <source>The file may leave out planes and pours, so a net in pieces is not proved open.</source>
        <translation>В файле могут быть опущены сплошные слои и полигоны, поэтому цепь из нескольких частей ещё не означает обрыва.</translation>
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
    <message numerus="yes">
        <source>%1 is in %n piece(s), which copper that the file leaves out may join.</source>
        <translation>
            <numerusform>Цепь %1 состоит из %n части; их может соединять медь, опущенная в файле.</numerusform>
            <numerusform>Цепь %1 состоит из %n частей; их может соединять медь, опущенная в файле.</numerusform>
            <numerusform>Цепь %1 состоит из %n частей; их может соединять медь, опущенная в файле.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has vias that are joined to none of its pins.</source>
        <translation>В цепи %1 есть переходные отверстия, не соединённые ни с одним её выводом.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is in %n piece(s).</source>
        <translation>
            <numerusform>Цепь %1 состоит из %n части.</numerusform>
            <numerusform>Цепь %1 состоит из %n частей.</numerusform>
            <numerusform>Цепь %1 состоит из %n частей.</numerusform>
        </translation>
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
        <source>No probe can reach %1: it has copper, but no point.</source>
        <translation>Цепь %1 недоступна для щупа: у неё есть медь, но нет точек.</translation>
    </message>
    <message>
        <source>%1 has no test points to compare.</source>
        <translation>В %1 нет контрольных точек для сравнения.</translation>
    </message>
    <message>
        <source>a point</source>
        <translation>точка</translation>
    </message>
    <message>
        <source>%1 with no net</source>
        <translation>%1 без цепи</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>a point of a net</comment>
        <translation>%1 цепи %2</translation>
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
        <source>Missing</source>
        <translation>Отсутствует</translation>
    </message>
    <message>
        <source>Extra</source>
        <translation>Лишнее</translation>
    </message>
    <message>
        <source>Renamed</source>
        <translation>Другое имя</translation>
    </message>
    <message>
        <source>The second file joins %1 as %2.</source>
        <translation>Во втором файле %1 объединены в %2.</translation>
    </message>
    <message>
        <source>The second file splits %1 into %2.</source>
        <translation>Во втором файле цепь %1 разделена на %2.</translation>
    </message>
    <message>
        <source>The second file lacks %1.</source>
        <translation>Во втором файле отсутствует %1.</translation>
    </message>
    <message>
        <source>Only the second file has %1.</source>
        <translation>Только во втором файле есть %1.</translation>
    </message>
    <message>
        <source>%1 is named %2 in the second file.</source>
        <translation>%1 во втором файле называется %2.</translation>
    </message>
    <message>
        <source>Measure to the next probe point to narrow the suspects.</source>
        <translation>Прозвоните до следующей точки, чтобы сузить круг кандидатов.</translation>
    </message>
    <message>
        <source>No bare point narrows this further. A point under solder mask would, if scraped clean.</source>
        <translation>Открытые точки больше не сужают поиск. Поможет точка под паяльной маской, если её зачистить.</translation>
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
        <source>The file lacks the copper that joins these points, so narrowing is by points.</source>
        <translation>В файле нет меди, соединяющей эти точки, поэтому поиск сужается по точкам.</translation>
    </message>
    <message>
        <source>Measure to the next probe point.</source>
        <translation>Прозвоните до следующей точки.</translation>
    </message>
    <message>
        <source>Look between the nearest point that reaches and the nearest that does not.</source>
        <translation>Ищите между ближайшей точкой, которая прозванивается, и ближайшей, которая нет.</translation>
    </message>
    <message>
        <source>The answers contradict a single break. One of them is wrong, or the net is broken in more than one place.</source>
        <translation>Ответы не согласуются с одним обрывом. Один из них неверен, или цепь оборвана в нескольких местах.</translation>
    </message>
    <message>
        <source>A pour or a loop joins these points, so no single break parts them. Measure again, and look at where each pad meets its copper.</source>
        <translation>Эти точки соединяет полигон или петля, и один обрыв их не разъединит. Повторите измерение и осмотрите стык каждой площадки с её медью.</translation>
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
        <source>The file shows no layer where some of these nets could meet.</source>
        <translation>В файле нет слоя, где некоторые из этих цепей могли бы встретиться.</translation>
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
        <source>The copper names no nets. Pins have theirs from the logical netlist, but tracks and vias have none.</source>
        <translation>Для меди не названы цепи. У выводов они взяты из логического списка цепей, а у проводников и переходных отверстий их нет.</translation>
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
        <source>Read so, images overlap, leave the panel or are missing. Check the panel, and try the other reading.</source>
        <translation>При таком прочтении позиции перекрываются, выходят за панель или отсутствуют. Проверьте панель и попробуйте другое прочтение.</translation>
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
        <source>Some arcs do not say which way they turn, and the standard is of two minds. They were taken to run clockwise, as the schema has it.</source>
        <translation>У некоторых дуг не указано направление, а стандарт здесь противоречив. Принято направление по часовой стрелке, как в XML-схеме.</translation>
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
        <source>The file has no solder mask, so it does not say which pads can be probed. Pins are taken to be open.</source>
        <translation>В файле нет паяльной маски, поэтому неизвестно, какие площадки доступны для щупа. Выводы считаются открытыми.</translation>
    </message>
    <message>
        <source>%1 has the unknown shape &quot;%2&quot;.</source>
        <translation>У %1 неизвестная форма «%2».</translation>
    </message>
    <message>
        <source>%1 has no profile. The box round its copper is shown as its edge.</source>
        <translation>У %1 нет контура. Вместо края показан прямоугольник вокруг меди.</translation>
    </message>
    <message>
        <source>Its holes reach copper layers that it does not hold.</source>
        <translation>Отверстия доходят до слоёв меди, которых в нём нет.</translation>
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
        <source>The image &quot;%1&quot; is not PRIMARY, PANEL or a number from 1 to 9999, so its records are skipped.</source>
        <translation>Позиция «%1» — не PRIMARY, не PANEL и не число от 1 до 9999, поэтому её записи пропущены.</translation>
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
        <source>The NTD file beside the netlist is not used. %1</source>
        <translation>Файл NTD рядом со списком цепей не используется. %1</translation>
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
    <message numerus="yes">
        <source>Not listed: %n more warning(s).</source>
        <translation>
            <numerusform>Не показано ещё %n предупреждение.</numerusform>
            <numerusform>Не показаны ещё %n предупреждения.</numerusform>
            <numerusform>Не показано ещё %n предупреждений.</numerusform>
        </translation>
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
        <source>%1 (%2 to %3)</source>
        <translation>%1 (от %2 до %3)</translation>
    </message>
    <message>
        <source>%1 (at least %2)</source>
        <translation>%1 (не менее %2)</translation>
    </message>
    <message>
        <source>%1 (at most %2)</source>
        <translation>%1 (не более %2)</translation>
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
        <source>“%1” was taken as %2, since one of the two names is cut short.</source>
        <translation>«%1» принято за %2, так как одно из двух имён обрезано.</translation>
    </message>
    <message>
        <source>“%1” fits several pads of one net. The first is shown.</source>
        <translation>«%1» подходит к нескольким площадкам одной цепи. Показана первая.</translation>
    </message>
    <message>
        <source>Both ends are on the net %1, which cannot be shorted to itself.</source>
        <translation>Оба конца в цепи %1, а она не может быть замкнута сама на себя.</translation>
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
        <source>The ends are on two nets, %1 and %2, and no link joins them.</source>
        <translation>Концы находятся в двух цепях, %1 и %2, и перемычки между ними нет.</translation>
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
        <source>%1 A fault list is a CSV or other delimited text, or an i3070 log.</source>
        <translation>%1 Список дефектов — это CSV, другой текст с разделителями или протокол i3070.</translation>
    </message>
    <message>
        <source>%1 is no i3070 log, and has no row of headings with “kind” and a column such as “net_a”. Any other list needs a column mapping, saved as a profile (--profile).</source>
        <translation>%1 — не протокол i3070, и в нём нет строки заголовков с «kind» и столбцом вроде «net_a». Для любого другого списка нужна разметка столбцов, сохранённая как профиль (--profile).</translation>
    </message>
    <message>
        <source>The test of %1 ended with status %2, which is neither a pass nor a failure. It is left out.</source>
        <translation>Тест %1 завершился со статусом %2, который не означает ни годности, ни отказа. Он пропущен.</translation>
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
    <message>
        <source>The tester did not name both ends. Check first that the meter shows the open between the two points marked.</source>
        <translation>Тестер не назвал оба конца. Сначала убедитесь, что прибор показывает обрыв между двумя отмеченными точками.</translation>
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
        <source>The tester&apos;s board number was taken as the image&apos;s, which nobody has confirmed.</source>
        <translation>Номер платы в тестере принят за номер позиции, но этого никто не подтвердил.</translation>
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
        <source>Chance would give fewer than 0.1.</source>
        <translation>Случайно ожидалось бы меньше 0.1.</translation>
    </message>
    <message>
        <source>Chance would give about %1.</source>
        <translation>Случайно ожидалось бы около %1.</translation>
    </message>
    <message>
        <source>%1 repeats on image %2</source>
        <translation>%1 повторяется в позиции %2</translation>
    </message>
    <message>
        <source>Boards with it: %1 on this image and %2 on others, among %3 faults of its kind.</source>
        <translation>Плат с этим дефектом: %1 в этой позиции и %2 в остальных; всего дефектов этого вида: %3.</translation>
    </message>
    <message>
        <source>%1 repeats</source>
        <translation>%1 повторяется</translation>
    </message>
    <message>
        <source>Boards with it: %1, among %2 faults of its kind.</source>
        <translation>Плат с этим дефектом: %1; всего дефектов этого вида: %2.</translation>
    </message>
    <message>
        <source>Faults repeat at %1, %2 mm on layer %3</source>
        <translation>Дефекты повторяются в %1, %2 мм на слое %3</translation>
    </message>
    <message>
        <source>Boards with a fault within 1 mm: %1, among %2 confirmed places.</source>
        <translation>Плат с дефектом в пределах 1 мм: %1; всего подтверждённых мест: %2.</translation>
    </message>
    <message>
        <source>Image %1 fails more than chance allows</source>
        <translation>Отказов в позиции %1 больше, чем объяснимо случайностью</translation>
    </message>
    <message>
        <source>Boards that failed: %1 of %2 here, and %3 of %4 on the other images.</source>
        <translation>Плат, не прошедших тест: %1 из %2 здесь и %3 из %4 в остальных позициях.</translation>
    </message>
    <message>
        <source>It has %1 of the %2 boards that failed. Where no passes were imported, all images are taken to be tested equally often.</source>
        <translation>Плат, не прошедших тест, в ней %1 из %2. Если пройденные тесты не импортированы, считается, что все позиции тестировались одинаково часто.</translation>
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
        <source>Fiducial?</source>
        <translation>Реперный знак?</translation>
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
        <source>To edge, −x +x</source>
        <translation>До края, −x +x</translation>
    </message>
    <message>
        <source>To edge, −y +y</source>
        <translation>До края, −y +y</translation>
    </message>
    <message>
        <source>To edge</source>
        <translation>До края</translation>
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
        <source>Most leakage</source>
        <translation>Макс. утечка</translation>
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
        <source>Suspect %1 · buried on %2</source>
        <translation>Кандидат %1 · внутри, на %2</translation>
    </message>
    <message>
        <source>Suspect %1 · %2</source>
        <translation>Кандидат %1 · %2</translation>
    </message>
    <message>
        <source>Between these</source>
        <translation>Между ними</translation>
    </message>
    <message>
        <source>%1: open</source>
        <translation>%1: обрыв</translation>
    </message>
    <message>
        <source>continuity</source>
        <translation>звонится</translation>
    </message>
    <message>
        <source>none</source>
        <comment>the meter shows no continuity</comment>
        <translation>не звонится</translation>
    </message>
    <message>
        <source>%1 · part %2</source>
        <translation>%1 · компонент %2</translation>
    </message>
    <message>
        <source>%1 · bridge %2</source>
        <translation>%1 · перемычка %2</translation>
    </message>
    <message>
        <source>%1 · gap %2</source>
        <translation>%1 · зазор %2</translation>
    </message>
    <message>
        <source>%1 · track %2</source>
        <translation>%1 · проводник %2</translation>
    </message>
    <message>
        <source>%1 · joint of %2</source>
        <translation>%1 · стык %2</translation>
    </message>
    <message>
        <source>%1 · via</source>
        <translation>%1 · перех. отв.</translation>
    </message>
    <message>
        <source>%1 · hole of %2</source>
        <translation>%1 · отверстие %2</translation>
    </message>
    <message>
        <source>Suspect %1: %2, at %3.</source>
        <translation>Кандидат %1: %2, в %3.</translation>
    </message>
    <message>
        <source>It cannot be reached, which means scrap.</source>
        <translation>К нему нет доступа, а это означает брак.</translation>
    </message>
    <message>
        <source>It lies between %1 and %2.</source>
        <translation>Он находится между %1 и %2.</translation>
    </message>
    <message>
        <source>The file does not give the copper&apos;s exact shape here.</source>
        <translation>Точная форма меди здесь в файле не задана.</translation>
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
        <source>Partly inferred: the file names no net there</source>
        <translation>Частично по соединениям: цепь там в файле не названа</translation>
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
        <source>Test %1, %2</source>
        <translation>Тест %1, %2</translation>
    </message>
    <message>
        <source>Tested %1</source>
        <translation>Тест: %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n repair(s)</source>
        <translation>
            <numerusform>%1 из %n ремонта</numerusform>
            <numerusform>%1 из %n ремонтов</numerusform>
            <numerusform>%1 из %n ремонтов</numerusform>
        </translation>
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
        <source>Waiting</source>
        <translation>Очередь</translation>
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
        <source>Import Fault Lists or i3070 Logs</source>
        <translation>Импорт списков дефектов или протоколов i3070</translation>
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
        <source>This board is done. Scan the next.</source>
        <translation>Плата готова. Сканируйте следующую.</translation>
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
        <source>Scan a board&apos;s serial, or press F9 for the next board that waits.</source>
        <translation>Отсканируйте серийный номер платы или нажмите F9, чтобы взять следующую из очереди.</translation>
    </message>
    <message>
        <source>With no list, right-click the failing point and choose “Open to…” or “Shorted to…”.</source>
        <translation>Если списка нет, щёлкните неисправную точку правой кнопкой и выберите «Обрыв до…» или «Замыкание с…».</translation>
    </message>
    <message>
        <source>Is there continuity from A to B?</source>
        <translation>Звонится ли цепь от A до B?</translation>
    </message>
    <message>
        <source>After the repair, check between</source>
        <translation>После ремонта прозвоните точки</translation>
    </message>
    <message>
        <source>Confirm with the meter between</source>
        <translation>Для проверки прозвоните точки</translation>
    </message>
    <message numerus="yes">
        <source>%n suspect(s): step with ← and →</source>
        <translation>
            <numerusform>%n кандидат: выбор ← и →</numerusform>
            <numerusform>%n кандидата: выбор ← и →</numerusform>
            <numerusform>%n кандидатов: выбор ← и →</numerusform>
        </translation>
    </message>
    <message>
        <source>One suspect</source>
        <translation>Один кандидат</translation>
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
        <source>The map shows the panel from the top, with the tester&apos;s number for each board. Where one is wrong, choose it in the list and click its true place. You are asked once for this panel.</source>
        <translation>На карте панель показана сверху, с номером каждой платы в тестере. Если номер стоит неверно, выберите его в списке и щёлкните настоящее место. Для этой панели вопрос задаётся один раз.</translation>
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
        <source>These are kept whole, and shown on no board until it is certain whose they are.</source>
        <translation>Они хранятся целиком и не показываются ни на одной плате, пока не ясно, к чему они относятся.</translation>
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
        <source>Tests of “%1” are this job&apos;s</source>
        <translation>Тесты «%1» относятся к этому проекту</translation>
    </message>
    <message>
        <source>These hold for every bench that uses the repair log %1.</source>
        <translation>Действуют на всех станциях, использующих журнал ремонта %1.</translation>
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
        <source>None: the time stands in for it</source>
        <translation>Нет: его заменит время</translation>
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
        <source>Next Suspect</source>
        <translation>Следующий кандидат</translation>
    </message>
    <message>
        <source>Previous Suspect</source>
        <translation>Предыдущий кандидат</translation>
    </message>
    <message>
        <source>The Meter Shows Continuity</source>
        <translation>Цепь звонится</translation>
    </message>
    <message>
        <source>The Meter Shows None</source>
        <translation>Цепь не звонится</translation>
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
        <source>The server has yet to confirm your last step, so this one was not taken.</source>
        <translation>Сервер ещё не подтвердил ваше предыдущее действие, поэтому это не выполнено.</translation>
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
        <source>These files no longer hold the board that %1 was tested as.</source>
        <translation>В этих файлах больше нет платы, по которой тестировали %1.</translation>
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
        <source>At suspect %1</source>
        <translation>Кандидат %1</translation>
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
        <source>%1: continuity</source>
        <translation>%1: звонится</translation>
    </message>
    <message>
        <source>%1: none</source>
        <translation>%1: не звонится</translation>
    </message>
    <message>
        <source>Measured so far</source>
        <translation>Уже измерено</translation>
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
        <source>Letters are probe points, and numbers are suspects. A white tag is on the other side.</source>
        <translation>Буквы — точки прозвонки, цифры — кандидаты. Белая метка находится на другой стороне.</translation>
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
        <source>Suspect %1 · %2 · %3</source>
        <translation>Кандидат %1 · %2 · %3</translation>
    </message>
    <message>
        <source>Probe point %1</source>
        <translation>Точка прозвонки %1</translation>
    </message>
    <message numerus="yes">
        <source>Not shown: %n more suspect(s).</source>
        <translation>
            <numerusform>Не показан ещё %n кандидат.</numerusform>
            <numerusform>Не показаны ещё %n кандидата.</numerusform>
            <numerusform>Не показано ещё %n кандидатов.</numerusform>
        </translation>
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
        <source>More often than chance allows</source>
        <translation>Чаще, чем объяснимо случайностью</translation>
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
        <source>Final</source>
        <comment>yield</comment>
        <translation>Итоговый</translation>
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
        <source>Periods with no passes are left out.</source>
        <translation>Периоды без пройденных тестов опущены.</translation>
    </message>
    <message>
        <source>These are the commonest %1 of %2; the CSV has all.</source>
        <translation>Показаны самые частые: %1 из %2; в CSV есть все.</translation>
    </message>
    <message>
        <source>A black image is named in a flag above.</source>
        <translation>Чёрная позиция названа выше среди аномалий.</translation>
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
        <source>L%1, from the top</source>
        <translation>L%1, вид сверху</translation>
    </message>
    <message>
        <source>L%1, from the bottom</source>
        <translation>L%1, вид снизу</translation>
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
        <source>Item</source>
        <translation>Вопрос</translation>
    </message>
    <message>
        <source>Errors and warnings with no waiver</source>
        <translation>Ошибки и предупреждения без допущения</translation>
    </message>
    <message>
        <source>Near pairs missing from the file&apos;s list, not reviewed</source>
        <translation>Близкие пары, пропущенные в списке файла, без оценки</translation>
    </message>
    <message>
        <source>Pairs flagged by a reviewer</source>
        <translation>Пары, помеченные проверяющим</translation>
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
        <source>Finding %1: %2</source>
        <translation>Замечание %1: %2</translation>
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
        <source>Black is missing from the file&apos;s list.</source>
        <translation>Чёрным — пропущенные в списке файла.</translation>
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
        <source>The panel from the top. A black image failed.</source>
        <translation>Панель, вид сверху. Чёрные позиции не прошли тест.</translation>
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
        <source>Two nets that are closer than this are a finding.</source>
        <translation>Если две цепи ближе этого расстояния, выдаётся замечание.</translation>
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
        <source>%n short(s)</source>
        <translation>
            <numerusform>%n замыкание</numerusform>
            <numerusform>%n замыкания</numerusform>
            <numerusform>%n замыканий</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n open(s)</source>
        <translation>
            <numerusform>%n обрыв</numerusform>
            <numerusform>%n обрыва</numerusform>
            <numerusform>%n обрывов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n missing</source>
        <translation>
            <numerusform>%n отсутствует</numerusform>
            <numerusform>%n отсутствуют</numerusform>
            <numerusform>%n отсутствуют</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n extra</source>
        <translation>
            <numerusform>%n лишняя</numerusform>
            <numerusform>%n лишние</numerusform>
            <numerusform>%n лишних</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n renamed</source>
        <translation>
            <numerusform>%n переименована</numerusform>
            <numerusform>%n переименованы</numerusform>
            <numerusform>%n переименовано</numerusform>
        </translation>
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
        <source>N/C</source>
        <translation>N/C</translation>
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
        <source>First file</source>
        <translation>Первый файл</translation>
    </message>
    <message>
        <source>Second file</source>
        <translation>Второй файл</translation>
    </message>
    <message>
        <source>No overlay</source>
        <translation>Без наложения</translation>
    </message>
    <message>
        <source>Next difference (Down)</source>
        <translation>Следующее различие (↓)</translation>
    </message>
    <message>
        <source>Previous difference (Up)</source>
        <translation>Предыдущее различие (↑)</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Различия</translation>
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
        <source>Second file: %1</source>
        <translation>Второй файл: %1</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>Различий нет.</translation>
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
        <source>first only</source>
        <translation>только 1-й</translation>
    </message>
    <message>
        <source>second only</source>
        <translation>только 2-й</translation>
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
        <source>Alignment: the two files share their axes.</source>
        <translation>Совмещение: оси файлов совпадают.</translation>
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
        <source>Difference %1 of %2</source>
        <translation>Различие %1 из %2</translation>
    </message>
    <message>
        <source>Down and Up step through the differences.</source>
        <translation>Переход по различиям — клавишами ↓ и ↑.</translation>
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
        <source>The name %1 ends like another format than the one chosen.</source>
        <translation>Расширение в имени %1 относится не к выбранному формату.</translation>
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
    <message numerus="yes">
        <source>%n near pair(s). The file has no adjacency list.</source>
        <translation>
            <numerusform>%n близкая пара. В файле нет списка смежности.</numerusform>
            <numerusform>%n близкие пары. В файле нет списка смежности.</numerusform>
            <numerusform>%n близких пар. В файле нет списка смежности.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Missing from the file&apos;s list: %1 of %n near pair(s).</source>
        <translation>
            <numerusform>Пропущено в списке файла: %1 из %n близкой пары.</numerusform>
            <numerusform>Пропущено в списке файла: %1 из %n близких пар.</numerusform>
            <numerusform>Пропущено в списке файла: %1 из %n близких пар.</numerusform>
        </translation>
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
        <source>Add an NTD or a Second Report of This Board</source>
        <translation>Добавление NTD или второго отчёта этой платы</translation>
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
        <source>Add a &amp;Companion File…</source>
        <translation>До&amp;бавить дополнительный файл…</translation>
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
        <source>Light the net; click again for what lies beneath</source>
        <translation>Подсветить цепь; повторный щелчок — то, что под ней</translation>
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
        <source>Or drop a file here: IPC-D-356, IPC-D-356A, NTD or IPC-2581, or an archive with one.</source>
        <translation>Или перетащите сюда файл: IPC-D-356, IPC-D-356A, NTD, IPC-2581 либо архив с ним.</translation>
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
        <source>Faults: %1 (%2). With those above it: %3.</source>
        <translation>Дефектов: %1 (%2). Вместе с теми, что выше: %3.</translation>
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
        <source>Boards: %1. Passed their first test: %2 (%3). Passed their latest: %4 (%5).</source>
        <translation>Плат: %1. Прошли первый тест: %2 (%3). Прошли последний: %4 (%5).</translation>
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
        <source>From the fault coming up to its verdict</source>
        <translation>От показа дефекта до решения</translation>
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
        <source>The median, from a fault coming up on the screen to its verdict.</source>
        <translation>Медиана времени от появления дефекта на экране до решения.</translation>
    </message>
    <message>
        <source>Yield and Images</source>
        <translation>Выход и позиции</translation>
    </message>
    <message>
        <source>Kinds and Causes</source>
        <translation>Виды и причины</translation>
    </message>
    <message numerus="yes">
        <source>Yield leaves out %n board(s) tested on days with no passes imported.</source>
        <translation>
            <numerusform>В выходе годных не учтена %n плата за дни, для которых не импортированы пройденные тесты.</numerusform>
            <numerusform>В выходе годных не учтены %n платы за дни, для которых не импортированы пройденные тесты.</numerusform>
            <numerusform>В выходе годных не учтено %n плат за дни, для которых не импортированы пройденные тесты.</numerusform>
        </translation>
    </message>
    <message>
        <source>No fault repeats, and no image fails, more than chance allows.</source>
        <translation>Повторов дефектов и отказов позиций не больше, чем объяснимо случайностью.</translation>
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
        <source>Final</source>
        <translation>Итоговый</translation>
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
        <source>Override the format: ipc-d-356, ipc-d-356a, ntd, ipc-2581 or r-50-64-88.</source>
        <translation>Задать формат: ipc-d-356, ipc-d-356a, ntd, ipc-2581 или r-50-64-88.</translation>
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
        <source>%1 holds no IPC-D-356, NTD, IPC-2581 or R 50-64-88 file. %2</source>
        <translation>В %1 нет файлов IPC-D-356, NTD, IPC-2581 или Р 50-64-88. %2</translation>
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
        <source>%1 is not an IPC-D-356, NTD, IPC-2581 or R 50-64-88 file. It begins with &quot;%2&quot;.</source>
        <translation>%1 не является файлом IPC-D-356, NTD, IPC-2581 или Р 50-64-88. Он начинается с «%2».</translation>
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
        <source>&amp;Least gap</source>
        <translation>&amp;Мин. зазор</translation>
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
</context>
</TS>

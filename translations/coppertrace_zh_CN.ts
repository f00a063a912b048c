<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>net</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>neighbour</source>
        <translation>相邻网络</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>layer</source>
        <translation>层</translation>
    </message>
    <message>
        <source>overlap</source>
        <translation>重叠</translation>
    </message>
    <message>
        <source>surplus</source>
        <translation>多余</translation>
    </message>
    <message>
        <source>List the nets that run close, and those pairs that the file&apos;s own list misses.</source>
        <translation>列出彼此靠近的网络，以及文件自带列表遗漏的网络对。</translation>
    </message>
    <message>
        <source>The widest gap that counts as close. The default is 1.27.</source>
        <translation>视为靠近的最大间距。默认为 1.27。</translation>
    </message>
    <message>
        <source>Also nets that overlap on neighbouring layers.</source>
        <translation>同时列出在相邻层上重叠的网络。</translation>
    </message>
    <message>
        <source>Also each pad with no net, as a net of its own.</source>
        <translation>同时将每个无网络的焊盘视为独立网络。</translation>
    </message>
    <message>
        <source>Count pads with no stated size as they are drawn, not by their holes alone.</source>
        <translation>未注明尺寸的焊盘按绘制的大小计算，而非只计其孔。</translation>
    </message>
    <message>
        <source>severity</source>
        <translation>级别</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>image</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>finding</source>
        <translation>检出项</translation>
    </message>
    <message>
        <source>Find where a file contradicts itself: shorts, opens, narrow gaps and more.</source>
        <translation>查找文件自相矛盾之处：短路、开路、间距过小等。</translation>
    </message>
    <message>
        <source>Report nets that come closer than this. The default is 0.05.</source>
        <translation>报告间距小于此值的网络。默认为 0.05。</translation>
    </message>
    <message>
        <source>Usage: coppertrace-cli COMMAND FILE [OPTIONS]</source>
        <translation>用法：coppertrace-cli 命令 文件 [选项]</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>命令：</translation>
    </message>
    <message>
        <source>coppertrace-cli COMMAND --help lists a command&apos;s options.</source>
        <translation>“coppertrace-cli 命令 --help”可列出该命令的选项。</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 done with findings, 2 error.</source>
        <translation>退出状态：0 完成，1 完成但有检出项，2 出错。</translation>
    </message>
    <message>
        <source>Usage: coppertrace-cli %1 %2 [OPTIONS]</source>
        <translation>用法：coppertrace-cli %1 %2 [选项]</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. The commands are: %2</source>
        <translation>没有“%1”命令。可用命令：%2</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. Did you mean %2?</source>
        <translation>没有“%1”命令。是否想输入 %2？</translation>
    </message>
    <message numerus="yes">
        <source>%1 takes %n file(s). Name a companion with --with.</source>
        <translation>
            <numerusform>%1 需要 %n 个文件。配套文件请用 --with 指定。</numerusform>
        </translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation>无法写入输出。</translation>
    </message>
    <message>
        <source>The language of the text. The default follows the locale.</source>
        <translation>文本的语言。默认跟随区域设置。</translation>
    </message>
    <message>
        <source>Print one JSON object instead of a table.</source>
        <translation>输出一个 JSON 对象，而非表格。</translation>
    </message>
    <message>
        <source>The panel image; 0 is the panel&apos;s own features.</source>
        <translation>拼板单元；0 表示拼板自身的图形。</translation>
    </message>
    <message>
        <source>The netlist to take from an archive that holds several.</source>
        <translation>压缩包内有多个网表时，要使用的网表。</translation>
    </message>
    <message>
        <source>Override the exporter that was detected.</source>
        <translation>强制指定导出软件，不用检测结果。</translation>
    </message>
    <message>
        <source>Override the file&apos;s units.</source>
        <translation>强制指定文件的单位。</translation>
    </message>
    <message>
        <source>Override the text encoding.</source>
        <translation>强制指定文本编码。</translation>
    </message>
    <message>
        <source>Override how a panel&apos;s repeat counts are read.</source>
        <translation>强制指定拼板重复次数的解读方式。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>显示版本。</translation>
    </message>
    <message>
        <source>yes, turned over</source>
        <translation>是，已翻面</translation>
    </message>
    <message>
        <source>yes, with the sides unchanged</source>
        <translation>是，板面不变</translation>
    </message>
    <message>
        <source>mirror</source>
        <translation>镜像</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>rotation</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>%1, %2 mm</source>
        <translation>%1, %2 mm</translation>
    </message>
    <message>
        <source>matched</source>
        <translation>已匹配</translation>
    </message>
    <message>
        <source>%1 of %2 points; the second file has %3</source>
        <translation>%2 个点中的 %1 个；第二个文件有 %3 个</translation>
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
        <translation>两个文件的点和连接关系相同。</translation>
    </message>
    <message>
        <source>Fewer than half of the points match. These may be different boards, or differ in units.</source>
        <translation>匹配的点不足一半。可能不是同一块板，或单位不同。</translation>
    </message>
    <message>
        <source>Align two netlists, and list their shorts, opens and other differences.</source>
        <translation>对齐两个网表，列出其间的短路、开路及其他差异。</translation>
    </message>
    <message>
        <source>convert writes every image, so it takes no --image.</source>
        <translation>convert 会写出所有单元，因此不接受 --image。</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>已写入 %1</translation>
    </message>
    <message>
        <source>Write IPC-D-356A, IPC-D-356 with NTD, or a CSV of points.</source>
        <translation>写出 IPC-D-356A、带 NTD 的 IPC-D-356，或 CSV 点表。</translation>
    </message>
    <message>
        <source>The file to write: .ipc or .d356 for 356A, .ntd or .csv.</source>
        <translation>要写入的文件：.ipc 或 .d356（356A）、.ntd 或 .csv。</translation>
    </message>
    <message>
        <source>Write every image in full, instead of stepping the first.</source>
        <translation>完整写出每个单元，而非对第一个单元步进重复。</translation>
    </message>
    <message>
        <source>Write an adjacency list computed at this distance.</source>
        <translation>写出按此距离计算的相邻网络表。</translation>
    </message>
    <message>
        <source>There is no repair log at %1.</source>
        <translation>%1 处没有维修日志。</translation>
    </message>
    <message>
        <source>Copied to %1. Jobs: %2. Tests: %3. Faults: %4. Verdicts: %5.</source>
        <translation>已复制到 %1。料号：%2。测试：%3。故障：%4。判定：%5。</translation>
    </message>
    <message>
        <source>Copy a repair log into an empty one, such as a PostgreSQL database.</source>
        <translation>将维修日志复制到一个空日志中，如 PostgreSQL 数据库。</translation>
    </message>
    <message>
        <source>The log to copy it into: postgresql://host/database, or a file.</source>
        <translation>复制的目标日志：postgresql://host/database，或文件。</translation>
    </message>
    <message>
        <source>--boards takes pairs such as 1=4,2=5, not &quot;%1&quot;.</source>
        <translation>--boards 需要形如 1=4,2=5 的配对，而非“%1”。</translation>
    </message>
    <message>
        <source>The product “%1” is now bound to this job.</source>
        <translation>产品“%1”现已绑定到此料号。</translation>
    </message>
    <message>
        <source>%1 If it is this job, add --bind.</source>
        <translation>%1如果就是此料号，请加上 --bind。</translation>
    </message>
    <message>
        <source>serial</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>where</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>remark</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Not placed. %1</source>
        <translation>未定位。%1</translation>
    </message>
    <message>
        <source>Tests: %1. Passed: %2. Faults: %3. Not placed: %4.</source>
        <translation>测试：%1。合格：%2。故障：%3。未定位：%4。</translation>
    </message>
    <message>
        <source>The tester&apos;s board numbers were taken as image numbers. If they differ, give --boards.</source>
        <translation>已将测试机的板号当作单元号。如两者不同，请指定 --boards。</translation>
    </message>
    <message>
        <source>Place a tester&apos;s faults on the board, and record them in a repair log.</source>
        <translation>在板上定位测试机报告的故障，并记入维修日志。</translation>
    </message>
    <message>
        <source>The repair log to record them in. Without it, nothing is recorded.</source>
        <translation>要记入的维修日志。不指定则不作记录。</translation>
    </message>
    <message>
        <source>A saved column mapping, by name or file.</source>
        <translation>已保存的列映射，以名称或文件指定。</translation>
    </message>
    <message>
        <source>How to read dates such as 01/02/2026: dmy, mdy or ymd.</source>
        <translation>如何解读 01/02/2026 这类日期：dmy、mdy 或 ymd。</translation>
    </message>
    <message>
        <source>The list&apos;s encoding, in place of the one detected.</source>
        <translation>列表的编码，用于取代检测结果。</translation>
    </message>
    <message>
        <source>The tester&apos;s board numbers and their images, such as 1=4,2=5.</source>
        <translation>测试机板号及其对应的单元，如 1=4,2=5。</translation>
    </message>
    <message>
        <source>Bind the products that the list names to this job.</source>
        <translation>将列表中的产品绑定到此料号。</translation>
    </message>
    <message>
        <source>barrel</source>
        <translation>孔铜</translation>
    </message>
    <message>
        <source>joint</source>
        <translation>连接处</translation>
    </message>
    <message>
        <source>track</source>
        <translation>走线</translation>
    </message>
    <message>
        <source>%1 mm, from %2,%3 to %4,%5</source>
        <translation>%1 mm，从 %2,%3 到 %4,%5</translation>
    </message>
    <message>
        <source>likelihood</source>
        <translation>可能性</translation>
    </message>
    <message>
        <source>access</source>
        <translation>可及性</translation>
    </message>
    <message>
        <source>place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Next probe: %1</source>
        <translation>下一探测点：%1</translation>
    </message>
    <message>
        <source>%1 reaches, and %2 does not.</source>
        <translation>%1 导通，%2 不导通。</translation>
    </message>
    <message>
        <source>List what may be broken between two points, and where to probe next.</source>
        <translation>列出两点之间可能断开之处，以及下一步探测的位置。</translation>
    </message>
    <message>
        <source>The point that the meter stays on.</source>
        <translation>万用表表笔固定不动的点。</translation>
    </message>
    <message>
        <source>A point with continuity to --from. Repeatable.</source>
        <translation>与 --from 导通的点。可重复指定。</translation>
    </message>
    <message>
        <source>A point with no continuity to --from. Repeatable.</source>
        <translation>与 --from 不导通的点。可重复指定。</translation>
    </message>
    <message>
        <source>part %1</source>
        <translation>元件 %1</translation>
    </message>
    <message>
        <source>solder at %1</source>
        <translation>%1 处的焊锡</translation>
    </message>
    <message>
        <source>solder</source>
        <translation>焊锡</translation>
    </message>
    <message>
        <source>copper</source>
        <translation>铜</translation>
    </message>
    <message>
        <source>cause</source>
        <translation>原因</translation>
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
        <translation>网络</translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>约 %1</translation>
    </message>
    <message numerus="yes">
        <source>--json lists %n more suspect(s).</source>
        <translation>
            <numerusform>--json 可列出其余 %n 个疑点。</numerusform>
        </translation>
    </message>
    <message>
        <source>Probe %1 on %2.</source>
        <translation>探测 %1，位置：%2。</translation>
    </message>
    <message>
        <source>find-short needs two or more nets, each given with --net or --point.</source>
        <translation>find-short 需要两个或更多网络，每个用 --net 或 --point 指定。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are in different images.</source>
        <translation>“%1”和“%2”位于不同单元。</translation>
    </message>
    <message>
        <source>Rank the places where shorted nets may touch.</source>
        <translation>按可能性列出短路网络可能相碰的位置。</translation>
    </message>
    <message>
        <source>One of the shorted nets. Give two or more.</source>
        <translation>短路网络之一。请指定两个或更多。</translation>
    </message>
    <message>
        <source>A point in place of its net, such as an isolated pad.</source>
        <translation>用点代替其网络，如孤立焊盘。</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>file</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>layers</source>
        <translation>层</translation>
    </message>
    <message>
        <source>images</source>
        <translation>单元数</translation>
    </message>
    <message>
        <source>points</source>
        <translation>点数</translation>
    </message>
    <message>
        <source>parts</source>
        <translation>元件数</translation>
    </message>
    <message>
        <source>conductors</source>
        <translation>导体数</translation>
    </message>
    <message>
        <source>size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>%1 x %2 mm, from %3, %4</source>
        <translation>%1 x %2 mm，起点 %3, %4</translation>
    </message>
    <message>
        <source>Say what a file is, what it holds and what is wrong with it.</source>
        <translation>说明文件的类型、内容及存在的问题。</translation>
    </message>
    <message>
        <source>The option %1 is needed.</source>
        <translation>必须指定选项 %1。</translation>
    </message>
    <message>
        <source>--%1 takes millimetres, such as 0.5, not &quot;%2&quot;.</source>
        <translation>--%1 需要毫米数，如 0.5，而非“%2”。</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not &quot;%3&quot;.</source>
        <translation>--%1 需要 %2 之一，而非“%3”。</translation>
    </message>
    <message numerus="yes">
        <source>And %n more problem(s); the info command lists them all.</source>
        <translation>
            <numerusform>另有 %n 个问题；info 命令可全部列出。</numerusform>
        </translation>
    </message>
    <message>
        <source>--image takes a number, not &quot;%1&quot;.</source>
        <translation>--image 需要数字，而非“%1”。</translation>
    </message>
    <message>
        <source>note</source>
        <comment>the least severe kind of message</comment>
        <translation>提示</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>error</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>top</source>
        <comment>a side of the board</comment>
        <translation>顶面</translation>
    </message>
    <message>
        <source>bottom</source>
        <comment>a side of the board</comment>
        <translation>底面</translation>
    </message>
    <message>
        <source>both</source>
        <comment>sides of the board</comment>
        <translation>两面</translation>
    </message>
    <message>
        <source>inner</source>
        <comment>layers only</comment>
        <translation>内层</translation>
    </message>
    <message>
        <source>round</source>
        <translation>圆形</translation>
    </message>
    <message>
        <source>rectangle</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>oval</source>
        <translation>长圆形</translation>
    </message>
    <message>
        <source>custom</source>
        <translation>异形</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>side</source>
        <translation>板面</translation>
    </message>
    <message>
        <source>drill</source>
        <translation>孔径</translation>
    </message>
    <message>
        <source>pad</source>
        <translation>焊盘</translation>
    </message>
    <message>
        <source>%1 unplated</source>
        <translation>%1 非金属化</translation>
    </message>
    <message>
        <source>List the test points of every image.</source>
        <translation>列出所有单元的测试点。</translation>
    </message>
    <message>
        <source>Only the points of this net.</source>
        <translation>仅列出此网络的点。</translation>
    </message>
    <message>
        <source>--size takes WxH, each from %1 to %2, not &quot;%3&quot;.</source>
        <translation>--size 需要 WxH（宽x高），各值在 %1 到 %2 之间，而非“%3”。</translation>
    </message>
    <message>
        <source>--layers takes numbers from 1 to %1, mask, silk and assembly, not &quot;%2&quot;.</source>
        <translation>--layers 需要 1 到 %1 的数字、mask、silk 和 assembly，而非“%2”。</translation>
    </message>
    <message>
        <source>--area takes x0,y0,x1,y1 in millimetres, not &quot;%1&quot;.</source>
        <translation>--area 需要以毫米为单位的 x0,y0,x1,y1，而非“%1”。</translation>
    </message>
    <message>
        <source>Draw the board as a PNG, SVG or PDF.</source>
        <translation>将电路板绘制为 PNG、SVG 或 PDF。</translation>
    </message>
    <message>
        <source>The picture to write: .png, .svg or .pdf.</source>
        <translation>要写入的图片：.png、.svg 或 .pdf。</translation>
    </message>
    <message>
        <source>Light this net. May be repeated.</source>
        <translation>高亮此网络。可重复指定。</translation>
    </message>
    <message>
        <source>The side to look at; the bottom is mirrored.</source>
        <translation>要查看的板面；底面为镜像显示。</translation>
    </message>
    <message>
        <source>In pixels, or in points for a PDF. The default is 1920x1080.</source>
        <translation>单位为像素，PDF 则为磅。默认为 1920x1080。</translation>
    </message>
    <message>
        <source>Only these, such as 1,4,mask,silk,assembly.</source>
        <translation>仅绘制这些层，如 1,4,mask,silk,assembly。</translation>
    </message>
    <message>
        <source>Only this part of the panel, in millimetres.</source>
        <translation>仅绘制拼板的这一区域，单位为毫米。</translation>
    </message>
    <message>
        <source>--%1 goes only with --kind %2.</source>
        <translation>--%1 只能与 --kind %2 一起使用。</translation>
    </message>
    <message>
        <source>This report covers every image, whatever --image says.</source>
        <translation>无论 --image 如何指定，此报告都涵盖所有单元。</translation>
    </message>
    <message>
        <source>The report to write: .pdf, .html or .csv.</source>
        <translation>要写入的报告：.pdf、.html 或 .csv。</translation>
    </message>
    <message>
        <source>The repair log.</source>
        <translation>维修日志。</translation>
    </message>
    <message>
        <source>The board or panel of a ticket.</source>
        <translation>维修单对应的板或拼板。</translation>
    </message>
    <message>
        <source>The first day of a lot, such as 2026-03-01.</source>
        <translation>批次的起始日期，如 2026-03-01。</translation>
    </message>
    <message>
        <source>The last day of a lot.</source>
        <translation>批次的结束日期。</translation>
    </message>
    <message>
        <source>For QA, as in adjacency.</source>
        <translation>用于 QA 报告，含义同 adjacency 命令。</translation>
    </message>
    <message>
        <source>For QA, as in check.</source>
        <translation>用于 QA 报告，含义同 check 命令。</translation>
    </message>
    <message>
        <source>The size of a PDF&apos;s pages. The default follows the locale.</source>
        <translation>PDF 的页面大小。默认跟随区域设置。</translation>
    </message>
    <message>
        <source>The unit shown. A CSV is always in mm.</source>
        <translation>显示的单位。CSV 始终使用 mm。</translation>
    </message>
    <message>
        <source>Which defects to expect: bare (the default) or assembled.</source>
        <translation>预期的缺陷类别：bare（裸板，默认）或 assembled（已装配）。</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1，位于 %2</translation>
    </message>
    <message>
        <source>%1 (top, %2)</source>
        <translation>%1（顶面，%2）</translation>
    </message>
    <message>
        <source>%1 (bottom, %2)</source>
        <translation>%1（底面，%2）</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>--%1 takes a date such as 2026-03-31, not &quot;%2&quot;.</source>
        <translation>--%1 需要形如 2026-03-31 的日期，而非“%2”。</translation>
    </message>
    <message>
        <source>The log has no tests of this job on these dates.</source>
        <translation>日志中没有此料号在这些日期的测试。</translation>
    </message>
    <message>
        <source>The log has no tests of this job. Record some with faults --from LOG --store DB.</source>
        <translation>日志中没有此料号的测试。请用 faults --from LOG --store DB 记录。</translation>
    </message>
    <message>
        <source>faults</source>
        <translation>故障数</translation>
    </message>
    <message>
        <source>Boards: %1. Failed their first test: %2. Faults: %3.</source>
        <translation>板数：%1。首测不合格：%2。故障：%3。</translation>
    </message>
    <message>
        <source>First-pass yield: %1. Final yield: %2. Boards counted: %3.</source>
        <translation>直通率：%1。最终良率：%2。计入板数：%3。</translation>
    </message>
    <message>
        <source>Yield is unknown, since no passes were imported.</source>
        <translation>未导入合格记录，因此良率未知。</translation>
    </message>
    <message>
        <source>No fault found: %1 of those decided.</source>
        <translation>未发现故障：占已判定故障的 %1。</translation>
    </message>
    <message>
        <source>Median time to repair: %1.</source>
        <translation>维修用时中位数：%1。</translation>
    </message>
    <message>
        <source>Flag: %1. %2</source>
        <translation>预警：%1。%2</translation>
    </message>
    <message>
        <source>Nets not shown: %1. --json lists all.</source>
        <translation>未显示的网络数：%1。--json 可全部列出。</translation>
    </message>
    <message>
        <source>boards</source>
        <translation>板数</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>--since is later than --until.</source>
        <translation>--since 晚于 --until。</translation>
    </message>
    <message>
        <source>There is no repair log at %1. The faults command makes one.</source>
        <translation>%1 处没有维修日志。可用 faults 命令创建。</translation>
    </message>
    <message>
        <source>Count a job&apos;s yield and faults in a repair log, and flag what repeats.</source>
        <translation>统计维修日志中某料号的良率和故障，并对重复出现的问题预警。</translation>
    </message>
    <message>
        <source>The first day to count, such as 2026-03-01.</source>
        <translation>统计的起始日期，如 2026-03-01。</translation>
    </message>
    <message>
        <source>The last day to count.</source>
        <translation>统计的结束日期。</translation>
    </message>
    <message>
        <source>trace needs either --net or --point.</source>
        <translation>trace 需要 --net 或 --point 之一。</translation>
    </message>
    <message>
        <source>none: an isolated point</source>
        <translation>无：孤立点</translation>
    </message>
    <message>
        <source>tracks</source>
        <translation>走线</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>none in the file</source>
        <translation>文件中没有</translation>
    </message>
    <message>
        <source>Some of this copper has no net in the file; it is inferred from what joins it.</source>
        <translation>其中部分铜在文件中没有网络，其网络是根据连接关系推断的。</translation>
    </message>
    <message>
        <source>List a net&apos;s points, layers and track length.</source>
        <translation>列出网络的点、层和走线长度。</translation>
    </message>
    <message>
        <source>The net, by name or alias.</source>
        <translation>网络，以名称或别名指定。</translation>
    </message>
    <message>
        <source>One of its points: U1-3, @x,y or @x,y,layer.</source>
        <translation>该网络的一个点：U1-3、@x,y 或 @x,y,层号。</translation>
    </message>
    <message>
        <source>A board&apos;s file, then its companions.</source>
        <translation>电路板文件，其后为配套文件。</translation>
    </message>
    <message>
        <source>There is no display to open a window on. coppertrace-cli works without one.</source>
        <translation>没有可用于打开窗口的显示器。coppertrace-cli 无需显示器即可运行。</translation>
    </message>
    <message>
        <source>Here is one net of the demo board instead.</source>
        <translation>下面改为显示演示板的一个网络。</translation>
    </message>
    <message>
        <source>Netlist viewer and repair station for printed circuit boards</source>
        <translation>印制电路板网表查看器与维修工作站</translation>
    </message>
    <message>
        <source>Light this net.</source>
        <translation>高亮此网络。</translation>
    </message>
    <message>
        <source>The repair log: a file, or postgresql://host/database.</source>
        <translation>维修日志：文件，或 postgresql://host/database。</translation>
    </message>
    <message>
        <source>Start in station mode: only the Repair workspace, full screen, in large type.</source>
        <translation>以工位模式启动：仅显示“维修”工作区，全屏、大字体。</translation>
    </message>
    <message numerus="yes">
        <source>The file says that it leaves out copper of %n net(s).</source>
        <translation>
            <numerusform>文件声明省略了 %n 个网络的铜。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file gives no pad size for %n point(s), so gaps there are estimates.</source>
        <translation>
            <numerusform>文件未给出 %n 个点的焊盘尺寸，因此这些位置的间距为估计值。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file gives no pad size for %n point(s), so only the holes count there.</source>
        <translation>
            <numerusform>文件未给出 %n 个点的焊盘尺寸，因此这些位置只按孔计算。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pair(s) within %1 mm.</source>
        <translation>
            <numerusform>间距在 %1 mm 以内的网络有 %n 对。</numerusform>
        </translation>
    </message>
    <message>
        <source>Missing from the file&apos;s list: %1. Declared but farther apart: %2.</source>
        <translation>文件列表遗漏：%1。已声明但相距较远：%2。</translation>
    </message>
    <message>
        <source>The file has no adjacency list.</source>
        <translation>文件没有相邻网络表。</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>遗漏</translation>
    </message>
    <message>
        <source>declared</source>
        <translation>已声明</translation>
    </message>
    <message>
        <source>no list</source>
        <translation>无列表</translation>
    </message>
    <message>
        <source>nearest point, %1 away</source>
        <translation>最近的点，相距 %1</translation>
    </message>
    <message>
        <source>nearest point %1, %2 away</source>
        <translation>最近的点 %1，相距 %2</translation>
    </message>
    <message>
        <source>this very place</source>
        <translation>此坐标处</translation>
    </message>
    <message>
        <source>embedded</source>
        <translation>埋入式</translation>
    </message>
    <message>
        <source>The file names no nets, so shorts, opens and gaps cannot be checked.</source>
        <translation>文件未给出网络，因此无法检查短路、开路和间距。</translation>
    </message>
    <message>
        <source>The file has tracks only, so opens and probe access cannot be checked. Open it with its netlist.</source>
        <translation>文件只有走线，因此无法检查开路和探针可及性。请连同其网表一起打开。</translation>
    </message>
    <message>
        <source>The file has pads only, so opens cannot be checked, and shorts and gaps only between pads.</source>
        <translation>文件只有焊盘，因此无法检查开路，短路和间距也只能在焊盘之间检查。</translation>
    </message>
    <message>
        <source>No findings.</source>
        <translation>无检出项。</translation>
    </message>
    <message>
        <source>Errors: %1. Warnings: %2. Notes: %3.</source>
        <translation>错误：%1。警告：%2。提示：%3。</translation>
    </message>
    <message>
        <source>Copper of %1 touches %2.</source>
        <translation>%1 的铜与 %2 相碰。</translation>
    </message>
    <message>
        <source>Copper of %1 touches %2, but the file does not state the net of one of them.</source>
        <translation>%1 的铜与 %2 相碰，但文件未注明其中一方的网络。</translation>
    </message>
    <message>
        <source>%1 and %2 are %3 mm apart, under the limit of %4 mm.</source>
        <translation>%1 与 %2 相距 %3 mm，小于 %4 mm 的限值。</translation>
    </message>
    <message>
        <source>Copper with no net joins %1 to %2.</source>
        <translation>无网络的铜将 %1 与 %2 连通。</translation>
    </message>
    <message>
        <source>A track of %1 looks cut: two ends face each other across %2 mm.</source>
        <translation>%1 的一条走线疑似断开：两端相对，间隔 %2 mm。</translation>
    </message>
    <message>
        <source>short</source>
        <comment>a kind of fault</comment>
        <translation>短路</translation>
    </message>
    <message>
        <source>open</source>
        <comment>a kind of fault</comment>
        <translation>开路</translation>
    </message>
    <message>
        <source>spacing</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>unreachable</source>
        <translation>无法探测</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>重复</translation>
    </message>
    <message>
        <source>panel</source>
        <translation>拼板</translation>
    </message>
    <message>
        <source>Image %1 reaches beyond the panel&apos;s edge.</source>
        <translation>单元 %1 超出拼板边缘。</translation>
    </message>
    <message>
        <source>Image %1 overlaps image %2.</source>
        <translation>单元 %1 与单元 %2 重叠。</translation>
    </message>
    <message>
        <source>Pin %1 is on more than one net: %2.</source>
        <translation>引脚 %1 属于多个网络：%2。</translation>
    </message>
    <message>
        <source>Pins named %1 are on more than one net, but the name may have been cut short: %2.</source>
        <translation>名为 %1 的引脚属于多个网络，但该名称可能被截断：%2。</translation>
    </message>
    <message>
        <source>No probe can reach %1: all its points are buried or under solder mask.</source>
        <translation>探针无法接触 %1：其所有点都埋在内层或被阻焊覆盖。</translation>
    </message>
    <message>
        <source>%1 has no test points to compare.</source>
        <translation>%1 没有可比较的测试点。</translation>
    </message>
    <message>
        <source>Short</source>
        <comment>a kind of fault</comment>
        <translation>短路</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a kind of fault</comment>
        <translation>开路</translation>
    </message>
    <message>
        <source>Renamed</source>
        <translation>已改名</translation>
    </message>
    <message>
        <source>Measure to the next probe point to narrow the suspects.</source>
        <translation>请测量到下一探测点的通断，以缩小疑点范围。</translation>
    </message>
    <message>
        <source>No further measurement can narrow this. Inspect the suspects.</source>
        <translation>继续测量已无法缩小范围。请检查各疑点。</translation>
    </message>
    <message>
        <source>No copper in the file joins these points, so they may be open by design.</source>
        <translation>文件中没有铜连接这些点，因此设计上可能本就不连通。</translation>
    </message>
    <message>
        <source>Measure to the next probe point.</source>
        <translation>请测量到下一探测点的通断。</translation>
    </message>
    <message>
        <source>The answers contradict a single break. One of them is wrong, or the net is broken in more than one place.</source>
        <translation>这些测量结果与单处断开不符。其中一个结果有误，或网络有多处断开。</translation>
    </message>
    <message>
        <source>An open needs two different points.</source>
        <translation>开路需要两个不同的点。</translation>
    </message>
    <message>
        <source>The points of an open must all be on one net.</source>
        <translation>开路的各点必须属于同一网络。</translation>
    </message>
    <message>
        <source>exposed</source>
        <comment>copper without solder mask</comment>
        <translation>裸露</translation>
    </message>
    <message>
        <source>outer layer</source>
        <translation>外层</translation>
    </message>
    <message>
        <source>under mask</source>
        <translation>阻焊下</translation>
    </message>
    <message>
        <source>under a part</source>
        <translation>元件下</translation>
    </message>
    <message>
        <source>buried</source>
        <translation>埋于内层</translation>
    </message>
    <message>
        <source>This file has no tracks, so only pads can be suspects.</source>
        <translation>此文件没有走线，因此疑点只能是焊盘。</translation>
    </message>
    <message>
        <source>The file leaves out copper of %1, and the short may be there.</source>
        <translation>文件省略了 %1 的铜，短路可能就在那里。</translation>
    </message>
    <message>
        <source>%1 and %2 are joined on purpose, so a good board shows this short too.</source>
        <translation>%1 与 %2 是有意连接的，因此良品板也会测出此短路。</translation>
    </message>
    <message>
        <source>A short needs two or more different nets.</source>
        <translation>短路需要两个或更多不同的网络。</translation>
    </message>
    <message>
        <source>These nets touch in the file itself. If that is right, every board has this short.</source>
        <translation>这些网络在文件中本就相碰。若文件无误，则每块板都有此短路。</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <extracomment>Not a word: write the code of your language, as in the name of this file, such as de or zh_CN.</extracomment>
        <translation>zh_CN</translation>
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
        <translation>只有 IPC-D-356A（.ipc 或 .d356）能保存相邻网络表。</translation>
    </message>
    <message>
        <source>The board has %1 layers, and IPC-D-356 holds at most 99.</source>
        <translation>此板有 %1 层，而 IPC-D-356 最多支持 99 层。</translation>
    </message>
    <message>
        <source>%1 has no tracks to write as NTD. Convert it to IPC-D-356A (.ipc) instead.</source>
        <translation>%1 没有可写成 NTD 的走线。请改为转换成 IPC-D-356A（.ipc）。</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>The name %1 must end in .ipc, .d356, .ntd or .csv.</source>
        <translation>文件名 %1 必须以 .ipc、.d356、.ntd 或 .csv 结尾。</translation>
    </message>
    <message>
        <source>%1 is the file being converted. Choose another name.</source>
        <translation>%1 正是要转换的文件。请另选名称。</translation>
    </message>
    <message>
        <source>%1 is there already and is left as it is, so only the tracks are written. For a netlist to go with them, choose another name.</source>
        <translation>%1 已存在且保持不变，因此只写出走线。如需配套的网表，请另选名称。</translation>
    </message>
    <message>
        <source>Demo: data logger</source>
        <translation>演示：数据记录仪</translation>
    </message>
    <message>
        <source>%1 is locked with a password. Unpack it yourself, and open the netlist inside.</source>
        <translation>%1 有密码保护。请自行解压后打开其中的网表。</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete, and cannot be unpacked.</source>
        <translation>%1 已损坏或不完整，无法解压。</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete, and cannot be unpacked (%2).</source>
        <translation>%1 已损坏或不完整，无法解压（%2）。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1 holds no netlist named %2. It holds %3.</source>
        <translation>%1 中没有名为 %2 的网表。其中有：%3。</translation>
    </message>
    <message>
        <source>%1 has archives nested more than %2 deep.</source>
        <translation>%1 中的压缩包嵌套超过 %2 层。</translation>
    </message>
    <message>
        <source>%1 holds more than %2 files.</source>
        <translation>%1 中的文件超过 %2 个。</translation>
    </message>
    <message>
        <source>%1 is damaged: what it unpacks to does not match its gzip checksum.</source>
        <translation>%1 已损坏：解压出的内容与其 gzip 校验和不符。</translation>
    </message>
    <message>
        <source>%1 unpacks to more than %2, which is the limit. Unpack the netlist yourself, and open that.</source>
        <translation>%1 解压后超过 %2 的上限。请自行解压出网表再打开。</translation>
    </message>
    <message>
        <source>No netlist could be unpacked from %1. %2</source>
        <translation>无法从 %1 解压出网表。%2</translation>
    </message>
    <message>
        <source>%1 holds several netlists. Choose one (--member on the command line): %2.</source>
        <translation>%1 中有多个网表。请选择一个（命令行中用 --member）：%2。</translation>
    </message>
    <message>
        <source>%1 does not belong to the board in %2. %3</source>
        <translation>%1 不属于 %2 中的板。%3</translation>
    </message>
    <message>
        <source>The tracks of only %1 of its %2 nets end on that board&apos;s pads; the two files may also differ in units or origin.</source>
        <translation>其 %2 个网络中只有 %1 个的走线终止于该板的焊盘；也可能是两个文件的单位或原点不同。</translation>
    </message>
    <message>
        <source>The tracks of these nets end on the pads of a net of another name, and are given to that net: %1.</source>
        <translation>以下网络的走线终止于另一名称网络的焊盘，已归入该网络：%1。</translation>
    </message>
    <message>
        <source>The netlist has one net where this file has several, among them: %1.</source>
        <translation>网表中的一个网络在此文件中分为多个，其中包括：%1。</translation>
    </message>
    <message>
        <source>These nets are not in the netlist, and have tracks only: %1.</source>
        <translation>以下网络不在网表中，只有走线：%1。</translation>
    </message>
    <message>
        <source>Only %1 of %2 points are at the same place on the same net. To see how they differ, compare them.</source>
        <translation>%2 个点中只有 %1 个位置和网络都相同。如需查看差异，请比较这两个文件。</translation>
    </message>
    <message>
        <source>They have few nets in common.</source>
        <translation>两者共有的网络很少。</translation>
    </message>
    <message numerus="yes">
        <source>The first file has %n point(s) on another net than this one does, and its nets are kept. The files may be of different revisions.</source>
        <translation>
            <numerusform>第一个文件有 %n 个点的网络与此文件不同，已保留第一个文件的网络。两个文件的版本可能不同。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This file adds %n point(s) that the first one lacks.</source>
        <translation>
            <numerusform>此文件补充了第一个文件所没有的 %n 个点。</numerusform>
        </translation>
    </message>
    <message>
        <source>They place image %1 differently.</source>
        <translation>两者对单元 %1 的摆放不同。</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n track(s) of nets that already have tracks on that layer.</source>
        <translation>
            <numerusform>已省略：%n 条走线，其网络在该层已有走线。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2 cannot be opened as one job. Only an IPC-D-356 netlist takes a companion: its NTD file, or a second IPC-D-356 report of the same board.</source>
        <translation>%1 和 %2 无法作为同一料号打开。只有 IPC-D-356 网表可带配套文件：其 NTD 文件，或同一块板的第二份 IPC-D-356 报告。</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is neither true nor false.</source>
        <translation>%1 的 %2=&quot;%3&quot; 既不是 true 也不是 false。</translation>
    </message>
    <message>
        <source>%1 has no %2.</source>
        <translation>%1 缺少 %2。</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is not a number.</source>
        <translation>%1 的 %2=&quot;%3&quot; 不是数字。</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is not a usable count.</source>
        <translation>%1 的 %2=&quot;%3&quot; 不是可用的数量。</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is more than 100 metres.</source>
        <translation>%1 的 %2=&quot;%3&quot; 超过 100 米。</translation>
    </message>
    <message>
        <source>%1 has %2=&quot;%3&quot;, which is a negative size.</source>
        <translation>%1 的 %2=&quot;%3&quot; 是负的尺寸。</translation>
    </message>
    <message>
        <source>Xform has a scale of %1, which cannot be drawn.</source>
        <translation>Xform 的缩放比例为 %1，无法绘制。</translation>
    </message>
    <message>
        <source>%1 has the unknown platingStatus &quot;%2&quot;.</source>
        <translation>%1 的 platingStatus“%2”未知。</translation>
    </message>
    <message>
        <source>%1 holds no known shape.</source>
        <translation>%1 不含已知的形状。</translation>
    </message>
    <message>
        <source>The export has no drill data. Holes were taken from the pad stack definitions, and assumed to run from each stack&apos;s first pad to its last.</source>
        <translation>导出文件没有钻孔数据。孔取自焊盘栈定义，并假定从各焊盘栈的第一个焊盘贯通到最后一个。</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds no copper or nets.</source>
        <translation>此 IPC-2581 文件不含铜或网络。</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds components, but no copper.</source>
        <translation>此 IPC-2581 文件含有元件，但不含铜。</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds only a stack-up and a bill of materials (BOM), without copper or nets.</source>
        <translation>此 IPC-2581 文件只含叠层和物料清单（BOM），不含铜或网络。</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds only a stack-up, without copper or nets.</source>
        <translation>此 IPC-2581 文件只含叠层，不含铜或网络。</translation>
    </message>
    <message>
        <source>This IPC-2581 file holds only a bill of materials (BOM), without copper or nets.</source>
        <translation>此 IPC-2581 文件只含物料清单（BOM），不含铜或网络。</translation>
    </message>
    <message>
        <source>Ask for an export with all copper layers, drill, solder mask, components and nets: mode USERDEF with everything selected, or FULL in revision A.</source>
        <translation>请索取包含全部铜层、钻孔、阻焊、元件和网络的导出文件：使用 USERDEF 模式并全选，A 版标准则用 FULL。</translation>
    </message>
    <message>
        <source>No copper could be read. The first fault is on line %1: %2</source>
        <translation>未能读出任何铜。第一处错误在第 %1 行：%2</translation>
    </message>
    <message>
        <source>CadHeader gives no known units. Choose inches or millimetres yourself (--units on the command line).</source>
        <translation>CadHeader 未给出已知的单位。请自行选择英寸或毫米（命令行中用 --units）。</translation>
    </message>
    <message>
        <source>Not named</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>There is no layer named &quot;%1&quot;, so what is drawn on it was left out.</source>
        <translation>没有名为“%1”的层，因此已省略绘制在该层上的内容。</translation>
    </message>
    <message>
        <source>There are more than %1 copper layers.</source>
        <translation>铜层超过 %1 层。</translation>
    </message>
    <message>
        <source>A text in this font has more than %L1 strokes.</source>
        <translation>使用此字体的一段文字超过 %L1 个笔画。</translation>
    </message>
    <message>
        <source>no net</source>
        <translation>无网络</translation>
    </message>
    <message>
        <source>%1, %2 mm on layer %3</source>
        <translation>第 %3 层 %1, %2 mm</translation>
    </message>
    <message>
        <source>The physical netlist has a point of %1 at %2, where the copper has no pad.</source>
        <translation>物理网表在 %2 处有 %1 的一个点，但铜层在该处没有焊盘。</translation>
    </message>
    <message>
        <source>The physical netlist puts the point at %1 on %2, but its copper is on %3. The copper is followed.</source>
        <translation>物理网表将 %1 处的点归入 %2，但其铜属于 %3。以铜为准。</translation>
    </message>
    <message>
        <source>The logical netlist puts %1-%2 on %3, but that pin has no pad.</source>
        <translation>逻辑网表将 %1-%2 归入 %3，但该引脚没有焊盘。</translation>
    </message>
    <message>
        <source>The logical netlist puts %1 on %2, but its pad is on %3. The copper is followed.</source>
        <translation>逻辑网表将 %1 归入 %2，但其焊盘属于 %3。以铜为准。</translation>
    </message>
    <message>
        <source>The pad of %1 is on %2, but the logical netlist does not have that pin.</source>
        <translation>%1 的焊盘属于 %2，但逻辑网表中没有该引脚。</translation>
    </message>
    <message>
        <source>With repeat counts read as totals, the panel holds no boards.</source>
        <translation>若将重复次数解读为总数，则拼板中没有板。</translation>
    </message>
    <message>
        <source>Repeated rails and tooling come to more than %L1 shapes.</source>
        <translation>重复的工艺边和工具图形合计超过 %L1 个形状。</translation>
    </message>
    <message numerus="yes">
        <source>The file does not say which of its layers %n hole(s) go through. They were taken to go through all.</source>
        <translation>
            <numerusform>文件未说明 %n 个孔贯穿哪些层，已按贯穿所有层处理。</numerusform>
        </translation>
    </message>
    <message>
        <source>The panel has more than %L1 images.</source>
        <translation>拼板的单元超过 %L1 个。</translation>
    </message>
    <message>
        <source>Repeat counts were read as the number of images beyond the first (extra).</source>
        <translation>重复次数已解读为第一个之外的单元数（extra）。</translation>
    </message>
    <message>
        <source>Repeat counts were read as the whole number of images (total).</source>
        <translation>重复次数已解读为单元总数（total）。</translation>
    </message>
    <message>
        <source>Only this reading fits the panel.</source>
        <translation>只有这种解读与拼板相符。</translation>
    </message>
    <message>
        <source>You chose this reading.</source>
        <translation>这种解读由您选定。</translation>
    </message>
    <message>
        <source>Both readings fit the panel, and this one is usual in revision %1. If the panel in your hand differs, choose the other.</source>
        <translation>两种解读都与拼板相符，%1 版标准通常采用这一种。如与手中的拼板不同，请选择另一种。</translation>
    </message>
    <message>
        <source>%1 has the unknown units &quot;%2&quot;.</source>
        <translation>%1 的单位“%2”未知。</translation>
    </message>
    <message>
        <source>%1 has a second entry named &quot;%2&quot;. The first is used.</source>
        <translation>%1 中有第二个名为“%2”的条目。使用第一个。</translation>
    </message>
    <message>
        <source>%1 refers to &quot;%2&quot;, which is in no dictionary.</source>
        <translation>%1 引用了“%2”，但任何字典中都没有该条目。</translation>
    </message>
    <message>
        <source>Shapes are nested more than %1 deep.</source>
        <translation>形状嵌套超过 %1 层。</translation>
    </message>
    <message>
        <source>One shape has more than %L1 parts.</source>
        <translation>某个形状的组成部分超过 %L1 个。</translation>
    </message>
    <message>
        <source>%1 is scaled to more than 100 metres.</source>
        <translation>%1 缩放后超过 100 米。</translation>
    </message>
    <message>
        <source>The dictionary entry &quot;%1&quot; refers to itself, directly or through other entries.</source>
        <translation>字典条目“%1”直接或通过其他条目引用了自身。</translation>
    </message>
    <message>
        <source>The dictionary entry &quot;%1&quot; holds no known shape.</source>
        <translation>字典条目“%1”不含已知的形状。</translation>
    </message>
    <message>
        <source>%1 does not start with a PolyBegin.</source>
        <translation>%1 未以 PolyBegin 开始。</translation>
    </message>
    <message>
        <source>Some text is in a font that the file does not hold. Only its box is drawn.</source>
        <translation>部分文字使用了文件中没有的字体，只绘制其边框。</translation>
    </message>
    <message>
        <source>%1 has the unknown shape &quot;%2&quot;.</source>
        <translation>%1 的形状“%2”未知。</translation>
    </message>
    <message>
        <source>%1 has no profile. The box round its copper is shown as its edge.</source>
        <translation>%1 没有外形。以其铜的外接矩形作为板边显示。</translation>
    </message>
    <message numerus="yes">
        <source>%n of its copper layers, starting with %1, hold nothing.</source>
        <translation>
            <numerusform>有 %n 个铜层没有内容，其中第一个是 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>It has no tracks or pours.</source>
        <translation>没有走线或铺铜。</translation>
    </message>
    <message>
        <source>It has no drill data.</source>
        <translation>没有钻孔数据。</translation>
    </message>
    <message>
        <source>Some of its copper could not be read.</source>
        <translation>部分铜无法读取。</translation>
    </message>
    <message>
        <source>This is a partial export of %1. %2 Nets may have pins and copper that are not shown.</source>
        <translation>这是 %1 的不完整导出。%2网络可能还有未显示的引脚和铜。</translation>
    </message>
    <message>
        <source>StepRepeat refers to the step &quot;%1&quot;, which is not in the file.</source>
        <translation>StepRepeat 引用了文件中不存在的 Step“%1”。</translation>
    </message>
    <message>
        <source>Steps repeat each other in a circle: %1, and then %2 again.</source>
        <translation>Step 之间循环重复：%1，然后又回到 %2。</translation>
    </message>
    <message>
        <source>Steps are nested more than %1 deep.</source>
        <translation>Step 嵌套超过 %1 层。</translation>
    </message>
    <message>
        <source>The step %1 is no part of %2, and is not shown.</source>
        <translation>Step %1 不属于 %2，因此不显示。</translation>
    </message>
    <message>
        <source>There is not enough memory to read it.</source>
        <translation>内存不足，无法读取。</translation>
    </message>
    <message>
        <source>An attribute is malformed.</source>
        <translation>某个属性格式有误。</translation>
    </message>
    <message>
        <source>An end tag is missing, or does not match its start tag.</source>
        <translation>缺少结束标签，或结束标签与开始标签不匹配。</translation>
    </message>
    <message>
        <source>A comment is malformed.</source>
        <translation>某条注释格式有误。</translation>
    </message>
    <message>
        <source>There is no root element.</source>
        <translation>没有根元素。</translation>
    </message>
    <message>
        <source>A tag is malformed.</source>
        <translation>某个标签格式有误。</translation>
    </message>
    <message>
        <source>The file declares XML entities. They are never expanded.</source>
        <translation>文件声明了 XML 实体。这些实体一律不展开。</translation>
    </message>
    <message>
        <source>A second document follows the first. It was not read.</source>
        <translation>第一个文档之后还有第二个文档，未予读取。</translation>
    </message>
    <message>
        <source>The MD5 checksum at the end of the file is correct.</source>
        <translation>文件末尾的 MD5 校验和正确。</translation>
    </message>
    <message>
        <source>The MD5 checksum at the end of the file is wrong: the file was changed or damaged after it was exported. Do not rely on it until you have a fresh copy.</source>
        <translation>文件末尾的 MD5 校验和错误：文件在导出后被修改或已损坏。在取得新副本之前，请勿以此文件为准。</translation>
    </message>
    <message>
        <source>%1, line %2, column %3: this is not well-formed XML. %4</source>
        <translation>%1，第 %2 行，第 %3 列：不是格式正确的 XML。%4</translation>
    </message>
    <message>
        <source>The file ends too soon.</source>
        <translation>文件提前结束。</translation>
    </message>
    <message>
        <source>This is not an IPC-2581 file: its root element is %1.</source>
        <translation>这不是 IPC-2581 文件：其根元素为 %1。</translation>
    </message>
    <message>
        <source>%1 It was left out.</source>
        <translation>%1已将其省略。</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message numerus="yes">
        <source>%n more problem(s) of one kind, starting with this: %1</source>
        <translation>
            <numerusform>另有 %n 个同类问题，第一个是：%1</numerusform>
        </translation>
    </message>
    <message>
        <source>The X and Y position is missing, cut short or not a number.</source>
        <translation>X、Y 坐标缺失、被截断或不是数字。</translation>
    </message>
    <message>
        <source>The hole&apos;s diameter or plating cannot be read.</source>
        <translation>无法读取孔径或孔的金属化属性。</translation>
    </message>
    <message>
        <source>The access code cannot be read.</source>
        <translation>无法读取测试面代码。</translation>
    </message>
    <message>
        <source>The size, rotation or mask field cannot be read.</source>
        <translation>无法读取尺寸、旋转或阻焊字段。</translation>
    </message>
    <message>
        <source>The layer is missing or is not a number from 1 to 99.</source>
        <translation>层号缺失，或不是 1 到 99 的数字。</translation>
    </message>
    <message>
        <source>The list of coordinates cannot be read.</source>
        <translation>无法读取坐标列表。</translation>
    </message>
    <message>
        <source>The tester assignment cannot be read.</source>
        <translation>无法读取测试机资源分配。</translation>
    </message>
    <message>
        <source>A value or limit cannot be read.</source>
        <translation>无法读取某个值或限值。</translation>
    </message>
    <message>
        <source>The name is missing.</source>
        <translation>缺少名称。</translation>
    </message>
    <message>
        <source>Generic (as the standard says)</source>
        <translation>通用（按标准规定）</translation>
    </message>
    <message>
        <source>There is no IPC-D-356 exporter named &quot;%1&quot;. Choose one of %2.</source>
        <translation>没有名为“%1”的 IPC-D-356 导出软件。请从 %2 中选择。</translation>
    </message>
    <message>
        <source>There is no 999 record at the end, so the file may be cut short.</source>
        <translation>末尾没有 999 记录，文件可能被截断。</translation>
    </message>
    <message>
        <source>The records from here on follow the end mark 999, and are ignored. If this is a second netlist, save it as its own file.</source>
        <translation>从此处起的记录位于结束标记 999 之后，已忽略。如果这是第二个网表，请另存为单独的文件。</translation>
    </message>
    <message>
        <source>%1 has no IPC-D-356 test point, conductor or outline that can be read. %2</source>
        <translation>%1 中没有可读取的 IPC-D-356 测试点、导体或轮廓。%2</translation>
    </message>
    <message>
        <source>No point has a net, so the file has no connectivity. Export it again with nets.</source>
        <translation>所有点都没有网络，因此文件不含连接关系。请带网络重新导出。</translation>
    </message>
    <message>
        <source>The text above the first record is ignored.</source>
        <translation>第一条记录之前的文本已忽略。</translation>
    </message>
    <message>
        <source>It starts with neither C, P nor an operation code.</source>
        <translation>其开头既不是 C、P，也不是操作码。</translation>
    </message>
    <message>
        <source>The operation code %1 is not known.</source>
        <translation>操作码 %1 未知。</translation>
    </message>
    <message>
        <source>Each 309 needs an IMAGE parameter of its own, numbered from 2.</source>
        <translation>每条 309 记录都需要各自的 IMAGE 参数，从 2 开始编号。</translation>
    </message>
    <message>
        <source>An image&apos;s rotation is rounded to the nearest right angle.</source>
        <translation>单元的旋转角度已取整为最接近的直角。</translation>
    </message>
    <message>
        <source>It continues a record that is missing or was skipped.</source>
        <translation>它所接续的记录缺失或已被跳过。</translation>
    </message>
    <message>
        <source>The adjacency list names nets that have no point or conductor: %1.</source>
        <translation>相邻网络表中列有既无点也无导体的网络：%1。</translation>
    </message>
    <message>
        <source>It names a net that has no point or conductor.</source>
        <translation>它所指的网络既无点也无导体。</translation>
    </message>
    <message>
        <source>This tester assignment is for image %1, which the file does not place.</source>
        <translation>此测试机资源分配针对单元 %1，但文件未摆放该单元。</translation>
    </message>
    <message>
        <source>This part has no second terminal, so it is left out.</source>
        <translation>此元件没有第二个端子，因此已省略。</translation>
    </message>
    <message>
        <source>The text &quot;%1&quot; at the end of the record is not understood, and is ignored.</source>
        <translation>无法识别记录末尾的文本“%1”，已忽略。</translation>
    </message>
    <message>
        <source>A hole that is reached from one side only has no span in this file. It may be blind, so its copper on other layers is assumed.</source>
        <translation>有一个只能从单面接触的孔在此文件中没有起止层。它可能是盲孔，因此其在其他层的铜为假定。</translation>
    </message>
    <message>
        <source>Its net is not that of the point before it.</source>
        <translation>其网络与前一个点的网络不同。</translation>
    </message>
    <message>
        <source>The outline type &quot;%1&quot; is not known, and is shown as OTHER_FAB.</source>
        <translation>轮廓类型“%1”未知，按 OTHER_FAB 显示。</translation>
    </message>
    <message>
        <source>A second UNITS parameter differs from the first, which is the one used.</source>
        <translation>第二个 UNITS 参数与第一个不同，以第一个为准。</translation>
    </message>
    <message>
        <source>SCALE has no defined format, so the coordinates are not scaled.</source>
        <translation>SCALE 没有规定的格式，因此未对坐标进行缩放。</translation>
    </message>
    <message>
        <source>The file declares variable-length records. They are read as fixed ones.</source>
        <translation>文件声明使用变长记录，现按定长记录读取。</translation>
    </message>
    <message>
        <source>This alias already stands for another net.</source>
        <translation>此别名已用于另一个网络。</translation>
    </message>
    <message>
        <source>There is no UNITS parameter, so inches are assumed. If the board is 2.54 times too large, choose millimetres (--units mm).</source>
        <translation>没有 UNITS 参数，假定单位为英寸。如果板的尺寸是实际的 2.54 倍，请选择毫米（--units mm）。</translation>
    </message>
    <message>
        <source>UNITS CUST 2 means radians, for which the rotation field has no scale. Pad rotations are read as degrees and may be wrong.</source>
        <translation>UNITS CUST 2 表示弧度，但旋转字段未规定弧度的比例。焊盘旋转角按度读取，可能有误。</translation>
    </message>
    <message>
        <source>%1, line %2: the units &quot;%3&quot; are not known. Choose inches or millimetres (--units).</source>
        <translation>%1，第 %2 行：单位“%3”未知。请选择英寸或毫米（--units）。</translation>
    </message>
    <message>
        <source>The comments list %1 layers, but the records use layer %2, which is taken as the bottom.</source>
        <translation>注释中列出 %1 层，但记录用到了第 %2 层，已将该层视为底层。</translation>
    </message>
    <message>
        <source>There is no Units record, so steps of 0.0001 inch are assumed.</source>
        <translation>没有 Units 记录，假定步长为 0.0001 英寸。</translation>
    </message>
    <message>
        <source>A file can have only one kind of units.</source>
        <translation>一个文件只能使用一种单位。</translation>
    </message>
    <message>
        <source>The record type is not known.</source>
        <translation>记录类型未知。</translation>
    </message>
    <message>
        <source>It needs a layer and one of the types Component, Solder, Signal, Plane, Power and Ground.</source>
        <translation>需要层号，以及 Component、Solder、Signal、Plane、Power、Ground 类型之一。</translation>
    </message>
    <message>
        <source>A coordinate, the layer or the width is missing or not a whole number.</source>
        <translation>坐标、层号或宽度缺失，或不是整数。</translation>
    </message>
    <message>
        <source>There are more than %1 layers.</source>
        <translation>层数超过 %1。</translation>
    </message>
    <message>
        <source>%1 has no NTD Signal record that can be read. %2</source>
        <translation>%1 中没有可读取的 NTD Signal 记录。%2</translation>
    </message>
    <message>
        <source>There is no file to open.</source>
        <translation>没有要打开的文件。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>%1 The record &quot;%2&quot; is skipped.</source>
        <translation>%1已跳过记录“%2”。</translation>
    </message>
    <message>
        <source>The board reaches %1 mm from its origin, and IPC-D-356 holds at most 2540 mm.</source>
        <translation>此板距原点最远达 %1 mm，而 IPC-D-356 最多支持 2540 mm。</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n pour(s), plane(s) or free shape(s) of copper.</source>
        <translation>
            <numerusform>已省略：%n 处铺铜、平面层或任意形状铜皮。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written as straight segments: %n arc(s).</source>
        <translation>
            <numerusform>已写成直线段：%n 段圆弧。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written with round ends: %n track segment(s) of another pen.</source>
        <translation>
            <numerusform>已写成圆头：%n 段其他笔形的走线。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written as rectangles: %n oval, rounded or custom pad(s).</source>
        <translation>
            <numerusform>已写成矩形：%n 个长圆形、圆角或异形焊盘。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rounded to a whole degree: the rotation of %n pad(s).</source>
        <translation>
            <numerusform>已取整到度：%n 个焊盘的旋转角。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n pad(s) of holes on inner layers.</source>
        <translation>
            <numerusform>已省略：%n 个孔的内层焊盘。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written as round holes of their width: %n slot(s).</source>
        <translation>
            <numerusform>已写成直径等于槽宽的圆孔：%n 个槽孔。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut to the largest value of their field: %n size(s).</source>
        <translation>
            <numerusform>已截为字段的最大值：%n 个尺寸。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written without their span: %n blind or buried via(s).</source>
        <translation>
            <numerusform>未写出起止层：%n 个盲孔或埋孔。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed to fit, or to stay unique: %n net name(s).</source>
        <translation>
            <numerusform>为符合格式或保持唯一而更改：%n 个网络名。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut to 6 and 4 ASCII characters: the reference or pin of %n point(s).</source>
        <translation>
            <numerusform>已分别截为 6 个和 4 个 ASCII 字符：%n 个点的位号或引脚号。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: the outlines, values and packages of %n part(s).</source>
        <translation>
            <numerusform>已省略：%n 个元件的轮廓、值和封装。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n shape(s) of solder mask, silkscreen and assembly drawings.</source>
        <translation>
            <numerusform>已省略：%n 个阻焊、丝印和装配图形状。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: the mark of %n intended short(s).</source>
        <translation>
            <numerusform>已省略：%n 处有意短接的标记。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n solder mask clearance(s).</source>
        <translation>
            <numerusform>已省略：%n 个阻焊开窗。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Written out in full, since the target cannot step them: %n image(s).</source>
        <translation>
            <numerusform>因目标格式不支持步进重复而完整写出：%n 个单元。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n track segment(s).</source>
        <translation>
            <numerusform>已省略：%n 段走线。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n outline(s).</source>
        <translation>
            <numerusform>已省略：%n 条轮廓。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n pair(s) of adjacent nets.</source>
        <translation>
            <numerusform>已省略：%n 对相邻网络。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n tester assignment(s), embedded part(s) or non-test feature(s).</source>
        <translation>
            <numerusform>已省略：%n 项测试机资源分配、埋入式元件或非测试图形。</numerusform>
        </translation>
    </message>
    <message>
        <source>Copy or export it again.</source>
        <translation>请重新复制或导出。</translation>
    </message>
    <message>
        <source>Look for an IPC-D-356 netlist (.ipc or .d356) in the same fabrication set, or export one from the layout or CAM program.</source>
        <translation>请在同一套生产资料中查找 IPC-D-356 网表（.ipc 或 .d356），或从 PCB 设计软件或 CAM 软件导出。</translation>
    </message>
    <message>
        <source>It has no coordinates. Export IPC-D-356 or IPC-2581 from the board layout, not from the schematic.</source>
        <translation>其中没有坐标。请从 PCB 版图而非原理图导出 IPC-D-356 或 IPC-2581。</translation>
    </message>
    <message>
        <source>Download the file itself, not the page that shows it.</source>
        <translation>请下载文件本身，而非显示它的网页。</translation>
    </message>
    <message>
        <source>Export IPC-D-356 or IPC-2581 from the layout or CAM program, and open that.</source>
        <translation>请从 PCB 设计软件或 CAM 软件导出 IPC-D-356 或 IPC-2581 后再打开。</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 是空文件。</translation>
    </message>
    <message>
        <source>%1 is a Gerber file.</source>
        <translation>%1 是 Gerber 文件。</translation>
    </message>
    <message>
        <source>%1 is an Excellon drill file.</source>
        <translation>%1 是 Excellon 钻孔文件。</translation>
    </message>
    <message>
        <source>%1 is ODB++ data.</source>
        <translation>%1 是 ODB++ 数据。</translation>
    </message>
    <message>
        <source>%1 is a schematic netlist.</source>
        <translation>%1 是原理图网表。</translation>
    </message>
    <message>
        <source>%1 is a layout program&apos;s own design file.</source>
        <translation>%1 是 PCB 设计软件自有的设计文件。</translation>
    </message>
    <message>
        <source>%1 is a GenCAD file.</source>
        <translation>%1 是 GenCAD 文件。</translation>
    </message>
    <message>
        <source>%1 is a PDF document.</source>
        <translation>%1 是 PDF 文档。</translation>
    </message>
    <message>
        <source>%1 is a spreadsheet workbook (xlsx, xls or ods).</source>
        <translation>%1 是电子表格工作簿（xlsx、xls 或 ods）。</translation>
    </message>
    <message>
        <source>%1 is a word-processor document.</source>
        <translation>%1 是文字处理文档。</translation>
    </message>
    <message>
        <source>%1 is a picture.</source>
        <translation>%1 是图片。</translation>
    </message>
    <message>
        <source>%1 is a web page.</source>
        <translation>%1 是网页。</translation>
    </message>
    <message>
        <source>%1 is a binary file of an unknown kind.</source>
        <translation>%1 是未知类型的二进制文件。</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>There is no encoding named &quot;%1&quot;. Common ones are %2.</source>
        <translation>没有名为“%1”的编码。常用编码有 %2。</translation>
    </message>
    <message>
        <source>The text is not Unicode and was read as %1. If names look wrong, choose another encoding (--encoding).</source>
        <translation>文本不是 Unicode，已按 %1 读取。如名称出现乱码，请另选编码（--encoding）。</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>the least severe kind of message</comment>
        <translation>提示</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>%1 Near matches: %2</source>
        <translation>%1近似匹配：%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place. Write @x,y or @x,y,layer, in millimetres.</source>
        <translation>“%1”不是有效位置。请写成 @x,y 或 @x,y,层号，单位为毫米。</translation>
    </message>
    <message>
        <source>There is no point for &quot;%1&quot;: none lies on that layer.</source>
        <translation>没有与“%1”对应的点：该层上没有点。</translation>
    </message>
    <message>
        <source>There is no point named &quot;%1&quot;.</source>
        <translation>没有名为“%1”的点。</translation>
    </message>
    <message>
        <source>%1 (%2, image %3)</source>
        <translation>%1（%2，单元 %3）</translation>
    </message>
    <message>
        <source>There is no image %1. The images are numbered from %2 to %3.</source>
        <translation>没有单元 %1。单元编号为 %2 到 %3。</translation>
    </message>
    <message>
        <source>There is no net named &quot;%1&quot;.</source>
        <translation>没有名为“%1”的网络。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits several nets: %2</source>
        <translation>“%1”匹配多个网络：%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are not on one net: %3 against %4</source>
        <translation>“%1”和“%2”不在同一网络：分别属于 %3 和 %4</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits points of several nets. Name one by its place: %2</source>
        <translation>“%1”匹配多个网络的点。请用位置指定其中一个：%2</translation>
    </message>
    <message>
        <source>Via</source>
        <translation>过孔</translation>
    </message>
    <message>
        <source>Pad</source>
        <translation>焊盘</translation>
    </message>
    <message>
        <source>Plated hole</source>
        <translation>金属化孔</translation>
    </message>
    <message>
        <source>Unplated hole</source>
        <translation>非金属化孔</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>走线</translation>
    </message>
    <message>
        <source>Pour</source>
        <comment>an area of copper</comment>
        <translation>铺铜</translation>
    </message>
    <message>
        <source>Barrel</source>
        <comment>the plating of a hole</comment>
        <translation>孔铜</translation>
    </message>
    <message>
        <source>Embedded part</source>
        <translation>埋入式元件</translation>
    </message>
    <message>
        <source>Board edge</source>
        <translation>板边</translation>
    </message>
    <message>
        <source>Panel edge</source>
        <translation>拼板边缘</translation>
    </message>
    <message>
        <source>Cutout</source>
        <translation>内槽</translation>
    </message>
    <message>
        <source>Score line</source>
        <translation>V-CUT 线</translation>
    </message>
    <message>
        <source>Fabrication outline</source>
        <translation>加工轮廓</translation>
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
        <translation>顶面</translation>
    </message>
    <message>
        <source>Bottom</source>
        <comment>a side of the board</comment>
        <translation>底面</translation>
    </message>
    <message>
        <source>Both sides</source>
        <translation>两面</translation>
    </message>
    <message>
        <source>Inner layers only</source>
        <translation>仅内层</translation>
    </message>
    <message>
        <source>%1 at %2, %3 mm</source>
        <translation>%1，位于 %2, %3 mm</translation>
    </message>
    <message numerus="yes">
        <source>Holes of %n nets join one island of the negative plane on layer %1, so it has no net: %2.</source>
        <translation>
            <numerusform>有 %n 个网络的孔连接到第 %1 层负片平面的同一块铜区，因此该铜区没有网络：%2。</numerusform>
        </translation>
    </message>
    <message>
        <source>No net could be inferred for the negative plane on layer %1.</source>
        <translation>无法推断第 %1 层负片平面的网络。</translation>
    </message>
    <message>
        <source>The file names no net for the negative plane on layer %1. Inferred from the holes that join it: %2.</source>
        <translation>文件未注明第 %1 层负片平面的网络。根据与其相连的孔推断为：%2。</translation>
    </message>
    <message>
        <source>A quotation mark in its row is not closed, so the columns may have shifted.</source>
        <translation>该行有引号未闭合，各列可能已错位。</translation>
    </message>
    <message>
        <source>Its row has more cells than there are headings, so the columns may have shifted. Put quotation marks round a cell that holds “%1”.</source>
        <translation>该行的单元格多于列标题，各列可能已错位。请给含有“%1”的单元格加上引号。</translation>
    </message>
    <message>
        <source>“%1” is not the number of a board on the panel.</source>
        <translation>“%1”不是拼板上任何一块板的编号。</translation>
    </message>
    <message>
        <source>“%1” belongs to another board of the panel.</source>
        <translation>“%1”属于拼板上的另一块板。</translation>
    </message>
    <message>
        <source>Its record in the log is damaged, so a name may be missing or cut short.</source>
        <translation>日志中的这条记录已损坏，名称可能缺失或被截断。</translation>
    </message>
    <message>
        <source>The fixture made no contact at these positions, which is often its own fault.</source>
        <translation>治具在这些位置未接触上，这通常是治具本身的问题。</translation>
    </message>
    <message>
        <source>The board failed, but the log names no failing test.</source>
        <translation>此板不合格，但日志未指明未通过的测试项。</translation>
    </message>
    <message>
        <source>%1, revision %2</source>
        <translation>%1，版本 %2</translation>
    </message>
    <message>
        <source>Leak</source>
        <translation>漏电</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>元件</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>a kind of fault</comment>
        <translation>其他</translation>
    </message>
    <message>
        <source>The job has no image %1.</source>
        <translation>此料号没有单元 %1。</translation>
    </message>
    <message>
        <source>The panel holds different boards, and the list does not say which image failed.</source>
        <translation>拼板含有不同的板，而列表未说明哪个单元不合格。</translation>
    </message>
    <message>
        <source>The fault names no net, point or part.</source>
        <translation>此故障未指明网络、点或元件。</translation>
    </message>
    <message>
        <source>%1 is not on the net %2.</source>
        <translation>%1 不在网络 %2 上。</translation>
    </message>
    <message>
        <source>Nothing on the board matches “%1”.</source>
        <translation>板上没有与“%1”匹配的对象。</translation>
    </message>
    <message>
        <source>Nothing on the board matches “%1”. Near matches: %2.</source>
        <translation>板上没有与“%1”匹配的对象。近似匹配：%2。</translation>
    </message>
    <message>
        <source>“%1” is ambiguous. It fits %2.</source>
        <translation>“%1”有歧义，可匹配 %2。</translation>
    </message>
    <message>
        <source>“%1” fits several pads of one net. The first is shown.</source>
        <translation>“%1”匹配同一网络的多个焊盘。现显示第一个。</translation>
    </message>
    <message>
        <source>%1 and %2 are joined by %3.</source>
        <translation>%1 与 %2 通过 %3 相连。</translation>
    </message>
    <message>
        <source>No part on the board joins %1 and %2.</source>
        <translation>板上没有连接 %1 与 %2 的元件。</translation>
    </message>
    <message>
        <source>The watched folder %1 cannot be reached.</source>
        <translation>无法访问监视文件夹 %1。</translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) of “%1” held aside, since that product is not bound to a job yet.</source>
        <translation>
            <numerusform>已搁置“%1”的 %n 次测试，因为该产品尚未绑定到料号。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) of “%1” held aside for the job %2.</source>
        <translation>
            <numerusform>已搁置“%1”的 %n 次测试，留待料号 %2 处理。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) held aside until the tester&apos;s board numbers are matched to the panel&apos;s images.</source>
        <translation>
            <numerusform>已搁置 %n 次测试，待测试机板号与拼板单元对应后再处理。</numerusform>
        </translation>
    </message>
    <message>
        <source>Recorded %1 and %2.</source>
        <translation>已记录 %1和 %2。</translation>
    </message>
    <message numerus="yes">
        <source>%n new test(s)</source>
        <translation>
            <numerusform>%n 次新测试</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n fault(s)</source>
        <translation>
            <numerusform>%n 个故障</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing new to record.</source>
        <translation>没有需要记录的新内容。</translation>
    </message>
    <message numerus="yes">
        <source>The log already had %n test(s).</source>
        <translation>
            <numerusform>有 %n 次测试已在日志中。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Held aside %n test(s).</source>
        <translation>
            <numerusform>已搁置 %n 次测试。</numerusform>
        </translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>Tester&apos;s board number</source>
        <translation>测试机板号</translation>
    </message>
    <message>
        <source>Kind of fault</source>
        <translation>故障类型</translation>
    </message>
    <message>
        <source>First net</source>
        <translation>第一网络</translation>
    </message>
    <message>
        <source>First point</source>
        <translation>第一点</translation>
    </message>
    <message>
        <source>First x</source>
        <translation>第一点 x</translation>
    </message>
    <message>
        <source>First y</source>
        <translation>第一点 y</translation>
    </message>
    <message>
        <source>Second net</source>
        <translation>第二网络</translation>
    </message>
    <message>
        <source>Second point</source>
        <translation>第二点</translation>
    </message>
    <message>
        <source>Second x</source>
        <translation>第二点 x</translation>
    </message>
    <message>
        <source>Second y</source>
        <translation>第二点 y</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>元件</translation>
    </message>
    <message>
        <source>Value in ohms</source>
        <translation>阻值（欧姆）</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Panel&apos;s serial</source>
        <translation>拼板序列号</translation>
    </message>
    <message>
        <source>The board passed</source>
        <translation>该板合格</translation>
    </message>
    <message>
        <source>Skip the row</source>
        <translation>跳过该行</translation>
    </message>
    <message>
        <source>This row names neither a kind of fault nor a net, and was skipped: %1</source>
        <translation>此行既无故障类型也无网络，已跳过：%1</translation>
    </message>
    <message>
        <source>The kind of fault is missing. It is kept as “other”.</source>
        <translation>缺少故障类型。已记为“其他”。</translation>
    </message>
    <message>
        <source>“%1” is not open, short, leak, component or pass. The fault is kept as “other”.</source>
        <translation>“%1”不是 open、short、leak、component 或 pass。该故障已记为“其他”。</translation>
    </message>
    <message>
        <source>The value “%1” is not clearly a number of ohms, such as 0.4, 4.7k or 10M. It is kept as text.</source>
        <translation>无法确定值“%1”是欧姆数（如 0.4、4.7k 或 10M）。已按文本保留。</translation>
    </message>
    <message>
        <source>The date “%1” in line %2 may be %3 or %4. State the order of day and month, with --date-order or in the column mapping.</source>
        <translation>第 %2 行的日期“%1”可能是 %3，也可能是 %4。请用 --date-order 或在列映射中指明日和月的顺序。</translation>
    </message>
    <message>
        <source>“%1” cannot be read as a date. The file&apos;s own time is used.</source>
        <translation>无法将“%1”识别为日期。已改用文件自身的时间。</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the serial “%1”. Save that column as text.</source>
        <translation>序列号“%1”已被电子表格软件舍入。请将该列保存为文本。</translation>
    </message>
    <message>
        <source>No column gives the kind of fault. Choose one, or one kind for all rows.</source>
        <translation>没有给出故障类型的列。请选择一列，或为所有行指定同一类型。</translation>
    </message>
    <message>
        <source>A coordinate needs a column for x and one for y.</source>
        <translation>坐标需要 x、y 各一列。</translation>
    </message>
    <message>
        <source>No row near the top has all the headings of the mapping: %1.</source>
        <translation>开头几行中没有一行包含映射的全部列标题：%1。</translation>
    </message>
    <message>
        <source>There are more problems from here on, which are not listed.</source>
        <translation>此后还有更多问题，未予列出。</translation>
    </message>
    <message>
        <source>%1 is larger than the %2 MB that a fault list may be.</source>
        <translation>%1 超过故障列表 %2 MB 的大小上限。</translation>
    </message>
    <message>
        <source>The tester was interrupted while it wrote this record.</source>
        <translation>测试机在写入此记录时被中断。</translation>
    </message>
    <message>
        <source>The log ends in the middle of a record. Whole faults are kept, and the last board does not count as passed.</source>
        <translation>日志在一条记录的中途结束。完整的故障已保留，最后一块板不计为合格。</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) from here on break off inside a test&apos;s limits, which are left out.</source>
        <translation>
            <numerusform>从此处起有 %n 行在测试限值中途中断，这些限值已省略。</numerusform>
        </translation>
    </message>
    <message>
        <source>A text in this record is longer than its stated length.</source>
        <translation>此记录中的一段文本超过了其声明的长度。</translation>
    </message>
    <message>
        <source>A list announces %1 items and holds %2. All are read.</source>
        <translation>某个列表声明有 %1 项，实有 %2 项。已全部读取。</translation>
    </message>
    <message>
        <source>The records at line %1 are nested too deeply for an i3070 log.</source>
        <translation>第 %1 行的记录嵌套过深，不符合 i3070 日志的格式。</translation>
    </message>
    <message>
        <source>This board&apos;s record is not closed before the next begins.</source>
        <translation>此板的记录尚未结束，下一块板的记录就已开始。</translation>
    </message>
    <message>
        <source>Line %1 has the heading “%2” twice. Remove or rename one of the columns.</source>
        <translation>第 %1 行中列标题“%2”出现了两次。请删除或重命名其中一列。</translation>
    </message>
    <message>
        <source>%1: “%2” has no meaning in a profile.</source>
        <translation>%1：“%2”在映射方案中没有意义。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>无法读取 %1：%2</translation>
    </message>
    <message>
        <source>The profile %1 is from a newer version of coppertrace.</source>
        <translation>映射方案 %1 来自更新版本的 coppertrace。</translation>
    </message>
    <message>
        <source>%1 is not a column profile.</source>
        <translation>%1 不是列映射方案。</translation>
    </message>
    <message>
        <source>There is no profile “%1”, and none has been saved yet.</source>
        <translation>没有映射方案“%1”，也尚未保存过任何方案。</translation>
    </message>
    <message>
        <source>There is no profile “%1”. Those saved are: %2.</source>
        <translation>没有映射方案“%1”。已保存的方案有：%2。</translation>
    </message>
    <message>
        <source>A profile needs a name.</source>
        <translation>映射方案需要名称。</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>无法写入 %1：%2</translation>
    </message>
    <message>
        <source>%1 cannot be removed: %2</source>
        <translation>无法删除 %1：%2</translation>
    </message>
    <message>
        <source>Image %1 of this panel is not the board that was tested.</source>
        <translation>此拼板的单元 %1 不是被测的那种板。</translation>
    </message>
    <message>
        <source>A backup cannot replace the repair log itself.</source>
        <translation>备份不能覆盖维修日志本身。</translation>
    </message>
    <message>
        <source>The backup %1 cannot be written: %2.</source>
        <translation>无法写入备份 %1：%2。</translation>
    </message>
    <message>
        <source>a repair log of that name is in use</source>
        <translation>同名的维修日志正在使用中</translation>
    </message>
    <message>
        <source>The connection to the repair log was lost while saving, so this may or may not have been saved.</source>
        <translation>保存时与维修日志的连接中断，无法确定是否已保存。</translation>
    </message>
    <message>
        <source>The connection to the repair log was lost while saving. Nothing was saved.</source>
        <translation>保存时与维修日志的连接中断。未保存任何内容。</translation>
    </message>
    <message>
        <source>Image %1 is given to two of the tester&apos;s boards.</source>
        <translation>单元 %1 被分配给了测试机的两块板。</translation>
    </message>
    <message>
        <source>The repair log %1 is already in use, and a log can be copied only into an empty one. Nothing was copied.</source>
        <translation>维修日志 %1 已在使用，而日志只能复制到空日志中。未复制任何内容。</translation>
    </message>
    <message>
        <source>A repair log on a server needs Qt&apos;s PostgreSQL driver (on Debian, %1).</source>
        <translation>使用服务器上的维修日志需要 Qt 的 PostgreSQL 驱动（Debian 上为 %1）。</translation>
    </message>
    <message>
        <source>A step of this change to the repair log failed. Nothing was saved.</source>
        <translation>此次更改维修日志时有一步失败。未保存任何内容。</translation>
    </message>
    <message>
        <source>There is no connection to the repair log %1: %2</source>
        <translation>未连接到维修日志 %1：%2</translation>
    </message>
    <message>
        <source>The database %1 must have the encoding UTF8.</source>
        <translation>数据库 %1 的编码必须为 UTF8。</translation>
    </message>
    <message>
        <source>The server of the repair log %1 does not answer.</source>
        <translation>维修日志 %1 的服务器无响应。</translation>
    </message>
    <message>
        <source>The connection to the repair log %1 was lost.</source>
        <translation>与维修日志 %1 的连接已中断。</translation>
    </message>
    <message>
        <source>Another program keeps the repair log %1 locked. Nothing was saved.</source>
        <translation>维修日志 %1 被另一个程序锁定。未保存任何内容。</translation>
    </message>
    <message>
        <source>The repair log %1 is read-only. Nothing was saved.</source>
        <translation>维修日志 %1 为只读。未保存任何内容。</translation>
    </message>
    <message>
        <source>The disk that holds %1 is full or failing. Nothing was saved.</source>
        <translation>%1 所在的磁盘已满或出现故障。未保存任何内容。</translation>
    </message>
    <message>
        <source>The repair log %1 cannot be used: %2.</source>
        <translation>无法使用维修日志 %1：%2。</translation>
    </message>
    <message>
        <source>A temporary repair log cannot be made: %1</source>
        <translation>无法创建临时维修日志：%1</translation>
    </message>
    <message>
        <source>A finding can be waived only with a reason.</source>
        <translation>豁免检出项必须填写理由。</translation>
    </message>
    <message>
        <source>%1 is not a repair log.</source>
        <translation>%1 不是维修日志。</translation>
    </message>
    <message>
        <source>The repair log %1 is from a newer coppertrace (schema %2; this one knows %3). It was not changed. Use the newer program.</source>
        <translation>维修日志 %1 来自更新版本的 coppertrace（数据库结构版本为 %2，本程序支持 %3）。未对其作任何更改。请使用新版程序。</translation>
    </message>
    <message>
        <source>The repair log&apos;s address must not hold a password. Put that in PostgreSQL&apos;s password file (.pgpass) or in PGPASSWORD.</source>
        <translation>维修日志的地址中不得包含密码。请将密码放入 PostgreSQL 的密码文件（.pgpass）或 PGPASSWORD。</translation>
    </message>
    <message>
        <source>A repair log must be the path of a file, or an address such as %1.</source>
        <translation>维修日志必须是文件路径，或形如 %1 的地址。</translation>
    </message>
    <message>
        <source>The repair log&apos;s address must have the form %1.</source>
        <translation>维修日志的地址格式必须为 %1。</translation>
    </message>
    <message>
        <source>After its ?, the repair log&apos;s address may set only these: %1.</source>
        <translation>维修日志的地址在 ? 之后只能设置这些参数：%1。</translation>
    </message>
    <message>
        <source>The repair log %1 or its folder is read-only. Nothing was saved.</source>
        <translation>维修日志 %1 或其文件夹为只读。未保存任何内容。</translation>
    </message>
    <message>
        <source>The repair log %1 is damaged. Put a backup in its place.</source>
        <translation>维修日志 %1 已损坏。请用备份替换。</translation>
    </message>
    <message>
        <source>The repair log %1 cannot be opened or created: %2.</source>
        <translation>无法打开或创建维修日志 %1：%2。</translation>
    </message>
    <message>
        <source>A photo may be at most %1 MB. The verdict was not saved.</source>
        <translation>照片不得超过 %1 MB。判定未保存。</translation>
    </message>
    <message>
        <source>Another station has just changed the verdict on this fault. Yours was not saved.</source>
        <translation>另一工位刚刚更改了此故障的判定。您的判定未保存。</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>已修复</translation>
    </message>
    <message>
        <source>No fault found</source>
        <translation>未发现故障</translation>
    </message>
    <message>
        <source>Scrap</source>
        <comment>a verdict that was given</comment>
        <translation>报废</translation>
    </message>
    <message>
        <source>Deferred</source>
        <translation>已暂缓</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>已接受</translation>
    </message>
    <message>
        <source>flagged</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>waived</source>
        <translation>已豁免</translation>
    </message>
    <message>
        <source>Your review was not saved. %1</source>
        <translation>您的审核未保存。%1</translation>
    </message>
    <message>
        <source>Earlier reviews cannot be shown. %1</source>
        <translation>无法显示以前的审核。%1</translation>
    </message>
    <message>
        <source>L%1/%2</source>
        <translation>L%1/%2</translation>
    </message>
    <message>
        <source>This board has been scrapped.</source>
        <translation>此板已报废。</translation>
    </message>
    <message>
        <source>This would be repair %1 on this board, and the job allows %2.</source>
        <translation>这将是此板的第 %1 次维修，而此料号只允许 %2 次。</translation>
    </message>
    <message>
        <source>The fault is on an inner layer, which means scrap for this job.</source>
        <translation>故障位于内层，按此料号的规定应报废。</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Scrapped</source>
        <translation>已报废</translation>
    </message>
    <message>
        <source>Artwork or phototool</source>
        <translation>图形或菲林不良</translation>
    </message>
    <message>
        <source>Contamination</source>
        <translation>污染</translation>
    </message>
    <message>
        <source>Excess copper</source>
        <translation>残铜</translation>
    </message>
    <message>
        <source>Faulty part</source>
        <translation>元件不良</translation>
    </message>
    <message>
        <source>Lifted lead</source>
        <translation>翘脚</translation>
    </message>
    <message>
        <source>Mask on a pad</source>
        <translation>阻焊上焊盘</translation>
    </message>
    <message>
        <source>Misplaced part</source>
        <translation>元件偏位</translation>
    </message>
    <message>
        <source>Misregistration</source>
        <translation>对位偏移</translation>
    </message>
    <message>
        <source>Missing copper</source>
        <translation>缺铜</translation>
    </message>
    <message>
        <source>Missing part</source>
        <translation>缺件</translation>
    </message>
    <message>
        <source>Open solder joint</source>
        <translation>空焊</translation>
    </message>
    <message>
        <source>Another cause</source>
        <translation>其他原因</translation>
    </message>
    <message>
        <source>Void in a hole&apos;s plating</source>
        <translation>孔铜空洞</translation>
    </message>
    <message>
        <source>Reversed part</source>
        <translation>元件反向</translation>
    </message>
    <message>
        <source>Scratch or handling</source>
        <translation>划伤或操作损伤</translation>
    </message>
    <message>
        <source>Solder ball or splash</source>
        <translation>锡珠或溅锡</translation>
    </message>
    <message>
        <source>Solder bridge</source>
        <translation>连锡</translation>
    </message>
    <message>
        <source>Poor contact in the tester</source>
        <translation>测试机接触不良</translation>
    </message>
    <message>
        <source>Wrong part</source>
        <translation>错件</translation>
    </message>
    <message>
        <source>The tester named only one side of this short.</source>
        <translation>测试机只报告了此短路的一方。</translation>
    </message>
    <message>
        <source>Its likeliest neighbours are %1.</source>
        <translation>最可能的相邻网络是 %1。</translation>
    </message>
    <message>
        <source>The net has no second point to measure against.</source>
        <translation>该网络没有第二个可供测量的点。</translation>
    </message>
    <message numerus="yes">
        <source>Found here on %n earlier board(s)</source>
        <translation>
            <numerusform>此前有 %n 块板在此处发现故障</numerusform>
        </translation>
    </message>
    <message>
        <source>The list does not say which image failed. The first is shown.</source>
        <translation>列表未说明哪个单元不合格。现显示第一个。</translation>
    </message>
    <message>
        <source>Another station keeps the repair log locked.</source>
        <translation>维修日志被另一工位锁定。</translation>
    </message>
    <message>
        <source>%1 belongs to the job %2, whose files were not found. Open that job, and scan again.</source>
        <translation>%1 属于料号 %2，但未找到该料号的文件。请打开该料号后重新扫描。</translation>
    </message>
    <message>
        <source>%1 belongs to the job %2.</source>
        <translation>%1 属于料号 %2。</translation>
    </message>
    <message>
        <source>The repair log has no test of %1.</source>
        <translation>维修日志中没有 %1 的测试。</translation>
    </message>
    <message>
        <source>The test of %1 is held aside until the tester&apos;s board numbers are matched to the panel&apos;s images.</source>
        <translation>%1 的测试已搁置，待测试机板号与拼板单元对应后再处理。</translation>
    </message>
    <message>
        <source>The test of %1 is held aside, since “%2” is not bound to a job yet.</source>
        <translation>%1 的测试已搁置，因为“%2”尚未绑定到料号。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>自 %1 起</translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation>截至 %1</translation>
    </message>
    <message>
        <source>All dates</source>
        <translation>全部日期</translation>
    </message>
    <message>
        <source>%1 repeats on image %2</source>
        <translation>%1 在单元 %2 上重复出现</translation>
    </message>
    <message>
        <source>%1 repeats</source>
        <translation>%1 重复出现</translation>
    </message>
    <message>
        <source>Faults repeat at %1, %2 mm on layer %3</source>
        <translation>故障在第 %3 层 %1, %2 mm 处重复出现</translation>
    </message>
    <message>
        <source>%1 (not on the board)</source>
        <translation>%1（不在板上）</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>未判定</translation>
    </message>
    <message>
        <source>No cause given</source>
        <translation>未填原因</translation>
    </message>
    <message>
        <source>%1 min or more</source>
        <translation>%1 分钟及以上</translation>
    </message>
    <message>
        <source>Under %1 min</source>
        <translation>不足 %1 分钟</translation>
    </message>
    <message>
        <source>%1–%2 min</source>
        <translation>%1–%2 分钟</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 分 %2 秒</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>电路板</translation>
    </message>
    <message>
        <source>turned over</source>
        <translation>已翻面</translation>
    </message>
    <message numerus="yes">
        <source>%n more here: click again</source>
        <translation>
            <numerusform>此处还有 %n 个：请再次单击</numerusform>
        </translation>
    </message>
    <message>
        <source>%1  (Δx %2, Δy %3)</source>
        <translation>%1（Δx %2，Δy %3）</translation>
    </message>
    <message>
        <source>Click where to measure from</source>
        <translation>单击测量的起点</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Plating</source>
        <translation>金属化</translation>
    </message>
    <message>
        <source>Span</source>
        <comment>the layers that a hole joins</comment>
        <translation>起止层</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>The file has no holes.</source>
        <translation>文件中没有孔。</translation>
    </message>
    <message>
        <source>Holes: %1</source>
        <translation>孔：%1</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>未给出</translation>
    </message>
    <message>
        <source>%1 slot</source>
        <translation>%1 槽孔</translation>
    </message>
    <message>
        <source>plated</source>
        <translation>金属化</translation>
    </message>
    <message>
        <source>unplated</source>
        <translation>非金属化</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>The file asks for no high-voltage, impedance or embedded-part tests.</source>
        <translation>文件未要求高压、阻抗或埋入式元件测试。</translation>
    </message>
    <message>
        <source>High voltage</source>
        <translation>高压</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>阻抗</translation>
    </message>
    <message>
        <source>Test points</source>
        <translation>测试点</translation>
    </message>
    <message>
        <source>Same Spot in the Ne&amp;xt Image</source>
        <translation>下一单元的同一位置(&amp;X)</translation>
    </message>
    <message>
        <source>Same Spot in the Pre&amp;vious Image</source>
        <translation>上一单元的同一位置(&amp;V)</translation>
    </message>
    <message>
        <source>Light in &amp;All Images, or One</source>
        <translation>在全部或单个单元中高亮(&amp;A)</translation>
    </message>
    <message>
        <source>Nets</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>元件</translation>
    </message>
    <message>
        <source>Nets and parts</source>
        <translation>网络和元件</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>层</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>File problems</source>
        <translation>文件问题</translation>
    </message>
    <message>
        <source>File &amp;Problems</source>
        <translation>文件问题(&amp;P)</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>查看</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Click a pad, via or track to light its net.</source>
        <translation>单击焊盘、过孔或走线以高亮其网络。</translation>
    </message>
    <message>
        <source>signal</source>
        <translation>信号层</translation>
    </message>
    <message>
        <source>plane</source>
        <comment>a layer of solid copper</comment>
        <translation>平面层</translation>
    </message>
    <message>
        <source>power</source>
        <translation>电源层</translation>
    </message>
    <message>
        <source>ground</source>
        <translation>地层</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>叠层</translation>
    </message>
    <message>
        <source>negative</source>
        <translation>负片</translation>
    </message>
    <message>
        <source>dielectric, %1</source>
        <translation>介质，%1</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>走线</translation>
    </message>
    <message>
        <source>Adjacency</source>
        <translation>相邻网络</translation>
    </message>
    <message numerus="yes">
        <source>%n pair(s) declared</source>
        <translation>
            <numerusform>已声明 %n 对</numerusform>
        </translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Companion</source>
        <translation>配套文件</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Exporter</source>
        <translation>导出软件</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>文件头</translation>
    </message>
    <message>
        <source>Choose the colour</source>
        <translation>选择颜色</translation>
    </message>
    <message>
        <source>Show this layer alone</source>
        <translation>仅显示此层</translation>
    </message>
    <message>
        <source>Mask openings</source>
        <translation>阻焊开窗</translation>
    </message>
    <message>
        <source>Silkscreen</source>
        <translation>丝印</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>装配图</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Test marks</source>
        <translation>测试标记</translation>
    </message>
    <message>
        <source>Choose the colour…</source>
        <translation>选择颜色…</translation>
    </message>
    <message>
        <source>Show all layers in the standard colours</source>
        <translation>以标准颜色显示所有层</translation>
    </message>
    <message>
        <source>Use the file&apos;s colours</source>
        <translation>使用文件中的颜色</translation>
    </message>
    <message>
        <source>Filter nets</source>
        <translation>筛选网络</translation>
    </message>
    <message>
        <source>Filter parts</source>
        <translation>筛选元件</translation>
    </message>
    <message>
        <source>The file names no nets here.</source>
        <translation>文件在此处未给出网络。</translation>
    </message>
    <message>
        <source>The file names no parts here.</source>
        <translation>文件在此处未给出元件。</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>没有匹配项。</translation>
    </message>
    <message>
        <source>Rail</source>
        <comment>the waste edge of a panel</comment>
        <translation>工艺边</translation>
    </message>
    <message>
        <source>Tooling hole</source>
        <translation>定位孔</translation>
    </message>
    <message>
        <source>Fiducial</source>
        <translation>基准点</translation>
    </message>
    <message>
        <source>Coupon</source>
        <translation>测试条</translation>
    </message>
    <message>
        <source>Panel size</source>
        <translation>拼板尺寸</translation>
    </message>
    <message>
        <source>Pitch in x</source>
        <translation>x 向步距</translation>
    </message>
    <message>
        <source>Pitch in y</source>
        <translation>y 向步距</translation>
    </message>
    <message>
        <source>Gap in x</source>
        <translation>x 向间距</translation>
    </message>
    <message>
        <source>Gap in y</source>
        <translation>y 向间距</translation>
    </message>
    <message>
        <source>a board leaves the panel</source>
        <translation>有板超出拼板</translation>
    </message>
    <message>
        <source>the file gives no panel edge</source>
        <translation>文件未给出拼板边缘</translation>
    </message>
    <message>
        <source>Material use</source>
        <translation>板材利用率</translation>
    </message>
    <message>
        <source>Estimated</source>
        <translation>估计值</translation>
    </message>
    <message>
        <source>a board has no closed edge</source>
        <translation>有板的板边不闭合</translation>
    </message>
    <message>
        <source>pitch %1</source>
        <translation>步距 %1</translation>
    </message>
    <message>
        <source>gap %1</source>
        <translation>间距 %1</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>尺寸标注</translation>
    </message>
    <message>
        <source>Rails and tooling</source>
        <translation>工艺边和工具图形</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Turn</source>
        <comment>heading: rotation and mirror</comment>
        <translation>方向</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>拼板</translation>
    </message>
    <message>
        <source>Open a serial in Repair to see its panel&apos;s results here.</source>
        <translation>在“维修”中打开一个序列号，即可在此查看其拼板的结果。</translation>
    </message>
    <message>
        <source>Results are those of the panel of %1.</source>
        <translation>所示为 %1 所在拼板的结果。</translation>
    </message>
    <message>
        <source>mirror, %1</source>
        <translation>镜像，%1</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 及另外 %n 项</numerusform>
        </translation>
    </message>
    <message>
        <source>Every record was read without a problem.</source>
        <translation>所有记录均已正常读取。</translation>
    </message>
    <message>
        <source>The record in the file</source>
        <translation>文件中的记录</translation>
    </message>
    <message>
        <source>Net %1</source>
        <translation>网络 %1</translation>
    </message>
    <message>
        <source>Also named</source>
        <translation>别名</translation>
    </message>
    <message>
        <source>Left out on</source>
        <translation>省略铜的层</translation>
    </message>
    <message>
        <source>Declared adjacent</source>
        <translation>已声明相邻</translation>
    </message>
    <message>
        <source>Tied to</source>
        <translation>短接至</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>板面</translation>
    </message>
    <message>
        <source>Top mask</source>
        <translation>顶面阻焊</translation>
    </message>
    <message>
        <source>Bottom mask</source>
        <translation>底面阻焊</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>槽孔</translation>
    </message>
    <message>
        <source>Drill</source>
        <comment>diameter of a hole</comment>
        <translation>孔径</translation>
    </message>
    <message>
        <source>size not given</source>
        <translation>未给出尺寸</translation>
    </message>
    <message>
        <source>Pad %1</source>
        <translation>焊盘 %1</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>开窗 %1</translation>
    </message>
    <message>
        <source>Marked as</source>
        <translation>标记为</translation>
    </message>
    <message>
        <source>test point</source>
        <translation>测试点</translation>
    </message>
    <message>
        <source>mid-net</source>
        <translation>网络中间点</translation>
    </message>
    <message>
        <source>Alternate</source>
        <translation>备用测试点</translation>
    </message>
    <message>
        <source>%1, inferred</source>
        <translation>%1（推断）</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>层</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>From</source>
        <comment>the start of a track</comment>
        <translation>起点</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the end of a track</comment>
        <translation>终点</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>元件 %1</translation>
    </message>
    <message>
        <source>Number</source>
        <comment>part number</comment>
        <translation>物料编号</translation>
    </message>
    <message>
        <source>Package</source>
        <comment>of a part</comment>
        <translation>封装</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>是否装配</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>轮廓</translation>
    </message>
    <message>
        <source>drawn round its pads</source>
        <translation>按其焊盘范围绘制</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>resistor</source>
        <translation>电阻</translation>
    </message>
    <message>
        <source>capacitor</source>
        <translation>电容</translation>
    </message>
    <message>
        <source>inductor</source>
        <translation>电感</translation>
    </message>
    <message>
        <source>on the board</source>
        <translation>位于板面</translation>
    </message>
    <message>
        <source>in the board</source>
        <translation>埋于板内</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>端子</translation>
    </message>
    <message>
        <source>all</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络组</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>电压</translation>
    </message>
    <message>
        <source>AC</source>
        <translation>交流</translation>
    </message>
    <message>
        <source>DC</source>
        <translation>直流</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>持续时间</translation>
    </message>
    <message>
        <source>differential</source>
        <translation>差分</translation>
    </message>
    <message>
        <source>single-ended</source>
        <translation>单端</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参考点</translation>
    </message>
    <message>
        <source>drawn round the copper</source>
        <translation>按铜的范围绘制</translation>
    </message>
    <message>
        <source>the panel itself</source>
        <translation>拼板本身</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>covered</source>
        <comment>by solder mask</comment>
        <translation>盖油</translation>
    </message>
    <message>
        <source>open</source>
        <comment>not covered by solder mask</comment>
        <translation>开窗</translation>
    </message>
    <message>
        <source>size not given; drawn by estimate</source>
        <translation>未给出尺寸；按估计值绘制</translation>
    </message>
    <message>
        <source>round, %1</source>
        <translation>圆形，%1</translation>
    </message>
    <message>
        <source>unassigned</source>
        <translation>未分配</translation>
    </message>
    <message>
        <source>grid</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>block and pin</source>
        <translation>针块和针号</translation>
    </message>
    <message>
        <source>flying probe</source>
        <translation>飞针</translation>
    </message>
    <message>
        <source>shorting block</source>
        <translation>短路块</translation>
    </message>
    <message>
        <source>row and column</source>
        <translation>行和列</translation>
    </message>
    <message>
        <source>Tester</source>
        <translation>测试机</translation>
    </message>
    <message>
        <source>Probe at</source>
        <translation>下针位置</translation>
    </message>
    <message>
        <source>depth %1</source>
        <translation>深度 %1</translation>
    </message>
    <message>
        <source>Found here</source>
        <translation>在此发现</translation>
    </message>
    <message>
        <source>&lt;1%</source>
        <translation>&lt;1%</translation>
    </message>
    <message numerus="yes">
        <source>%1 · %n image(s)</source>
        <translation>
            <numerusform>%1 · %n 个单元</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 · image %2</source>
        <translation>%1 · 单元 %2</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>及另外 %n 项</numerusform>
        </translation>
    </message>
    <message>
        <source>Not copper: the file has no tracks here</source>
        <translation>并非铜：文件在此处没有走线</translation>
    </message>
    <message>
        <source>TOP</source>
        <translation>顶面</translation>
    </message>
    <message>
        <source>BOTTOM (mirrored)</source>
        <translation>底面（镜像）</translation>
    </message>
    <message>
        <source>%1: a picture&apos;s name must end in .png, .svg or .pdf.</source>
        <translation>%1：图片名称必须以 .png、.svg 或 .pdf 结尾。</translation>
    </message>
    <message>
        <source>%1: there is not enough memory for a picture of that size.</source>
        <translation>%1：内存不足，无法生成该尺寸的图片。</translation>
    </message>
    <message>
        <source>Tested %1</source>
        <translation>测试于 %1</translation>
    </message>
    <message numerus="yes">
        <source>%n repair(s)</source>
        <translation>
            <numerusform>已维修 %n 次</numerusform>
        </translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Waiting boards</source>
        <translation>待修板</translation>
    </message>
    <message>
        <source>Scan or type a serial  F4</source>
        <translation>扫描或输入序列号  F4</translation>
    </message>
    <message>
        <source>Next</source>
        <comment>board</comment>
        <translation>下一块</translation>
    </message>
    <message>
        <source>Import faults…</source>
        <translation>导入故障…</translation>
    </message>
    <message>
        <source>Watching %1</source>
        <translation>正在监视 %1</translation>
    </message>
    <message>
        <source>Name the operator…</source>
        <translation>指定操作员…</translation>
    </message>
    <message>
        <source>This board is also open at %1.</source>
        <translation>此板也已在 %1 打开。</translation>
    </message>
    <message>
        <source>%1 has this board open at %2.</source>
        <translation>%1 已在 %2 打开此板。</translation>
    </message>
    <message>
        <source>● Connected to the shared log</source>
        <translation>● 已连接到共享日志</translation>
    </message>
    <message>
        <source>◌ Waiting for the shared log…</source>
        <translation>◌ 正在等待共享日志…</translation>
    </message>
    <message>
        <source>✕ No connection. Nothing can be saved; trying again.</source>
        <translation>✕ 未连接。无法保存；正在重试。</translation>
    </message>
    <message>
        <source>#%1  %2</source>
        <translation>#%1  %2</translation>
    </message>
    <message>
        <source>A board&apos;s faults appear here once you scan its serial.</source>
        <translation>扫描序列号后，该板的故障将显示在此处。</translation>
    </message>
    <message>
        <source>This board passed its latest test.</source>
        <translation>此板最近一次测试合格。</translation>
    </message>
    <message>
        <source>Image %1 of %2</source>
        <translation>单元 %1（共 %2 个）</translation>
    </message>
    <message>
        <source>Image not stated</source>
        <translation>未注明单元</translation>
    </message>
    <message>
        <source>The panel</source>
        <translation>拼板</translation>
    </message>
    <message>
        <source>%1, from the top</source>
        <translation>%1，从顶面看</translation>
    </message>
    <message>
        <source>%1, from below</source>
        <translation>%1，从底面看</translation>
    </message>
    <message>
        <source>No board waits for repair.</source>
        <translation>没有待修的板。</translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) held aside…</source>
        <translation>
            <numerusform>已搁置 %n 次测试…</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 was not imported. %2</source>
        <translation>未导入 %1。%2</translation>
    </message>
    <message>
        <source>Map the Columns of a Fault List</source>
        <translation>映射故障列表的列</translation>
    </message>
    <message>
        <source>Importing %1…</source>
        <translation>正在导入 %1…</translation>
    </message>
    <message>
        <source>Map the columns…</source>
        <translation>映射列…</translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation>显示全部 %1 项</translation>
    </message>
    <message>
        <source>Problems in the Fault Lists</source>
        <translation>故障列表中的问题</translation>
    </message>
    <message>
        <source>Watch a Folder</source>
        <translation>监视文件夹</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>浏览(&amp;B)…</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>Each list that the tester writes there is imported once it is complete. Empty the field to stop watching.</source>
        <translation>测试机写入该文件夹的每份列表都会在写完后导入。清空此栏即可停止监视。</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>列(&amp;C)</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>确定</translation>
    </message>
    <message>
        <source>Settle it…</source>
        <translation>处理…</translation>
    </message>
    <message>
        <source>A watched folder can use only a mapping that is saved as a profile.</source>
        <translation>监视文件夹只能使用已保存为方案的映射。</translation>
    </message>
    <message>
        <source>The columns of %1 in the watched folder are not known.</source>
        <translation>无法识别监视文件夹中 %1 的各列。</translation>
    </message>
    <message>
        <source>Suspects</source>
        <translation>疑点</translation>
    </message>
    <message>
        <source>Correct a name…</source>
        <translation>更正名称…</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>This fault is not placed.</source>
        <translation>此故障未定位。</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>Opening the repair log…</source>
        <translation>正在打开维修日志…</translation>
    </message>
    <message>
        <source>%1 has no fault to repair.

Scan the next board.</source>
        <translation>%1 没有待修的故障。

请扫描下一块板。</translation>
    </message>
    <message>
        <source>Import the tester&apos;s fault list, then scan a board&apos;s serial.</source>
        <translation>请导入测试机的故障列表，然后扫描板的序列号。</translation>
    </message>
    <message>
        <source>With no list, right-click the failing point and choose “Open to…” or “Shorted to…”.</source>
        <translation>没有列表时，请右击故障点并选择“与某点开路…”或“与某网络短路…”。</translation>
    </message>
    <message>
        <source>After the repair, check between</source>
        <translation>维修后，请在以下各点之间复测</translation>
    </message>
    <message>
        <source>Confirm with the meter between</source>
        <translation>请用万用表在以下各点之间确认</translation>
    </message>
    <message>
        <source>It means %1</source>
        <translation>是指 %1</translation>
    </message>
    <message>
        <source>Take “%1” as %2</source>
        <translation>将“%1”视为 %2</translation>
    </message>
    <message>
        <source>Tester&apos;s boards</source>
        <translation>测试机板号</translation>
    </message>
    <message>
        <source>Tester&apos;s board</source>
        <translation>测试机板号</translation>
    </message>
    <message>
        <source>Match the Tester&apos;s Boards to the Panel</source>
        <translation>将测试机板号对应到拼板</translation>
    </message>
    <message>
        <source>Lies at &amp;image</source>
        <translation>所在单元(&amp;I)</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>确认</translation>
    </message>
    <message>
        <source>Board %1</source>
        <translation>板 %1</translation>
    </message>
    <message>
        <source>Image %1</source>
        <translation>单元 %1</translation>
    </message>
    <message>
        <source>The log does not know where the files of %1 are.</source>
        <translation>日志中没有 %1 的文件位置。</translation>
    </message>
    <message>
        <source>Tests Held Aside</source>
        <translation>搁置的测试</translation>
    </message>
    <message>
        <source>Tests held aside</source>
        <translation>搁置的测试</translation>
    </message>
    <message>
        <source>&amp;Dismiss Them</source>
        <translation>丢弃(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Bind to This Job</source>
        <translation>绑定到此料号(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Open That Job</source>
        <translation>打开该料号(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Match the Boards…</source>
        <translation>对应板号(&amp;M)…</translation>
    </message>
    <message>
        <source>Serials: %1</source>
        <translation>序列号：%1</translation>
    </message>
    <message>
        <source>From: %1</source>
        <translation>来源：%1</translation>
    </message>
    <message>
        <source>The open job: %1</source>
        <translation>当前料号：%1</translation>
    </message>
    <message>
        <source>Taken back (%1, %2)</source>
        <translation>已撤回（%1，%2）</translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation>位置：%1</translation>
    </message>
    <message>
        <source>Cause: %1</source>
        <translation>原因：%1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>备注：%1</translation>
    </message>
    <message>
        <source>%1, taken back</source>
        <translation>%1，已撤回</translation>
    </message>
    <message>
        <source>Test of image %1</source>
        <translation>单元 %1 的测试</translation>
    </message>
    <message>
        <source>Entered by hand</source>
        <translation>手动录入</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Type your name or scan your badge. Each verdict from now on records it.</source>
        <translation>请输入姓名或扫描工牌。此后的每次判定都会记录该信息。</translation>
    </message>
    <message>
        <source>&amp;Operator</source>
        <translation>操作员(&amp;O)</translation>
    </message>
    <message>
        <source>Job Settings</source>
        <translation>料号设置</translation>
    </message>
    <message>
        <source>Bare: faults are in the copper</source>
        <translation>裸板：故障在铜线路中</translation>
    </message>
    <message>
        <source>Assembled: solder comes first</source>
        <translation>已装配：优先排查焊接</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>A fault on an &amp;inner layer means scrap</source>
        <translation>内层故障即报废(&amp;I)</translation>
    </message>
    <message>
        <source>The &amp;boards are</source>
        <translation>板的类型(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Most repairs on one board</source>
        <translation>每块板最多维修次数(&amp;M)</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Back Up the Repair Log</source>
        <translation>备份维修日志</translation>
    </message>
    <message>
        <source>Repair logs (%1)</source>
        <translation>维修日志 (%1)</translation>
    </message>
    <message>
        <source>The repair log is backed up in %1.</source>
        <translation>维修日志已备份到 %1。</translation>
    </message>
    <message>
        <source>Backing up the repair log…</source>
        <translation>正在备份维修日志…</translation>
    </message>
    <message>
        <source>Correct a Name</source>
        <translation>更正名称</translation>
    </message>
    <message>
        <source>“%1” means</source>
        <translation>“%1”是指</translation>
    </message>
    <message>
        <source>Choose a near match with Down, or type a net, a pin or a part. The log keeps the tester&apos;s own words too.</source>
        <translation>按向下键选择近似匹配，或输入网络、引脚或元件。日志也会保留测试机的原文。</translation>
    </message>
    <message>
        <source>Correct</source>
        <comment>verb</comment>
        <translation>更正</translation>
    </message>
    <message>
        <source>History of %1</source>
        <translation>%1 的历史记录</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>What</source>
        <translation>事项</translation>
    </message>
    <message>
        <source>Repair Log</source>
        <translation>维修日志</translation>
    </message>
    <message>
        <source>A file on this computer, in your data folder</source>
        <translation>本机数据文件夹中的文件</translation>
    </message>
    <message>
        <source>&amp;Test the Connection</source>
        <translation>测试连接(&amp;T)</translation>
    </message>
    <message>
        <source>Benches share a log on a PostgreSQL server: postgresql://host/database.
Its password goes in .pgpass or PGPASSWORD, never here.</source>
        <translation>各工位可共用 PostgreSQL 服务器上的日志：postgresql://host/database。
密码请放入 .pgpass 或 PGPASSWORD，切勿填在此处。</translation>
    </message>
    <message>
        <source>&amp;Address or file</source>
        <translation>地址或文件(&amp;A)</translation>
    </message>
    <message>
        <source>This &amp;bench&apos;s name</source>
        <translation>本工位名称(&amp;B)</translation>
    </message>
    <message>
        <source>In use now: %1</source>
        <translation>当前使用：%1</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>正在连接…</translation>
    </message>
    <message>
        <source>The connection works.</source>
        <translation>连接正常。</translation>
    </message>
    <message>
        <source>The repair log&apos;s settings take effect when coppertrace is next started.</source>
        <translation>维修日志的设置将在下次启动 coppertrace 时生效。</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Map the Columns of %1</source>
        <translation>映射 %1 的列</translation>
    </message>
    <message>
        <source>The headings</source>
        <translation>列标题</translation>
    </message>
    <message>
        <source>Start &amp;from</source>
        <translation>基于(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Separator</source>
        <translation>分隔符(&amp;S)</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>Tab</source>
        <comment>the character</comment>
        <translation>制表符</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>竖线</translation>
    </message>
    <message>
        <source>Blanks</source>
        <comment>space characters</comment>
        <translation>空格</translation>
    </message>
    <message>
        <source>S&amp;kip lines</source>
        <translation>跳过行数(&amp;K)</translation>
    </message>
    <message>
        <source>The list has &amp;headings</source>
        <translation>列表含标题行(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>编码(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <translation>日期(&amp;D)</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日在前</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月在前</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>年在前</translation>
    </message>
    <message>
        <source>Deci&amp;mal mark</source>
        <translation>小数点符号(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;X and Y in</source>
        <translation>X、Y 单位(&amp;X)</translation>
    </message>
    <message>
        <source>inch</source>
        <translation>英寸</translation>
    </message>
    <message>
        <source>µm</source>
        <translation>µm</translation>
    </message>
    <message>
        <source>With &amp;no kind</source>
        <translation>无类型时(&amp;N)</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>未设置</translation>
    </message>
    <message>
        <source>The boards are &amp;assembled</source>
        <translation>板已装配元件(&amp;A)</translation>
    </message>
    <message>
        <source>Do not save</source>
        <translation>不保存</translation>
    </message>
    <message>
        <source>The word</source>
        <translation>原词</translation>
    </message>
    <message>
        <source>Means</source>
        <comment>verb: the word means</comment>
        <translation>含义</translation>
    </message>
    <message>
        <source>Say what each column holds.</source>
        <translation>请指明每一列的内容。</translation>
    </message>
    <message>
        <source>Save as the &amp;profile</source>
        <translation>保存为方案(&amp;P)</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>The words of the kind column appear here.</source>
        <translation>类型列中的词将显示在此处。</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>The faults appear here as they will be imported.</source>
        <translation>故障将按导入后的样子显示在此处。</translation>
    </message>
    <message numerus="yes">
        <source>The first rows give %n fault(s), %1 of them not placed on this board.</source>
        <translation>
            <numerusform>前几行共有 %n 个故障，其中 %1 个未能在此板上定位。</numerusform>
        </translation>
    </message>
    <message>
        <source>A pad on no net</source>
        <translation>无网络的焊盘</translation>
    </message>
    <message>
        <source>not near</source>
        <translation>不相邻</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>The other end</source>
        <translation>另一端</translation>
    </message>
    <message>
        <source>Least gap</source>
        <translation>最小间距</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>可能性</translation>
    </message>
    <message>
        <source>Find It</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Open to</source>
        <translation>开路的另一端</translation>
    </message>
    <message>
        <source>Shorted to</source>
        <translation>短路的另一方</translation>
    </message>
    <message>
        <source>%1 is open to…</source>
        <translation>%1 与哪个点开路？</translation>
    </message>
    <message>
        <source>%1 is shorted to…</source>
        <translation>%1 与哪个网络短路？</translation>
    </message>
    <message>
        <source>&amp;Serial</source>
        <translation>序列号(&amp;S)</translation>
    </message>
    <message>
        <source>There is nothing else to choose.</source>
        <translation>没有其他可选项。</translation>
    </message>
    <message>
        <source>Panel map</source>
        <translation>拼板图</translation>
    </message>
    <message>
        <source>Type a Seria&amp;l</source>
        <translation>输入序列号(&amp;L)</translation>
    </message>
    <message>
        <source>Next Waiting Board</source>
        <translation>下一块待修板</translation>
    </message>
    <message>
        <source>Histor&amp;y of the Board…</source>
        <translation>此板的历史记录(&amp;Y)…</translation>
    </message>
    <message>
        <source>&amp;Open to…</source>
        <translation>与某点开路(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Shorted to…</source>
        <translation>与某网络短路(&amp;S)…</translation>
    </message>
    <message>
        <source>Next Fault</source>
        <translation>下一个故障</translation>
    </message>
    <message>
        <source>Previous Fault</source>
        <translation>上一个故障</translation>
    </message>
    <message>
        <source>&amp;Repaired</source>
        <translation>已修复(&amp;R)</translation>
    </message>
    <message>
        <source>No &amp;Fault Found</source>
        <translation>未发现故障(&amp;F)</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>报废</translation>
    </message>
    <message>
        <source>&amp;Defer</source>
        <translation>暂缓(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>Take Back This Fault&apos;s &amp;Verdict</source>
        <translation>撤回此故障的判定(&amp;V)</translation>
    </message>
    <message>
        <source>Click the Defect&apos;s Place</source>
        <translation>点选缺陷位置</translation>
    </message>
    <message>
        <source>Next &amp;Cause</source>
        <translation>下一个原因(&amp;C)</translation>
    </message>
    <message>
        <source>Write a &amp;Note</source>
        <translation>填写备注(&amp;N)</translation>
    </message>
    <message>
        <source>Attach a &amp;Photo…</source>
        <translation>附加照片(&amp;P)…</translation>
    </message>
    <message>
        <source>Corr&amp;ect a Name…</source>
        <translation>更正名称(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Import Faults…</source>
        <translation>导入故障(&amp;I)…</translation>
    </message>
    <message>
        <source>Import with a Column &amp;Mapping…</source>
        <translation>使用列映射导入(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Watch a Folder…</source>
        <translation>监视文件夹(&amp;W)…</translation>
    </message>
    <message>
        <source>Tests &amp;Held Aside…</source>
        <translation>搁置的测试(&amp;H)…</translation>
    </message>
    <message>
        <source>Oper&amp;ator…</source>
        <translation>操作员(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Job Settings…</source>
        <translation>料号设置(&amp;J)…</translation>
    </message>
    <message>
        <source>&amp;Tester&apos;s Board Numbers…</source>
        <translation>测试机板号(&amp;T)…</translation>
    </message>
    <message>
        <source>Repair Lo&amp;g…</source>
        <translation>维修日志(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Back Up the Repair Log…</source>
        <translation>备份维修日志(&amp;B)…</translation>
    </message>
    <message>
        <source>Not saved. %1</source>
        <translation>未保存。%1</translation>
    </message>
    <message>
        <source>Saved: continuity.</source>
        <translation>已保存：导通。</translation>
    </message>
    <message>
        <source>Saved: no continuity.</source>
        <translation>已保存：不导通。</translation>
    </message>
    <message>
        <source>Repair Limit</source>
        <translation>维修限制</translation>
    </message>
    <message>
        <source>Scrap the Board</source>
        <translation>报废此板</translation>
    </message>
    <message>
        <source>Repair Anyway</source>
        <translation>仍然维修</translation>
    </message>
    <message>
        <source>The board has been tested again in the meantime.</source>
        <translation>此板在此期间已重新测试。</translation>
    </message>
    <message>
        <source>Saved: %1, %2.</source>
        <translation>已保存：%1，%2。</translation>
    </message>
    <message>
        <source>The last step was taken back.</source>
        <translation>已撤回上一步操作。</translation>
    </message>
    <message>
        <source>The verdict was taken back.</source>
        <translation>已撤回判定。</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation>%1（%2，%3）</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Open the board that %1 belongs to.</source>
        <translation>请打开 %1 所属的电路板。</translation>
    </message>
    <message>
        <source>Repair</source>
        <comment>the workspace</comment>
        <translation>维修</translation>
    </message>
    <message>
        <source>Some boards of this panel failed their test.</source>
        <translation>此拼板中有板测试不合格。</translation>
    </message>
    <message>
        <source>Repair them</source>
        <translation>去维修</translation>
    </message>
    <message>
        <source>The connection is back. Your last step was not saved, so do it again.</source>
        <translation>连接已恢复。您的上一步操作未保存，请重新操作。</translation>
    </message>
    <message>
        <source>The connection is back, and your last step was saved.</source>
        <translation>连接已恢复，您的上一步操作已保存。</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>选填</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>No fault</source>
        <translation>无故障</translation>
    </message>
    <message>
        <source>Defer</source>
        <translation>暂缓</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>未注明</translation>
    </message>
    <message>
        <source>Attach a photo (P)</source>
        <translation>附加照片（P）</translation>
    </message>
    <message>
        <source>Take the photo away (P)</source>
        <translation>移除照片（P）</translation>
    </message>
    <message>
        <source>Where it is marked</source>
        <translation>在标记处</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Click it on the board…</source>
        <translation>在板上点选…</translation>
    </message>
    <message>
        <source>Attach a Photo</source>
        <translation>附加照片</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>图片 (%1)</translation>
    </message>
    <message>
        <source>%1 is larger than the %2 MB that a photo may be.</source>
        <translation>%1 超过照片 %2 MB 的大小上限。</translation>
    </message>
    <message>
        <source>%1 is not a picture that can be shown.</source>
        <translation>%1 不是可显示的图片。</translation>
    </message>
    <message>
        <source>Click where the defect is, on the side that it is on.</source>
        <translation>请在缺陷所在的板面上单击其位置。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>That place is not on the board that failed.</source>
        <translation>该位置不在不合格的那块板上。</translation>
    </message>
    <message>
        <source>Reading</source>
        <comment>the measured value</comment>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Tester&apos;s words</source>
        <translation>测试机原文</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation>未定位</translation>
    </message>
    <message>
        <source>The board is shown as it lies on the panel.</source>
        <translation>此板按其在拼板上的方向显示。</translation>
    </message>
    <message>
        <source>Probe</source>
        <comment>heading: which probe of the meter</comment>
        <translation>表笔</translation>
    </message>
    <message>
        <source>After the repair, the meter must show continuity from A to B.</source>
        <translation>维修后，万用表必须显示 A 与 B 之间导通。</translation>
    </message>
    <message>
        <source>Measure between the probe points before and after the repair.</source>
        <translation>维修前后均应在探测点之间测量。</translation>
    </message>
    <message>
        <source>Go to step %1</source>
        <translation>转到第 %1 步</translation>
    </message>
    <message>
        <source>It is between %1 and %2</source>
        <translation>位于 %1 与 %2 之间</translation>
    </message>
    <message>
        <source>No single break explains this</source>
        <translation>单处断开无法解释此结果</translation>
    </message>
    <message numerus="yes">
        <source>Look at suspect(s) %1</source>
        <translation>
            <numerusform>查看疑点 %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1; %n more not shown</source>
        <translation>
            <numerusform>%1；另有 %n 个未显示</numerusform>
        </translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>Continuity</source>
        <translation>导通</translation>
    </message>
    <message>
        <source>No continuity</source>
        <translation>不导通</translation>
    </message>
    <message>
        <source>A to %1</source>
        <translation>A 至 %1</translation>
    </message>
    <message>
        <source>Probe point %1</source>
        <translation>探测点 %1</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Found at</source>
        <translation>发现位置</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>There is one in the repair log.</source>
        <translation>维修日志中有一张。</translation>
    </message>
    <message>
        <source>Place and note</source>
        <translation>位置和备注</translation>
    </message>
    <message>
        <source>Name and date</source>
        <translation>姓名和日期</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>First tests</source>
        <translation>首测</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>板数</translation>
    </message>
    <message>
        <source>%1, of which %2 failed their first test</source>
        <translation>%1，其中 %2 块首测不合格</translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1（%2 / %3）</translation>
    </message>
    <message>
        <source>First-pass yield</source>
        <translation>直通率</translation>
    </message>
    <message>
        <source>Final yield</source>
        <translation>最终良率</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>良率</translation>
    </message>
    <message>
        <source>Unknown, since no passes were imported.</source>
        <translation>未知，因为未导入合格记录。</translation>
    </message>
    <message>
        <source>%1 of the faults decided</source>
        <translation>占已判定故障的 %1</translation>
    </message>
    <message>
        <source>Time to repair</source>
        <translation>维修用时</translation>
    </message>
    <message>
        <source>%1 (median)</source>
        <translation>%1（中位数）</translation>
    </message>
    <message>
        <source>No fault, place or image stands out.</source>
        <translation>没有异常突出的故障、位置或单元。</translation>
    </message>
    <message>
        <source>First pass</source>
        <translation>直通率</translation>
    </message>
    <message>
        <source>Day of first test</source>
        <translation>首测日期</translation>
    </message>
    <message>
        <source>Week of first test</source>
        <translation>首测所在周</translation>
    </message>
    <message>
        <source>Month of first test</source>
        <translation>首测月份</translation>
    </message>
    <message>
        <source>Yield, %</source>
        <translation>良率（%）</translation>
    </message>
    <message>
        <source>These are the commonest %1 of %2; the CSV has all.</source>
        <translation>以上为 %2 项中最常见的 %1 项；全部内容见 CSV。</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n fault(s) whose image is unknown.</source>
        <translation>
            <numerusform>已省略：%n 个单元未知的故障。</numerusform>
        </translation>
    </message>
    <message>
        <source>Faults by panel image</source>
        <translation>按拼板单元统计故障</translation>
    </message>
    <message>
        <source>Commonest places</source>
        <translation>最常见的位置</translation>
    </message>
    <message>
        <source>Faults at each place, on any layer and image. A black tag is a confirmed place; a white tag with a dotted ring is only the likeliest suspect.</source>
        <translation>各位置的故障数，涵盖所有层和单元。黑色标签为已确认的位置；带虚线圈的白色标签只是最可能的疑点。</translation>
    </message>
    <message>
        <source>Lot summary</source>
        <translation>批次汇总</translation>
    </message>
    <message>
        <source>The log has no tests of this job on these dates. Import a tester&apos;s list to fill this report.</source>
        <translation>日志中没有此料号在这些日期的测试。请导入测试机的列表以生成报告内容。</translation>
    </message>
    <message>
        <source>Faults by net</source>
        <translation>按网络统计故障</translation>
    </message>
    <message>
        <source>A short counts for each of its nets.</source>
        <translation>短路在其涉及的每个网络中各计一次。</translation>
    </message>
    <message>
        <source>Faults by kind</source>
        <translation>按类型统计故障</translation>
    </message>
    <message>
        <source>Faults by cause</source>
        <translation>按原因统计故障</translation>
    </message>
    <message>
        <source>Of the faults repaired or scrapped.</source>
        <translation>仅含已修复或报废的故障。</translation>
    </message>
    <message>
        <source>Time</source>
        <comment>how long it took</comment>
        <translation>用时</translation>
    </message>
    <message>
        <source>Repairs</source>
        <translation>维修次数</translation>
    </message>
    <message>
        <source>on other layers</source>
        <translation>在其他层</translation>
    </message>
    <message>
        <source>other copper</source>
        <translation>其他铜</translation>
    </message>
    <message>
        <source>%1 by %2, %3</source>
        <translation>%1（%2，%3）</translation>
    </message>
    <message>
        <source>Open items</source>
        <translation>待处理事项</translation>
    </message>
    <message>
        <source>No repair log was read, so no marks or waivers are shown.</source>
        <translation>未读取维修日志，因此不显示标记或豁免。</translation>
    </message>
    <message numerus="yes">
        <source>The log also has %n mark(s) on pairs that these settings do not list.</source>
        <translation>
            <numerusform>日志中另有 %n 个标记，其网络对在当前设置下未列出。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not listed: %n more. The CSV has them all.</source>
        <translation>
            <numerusform>另有 %n 项未列出。全部内容见 CSV。</numerusform>
        </translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>级别</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>检出项</translation>
    </message>
    <message>
        <source>Waiver</source>
        <translation>豁免</translation>
    </message>
    <message>
        <source>image %1</source>
        <translation>单元 %1</translation>
    </message>
    <message>
        <source>Neighbour</source>
        <translation>相邻网络</translation>
    </message>
    <message>
        <source>Gap, %1</source>
        <translation>间距（%1）</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>declared, far</source>
        <translation>已声明，较远</translation>
    </message>
    <message>
        <source>Adjacency of the panel&apos;s own nets</source>
        <translation>拼板自身网络的相邻关系</translation>
    </message>
    <message>
        <source>Adjacency of image %1</source>
        <translation>单元 %1 的相邻网络</translation>
    </message>
    <message>
        <source>Gap from, %1</source>
        <translation>间距区间下限（%1）</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>网络对数</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已接受</translation>
    </message>
    <message>
        <source>Missing from the file&apos;s list, not reviewed</source>
        <translation>文件列表遗漏，未审核</translation>
    </message>
    <message>
        <source>Other near pairs, the narrowest first</source>
        <translation>其他相邻网络对，按间距从小到大</translation>
    </message>
    <message>
        <source>Declared but far</source>
        <translation>已声明但较远</translation>
    </message>
    <message>
        <source>The gap is an estimate.</source>
        <translation>此间距为估计值。</translation>
    </message>
    <message>
        <source>across layers too</source>
        <translation>含跨层</translation>
    </message>
    <message>
        <source>with isolated pads</source>
        <translation>含孤立焊盘</translation>
    </message>
    <message>
        <source>with pads of guessed size</source>
        <translation>含估计尺寸的焊盘</translation>
    </message>
    <message>
        <source>Only image</source>
        <translation>仅限单元</translation>
    </message>
    <message>
        <source>Problems in reading</source>
        <translation>读取问题</translation>
    </message>
    <message>
        <source>Adjacency and check report</source>
        <translation>相邻网络与检查报告</translation>
    </message>
    <message>
        <source>Sign-off</source>
        <translation>签核</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签名</translation>
    </message>
    <message>
        <source>Reviewed by</source>
        <translation>审核人</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>批准人</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1（假定）</translation>
    </message>
    <message>
        <source>passed its last test, %1</source>
        <translation>最近一次测试合格，%1</translation>
    </message>
    <message>
        <source>last tested %1</source>
        <translation>最近测试于 %1</translation>
    </message>
    <message numerus="yes">
        <source>%n test(s)</source>
        <translation>
            <numerusform>%n 次测试</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n repair(s) on one board.</source>
        <translation>
            <numerusform>每块板最多维修 %n 次。</numerusform>
        </translation>
    </message>
    <message>
        <source>A fault on an inner layer means scrap.</source>
        <translation>内层故障即报废。</translation>
    </message>
    <message>
        <source>Tested</source>
        <translation>测试时间</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>earlier</source>
        <translation>先前</translation>
    </message>
    <message>
        <source>The repair log has no serial “%1”.</source>
        <translation>维修日志中没有序列号“%1”。</translation>
    </message>
    <message>
        <source>The serial “%1” belongs to another job, %2.</source>
        <translation>序列号“%1”属于另一料号 %2。</translation>
    </message>
    <message>
        <source>Repair ticket %1</source>
        <translation>维修单 %1</translation>
    </message>
    <message>
        <source>No fault is recorded for this serial.</source>
        <translation>此序列号没有故障记录。</translation>
    </message>
    <message>
        <source>Fault %1 · %2 · %3</source>
        <translation>故障 %1 · %2 · %3</translation>
    </message>
    <message>
        <source>%1: a report&apos;s name must end in .pdf, .html or .csv.</source>
        <translation>%1：报告名称必须以 .pdf、.html 或 .csv 结尾。</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1（续）</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>The printer did not take the report.</source>
        <translation>打印机未接收报告。</translation>
    </message>
    <message>
        <source>The printer did not take the whole report.</source>
        <translation>打印机未完整接收报告。</translation>
    </message>
    <message>
        <source>%1 · coppertrace, %2</source>
        <translation>%1 · coppertrace，%2</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>料号</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Across layers</source>
        <translation>跨层</translation>
    </message>
    <message>
        <source>Also list nets that overlap on neighbouring layers.</source>
        <translation>同时列出在相邻层上重叠的网络。</translation>
    </message>
    <message>
        <source>Isolated N/C pads</source>
        <translation>孤立的 N/C 焊盘</translation>
    </message>
    <message>
        <source>Treat each pad with no net as a net of its own.</source>
        <translation>将每个无网络的焊盘视为独立网络。</translation>
    </message>
    <message>
        <source>Pads with no size</source>
        <translation>无尺寸的焊盘</translation>
    </message>
    <message>
        <source>Count a pad with no stated size as it is drawn, not by its hole alone.</source>
        <translation>未注明尺寸的焊盘按绘制的大小计算，而非只计其孔。</translation>
    </message>
    <message>
        <source>Nets within</source>
        <translation>相邻距离</translation>
    </message>
    <message>
        <source>Lift this filter</source>
        <translation>取消此筛选</translation>
    </message>
    <message>
        <source>Filter by net</source>
        <translation>按网络筛选</translation>
    </message>
    <message>
        <source>Pairs to list</source>
        <translation>要列出的网络对</translation>
    </message>
    <message>
        <source>&amp;Export the Adjacency Table…</source>
        <translation>导出相邻网络表(&amp;E)…</translation>
    </message>
    <message>
        <source>CSV…</source>
        <translation>CSV…</translation>
    </message>
    <message>
        <source>Pairs of nets</source>
        <translation>网络对</translation>
    </message>
    <message>
        <source>Measuring the gaps…</source>
        <translation>正在测量间距…</translation>
    </message>
    <message>
        <source>The pairs appear here once they are measured.</source>
        <translation>测量完成后，网络对将显示在此处。</translation>
    </message>
    <message>
        <source>No two nets come this close.</source>
        <translation>没有任何两个网络靠得这么近。</translation>
    </message>
    <message>
        <source>No pair passes the filters.</source>
        <translation>没有符合筛选条件的网络对。</translation>
    </message>
    <message>
        <source>Neighbours of %1</source>
        <translation>%1 的相邻网络</translation>
    </message>
    <message>
        <source>Gaps of %1</source>
        <translation>间距 %1</translation>
    </message>
    <message numerus="yes">
        <source>Saved the %n listed pair(s) as %1.</source>
        <translation>
            <numerusform>已将列出的 %n 对网络保存为 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>Export the Adjacency Table</source>
        <translation>导出相邻网络表</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>%1 · L%2</source>
        <translation>%1 · L%2</translation>
    </message>
    <message>
        <source>Show notes</source>
        <translation>显示提示</translation>
    </message>
    <message>
        <source>Show waived</source>
        <translation>显示已豁免项</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>检出项</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>审核</translation>
    </message>
    <message>
        <source>The findings appear here once the file is checked.</source>
        <translation>文件检查完成后，检出项将显示在此处。</translation>
    </message>
    <message>
        <source>Checking the file…</source>
        <translation>正在检查文件…</translation>
    </message>
    <message numerus="yes">
        <source>%n waived.</source>
        <translation>
            <numerusform>已豁免 %n 项。</numerusform>
        </translation>
    </message>
    <message>
        <source>The checks found no contradiction in the file.</source>
        <translation>检查未发现文件中有矛盾之处。</translation>
    </message>
    <message>
        <source>All findings are notes or are waived.</source>
        <translation>所有检出项均为提示或已豁免。</translation>
    </message>
    <message numerus="yes">
        <source>The second file has %n error(s), so some of it may be unread.</source>
        <translation>
            <numerusform>第二个文件有 %n 个错误，部分内容可能未读取。</numerusform>
        </translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>上一个</translation>
    </message>
    <message>
        <source>Next</source>
        <comment>difference</comment>
        <translation>下一个</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>叠加</translation>
    </message>
    <message>
        <source>Overlay both</source>
        <translation>叠加两者</translation>
    </message>
    <message>
        <source>No overlay</source>
        <translation>不叠加</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation>选择比较文件</translation>
    </message>
    <message>
        <source>Choose a netlist to compare with this one.</source>
        <translation>请选择要与当前网表比较的网表。</translation>
    </message>
    <message>
        <source>Reading and aligning…</source>
        <translation>正在读取并对齐…</translation>
    </message>
    <message>
        <source>Second file: none</source>
        <translation>第二个文件：无</translation>
    </message>
    <message>
        <source>The second file may be in any format, such as the fabricator&apos;s IPC-2581 or another revision. It is aligned automatically, and points are matched by place, not by name.</source>
        <translation>第二个文件可以是任意格式，如板厂的 IPC-2581 或另一版本。文件会自动对齐，各点按位置而非名称匹配。</translation>
    </message>
    <message>
        <source>(pads alone)</source>
        <translation>（仅焊盘）</translation>
    </message>
    <message>
        <source>(no pours)</source>
        <translation>（无铺铜）</translation>
    </message>
    <message>
        <source>both</source>
        <translation>两者都有</translation>
    </message>
    <message>
        <source>mirrored</source>
        <translation>已镜像</translation>
    </message>
    <message>
        <source>rotated %1°</source>
        <translation>旋转 %1°</translation>
    </message>
    <message>
        <source>offset %1</source>
        <translation>偏移 %1</translation>
    </message>
    <message>
        <source>Alignment: %1.</source>
        <translation>对齐：%1。</translation>
    </message>
    <message>
        <source>%1 of %2 points match; the second file has %3.</source>
        <translation>%2 个点中有 %1 个匹配；第二个文件有 %3 个点。</translation>
    </message>
    <message>
        <source>Image %1 is compared.</source>
        <translation>比较的是单元 %1。</translation>
    </message>
    <message>
        <source>IPC-D-356A: points, tracks, outlines and adjacency in one file</source>
        <translation>IPC-D-356A：点、走线、轮廓和相邻网络存于一个文件</translation>
    </message>
    <message>
        <source>IPC-D-356A netlist (*.ipc *.d356)</source>
        <translation>IPC-D-356A 网表 (*.ipc *.d356)</translation>
    </message>
    <message>
        <source>IPC-D-356 with NTD: points in one file, tracks in another</source>
        <translation>带 NTD 的 IPC-D-356：点和走线各存一个文件</translation>
    </message>
    <message>
        <source>NTD tracks (*.ntd)</source>
        <translation>NTD 走线 (*.ntd)</translation>
    </message>
    <message>
        <source>CSV: a table of the points</source>
        <translation>CSV：点表</translation>
    </message>
    <message>
        <source>Convert %1</source>
        <translation>转换 %1</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>输出格式</translation>
    </message>
    <message>
        <source>What the target cannot hold</source>
        <translation>目标格式无法保存的内容</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>Converting…</source>
        <translation>正在转换…</translation>
    </message>
    <message>
        <source>The file has pads only, so the new list will lack the nets whose tracks run close.</source>
        <translation>文件只有焊盘，因此新列表将缺少走线彼此靠近的网络。</translation>
    </message>
    <message>
        <source>Nothing is lost.</source>
        <translation>不会丢失任何内容。</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Write every image in full, instead of stepping the first</source>
        <translation>完整写出每个单元，而非对第一个单元步进重复</translation>
    </message>
    <message>
        <source>Compute a new adjacency list, of nets within</source>
        <translation>重新计算相邻网络表，相邻距离为</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Histogram of gaps</source>
        <translation>间距直方图</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n pair(s), %2 missing. Click to list them.</source>
        <translation>
            <numerusform>%1：%n 对，遗漏 %2 对。单击可列出。</numerusform>
        </translation>
    </message>
    <message>
        <source>Accepted by %1 on %2.</source>
        <translation>%1 于 %2 接受。</translation>
    </message>
    <message>
        <source>Flagged by %1 on %2.</source>
        <translation>%1 于 %2 标为存疑。</translation>
    </message>
    <message>
        <source>Waived by %1 on %2.</source>
        <translation>%1 于 %2 豁免。</translation>
    </message>
    <message>
        <source>Reason for waiving</source>
        <translation>豁免理由</translation>
    </message>
    <message>
        <source>Click a row to see its gap, or a net on the board for its neighbours.</source>
        <translation>单击某行可查看其间距，单击板上的网络可查看其相邻网络。</translation>
    </message>
    <message>
        <source>Click a finding to zoom to it.</source>
        <translation>单击检出项可缩放至该处。</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>接受</translation>
    </message>
    <message>
        <source>Acce&amp;pt the Pair</source>
        <translation>接受此网络对(&amp;P)</translation>
    </message>
    <message>
        <source>Flag</source>
        <comment>verb</comment>
        <translation>存疑</translation>
    </message>
    <message>
        <source>&amp;Flag the Pair</source>
        <translation>将此网络对标为存疑(&amp;F)</translation>
    </message>
    <message>
        <source>Unmark</source>
        <translation>取消标记</translation>
    </message>
    <message>
        <source>&amp;Unmark the Pair</source>
        <translation>取消此网络对的标记(&amp;U)</translation>
    </message>
    <message>
        <source>Waive</source>
        <translation>豁免</translation>
    </message>
    <message>
        <source>&amp;Waive the Finding</source>
        <translation>豁免此检出项(&amp;W)</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>&amp;Restore the Finding</source>
        <translation>恢复此检出项(&amp;R)</translation>
    </message>
    <message>
        <source>Accept (F5) or flag (F6) the pair to keep the note.</source>
        <translation>接受（F5）此网络对或标为存疑（F6）后，备注才会保留。</translation>
    </message>
    <message>
        <source>%1 The note was: %2</source>
        <translation>%1原备注：%2</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) selected.</source>
        <translation>
            <numerusform>已选择 %n 行。</numerusform>
        </translation>
    </message>
    <message>
        <source>Not reviewed yet.</source>
        <translation>尚未审核。</translation>
    </message>
    <message>
        <source>Type the reason for waiving it, and press Enter.</source>
        <translation>请输入豁免理由，然后按 Enter。</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>全部网络对</translation>
    </message>
    <message>
        <source>Near but missing</source>
        <translation>相邻但遗漏</translation>
    </message>
    <message>
        <source>Declared and near</source>
        <translation>已声明且相邻</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>未审核</translation>
    </message>
    <message>
        <source>The panel&apos;s own nets.</source>
        <translation>拼板自身的网络。</translation>
    </message>
    <message>
        <source>Image %1.</source>
        <translation>单元 %1。</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Review</source>
        <comment>the workspace</comment>
        <translation>审核</translation>
    </message>
    <message>
        <source>Check</source>
        <comment>a tab: the checks of the file</comment>
        <translation>检查</translation>
    </message>
    <message>
        <source>Compare</source>
        <comment>a tab</comment>
        <translation>比较</translation>
    </message>
    <message>
        <source>&amp;Adjacency</source>
        <translation>相邻网络(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>检查(&amp;C)</translation>
    </message>
    <message>
        <source>Co&amp;mpare With…</source>
        <translation>与其他文件比较(&amp;M)…</translation>
    </message>
    <message>
        <source>Con&amp;vert…</source>
        <translation>转换(&amp;V)…</translation>
    </message>
    <message>
        <source>&amp;Next in the List</source>
        <translation>列表中的下一项(&amp;N)</translation>
    </message>
    <message>
        <source>Previous in the &amp;List</source>
        <translation>列表中的上一项(&amp;L)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG 图形 (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>导出图片</translation>
    </message>
    <message numerus="yes">
        <source>The file has %n problem(s), so the board may be incomplete.</source>
        <translation>
            <numerusform>文件有 %n 个问题，电路板可能不完整。</numerusform>
        </translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Opening the demo…</source>
        <translation>正在打开演示…</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>正在打开 %1…</translation>
    </message>
    <message>
        <source>Read as…</source>
        <translation>读取方式…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a Board</source>
        <translation>打开电路板</translation>
    </message>
    <message>
        <source>Open the &amp;Demo</source>
        <translation>打开演示(&amp;D)</translation>
    </message>
    <message>
        <source>Read &amp;As…</source>
        <translation>读取方式(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Export Picture…</source>
        <translation>导出图片(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Keys</source>
        <comment>of the keyboard</comment>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>单击</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Ctrl+单击</translation>
    </message>
    <message>
        <source>Light another net, in another colour</source>
        <translation>用另一种颜色高亮另一个网络</translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation>右击</translation>
    </message>
    <message>
        <source>List everything under the pointer</source>
        <translation>列出指针下的所有对象</translation>
    </message>
    <message>
        <source>Wheel or pinch</source>
        <translation>滚轮或双指捏合</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>以指针为中心缩放</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>拖动</translation>
    </message>
    <message>
        <source>Pan</source>
        <comment>move the view</comment>
        <translation>平移</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Shift+单击</translation>
    </message>
    <message>
        <source>Measure without snapping</source>
        <translation>测量时不吸附</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>指针</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>快捷键(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>关于(&amp;A)</translation>
    </message>
    <message>
        <source>About coppertrace</source>
        <translation>关于 coppertrace</translation>
    </message>
    <message>
        <source>coppertrace %1
Netlist viewer and repair station for printed circuit boards.
Uses Qt %2.</source>
        <translation>coppertrace %1
印制电路板网表查看器与维修工作站。
使用 Qt %2。</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <extracomment>Keep the English word in brackets, so that the menu can be found by someone who cannot read the rest.</extracomment>
        <translation>语言(&amp;G)</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>搜索(&amp;S)</translation>
    </message>
    <message>
        <source>%1 – coppertrace</source>
        <translation>%1 – coppertrace</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Panes</source>
        <translation>窗格(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>维修(&amp;R)</translation>
    </message>
    <message>
        <source>Revie&amp;w</source>
        <translation>审核(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>Detect (%1)</source>
        <translation>自动检测（%1）</translation>
    </message>
    <message>
        <source>the total</source>
        <translation>总数</translation>
    </message>
    <message>
        <source>beyond the first</source>
        <translation>不含第一个</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>格式(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Exporter</source>
        <translation>导出软件(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>单位(&amp;U)</translation>
    </message>
    <message>
        <source>E&amp;ncoding</source>
        <translation>编码(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Repeat counts</source>
        <translation>重复次数(&amp;R)</translation>
    </message>
    <message>
        <source>How to read %1. The exporter decides what the file means by solder mask, pad rotation and drill size.</source>
        <translation>如何读取 %1。导出软件决定了文件中阻焊、焊盘旋转和孔径的含义。</translation>
    </message>
    <message>
        <source>Read As</source>
        <translation>读取方式</translation>
    </message>
    <message>
        <source>Netlists</source>
        <translation>网表</translation>
    </message>
    <message>
        <source>%1 holds several netlists. Choose one, or several of the same board to merge them.</source>
        <translation>%1 中有多个网表。请选择一个，或选择同一块板的多个网表以合并。</translation>
    </message>
    <message>
        <source>Choose a Netlist</source>
        <translation>选择网表</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>打印预览</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>起始日期(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>结束日期(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Across layers</source>
        <translation>跨层(&amp;A)</translation>
    </message>
    <message>
        <source>Se&amp;rial</source>
        <translation>序列号(&amp;R)</translation>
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
        <translation>纸张(&amp;E)</translation>
    </message>
    <message>
        <source>Show &amp;whole pages</source>
        <translation>显示整页(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>Making the report…</source>
        <translation>正在生成报告…</translation>
    </message>
    <message>
        <source>Type or scan a serial.</source>
        <translation>请输入或扫描序列号。</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s).</source>
        <translation>
            <numerusform>共 %n 页。</numerusform>
        </translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>网页 (*.html)</translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation>表格 (*.csv)</translation>
    </message>
    <message>
        <source>Save the Report</source>
        <translation>保存报告</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>已发送到打印机。</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Save As…</source>
        <translation>另存为(&amp;S)…</translation>
    </message>
    <message>
        <source>Repair &amp;Ticket…</source>
        <translation>维修单(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Lot Summary…</source>
        <translation>批次汇总(&amp;L)…</translation>
    </message>
    <message>
        <source>Adjacency and Chec&amp;k Report…</source>
        <translation>相邻网络与检查报告(&amp;K)…</translation>
    </message>
    <message>
        <source>Net, part, pin, channel or x, y</source>
        <translation>网络、元件、引脚、通道或 x, y</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>搜索结果</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>最近的文件</translation>
    </message>
    <message>
        <source>Boards that you open will be listed here.</source>
        <translation>打开过的电路板将列在此处。</translation>
    </message>
    <message>
        <source>Open a board…</source>
        <translation>打开电路板…</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>试用演示</translation>
    </message>
    <message>
        <source>List what is wrong with the file</source>
        <translation>列出文件的问题</translation>
    </message>
    <message>
        <source>How the file was read. Click to override it.</source>
        <translation>文件的读取方式。单击可更改。</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>x %1   y %2</source>
        <translation>x %1   y %2</translation>
    </message>
    <message>
        <source>image %1 of %2</source>
        <translation>单元 %1 / %2</translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n 个问题</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s)</source>
        <translation>
            <numerusform>%n 条提示</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Flip</source>
        <translation>翻面(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Rotate</source>
        <translation>旋转(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Both Sides</source>
        <translation>显示两面(&amp;B)</translation>
    </message>
    <message>
        <source>Fit the B&amp;oard</source>
        <translation>缩放至整板(&amp;O)</translation>
    </message>
    <message>
        <source>Fit the &amp;Selection</source>
        <translation>缩放至所选内容(&amp;S)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom O&amp;ut</source>
        <translation>缩小(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>测量(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Next Unit</source>
        <translation>切换单位(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Clear the Selection</source>
        <translation>清除选择(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Light Theme</source>
        <translation>浅色主题(&amp;L)</translation>
    </message>
    <message>
        <source>Reset the La&amp;yout</source>
        <translation>重置布局(&amp;Y)</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>内存不足。</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Netlists and archives (%1)</source>
        <translation>网表和压缩包 (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Touch and hold</source>
        <translation>长按</translation>
    </message>
    <message>
        <source>In a pane, show the menu or the tooltip</source>
        <translation>在窗格中显示菜单或工具提示</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>菜单</translation>
    </message>
    <message>
        <source>S&amp;tation Mode</source>
        <translation>工位模式(&amp;T)</translation>
    </message>
    <message>
        <source>Leave station mode</source>
        <translation>退出工位模式</translation>
    </message>
    <message>
        <source>Faults: %1 (%2).</source>
        <translation>故障：%1（%2）。</translation>
    </message>
    <message>
        <source>No faults on these dates. Import a tester&apos;s fault list in the Repair workspace.</source>
        <translation>这些日期没有故障。请在“维修”工作区导入测试机的故障列表。</translation>
    </message>
    <message>
        <source>Yield over time</source>
        <translation>良率趋势</translation>
    </message>
    <message>
        <source>Yield (%)</source>
        <translation>良率（%）</translation>
    </message>
    <message>
        <source>Yield needs the boards that passed too. Import a list with a row of the kind “pass” for each of them.</source>
        <translation>计算良率还需要合格板的记录。请导入列表，其中每块合格板各有一行类型为“pass”的记录。</translation>
    </message>
    <message>
        <source>The lists do not say which image failed. Import one with an “image” column.</source>
        <translation>列表未说明哪个单元不合格。请导入带“image”列的列表。</translation>
    </message>
    <message>
        <source>Image (faults that name none: %1)</source>
        <translation>单元（未注明单元的故障：%1）</translation>
    </message>
    <message>
        <source>Faults: %1. Boards: %2. Failed their first test: %3.</source>
        <translation>故障：%1。板数：%2。首测不合格：%3。</translation>
    </message>
    <message>
        <source>Faults (a short counts for each of its nets)</source>
        <translation>故障（短路在其涉及的每个网络中各计一次）</translation>
    </message>
    <message>
        <source>No fault on these dates names a net.</source>
        <translation>这些日期的故障均未指明网络。</translation>
    </message>
    <message>
        <source>Kind: %1</source>
        <translation>类型：%1</translation>
    </message>
    <message>
        <source>Faults repaired or scrapped</source>
        <translation>已修复或报废的故障</translation>
    </message>
    <message>
        <source>Choose a cause with each verdict in the Repair workspace, and it is counted here.</source>
        <translation>在“维修”工作区判定时选择原因，即可在此统计。</translation>
    </message>
    <message>
        <source>Faults by verdict</source>
        <translation>按判定统计故障</translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation>判定：%1</translation>
    </message>
    <message>
        <source>Mark faults as repaired in the Repair workspace, and their times are counted here.</source>
        <translation>在“维修”工作区将故障标为已修复，即可在此统计其用时。</translation>
    </message>
    <message>
        <source>Time to repair: %1</source>
        <translation>维修用时：%1</translation>
    </message>
    <message>
        <source>%1+ min</source>
        <translation>%1+ 分钟</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>预警</translation>
    </message>
    <message>
        <source>Range of dates</source>
        <translation>日期范围</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今天</translation>
    </message>
    <message>
        <source>Chosen dates</source>
        <translation>自选日期</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>起始日期</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>结束日期</translation>
    </message>
    <message>
        <source>from</source>
        <translation>从</translation>
    </message>
    <message>
        <source>to</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Boards that had their first test on these dates.</source>
        <translation>在这些日期进行首测的板。</translation>
    </message>
    <message>
        <source>Faults of all tests on these dates, retests too.</source>
        <translation>这些日期所有测试的故障，含复测。</translation>
    </message>
    <message>
        <source>Boards that passed their first test.</source>
        <translation>首测合格的板。</translation>
    </message>
    <message>
        <source>Boards that passed their latest test.</source>
        <translation>最近一次测试合格的板。</translation>
    </message>
    <message>
        <source>Among the faults that have been decided.</source>
        <translation>在已判定的故障中所占的比例。</translation>
    </message>
    <message>
        <source>Yield and Images</source>
        <translation>良率和单元</translation>
    </message>
    <message>
        <source>Kinds and Causes</source>
        <translation>类型和原因</translation>
    </message>
    <message>
        <source>The repair log has no tests of this job yet.

Import a tester&apos;s fault list in the Repair workspace. Include the boards that passed to see the yield.</source>
        <translation>维修日志中还没有此料号的测试。

请在“维修”工作区导入测试机的故障列表。一并导入合格的板即可查看良率。</translation>
    </message>
    <message>
        <source>No board of this job was tested on these dates.

Choose “All dates” to see all its tests.</source>
        <translation>此料号在这些日期没有板接受测试。

选择“全部日期”可查看其所有测试。</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>全部显示</translation>
    </message>
    <message>
        <source>Cause and note</source>
        <translation>原因和备注</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>热力图</translation>
    </message>
    <message>
        <source>Heat map of the panel</source>
        <translation>拼板热力图</translation>
    </message>
    <message>
        <source>All images on one board</source>
        <translation>所有单元叠加到一块板</translation>
    </message>
    <message>
        <source>Where a technician found the fault.</source>
        <translation>维修员发现故障的位置。</translation>
    </message>
    <message>
        <source>The likeliest place of a fault whose place nobody has confirmed.</source>
        <translation>位置尚未经人确认的故障最可能所在之处。</translation>
    </message>
    <message>
        <source>Faults that were not found, have no suspect, or are too rare to search for. The panel&apos;s map also lacks those whose image is unknown.</source>
        <translation>未找到、没有疑点或因过于少见而未搜索的故障。拼板图还不含单元未知的故障。</translation>
    </message>
    <message>
        <source>Faults are listed here once the log has some.</source>
        <translation>日志中有故障后，将列在此处。</translation>
    </message>
    <message>
        <source>Mapping…</source>
        <translation>正在生成热力图…</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n fault(s)</source>
        <translation>
            <numerusform>%1：%n 个故障</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: the latest %2 faults</source>
        <translation>%1：最近 %2 个故障</translation>
    </message>
    <message>
        <source>There are no such faults.</source>
        <translation>没有此类故障。</translation>
    </message>
    <message>
        <source>Confirmed: %1</source>
        <translation>已确认：%1</translation>
    </message>
    <message>
        <source>Suspected: %1</source>
        <translation>疑似：%1</translation>
    </message>
    <message>
        <source>Not on the map: %1</source>
        <translation>不在图上：%1</translation>
    </message>
    <message>
        <source>Confirmed on layer %1</source>
        <translation>已确认在第 %1 层</translation>
    </message>
    <message>
        <source>%1: the first %2 of %3</source>
        <translation>%1：%3 项中的前 %2 项</translation>
    </message>
    <message>
        <source>Running share (top scale)</source>
        <translation>累计占比（上方刻度）</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>统计</translation>
    </message>
    <message>
        <source>Faults and Heat Map</source>
        <translation>故障和热力图</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>正在统计…</translation>
    </message>
    <message>
        <source>Large Targets for Tou&amp;ch</source>
        <translation>触屏大按钮(&amp;C)</translation>
    </message>
    <message>
        <source>encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>layers</source>
        <comment>how many</comment>
        <translation>层数</translation>
    </message>
    <message>
        <source>%1 unpacks to more than %2 times its size, which is the limit. Unpack the netlist yourself, and open that.</source>
        <translation>%1 解压后超过自身大小的 %2 倍，已达上限。请自行解压网表后再打开。</translation>
    </message>
    <message>
        <source>The file draws more than %L1 shapes, which is the limit for one of its size.</source>
        <translation>文件绘制的图形超过 %L1 个，已达此大小文件的上限。</translation>
    </message>
    <message>
        <source>Elements are nested more than %1 deep.</source>
        <translation>元素嵌套超过 %1 层。</translation>
    </message>
    <message>
        <source>The field %1 cannot be &quot;%2&quot;.</source>
        <translation>字段 %1 不能是“%2”。</translation>
    </message>
    <message>
        <source>The passport gives no grid step (ДК or Ш), so coordinates are read as millimetres.</source>
        <translation>板卡说明未给出网格步距（ДК 或 Ш），因此坐标按毫米读取。</translation>
    </message>
    <message>
        <source>The board has mirrored layers (ЗС), and the format does not say how they are mirrored. Rows that are marked so (ХС) are left out.</source>
        <translation>该板含有镜像层（ЗС），而格式未说明如何镜像。带此标记（ХС）的行已略去。</translation>
    </message>
    <message>
        <source>Record %1: the cells of the array %2 do not fill its rows, so it is left out.</source>
        <translation>记录 %1：数组 %2 的单元格未填满各行，已略去。</translation>
    </message>
    <message>
        <source>Record %1, array %2, row %3 is left out. %4</source>
        <translation>记录 %1、数组 %2 的第 %3 行已略去。%4</translation>
    </message>
    <message>
        <source>These columns are not read: %1.</source>
        <translation>未读取以下列：%1。</translation>
    </message>
    <message>
        <source>Wires (ТС other than 0) are not copper, and are not drawn.</source>
        <translation>导线（ТС 不为 0）不是铜箔，不予绘制。</translation>
    </message>
    <message>
        <source>Some copper lies beyond the size that the passport gives (ХП, УП), so the scale may be wrong. Coordinates were read as steps of %1 mm.</source>
        <translation>部分铜箔超出板卡说明给出的尺寸（ХП、УП），比例可能有误。坐标按 %1 mm 的步距读取。</translation>
    </message>
    <message>
        <source>Only the element-wise description (элементное описание) can be read.</source>
        <translation>只能读取逐元素描述（элементное описание）。</translation>
    </message>
    <message>
        <source>This is a language description (языковое описание) of R 50-64-88.</source>
        <translation>这是 R 50-64-88 的语言描述（языковое описание）。</translation>
    </message>
    <message>
        <source>Its leader is malformed.</source>
        <translation>其头标格式有误。</translation>
    </message>
    <message>
        <source>Record %1: %2</source>
        <translation>记录 %1：%2</translation>
    </message>
    <message>
        <source>Its directory gives a wrong length or position for the field %1.</source>
        <translation>其目次区给出的字段 %1 的长度或位置有误。</translation>
    </message>
    <message>
        <source>This is a group description (групповое описание) of R 50-64-88.</source>
        <translation>这是 R 50-64-88 的成组描述（групповое описание）。</translation>
    </message>
    <message>
        <source>The array %1 names a column twice.</source>
        <translation>数组 %1 中有重名的列。</translation>
    </message>
    <message>
        <source>This is an implicit specification (неявная спецификация) of R 50-64-88.</source>
        <translation>这是 R 50-64-88 的隐式规格（неявная спецификация）。</translation>
    </message>
    <message>
        <source>The descriptive record has no field %1.</source>
        <translation>描述记录缺少字段 %1。</translation>
    </message>
    <message>
        <source>%1 has no R 50-64-88 conductor, pad, hole or outline that can be read. %2</source>
        <translation>%1 中没有可读取的 R 50-64-88 导体、焊盘、孔或外形。%2</translation>
    </message>
    <message>
        <source>The reader of R 50-64-88 has been tested on rebuilt files only. Compare the board with its drawing.</source>
        <translation>R 50-64-88 的读取仅用重建的文件测试过。请将该板与图纸核对。</translation>
    </message>
    <message>
        <source>%1 is larger than %2, which is the limit.</source>
        <translation>%1 超过了 %2 的上限。</translation>
    </message>
    <message>
        <source>A few bytes of the text are not UTF-8, and are shown as a replacement mark. If names look wrong, choose another encoding (--encoding).</source>
        <translation>文本中有少数字节不是 UTF-8，已显示为替换符。若名称显示有误，请选择其他编码（--encoding）。</translation>
    </message>
    <message>
        <source>Repaired</source>
        <comment>a board</comment>
        <translation>已修复</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>dates</comment>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Tests</source>
        <comment>how many</comment>
        <translation>测试次数</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>姓名</translation>
    </message>
    <message>
        <source>%1 has changed on disk since it was opened.</source>
        <translation>%1 在打开后已在磁盘上被更改。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>重新加载(&amp;L)</translation>
    </message>
    <message numerus="yes">
        <source>Last %n day(s)</source>
        <translation>
            <numerusform>最近 %n 天</numerusform>
        </translation>
    </message>
    <message>
        <source>Repairs</source>
        <comment>a tab</comment>
        <translation>维修</translation>
    </message>
    <message>
        <source>&amp;Nets within</source>
        <translation>相邻距离(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Isolated N/C pads</source>
        <translation>孤立的 N/C 焊盘(&amp;I)</translation>
    </message>
    <message>
        <source>Pads with no si&amp;ze</source>
        <translation>无尺寸的焊盘(&amp;Z)</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Found within %1</source>
        <translation>发现于 %1 范围内</translation>
    </message>
    <message>
        <source>review</source>
        <translation>审核</translation>
    </message>
    <message>
        <source>A repair log. Pairs that are accepted in it do not count, and flagged ones do.</source>
        <translation>维修记录库。其中已接受的网络对不计入，存疑的计入。</translation>
    </message>
    <message>
        <source>A repair log. Findings that are waived in it do not count.</source>
        <translation>维修记录库。其中已豁免的检出项不计入。</translation>
    </message>
    <message>
        <source>The option --%1 has no effect on %2.</source>
        <translation>选项 --%1 对 %2 无效。</translation>
    </message>
    <message>
        <source>A companion: Gerber and drill files, an NTD, or a second 356 report of the same board.</source>
        <translation>配套文件：Gerber 和钻孔文件、NTD，或同一块板的第二份 356 报告。</translation>
    </message>
    <message>
        <source>Leave out the Gerber and drill files of an archive or folder.</source>
        <translation>忽略压缩包或文件夹中的 Gerber 和钻孔文件。</translation>
    </message>
    <message>
        <source>Take a Gerber file as copper layer N, counted from 1 at the top.</source>
        <translation>将某个 Gerber 文件作为第 N 铜层，顶层为 1。</translation>
    </message>
    <message>
        <source>Read a Gerber file as negative: it draws where copper is absent.</source>
        <translation>将某个 Gerber 文件按负片读取：它绘制的是无铜区域。</translation>
    </message>
    <message>
        <source>Read a Gerber file as positive: it draws the copper.</source>
        <translation>将某个 Gerber 文件按正片读取：它绘制的是铜。</translation>
    </message>
    <message>
        <source>Override the format: %1.</source>
        <translation>指定格式：%1。</translation>
    </message>
    <message>
        <source>change</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>Write the demo into a folder, as sample files for the other commands.</source>
        <translation>把演示写入文件夹，作为其他命令的示例文件。</translation>
    </message>
    <message>
        <source>Give either --paper or --size, not both.</source>
        <translation>--paper 和 --size 只能给出一个。</translation>
    </message>
    <message>
        <source>--size takes a width and a height from %1 to %2 pixels, such as 1920x1080.</source>
        <translation>--size 需要 %1 到 %2 像素的宽和高，例如 1920x1080。</translation>
    </message>
    <message>
        <source>The drawing shows every image, whatever --image says.</source>
        <translation>无论 --image 为何值，图纸都显示所有单元。</translation>
    </message>
    <message>
        <source>The tables run on to further sheets: %1.</source>
        <translation>表格续到其他页：%1。</translation>
    </message>
    <message>
        <source>Write a panel&apos;s fabrication drawing, with its image table and drill table.</source>
        <translation>输出拼板的加工图，含单元表和钻孔表。</translation>
    </message>
    <message>
        <source>The drawing to write: .pdf, .svg or .png.</source>
        <translation>要输出的图纸：.pdf、.svg 或 .png。</translation>
    </message>
    <message>
        <source>The paper, in landscape. The default follows the locale.</source>
        <translation>纸张，横向。默认值取决于区域设置。</translation>
    </message>
    <message>
        <source>A size in pixels, in place of a paper.</source>
        <translation>以像素给出的大小，代替纸张。</translation>
    </message>
    <message>
        <source>For the title block. The default is the job&apos;s name.</source>
        <translation>用于标题栏。默认为料号名称。</translation>
    </message>
    <message>
        <source>For the title block.</source>
        <translation>用于标题栏。</translation>
    </message>
    <message>
        <source>The unit shown.</source>
        <translation>显示的单位。</translation>
    </message>
    <message>
        <source>It was taken as a retest. If it is the same list edited, import it again with --repeated edited.</source>
        <translation>已按复测处理。如果它是修改过的同一列表，请用 --repeated edited 重新导入。</translation>
    </message>
    <message>
        <source>It was taken as the same list edited. If the boards were tested again, import it again with --repeated retest.</source>
        <translation>已按修改过的同一列表处理。如果这些板重新测试过，请用 --repeated retest 重新导入。</translation>
    </message>
    <message>
        <source>These are tests of assembled boards, but the job is set to bare boards. Change that in the window&apos;s Job Settings.</source>
        <translation>这些是已装配板的测试，但料号设置为裸板。请在窗口的“料号设置”中更改。</translation>
    </message>
    <message>
        <source>Some faults name only fixture pins. Give --pin-map FILE to place them.</source>
        <translation>有些故障只给出了治具针号。请指定 --pin-map FILE 以便定位。</translation>
    </message>
    <message>
        <source>The fault list, or the log of one of these testers: %1.</source>
        <translation>故障列表，或以下测试机之一的日志：%1。</translation>
    </message>
    <message>
        <source>What the fixture&apos;s pins touch: a list of pins with nets, points or places, or a GATS .ADR file. With --store it is kept with the job.</source>
        <translation>治具各针接触的位置：带有网络、测试点或位置的针号列表，或 GATS 的 .ADR 文件。与 --store 同用时随料号保存。</translation>
    </message>
    <message>
        <source>What a list is that repeats an earlier one&apos;s tests: retest or edited.</source>
        <translation>如何理解重复先前列表中测试的列表：retest（复测）或 edited（已修改）。</translation>
    </message>
    <message>
        <source>A part covers --from, so measure against %1. Continuity then means --misses, and none means --reaches.</source>
        <translation>--from 被元件遮挡，请改为对 %1 测量。此时导通表示 --misses，不导通表示 --reaches。</translation>
    </message>
    <message>
        <source>A point of the same net that has no continuity to it.</source>
        <translation>同一网络中与它不导通的点。</translation>
    </message>
    <message>
        <source>all</source>
        <comment>how much of the copper a job has</comment>
        <translation>全部</translation>
    </message>
    <message>
        <source>pads only</source>
        <translation>仅焊盘</translation>
    </message>
    <message>
        <source>tracks, but perhaps not all copper</source>
        <translation>有走线，但可能不是全部的铜</translation>
    </message>
    <message>
        <source>copper layer %1, negative</source>
        <translation>第 %1 铜层，负片</translation>
    </message>
    <message>
        <source>copper layer %1</source>
        <translation>第 %1 铜层</translation>
    </message>
    <message>
        <source>bottom solder mask</source>
        <translation>底层阻焊</translation>
    </message>
    <message>
        <source>top solder mask</source>
        <translation>顶层阻焊</translation>
    </message>
    <message>
        <source>bottom silkscreen</source>
        <translation>底层丝印</translation>
    </message>
    <message>
        <source>top silkscreen</source>
        <translation>顶层丝印</translation>
    </message>
    <message>
        <source>board outline</source>
        <translation>板外形</translation>
    </message>
    <message>
        <source>drilled holes</source>
        <translation>钻孔</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>artwork</source>
        <translation>光绘文件</translation>
    </message>
    <message>
        <source>artwork offset</source>
        <translation>光绘偏移</translation>
    </message>
    <message>
        <source>nets that agree</source>
        <translation>一致的网络</translation>
    </message>
    <message>
        <source>--layer takes a file and a layer number, such as inner.gbr=2, not &quot;%1&quot;.</source>
        <translation>--layer 需要文件和层号，例如 inner.gbr=2，而不是“%1”。</translation>
    </message>
    <message>
        <source>%1 cannot be both negative and positive.</source>
        <translation>%1 不能既是负片又是正片。</translation>
    </message>
    <message>
        <source>--layer, --negative and --positive need artwork, and none was read.</source>
        <translation>--layer、--negative 和 --positive 需要光绘文件，但未读取到任何光绘文件。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is on none of the shorted nets of image %2.</source>
        <translation>“%1”不在拼板单元 %2 的任何短路网络上。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits several points. Name one by its place, as @x,y,layer.</source>
        <translation>“%1”对应多个点。请用位置指定其一，格式为 @x,y,层。</translation>
    </message>
    <message>
        <source>Which kind of reading to ask for: ohms (the default) or volts.</source>
        <translation>要求哪种读数：ohms（默认）或 volts。</translation>
    </message>
    <message>
        <source>The meter&apos;s resolution: 0.001 ohm or 0.00001 volt by default.</source>
        <translation>仪表分辨率：默认 0.001 欧或 0.00001 伏。</translation>
    </message>
    <message>
        <source>A four-wire resistance between two points. Repeatable.</source>
        <translation>两点之间的四线电阻。可重复。</translation>
    </message>
    <message>
        <source>A current that goes in at P and out at Q, through the short.</source>
        <translation>从 P 流入、经短路点从 Q 流出的电流。</translation>
    </message>
    <message>
        <source>P against Q while that current flows, with its sign. Repeatable.</source>
        <translation>通电时 P 相对 Q 的电压，带正负号。可重复。</translation>
    </message>
    <message>
        <source>The copper&apos;s thickness where the file gives none: 0.035 by default.</source>
        <translation>文件未给出时使用的铜厚：默认 0.035。</translation>
    </message>
    <message>
        <source>--thickness takes millimetres, from 0.001 to 1.</source>
        <translation>--thickness 以毫米为单位，范围为 0.001 到 1。</translation>
    </message>
    <message>
        <source>--resolution takes ohms or volts above zero, not &quot;%1&quot;.</source>
        <translation>--resolution 需要大于零的欧姆或伏特值，而不是“%1”。</translation>
    </message>
    <message>
        <source>Give --drive once. All voltages are taken under that one current.</source>
        <translation>--drive 只能给出一次。所有电压都在该电流下测得。</translation>
    </message>
    <message>
        <source>--%1 takes two points and a value, such as &quot;U1-3 C2-1 41.2m&quot;, not &quot;%2&quot;.</source>
        <translation>--%1 需要两个点和一个数值，例如“U1-3 C2-1 41.2m”，而不是“%2”。</translation>
    </message>
    <message>
        <source>Feed %1 in at %2 and out at %3, and give that as --drive.</source>
        <translation>请从 %2 注入 %1、从 %3 流出，并用 --drive 给出。</translation>
    </message>
    <message>
        <source>Next reading: %1 against %2</source>
        <translation>下一次测量：%1 对 %2</translation>
    </message>
    <message>
        <source>The background. The default is dark, or white for a PDF.</source>
        <translation>背景。默认为深色，PDF 为白色。</translation>
    </message>
    <message>
        <source>Write a repair ticket, a lot summary, a report for QA or a comparison.</source>
        <translation>输出维修单、批次汇总、质检报告或比较报告。</translation>
    </message>
    <message>
        <source>The default is ticket with --serial, compare with --against, and otherwise lot.</source>
        <translation>有 --serial 时默认为 ticket，有 --against 时为 compare，否则为 lot。</translation>
    </message>
    <message>
        <source>The second file of a comparison. A report for QA takes one too.</source>
        <translation>比较用的第二个文件。质检报告也可使用。</translation>
    </message>
    <message>
        <source>look</source>
        <comment>a field 10 mm across to inspect</comment>
        <translation>视野</translation>
    </message>
    <message>
        <source>Boards that wait for a repair or a retest: %1.</source>
        <translation>等待维修或复测的板：%1。</translation>
    </message>
    <message>
        <source>Import this fault list or tester&apos;s log, and start on its first board.</source>
        <translation>导入此故障列表或测试机日志，并从其中第一块板开始。</translation>
    </message>
    <message>
        <source>The file has pads only. Nets whose tracks run close are not found.</source>
        <translation>文件只有焊盘。走线相邻的网络无法找到。</translation>
    </message>
    <message>
        <source>The file may not contain planes and pours. Nets that are near those are not found.</source>
        <translation>文件可能不含平面和铺铜。与它们相邻的网络无法找到。</translation>
    </message>
    <message>
        <source>The list lacks even nets that touch or overlap.</source>
        <translation>列表连相接触或重叠的网络都没有包含。</translation>
    </message>
    <message>
        <source>The list is complete up to %1.</source>
        <translation>列表在 %1 以内是完整的。</translation>
    </message>
    <message>
        <source>The list is complete up to at least %1.</source>
        <translation>列表至少在 %1 以内是完整的。</translation>
    </message>
    <message>
        <source>The file may leave out planes and pours, so a net with separate pieces is not always open.</source>
        <translation>文件可能省略了平面和铺铜，因此分成几段的网络不一定是开路。</translation>
    </message>
    <message>
        <source>%1 seems to touch %2 at a large pad. The file gives only the outer size of that pad, so its true shape may leave a gap.</source>
        <translation>%1 似乎在一个大焊盘处接触 %2。文件只给出该焊盘的外形尺寸，其真实形状可能留有间隙。</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n separate piece(s). The file does not have all the copper, and the missing copper may connect them.</source>
        <translation>
            <numerusform>%1 分成 %n 段。文件未包含全部铜，缺少的铜可能将它们连通。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has vias that are not connected to any of its pins.</source>
        <translation>%1 有未连接到其任何引脚的过孔。</translation>
    </message>
    <message numerus="yes">
        <source>%1 is open: it has %n separate piece(s).</source>
        <translation>
            <numerusform>%1 开路：分成 %n 段。</numerusform>
        </translation>
    </message>
    <message>
        <source>Several parts share one reference, so pins named %1 are on more than one net: %2.</source>
        <translation>多个元件共用一个位号，因此名为 %1 的引脚属于多个网络：%2。</translation>
    </message>
    <message>
        <source>Pin %1 is not connected, and each of its pads has a net of its own: %2.</source>
        <translation>引脚 %1 未连接，它的每个焊盘各有一个网络：%2。</translation>
    </message>
    <message>
        <source>No probe can reach %1: it has copper, but no pad or via.</source>
        <translation>探针无法接触 %1：该网络有铜，但没有焊盘或过孔。</translation>
    </message>
    <message>
        <source>Most pin names are on more than one net. The file probably holds several copies of one board.</source>
        <translation>大多数引脚名属于多个网络。文件中可能含有同一块板的多个副本。</translation>
    </message>
    <message>
        <source>no point</source>
        <translation>无此点</translation>
    </message>
    <message>
        <source>%1 is on another layer.</source>
        <translation>%1 位于另一层。</translation>
    </message>
    <message>
        <source>%1 was shifted by %2.</source>
        <translation>%1 移动了 %2。</translation>
    </message>
    <message>
        <source>%1 was shifted by %2, and its net is now %3.</source>
        <translation>%1 移动了 %2，其网络现为 %3。</translation>
    </message>
    <message>
        <source>Other net</source>
        <comment>a change</comment>
        <translation>换了网络</translation>
    </message>
    <message>
        <source>Nets joined</source>
        <translation>网络合并</translation>
    </message>
    <message>
        <source>Net split</source>
        <translation>网络拆分</translation>
    </message>
    <message>
        <source>Connected</source>
        <comment>a change</comment>
        <translation>已连接</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <comment>a change</comment>
        <translation>已断开</translation>
    </message>
    <message>
        <source>Shifted</source>
        <translation>已移位</translation>
    </message>
    <message>
        <source>Removed</source>
        <comment>a change</comment>
        <translation>已删除</translation>
    </message>
    <message>
        <source>Added</source>
        <comment>a change</comment>
        <translation>新增</translation>
    </message>
    <message numerus="yes">
        <source>%n unnamed point(s)</source>
        <translation>
            <numerusform>%n 个未命名的点</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 moved from %2 to %3.</source>
        <translation>%1 从 %2 改到了 %3。</translation>
    </message>
    <message>
        <source>All of %1 (%2) is now joined to %3.</source>
        <translation>整个 %1（%2）现已并入 %3。</translation>
    </message>
    <message>
        <source>%1 left %2 for a separate net, %3.</source>
        <translation>%1 从 %2 分出，成为单独的网络 %3。</translation>
    </message>
    <message>
        <source>%1 had no net and went to %2.</source>
        <translation>%1 原来没有网络，现在接到 %2。</translation>
    </message>
    <message>
        <source>%1 lost the connection to %2.</source>
        <translation>%1 不再与 %2 相连。</translation>
    </message>
    <message>
        <source>%1 (%2) was removed.</source>
        <translation>%1（%2）已删除。</translation>
    </message>
    <message>
        <source>%1 (%2) was added.</source>
        <translation>新增了 %1（%2）。</translation>
    </message>
    <message>
        <source>%1 was renamed to %2.</source>
        <translation>%1 已改名为 %2。</translation>
    </message>
    <message numerus="yes">
        <source>%n connection(s) changed.</source>
        <translation>
            <numerusform>%n 处连接有变化。</numerusform>
        </translation>
    </message>
    <message>
        <source>The points that both files have are connected alike.</source>
        <translation>两个文件共有的点，连接关系相同。</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) added, removed or shifted.</source>
        <translation>
            <numerusform>%n 个点被新增、删除或移位。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n net(s) renamed.</source>
        <translation>
            <numerusform>%n 个网络已改名。</numerusform>
        </translation>
    </message>
    <message>
        <source>The two files have the same origin.</source>
        <translation>两个文件的原点相同。</translation>
    </message>
    <message>
        <source>Every likely place has been inspected. Measure again, or go back to an earlier look.</source>
        <translation>所有可能的位置都已检查。请重新测量，或返回之前的视野。</translation>
    </message>
    <message>
        <source>%1 is more than this copper carries safely. Turn the current down to %2.</source>
        <translation>%1 超过了此处铜箔的安全电流。请将电流调低至 %2。</translation>
    </message>
    <message>
        <source>Limit the current to %1, and raise it slowly. A thin bridge can get hot or burn open.</source>
        <translation>请将电流限制在 %1 并缓慢升高。细小的桥连可能发热或烧断。</translation>
    </message>
    <message>
        <source>Limit the supply to %1 before you connect it. If the short opens, more could damage parts.</source>
        <translation>连接前请将电源电压限制在 %1。短路一旦断开，更高的电压可能损坏元件。</translation>
    </message>
    <message>
        <source>A meter cannot narrow this short, because the file lacks tracks or planes of these nets. Open the board with its Gerber files, or as IPC-2581.</source>
        <translation>文件缺少这些网络的走线或平面，无法用仪表缩小短路范围。请连同 Gerber 文件或以 IPC-2581 格式打开此板。</translation>
    </message>
    <message>
        <source>There is no likely place left for a meter to choose between.</source>
        <translation>已没有可供仪表区分的可能位置。</translation>
    </message>
    <message>
        <source>Take one more reading as a check. So far, one wrong value could mislead.</source>
        <translation>请再测一次作为核对。目前一个错误读数就可能造成误判。</translation>
    </message>
    <message>
        <source>The first look is all but certain.</source>
        <translation>几乎可以确定在第一个视野。</translation>
    </message>
    <message>
        <source>One of the nets has no point within reach where a current could be fed in.</source>
        <translation>其中一个网络没有可接触的点来注入电流。</translation>
    </message>
    <message>
        <source>The place is all but certain, but the meter cannot tell on which layer.</source>
        <translation>位置几乎可以确定，但仪表无法判断在哪一层。</translation>
    </message>
    <message>
        <source>The reading of %1 does not fit the others, and is left out.</source>
        <translation>读数 %1 与其他读数不符，已忽略。</translation>
    </message>
    <message>
        <source>The reading of %1 does not fit the others. Measure it again.</source>
        <translation>读数 %1 与其他读数不符。请重新测量。</translation>
    </message>
    <message>
        <source>The readings do not fit together. Measure the one of %1 again.</source>
        <translation>各读数互相矛盾。请重测读数为 %1 的那一项。</translation>
    </message>
    <message>
        <source>No single short explains these readings. Check their units and signs. There may be two shorts, or the board may differ from its file.</source>
        <translation>单一短路无法解释这些读数。请检查单位和正负号。可能有两处短路，或实际板与文件不符。</translation>
    </message>
    <message>
        <source>Measure the voltage between the next two points while the current flows.</source>
        <translation>请在通电时测量下面两点之间的电压。</translation>
    </message>
    <message>
        <source>Measure the resistance between the next two points with four wires.</source>
        <translation>请用四线法测量下面两点之间的电阻。</translation>
    </message>
    <message>
        <source>The meter is too coarse to narrow this further at this current.</source>
        <translation>在此电流下，仪表分辨率不足以进一步缩小范围。</translation>
    </message>
    <message>
        <source>The meter is too coarse to narrow this further.</source>
        <translation>仪表分辨率不足以进一步缩小范围。</translation>
    </message>
    <message>
        <source>No further reading of this kind can narrow this. Inspect the looks in turn.</source>
        <translation>此类测量已无法进一步缩小范围。请依次检查各视野。</translation>
    </message>
    <message>
        <source>On a plane, feeding a current and measuring volts may still work.</source>
        <translation>对于平面，注入电流并测量电压可能仍然有效。</translation>
    </message>
    <message>
        <source>A reading needs two different points.</source>
        <translation>一次测量需要两个不同的点。</translation>
    </message>
    <message>
        <source>A voltage needs a drive: the current, and the two points where it is fed in.</source>
        <translation>电压读数需要先给出激励：电流及其注入的两个点。</translation>
    </message>
    <message>
        <source>A resistance cannot be below zero, and a current must be above zero.</source>
        <translation>电阻不能小于零，电流必须大于零。</translation>
    </message>
    <message>
        <source>A point of a reading is on none of the shorted nets.</source>
        <translation>某个测量点不在任何短路网络上。</translation>
    </message>
    <message>
        <source>The current must go in on one of the shorted nets and out on another.</source>
        <translation>电流必须从一个短路网络流入，从另一个流出。</translation>
    </message>
    <message>
        <source>No probe can reach either end. Inspect the joints, by X-ray if they are hidden.</source>
        <translation>两端都无法用探针接触。请检查焊点，被遮挡的焊点可用 X 光检查。</translation>
    </message>
    <message>
        <source>No bare point helps any further. To go on, scrape the solder mask off a covered point.</source>
        <translation>裸露的点已无法进一步缩小范围。如要继续，请刮开被覆盖点上的阻焊层。</translation>
    </message>
    <message>
        <source>The file does not have the copper between these points, so the search goes from point to point.</source>
        <translation>文件中没有这些点之间的铜，因此逐点查找。</translation>
    </message>
    <message>
        <source>Look between the last point with continuity and the first point without it.</source>
        <translation>请在最后一个导通的点和第一个不导通的点之间查找。</translation>
    </message>
    <message>
        <source>A pour or a loop joins these points, so one break cannot separate them. Measure again, and look at where each pad meets its copper.</source>
        <translation>这些点由铺铜或环路连接，单处断开不会使其分离。请重新测量，并检查各焊盘与铜的连接处。</translation>
    </message>
    <message>
        <source>via %1</source>
        <comment>%1 is a place, such as: 3 mm left of C1</comment>
        <translation>过孔（%1）</translation>
    </message>
    <message>
        <source>hole %1</source>
        <comment>%1 is a place, such as: 3 mm left of C1</comment>
        <translation>孔（%1）</translation>
    </message>
    <message>
        <source>pad %1</source>
        <comment>%1 is a place, such as: 3 mm left of C1</comment>
        <translation>焊盘（%1）</translation>
    </message>
    <message>
        <source>at %1</source>
        <comment>a place, by the name of a pin</comment>
        <translation>%1 处</translation>
    </message>
    <message>
        <source>between %1 and %2</source>
        <comment>two pins</comment>
        <translation>%1 与 %2 之间</translation>
    </message>
    <message>
        <source>%1 right of %2</source>
        <translation>%2 右侧 %1</translation>
    </message>
    <message>
        <source>%1 above and right of %2</source>
        <translation>%2 右上方 %1</translation>
    </message>
    <message>
        <source>%1 above %2</source>
        <translation>%2 上方 %1</translation>
    </message>
    <message>
        <source>%1 above and left of %2</source>
        <translation>%2 左上方 %1</translation>
    </message>
    <message>
        <source>%1 left of %2</source>
        <translation>%2 左侧 %1</translation>
    </message>
    <message>
        <source>%1 below and left of %2</source>
        <translation>%2 左下方 %1</translation>
    </message>
    <message>
        <source>%1 below %2</source>
        <translation>%2 下方 %1</translation>
    </message>
    <message>
        <source>%1 below and right of %2</source>
        <translation>%2 右下方 %1</translation>
    </message>
    <message>
        <source>%1 from the left edge and %2 from the lower edge</source>
        <translation>距左边缘 %1、距下边缘 %2</translation>
    </message>
    <message>
        <source>%1 from the right edge and %2 from the lower edge</source>
        <translation>距右边缘 %1、距下边缘 %2</translation>
    </message>
    <message>
        <source>%1 from the left edge and %2 from the upper edge</source>
        <translation>距左边缘 %1、距上边缘 %2</translation>
    </message>
    <message>
        <source>%1 from the right edge and %2 from the upper edge</source>
        <translation>距右边缘 %1、距上边缘 %2</translation>
    </message>
    <message>
        <source>top side</source>
        <translation>顶面</translation>
    </message>
    <message>
        <source>bottom side</source>
        <translation>底面</translation>
    </message>
    <message>
        <source>inner layer %1</source>
        <translation>内层 %1</translation>
    </message>
    <message>
        <source>%1 (%2 in the file)</source>
        <translation>%1（文件中为 %2）</translation>
    </message>
    <message>
        <source>The resistance of this copper cannot be worked out.</source>
        <translation>无法计算此铜箔的电阻。</translation>
    </message>
    <message>
        <source>%1 and %2 come no nearer than %3 mm on any layer in this file, which is too far for a bridge. Look for a loose wire, or for a third net that is shorted to both.</source>
        <translation>在此文件中，%1 与 %2 在任何一层的距离都不小于 %3 mm，不可能形成桥连。请查找散落的导线，或与两者都短路的第三个网络。</translation>
    </message>
    <message>
        <source>Some of these nets have no copper on the same layer in this file.</source>
        <translation>在此文件中，其中一些网络在同一层上没有铜箔。</translation>
    </message>
    <message>
        <source>%1 is already there. Choose another folder.</source>
        <translation>%1 已存在。请选择其他文件夹。</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>无法创建文件夹 %1。</translation>
    </message>
    <message>
        <source>%1 in %2 is locked with a password, and was not read. If you need it, unpack it yourself.</source>
        <translation>%2 中的 %1 有密码保护，未读取。如有需要，请自行解压。</translation>
    </message>
    <message>
        <source>%1 in %2 is compressed by a method that is not supported, and was not read. If you need it, unpack it yourself.</source>
        <translation>%2 中的 %1 使用了不支持的压缩方法，未读取。如有需要，请自行解压。</translation>
    </message>
    <message>
        <source>%1 in %2 is damaged or incomplete, and was not read.</source>
        <translation>%2 中的 %1 已损坏或不完整，未读取。</translation>
    </message>
    <message>
        <source>The artwork does not fit image %1, which has only the netlist&apos;s copper.</source>
        <translation>光绘文件与单元 %1 不符，该单元只有网表中的铜。</translation>
    </message>
    <message>
        <source>Open all the Gerber and drill files of the board together. If a copper layer is not recognised, name it (--layer on the command line).</source>
        <translation>请同时打开该板的所有 Gerber 和钻孔文件。如果某个铜层未被识别，请指定它（命令行中用 --layer）。</translation>
    </message>
    <message>
        <source>%1: No copper was found. %2</source>
        <translation>%1：未找到铜。%2</translation>
    </message>
    <message>
        <source>The Gerber files are not used. They are read only with an IPC-D-356 netlist that has points, or alone.</source>
        <translation>未使用 Gerber 文件。它们只能与含测试点的 IPC-D-356 网表一起读取，或单独读取。</translation>
    </message>
    <message>
        <source>Copper joins %1 to %2 on layer %3 at %4.</source>
        <translation>第 %3 层 %4 处的铜将 %1 与 %2 相连。</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n separate piece(s) in the artwork. One is at %2.</source>
        <translation>
            <numerusform>%1 在光绘文件中分成 %n 段，其中一段位于 %2。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The artwork has no pad for %n point(s) of %1. The first is at %2.</source>
        <translation>
            <numerusform>光绘文件中缺少 %1 的 %n 个点的焊盘，第一个位于 %2。</numerusform>
        </translation>
    </message>
    <message>
        <source>The file cannot be read.</source>
        <translation>无法读取该文件。</translation>
    </message>
    <message>
        <source>This file is left out. %1</source>
        <translation>已忽略此文件。%1</translation>
    </message>
    <message numerus="yes">
        <source>Copper joins %n pin(s) with no net in the netlist to a net: %1.</source>
        <translation>
            <numerusform>有 %n 个在网表中没有网络的引脚被铜连到了网络：%1。</numerusform>
        </translation>
    </message>
    <message>
        <source>Copper layer %1 of %2 is missing.</source>
        <translation>缺少第 %1 铜层（共 %2 层）。</translation>
    </message>
    <message>
        <source>A part of %1 could not be read.</source>
        <translation>%1 的一部分无法读取。</translation>
    </message>
    <message>
        <source>%1 fits the netlist better with the other polarity.</source>
        <translation>%1 采用另一种极性时与网表更相符。</translation>
    </message>
    <message>
        <source>A drill file is missing or damaged, so it is not known where the layers are joined.</source>
        <translation>钻孔文件缺失或损坏，因此无法得知各层在何处相连。</translation>
    </message>
    <message numerus="yes">
        <source>%n net(s) would be in pieces. A layer may be missing or have the wrong polarity.</source>
        <translation>
            <numerusform>将有 %n 个网络断成多段。可能缺少某一层，或其极性有误。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n net(s) would touch other nets.</source>
        <translation>
            <numerusform>将有 %n 个网络接触其他网络。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Copper joins nets at %n more place(s). The checks list them all.</source>
        <translation>
            <numerusform>另有 %n 处铜将不同网络相连。检查结果中列出了全部位置。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The artwork leaves %n more net(s) in pieces. The checks list them all.</source>
        <translation>
            <numerusform>光绘文件中另有 %n 个网络断成多段。检查结果中列出了全部网络。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The artwork lacks pads of %n more net(s).</source>
        <translation>
            <numerusform>光绘文件还缺少另外 %n 个网络的焊盘。</numerusform>
        </translation>
    </message>
    <message>
        <source>It may be of another board, or its layers may be in the wrong order.</source>
        <translation>它可能属于另一块板，或层的顺序有误。</translation>
    </message>
    <message numerus="yes">
        <source>It has no pad for %n point(s), so it may be of another revision.</source>
        <translation>
            <numerusform>有 %n 个点没有焊盘，因此它可能属于另一版本。</numerusform>
        </translation>
    </message>
    <message>
        <source>The artwork does not fit the netlist and is not used: only %1% of the points find their pad. %2</source>
        <translation>光绘文件与网表不符，未被使用：只有 %1% 的点找到了焊盘。%2</translation>
    </message>
    <message>
        <source>No file names the nets, so they are numbered from the copper. A tester&apos;s net names will not match them. Add the board&apos;s netlist if you have it.</source>
        <translation>没有文件给出网络名，因此按铜的连接对网络编号。测试机的网络名不会与之匹配。如有该板的网表，请添加。</translation>
    </message>
    <message>
        <source>The artwork does not fit the netlist: %1% of the points find their pad, and %2% of the nets agree. %3 Its copper is shown, but proves no short or open.</source>
        <translation>光绘文件与网表不符：%1% 的点找到了焊盘，%2% 的网络一致。%3 其铜会显示出来，但不能证明短路或开路。</translation>
    </message>
    <message>
        <source>The artwork is not complete. %1 Its copper is shown, but proves no short or open.</source>
        <translation>光绘文件不完整。%1 其铜会显示出来，但不能证明短路或开路。</translation>
    </message>
    <message>
        <source>Only %1 of the %2 points (%3%) find their pad in the artwork. It proves no open on the nets of the others.</source>
        <translation>%2 个点中只有 %1 个（%3%）在光绘文件中找到了焊盘。对于其余点所在的网络，它不能证明开路。</translation>
    </message>
    <message>
        <source>Shapes on copper layer %1 overlap each other at more than %L2 places.</source>
        <translation>第 %1 铜层上的图形相互重叠超过 %L2 处。</translation>
    </message>
    <message>
        <source>This solder mask covers most of the surface pads, so it is left out.</source>
        <translation>此阻焊层覆盖了大部分表贴焊盘，因此已忽略。</translation>
    </message>
    <message>
        <source>It is read as negative, because only then does it fit the netlist.</source>
        <translation>按负片读取，因为只有这样才与网表相符。</translation>
    </message>
    <message>
        <source>It is read as positive, because only then does it fit the netlist.</source>
        <translation>按正片读取，因为只有这样才与网表相符。</translation>
    </message>
    <message>
        <source>It does not state its number format. The holes fit the pads as %1.</source>
        <translation>文件未说明数字格式。按 %1 读取时孔与焊盘相符。</translation>
    </message>
    <message>
        <source>The holes of this file do not lie on the pads, so it is left out.</source>
        <translation>此文件的孔不在焊盘上，因此已忽略。</translation>
    </message>
    <message>
        <source>Its origin is not that of the copper, so the holes are moved by %1.</source>
        <translation>其原点与铜层不同，因此孔被平移了 %1。</translation>
    </message>
    <message>
        <source>All points lie outside the board edge.</source>
        <translation>所有点都在板边之外。</translation>
    </message>
    <message>
        <source>%1 of %2 points lie outside the board edge.</source>
        <translation>%2 个点中有 %1 个在板边之外。</translation>
    </message>
    <message>
        <source>The edge may be incomplete, or have other units or another origin.</source>
        <translation>板边可能不完整，或使用了不同的单位或原点。</translation>
    </message>
    <message numerus="yes">
        <source>Copper, points or outlines lie up to %1 mm outside the board, in %n place(s). This line has the first. The file may be damaged or misread there. The view fits the board without them.</source>
        <translation>
            <numerusform>有 %n 处铜、点或轮廓位于板外，最远 %1 mm。第一处在此行。文件在该处可能已损坏或读取有误。视图缩放时不计入它们。</numerusform>
        </translation>
    </message>
    <message>
        <source>The board measures %1 × %2 mm, which is unlikely. Check the file&apos;s units (--units).</source>
        <translation>板的尺寸为 %1 × %2 mm，不太合理。请检查文件的单位（--units）。</translation>
    </message>
    <message>
        <source>The part %1 measures %2 × %3 mm and spans the board. Several parts may share this reference.</source>
        <translation>元件 %1 的尺寸为 %2 × %3 mm，横跨整块板。可能有多个元件共用此位号。</translation>
    </message>
    <message>
        <source>At least %1 pairs of nets touch, the first on this line. A finished design has no such shorts, so the file may be damaged or misread. Do not repair a board by them.</source>
        <translation>至少有 %1 对网络相接触，第一对在此行。完成的设计不会有这样的短路，文件可能已损坏或读取有误。请勿据此维修电路板。</translation>
    </message>
    <message>
        <source>The command is not known, so holes may be missing.</source>
        <translation>未知命令，可能缺少孔。</translation>
    </message>
    <message>
        <source>With its repeats, the file has more than %1 holes, which is the limit.</source>
        <translation>计入重复后，文件超过了 %1 个孔的上限。</translation>
    </message>
    <message>
        <source>The size of some tools is not given.</source>
        <translation>部分刀具未给出尺寸。</translation>
    </message>
    <message>
        <source>%1 has no hole that can be read. %2</source>
        <translation>%1 中没有可读取的孔。%2</translation>
    </message>
    <message>
        <source>The file has no end mark (%1). It may be cut short.</source>
        <translation>文件没有结束标记（%1），可能不完整。</translation>
    </message>
    <message>
        <source>%1, leading zeros kept</source>
        <translation>%1，保留前导零</translation>
    </message>
    <message>
        <source>%1, trailing zeros kept</source>
        <translation>%1，保留后导零</translation>
    </message>
    <message>
        <source>Nothing gives the order of the inner layers.</source>
        <translation>没有任何信息给出内层的顺序。</translation>
    </message>
    <message>
        <source>Its place among the inner layers is a guess.</source>
        <translation>它在内层中的位置是猜测的。</translation>
    </message>
    <message>
        <source>Two files are given as layer %1.</source>
        <translation>有两个文件被指定为第 %1 层。</translation>
    </message>
    <message>
        <source>There are more than %1 copper layers, which is the limit.</source>
        <translation>铜层数超过了 %1 的上限。</translation>
    </message>
    <message>
        <source>It is an Excellon drill file.</source>
        <translation>这是 Excellon 钻孔文件。</translation>
    </message>
    <message>
        <source>By its name, it holds back drills, which join no layers.</source>
        <translation>从名称看是背钻，不连接任何层。</translation>
    </message>
    <message>
        <source>%1 has the same holes.</source>
        <translation>%1 含有相同的孔。</translation>
    </message>
    <message>
        <source>Its name says so.</source>
        <translation>由文件名判断。</translation>
    </message>
    <message>
        <source>%1 seems to hold blind or buried holes, but nothing says which layers they join.</source>
        <translation>%1 似乎含有盲孔或埋孔，但未说明它们连接哪些层。</translation>
    </message>
    <message>
        <source>Its comments show that it is a drawing.</source>
        <translation>其注释表明它是图纸。</translation>
    </message>
    <message>
        <source>A comment in it says &quot;%1&quot;.</source>
        <translation>其中的注释写着“%1”。</translation>
    </message>
    <message>
        <source>The file calls its layer &quot;%1&quot;.</source>
        <translation>文件将其层称为“%1”。</translation>
    </message>
    <message>
        <source>The report of layer pairs lists it as layer %1.</source>
        <translation>层对报告将其列为第 %1 层。</translation>
    </message>
    <message>
        <source>The report of extensions calls it &quot;%1&quot;.</source>
        <translation>扩展名报告称其为“%1”。</translation>
    </message>
    <message>
        <source>The netlist lists &quot;%1&quot; as layer %2.</source>
        <translation>网表将“%1”列为第 %2 层。</translation>
    </message>
    <message>
        <source>Nothing says what this file is.</source>
        <translation>没有信息说明此文件是什么。</translation>
    </message>
    <message>
        <source>By its name, it is a drawing or a layer that is not needed.</source>
        <translation>从名称看是图纸或不需要的层。</translation>
    </message>
    <message>
        <source>Its attribute says &quot;%1&quot;.</source>
        <translation>其属性为“%1”。</translation>
    </message>
    <message>
        <source>The job file says &quot;%1&quot;.</source>
        <translation>作业文件写着“%1”。</translation>
    </message>
    <message>
        <source>It belongs to another set of layers.</source>
        <translation>它属于另一套层。</translation>
    </message>
    <message>
        <source>There are several sets of layers. The one with %1 is used.</source>
        <translation>有多套层，使用含 %1 的那一套。</translation>
    </message>
    <message>
        <source>%1 and %2 seem to be the same layer. The first is used.</source>
        <translation>%1 和 %2 似乎是同一层，使用前者。</translation>
    </message>
    <message>
        <source>%1 is used in its place.</source>
        <translation>改用 %1。</translation>
    </message>
    <message>
        <source>There are more than %1 Gerber and drill files, which is the limit.</source>
        <translation>Gerber 和钻孔文件数超过了 %1 的上限。</translation>
    </message>
    <message>
        <source>It is a solder mask or a silkscreen, but nothing gives its side.</source>
        <translation>它是阻焊或丝印，但未说明在哪一面。</translation>
    </message>
    <message>
        <source>Several files are named &quot;%1&quot;. Give the folder too.</source>
        <translation>有多个文件名为“%1”，请同时给出文件夹。</translation>
    </message>
    <message>
        <source>There is no Gerber or drill file named &quot;%1&quot;.</source>
        <translation>没有名为“%1”的 Gerber 或钻孔文件。</translation>
    </message>
    <message>
        <source>%1 is a drill file, so it cannot be a layer.</source>
        <translation>%1 是钻孔文件，不能作为层。</translation>
    </message>
    <message>
        <source>A layer&apos;s number must be from 1 to %1.</source>
        <translation>层号必须在 1 到 %1 之间。</translation>
    </message>
    <message>
        <source>You chose this.</source>
        <translation>由您选定。</translation>
    </message>
    <message>
        <source>Nothing says what this file is, so it is taken as copper.</source>
        <translation>没有信息说明此文件是什么，因此当作铜层。</translation>
    </message>
    <message>
        <source>Nothing says which files are copper.</source>
        <translation>没有信息说明哪些文件是铜层。</translation>
    </message>
    <message>
        <source>It is the only file, so it is taken as copper.</source>
        <translation>这是唯一的文件，因此当作铜层。</translation>
    </message>
    <message>
        <source>%1 says that it is mirrored, so it may not line up with the other layers.</source>
        <translation>%1 标明已镜像，可能与其他层对不齐。</translation>
    </message>
    <message>
        <source>No file is a copper layer.</source>
        <translation>没有文件是铜层。</translation>
    </message>
    <message>
        <source>The board has %1 layers, and these have no file: %2.</source>
        <translation>板有 %1 层，以下层没有文件：%2。</translation>
    </message>
    <message>
        <source>Nothing says what these files are, so they are not used: %1.</source>
        <translation>没有信息说明这些文件是什么，因此未使用：%1。</translation>
    </message>
    <message>
        <source>It is marked as negative.</source>
        <translation>它标记为负片。</translation>
    </message>
    <message>
        <source>Such a file is usually negative.</source>
        <translation>这类文件通常是负片。</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 或 %2</translation>
    </message>
    <message>
        <source>%1 files cannot be read.</source>
        <translation>无法读取 %1 文件。</translation>
    </message>
    <message>
        <source>Its macro is too complex.</source>
        <translation>它的宏过于复杂。</translation>
    </message>
    <message>
        <source>It has too few numbers.</source>
        <translation>它的参数太少。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
    <message>
        <source>The aperture has no number.</source>
        <translation>光圈没有编号。</translation>
    </message>
    <message>
        <source>Its macro &quot;%1&quot; is not defined.</source>
        <translation>它的宏“%1”未定义。</translation>
    </message>
    <message>
        <source>It is not defined.</source>
        <translation>它未定义。</translation>
    </message>
    <message>
        <source>Too many of the apertures are very complex or cannot be read.</source>
        <translation>过于复杂或无法读取的光圈太多。</translation>
    </message>
    <message>
        <source>The command has a value that is not allowed.</source>
        <translation>命令含有不允许的值。</translation>
    </message>
    <message>
        <source>The command is not known.</source>
        <translation>未知命令。</translation>
    </message>
    <message>
        <source>No block is open.</source>
        <translation>没有打开的块。</translation>
    </message>
    <message>
        <source>With its repeats and blocks, the file draws more than %1 shapes or %2 corners, which is the limit.</source>
        <translation>计入重复和块后，文件超过了 %1 个图形或 %2 个顶点的上限。</translation>
    </message>
    <message>
        <source>Blocks and repeats are nested more than %1 deep.</source>
        <translation>块和重复的嵌套超过 %1 层。</translation>
    </message>
    <message>
        <source>A coordinate is too large.</source>
        <translation>坐标过大。</translation>
    </message>
    <message>
        <source>The file does not give its unit. It is read in inches.</source>
        <translation>文件未给出单位，按英寸读取。</translation>
    </message>
    <message>
        <source>The file does not give the format of its coordinates. It may be in the old form RS-274D. Export it again as RS-274X or Gerber X2.</source>
        <translation>文件未给出坐标格式，可能是旧的 RS-274D。请重新导出为 RS-274X 或 Gerber X2。</translation>
    </message>
    <message>
        <source>Something is drawn before an aperture is selected.</source>
        <translation>尚未选择光圈就开始绘制。</translation>
    </message>
    <message>
        <source>What aperture D%1 draws is missing. %2</source>
        <translation>光圈 D%1 绘制的内容缺失。%2</translation>
    </message>
    <message>
        <source>The file goes on after its end mark. The rest is not read.</source>
        <translation>结束标记之后还有内容，其余部分未读取。</translation>
    </message>
    <message>
        <source>A region or a block is not closed at the end of the file.</source>
        <translation>文件结束时有区域或块未闭合。</translation>
    </message>
    <message>
        <source>This is not a Gerber file.</source>
        <translation>这不是 Gerber 文件。</translation>
    </message>
    <message>
        <source>A primitive of its macro has too few numbers.</source>
        <translation>它的宏中有图元参数太少。</translation>
    </message>
    <message>
        <source>Its macro has a primitive of an unknown kind.</source>
        <translation>它的宏含有未知类型的图元。</translation>
    </message>
    <message>
        <source>The expression &quot;%1&quot; has no value.</source>
        <translation>表达式“%1”无法求值。</translation>
    </message>
    <message>
        <source>A polygon must have from 3 to %1 corners.</source>
        <translation>多边形必须有 3 到 %1 个顶点。</translation>
    </message>
    <message>
        <source>Its macro has more than %1 primitives.</source>
        <translation>它的宏有超过 %1 个图元。</translation>
    </message>
    <message>
        <source>A size is negative or too large.</source>
        <translation>尺寸为负或过大。</translation>
    </message>
    <message>
        <source>A block aperture cannot draw a line.</source>
        <translation>块光圈不能画线。</translation>
    </message>
    <message>
        <source>A region has more than %1 corners.</source>
        <translation>某个区域有超过 %1 个顶点。</translation>
    </message>
    <message>
        <source>The copper layers are not listed in order. The top layer was put first and the bottom layer last. Check the order of the inner layers.</source>
        <translation>铜层未按顺序列出。已将顶层排在最前，底层排在最后。请检查内层顺序。</translation>
    </message>
    <message>
        <source>The copper in this file has no net names. Pins get their nets from the logical netlist. Tracks and vias have no net.</source>
        <translation>此文件的铜箔没有网络名。引脚的网络取自逻辑网表，走线和过孔没有网络。</translation>
    </message>
    <message>
        <source>A cavity is milled to a depth, but the file does not give the thickness of each layer. It was taken to reach no layer but the one that it starts on.</source>
        <translation>有凹槽按深度铣削，但文件未给出每层的厚度。已假定它只涉及起始层。</translation>
    </message>
    <message>
        <source>With these repeat counts, images overlap, leave the panel or are missing. Check the panel, and try the other setting for repeat counts.</source>
        <translation>按此重复次数，单元会重叠、超出拼板或缺失。请检查拼板，并尝试重复次数的另一种设置。</translation>
    </message>
    <message>
        <source>Some arcs have no direction, and the standard does not define one clearly. They were read as clockwise, as its schema says.</source>
        <translation>部分圆弧没有方向，标准对此也没有明确规定。已按其架构的规定读作顺时针。</translation>
    </message>
    <message>
        <source>Some arcs have ends that nearly meet and a centre far outside the board. They were read as straight lines.</source>
        <translation>部分圆弧的两端几乎重合，而圆心远在板外。已按直线读取。</translation>
    </message>
    <message>
        <source>The file has no solder mask, so it does not say which pads can be probed. All pins are assumed to be uncovered.</source>
        <translation>文件没有阻焊层，因此不知道哪些焊盘可以探测。所有引脚均视为裸露。</translation>
    </message>
    <message>
        <source>%1 is not read in full, and may change copper, holes or connections. A net that seems open may be whole.</source>
        <translation>%1 未被完整读取，它可能改变铜、孔或连接。看似开路的网络可能是完好的。</translation>
    </message>
    <message>
        <source>Its holes go to copper layers that are not in the file.</source>
        <translation>其孔通到了文件中没有的铜层。</translation>
    </message>
    <message>
        <source>It holds only a header, comments or lists of net names.</source>
        <translation>其中只有文件头、注释或网络名列表。</translation>
    </message>
    <message>
        <source>The image &quot;%1&quot; is not PRIMARY, PANEL or a number from 1 to 9999. Its records are shown as the panel&apos;s own.</source>
        <translation>单元“%1”不是 PRIMARY、PANEL 或 1 到 9999 的数字。其记录按拼板自身的内容显示。</translation>
    </message>
    <message>
        <source>The image &quot;%1&quot; is not PRIMARY, PANEL or a number from 1 to 9999. It is read as the primary image.</source>
        <translation>单元“%1”不是 PRIMARY、PANEL 或 1 到 9999 的数字。已按主单元读取。</translation>
    </message>
    <message>
        <source>The units &quot;%1&quot; are not known, so inches are assumed. If the board is 2.54 times too large, choose millimetres (--units mm).</source>
        <translation>单位“%1”未知，已假定为英寸。如果板大了 2.54 倍，请选择毫米（--units mm）。</translation>
    </message>
    <message>
        <source>The %1 file beside the netlist is not used. %2</source>
        <translation>未使用网表旁的 %1 文件。%2</translation>
    </message>
    <message>
        <source>The artwork is not used. %1</source>
        <translation>未使用光绘文件。%1</translation>
    </message>
    <message>
        <source>%1 holds no %2 file. %3</source>
        <translation>%1 中没有 %2 文件。%3</translation>
    </message>
    <message>
        <source>%1 is not an %2 file. It begins with &quot;%3&quot;.</source>
        <translation>%1 不是 %2 文件。它以“%3”开头。</translation>
    </message>
    <message>
        <source>Plated cavity</source>
        <translation>金属化凹槽</translation>
    </message>
    <message>
        <source>Edge plating</source>
        <translation>板边金属化</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>第 %1 层</translation>
    </message>
    <message>
        <source>Layers %1–%2</source>
        <translation>第 %1–%2 层</translation>
    </message>
    <message>
        <source>Fixture pin %1 touches image %2, but this test is of image %3.</source>
        <translation>治具针 %1 接触的是单元 %2，但此测试针对单元 %3。</translation>
    </message>
    <message>
        <source>The pin map ties fixture pin %1 to “%2”, which is not on this board.</source>
        <translation>针点表把治具针 %1 对应到“%2”，但此板上没有它。</translation>
    </message>
    <message>
        <source>Fixture pin %1 is not in the pin map %2.</source>
        <translation>治具针 %1 不在针点表 %2 中。</translation>
    </message>
    <message>
        <source>These pins fit nothing on the board, or several nets, and are left out: %1.</source>
        <translation>以下针号在板上没有对应，或对应多个网络，已省略：%1。</translation>
    </message>
    <message>
        <source>These pins are listed for more than one net, and are left out: %1.</source>
        <translation>以下针号被列给了多个网络，已省略：%1。</translation>
    </message>
    <message numerus="yes">
        <source>The pin map %1 ties %n pin(s) to the board.</source>
        <translation>
            <numerusform>针点表 %1 把 %n 个针号对应到了板上。</numerusform>
        </translation>
    </message>
    <message>
        <source>The places in %1 do not fit this board, or fit it in more than one way. Check that it is the map of this board&apos;s fixture, or add a column with each pin&apos;s net.</source>
        <translation>%1 中的位置与此板不符，或有不止一种对应方式。请确认它是此板治具的针点表，或添加一列写明每个针号的网络。</translation>
    </message>
    <message>
        <source>%1 does not fit this board: %2 of its %3 pins name nothing on it. Check that it is the map of this board&apos;s fixture.</source>
        <translation>%1 与此板不符：%3 个针号中有 %2 个在板上没有对应。请确认它是此板治具的针点表。</translation>
    </message>
    <message>
        <source>The pins also fit with the fixture turned or mirrored. It was taken as lying like the netlist. Check the first fault with a meter.</source>
        <translation>治具旋转或镜像后针位也能对上。已按与网表相同的方向处理。请用仪表核实第一个故障。</translation>
    </message>
    <message>
        <source>The tester names fixture pins (%1). Load a pin map, which says what each pin touches.</source>
        <translation>测试机给出的是治具针号（%1）。请加载针点表，其中写明每根针接触的位置。</translation>
    </message>
    <message>
        <source>The fixture pins (%1) were taken as the netlist&apos;s tester channels.</source>
        <translation>治具针号（%1）已按网表中的测试通道处理。</translation>
    </message>
    <message>
        <source>“%1” was read as %2. One of the two names seems to be shortened.</source>
        <translation>“%1”被读作 %2。两个名称中有一个似乎被截短了。</translation>
    </message>
    <message>
        <source>Both points are on the net %1. A short needs two different nets.</source>
        <translation>两个点都在网络 %1 上。短路需要两个不同的网络。</translation>
    </message>
    <message>
        <source>The two points are on different nets, %1 and %2, and no part connects them.</source>
        <translation>这两个点在不同的网络 %1 和 %2 上，且没有元件连接它们。</translation>
    </message>
    <message>
        <source>“%1” is not on the net %2, and was left out.</source>
        <translation>“%1”不在网络 %2 上，已省略。</translation>
    </message>
    <message>
        <source>The tester also names %1, which was not found on this board.</source>
        <translation>测试机还给出了 %1，但在此板上未找到。</translation>
    </message>
    <message numerus="yes">
        <source>The list has no times, and its file is older than the latest test of %n board(s). Its results were put before that test.</source>
        <translation>
            <numerusform>列表没有时间，且其文件早于 %n 块板的最近一次测试。其结果已排在该测试之前。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The import stopped after %n test(s), which are in the log. Import the list again to add the rest. The next step failed: %1</source>
        <translation>
            <numerusform>导入在 %n 次测试后停止，这些测试已在日志中。请再次导入该列表以添加其余部分。下一步失败：%1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has exactly the rows of %2, which is already in the log, and no times of day. It may be a copy, or a retest with the same results.</source>
        <translation>%1 与日志中已有的 %2 各行完全相同，且没有具体时刻。它可能是副本，也可能是结果相同的复测。</translation>
    </message>
    <message>
        <source>%1 was left out, since %2 holds the same results.</source>
        <translation>已省略 %1，因为 %2 包含相同的结果。</translation>
    </message>
    <message numerus="yes">
        <source>%1 was imported before, and %n test(s) of it are now missing or different. The new file may correct them, or only add to them.</source>
        <translation>
            <numerusform>%1 曾被导入，其中 %n 次测试现在缺失或不同。新文件可能是更正，也可能只是补充。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 repeats %2 of the %n test(s) of the earlier list %3, and has no times of day. It may be an edited copy of that list, or a retest of its boards.</source>
        <translation>
            <numerusform>%1 重复了先前列表 %3 的 %n 次测试中的 %2 次，且没有具体时刻。它可能是该列表修改后的副本，也可能是这些板的复测。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (time of the file)</source>
        <translation>%1（文件时间）</translation>
    </message>
    <message>
        <source>This fault has just been withdrawn at another station. Your verdict was not saved.</source>
        <translation>此故障刚在另一工位被撤回。您的判定未保存。</translation>
    </message>
    <message>
        <source>Waiting for retest</source>
        <translation>等待复测</translation>
    </message>
    <message>
        <source>The tester did not name both ends. Check first that there is no continuity from A to B.</source>
        <translation>测试机未给出两端。请先确认 A 与 B 之间不导通。</translation>
    </message>
    <message>
        <source>The tester&apos;s board number is used as the image number. Nobody has confirmed that they are the same.</source>
        <translation>测试机的板号被当作单元号使用。尚无人确认二者一致。</translation>
    </message>
    <message>
        <source>Look %1</source>
        <comment>a place to look at, by its number</comment>
        <translation>视野 %1</translation>
    </message>
    <message>
        <source>Suspect %1</source>
        <translation>疑点 %1</translation>
    </message>
    <message>
        <source>pins %1</source>
        <translation>引脚 %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more part(s)</source>
        <translation>
            <numerusform>%1 及另外 %n 个元件</numerusform>
        </translation>
    </message>
    <message>
        <source>solder bridge across %1</source>
        <translation>连锡，间距 %1</translation>
    </message>
    <message>
        <source>broken track</source>
        <translation>走线断开</translation>
    </message>
    <message>
        <source>plating of the hole</source>
        <translation>孔铜</translation>
    </message>
    <message>
        <source>solder joint</source>
        <translation>焊点</translation>
    </message>
    <message>
        <source>the part, or solder under it</source>
        <translation>元件本身或其下方的焊锡</translation>
    </message>
    <message>
        <source>The defect is very likely inside the board, where it cannot be reached. That usually means scrap.</source>
        <translation>缺陷极可能在板内，无法触及。这通常意味着报废。</translation>
    </message>
    <message>
        <source>This place is inside the board and cannot be seen. It is only a guess, so measure before you decide.</source>
        <translation>此处在板内，无法看到。这只是推测，请先测量再判定。</translation>
    </message>
    <message>
        <source>through the board</source>
        <translation>贯穿全板</translation>
    </message>
    <message>
        <source>layers %1 to %2</source>
        <translation>第 %1 至 %2 层</translation>
    </message>
    <message>
        <source>Far too high</source>
        <translation>远高于限值</translation>
    </message>
    <message>
        <source>Far too low</source>
        <translation>远低于限值</translation>
    </message>
    <message>
        <source>%1 times too high</source>
        <translation>为应有值的 %1 倍</translation>
    </message>
    <message>
        <source>%1 times too low</source>
        <translation>仅为应有值的 1/%1</translation>
    </message>
    <message>
        <source>Above the limit</source>
        <translation>高于上限</translation>
    </message>
    <message>
        <source>Below the limit</source>
        <translation>低于下限</translation>
    </message>
    <message>
        <source>Check that %1 is fitted and not cracked, and that all its pins are soldered.</source>
        <translation>请检查 %1 是否已贴装、有无裂纹，以及所有引脚是否焊好。</translation>
    </message>
    <message>
        <source>Look for a solder bridge across %1. If there is none, check its marking.</source>
        <translation>请查看 %1 是否连锡。若没有，请核对其标识。</translation>
    </message>
    <message>
        <source>Check the marking of %1 and its solder joints, then measure the part.</source>
        <translation>请检查 %1 的标识和焊点，然后测量该元件。</translation>
    </message>
    <message>
        <source>If it is good, check the track from each of its pins.</source>
        <translation>若元件正常，请检查各引脚引出的走线。</translation>
    </message>
    <message>
        <source>Should be %1</source>
        <translation>应为 %1</translation>
    </message>
    <message>
        <source>%1 was not opened. Scan it again.</source>
        <translation>%1 未打开。请重新扫描。</translation>
    </message>
    <message>
        <source>Saved: not here.</source>
        <translation>已保存：不在此处。</translation>
    </message>
    <message>
        <source>The reading was for another fault.</source>
        <translation>该测量值属于另一个故障。</translation>
    </message>
    <message>
        <source>Saved: %1.</source>
        <translation>已保存：%1。</translation>
    </message>
    <message>
        <source>The last reading was taken back.</source>
        <translation>已撤销上一个测量值。</translation>
    </message>
    <message>
        <source>This verdict is already saved.</source>
        <translation>此判定已保存。</translation>
    </message>
    <message>
        <source>The fault that was entered by hand is withdrawn.</source>
        <translation>手动录入的故障已撤销。</translation>
    </message>
    <message>
        <source>The server has not confirmed your last step yet, so this step was not done. Try again in a moment.</source>
        <translation>服务器尚未确认上一步，因此这一步未执行。请稍后重试。</translation>
    </message>
    <message>
        <source>This fault already has the verdict “%1”.</source>
        <translation>此故障已有判定“%1”。</translation>
    </message>
    <message>
        <source>%1 has been repaired.</source>
        <translation>%1 已维修。</translation>
    </message>
    <message>
        <source>No file names the nets.</source>
        <translation>没有文件给出网络名称。</translation>
    </message>
    <message>
        <source>The artwork could not be checked against a netlist.</source>
        <translation>无法用网表核对光绘数据。</translation>
    </message>
    <message>
        <source>%1 of %2 nets agree with the artwork.</source>
        <translation>%2 个网络中有 %1 个与光绘数据一致。</translation>
    </message>
    <message>
        <source>There is no netlist. %1 of the %2 nets that the Gerber files name agree with their copper.</source>
        <translation>没有网表。Gerber 文件命名的 %2 个网络中，有 %1 个与其铜箔一致。</translation>
    </message>
    <message>
        <source>These do not: %1.</source>
        <translation>不一致的有：%1。</translation>
    </message>
    <message>
        <source>This job requires a list up to %1.</source>
        <translation>此料号要求列表覆盖到 %1。</translation>
    </message>
    <message>
        <source>This job requires %1. Missing within it: %2.</source>
        <translation>此料号要求 %1。该距离内缺少：%2。</translation>
    </message>
    <message>
        <source>That meets the required %1.</source>
        <translation>满足要求的 %1。</translation>
    </message>
    <message>
        <source>The missing pairs within the required %1 are all accepted.</source>
        <translation>要求的 %1 以内缺少的网络对均已接受。</translation>
    </message>
    <message>
        <source>Pairs within %1: %2.</source>
        <translation>%1 以内的网络对：%2。</translation>
    </message>
    <message>
        <source>Not in the list: %1.</source>
        <translation>不在列表中：%1。</translation>
    </message>
    <message>
        <source>The first pair that the list lacks is %1 and %2, at %3.</source>
        <translation>列表缺少的第一对是 %1 和 %2，间距 %3。</translation>
    </message>
    <message>
        <source>%1, shielded</source>
        <comment>another net lies between the two</comment>
        <translation>%1，有遮挡</translation>
    </message>
    <message>
        <source>Copper of %1 lies in this gap. A short across it would touch that net too.</source>
        <translation>此间隙中有 %1 的铜箔。跨过它的短路也会碰到该网络。</translation>
    </message>
    <message>
        <source>If faults were random, you would expect less than one board.</source>
        <translation>若故障是随机的，预计不到一块板。</translation>
    </message>
    <message numerus="yes">
        <source>If faults were random, you would expect about %n board(s).</source>
        <translation>
            <numerusform>若故障是随机的，预计约 %n 块板。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) had this fault on image %1, and %2 on all other images.</source>
        <translation>
            <numerusform>单元 %1 上有 %n 块板出现此故障，其他所有单元上有 %2 块。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) had this same fault.</source>
        <translation>
            <numerusform>有 %n 块板出现同一故障。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) had a defect within 1 mm of this place.</source>
        <translation>
            <numerusform>有 %n 块板在距此位置 1 mm 以内出现缺陷。</numerusform>
        </translation>
    </message>
    <message>
        <source>Image %1 fails more often than the others</source>
        <translation>单元 %1 比其他单元更常不合格</translation>
    </message>
    <message>
        <source>%1 of %2 boards failed on this image, and %3 of %4 on the other images.</source>
        <translation>本单元 %2 块板中有 %1 块不合格，其他单元 %4 块中有 %3 块。</translation>
    </message>
    <message>
        <source>%1 of the %2 failed boards are from this image. Some lists have no passes, so this assumes that all images were tested equally often.</source>
        <translation>%2 块不合格板中有 %1 块来自本单元。部分列表没有合格记录，因此假定各单元的测试次数相同。</translation>
    </message>
    <message>
        <source>The database %1 holds several repair logs, in the schemas %2, so stations may not see each other&apos;s work. Name one by adding %3 to the address.</source>
        <translation>数据库 %1 中有多个维修日志，位于模式 %2，因此各工位可能看不到彼此的工作。请在地址后加上 %3 以指定其中一个。</translation>
    </message>
    <message>
        <source>The repair log %1 is in the schema %2, which this user may not use. Ask the database&apos;s administrator for access.</source>
        <translation>维修日志 %1 位于模式 %2，此用户无权使用。请向数据库管理员申请权限。</translation>
    </message>
    <message>
        <source>The repair log is from an older coppertrace and could not be upgraded. It was not changed. Open it once as its owner. %1</source>
        <translation>维修日志来自旧版 coppertrace，无法升级，且未被更改。请以其所有者身份打开一次。%1</translation>
    </message>
    <message>
        <source>A repair log on a server is named by an address and not by keywords, for example %1.</source>
        <translation>服务器上的维修日志须用地址而非关键字指定，例如 %1。</translation>
    </message>
    <message>
        <source>The repair log %1 is read-only, because the file %2 belongs to another user. Nothing was saved. Ask an administrator to give the log&apos;s -wal and -shm files to its owner.</source>
        <translation>维修日志 %1 为只读，因为文件 %2 属于其他用户。未保存任何内容。请让管理员把 -wal 和 -shm 文件交给日志的所有者。</translation>
    </message>
    <message>
        <source>The repair log %1 was changed while it was being read. Try again.</source>
        <translation>维修日志 %1 在读取期间被更改。请重试。</translation>
    </message>
    <message>
        <source>The repair log %1 is on a network share, where it can be damaged and lose records. Keep it on a local disk, or use PostgreSQL for several stations.</source>
        <translation>维修日志 %1 位于网络共享上，可能损坏并丢失记录。请将其放在本地磁盘上；多个工位请使用 PostgreSQL。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>the limits of a reading</comment>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>at least %1</source>
        <comment>the limit of a reading</comment>
        <translation>下限 %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <comment>the limit of a reading</comment>
        <translation>上限 %1</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>无读数</translation>
    </message>
    <message>
        <source>This %1 log was read with a saved column mapping. Delete that profile to use the built-in importer.</source>
        <translation>此 %1 日志是按已保存的列映射读取的。删除该映射方案即可使用内置导入。</translation>
    </message>
    <message>
        <source>%1 A fault list is a CSV or other delimited text, or the log of one of these testers: %2.</source>
        <translation>%1故障列表应为 CSV 或其他带分隔符的文本，或以下测试机之一的日志：%2。</translation>
    </message>
    <message>
        <source>%1 is not the log of a known tester (%2), and has no row of headings with “kind” and a column such as “net_a”. Any other list needs a column mapping, saved as a profile (--profile).</source>
        <translation>%1 不是已知测试机（%2）的日志，也没有包含“kind”及“net_a”等列的标题行。其他列表需要列映射，并保存为映射方案（--profile）。</translation>
    </message>
    <message>
        <source>%1 holds no fault list or tester&apos;s log that can be read. %2</source>
        <translation>%1 中没有可读取的故障列表或测试机日志。%2</translation>
    </message>
    <message numerus="yes">
        <source>No serial is given for %n test(s). Each counts as a board of its own, which no retest can clear.</source>
        <translation>
            <numerusform>有 %n 次测试没有序列号。每次都算作一块单独的板，复测无法清除其故障。</numerusform>
        </translation>
    </message>
    <message>
        <source>The test “%1” is not known. Its fault is kept as “other”.</source>
        <translation>测试项“%1”未知。其故障记为“其他”。</translation>
    </message>
    <message>
        <source>The tester counts %1 faults here, but lists fewer.</source>
        <translation>测试机在此计有 %1 个故障，但列出的较少。</translation>
    </message>
    <message>
        <source>This row is cut short or not understood, and may hold a fault: %1</source>
        <translation>此行被截断或无法识别，可能包含故障：%1</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Fault lists</source>
        <translation>故障列表</translation>
    </message>
    <message>
        <source>A pin map is a GATS .ADR file, or a delimited list of pins, each with a net, a point, or an x and a y.</source>
        <translation>针点表应为 GATS 的 .ADR 文件，或带分隔符的针号列表，每个针号带有网络、测试点或 x 和 y。</translation>
    </message>
    <message>
        <source>%1 names no fixture pin.</source>
        <translation>%1 中没有治具针号。</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n row(s) from here on, for lack of a pin, or of its net, point or place.</source>
        <translation>
            <numerusform>从此处起省略了 %n 行，因为缺少针号或其网络、测试点或位置。</numerusform>
        </translation>
    </message>
    <message>
        <source>This panel failed, so its boards without a fault do not count as passed.</source>
        <translation>此拼板不合格，因此其中没有故障的板也不计为合格。</translation>
    </message>
    <message>
        <source>This line belongs to no test, and is left out: %1</source>
        <translation>此行不属于任何测试，已省略：%1</translation>
    </message>
    <message>
        <source>The date “%1” was taken as %2. If the tester writes the year first, give --date-order ymd.</source>
        <translation>日期“%1”已按 %2 读取。如果测试机把年份写在最前，请指定 --date-order ymd。</translation>
    </message>
    <message>
        <source>“%1” passed the program %2, but it failed %3. The pass is not recorded, so that its faults stay open.</source>
        <translation>“%1”通过了程序 %2，但未通过 %3。此次合格不予记录，以使其故障保持未处理。</translation>
    </message>
    <message>
        <source>A failed test ends here, but its start is missing. It is left out.</source>
        <translation>一次不合格的测试在此结束，但缺少开头，已省略。</translation>
    </message>
    <message>
        <source>“%1” in a time is not understood, or stands for several time zones. It was ignored. Write a zone as an offset, such as +08:00.</source>
        <translation>时间中的“%1”无法识别或代表多个时区，已忽略。请把时区写成偏移量，例如 +08:00。</translation>
    </message>
    <message>
        <source>This record of a failed board is not understood, and may hold a fault: %1</source>
        <translation>不合格板的这条记录无法识别，可能包含故障：%1</translation>
    </message>
    <message>
        <source>The test of “%1” ended with “%2”, which is neither a pass nor a failure. It is left out.</source>
        <translation>“%1”的测试以“%2”结束，既非合格也非不合格，已省略。</translation>
    </message>
    <message>
        <source>The log of this test is cut short. Its faults are kept, but there may be more.</source>
        <translation>此测试的日志被截断。已保留其故障，但可能还有更多。</translation>
    </message>
    <message>
        <source>The log of this test is cut short, so it counts neither as a pass nor as a failure.</source>
        <translation>此测试的日志被截断，因此既不计为合格，也不计为不合格。</translation>
    </message>
    <message>
        <source>This run is damaged or cut short, so it counts neither as a pass nor as a failure.</source>
        <translation>此次运行的记录已损坏或被截断，因此既不计为合格，也不计为不合格。</translation>
    </message>
    <message>
        <source>This XJTAG log was exported by hand, and holds no verdict. Import the log that the tester writes by itself.</source>
        <translation>此 XJTAG 日志是手动导出的，不含判定结果。请导入测试机自动写入的日志。</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>Drill table</source>
        <translation>钻孔表</translation>
    </message>
    <message>
        <source>Panel drawing, seen from the top</source>
        <translation>拼板图，顶视</translation>
    </message>
    <message>
        <source>Drawn by</source>
        <translation>绘图</translation>
    </message>
    <message>
        <source>Scale</source>
        <comment>of a drawing</comment>
        <translation>比例</translation>
    </message>
    <message>
        <source>Sheet</source>
        <comment>of a drawing</comment>
        <translation>页</translation>
    </message>
    <message>
        <source>Margins</source>
        <translation>边距</translation>
    </message>
    <message>
        <source>Left, right</source>
        <comment>margins</comment>
        <translation>左、右边距</translation>
    </message>
    <message>
        <source>Bottom, top</source>
        <comment>margins</comment>
        <translation>下、上边距</translation>
    </message>
    <message>
        <source>Pad, perhaps a fiducial</source>
        <translation>焊盘，可能是基准点</translation>
    </message>
    <message>
        <source>Other marker</source>
        <translation>其他标记</translation>
    </message>
    <message>
        <source>Open between these two</source>
        <translation>开路在这两点之间</translation>
    </message>
    <message>
        <source>Partly guessed: the file gives this copper no net</source>
        <translation>部分为推测：文件未给这块铜箔指定网络</translation>
    </message>
    <message>
        <source>Comparison report</source>
        <translation>比较报告</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>更改前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>更改后</translation>
    </message>
    <message>
        <source>Where the changes are, in the first file.</source>
        <translation>各项更改在第一个文件中的位置。</translation>
    </message>
    <message>
        <source>The points of the two files, matched by place, and which of them are connected.</source>
        <translation>两个文件中按位置配对的点，以及它们的连接关系。</translation>
    </message>
    <message>
        <source>The shapes of pads, tracks and planes. Adjacency and the checks have a report of their own.</source>
        <translation>焊盘、走线和平面的形状。相邻网络和检查另有报告。</translation>
    </message>
    <message>
        <source>Letters are probe points, and numbers are places to look. A white tag is on the other side.</source>
        <translation>字母为探测点，数字为待查看的位置。白色标签在另一面。</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>处理方法</translation>
    </message>
    <message>
        <source>Searched as</source>
        <translation>查找方式</translation>
    </message>
    <message>
        <source>Bare board</source>
        <translation>裸板</translation>
    </message>
    <message>
        <source>Assembled board</source>
        <translation>已装配板</translation>
    </message>
    <message>
        <source>Not here</source>
        <translation>不在此处</translation>
    </message>
    <message>
        <source>Measured from A</source>
        <translation>自 A 测得</translation>
    </message>
    <message>
        <source>Meter</source>
        <comment>heading: what was measured</comment>
        <translation>测量项</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>电阻</translation>
    </message>
    <message>
        <source>Current fed</source>
        <translation>注入电流</translation>
    </message>
    <message>
        <source>%1 (does not fit)</source>
        <translation>%1（不吻合）</translation>
    </message>
    <message>
        <source>The chance that the defect is in none of these places is %1.</source>
        <translation>缺陷不在以上任何位置的可能性为 %1。</translation>
    </message>
    <message>
        <source>Good</source>
        <comment>heading: a part was found to be good</comment>
        <translation>正常</translation>
    </message>
    <message numerus="yes">
        <source>Not shown: %n more part(s).</source>
        <translation>
            <numerusform>另有 %n 个元件未列出。</numerusform>
        </translation>
    </message>
    <message>
        <source>In repair</source>
        <translation>维修中</translation>
    </message>
    <message numerus="yes">
        <source>%n board(s)</source>
        <translation>
            <numerusform>%n 块板</numerusform>
        </translation>
    </message>
    <message>
        <source>What stands out</source>
        <translation>异常情况</translation>
    </message>
    <message>
        <source>Each column shows what became of the boards that failed. Days whose lists have only failures are left out.</source>
        <translation>每根柱显示不合格板的去向。列表只有不合格记录的日期未计入。</translation>
    </message>
    <message>
        <source>An image is black where a warning above names it.</source>
        <translation>上方警示中提到的单元以黑色显示。</translation>
    </message>
    <message>
        <source>Passed a retest</source>
        <translation>复测合格</translation>
    </message>
    <message>
        <source>%1, from the bottom</source>
        <translation>%1，从底面看</translation>
    </message>
    <message>
        <source>Minimum gap</source>
        <translation>最小间距</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>比较对象</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more, which the Inspect workspace lists.</source>
        <translation>
            <numerusform>还有 %n 条，列在“查看”工作区中。</numerusform>
        </translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Subject</source>
        <comment>of a result</comment>
        <translation>项目</translation>
    </message>
    <message>
        <source>Netlist against artwork</source>
        <translation>网表与光绘核对</translation>
    </message>
    <message>
        <source>Reviewed pairs</source>
        <translation>已审核的网络对</translation>
    </message>
    <message>
        <source>Flagged: %1. Accepted: %2.</source>
        <translation>存疑：%1。已接受：%2。</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Where the errors, warnings and flagged pairs are.</source>
        <translation>错误、警告和存疑网络对的位置。</translation>
    </message>
    <message>
        <source>The checks of the file, and its adjacency list against its copper up to %1.</source>
        <translation>文件的各项检查，以及 %1 以内相邻列表与铜箔的核对。</translation>
    </message>
    <message>
        <source>Its nets against the copper of the artwork.</source>
        <translation>其网络与光绘铜箔的核对。</translation>
    </message>
    <message>
        <source>The comparison of its points and connections with the second file.</source>
        <translation>其点和连接与第二个文件的比较。</translation>
    </message>
    <message>
        <source>The file was not compared with another.</source>
        <translation>此文件未与其他文件比较。</translation>
    </message>
    <message>
        <source>The panel from the top. The images that failed are black.</source>
        <translation>拼板顶视图。未通过的单元以黑色显示。</translation>
    </message>
    <message>
        <source>The black pairs are missing from the file&apos;s list.</source>
        <translation>黑色部分是文件列表中缺少的网络对。</translation>
    </message>
    <message>
        <source>This covers</source>
        <translation>涵盖</translation>
    </message>
    <message>
        <source>It does not cover</source>
        <translation>不涵盖</translation>
    </message>
    <message>
        <source>F%1</source>
        <comment>the number of a finding</comment>
        <translation>F%1</translation>
    </message>
    <message>
        <source>No. %1</source>
        <comment>of a change</comment>
        <translation>第 %1 项</translation>
    </message>
    <message>
        <source>A%1</source>
        <comment>the number of a difference from the artwork</comment>
        <translation>A%1</translation>
    </message>
    <message>
        <source>A pair is shielded where copper of a third net lies in its gap.</source>
        <translation>间隙中有第三个网络的铜箔时，该网络对称为“有遮挡”。</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>Change</source>
        <comment>noun</comment>
        <translation>更改</translation>
    </message>
    <message>
        <source>Only the first %1 changes have a close-up.</source>
        <translation>只有前 %1 项更改有放大图。</translation>
    </message>
    <message>
        <source>Open a Folder of Fabrication Files</source>
        <translation>打开生产文件所在的文件夹</translation>
    </message>
    <message>
        <source>Add Gerber Files, a Netlist or an NTD of This Board</source>
        <translation>添加此板的 Gerber 文件、网表或 NTD</translation>
    </message>
    <message>
        <source>Open a &amp;Folder…</source>
        <translation>打开文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>Add &amp;Companion Files…</source>
        <translation>添加配套文件(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Gerber Layers…</source>
        <translation>Gerber 层(&amp;G)…</translation>
    </message>
    <message>
        <source>Highlight the net; click again to select what is under it</source>
        <translation>高亮网络；再次单击可选择其下方的对象</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>铜层</translation>
    </message>
    <message>
        <source>Top solder mask</source>
        <translation>顶层阻焊</translation>
    </message>
    <message>
        <source>Bottom solder mask</source>
        <translation>底层阻焊</translation>
    </message>
    <message>
        <source>Top silkscreen</source>
        <translation>顶层丝印</translation>
    </message>
    <message>
        <source>Bottom silkscreen</source>
        <translation>底层丝印</translation>
    </message>
    <message>
        <source>Board outline</source>
        <translation>板框</translation>
    </message>
    <message>
        <source>Copper %1, top</source>
        <translation>铜层 %1，顶层</translation>
    </message>
    <message>
        <source>Copper %1, bottom</source>
        <translation>铜层 %1，底层</translation>
    </message>
    <message>
        <source>Copper %1</source>
        <translation>铜层 %1</translation>
    </message>
    <message>
        <source>%1, negative</source>
        <translation>%1，负片</translation>
    </message>
    <message>
        <source>Holes, layers %1 to %2</source>
        <translation>孔，第 %1 至 %2 层</translation>
    </message>
    <message>
        <source>Reading the files…</source>
        <translation>正在读取文件…</translation>
    </message>
    <message>
        <source>&amp;Negative: the file draws the gaps</source>
        <translation>负片：文件绘制的是间隙(&amp;N)</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>上移(&amp;U)</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>下移(&amp;D)</translation>
    </message>
    <message>
        <source>Gerber Layers</source>
        <translation>Gerber 层</translation>
    </message>
    <message>
        <source>Gerber and drill files</source>
        <translation>Gerber 和钻孔文件</translation>
    </message>
    <message>
        <source>Taken as</source>
        <translation>用作</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Detect &amp;again</source>
        <translation>重新检测(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Take as</source>
        <translation>用作(&amp;T)</translation>
    </message>
    <message>
        <source>Check that the copper layers run from top to bottom, and that each picture shows the copper. Your choices are remembered for this job.</source>
        <translation>请检查铜层是否自上而下排列，且每张图显示的是铜。您的选择会为此料号保存。</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>它是空的。</translation>
    </message>
    <message>
        <source>A part of it could not be read.</source>
        <translation>其中一部分无法读取。</translation>
    </message>
    <message>
        <source>Find the Fault</source>
        <translation>查找故障</translation>
    </message>
    <message>
        <source>Place, Cause and Note</source>
        <translation>位置、原因和备注</translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s) came up while the files were read.</source>
        <translation>
            <numerusform>读取文件时出现 %n 条警告。</numerusform>
        </translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>添加文件…</translation>
    </message>
    <message>
        <source>Layers…</source>
        <translation>层…</translation>
    </message>
    <message>
        <source>There are Gerber files beside this netlist. They can show all of its copper.</source>
        <translation>此网表旁有 Gerber 文件，可用来显示全部铜。</translation>
    </message>
    <message>
        <source>Add them</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>This file has points but no tracks. To see the copper and place shorts, add the board&apos;s Gerber and drill files, or drop their zip here.</source>
        <translation>此文件只有点，没有走线。要查看铜并定位短路，请添加该板的 Gerber 和钻孔文件，或将其压缩包拖到这里。</translation>
    </message>
    <message>
        <source>&amp;Minimum gap</source>
        <translation>最小间距(&amp;M)</translation>
    </message>
    <message>
        <source>Co&amp;mparison Report…</source>
        <translation>比较报告(&amp;M)…</translation>
    </message>
    <message>
        <source>Open a folder…</source>
        <translation>打开文件夹…</translation>
    </message>
    <message>
        <source>Or drop files, a folder or a zip here. It reads %1.</source>
        <translation>或将文件、文件夹或压缩包拖到这里。可读取 %1。</translation>
    </message>
    <message>
        <source>Name in the file</source>
        <translation>文件中的名称</translation>
    </message>
    <message>
        <source>Backdrilled</source>
        <translation>背钻</translation>
    </message>
    <message>
        <source>Maximum leakage</source>
        <translation>最大漏电流</translation>
    </message>
    <message>
        <source>Files used</source>
        <translation>使用的文件</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>匹配</translation>
    </message>
    <message>
        <source>%1 of %2 points find their pad</source>
        <translation>%2 个点中有 %1 个找到焊盘</translation>
    </message>
    <message>
        <source>Panel Drawing</source>
        <translation>拼板图</translation>
    </message>
    <message>
        <source>Size in pixels</source>
        <translation>按像素指定大小</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>标题(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Drawn by</source>
        <translation>绘图(&amp;D)</translation>
    </message>
    <message numerus="yes">
        <source>The tables run on to %n more sheet(s).</source>
        <translation>
            <numerusform>表格续到另外 %n 页。</numerusform>
        </translation>
    </message>
    <message>
        <source>Save the Drawing</source>
        <translation>保存图纸</translation>
    </message>
    <message>
        <source>Width in pixels</source>
        <translation>宽度（像素）</translation>
    </message>
    <message>
        <source>Height in pixels</source>
        <translation>高度（像素）</translation>
    </message>
    <message>
        <source>Export the Panel &amp;Drawing…</source>
        <translation>导出拼板图(&amp;D)…</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>图纸…</translation>
    </message>
    <message>
        <source>SCRAP. Keep this board apart from the good ones.</source>
        <translation>报废。请将此板与良品分开放置。</translation>
    </message>
    <message>
        <source>SCRAP. Mark these images as bad: %1.</source>
        <translation>报废。请将这些单元标记为不良：%1。</translation>
    </message>
    <message>
        <source>Send it to retest, and scan the next board.</source>
        <translation>请送去复测，然后扫描下一块板。</translation>
    </message>
    <message>
        <source>Test time unknown. File saved %1</source>
        <translation>测试时间未知。文件保存于 %1</translation>
    </message>
    <message>
        <source>Entered by hand. Nothing is saved until you give a verdict.</source>
        <translation>手动录入。给出判定之前不会保存任何内容。</translation>
    </message>
    <message>
        <source>Tests so far: %1</source>
        <translation>已测试次数：%1</translation>
    </message>
    <message>
        <source>Repairs so far: %1 (limit %2)</source>
        <translation>已维修次数：%1（上限 %2）</translation>
    </message>
    <message>
        <source>Repairs so far: %1</source>
        <translation>已维修次数：%1</translation>
    </message>
    <message>
        <source>This job has in-circuit tests. Are its boards assembled?</source>
        <translation>已有在线测试结果。这些板是否已装配？</translation>
    </message>
    <message>
        <source>No, bare</source>
        <translation>否，裸板</translation>
    </message>
    <message>
        <source>To repair</source>
        <translation>待维修</translation>
    </message>
    <message>
        <source>To retest: %1</source>
        <translation>待复测：%1</translation>
    </message>
    <message>
        <source>%1 is ticked off as good</source>
        <translation>%1 已勾选为正常</translation>
    </message>
    <message>
        <source>Is there continuity from %1 to %2?</source>
        <translation>%1 与 %2 之间是否导通？</translation>
    </message>
    <message>
        <source>Import Fault Lists or Testers&apos; Logs</source>
        <translation>导入故障列表或测试机日志</translation>
    </message>
    <message>
        <source>Load a Pin Map: Pins with Nets, Points or Places, or a GATS .ADR File</source>
        <translation>加载针点表：带有网络、测试点或位置的针号，或 GATS 的 .ADR 文件</translation>
    </message>
    <message>
        <source>%1 is no fault list, but looks like a pin map.</source>
        <translation>%1 不是故障列表，但看起来是针点表。</translation>
    </message>
    <message>
        <source>Use it for this job</source>
        <translation>用于此料号</translation>
    </message>
    <message>
        <source>%1 is not imported until you say how to read it.</source>
        <translation>在您指明如何理解之前，不会导入 %1。</translation>
    </message>
    <message numerus="yes">
        <source>To place %n fault(s), a pin map must say which net or point each fixture pin touches.</source>
        <translation>
            <numerusform>要定位 %n 个故障，需要针点表写明每根治具针接触的网络或测试点。</numerusform>
        </translation>
    </message>
    <message>
        <source>Load a pin map…</source>
        <translation>加载针点表…</translation>
    </message>
    <message>
        <source>This job no longer uses the pin map %1.</source>
        <translation>此料号不再使用针点表 %1。</translation>
    </message>
    <message>
        <source>It was taken as a retest.</source>
        <translation>已按复测处理。</translation>
    </message>
    <message>
        <source>It was taken as the same list edited.</source>
        <translation>已按修改过的同一列表处理。</translation>
    </message>
    <message>
        <source>Whether the boards of this job have their parts fitted</source>
        <translation>此料号的板是否已贴装元件</translation>
    </message>
    <message>
        <source>Bare</source>
        <comment>a board without parts</comment>
        <translation>裸板</translation>
    </message>
    <message>
        <source>Assembled</source>
        <comment>a board with its parts</comment>
        <translation>已装配</translation>
    </message>
    <message>
        <source>The file has fitted parts. Is this board assembled?</source>
        <translation>文件中有元件。这块板已装配吗？</translation>
    </message>
    <message>
        <source>Find the Short with a Meter</source>
        <translation>用仪表查找短路</translation>
    </message>
    <message>
        <source>List All Suspects</source>
        <translation>列出所有疑点</translation>
    </message>
    <message>
        <source>Switch Between Bare and Assembled</source>
        <translation>在裸板与已装配之间切换</translation>
    </message>
    <message>
        <source>Meter Settings…</source>
        <translation>仪表设置…</translation>
    </message>
    <message>
        <source>Find it with a meter</source>
        <translation>用仪表查找</translation>
    </message>
    <message>
        <source>Yes, assembled</source>
        <translation>是，已装配</translation>
    </message>
    <message>
        <source>Too many places are alike to find this short by looking.</source>
        <translation>相似的位置太多，仅靠目检难以找到此短路。</translation>
    </message>
    <message>
        <source>Scan a board&apos;s serial, or press F9 for the next waiting board.</source>
        <translation>请扫描序列号，或按 F9 取下一块待修的板。</translation>
    </message>
    <message>
        <source>The tester says: %1</source>
        <translation>测试机信息：%1</translation>
    </message>
    <message>
        <source>The map shows the panel from the top, with the tester&apos;s number for each board. Where one is wrong, choose it in the list and click its true place. You can correct it later, under Repair › Tester&apos;s Board Numbers.</source>
        <translation>图中为拼板的顶视图，每块板上标有测试机板号。如有错误，请在列表中选择该板号，再点击其实际位置。以后可在“维修 › 测试机板号”中更正。</translation>
    </message>
    <message>
        <source>These tests are saved, but are not shown on any board until you say which job they belong to.</source>
        <translation>这些测试已保存，但在您指明其所属料号之前，不会显示在任何板上。</translation>
    </message>
    <message>
        <source>Likeliest place, not confirmed: %1</source>
        <translation>最可能的位置（未确认）：%1</translation>
    </message>
    <message>
        <source>An edited list replaces the earlier one. A retest adds a new test to each board.</source>
        <translation>修改过的列表会替换先前的列表。复测会为每块板添加一次新的测试。</translation>
    </message>
    <message>
        <source>Edited List or Retest?</source>
        <translation>修改过的列表还是复测？</translation>
    </message>
    <message>
        <source>Same List, Edited</source>
        <translation>同一列表，已修改</translation>
    </message>
    <message>
        <source>Boards Tested Again</source>
        <translation>板已重新测试</translation>
    </message>
    <message>
        <source>Tests of “%1” belong to this job</source>
        <translation>“%1”的测试属于此料号</translation>
    </message>
    <message>
        <source>These settings apply to every bench that uses the repair log %1.</source>
        <translation>这些设置适用于使用维修日志 %1 的所有工位。</translation>
    </message>
    <message>
        <source>Kind of reading</source>
        <translation>测量类型</translation>
    </message>
    <message>
        <source>Ohms</source>
        <translation>电阻</translation>
    </message>
    <message>
        <source>Volts</source>
        <translation>电压</translation>
    </message>
    <message>
        <source>Take back the last reading</source>
        <translation>撤销上一个测量值</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>设置…</translation>
    </message>
    <message>
        <source>Put the meter away</source>
        <translation>收起仪表</translation>
    </message>
    <message>
        <source>Enter</source>
        <comment>the key</comment>
        <translation>回车</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>例如 %1</translation>
    </message>
    <message>
        <source>Feed %1 here, and type the current</source>
        <translation>在此注入 %1，并输入实际电流</translation>
    </message>
    <message>
        <source>Measure this again</source>
        <translation>请重新测量</translation>
    </message>
    <message>
        <source>Measure the resistance</source>
        <translation>请测量电阻</translation>
    </message>
    <message>
        <source>Measure the voltage</source>
        <translation>请测量电压</translation>
    </message>
    <message>
        <source>Keep %1</source>
        <translation>保持 %1</translation>
    </message>
    <message>
        <source>%1 is flowing. Change it…</source>
        <translation>当前电流 %1。更改…</translation>
    </message>
    <message>
        <source>⚠ %1  %2: does not fit</source>
        <translation>⚠ %1  %2：不吻合</translation>
    </message>
    <message numerus="yes">
        <source>%n earlier reading(s)</source>
        <translation>
            <numerusform>之前的 %n 个测量值</numerusform>
        </translation>
    </message>
    <message>
        <source>Type a number, such as %1</source>
        <translation>请输入数字，例如 %1</translation>
    </message>
    <message>
        <source>Working out the next step…</source>
        <translation>正在计算下一步…</translation>
    </message>
    <message>
        <source>Demo: it reads %1. Enter that</source>
        <translation>演示：读数为 %1，点击输入</translation>
    </message>
    <message>
        <source>Meter Settings</source>
        <translation>仪表设置</translation>
    </message>
    <message>
        <source>This station</source>
        <translation>本工位</translation>
    </message>
    <message>
        <source>The resolution is the smallest step that the meter shows.</source>
        <translation>分辨率是仪表能显示的最小步进。</translation>
    </message>
    <message>
        <source>Resolution in &amp;ohms</source>
        <translation>电阻分辨率(&amp;O)</translation>
    </message>
    <message>
        <source>Resolution in &amp;volts</source>
        <translation>电压分辨率(&amp;V)</translation>
    </message>
    <message>
        <source>This job</source>
        <translation>本料号</translation>
    </message>
    <message>
        <source>For layers whose thickness is not in the file. One ounce of copper is 35 µm.</source>
        <translation>用于文件未给出厚度的层。1 盎司铜厚为 35 µm。</translation>
    </message>
    <message>
        <source>&amp;Copper thickness</source>
        <translation>铜厚(&amp;C)</translation>
    </message>
    <message>
        <source>If empty, the date and time are used</source>
        <translation>留空则使用日期和时间</translation>
    </message>
    <message>
        <source>The second press came too soon, and was ignored.</source>
        <translation>第二次按键过快，已忽略。</translation>
    </message>
    <message>
        <source>Next Place to Look</source>
        <translation>下一个查看位置</translation>
    </message>
    <message>
        <source>Previous Place to Look</source>
        <translation>上一个查看位置</translation>
    </message>
    <message>
        <source>Yes: Continuity, or Found Here</source>
        <translation>是：导通，或在此找到</translation>
    </message>
    <message>
        <source>No: No Continuity, or Not Here</source>
        <translation>否：不导通，或不在此处</translation>
    </message>
    <message>
        <source>Withdraw This Hand Entry</source>
        <translation>撤销此手动录入</translation>
    </message>
    <message>
        <source>Load a Pin Map…</source>
        <translation>加载针点表…</translation>
    </message>
    <message>
        <source>Remove the Pin Map</source>
        <translation>移除针点表</translation>
    </message>
    <message>
        <source>Barcode Scanner…</source>
        <translation>条码扫描器…</translation>
    </message>
    <message>
        <source>Change to “%1”</source>
        <translation>改为“%1”</translation>
    </message>
    <message>
        <source>Change the Verdict</source>
        <translation>更改判定</translation>
    </message>
    <message>
        <source>Withdraw the Fault</source>
        <translation>撤销故障</translation>
    </message>
    <message>
        <source>This fault was entered by hand. If you withdraw it, neither it nor its verdict counts any more.</source>
        <translation>此故障为手动录入。撤销后，该故障及其判定均不再计入。</translation>
    </message>
    <message>
        <source>Withdraw It</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>%1 was scanned. It opens when you finish or cancel the dialog.</source>
        <translation>已扫描 %1。完成或取消对话框后将打开该板。</translation>
    </message>
    <message>
        <source>%1 was tested as another board than the one that these files now contain.</source>
        <translation>%1 测试时所用的板与这些文件现在包含的板不同。</translation>
    </message>
    <message>
        <source>Show held tests…</source>
        <translation>显示搁置的测试…</translation>
    </message>
    <message>
        <source>The scanner sends &amp;Enter or Tab after each code</source>
        <translation>扫描器在每个条码后发送 Enter 或 Tab(&amp;E)</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> 毫秒</translation>
    </message>
    <message>
        <source>Scan a label. Only its serial should appear.</source>
        <translation>请扫描一个标签。此处应只显示序列号。</translation>
    </message>
    <message>
        <source>Barcode Scanner</source>
        <translation>条码扫描器</translation>
    </message>
    <message>
        <source>Some scanners add characters before or after each code. Enter them here, and they are removed from every scan.</source>
        <translation>有些扫描器会在条码前后添加字符。在此输入这些字符，每次扫描时都会将其去除。</translation>
    </message>
    <message>
        <source>&amp;Prefix</source>
        <translation>前缀(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Suffix</source>
        <translation>后缀(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Longest time between keys</source>
        <translation>按键最长间隔(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Try it</source>
        <translation>试一试(&amp;T)</translation>
    </message>
    <message>
        <source>Parts on both nets</source>
        <translation>跨接两个网络的元件</translation>
    </message>
    <message numerus="yes">
        <source>List of %n suspect(s)</source>
        <translation>
            <numerusform>%n 个疑点的列表</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) on both nets</source>
        <translation>
            <numerusform>%n 个元件跨接两个网络</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick a part once you know that it is good.</source>
        <translation>确认元件正常后请勾选。</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>This job requires a complete list up to</source>
        <translation>此料号要求列表完整至</translation>
    </message>
    <message>
        <source>Required distance</source>
        <translation>要求的距离</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>更改前后</translation>
    </message>
    <message>
        <source>Two nets that are closer than this are reported.</source>
        <translation>间距小于此值的两个网络会被报告。</translation>
    </message>
    <message>
        <source>%1 before</source>
        <translation>%1 更改前</translation>
    </message>
    <message>
        <source>%1 after</source>
        <translation>%1 更改后</translation>
    </message>
    <message>
        <source>Next change (Down)</source>
        <translation>下一项更改（下方向键）</translation>
    </message>
    <message>
        <source>Previous change (Up)</source>
        <translation>上一项更改（上方向键）</translation>
    </message>
    <message>
        <source>Export the C&amp;hanges…</source>
        <translation>导出更改(&amp;H)…</translation>
    </message>
    <message>
        <source>Second file (after): %1</source>
        <translation>第二个文件（更改后）：%1</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>没有任何更改。</translation>
    </message>
    <message>
        <source>only before</source>
        <translation>仅更改前</translation>
    </message>
    <message>
        <source>only after</source>
        <translation>仅更改后</translation>
    </message>
    <message>
        <source>Change %1 of %2</source>
        <translation>第 %1 项更改，共 %2 项</translation>
    </message>
    <message>
        <source>Down and Up step through the changes.</source>
        <translation>用上、下方向键逐项查看更改。</translation>
    </message>
    <message>
        <source>Export the Changes</source>
        <translation>导出更改</translation>
    </message>
    <message>
        <source>The extension of %1 does not match the chosen format.</source>
        <translation>%1 的扩展名与所选格式不符。</translation>
    </message>
    <message>
        <source>Faults: %1 (%2). Together with the bars above: %3.</source>
        <translation>故障：%1（%2）。连同上方各条：%3。</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1：%2（%3）</translation>
    </message>
    <message>
        <source>Boards: %1</source>
        <translation>板数：%1</translation>
    </message>
    <message>
        <source>Passed their first test</source>
        <translation>首次测试合格</translation>
    </message>
    <message>
        <source>Passed their latest test</source>
        <translation>最近一次测试合格</translation>
    </message>
    <message>
        <source>Time from showing the fault to its verdict</source>
        <translation>从显示故障到给出结论的时间</translation>
    </message>
    <message>
        <source>Boards that wait for a repair or a retest. They count in the final yield once they pass.</source>
        <translation>等待维修或复测的板。合格后才计入最终良率。</translation>
    </message>
    <message>
        <source>The median time from showing a fault on the screen to its verdict.</source>
        <translation>从屏幕显示故障到给出结论的时间中位数。</translation>
    </message>
    <message numerus="yes">
        <source>Yield leaves out %n board(s) from days whose lists have only failures.</source>
        <translation>
            <numerusform>良率未计入 %n 块板，其测试当天的列表只有不合格记录。</numerusform>
        </translation>
    </message>
</context>
</TS>

#include "core/testers/gats/gats_log.h"

#include "core/base/tr.h"
#include "core/testers/cell_numbers.h"
#include "core/testers/delimited/delimited_rows.h"
#include "core/testers/test_times.h"
#include "core/testers/tester_log.h"

#include <QRegularExpression>

namespace coppertrace {

namespace {

// A board's place on the panel as one number: its column in the first row, 101 for the first of the second row, and so
// on.
int gatsBoardNumber(int dut, int blockX, int blockY) {
    const auto index = [](int number) { return std::clamp(number, 1, 99) - 1; };
    return index(blockX) + index(blockY) == 0 ? index(dut) + 1
                                              : index(dut) * 10'000 + index(blockY) * 100 + index(blockX) + 1;
}

// `item` is the name of a test, such as "WRu-SHORT", and `result` a resistance or a remark.
ReportedFault gatsFault(const QString& item, const QStringList& pins, const QString& result, int line,
                        FaultList& list) {
    const auto says = [&item](const char* word) { return item.contains(word, Qt::CaseInsensitive); };
    ReportedFault fault{.detail = item, .line = line};
    if (says("SHORT") || says("OPEN")) {
        fault.kind = says("SHORT") ? FaultKind::Short : FaultKind::Open;
    } else if (says("SPARK") || says("LEAK")) {
        fault.kind = FaultKind::Leak;
    } else {
        list.warn(line, Tr::tr("The test “%1” is not known. Its fault is kept as “other”.").arg(item));
    }
    // A spreadsheet may have saved a pin as "1500.0".
    static const QRegularExpression number(R"(^(0*[1-9]\d*)(?:[.,]0+)?$)");
    for (const QString& pin : pins.filter(number)) {
        fault.ends.push_back({.point = number.match(pin).captured(1), .isFixturePin = true});
    }
    // The tester writes "M" for mega, so a bare "m" is milli.
    fault.value = parseOhms(result.endsWith('m') && !result.endsWith("ohm") ? result + "ohm" : result, '.');
    if (fault.value) {
        fault.unit = "ohm";
    } else {
        fault.detail = (item + ' ' + result).simplified();
    }
    return fault;
}

// The boards of one test of a panel, by gatsBoardNumber.
using GatsPanel = std::map<int, PendingTest>;

void finishGatsPanel(GatsPanel& panel, const TestedBoard& shared, bool isWhole, FaultList& list) {
    // A fixture that covers the whole panel calls it block 1. Only the pins can then tell the board.
    const bool numbersBoards = panel.size() > 1 || !panel.contains(1);
    for (auto& [number, test] : panel) {
        const int line = test.board.line;
        test.board = shared;
        test.board.line = line;
        if (numbersBoards) {
            test.board.testerBoard = number;
        }
        isWhole ? test.finish(TesterVerdict::Fail, "FAIL", list) : test.finishCutShort(TesterVerdict::Fail, list);
    }
    panel.clear();
}

PendingTest& gatsBoard(GatsPanel& panel, int number, int line) {
    const auto [entry, isNew] = panel.try_emplace(number);
    if (isNew) {
        entry->second.board.line = line;
    }
    return entry->second;
}

QStringList gatsHeadings(const DelimitedRow& row) {
    QStringList words;
    std::ranges::transform(row.cells, std::back_inserter(words), plainWord);
    return words.contains("blockx") && words.contains("item") && words.contains("pin1") ? words : QStringList();
}

// Null where the text has no row of headings near its top.
QChar gatsDelimiter(const QString& start) {
    for (const QChar delimiter : QString(",;\t")) {
        constexpr std::size_t rowsSearched = 10;
        if (std::ranges::any_of(splitRows(start, delimiter, rowsSearched),
                                [](const DelimitedRow& row) { return !gatsHeadings(row).isEmpty(); })) {
            return delimiter;
        }
    }
    return {};
}

class GatsTextReader {
public:
    GatsTextReader(const QByteArray& bytes, const ListOptions& options, FaultList& list)
        : m_log(bytes, options, list), m_list(list) {}

    void read() {
        static const QRegularExpression wholeDate(R"(^DATE\s*:\s*(.*\d:\d\d.*)$)");
        bool isOpen = false;
        while (const std::optional<Line> line = m_log.next()) {
            m_line = static_cast<int>(line->number);
            const QString text = toQString(trimmed(line->text));
            if (const QRegularExpressionMatch date = wholeDate.match(text); date.hasMatch()) {
                TestedBoard shared{.line = m_line};
                readTestTime(date.captured(1), DateOrder::DayFirst, m_line, shared, m_list);
                finishTest(shared, true);
                isOpen = false;
                continue;
            }
            isOpen = isOpen || !text.startsWith("===");
            if (!m_log.mayBeCut(*line) && !readLine(text) && !m_item.isEmpty()) {
                gatsBoard(m_panel, m_board, m_line).addUnknownRecord(*line);
            }
        }
        if (isOpen) {
            finishTest({.line = m_line}, false);
        }
    }

private:
    bool readLine(const QString& text) {
        static const QRegularExpression block(R"(^<<\s*BLOCK\b(?:\s*DIVXY\s*\[\s*(\d+)\s*,\s*(\d+))?)");
        static const QRegularExpression section(R"(^<<\s*(.*?)[\s-]*\b(PASS|FAIL)\s*>>)");
        static const QRegularExpression total(R"(^(.*?)\s*-\s*(PASS|FAIL)\b\s*(?:\[\s*(\d+)\s*\])?)");
        static const QRegularExpression pins(R"(^(\d+)(?:\s*-\s*(\d+))?(?:\s+(.*))?$)");
        if (const QRegularExpressionMatch place = block.match(text); place.hasMatch()) {
            m_board = gatsBoardNumber(1, place.captured(1).toInt(), place.captured(2).toInt());
            m_item.clear();
        } else if (const QRegularExpressionMatch opened = section.match(text); opened.hasMatch()) {
            noteResult(opened.captured(2));
            m_item = opened.captured(2) == "FAIL" ? opened.captured(1) : QString();
            m_faultsOfItem = 0;
        } else if (const QRegularExpressionMatch fault = pins.match(text); fault.hasMatch() && !m_item.isEmpty()) {
            gatsBoard(m_panel, m_board, m_line)
                .addFault(gatsFault(m_item, {fault.captured(1), fault.captured(2)}, fault.captured(3), m_line, m_list));
            ++m_faultsOfItem;
        } else if (const QRegularExpressionMatch closed = total.match(text); closed.hasMatch()) {
            noteResult(closed.captured(2));
            if (closed.captured(3).toInt() > std::exchange(m_faultsOfItem, 0)) {
                m_list.warn(m_line,
                            Tr::tr("The tester counts %1 faults here, but lists fewer.").arg(closed.captured(3)));
            }
            m_item.clear();
        } else {
            return text.startsWith("[Test") || text.startsWith("===");
        }
        return true;
    }

    void noteResult(const QString& word) {
        if (word == "FAIL") {
            gatsBoard(m_panel, m_board, m_line);
        }
        m_hasPass = m_hasPass || word == "PASS";
    }

    void finishTest(const TestedBoard& shared, bool isWhole) {
        if (m_panel.empty()) {
            PendingTest test;
            test.board = shared;
            isWhole ? test.finish(m_hasPass ? TesterVerdict::Pass : TesterVerdict::None, "DATE", m_list)
                    : test.finishCutShort(TesterVerdict::None, m_list);
        }
        finishGatsPanel(m_panel, shared, isWhole, m_list);
        m_board = 1;
        m_item.clear();
        m_hasPass = false;
    }

    TesterLog m_log;
    FaultList& m_list;
    int m_line = 0;
    GatsPanel m_panel;
    int m_board = 1;
    QString m_item; // the test whose failures are being listed
    int m_faultsOfItem = 0;
    bool m_hasPass = false;
};

} // namespace

bool isGatsCsv(const QByteArray& sample) {
    return !gatsDelimiter(QString::fromLatin1(sample.left(1024)).replace('\r', '\n')).isNull();
}

void readGatsCsv(const QByteArray& bytes, const ListOptions& options, FaultList& list) {
    const QString text = withLineFeeds(toQString(TesterLog(bytes, options, list).text()));
    const QChar delimiter = gatsDelimiter(text.left(1024));
    const std::vector<DelimitedRow> rows = splitRows(text, delimiter.isNull() ? ',' : delimiter);
    QStringList headings;
    GatsPanel panel;
    TestedBoard shared;
    QStringList testOfPanel;
    for (const DelimitedRow& row : rows) {
        if (QStringList found = gatsHeadings(row); !found.isEmpty()) {
            headings = std::move(found);
            continue;
        }
        if (headings.isEmpty()) {
            continue;
        }
        const auto cell = [&](const char* heading) {
            return row.cells.value(headings.indexOf(QLatin1String(heading)));
        };
        const bool isCut = &row == &rows.back() && !text.endsWith('\n') && row.cells.size() < headings.size();
        if (isCut || (cell("item").isEmpty() && cell("pin1").isEmpty())) {
            list.warn(row.line, Tr::tr("This row is cut short or not understood, and may hold a fault: %1")
                                    .arg(row.cells.join(delimiter).left(80)));
            continue;
        }
        if (const QStringList test{cell("date"), cell("lot"), cell("serial")}; test != testOfPanel) {
            finishGatsPanel(panel, shared, true, list);
            testOfPanel = test;
            shared = {.serial = cell("serial"), .panelSerial = cell("serial")};
            readTestTime(cell("date"), options.dateOrder, row.line, shared, list);
        }
        const int number = gatsBoardNumber(cell("dut").toInt(), cell("blockx").toInt(), cell("blocky").toInt());
        gatsBoard(panel, number, row.line)
            .addFault(gatsFault(cell("item"), {cell("pin1"), cell("pin2")}, cell("result"), row.line, list));
    }
    finishGatsPanel(panel, shared, true, list);
}

bool isGatsText(const QByteArray& sample) {
    const QByteArray start = sample.left(2048);
    return start.contains("<< BLOCK DIVXY") || start.contains("<< BLOCK JUDGE") ||
           (start.contains("[Test-1]") && start.contains(" FAIL >>"));
}

void readGatsText(const QByteArray& bytes, const ListOptions& options, FaultList& list) {
    GatsTextReader(bytes, options, list).read();
}

QString gatsCsvNameFor(const QString& textName) {
    static const QRegularExpression form(R"(^TestResult(-\d+-\d+)\.txt$)", QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(textName);
    return match.hasMatch() ? "NGLog" + match.captured(1) + ".csv" : QString();
}

} // namespace coppertrace

#include "core/testers/spea/spea_log.h"

#include "core/base/tr.h"
#include "core/testers/test_times.h"
#include "core/testers/tester_log.h"

#include <QRegularExpression>

namespace coppertrace {

namespace {

// Cells count from 0, the row's type included.
class SpeaRow {
public:
    explicit SpeaRow(std::string_view text) : m_cells(splitCells(text, ';')) {}

    [[nodiscard]] std::size_t width() const { return m_cells.size(); }
    [[nodiscard]] bool isOfType(std::string_view type) const { return equalsAnyCase(m_cells.front(), type); }
    [[nodiscard]] std::string_view view(std::size_t index) const {
        return index < width() ? m_cells[index] : std::string_view();
    }
    [[nodiscard]] QString operator[](std::size_t index) const { return toQString(view(index)); }

private:
    std::vector<std::string_view> m_cells;
};

// "RS[R1+R2]" and "CP[C1,2]" are parts in series or parallel. Where a count stands for the rest, the description
// names them: "CAP C1/C5 94n".
QStringList partsOfSpeaGroup(const QString& members, const QString& description) {
    static const QRegularExpression separator("[+,/]");
    static const QRegularExpression reference(R"(^[A-Za-z]+\d\w*)");
    QStringList names = members.split(separator);
    const QString listed = description.section(' ', 1, 1, QString::SectionSkipEmpty);
    if (listed.split(separator).contains(names.front())) {
        names << listed.split(separator);
    }
    QStringList parts;
    for (const QString& name : names) {
        parts << reference.match(name.trimmed()).captured();
    }
    parts.removeAll(QString());
    parts.removeDuplicates();
    return parts;
}

void readSpeaTask(const SpeaRow& row, ReportedFault& fault) {
    static const QRegularExpression link(R"(^LNK2TP\s+(.+?)(?:\s+\d+)?$)");
    static const QRegularExpression isolation(R"(^SHO\s+[A-Z]+\s+(.+?)(?:\s+\d+)?$)");
    static const QRegularExpression junction(R"(^JSCAN\s+((\S+)-\w+))");
    static const QRegularExpression group(R"(^[A-Z]{2}\[(.+)\])");
    const QString task = row[2];
    for (const QString& pin : row[12].split(' ', Qt::SkipEmptyParts)) {
        fault.ends.push_back({.point = pin, .isFixturePin = true});
    }
    if (const QRegularExpressionMatch open = link.match(task); open.hasMatch()) {
        fault.kind = FaultKind::Open;
        fault.ends.resize(std::max<std::size_t>(fault.ends.size(), 1));
        for (FaultEnd& end : fault.ends) {
            end.net = open.captured(1);
        }
    } else if (const QRegularExpressionMatch shorted = isolation.match(task); shorted.hasMatch()) {
        // The pins after the first are those that were tried, and not the other side of the short.
        fault.kind = FaultKind::Short;
        fault.ends.resize(1);
        fault.ends.front().net = shorted.captured(1);
    } else if (const QRegularExpressionMatch pin = junction.match(task); pin.hasMatch()) {
        fault.part = pin.captured(2);
        fault.ends = {{.point = pin.captured(1)}};
    } else if (const QRegularExpressionMatch members = group.match(task); members.hasMatch()) {
        const QStringList parts = partsOfSpeaGroup(members.captured(1), row[5]);
        fault.part = parts.value(0, task);
        for (const QString& part : parts.mid(1)) {
            fault.ends.push_back({.point = part});
        }
    } else if (row.isOfType("ANL") && !task.contains(' ') && !task.startsWith("SHO-")) {
        fault.part = task;
    } else {
        fault.kind = FaultKind::Other;
        fault.detail = fault.detail.startsWith(task) ? fault.detail : task + ": " + fault.detail;
    }
}

ReportedFault faultOfSpeaRow(const SpeaRow& row, int line) {
    ReportedFault fault{.kind = FaultKind::Component,
                        .value = scaledNumber(row[8]),
                        .unit = row[11],
                        .detail = (row[5] + ' ' + row[7]).simplified(),
                        .line = line,
                        .hasSpareNames = true,
                        .partMayHaveSuffix = true};
    // Beside a word such as "Automatic", the cells for limits hold something else.
    if (fault.value) {
        fault.low = scaledNumber(row[9]);
        fault.high = scaledNumber(row[10]);
    }
    readSpeaTask(row, fault);
    return fault;
}

// FORMAT, START, LOT, the results, SN, BOARDRESULT and END.
struct SpeaRun {
    TestedBoard shared;               // what its boards share
    std::map<int, PendingTest> sites; // one for each board of the panel
    std::vector<Line> unknownLines;
    QString verdict;
    bool hasStarted = false;
};

class SpeaReader {
public:
    SpeaReader(const QByteArray& bytes, const ListOptions& options, FaultList& list)
        : m_log(bytes, options, list), m_options(options), m_list(list) {}

    void read() {
        while (const std::optional<Line> line = m_log.next()) {
            m_line = static_cast<int>(line->number);
            const SpeaRow row(line->text);
            if (m_run && (row.isOfType("FORMAT") || row.isOfType("START")) && m_run->hasStarted) {
                finishRun(false);
            }
            if (!m_run) {
                m_run.emplace().shared = {.inCircuit = true, .line = m_line};
            }
            if (row.isOfType("END")) {
                m_run->verdict = m_run->verdict.isEmpty() && !m_log.mayBeCut(*line) ? row[1] : m_run->verdict;
                finishRun(true);
            } else if (!m_log.mayBeCut(*line) && !readRow(row)) {
                m_run->unknownLines.push_back(*line);
            }
        }
        if (m_run) {
            finishRun(false);
        }
    }

private:
    bool readRow(const SpeaRow& row) {
        TestedBoard& board = m_run->shared;
        if (row.isOfType("ANL") || row.isOfType("FUNC")) {
            return readResult(row);
        }
        if (row.isOfType("FORMAT")) {
            static const QHash<QChar, DateOrder> orders{
                {'m', DateOrder::MonthFirst}, {'d', DateOrder::DayFirst}, {'y', DateOrder::YearFirst}};
            const auto order = orders.constFind(row[1].toLower().append(' ').front());
            m_dateOrder = order == orders.cend() ? std::nullopt : std::optional(*order);
        } else if (row.isOfType("START")) {
            m_run->hasStarted = true;
            board.product = {row[2], {}};
            readTestTime(row[6] + ' ' + row[7], m_options.dateOrder ? m_options.dateOrder : m_dateOrder, m_line, board,
                         m_list);
        } else if (row.isOfType("SN")) {
            board.serial = row[1];
        } else if (row.isOfType("BOARDRESULT")) {
            m_run->verdict = row[1];
        } else {
            return row.isOfType("LOT");
        }
        return true;
    }

    bool readResult(const SpeaRow& row) {
        const bool failed = startsWithAnyCase(row.view(7), "FAIL");
        const std::optional<std::int64_t> site = parseInteger(row.view(1));
        if (!site || *site < 0 || *site > 9999 || (!failed && !equalsAnyCase(row.view(7), "PASS"))) {
            return false;
        }
        PendingTest& test = m_run->sites[static_cast<int>(*site)];
        // A discharge step "fails" whenever it finds a charge.
        if (!row.view(2).starts_with("DSC-") && (failed || m_hasFailedStep)) {
            m_hasFailedStep = true;
            const QString step = QStringList{row[2], row[3], row[4], row[5]}.join(';');
            test.addStep(step, failed ? std::optional(faultOfSpeaRow(row, m_line)) : std::nullopt);
        }
        return true;
    }

    void finishRun(bool isWhole) {
        const TesterVerdict verdict = testerVerdictOf(m_run->verdict);
        std::map<int, PendingTest>& sites = m_run->sites;
        const bool isPanel = sites.size() > 1 || (!sites.empty() && sites.begin()->first > 1);
        // The verdict is the whole run's. Of a failed panel, it says nothing of the boards that have no failing row.
        const auto isClean = [](const auto& site) { return !site.second.hasFaults(); };
        if (verdict == TesterVerdict::Fail && !std::ranges::all_of(sites, isClean) &&
            std::erase_if(sites, isClean) > 0) {
            m_list.warn(m_run->shared.line,
                        Tr::tr("This panel failed, so its boards without a fault do not count as passed."));
        }
        if (sites.empty()) {
            sites[1];
        }
        for (const Line& line : m_run->unknownLines) {
            sites.begin()->second.addUnknownRecord(line);
        }
        for (auto& [site, test] : sites) {
            test.board = m_run->shared;
            if (isPanel) {
                test.board.testerBoard = site;
                test.board.panelSerial = test.board.serial;
            }
            isWhole ? test.finish(verdict, m_run->verdict, m_list) : test.finishCutShort(verdict, m_list);
        }
        m_run.reset();
        m_hasFailedStep = false;
    }

    TesterLog m_log;
    const ListOptions& m_options;
    FaultList& m_list;
    int m_line = 0;
    std::optional<DateOrder> m_dateOrder;
    std::optional<SpeaRun> m_run;
    bool m_hasFailedStep = false; // until then, a passing row can be no retry
};

} // namespace

bool isSpeaLog(const QByteArray& sample) {
    static const QRegularExpression start(
        R"((?:\A|[\r\n])\s*(?:FORMAT;[mdy]{4}|(?:FORMAT|START);[\s\S]*?[\r\n](?:ANL|FUNC|LOT|BOARDRESULT);))");
    return start.match(QString::fromLatin1(sample.left(4096))).hasMatch();
}

void readSpeaLog(const QByteArray& bytes, const ListOptions& options, FaultList& list) {
    SpeaReader(bytes, options, list).read();
}

} // namespace coppertrace

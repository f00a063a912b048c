#include "core/base/tr.h"
#include "core/testers/takaya/takaya_log.h"
#include "core/testers/takaya/takaya_steps.h"
#include "core/testers/test_times.h"

#include <QRegularExpression>

namespace coppertrace {

namespace {

// The text between the stars of "* PASS *" or "* GROUP No.2   *"; empty for any other line.
std::string_view starredText(std::string_view line) {
    line = trimmed(line);
    return line.size() > 2 && line.front() == '*' && line.back() == '*' ? trimmed(line.substr(1, line.size() - 2))
                                                                        : std::string_view();
}

QString afterColon(std::string_view line) {
    return toQString(trimmed(line.substr(std::min(line.find(':'), line.size() - 1) + 1)));
}

// A run is "@", a header, "@", its groups, and "@". A group is one board of the panel.
class AtdReader {
public:
    AtdReader(const QByteArray& bytes, const ListOptions& options, FaultList& list)
        : m_log(bytes, options, list), m_options(options), m_list(list) {}

    void read() {
        while (const std::optional<Line> line = m_log.next()) {
            m_line = static_cast<int>(line->number);
            if (trimmed(line->text) == "@") {
                readMark();
            } else if (m_place == Place::Header) {
                readHeaderLine(trimmed(line->text));
            } else if (m_place == Place::Outside) {
                m_list.warn(
                    m_line,
                    Tr::tr("This line belongs to no test, and is left out: %1").arg(excerptForMessage(line->text)));
            } else if (!m_log.mayBeCut(*line)) {
                readGroupLine(*line);
            }
        }
        if (m_place != Place::Outside) {
            finishGroup(false);
        }
    }

private:
    enum class Place : std::uint8_t { Outside, Header, Groups };

    void readMark() {
        if (m_place == Place::Header) {
            m_place = Place::Groups;
            return;
        }
        // A verdict follows only the mark that opens a run. The run before it may never have been closed.
        const std::optional<Line> next = m_log.peek();
        const bool opensRun = m_place == Place::Outside || (next && !starredText(next->text).empty());
        if (m_place == Place::Groups) {
            finishGroup(!opensRun);
        }
        m_place = opensRun ? Place::Header : Place::Outside;
        m_run = {.inCircuit = true, .line = m_line};
        m_runVerdict.clear();
    }

    void readHeaderLine(std::string_view line) {
        if (const std::string_view starred = starredText(line); !starred.empty()) {
            m_runVerdict = toQString(starred);
        } else if (startsWithAnyCase(line, "Model")) {
            static const QRegularExpression suffix(R"(\.SW\w{0,3}$)", QRegularExpression::CaseInsensitiveOption);
            m_run.product.name = fileNameIn(afterColon(line)).remove(suffix);
        } else if (startsWithAnyCase(line, "DATE") && m_log.peek()) {
            const QString text = toQString(line.substr(std::min(line.find_first_of("0123456789"), line.size())));
            readTestTime(text, m_options.dateOrder ? *m_options.dateOrder : orderOfDate(text), m_line, m_run, m_list);
        } else if (startsWithAnyCase(line, "Serial No")) {
            m_run.serial = serialIn(line);
        }
    }

    // Dates are day first, but some testers write "26/01/30" for 30 January 2026. The file's own time tells them apart:
    // no test is later than its log, and most logs are fresh.
    DateOrder orderOfDate(const QString& text) {
        const std::vector<QDateTime> dayFirst = readingsOfTime(text, DateOrder::DayFirst);
        const std::vector<QDateTime> yearFirst = readingsOfTime(text, DateOrder::YearFirst);
        if (dayFirst.empty() || yearFirst.empty() || dayFirst == yearFirst) {
            return dayFirst.empty() ? DateOrder::YearFirst : DateOrder::DayFirst;
        }
        constexpr qint64 freshDays = 90;
        const QDateTime written = m_list.modified.isValid() ? m_list.modified : QDateTime::currentDateTime();
        const auto isPossible = [&written](const QDateTime& time) { return time.daysTo(written) >= -1; };
        const auto isFresh = [&](const QDateTime& time) {
            return isPossible(time) && time.daysTo(written) <= freshDays;
        };
        if (isPossible(dayFirst[0]) != isPossible(yearFirst[0])) {
            m_dateOrder = isPossible(dayFirst[0]) ? DateOrder::DayFirst : DateOrder::YearFirst;
        } else if (isFresh(dayFirst[0]) != isFresh(yearFirst[0])) {
            m_dateOrder = isFresh(dayFirst[0]) ? DateOrder::DayFirst : DateOrder::YearFirst;
        } else if (!m_dateOrder) {
            m_dateOrder = DateOrder::DayFirst;
            m_list.warn(
                m_line,
                Tr::tr("The date “%1” was taken as %2. If the tester writes the year first, give --date-order ymd.")
                    .arg(text, dayFirst[0].date().toString(Qt::ISODate)));
        }
        return *m_dateOrder;
    }

    // Some sites add the operators in brackets.
    static QString serialIn(std::string_view line) {
        static const QRegularExpression operators(R"(\s+\([^()]*\)$)");
        return afterColon(line).remove(operators);
    }

    void readGroupLine(const Line& line) {
        const std::string_view text = trimmed(line.text);
        const std::string_view starred = starredText(text);
        if (startsWithAnyCase(starred, "GROUP")) {
            if (m_group) {
                finishGroup(true);
            }
            startGroup();
            m_verdict.clear();
            static const QRegularExpression number(R"(\d{1,6})");
            if (const QString digits = number.match(toQString(starred)).captured(); !digits.isEmpty()) {
                m_group->board.testerBoard = digits.toInt();
            }
            return;
        }
        if (!m_group) {
            startGroup();
        }
        if (!starred.empty()) {
            m_verdict = toQString(starred);
        } else if (startsWithAnyCase(text, "Serial No")) {
            m_group->board.serial = serialIn(text);
        } else if (!text.starts_with("D.T:")) {
            readStepRow(line);
        }
    }

    void readStepRow(const Line& line) {
        if (!isDigit(trimmed(line.text).front())) {
            if (std::optional<TakayaColumns> columns = TakayaColumns::fromHeadings(line.text, '\t')) {
                m_columns = std::move(columns);
                return;
            }
        }
        std::optional<TakayaStep> step = m_columns ? m_columns->stepIn(line.text) : std::nullopt;
        step = step ? step : quotedTakayaStep(line.text);
        if (step) {
            addTakayaStep(*step, m_line, *m_group);
        } else {
            m_group->addUnknownRecord(line);
        }
    }

    // A run with no group line is one board.
    void startGroup() {
        m_group.emplace();
        m_group->board = m_run;
        m_group->board.line = m_line;
        m_verdict = m_runVerdict;
    }

    void finishGroup(bool isWhole) {
        if (!m_group) {
            startGroup();
        }
        TestedBoard& board = m_group->board;
        // The panel has no serial of its own, so it goes by that of its first board.
        m_run.panelSerial = m_run.panelSerial.isEmpty() ? board.serial : m_run.panelSerial;
        board.panelSerial = m_run.panelSerial;
        const std::size_t before = m_list.boards.size();
        if (isWhole) {
            m_group->finish(testerVerdictOf(m_verdict), m_verdict, m_list);
        } else {
            m_group->finishCutShort(testerVerdictOf(m_verdict), m_list);
        }
        m_programs.noteResult(m_run.product.name, before, m_list);
        m_group.reset();
    }

    TesterLog m_log;
    const ListOptions& m_options;
    FaultList& m_list;
    int m_line = 0;
    Place m_place = Place::Outside;
    TestedBoard m_run; // what the run's boards share
    QString m_runVerdict;
    std::optional<DateOrder> m_dateOrder;
    std::optional<PendingTest> m_group;
    QString m_verdict;
    std::optional<TakayaColumns> m_columns;
    TakayaPrograms m_programs;
};

} // namespace

bool isTakayaAtd(const QByteArray& sample) {
    static const QRegularExpression start(R"(\A\s*@\s+\* ?[A-Za-z][A-Za-z -]* ?\*)");
    return start.match(QString::fromLatin1(sample.left(256))).hasMatch();
}

void readTakayaAtd(const QByteArray& bytes, const ListOptions& options, FaultList& list) {
    AtdReader(bytes, options, list).read();
}

} // namespace coppertrace

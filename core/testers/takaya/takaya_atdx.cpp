#include "core/testers/takaya/takaya_log.h"
#include "core/testers/takaya/takaya_steps.h"
#include "core/testers/test_times.h"

#include <QRegularExpression>

namespace coppertrace {

namespace {

// Each board has a main header, a group header, a row of headings and its steps. Nothing marks its end.
class AtdxReader {
public:
    AtdxReader(const QByteArray& bytes, const ListOptions& options, FaultList& list)
        : m_log(bytes, options, list), m_options(options), m_list(list) {}

    void read() {
        bool endsInLine = false;
        while (const std::optional<Line> line = m_log.next()) {
            const std::string_view text = trimmed(line->text);
            m_line = static_cast<int>(line->number);
            if (text.starts_with('#') || text.starts_with("\xEF\xBB\xBF#")) {
                readHeaderMark(text);
            } else if (m_test && readStepRow(*line)) {
                continue;
            } else if (m_log.mayBeCut(*line)) {
                endsInLine = true;
            } else if (!readHeaderLine(text) && m_test) {
                m_test->addUnknownRecord(*line);
            }
        }
        if (!m_test) {
            m_test.emplace().board.line = m_line;
        }
        finishTest(!endsInLine && !m_steps.empty() && !hasFewerStepsThanBefore());
    }

private:
    using StepName = std::pair<std::string_view, std::string_view>;

    void readHeaderMark(std::string_view text) {
        if (m_test) {
            finishTest(true);
        }
        if (containsAnyCase(text, "Main header")) {
            m_header = {.inCircuit = true};
        }
    }

    bool readHeaderLine(std::string_view text) {
        const QString value = toQString(text).section(':', 1).trimmed();
        if (startsWithAnyCase(text, "Group No")) {
            startTest(value);
        } else if (m_test) {
            return text.starts_with("---");
        } else if (startsWithAnyCase(text, "Model")) {
            m_header.product.name = value;
        } else if (startsWithAnyCase(text, "Serial")) {
            m_header.serial = m_header.panelSerial = value;
        } else if (startsWithAnyCase(text, "Test Date")) {
            readTestTime(value, m_options.dateOrder.value_or(DateOrder::DayFirst), m_line, m_header, m_list);
        }
        return true;
    }

    // From "2 Side: A FAIL".
    void startTest(const QString& group) {
        static const QRegularExpression form(R"(^(\d{1,6})?\s*(?:Side\s*:\s*(\S*)\s)?(.*)$)",
                                             QRegularExpression::CaseInsensitiveOption);
        if (m_test) {
            finishTest(true);
        }
        const QRegularExpressionMatch match = form.match(group);
        m_test.emplace().board = m_header;
        m_test->board.line = m_line;
        if (!match.captured(1).isEmpty()) {
            m_test->board.testerBoard = match.captured(1).toInt();
        }
        m_program = (m_header.product.name + ' ' + match.captured(2)).trimmed();
        m_verdict = match.captured(3).trimmed();
    }

    bool readStepRow(const Line& line) {
        if (!isDigit(trimmed(line.text).front())) {
            for (const char delimiter : {';', '\t', ','}) {
                if (std::optional<TakayaColumns> columns = TakayaColumns::fromHeadings(line.text, delimiter)) {
                    m_columns = std::move(columns);
                    return true;
                }
            }
        }
        const std::optional<TakayaStep> step = m_columns ? m_columns->stepIn(line.text) : std::nullopt;
        if (step) {
            addTakayaStep(*step, m_line, *m_test);
            m_steps.emplace_back(step->part, step->value);
        }
        return step.has_value();
    }

    // A log cut at a line's end shows it only by an earlier board, which went on after the same steps.
    [[nodiscard]] bool hasFewerStepsThanBefore() const {
        const auto earlier = m_longestRuns.find(m_program);
        return earlier != m_longestRuns.end() && earlier->second.size() > m_steps.size() &&
               std::equal(m_steps.begin(), m_steps.end(), earlier->second.begin());
    }

    void finishTest(bool isWhole) {
        const std::size_t before = m_list.boards.size();
        if (isWhole) {
            m_test->finish(testerVerdictOf(m_verdict), m_verdict, m_list);
        } else {
            m_test->finishCutShort(testerVerdictOf(m_verdict), m_list);
        }
        m_programs.noteResult(m_program, before, m_list);
        if (std::vector<StepName>& longest = m_longestRuns[m_program]; m_steps.size() >= longest.size()) {
            longest.swap(m_steps);
        }
        m_steps.clear();
        m_verdict.clear();
        m_test.reset();
    }

    TesterLog m_log;
    const ListOptions& m_options;
    FaultList& m_list;
    int m_line = 0;
    TestedBoard m_header{.inCircuit = true};
    std::optional<PendingTest> m_test;
    QString m_program;
    QString m_verdict;
    std::optional<TakayaColumns> m_columns;
    std::vector<StepName> m_steps;
    std::map<QString, std::vector<StepName>> m_longestRuns; // by program
    TakayaPrograms m_programs;
};

} // namespace

bool isTakayaAtdx(const QByteArray& sample) {
    const QByteArray start = sample.left(256).replace("\xEF\xBB\xBF", "").trimmed();
    return start.startsWith("###") && containsAnyCase(viewOf(start), "Main header");
}

void readTakayaAtdx(const QByteArray& bytes, const ListOptions& options, FaultList& list) {
    AtdxReader(bytes, options, list).read();
}

} // namespace coppertrace

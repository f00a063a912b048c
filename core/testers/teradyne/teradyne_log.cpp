#include "core/testers/teradyne/teradyne_log.h"

#include "core/base/tr.h"
#include "core/testers/record_issue.h"
#include "core/testers/test_times.h"
#include "core/testers/tester_log.h"

#include <QRegularExpression>

namespace coppertrace {

namespace {

// "M" is milli, and "MEG" is mega.
std::optional<double> teradyneNumber(const QString& text) {
    static const QRegularExpression form(R"(^\s*(.*?)(MEG|[PNUMKG])?\s*$)");
    static const QHash<QString, int> exponents{{"P", -12}, {"N", -9},  {"U", -6}, {"M", -3},
                                               {"K", 3},   {"MEG", 6}, {"G", 9}};
    const QRegularExpressionMatch match = form.match(text);
    return scaledNumber(match.captured(1), exponents.value(match.captured(2)));
}

QString teradyneUnit(const QString& type) {
    static const QHash<QString, QString> units{{"R", "ohm"}, {"RS", "ohm"}, {"RP", "ohm"}, {"CS", "F"},
                                               {"CP", "F"},  {"LS", "H"},   {"LP", "H"},   {"V", "V"}};
    return units.value(type);
}

// One event a line, told by its first character.
class TeradyneReader {
public:
    TeradyneReader(const QByteArray& bytes, const ListOptions& options, FaultList& list)
        : m_log(bytes, options, list), m_list(list) {}

    void read() {
        while (const std::optional<Line> line = m_log.next()) {
            m_line = static_cast<int>(line->number);
            const QString text = toQString(trimmed(line->text));
            if (text.front() == '@' && m_log.mayBeCut(*line)) {
                dropOpenTest();
                m_test.emplace().board.line = m_line;
            } else if (!readEvent(text) && m_test && !readNails(text) && !readMeasurement(text)) {
                m_test->addUnknownRecord(*line);
            }
        }
        dropOpenTest();
    }

private:
    bool readEvent(const QString& text) {
        static const QRegularExpression program(R"(^(.*)\.obc\[)", QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression start(R"(^@\s*(\S+\s+\d+:[\d:]+)?\s*(?:SN\b\s*(.*))?)");
        static const QRegularExpression verdict(R"(^["/]\s*\d{1,2}-[A-Za-z]{3}-|^[?*&!])");
        if (text.front() == '@') {
            dropOpenTest();
            const QRegularExpressionMatch match = start.match(text);
            m_test.emplace().board = {
                .serial = match.captured(2), .product = m_product, .inCircuit = true, .line = m_line};
            readTestTime(match.captured(1).isEmpty() ? text : match.captured(1), DateOrder::DayFirst, m_line,
                         m_test->board, m_list);
        } else if (verdict.match(text).hasMatch()) {
            if (m_test) {
                m_test->finish(text.front() == '"'   ? TesterVerdict::Pass
                               : text.front() == '/' ? TesterVerdict::Fail
                                                     : TesterVerdict::None,
                               text.simplified(), m_list);
                m_test.reset();
            } else if (text.front() == '/') {
                m_list.warn(m_line, Tr::tr("A failed test ends here, but its start is missing. It is left out."));
            }
        } else if (const QRegularExpressionMatch loaded = program.match(text); loaded.hasMatch()) {
            dropOpenTest();
            m_product.name = fileNameIn(loaded.captured(1));
        } else if (text.front() == ']') {
            dropOpenTest();
        } else {
            return false;
        }
        return true;
    }

    // The verdict comes last, and may yet be an abort, so the faults of an unfinished test are not kept.
    void dropOpenTest() {
        if (m_test) {
            m_test->finishCutShort(TesterVerdict::None, m_list);
            m_test.reset();
        }
    }

    // Such as "(O 397,398,". A list that ends in "+" has more nails than the log shows.
    bool readNails(const QString& text) {
        static const QRegularExpression form(R"(^\(([OSFBC])\s+([\d,\s]*\d[,\s]*)\+?\)?$)");
        static const QRegularExpression separator(R"([,\s]+)");
        const QRegularExpressionMatch match = form.match(text);
        if (!match.hasMatch()) {
            return false;
        }
        const QString letter = match.captured(1);
        ReportedFault fault{.kind = letter == "O"   ? FaultKind::Open
                                    : letter == "S" ? FaultKind::Short
                                                    : FaultKind::Other,
                            .detail = text,
                            .line = m_line};
        if (letter == "F") {
            fault.doubt = storedRecordIssue(RecordIssue::NoContact);
        } else {
            for (const QString& nail : match.captured(2).split(separator, Qt::SkipEmptyParts)) {
                fault.ends.push_back({.point = nail, .isFixturePin = true});
            }
        }
        m_test->addStep(text, std::move(fault));
        return true;
    }

    // Such as "R508=100.2K(92.9K,105.1K)R". "=" is a pass, "#" is not judged, and the other marks fail.
    bool readMeasurement(const QString& text) {
        static const QRegularExpression form(
            R"(^([^=#<>%(\s]+)\s*([=#<>%])\s*([-+]?[\d.]+(?:E[-+]?\d+)?(?:MEG|[PNUMKG])?)?(?:\(([^,()]*),([^,()]*)\))?([A-Z]{1,2}\b)?(.*)$)");
        const QRegularExpressionMatch match = form.match(text);
        if (!match.hasMatch() || match.captured(2) == "#") {
            return match.hasMatch();
        }
        // One name may cover several measurements, which differ in their limits. The same again is a retry.
        const QString step =
            QStringList{match.captured(1), match.captured(4), match.captured(5), match.captured(6)}.join(' ');
        if (match.captured(2) == "=") {
            m_test->forgetStep(step);
            return true;
        }
        const QString name = match.captured(1);
        m_test->addStep(
            step,
            ReportedFault{.kind = FaultKind::Component,
                          .part = name,
                          .value = teradyneNumber(match.captured(3)),
                          .low = teradyneNumber(match.captured(4)),
                          .high = teradyneNumber(match.captured(5)),
                          .unit = teradyneUnit(match.captured(6)),
                          .detail = ((name.contains('_') ? name : QString()) + ' ' + match.captured(7)).simplified(),
                          .line = m_line,
                          .partMayHaveSuffix = true});
        return true;
    }

    TesterLog m_log;
    FaultList& m_list;
    int m_line = 0;
    Product m_product;
    std::optional<PendingTest> m_test;
};

} // namespace

bool isTeradyneLog(const QByteArray& sample) {
    static const QRegularExpression event(R"((?:\.obc\[|(?:\A|[\r\n])@)\d{1,2}-[A-Z]{3}-\d{2,4} +\d)",
                                          QRegularExpression::CaseInsensitiveOption);
    return event.match(QString::fromLatin1(sample.left(4096))).hasMatch();
}

void readTeradyneLog(const QByteArray& bytes, const ListOptions& options, FaultList& list) {
    TeradyneReader(bytes, options, list).read();
}

} // namespace coppertrace

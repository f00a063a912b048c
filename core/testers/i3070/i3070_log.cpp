#include "core/testers/i3070/i3070_log.h"

#include "core/input/text_decoding.h"
#include "core/testers/i3070/i3070_records.h"
#include "core/testers/record_issue.h"
#include "core/testers/test_times.h"
#include "core/testers/tester_log.h"

#include <QRegularExpression>

#include <cmath>
#include <functional>

namespace coppertrace {

namespace {

constexpr int analogAborted = 11;
constexpr int shortsLearnt = 20;

std::optional<int> integerField(const I3070Record& record, qsizetype index) {
    bool valid = false;
    const int number = record.fields.value(index).toInt(&valid, 10);
    return valid ? std::optional(number) : std::nullopt;
}

// Nothing for 9.999999E+99, which stands for no limit and for a reading out of range.
std::optional<double> realField(const I3070Record& record, qsizetype index) {
    bool valid = false;
    const double number = record.fields.value(index).toDouble(&valid);
    return valid && std::abs(number) < 1e99 ? std::optional(number) : std::nullopt;
}

QString unitOfTest(const QByteArray& prefix) {
    static const std::map<QByteArray, QString> units{{"@A-RES", "ohm"}, {"@A-JUM", "ohm"}, {"@A-FUS", "ohm"},
                                                     {"@A-POT", "ohm"}, {"@A-SWI", "ohm"}, {"@A-CAP", "F"},
                                                     {"@A-IND", "H"},   {"@A-DIO", "V"},   {"@A-ZEN", "V"}};
    const auto found = units.find(prefix);
    return found == units.end() ? QString() : found->second;
}

// Statuses 3, 11 to 13 and 80 to 89 are a learning run, trouble with the handler or the barcode, and aborts. Those
// from 90 on are the site's own, and fail only where a test did.
TesterVerdict verdictOfStatus(std::optional<int> status, bool hasFaults) {
    if (!status || *status < 0 || *status >= 90) {
        return hasFaults ? TesterVerdict::Fail : TesterVerdict::None;
    }
    if (*status == 3 || (*status >= 11 && *status <= 13) || *status >= 80) {
        return TesterVerdict::None;
    }
    return *status == 0 ? TesterVerdict::Pass : TesterVerdict::Fail;
}

bool isKnownRecord(const QByteArray& prefix) {
    static const QByteArrayList known{"@BLOCK", "@BS-CON", "@BS-O", "@BS-S", "@D-T",  "@DPIN",
                                      "@LIM2",  "@LIM3",   "@NODE", "@PF",   "@PIN",  "@RPT",
                                      "@TJET",  "@TS",     "@TS-D", "@TS-O", "@TS-P", "@TS-S"};
    return prefix.startsWith("@A-") || known.contains(prefix);
}

// The first of each pair of items, from a list or from plain fields.
QByteArrayList firstOfPairs(const QByteArrayList& items) {
    QByteArrayList firsts;
    for (qsizetype index = 0; index < items.size(); index += 2) {
        firsts << items[index];
    }
    return firsts;
}

class I3070Reader {
public:
    I3070Reader(const std::function<QString(const QByteArray&)>& decode, FaultList& list)
        : m_decode(decode), m_list(list) {}

    void read(const std::vector<I3070Record>& records) {
        for (const I3070Record& record : records) {
            visit(record);
        }
        finishBoard();
    }

private:
    [[nodiscard]] QString text(const I3070Record& record, qsizetype index) const {
        return m_decode(record.fields.value(index));
    }

    // Without the "N%" that numbers its board.
    QString nameIn(const QByteArray& field, ReportedFault& fault) {
        static const QRegularExpression numbered(R"(^(\d{1,6})%)");
        const QString name = m_decode(field);
        const QRegularExpressionMatch match = numbered.match(name);
        if (match.hasMatch()) {
            const int number = match.captured(1).toInt();
            m_test->board.testerBoard = m_test->board.testerBoard.value_or(number);
            if (number != m_test->board.testerBoard) {
                fault.doubt = storedRecordIssue(RecordIssue::OtherBoard, name);
            }
        }
        return name.mid(match.hasMatch() ? match.capturedLength() : 0);
    }

    void addNode(const QByteArray& field, ReportedFault& fault) {
        if (!field.isEmpty()) {
            fault.ends.push_back({.net = nameIn(field, fault)});
        }
    }

    // A test is named "refdes" or "refdes%subtest".
    ReportedFault faultOfTest(const I3070Record& record, const QByteArray& testName) {
        ReportedFault fault{.kind = FaultKind::Component, .line = record.line};
        const QString name = nameIn(testName, fault);
        fault.part = name.section('%', 0, 0);
        fault.detail = name.section('%', 1);
        return fault;
    }

    void add(ReportedFault fault, const I3070Record& record) {
        if (record.endsEarly) {
            return;
        }
        const auto isCut = [](const I3070Record& each) { return each.fieldsCut; };
        if (isCut(record) || std::ranges::any_of(record.children, isCut)) {
            fault.doubt = storedRecordIssue(RecordIssue::DamagedRecord);
        }
        m_test->addFault(std::move(fault), m_step);
        ++m_failures;
    }

    void visit(const I3070Record& record) {
        if (record.prefix == "@BATCH" || record.prefix == "@BTEST") {
            finishBoard();
            if (record.prefix == "@BATCH") {
                m_product = {text(record, 0), text(record, 1)};
            } else {
                startBoard(record);
            }
            for (const I3070Record& child : record.children) {
                visit(child);
            }
        } else if (m_test) {
            m_endsEarly = m_endsEarly || record.endsEarly;
            noteUnknownRecords(record);
            visitTest(record, {});
        }
    }

    void noteUnknownRecords(const I3070Record& record) {
        if (isKnownRecord(record.prefix)) {
            std::ranges::for_each(record.children, [this](const I3070Record& child) { noteUnknownRecords(child); });
        } else if (!record.endsEarly) {
            const QByteArray start = (QByteArrayList{record.prefix} + record.fields).join('|');
            m_test->addUnknownRecord(record.line, excerptForMessage(viewOf(start)));
        }
    }

    // A test that comes again under the same names is a retry, and only its last result stands.
    void startStep(const I3070Record& record, const QByteArray& name, const QByteArray& subtest = {}) {
        m_step = name.isEmpty() || record.endsEarly ? QString()
                                                    : QString::fromLatin1(record.prefix + '|' + name + '|' + subtest);
        m_test->forgetStep(m_step);
    }

    void visitTest(const I3070Record& record, const QByteArray& block) {
        const QByteArray& prefix = record.prefix;
        if (prefix == "@BLOCK") {
            readBlock(record);
        } else if (prefix == "@TS" && integerField(record, 0) != shortsLearnt) {
            readGroup(record, 0, 4);
        } else if (prefix == "@BS-CON") {
            readGroup(record, 1, 0);
        } else if (prefix == "@TS-S") {
            readShort(record);
        } else if (prefix == "@TS-O") {
            ReportedFault fault{.kind = FaultKind::Open, .line = record.line};
            addNode(record.fields.value(0), fault);
            addNode(record.fields.value(1), fault);
            add(std::move(fault), record);
        } else if (prefix == "@BS-S") {
            readBoundaryShort(record);
        } else if (prefix == "@BS-O") {
            readBoundaryOpen(record);
        } else if (prefix.startsWith("@A-")) {
            startStep(record, block, record.fields.value(2));
            readAnalog(record, block);
        } else if (prefix == "@TJET" || prefix == "@D-T") {
            const QByteArray name = record.fields.value(prefix == "@TJET" ? 2 : 4, block);
            const int status = integerField(record, 0).value_or(0);
            startStep(record, name);
            // Any other status of TestJet is a test that was not completed.
            if (prefix == "@TJET" ? status == 1 : status != 0) {
                readFailedPins(record, name);
            }
        } else if (prefix == "@PF") {
            startStep(record, record.fields.value(0));
            if (integerField(record, 1).value_or(0) != 0) {
                readContact(record);
            }
        }
    }

    // A failed block is a fault itself only where none of its tests failed. Its status stays after a retry that passed.
    void readBlock(const I3070Record& record) {
        const QByteArray name = record.fields.value(0);
        const int before = m_failures;
        for (const I3070Record& child : record.children) {
            m_step.clear();
            visitTest(child, name);
        }
        startStep(record, name);
        const int status = integerField(record, 1).value_or(0);
        if (status != 0 && status != analogAborted && m_failures == before) {
            add(faultOfTest(record, name), record);
        }
        m_step.clear();
    }

    // A test of shorts and opens, by the fixture or by boundary scan.
    void readGroup(const I3070Record& record, qsizetype statusField, qsizetype nameField) {
        startStep(record, record.fields.value(nameField));
        const int before = m_failures;
        for (const I3070Record& child : record.children) {
            visitTest(child, {});
        }
        if (integerField(record, statusField).value_or(0) != 0 && m_failures == before) {
            add({.detail = m_decode(record.prefix) + ' ' + text(record, nameField), .line = record.line}, record);
        }
    }

    // Its first field is the cause, such as "S" for a short, and its nets follow in a @NODE record.
    void readBoundaryShort(const I3070Record& record) {
        ReportedFault fault{.kind = FaultKind::Short, .detail = "@BS-S " + text(record, 0), .line = record.line};
        QByteArrayList nodes = record.lists.value(0, record.fields.mid(1));
        for (const I3070Record& child : record.children) {
            if (child.prefix == "@NODE") {
                nodes << child.lists.value(0, child.fields);
            }
        }
        for (const QByteArray& node : nodes) {
            addNode(node, fault);
        }
        add(std::move(fault), record);
    }

    // A device and its pin, and perhaps those of the other end.
    void readBoundaryOpen(const I3070Record& record) {
        ReportedFault fault{.kind = FaultKind::Open, .detail = "@BS-O", .line = record.line};
        for (const qsizetype field : {0, 2}) {
            const QString device = nameIn(record.fields.value(field), fault);
            if (!device.isEmpty()) {
                fault.ends.push_back({.point = device + '-' + text(record, field + 1)});
            }
        }
        add(std::move(fault), record);
    }

    void readShort(const I3070Record& record) {
        ReportedFault fault{.kind = FaultKind::Short, .line = record.line};
        addNode(record.fields.value(2), fault);
        for (const I3070Record& child : record.children) {
            if (child.prefix == "@TS-D") {
                for (const QByteArray& node : firstOfPairs(child.lists.value(0, child.fields))) {
                    addNode(node, fault);
                }
            } else if (child.prefix == "@TS-P") {
                fault.detail = "phantom";
            }
        }
        add(std::move(fault), record);
    }

    void readAnalog(const I3070Record& record, const QByteArray& block) {
        const int status = integerField(record, 0).value_or(0);
        if (status == 0 || status == analogAborted) {
            return;
        }
        ReportedFault fault = faultOfTest(record, block);
        fault.detail = (fault.detail + ' ' + text(record, 2)).trimmed();
        fault.value = realField(record, 1);
        fault.unit = unitOfTest(record.prefix);
        for (const I3070Record& limits : record.children) {
            if (limits.prefix == "@LIM2" || limits.prefix == "@LIM3") {
                const int high = limits.prefix == "@LIM2" ? 0 : 1;
                fault.high = realField(limits, high);
                fault.low = realField(limits, high + 1);
            }
        }
        add(std::move(fault), record);
    }

    void readFailedPins(const I3070Record& record, const QByteArray& testName) {
        ReportedFault fault = faultOfTest(record, testName);
        for (const I3070Record& pins : record.children) {
            if (pins.prefix != "@DPIN") {
                continue;
            }
            if (!pins.fields.value(0).isEmpty()) {
                fault.part = nameIn(pins.fields[0], fault).section('%', 0, 0);
            }
            const QByteArrayList items = pins.lists.value(0, pins.fields.mid(1));
            for (qsizetype index = 0; index < items.size(); index += 2) {
                const QString pin = m_decode(items.value(index + 1));
                const FaultEnd end{nameIn(items[index], fault), pin.isEmpty() ? QString() : fault.part + '-' + pin};
                if (end != FaultEnd()) {
                    fault.ends.push_back(end);
                }
            }
        }
        add(std::move(fault), record);
    }

    void readContact(const I3070Record& record) {
        QByteArrayList positions;
        for (const I3070Record& pins : record.children) {
            if (pins.prefix == "@PIN") {
                positions << pins.lists.value(0, pins.fields);
            }
        }
        add({.detail = ("@PF " + m_decode(positions.join(' '))).trimmed(),
             .doubt = storedRecordIssue(RecordIssue::NoContact),
             .line = record.line},
            record);
    }

    void startBoard(const I3070Record& record) {
        m_test.emplace().board = {.serial = text(record, 0),
                                  .panelSerial = text(record, 12),
                                  .product = m_product,
                                  .testerBoard = integerField(record, 11),
                                  .inCircuit = true,
                                  .line = record.line};
        m_status = integerField(record, 1);
        m_endsEarly = record.endsEarly || record.fieldsCut;
        readTestTime(text(record, 2), DateOrder::YearFirst, record.line, m_test->board, m_list);
    }

    void finishBoard() {
        std::optional<PendingTest> test = std::exchange(m_test, std::nullopt);
        if (!test) {
            return;
        }
        const TesterVerdict verdict = verdictOfStatus(m_status, test->hasFaults());
        if (!m_endsEarly) {
            test->finish(verdict, "@BTEST " + (m_status ? QString::number(*m_status) : "?"), m_list);
        } else if (verdict == TesterVerdict::Fail) {
            test->keepFaultsOnly(m_list);
        }
    }

    const std::function<QString(const QByteArray&)>& m_decode;
    FaultList& m_list;
    Product m_product;
    std::optional<PendingTest> m_test;
    QString m_step;     // that the next fault belongs to; empty where it has no name
    int m_failures = 0; // so far, with those that a retry has replaced
    std::optional<int> m_status;
    bool m_endsEarly = false;
};

} // namespace

bool isI3070Log(const QByteArray& sample) {
    const QByteArray head = sample.left(8192).toUpper();
    return head.contains("{@BATCH") || head.contains("{@BTEST");
}

void readI3070Log(const QByteArray& bytes, const ListOptions& options, FaultList& list) {
    const QString& encoding = options.encoding;
    const DecodedText decoded = decodeText(bytes, encoding, Tidying::EndsOnly);
    list.encoding = decoded.guessed ? "ISO-8859-1" : decoded.encoding;
    // The log counts its texts in the tester's own bytes, which were never UTF-16. So each field is decoded alone.
    const bool recoded = list.encoding.startsWith("UTF", Qt::CaseInsensitive);
    const std::function<QString(const QByteArray&)> decode = [&](const QByteArray& field) {
        if (recoded || (decoded.guessed && field.isValidUtf8())) {
            return QString::fromUtf8(field);
        }
        return decoded.guessed ? QString::fromLatin1(field) : QString::fromUtf8(decodeText(field, encoding).utf8);
    };
    I3070Reader(decode, list).read(parseI3070Records(recoded ? decoded.utf8 : bytes, list));
}

} // namespace coppertrace

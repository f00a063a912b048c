#include "core/testers/i3070/i3070_log.h"

#include "core/base/tr.h"
#include "core/input/text_decoding.h"
#include "core/testers/cell_times.h"
#include "core/testers/i3070/i3070_records.h"
#include "core/testers/record_issue.h"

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

// The others are a handler's or barcode's trouble, a learning run, an abort, or the site's own.
bool isFailingStatus(int status) {
    return status > 0 && status < 80 && status != 3 && (status < 11 || status > 13);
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
            visit(record, {});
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
            m_board->testerBoard = m_board->testerBoard.value_or(number);
            if (number != m_board->testerBoard) {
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
        m_board->faults.push_back(std::move(fault));
    }

    void visitChildren(const I3070Record& record, const QByteArray& block) {
        for (const I3070Record& child : record.children) {
            visit(child, block);
        }
    }

    void visit(const I3070Record& record, const QByteArray& block) {
        if (record.prefix == "@BATCH") {
            finishBoard();
            m_product = {text(record, 0), text(record, 1)};
            visitChildren(record, {});
        } else if (record.prefix == "@BTEST") {
            startBoard(record);
            visitChildren(record, {});
        } else if (m_board) {
            m_endsEarly = m_endsEarly || record.endsEarly;
            visitTest(record, block);
        }
    }

    void visitTest(const I3070Record& record, const QByteArray& block) {
        if (record.prefix == "@TS" || record.prefix == "@BLOCK") {
            readGroup(record);
        } else if (record.prefix == "@TS-S") {
            readShort(record);
        } else if (record.prefix == "@TS-O") {
            ReportedFault fault{.kind = FaultKind::Open, .line = record.line};
            addNode(record.fields.value(0), fault);
            addNode(record.fields.value(1), fault);
            add(std::move(fault), record);
        } else if (record.prefix.startsWith("@A-")) {
            readAnalog(record, block);
        } else if (record.prefix == "@TJET" && integerField(record, 0) == 1) {
            readFailedPins(record, record.fields.value(2, block));
        } else if (record.prefix == "@D-T" && integerField(record, 0).value_or(0) != 0) {
            readFailedPins(record, record.fields.value(4, block));
        } else if (record.prefix == "@PF" && integerField(record, 1).value_or(0) != 0) {
            readContact(record);
        }
    }

    void readGroup(const I3070Record& record) {
        const bool isBlock = record.prefix == "@BLOCK";
        const int status = integerField(record, isBlock ? 1 : 0).value_or(0);
        if (!isBlock && status == shortsLearnt) {
            return;
        }
        const std::size_t before = m_board->faults.size();
        visitChildren(record, isBlock ? record.fields.value(0) : QByteArray());
        if (status == 0 || !m_board || m_board->faults.size() != before || (isBlock && status == analogAborted)) {
            return;
        }
        add(isBlock ? faultOfTest(record, record.fields.value(0))
                    : ReportedFault{.detail = "@TS " + text(record, 4), .line = record.line},
            record);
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
        finishBoard();
        const std::vector<QDateTime> times = readingsOfTime(text(record, 2), DateOrder::YearFirst);
        m_board = TestedBoard{.serial = text(record, 0),
                              .panelSerial = text(record, 12),
                              .product = m_product,
                              .testerBoard = integerField(record, 11),
                              .time = times.empty() ? QDateTime() : times.front(),
                              .inCircuit = true,
                              .line = record.line};
        m_status = integerField(record, 1);
        m_endsEarly = record.endsEarly || record.fieldsCut;
        if (times.empty() && !m_endsEarly) {
            m_list.warn(record.line,
                        Tr::tr("“%1” cannot be read as a date. The file's own time is used.").arg(text(record, 2)));
        }
    }

    void finishBoard() {
        std::optional<TestedBoard> board = std::exchange(m_board, std::nullopt);
        if (!board || (board->faults.empty() && m_endsEarly)) {
            return;
        }
        if (board->faults.empty() && m_status != 0) {
            const QString status = m_status ? QString::number(*m_status) : "?";
            if (!isFailingStatus(m_status.value_or(0))) {
                m_list.warn(board->line, Tr::tr("The test of %1 ended with status %2, which is neither a pass nor a "
                                                "failure. It is left out.")
                                             .arg(board->serial, status));
                return;
            }
            board->faults.push_back({.detail = "@BTEST " + status,
                                     .doubt = storedRecordIssue(RecordIssue::NoFailingTest),
                                     .line = board->line});
        }
        m_list.boards.push_back(std::move(*board));
    }

    const std::function<QString(const QByteArray&)>& m_decode;
    FaultList& m_list;
    Product m_product;
    std::optional<TestedBoard> m_board;
    std::optional<int> m_status;
    bool m_endsEarly = false;
};

} // namespace

bool isI3070Log(const QByteArray& sample) {
    const QByteArray head = sample.left(8192).toUpper();
    return head.contains("{@BATCH") || head.contains("{@BTEST");
}

void readI3070Log(const QByteArray& bytes, const QString& encoding, FaultList& list) {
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

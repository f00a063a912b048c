#include "core/testers/i3070/i3070_records.h"

#include "core/base/tr.h"

namespace coppertrace {

namespace {

constexpr char interruption = 4;
constexpr std::size_t deepestNesting = 64;

class RecordParser {
public:
    RecordParser(const QByteArray& bytes, FaultList& list) : m_bytes(bytes), m_list(list), m_open(1) {}

    std::vector<I3070Record> parse() {
        while (!atEnd()) {
            const char byte = take();
            if (byte == '{') {
                open();
            } else if (byte == '}') {
                close();
            } else if (byte == interruption && m_open.size() > 1) {
                m_list.warn(m_line, Tr::tr("The tester was interrupted while it wrote this record."));
                close();
            }
        }
        if (m_open.size() > 1) {
            m_list.warn(m_line, Tr::tr("The log ends in the middle of a record. Whole faults are kept, and the last "
                                       "board does not count as passed."));
        }
        while (m_open.size() > 1) {
            m_open.back().endsEarly = true;
            close();
        }
        if (m_cutLines > 0) {
            m_list.warn(m_firstCutLine,
                        Tr::tr("%n line(s) from here on break off inside a test's limits, which are left out.", nullptr,
                               m_cutLines));
        }
        return std::move(m_open.front().children);
    }

private:
    [[nodiscard]] bool atEnd() const { return m_at >= m_bytes.size(); }
    [[nodiscard]] char peek(qsizetype ahead = 0) const {
        return m_at + ahead < m_bytes.size() ? m_bytes[m_at + ahead] : '\0';
    }
    [[nodiscard]] bool atLineEnd() const { return peek() == '\n' || peek() == '\r'; }

    char take() {
        const char byte = m_bytes[m_at++];
        m_line += byte == '\n' || (byte == '\r' && peek() != '\n') ? 1 : 0;
        return byte;
    }

    // The length of "~12" or "\3" here. Zero where the mark is only part of a name, as in "~RESET".
    [[nodiscard]] qsizetype countedMarkLength() const {
        if (peek() != '~' && peek() != '\\') {
            return 0;
        }
        qsizetype length = 1;
        while (peek(length) >= '0' && peek(length) <= '9') {
            ++length;
        }
        const bool emptyList = peek() == '\\' && length == 2 && peek(1) == '0';
        return length > 1 && (peek(length) == '|' || emptyList) ? length : 0;
    }

    QByteArray plainText() {
        const qsizetype start = m_at;
        while (!atEnd() && !atLineEnd() && peek() != '|' && peek() != '{' && peek() != '}' && peek() != interruption &&
               countedMarkLength() == 0) {
            ++m_at;
        }
        return m_bytes.mid(start, m_at - start).trimmed();
    }

    void readFields(I3070Record& record) {
        QList<qsizetype> statedCounts;
        const auto current = [&record]() -> QByteArrayList& {
            return record.lists.isEmpty() ? record.fields : record.lists.last();
        };
        while (peek() == '|' || countedMarkLength() > 0) {
            const qsizetype markLength = countedMarkLength();
            const char mark = take();
            if (mark == '|') {
                current() << plainText();
                continue;
            }
            const qsizetype count = m_bytes.mid(m_at, markLength - 1).toLongLong();
            m_at += markLength - 1;
            if (mark == '\\') {
                record.lists.emplace_back();
                statedCounts << count;
                continue;
            }
            current() << m_bytes.mid(++m_at, std::min(count, m_bytes.size()));
            for (qsizetype left = count; left > 0 && !atEnd(); --left) {
                take();
            }
            if (!plainText().isEmpty()) {
                m_list.warn(record.line, Tr::tr("A text in this record is longer than its stated length."));
                record.fieldsCut = true;
            }
        }
        if (atEnd() || peek() == interruption) {
            record.fieldsCut = true;
            current().resize(std::max<qsizetype>(current().size() - 1, 0));
            return;
        }
        for (qsizetype index = 0; index < statedCounts.size(); ++index) {
            if (statedCounts[index] != record.lists[index].size()) {
                m_list.warn(record.line, Tr::tr("A list announces %1 items and holds %2. All are read.")
                                             .arg(statedCounts[index])
                                             .arg(record.lists[index].size()));
            }
        }
    }

    void open() {
        I3070Record record{.prefix = plainText().toUpper(), .line = m_line};
        readFields(record);
        if (atLineEnd() && m_open.back().prefix.startsWith("@A-") &&
            (record.prefix.startsWith("@LIM") || QByteArray("@LIM").startsWith(record.prefix))) {
            // A number that was cut can still parse, so none of them is trusted.
            m_firstCutLine = m_cutLines++ == 0 ? m_line : m_firstCutLine;
            close();
            return;
        }
        if (record.prefix == "@BATCH" || record.prefix == "@BTEST") {
            closeBoard(record.prefix == "@BTEST");
        }
        if (m_open.size() > deepestNesting) {
            throw Error(Tr::tr("The records at line %1 are nested too deeply for an i3070 log.").arg(m_line));
        }
        m_open.push_back(std::move(record));
    }

    void closeBoard(bool keepBatch) {
        const std::size_t kept = keepBatch && m_open.size() > 1 && m_open[1].prefix == "@BATCH" ? 2 : 1;
        while (m_open.size() > kept) {
            if (m_open.back().prefix == "@BTEST") {
                m_list.warn(m_open.back().line, Tr::tr("This board's record is not closed before the next begins."));
            }
            close();
        }
    }

    void close() {
        if (m_open.size() > 1) {
            I3070Record record = std::move(m_open.back());
            m_open.pop_back();
            m_open.back().children.push_back(std::move(record));
        }
    }

    const QByteArray& m_bytes;
    FaultList& m_list;
    std::vector<I3070Record> m_open; // from the file as a whole inwards
    qsizetype m_at = 0;
    int m_line = 1;
    int m_cutLines = 0;
    int m_firstCutLine = 0;
};

} // namespace

std::vector<I3070Record> parseI3070Records(const QByteArray& bytes, FaultList& list) {
    return RecordParser(bytes, list).parse();
}

} // namespace coppertrace

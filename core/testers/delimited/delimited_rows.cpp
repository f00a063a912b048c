#include "core/testers/delimited/delimited_rows.h"

#include <QRegularExpression>

#include <optional>

namespace coppertrace {

namespace {

// A cell may hold line breaks, but one stray quote must not swallow the faults below it.
constexpr int maxLinesInCell = 20;

class RowSplitter {
public:
    RowSplitter(QStringView text, QChar delimiter) : m_text(text), m_delimiter(delimiter) {}

    [[nodiscard]] bool atEnd() const { return m_at >= m_text.size(); }

    DelimitedRow next() {
        DelimitedRow row{.line = m_line};
        while (true) {
            m_at = afterBlanks(m_at);
            row.cells << cell(row).remove(QChar(0x200B)).remove(QChar::ByteOrderMark).trimmed();
            if (atEnd() || m_text[m_at++] == '\n') {
                ++m_line;
                return row;
            }
        }
    }

private:
    [[nodiscard]] bool endsCell(qsizetype at) const {
        return at >= m_text.size() || m_text[at] == '\n' || m_text[at] == m_delimiter ||
               (m_delimiter == ' ' && m_text[at] == '\t');
    }

    [[nodiscard]] qsizetype afterBlanks(qsizetype at) const {
        while (at < m_text.size() && m_text[at].isSpace() && m_text[at] != '\n' &&
               (m_delimiter == ' ' || m_text[at] != m_delimiter)) {
            ++at;
        }
        return at;
    }

    QString cell(DelimitedRow& row) {
        // Spreadsheets are told to keep leading zeros with ="0042".
        const qsizetype quote = m_text.sliced(m_at).startsWith(u"=\"") ? m_at + 1 : m_at;
        if (quote < m_text.size() && m_text[quote] == '"') {
            if (const std::optional<QString> text = quotedCell(quote)) {
                return text->startsWith("=\"") && text->endsWith('"') ? text->mid(2, text->size() - 3) : *text;
            }
            row.strayQuote = true;
        }
        const qsizetype start = m_at;
        while (!endsCell(m_at)) {
            ++m_at;
        }
        return m_text.sliced(start, m_at - start).toString();
    }

    std::optional<QString> quotedCell(qsizetype quote) {
        QString text;
        int lines = 0;
        for (qsizetype at = quote + 1; at < m_text.size() && lines < maxLinesInCell; ++at) {
            if (m_text[at] == '"' && !m_text.sliced(at).startsWith(u"\"\"")) {
                const qsizetype end = m_delimiter == ' ' ? at + 1 : afterBlanks(at + 1);
                if (!endsCell(end)) {
                    break;
                }
                m_at = end;
                m_line += lines;
                return text;
            }
            at += m_text[at] == '"' ? 1 : 0;
            lines += m_text[at] == '\n' ? 1 : 0;
            text += m_text[at];
        }
        return std::nullopt;
    }

    QStringView m_text;
    QChar m_delimiter;
    qsizetype m_at = 0;
    int m_line = 1;
};

} // namespace

qsizetype DelimitedRow::filledWidth() const {
    qsizetype width = cells.size();
    while (width > 0 && cells[width - 1].isEmpty()) {
        --width;
    }
    return width;
}

void rejoinCoordinates(DelimitedRow& row, qsizetype width) {
    static const QRegularExpression x(R"(^@\s*[-+]?[\d.]+$)");
    static const QRegularExpression y(R"(^[-+]?[\d.]+$)");
    for (qsizetype at = 0; at + 1 < row.cells.size() && row.cells.size() > width; ++at) {
        if (x.match(row.cells[at]).hasMatch() && y.match(row.cells[at + 1]).hasMatch()) {
            const QString rest = row.cells.takeAt(at + 1);
            row.cells[at] += ',' + rest;
        }
    }
}

QString withLineFeeds(QString text) {
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
}

std::vector<DelimitedRow> splitRows(QStringView text, QChar delimiter, std::size_t limit) {
    std::vector<DelimitedRow> rows;
    RowSplitter splitter(text, delimiter);
    while (!splitter.atEnd() && rows.size() < limit) {
        DelimitedRow row = splitter.next();
        if (row.filledWidth() > 0) {
            rows.push_back(std::move(row));
        }
    }
    return rows;
}

} // namespace coppertrace

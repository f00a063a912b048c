#include "core/testers/delimited/delimited_list.h"

#include "core/base/tr.h"
#include "core/testers/cell_numbers.h"
#include "core/testers/record_issue.h"
#include "core/testers/test_times.h"

#include <QHash>
#include <QRegularExpression>

namespace coppertrace {

namespace {

bool repeatsHeadings(const DelimitedRow& row, const DelimitedRow& headings) {
    const qsizetype width = row.filledWidth();
    return width == headings.filledWidth() && row.cells.first(width) == headings.cells.first(width);
}

// What spreadsheets and databases write for an empty cell. "NA" and "NC" are left, since nets go by those names.
bool standsForNothing(const QString& cell) {
    static const QStringList words{"-", "--", "–", "—", "n/a", "#n/a", "null", "\\n"};
    return cell.size() <= 4 && words.contains(cell, Qt::CaseInsensitive);
}

class DelimitedReader {
public:
    DelimitedReader(const ListLayout& layout, const ColumnMapping& mapping, FaultList& list)
        : m_layout(layout), m_mapping(mapping), m_list(list) {}

    void read(const std::vector<DelimitedRow>& rows) {
        detectSpellings(rows);
        for (const DelimitedRow& row : rows) {
            m_row = &row;
            readRow();
        }
    }

private:
    [[nodiscard]] QString cell(ListField field) const {
        const auto column = m_layout.columns.find(field);
        const QString text = column == m_layout.columns.end() ? QString() : m_row->cells.value(column->second);
        return standsForNothing(text) ? QString() : text;
    }

    [[nodiscard]] QString timeCell() const { return (cell(ListField::Date) + ' ' + cell(ListField::Time)).trimmed(); }

    void warn(const QString& message) { m_list.warn(m_row->line, message); }

    void detectSpellings(const std::vector<DelimitedRow>& rows) {
        QStringList numbers;
        QStringList times;
        for (const DelimitedRow& row : rows) {
            m_row = &row;
            numbers << cell(ListField::Value) << cell(ListField::XA) << cell(ListField::YA);
            times << timeCell();
        }
        times.removeDuplicates();
        m_decimalMark = m_mapping.decimalMark.isNull() ? decimalMarkOf(numbers) : m_mapping.decimalMark;
        m_dateOrder = m_mapping.dateOrder ? m_mapping.dateOrder : dateOrderOf(times);
    }

    void readRow() {
        const QString word = cell(ListField::Kind);
        const std::optional<RowMeaning> meaning = m_mapping.meaningOf(word);
        if (meaning == RowMeaning::Skip) {
            return;
        }
        if (meaning == RowMeaning::Pass) {
            addRow(std::nullopt);
            return;
        }
        ReportedFault fault = faultOfRow();
        const bool namesNothing = fault.ends.empty() && fault.part.isEmpty();
        if (namesNothing && (word.isEmpty() || (!meaning && cell(ListField::Serial).isEmpty()))) {
            warn(Tr::tr("This row names neither a kind of fault nor a net, and was skipped: %1")
                     .arg(m_row->cells.first(m_row->filledWidth()).join(m_layout.delimiter).left(80)));
            return;
        }
        if (meaning) {
            fault.kind = static_cast<FaultKind>(*meaning);
        } else {
            fault.detail = word;
            warn(word.isEmpty() ? Tr::tr("The kind of fault is missing. It is kept as “other”.")
                                : Tr::tr("“%1” is not open, short, leak, component or pass. The fault is kept as "
                                         "“other”.")
                                      .arg(word));
        }
        readValue(fault);
        addRow(std::move(fault));
    }

    ReportedFault faultOfRow() {
        ReportedFault fault{.part = cell(ListField::Part), .line = m_row->line};
        for (const FaultEnd& end :
             {FaultEnd{cell(ListField::NetA), pointIn(ListField::PointA, ListField::XA, ListField::YA)},
              FaultEnd{cell(ListField::NetB), pointIn(ListField::PointB, ListField::XB, ListField::YB)}}) {
            if (end != FaultEnd()) {
                fault.ends.push_back(end);
            }
        }
        const qsizetype width = m_layout.headings.cells.size();
        if (m_row->strayQuote) {
            fault.doubt = storedRecordIssue(RecordIssue::UnclosedQuote);
        } else if (width > 0 && m_row->filledWidth() > width) {
            fault.doubt = storedRecordIssue(RecordIssue::ExtraCells, m_layout.delimiter);
        }
        return fault;
    }

    QString pointIn(ListField name, ListField xField, ListField yField) const {
        if (!cell(name).isEmpty() || (cell(xField).isEmpty() && cell(yField).isEmpty())) {
            return cell(name);
        }
        const std::optional<double> x = parseListNumber(cell(xField), m_decimalMark);
        const std::optional<double> y = parseListNumber(cell(yField), m_decimalMark);
        if (!x || !y) {
            return QString("(%1; %2)").arg(cell(xField), cell(yField));
        }
        const double millimetres = std::array{1.0, 25.4, 0.0254, 0.001}.at(static_cast<std::size_t>(m_mapping.unit));
        return QString("@%1,%2").arg(*x * millimetres, 0, 'f', 4).arg(*y * millimetres, 0, 'f', 4);
    }

    void readValue(ReportedFault& fault) {
        const QString text = cell(ListField::Value);
        if (text.isEmpty() || !fault.doubt.isEmpty()) {
            return;
        }
        fault.value = parseOhms(text, m_decimalMark);
        if (fault.value) {
            fault.unit = "ohm";
            return;
        }
        fault.detail = (fault.detail + ' ' + text).trimmed();
        // A reading beyond the meter's range is no mistake.
        if (!text.startsWith('>') && !text.startsWith('<')) {
            warn(Tr::tr("The value “%1” is not clearly a number of ohms, such as 0.4, 4.7k or 10M. It is kept as "
                        "text.")
                     .arg(text));
        }
    }

    std::optional<int> numberIn(ListField field, std::optional<ReportedFault>& fault) {
        const QString text = cell(field);
        const std::optional<double> number = text.isEmpty() ? std::nullopt : parseListNumber(text, m_decimalMark);
        if (number && *number >= 0 && *number < 1e9 && *number == static_cast<int>(*number)) {
            return static_cast<int>(*number);
        }
        if (!text.isEmpty()) {
            const QString problem = storedRecordIssue(RecordIssue::NoBoardNumber, text);
            if (!fault) {
                warn(describeRecordIssue(problem));
            } else if (fault->doubt.isEmpty()) {
                fault->doubt = problem;
            }
        }
        return std::nullopt;
    }

    // A board that has only its time.
    const TestedBoard& timeOfRow() {
        if (const QString text = timeCell(); text != m_lastTimeText) {
            // A date column beside a full time stamp adds nothing.
            const QString stamp = cell(ListField::Time);
            const bool stampAlone = text != stamp && clockReadingsOf(text, m_dateOrder).empty() &&
                                    !clockReadingsOf(stamp, m_dateOrder).empty();
            m_lastTimeText = text;
            m_lastTime = {};
            readTestTime(stampAlone ? stamp : text, m_dateOrder, m_row->line, m_lastTime, m_list);
        }
        return m_lastTime;
    }

    void addRow(std::optional<ReportedFault> fault) {
        TestedBoard board = timeOfRow();
        board.serial = cell(ListField::Serial);
        board.panelSerial = cell(ListField::Panel);
        board.product = {cell(ListField::Product), cell(ListField::Revision)};
        board.image = numberIn(ListField::Image, fault);
        board.testerBoard = numberIn(ListField::TesterBoard, fault);
        board.inCircuit = m_mapping.inCircuit;
        board.line = m_row->line;
        // Nothing ties two rows with no serial to one board, once another board has come between them.
        m_rowsWithSerial += board.serial.isEmpty() ? 0 : 1;
        static const QRegularExpression rounded(R"(^\d[.,]\d+E\+\d\d$)");
        if (rounded.match(board.serial).hasMatch()) {
            warn(Tr::tr("A spreadsheet has rounded the serial “%1”. Save that column as text.").arg(board.serial));
        }
        const QString key = QStringList{board.serial,
                                        board.serial.isEmpty() ? QString::number(m_rowsWithSerial) : QString(),
                                        board.product.name,
                                        board.product.revision,
                                        QString::number(board.image.value_or(-1)),
                                        QString::number(board.testerBoard.value_or(-1)),
                                        board.writtenTime()}
                                .join('\n')
                                .toCaseFolded();
        // A board's faults belong to one test until a pass comes between them.
        const auto latest = m_latestTest.constFind(key);
        if (!fault || latest == m_latestTest.cend() || m_list.boards[*latest].passed()) {
            m_latestTest[key] = m_list.boards.size();
            m_list.boards.push_back(std::move(board));
        }
        if (fault) {
            m_list.boards[m_latestTest[key]].faults.push_back(std::move(*fault));
        }
    }

    const ListLayout& m_layout;
    const ColumnMapping& m_mapping;
    FaultList& m_list;
    const DelimitedRow* m_row = nullptr;
    QChar m_decimalMark;
    std::optional<DateOrder> m_dateOrder;
    QString m_lastTimeText;
    TestedBoard m_lastTime;
    int m_rowsWithSerial = 0;
    QHash<QString, std::size_t> m_latestTest;
};

} // namespace

std::vector<DelimitedRow> dataRows(QStringView text, const ListLayout& layout, std::size_t limit) {
    const auto above = static_cast<std::size_t>(layout.firstDataLine);
    std::vector<DelimitedRow> rows = splitRows(text, layout.delimiter, std::max(limit, limit + above));
    std::erase_if(rows, [&layout](const DelimitedRow& row) {
        return row.line < layout.firstDataLine || repeatsHeadings(row, layout.headings);
    });
    rows.resize(std::min(rows.size(), limit));
    if (layout.delimiter == ',' && !layout.headings.cells.isEmpty()) {
        for (DelimitedRow& row : rows) {
            rejoinCoordinates(row, layout.headings.cells.size());
        }
    }
    return rows;
}

void readDelimitedList(const std::vector<DelimitedRow>& rows, const ListLayout& layout, const ColumnMapping& mapping,
                       FaultList& list) {
    const auto has = [&layout](ListField field) { return layout.columns.contains(field); };
    if (!has(ListField::Kind) && !mapping.defaultKind) {
        throw Error(Tr::tr("No column gives the kind of fault. Choose one, or one kind for all rows."));
    }
    if (has(ListField::XA) != has(ListField::YA) || has(ListField::XB) != has(ListField::YB)) {
        throw Error(Tr::tr("A coordinate needs a column for x and one for y."));
    }
    DelimitedReader(layout, mapping, list).read(rows);
}

} // namespace coppertrace

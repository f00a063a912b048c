#pragma once

#include "core/base/error.h"
#include "core/testers/fault.h"

#include <map>

namespace coppertrace {

enum class ListField : std::uint8_t {
    Serial,
    Image,
    TesterBoard,
    Kind,
    NetA,
    PointA,
    XA,
    YA,
    NetB,
    PointB,
    XB,
    YB,
    Part,
    Value,
    Date,
    Time, // of day, or the date with it
    Product,
    Revision,
    Panel,
};

// What a word in the kind column says of its row. The first five follow FaultKind.
enum class RowMeaning : std::uint8_t { Open, Short, Leak, Component, Other, Pass, Skip };
enum class DateOrder : std::uint8_t { DayFirst, MonthFirst, YearFirst };
enum class CoordinateUnit : std::uint8_t { Millimetre, Inch, Mil, Micrometre };

// By its heading, so that columns may change places, or else by its position from 0.
struct ListColumn {
    QString heading;
    int position = 0;

    bool operator==(const ListColumn&) const = default;
};

// How to read one tester's delimited lists. Whatever is left unset is detected.
struct ColumnMapping {
    std::map<ListField, ListColumn> columns;
    QChar delimiter;   // a blank stands for any run of blanks
    int skipLines = 0; // above the headings, or above the data where there are none
    bool hasHeadings = true;
    std::map<QString, RowMeaning> kindWords; // besides the usual ones, in any letter case
    std::optional<RowMeaning> defaultKind;   // where the list has no kind column, or the cell is empty
    std::optional<DateOrder> dateOrder;
    QChar decimalMark;
    CoordinateUnit unit = CoordinateUnit::Millimetre; // of the x and y columns
    QString encoding;
    bool inCircuit = false; // the tester tests assembled boards

    [[nodiscard]] std::optional<RowMeaning> meaningOf(const QString& kindWord) const;
    bool operator==(const ColumnMapping&) const = default;
};

struct MappingProfile {
    QString name;
    ColumnMapping mapping;
};

[[nodiscard]] std::vector<ListField> listFields();
// For the product's own columns, the key is the heading: "net_a".
[[nodiscard]] QString keyOf(ListField field);
[[nodiscard]] QString titleOf(ListField field);
[[nodiscard]] QString titleOf(RowMeaning meaning);

// Letters and digits alone, in one case, so that "Net A" and "NET_A" are the same heading.
[[nodiscard]] QString plainWord(const QString& text);
// The fields that these headings are known to stand for: the product's own alone, or other testers' too.
enum class KnownHeadings : std::uint8_t { Own, Any };
[[nodiscard]] std::map<ListField, ListColumn> columnsOfHeadings(const QStringList& headings, KnownHeadings known);

} // namespace coppertrace

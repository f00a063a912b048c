#pragma once

#include <QDateTime>
#include <QStringList>

#include <optional>
#include <vector>

class QJsonObject;

namespace coppertrace {

// Other is a failure that the tester did not class, or one of its fixture.
enum class FaultKind : std::uint8_t { Open, Short, Leak, Component, Other };

// Takaya joins the names of two nets with a dash, which the names may hold too. Only the board can tell them apart.
enum class NetPairHalf : std::uint8_t { None, First, Second };

// One end of a fault in the tester's words. Either name may be empty.
struct FaultEnd {
    QString net;
    QString point;
    bool isFixturePin = false; // `point` is the number of a nail or probe position, and never a name on the board
    NetPairHalf half = NetPairHalf::None;

    bool operator==(const FaultEnd&) const = default;
};

// A fault as a list gives it, before any name is looked up.
struct ReportedFault {
    FaultKind kind = FaultKind::Other;
    std::vector<FaultEnd> ends;
    QString part;
    std::optional<double> value; // these three in `unit`
    std::optional<double> low;
    std::optional<double> high;
    QString unit;   // "ohm", "F", "H", "V", or empty where it is unknown
    QString detail; // the list's own words, such as the name of a test
    QString doubt;  // why its record cannot be trusted; such a fault is never placed
    int line = 0;
    bool hasSpareNames = false;     // the tester names one place in several ways, so some names need not fit
    bool partMayHaveSuffix = false; // `part` is the name of a test, such as "K500_RLY1" for the part K500
};

// What a tester says that it tested.
struct Product {
    QString name;
    QString revision;

    [[nodiscard]] bool isNamed() const { return !name.isEmpty(); }
    [[nodiscard]] QString title() const;
    bool operator==(const Product&) const = default;
};

// One test of one board.
struct TestedBoard {
    QString serial;
    QString panelSerial;
    Product product;
    std::optional<int> image;
    std::optional<int> testerBoard; // the tester's own numbering, which a table maps to images
    QDateTime time;                 // invalid where the list gives none
    bool inCircuit = false;
    std::vector<ReportedFault> faults;
    int line = 0;
    bool dateOnly = false; // the list gave no time of day, so `time` is at midnight
    // Set where a change of summer time skips or repeats the tester's clock reading, so that `time` shows another.
    QString clockReading;
    // It passed one program, such as that of its top side, while another's failure in the same log still stands.
    bool isPartialPass = false;

    [[nodiscard]] bool passed() const { return faults.empty(); }
    // The time as the list wrote it, in ISO form. It is the same on stations in every zone.
    [[nodiscard]] QString writtenTime() const;
};

// As scripts and the repair log see it, such as "short".
[[nodiscard]] QString keyOf(FaultKind kind);
[[nodiscard]] QString titleOf(FaultKind kind);
[[nodiscard]] std::optional<FaultKind> faultKindOfKey(const QString& key);

// Such as "47.15 kΩ" and "4.23 kΩ to 5.17 kΩ". Each is empty where the tester gave none.
[[nodiscard]] QString valueOf(const ReportedFault& fault);
[[nodiscard]] QString limitsOf(const ReportedFault& fault);
// Both together: "47.15 kΩ (4.23 kΩ to 5.17 kΩ)".
[[nodiscard]] QString readingOf(const ReportedFault& fault);

// Equal for two records of the same failure and reading, in whatever file, line or letter case.
[[nodiscard]] QByteArray fingerprintOf(const ReportedFault& fault);

// The forms kept in the repair log.
[[nodiscard]] QJsonObject storedForm(const ReportedFault& fault);
[[nodiscard]] QJsonObject storedForm(const TestedBoard& board);
[[nodiscard]] ReportedFault faultFromStoredForm(const QJsonObject& object);
[[nodiscard]] TestedBoard boardFromStoredForm(const QJsonObject& object);

} // namespace coppertrace

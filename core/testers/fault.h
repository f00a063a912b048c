#pragma once

#include <QDateTime>
#include <QStringList>

#include <optional>
#include <vector>

class QJsonObject;

namespace coppertrace {

// Other is a failure that the tester did not class, or one of its fixture.
enum class FaultKind : std::uint8_t { Open, Short, Leak, Component, Other };

// One end of a fault in the tester's words. Either name may be empty.
struct FaultEnd {
    QString net;
    QString point;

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

    [[nodiscard]] bool passed() const { return faults.empty(); }
};

// As scripts and the repair log see it, such as "short".
[[nodiscard]] QString keyOf(FaultKind kind);
[[nodiscard]] QString titleOf(FaultKind kind);
[[nodiscard]] std::optional<FaultKind> faultKindOfKey(const QString& key);

// Such as "47.15 kΩ (4.23 kΩ to 5.17 kΩ)"; empty where there is no value.
[[nodiscard]] QString readingOf(const ReportedFault& fault);

// Equal for two records of the same failure and reading, in whatever file, line or letter case.
[[nodiscard]] QByteArray fingerprintOf(const ReportedFault& fault);

// The forms kept in the repair log.
[[nodiscard]] QJsonObject storedForm(const ReportedFault& fault);
[[nodiscard]] QJsonObject storedForm(const TestedBoard& board);
[[nodiscard]] ReportedFault faultFromStoredForm(const QJsonObject& object);
[[nodiscard]] TestedBoard boardFromStoredForm(const QJsonObject& object);

} // namespace coppertrace

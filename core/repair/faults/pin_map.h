#pragma once

#include <QString>

#include <map>
#include <optional>

namespace coppertrace {

// What one pin of a fixture touches, in names that matchName takes. Either name may be empty.
struct PinTarget {
    QString net;
    QString point;
    std::optional<int> image; // nothing where the fixture holds one board, whichever image that was

    bool operator==(const PinTarget&) const = default;
};

// Ties a fixture's nail or pin numbers to one job. fitPinList makes one from a user's file.
struct PinMap {
    QString name;                      // of the file that it came from
    std::map<QString, PinTarget> pins; // by fixturePinKey

    [[nodiscard]] const PinTarget* find(const QString& pin) const;

    // The form kept in the repair log. An empty text is the empty map.
    [[nodiscard]] QString toStoredText() const;
    [[nodiscard]] static PinMap fromStoredText(const QString& text);

    bool operator==(const PinMap&) const = default;
};

// One spelling for "01500", "#1500" and "1500", and for either letter case.
[[nodiscard]] QString fixturePinKey(const QString& pin);
[[nodiscard]] bool isPinNumber(const QString& name);

} // namespace coppertrace

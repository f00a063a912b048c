#pragma once

#include "core/geometry/length.h"
#include "core/model/layer.h"
#include "core/testers/fault_list.h"

namespace coppertrace {

// One pin of a fixture in a user's words, before any name or place is looked up.
struct ListedPin {
    QString pin;
    QString net; // in a list with no headings, whatever name the row gives
    QString point;
    std::optional<std::pair<double, double>> place; // in the fixture's own frame
    std::optional<Side> side;                       // of the fixture, whose top need not be the board's
    std::optional<int> image;
    int line = 0;
};

struct PinList {
    QString name;
    std::vector<ListedPin> pins;
    std::optional<Length> unit; // of the places; nothing where the list does not say
    std::vector<Diagnostic> diagnostics;
};

// A GATS .ADR file, or any delimited list of pins with a net, a point or a place. It may be packed. Throws an Error
// that names the file and the cause.
[[nodiscard]] PinList readPinList(const FaultFile& file);

// By content, for a file that is dropped among fault lists: an .ADR file, or a list with a heading for the pin and
// none for a kind of fault or a serial.
[[nodiscard]] bool looksLikePinList(const FaultFile& file);

} // namespace coppertrace

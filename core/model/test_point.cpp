#include "core/model/test_point.h"

namespace coppertrace {

std::optional<bool> TestPoint::maskedOn(Side side) const {
    if (!comesOutOn(side)) {
        return std::nullopt;
    }
    // One open pad is enough for a probe.
    std::optional<bool> masked;
    for (const Pad& pad : pads) {
        const bool outermost = pad.layer == (side == Side::Top ? span.first : span.last);
        if (outermost && pad.masked) {
            masked = masked.value_or(true) && *pad.masked;
        }
    }
    return masked;
}

QString TestPoint::name() const {
    return ref.isEmpty() || pin.isEmpty() ? ref : ref + u'-' + pin;
}

} // namespace coppertrace

#pragma once

#include <QString>

#include <cstdint>
#include <map>
#include <vector>

namespace coppertrace {

enum class LossKind : std::uint8_t {
    Pours,
    Arcs,
    PenShapes,
    PadShapes,
    PadAngles,
    InnerPads,
    Slots,
    Sizes,
    ViaSpans,
    NetNames,
    PinNames,
    Parts,
    Artwork,
    IntendedShorts,
    MaskClearances,
    Steps,
    Tracks,
    Outlines,
    Adjacency,
    TestData,
};

// Something that the target format cannot hold.
struct Loss {
    LossKind kind = LossKind::Pours;
    std::size_t count = 0;
    QString message;
};

class Losses {
public:
    void add(LossKind kind, std::size_t count = 1);
    [[nodiscard]] std::vector<Loss> list() const;

private:
    std::map<LossKind, std::size_t> m_counts;
};

// As scripts see it, such as "pad-shapes".
[[nodiscard]] QString keyOf(LossKind kind);

} // namespace coppertrace

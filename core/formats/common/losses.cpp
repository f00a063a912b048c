#include "core/formats/common/losses.h"

#include "core/base/tr.h"

#include <array>

namespace coppertrace {
namespace {

QString messageOfLoss(LossKind kind, qsizetype n) {
    switch (kind) {
    case LossKind::Pours:
        return Tr::tr("Left out: %n pour(s), plane(s) or free shape(s) of copper.", nullptr, n);
    case LossKind::Arcs:
        return Tr::tr("Written as straight segments: %n arc(s).", nullptr, n);
    case LossKind::PenShapes:
        return Tr::tr("Written with round ends: %n track segment(s) of another pen.", nullptr, n);
    case LossKind::PadShapes:
        return Tr::tr("Written as rectangles: %n oval, rounded or custom pad(s).", nullptr, n);
    case LossKind::PadAngles:
        return Tr::tr("Rounded to a whole degree: the rotation of %n pad(s).", nullptr, n);
    case LossKind::InnerPads:
        return Tr::tr("Left out: %n pad(s) of holes on inner layers.", nullptr, n);
    case LossKind::Slots:
        return Tr::tr("Written as round holes of their width: %n slot(s).", nullptr, n);
    case LossKind::Sizes:
        return Tr::tr("Cut to the largest value of their field: %n size(s).", nullptr, n);
    case LossKind::ViaSpans:
        return Tr::tr("Written without their span: %n blind or buried via(s).", nullptr, n);
    case LossKind::NetNames:
        return Tr::tr("Changed to fit, or to stay unique: %n net name(s).", nullptr, n);
    case LossKind::PinNames:
        return Tr::tr("Cut to 6 and 4 ASCII characters: the reference or pin of %n point(s).", nullptr, n);
    case LossKind::Parts:
        return Tr::tr("Left out: the outlines, values and packages of %n part(s).", nullptr, n);
    case LossKind::Artwork:
        return Tr::tr("Left out: %n shape(s) of solder mask, silkscreen and assembly drawings.", nullptr, n);
    case LossKind::IntendedShorts:
        return Tr::tr("Left out: the mark of %n intended short(s).", nullptr, n);
    case LossKind::MaskClearances:
        return Tr::tr("Left out: %n solder mask clearance(s).", nullptr, n);
    case LossKind::Steps:
        return Tr::tr("Written out in full, since the target cannot step them: %n image(s).", nullptr, n);
    case LossKind::Tracks:
        return Tr::tr("Left out: %n track segment(s).", nullptr, n);
    case LossKind::Outlines:
        return Tr::tr("Left out: %n outline(s).", nullptr, n);
    case LossKind::Adjacency:
        return Tr::tr("Left out: %n pair(s) of adjacent nets.", nullptr, n);
    case LossKind::TestData:
        break;
    }
    return Tr::tr("Left out: %n tester assignment(s), embedded part(s) or non-test feature(s).", nullptr, n);
}

} // namespace

void Losses::add(LossKind kind, std::size_t count) {
    if (count > 0) {
        m_counts[kind] += count;
    }
}

std::vector<Loss> Losses::list() const {
    std::vector<Loss> losses;
    losses.reserve(m_counts.size());
    for (const auto& [kind, count] : m_counts) {
        losses.push_back({kind, count, messageOfLoss(kind, static_cast<qsizetype>(count))});
    }
    return losses;
}

QString keyOf(LossKind kind) {
    constexpr std::array keys{"pours",      "arcs",   "pen-shapes", "pad-shapes",      "pad-angles",
                              "inner-pads", "slots",  "sizes",      "via-spans",       "net-names",
                              "pin-names",  "parts",  "artwork",    "intended-shorts", "mask-clearances",
                              "steps",      "tracks", "outlines",   "adjacency",       "test-data"};
    return QLatin1String(keys.at(static_cast<std::size_t>(kind)));
}

} // namespace coppertrace

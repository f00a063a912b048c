#include "ui/workspaces/panel/panel_marks.h"

#include "core/base/tr.h"

#include <QStringList>

#include <algorithm>
#include <map>

namespace coppertrace {
namespace {

constexpr QRgb dimensionColour = 0xa9d6f5;
constexpr int maxTagsOfAKind = 4;

QString spacingText(const std::optional<PanelLayout::Spacing>& spacing, DisplayUnit unit) {
    if (!spacing) {
        return {};
    }
    const QString least = formatNumber(spacing->least.length(), unit);
    const QString most = formatLength(spacing->most, unit);
    return least == formatNumber(spacing->most, unit) ? most : Tr::tr("%1 to %2").arg(least, most);
}

QString landmarkTitle(const PanelLayout::Landmark& landmark) {
    const std::array titles{Tr::tr("Rail", "the waste edge of a panel"),
                            Tr::tr("Score line"),
                            Tr::tr("Tooling hole"),
                            Tr::tr("Fiducial"),
                            Tr::tr("Fiducial?"),
                            Tr::tr("Coupon"),
                            landmark.name};
    return titles.at(static_cast<std::size_t>(landmark.role));
}

} // namespace

FactGroup factsOf(const PanelLayout& layout, DisplayUnit unit) {
    FactGroup group;
    group.add(layout.hasEdge ? Tr::tr("Panel size") : Tr::tr("Extent"),
              formatSize(layout.extent.width(), layout.extent.height(), unit));
    group.add(Tr::tr("Pitch in x"), spacingText(layout.pitchAcross, unit));
    group.add(Tr::tr("Pitch in y"), spacingText(layout.pitchUp, unit));
    group.add(Tr::tr("Gap in x"), spacingText(layout.gapAcross, unit));
    group.add(Tr::tr("Gap in y"), spacingText(layout.gapUp, unit));
    if (!layout.margins.empty()) {
        const auto both = [&](std::size_t first) {
            return formatPoint({layout.margins[first].length(), layout.margins[first + 1].length()}, unit);
        };
        group.add(Tr::tr("To edge, −x +x"), both(0));
        group.add(Tr::tr("To edge, −y +y"), both(2));
    } else {
        group.add(Tr::tr("To edge"),
                  layout.hasEdge ? Tr::tr("a board leaves the panel") : Tr::tr("the file gives no panel edge"));
    }
    if (layout.materialUse) {
        group.add(Tr::tr("Material use"), Tr::tr("%1%").arg(*layout.materialUse * 100, 0, 'f', 1));
    }
    if (layout.boardsEstimated) {
        group.add(Tr::tr("Estimated"), Tr::tr("a board has no closed edge"));
    }
    return group;
}

std::vector<Annotation> dimensionsOf(const PanelLayout& layout, DisplayUnit unit) {
    std::vector<Annotation> marks;
    const auto add = [&](const Segment& line, const QString& text) {
        if (!line.length().isZero()) {
            marks.push_back({.kind = Annotation::Kind::Dimension,
                             .places = {line.start, line.end},
                             .text = text.arg(formatLength(line.length(), unit)),
                             .colour = dimensionColour});
        }
    };
    const Box& box = layout.extent;
    const Box beside = box.grown(std::max(box.width(), box.height()) / 40);
    add({{box.min.x, beside.max.y}, {box.max.x, beside.max.y}}, QStringLiteral("%1"));
    add({{beside.max.x, box.min.y}, {beside.max.x, box.max.y}}, QStringLiteral("%1"));
    for (const auto* spacing : {&layout.pitchAcross, &layout.pitchUp, &layout.gapAcross, &layout.gapUp}) {
        if (*spacing) {
            add((*spacing)->least,
                spacing == &layout.pitchAcross || spacing == &layout.pitchUp ? Tr::tr("pitch %1") : Tr::tr("gap %1"));
        }
    }
    for (const Segment& margin : layout.margins) {
        add(margin, QStringLiteral("%1"));
    }
    return marks;
}

// Past the first few of a kind, a ring alone says "one more of these".
std::vector<Annotation> landmarksOf(const PanelLayout& layout) {
    const Inks inks;
    std::map<QString, int> tagged;
    std::vector<Annotation> marks;
    for (const PanelLayout::Landmark& landmark : layout.landmarks) {
        const QString title = landmarkTitle(landmark);
        const bool score = landmark.role == PanelLayout::Role::ScoreLine;
        marks.push_back({.kind = Annotation::Kind::Pointer,
                         .places = {landmark.position},
                         .text = ++tagged[title] <= (score ? 1 : maxTagsOfAKind) ? title : QString(),
                         .colour = score ? inks.score : inks.marking});
    }
    return marks;
}

} // namespace coppertrace

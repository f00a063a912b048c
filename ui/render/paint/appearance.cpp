#include "ui/render/paint/appearance.h"

#include "core/model/job.h"

namespace coppertrace {

Appearance Appearance::of(const Job& job) {
    constexpr std::array<QRgb, 6> inner{0x35b597, 0xb583d6, 0xbdb84e, 0xd9719a, 0x7fc8d6, 0x86b061};
    Appearance appearance;
    for (std::size_t index = 0; index < job.layers.size(); ++index) {
        appearance.layers.push_back({QColor(inner.at((index + inner.size() - 1) % inner.size()))});
    }
    if (!appearance.layers.empty()) {
        appearance.layers.back().colour = sideColour(Side::Bottom);
        appearance.layers.front().colour = sideColour(Side::Top);
    }
    return appearance;
}

std::vector<bool> Appearance::visibleLayers() const {
    std::vector<bool> visible;
    visible.reserve(layers.size());
    for (const Layer& layer : layers) {
        visible.push_back(layer.visible);
    }
    return visible;
}

QColor litColour(int index) {
    constexpr std::array<QRgb, 6> colours{0xffe94a, 0x3fd8ff, 0xff6fd0, 0xffffff, 0x6cf08a, 0xff8a3d};
    return colours.at(static_cast<std::size_t>(index) % colours.size());
}

QColor sideColour(Side side) {
    return side == Side::Top ? QRgb(0xd9853f) : QRgb(0x4a90d9);
}

QColor withOpacity(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

QColor blended(const QColor& from, const QColor& to, double fraction) {
    const auto mix = [fraction](int a, int b) { return qRound(a + (b - a) * fraction); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

} // namespace coppertrace

#include "ui/render/paint/appearance.h"

#include "core/model/job.h"

namespace coppertrace {

Inks Inks::light() {
    return {.background = QRgb(0xf7f8fa),
            .panel = QRgb(0xe9ecef),
            .board = QRgb(0xe3eee8),
            .edge = QRgb(0x3d4852),
            .score = QRgb(0x9a7410),
            .marking = QRgb(0x7040b8),
            .part = QRgb(0x55626e),
            .silkscreen = QRgb(0x30383f),
            .mask = QRgb(0xa040b8),
            .text = QRgb(0x14191e),
            .plate = QRgb(0xffffff)};
}

Inks Inks::paper() {
    Inks inks = light();
    inks.background = inks.panel = inks.board = Qt::white;
    inks.edge = inks.text = Qt::black;
    return inks;
}

QColor Inks::legible(const QColor& colour) const {
    constexpr std::array<QRgb, 6> litOnLight{0xe8a200, 0x0b72d8, 0xd6249b, 0x2b333b, 0x14923c, 0xd9480f};
    constexpr int lightest = 120;
    if (!isLight() || colour.lightness() <= lightest) {
        return colour;
    }
    for (std::size_t index = 0; index < litOnLight.size(); ++index) {
        if (colour.rgb() == litColour(static_cast<int>(index)).rgb()) {
            return withOpacity(litOnLight.at(index), colour.alphaF());
        }
    }
    return QColor::fromHsl(colour.hslHue(), colour.hslSaturation() * 9 / 10, lightest, colour.alpha()).toRgb();
}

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

QColor textOn(const QColor& plate) {
    return qGray(plate.rgb()) > 125 ? QColor(0x0d, 0x10, 0x14) : QColor(Qt::white);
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

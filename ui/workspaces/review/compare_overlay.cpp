#include "ui/workspaces/review/compare_overlay.h"

#include "core/model/copper_map.h"
#include "ui/render/paint/shape_painter.h"

#include <QPainter>

namespace coppertrace {
namespace {

struct OverlaidFile {
    const Job& job;
    const std::vector<int>& images;
    Placement toFirst;
    std::optional<LayerNumber> layer; // of its panel
};

std::optional<LayerNumber> nearestVisibleLayer(const std::vector<bool>& visible, Side side) {
    const auto count = static_cast<int>(visible.size());
    for (int depth = 0; depth < count; ++depth) {
        if (const LayerNumber layer{side == Side::Top ? depth + 1 : count - depth}; visible[layer.index()]) {
            return layer;
        }
    }
    return std::nullopt;
}

// An inner layer has a counterpart only where the two stacks are alike.
std::optional<LayerNumber> layerInSecond(const ComparedJobs& compared, LayerNumber layer) {
    const int ours = compared.first->layerCount();
    const int theirs = compared.second->layerCount();
    if (ours != theirs && layer.value != 1 && layer.value != ours) {
        return std::nullopt;
    }
    const LayerNumber same{layer.value == ours ? theirs : layer.value};
    return compared.comparison.alignment.swapsSides ? same.reversed(theirs) : same;
}

bool isOverlaid(const Feature& feature, CopperCoverage shared) {
    return feature.point || shared == CopperCoverage::Complete ||
           (shared == CopperCoverage::WithoutPlanes && feature.kind != FeatureKind::Pour);
}

// White where the file has copper.
QImage copperMask(const OverlaidFile& file, CopperCoverage shared, const Frame& frame, double pixelRatio) {
    QImage mask((frame.area.size() * pixelRatio).toSize(), QImage::Format_RGB32);
    mask.setDevicePixelRatio(pixelRatio);
    mask.fill(Qt::black);
    if (!file.layer) {
        return mask;
    }
    QPainter painter(&mask);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(-frame.area.topLeft());
    for (const int number : file.images) {
        const Image& image = *file.job.image(number);
        const auto& copper = file.job.boardOf(image).derived<CopperMap>();
        ShapePainter shapes(painter, frame, image.placement.then(file.toFirst));
        copper.visit(placedLayer(file.job, image, *file.layer), shapes.window(), [&](FeatureId id) {
            if (isOverlaid(copper[id], shared)) {
                shapes.fill(copper[id].shape, Qt::white);
            }
        });
    }
    return mask;
}

// Into the first mask.
void colourMasks(QImage& first, const QImage& second, OverlayMode mode, QRgb background) {
    for (int y = 0; y < first.height(); ++y) {
        auto* ours = reinterpret_cast<QRgb*>(first.scanLine(y));
        const auto* theirs = reinterpret_cast<const QRgb*>(second.constScanLine(y));
        for (int x = 0; x < first.width(); ++x) {
            const int both = std::min(qGreen(ours[x]), qGreen(theirs[x]));
            const int onlyFirst = mode == OverlayMode::Second ? 0 : qGreen(ours[x]) - both;
            const int onlySecond = mode == OverlayMode::First ? 0 : qGreen(theirs[x]) - both;
            const auto mix = [&](int (*channel)(QRgb)) {
                return (both * channel(inBothFiles) + onlyFirst * channel(onlyInFirst) +
                        onlySecond * channel(onlyInSecond) +
                        (255 - both - onlyFirst - onlySecond) * channel(background)) /
                       255;
            };
            ours[x] = qRgb(mix(qRed), mix(qGreen), mix(qBlue));
        }
    }
}

} // namespace

TileCache::Source compareOverlay(std::shared_ptr<const ComparedJobs> compared, OverlayMode mode,
                                 const Appearance& appearance) {
    return [compared = std::move(compared), mode, visible = appearance.visibleLayers(),
            background = appearance.inks.background](QPainter& painter, const Frame& frame, const Progress& progress) {
        const std::optional<LayerNumber> layer = nearestVisibleLayer(visible, frame.side);
        if (!layer) {
            return;
        }
        const Comparison& comparison = compared->comparison;
        const double ratio = painter.device()->devicePixelRatio();
        QImage first =
            copperMask({*compared->first, comparison.firstImages, {}, layer}, compared->shared, frame, ratio);
        progress.report(0);
        const QImage second = copperMask({*compared->second, comparison.secondImages,
                                          comparison.alignment.placement.inverse(), layerInSecond(*compared, *layer)},
                                         compared->shared, frame, ratio);
        colourMasks(first, second, mode, background.rgb());
        // The board's edge and parts show through faintly, to find one's way by.
        painter.setOpacity(0.88);
        painter.drawImage(frame.area.topLeft(), first);
    };
}

} // namespace coppertrace

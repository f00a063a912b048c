#include "core/model/job.h"

#include <algorithm>

namespace coppertrace {
namespace {

struct BoardBounds {
    explicit BoardBounds(const Board& board)
        : box(board.extentWithoutStrays ? *board.extentWithoutStrays : boundsOf(board)) {}

    Box box;
};

void placePads(std::vector<Pad>& pads, const Job& job, const Image& image) {
    for (Pad& pad : pads) {
        pad.layer = placedLayer(job, image, pad.layer);
        pad.centre = image.placement.apply(pad.centre);
        pad.rotation = pad.shape == PadShape::Round ? pad.rotation : image.placement.apply(pad.rotation);
    }
    std::ranges::stable_sort(pads, {}, &Pad::layer);
}

} // namespace

const Image* Job::image(int number) const {
    const auto found = std::ranges::lower_bound(images, number, {}, &Image::number);
    return found != images.end() && found->number == number ? &*found : nullptr;
}

const Image& Job::primaryImage() const {
    const auto first = std::ranges::lower_bound(images, 1, {}, &Image::number);
    return first != images.end() ? *first : images.front();
}

int Job::imageCount() const {
    return static_cast<int>(images.size()) - (image(0) != nullptr ? 1 : 0);
}

Box boundsOf(const Job& job) {
    Box box;
    for (const Image& image : job.images) {
        box.include(boundsOf(job, image));
    }
    return box;
}

Box boundsOf(const Job& job, const Image& image) {
    return image.placement.apply(job.boardOf(image).derived<BoardBounds>().box);
}

LayerNumber placedLayer(const Job& job, const Image& image, LayerNumber layer) {
    return image.placement.mirrored ? layer.reversed(job.layerCount()) : layer;
}

Side placedSide(const Image& image, Side side) {
    return image.placement.mirrored ? opposite(side) : side;
}

TestPoint placedPoint(const Job& job, const Image& image, PointId point) {
    TestPoint placed = job.boardOf(image).points[point];
    placed.position = image.placement.apply(placed.position);
    if (placed.hole) {
        placed.hole->shape = placed.hole->shape.placed(image.placement);
    }
    if (image.placement.mirrored) {
        placed.span = {placedLayer(job, image, placed.span.last), placedLayer(job, image, placed.span.first)};
        if (placed.access == Access::Top || placed.access == Access::Bottom) {
            placed.access = placed.access == Access::Top ? Access::Bottom : Access::Top;
        }
    }
    placePads(placed.pads, job, image);
    placePads(placed.maskClearances, job, image);
    if (image.number != 0) {
        std::erase_if(placed.assignments, [&](const TesterAssignment& one) { return one.image != image.number; });
    }
    return placed;
}

} // namespace coppertrace

#pragma once

#include "core/geometry/units.h"
#include "core/model/board_item.h"
#include "ui/render/paint/annotation.h"
#include "ui/render/reports/report.h"

namespace coppertrace {

// A piece of one image in black, white and greys, which a cheap printer and a photocopier both keep apart.
struct PaperPicture {
    int image = 1;
    Box area; // on the panel, as are all its places
    Side side = Side::Top;
    std::optional<LayerNumber> layer; // the panel's; otherwise the one that faces the viewer
    std::vector<BoardItem> lit;
    std::vector<Annotation> marks; // their colours are ignored
    DisplayUnit unit = DisplayUnit::Millimetre;
    bool hasKey = false;      // to the shades of what is lit
    std::vector<Point> gap;   // dotted
    std::vector<Point> track; // bold
};

[[nodiscard]] Report::Figure figureOf(std::shared_ptr<const Job> job, PaperPicture picture, const QString& caption);

// The images of the panel from the top, numbered, with some of them black.
[[nodiscard]] Report::Figure panelFigure(std::shared_ptr<const Job> job, std::vector<int> marked,
                                         const QString& caption);

} // namespace coppertrace

#pragma once

#include "core/geometry/units.h"
#include "ui/render/paint/annotation.h"
#include "ui/render/paint/highlight.h"

namespace coppertrace {

// Painted over the copper on the GUI thread, in the view's pixels. It numbers the images of a panel itself.
using Drawing = std::function<void(QPainter&, const Frame&, const Inks&)>;

// A whole view of a job, as an export or a report shows it.
struct Picture {
    Appearance appearance;
    Viewpoint viewpoint;
    std::vector<Highlight> highlights;
    std::vector<Annotation> annotations;
    DisplayUnit unit = DisplayUnit::Millimetre;
    std::function<void(QPainter&, const Frame&, const Progress&)> overlay; // over the dimmed board
    Drawing drawing;
    bool pdfIsWhite = true; // whatever its inks, since a PDF gets printed
};

enum class PictureOutput : std::uint8_t { Pixels, Vectors };

void paintPicture(QPainter& painter, const QRectF& area, const Job& job, const Picture& picture, PictureOutput output);

// PNG, SVG or PDF, by the path's extension. Throws an Error, and then leaves an existing file whole.
void savePicture(const QString& path, QSize size, const Job& job, const Picture& picture);

} // namespace coppertrace

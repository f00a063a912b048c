#include "ui/render/paint/svg_title.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>

namespace coppertrace {
namespace {

// Tried once, since it depends on the Qt that runs and not on the one that was built against.
bool generatorEscapesTitle() {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setTitle(QStringLiteral("&"));
    QPainter(&svg).end();
    return buffer.data().contains("&amp;");
}

} // namespace

void setSvgTitle(QSvgGenerator& svg, const QString& title) {
    static const bool escapes = generatorEscapesTitle();
    svg.setTitle(escapes ? title : title.toHtmlEscaped());
}

} // namespace coppertrace

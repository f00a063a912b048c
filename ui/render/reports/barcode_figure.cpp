#include "ui/render/reports/barcode_figure.h"

#include "core/base/code128.h"

#include <QPainter>

#include <algorithm>
#include <numeric>

namespace coppertrace {

std::optional<Report::Figure> barcodeFigure(const QString& text, double width) {
    // At 96 pixels to the inch: 0.53 mm and 0.25 mm.
    constexpr double widestModule = 2;
    constexpr double narrowestModule = 0.95;
    const std::vector<int> widths = code128Widths(text);
    const int modules = std::reduce(widths.begin(), widths.end());
    // One more on each side keeps the figure's frame out of the quiet zones.
    const double moduleWidth = std::min(widestModule, width / (modules + 2 * (code128QuietModules + 1)));
    if (widths.empty() || moduleWidth < narrowestModule) {
        return std::nullopt;
    }
    return Report::Figure{text, [widths, modules, moduleWidth](QPainter& painter, const QRectF& area) {
                              const double height = std::min(area.height() - 12, 56.0);
                              double left = std::floor(area.center().x() - modules * moduleWidth / 2);
                              for (std::size_t index = 0; index < widths.size(); ++index) {
                                  const QRectF bar(left, area.center().y() - height / 2, widths[index] * moduleWidth,
                                                   height);
                                  if (index % 2 == 0) {
                                      painter.fillRect(bar, Qt::black);
                                  }
                                  left = bar.right();
                              }
                          }};
}

} // namespace coppertrace

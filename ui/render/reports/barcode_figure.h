#pragma once

#include "ui/render/reports/report.h"

namespace coppertrace {

// A Code 128 barcode with the text as its caption, for a figure of this width. Nothing where Code 128 cannot hold the
// text, or its bars would be too narrow to scan.
[[nodiscard]] std::optional<Report::Figure> barcodeFigure(const QString& text, double width);

} // namespace coppertrace

#pragma once

#include <QString>

class QSvgGenerator;

namespace coppertrace {

// As plain text. Qt 6.4 writes a title into the file as it is, and later versions escape it themselves.
void setSvgTitle(QSvgGenerator& svg, const QString& title);

} // namespace coppertrace

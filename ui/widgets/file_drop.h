#pragma once

#include <QStringList>

#include <functional>

class QWidget;

namespace coppertrace {

// Hands on the local files that are dropped on the widget. Of nested widgets, the innermost gets them.
void takeDroppedFiles(QWidget& target, std::function<void(const QStringList&)> take);

} // namespace coppertrace

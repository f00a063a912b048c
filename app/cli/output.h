#pragma once

#include "core/model/job.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>

namespace coppertrace::cli {

// Millimetres.
[[nodiscard]] QJsonValue toJson(Length length);
// [x, y]
[[nodiscard]] QJsonArray toJson(Point point);
// [first, last]
[[nodiscard]] QJsonArray toJson(LayerSpan span);
// As placed on the panel.
[[nodiscard]] QJsonObject pointJson(const Job& job, const Image& image, PointId id);

// Millimetres, for a table.
[[nodiscard]] QString toText(Length length);
// "board.ipc:12: warning: ..."
[[nodiscard]] QString toText(const Job& job, const Diagnostic& diagnostic);
[[nodiscard]] QStringList alignedLines(const QList<QStringList>& rows);
[[nodiscard]] QStringList pointHeading();
[[nodiscard]] QStringList pointRow(const Job& job, const Image& image, PointId id);

} // namespace coppertrace::cli

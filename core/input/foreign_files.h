#pragma once

#include <QByteArrayView>
#include <QString>

#include <optional>

namespace coppertrace {

// The files that people hand over in place of a netlist or a fault list.
enum class ForeignKind : std::uint8_t {
    Empty,
    Gerber,
    Drill,
    OdbPlusPlus,
    SchematicNetlist,
    BoardDesign,
    GenCad,
    Pdf,
    Spreadsheet,
    OfficeDocument,
    Picture,
    WebPage,
    Binary,
};

// By content. Ask only once the real readers have declined the file.
[[nodiscard]] std::optional<ForeignKind> identifyForeignFile(QByteArrayView bytes);

// One sentence, such as "top.gbr is a Gerber file."
[[nodiscard]] QString describeForeignFile(ForeignKind kind, const QString& name);

// What a file is, as far as can be told, and what to export instead. `formats` lists those that can be read.
[[nodiscard]] QString whyNotANetlist(QByteArrayView bytes, const QString& name, const QString& formats);

} // namespace coppertrace

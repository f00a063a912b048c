#include "core/input/foreign_files.h"

#include "core/base/tr.h"
#include "core/input/lines.h"
#include "core/input/text_decoding.h"

#include <initializer_list>

namespace coppertrace {
namespace {

using Marks = std::initializer_list<std::string_view>;

bool startsWithOneOf(std::string_view text, Marks marks) {
    return std::ranges::any_of(marks, [text](std::string_view mark) { return text.starts_with(mark); });
}

bool containsOneOf(std::string_view text, Marks marks) {
    return std::ranges::any_of(marks,
                               [text](std::string_view mark) { return text.find(mark) != std::string_view::npos; });
}

std::optional<ForeignKind> binaryKind(std::string_view bytes) {
    if (bytes.starts_with("%PDF-")) {
        return ForeignKind::Pdf;
    }
    if (startsWithOneOf(bytes, {"\x89PNG", "\xFF\xD8\xFF", "GIF8"})) {
        return ForeignKind::Picture;
    }
    const bool isZip = bytes.starts_with("PK\x03\x04");
    if (isZip && containsOneOf(bytes, {"xl/workbook", "opendocument.spreadsheet"})) {
        return ForeignKind::Spreadsheet;
    }
    if (isZip && containsOneOf(bytes, {"word/document", "opendocument.text"})) {
        return ForeignKind::OfficeDocument;
    }
    const bool isTar = bytes.size() > 262 && bytes.substr(257, 5) == "ustar";
    if ((isZip || isTar) && containsOneOf(bytes, {"matrix/matrix"})) {
        return ForeignKind::OdbPlusPlus;
    }
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
        // A compound file names its streams in UTF-16.
        if (containsOneOf(bytes, {std::string_view("W\0o\0r\0k\0b\0o\0o\0k", 15)})) {
            return ForeignKind::Spreadsheet;
        }
        if (containsOneOf(bytes, {std::string_view("B\0o\0a\0r\0d\0006", 11)})) {
            return ForeignKind::BoardDesign;
        }
    }
    return std::nullopt;
}

std::optional<ForeignKind> kindOfLine(std::string_view line) {
    if (startsWithOneOf(line, {"%FS", "%MOIN", "%MOMM", "%ADD", "%TF.", "G04 ", "G04*"})) {
        return ForeignKind::Gerber;
    }
    if (line == "M48" || startsWithOneOf(line, {"FMAT,", "METRIC,", "INCH,", "T01C", "T1C"})) {
        return ForeignKind::Drill;
    }
    if (startsWithOneOf(line, {"STEP {", "ODB_VERSION_MAJOR", "H optimize "}) || line == "#Feature symbol names") {
        return ForeignKind::OdbPlusPlus;
    }
    if (startsWithOneOf(line, {"(kicad_pcb", "<eagle ", "!PADS-POWERPCB"})) {
        return ForeignKind::BoardDesign;
    }
    if (line.starts_with("GENCAD ")) {
        return ForeignKind::GenCad;
    }
    if (line == "[" || startsWithOneOf(line, {"(export", "<export ", "(kicad_sch", "(edif ", "( { ", "*PADS-", "*NET*",
                                              "*SIGNAL*", "$PACKAGES", "$NETS", "FILE_TYPE", "PROTEL NETLIST",
                                              "% SIGNALS", ".subckt ", ".SUBCKT "})) {
        return ForeignKind::SchematicNetlist;
    }
    if (startsWithAnyCase(line, "<!DOCTYPE html") || startsWithAnyCase(line, "<html")) {
        return ForeignKind::WebPage;
    }
    return std::nullopt;
}

QString adviceForNetlist(ForeignKind kind) {
    switch (kind) {
    case ForeignKind::Empty:
        return Tr::tr("Copy or export it again.");
    case ForeignKind::Gerber:
    case ForeignKind::Drill:
        return Tr::tr("Look for an IPC-D-356 netlist (.ipc or .d356) in the same fabrication set, or export one from "
                      "the layout or CAM program.");
    case ForeignKind::SchematicNetlist:
        return Tr::tr("It has no coordinates. Export IPC-D-356 or IPC-2581 from the board layout, not from the "
                      "schematic.");
    case ForeignKind::WebPage:
        return Tr::tr("Download the file itself, not the page that shows it.");
    default:
        return Tr::tr("Export IPC-D-356 or IPC-2581 from the layout or CAM program, and open that.");
    }
}

} // namespace

std::optional<ForeignKind> identifyForeignFile(QByteArrayView bytes) {
    if (const auto kind = binaryKind(viewOf(bytes))) {
        return kind;
    }
    const QByteArray sample = textSample(bytes, 65'536);
    if (sample.trimmed().isEmpty()) {
        return ForeignKind::Empty;
    }
    if (looksBinary(sample)) {
        return ForeignKind::Binary;
    }
    LineReader lines(viewOf(sample));
    while (const auto line = lines.next()) {
        const std::string_view text = trimmed(line->text);
        // A bracket alone opens a Protel netlist, but JSON too.
        if (const auto kind = kindOfLine(text); kind && (text != "[" || !sample.contains('"'))) {
            return kind;
        }
    }
    return std::nullopt;
}

QString describeForeignFile(ForeignKind kind, const QString& name) {
    switch (kind) {
    case ForeignKind::Empty:
        return Tr::tr("%1 is empty.").arg(name);
    case ForeignKind::Gerber:
        return Tr::tr("%1 is a Gerber file.").arg(name);
    case ForeignKind::Drill:
        return Tr::tr("%1 is an Excellon drill file.").arg(name);
    case ForeignKind::OdbPlusPlus:
        return Tr::tr("%1 is ODB++ data.").arg(name);
    case ForeignKind::SchematicNetlist:
        return Tr::tr("%1 is a schematic netlist.").arg(name);
    case ForeignKind::BoardDesign:
        return Tr::tr("%1 is a layout program's own design file.").arg(name);
    case ForeignKind::GenCad:
        return Tr::tr("%1 is a GenCAD file.").arg(name);
    case ForeignKind::Pdf:
        return Tr::tr("%1 is a PDF document.").arg(name);
    case ForeignKind::Spreadsheet:
        return Tr::tr("%1 is a spreadsheet workbook (xlsx, xls or ods).").arg(name);
    case ForeignKind::OfficeDocument:
        return Tr::tr("%1 is a word-processor document.").arg(name);
    case ForeignKind::Picture:
        return Tr::tr("%1 is a picture.").arg(name);
    case ForeignKind::WebPage:
        return Tr::tr("%1 is a web page.").arg(name);
    case ForeignKind::Binary:
        break;
    }
    return Tr::tr("%1 is a binary file of an unknown kind.").arg(name);
}

QString whyNotANetlist(QByteArrayView bytes, const QString& name, const QString& formats) {
    if (const auto kind = identifyForeignFile(bytes)) {
        return describeForeignFile(*kind, name) + ' ' + adviceForNetlist(*kind);
    }
    const QByteArray start = textSample(bytes, 1024).trimmed();
    const auto first = LineReader(viewOf(start)).next();
    return Tr::tr("%1 is not an %2 file. It begins with \"%3\".")
        .arg(name, formats, excerptForMessage(first.value_or(Line()).text));
}

} // namespace coppertrace

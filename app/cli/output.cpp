#include "app/cli/output.h"

#include "core/base/tr.h"
#include "core/model/point_keys.h"
#include <algorithm>

namespace coppertrace::cli {
namespace {

QJsonObject padJson(const Pad& pad) {
    return {{"layer", pad.layer.value},           {"shape", keyOf(pad.shape)},
            {"x", toJson(pad.centre.x)},          {"y", toJson(pad.centre.y)},
            {"width", toJson(pad.width)},         {"height", toJson(pad.height)},
            {"rotation", pad.rotation.degrees()}, {"masked", pad.masked ? QJsonValue(*pad.masked) : QJsonValue()}};
}

// In English these are the keys of the JSON.
QString wordFor(Severity severity) {
    const std::array words{Tr::tr("note", "the least severe kind of message"), Tr::tr("warning"), Tr::tr("error")};
    return words.at(static_cast<std::size_t>(severity));
}

QString wordFor(Access access) {
    const std::array words{Tr::tr("top", "a side of the board"), Tr::tr("bottom", "a side of the board"),
                           Tr::tr("both", "sides of the board"), Tr::tr("inner", "layers only")};
    return words.at(static_cast<std::size_t>(access));
}

QString wordFor(PadShape shape) {
    const std::array words{Tr::tr("round"), Tr::tr("rectangle"), Tr::tr("oval"), Tr::tr("custom"), Tr::tr("unknown")};
    return words.at(static_cast<std::size_t>(shape));
}

// A terminal gives a Chinese, Japanese or Korean character two cells.
qsizetype cellsOf(const QString& text) {
    return text.size() + std::ranges::count_if(text, [](QChar character) {
               const char16_t code = character.unicode();
               return (code >= 0x2e80 && code <= 0xd7a3) || (code >= 0xff01 && code <= 0xff60);
           });
}

QString padText(const Pad& pad) {
    if (pad.shape == PadShape::Unknown) {
        return wordFor(pad.shape);
    }
    const QString size =
        pad.shape == PadShape::Round ? toText(pad.width) : toText(pad.width) + u'x' + toText(pad.height);
    const QString turn = pad.rotation == Angle() ? QString() : QStringLiteral(" R%1").arg(pad.rotation.degrees());
    return wordFor(pad.shape) + u' ' + size + turn;
}

} // namespace

QJsonValue toJson(Length length) {
    return length.millimetres();
}

QJsonArray toJson(Point point) {
    return {toJson(point.x), toJson(point.y)};
}

QJsonArray toJson(LayerSpan span) {
    return {span.first.value, span.last.value};
}

QJsonObject pointJson(const Job& job, const Image& image, PointId id) {
    const TestPoint point = placedPoint(job, image, id);
    QJsonArray pads;
    for (const Pad& pad : point.pads) {
        pads.append(padJson(pad));
    }
    QJsonArray channels;
    for (const TesterAssignment& assignment : point.assignments) {
        if (!assignment.channel.isEmpty()) {
            channels.append(assignment.channel);
        }
    }
    return {{"image", image.number},
            {"net", point.net ? QJsonValue(job.boardOf(image).nets[point.net].name) : QJsonValue()},
            {"ref", point.ref},
            {"pin", point.pin},
            {"x", toJson(point.position.x)},
            {"y", toJson(point.position.y)},
            {"side", keyOf(point.access)},
            {"drill", toJson(point.hole ? point.hole->diameter : Length())},
            {"plated", point.hasBarrel()},
            {"span", toJson(point.span)},
            {"pads", pads},
            {"channels", channels},
            {"line", static_cast<qint64>(point.source.line)}};
}

QString toText(Length length) {
    return QString::number(length.millimetres(), 'f', 4);
}

QString toText(const Job& job, const Diagnostic& diagnostic) {
    QString place = diagnostic.source.file < job.sources.size() ? job.sources[diagnostic.source.file].name : job.name;
    if (diagnostic.source.line > 0) {
        place += u':' + QString::number(diagnostic.source.line);
    }
    return QStringLiteral("%1: %2: %3").arg(place, wordFor(diagnostic.severity), diagnostic.message);
}

QStringList alignedLines(const QList<QStringList>& rows) {
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], cellsOf(row[column]));
        }
    }
    QStringList lines;
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column) {
            line += row[column] + QString(widths[column] + 2 - cellsOf(row[column]), u' ');
        }
        while (line.endsWith(u' ')) {
            line.chop(1);
        }
        lines.append(line);
    }
    return lines;
}

QStringList pointHeading() {
    return {Tr::tr("image"), Tr::tr("net"),    Tr::tr("point"), Tr::tr("x mm"), Tr::tr("y mm"),
            Tr::tr("side"),  Tr::tr("layers"), Tr::tr("drill"), Tr::tr("pad")};
}

QStringList pointRow(const Job& job, const Image& image, PointId id) {
    const TestPoint point = placedPoint(job, image, id);
    const QString none = QStringLiteral("-");
    QString layers = QString::number(point.span.first.value);
    if (point.span.last != point.span.first) {
        layers += u'-' + QString::number(point.span.last.value);
    }
    QString drill = none;
    if (point.hole) {
        drill =
            point.hole->plated ? toText(point.hole->diameter) : Tr::tr("%1 unplated").arg(toText(point.hole->diameter));
    }
    return {QString::number(image.number),
            point.net ? job.boardOf(image).nets[point.net].name : none,
            point.name().isEmpty() ? none : point.name(),
            toText(point.position.x),
            toText(point.position.y),
            wordFor(point.access),
            layers,
            drill,
            point.pads.empty() ? none : padText(point.pads.front())};
}

} // namespace coppertrace::cli

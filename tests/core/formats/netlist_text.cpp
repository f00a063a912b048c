#include "tests/core/formats/netlist_text.h"

#include "core/base/error.h"

namespace coppertrace::testing {
namespace {

QString micrometres(Length length) {
    return QString::number(length.real() / 1000, 'g', 10);
}

QString micrometres(Point point) {
    return micrometres(point.x) + ',' + micrometres(point.y);
}

QString netNameOrDash(const Board& board, NetId net) {
    return net ? board.nets[net].name : "-";
}

QString describePad(const Pad& pad, Point position) {
    QString text = QString("L%1:").arg(pad.layer.value);
    if (pad.shape == PadShape::Unknown) {
        text += '?';
    } else if (pad.shape == PadShape::Round) {
        text += 'o' + micrometres(pad.width);
    } else {
        text += micrometres(pad.width) + 'x' + micrometres(pad.height);
    }
    text += pad.rotation == Angle() ? QString() : QString("r%1").arg(pad.rotation.degrees());
    text += pad.centre == position ? QString() : '+' + micrometres(pad.centre - position);
    return text + (!pad.masked ? "" : *pad.masked ? " covered" : " open");
}

} // namespace

QByteArray metricNetlist(const QByteArray& records) {
    return "P  UNITS CUST 1\n" + records.mid(records.startsWith('\n') ? 1 : 0) + "999\n";
}

QByteArray surfacePadRecord(const char* net, const QByteArray& pin, int x, int y, int width, int height, int access) {
    const QList<QByteArray> names = pin.split('-');
    return QString::asprintf("327%-14s   %-6s-%-4s       A%02dX%+07dY%+07dX%04dY%04dR000 S0\n", net,
                             names[0].constData(), names[1].constData(), access, x, y, width, height)
        .toLatin1();
}

Job readTexts(const QList<QByteArray>& files, const OpenOptions& options) {
    const QStringList names{"first.ipc", "second.ipc", "third.ipc"};
    std::vector<Input> inputs;
    inputs.reserve(files.size());
    for (const QByteArray& bytes : files) {
        inputs.push_back({{}, names[std::ssize(inputs)], bytes});
    }
    return readJob(inputs, options);
}

QString refusalOf(const QList<QByteArray>& files, const OpenOptions& options) {
    try {
        std::ignore = readTexts(files, options);
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

QStringList describePoints(const Board& board) {
    const QStringList sides{"top", "bottom", "both", "inner"};
    QStringList lines;
    for (const TestPoint& point : board.points) {
        QStringList words{netNameOrDash(board, point.net), point.via ? "via" : point.name(),
                          '@' + micrometres(point.position), sides[static_cast<int>(point.access)]};
        if (point.hole) {
            const Point offset = point.hole->shape.anchor() - point.position;
            words << 'd' + micrometres(point.hole->diameter) + (point.hole->plated ? 'P' : 'U') +
                         (offset == Point() ? QString() : '+' + micrometres(offset))
                  << QString("%1-%2").arg(point.span.first.value).arg(point.span.last.value);
        }
        for (const Pad& pad : point.pads) {
            words << describePad(pad, point.position);
        }
        words.removeAll(QString());
        lines << words.join(' ');
    }
    return lines;
}

QStringList describeTracks(const Board& board) {
    QStringList lines;
    for (const Feature& track : board.features) {
        if (track.kind == FeatureKind::Track) {
            const Shape& line = board.centreline(track);
            const auto& segment = std::get<Segment>(line.core);
            lines << QString("%1 L%2 w%3 %4 %5")
                         .arg(netNameOrDash(board, track.net), QString::number(track.layer.value),
                              micrometres(line.radius * 2), micrometres(segment.start), micrometres(segment.end));
        }
    }
    return lines;
}

QStringList warningsOf(const Job& job) {
    QStringList lines;
    for (const Diagnostic& diagnostic : job.diagnostics) {
        if (diagnostic.severity != Severity::Note) {
            lines << QString::number(diagnostic.source.line) + ": " + diagnostic.message;
        }
    }
    return lines;
}

} // namespace coppertrace::testing

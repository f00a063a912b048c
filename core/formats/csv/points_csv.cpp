#include "core/formats/csv/points_csv.h"

#include "core/base/csv.h"
#include "core/model/point_keys.h"

namespace coppertrace {
namespace {

constexpr int lengthDecimals = 5;

void writePadCells(CsvWriter& csv, const TestPoint& point, LayerNumber layer) {
    const auto pad = std::ranges::find(point.pads, layer, &Pad::layer);
    if (pad == point.pads.end()) {
        csv.text({}).text({}).text({}).text({}).text({});
        return;
    }
    csv.text(keyOf(pad->shape));
    csv.number(pad->width.millimetres(), lengthDecimals).number(pad->height.millimetres(), lengthDecimals);
    csv.number(pad->rotation.degrees(), 3).text(!pad->masked ? "" : *pad->masked ? "true" : "false");
}

} // namespace

QByteArray writePointsCsv(const Job& job) {
    QStringList heading{"image", "net", "ref", "pin", "x", "y", "side", "drill", "plated", "first_layer", "last_layer"};
    for (const char* side : {"top_", "bottom_"}) {
        for (const char* column : {"shape", "width", "height", "rotation", "masked"}) {
            heading.append(QString(side) + column);
        }
    }
    CsvWriter csv;
    csv.textRow(heading << "channels");
    for (const Image& image : job.images) {
        const Board& board = job.boardOf(image);
        for (const PointId id : board.points.ids()) {
            const TestPoint point = placedPoint(job, image, id);
            csv.number(image.number).text(point.net ? board.nets[point.net].name : QString());
            csv.text(point.ref).text(point.pin);
            csv.number(point.position.x.millimetres(), lengthDecimals)
                .number(point.position.y.millimetres(), lengthDecimals);
            csv.text(keyOf(point.access)).number(point.hole ? point.hole->diameter.millimetres() : 0, lengthDecimals);
            csv.text(point.hasBarrel() ? "true" : "false").number(point.span.first.value).number(point.span.last.value);
            writePadCells(csv, point, {1});
            writePadCells(csv, point, {job.layerCount()});
            QStringList channels;
            for (const TesterAssignment& assignment : point.assignments) {
                channels.append(assignment.channel);
            }
            channels.removeAll(QString());
            csv.text(channels.join(' ')).endRow();
        }
    }
    return csv.bytes();
}

} // namespace coppertrace

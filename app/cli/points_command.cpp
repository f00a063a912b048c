#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/model/lookup.h"

#include <algorithm>

namespace coppertrace::cli {
namespace {

std::vector<PointOnPanel> listedPoints(const Invocation& call, const Job& job) {
    const Image& chosen = call.image(job);
    const bool byNet = call.has("net");
    const QString name = call.value("net");
    std::vector<PointOnPanel> points;
    bool netKnown = false;
    for (const Image& image : job.images) {
        const Board& board = job.boardOf(image);
        // The boards of one panel need not share their nets.
        if ((call.has("image") && &image != &chosen) || (byNet && board.derived<NameIndex>().nets(name).empty())) {
            continue;
        }
        netKnown = true;
        const NetId net = byNet ? resolveNet(board, name) : NetId();
        for (const PointId id : board.points.ids()) {
            if (!byNet || board.points[id].net == net) {
                points.push_back({image.number, id});
            }
        }
    }
    if (!netKnown) {
        std::ignore = resolveNet(job.boardOf(chosen), name); // throws, with near matches
    }
    return points;
}

ExitStatus runPoints(const Invocation& call) {
    const Job job = call.openJob();
    QJsonArray json;
    QList<QStringList> rows{pointHeading()};
    for (const PointOnPanel place : listedPoints(call, job)) {
        if (call.wantsJson()) {
            json.append(pointJson(job, *job.image(place.image), place.point));
        } else {
            rows.append(pointRow(job, *job.image(place.image), place.point));
        }
    }
    if (call.wantsJson()) {
        call.print({{"points", json}});
    } else {
        call.printTable(rows);
    }
    return ExitStatus::Done;
}

} // namespace

Command pointsCommand() {
    return {"points",
            Tr::tr("List the test points of every image."),
            {{"net", Tr::tr("Only the points of this net."), "NAME"}},
            runPoints};
}

} // namespace coppertrace::cli

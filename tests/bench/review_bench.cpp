#include "core/analysis/adjacency/audit.h"
#include "core/analysis/checks/check.h"
#include "core/demo/demo_job.h"
#include "core/formats/open.h"
#include "core/model/copper_map.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <cstdio>

namespace coppertrace::testing {
namespace {

// With no paths, of the demo.
void measureReview(const QStringList& paths) {
    QElapsedTimer timer;
    timer.start();
    const auto lap = [&timer](const char* step, const QString& result) {
        std::printf("%-10s %8.1f ms  %s\n", step, static_cast<double>(timer.nsecsElapsed()) / 1e6, qPrintable(result));
        timer.start();
    };
    const Job job = paths.isEmpty() ? makeDemoJob() : openJob(paths);
    const Board& board = job.boardOf(job.primaryImage());
    lap("open", QStringLiteral("%1 layers, %2 nets").arg(board.layerCount).arg(board.nets.size()));
    lap("copper", QStringLiteral("%1 features").arg(board.derived<CopperMap>().size()));
    const Adjacency adjacency = computeAdjacency(board);
    lap("adjacency", QStringLiteral("%1 pairs").arg(adjacency.pairs.size()));
    lap("audit", summaryOf(auditAdjacency(board, adjacency, 1_mm)));
    lap("check", summaryOf(checkJob(job)));
}

} // namespace
} // namespace coppertrace::testing

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    try {
        coppertrace::testing::measureReview(QCoreApplication::arguments().mid(1));
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 2;
    }
    return 0;
}

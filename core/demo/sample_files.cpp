#include "core/demo/sample_files.h"

#include "core/base/error.h"
#include "core/base/save_file.h"
#include "core/base/tr.h"
#include "core/conversion/conversion.h"
#include "core/demo/demo_artwork.h"
#include "core/demo/demo_job.h"

#include <QDir>

namespace coppertrace {

namespace {

constexpr auto sampleFaultList = R"(serial,panel,image,kind,net_a,point_a,net_b,point_b,value,time
SN0041,P7,1,pass,,,,,,2026-03-02T08:14:00
SN0042,P7,2,short,CLK,,MOSI,,0.4,2026-03-02T08:14:00
SN0042,P7,2,open,,U1-25,,TP1-1,,2026-03-02T08:14:00
SN0043,P7,3,pass,,,,,,2026-03-02T08:14:00
SN0044,P7,4,short,D12,,D13,,0.2,2026-03-02T08:14:00
SN0045,P7,5,short,3V3,,GND,,0.1,2026-03-02T08:14:00
SN0046,P7,6,pass,,,,,,2026-03-02T08:14:00
)";

// The demo's first image by itself, after an edit.
Job singleBoardOf(const Job& panel, const std::function<void(Board&)>& edit = {}) {
    Job job = panel;
    job.boards.clear();
    Board board = panel.boardOf(panel.primaryImage());
    for (TestPoint& point : board.points) {
        std::erase_if(point.assignments, [](const TesterAssignment& assignment) { return assignment.image != 1; });
    }
    if (edit) {
        edit(board);
    }
    job.images = {{1, job.boards.add(std::move(board)), {}}};
    return job;
}

// What a designer's next revision might do: one pin goes to another net, and one net gets another name.
void reviseBoard(Board& board) {
    const auto netNamed = [&board](const char* name) {
        return NetId(std::ranges::find(board.nets, QLatin1String(name), &Net::name) - board.nets.begin());
    };
    std::ranges::find(board.points, QStringLiteral("U1-24"), &TestPoint::name)->net = netNamed("GND");
    board.nets[netNamed("CAN_H")].name = QStringLiteral("CAN_P");
}

std::vector<std::pair<QString, QByteArray>> sampleFiles() {
    const Job panel = makeDemoJob();
    const Job single = singleBoardOf(panel);
    const Board& board = single.boards.front();
    const Conversion withTracks = convertJob(single, {.target = ConversionTarget::Ipc356WithNtd});
    std::vector<std::pair<QString, QByteArray>> files{
        {"board.ipc", convertJob(single, {}).bytes},
        {"revision-c.ipc", convertJob(singleBoardOf(panel, reviseBoard), {}).bytes},
        {"panel.ipc", convertJob(panel, {}).bytes},
        {"points.d356", withTracks.netlistForNtd},
        {"tracks.ntd", withTracks.bytes},
        {"lot7.csv", sampleFaultList},
        {"fab/logger.d356", withTracks.netlistForNtd},
        {"fab/logger-outline.gbr", demo::outlineGerber(board)},
        {"fab/logger-plated.drl", demo::drillFile(board, true)},
        {"fab/logger-unplated.drl", demo::drillFile(board, false)}};
    for (int layer = 1; layer <= board.layerCount; ++layer) {
        files.emplace_back(QStringLiteral("fab/logger-copper-%1.gbr").arg(layer), demo::copperGerber(board, {layer}));
    }
    return files;
}

} // namespace

QStringList writeSampleFiles(const QString& folder) {
    const QDir target(folder);
    const std::vector<std::pair<QString, QByteArray>> files = sampleFiles();
    QStringList names;
    for (const auto& [name, bytes] : files) {
        if (target.exists(name)) {
            throw Error(Tr::tr("%1 is already there. Choose another folder.")
                            .arg(QDir::toNativeSeparators(target.filePath(name))));
        }
        names << name;
    }
    if (!QDir().mkpath(target.filePath(QStringLiteral("fab")))) {
        throw Error(Tr::tr("The folder %1 cannot be made.").arg(QDir::toNativeSeparators(folder)));
    }
    for (const auto& [name, bytes] : files) {
        saveFile(target.filePath(name), bytes);
    }
    return names;
}

} // namespace coppertrace

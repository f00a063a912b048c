#include "ui/workbench/document.h"

#include "core/analysis/catalogue.h"
#include "core/base/parallel.h"
#include "core/demo/demo_job.h"
#include "core/formats/open.h"
#include "core/model/copper_map.h"
#include "core/model/negative_planes.h"
#include "core/model/point_map.h"
#include "ui/render/paint/drawing_index.h"

#include <QFileInfo>

namespace coppertrace {
namespace {

// Built here, or the first frame and the first click would wait for them.
void buildIndexes(const Job& job, const Progress& progress) {
    for (const Board& board : job.boards) {
        const auto indexCopper = [&] {
            resolveNegativePlanes(board, progress.part(0, 0.7));
            std::ignore = board.derived<CopperMap>();
            progress.report(0.9);
            std::ignore = board.derived<DrawingIndex>();
        };
        const auto indexNames = [&] {
            std::ignore = board.derived<PointMap>();
            std::ignore = board.derived<Catalogue>();
            std::ignore = boundsOf(job);
        };
        inParallel(2, [&](std::size_t half) { half == 0 ? indexCopper() : indexNames(); });
    }
}

// Freeing a large job takes longer than a frame may, and the GUI thread is often the last to let go of it.
JobPtr sharedJob(Job job) {
    static QThreadPool disposal;
    return {new Job(std::move(job)), [](const Job* old) { disposal.start([old] { delete old; }); }};
}

} // namespace

void Document::open(const QStringList& paths, const OpenOptions& options) {
    Request request{.options = options};
    for (const QString& path : paths) {
        request.paths.append(QFileInfo(path).absoluteFilePath());
    }
    if (!paths.isEmpty()) {
        load(request);
    }
}

void Document::openDemo() {
    load({});
}

void Document::load(const Request& request) {
    struct Outcome {
        JobPtr job;
        std::vector<ArchiveMember> choices;
    };
    const auto read = [request](const Progress& progress) -> Outcome {
        try {
            const JobPtr job =
                sharedJob(request.paths.isEmpty() ? makeDemoJob()
                                                  : openJob(request.paths, request.options, progress.part(0, 0.7)));
            buildIndexes(*job, progress.part(0.7, 1));
            return {job};
        } catch (const SeveralNetlists& several) {
            return {nullptr, several.members()};
        }
    };
    m_lastAttempt = request;
    m_loading.start(read, [this, request](Outcome outcome) {
        if (!outcome.job) {
            emit choiceNeeded(request, outcome.choices);
            return;
        }
        emit aboutToChange();
        const JobPtr old = std::exchange(m_job, std::move(outcome.job));
        m_request = request;
        emit changed();
    });
    emit loadStarted(QFileInfo(request.paths.value(0)).fileName());
}

} // namespace coppertrace

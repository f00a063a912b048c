#include "ui/workbench/document.h"

#include "core/analysis/catalogue.h"
#include "core/base/parallel.h"
#include "core/demo/demo_job.h"
#include "core/formats/artwork/artwork_report.h"
#include "core/formats/fab/artwork_beside.h"
#include "core/formats/open.h"
#include "core/model/copper_map.h"
#include "core/model/negative_planes.h"
#include "core/model/point_map.h"
#include "ui/render/paint/drawing_index.h"
#include "ui/workbench/remembered_layers.h"

#include <QDir>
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

QStringList absolutePaths(const QStringList& paths) {
    QStringList absolute;
    for (const QString& path : paths) {
        absolute << QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    }
    return absolute;
}

bool lacksArtwork(const Job& job) {
    return !job.artwork && job.sources.front().format.traits.takesCompanions &&
           !job.boardOf(job.primaryImage()).points.empty();
}

struct Loaded {
    Document::Request request;
    JobPtr job;
    std::vector<fab::LayerChoice> layerChoices;
    QStringList artworkBeside;
    std::vector<ArchiveMember> members; // to choose from, where there is no job
};

// A new export may no longer have a file that was remembered.
std::vector<fab::LayerChoice> layerChoicesFor(const Document::Request& request, const Progress& progress) {
    if (!request.options.layerChoices.empty()) {
        return request.options.layerChoices;
    }
    auto choices = rememberedLayers(request.paths).value_or(std::vector<fab::LayerChoice>());
    if (!choices.empty()) {
        const FileSet files = findFiles(request.paths, request.options, progress).artwork;
        std::erase_if(choices, [&](const fab::LayerChoice& choice) {
            return std::ranges::none_of(files, [&](const FileEntry& file) {
                return file.name == choice.file || file.name.endsWith(u'/' + choice.file);
            });
        });
    }
    return choices;
}

Loaded readRequest(const Document::Request& request, const Progress& progress) {
    if (request.paths.isEmpty()) {
        return {request, sharedJob(makeDemoJob())};
    }
    OpenOptions options = request.options;
    options.layerChoices = layerChoicesFor(request, progress.part(0, 0));
    Loaded loaded{request, sharedJob(openJob(request.paths, options, progress)), options.layerChoices};
    const QString& netlist = loaded.job->sources.front().path;
    if (lacksArtwork(*loaded.job) && !options.withoutArtwork && request.paths.contains(netlist)) {
        loaded.artworkBeside = fab::artworkBeside(netlist, progress.part(1, 1));
        loaded.artworkBeside.removeIf([&](const QString& path) { return request.paths.contains(path); });
    }
    return loaded;
}

// Nothing where the dropped files have a netlist of their own, or are of another board.
std::optional<Loaded> readAsArtworkOf(Document::Request netlist, const QStringList& dropped, const Progress& progress) {
    if (!findFiles(dropped, {}, progress.part(0, 0)).netlists.empty()) {
        return std::nullopt;
    }
    netlist.paths << dropped;
    netlist.options.withoutArtwork = false;
    const Loaded loaded = readRequest(netlist, progress);
    return loaded.job->artwork && loaded.job->artwork->fit != ArtworkFit::NotUsed ? std::optional(loaded)
                                                                                  : std::nullopt;
}

} // namespace

void Document::open(const QStringList& paths, const OpenOptions& options) {
    if (!paths.isEmpty()) {
        load({absolutePaths(paths), options});
    }
}

void Document::openDropped(const QStringList& paths) {
    if (!paths.isEmpty()) {
        load({absolutePaths(paths)}, takesArtwork() ? std::optional(m_request) : std::nullopt);
    }
}

void Document::openDemo() {
    load({});
}

bool Document::takesArtwork() const {
    return hasFiles() && lacksArtwork(*m_job);
}

void Document::load(const Request& request, const std::optional<Request>& openNetlist) {
    const auto read = [request, openNetlist](const Progress& progress) -> Loaded {
        try {
            const Progress reading = progress.part(0, 0.7);
            std::optional<Loaded> loaded =
                openNetlist ? readAsArtworkOf(*openNetlist, request.paths, reading) : std::nullopt;
            if (!loaded) {
                loaded = readRequest(request, reading);
            }
            buildIndexes(*loaded->job, progress.part(0.7, 1));
            return *loaded;
        } catch (const SeveralNetlists& several) {
            return {.request = request, .members = several.members()};
        }
    };
    m_lastAttempt = request;
    m_loading.start(read, [this](Loaded loaded) {
        if (!loaded.job) {
            emit choiceNeeded(loaded.request, loaded.members);
            return;
        }
        emit aboutToChange();
        const JobPtr old = std::exchange(m_job, std::move(loaded.job));
        m_request = std::move(loaded.request);
        m_layerChoices = std::move(loaded.layerChoices);
        m_artworkBeside = std::move(loaded.artworkBeside);
        emit changed();
    });
    emit loadStarted(QFileInfo(request.paths.value(0)).fileName());
}

} // namespace coppertrace

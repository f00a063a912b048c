#include "ui/shell/opening_notice.h"

#include "core/analysis/problems.h"
#include "core/base/tr.h"
#include "core/formats/artwork/fit_verdict.h"
#include "ui/widgets/banner.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/document.h"
#include "ui/workbench/remembered_layers.h"

#include <QAction>
#include <QTimer>

namespace coppertrace {
namespace {

std::function<void()> runningCommand(const Workbench& bench, const QString& id) {
    return [bench, id] { bench.commands.action(id)->trigger(); };
}

// A skipped record may be the very track that the user is looking for, so the status bar is not enough.
QString summaryOfProblems(const Job& job) {
    std::vector<Problem> problems = problemsOf(job);
    std::erase_if(problems, [](const Problem& problem) { return problem.first.severity == Severity::Note; });
    if (problems.size() > 1) {
        return job.artwork ? Tr::tr("%n warning(s) came up while the files were read.", nullptr, std::ssize(problems))
                           : Tr::tr("The file has %n problem(s), so the board may be incomplete.", nullptr,
                                    std::ssize(problems));
    }
    return problems.empty() ? QString() : problems.front().first.message;
}

bool hasPointsOnly(const Job& job) {
    const Board& board = job.boardOf(job.primaryImage());
    return std::ranges::all_of(board.features, [](const Feature& feature) { return feature.kind == FeatureKind::Pad; });
}

// False where there is nothing to say about the artwork as a whole.
bool announceArtwork(const Workbench& bench, const Job& job) {
    const ArtworkReport& report = *job.artwork;
    const bool needsLook = report.stack.inDoubt() && bench.document.layerChoices().empty() &&
                           !rememberedLayers(bench.document.request().paths);
    if (needsLook) {
        // Once the window has set itself up for the job, which moves the focus.
        QTimer::singleShot(0, &bench.commands, runningCommand(bench, "artworkLayers"));
    }
    const bool isNumbered = report.netNames == NetNameSource::Numbered;
    QStringList texts;
    if (report.fit != ArtworkFit::Good || isNumbered) {
        // The files are needed only to name the places of single disagreements, which these verdicts do not list.
        for (const Diagnostic& verdict : artwork::diagnosticsOf(report, job.boardOf(job.primaryImage()), {})) {
            texts << verdict.message;
        }
    } else if (needsLook) {
        texts = report.stack.doubts.mid(0, 2);
    } else {
        return false;
    }
    const bool wantsNetlist = isNumbered && report.fit == ArtworkFit::Good;
    bench.banner.showMessage(Severity::Warning, texts.join(u' '),
                             wantsNetlist ? Tr::tr("Add files…") : Tr::tr("Layers…"),
                             runningCommand(bench, wantsNetlist ? "addCompanion" : "artworkLayers"));
    return true;
}

} // namespace

void announceOpenedJob(const Workbench& bench) {
    Document& document = bench.document;
    const Job& job = *document.job();
    if (job.artwork && announceArtwork(bench, job)) {
        return;
    }
    const QString problems = summaryOfProblems(job);
    if (!document.artworkBeside().isEmpty()) {
        const QString offer = Tr::tr("There are Gerber files beside this netlist. They can show all of its copper.");
        bench.banner.showMessage(problems.isEmpty() ? Severity::Note : Severity::Warning,
                                 (problems + u' ' + offer).trimmed(), Tr::tr("Add them"), [&document] {
                                     document.open(document.request().paths + document.artworkBeside(),
                                                   document.request().options);
                                 });
    } else if (!problems.isEmpty()) {
        bench.banner.showMessage(Severity::Warning, problems, Tr::tr("Show"), runningCommand(bench, "showProblems"));
    } else if (document.takesArtwork() && !document.request().options.withoutArtwork && hasPointsOnly(job)) {
        bench.banner.showMessage(Severity::Note,
                                 Tr::tr("This file has points but no tracks. To see the copper and place shorts, add "
                                        "the board's Gerber and drill files, or drop their zip here."),
                                 Tr::tr("Add files…"), runningCommand(bench, "addCompanion"));
    }
}

} // namespace coppertrace

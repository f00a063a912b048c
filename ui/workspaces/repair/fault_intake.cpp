#include "ui/workspaces/repair/fault_intake.h"

#include "core/base/tr.h"
#include "core/repair/faults/pin_list_fitting.h"
#include "core/testers/delimited/mapping_profiles.h"
#include "core/testers/dropped_files.h"
#include "core/testers/importers.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/settings.h"
#include "ui/workbench/document.h"
#include "ui/workbench/log_service.h"
#include "ui/workspaces/repair/intake_dialogs.h"
#include "ui/workspaces/repair/repair_dialogs.h"
#include "ui/workspaces/repair/repair_session.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMainWindow>
#include <QMimeData>

namespace coppertrace {

FaultIntake::FaultIntake(RepairSession& session) : m_session(session) {
    session.bench().window.installEventFilter(this);
    connect(&m_task, &BackgroundTask::failed, this,
            [this](const QString& message) { m_session.showMessage(Severity::Error, message); });
    connect(&session, &RepairSession::started, this, [this] {
        // Real tests must not be drawn into the demo's temporary log unasked.
        const bool isSample = m_session.bench().logs.isSample();
        m_folder = isSample ? QString() : settings::value("repair/watchedFolder").toString();
        m_profile = isSample ? QString() : settings::value("repair/watchedProfile").toString();
        startWatching();
    });
    connect(&session, &RepairSession::aboutToStop, this, [this] {
        m_task.cancel();
        m_questions.clear();
        m_unmapped.clear();
        m_watched.reset();
        emit watching({});
    });
}

// The window opens a dropped file as a netlist, unless it is taken here first.
bool FaultIntake::eventFilter(QObject* /*window*/, QEvent* event) {
    if (event->type() != QEvent::Drop || !m_session.bench().document.job()) {
        return false;
    }
    QStringList paths;
    for (const QUrl& url : static_cast<const QDropEvent*>(event)->mimeData()->urls()) {
        paths << url.toLocalFile();
    }
    if (paths.isEmpty() || !std::ranges::all_of(paths, isPlainlyFaultList)) {
        return false;
    }
    event->accept();
    emit listsDropped();
    import(paths);
    return true;
}

QFileDialog* FaultIntake::chooseFiles(const QString& title, const std::function<void(const QStringList&)>& then) {
    auto* chooser = new QFileDialog(nullptr, title, settings::value("repair/listFolder").toString());
    chooser->setFileMode(QFileDialog::ExistingFile);
    connect(chooser, &QFileDialog::filesSelected, this, [then](const QStringList& paths) {
        if (!paths.isEmpty()) {
            settings::setValue("repair/listFolder", QFileInfo(paths.front()).absolutePath());
            then(paths);
        }
    });
    return chooser;
}

void FaultIntake::askForLists() {
    QFileDialog* chooser =
        chooseFiles(Tr::tr("Import Fault Lists or Testers' Logs"), [this](const QStringList& paths) { import(paths); });
    chooser->setFileMode(QFileDialog::ExistingFiles);
    chooser->setNameFilters(listNameFilters());
    m_session.present(chooser);
}

void FaultIntake::askForListToMap() {
    m_session.present(chooseFiles(Tr::tr("Map the Columns of a Fault List"),
                                  [this](const QStringList& paths) { mapAndImport(paths); }));
}

void FaultIntake::askForPinMap() {
    m_session.present(chooseFiles(Tr::tr("Load a Pin Map: Pins with Nets, Points or Places, or a GATS .ADR File"),
                                  [this](const QStringList& paths) { loadPinMap(paths.front()); }));
}

void FaultIntake::askForFolder() {
    askForWatchedFolder(m_session, {m_folder, m_profile},
                        [this](const WatchChoice& choice) { watch(choice.folder, choice.profile); });
}

void FaultIntake::mapAndImport(const QStringList& paths) {
    m_session.run([this, paths](Station&) {
        askForMapping(m_session, loadFaultFile(paths.front()),
                      [this, paths](const MappingProfile& profile) { import(paths, profile.mapping); });
    });
}

template <typename Work, typename Done>
void FaultIntake::runWithLog(const QString& path, const Work& work, const Done& done) {
    m_session.run([this, path, work, done](Station& station) {
        m_task.start(
            [work, location = station.log().location(), author = station.log().author(), job = station.job(),
             keepAlive = m_session.bench().document.job()](const Progress& progress) {
                RepairLog log(location, author);
                return work(log, job, progress);
            },
            done);
        m_session.bench().banner.follow(m_task, Tr::tr("Importing %1…").arg(QFileInfo(path).fileName()));
    });
}

void FaultIntake::import(const QStringList& paths, const std::optional<ColumnMapping>& mapping,
                         const ImportOptions& recording) {
    runWithLog(
        paths.front(),
        [paths, mapping, recording](RepairLog& log, const LoggedJob& job, const Progress& progress) {
            return importFiles(log, job, paths, {.mapping = mapping, .profiles = ProfileFolder().all()},
                               {.recording = recording, .asksFirst = true}, progress);
        },
        [this, mapping](const ImportedFiles& outcome) {
            m_session.run([this, mapping, outcome](Station& station) {
                station.refresh();
                if (station.isFinished() && !outcome.total.serials.isEmpty()) {
                    station.openSerial(outcome.total.serials.front());
                }
                showOutcome(outcome);
                askWhatIsOpen(outcome, mapping);
            });
        });
}

void FaultIntake::showOutcome(const ImportedFiles& outcome) {
    const QString summary = outcome.anyImported ? outcome.total.summary() : QString();
    if (outcome.failures.size() == 1 && !outcome.unreadable.isEmpty() && outcome.remarks.isEmpty()) {
        m_session.showMessage(Severity::Error, (outcome.failures.front() + u' ' + summary).trimmed(),
                              Tr::tr("Map the columns…"), [this, paths = outcome.unreadable] { mapAndImport(paths); });
    } else if (!outcome.failures.isEmpty()) {
        showMessageWithDetails(m_session, Severity::Error, summary, outcome.failures + outcome.remarks);
    } else if (!outcome.pinLists.isEmpty()) {
        const QString path = outcome.pinLists.front();
        const QString text = Tr::tr("%1 is no fault list, but looks like a pin map.").arg(QFileInfo(path).fileName());
        m_session.showMessage(Severity::Warning,
                              QStringList{summary, outcome.remarks.value(0), text}.join(u' ').simplified(),
                              Tr::tr("Use it for this job"), [this, path] { loadPinMap(path); });
    } else if (outcome.faultsNeedingPinMap > 0 && outcome.remarks.size() < 2) {
        // With more remarks the banner's button shows those, and the Fault pane still offers the map.
        offerPinMap(outcome.faultsNeedingPinMap, summary + u' ' + outcome.remarks.value(0));
    } else if (outcome.anyImported) {
        showMessageWithDetails(m_session, outcome.remarks.isEmpty() ? Severity::Note : Severity::Warning, summary,
                               outcome.remarks);
    }
}

// One dialog at a time. An answer imports its list, which comes back here for the next.
void FaultIntake::askWhatIsOpen(const ImportedFiles& outcome, const std::optional<ColumnMapping>& mapping) {
    for (const auto& asked : outcome.questions) {
        std::erase_if(m_questions, [&asked](const OpenQuestion& open) { return open.path == asked.first; });
        m_questions.push_back({asked.first, asked.second, mapping});
    }
    m_unmapped << outcome.unmapped;
    if (!m_questions.empty()) {
        const OpenQuestion next = m_questions.front();
        m_questions.pop_front();
        m_session.showMessage(
            Severity::Warning,
            Tr::tr("%1 is not imported until you say how to read it.").arg(QFileInfo(next.path).fileName()),
            Tr::tr("Choose…"), [this, next] { import({next.path}, next.mapping); });
        askHowToRead(m_session, next.question,
                     [this, next](ListReading reading) { import({next.path}, next.mapping, {.reading = reading}); });
    } else if (!m_unmapped.isEmpty()) {
        mapAndImport(std::exchange(m_unmapped, {}));
    } else if (outcome.total.heldTests > 0) {
        askAboutHeldTests(m_session);
    }
}

void FaultIntake::offerPinMap(int faults, const QString& before) {
    const QString need = Tr::tr("To place %n fault(s), a pin map must say which net or point each fixture pin touches.",
                                nullptr, faults);
    m_session.showMessage(Severity::Warning, (before + u' ' + need).simplified(), Tr::tr("Load a pin map…"),
                          [this] { askForPinMap(); });
}

void FaultIntake::loadPinMap(const QString& path) {
    runWithLog(
        path,
        [path](RepairLog& log, const LoggedJob& job, const Progress& progress) {
            FittedPinMap fitted = fitPinList(*job.job, readPinList(loadFaultFile(path)));
            progress.report(0.5);
            setPinMap(log, job, fitted.map);
            return fitted;
        },
        [this](const FittedPinMap& fitted) {
            m_session.run([this, fitted](Station& station) {
                station.refresh();
                showMessageWithDetails(m_session, fitted.diagnostics.empty() ? Severity::Note : Severity::Warning,
                                       fitted.summary, describeDiagnostics(fitted.map.name, fitted.diagnostics));
            });
        });
}

void FaultIntake::removePinMap() {
    m_session.run([this](Station& station) {
        const QString name = station.settings().pins.name;
        setPinMap(station.log(), station.job(), {});
        station.refresh();
        m_session.showMessage(Severity::Note, Tr::tr("This job no longer uses the pin map %1.").arg(name));
    });
}

void FaultIntake::watch(const QString& folder, const QString& profile) {
    m_folder = folder;
    m_profile = profile;
    if (!m_session.bench().logs.isSample()) {
        settings::setValue("repair/watchedFolder", folder);
        settings::setValue("repair/watchedProfile", profile);
    }
    startWatching();
}

void FaultIntake::startWatching() {
    m_watched.reset();
    emit watching({});
    if (m_folder.isEmpty()) {
        return;
    }
    m_session.run([this](Station& station) {
        WatchOptions options{.folder = m_folder, .lists = {.profiles = ProfileFolder().all()}};
        if (!m_profile.isEmpty()) {
            options.lists.mapping = ProfileFolder().load(m_profile).mapping;
        }
        m_watched = std::make_unique<WatchedFolder>(options, station.log().location(), station.log().author(),
                                                    m_session.bench().document.job());
        connect(m_watched.get(), &WatchedFolder::failed, this, &FaultIntake::onWatchFailed);
        connect(m_watched.get(), &WatchedFolder::pinMapNeeded, this, [this](int faults) { offerPinMap(faults); });
        connect(m_watched.get(), &WatchedFolder::questionRaised, this,
                [this, mapping = options.lists.mapping](const QString& path, const ListQuestion& question) {
                    onWatchQuestion({path, question, mapping});
                });
        // The board on the bench stays: new ones only join the list of those that wait.
        connect(m_watched.get(), &WatchedFolder::imported, this, [this](const ImportResult& result) {
            if (!result.diagnostics.empty()) {
                showMessageWithDetails(m_session, Severity::Warning, {},
                                       describeDiagnostics(result.source, result.diagnostics));
            } else if (result.heldTests > 0) {
                m_session.run([this](Station& now) { reportHeldTests(now); });
            }
        });
        emit watching(QDir::toNativeSeparators(m_folder));
    });
}

// Those of another job need nothing from this bench.
void FaultIntake::reportHeldTests(const Station& station) {
    for (const HeldGroup& group : heldAside(station.log(), station.job())) {
        if (group.reason != HoldReason::OtherJob) {
            m_session.showMessage(Severity::Warning, group.message, Tr::tr("Settle it…"),
                                  [this] { m_session.run([this](Station&) { askAboutHeldTests(m_session); }); });
        }
    }
}

// No dialog opens by itself, since the technician is at work on a board.
void FaultIntake::onWatchQuestion(const OpenQuestion& open) {
    const QString taken = open.question.assumed == ListReading::Retest
                              ? Tr::tr("It was taken as a retest.")
                              : Tr::tr("It was taken as the same list edited.");
    const auto onAnswer = [this, open, product = WatchedFolder::productOf(m_folder)](ListReading reading) {
        import({open.path}, open.mapping, {.unnamedProduct = product, .reading = reading});
    };
    m_session.showMessage(Severity::Warning, open.question.message + u' ' + taken, Tr::tr("Choose…"),
                          [this, open, onAnswer] { askHowToRead(m_session, open.question, onAnswer); });
}

void FaultIntake::onWatchFailed(const QString& path, const QString& message, bool needsMapping) {
    if (!needsMapping) {
        m_session.showMessage(Severity::Error, message);
        return;
    }
    const auto onMapped = [this](const MappingProfile& profile) {
        if (profile.name.isEmpty()) {
            m_session.showMessage(Severity::Warning,
                                  Tr::tr("A watched folder can use only a mapping that is saved as a profile."));
            return;
        }
        // With no headings to know its lists by, the profile has to be the folder's own.
        watch(m_folder, profile.mapping.hasHeadings && m_profile.isEmpty() ? QString() : profile.name);
    };
    m_session.showMessage(
        Severity::Warning,
        Tr::tr("The columns of %1 in the watched folder are not known.").arg(QFileInfo(path).fileName()),
        Tr::tr("Map the columns…"), [this, path, onMapped] {
            m_session.run(
                [this, path, onMapped](Station&) { askForMapping(m_session, loadFaultFile(path), onMapped); });
        });
}

} // namespace coppertrace

#include "ui/workspaces/repair/fault_intake.h"

#include "core/base/tr.h"
#include "core/testers/delimited/mapping_profiles.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/document.h"
#include "ui/workbench/log_service.h"
#include "ui/workspaces/repair/repair_dialogs.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace coppertrace {
namespace {

QStringList linesOfDiagnostics(const ImportResult& result) {
    QStringList lines;
    for (const Diagnostic& diagnostic : result.diagnostics) {
        lines << (diagnostic.source.line > 0
                      ? Tr::tr("%1, line %2: %3")
                            .arg(result.source, QString::number(diagnostic.source.line), diagnostic.message)
                      : Tr::tr("%1: %2").arg(result.source, diagnostic.message));
    }
    return lines;
}

} // namespace

struct FaultIntake::Outcome {
    ImportResult total;
    QStringList remarks;  // on lists that were imported
    QStringList failures; // why the others were not
    QStringList unmapped; // paths
    QStringList doubtful; // paths of those that failed, and that a mapping may help
    bool anyImported = false;

    void take(RepairLog& log, const LoggedJob& job, const QString& path, const ListOptions& options,
              const Progress& progress) {
        bool loaded = false;
        try {
            const FaultFile file = loadFaultFile(path);
            loaded = true;
            FaultList list = readFaultList(file, options);
            if (const std::optional<Product> product = productToBindUnasked(log, job, list)) {
                bindProduct(log, *product, job.key());
            }
            const ImportResult result = importList(log, job, std::move(list), {}, progress);
            total.newTests += result.newTests;
            total.newFaults += result.newFaults;
            total.knownTests += result.knownTests;
            total.heldTests += result.heldTests;
            total.serials << result.serials;
            remarks << linesOfDiagnostics(result);
            anyImported = true;
        } catch (const LogError& error) {
            failures << Tr::tr("%1 was not imported. %2").arg(QFileInfo(path).fileName(), error.message());
        } catch (const MappingNeeded& error) {
            options.mapping ? failures << error.message() : unmapped << path;
        } catch (const Error& error) {
            failures << error.message();
            if (loaded) {
                doubtful << path;
            }
        }
    }
};

FaultIntake::FaultIntake(RepairSession& session) : m_session(session) {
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
        m_watched.reset();
        emit watching({});
    });
}

void FaultIntake::chooseLists(const QString& title, bool several, const std::function<void(const QStringList&)>& then) {
    auto* chooser = new QFileDialog(nullptr, title, settings::value("repair/listFolder").toString());
    chooser->setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    connect(chooser, &QFileDialog::filesSelected, this, [then](const QStringList& paths) {
        if (!paths.isEmpty()) {
            settings::setValue("repair/listFolder", QFileInfo(paths.front()).absolutePath());
            then(paths);
        }
    });
    m_session.present(chooser);
}

void FaultIntake::askForLists() {
    chooseLists(Tr::tr("Import Fault Lists or i3070 Logs"), true, [this](const QStringList& paths) { import(paths); });
}

void FaultIntake::askForListToMap() {
    chooseLists(Tr::tr("Map the Columns of a Fault List"), false,
                [this](const QStringList& paths) { mapAndImport(paths); });
}

void FaultIntake::mapAndImport(const QStringList& paths) {
    m_session.run([this, paths](Station&) {
        askForMapping(m_session, loadFaultFile(paths.front()),
                      [this, paths](const MappingProfile& profile) { import(paths, profile.mapping); });
    });
}

void FaultIntake::import(const QStringList& paths, const std::optional<ColumnMapping>& mapping) {
    m_session.run([this, paths, mapping](Station& station) {
        const auto work = [paths, mapping, location = station.log().location(), author = station.log().author(),
                           job = station.job(),
                           keepAlive = m_session.bench().document.job()](const Progress& progress) {
            RepairLog log(location, author);
            const ListOptions options{.mapping = mapping, .profiles = ProfileFolder().all()};
            const double share = 1 / static_cast<double>(paths.size());
            Outcome outcome;
            for (int index = 0; index < paths.size(); ++index) {
                outcome.take(log, job, paths[index], options, progress.part(index * share, (index + 1) * share));
            }
            return outcome;
        };
        m_task.start(work, [this](const Outcome& outcome) { showOutcome(outcome); });
        m_session.bench().banner.follow(m_task, Tr::tr("Importing %1…").arg(QFileInfo(paths.front()).fileName()));
    });
}

void FaultIntake::showOutcome(const Outcome& outcome) {
    m_session.run([this, outcome](Station& station) {
        station.refresh();
        if (station.isFinished() && !outcome.total.serials.isEmpty()) {
            station.openSerial(outcome.total.serials.front());
        }
        const QString summary = outcome.anyImported ? outcome.total.summary() : QString();
        if (outcome.failures.size() == 1 && !outcome.doubtful.isEmpty() && outcome.remarks.isEmpty()) {
            m_session.showMessage(Severity::Error, (outcome.failures.front() + u' ' + summary).trimmed(),
                                  Tr::tr("Map the columns…"),
                                  [this, paths = outcome.doubtful] { mapAndImport(paths); });
        } else if (!outcome.failures.isEmpty()) {
            showMessageWithDetails(Severity::Error, summary, outcome.failures + outcome.remarks);
        } else if (outcome.anyImported) {
            showMessageWithDetails(outcome.remarks.isEmpty() ? Severity::Note : Severity::Warning, summary,
                                   outcome.remarks);
        }
        if (!outcome.unmapped.isEmpty()) {
            mapAndImport(outcome.unmapped);
        } else if (outcome.total.heldTests > 0) {
            askAboutHeldTests(m_session);
        }
    });
}

void FaultIntake::showMessageWithDetails(Severity severity, const QString& text, const QStringList& details) {
    const QString first = (text + u' ' + details.value(0)).trimmed();
    if (details.size() < 2) {
        m_session.showMessage(severity, first);
        return;
    }
    m_session.showMessage(severity, first, Tr::tr("Show all %1").arg(details.size()), [this, details] {
        auto* dialog = new QDialog;
        dialog->setWindowTitle(Tr::tr("Problems in the Fault Lists"));
        dialog->resize(QSize(48, 22) * dialog->fontMetrics().height());
        auto* lines = new QPlainTextEdit(details.join(u'\n'));
        lines->setReadOnly(true);
        auto* close = new QDialogButtonBox(QDialogButtonBox::Close);
        connect(close, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
        auto* column = new QVBoxLayout(dialog);
        column->addWidget(lines);
        column->addWidget(close);
        m_session.present(dialog);
    });
}

void FaultIntake::askForFolder() {
    auto* dialog = new QDialog;
    dialog->setObjectName("watchDialog");
    dialog->setWindowTitle(Tr::tr("Watch a Folder"));
    dialog->setMinimumWidth(dialog->fontMetrics().height() * 34);
    auto* folder = new QLineEdit(QDir::toNativeSeparators(m_folder));
    folder->setPlaceholderText(Tr::tr("None"));
    folder->setAccessibleName(Tr::tr("Folder"));
    folder->setClearButtonEnabled(true);
    auto* browse = new QPushButton(Tr::tr("&Browse…"));
    browse->setAutoDefault(false);
    connect(browse, &QPushButton::clicked, dialog, [dialog, folder] {
        auto* chooser = new QFileDialog(dialog, dialog->windowTitle(), folder->text());
        chooser->setAttribute(Qt::WA_DeleteOnClose);
        chooser->setFileMode(QFileDialog::Directory);
        connect(chooser, &QFileDialog::fileSelected, folder, &QLineEdit::setText);
        chooser->open();
    });
    auto* profile = new QComboBox;
    profile->addItem(Tr::tr("Detect"), QString());
    for (const MappingProfile& saved : ProfileFolder().all()) {
        profile->addItem(saved.name, saved.name);
    }
    profile->setCurrentIndex(std::max(profile->findData(m_profile), 0));

    auto* path = new QHBoxLayout;
    path->addWidget(folder, 1);
    path->addWidget(browse);
    auto* form = new QFormLayout(dialog);
    form->setVerticalSpacing(10);
    form->addRow(hintLabel(Tr::tr("Each list that the tester writes there is imported once it is complete. Empty the "
                                  "field to stop watching.")));
    form->addRow(Tr::tr("Folder"), path);
    form->addRow(Tr::tr("&Columns"), profile);
    form->addRow(dialogButtons(*dialog, Tr::tr("OK")));
    connect(dialog, &QDialog::accepted, this, [this, folder, profile] {
        const QString typed = folder->text().trimmed();
        watch(typed.isEmpty() ? typed : QDir(typed).absolutePath(), profile->currentData().toString());
    });
    m_session.present(dialog);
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
        // The board on the bench stays: new ones only join the list of those that wait.
        connect(m_watched.get(), &WatchedFolder::imported, this, [this](const ImportResult& result) {
            if (!result.diagnostics.empty()) {
                showMessageWithDetails(Severity::Warning, {}, linesOfDiagnostics(result));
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

#pragma once

#include "core/base/background_task.h"
#include "core/formats/file_choice.h"

namespace coppertrace {

using JobPtr = std::shared_ptr<const Job>;

// The job that is open. A new one loads in the background, and replaces it only once it is whole.
class Document : public QObject {
    Q_OBJECT

public:
    struct Request {
        QStringList paths; // none for the demo
        OpenOptions options;
    };

    // Null until something is open. Hold a copy for as long as another thread uses the job.
    [[nodiscard]] const JobPtr& job() const { return m_job; }
    [[nodiscard]] const Request& request() const { return m_request; }
    // Whether it opened or not.
    [[nodiscard]] const Request& lastAttempt() const { return m_lastAttempt; }
    [[nodiscard]] bool hasFiles() const { return !m_request.paths.isEmpty(); }
    [[nodiscard]] bool isDemo() const { return m_job && m_request.paths.isEmpty(); }

    void open(const QStringList& paths, const OpenOptions& options = {});
    // The same, but artwork alone is added to an open netlist that it fits.
    void openDropped(const QStringList& paths);
    void openDemo();

    // Those that the job was read with: the request's own, or else the remembered ones.
    [[nodiscard]] const std::vector<fab::LayerChoice>& layerChoices() const { return m_layerChoices; }
    // Whether Gerber files could give the job copper that it lacks.
    [[nodiscard]] bool takesArtwork() const;
    // The paths of such files, found near a loose netlist and not opened.
    [[nodiscard]] const QStringList& artworkBeside() const { return m_artworkBeside; }

    // For its progress, its failures and cancelling.
    [[nodiscard]] BackgroundTask& loading() { return m_loading; }

signals:
    void loadStarted(const QString& name); // empty for the demo
    // The old job is still there: let go of all that refers to it.
    void aboutToChange();
    void changed();
    // Open the request again with the user's choice of members.
    void choiceNeeded(const coppertrace::Document::Request& request,
                      const std::vector<coppertrace::ArchiveMember>& members);

private:
    void load(const Request& request, const std::optional<Request>& openNetlist = {});

    JobPtr m_job;
    Request m_request;
    Request m_lastAttempt;
    std::vector<fab::LayerChoice> m_layerChoices;
    QStringList m_artworkBeside;
    BackgroundTask m_loading;
};

} // namespace coppertrace

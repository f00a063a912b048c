#include "core/base/tr.h"
#include "core/model/lookup.h"
#include "ui/canvas/canvas.h"
#include "ui/shell/window_commands.h"
#include "ui/widgets/banner.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/selection.h"

#include <QDateTime>
#include <QFileInfo>
#include <QTimer>

#include <map>

namespace coppertrace {
namespace {

// Polled, since a network share does not report what other computers write to it.
constexpr std::chrono::milliseconds changePollInterval(700);

struct FileStamp {
    qint64 size = 0;
    QDateTime modified; // invalid where the file is gone

    bool operator==(const FileStamp&) const = default;
};

using FileStamps = std::map<QString, FileStamp>;

FileStamps stampsOf(const QStringList& paths) {
    FileStamps stamps;
    for (const QString& path : paths) {
        const QFileInfo file(path);
        stamps[path] = file.isFile() ? FileStamp{file.size(), file.lastModified()} : FileStamp();
    }
    return stamps;
}

// What the user is looking at, by name, since ids do not outlive their job.
class KeptView {
public:
    explicit KeptView(const Workbench& bench)
        : m_viewpoint(bench.canvas.picture().viewpoint),
          m_layers(bench.display.appearance().visibleLayers()),
          m_image(bench.selection.image().number) {
        const Job& job = *bench.document.job();
        for (const Highlight& lit : bench.selection.highlights()) {
            m_lit.emplace_back(nameOf(job, lit.boardItem), lit.colour);
        }
        if (const std::optional<BoardItem>& focus = bench.selection.focus()) {
            m_focus = nameOf(job, *focus);
        }
    }

    void restore(const Workbench& bench) const {
        const Job& job = *bench.document.job();
        if (Appearance appearance = bench.display.appearance(); appearance.layers.size() == m_layers.size()) {
            for (std::size_t index = 0; index < m_layers.size(); ++index) {
                appearance.layers[index].visible = m_layers[index];
            }
            bench.display.setAppearance(appearance);
        }
        bench.selection.setImage(m_image);
        std::vector<Highlight> highlights;
        for (const auto& [name, colour] : m_lit) {
            if (const std::optional<BoardItem> boardItem = find(job, name)) {
                highlights.push_back(Highlight::of(job, *boardItem, colour));
            }
        }
        if (!highlights.empty()) {
            const BoardItem focus = find(job, m_focus).value_or(highlights.front().boardItem);
            bench.selection.light(std::move(highlights), focus);
        }
        bench.canvas.setViewpoint(m_viewpoint);
    }

private:
    struct Name {
        int image = 1;
        QString net;
        QString pin;
        QString part;
    };

    static Name nameOf(const Job& job, const BoardItem& boardItem) {
        const Board& board = boardOf(job, boardItem);
        const NetId net = netOf(job, boardItem);
        const auto* point = std::get_if<PointId>(&boardItem.thing);
        const auto* part = std::get_if<PartId>(&boardItem.thing);
        return {boardItem.image, net ? board.nets[net].name : QString(),
                point != nullptr ? board.points[*point].name() : QString(),
                part != nullptr ? board.parts[*part].ref : QString()};
    }

    static std::optional<BoardItem> find(const Job& job, const Name& name) {
        const Image* image = job.image(name.image);
        if (image == nullptr) {
            return std::nullopt;
        }
        const Board& board = job.boardOf(*image);
        const auto& index = board.derived<NameIndex>();
        const std::vector<NetId> nets = index.nets(name.net);
        const NetId net = nets.size() == 1 ? nets.front() : NetId();
        if (const auto pins = index.pins(name.pin); pins.size() == 1 && board.points[pins.front()].net == net) {
            return BoardItem{name.image, pins.front()};
        }
        if (const auto parts = index.parts(name.part); parts.size() == 1) {
            return BoardItem{name.image, parts.front()};
        }
        return net ? std::optional(BoardItem{name.image, net}) : std::nullopt;
    }

    Viewpoint m_viewpoint;
    std::vector<bool> m_layers;
    int m_image;
    std::vector<std::pair<Name, QColor>> m_lit;
    Name m_focus;
};

// Offers to read the open files again once one has changed. It never does so unasked, in the middle of a repair.
class Reloader : public QObject {
public:
    explicit Reloader(const Workbench& bench) : QObject(&bench.commands), m_bench(bench) {
        connect(&bench.document, &Document::loadStarted, this, [this] {
            m_restoring.reset();
            m_looking.cancel();
            m_beforeReading = stampsOf(m_bench.document.lastAttempt().paths);
        });
        connect(&bench.document, &Document::changed, this, &Reloader::watchOpenFiles);
        connect(&m_timer, &QTimer::timeout, this, &Reloader::look);
        m_timer.start(changePollInterval);
    }

    void reload() {
        const KeptView view(m_bench);
        const Document::Request request = m_bench.document.request();
        m_bench.document.open(request.paths, request.options);
        // Connected last, so that it follows all that resets itself for a new job.
        m_restoring = std::make_unique<QObject>();
        connect(&m_bench.document, &Document::changed, m_restoring.get(), [this, view] { view.restore(m_bench); });
    }

private:
    void watchOpenFiles() {
        m_bench.commands.setAvailable("reload", m_bench.document.hasFiles());
        m_paths = m_bench.document.request().paths;
        for (const SourceFile& source : m_bench.document.job()->sources) {
            m_paths << source.path; // also an NTD that was taken unasked
        }
        m_paths.removeAll(QString());
        m_known = m_beforeReading;
        m_known.merge(stampsOf(m_paths));
        m_lastSeen = m_known;
    }

    // Off the GUI thread, since a share that has gone away takes long to say so.
    void look() {
        if (!m_paths.isEmpty() && !m_looking.isRunning() && !m_bench.document.loading().isRunning()) {
            m_looking.start([paths = m_paths](const Progress&) { return stampsOf(paths); },
                            [this](const FileStamps& now) { compare(now); });
        }
    }

    void compare(const FileStamps& now) {
        // An exporter may still be writing, so the files must stand still between two looks.
        if (std::exchange(m_lastSeen, now) != now) {
            return;
        }
        for (const auto& [path, stamp] : now) {
            if (stamp.modified.isValid() && std::exchange(m_known[path], stamp) != stamp) {
                m_bench.banner.showMessage(
                    Severity::Warning,
                    Tr::tr("%1 has changed on disk since it was opened.").arg(QFileInfo(path).fileName()),
                    Tr::tr("Reload"), [this] { reload(); });
            }
        }
    }

    Workbench m_bench;
    QTimer m_timer;
    BackgroundTask m_looking;
    QStringList m_paths;
    FileStamps m_beforeReading;
    FileStamps m_known; // as they were read, or last offered
    FileStamps m_lastSeen;
    std::unique_ptr<QObject> m_restoring;
};

} // namespace

void addReloadCommand(const Workbench& bench) {
    auto* reloader = new Reloader(bench);
    bench.commands.add(
        {.id = "reload", .text = Tr::tr("Re&load"), .menu = Menu::File, .section = 1, .key = Qt::CTRL | Qt::Key_R},
        [reloader] { reloader->reload(); });
}

} // namespace coppertrace

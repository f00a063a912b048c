#include "ui/widgets/file_drop.h"

#include <QDropEvent>
#include <QMimeData>
#include <QWidget>

namespace coppertrace {
namespace {

class FileDrop : public QObject {
public:
    FileDrop(QWidget& target, std::function<void(const QStringList&)> take)
        : QObject(&target), m_take(std::move(take)) {}

protected:
    bool eventFilter(QObject* /*target*/, QEvent* event) override {
        if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) {
            return false;
        }
        QStringList paths;
        for (const QUrl& url : static_cast<const QDropEvent*>(event)->mimeData()->urls()) {
            if (url.isLocalFile()) {
                paths.append(url.toLocalFile());
            }
        }
        event->setAccepted(!paths.isEmpty());
        if (event->type() == QEvent::Drop && !paths.isEmpty()) {
            m_take(paths);
        }
        return true;
    }

private:
    std::function<void(const QStringList&)> m_take;
};

} // namespace

void takeDroppedFiles(QWidget& target, std::function<void(const QStringList&)> take) {
    target.setAcceptDrops(true);
    target.installEventFilter(new FileDrop(target, std::move(take)));
}

} // namespace coppertrace

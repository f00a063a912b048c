#pragma once

#include "core/base/background_task.h"
#include "core/formats/fab/stack.h"

#include <QHash>
#include <QImage>

namespace coppertrace {

// Pictures of Gerber and drill files, painted one after another in the background.
class LayerThumbnails : public QObject {
    Q_OBJECT

public:
    void start(std::vector<Input> files, const fab::Stack& stack);

    // In the colour of its role, and with a negative layer inverted so that it shows the copper. Blank until it is
    // ready.
    [[nodiscard]] QImage picture(const fab::StackFile& file) const;
    // Why a file has no picture, or empty.
    [[nodiscard]] QString problem(const QString& name) const { return m_thumbnails.value(name).problem; }

    static constexpr QSize size{640, 480};

signals:
    void painted(const QString& name);

private:
    struct Thumbnail {
        QImage film;
        QString problem;
    };

    void paintNext();

    std::shared_ptr<const std::vector<Input>> m_files;
    QList<fab::StackFile> m_waiting;
    QHash<QString, Thumbnail> m_thumbnails;
    BackgroundTask m_painting;
};

} // namespace coppertrace

#pragma once

#include "core/base/progress.h"

#include <QObject>
#include <QThreadPool>

#include <atomic>
#include <memory>

namespace coppertrace {

// Runs one piece of work at a time on another thread. Starting another cancels the last, whose result is dropped.
class BackgroundTask : public QObject {
    Q_OBJECT

public:
    explicit BackgroundTask(QObject* parent = nullptr);
    ~BackgroundTask() override;

    // `work(const Progress&)` runs on another thread; `done` gets its result on this one.
    template <typename Work, typename Done>
    void start(Work work, Done done) {
        launch([work = std::move(work), done = std::move(done)](const Progress& progress) -> std::function<void()> {
            auto result = std::make_shared<decltype(work(progress))>(work(progress));
            return [done, result] { done(std::move(*result)); };
        });
    }

    void cancel();
    [[nodiscard]] bool isRunning() const { return m_wanted != nullptr; }

signals:
    void runningChanged(bool running);
    void progressed(int percent);
    void failed(const QString& message);

private:
    void launch(std::function<std::function<void()>(const Progress&)> work);

    std::shared_ptr<std::atomic<bool>> m_wanted;
    QThreadPool m_threads;
};

} // namespace coppertrace

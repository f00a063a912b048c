#include "core/base/background_task.h"

#include "core/base/tr.h"

namespace coppertrace {

BackgroundTask::BackgroundTask(QObject* parent) : QObject(parent) {}

BackgroundTask::~BackgroundTask() {
    if (m_wanted) {
        *m_wanted = false;
    }
    m_threads.waitForDone();
}

void BackgroundTask::cancel() {
    if (const auto wanted = std::exchange(m_wanted, nullptr)) {
        *wanted = false;
        emit runningChanged(false);
    }
}

void BackgroundTask::launch(std::function<std::function<void()>(const Progress&)> work) {
    cancel();
    m_wanted = std::make_shared<std::atomic<bool>>(true);
    emit runningChanged(true);
    m_threads.start([this, wanted = m_wanted, work = std::move(work)] {
        const auto post = [this, wanted](std::function<void()> step) {
            QMetaObject::invokeMethod(this, [wanted, step = std::move(step)] {
                if (*wanted) {
                    step();
                }
            });
        };
        std::atomic<int> told = -1;
        const Progress progress([&](double fraction) {
            const int percent = static_cast<int>(fraction * 100);
            if (told.exchange(percent) != percent) {
                post([this, percent] { emit progressed(percent); });
            }
            return wanted->load();
        });
        std::function<void()> finish;
        try {
            finish = work(progress);
        } catch (const Cancelled&) {
            return;
        } catch (const std::bad_alloc&) {
            finish = [this] { emit failed(Tr::tr("There is not enough memory.")); };
        } catch (const std::exception& error) {
            finish = [this, message = QString::fromUtf8(error.what())] { emit failed(message); };
        }
        post([this, finish = std::move(finish)] {
            cancel();
            finish();
        });
    });
}

} // namespace coppertrace

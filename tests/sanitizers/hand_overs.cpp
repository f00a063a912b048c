// Only in the tsan preset. Qt hands work between threads under locks that ThreadSanitizer cannot see, so it would
// take every result for a race. These stand in for Qt 6.4's functions, tell it of the hand-over, and call Qt's own.

#include <QThread>
#include <QThreadPool>

#include <dlfcn.h>
#include <sanitizer/tsan_interface.h>

#include <memory>

namespace {

template <typename Result, typename... Arguments>
Result callQt(const char* symbol, Arguments... arguments) {
    return reinterpret_cast<Result (*)(Arguments...)>(dlsym(RTLD_NEXT, symbol))(std::move(arguments)...);
}

class HandedWork : public QRunnable {
public:
    HandedWork(QThreadPool* pool, std::function<void()> work) : m_pool(pool), m_work(std::move(work)) {
        __tsan_release(this);
    }
    ~HandedWork() override {
        m_work = {};
        __tsan_release(m_pool);
    }

    void run() override {
        __tsan_acquire(this);
        m_work();
    }

private:
    QThreadPool* m_pool;
    std::function<void()> m_work;
};

class HandedCall : public QtPrivate::QSlotObjectBase {
public:
    explicit HandedCall(QSlotObjectBase* call) : QSlotObjectBase(&dispatch), m_call(call) {}

private:
    static void dispatch(int operation, QSlotObjectBase* base, QObject* receiver, void** arguments, bool* /*equal*/) {
        __tsan_acquire(base);
        auto* self = static_cast<HandedCall*>(base);
        if (operation == Call) {
            self->m_call->call(receiver, arguments);
            __tsan_release(base); // either thread may be the one to destroy it
        } else if (operation == Destroy) {
            self->m_call->destroyIfLastRef();
            delete self;
        }
    }

    QSlotObjectBase* m_call;
};

} // namespace

void QThreadPool::start(std::function<void()> work, int priority) {
    start(new HandedWork(this, std::move(work)), priority);
}

bool QThreadPool::waitForDone(int milliseconds) {
    const bool done = callQt<bool>("_ZN11QThreadPool11waitForDoneEi", this, milliseconds);
    __tsan_acquire(this);
    return done;
}

void QThread::start(Priority priority) {
    connect(this, &QThread::finished, [this] { __tsan_release(this); });
    callQt<void>("_ZN7QThread5startENS_8PriorityE", this, priority);
}

bool QThread::wait(QDeadlineTimer deadline) {
    const bool finished = callQt<bool>("_ZN7QThread4waitE14QDeadlineTimer", this, deadline);
    __tsan_acquire(this);
    return finished;
}

bool QMetaObject::invokeMethodImpl(QObject* receiver, QtPrivate::QSlotObjectBase* call, Qt::ConnectionType type,
                                   void* result) {
    QtPrivate::QSlotObjectBase* handed = new HandedCall(call);
    __tsan_release(handed);
    return callQt<bool>(
        "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv", receiver,
        handed, type, result);
}

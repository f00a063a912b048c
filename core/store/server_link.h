#pragma once

#include "core/store/database.h"

#include <thread>

namespace coppertrace {

struct ServerReply {
    enum class Status : std::uint8_t { Done, Refused, Lost, Silent };

    Status status = Status::Done;
    std::vector<SqlRow> rows;
    QString code; // the SQLSTATE of a refusal
    QString cause;
};

// One connection to PostgreSQL. The driver blocks for as long as a server stays silent, so it has a thread of its
// own, which the caller can give up on. A link that was lost or silent is of no further use.
class ServerLink {
public:
    // Connects with the first question.
    explicit ServerLink(const QString& keywords);
    ServerLink(const ServerLink&) = delete;
    ServerLink& operator=(const ServerLink&) = delete;
    ~ServerLink();

    // Waits for this thread's ScopedQueryTimeout, or until the thread is asked to stop.
    [[nodiscard]] ServerReply ask(const QString& sql, const QVariantList& values = {});

private:
    struct Exchange;

    std::shared_ptr<Exchange> m_exchange;
    std::thread m_thread;
    bool m_silent = false;
};

} // namespace coppertrace

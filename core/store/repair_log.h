#pragma once

#include "core/base/error.h"

#include <QDateTime>

#include <chrono>
#include <memory>

class QTemporaryDir;

namespace coppertrace {

class Database;

// The number of a row in the log. Zero refers to nothing.
template <typename Record>
struct LogKey {
    qint64 value = 0;

    explicit operator bool() const { return value != 0; }
    auto operator<=>(const LogKey&) const = default;
};

using JobKey = LogKey<struct LoggedJob>;
using BoardKey = LogKey<struct SerialBoard>;
using ResultKey = LogKey<struct TestResult>;
using AttemptKey = LogKey<struct Attempt>;
using FaultKey = LogKey<struct LoggedFault>;
using VerdictKey = LogKey<struct Verdict>;
using AnswerKey = LogKey<struct LoggedAnswer>;
using StepKey = LogKey<struct LoggedStep>;
using HeldKey = LogKey<struct HeldBoard>;

// The log could not be read or written. Nothing of the action that failed is in it, unless this is an
// UnconfirmedChange.
class LogError : public Error {
public:
    using Error::Error;
};

// The server cannot be reached. The next use of the log tries again.
class ConnectionLost : public LogError {
public:
    using LogError::LogError;
};

// What a change is known by on a server.
struct CommitToken {
    qint64 revision = 0;
    QString token;
};

// The server went away between a commit and its answer. RepairLog::wasSaved tells once it is back.
class UnconfirmedChange : public ConnectionLost {
public:
    UnconfirmedChange(const QString& message, CommitToken commit)
        : ConnectionLost(message), m_commit(std::move(commit)) {}

    [[nodiscard]] const CommitToken& commit() const { return m_commit; }

private:
    CommitToken m_commit;
};

// While it lives, this thread waits so long for each answer of a server, in place of a minute.
class ScopedQueryTimeout {
public:
    explicit ScopedQueryTimeout(std::chrono::milliseconds timeout);
    ScopedQueryTimeout(const ScopedQueryTimeout&) = delete;
    ScopedQueryTimeout& operator=(const ScopedQueryTimeout&) = delete;
    ~ScopedQueryTimeout();

    [[nodiscard]] static std::chrono::milliseconds current();

private:
    std::chrono::milliseconds m_before;
};

// Where a log is: a file's path, or postgresql://host/database. Unlike a RepairLog it can be copied, and handed to
// another thread.
class LogLocation {
public:
    explicit LogLocation(QString store) : m_store(std::move(store)) {}

    // In the user's data folder.
    [[nodiscard]] static LogLocation standard();
    // A new, empty log, deleted once the last copy of this location is gone.
    [[nodiscard]] static LogLocation temporary();

    [[nodiscard]] const QString& store() const { return m_store; }
    [[nodiscard]] bool isTemporary() const { return m_folder != nullptr; }
    [[nodiscard]] bool isServer() const;
    // False for a file that has yet to be made.
    [[nodiscard]] bool mayExist() const;

private:
    QString m_store;
    std::shared_ptr<QTemporaryDir> m_folder;
};

// Who is at work, and where.
struct Author {
    QString name;
    QString station;

    // The user's login name and the computer's name.
    [[nodiscard]] static Author local();
};

// Who recorded something, and when.
struct Stamp {
    Author author;
    QDateTime time;
};

// One connection to a repair log, for the thread that made it; a worker makes its own from location(). What is
// in the log is reached through the other headers of this folder. They all throw LogError, and whatever they
// write is on disk when they return.
class RepairLog {
public:
    // Creates the log or brings it up to date. Refuses, untouched, a newer log or a file that is no log.
    explicit RepairLog(LogLocation location, Author author = Author::local());
    ~RepairLog();

    [[nodiscard]] const LogLocation& location() const { return m_location; }
    [[nodiscard]] const Author& author() const { return m_author; }
    void setAuthor(Author author) { m_author = std::move(author); }

    // What is unsafe about where the log is, such as a network share. Show these once, when it is opened.
    [[nodiscard]] QStringList warnings() const;

    // Grows with every change by any station. Cheap enough to poll.
    [[nodiscard]] qint64 revision() const;
    [[nodiscard]] bool wasSaved(const CommitToken& commit) const;
    // A whole, consistent copy in a SQLite file, even while others write. An existing file is replaced only by a
    // finished copy.
    void backUp(const QString& path) const;

    [[nodiscard]] Database& database() const { return *m_database; }

private:
    LogLocation m_location;
    Author m_author;
    std::unique_ptr<Database> m_database;
};

} // namespace coppertrace

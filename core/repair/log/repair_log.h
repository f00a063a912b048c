#pragma once

#include "core/base/error.h"

#include <QDateTime>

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
using AttemptKey = LogKey<struct Attempt>;
using FaultKey = LogKey<struct LoggedFault>;
using VerdictKey = LogKey<struct Verdict>;
using AnswerKey = LogKey<struct LoggedAnswer>;
using HeldKey = LogKey<struct HeldBoard>;

// The log could not be read or written. Nothing of the action that failed is in it.
class LogError : public Error {
public:
    using Error::Error;
};

// Where a log is. Unlike a RepairLog it can be copied, and handed to another thread.
class LogLocation {
public:
    explicit LogLocation(QString store) : m_store(std::move(store)) {}

    // In the user's data folder.
    [[nodiscard]] static LogLocation standard();
    // A new, empty log, deleted once the last copy of this location is gone.
    [[nodiscard]] static LogLocation temporary();

    [[nodiscard]] const QString& store() const { return m_store; }
    [[nodiscard]] bool isTemporary() const { return m_folder != nullptr; }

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

    // Grows with every change by any station. Cheap enough to poll.
    [[nodiscard]] qint64 revision() const;
    // A whole, consistent copy, even while others write. An existing file is replaced only by a finished copy.
    void backUp(const QString& path) const;

    [[nodiscard]] Database& database() const { return *m_database; }

private:
    LogLocation m_location;
    Author m_author;
    std::unique_ptr<Database> m_database;
};

} // namespace coppertrace

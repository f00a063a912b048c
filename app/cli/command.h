#pragma once

#include "core/formats/format.h"

#include <QCommandLineOption>
#include <QJsonObject>

class QCommandLineParser;
class QTextStream;

namespace coppertrace::cli {

enum class ExitStatus : std::uint8_t { Done = 0, Findings = 1, Failed = 2 };

// One run of a command: its arguments and its output. Whatever is wrong with an argument is thrown as an Error.
class Invocation {
public:
    Invocation(const QCommandLineParser& parser, QTextStream& out, QTextStream& messages);

    [[nodiscard]] bool has(const QString& option) const;
    [[nodiscard]] QString value(const QString& option) const;
    [[nodiscard]] QString requiredValue(const QString& option) const;
    [[nodiscard]] QStringList values(const QString& option) const;
    // A length that is not negative.
    [[nodiscard]] std::optional<Length> millimetres(const QString& option) const;
    // The position of the option's value among those allowed.
    [[nodiscard]] std::optional<qsizetype> choice(const QString& option, const QStringList& allowed) const;
    [[nodiscard]] QStringList files() const;

    // The first FILE, with its companions and overrides. Its warnings go to standard error.
    [[nodiscard]] Job openJob() const;
    [[nodiscard]] Job openJobQuietly() const;
    // The overrides alone.
    [[nodiscard]] OpenOptions openOptions() const;
    // A further FILE, as detected.
    [[nodiscard]] Job openOtherJob(const QString& path) const;
    // The one that --image names, or the first.
    [[nodiscard]] const Image& image(const Job& job) const;

    [[nodiscard]] bool wantsJson() const;
    void print(const QJsonObject& object) const;
    // Aligned columns; the first row is the heading.
    void printTable(const QList<QStringList>& rows) const;
    void printLine(const QString& line = {}) const;
    // To standard error.
    void showMessage(const QString& message) const;

private:
    void reportProblems(const Job& job) const;

    const QCommandLineParser& m_parser;
    QTextStream& m_out;
    QTextStream& m_messages;
};

struct Command {
    QString name;
    QString summary;
    QList<QCommandLineOption> options; // besides --json, --image, --with and the overrides, which all commands take
    ExitStatus (*run)(const Invocation&) = nullptr;
    int fileCount = 1;
    bool draws = false; // needs fonts, and so a QGuiApplication
    // Shared options that mean nothing to it. Scripts may pass them, so they draw a warning and are left out of the
    // help.
    QStringList unusedOptions;
};

// The arguments start with the program's name. The language holds unless they name another.
[[nodiscard]] ExitStatus runCommandLine(QStringList arguments, QTextStream& out, QTextStream& messages,
                                        const QString& language = QStringLiteral("en"));

} // namespace coppertrace::cli

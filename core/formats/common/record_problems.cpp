#include "core/formats/common/record_problems.h"

#include "core/base/tr.h"

namespace coppertrace {
namespace {

constexpr qsizetype maxWarningsListed = 200;

} // namespace

void RecordProblems::skipped(const Line& line, const QString& cause) {
    if (m_warnings >= maxWarningsListed) {
        ++m_warnings;
        return;
    }
    if (m_firstCause.isEmpty()) {
        m_firstCause = Tr::tr("Line %1: %2").arg(QString::number(line.number), cause);
    }
    warn(line.number, Tr::tr("%1 The record \"%2\" is skipped.").arg(cause, excerptForMessage(line.text)));
}

void RecordProblems::warn(std::uint32_t line, const QString& message) {
    if (++m_warnings <= maxWarningsListed) {
        m_listed.push_back({Severity::Warning, {line}, message});
    }
}

void RecordProblems::note(std::uint32_t line, const QString& message) {
    if (!message.isEmpty() && !m_notes.contains(message)) {
        m_notes.insert(message);
        m_listed.push_back({Severity::Note, {line}, message});
    }
}

std::vector<Diagnostic> RecordProblems::take() {
    std::ranges::stable_sort(m_listed, {}, [](const Diagnostic& entry) { return entry.source.line; });
    if (const qsizetype more = m_warnings - maxWarningsListed; more > 0) {
        m_listed.push_back({Severity::Warning, {}, Tr::tr("Not listed: %n more warning(s).", nullptr, more)});
    }
    return std::move(m_listed);
}

} // namespace coppertrace

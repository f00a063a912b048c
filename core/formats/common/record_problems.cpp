#include "core/formats/common/record_problems.h"

#include "core/base/tr.h"

namespace coppertrace {
namespace {

constexpr std::string_view recordTopic = "record";

} // namespace

void RecordProblems::skipped(const Line& line, const QString& cause) {
    if (m_list.isFull(recordTopic)) {
        warn(line.number, {});
        return;
    }
    if (m_firstCause.isEmpty()) {
        m_firstCause = Tr::tr("Line %1: %2").arg(QString::number(line.number), cause);
    }
    warn(line.number, Tr::tr("%1 The record \"%2\" is skipped.").arg(cause, excerptForMessage(line.text)));
}

void RecordProblems::warn(std::uint32_t line, const QString& message) {
    m_list.add({Severity::Warning, {line}, message}, recordTopic);
}

void RecordProblems::note(std::uint32_t line, const QString& message) {
    if (!message.isEmpty() && !m_notes.contains(message)) {
        m_notes.insert(message);
        m_list.add({Severity::Note, {line}, message});
    }
}

std::vector<Diagnostic> RecordProblems::take() {
    std::vector<Diagnostic> all = m_list.all();
    const auto listedEnd = all.end() - (m_list.isFull(recordTopic) ? 1 : 0);
    std::ranges::stable_sort(all.begin(), listedEnd, {}, [](const Diagnostic& entry) { return entry.source.line; });
    return all;
}

} // namespace coppertrace

#include "core/formats/common/diagnostic_list.h"

#include "core/base/tr.h"

namespace coppertrace {

void DiagnosticList::add(Diagnostic diagnostic, std::string_view topic) {
    const int number = topic.empty() ? 1 : ++m_topics[topic].count;
    if (number <= m_limit) {
        m_listed.push_back(std::move(diagnostic));
    } else if (number == m_limit + 1) {
        m_topics[topic].firstLeftOut = std::move(diagnostic);
    }
}

int DiagnosticList::count(std::string_view topic) const {
    const auto found = m_topics.find(topic);
    return found != m_topics.end() ? found->second.count : 0;
}

std::vector<Diagnostic> DiagnosticList::all() const {
    std::vector<Diagnostic> list = m_listed;
    for (const auto& [key, topic] : m_topics) {
        if (topic.count > m_limit) {
            Diagnostic& rest = list.emplace_back(topic.firstLeftOut);
            rest.message =
                Tr::tr("%n more problem(s) of one kind, starting with this: %1", nullptr, topic.count - m_limit)
                    .arg(rest.message);
        }
    }
    return list;
}

} // namespace coppertrace

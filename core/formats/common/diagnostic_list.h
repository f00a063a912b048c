#pragma once

#include "core/model/diagnostic.h"

#include <map>
#include <string_view>
#include <vector>

namespace coppertrace {

// What a reader has to tell. Beyond a limit the messages of one topic are only counted, so that a thoroughly damaged
// file gives a short list all the same. A topic is a string literal.
class DiagnosticList {
public:
    explicit DiagnosticList(int limitPerTopic) : m_limit(limitPerTopic) {}

    // A message with no topic is always listed.
    void add(Diagnostic diagnostic, std::string_view topic = {});
    [[nodiscard]] int count(std::string_view topic) const;
    // Whether the next message of this topic will not be shown at all, so that wording it can be spared.
    [[nodiscard]] bool isFull(std::string_view topic) const { return count(topic) > m_limit; }

    // In the order given, and then one for each topic that passed the limit.
    [[nodiscard]] std::vector<Diagnostic> all() const;

private:
    struct Topic {
        int count = 0;
        Diagnostic firstLeftOut;
    };

    int m_limit;
    std::vector<Diagnostic> m_listed;
    std::map<std::string_view, Topic> m_topics;
};

} // namespace coppertrace

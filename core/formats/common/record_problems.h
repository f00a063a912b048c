#pragma once

#include "core/formats/common/diagnostic_list.h"
#include "core/input/lines.h"

#include <QSet>

#include <vector>

namespace coppertrace {

// What the reader of a line-based file has to tell. A thoroughly damaged file gives a short list all the same.
class RecordProblems {
public:
    void skipped(const Line& line, const QString& cause);
    void warn(std::uint32_t line, const QString& message);
    // Only the first time that it is given.
    void note(std::uint32_t line, const QString& message);

    // "Line 3: ..." for the first skipped record, or empty.
    [[nodiscard]] QString firstCause() const { return m_firstCause; }
    // In line order.
    [[nodiscard]] std::vector<Diagnostic> take();

private:
    DiagnosticList m_list{200};
    QSet<QString> m_notes;
    QString m_firstCause;
};

} // namespace coppertrace

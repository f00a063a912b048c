#pragma once

#include "core/geometry/units.h"
#include "core/model/board_item.h"

class QPalette;

namespace coppertrace {

struct Fact {
    QString label;
    QString value;
};

struct FactGroup {
    QString title;
    std::vector<Fact> facts;

    // An empty value is left out.
    void add(const QString& label, const QString& value) {
        if (!value.isEmpty()) {
            facts.push_back({label, value});
        }
    }
};

// All that the files say of a thing, and then of its net and part, as placed on the panel. Plain text.
[[nodiscard]] std::vector<FactGroup> factsOf(const Job& job, const BoardItem& boardItem, DisplayUnit unit);
// Of the job as a whole.
[[nodiscard]] std::vector<FactGroup> factsOf(const Job& job, const Image& image, DisplayUnit unit);

// A table of them, under an optional hint, with all their text escaped.
[[nodiscard]] QString factsHtml(const std::vector<FactGroup>& groups, const QPalette& palette,
                                const QString& hint = {});
// From ohms, picofarads or picohenries.
[[nodiscard]] QString formatValue(PassiveKind kind, double value);

} // namespace coppertrace

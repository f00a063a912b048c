#pragma once

#include "core/base/units.h"
#include "core/model/subject.h"

namespace coppertrace {

// Everything on a board that has a name, in natural order (R2 before R10), for lists and for search.
// Get it with board.derived<Catalogue>().
class Catalogue {
public:
    enum class Kind : std::uint8_t { Net, Part, Pin, Channel };

    struct Entry {
        QString name;
        QString detail;   // a net's aliases, a part's value, a pin's net, a channel's pin
        QString haystack; // case-folded: the name, then whatever else finds it
        decltype(Subject::thing) thing;
        std::optional<int> image; // where it belongs to one image only
    };

    explicit Catalogue(const Board& board);

    // Exact names first, then those that start with the text, then the rest.
    [[nodiscard]] std::vector<const Entry*> matching(Kind kind, const QString& text) const;

private:
    std::array<std::vector<Entry>, 4> m_entries;
};

struct SearchHit {
    std::optional<Catalogue::Kind> kind; // nothing for a coordinate
    QString name;
    QString detail;
    std::optional<Subject> subject;
    std::optional<Point> position;
};

// Nets, parts, pins and tester channels, in `image` first and then on the panel's other boards; or a
// coordinate, typed as "x, y" or "@x,y,layer" in the given unit.
[[nodiscard]] std::vector<SearchHit> search(const Job& job, const Image& image, const QString& text, DisplayUnit unit,
                                            std::size_t most);

} // namespace coppertrace

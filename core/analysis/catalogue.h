#pragma once

#include "core/geometry/units.h"
#include "core/model/board_item.h"

#include <QStringList>

#include <string>

namespace coppertrace {

// Everything on a board that has a name, in natural order (R2 before R10), for lists and for search.
// Get it with board.derived<Catalogue>().
class Catalogue {
public:
    enum class Kind : std::uint8_t { Net, Part, Pin, Channel };

    struct Entry {
        decltype(BoardItem::thing) thing;
        std::optional<std::uint32_t> assignment; // for a channel: which of its point's
    };

    struct Match {
        const Entry* entry = nullptr;
        int closeness = 0; // 0 for the whole name or alias, 1 for the start of the name, 2 for anything else
    };

    explicit Catalogue(const Board& board);

    // The closest first.
    [[nodiscard]] std::vector<Match> matching(Kind kind, const QString& text, std::size_t most = SIZE_MAX) const;

    [[nodiscard]] QString nameOf(const Entry& entry) const;
    // A net's aliases, a part's value, a pin's net, a channel's pin.
    [[nodiscard]] QString detailOf(const Entry& entry) const;
    // Where it belongs to one image only.
    [[nodiscard]] std::optional<int> imageOf(const Entry& entry) const;

private:
    // The words of all its entries are one text: a string for each would be slow to search, and larger than the names.
    struct Index {
        std::vector<Entry> entries;
        std::u16string haystack;         // case-folded: each name, then whatever else finds it
        std::vector<std::uint32_t> ends; // of each entry's words
    };

    [[nodiscard]] Index indexOf(const std::vector<Entry>& entries) const;
    [[nodiscard]] QStringList alsoFoundBy(const Entry& entry) const;

    const Board& m_board;
    std::array<Index, 4> m_indexes;
};

struct SearchHit {
    std::optional<Catalogue::Kind> kind; // nothing for a coordinate
    QString name;
    QString detail;
    std::optional<BoardItem> boardItem;
    std::optional<Point> position;
};

// Nets, parts, pins and tester channels, in `image` first and then on the panel's other boards; or a
// coordinate, typed as "x, y" or "@x,y,layer" in the given unit.
[[nodiscard]] std::vector<SearchHit> search(const Job& job, const Image& image, const QString& text, DisplayUnit unit,
                                            std::size_t most);

} // namespace coppertrace

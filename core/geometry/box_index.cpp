#include "core/geometry/box_index.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>

#include <variant>
#include <vector>

namespace coppertrace {
namespace {

namespace bg = boost::geometry;

// Boxes are held as offsets from the middle of them all.
template <typename Number>
class OffsetTree {
public:
    OffsetTree(std::span<const BoxIndex::Entry> entries, const Box& bounds)
        : m_bounds(bounds), m_middle(bounds.centre()) {
        // Converted on the way in, since a copy would be as large as the tree.
        const auto convert = [this](const BoxIndex::Entry& entry) { return Value(offsetsOf(entry.box), entry.value); };
        m_values = Values(boost::make_transform_iterator(entries.data(), std::cref(convert)),
                          boost::make_transform_iterator(entries.data() + entries.size(), std::cref(convert)));
    }

    void visit(const Box& window, const std::function<void(std::uint32_t)>& visitor) const {
        const Box within{{std::max(window.min.x, m_bounds.min.x), std::max(window.min.y, m_bounds.min.y)},
                         {std::min(window.max.x, m_bounds.max.x), std::min(window.max.y, m_bounds.max.y)}};
        if (!within.isEmpty()) {
            const auto report = [&visitor](const Value& value) { visitor(value.second); };
            m_values.query(bg::index::intersects(offsetsOf(within)), boost::make_function_output_iterator(report));
        }
    }

private:
    using Corner = bg::model::point<Number, 2, bg::cs::cartesian>;
    using Value = std::pair<bg::model::box<Corner>, std::uint32_t>;
    using Values = bg::index::rtree<Value, bg::index::linear<16>>;

    [[nodiscard]] bg::model::box<Corner> offsetsOf(const Box& box) const {
        const auto corner = [](Point at) {
            return Corner(static_cast<Number>(at.x.nanometres()), static_cast<Number>(at.y.nanometres()));
        };
        return {corner(box.min - m_middle), corner(box.max - m_middle)};
    }

    Box m_bounds;
    Point m_middle;
    Values m_values;
};

// Both hold nanometres exactly. The small one takes half the memory, and the sum of two of its offsets must fit it.
using SmallTree = OffsetTree<std::int32_t>;
using LargeTree = OffsetTree<double>;
constexpr Length widestSmallTree = 2000_mm;

} // namespace

struct BoxIndex::Tree {
    std::variant<SmallTree, LargeTree> values;
};

BoxIndex::BoxIndex(std::span<const Entry> entries) {
    const auto isEmpty = [](const Entry& entry) { return entry.box.isEmpty(); };
    std::vector<Entry> kept;
    if (std::ranges::any_of(entries, isEmpty)) {
        std::ranges::remove_copy_if(entries, std::back_inserter(kept), isEmpty);
        entries = kept;
    }
    Box bounds;
    for (const Entry& entry : entries) {
        bounds.include(entry.box);
    }
    const bool small = std::max(bounds.width(), bounds.height()) <= widestSmallTree;
    m_tree = std::make_shared<Tree>(small ? Tree{SmallTree(entries, bounds)} : Tree{LargeTree(entries, bounds)});
}

void BoxIndex::visit(const Box& window, const std::function<void(std::uint32_t)>& visitor) const {
    if (m_tree) {
        std::visit([&](const auto& tree) { tree.visit(window, visitor); }, m_tree->values);
    }
}

} // namespace coppertrace

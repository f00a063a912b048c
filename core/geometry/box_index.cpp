#include "core/geometry/box_index.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>

#include <vector>

namespace coppertrace {
namespace {

namespace bg = boost::geometry;

// Doubles hold nanometres exactly, and the packing multiplies them beyond the range of an integer.
using TreePoint = bg::model::point<double, 2, bg::cs::cartesian>;
using TreeBox = bg::model::box<TreePoint>;
using TreeValue = std::pair<TreeBox, std::uint32_t>;

TreeBox toTreeBox(const Box& box) {
    return {{box.min.x.real(), box.min.y.real()}, {box.max.x.real(), box.max.y.real()}};
}

} // namespace

struct BoxIndex::Tree {
    template <typename Iterator>
    Tree(Iterator first, Iterator last) : values(first, last) {}

    bg::index::rtree<TreeValue, bg::index::linear<16>> values;
};

BoxIndex::BoxIndex(std::span<const Entry> entries) {
    // Converted on the way in, since a copy would be as large as the tree.
    const auto convert = [](const Entry& entry) { return TreeValue(toTreeBox(entry.box), entry.value); };
    const auto isEmpty = [](const Entry& entry) { return entry.box.isEmpty(); };
    std::vector<Entry> kept;
    if (std::ranges::any_of(entries, isEmpty)) {
        std::ranges::remove_copy_if(entries, std::back_inserter(kept), isEmpty);
        entries = kept;
    }
    m_tree = std::make_shared<Tree>(boost::make_transform_iterator(entries.data(), convert),
                                    boost::make_transform_iterator(entries.data() + entries.size(), convert));
}

void BoxIndex::visit(const Box& window, const std::function<void(std::uint32_t)>& visitor) const {
    if (m_tree && !window.isEmpty()) {
        const auto report = [&visitor](const TreeValue& value) { visitor(value.second); };
        m_tree->values.query(bg::index::intersects(toTreeBox(window)), boost::make_function_output_iterator(report));
    }
}

} // namespace coppertrace

#include "core/geometry/box_index.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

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
    explicit Tree(const std::vector<TreeValue>& entries) : values(entries) {}

    bg::index::rtree<TreeValue, bg::index::linear<16>> values;
};

BoxIndex::BoxIndex(std::span<const Entry> entries) {
    std::vector<TreeValue> values;
    values.reserve(entries.size());
    for (const Entry& entry : entries) {
        if (!entry.box.isEmpty()) {
            values.emplace_back(toTreeBox(entry.box), entry.value);
        }
    }
    m_tree = std::make_shared<Tree>(values);
}

void BoxIndex::visit(const Box& window, const std::function<void(std::uint32_t)>& visitor) const {
    if (m_tree && !window.isEmpty()) {
        const auto report = [&visitor](const TreeValue& value) { visitor(value.second); };
        m_tree->values.query(bg::index::intersects(toTreeBox(window)), boost::make_function_output_iterator(report));
    }
}

} // namespace coppertrace

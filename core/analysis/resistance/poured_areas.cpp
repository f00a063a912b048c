#include "core/analysis/resistance/poured_areas.h"

#include "core/base/disjoint_sets.h"
#include "core/model/copper_map.h"

#include <map>

namespace coppertrace {
namespace {

constexpr Length largestPadLike = 1.5_mm;

// Whether two touching tracks run beside each other, rather than one after the other or one on top of the other.
bool runSideBySide(const Feature& one, const Feature& other) {
    const auto* first = std::get_if<Segment>(&one.shape.core);
    const auto* second = std::get_if<Segment>(&other.shape.core);
    if (one.kind != FeatureKind::Track || other.kind != FeatureKind::Track || !first || !second ||
        first->start == first->end) {
        return false;
    }
    const double length = first->length().real();
    const Vector along = Vector::of(first->end - first->start) * (1 / length);
    const Vector start = Vector::of(second->start - first->start);
    const Vector end = Vector::of(second->end - first->start);
    const double reach = (one.shape.radius + other.shape.radius).real();
    const double shared = std::min(length, std::max(along.dot(start), along.dot(end))) -
                          std::max(0.0, std::min(along.dot(start), along.dot(end)));
    const double protrusion = std::abs(along.cross(start)) - (one.shape.radius - other.shape.radius).abs().real();
    return shared > 3 * reach && protrusion > reach / 5 && std::abs(along.cross(end - start)) < reach / 5;
}

double areaOf(const Shape& shape) {
    if (const auto* polygon = std::get_if<Polygon>(&shape.core)) {
        return polygon->area();
    }
    if (const Length length = shape.pathLength(); !length.isZero()) {
        return 2 * shape.radius.millimetres() * length.millimetres();
    }
    return shape.bounds().width().millimetres() * shape.bounds().height().millimetres();
}

} // namespace

std::vector<PouredArea> pouredAreasOf(const Board& board, std::span<const FeatureId> features,
                                      std::span<const Contact> contacts) {
    const auto& copper = board.derived<CopperMap>();
    std::map<FeatureId, std::size_t> members;
    for (const FeatureId id : features) {
        if (copper[id].kind == FeatureKind::Pour && !copper[id].point) {
            members.try_emplace(id, members.size());
        }
    }
    for (const Contact& contact : contacts) {
        if (runSideBySide(copper[contact.first], copper[contact.second])) {
            members.try_emplace(contact.first, members.size());
            members.try_emplace(contact.second, members.size());
        }
    }
    DisjointSets sets(members.size());
    for (const Contact& contact : contacts) {
        if (members.contains(contact.first) && members.contains(contact.second)) {
            sets.join(members[contact.first], members[contact.second]);
        }
    }
    std::map<std::size_t, std::pair<PouredArea, Box>> bySet;
    for (const auto& [id, member] : members) {
        auto& [area, bounds] = bySet[sets.find(member)];
        area.features.push_back(id);
        area.squareMillimetres += areaOf(copper[id].shape);
        bounds.include(copper[id].shape.bounds());
    }
    std::vector<PouredArea> areas;
    for (auto& [set, entry] : bySet) {
        auto& [area, bounds] = entry;
        if (std::max(bounds.width(), bounds.height()) > largestPadLike) {
            area.squareMillimetres =
                std::min(area.squareMillimetres, bounds.width().millimetres() * bounds.height().millimetres());
            areas.push_back(std::move(area));
        }
    }
    return areas;
}

} // namespace coppertrace

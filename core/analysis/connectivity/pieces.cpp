#include "core/analysis/connectivity/pieces.h"

#include "core/base/disjoint_sets.h"
#include "core/geometry/distance.h"
#include "core/model/copper_map.h"
#include "core/model/point_map.h"

#include <unordered_map>

namespace coppertrace {

std::vector<Contact> contactsOf(const Board& board, NetId net) {
    const auto& copper = board.derived<CopperMap>();
    std::vector<Contact> contacts;
    for (const FeatureId id : copper.ofNet(net)) {
        const Feature& feature = copper[id];
        copper.visit(feature.layer, feature.shape.bounds().grown(contactTolerance), [&](FeatureId otherId) {
            if (otherId <= id || copper[otherId].net != net) {
                return;
            }
            if (const auto gap = gapWithin(feature.shape, copper[otherId].shape, contactTolerance)) {
                contacts.push_back({id, otherId, gap->middle()});
            }
        });
    }
    std::ranges::sort(contacts, {}, [](const Contact& contact) { return std::pair(contact.first, contact.second); });
    return contacts;
}

std::vector<CopperPiece> piecesOf(const Board& board, NetId net) {
    const auto& copper = board.derived<CopperMap>();
    const auto features = copper.ofNet(net);
    const auto points = board.derived<PointMap>().ofNet(net);

    // The members are the features, followed by the points.
    std::unordered_map<FeatureId, std::size_t> memberOf;
    for (const FeatureId id : features) {
        memberOf.emplace(id, memberOf.size());
    }
    DisjointSets sets(features.size() + points.size());
    for (const Contact& contact : contactsOf(board, net)) {
        sets.join(memberOf.at(contact.first), memberOf.at(contact.second));
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        for (const FeatureId id : copper.ofPoint(points[i])) {
            if (const auto member = memberOf.find(id); member != memberOf.end()) {
                sets.join(member->second, features.size() + i);
            }
        }
    }

    std::vector<CopperPiece> pieces;
    std::unordered_map<std::size_t, std::size_t> pieceOfSet;
    const auto pieceOf = [&](std::size_t member) -> CopperPiece& {
        const auto [entry, isNew] = pieceOfSet.emplace(sets.find(member), pieces.size());
        return isNew ? pieces.emplace_back() : pieces[entry->second];
    };
    for (std::size_t i = 0; i < points.size(); ++i) {
        pieceOf(features.size() + i).points.push_back(points[i]);
    }
    for (std::size_t i = 0; i < features.size(); ++i) {
        pieceOf(i).features.push_back(features[i]);
    }
    std::ranges::stable_sort(pieces, std::greater(), [](const CopperPiece& piece) { return piece.points.size(); });
    return pieces;
}

} // namespace coppertrace

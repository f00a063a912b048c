#include "core/analysis/adjacency/audit.h"

#include "core/base/tr.h"

namespace coppertrace {
namespace {

std::pair<NetOrPad, NetOrPad> netsOf(const NearPair& pair) {
    return {pair.a, pair.b};
}

std::vector<NearPair> pairsWithin(const Adjacency& adjacency, Length distance) {
    std::vector<NearPair> near;
    std::ranges::copy_if(adjacency.pairs, std::back_inserter(near),
                         [distance](const NearPair& pair) { return pair.gap.width <= distance; });
    std::vector<NearPair> all;
    std::ranges::set_union(near, adjacency.overlaps, std::back_inserter(all), {}, netsOf, netsOf);
    return all;
}

QStringList noticesFor(const Board& board, const Adjacency& adjacency, CopperCoverage coverage) {
    QStringList notices;
    if (coverage == CopperCoverage::PadsOnly) {
        notices << Tr::tr("The file has pads only. Nets whose tracks run close are not found.");
    } else if (coverage == CopperCoverage::WithoutPlanes) {
        notices << Tr::tr("The file may not contain planes and pours. Nets that are near those are not found.");
    }
    const auto removed =
        std::ranges::count_if(board.nets, [](const Net& net) { return !net.removedConductors.empty(); });
    if (removed > 0) {
        notices << Tr::tr("The file says that it leaves out copper of %n net(s).", nullptr, removed);
    }
    if (const auto guessed = static_cast<qsizetype>(adjacency.guessedPoints); guessed > 0) {
        notices << (adjacency.options.guessedPads
                        ? Tr::tr("The file gives no pad size for %n point(s), so gaps there are estimates.", nullptr,
                                 guessed)
                        : Tr::tr("The file gives no pad size for %n point(s), so only the holes count there.", nullptr,
                                 guessed));
    }
    return notices;
}

void findCompleteness(const Board& board, const Adjacency& adjacency, AdjacencyAudit& audit) {
    for (const std::vector<NearPair>* pairs : {&adjacency.pairs, &adjacency.overlaps}) {
        for (const NearPair& pair : *pairs) {
            const bool isNarrower = !audit.narrowestMissing || pair.gap.width < audit.narrowestMissing->gap.width;
            if (isNarrower && !std::ranges::binary_search(*board.declaredAdjacency, NetPair{pair.a.net, pair.b.net})) {
                audit.narrowestMissing = pair;
            }
        }
    }
    audit.completeTo = adjacency.options.distance;
    if (audit.narrowestMissing) {
        // The last whole micrometre below that gap, so that an audit at the stated figure really misses nothing.
        const std::int64_t below = std::max<std::int64_t>(audit.narrowestMissing->gap.width.nanometres() - 1, 0);
        audit.completeTo = Length::fromNanometres(below / 1000 * 1000);
    }
}

} // namespace

CopperCoverage coverageOf(const Board& board) {
    if (board.negativePlanes.empty() &&
        std::ranges::all_of(board.features, [](const Feature& feature) { return feature.kind == FeatureKind::Pad; })) {
        return CopperCoverage::PadsOnly;
    }
    return board.hasAllCopper ? CopperCoverage::Complete : CopperCoverage::WithoutPlanes;
}

AdjacencyAudit auditAdjacency(const Board& board, const Adjacency& adjacency, Length distance) {
    AdjacencyAudit audit{.distance = std::min(distance, adjacency.options.distance),
                         .hasList = board.declaredAdjacency.has_value(),
                         .coverage = coverageOf(board)};
    audit.notices = noticesFor(board, adjacency, audit.coverage);

    std::vector<NetPair> near;
    for (const NearPair& pair : pairsWithin(adjacency, audit.distance)) {
        const NetPair nets{pair.a.net, pair.b.net};
        if (nets.b) {
            near.push_back(nets);
        }
        PairStatus status = PairStatus::NoList;
        if (audit.hasList) {
            const bool declared = std::ranges::binary_search(*board.declaredAdjacency, nets);
            status = declared ? PairStatus::Declared : PairStatus::Missing;
            audit.missingCount += declared ? 0 : 1;
        }
        audit.pairs.push_back({pair, status});
    }
    if (audit.hasList) {
        std::ranges::set_difference(*board.declaredAdjacency, near, std::back_inserter(audit.surplus));
        findCompleteness(board, adjacency, audit);
    }
    std::ranges::stable_sort(audit.pairs, {}, [](const AuditedPair& row) {
        return std::tuple(static_cast<bool>(row.pair.between), row.status, row.pair.crossesLayers(),
                          row.pair.gap.width);
    });
    return audit;
}

std::vector<AuditedPair> neighboursOf(const AdjacencyAudit& audit, NetOrPad netOrPad) {
    std::vector<AuditedPair> neighbours;
    for (AuditedPair row : audit.pairs) {
        NearPair& pair = row.pair;
        if (pair.b == netOrPad) {
            std::swap(pair.a, pair.b);
            std::swap(pair.gap.onFirst, pair.gap.onSecond);
            std::swap(pair.layer, pair.layerOfB);
        }
        if (pair.a == netOrPad) {
            neighbours.push_back(row);
        }
    }
    std::ranges::stable_sort(
        neighbours, {}, [](const AuditedPair& row) { return std::pair(row.pair.crossesLayers(), row.pair.gap.width); });
    return neighbours;
}

QString completenessOf(const AdjacencyAudit& audit, DisplayUnit unit) {
    if (!audit.completeTo) {
        return Tr::tr("The file has no adjacency list.");
    }
    if (audit.completeTo->isZero()) {
        return Tr::tr("The list lacks even nets that touch or overlap.");
    }
    return (audit.narrowestMissing ? Tr::tr("The list is complete up to %1.")
                                   : Tr::tr("The list is complete up to at least %1."))
        .arg(formatLength(*audit.completeTo, unit));
}

QString summaryOf(const AdjacencyAudit& audit) {
    QString near = Tr::tr("%n pair(s) within %1 mm.", nullptr, std::ssize(audit.pairs))
                       .arg(QString::number(audit.distance.millimetres()));
    if (!audit.hasList) {
        return near;
    }
    return near + u' ' +
           Tr::tr("Missing from the file's list: %1. Declared but farther apart: %2.")
               .arg(audit.missingCount)
               .arg(audit.surplus.size());
}

QString titleOf(PairStatus status) {
    switch (status) {
    case PairStatus::Missing:
        return Tr::tr("missing");
    case PairStatus::Declared:
        return Tr::tr("declared");
    case PairStatus::NoList:
        break;
    }
    return Tr::tr("no list");
}

} // namespace coppertrace

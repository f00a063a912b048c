#include "core/formats/artwork/artwork_report.h"

#include "core/base/tr.h"
#include "core/geometry/units.h"

#include <algorithm>

namespace coppertrace {

double ArtworkReport::share() const {
    return pointCount == 0 ? 1 : static_cast<double>(fittingPoints) / static_cast<double>(pointCount);
}

std::optional<ArtworkAgreement> agreementWithArtwork(const Job& job) {
    if (!job.artwork || job.artwork->fit == ArtworkFit::NotUsed || job.artwork->netNames == NetNameSource::Numbered) {
        return std::nullopt;
    }
    return agreementOf(job.boardOf(job.primaryImage()), job.artwork->disagreements);
}

ArtworkAgreement agreementOf(const Board& board, std::vector<NetDisagreement> disagreements) {
    std::vector<bool> agrees(board.nets.size());
    for (const TestPoint& point : board.points) {
        if (point.net) {
            agrees[point.net.index()] = true;
        }
    }
    const auto count = [&agrees] { return static_cast<std::size_t>(std::ranges::count(agrees, true)); };
    const std::size_t netCount = count();
    for (const NetDisagreement& disagreement : disagreements) {
        for (const NetId net : {disagreement.net, disagreement.other}) {
            if (net) {
                agrees[net.index()] = false;
            }
        }
    }
    return {netCount, count(), std::move(disagreements)};
}

QString describe(const Board& board, const NetDisagreement& disagreement) {
    const QString& name = board.nets[disagreement.net].name;
    const QString place = formatPoint(disagreement.position, DisplayUnit::Millimetre);
    switch (disagreement.kind) {
    case NetDisagreement::Kind::Joined:
        return Tr::tr("Copper joins %1 to %2 on layer %3 at %4.")
            .arg(name, board.nets[disagreement.other].name, QString::number(disagreement.layer.value), place);
    case NetDisagreement::Kind::Split:
        return Tr::tr("%1 has %n separate piece(s) in the artwork. One is at %2.", nullptr, disagreement.count)
            .arg(name, place);
    case NetDisagreement::Kind::MissingPad:
        return Tr::tr("The artwork has no pad for %n point(s) of %1. The first is at %2.", nullptr, disagreement.count)
            .arg(name, place);
    }
    return {};
}

} // namespace coppertrace

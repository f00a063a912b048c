#include "core/review/artwork_result.h"

#include "core/base/readable_name.h"
#include "core/base/tr.h"

namespace coppertrace {

namespace {

QString disagreeingNames(const Board& board, const std::vector<NetDisagreement>& disagreements) {
    constexpr qsizetype maxNamed = 8;
    QStringList names;
    for (const NetDisagreement& disagreement : disagreements) {
        for (const NetId net : {disagreement.net, disagreement.other}) {
            if (net) {
                names << readableName(board.nets[net].name);
            }
        }
    }
    names.removeDuplicates();
    const QString named = names.mid(0, maxNamed).join(u", ");
    return names.size() > maxNamed ? Tr::tr("%1 and %n more", nullptr, names.size() - maxNamed).arg(named) : named;
}

} // namespace

std::optional<ArtworkResult> ArtworkResult::of(const Job& job) {
    if (!job.artwork) {
        return std::nullopt;
    }
    const std::optional<ArtworkAgreement> agreement = agreementWithArtwork(job);
    if (!agreement || job.artwork->fit != ArtworkFit::Good) {
        const QString cause =
            job.artwork->fit == ArtworkFit::Good ? Tr::tr("No file names the nets.") : job.artwork->misfits.join(u' ');
        return ArtworkResult{Tr::tr("The artwork could not be checked against a netlist.") + u' ' + cause,
                             Severity::Warning};
    }
    ArtworkResult result{.disagreeingNets = agreement->netCount - agreement->agreeingNets,
                         .disagreements = agreement->disagreements};
    const QString counts =
        job.artwork->netNames == NetNameSource::Netlist
            ? Tr::tr("%1 of %2 nets agree with the artwork.")
            : Tr::tr("There is no netlist. %1 of the %2 nets that the Gerber files name agree with their copper.");
    result.summary = counts.arg(agreement->agreeingNets).arg(agreement->netCount);
    if (!result.disagreements.empty()) {
        result.severity = Severity::Warning;
        result.summary +=
            u' ' +
            Tr::tr("These do not: %1.").arg(disagreeingNames(job.boardOf(job.primaryImage()), result.disagreements));
    }
    return result;
}

} // namespace coppertrace

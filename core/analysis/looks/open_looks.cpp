#include "core/analysis/looks/open_looks.h"

#include "core/base/tr.h"

namespace coppertrace {
namespace {

constexpr Length trackSampleStep = 0.5_mm;

void appendSamples(const OpenSuspect& suspect, std::uint32_t index, std::vector<LikelihoodSample>& samples) {
    double length = 0;
    for (std::size_t i = 1; i < suspect.path.size(); ++i) {
        length += distance(suspect.path[i - 1], suspect.path[i]).real();
    }
    if (length == 0) {
        samples.push_back({suspect.position, suspect.span, suspect.likelihood, index});
        return;
    }
    const double count = std::ceil(length / trackSampleStep.real());
    double ahead = length / count / 2;
    for (std::size_t i = 1; i < suspect.path.size(); ++i) {
        const Vector move = Vector::of(suspect.path[i] - suspect.path[i - 1]);
        while (ahead < move.length()) {
            const Point position = suspect.path[i - 1] + (move * (ahead / move.length())).rounded();
            samples.push_back({position, suspect.span, suspect.likelihood / count, index});
            ahead += length / count;
        }
        ahead -= move.length();
    }
}

} // namespace

OpenLooks looksOf(const Board& board, const OpenSearch& search, const SearchOptions& options) {
    OpenLooks result;
    for (std::uint32_t i = 0; i < search.suspects.size(); ++i) {
        appendSamples(search.suspects[i], i, result.heat);
    }
    double ruledOut = 0;
    std::erase_if(result.heat, [&](const LikelihoodSample& sample) {
        const bool isInspected =
            std::ranges::any_of(options.inspected, [&](const InspectedLook& look) { return isInLook(sample, look); });
        ruledOut += isInspected ? sample.likelihood : 0;
        return isInspected;
    });
    for (LikelihoodSample& sample : result.heat) {
        sample.likelihood /= std::max(1 - ruledOut, sample.likelihood);
    }
    if (result.heat.empty() && ruledOut > 0) {
        result.notes << Tr::tr("Every likely place has been inspected. Measure again, or go back to an earlier look.");
    }
    result.looks = chooseLooks(result.heat);
    const auto& surface = board.derived<Surface>();
    for (Look& look : result.looks) {
        const OpenSuspect& suspect = search.suspects[look.suspects.front()];
        look.access =
            suspect.point ? suspect.access : surface.ofCopper({.layer = look.layer}, look.focus, options.state);
        // A look that holds only holes could be on any of their layers, so it goes where they can be seen.
        if (suspect.point && look.suspects.size() == 1) {
            const LayerNumber seen = outerLayer(surface.probeAt(suspect.point, options.state).side, board.layerCount);
            look.layer = suspect.span.contains(seen) ? seen : look.layer;
        }
    }
    return result;
}

} // namespace coppertrace

#include "core/analysis/opens/open_search.h"

#include "core/analysis/opens/missing_copper.h"
#include "core/analysis/opens/open_suspects.h"
#include "core/analysis/probing/probe_choice.h"
#include "core/analysis/probing/ranking.h"
#include "core/base/error.h"
#include "core/base/tr.h"

#include <set>

namespace coppertrace {
namespace {

// These two on the scale of Link::weight.
constexpr double jointWeight = 200;
constexpr double crumbWeight = 0.1;
// Where a plane is left out, the likeliest break is at an end's own tie to it. This is each end's weight beside
// that of all the guessed links together.
constexpr double lostTieShare = 0.3;
// A point that may be under mask must narrow this much better than a bare one to be offered instead.
constexpr double doubtfulProbePenalty = 0.1;
// The same for a point on the other side of the board from the anchor, and for the most awkward point among parts.
constexpr double otherSidePenalty = 0.3;
constexpr double awkwardProbePenalty = 0.1;

class OpenSearcher {
public:
    OpenSearcher(const Board& board, PointId from, PointId to, const std::vector<ProbeAnswer>& answers,
                 BoardState state)
        : m_board(board), m_net(board.points[from].net), m_state(state), m_graph(copperGraphOf(board, m_net)) {
        m_marks = {{m_graph.terminalOf(from), Reading::Reaches}, {m_graph.terminalOf(to), Reading::Misses}};
        for (const ProbeAnswer& answer : answers) {
            m_marks.push_back({m_graph.terminalOf(answer.point), answer.reaches ? Reading::Reaches : Reading::Misses});
        }
        if (state == BoardState::Assembled) {
            addJoint(from);
            addJoint(to);
        }
        const auto ends = probesOn(board, from, to, state);
        m_anchor = ends[ends[0].exposure == Exposure::UnderPart && ends[1].isWithinReach() ? 1 : 0];
    }

    [[nodiscard]] const Probe& anchor() const { return m_anchor; }
    // The chance that the break is among the suspects, and not in copper that the file leaves out.
    [[nodiscard]] double shareOfSuspects() const { return m_shareOfSuspects; }

    [[nodiscard]] OpenSearch run() {
        const std::array ends{nodeOf(m_marks[0]), nodeOf(m_marks[1])};
        const BridgeForest pieces(m_graph, ends);
        const auto torn = tornPieces(pieces);
        if (answersDisagree() || torn.size() > 1) {
            return contradiction();
        }
        if (torn.empty()) {
            addMissingCopper(m_board, pieces, m_marks, m_graph);
            const BridgeForest guessed(m_graph, ends);
            const auto cuts = cutsAcrossPieces(pieces, guessed);
            OpenSearch result = resultOf(cuts);
            m_shareOfSuspects = shareOf(result.suspects, cuts);
            result.status = OpenStatus::MissingCopper;
            result.bracket = bracket();
            result.message = missingCopperMessage(result);
            return result;
        }

        const auto cuts = cutsExplaining(m_graph, pieces, torn.front(), Reading::Either, m_marks);
        if (cuts.empty()) {
            const bool isLooped =
                pieces.rootOf(ends[0]) == pieces.rootOf(ends[1]) &&
                cutsExplaining(m_graph, pieces, ends[0], Reading::Either, std::span(m_marks).first(2)).empty();
            return isLooped ? noSingleBreak() : contradiction();
        }
        OpenSearch result = resultOf(cuts);
        result.status = result.nextProbe ? OpenStatus::Narrowing : OpenStatus::Done;
        if (result.nextProbe) {
            result.message = Tr::tr("Measure to the next probe point to narrow the suspects.");
        } else if (m_anchor.exposure == Exposure::UnderPart) {
            result.message = Tr::tr("No probe can reach either end. Inspect the joints, by X-ray if they are hidden.");
        } else if (bestProbe(cuts, Exposure::Masked)) {
            result.message =
                Tr::tr("No bare point helps any further. To go on, scrape the solder mask off a covered point.");
        } else {
            result.message = Tr::tr("No further measurement can narrow this. Inspect the suspects.");
        }
        return result;
    }

private:
    [[nodiscard]] NodeId nodeOf(const Mark& mark) const { return m_graph.terminals[mark.terminal].nodes[0]; }
    [[nodiscard]] PointId pointOf(const Mark& mark) const { return m_graph.terminals[mark.terminal].point; }

    // The meter is then on the part's lead. No other joint lies between the two ends.
    void addJoint(PointId id) {
        if (!hasJoint(m_board, id)) {
            return;
        }
        const TestPoint& point = m_board.points[id];
        Side side = point.access == Access::Bottom ? Side::Bottom : Side::Top;
        if (point.access == Access::Both) {
            side = point.hole ? opposite(m_board.parts[point.part].side) : m_board.parts[point.part].side;
        }
        const LayerNumber layer = outerLayer(side, m_board.layerCount);
        const NodeId lead = m_graph.addNode();
        auto& nodes = m_graph.terminals[m_graph.terminalOf(id)].nodes;
        m_graph.links.push_back(
            {LinkKind::Joint, lead, nodes.at(static_cast<std::size_t>(side)), jointWeight, {layer, layer}, id});
        nodes = {lead, lead};
    }

    [[nodiscard]] bool answersDisagree() const {
        return std::ranges::any_of(m_marks, [&](const Mark& mark) {
            return std::ranges::find(m_marks, mark.terminal, &Mark::terminal)->reading != mark.reading;
        });
    }

    // Those that hold both a point that reaches and one that misses, and so a break.
    [[nodiscard]] std::vector<NodeId> tornPieces(const BridgeForest& pieces) const {
        std::array<std::set<NodeId>, 2> byReading;
        for (const Mark& mark : m_marks) {
            byReading.at(static_cast<std::size_t>(mark.reading)).insert(pieces.rootOf(nodeOf(mark)));
        }
        std::vector<NodeId> torn;
        std::ranges::set_intersection(byReading[0], byReading[1], std::back_inserter(torn));
        return torn;
    }

    // A track that overshoots its junction leaves a loose end, too short to lead to any missing copper.
    [[nodiscard]] bool isCrumb(const Cut& cut) const {
        const Link& link = m_graph.links[cut.bridge->link];
        return link.kind == LinkKind::Track && link.weight < crumbWeight && cut.branch.end == cut.branch.first + 1;
    }

    // The missing copper may be tracks, as guessed, or a plane that holds together all but one end.
    [[nodiscard]] std::vector<Cut> cutsAcrossPieces(const BridgeForest& pieces, const BridgeForest& guessed) const {
        auto cuts = cutsExplaining(m_graph, guessed, nodeOf(m_marks[0]), Reading::Either, m_marks);
        double guessedWeight = 0;
        for (const Cut& cut : cuts) {
            guessedWeight += m_graph.links[cut.bridge->link].kind == LinkKind::Missing ? cut.weight : 0;
        }
        const std::size_t guessedCount = cuts.size();
        for (const std::size_t end : {0U, 1U}) {
            const NodeId node = nodeOf(m_marks[end]);
            const Reading elsewhere = m_marks[1 - end].reading;
            std::ranges::copy_if(cutsExplaining(m_graph, pieces, node, elsewhere, m_marks), std::back_inserter(cuts),
                                 [&](const Cut& cut) { return !isCrumb(cut); });
            const auto piece = pieces.branchAt(pieces.rootOf(node));
            const Cut lostTie{&pieces, {}, piece, piece, m_marks[end].reading, elsewhere, guessedWeight * lostTieShare};
            if (lostTie.explains(m_graph, m_marks)) {
                cuts.push_back(lostTie);
            }
        }
        // The guessed tracks are redrawn to fit each answer, whereas a plane has had to foretell every one.
        for (Cut& cut : std::span(cuts).subspan(guessedCount)) {
            cut.weight *= std::pow(3, std::min<std::size_t>(m_marks.size() - 2, 4));
        }
        return cuts;
    }

    [[nodiscard]] static double shareOf(std::span<const OpenSuspect> suspects, std::span<const Cut> cuts) {
        double listed = 0;
        double total = 0;
        for (const OpenSuspect& suspect : suspects) {
            listed += suspect.likelihood;
        }
        for (const Cut& cut : cuts) {
            total += cut.weight;
        }
        return total > 0 ? std::min(listed / total, 1.0) : 1;
    }

    [[nodiscard]] std::optional<Probe> bestProbe(std::span<const Cut> cuts, Exposure worstAllowed) const {
        if (m_anchor.exposure == Exposure::UnderPart) {
            return std::nullopt;
        }
        const auto& surface = m_board.derived<Surface>();
        const Side side = m_anchor.side;
        std::optional<Probe> best;
        double least = 0;
        for (std::size_t i = 0; i < m_graph.terminals.size(); ++i) {
            const Terminal& terminal = m_graph.terminals[i];
            const auto left = shareLeftAfter(terminal, cuts);
            if (!left || (best && *left >= least) || std::ranges::count(m_marks, i, &Mark::terminal) > 0) {
                continue;
            }
            const Probe probe = surface.probeAt(terminal.point, m_state, side);
            const double awkwardness = awkwardnessOf(m_board, probe, m_state);
            const double cost = *left + (probe.exposure == Exposure::Unknown ? doubtfulProbePenalty : 0) +
                                (probe.side == side ? 0 : otherSidePenalty) +
                                awkwardness * (m_state == BoardState::Assembled ? awkwardProbePenalty : 1e-3);
            if (probe.exposure <= worstAllowed && (!best || cost < least)) {
                best = probe;
                least = cost;
            }
        }
        return best;
    }

    [[nodiscard]] OpenSearch resultOf(std::span<const Cut> cuts) const {
        OpenSearch result{.suspects = suspectsOf(m_board, m_graph, cuts, m_state),
                          .nextProbe = bestProbe(cuts, Exposure::Unknown)};
        for (const OpenSuspect& suspect : result.suspects) {
            result.length += suspect.length;
        }
        return result;
    }

    [[nodiscard]] OpenBracket bracket() const {
        const auto width = [&](const OpenBracket& pair) {
            return distance(m_board.points[pair.reached].position, m_board.points[pair.missed].position);
        };
        OpenBracket nearest{pointOf(m_marks[0]), pointOf(m_marks[1])};
        for (const Mark& reached : m_marks) {
            for (const Mark& missed : m_marks) {
                const OpenBracket pair{pointOf(reached), pointOf(missed)};
                if (reached.reading == Reading::Reaches && missed.reading == Reading::Misses &&
                    width(pair) < width(nearest)) {
                    nearest = pair;
                }
            }
        }
        return nearest;
    }

    [[nodiscard]] QString missingCopperMessage(const OpenSearch& result) const {
        const QString cause = m_board.hasAllCopper && m_board.nets[m_net].removedConductors.empty()
                                  ? Tr::tr("No copper in the file joins these points, so they may be open by design.")
                                  : Tr::tr("The file does not have the copper between these points, so the search goes "
                                           "from point to point.");
        const QString advice =
            result.nextProbe ? Tr::tr("Measure to the next probe point.")
                             : Tr::tr("Look between the last point with continuity and the first point without it.");
        return cause + QLatin1Char(' ') + advice;
    }

    [[nodiscard]] static OpenSearch contradiction() {
        return {OpenStatus::Contradiction,
                Tr::tr("The answers contradict a single break. One of them is wrong, or the net is broken in more "
                       "than one place.")};
    }

    [[nodiscard]] static OpenSearch noSingleBreak() {
        return {OpenStatus::NoSingleBreak,
                Tr::tr("A pour or a loop joins these points, so one break cannot separate them. Measure again, and "
                       "look at where each pad meets its copper.")};
    }

    const Board& m_board;
    NetId m_net;
    BoardState m_state;
    CopperGraph m_graph;
    std::vector<Mark> m_marks; // the two ends, and then the answers
    Probe m_anchor;
    double m_shareOfSuspects = 1;
};

} // namespace

std::optional<Length> OpenSuspect::distanceTo(const ConfirmedPlace& place) const {
    return span.contains(place.layer) ? std::optional(distanceToPath(path, place.position)) : std::nullopt;
}

OpenSearch findOpen(const Board& board, PointId from, PointId to, const std::vector<ProbeAnswer>& answers,
                    const SearchOptions& options) {
    if (!from || !to || from == to) {
        throw Error(Tr::tr("An open needs two different points."));
    }
    const NetId net = board.points[from].net;
    const auto isOnNet = [&](PointId id) { return net && id && board.points[id].net == net; };
    if (!isOnNet(to) || !std::ranges::all_of(answers, isOnNet, &ProbeAnswer::point)) {
        throw Error(Tr::tr("The points of an open must all be on one net."));
    }
    OpenSearcher searcher(board, from, to, answers, options.state);
    OpenSearch result = searcher.run();
    result.anchor = searcher.anchor();
    result.anchoredOnTo = result.anchor.point == to;
    putSolderFirst(result.suspects);
    rankSuspects(result.suspects, options.confirmed, searcher.shareOfSuspects());
    return result;
}

QString keyOf(OpenKind kind) {
    constexpr std::array keys{"track", "via", "joint"};
    return QString::fromLatin1(keys.at(static_cast<std::size_t>(kind)));
}

QString keyOf(OpenStatus status) {
    constexpr std::array keys{"narrowing", "done", "contradiction", "missing-copper", "no-single-break"};
    return QString::fromLatin1(keys.at(static_cast<std::size_t>(status)));
}

} // namespace coppertrace

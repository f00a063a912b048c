#include "core/analysis/adjacency/gap_scan.h"
#include "core/analysis/checks/rules.h"
#include "core/analysis/net_or_pad.h"
#include "core/base/disjoint_sets.h"
#include "core/base/tr.h"

#include <map>
#include <numeric>
#include <set>

namespace coppertrace::checks {
namespace {

// Contacts of two nets this near to each other are one short.
constexpr Length sameShortReach = 1.5_mm;
// Files round their coordinates, so a gap drawn just at the rule may read a little under it.
constexpr Length roundingAllowance = 0.002_mm;

class ClearanceCheck {
public:
    ClearanceCheck(const Board& board, Losses losses)
        : m_board(board), m_losses(losses), m_copper(board, CopperTrust::Proven) {}

    std::vector<Finding> run(Length minimumGap, const Progress& progress) {
        GapScan scan{std::max(Length(), minimumGap - roundingAllowance), std::vector<std::uint32_t>(map().size())};
        std::iota(scan.groups.begin(), scan.groups.end(), 0);
        std::map<NetPair, std::vector<FeatureGap>> byNets;
        std::vector<FeatureGap> strayContacts;
        for (const FeatureGap& gap : scanGaps(m_copper, scan, progress)) {
            const NetId first = map()[gap.first].net;
            const NetId second = map()[gap.second].net;
            if (first && second) {
                byNets[NetPair::of(first, second)].push_back(gap);
                noteEnclosingPad(gap);
            } else if (gap.gap.width.isZero() && !isSparePad(gap.first) && !isSparePad(gap.second)) {
                strayContacts.push_back(gap);
            }
        }
        for (auto& [nets, gaps] : byNets) {
            if (isIntended(nets)) {
                continue;
            }
            std::ranges::stable_sort(
                gaps, {}, [&](const FeatureGap& gap) { return std::pair(restsOnEnclosingPad(gap), gap.gap.width); });
            reportPair(nets, gaps, minimumGap);
        }
        reportStrayBridges(strayContacts);
        return std::move(m_findings);
    }

private:
    [[nodiscard]] const CopperMap& map() const { return m_copper.map(); }
    [[nodiscard]] QString nameOf(NetId net) const { return m_board.nets[net].shownName(); }

    // A netlist gives a T-shaped or ring-shaped pad as the box or circle round it, which covers the part's other pins.
    void noteEnclosingPad(const FeatureGap& gap) {
        const auto areaOf = [](const Box& box) { return box.width().real() * box.height().real(); };
        for (const auto& [outerId, innerId] : {std::pair(gap.first, gap.second), std::pair(gap.second, gap.first)}) {
            const Feature& outer = map()[outerId];
            const Feature& inner = map()[innerId];
            if (!gap.gap.width.isZero() || !outer.point || !inner.point || !m_board.points[outer.point].part ||
                m_board.points[outer.point].part != m_board.points[inner.point].part) {
                continue;
            }
            const bool mayBeRing =
                m_losses.padShapes && !m_board.hasAllCopper && outer.shape.bounds().contains(inner.shape.bounds());
            if ((outer.certainty == Certainty::Bounding || mayBeRing) &&
                areaOf(outer.shape.bounds()) >= 2 * areaOf(inner.shape.bounds())) {
                m_enclosingPads.insert(outerId);
            }
        }
    }

    [[nodiscard]] bool restsOnEnclosingPad(const FeatureGap& gap) const {
        return m_enclosingPads.contains(gap.first) || m_enclosingPads.contains(gap.second);
    }

    // Designers lay pads with no net over others, as a second footprint or to open the solder mask.
    [[nodiscard]] bool isSparePad(FeatureId id) const { return !map()[id].net && map()[id].kind == FeatureKind::Pad; }

    // Nets that are tied on purpose are one net, so a second contact changes nothing that a tester can see.
    [[nodiscard]] bool isIntended(NetPair nets) const {
        return areJoinedOnPurpose(m_board, NetOrPad::of(nets.a), NetOrPad::of(nets.b));
    }

    void add(Finding finding, const FeatureGap& gap) {
        finding.position = gap.gap.middle();
        finding.extent = Box::spanning(gap.gap.onFirst, gap.gap.onSecond);
        finding.layer = map()[gap.first].layer;
        finding.key = placeKey(finding.position, *finding.layer);
        m_findings.push_back(std::move(finding));
    }

    // The gaps come narrowest first. Every separate contact is reported, and of the rest the narrowest on each layer.
    void reportPair(NetPair nets, const std::vector<FeatureGap>& gaps, Length minimumGap) {
        std::vector<FeatureGap> reported;
        for (const FeatureGap& gap : gaps) {
            const bool touching = gap.gap.width.isZero();
            if (std::ranges::any_of(reported, [&](const FeatureGap& earlier) {
                    return distance(earlier.gap.middle(), gap.gap.middle()) < sameShortReach ||
                           (!touching && map()[earlier.first].layer == map()[gap.first].layer);
                })) {
                continue;
            }
            reported.push_back(gap);
            add(touching ? shortBetween(nets, gap) : narrowGap(nets, gap, minimumGap), gap);
        }
    }

    [[nodiscard]] Finding shortBetween(NetPair nets, const FeatureGap& gap) const {
        Finding finding{FindingKind::Short, Severity::Error, Tr::tr("Copper of %1 touches %2."), {nets.a, nets.b}};
        const Feature& first = map()[gap.first];
        const Feature& second = map()[gap.second];
        if (restsOnEnclosingPad(gap)) {
            finding.severity = Severity::Note;
            finding.message = Tr::tr("%1 seems to touch %2 at a large pad. The file gives only the outer size of that "
                                     "pad, so its true shape may leave a gap.");
        } else if (first.netInferred || second.netInferred) {
            finding.severity = Severity::Warning;
            finding.message = Tr::tr("Copper of %1 touches %2, but the file does not state the net of one of them.");
        }
        finding.message = finding.message.arg(nameOf(nets.a), nameOf(nets.b));
        return finding;
    }

    [[nodiscard]] Finding narrowGap(NetPair nets, const FeatureGap& gap, Length minimumGap) const {
        return {FindingKind::Spacing,
                Severity::Warning,
                Tr::tr("%1 and %2 are %3 mm apart, under the limit of %4 mm.")
                    .arg(nameOf(nets.a), nameOf(nets.b), QString::number(gap.gap.width.millimetres(), 'f', 3),
                         QString::number(minimumGap.millimetres(), 'f', 3)),
                {nets.a, nets.b}};
    }

    // Copper that belongs to no net, however many pieces it takes, may still join two.
    void reportStrayBridges(const std::vector<FeatureGap>& contacts) {
        DisjointSets strays(map().size());
        for (const FeatureGap& contact : contacts) {
            if (!map()[contact.first].net && !map()[contact.second].net) {
                strays.join(contact.first.index(), contact.second.index());
            }
        }
        std::map<std::size_t, std::map<NetId, FeatureGap>> touched;
        for (const FeatureGap& contact : contacts) {
            const bool firstIsStray = !map()[contact.first].net;
            if (const NetId net = map()[firstIsStray ? contact.second : contact.first].net) {
                touched[strays.find((firstIsStray ? contact.first : contact.second).index())].emplace(net, contact);
            }
        }
        for (const auto& [stray, nets] : touched) {
            reportBridge(nets);
        }
    }

    void reportBridge(const std::map<NetId, FeatureGap>& contacts) {
        const auto& [firstNet, firstContact] = *contacts.begin();
        for (const auto& [net, contact] : contacts) {
            if (net != firstNet && !isIntended({firstNet, net})) {
                add({FindingKind::Short,
                     Severity::Warning,
                     Tr::tr("Copper with no net joins %1 to %2.").arg(nameOf(firstNet), nameOf(net)),
                     {firstNet, net}},
                    contact);
                m_findings.back().extent.include(firstContact.gap.middle());
            }
        }
    }

    const Board& m_board;
    Losses m_losses;
    CopperView m_copper;
    std::set<FeatureId> m_enclosingPads;
    std::vector<Finding> m_findings;
};

} // namespace

std::vector<Finding> checkClearances(const Board& board, Length minimumGap, Losses losses, const Progress& progress) {
    progress.report(0);
    return ClearanceCheck(board, losses).run(minimumGap, progress);
}

} // namespace coppertrace::checks

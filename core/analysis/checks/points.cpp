#include "core/analysis/checks/rules.h"
#include "core/base/tr.h"
#include "core/model/copper_map.h"
#include "core/model/part_grouping.h"
#include "core/model/point_map.h"

#include <QStringList>

#include <map>
#include <set>

namespace coppertrace::checks {
namespace {

// The widths of the fields of a 356 record.
constexpr qsizetype referenceColumns = 6;
constexpr qsizetype pinColumns = 4;

// Unknown solder mask counts as open.
bool canBeProbed(const TestPoint& point) {
    const auto openOn = [&point](Side side) { return point.comesOutOn(side) && !point.maskedOn(side).value_or(false); };
    return !point.assignments.empty() || openOn(Side::Top) || openOn(Side::Bottom);
}

// KiCad gives each leg of an unconnected pin a net of its own.
bool areUnconnectedLegs(const Board& board, const std::map<NetId, PointId>& byNet) {
    return std::ranges::all_of(byNet, [&](const auto& entry) {
        return std::ranges::all_of(board.derived<PointMap>().ofNet(entry.first), [&](PointId id) {
            return board.points[id].name() == board.points[entry.second].name();
        });
    });
}

// One pad alone is no evidence of a further part, unless its reference is a placeholder.
bool areOnDifferentParts(const Board& board, const std::map<NetId, PointId>& byNet) {
    std::set<PartId> parts;
    return std::ranges::all_of(byNet, [&](const auto& entry) {
        const PartId part = board.points[entry.second].part;
        return part && parts.insert(part).second &&
               (board.derived<PointMap>().ofPart(part).size() > 1 || isPlaceholder(board.parts[part].ref));
    });
}

Finding duplicatePin(const Board& board, const std::map<NetId, PointId>& byNet, Losses losses) {
    const TestPoint& first = board.points[byNet.begin()->second];
    Finding finding{.kind = FindingKind::Duplicate, .position = first.position, .layer = first.span.first};
    QStringList names;
    for (const auto& [net, point] : byNet) {
        finding.nets.push_back(net);
        finding.extent.include(board.points[point].position);
        names << board.nets[net].shownName();
    }
    finding.key = first.name();
    finding.message = Tr::tr("Pin %1 is on more than one net: %2.");
    if (losses.longNames && (first.ref.size() >= referenceColumns || first.pin.size() >= pinColumns)) {
        finding.severity = Severity::Note;
        finding.message = Tr::tr("Pins named %1 are on more than one net, but the name may have been cut short: %2.");
    } else if (areOnDifferentParts(board, byNet)) {
        finding.severity = Severity::Note;
        finding.message = Tr::tr("Several parts share one reference, so pins named %1 are on more than one net: %2.");
    } else if (areUnconnectedLegs(board, byNet)) {
        finding.severity = Severity::Note;
        finding.message = Tr::tr("Pin %1 is not connected, and each of its pads has a net of its own: %2.");
    }
    finding.message = finding.message.arg(first.name(), names.join(QStringLiteral(", ")));
    return finding;
}

} // namespace

std::vector<Finding> checkReach(const Board& board) {
    std::vector<Finding> findings;
    if (board.points.empty()) {
        return findings;
    }
    for (const NetId net : board.nets.ids()) {
        const std::span<const PointId> points = board.derived<PointMap>().ofNet(net);
        if (std::ranges::any_of(points, [&board](PointId id) { return canBeProbed(board.points[id]); })) {
            continue;
        }
        Finding finding{.kind = FindingKind::Unreachable, .severity = Severity::Warning, .nets = {net}};
        const CopperMap& copper = board.derived<CopperMap>();
        if (!points.empty()) {
            finding.message = Tr::tr("No probe can reach %1: all its points are buried or under solder mask.");
            finding.position = board.points[points.front()].position;
            finding.layer = board.points[points.front()].span.first;
        } else if (!copper.ofNet(net).empty()) {
            finding.message = Tr::tr("No probe can reach %1: it has copper, but no pad or via.");
            finding.position = copper[copper.ofNet(net).front()].shape.anchor();
            finding.layer = copper[copper.ofNet(net).front()].layer;
        } else {
            continue;
        }
        finding.message = finding.message.arg(board.nets[net].shownName());
        findings.push_back(std::move(finding));
    }
    return findings;
}

std::vector<Finding> checkPinNames(const Board& board, Losses losses) {
    std::map<std::pair<QString, QString>, std::map<NetId, PointId>> pins;
    for (const PointId id : board.points.ids()) {
        const TestPoint& point = board.points[id];
        if (point.net && !point.via && !point.ref.isEmpty() && !point.pin.isEmpty()) {
            pins[{point.ref, point.pin}].emplace(point.net, id);
        }
    }
    std::vector<Finding> findings;
    for (const auto& [name, byNet] : pins) {
        if (byNet.size() > 1) {
            findings.push_back(duplicatePin(board, byNet, losses));
        }
    }
    constexpr std::size_t tooManyForMistakes = 20;
    if (findings.size() >= tooManyForMistakes && findings.size() * 2 > pins.size()) {
        return {{.kind = FindingKind::Duplicate,
                 .severity = Severity::Note,
                 .message = Tr::tr("Most pin names are on more than one net. The file probably holds several copies of "
                                   "one board."),
                 .position = findings.front().position,
                 .layer = findings.front().layer}};
    }
    return findings;
}

} // namespace coppertrace::checks

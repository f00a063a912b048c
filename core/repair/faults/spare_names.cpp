#include "core/repair/faults/spare_names.h"

#include "core/base/tr.h"

#include <set>

namespace coppertrace {

namespace {

// Either is null where the end has no such name.
struct EndNames {
    NameMatch* net = nullptr;
    NameMatch* point = nullptr;
};

bool isSettled(const Board& board, const NameMatch* match) {
    return match != nullptr && !match->isUnknown() && netsOf(board, *match).size() <= 1 && match->parts.size() <= 1;
}

void setAside(NameMatch* match) {
    if (match != nullptr) {
        *match = {.name = match->name, .role = match->role, .isFixturePin = match->isFixturePin, .isSpare = true};
    }
}

// Returns a note where the point contradicts the net.
QString chooseWithinEnd(const Board& board, FaultKind kind, const EndNames& end) {
    const bool hasNet = isSettled(board, end.net);
    if (!isSettled(board, end.point)) {
        setAside(hasNet ? end.point : nullptr);
        return {};
    }
    const std::vector<NetId> nets = netsOf(board, *end.point);
    if (hasNet && nets != netsOf(board, *end.net)) {
        setAside(end.point);
        return Tr::tr("“%1” is not on the net %2, and was left out.").arg(end.point->name, end.net->name);
    }
    // The ends of an open and the pin of a part are places to look. Any other point only stands for its net.
    const bool isPlaceToLook =
        kind == FaultKind::Open || (!end.point->isFixturePin && (kind == FaultKind::Component || end.net == nullptr));
    if (hasNet && !isPlaceToLook) {
        setAside(end.point);
    } else if (!isPlaceToLook && !nets.empty()) {
        end.point->nets = nets;
        end.point->points.clear();
    }
    setAside(hasNet ? nullptr : end.net);
    return {};
}

} // namespace

QStringList setSpareNamesAside(const Board& board, const ReportedFault& fault, std::vector<NameMatch>& names) {
    std::vector<EndNames> ends;
    ends.reserve(fault.ends.size());
    auto next = names.begin();
    const auto take = [&next](const QString& name) { return name.isEmpty() ? nullptr : &*next++; };
    for (const FaultEnd& end : fault.ends) {
        ends.push_back({take(end.net), take(end.point)});
    }
    NameMatch* const part = take(fault.part);

    QStringList notes;
    std::set<QString> netsFound;
    std::vector<EndNames> lost;
    for (const EndNames& end : ends) {
        notes << chooseWithinEnd(board, fault.kind, end);
        if (!isSettled(board, end.net) && !isSettled(board, end.point)) {
            lost.push_back(end);
        } else if (end.net != nullptr) {
            netsFound.insert(end.net->name);
        }
    }

    const bool hasPart = isSettled(board, part);
    bool hasAllEnds = !ends.empty();
    QStringList leftOut;
    for (const EndNames& end : lost) {
        const bool isRepeated =
            end.net != nullptr && fault.ends.front().half == NetPairHalf::None && netsFound.contains(end.net->name);
        if (!hasPart && !isRepeated) {
            hasAllEnds = false;
            // No pin map would place a part that the board lacks.
            if (part != nullptr && fault.kind == FaultKind::Component && end.point != nullptr &&
                end.point->isFixturePin) {
                setAside(end.point);
            }
            continue;
        }
        if (const NameMatch* named = end.net != nullptr ? end.net : end.point;
            !isRepeated && named != nullptr && !named->isFixturePin) {
            leftOut << named->name;
        }
        setAside(end.net);
        setAside(end.point);
    }
    if (part != nullptr && !hasPart && hasAllEnds && fault.kind != FaultKind::Component) {
        leftOut << part->name;
        setAside(part);
    }
    if (!leftOut.isEmpty()) {
        notes << Tr::tr("The tester also names %1, which was not found on this board.").arg(leftOut.join(", "));
    }
    notes.removeAll(QString());
    return notes;
}

} // namespace coppertrace

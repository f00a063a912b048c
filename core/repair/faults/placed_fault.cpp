#include "core/repair/faults/placed_fault.h"

#include "core/analysis/opens/open_ends.h"
#include "core/base/tr.h"
#include "core/model/point_map.h"
#include "core/repair/faults/spare_names.h"
#include "core/testers/record_issue.h"

#include <set>

namespace coppertrace {

namespace {

template <typename Thing>
void addOnce(std::vector<Thing>& things, Thing thing) {
    if (std::ranges::find(things, thing) == things.end()) {
        things.push_back(thing);
    }
}

// Keeps only what lies on the nets that all these names share. False where they share none.
bool narrowToOneNet(const Board& board, std::span<NameMatch> names) {
    std::optional<std::vector<NetId>> shared;
    for (const NameMatch& match : names) {
        const std::vector<NetId> nets = netsOf(board, match);
        if (nets.empty()) {
            continue;
        }
        if (!shared) {
            shared = nets;
        }
        std::erase_if(*shared, [&nets](NetId net) { return !std::ranges::binary_search(nets, net); });
    }
    if (!shared || shared->empty()) {
        return !shared;
    }
    const auto isOther = [&shared](NetId net) { return !std::ranges::binary_search(*shared, net); };
    for (NameMatch& match : names) {
        if (!netsOf(board, match).empty()) {
            std::erase_if(match.nets, isOther);
            std::erase_if(match.points, [&](PointId point) { return isOther(board.points[point].net); });
        }
    }
    return true;
}

// A resistor is a far likelier link than a chip that also has both nets, so only those with the fewest pins count.
std::vector<PartId> likeliestLinks(const Board& board, NetId a, NetId b) {
    const auto& map = board.derived<PointMap>();
    std::vector<PartId> links;
    for (const JoiningPart& joining : partsJoining(board, a, b)) {
        if (links.empty() || map.ofPart(joining.part).size() == map.ofPart(links.front()).size()) {
            links.push_back(joining.part);
        }
    }
    return links;
}

class Placer {
public:
    Placer(const Job& job, const Image& image, const ReportedFault& fault, std::vector<NameMatch> names)
        : m_job(job),
          m_image(image),
          m_board(job.boardOf(image)),
          m_fault(fault),
          m_placed{.image = image.number, .names = std::move(names)} {}

    PlacedFault place() {
        if (!m_fault.doubt.isEmpty()) {
            m_placed.problems << describeRecordIssue(m_fault.doubt);
        } else if (m_placed.names.empty()) {
            m_placed.problems << Tr::tr("The fault names no net, point or part.");
        }
        if (m_fault.hasSpareNames) {
            m_placed.notes << setSpareNamesAside(m_board, m_fault, m_placed.names);
        }
        resolveNames();
        for (NameMatch& match : m_placed.names) {
            take(match);
        }
        if (!m_unmappedPins.isEmpty()) {
            m_placed.problems
                << Tr::tr("The tester names fixture pins (%1). Load a pin map, which says what each pin touches.")
                       .arg(m_unmappedPins.join(", "));
        }
        if (!m_channelPins.isEmpty()) {
            m_placed.notes << Tr::tr("The fixture pins (%1) were taken as the netlist's tester channels.")
                                  .arg(m_channelPins.join(", "));
        }
        if (m_placed.isPlaced()) {
            checkKind();
        }
        if (m_placed.points.empty()) {
            takePinsOfParts();
        }
        return std::move(m_placed);
    }

private:
    void resolveNames() {
        std::span<NameMatch> rest(m_placed.names);
        for (const FaultEnd& end : m_fault.ends) {
            const std::size_t count = (end.net.isEmpty() ? 0 : 1) + (end.point.isEmpty() ? 0 : 1);
            if (!narrowToOneNet(m_board, rest.first(count))) {
                m_placed.problems << Tr::tr("%1 is not on the net %2.").arg(end.point, end.net);
            }
            rest = rest.subspan(count);
        }
        if (m_fault.kind == FaultKind::Open) {
            narrowToOneNet(m_board, m_placed.names);
        }
    }

    [[nodiscard]] QStringList choicesOf(const NameMatch& match) const {
        QStringList choices;
        std::set<NetId> nets;
        for (const PointId point : match.points) {
            if (nets.insert(m_board.points[point].net).second) {
                choices << uniqueNameOf(m_job, m_image, point);
            }
        }
        for (const NetId net : match.nets) {
            choices << m_board.nets[net].name;
        }
        for (const PartId part : match.parts) {
            choices << m_board.parts[part].ref;
        }
        return choices;
    }

    void take(NameMatch& match) {
        if (match.isSpare) {
            return;
        }
        if (match.isUnknown() && match.isFixturePin) {
            m_placed.needsPinMap = true;
            match.problem.isEmpty() ? m_unmappedPins << match.name : m_placed.problems << match.problem;
            return;
        }
        if (match.isUnknown()) {
            m_placed.problems << (match.nearMatches.isEmpty()
                                      ? Tr::tr("Nothing on the board matches “%1”.").arg(match.name)
                                      : Tr::tr("Nothing on the board matches “%1”. Near matches: %2.")
                                            .arg(match.name, match.nearMatches.join(", ")));
            return;
        }
        const QStringList choices = choicesOf(match);
        if (choices.size() > 1) {
            match.nearMatches = choices;
            m_placed.problems << Tr::tr("“%1” is ambiguous. It fits %2.").arg(match.name, choices.join(", "));
            return;
        }
        if (match.isFixturePin && !match.throughPinMap) {
            m_channelPins << match.name;
        }
        if (match.cutShort) {
            m_placed.notes << Tr::tr("“%1” was read as %2. One of the two names seems to be shortened.")
                                  .arg(match.name, choices.front());
        }
        if (match.points.size() > 1) {
            m_placed.notes << Tr::tr("“%1” fits several pads of one net. The first is shown.").arg(match.name);
        }
        for (const NetId net : netsOf(m_board, match)) {
            addOnce(m_placed.nets, net);
        }
        if (!match.points.empty()) {
            addOnce(m_placed.points, match.points.front());
            const PartId part = m_board.points[match.points.front()].part;
            if (part && m_fault.kind == FaultKind::Component && !match.isFixturePin) {
                addOnce(m_placed.parts, part);
            }
        }
        if (!match.parts.empty()) {
            addOnce(m_placed.parts, match.parts.front());
        }
    }

    void checkKind() {
        const bool joinsNets = m_fault.kind == FaultKind::Short || m_fault.kind == FaultKind::Leak;
        const bool allOnNets = std::ranges::all_of(m_placed.names, [this](const NameMatch& match) {
            return match.isSpare || !netsOf(m_board, match).empty();
        });
        if (joinsNets && m_fault.ends.size() > 1 && m_placed.nets.size() == 1 && allOnNets) {
            m_placed.problems << Tr::tr("Both points are on the net %1. A short needs two different nets.")
                                     .arg(m_board.nets[m_placed.nets.front()].name);
        }
        if (m_placed.nets.size() == 2 && m_placed.parts.empty() &&
            (m_fault.kind == FaultKind::Open || m_fault.kind == FaultKind::Component)) {
            findJoiningParts();
        }
    }

    void findJoiningParts() {
        const QString a = m_board.nets[m_placed.nets[0]].name;
        const QString b = m_board.nets[m_placed.nets[1]].name;
        m_placed.parts = likeliestLinks(m_board, m_placed.nets[0], m_placed.nets[1]);
        // Two points far from a chip are more likely a mistake in the list than a fault of that chip.
        std::erase_if(m_placed.parts, [this](PartId part) {
            const auto isOwn = [&](PointId point) { return m_board.points[point].part == part; };
            return !m_placed.points.empty() && m_board.derived<PointMap>().ofPart(part).size() > 2 &&
                   std::ranges::none_of(m_placed.points, isOwn);
        });
        QStringList refs;
        for (const PartId part : m_placed.parts) {
            refs << m_board.parts[part].ref;
        }
        if (!refs.isEmpty()) {
            m_placed.notes << Tr::tr("%1 and %2 are joined by %3.").arg(a, b, refs.join(", "));
        } else if (m_placed.points.empty()) {
            m_placed.notes << Tr::tr("No part on the board joins %1 and %2.").arg(a, b);
        } else {
            m_placed.problems
                << Tr::tr("The two points are on different nets, %1 and %2, and no part connects them.").arg(a, b);
        }
    }

    void takePinsOfParts() {
        for (const PartId part : m_placed.parts) {
            const std::span<const PointId> pins = m_board.derived<PointMap>().ofPart(part);
            const auto isOnNets = [this](PointId pin) {
                return std::ranges::count(m_placed.nets, m_board.points[pin].net) > 0;
            };
            // A part may be measured through others, from nets that it is not on.
            const bool takeAll = std::ranges::none_of(pins, isOnNets);
            std::ranges::copy_if(pins, std::back_inserter(m_placed.points),
                                 [&](PointId pin) { return takeAll || isOnNets(pin); });
        }
    }

    const Job& m_job;
    const Image& m_image;
    const Board& m_board;
    const ReportedFault& m_fault;
    PlacedFault m_placed;
    QStringList m_unmappedPins;
    QStringList m_channelPins;
};

} // namespace

PlacedFault placeFault(const Job& job, const Image& image, const ReportedFault& fault, std::vector<NameMatch> names) {
    return Placer(job, image, fault, std::move(names)).place();
}

PlacedFault placeFault(const Job& job, const Image& image, const ReportedFault& fault, const PinMap& pins) {
    return placeFault(job, image, fault, matchNames(job, image, fault, pins));
}

PlacedFault unplacedFault(const Job& job, const ReportedFault& fault, const QString& problem) {
    return {.image = job.primaryImage().number, .names = unmatchedNames(fault), .problems = {problem}};
}

QStringList netNamesOf(const Job& job, const PlacedFault& fault) {
    const Board& board = job.boardOf(*job.image(fault.image));
    QStringList names;
    for (const NameMatch& match : fault.names) {
        const std::vector<NetId> nets = netsOf(board, match);
        if (nets.size() == 1) {
            names << board.nets[nets.front()].name;
        } else if (!match.isSpare && match.role == NameRole::Net && match.parts.empty() && match.points.empty()) {
            names << match.name;
        }
    }
    names.removeDuplicates();
    return names;
}

QString subjectOf(const Job& job, const ReportedFault& fault, const PlacedFault& placed) {
    const Board& board = job.boardOf(*job.image(placed.image));
    QStringList points;
    for (const NameMatch& match : placed.names) {
        if (match.parts.size() == 1) {
            points << board.parts[match.parts.front()].ref;
        } else if (!match.isSpare && match.nets.empty() && (match.role != NameRole::Net || !match.isUnknown())) {
            points << (match.isFixturePin && isPinNumber(match.name) ? '#' + fixturePinKey(match.name) : match.name);
        }
    }
    QStringList halves{netNamesOf(job, placed).join(" – "), points.join(" – ")};
    halves.removeAll(QString());
    return halves.isEmpty() ? fault.detail : halves.join(": ");
}

} // namespace coppertrace

#include "core/repair/faults/fault_names.h"

#include "core/base/tr.h"
#include "core/model/lookup.h"

#include <QRegularExpression>

#include <set>

namespace coppertrace {

namespace {

// A netlist's 099 record calls channel 397 "C397".
QString channelOfPin(const QString& pin) {
    return 'C' + fixturePinKey(pin);
}

NameMatch matchMappedPin(const Job& job, const Image& image, const QString& pin, const PinTarget& target) {
    const Board& board = job.boardOf(image);
    NameMatch match;
    if (target.image && target.image != image.number) {
        match.problem = Tr::tr("Fixture pin %1 touches image %2, but this test is of image %3.")
                            .arg(pin, QString::number(*target.image), QString::number(image.number));
    } else {
        const NameMatch net = target.net.isEmpty() ? NameMatch() : matchName(job, image, target.net, NameRole::Net);
        match = target.point.isEmpty() ? net : matchName(job, image, target.point, NameRole::Point);
        if (!net.nets.empty()) {
            std::erase_if(match.points,
                          [&](PointId point) { return std::ranges::count(net.nets, board.points[point].net) == 0; });
        }
        if (match.points.empty() && !net.isUnknown()) {
            match = net;
        }
        if (match.isUnknown()) {
            match.problem = Tr::tr("The pin map ties fixture pin %1 to “%2”, which is not on this board.")
                                .arg(pin, target.point.isEmpty() ? target.net : target.point);
        }
    }
    match.name = pin;
    match.role = NameRole::Point;
    match.isFixturePin = true;
    match.throughPinMap = true;
    return match;
}

NameMatch matchPoint(const Job& job, const Image& image, const FaultEnd& end, const PinMap& pins) {
    const PinTarget* target = pins.find(end.point);
    if (!isPinNumber(end.point)) {
        NameMatch match = matchName(job, image, end.point, NameRole::Point);
        return match.isUnknown() && target != nullptr ? matchMappedPin(job, image, end.point, *target) : match;
    }
    if (target != nullptr) {
        return matchMappedPin(job, image, end.point, *target);
    }
    // Some netlists number their nets, and a nail must never be taken for the net of the same number.
    NameMatch match = end.isFixturePin ? NameMatch{.name = end.point, .role = NameRole::Point}
                                       : matchName(job, image, end.point, NameRole::Point);
    if (match.isUnknown()) {
        match.nearMatches.clear();
        match.isFixturePin = true;
        // A loaded map describes the fixture in use, and the netlist's channels may be those of another.
        if (pins.pins.empty()) {
            match.points = pointsOfChannel(job, image, channelOfPin(end.point));
        } else {
            match.problem = Tr::tr("Fixture pin %1 is not in the pin map %2.").arg(end.point, pins.name);
        }
    }
    return match;
}

// Where just one dash parts the text into two nets of the board, that half. Otherwise the whole text.
QString netNameOf(const Job& job, const Image& image, const FaultEnd& end) {
    const auto isNet = [&](const QString& name) {
        return !name.isEmpty() && !matchName(job, image, name, NameRole::Net).nets.empty();
    };
    constexpr qsizetype maxDashes = 16;
    QStringList halves;
    if (end.half != NetPairHalf::None && end.net.count('-') <= maxDashes) {
        for (qsizetype dash = end.net.indexOf('-'); dash >= 0; dash = end.net.indexOf('-', dash + 1)) {
            if (isNet(end.net.left(dash)) && isNet(end.net.mid(dash + 1))) {
                halves << (end.half == NetPairHalf::First ? end.net.left(dash) : end.net.mid(dash + 1));
            }
        }
    }
    return halves.size() == 1 ? halves.front() : end.net;
}

// A test of several parts names the others as its ends. The capacitor C101 must not be taken for channel C101.
bool namesFurtherPart(const ReportedFault& fault, const FaultEnd& end) {
    return fault.hasSpareNames && !end.isFixturePin && !end.point.isEmpty() && !end.point.contains('-');
}

// Drops one suffix after another, so that a reference which holds an underscore itself is still found.
NameMatch matchPartOfTest(const Job& job, const Image& image, const QString& test) {
    static const QRegularExpression separator("[-_(]");
    const auto& index = job.boardOf(image).derived<NameIndex>();
    QString name = test;
    while (index.parts(name).empty() && name.lastIndexOf(separator) > 0) {
        name.truncate(name.lastIndexOf(separator));
    }
    NameMatch match = matchName(job, image, name, NameRole::Part);
    if (match.isUnknown() && name != test) {
        return matchName(job, image, test, NameRole::Part);
    }
    match.name = test;
    return match;
}

} // namespace

std::vector<NameMatch> unmatchedNames(const ReportedFault& fault) {
    std::vector<NameMatch> names;
    for (const FaultEnd& end : fault.ends) {
        names.push_back({.name = end.net, .role = NameRole::Net});
        names.push_back({.name = end.point, .role = NameRole::Point, .isFixturePin = end.isFixturePin});
    }
    names.push_back({.name = fault.part, .role = NameRole::Part});
    std::erase_if(names, [](const NameMatch& match) { return match.name.isEmpty(); });
    return names;
}

std::vector<NameMatch> matchNames(const Job& job, const Image& image, const ReportedFault& fault, const PinMap& pins) {
    std::vector<NameMatch> names;
    for (const FaultEnd& end : fault.ends) {
        if (!end.net.isEmpty()) {
            names.push_back(matchName(job, image, netNameOf(job, image, end), NameRole::Net));
        }
        if (namesFurtherPart(fault, end)) {
            names.push_back(matchName(job, image, end.point, NameRole::Part));
        } else if (!end.point.isEmpty()) {
            names.push_back(matchPoint(job, image, end, pins));
        }
    }
    if (!fault.part.isEmpty()) {
        names.push_back(fault.partMayHaveSuffix ? matchPartOfTest(job, image, fault.part)
                                                : matchName(job, image, fault.part, NameRole::Part));
    } else if (fault.kind == FaultKind::Component && names.size() == 1 && !names.front().isFixturePin) {
        // A list with no column for parts names one where it would name a net or a point.
        NameMatch asPart = matchName(job, image, names.front().name, NameRole::Part);
        if (!asPart.isUnknown() && (!asPart.cutShort || names.front().isUnknown())) {
            names.front() = std::move(asPart);
        }
    }
    return names;
}

std::optional<int> imageOfFault(const Job& job, const ReportedFault& fault, const PinMap& pins) {
    std::set<int> images;
    for (const FaultEnd& end : fault.ends) {
        if (end.point.isEmpty() || namesFurtherPart(fault, end)) {
            continue;
        }
        std::optional<int> image;
        if (const PinTarget* target = pins.find(end.point)) {
            image = target->image;
        } else if (!isPinNumber(end.point)) {
            image = imageNamedBy(job, end.point);
        } else if (pins.pins.empty()) {
            image = imageNamedBy(job, channelOfPin(end.point));
        }
        if (image) {
            images.insert(*image);
        }
    }
    return images.size() == 1 ? std::optional(*images.begin()) : std::nullopt;
}

} // namespace coppertrace

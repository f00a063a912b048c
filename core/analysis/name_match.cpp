#include "core/analysis/name_match.h"

#include "core/model/lookup.h"
#include "core/model/point_map.h"

#include <QRegularExpression>

#include <set>

namespace coppertrace {

namespace {

// The widths of IPC-D-356 fields, to which exporters cut names.
constexpr qsizetype netFieldWidth = 14;
constexpr qsizetype longNameWidth = 58;
constexpr qsizetype refFieldWidth = 6;
constexpr qsizetype pinFieldWidth = 4;

// A coordinate farther than this from a point and its pads does not name it.
constexpr Length coordinateReach = 1_mm;

struct LongestNames {
    qsizetype net = 0;
    qsizetype ref = 0;
    qsizetype pin = 0;

    explicit LongestNames(const Board& board) {
        for (const Net& each : board.nets) {
            net = std::max(net, each.name.size());
        }
        for (const TestPoint& point : board.points) {
            ref = std::max(ref, point.ref.size());
            pin = std::max(pin, point.pin.size());
        }
    }
};

bool isCutNameOf(QStringView cutName, QStringView whole) {
    return cutName.size() < whole.size() &&
           (whole.startsWith(cutName, Qt::CaseInsensitive) || whole.endsWith(cutName, Qt::CaseInsensitive));
}

// Where two cut names would be alike, an exporter keeps less and adds "#1", "#2" and so on.
bool isNumberedCutNameOf(const QString& cutName, const QString& whole) {
    const qsizetype mark = cutName.lastIndexOf('#');
    bool numbered = false;
    cutName.mid(mark + 1).toInt(&numbered);
    return numbered && mark >= netFieldWidth - 4 && isCutNameOf(QStringView(cutName).left(mark), whole);
}

std::vector<NetId> netsCutShort(const Job& job, const Board& board, const QString& name) {
    const bool boardIsCut = board.derived<LongestNames>().net <= netFieldWidth ||
                            (!job.sources.empty() && job.sources.front().format.traits.cutsNetNames);
    std::vector<NetId> nets;
    for (const NetId id : board.nets.ids()) {
        const QString& own = board.nets[id].name;
        const bool nameIsCutName = name.size() == netFieldWidth && isCutNameOf(name, own);
        const bool mayBeCutName = own.size() == longNameWidth || (boardIsCut && own.size() == netFieldWidth);
        if (nameIsCutName || (mayBeCutName && isCutNameOf(own, name)) ||
            (boardIsCut && name.size() > netFieldWidth && isNumberedCutNameOf(own, name))) {
            nets.push_back(id);
        }
    }
    return nets;
}

// Whether two spellings of a field are alike once one is cut to the field's width. The board's can be the cut
// one only where none of its spellings is longer.
bool fitsField(const QString& named, const QString& own, qsizetype width, qsizetype longestOwn) {
    return named.compare(own, Qt::CaseInsensitive) == 0 ||
           (named.size() == width && own.startsWith(named, Qt::CaseInsensitive)) ||
           (own.size() == width && longestOwn == width && named.startsWith(own, Qt::CaseInsensitive));
}

std::vector<PointId> pinsCutShort(const Board& board, const QString& name) {
    const auto& longest = board.derived<LongestNames>();
    const qsizetype dash = name.lastIndexOf('-');
    const QString ref = name.left(dash);
    const QString pin = name.mid(dash + 1);
    std::vector<PointId> points;
    if (dash <= 0 || (ref.size() < refFieldWidth && pin.size() < pinFieldWidth)) {
        return points;
    }
    for (const PointId id : board.points.ids()) {
        if (fitsField(ref, board.points[id].ref, refFieldWidth, longest.ref) &&
            fitsField(pin, board.points[id].pin, pinFieldWidth, longest.pin)) {
            points.push_back(id);
        }
    }
    return points;
}

std::vector<PartId> partsCutShort(const Board& board, const QString& name) {
    std::vector<PartId> parts;
    for (const PartId id : board.parts.ids()) {
        if (fitsField(name, board.parts[id].ref, refFieldWidth, board.derived<LongestNames>().ref)) {
            parts.push_back(id);
        }
    }
    return parts;
}

// "U1.3", "U1:3" and "U1 3" become "U1-3".
QString withDash(QString name) {
    static const QRegularExpression separator(R"(\s*[-.: ]\s*(?=[^-.: ]+$))");
    return name.replace(separator, "-");
}

std::vector<PointOnPanel> pointsAt(const Job& job, const Coordinate& coordinate) {
    std::vector<PointOnPanel> hits = pointsNearest(job, coordinate);
    std::erase_if(hits, [&](const PointOnPanel& hit) {
        const Image& image = *job.image(hit.image);
        const TestPoint& point = job.boardOf(image).points[hit.point];
        Length reach = coordinateReach;
        for (const Pad& pad : point.pads) {
            reach = std::max({reach, pad.width / 2, pad.height / 2});
        }
        return distance(image.placement.apply(point.position), coordinate.position) > reach;
    });
    return hits;
}

std::vector<PointOnPanel> pointsOnPanel(const Job& job, const QString& name) {
    if (const std::optional<Coordinate> coordinate = parseCoordinate(name)) {
        return pointsAt(job, *coordinate);
    }
    std::vector<PointOnPanel> hits;
    for (const BoardId board : job.boards.ids()) {
        for (const NameIndex::ChannelHit& hit : job.boards[board].derived<NameIndex>().channels(name)) {
            const Image* image = job.image(hit.image);
            if (image != nullptr && image->board == board) {
                hits.push_back({hit.image, hit.point});
            }
        }
    }
    return hits;
}

std::vector<PointId> pointsInImage(const Job& job, const Image& image, const QString& name) {
    const std::vector<PointOnPanel> hits = pointsOnPanel(job, name);
    const auto first = std::ranges::find(job.images, image.board, &Image::board);
    std::vector<PointId> points;
    for (const int number : {image.number, first->number}) {
        for (const PointOnPanel& hit : hits) {
            if (hit.image == number) {
                points.push_back(hit.point);
            }
        }
        if (!points.empty()) {
            break;
        }
    }
    return points;
}

void matchWhole(const Job& job, const Image& image, NameRole reading, NameMatch& match) {
    const auto& index = job.boardOf(image).derived<NameIndex>();
    switch (reading) {
    case NameRole::Net:
        match.nets = index.nets(match.name);
        break;
    case NameRole::Part:
        match.parts = index.parts(match.name);
        break;
    case NameRole::Point:
        match.points = index.pins(match.name);
        if (match.points.empty()) {
            match.points = pointsInImage(job, image, match.name);
        }
        if (match.points.empty()) {
            match.points = index.pins(withDash(match.name));
        }
        break;
    }
}

void matchCutShort(const Job& job, const Board& board, NameRole reading, NameMatch& match) {
    switch (reading) {
    case NameRole::Net:
        match.nets = netsCutShort(job, board, match.name);
        break;
    case NameRole::Part:
        // "MCU_PORT1-4" starts like the cut name of its part, but names a pin.
        if (withDash(match.name).contains('-')) {
            break;
        }
        match.parts = partsCutShort(board, match.name);
        break;
    case NameRole::Point:
        match.points = pinsCutShort(board, withDash(match.name));
        break;
    }
    match.cutShort = !match.isUnknown();
}

QStringList namesLike(const Job& job, const Image& image, const QString& name, NameRole role) {
    const Board& board = job.boardOf(image);
    const auto& index = board.derived<NameIndex>();
    QStringList names;
    if (const std::optional<Coordinate> coordinate = parseCoordinate(name)) {
        for (const PointOnPanel& hit : pointsNearest(job, *coordinate)) {
            if (job.image(hit.image)->board == image.board) {
                names << uniqueNameOf(job, image, hit.point);
            }
        }
    } else if (role == NameRole::Part) {
        for (const QString& pin : index.pinsLike(name + "-1")) {
            for (const PointId point : index.pins(pin)) {
                names << board.points[point].ref;
            }
        }
    } else {
        names = role == NameRole::Net ? index.netsLike(name) : index.pinsLike(name);
    }
    names.removeDuplicates();
    return names;
}

} // namespace

NameMatch matchName(const Job& job, const Image& image, const QString& name, NameRole role) {
    const Board& board = job.boardOf(image);
    NameMatch match{.name = name, .role = role};
    for (const NameRole reading : {role, NameRole::Point, NameRole::Part, NameRole::Net}) {
        // A name from the field for parts is a part or nothing: a functional test may be called after a net.
        if (match.isUnknown() && (role != NameRole::Part || reading == role)) {
            matchWhole(job, image, reading, match);
        }
    }
    for (const NameRole reading : {role, NameRole::Point}) {
        if (match.isUnknown() && (role != NameRole::Part || reading == role)) {
            matchCutShort(job, board, reading, match);
        }
    }
    // A test pad goes by its reference alone.
    if (role != NameRole::Part && match.parts.size() == 1) {
        const std::span<const PointId> pins = board.derived<PointMap>().ofPart(match.parts.front());
        if (pins.size() == 1) {
            match.points = {pins.front()};
            match.parts.clear();
        }
    }
    // An East Asian keyboard types letters and digits in their wide forms.
    if (const QString plain = name.normalized(QString::NormalizationForm_KC); match.isUnknown() && plain != name) {
        match = matchName(job, image, plain, role);
        match.name = name;
    } else if (match.isUnknown()) {
        match.nearMatches = namesLike(job, image, name, role);
    }
    return match;
}

std::vector<PointId> pointsOfChannel(const Job& job, const Image& image, const QString& channel) {
    return pointsInImage(job, image, channel);
}

std::optional<int> imageNamedBy(const Job& job, const QString& name) {
    std::set<int> images;
    for (const PointOnPanel& hit : pointsOnPanel(job, name)) {
        images.insert(hit.image);
    }
    return images.size() == 1 ? std::optional(*images.begin()) : std::nullopt;
}

std::vector<NetId> netsOf(const Board& board, const NameMatch& match) {
    std::set<NetId> nets(match.nets.begin(), match.nets.end());
    for (const PointId point : match.points) {
        if (board.points[point].net) {
            nets.insert(board.points[point].net);
        }
    }
    return {nets.begin(), nets.end()};
}

QString uniqueNameOf(const Job& job, const Image& image, PointId point) {
    const Board& board = job.boardOf(image);
    QString name = board.points[point].name();
    if (board.derived<NameIndex>().pins(name) == std::vector{point}) {
        return name;
    }
    const TestPoint placed = placedPoint(job, image, point);
    return QString("@%1,%2,%3")
        .arg(placed.position.x.millimetres(), 0, 'f', 4)
        .arg(placed.position.y.millimetres(), 0, 'f', 4)
        .arg(placed.span.first.value);
}

} // namespace coppertrace

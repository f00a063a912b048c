#include "tests/support/planted_faults.h"

#include "core/analysis/connectivity/pieces.h"
#include "core/base/error.h"
#include "core/geometry/distance.h"
#include "core/model/copper_map.h"
#include "core/model/lookup.h"
#include "core/model/point_map.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRandomGenerator>

namespace coppertrace::testing {
namespace {

Point plantedPoint(const QJsonValue& x, const QJsonValue& y) {
    return {Length::fromMillimetres(x.toDouble()), Length::fromMillimetres(y.toDouble())};
}

PlantedOpen plantedOpenOf(const Board& board, const QJsonValue& entry) {
    const auto points = board.derived<PointMap>().ofNet(resolveNet(board, entry["net"].toString()));
    const auto pointAt = [&](const QJsonValue& pair) {
        const Point place = plantedPoint(pair[0], pair[1]);
        return std::ranges::min(points, {}, [&](PointId id) { return distance(board.points[id].position, place); });
    };
    PlantedOpen open{.from = pointAt(entry["from"]),
                     .to = pointAt(entry["to"]),
                     .place = {{entry["layer"].toInt()}, plantedPoint(entry["x"], entry["y"])},
                     .pointCount = points.size(),
                     .minLength = Length::fromMillimetres(entry["least_mm"].toDouble())};
    for (const auto& pair : entry["near_side"].toArray()) {
        open.nearSide.insert(pointAt(pair));
    }
    return open;
}

// One net alone, with a piece taken out of every straight track that passes through the place.
Board withCut(const Board& board, NetId net, const ConfirmedPlace& place) {
    Board cut{.layerCount = board.layerCount, .nets = board.nets, .points = board.points, .parts = board.parts};
    const auto& copper = board.derived<CopperMap>();
    for (const FeatureId id : copper.ofNet(net)) {
        Feature feature = copper[id];
        const auto* line = std::get_if<Segment>(&copper[id].shape.core);
        if (feature.kind == FeatureKind::Track && line && feature.layer == place.layer &&
            distance(nearestOn(*line, place.position), place.position) <= contactTolerance) {
            for (const Point end : {line->start, line->end}) {
                const double kept = 1 - (feature.shape.radius + 0.01_mm).real() / distance(end, place.position).real();
                if (kept > 0) {
                    feature.shape.core = Segment{end, end + (Vector::of(place.position - end) * kept).rounded()};
                    cut.features.add(feature);
                }
            }
        } else {
            cut.features.add(feature);
        }
    }
    return cut;
}

std::optional<PlantedOpen> openByCut(const Board& board, NetId net, const ConfirmedPlace& place,
                                     QRandomGenerator& random) {
    const auto whole = piecesOf(board, net);
    auto parted = piecesOf(withCut(board, net, place), net);
    std::erase_if(parted, [&](const CopperPiece& piece) {
        return piece.points.empty() ||
               std::ranges::any_of(whole, [&](const CopperPiece& before) { return before.points == piece.points; });
    });
    if (parted.size() != 2) {
        return std::nullopt;
    }
    const auto pick = [&](const CopperPiece& piece) { return piece.points[random.generate() % piece.points.size()]; };
    return PlantedOpen{pick(parted[0]),
                       pick(parted[1]),
                       place,
                       {parted[0].points.begin(), parted[0].points.end()},
                       parted[0].points.size() + parted[1].points.size()};
}

} // namespace

PlantedFaults readPlantedFaults(const Board& board, const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(path + ": " + file.errorString());
    }
    const QJsonObject root = QJsonDocument::fromJson(file.readAll()).object();
    PlantedFaults faults;
    for (const auto& item : root["shorts"].toArray()) {
        const QJsonValue entry = item;
        faults.shorts.push_back({{NetOrPad::of(resolveNet(board, entry["nets"][0].toString())),
                                  NetOrPad::of(resolveNet(board, entry["nets"][1].toString()))},
                                 {{entry["layer"].toInt()}, plantedPoint(entry["x"], entry["y"])}});
    }
    for (const auto& entry : root["opens"].toArray()) {
        faults.opens.push_back(plantedOpenOf(board, entry));
    }
    return faults;
}

std::vector<PlantedShort> plantShorts(const Board& board, std::size_t count, unsigned seed,
                                      const std::set<NetId>& among) {
    const auto& copper = board.derived<CopperMap>();
    const Box bounds = boundsOf(board);
    QRandomGenerator random(seed);
    std::vector<PlantedShort> shorts;
    for (std::size_t tries = 0; shorts.size() < count && tries < count * (among.empty() ? 5000 : 50000); ++tries) {
        const LayerNumber layer{random.bounded(board.layerCount) + 1};
        const Point centre = bounds.min + Point{bounds.width().scaled(random.generateDouble()),
                                                bounds.height().scaled(random.generateDouble())};
        const double diameter = 1 / std::sqrt(std::lerp(1 / (0.2 * 0.2), 1 / (1.2 * 1.2), random.generateDouble()));
        const Shape disc = Shape::circle(centre, Length::fromMillimetres(diameter));
        std::set<NetOrPad> touched;
        copper.visit(layer, disc.bounds(), [&](FeatureId id) {
            if (copper[id].net && touches(disc, copper[id].shape)) {
                touched.insert(NetOrPad::of(copper[id].net));
            }
        });
        const auto isWanted = [&](NetOrPad one) { return among.empty() || among.contains(one.net); };
        if (touched.size() == 2 && std::ranges::all_of(touched, isWanted)) {
            shorts.push_back({{touched.begin(), touched.end()}, {layer, centre}});
        }
    }
    return shorts;
}

std::vector<PlantedOpen> plantOpens(const Board& board, std::size_t count, unsigned seed) {
    std::vector<const Feature*> tracks;
    std::vector<double> lengthUpTo;
    for (const Feature& feature : board.features) {
        if (feature.net && feature.kind == FeatureKind::Track && std::holds_alternative<Segment>(feature.shape.core)) {
            tracks.push_back(&feature);
            lengthUpTo.push_back(feature.shape.pathLength().real() + (lengthUpTo.empty() ? 0 : lengthUpTo.back()));
        }
    }
    QRandomGenerator random(seed);
    std::vector<PlantedOpen> opens;
    for (std::size_t tries = 0; !tracks.empty() && opens.size() < count && tries < count * 10; ++tries) {
        const auto chosen = std::ranges::lower_bound(lengthUpTo, random.bounded(lengthUpTo.back()));
        const Feature& track = *tracks[chosen - lengthUpTo.begin()];
        const auto& line = std::get<Segment>(track.shape.core);
        const Point place = line.start + (Vector::of(line.end - line.start) * random.generateDouble()).rounded();
        if (auto open = openByCut(board, track.net, {track.layer, place}, random)) {
            opens.push_back(std::move(*open));
        }
    }
    return opens;
}

OpenHunt hunt(const Board& board, const PlantedOpen& open) {
    OpenHunt result;
    std::vector<ProbeAnswer> answers;
    for (;; ++result.probes) {
        result.last = findOpen(board, open.from, open.to, answers);
        result.keptTheBreak = result.keptTheBreak && rankOf(result.last.suspects, open.place).has_value();
        if (!result.last.nextProbe) {
            return result;
        }
        answers.push_back({result.last.nextProbe->point, open.nearSide.contains(result.last.nextProbe->point)});
    }
}

} // namespace coppertrace::testing

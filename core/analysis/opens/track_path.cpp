#include "core/analysis/opens/track_path.h"

#include "core/geometry/distance.h"

namespace coppertrace {

TrackPath::TrackPath(const Shape& centreline)
    : m_line{centreline.core, {}}, m_length(centreline.pathLength()), m_width(centreline.radius * 2) {}

std::optional<TrackPath> TrackPath::of(const Board& board, const Feature& feature) {
    if (feature.kind != FeatureKind::Track || feature.point || board.centreline(feature).pathLength().isZero()) {
        return std::nullopt;
    }
    return TrackPath(board.centreline(feature));
}

Point TrackPath::at(double fraction) const {
    if (const auto* arc = std::get_if<Arc>(&m_line.core)) {
        return fraction == 1 ? arc->end : arc->at(fraction);
    }
    const auto& segment = std::get<Segment>(m_line.core);
    return segment.start + (Vector::of(segment.end - segment.start) * fraction).rounded();
}

double TrackPath::nearestTo(Point target) const {
    const auto* arc = std::get_if<Arc>(&m_line.core);
    if (!arc) {
        const auto& segment = std::get<Segment>(m_line.core);
        const Vector along = Vector::of(segment.end - segment.start);
        return std::clamp(Vector::of(target - segment.start).dot(along) / along.dot(along), 0.0, 1.0);
    }
    const Vector start = Vector::of(arc->start - arc->centre);
    const Vector towards = Vector::of(target - arc->centre);
    const double turn = std::atan2(start.cross(towards), start.dot(towards)) * (arc->clockwise ? -1 : 1);
    const double fraction = (turn < 0 ? turn + 2 * std::numbers::pi : turn) / std::abs(arc->sweep());
    if (fraction <= 1) {
        return fraction;
    }
    return distance(target, arc->start) <= distance(target, arc->end) ? 0 : 1;
}

std::vector<Point> TrackPath::vertices(double from, double to) const {
    int steps = 1;
    if (const auto* arc = std::get_if<Arc>(&m_line.core)) {
        const double longestChord = std::sqrt(8 * arc->radius().real() * chordTolerance.real());
        steps += static_cast<int>(m_length.real() * std::abs(to - from) / longestChord);
    }
    std::vector<Point> vertices;
    vertices.reserve(static_cast<std::size_t>(steps) + 1);
    for (int i = 0; i < steps; ++i) {
        vertices.push_back(at(from + (to - from) * i / steps));
    }
    vertices.push_back(at(to));
    return vertices;
}

std::vector<double> TrackPath::crossingsOf(const Polygon& polygon) const {
    std::vector<double> crossings;
    const auto chords = vertices(0, 1);
    for (std::size_t i = 1; i < chords.size(); ++i) {
        const Vector along = Vector::of(chords[i] - chords[i - 1]);
        polygon.visitEdges(Box::spanning(chords[i - 1], chords[i]), [&](const Segment& edge) {
            const Vector start = Vector::of(edge.start - chords[i - 1]);
            const Vector end = Vector::of(edge.end - chords[i - 1]);
            if ((along.cross(start) < 0) != (along.cross(end) < 0)) {
                const double onChord = start.cross(end - start) / along.cross(end - start);
                if (onChord >= 0 && onChord <= 1) {
                    crossings.push_back((static_cast<double>(i - 1) + onChord) /
                                        static_cast<double>(chords.size() - 1));
                }
            }
        });
    }
    return crossings;
}

std::vector<std::pair<double, double>> TrackPath::within(const Shape& area) const {
    // Places such that the path crosses the area's edge at most once between any two.
    std::vector<double> tests{0, 0.5, 1};
    if (const auto* polygon = std::get_if<Polygon>(&area.core)) {
        auto crossings = crossingsOf(*polygon);
        std::ranges::sort(crossings);
        for (std::size_t i = 1; i < crossings.size(); ++i) {
            tests.push_back((crossings[i - 1] + crossings[i]) / 2);
        }
    } else if (const auto overlap = gapWithin(m_line, area, {})) {
        tests.push_back(nearestTo(overlap->onFirst));
        tests.push_back(nearestTo(area.bounds().centre()));
    }
    std::ranges::sort(tests);

    const auto edgeBetween = [&](double inside, double outside) {
        while (std::abs(inside - outside) * m_length.real() > chordTolerance.real() / 20) {
            const double middle = (inside + outside) / 2;
            (covers(area, at(middle)) ? inside : outside) = middle;
        }
        return inside;
    };
    std::vector<std::pair<double, double>> parts;
    bool wasInside = false;
    for (std::size_t i = 0; i < tests.size(); ++i) {
        const bool isInside = covers(area, at(tests[i]));
        if (isInside && !wasInside) {
            parts.emplace_back(i == 0 ? 0 : edgeBetween(tests[i], tests[i - 1]), 1);
        } else if (wasInside && !isInside) {
            parts.back().second = edgeBetween(tests[i - 1], tests[i]);
        }
        wasInside = isInside;
    }
    return parts;
}

} // namespace coppertrace

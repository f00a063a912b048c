#include "core/analysis/shorts/rim.h"

#include <limits>

namespace coppertrace {
namespace {

std::vector<Point> chordsOf(const Arc& arc) {
    std::vector<Point> vertices{arc.start};
    appendChords(arc, vertices);
    return vertices;
}

bool isClockwise(const Ring& ring) {
    double area = 0;
    for (std::size_t i = 2; i < ring.size(); ++i) {
        area += Vector::of(ring[i - 1] - ring.front()).cross(Vector::of(ring[i] - ring.front()));
    }
    return area < 0;
}

class RimWalker {
public:
    RimWalker(Length radius, Length step, Length standOff)
        : m_radius(radius.real()), m_step(step.real()), m_swing((radius + standOff).real()) {}

    // Once round, with the core on the left. A line is walked there and back.
    void walk(Ring ring) {
        ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
        if (ring.size() > 1 && ring.front() == ring.back()) {
            ring.pop_back();
        }
        // The many short edges of a curve share samples. Each side of a pad or track has its own.
        m_least = ring.size() > 4 ? m_step / 2 : 0;
        if (ring.size() == 1) {
            addCorner(Vector::of(ring.front()), {1, 0}, 2 * std::numbers::pi);
            return;
        }
        const auto edgeAt = [&](std::size_t i) {
            return Capsule::between(Vector::of(ring[i % ring.size()]), Vector::of(ring[(i + 1) % ring.size()]),
                                    m_radius);
        };
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Capsule edge = edgeAt(i);
            const Vector next = edgeAt(i + 1).direction;
            const Vector normal = edge.direction.turnedLeft() * -1;
            addSide(edge, normal);
            const bool turnsBack = ring[i] == ring[(i + 2) % ring.size()];
            addCorner(edge.end(), normal,
                      turnsBack ? std::numbers::pi : std::atan2(edge.direction.cross(next), edge.direction.dot(next)));
        }
    }

    std::vector<RimSample> samples;

private:
    void addSide(const Capsule& edge, Vector normal) {
        const int count = static_cast<int>(std::ceil(edge.length / m_step));
        const double length = edge.length / count;
        for (int i = 0; i < count; ++i) {
            add({edge.start + edge.direction * (i * length), edge.direction, length, m_radius}, normal, 0);
        }
    }

    void addCorner(Vector corner, Vector normal, double turn) {
        constexpr double sharpestCurve = 0.4;
        if (turn <= 0) {
            m_turn += turn > -sharpestCurve ? turn : 0;
            return;
        }
        const int count = static_cast<int>(std::ceil(turn * m_swing / m_step));
        for (int i = 0; i < count; ++i) {
            const double angle = turn * (i + 0.5) / count;
            add({corner, {1, 0}, 0, m_radius}, normal * std::cos(angle) + normal.turnedLeft() * std::sin(angle),
                turn / count);
        }
    }

    void add(const Capsule& piece, Vector normal, double turn) {
        m_length += piece.length + m_radius * turn;
        m_turn += turn;
        m_walked += piece.length + m_swing * turn;
        if (m_walked >= m_least) {
            const Vector middle = piece.start + piece.direction * (piece.length / 2);
            samples.push_back({middle + normal * m_radius, normal, piece, m_length, m_turn});
            m_length = m_turn = m_walked = 0;
        }
    }

    double m_radius;
    double m_step;
    double m_swing;
    double m_least = 0;
    // These three since the last sample.
    double m_length = 0;
    double m_turn = 0;
    double m_walked = 0;
};

} // namespace

Capsule Capsule::between(Vector start, Vector end, double radius) {
    const double length = (end - start).length();
    return {start, length > 0 ? (end - start) * (1 / length) : Vector{1, 0}, length, radius};
}

double Capsule::meetingRadius(Vector origin, Vector normal) const {
    // With the capsule along the x axis from 0, and the origin above it.
    const Vector offset = origin - start;
    const double side = direction.cross(offset) < 0 ? -1 : 1;
    const Vector from{offset.dot(direction), direction.cross(offset) * side};
    const Vector towards{normal.dot(direction), direction.cross(normal) * side};

    const Vector clear{from.x - std::clamp(from.x, 0.0, length), from.y};
    if (clear.dot(clear) <= radius * radius) {
        return 0;
    }
    if (from.y > radius && towards.y < 1) {
        const double meeting = (from.y - radius) / (1 - towards.y);
        if (const double foot = from.x + meeting * towards.x; foot >= 0 && foot <= length) {
            return meeting;
        }
    }
    double least = std::numeric_limits<double>::infinity();
    for (const double x : {0.0, length}) {
        const Vector tip = Vector{x, 0} - from;
        if (const double approach = tip.dot(towards) + radius; approach > 0) {
            least = std::min(least, (tip.dot(tip) - radius * radius) / (2 * approach));
        }
    }
    return least;
}

void appendCapsules(const Shape& shape, const Box& window, std::vector<Capsule>& capsules) {
    const Box reach = window.grown(shape.radius);
    const auto add = [&](Point start, Point end) {
        if (reach.intersects(Box::spanning(start, end))) {
            capsules.push_back(Capsule::between(Vector::of(start), Vector::of(end), shape.radius.real()));
        }
    };
    std::visit(Overloaded{[&](Point point) { add(point, point); },
                          [&](const Segment& segment) { add(segment.start, segment.end); },
                          [&](const Arc& arc) {
                              const auto vertices = chordsOf(arc);
                              for (std::size_t i = 1; i < vertices.size(); ++i) {
                                  add(vertices[i - 1], vertices[i]);
                              }
                          },
                          [&](const Rectangle& rectangle) {
                              const auto corners = rectangle.corners();
                              for (std::size_t i = 0; i < corners.size(); ++i) {
                                  add(corners[i], corners[(i + 1) % corners.size()]);
                              }
                          },
                          [&](const Polygon& polygon) {
                              polygon.visitEdges(reach, [&](const Segment& edge) { add(edge.start, edge.end); });
                          }},
               shape.core);
}

std::vector<RimSample> sampleRim(const Shape& shape, Length step, Length standOff) {
    RimWalker walker(shape.radius, step, standOff);
    std::visit(Overloaded{[&](Point point) { walker.walk({point}); },
                          [&](const Segment& segment) { walker.walk({segment.start, segment.end}); },
                          [&](const Arc& arc) {
                              const auto there = chordsOf(arc);
                              Ring thereAndBack = there;
                              thereAndBack.insert(thereAndBack.end(), there.rbegin(), there.rend());
                              walker.walk(std::move(thereAndBack));
                          },
                          [&](const Rectangle& rectangle) {
                              const auto corners = rectangle.corners();
                              walker.walk({corners.begin(), corners.end()});
                          },
                          [&](const Polygon& polygon) {
                              bool isHole = false;
                              for (Ring ring : polygon.rings()) {
                                  if (isClockwise(ring) != isHole) {
                                      std::ranges::reverse(ring);
                                  }
                                  walker.walk(std::move(ring));
                                  isHole = true;
                              }
                          }},
               shape.core);
    return std::move(walker.samples);
}

} // namespace coppertrace

#include "core/repair/faults/fixture_alignment.h"

#include "core/analysis/compare/alignment.h"
#include "core/model/point_map.h"

namespace coppertrace {

namespace {

using compare::Sites;

// Fewer pins than this fit somewhere on any board.
constexpr std::size_t fewestToAlign = 4;

std::vector<int> imageNumbersOf(const Job& job) {
    std::vector<int> numbers;
    std::ranges::transform(job.images, std::back_inserter(numbers), &Image::number);
    return numbers;
}

// The pins as a netlist of holes. They go through the board, since the fixture's top may be either of its sides.
Job jobOfPins(const std::vector<Point>& positions) {
    Board board;
    for (const Point position : positions) {
        board.points.add({.ref = "?", .position = position, .access = Access::Both, .span = {{1}, {2}}});
    }
    Job job;
    job.layers.resize(2);
    job.images = {{1, job.boards.add(std::move(board)), {}}};
    return job;
}

bool isUnturned(const Placement& placement) {
    return !placement.mirrored && placement.rotation == Angle();
}

class FixtureAligner {
public:
    explicit FixtureAligner(const Job& job) : m_job(job), m_sites(job, imageNumbersOf(job)) {}

    [[nodiscard]] std::optional<AlignedFixture> align(const std::vector<Point>& positions) const {
        if (positions.empty() || m_sites.size() == 0) {
            return std::nullopt;
        }
        const auto isNearlyAll = [&positions](std::size_t count) { return 10 * count >= 9 * positions.size(); };
        if (isNearlyAll(landing(positions, {}).size())) {
            return touchedPoints(positions, {});
        }
        if (positions.size() >= fewestToAlign) {
            const Job pins = jobOfPins(positions);
            const Placement placement = compare::findAlignment(Sites(pins, {1}), m_sites, {}).placement;
            const std::vector<Point> landed = landing(positions, placement);
            if (landed.size() >= fewestToAlign && 2 * landed.size() >= positions.size()) {
                AlignedFixture aligned = touchedPoints(positions, placement);
                if (weighRivals(landed, placement, aligned)) {
                    return aligned;
                }
            }
        }
        // In the board's own frame, pins that stand off the middles of their pads need no alignment.
        AlignedFixture unmoved = touchedPoints(positions, {});
        return isNearlyAll(unmoved.touching) ? std::optional(std::move(unmoved)) : std::nullopt;
    }

private:
    [[nodiscard]] const TestPoint& pointOf(PointOnPanel place) const {
        return m_job.boardOf(*m_job.image(place.image)).points[place.point];
    }

    [[nodiscard]] std::vector<PointOnPanel> pointsCentredAt(Point position) const {
        std::vector<PointOnPanel> found;
        m_sites.visitNear(position, [&](std::size_t site, Length) {
            if (m_sites[site].point->access != Access::Inner && std::ranges::count(found, m_sites[site].place) == 0) {
                found.push_back(m_sites[site].place);
            }
        });
        return found;
    }

    // Only the circle inside a pad counts, which is on it whatever its shape and rotation.
    [[nodiscard]] std::vector<PointOnPanel> padsUnder(Point position) const {
        constexpr Length widestPad = 5_mm;
        std::vector<PointOnPanel> found;
        for (const Image& image : m_job.images) {
            const Board& board = m_job.boardOf(image);
            const Point own = image.placement.inverse().apply(position);
            const auto covers = [own](const Pad& pad) {
                return distance(pad.centre, own) <= std::min(pad.width, pad.height) / 2;
            };
            board.derived<PointMap>().visit(Box::around(own, widestPad), [&](PointId point) {
                if (board.points[point].access != Access::Inner &&
                    std::ranges::any_of(board.points[point].pads, covers)) {
                    found.push_back({image.number, point});
                }
            });
        }
        return found;
    }

    [[nodiscard]] std::vector<Point> landing(std::vector<Point> positions, const Placement& placement) const {
        std::erase_if(positions, [&](Point position) { return pointsCentredAt(placement.apply(position)).empty(); });
        return positions;
    }

    [[nodiscard]] AlignedFixture touchedPoints(const std::vector<Point>& positions, const Placement& placement) const {
        AlignedFixture aligned;
        for (const Point position : positions) {
            const std::vector<PointOnPanel> centred = pointsCentredAt(placement.apply(position));
            aligned.points.push_back(centred.empty() ? padsUnder(placement.apply(position)) : centred);
            aligned.touching += aligned.points.back().empty() ? 0 : 1;
        }
        return aligned;
    }

    enum class Rival : std::uint8_t { None, OtherImages, OtherPoints };

    [[nodiscard]] Rival rivalryOf(const std::vector<Point>& landed, const Placement& chosen,
                                  const Placement& other) const {
        // From both ends of the list at once, since neighbouring pins often stand in a row that fits in many places.
        for (std::size_t step = 0; step < landed.size(); ++step) {
            if (pointsCentredAt(other.apply(landed[step % 2 == 0 ? step / 2 : landed.size() - 1 - step / 2])).empty()) {
                return Rival::None;
            }
        }
        Rival rival = Rival::None;
        for (const Point position : landed) {
            const PointOnPanel own = pointsCentredAt(chosen.apply(position)).front();
            const std::vector<PointOnPanel> theirs = pointsCentredAt(other.apply(position));
            if (std::ranges::none_of(theirs, [&](PointOnPanel each) { return &pointOf(each) == &pointOf(own); })) {
                return Rival::OtherPoints;
            }
            rival = std::ranges::count(theirs, own) > 0 ? rival : Rival::OtherImages;
        }
        return rival;
    }

    // Tries every other way to land the same pins. False where one of them makes the points a guess.
    bool weighRivals(const std::vector<Point>& landed, const Placement& chosen, AlignedFixture& aligned) const {
        constexpr int orientations = 8;
        for (int orientation = 0; orientation < orientations; ++orientation) {
            const Placement turn{.mirrored = orientation >= 4,
                                 .rotation = Angle::fromDegrees(90.0 * (orientation % 4))};
            const bool isLessPlain = isUnturned(chosen) && !isUnturned(turn);
            for (const compare::Site& site : m_sites.all()) {
                Placement other = turn;
                other.offset = site.position - turn.apply(landed.front());
                const Rival rival = rivalryOf(landed, chosen, other);
                if (rival == Rival::OtherPoints && !isLessPlain) {
                    return false;
                }
                aligned.pointsAreAssumed = aligned.pointsAreAssumed || rival == Rival::OtherPoints;
                aligned.imagesAreAssumed = aligned.imagesAreAssumed || (rival == Rival::OtherImages && isLessPlain);
                aligned.imagesAreKnown = aligned.imagesAreKnown && (rival == Rival::None || isLessPlain);
            }
        }
        return true;
    }

    const Job& m_job;
    Sites m_sites;
};

// Testers differ in which of their sides is the board's top, so the pins that touch just one side decide.
void keepPointsOnOwnSide(const Job& job, const std::vector<FixturePlace>& places, AlignedFixture& aligned) {
    const auto isOn = [&job](PointOnPanel place, Side side) {
        const Image& image = *job.image(place.image);
        return job.boardOf(image).points[place.point].comesOutOn(placedSide(image, side));
    };
    const auto reaches = [&](std::size_t index, Side side) {
        return std::ranges::any_of(aligned.points[index], [&](PointOnPanel place) { return isOn(place, side); });
    };
    int agreement = 0;
    for (std::size_t index = 0; index < places.size(); ++index) {
        if (const std::optional<Side> side = places[index].side) {
            agreement += (reaches(index, *side) ? 1 : 0) - (reaches(index, opposite(*side)) ? 1 : 0);
        }
    }
    for (std::size_t index = 0; index < places.size(); ++index) {
        if (const std::optional<Side> side = places[index].side) {
            std::erase_if(aligned.points[index],
                          [&](PointOnPanel place) { return !isOn(place, agreement >= 0 ? *side : opposite(*side)); });
        }
    }
}

// The lower half of a fixture may have a frame of its own, as seen from beneath.
void realignSide(const FixtureAligner& aligner, const std::vector<FixturePlace>& places, Side side,
                 AlignedFixture& aligned) {
    std::vector<std::size_t> indexes;
    std::vector<Point> positions;
    std::size_t touching = 0;
    for (std::size_t index = 0; index < places.size(); ++index) {
        if (places[index].side == side) {
            indexes.push_back(index);
            positions.push_back(places[index].position);
            touching += aligned.points[index].empty() ? 0 : 1;
        }
    }
    if (4 * touching >= 3 * positions.size() || positions.size() == places.size()) {
        return;
    }
    const std::optional<AlignedFixture> alone = aligner.align(positions);
    for (std::size_t at = 0; at < indexes.size(); ++at) {
        aligned.points[indexes[at]] = alone ? alone->points[at] : std::vector<PointOnPanel>();
    }
    if (alone) {
        aligned.imagesAreKnown = aligned.imagesAreKnown && alone->imagesAreKnown;
        aligned.pointsAreAssumed = aligned.pointsAreAssumed || alone->pointsAreAssumed;
        aligned.imagesAreAssumed = aligned.imagesAreAssumed || alone->imagesAreAssumed;
    }
}

} // namespace

std::optional<AlignedFixture> alignFixture(const Job& job, const std::vector<FixturePlace>& places) {
    const FixtureAligner aligner(job);
    std::vector<Point> positions;
    std::ranges::transform(places, std::back_inserter(positions), &FixturePlace::position);
    AlignedFixture aligned = aligner.align(positions).value_or(
        AlignedFixture{.points = std::vector<std::vector<PointOnPanel>>(places.size())});
    realignSide(aligner, places, Side::Top, aligned);
    realignSide(aligner, places, Side::Bottom, aligned);
    keepPointsOnOwnSide(job, places, aligned);
    aligned.touching =
        places.size() - static_cast<std::size_t>(std::ranges::count(aligned.points, std::vector<PointOnPanel>()));
    return aligned.touching > 0 && 2 * aligned.touching >= places.size() ? std::optional(std::move(aligned))
                                                                         : std::nullopt;
}

} // namespace coppertrace

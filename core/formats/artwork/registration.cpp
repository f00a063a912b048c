#include "core/formats/artwork/registration.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/artwork/drawing.h"
#include "core/geometry/units.h"

#include <algorithm>

namespace coppertrace::artwork {
namespace {

// A netlist rounds to 0.0025 mm, but a drill file may round to 0.025 mm.
constexpr Length coincidence = 0.04_mm;
constexpr double convincingShare = 0.98;
constexpr double minShare = 0.3;

std::vector<Point> evenSample(const std::vector<Point>& places, std::size_t most) {
    std::vector<Point> sample;
    const std::size_t count = std::min(most, places.size());
    sample.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
        sample.push_back(places[(2 * index + 1) * places.size() / (2 * count)]);
    }
    return sample;
}

// The centres of pads and holes. Lying on copper would prove nothing, since a pour grants that to any shift.
class Landmarks {
public:
    explicit Landmarks(std::vector<Point> places) : m_places(std::move(places)) {
        std::ranges::sort(m_places);
        m_places.erase(std::ranges::unique(m_places).begin(), m_places.end());
        m_index = indexOf(m_places);
    }

    [[nodiscard]] double shareHit(const std::vector<Point>& places, Point offset = {}) const {
        const auto hits =
            std::ranges::count_if(places, [&](Point place) { return nearest(place + offset).has_value(); });
        return places.empty() ? 0 : static_cast<double>(hits) / static_cast<double>(places.size());
    }

    // Tries the shifts that put one of a few places on a landmark.
    [[nodiscard]] Registration bestShift(const std::vector<Point>& allPlaces, const Progress& progress) const {
        const std::vector<Point> places = evenSample(allPlaces, 1000);
        const std::vector<Point> few = evenSample(places, 10);
        const std::vector<Point> some = evenSample(places, 60);
        const Registration none{{}, shareHit(places)};
        Registration best = none;
        for (const Point pivot : evenSample(places, 7)) {
            for (std::size_t mark = 0; mark < m_places.size() && best.share < convincingShare; ++mark) {
                if (mark % 1024 == 0) {
                    progress.report(0);
                }
                const Point offset = m_places[mark] - pivot;
                if (shareHit(few, offset) >= minShare && shareHit(some, offset) >= best.share - 0.15) {
                    const double share = shareHit(places, offset);
                    best = share > best.share ? Registration{offset, share} : best;
                }
            }
        }
        // One place always fits somewhere.
        const bool isChance = best.share < minShare || (best.share - none.share) * std::ssize(places) < 1.5;
        return refined(isChance ? none : best, places);
    }

private:
    [[nodiscard]] std::optional<Point> nearest(Point place) const {
        std::optional<Point> found;
        m_index.visit(Box::around(place, coincidence), [&](std::uint32_t mark) {
            if (!found || distance(m_places[mark], place) < distance(*found, place)) {
                found = m_places[mark];
            }
        });
        return found;
    }

    // By the mean of the middle half of the misses, which a few odd pads do not move.
    [[nodiscard]] Registration refined(Registration rough, const std::vector<Point>& places) const {
        constexpr Length roundingNoise = 0.004_mm;
        std::array<std::vector<Length>, 2> misses;
        for (const Point place : places) {
            if (const auto mark = nearest(place + rough.offset)) {
                misses[0].push_back(mark->x - place.x);
                misses[1].push_back(mark->y - place.y);
            }
        }
        if (rough.share < minShare) {
            return rough;
        }
        const auto middleOf = [](std::vector<Length>& values) {
            std::ranges::sort(values);
            const auto middle = std::span(values).subspan(values.size() / 4, values.size() - values.size() / 4 * 2);
            Length sum;
            for (const Length value : middle) {
                sum += value;
            }
            return sum / std::ssize(middle);
        };
        const Point offset{middleOf(misses[0]), middleOf(misses[1])};
        return {distance(offset, {}) <= roundingNoise ? Point() : offset, rough.share};
    }

    std::vector<Point> m_places;
    BoxIndex m_index;
};

void addPadCentres(const gerber::Image& image, bool alsoPainted, std::vector<Point>& centres) {
    constexpr Length largestPaintedPad = 10_mm;
    for (const gerber::Object& object : image.objects) {
        if (object.kind == gerber::ObjectKind::Flash) {
            centres.push_back(object.centre);
        } else if (alsoPainted && object.shapeCount > 0) {
            if (const Box box = image.shapes[object.firstShape].bounds(); diagonalOf(box) <= largestPaintedPad) {
                centres.push_back(box.centre());
            }
        }
    }
}

std::vector<Point> centresOf(const excellon::DrillFile& drills) {
    std::vector<Point> centres;
    centres.reserve(drills.holes.size());
    for (const excellon::Hole& hole : drills.holes) {
        centres.push_back(hole.shape.bounds().centre());
    }
    return centres;
}

void chooseDrillFormat(ArtworkFile& file, std::span<const Input> inputs, const Landmarks& marks, Point offset) {
    const auto shareOf = [&](const excellon::DrillFile& drills) {
        const std::vector<Point> centres = evenSample(centresOf(drills), 500);
        return std::max(marks.shareHit(centres), marks.shareHit(centres, offset));
    };
    double best = shareOf(*file.drills);
    const std::vector<excellon::NumberFormat> others = file.drills->otherFormats;
    for (std::size_t index = 0; index < others.size() && best < convincingShare; ++index) {
        try {
            excellon::DrillFile drills = fab::readDrillFile(inputs, file.entry, others[index]);
            if (const double share = shareOf(drills); share > best && share >= minShare) {
                best = share;
                file.drills = std::move(drills);
            }
        } catch (const Error&) { // NOLINT(bugprone-empty-catch): numbers out of range rule that format out
        }
    }
    if (!others.empty() && best >= minShare) {
        file.entry.reason += u' ' + Tr::tr("It does not state its number format. The holes fit the pads as %1.")
                                        .arg(excellon::describe(file.drills->format));
    }
}

bool mayBePlated(const excellon::DrillFile& drills) {
    return std::ranges::any_of(drills.holes,
                               [](const excellon::Hole& hole) { return hole.plating != excellon::Plating::Unplated; });
}

// The holes of a file that fits nothing would join nets at random. Unplated holes and routs need no pad, so those are
// kept where their format is certain.
void leaveOutIfMisplaced(ArtworkFile& file, ArtworkSet& package) {
    const bool hasRoundHoles = std::ranges::any_of(
        file.drills->holes, [](const excellon::Hole& hole) { return std::holds_alternative<Point>(hole.shape.core); });
    if (file.drills->formatIsStated() && !(mayBePlated(*file.drills) && hasRoundHoles)) {
        return;
    }
    const QString message = Tr::tr("The holes of this file do not lie on the pads, so it is left out.");
    const bool matters =
        std::ranges::count(file.drills->holes, excellon::Plating::Plated, &excellon::Hole::plating) > 0;
    package.diagnostics.push_back({matters ? Severity::Warning : Severity::Note, {0, file.source}, message});
    file.entry.reason += u' ' + message;
    file.entry.doubtful = file.entry.doubtful || matters;
    file.drills.reset();
}

} // namespace

Registration findOffset(const Board& board, const ArtworkSet& package, const Progress& progress) {
    std::vector<Point> places;
    for (const TestPoint& point : board.points) {
        if (point.access != Access::Inner && (!point.hole || point.hole->plated)) {
            places.push_back(point.position);
        }
    }
    std::ranges::sort(places);
    Registration best;
    for (const bool alsoPainted : {false, true}) {
        std::vector<Point> centres;
        for (const gerber::Image* image : package.outerImages()) {
            addPadCentres(*image, alsoPainted, centres);
        }
        const Registration found = Landmarks(std::move(centres)).bestShift(places, progress);
        best = found.share > best.share ? found : best;
        if (best.share > 0.5) {
            break;
        }
    }
    return best;
}

void fitDrillFiles(ArtworkSet& package, std::span<const Input> inputs, const Board& board, Point offset,
                   const Progress& progress) {
    std::vector<Point> centres;
    for (const TestPoint& point : board.points) {
        if (point.hole) {
            centres.push_back(point.position + offset);
        }
    }
    for (const ArtworkFile& file : package.files) {
        if (file.entry.role == fab::Role::Copper && file.image) {
            addPadCentres(*file.image, board.points.empty() && package.layerCount <= 2, centres);
        }
    }
    const Landmarks marks(std::move(centres));
    for (ArtworkFile& file : package.files) {
        if (!file.drills || file.drills->holes.empty()) {
            continue;
        }
        progress.report(0);
        chooseDrillFormat(file, inputs, marks, offset);
        const std::vector<Point> holes = centresOf(*file.drills);
        if (marks.shareHit(holes) >= minShare) {
            continue;
        }
        constexpr std::size_t fewestToShift = 8;
        Registration moved{offset, marks.shareHit(holes, offset)};
        if (moved.share < minShare && holes.size() >= fewestToShift && mayBePlated(*file.drills)) {
            moved = marks.bestShift(holes, progress);
        }
        if (moved.share < 0.8) {
            leaveOutIfMisplaced(file, package);
            continue;
        }
        shift(*file.drills, moved.offset);
        file.entry.reason += u' ' + Tr::tr("Its origin is not that of the copper, so the holes are moved by %1.")
                                        .arg(formatPoint(moved.offset, DisplayUnit::Millimetre));
    }
}

} // namespace coppertrace::artwork

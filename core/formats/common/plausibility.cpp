#include "core/formats/common/plausibility.h"

#include "core/base/tr.h"
#include "core/geometry/box_index.h"
#include "core/geometry/distance.h"

#include <algorithm>
#include <set>

namespace coppertrace {
namespace {

// Production panels reach about 1.2 m.
constexpr Length largestRealBoard = 1500_mm;

Length diagonalOf(const Box& box) {
    return distance(box.min, box.max);
}

QString wholeMillimetres(Length length) {
    return QString::number(length.millimetres(), 'f', length < 10_mm ? 1 : 0);
}

// Keeps the first line of the first file.
void blame(std::optional<SourceLine>& first, SourceLine line) {
    if (!first || std::pair(line.file, line.line) < std::pair(first->file, first->line)) {
        first = line;
    }
}

class PlausibilityCheck {
public:
    PlausibilityCheck(Board& board, std::vector<Diagnostic>& warnings) : m_board(board), m_warnings(warnings) {
        for (const Outline& outline : board.outlines) {
            if (!outline.assumed &&
                (outline.kind == OutlineKind::BoardEdge || outline.kind == OutlineKind::PanelEdge)) {
                blame(m_edgeLine, outline.source);
                std::ranges::for_each(outline.vertices, [&](Point vertex) { m_edge.include(vertex); });
            }
        }
    }

    void run() {
        const bool edgeFits = !m_edge.isEmpty() && checkEdge();
        checkStrays(edgeFits ? m_edge : mostPoints(), edgeFits);
        const Box extent = m_board.extentWithoutStrays ? *m_board.extentWithoutStrays : boundsOf(m_board);
        if (!extent.isEmpty()) {
            checkSize(extent);
            checkParts(extent);
            checkShorts();
        }
    }

private:
    void warn(std::optional<SourceLine> line, const QString& message) {
        m_warnings.push_back({Severity::Warning, line.value_or(SourceLine()), message});
    }

    // False where it is the edge that is wrong, and not a few points.
    bool checkEdge() {
        const Box inside = m_edge.grown(1_mm);
        const qsizetype outside = std::ranges::count_if(
            m_board.points, [&](const TestPoint& point) { return !inside.contains(point.position); });
        if (outside * 2 <= std::ssize(m_board.points)) {
            return true;
        }
        const QString fact =
            outside == std::ssize(m_board.points)
                ? Tr::tr("All points lie outside the board edge.")
                : Tr::tr("%1 of %2 points lie outside the board edge.").arg(outside).arg(m_board.points.size());
        warn(m_edgeLine, fact + ' ' + Tr::tr("The edge may be incomplete, or have other units or another origin."));
        return false;
    }

    // The box round the points, without the outermost tenth on each side.
    [[nodiscard]] Box mostPoints() const {
        std::vector<Length> xs;
        std::vector<Length> ys;
        for (const TestPoint& point : m_board.points) {
            xs.push_back(point.position.x);
            ys.push_back(point.position.y);
        }
        const auto ranked = [](std::vector<Length>& values, std::ptrdiff_t rank) {
            std::ranges::nth_element(values, values.begin() + rank);
            return values[rank];
        };
        const std::ptrdiff_t low = std::ssize(xs) < 5 ? 0 : std::max<std::ptrdiff_t>(std::ssize(xs) / 10, 1);
        const std::ptrdiff_t high = std::ssize(xs) - 1 - low;
        return xs.empty() ? Box()
                          : Box::spanning({ranked(xs, low), ranked(ys, low)}, {ranked(xs, high), ranked(ys, high)});
    }

    // Designers put lettering, coupons and tooling holes beside a board, so what has no net may lie much farther out.
    void checkStrays(const Box& core, bool isEdge) {
        if (core.isEmpty()) {
            return;
        }
        const Length size = diagonalOf(core);
        const Box forAnything = core.grown(std::max(size * 4, 500_mm));
        const Box forNets = core.grown(isEdge ? std::max(size / 2, 20_mm) : std::max(size * 3, 250_mm));
        Box kept = core;
        Box all = core;
        qsizetype strays = 0;
        std::optional<SourceLine> first;
        const auto see = [&](const Box& bounds, bool hasNet, SourceLine line, bool counts) {
            all.include(bounds);
            if (bounds.isEmpty() || (hasNet ? forNets : forAnything).contains(bounds)) {
                kept.include(bounds);
            } else if (counts) {
                ++strays;
                blame(first, line);
            }
        };
        for (const TestPoint& point : m_board.points) {
            see(Box::around(point.position), bool(point.net), point.source, point.pads.empty());
        }
        for (const Feature& feature : m_board.features) {
            see(feature.shape.bounds(), bool(feature.net), feature.source, true);
        }
        for (const Outline& outline : m_board.outlines) {
            Box bounds;
            std::ranges::for_each(outline.vertices, [&](Point vertex) { bounds.include(vertex); });
            see(outline.assumed ? Box() : bounds, false, outline.source, true);
        }
        if (strays > 0) {
            const Length reach = std::max(
                {core.min.x - all.min.x, core.min.y - all.min.y, all.max.x - core.max.x, all.max.y - core.max.y});
            warn(first, Tr::tr("Copper, points or outlines lie up to %1 mm outside the board, in %n place(s). This "
                               "line has the first. "
                               "The file may be damaged or misread there. The view fits the board without them.",
                               nullptr, strays)
                            .arg(wholeMillimetres(reach)));
            m_board.extentWithoutStrays = m_board.extentWithoutStrays.value_or(kept);
        }
    }

    void checkSize(const Box& extent) {
        constexpr std::size_t tooManyForACrumb = 20;
        const Length longest = std::max(extent.width(), extent.height());
        if (longest > largestRealBoard || (longest < 1.5_mm && m_board.points.size() >= tooManyForACrumb)) {
            const auto firstPoint =
                m_board.points.empty() ? std::nullopt : std::optional(m_board.points.front().source);
            warn(m_edgeLine ? m_edgeLine : firstPoint,
                 Tr::tr("The board measures %1 × %2 mm, which is unlikely. Check the file's units (--units).")
                     .arg(wholeMillimetres(extent.width()), wholeMillimetres(extent.height())));
        }
    }

    // A shield or module may be as large as its board, but its pins stand in rows.
    [[nodiscard]] std::optional<SourceLine> lonePinOf(PartId part, Length apart) const {
        std::vector<const TestPoint*> pins;
        for (const TestPoint& point : m_board.points) {
            if (point.part == part) {
                pins.push_back(&point);
            }
        }
        for (const TestPoint* pin : pins) {
            const auto isNear = [&](const TestPoint* other) {
                return other != pin && distance(other->position, pin->position) < apart;
            };
            if (pin->net && pins.size() > 1 && std::ranges::none_of(pins, isNear)) {
                return pin->source;
            }
        }
        return std::nullopt;
    }

    void checkParts(const Box& extent) {
        constexpr std::size_t fewParts = 5;
        for (const PartId id : m_board.parts.ids()) {
            const Part& part = m_board.parts[id];
            Box box;
            std::ranges::for_each(part.outline, [&](Point corner) { box.include(corner); });
            if (box.isEmpty() || box.width() < extent.width().scaled(0.6) ||
                box.height() < extent.height().scaled(0.6)) {
                continue;
            }
            const bool dwarfsTheBoard = diagonalOf(box) > std::max(diagonalOf(extent) * 5, 500_mm);
            const auto lonePin = part.outlineAssumed && m_board.parts.size() >= fewParts
                                     ? lonePinOf(id, std::max(diagonalOf(extent).scaled(0.4), 20_mm))
                                     : std::nullopt;
            if (lonePin || (dwarfsTheBoard && !part.outlineAssumed)) {
                warn(lonePin.value_or(part.source),
                     Tr::tr(
                         "The part %1 measures %2 × %3 mm and spans the board. Several parts may share this reference.")
                         .arg(part.ref, wholeMillimetres(box.width()), wholeMillimetres(box.height())));
                return;
            }
        }
    }

    // Tries an even sample of the pads and tracks against all the copper, which is quick on any board.
    void checkShorts() {
        constexpr std::size_t sampleSize = 1000;
        constexpr std::size_t tooManyShorts = 100;
        constexpr std::size_t enoughToJudge = 20;
        const auto isCertain = [](const Feature& one) {
            return one.net && one.certainty == Certainty::Stated && !one.netInferred;
        };
        const std::size_t stride = m_board.features.size() / sampleSize + 1;
        std::vector<std::vector<BoxIndex::Entry>> samples(m_board.layerCount);
        for (std::size_t at = 0; at < m_board.features.size(); at += stride) {
            if (const Feature& feature = m_board.features[FeatureId(at)];
                isCertain(feature) && feature.kind != FeatureKind::Pour) {
                samples.at(feature.layer.index()).push_back({feature.shape.bounds(), static_cast<std::uint32_t>(at)});
            }
        }
        const std::vector<BoxIndex> indexes(samples.begin(), samples.end());
        std::set<NetPair> pairs;
        std::optional<SourceLine> first;
        for (const Feature& feature : m_board.features) {
            if (!isCertain(feature) || pairs.size() >= sampleSize) {
                continue;
            }
            indexes.at(feature.layer.index()).visit(feature.shape.bounds(), [&](std::uint32_t at) {
                const Feature& sample = m_board.features[FeatureId(at)];
                if (sample.net != feature.net && !pairs.contains(NetPair::of(sample.net, feature.net)) &&
                    touches(sample.shape, feature.shape)) {
                    pairs.insert(NetPair::of(sample.net, feature.net));
                    blame(first, feature.source);
                }
            });
        }
        if (pairs.size() >= enoughToJudge + m_board.intendedShorts.size() && pairs.size() * stride >= tooManyShorts) {
            warn(first, Tr::tr("At least %1 pairs of nets touch, the first on this line. A finished design has no such "
                               "shorts, so the file may be damaged or misread. Do not repair a board by them.")
                            .arg(pairs.size()));
        }
    }

    Board& m_board;
    std::vector<Diagnostic>& m_warnings;
    Box m_edge;
    std::optional<SourceLine> m_edgeLine;
};

} // namespace

void checkPlausibility(Job& job) {
    for (Board& board : job.boards) {
        PlausibilityCheck(board, job.diagnostics).run();
    }
}

} // namespace coppertrace

#include "core/analysis/looks/looks.h"

#include <map>
#include <queue>
#include <unordered_map>

namespace coppertrace {
namespace {

// Sums are first taken over square cells of this size, in nanometres, and then made exact near the best few.
constexpr double cellSize = 1e6;
constexpr int cellsInRadius = 5;
// A defect at the very rim of the field is easily missed, so a look is placed as if it were this much smaller.
constexpr double rimMargin = 0.15e6;
// A look that holds less than this is not worth a step.
constexpr double faintestLook = 1e-4;
constexpr double focusRadius = 0.8e6;

// The samples of one layer, in a grid of cells.
class LayerSamples {
public:
    LayerSamples(std::span<const LikelihoodSample> samples, std::span<const std::uint32_t> members) {
        Box bounds;
        for (const std::uint32_t index : members) {
            bounds.include(samples[index].position);
        }
        m_origin = Vector::of(bounds.min);
        for (const std::uint32_t index : members) {
            m_entries.push_back(
                {keyAt(Vector::of(samples[index].position)), index, Vector::of(samples[index].position)});
        }
        std::ranges::sort(m_entries, {}, [](const Entry& entry) { return std::pair(entry.key, entry.index); });
    }

    template <typename Visitor>
    void visit(Vector centre, double radius, const Visitor& visitor) const {
        const std::int64_t firstColumn = cellOf(centre.x - radius - m_origin.x);
        const std::int64_t lastColumn = cellOf(centre.x + radius - m_origin.x);
        const std::int64_t lastRow = cellOf(centre.y + radius - m_origin.y);
        for (std::int64_t row = cellOf(centre.y - radius - m_origin.y); row <= lastRow; ++row) {
            auto entry = std::ranges::lower_bound(m_entries, keyOf(row, firstColumn), {}, &Entry::key);
            for (; entry != m_entries.end() && entry->key <= keyOf(row, lastColumn); ++entry) {
                if (const Vector apart = entry->position - centre; apart.dot(apart) <= radius * radius) {
                    visitor(entry->index, entry->position);
                }
            }
        }
    }

    // Calls with the middle of each square, half a look's radius wide, that a sample is near, and with at least the
    // likelihood that a look centred in that square can hold.
    template <typename Visitor>
    void visitSquares(const std::vector<double>& left, const Visitor& visitor) const {
        std::unordered_map<std::int64_t, double> sums;
        for (const Entry& entry : m_entries) {
            const Vector offset = (entry.position - m_origin) * (1 / squareSize);
            sums[keyOf(static_cast<std::int64_t>(offset.y) + 2, static_cast<std::int64_t>(offset.x) + 2)] +=
                left[entry.index];
        }
        std::unordered_map<std::int64_t, double> bounds;
        for (const auto& [key, sum] : sums) {
            for (int row = -2; row <= 2; ++row) {
                for (int column = -2; column <= 2; ++column) {
                    bounds[key + keyOf(row, column)] += sum;
                }
            }
        }
        for (const auto& [key, bound] : bounds) {
            const Vector square{static_cast<double>(key % rowStride) - 1.5, static_cast<double>(key >> 32) - 1.5};
            visitor(m_origin + square * squareSize, bound);
        }
    }

    static constexpr double squareSize = cellSize * cellsInRadius / 2;

private:
    struct Entry {
        std::int64_t key = 0;
        std::uint32_t index = 0;
        Vector position;
    };

    static constexpr std::int64_t rowStride = std::int64_t{1} << 32;

    [[nodiscard]] static std::int64_t cellOf(double offset) {
        return static_cast<std::int64_t>(std::max(offset, 0.0) / cellSize);
    }
    [[nodiscard]] static std::int64_t keyOf(std::int64_t row, std::int64_t column) { return row * rowStride + column; }
    [[nodiscard]] std::int64_t keyAt(Vector position) const {
        return keyOf(cellOf(position.y - m_origin.y), cellOf(position.x - m_origin.x));
    }

    Vector m_origin;
    std::vector<Entry> m_entries; // by key
};

// Branch and bound over squares of possible centres. A square's bound only falls as looks are taken, so one queue
// serves them all.
class LookChooser {
public:
    explicit LookChooser(std::span<const LikelihoodSample> samples) : m_samples(samples) {
        std::map<int, std::vector<std::uint32_t>> members;
        for (std::uint32_t i = 0; i < samples.size(); ++i) {
            m_left.push_back(samples[i].likelihood);
            for (int layer = samples[i].span.first.value; layer <= samples[i].span.last.value; ++layer) {
                if (samples[i].likelihood > 0) {
                    members[layer].push_back(i);
                }
            }
        }
        for (const auto& [number, indices] : members) {
            const int layer = number;
            const auto added = m_layers.emplace(layer, LayerSamples(samples, indices)).first;
            added->second.visitSquares(m_left, [&](Vector centre, double bound) {
                if (bound >= faintestLook) {
                    m_squares.push({static_cast<float>(bound), layer, centre, LayerSamples::squareSize, -1});
                }
            });
        }
    }

    [[nodiscard]] std::optional<Look> next() {
        while (!m_squares.empty()) {
            const Square square = m_squares.top();
            m_squares.pop();
            if (square.round != m_round) {
                offer(square);
            } else if (square.size > finestSquare) {
                for (const Vector corner : {Vector{-1, -1}, Vector{1, -1}, Vector{-1, 1}, Vector{1, 1}}) {
                    offer({0, square.layer, square.centre + corner * (square.size / 4), square.size / 2});
                }
            } else {
                ++m_round;
                return take(square.layer, centred(square));
            }
        }
        return std::nullopt;
    }

private:
    static constexpr double finestSquare = 0.7e6;

    struct Square {
        float bound = 0; // coarse, so that the order of adding does not decide a tie
        int layer = 1;
        Vector centre;
        double size = 0;
        int round = 0; // how many looks had been taken when the bound was worked out

        bool operator<(const Square& other) const {
            return std::tuple(bound, other.layer, other.size, other.centre.x, other.centre.y) <
                   std::tuple(other.bound, layer, size, centre.x, centre.y);
        }
    };

    [[nodiscard]] double heldBy(int layer, Vector centre, double radius) const {
        double sum = 0;
        m_layers.at(layer).visit(centre, radius, [&](std::uint32_t index, Vector) { sum += m_left[index]; });
        return sum;
    }

    void offer(Square square) {
        const double slack = square.size > finestSquare ? (square.size - finestSquare / 2) * 0.71 : 0;
        square.bound = static_cast<float>(heldBy(square.layer, square.centre, lookRadius.real() - rimMargin + slack));
        square.round = m_round;
        if (square.bound >= faintestLook) {
            m_squares.push(square);
        }
    }

    // Moves the look towards the centre of its likelihood, as far as that loses next to none of it.
    [[nodiscard]] Vector centred(const Square& square) const {
        const double radius = lookRadius.real() - rimMargin;
        Vector centre = square.centre;
        for (int pass = 0; pass < 2; ++pass) {
            Vector moment;
            double sum = 0;
            m_layers.at(square.layer).visit(centre, radius, [&](std::uint32_t index, Vector position) {
                moment = moment + (position - centre) * m_left[index];
                sum += m_left[index];
            });
            for (const double step : {1.0, 0.75, 0.5, 0.25, 0.1}) {
                const Vector moved = centre + moment * (step / sum);
                if (heldBy(square.layer, moved, radius) >= square.bound * 0.997) {
                    centre = moved;
                    break;
                }
            }
        }
        return centre;
    }

    [[nodiscard]] Look take(int layer, Vector centre) {
        Look look{.centre = centre.rounded(), .layer = {layer}};
        std::vector<std::uint32_t> inside;
        std::map<std::uint32_t, double> bySuspect;
        m_layers.at(layer).visit(Vector::of(look.centre), lookRadius.real(), [&](std::uint32_t index, Vector) {
            if (m_left[index] > 0) {
                inside.push_back(index);
                look.likelihood += m_left[index];
                bySuspect[m_samples[index].suspect] += m_left[index];
            }
        });
        const LikelihoodSample& focus = m_samples[focusAmong(inside, layer, centre)];
        look.focus = focus.position;
        for (const auto& entry : bySuspect) {
            look.suspects.push_back(entry.first);
        }
        std::ranges::stable_sort(look.suspects, std::greater(), [&](std::uint32_t suspect) {
            return std::pair(suspect == focus.suspect, bySuspect[suspect]);
        });
        for (const std::uint32_t index : inside) {
            m_left[index] = 0;
        }
        return look;
    }

    // Where the likelihood is densest; along an even stretch, near the centre.
    [[nodiscard]] std::uint32_t focusAmong(std::vector<std::uint32_t> inside, int layer, Vector centre) const {
        constexpr std::size_t maxTried = 40;
        std::ranges::stable_sort(inside, std::greater(), [&](std::uint32_t index) { return m_left[index]; });
        inside.resize(std::min(inside.size(), maxTried));
        std::pair<double, std::uint32_t> best{-1, 0};
        for (const std::uint32_t index : inside) {
            const Vector position = Vector::of(m_samples[index].position);
            const double density = heldBy(layer, position, focusRadius) + m_left[index];
            best = std::max(best, {density * (2 - (position - centre).length() / lookRadius.real()), index});
        }
        return best.second;
    }

    std::span<const LikelihoodSample> m_samples;
    std::vector<double> m_left; // by sample; zero once a look holds it
    std::map<int, LayerSamples> m_layers;
    std::priority_queue<Square> m_squares;
    int m_round = 0;
};

} // namespace

bool isInLook(const LikelihoodSample& sample, const InspectedLook& look) {
    const Vector apart = Vector::of(sample.position - look.centre);
    return sample.span.contains(look.layer) && apart.dot(apart) <= lookRadius.real() * lookRadius.real();
}

std::vector<Look> chooseLooks(std::span<const LikelihoodSample> samples, std::size_t count) {
    LookChooser chooser(samples);
    std::vector<Look> looks;
    while (looks.size() < count) {
        auto look = chooser.next();
        if (!look) {
            break;
        }
        looks.push_back(std::move(*look));
    }
    return looks;
}

} // namespace coppertrace

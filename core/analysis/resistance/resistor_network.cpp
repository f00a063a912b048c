#include "core/analysis/resistance/resistor_network.h"

#include "core/base/disjoint_sets.h"
#include "core/base/error.h"
#include "core/base/tr.h"

#include <Eigen/SparseCholesky>

#include <algorithm>
#include <array>
#include <limits>

namespace coppertrace {
namespace {

constexpr double groundSiemens = 1e4;
// A pass over the factor is bound by memory, so this many sources cost little more than one.
constexpr std::size_t sourcesPerPass = 8;
constexpr std::size_t maxKeptValues = 6'000'000;

} // namespace

ResistorNetwork::ResistorNetwork(std::size_t nodeCount, std::span<const Resistor> resistors) {
    DisjointSets sets(nodeCount);
    std::vector<int> degree(nodeCount);
    for (const Resistor& resistor : resistors) {
        sets.join(resistor.a.index(), resistor.b.index());
        ++degree[resistor.a.index()];
        ++degree[resistor.b.index()];
    }
    // The best connected node is in a pour, if there is one, which keeps a plane's small potentials precise.
    std::vector<std::uint32_t> hubOfSet(nodeCount);
    std::iota(hubOfSet.begin(), hubOfSet.end(), 0);
    for (std::uint32_t node = 0; node < nodeCount; ++node) {
        std::uint32_t& hub = hubOfSet[sets.find(node)];
        hub = degree[node] > degree[hub] ? node : hub;
    }
    std::vector<std::uint32_t> grounds;
    for (std::uint32_t node = 0; node < nodeCount; ++node) {
        m_piece.push_back(hubOfSet[sets.find(node)]);
        if (m_piece.back() == node) {
            grounds.push_back(node);
        }
    }
    if (nodeCount > 0) {
        factor(resistors, grounds);
        invertDiagonal();
    }
}

void ResistorNetwork::factor(std::span<const Resistor> resistors, std::span<const std::uint32_t> grounds) {
    std::vector<double> diagonal(nodeCount());
    for (const std::uint32_t ground : grounds) {
        diagonal[ground] = groundSiemens;
    }
    std::vector<Eigen::Triplet<double>> entries;
    entries.reserve(resistors.size() + nodeCount());
    for (const Resistor& resistor : resistors) {
        if (resistor.a != resistor.b) {
            diagonal[resistor.a.index()] += resistor.siemens;
            diagonal[resistor.b.index()] += resistor.siemens;
            entries.emplace_back(std::max(resistor.a, resistor.b).index(), std::min(resistor.a, resistor.b).index(),
                                 -resistor.siemens);
        }
    }
    const int size = static_cast<int>(nodeCount());
    for (int node = 0; node < size; ++node) {
        entries.emplace_back(node, node, diagonal[node]);
    }
    Eigen::SparseMatrix<double> matrix(size, size);
    matrix.setFromTriplets(entries.begin(), entries.end());

    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> solver(matrix);
    if (solver.info() != Eigen::Success) {
        throw Error(Tr::tr("The resistance of this copper cannot be worked out."));
    }
    const auto& lower = solver.matrixL().nestedExpression();
    const auto& order = solver.permutationP().indices();
    const Eigen::VectorXd pivots = solver.vectorD();
    m_order.assign(order.data(), order.data() + size);
    m_columnStart.assign(lower.outerIndexPtr(), lower.outerIndexPtr() + size + 1);
    m_rows.assign(lower.innerIndexPtr(), lower.innerIndexPtr() + m_columnStart.back());
    m_lower.assign(lower.valuePtr(), lower.valuePtr() + m_columnStart.back());
    m_diagonal.assign(pivots.data(), pivots.data() + size);
}

// Takahashi's recurrence gives the inverse where L has entries, from the last column to the first.
void ResistorNetwork::invertDiagonal() {
    std::vector<double> inverse(m_lower.size());
    std::vector<double> diagonal(nodeCount());
    std::vector<double> column(nodeCount()); // of L, spread out, and zero elsewhere
    std::vector<double> sums(nodeCount());   // only read in the column's own rows
    for (std::size_t j = nodeCount(); j-- > 0;) {
        const int first = m_columnStart[j];
        const int end = m_columnStart[j + 1];
        for (int at = first; at < end; ++at) {
            column[m_rows[at]] = m_lower[at];
            sums[m_rows[at]] = 0;
        }
        for (int at = first; at < end; ++at) {
            const int k = m_rows[at];
            const double factor = m_lower[at];
            const int lastRow = m_rows[end - 1];
            const int stop = m_columnStart[k + 1];
            double sum = factor * diagonal[k];
            for (int other = m_columnStart[k]; other < stop && m_rows[other] <= lastRow; ++other) {
                sums[m_rows[other]] += factor * inverse[other];
                sum += column[m_rows[other]] * inverse[other];
            }
            sums[k] += sum;
        }
        diagonal[j] = 1 / m_diagonal[j];
        for (int at = first; at < end; ++at) {
            inverse[at] = -sums[m_rows[at]];
            diagonal[j] -= m_lower[at] * inverse[at];
            column[m_rows[at]] = 0;
        }
    }
    for (const std::size_t row : m_order) {
        m_toGround.push_back(static_cast<float>(diagonal[row]));
    }
}

std::vector<Potentials> ResistorNetwork::solve(std::span<const CircuitNode> sources) const {
    using Row = Eigen::Array<double, sourcesPerPass, 1>;
    std::vector<Row> values(nodeCount(), Row::Zero());
    for (std::size_t i = 0; i < sources.size(); ++i) {
        values[m_order[sources[i].index()]][static_cast<Eigen::Index>(i)] = 1;
    }
    for (std::size_t j = 0; j < nodeCount(); ++j) {
        const Row value = values[j];
        if ((value != 0).any()) {
            for (int at = m_columnStart[j]; at < m_columnStart[j + 1]; ++at) {
                values[m_rows[at]] -= m_lower[at] * value;
            }
        }
    }
    for (std::size_t j = nodeCount(); j-- > 0;) {
        Row value = values[j] / m_diagonal[j];
        for (int at = m_columnStart[j]; at < m_columnStart[j + 1]; ++at) {
            value -= m_lower[at] * values[m_rows[at]];
        }
        values[j] = value;
    }
    std::vector<std::vector<float>> bySource(sources.size(), std::vector<float>(nodeCount()));
    for (std::size_t node = 0; node < nodeCount(); ++node) {
        const Row& value = values[m_order[node]];
        for (std::size_t i = 0; i < sources.size(); ++i) {
            bySource[i][node] = static_cast<float>(value[static_cast<Eigen::Index>(i)]);
        }
    }
    std::vector<Potentials> result;
    result.reserve(sources.size());
    for (std::vector<float>& potentials : bySource) {
        result.push_back(std::make_shared<const std::vector<float>>(std::move(potentials)));
    }
    return result;
}

std::vector<Potentials> ResistorNetwork::potentialsOf(std::span<const CircuitNode> sources) const {
    const std::scoped_lock lock(m_mutex);
    if (m_solved.size() * nodeCount() > maxKeptValues) {
        std::erase_if(m_solved, [&](const auto& entry) {
            return entry.second.use_count() == 1 && std::ranges::count(sources, entry.first) == 0;
        });
    }
    std::vector<CircuitNode> unsolved;
    std::ranges::copy_if(sources, std::back_inserter(unsolved), [&](CircuitNode node) {
        return !m_solved.contains(node) && std::ranges::count(unsolved, node) == 0;
    });
    for (std::size_t first = 0; first < unsolved.size(); first += sourcesPerPass) {
        const auto pass = std::span(unsolved).subspan(first, std::min(sourcesPerPass, unsolved.size() - first));
        const auto solved = solve(pass);
        for (std::size_t i = 0; i < pass.size(); ++i) {
            m_solved[pass[i]] = solved[i];
        }
    }
    std::vector<Potentials> result;
    std::ranges::transform(sources, std::back_inserter(result), [&](CircuitNode node) { return m_solved[node]; });
    return result;
}

double ResistorNetwork::ohmsBetween(CircuitNode a, CircuitNode b) const {
    if (pieceOf(a) != pieceOf(b)) {
        return std::numeric_limits<double>::infinity();
    }
    return ohmsToGround(a) + ohmsToGround(b) - 2.0 * (*potentialsOf(std::array{a}).front())[b.index()];
}

} // namespace coppertrace

#include "tests/bench/locate/reference_solver.h"

#include "core/geometry/box.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace coppertrace::testing {

int ReferenceSolver::addNode(Point place) {
    m_places.push_back(Vector::of(place));
    m_siemens.emplace_back();
    m_parents.push_back(static_cast<int>(m_parents.size()));
    return m_parents.back();
}

void ReferenceSolver::connect(int a, int b, double ohms) {
    if (a != b) {
        m_siemens[a][b] += 1 / ohms;
        m_siemens[b][a] += 1 / ohms;
        m_parents[rootOf(a)] = rootOf(b);
    }
}

int ReferenceSolver::rootOf(int node) {
    while (m_parents[node] != node) {
        node = m_parents[node] = m_parents[m_parents[node]];
    }
    return node;
}

// Orders each half, and then the nodes that part them.
void ReferenceSolver::dissect(std::vector<int> nodes, std::vector<int>& marks) {
    if (nodes.size() < 8) {
        m_order.insert(m_order.end(), nodes.begin(), nodes.end());
        return;
    }
    Box bounds;
    for (const int node : nodes) {
        bounds.include(m_places[node].rounded());
    }
    const bool isWide = bounds.width() > bounds.height();
    const auto middle = nodes.begin() + std::ssize(nodes) / 2;
    std::ranges::nth_element(nodes, middle, {}, [&](int node) { return isWide ? m_places[node].x : m_places[node].y; });
    const int mark = ++marks.back();
    std::for_each(middle, nodes.end(), [&](int node) { marks[node] = mark; });
    const auto border = std::partition(nodes.begin(), middle, [&](int node) {
        return std::ranges::none_of(m_siemens[node], [&](const auto& link) { return marks[link.first] == mark; });
    });
    dissect({nodes.begin(), border}, marks);
    dissect({middle, nodes.end()}, marks);
    m_order.insert(m_order.end(), border, middle);
}

void ReferenceSolver::factor() {
    const int size = static_cast<int>(m_places.size());
    std::vector<int> marks(m_places.size() + 1);
    std::vector<int> nodes(m_places.size());
    std::iota(nodes.begin(), nodes.end(), 0);
    // Nodes along tracks and barrels go first, since taking them out adds no links.
    const auto rest = std::ranges::stable_partition(nodes, [&](int node) { return m_siemens[node].size() <= 2; });
    m_order.assign(nodes.begin(), rest.begin());
    dissect({rest.begin(), rest.end()}, marks);
    m_rowOf.resize(m_places.size());
    for (int row = 0; row < size; ++row) {
        m_rowOf[m_order[row]] = row;
    }

    m_columns.resize(m_places.size());
    std::vector<double> values(m_places.size());
    std::vector<int> visited(m_places.size(), -1);
    std::vector<int> pattern;
    for (int row = 0; row < size; ++row) {
        const int node = m_order[row];
        double pivot = rootOf(node) == node ? 1e3 : 0; // each piece is tied to ground once
        pattern.clear();
        for (const auto& [other, siemens] : m_siemens[node]) {
            pivot += siemens;
            int column = m_rowOf[other];
            values[column] = column < row ? -siemens : 0;
            // A column's first entry names its parent in the elimination tree.
            for (; column < row && visited[column] != row;
                 column = m_columns[column].empty() ? row : m_columns[column].front().first) {
                visited[column] = row;
                pattern.push_back(column);
            }
        }
        std::ranges::sort(pattern);
        for (const int column : pattern) {
            const double value = std::exchange(values[column], 0);
            for (const auto& [below, factor] : m_columns[column]) {
                values[below] -= factor * value;
            }
            pivot -= value * value / m_pivots[column];
            m_columns[column].emplace_back(row, value / m_pivots[column]);
        }
        m_pivots.push_back(pivot);
    }
}

std::vector<double> ReferenceSolver::volts(int in, int out) {
    if (m_pivots.empty()) {
        factor();
    }
    std::vector<double> values(m_places.size());
    values[m_rowOf[in]] += 1;
    values[m_rowOf[out]] -= 1;
    for (std::size_t column = 0; column < values.size(); ++column) {
        if (const double value = values[column]; value != 0) {
            for (const auto& [row, factor] : m_columns[column]) {
                values[row] -= factor * value;
            }
        }
    }
    std::vector<double> byNode(values.size());
    for (std::size_t column = values.size(); column-- > 0;) {
        double value = values[column] / m_pivots[column];
        for (const auto& [row, factor] : m_columns[column]) {
            value -= factor * values[row];
        }
        byNode[m_order[column]] = values[column] = value;
    }
    return byNode;
}

} // namespace coppertrace::testing

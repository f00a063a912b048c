#pragma once

#include "core/geometry/point.h"

#include <map>
#include <vector>

namespace coppertrace::testing {

// Solves a network of resistors with none of the product's code: nested dissection, and Cholesky's method by rows.
class ReferenceSolver {
public:
    // The place only orders the elimination.
    int addNode(Point place);
    void connect(int a, int b, double ohms);
    [[nodiscard]] bool areConnected(int a, int b) { return rootOf(a) == rootOf(b); }

    // The volts at each node for one ampere from `in` to `out`, which must be connected. Add nothing after this.
    [[nodiscard]] std::vector<double> volts(int in, int out);

private:
    [[nodiscard]] int rootOf(int node);
    void dissect(std::vector<int> nodes, std::vector<int>& marks);
    void factor();

    std::vector<Vector> m_places;
    std::vector<std::map<int, double>> m_siemens;
    std::vector<int> m_parents;
    std::vector<int> m_order; // the node of each row
    std::vector<int> m_rowOf;
    std::vector<std::vector<std::pair<int, double>>> m_columns; // below the diagonal
    std::vector<double> m_pivots;
};

} // namespace coppertrace::testing

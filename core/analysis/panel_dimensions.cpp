#include "core/analysis/panel_dimensions.h"

namespace coppertrace {

namespace {

// Finds the dimensions along x. Those along y are found by giving it the panel turned a quarter clockwise.
class EdgeDimensions {
public:
    EdgeDimensions(const Job& job, const PanelLayout& layout, bool alongY, std::vector<PanelDimension>& found)
        : m_turn{false, Angle::fromDegrees(alongY ? 270 : 0), {}},
          m_sizeEdge(alongY ? PanelDimension::Edge::Left : PanelDimension::Edge::Top),
          m_pitchEdge(alongY ? PanelDimension::Edge::Right : PanelDimension::Edge::Bottom),
          m_layout(layout),
          m_panel(m_turn.apply(layout.extent)),
          m_found(found) {
        for (const Image& image : job.images) {
            if (const Box box = edgeBoxOf(job, image); image.number != 0 && !box.isEmpty()) {
                m_boards.push_back(m_turn.apply(box));
            }
        }
        std::ranges::sort(m_boards, {}, &Box::min);
    }

    void addSizes() {
        add(Kind::Overall, m_sizeEdge, topLeft(m_panel), m_panel.max);
        if (m_boards.empty()) {
            return;
        }
        const std::vector<Box> row = rowAt(std::ranges::max(m_boards, {}, [](const Box& box) { return box.max.y; }));
        if (row.front().width() != m_panel.width()) {
            add(Kind::Board, m_sizeEdge, topLeft(row.front()), row.front().max);
        }
        if (row.size() > 1) {
            add(Kind::Gap, m_sizeEdge, row[0].max, topLeft(row[1]));
        }
        if (!m_layout.margins.empty()) {
            const auto leftmost = [](const Box& box) { return std::pair(box.min.x, -box.max.y); };
            add(Kind::Margin, m_sizeEdge, topLeft(m_panel), topLeft(std::ranges::min(m_boards, {}, leftmost)));
            add(Kind::Margin, m_sizeEdge, std::ranges::max(m_boards, {}, &Box::max).max, m_panel.max);
        }
    }

    void addPitch() {
        if (m_boards.empty()) {
            return;
        }
        const std::vector<Box> row = rowAt(std::ranges::min(m_boards, {}, [](const Box& box) { return box.min.y; }));
        if (row.size() > 1) {
            const auto middle = [](const Box& box) { return Point{box.centre().x, box.min.y}; };
            add(Kind::Pitch, m_pitchEdge, middle(row[0]), middle(row[1]));
        }
    }

    void addToolingHoles() {
        std::vector<Point> holes;
        for (const PanelLayout::Landmark& landmark : m_layout.landmarks) {
            if (landmark.role == PanelLayout::Role::ToolingHole) {
                holes.push_back(m_turn.apply(landmark.position));
            }
        }
        if (holes.empty() || !m_layout.hasEdge) {
            return;
        }
        const Point first = std::ranges::min(holes);
        const Point last = std::ranges::max(holes, {}, [](Point hole) { return std::pair(hole.x, -hole.y); });
        add(Kind::Tooling, m_pitchEdge, m_panel.min, first);
        add(Kind::Tooling, m_pitchEdge, first, last);
    }

private:
    using Kind = PanelDimension::Kind;

    static Point topLeft(const Box& box) { return {box.min.x, box.max.y}; }

    // The boards beside this one, from the left.
    [[nodiscard]] std::vector<Box> rowAt(const Box& board) const {
        std::vector<Box> row;
        std::ranges::copy_if(m_boards, std::back_inserter(row), [&board](const Box& other) {
            const Length shared = std::min(other.max.y, board.max.y) - std::max(other.min.y, board.min.y);
            return other == board || shared > std::min(other.height(), board.height()) / 2;
        });
        return row;
    }

    void add(Kind kind, PanelDimension::Edge edge, Point from, Point to) {
        constexpr Length shortest = 0.001_mm;
        if (to.x - from.x >= shortest) {
            m_found.push_back({kind, edge, m_turn.inverse().apply(from), m_turn.inverse().apply(to)});
        }
    }

    Placement m_turn;
    PanelDimension::Edge m_sizeEdge;
    PanelDimension::Edge m_pitchEdge;
    const PanelLayout& m_layout;
    Box m_panel;
    std::vector<Box> m_boards;
    std::vector<PanelDimension>& m_found;
};

} // namespace

std::vector<PanelDimension> dimensionsOf(const Job& job, const PanelLayout& layout) {
    std::vector<PanelDimension> dimensions;
    if (layout.extent.isEmpty()) {
        return dimensions;
    }
    for (const bool alongY : {false, true}) {
        EdgeDimensions edges(job, layout, alongY, dimensions);
        edges.addSizes();
        edges.addPitch();
        edges.addToolingHoles();
    }
    return dimensions;
}

} // namespace coppertrace

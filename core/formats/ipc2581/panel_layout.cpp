#include "core/formats/ipc2581/panel_layout.h"

#include "core/base/tr.h"
#include "core/formats/ipc2581/board_merging.h"

namespace coppertrace::ipc2581 {
namespace {

constexpr std::size_t maxCopiedShapes = 2'000'000;

enum class StepRole : std::uint8_t { Tooling, Board, Panel };

void relabelEdges(Board& board, OutlineKind kind) {
    for (Outline& outline : board.outlines) {
        outline.kind = outline.kind == OutlineKind::BoardEdge ? kind : outline.kind;
    }
}

std::size_t shapeCountOf(const Board& board) {
    std::size_t count =
        board.features.size() + board.points.size() + board.artwork.size() + board.outlines.size() + board.parts.size();
    for (const NegativePlane& plane : board.negativePlanes) {
        count += plane.steps.size();
    }
    return count;
}

class PanelLayout {
public:
    PanelLayout(XmlDocument& document, StepTree tree, RepeatCounts reading, Job& job)
        : m_document(document),
          m_tree(std::move(tree)),
          m_reading(reading),
          m_job(job),
          m_boards(m_tree.steps.size()) {}

    void layOut() {
        for (const Id<Step> step : m_tree.steps.ids()) {
            m_roles.push_back(roleOf(step));
            if (m_roles.back() != StepRole::Board && (m_roles.back() == StepRole::Panel || step != m_tree.root())) {
                relabelEdges(m_tree.steps[step].board, m_roles.back() == StepRole::Panel
                                                           ? OutlineKind::PanelEdge
                                                           : OutlineKind::OtherFabrication);
            }
            absorbTooling(step);
        }
        Step& root = m_tree.steps[m_tree.root()];
        if (m_roles.back() != StepRole::Panel) {
            m_job.images.push_back({1, m_job.boards.add(std::move(root.board))});
            return;
        }
        m_job.images.push_back({0});
        placeChildren(m_tree.root(), {}, root.board);
        if (m_job.images.size() == 1) {
            m_document.refuse(root.node, Tr::tr("With repeat counts read as totals, the panel holds no boards."));
        }
        root.board.hasAllCopper = false;
        m_job.images.front().board = m_job.boards.add(std::move(root.board));
    }

private:
    [[nodiscard]] StepRole roleOf(Id<Step> id) const {
        const auto isMoreThanTooling = [&](const Repeat& repeat) {
            return m_roles[repeat.child.index()] != StepRole::Tooling;
        };
        if (std::ranges::any_of(m_tree.repeats[id.index()], isMoreThanTooling)) {
            return StepRole::Panel;
        }
        const Step& step = m_tree.steps[id];
        return !step.board.nets.empty() || (step.profile && step.hasCopper()) ? StepRole::Board : StepRole::Tooling;
    }

    void copy(Board& into, const Repeat& repeat, const Placement& placement) {
        const Board& from = m_tree.steps[repeat.child].board;
        m_copied += shapeCountOf(from);
        if (m_copied > maxCopiedShapes) {
            m_document.refuse(repeat.node,
                              Tr::tr("Repeated rails and tooling come to more than %L1 shapes.").arg(maxCopiedShapes));
        }
        mergeBoardInto(into, from, placement);
    }

    void absorbTooling(Id<Step> step) {
        for (const Repeat& repeat : m_tree.repeats[step.index()]) {
            if (m_roles[repeat.child.index()] == StepRole::Tooling && repeat.count(m_reading) <= maxPlacedSteps) {
                for (const Placement& placement : repeat.placements(m_reading)) {
                    copy(m_tree.steps[step].board, repeat, placement);
                }
            }
        }
    }

    void placeChildren(Id<Step> panel, const Placement& onPanel, Board& rails) {
        for (const Repeat& repeat : m_tree.repeats[panel.index()]) {
            const StepRole role = m_roles[repeat.child.index()];
            if (role == StepRole::Tooling) {
                continue;
            }
            for (const Placement& own : repeat.placements(m_reading)) {
                const Placement placement = own.then(onPanel);
                if (role == StepRole::Panel) {
                    copy(rails, repeat, placement);
                    placeChildren(repeat.child, placement, rails);
                } else {
                    addImage(repeat.child, placement, rails);
                }
            }
        }
    }

    void addImage(Id<Step> id, const Placement& placement, Board& rails) {
        Step& step = m_tree.steps[id];
        BoardId& board = m_boards[id.index()];
        if (!board) {
            board = m_job.boards.add(std::move(step.board));
        }
        m_job.images.push_back({static_cast<int>(m_job.images.size()), board, placement});
        // The panel's own plane stops where a board's begins.
        for (NegativePlane& plane : rails.negativePlanes) {
            if (step.profile) {
                plane.steps.push_back({Shape{*step.profile}.placed(placement)});
            }
        }
    }

    XmlDocument& m_document;
    StepTree m_tree;
    RepeatCounts m_reading;
    Job& m_job;
    std::vector<StepRole> m_roles;
    std::vector<BoardId> m_boards;
    std::size_t m_copied = 0;
};

} // namespace

void layOutImages(XmlDocument& document, StepTree tree, RepeatCounts reading, Job& job) {
    PanelLayout(document, std::move(tree), reading, job).layOut();
}

} // namespace coppertrace::ipc2581

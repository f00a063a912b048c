#include "core/formats/ipc2581/step_tree.h"

#include "core/base/tr.h"

#include <QStringList>

#include <set>

namespace coppertrace::ipc2581 {
namespace {

std::size_t extraImages(RepeatCounts reading) {
    return reading == RepeatCounts::Extra ? 1 : 0;
}

bool drawsAnything(Node step) {
    return step.child("LayerFeature") || step.child("PadStack") || step.child("Route") || step.child("StepRepeat") ||
           step.child("PhyNetGroup");
}

class TreeReader {
public:
    TreeReader(Design& design, const Progress& progress) : m_design(design), m_progress(progress) {
        for (const Node step : design.document.root().child("Ecad").child("CadData").children("Step")) {
            m_inFileOrder.push_back(step);
            m_byName.emplace(textOf(step, "name"), step);
        }
    }

    StepTree read() {
        if (!m_inFileOrder.empty()) {
            const Node root = chooseRoot();
            add(root);
            reportStepsLeftOut(root);
        }
        return std::move(m_tree);
    }

private:
    // The step that nothing repeats; of several, the first that Content lists.
    [[nodiscard]] Node chooseRoot() const {
        std::set<Name> repeated;
        for (const Node step : m_inFileOrder) {
            for (const Node repeat : step.children("StepRepeat")) {
                repeated.insert(textOf(repeat, "stepRef"));
            }
        }
        std::map<Name, std::size_t> listed;
        for (const Node stepRef : m_design.document.root().child("Content").children("StepRef")) {
            listed.emplace(textOf(stepRef, "name"), listed.size());
        }
        return std::ranges::min(m_inFileOrder, {}, [&](Node step) {
            const auto place = listed.find(textOf(step, "name"));
            const bool isRepeated = repeated.contains(textOf(step, "name"));
            // Where every step is repeated there is a circle, and a step with repeats leads into it.
            return std::tuple(!drawsAnything(step), isRepeated, isRepeated && !step.child("StepRepeat"),
                              place == listed.end() ? listed.size() : place->second);
        });
    }

    Id<Step> add(Node node) {
        if (const auto known = m_read.find(node); known != m_read.end()) {
            return known->second;
        }
        m_open.push_back(node);
        std::vector<std::pair<Node, Id<Step>>> children;
        for (const Node repeat : node.children("StepRepeat")) {
            m_design.attempt([&] { children.emplace_back(repeat, add(repeatedBy(repeat))); });
        }
        m_open.pop_back();

        const auto fraction = [&](std::size_t steps) {
            return static_cast<double>(steps) / static_cast<double>(m_inFileOrder.size());
        };
        const Id<Step> id = m_tree.steps.add(
            readStep(m_design, node, m_progress.part(fraction(m_read.size()), fraction(m_read.size() + 1))));
        std::vector<Repeat>& repeats = m_tree.repeats.emplace_back();
        for (const auto& child : children) {
            m_design.attempt([&] { repeats.push_back(readRepeat(child.first, child.second, m_tree.steps[id].datum)); });
        }
        m_read.emplace(node, id);
        return id;
    }

    [[nodiscard]] Node repeatedBy(Node repeat) const {
        const auto found = m_byName.find(textOf(repeat, "stepRef"));
        if (found == m_byName.end()) {
            throw BadElement(repeat, Tr::tr("StepRepeat refers to the step \"%1\", which is not in the file.")
                                         .arg(toQString(textOf(repeat, "stepRef"))));
        }
        if (auto open = std::ranges::find(m_open, found->second); open != m_open.end()) {
            QStringList circle;
            for (; open != m_open.end(); ++open) {
                circle << toQString(textOf(*open, "name"));
            }
            m_design.document.refuse(repeat, Tr::tr("Steps repeat each other in a circle: %1, and then %2 again.")
                                                 .arg(circle.join(", "), circle.front()));
        }
        if (m_open.size() > deepestNesting) {
            m_design.document.refuse(repeat, Tr::tr("Steps are nested more than %1 deep.").arg(deepestNesting));
        }
        return found->second;
    }

    [[nodiscard]] Repeat readRepeat(Node node, Id<Step> child, Point parentDatum) const {
        const Units units = m_design.units;
        const bool mirrored = flagOf(node, "mirror");
        const Angle angle = Angle::fromDegrees(numberOf(node, "angle", 0));
        const Placement fromDatum{.offset = -m_tree.steps[child].datum};
        constexpr int anyCount = 1'000'000'000;
        return {node,
                child,
                fromDatum.then({mirrored, mirrored ? -angle : angle, parentDatum + units.point(node)}),
                {units.length(node, "dx", 0), units.length(node, "dy", 0)},
                countOf(node, "nx", 0, anyCount),
                countOf(node, "ny", 0, anyCount)};
    }

    void reportStepsLeftOut(Node root) const {
        for (const Node step : m_inFileOrder) {
            if (!m_read.contains(step) && drawsAnything(step)) {
                m_design.document.report(
                    Severity::Warning, step,
                    Tr::tr("The step %1 is no part of %2, and is not shown.")
                        .arg(m_design.shown(textOf(step, "name")), m_design.shown(textOf(root, "name"))),
                    "step left out");
            }
        }
    }

    Design& m_design;
    const Progress& m_progress;
    std::vector<Node> m_inFileOrder;
    std::map<Name, Node> m_byName;
    std::map<Node, Id<Step>> m_read;
    std::vector<Node> m_open;
    StepTree m_tree;
};

} // namespace

std::size_t Repeat::count(RepeatCounts reading) const {
    return (statedAcross + extraImages(reading)) * (statedUp + extraImages(reading));
}

std::vector<Placement> Repeat::placements(RepeatCounts reading) const {
    std::vector<Placement> all;
    const auto across = static_cast<std::int64_t>(statedAcross + extraImages(reading));
    for (std::int64_t at = 0; std::cmp_less(at, count(reading)); ++at) {
        all.push_back(first.then({.offset = {pitch.x * (at % across), pitch.y * (at / across)}}));
    }
    return all;
}

std::size_t StepTree::placedCount(RepeatCounts reading) const {
    constexpr std::size_t tooMany = maxPlacedSteps + 1;
    std::vector<std::size_t> counts;
    for (const std::vector<Repeat>& ofStep : repeats) {
        std::size_t total = 0;
        for (const Repeat& repeat : ofStep) {
            total = std::min(total + std::min(repeat.count(reading), tooMany) * (1 + counts[repeat.child.index()]),
                             tooMany);
        }
        counts.push_back(total);
    }
    return counts.back();
}

StepTree readStepTree(Design& design, const Progress& progress) {
    return TreeReader(design, progress).read();
}

} // namespace coppertrace::ipc2581

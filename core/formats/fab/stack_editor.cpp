#include "core/formats/fab/stack_editor.h"

#include "core/formats/fab/copper_order.h"

namespace coppertrace::fab {

StackEditor::StackEditor(std::vector<Input> files, std::vector<CopperLayer> netlistLayers,
                         std::vector<LayerChoice> choices, std::optional<Stack> asOpened)
    : m_files(std::move(files)),
      m_netlistLayers(std::move(netlistLayers)),
      m_choices(std::move(choices)),
      m_choicesAsOpened(m_choices),
      m_asOpened(std::move(asOpened)) {
    detect();
}

void StackEditor::detect() {
    m_stack = detectStack(m_files, m_netlistLayers, m_choices);
    if (!m_asOpened) {
        return;
    }
    if (m_choices == m_choicesAsOpened) {
        m_stack.doubts = m_asOpened->doubts;
    }
    for (StackFile& now : m_stack.files) {
        const auto before = std::ranges::find(m_asOpened->files, now.name, &StackFile::name);
        if (before == m_asOpened->files.end() || before->role != now.role) {
            continue;
        }
        if (now.polarity != PolaritySource::Chosen && before->polarity != PolaritySource::Chosen) {
            now.negative = before->negative;
            now.reason = before->layer == now.layer ? before->reason : now.reason;
        }
        now.doubtful = m_choices == m_choicesAsOpened ? before->doubtful : now.doubtful;
    }
}

const StackFile& StackEditor::file(const QString& name) const {
    return *std::ranges::find(m_stack.files, name, &StackFile::name);
}

LayerChoice& StackEditor::choiceFor(const QString& name) {
    // A choice from the command line may give only the last part of the name.
    const auto found = std::ranges::find_if(
        m_choices, [&](const LayerChoice& choice) { return choice.file == name || choice.file == baseName(name); });
    return found != m_choices.end() ? *found : m_choices.emplace_back(LayerChoice{.file = name});
}

void StackEditor::renumber(const std::function<int(int)>& newNumber) {
    for (const StackFile& copper : m_stack.files) {
        if (copper.layer) {
            choiceFor(copper.name).layer = {newNumber(copper.layer->value)};
        }
    }
}

bool StackEditor::canMove(const QString& name, int step) const {
    const std::optional<LayerNumber> layer = file(name).layer;
    return layer && layer->value + step >= 1 && layer->value + step <= m_stack.layerCount;
}

void StackEditor::move(const QString& name, int step) {
    if (canMove(name, step)) {
        const int from = file(name).layer->value;
        renumber([&](int layer) { return layer == from ? from + step : layer == from + step ? from : layer; });
        detect();
    }
}

void StackEditor::setRole(const QString& name, Role role, std::optional<Side> side) {
    const std::optional<LayerNumber> before = file(name).layer;
    LayerChoice choice{.file = name, .role = role, .side = side};
    if (role == Role::Copper) {
        int place = 1;
        while (std::ranges::count(m_stack.files, std::optional(LayerNumber{place}), &StackFile::layer) > 0) {
            ++place;
        }
        if (before || place > maxLayers) {
            return;
        }
        const bool isFull = place > m_stack.layerCount;
        choice.layer = {isFull ? m_stack.layerCount : place};
        renumber([&](int layer) { return isFull && layer == m_stack.layerCount ? layer + 1 : layer; });
    } else if (before) {
        renumber(std::identity());
    }
    // A side has one mask and one silkscreen, and a board one outline.
    for (const StackFile& other : m_stack.files) {
        if (other.role == role && other.side == side && (side || role == Role::Outline)) {
            choiceFor(other.name) = {.file = other.name, .role = Role::Unused};
        }
    }
    choiceFor(name) = choice;
    detect();
    // The layers below close up, unless another file has taken the place or the netlist needs that many.
    if (before && std::ranges::count(m_stack.files, before, &StackFile::layer) == 0 &&
        m_stack.layerCount > std::max<int>(std::ssize(m_netlistLayers), 2)) {
        renumber([&](int layer) { return layer > before->value ? layer - 1 : layer; });
        detect();
    }
}

void StackEditor::setNegative(const QString& name, bool negative) {
    choiceFor(name).negative = negative;
    detect();
}

void StackEditor::forgetChoices() {
    m_choices.clear();
    detect();
}

} // namespace coppertrace::fab

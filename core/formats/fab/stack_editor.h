#pragma once

#include "core/formats/fab/stack.h"

#include <functional>

namespace coppertrace::fab {

// Turns a user's edits of a stack into choices, and shows the stack that they give.
class StackEditor {
public:
    // `asOpened` is the stack of the open job, which also has what its fit with the netlist decided.
    StackEditor(std::vector<Input> files, std::vector<CopperLayer> netlistLayers, std::vector<LayerChoice> choices,
                std::optional<Stack> asOpened = {});

    [[nodiscard]] const std::vector<Input>& files() const { return m_files; }
    [[nodiscard]] const std::vector<LayerChoice>& choices() const { return m_choices; }
    [[nodiscard]] const Stack& stack() const { return m_stack; }
    // The name must be in the stack.
    [[nodiscard]] const StackFile& file(const QString& name) const;

    // A step of -1 is towards the top.
    [[nodiscard]] bool canMove(const QString& name, int step) const;
    void move(const QString& name, int step);
    // New copper goes to the first layer that has no file, or else above the bottom.
    void setRole(const QString& name, Role role, std::optional<Side> side = {});
    void setNegative(const QString& name, bool negative);
    void forgetChoices();

private:
    [[nodiscard]] LayerChoice& choiceFor(const QString& name);
    void renumber(const std::function<int(int)>& newNumber);
    void detect();

    std::vector<Input> m_files;
    std::vector<CopperLayer> m_netlistLayers;
    std::vector<LayerChoice> m_choices;
    std::vector<LayerChoice> m_choicesAsOpened;
    std::optional<Stack> m_asOpened;
    Stack m_stack;
};

} // namespace coppertrace::fab

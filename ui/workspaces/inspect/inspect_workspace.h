#pragma once

#include "ui/workbench/workspace.h"

namespace coppertrace {

class InspectWorkspace : public Workspace {
public:
    explicit InspectWorkspace(const Workbench& bench);

    [[nodiscard]] QString id() const override { return QStringLiteral("inspect"); }
    [[nodiscard]] QString title() const override;
    [[nodiscard]] QList<QDockWidget*> docks() const override;
    void arrange(QMainWindow& window) override;

private:
    QDockWidget* m_names;
    QDockWidget* m_layers;
    QDockWidget* m_inspector;
    QDockWidget* m_problems;
};

} // namespace coppertrace

#pragma once

#include "ui/workbench/workspace.h"

class QTabWidget;

namespace coppertrace {

class AdjacencyPane;
class CheckPane;
class ComparePane;
class ReviewPane;

// For QA: adjacency, checks, comparison and conversion, in one dock.
class ReviewWorkspace : public Workspace {
public:
    explicit ReviewWorkspace(const Workbench& bench);

    [[nodiscard]] QString id() const override { return QStringLiteral("review"); }
    [[nodiscard]] QString title() const override;
    [[nodiscard]] QList<QDockWidget*> docks() const override { return {m_dock}; }
    void arrange(QMainWindow& window) override;
    void setActive(bool active) override;
    void presetReport(ReportRequest& request) const override;

private:
    void showPane(ReviewPane* pane);
    [[nodiscard]] ReviewPane& pane(int index) const;

    QTabWidget* m_tabs;
    QDockWidget* m_dock;
    AdjacencyPane* m_adjacency = nullptr;
    CheckPane* m_check = nullptr;
    ComparePane* m_compare = nullptr;
    bool m_active = false;
};

} // namespace coppertrace

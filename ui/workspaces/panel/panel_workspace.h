#pragma once

#include "ui/render/drawing/panel_drawing.h"
#include "ui/workbench/workspace.h"

#include <QIcon>

#include <map>

class QCheckBox;
class QLabel;

namespace coppertrace {

class HoleList;
class RowList;
class SymbolLegend;
class TestList;

// The panel as a whole: its figures, images, holes and special tests, and how the serial at the bench has fared.
class PanelWorkspace : public Workspace {
public:
    explicit PanelWorkspace(const Workbench& bench);

    [[nodiscard]] QString id() const override { return QStringLiteral("panel"); }
    [[nodiscard]] QString title() const override;
    [[nodiscard]] QList<QDockWidget*> docks() const override { return {m_dock}; }
    void arrange(QMainWindow& window) override;
    void setActive(bool active) override;

private:
    struct ImageState {
        QString text;
        QColor colour;
        QIcon icon;
    };

    [[nodiscard]] QWidget* buildPane();
    void refill();
    void showStates();
    void showMarks();
    void showDrawing();
    [[nodiscard]] QVariant imageCell(int row, int column, int role) const;

    Workbench m_bench;
    QLabel* m_figures;
    QLabel* m_serial;
    QCheckBox* m_dimensions;
    QCheckBox* m_landmarks;
    SymbolLegend* m_legend;
    RowList* m_imageList;
    HoleList* m_holes;
    TestList* m_tests;
    QDockWidget* m_dock;

    bool m_active = false;
    std::shared_ptr<const PanelDrawing> m_drawing; // worked out when first shown
    std::vector<const Image*> m_images;
    std::map<int, ImageState> m_states;
};

} // namespace coppertrace

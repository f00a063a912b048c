#include "ui/shell/pane_scaling.h"

#include <QDockWidget>
#include <QLayout>
#include <QMainWindow>
#include <QResizeEvent>

#include <algorithm>
#include <optional>

namespace coppertrace {
namespace {

constexpr int smallScreenWidth = 1366;
constexpr double largestPaneShare = 0.4;

// One of each side. The others there follow it.
QList<QDockWidget*> sidePanesOf(const QMainWindow& window) {
    QList<QDockWidget*> panes;
    for (const Qt::DockWidgetArea area : {Qt::LeftDockWidgetArea, Qt::RightDockWidgetArea}) {
        for (QDockWidget* dock : window.findChildren<QDockWidget*>(Qt::FindDirectChildrenOnly)) {
            // A pane behind another's tab is moved out of the window.
            if (dock->isVisible() && !dock->isFloating() && window.dockWidgetArea(dock) == area && dock->x() >= 0) {
                panes << dock;
                break;
            }
        }
    }
    return panes;
}

void scalePanes(QMainWindow& window, double factor, std::optional<int> largestTotal = {}) {
    window.layout()->activate();
    const QList<QDockWidget*> panes = sidePanesOf(window);
    int total = 0;
    for (const QDockWidget* pane : panes) {
        total += pane->width();
    }
    if (largestTotal && total > 0) {
        factor = std::max(1.0, std::min(factor, static_cast<double>(*largestTotal) / total));
    }
    QList<int> widths;
    for (const QDockWidget* pane : panes) {
        widths << qRound(pane->width() * factor);
    }
    window.resizeDocks(panes, widths, Qt::Horizontal);
}

} // namespace

PaneScaling::PaneScaling(QMainWindow& window) : m_window(window) {
    window.installEventFilter(this);
}

void PaneScaling::scaleFrom(int windowWidth) {
    if (windowWidth > 0 && windowWidth != m_window.width()) {
        scalePanes(m_window, static_cast<double>(m_window.width()) / windowWidth);
    }
}

void PaneScaling::scaleFromSmallScreen() {
    if (m_window.width() > smallScreenWidth) {
        scalePanes(m_window, static_cast<double>(m_window.width()) / smallScreenWidth,
                   qRound(m_window.width() * largestPaneShare));
    }
}

bool PaneScaling::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        scaleFrom(static_cast<QResizeEvent*>(event)->oldSize().width());
    }
    return false;
}

} // namespace coppertrace

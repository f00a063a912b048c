#pragma once

#include <QObject>

class QDockWidget;
class QMainWindow;

namespace coppertrace {

class Banner;
class Canvas;
class CommandTable;
class DisplayOptions;
class Document;
class KeyFilter;
class LogService;
class PanelResults;
class Selection;
struct ReportRequest;

// What all workspaces share. It outlives them.
struct Workbench {
    QMainWindow& window;
    Document& document;
    Selection& selection;
    DisplayOptions& display;
    CommandTable& commands;
    KeyFilter& keys;
    Canvas& canvas;
    Banner& banner;
    LogService& logs;
    PanelResults& panelResults;
};

// A set of docks and commands around the shared canvas and selection. Its constructor adds its commands.
class Workspace : public QObject {
    Q_OBJECT

public:
    // For settings and CommandSpec::workspace; never translated.
    [[nodiscard]] virtual QString id() const = 0;
    [[nodiscard]] virtual QString title() const = 0;
    // The window takes them over.
    [[nodiscard]] virtual QList<QDockWidget*> docks() const = 0;
    // Adds, shows and sizes its docks as they are before the user moves any.
    virtual void arrange(QMainWindow& window) = 0;
    // On leaving, a workspace takes its annotations off the canvas.
    virtual void setActive(bool /*active*/) {}
    // So that a report starts with the distances or dates that the user has been looking at.
    virtual void presetReport(ReportRequest& /*request*/) const {}

signals:
    void wantsToBeShown();
};

} // namespace coppertrace

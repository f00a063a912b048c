#pragma once

#include "ui/workbench/workspace.h"

#include <QMainWindow>

#include <memory>

namespace coppertrace {

// What the program was started with.
struct Launch {
    QStringList files;
    QString net;
    QString faults; // a tester's list, to import once the files are open
    QString store;  // the repair log; empty for the one in the settings
};

// Only assembles the canvas, the workspaces and the commands.
class MainWindow : public QMainWindow {
public:
    explicit MainWindow(const Launch& launch = {});
    ~MainWindow() override;

    [[nodiscard]] const Workbench& bench() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildCentre();
    void addWorkspaces(const Launch& launch);
    void lightNetOnceOpen(const QString& name);

    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace coppertrace

#pragma once

#include "core/formats/format.h"
#include "ui/workbench/workspace.h"

#include <QMainWindow>

#include <memory>
#include <optional>

namespace coppertrace {

// What the program was started with.
struct Launch {
    QStringList files;
    QString net;
    QString faults; // a tester's list, to import once the files are open
    QString store;  // the repair log; empty for the one in the settings
    bool station = false;
    OpenOptions options;
    bool demo = false;
};

// Only assembles the canvas, the workspaces and the commands.
class MainWindow : public QMainWindow {
public:
    explicit MainWindow(const Launch& launch = {});
    ~MainWindow() override;

    [[nodiscard]] const Workbench& bench() const;
    // What to start the next window with, once this one has closed to change its language.
    [[nodiscard]] const std::optional<Launch>& successor() const { return m_successor; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void buildCentre();
    void addWorkspaces(const Launch& launch);
    void closeForSuccessor(const QString& store);
    void lightNetOnceOpen(const QString& name);

    struct Parts;
    std::unique_ptr<Parts> m_parts;
    std::optional<Launch> m_successor;
};

} // namespace coppertrace

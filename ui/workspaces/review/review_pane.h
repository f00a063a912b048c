#pragma once

#include "ui/render/paint/annotation.h"
#include "ui/render/paint/highlight.h"
#include "ui/widgets/row_model.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workspace.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;
class QProgressBar;
class QPushButton;
class QVBoxLayout;

namespace coppertrace {

class RowList;

// One tab of the Review workspace: slow work, a headline that follows it, and a list whose rows lead to the board.
// Only the active pane computes or draws.
class ReviewPane : public QWidget {
public:
    void setActive(bool active);
    // Goes to the next or the previous row.
    void step(int by);

protected:
    ReviewPane(const Workbench& bench, const QString& id);

    // Starts what is not yet computed, and draws what is.
    virtual void resume() = 0;
    // The job is about to change.
    virtual void forget() = 0;
    virtual void showRow(int row) = 0;
    // The user has lit something else, or nothing.
    virtual void followSelection() = 0;
    virtual void onCancelled() {}

    // For the constructor, from the top down. A null widget is a stretch.
    QHBoxLayout* addRow(std::initializer_list<QWidget*> widgets);
    void addHeadline();
    void addList(const QString& accessibleName, const QStringList& headings, const RowModel::Cell& cell);

    [[nodiscard]] const Workbench& bench() const { return m_bench; }
    [[nodiscard]] const JobPtr& job() const { return m_bench.document.job(); }
    [[nodiscard]] bool isActive() const { return m_active; }
    [[nodiscard]] RowList& list() const { return *m_list; }
    // Negative where none is marked.
    [[nodiscard]] int currentRow() const;
    [[nodiscard]] std::vector<int> markedRows() const;
    // The list keeps its place where the current row is still there, or the rows are the same.
    void setRows(std::size_t count, int current, bool sameRows = false);

    // The headline shows its progress, with Cancel.
    [[nodiscard]] BackgroundTask& work(const QString& doing);
    [[nodiscard]] bool isWorking() const { return m_work.isRunning(); }
    // By the user, or by a failure.
    [[nodiscard]] bool wasStopped() const { return m_stopped; }
    void stopWork();
    // Not while work is running, nor after it was stopped.
    void setHeadline(const QIcon& icon, const QString& text);

    void light(std::vector<Highlight> highlights);
    void annotate(std::vector<Annotation> annotations);
    // Zooms there, from the side nearer to the layer.
    void lookAt(const Box& box, Length least, std::optional<LayerNumber> layer);

private:
    void showHeadline(const QIcon& icon, const QString& text, const QString& button);
    void onButton();

    Workbench m_bench;
    QVBoxLayout* m_column;
    QLabel* m_icon;
    QLabel* m_headline;
    QProgressBar* m_progress;
    QPushButton* m_button;
    RowList* m_list = nullptr;
    bool m_active = false;
    bool m_lighting = false;
    bool m_stopped = false;
    BackgroundTask m_work;
};

} // namespace coppertrace

#pragma once

#include "core/analysis/problems.h"
#include "core/base/background_task.h"
#include "ui/workbench/workspace.h"

#include <QSplitter>

class QListWidget;
class QPlainTextEdit;

namespace coppertrace {

// What is wrong with the open files. A row shows its record, and the spot on the board where it has one.
class ProblemList : public QSplitter {
public:
    explicit ProblemList(const Workbench& bench);

private:
    void refill();
    void showProblem(int row);

    Workbench m_bench;
    QListWidget* m_list;
    QPlainTextEdit* m_record;
    std::vector<Problem> m_problems;
    BackgroundTask m_reading;
};

} // namespace coppertrace

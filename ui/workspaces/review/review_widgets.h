#pragma once

#include "core/model/diagnostic.h"

#include <QWidget>

#include <functional>

class QLabel;

namespace coppertrace {

struct Job;

// Sentences beside an icon. It takes no room while there are none.
class Notice : public QWidget {
public:
    explicit Notice(const QString& objectName);

    void showMessage(Severity severity, const QStringList& sentences);

private:
    QLabel* m_icon;
    QLabel* m_text;
};

// Markup for one entry of a legend.
[[nodiscard]] QString legendEntry(const QColor& colour, const QString& text);
[[nodiscard]] QIcon soundIcon();

// These show a dialog that starts in the job's folder, and return at once.
void askForNetlist(QWidget& parent, const Job& job, const QString& title,
                   const std::function<void(const QStringList&)>& then);
// The name offered is the job's with the ending, such as "-adjacency.csv".
void askWhereToSave(QWidget& parent, const Job& job, const QString& title, const QString& filter, const QString& ending,
                    const std::function<void(const QString&)>& then);

} // namespace coppertrace

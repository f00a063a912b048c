#pragma once

#include "core/geometry/units.h"
#include "core/model/diagnostic.h"

#include <QDoubleSpinBox>

#include <functional>

class QLabel;

namespace coppertrace {

class DisplayOptions;
struct Job;

// A length in the user's unit. It stays exact when the unit changes.
class LengthField : public QDoubleSpinBox {
public:
    LengthField(const DisplayOptions& display, const QString& accessibleName, Length length);

    [[nodiscard]] Length length() const { return m_length; }
    // Without calling onEdited.
    void setLength(Length length);

    std::function<void()> onEdited;

protected:
    bool event(QEvent* event) override;

private:
    void showUnit();

    const DisplayOptions& m_display;
    Length m_length;
};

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

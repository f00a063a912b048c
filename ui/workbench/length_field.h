#pragma once

#include "core/geometry/units.h"

#include <QDoubleSpinBox>

namespace coppertrace {

class DisplayOptions;

// A length in the user's unit. It stays exact when the unit changes.
class LengthField : public QDoubleSpinBox {
    Q_OBJECT

public:
    LengthField(const DisplayOptions& display, const QString& accessibleName, Length length);

    [[nodiscard]] Length length() const { return m_length; }
    // Without emitting edited().
    void setLength(Length length);

signals:
    void edited();

protected:
    bool event(QEvent* event) override;

private:
    void showUnit();

    const DisplayOptions& m_display;
    Length m_length;
};

} // namespace coppertrace

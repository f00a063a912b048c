#include "ui/workbench/length_field.h"

#include "ui/workbench/display_options.h"

#include <QKeyEvent>

namespace coppertrace {

LengthField::LengthField(const DisplayOptions& display, const QString& accessibleName, Length length)
    : m_display(display), m_length(length) {
    setAccessibleName(accessibleName);
    setKeyboardTracking(false);
    setLocale(QLocale::c()); // as every other length in the window
    setAlignment(Qt::AlignRight);
    showUnit();
    connect(&display, &DisplayOptions::unitChanged, this, &LengthField::showUnit);
    connect(this, &QDoubleSpinBox::valueChanged, this, [this](double units) {
        m_length = sizeOf(m_display.unit()).scaled(units);
        emit edited();
    });
}

void LengthField::setLength(Length length) {
    m_length = length;
    const QSignalBlocker quiet(this);
    setValue(length.real() / sizeOf(m_display.unit()).real());
}

// Down and Up step the value here, and the list everywhere else.
bool LengthField::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        if (const int key = static_cast<QKeyEvent*>(event)->key(); key == Qt::Key_Down || key == Qt::Key_Up) {
            event->accept();
            return true;
        }
    }
    return QDoubleSpinBox::event(event);
}

void LengthField::showUnit() {
    const DisplayUnit unit = m_display.unit();
    const double size = sizeOf(unit).real();
    const QSignalBlocker quiet(this);
    setDecimals(static_cast<int>(formatNumber({}, unit).section(u'.', 1).size()));
    setRange((0.01_mm).real() / size, (10_mm).real() / size);
    setSingleStep((unit == DisplayUnit::Millimetre ? 0.05_mm : 0.0254_mm).real() / size);
    setSuffix(u' ' + symbolOf(unit));
    setLength(m_length);
}

} // namespace coppertrace

#pragma once

#include "core/geometry/units.h"
#include "ui/render/paint/appearance.h"

#include <QObject>

namespace coppertrace {

class Document;

// How the user wants to see things. Units, colours and overlays are remembered; hidden layers are not, so that a
// board never opens with copper missing.
class DisplayOptions : public QObject {
    Q_OBJECT

public:
    explicit DisplayOptions(const Document& document);

    [[nodiscard]] DisplayUnit unit() const { return m_unit; }
    void setUnit(DisplayUnit unit);

    [[nodiscard]] const Appearance& appearance() const { return m_appearance; }
    void setAppearance(const Appearance& appearance);

    // They hold for later jobs too.
    void setInks(const Inks& inks);

    [[nodiscard]] std::optional<LayerNumber> solo() const;
    // Shows this layer alone or, where it is already alone, what was shown before.
    void toggleSolo(LayerNumber layer);

signals:
    void unitChanged();
    void appearanceChanged();

private:
    void resetAppearance(const Job& job);

    DisplayUnit m_unit = DisplayUnit::Millimetre;
    Appearance m_appearance;
    std::vector<bool> m_visibleBeforeSolo;
};

} // namespace coppertrace

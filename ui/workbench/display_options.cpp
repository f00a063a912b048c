#include "ui/workbench/display_options.h"

#include "ui/widgets/settings.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/document.h"

#include <algorithm>

namespace coppertrace {
namespace {

const QStringList unitKeys{"mm", "inch", "mil"};

constexpr std::array<std::pair<const char*, bool Appearance::*>, 6> overlayKeys{{
    {"show/parts", &Appearance::parts},
    {"show/labels", &Appearance::labels},
    {"show/markings", &Appearance::markings},
    {"show/maskOpenings", &Appearance::maskOpenings},
    {"show/silkscreen", &Appearance::silkscreen},
    {"show/assembly", &Appearance::assembly},
}};

// The bottom keeps its colour whatever its number.
QString colourKey(std::size_t index, std::size_t count) {
    return index + 1 == count ? QStringLiteral("colours/bottom") : QStringLiteral("colours/%1").arg(index + 1);
}

} // namespace

DisplayOptions::DisplayOptions(const Document& document) {
    m_unit = static_cast<DisplayUnit>(std::max<qsizetype>(unitKeys.indexOf(settings::value("unit").toString()), 0));
    m_appearance.inks = savedTheme() == Theme::Light ? Inks::light() : Inks();
    connect(&document, &Document::changed, this, [this, &document] { resetAppearance(*document.job()); });
}

void DisplayOptions::setUnit(DisplayUnit unit) {
    if (std::exchange(m_unit, unit) != unit) {
        settings::setValue("unit", unitKeys.at(static_cast<qsizetype>(unit)));
        emit unitChanged();
    }
}

void DisplayOptions::setAppearance(const Appearance& appearance) {
    if (appearance == m_appearance) {
        return;
    }
    for (const auto& [key, shown] : overlayKeys) {
        if (appearance.*shown != m_appearance.*shown) {
            settings::setValue(key, appearance.*shown);
        }
    }
    for (std::size_t index = 0; index < appearance.layers.size(); ++index) {
        if (appearance.layers[index].colour != m_appearance.layers.at(index).colour) {
            settings::setValue(colourKey(index, appearance.layers.size()), appearance.layers[index].colour.name());
        }
    }
    m_appearance = appearance;
    emit appearanceChanged();
}

void DisplayOptions::setInks(const Inks& inks) {
    // With no job open there are no layers, and nothing to paint again.
    if (std::exchange(m_appearance.inks, inks) != inks && !m_appearance.layers.empty()) {
        emit appearanceChanged();
    }
}

std::optional<LayerNumber> DisplayOptions::solo() const {
    const std::vector<Appearance::Layer>& layers = m_appearance.layers;
    if (std::ranges::count(layers, true, &Appearance::Layer::visible) != 1) {
        return std::nullopt;
    }
    return LayerNumber{static_cast<int>(std::ranges::find(layers, true, &Appearance::Layer::visible) - layers.begin()) +
                       1};
}

void DisplayOptions::toggleSolo(LayerNumber layer) {
    const bool leaving = solo() == layer;
    if (!solo()) {
        m_visibleBeforeSolo = m_appearance.visibleLayers();
    }
    Appearance next = m_appearance;
    for (std::size_t index = 0; index < next.layers.size(); ++index) {
        next.layers[index].visible = leaving ? m_visibleBeforeSolo.at(index) : index == layer.index();
    }
    setAppearance(next);
}

void DisplayOptions::resetAppearance(const Job& job) {
    const Inks inks = m_appearance.inks;
    m_appearance = Appearance::of(job);
    m_appearance.inks = inks;
    for (const auto& [key, shown] : overlayKeys) {
        m_appearance.*shown = settings::value(key, m_appearance.*shown).toBool();
    }
    for (std::size_t index = 0; index < job.layers.size(); ++index) {
        if (const QColor colour(settings::value(colourKey(index, job.layers.size())).toString()); colour.isValid()) {
            m_appearance.layers[index].colour = colour;
        }
    }
    m_visibleBeforeSolo = m_appearance.visibleLayers();
    emit appearanceChanged();
}

} // namespace coppertrace

#pragma once

#include "core/analysis/adjacency/adjacency.h"

#include <QWidget>

class QCheckBox;
class QSlider;

namespace coppertrace {

class DisplayOptions;
class LengthField;

// The distance, as a slider and a figure, and what counts as near.
class AdjacencyControls : public QWidget {
    Q_OBJECT

public:
    explicit AdjacencyControls(const DisplayOptions& display);

    [[nodiscard]] Length distance() const;
    // Emits distanceChanged(), as a change by the user does.
    void setDistance(Length distance);
    // What to measure. The distance reaches beyond the slider's, so that most moves need no new measurement, and
    // covers the required distance.
    [[nodiscard]] AdjacencyOptions options() const;
    // That option is offered only for a file with such pads.
    void offerGuessedPads(bool offered);

    // Shows what the log holds, without a signal.
    void showRequiredDistance(std::optional<Length> required);

signals:
    void distanceChanged();
    void optionsChanged();
    void requiredDistanceChosen(std::optional<coppertrace::Length> required);

private:
    QCheckBox* addOption(const char* id, const QString& text, const QString& explanation) const;
    void placeSlider();

    QSlider* m_slider;
    LengthField* m_distance;
    QCheckBox* m_isRequired;
    LengthField* m_required;
    QCheckBox* m_acrossLayers;
    QCheckBox* m_isolatedPads;
    QCheckBox* m_guessedPads;
};

} // namespace coppertrace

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
public:
    explicit AdjacencyControls(const DisplayOptions& display);

    [[nodiscard]] Length distance() const;
    // As the user would.
    void setDistance(Length distance);
    // Their distance reaches beyond the slider's, so that most moves need no new measurement.
    [[nodiscard]] AdjacencyOptions options() const;
    // That option is offered only for a file with such pads.
    void offerGuessedPads(bool offered);

    std::function<void()> onDistanceChanged;
    std::function<void()> onOptionsChanged;

private:
    QCheckBox* addOption(const char* id, const QString& text, const QString& explanation);
    void placeSlider();

    QSlider* m_slider;
    LengthField* m_distance;
    QCheckBox* m_acrossLayers;
    QCheckBox* m_isolatedPads;
    QCheckBox* m_guessedPads;
};

} // namespace coppertrace

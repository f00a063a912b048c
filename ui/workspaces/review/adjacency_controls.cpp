#include "ui/workspaces/review/adjacency_controls.h"

#include "core/base/tr.h"
#include "ui/workbench/length_field.h"
#include "ui/workspaces/review/review_widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QSlider>

namespace coppertrace {
namespace {

constexpr Length sliderStep = 0.005_mm;
constexpr Length sliderReach = defaultAdjacencyDistance * 2;

int sliderStepsIn(Length length) {
    return qRound(length.real() / sliderStep.real());
}

} // namespace

AdjacencyControls::AdjacencyControls(const DisplayOptions& display)
    : m_slider(new QSlider(Qt::Horizontal)),
      m_distance(new LengthField(display, Tr::tr("Distance"), defaultAdjacencyDistance)),
      m_isRequired(new QCheckBox(Tr::tr("This job requires a complete list up to"))),
      m_required(new LengthField(display, Tr::tr("Required distance"), 0.5_mm)),
      m_acrossLayers(addOption("acrossLayers", Tr::tr("Across layers"),
                               Tr::tr("Also list nets that overlap on neighbouring layers."))),
      m_isolatedPads(addOption("isolatedPads", Tr::tr("Isolated N/C pads"),
                               Tr::tr("Treat each pad with no net as a net of its own."))),
      m_guessedPads(addOption("guessedPads", Tr::tr("Pads with no size"),
                              Tr::tr("Count a pad with no stated size as it is drawn, not by its hole alone."))) {
    m_distance->setObjectName("adjacencyDistance");
    m_slider->setObjectName("adjacencySlider");
    m_slider->setAccessibleName(Tr::tr("Distance"));
    m_slider->setSingleStep(sliderStepsIn(0.01_mm));
    m_slider->setPageStep(sliderStepsIn(0.1_mm));
    placeSlider();

    auto* first = new QHBoxLayout;
    first->addWidget(new QLabel(Tr::tr("Nets within")));
    first->addWidget(m_slider, 1);
    first->addWidget(m_distance);
    auto* second = new QHBoxLayout;
    second->setSpacing(14);
    for (QCheckBox* option : {m_acrossLayers, m_isolatedPads, m_guessedPads}) {
        second->addWidget(option);
    }
    second->addStretch();
    m_isRequired->setObjectName("isRequired");
    m_required->setObjectName("requiredDistance");
    m_required->setEnabled(false);
    auto* third = new QHBoxLayout;
    third->addWidget(m_isRequired, 1);
    third->addWidget(m_required);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(first);
    column->addLayout(third);
    column->addLayout(second);
    m_guessedPads->hide();

    const auto chooseRequired = [this] {
        m_required->setEnabled(m_isRequired->isChecked());
        emit requiredDistanceChosen(m_isRequired->isChecked() ? std::optional(m_required->length()) : std::nullopt);
    };
    connect(m_isRequired, &QCheckBox::clicked, this, chooseRequired);
    connect(m_required, &LengthField::edited, this, chooseRequired);
    connect(m_distance, &LengthField::edited, this, [this] { setDistance(distance()); });
    connect(m_slider, &QSlider::valueChanged, this, [this](int steps) {
        m_distance->setLength(sliderStep * steps);
        emit distanceChanged();
    });
}

QCheckBox* AdjacencyControls::addOption(const char* id, const QString& text, const QString& explanation) const {
    auto* option = new QCheckBox(text);
    option->setObjectName(id);
    option->setToolTip(explanation);
    connect(option, &QCheckBox::toggled, this, &AdjacencyControls::optionsChanged);
    return option;
}

Length AdjacencyControls::distance() const {
    return m_distance->length();
}

void AdjacencyControls::setDistance(Length distance) {
    m_distance->setLength(distance);
    placeSlider();
    emit distanceChanged();
}

AdjacencyOptions AdjacencyControls::options() const {
    const bool usual = distance() <= defaultAdjacencyDistance;
    const Length reach = usual ? defaultAdjacencyDistance : std::max(distance(), sliderStep * m_slider->maximum());
    return {.distance = m_isRequired->isChecked() ? std::max(reach, m_required->length()) : reach,
            .acrossLayers = m_acrossLayers->isChecked(),
            .isolatedPads = m_isolatedPads->isChecked(),
            .guessedPads = m_guessedPads->isChecked()};
}

void AdjacencyControls::offerGuessedPads(bool offered) {
    m_guessedPads->setVisible(offered);
}

void AdjacencyControls::showRequiredDistance(std::optional<Length> required) {
    m_isRequired->setChecked(required.has_value());
    m_required->setEnabled(required.has_value());
    m_required->setLength(required.value_or(m_required->length()));
}

void AdjacencyControls::placeSlider() {
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(sliderStepsIn(0.01_mm), sliderStepsIn(std::max(sliderReach, distance())));
    m_slider->setValue(sliderStepsIn(distance()));
}

} // namespace coppertrace

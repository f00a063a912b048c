#include "ui/workspaces/repair/meter_settings.h"

#include "core/analysis/meter/reading_text.h"
#include "core/base/tr.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/widgets.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>

#include <algorithm>

namespace coppertrace {
namespace {

constexpr const char* meterInUseSetting = "meter/inUse";
constexpr const char* meterModeSetting = "meter/mode";

QString resolutionSetting(MeterMode mode) {
    return "meter/resolution-" + keyOf(mode);
}

double savedResolution(MeterMode mode) {
    const double saved = settings::value(resolutionSetting(mode)).toDouble();
    return saved > 0 && saved < 1e3 ? saved : defaultResolution(mode);
}

QComboBox* resolutionBox(MeterMode mode) {
    std::vector<double> steps = mode == MeterMode::Ohms ? std::vector{1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1}
                                                        : std::vector{1e-7, 1e-6, 1e-5, 1e-4, 1e-3};
    const double saved = savedResolution(mode);
    if (std::ranges::count(steps, saved) == 0) {
        steps.push_back(saved);
    }
    auto* box = new QComboBox;
    box->setObjectName(keyOf(mode) + "Resolution");
    for (const double step : steps) {
        box->addItem(readingText(step, mode == MeterMode::Ohms ? ReadingKind::Resistance : ReadingKind::Voltage), step);
    }
    box->setCurrentIndex(static_cast<int>(std::ranges::find(steps, saved) - steps.begin()));
    return box;
}

void addSection(QFormLayout& form, const QString& title, const QString& explanation) {
    QLabel* heading = strongLabel();
    heading->setText(title);
    heading->setContentsMargins(0, form.rowCount() > 0 ? 10 : 0, 0, 0);
    form.addRow(heading);
    form.addRow(hintLabel(explanation));
}

} // namespace

MeterChoice savedMeterChoice() {
    const MeterMode mode =
        settings::value(meterModeSetting).toString() == keyOf(MeterMode::Volts) ? MeterMode::Volts : MeterMode::Ohms;
    return {settings::value(meterInUseSetting).toBool(), mode, savedResolution(mode)};
}

void setMeterInUse(RepairSession& session, bool inUse) {
    settings::setValue(meterInUseSetting, inUse);
    session.setMeterChoice(savedMeterChoice());
    session.run();
}

void setMeterMode(RepairSession& session, MeterMode mode) {
    settings::setValue(meterModeSetting, keyOf(mode));
    session.setMeterChoice(savedMeterChoice());
    session.run();
}

void askForMeterSettings(RepairSession& session) {
    auto* dialog = new QDialog;
    dialog->setObjectName("meterSettingsDialog");
    dialog->setWindowTitle(Tr::tr("Meter Settings"));
    QComboBox* ohms = resolutionBox(MeterMode::Ohms);
    QComboBox* volts = resolutionBox(MeterMode::Volts);
    auto* thickness = new QDoubleSpinBox;
    thickness->setObjectName("copperThickness");
    thickness->setRange(5, 500);
    thickness->setDecimals(1);
    thickness->setSuffix(QStringLiteral(" µm"));
    thickness->setValue(session.station()->settings().copperThickness.millimetres() * 1000);

    auto* form = new QFormLayout(dialog);
    addSection(*form, Tr::tr("This station"), Tr::tr("The resolution is the smallest step that the meter shows."));
    form->addRow(Tr::tr("Resolution in &ohms"), ohms);
    form->addRow(Tr::tr("Resolution in &volts"), volts);
    addSection(*form, Tr::tr("This job"),
               Tr::tr("For layers whose thickness is not in the file. One ounce of copper is 35 µm."));
    form->addRow(Tr::tr("&Copper thickness"), thickness);
    form->addRow(dialogButtons(*dialog, Tr::tr("Save")));
    dialog->setMinimumWidth(dialog->fontMetrics().height() * 26);

    QObject::connect(dialog, &QDialog::accepted, &session, [&session, ohms, volts, thickness] {
        settings::setValue(resolutionSetting(MeterMode::Ohms), ohms->currentData());
        settings::setValue(resolutionSetting(MeterMode::Volts), volts->currentData());
        session.setMeterChoice(savedMeterChoice());
        session.record([wanted = Length::fromMillimetres(thickness->value() / 1000)](Station& station) {
            if (wanted != station.settings().copperThickness) {
                setCopperThickness(station.log(), station.job(), wanted);
            }
        });
    });
    session.present(dialog);
}

} // namespace coppertrace

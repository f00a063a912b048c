#pragma once

#include "core/base/background_task.h"
#include "core/repair/station/diagnosis.h"
#include "ui/workspaces/repair/fault_cards.h"

class QLineEdit;

namespace coppertrace {

class SegmentedSwitch;

// Narrows a short with a meter: shows the next two points, takes the reading, and lists those taken.
class MeterCard : public Card {
public:
    explicit MeterCard(RepairSession& session);

    void showFault(const FaultPresenter& presenter);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    // What the field is asking for. The value is not yet known.
    struct Request {
        FaultKey fault;
        MeterReading reading;

        bool operator==(const Request&) const = default;
    };

    [[nodiscard]] QLayout* buildHeading();
    [[nodiscard]] QWidget* buildEntry();
    void showRequest(const FaultPresenter& presenter, const MeterAdvice& advice);
    void showReadings(const FaultPresenter& presenter, const MeterAdvice& advice);
    void showTypedValue();
    void offerDemoReading(const FaultPresenter& presenter);
    void enter();

    RepairSession& m_session;
    SegmentedSwitch* m_mode;
    QLabel* m_instruction;
    ProbeRows* m_probes;
    QLabel* m_warnings;
    QWidget* m_entry = nullptr;
    QLineEdit* m_field;
    QLabel* m_typedValue;
    QPushButton* m_demoReading;
    QLabel* m_status;
    QPushButton* m_changeCurrent;
    QLabel* m_readings;
    QPushButton* m_undo;
    std::optional<Request> m_request;
    bool m_changingCurrent = false;
    BackgroundTask m_demoTask;
};

} // namespace coppertrace

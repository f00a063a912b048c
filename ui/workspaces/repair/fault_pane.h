#pragma once

#include <QWidget>

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace coppertrace {

class ContinuityCard;
class FaultPresenter;
class LookCard;
class MeterCard;
class PartCard;
class RepairSession;
class SegmentedSwitch;
class SuspectLists;

// The current fault: what it is, the one thing to do next, and the verdict. It adds the commands of the meter and of
// the list of suspects.
class FaultPane : public QWidget {
public:
    FaultPane(RepairSession& session, QWidget* verdictBox);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void addCommands();
    [[nodiscard]] QWidget* buildFindings();
    [[nodiscard]] QWidget* buildAssembledOffer();
    void chooseState(int index);
    void showSession();
    void showNoFault();
    void showHeading(const FaultPresenter& presenter);
    void showNotes(const FaultPresenter& presenter);
    void showNearMatches();

    RepairSession& m_session;
    QLabel* m_hint;
    QWidget* m_work;
    QLabel* m_kind;
    SegmentedSwitch* m_state;
    QLabel* m_subject;
    QWidget* m_offer = nullptr;
    QLabel* m_offerText;
    QLabel* m_verdict;
    PartCard* m_part = nullptr;
    ContinuityCard* m_continuity = nullptr;
    LookCard* m_look = nullptr;
    QLabel* m_meterHint;
    QPushButton* m_useMeter = nullptr;
    MeterCard* m_meter = nullptr;
    QLabel* m_notes;
    QLabel* m_checkPoints;
    QWidget* m_names;
    QVBoxLayout* m_nearMatches = nullptr;
    SuspectLists* m_lists = nullptr;
};

} // namespace coppertrace

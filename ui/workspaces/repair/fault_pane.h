#pragma once

#include <QWidget>

class QLabel;
class QVBoxLayout;

namespace coppertrace {

class FaultPresenter;
class RepairSession;
class TextList;

// The fault in hand: what it is, what to measure, where to look, and the verdict.
class FaultPane : public QWidget {
public:
    FaultPane(RepairSession& session, QWidget* verdictBox);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QWidget* buildFindings();
    [[nodiscard]] QWidget* buildMeterCard();
    void showSession();
    void showNoFault();
    void showMeter(const FaultPresenter& presenter);
    void showSuspects(const FaultPresenter& presenter);
    void showNearMatches();

    RepairSession& m_session;
    QLabel* m_hint;
    QWidget* m_work;
    QLabel* m_finished;
    QLabel* m_kind;
    QLabel* m_subject;
    QLabel* m_verdict;
    QLabel* m_notes;
    QWidget* m_meter = nullptr;
    QLabel* m_meterTitle;
    QLabel* m_probes;
    QWidget* m_answers;
    QWidget* m_names;
    QVBoxLayout* m_nearMatches = nullptr;
    QLabel* m_suspectsTitle;
    TextList* m_suspects;
    QLabel* m_history;
    QLabel* m_detail;
};

} // namespace coppertrace

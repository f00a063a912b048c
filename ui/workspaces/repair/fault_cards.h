#pragma once

#include <QFrame>

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace coppertrace {

class FaultPresenter;
class RepairSession;
struct ConfirmedPlace;
struct ShownProbe;

// A framed block of the Fault pane. The one that holds the current instruction has a coloured bar.
class Card : public QFrame {
public:
    explicit Card(const char* name);

protected:
    // An invalid colour takes the bar away.
    void setBar(const QColor& colour);
    [[nodiscard]] QVBoxLayout& column() const { return *m_column; }

private:
    QVBoxLayout* m_column;
};

// Two probes, each with the sign that it has on the board, its name in large type, and how to reach it.
class ProbeRows : public QWidget {
public:
    explicit ProbeRows(const QString& name);

    void showProbes(const FaultPresenter& presenter, const std::vector<ShownProbe>& probes);

private:
    struct Row {
        QLabel* sign;
        QLabel* name;
        QLabel* detail;
    };

    std::vector<Row> m_rows;
};

// Where to look now, with "found here" and "not here".
class LookCard : public Card {
public:
    explicit LookCard(RepairSession& session);

    void showFault(const FaultPresenter& presenter);

private:
    void showFoundPlace(const FaultPresenter& presenter, const ConfirmedPlace& place);

    RepairSession& m_session;
    QLabel* m_title;
    QLabel* m_where;
    QLabel* m_detail;
    QLabel* m_history;
    QLabel* m_caution;
    QWidget* m_answers;
    QPushButton* m_found;
    QPushButton* m_notHere;
};

// The next continuity check of an open.
class ContinuityCard : public Card {
public:
    explicit ContinuityCard(RepairSession& session);

    void showFault(const FaultPresenter& presenter);

private:
    RepairSession& m_session;
    QLabel* m_question;
    ProbeRows* m_probes;
};

// A part's reading against its limits, and what to check.
class PartCard : public Card {
public:
    PartCard();

    void showFault(const FaultPresenter& presenter);

private:
    QLabel* m_value;
    QLabel* m_deviation;
    QLabel* m_limits;
    QLabel* m_advice;
};

// Small and flat, for what is not the main instruction. A click does not give it the focus.
[[nodiscard]] QPushButton* quietButton(const char* name, const QString& text = {});

} // namespace coppertrace

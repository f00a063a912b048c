#pragma once

#include <QWidget>

class QPushButton;
class QTreeWidget;

namespace coppertrace {

class FaultPresenter;
class RepairSession;
class RowList;

// The detail behind the looks: the parts on both nets of a short, with ticks, or else every suspect.
class SuspectLists : public QWidget {
public:
    explicit SuspectLists(RepairSession& session);

    void showFault(const FaultPresenter& presenter);
    void toggleSuspects();

private:
    [[nodiscard]] QVariant suspectCell(int row, int column, int role) const;
    void showParts(const FaultPresenter& presenter);

    RepairSession& m_session;
    QPushButton* m_partsToggle;
    QTreeWidget* m_parts;
    QPushButton* m_suspectsToggle;
    RowList* m_suspects;
    bool m_wantsParts = true;
    bool m_wantsSuspects = false;
};

} // namespace coppertrace

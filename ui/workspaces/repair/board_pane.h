#pragma once

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;

namespace coppertrace {

class PanelMap;
class RepairSession;
class TextList;

// Which board is on the bench: its serial, its faults and its place on the panel, and the boards that wait.
class BoardPane : public QWidget {
public:
    BoardPane(RepairSession& session, const std::function<void(const QString& serial)>& onSerial);

    void askForSerial();
    // What has been typed into the serial field, which is then cleared.
    [[nodiscard]] QString takeTypedSerial();
    // Empty where none is watched.
    void showWatchedFolder(const QString& folder);

private:
    void layOut();
    void showBoard();
    void showFloor();
    void showFaults();
    void showPanel();
    void showWaiting();
    void listRetests(const std::function<void(const QString&)>& onSerial);
    void goToImage(int image);

    RepairSession& m_session;
    QLineEdit* m_entry;
    QLabel* m_serial;
    QLabel* m_status;
    QLabel* m_facts;
    QLabel* m_others;
    TextList* m_faults;
    PanelMap* m_map;
    QLabel* m_mapCaption;
    QLabel* m_waitingTitle;
    TextList* m_waiting;
    QPushButton* m_retests;
    QPushButton* m_held;
    QLabel* m_watching;
    QLabel* m_connection;
    QPushButton* m_operator;
};

} // namespace coppertrace

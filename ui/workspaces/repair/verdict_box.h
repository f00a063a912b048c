#pragma once

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace coppertrace {

class RepairSession;

// What a verdict records besides its outcome, and the four buttons that give one.
class VerdictBox : public QWidget {
public:
    explicit VerdictBox(RepairSession& session);

    void nextCause();
    void editNote();
    // Or removes the one that is attached.
    void attachPhoto();
    // The next click on the board is where the defect was.
    void markPlace();
    void stopMarking();

private:
    void layOut();
    void showDraft();
    void showPlace();
    void confirmSuspect();
    void takePhoto(const QString& path);

    RepairSession& m_session;
    QComboBox* m_cause;
    QComboBox* m_place;
    QLineEdit* m_note;
    QPushButton* m_photo;
    QPushButton* m_withdraw;
    QLabel* m_lastSaved;
    bool m_marking = false;
};

} // namespace coppertrace

#pragma once

#include "core/repair/station/hand_entry.h"

namespace coppertrace {

// One bench working on one job: the open serial, its faults, and the one in hand. Whatever changes something is
// on disk before it returns. Where it throws, the station shows what the log holds. For the log's thread only.
class Station {
public:
    // The log and the Job must outlive it. Takes in the tests that were held aside for this job.
    Station(RepairLog& log, LoggedJob job);

    [[nodiscard]] RepairLog& log() const { return m_log; }
    [[nodiscard]] const LoggedJob& job() const { return m_job; }
    [[nodiscard]] const JobSettings& settings() const { return m_settings; }

    // Goes to its first open fault. False, with nothing changed, where this job has no such serial: ask scanSerial.
    bool openSerial(const QString& serial);
    void closeSerial();
    // Back to the serial and fault where this station last was, if that was in this job.
    bool resume();
    // Reads the log again if anything has changed it: a setting, an import, another station. Returns whether so.
    bool refresh();

    [[nodiscard]] const QString& serial() const { return m_serial; }
    // Those that go by the serial: several, where it is a panel's.
    [[nodiscard]] const std::vector<BoardRecord>& boards() const { return m_boards; }
    // For the panel map: those, and the others that the tester had on the same panel.
    [[nodiscard]] std::vector<BoardRecord> panelBoards() const;
    // Each board's work list. workedFaults() gives all faults of any test.
    [[nodiscard]] const std::vector<WorkedFault>& faults() const { return m_faults; }
    // No open fault is left on a board that is not scrap.
    [[nodiscard]] bool isFinished() const;
    // The other stations that have this serial open.
    [[nodiscard]] std::vector<Author> othersHere() const;

    // Null where there are no faults. The functions below it do nothing then.
    [[nodiscard]] const WorkedFault* current() const;
    [[nodiscard]] std::size_t currentIndex() const { return m_current; }
    void select(std::size_t index);
    // These two wrap from the last fault to the first, and back.
    void selectNext();
    void selectPrevious();

    // Bare or assembled, and the places where the current fault was found on other boards.
    [[nodiscard]] SearchOptions searchOptions() const;
    void answer(PointId point, bool reaches);
    // A meter reading, or a look or part that is ruled out. undo() takes back the latest, and removeStep() any one.
    void addStep(const SearchStep& step);
    void removeStep(StepKey step);
    // Show these first; decide() does not ask.
    [[nodiscard]] QStringList warningsFor(const Decision& decision) const;
    // Records it, with the time since the fault was selected, and goes on to the next fault that has no verdict.
    void decide(Decision decision);
    // Takes one of the near matches for one of the current fault's `placed.names`.
    void correctName(std::size_t name, const QString& replacement);

    // Takes back this station's latest answer, step or verdict on the serial, and goes to its fault.
    [[nodiscard]] bool canUndo() const;
    void undo();
    // Takes back the current fault's verdict, whoever gave it.
    void undoVerdict();

    // A fault found by hand. Opens its serial, or one made of the time where that is empty, and selects it. Nothing
    // is written until it has a verdict, and it is forgotten when its serial is closed before that.
    void addFault(const QString& serial, const Image& image, FaultKind kind, const std::vector<PickedEnd>& ends);
    // Whether the current fault was entered by hand, saved or not.
    [[nodiscard]] bool canWithdraw() const;
    // Takes that fault back. A serial that has no other test is closed.
    void withdraw();

private:
    struct Action;

    void load(const QString& serial);
    void reload();
    void showUnsaved(const QString& serial);
    [[nodiscard]] WorkedFault* currentUnsaved();
    [[nodiscard]] Stamp stampNow() const;
    bool showSaved();
    void selectKey(FaultKey fault);
    void markPlace();
    [[nodiscard]] const BoardRecord& boardOf(const WorkedFault& fault) const;
    [[nodiscard]] const BoardFrame& frameOf(const WorkedFault& fault) const;
    [[nodiscard]] bool needsWork(const WorkedFault& fault) const;
    [[nodiscard]] std::optional<Action> latestAction() const;

    RepairLog& m_log;
    LoggedJob m_job;
    JobSettings m_settings;
    qint64 m_revision = -1;
    QString m_serial;
    std::vector<BoardRecord> m_boards;
    std::vector<WorkedFault> m_faults;
    std::vector<WorkedFault> m_unsaved; // hand entries with no verdict; m_faults ends with copies of them
    qint64 m_unsavedKeys = 0;           // counts down, for those and their answers and steps
    std::size_t m_current = 0;
    QDateTime m_selectedAt;
    bool m_placeIsUnsent = false;
};

} // namespace coppertrace

#pragma once

#include "core/repair/station/board_status.h"

#include <QObject>

namespace coppertrace {

// The test results of the panel whose serial is open at the repair bench, for other workspaces to show.
class PanelResults : public QObject {
    Q_OBJECT

public:
    // Both are empty while no serial is open.
    [[nodiscard]] const QString& serial() const { return m_serial; }
    [[nodiscard]] const std::vector<BoardRecord>& boards() const { return m_boards; }

    void set(const QString& serial, const std::vector<BoardRecord>& boards);

signals:
    void changed();

private:
    QString m_serial;
    std::vector<BoardRecord> m_boards;
};

} // namespace coppertrace

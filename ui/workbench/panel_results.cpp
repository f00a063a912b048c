#include "ui/workbench/panel_results.h"

namespace coppertrace {

void PanelResults::set(const QString& serial, const std::vector<BoardRecord>& boards) {
    m_serial = serial;
    m_boards = boards;
    emit changed();
}

} // namespace coppertrace

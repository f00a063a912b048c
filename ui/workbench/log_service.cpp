#include "ui/workbench/log_service.h"

#include "core/demo/failed_boards.h"
#include "core/demo/lot_history.h"
#include "ui/widgets/settings.h"
#include "ui/workbench/document.h"

namespace coppertrace {

LogService::LogService(const Document& document, const QString& store)
    : m_document(document), m_own(store.isEmpty() ? settings::value(storeSetting).toString() : store) {
    if (m_own.store().isEmpty()) {
        m_own = LogLocation::standard();
    }
}

JobLog LogService::current() {
    JobLog current{m_document.job(), m_document.request().options, m_own};
    if (isSample()) {
        if (!m_sample) {
            m_sample = LogLocation::temporary();
        }
        current.location = *m_sample;
        current.addSamples = [](RepairLog& log, const LoggedJob& job, SampleHistory history) {
            (history == SampleHistory::SeveralWeeks ? addDemoHistory : addDemoTests)(log, job);
        };
        current.firstSerial = firstDemoSerial();
    }
    return current;
}

bool LogService::isSample() const {
    return m_document.isDemo();
}

bool LogService::isSampleSerial(const QString& serial) const {
    return isSample() && isDemoSerial(serial);
}

} // namespace coppertrace

#include "core/base/tr.h"
#include "core/store/server_address.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/log_service.h"
#include "ui/workspaces/repair/repair_dialogs.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace coppertrace {
namespace {

class LogDialog : public QDialog {
public:
    explicit LogDialog(const LogLocation& inUse) {
        setObjectName("logDialog");
        setWindowTitle(Tr::tr("Repair Log"));
        m_store->setObjectName("store");
        m_store->setPlaceholderText(Tr::tr("A file on this computer, in your data folder"));
        m_station->setPlaceholderText(Author::local().station);
        m_finding->setObjectName("storeFinding");
        m_finding->setAlignment(Qt::AlignTop);
        m_finding->setFixedSize(fontMetrics().height() * 34, fontMetrics().lineSpacing() * 4);

        QDialogButtonBox* buttons = dialogButtons(*this, Tr::tr("Save"));
        QPushButton* test = buttons->addButton(Tr::tr("&Test the Connection"), QDialogButtonBox::ActionRole);
        auto* form = new QFormLayout(this);
        form->setVerticalSpacing(10);
        form->addRow(hintLabel(Tr::tr("Benches share a log on a PostgreSQL server: postgresql://host/database.\n"
                                      "Its password goes in .pgpass or PGPASSWORD, never here.")));
        form->addRow(Tr::tr("&Address or file"), m_store);
        form->addRow(Tr::tr("This &bench's name"), m_station);
        form->addRow(m_finding);
        form->addRow(buttons);

        const auto onEdited = [this, test] {
            m_probe.reset();
            m_finding->clear();
            test->setEnabled(isServerAddress(store()));
        };
        onEdited();
        connect(m_store, &QLineEdit::textChanged, this, onEdited);
        connect(test, &QPushButton::clicked, this, &LogDialog::probe);
        if (errorIn(inUse.store()).isEmpty()) {
            m_finding->setText(Tr::tr("In use now: %1").arg(inUse.store()));
        }
    }

    void accept() override {
        const QString error = errorIn(store());
        m_finding->setText(error);
        if (error.isEmpty()) {
            const bool isFile = !store().isEmpty() && !isServerAddress(store());
            settings::setValue(storeSetting, isFile ? QDir::home().absoluteFilePath(store()) : store());
            settings::setValue(stationSetting, m_station->text().trimmed());
            QDialog::accept();
        }
    }

private:
    [[nodiscard]] QString store() const { return m_store->text().trimmed(); }

    static QString errorIn(const QString& store) {
        try {
            if (!store.isEmpty()) {
                checkStore(store);
            }
            return {};
        } catch (const Error& error) {
            return error.message();
        }
    }

    void probe() {
        m_finding->setText(Tr::tr("Connecting…"));
        m_probe.emplace(LogLocation(store()), Author());
        connect(&*m_probe, &LogMonitor::polled, this, [this](const PollResult& poll) {
            m_finding->setText(poll.error.isEmpty() ? Tr::tr("The connection works.") : poll.error);
        });
        m_probe->check(false);
    }

    QLineEdit* m_store = new QLineEdit(settings::value(storeSetting).toString());
    QLineEdit* m_station = new QLineEdit(settings::value(stationSetting).toString());
    QLabel* m_finding = plainLabel();
    std::optional<LogMonitor> m_probe;
};

} // namespace

void askForLog(RepairSession& session) {
    auto* dialog = new LogDialog(session.bench().logs.own());
    QObject::connect(dialog, &QDialog::accepted, &session, [&session] {
        session.showMessage(Severity::Note,
                            Tr::tr("The repair log's settings take effect when coppertrace is next started."));
    });
    session.present(dialog);
}

} // namespace coppertrace

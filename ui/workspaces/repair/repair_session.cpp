#include "ui/workspaces/repair/repair_session.h"

#include "core/base/tr.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/settings.h"
#include "ui/workbench/document.h"
#include "ui/workbench/log_service.h"
#include "ui/workbench/panel_results.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QApplication>
#include <QDialog>
#include <QMainWindow>

namespace coppertrace {
namespace {

constexpr const char* operatorSetting = "repair/operator";

Author authorFromSettings() {
    const Author local = Author::local();
    const QString station = settings::value(stationSetting).toString();
    return {settings::value(operatorSetting, local.name).toString(), station.isEmpty() ? local.station : station};
}

} // namespace

RepairSession::RepairSession(const Workbench& bench)
    : RepairController([bench] { return bench.document.job() ? std::optional(bench.logs.current()) : std::nullopt; },
                       authorFromSettings()),
      m_bench(bench) {
    setParent(&bench.window);
    connect(&bench.document, &Document::aboutToChange, this, &RepairSession::stop);
    connect(this, &RepairSession::messageRaised, this,
            [this](Severity severity, const QString& text) { showMessage(severity, text); });
    connect(this, &RepairSession::messageOutdated, this, &RepairSession::takeBackMessage);
    connect(this, &RepairSession::started, this, &RepairSession::showLogWarnings);
    connect(this, &RepairSession::questionRaised, this, &RepairSession::ask);
    connect(this, &RepairSession::changed, this, [this] {
        m_bench.panelResults.set(station() != nullptr ? station()->serial() : QString(), overview().panel);
    });
}

void RepairSession::setOperator(const QString& name) {
    settings::setValue(operatorSetting, name.trimmed());
    setAuthor({name.trimmed(), author().station});
}

void RepairSession::showMessage(Severity severity, const QString& text, const QString& button,
                                std::function<void()> onButton) {
    m_shownMessage = text;
    m_bench.banner.showMessage(severity, text, button, std::move(onButton));
}

void RepairSession::takeBackMessage() {
    if (m_bench.banner.text() == m_shownMessage) {
        m_bench.banner.hide();
    }
}

void RepairSession::present(QDialog* dialog) {
    dialog->setParent(&m_bench.window, dialog->windowFlags());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(this, &RepairSession::aboutToStop, dialog, &QDialog::reject);
    dialog->open();
}

bool RepairSession::defersRefresh() const {
    return QApplication::activeModalWidget() != nullptr || QApplication::activePopupWidget() != nullptr;
}

void RepairSession::showLogWarnings() {
    const QStringList warnings = station()->log().warnings();
    if (!warnings.isEmpty() && std::exchange(m_shownLogWarnings, warnings) != warnings) {
        // Not showMessage(), or the first scan would take it away unread.
        m_bench.banner.showMessage(Severity::Warning, warnings.join(u' '));
    }
}

void RepairSession::ask(const VerdictQuestion& question) {
    const Outcome wanted = question.decision.outcome;
    const QKeySequence confirmKey(Qt::SHIFT | verdictKeyOf(wanted));
    std::vector<KeyedChoice> choices;
    const auto offer = [&](const QString& text, const QKeySequence& key, Outcome outcome) {
        choices.push_back({text, key, [this, question, outcome] { confirm(question, outcome); }});
    };
    if (question.passesLimit) {
        offer(Tr::tr("Scrap the Board"), verdictKeyOf(Outcome::Scrap), Outcome::Scrap);
        offer(Tr::tr("Repair Anyway"), confirmKey, wanted);
    } else {
        offer(wanted == Outcome::Scrap ? Tr::tr("Scrap the Board") : Tr::tr("Change to “%1”").arg(titleOf(wanted)),
              confirmKey, wanted);
    }
    present(keyedQuestion(question.passesLimit ? Tr::tr("Repair Limit") : Tr::tr("Change the Verdict"),
                          question.warnings.join(u'\n'), choices));
}

void RepairSession::askToWithdraw() {
    run([this](const Station& station) {
        if (!station.canWithdraw()) {
            return;
        }
        const auto withdrawIt = [this, entry = fault()->key] { withdraw(entry); };
        if (!fault()->isSaved()) {
            withdrawIt();
            return;
        }
        present(keyedQuestion(Tr::tr("Withdraw the Fault"),
                              Tr::tr("This fault was entered by hand. If you withdraw it, neither it nor its verdict "
                                     "counts any more."),
                              {{Tr::tr("Withdraw It"), Qt::SHIFT | Qt::Key_Delete, withdrawIt}}));
    });
}

} // namespace coppertrace

#include "ui/workspaces/repair/repair_session.h"

#include "core/base/tr.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/settings.h"
#include "ui/workbench/document.h"
#include "ui/workbench/log_service.h"
#include "ui/workbench/panel_results.h"

#include <QApplication>
#include <QMainWindow>
#include <QMessageBox>
#include <QPushButton>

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
    connect(&bench.document, &Document::aboutToChange, this, &RepairSession::stop);
    connect(this, &RepairSession::messageRaised, this,
            [this](Severity severity, const QString& text) { showMessage(severity, text); });
    connect(this, &RepairSession::messageOutdated, this, &RepairSession::takeBackMessage);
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

void RepairSession::ask(const VerdictQuestion& question) {
    auto* box = new QMessageBox(QMessageBox::Warning, Tr::tr("Repair Limit"), question.warnings.join(u'\n'),
                                QMessageBox::Cancel);
    box->setTextFormat(Qt::PlainText);
    box->setDefaultButton(QMessageBox::Cancel); // A scanner's Enter must decide nothing.
    // The buttons have no mnemonics, because in a message box a scanner's letters would press them.
    for (const auto& [text, outcome, shortcut] :
         {std::tuple(Tr::tr("Scrap the Board"), Outcome::Scrap, QKeySequence(Qt::Key_F7)),
          std::tuple(Tr::tr("Repair Anyway"), Outcome::Repaired, QKeySequence(Qt::SHIFT | Qt::Key_F5))}) {
        QPushButton* button =
            box->addButton(text + "  " + shortcut.toString(QKeySequence::NativeText), QMessageBox::AcceptRole);
        button->setShortcut(shortcut);
        connect(button, &QPushButton::clicked, this, [this, question, chosen = outcome] { confirm(question, chosen); });
    }
    present(box);
}

} // namespace coppertrace

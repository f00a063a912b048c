#include "core/base/tr.h"
#include "core/repair/records/held_boards.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/document.h"
#include "ui/workspaces/repair/panel_map.h"
#include "ui/workspaces/repair/repair_dialogs.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

#include <set>

namespace coppertrace {
namespace {

// Imports the held tests that a new binding or image table allows, and opens the first if the bench is free.
void releaseAndReport(RepairSession& session, Station& station) {
    const ImportResult result = releaseHeld(station.log(), station.job());
    station.refresh();
    if (result.newTests + result.newFaults > 0) {
        session.showMessage(Severity::Note, result.summary());
    }
    if (station.isFinished() && !result.serials.isEmpty()) {
        station.openSerial(result.serials.front());
    }
}

class ImageTableDialog : public QDialog {
public:
    ImageTableDialog(const Job& job, ImageTable table, const std::vector<int>& testerBoards)
        : m_table(std::move(table)),
          m_map(new PanelMap([this](int image) { assign(image); })),
          m_list(new TextList(Tr::tr("Tester's boards"), {Tr::tr("Tester's board"), Tr::tr("Image")}, 0)),
          m_image(new QSpinBox) {
        std::set<int> boards(testerBoards.begin(), testerBoards.end());
        for (const auto& [board, image] : m_table) {
            boards.insert(board);
        }
        m_boards.assign(boards.begin(), boards.end());
        setObjectName("imageTableDialog");
        setWindowTitle(Tr::tr("Match the Tester's Boards to the Panel"));
        const int em = fontMetrics().height();
        resize(em * 50, em * 28);
        m_map->setJob(&job);
        m_list->setFixedWidth(em * 14);
        m_image->setRange(1, job.images.back().number);
        m_image->setKeyboardTracking(false);
        auto* label = new QLabel(Tr::tr("Lies at &image"));
        label->setBuddy(m_image);

        auto* grid = new QGridLayout(this);
        grid->setSpacing(10);
        grid->addWidget(plainLabel(Tr::tr("The map shows the panel from the top, with the tester's number for each "
                                          "board. Where one is wrong, choose it in the list and click its true place. "
                                          "You can correct it later, under Repair › Tester's Board Numbers.")),
                        0, 0, 1, 3);
        grid->addWidget(m_list, 1, 0, 1, 2);
        grid->addWidget(label, 2, 0);
        grid->addWidget(m_image, 2, 1);
        grid->addWidget(m_map, 1, 2, 2, 1);
        grid->addWidget(dialogButtons(*this, Tr::tr("Confirm")), 3, 0, 1, 3);
        grid->setColumnStretch(2, 1);
        grid->setRowStretch(1, 1);

        connect(m_list, &RowList::chosen, this, [this](int row) {
            m_row = static_cast<std::size_t>(row);
            showTable();
        });
        connect(m_image, &QSpinBox::valueChanged, this, &ImageTableDialog::assign);
        showTable();
    }

    [[nodiscard]] const ImageTable& table() const { return m_table; }

private:
    // The board that was there takes this one's old place.
    void assign(int image) {
        const int board = m_boards.at(m_row);
        const auto other = std::ranges::find(m_table, image, &ImageTable::value_type::second);
        if (other != m_table.end() && m_table.contains(board)) {
            other->second = m_table[board];
        } else if (other != m_table.end()) {
            m_table.erase(other);
        }
        m_table[board] = image;
        showTable();
    }

    void showTable() {
        std::vector<TextList::Row> rows;
        std::map<int, PanelMap::Cell> cells;
        for (int image = 1; image <= m_image->maximum(); ++image) {
            cells[image].text = QStringLiteral("–");
        }
        for (const int board : m_boards) {
            const auto entry = m_table.find(board);
            const QString name = Tr::tr("Board %1").arg(board);
            rows.push_back({{name, entry == m_table.end() ? Tr::tr("none") : QString::number(entry->second)}});
            if (entry != m_table.end()) {
                cells[entry->second] = {.text = QString::number(board),
                                        .toolTip = Tr::tr("Image %1").arg(entry->second)};
            }
        }
        const auto current = m_table.find(m_boards.at(m_row));
        m_list->setRows(std::move(rows), static_cast<int>(m_row));
        m_map->setCells(std::move(cells), current == m_table.end() ? std::nullopt : std::optional(current->second));
        const QSignalBlocker quiet(m_image);
        m_image->setValue(current == m_table.end() ? 1 : current->second);
    }

    ImageTable m_table;
    std::vector<int> m_boards;
    std::size_t m_row = 0;
    PanelMap* m_map;
    TextList* m_list;
    QSpinBox* m_image;
};

void resolveHeld(RepairSession& session, const HeldGroup& group) {
    session.record([&session, group](Station& station) {
        if (group.reason == HoldReason::UnconfirmedImages) {
            askForImageTable(session, group.testerBoards);
        } else if (group.reason == HoldReason::OtherJob) {
            const JobFiles files = filesOf(station.log(), group.job);
            if (files.paths.isEmpty()) {
                session.showMessage(Severity::Warning,
                                    Tr::tr("The log does not know where the files of %1 are.").arg(files.name));
            }
            session.bench().document.open(files.paths, files.options);
        } else {
            bindProduct(station.log(), group.product, station.job().key());
            releaseAndReport(session, station);
            for (const HeldGroup& left : heldAside(station.log(), station.job())) {
                if (left.reason == HoldReason::UnconfirmedImages && left.product == group.product) {
                    askForImageTable(session, left.testerBoards);
                }
            }
        }
    });
}

QString firstFew(const QStringList& names) {
    constexpr qsizetype few = 4;
    return names.mid(0, few).join(", ") + (names.size() > few ? QStringLiteral(", …") : QString());
}

} // namespace

void askForImageTable(RepairSession& session, const std::vector<int>& testerBoards) {
    const Job& job = *session.station()->job().job;
    auto* dialog = new ImageTableDialog(
        job, proposedImageTable(job, session.station()->settings().images, testerBoards), testerBoards);
    QObject::connect(dialog, &QDialog::accepted, &session, [&session, dialog] {
        session.record([&session, table = dialog->table()](Station& station) {
            confirmImageTable(station.log(), station.job(), table);
            releaseAndReport(session, station);
        });
    });
    session.present(dialog);
}

void askAboutHeldTests(RepairSession& session) {
    const Station& station = *session.station();
    const std::vector<HeldGroup> groups = heldAside(station.log(), station.job());
    if (groups.empty()) {
        return;
    }
    if (groups.size() == 1 && groups.front().reason == HoldReason::UnconfirmedImages &&
        station.settings().images.empty()) {
        askForImageTable(session, groups.front().testerBoards);
        return;
    }
    auto* dialog = new QDialog;
    dialog->setObjectName("heldDialog");
    dialog->setWindowTitle(Tr::tr("Tests Held Aside"));
    const int em = dialog->fontMetrics().height();
    dialog->resize(em * 42, em * 18);
    auto* list = new TextList(Tr::tr("Tests held aside"), {Tr::tr("Product"), Tr::tr("Tests", "how many")}, 0);
    std::vector<TextList::Row> rows;
    rows.reserve(groups.size());
    for (const HeldGroup& group : groups) {
        rows.push_back({{group.product.isNamed() ? group.product.title() : firstFew(group.sources),
                         QString::number(group.boards.size())}});
    }
    list->setRows(std::move(rows), 0);
    QLabel* detail = plainLabel();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* resolve = buttons->addButton(QString(), QDialogButtonBox::ActionRole);
    QPushButton* dismiss = buttons->addButton(Tr::tr("&Dismiss Them"), QDialogButtonBox::ActionRole);
    resolve->setObjectName("settleHeld");
    // Neither is undone easily, so Enter presses neither.
    resolve->setAutoDefault(false);
    dismiss->setAutoDefault(false);

    const auto chosen = [groups, list] { return groups.at(static_cast<std::size_t>(list->currentIndex().row())); };
    const auto showGroup = [chosen, detail, resolve, job = station.job().job->name] {
        const HeldGroup group = chosen();
        const std::array titles{Tr::tr("&Bind to This Job"), Tr::tr("&Open That Job"), Tr::tr("&Match the Boards…")};
        resolve->setText(titles.at(static_cast<std::size_t>(group.reason)));
        detail->setText(QStringList{group.message, Tr::tr("Serials: %1").arg(firstFew(group.serials)),
                                    Tr::tr("From: %1").arg(firstFew(group.sources)),
                                    Tr::tr("The open job: %1").arg(job)}
                            .join(u'\n'));
    };
    showGroup();
    QObject::connect(list, &RowList::chosen, dialog, showGroup);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(resolve, &QPushButton::clicked, dialog, [&session, dialog, chosen] {
        dialog->accept();
        resolveHeld(session, chosen());
    });
    QObject::connect(dismiss, &QPushButton::clicked, dialog, [&session, dialog, chosen] {
        dialog->accept();
        session.record([boards = chosen().boards](Station& now) { dismissHeld(now.log(), boards); });
    });

    auto* column = new QVBoxLayout(dialog);
    column->setSpacing(10);
    column->addWidget(hintLabel(
        Tr::tr("These tests are saved, but are not shown on any board until you say which job they belong to.")));
    column->addWidget(list, 1);
    column->addWidget(detail);
    column->addWidget(buttons);
    session.present(dialog);
}

} // namespace coppertrace

#include "core/analysis/opens/open_ends.h"
#include "core/analysis/shorts/neighbours.h"
#include "core/base/readable_name.h"
#include "core/base/tr.h"
#include "core/model/naming.h"
#include "core/repair/station/fault_wording.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/scanner_settings.h"
#include "ui/workbench/selection.h"
#include "ui/workspaces/repair/repair_dialogs.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <set>

namespace coppertrace {
namespace {

struct EndChoice {
    PickedEnd end;
    QStringList cells;
};

PointId pointOfItem(const BoardItem& boardItem) {
    const auto* point = std::get_if<PointId>(&boardItem.thing);
    return point != nullptr ? *point : PointId();
}

std::vector<EndChoice> choicesForOpen(const Job& job, const BoardItem& boardItem, BoardState state, DisplayUnit unit) {
    const Board& board = boardOf(job, boardItem);
    const Image& image = *job.image(boardItem.image);
    const PointId from = pointOfItem(boardItem);
    std::vector<PointId> points = pointsOf(board, NetOrPad::of(board, from));
    std::erase(points, from);
    const PointId partner = partnerOf(board, from, state);
    std::ranges::stable_sort(points, {},
                             [&](PointId point) { return std::pair(point != partner, board.points[point].via); });
    std::vector<EndChoice> choices;
    choices.reserve(points.size());
    for (const PointId point : points) {
        const TestPoint placed = placedPoint(job, image, point);
        choices.push_back(
            {{.point = point},
             {nameOfPoint(board, point, board.derived<Surface>().probeAt(point, state).side, {unit, image.placement}),
              titleOf(placed.access), formatPoint(placed.position, unit)}});
    }
    return choices;
}

// The neighbours by likelihood, and then every other net, since the meter has the last word.
std::vector<EndChoice> choicesForShort(const Job& job, const BoardItem& boardItem, NetOrPad own, BoardState state,
                                       DisplayUnit unit) {
    const Board& board = boardOf(job, boardItem);
    std::vector<EndChoice> choices;
    std::set<NetId> listed{own.net};
    for (const Neighbour& neighbour : neighboursOf(board, own, state)) {
        const QString label = readableName(labelOf(board, neighbour.netOrPad));
        const LayerNumber layer = placedLayer(job, *job.image(boardItem.image), neighbour.layer);
        listed.insert(neighbour.netOrPad.net);
        choices.push_back({{neighbour.netOrPad.point, neighbour.netOrPad.net},
                           {label.isEmpty() ? Tr::tr("A pad on no net") : label,
                            nameOfLayer(job, layer) + " · " + formatLength(neighbour.gap, unit),
                            likelihoodText(neighbour.likelihood)}});
    }
    for (const NetId net : board.nets.ids()) {
        if (!listed.contains(net)) {
            choices.push_back({{.net = net}, {readableName(board.nets[net].name), Tr::tr("not near")}});
        }
    }
    return choices;
}

class OtherEndDialog : public QDialog {
public:
    OtherEndDialog(RepairSession& session, FaultKind kind, const BoardItem& boardItem, std::vector<EndChoice> choices)
        : m_session(session),
          m_boardItem(boardItem),
          m_choices(std::move(choices)),
          m_filter(filterField(Tr::tr("Filter"))),
          m_list(new TextList(Tr::tr("The other end"),
                              kind == FaultKind::Open
                                  ? QStringList{Tr::tr("Point"), Tr::tr("Side"), Tr::tr("Place")}
                                  : QStringList{Tr::tr("Net"), Tr::tr("Least gap"), Tr::tr("Chance")},
                              0)),
          m_serial(new QLineEdit),
          m_buttons(dialogButtons(*this, Tr::tr("Find It"))) {
        const Station& station = *session.station();
        const Job& job = *station.job().job;
        setObjectName("otherEndDialog");
        setWindowTitle(kind == FaultKind::Open ? Tr::tr("Open to") : Tr::tr("Shorted to"));
        resize(QSize(32, 28) * fontMetrics().height());
        QLabel* heading = strongLabel(1.2);
        heading->setText(kind == FaultKind::Open
                             ? Tr::tr("%1 is open to…").arg(nameOf(job, boardItem))
                             : Tr::tr("%1 is shorted to…").arg(readableName(nameOf(job, wholeOf(job, boardItem)))));
        m_serial->setObjectName("faultSerial");
        m_serial->setProperty(takesScansProperty, true);
        m_serial->setPlaceholderText(Tr::tr("If empty, the date and time are used"));
        // Only where the click was on that very board, and it is still being worked on.
        if (!station.isFinished() &&
            std::ranges::count(station.boards(), job.image(boardItem.image),
                               [](const BoardRecord& board) { return board.image.shown; }) > 0) {
            m_serial->setText(station.serial());
        }
        auto* form = new QFormLayout(this);
        form->addRow(heading);
        form->addRow(m_filter);
        form->addRow(m_list);
        form->addRow(Tr::tr("&Serial"), m_serial);
        form->addRow(m_buttons);
        m_filter->installEventFilter(this);
        m_filter->setFocus();
        connect(m_filter, &QLineEdit::textChanged, this, &OtherEndDialog::filter);
        connect(m_list, &RowList::chosen, this, &OtherEndDialog::preview);
        connect(m_list, &RowList::doubleClicked, this, &QDialog::accept);
        filter();
    }

    [[nodiscard]] PickedEnd end() const { return m_shown.at(static_cast<std::size_t>(m_list->currentIndex().row())); }
    [[nodiscard]] QString serial() const { return m_serial->text(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (key == Qt::Key_Up || key == Qt::Key_Down) {
            QCoreApplication::sendEvent(m_list, event);
            return true;
        }
        return QDialog::eventFilter(watched, event);
    }

private:
    void filter() {
        const QString wanted = m_filter->text().trimmed();
        std::vector<TextList::Row> rows;
        m_shown.clear();
        int marked = 0;
        for (const EndChoice& choice : m_choices) {
            if (choice.cells.front().contains(wanted, Qt::CaseInsensitive)) {
                const bool exact = choice.cells.front().compare(wanted, Qt::CaseInsensitive) == 0;
                marked = exact ? static_cast<int>(rows.size()) : marked;
                rows.push_back({choice.cells});
                m_shown.push_back(choice.end);
            }
        }
        m_list->setRows(std::move(rows), m_shown.empty() ? -1 : marked);
        setEmptyHint(*m_list,
                     m_choices.empty() ? Tr::tr("There is nothing else to choose.") : Tr::tr("Nothing matches."));
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(!m_shown.empty());
        preview();
    }

    void preview() {
        if (m_shown.empty()) {
            return;
        }
        const PickedEnd other = end();
        if (other.net) {
            m_session.bench().selection.light({m_boardItem, {m_boardItem.image, other.net}});
        } else {
            m_session.bench().selection.select({m_boardItem.image, other.point});
        }
    }

    RepairSession& m_session;
    BoardItem m_boardItem;
    std::vector<EndChoice> m_choices;
    std::vector<PickedEnd> m_shown;
    QLineEdit* m_filter;
    TextList* m_list;
    QLineEdit* m_serial;
    QDialogButtonBox* m_buttons;
};

} // namespace

bool canBeEndOf(FaultKind kind, const Job& job, const BoardItem& boardItem) {
    const bool isPoint = static_cast<bool>(pointOfItem(boardItem));
    const bool hasNet = static_cast<bool>(netOf(job, boardItem));
    return kind == FaultKind::Open ? isPoint && hasNet : isPoint || hasNet;
}

void askForOtherEnd(RepairSession& session, FaultKind kind, const BoardItem& boardItem) {
    const Job& job = *session.station()->job().job;
    const BoardState state = session.station()->settings().state;
    const DisplayUnit unit = session.bench().display.unit();
    const NetId net = netOf(job, boardItem);
    const PickedEnd own =
        kind == FaultKind::Open || !net ? PickedEnd{.point = pointOfItem(boardItem)} : PickedEnd{.net = net};
    auto* dialog = new OtherEndDialog(session, kind, boardItem,
                                      kind == FaultKind::Open
                                          ? choicesForOpen(job, boardItem, state, unit)
                                          : choicesForShort(job, boardItem, {own.net, own.point}, state, unit));
    QObject::connect(dialog, &QDialog::accepted, &session, [&session, dialog, kind, own, image = boardItem.image] {
        session.record([kind, own, image, other = dialog->end(), serial = dialog->serial()](Station& station) {
            station.addFault(serial, *station.job().job->image(image), kind, {own, other});
        });
    });
    QObject::connect(dialog, &QDialog::rejected, &session,
                     [&session, boardItem] { session.bench().selection.select(boardItem); });
    session.present(dialog);
}

} // namespace coppertrace

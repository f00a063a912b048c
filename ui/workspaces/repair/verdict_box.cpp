#include "ui/workspaces/repair/verdict_box.h"

#include "core/base/tr.h"
#include "core/input/input_file.h"
#include "core/repair/station/defect_causes.h"
#include "ui/canvas/board_view.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workspaces/repair/board_notice.h"
#include "ui/workspaces/repair/fault_display.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QComboBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QImageReader>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace coppertrace {
namespace {

constexpr qint64 largestPhotoMegabytes = 20;
constexpr int markAnotherPlace = -1;

} // namespace

VerdictBox::VerdictBox(RepairSession& session)
    : m_session(session),
      m_cause(new QComboBox),
      m_place(new QComboBox),
      m_note(new QLineEdit),
      m_photo(commandButton(session.bench().commands.action("photo"), {})),
      m_withdraw(commandButton(session.bench().commands.action("withdrawFault"), Tr::tr("Withdraw"))),
      m_lastSaved(hintLabel()) {
    layOut();
    connect(m_cause, &QComboBox::activated, this,
            [this] { m_session.draft().cause = m_cause->currentData().toString(); });
    connect(m_place, &QComboBox::activated, this, [this] {
        if (const int choice = m_place->currentData().toInt(); choice == markAnotherPlace) {
            markPlace();
        } else if (choice == static_cast<int>(PlaceChoice::Suspect)) {
            confirmSuspect();
        } else {
            m_session.draft().placeChoice = static_cast<PlaceChoice>(choice);
        }
        m_session.run();
    });
    connect(m_note, &QLineEdit::textEdited, this, [this](const QString& text) { m_session.draft().note = text; });
    connect(m_note, &QLineEdit::returnPressed, this, [this] { m_session.bench().canvas.setFocus(); });
    connect(&session, &RepairSession::changed, this, &VerdictBox::showDraft);
    connect(&session, &RepairSession::focusChanged, this, &VerdictBox::stopMarking);
    connect(&session, &RepairSession::aboutToStop, this, &VerdictBox::stopMarking);
}

void VerdictBox::layOut() {
    setObjectName("verdictBox");
    setAttribute(Qt::WA_StyledBackground);
    setStyleSheet("#verdictBox { border-top: 1px solid palette(mid); }");
    m_cause->setObjectName("cause");
    m_place->setObjectName("place");
    m_note->setObjectName("note");
    m_lastSaved->setObjectName("lastSaved");
    m_lastSaved->setWordWrap(false);
    m_lastSaved->setMinimumWidth(1);
    for (QComboBox* box : {m_cause, m_place}) {
        box->setFocusPolicy(Qt::NoFocus);
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    m_photo->setFixedWidth(fontMetrics().height() * 3);
    m_note->setFocusPolicy(Qt::ClickFocus);
    m_note->setPlaceholderText(Tr::tr("Optional"));

    const CommandTable& commands = m_session.bench().commands;
    auto* fields = new QGridLayout;
    fields->setSpacing(4);
    fields->setColumnStretch(2, 1);
    int row = 0;
    for (const auto& [title, key, field] : {std::tuple<QString, QString, QWidget*>(Tr::tr("Place"), "X", m_place),
                                            {Tr::tr("Cause"), "C", m_cause},
                                            {Tr::tr("Note"), "N", m_note}}) {
        field->setAccessibleName(title);
        nameKeys(*field, {QKeySequence(key)});
        fields->addWidget(new QLabel(title), row, 0);
        QLabel* keyName = hintLabel(key);
        keyName->setContentsMargins(4, 0, 2, 0);
        fields->addWidget(keyName, row, 1);
        fields->addWidget(field, row++, 2, 1, field == m_note ? 1 : 2);
    }
    fields->addWidget(m_photo, 2, 3);

    auto* verdicts = new QGridLayout;
    verdicts->setSpacing(4);
    for (const Outcome outcome : {Outcome::Repaired, Outcome::NoFaultFound, Outcome::Scrap, Outcome::Deferred}) {
        const std::array titles{Tr::tr("Repaired"), Tr::tr("No fault"), Tr::tr("Scrap"), Tr::tr("Defer")};
        const int index = static_cast<int>(outcome);
        QPushButton* button = commandButton(commands.action(keyOf(outcome)), titles.at(index));
        button->setIcon(iconOf(outcome));
        button->setIconSize({20, 20});
        button->setMinimumHeight(fontMetrics().height() * 9 / 4);
        button->setStyleSheet("font-weight: bold;");
        verdicts->addWidget(button, index / 2, index % 2);
        verdicts->setColumnStretch(index % 2, 1);
    }

    QPushButton* undo = commandButton(commands.action("undoRepair"), {});
    undo->setFlat(true);
    auto* last = new QHBoxLayout;
    last->addWidget(m_lastSaved, 1);
    last->addWidget(m_withdraw);
    last->addWidget(undo);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 8, 8, 2);
    column->setSpacing(4);
    column->addWidget(new BoardNotice(m_session));
    column->addLayout(fields);
    column->addLayout(verdicts);
    column->addLayout(last);
}

void VerdictBox::showDraft() {
    const WorkedFault* fault = m_session.fault();
    if (fault == nullptr) {
        return;
    }
    const VerdictDraft& draft = m_session.draft();
    QStringList causes = defectCauses(fault->report.kind, m_session.station()->settings().state);
    if (!draft.cause.isEmpty() && !causes.contains(draft.cause)) {
        causes << draft.cause;
    }
    m_cause->clear();
    m_cause->addItem(Tr::tr("Not stated"), QString());
    for (const QString& cause : causes) {
        m_cause->addItem(titleOfCause(cause), cause);
    }
    m_cause->setCurrentIndex(static_cast<int>(causes.indexOf(draft.cause)) + 1);
    if (m_note->text() != draft.note) {
        m_note->setText(draft.note);
    }
    m_photo->setIcon(draft.photo.isEmpty() ? namedIcon("picture") : iconOf(Outcome::Repaired));
    m_photo->setText(QStringLiteral(" P"));
    m_photo->setToolTip(draft.photo.isEmpty() ? Tr::tr("Attach a photo (P)") : Tr::tr("Take the photo away (P)"));
    const bool canWithdraw = m_session.station()->canWithdraw();
    m_withdraw->setVisible(canWithdraw);
    const int room = width() - 60 - (canWithdraw ? m_withdraw->sizeHint().width() : 0);
    m_lastSaved->setText(m_lastSaved->fontMetrics().elidedText(m_session.lastSaved(), Qt::ElideRight, room));
    m_lastSaved->setToolTip(plainToolTip(m_session.lastSaved()));
    showPlace();
}

void VerdictBox::showPlace() {
    const VerdictDraft& draft = m_session.draft();
    const FaultPresenter presenter = presenterOf(m_session);
    m_place->clear();
    if (const FaultFocus focus = m_session.focus(); m_session.diagnosis().placeAt(focus)) {
        m_place->addItem(focus.isPlace() ? presenter.titleAt(focus) : Tr::tr("Where it is marked"),
                         static_cast<int>(PlaceChoice::Suspect));
    }
    if (draft.placeChoice == PlaceChoice::Marked) {
        // The box has no room for how rough it is, which the board shows.
        const QString title = presenter.placeTitle({draft.marked.layer, draft.marked.position});
        m_place->addItem(draft.marked.isRough() ? "≈ " + title : title, static_cast<int>(PlaceChoice::Marked));
    }
    m_place->addItem(Tr::tr("Not known"), static_cast<int>(PlaceChoice::Unknown));
    m_place->addItem(Tr::tr("Click it on the board…"), markAnotherPlace);
    // The box shows what a verdict would record, which is nothing for a suspect that is only the default.
    const PlaceChoice recorded = m_session.draftPlace() ? draft.placeChoice : PlaceChoice::Unknown;
    m_place->setCurrentIndex(m_place->findData(static_cast<int>(recorded)));
}

void VerdictBox::confirmSuspect() {
    m_session.run([this](Station&) { m_session.setFocus({m_session.focus().kind, m_session.focus().index, true}); });
}

void VerdictBox::nextCause() {
    m_session.run([this](Station&) {
        showDraft();
        m_session.draft().cause = m_cause->itemData((m_cause->currentIndex() + 1) % m_cause->count()).toString();
    });
}

void VerdictBox::editNote() {
    m_note->setFocus();
}

void VerdictBox::attachPhoto() {
    if (!std::exchange(m_session.draft().photo, {}).isEmpty()) {
        showDraft();
        return;
    }
    auto* chooser = new QFileDialog(nullptr, Tr::tr("Attach a Photo"), settings::value("repair/photoFolder").toString(),
                                    Tr::tr("Pictures (%1)").arg("*.jpg *.jpeg *.png *.bmp"));
    chooser->setFileMode(QFileDialog::ExistingFile);
    connect(chooser, &QFileDialog::fileSelected, this, &VerdictBox::takePhoto);
    m_session.present(chooser);
}

void VerdictBox::takePhoto(const QString& path) {
    m_session.run([this, path](Station&) {
        const QFileInfo file(path);
        if (file.size() > largestPhotoMegabytes << 20) {
            throw Error(Tr::tr("%1 is larger than the %2 MB that a photo may be.")
                            .arg(file.fileName(), QString::number(largestPhotoMegabytes)));
        }
        const QByteArray bytes = readWholeFile(path);
        if (!QImageReader(path).canRead()) {
            throw Error(Tr::tr("%1 is not a picture that can be shown.").arg(file.fileName()));
        }
        m_session.draft().photo = bytes;
        settings::setValue("repair/photoFolder", file.absolutePath());
    });
}

void VerdictBox::markPlace() {
    if (m_marking) {
        stopMarking();
        return;
    }
    m_marking = true;
    Canvas& canvas = m_session.bench().canvas;
    canvas.setCursor(Qt::CrossCursor);
    m_session.showMessage(Severity::Note, Tr::tr("Click where the defect is, on the side that it is on."),
                          Tr::tr("Cancel"), [this] { stopMarking(); });
    canvas.setClickHandler([this, &canvas](Point place, const std::vector<BoardItem>&) {
        m_session.run([this, place, side = canvas.view().viewpoint().side](Station& station) {
            const Job& job = *station.job().job;
            const Image* image = station.current() != nullptr ? station.current()->image.shown : nullptr;
            stopMarking();
            if (image == nullptr || !boundsOf(job, *image).grown(1_mm).contains(place)) {
                throw Error(Tr::tr("That place is not on the board that failed."));
            }
            m_session.draft().placeChoice = PlaceChoice::Marked;
            m_session.draft().marked = {outerLayer(placedSide(*image, side), job.boardOf(*image).layerCount),
                                        image->placement.inverse().apply(place)};
        });
        return true;
    });
}

void VerdictBox::stopMarking() {
    if (std::exchange(m_marking, false)) {
        m_session.bench().canvas.setClickHandler({});
        m_session.bench().canvas.unsetCursor();
        m_session.takeBackMessage();
    }
}

} // namespace coppertrace

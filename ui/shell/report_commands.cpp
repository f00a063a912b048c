#include "core/base/tr.h"
#include "core/repair/records/serials.h"
#include "ui/render/reports/reports.h"
#include "ui/shell/page_preview.h"
#include "ui/shell/window_commands.h"
#include "ui/shell/workspace_switcher.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/length_field.h"
#include "ui/workbench/log_service.h"
#include "ui/workbench/scanner_settings.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMainWindow>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>
#include <QRegularExpression>
#include <QTimer>

namespace coppertrace {
namespace {

struct MadeReport {
    QString serial;
    std::shared_ptr<const Report> report; // null where a ticket has no serial yet
    std::shared_ptr<const ReportPages> pages;
};

// A ticket with no serial is for the one that this station has open.
MadeReport makeInLog(const JobLog& source, ReportRequest request, const QPageSize& paper, const Progress& progress) {
    if (request.kind == ReportKind::Comparison) {
        const auto report = std::make_shared<const Report>(comparisonReport(request));
        return {{}, report, std::make_shared<const ReportPages>(*report, paper)};
    }
    RepairLog log(source.location);
    const std::optional<LoggedJob> logged =
        source.find(log, request.kind == ReportKind::Lot ? SampleHistory::SeveralWeeks : SampleHistory::CurrentPanels);
    if (request.kind == ReportKind::Ticket && request.serial.isEmpty()) {
        const std::optional<Bookmark> bookmark = lastBookmark(log);
        request.serial = bookmark && logged && bookmark->job == logged->key() ? bookmark->serial : QString();
        request.serial = request.serial.isEmpty() ? source.firstSerial : request.serial;
        if (request.serial.isEmpty()) {
            return {};
        }
    }
    const auto report = std::make_shared<const Report>(makeReport(log, request, progress));
    return {request.serial, report, std::make_shared<const ReportPages>(*report, paper)};
}

// Previews one kind of report, and prints or saves what it shows.
class ReportDialog : public QDialog {
public:
    ReportDialog(const Workbench& bench, ReportRequest request, const QString& title)
        : QDialog(&bench.window), m_bench(bench), m_request(std::move(request)) {
        setObjectName("reportDialog");
        setWindowTitle(title);
        setAttribute(Qt::WA_DeleteOnClose);
        resize(QSize(1120, 1000).boundedTo(bench.window.size() * 0.94));
        if (m_request.kind == ReportKind::Ticket) {
            addSerialField();
        } else if (m_request.kind == ReportKind::Lot) {
            addDayField(Tr::tr("&From"), m_request.dates.from, QDate::currentDate().addMonths(-1));
            addDayField(Tr::tr("&Until"), m_request.dates.to, QDate::currentDate());
        } else if (m_request.kind == ReportKind::Qa) {
            m_distance = addLengthField(Tr::tr("&Nets within"), m_request.adjacency.distance);
            addLengthField(Tr::tr("&Minimum gap"), m_request.checks.minimumGap);
            addSwitch(Tr::tr("&Across layers"), m_request.adjacency.acrossLayers);
            addSwitch(Tr::tr("&Isolated N/C pads"), m_request.adjacency.isolatedPads);
            addSwitch(Tr::tr("Pads with no si&ze"), m_request.adjacency.guessedPads);
        }
        addPaperFields();
        arrange();

        m_pause.setSingleShot(true);
        connect(&m_pause, &QTimer::timeout, this, &ReportDialog::make);
        connect(&m_making, &BackgroundTask::failed, this, [this](const QString& message) { showReport({}, message); });
        connect(&m_writing, &BackgroundTask::failed, m_status, &QLabel::setText);
        connect(&m_writing, &BackgroundTask::runningChanged, this, &ReportDialog::enableButtons);
        connect(&bench.document, &Document::aboutToChange, this, &QDialog::close);
        remake(0);
    }

private:
    void addSerialField() {
        m_serial = new QLineEdit;
        m_serial->setObjectName("reportSerial");
        m_serial->setProperty(takesScansProperty, true);
        m_form->addRow(Tr::tr("Se&rial"), m_serial);
        connect(m_serial, &QLineEdit::textEdited, this, [this](const QString& text) {
            m_request.serial = text.trimmed();
            remake();
        });
        // So that the next scan replaces this one.
        connect(m_serial, &QLineEdit::returnPressed, m_serial, &QLineEdit::selectAll);
    }

    void addDayField(const QString& label, QDate& day, QDate suggested) {
        auto* limited = new QCheckBox(label);
        auto* field = new QDateEdit(day.isValid() ? day : suggested);
        field->setDisplayFormat("yyyy-MM-dd");
        field->setAccessibleName(withoutMnemonic(label));
        limited->setChecked(day.isValid());
        field->setEnabled(day.isValid());
        m_form->addRow(limited, field);
        const auto take = [this, &day, limited, field] {
            field->setEnabled(limited->isChecked());
            day = limited->isChecked() ? field->date() : QDate();
            remake();
        };
        connect(limited, &QCheckBox::toggled, this, take);
        connect(field, &QDateEdit::dateChanged, this, take);
    }

    LengthField* addLengthField(const QString& label, Length& length) {
        auto* field = new LengthField(m_bench.display, withoutMnemonic(label), length);
        field->setKeyboardTracking(true);
        m_form->addRow(label, field);
        connect(field, &LengthField::edited, this, [this, &length, field] {
            length = field->length();
            m_request.findsDistance &= field != m_distance;
            remake();
        });
        return field;
    }

    void addSwitch(const QString& label, bool& value) {
        auto* box = new QCheckBox(label);
        box->setChecked(value);
        m_form->addRow(box);
        connect(box, &QCheckBox::toggled, this, [this, &value](bool checked) {
            value = checked;
            remake();
        });
    }

    void addPaperFields() {
        m_paper->addItem(Tr::tr("A4"), "A4");
        m_paper->addItem(Tr::tr("Letter", "a size of paper"), "Letter");
        m_paper->setCurrentIndex(std::max(m_paper->findData(settings::value("reports/paper", localPaper().key())), 0));
        m_form->addRow(Tr::tr("Pap&er"), m_paper);
        connect(m_paper, &QComboBox::currentIndexChanged, this, [this] {
            settings::setValue("reports/paper", m_paper->currentData());
            remake(0);
        });
        auto* whole = new QCheckBox(Tr::tr("Show &whole pages"));
        m_form->addRow(whole);
        connect(whole, &QCheckBox::toggled, m_preview, &PagePreview::setWholePage);
    }

    void arrange() {
        auto* side = new QWidget;
        side->setFixedWidth(250);
        auto* column = new QVBoxLayout(side);
        column->setContentsMargins({});
        column->addLayout(m_form);
        column->addWidget(m_status);
        column->addStretch();
        auto* close = new QPushButton(Tr::tr("&Close"));
        for (QPushButton* button : {m_print, m_save, close}) {
            button->setAutoDefault(false); // a scanner ends with Enter
            column->addWidget(button);
        }
        m_status->setObjectName("reportStatus");
        m_save->setObjectName("saveReport");
        m_preview->setObjectName("reportPreview");
        connect(m_print, &QPushButton::clicked, this, &ReportDialog::print);
        connect(m_save, &QPushButton::clicked, this, &ReportDialog::askWhereToSave);
        connect(close, &QPushButton::clicked, this, &QDialog::close);
        auto* layout = new QHBoxLayout(this);
        layout->addWidget(side);
        layout->addWidget(m_preview, 1);
    }

    [[nodiscard]] QPageSize paper() const { return {m_paper->currentIndex() == 0 ? QPageSize::A4 : QPageSize::Letter}; }

    // The old pages go at once, so that they are never printed for the new choice.
    void remake(int afterMilliseconds = 300) {
        m_making.cancel();
        showReport({}, Tr::tr("Making the report…"));
        m_pause.start(afterMilliseconds);
    }

    void make() {
        m_request.now = QDateTime::currentDateTime();
        try {
            m_making.start([source = m_bench.logs.current(), request = m_request, size = paper()](
                               const Progress& progress) { return makeInLog(source, request, size, progress); },
                           [this](const MadeReport& made) { showReport(made, Tr::tr("Type or scan a serial.")); });
        } catch (const LogError& error) {
            showReport({}, error.message());
        }
    }

    void showReport(const MadeReport& made, const QString& otherwise) {
        m_made = made;
        if (m_request.findsDistance && made.report && made.report->distance) {
            m_distance->setLength(*made.report->distance);
        }
        m_preview->showPages(made.pages, otherwise);
        m_status->setText(made.pages ? Tr::tr("%n page(s).", nullptr, made.pages->count()) : QString());
        if (m_serial != nullptr && !made.serial.isEmpty() && m_request.serial.isEmpty()) {
            m_serial->setPlaceholderText(made.serial);
        }
        enableButtons();
    }

    void enableButtons() {
        for (QPushButton* button : {m_print, m_save}) {
            button->setEnabled(m_made.pages && !m_writing.isRunning());
        }
    }

    void askWhereToSave() {
        static const QRegularExpression unsafe(R"([^\w\- ]+)", QRegularExpression::UseUnicodePropertiesOption);
        const QStringList types{"pdf", "html", "csv"};
        const QStringList filters{Tr::tr("PDF document (*.pdf)"), Tr::tr("Web page (*.html)"), Tr::tr("Table (*.csv)")};
        auto* chooser = new QFileDialog(this, Tr::tr("Save the Report"), settings::value("reports/folder").toString());
        chooser->setAttribute(Qt::WA_DeleteOnClose);
        chooser->setAcceptMode(QFileDialog::AcceptSave);
        chooser->setNameFilters(filters);
        chooser->setDefaultSuffix(types.front());
        chooser->selectFile(QString(m_made.report->title).replace(unsafe, "_"));
        connect(chooser, &QFileDialog::filterSelected, chooser,
                [=](const QString& filter) { chooser->setDefaultSuffix(types.value(filters.indexOf(filter))); });
        connect(chooser, &QFileDialog::fileSelected, this, [this, report = m_made.report](const QString& path) {
            settings::setValue("reports/folder", QFileInfo(path).absolutePath());
            write([report, path, size = paper()] {
                saveReport(*report, path, size);
                return Tr::tr("Saved %1.").arg(QFileInfo(path).fileName());
            });
        });
        chooser->open();
    }

    void print() {
        const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
        printer->setPageSize(paper());
        printer->setFullPage(true);
        printer->setDocName(m_made.report->title);
        auto* chooser = new QPrintDialog(printer.get(), this);
        chooser->setMinMax(1, m_made.pages->count());
        connect(chooser, &QDialog::finished, this, [this, chooser, printer, pages = m_made.pages](int result) {
            chooser->deleteLater();
            if (result == QDialog::Accepted) {
                write([printer, pages] {
                    const int last = printer->toPage() > 0 ? printer->toPage() : pages->count();
                    pages->print(*printer, std::max(printer->fromPage(), 1) - 1, std::min(last, pages->count()) - 1);
                    return Tr::tr("Sent to the printer.");
                });
            }
        });
        chooser->open();
    }

    void write(const std::function<QString()>& work) {
        m_status->setText(Tr::tr("Writing…"));
        m_writing.start([work](const Progress&) { return work(); },
                        [this](const QString& outcome) { m_status->setText(outcome); });
    }

    Workbench m_bench;
    ReportRequest m_request;
    MadeReport m_made;
    QFormLayout* m_form = new QFormLayout;
    QLineEdit* m_serial = nullptr;
    LengthField* m_distance = nullptr;
    QComboBox* m_paper = new QComboBox;
    QLabel* m_status = plainLabel();
    QPushButton* m_print = new QPushButton(Tr::tr("&Print…"));
    QPushButton* m_save = new QPushButton(Tr::tr("&Save As…"));
    PagePreview* m_preview = new PagePreview;
    QTimer m_pause;
    BackgroundTask m_making;
    BackgroundTask m_writing;
};

} // namespace

void addReportCommands(const Workbench& bench, const WorkspaceSwitcher& workspaces) {
    const auto add = [&](ReportKind kind, const QString& id, const QString& text, const QKeySequence& key = {}) {
        const auto open = [bench, &workspaces, kind, text] {
            ReportRequest request{kind, bench.document.job(), bench.display.unit()};
            workspaces.presetReport(request);
            (new ReportDialog(bench, std::move(request), withoutMnemonic(text)))->open();
        };
        return bench.commands.add(
            {.id = id, .text = text, .menu = Menu::File, .section = 3, .icon = "report", .key = key}, open);
    };
    add(ReportKind::Ticket, "repairTicket", Tr::tr("Repair &Ticket…"), Qt::CTRL | Qt::Key_P);
    add(ReportKind::Lot, "lotSummary", Tr::tr("&Lot Summary…"))->setIconText(Tr::tr("Report"));
    add(ReportKind::Qa, "qaReport", Tr::tr("Adjacency and Chec&k Report…"))->setIconText(Tr::tr("Report"));
    add(ReportKind::Comparison, "comparisonReport", Tr::tr("Co&mparison Report…"))->setIconText(Tr::tr("Report"));
}

} // namespace coppertrace

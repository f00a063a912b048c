#include "ui/workspaces/review/convert_dialog.h"

#include "core/analysis/adjacency/audit.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/conversion/conversion.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/document.h"
#include "ui/workbench/length_field.h"
#include "ui/workspaces/review/review_widgets.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QMainWindow>
#include <QProgressBar>
#include <QPushButton>
#include <QRadioButton>

namespace coppertrace {
namespace {

struct TargetWords {
    const char* id;
    QString title;
    QString filter;
    QString ending;
};

// In the order of ConversionTarget.
std::array<TargetWords, 3> targetWords() {
    return {{{"to356a", Tr::tr("IPC-D-356A: points, tracks, outlines and adjacency in one file"),
              Tr::tr("IPC-D-356A netlist (*.ipc *.d356)"), "-356a.ipc"},
             {"toNtd", Tr::tr("IPC-D-356 with NTD: points in one file, tracks in another"),
              Tr::tr("NTD tracks (*.ntd)"), "-356.ntd"},
             {"toCsv", Tr::tr("CSV: a table of the points"), Tr::tr("CSV table (*.csv)"), "-points.csv"}}};
}

QLabel* sectionLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setStyleSheet(QStringLiteral("font-weight: bold;"));
    return label;
}

class ConvertDialog : public QDialog {
public:
    explicit ConvertDialog(const Workbench& bench)
        : QDialog(&bench.window),
          m_banner(bench.banner),
          m_job(bench.document.job()),
          m_distance(new LengthField(bench.display, Tr::tr("Distance"), defaultAdjacencyDistance)) {
        setObjectName("convertDialog");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Tr::tr("Convert %1").arg(m_job->sources.front().name));
        auto* column = new QVBoxLayout(this);
        addChoices(*column);
        addOutcome(*column);
        resize(fontMetrics().height() * 42, fontMetrics().height() * 30);

        connect(&m_targets, &QButtonGroup::idClicked, this, &ConvertDialog::convert);
        connect(m_flatten, &QCheckBox::clicked, this, &ConvertDialog::convert);
        connect(m_adjacency, &QCheckBox::clicked, this, &ConvertDialog::convert);
        connect(m_distance, &LengthField::edited, this, [this] { convert(); });
        connect(&m_work, &BackgroundTask::progressed, m_progress, &QProgressBar::setValue);
        connect(&m_work, &BackgroundTask::runningChanged, this, [this](bool running) {
            m_progress->setValue(0);
            m_progress->setVisible(running);
            m_save->setEnabled(!running && m_conversion);
        });
        connect(&m_work, &BackgroundTask::failed, this, [this](const QString& message) {
            m_notice->showMessage(Severity::Error, {message});
            if (!m_conversion) {
                setEmptyHint(*m_losses, {});
            }
        });
        convert();
    }

private:
    void addChoices(QVBoxLayout& column) {
        column.addWidget(sectionLabel(Tr::tr("Write")));
        for (const TargetWords& words : targetWords()) {
            auto* button = new QRadioButton(words.title);
            button->setObjectName(words.id);
            m_targets.addButton(button, static_cast<int>(m_targets.buttons().size()));
            column.addWidget(button);
        }
        m_targets.button(0)->setChecked(true);
        m_flatten->setObjectName("flatten");
        m_adjacency->setObjectName("freshAdjacency");
        auto* row = new QHBoxLayout;
        row->addWidget(m_adjacency);
        row->addWidget(m_distance);
        row->addStretch();
        column.addSpacing(6);
        column.addLayout(row);
        column.addWidget(m_flatten);
        m_flatten->setVisible(m_job->imageCount() > 1);
    }

    void addOutcome(QVBoxLayout& column) {
        m_losses->setObjectName("losses");
        m_losses->setAccessibleName(Tr::tr("What the target cannot hold"));
        m_losses->setWordWrap(true);
        m_losses->setSpacing(3);
        m_losses->setIconSize({18, 18});
        m_losses->setResizeMode(QListView::Adjust);
        m_losses->setSelectionMode(QAbstractItemView::NoSelection);
        m_losses->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        buttons->addButton(m_save, QDialogButtonBox::AcceptRole);
        m_save->setObjectName("saveConversion");
        m_save->setDefault(true);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(buttons, &QDialogButtonBox::accepted, this, [this] {
            const TargetWords words = targetWords().at(m_targets.checkedId());
            askWhereToSave(*this, *m_job, Tr::tr("Save As"), words.filter, words.ending,
                           [this](const QString& path) { save(path); });
        });
        auto* last = new QHBoxLayout;
        last->addWidget(m_progress);
        last->addWidget(buttons, 1);
        column.addSpacing(6);
        column.addWidget(sectionLabel(m_losses->accessibleName()));
        column.addWidget(m_losses, 1);
        column.addWidget(m_notice);
        column.addLayout(last);
    }

    [[nodiscard]] ConversionTarget target() const { return static_cast<ConversionTarget>(m_targets.checkedId()); }

    void convert() {
        const bool full = target() == ConversionTarget::Ipc356A;
        const bool fresh = full && m_adjacency->isChecked();
        m_flatten->setEnabled(full);
        m_adjacency->setEnabled(full);
        m_distance->setEnabled(fresh);
        const ConversionOptions options{target(), full && m_flatten->isChecked(),
                                        fresh ? std::optional(m_distance->length()) : std::nullopt};
        m_conversion.reset();
        m_losses->clear();
        setEmptyHint(*m_losses, Tr::tr("Converting…"));
        const bool partial = fresh && coverageOf(m_job->boardOf(m_job->primaryImage())) == CopperCoverage::PadsOnly;
        m_notice->showMessage(
            Severity::Warning,
            partial ? QStringList(Tr::tr("The file has pads only, so the new list will lack the nets whose "
                                         "tracks run close."))
                    : QStringList());
        const auto run = [job = m_job, options](const Progress& progress) {
            return std::make_shared<const Conversion>(convertJob(*job, options, progress));
        };
        m_work.start(run, [this](std::shared_ptr<const Conversion> conversion) {
            m_conversion = std::move(conversion);
            for (const Loss& loss : m_conversion->losses) {
                new QListWidgetItem(iconOf(Severity::Warning), loss.message, m_losses);
            }
            setEmptyHint(*m_losses, Tr::tr("Nothing is lost."));
            m_save->setEnabled(true);
        });
    }

    void save(const QString& path) {
        const auto write = [job = m_job, conversion = m_conversion, target = target(), path](const Progress&) {
            if (conversionTargetOf(path) != target) {
                throw Error(Tr::tr("The extension of %1 does not match the chosen format.")
                                .arg(QDir::toNativeSeparators(path)));
            }
            return saveConversion(*job, *conversion, path);
        };
        m_work.start(write, [this](const SavedConversion& saved) {
            const QString text = Tr::tr("Saved %1.").arg(QDir::toNativeSeparators(saved.paths.join(u", ")));
            m_banner.showMessage(saved.warning.isEmpty() ? Severity::Note : Severity::Warning,
                                 QString(text + u' ' + saved.warning).trimmed());
            accept();
        });
    }

    Banner& m_banner;
    JobPtr m_job;
    QButtonGroup m_targets;
    QCheckBox* m_flatten = new QCheckBox(Tr::tr("Write every image in full, instead of stepping the first"));
    QCheckBox* m_adjacency = new QCheckBox(Tr::tr("Compute a new adjacency list, of nets within"));
    LengthField* m_distance;
    QListWidget* m_losses = new QListWidget;
    Notice* m_notice = new Notice("convertNotice");
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_save = new QPushButton(Tr::tr("Save As…"));
    std::shared_ptr<const Conversion> m_conversion;
    BackgroundTask m_work;
};

} // namespace

void askHowToConvert(const Workbench& bench) {
    (new ConvertDialog(bench))->open();
}

} // namespace coppertrace

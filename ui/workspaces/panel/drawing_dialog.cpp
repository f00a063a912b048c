#include "ui/workspaces/panel/drawing_dialog.h"

#include "core/base/background_task.h"
#include "core/base/tr.h"
#include "ui/render/drawing/drawing_sheets.h"
#include "ui/render/reports/report.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMainWindow>
#include <QPainter>
#include <QPushButton>
#include <QSpinBox>
#include <QTimer>

namespace coppertrace {
namespace {

constexpr const char* drawingPaperSetting = "drawing/paper";
constexpr const char* drawingAuthorSetting = "drawing/author";
constexpr const char* sizeInPixels = "pixels";

QSpinBox* pixelField(const char* objectName, const QString& name, int value) {
    auto* field = new QSpinBox;
    field->setObjectName(objectName);
    field->setAccessibleName(name);
    field->setRange(minDrawingPixels, maxDrawingPixels);
    field->setValue(value);
    return field;
}

class DrawingDialog : public QDialog {
public:
    explicit DrawingDialog(const Workbench& bench) : QDialog(&bench.window), m_bench(bench) {
        setObjectName("drawingDialog");
        setWindowTitle(Tr::tr("Panel Drawing"));
        setAttribute(Qt::WA_DeleteOnClose);
        resize(QSize(1400, 860).boundedTo(bench.window.size() * 0.94));
        fillFields();
        arrange();

        m_pause.setSingleShot(true);
        connect(&m_pause, &QTimer::timeout, this, &DrawingDialog::preview);
        const auto previewSoon = [this] { m_pause.start(200); };
        connect(m_title, &QLineEdit::textChanged, this, previewSoon);
        connect(m_author, &QLineEdit::textChanged, this, previewSoon);
        connect(m_paper, &QComboBox::currentIndexChanged, this, previewSoon);
        connect(m_width, &QSpinBox::valueChanged, this, previewSoon);
        connect(m_height, &QSpinBox::valueChanged, this, previewSoon);
        for (const BackgroundTask* task : {&m_painting, &m_writing}) {
            connect(task, &BackgroundTask::failed, m_status, &QLabel::setText);
        }
        connect(&m_writing, &BackgroundTask::runningChanged, m_save, &QWidget::setDisabled);
        connect(&bench.document, &Document::aboutToChange, this, &QDialog::close);
    }

protected:
    void resizeEvent(QResizeEvent* event) override {
        QDialog::resizeEvent(event);
        m_pause.start(50);
    }

private:
    void fillFields() {
        m_title->setObjectName("drawingTitle");
        m_title->setText(m_bench.document.job()->name);
        m_title->setCursorPosition(0);
        m_author->setText(settings::value(drawingAuthorSetting).toString());
        m_paper->setObjectName("drawingPaper");
        for (const QPageSize& paper : drawingPapers()) {
            m_paper->addItem(paper.key(), paper.key());
        }
        m_paper->addItem(Tr::tr("Size in pixels"), sizeInPixels);
        m_paper->setCurrentIndex(
            std::max(m_paper->findData(settings::value(drawingPaperSetting, localPaper().key())), 0));
    }

    void arrange() {
        auto* side = new QWidget;
        side->setFixedWidth(250);
        auto* column = new QVBoxLayout(side);
        column->setContentsMargins({});
        auto* form = new QFormLayout;
        form->setRowWrapPolicy(QFormLayout::WrapAllRows);
        form->addRow(Tr::tr("&Title"), m_title);
        form->addRow(Tr::tr("&Drawn by"), m_author);
        form->addRow(Tr::tr("Pap&er"), m_paper);
        auto* pixels = new QHBoxLayout;
        pixels->addWidget(m_width, 1);
        pixels->addWidget(new QLabel(QStringLiteral("×")));
        pixels->addWidget(m_height, 1);
        form->addRow(pixels);
        column->addLayout(form);
        column->addWidget(m_status);
        column->addStretch();
        auto* close = new QPushButton(Tr::tr("&Close"));
        for (QPushButton* button : {m_save, close}) {
            button->setAutoDefault(false); // A scanner ends with Enter.
            column->addWidget(button);
        }
        m_status->setObjectName("drawingStatus");
        m_save->setObjectName("saveDrawing");
        connect(m_save, &QPushButton::clicked, this, &DrawingDialog::askWhereToSave);
        connect(close, &QPushButton::clicked, this, &QDialog::close);

        m_preview->setObjectName("drawingPreview");
        m_preview->setAccessibleName(Tr::tr("Print preview"));
        m_preview->setAlignment(Qt::AlignCenter);
        m_preview->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        m_preview->setStyleSheet(QStringLiteral("background: #55595e;"));
        auto* layout = new QHBoxLayout(this);
        layout->addWidget(side);
        layout->addWidget(m_preview, 1);
    }

    [[nodiscard]] bool isInPixels() const { return m_paper->currentData() == sizeInPixels; }

    [[nodiscard]] DrawingRequest request() const {
        DrawingRequest asked{.job = m_bench.document.job(),
                             .size = QSize(m_width->value(), m_height->value()),
                             .title = m_title->text(),
                             .author = m_author->text(),
                             .unit = m_bench.display.unit()};
        if (!isInPixels()) {
            asked.size = drawingPapers().at(m_paper->currentIndex());
        }
        return asked;
    }

    void preview() {
        m_width->setEnabled(isInPixels());
        m_height->setEnabled(isInPixels());
        const auto paint = [asked = request(), room = m_preview->size().shrunkBy({12, 12, 12, 12}).expandedTo({50, 50}),
                            ratio = devicePixelRatioF()](const Progress&) {
            const DrawingSheets sheets(asked);
            const QSizeF size = sheets.size().scaled(room, Qt::KeepAspectRatio);
            QImage image((size * ratio).toSize(), QImage::Format_RGB32);
            image.setDevicePixelRatio(ratio);
            image.fill(Qt::white);
            QPainter painter(&image);
            painter.scale(size.width() / sheets.size().width(), size.width() / sheets.size().width());
            sheets.paint(painter, 0);
            painter.end();
            return std::pair(image, sheets.count());
        };
        m_painting.start(paint, [this](const std::pair<QImage, int>& painted) {
            m_preview->setPixmap(QPixmap::fromImage(painted.first));
            m_status->setText(painted.second > 1
                                  ? Tr::tr("The tables run on to %n more sheet(s).", nullptr, painted.second - 1)
                                  : QString());
        });
    }

    void askWhereToSave() {
        const QStringList types{"pdf", "svg", "png"};
        const QStringList filters{Tr::tr("PDF document (*.pdf)"), Tr::tr("SVG drawing (*.svg)"),
                                  Tr::tr("PNG picture (*.png)")};
        auto* chooser = new QFileDialog(this, Tr::tr("Save the Drawing"), settings::value("reports/folder").toString());
        chooser->setAttribute(Qt::WA_DeleteOnClose);
        chooser->setAcceptMode(QFileDialog::AcceptSave);
        chooser->setNameFilters(filters);
        chooser->setDefaultSuffix(types.front());
        const QString name = QFileInfo(m_bench.document.request().paths.value(0)).baseName();
        chooser->selectFile((name.isEmpty() ? QStringLiteral("panel") : name) + QStringLiteral("-drawing"));
        connect(chooser, &QFileDialog::filterSelected, chooser,
                [=](const QString& filter) { chooser->setDefaultSuffix(types.value(filters.indexOf(filter))); });
        connect(chooser, &QFileDialog::fileSelected, this, &DrawingDialog::save);
        chooser->open();
    }

    void save(const QString& path) {
        settings::setValue("reports/folder", QFileInfo(path).absolutePath());
        settings::setValue(drawingPaperSetting, m_paper->currentData());
        settings::setValue(drawingAuthorSetting, m_author->text());
        m_status->setText(Tr::tr("Writing…"));
        m_writing.start([asked = request(), path](const Progress&) { return DrawingSheets(asked).save(path); },
                        [this](const QStringList& paths) {
                            QStringList names;
                            for (const QString& saved : paths) {
                                names << QFileInfo(saved).fileName();
                            }
                            m_status->setText(Tr::tr("Saved %1.").arg(names.join(u", ")));
                        });
    }

    Workbench m_bench;
    QLineEdit* m_title = new QLineEdit;
    QLineEdit* m_author = new QLineEdit;
    QComboBox* m_paper = new QComboBox;
    QSpinBox* m_width = pixelField("drawingWidth", Tr::tr("Width in pixels"), 1920);
    QSpinBox* m_height = pixelField("drawingHeight", Tr::tr("Height in pixels"), 1080);
    QLabel* m_status = plainLabel();
    QPushButton* m_save = new QPushButton(Tr::tr("&Save As…"));
    QLabel* m_preview = new QLabel;
    QTimer m_pause;
    BackgroundTask m_painting;
    BackgroundTask m_writing;
};

} // namespace

void showDrawingDialog(const Workbench& bench) {
    (new DrawingDialog(bench))->open();
}

} // namespace coppertrace

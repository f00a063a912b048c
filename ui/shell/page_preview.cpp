#include "ui/shell/page_preview.h"

#include "core/base/tr.h"

#include <QPainter>
#include <QScrollBar>

namespace coppertrace {
namespace {

constexpr int sheetGap = 12;

} // namespace

PagePreview::PagePreview() {
    setAccessibleName(Tr::tr("Print preview"));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(40);
    connect(&m_painting, &BackgroundTask::failed, this, [this](const QString& message) { showPages({}, message); });
}

void PagePreview::showPages(std::shared_ptr<const ReportPages> pages, const QString& message) {
    m_pages = std::move(pages);
    m_message = message;
    verticalScrollBar()->setValue(0);
    layOut();
}

void PagePreview::setWholePage(bool whole) {
    m_wholePage = whole;
    layOut();
}

QSize PagePreview::sheetSize() const {
    const QSizeF room = viewport()->size().shrunkBy({sheetGap, sheetGap, sheetGap, sheetGap}).expandedTo({50, 50});
    return m_pages->size().scaled(room.width(), m_wholePage ? room.height() : 1800, Qt::KeepAspectRatio).toSize();
}

void PagePreview::layOut() {
    m_painting.cancel();
    m_painted.clear();
    QScrollBar& bar = *verticalScrollBar();
    const double read = bar.value() / static_cast<double>(bar.maximum() + bar.pageStep());
    const int length = m_pages ? m_pages->count() * (sheetSize().height() + sheetGap) + sheetGap : 0;
    bar.setPageStep(std::max(viewport()->height() - sheetGap, 1));
    bar.setMaximum(std::max(length - viewport()->height(), 0));
    bar.setValue(qRound(read * length));
    viewport()->update();
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void PagePreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), QColor(0x55595e));
    if (!m_pages) {
        painter.setPen(Qt::white);
        painter.drawText(viewport()->rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap, m_message);
        return;
    }
    const QSize size = sheetSize();
    const int pitch = size.height() + sheetGap;
    const int scrolled = verticalScrollBar()->value();
    const int first = scrolled / pitch;
    const int last = std::min((scrolled + viewport()->height()) / pitch, m_pages->count() - 1);
    std::erase_if(m_painted, [&](const auto& entry) { return entry.first < first - 2 || entry.first > last + 2; });
    for (int page = first; page <= last; ++page) {
        const QRect sheet({(viewport()->width() - size.width()) / 2, sheetGap + page * pitch - scrolled}, size);
        painter.fillRect(sheet, Qt::white);
        if (m_painted.contains(page)) {
            painter.drawImage(sheet.topLeft(), m_painted[page]);
        } else if (!m_painting.isRunning()) {
            paintInBackground(page);
        }
    }
}

void PagePreview::paintInBackground(int page) {
    const auto paint = [pages = m_pages, page, size = sheetSize(), ratio = devicePixelRatioF()](const Progress&) {
        QImage image(size * ratio, QImage::Format_RGB32);
        image.setDevicePixelRatio(ratio);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.scale(size.width() / pages->size().width(), size.width() / pages->size().width());
        pages->paint(painter, page);
        painter.end();
        return image;
    };
    m_painting.start(paint, [this, page](QImage image) {
        m_painted[page] = std::move(image);
        viewport()->update();
    });
}

} // namespace coppertrace

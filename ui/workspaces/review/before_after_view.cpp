#include "ui/workspaces/review/before_after_view.h"

#include "core/base/tr.h"
#include "ui/render/reports/review_sections.h"

#include <QPainter>

namespace coppertrace {

BeforeAfterView::BeforeAfterView() {
    setObjectName("beforeAndAfter");
    setAccessibleName(Tr::tr("Before and after"));
    setFixedHeight(fontMetrics().height() * 11);
    hide();
}

void BeforeAfterView::showChange(std::shared_ptr<const ComparedJobs> compared, std::size_t change, DisplayUnit unit) {
    m_compared = std::move(compared);
    m_change = change;
    m_unit = unit;
    show();
    paintInBackground();
}

void BeforeAfterView::clear() {
    m_painting.cancel();
    m_compared.reset();
    hide();
}

QRect BeforeAfterView::pictureRect(int index) const {
    constexpr int gap = 8;
    const int top = fontMetrics().height() + 3;
    const int each = std::max((width() - gap) / 2, 1);
    return {index * (each + gap), top, each, height() - top};
}

// The old pictures go at once, so that they are never seen beside another change's words.
void BeforeAfterView::paintInBackground() {
    m_pictures = {};
    update();
    if (!m_compared) {
        return;
    }
    const auto paint = [compared = m_compared, change = m_change, unit = m_unit, size = pictureRect(0).size(),
                        ratio = devicePixelRatioF()](const Progress&) {
        // The figures are made for paper, which is sharper than a screen.
        constexpr double enlarged = 1.25;
        const std::array<Report::Figure, 2> figures =
            beforeAndAfter(*compared, compared->comparison.changes.at(change), unit);
        std::array<QImage, 2> pictures;
        for (std::size_t index = 0; index < pictures.size(); ++index) {
            QImage& picture = pictures.at(index);
            picture = QImage(size * ratio, QImage::Format_RGB32);
            picture.setDevicePixelRatio(ratio);
            picture.fill(Qt::white);
            QPainter painter(&picture);
            painter.scale(enlarged, enlarged);
            figures.at(index).paint(painter, QRectF({}, QSizeF(size) / enlarged));
        }
        return pictures;
    };
    m_painting.start(paint, [this](std::array<QImage, 2> pictures) {
        m_pictures = std::move(pictures);
        update();
    });
}

void BeforeAfterView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    for (const int index : {0, 1}) {
        const QRect box = pictureRect(index);
        painter.drawText(QRect(box.left(), 0, box.width(), box.top()), index == 0 ? Tr::tr("Before") : Tr::tr("After"));
        painter.fillRect(box, Qt::white);
        painter.drawImage(box.topLeft(), m_pictures.at(index));
    }
}

void BeforeAfterView::resizeEvent(QResizeEvent* /*event*/) {
    paintInBackground();
}

} // namespace coppertrace

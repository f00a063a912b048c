#include "ui/widgets/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace coppertrace {
namespace {

class TintedSvgEngine : public QIconEngine {
public:
    TintedSvgEngine(QString name, const QColor& colour) : m_name(std::move(name)), m_colour(colour) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedSvgEngine(m_name, m_colour); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QString colour = colourFor(mode).name();
        const QString key = QStringList{m_name, colour, QString::number(size.width())}.join(u' ');
        QPixmap result;
        if (!QPixmapCache::find(key, &result)) {
            QFile file(QStringLiteral(":/icons/%1.svg").arg(m_name));
            const QByteArray svg = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
            result = QPixmap(size);
            result.fill(Qt::transparent);
            QPainter painter(&result);
            QSvgRenderer(QByteArray(svg).replace("currentColor", colour.toLatin1())).render(&painter);
            painter.end();
            QPixmapCache::insert(key, result);
        }
        return result;
    }

private:
    [[nodiscard]] QColor colourFor(QIcon::Mode mode) const {
        const QPalette palette = QGuiApplication::palette();
        if (mode == QIcon::Disabled) {
            return palette.color(QPalette::Disabled, QPalette::Text);
        }
        if (mode == QIcon::Selected) {
            return palette.color(QPalette::HighlightedText);
        }
        return m_colour.isValid() ? m_colour : palette.color(QPalette::Text);
    }

    QString m_name;
    QColor m_colour;
};

} // namespace

QIcon namedIcon(const QString& name, const QColor& colour) {
    return QIcon(new TintedSvgEngine(name, colour));
}

QIcon swatchIcon(const QColor& colour) {
    QPixmap pixmap(32, 32);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour.darker(140), 2));
    painter.setBrush(colour);
    painter.drawRoundedRect(3, 3, 26, 26, 6, 6);
    painter.end();
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

} // namespace coppertrace

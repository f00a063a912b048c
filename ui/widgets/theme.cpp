#include "ui/widgets/theme.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/settings.h"

#include <QApplication>
#include <QFile>
#include <QInputDevice>
#include <QPalette>
#include <QStyle>
#include <QWidget>

#include <algorithm>
#include <array>

namespace coppertrace {
namespace {

struct ThemeColours {
    QColor window;
    QColor base;
    QColor alternate;
    QColor button;
    QColor line;
    QColor text;
    QColor quietText;
    QColor disabledText;
    QColor accent;
    QColor link;
};

ThemeColours coloursOf(Theme theme) {
    if (theme == Theme::Dark) {
        return {0x21262d, 0x181c22, 0x1d2228, 0x323944, 0x3a424d, 0xe3e7eb, 0x9aa5b1, 0x76818e, 0x2f6aa8, 0x7db7f0};
    }
    return {0xeff1f4, 0xffffff, 0xf5f7f9, 0xfafbfc, 0xc9cfd6, 0x1b2127, 0x5a6572, 0xa0a8b1, 0x2b6cb0, 0x1a5fa8};
}

QPalette paletteOf(const ThemeColours& colours) {
    QPalette palette(colours.button, colours.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.disabledText);
    }
    palette.setColor(QPalette::Base, colours.base);
    palette.setColor(QPalette::AlternateBase, colours.alternate);
    palette.setColor(QPalette::ToolTipBase, colours.base);
    palette.setColor(QPalette::Mid, colours.line);
    palette.setColor(QPalette::PlaceholderText, colours.quietText);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colours.link);
    palette.setColor(QPalette::Disabled, QPalette::Button, colours.window);
    palette.setColor(QPalette::Disabled, QPalette::Light, colours.window);
    return palette;
}

constexpr double stationTypeScale = 1.4;

Theme themeInUse = Theme::Dark;
Sizing sizingInUse = Sizing::Desk;

// A style sheet puts back the font that it first saw, so the size is set anew after each.
class FontScale : public QObject {
public:
    FontScale(QWidget& widget, double scale) : QObject(&widget), m_widget(widget), m_scale(scale) {
        apply();
        widget.installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::StyleChange) {
            apply();
        }
        return false;
    }

private:
    void apply() {
        QFont font = m_widget.font();
        font.setPointSizeF(QApplication::font().pointSizeF() * m_scale);
        m_widget.setFont(font);
    }

    QWidget& m_widget;
    double m_scale;
};

QString resourceText(const char* path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

void applyStyleSheet() {
    QString sheet = resourceText(":/style.qss");
    if (sizingInUse != Sizing::Desk) {
        sheet += resourceText(":/touch.qss");
    }
    static_cast<QApplication*>(QCoreApplication::instance())
        ->setStyleSheet(sheet.replace("@quiet", coloursOf(themeInUse).quietText.name()));
}

} // namespace

void applyTheme(Theme theme) {
    themeInUse = theme;
    if (static_cast<QApplication*>(QCoreApplication::instance())->styleSheet().isEmpty()) {
        QApplication::setStyle(QStringLiteral("Fusion"));
    }
    QApplication::setPalette(paletteOf(coloursOf(theme)));
    applyStyleSheet();
}

void applySizing(Sizing sizing) {
    static const QFont systemFont = QApplication::font();
    if (std::exchange(sizingInUse, sizing) == sizing) {
        return;
    }
    QFont font = systemFont;
    font.setPointSizeF(QFontInfo(systemFont).pointSizeF() * stationTypeScale);
    QApplication::setFont(sizing == Sizing::Station ? font : systemFont);
    applyStyleSheet();
}

Sizing savedSizing() {
    const bool hasTouchScreen = std::ranges::any_of(QInputDevice::devices(), [](const QInputDevice* device) {
        return device->type() == QInputDevice::DeviceType::TouchScreen;
    });
    return settings::value("largeTargets", hasTouchScreen).toBool() ? Sizing::Touch : Sizing::Desk;
}

void scaleFont(QWidget& widget, double scale) {
    new FontScale(widget, scale);
}

Theme savedTheme() {
    return settings::value("theme").toString() == u"light" ? Theme::Light : Theme::Dark;
}

QColor colourOf(Severity severity) {
    constexpr std::array<QRgb, 3> colours{0x4a90d9, 0xd99412, 0xe5533d};
    return colours.at(static_cast<std::size_t>(severity));
}

QIcon iconOf(Severity severity) {
    return namedIcon(keyOf(severity), colourOf(severity));
}

} // namespace coppertrace

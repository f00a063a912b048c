#include "core/base/language.h"
#include "core/model/job.h"
#include "ui/render/reports/report.h"

#include <QBuffer>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace coppertrace {
namespace {

constexpr auto htmlHead = R"(<!DOCTYPE html>
<html lang="%1"><head><meta charset="utf-8"/>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
<meta name="viewport" content="width=device-width"/>
<style>
body { font: 12px/1.3 "DejaVu Sans", sans-serif; color: #000; background: #fff; max-width: 690px; margin: 24px auto; }
h1, h2, h3, p, td, th, figcaption { white-space: pre-wrap; overflow-wrap: anywhere; }
h1 { font-size: 22px; }
h2 { font-size: 15px; border-bottom: 2px solid; margin: 24px 0 6px; break-after: avoid; }
h3 { font-size: 12px; margin: 12px 0 4px; break-after: avoid; }
table { width: 100%; table-layout: fixed; border-collapse: collapse; margin: 6px 0; }
td, th { text-align: left; vertical-align: top; padding: 2px 4px; border-bottom: 1px solid #bbb; }
thead th { border-color: #000; }
.numeric { text-align: right; }
.writing td { height: 28px; }
.figures { display: flex; gap: 9px; margin: 8px 0; break-inside: avoid; }
figure { margin: 0; min-width: 0; }
figcaption, footer { font-size: 11px; }
footer { margin-top: 24px; }
text { font-family: inherit; }
svg { display: block; width: 100%; height: auto; outline: 1px solid #777; }
</style>
)";

QString element(const char* name, const QString& text, const char* attributes = "") {
    return QStringLiteral("<%1%2>%3</%1>").arg(QLatin1String(name), QLatin1String(attributes), text.toHtmlEscaped());
}

// The generator cannot clip, so each figure is a drawing of its own.
QString svgOf(const Report::Figure& figure, QSizeF size) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(96);
    svg.setSize(size.toSize());
    svg.setViewBox(QRectF({0, 0}, size));
    svg.setTitle({});
    svg.setDescription({});
    QPainter painter(&svg);
    figure.paint(painter, QRectF({0, 0}, size));
    painter.end();

    // It repeats the whole state for every change of pen. Text states its own font.
    static const QRegularExpression groupFont(R"(\nfont-family="[^"]*"[^>]*>(?!<|[^<]*</text>))");
    static const QRegularExpression emptyGroup(R"(<g [^>]*>\s*</g>\s*)");
    const QString text = QString::fromUtf8(buffer.data());
    return text.mid(text.indexOf(u"<svg")).remove(emptyGroup).replace(groupFont, QStringLiteral(">"));
}

QString gridHtml(const Report::Grid& grid) {
    QString html = grid.forWriting ? "<table class=\"writing\">" : "<table>";
    for (std::size_t column = 0; column < grid.columns.size(); ++column) {
        html += QStringLiteral("<col style=\"width: %1%\"/>").arg(100 * grid.widthOf(column) / Report::width);
    }
    const auto alignment = [&grid](qsizetype column) {
        return grid.columns.at(column).numeric ? " class=\"numeric\"" : "";
    };
    if (grid.hasTitles()) {
        html += "<thead><tr>";
        for (qsizetype column = 0; column < std::ssize(grid.columns); ++column) {
            html += element("th", grid.columns[column].title, alignment(column));
        }
        html += "</tr></thead>";
    }
    for (const QStringList& row : grid.rows) {
        html += "\n<tr>";
        for (qsizetype column = 0; column < std::ssize(grid.columns); ++column) {
            html += element(column == 0 && !grid.hasTitles() ? "th" : "td", row.value(column), alignment(column));
        }
        html += "</tr>";
    }
    return html + "</table>";
}

QString figuresHtml(const Report::Figures& row) {
    QString html = "<div class=\"figures\">";
    for (const Report::Figure& figure : row.figures) {
        html += QStringLiteral("<figure style=\"width: %1px\">").arg(row.sizeOfOne().width()) +
                svgOf(figure, row.sizeOfOne()) + element("figcaption", figure.caption) + "</figure>";
    }
    return html + "</div>";
}

} // namespace

QByteArray htmlOf(const Report& report) {
    const Overloaded blockHtml{
        [](const Report::Heading& heading) { return element(heading.minor ? "h3" : "h2", heading.text); },
        [](const Report::Paragraph& paragraph) {
            return element("p", paragraph.text, paragraph.strong ? " style=\"font-weight: bold\"" : "");
        },
        [](const Report::Grid& grid) { return gridHtml(grid); },
        [](const Report::Figures& row) { return figuresHtml(row); },
    };
    QString html = QString(htmlHead).replace("%1", currentLanguage().replace(u'_', u'-')) +
                   element("title", report.title) + "</head><body>\n" + element("h1", report.title);
    for (const Report::Block& block : report.blocks) {
        html += u'\n' + std::visit(blockHtml, block);
    }
    html += u'\n' + element("footer", report.origin) + "</body></html>\n";
    return html.toUtf8();
}

} // namespace coppertrace

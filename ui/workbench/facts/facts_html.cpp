#include "ui/workbench/facts/facts.h"

#include <QPalette>

namespace coppertrace {

QString factsHtml(const std::vector<FactGroup>& groups, const QPalette& palette, const QString& hint) {
    const QString quiet = palette.color(QPalette::PlaceholderText).name();
    QString html = QStringLiteral("<table width='100%' cellspacing='0' cellpadding='1'>");
    for (const FactGroup& group : groups) {
        const auto* const style =
            &group == &groups.front() ? "font-size:large; padding-bottom:3px" : "padding-top:10px";
        if (!group.title.isEmpty()) {
            html += QStringLiteral("<tr><td colspan='2' style='%1'><b>%2</b></td></tr>")
                        .arg(style, group.title.toHtmlEscaped());
        }
        for (const Fact& fact : group.facts) {
            html += QStringLiteral("<tr><td width='36%' style='color:%1'>%2</td><td width='64%'>%3</td></tr>")
                        .arg(quiet, fact.label.toHtmlEscaped(), fact.value.toHtmlEscaped());
        }
    }
    html += QStringLiteral("</table>");
    return hint.isEmpty()
               ? html
               : QStringLiteral("<p style='color:%1; margin-bottom:8px'>%2</p>").arg(quiet, hint.toHtmlEscaped()) +
                     html;
}

} // namespace coppertrace

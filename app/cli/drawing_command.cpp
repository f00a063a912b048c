#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "ui/render/drawing/drawing_sheets.h"
#include "ui/render/reports/report.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace coppertrace::cli {
namespace {

QStringList paperKeys() {
    QStringList keys;
    for (const QPageSize& paper : drawingPapers()) {
        keys << paper.key().toLower();
    }
    return keys;
}

std::variant<QPageSize, QSize> sheetSizeOf(const Invocation& call) {
    const std::optional<qsizetype> paper = call.choice("paper", paperKeys());
    if (!call.has("size")) {
        return paper ? drawingPapers().at(*paper) : localPaper();
    }
    if (paper) {
        throw Error(Tr::tr("Give either --paper or --size, not both."));
    }
    const QRegularExpressionMatch match = QRegularExpression(R"(^(\d{1,5})[xX](\d{1,5})$)").match(call.value("size"));
    const QSize size(match.captured(1).toInt(), match.captured(2).toInt());
    if (std::min(size.width(), size.height()) < minDrawingPixels ||
        std::max(size.width(), size.height()) > maxDrawingPixels) {
        throw Error(Tr::tr("--size takes a width and a height from %1 to %2 pixels, such as 1920x1080.")
                        .arg(minDrawingPixels)
                        .arg(maxDrawingPixels));
    }
    return size;
}

ExitStatus runDrawing(const Invocation& call) {
    const QString path = call.requiredValue("o");
    checkDrawingName(path);
    DrawingRequest request{.size = sheetSizeOf(call),
                           .title = call.value("title"),
                           .author = call.value("author"),
                           .unit = static_cast<DisplayUnit>(call.choice("lengths", {"mm", "inch", "mil"}).value_or(0))};
    request.job = std::make_shared<const Job>(call.openJob());
    if (call.has("image")) {
        call.showMessage(Tr::tr("The drawing shows every image, whatever --image says."));
    }
    const DrawingSheets sheets(std::move(request));
    const QStringList paths = sheets.save(path);
    if (call.wantsJson()) {
        call.print({{"files", QJsonArray::fromStringList(paths)}, {"sheets", sheets.count()}});
    } else if (paths.size() > 1) {
        call.showMessage(Tr::tr("The tables run on to further sheets: %1.").arg(paths.mid(1).join(u", ")));
    }
    return ExitStatus::Done;
}

} // namespace

Command drawingCommand() {
    return {.name = "drawing",
            .summary = Tr::tr("Write a panel's fabrication drawing, with its image table and drill table."),
            .options = {{{"o", "output"}, Tr::tr("The drawing to write: .pdf, .svg or .png."), "OUT"},
                        {"paper", Tr::tr("The paper, in landscape. The default follows the locale."),
                         paperKeys().join(u'|')},
                        {"size", Tr::tr("A size in pixels, in place of a paper."), "WxH"},
                        {"title", Tr::tr("For the title block. The default is the job's name."), "TEXT"},
                        {"author", Tr::tr("For the title block."), "NAME"},
                        {"lengths", Tr::tr("The unit shown."), "mm|inch|mil"}},
            .run = runDrawing,
            .draws = true};
}

} // namespace coppertrace::cli
